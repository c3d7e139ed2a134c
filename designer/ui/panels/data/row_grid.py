"""A table's rows as a grid, with search, ticks for the rows to print, and marks on those with problems."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import (
    QEvent,
    QItemSelectionModel,
    QModelIndex,
    QPoint,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QKeySequence, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QHeaderView, QLineEdit, QTableView, QWidget

from designer.base.messages import Problem
from designer.base.progress import Task
from designer.jobs.tables.headers import columns_named
from designer.jobs.tables.table import Table
from designer.ui.app.language import tr
from designer.ui.panels.data.column_drag import ColumnDrag, variable_for
from designer.ui.panels.data.row_model import RowModel, read_page
from designer.ui.widgets.background import PAINTING, Background
from designer.ui.widgets.layouts import button, column, named, row
from designer.ui.widgets.plain import plain_label

_LONGEST_MEASURED = 80
_WIDEST_COLUMN = 380
_GRIP = 6
_PAUSE_MS = 150


def _search(table: Table, words: list[str], task: Task) -> list[int]:
    """The rows that hold every word, in any of their cells."""
    found = []
    for each in table.rows(range(1, len(table) + 1)):
        text = "\n".join(each.cells).casefold()
        if all(word in text for word in words):
            found.append(each.number)
        task(each.number / len(table))
    return found


class RowView(QTableView):
    """Space ticks or unticks the selected rows."""

    typed = Signal(str)

    def __init__(self, rows: RowModel) -> None:
        super().__init__(wordWrap=False, showGrid=False)
        self._rows = rows
        self.setAccessibleName(tr("Rows"))
        self.setModel(rows)
        self.setAlternatingRowColors(True)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self._set_up_headers()
        self._size_columns()
        rows.looks_changed.connect(self.viewport().update)

    def _set_up_headers(self) -> None:
        numbers, headings = self.verticalHeader(), self.horizontalHeader()
        numbers.hide()
        numbers.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        numbers.setDefaultSectionSize(self.fontMetrics().height() + 8)
        headings.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        headings.setSectionsClickable(False)
        headings.setStretchLastSection(True)
        # To see whether a heading's column is selected, Qt would ask about every one of its rows.
        headings.setSelectionModel(QItemSelectionModel(self._rows, self))
        ColumnDrag(headings.viewport(), self._placeholder_at)

    def _placeholder_at(self, point: QPoint) -> str:
        """Of the column whose heading is there. Its edges are left to resize it."""
        header, headings = self.horizontalHeader(), self._rows.table.columns
        left, right = (header.logicalIndexAt(point.x() + side) - 1 for side in (-_GRIP, _GRIP))
        if left != right or left < 0:
            return ""
        name = variable_for(headings, left)
        return "{{" + (name if columns_named(name, headings) else str(left + 1)) + "}}"

    def _size_columns(self) -> None:
        table, width_of = self._rows.table, self.fontMetrics().horizontalAdvance
        rows = read_page(table, 0)[:30]
        self.setColumnWidth(0, width_of(str(len(table))) + 72)
        for at, heading in enumerate(table.columns):
            longest = max((heading, *(each.cell(at) for each in rows)), key=len)
            self.setColumnWidth(at + 1, min(width_of(longest[:_LONGEST_MEASURED]) + 28, _WIDEST_COLUMN))

    def event(self, event: QEvent) -> bool:
        # Or the window's Select all would take the key for the canvas.
        is_select_all = isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.SelectAll)
        if is_select_all and event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with PAINTING:
            super().paintEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Qt's own would ask about every row, on the window's thread."""
        self.typed.emit(search)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Space:
            super().keyPressEvent(event)
            return
        selection = self.selectionModel().selection()
        spans = [selection.at(at) for at in range(selection.count())]
        numbers = [number for span in spans for number in self._rows.numbers[span.top() : span.bottom() + 1]]
        self._rows.tick(numbers, not all(map(self._rows.is_ticked, numbers)))


