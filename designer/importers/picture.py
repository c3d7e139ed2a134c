"""Read a picture of a label: a carrier's PNG or GIF, a screenshot, or a scan."""

import io
import math
from collections.abc import Iterator

from PIL import Image

from designer.base.messages import msg
from designer.cpcl.model.figures import Bounds
from designer.importers import masks, sheet
from designer.importers.backdrop import page_in_screenshot, without_scan_edges
from designer.importers.isolation import read_isolated
from designer.importers.masks import WHITE, corners
from designer.importers.model import ImportRemark, ReadOptions, SourcePage
from designer.importers.paging import each_page
from designer.importers.raster import Raster
from designer.importers.scanning import scan
from designer.printers.profiles import MM_PER_INCH
from designer.render.pictures import read_picture

# Programs write 72 or 96 dpi when they know nothing.
_LEAST_CREDIBLE_DPI, _MOST_CREDIBLE_DPI = 140, 2400
# Of each sheet, its long side by its short one, and the short one in millimetres.
_SHEETS = {297 / 210: 210.0, 11 / 8.5: 215.9}
_LABEL_WIDTH, _WIDEST_AT_203_DPI = 101.6, 900
_LEAST_SHEET_PIXELS, _LEAST_LABEL_PIXELS = 1130, 380
# Across, in pixels: A4 at 96 dpi, Letter at 72, and the most that is too few for four inches at 203.
_A4_ON_SCREEN, _LEAST_LETTER_ON_SCREEN, _WIDEST_LABEL_ON_SCREEN = (793, 794), 612, 770
# A sharp screen states up to this.
_MOST_SCREEN_DPI = 192
# A logo has fewer patches of ink, and a dithered one far more. A photograph is darker.
_LABEL_WORDS, _MOST_LABEL_INK = range(60, 400), 0.25
# Finer pictures are reduced, since no printer could show more.
_MOST_PER_MM, MOST_PIXELS = 26, 16_000_000
_FINEST_PRINTER = 12
# In degrees.
_MOST_SKEW, _LEAST_SKEW = 5, 0.12
_SKEW_SAMPLE, _STRIPS, _LEAST_SHARPNESS = 2000, 48, 10_000


def _pixels_per_mm(size: tuple[int, int], dpi: float | None) -> float:
    """Without a resolution, as the picture's shape suggests."""
    if dpi:
        # Printers that are sold as 200 or 203 dpi have 8 dots to the millimetre.
        return 8 if 199 < dpi < 205 else dpi / MM_PER_INCH
    short, long = sorted(size)
    for shape, width in _SHEETS.items():
        if abs(long / short - shape) < 0.015 and short >= _LEAST_SHEET_PIXELS:
            return short / width
    return 8 if short <= _WIDEST_AT_203_DPI else short / _LABEL_WIDTH


def _pixels_per_mm_on_screen(size: tuple[int, int]) -> float | None:
    """Of a whole page that was drawn for a screen, if it has the shape of Letter, A4 or 4 x 6 inches."""
    short, long = sorted(size)
    if abs(long / short - 11 / 8.5) < 0.005 and short >= _LEAST_LETTER_ON_SCREEN:
        return short / 215.9
    if abs(long / short - 297 / 210) < 0.005 and short in _A4_ON_SCREEN:
        return short / 210
    if abs(size[1] / size[0] - 1.5) < 0.02 and _LEAST_LABEL_PIXELS <= short <= _WIDEST_LABEL_ON_SCREEN:
        return short / _LABEL_WIDTH
    return None


def _has_greys(grey: Image.Image) -> bool:
    return any(grey.histogram()[1:WHITE])


