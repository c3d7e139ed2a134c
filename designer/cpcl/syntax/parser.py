"""Cut bytes into statements. Joined again, they are the same bytes, whatever the input."""

import re
from collections import deque
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from designer.base import limits
from designer.base.sequences import spliced
from designer.cpcl.commands import table
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Command, Framing, Role
from designer.cpcl.commands.drawing import BARCODE, MULTILINE
from designer.cpcl.commands.table import BY_SPELLING
from designer.cpcl.syntax import framing
from designer.cpcl.syntax.framing import Frame
from designer.cpcl.syntax.shared_lines import next_on_line
from designer.cpcl.syntax.statement import IN_SESSION, LINE_END, MARK_SHIFT, Context, Kind, Statement, session_mark
from designer.cpcl.syntax.weight import SHORT_BYTES, plain_lines_end, weight

# Plain integers: flag arithmetic on the enum would double the time to parse.
_LABEL, _UTILITY, _FILE = int(Context.LABEL), int(Context.UTILITY), int(Context.FILE)
_FORMAT_DATA, _SKIP = int(Context.FORMAT_DATA), int(Context.SKIP_TO_LF)
_SESSION_CONTEXTS = {"! UTILITIES": _UTILITY, "! DF": _FILE, "! UF": _FORMAT_DATA, "! CISDFCRC16": 0}
_OUTLASTS_SESSIONS = _SKIP | 0xFF << MARK_SHIFT
_USE = BY_SPELLING[b"! UF"]
# Enough to show what a section is, and few enough to cost its readers nothing.
_READ_OF_TOO_MANY = 1000
# What is parsed while counting ahead is parsed twice.
_MOST_READ_AHEAD = 200

# A byte-order mark can stand mid-file where two files were joined.
_WORD = rb"(?:\xef\xbb\xbf)?[ \t]*+([^ \t\r\n]*+)"
_FIRST_WORD = re.compile(_WORD)
# All but CR and LF. As ranges, this is matched three times as fast.
_REST = rb"[\x00-\x09\x0b\x0c\x0e-\xff]*+"
_LINE = re.compile(_WORD + _REST + rb"()(?:%b|)" % LINE_END.pattern)
_LINE_SKIPPING = re.compile(_WORD + _REST + rb"()(?:\r[^\n]*\n?|\n|)")
_BLANK_LINES = re.compile(rb"[ \t\r\n]*[\r\n]")
_HEADER_FIELDS = re.compile(framing.HEADER_FIELDS)
_SESSION_NAME = re.compile(rb"[ \t]*([A-Za-z][-A-Za-z0-9]*)(?![^ \t\r\n])")
_NEXT_LINES_WORD = re.compile(rb"\s*+([^\s!]{1,32})")
_NEXT_WORD = re.compile(rb"[ \t]+([^ \t\r\n]+)")
_TRUETYPE_FIELDS = re.compile(rb"[ \t]+\S+\.(?:TTF|OTF|TTE)(?:[ \t]+[\d.]+){3}(?!\S)", re.IGNORECASE)
_TEXT_AFTER_FIELDS = {
    count: re.compile(rb"(?:[ \t]++[^ \t]++){%d}+()[ \t](?=[ \t]*[^ \t])" % count) for count in (4, 5)
}
_ZPL_LINE = re.compile(rb"\^XA.*\^XZ[ \t]*$")
# A quote or the like before a whole header. A header that is commented out stays so.
_STRAY = re.compile(rb"(?!;|# |//)[^! \t]{1,8}[ \t]?(?=! ?[\d.]+(?:[ \t]+[\d.]+){3}[ \t]+\S)")
# With no-break spaces, in UTF-8 or a code page.
_DAMAGED_HEADER = re.compile(rb"!(?:(?: |\xc2?\xa0|\xe2\x80[\x80-\xaf]|\xe3\x80\x80)*+[\d.]++){5}")
# A header whose "!" was lost, or typed full-width (in UTF-8 or GBK). Its two resolutions give it away.
_UNMARKED_HEADER = re.compile(
    rb"(\xef\xbc\x81|\xa3\xa1|)[ \t]*+-?[\d.]++(?:[ \t]++(?:[123]00|203)){2}(?:[ \t]++[\d.{\[@$][^ \t]*+){2}[ \t]*+"
)
# A single one is a stray character.
_NULS = re.compile(rb"\0{2,}+")
SET_MARK = re.compile(rb"\x1b\}W1([^\0 \t\r\n])")


