"""Long work on a thread, which can be watched and cancelled."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from designer.base.messages import DesignerError
from designer.base.progress import Task
from designer.ui.app.language import tr
from designer.ui.app.worker import Worker
from designer.ui.widgets.layouts import button, row

_QUIT_SECONDS = 2
_COUNT = "%v / %m"
# Tasks wait between rows while this is held. A grid asks Python about each cell that it paints, and would otherwise
# queue behind them for the interpreter a thousand times a frame.
PAINTING = threading.RLock()


class _PoliteTask(Task):
    """Lets the window paint between two reports of progress."""

    def __call__(self, done: float) -> None:
        with PAINTING:
            super().__call__(done)


class Background(QWidget):
    """A progress bar with Cancel, shown while there is a task. A new task replaces the one before."""

    progressed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.task: Task | None = None
        self._total = 0
        self._on_cancel: Callable[[], object] | None = None
        self._worker, self.bar = Worker(self), QProgressBar()
        self.cancel_button = button(tr("Cancel"), "", self.cancel)
        self.setLayout(row(self.bar, self.cancel_button, grows=self.bar))
        # Also keeps the bar from flashing up for work that is done at once.
        self._timer = QTimer(self, interval=120)
        self._timer.timeout.connect(self._show_progress)
        self.hide()

    def watch(
        self,
        total: int,
        on_cancel: Callable[[], object] | None = None,
        caption: str = _COUNT,
        task: Task | None = None,
    ) -> Task:
        """Show the progress of work that runs elsewhere, until `finish`."""
        self.cancel()
        self.bar.setFormat(caption)
        self.task, self._total, self._on_cancel = task or _PoliteTask(), total, on_cancel
        self._timer.start()
        return self.task

    def run(
        self,
        work: Callable[[Task], Any],
        done: Callable[[Any], object],
        failed: Callable[[DesignerError], object],
        total: int = 0,
        caption: str = _COUNT,
    ) -> None:
        task = self.watch(total, caption=caption)

        def ending(report: Callable[[Any], object]) -> Callable[[Any], None]:
            def end(outcome: Any) -> None:
                if task is self.task:
                    self.finish()
                    report(outcome)

            return end

        self._worker.submit(lambda: task.run(work), ending(done), ending(failed))

    def cancel(self) -> None:
        if self.task:
            self.task.cancel()
            if self._on_cancel:
                self._on_cancel()

    def discard(self) -> None:
        """Cancel the task, and hear nothing more of it."""
        self.cancel()
        self.finish()

    def finish(self) -> None:
        self.task = None
        self._timer.stop()
        self.hide()

    def shutdown(self) -> None:
        """Waits for a cancelled task to take its unfinished file away."""
        self.discard()
        self._worker.stop(_QUIT_SECONDS)

    def _show_progress(self) -> None:
        if self.task:
            self.bar.setRange(0, self._total)
            self.bar.setValue(round(self.task.done * self._total))
            self.show()
            self.progressed.emit()
