"""The dialog in which a label's print form is designed: its key, and its fields with their order and prompts."""

import re
from collections.abc import Collection, Mapping
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QGridLayout, QLineEdit, QWidget

from designer.cpcl.document import Document
from designer.jobs.form import FieldSource, FormDesign, FormField, guessed_form, plain_form, stored_form
from designer.jobs.variables import variables
from designer.ui.app.language import tr
from designer.ui.panels.data.binding import Binding
from designer.ui.panels.data.variable_list import narrow_combo
from designer.ui.widgets.layouts import GAP, Notice, column, named, row, scrolling
from designer.ui.widgets.plain import dialog_buttons, plain_label, tool_button

_LONGEST_NAME = 24


def _choices_in(text: str) -> tuple[str, ...]:
    """Semicolons part them if there are any, so that a choice can hold a comma."""
    parts = re.split("[;；]" if re.search("[;；]", text) else "[,，、]", text)
    return tuple(dict.fromkeys(filter(None, map(str.strip, parts))))


def _choices_text(choices: Collection[str]) -> str:
    text = "; ".join(choices)
    return text + ";" * (_choices_in(text) != tuple(choices))


class FieldControls(NamedTuple):
    """The widgets of one field, from left to right."""

    up: QWidget
    down: QWidget
    title: QWidget
    source: QComboBox
    prompt: QLineEdit
    choices: QLineEdit
    required: QCheckBox


class FormDesignDialog(QDialog):
    """`binding` is the open table, whose columns can be the key."""

    def __init__(self, document: Document, binding: Binding | None, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Design the print form"))
        self._samples, self._needed = document.setup.values, [each.name for each in plain_form(document).fields]
        names = [each.name for each in variables(document)]
        # None while there is no table to tell.
        self._columns: Mapping[str, int] | None = binding.columns(names) if binding else None
        group_column = binding.column_of(binding.group_by) if binding else None
        design = stored_form(document) or guessed_form(document, self._columns or {}, group_column)
        self.key, self.notice, self._grid = narrow_combo(tr("Look rows up by")), Notice(), QGridLayout()
        self.key.addItem(tr("Nothing: no row is looked up"), "")
        others = binding.unused_cells(names) if binding else ()
        keys = [name for name in self._needed if name in (self._columns or ())]
        for name in filter(None, dict.fromkeys([*keys, *others, design.key])):
            self.key.addItem(name, name)
        self.key.setCurrentIndex(self.key.findData(design.key))
        self._key = design.key
        self.fields = {field.name: self._controls(field) for field in design.fields}
        self._buttons = dialog_buttons(self)
        self._lay_out()
        self.key.currentIndexChanged.connect(self._take_key)
        self._arrange()

    def _lay_out(self) -> None:
        self._grid.setSpacing(GAP)
        for at, title in enumerate((tr("Variable"), tr("Value"), tr("Prompt"), tr("Pick list"), tr("Required")), 2):
            self._grid.addWidget(plain_label(title, muted=True), 0, at)
        hint = tr("Open a table to have the form fill in a row when its key is typed or scanned.")
        hints = [plain_label(hint, wrap=True, muted=True)] if self._columns is None else []
        fields, key = (
            scrolling(column(self._grid, None)),
            row(plain_label(tr("Look rows up by")), self.key, grows=self.key),
        )
        self.setLayout(column(key, *hints, fields, self.notice, self._buttons, grows=fields, margin=12, spacing=10))
        self.resize(760, min(440, 150 + 30 * len(self.fields)))

    def _controls(self, field: FormField) -> FieldControls:
        source = named(QComboBox(), tr("Value"))
        titles = (tr("Is asked for"), tr("From the table"), tr("Keeps its sample"))
        for title, each in zip(titles, FieldSource, strict=True):
            source.addItem(title, each.value)
        source.setCurrentIndex(source.findData(field.source.value))
        source.currentIndexChanged.connect(self._follow)
        choices = QLineEdit(_choices_text(field.choices), placeholderText=tr("Any text"))
        choices.setToolTip(tr("The values to pick from, with commas or semicolons between them."))
        required = QCheckBox()
        required.setChecked(field.is_required)
        return FieldControls(
            tool_button("arrow-up", tr("Move up"), partial(self._move, field.name, -1)),
            tool_button("arrow-down", tr("Move down"), partial(self._move, field.name, 1)),
            plain_label(field.name[:_LONGEST_NAME]),
            source,
            named(QLineEdit(field.prompt, placeholderText=field.name), tr("Prompt")),
            named(choices, tr("Pick list")),
            named(required, tr("Required")),
        )

    def _arrange(self) -> None:
        for line, controls in enumerate(self.fields.values(), 1):
            for at, widget in enumerate(controls):
                self._grid.removeWidget(widget)
                self._grid.addWidget(widget, line, at)
            controls.up.setEnabled(line > 1)
            controls.down.setEnabled(line < len(self.fields))
        for first, second in pairwise([self.key, *(widget for each in self.fields.values() for widget in each)]):
            self.setTabOrder(first, second)
        self._follow()

    def _move(self, name: str, step: int) -> None:
        entries, at = list(self.fields.items()), list(self.fields).index(name)
        entries.insert(at + step, entries.pop(at))
        self.fields = dict(entries)
        self._arrange()

    def _take_key(self) -> None:
        """The key comes first. With the first key, all that has a column comes from the table."""
        old, key = self._key, self.key.currentData()
        self._key = key
        if old and old not in self._needed:
            for widget in self.fields.pop(old):
                self._grid.removeWidget(widget)
                widget.deleteLater()
        if key:
            self.fields = {key: self.fields.get(key) or self._controls(FormField(key)), **self.fields}
        for name, controls in self.fields.items():
            if name == key or (not key and controls.source.currentData() == FieldSource.TABLE):
                controls.source.setCurrentIndex(controls.source.findData(FieldSource.ASKED.value))
            elif key and name in (self._columns or ()) and old in ("", name):
                controls.source.setCurrentIndex(controls.source.findData(FieldSource.TABLE.value))
        self._arrange()

    def _follow(self) -> None:
        for name, controls in self.fields.items():
            is_asked = controls.source.currentData() == FieldSource.ASKED
            controls.source.setEnabled(name != self._key)
            controls.prompt.setEnabled(is_asked)
            controls.choices.setEnabled(is_asked)
            controls.required.setEnabled(is_asked and name != self._key)
            if name == self._key:
                controls.required.setChecked(True)
        fault = next(filter(None, map(self._fault_in, self.design().fields)), "")
        self.notice.say("error", fault)
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(not fault)

    def _fault_in(self, field: FormField) -> str:
        if field.source is FieldSource.SAMPLE and field.name not in self._samples:
            return tr("{name} has no sample value to keep.", name=field.name)
        if field.source is FieldSource.TABLE and not self._key:
            return tr("{name} can come from the table only if rows are looked up.", name=field.name)
        if field.source is FieldSource.TABLE and self._columns is not None and field.name not in self._columns:
            return tr("{name} has no column in the table.", name=field.name)
        return ""

    def design(self) -> FormDesign:
        fields = (
            FormField(
                name,
                each.prompt.text().strip(),
                _choices_in(each.choices.text()),
                each.required.isChecked(),
                FieldSource(each.source.currentData()),
            )
            for name, each in self.fields.items()
        )
        return FormDesign(tuple(fields), self._key)
