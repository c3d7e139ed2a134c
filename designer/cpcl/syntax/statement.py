"""A statement: one command, block, comment or stray line, with the exact bytes it was written in."""

import itertools
import re
from enum import Enum, IntFlag, auto
from typing import Any

from designer.cpcl.commands.declarations import Command, Framing, Role
from designer.cpcl.commands.drawing import KEYWORD_ALIASES

Span = tuple[int, int]

# CR CR LF is what text mode on Windows makes of CR LF. LF CR is a slip for it, unless that CR starts a CR LF.
LINE_END = re.compile(rb"\n\r(?!\n(?!\r))|\r{0,2}\n|\r")
CRLF = b"\r\n"
_CR, _LF = b"\r\n"
TOKEN = re.compile(rb"[^ \t\r\n]+")
_QR_PREFIX = re.compile(rb"[\0 \t\r\n]*([HQML][0-8]?[AM][, ])", re.IGNORECASE)
_COUNTED_SEGMENT = re.compile(rb"(?:^|,)B([0-9]{4})")
_uids = itertools.count(1)


class Kind(Enum):
    """What a statement is, whether or not it has a command."""

    COMMAND = auto()
    COMMENT = auto()
    BLANK = auto()
    UNKNOWN = auto()
    # Outside any session: a receipt's text, or a stray line.
    TEXT = auto()
    # A value after ! UF, or a line of a file stored by ! DF.
    DATA = auto()
    # NULs or Ctrl-Z that pad the end of a file, or NULs that come before a session.
    PADDING = auto()
    # Not read, because it is past a limit or not CPCL.
    OPAQUE = auto()


class Context(IntFlag):
    """What the printer is in the middle of; 0 outside any session."""

    LABEL = 1
    UTILITY = 2
    FORMAT_DATA = 4
    FILE = 8
    # LT CR-X-LF: all between a CR and the next LF is dropped.
    SKIP_TO_LF = 16


IN_LABEL_OR_UTILITY = int(Context.LABEL | Context.UTILITY)
IN_SESSION = int(Context.LABEL | Context.UTILITY | Context.FORMAT_DATA | Context.FILE)
# Above those flags, a context holds the character that an escape has chosen to start sessions with; 0 is "!".
MARK_SHIFT = 8


def session_mark(context: int) -> bytes:
    return bytes([context >> MARK_SHIFT or 0x21])


class Statement:
    """Immutable once the parser returns it; documents share the statements that an edit leaves alone."""

    __slots__ = (
        "_spans",
        "added",
        "after",
        "before",
        "body",
        "command",
        "end",
        "head_end",
        "kind",
        "lines",
        "members_checked",
        "memo",
        "prefix",
        "raw",
        "uid",
        "unfinished",
        "word",
        "wrapped",
    )  # fmt: skip

    def __init__(self, kind: Kind, command: Command | None, before: int) -> None:
        self.kind = kind
        self.command = command
        self.before = self.after = before
        self.raw = b""
        self.lines = 1
        # Offsets into `raw`: the command word, the end of its line, its block or binary data,
        # and where the closing line end starts.
        self.word: Span = (0, 0)
        self.head_end = self.end = 0
        self.body: Span | None = None
        # "U1" or "U" when the command follows one on its line.
        self.prefix = ""
        # A text command inside MULTILINE; `raw` holds the whole block.
        self.wrapped = False
        # A block with no terminator, or binary data that the file ends in the middle of.
        self.unfinished = False
        # Survives edits, so that a selection does.
        self.uid = next(_uids)
        # A state command written by an edit, which a later edit may take away again.
        self.added = False
        # For a command: the `Step` that it last made, which is reused under the same state.
        self.memo: Any = None
        # For a group's opening comment: the members that were last held against its digest, and whether they matched.
        self.members_checked: tuple[object, bool] | None = None
        self._spans: dict[str, Span] | None = None

    def __repr__(self) -> str:
        return f"Statement({self.raw[:60]!r})"

    @property
    def name(self) -> str:
        return self.command.name if self.command else ""

    @property
    def role(self) -> Role | None:
        return self.command.role if self.command else None

    @property
    def spelling(self) -> str:
        return self.raw[self.word[0] : self.word[1]].decode("latin-1")

    @property
    def angle(self) -> int:
        return self.command.spellings.get(self.spelling.upper(), 0) if self.command else 0

    @property
    def starts_with_mark(self) -> bool:
        """Whether it opens with "!", or with what an escape has put in that one's place."""
        return bool(self.prefix) or (self.command is not None and self.command.name[0] == "!")

    @property
    def lacks_mark(self) -> bool:
        """Whether it is a header whose "!" is missing, or is a full-width one."""
        return self.name == "!" and self.word[1] - self.word[0] != 1

    @property
    def line_end(self) -> bytes:
        return self.raw[self.end :]

    @property
    def indent(self) -> bytes:
        return self.raw[: len(self.raw) - len(self.raw.lstrip(b"\0 \t" if self.command else b" \t"))]

    @property
    def binary(self) -> bool:
        return self.body is not None and not self.is_block

    @property
    def is_block(self) -> bool:
        return self.wrapped or (self.command is not None and self.command.framing is Framing.BLOCK)

    @property
    def holds_barcode_lines(self) -> bool:
        """Whether a line end in its data is part of what a scanner reads. MaxiCode's lines are only its syntax."""
        command = self.command
        return command is not None and command.kind == "barcode" and self.is_block and command.layout != "maxicode"

    @property
    def own_line_end(self) -> bytes:
        """How the command's own line ends, which shows what the file takes for a line end here."""
        found = LINE_END.match(self.raw, self.head_end)
        return found[0] if found else CRLF

    @property
    def text_bytes(self) -> bytes:
        """All of the statement that is not binary data."""
        return self.raw[: self.body[0]] if self.body and self.binary else self.raw

    @property
    def spans(self) -> dict[str, Span]:
        """Where each parameter that is present stands in `raw`. Stray tokens are under "extra"."""
        if self._spans is None:
            self._spans = _find_spans(self, self.command) if self.command else {"data": self.body} if self.body else {}
        return self._spans

    def token(self, name: str) -> bytes | None:
        span = self.spans.get(name)
        return self.raw[span[0] : span[1]] if span else None

    def data_lines(self) -> list[bytes]:
        """The data, a line each, without the indentation of a block that is indented as a whole."""
        data = self.token("data")
        if data is None:
            return []
        lines = LINE_END.split(data) if _CR in data or _LF in data else [data]
        indent = self.indent if self.body else b""
        return [line.removeprefix(indent) for line in lines] if indent else lines

    def barcode_data(self) -> bytes:
        """The data as it is sent and scanned: byte for byte, except that the file's own line ends become CR LF."""
        if not self.holds_barcode_lines:
            return CRLF.join(self.data_lines())
        data, own = self.token("data") or b"", self.own_line_end
        if own != CRLF and not self._counts_its_line_ends(data):
            data = LINE_END.sub(lambda end: CRLF if end[0] == own else end[0], data)
        if indent := self.indent:
            data = data.replace(CRLF + indent, CRLF).removeprefix(b"" if "prefix" in self.spans else indent)
        return data

    def _counts_its_line_ends(self, data: bytes) -> bool:
        """Whether a manual-mode QR code has a byte count that takes in a line end just as the file has it."""
        is_manual = (self.token("prefix") or b"")[-2:-1] in (b"M", b"m")
        counted = [(each.end(), each.end() + int(each[1])) for each in _COUNTED_SEGMENT.finditer(data) if is_manual]
        return any(
            stop <= len(data) and data[stop : stop + 1] in (b"", b",") and LINE_END.search(data, start, stop)
            for start, stop in counted
        )

    def with_line_ends(self, line_end: bytes) -> bytes:
        """`raw` for a file with other line ends. Binary data and a barcode's data keep their meaning."""
        if self.binary:
            return self.raw if self.unfinished or not self.line_end else self.raw[: self.end] + line_end
        if not (self.holds_barcode_lines and "data" in self.spans):
            return LINE_END.sub(line_end, self.raw)
        if line_end == self.own_line_end:
            stop = self.spans["data"][1]
            return self.raw[:stop] + LINE_END.sub(line_end, self.raw[stop:])
        (start, stop), data = self.spans["data"], self.barcode_data()
        if LINE_END.search(data.replace(CRLF, b"")) or self._counts_its_line_ends(data):
            # Only in a block whose own lines end in CR LF is every byte of the data taken as it stands.
            line_end = CRLF
        before, after = (LINE_END.sub(line_end, part) for part in (self.raw[:start], self.raw[stop:]))
        return before + data.replace(CRLF, line_end + self.indent) + after


