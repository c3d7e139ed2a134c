"""The chosen printer, shared by the panel and its dialogs. All talk with it happens on one worker."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from designer.base.messages import DesignerError, Message
from designer.base.progress import Task
from designer.device.address import VIRTUAL, Address, parse_address
from designer.device.connection import cancellation
from designer.device.files import Files
from designer.device.links import open_link
from designer.device.links.base import Link
from designer.device.printer import Printer, language_warning
from designer.device.protocol import Protocol, get_protocol
from designer.device.replies import Listing, Status
from designer.device.saved import DEFAULT_PROFILE, SavedPrinter, load_shelf
from designer.device.traffic import Traffic
from designer.device.virtual.machine import own_printer
from designer.device.virtual.serving import VirtualLink
from designer.printers.profiles import Profile, get_profile
from designer.ui.app.language import say, tr
from designer.ui.app.worker import Worker
from designer.ui.editing.workspace import Workspace

_LOOK_MS = 1500
_QUIT_SECONDS = 0.5
# Most printers serve one client at a time.
IDLE_MS = 3000


def virtual_target() -> SavedPrinter:
    return SavedPrinter(tr("Virtual printer"), parse_address(VIRTUAL))


class PrinterSession(QObject):
    """Queues work for the printer, and holds what is known of it."""

    # Another printer, or another model for it.
    target_changed = Signal()
    status_changed = Signal()
    busy_changed = Signal()
    # A printer was saved, changed or forgotten, by this program or another.
    printers_changed = Signal()
    # "good", "info" or "error", and a sentence.
    reported = Signal(str, str)

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.workspace = workspace
        self.target = virtual_target()
        self.traffic = Traffic()
        # Where a report or a backup was last saved or opened.
        self.folder = Path()
        self.virtual = own_printer(self.profile)
        self.status = self._status_unasked()
        self.warning: Message | None = None
        self._talker, self._helper = Worker(self), Worker(self)
        self._printer = self._connect()
        # The work that has been submitted and has not ended, oldest first, each with its worker.
        self._tasks: dict[Task, Worker] = {}
        self._known_profile = self.profile
        self._idle = QTimer(self, singleShot=True, interval=IDLE_MS)
        self._idle.timeout.connect(self._release)
        # A watch on the file would be lost with each save, which replaces it, and the folder may not exist yet.
        self._saved = load_shelf().printers
        self._looking = QTimer(self, interval=_LOOK_MS)
        self._looking.timeout.connect(self._look_at_saved)
        self._looking.start()
        workspace.changed.connect(self._follow_profile)
        workspace.editor_changed.connect(self.follow_corrections)

    @property
    def profile(self) -> Profile:
        """The printer's saved model, or else that of the label in front."""
        editor = self.workspace.editor
        return get_profile(self.target.profile or (editor.document.profile.id if editor else DEFAULT_PROFILE))

    @property
    def protocol(self) -> Protocol:
        return get_protocol(self.profile.protocol)

    @property
    def busy(self) -> bool:
        return bool(self._tasks)

    def follow_corrections(self) -> None:
        """Show the label in front with the profile as it now is, after a calibration."""
        editor = self.workspace.editor
        if editor and editor.document.profile is not (now := get_profile(editor.document.profile.id)):
            editor.show(editor.document.with_setup(profile=now))
        self._follow_profile()

    def _follow_profile(self) -> None:
        if self.profile is not self._known_profile:
            self._known_profile = self.virtual.profile = self.profile
            self.target_changed.emit()

    def _look_at_saved(self) -> None:
        if (printers := load_shelf().printers) != self._saved:
            self._saved = printers
            self.printers_changed.emit()

    def _status_unasked(self) -> Status | None:
        return Status(self.virtual.output.faults) if self.target.address.scheme == "virtual" else None

    def _connect(self) -> Printer:
        printer = Printer(self.target.address, self.profile, self._open)
        printer.connection.on_traffic = self.traffic.record
        return printer

    def _open(self, address: Address) -> Link:
        return VirtualLink(self.virtual) if address.scheme == "virtual" else open_link(address)

    def choose(self, target: SavedPrinter) -> None:
        if target == self.target:
            return
        moved, self.target = target.address != self.target.address, target
        if moved:
            self.disconnect_printer()
            self._printer = self._connect()
            self.status, self.warning = self._status_unasked(), None
            self.workspace.link_speed, self.workspace.printer_files = target.address.speed, None
            self.workspace.printer_changed.emit()
        self._known_profile = self.virtual.profile = self.profile
        self.target_changed.emit()
        self.status_changed.emit()

    def disconnect_printer(self) -> None:
        """Let other programs have the printer. The next request connects again."""
        self._talker.submit(self._printer.connection.finish, _ignore, self.fail)

    def _release(self) -> None:
        link = self._printer.connection.link
        if link and not link.stays_open and not self.busy:
            self.disconnect_printer()

    def run(
        self,
        work: Callable[[Printer], Any],
        done: Callable[[Any], object],
        failed: Callable[[DesignerError], object] | None = None,
        task: Task | None = None,
    ) -> None:
        """Do `work` with the printer when its turn comes. A failure is reported unless `failed` takes it."""
        printer, profile, task = self._printer, self.profile, task or Task()

        def perform() -> Any:
            printer.connection.serve(task)
            if task.is_cancelled:
                raise cancellation()
            printer.use_profile(profile)
            return work(printer)

        self._track(self._talker, task, perform, done, failed)

    def prepare(self, work: Callable[[Task], Any], done: Callable[[Any], object]) -> None:
        """Do work that needs no printer, as a step towards using it. Cancel stops it and drops its result."""
        task = Task()

        def finish(result: object) -> None:
            if task.is_cancelled:
                self.fail(cancellation())
            else:
                done(result)

        self._track(self._helper, task, lambda: task.run(work), finish, None)

    @property
    def progress(self) -> tuple[float, bool]:
        """How much of the oldest work is done, and whether that only prepares a job."""
        return next(((task.done, worker is self._helper) for task, worker in self._tasks.items()), (0, False))

    def _track(
        self,
        worker: Worker,
        task: Task,
        work: Callable[[], Any],
        done: Callable[[Any], object],
        failed: Callable[[DesignerError], object] | None,
    ) -> None:
        def finish(then: Callable[[Any], object], outcome: object) -> None:
            del self._tasks[task]
            self._tell_busy()
            then(outcome)

        # Work that has to wait its turn must not wipe out the reason why.
        if not self.busy:
            self.reported.emit("info", "")
        self._tasks[task] = worker
        self._tell_busy()
        worker.submit(work, lambda result: finish(done, result), lambda error: finish(failed or self.fail, error))

    def _tell_busy(self) -> None:
        self._idle.start()
        self.busy_changed.emit()

    def post(self, call: Callable[[], object]) -> None:
        self._talker.post(call)

    def cancel(self) -> None:
        # The connection's last task also bounds the wait when the link is closed.
        for task in (*self._tasks, self._printer.connection.task):
            task.cancel()

    def fail(self, error: DesignerError) -> None:
        self.reported.emit("info" if error.code == "cancelled" else "error", say(error))

    def succeed(self, sentence: str) -> None:
        self.reported.emit("good", sentence)

    def acknowledge(self, reply: str | None) -> None:
        """Report a command that has been sent, with the printer's answer if it gave one."""
        self.succeed(tr("The printer answered: {reply}", reply=reply) if reply else tr("Sent."))

    def check_language(self, then: Callable[[], object]) -> None:
        def go_on(language: str | None) -> None:
            self.note_language(language)
            then()

        if self.target.address.two_way:
            self.run(lambda printer: None if printer.connection.inside_job else printer.fact("language"), go_on)
        else:
            then()

    def refresh(self) -> None:
        """Ask for the status, the command language and the names of the files."""

        def ask(printer: Printer) -> tuple[Status, str | None, Listing | None]:
            status, language = printer.full_status(), printer.fact("language")
            return status, language, None if status.conditions is None else Files(printer).known_listing()

        def show(answers: tuple[Status, str | None, Listing | None]) -> None:
            self.note_language(answers[1])
            self.note_status(answers[0])
            self.note_files(answers[2])

        def lose(error: DesignerError) -> None:
            self.note_status(Status())
            self.fail(error)

        if self.target.address.two_way:
            self.run(ask, show, lose)

    def note_status(self, status: Status) -> None:
        self.status = status
        self.status_changed.emit()

    def note_language(self, language: str | None) -> None:
        """Silence leaves what was known."""
        self.warning = language_warning(language) if language else self.warning
        self.status_changed.emit()

    def note_files(self, listing: Listing | None) -> None:
        # What the virtual printer lacks says nothing about the printer that the label is meant for.
        if listing and listing.understood and listing.whole and self.target.address.scheme != "virtual":
            self.workspace.printer_files = {each.name.upper() for each in listing.files}
            self.workspace.printer_changed.emit()

    def note_stored(self, name: str) -> None:
        if self.workspace.printer_files is not None:
            self.workspace.printer_files = self.workspace.printer_files | {name.upper()}
            self.workspace.printer_changed.emit()

    def shutdown(self) -> None:
        link = self._printer.connection.link
        self._idle.stop()
        self._looking.stop()
        self.cancel()
        self.disconnect_printer()
        self._helper.stop()
        self._talker.stop(_QUIT_SECONDS + (link.drain_seconds if link else 0))


def _ignore(outcome: object) -> None:
    return
