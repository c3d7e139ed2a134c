"""The pages of a merge as compressed dots. Most of a page is the same for every row, so only the rest is made again.

Rows are packed eight dots a byte, and 1 is paper, as a PDF wants them.
"""

import zlib
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from itertools import cycle
from operator import mul
from typing import NamedTuple

from designer.cpcl.model.bitmaps import INVERTED
from designer.cpcl.model.figures import Bars, Bitmap, Bounds, Lettering
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.render.compose import compose
from designer.render.text import plain_text_bits

_PAPER = b"\xff"
# A zlib stream is this, any number of flushed stretches, an empty last block, and a checksum.
_ZLIB_START, _LAST_BLOCK = b"\x78\x01", b"\x03\x00"
_RAW_DEFLATE = -15
_ADLER_BASE = 65521


class _Strip(NamedTuple):
    """Whole rows of a page."""

    top: int
    bottom: int
    rows: bytes


def _on_top(first: bytes, second: bytes) -> bytes:
    return (int.from_bytes(first) & int.from_bytes(second)).to_bytes(len(first))


def _joined_checksum(first: int, second: int, second_size: int) -> int:
    """The Adler-32 of two stretches in a row, from their own. Python lacks zlib's `adler32_combine`."""
    (high, low), (second_high, second_low) = divmod(first, 1 << 16), divmod(second, 1 << 16)
    high += second_high + second_size * (low - 1)
    return high % _ADLER_BASE << 16 | (low + second_low - 1) % _ADLER_BASE


def _placed(rows: bytes, size: int, left: int, stride: int, repeats: int = 1) -> bytes:
    """Rows of `size` bytes, widened with paper to a page's and each repeated."""
    before, after = _PAPER * left, _PAPER * (stride - left - size)
    return b"".join([(before + rows[at : at + size] + after) * repeats for at in range(0, len(rows), size)])


@lru_cache(maxsize=32)
def _widened(across: int) -> list[str]:
    """Each byte of a symbol's modules as binary digits, one a dot."""
    return ["".join(("1" if bit == "0" else "0") * across for bit in f"{byte:08b}") for byte in range(256)]


def _distinct_rows(shape: Bars | Bitmap, box: Bounds) -> tuple[list[str], int]:
    """A barcode's rows as binary digits, and how often each repeats. Drawing every dot takes several times as long."""
    if isinstance(shape, Bars):
        return ["".join(map(mul, cycle("01"), shape.widths))], box.height
    dots = "".join(map(_widened(shape.across).__getitem__, shape.rows))
    return [dots[at : at + box.width] for at in range(0, len(dots), 8 * shape.stride * shape.across)], shape.down


