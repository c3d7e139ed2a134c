"""Find the one row of a table that has a key, such as a scanned item number."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from decimal import Decimal

from designer.base.messages import DesignerError, msg
from designer.base.progress import interruptible
from designer.cpcl.computed.cells import TypedCell
from designer.jobs.tables.table import Row, Table

# What an index has for a key: the number of its row, or of the first two.
_Numbers = int | tuple[int, int]
# With three decimals, the mark may be one for thousands.
_NUMBER = re.compile(r"([0-9]+)(?:[.,](?![0-9]{3}$)([0-9]+))?")
_EXPORTED_WHOLE = re.compile(r"(0|[1-9][0-9]*)[.,](?!000$)0+")


def _without_zero_decimals(key: str) -> str:
    """An export writes the number 101 as 101.0. Other decimals stay, since item 1.10 is not item 1.1."""
    return found[1] if (found := _EXPORTED_WHOLE.fullmatch(key)) else key


def _value_key(whole: str, decimals: str) -> str:
    return f"{whole.lstrip('0')}.{decimals.rstrip('0')}"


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
            if not (cell := row.cell(column)):
                continue
            key = _without_zero_decimals(str(cell))
            _note(self._exact, key, row.number)
            _note(self._loose, _loose(key), row.number)
            if isinstance(cell, TypedCell) and isinstance(cell.value, Decimal):
                whole, _, decimals = f"{cell.value:f}".partition(".")
                _note(self._numeric, _value_key(whole, decimals), row.number)
            elif key != cell:
                _note(self._numeric, _value_key(key, ""), row.number)

    def _candidates(self, key: str) -> Iterator[_Numbers | None]:
        """From the best match to the least."""
        yield self._exact.get(_without_zero_decimals(key))
        yield self._loose.get(_without_zero_decimals(loose := _loose(key)))
        if number := _NUMBER.fullmatch(loose):
            yield self._numeric.get(_value_key(*number.groups("")))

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
