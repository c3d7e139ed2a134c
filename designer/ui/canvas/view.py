"""The canvas: turns the mouse and the keyboard into gestures and edits.

What they need is imported at the first event, so that a launch does not wait for it.
"""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QFocusEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
)
from PySide6.QtWidgets import QApplication, QToolTip

from designer.cpcl.model.label import Label
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.canvas import tools
from designer.ui.canvas.accessibility import describe_canvases
from designer.ui.canvas.sheet_item import rect_of
from designer.ui.canvas.stage import Stage
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import can_enter

if TYPE_CHECKING:
    from designer.ui.canvas.cells import CellCommands
    from designer.ui.canvas.gestures import Nudge
    from designer.ui.canvas.pointer import Pointer

Cursor, Key = Qt.CursorShape, Qt.Key
Modifiers = Qt.KeyboardModifier
_ARROWS: dict[int, tuple[int, int]] = {
    Key.Key_Left: (-1, 0),
    Key.Key_Right: (1, 0),
    Key.Key_Up: (0, -1),
    Key.Key_Down: (0, 1),
}
_BIG_NUDGE = 8
_ROOM_FOR_NEW = (160, 80)
# In screen pixels.
_DRAG_START, _EDGE_SCROLL, _ARROW_SCROLL = 3, 12, 24


