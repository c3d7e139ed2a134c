"""The device panel: choose a printer, send to it, and see what came out."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import SIGNAL, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QSpinBox, QTabWidget, QWidget

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_profile
from designer.cpcl.loading import load
from designer.cpcl.model.item import Item
from designer.device import sending
from designer.device.saved import SavedPrinter
from designer.device.specimens import trial_label
from designer.jobs.output.writer import JobWriter
from designer.jobs.single_label import label_alone
from designer.jobs.variables import unfilled
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.worker import Worker
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.device.activity import Activity
from designer.ui.panels.device.chooser import Chooser, StatusView
from designer.ui.panels.device.history import HistoryAccess, HistoryView
from designer.ui.panels.device.sender import Sender
from designer.ui.panels.device.session import PrinterSession
from designer.ui.panels.device.transfer import Transfer
from designer.ui.panels.device.tray import TrayView
from designer.ui.widgets import plain
from designer.ui.widgets.layouts import Notice, button, column, named, row, size_text
from designer.ui.widgets.plain import plain_label

if TYPE_CHECKING:
    from designer.ui.panels.device.fleet_window import FleetWindow
    from designer.ui.panels.device.history_window import HistoryWindow
    from designer.ui.panels.device.manager import Manager
    from designer.ui.panels.device.watch_window import WatchWindow


def _has_several(editor: Editor) -> bool:
    return editor.shown.label_at(1) is not None


def _bring_up(window: QWidget) -> None:
    """One that is open already would come to the front, and leave the keyboard with the canvas."""
    window.show()
    window.raise_()
    window.activateWindow()


class DevicePanel(QWidget):
    """The Printer tab."""

    # Send was pressed for a label that has a variable with no value.
    form_requested = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._announced = ""
        self.session = PrinterSession(workspace, self)
        self.jobs = Sender(self.session, self)
        self.manager: Manager | None = None
        self.watch: WatchWindow | None = None
        self.history_window: HistoryWindow | None = None
        self.fleet: FleetWindow | None = None
        self.chooser = Chooser(self.session)
        self.status = StatusView(self.session, self._refresh)
        self.mismatch, self.activity = Notice(), Activity(self.session)
        self.adopt = button(tr("Preview and check for this printer"), "", self._preview_for_printer)
        self.adopt.hide()
        self._make_controls()
        self._make_tabs()
        self._lay_out()
        self._measurer = Worker(self)
        self._measure_timer = QTimer(self, singleShot=True, interval=400)
        self._connect()
        self.chooser.restore()
        self._follow_target()

    def _make_controls(self) -> None:
        self.copies = named(QSpinBox(minimum=0, maximum=limits.COPIES), tr("Copies"))
        self.copies.setSpecialValueText(tr("As in file"))
        self.job_size = plain_label(muted=True)
        self.as_image = QCheckBox(tr("Print exactly as previewed"))
        self.as_image.setToolTip(tr("Send the preview's dots as a picture, whatever the printer's fonts."))
        self.only_this = QCheckBox(tr("Only this label"))
        self.only_this.setToolTip(tr("Send the label in view, and not the whole file."))
        self.send = button(tr("Send"), "printer-outline", self.send_current)
        self.send.setDefault(True)
        self.test = button(tr("Test label"), "", self._send_test_label)
        self.feed = button(tr("Feed"), "", self._feed)
        self.all_printers = plain.tool_button("format-list-checks", tr("All printers"), self.show_fleet)
        self.manage = button(tr("Manage…"), "", self.show_manager)
        self.manage.setToolTip(tr("Files, settings, calibration and the console"))

    def _make_tabs(self) -> None:
        self._history_access = HistoryAccess(self.session, self.jobs, self.chooser.commit)
        self.tray, self.history = TrayView(self.session), HistoryView(self._history_access, self.show_history)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.tray, tr("Virtual printer"))
        self.tabs.addTab(self.history, tr("History"))

    def _lay_out(self) -> None:
        self.setLayout(
            column(
                row(self.chooser, self.all_printers, grows=self.chooser),
                self.status,
                self.mismatch,
                self.adopt,
                row(plain_label(tr("Copies")), self.copies, self.send, grows=self.send),
                self.only_this,
                row(self.as_image, None, self.job_size),
                row(self.test, self.feed, self.manage),
                self.activity,
                self.tabs,
                grows=self.tabs,
                margin=8,
            )
        )

    def _connect(self) -> None:
        self._measure_timer.timeout.connect(self._measure)
        options = (self.copies.valueChanged, self.as_image.toggled, self.only_this.toggled)
        for signal in (self._workspace.changed, *options):
            signal.connect(self._follow_label)
        self._workspace.editor_changed.connect(self._forget_choices)
        self.session.busy_changed.connect(self._enable)
        self.session.target_changed.connect(self._follow_target)
        self.session.reported.connect(self._announce)

    def _forget_choices(self) -> None:
        """They were made for one file, and would keep back or multiply the labels of the next."""
        self.only_this.setChecked(False)
        self.copies.setValue(0)

    @property
    def target(self) -> SavedPrinter:
        """The chosen printer, whose `offset` and `profile` a stream's chunks should be built for."""
        self.chooser.commit()
        return self.session.target

    def send_current(self) -> None:
        """Send the file in front, as it is previewed."""
        editor = self._workspace.editor
        if self.session.busy:
            self._workspace.announced.emit(tr("The printer is in use; wait, or press Cancel."))
        elif editor and self._workspace.confirm_shown():
            try:
                self._send(editor, self._to_send(editor))
            except DesignerError as error:
                self.session.fail(error)

    def _to_send(self, editor: Editor) -> Document:
        if self.only_this.isChecked() and editor.label and _has_several(editor):
            return label_alone(editor.shown, editor.label)
        return editor.shown

    def _send(self, editor: Editor, document: Document) -> None:
        is_whole = document is editor.shown
        # The form prints the whole file.
        if is_whole and self._needs_form(document):
            self.form_requested.emit()
        elif self.chooser.commit() and self._agrees_to_amount(document, editor.title):
            title = editor.title
            if not is_whole:
                title = tr("{title}, label {page:,}", title=title, page=editor.page + 1)
            self.jobs.send_document(document, title, self.copies.value() or None, self.as_image.isChecked())

    def _agrees_to_amount(self, document: Document, title: str) -> bool:
        if document.is_long:
            return self._agrees_to_all(title)
        of_row, copies = document.setup.position.quantity, self.copies.value()
        if not of_row or copies in (0, of_row):
            return True
        reason = msg("Copies is set to {copies}, in place of the row's {count}.", copies=copies, count=of_row)
        return self.jobs.agreed(title, [reason])

    def _agrees_to_all(self, title: str) -> bool:
        """Whoever has found one label in a day's jobs seldom wants the whole day again."""
        question = tr("Send every label in {title}?", title=title)
        more = tr("To send just the label in view, tick “Only this label”.")
        return plain.confirm(self.window(), question, tr("Send"), more)

    def _needs_form(self, document: Document) -> bool:
        # Finding a long file's variables would hold up the window.
        return bool(self.receivers(SIGNAL("form_requested()")) and not document.is_long and unfilled(document))

    def send_run(self, run: sending.Sendable, title: str) -> Transfer:
        """Send a run that has been checked and agreed, to the printer that has just been typed if there is one."""
        try:
            self.chooser.choose_typed()
        except DesignerError as error:
            return self.jobs.refuse(error, run)
        return self.jobs.send_run(run, title)

    def upload(self, name: str, data: bytes, done: Callable[[], object]) -> None:
        """Store a file on the chosen printer, asking before it replaces one. `done` is called if that worked."""
        from designer.ui.panels.device.uploading import Upload

        if self.chooser.commit():
            Upload(name, data).store_if_agreed(self.session, self.jobs, done)

    def show_manager(self) -> None:
        from designer.ui.panels.device.manager import Manager

        if self.chooser.commit():
            self.manager = self.manager or Manager(self.session, self.jobs, self)
            _bring_up(self.manager)

    def show_files(self) -> None:
        self.show_manager()
        if self.manager:
            self.manager.tabs.setCurrentWidget(self.manager.files)

    def show_fleet(self) -> None:
        from designer.ui.panels.device.fleet_window import FleetWindow

        self.fleet = self.fleet or FleetWindow(self.session, self._manage, self)
        _bring_up(self.fleet)

    def _manage(self, printer: SavedPrinter) -> None:
        if printer != self.session.target:
            if self.session.busy:
                plain.show_error(self.fleet, tr("The printer is in use; wait, or press Cancel."))
                return
            self.chooser.use(printer)
        self.show_manager()

    def fetch_pictures(self, editor: Editor) -> None:
        from designer.ui.panels.device.printer_files import fetch_pictures

        if self.chooser.commit():
            fetch_pictures(self.session, editor)

    def store_picture(self, editor: Editor, item: Item) -> None:
        from designer.ui.panels.device.printer_files import store_picture

        if self.chooser.commit():
            store_picture(self.window(), self.session, self.jobs, editor, item)

    def show_history(self) -> None:
        from designer.ui.panels.device.history_window import HistoryWindow

        self.chooser.commit()
        self.history_window = self.history_window or HistoryWindow(self._history_access, self)
        _bring_up(self.history_window)

    def show_watch(self, preferences: Preferences) -> None:
        from designer.ui.panels.device.watch_window import WatchWindow

        self.watch = self.watch or WatchWindow(self.session, self.jobs, self.chooser.commit, preferences, self)
        _bring_up(self.watch)

    def may_quit(self) -> bool:
        """Asks first while a job is on its way or waits for paper."""
        if self.fleet and self.fleet.working:
            question = tr("Work on {names} has not finished. Quit anyway?", names=", ".join(sorted(self.fleet.working)))
            if not plain.confirm(self.window(), question, tr("Quit")):
                return False
        if not self.jobs.unfinished:
            return True
        question = tr("{title} is still being printed. Quit anyway?", title=self.jobs.unfinished[0].title)
        more = tr("The rest will not be printed. To learn where to resume, stay and press Cancel on the job.")
        return plain.confirm(self.window(), question, tr("Quit"), more)

    def shutdown(self) -> None:
        """Stop everything. Returns within about a second, unless a radio still holds the last job."""
        self._measure_timer.stop()
        self._measurer.stop()
        self._history_access.worker.stop()
        if self.history_window:
            self.history_window.close()
        for window in (self.watch, self.fleet):
            if window:
                window.shutdown()
        self.session.shutdown()
        self.tray.shutdown()
        if self.manager:
            self.manager.close()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow_label()

    def _send_test_label(self) -> None:
        if self.chooser.commit():
            profile = self.session.profile
            job = JobWriter(load(trial_label(profile), profile), offset=self.session.target.offset).job()
            # A printer in another language takes the label without a word, so that is found out first.
            self.session.check_language(lambda: self.jobs.send_bytes(job, tr("Test label")))

    def _refresh(self) -> None:
        if self.chooser.commit():
            self.session.refresh()

    def _feed(self) -> None:
        if self.chooser.commit() and self.jobs.may_replace_file():
            self.session.run(lambda printer: printer.tell("feed"), self.session.acknowledge)

    def _announce(self, kind: str, sentence: str) -> None:
        """The status bar speaks for the panel while that is hidden. Each report overtakes the one before."""
        self._workspace.withdrawn.emit(self._announced)
        self._announced = "" if self.isVisible() else sentence
        if self._announced:
            self._workspace.announced.emit(sentence)

    def _enable(self) -> None:
        for each in (self.test, self.feed):
            each.setEnabled(not self.session.busy)
        self.send.setEnabled(not self.session.busy and self._workspace.editor is not None)

    def _follow_target(self) -> None:
        shows_tray = self.session.target.address.scheme == "virtual" or self.tray.server is not None
        self.tabs.setCurrentWidget(self.tray if shows_tray else self.history)
        self._follow_label()

    def _follow_label(self) -> None:
        if self.isVisible():
            editor = self._workspace.editor
            self.only_this.setVisible(editor is not None and _has_several(editor))
            self._enable()
            self._compare_models()
            self._measure_timer.start()

    def _compare_models(self) -> None:
        editor = self._workspace.editor
        previewed = editor.document.profile if editor else self.session.profile
        text = tr("The preview is for another model: {name}.", name=previewed.name)
        self.mismatch.say("warning", "" if previewed.id == self.session.profile.id else text)
        self.adopt.setVisible(previewed.id != self.session.profile.id)

    def _preview_for_printer(self) -> None:
        if editor := self._workspace.editor:
            editor.change(tr("Printer"), partial(set_profile, profile_id=self.session.profile.id))

    def _measure(self) -> None:
        editor, target = self._workspace.editor, self.session.target
        of_row = editor.shown.setup.position.quantity if editor else None
        self.copies.setSpecialValueText(tr("{count} (table)", count=of_row) if of_row else tr("As in file"))
        if editor is None or editor.shown.is_long or self.only_this.isChecked():
            self.job_size.clear()
            return
        document, copies, as_image = editor.shown, self.copies.value() or None, self.as_image.isChecked()
        writer = JobWriter(sending.for_printer(document, target, as_image), as_image=as_image, offset=target.offset)
        self._measurer.submit(
            lambda: len(writer.job(copies)),
            lambda size: self.job_size.setText(size_text(size)),
            lambda error: self.job_size.clear(),
        )
