"""One row for each variable: its column, its value, and whether it is only text. Under them are the table's columns."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QGridLayout,
    QLabel,
    QLineEdit,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from designer.cpcl.computed.values import Values, root_cause
from designer.jobs.tables.headers import columns_named
from designer.ui.app.language import say, tr
from designer.ui.panels.data.column_drag import ColumnDrag, variable_for
from designer.ui.widgets.layouts import GAP, named
from designer.ui.widgets.plain import plain_label, plain_tip, tool_button

_NAME_WIDTH = 96
_MOST_ROWS = 200


class VariableEntry(NamedTuple):
    """What the list shows of a variable, or of a text that only looks like one."""

    name: str
    spellings: tuple[str, ...]
    is_plain: bool = False
    is_computed: bool = False
    # It is on no label, but a computed value is made from it.
    is_input: bool = False


class Controls(NamedTuple):
    """The widgets of one entry."""

    column: QComboBox
    value: QLineEdit
    # Marks it as plain text, or opens a computed value's form.
    button: QToolButton


def narrow_combo(name: str) -> QComboBox:
    """A combo box that long items from a user's table can't widen."""
    combo = named(QComboBox(), name)
    combo.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    combo.setMinimumWidth(60)
    return combo


def _present_value(line: QLineEdit, entry: VariableEntry, values: Values | None, has_column: bool) -> None:
    text = values.get(entry.name, "") if values is not None and not entry.is_plain else ""
    problem = values.problem(entry.name) if values is not None else None
    cause = say(root_cause(problem.reason)) if problem else ""
    is_given = has_column or entry.is_computed
    line.setEnabled(not entry.is_plain)
    line.setReadOnly(is_given)
    line.setStyleSheet("QLineEdit { background: transparent; border: none; }" if is_given else "")
    hint = tr("Plain text") if entry.is_plain else tr("No value yet") if entry.is_computed else tr("Sample value")
    line.setPlaceholderText(cause or ("" if has_column else hint))
    line.setToolTip(plain_tip(cause or text) if is_given else "")
    if line.text() != text:
        line.setText(text)
        line.setCursorPosition(0)


class VariableList(QScrollArea):
    """The variables of the file in front."""

    sample_edited = Signal(str, str)
    # A variable, and its column or -1.
    column_chosen = Signal(str, int)
    plain_toggled = Signal(object)
    change_requested = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.controls: dict[VariableEntry, Controls] = {}
        self.column_labels: list[QLabel] = []
        self._built_for: tuple[Sequence[VariableEntry], Sequence[str]] = ([], [])

    def present(
        self,
        entries: Sequence[VariableEntry],
        headings: Sequence[str],
        columns: Mapping[str, int],
        values: Values | None,
    ) -> None:
        """The widgets stay while the variables do, so that typing in one is not interrupted."""
        if (entries, headings) != self._built_for:
            self._build(entries, headings)
        for entry, (column, value, _) in self.controls.items():
            column.setCurrentIndex(columns.get(entry.name, -1) + 1)
            _present_value(value, entry, values, has_column=entry.name in columns)

    def _build(self, entries: Sequence[VariableEntry], headings: Sequence[str]) -> None:
        bar = self.verticalScrollBar()
        shows_columns = any(not label.visibleRegion().isEmpty() for label in self.column_labels)
        keeps_columns, from_foot = shows_columns and headings == self._built_for[1], bar.maximum() - bar.value()
        self._built_for, body = (entries, headings), QWidget()
        grid = QGridLayout(body)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(GAP)
        self.controls = {entry: self._add(grid, at, entry, headings) for at, entry in enumerate(entries[:_MOST_ROWS])}
        grid.setColumnStretch(1, int(bool(headings)))
        grid.setColumnStretch(2, 1)
        # The columns keep to the foot, so that the variable which a drop adds does not move the next one to drag.
        grid.setRowStretch(grid.rowCount(), 1)
        self.column_labels = self._add_columns(grid, headings)
        if old := self.takeWidget():
            # One of its buttons may be what asked for this.
            old.setParent(self)
            old.deleteLater()
        self.setWidget(body)
        if keeps_columns:
            bar.setValue(bar.maximum() - from_foot)

    def _add_columns(self, grid: QGridLayout, headings: Sequence[str]) -> list[QLabel]:
        if headings:
            advice = plain_label(tr("Drag a column onto the label:"), muted=True, wrap=True)
            grid.addWidget(advice, grid.rowCount(), 0, 1, -1)
        labels = [self._column_label(headings, column) for column in range(min(len(headings), _MOST_ROWS))]
        for label in labels:
            grid.addWidget(label, grid.rowCount(), 0, 1, -1)
        return labels

    def _column_label(self, headings: Sequence[str], column: int) -> QLabel:
        label, name = plain_label(" ".join(headings[column].split()) or str(column + 1)), variable_for(headings, column)
        label.setFrameShape(QFrame.Shape.StyledPanel)
        label.setMargin(2)
        label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        label.setCursor(Qt.CursorShape.OpenHandCursor)
        # Where the name alone does not find the column, the drop chooses it.
        choose = None if columns_named(name, headings) == [column] else partial(self.column_chosen.emit, name, column)
        ColumnDrag(label, lambda _: "{{" + name + "}}", choose)
        return label

    def _add(self, grid: QGridLayout, at: int, entry: VariableEntry, headings: Sequence[str]) -> Controls:
        title = entry.spellings[0] if entry.is_plain else entry.name
        label = plain_label(
            self.fontMetrics().elidedText(title, Qt.TextElideMode.ElideMiddle, _NAME_WIDTH), muted=entry.is_plain
        )
        label.setToolTip(plain_tip(" ".join(entry.spellings)))
        if not entry.is_plain:
            label.setCursor(Qt.CursorShape.OpenHandCursor)
            ColumnDrag(label, lambda _: "{{" + entry.name + "}}")
        column, value = narrow_combo(title), named(QLineEdit(), title)
        column.addItems([tr("Computed") if entry.is_computed else tr("No column"), *headings])
        column.activated.connect(lambda index: self.column_chosen.emit(entry.name, index - 1))
        value.setSizePolicy(column.sizePolicy())
        value.textEdited.connect(lambda text: self.sample_edited.emit(entry.name, text))
        button = self._button(entry)
        for place, widget in enumerate((label, column, value, button)):
            grid.addWidget(widget, at, place)
        column.setVisible(bool(headings))
        column.setEnabled(not entry.is_plain)
        button.setVisible(entry.is_computed or not entry.is_input)
        return Controls(column, value, button)

    def _button(self, entry: VariableEntry) -> QToolButton:
        if entry.is_computed:
            return tool_button(
                "pencil-outline", tr("Change a computed value"), lambda: self.change_requested.emit(entry.name)
            )
        made = tool_button("format-quote-close", tr("Mark as plain text"), lambda: self.plain_toggled.emit(entry))
        # Tab goes from one value to the next. Problems offers the same to the keyboard.
        made.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        made.setToolTip(tr("Not a variable: print it as it is written"))
        made.setCheckable(True)
        made.setChecked(entry.is_plain)
        return made
