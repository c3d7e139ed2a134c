"""A ZPL field: what the commands up to ^FS say of one text, barcode or graphic, and where that puts it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from designer.base.messages import Message
from designer.cpcl.groups.keys import LONGEST_TEXT
from designer.importers.fitting import Transform
from designer.importers.model import Area, Element, PageVariable, Parts
from designer.importers.zpl.commands import ZplCommand
from designer.importers.zpl.fonts import ZplFont

# ZPL's orientations, as counter-clockwise angles.
ANGLES = {"N": 0, "R": 270, "I": 180, "B": 90}
# A printer steps the last number in the data, of up to twelve digits.
_LAST_NUMBER = re.compile(r"[0-9]{1,12}(?=[^0-9]*\Z)")


class Block(NamedTuple):
    """The frame that ^FB or ^TB wraps text in."""

    width: int
    lines: int
    spacing: int = 0
    justification: str = "L"
    indent: int = 0
    # ^FB prints the lines that are too many on top of the last, and ^TB drops them.
    overprints: bool = True


class Serial(NamedTuple):
    """How ^SN or ^SF steps a field."""

    step: int
    keeps_zeros: bool
    # The characters at the end that ^SF's mask passes over.
    skipped: int = 0


class Drawn(NamedTuple):
    """A field's elements, upright, in a box from (0, 0). `baseline` is the depth of the point that ^FT places."""

    elements: Sequence[Element]
    width: float
    height: float
    baseline: float
    angle: int = 0


@dataclass
class ZplField:
    """It is filled in by one command after another."""

    line: int = 0
    # None until ^FO or ^FT gives it.
    origin: tuple[float, float] | None = None
    is_typeset: bool = False
    is_right_justified: bool | None = None
    is_reversed: bool = False
    font: ZplFont | None = None
    angle: int | None = None
    letter_gap: int = 0
    block: Block | None = None
    hex_indicator: bytes = b""
    data: bytes | None = None
    # Its data came by ^FV, so it is gone from the next label even where ^MCN keeps the rest.
    is_cleared: bool = False
    barcode: ZplCommand | None = None
    graphic: Drawn | None = None
    is_symbol_font: bool = False
    # Its data goes into an RFID tag, and is not printed.
    is_for_tag: bool = False
    # The number and the name that ^FN gives it.
    number: int | None = None
    variable: str = ""
    serial: Serial | None = None
    # What does not come out as the source has it.
    losses: list[Message] = field(default_factory=list)

    def take(self, command: ZplCommand) -> None:
        data, self.is_cleared = command.data[:LONGEST_TEXT], command.name == "^FV"
        if self.hex_indicator:
            escape = re.escape(self.hex_indicator) + rb"([0-9A-Fa-f]{2})"
            data = re.sub(escape, lambda code: bytes.fromhex(code[1].decode()), data)
        self.data = data

    def parts(self, text: str) -> str | Parts:
        """The text with the field's variable or counter in it."""
        serial = self.serial
        if serial and serial.step and (number := _LAST_NUMBER.search(text, 0, len(text) - serial.skipped)):
            digits = number[0] if serial.keeps_zeros else str(int(number[0]))
            parts = text[: number.start()], PageVariable("serial", digits, serial.step), text[number.end() :]
            return tuple(filter(None, parts))
        return (PageVariable(self.variable, text),) if self.variable else text

    def transform(self, drawn: Drawn, origin: tuple[float, float]) -> Transform:
        """^FT places the start of the baseline, which turns with the field. ^FO places a corner of its turned box."""
        turn, (x, y) = Transform(drawn.angle), origin
        if self.is_typeset:
            left, top = turn.point(drawn.width if self.is_right_justified else 0, drawn.baseline)
        else:
            box = turn.area(Area(0, 0, drawn.width, drawn.height))
            left, top = box.right if self.is_right_justified else box.x, box.y
        return Transform(drawn.angle, 1, x - left, y - top)
