"""What the canvas draws over the label, in screen pixels: grid, guides, outlines, alignments and the focus."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPen, QPixmap, QRegion, QTransform

from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.label import Label
from designer.ui.app.language import tr
from designer.ui.app.theme import ACCENT
from designer.ui.canvas.marks import CanvasMarks
from designer.ui.canvas.sheet_item import dotted, rect_of, zoom_of
from designer.ui.widgets.images import cached_pixmap
from designer.ui.widgets.plain import ERROR

_GUIDE, _ALIGNMENT, _LOCKED = "#00a7c4", "#ec3d94", "#8b919c"
CHANGED = "#e08a00"
_FINEST_GRID = 6
_DOT_GRID_ZOOM = 10
# In pixels: the print head's name may stand before its line, at the top of the view.
_HEAD_NAME_ROOM, _HEAD_NAME_DEPTH = 120, 30


_GREY_DOTS, _ACCENT_DOTS = dotted(QColor(_LOCKED)), dotted(QColor(ACCENT))
_OUTLINE, _HOVER = QPen(QColor(ACCENT)), QPen(QColor(ACCENT).lighter(140))
_CHANGED, _REMOVED = QPen(QColor(CHANGED), 2), QPen(QBrush(QColor(CHANGED), Qt.BrushStyle.Dense4Pattern), 2)


def paint_focus(painter: QPainter, visible: QRectF) -> None:
    """A ring just inside the view says that the keys go to the canvas."""
    painter.setPen(QPen(QColor(ACCENT), 2))
    painter.drawRect(visible.adjusted(1, 1, -1, -1))


class Overlay:
    """Paints one frame's marks. Places are given in the label's dots."""

    def __init__(self, painter: QPainter, to_screen: QTransform, visible: QRectF, label: Label) -> None:
        self._painter, self._to_screen, self._visible, self._label = painter, to_screen, visible, label
        self._zoom = zoom_of(to_screen)
        self._sideways = abs(to_screen.m12()) > abs(to_screen.m11())
        self._page = self._on_screen(label.bounds)

    def paint(self, marks: CanvasMarks, exposed: QRectF) -> None:
        """`exposed` is the part of the label that needs painting."""
        self._grid(marks.grid)
        if exposed.right() >= marks.head_width - _HEAD_NAME_ROOM / self._zoom:
            self._head(marks.head_width, self._to_screen.mapRect(exposed))
        if marks.inside:
            self._veil(marks.inside)
        self._lines(marks.guides, _GUIDE)
        for area in marks.tinted:
            self._band(area)
        self._outlines(marks)
        for frame in marks.overflows:
            self._overflow(frame)
        if marks.ghost:
            self._ghost(*marks.ghost)
        self._lines(marks.alignments, _ALIGNMENT)

    def _on_screen(self, bounds: Bounds) -> QRectF:
        return self._to_screen.mapRect(rect_of(bounds))

    def _across(self, axis: int, place: float, within: QRectF) -> QLineF:
        """The line on which the label's x (axis 0) or y is `place`."""
        at = self._to_screen.map(QPointF(place, place))
        if bool(axis) != self._sideways:
            return QLineF(within.left(), round(at.y()), within.right(), round(at.y()))
        return QLineF(round(at.x()), within.top(), round(at.x()), within.bottom())

    def _grid(self, spacing: float) -> None:
        """The grid, if `spacing` is not 0, and single dots once they are large enough to tell apart."""
        if not spacing and self._zoom < _DOT_GRID_ZOOM:
            return
        seen = self._page.intersected(self._visible)
        dots = self._to_screen.inverted()[0].mapRect(seen)
        while spacing and spacing * self._zoom < _FINEST_GRID:
            spacing *= 2
        for step, alpha in ((int(self._zoom >= _DOT_GRID_ZOOM), 40), (spacing, 70)):
            if step and not seen.isEmpty():
                self._painter.setPen(QColor(90, 130, 190, alpha))
                for axis, (low, high) in enumerate(((dots.left(), dots.right()), (dots.top(), dots.bottom()))):
                    places = range(int(low / step) + 1, int(high / step) + 1)
                    self._painter.drawLines([self._across(axis, round(n * step), seen) for n in places])

    def _head(self, width: int, exposed: QRectF) -> None:
        """Where the print head ends, and the part of the label that it does not reach."""
        painter, line = self._painter, self._across(0, width, self._visible)
        beyond = width < self._label.width
        colour = QColor(ERROR if beyond else _LOCKED)
        if beyond:
            unprinted = self._on_screen(Bounds(width, 0, self._label.width - width, self._label.height))
            painter.fillRect(unprinted.intersected(self._visible), QBrush(colour, Qt.BrushStyle.BDiagPattern))
        if self._visible.contains(line.center()):
            painter.setPen(dotted(colour))
            painter.drawLine(line)
            if self._sideways or exposed.top() < _HEAD_NAME_DEPTH:
                painter.setPen(colour)
                self._name_head(line)

    def _name_head(self, line: QLineF) -> None:
        caption = tr("Print head")
        room = self._painter.fontMetrics().horizontalAdvance(caption) + 6
        if self._sideways:
            below = line.y1() > self._page.center().y()
            self._painter.drawText(QPointF(5, line.y1() + (14 if below else -5)), caption)
        elif line.x1() + room < self._visible.right():
            self._painter.drawText(QPointF(line.x1() + 5, 13), caption)
        elif self._page.top() > 16:
            self._painter.drawText(QPointF(line.x1() - room, 13), caption)

    def _lines(self, places: Sequence[tuple[int, int]], colour: str) -> None:
        if places:
            self._painter.setPen(QColor(colour))
            self._painter.drawLines([self._across(axis, place, self._visible) for axis, place in places])

    def _frames(self, areas: Sequence[Bounds], pen: QPen, away: int = 0) -> None:
        if not areas:
            return
        limit = self._visible.adjusted(-4, -4, 4, 4)
        boxes = (self._on_screen(area).adjusted(-1 - away, -1 - away, away, away) for area in areas)
        self._painter.setPen(pen)
        self._painter.drawRects([box.intersected(limit) for box in boxes if box.intersects(limit)])

    def _outlines(self, marks: CanvasMarks) -> None:
        self._frames([*marks.blanks, *marks.locked], _GREY_DOTS)
        self._frames(marks.removed, _REMOVED, away=3)
        self._frames(marks.changed, _CHANGED, away=3)
        self._frames(marks.hovered, _HOVER)
        self._frames(marks.selected, _OUTLINE)
        self._frames(marks.block, _ACCENT_DOTS)

    def _veil(self, members: Sequence[Bounds]) -> None:
        """Fade all but the members of the group that is being worked in."""
        veiled = QRegion(self._visible.toAlignedRect())
        for member in members:
            veiled -= QRegion(self._on_screen(member).intersected(self._visible).toAlignedRect())
        self._painter.setClipRegion(veiled)
        self._painter.fillRect(self._page.intersected(self._visible).toAlignedRect(), QColor(255, 255, 255, 165))
        self._painter.setClipping(False)
        self._frames([union(members)], _ACCENT_DOTS)

    def _overflow(self, frame: Bounds) -> None:
        """A red frame, with a plus sign on its lower edge: there is more text than it holds."""
        self._frames([frame], QPen(QColor(ERROR), 2))
        box = self._on_screen(frame)
        at = QPointF(max(box.left(), box.right() - 14), box.bottom())
        if self._visible.contains(at):
            x, y = round(at.x()), round(at.y())
            self._painter.fillRect(x - 5, y - 3, 11, 11, QColor(ERROR))
            self._painter.fillRect(x - 3, y + 2, 7, 1, QColor("white"))
            self._painter.fillRect(x, y - 1, 1, 7, QColor("white"))

    def _ghost(self, picture: QImage, bounds: Bounds) -> None:
        painter, area = self._painter, self._on_screen(bounds)
        ratio = painter.device().devicePixelRatioF()
        if self._zoom * ratio < 1 and (picture.width(), picture.height()) == bounds[2:]:
            painter.drawPixmap(area.topLeft().toPoint(), self._shrunk(picture, ratio))
        else:
            painter.setTransform(self._to_screen)
            painter.drawImage(rect_of(bounds), picture)
            painter.resetTransform()
        painter.setPen(QColor(ACCENT))
        painter.drawRect(area)

    def _shrunk(self, picture: QImage, ratio: float) -> QPixmap:
        """A picture that only moves is shrunk and turned once, and smoothly, so that thin bars still show."""
        to_pixels = self._to_screen * QTransform.fromScale(ratio, ratio)
        name, smooth = f"ghost {picture.cacheKey()} {self._zoom}", Qt.TransformationMode.SmoothTransformation
        return cached_pixmap(name, ratio, lambda: picture.transformed(to_pixels, smooth))

    def _band(self, bounds: Bounds) -> None:
        fill = QColor(ACCENT)
        fill.setAlpha(36)
        self._painter.fillRect(self._on_screen(bounds), fill)
        self._painter.setPen(QColor(ACCENT))
        self._painter.drawRect(self._on_screen(bounds))