@cache
def _end_of_text(mark: bytes) -> re.Pattern[bytes]:
    # With no flags and a plain first character in each branch, a long line is searched quickly.
    inline = (re.escape(each) + rb" [Uu]1[ \t]" for each in dict.fromkeys((b"!", mark.lower(), mark.upper())))
    return re.compile(b"|".join((SET_MARK.pattern, *inline)))


@cache
def _up_to_inline_command(mark: bytes) -> re.Pattern[bytes]:
    inline = rb"[!%b] U1[ \t]" % re.escape(mark)
    return re.compile(rb'(?:"[^"]*+"|(?!%b)[^"])*+(?=%b)' % (inline, inline), re.IGNORECASE)


def _parts_sections(statement: Statement) -> bool:
    changes_session = (statement.after ^ statement.before) & IN_SESSION
    return bool(changes_session) or statement.command is HEADER or statement.command is _USE


class Parser:
    """Reads statements out of one file's bytes. Offsets are into the file until they are stored in a statement."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._text_end = len(data.rstrip(b"\0\x1a"))
        # Remembered so that nothing is searched again for each command of a long line, or of a run of unknown ones.
        self._line = (0, 0, 0, 0)
        self._plain_text = range(0)

    def statements(self, at: int = 0, context: int = 0) -> Iterator[Statement]:
        """Every statement from `at` on. Of a section with too many, only the start is read, and nothing after it."""
        in_section, read_anyway = 0, min(_READ_OF_TOO_MANY, limits.LABEL_STATEMENTS)
        held: list[Statement] = []
        while at < len(self._data):
            statement = self.read(at, context)
            size = len(statement.raw)
            if _parts_sections(statement):
                yield from held
                # What opens or ends a section is not one of its statements.
                in_section, held = -1, []
            in_section += weight(statement) if size > SHORT_BYTES else 1
            if in_section <= read_anyway:
                yield statement
            else:
                held.append(statement)
            at, context = at + size, statement.after
            if in_section > limits.LABEL_STATEMENTS or (len(held) == 1 and self._overflows(at, context, in_section)):
                yield opaque(self._data[at - sum(len(each.raw) for each in held) :], held[0].before)
                return
        yield from held

    def _overflows(self, at: int, context: int, counted: int) -> bool:
        """Whether a section surely has too many statements. Plain lines are counted ten times as fast as parsed."""
        for _ in range(_MOST_READ_AHEAD if len(self._data) - at > limits.LABEL_STATEMENTS - counted else 0):
            stop = plain_lines_end(self._data, at, context)
            counted += self._data.count(b"\n", at, stop)
            if counted > limits.LABEL_STATEMENTS:
                return True
            if stop == len(self._data) or _parts_sections(statement := self.read(stop, context)):
                break
            at, context, counted = stop + len(statement.raw), statement.after, counted + 1
        return False

    def read(self, at: int, context: int) -> Statement:
        """The one statement that starts at `at`."""
        data = self._data
        if at >= self._text_end:
            return _padding(data[at:], context)
        if not data[at] and (nuls := self._leading_nuls(at, context)):
            return _padding(nuls, context)
        start, word_end, text_end, end = self._read_line(at, context)
        if not data[at] and context & (_LABEL | _UTILITY):
            start = self._after_string_end(start, word_end)
        word = data[start:word_end]
        statement = Statement(Kind.COMMAND, None, context)
        is_marked = word and word[0] in (0x21, context >> MARK_SHIFT or 0x21)
        if is_marked and (session := self._read_session(statement, start, text_end, end)):
            start, word_end, text_end, end = session
        elif context & (_FORMAT_DATA | _FILE):
            statement.kind = Kind.DATA
            if context & _FILE and word in (b"PRINT", b"END"):
                statement.kind, statement.command = Kind.COMMAND, BY_SPELLING[word]
        elif not word:
            return self._blank(statement, at, end)
        elif word[0] == 0x3B and (context & (_LABEL | _UTILITY) or word.startswith(b";@designer")):
            statement.kind = Kind.COMMENT
        elif context & (_LABEL | _UTILITY):
            statement.command = BY_SPELLING.get(word.upper()) if word != b"!" else None
        elif unmarked := self._unmarked_header(at, start, text_end):
            statement.command, statement.after, word_end = HEADER, context | _LABEL, unmarked.end(1)
        elif not _ZPL_LINE.match(data, start, text_end):
            text_end, end = self._read_text(statement, at, start, text_end, end)
        statement.word, statement.head_end = (start - at, word_end - at), text_end - at
        if statement.command:
            text_end, end = self._read_command(statement, at, text_end, end)
        elif statement.kind is Kind.COMMAND:
            statement.kind = Kind.UNKNOWN
            text_end, end = self._read_unknown(statement, at, text_end, end)
        statement.raw, statement.end = data[at:end], text_end - at
        if text_end == end:
            statement.lines -= 1
        return statement

    def _unmarked_header(self, at: int, start: int, text_end: int) -> re.Match[bytes] | None:
        """A receipt's row of figures can look like one, but does not open the file, and no command follows it."""
        header = _UNMARKED_HEADER.fullmatch(self._data, start, text_end)
        if header is None or not at:
            return header
        word = _NEXT_LINES_WORD.match(self._data, text_end)
        return header if word and (word[1].upper() in BY_SPELLING or word[1].startswith(b";")) else None

    def _after_string_end(self, start: int, word_end: int) -> int:
        """C programs send the NUL that ends each line's string. Before a command, it is taken as indentation."""
        word = self._data[start:word_end].lstrip(b"\0")
        is_own_line = self._data[start - 1 : start] in (b"\r", b"\n")
        return word_end - len(word) if is_own_line and (word in BY_SPELLING or word.startswith(b";")) else start

    def _leading_nuls(self, at: int, context: int) -> bytes:
        """Drivers wake a printer with NULs before each job. Elsewhere, NULs may be part of binary data."""
        nuls = _NULS.match(self._data, at)
        if nuls is None:
            return b""
        opens_session = not context & IN_SESSION and self._data.startswith(session_mark(context), nuls.end())
        return nuls[0] if opens_session or not (at or context) else b""

    def _read_line(self, at: int, context: int) -> tuple[int, int, int, int]:
        """Where the line's first word starts and ends, where its text ends, and where the next line starts."""
        line_start, text_end, end, skip = self._line
        if line_start < at < text_end and skip == context & _SKIP:
            word = _FIRST_WORD.match(self._data, at, text_end)
            assert word is not None
            return word.start(1), word.end(1), text_end, end
        line = (_LINE_SKIPPING if context & _SKIP else _LINE).match(self._data, at, self._text_end)
        assert line is not None
        text_end, end = line.start(2), line.end()
        self._line = (at, text_end, end, context & _SKIP)
        return line.start(1), line.end(1), text_end, end

    def _blank(self, statement: Statement, at: int, end: int) -> Statement:
        run = _BLANK_LINES.match(self._data, at, self._text_end)
        raw = self._data[at : max(end, run.end() if run else end)]
        statement.kind, statement.raw = Kind.BLANK, raw
        statement.lines = framing.count_lines(raw)
        return statement

    def _read_text(self, statement: Statement, at: int, start: int, text_end: int, end: int) -> tuple[int, int]:
        """Text outside any session, up to a session or the change of session mark that shares its line."""
        data, statement.kind = self._data, Kind.TEXT
        if (stray := _STRAY.match(data, start, text_end)) and not SET_MARK.search(data, start, stray.end() + 1):
            return stray.end(), stray.end()
        found = _end_of_text(session_mark(statement.before)).search(data, at, text_end)
        if found is None:
            return text_end, end
        if not found[1] and found.start() == at:
            return text_end, end
        if not found[1]:
            return found.start(), found.start()
        statement.after = statement.before & _SKIP | (0 if found[1] == b"!" else found[1][0]) << MARK_SHIFT
        return (text_end, end) if found.end() == text_end else (found.end(), found.end())

    def _read_session(
        self, statement: Statement, start: int, text_end: int, end: int
    ) -> tuple[int, int, int, int] | None:
        data, kept = self._data, statement.before & _OUTLASTS_SESSIONS
        if _HEADER_FIELDS.match(data, start + 1, text_end):
            statement.command, statement.after = HEADER, kept | _LABEL
            return start, start + 1, text_end, end
        match = _SESSION_NAME.match(data, start + 1, text_end)
        command = BY_SPELLING.get(b"! " + match[1].upper()) if match else None
        if not match or not command:
            return None
        statement.command = command
        if command.name in _SESSION_CONTEXTS:
            statement.after = kept | _SESSION_CONTEXTS[command.name]
        elif statement.before & _FORMAT_DATA:
            statement.after = kept
        inner = _NEXT_WORD.match(data, match.end(), text_end)
        if command.parameters or command.framing is Framing.UPLOAD or not inner:
            return start, match.end(), text_end, end
        statement.prefix = "U1" if command.name == "! U1" else "U"
        statement.command = found = BY_SPELLING.get(inner[1].upper()) if inner[1] != b"!" else None
        is_line = found is None or found.framing is Framing.LINE
        if is_line and (following := _up_to_inline_command(session_mark(kept)).match(data, inner.end(), text_end)):
            text_end = end = following.end()
        return inner.start(1), inner.end(1), text_end, end

    def _read_unknown(self, statement: Statement, at: int, text_end: int, end: int) -> tuple[int, int]:
        """What we can't read may have binary data, whose line ends are not ours to count or change."""
        if not statement.after & (_LABEL | _UTILITY) or at in self._plain_text or text_end == end < self._text_end:
            return text_end, end
        line = Frame(at + statement.word[1], text_end, None, text_end, end)
        frame = framing.unknown_binary(self._data, line, self._text_end)
        if frame.body is None:
            self._plain_text = range(at, frame.end)
            return text_end, end
        statement.head_end, statement.body = frame.head_end - at, (frame.body[0] - at, frame.body[1] - at)
        return frame.text_end, frame.end

    def _form_of(self, command: Command, word_end: int, text_end: int) -> Command:
        """The table entry that the command's first parameters select."""
        if command.name == "BARCODE" and (kind := _NEXT_WORD.match(self._data, word_end, text_end)):
            by_type = table.BY_BARCODE_TYPE if command is BARCODE else table.TURNED_BY_BARCODE_TYPE
            return by_type.get(kind[1].upper(), command)
        if command.name == "SETLP" and _TRUETYPE_FIELDS.match(self._data, word_end, text_end):
            return table.SETLP_TRUETYPE
        return command

    def _read_command(self, statement: Statement, at: int, text_end: int, end: int) -> tuple[int, int]:
        word_end = at + statement.word[1]
        assert statement.command is not None
        command = statement.command = self._form_of(statement.command, word_end, text_end)
        if command.role is Role.UNDRAWN:
            return self._read_unknown(statement, at, text_end, end)
        if command.framing is Framing.LINE:
            return self._read_one_line(statement, command, at, text_end, end)
        line = Frame(word_end, text_end, None, text_end, end)
        if command is not MULTILINE:
            frame = framing.frame(self._data, command, line, self._text_end)
        elif wrapped := self._read_multiline(statement, at, text_end, end):
            frame = wrapped
        else:
            return text_end, end
        statement.head_end, statement.unfinished = frame.head_end - at, frame.unfinished
        statement.body = frame.body and (frame.body[0] - at, frame.body[1] - at)
        text = self._data[at : frame.body[0] if frame.body and statement.binary else frame.text_end]
        statement.lines = framing.count_lines(text) + 1
        return frame.text_end, frame.end

    def _read_one_line(
        self, statement: Statement, command: Command, at: int, text_end: int, end: int
    ) -> tuple[int, int]:
        data, word_end = self._data, at + statement.word[1]
        if command.role is Role.END:
            statement.after &= _OUTLASTS_SESSIONS
        if word_end < text_end and command.kind not in ("text", "barcode"):
            in_receipt = statement.prefix == "U1" and not statement.after & ~_OUTLASTS_SESSIONS
            if following := next_on_line(data, command, word_end, text_end, text_may_follow=in_receipt):
                text_end = end = following
            if following or (text_end == end and not command.parameter("data")):
                # A parameter that an edit adds must come before the space that parts it from what follows.
                statement.head_end = len(data[at:text_end].rstrip(b" \t"))
        if command.name == "LT":
            skipping = data[word_end:text_end].strip().upper() == b"CR-X-LF"
            statement.after = statement.after & ~_SKIP | (_SKIP if skipping else 0)
        return text_end, end

    def _read_multiline(self, statement: Statement, at: int, text_end: int, end: int) -> Frame | None:
        """The block is read as the text command inside it. None if there is no such command."""
        data = self._data
        start = next_on_line(data, MULTILINE, at + statement.word[1], text_end, text_may_follow=False)
        if start is None:
            start = blank.end() if (blank := _BLANK_LINES.match(data, end)) else end
        inner = _LINE.match(data, start, self._text_end)
        word = inner[1].lstrip(b"\0") if inner else b""
        command = BY_SPELLING.get(word.upper())
        if not inner or not command or command.layout not in ("text", "scaled"):
            return None
        statement.command, statement.wrapped = command, True
        statement.word = (inner.end(1) - len(word) - at, inner.end(1) - at)
        text_end = inner.start(2)
        frame = framing.frame(
            data, MULTILINE, Frame(inner.end(1), text_end, None, text_end, inner.end()), self._text_end
        )
        # Text on the command's own line is the block's first line.
        if text := _TEXT_AFTER_FIELDS[len(command.parameters) - 1].match(data, inner.end(1), text_end):
            return frame._replace(head_end=text.start(1), body=(text.end(), frame.body[1] if frame.body else text_end))
        return frame


