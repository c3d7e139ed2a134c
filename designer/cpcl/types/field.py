"""What every layout works with: one command's arguments, its justification, and the parts it yields."""

from designer.base.messages import Message, Severity
from designer.base.moved import formerly
from designer.cpcl.commands.declarations import Fidelity
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds, Missing, Part, Shape


class Field:
    """Parts are placed in the command's upright frame, whose origin is (x, y)."""

    def __init__(self, arguments: Arguments, counted: int = 0) -> None:
        self.arguments = arguments
        self.values = arguments.values
        self.state = arguments.state
        self.profile = arguments.state.profile
        self.command = arguments.command
        self.counted = counted
        self.angle = arguments.statement.angle
        self.x: int = self.values["x"]
        self.y: int = self.values["y"]
        self.fidelity: Fidelity = self.command.fidelity
        self.parts: list[Part] = []
        self.data: str | None = arguments.written.get("data", "") if self.command.kind in ("text", "barcode") else None
        self.printed: str | None = None
        self.payload: bytes | None = None
        self.pattern = 100
        self.shade = 0
        self.axis = self._justified_axis()

    def _justified_axis(self) -> str:
        justified = self.profile.justified_kinds
        if self.command.kind not in justified and self.command.name not in justified:
            return ""
        if self.angle % 180 == 0:
            return "x"
        return "y" if self.command.kind != "text" or self.profile.justifies_turned_text else ""

    def shift(self, length: int) -> int:
        """How far along the upright frame CENTER or RIGHT moves something `length` long."""
        side, end = self.state.justify
        if side == "LEFT" or not self.axis:
            return 0
        anchor = self.x if self.axis == "x" else self.y
        if self.axis == "x":
            end = end or self.state.page_width
        if side == "CENTER":
            start = anchor + (end - anchor - length) // 2
        else:
            start = end - length if self.axis == "x" else end
        return start - anchor if self.angle in (0, 270) else anchor - length - start

    def add(self, x: int, y: int, width: int, height: int, shape: Shape) -> None:
        self.parts.append(Part(Bounds(x, y, width, height), shape))

    def add_justified(self, width: int, height: int, shape: Shape) -> None:
        self.add(self.shift(width), 0, width, height, shape)

    @formerly(note="reason")
    def approximate(self, severity: Severity, code: str, reason: Message) -> None:
        self.fidelity = "approximate"
        self.arguments.report(severity, code, reason)

    def placeholder(self, width: int, height: int) -> None:
        self.fidelity = "approximate"
        self.add_justified(width, height, Missing())

    def counted_data(self) -> str:
        return counted_on(self.values["data"], self.counted)


def counted_on(text: str, amount: int) -> str:
    """The text with its closing number stepped, as by COUNT. It keeps its leading zeros and does not pass through 0."""
    if not amount or not (found := closing_number(text)):
        return text
    start, stop, is_negative = found
    number = max(0, int(text[start:stop]) + (-amount if is_negative else amount))
    return f"{text[:start]}{number:0{stop - start}d}{text[stop:]}"


def closing_number(text: str) -> tuple[int, int, bool] | None:
    """Where the digits that COUNT steps start and stop, and whether they have a minus sign."""
    kept = text.rstrip(" ")
    digits = len(kept[-20:]) - len(kept[-20:].rstrip("0123456789"))
    head = kept[: len(kept) - digits]
    # A dash after a letter or digit is part of a name, as in BOX-001, not a sign.
    return (len(head), len(kept), head.endswith("-") and not head[-2:-1].strip()) if digits else None
