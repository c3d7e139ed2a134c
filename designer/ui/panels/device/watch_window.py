"""The watched folder in the window: its choices, and what has become of each file."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFileDialog,
    QFormLayout,
    QHeaderView,
    QLineEdit,
    QTreeWidgetItem,
    QWidget,
)

from designer.base.messages import DesignerError, Message, in_sequence, phrase
from designer.device.needed_files import MISSING_FORMAT
from designer.device.tally import has_left
from designer.device.watch.folder import POLL_SECONDS, RETRY_SECONDS, DroppedFile, Outcome, WatchedFolder
from designer.device.watch.format_uses import require_all_values
from designer.device.watch.preparing import Prepared, WatchSettings, prepare, read_template
from designer.printers.profiles import get_profile
from designer.ui.app.language import say, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.worker import Worker
from designer.ui.panels.device.sender import Sender
from designer.ui.panels.device.session import PrinterSession
from designer.ui.panels.device.transfer import Transfer
from designer.ui.widgets import plain
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import Notice, button, column, named, row, table

_VERDICTS = {
    "done": (phrase("Done"), "check-circle", plain.GOOD),
    "failed": (phrase("Refused"), "close-circle", plain.ERROR),
    "doubt": (phrase("In doubt"), "alert", plain.WARNING),
}
_KEPT_ROWS = 500


class WatchWindow(QDialog):
    """Prints on the printer that was chosen in the panel at Start. It goes on watching when it is closed."""

    def __init__(
        self,
        session: PrinterSession,
        sender: Sender,
        commit_printer: Callable[[], bool],
        preferences: Preferences,
        parent: QWidget,
    ) -> None:
        """`commit_printer` takes up an address that was only typed, and says whether it can be used."""
        super().__init__(parent)
        self._session, self._sender, self._commit_printer = session, sender, commit_printer
        self._preferences, self._worker = preferences, Worker(self)
        self._folder: WatchedFolder | None = None
        self._settings = WatchSettings(session.target)
        # A file is being read or sent. Stop lets it finish.
        self._is_busy = self._is_stopping = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._look)
        self._make_controls()
        self.setWindowTitle(tr("Watched folder"))
        self.resize(680, 460)
        session.target_changed.connect(self._follow_printer)
        self._show_state()

    def _make_controls(self) -> None:
        self.folder = named(QLineEdit(self._preferences.text("watch_folder")), tr("Folder"))
        self.template = named(QLineEdit(self._preferences.text("watch_template")), tr("Template for tables"))
        self.template.setPlaceholderText(tr("None: tables are refused"))
        self.printer_fonts = QCheckBox(tr("Set imported text in the printer's fonts"))
        self.printer_fonts.setChecked(self._preferences.text("watch_printer_fonts") == "on")
        self._choosers = (
            plain.tool_button("folder-open-outline", tr("Choose the folder"), self._choose_folder),
            plain.tool_button("file-outline", tr("Choose the template"), self._choose_template),
        )
        self._printer, self.notice = plain.plain_label(wrap=True), Notice()
        self.files = table(tr("File"), tr("Time"), tr("Result"))
        self.files.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
        self.files.header().setSectionResizeMode(2, QHeaderView.ResizeMode.Stretch)
        self.files.setColumnWidth(0, 180)
        self.start = button(tr("Start"), "play", self._start_or_stop)
        self._reveal = button(tr("Show the folder"), "folder-outline", self._show_folder)
        form = QFormLayout()
        form.addRow(tr("Folder"), row(self.folder, self._choosers[0]))
        form.addRow(tr("Template for tables"), row(self.template, self._choosers[1]))
        form.addRow(tr("Printer"), self._printer)
        form.addRow("", self.printer_fonts)
        about = tr("Each PDF, picture, ZPL or CPCL file or table that is dropped into the folder is printed once.")
        buttons = row(self.start, self._reveal, None, button(tr("Close"), "", self.hide))
        parts = plain.plain_label(about, wrap=True, muted=True), form, self.files, self.notice, buttons
        self.setLayout(column(*parts, grows=self.files, margin=12))

    @property
    def is_watching(self) -> bool:
        return self._folder is not None

    def _choose_folder(self) -> None:
        if chosen := QFileDialog.getExistingDirectory(self, tr("Choose the folder"), self.folder.text()):
            self.folder.setText(chosen)

    def _choose_template(self) -> None:
        if chosen := QFileDialog.getOpenFileName(self, tr("Choose the template"), self.template.text())[0]:
            self.template.setText(chosen)

    def _show_folder(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self.folder.text().strip()))

    def _show_state(self) -> None:
        for each in (self.folder, self.template, self.printer_fonts, *self._choosers):
            each.setEnabled(not self.is_watching)
        session = self._session
        model = get_profile(self._settings.usual_model) if self.is_watching else session.profile
        self._printer.setText(f"{session.target.name} ({model.name})")
        self.start.setText(tr("Stop") if self.is_watching else tr("Start"))
        self.start.setIcon(icon("stop" if self.is_watching else "play"))
        self.start.setEnabled(not self._is_stopping)

    def _follow_printer(self) -> None:
        """Other people's files must not go to a printer that was chosen for something else."""
        if self.is_watching and self._session.target.address != self._settings.printer.address:
            self._halt(tr("Watching has stopped, because another printer was chosen."))
        self._show_state()

    def _start_or_stop(self) -> None:
        if self.is_watching:
            self.stop()
        elif not self.folder.text().strip():
            self._choose_folder()
        elif self._commit_printer():
            try:
                self._start()
            except DesignerError as error:
                self.stop()
                self.notice.say("error", say(error))

    def _start(self) -> None:
        session, folder, template = self._session, self.folder.text().strip(), self.template.text().strip()
        self._settings = WatchSettings(
            session.target, Path(template) if template else None, self.printer_fonts.isChecked(), session.profile.id
        )
        if self._settings.template:
            read_template(self._settings.template, session.target)
        self._folder = WatchedFolder(folder, say)
        self._folder.refuse_inside(template, session.target.address.file)
        for key, value in (("watch_folder", folder), ("watch_template", template)):
            self._preferences.set(key, value)
        self._preferences.set("watch_printer_fonts", self._settings.printer_fonts)
        for outcome in self._folder.recover():
            self._list(outcome)
        self._say_watching()
        self._show_state()
        self._timer.start(0)

    def _say_watching(self) -> None:
        self.notice.say("info", tr("Watching. This goes on when this window is closed, until the program ends."))

    def stop(self) -> None:
        self._timer.stop()
        self._is_stopping = self._is_busy
        if self._folder and not self._is_busy:
            self._folder.close()
            self._folder = None
        self.notice.say("info", "")
        self._show_state()

    def _halt(self, sentence: str) -> None:
        self.stop()
        self.notice.say("error", sentence)
        self._session.reported.emit("error", sentence)

    def shutdown(self) -> None:
        """A file that is on its way stays where a crash would leave it, and the next start finds it."""
        self._worker.stop()
        self._is_busy = False
        self.stop()
        self.close()

    def _look(self) -> None:
        """A network folder can be slow, so even looking is left to the worker."""
        if self._folder:
            self._is_busy = True
            self._worker.submit(self._folder.take, self._read, self._break_off)

    def _go_on(self, seconds: float = POLL_SECONDS) -> None:
        self._is_busy = False
        if self._is_stopping:
            told = self.notice.kind, self.notice.text()
            self.stop()
            self.notice.say(*told)
        elif self.is_watching:
            self._timer.start(round(1000 * seconds))

    def _break_off(self, error: DesignerError) -> None:
        self._is_busy = False
        self._halt(say(error))

    def _step(self, move: Callable[[], Outcome | None], pause: float = 0) -> None:
        """Move a file on, and look for the next."""
        try:
            if outcome := move():
                self._list(outcome)
        except DesignerError as error:
            self._break_off(error)
        else:
            self._go_on(pause)

    def _read(self, dropped: DroppedFile | None) -> None:
        if dropped is None:
            self._go_on()
            return
        self._worker.submit(
            partial(prepare, dropped.path, dropped.home, self._settings),
            partial(self._count_values, dropped),
            partial(self._refuse, dropped),
        )

    def _count_values(self, dropped: DroppedFile, prepared: Prepared) -> None:
        if prepared.last_use is None or self._is_stopping:
            self._send(dropped, prepared)
            return
        self._session.run(
            lambda printer: require_all_values(printer, prepared.last_use),
            lambda _: self._send(dropped, prepared),
            partial(self._refuse, dropped),
        )

    def _refuse(self, dropped: DroppedFile, error: DesignerError) -> None:
        if error.code == "cancelled":
            self.stop()
            self._step(dropped.put_back)
        else:
            self._step(partial(dropped.finish, "failed", error.reason))

    def _send(self, dropped: DroppedFile, prepared: Prepared) -> None:
        if self._is_stopping or dropped.has_changed:
            self._step(dropped.put_back)
            return
        try:
            dropped.start_sending()
        except DesignerError as error:
            self._break_off(error)
            return
        transfer = self._sender.send_run(prepared.run, dropped.name)
        transfer.finished.connect(partial(self._sent, dropped, prepared, transfer))

    def _sent(self, dropped: DroppedFile, prepared: Prepared, transfer: Transfer, error: DesignerError | None) -> None:
        if error is None:
            self._say_watching()
            self._step(
                lambda: _with_warnings(dropped.sent(transfer.tally, self._settings.printer.name), prepared.warnings)
            )
        elif has_left(error) or transfer.task.done:
            self._step(partial(dropped.stopped, error, prepared.run.plan.has_table))
        elif error.code == MISSING_FORMAT:
            self._step(partial(dropped.refused, error))
        elif error.code == "cancelled":
            self.stop()
            self._step(dropped.put_back)
        else:
            told = tr("{cause} {name} waits, and is tried again.", cause=say(error), name=dropped.name)
            self.notice.say("warning", told)
            self._step(dropped.put_back, RETRY_SECONDS)

    def _list(self, outcome: Outcome) -> None:
        verdict, icon_name, colour = _VERDICTS[outcome.verdict]
        entry = QTreeWidgetItem([outcome.name, f"{datetime.now():%X}", f"{tr(verdict)}: {say(outcome.reason)}"])
        entry.setIcon(0, icon(icon_name, colour))
        entry.setToolTip(2, plain.plain_tip(say(outcome.reason)))
        self.files.insertTopLevelItem(0, entry)
        self.files.takeTopLevelItem(_KEPT_ROWS)
        # This window may be closed.
        if outcome.verdict != "done":
            self._session.reported.emit("error", f"{outcome.name}: {say(outcome.reason)}")


def _with_warnings(outcome: Outcome, warnings: list[Message]) -> Outcome:
    if not warnings:
        return outcome
    return outcome._replace(reason=in_sequence(outcome.reason, warnings[0]))