def _find_spans(statement: Statement, command: Command) -> dict[str, Span]:
    raw, at, end = statement.raw, statement.word[1], statement.head_end
    spans: dict[str, Span] = {}
    if statement.wrapped:
        opening = list(itertools.islice(TOKEN.finditer(raw, 0, statement.word[0]), 4))
        height = opening[3 if statement.prefix else 1 :]
        if height:
            spans["line_height"] = height[0].span()
    if command.name.startswith("BARCODE ") and (match := TOKEN.search(raw, at, end)):
        spans["type"], at = match.span(), match.end()
    for parameter in command.parameters:
        if parameter.keyword or parameter.kind == "data":
            break
        if not (match := TOKEN.search(raw, at, end)):
            return spans
        _, at = spans[parameter.name] = match.span()
    is_block = statement.is_block
    if is_block or statement.body or not command.parameters or command.parameters[-1].kind != "data":
        _find_options(spans, raw, at, end, command)
    elif at < end:
        spans[command.parameters[-1].name] = (at + 1, end)
    if statement.body:
        spans["data"] = statement.body
        if is_block and command.kind == "barcode":
            _trim_barcode_data(spans, statement, command)
    return spans


def _find_options(spans: dict[str, Span], raw: bytes, at: int, end: int, command: Command) -> None:
    options = {each.keyword: each.name for each in command.parameters if each.keyword}
    tokens = list(itertools.islice(TOKEN.finditer(raw, at, end), 32))
    if options and tokens and all(token[0].isdigit() for token in tokens):
        # Real files leave the keywords out: B QR 50 0 2 6.
        spans.update(zip(options.values(), (token.span() for token in tokens), strict=False))
        spans["bare"] = tokens[0].span()
        return
    while tokens:
        token = tokens.pop(0)
        keyword = token[0].upper().decode("latin-1")
        name = options.get(keyword) or options.get(KEYWORD_ALIASES.get(keyword, ""))
        if name and tokens:
            spans[name] = tokens.pop(0).span()
        else:
            spans.setdefault("extra", (token.start(), end))


def _trim_barcode_data(spans: dict[str, Span], statement: Statement, command: Command) -> None:
    """Blank lines round the data are a template's spacing. Where lines end in CR LF, every byte is data."""
    raw, (start, end) = statement.raw, spans["data"]
    data = raw[start:end]
    prefix = _QR_PREFIX.match(raw, start, end) if command.layout == "qr" else None
    is_spaced = statement.own_line_end != CRLF or (prefix is not None and data.startswith(CRLF))
    if is_spaced and data.strip(b"\r\n"):
        start, end = end - len(data.lstrip(b"\r\n")), start + len(data.rstrip(b"\r\n"))
    if prefix:
        spans["prefix"], start = prefix.span(1), prefix.end()
    spans["data"] = (start, end)
