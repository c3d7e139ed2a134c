"""A ring on the control that has the keyboard. Fusion marks some faintly, and lists and panes not at all."""

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QRegion
from PySide6.QtWidgets import QApplication, QWidget
from shiboken6 import isValid

_THICKNESS = 2
_RADIUS = 3


class _Ring(QWidget):
    """A child of the control that it marks, so that it moves, scrolls and hides with it."""

    def __init__(self, control: QWidget) -> None:
        super().__init__()
        # Neither the control's layout nor a splitter may take it for content.
        self.setAttribute(Qt.WidgetAttribute.WA_NoChildEventsForParent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setParent(control)
        control.installEventFilter(self)
        self._fit()
        self.show()

    @property
    def _control(self) -> QWidget:
        control = self.parentWidget()
        assert control is not None
        return control

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._fit()
        return False

    def _fit(self) -> None:
        whole = QRect(QPoint(), self._control.size())
        self.setGeometry(whole)
        # Masked, it is not painted again with all that it surrounds.
        self.setMask(QRegion(whole) - QRegion(whole.adjusted(_RADIUS, _RADIUS, -_RADIUS, -_RADIUS)))

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, inset = QPainter(self), _THICKNESS / 2
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(self.palette().highlight(), _THICKNESS))
        painter.drawRoundedRect(QRectF(self.rect()).adjusted(inset, inset, -inset, -inset), _RADIUS, _RADIUS)
        painter.end()

    def remove(self) -> None:
        self._control.removeEventFilter(self)
        self.hide()
        self.deleteLater()


def _wants_ring(control: QWidget) -> bool:
    """A menu or a list that drops down marks its own entry, and the canvas marks itself and what is typed on it."""
    window = control.window()
    if control is window or window.windowType() == Qt.WindowType.Popup:
        return False
    around: QWidget | None = control
    while around is not None and not around.inherits("QGraphicsView"):
        around = around.parentWidget()
    return around is None


class FocusMarker(QObject):
    """Keeps one ring on the application's focus."""

    def __init__(self, application: QApplication) -> None:
        super().__init__(application)
        self._ring: _Ring | None = None
        application.focusChanged.connect(self._follow)

    def _follow(self) -> None:
        # A ring is destroyed with its control.
        if self._ring is not None and isValid(self._ring):
            self._ring.remove()
        focused = QApplication.focusWidget()
        self._ring = _Ring(focused) if focused and _wants_ring(focused) else None
