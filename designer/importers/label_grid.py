"""Cut up a sheet of small labels in rows and columns, as shops print them for shelves and stock.

Such labels may have no frames, and lie as close to each other as their own parts do. Their barcodes give the grid away.
All lengths are in cells, which are a millimetre.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from PIL import Image

from designer.cpcl.model.figures import Bounds
from designer.importers import masks
from designer.importers.masks import corners
from designer.importers.sheet_layout import LARGEST_LABELS, Place

# How far a barcode may be out of its column or its row. A longer address moves it down by a line.
_OUT_OF_LINE, _OUT_OF_ROW = 3, 8
# How much the heights of even the lowest labels may differ.
_UNEVEN = 10
# One that is so much wider than another may have taken in a neighbour without a barcode.
_MOST_WIDER = 45
# The widest blank between two lines of a text.
_LINE_GAP = 2
# In a single row: the widest blank to a part that only some labels have, and to one that all have.
_GAPS_ABOVE, _GAPS_BELOW = (_LINE_GAP, 25), (8, 50)
_HIGHEST_LINE = 7
# Fewer barcodes may as well be those of one label, or of two with two each.
_MANY = 5
# The share of their rows of cells in which like labels both have ink, of those in which either has.
_LEAST_LIKENESS = 0.7

_Span = tuple[int, int]


class LabelGrid(NamedTuple):
    """The labels in reading order. There are none if the barcodes are in a grid that can't be cut, as in a table."""

    labels: list[Bounds]
    barcodes: list[Bounds]
    # The room that each label has, or would have if it were there.
    slots: list[Bounds]
    # Whether a line might belong to its neighbour.
    is_doubtful: bool = False

    @property
    def has_many(self) -> bool:
        return len(self.barcodes) >= _MANY

    @property
    def is_one_column(self) -> bool:
        return len({slot.x for slot in self.slots}) == 1


class _Reach(NamedTuple):
    """How far a label reaches above and below the top of its row of barcodes."""

    above: int
    below: int


def _usual(reaches: Sequence[_Reach]) -> _Reach:
    return _Reach(*map(median_low, zip(*reaches or [_Reach(0, 0)], strict=True)))


