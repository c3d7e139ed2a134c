"""The handles that resize and turn the selection, as items of the scene."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QTransform
from PySide6.QtWidgets import QGraphicsRectItem

from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.types.base import Handle, frame_handles
from designer.cpcl.types.items import type_of
from designer.ui.app.theme import ACCENT
from designer.ui.canvas.items import can_open
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import can_enter, frame_of, placed_recipe
from designer.ui.editing.turned_view import View

Cursor = Qt.CursorShape
# In pixels. Handles stand outside a frame, so that they hide nothing of what is in it.
_STAND_OFF, _KNOB_STAND_OFF = 5, 24
_SIDE, _REACH = 7, 6.01
# Smaller than this on screen, a frame has no room for handles in the middle of its sides.
_ROOM_FOR_SIDE_HANDLES = 14
_OUTLINE, _FILL = QPen(QColor(ACCENT)), QColor("white")


class Grip(NamedTuple):
    """Where a handle stands, in the label's dots. With no `handle`, it is the round knob that turns."""

    centre: QPointF
    cursor: Cursor
    handle: Handle | None = None


class HandleItem(QGraphicsRectItem):
    """Keeps its size on the screen at any zoom. Its rectangle is as far as it can be reached from."""

    def __init__(self, grip: Grip) -> None:
        super().__init__()
        self.grip = grip
        self.setPen(Qt.PenStyle.NoPen)
        self.setFlag(QGraphicsRectItem.GraphicsItemFlag.ItemHasNoContents)
        self.setCursor(grip.cursor)

    def place(self, grip: Grip, zoom: float) -> None:
        self.grip, reach = grip, _REACH / zoom
        self.setRect(grip.centre.x() - reach, grip.centre.y() - reach, 2 * reach, 2 * reach)

    def draw(self, painter: QPainter, to_screen: QTransform, visible: QRectF) -> None:
        """In pixels. The canvas calls it last, so that neither the grid nor an outline crosses a handle."""
        place = to_screen.map(self.grip.centre)
        if not visible.contains(place):
            return
        centre = place.toPoint()
        painter.setPen(_OUTLINE)
        painter.setBrush(_FILL)
        if self.grip.handle:
            painter.drawRect(centre.x() - 4, centre.y() - 4, _SIDE, _SIDE)
        else:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.drawEllipse(QPointF(centre), 4.5, 4.5)


def is_block(objects: Sequence[LabelObject]) -> bool:
    """Whether they scale as one, fonts and rules and all."""
    return len(objects) > 1 or any(map(can_enter, objects))


def _handles(objects: Sequence[LabelObject]) -> list[Handle]:
    match objects:
        case [Item() as item]:
            return type_of(item).handles(item)
        case [Group(kind="barcode") as group]:
            # Imported here, so that a launch does not wait for the recipes.
            from designer.cpcl.groups.barcode import Barcode

            symbol = placed_recipe(group)
            return frame_handles(group.bounds, sides=isinstance(symbol, Barcode) and symbol.is_linear)
    return frame_handles(frame_of(objects))


def _grip(handle: Handle, y: float, view: View, zoom: float) -> Grip:
    if handle.end is not None:
        return Grip(QPointF(handle.x, y), Cursor.CrossCursor, handle)
    if 1 in (handle.across, handle.down):
        cursor = Cursor.SizeVerCursor if (handle.across == 1) != view.sideways else Cursor.SizeHorCursor
    else:
        cursor = Cursor.SizeFDiagCursor if (handle.across == handle.down) != view.sideways else Cursor.SizeBDiagCursor
    step = _STAND_OFF / zoom
    return Grip(QPointF(handle.x + (handle.across - 1) * step, y + (handle.down - 1) * step), cursor, handle)


def grips(editor: Editor, view: View, zoom: float) -> list[Grip]:
    """They stand where the selection shows, but their handles are where the file has it, since that is edited."""
    objects = editor.objects
    if not objects or not all(each.draggable for each in objects):
        return []
    written, printed = frame_of(objects), editor.printed_objects
    frame = written if printed is objects else frame_of(printed)

    def shown_y(handle: Handle) -> float:
        return frame.y + (handle.y - written.y) * max(1, frame.height) / max(1, written.height)

    def is_crowded(handle: Handle) -> bool:
        side = frame.width if handle.across == 1 else frame.height if handle.down == 1 else math.inf
        return handle.end is None and side * zoom < _ROOM_FOR_SIDE_HANDLES

    found = [_grip(handle, shown_y(handle), view, zoom) for handle in _handles(objects) if not is_crowded(handle)]
    # The knob is above the selection as it is seen. A lone shape has none, being as easily redrawn.
    if len(objects) > 1 or can_open(objects[0]):
        (dx, dy), across, down = view.shift_to_label(0, -1), frame.width / 2, frame.height / 2
        away = _KNOB_STAND_OFF / zoom
        centre = QPointF(frame.x + across + dx * (across + away), frame.y + down + dy * (down + away))
        found.append(Grip(centre, Cursor.PointingHandCursor))
    return found
