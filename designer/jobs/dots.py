"""Read the preview's dots. Most labels are checked without them, so Pillow is loaded on first use."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from designer.cpcl.model.figures import Bounds, Lettering
from designer.cpcl.model.item import Item

if TYPE_CHECKING:
    from PIL import Image

LARGEST_MEASURED = 1 << 22


def dots_of(items: Iterable[Item], window: Bounds) -> "Image.Image":
    from designer.render.compose import compose

    return compose(items, window)


def _box_round_set(mask: "Image.Image") -> Bounds | None:
    box = mask.getbbox()
    return Bounds(box[0], box[1], box[2] - box[0], box[3] - box[1]) if box else None


def ink_of(page: "Image.Image") -> Bounds | None:
    from PIL import ImageChops

    return _box_round_set(ImageChops.invert(page))


def ink_within(items: Iterable[Item], window: Bounds) -> Bounds | None:
    """The box round the ink that the items leave in a window; a vast window counts as all ink."""
    if window.width <= 0 or window.height <= 0:
        return None
    if window.width * window.height > LARGEST_MEASURED:
        return window
    inside = [item for item in items if item.bounds.overlap(window)]
    ink = ink_of(dots_of(inside, window)) if inside else None
    return ink and ink.moved(window.x, window.y)


def ink_of_letters(run: Lettering, box: Bounds) -> Bounds | None:
    """The box round the ink of one run of text, whose cell is `box`."""
    from designer.render.text import draw_text

    ink = _box_round_set(draw_text(run, box, Bounds(0, 0, box.width, box.height)))
    return ink and ink.moved(box.x, box.y)


def inked_in_both(first: "Image.Image", second: "Image.Image") -> "Image.Image":
    from PIL import ImageChops

    return ImageChops.lighter(first, second)


def differing(first: "Image.Image", second: "Image.Image") -> "Image.Image":
    """White where the two differ, and black where they are the same."""
    from PIL import ImageChops

    return ImageChops.difference(first, second)