class PageMaker:
    """Makes the pages of one label. `fixed` are the uids of its items that are the same on every page."""

    def __init__(self, label: Label, fixed: Collection[int]) -> None:
        self._page, self._fixed, self._stride = label.bounds, fixed, (label.width + 7) // 8
        unchanging = [item for item in label.items if item.uid in fixed]
        self._inverses = [item.bounds for item in unchanging if item.figure.inverts]
        self._background = self._composed(unchanging, self._page).rows
        self._compressor = zlib.compressobj(2, zlib.DEFLATED, _RAW_DEFLATE)
        self._unchanged = lru_cache(maxsize=64)(self._compressed_background)

    def compressed(self, items: Sequence[Item]) -> bytes:
        """The page with these items, as a zlib stream."""
        pieces, checksum, at = [_ZLIB_START], zlib.adler32(b""), 0
        for top, bottom, rows in (*self._changed(items), _Strip(self._page.height, self._page.height, b"")):
            unchanged, its_checksum = self._unchanged(at, top)
            pieces += [unchanged, self._deflated(rows)]
            checksum = _joined_checksum(checksum, its_checksum, (top - at) * self._stride)
            checksum, at = zlib.adler32(rows, checksum), bottom
        return b"".join([*pieces, _LAST_BLOCK, checksum.to_bytes(4)])

    def _deflated(self, rows: bytes) -> bytes:
        """A stretch that refers to nothing before it, so that stretches can be put together in any order."""
        return self._compressor.compress(rows) + self._compressor.flush(zlib.Z_FULL_FLUSH) if rows else b""

    def _behind(self, top: int, bottom: int) -> bytes:
        return self._background[top * self._stride : bottom * self._stride]

    def _compressed_background(self, top: int, bottom: int) -> tuple[bytes, int]:
        rows = self._behind(top, bottom)
        return self._deflated(rows), zlib.adler32(rows)

    def _changed(self, items: Sequence[Item]) -> Iterator[_Strip]:
        """The strips that differ from the background, from the top and apart from each other."""
        changing = [item for item in items if item.statement.uid not in self._fixed]
        inverses = self._inverses + [item.bounds for item in changing if item.figure.inverts]
        strips: list[_Strip] = []
        in_print_order: list[_Strip] = []
        for item in changing:
            if area := item.bounds.overlap(self._page):
                # Ink can be added in any order, but not where something inverts it.
                if any(area.overlap(inverse) for inverse in inverses):
                    in_print_order.append(_Strip(area.y, area.bottom, b""))
                else:
                    strips += self._ink(item, area)
        for group in _overlapping(strips + in_print_order):
            yield self._joined(group, items)

    def _joined(self, strips: Sequence[_Strip], items: Sequence[Item]) -> _Strip:
        top, bottom = strips[0].top, max(strip.bottom for strip in strips)
        if not all(strip.rows for strip in strips):
            return self._composed(items, Bounds(0, top, self._page.width, bottom - top))
        rows = self._behind(top, bottom)
        for strip in strips:
            start, stop = (strip.top - top) * self._stride, (strip.bottom - top) * self._stride
            under = rows[start:stop]
            is_blank = under == _PAPER * len(under)
            rows = rows[:start] + (strip.rows if is_blank else _on_top(under, strip.rows)) + rows[stop:]
        return _Strip(top, bottom, rows)

    def _ink(self, item: Item, area: Bounds) -> Iterator[_Strip]:
        """The item on blank paper."""
        figure = item.figure
        is_plain = area == item.bounds and not (figure.angle or figure.shade) and figure.pattern == 100
        if is_plain and item.payload is not None:
            yield from self._barcode(item)
        else:
            yield from (is_plain and self._plain_text(item)) or [self._composed([item], area)]

    def _plain_text(self, item: Item) -> list[_Strip] | None:
        strips = []
        for box, shape in item.figure.parts:
            box = box.moved(item.bounds.x, item.bounds.y)
            if not isinstance(shape, Lettering) or (ink := plain_text_bits(shape, box, self._stride)) is None:
                return None
            strips.append(_Strip(box.y, box.bottom, ink.to_bytes(box.height * self._stride).translate(INVERTED)))
        return strips

    def _barcode(self, item: Item) -> Iterator[_Strip]:
        for box, shape in item.figure.parts:
            box = box.moved(item.bounds.x, item.bounds.y)
            if isinstance(shape, Bars | Bitmap):
                yield self._symbol(shape, box)
            elif box.width and box.height:
                yield self._composed([item], box)

    def _symbol(self, shape: Bars | Bitmap, box: Bounds) -> _Strip:
        (left, lead), (rows, repeats) = divmod(box.x, 8), _distinct_rows(shape, box)
        size = (lead + box.width + 7) // 8
        dots = "".join([("1" * lead + row).ljust(8 * size, "1") for row in rows])
        packed = int(dots, 2).to_bytes(size * len(rows))
        return _Strip(box.y, box.bottom, _placed(packed, size, left, self._stride, repeats))

    def _composed(self, items: Sequence[Item], area: Bounds) -> _Strip:
        """Packing dots is slow, so only the bytes that the area touches are drawn, and the rest is paper."""
        left, right = area.x // 8, (area.right + 7) // 8
        size = right - left
        dots = compose(items, Bounds(8 * left, area.y, 8 * size, area.height), "1", cached=False).tobytes()
        return _Strip(area.y, area.bottom, _placed(dots, size, left, self._stride))


def _overlapping(strips: Sequence[_Strip]) -> list[list[_Strip]]:
    """The strips from the top, in groups that share rows."""
    groups: list[list[_Strip]] = []
    reach = 0
    for strip in sorted(strips, key=lambda strip: strip.top):
        if strip.top >= reach:
            groups.append([])
        groups[-1].append(strip)
        reach = max(reach, strip.bottom)
    return groups
