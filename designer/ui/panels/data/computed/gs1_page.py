"""The GS1 builder: application identifiers by name, each with its text."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QCompleter, QLineEdit, QMenu, QToolButton, QWidget

from designer.base.messages import DesignerError, msg, phrase
from designer.cpcl.computed import gs1
from designer.cpcl.computed.definitions import (
    MOST_GS1_FIELDS,
    CounterDefinition,
    Definition,
    Gs1Definition,
    make_definition,
)
from designer.cpcl.syntax import placeholders
from designer.ui.app.language import say, tr
from designer.ui.panels.data.computed.pages import DefinitionPage, choice_box
from designer.ui.widgets.layouts import button, column, named, row
from designer.ui.widgets.plain import plain_menu_text, tool_button

_SSCC = "00"
_SERIAL_DIGITS = 6
# What GS1 data can be placed as, with its title.
_SYMBOLS = {"linear": "GS1-128", "datamatrix": "GS1 Data Matrix", "qr": "GS1 QR", "text": phrase("Text")}
# These come first, under short names. The others have GS1's own, in English.
_USUAL = {
    "01": phrase("GTIN (product number)"),
    "10": phrase("Batch or lot"),
    "17": phrase("Expiry date"),
    "15": phrase("Best-before date"),
    "11": phrase("Production date"),
    "21": phrase("Serial number"),
    "3103": phrase("Net weight in kg, 3 decimals"),
    "00": phrase("SSCC (shipping container)"),
    "02": phrase("GTIN of the contents"),
    "37": phrase("Count of the contents"),
}


def _entries() -> dict[str, str]:
    """What the list shows for each identifier."""
    names = {code: tr(name) for code, name in _USUAL.items()}
    for each in gs1.identifiers():
        decimals = "" if each.decimals is None else " · " + tr("Decimals: {count}", count=each.decimals)
        names.setdefault(each.code, each.description + decimals)
    return {code: f"({code}) {name}" for code, name in names.items()}


class FieldRow(NamedTuple):
    """The widgets of one field."""

    holder: QWidget
    identifier: QComboBox
    text: QLineEdit

    @property
    def code(self) -> str:
        return next(iter(self.identifier.currentText().replace(")", " ").lstrip("( ").split()), "")


class Gs1Page(DefinitionPage):
    """The fields of GS1 data. `unused_name` makes a name for a counter that is added here."""

    def __init__(self, data: Gs1Definition, sources: Sequence[str], unused_name: Callable[[str], str]) -> None:
        super().__init__()
        self._unused_name = unused_name
        self._counters: set[str] = set()
        self._entries, self._sources = _entries(), sources
        self.rows: list[FieldRow] = []
        self.symbol = QComboBox()
        for symbol, title in _SYMBOLS.items():
            self.symbol.addItem(tr(title), symbol)
        self.form.addRow(tr("Place as"), self.symbol)
        self.form.setRowVisible(self.symbol, False)
        self._list = column()
        self.add = button(tr("Add a field"), "plus", self._add_next)
        self.form.addRow(self._list)
        self.form.addRow(row(self.add, None))
        for code, text in data.fields:
            self.add_field(code, text)

    def offer_symbols(self) -> None:
        self.form.setRowVisible(self.symbol, True)

    def add_field(self, code: str, text: str = "") -> FieldRow:
        field = FieldRow(QWidget(), self._identifier_box(code), named(QLineEdit(text), tr("Value")))
        remove = tool_button("close", tr("Remove this field"), lambda: self._remove(field))
        field.holder.setLayout(
            row(field.identifier, field.text, self._variable_button(field), remove, grows=field.text)
        )
        field.text.setMinimumWidth(190)
        field.identifier.currentTextChanged.connect(lambda: self._describe(field))
        self.watch(field.identifier, field.text)
        self._describe(field)
        self.rows.append(field)
        self._list.addWidget(field.holder)
        stops = [self.symbol, *(stop for each in self.rows for stop in (each.identifier, each.text)), self.add]
        for first, second in pairwise(stops):
            self.setTabOrder(first, second)
        self.add.setEnabled(len(self.rows) < MOST_GS1_FIELDS)
        return field

    def _identifier_box(self, code: str) -> QComboBox:
        entries = list(self._entries.values())
        box = named(choice_box(entries, self._entries.get(code, code), tr("Type a name or a number")), tr("Field"))
        box.setMinimumContentsLength(26)
        box.view().setMinimumWidth(520)
        completer = QCompleter(entries, box)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        box.setCompleter(completer)
        if line := box.lineEdit():
            box.activated.connect(lambda: line.setCursorPosition(0))
        return box

    def _variable_button(self, field: FieldRow) -> QToolButton:
        text = field.text
        made = tool_button("code-braces", tr("Insert a variable"))
        menu = QMenu(made)
        menu.addAction(tr("New counter"), lambda: self.add_counter(field))
        menu.addSeparator()
        for name in self._sources:
            menu.addAction(plain_menu_text(name), partial(text.insert, "{{" + name + "}}"))
        menu.addSeparator()
        menu.addAction(tr("New variable"), lambda: _start_placeholder(text))
        made.setMenu(menu)
        made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return made

    def add_counter(self, field: FieldRow) -> None:
        name = self._unused_name("sscc" if field.code == _SSCC else f"serial {field.code}")
        self._counters.add(name)
        field.text.setText(field.text.text() + "{{" + name + "}}")
        field.text.setCursorPosition(field.text.text().index("{{"))
        field.text.setFocus()

    def companions(self) -> dict[str, Definition]:
        """A serial number must never come twice, so the counters are remembered."""
        return {
            found.name: CounterDefinition(digits=_counter_digits(field, found.written), remember=True)
            for field in self.rows
            for found in placeholders.find(field.text.text())
            if found.name in self._counters
        }

    @staticmethod
    def _describe(field: FieldRow) -> None:
        with suppress(DesignerError):
            identifier = gs1.get_identifier(field.code)
            hint = tr("A date variable, or YYMMDD") if identifier.date_format == "%y%m%d" else say(identifier.takes)
            is_sscc = field.code == _SSCC
            field.text.setPlaceholderText(tr("A digit, your company prefix and a counter") if is_sscc else hint)

    def _add_next(self) -> None:
        used = {field.code for field in self.rows}
        self.add_field(next(code for code in self._entries if code not in used)).text.setFocus()
        self.changed.emit()

    def _remove(self, field: FieldRow) -> None:
        self.rows.remove(field)
        field.holder.hide()
        field.holder.deleteLater()
        self.add.setEnabled(True)
        self.changed.emit()

    def definition(self) -> Definition:
        if not all(field.code.isdecimal() for field in self.rows):
            raise DesignerError(msg("Choose each field from the list."))
        return make_definition("gs1", {"fields": [(field.code, field.text.text().strip()) for field in self.rows]})


def _counter_digits(field: FieldRow, written: str) -> int:
    """What a field of fixed length has left beside its other text and its check digit."""
    identifier, rest = gs1.find_identifier(field.code), field.text.text().strip().replace(written, "", 1)
    if identifier and identifier.fixed_digits and "{{" not in rest:
        return max(1, identifier.fixed_digits - bool(identifier.checked_digits) - len(rest))
    return _SERIAL_DIGITS


def _start_placeholder(text: QLineEdit) -> None:
    """Leaves the name selected, to be typed over."""
    text.insert("{{name}}")
    text.setFocus()
    text.setSelection(text.cursorPosition() - len("name}}"), len("name"))
