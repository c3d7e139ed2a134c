"""A table's rows, kept in a temporary file so that memory stays flat however many there are."""

import pickle
import re
import tempfile
import threading
import weakref
from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import IO, Any, NamedTuple, TypeVar

from designer.base import limits
from designer.base.messages import DesignerError, Message, Problem, msg
from designer.base.moved import formerly
from designer.base.progress import interruptible
from designer.jobs.tables.cell_problems import cell_problems, may_be_wrong
from designer.jobs.tables.marks import Mark, Marks

# A row of cells as a reader finds it, after its line in the file.
Cells = tuple[int, list[str]]
_Kind = TypeVar("_Kind")

MOST_COLUMNS = 2048
MOST_BYTES = 512 << 20
# Room for a title, the header and blank rows.
MOST_LINES = limits.DATA_ROWS + 1000
_MOST_CELLS = 50 * limits.DATA_ROWS
# Few, since fetching one row unpacks its whole block.
_BLOCK_ROWS = 32
_HELD_IN_MEMORY = 256 << 10
_EXTRA_CELLS = msg("It has more cells than the header; a value with a separator in it needs quotation marks.")
_CUT_NUMBER = re.compile(r"\d,\d{2,3}\b[^,]*$")
_FEW_CELLS = msg("It has fewer cells than the header; a value with a line break in it needs quotation marks.")
_SWALLOWED = msg("A quoted cell spans several lines that look like rows of their own; look for a stray quotation mark.")


@formerly(note="reason")
def too_large(reason: Message) -> DesignerError:
    return DesignerError(reason, "too-large")


def too_many_rows() -> DesignerError:
    return too_large(msg("The table is longer than the limit of {limit:,} rows; split it.", limit=limits.DATA_ROWS))


def too_many_columns() -> DesignerError:
    return too_large(msg("The table is wider than the limit of {limit:,} columns.", limit=MOST_COLUMNS))


def too_much_data() -> DesignerError:
    reason = msg(
        "The table is too large to read: the limit is {cells:,} cells or {size} MB, unpacked.",
        cells=_MOST_CELLS,
        size=MOST_BYTES >> 20,
    )
    return too_large(reason)


def check_volume(cells: int, characters: int) -> None:
    if cells > _MOST_CELLS or characters > MOST_BYTES:
        raise too_much_data()


def _no_room(error: OSError) -> DesignerError:
    reason = msg(
        "The table's rows can't be kept in a temporary file ({cause}); make room in the temporary folder.",
        cause=error.strerror or error,
    )
    return DesignerError(reason, "temporary-file")


def _discard(store: IO[bytes]) -> None:
    # On a full disk, closing fails as the last write did.
    with suppress(OSError):
        store.close()


