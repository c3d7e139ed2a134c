"""A label before and after, with a frame on the first that the user can drag to crop it."""

from typing import NamedTuple

from PIL import Image
from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QRegion
from PySide6.QtWidgets import QWidget

from designer.cpcl.model.label import Label
from designer.render.compose import render
from designer.ui.app.language import tr
from designer.ui.widgets.images import to_qimage

# Left, top, right and bottom, as fractions of the first picture.
Frame = tuple[float, float, float, float]

_LARGEST_SHOWN = 2400
_MARGIN, _GRIP, _HANDLE = 10, 7, 3
_SMALLEST_FRAME, _KEY_STEP = 0.03, 0.005
_SHADE = QColor(0, 0, 0, 90)
_ALL_EDGES = (0, 1, 2, 3)
_CURSORS = {
    (0,): Qt.CursorShape.SizeHorCursor,
    (2,): Qt.CursorShape.SizeHorCursor,
    (1,): Qt.CursorShape.SizeVerCursor,
    (3,): Qt.CursorShape.SizeVerCursor,
    (0, 1): Qt.CursorShape.SizeFDiagCursor,
    (2, 3): Qt.CursorShape.SizeFDiagCursor,
    (1, 2): Qt.CursorShape.SizeBDiagCursor,
    (0, 3): Qt.CursorShape.SizeBDiagCursor,
    _ALL_EDGES: Qt.CursorShape.SizeAllCursor,
    (): Qt.CursorShape.CrossCursor,
}
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}


