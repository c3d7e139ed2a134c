"""What a reader notices about rows and cells that their text does not tell."""

from array import array
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from enum import Enum, auto


class Mark(Enum):
    """A fact about one cell."""

    ERROR = auto()
    # A formula that no spreadsheet has worked out.
    NO_RESULT = auto()
    # A formula whose result is the 0 that some programs store for want of a real one.
    DUMMY_RESULT = auto()
    # A database's bytes, which are no text.
    BINARY = auto()
    # Its format can't be followed, so it holds an ISO date or a plain number.
    UNFORMATTED = auto()
    # It is merged with the cell on its left, and repeats that cell's text.
    MERGED_ACROSS = auto()
    # Some of its text is struck out, which a label would not show. So is any of a Markdown cell's.
    STRUCK_OUT = auto()
    # Its whole font is struck out, which may only be how a column of former prices looks.
    ALL_STRUCK_OUT = auto()
    # Raised or lowered digits touch others, and would print as one number with them.
    RAISED_DIGITS = auto()


class Lines:
    """A set of line numbers, added in rising order. It takes four bytes a line, as a million may be marked."""

    def __init__(self) -> None:
        self._numbers = array("I")

    def add(self, line: int) -> None:
        if not self._numbers or self._numbers[-1] < line:
            self._numbers.append(line)

    def __len__(self) -> int:
        return len(self._numbers)

    def __iter__(self) -> Iterator[int]:
        return iter(self._numbers)

    def __contains__(self, line: int) -> bool:
        at = bisect_left(self._numbers, line)
        return at < len(self._numbers) and self._numbers[at] == line


class Marks:
    """The marks of one sheet. A reader adds those of a row before it yields the row."""

    def __init__(self) -> None:
        self.hidden = Lines()
        # Rows with a quoted cell that runs over what look like other rows.
        self.swallowing = Lines()
        # Lines of text beside a ruled table that are none of its rows.
        self.passed_over = Lines()
        self._columns: dict[int, dict[Mark, Lines]] = {}

    def add(self, line: int, column: int, mark: Mark) -> None:
        marks = self._columns.setdefault(column, {})
        if mark not in marks:
            marks[mark] = Lines()
        marks[mark].add(line)

    def at(self, line: int, column: int) -> Sequence[Mark]:
        return [mark for mark, lines in self._columns.get(column, {}).items() if line in lines]

    def columns_with(self, mark: Mark, line: int) -> Iterator[int]:
        return (column for column, marks in self._columns.items() if mark in marks and line in marks[mark])
