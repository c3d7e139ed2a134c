"""Draw bars, bitmaps, diagonals and fills. Each draws only the part of its shape inside a window."""

import math
from functools import lru_cache

from PIL import Image, ImageDraw

from designer.cpcl.model.figures import BULLSEYE_RADII, Bars, Bitmap, Bounds, Hexagons, Oval, Stroke

_NEAREST = Image.Resampling.NEAREST


def draw_bars(bars: Bars, window: Bounds) -> Image.Image:
    row, x = bytearray(window.width), -window.x
    for index, width in enumerate(bars.widths):
        if index % 2 == 0 and (start := max(0, x)) < (stop := min(window.width, x + width)):
            row[start:stop] = b"\xff" * (stop - start)
        x += width
    return Image.frombytes("L", window[2:], bytes(row) * window.height)


def draw_bitmap(bitmap: Bitmap, window: Bounds) -> Image.Image:
    rows, stride, across, down = bitmap
    first, last = window.y // down, -(-window.bottom // down)
    left, right = window.x // across // 8, min(stride, -(-window.right // across // 8) + 1)
    if right - left == stride:
        data = rows[first * stride : last * stride].ljust((last - first) * stride, b"\0")
    else:
        data = b"".join(
            rows[at + left : at + right].ljust(right - left, b"\0")
            for at in range(first * stride, last * stride, stride)
        )
    image = Image.frombytes("1", ((right - left) * 8, last - first), data).convert("L")
    if across > 1 or down > 1:
        image = image.resize((image.width * across, image.height * down), _NEAREST)
    x, y = window.x - left * 8 * across, window.y - first * down
    return image.crop((x, y, x + window.width, y + window.height))


def draw_stroke(stroke: Stroke, window: Bounds) -> Image.Image:
    """Bresenham's line, in whole numbers, so that it is exact however far its ends are."""
    image = Image.new("L", window[2:])
    run, rise, thickness = stroke.run, abs(stroke.rise), stroke.thickness
    shallow = run >= rise
    long, short = (run, rise) if shallow else (rise, run)
    start, stop, side, depth = (
        (window.x, window.right, window.y, window.height)
        if shallow
        else (window.y, window.bottom, window.x, window.width)
    )
    for along in range(start, min(stop, long + 1)):
        across = (2 * (along if stroke.rise > 0 else long - along) * short + long) // (2 * long) - side
        near, far, at = max(0, across), min(depth, across + thickness), along - start
        if near < far:
            image.paste(255, (at, near, at + 1, far) if shallow else (near, at, far, at + 1))
    return image


def draw_oval(oval: Oval, box: Bounds, window: Bounds) -> Image.Image:
    """Row by row: the dots whose centres are in the ellipse, but not in one that is smaller by the thickness."""
    image = Image.new("L", window[2:])
    for inset, ink in ((0, 255), (oval.thickness, 0)):
        across, down = box.width / 2 - inset, box.height / 2 - inset
        if min(across, down) > 0:
            for row in range(window.height):
                if (part := 1 - ((window.y + row + 0.5 - box.height / 2) / down) ** 2) > 0:
                    left = math.ceil(box.width / 2 - across * math.sqrt(part) - 0.5)
                    start, stop = max(0, left - window.x), min(window.width, box.width - left - window.x)
                    if start < stop:
                        image.paste(ink, (start, row, stop, row + 1))
    return image


def draw_hexagons(code: Hexagons, box: Bounds, window: Bounds) -> Image.Image:
    scale = 4
    pitch = code.pitch * scale
    image = Image.new("L", (box.width * scale, box.height * scale))
    draw, radius, row_pitch = ImageDraw.Draw(image), pitch / math.sqrt(3), pitch * math.sqrt(3) / 2
    for row in range(33):
        bits = int.from_bytes(code.rows[row * 4 : row * 4 + 4])
        for column in (column for column in range(30) if bits >> (31 - column) & 1):
            centre = ((column + 0.5 + row % 2 / 2) * pitch, radius + row * row_pitch)
            draw.regular_polygon((*centre, radius * 0.92), 6, 30, fill=255)
    for ring, size in enumerate(BULLSEYE_RADII):
        draw.circle((14.5 * pitch, radius + 16 * row_pitch), size * pitch, 0 if ring % 2 else 255)
    image = image.reduce(scale).point([0] * 128 + [255] * 128)
    return image.crop((window.x, window.y, window.right, window.bottom))


def draw_missing(box: Bounds, window: Bounds) -> Image.Image:
    """A crossed frame, which no scanner takes for a barcode."""
    image = Image.new("L", window[2:])
    run, rise = max(1, box.width - 1), max(1, box.height - 1)
    for slope in (rise, -rise):
        image.paste(255, mask=draw_stroke(Stroke(run, slope, 2), window))
    edges = (
        (0, 0, box.width, 2),
        (0, box.height - 2, box.width, 2),
        (0, 0, 2, box.height),
        (box.width - 2, 0, 2, box.height),
    )
    for edge in edges:
        if part := Bounds(*edge).overlap(window):
            image.paste(255, (part.x - window.x, part.y - window.y, part.right - window.x, part.bottom - window.y))
    return image


def _bayer(x: int, y: int) -> int:
    return sum(((x ^ y) >> bit & 1) << (5 - 2 * bit) | (y >> bit & 1) << (4 - 2 * bit) for bit in range(3))


@lru_cache(maxsize=64)
def _cell(pattern: int, shade: int) -> tuple[bytes, ...]:
    def inked(x: int, y: int) -> bool:
        if shade:
            return _bayer(x, y) * 4 < shade
        level, upright, rising, falling = y < 2, x < 2, (x + y) % 8 < 2, (x - y) % 8 < 2
        return (level, upright, rising, falling, level or upright, rising or falling)[pattern - 101]

    return tuple(bytes(255 * inked(x, y) for x in range(8)) for y in range(8))


def draw_fill(pattern: int, shade: int, window: Bounds) -> Image.Image:
    """A PATTERN, or a watermark's halftone, repeating every 8 dots from the page's corner."""
    x, y, width, height = window.x % 8, window.y % 8, window.width, window.height
    rows = b"".join((row * (width // 8 + 2))[x : x + width] for row in _cell(pattern, shade))
    return Image.frombytes("L", (width, height), (rows * (height // 8 + 2))[y * width : (y + height) * width])
