"""Lift a barcode that was read out of its picture: measure where its bars are, and sample its modules."""

import re
from collections.abc import Sequence
from functools import reduce
from itertools import groupby, pairwise
from statistics import mean, median
from typing import NamedTuple

from PIL import Image, ImageChops, ImageFilter, ImageOps

from designer.cpcl.encoders.modules import Modules
from designer.cpcl.model.figures import Bounds
from designer.importers import masks
from designer.importers.masks import DARK, WHITE, corners
from designer.importers.model import Area, PageSymbol
from designer.importers.scanning import ScannedCode, scan

# zxing's names, and the barcode recipe's. Any other kind keeps zxing's name, and prints as its modules.
_TYPES = {
    "Code128": "128", "Code39": "39", "Code39Std": "39", "Code39Ext": "F39", "Code93": "93", "ITF": "I2OF5",
    "ITF14": "I2OF5", "Codabar": "CODABAR", "EAN13": "EAN13", "ISBN": "EAN13", "EAN8": "EAN8", "UPCA": "UPCA",
    "UPCE": "UPCE", "QRCode": "QR", "QRCodeModel2": "QR", "DataMatrix": "DATAMATRIX", "PDF417": "PDF-417",
    "Aztec": "AZTEC", "AztecCode": "AZTEC", "MaxiCode": "MAXICODE",
}  # fmt: skip
_TWO_WIDTHS = ("Code39", "ITF", "Codabar")
_MATRICES = ("QRCode", "DataMatrix", "Aztec", "MaxiCode")
# Symbology identifiers of ISO/IEC 15424 that announce a leading FNC1.
_GS1 = ("]C1", "]d2", "]Q3", "]z1")
# The share of a row that may differ from a linear code's pattern while it still counts as part of its bars.
_MOST_DIFFERENT = 0.1
_STAMP_SHARE = 0.004
_PDF417_FRAME, _PDF417_COLUMN = 69, 17
_QUIET_MODULES, _GUARD_MODULES, _FADING_ROWS = 10, 12, 4


def _unturned(box: Bounds, angle: int, window: Bounds) -> Bounds:
    """Where a box of the window's upright picture is on the page."""
    x, y, width, height = box
    place = {
        0: box,
        90: Bounds(y, window.height - x - width, height, width),
        180: Bounds(window.width - x - width, window.height - y - height, width, height),
        270: Bounds(window.width - y - height, x, height, width),
    }[angle]
    return place.moved(window.x, window.y)


def _packed(rows: Sequence[str]) -> Modules:
    stride = (len(rows[0]) + 7) // 8
    return Modules(
        len(rows[0]), len(rows), b"".join(int(row.ljust(8 * stride, "0"), 2).to_bytes(stride) for row in rows)
    )


def _rows_of(mask: Image.Image) -> list[str]:
    digits = mask.tobytes().translate(b"0" * 128 + b"1" * 128).decode()
    return [digits[at : at + mask.width] for at in range(0, len(digits), mask.width)]


def _reads_as(modules: Modules, code: ScannedCode, row_height: int) -> bool:
    picture = Image.frombytes("1", (modules.width, modules.height), modules.rows, "raw", "1;I").convert("L")
    picture = picture.resize((2 * modules.width, 2 * row_height * modules.height), Image.Resampling.NEAREST)
    return any(each.data == code.data for each in scan(ImageOps.expand(picture, 2 * _QUIET_MODULES, WHITE)))


def _widths(tones: bytes) -> list[float]:
    """Of the bars and spaces along a line that starts and ends on paper, to a fraction of a pixel."""
    middle = (min(tones) + max(tones)) / 2 + 0.25
    edges = [at + (middle - a) / (b - a) for at, (a, b) in enumerate(pairwise(tones)) if (a < middle) != (b < middle)]
    return [right - left for left, right in pairwise(edges)]


