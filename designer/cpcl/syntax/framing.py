"""Find where a command's block or binary data ends. Binary data is never framed by line ends."""

import re
from functools import cache
from typing import NamedTuple

from designer.base import limits
from designer.cpcl.commands.declarations import Command, Framing
from designer.cpcl.commands.table import BY_SPELLING
from designer.cpcl.syntax import pcx
from designer.cpcl.syntax.statement import LINE_END, Span

# A header without its "!".
HEADER_FIELDS = rb"[ \t]*(?:[-+]?[\d.]{1,20}|[{\[@$%\\][^ \t\r\n]{0,64})[ \t]+\d"
_HEADER = b"!" + HEADER_FIELDS
HEADER_PATTERN = re.compile(_HEADER)

_FIELD = rb"[ \t]+[^ \t\r\n]+"
_BITMAP = re.compile(rb"[ \t]+(\d{1,18})[ \t]+(\d{1,18})" + _FIELD * 2 + rb"()(?:[ \t]|\r\n|\n|\r)")
_BITMAP_TO_Y = re.compile(rb"[ \t]+(\d{1,18})[ \t]+(\d{1,18})[ \t]+[!-~]+[ \t]+(\d{1,5})")
_AFTER_DATA = re.compile(rb"[\r\n]|\Z|([A-Z][-A-Z0-9]*)[ \t\r\n]")
_LENGTH = _FIELD * 4 + rb"[ \t]+(\d{1,18})()"
_SIZED = {
    b" ": re.compile(_LENGTH + rb"(?:[ \t]|\r?\n)"),
    b"\r\n": re.compile(_LENGTH + rb"(?:[ \t]*\r?\n|[ \t])"),
}
_PCX = re.compile(_FIELD * 2 + rb"()[ \t]*(?:\r\n|\n\r|\n|\r)??(?=" + pcx.MAGIC.pattern + rb")")
_UPLOAD = re.compile(rb"()[ \t]*\r?\n(?:[^\r\n]*\r?\n){2}([0-9A-Fa-f]{1,8})\r?\n[^\r\n]*\r?\n")
_HEX_LINE = re.compile(rb"[\r\n]*+[ \t]*+([0-9A-Fa-f][0-9A-Fa-f \t]*+)(?:%b|\Z)" % LINE_END.pattern)
_FIRST_WORD = re.compile(rb"(?<![^\r\n])[ \t]*+([^ \t\r\n]++)")
_PARAMETER = re.compile(rb"[ \t]+[!-~]+[ \t\r\n]")
_PRINTABLE_FIELDS = re.compile(rb"(?:[ \t]*+[!-~]++(?=[ \t\r\n]))*+")
_NOT_TEXT = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\xff]")
_BARCODE_OPENER = rb"(?:V?B(?:ARCODE)?|B90|B180|B270)[ \t]+(?:QR|QRCODE|PDF-?417|MAXICODE|DATAMATRIX|AZTEC)\b"
_TOO_MANY_LINES = rb"(?:[^\r\n]*+(?:%b)){%d}+" % (LINE_END.pattern, limits.LABEL_STATEMENTS + 1)
# More than the largest barcode holds.
_LONGEST_BARCODE = 8192


class Frame(NamedTuple):
    """Where the parts of a statement end, as offsets into the file."""

    word_end: int
    head_end: int
    body: Span | None
    text_end: int
    end: int
    unfinished: bool = False


def count_lines(text: bytes) -> int:
    """The line ends in `text`, counted as LINE_END finds them."""
    returns = text.count(b"\r")
    lone = returns - text.count(b"\r\n") if returns else 0
    if lone and b"\n\r" in text:
        return sum(1 for _ in LINE_END.finditer(text))
    return text.count(b"\n") + (lone - text.count(b"\r\r\n") if lone else 0)


