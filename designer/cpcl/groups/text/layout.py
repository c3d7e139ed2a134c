"""Lay text out in an upright frame, with whichever pen fits."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.recipe import Drawing
from designer.cpcl.groups.text.filling import Span, Wording
from designer.cpcl.groups.text.wrapping import Wrapped, wrap
from designer.cpcl.model.figures import Bounds

_WRAPPINGS = 4


class TextLine(NamedTuple):
    """A span of the text, and its cell in the upright frame."""

    span: Span
    box: Bounds


class Alignment(NamedTuple):
    """Where text goes: the room inside the padding, and how lines stand in it."""

    room: Bounds
    align: str
    valign: str
    line_spacing: int


class Pen(Protocol):
    """One text in one font at one size: it measures the text, and writes the commands that print it."""

    wording: Wording
    # The rows at the top and bottom of a line that this text leaves blank, and that may lie outside the frame.
    blank: tuple[int, int]

    @property
    def line_height(self) -> int: ...

    def advances(self) -> Sequence[float]:
        """How far each character moves the next along."""

    def usable(self, width: int) -> float:
        """The sum of advances that is sure to print within a width."""

    def width(self, span: Span) -> int: ...

    def height(self, span: Span) -> int:
        """Of one line. Only parts in other sizes make it differ from `line_height`."""

    def edges(self, span: Span) -> list[tuple[float, float]]:
        """Where each character starts and ends, from the left of its line. Some start on the right."""

    def draw(self, lines: Sequence[TextLine], alignment: Alignment, placement: Placement) -> Drawing: ...


class Layout(NamedTuple):
    """Text that has been wrapped and aligned."""

    pen: Pen
    lines: tuple[TextLine, ...]
    fits: bool


def _pitch(height: int, alignment: Alignment) -> int:
    return max(1, height + alignment.line_spacing)


def _spare_height(pen: Pen, wrapped: Wrapped, alignment: Alignment) -> int:
    """Empty lines at the end print nothing, so they take no room."""
    count = len(wrapped.lines)
    while count > 1 and wrapped.lines[count - 1][0] == wrapped.lines[count - 1][1]:
        count -= 1
    spare = alignment.room.height
    for span in wrapped.lines[: count - 1]:
        spare -= _pitch(pen.height(span), alignment)
        # Lines of several styles are slow to measure, and it no longer matters by how much the text is too tall.
        if spare < -sum(pen.blank):
            return spare
    return spare - pen.height(wrapped.lines[count - 1])


def _wrap(pen: Pen, alignment: Alignment) -> Wrapped:
    """A line can come out wider than its advances, as italics do; then it is wrapped again in less room."""
    advances, room = pen.advances(), pen.usable(alignment.room.width)
    for _ in range(_WRAPPINGS):
        wrapped = wrap(pen.wording, advances, room)
        if _spare_height(pen, wrapped, alignment) < -sum(pen.blank):
            break
        wide = [span for span in wrapped.lines if pen.width(span) > alignment.room.width]
        shorter = [length for start, stop in wide if (length := sum(advances[start:stop])) <= room]
        if not shorter:
            break
        room = min(shorter) - 0.01
    return wrapped


def _place(pen: Pen, wrapped: Wrapped, alignment: Alignment) -> Layout:
    room, spare = alignment.room, _spare_height(pen, wrapped, alignment)
    lines, fits = [], spare >= -sum(pen.blank)
    top = room.y + _share(spare, alignment.valign)
    if spare < 0 and fits:
        top -= min(pen.blank[0], max(-spare // 2, -spare - pen.blank[1]))
    for span in wrapped.lines:
        width, height = pen.width(span), pen.height(span)
        fits &= width <= room.width
        left = room.x + _share(room.width - width, alignment.align)
        lines.append(TextLine(span, Bounds(left, top, width, height)))
        top += _pitch(height, alignment)
    return Layout(pen, tuple(lines), fits or not pen.wording.text.strip())


def _share(spare: int, side: str) -> int:
    """The part of the spare room that goes before the text. Text that is too large starts at the edge."""
    return max(0, {"center": spare // 2, "middle": spare // 2, "right": spare, "bottom": spare}.get(side, 0))


def lay_out(pens: Iterable[Pen], alignment: Alignment) -> Layout:
    """With the first pen that fits and keeps words whole; failing that, the first that fits, or else the last."""
    with_split_word = None
    for pen in pens:
        wrapped = _wrap(pen, alignment)
        if (
            _spare_height(pen, wrapped, alignment) >= -sum(pen.blank)
            and (layout := _place(pen, wrapped, alignment)).fits
        ):
            if not wrapped.splits_a_word:
                return layout
            with_split_word = with_split_word or layout
    return with_split_word or _place(pen, wrapped, alignment)
