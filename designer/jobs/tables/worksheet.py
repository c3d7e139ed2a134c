"""What the readers of workbooks share: a sheet, and the putting together of its rows."""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from designer.cpcl.computed.cells import NO_DAY, TypedCell
from designer.jobs.tables.date_formats import days_of
from designer.jobs.tables.marks import Mark, Marks
from designer.jobs.tables.number_formats import cell_value, formatted
from designer.jobs.tables.rich_text import TextRun, formatting_mark
from designer.jobs.tables.table import MOST_COLUMNS, MOST_LINES, Cells, too_many_columns, too_many_rows, too_much_data

# A cell's text, and what else is known about it.
Content = tuple[str, Mark | None]


class Worksheet(NamedTuple):
    """One sheet of a workbook. Its marks fill as its rows are read. Only a CSV or TSV file's has no name."""

    name: str
    rows: Iterator[Cells]
    marks: Marks
    # The format itself says that the first row has the columns' names.
    starts_with_header: bool = False
    # It was in front when the workbook was saved.
    is_active: bool = False


class MergedArea(NamedTuple):
    """Cells that show as one. Lines count from 1 and columns from 0, and the last of each is included."""

    top: int
    left: int
    bottom: int
    right: int


class _OpenArea(NamedTuple):
    """A merged area that has begun, with what its first cell holds."""

    area: MergedArea
    text: str
    marks: Sequence[Mark]


def typed(text: str, value: Decimal | datetime | None) -> str:
    return text if value is None else TypedCell(text, value)


def with_formatting(content: Content, runs: Iterable[TextRun]) -> Content:
    """Marked for what its runs would lose, unless its value is at fault already."""
    text, mark = content
    return text, mark or formatting_mark(runs)


def iso_moment(iso_text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(iso_text.strip()).replace(tzinfo=None)
    except ValueError:
        return None


def number_content(stored: str, code: str, from_1904: bool = False) -> Content:
    try:
        text, is_followed = formatted(stored.strip(), code, from_1904)
    except ValueError:
        # Some programs call every cell a number.
        return stored, None
    return typed(text, cell_value(stored.strip(), code, from_1904)), None if is_followed else Mark.UNFORMATTED


def date_content(iso_text: str, code: str) -> Content:
    """For the formats that write a date out, instead of counting its days."""
    moment = iso_moment(f"{NO_DAY}T{iso_text}" if iso_text[2:3] == ":" else iso_text)
    if moment and code not in ("", "General", "@"):
        text, mark = number_content(repr(days_of(moment.isoformat())), code)
        return typed(text, moment), mark
    text = iso_text.removesuffix("Z").removesuffix(".000").removesuffix("T00:00:00").replace("T", " ")
    return typed(text, moment), None


class RowBuilder:
    """Puts a sheet's rows together from the top down, giving each cell of a merged area the area's text."""

    def __init__(self) -> None:
        self.marks = Marks()
        self._cells: list[str] = []
        self._waiting: list[MergedArea] = []
        # By their first column.
        self._open: dict[int, _OpenArea] = {}
        self._width = 0

    def merge(self, area: MergedArea) -> None:
        """Call it before the area's first row is finished."""
        if len(self._waiting) > 2 * MOST_LINES:
            raise too_much_data()
        if area.bottom > area.top or area.right > area.left:
            heapq.heappush(self._waiting, area)

    def put(self, line: int, column: int, content: Content) -> None:
        text, mark = content
        # A format may show a zero as nothing.
        if text or isinstance(text, TypedCell):
            self._place(column, text)
            if mark:
                self.marks.add(line, column, mark)

    def _place(self, column: int, text: str) -> None:
        cells = self._cells
        if column >= MOST_COLUMNS:
            raise too_many_columns()
        if column < len(cells):
            cells[column] = text
        else:
            cells += [""] * (column - len(cells))
            cells.append(text)

    def finish(self, line: int, is_hidden: bool = False) -> Cells:
        """A row with nothing of its own stays blank: it only makes the merged cells above it taller."""
        if self._cells:
            if line > MOST_LINES:
                raise too_many_rows()
            if is_hidden:
                self.marks.hidden.add(line)
            self._width = max(self._width, len(self._cells))
            if self._waiting or self._open:
                self._open_areas(line)
                self._fill_areas(line)
        cells, self._cells = self._cells, []
        return line, cells

    def _open_areas(self, line: int) -> None:
        while self._waiting and self._waiting[0].top <= line:
            area = heapq.heappop(self._waiting)
            if area.top == line and area.left < len(self._cells) and self._cells[area.left]:
                self._open[area.left] = _OpenArea(area, self._cells[area.left], self.marks.at(line, area.left))

    def _fill_areas(self, line: int) -> None:
        self._open = {left: each for left, each in self._open.items() if each.area.bottom >= line}
        filled_to = 0
        for left, (area, text, marks) in sorted(self._open.items()):
            # A title is often merged to the sheet's far edge.
            for column in range(max(left, filled_to), min(area.right + 1, self._width)):
                self._place(column, text)
                for mark in (*marks, Mark.MERGED_ACROSS) if column > left else marks:
                    self.marks.add(line, column, mark)
                filled_to = column + 1
