"""A place for a panel that is built only when it is needed."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from designer.ui.widgets.layouts import scrolling

Panel = TypeVar("Panel", bound=QWidget)


class LazyPanel(QWidget, Generic[Panel]):
    """Builds its panel when asked for it, or just after it is first seen, so that the label appears first."""

    def __init__(self, build: Callable[[], Panel], scrolls: bool = False) -> None:
        super().__init__()
        self._build, self._scrolls = build, scrolls
        self.built: Panel | None = None
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)

    def get(self) -> Panel:
        if self.built is None:
            self.built = self._build()
            shown = scrolling(self.built) if self._scrolls else self.built
            self._layout.addWidget(shown)
            self.setFocusProxy(self.built)
            shown.show()
        return self.built

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.built is None:
            QTimer.singleShot(0, self, self.get)
