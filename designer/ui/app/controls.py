"""How the controls of every window behave: under the wheel, on a small screen, and with the keyboard.

Qt shows each widget to the application's style before it first appears, so no dialog can forget these rules, and no
event filter has to see all of the application's events.
"""

from typing import Any

from PySide6.QtCore import QEvent, QMargins, QObject, QRect, Qt
from PySide6.QtWidgets import QApplication, QProxyStyle, QWidget

from designer.ui.app.focus_ring import FocusMarker

# Room for a window's frame and title, which are not known until it has been shown.
WINDOW_FRAME = QMargins(4, 32, 4, 4)


class _WheelGuard(QObject):
    """Scrolling a page must not change the values that pass under the pointer.

    A number turns once it has the keyboard. A closed list never does, since a choice may be sent to a printer at once.
    """

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.Wheel or not isinstance(watched, QWidget):
            return False
        if watched.hasFocus() and not watched.inherits("QComboBox"):
            return False
        # Ignored, it goes on to whatever scrolls around the field.
        event.ignore()
        return True


class _ScreenGuard(QObject):
    """Shrinks and moves a dialog as it opens, so that its buttons are on the screen."""

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show and not event.spontaneous() and isinstance(watched, QWidget):
            _keep_on_screen(watched)
        return False


def _keep_on_screen(window: QWidget) -> None:
    room = window.screen().availableGeometry().marginsRemoved(WINDOW_FRAME)
    if window.isMaximized() or room.contains(window.geometry()):
        return
    window.resize(window.size().boundedTo(room.size()))
    # Qt centres a dialog that nobody has placed, and keeps it on the screen itself.
    if window.testAttribute(Qt.WidgetAttribute.WA_Moved):
        place = QRect(window.geometry())
        place.moveLeft(max(room.left(), min(place.left(), room.right() + 1 - place.width())))
        place.moveTop(max(room.top(), min(place.top(), room.bottom() + 1 - place.height())))
        window.setGeometry(place)


class _ControlStyle(QProxyStyle):
    """Fusion, which follows a palette on every system, with the guards."""

    def __init__(self) -> None:
        super().__init__("fusion")
        self._wheel_guard, self._screen_guard = _WheelGuard(self), _ScreenGuard(self)

    def polish(self, target: Any) -> Any:
        # By name, since PySide builds each class that is imported, and the launch would wait for that.
        if isinstance(target, QWidget):
            if any(map(target.inherits, ("QAbstractSpinBox", "QComboBox", "QSlider"))):
                target.setFocusPolicy(Qt.FocusPolicy(target.focusPolicy() & Qt.FocusPolicy.StrongFocus))
                target.installEventFilter(self._wheel_guard)
            elif target.inherits("QDialog"):
                target.installEventFilter(self._screen_guard)
        return super().polish(target)


def install_control_style() -> None:
    """Once for the application; a second call does nothing."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    if application.findChild(FocusMarker) is None:
        application.setStyle(_ControlStyle())
        FocusMarker(application)