def _narrow(widths: Sequence[float]) -> float:
    least = sorted(widths)[len(widths) // 10]
    return mean(width for width in widths if width < 1.5 * least)


def _in_modules(widths: Sequence[float], has_two_widths: bool) -> tuple[list[int], float]:
    """Each bar and space in whole modules, and how many times as wide as a narrow one a wide one is."""
    # Ink that has spread widens every bar by as much as it narrows every space.
    bar, space = _narrow(widths[::2]), _narrow(widths[1::2])
    widths = [width + (space - bar) / 2 * (-1) ** index for index, width in enumerate(widths)]
    module = (bar + space) / 2
    if has_two_widths:
        ratio = median([width / module for width in widths if width > 1.55 * module] or [2])
        return [1 if width <= 1.55 * module else 2 if ratio < 2.5 else 3 for width in widths], ratio
    for _ in range(2):
        counts = [max(1, round(width / module)) for width in widths]
        module = sum(widths) / sum(counts)
    return counts, 0


class _Measured(NamedTuple):
    """A symbol in its upright picture. `stubs` are the ends of bars that reach past the others."""

    box: Bounds
    modules: Modules | None
    options: dict[str, object]
    stubs: Sequence[Bounds] = ()
    stamp: Sequence[Bounds] = ()


def _rows_like(dark: Image.Image, pattern: Image.Image, left: int, middle: int, lean: int = 0) -> tuple[int, int]:
    """The first row that shows the pattern, and the first past it, around a row that has it at `left`.

    In the other rows it may be up to `lean` pixels to either side.
    """
    bars = pattern.resize((pattern.width, dark.height), Image.Resampling.NEAREST)
    strips = (dark.crop((x, 0, x + pattern.width, dark.height)) for x in range(left - lean, left + lean + 1))
    differences = (ImageChops.difference(each, bars).resize((1, dark.height), Image.Resampling.BOX) for each in strips)
    shares = [share / 255 for share in reduce(ImageChops.darker, differences).tobytes()]
    most = _MOST_DIFFERENT + min(shares[middle], _MOST_DIFFERENT)
    top, bottom = middle, middle + 1
    while top > 0 and shares[top - 1] <= most:
        top -= 1
    while bottom < dark.height and shares[bottom] <= most:
        bottom += 1
    return top, bottom


def _stubs(dark: Image.Image, box: Bounds, pattern: Image.Image, longest: int) -> list[Bounds]:
    """Guard bars, and bars beside a caption, which would be left behind as specks."""
    stubs = []
    for _, left, right in masks.runs(pattern):
        column = Bounds(box.x + left - 1, box.bottom, right - left + 2, longest)
        wide = masks.padded(column, 1, 0)
        rows = _rows_of(dark.crop(corners(wide)))
        length = next((at for at, row in enumerate(rows) if not re.fullmatch("0+1+0+", row)), longest)
        if length:
            stubs.append(column._replace(height=length + 1))
    return stubs


def _stamp(bars: Image.Image, pattern: Image.Image) -> list[Bounds]:
    """What is printed across the bars, such as SAMPLE or VOID: the ink that reaches into the spaces."""
    wider, narrower = (
        pattern.filter(each).resize(bars.size, Image.Resampling.NEAREST)
        for each in (ImageFilter.MaxFilter(3), ImageFilter.MinFilter(3))
    )
    foreign, missing = ImageChops.subtract(bars, wider), ImageChops.subtract(narrower, bars)
    # Bars that lean reach into the spaces too, but leave their own places as they do.
    if masks.ink_count(foreign) < _STAMP_SHARE * bars.width * bars.height + 4 * masks.ink_count(missing):
        return []
    pixels, width = foreign.tobytes(), bars.width
    stamped = (run for run in masks.runs(bars) if 255 in pixels[run.y * width + run.left : run.y * width + run.right])
    return [Bounds(left, y, right - left, 1) for y, left, right in stamped]


def _linear(upright: Image.Image, seen: Bounds, code: ScannedCode) -> _Measured | None:
    """Measured across its middle, or where that is spoilt, at either end of the part that was read."""
    rows = ((seen.y + seen.height // 4, max(1, seen.height // 2)), (seen.y, 2), (seen.bottom - 2, 2))
    fallback = None
    for top, height in rows:
        found = _linear_along(upright, seen, Bounds(0, top, upright.width, height), code)
        if found and found.modules:
            return found
        fallback = fallback or found
    return fallback


def _linear_along(upright: Image.Image, seen: Bounds, band: Bounds, code: ScannedCode) -> _Measured | None:
    line = upright.crop(corners(band)).resize((band.width, 1), Image.Resampling.BOX)
    threshold = sum(line.crop((seen.x, 0, seen.right, 1)).tobytes()) // seen.width
    threshold = min(max(threshold, DARK - 32), DARK + 32)
    every_bar = list(masks.runs(masks.darker_than(line, threshold)))
    inner = [bar for bar in every_bar if bar.right > seen.x and bar.left < seen.right]
    if len(inner) < 4:
        return None
    # A scanner leaves out the outer guard of DataBar, and the last bar of some others.
    reach = 2 * _narrow([bar.right - bar.left for bar in inner]) + 1
    bars = [bar for bar in every_bar if bar.right > seen.x - reach and bar.left < seen.right + reach]
    left, right = bars[0].left, bars[-1].right
    dark, pattern = masks.darker_than(upright, threshold), masks.darker_than(line.crop((left, 0, right, 1)), threshold)
    top, bottom = _rows_like(dark, pattern, left, band.y + band.height // 2)
    box = Bounds.between((left, min(top, seen.y + 1)), (right, max(bottom, seen.bottom - 1)))
    widths = _widths(bytes([WHITE]) + line.tobytes()[max(0, left - 1) : right + 1] + bytes([WHITE]))
    if len(widths) < 7:
        return None
    counts, ratio = _in_modules(widths, code.result.symbology.name in _TWO_WIDTHS)
    modules = _packed(["".join("10"[index % 2] * count for index, count in enumerate(counts))])
    options: dict[str, object] = {"ratio": min(max(round(10 * ratio), 20), 30)} if ratio else {}
    stubs = _stubs(dark, box, pattern, _GUARD_MODULES * box.width // modules.width)
    stamp = [each.moved(box.x, box.y) for each in _stamp(dark.crop(corners(box)), pattern)]
    return _Measured(box, modules if _reads_as(modules, code, 20) else None, options, stubs, stamp)


def _stacked(upright: Image.Image, seen: Bounds, code: ScannedCode) -> _Measured:
    """PDF417. Its start bar runs down its whole height and gives the module; rows are counted where they change."""
    dark = masks.darker_than(upright)
    middle = seen.y + seen.height // 2
    bars = [bar for bar in masks.runs(dark.crop((0, middle, dark.width, middle + 1))) if bar.right > seen.x + 2]
    if len(bars) < 5 or code.result.format.name == "MicroPDF417":
        return _Measured(masks.snapped(upright, seen, 2), None, {})
    left, module = bars[0].left, (bars[4].left - bars[0].left) / _PDF417_COLUMN
    right = max(bar.right for bar in bars if bar.left < seen.right + 2 * module)
    # The bars of a scan still lean a little when its rows are level.
    lean = round(module)
    top, bottom = _rows_like(dark, dark.crop((left, middle, bars[4].left, middle + 1)), left, middle, lean)
    box = Bounds.between((left, top), (right, bottom))
    width = max(1, round((box.width / module - 1) / _PDF417_COLUMN)) * _PDF417_COLUMN + 1
    lines = _rows_of(masks.darker_than(upright.crop(corners(box)).resize((width, box.height), Image.Resampling.BOX)))
    # The column after the start pattern numbers the rows, so it differs from each row to the next.
    heights = [len(list(same)) for _, same in groupby(line[_PDF417_COLUMN : 2 * _PDF417_COLUMN] for line in lines)]
    count = sum(height >= max(heights) / 2 for height in heights)
    modules = _packed([lines[(2 * row + 1) * box.height // (2 * count)] for row in range(count)])
    columns = (width - _PDF417_FRAME) // _PDF417_COLUMN
    options: dict[str, object] = {"columns": columns} if 0 < columns <= 30 else {}
    if options and (percent := re.fullmatch(r"(\d+)%", code.result.ec_level)):
        # Level n has 2 ** (n + 1) words of error correction.
        words = int(percent[1]) * columns * count / 100
        options["security"] = min(range(9), key=lambda level: abs(2 ** (level + 1) - words))
    ends = [Bounds(x, top, lean, box.height) for x in (left - lean, right)]
    return _Measured(box, modules if _reads_as(modules, code, 3) else None, options, ends)


def _matrix(upright: Image.Image, seen: Bounds, code: ScannedCode) -> _Measured:
    kind, sampled = code.result.symbology.name, code.result.to_image(scale=1, add_quiet_zones=False)
    height, width = sampled.shape
    if kind == "MaxiCode" or not width:
        return _Measured(masks.snapped(upright, seen, 2), None, {})
    tones = bytes(sampled)  # type: ignore[call-overload]
    modules = _packed(_rows_of(masks.darker_than(Image.frombytes("L", (width, height), tones))))
    options: dict[str, object] = {}
    if kind == "QRCode" and code.result.ec_level in tuple("LMQH"):
        options = {"level": code.result.ec_level}
    elif kind == "DataMatrix":
        options = {"columns": width, "rows": height}
    return _Measured(masks.snapped(upright, seen, max(1, seen.width // width // 2)), modules, options)


def _type_and_data(code: ScannedCode) -> tuple[str, bytes]:
    result = code.result
    name = _TYPES.get(result.format.name, result.format.name)
    if name == "UPCE" and isinstance(result.extra, dict) and "UPCE" in result.extra:
        return name, result.extra["UPCE"].encode()
    # A scanner gives UPC-A as the EAN-13 that has the same bars.
    if name in ("EAN13", "UPCA") and len(code.data) == 13 and code.data.startswith(b"0"):
        return "UPCA", code.data[1:]
    return name, code.data


def _with_edges(upright: Image.Image, box: Bounds) -> Bounds:
    """With the rows in which blurred or slanting bars fade out. A rule that touches them is no such row."""
    dark, top, bottom = masks.darker_than(upright), box.y, box.bottom

    def is_fading(y: int, inner: int) -> bool:
        row, bars = (dark.crop((box.x, at, box.right, at + 1)) for at in (y, inner))
        return 8 * masks.ink_count(ImageChops.subtract(row, bars)) < masks.ink_count(row)

    while box.y - top < _FADING_ROWS and is_fading(top - 1, box.y + 1):
        top -= 1
    while bottom - box.bottom < _FADING_ROWS and is_fading(bottom, box.bottom - 2):
        bottom += 1
    return Bounds(box.x - 1, top, box.width + 2, bottom - top)


def lift_symbol(grey: Image.Image, code: ScannedCode) -> PageSymbol | None:
    """Rubs the barcode out of the picture. None, with the picture as it was, if it can't be made again."""
    angle, kind = code.angle, code.result.symbology.name
    if angle is None:
        return None
    # The bars may be much taller than the part of them that was read.
    along, across = 8 + max(code.box[2:]) // 20, max(code.box[2:])
    margins = (along, along) if kind in _MATRICES else (across, along) if angle % 180 else (along, across)
    window = masks.padded(code.box, *margins)
    upright = masks.cut(grey, window).rotate(-angle, expand=True)
    seen = masks.padded(masks.frame_of(upright), -along, -along if kind in _MATRICES else -across)
    found = (_linear if code.is_linear else _stacked if kind == "PDF417" else _matrix)(upright, seen, code)
    name, data = _type_and_data(code)
    if found is None or (found.modules is None and name not in _TYPES.values()):
        return None
    box = _unturned(found.box, angle, window)
    for each in (_with_edges(upright, found.box), *found.stubs):
        grey.paste(WHITE, corners(_unturned(each, angle, window)))
    for each in found.stamp:
        grey.paste(0, corners(_unturned(each, angle, window)))
    # A tint in the quiet zone would print as specks, and so would the grey edge of the bars.
    module = found.box.width // (found.modules.width if found.modules else 100) + 1
    quiet = masks.padded(found.box, *((_QUIET_MODULES * module, 2) if code.is_linear else (2 * module,) * 2))
    masks.clear_greys(grey, _unturned(quiet, angle, window))
    is_gs1 = code.result.symbology_identifier in _GS1
    return PageSymbol(Area(*box), name, data, angle, is_gs1, found.options, found.modules)