class Row(NamedTuple):
    """One record of a table, which fills one label."""

    # Among the data rows, from 1.
    number: int
    # As an editor or a spreadsheet counts them.
    line: int
    # A number or a date of a workbook or a database is a `TypedCell`.
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Table:
    """A snapshot: what was checked is what is printed, even if the file changes. Any thread may read it."""

    def __init__(self, columns: list[str], rows: Iterable[Cells], marks: Marks | None = None) -> None:
        self.columns = columns
        # About the table as a whole; none of them stops a merge.
        self.problems: list[Problem] = []
        self.encoding_is_doubtful = False
        # Those that were left out count too.
        self.hidden_rows = 0
        self._marks = marks or Marks()
        self.sheet = self.guessed_encoding = ""
        self.sheets: list[str] = []
        # The header of each sheet with data that it was chosen from, its own too.
        self.headers: dict[str, list[str]] = {}
        # The sheet that was in front when the workbook was saved.
        self.active_sheet = ""
        self.is_from_database = False
        # In a text file, a cell beyond the header's means that a separator was left unquoted.
        self.most_cells = MOST_COLUMNS
        # Some programs end every row with separators, so a blank cell only means it beyond those.
        self.usual_cells = MOST_COLUMNS
        # A row with fewer cells is a part of a record, or has lost some.
        self.fewest_cells = 0
        self._store = tempfile.SpooledTemporaryFile(_HELD_IN_MEMORY)  # noqa: SIM115 (lives as long as the table)
        weakref.finalize(self, _discard, self._store)
        self._ends, self._count, self._lock = [0], 0, threading.Lock()
        self._tallies: dict[Hashable, Counter[Any]] = {}
        self._fill(iter(rows))

    def _fill(self, rows: Iterator[Cells]) -> None:
        while block := list(islice(rows, _BLOCK_ROWS)):
            self._count += len(block)
            if self._count > limits.DATA_ROWS:
                raise too_many_rows()
            self._keep(pickle.dumps(block))

    def _keep(self, block: bytes) -> None:
        try:
            self._ends.append(self._ends[-1] + self._store.write(block))
            self._store.flush()
        except OSError as error:
            raise _no_room(error) from error

    def __len__(self) -> int:
        return self._count

    def _block(self, index: int) -> list[Cells]:
        with self._lock:
            self._store.seek(self._ends[index])
            block: list[Cells] = pickle.loads(self._store.read(self._ends[index + 1] - self._ends[index]))
        return block

    def rows(self, numbers: range) -> Iterator[Row]:
        index, block = -1, []
        for number in numbers:
            wanted, place = divmod(number - 1, _BLOCK_ROWS)
            if wanted != index:
                index, block = wanted, self._block(wanted)
            yield Row(number, *block[place])

    def row(self, number: int) -> Row:
        return next(self.rows(range(number, number + 1)))

    def tally(self, column: int, kind_of: Callable[[str], _Kind | None], rows: int | None = None) -> Counter[_Kind]:
        """How many of a column's cells are of each kind, in its first `rows` or in all. It is counted only once."""
        if (key := (column, kind_of, rows)) not in self._tallies:
            numbers = range(1, self._count + 1)[:rows]
            kinds = (kind_of(row.cell(column)) for row in interruptible(self.rows(numbers)))
            self._tallies[key] = Counter(kind for kind in kinds if kind is not None)
        return self._tallies[key]

    def is_hidden(self, row: Row) -> bool:
        return row.line in self._marks.hidden

    def row_problems(self, row: Row, columns: Collection[int]) -> list[Problem]:
        """What is wrong with a row when those columns are printed, worst first. An error refuses the row."""
        found = list(self._shape_problems(row))
        # Such as a row of units or totals. With one column, a blank is too likely to be meant.
        if len(columns) > 1 and not any(map(row.cell, columns)):
            found.append(Problem("warning", "bad-cell", msg("Every cell that the label prints is blank.")))
        for column in columns:
            text, marks = row.cell(column), self._marks.at(row.line, column)
            if marks or may_be_wrong(text):
                found += cell_problems(text, row.line, column, self.columns[column], marks)
            if Mark.MERGED_ACROSS in marks and (first := self._merged_from(row, column)) in columns:
                reason = msg(
                    "One merged cell fills both “{first}” and “{second}” with “{text}”.",
                    first=self.columns[first],
                    second=self.columns[column],
                    text=text,
                )
                found.append(Problem("warning", "bad-cell", reason))
        return sorted(found, key=lambda problem: problem.severity != "error") if found else found

    def has_extra_cells(self, row: Row) -> bool:
        """Whether it is refused because a separator was left unquoted."""
        return any(row.cells[self.most_cells :])

    def shifted_cells(self, row: Row, column: int) -> list[str]:
        """The cells that may belong in a column, if the row has more or fewer than the header."""
        count = len(row.cells)
        if count < self.fewest_cells:
            return row.cells[max(0, column - (self.fewest_cells - count)) : column + 1]
        if self.has_extra_cells(row) or count > self.usual_cells or self._ends_in_cut_number(row):
            return row.cells[column : column + 1 + count - self.fewest_cells]
        return []

    def _shape_problems(self, row: Row) -> Iterator[Problem]:
        if row.line in self._marks.swallowing:
            yield Problem("warning", "bad-table", _SWALLOWED)
        if self.has_extra_cells(row):
            yield Problem("error", "bad-table", _EXTRA_CELLS)
        elif len(row.cells) > self.usual_cells or self._ends_in_cut_number(row):
            yield Problem("warning", "bad-table", _EXTRA_CELLS)
        elif len(row.cells) < self.fewest_cells:
            yield Problem("warning", "bad-table", _FEW_CELLS)

    def _ends_in_cut_number(self, row: Row) -> bool:
        """A header that ends in a separator leaves room for the 50 of an unquoted 1,50."""
        named = self.fewest_cells
        return 0 < named < len(row.cells) and bool(_CUT_NUMBER.search(",".join(row.cells[named - 1 : named + 1])))

    def _merged_from(self, row: Row, column: int) -> int:
        while Mark.MERGED_ACROSS in self._marks.at(row.line, column):
            column -= 1
        return column
