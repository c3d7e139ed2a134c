"""One statement as a printer needs it, which is also how the preview read it."""

import re
from collections.abc import Sequence

from designer.base.limits import BITMAP_BYTES
from designer.base.messages import DesignerError, at_line, msg
from designer.cpcl.commands.declarations import Framing
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.interpret.causes import root_causes
from designer.cpcl.interpret.diagnostics import fields_end, keywords
from designer.cpcl.interpret.receipts import ESCAPE
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.parser import SET_MARK, Parser
from designer.cpcl.syntax.statement import CRLF, IN_LABEL_OR_UTILITY, LINE_END, Context, Kind, Statement, session_mark
from designer.cpcl.types.barcodes import encode_data
from designer.cpcl.types.lettering import unencodable
from designer.printers import charsets

__all__ = ["CRLF", "as_sent", "encode_text", "in_capitals", "refuse_run_together", "tidy", "transcode"]

# Control characters that mean nothing in a receipt's text.
_BINARY = re.compile(rb"[\x00-\x06\x0e-\x1a\x1c\x1e\x1f]")
_ESCAPE = re.compile(ESCAPE.encode(), re.DOTALL)
_INDENT = re.compile(rb"(?m)^(?:\xef\xbb\xbf)?[\0 \t]*")


def _declared_bytes(statement: Statement) -> int | None:
    width, height = statement.token("width") or b"", statement.token("height") or b""
    size = int(width) * int(height) if width.isdigit() and height.isdigit() and len(width + height) < 20 else None
    return size if size and size <= BITMAP_BYTES else None


def _binary_data(statement: Statement, line: int) -> bytes:
    data = statement.token("data") or b""
    if not statement.unfinished:
        return data
    if statement.command and statement.command.framing is Framing.BYTES:
        return data.ljust(_declared_bytes(statement) or 0, b"\0")
    raise DesignerError(msg("The file ends in the middle of the data on line {line}.", line=line), "bad-parameter")


def _block_data(statement: Statement, raw: bytes) -> bytes:
    assert statement.command is not None
    terminator = (MULTILINE if statement.wrapped else statement.command).terminators[0].encode()
    if not statement.unfinished:
        terminator = raw[: statement.end].split()[-1].lstrip(b"\0")
    if "data" not in statement.spans:
        return CRLF + terminator
    start, stop = statement.spans.get("prefix", (0, 0))
    # MULTILINE's first line may stand on its command's own.
    opening = b" " if raw[statement.head_end] in b" \t" else CRLF
    return opening + raw[start:stop] + statement.barcode_data() + CRLF + terminator


def in_capitals(statement: Statement) -> bytes:
    raw = bytearray(statement.raw)
    for start, end in keywords(statement):
        raw[start:end] = raw[start:end].upper()
    return bytes(raw)


def _command_bytes(statement: Statement, line: int) -> bytes:
    command, raw, split = statement.command, in_capitals(statement), fields_end(statement)
    assert command is not None
    head = _INDENT.sub(b"", LINE_END.sub(CRLF, raw[:split])).replace(b"\t", b" ")
    if statement.lacks_mark:
        head = session_mark(statement.before) + b" " + b" ".join(raw[statement.word[1] : split].split())
    elif statement.starts_with_mark and head[1:2] != b" ":
        head = head[:1] + b" " + head[1:]
    if statement.body and statement.binary:
        between = raw[split : statement.body[0]].replace(b"\t", b" ")
        return head + LINE_END.sub(CRLF, between) + _binary_data(statement, line)
    if statement.wrapped or command.terminators:
        return head + _block_data(statement, raw)
    data = raw[split : statement.end]
    if command.framing is Framing.HEX and (size := _declared_bytes(statement)) and data:
        data = data.translate(None, b" \t\r\n")[: 2 * size].ljust(2 * size, b"0")
    return head + data


