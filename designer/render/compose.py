"""Compose tiles into a page, in print order."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from PIL import Image, ImageChops

from designer.base.messages import DesignerError
from designer.cpcl.interpret.resolve import PrintedLabel, resolve
from designer.cpcl.model.figures import Bars, Bitmap, Bounds, Part, union
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.render.tiles import tiles

_STRIP = 2048
_MOST_REPAINTED = 24


def _invert(page: Image.Image, area: Bounds, mask: Image.Image | None) -> None:
    # In strips where there is no mask, so that a line across a huge label needs no copy of it.
    step = area.height if mask else _STRIP
    for top in range(area.y, area.bottom, step):
        box = (area.x, top, area.right, min(area.bottom, top + step))
        page.paste(ImageChops.invert(page.crop(box)), box, mask)


def compose(items: Iterable[Item], window: Bounds, mode: str = "L", cached: bool = True) -> Image.Image:
    """A part of the page, 0 for ink and 255 for paper. Mode "L" is much quicker to read out than "1".

    What is drawn only once, such as a row of a merge, is better not `cached`.
    """
    page = Image.new(mode, window[2:], 255)
    left, top, right, bottom = window.x, window.y, window.right, window.bottom
    for item in items:
        x, y, width, height = item.bounds
        if y >= bottom or y + height <= top or x >= right or x + width <= left:
            continue
        for (x, y, width, height), mask in tiles(item, window, cached):
            if item.figure.inverts:
                _invert(page, Bounds(x - left, y - top, width, height), mask)
            else:
                page.paste(0, (x - left, y - top, x - left + width, y - top + height), mask)
    return page


def packed(page: Image.Image) -> bytes:
    """The rows of a page of mode "1", eight dots a byte, as CPCL wants them: 1 is ink."""
    return page.tobytes("raw", "1;I")


def bitmap_values(dots: Image.Image) -> dict[str, int | bytes]:
    """The parameters of an EG or CG that prints these dots."""
    return {"width": (dots.width + 7) // 8, "height": dots.height, "data": packed(dots)}


def _drawable(printed: PrintedLabel) -> Label:
    label = printed.label
    if label.refusal:
        raise DesignerError(label.refusal, "too-large")
    for problem in (problem for each in printed.redrawn.values() for problem in each.drawing.problems):
        # What needs a typeface or a picture that is missing is never just left out.
        if problem.code in ("missing-typeface", "missing-picture"):
            raise DesignerError(problem.reason, problem.code)
    return label


def draw(printed: PrintedLabel, mode: str = "1") -> Image.Image:
    """One pixel a dot; black is ink."""
    label = _drawable(printed)
    page = compose(label.items, label.bounds, mode)
    return page.transpose(Image.Transpose.ROTATE_180) if label.upside_down else page


def render(label: Label, copy: int = 0, mode: str = "1") -> Image.Image:
    """The label as it prints with its own values. `copy` steps COUNT and the counters."""
    return draw(resolve(label, copy=copy), mode)


def _packed_area(items: Sequence[Item], window: Bounds) -> Image.Image:
    """One pixel for eight dots. A barcode by itself has few different rows, so each of those is drawn only once."""
    height = window.height
    if len(items) == 1 and (flat := _flattened(items[0])) and items[0].bounds[1::2] == window[1::2]:
        items, window = [flat], window._replace(height=flat.bounds.height)
    dots = compose(items, window, "1", cached=False).tobytes()
    area = Image.frombuffer("L", ((window.width + 7) // 8, window.height), dots, "raw", "L", 0, 1)
    return area if height == window.height else area.resize((area.width, height), Image.Resampling.NEAREST)


def _flattened(item: Item) -> Item | None:
    """An upright barcode with no caption, with one row of dots for each row of its modules."""
    figure = item.figure
    if item.kind != "barcode" or figure.angle or len(figure.parts) != 1:
        return None
    box, shape = figure.parts[0]
    if not isinstance(shape, Bars | Bitmap):
        return None
    rows, shape = (1, shape) if isinstance(shape, Bars) else (box.height // shape.down, shape._replace(down=1))
    figure = figure._replace(height=rows, parts=(Part(box._replace(height=rows), shape),))
    return item._replace(figure=figure, bounds=item.bounds._replace(height=rows))


class PagePainter:
    """Draws one page after another, and repaints only where a page differs from the one before it."""

    def __init__(self) -> None:
        self._items: Sequence[Item] = ()
        self._page = Bounds(0, 0, 0, 0)
        # One pixel for eight dots, since packing a whole page takes longer than all the rest.
        self._packed = Image.new("L", (0, 0))

    def rows(self, printed: PrintedLabel) -> bytes:
        """The dots of `draw`, eight a byte, in which 1 is paper."""
        label = _drawable(printed)
        if label.upside_down or label.bounds != self._page or (areas := self._changed(label.items)) is None:
            rows = draw(printed).tobytes()
            self._packed = Image.frombytes("L", ((label.width + 7) // 8, label.height), rows)
            self._items, self._page = label.items, Bounds(0, 0, 0, 0) if label.upside_down else label.bounds
            return rows
        for area in areas:
            left, right = area.x // 8, (area.right + 7) // 8
            window = Bounds(8 * left, area.y, min(8 * right, label.width) - 8 * left, area.height)
            top, bottom = area.y, area.bottom
            level = (item for item in label.items if (y := item.bounds.y) < bottom and y + item.bounds.height > top)
            items = [item for item in level if item.bounds.overlap(window)]
            self._packed.paste(_packed_area(items, window), (left, area.y))
        self._items = label.items
        return self._packed.tobytes()

    def _changed(self, items: Sequence[Item]) -> list[Bounds] | None:
        """None where so much differs that the whole page is as quick."""
        changed = {*map(id, self._items)} ^ {*map(id, items)}
        old, new = ([item.bounds for item in each if id(item) in changed] for each in (self._items, items))
        areas: list[Bounds] = []
        for pair in zip_longest(old, new):
            areas += [union(pair)] if all(pair) and pair[0].overlap(pair[1]) else filter(None, pair)
        if len(areas) > _MOST_REPAINTED:
            return None
        return [seen for area in areas if (seen := area.overlap(self._page))]
