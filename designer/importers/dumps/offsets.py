"""A hex dump, whose rows start with their offsets."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.cpcl.loading import file_too_large
from designer.importers.dumps.rows import Dump, lost

_OFFSET = re.compile(r"(?:0x)?([0-9A-Fa-f]{4,16})(?:h?:|(?=\s)|$)")
_DUMPED = re.compile(r"(?:[0-9A-Fa-f]{2})+(?:(?: {1,2}| ?- ?)(?:[0-9A-Fa-f]{2})+(?!\S*[^0-9A-Fa-f\s-]))*")


class _DumpRow(NamedTuple):
    """A row of a dump. It `repeats` if a lone star follows, which stands for more rows like it."""

    offset: int
    rest: str
    line: int
    repeats: bool


def _rows_with_offsets(lines: Sequence[str]) -> list[_DumpRow]:
    first = next(
        (at for at, line in enumerate(lines) if re.search(r"(?<![\w:.-])(?:0x)?0{4,16}h?:?\s+[0-9A-Fa-f]{2}", line)),
        None,
    )
    if first is None or not (start := re.search(r"(?<![\w:.-])(?:0x)?0{4,16}", lines[first])):
        return []
    return [
        _DumpRow(int(offset[1], 16), line[offset.end() :].lstrip(), number, following[start.start() :].strip() == "*")
        for number, (line, following) in enumerate(pairwise([*lines[first:], ""]), first + 1)
        if (offset := _OFFSET.match(line, start.start()))
    ]


def dumped(lines: Sequence[str]) -> Iterator[Dump]:
    """As xxd, hexdump, od and Wireshark write them. A column of text may follow, which can look like more bytes."""
    rows = _rows_with_offsets(lines)
    if not rows or not (first := _DUMPED.match(rows[0].rest)):
        return
    groups, step = first[0].replace("-", " ").split(), rows[1].offset if len(rows) > 1 else 0
    # od counts in octal.
    is_octal = step == 0x20 and len("".join(groups)) == 32
    if is_octal:
        rows = [
            row._replace(offset=int(digits, 8)) for row in rows if set(digits := f"{row.offset:x}") <= set("01234567")
        ]
    count = min(rows[1].offset if len(rows) > 1 and rows[1].offset else 16, len("".join(groups)) // 2)
    width = [each.end() for each in re.finditer("[0-9A-Fa-f]{2}", first[0])][count - 1]
    # Without options, hexdump swaps the two bytes of each word.
    for is_swapped in (False, True):
        data, gaps = bytearray(), []
        for row, following in zip(rows, (*(each.offset for each in rows[1:]), 0), strict=True):
            run = _DUMPED.match(row.rest[:width])
            held = bytes.fromhex(run[0].replace("-", " ")) if run else b""
            if is_swapped:
                held = b"".join(held[at : at + 2][::-1] for at in range(0, len(held), 2))
            size = following - row.offset if following > row.offset else len(held)
            if held and size > len(held) and not row.repeats:
                gaps.append(row.line)
                size = len(held)
            if len(data) + size > limits.FILE_BYTES:
                raise DesignerError(file_too_large(), "too-large")
            data += (held * -(-size // len(held)))[:size] if held else b""
        reason = msg("Bytes are missing from the dump: the next row's offset is further on.")
        unordered = [row.line for before, row in pairwise(rows) if 0 < row.offset <= before.offset]
        yield Dump(bytes(data), lost(reason, gaps) + lost(msg("The dump's offsets are out of order."), unordered))
