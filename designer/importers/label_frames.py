"""Find the frames on a sheet, and among them the labels that each have one. Lengths are in cells."""

import re
from collections.abc import Sequence
from itertools import product

from PIL import Image

from designer.cpcl.model.figures import Bounds, union
from designer.importers import masks
from designer.importers.masks import corners, padded
from designer.importers.sheet_layout import LARGEST_LABELS, USUAL_LABEL, Place, SheetLayout, fills, fits

_SMALLEST = (15, 25)
# How far a line may be from where it is looked for, and by how much like frames may differ.
_SLACK = 3
# A longer address moves a barcode down.
_MOST_SHIFT = 8
# Of a side: the share that its line covers, even with round corners.
_RULED = 0.75


def _has_level_line(ink: Image.Image) -> bool:
    # Three rows of pixels count as one, since a scan is never quite straight.
    rows = ink.reduce((1, 3)).point([0] + [255] * 255)
    return max(rows.resize((1, rows.height), Image.Resampling.BOX).tobytes()) >= _RULED * 255


def _is_ruled_around(layout: SheetLayout, box: Bounds) -> bool:
    level = (Bounds(box.x, y - _SLACK, box.width, 2 * _SLACK) for y in (box.y, box.bottom))
    upright = (Bounds(x - _SLACK, box.y, 2 * _SLACK, box.height) for x in (box.x, box.right))
    return all(_has_level_line(layout.ink_in(side)) for side in level) and all(
        _has_level_line(layout.ink_in(side).transpose(Image.Transpose.TRANSPOSE)) for side in upright
    )


def _has_content(layout: SheetLayout, frame: Bounds) -> bool:
    return layout.cells.crop(corners(padded(frame, -_SLACK))).getbbox() is not None


def _close_frames(layout: SheetLayout, block: Bounds) -> list[Bounds]:
    """The parts of a block that is several frames with narrow gutters between them."""
    cell = layout.cell
    across, down = (
        [(run.start() // cell, -(-run.end() // cell)) for run in re.finditer(b"\1+", bytes(inked))]
        for inked in layout.ink_in(block).getprojection()
    )
    if len(across) * len(down) < 2 or min(end - start for start, end in across + down) < _SMALLEST[0]:
        return []
    parts = (Bounds.between((x, y), (right, bottom)).moved(*block[:2]) for y, bottom in down for x, right in across)
    inked = [part for part in parts if _has_content(layout, part)]
    return inked if all(_is_ruled_around(layout, part) for part in inked) else []


def _divided(box: Bounds, columns: int, rows: int) -> list[Bounds]:
    xs = [box.x + round(box.width * column / columns) for column in range(columns + 1)]
    ys = [box.y + round(box.height * row / rows) for row in range(rows + 1)]
    return [Bounds.between((xs[x], ys[y]), (xs[x + 1], ys[y + 1])) for y in range(rows) for x in range(columns)]


def _repeat(layout: SheetLayout, parts: Sequence[Bounds], barcodes: Sequence[Bounds]) -> bool:
    """Whether they have their barcodes at one height, unlike a form's boxes. With none, a table has more rules."""
    if not barcodes:
        return not any(_has_level_line(layout.ink_in(padded(part, -_SLACK))) for part in parts)
    heights = [[box.y - part.y for box in barcodes if part.overlap(box)] for part in parts]
    first = [min(each) for each in heights if each]
    is_most = len(first) > 1 and 3 * len(first) >= 2 * len(parts)
    return is_most and max(first) - min(first) <= _MOST_SHIFT and sum(map(len, heights)) == len(barcodes)


def _touching_frames(layout: SheetLayout, block: Bounds, barcodes: Sequence[Bounds]) -> list[Bounds]:
    """The parts of a block that is several frames of one size, with sides in common."""
    is_strip = block.width > max(USUAL_LABEL[0], 2.5 * block.height)
    # One label may well be ruled into halves.
    least = 3 if fits(block, USUAL_LABEL) and not is_strip else 2
    inside = list(filter(block.overlap, barcodes))
    counts = product(range(1, block.width // _SMALLEST[1] + 1), range(1, block.height // _SMALLEST[0] + 1))
    for columns, rows in sorted(counts, key=lambda count: -count[0] * count[1]):
        parts = _divided(block, columns, rows)
        if len(parts) >= least and fits(parts[0], LARGEST_LABELS[0]) and parts[0].width <= USUAL_LABEL[1]:
            inked = [part for part in parts if _has_content(layout, part)]
            if inked and all(_is_ruled_around(layout, part) for part in inked) and _repeat(layout, inked, inside):
                return inked
    return []


def frames_on(layout: SheetLayout, places: Sequence[Place]) -> list[Bounds]:
    """The outermost frames that have something in them."""
    frames: list[Bounds] = []
    for block in layout.borders + layout.blocks:
        if not fills(block, _SMALLEST) or any(map(block.overlap, frames)):
            continue
        if parts := _close_frames(layout, block) or _touching_frames(layout, block, [box for box, _ in places]):
            frames += parts
        elif fits(block, LARGEST_LABELS[1]) and (layout.is_whole_label(block) or _is_ruled_around(layout, block)):
            frames.append(block)
    return [frame for frame in frames if _has_content(layout, frame)]


def _are_as_large(first: Bounds, second: Bounds) -> bool:
    return all(abs(a - b) <= _SLACK for a, b in zip(sorted(first[2:]), sorted(second[2:]), strict=True))


def like_frames(frames: Sequence[Bounds], places: Sequence[Place]) -> list[Bounds]:
    """The frames of one size that are labels, with or without a barcode. There are none, or at least two."""

    def with_barcodes(group: Sequence[Bounds]) -> int:
        return sum(any(frame.overlap(box) for box, _ in places) for frame in group)

    groups = ([other for other in frames if _are_as_large(frame, other)] for frame in frames)
    group = max(groups, key=lambda each: (with_barcodes(each), sum(map(masks.area, each))), default=[])
    if len(group) < 2:
        return []
    # Within the size of one label they may be its boxes for the sender, the recipient and the barcode.
    count = with_barcodes(group)
    repeats = 3 * count >= 2 * len(group) if count else len(group) > 2
    return group if repeats or not fits(union(group), USUAL_LABEL) else []
