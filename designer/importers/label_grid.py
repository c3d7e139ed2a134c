"""Cut up a sheet of small labels in rows and columns, as shops print them for shelves and stock.

Such labels may have no frames, and lie as close to each other as their own parts do. Their barcodes give the grid away.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from PIL import Image

from designer.cpcl.model.figures import Bounds
from designer.importers import masks

# In millimetres: how far a barcode may be out of its row or column, and how much the labels' heights may differ.
_OUT_OF_LINE, _UNEVEN = 3, 6
_WIDEST_LABEL = 114
# Two by two may as well be two labels with two barcodes each.
_LEAST_LABELS = 5

_Span = tuple[int, int]


class LabelGrid(NamedTuple):
    """The labels in reading order. There are none if the barcodes are in a grid that can't be cut, as in a table."""

    labels: list[Bounds]
    is_doubtful: bool


class _Cut(NamedTuple):
    """One way to cut the sheet up."""

    labels: list[Bounds]
    # The blank paper between two rows, and by how much the labels' heights differ.
    gutter: int
    unevenness: int
    leaves_ink_out: bool


def _lanes(spans: Sequence[_Span]) -> list[_Span]:
    """With those that overlap made one."""
    lanes: list[_Span] = []
    for start, end in sorted(spans):
        if lanes and start < lanes[-1][1]:
            lanes[-1] = lanes[-1][0], max(lanes[-1][1], end)
        else:
            lanes.append((start, end))
    return lanes


def _is_evenly_spaced(lanes: Sequence[_Span]) -> bool:
    """Barcodes of different lengths line up at their starts, their middles or their ends."""
    places = zip(*((start, (start + end) // 2, end) for start, end in lanes), strict=True)
    pitches = ([after - before for before, after in pairwise(each)] for each in places)
    return any(max(each, default=0) - min(each, default=0) <= _OUT_OF_LINE for each in pitches)


def _blanks(inked: Sequence[int], lanes: Sequence[_Span]) -> list[list[_Span]]:
    """The stretches without ink before each lane, and after the last. The sheet's edges count as such."""
    lines, edges = bytes(inked), [0, *(edge for lane in lanes for edge in lane), len(inked)]
    between = zip(edges[::2], edges[1::2], strict=True)
    blanks = [[each.span() for each in re.compile(b"\0+").finditer(lines, *span)] for span in between]
    blanks[0].append((0, 0))
    blanks[-1].append((len(lines), len(lines)))
    return blanks


def _starts(blanks: Sequence[list[_Span]], lanes: Sequence[_Span], lead: int) -> list[int]:
    """Where each row or column starts: after blank paper, and about `lead` before its barcodes."""
    return [
        min((abs(end + lead - start), end) for _, end in before)[1]
        for before, (start, _) in zip(blanks, lanes, strict=False)
    ]


def _labels_in(cells: Image.Image, row_edges: Sequence[int], columns: Sequence[_Span]) -> list[Bounds]:
    across = cells.crop((0, row_edges[0], cells.width, row_edges[-1])).getprojection()[0]
    if 1 not in across or not all(blanks := _blanks(across, columns)):
        return []
    column_edges = [0, *_starts(blanks, columns, columns[0][0] - across.index(1))[1:], cells.width]
    return [
        ink.moved(left, top)
        for top, bottom in pairwise(row_edges)
        for left, right in pairwise(column_edges)
        if (ink := masks.ink_box(cells.crop((left, top, right, bottom))))
    ]


def _cuts(cells: Image.Image, rows: Sequence[_Span], columns: Sequence[_Span]) -> Iterator[_Cut]:
    """Any blank between two rows of barcodes may be the one that parts the labels, if they then come out alike."""
    down = cells.getprojection()[1]
    if not all(blanks := _blanks(down, rows)):
        return
    for start, end in blanks[1]:
        # A heading and a footer stay outside, since the outer rows reach only as far as the others do.
        bottom = min((abs(at - rows[-1][1] - (start - rows[0][1])), at) for at, _ in blanks[-1])[1]
        edges = [*_starts(blanks, rows, rows[1][0] - end), bottom]
        if labels := _labels_in(cells, edges, columns):
            heights, widths = [label.height for label in labels], [label.width for label in labels]
            unevenness = max(heights) - min(heights)
            # A table with barcodes in it has unlike cells, or very wide ones.
            if unevenness <= _UNEVEN and max(widths) <= min(3 * min(widths), _WIDEST_LABEL):
                yield _Cut(labels, end - start, unevenness, any(down[: edges[0]] + down[bottom:]))


def label_grid(cells: Image.Image, places: Sequence[tuple[Bounds, str]]) -> LabelGrid | None:
    """`cells` is the sheet's ink at a pixel to the millimetre, and `places` are its barcodes and their kinds."""
    kind = max(places, key=lambda place: masks.area(place[0]))[1] if places else ""
    barcodes = [box for box, its_kind in places if its_kind == kind]
    rows, columns = _lanes([(box.y, box.bottom) for box in barcodes]), _lanes([(box.x, box.right) for box in barcodes])
    if len(barcodes) < _LEAST_LABELS or len(rows) < 2 or not (_is_evenly_spaced(rows) and _is_evenly_spaced(columns)):
        return None
    if not (cuts := list(_cuts(cells, rows, columns))):
        return LabelGrid([], True)
    best = min(cuts, key=lambda each: (each.leaves_ink_out, each.unevenness // 2, -each.gutter))
    # With the wrong cut, a price goes with its neighbour's barcode. And a single column may be a list.
    has_rival = best.leaves_ink_out and any(each.gutter > best.gutter for each in cuts)
    return LabelGrid(best.labels, has_rival or len(columns) == 1)
