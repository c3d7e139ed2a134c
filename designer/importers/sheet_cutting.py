"""Decide which labels a sheet of office paper holds: frames of one size, a grid, or what stands around a barcode.

A way to cut the sheet is judged by the ink that it would lose. Lengths are in cells.
"""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from designer.cpcl.model.figures import Bounds, union
from designer.importers import masks
from designer.importers.label_frames import frames_on, like_frames
from designer.importers.label_grid import LabelGrid, continued, has_like_labels, label_grid
from designer.importers.leftovers import (
    SheetRest,
    TextReader,
    is_customs_form,
    is_instructions,
    leftovers,
    without_page_number,
)
from designer.importers.masks import corners, gap_between
from designer.importers.sheet_layout import (
    LARGEST_LABELS,
    USUAL_LABEL,
    Place,
    SheetLayout,
    fills,
    fits,
    labels_by_barcodes,
)

# Of "edge", a label may have a little more or less than its own. Of "count", it may be several, or a part of one.
Doubt = Literal["edge", "count"] | None

_SMALLEST_FORM, _NARROWEST_FOUR_INCH = (50, 60), 85
# A title this near a few barcodes may be that of the one label which they are on.
_TITLE_GAP = 25
# Blank paper that runs through a label from top to bottom, with a label's width on both sides.
_GUTTER = re.compile(b"(?s).{25}\0{3}.{25}")


class Cutting(NamedTuple):
    """The labels in reading order, and the rest. With no labels, all the ink is one."""

    labels: list[Bounds]
    rest: SheetRest = SheetRest([], [])
    doubt: Doubt = None
    # For the next page to go by.
    grid: LabelGrid | None = None


def _is_four_inch(box: Bounds) -> bool:
    return fits(box, LARGEST_LABELS[0]) and min(box[2:]) >= _NARROWEST_FOUR_INCH


