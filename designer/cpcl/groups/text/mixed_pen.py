"""Letter a text whose parts differ in style, with a pen for each style."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.groups.ink import Ink, check_area
from designer.cpcl.groups.placement import Placement, solid
from designer.cpcl.groups.recipe import Drawing
from designer.cpcl.groups.text.filling import Span, Wording
from designer.cpcl.groups.text.layout import Alignment, TextLine
from designer.cpcl.groups.text.printer_pen import PrinterPen
from designer.cpcl.groups.text.spans import runs
from designer.cpcl.groups.text.typeface_pen import TypefacePen, as_picture
from designer.cpcl.model.figures import Bounds
from designer.printers.fonts.shaping import direction_levels, left_to_right
from designer.printers.profiles import Profile

# Each has a pen, which measures the whole text at every step of shrinking.
_MOST_STYLES = 32
# In heights of a capital: the least that raised letters are lifted, and where a strike and an underline lie.
_LEAST_LIFT, _STRIKE_HEIGHT, _UNDERLINE_DEPTH, _RULE_THICKNESS = 0.33, 0.45, 0.14, 0.11


class StyledPen(NamedTuple):
    """The pen for one style, and what is done to its letters."""

    pen: PrinterPen | TypefacePen
    raised: bool
    strike: bool
    underline: bool


class _LinePart(NamedTuple):
    """Characters of a line in one style and direction, and their cell, from the line's top left."""

    span: Span
    style: StyledPen
    level: int
    box: Bounds = Bounds(0, 0, 0, 0)