def _lanes(spans: Sequence[_Span]) -> list[_Span]:
    """With those that overlap made one, and with one put in where a single row or column has no barcodes."""
    lanes: list[_Span] = []
    for start, end in sorted(spans):
        if lanes and start < lanes[-1][1]:
            lanes[-1] = lanes[-1][0], max(lanes[-1][1], end)
        else:
            lanes.append((start, end))
    pitch = min((after[0] - before[0] for before, after in pairwise(lanes)), default=0)
    missing = [
        ((before[0] + after[0]) // 2, (before[1] + after[1]) // 2)
        for before, after in pairwise(lanes)
        if abs(after[0] - before[0] - 2 * pitch) <= _OUT_OF_LINE
    ]
    return sorted(lanes + missing)


def _is_evenly_spaced(lanes: Sequence[_Span], slack: int) -> bool:
    """Barcodes of different lengths line up at their starts, their middles or their ends."""
    places = zip(*((start, (start + end) // 2, end) for start, end in lanes), strict=True)
    pitches = ([after - before for before, after in pairwise(each)] for each in places)
    return any(max(each, default=0) - min(each, default=0) <= slack for each in pitches)


def _pitch(lanes: Sequence[_Span]) -> int:
    return round((lanes[-1][0] - lanes[0][0]) / (len(lanes) - 1))


def _blanks(inked: Sequence[int], start: int, end: int) -> list[_Span]:
    """The stretches without ink that lie between two places. Past the sheet's edges is no ink either."""
    lines = b"\0" + bytes(inked) + b"\0"
    found = re.compile(b"\0+").finditer(lines, max(0, start + 1), max(1, end + 1))
    return [(each.start() - 1, each.end() - 1) for each in found]


def _length(span: _Span) -> int:
    return span[1] - span[0]


def _nearest(blanks: Sequence[_Span], at: int) -> _Span:
    return min(blanks, key=lambda blank: max(blank[0] - at, at - blank[1]))


def _ink_in(cells: Image.Image, slots: Sequence[Bounds]) -> list[Bounds]:
    return [ink.moved(slot.x, slot.y) for slot in slots if (ink := masks.ink_box(cells.crop(corners(slot))))]


def _parts_cleanly(cells: Image.Image, slots: Sequence[Bounds]) -> bool:
    """Whether no ink runs from a slot into its surroundings."""
    return all(
        masks.ink_count(cells.crop(corners(masks.padded(ink, 1)))) == masks.ink_count(cells.crop(corners(ink)))
        for ink in _ink_in(cells, slots)
    )


def _are_alike(cells: Image.Image, first: Bounds, second: Bounds) -> bool:
    """Whether two labels have their lines at the same heights."""
    rows = [
        {y for y, is_inked in enumerate(cells.crop(corners(label)).getprojection()[1]) if is_inked}
        for label in (first, second)
    ]
    # Rows of cells cut through like labels in different places.
    shared = max(len(rows[0] & {y + shift for y in rows[1]}) for shift in (-1, 0, 1))
    return shared >= _LEAST_LIKENESS * max(map(len, rows))


class _Cutter:
    """Finds the blank paper that parts the rows and columns."""

    def __init__(self, cells: Image.Image, barcodes: list[Bounds]) -> None:
        self._cells, self._barcodes, self._down = cells, barcodes, cells.getprojection()[1]
        self.rows = _lanes([(box.y, box.bottom) for box in barcodes])
        self.columns = _lanes([(box.x, box.right) for box in barcodes])

    def _column_edges(self, top: int, bottom: int) -> list[int]:
        """There are none if ink between these heights runs from one column into the next."""
        columns, width = self.columns, self._cells.width
        across = self._cells.crop((0, top, width, bottom)).getprojection()[0]
        between = [_blanks(across, before[1], after[0]) for before, after in pairwise(columns)]
        if not between or not all(between):
            return [] if between else [0, width]
        pitch, (first, _), (last, _) = _pitch(columns), columns[0], columns[-1]
        lead, span = first - across.index(1), len(bytes(across).strip(b"\0"))
        further: list[int] = []
        if span > len(columns) * pitch:
            # Labels without a barcode fill a further column, so the first ink need not be where a label starts.
            lead = columns[1][0] - max(between[0], key=_length)[1]
            further = [*range(first - lead, 0, -pitch), *range(last + pitch - lead, width, pitch)]
        gutters = [_nearest(each, after[0] - lead - 1) for each, after in zip(between, columns[1:], strict=True)]
        gutters += [_nearest(_blanks(across, -1, width + 1), at - 1) for at in further]
        inner = {max((start + end) // 2, end - 2 * _OUT_OF_LINE) for start, end in gutters if start > 0 and end < width}
        return [0, *sorted(inner), width]

    def _slots(self, row_edges: Sequence[int]) -> list[Bounds]:
        edges = self._column_edges(row_edges[0], row_edges[-1])
        return [
            Bounds(left, top, right - left, bottom - top)
            for top, bottom in pairwise(row_edges)
            for left, right in pairwise(edges)
        ]

    def _with_barcodes(self, slots: Sequence[Bounds]) -> list[Bounds]:
        return [label for label in _ink_in(self._cells, slots) if any(map(label.overlap, self._barcodes))]

    def _reaches(self, labels: Sequence[Bounds], rows: Sequence[_Span]) -> list[_Reach]:
        """Of those of the labels that are in these rows."""
        inside = ((label, top) for top, bottom in rows for label in labels if label.y < bottom and top < label.bottom)
        return [_Reach(top - label.y, label.bottom - top) for label, top in inside]

    def _lack(self, labels: Sequence[Bounds]) -> int:
        """A wrong cut gives each label a part of its neighbour, which the first or the last row then lacks."""
        followed = [each for each in labels if any(map(each.moved(0, _pitch(self.rows)).overlap, self._barcodes))]
        first, later = _usual(self._reaches(labels, self.rows[:1])), _usual(self._reaches(labels, self.rows[1:]))
        last, earlier = _usual(self._reaches(labels, self.rows[-1:])), _usual(self._reaches(followed, self.rows[:-1]))
        return max(0, later.above - first.above - 1) + max(0, earlier.below - last.below - 1)

    def _could_be_labels(self, slots: Sequence[Bounds]) -> bool:
        """A table with barcodes in it has unlike cells, or very wide ones."""
        if not (labels := self._with_barcodes(slots)):
            return False
        heights, widths = [label.height for label in labels], [label.width for label in labels]
        usual = median_low(heights)
        is_even = 4 * sum(abs(height - usual) > max(_UNEVEN, 0.6 * usual) for height in heights) <= len(heights)
        return is_even and max(widths) <= min(3 * min(widths), LARGEST_LABELS[0][0])

    def _blanks_before(self, row: int) -> list[_Span]:
        """Those between a row of barcodes and the one above. Past the last row, those to the sheet's end."""
        start = self.rows[row - 1][1] if row else -1
        return _blanks(self._down, start, self.rows[row][0] if row < len(self.rows) else len(self._down) + 1)

    def _trials(self) -> Iterator[tuple[tuple[int, int], _Reach]]:
        """Any blank between two rows may be the one that parts the labels. Each gives its rank, and the usual reach."""
        rows = self.rows
        for gutter in self._blanks_before(1):
            above, below = rows[1][0] - gutter[1], sum(gutter) // 2 - rows[0][0]
            edges = [_nearest(self._blanks_before(row), top - above - 1)[1] for row, (top, _) in enumerate(rows)]
            bottom = _nearest(self._blanks_before(len(rows)), rows[-1][0] + below + 1)[0]
            if labels := self._with_barcodes(self._slots([*edges, bottom])):
                yield (self._lack(labels), -_length(gutter)), _usual(self._reaches(labels, rows))

    def _top_of(self, row: int, reach: _Reach) -> tuple[int, bool]:
        """Where a row starts, and whether that is doubtful.

        A line that only some labels have belongs to the label above it, unless it stands directly on the one below.
        """
        blanks = self._blanks_before(row)
        blanks = blanks[: blanks.index(_nearest(blanks, self.rows[row][0] - reach.above - 1)) + 1]
        end_above = self.rows[row - 1][0] + reach.below if row else -1
        *earlier, gutter = [each for each in blanks[:-1] if each[1] > end_above] + blanks[-1:]
        while earlier and _length(gutter) <= _LINE_GAP and (not row or max(map(_length, earlier)) > 2 * _LINE_GAP):
            gutter = earlier.pop()
        is_doubtful = row > 0 and any(_length(each) > _length(gutter) for each in earlier)
        return max(0, gutter[0], gutter[1] - _LINE_GAP), is_doubtful

    def _bottom(self, top: int, reach: _Reach) -> tuple[int, bool]:
        """Where the last row ends, and whether what follows might still be a part of it."""
        blanks, next_top = self._blanks_before(len(self.rows)), self.rows[-1][0] + _pitch(self.rows) - reach.above
        blanks = blanks[blanks.index(_nearest(blanks, self.rows[-1][0] + reach.below + 1)) :]
        for blank, following in pairwise(blanks):
            # A footer lies beyond the row's own room, or runs across its columns.
            if following[0] > next_top or not self._column_edges(top, following[0]):
                return blank[0], False
            if _length(blank) > max(_LINE_GAP, next_top - following[0]):
                return blank[0], True
        return blanks[-1][0], False

    def _rows_without_barcodes(self, slots: Sequence[Bounds], reach: _Reach, step: int) -> Iterator[Bounds]:
        """The slots of further rows, upwards or downwards, for as long as their ink stands where a label's does."""
        start, _ = self.rows[0 if step < 0 else -1]
        top, bottom = start - reach.above + step, start + reach.below + step
        lowest, highest = slots[-1].bottom, slots[0].y
        while top >= 0 and bottom <= self._cells.height:
            y, stop = top - _LINE_GAP, top - _LINE_GAP + abs(step)
            y, stop = (y, min(stop, highest)) if step < 0 else (max(y, lowest), stop)
            row = [each._replace(y=y, height=stop - y) for each in slots if each.y == slots[0].y and stop > y]
            labels = _ink_in(self._cells, row)
            if not labels or not _parts_cleanly(self._cells, row):
                return
            for each in labels:
                offsets = each.y - top, each.bottom - bottom, (each.y + each.bottom - top - bottom) // 2
                # A single line may be a footer that happens to be near.
                is_one_line = all(self._cells.crop(corners(each)).getprojection()[1]) and each.height <= _HIGHEST_LINE
                if min(map(abs, offsets[:1] if is_one_line else offsets)) > _LINE_GAP:
                    return
                if each.width > LARGEST_LABELS[0][0]:
                    return
            yield from row
            top, bottom = top + step, bottom + step

    def _several_rows(self) -> tuple[list[Bounds], bool]:
        if not all(map(self._blanks_before, range(1, len(self.rows)))) or not (trials := list(self._trials())):
            return [], True
        _, reach = min(trials)
        tops, doubts = zip(*(self._top_of(row, reach) for row in range(len(self.rows))), strict=True)
        bottom, is_open = self._bottom(tops[0], reach)
        if not self._could_be_labels(slots := self._slots([*tops, bottom])):
            return [], True
        labels = self._with_barcodes(slots)
        aboves = [_usual(found).above for row in self.rows if (found := self._reaches(labels, [row]))]
        is_ragged = max(aboves) - min(aboves) > _OUT_OF_ROW
        further = (self._rows_without_barcodes(slots, reach, way * _pitch(self.rows)) for way in (-1, 1))
        every = [*slots, *(slot for rows in further for slot in rows)]
        return sorted(every, key=lambda slot: (slot.y, slot.x)), is_open or is_ragged or any(doubts)

    def _one_row(self) -> list[Bounds]:
        """With no second row to go by, it takes in what stands in all of its columns, or close by."""

        def belongs(top: int, bottom: int, part: _Span, gap: int, widest: tuple[int, int]) -> bool:
            slots = [each for each in self._slots([top, bottom]) if any(map(each.overlap, self._barcodes))]
            inked = _ink_in(self._cells, [each._replace(y=part[0], height=_length(part)) for each in slots])
            return bool(slots) and gap <= widest[len(inked) == len(slots)]

        above, below = self._blanks_before(0), self._blanks_before(1)
        top, bottom = above[-1][1], below[0][0]
        for blank, (_, start) in pairwise(reversed(above)):
            if not belongs(start, bottom, (start, blank[0]), _length(blank), _GAPS_ABOVE):
                break
            top = start
        for blank, (end, _) in pairwise(below):
            if not belongs(top, end, (blank[1], end), _length(blank), _GAPS_BELOW):
                break
            bottom = end
        return slots if self._could_be_labels(slots := self._slots([top, bottom])) else []

    def grid(self) -> LabelGrid:
        slots, is_doubtful = self._several_rows() if len(self.rows) > 1 else (self._one_row(), False)
        widths = [label.width for label in self._with_barcodes(slots)] or [0]
        may_be_two = max(widths) - min(widths) > _MOST_WIDER
        return LabelGrid(_ink_in(self._cells, slots), self._barcodes, slots, is_doubtful or may_be_two)


def has_like_labels(cells: Image.Image, grid: LabelGrid) -> bool:
    """Whether the labels repeat, as the parts of a single label seldom do."""
    labels = [label for label in grid.labels if any(map(label.overlap, grid.barcodes))]
    heights = [barcode.height for barcode in grid.barcodes]
    is_one_each = len(labels) == len(grid.barcodes) and max(heights) - min(heights) <= _OUT_OF_LINE
    return is_one_each and all(_are_alike(cells, *pair) for pair in pairwise(labels))


def label_grid(cells: Image.Image, places: Sequence[Place]) -> LabelGrid | None:
    """`cells` is the sheet's ink, and `places` are its barcodes."""
    kind = max(places, key=lambda place: masks.area(place[0]))[1] if places else ""
    barcodes = [box for box, its_kind in places if its_kind == kind]
    if len(barcodes) < 2:
        return None
    cutter = _Cutter(cells, barcodes)
    if not (_is_evenly_spaced(cutter.rows, _OUT_OF_ROW) and _is_evenly_spaced(cutter.columns, _OUT_OF_LINE)):
        return None
    grid = cutter.grid()
    return grid if (grid.has_many and len(cutter.rows) > 1) or has_like_labels(cells, grid) else None


def stand_in_a_grid(boxes: Sequence[Bounds]) -> bool:
    """Whether each has a place of its own in even rows and columns."""
    rows, columns = _lanes([(box.y, box.bottom) for box in boxes]), _lanes([(box.x, box.right) for box in boxes])
    is_even = _is_evenly_spaced(rows, _OUT_OF_LINE) and _is_evenly_spaced(columns, _OUT_OF_LINE)
    return is_even and len(boxes) <= len(rows) * len(columns)


def quarters(cells: Image.Image) -> list[Bounds]:
    """The ink in each quarter of a sheet, if blank paper parts them."""
    edges = []
    for inked in cells.getprojection():
        middle = len(inked) // 2
        if not (blanks := _blanks(inked, middle - _OUT_OF_ROW, middle + _OUT_OF_ROW)):
            return []
        edges.append([0, _nearest(blanks, middle)[0], len(inked)])
    across, down = (list(pairwise(each)) for each in edges)
    return _ink_in(cells, [Bounds(x, y, right - x, bottom - y) for y, bottom in down for x, right in across])


def continued(earlier: LabelGrid, cells: Image.Image, places: Sequence[Place]) -> LabelGrid | None:
    """An earlier page's grid, if it fits. The last page may have too few labels to show one of its own."""
    if not all(any(map(box.overlap, earlier.barcodes)) for box, _ in places):
        return None
    labels = _ink_in(cells, earlier.slots)
    return earlier._replace(labels=labels) if labels and _parts_cleanly(cells, earlier.slots) else None