def _whitened(grey: Image.Image) -> Image.Image:
    """With a scan's grey paper, and its grain, made white, and its ink black."""
    counts = grey.histogram()
    paper = max(range(masks.DARKEST_PAPER, 256), key=counts.__getitem__)
    if paper == WHITE or sum(counts[paper - 20 :]) < sum(counts) / 2:
        return grey
    ink = min(max(range(masks.DARK), key=counts.__getitem__), 80)
    return grey.point([min(max(0, (tone - ink) * WHITE // (paper - 20 - ink)), WHITE) for tone in range(256)])


def _sharpness(strips: Image.Image, rise: float) -> int:
    """How much the rows differ from each other, when each strip is shifted by `rise` pixels more than the last."""
    shear = (1, 0, 0, rise, 1, -rise * strips.width / 2)
    level = strips.transform(strips.size, Image.Transform.AFFINE, shear, fillcolor=WHITE)
    # The blank corners that shifting leaves must not count as edges.
    margin = strips.height // 24
    rows = level.resize((1, strips.height), Image.Resampling.BOX).tobytes()[margin : strips.height - margin]
    return sum((above - below) ** 2 for above, below in zip(rows, rows[2:], strict=False))


def _skew(grey: Image.Image) -> float:
    """The turn that levels the picture: the one at which its rows, and its columns, are sharpest."""
    inked = grey.crop(masks.darker_than(grey).getbbox())
    inked = inked.reduce(-(-max(inked.size) // _SKEW_SAMPLE))
    rows, columns = (
        each.resize((_STRIPS, each.height), Image.Resampling.BOX)
        for each in (inked, inked.transpose(Image.Transpose.ROTATE_90))
    )

    def sharpness(angle: float) -> int:
        slope = math.tan(math.radians(angle)) / _STRIPS
        return _sharpness(rows, slope * inked.width) + _sharpness(columns, slope * inked.height)

    best = max((step / 4 for step in range(-4 * _MOST_SKEW, 4 * _MOST_SKEW + 1)), key=sharpness)
    for step in (0.12, 0.06, 0.03, 0.015):
        best = max((best, best - step, best + step), key=sharpness)
    # A photograph is a little sharper at some angle too, by chance.
    is_clear = sharpness(best) > max(1.05 * sharpness(0), 1.5 * sharpness(best + 1.5), _LEAST_SHARPNESS)
    return best if abs(best) >= _LEAST_SKEW and is_clear else 0


def pages_of_picture(grey: Image.Image, per_mm: float, reading: ReadOptions, trims: bool = True) -> list[SourcePage]:
    """The labels in a picture. Without `trims`, one that is the size of a label keeps its margins."""
    grey = _whitened(grey)
    if not sheet.is_label_sized(grey.width / per_mm, grey.height / per_mm):
        grey = without_scan_edges(grey, per_mm)
    if skew := _skew(grey):
        grey = grey.rotate(skew, Image.Resampling.BICUBIC, expand=trims, fillcolor=WHITE)
    pages = _pages(grey, per_mm, sheet.labels_on(grey, per_mm, reading.crop, trims))
    for page in pages if skew else ():
        page.remarks.append(ImportRemark(msg("It was straightened by {angle} degrees.", angle=round(abs(skew), 1))))
    return pages


def _pages_of_screenshot(grey: Image.Image, box: Bounds, is_plain: bool, reading: ReadOptions) -> list[SourcePage]:
    """`box` is the page in it. A viewer shows that at any size, so only its shape tells how large it is."""
    page = grey.crop(corners(box))
    per_mm = _pixels_per_mm(page.size, reading.dpi)
    if not reading.dpi and min(page.size) <= _WIDEST_AT_203_DPI:
        per_mm = _pixels_per_mm_on_screen(page.size) or min(page.size) / _LABEL_WIDTH
    if reading.crop:
        return _pages(grey, per_mm, sheet.labels_on(grey, per_mm, reading.crop, trims=True))
    found = sheet.labels_on(page, per_mm, None, trims=True)
    # A6 has the shape of A4, on which a barcode is much smaller.
    if abs(max(page.size) / min(page.size) - 297 / 210) < 0.015 and min(page.size) < _LEAST_SHEET_PIXELS:
        is_plain = is_plain and any(max(code.box[2:]) > 0.45 * min(page.size) for code in scan(page))
    remarks = [*found.remarks, sheet.cut_out() if is_plain else sheet.unclear_labels()]
    return _pages(grey, per_mm, sheet.FoundLabels([each.moved(box.x, box.y) for each in found.boxes], remarks))


def _pages(grey: Image.Image, per_mm: float, found: sheet.FoundLabels) -> list[SourcePage]:
    # Pure black and white at a printer's resolution is some printer's dots, and they are kept as they are.
    is_exact = per_mm <= _FINEST_PRINTER and not _has_greys(grey)
    pages = []
    for box in found.boxes:
        label = grey.crop(corners(box))
        angle = sheet.turn_by_barcodes(scan(label), label.size)
        raster = Raster(label.rotate(-angle, expand=True), per_mm, is_exact)
        raster.lift_barcodes()
        pages.append(page := raster.finish())
        sheet.place_on_sheet(page, grey, box, angle, found)
    return pages


def _header(data: bytes) -> tuple[int, tuple[float, float]]:
    """The number of pages, which only TIFF has, and the resolution that is stated across and down."""
    with Image.open(io.BytesIO(data)) as image:
        across, down = (float(each) if 0 < each <= _MOST_CREDIBLE_DPI else 0 for each in image.info.get("dpi", (0, 0)))
        return getattr(image, "n_frames", 1) if image.format == "TIFF" else 1, (across, down)


def _read(data: bytes, reading: ReadOptions) -> Iterator[SourcePage]:
    grey, (count, (across, down)) = read_picture(data), _header(data)

    def labels_on(number: int) -> list[SourcePage]:
        page = grey if number == 1 else read_picture(data, number - 1)
        if not masks.darker_than(page, masks.PAPER).getbbox():
            return []
        # A fax has fewer rows to the inch than columns.
        if down and 1.2 < across / down <= 4:
            page = page.resize((page.width, round(page.height * across / down)), Image.Resampling.NEAREST)
        # A printer's dots have no greys, and a screen's do.
        may_be_of_a_screen = across <= _MOST_SCREEN_DPI and page.width * page.height <= MOST_PIXELS and _has_greys(page)
        if may_be_of_a_screen and (shown := page_in_screenshot(page)):
            return _pages_of_screenshot(page, *shown, reading)
        dpi = reading.dpi or (across if across >= _LEAST_CREDIBLE_DPI else None)
        on_screen = _pixels_per_mm_on_screen(page.size) if may_be_of_a_screen and not dpi else None
        per_mm = on_screen or _pixels_per_mm(page.size, dpi)
        factor = math.ceil(max(per_mm / _MOST_PER_MM, math.sqrt(page.width * page.height / MOST_PIXELS)))
        return pages_of_picture(page.reduce(factor), per_mm / factor, reading)

    return each_page(count, reading, labels_on)


def looks_like_a_label(data: bytes) -> bool:
    """Whether a picture is large and has a barcode among other things, or many words, unlike a logo or a barcode."""
    grey = read_picture(data)
    if min(grey.size) < _LEAST_LABEL_PIXELS:
        return False
    grey = grey.reduce(math.ceil(math.sqrt(grey.width * grey.height / MOST_PIXELS)))
    dark, cell = masks.darker_than(grey), round(_pixels_per_mm(grey.size, None))
    # A label whose barcode does not scan needs the import's warning most of all.
    unread = (masks.enlarged(box, cell) for box in sheet.unread_barcodes(dark, cell))
    ink, boxes = masks.ink_box(dark), [code.box for code in scan(grey)] or list(unread)
    if ink and boxes:
        return all(3 * box.width * box.height < ink.width * ink.height for box in boxes)
    if not ink or masks.ink_share(dark, ink) > _MOST_LABEL_INK:
        return False
    # At half a millimetre, a word's letters run together.
    return len(masks.connected(list(masks.runs(masks.coarse(dark, cell // 2))))) in _LABEL_WORDS


def read_picture_file(data: bytes, reading: ReadOptions) -> list[SourcePage]:
    return read_isolated(_read, data, reading)
