"""Take a picture of a label apart: into barcodes, rules, and pictures of the rest that are cropped to their ink."""

import math
from collections.abc import Iterator, Sequence

from PIL import Image, ImageChops

from designer.base.messages import msg
from designer.cpcl.model.figures import Bounds
from designer.importers import masks
from designer.importers.barcode_lifting import lift_symbol
from designer.importers.masks import PAPER, PixelRun, corners
from designer.importers.model import Area, ImportRemark, PagePicture, PageSymbol, SourcePage
from designer.importers.rules import lift_rules
from designer.importers.scanning import ScannedCode, scan, scan_maxicodes

# In millimetres: the squares in which ink is looked for, and the least size of a part that is cut out of a picture.
_CELL, _SMALLEST_PART = 0.5, 8
_WORD_GAP_CELLS = 3
_MOST_PICTURES = 150
# Below this many pixels to the millimetre, a module may be a single pixel.
_FINE = 11
_MOST_SCANNED_PIXELS = 6_000_000
_SMALLEST_CODE, _MOST_SECOND_LOOKS = 4, 24
# What is paler than this, or smaller in millimetres, is the edge of something that was lifted, or dirt.
_FAINTEST, _SPECK = 176, 0.15
_COARSEST_PRINT, _PALE = 5, 208
_MID_TONES, _DARK_COLOURS = range(56, PAPER), range(56, masks.DARK)
_TINTED_SHARE, _CODE_SHARE = 0.08, 0.22


def _patches(grey: Image.Image, per_mm: float) -> tuple[list[list[PixelRun]], int]:
    """The patches of ink, in cells, and the pixels to a cell. Specks by the thousand are gathered in larger cells."""
    ink, cell = masks.darker_than(grey, PAPER), max(1, round(_CELL * per_mm))
    while len(patches := masks.connected(list(masks.runs(masks.coarse(ink, cell))), _WORD_GAP_CELLS)) > _MOST_PICTURES:
        cell *= 2
    return patches, cell


