"""Find the one row of a table that has a key, such as a scanned item number."""

import unicodedata
from collections.abc import Iterable, Iterator
from decimal import Decimal

from designer.base.messages import DesignerError, msg
from designer.base.progress import interruptible
from designer.cpcl.computed.cells import TypedCell
from designer.jobs.tables.table import Row, Table

# What an index has for a key: the number of its row, or of the first two.
_Numbers = int | tuple[int, int]


def _loose(key: str) -> str:
    """An input method may type full-width digits, and a scanner's Caps Lock may be on."""
    return key.lower() if key.isascii() else unicodedata.normalize("NFKC", key).casefold()


def _note(index: dict[str, _Numbers], key: str, number: int) -> None:
    known = index.setdefault(key, number)
    if isinstance(known, int) and known != number:
        index[key] = known, number


class RowLookup:
    """An index of one column. Making it reads the table once; after that, a lookup costs the same at any size."""

    def __init__(self, table: Table, column: int, rows: Iterable[Row] | None = None) -> None:
        """`rows` are those that can be found, if not all are."""
        self._table, self._column = table, column
        self._exact: dict[str, _Numbers] = {}
        self._loose: dict[str, _Numbers] = {}
        # A number cell has lost the zeros that its barcode starts with, or shows other marks than a scanner types.
        self._numeric: dict[str, _Numbers] = {}
        for row in interruptible(table.rows(range(1, len(table) + 1)) if rows is None else rows):
            if cell := row.cell(column):
                _note(self._exact, str(cell), row.number)
                _note(self._loose, _loose(cell), row.number)
            if cell and isinstance(cell, TypedCell) and isinstance(cell.value, Decimal):
                _note(self._numeric, f"{cell.value:f}".lstrip("0"), row.number)

    def _candidates(self, key: str) -> Iterator[_Numbers | None]:
        """From the best match to the least."""
        yield self._exact.get(key)
        yield self._loose.get(loose := _loose(key))
        yield self._numeric.get(loose.lstrip("0")) if loose.isdecimal() else None

    def find(self, key: str) -> Row:
        """Raises `unknown-key` or `doubled-key` unless exactly one row has it."""
        key, title = key.strip(), self._table.columns[self._column]
        found = next(filter(None, self._candidates(key)), None)
        if found is None:
            raise DesignerError(msg("No row has “{key}” in column “{column}”.", key=key, column=title), "unknown-key")
        if isinstance(found, int):
            return self._table.row(found)
        first, second = (self._table.row(number).line for number in found)
        reason = msg(
            "More than one row has “{key}” in column “{column}”: see lines {first} and {second} of the table.",
            key=key,
            column=title,
            first=first,
            second=second,
        )
        raise DesignerError(reason, "doubled-key")
