"""Letter text in a typeface of the computer, which the printer gets as a picture."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from designer.base.messages import Problem, msg
from designer.cpcl.groups.ink import Ink, check_area, glyph_box, glyph_ink
from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.recipe import Drawing
from designer.cpcl.groups.text.filling import Span, Wording
from designer.cpcl.groups.text.layout import Alignment, TextLine
from designer.cpcl.model.figures import Bounds
from designer.printers.fonts.shaping import EM, Glyph, Outlines, shape

_SHOWN_LETTERS = 12


class _Measures(NamedTuple):
    """What a text measures at any size, in units of `EM`."""

    advances: list[int]
    # How far its ink reaches above and below the baseline.
    ascent: int
    descent: int
    problems: tuple[Problem, ...]


@lru_cache(maxsize=256)
def _measure(face: Outlines, text: str) -> _Measures:
    advances, ascent, descent, start = [0] * len(text), 0, 0, 0
    lacking: dict[Outlines | None, dict[str, None]] = {}
    for paragraph in text.split("\n"):
        # In the order of the text, which is not that of the glyphs where it runs from right to left.
        for glyph in sorted(shape(face, paragraph, 0, len(paragraph)), key=lambda glyph: glyph.cluster):
            advances[start + glyph.cluster] += glyph.advance
            box = glyph_box(glyph.face, glyph.number)
            ascent, descent = max(ascent, glyph.up - box.y), max(descent, box.bottom - glyph.up)
            if glyph.face is not face or not glyph.number:
                lacking.setdefault(glyph.face if glyph.number else None, {})[paragraph[glyph.cluster]] = None
        start += len(paragraph) + 1
    problems = (_lacks(face, "".join(letters)[:_SHOWN_LETTERS], other) for other, letters in lacking.items())
    return _Measures(advances, ascent, descent, tuple(problems))


def _lacks(face: Outlines, letters: str, other: Outlines | None) -> Problem:
    if other is None:
        return Problem("warning", "missing-glyph", msg("{font} has no “{text}”.", font=face.name, text=letters))
    reason = msg("{font} has no “{text}”, so {other} draws it.", font=face.name, text=letters, other=other.name)
    return Problem("info", "missing-glyph", reason)


class _SetLine(NamedTuple):
    """A line's glyphs, each with where the pen stands for it. Ink that overhangs either end counts in the width."""

    glyphs: list[tuple[float, Glyph]]
    width: int


class TypefacePen:
    """A text in a typeface, at `em` dots to the em."""

    def __init__(
        self, wording: Wording, face: Outlines, em: float, spacing: int = 0, underline: bool = False, stretch: float = 1
    ) -> None:
        self.wording = wording
        self._face, self._em, self._scale, self._spacing, self._underline = face, em, em / EM, spacing, underline
        self._stretch, self._across = stretch, em / EM * stretch
        self._measures = _measure(face, wording.text)
        # A line is as tall as the typeface says, or taller where accents are stacked or another face helps out.
        above, below = math.ceil(self._measures.ascent * self._scale), math.ceil(self._measures.descent * self._scale)
        self.baseline = max(above, math.ceil(face.ascent * self._scale))
        descent = max(below, math.ceil(face.descent * self._scale))
        self.line_height = max(1, self.baseline + descent)
        self.blank = (max(0, self.baseline - above - 1), 0 if underline else max(0, descent - below - 1))
        self._lines: dict[Span, _SetLine] = {}

    @property
    def cap_height(self) -> int:
        (capital,) = shape(self._face, "H", 0, 1)
        return round(-glyph_box(capital.face, capital.number).y * self._scale)

    @property
    def problems(self) -> tuple[Problem, ...]:
        return self._measures.problems

    def advances(self) -> list[float]:
        scale, spacing = self._across, self._spacing
        return [advance * scale + spacing if advance > 0 else 0 for advance in self._measures.advances]

    def usable(self, width: int) -> float:
        return width + self._spacing

    def _set(self, span: Span) -> _SetLine:
        if not self._lines:
            check_area(int(sum(self.advances())) * self.line_height)
        if span not in self._lines:
            text = self.wording.text
            first, last = text.rfind("\n", 0, span[0]) + 1, (text + "\n").index("\n", span[0])
            self._lines[span] = self._spaced(shape(self._face, text[first:last], span[0] - first, span[1] - first))
        return self._lines[span]

    def _spaced(self, glyphs: Sequence[Glyph]) -> _SetLine:
        placed, scale = [], self._across
        pen = left = right = 0.0
        for index, glyph in enumerate(glyphs):
            if index and glyph.cluster != glyphs[index - 1].cluster:
                pen += self._spacing
            placed.append((pen, glyph))
            box = glyph_box(glyph.face, glyph.number)
            left = min(left, pen + (glyph.right + box.x) * scale)
            right = max(right, pen + (glyph.right + box.right) * scale + 1)
            pen += glyph.advance * scale
        lead = math.ceil(-left)
        return _SetLine([(x + lead, glyph) for x, glyph in placed], lead + math.ceil(max(pen, right)))

    def width(self, span: Span) -> int:
        return self._set(span).width

    def height(self, span: Span) -> int:
        return self.line_height

    def edges(self, span: Span) -> list[tuple[float, float]]:
        """The letters of a ligature share its width."""
        clusters: dict[int, tuple[float, float, bool]] = {}
        for x, glyph in self._set(span).glyphs:
            left = clusters.get(glyph.cluster, (x,))[0]
            clusters[glyph.cluster] = (left, x + glyph.advance * self._across, glyph.is_backward)
        edges: list[tuple[float, float]] = []
        for first, following in pairwise([*sorted(clusters), span[1] - span[0]]):
            left, right, is_backward = clusters[first]
            start, step = (right, left - right) if is_backward else (left, right - left)
            edges += pairwise(start + step * part / (following - first) for part in range(following - first + 1))
        return edges

    def ink(self, line: TextLine) -> Iterator[Ink]:
        left, baseline = line.box.x, line.box.y + self.baseline
        for x, glyph in self._set(line.span).glyphs:
            dots = glyph_ink(glyph.face, glyph.number, self._em, self._stretch)
            yield dots.moved(left + round(x + glyph.right * self._across), baseline - round(glyph.up * self._scale))
        if self._underline and line.box.width:
            thickness = max(1, round(self._em / 16))
            top = min(baseline + max(1, round(self._em / 10)), line.box.bottom - thickness)
            yield Ink.solid(Bounds(left, top, line.box.width, thickness))

    def draw(self, lines: Sequence[TextLine], alignment: Alignment, placement: Placement) -> Drawing:
        check_area(sum(line.box.width * line.box.height for line in lines))
        return as_picture(Ink.combined(dots for line in lines for dots in self.ink(line)), self.problems, placement)


def as_picture(upright: Ink, problems: tuple[Problem, ...], placement: Placement) -> Drawing:
    ink = upright.placed(placement)
    # A letter can take another form at the end of a line than it was measured in.
    escapes = bool(ink.rows) and ink.box.overlap(placement.frame) != ink.box
    return Drawing(tuple(ink.pictures(placement.frame)), problems, (placement.frame,) * escapes)
