"""Where a text box's characters are on the label, for editing it in place."""

from bisect import bisect_right
from itertools import groupby

from designer.cpcl.groups.text.layout import Layout
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.state import State


class Carets:
    """Indices count characters of the box's `data`, shown with its placeholders unfilled.

    It raises `DesignerError` if the box's typeface is missing.
    """

    def __init__(self, box: TextBox, state: State) -> None:
        box = box.grown(state)
        self._placement, self._text = box.placement, box.data
        self._layout: Layout = box.layout(state)
        self._starts = [line.span[0] for line in self._layout.lines]

    def _number(self, index: int) -> int:
        return max(0, bisect_right(self._starts, index) - 1)

    def _span(self, number: int) -> tuple[int, int]:
        """The first and last place for a caret on a line. Spaces that hang past its end belong to it."""
        is_last = number + 1 == len(self._starts)
        return self._starts[number], len(self._text) if is_last else self._starts[number + 1] - 1

    def _edges(self, number: int) -> list[tuple[float, float]]:
        """Where each character of a line starts and ends, in the upright frame."""
        pen, line = self._layout.pen, self._layout.lines[number]
        edges = pen.edges(line.span)
        is_backward = bool(edges) and edges[-1][1] < edges[-1][0]
        x, advances = edges[-1][1] if edges else 0, pen.advances()
        for index in range(line.span[1], self._span(number)[1]):
            step = -advances[index] if is_backward else advances[index]
            edges.append((x, x + step))
            x += step
        return [(line.box.x + start, line.box.x + end) for start, end in edges]

    def _places(self, number: int) -> list[float]:
        """The x of each place for a caret on a line: after the character before it."""
        edges, (first, last) = self._edges(number), self._span(number)
        start = edges[0][0] if edges else self._layout.lines[number].box.x
        return [start, *(end for _, end in edges)][: last - first + 1]

    def _x(self, index: int) -> float:
        number = self._number(index)
        places = self._places(number)
        return places[min(max(0, index - self._starts[number]), len(places) - 1)]

    def _nearest(self, number: int, x: float) -> int:
        places = self._places(number)
        # Of places that coincide, the last is after any accents.
        return self._starts[number] + min(reversed(range(len(places))), key=lambda at: abs(places[at] - x))

    def caret(self, index: int) -> Bounds:
        """A bar one dot thick, before the character at `index`."""
        line = self._layout.lines[self._number(index)].box
        return self._placement.box(Bounds(round(self._x(index)), line.y, 1, line.height))

    def index_at(self, x: float, y: float) -> int:
        across, down = self._placement.upright_point(x, y)
        middles = [line.box.y + line.box.height / 2 for line in self._layout.lines]
        return self._nearest(min(range(len(middles)), key=lambda number: abs(middles[number] - down)), across)

    def line_of(self, index: int) -> tuple[int, int]:
        """Where Home and End go."""
        return self._span(self._number(index))

    def vertical(self, index: int, lines: int) -> int:
        """Where the caret goes that many lines down, or up if negative."""
        number = self._number(index) + lines
        if not 0 <= number < len(self._starts):
            return 0 if number < 0 else len(self._text)
        return self._nearest(number, self._x(index))

    def selection(self, start: int, stop: int) -> list[Bounds]:
        """A box for each stretch of the characters; a line in two directions can have several."""
        start, stop = sorted((start, stop))
        boxes = []
        for number in range(self._number(start), self._number(stop) + 1):
            line, first = self._layout.lines[number].box, self._starts[number]
            visual = sorted((sorted(edge), start <= at < stop) for at, edge in enumerate(self._edges(number), first))
            for is_selected, same in groupby(visual, key=lambda each: each[1]):
                xs = [round(x) for edge, _ in same for x in edge]
                if is_selected and max(xs) > min(xs):
                    boxes.append(self._placement.box(Bounds(min(xs), line.y, max(xs) - min(xs), line.height)))
        return boxes
