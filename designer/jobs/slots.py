"""Fill variables into a job. A value is always text: it is refused where it could become a command.

`jobs/export/rules.py` gives the same rules to exported source code.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple, Protocol

from designer.base.messages import DesignerError, Message, msg, unprintable_value
from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.computed.values import Values
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.framing import HEADER_PATTERN
from designer.cpcl.syntax.numbers import read_number
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.statement import Statement, session_mark
from designer.cpcl.types.barcodes import encode_data, misread_by_scanners
from designer.cpcl.types.lettering import changed_by_country
from designer.cpcl.writing import reads_as_command
from designer.jobs.variables import mentions
from designer.jobs.wire import CRLF, encode_text, transcode

_CONTROL = re.compile(r"[\x00-\x1f\x7f]")
# GS separates the fields of a GS1 barcode, so barcodes may hold that one.
_GS = "\x1d"
_ACTIVE_ANYWHERE = re.compile(rb"!\s*(?:<|U1)", re.IGNORECASE)
_COMMAND_LINE = re.compile(rb"(?im)^[ \t]*(?:!|(?:PRINT|POPRINT|END|ABORT)[ \t]*\r?$)")
# Outside a label, a session can open in the middle of a line, and so can one in ZPL.
_SESSION = re.compile(HEADER_PATTERN.pattern + rb"|\^XA|! ?(?:U|UTILITIES|DF|UF|DEFINE-\w+|USE-FORMAT|CISDF\w*)\b")
_PLAIN_WORDS = re.compile(r"[-\w ./:?=&%+]+")
# In these blocks each line has a syntax of its own, so a value can't add one.
_STRUCTURED = ("concat", "maxicode")


class Slot(NamedTuple):
    """The place of one variable in a statement."""

    name: str
    written: bytes
    # "data", "word" or "number".
    kind: str
    # A number that counts something, as against a length, which may have decimals.
    is_whole: bool = False


def _refusal(name: str, reason: Message, code: str = "unsafe-value") -> DesignerError:
    return DesignerError(unprintable_value(name, reason), code)


def _as_command(name: str) -> DesignerError:
    return _refusal(name, msg("The printer would take it for a command."))


def _has_control(name: str) -> DesignerError:
    return _refusal(name, msg("It holds a line end or a control character."))


def _number(slot: Slot, text: str) -> str:
    number, is_well_formed = read_number(text)
    if not is_well_formed:
        raise _refusal(slot.name, msg("“{text}” is not a number.", text=text))
    if slot.is_whole and number != int(number):
        raise _refusal(slot.name, msg("“{text}” is not a whole number.", text=text))
    # Spreadsheets write 2 as 2.0.
    return str(int(number)) if slot.is_whole and "." in text else text


def _is_whole_qr_data(pieces: list[bytes | Slot]) -> bool:
    """Whether the one slot is all the data of a QR code in automatic mode, and so can't start a line."""
    match pieces:
        case [bytes(before), Slot(kind="data"), bytes(after)]:
            return before.endswith(b"A,") and after.startswith(CRLF)
    return False


class Fillable(Protocol):
    """A part of a job that depends on the values of `names`."""

    names: list[str]

    def fill(self, values: Mapping[str, str]) -> bytes: ...


Piece = bytes | Fillable