def opaque(raw: bytes, context: int = 0) -> Statement:
    statement = Statement(Kind.OPAQUE, None, context)
    statement.raw, statement.end, statement.lines = raw, len(raw), 0
    return statement


def _padding(raw: bytes, context: int) -> Statement:
    statement = opaque(raw, context)
    statement.kind = Kind.PADDING
    return statement


def opening_context(data: bytes) -> int:
    """A fragment of a label, with no header anywhere, is read as if it had one."""
    for line in _LINE.finditer(data, 0, 4096):
        if line[1] and line[1][0] != 0x3B:
            command = BY_SPELLING.get(line[1])
            if command and command.role is Role.MEDIA:
                # Such as LABEL or TONE, which prose could start with too. What follows decides.
                continue
            is_label_command = command is not None and command.role in (Role.FIELD, Role.STATE)
            is_label_command |= bool(_DAMAGED_HEADER.match(data, line.start(1)))
            has_session = re.search(rb"![ \t]*(?:[\d.]+[ \t]+\d|U)", data)
            return _LABEL if is_label_command and not has_session else 0
    return 0


def parse(data: bytes) -> tuple[Statement, ...]:
    return tuple(Parser(data).statements(0, opening_context(data)))


class _Joined(NamedTuple):
    """Some statements' bytes, and the offset in them of one statement."""

    statements: tuple[Statement, ...]
    data: bytes
    known_index: int = 0
    known_offset: int = 0

    def offset_of(self, index: int) -> int:
        low, high = sorted((self.known_index, index))
        distance = sum([len(statement.raw) for statement in self.statements[low:high]])
        return self.known_offset + (distance if index >= self.known_index else -distance)


