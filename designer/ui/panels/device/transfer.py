"""A job on its way to the printer, and its entry in the history."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial

from PySide6.QtCore import QObject, Signal

from designer.base.messages import DesignerError, Message
from designer.device.advice import Advice
from designer.device.batch import Watcher
from designer.device.connection import cancellation
from designer.device.links.base import POLL
from designer.device.printer import Printer
from designer.device.replies import Status
from designer.device.tally import Tally
from designer.ui.app.language import say
from designer.ui.panels.device.session import PrinterSession

KEPT_BYTES = 64 * 1024 * 1024


@dataclass(eq=False)
class Job:
    """An entry of the history. `data` is None for a stream that was too long to keep or was cut short."""

    title: str
    data: bytes | None
    time: datetime = field(default_factory=datetime.now)
    size: int = 0
    failure: DesignerError | None = None
    printer: str = ""
    rows: int = 0
    printed: bool = False
    queued: bool = False
    outcome: Message | None = None


class Transfer(QObject):
    """A job on its way. `pieces` counts the chunks that have left whole, and `sent` their bytes."""

    # The number of pieces.
    progressed = Signal(int)
    # None, or the DesignerError that stopped the job; its code is "cancelled" after `cancel`.
    finished = Signal(object)
    # Why the printer is being waited for, and "" when it goes on.
    waiting = Signal(str)

    def __init__(self, session: PrinterSession) -> None:
        super().__init__()
        self.pieces = self.sent = 0
        # What is known of the rows once it has finished, and what the printer's paper setting says against them.
        self.tally = Tally()
        self.advice: Message | None = None
        self._session = session
        self._over = self._posted = False

    def cancel(self) -> None:
        if not self._over:
            self._session.cancel()

    def watcher(self, printer: Printer, agrees: Callable[[Message], bool]) -> Watcher:
        """Its calls come on the worker, and are passed on to the window's thread."""
        session = self._session

        def advised(advice: Advice) -> None:
            self.advice = advice.runaway_feed
            session.post(partial(session.note_language, advice.language))
            if self.advice and not self._ask(partial(agrees, self.advice), printer):
                raise cancellation()

        def waiting(reason: Message | None) -> None:
            session.post(partial(self._show_wait, reason, printer.last_status))

        return Watcher(waiting, advised, is_patient=True)

    def _ask(self, question: Callable[[], bool], printer: Printer) -> bool:
        """From the worker, wait for an answer on the window's thread."""
        answer: Future[bool] = Future()
        self._session.post(lambda: answer.set_result(question()))
        while not wait([answer], POLL).done:
            if printer.connection.cancelled.is_set():
                return False
        return answer.result()

    def _show_wait(self, reason: Message | None, status: Status) -> None:
        sentence = say(reason) if reason else ""
        self._session.note_status(status)
        self._session.reported.emit("warning", sentence)
        self.waiting.emit(sentence)

    def counted(self, chunks: Iterable[bytes], job: Job) -> Iterator[bytes]:
        """Runs on the worker, which asks for the next chunk only when the last one has left."""
        kept: list[bytes] = []
        for chunk in chunks:
            yield chunk
            self.pieces, self.sent = self.pieces + 1, self.sent + len(chunk)
            kept = [] if self.sent > KEPT_BYTES else kept
            kept.append(chunk)
            if not self._posted:
                self._posted = True
                self._session.post(self._announce)
        job.data = b"".join(kept) if self.sent <= KEPT_BYTES else None

    def _announce(self) -> None:
        self._posted = False
        self.progressed.emit(self.pieces)

    def end(self, failure: DesignerError | None, tally: Tally) -> None:
        self._over, self.tally = True, tally
        self.finished.emit(failure)
