"""Decide which labels a sheet of office paper holds: frames of one size, a grid, or what stands around a barcode.

A way to cut the sheet is judged by the ink that it would lose. Lengths are in cells.
"""

import re
from collections.abc import Sequence
from itertools import combinations
from typing import Literal, NamedTuple

from designer.cpcl.model.figures import Bounds, union
from designer.importers import masks
from designer.importers.label_frames import frames_on, like_frames
from designer.importers.label_grid import LabelGrid, continued, has_like_labels, label_grid, quarters, stand_in_a_grid
from designer.importers.leftovers import (
    SheetRest,
    TextReader,
    is_customs_form,
    is_instructions,
    leftovers,
    without_page_number,
)
from designer.importers.masks import corners, gap_between
from designer.importers.prose import has_slip_title
from designer.importers.sheet_layout import (
    LARGEST_LABELS,
    USUAL_LABEL,
    Place,
    SheetLayout,
    fills,
    fits,
    kinds_within,
    labels_by_barcodes,
)

# Of "edge", a label may have a little more or less than its own. Of "count", it may be several, or a part of one.
Doubt = Literal["edge", "count"] | None

_SMALLEST_FORM, _NARROWEST_FOUR_INCH = (50, 60), 85
# A title this near a few barcodes may be that of the one label which they are on.
_TITLE_GAP = 25
_SMALLEST_QUARTER = (75, 100)
# The lines of an address, and the least that make a label of a barcode and its caption.
_ADDRESS_LINES, _LEAST_LABEL_LINES = range(2, 8), 4
# Blank paper that runs through a label from top to bottom, with a label's width on both sides.
_GUTTER = re.compile(b"(?s).{25}\0{3}.{25}")


class Cutting(NamedTuple):
    """The labels in reading order, and the rest. With no labels, all the ink is one."""

    labels: list[Bounds]
    rest: SheetRest = SheetRest([], [])
    doubt: Doubt = None
    # For the next page to go by.
    grid: LabelGrid | None = None
    # Whether the whole sheet is instructions or a slip.
    is_all_aside: bool = False


def _is_four_inch(box: Bounds) -> bool:
    return fits(box, LARGEST_LABELS[0]) and min(box[2:]) >= _NARROWEST_FOUR_INCH


