"""Fill variables into a job. A value is always text: it is refused where it could become a command."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from designer.cpcl import placeholders
from designer.cpcl.declarations import Framing
from designer.cpcl.drawing_commands import MULTILINE
from designer.cpcl.messages import DesignerError, Message, msg
from designer.cpcl.numbers import read_number
from designer.cpcl.parser import Parser
from designer.cpcl.state import State
from designer.cpcl.statement import Context, Kind, Span, Statement
from designer.jobs.wire import encode_text, transcode

# GS separates the fields of a GS1 barcode, so barcodes may hold that one.
_CONTROL = re.compile(r"[\x00-\x1f\x7f]")
_CONTROL_BUT_GS = re.compile(r"[\x00-\x1c\x1e\x1f\x7f]")
_ACTIVE_ANYWHERE = re.compile(rb"!\s*(?:<|U1)", re.IGNORECASE)
_COMMAND_LINE = re.compile(rb"(?im)^[ \t]*(?:!|(?:PRINT|POPRINT|END|ABORT)[ \t]*\r?$)")


class Slot(NamedTuple):
    name: str
    written: bytes
    # "data", "word" or "number".
    kind: str


def _refusal(name: str, reason: Message) -> DesignerError:
    return DesignerError(
        msg("The value of {name} can't be printed: {reason}", name=name, reason=reason), "unsafe-value"
    )


class Slots:
    """One statement of a job, as fixed bytes with slots between them."""

    def __init__(self, statement: Statement, state: State, line: int, pieces: list[bytes | Slot]) -> None:
        self.statement, self.state, self.line, self.pieces = statement, state, line, pieces
        command = statement.command
        self._is_barcode = command is not None and command.kind == "barcode"
        self._is_manual_qr = (statement.token("prefix") or b"")[-2:-1] == b"M"
        # Where a value can start a line, or be a whole one, it could pass for a command.
        self._has_own_lines = command is None or statement.wrapped or bool(command.terminators)
        self._names = ", ".join(dict.fromkeys(piece.name for piece in pieces if isinstance(piece, Slot)))
        self._data_is_slots = self._is_barcode and not _fixed_data(statement, state)

    def fill(self, values: Mapping[str, str]) -> bytes:
        filled = [piece if isinstance(piece, bytes) else self._value(piece, values) for piece in self.pieces]
        raw = b"".join(filled)
        if self._data_is_slots and not any(
            value.strip()
            for piece, value in zip(self.pieces, filled, strict=True)
            if isinstance(piece, Slot) and piece.kind == "data"
        ):
            # A printer takes the next command for the data of an empty barcode.
            raise _refusal(self._names, msg("The barcode has no data."))
        if (b"!" in raw and self._gains(_ACTIVE_ANYWHERE, raw)) or (self._has_own_lines and not self._reads_back(raw)):
            raise _refusal(self._names, msg("The printer would take it for a command."))
        return raw

    def _gains(self, pattern: re.Pattern[bytes], raw: bytes) -> bool:
        found = len(pattern.findall(raw))
        return found > 0 and found > len(pattern.findall(self.statement.raw))

    def _reads_back(self, raw: bytes) -> bool:
        if self._gains(_COMMAND_LINE, raw):
            return False
        if self.statement.command is None:
            return not raw.lstrip().startswith(b";@designer")
        again = Parser(raw).read(0, self.statement.before)
        return len(again.raw) == len(raw) and not again.unfinished

    def _value(self, slot: Slot, values: Mapping[str, str]) -> bytes:
        value = values.get(slot.name)
        if value is None:
            return slot.written
        if (_CONTROL_BUT_GS if self._is_barcode else _CONTROL).search(value):
            raise _refusal(slot.name, msg("It holds a line end or a control character."))
        if slot.kind == "number" and not read_number(value := value.strip())[1]:
            raise _refusal(slot.name, msg("“{text}” is not a number.", text=value))
        if slot.kind == "word" and value.split() != [value]:
            raise _refusal(slot.name, msg("It must be one word."))
        if self._is_manual_qr and "," in value:
            raise _refusal(slot.name, msg("A comma would start a new segment of this manual-mode QR code."))
        if value.isascii():
            return value.encode()
        if not self._is_barcode:
            return encode_text(value, self.state, self.line)
        try:
            return value.encode(self.state.file_codec, "surrogateescape")
        except UnicodeEncodeError:
            return value.encode("utf-8", "replace")


def _fixed_data(statement: Statement, state: State) -> str:
    text = state.decode(statement.token("data") or b"")
    return placeholders.fill(text, list(placeholders.find(text, state.setup.plain)), lambda _: "").strip()


def _fillable(statement: Statement) -> list[tuple[Span, str]]:
    """Where variables are recognised, as in the preview, and what each place takes."""
    command = statement.command
    if command is None:
        is_text = statement.kind is Kind.TEXT or (statement.kind is Kind.DATA and not statement.before & Context.FILE)
        return [((0, statement.end), "data")] if is_text else []
    places = []
    for parameter in (*MULTILINE.parameters, *command.parameters):
        is_picture = command.kind == "image" and (statement.binary or command.framing is not Framing.PCX)
        if (span := statement.spans.get(parameter.name)) and not (parameter.kind == "data" and is_picture):
            places.append((span, parameter.kind if parameter.kind in ("data", "word") else "number"))
    return sorted(places)


def make_slots(statement: Statement, state: State, line: int, keeps_fields: bool) -> Slots | None:
    """The statement's slots, if it has variables. A stored format keeps its fields for the printer to fill."""
    if not placeholders.HINT.search(statement.text_bytes):
        return None
    pieces: list[bytes | Slot] = []
    at, field = 0, 1 if statement.name == "!" else state.next_field

    def fixed(raw: bytes) -> bytes:
        return transcode(statement, raw, state, line)

    for (start, end), kind in _fillable(statement):
        text = state.decode(statement.raw[start:end])
        for found in placeholders.find(text, state.setup.plain, field):
            is_field = found.written == placeholders.FORMAT_FIELD
            field += is_field
            if not (is_field and keeps_fields):
                left, right = (start + len(text[:to].encode(state.file_codec, "surrogateescape")) for to in found[:2])
                pieces += [
                    fixed(statement.raw[at:left]),
                    Slot(found.name, fixed(statement.raw[left:right]), kind),
                ]
                at = right
    return Slots(statement, state, line, [*pieces, fixed(statement.raw[at:])]) if pieces else None
