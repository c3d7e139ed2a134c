"""Tells a screen reader of the objects on the canvas. Qt does that for widgets, but not for a scene's items."""

from functools import cache

import shiboken6
from PySide6.QtCore import QObject, QRect
from PySide6.QtGui import QAccessible, QAccessibleInterface
from PySide6.QtWidgets import QAccessibleWidget

from designer.ui.canvas.items import ObjectItem
from designer.ui.canvas.names import spoken_name
from designer.ui.canvas.stage import Stage


class _AccessibleObject(QAccessibleInterface):
    """The object at one place in print order. It outlives edits, so it asks the scene each time."""

    def __init__(self, parent: "AccessibleCanvas", place: int) -> None:
        super().__init__()
        self._parent, self.place = parent, place

    def _item(self) -> ObjectItem | None:
        items = self._parent.canvas.label_scene.objects
        return items[self.place] if self.place < len(items) else None

    def isValid(self) -> bool:
        return shiboken6.isValid(self._parent) and self._parent.isValid() and self._item() is not None

    def text(self, kind: QAccessible.Text) -> str:
        canvas, item = self._parent.canvas, self._item()
        return spoken_name(item.target, canvas.view, canvas.unit) if item and kind == QAccessible.Text.Name else ""

    def role(self) -> QAccessible.Role:
        return QAccessible.Role.Graphic

    def state(self) -> QAccessible.State:
        state, item = QAccessible.State(), self._item()
        state.selectable, state.selected = True, bool(item and item.isSelected())
        state.invisible = not (item and item.isVisible())
        return state

    def rect(self) -> QRect:
        canvas, item = self._parent.canvas, self._item()
        area = canvas.around(item.target.bounds) if item else QRect()
        return QRect(canvas.viewport().mapToGlobal(area.topLeft()), area.size())

    def parent(self) -> QAccessibleInterface:
        return self._parent

    def childCount(self) -> int:
        return 0

    def indexOfChild(self, child: QAccessibleInterface) -> int:
        return -1

    # Qt has no default for these, and takes None for "there is none".

    def object(self) -> None:  # type: ignore[override]
        return None

    def child(self, index: int) -> None:  # type: ignore[override]
        return None

    def childAt(self, x: int, y: int) -> None:  # type: ignore[override]
        return None

    def setText(self, kind: QAccessible.Text, text: str) -> None:
        """An object is renamed in the object list."""


class AccessibleCanvas(QAccessibleWidget):
    """The canvas, whose children are the label's objects and then the field that is being typed in."""

    def __init__(self, canvas: Stage) -> None:
        super().__init__(canvas, QAccessible.Role.Canvas)
        self._objects: dict[int, _AccessibleObject] = {}

    @property
    def canvas(self) -> Stage:
        """Not kept, since Qt may hold this object after the file is closed."""
        canvas = self.object()
        assert isinstance(canvas, Stage)
        return canvas

    def _object_count(self) -> int:
        return len(self.canvas.label_scene.objects)

    def childCount(self) -> int:
        return self._object_count() + bool(self.canvas.text_editor)

    def child(self, index: int) -> QAccessibleInterface | None:  # type: ignore[override]
        if 0 <= index < self._object_count():
            if index not in self._objects:
                self._objects[index] = _AccessibleObject(self, index)
            return self._objects[index]
        field = self.canvas.text_editor
        return QAccessible.queryAccessibleInterface(field) if field and index == self._object_count() else None

    def indexOfChild(self, child: QAccessibleInterface) -> int:
        if isinstance(child, _AccessibleObject):
            return child.place
        return self._object_count() if child.object() is self.canvas.text_editor else -1


def _interface_for(class_name: str, target: QObject) -> QAccessibleInterface | None:
    return AccessibleCanvas(target) if isinstance(target, Stage) else None


@cache
def describe_canvases() -> None:
    """Once is enough. Qt asks only while a screen reader is running."""
    QAccessible.installFactory(_interface_for)
