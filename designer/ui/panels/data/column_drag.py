"""Dragging a table's column onto the label, where it becomes a text that holds the column's variable."""

import re
from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QMimeData, QObject, QPoint, Qt
from PySide6.QtGui import QDrag, QMouseEvent
from PySide6.QtWidgets import QApplication, QWidget

from designer.jobs.tables.headers import columns_named
from designer.ui.app.language import tr
from designer.ui.canvas.tools import DRAGGED_TEXT

_LONGEST_NAME = 64


def variable_for(headings: Sequence[str], column: int) -> str:
    """A name that a placeholder can have: the heading, without signs such as the € of "Price (€)"."""
    heading = headings[column]
    name = " ".join(re.sub(r"[^\w.\- ]", " ", heading).split()).lstrip(".- ")[:_LONGEST_NAME].strip()
    # A number that is no heading counts columns.
    return name if name and columns_named(name, headings) in ([], [column]) else str(column + 1)


def dragged_text(text: str) -> QMimeData:
    contents = QMimeData()
    contents.setData(DRAGGED_TEXT, text.encode())
    contents.setText(text)
    return contents


class ColumnDrag(QObject):
    """Lets a widget be dragged from. `text_at` gives the placeholder for a point of it, or nothing."""

    def __init__(
        self, widget: QWidget, text_at: Callable[[QPoint], str], dropped: Callable[[], object] | None = None
    ) -> None:
        super().__init__(widget)
        self._widget, self._text_at, self._dropped = widget, text_at, dropped
        self._pressed_at: QPoint | None = None
        widget.installEventFilter(self)
        widget.setAccessibleDescription(tr("Drag onto the label to make a text of it."))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        point = event.position().toPoint()
        if event.type() != QEvent.Type.MouseMove:
            is_held = event.type() == QEvent.Type.MouseButtonPress and event.button() == Qt.MouseButton.LeftButton
            self._pressed_at = point if is_held and self._text_at(point) else None
            return self._pressed_at is not None
        if self._pressed_at is None or (point - self._pressed_at).manhattanLength() < QApplication.startDragDistance():
            return False
        text, self._pressed_at, dropped = self._text_at(self._pressed_at), None, self._dropped
        # The drop changes the label, and the widget may be made anew for that; the window outlasts it.
        drag = QDrag(self._widget.window())
        drag.setMimeData(dragged_text(text))
        if drag.exec(Qt.DropAction.CopyAction) == Qt.DropAction.CopyAction and dropped:
            dropped()
        return True
