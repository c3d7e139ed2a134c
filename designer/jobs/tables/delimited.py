"""CSV and TSV, with whatever separator they were saved."""

import csv
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import partial
from io import TextIOWrapper
from itertools import chain, islice
from typing import BinaryIO

from designer.base.messages import DesignerError
from designer.jobs.tables.decoding import chunks, decoded_lines, guess_text_encoding
from designer.jobs.tables.headers import HEAD_ROWS, header_index, named_among, tidied
from designer.jobs.tables.marks import Marks
from designer.jobs.tables.quoting import Records
from designer.jobs.tables.table import MOST_COLUMNS, MOST_LINES, Cells, too_many_rows

_SEPARATORS = ",;\t|"
_ALL_BUT_QUOTES_AND_LF = bytes(range(256)).translate(None, b'"\n')
_DECLARATION = re.compile(r'"?sep=([^"\r\n])"?\s*', re.IGNORECASE)


def find_encoding(stream: BinaryIO) -> tuple[str, bool]:
    """The file's encoding, and whether that is only a guess."""
    found = guess_text_encoding(stream)
    return found.encoding, found.is_guess


def _refuse_early(stream: BinaryIO, encoding: str, separator: str) -> None:
    """Counting is far quicker than reading. While each line closes the quotes that it opens, it is a row."""
    lines, unclosed, are_rows = 0, b"", True
    for chunk in chunks(stream):
        unclosed = (unclosed + chunk.translate(None, _ALL_BUT_QUOTES_AND_LF)).replace(b'""', b"")
        are_rows &= b'"\n' not in unclosed and b"\0" not in chunk
        unclosed = unclosed.lstrip(b"\n") if are_rows else b""
        if (lines := lines + chunk.count(b"\n") - chunk.count(b"\n\r") - chunk.count(b"\n\n")) > MOST_LINES:
            if are_rows or _has_too_many_records(stream, encoding, separator):
                raise too_many_rows()
            return


def _has_too_many_records(stream: BinaryIO, encoding: str, separator: str) -> bool:
    """False where the quotation marks are not as the standard has them, since only reading can then tell."""
    stream.seek(0)
    text = TextIOWrapper(stream, encoding, "replace", newline="")
    try:
        records = filter(None, csv.reader(text, delimiter=separator, skipinitialspace=True, strict=True))
        return next(islice(records, MOST_LINES, None), None) is not None
    except csv.Error:
        return False
    finally:
        text.detach()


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
    head = list(islice(decoded_lines(stream, encoding), 2 * HEAD_ROWS))
    if head and (declared := _DECLARATION.fullmatch(head[0])):
        separator, head[0] = declared[1], "\n"
    else:
        separator = max(_SEPARATORS, key=partial(_fitness, head, wanted))
    _refuse_early(stream, encoding, separator)
    lines = islice(decoded_lines(stream, encoding), len(head), None)
    return iter(Records(chain(head, lines), separator, marks or Marks()))
