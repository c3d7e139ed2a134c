"""How text looks and stands in its frame: the keys that a text box and a table share."""

import math
import os
from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from types import MappingProxyType
from typing import Any, ClassVar, Self

from designer.cpcl.groups import keys
from designer.cpcl.groups.recipe import Recipe, grown
from designer.cpcl.groups.text.filling import Wording
from designer.cpcl.groups.text.layout import Pen
from designer.cpcl.groups.text.mixed_pen import MixedPen, StyledPen
from designer.cpcl.groups.text.printer_pen import PrinterPen
from designer.cpcl.groups.text.spans import MOST_SPANS, TextSpan
from designer.cpcl.groups.text.typeface_pen import TypefacePen
from designer.cpcl.model.state import State
from designer.printers import fonts
from designer.printers.fonts import typefaces
from designer.printers.fonts.choices import PrinterFont, letter_width, scaled_font, smaller_fonts
from designer.printers.fonts.shaping import outlines
from designer.printers.profiles import Profile

SMALLEST_POINTS, LARGEST_POINTS = 2, 500
_SMALLEST_SHRUNK_POINTS = 4
_MOST_SPACING = 255
_MOST_WORDS, _LONGEST_WORD = 500, 100
# The size of raised letters, unless their span gives one.
RAISED_SCALE = 0.6
_FAMILY_OF_FACE = {"mono": "Inconsolata", "tiny": "Inconsolata", "serif": "PT Serif", "script": "Dancing Script"}
_FAMILY_OF_FACE |= dict.fromkeys(("condensed", "condensed-heavy"), "Roboto Condensed")
_WIDE_FAMILY = "Noto Sans CJK SC"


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
    "strike": keys.flag,
    "spacing": keys.whole(0, _MOST_SPACING),
    "align": keys.one_of("left", "center", "right"),
    "valign": keys.one_of("top", "middle", "bottom"),
    "line_spacing": keys.whole(-1000, 4096),
    "padding": keys.thickness,
    "shrink": keys.flag,
    "reverse": keys.flag,
    "white": keys.flag,
}
# The keys of a span that say which letters it has, and all that it may have.
FONT_KEYS = ("font", "size", "magnify", "typeface", "points")
_SPAN_CHECKS: keys.Checks = {
    **{name: STYLE_CHECKS[name] for name in (*FONT_KEYS, "stretch", "bold", "italic", "underline", "strike")},
    "raised": keys.flag,
    "scale": keys.number(0.1, 10),
}


def _text_span(value: object) -> TextSpan:
    if not isinstance(value, list | tuple) or len(value) != 3 or not isinstance(value[2], Mapping):
        raise keys.Unusable
    start, stop = map(keys.whole(0, keys.LONGEST_TEXT), value[:2])
    if start > stop:
        raise keys.Unusable
    return TextSpan(start, stop, MappingProxyType(keys.checked(_SPAN_CHECKS, value[2])))


def _word(value: object) -> str:
    word = keys.text(value).strip()
    if len(word) > _LONGEST_WORD:
        raise keys.Unusable
    return word


text_spans = keys.several(_text_span, 0, MOST_SPANS)
# What is done to the words themselves. These are no part of a style that is copied from one text to another.
WORDING_CHECKS: keys.Checks = {
    "collapse": keys.flag,
    "emphasize": keys.several(_word, 0, _MOST_WORDS),
    "except_in": keys.several(_word, 0, _MOST_WORDS),
}


