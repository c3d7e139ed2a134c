"""The merge's place beside the canvas, and the panels that make room for it."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

_LEAST_WIDTH = 500
_LEAST_WINDOW_WIDTH_WITH_SIDE = 1280


class MergeDock(QObject):
    """It takes the place of the panels on the left, and in a narrow window of the one on the side too."""

    closed = Signal()

    def __init__(
        self,
        window: QMainWindow,
        make: Callable[[QWidget], QDockWidget],
        left: Sequence[QDockWidget],
        side: QDockWidget,
    ) -> None:
        super().__init__(window)
        self._window, self._make, self._left, self._side = window, make, left, side
        self._dock: QDockWidget | None = None
        # With their widths.
        self._displaced: dict[QDockWidget, int] = {}

    @property
    def panel(self) -> QWidget | None:
        return self._dock.widget() if self._dock else None

    def show(self, panel: QWidget | None) -> None:
        focused = self._window.focusWidget()
        had_keyboard = bool(self._dock and focused and self._dock.isAncestorOf(focused))
        if former := self.panel:
            # It may be shown again, and must not go with the dock.
            former.setParent(self._window)
        if panel is None:
            self._close()
            return
        if self._dock:
            self._dock.setWidget(panel)
        else:
            self._open(panel)
        panel.show()
        if had_keyboard:
            panel.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QResizeEvent) and event.size().width() != event.oldSize().width():
            QTimer.singleShot(0, self, self._fit)
        return False

    def _open(self, panel: QWidget) -> None:
        self._displace(*self._left)
        self._dock = self._make(panel)
        self._dock.toggleViewAction().setVisible(False)
        self._window.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, self._dock)
        self._fit()
        self._window.installEventFilter(self)

    def _close(self) -> None:
        if self._dock is None:
            return
        self._window.removeEventFilter(self)
        self._window.removeDockWidget(self._dock)
        self._dock.deleteLater()
        self._dock = None
        self._give_back(*self._displaced)
        self.closed.emit()

    def _fit(self) -> None:
        if self._dock is None:
            return
        if self._window.width() < _LEAST_WINDOW_WIDTH_WITH_SIDE:
            self._displace(self._side)
        else:
            self._give_back(self._side)
        self._dock.show()
        width = max(_LEAST_WIDTH, self._window.width() * 2 // 5)
        self._window.resizeDocks([self._dock], [width], Qt.Orientation.Horizontal)

    def _displace(self, *docks: QDockWidget) -> None:
        self._displaced |= {dock: dock.width() for dock in docks if not dock.isHidden()}
        for dock in docks:
            dock.hide()

    def _give_back(self, *docks: QDockWidget) -> None:
        for dock in docks:
            if (width := self._displaced.pop(dock, None)) is not None:
                dock.show()
                self._window.resizeDocks([dock], [width], Qt.Orientation.Horizontal)