def _in_reading_order(labels: Sequence[Bounds]) -> list[Bounds]:
    def row_top(label: Bounds) -> int:
        return min(each.y for each in labels if each.y <= label.y + label.height // 2 < each.bottom)

    return sorted(labels, key=lambda label: (row_top(label), label.x))


class _SheetCutter:
    """Tries each way to cut one sheet."""

    def __init__(self, layout: SheetLayout, places: Sequence[Place], read: TextReader) -> None:
        self._layout, self._places, self._read = layout, places, read
        self._frames, self._cells = frames_on(layout, places), without_page_number(layout, read)
        self._forms = [each for each in self._frames if fills(each, _SMALLEST_FORM) and is_customs_form(read(each))]

    def _cutting(self, labels: Sequence[Bounds], doubt: Doubt = None, grid: LabelGrid | None = None) -> Cutting:
        # A customs form travels on the parcel, so it is a label too.
        forms = [form for form in self._forms if not any(map(form.overlap, labels))]
        labels = [*(labels if grid else _in_reading_order(labels)), *forms]
        return Cutting(labels, leftovers(self._layout, labels, self._read), doubt, grid)

    def _barcodes_in(self, box: Bounds) -> list[Bounds]:
        return [place for place, _ in self._places if place.overlap(box)]

    def _loses_little(self, cutting: Cutting) -> bool:
        """If it loses much, its labels are more likely the parts of a larger one."""
        lost = cutting.rest.lost
        is_little = 4 * sum(map(masks.area, lost)) < sum(map(masks.area, cutting.labels))
        return is_little and not any(map(self._barcodes_in, lost))

    def _by_frames(self) -> Cutting | None:
        large = (each for each in self._frames if fills(each, _SMALLEST_FORM) and not self._barcodes_in(each))
        notes = [each for each in large if is_instructions(self._layout, each, self._read)]
        labels = like_frames([each for each in self._frames if each not in notes], self._places)
        return cutting if labels and self._loses_little(cutting := self._cutting(labels)) else None

    def _by_grid(self, grid: LabelGrid) -> Cutting | None:
        """None if its cells are the parts of one label, as on a carton that lists its serial numbers."""
        whole = union(grid.labels)
        # A single column may be a list.
        is_list = grid.is_one_column and not all(fills(each, _SMALLEST_FORM) for each in grid.labels)
        cutting = self._cutting(grid.labels, "count" if grid.is_doubtful else "edge" if is_list else None, grid)
        if not fits(whole, USUAL_LABEL):
            return cutting if grid.has_many or self._loses_little(cutting) else None
        if cutting.rest.lost or not has_like_labels(self._cells, grid):
            return None
        has_title = any(gap_between(each, whole) <= _TITLE_GAP for each in cutting.rest.asides)
        may_be_one = is_list or (has_title and whole.width <= USUAL_LABEL[0])
        return cutting._replace(doubt="count" if may_be_one or grid.is_doubtful else "edge")

    def _is_side_by_side(self, label: Bounds) -> bool:
        """Whether it is too wide for one label, and has blank paper all the way down."""
        # A label of four inches may lie on its side, or have its barcode up the side.
        if _is_four_inch(label):
            return False
        barcode = max(self._barcodes_in(label), key=masks.area, default=label._replace(height=0))
        is_on_its_side = barcode.height > 1.5 * barcode.width
        across = bytes(self._layout.cells.crop(corners(label)).getprojection()[is_on_its_side])
        return len(across) > LARGEST_LABELS[0][0] and bool(_GUTTER.search(across))

    def _without_form(self, label: Bounds) -> Bounds:
        """A customs form beside a label or beneath it would make it too large."""
        forms = list(filter(label.overlap, self._forms))
        others = [each for each in self._layout.blocks if each.overlap(label) and each not in forms]
        if not forms or not others or fits(label, USUAL_LABEL):
            return label
        rest = union(others)
        return rest if fills(rest, _SMALLEST_FORM) and not any(map(rest.overlap, forms)) else label

    def _by_barcodes(self) -> Cutting:
        layout = self._layout
        outside_forms = [place for place in self._places if not any(map(place[0].overlap, self._forms))]
        labels = list(map(self._without_form, labels_by_barcodes(layout, outside_forms or self._places)))
        if not labels:
            ink = masks.ink_box(layout.cells)
            if ink and self._is_side_by_side(ink):
                return Cutting([], doubt="count")
            if ink is None or fits(ink, USUAL_LABEL):
                return Cutting([])
            is_one = _is_four_inch(ink) or fits(masks.frame_of(layout.cells), LARGEST_LABELS[1])
            return Cutting([], doubt="edge" if is_one else "count")
        if any(map(self._is_side_by_side, labels)):
            return self._cutting(labels, "count")
        is_doubtful = any(layout.is_doubtful(label, self._forms) for label in labels)
        return self._cutting(labels, "edge" if is_doubtful else None)

    def cut(self, earlier: LabelGrid | None) -> Cutting:
        framed, grid = self._by_frames(), label_grid(self._cells, self._places)
        if framed and not framed.rest.lost:
            return framed
        if earlier and not (grid and grid.has_many) and (same := continued(earlier, self._cells, self._places)):
            cutting = self._cutting(same.labels, grid=same)
            if not cutting.rest.lost:
                return cutting
        gridded = self._by_grid(grid) if grid and grid.labels else None
        if gridded and framed:
            return min(framed, gridded, key=lambda each: len(each.rest.lost))
        if gridded and grid and grid.has_many:
            return gridded
        around = self._by_barcodes()
        # Large labels have blanks in them that a grid would not reach across.
        if gridded and (len(around.labels) != len(gridded.labels) or around.rest.lost):
            return gridded
        large = [each for each in around.labels if not (fits(each, USUAL_LABEL) or self._layout.is_whole_label(each))]
        is_uncut = bool(grid and not grid.labels and large)
        return framed or (around._replace(doubt="count") if is_uncut else around)


def cut_sheet(layout: SheetLayout, places: Sequence[Place], read: TextReader, earlier: LabelGrid | None) -> Cutting:
    """`earlier` is the grid of the page before, if it had one."""
    return _SheetCutter(layout, places, read).cut(earlier)
