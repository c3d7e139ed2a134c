"""Sending from the window: what is asked first, the transfer, and the history of jobs."""

import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication, QWidget

from designer.base.messages import DesignerError, Message, at_line, msg
from designer.base.progress import Progress, share
from designer.cpcl.document import Document
from designer.device import sending
from designer.device.batch import Batch
from designer.device.boundaries import split_for_sending
from designer.device.connection import cancellation
from designer.device.files import Files
from designer.device.printer import Printer
from designer.device.tally import BatchStopped, Tally
from designer.jobs.checks import errors
from designer.jobs.filling.numbers import Reservation, refreshed
from designer.jobs.hazards import hazards
from designer.jobs.omissions import not_printed
from designer.ui.app.language import say, tr
from designer.ui.panels.device.session import PrinterSession
from designer.ui.panels.device.transfer import KEPT_BYTES, Job, Transfer
from designer.ui.widgets import plain
from designer.ui.widgets.layouts import size_text

__all__ = ["Sender", "Transfer"]

_KEPT_JOBS = 30
_MOST_CONCERNS = 6
# Building the job, checking it, and looking for what it would leave out.
_PASSES = 3


def _concerns(document: Document, copies: int | None, as_image: bool, progress: Progress) -> list[Message]:
    found = [at_line(each.line, each.reason) for each in hazards(document)]
    found += errors(document, as_image=as_image, keeps_quantity=not copies, progress=share(progress, 1, _PASSES))
    lost = not_printed(document, as_image, gravest=True, progress=share(progress, 2, _PASSES))
    found += [each for each in lost if each not in found]
    if names := sending.unfilled(document):
        found.append(msg("{names} will print unfilled.", names=names))
    return found


