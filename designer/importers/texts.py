"""A page's text as a text box that prints where and as large as it did."""

import math
from typing import NamedTuple

from designer.base.messages import Message
from designer.cpcl.groups import keys
from designer.cpcl.groups.text.layout import Pen
from designer.cpcl.groups.text.style import LARGEST_POINTS, SMALLEST_POINTS
from designer.cpcl.groups.text.typeface_pen import TypefacePen
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.model.figures import Bounds, turn
from designer.cpcl.model.state import State
from designer.cpcl.types.lettering import unencodable
from designer.importers.model import PageText, written
from designer.printers import fonts
from designer.printers.fonts.choices import PrinterFont, has_letters, nearest_fonts

_TYPEFACES = {"sans": "Arimo", "condensed": "Roboto Condensed", "serif": "PT Serif", "mono": "Inconsolata"}
_NARROWEST, _WIDEST, _MOST_SPACING = 0.2, 5, 255
# A text that is this much longer than in our typeface had its letters spaced out.
_MOST_WIDENED = 1.15
# A printer font's cell against the em of letters of its size, and the part of the cell above the baseline.
_CELL_PER_EM, _CELL_ABOVE_BASELINE = 1.05, 0.8
# How much longer and taller than the source's a text in a printer font may be, before it runs into its neighbours.
MOST_LONGER, _MOST_TALLER = 1.08, 1.4
_FONTS_TRIED = 40
# The thickness of a regular letter's stem, in ems.
_STROKE = 0.09


class _Lettering(NamedTuple):
    """A text box in the style that was chosen, with no frame yet, and the depth of its first baseline."""

    box: TextBox
    baseline: int


def _pen(box: TextBox, state: State) -> Pen:
    return box.resized(Bounds(0, 0, keys.LONGEST_TEXT, keys.LONGEST_TEXT)).layout(state).pen


def _line_lengths(pen: Pen) -> list[float]:
    advances, lengths, start = pen.advances(), [], 0
    for line in pen.wording.text.split("\n"):
        lengths.append(sum(advances[start : start + len(line)]))
        start += len(line) + 1
    return lengths


def _in_typeface(text: PageText, box: TextBox, state: State) -> _Lettering:
    points = min(max(text.em / state.profile.dots_per_point, SMALLEST_POINTS), LARGEST_POINTS)
    box = box.having(typeface=_TYPEFACES[text.family], points=points, italic=text.italic)
    pen = _pen(box, state)
    assert isinstance(pen, TypefacePen)
    natural = max(_line_lengths(pen))
    gaps = max(map(len, text.shown.split("\n"))) - 1
    is_spaced = gaps > 0 and not text.has_own_width and text.length > _MOST_WIDENED * natural
    spacing = min(int((text.length - natural) / gaps), _MOST_SPACING) if is_spaced else 0
    length = text.length - spacing * gaps
    stretch = min(max(length / natural, _NARROWEST), _WIDEST) if natural and length else 1
    # Upright strokes that are thinner than a dot would vanish.
    if not box.bold and _STROKE * text.em * stretch < 1:
        return _in_typeface(text, box.having(bold=True), state)
    return _Lettering(box.having(stretch=stretch, spacing=spacing), pen.baseline)


def _in_printer_font(text: PageText, box: TextBox, state: State, is_hemmed_in: bool) -> _Lettering | None:
    """None if the printer lacks its letters or a font that is small enough, or would obey a part of it."""
    profile, lines = state.profile, text.shown.split("\n")
    if "!<" in text.shown or unencodable(state, text.shown):
        return None
    like, height = PrinterFont("").resolve(profile), _CELL_PER_EM * text.em
    across = text.length / max(1, *(fonts.text_width(like, line) for line in lines))
    for choice in nearest_fonts(profile, like, max(round(across, 2), 0.01), height / like.line_height)[:_FONTS_TRIED]:
        font = choice.resolve(profile)
        length = max(fonts.text_width(fonts.for_text(font, line), line) for line in lines)
        fits = (
            length <= (1 if is_hemmed_in else MOST_LONGER) * text.length + 2
            and font.line_height <= _MOST_TALLER * height
        )
        if fits and (font.face != "serif" or text.family == "serif") and has_letters(font, choice.font, text.shown):
            # Bold would close up the smallest letters.
            is_bold = text.bold and not font.is_heavy and font.line_height >= 20
            baseline = round(_CELL_ABOVE_BASELINE * font.line_height)
            return _Lettering(box.having(**choice._asdict(), bold=is_bold), baseline)
    return None


def missing_letters(text: PageText, box: TextBox, state: State) -> list[Message]:
    """What to say of the letters that none of our typefaces has."""
    pen = None if text.shown.isascii() else _pen(box.having(data=text.shown), state)
    return [each.reason for each in pen.problems if each.severity != "info"] if isinstance(pen, TypefacePen) else []


def _room_ahead(text: PageText, page: Bounds) -> float:
    return {0: page.right - text.x, 90: text.y, 180: text.x, 270: page.bottom - text.y}[text.angle]


def _upright_frame(text: PageText, lettering: _Lettering, page: Bounds, state: State) -> tuple[Bounds, int]:
    """The frame, from the start of the first baseline, and the spacing of its lines."""
    pen = _pen(lettering.box, state)
    width = lettering.box.fitted(state).width
    count = max(text.block_lines if text.has_variables else 1, text.shown.count("\n") + 1)
    spacing = round(text.line_pitch) - pen.line_height if count > 1 and text.line_pitch else 0
    # Values may be longer than the sample.
    room = round(text.block_width or (_room_ahead(text, page) if text.has_variables else 0))
    excess = max(0, width - room) if text.block_width else 0
    left = -{"left": 0, "center": excess // 2, "right": excess}[text.align]
    height = pen.line_height + (count - 1) * max(1, pen.line_height + spacing)
    return Bounds(left, -lettering.baseline, max(width, room), height), spacing


def text_box(text: PageText, page: Bounds, state: State, printer_fonts: bool, is_hemmed_in: bool) -> TextBox:
    """With `printer_fonts`, a text that no printer font will do for is still set in a typeface.

    One that `is_hemmed_in` must come out no longer than it was.
    """
    plain = TextBox(width=1, height=1).having(data=text.shown, bold=text.bold)
    lettering = _in_printer_font(text, plain, state, is_hemmed_in) if printer_fonts else None
    lettering = lettering or _in_typeface(text, plain, state)
    upright, spacing = _upright_frame(text, lettering, page, state)
    frame = turn(upright, text.angle).moved(math.floor(text.x + 0.5), math.floor(text.y + 0.5))
    style = {
        "angle": text.angle,
        "align": text.align,
        "line_spacing": max(spacing, -1000),
        "shrink": text.has_variables,
    }
    return lettering.box.resized(frame).having(data=written(text.text), **style)