class PagePreview(NamedTuple):
    """A label's picture, and its size in millimetres."""

    dots: Image.Image
    width: float
    height: float

    @staticmethod
    def of(label: Label, copy: int = 0) -> "PagePreview":
        dots, dots_per_mm = render(label, copy, "L"), label.state.profile.dots_per_mm
        small = dots.reduce(-(-max(dots.size) // _LARGEST_SHOWN))
        return PagePreview(small, dots.width / dots_per_mm, dots.height / dots_per_mm)


def _dragged(frame: Frame, edges: tuple[int, ...], across: float, down: float) -> Frame:
    """The frame with some of its edges moved. It stays on the picture, and may be dragged inside out."""
    if edges == _ALL_EDGES:
        across, down = min(max(across, -frame[0]), 1 - frame[2]), min(max(down, -frame[1]), 1 - frame[3])
    moved = [min(max(at + (across, down)[edge % 2] * (edge in edges), 0), 1) for edge, at in enumerate(frame)]
    (left, right), (top, bottom) = sorted(moved[::2]), sorted(moved[1::2])
    return left, top, right, bottom


class _Drag(NamedTuple):
    """Where the button went down, the frame that is being changed, which of its edges, and the frame to go back to."""

    start: QPointF
    frame: Frame
    edges: tuple[int, ...]
    before: Frame


class SideBySide(QWidget):
    """Without a frame, both pictures have one scale, so that a smaller label looks smaller."""

    cropped = Signal()

    def __init__(self, sides: int = 2) -> None:
        super().__init__()
        self._sides = sides
        self.setMinimumSize(180 * sides, 140)
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Before and after"))
        self.crop: Frame | None = None
        self._pages: list[tuple[PagePreview, QImage]] = []
        self._drag: _Drag | None = None

    def show_pages(self, *pages: PagePreview, crop: Frame | None = None) -> None:
        self._pages = [(page, to_qimage(page.dots)) for page in pages]
        self.crop = self.crop if self._drag else crop
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if crop else Qt.FocusPolicy.NoFocus)
        hint = tr("Drag the frame to crop. The arrow keys move it, and with Shift they size it.")
        self.setAccessibleDescription(hint if crop else "")
        self.setToolTip(hint if crop else "")
        self.update()

    def clear_result(self) -> None:
        del self._pages[1:]
        self.update()

    def place_of(self, side: int) -> QRect:
        side_width, height = self.width() // self._sides, self.height() - 2 * _MARGIN
        shown = self._pages[side]
        sharing = [shown] if self.crop else self._pages
        scale = min(min((side_width - 2 * _MARGIN) / page.width, height / page.height) for page, _ in sharing)
        size = QSize(max(1, round(shown[0].width * scale)), max(1, round(shown[0].height * scale)))
        return QRect(side * side_width + (side_width - size.width()) // 2, _MARGIN, size.width(), size.height())

    def frame_place(self) -> QRectF:
        assert self.crop
        (left, top, right, bottom), sheet = self.crop, QRectF(self.place_of(0))
        x, y = sheet.x() + left * sheet.width(), sheet.y() + top * sheet.height()
        return QRectF(x, y, (right - left) * sheet.width(), (bottom - top) * sheet.height())

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, ratio = QPainter(self), self.devicePixelRatioF()
        painter.fillRect(self.rect(), self.palette().mid())
        for side, (_, image) in enumerate(self._pages):
            place = self.place_of(side)
            painter.drawImage(
                place, image.scaled(place.size() * ratio, mode=Qt.TransformationMode.SmoothTransformation)
            )
        if self.crop:
            self._paint_frame(painter, self.frame_place())

    def _paint_frame(self, painter: QPainter, frame: QRectF) -> None:
        painter.setClipRegion(QRegion(self.place_of(0)).subtracted(QRegion(frame.toRect())))
        painter.fillRect(self.rect(), _SHADE)
        painter.setClipping(False)
        colour = self.palette().highlight().color()
        painter.setPen(QPen(colour, 3 if self.hasFocus() else 2))
        painter.drawRect(frame)
        for x in (frame.left(), frame.center().x(), frame.right()):
            for y in (frame.top(), frame.center().y(), frame.bottom()):
                if QPointF(x, y) != frame.center():
                    painter.fillRect(QRectF(x - _HANDLE, y - _HANDLE, 2 * _HANDLE + 1, 2 * _HANDLE + 1), colour)

    def _edges_at(self, point: QPointF) -> tuple[int, ...] | None:
        """The edges that a drag from here moves. None of them means a new frame, and None means nothing."""
        if not self.crop or point.x() > self.width() / 2:
            return None
        frame = self.frame_place()
        if not frame.adjusted(-_GRIP, -_GRIP, _GRIP, _GRIP).contains(point):
            return ()
        gaps = (
            point.x() - frame.left(),
            point.y() - frame.top(),
            frame.right() - point.x(),
            frame.bottom() - point.y(),
        )
        near = tuple(edge for edge, gap in enumerate(gaps) if gap <= _GRIP and gap < gaps[edge - 2])
        # A frame around the whole picture has nowhere to move to.
        return near or (() if self.crop == (0, 0, 1, 1) else _ALL_EDGES)

    def _as_fractions(self, offset: QPointF) -> tuple[float, float]:
        sheet = self.place_of(0)
        return offset.x() / sheet.width(), offset.y() / sheet.height()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        edges = self._edges_at(event.position())
        if self.crop and edges is not None and event.button() == Qt.MouseButton.LeftButton:
            x, y = self._as_fractions(event.position() - QPointF(self.place_of(0).topLeft()))
            self._drag = _Drag(event.position(), self.crop if edges else (x, y, x, y), edges or (2, 3), self.crop)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag:
            start, frame, edges, _ = self._drag
            self.crop = _dragged(frame, edges, *self._as_fractions(event.position() - start))
            self.update()
        else:
            edges_here = self._edges_at(event.position())
            self.setCursor(Qt.CursorShape.ArrowCursor if edges_here is None else _CURSORS[edges_here])

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._drag and self.crop:
            before, self._drag = self._drag.before, None
            self._settle(self.crop, before)

    def _settle(self, frame: Frame, before: Frame) -> None:
        is_usable = min(frame[2] - frame[0], frame[3] - frame[1]) >= _SMALLEST_FRAME
        self.crop = frame if is_usable else before
        self.update()
        if self.crop != before:
            self.cropped.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._drag and event.key() == Qt.Key.Key_Escape:
            self.crop, self._drag = self._drag.before, None
            self.update()
        elif self.crop and (arrow := _ARROWS.get(Qt.Key(event.key()))):
            edges = (2, 3) if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else _ALL_EDGES
            self._settle(_dragged(self.crop, edges, arrow[0] * _KEY_STEP, arrow[1] * _KEY_STEP), self.crop)
        else:
            super().keyPressEvent(event)
