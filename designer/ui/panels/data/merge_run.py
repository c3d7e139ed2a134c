"""A merge that is under way, to the printer or to a file."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from designer.base.messages import DesignerError, Message, msg
from designer.device.tally import BatchStopped
from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun
from designer.ui.app.language import say, tr
from designer.ui.panels.device.panel import DevicePanel
from designer.ui.panels.device.transfer import Transfer
from designer.ui.widgets.background import Background


class MergeRun(QObject):
    """Runs one merge at a time, and says how it is going."""

    # What the printer is waiting for.
    waiting = Signal(str)
    # The row to start from next: 1 after the last row, the first that is not confirmed after a break, 0 if none left.
    # Then a Notice's kind and sentence.
    ended = Signal(int, str, str)

    def __init__(self, device: DevicePanel, progress: Background) -> None:
        super().__init__(progress)
        self._device, self._progress = device, progress
        self.is_running = self.was_broken = False
        # The rows of the last merge that left without being confirmed.
        self.in_doubt: list[int] = []

    def write(self, plan: Plan, path: str) -> None:
        self.is_running = True
        run = PrintRun(plan, resumes=self.was_broken or bool(plan.earlier))
        self._progress.run(partial(run.write, path), lambda _: self._finish(run), self._fail, plan.size)

    def send(self, plan: Plan, title: str) -> None:
        self.is_running, self.in_doubt = True, []
        run, size = PrintRun(plan, resumes=self.was_broken or bool(plan.earlier)), plan.size
        transfer = self._device.send_run(run, title)
        caption = tr("{done} of {total} sent", done="%v", total="%m")
        self._progress.watch(size, transfer.cancel, caption, transfer.task)
        transfer.waiting.connect(self.waiting)
        transfer.finished.connect(partial(self._end_sending, run, transfer))

    def _end_sending(self, run: PrintRun, transfer: Transfer, error: DesignerError | None) -> None:
        if self._progress.task is None:
            return
        self._progress.finish()
        plan, self.in_doubt = run.plan, []
        if isinstance(error, BatchStopped):
            self._stop(plan, error)
        elif error:
            self._fail(error)
        else:
            is_plain = not (transfer.tally.caution() or transfer.tally.remark or transfer.advice)
            self._finish(run, is_plain, transfer.tally.summary(plan.row_after), transfer.advice)

    def _stop(self, plan: Plan, error: BatchStopped) -> None:
        reason, row = error.account(plan.row_after), plan.row_after(error.tally.confirmed)
        self.was_broken = row is not None
        self.in_doubt = plan.rows_at(error.tally.in_doubt)
        if row is not None:
            reason = msg("{account} Then check Start at row: starting at {row} skips nothing.", account=reason, row=row)
        self._fail(DesignerError(reason, error.code), row or 1)

    def _finish(self, run: PrintRun, is_plain: bool = True, *more: Message | None) -> None:
        self.is_running = self.was_broken = False
        plan, sentences = run.plan, [say(each) for each in (*more, run.renumbering) if each]
        left_out = sum(map(len, plan.chosen)) - plan.size
        counts = [
            tr("Rows merged: {count}.", count=plan.size),
            tr("Left out: {count}.", count=left_out) * bool(left_out),
        ]
        kind = "good" if is_plain and not run.renumbering else "warning"
        self.ended.emit(1, kind, " ".join(filter(None, [*counts, *sentences])))

    def _fail(self, error: DesignerError, row: int = 0) -> None:
        self.is_running = False
        self.ended.emit(row, "info" if error.code == "cancelled" else "error", say(error))
