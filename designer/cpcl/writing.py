"""Write tokens and statements in the file's own units, spelling, encoding and line ends."""

import re
from collections.abc import Mapping
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.declarations import Command, Framing, Parameter
from designer.cpcl.commands.table import BY_SPELLING
from designer.cpcl.model.arguments import name_of, out_of_range
from designer.cpcl.model.state import State
from designer.cpcl.syntax.numbers import read_number, write_length
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.statement import Statement
from designer.printers import charsets

_LINE_BREAK = re.compile(r"\r\n|[\r\n]")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_ENDING_LINE = re.compile(r"[ \t]*(?:!(?!<)|(?:PRINT|POPRINT|END|ABORT)[ \t]*$)", re.IGNORECASE)
_INLINE_COMMAND = re.compile(r"!\s*U1", re.IGNORECASE)


def read_back(raw: bytes, context: int, like: Statement | None = None) -> Statement:
    """The statement that `raw` is. If it reads as anything but one statement, text has leaked into commands."""
    statement = Parser(raw).read(0, context)
    if len(statement.raw) != len(raw) or (statement.unfinished and not (like and like.unfinished)):
        raise DesignerError(msg("The printer would take a line of this data for a command."), "bad-parameter")
    if like:
        statement.uid = like.uid
    return statement


def encode(text: str, state: State) -> bytes:
    codec = state.file_codec
    for candidate in (text, charsets.as_sent(text, state.country)):
        try:
            return candidate.encode(codec, "surrogateescape")
        except UnicodeEncodeError as error:
            letters = error.object[error.start : error.end][:12]
    reason = msg(
        "The file's encoding, {encoding}, has no “{text}”. Convert the file to UTF-8 in the label settings.",
        encoding=codec,
        text=letters,
    )
    raise DesignerError(reason, "unencodable")


def has_lines(text: str) -> bool:
    return bool(_LINE_BREAK.search(text))


def reads_as_command(line: str) -> bool:
    """A command's word with as many numbers as it needs, which an address such as "B Block" is not."""
    word, *rest = line.split() or [""]
    command = BY_SPELLING.get(word.encode("utf-8", "replace"))
    if command is None:
        return False
    needed = sum(not each.optional and each.kind not in ("data", "word") for each in command.parameters)
    return bool(command.terminators) or sum(read_number(each)[1] for each in rest) >= min(needed, 2)


def refuse_commands(text: str, is_block: bool, already: str = "") -> None:
    """Refuse data that a printer could take for commands. Lines that the file has `already` are its own affair."""
    known = set(_LINE_BREAK.split(already))
    for number, line in enumerate(_LINE_BREAK.split(text)):
        ends_block = is_block and (_ENDING_LINE.match(line) or (number > 0 and reads_as_command(line)))
        if line not in known and (ends_block or _INLINE_COMMAND.search(line)):
            raise DesignerError(msg("The printer would take “{text}” for a command.", text=line), "bad-parameter")


def write_data(command: Command, text: str, state: State, between_lines: bytes | None) -> bytes:
    """`between_lines` is None where the command takes a single line."""
    lines = _LINE_BREAK.split(text)
    if len(lines) > 1 and between_lines is None:
        raise DesignerError(msg("This data must be a single line."), "bad-parameter")
    if command.kind == "text" and _CONTROL.search(text):
        raise DesignerError(msg("Text can't hold control characters."), "bad-parameter")
    return (between_lines or b"").join(encode(line, state) for line in lines)


def write_value(command: Command, parameter: Parameter, value: Any, state: State) -> bytes:
    if parameter.kind == "word":
        text = str(value)
        if not re.fullmatch(r"[^\s\x00-\x1f]+", text) or (parameter.choices and text.upper() not in parameter.choices):
            raise DesignerError(
                msg("{command} has no {name} “{text}”.", command=command.name, name=name_of(parameter), text=text),
                "bad-parameter",
            )
        return encode(text, state)
    if not parameter.allows(number := round(value)):
        raise DesignerError(out_of_range(command, parameter, number), "bad-parameter")
    return (write_length(number, state.dots_per_unit) if parameter.kind == "length" else str(number)).encode()


def spelling_for(command: Command, angle: int, like: str = "") -> bytes:
    """The spelling of that angle nearest in style to `like`: long or short, upper or lower case."""
    fitting = [name for name in command.names if command.spellings.get(name, 0) == angle % 360]
    if not fitting:
        raise DesignerError(msg("{command} can't be turned by {angle} degrees.", command=command.name, angle=angle))

    def stem(name: str) -> str:
        return name.upper().removeprefix("V").rstrip("0123456789")

    name = next((name for name in fitting if stem(name) == stem(like)), fitting[0])
    return (name.lower() if like.islower() else name).encode()


