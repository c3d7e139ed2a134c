"""A job on its way to the printer."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import partial

from PySide6.QtCore import QObject, Signal

from designer.base.messages import DesignerError, Message
from designer.base.progress import Task
from designer.device.advice import Advice
from designer.device.batch import Watcher
from designer.device.connection import cancellation
from designer.device.links.base import POLL
from designer.device.printer import Printer
from designer.device.replies import Status
from designer.device.tally import Tally
from designer.ui.app.language import say
from designer.ui.panels.device.session import PrinterSession


class Transfer(QObject):
    """A job on its way. Its `task` has the fraction that has left."""

    # None, or the DesignerError that stopped the job; its code is "cancelled" after `cancel`.
    finished = Signal(object)
    # Why the printer is being waited for, and "" when it goes on.
    waiting = Signal(str)

    def __init__(self, session: PrinterSession, title: str = "") -> None:
        super().__init__()
        self.title, self.task = title, Task()
        # What is known of the rows once it has finished, and what the user agreed to send them in spite of.
        self.tally = Tally()
        self.advice: Message | None = None
        # Why its labels are missing from the history, if they are.
        self.unrecorded: Message | None = None
        self._session = session
        self._over = False

    def cancel(self) -> None:
        if not self._over:
            self.task.cancel()

    def watcher(self, printer: Printer, agrees: Callable[[Message], bool]) -> Watcher:
        """Its calls come on the worker, and are passed on to the window's thread."""
        session = self._session

        def ask_about(reason: Message) -> None:
            self.advice = reason
            if not self._ask(partial(agrees, reason)):
                raise cancellation()

        def advised(advice: Advice) -> None:
            session.post(partial(session.note_language, advice.language))
            if advice.runaway_feed:
                ask_about(advice.runaway_feed)

        def waiting(reason: Message | None) -> None:
            session.post(partial(self._show_wait, reason, printer.last_status))

        def warned(reason: Message) -> None:
            self.unrecorded = reason

        return Watcher(waiting, advised, is_patient=True, warned=warned, lacks_picture=ask_about)

    def _ask(self, question: Callable[[], bool]) -> bool:
        """From the worker, wait for an answer on the window's thread."""
        answer: Future[bool] = Future()
        self._session.post(lambda: answer.set_result(question()))
        while not wait([answer], POLL).done:
            if self.task.is_cancelled:
                return False
        return answer.result()

    def _show_wait(self, reason: Message | None, status: Status) -> None:
        sentence = say(reason) if reason else ""
        self._session.note_status(status)
        self._session.reported.emit("warning", sentence)
        self.waiting.emit(sentence)

    def end(self, failure: DesignerError | None, tally: Tally) -> None:
        self._over, self.tally = True, tally
        self.finished.emit(failure)
