"""Barcodes that a label draws itself, bar by bar or in a picture. As symbols they can be made at another size."""

from dataclasses import replace

from PIL import Image, ImageChops

from designer.importers.fitting import enclosing
from designer.importers.model import Area, Element, PagePicture, PageShape, SourcePage
from designer.importers.raster import Raster

# The fewest bars that a barcode has, and the fewest dots along a picture that holds one.
_FEWEST_BARS, _SMALLEST_PICTURE = 15, 40
_MOST_SEARCHED_DOTS = 16_000_000
_MOST_DRAWN_DOTS = 10 * _MOST_SEARCHED_DOTS


def _may_be_part(each: Element) -> bool:
    if isinstance(each, PageShape):
        return each.colour != "white" and not (each.thickness or each.is_ellipse or each.radius)
    return isinstance(each, PagePicture) and each.colour != "white"


def _corners(area: Area, origin: Area) -> tuple[int, int, int, int]:
    left, top = round(area.x - origin.x), round(area.y - origin.y)
    return left, top, left + round(area.width), top + round(area.height)


def _drawn(parts: list[PageShape | PagePicture], whole: Area) -> Image.Image:
    paper = Image.new("L", (round(whole.width), round(whole.height)), 255)
    for each in parts:
        box = _corners(each.area, whole)
        size = box[2] - box[0], box[3] - box[1]
        paper.paste(0, box, ImageChops.invert(each.image.resize(size)) if isinstance(each, PagePicture) else None)
    return paper


def _without(picture: PagePicture, area: Area) -> PagePicture:
    if not picture.area.overlaps(area):
        return picture
    image = picture.image.resize((round(picture.area.width), round(picture.area.height)))
    image.paste(255, _corners(area, picture.area))
    return replace(picture, image=image)


def _is_bar_of(bar: Area, code: Area) -> bool:
    """Guard bars reach a little past the others."""
    slack = min(code.width, code.height) / 4
    is_inside = code.x - slack <= bar.x and bar.right <= code.right + slack
    return bar.overlaps(code) and is_inside and code.y - slack <= bar.y and bar.bottom <= code.bottom + slack


def lift_drawn_codes(page: SourcePage) -> None:
    parts = [each for each in page.elements if isinstance(each, PageShape | PagePicture) and _may_be_part(each)]
    has_picture = any(isinstance(each, PagePicture) and min(each.area[2:]) >= _SMALLEST_PICTURE for each in parts)
    whole = enclosing(each.area for each in parts)
    if whole is None or not (has_picture or len(parts) >= _FEWEST_BARS):
        return
    drawn_dots = sum(each.area.width * each.area.height for each in parts)
    if whole.width * whole.height > _MOST_SEARCHED_DOTS or drawn_dots > _MOST_DRAWN_DOTS:
        return
    raster = Raster(_drawn(parts, whole), page.dots_per_mm, is_exact=True)
    raster.lift_barcodes()
    page.other_codes += raster.page.other_codes
    for symbol in raster.symbols:
        area = symbol.area._replace(x=symbol.area.x + whole.x, y=symbol.area.y + whole.y)
        kept = (
            each
            for each in page.elements
            if not (isinstance(each, PageShape) and _may_be_part(each) and _is_bar_of(each.area, area))
        )
        page.elements = [_without(each, area) if isinstance(each, PagePicture) else each for each in kept]
        page.elements.append(replace(symbol, area=area))