class Sender(QObject):
    """Sends the window's jobs as batches, and remembers them."""

    history_changed = Signal()

    def __init__(self, session: PrinterSession, parent: QWidget) -> None:
        super().__init__(parent)
        self.history: list[Job] = []
        self._session, self._window = session, parent
        # The jobs that have been started and have not ended.
        self.unfinished: list[Job] = []
        self._replaceable: set[str] = set()
        self._may_feed: set[str] = set()

    def send_document(self, document: Document, title: str, copies: int | None = None, as_image: bool = False) -> None:
        target, progress = self._session.target, self._session.note_prepared

        def prepare() -> tuple[Document, bytes, list[Message]]:
            own = sending.for_printer(refreshed(document), target, as_image)
            data = sending.job_for(own, target.offset, copies, as_image, share(progress, 0, _PASSES))
            return own, data, _concerns(own, copies, as_image, progress)

        def reserve(own: Document, data: bytes) -> Job:
            """Remembered counters give up their numbers only now that the job is agreed."""
            reservation = Reservation(own, copies)
            if not reservation.has_numbers:
                return Job(title, data)
            numbered = sending.job_for(reservation.document, target.offset, copies, as_image)
            return Job(title, numbered, give_back=reservation.give_back)

        def ask(own: Document, data: bytes, concerns: list[Message]) -> None:
            self._send_if_agreed(title, concerns, lambda: reserve(own, data))

        self._session.prepare(prepare, lambda made: ask(*made))

    def send_bytes(self, data: bytes, title: str) -> None:
        """Send a finished job, asking first if it changes the printer."""
        self._session.prepare(
            lambda: [at_line(each.line, each.reason) for each in sending.hazards_in(data)],
            lambda concerns: self._send_if_agreed(title, concerns, lambda: Job(title, data)),
        )

    def send_stream(self, chunks: Iterable[bytes], title: str) -> Transfer:
        if not self.may_replace_file():
            return self.refuse_stream(cancellation())
        transfer, job = Transfer(self._session), Job(title, None)
        self._start(job, transfer.counted(chunks, job), transfer)
        return transfer

    def refuse_stream(self, error: DesignerError) -> Transfer:
        """A transfer that fails as soon as the caller has had time to connect to it."""
        transfer = Transfer(self._session)
        self._session.fail(error)
        QTimer.singleShot(0, self, lambda: transfer.end(error, Tally()))
        return transfer

    def agreed(self, title: str, concerns: list[Message]) -> bool:
        shown = [say(each) for each in concerns[:_MOST_CONCERNS]] + ["…"] * (len(concerns) > _MOST_CONCERNS)
        question = tr("Send {title} anyway?", title=title)
        return not concerns or plain.confirm(self._window, question, tr("Send"), "\n".join(shown))

    def _agrees_to_feed(self, title: str, reason: Message) -> bool:
        """FORM on continuous paper can waste a roll. It is asked about once for each printer."""
        address = str(self._session.target.address)
        if address not in self._may_feed and self.agreed(title, [reason]):
            self._may_feed.add(address)
        return address in self._may_feed

    def may_replace_file(self) -> bool:
        address = self._session.target.address
        if address.scheme == "file" and address.target not in self._replaceable and os.path.isfile(address.target):
            question = tr("Replace {name}?", name=address.target)
            if not plain.confirm(self._window, question, tr("Replace")):
                return False
        self._replaceable.add(address.target)
        return True

    def unless_taken(self, name: str, then: Callable[[], object]) -> None:
        """Go on to store a file, asking first if its name is in use or the printer can't say."""

        def go_on(exists: bool | None) -> None:
            question = tr("Replace {name}?", name=name) if exists else tr("Replace {name}, if it exists?", name=name)
            if exists is False or plain.confirm(QApplication.activeWindow() or self._window, question, tr("Replace")):
                then()

        if name and self.may_replace_file():
            self._session.run(lambda printer: Files(printer).exists(name), go_on)

    def _send_if_agreed(self, title: str, concerns: list[Message], make: Callable[[], Job]) -> None:
        def prepare() -> tuple[Job, list[bytes]]:
            job = make()
            return job, split_for_sending(job.data or b"")

        if self.agreed(title, concerns) and self.may_replace_file():
            self._session.prepare(prepare, lambda made: self._start(made[0], made[1], Transfer(self._session)))

    def _start(self, job: Job, rows: Iterable[bytes], transfer: Transfer, check: bool = True) -> None:
        session = self._session
        job.printer = session.target.name
        if job not in self.unfinished:
            self.unfinished.append(job)

        def send(printer: Printer) -> Tally:
            session.total = len(job.data or b"")
            try:
                batch = Batch(printer, transfer.watcher(printer, partial(self._agrees_to_feed, job.title)))
                return batch.run(rows, check=check, progress=session.note_progress, total=session.total or None)
            finally:
                session.post(partial(session.note_status, printer.last_status))

        def sent(tally: Tally) -> None:
            job.outcome = tally.verdict(job.title, size_text(tally.size), job.printer)
            is_plain = not (tally.caution() or transfer.advice or (tally.remark and tally.remark.is_held))
            advice = f" {say(transfer.advice)}" if transfer.advice else ""
            session.reported.emit("good" if is_plain else "warning", say(job.outcome) + advice)
            self._record(job, tally, None)
            transfer.end(None, tally)

        def failed(error: DesignerError) -> None:
            tally = error.tally if isinstance(error, BatchStopped) else Tally()
            if error.code == "not-ready" and not tally.sent and self.agreed(job.title, [error.reason]):
                self._start(job, rows, transfer, check=False)
                return
            if job.give_back and not tally.sent:
                # Its numbers go to the next job, so this one must not be sent again.
                job.data = None
                with suppress(DesignerError):
                    job.give_back()
            # Only a stream's owner knows its rows by number.
            is_file = isinstance(rows, list)
            job.outcome = error.account(of_rows=False) if is_file and isinstance(error, BatchStopped) else error.reason
            session.fail(DesignerError(job.outcome, error.code))
            self._record(job, tally, error)
            transfer.end(error, tally)

        session.run(send, sent, failed)

    def _record(self, job: Job, tally: Tally, failure: DesignerError | None) -> None:
        job.size, job.failure, job.printed = tally.size, failure, tally.printed and not failure
        job.rows = tally.sent
        job.queued = tally.remark is not None
        self.unfinished.remove(job)
        self.history = [job, *self.history][:_KEPT_JOBS]
        while len(self.history) > 1 and sum(len(each.data or b"") for each in self.history) > KEPT_BYTES:
            self.history.pop()
        self.history_changed.emit()