class RowGrid(QWidget):
    """The grid with its search box and its buttons for ticks."""

    # The number of the row that the user has moved to.
    row_chosen = Signal(int)

    def __init__(self, table: Table) -> None:
        super().__init__()
        self.model = RowModel(table)
        self.view = RowView(self.model)
        self.view.selectionModel().currentRowChanged.connect(self._follow_current)
        self._found: Sequence[int] = self.model.numbers
        self._marked = 0
        self.search = named(QLineEdit(placeholderText=tr("Search the rows"), clearButtonEnabled=True), tr("Search"))
        self.only_problems, self._count = QCheckBox(tr("Only problems")), plain_label(muted=True)
        self.tick_all = button(tr("Tick all"), "", lambda: self.model.tick(self.model.numbers, True))
        self.tick_none = button(tr("Untick all"), "", lambda: self.model.tick(self.model.numbers, False))
        self.tick_found = button(tr("Tick only these"), "", self._tick_only_shown)
        self._searching, self._timer = Background(), QTimer(self, singleShot=True, interval=_PAUSE_MS)
        tools = row(self.search, self.only_problems, self.tick_all, self.tick_none, grows=self.search)
        found = row(self._count, self.tick_found, grows=self._count)
        self.setLayout(column(tools, found, self.view, self._searching, grows=self.view))
        self.search.textChanged.connect(lambda: self._timer.start())
        self._timer.timeout.connect(self._start_search)
        self.view.typed.connect(self._type_in_search)
        self.only_problems.toggled.connect(self._filter)
        self._filter()

    def show_problems(self, problems: Mapping[int, Problem]) -> None:
        """By row number. They may still be coming in."""
        if problems is not self.model.problems or len(problems) != self._marked:
            self._marked = len(problems)
            self.model.show_problems(problems)
            if self.only_problems.isChecked():
                self._filter()

    def hidden_ticks(self) -> int:
        """How many rows are ticked that the search does not show."""
        return sum(map(len, self.model.ticked)) - sum(map(self.model.is_ticked, self.model.numbers))

    def untick_hidden(self) -> None:
        shown = [number for number in self.model.numbers if self.model.is_ticked(number)]
        self.model.show_ticked(())
        self.model.tick(shown, True)

    def go_to(self, number: int) -> None:
        if number in self.model.numbers:
            self.view.setCurrentIndex(self.model.index(self.model.numbers.index(number), 0))

    def shutdown(self) -> None:
        self._timer.stop()
        self._searching.shutdown()

    def _follow_current(self, index: QModelIndex) -> None:
        if index.isValid():
            self.row_chosen.emit(self.model.numbers[index.row()])

    def _type_in_search(self, text: str) -> None:
        if text.isprintable():
            self.search.setFocus()
            self.search.setText(text)

    def _tick_only_shown(self) -> None:
        self.model.show_ticked(())
        self.model.tick(self.model.numbers, True)

    def _start_search(self) -> None:
        table = self.model.table
        if words := self.search.text().casefold().split():
            self._searching.run(partial(_search, table, words), self._show_found, bool, len(table))
        else:
            self._searching.discard()
            self._show_found(range(1, len(table) + 1))

    def _show_found(self, numbers: Sequence[int]) -> None:
        self._found = numbers
        self._filter()

    def _filter(self) -> None:
        model = self.model
        numbers = (
            [each for each in self._found if each in model.problems] if self.only_problems.isChecked() else self._found
        )
        if numbers != model.numbers:
            model.show_only(numbers)
        is_filtered = len(numbers) < len(model.table)
        self._count.setText(tr("Found: {count:,}", count=len(numbers)))
        self._count.setVisible(is_filtered)
        self.tick_found.setVisible(is_filtered)
        self.tick_all.setText(tr("Tick these") if is_filtered else tr("Tick all"))
        self.tick_none.setText(tr("Untick these") if is_filtered else tr("Untick all"))
