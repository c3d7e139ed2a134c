"""The rulers beside the canvas. Dragging from one pulls out a guide."""

import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPalette, QPixmap
from PySide6.QtWidgets import QWidget

from designer.cpcl.model.figures import Bounds
from designer.ui.app.language import tr
from designer.ui.app.theme import ACCENT
from designer.ui.canvas.sheet_item import rect_of
from designer.ui.canvas.view import Canvas
from designer.ui.editing.selection import frame_of

THICKNESS = 20
# Beyond any screen; a painter takes no larger numbers.
_REACH = QRectF(0, 0, 30_000, 30_000)
_ROOM_FOR_A_NUMBER = 48


def _major_step(units_per_pixel: float, whole: bool) -> tuple[float, int]:
    """The distance between numbers, and how many ticks divide it."""
    least = _ROOM_FOR_A_NUMBER * units_per_pixel
    power = 10.0 ** math.floor(math.log10(max(least, 1) if whole else least))
    step, ticks = next((power * n, ticks) for n, ticks in ((1, 10), (2, 4), (5, 5), (10, 10)) if power * n >= least)
    return step, min(ticks, int(step)) if whole else ticks


class Ruler(QWidget):
    """Measures along the top (axis 0) or the side of the view, from the corner of the label as it is seen."""

    def __init__(self, canvas: Canvas, axis: int) -> None:
        super().__init__()
        self._canvas, self._axis = canvas, axis
        self._scale: tuple[object, QPixmap] | None = None
        (self.setFixedWidth if axis else self.setFixedHeight)(THICKNESS)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(Qt.CursorShape.SplitHCursor if axis else Qt.CursorShape.SplitVCursor)
        self.setAccessibleName(tr("Ruler"))
        self.setToolTip(tr("Drag onto the label to add a guide."))
        # The part that lies beside the selection.
        self._marked = QRectF()
        self._followed: object = None
        for signal in (canvas.view_changed, canvas.preferences.changed):
            signal.connect(self._follow)
        for signal in (canvas.sheet.changed, canvas.editor.selection_changed):
            signal.connect(self._follow_edit)

    def _scale_key(self) -> object:
        """All that the ticks and numbers depend on."""
        canvas = self._canvas
        return self.size(), self._origin(), canvas.zoom, canvas.unit, canvas.view, self.palette().cacheKey()

    def _follow_edit(self) -> None:
        """Most edits change nothing along one of the two rulers."""
        canvas = self._canvas
        objects = canvas.editor.printed_objects
        extent = canvas.view.to_view(frame_of(objects))[self._axis :: 2] if objects else None
        if (followed := (extent, canvas.view, canvas.editor.document.profile)) != self._followed:
            self._followed = followed
            self._follow()

    def _follow(self) -> None:
        objects = self._canvas.editor.printed_objects
        before, self._marked = self._marked, self._span(frame_of(objects)) if objects else QRectF()
        if self._scale is None or self._scale[0] != self._scale_key():
            self.update()
        elif self._marked != before:
            self.update(before.united(self._marked).toAlignedRect())

    def _origin(self) -> float:
        corner = self._canvas.viewportTransform().mapRect(rect_of(self._canvas.view.page))
        return corner.y() if self._axis else corner.x()

    def _span(self, bounds: Bounds) -> QRectF:
        """The part of the ruler that lies beside an area of the label."""
        seen, zoom = self._canvas.view.to_view(bounds), self._canvas.zoom
        start, length = (seen.y, seen.height) if self._axis else (seen.x, seen.width)
        return self._strip(self._origin() + start * zoom, length * zoom)

    def _strip(self, start: float, length: float, depth: float = THICKNESS) -> QRectF:
        strip = (
            QRectF(THICKNESS - depth, start, depth, length)
            if self._axis
            else QRectF(start, THICKNESS - depth, length, depth)
        )
        return strip.intersected(_REACH)

    def _draw_scale(self) -> QPixmap:
        unit, palette, origin = self._canvas.unit, self.palette(), self._origin()
        pixmap = QPixmap(self.size() * self.devicePixelRatioF())
        pixmap.setDevicePixelRatio(self.devicePixelRatioF())
        pixmap.fill(palette.window().color())
        painter, font, length = QPainter(pixmap), self.font(), max(self.width(), self.height())
        font.setPixelSize(10)
        painter.setFont(font)
        ink, per_unit = palette.color(QPalette.ColorRole.PlaceholderText), self._canvas.zoom * unit.dots
        painter.setPen(ink)
        painter.fillRect(self._span(self._canvas.view.page), palette.base())
        painter.fillRect(self._strip(0, length, 1), palette.mid())
        step, ticks = _major_step(1 / per_unit, whole=not unit.decimals)
        gap = step * per_unit / ticks
        for tick in range(math.floor(-origin / gap) - ticks, math.ceil((length - origin) / gap) + ticks):
            at = round(origin + tick * gap)
            painter.fillRect(self._strip(at, 1, 4 if tick % ticks else 12), ink)
            if tick % ticks == 0:
                painter.save()
                painter.translate(*((10, at - 3) if self._axis else (at + 3, 10)))
                painter.rotate(-90 * self._axis)
                painter.drawText(0, 0, f"{tick // ticks * step:g}")
                painter.restore()
        painter.end()
        return pixmap

    def paintEvent(self, event: QPaintEvent) -> None:
        key = self._scale_key()
        if self._scale is None or self._scale[0] != key:
            self._scale = (key, self._draw_scale())
        painter, colour = QPainter(self), QColor(ACCENT)
        painter.drawPixmap(0, 0, self._scale[1])
        colour.setAlpha(70)
        painter.fillRect(self._marked, colour)
        painter.end()

    def _on_canvas(self, event: QMouseEvent) -> QPointF:
        return self._canvas.viewport().mapFromGlobal(self.mapToGlobal(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._canvas.begin_guide(self._canvas.view.axis_to_label(1 - self._axis), self._on_canvas(event))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._canvas.drag_to(self._on_canvas(event), event.modifiers())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._canvas.finish_gesture()
