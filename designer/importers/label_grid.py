"""Cut up a sheet of small labels in rows and columns, as shops print them for shelves and stock.

Such labels have no frames, and lie as close to each other as their own parts do. Their barcodes give the grid away.
"""

import re
from collections.abc import Sequence
from itertools import pairwise, product

from PIL import Image

from designer.cpcl.model.figures import Bounds
from designer.importers import masks

# In millimetres: how far a barcode may be out of its row or column, and how much the labels' heights may differ.
_OUT_OF_LINE, _UNEVEN = 3, 6
# Two by two may as well be two labels with two barcodes each.
_LEAST_LABELS = 5

_Span = tuple[int, int]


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
    return len(lanes) > 1 and any(max(each) - min(each) <= _OUT_OF_LINE for each in pitches)


def _strips(inked: bytes, barcodes: Sequence[_Span]) -> list[_Span]:
    """The rows or the columns, given which lines have ink. None unless blank paper parts them all."""
    lanes = _lanes(barcodes)
    if not _is_evenly_spaced(lanes):
        return []
    # Each label starts about as far before its barcode as the first does.
    lead, cuts = lanes[0][0] - inked.index(1), []
    for (_, end), (start, _) in pairwise(lanes):
        blanks = [end + blank.end() for blank in re.finditer(b"\0+", inked[end:start])]
        if not blanks:
            return []
        cuts.append(min((abs(cut + lead - start), cut) for cut in blanks)[1])
    return list(pairwise([0, *cuts, len(inked)]))


def grid_labels(cells: Image.Image, places: Sequence[tuple[Bounds, str]]) -> list[Bounds]:
    """In reading order; none if the sheet is anything else.

    `cells` is its ink at a pixel to the millimetre, and `places` are its barcodes and their kinds.
    """
    kind = max(places, key=lambda place: masks.area(place[0]))[1] if places else ""
    barcodes = [box for box, its_kind in places if its_kind == kind]
    if len(barcodes) < _LEAST_LABELS or not cells.getbbox():
        return []
    across, down = map(bytes, cells.getprojection())
    columns = _strips(across, [(box.x, box.right) for box in barcodes])
    rows = _strips(down, [(box.y, box.bottom) for box in barcodes])
    labels = [
        ink.moved(left, top)
        for (top, bottom), (left, right) in product(rows, columns)
        if (ink := masks.ink_box(cells.crop((left, top, right, bottom))))
    ]
    # A heading, or a table with barcodes in it, makes some cells unlike the others.
    heights, widths = [label.height for label in labels], [label.width for label in labels]
    is_alike = labels and max(heights) - min(heights) <= _UNEVEN and max(widths) <= 2 * min(widths)
    return labels if is_alike else []
