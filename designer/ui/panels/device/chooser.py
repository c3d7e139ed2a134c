"""The top of the panel: which printer, and how it is."""

from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QWidget

from designer.base.messages import DesignerError
from designer.device import controls, saved
from designer.device.address import Address
from designer.device.replies import Status, printable
from designer.device.saved import SavedPrinter
from designer.ui.app.language import say, tr
from designer.ui.panels.device.session import PrinterSession, virtual_target
from designer.ui.widgets.layouts import Notice, button, column, named, row
from designer.ui.widgets.plain import plain_tip, tool_button


class Chooser(QWidget):
    """Picks the session's printer. Several stay in step."""

    def __init__(self, session: PrinterSession) -> None:
        super().__init__()
        self._session = session
        self.box = self._make_box()
        self.add = tool_button("plus", tr("Add a printer"), self._add)
        self.edit = tool_button("pencil-outline", tr("Change this printer"), self._edit)
        self.setLayout(row(self.box, self.add, self.edit, grows=self.box))
        session.busy_changed.connect(self._enable)
        session.target_changed.connect(self._follow_target)
        session.printers_changed.connect(self._follow_saved)
        self._shown = session.target
        self._show_target()

    def _make_box(self) -> QComboBox:
        box = named(QComboBox(editable=True), tr("Printer"))
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setToolTip(tr("Choose a printer, or type an address such as tcp://192.168.1.50"))
        box.activated.connect(self.commit)
        if (line := box.lineEdit()) is not None:
            line.setPlaceholderText("tcp://192.168.1.50")
            line.editingFinished.connect(self._commit_quietly)
        if (completer := box.completer()) is not None:
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseSensitive)
        return box

    def restore(self) -> None:
        """List the saved printers and choose the last one used, without connecting to it."""
        shelf = saved.load_shelf()
        self._fill(shelf.last_used)
        if not shelf.intact:
            self._session.reported.emit("warning", say(saved.DAMAGED))

    def _fill(self, chosen: str) -> None:
        with suppress(DesignerError):
            self._session.choose(self._resolve(chosen))
        self._show_target()

    def _follow_target(self) -> None:
        # The signal also tells of another model, which must not wipe out an address that is being typed.
        if self._session.target != self._shown:
            self._show_target()

    def _follow_saved(self) -> None:
        typed = self.box.currentText()
        self._show_target()
        if typed != self._shown.name:
            self.box.setEditText(typed)
        elif not self._session.busy:
            # The chosen printer may have another address, model or offset now.
            self._commit_quietly()

    def _show_target(self) -> None:
        self._shown = self._session.target
        self.box.clear()
        self.box.addItems([virtual_target().name, *(each.name for each in saved.load_shelf().printers)])
        self.box.setCurrentIndex(self.box.findText(self._session.target.name))
        self.box.setEditText(self._session.target.name)

    def _resolve(self, text: str) -> SavedPrinter:
        return virtual_target() if text.strip() == virtual_target().name else saved.resolve(text)

    def commit(self) -> bool:
        """Make what is typed the chosen printer. Says what is wrong, and returns False, if it is none."""
        try:
            self.choose_typed()
        except DesignerError as error:
            self._session.fail(error)
            return False
        return True

    def _commit_quietly(self) -> None:
        with suppress(DesignerError):
            self.choose_typed()

    def choose_typed(self) -> None:
        target = self._resolve(self.box.currentText())
        if target != self._session.target:
            self._session.choose(target)
            self._remember()

    def _remember(self) -> None:
        target = self._session.target
        with suppress(DesignerError):
            saved.remember_last_used("" if target == virtual_target() else target.name)

    def _enable(self) -> None:
        self.setEnabled(not self._session.busy)

    def _add(self) -> None:
        self._open_dialog(SavedPrinter("", Address("tcp"), self._session.profile.id))

    def _edit(self) -> None:
        if self.commit():
            self._open_dialog(self._session.target)

    def _open_dialog(self, start: SavedPrinter) -> None:
        from designer.ui.panels.device.connection_dialog import ConnectionDialog

        dialog = ConnectionDialog(start, start in saved.load_shelf().printers, self.window())
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(lambda: self.use(dialog.printer))
        dialog.open()

    def use(self, printer: SavedPrinter | None) -> None:
        self._fill((printer or virtual_target()).name)
        self._remember()
        if printer:
            self._session.refresh()


def status_line(status: Status) -> tuple[str, str]:
    """The kind of mark, and the words."""
    text = ", ".join(map(tr, status.phrases()))
    if status.conditions is None:
        return "unknown", text + (f" ({printable(status.raw[:24], keep='')})" if status.raw else "")
    return "error" if status.blocked else "warning" if status.conditions else "good", text


class StatusView(QWidget):
    """The printer's last status, and the warning about its command language."""

    def __init__(self, session: PrinterSession, ask: Callable[[], object]) -> None:
        super().__init__()
        self._session = session
        self.state, self.warning = Notice(), Notice()
        self.refresh = tool_button("refresh", tr("Ask the printer"), ask)
        self.switch = button(tr(controls.CONTROLS["switch-language"].title), "", self._switch)
        self.setLayout(column(row(self.state, self.refresh, grows=self.state), self.warning, self.switch))
        for signal in (session.status_changed, session.target_changed, session.busy_changed):
            signal.connect(self._show)
        self._show()

    def _show(self) -> None:
        session, status = self._session, self._session.status
        two_way = session.target.address.two_way
        if not two_way:
            kind, text = "info", tr("One-way: no status, settings or list of files.")
        elif status is None:
            kind, text = "unknown", tr("Not asked yet")
        else:
            kind, text = status_line(status)
        self.state.say(kind, f"{session.profile.name} · {text}")
        self.state.setToolTip(plain_tip(str(session.target.address)))
        self.warning.say("warning", say(session.warning) if session.warning else "")
        self.switch.setVisible(session.warning is not None and "switch-language" in session.protocol.requests)
        self.refresh.setEnabled(two_way and not session.busy)

    def _switch(self) -> None:
        self._session.run(
            lambda printer: controls.operate(printer, "switch-language"), lambda _: self._session.refresh()
        )
