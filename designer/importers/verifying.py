"""Scan an imported label, and report each code of its source that it does not give."""

from collections.abc import Iterator, Sequence

from PIL import Image, ImageOps

from designer.base.messages import msg
from designer.base.progress import interruptible
from designer.cpcl.groups.barcode import TYPES
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.label import Label
from designer.importers.masks import area, corners, frame_of, padded
from designer.importers.model import BARCODE_LOST, ImportRemark, PageSymbol
from designer.importers.painting import AROUND, PaintedSymbol
from designer.importers.scanning import scan
from designer.render.compose import compose

_LARGEST_ENLARGED = 1 << 22
# Types that zxing-cpp has no reader for.
_UNREADABLE = ("INDUST2OF5", "MSI", "MSI10", "MSI1010", "MSI1110", "POSTNET", "FIM")
_RETAIL = ("EAN", "UPC")
# Those whose encoder adds check characters, a leading zero or start and stop characters to the data.
_COMPLETED = ("39", "F39", "I2OF5", "CODABAR", "RSS")


def _scan(image: Image.Image, zoom: int = 1) -> list[bytes]:
    return [code.data for code in scan(image, zoom)]


def _scan_closely(dots: Image.Image, box: Bounds, around: int, angle: int = 0) -> list[bytes]:
    if not (seen := padded(box, around).overlap(frame_of(dots))) or area(seen) > _LARGEST_ENLARGED:
        return []
    image = dots.crop(corners(seen))
    # A scanner sees a dot as several pixels, which single-dot modules need.
    return _scan(image.rotate(-angle, expand=True), 2) or _scan(ImageOps.invert(image), 2)


def _can_be_read(symbol: PageSymbol) -> bool:
    return symbol.was_scanned or (symbol.type in TYPES and symbol.type not in _UNREADABLE)


def _is_among(symbol: PageSymbol, scans: Sequence[bytes]) -> bool:
    data = symbol.data if isinstance(symbol.data, bytes) else symbol.shown.encode()
    if data in scans:
        return True
    if symbol.type.startswith(_RETAIL):
        # A scanner gives UPC as 13 digits, and UPC-E with its zeros put back.
        digits = data.split()[0].lstrip(b"0")[: 2 if symbol.type.startswith("UPCE") else None]
        return any(each.isdigit() and each.lstrip(b"0").startswith(digits) for each in scans)
    return symbol.type.startswith(_COMPLETED) and any(data.strip(b"*") in each for each in scans)


def unread_codes(label: Label, symbols: Sequence[PaintedSymbol], others: Sequence[bytes]) -> Iterator[ImportRemark]:
    """`others` are the codes that the source holds in its pictures."""
    wanted = [each for each in symbols if each.symbol.is_filled and _can_be_read(each.symbol)]
    if not wanted and not others:
        return
    dots = compose(label.printed_items, label.bounds)
    codes = scan(dots)
    for symbol, bounds, was_covered in interruptible(wanted):
        # An equal code elsewhere on the label says nothing of this one.
        if _is_among(symbol, [code.data for code in codes if code.box.overlap(bounds)]):
            continue
        # MaxiCode is found only upright, and where nothing else is in sight.
        is_maxicode = symbol.type == "MAXICODE"
        if _is_among(symbol, _scan_closely(dots, bounds, 0 if is_maxicode else AROUND, symbol.angle)):
            if not is_maxicode:
                yield ImportRemark(
                    msg("The barcode “{data}” scans only from close by.", data=symbol.shown), is_loss=True
                )
        elif was_covered:
            reason = msg(
                "The barcode “{data}” does not scan: the source prints something else on it.", data=symbol.shown
            )
            yield ImportRemark(reason, is_loss=True)
        else:
            yield _lost(symbol.shown)
    if missing := [data for data in others if all(code.data != data for code in codes)]:
        scans = _scan_closely(dots, label.bounds, 0)
        yield from (_lost(data.decode("utf-8", "replace")) for data in missing if data not in scans)


def _lost(data: str) -> ImportRemark:
    return ImportRemark(msg("The barcode “{data}” no longer scans.", data=data), is_loss=True, code=BARCODE_LOST)
