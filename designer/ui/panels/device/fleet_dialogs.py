"""What the list of printers asks and shows: a setting to send, the changes of a restore, and a comparison."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QHeaderView, QTreeWidgetItem, QWidget

from designer.base.messages import DesignerError, Message, msg
from designer.device import everyday, settings
from designer.device.fleet import PrinterResult, SettingDifference
from designer.device.printer import Printer
from designer.device.protocol import get_protocol
from designer.device.replies import printable
from designer.device.restoring import Restoration
from designer.printers.profiles import Profile
from designer.ui.app.language import say, tr
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import button, column, row, table
from designer.ui.widgets.plain import ERROR, INFO, WARNING, dialog_buttons, plain_label, plain_tip


class EverydayChoice(NamedTuple):
    """A choice of the everyday form, by its meaning, since each vendor spells the value in its own way."""

    key: str
    meaning: Message

    def apply(self, printer: Printer) -> Message | None:
        found = everyday.rows_for(printer.profile).get(self.key)
        values = [value for value, meaning in found.choices.items() if meaning == self.meaning] if found else []
        if not (found and values):
            raise DesignerError(msg("The {printer} has no such setting.", printer=printer.profile.name))
        return _outcome(found.title, self.meaning, everyday.change(printer, found, values[0]))


class NamedChoice(NamedTuple):
    """A setting under the printer's own name."""

    name: str
    value: str

    def apply(self, printer: Printer) -> Message | None:
        now = settings.change(printer, self.name, self.value)
        return _outcome(self.name, now, now)


def _outcome(name: object, value: object, read_back: str | None) -> Message | None:
    """None for a setting that could not be read back."""
    return None if read_back is None else msg("{name} is now {value}.", name=name, value=value)


class SettingDialog(QDialog):
    """Asks for one of the everyday settings of these models, or for any by name."""

    def __init__(self, profiles: Sequence[Profile], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Send a setting"))
        self._everyday: dict[str, dict[str, EverydayChoice]] = {}
        self._named: dict[str, list[str]] = {}
        for profile in profiles:
            for key, each in everyday.rows_for(profile).items():
                choices = self._everyday.setdefault(say(each.title), {})
                choices.update({say(meaning): EverydayChoice(key, meaning) for meaning in each.choices.values()})
            known = get_protocol(profile.protocol).parameters
            self._named |= {name: each.choices for name, each in known.items() if "set" in each.use}
        self.name, self.value = QComboBox(editable=True), QComboBox()
        self.name.addItems([*self._everyday, *sorted(self._named)])
        self.name.currentTextChanged.connect(self._offer_values)
        form = QFormLayout()
        form.addRow(tr("Setting"), self.name)
        form.addRow(tr("Value"), self.value)
        self.setLayout(column(form, dialog_buttons(self), margin=12))
        self.setMinimumWidth(380)
        self._offer_values()

    def _offer_values(self) -> None:
        name = self.name.currentText().strip()
        self.value.clear()
        self.value.setEditable(name not in self._everyday)
        self.value.addItems(list(self._everyday[name]) if name in self._everyday else self._named.get(name, []))

    @property
    def choice(self) -> EverydayChoice | NamedChoice:
        name, value = self.name.currentText().strip(), self.value.currentText()
        return self._everyday[name][value] if name in self._everyday else NamedChoice(name, value)


class FleetRestoreDialog(QDialog):
    """Lists each printer's changes as it answers. Restore goes to those that have, so a dead one holds up none."""

    def __init__(self, names: Sequence[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Restore"))
        # By the printer's name: what would be done to it.
        self.restorations: dict[str, Restoration] = {}
        self.list = table(tr("These changes will be made:"))
        self._printers = {name: QTreeWidgetItem(self.list, [name]) for name in names}
        for item in self._printers.values():
            item.setIcon(0, icon("printer-outline"))
            QTreeWidgetItem(item, [tr("Asking…")])
        self.list.expandAll()
        self.start = button(tr("Restore"), "backup-restore", self.accept)
        self.start.setEnabled(False)
        buttons = row(None, self.start, button(tr("Cancel"), "", self.reject))
        self.setLayout(column(self.list, buttons, grows=self.list, margin=12))
        self.resize(640, 400)

    def add(self, result: PrinterResult) -> None:
        if result.error:
            lines = [(icon("alert-circle", ERROR), say(result.error))]
        else:
            changes, left_out = result.value
            lines = [(icon("pencil-outline", INFO), say(each.describe())) for each in changes]
            lines = lines or [(icon("check", INFO), tr("There is nothing to change."))]
            lines += [(icon("minus-circle-outline", WARNING), say(each)) for each in left_out]
            if changes:
                self.restorations[result.target.name] = result.value
        printer = self._printers[result.target.name]
        printer.takeChildren()
        for mark, text in lines:
            line = QTreeWidgetItem(printer, [text])
            line.setIcon(0, mark)
            line.setToolTip(0, plain_tip(text))
        self.start.setEnabled(bool(self.restorations))


class DifferencesDialog(QDialog):
    """The settings in which two printers differ."""

    def __init__(self, names: Sequence[str], found: Sequence[SettingDifference], parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Compare settings"))
        self.list = table(tr("Setting"), *names)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for each in found:
            cells = [tr("(none)") if cell is None else printable(cell[:500], keep="") or '""' for cell in each]
            item = QTreeWidgetItem(self.list, cells)
            for at, cell in enumerate(cells):
                item.setToolTip(at, plain_tip(cell))
        summary = tr("Settings that differ: {count}.", count=len(found)) if found else tr("The settings are the same.")
        buttons = row(plain_label(summary), None, button(tr("Close"), "", self.accept))
        self.setLayout(column(self.list, buttons, grows=self.list, margin=12))
        self.resize(640, 400)
