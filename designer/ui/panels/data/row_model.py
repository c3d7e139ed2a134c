"""A table's rows for a grid, each with a tick and perhaps a problem."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, lru_cache, partial

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont, QGuiApplication, QIcon, QPalette, QPixmap

from designer.base.messages import Problem
from designer.jobs.tables.table import Row, Table
from designer.ui.app.language import say, tr
from designer.ui.widgets.icons import icon
from designer.ui.widgets.plain import SEVERITY_ICONS, plain_tip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_PAGE_ROWS = 128
_LONGEST_SHOWN = 200
_TINT = 40
_NO_PARENT = QModelIndex()
_CELL = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_CELL_WITH_TICK = _CELL | Qt.ItemFlag.ItemIsUserCheckable
_TICKED_RUN = re.compile(b"\x01+")


@cache
def _no_mark() -> QIcon:
    """Truly empty: a glyph in a clear colour would turn grey while the grid is disabled."""
    blank = QPixmap(16, 16)
    blank.fill(Qt.GlobalColor.transparent)
    return QIcon(blank)


class RowModel(QAbstractTableModel):
    """Reads only the rows that are on screen. Its first column has each row's tick, mark and number."""

    ticks_changed = Signal()
    # In place of dataChanged, for which a view would go through all the rows.
    looks_changed = Signal()

    def __init__(self, table: Table) -> None:
        super().__init__()
        self.table = table
        # The numbers of the rows that the search has left.
        self.numbers: Sequence[int] = range(1, len(table) + 1)
        # By row number.
        self._ticks = bytearray(b"\0" + b"\1" * len(table))
        self.problems: Mapping[int, Problem] = {}
        # By row number: whether the merge's other choices leave a row in. None while they can't be followed.
        self._included: bytearray | None = None
        self._page = lru_cache(maxsize=64)(partial(read_page, table))
        self._answers: dict[int, Callable[[int, int], object]] = {
            Role.DisplayRole: self._text,
            Role.CheckStateRole: self._tick,
            Role.DecorationRole: self._mark,
            Role.BackgroundRole: self._tint,
            Role.ForegroundRole: self._ink,
            Role.FontRole: self._font,
            Role.ToolTipRole: self._tip,
        }

    def rowCount(self, parent: Index = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.numbers)

    def columnCount(self, parent: Index = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.table.columns) + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if role != Role.DisplayRole or orientation != Qt.Orientation.Horizontal:
            return None
        return self.table.columns[section - 1] if section else tr("Row")

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _CELL if index.column() else _CELL_WITH_TICK

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        answer = self._answers.get(role)
        return answer(self.numbers[index.row()], index.column()) if answer else None

    def _text(self, number: int, at: int) -> str:
        return self._row(number).cell(at - 1)[:_LONGEST_SHOWN].replace("\n", " ↵ ") if at else str(number)

    def _tick(self, number: int, at: int) -> Qt.CheckState | None:
        return None if at else Qt.CheckState.Checked if self._ticks[number] else Qt.CheckState.Unchecked

    def _mark(self, number: int, at: int) -> QIcon | None:
        """A row with no problem has an unseen mark, so that the numbers stay in line."""
        problem = self.problems.get(number)
        return None if at else icon(*SEVERITY_ICONS[problem.severity]) if problem else _no_mark()

    def _tint(self, number: int, at: int) -> QColor | None:
        if (problem := self.problems.get(number)) is None:
            return None
        tint = QColor(SEVERITY_ICONS[problem.severity][1])
        tint.setAlpha(_TINT)
        return tint

    def _ink(self, number: int, at: int) -> QColor | None:
        is_faint = not self._ticks[number] or self._is_left_out(number) or self.table.is_hidden(self._row(number))
        return QGuiApplication.palette().color(QPalette.ColorRole.PlaceholderText) if is_faint else None

    def _is_left_out(self, number: int) -> bool:
        return self._included is not None and bool(self._ticks[number]) and not self._included[number]

    def _font(self, number: int, at: int) -> QFont | None:
        if not self._is_left_out(number):
            return None
        font = QFont()
        font.setStrikeOut(True)
        return font

    def _tip(self, number: int, at: int) -> str | None:
        if self._is_left_out(number):
            return tr("“Only where” or “Start at row” leaves this row out.")
        return plain_tip(say(problem.reason)) if (problem := self.problems.get(number)) else None

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            self.tick([self.numbers[index.row()]], value in (Qt.CheckState.Checked, Qt.CheckState.Checked.value))
        return role == Role.CheckStateRole

    def _row(self, number: int) -> Row:
        page, place = divmod(number - 1, _PAGE_ROWS)
        return self._page(page)[place]

    def is_ticked(self, number: int) -> bool:
        return bool(self._ticks[number])

    def tick(self, numbers: Iterable[int], is_on: bool) -> None:
        for number in numbers:
            self._ticks[number] = is_on
        self.looks_changed.emit()
        self.ticks_changed.emit()

    @property
    def ticked(self) -> list[range]:
        return [range(*run.span()) for run in _TICKED_RUN.finditer(self._ticks)]

    def show_ticked(self, spans: Iterable[range]) -> None:
        self._ticks = self._flags(spans)
        self.looks_changed.emit()

    def show_included(self, spans: Iterable[range] | None) -> None:
        """The ticked rows that are not among these are struck out."""
        self._included = None if spans is None else self._flags(spans)
        self.looks_changed.emit()

    def _flags(self, spans: Iterable[range]) -> bytearray:
        flags = bytearray(len(self.table) + 1)
        for span in spans:
            flags[span.start : span.stop] = b"\1" * len(span)
        return flags

    def show_problems(self, problems: Mapping[int, Problem]) -> None:
        self.problems = problems
        self.looks_changed.emit()

    def show_only(self, numbers: Sequence[int]) -> None:
        self.beginResetModel()
        self.numbers = numbers
        self.endResetModel()


def read_page(table: Table, page: int) -> list[Row]:
    first = page * _PAGE_ROWS + 1
    return list(table.rows(range(first, min(first + _PAGE_ROWS, len(table) + 1))))