class MixedPen:
    """Parts stand on one baseline, and each line is as tall as its own parts need.

    `pen_for` gives the pen for a span's keys. Each pen has the whole text, so that indices mean the same to all.
    """

    def __init__(
        self,
        wording: Wording,
        pen_for: Callable[[Mapping[str, Any], Wording], StyledPen],
        spacing: int,
        profile: Profile,
    ) -> None:
        self.wording, self._spacing, self._profile = wording, spacing, profile
        text = wording.text
        self._levels = [] if text.isascii() else [each for line in text.split("\n") for each in _levels_with_end(line)]
        self._runs = runs(wording.styles, len(text))
        self._starts = [run.start for run in self._runs]
        keys = [tuple(sorted(run.changes.items())) for run in self._runs]
        places: dict[tuple[tuple[str, Any], ...], list[Span]] = {(): []}
        for key, run in zip(keys, self._runs, strict=True):
            places.setdefault(key, []).append((run.start, run.stop))
        if len(places) > _MOST_STYLES:
            raise DesignerError(
                msg("The text has more than the limit of {limit} styles.", limit=_MOST_STYLES), "too-large"
            )
        pens = {key: pen_for(dict(key), self._only(spans)) for key, spans in places.items()}
        self._styles, self._used = [pens[key] for key in keys], [pens[key] for key in dict.fromkeys(keys or [()])]
        # The pen of the box's own style.
        self.base = pens[()].pen
        self.line_height = self.base.line_height
        tops, bottoms = zip(*(each.pen.blank for each in self._used), strict=True)
        self.blank = (min(tops), 0 if any(each.underline for each in self._used) else min(bottoms))
        self._lines: dict[Span, list[_LinePart]] = {}

    def _only(self, spans: Sequence[Span]) -> Wording:
        """A pen must not miss letters that another sets. But a letter's direction depends on all its neighbours."""
        text = self.wording.text
        if text.isascii() or any(self._levels):
            return self.wording._replace(styles=())
        letters = [letter if letter == "\n" else " " for letter in text]
        for start, stop in spans:
            letters[start:stop] = text[start:stop]
        return self.wording._replace(text="".join(letters), styles=())

    def advances(self) -> list[float]:
        by_pen = {each.pen: each.pen.advances() for each in self._used}
        advances: list[float] = []
        for run, style in zip(self._runs, self._styles, strict=True):
            advances += by_pen[style.pen][run.start : run.stop]
        return advances

    def usable(self, width: int) -> float:
        return min(each.pen.usable(width) for each in self._used)

    def _cut(self, span: Span) -> Iterator[_LinePart]:
        for number in range(max(0, bisect_right(self._starts, span[0]) - 1), bisect_right(self._starts, span[1] - 1)):
            start, stop = max(span[0], self._runs[number].start), min(span[1], self._runs[number].stop)
            # A printer's font knows no directions.
            is_shaped = self._levels and isinstance(self._styles[number].pen, TypefacePen)
            for level, same in groupby(self._levels[start:stop] if is_shaped else [0] * (stop - start)):
                stop = start + len(list(same))
                yield _LinePart((start, stop), self._styles[number], level)
                start = stop

    def _parts(self, span: Span) -> list[_LinePart]:
        """From left to right. Raised letters have their tops level with the capitals of the others."""
        if span not in self._lines:
            parts = left_to_right(list(self._cut(span)))
            tallest = max([part.style.pen.cap_height for part in parts if not part.style.raised] or [0])
            tallest = tallest or self.base.cap_height
            x, placed = 0, []
            for part in parts:
                pen = part.style.pen
                lift = max(tallest - pen.cap_height, round(_LEAST_LIFT * tallest)) if part.style.raised else 0
                placed.append(Bounds(x, -pen.baseline - lift, pen.width(part.span), pen.line_height))
                x = placed[-1].right + self._spacing
            top = min((box.y for box in placed), default=0)
            self._lines[span] = [each._replace(box=box.moved(0, -top)) for each, box in zip(parts, placed, strict=True)]
        return self._lines[span]

    def width(self, span: Span) -> int:
        return max((part.box.right for part in self._parts(span)), default=0)

    def height(self, span: Span) -> int:
        return max((part.box.bottom for part in self._parts(span)), default=self.line_height)

    def edges(self, span: Span) -> list[tuple[float, float]]:
        parts = sorted(self._parts(span), key=lambda part: part.span)
        return [(part.box.x + a, part.box.x + b) for part in parts for a, b in part.style.pen.edges(part.span)]

    def draw(self, lines: Sequence[TextLine], alignment: Alignment, placement: Placement) -> Drawing:
        drawings, inks = [], []
        rules: list[Bounds] = []
        for line in lines:
            for part in self._parts(line.span):
                pen, cell = part.style.pen, TextLine(part.span, part.box.moved(line.box.x, line.box.y))
                rules += _rules(part.style, cell.box)
                if isinstance(pen, TypefacePen):
                    inks.append((pen, cell))
                else:
                    # The parts have their places, so the printer must not align them.
                    drawings.append(pen.draw([self._trimmed(cell)], alignment._replace(align="left"), placement))
        check_area(sum(cell.box.width * cell.box.height for _, cell in inks))
        problems = tuple(each for pen in dict.fromkeys(pen for pen, _ in inks) for each in pen.problems)
        picture = as_picture(Ink.combined(dots for pen, cell in inks for dots in pen.ink(cell)), problems, placement)
        ruled = Drawing(tuple(solid(placement.box(box), self._profile) for box in rules if box.width))
        return Drawing.joined([*drawings, picture, ruled])

    def _trimmed(self, cell: TextLine) -> TextLine:
        start, stop = cell.span
        return cell._replace(span=(start, start + len(self.wording.text[start:stop].rstrip(" "))))


def _levels_with_end(paragraph: str) -> list[int]:
    return [*direction_levels(paragraph), 0]


def _rules(style: StyledPen, cell: Bounds) -> Iterator[Bounds]:
    """A strike and an underline are lines, which every printer has."""
    capital, baseline = style.pen.cap_height, cell.y + style.pen.baseline
    thickness = max(1, round(_RULE_THICKNESS * capital))
    if style.strike:
        yield Bounds(cell.x, baseline - round(_STRIKE_HEIGHT * capital + thickness / 2), cell.width, thickness)
    if style.underline:
        top = min(baseline + max(1, round(_UNDERLINE_DEPTH * capital)), cell.bottom - thickness)
        yield Bounds(cell.x, top, cell.width, thickness)
