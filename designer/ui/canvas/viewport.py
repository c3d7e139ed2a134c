"""A view of the sheet that zooms, pans and turns."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QNativeGestureEvent, QPainter, QPalette, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QFrame, QGraphicsView, QWidget

from designer.cpcl.model.figures import Bounds, union
from designer.ui.canvas.scene import LabelScene
from designer.ui.canvas.sheet_item import MOST_OVERHANGS_DRAWN, REACH, rect_of
from designer.ui.editing.editor import Editor
from designer.ui.editing.sheet import Sheet
from designer.ui.editing.turned_view import View

ZOOMS = (0.05, 0.1, 0.15, 0.25, 0.33, 0.5, 0.67, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32)
_MARGIN = 22
# Until the whole is asked for, a receipt or a label that would be a thread shows only its start, in this shape.
_SHAPE_OF_START, _SHAPE_OF_THREAD = 3, 12
_SMALLEST_FIT = 0.002
_RIM = 11


class Viewport(QGraphicsView):
    """Its scene is in the label's own dots, however the view is turned."""

    view_changed = Signal()

    def __init__(self, editor: Editor) -> None:
        super().__init__()
        # Given a widget that Qt made, PySide sets up every widget class to find which it is; that slows the launch.
        self.setViewport(QWidget())
        self.editor, self.sheet = editor, Sheet.of(editor)
        self.label_scene = LabelScene(editor, self)
        self.setScene(self.label_scene)
        # The canvas decides what a press does, and asks the scene only what is under it.
        self.setInteractive(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        # The sheet and the marks know just what has changed; an item's frame says too much.
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.NoViewportUpdate)
        self.setTransformationAnchor(QGraphicsView.ViewportAnchor.NoAnchor)
        for policy in (self.setHorizontalScrollBarPolicy, self.setVerticalScrollBarPolicy):
            policy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._fitted, self._fits_whole, self.zoom = True, False, 1.0
        # The page, and the part of it that was last fitted to the view.
        self._last_fit: tuple[int, tuple[int, int]] | None = None
        self.view = View(0, Bounds(0, 0, 0, 0))
        # The scrollable area must not change under a drag.
        self.steady = False
        # Whether so many items are off the label that an edit can change which of them are drawn.
        self._is_crowded = False
        self.sheet.changed.connect(self.follow_sheet)
        self.follow_sheet()

    def to_label(self, position: QPointF) -> QPointF:
        return self.viewportTransform().inverted()[0].map(position)

    def to_screen(self, x: float, y: float) -> QPoint:
        return self.viewportTransform().map(QPointF(x, y)).toPoint()

    def follow_sheet(self) -> None:
        before, self.view = self.view, View(self.editor.view.angle, self.sheet.bounds)
        resized = self.view != before
        self._fits_whole &= self._last_fit is not None and self._last_fit[0] == self.editor.page
        if self.view.angle != before.angle or self._has_outgrown_its_fit():
            self._refit()
        elif not self.steady:
            self._set_reach()
        was_crowded, self._is_crowded = self._is_crowded, len(self.sheet.overhanging) > MOST_OVERHANGS_DRAWN
        if resized or was_crowded or self._is_crowded:
            self.viewport().update()
        for area in self.sheet.dirty:
            self.viewport().update(self.around(area))

    @property
    def _paper(self) -> View:
        """The label, with the other pages of its strip of paper."""
        return View(self.view.angle, self.sheet.paper)

    def _part_to_fit(self) -> tuple[int, int]:
        width, height = (max(1, side) for side in self._paper.size)
        is_thread = max(width, height) > _SHAPE_OF_THREAD * min(width, height)
        if self._fits_whole or not (is_thread or self.editor.is_receipt or self.sheet.strip):
            return width, height
        if self.view.sideways:
            return min(width, _SHAPE_OF_START * height), height
        return width, min(height, _SHAPE_OF_START * width)

    def _has_outgrown_its_fit(self) -> bool:
        """A receipt gets longer with each line, but must hold still under a drag or a caret."""
        if not self._fitted or self.steady or self.editor.in_gesture:
            return False
        return self._last_fit != (self.editor.page, self._part_to_fit())

    def around(self, bounds: Bounds) -> QRect:
        """The pixels of an area, and of any outline or handle on it."""
        area = self.viewportTransform().mapRect(rect_of(bounds)).adjusted(-_RIM, -_RIM, _RIM, _RIM)
        return area.intersected(QRectF(self.viewport().rect())).toAlignedRect()

    def _set_reach(self) -> None:
        """Let the view scroll over the label, all that is off it, and enough beyond to zoom about any point."""
        page, room = self.view.page, self.viewport().size()
        content = union([self.sheet.paper, *(item.bounds for item in self.sheet.overhanging)]).overlap(REACH) or page
        if self.view.sideways:
            room.transpose()
        across, down = room.width() / self.zoom, room.height() / self.zoom
        reach = rect_of(content).adjusted(-across, -down, across, down)
        if reach != self.sceneRect():
            self.setSceneRect(reach)

    def _place(self, zoom: float, point: QPointF, position: QPointF) -> None:
        """Zoom so that a point of the label is at a position in the viewport."""
        self.zoom = zoom
        self.setTransform(QTransform.fromScale(zoom, zoom).rotate(self.view.angle))
        self._set_reach()
        self.pan((position - self.viewportTransform().map(point)).toPoint())
        self.viewport().update()
        self.view_changed.emit()

    def pan(self, distance: QPoint) -> None:
        for bar, by in ((self.horizontalScrollBar(), distance.x()), (self.verticalScrollBar(), distance.y())):
            bar.setValue(bar.value() - by)

    def set_zoom(self, zoom: float, about: QPointF | None = None) -> None:
        about = QRectF(self.viewport().rect()).center() if about is None else about
        self._fitted = False
        self._place(min(max(zoom, ZOOMS[0]), ZOOMS[-1]), self.to_label(about), about)

    def step_zoom(self, steps: int, about: QPointF | None = None) -> None:
        larger, smaller = [z for z in ZOOMS if z > self.zoom * 1.02], [z for z in ZOOMS if z < self.zoom / 1.02]
        self.set_zoom(min(larger, default=ZOOMS[-1]) if steps > 0 else max(smaller, default=ZOOMS[0]), about)

    def fit(self) -> None:
        """Show all of the label, however long it is."""
        self._fits_whole = True
        self._refit()

    def _refit(self) -> None:
        self._fitted = True
        room, (width, height) = self.viewport().rect(), self._part_to_fit()
        self._last_fit = self.editor.page, (width, height)
        zoom = min((room.width() - 2 * _MARGIN) / width, (room.height() - 2 * _MARGIN) / height, 4)
        # A whole number of pixels a dot is worth a little room.
        zoom = int(zoom) if zoom >= 2 or 1 <= zoom < 1.2 else max(zoom, _SMALLEST_FIT)
        middle = rect_of(self._paper.to_label(Bounds(0, 0, width, height))).center()
        self._place(zoom, middle, QRectF(room).center())

    def actual_size(self) -> None:
        """As large as on paper, if the screen reports its size truly."""
        self.set_zoom(self.screen().physicalDotsPerInch() / self.editor.document.profile.dots_per_inch)

    def free_spot(self, width: int, height: int) -> Bounds:
        """An area that looks this wide and high, in the middle of what is in view, and on the label."""
        middle = self.to_label(QRectF(self.viewport().rect()).center()).toPoint()
        seen, (across, down) = self.view.to_view(Bounds(middle.x(), middle.y(), 0, 0)), self.view.size
        x, y = min(seen.x - width // 2, across - width), min(seen.y - height // 2, down - height)
        return self.view.to_label(Bounds(max(0, x), max(0, y), width, height))

    def reveal(self, bounds: Bounds) -> None:
        seen = self.viewportTransform().inverted()[0].mapRect(QRectF(self.viewport().rect()))
        if (near := bounds.overlap(REACH)) and not seen.intersects(rect_of(near)):
            self.centerOn(rect_of(near).center())

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        painter.save()
        painter.resetTransform()
        painter.fillRect(self.viewport().rect(), self.palette().color(QPalette.ColorRole.Dark))
        painter.restore()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.viewport().update()
        self.view_changed.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._fitted:
            self._refit()
        else:
            self._set_reach()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta().y()
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)
        elif abs(turn) >= 120:
            self.step_zoom(turn, event.position())
        else:
            self.set_zoom(self.zoom * 1.4 ** (turn / 120), event.position())

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QNativeGestureEvent) and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
            self.set_zoom(self.zoom * (1 + event.value()), event.position())
            return True
        return super().viewportEvent(event)
