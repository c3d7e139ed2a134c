"""The bytes that a hex dump shows, or that a program's log says it sent."""

import base64
import binascii
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.cpcl.loading import file_too_large
from designer.importers.model import CONTENT_LOST, ImportRemark

# What must be among the bytes: the start of a CPCL session, or of a ZPL label.
_JOB = re.compile(rb"! ?(?:[\d.]+ +(?:[1-9]\d*|0) +[\d.]+ +[\d.]+|U1? |UTILITIES|U\r?\n|DF )|\^XA")
_OFFSET = re.compile(r"(?:0x)?([0-9A-Fa-f]{4,16})(?:h?:|(?=\s)|$)")
_DUMPED = re.compile(r"(?:[0-9A-Fa-f]{2})+(?:(?: {1,2}| ?- ?)(?:[0-9A-Fa-f]{2})+(?!\S*[^0-9A-Fa-f\s-]))*")
_UNBROKEN = r"(?<!\w)(?:0x)?(?:[0-9A-Fa-f]{2}){%d,}(?: (?:[0-9A-Fa-f]{2})+)*(?!\w)"
_WRITTEN = {"\\r": "\r", "\\n": "\n", "<CR>": "\r", "<LF>": "\n", "[CR]": "\r", "[LF]": "\n", "␍": "\r", "␊": "\n"}
_LONGEST_PREFIX = 300
# A line with this many bytes is worth a remark if it is left out.
_NOTABLE = 8
_MOST_SHAPES = 20


class Dump(NamedTuple):
    """The bytes, and what was passed over."""

    data: bytes
    remarks: tuple[ImportRemark, ...] = ()


class _Notation(NamedTuple):
    """One way to write bytes: the pattern of a long run, that of any run, and how to read one."""

    long: re.Pattern[str]
    any: re.Pattern[str]
    read: Callable[[str], bytes]


def _notation(byte: str, separator: str, read: Callable[[str], bytes]) -> _Notation:
    long, short = (re.compile(rf"(?<![\w=+/]){byte}(?:{separator}{byte}){{{more},}}(?![\w.])") for more in (3, 0))
    return _Notation(long, short, read)


def _from_hex(run: str) -> bytes:
    return bytes(int(byte, 16) for byte in re.findall(r"(?:0[xX]|\\x|%)?([0-9A-Fa-f]{1,2})", run.replace("byte", "")))


def _from_base64(run: str) -> bytes:
    try:
        return base64.b64decode(run + "==")
    except binascii.Error:
        return b""


_NOTATIONS = (
    _notation(r"(?:\(byte\) ?)?(?:0[xX]|\\x|%)[0-9A-Fa-f]{1,2}", r",? ?", _from_hex),
    _notation(r"[0-9A-Fa-f]{2}", r"(?:[-:]|, ?| {1,2})", _from_hex),
    _Notation(re.compile(_UNBROKEN % 4), re.compile(_UNBROKEN % 1), _from_hex),
    # Java writes a byte above 127 as a negative number.
    _notation(r"-?\d{1,3}", r"(?:, ?| )", lambda run: bytes(int(each) % 256 for each in re.findall(r"-?\d+", run))),
    # Some loggers leave out a byte's leading zero.
    _notation(r"[0-9A-Fa-f]{1,2}", r"(?:, ?| )", _from_hex),
    _Notation(re.compile(r"[A-Za-z0-9+/]{20,}"), re.compile(r"[A-Za-z0-9+/]{2,}"), _from_base64),
)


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


def _dumped(lines: Sequence[str]) -> Iterator[Dump]:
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
        yield Dump(bytes(data), (ImportRemark(reason, tuple(gaps), True, CONTENT_LOST),) if gaps else ())


def _shape(prefix: str) -> str:
    """A pattern for what stands before the bytes, in which the time and other numbers may differ."""
    parts = re.findall(r"\d+|\s+|[^\d\s]+", prefix.rstrip())
    return "".join(
        r"\s*\d+" if part[0].isdecimal() else r"\s*" if part.isspace() else re.escape(part) for part in parts
    )


def _logged(lines: Sequence[str], notation: _Notation) -> Iterator[Dump]:
    """The bytes of each kind of line, the most first. The printer's answers are on lines of another kind."""
    runs = [max(notation.long.finditer(line), key=lambda run: len(run[0]), default=None) for line in lines]
    weights: dict[str, int] = {}
    for run in runs:
        if run and run.start() <= _LONGEST_PREFIX:
            shape = _shape(run.string[: run.start()])
            weights[shape] = weights.get(shape, 0) + len(run[0])
    for shape in sorted(weights, key=weights.__getitem__, reverse=True)[:_MOST_SHAPES]:
        start, data, left_out, is_on = re.compile(shape.replace(r"\s*\s*", r"\s*") + r"\s*"), bytearray(), [], False
        for number, (line, long) in enumerate(zip(lines, runs, strict=True), 1):
            run = (prefix := start.match(line)) and notation.any.match(line, prefix.end())
            # A line that holds nothing but bytes goes on from the one before.
            if not run or not (prefix and prefix[0].strip()):
                bare = notation.any.fullmatch(line.strip().strip(",=[]{};<>"))
                run = bare if is_on or not shape else run if run and long and run.span() == long.span() else None
                run = run or (long if long and not shape and long.start() == len(line) - len(line.lstrip()) else None)
            data += notation.read(run[0]) if run else b""
            left_out += [number] if long and not run and len(notation.read(long[0])) >= _NOTABLE else []
            is_on = bool(run)
        reason = msg("Lines of another kind also hold bytes, such as a printer's answers; they were left out.")
        yield Dump(bytes(data), (ImportRemark(reason, tuple(left_out), True),) if left_out else ())


def _logged_text(lines: Sequence[str]) -> bytes:
    """A log that has the commands themselves, each after the time and a tag."""
    header = next(
        (found for line in lines if (found := re.search(r"(?<=[\s:>\"'])! ?[\d.]+ +[\d.]+ +[\d.]+ ", line))), None
    )
    if header is None or not re.search(
        r"\d:\d\d|^[VDIWE]/\w", prefix := header.string[: header.start()][:_LONGEST_PREFIX]
    ):
        return b""
    # Android repeats its own prefix on each line of a message, but not the words that the message starts with.
    tag = re.match(r".*?[^\d\s]: ", prefix)
    starts = [re.compile(_shape(each) + " ?") for each in (prefix, tag[0] if tag else prefix)]
    text = ""
    for line in lines[lines.index(header.string) :]:
        start = starts[0].match(line) or (starts[1].match(line) if text and not text.endswith("PRINT\r\n") else None)
        if start or not re.search(r"\d:\d\d:\d\d|^[VDIWE]/\w", line[:40]):
            held = line[start.end() :] if start else line
            held = re.sub(
                "|".join(map(re.escape, _WRITTEN)),
                lambda written: _WRITTEN[written[0]],
                held.rstrip("\"'") if prefix[-1:] in "\"'" else held,
            )
            text += "".join(each + "\r\n" for each in held.splitlines())
    return text.encode("utf-8", "surrogateescape")


def read_dump(text: str) -> Dump | None:
    """None if the text does not show the bytes of a label."""
    lines = text.splitlines()

    def readings() -> Iterator[Dump]:
        yield from _dumped(lines)
        for notation in _NOTATIONS:
            yield from _logged(lines, notation)
        yield Dump(_logged_text(lines))

    return next((dump for dump in readings() if _JOB.search(dump.data)), None)
