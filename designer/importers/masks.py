"""Find ink in grey pictures. A mask is a picture of mode "L" that is 255 where there is ink, and 0 elsewhere."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from PIL import Image

from designer.cpcl.model.figures import Bounds, union

# Tones: one below DARK prints black, and one from PAPER up is not seen.
DARK, PAPER = 128, 236
WHITE = 255
# The paper in a scan or a photograph may be as dark as this.
DARKEST_PAPER = 170
_INK = re.compile(b"\xff+")


class PixelRun(NamedTuple):
    """Ink in one row of a mask. `right` is the first pixel past it."""

    y: int
    left: int
    right: int


def corners(box: Bounds) -> tuple[int, int, int, int]:
    """As Pillow takes a box."""
    return box.x, box.y, box.right, box.bottom


def padded(box: Bounds, across: int, down: int | None = None) -> Bounds:
    down = across if down is None else down
    return Bounds(box.x - across, box.y - down, box.width + 2 * across, box.height + 2 * down)


def area(box: Bounds) -> int:
    return box.width * box.height


def enlarged(box: Bounds, factor: int) -> Bounds:
    return Bounds(*(factor * each for each in box))


def transposed(box: Bounds) -> Bounds:
    return Bounds(box.y, box.x, box.height, box.width)


def frame_of(image: Image.Image) -> Bounds:
    return Bounds(0, 0, *image.size)


def cut(grey: Image.Image, box: Bounds) -> Image.Image:
    """A part of a picture, with paper where the box reaches past it."""
    part = Image.new("L", (box.width, box.height), WHITE)
    part.paste(grey, (-box.x, -box.y))
    return part


def darker_than(grey: Image.Image, tone: int = DARK) -> Image.Image:
    return grey.point([255] * tone + [0] * (256 - tone))


def ink_box(mask: Image.Image) -> Bounds | None:
    box = mask.getbbox()
    return Bounds.between(box[:2], box[2:]) if box else None


def ink_count(mask: Image.Image) -> int:
    return mask.histogram()[255]


def ink_share(mask: Image.Image, box: Bounds) -> float:
    return ink_count(mask.crop(corners(box))) / max(1, box.width * box.height)


def coarse(mask: Image.Image, cell: int) -> Image.Image:
    """A mask with one pixel for each square of `cell` pixels, set if there is any ink in the square."""
    # In two steps, since the mean of a large square would round a single pixel away.
    for step in ((cell, 1), (1, cell)):
        mask = mask.reduce(step).point([0] + [255] * 255)
    return mask


def runs(mask: Image.Image, shortest: int = 1) -> Iterator[PixelRun]:
    """Row by row, from left to right."""
    pixels, width, least = mask.tobytes(), mask.width, b"\xff" * max(1, shortest)
    for y in range(mask.height):
        start = at = y * width
        while (at := pixels.find(least, at, start + width)) >= 0:
            run = _INK.match(pixels, at, start + width)
            assert run
            yield PixelRun(y, at - start, run.end() - start)
            at = run.end()


def connected(rows: Sequence[PixelRun], reach: int = 0) -> list[list[PixelRun]]:
    """The runs of each patch of ink. Runs in one row, or in neighbouring rows, join across `reach` blank pixels."""
    parents = list(range(len(rows)))

    def root(index: int) -> int:
        while parents[index] != index:
            parents[index] = parents[parents[index]]
            index = parents[index]
        return index

    first_above = 0
    for index, (y, left, right) in enumerate(rows):
        if index and rows[index - 1].y == y and left - rows[index - 1].right <= reach:
            parents[index] = root(index - 1)
        while (rows[first_above].y, rows[first_above].right + reach) < (y - 1, left):
            first_above += 1
        above = first_above
        while rows[above].y == y - 1 and rows[above].left <= right + reach:
            parents[root(above)] = root(index)
            above += 1
    patches: dict[int, list[PixelRun]] = {}
    for index, run in enumerate(rows):
        patches.setdefault(root(index), []).append(run)
    return list(patches.values())


def box_of(patch: Sequence[PixelRun]) -> Bounds:
    left, right = min(run.left for run in patch), max(run.right for run in patch)
    return Bounds(left, patch[0].y, right - left, patch[-1].y + 1 - patch[0].y)


def gap_between(first: Bounds, second: Bounds) -> int:
    """The blank distance across or down, whichever is larger. It is negative where they overlap."""
    return max(first.x - second.right, second.x - first.right, first.y - second.bottom, second.y - first.bottom)


def merged(boxes: Sequence[Bounds], gap: int = 1, may_be: Callable[[Bounds], bool] = bool) -> list[Bounds]:
    """With boxes that are at most `gap` apart made one, where such a box `may_be`."""
    blocks: list[Bounds] = []
    for box in boxes:
        while near := next(
            (each for each in blocks if gap_between(each, box) <= gap and may_be(union([each, box]))), None
        ):
            blocks.remove(near)
            box = union([box, near])
        blocks.append(box)
    return blocks


def clear_greys(grey: Image.Image, box: Bounds) -> None:
    """Make paper of all in the box that is not dark."""
    grey.paste(grey.crop(corners(box)).point([*range(DARK), *[WHITE] * (256 - DARK)]), box[:2])


def snapped(grey: Image.Image, seen: Bounds, slack: int) -> Bounds:
    """The box of the ink that a rough box is within `slack` of."""
    near = padded(seen, slack)
    found = ink_box(darker_than(cut(grey, near)))
    return found.moved(near.x, near.y) if found else seen