def frame(data: bytes, command: Command, line: Frame, text_limit: int) -> Frame:
    """Extend `line`, the command's first line, over all that belongs to the command."""
    if command.framing is Framing.BLOCK:
        return _block(data, command, line, text_limit)
    if command.framing is Framing.HEX:
        while more := _HEX_LINE.match(data, line.end, text_limit):
            line = line._replace(head_end=more.end(1), text_end=more.end(1), end=more.end())
        return line
    if command.framing is Framing.PCX:
        return _pcx(data, line)
    if command.framing is Framing.BYTES:
        return _bitmap(data, line)
    if command.framing is Framing.SIZED:
        match = _SIZED[command.before_data].match(data, line.word_end)
        return _counted(data, line, match.start(2), match.end(), int(match[1])) if match else line
    match = _UPLOAD.match(data, line.word_end)
    if not match:
        return line._replace(unfinished=True)
    return _counted(data, line, match.start(1), match.end(), int(match[2], 16), limits.FILE_BYTES)


def _counted(data: bytes, line: Frame, head_end: int, start: int, size: int, limit: int = limits.BITMAP_BYTES) -> Frame:
    if size > limit:
        return line
    stop = min(len(data), start + size)
    line_end = LINE_END.match(data, stop)
    return Frame(
        line.word_end,
        head_end,
        (start, stop),
        stop,
        line_end.end() if line_end else stop,
        stop < start + size,
    )


def _ends_well(data: bytes, at: int) -> bool:
    after = _AFTER_DATA.match(data, at) if at <= len(data) else None
    return after is not None and (not after[1] or after[1] in BY_SPELLING)


def _bitmap(data: bytes, line: Frame) -> Frame:
    """Some programs write no space after y. Where the data ends then says which digits are y's."""
    spaced = _BITMAP.match(data, line.word_end)
    usual = _counted(data, line, spaced.start(3), spaced.end(), int(spaced[1]) * int(spaced[2])) if spaced else line
    joined = _BITMAP_TO_Y.match(data, line.word_end)
    if not joined:
        return usual
    has_space = spaced is not None and spaced.start(3) == joined.end()
    if has_space and (usual.unfinished or _ends_well(data, usual.text_end)):
        return usual
    size = int(joined[1]) * int(joined[2])
    if starts := [at for at in range(joined.end(), joined.start(3), -1) if size and _ends_well(data, at + size)]:
        start = next((at for at in starts if data.startswith(b"\r\n", at + size)), starts[0])
        return _counted(data, line, start, start, size)
    is_y_readable = spaced is not None and _PARAMETER.match(data, joined.start(3) - 1)
    return usual if is_y_readable else _counted(data, line, joined.end(), joined.end(), size)


def unknown_binary(data: bytes, line: Frame, text_limit: int) -> Frame:
    """A command that we can't read, with all up to the next that we can. It has a body if that is not plain text.

    Control characters show binary data, and so do line ends of more than one kind.
    """

    def is_binary(stop: int) -> bool:
        ends = {end[0] for end in LINE_END.finditer(data, line.word_end, stop)}
        return len(ends) > 1 or _NOT_TEXT.search(data, line.word_end, stop) is not None

    stop, is_undecided = text_limit, True
    for number, word in enumerate(_FIRST_WORD.finditer(data, line.end, text_limit)):
        # A comment after plain text is a comment, but in binary data a semicolon is just a byte.
        # Nor need plain text be followed past the most lines that a label may have.
        ends_plain_text = (word[1][0] == 0x3B and is_undecided) or number == limits.LABEL_STATEMENTS
        if _is_sure_command(data, word) or (ends_plain_text and not is_binary(word.start())):
            stop = word.start()
            break
        is_undecided &= word[1][0] != 0x3B
    if not is_binary(stop):
        return line._replace(end=stop)
    text_end = _before_line_end(data, line.word_end, stop, b"\r\n")
    fields = _PRINTABLE_FIELDS.match(data, line.word_end, text_end)
    head_end = fields.end() if fields else line.word_end
    start = head_end + (head_end < text_end and data[head_end] == 0x20)
    return Frame(line.word_end, head_end, (start, text_end), text_end, stop)


def _is_sure_command(data: bytes, word: re.Match[bytes]) -> bool:
    """A letter or two after a line end turn up in any binary data, so they need a parameter too."""
    name = word[1].upper()
    if name == b";@DESIGNER" or HEADER_PATTERN.match(data, word.start(1)):
        return True
    return name in BY_SPELLING and (len(name) > 2 or _PARAMETER.match(data, word.end()) is not None)