class Canvas(Stage):
    """The widget in which a label is designed."""

    menu_requested = Signal(QPoint)
    # A picture tool, and the Bounds that were dragged out with it.
    area_marked = Signal(object, object)
    # In dots, from the label's top left as it is seen.
    pointed = Signal(QPointF)

    def __init__(self, editor: Editor, preferences: Preferences) -> None:
        describe_canvases()
        super().__init__(editor, preferences)
        self._pressed_at, self._space_held = QPointF(), False
        self._pan_from: QPoint | None = None
        self._key_press = object()

    # The mouse.

    def _pointer(self, label: Label, position: QPointF) -> "Pointer":
        from designer.ui.canvas.pointer import Pointer

        return Pointer(self, label, self.to_label(position), self.preferences)

    def begin_guide(self, axis: int, position: QPointF) -> None:
        self.settle()
        if (label := self._drawn_label) and label.editable:
            self._pressed_at = position
            self.setFocus()
            self._set_gesture(self._pointer(label, position).begin_guide(axis))

    def _keeps_typing(self) -> bool:
        """A text that can't be kept stays open, until it is corrected or given up."""
        if self.text_editor is None or self.text_editor.is_valid:
            return False
        self.text_editor.setFocus()
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._keeps_typing():
            return
        self.settle()
        self.setFocus()
        left = event.button() == Qt.MouseButton.LeftButton
        if event.button() == Qt.MouseButton.MiddleButton or (left and self._space_held):
            self._pan_from = event.position().toPoint()
            self.viewport().setCursor(Cursor.ClosedHandCursor)
        elif left:
            self._turn_to_page_at(event.position())
            self._press(event)

    def _turn_to_page_at(self, position: QPointF) -> None:
        """A press on another page of the strip of paper brings that page to the front, just where it shows."""
        point = self.to_label(position)
        page = next((each for each in self.sheet.strip if rect_of(each.bounds).contains(point)), None)
        if page and not self.label_scene.handles_at(point):
            self.editor.go_to(page.number)
            self._place(self.zoom, point - QPointF(0, page.bounds.y), position)

    def _press(self, event: QMouseEvent) -> None:
        if label := self._drawn_label:
            self._pressed_at = event.position()
            self._set_gesture(self._pointer(label, event.position()).begin(self.tool, event.modifiers()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pan_from is not None:
            self.pan(event.position().toPoint() - self._pan_from)
            self._pan_from = event.position().toPoint()
        elif self.gesture:
            self.drag_to(event.position(), event.modifiers())
        elif self.tool is tools.SELECT and not self._space_held and (label := self._drawn_label):
            self._hover(self._pointer(label, event.position()))
        corner = self.viewportTransform().mapRect(rect_of(self.view.page)).topLeft()
        self.pointed.emit((event.position() - corner) / self.zoom)

    def drag_to(self, position: QPointF, modifiers: Modifiers) -> None:
        self._dragged |= (position - self._pressed_at).manhattanLength() >= _DRAG_START
        if self.gesture and self._dragged:
            if self.gesture.scrolls:
                self._scroll_towards(position)
            self._hint(self.gesture.hint)
            # The edit and the selection would each ask for the marks; once is enough.
            self._is_stepping = True
            try:
                self.gesture.move(self.to_label(position), modifiers)
            finally:
                self._is_stepping = False
            self._redraw()

    def _scroll_towards(self, position: QPointF) -> None:
        """Dragging past an edge scrolls."""

        def pull(place: float, length: int) -> int:
            return _EDGE_SCROLL if place < 0 else -_EDGE_SCROLL if place > length else 0

        self.pan(QPoint(pull(position.x(), self.viewport().width()), pull(position.y(), self.viewport().height())))

    def _hover(self, pointer: "Pointer") -> None:
        hits = pointer.hits()
        self.viewport().setCursor(pointer.cursor(hits))
        if (hovered := hits[0] if hits else None) is not self.label_scene.hovered:
            self.label_scene.hover(hovered)
            self._redraw()

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            label = None if self.gesture or self.text_editor else self._drawn_label
            hits = self._pointer(label, QPointF(event.pos())).hits() if label else []
            QToolTip.showText(event.globalPos(), hits[0].toolTip() if hits else "", self.viewport())
            return True
        return super().viewportEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._unhover()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pan_from is not None:
            self._pan_from = None
            self.set_tool(self.tool)
        elif event.button() == Qt.MouseButton.LeftButton:
            self.finish_gesture()

    def finish_gesture(self) -> None:
        from designer.ui.canvas.gestures import Draw, MarkArea

        gesture, dragged = self.gesture, self._dragged
        if gesture is None:
            return
        gesture.catch_up()
        self._set_gesture(None)
        gesture.finish(dragged)
        if isinstance(gesture, Draw):
            self.tool_finished.emit()
            self.typist.complete(gesture.tool, gesture.label, gesture.stroke)
        elif isinstance(gesture, MarkArea) and gesture.band:
            self.tool_finished.emit()
            self.area_marked.emit(gesture.tool, gesture.band)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        label, is_plain = self._drawn_label, event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        if label is None or not is_plain or self.tool is not tools.SELECT or self._keeps_typing():
            self.mousePressEvent(event)
            return
        self.settle()
        pointer = self._pointer(label, event.position())
        item = pointer.item_to_open()
        if item is None:
            self.mousePressEvent(event)
        elif can_enter(group := item.target) and not group.locked:
            self.editor.select(member.target for member in pointer.hits_inside(group)[:1])
        else:
            self.editor.select([item.target])
            self.editor.select_cells(pointer.cell())
            self.open_selection()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.text_editor:
            return
        label, editor = self._drawn_label, self.editor
        if label and event.reason() == QContextMenuEvent.Reason.Mouse:
            pointer = self._pointer(label, QPointF(event.pos()))
            hits = pointer.hits()
            if hits and not any(item.isSelected() for item in hits):
                editor.select([hits[0].target])
            if (cell := pointer.cell()) and not (editor.cells and cell in editor.cells.cells):
                editor.select_cells(cell)
        self.menu_requested.emit(event.globalPos())

    # A column that is dragged from the Data panel. Anything else that is dropped is the window's.

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        self.dragMoveEvent(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        label = self._drawn_label
        is_writable = label is not None and (label.editable or self.editor.is_receipt)
        event.setAccepted(is_writable and event.mimeData().hasFormat(tools.DRAGGED_TEXT))

    def dragLeaveEvent(self, event: QDragLeaveEvent) -> None:
        """Qt's own would pass it to the scene, which has not heard of the drag."""

    def dropEvent(self, event: QDropEvent) -> None:
        from designer.ui.canvas import drawing

        self.settle()
        if (label := self._drawn_label) is None or not event.mimeData().hasFormat(tools.DRAGGED_TEXT):
            event.ignore()
            return
        tool, point = tools.TEXT._replace(values={"data": event.mimeData().text()}), self.to_label(event.position())
        stroke = drawing.ToolStroke(self.view, (round(point.x()), round(point.y())))
        if self.editor.create(
            tr("Add {item}", item=tr(tool.title)), lambda old: drawing.draw(old, label, tool, stroke)
        ):
            event.acceptProposedAction()
            self.setFocus()

    # The keyboard.

    def _cells(self) -> "CellCommands":
        from designer.ui.canvas.cells import CellCommands

        return CellCommands(self.editor)

    def _types_in_cell(self, event: QKeyEvent) -> bool:
        """As in a spreadsheet, a letter starts a cell's text, and picks no tool."""
        is_command = event.modifiers() & (Modifiers.ControlModifier | Modifiers.MetaModifier)
        return bool(self.editor.cells and event.text().strip() and event.text().isprintable() and not is_command)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and self._types_in_cell(event):
            event.accept()
            return True
        return super().event(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        if self.editor.cells and self.hasFocus() and not self.gesture:
            return self._cells().go_to_next(1 if forward else -1)
        return super().focusNextPrevChild(forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if not event.isAutoRepeat():
            self._key_press = object()
        if key == Key.Key_Escape:
            self._escape()
        elif key in _ARROWS and (self._nudge or not self.gesture):
            self._arrow(*_ARROWS[key], bool(event.modifiers() & Modifiers.ShiftModifier), event.isAutoRepeat())
        elif self.gesture:
            return
        elif key in (Key.Key_Return, Key.Key_Enter, Key.Key_F2):
            self._enter()
        elif self._types_in_cell(event):
            self.open_selection()
            if self.text_editor:
                self.text_editor.insertPlainText(event.text())
        elif key == Key.Key_Space:
            self._space_held = True
            self.viewport().setCursor(Cursor.OpenHandCursor)
        else:
            event.ignore()

    @property
    def _nudge(self) -> "Nudge | None":
        from designer.ui.canvas.gestures import Nudge

        return self.gesture if isinstance(self.gesture, Nudge) else None

    def _arrow(self, dx: int, dy: int, shifted: bool, repeats: bool) -> None:
        from designer.cpcl.edits import receipts

        editor, step = self.editor, _BIG_NUDGE if shifted else 1
        if editor.cells:
            self._cells().walk(dx, dy, extends=shifted)
        elif not editor.objects:
            self.pan(QPoint(-dx, -dy) * step * _ARROW_SCROLL)
        elif editor.is_receipt:
            lines, shift = editor.selection, self.view.shift_to_label(dx * step, dy * step)
            editor.change(tr("Move"), lambda document: receipts.move(document, lines, *shift), self._key_press)
        elif objects := [each for each in editor.objects if each.draggable]:
            shift = self.view.shift_to_label(dx * step, dy * step)
            if repeats and not self.gesture and editor.label:
                self._set_gesture(self._pointer(editor.label, QPointF()).begin_nudge(self._key_press))
            if nudge := self._nudge:
                nudge.step(*shift)
                self._redraw()
            else:
                # A held key is one undo step; separate presses are separate steps.
                editor.change(tr("Move"), lambda document: document.move(objects, *shift), self._key_press)

    def _enter(self) -> None:
        if self.tool is tools.SELECT:
            self.open_selection()
        elif self.tool not in tools.PICTURE_TOOLS:
            self.place(self.tool)

    def place(self, tool: tools.Tool) -> None:
        """Use a tool with no click: in the middle of the view or, on a receipt, below the selection."""
        if label := self._drawn_label:
            self._set_gesture(self._pointer(label, QPointF()).begin_without_click(tool, self.free_spot(*_ROOM_FOR_NEW)))
            self.finish_gesture()

    def _escape(self) -> None:
        """Go back one step: from a drag, a tool, chosen cells, the inside of a group, the selection."""
        if self.gesture:
            self.settle()
        elif self.tool is not tools.SELECT:
            self.tool_finished.emit()
        elif self.editor.cells:
            self.editor.select_cells(None)
        else:
            self.editor.select(self.editor.around[-1:])

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Key.Key_Space and not event.isAutoRepeat():
            self._space_held = False
            self.set_tool(self.tool)
        elif event.key() in _ARROWS and not event.isAutoRepeat() and self._nudge:
            self.finish_gesture()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._redraw()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._space_held = False
        # Alt, which frees a drag from snapping, also offers the focus to the menu bar.
        if self.gesture and not QApplication.mouseButtons() and event.reason() != Qt.FocusReason.MenuBarFocusReason:
            self.settle()
        super().focusOutEvent(event)
        self._redraw()
