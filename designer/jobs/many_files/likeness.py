"""Whether two pictures are one logo, whatever their sizes: first by their look from afar, and then dot by dot."""

from enum import IntEnum
from functools import reduce
from itertools import product

from PIL import Image, ImageChops, ImageFilter, ImageOps

# From afar, pictures are compared at this many pixels a side, which forgives scaling and dithering.
_SIDE = 16
_SHAPE_TOLERANCE = 1.12
# Of 255. The worst pixel counts, and not the mean, since most of any two logos is blank paper.
_MOST_DIFFERENCE = 70

# In dots: by how much scaling may have moved a stroke, and the blank paper around a picture that allows for it.
_SHIFTS, _MARGIN = (0, -0.4, 0.4, -0.8, 0.8), 3
# The mean over a small letter's area. The limits below are of 255, in the worst such area.
_OVER_A_LETTER = ImageFilter.BoxBlur(4)
_LETTERS_AROUND = 20
_LEAST_FAULT, _LONE_FAULT, _CLEAR_FAULT = 3, 8, 30
_MOST_SPECKS = 5
# A dot is wrong only where the other picture clearly has the opposite, and not where an edge runs through it.
_WRONG = [min(max(0, (difference - 175) * 255 // 55), 255) for difference in range(256)]
_BRIGHTER_THAN_ALL_AROUND = ImageFilter.Kernel((3, 3), (0, -1, 0, -1, 4, -1, 0, -1, 0), 1, -3 * 255)


class Likeness(IntEnum):
    """How sure it is that two pictures are one logo."""

    OTHER = 0
    # It looks the same from afar, but a detail differs, such as a phone number.
    VARIANT = 1
    UNSURE = 2
    SAME = 3


def _look_alike(one: Image.Image, other: Image.Image) -> bool:
    shapes = one.width / one.height, other.width / other.height
    if max(shapes) / min(shapes) > _SHAPE_TOLERANCE:
        return False
    small = [each.resize((_SIDE, _SIDE), Image.Resampling.BOX).filter(ImageFilter.BoxBlur(1)) for each in (one, other)]
    return not any(ImageChops.difference(*small).histogram()[_MOST_DIFFERENCE:])


def _scaled(picture: Image.Image, size: tuple[int, int], shift: tuple[float, float]) -> Image.Image:
    """In greys, with a margin around `size`."""
    across, down = picture.width / size[0], picture.height / size[1]
    border = round(2 * _MARGIN * max(across, down)) + 1
    width, height = size[0] + 2 * _MARGIN, size[1] + 2 * _MARGIN
    left, top = border + (shift[0] - _MARGIN) * across, border + (shift[1] - _MARGIN) * down
    box = left, top, left + width * across, top + height * down
    return ImageOps.expand(picture, border, 255).resize((width, height), Image.Resampling.BILINEAR, box)


def _dithered(dots: Image.Image) -> Image.Image:
    """A mask of where it has many lone dots."""
    specks = (each.filter(_BRIGHTER_THAN_ALL_AROUND) for each in (dots, ImageChops.invert(dots)))
    return ImageChops.lighter(*specks).filter(ImageFilter.BoxBlur(8)).point(lambda share: 255 * (share > _MOST_SPECKS))


def _peak(picture: Image.Image) -> int:
    return max(picture.tobytes())


def _is_lone(faults: Image.Image) -> bool:
    """Whether the worst place is far worse than any other. The faults that scaling makes are all over."""
    y, x = divmod(faults.tobytes().index(_peak(faults)), faults.width)
    rest = faults.copy()
    rest.paste(0, (x - _LETTERS_AROUND, y - _LETTERS_AROUND, x + _LETTERS_AROUND, y + _LETTERS_AROUND))
    return 4 * _peak(rest) < _peak(faults)


def likeness(one: Image.Image, other: Image.Image) -> Likeness:
    """Both are dots in mode "L", cropped to their ink."""
    if not _look_alike(one, other):
        return Likeness.OTHER
    if one.size == other.size and one.tobytes() == other.tobytes():
        return Likeness.SAME
    small, large = sorted((one, other), key=lambda each: each.width)
    target = ImageOps.expand(small, _MARGIN, 255)
    shifted = (_scaled(large, small.size, shift) for shift in product(_SHIFTS, _SHIFTS))
    # Each place is judged by the shift that suits it best.
    wrong = (ImageChops.difference(each, target).point(_WRONG).filter(_OVER_A_LETTER) for each in shifted)
    faults = reduce(ImageChops.darker, wrong)
    # No two ditherings of a grey have the same dots.
    dithered = ImageChops.lighter(_dithered(target), ImageOps.expand(_dithered(large).resize(small.size), _MARGIN))
    clear_faults = ImageChops.subtract(faults, dithered)
    if _peak(clear_faults) >= _CLEAR_FAULT or (_peak(clear_faults) >= _LONE_FAULT and _is_lone(clear_faults)):
        return Likeness.VARIANT
    return Likeness.UNSURE if _peak(faults) >= _LEAST_FAULT else Likeness.SAME
