"""CSV and TSV, with whatever separator they were saved."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from typing import BinaryIO

from designer.base.messages import DesignerError
from designer.jobs.tables.decoding import decoded_lines, guess_text_encoding
from designer.jobs.tables.exports import find_ruled_table, unfenced, without_duckdb_extras
from designer.jobs.tables.headers import HEAD_ROWS, header_index, named_among, tidied
from designer.jobs.tables.marks import Marks
from designer.jobs.tables.quoting import Records
from designer.jobs.tables.table import MOST_COLUMNS, Cells

_SEPARATORS = ",;\t|"
_DECLARATION = re.compile(r'"?sep=([^"\r\n])"?\s*', re.IGNORECASE)


def find_encoding(stream: BinaryIO) -> tuple[str, bool]:
    """The file's encoding, and whether that is only a guess."""
    found = guess_text_encoding(stream)
    return found.encoding, found.is_guess


def _fitness(lines: list[str], wanted: Collection[str], separator: str) -> tuple[int, bool, float]:
    """A separator is right if it frees the wanted names, splits the header, and gives rows the header's width."""
    head: list[Cells] = []
    # The sample may end inside a quoted cell.
    with suppress(DesignerError):
        head.extend(tidied((line, cells[:MOST_COLUMNS]) for line, cells in Records(lines, separator, Marks())))
    if not head:
        return 0, False, 0
    at = header_index(head, wanted)
    width = len(head[at][1])
    fitting = sum(1 if len(cells) == width else 0.5 * (1 < len(cells) < width) for _, cells in head[at:])
    return named_among(head[at][1], wanted), width > 1 and 2 * fitting > len(head), fitting / (len(head) - at)


def read_delimited(
    stream: BinaryIO, encoding: str, wanted: Collection[str], marks: Marks | None = None
) -> Iterator[Cells]:
    marks, lines = marks or Marks(), decoded_lines(stream, encoding)
    lines = without_duckdb_extras(list(islice(lines, 2 * HEAD_ROWS)), lines)
    head = list(islice(lines, 2 * HEAD_ROWS))
    if ruled := find_ruled_table(head, marks):
        return ruled.rows(chain(head, lines))
    inside = unfenced(head, lines)
    head = list(islice(inside, len(head)))
    if head and (declared := _DECLARATION.fullmatch(head[0])):
        separator, head[0] = declared[1], "\n"
    else:
        separator = max(_SEPARATORS, key=partial(_fitness, head, wanted))
    return iter(Records(chain(head, inside), separator, marks))