def _pcx(data: bytes, line: Frame) -> Frame:
    match = _PCX.match(data, line.word_end)
    if not match:
        return line
    header = pcx.read_header(data, match.end())
    if header is None:
        return _counted(data, line, match.start(1), match.end(), pcx.HEADER_BYTES)
    rows, stop = (b"", match.end() + pcx.HEADER_BYTES) if header.too_large else pcx.decode(data, match.end(), header)
    found = _counted(data, line, match.start(1), match.end(), stop - match.end(), limits.FILE_BYTES)
    return found._replace(unfinished=len(rows) < header.size and not header.too_large)


@cache
def _block_end(terminators: tuple[str, ...]) -> re.Pattern[bytes]:
    """The terminator, or else a line that shows it to be missing: a header, or the start of another block."""
    # Stopping at every opener also keeps a file of unterminated blocks from taking quadratic time.
    opener = rb"(?:! ?U\w*[ \t]+)?(?:(?:ML|MULTILINE)(?:[ \t][^\r\n]*+)?[\r\n]"
    opener += rb"\s*+V?(?:T|TEXT|TR|BKT|BKTEXT|ST|SCALE-TEXT)\d*\b"
    opener += rb"|V?CONCAT(?![^ \t\r\n])|%b)" % _BARCODE_OPENER
    ends = "|".join(terminators).encode()
    return re.compile(
        rb"(?<![^\r\n])[\0 \t]*+(?:(%b)[ \t]*+(?![^\r\n])|%b|%b)" % (ends, _HEADER, opener), re.IGNORECASE
    )


def _own_terminator(data: bytes, command: Command, start: int, line_end: bytes, limit: int) -> re.Match[bytes] | None:
    """A terminator with no other barcode before it is this one's, whatever the data between looks like."""
    closing = data.find(line_end + command.terminators[0].encode(), start, start + _LONGEST_BARCODE)
    if closing < 0 or re.compile(_BARCODE_OPENER, re.IGNORECASE).search(data, start, closing):
        return None
    found = _block_end(command.terminators).match(data, closing + len(line_end), limit)
    return found if found and found[1] else None


def _find_block_end(data: bytes, command: Command, start: int, text_limit: int) -> tuple[re.Match[bytes] | None, int]:
    """Also how far it was looked for, which is no further than the most lines that a label may have."""
    pattern, near = _block_end(command.terminators), min(text_limit, start + limits.LABEL_STATEMENTS)
    found = pattern.search(data, start, near)
    if near == text_limit or (found and found.end() < near):
        return found, text_limit
    too_many = re.compile(_TOO_MANY_LINES).match(data, start, text_limit)
    stop = too_many.end() if too_many else text_limit
    return pattern.search(data, start, stop), stop


def _block(data: bytes, command: Command, line: Frame, text_limit: int) -> Frame:
    start, own_end = line.end, data[line.text_end : line.end]
    found, searched_to = _find_block_end(data, command, start, text_limit)
    if found and not found[1] and command.kind == "barcode":
        found = _own_terminator(data, command, start, own_end, text_limit) or found
    if found and found[1]:
        line_end = LINE_END.match(data, found.end())
        body = (start, _before_line_end(data, start, found.start(), own_end)) if found.start() > start else None
        return line._replace(body=body, text_end=found.end(), end=line_end.end() if line_end else found.end())
    # With no terminator, the data is taken to end before the next command.
    stop = found.start() if found else searched_to
    stop = next((word.start() for word in _FIRST_WORD.finditer(data, start, stop) if _ends_data(word[1])), stop)
    if stop <= start:
        return line._replace(unfinished=True)
    text_end = _before_line_end(data, start, stop)
    return line._replace(body=(start, text_end), text_end=text_end, end=stop, unfinished=True)


def _ends_data(word: bytes) -> bool:
    return word in BY_SPELLING or word == b";@designer"


def _before_line_end(data: bytes, start: int, end: int, own_end: bytes = b"") -> int:
    """Where lines end in CR LF, a CR before that is data."""
    for line_end in (b"\n\r", b"\r\r\n", b"\r\n", b"\n", b"\r")[2 if own_end == b"\r\n" else 0 :]:
        if data.endswith(line_end, start, end):
            return end - len(line_end)
    return end