def _missing_tokens(statement: Statement, tokens: Mapping[str, bytes], line_end: bytes) -> list[tuple[int, int, bytes]]:
    """Insertions for parameters that the statement lacks, with defaults for those before them."""
    command, spans, at = statement.command, statement.spans, statement.head_end
    assert command is not None
    lacking = [each for each in command.parameters if each.name not in spans]
    needed = [each for each in lacking if each.name in tokens]
    insertions = []
    if "bare" in spans and any(each.keyword for each in needed):
        present = [each for each in command.parameters if each.keyword and each.name in spans]
        insertions += [(spans[each.name][0],) * 2 + (each.keyword.encode() + b" ",) for each in present]
    if needed:
        for parameter in lacking[: lacking.index(needed[-1]) + 1]:
            token = tokens.get(parameter.name)
            if parameter.keyword:
                text = b" %b %b" % (parameter.keyword.encode(), token) if token else b""
            elif parameter.kind == "data" and (statement.wrapped or command.terminators):
                text = line_end + tokens.get("prefix", b"") + (token or b"")
            else:
                text = b" " + (token if token is not None else str(parameter.default or 0).encode())
            insertions.append((at, at, text))
    if "line_height" in tokens and "line_height" not in spans:
        opening_end = len(statement.raw.splitlines()[0].rstrip())
        insertions.append((opening_end, opening_end, b" " + tokens["line_height"]))
    if "prefix" in tokens and "prefix" not in spans and "data" in spans:
        insertions.append((spans["data"][0], spans["data"][0], tokens["prefix"]))
    return insertions


def rewrite(statement: Statement, tokens: Mapping[str, bytes], line_end: bytes) -> Statement:
    """The statement with some tokens replaced. "command" names its command word."""
    spans = {"command": statement.word, **statement.spans}
    splices = [(*spans[name], token) for name, token in tokens.items() if name in spans]
    if len(splices) < len(tokens):
        splices = _missing_tokens(statement, tokens, line_end) + splices
    pieces, at = [], 0
    for start, end, token in sorted(splices, key=lambda splice: splice[:2]):
        pieces += [statement.raw[at:start], token]
        at = end
    raw = b"".join(pieces) + statement.raw[at:]
    return statement if raw == statement.raw else read_back(raw, statement.before, statement)


def prefix_names(command: Command) -> tuple[str, ...]:
    """The values that stand at the start of a command's data."""
    return ("level", "mask", "mode") if command.layout == "qr" else ()


def qr_prefix(values: Mapping[str, Any]) -> bytes:
    prefix = f"{values.get('level', 'M')}{values.get('mask', '')}{values.get('mode', 'A')},"
    if not re.fullmatch("[HQML][0-8]?[AM],", prefix):
        raise DesignerError(msg("QR data must start with a level, a mode and a comma, as in MA,text."), "bad-parameter")
    return prefix.encode()


def compose(command: Command, values: Mapping[str, Any], state: State, line_end: bytes, like: str = "") -> bytes:
    """A whole new statement, without its closing line end. Picture data is given as bytes."""
    words = [spelling_for(command, values.get("angle", 0), like), *command.name.encode().split()[1:]]
    for parameter in command.parameters:
        if parameter.kind != "data" and (parameter.name in values or not parameter.optional):
            token = write_value(command, parameter, values.get(parameter.name, parameter.default), state)
            words += [parameter.keyword.encode(), token] if parameter.keyword else [token]
    head, data = b" ".join(words), values.get("data", "")
    if not (tail := command.parameter("data")) or (tail.optional and not data):
        return head
    if isinstance(data, bytes):
        written = data.hex().upper().encode() if command.framing is Framing.HEX else data
        return head + command.before_data + written
    if command.terminators:
        prefix = qr_prefix(values) if prefix_names(command) else b""
        return line_end.join(
            [head, prefix + write_data(command, data, state, line_end), command.terminators[0].encode()]
        )
    return head + b" " + write_data(command, data, state, None)


def wrap_in_multiline(statement: Statement, line_height: bytes, line_end: bytes) -> Statement:
    """A text command as a MULTILINE block that holds the same text."""
    indent, data = statement.indent, statement.token("data") or b""
    head = statement.raw[: statement.spans["y"][1]]
    opening, closing = (
        (b"ML", b"ENDML") if len(statement.spelling.rstrip("0123456789")) < 4 else (b"MULTILINE", b"ENDMULTILINE")
    )
    lines = [b"%b%b %b" % (indent, opening, line_height), head, indent + data, indent + closing]
    return read_back(line_end.join(lines) + statement.line_end, statement.before, statement)
