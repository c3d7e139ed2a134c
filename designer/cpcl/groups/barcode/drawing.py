"""The barcode recipe."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from designer.base.messages import DesignerError, phrase
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.encoders.escaped import escape
from designer.cpcl.groups import keys, symbols
from designer.cpcl.groups.barcode.commands import as_command, justified
from designer.cpcl.groups.barcode.design import LARGEST_MODULE, Encoded, SymbolDesign
from designer.cpcl.groups.ink import Ink
from designer.cpcl.groups.placement import Placement, outline
from designer.cpcl.groups.recipe import Drawing, Member, grown, turned_frame
from designer.cpcl.groups.text.filling import Wording
from designer.cpcl.groups.text.layout import Alignment, TextLine
from designer.cpcl.groups.text.printer_pen import PrinterPen
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.printers.fonts.choices import scaled_font
from designer.printers.profiles import Profile

_USUAL_MODULES = {"MAXICODE": 7, "QR": 6, "DATAMATRIX": 5, "AZTEC": 6}
_OPPOSITE = {"left": "right", "center": "center", "right": "left"}
_CONTROL = re.compile(r"[\x00-\x1f\x7f]")


@dataclass(frozen=True, kw_only=True)
class Barcode(SymbolDesign):
    """The recipe: it chooses between a command and dots, and resizes by whole modules."""

    kind = "barcode"
    title = phrase("Barcode")

    def draw(self, state: State, values: Mapping[str, str] | None = None) -> Drawing:
        values = {} if values is None else values
        found = list(placeholders.find(self.data, state.setup.plain, state.next_field))
        text = placeholders.fill(self.data, found, lambda name: self._as_data(values.get(name)))
        try:
            keys.any_text(text)
            if any(each.name not in values for each in found):
                return Drawing(self._unfilled(text, state))
            gs1 = self.gs1_symbol(values, state)
            symbol = Encoded(gs1) if gs1 else self.encode(text, state.file_codec)
            placement = self.symbol_placement(self.measure(symbol)[0])
            command = None if self.is_retail or gs1 else as_command(self, text, placement, state)
            return Drawing((command,) if command else self._as_dots(symbol, text, placement, state))
        except DesignerError as error:
            return Drawing.failed(error)

    def _as_data(self, value: str | None) -> str | None:
        """A backslash in a value is never an escape."""
        return value.replace("\\", escape(b"\\")) if value and self.escapes else value

    def _unfilled(self, text: str, state: State) -> tuple[Member, ...]:
        """A command that other programs can fill, or else a frame: a sample symbol would scan as the wrong data."""
        if command := as_command(self, text, self.placement, state):
            return (justified(command, self.align, self.placement),)
        frame = (outline(self.bounds, 1, state.profile), *self._caption(text, 2, self.placement, state))
        return self._from_the_other_end(text, state) or frame

    def _from_the_other_end(self, text: str, state: State) -> tuple[Member, ...]:
        """A symbol scans either way, so the opposite angle will do for a program that does not run the recipe."""
        (_, _, width, height), quiet = self.placement.upright, self.left_quiet_zone()
        height = self.bar_height(state) if self.is_linear else height
        opposite = self.having(
            angle=(self.angle + 180) % 360, caption=False, height=height if self.is_linear else self.height
        )
        placement = Placement(self.placement.box(Bounds(quiet, 0, width - quiet, height)), opposite.angle)
        if not (command := as_command(opposite, text, placement, state)):
            return ()
        caption = (
            self._caption(text, height + self.offset, self.placement, state) if self.caption and self.is_linear else ()
        )
        return (justified(command, _OPPOSITE[self.align], placement), *caption)

    def _caption(self, text: str, top: int, placement: Placement, state: State) -> tuple[Member, ...]:
        wording = Wording(_CONTROL.sub(" ", text), has_values=True)
        pen, span = PrinterPen(wording, state, self.printer_font, self.bold, self.spacing, False), (0, len(text))
        box = Bounds((placement.upright.width - pen.width(span)) // 2, top, pen.width(span), pen.line_height)
        return pen.draw([TextLine(span, box)], Alignment(box, "left", "top", 0), placement).members

    def _ink(self, symbol: Encoded, state: State) -> Ink:
        code = symbol.code
        if self.type == "MAXICODE":
            return symbols.maxicode(code, self.module)
        if not self.is_linear:
            return symbols.matrix(code, self.module, self.row_heights(symbol))
        if self.is_retail:
            return symbols.retail(code, SYMBOLOGIES[self.type], self.module, self.measure(symbol)[1])
        return symbols.linear(code, SYMBOLOGIES[self.type], self.module, self.wide_bar, self.bar_height(state))

    def _as_dots(self, symbol: Encoded, text: str, placement: Placement, state: State) -> tuple[Member, ...]:
        ink = self._ink(symbol, state)
        members = ink.placed(placement).pictures(placement.frame)
        if self.is_linear and self.caption and not self.is_retail:
            members += self._caption(symbol.code.caption or text, ink.box.height + self.offset, placement, state)
        return tuple(members)

    def holding(self, symbol: Bounds) -> Self:
        """Moved so that a symbol of this size would print exactly there."""
        wanted = Placement(symbol, self.angle)
        (x, y), (now_x, now_y) = wanted.point(0, 0), self.symbol_placement(wanted.upright.width).point(0, 0)
        return self.moved(x - now_x, y - now_y)

    def changed(self, changes: Mapping[str, object]) -> Self:
        """`width` chooses the largest module that fits in it. A new angle always turns the frame."""
        rest = {name: value for name, value in changes.items() if name not in ("width", "angle")}
        barcode = super().changed({"angle": changes.get("angle", self.angle)}).having(**rest)
        if "width" not in changes:
            return barcode
        width = keys.extent(keys.checked({"width": keys.extent}, {"width": changes["width"]})["width"])
        return barcode.having(module=barcode._module_for(width))

    @classmethod
    def from_values(cls, values: Mapping[str, object]) -> Self:
        usual = _USUAL_MODULES.get(str(values.get("type")).upper(), cls.module)
        barcode = super().from_values(
            {"module": usual} | {name: each for name, each in values.items() if name != "width"}
        )
        return barcode.changed({"width": values["width"]}) if "width" in values else barcode

    def to_values(self) -> dict[str, object]:
        return super().to_values() | {"module": self.module}

    def _module_for(self, width: int, height: int | None = None) -> int:
        if self.type == "MAXICODE":
            return self.module
        upright = self.placement.upright
        factor = min(width / upright.width, height / upright.height if height else width)
        return min(max(1, int(self.module * factor + 1e-6)), LARGEST_MODULE)

    def resized(self, frame: Bounds) -> Self:
        """With the largest module that fits. MaxiCode has only one size."""
        width, height = Placement(frame, self.angle).upright[2:]
        module = self._module_for(width, None if self.is_linear or self.type in ("PDF-417", "RSS") else height)
        changes = {"x": frame.x, "y": frame.y, "module": module}
        if self.is_linear:
            changes["height"] = max(1, height)
        elif self.type == "RSS":
            changes["height"] = max(1, self.height * height // self.placement.upright.height)
        elif self.type == "PDF-417":
            changes["row_height"] = min(max(1, height // self.shown_symbol.code.height), LARGEST_MODULE)
        return self.having(**changes)

    def turned(self, angle: int) -> Self:
        frame = turned_frame(self.bounds, angle)
        return self.having(x=frame.x, y=frame.y, angle=(self.angle + angle) % 360)

    def scaled(self, frame: Bounds, profile: Profile, target: Profile | None = None) -> Self:
        factor, target = self.growth(frame), target or profile
        font = scaled_font(self.printer_font, factor, profile, target)
        barcode = self.resized(frame).having(**font._asdict(), offset=min(grown(self.offset, factor), 1000))
        if self.type == "MAXICODE":
            return barcode.having(module=grown(self.module, target.dots_per_mm / profile.dots_per_mm))
        return barcode
