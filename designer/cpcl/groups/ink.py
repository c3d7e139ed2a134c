"""Black dots with a position, for what a recipe sends as a picture. Rows are integers, which needs no library."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.recipe import Member
from designer.cpcl.model.figures import Bounds, union
from designer.printers.fonts.shaping import EM, Outlines

# The dots of all the pictures that one recipe draws: a label of 104 mm by 2.5 m, at 8 dots a millimetre.
MOST_DOTS = 1 << 24
# A little under half, because thermal paper spreads and thin strokes must not break.
_AS_DIGITS = b"0" * 112 + b"1" * 144
# Of 255: a dot that an outline covers less than this is only grazed by it.
_GRAZED = 24


def check_area(dots: int) -> None:
    if dots > MOST_DOTS:
        reason = msg("The object would need a picture larger than the limit of {limit} dots.", limit=MOST_DOTS)
        raise DesignerError(reason, "too-large")


class Ink(NamedTuple):
    """A row for each line of the box; its highest bit is the leftmost dot, and 1 is black."""

    box: Bounds
    rows: Sequence[int]

    @staticmethod
    def solid(box: Bounds) -> "Ink":
        return Ink(box, [(1 << box.width) - 1] * box.height)

    @staticmethod
    def of_bytes(box: Bounds, packed: bytes, stride: int) -> "Ink":
        spare = stride * 8 - box.width
        starts = range(0, stride * box.height, stride)
        return Ink(box, [int.from_bytes(packed[start : start + stride]) >> spare for start in starts])

    @staticmethod
    def combined(inks: Iterable["Ink"]) -> "Ink":
        parts = [ink for ink in inks if ink.rows]
        if not parts:
            return NO_INK
        whole = union([part.box for part in parts])
        check_area(max(whole.width * whole.height, sum(part.box.width * part.box.height for part in parts) // 2))
        rows = [0] * whole.height
        for box, dots in parts:
            shift = whole.right - box.right
            for y, row in enumerate(dots, box.y - whole.y):
                rows[y] |= row << shift
        return Ink(whole, rows)

    def moved(self, dx: int, dy: int) -> "Ink":
        return Ink(self.box.moved(dx, dy), self.rows)

    def cropped(self) -> "Ink":
        inked = [y for y, row in enumerate(self.rows) if row]
        if not inked:
            return NO_INK
        columns = 0
        for row in self.rows:
            columns |= row
        right = (columns & -columns).bit_length() - 1
        rows = [row >> right for row in self.rows[inked[0] : inked[-1] + 1]]
        left = self.box.right - columns.bit_length()
        return Ink(Bounds(left, self.box.y + inked[0], columns.bit_length() - right, len(rows)), rows)

    def placed(self, placement: Placement) -> "Ink":
        """Upright ink, turned onto the label."""
        box, width = placement.box(self.box), self.box.width
        if not placement.angle or not self.rows:
            return Ink(box, self.rows)
        dots = "".join([f"{row:0{width}b}" for row in self.rows])
        if placement.angle != 90:
            dots = dots[::-1]
        if placement.angle == 180:
            return Ink(box, [int(dots[start : start + width], 2) for start in range(0, len(dots), width)])
        return Ink(box, [int(dots[column::width], 2) for column in reversed(range(width))])

    def pictures(self, within: Bounds) -> list[Member]:
        """The picture of the ink, if any. Its rows are whole bytes, padded inside `within` where they can be."""
        box, rows = self.cropped()
        if not rows:
            return []
        stride = -(-box.width // 8)
        spare = stride * 8 - box.width
        before = max(0, min(box.right + spare - within.right, spare, box.x))
        data = b"".join([(row << spare - before).to_bytes(stride) for row in rows])
        values = {"width": stride, "height": box.height, "x": box.x - before, "y": box.y, "data": data}
        return [Member("EXPANDED-GRAPHICS", values)]


NO_INK = Ink(Bounds(0, 0, 0, 0), ())


@lru_cache(maxsize=16384)
def glyph_box(face: Outlines, number: int) -> Bounds:
    """Where a glyph's outline lies from its origin, in units of `EM`, with y running down."""
    extents = face.font.get_glyph_extents(number)
    return Bounds(extents.x_bearing, -extents.y_bearing, extents.width, -extents.height) if extents else NO_INK.box


def _as_rows(coverage: Sequence[bytes]) -> list[int]:
    """A point or a dash that is too small to fill any dot gets those that it covers most, or 12.50 would be 12 50."""
    rows = [int(line.translate(_AS_DIGITS), 2) for line in coverage]
    for y, line in enumerate(coverage):
        near = slice(max(0, y - 1), y + 2)
        if not any(rows[near]) and _GRAZED <= (most := max(line)) == max(map(max, coverage[near])):
            rows[y] = int("".join("1" if 4 * each >= 3 * most else "0" for each in line), 2)
    return rows


@lru_cache(maxsize=4096)
def glyph_ink(face: Outlines, number: int, em: float, stretch: float = 1) -> Ink:
    """A glyph's dots from its origin, at `em` dots to the em."""
    import uharfbuzz as hb  # type: ignore[import-untyped, unused-ignore]

    scale, outline = em / EM, glyph_box(face, number)
    check_area(int(abs(outline.width * outline.height) * scale * scale * stretch))
    raster = hb.RasterDraw()
    raster.transform = (scale * stretch, 0, 0, scale, 0, 0)
    raster.draw_glyph(face.font, number)
    image = raster.render()
    if image is None or not image.extents.width:
        return NO_INK
    left, bottom, width, height, stride = image.extents
    coverage = image.buffer
    rows = _as_rows([coverage[row * stride : row * stride + width] for row in reversed(range(height))])
    return Ink(Bounds(left, -bottom - height, width, height), rows).cropped()