def tidy(statement: Statement, line: int, line_end: bytes = CRLF) -> Statement:
    """The statement in capitals, unindented, closed and with CR LF ends. Its encoding is still the file's."""
    if statement.kind is Kind.BLANK:
        raw = LINE_END.sub(CRLF, statement.raw)
    else:
        raw = (_command_bytes(statement, line) if statement.command else statement.raw[: statement.end]) + line_end
    if raw == statement.raw:
        return statement
    tidied = Parser(raw).read(0, statement.before & ~int(Context.SKIP_TO_LF))
    if len(tidied.raw) != len(raw):
        # Only odd input reads differently once tidied; it goes out whole, as plain text.
        tidied = Statement(Kind.UNKNOWN, None, statement.before)
        tidied.raw, tidied.end = raw, len(raw)
    return tidied


def _shares_its_line(statement: Statement, following: Statement | None) -> bool:
    if statement.line_end or following is None or following.kind is Kind.PADDING:
        return False
    return statement.kind is not Kind.BLANK and not statement.unfinished


def _refuse_unframed_binary(statement: Statement, line: int) -> None:
    """Outside a label, nothing says where unknown binary data ends, so its line ends can't be told from the file's."""
    is_unframed = statement.kind in (Kind.TEXT, Kind.UNKNOWN, Kind.DATA) and not statement.binary
    if is_unframed and statement.line_end not in (CRLF, b"") and _BINARY.search(_ESCAPE.sub(b"", statement.raw)):
        reason = msg(
            "Line {line} seems to hold binary data, which Send could damage. Send the file unchanged, with --raw.",
            line=line,
        )
        raise DesignerError(reason, "unknown-command")


def refuse_run_together(statements: Sequence[Statement], state: State, first_line: int = 1) -> None:
    """A printer would wait for the line ends, and we can only guess where they belong."""
    for cause in root_causes(statements, state):
        if cause.severity == "error":
            reason = msg(
                "{cause} Split the lines in the window, or send the file as it is with --raw.", cause=cause.reason
            )
            raise DesignerError(at_line(first_line - 1 + cause.line, reason), cause.code)


def as_sent(statement: Statement, following: Statement | None, line: int, prints_loose_text: bool) -> Statement | None:
    """The statement tidied for its place in a job, or None if it is left out."""
    if statement.kind is Kind.PADDING or notes.is_note(statement.raw[:64]):
        return None
    if (
        statement.kind in (Kind.TEXT, Kind.BLANK)
        and not statement.before & IN_LABEL_OR_UTILITY
        and not prints_loose_text
    ):
        # The labels after it rely on the escape that changes how they start.
        escape = SET_MARK.search(statement.raw)
        return escape and Parser(escape[0] + CRLF * bool(statement.line_end)).read(0, statement.before)
    _refuse_unframed_binary(statement, line)
    return tidy(statement, line, b"" if _shares_its_line(statement, following) else CRLF)


def encode_text(text: str, state: State) -> bytes:
    if problem := unencodable(state, text):
        reason = msg("{cause} Choose an encoding that can, or print exactly as previewed.", cause=problem.reason)
        raise DesignerError(reason, problem.code)
    return charsets.as_sent(text, state.country).encode(state.wire_codec, "surrogateescape")


def _recoded_barcode(raw: bytes, state: State, line: int) -> bytes:
    try:
        return raw if state.barcode_codec == state.file_codec else encode_data(state.decode(raw), state)
    except DesignerError as error:
        raise DesignerError(at_line(line, error.reason), error.code) from error


def transcode(statement: Statement, raw: bytes, state: State, line: int) -> bytes:
    """`raw`, all or a part of the statement, in the printer's encoding. Pictures keep their bytes."""
    kind = statement.command.kind if statement.command else None
    if raw.isascii() or statement.binary or kind == "image" or statement.before & Context.FILE:
        return raw
    if kind == "barcode":
        return _recoded_barcode(raw, state, line)
    if state.file_codec == state.wire_codec and state.country == "USA":
        return raw
    text = state.decode(raw)
    # Shift-JIS and Big5 have two codes for some letters, and a printer may know only the file's.
    if state.file_codec == state.wire_codec and charsets.as_sent(text, state.country) == text:
        return raw
    try:
        return encode_text(text, state)
    except DesignerError as error:
        if kind == "text" or statement.kind in (Kind.TEXT, Kind.DATA):
            raise DesignerError(at_line(line, error.reason), error.code) from error
        return raw
