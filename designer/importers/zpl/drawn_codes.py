"""Barcodes that a label draws itself, bar by bar or in a picture. As symbols they can be made at another size."""

from dataclasses import replace

from PIL import Image, ImageChops

from designer.importers.fitting import Transform, area_of, enclosing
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


def _without_codes(picture: PagePicture, rest: Image.Image, whole: Area) -> PagePicture:
    """With only the ink that is still in `rest`, the drawing of `whole` from which the barcodes were lifted."""
    remaining = rest.crop(_corners(picture.area, whole))
    image = picture.image.convert("L").resize(remaining.size, Image.Resampling.NEAREST)
    return replace(picture, image=ImageChops.lighter(image, remaining))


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
    symbols = [Transform(dx=whole.x, dy=whole.y).element(each) for each in raster.symbols]
    codes, kept = list(map(area_of, symbols)), list[Element]()
    for each in page.elements:
        if isinstance(each, PagePicture) and _may_be_part(each) and any(map(each.area.overlaps, codes)):
            kept.append(_without_codes(each, raster.grey, whole))
        elif not (isinstance(each, PageShape) and _may_be_part(each) and any(_is_bar_of(each.area, c) for c in codes)):
            kept.append(each)
    page.elements = kept + symbols