@dataclass(frozen=True, kw_only=True)
class Styled(Recipe):
    """A recipe that sets text. With a `typeface`, `points` is its size; without, `font`, `size` and `magnify` are."""

    checks: ClassVar[keys.Checks] = {
        **Recipe.checks,
        **STYLE_CHECKS,
        **WORDING_CHECKS,
        "angle": keys.angle,
        "grow": keys.flag,
    }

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
    strike: bool = False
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
    # Whether a line that holds variables, and comes out empty, takes no room.
    collapse: bool = False
    # Words that are bold wherever they stand, and phrases in which they are not.
    emphasize: tuple[str, ...] = ()
    except_in: tuple[str, ...] = ()
    # Whether the frame takes its content's height.
    grow: bool = False

    @property
    def printer_font(self) -> PrinterFont:
        return PrinterFont(self.font, self.size, self.magnify)

    def pens(self, wording: Wording, state: State) -> Iterator[Pen]:
        """The pen that was asked for, then those to shrink through."""
        for step, factor in self._sizes(state.profile):
            if wording.styles or self.strike:
                yield MixedPen(wording, partial(self._styled_pen, step, factor, state), self.spacing, state.profile)
            else:
                yield step._pen(wording, state, self.underline)

    def _sizes(self, profile: Profile) -> Iterator[tuple[Self, float]]:
        """This style, then each smaller one, with its size as a share of the first."""
        yield self, 1
        if self.shrink and self.typeface:
            points, smallest = self.points, min(_SMALLEST_SHRUNK_POINTS, 0.75 * self.points)
            while points > smallest:
                # Down by half points, and by about 4% where that is more.
                points = max(smallest, math.ceil(points * 0.96 * 2 - 1) / 2)
                yield replace(self, points=points), points / self.points
        elif self.shrink:
            first = self.printer_font.resolve(profile)
            for choice in smaller_fonts(profile, self.printer_font):
                font = choice.resolve(profile)
                factor = min(font.line_height / first.line_height, letter_width(font) / letter_width(first))
                yield replace(self, **choice._asdict()), factor

    def _pen(self, wording: Wording, state: State, underline: bool) -> PrinterPen | TypefacePen:
        if not self.typeface:
            return PrinterPen(wording, state, self.printer_font, self.bold, self.spacing, underline)
        style = bool(self.bold), self.italic
        face = outlines(typefaces.find(self.typeface, *style, state.setup.folder), *style)
        em = self.points * state.profile.dots_per_point
        return TypefacePen(wording, face, em, self.spacing, underline, self.stretch)

    def of_span(self, changes: Mapping[str, Any], profile: Profile) -> Self:
        """This style with a span's keys. A `font` is a printer font even in a typeface, and `points` suit either."""
        own = {name: value for name, value in changes.items() if name in STYLE_CHECKS}
        usual: dict[str, Any] = {"typeface": "", "size": 0, "magnify": (0, 0)} if "font" in own else {}
        style = replace(self, **usual | own)
        if "points" in own and not style.typeface:
            return style._times(style.points / style._printer_points(profile), profile)
        if style.typeface and not self.typeface and "points" not in own:
            return replace(style, points=self._printer_points(profile))
        return style

    def _printer_points(self, profile: Profile) -> float:
        """About the size of the printer font, in points."""
        return self.printer_font.resolve(profile).line_height / fonts.LINE_PER_EM / profile.dots_per_point

    def _times(self, factor: float, profile: Profile) -> Self:
        """With letters so many times as large, as nearly as the printer has them."""
        if self.typeface:
            return replace(self, points=min(max(self.points * factor, SMALLEST_POINTS), LARGEST_POINTS))
        return replace(self, **scaled_font(self.printer_font, factor, profile, profile)._asdict())

    def _styled_pen(
        self, step: Self, factor: float, state: State, changes: Mapping[str, Any], wording: Wording
    ) -> StyledPen:
        """The pen for a span, where the box's own style has shrunk by `factor` to `step`."""
        has_font, raised = not changes.keys().isdisjoint(FONT_KEYS), changes.get("raised", False)
        has_size = not changes.keys().isdisjoint(("font", "size", "magnify", "points"))
        scale = changes.get("scale", RAISED_SCALE if raised and not has_size else 1) * (factor if has_font else 1)
        style = (self if has_font else step).of_span(changes, state.profile)
        style = style if scale == 1 else style._times(scale, state.profile)
        if changes.get("italic") and not style.typeface:
            # No printer font has italics, so the typeface that looks most like it stands in.
            like: dict[str, Any] = typeface_like(style, wording.text, state)
            style = replace(style, **like)
        return StyledPen(style._pen(wording, state, False), raised, style.strike, style.underline)

    def in_typefaces(self, keys_for: Callable[["Styled"], Mapping[str, object]]) -> Self:
        """With each of its styles that has a printer font changed by the keys that `keys_for` gives for it."""
        return self if self.typeface else self.having(**keys_for(self))

    @abstractmethod
    def reworded(self, reword: Callable[[str, bool], str]) -> Self:
        """With other words for each text in a printer font. `reword` is also told whether the text has spans."""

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


def _has_all(family: str, text: str) -> bool:
    return all(map(outlines(typefaces.find(family), False, False).has, set(text) - {"\n"}))


def typeface_like(style: Styled, text: str, state: State) -> dict[str, object]:
    """The keys for the program's own typeface that looks most like a printer font, at about its size and pitch."""
    font = fonts.for_text(style.printer_font.resolve(state.profile), text)
    is_wide = any(fonts.is_wide(font, letter) for letter in set(text))
    likeliest = _WIDE_FAMILY if is_wide else _FAMILY_OF_FACE.get(font.face, typefaces.DEFAULT_FAMILY)
    family = next((name for name in (likeliest, *typefaces.FALLBACK_FAMILIES) if _has_all(name, text)), likeliest)
    # Letters are as tall as they were, unless that would make them wider too.
    em = font.line_height / (1 if font.width else fonts.LINE_PER_EM)
    em = min(em, font.wide * font.across if is_wide else (font.em or 2 * font.width) * font.across)
    points = int(10 * min(max(em / state.profile.dots_per_point, SMALLEST_POINTS), LARGEST_POINTS)) / 10
    changes = {
        "typeface": family,
        "points": points,
        "bold": bool(style.bold or font.is_heavy),
    }
    # Typefaces leave more room above and below their letters than a printer's cell does.
    natural = next(style.having(**changes).pens(Wording(text), state)).line_height
    return changes | {"line_spacing": style.line_spacing + font.line_height - natural}