def _parts(cells: Image.Image, box: Bounds, smallest: int) -> list[Bounds]:
    """Boxes around the ink in a box: several where that leaves out most of it, as with a rounded frame."""
    found = masks.ink_box(cells.crop(corners(box)))
    if found is None:
        return []
    x, y, width, height = whole = found.moved(box.x, box.y)
    if min(width, height) <= smallest:
        return [whole]
    if width > height:
        halves = Bounds(x, y, width // 2, height), Bounds(x + width // 2, y, width - width // 2, height)
    else:
        halves = Bounds(x, y, width, height // 2), Bounds(x, y + height // 2, width, height - height // 2)
    parts = [part for half in halves for part in _parts(cells, half, smallest)]
    return parts if sum(map(masks.area, parts)) < masks.area(whole) / 2 else [whole]


def _has_tints(grey: Image.Image, per_mm: float) -> bool:
    """Whether it has areas of grey, and not only the grey edges of black shapes."""
    middle = grey.point([255 * (tone in _MID_TONES) for tone in range(256)])
    cell = max(3, round(per_mm / 3))
    tinted = masks.ink_count(middle.reduce(cell)) * cell * cell
    if tinted > _TINTED_SHARE * masks.ink_count(masks.darker_than(grey, PAPER)):
        return True
    # A pattern of lines that are finer than a printer's dots would vanish altogether.
    as_dots = grey.reduce(max(1, round(per_mm / _COARSEST_PRINT)))
    return 5 * masks.ink_count(masks.darker_than(as_dots)) + cell < masks.ink_count(masks.darker_than(as_dots, _PALE))


def _pictures(grey: Image.Image, per_mm: float, is_exact: bool) -> Iterator[PagePicture]:
    patches, cell = _patches(grey, per_mm)
    for patch in patches:
        frame = masks.box_of(patch)
        # The box of one patch may hold others, which must not print twice.
        cells = Image.new("L", (frame.width, frame.height))
        for y, left, right in patch:
            cells.paste(255, (left - frame.x, y - frame.y, right - frame.x, y - frame.y + 1))
        place = masks.enlarged(frame, cell)
        others = ImageChops.invert(cells).resize(place[2:], Image.Resampling.NEAREST)
        own = ImageChops.lighter(masks.cut(grey, place), others)
        dither = not is_exact and _has_tints(own, per_mm)
        seen = masks.darker_than(own, PAPER)
        solid = masks.ink_box(masks.darker_than(own, _FAINTEST))
        if not (dither or is_exact or (solid and max(solid[2:]) > _SPECK * per_mm)):
            continue
        for part in _parts(cells, masks.frame_of(cells), round(_SMALLEST_PART * per_mm / cell)):
            box = masks.enlarged(part, cell)
            if ink := masks.ink_box(seen.crop(corners(box))):
                box = ink.moved(box.x, box.y)
                yield PagePicture(Area(*box.moved(place.x, place.y)), own.crop(corners(box)), dither)


def _reverse_on_dark_colours(grey: Image.Image, per_mm: float) -> None:
    """Make white what is black on a dark colour, such as red. Both would print black."""
    cell = max(1, round(_CELL * per_mm))
    coloured = grey.point([255 * (tone in _DARK_COLOURS) for tone in range(256)]).reduce(cell)
    for patch in masks.connected(list(masks.runs(coloured))):
        box = masks.enlarged(masks.box_of(patch), cell)
        if min(box[2:]) < _SMALLEST_CODE * per_mm:
            continue
        part = grey.crop(corners(box))
        counts = part.histogram()
        ground = max(_DARK_COLOURS, key=counts.__getitem__)
        # Unlike a photograph, or the ink of a scan, a ground is of one tone.
        if 2 * sum(counts[ground - 6 : ground + 7]) > masks.area(box) and sum(counts[: ground - 40]) > per_mm**2:
            tones = [masks.WHITE if tone < 0.6 * ground else 0 if tone < masks.DARK else tone for tone in range(256)]
            grey.paste(part.point(tones), box[:2])


def _zoom_for(grey: Image.Image, wanted: int) -> int:
    return max(1, min(wanted, math.isqrt(_MOST_SCANNED_PIXELS // (grey.width * grey.height))))


class Raster:
    """A label's picture, from which one thing after another is lifted onto `page`, and rubbed out of `grey`."""

    def __init__(self, grey: Image.Image, per_mm: float, is_exact: bool = False) -> None:
        """With `is_exact` the picture is a printer's dots, and all but its barcodes keep them."""
        self.grey, self._per_mm, self._is_exact = grey.copy(), per_mm, is_exact
        self.page = SourcePage(grey.width, grey.height, per_mm)
        self.symbols: list[PageSymbol] = []
        self._taken: list[ScannedCode] = []

    def lift_barcodes(self) -> None:
        self._take(scan(self.grey))
        if self._per_mm < _FINE:
            self._take(scan(self.grey, _zoom_for(self.grey, 2)))

    def _is_inked(self, box: Bounds) -> bool:
        """Whether there is as much ink in the box as a barcode has."""
        return masks.ink_count(masks.darker_than(masks.cut(self.grey, box))) > _CODE_SHARE * masks.area(box)

    def _take(self, codes: Sequence[ScannedCode]) -> None:
        for code in codes:
            # A scanner may report a tall or damaged barcode in two parts.
            if any(code.data == done.data and code.box.overlap(done.box) for done in self._taken):
                continue
            self._taken.append(code)
            if symbol := lift_symbol(self.grey, code):
                self.symbols.append(symbol)
            elif code.data not in self.page.other_codes:
                self.page.other_codes.append(code.data)

    def _look_again(self) -> None:
        """A scanner misses some codes in a crowd, or beside a rule."""
        self._take(scan_maxicodes(self.grey, self._per_mm))
        patches, cell = _patches(self.grey, self._per_mm)
        boxes = (masks.enlarged(masks.box_of(patch), cell) for patch in patches)
        dense = [box for box in boxes if min(box[2:]) >= _SMALLEST_CODE * self._per_mm and self._is_inked(box)]
        for box in sorted(dense, key=masks.area, reverse=True)[:_MOST_SECOND_LOOKS]:
            part = masks.cut(self.grey, box)
            codes = scan(part) or scan(part, _zoom_for(part, 3), smooth=True)
            self._take([code.moved(box.x, box.y) for code in codes])

    def finish(self) -> SourcePage:
        """Lift the rules, and make pictures of what is left. They go beneath what is on the page already."""
        _reverse_on_dark_colours(self.grey, self._per_mm)
        shapes, bar_fields = lift_rules(self.grey, self._per_mm, self._is_exact)
        self._look_again()
        if any(map(self._is_inked, bar_fields)) and not self.page.other_codes:
            reason = msg("Something that looks like a barcode can't be read. It stays a picture, and may not scan.")
            self.page.remarks.append(ImportRemark(reason, is_loss=True))
        self.page.elements[:0] = [*_pictures(self.grey, self._per_mm, self._is_exact), *shapes, *self.symbols]
        return self.page
