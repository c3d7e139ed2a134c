"""Turn a picture into a printer's dots, and keep the marks that come out smaller than a dot."""

import math
from collections.abc import Iterator, Sequence

from PIL import Image, ImageChops

from designer.cpcl.model.figures import Bounds
from designer.importers import masks
from designer.importers.masks import WHITE, PixelRun, corners
from designer.jobs.convert.substitutes import INK_THRESHOLD, resampled

# A thin mark is grey in a source that is hardly finer than it.
_PALEST_MARK = 176
# In dots: the longest side of a small letter or a dash, and the least ink that is more than dirt.
_LARGEST_MARK, _LEAST_INK = 24, 0.2
# A mark gets the dots that it covers at least this share as much as the one that it covers most.
_SHARE_OF_MOST = 0.6
# So many specks, with so few dots to each, are the pattern of a tint or a photograph.
_LEAST_SPECKS, _DOTS_TO_A_SPECK = 200, 20


def _coverage(ink: Image.Image, patch: Sequence[PixelRun], place: Bounds, across: float, down: float) -> Image.Image:
    """How much a patch of ink, with its soft edge, covers of each dot in `place`."""
    left, top, right, bottom = place.x * across, place.y * down, place.right * across, place.bottom * down
    x, y = int(left), int(top)
    own = Image.new("L", (math.ceil(right) - x, math.ceil(bottom) - y))
    for run in patch:
        own.paste(WHITE, (run.left - 1 - x, run.y - 1 - y, run.right + 1 - x, run.y + 2 - y))
    own = ImageChops.darker(own, ink.crop((x, y, x + own.width, y + own.height)))
    return own.resize(place[2:], Image.Resampling.BOX, (left - x, top - y, right - x, bottom - y))


def _thin_marks(grey: Image.Image, size: tuple[int, int]) -> Iterator[tuple[Bounds, Image.Image]]:
    """The place and the dots, as a mask, of each small patch of ink that comes near filling no dot."""
    patches = masks.connected(list(masks.runs(masks.darker_than(grey, _PALEST_MARK))))
    if len(patches) > max(_LEAST_SPECKS, size[0] * size[1] / _DOTS_TO_A_SPECK):
        return
    ink, across, down = ImageChops.invert(grey), grey.width / size[0], grey.height / size[1]
    for patch in patches:
        left, top, right, bottom = corners(masks.box_of(patch))
        place = Bounds.between(
            (int(left / across), int(top / down)), (math.ceil(right / across), math.ceil(bottom / down))
        )
        if max(place[2:]) > _LARGEST_MARK:
            continue
        coverage = _coverage(ink, patch, place, across, down)
        shares = coverage.tobytes()
        least = math.ceil(_SHARE_OF_MOST * max(shares))
        if least < WHITE - INK_THRESHOLD and sum(shares) >= _LEAST_INK * WHITE:
            yield place, coverage.point([0] * least + [WHITE] * (256 - least))


def as_dots(image: Image.Image, size: tuple[int, int], dither: bool) -> Image.Image:
    """Black and white, in mode "L". Decimal points, commas and minus signs survive, also white ones on black."""
    grey, is_reduced = image.convert("L"), size[0] < image.width or size[1] < image.height
    dots = resampled(grey, size, dither)
    if is_reduced:
        if not dither:
            # Only what is more white than black counts as white.
            for place, mark in _thin_marks(masks.darker_than(grey, INK_THRESHOLD), size):
                dots.paste(WHITE, place[:2], mark)
        for place, mark in _thin_marks(grey, size):
            dots.paste(0, place[:2], mark)
    return dots
