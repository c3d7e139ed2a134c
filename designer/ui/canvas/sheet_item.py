"""The lowest item of the scene: the dots of the label, and what hangs over its edges."""

import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPalette, QPen, QTransform
from PySide6.QtWidgets import QGraphicsItem, QStyleOptionGraphicsItem, QWidget

from designer.cpcl.model.figures import Bounds
from designer.render.tiles import Tile, tiles
from designer.ui.editing.sheet import Sheet
from designer.ui.widgets.images import cached_pixmap, tinted

# How far from the label the canvas goes. Anything farther is reached from the object list.
REACH = Bounds(-20_000, -20_000, 44_096, 105_535)
_LARGEST_OVERHANG = 2_000_000
MOST_OVERHANGS_DRAWN = 300
_FADED = QColor(128, 132, 142)


def rect_of(bounds: Bounds) -> QRectF:
    return QRectF(*map(float, bounds))


def zoom_of(to_screen: QTransform) -> float:
    """The pixels to a dot, whichever way the view is turned."""
    return math.hypot(to_screen.m11(), to_screen.m12())


def dotted(colour: QColor) -> QPen:
    """By a pattern, since a pen's own dashes shift when only a part of the line is repainted."""
    return QPen(QBrush(colour, Qt.BrushStyle.Dense4Pattern), 1)


_FADED_DOTS = dotted(_FADED)


class SheetItem(QGraphicsItem):
    """Paints the renderer's tiles: composed on the label, and faded where an item is off it."""

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self._sheet = sheet
        self.setFlag(QGraphicsItem.GraphicsItemFlag.ItemUsesExtendedStyleOption)
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def boundingRect(self) -> QRectF:
        return rect_of(REACH)

    def paint(self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None) -> None:
        if widget is None or not self._sheet.bounds.width:
            return
        transform, visible = painter.worldTransform(), QRectF(widget.rect())
        page, exposed = transform.mapRect(rect_of(self._sheet.paper)), transform.mapRect(option.exposedRect)
        painter.save()
        painter.resetTransform()
        if self._sheet.overhanging:
            seen = transform.inverted()[0].mapRect(visible).toAlignedRect()
            self._paint_overhang(painter, transform, Bounds(seen.x(), seen.y(), seen.width(), seen.height()), exposed)
        shadow = widget.palette().color(QPalette.ColorRole.Shadow)
        shadow.setAlpha(110)
        painter.setPen(shadow)
        painter.drawRect(page.adjusted(-1, -1, 0, 0).intersected(visible.adjusted(-2, -2, 2, 2)))
        # The sheet scales its own dots; the painter only turns them, about a whole pixel.
        painter.translate(round(transform.dx()), round(transform.dy()))
        painter.rotate(round(math.degrees(math.atan2(transform.m12(), transform.m11()))))
        upright = painter.transform().inverted()[0].mapRect(exposed)
        self._sheet.paint(painter, QPointF(), zoom_of(transform), upright)
        painter.restore()

    def _paint_overhang(self, painter: QPainter, transform: QTransform, visible: Bounds, exposed: QRectF) -> None:
        """In whole pixels, since what a painter scales rounds differently when only a part is repainted."""
        seen = [(item, part) for item in self._sheet.overhanging if (part := item.bounds.overlap(visible))]
        for number, (item, part) in enumerate(seen):
            area = transform.mapRect(rect_of(part))
            if not area.adjusted(-2, -2, 2, 2).intersects(exposed):
                continue
            if number >= MOST_OVERHANGS_DRAWN or (part.width * part.height > _LARGEST_OVERHANG and item.kind != "box"):
                painter.setPen(_FADED_DOTS)
                painter.drawRect(area.toRect())
                continue
            for tile in tiles(item, part):
                _paint_faded(painter, transform, tile, part, f"{self._sheet.edition} {id(item)}")


def _paint_faded(painter: QPainter, transform: QTransform, tile: Tile, within: Bounds, owner: str) -> None:
    """Its picture is kept under the name of its `owner`, since a drag repaints hundreds of these at each step."""
    if not (shown := tile.bounds.overlap(within)):
        return
    area, mask = transform.mapRect(rect_of(shown)), tile.mask
    if mask is None:
        painter.fillRect(area.toAlignedRect(), _FADED)
        return
    ratio = painter.device().devicePixelRatioF()

    def faded() -> QImage:
        part = shown.moved(-tile.bounds.x, -tile.bounds.y)
        dots = tinted(mask.crop((part.x, part.y, part.right, part.bottom)), _FADED)
        # A driver's job is bitmaps one dot high, which must not shrink to nothing.
        pixels = zoom_of(transform) * ratio
        thickened = QTransform.fromScale(*(ratio * max(1, 1 / (side * pixels)) for side in part[2:]))
        return dots.transformed(thickened * transform)

    name = f"faded {owner} {shown} {transform.m11()} {transform.m12()}"
    painter.drawPixmap(area.topLeft().toPoint(), cached_pixmap(name, ratio, faded))
