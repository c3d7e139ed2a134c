"""Tell the paper in a picture from what is around it: a viewer's window in a screenshot, or a scanner's lid."""

from typing import NamedTuple

from PIL import Image, ImageChops, ImageFilter

from designer.cpcl.model.figures import Bounds, union
from designer.importers import masks
from designer.importers.masks import WHITE, corners, padded

# Cells along the picture's long side. They are coarse enough to reach across a label's own rules.
_CELLS = 200
# Long side by short side: of a computer's screen, the range of a phone's, and that of a page or a parcel's label.
_SCREENS, _PHONES, _PAGES = (16 / 9, 16 / 10), (2.15, 2.24), (1.25, 2.05)
# On the short side. A smaller page can't be read, and a smaller white area is no page.
_LEAST_SCREEN_PIXELS, _LEAST_PAGE_PIXELS, _LEAST_AREA_PIXELS = 720, 300, 100
_SCREEN_WHITE = 250
# The share of a viewer's window that is the edges of words and icons. A coloured label has more.
_MOST_DETAIL = 0.03
# Of the picture's side: a label's own border is thinner, and so is its heading or its footer.
_THINNEST_SURROUND, _THINNEST_BARS = 0.025, 0.15
_WIDEST_SCAN_EDGE_MM = 8


class ShownPage(NamedTuple):
    """Where a screenshot shows its page, and whether that is beyond doubt."""

    box: Bounds
    is_plain: bool


def _is_screen_shaped(size: tuple[int, int]) -> bool:
    width, height = size
    is_wide = any(abs(width / height - shape) < 0.005 for shape in _SCREENS)
    return min(size) >= _LEAST_SCREEN_PIXELS and (is_wide or _PHONES[0] <= height / width <= _PHONES[1])


def _white_areas(grey: Image.Image) -> list[Bounds]:
    """The broadest, and any that may be another page or more of the same. A toolbar is neither."""
    paper, cell = ImageChops.invert(masks.darker_than(grey, masks.PAPER)), -(-max(grey.size) // _CELLS)
    cells = masks.coarse(paper, cell)
    if not (boxes := list(map(masks.box_of, masks.connected(list(masks.runs(cells)))))):
        return []
    page = max(boxes, key=lambda box: min(box[2:]))

    def is_like_the_page(box: Bounds) -> bool:
        is_in_line = (box.x, box.right) == (page.x, page.right) or (box.y, box.bottom) == (page.y, page.bottom)
        return is_in_line or (3 * min(box[2:]) > min(page[2:]) and box.width < cells.width)

    areas = [masks.enlarged(box, cell) for box in masks.merged(list(filter(is_like_the_page, boxes)), -1)]
    return [ink.moved(area.x, area.y) for area in areas if (ink := masks.ink_box(paper.crop(corners(area))))]


def _detail_around(grey: Image.Image, page: Bounds) -> float:
    edges = grey.filter(ImageFilter.FIND_EDGES).point([0] * 64 + [255] * 192)
    edges.paste(0, corners(padded(page, 2)))
    inner = edges.crop(corners(padded(masks.frame_of(grey), -1)))
    return masks.ink_count(inner) / max(1, grey.width * grey.height - masks.area(page))


def _lies_on_something_dark(grey: Image.Image) -> bool:
    """As a label in a photograph does."""
    dark, whole = masks.darker_than(grey, masks.DARKEST_PAPER), masks.frame_of(grey)
    middle = padded(whole, -round(_THINNEST_SURROUND * max(grey.size)))
    if min(middle[2:]) <= 0:
        return False
    around = masks.ink_count(dark) - masks.ink_count(dark.crop(corners(middle)))
    return around > 0.9 * (masks.area(whole) - masks.area(middle)) and masks.ink_share(dark, middle) < 0.9


def page_in_screenshot(grey: Image.Image) -> ShownPage | None:
    """None if the picture is all page. Where no page stands out from a backdrop, it is all kept, in doubt."""
    if min(grey.size) < _LEAST_PAGE_PIXELS:
        return None
    areas, whole = _white_areas(grey), masks.frame_of(grey)
    page, (width, height) = union(areas or [whole]), grey.size
    beside = min(page.x, width - page.right) / width
    above_and_below = min(page.y, height - page.bottom) / height
    is_surrounded = min(beside, above_and_below) > 0 and max(beside, above_and_below) >= _THINNEST_SURROUND
    is_between_bars = max(beside, above_and_below) >= _THINNEST_BARS
    is_quiet = _detail_around(grey, page) <= _MOST_DETAIL
    # The paper of a scan is never all of one white.
    is_white = 2 * sum(grey.crop(corners(page)).histogram()[_SCREEN_WHITE:]) > masks.area(page)
    if is_white and min(page[2:]) >= _LEAST_AREA_PIXELS and (is_surrounded or is_between_bars):
        # The window may cut off a page that runs to its top or its bottom.
        is_whole = above_and_below > 0 and _PAGES[0] <= max(page[2:]) / min(page[2:]) <= _PAGES[1]
        if not is_quiet or min(page[2:]) < _LEAST_PAGE_PIXELS:
            return ShownPage(whole, False)
        # Its outermost pixels are blended with the backdrop.
        return ShownPage(padded(page, -1), is_whole and len(areas) == 1)
    ink = masks.ink_box(masks.darker_than(grey.crop(corners(page)), masks.PAPER))
    is_under_a_bar = ink and is_white and is_quiet and page.y > 0 and width > max(height, 2 * ink.width)
    if not (is_under_a_bar or _is_screen_shaped(grey.size)):
        return ShownPage(whole, False) if _lies_on_something_dark(grey) else None
    # A white window: the label is plain if nothing else is in it.
    if ink and is_quiet and ink.width >= _LEAST_PAGE_PIXELS and 1.35 <= ink.height / ink.width <= 1.65:
        return ShownPage(padded(ink.moved(page.x, page.y), 4).overlap(page) or page, True)
    return ShownPage(whole, False)


def without_scan_edges(grey: Image.Image, per_mm: float) -> Image.Image:
    """With the dark strips made white that a scanner leaves where the sheet does not cover its glass."""
    grey, widest = grey.copy(), round(_WIDEST_SCAN_EDGE_MM * per_mm)
    for _ in range(4):
        strip = masks.darker_than(grey.crop((0, 0, grey.width, widest)), masks.PAPER)
        shares = strip.resize((1, widest), Image.Resampling.BOX).tobytes()
        # It ends in blank paper, as a label's own band at the sheet's edge would not so soon.
        if shares[0] > WHITE / 2 and (depth := next((y for y, share in enumerate(shares) if share < 16), 0)):
            grey.paste(WHITE, (0, 0, grey.width, depth + 1))
        grey = grey.transpose(Image.Transpose.ROTATE_90)
    return grey