# What `reparse` last made. Each key in the code pane edits the result of the one before, near the same place.
_latest: deque[_Joined] = deque([_Joined((), b"")], maxlen=1)


def reparse(old: Sequence[Statement], start: int, stop: int, replacement: bytes) -> tuple[Statement, ...]:
    """Parse `old` with the bytes of old[start:stop] replaced, keeping the statements that are unaffected."""
    old, joined = tuple(old), _latest[0]
    if joined.statements is not old:
        joined = _Joined(old, b"".join([statement.raw for statement in old]))
    leading, trailing = joined.data[: joined.offset_of(start)], joined.data[joined.offset_of(stop) :]
    data = b"".join((leading, replacement, trailing))
    context = opening_context(data)
    # How a statement ends can depend on the lines after it.
    first = next((index for index in range(start) if old[index].unfinished), max(0, start - 2))
    while first and _may_precede_binary(old[first - 1]):
        first -= 1
    if not old or context != old[0].before:
        first = 0
    first_at = at = joined.offset_of(first)
    resume_at = len(data) - len(trailing)
    fresh: list[Statement] = []
    for statement in Parser(data).statements(at, old[first].before if first else context):
        fresh.append(statement)
        at += len(statement.raw)
        while stop < len(old) and resume_at < at:
            resume_at, stop = resume_at + len(old[stop].raw), stop + 1
        if stop < len(old) and resume_at == at and old[stop].before == statement.after:
            break
    result = spliced(old, first, stop, _inherit(old[first:stop], fresh))
    _latest.append(_Joined(result, data, first, first_at))
    return result


def _may_precede_binary(statement: Statement) -> bool:
    """Whether binary data further on could turn out to belong to this statement, or to one before it."""
    is_sure = statement.command is not None and statement.role is not Role.UNDRAWN and len(statement.spans) > 1
    return not is_sure and bool(statement.after & (_LABEL | _UTILITY))


def _inherit(old: tuple[Statement, ...], fresh: list[Statement]) -> list[Statement]:
    """Keep the identity of statements that were read again, or that were edited where they stand."""
    for index, (before, now) in enumerate(zip(old, fresh, strict=False)):
        if before.command is not now.command or (before.raw != now.raw and len(old) != len(fresh)):
            break
        now.uid = before.uid
        if (before.raw, before.before, before.body, before.kind) == (now.raw, now.before, now.body, now.kind):
            fresh[index] = before
    return fresh
