"""Read the barcodes in a picture, as a scanner would."""

import re
from typing import TYPE_CHECKING, NamedTuple

from PIL import Image, ImageOps

from designer.cpcl.model.figures import Bounds
from designer.importers import masks
from designer.importers.masks import WHITE

if TYPE_CHECKING:
    from zxingcpp import Barcode as ZxingResult

_MOST_TILT, _MOST_BULLSEYES = 6, 20
# Blank pixels put around a picture, since a barcode at its very edge would have no quiet zone.
_BORDER = 24
_TWO_DIMENSIONAL = ("QRCode", "DataMatrix", "Aztec", "MaxiCode", "PDF417")
# A gap across bars that is thinner than this share of their length is a scratch.
_SCRATCH = 0.01


class ScannedCode(NamedTuple):
    """What a scanner reads, and roughly where."""

    result: "ZxingResult"
    box: Bounds

    @property
    def data(self) -> bytes:
        return self.result.bytes

    @property
    def angle(self) -> int | None:
        """Counter-clockwise, or None if it stands askew."""
        turned = -self.result.rotation
        quarter = round(turned / 90) * 90
        return quarter % 360 if abs(turned - quarter) <= _MOST_TILT else None

    @property
    def is_linear(self) -> bool:
        return self.result.symbology.name not in _TWO_DIMENSIONAL

    def moved(self, dx: int, dy: int) -> "ScannedCode":
        return self._replace(box=self.box.moved(dx, dy))


def _read(grey: Image.Image, zoom: int, smooth: bool) -> list[ScannedCode]:
    import zxingcpp

    resampling = Image.Resampling.BICUBIC if smooth else Image.Resampling.NEAREST
    seen = grey.resize((zoom * grey.width, zoom * grey.height), resampling) if zoom > 1 else grey
    found = []
    for result in zxingcpp.read_barcodes(ImageOps.expand(seen, _BORDER, WHITE), try_invert=False):
        place = result.position
        points = (place.top_left, place.top_right, place.bottom_right, place.bottom_left)
        xs, ys = [(point.x - _BORDER) // zoom for point in points], [(point.y - _BORDER) // zoom for point in points]
        found.append(ScannedCode(result, Bounds.between((min(xs), min(ys)), (max(xs) + 1, max(ys) + 1))))
    return found


def _inked_bands(grey: Image.Image, box: Bounds, is_sideways: bool) -> list[Bounds]:
    """The bands across a linear code's box that have about as much ink as its bars, each at its whole height."""
    box = masks.transposed(box) if is_sideways else box
    margin = box.width // 4
    window = masks.padded(box, 0, margin)
    part = masks.cut(grey, masks.transposed(window) if is_sideways else window)
    part = part.transpose(Image.Transpose.TRANSPOSE) if is_sideways else part
    tones = part.crop((0, margin, box.width, margin + 1)).tobytes()
    dark = masks.darker_than(part, (min(tones) + max(tones) + 1) // 2)
    inks = dark.resize((1, dark.height), Image.Resampling.BOX).tobytes()
    # The box's first and last rows were read, so they are bars.
    least = max(inks[margin], inks[-1 - margin]) / 2
    rows = re.finditer(b"\1+", bytes(ink >= least for ink in inks))
    bands = [Bounds(box.x, window.y + each.start(), box.width, len(each[0])) for each in rows]
    bands = [band for band in masks.merged(bands, round(_SCRATCH * box.width)) if band.overlap(box)]
    return [masks.transposed(band) if is_sideways else band for band in bands]


def _separated(grey: Image.Image, code: ScannedCode, zoom: int, smooth: bool) -> list[ScannedCode]:
    """zxing-cpp gives equal linear codes that stand one above another as one, with all that lies between them."""
    if not code.is_linear or code.angle is None:
        return [code]
    is_sideways = code.angle % 180 != 0
    bands = _inked_bands(grey, code.box, is_sideways)
    if len(bands) < 2:
        return [code]
    codes = []
    for band in bands:
        strip = masks.padded(band, *((0, band.height // 2) if is_sideways else (band.width // 2, 0)))
        read = (each.moved(strip.x, strip.y) for each in _read(masks.cut(grey, strip), zoom, smooth))
        same = [each for each in read if each.data == code.data and each.box.overlap(band)]
        # The outer bands were read before. Those of DataBar may be the rows of one stacked symbol.
        if not same and band in (bands[0], bands[-1]) and code.result.symbology.name != "DataBar":
            same = [code._replace(box=band.overlap(code.box) or band)]
        codes += same
    return codes or [code]


def _are_same_bars(first: ScannedCode, second: ScannedCode) -> bool:
    shared = first.is_linear and second.is_linear and first.angle is not None and first.box.overlap(second.box)
    return bool(shared and 2 * masks.area(shared) > min(masks.area(first.box), masks.area(second.box)))


def scan(grey: Image.Image, zoom: int = 1, smooth: bool = False) -> list[ScannedCode]:
    """`zoom` enlarges the picture first, which modules of a single pixel need, and blurred ones need it `smooth`."""
    codes: list[ScannedCode] = []
    for found in _read(grey, zoom, smooth):
        for code in _separated(grey, found, zoom, smooth):
            # After the picture itself zxing-cpp reads smaller copies, in which the same bars can say something else.
            if not any(_are_same_bars(code, earlier) for earlier in codes):
                codes.append(code)
    return codes


def _bullseye_across(line: bytes, rings: re.Pattern[bytes], near: int) -> tuple[int, int] | None:
    return next((found.span(1) for found in rings.finditer(line) if found.start(2) <= near < found.end(2)), None)


def scan_maxicodes(grey: Image.Image, per_mm: float) -> list[ScannedCode]:
    """A scanner reads MaxiCode only where nothing else is in sight, so each is first found by its bullseye."""
    dark, least, most = masks.darker_than(grey), max(1, round(0.3 * per_mm)), round(1.1 * per_mm)
    ring, gap = (b"%b{%d,%d}" % (tone, least, most) for tone in (b"\xff", b"\0"))
    half = gap.join([ring] * 3)
    rings = re.compile(b"(?<=\0)(?=(%b(\0{%d,%d})%b)\0)" % (half, least, 2 * most, half))
    tried, codes = list[Bounds](), list[ScannedCode]()
    for y in range(0, dark.height, least):
        for across in rings.finditer(dark.crop((0, y, dark.width, y + 1)).tobytes()):
            x, diameter = sum(across.span(2)) // 2, len(across[1])
            if len(tried) == _MOST_BULLSEYES or any(box.contains(x, y) for box in tried):
                continue
            down = _bullseye_across(dark.crop((x, 0, x + 1, dark.height)).tobytes(), rings, y)
            if down is None or abs(down[1] - down[0] - diameter) > diameter / 12:
                continue
            # The bullseye is 9 hexagons across, in a symbol that is 30 wide and nearly 29 high.
            pitch = (diameter + down[1] - down[0]) / 18
            corner = round(sum(across.span(1)) / 2 - 14.5 * pitch), round(sum(down) / 2 - 14.45 * pitch)
            box = masks.snapped(grey, Bounds(*corner, round(30 * pitch), round(28.9 * pitch)), round(0.7 * pitch))
            tried.append(masks.padded(Bounds(x, y, 0, 0), diameter // 2))
            codes += [
                each._replace(box=box) for each in scan(masks.cut(grey, box)) if each.result.format.name == "MaxiCode"
            ]
    return codes
