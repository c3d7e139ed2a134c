"""A progress bar with Cancel, for a long piece of work that the window waits for."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Self, TypeVar

from PySide6.QtCore import QElapsedTimer, Qt
from PySide6.QtWidgets import QApplication, QProgressDialog, QWidget

from designer.base.messages import DesignerError, msg
from designer.base.progress import Task
from designer.ui.app.language import tr

# The code of the DesignerError that Cancel raises.
CANCELLED = "cancelled"
_UNSEEN_MS = 400
_POLL_SECONDS = 0.02
T = TypeVar("T")


class ProgressBox(QProgressDialog):
    """Use it in a `with`. It appears only if the work takes a while. `total` is None where it is not known."""

    def __init__(self, parent: QWidget | None, title: str, total: int | None) -> None:
        super().__init__(title, tr("Cancel"), 0, total or 0, parent)
        self.setWindowTitle(title)
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.reset()
        self._clock = QElapsedTimer()
        self._clock.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
        self.deleteLater()

    def report(self, fraction: float) -> None:
        """For a function's `progress`."""
        self._reach(round(fraction * self.maximum()))

    def counting(self, steps: Iterable[T]) -> Iterator[T]:
        for done, step in enumerate(steps):
            self._reach(done)
            yield step

    def wait_for(self, work: Callable[[Task], T]) -> T:
        """For work that reports too seldom to keep the window alive. It runs on a thread, so it must not touch Qt."""
        task = Task()
        with ThreadPoolExecutor(1) as pool:
            outcome = pool.submit(task.run, work)
            try:
                while not outcome.done():
                    self.report(task.done)
                    wait([outcome], _POLL_SECONDS)
            finally:
                task.cancel()
        return outcome.result()

    def _reach(self, done: int) -> None:
        if self.wasCanceled():
            raise DesignerError(msg("Cancelled."), CANCELLED)
        if self._clock.elapsed() > _UNSEEN_MS:
            self.show()
            self.setValue(min(done, self.maximum() - 1))
            QApplication.processEvents()
