"""Tidy a table's cells, find its header, and match its columns with a template's variables."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence

from designer.cpcl.computed.cells import TypedCell
from designer.jobs.tables.table import MOST_COLUMNS, Cells, check_volume, too_many_columns

# How far down a header is looked for.
HEAD_ROWS = 50
_PADDING = " \t\r\n\xa0\u3000\u200b\ufeff"
_NOT_IN_A_KEY = re.compile(r"[\s_\-\u200b\ufeff]+")
# Combining accents, kana voicing marks and Hangul letters, as macOS writes them.
_DECOMPOSED = re.compile("[\u0300-\u036f\u1100-\u11ff\u3099\u309a]")
# How exports keep a spreadsheet from dropping leading zeros.
_GUARDED = re.compile(r'="([^"]*)"')


def _tidy(cell: str) -> str:
    if cell.startswith("=") and (guarded := _GUARDED.fullmatch(cell)):
        return guarded[1]
    # Most printers' encodings have no no-break space.
    cell = re.sub("[\xa0\u202f]", " ", re.sub("\r+\n?", "\n", cell))
    return unicodedata.normalize("NFC", cell) if _DECOMPOSED.search(cell) else cell


def _with_type_of(cell: str, text: str) -> str:
    return TypedCell(text, cell.value) if isinstance(cell, TypedCell) else text


def tidied(rows: Iterable[Cells]) -> Iterator[Cells]:
    """Without padding and blank rows."""
    count = characters = 0
    for line, raw in rows:
        if any(raw[MOST_COLUMNS:]):
            raise too_many_columns()
        cells = [cell.strip(_PADDING) for cell in raw[:MOST_COLUMNS]]
        count, characters = count + (len(raw) if any(raw) else 0) + 1, characters + sum(map(len, cells))
        check_volume(count, characters)
        if text := "".join(cells):
            is_plain = text.isascii() and "\r" not in text and '="' not in text
            cells = cells if is_plain else list(map(_tidy, cells))
            yield line, list(map(_with_type_of, raw, cells)) if TypedCell in map(type, raw) else cells


def name_key(name: str) -> str:
    """Names match whatever their case, spaces, dashes and underscores."""
    return _NOT_IN_A_KEY.sub("", unicodedata.normalize("NFKC", name).casefold())


def named_among(cells: Sequence[str], wanted: Collection[str]) -> int:
    return len({name_key(name) for name in wanted if not name.isdecimal()}.intersection(map(name_key, cells)))


def header_index(head: Sequence[Cells], wanted: Collection[str]) -> int:
    """The row that names most of the wanted variables; failing that, the first that is no mere title."""
    widths = [sum(map(bool, cells)) for _, cells in head]
    usual = sorted(widths)[len(widths) // 2]
    is_full = [2 * width > usual for width in widths]
    return max(range(len(head)), key=lambda at: (named_among(head[at][1], wanted), is_full[at], -at))


def columns_named(name: str, columns: Sequence[str]) -> list[int]:
    """The columns that a name could mean. An exact spelling wins; a number that is no name counts columns."""
    exact = [at for at, column in enumerate(columns) if column == name]
    alike = exact or [at for at, column in enumerate(columns) if name_key(column) == name_key(name)]
    return alike or ([int(name) - 1] if name.isdecimal() and len(name) < 9 and 0 < int(name) <= len(columns) else [])


def match_columns(names: Iterable[str], columns: Sequence[str]) -> dict[str, int]:
    """The column of each variable that has exactly one."""
    return {name: found[0] for name in names if len(found := columns_named(name, columns)) == 1}
