"""The composed label, kept up to date dot for dot, for the canvas and the preview to paint."""

from bisect import insort
from functools import partial
from itertools import count

from PIL import Image, ImageChops
from PySide6.QtCore import QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QImage, QPainter

from designer.base.sequences import differing
from designer.cpcl.interpret.resolve import resolve
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.item import Item
from designer.render.compose import compose
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import as_printed, items_of
from designer.ui.editing.strip import StripPage, strip_around
from designer.ui.widgets.images import cached_pixmap, to_qimage

# The page is held in bands, made when they are first seen, so a label 65,535 dots long costs only what shows.
_BAND = 64
# A band is scaled in tiles this wide, so that a small change scales little again.
_TILE = 256
_MOST_DOTS_HELD = 24_000_000
_MOST_PATCHES = 8
_PALE = [255 - round((255 - tone) * 0.3) for tone in range(256)]
# From this scale on a dot is a crisp square; below it, dots are averaged so that thin lines don't vanish.
_CRISP = 2
_SMOOTH = Qt.TransformationMode.SmoothTransformation
_editions = count()


class Sheet(QObject):
    """Follows an editor, at a cost that grows with what an edit changed and not with the label.

    `with_aids`, it leaves hidden objects out, and shows dimmed the underlay and what a condition keeps from printing.
    """

    changed = Signal()

    def __init__(self, editor: Editor, with_aids: bool) -> None:
        super().__init__(editor)
        self._editor, self._with_aids = editor, with_aids
        # The underlay as it was given, and dimmed at the size of the label.
        self._ghosts: list[Item] = []
        self._underlay: Image.Image | None = None
        self._dimmed: Image.Image | None = None
        self.items: tuple[Item, ...] = ()
        self.bounds = Bounds(0, 0, 0, 0)
        # New with each change, and never the same for two sheets, so that it can name what is cached of one.
        self.edition = next(_editions)
        # Where the last change was.
        self.dirty: list[Bounds] = []
        # The items that lie partly or wholly off the label.
        self.overhanging: list[Item] = []
        # The other pages of its strip of paper, and the area of them all with this one.
        self.strip: list[StripPage] = []
        self.paper = self.bounds
        self._strip_dots: dict[object, QImage] = {}
        self._bands: dict[int, QImage] = {}
        # By band: the places in `items` of those that reach into it.
        self._places_by_band: dict[int, list[int]] = {}
        self._scaled: dict[float, dict[int, QImage]] = {}
        editor.changed.connect(self._follow)
        editor.aids.changed.connect(self._follow)
        self._follow()

    @staticmethod
    def of(editor: Editor) -> "Sheet":
        """As the canvas shows it."""
        return Sheet._of_kind(editor, with_aids=True)

    @staticmethod
    def printed(editor: Editor) -> "Sheet":
        """As it prints. A second sheet is made only once the two differ."""
        return Sheet._of_kind(editor, with_aids=not Sheet.differs(editor))

    @staticmethod
    def differs(editor: Editor) -> bool:
        """Whether the canvas shows other dots than those that print."""
        return editor.aids.in_use or bool(editor.label and editor.label.adaptation.hidden)

    @staticmethod
    def _of_kind(editor: Editor, with_aids: bool) -> "Sheet":
        made = (each for each in editor.children() if isinstance(each, Sheet) and each._with_aids == with_aids)
        return next(made, None) or Sheet(editor, with_aids)

    def _follow(self) -> None:
        label, aids, old = self._editor.label, self._editor.aids, self.items
        self.items, bounds = (), Bounds(0, 0, 0, 0)
        if label and not label.refusal:
            printed = resolve(label, copy=self._editor.copy).label
            items, bounds = printed.items, printed.bounds
            self.items = aids.without_hidden(items, label) if self._with_aids else items
        underlay = aids.underlay if self._with_aids else None
        is_new_page = bounds != self.bounds or underlay is not self._underlay
        start, old_stop, new_stop = differing(old, self.items)
        before, after = old[start:old_stop], self.items[start:new_stop]
        if not is_new_page:
            gone = set(map(id, before)) if self.overhanging else set()
            self.overhanging = [item for item in self.overhanging if id(item) not in gone] + _off(after, bounds)
            self._move_between_bands(start, before, after)
        else:
            self.bounds, self.overhanging = bounds, _off(self.items, bounds)
            self._bands, self._scaled, self._places_by_band = {}, {}, {}
            self._underlay, self._dimmed = underlay, _dimmed(underlay, bounds) if underlay else None
        self.edition, self.dirty = next(_editions), _dirty(before, after) + ([bounds] if is_new_page else [])
        self._follow_ghosts()
        for area in self.dirty:
            self._patch(area)
        self._follow_strip()
        self.changed.emit()

    def _follow_ghosts(self) -> None:
        label, old, self._ghosts = self._editor.label, self._ghosts, []
        if self._with_aids and label and not label.refusal and (hidden := label.adaptation.hidden):
            items = self._editor.aids.without_hidden(tuple(item for item in label.items if item.uid in hidden), label)
            self._ghosts = items_of(as_printed(items, label))
        now, before = ({(item.bounds, item.figure) for item in items} for items in (self._ghosts, old))
        if changed := [bounds for bounds, _ in now ^ before]:
            self.dirty.append(union(changed))

    def _follow_strip(self) -> None:
        self.strip = strip_around(self._editor.shown, self._editor.page) if self.bounds.width else []
        before, self.paper = self.paper, union([self.bounds, *(page.bounds for page in self.strip)])
        known, self._strip_dots = self._strip_dots, {}
        for page in self.strip:
            items = resolve(page.label).label.items
            # Each edit reads every page anew, but few look any different.
            look = page.number, page.bounds[2:], tuple((item.bounds, item.figure) for item in items)
            self._strip_dots[look] = (
                known[look] if look in known else _opaque(compose(items, page.bounds._replace(y=0)))
            )
        if known.keys() != self._strip_dots.keys():
            self.dirty.append(union([before, self.paper]))

    def _move_between_bands(self, start: int, before: tuple[Item, ...], after: tuple[Item, ...]) -> None:
        if len(before) != len(after) or len(after) > _MOST_PATCHES:
            self._places_by_band.clear()
            return
        for place, (old, new) in enumerate(zip(before, after, strict=True), start):
            for places in self._lists_holding(old):
                places.remove(place)
            for places in self._lists_holding(new):
                insort(places, place)

    def _lists_holding(self, item: Item) -> list[list[int]]:
        """The lists of those bands that the item reaches into."""
        top, bottom = max(0, item.bounds.y), min(item.bounds.bottom, self.bounds.height + _BAND)
        bands = range(top // _BAND, (bottom - 1) // _BAND + 1)
        return [self._places_by_band[band] for band in bands if band in self._places_by_band]

    def _compose(self, band: int, area: Bounds) -> QImage:
        if band not in self._places_by_band:
            top = band * _BAND
            self._places_by_band[band] = [
                place for place, item in enumerate(self.items) if -item.bounds.height < item.bounds.y - top < _BAND
            ]
        dots = compose([self.items[place] for place in self._places_by_band[band]], area)
        if self._ghosts:
            dots = ImageChops.darker(dots, compose(self._ghosts, area).point(_PALE))
        if self._dimmed:
            paper = Image.new("L", dots.size, 255)
            paper.paste(self._dimmed, (-area.x, -area.y))
            dots = ImageChops.darker(dots, paper)
        return _opaque(dots)

    def _band_bounds(self, band: int) -> Bounds:
        return Bounds(0, band * _BAND, self.bounds.width, min(_BAND, self.bounds.height - band * _BAND))

    def _patch(self, dirty: Bounds) -> None:
        if not (area := dirty.overlap(self.bounds)):
            return
        for band in range(area.y // _BAND, (area.bottom - 1) // _BAND + 1):
            if band in self._bands and (part := area.overlap(self._band_bounds(band))):
                painter = QPainter(self._bands[band])
                painter.drawImage(part.x, part.y - band * _BAND, self._compose(band, part))
                painter.end()
            for scale, bands in self._scaled.items():
                if band in bands:
                    self._scale_into(bands[band], band, scale, area)

    def _band(self, band: int) -> QImage:
        if band not in self._bands:
            if len(self._bands) * _BAND * self.bounds.width > _MOST_DOTS_HELD:
                del self._bands[next(iter(self._bands))]
            self._bands[band] = self._compose(band, self._band_bounds(band))
        return self._bands[band]

    def _scaled_band(self, band: int, scale: float) -> QImage:
        # Two scales are in use at a time: the canvas's and the preview's.
        bands = self._scaled[scale] = self._scaled.pop(scale, {})
        if len(self._scaled) > 2:
            del self._scaled[next(iter(self._scaled))]
        if band not in bands:
            if len(bands) * _BAND * self.bounds.width * scale**2 > _MOST_DOTS_HELD:
                bands.clear()
            area = self._band_bounds(band)
            size = max(1, round(area.width * scale)), max(1, round(area.bottom * scale) - round(area.y * scale))
            bands[band] = QImage(*size, QImage.Format.Format_RGB32)
            bands[band].fill(Qt.GlobalColor.white)
            self._scale_into(bands[band], band, scale, area)
        return bands[band]

    def _scale_into(self, scaled: QImage, band: int, scale: float, area: Bounds) -> None:
        """Bring the tiles that `area` touches up to date."""
        dots, painter = self._band(band), QPainter(scaled)
        for left in range(area.x - area.x % _TILE, area.right, _TILE):
            tile = dots.copy(left, 0, min(_TILE, dots.width() - left), dots.height())
            start, stop = round(left * scale), round((left + tile.width()) * scale)
            if stop > start:
                painter.drawImage(start, 0, tile.scaled(stop - start, scaled.height(), mode=_SMOOTH))
        painter.end()

    def paint(self, painter: QPainter, origin: QPointF, scale: float, visible: QRectF) -> None:
        """Paint at `scale` pixels a dot. `origin` and `visible` are in the painter's own, unscaled coordinates."""
        ratio = painter.device().devicePixelRatioF()
        top, bottom = ((y - origin.y()) / scale for y in (visible.top(), visible.bottom()))
        left, upper, dots = origin.x(), origin.y(), scale * ratio
        _, _, width, height = self.bounds
        across = round(width * dots) / ratio
        if self.strip:
            # The paper is as wide as its widest page.
            start, stop = round(self.paper.y * dots), round(self.paper.bottom * dots)
            paper = QRectF(left, upper + start / ratio, round(self.paper.width * dots) / ratio, (stop - start) / ratio)
            painter.fillRect(paper, Qt.GlobalColor.white)
        for band in range(max(0, int(top) // _BAND), int(min(bottom, height - 1)) // _BAND + 1):
            image = self._band(band) if dots >= _CRISP or dots == 1 else self._scaled_band(band, dots)
            start, stop = round(band * _BAND * dots), round(min(height, (band + 1) * _BAND) * dots)
            painter.drawImage(QRectF(left, upper + start / ratio, across, (stop - start) / ratio), image)
        for page, image in zip(self.strip, self._strip_dots.values(), strict=True):
            start, stop = round(page.bounds.y * dots), round(page.bounds.bottom * dots)
            size = max(1, round(page.bounds.width * dots)), max(1, stop - start)
            place = QRectF(left, upper + start / ratio, size[0] / ratio, size[1] / ratio)
            if dots >= _CRISP:
                painter.drawImage(place, image)
            elif place.intersects(visible):
                scaled = partial(image.scaled, *size, mode=_SMOOTH)
                painter.drawPixmap(place.topLeft(), cached_pixmap(f"strip {image.cacheKey()} {size}", ratio, scaled))


def _dimmed(grey: Image.Image, page: Bounds) -> Image.Image:
    """As large as fits, from the label's top left, and too pale to be taken for ink."""
    scale = min(page.width / grey.width, page.height / grey.height, (_MOST_DOTS_HELD / grey.width / grey.height) ** 0.5)
    size = max(1, round(grey.width * scale)), max(1, round(grey.height * scale))
    return grey.resize(size, Image.Resampling.LANCZOS).point(_PALE)


def _opaque(dots: Image.Image) -> QImage:
    """Qt copies and scales an image faster once it knows that none of it is clear."""
    return to_qimage(dots, into=QImage.Format.Format_RGB32)


def _off(items: tuple[Item, ...], page: Bounds) -> list[Item]:
    def overhangs(item: Item) -> bool:
        x, y, width, height = item.bounds
        if x < 0 or y < 0 or y + height > page.height:
            return True
        # A bitmap is whole bytes wide, so one that fills the label reaches a few blank dots past it.
        return x + width > page.width and (x + width > page.width + 7 or item.kind != "image")

    return list(filter(overhangs, items))


def _dirty(before: tuple[Item, ...], after: tuple[Item, ...]) -> list[Bounds]:
    # An item that only changed its line number keeps its figure.
    start, old_stop, new_stop = differing([item.figure for item in before], [item.figure for item in after])
    if len(before) == len(after):
        pairs = [(a, b) for a, b in zip(before, after, strict=True) if (a.bounds, a.figure) != (b.bounds, b.figure)]
        areas = [area for a, b in pairs for area in _covering(a.bounds, b.bounds)]
    elif all(item.movable for item in before):
        areas = [item.bounds for item in (*before[start:old_stop], *after[start:new_stop])]
    else:
        areas = [item.bounds for item in (*before, *after)]
    return areas if len(areas) <= _MOST_PATCHES else [union(areas)]


def _covering(first: Bounds, second: Bounds) -> list[Bounds]:
    return [union([first, second])] if first.overlap(second) else [first, second]