def _in_reading_order(labels: Sequence[Bounds]) -> list[Bounds]:
    def row_top(label: Bounds) -> int:
        return min(each.y for each in labels if each.y <= label.y + label.height // 2 < each.bottom)

    return sorted(labels, key=lambda label: (row_top(label), label.x))


def _has_twins(label: Bounds, barcodes: Sequence[Bounds]) -> bool:
    """Whether two barcodes of one size are so far apart that each may be on a smaller label."""
    return any(
        abs(a.height - b.height) <= 2
        and abs(a.width - b.width) <= a.width / 4
        and (3 * abs(a.x - b.x) > label.width or 3 * abs(a.y - b.y) > label.height)
        for a, b in combinations(barcodes, 2)
    )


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
        if not labels:
            return None
        # A stack of frames may be the bands of one label.
        whole, is_touching = union(labels), any(gap_between(*pair) <= 0 for pair in combinations(labels, 2))
        is_stack = is_touching and fits(whole, USUAL_LABEL) and whole.width == labels[0].width
        cutting = self._cutting(labels, "count" if is_stack else None)
        return cutting if self._loses_little(cutting) else None

    def _by_quarters(self) -> Cutting | None:
        """Shipping labels, four to a sheet, are nearer to each other than their own parts are."""
        labels = quarters(self._cells)
        kinds = {tuple(kinds_within(label, self._places)) for label in labels}
        if len(labels) < 2 or len(kinds) > 1 or not all(kinds):
            return None
        are_whole = all(fills(each, _SMALLEST_QUARTER) and fits(each, USUAL_LABEL) for each in labels)
        if not are_whole or any(_has_twins(each, self._barcodes_in(each)) for each in labels):
            return None
        is_even = all(max(sides) - min(sides) <= 8 for sides in zip(*(each[2:] for each in labels), strict=True))
        return self._cutting(labels) if is_even else None

    def _by_addresses(self) -> Cutting | None:
        """With neither frames nor barcodes, nothing shows that each block of lines is a whole label."""
        layout = self._layout
        blocks = [each for each in layout.clusters if layout.line_count(each) in _ADDRESS_LINES]
        if self._places or len(blocks) < 3 or any(each.width > USUAL_LABEL[0] for each in blocks):
            return None
        # One label has its sender in smaller letters than its recipient.
        line_heights = [each.height / layout.line_count(each) for each in blocks]
        if max(line_heights) > 1.3 * min(line_heights) or not stand_in_a_grid(blocks):
            return None
        cutting = self._cutting(blocks, "count")
        return None if cutting.rest.lost else cutting

    def _beside_a_slip(self) -> Cutting | None:
        """What lies beyond a line to cut along from a slip, whose barcode may be the larger."""
        layout = self._layout
        titles = [each for each in layout.clusters if layout.cut_lines and has_slip_title(self._read(each))]
        beside = [each for each in layout.clusters if not any(layout.may_join(union([each, it])) for it in titles)]
        slip = [each for each in layout.clusters if each not in beside]
        # A label may name an invoice too.
        if not beside or not slip or fits(union(slip), USUAL_LABEL) or len(self._barcodes_in(union(slip))) > 1:
            return None
        label = union(beside)
        is_label = layout.is_framed(label) or (self._barcodes_in(label) and not any(map(layout.is_prose, beside)))
        return self._cutting([label]) if is_label and fits(label, USUAL_LABEL) and layout.may_join(label) else None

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
        is_bare = any(self._layout.line_count(each) < _LEAST_LABEL_LINES for each in grid.labels)
        may_be_one = (is_list and is_bare) or (has_title and whole.width <= USUAL_LABEL[0])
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
            is_one = (self._places and _is_four_inch(ink)) or fits(masks.frame_of(layout.cells), LARGEST_LABELS[1])
            return Cutting([], doubt="edge" if is_one else "count")
        if any(self._is_side_by_side(each) or self._has_slip(each) for each in labels):
            return self._cutting(labels, "count")
        is_doubtful = any(layout.is_doubtful(label, self._forms) for label in labels)
        return self._cutting(labels, "edge" if is_doubtful else None)

    def _has_slip(self, label: Bounds) -> bool:
        """Whether it is a packing slip, or has taken one along."""
        parts = filter(label.overlap, self._layout.clusters)
        is_plain = fits(label, USUAL_LABEL) or self._layout.is_whole_label(label)
        return not is_plain and any(has_slip_title(self._read(part)) for part in parts)

    def _enlarged_label(self) -> Cutting | None:
        """A label that was made to fill the page has a barcode across its frame, unlike a sheet with a border."""
        for border in self._layout.borders:
            if any(2 * max(box[2:]) > min(border[2:]) for box in self._barcodes_in(border)):
                return self._cutting([border], "count")
        return None

    def _best(self, earlier: LabelGrid | None) -> Cutting:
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
        if not framed and (quartered := self._by_quarters()):
            return quartered
        around = self._by_barcodes()
        # Large labels have blanks in them that a grid would not reach across.
        if gridded and (len(around.labels) != len(gridded.labels) or around.rest.lost):
            return gridded
        large = [each for each in around.labels if not (fits(each, USUAL_LABEL) or self._layout.is_whole_label(each))]
        is_uncut = bool(grid and not grid.labels and large)
        return framed or (around._replace(doubt="count") if is_uncut else around)

    def cut(self, earlier: LabelGrid | None) -> Cutting:
        cutting = self._best(earlier)
        is_settled = cutting.labels and cutting.doubt != "count" and not cutting.rest.lost
        if not is_settled and len(cutting.labels) < 2 and not any(map(self._layout.is_whole_label, cutting.labels)):
            cutting = self._beside_a_slip() or self._enlarged_label() or cutting
        if not cutting.labels and not self._places:
            rest = leftovers(self._layout, [], self._read)
            # Lines in the margins alone may be a small label.
            is_text = rest.slips or any(is_instructions(self._layout, each, self._read) for each in rest.asides)
            if is_text and not rest.lost and not self._frames:
                return cutting._replace(is_all_aside=True)
            return self._by_addresses() or cutting
        # Nothing as large as a sheet is surely one label.
        is_too_large = not all(fits(each, LARGEST_LABELS[1]) for each in cutting.labels)
        return cutting._replace(doubt="count") if is_too_large else cutting


def cut_sheet(layout: SheetLayout, places: Sequence[Place], read: TextReader, earlier: LabelGrid | None) -> Cutting:
    """`earlier` is the grid of the page before, if it had one."""
    return _SheetCutter(layout, places, read).cut(earlier)
