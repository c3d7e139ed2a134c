"""How text looks and stands in its frame: the keys that a text box and a table share."""

import math
import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import ClassVar, Self

from designer.cpcl.groups import keys
from designer.cpcl.groups.recipe import Recipe, grown
from designer.cpcl.groups.text.filling import Wording
from designer.cpcl.groups.text.layout import Pen
from designer.cpcl.groups.text.printer_pen import PrinterPen
from designer.cpcl.groups.text.typeface_pen import TypefacePen
from designer.cpcl.model.state import State
from designer.printers.fonts import typefaces
from designer.printers.fonts.choices import PrinterFont, scaled_font, smaller_fonts
from designer.printers.fonts.shaping import outlines
from designer.printers.profiles import Profile

SMALLEST_POINTS, LARGEST_POINTS = 2, 500
_SMALLEST_SHRUNK_POINTS = 4
_MOST_SPACING = 255


def _typeface(value: object) -> str:
    name = os.fspath(value) if isinstance(value, os.PathLike) else value
    if not isinstance(name, str) or len(name) > 1000 or not name.isprintable():
        raise keys.Unusable
    return name


STYLE_CHECKS: keys.Checks = {
    "font": keys.font_name,
    "size": keys.whole(0, 999),
    "magnify": keys.several(keys.whole(0, 16), 2, 2),
    "typeface": _typeface,
    "points": keys.number(SMALLEST_POINTS, LARGEST_POINTS),
    "stretch": keys.number(0.2, 5, decimals=3),
    "bold": lambda value: int(value) if isinstance(value, bool) else keys.whole(0, 5)(value),
    "italic": keys.flag,
    "underline": keys.flag,
    "spacing": keys.whole(0, _MOST_SPACING),
    "align": keys.one_of("left", "center", "right"),
    "valign": keys.one_of("top", "middle", "bottom"),
    "line_spacing": keys.whole(-1000, 4096),
    "padding": keys.thickness,
    "shrink": keys.flag,
    "reverse": keys.flag,
    "white": keys.flag,
}


@dataclass(frozen=True, kw_only=True)
class Styled(Recipe):
    """A recipe that sets text. With a `typeface`, `points` is its size; without, `font`, `size` and `magnify` are."""

    checks: ClassVar[keys.Checks] = {**Recipe.checks, **STYLE_CHECKS, "angle": keys.angle}

    angle: int = 0
    font: str = ""
    size: int = 0
    magnify: tuple[int, int] = (0, 0)
    typeface: str = ""
    points: float = 10
    # How many times their natural width a typeface's letters are.
    stretch: float = 1
    bold: int = 0
    # Only typefaces have italics.
    italic: bool = False
    underline: bool = False
    # Dots added between letters, and between lines.
    spacing: int = 0
    line_spacing: int = 0
    align: str = "left"
    valign: str = "top"
    padding: int = 0
    shrink: bool = False
    # White on a black frame.
    reverse: bool = False
    # White on whatever is already black beneath, such as a filled ellipse.
    white: bool = False

    @property
    def printer_font(self) -> PrinterFont:
        return PrinterFont(self.font, self.size, self.magnify)

    def pens(self, wording: Wording, state: State) -> Iterator[Pen]:
        """The pen that was asked for, then those to shrink through."""
        return self._typeface_pens(wording, state) if self.typeface else self._printer_pens(wording, state)

    def _printer_pens(self, wording: Wording, state: State) -> Iterator[Pen]:
        yield PrinterPen(wording, state, self.printer_font, self.bold, self.spacing, self.underline)
        for choice in smaller_fonts(state.profile, self.printer_font) if self.shrink else ():
            yield PrinterPen(wording, state, choice, self.bold, self.spacing, self.underline)

    def _typeface_pens(self, wording: Wording, state: State) -> Iterator[Pen]:
        style = bool(self.bold), self.italic
        face = outlines(typefaces.find(self.typeface, *style, state.setup.folder), *style)
        points, smallest = self.points, min(_SMALLEST_SHRUNK_POINTS, 0.75 * self.points)
        while True:
            em = points * state.profile.dots_per_point
            yield TypefacePen(wording, face, em, self.spacing, self.underline, self.stretch)
            if not self.shrink or points <= smallest:
                return
            # Down by half points, and by about 4% where that is more.
            points = max(smallest, math.ceil(points * 0.96 * 2 - 1) / 2)

    def in_typefaces(self, keys_for: Callable[["Styled"], Mapping[str, object]]) -> Self:
        """With each of its styles that has a printer font changed by the keys that `keys_for` gives for it."""
        return self if self.typeface else self.having(**keys_for(self))

    def scaled_style(self, factor: float, profile: Profile, target: Profile) -> dict[str, object]:
        """The keys that change when the text grows by `factor`, counted in dots."""
        style: dict[str, object] = {
            "spacing": min(round(self.spacing * factor), _MOST_SPACING),
            "line_spacing": round(self.line_spacing * factor),
            "padding": grown(self.padding, factor),
        }
        if not self.typeface:
            return style | scaled_font(self.printer_font, factor, profile, target)._asdict()
        points = self.points * factor * profile.dots_per_point / target.dots_per_point
        return style | {"points": min(max(round(points, 1), SMALLEST_POINTS), LARGEST_POINTS)}
