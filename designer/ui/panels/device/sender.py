"""Sending from the window: what is asked first, the transfer, and what is told of its end."""

import os
from collections.abc import Callable, Iterable
from functools import partial
from itertools import islice

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QWidget
from shiboken6 import isValid

from designer.base.messages import DesignerError, Message, at_line
from designer.cpcl.document import Document
from designer.device import sending
from designer.device.connection import cancellation
from designer.device.files import Files
from designer.device.history.resuming import skipping_warning
from designer.device.printer import Printer
from designer.device.tally import BatchStopped, Tally
from designer.jobs.run.plan import Plan, refreshed
from designer.jobs.run.print_run import PrintRun
from designer.ui.app.language import say, tr
from designer.ui.panels.device.session import PrinterSession
from designer.ui.panels.device.transfer import Transfer
from designer.ui.widgets import plain
from designer.ui.widgets.layouts import size_text

_MOST_LINES = 6


def first_lines(lines: Iterable[str]) -> str:
    """As many as suit a question."""
    rest = iter(lines)
    return "\n".join([*islice(rest, _MOST_LINES), *("…" for _ in islice(rest, 1))])


class Sender(QObject):
    """Sends the window's jobs as batches."""

    job_ended = Signal()

    def __init__(self, session: PrinterSession, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._panel = session, parent
        self._last_used = QApplication.activeWindow() or parent
        # The jobs that have been started and have not ended.
        self.unfinished: list[Transfer] = []
        self._replaceable: set[str] = set()
        self._accepted: set[tuple[str, str]] = set()
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._follow_focus)

    def _follow_focus(self, _: QWidget | None, focused: QWidget | None) -> None:
        if focused and focused.window().windowModality() != Qt.WindowModality.ApplicationModal:
            self._last_used = focused.window()

    @property
    def _window(self) -> QWidget:
        """Where to ask. A question hands the keyboard back to its parent, which must be the window that was in use.

        The active window won't do: there is none just after another question, or while another program is in front.
        """
        return self._last_used if isValid(self._last_used) and self._last_used.isVisible() else self._panel

    def reserve(self, run: sending.Sendable) -> None:
        """On the virtual printer a run is a rehearsal, which uses no numbers up."""
        self._note_rehearsal(run)
        run.reserve()

    def _note_rehearsal(self, run: sending.Sendable) -> None:
        if isinstance(run, PrintRun):
            run.is_rehearsal = self._session.target.address.scheme == "virtual"

    def file_run(self, document: Document, copies: int | None, as_image: bool, in_series: bool = False) -> PrintRun:
        """One `in_series` leaves the printer as it found it, for the next like it."""
        target = self._session.target
        own = sending.for_printer(refreshed(document), target, as_image)
        return PrintRun(Plan.of_file(own, copies, as_image, target.offset)._replace(restores=in_series))

    def send_document(self, document: Document, title: str, copies: int | None = None, as_image: bool = False) -> None:
        run = self.file_run(document, copies, as_image)
        self._session.prepare(
            lambda task: run.check(task, gravest=True),
            lambda found: self._send_if_agreed(run, title, found.concerns + found.doubts),
        )

    def send_bytes(self, data: bytes, title: str) -> None:
        """Send a finished job, asking first if it changes the printer."""
        self._session.prepare(
            lambda _: [at_line(each.line, each.reason) for each in sending.hazards_in(data)],
            partial(self._send_if_agreed, sending.ReadyJob(data), title),
        )

    def send_run(self, run: sending.Sendable, title: str) -> Transfer:
        """Send a run that has been agreed. It waits for a printer that is not ready."""
        if not (self._may_skip_rows(run, title) and self.may_replace_file()):
            return self.refuse(cancellation(), run)
        transfer = Transfer(self._session, title)
        self._start(run, transfer, waits=True)
        return transfer

    def _may_skip_rows(self, run: sending.Sendable, title: str) -> bool:
        warning = skipping_warning(run.plan, self._session.target.address) if isinstance(run, PrintRun) else None
        return warning is None or self.agreed(title, [warning])

    def refuse(self, error: DesignerError, run: sending.Sendable) -> Transfer:
        """A transfer that fails as soon as the caller has had time to connect to it."""
        run.end(finished=False, began=False)
        transfer = Transfer(self._session)
        self._session.fail(error)
        QTimer.singleShot(0, self, lambda: transfer.end(error, Tally()))
        return transfer

    def agreed(self, title: str, concerns: list[Message]) -> bool:
        question = tr("Send {title} anyway?", title=title)
        return not concerns or plain.confirm(self._window, question, tr("Send"), first_lines(map(say, concerns)))

    def _agreed_once(self, title: str, reason: Message) -> bool:
        """What the printer says against a job, such as FORM on continuous paper, is asked once for each printer."""
        question = str(self._session.target.address), str(reason)
        if question not in self._accepted and self.agreed(title, [reason]):
            self._accepted.add(question)
        return question in self._accepted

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
            if exists is False or plain.confirm(self._window, question, tr("Replace")):
                then()

        if name and self.may_replace_file():
            self._session.run(lambda printer: Files(printer).exists(name), go_on)

    def _send_if_agreed(self, run: sending.Sendable, title: str, concerns: list[Message]) -> None:
        if self.agreed(title, concerns) and self.may_replace_file():
            self._start(run, Transfer(self._session, title))

    def _start(self, run: sending.Sendable, transfer: Transfer, waits: bool = False, check: bool = True) -> None:
        session, title, name = self._session, transfer.title, self._session.target.name
        self._note_rehearsal(run)
        if transfer not in self.unfinished:
            self.unfinished.append(transfer)

        def send(printer: Printer) -> Tally:
            watcher = transfer.watcher(printer, partial(self._agreed_once, title))
            try:
                return sending.send_run(printer, run, watcher, check=check, waits=waits, title=title)
            finally:
                session.post(partial(session.note_status, printer.last_status))

        def sent(tally: Tally) -> None:
            warnings = [each for each in (transfer.advice, transfer.unrecorded) if each]
            sentences = map(say, [tally.verdict(title, size_text(tally.size), name), *warnings])
            session.reported.emit("warning" if warnings or tally.needs_a_look else "good", " ".join(sentences))
            self._end(transfer, None, tally)

        def failed(error: DesignerError) -> None:
            tally = error.tally if isinstance(error, BatchStopped) else Tally()
            if error.code == "not-ready" and not tally.sent and self.agreed(title, [error.reason]):
                self._start(run, transfer, waits, check=False)
                return
            if not tally.sent:
                run.end(finished=False, began=False)
            # Only a stream's owner knows its rows by number.
            outcome = error.account(of_rows=False) if isinstance(error, BatchStopped) and not waits else error.reason
            session.fail(DesignerError(outcome, error.code))
            self._end(transfer, error, tally)

        session.run(send, sent, failed, transfer.task)

    def _end(self, transfer: Transfer, failure: DesignerError | None, tally: Tally) -> None:
        self.unfinished.remove(transfer)
        self.job_ended.emit()
        transfer.end(failure, tally)
