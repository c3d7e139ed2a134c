"""What an item looks like, in dots and apart from its position: the renderer's input and its cache key."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from designer.cpcl.syntax import lzo
from designer.printers.fonts import Font

# The edges of a MaxiCode's rings, from the outside in, in pitches of its hexagons.
BULLSEYE_RADII = (4.5, 3.73, 2.95, 2.17, 1.38, 0.6)


class Bounds(NamedTuple):
    """A rectangle in dots. Its right and bottom are the first dots past it."""

    x: int
    y: int
    width: int
    height: int

    @staticmethod
    def between(first: tuple[int, int], second: tuple[int, int]) -> "Bounds":
        """The box with these opposite corners, at least one dot each way."""
        (left, right), (top, bottom) = (sorted(pair) for pair in zip(first, second, strict=True))
        return Bounds(left, top, max(1, right - left), max(1, bottom - top))

    @property
    def right(self) -> int:
        return self.x + self.width

    @property
    def bottom(self) -> int:
        return self.y + self.height

    def moved(self, dx: int, dy: int) -> "Bounds":
        x, y, width, height = self
        return Bounds(x + dx, y + dy, width, height)

    def contains(self, x: float, y: float, margin: float = 0) -> bool:
        return self.x - margin <= x <= self.right + margin and self.y - margin <= y <= self.bottom + margin

    def overlap(self, other: "Bounds") -> "Bounds | None":
        (left, top, width, height), (other_left, other_top, other_width, other_height) = self, other
        if other_left <= left < left + width <= other_left + other_width and (
            other_top <= top < top + height <= other_top + other_height
        ):
            return self
        x, y = max(left, other_left), max(top, other_top)
        width, height = min(left + width, other_left + other_width) - x, min(top + height, other_top + other_height) - y
        return Bounds(x, y, width, height) if width > 0 and height > 0 else None


def union(boxes: Sequence[Bounds]) -> Bounds:
    if len(boxes) == 1:
        return boxes[0]
    x, y = min(box[0] for box in boxes), min(box[1] for box in boxes)
    return Bounds(x, y, max(box[0] + box[2] for box in boxes) - x, max(box[1] + box[3] for box in boxes) - y)


class Solid(NamedTuple):
    """A black rectangle. Shapes compare as tuples, so each carries a tag of its own."""

    tag: str = "solid"


class Lettering(NamedTuple):
    """A run of text in one font and style."""

    font: Font
    text: str
    bold: int = 0
    spacing: int = 0
    underline: bool = False
    reverse: bool = False


class Bars(NamedTuple):
    """The widths of bars and spaces in turn, starting with a bar."""

    widths: tuple[int, ...]
    tag: str = "bars"


class Bitmap(NamedTuple):
    """Rows of bits, the highest first and 1 black, each drawn `across` by `down` dots."""

    rows: bytes
    stride: int
    across: int = 1
    down: int = 1


class Stroke(NamedTuple):
    """A diagonal from one corner of its box to the other, thickened down if it is shallow and right if steep."""

    run: int
    rise: int
    thickness: int


class Hexagons(NamedTuple):
    """A MaxiCode: 33 rows of 30 bits, four bytes a row."""

    rows: bytes
    pitch: int
    tag: str = "hexagons"


class Oval(NamedTuple):
    """The outline of the ellipse that fills its box."""

    thickness: int
    tag: str = "oval"


class Packed(NamedTuple):
    """A Bitmap's rows, still compressed, so that a file of many takes no more room in memory than on disk."""

    data: bytes
    size: int
    stride: int
    tag: str = "packed"

    def bitmap(self) -> Bitmap:
        return Bitmap(lzo.unpack(self.data, self.size), self.stride)


class Missing(NamedTuple):
    """Stands where something can't be drawn."""

    tag: str = "missing"


Shape = Solid | Lettering | Bars | Bitmap | Stroke | Hexagons | Oval | Packed | Missing


class Part(NamedTuple):
    """A shape, and where it stands in its figure."""

    box: Bounds
    shape: Shape


class Figure(NamedTuple):
    """Parts in an upright frame of `width` by `height`, which is then turned counter-clockwise."""

    width: int
    height: int
    parts: tuple[Part, ...]
    angle: int = 0
    inverts: bool = False
    pattern: int = 100
    shade: int = 0
    # Patterns are tied to the page's grid: the figure's position modulo 8.
    phase: tuple[int, int] = (0, 0)


def turn_point(x: float, y: float, angle: int) -> tuple[float, float]:
    """Turn counter-clockwise as seen on a page, where y runs down."""
    cos, sin = round(math.cos(math.radians(angle)), 12), round(math.sin(math.radians(angle)), 12)
    return x * cos + y * sin, y * cos - x * sin


def turn(box: Bounds, angle: int) -> Bounds:
    """The bounds of a box turned about the origin."""
    x, y, width, height = box
    match angle % 360:
        case 0:
            return box
        case 90:
            return Bounds(y, -x - width, height, width)
        case 180:
            return Bounds(-x - width, -y - height, width, height)
        case 270:
            return Bounds(-y - height, x, height, width)
    xs, ys = zip(*(turn_point(u, v, angle) for u in (x, x + width) for v in (y, y + height)), strict=True)
    left, top = math.floor(min(xs)), math.floor(min(ys))
    return Bounds(left, top, math.ceil(max(xs)) - left, math.ceil(max(ys)) - top)
