"""From a PDF's pages to labels: find each on its sheet, draw it upright, and take it apart."""

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from functools import partial

from PIL import Image

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.cpcl.model.figures import Bounds
from designer.importers import masks, sheet
from designer.importers.label_grid import LabelGrid
from designer.importers.model import ReadOptions, SourcePage
from designer.importers.paging import each_page
from designer.importers.pdf.pdfium import Letter, PageView, PdfPage, damaged, open_pdf
from designer.importers.pdf.text import lift_text, text_within
from designer.importers.picture import MOST_PIXELS, pages_of_picture
from designer.importers.raster import Raster
from designer.importers.scanning import scan

# Pixels to the millimetre: for looking over a sheet, and for a label, which is twice a printer's 8.
_SHEET_PER_MM, _LABEL_PER_MM = 10, 16
# A label with fewer letters is a picture with a stamp on it, and they say nothing of which way is up.
_LEAST_LETTERS = 12


def _affordable(per_mm: float, width: float, height: float) -> float:
    return min(per_mm, math.sqrt(MOST_PIXELS / max(1, width * height)))


def _upright_angle(page: PdfPage, letters: list[Letter], view: PageView, drawn: Image.Image) -> int:
    """The angle at which most of the text in a view stands."""
    placed = [each for each in page.placed(letters, view) if each.angle is not None]
    if len(placed) < _LEAST_LETTERS:
        return sheet.turn_by_barcodes(scan(drawn.crop(masks.corners(view.box))), view.box[2:])
    weights = Counter[int]()
    for each in placed:
        weights[each.angle or 0] += round(each.em**2)
    # Small print often runs up the side, so a label that may be upright stays as it is.
    weights[0] *= 2
    return weights.most_common(1)[0][0]


def _label_view(page: PdfPage, overview: PageView, angle: int) -> tuple[PageView, float]:
    """The view of a label, upright and as finely as it can be drawn, and its pixels to the millimetre."""
    coarse = overview.size[0] / page.width
    per_mm = _affordable(_LABEL_PER_MM, overview.box.width / coarse, overview.box.height / coarse)
    width, height = page.whole(per_mm).size
    across, down = width / overview.size[0], height / overview.size[1]
    left, top, right, bottom = masks.corners(overview.box)
    box = Bounds.between((round(left * across), round(top * down)), (round(right * across), round(bottom * down)))
    for _ in range(angle // 90):
        box, width, height = Bounds(height - box.bottom, box.x, box.height, box.width), height, width
    return PageView((width, height), box, angle), per_mm


def _labels(
    page: PdfPage, reading: ReadOptions, earlier: LabelGrid | None
) -> tuple[list[SourcePage], LabelGrid | None]:
    """No label for a blank page. `earlier` is the grid of the page before, and this page's comes with its labels."""
    letters = page.letters()
    per_mm = _affordable(_SHEET_PER_MM if letters else _LABEL_PER_MM, page.width, page.height)
    whole = page.whole(per_mm)
    drawn = page.draw(whole)
    if drawn.getextrema()[0] >= masks.PAPER:  # type: ignore[operator]
        return [], None
    if not letters:
        return pages_of_picture(drawn, per_mm, reading, trims=False), None
    text_in, places = partial(text_within, page.placed(letters, whole)), []
    found = sheet.labels_on(drawn, per_mm, reading.crop, trims=False, text_in=text_in, earlier=earlier)
    for box in found.boxes:
        overview = whole._replace(box=box)
        view, fine = _label_view(page, overview, _upright_angle(page, letters, overview, drawn))
        places.append((box, view, Raster(page.draw(view), fine), page.draw_without_text(view)))
    labels = []
    for box, view, raster, without_text in places:
        raster.lift_barcodes()
        lift_text(raster, page.placed(letters, view), without_text, page.draw_text_alone(view))
        labels.append(label := raster.finish())
        sheet.place_on_sheet(label, drawn, box, view.turn, found)
    return labels, found.grid


def _check_size(page: PdfPage) -> None:
    if not min(page.width, page.height) > 0:
        raise damaged()
    if max(page.width, page.height) > limits.PDF_PAGE_MM:
        raise DesignerError(
            msg("A page is longer than the limit of {limit} mm.", limit=limits.PDF_PAGE_MM), "too-large"
        )
    if page.largest_picture() > limits.PDF_PICTURE_PIXELS:
        reason = msg(
            "The picture is larger than the limit of {limit} megapixels.", limit=limits.PDF_PICTURE_PIXELS // 10**6
        )
        raise DesignerError(reason, "too-large")


def pages_of_pdf(data: bytes, reading: ReadOptions) -> Iterator[SourcePage]:
    document = open_pdf(data)
    grid: LabelGrid | None = None

    def labels_on(number: int) -> list[SourcePage]:
        nonlocal grid
        with closing(PdfPage(document, number - 1)) as page:
            _check_size(page)
            labels, grid = _labels(page, reading, grid)
            if page.unprinted:
                # A page that has nothing else is not blank to whoever wrote on it.
                labels = labels or [SourcePage(page.width, page.height, dots_per_mm=1)]
                labels[0].remarks += page.unprinted
                labels[0].if_left_out = None
            return labels

    return each_page(len(document), reading, labels_on)