class Slots:
    """One statement of a job, as fixed bytes with slots between them."""

    def __init__(self, statement: Statement, state: State, pieces: list[bytes | Slot]) -> None:
        self.statement, self.state, self.pieces = statement, state, pieces
        self.slots = [piece for piece in pieces if isinstance(piece, Slot)]
        command = statement.command
        # A Sewoo can be told to take another byte for "!".
        self._mark = session_mark(statement.before)
        self.names = list(dict.fromkeys(slot.name for slot in self.slots))
        self._listed = ", ".join(self.names)
        # Why the printer could not fill these slots itself, in a stored format.
        self.unstorable: Message | None = None
        self._is_barcode = command is not None and command.kind == "barcode"
        # Finds characters that would not come out as they were given.
        is_text, is_linear = not command or command.kind == "text", command and command.layout == "linear"
        self._changed = changed_by_country if is_text else misread_by_scanners if is_linear else None
        self._is_manual_qr = (statement.token("prefix") or b"")[-2:-1] == b"M"
        self._is_quoted = statement.role is Role.UTILITY
        self.terminators = MULTILINE.terminators if statement.wrapped else command.terminators if command else ()
        self.takes_lines = bool(command and self.terminators and command.layout not in _STRUCTURED)
        self._needs_data = self._is_barcode and not _fixed_data(statement, state)
        self._needs_data &= any(slot.kind == "data" for slot in self.slots)
        # A value that starts a line could pass for a command, and a parameter could make the command another.
        self._can_reframe = not command or bool(self.terminators) or any(each.kind != "data" for each in self.slots)
        self._is_whole_qr_data = self._is_barcode and _is_whole_qr_data(pieces)

    def fill(self, values: Mapping[str, str]) -> bytes:
        raw = b"".join([piece if isinstance(piece, bytes) else self._value(piece, values) for piece in self.pieces])
        if self._needs_data and not any(
            values.get(each.name, "?").strip() for each in self.slots if each.kind == "data"
        ):
            # A printer takes the next command for the data of an empty barcode.
            raise _refusal(self._listed, msg("The barcode has no data."))
        if ((b"!" in raw or self._mark in raw) and self._gains(_ACTIVE_ANYWHERE, raw)) or (
            self._may_reframe(values) and not self._reads_back(raw)
        ):
            raise _as_command(self._listed)
        return raw

    def as_format(self, fixed: Mapping[str, str] | None = None) -> bytes:
        """The statement with a format field in each slot, but for those that have a value in `fixed`."""

        def written(slot: Slot) -> bytes:
            return self._value(slot, fixed) if fixed and slot.name in fixed else placeholders.FORMAT_FIELD.encode()

        if fixed:
            self.fill(fixed)
        return b"".join([piece if isinstance(piece, bytes) else written(piece) for piece in self.pieces])

    def field_lines(self, values: Mapping[str, str]) -> bytes:
        """What follows ! UF for the fields of `as_format`."""
        self.fill(values)
        lines = [self._value(slot, values) for slot in self.slots]
        for slot, line in zip(self.slots, lines, strict=True):
            if CRLF in line:
                raise _has_control(slot.name)
            seen = self._unmarked(line)
            if _COMMAND_LINE.match(seen) or _SESSION.search(seen) or slot.written != line == b"\\\\":
                raise _as_command(slot.name)
        return CRLF.join([*lines, b""])

    def _may_reframe(self, values: Mapping[str, str]) -> bool:
        """Reading the statement again is slow, and plain words in a QR code don't need it."""
        if not (self._can_reframe and self._is_whole_qr_data):
            return self._can_reframe
        text = values.get(self.names[0], "")
        return not _PLAIN_WORDS.fullmatch(text) or "END" in text.upper()

    def _unmarked(self, raw: bytes) -> bytes:
        return raw.replace(self._mark, b"!")

    def _gains(self, pattern: re.Pattern[bytes], raw: bytes) -> bool:
        found = len(pattern.findall(self._unmarked(raw)))
        return found > 0 and found > len(pattern.findall(self._unmarked(self.statement.raw)))

    def _reads_back(self, raw: bytes) -> bool:
        if self._gains(_COMMAND_LINE, raw):
            return False
        if self.statement.command is None:
            return not self._gains(_SESSION, raw) and not raw.lstrip().startswith(b";@designer")
        again = Parser(raw).read(0, self.statement.before)
        same_framing = again.command is self.statement.command and again.binary == self.statement.binary
        return same_framing and len(again.raw) == len(raw) and not again.unfinished

    def _value(self, slot: Slot, values: Mapping[str, str]) -> bytes:
        value = values.get(slot.name)
        if value is None:
            return slot.written
        if not value.isprintable():
            self._check_controls(slot, value)
        if slot.kind == "number":
            value = _number(slot, value.strip())
        if slot.kind == "word" and value.split() != [value]:
            raise _refusal(slot.name, msg("It must be one word."))
        if self._is_manual_qr and "," in value:
            raise _refusal(slot.name, msg("A comma would start a new segment of this manual-mode QR code."))
        if (self._is_quoted and '"' in value) or any(map(value.__contains__, self.terminators)):
            raise _as_command(slot.name)
        if self._changed and (problem := self._changed(slot.name, value, self.state)):
            raise DesignerError(problem.reason, problem.code)
        return self._encoded(slot, value).replace(b"\n", CRLF)

    def _check_controls(self, slot: Slot, value: str) -> None:
        allowed = (_GS if self._is_barcode else "") + ("\n" if self.takes_lines else "")
        if set(_CONTROL.findall(value)).difference(allowed if slot.kind == "data" else ""):
            raise _has_control(slot.name)
        if any(map(reads_as_command, value.split("\n")[1:])):
            raise _as_command(slot.name)

    def _encoded(self, slot: Slot, value: str) -> bytes:
        if value.isascii():
            return value.encode()
        try:
            return encode_data(value, self.state) if self._is_barcode else encode_text(value, self.state)
        except DesignerError as error:
            raise _refusal(slot.name, error.reason, error.code) from error


def _fixed_data(statement: Statement, state: State) -> str:
    text = state.decode(statement.token("data") or b"")
    return placeholders.filled(text, state.setup.plain, lambda _: "").strip()


def _is_whole(statement: Statement, at: int) -> bool:
    parameters = statement.command.parameters if statement.command else ()
    spans = (statement.spans.get(each.name) for each in parameters if each.kind == "integer")
    return any(span and span[0] <= at < span[1] for span in spans)


def prepare(statement: Statement, state: State, line: int, keeps_fields: bool = False) -> bytes | Slots:
    """A tidied statement in the printer's encoding, with slots if it has variables.

    A stored format keeps its fields for the printer to fill.
    """

    def fixed(start: int, end: int | None) -> bytes:
        return transcode(statement, statement.raw[start:end], state, line)

    pieces: list[bytes | Slot] = []
    at = 0
    for (start, end), name, written, kind in mentions(statement, state):
        if not (keeps_fields and written == placeholders.FORMAT_FIELD):
            # A name is only sent where it has no value, so the printer need not be able to encode it.
            spelled = statement.raw[start:end]
            if not spelled.isascii():
                spelled = written.encode(state.wire_codec, "replace")
            pieces += [fixed(at, start), Slot(name, spelled, kind, _is_whole(statement, start))]
            at = end
    return Slots(statement, state, [*pieces, fixed(at, None)]) if pieces else fixed(0, None)


def filled(piece: Piece, values: Mapping[str, str]) -> bytes:
    if isinstance(piece, bytes):
        return piece
    if isinstance(values, Values):
        values.require(piece.names)
    return piece.fill(values)
