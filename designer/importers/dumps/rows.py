"""Join a log's rows into the job that was sent, and say where they may not be that job."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from designer.base.messages import Message, msg
from designer.importers.model import CONTENT_LOST, ImportRemark

# What must be among the bytes: the start of a CPCL session, or of a ZPL label.
JOB = re.compile(rb"! ?(?:[\d.]+ +(?:[1-9]\d*|0) +[\d.]+ +[\d.]+|U1? |UTILITIES|U\r?\n|DF )|\^XA")
LEVEL = re.compile(r"\b(?:[VDIWEF]|(?i:verbose|trace|debug|info|warn(?:ing)?|error|dbg|inf|wrn|err))\b")
_LABEL_EDGE = re.compile(
    rb"(?m)(?P<start>! ?[\d.]+ +\d+ +\d+ +[\d.]+ |\^XA)|(?<![^\r\n])[ \t]*(?:PRINT|END|ABORT)[ \t]*(?![^\r\n\0])|\^XZ"
)
_STATED_LENGTH = re.compile(r"(?i)\b(\d{1,9}) ?bytes?\b|\b(?:len|length|size)\b[=: ]*(\d{1,9})\b")


class Dump(NamedTuple):
    """The bytes, and what was passed over."""

    data: bytes
    remarks: tuple[ImportRemark, ...] = ()


class LogRow(NamedTuple):
    """The bytes of one line of a log, and the text before and after them."""

    line: int
    before: str
    data: bytes
    after: str = ""

    @property
    def numbers(self) -> list[str]:
        """Those before the bytes: the time, and perhaps a thread, a printer or a length."""
        return re.findall(r"\d+", self.before)


def lost(reason: Message, lines: Sequence[int]) -> tuple[ImportRemark, ...]:
    """A loss with which the label may say something else, if there are any such lines."""
    return (ImportRemark(reason, tuple(lines), True, CONTENT_LOST),) if lines else ()


def _data_of(rows: Sequence[LogRow]) -> bytes:
    return b"".join(row.data for row in rows)


def has_whole_labels(data: bytes) -> bool:
    """Whether starts and ends take turns. A stored format, `! DF`, holds a whole label too."""
    starts = [bool(edge["start"]) for edge in _LABEL_EDGE.finditer(data)]
    return True not in starts or starts == [True, False] * (len(starts) // 2)


def lines_within_labels(rows: Sequence[LogRow]) -> set[int]:
    """The lines between two rows at which a label is open, or a command is unfinished."""
    edges = [(edge.start(), bool(edge["start"])) for edge in _LABEL_EDGE.finditer(_data_of(rows))][::-1]
    lines, size, is_open = set[int](), 0, False
    for row, following in pairwise(rows):
        size += len(row.data)
        while edges and edges[-1][0] < size:
            is_open = edges.pop()[1]
        if is_open or not row.data.endswith((b"\n", b"^XZ")):
            lines.update(range(row.line + 1, following.line))
    return lines


def _starts_with_its_length(row: LogRow) -> bool:
    """A length of 20 in decimal reads as the byte 0x20."""
    return bool(row.data) and (row.data[0] == len(row.data) - 1 or f"{row.data[0]:x}" == str(len(row.data) - 1))


def _without_first_column(rows: Sequence[LogRow]) -> tuple[Sequence[LogRow], list[int]]:
    """Where each row starts with a number that only looks like a byte. Also the lines that are then in doubt."""
    if not rows or JOB.match(rows[0].data):
        return rows, []
    shortened = [row._replace(data=row.data[1:]) for row in rows]
    others = [row.line for row in rows if not _starts_with_its_length(row)]
    if 2 * len(others) <= len(rows):
        return shortened, others
    # A row's own number, or a channel's, steps evenly. In decimal, 09 to 10 reads as a step of 7.
    steps = {one.data[0] - other.data[0] for other, one in pairwise(rows) if one.data and other.data}
    is_even = steps in ({0}, {1}, {1, 7}) and JOB.match(shortened[0].data)
    return (shortened, [rows[0].line]) if is_even else (rows, [])


def _of_another_length(rows: Sequence[LogRow]) -> list[int]:
    """The lines that hold more or fewer bytes than they say, in words or in a column that is mostly right."""
    lines = {
        row.line
        for row in rows
        if (stated := [int(one or other) for one, other in _STATED_LENGTH.findall(f"{row.before} {row.after}")])
        and len(row.data) not in stated
    }
    # Only the last number is tried, and no time is taken for it.
    last = [re.search(r"(?<![\d:.,])(\d{1,9})\D*$", row.before) for row in rows]
    wrong = [row.line for row, found in zip(rows, last, strict=True) if not found or int(found[1]) != len(row.data)]
    return sorted(lines.union(wrong if 2 * len(wrong) <= len(rows) else ()))


def _doubtful_at_another_level(rows: Sequence[LogRow]) -> list[int]:
    """Such a row belongs if it is as long as the rest and no repeat. Otherwise it may be an answer or a retry."""
    levels = [tuple(LEVEL.findall(row.before)) for row in rows]
    usual = max(counts := Counter(levels), key=counts.__getitem__, default=())
    longest = max((len(row.data) for row, level in zip(rows, levels, strict=True) if level == usual), default=0)
    repeats = Counter(row.data for row in rows)
    return [
        row.line
        for row, level in zip(rows, levels, strict=True)
        if level != usual and (len(row.data) != longest or repeats[row.data] > 1)
    ]


def _by_printer(rows: Sequence[LogRow]) -> list[LogRow] | None:
    """Mixed rows, sorted by a number such as that of dock2, if just one way to sort them gives whole labels."""
    orders = set[tuple[LogRow, ...]]()
    for column in zip(*(row.numbers for row in rows), strict=False):
        streams: dict[str, list[LogRow]] = {}
        for number, row in zip(column, rows, strict=True):
            streams.setdefault(number, []).append(row)
        if all(JOB.match(data := _data_of(each)) and has_whole_labels(data) for each in streams.values()):
            orders.add(tuple(row for each in streams.values() for row in each))
    return list(orders.pop()) if len(orders) == 1 else None


def joined_rows(rows: Sequence[LogRow], has_lengths: bool = True) -> Dump:
    """`has_lengths` is false for rows of text, whose line ends the log does not show."""
    rows, miscounted = _without_first_column(rows) if has_lengths else (rows, [])
    remarks = lost(
        msg("A row does not have the number of bytes that its line gives."),
        sorted({*miscounted, *(_of_another_length(rows) if has_lengths else ())}),
    )
    reason = msg("A row is logged at another level than the rest, so it may not be a part of the job.")
    remarks += lost(reason, _doubtful_at_another_level(rows))
    if not has_whole_labels(_data_of(rows)) and (in_order := _by_printer(rows)):
        rows = in_order
        remarks += (ImportRemark(msg("The rows of several jobs were mixed in the log; each job was read apart.")),)
    return Dump(_data_of(rows), remarks)
