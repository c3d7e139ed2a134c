"""Barcodes as dots, upright and from (0, 0)."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designer.cpcl.commands.symbologies import Symbology
from designer.cpcl.encoders.modules import Modules
from designer.cpcl.groups.ink import Ink, check_area, glyph_ink
from designer.cpcl.model.figures import BULLSEYE_RADII, Bounds
from designer.printers.fonts import typefaces
from designer.printers.fonts.shaping import EM, outlines, shape

_POSTNET_SHORT_BAR = 0.4

# In modules, after the GS1 General Specifications: a digit's place, the band that digits take, and a guard's reach.
_DIGIT, DIGIT_BAND, _GUARD = 7, 9, 5
_DIGIT_EM, _SMALL_DIGIT_EM = 11, 8.5
_ADD_ON_PITCH, _ADD_ON_START, _ADD_ON_QUIET = 9, 4, 5


class Retail(NamedTuple):
    """Where the parts of an EAN or UPC symbol stand, in modules from its first bar."""

    length: int
    quiet: tuple[int, int]
    # The stretches whose bars are long.
    guards: tuple[tuple[int, int], ...]
    # Where each digit's place starts.
    digits: tuple[int, ...]
    has_small_outer_digits: bool = False


def _places(start: int, count: int) -> range:
    return range(start, start + count * _DIGIT, _DIGIT)


RETAIL = {
    "EAN13": Retail(95, (11, 7), ((0, 3), (45, 50), (92, 95)), (-9, *_places(4, 6), *_places(49, 6))),
    "EAN8": Retail(67, (7, 7), ((0, 3), (31, 36), (64, 67)), (*_places(4, 4), *_places(35, 4))),
    "UPCA": Retail(95, (9, 9), ((0, 10), (45, 50), (85, 95)), (-8, *_places(11, 5), *_places(49, 5), 96), True),
    "UPCE": Retail(51, (9, 7), ((0, 3), (45, 51)), (-8, *_places(4, 6), 51), True),
}


def bar_widths(code: Modules, symbology: Symbology, narrow: int, wide: int, row: int = 0) -> list[int]:
    return [(narrow if run == 1 else wide) if symbology.two_widths else run * narrow for run in code.runs(row)]


def _bars(widths: Sequence[int], top: int, bottom: int) -> Ink:
    check_area(sum(widths) * (bottom - top))
    digits = "".join("10"[index % 2] * width for index, width in enumerate(widths))
    return Ink(Bounds(0, top, len(digits), bottom - top), [int(digits, 2)] * (bottom - top))


def linear(code: Modules, symbology: Symbology, narrow: int, wide: int, height: int) -> Ink:
    # POSTNET has a second row, for the part that only its tall bars reach.
    tops = (0, height - round(height * _POSTNET_SHORT_BAR), height) if code.height == 2 else (0, height)
    rows = (bar_widths(code, symbology, narrow, wide, row) for row in range(code.height))
    return Ink.combined(_bars(widths, tops[row], tops[row + 1]) for row, widths in enumerate(rows))


def retail_modules(code: Modules, symbology: Symbology) -> int:
    """The symbol's width with its quiet zones, in which the outer digits stand."""
    left, right = RETAIL[symbology.encoder].quiet
    return left + sum(code.runs(0)) + (_ADD_ON_QUIET if symbology.add_on else right)


def _digit(digit: str, place: int, baseline: int, module: int, em: float = _DIGIT_EM) -> Ink:
    face = outlines(typefaces.find(typefaces.DEFAULT_FAMILY), False, False)
    glyph, dots = shape(face, digit, 0, 1)[0], em * module
    left = place * module + round((_DIGIT * module - glyph.advance * dots / EM) / 2)
    return glyph_ink(face, glyph.number, dots).moved(left, baseline)


def _retail_parts(code: Modules, layout: Retail, module: int, height: int) -> Iterator[Ink]:
    band = DIGIT_BAND * module
    short, long = height - band, height - band + _GUARD * module
    modules = "".join("10"[index % 2] * run for index, run in enumerate(code.runs(0)))
    # The bars of each length, as one row of dots.
    rows: dict[tuple[int, int], int] = {}
    for bar in re.finditer("1+", modules):
        is_add_on = bar.start() >= layout.length
        is_long = is_add_on or any(start <= bar.start() < stop for start, stop in layout.guards)
        ends = band if is_add_on else 0, long if is_long else short
        rows[ends] = rows.get(ends, 0) | ((1 << len(bar[0]) * module) - 1) << (len(modules) - bar.end()) * module
    for (top, bottom), row in rows.items():
        yield Ink(Bounds(0, top, len(modules) * module, bottom - top), [row] * (bottom - top))
    digits, _, add_on = code.caption.partition(" ")
    for digit, place in zip(digits, layout.digits, strict=True):
        is_small = layout.has_small_outer_digits and not 0 <= place < layout.length
        yield _digit(digit, place, height - module // 4 - 1, module, _SMALL_DIGIT_EM if is_small else _DIGIT_EM)
    for index, digit in enumerate(add_on):
        place = modules.index("1", layout.length) + _ADD_ON_START + index * _ADD_ON_PITCH
        yield _digit(digit, place, band - module, module)


def retail(code: Modules, symbology: Symbology, module: int, height: int) -> Ink:
    """Long guard bars, with the digits between them. They are part of the picture, so they grow with the module."""
    layout = RETAIL[symbology.encoder]
    check_area(retail_modules(code, symbology) * module * height)
    return Ink.combined(_retail_parts(code, layout, module, height)).moved(layout.quiet[0] * module, 0)


def matrix(code: Modules, across: int, heights: Sequence[int]) -> Ink:
    box = Bounds(0, 0, code.width * across, sum(heights))
    check_area(box.width * box.height)
    widened = str.maketrans({"0": "0" * across, "1": "1" * across})
    modules = Ink.of_bytes(Bounds(0, 0, code.width, code.height), code.rows, code.stride).rows
    rows = (int(f"{row:b}".translate(widened), 2) for row in modules)
    return Ink(box, [row for row, height in zip(rows, heights, strict=True) for _ in range(height)])


def maxicode_size(pitch: int) -> tuple[int, int]:
    return 30 * pitch, math.ceil(pitch * (32 * math.sqrt(3) / 2 + 2 / math.sqrt(3)))


def maxicode(code: Modules, pitch: int) -> Ink:
    """Rows of hexagons, every other one half a step to the right, round a bullseye."""
    width, height = maxicode_size(pitch)
    rows, radius, row_pitch = [0] * height, pitch / math.sqrt(3), pitch * math.sqrt(3) / 2

    def toggle(y: int, middle: float, half: float) -> None:
        left, right = max(0, round(middle - half)), min(width, round(middle + half))
        rows[y] ^= ((1 << max(0, right - left)) - 1) << width - right

    for y in range(height):
        for row in range(33):
            # A hexagon stands on a corner, and is a little smaller than its place.
            half = min(0.46 * pitch, (0.92 * radius - abs(y + 0.5 - radius - row * row_pitch)) * math.sqrt(3))
            bits = int.from_bytes(code.rows[row * 4 : row * 4 + 4]) if half > 0 else 0
            for column in (column for column in range(30 if bits else 0) if bits >> (31 - column) & 1):
                toggle(y, (column + 0.5 + row % 2 / 2) * pitch, half)
        for size in BULLSEYE_RADII:
            toggle(y, 14.5 * pitch, math.sqrt(max(0, (size * pitch) ** 2 - (y + 0.5 - radius - 16 * row_pitch) ** 2)))
    return Ink(Bounds(0, 0, width, height), rows)
