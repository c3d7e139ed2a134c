"""Drags on the selection's handles, and on a table's rules and cells."""

import math

from PySide6.QtCore import QPointF

from designer.cpcl.document import Document
from designer.cpcl.edits import blocks, resizing
from designer.cpcl.groups import table_edits
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.table import Cell, Rule, TableRecipe
from designer.cpcl.model.bitmap_rows import BitmapRows, join_rows
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.types.base import Handle, Point
from designer.cpcl.types.items import type_of
from designer.ui.app.language import tr
from designer.ui.canvas.gestures import Gesture, Modifiers, Press, straightened
from designer.ui.canvas.handles import is_block
from designer.ui.canvas.sheet_item import rect_of
from designer.ui.editing.selection import frame_of, placed_recipe, set_placed_recipe


def _stretched(start: int, length: int, side: int, place: int) -> int:
    """The length of a frame whose start (0) or end (2) is dragged to `place`. Its middle (1) changes nothing."""
    if side == 1:
        return length
    return max(1, place - start if side else start + length - place)


class _HandleDrag(Gesture):
    """A drag that carries a handle along, from wherever on it the pointer took hold."""

    def __init__(self, press: Press, handle: Handle) -> None:
        super().__init__(press)
        self._objects, self._handle = press.editor.objects, handle

    def _place(self, point: QPointF, modifiers: Modifiers) -> Point:
        grip = QPointF(math.floor(self._handle.x), math.floor(self._handle.y))
        return self._snapped(point - self.start + grip, modifiers)

    def finish(self, dragged: bool) -> None:
        self.editor.commit(tr("Resize"))


class MoveEnd(_HandleDrag):
    """Moves one end of a line."""

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        (line,), end = self._objects, self._handle.end
        assert isinstance(line, Item) and end is not None
        x, y = self._place(point, modifiers)
        # The label's far edges lie just past its last dots.
        on_label = (x - 1 if x == self.label.width else x, y - 1 if y == self.label.height else y)
        place = straightened(type_of(line).ends(line)[1 - end], on_label, modifiers)
        self.editor.preview(lambda document: resizing.move_line_end(document, line, end, *place))


class Resize(_HandleDrag):
    """Gives an item, a recipe or a whole block another frame."""

    def __init__(self, press: Press, handle: Handle) -> None:
        super().__init__(press, handle)
        if is_block(self._objects) and not self._rows:
            self.hint = tr("Printer fonts and barcodes take the nearest size that the printer has.")

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        stretches = self._stretches(swapped=bool(modifiers & Modifiers.ShiftModifier))
        target = self._target(self._place(point, modifiers), stretches)
        if rows := self._rows:
            # Imported here, because the picture code is slow to load.
            from designer.render import picture_edits

            self._preview_block(self._objects, target, lambda document: picture_edits.resize(document, rows, target))
        elif is_block(self._objects):
            self._preview_block(self._objects, target, lambda document: blocks.scale(document, self._objects, target))
        else:
            self.editor.preview(lambda document: self._resize(document, target))

    @property
    def _rows(self) -> BitmapRows | None:
        first, *others = join_rows(self._objects)
        return first if isinstance(first, BitmapRows) and not others else None

    def _stretches(self, swapped: bool) -> bool:
        """Whether a corner changes width and height apart. Frames do, all else keeps its shape; Shift swaps that."""
        match self._objects:
            case [Item() as item]:
                return (
                    type_of(item).stretches and (type_of(item).stretches_at_corners or item.figure.inverts) != swapped
                )
            case [Group() as group] if (recipe := placed_recipe(group)) is not None:
                return not swapped and (not isinstance(recipe, Barcode) or recipe.is_linear)
        return swapped

    def _target(self, place: Point, stretches: bool) -> Bounds:
        frame, across, down = frame_of(self._objects), self._handle.across, self._handle.down
        width = _stretched(frame.x, frame.width, across, place[0])
        height = _stretched(frame.y, frame.height, down, place[1])
        if not stretches and 1 not in (across, down):
            # The point of the frame's diagonal that is nearest to the pointer.
            scale = (width * frame.width + height * frame.height) / max(1, frame.width**2 + frame.height**2)
            width, height = max(1, round(frame.width * scale)), max(1, round(frame.height * scale))
        left = frame.right - width if across == 0 else frame.x
        top = frame.bottom - height if down == 0 else frame.y
        return Bounds(left, top, width, height)

    def _resize(self, document: Document, target: Bounds) -> Document:
        (resized,) = self._objects
        # The sides that stay, should the printer not have the very size: 0 the start, 2 the end.
        anchor = (2 if self._handle.across == 0 else 0, 2 if self._handle.down == 0 else 0)
        if isinstance(resized, Group):
            return _resize_recipe(document, resized, target, anchor)
        if type_of(resized).is_picture:
            # Imported here, because the picture code is slow to load.
            from designer.ui.editing.picture_sources import resize_picture

            document = resize_picture(self.editor, document, resized, target)
            return resizing.settle(document, resized, target, anchor)
        return resizing.resize(document, resized, target, anchor)


def _resize_recipe(document: Document, group: Group, target: Bounds, anchor: Point) -> Document:
    recipe = placed_recipe(group)
    assert recipe is not None
    recipe = recipe.resized(target)
    spare_width, spare_height = target.width - recipe.bounds.width, target.height - recipe.bounds.height
    placed = recipe.having(x=target.x + spare_width * anchor[0] // 2, y=target.y + spare_height * anchor[1] // 2)
    return set_placed_recipe(document, group, placed)


class Turn(Gesture):
    """Turns the selection by its knob, in quarter turns. A click turns it once."""

    def __init__(self, press: Press) -> None:
        super().__init__(press)
        self._objects, self._angle = press.editor.objects, 0
        self._before = press.editor.document
        self._centre = rect_of(frame_of(press.editor.printed_objects)).center()

    def _bearing(self, point: QPointF) -> float:
        return math.degrees(math.atan2(self._centre.y() - point.y(), point.x() - self._centre.x()))

    def _show(self, angle: int) -> None:
        self._angle = angle
        self.editor.preview(lambda document: blocks.turn(document, self._objects, angle) if angle else document)

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        angle = round((self._bearing(point) - self._bearing(self.start)) / 90) % 4 * 90
        if angle != self._angle:
            self._show(angle)

    def finish(self, dragged: bool) -> None:
        if not dragged:
            self._show(90)
        self.editor.commit(tr("Rotate"))
        self.editor.tell_of_counters(self._before)


class MoveRule(Gesture):
    """Drags the line between two rows or columns of the selected table."""

    def __init__(self, press: Press, group: Group, table: TableRecipe, rule: Rule) -> None:
        super().__init__(press)
        self._group, self._table, self._rule = group, table, rule

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        x, y = self._snapped(point - QPointF(0, self.editor.pushed_down), modifiers)

        def edit(document: Document) -> Document:
            return set_placed_recipe(document, self._group, table_edits.move_rule(self._table, self._rule, x, y))

        self.editor.preview(edit)

    def finish(self, dragged: bool) -> None:
        self.editor.commit(tr("Resize"))


class PickCells(Gesture):
    """Picks the block of the selected table between `first` and the cell under the pointer."""

    def __init__(self, press: Press, table: TableRecipe, first: Cell) -> None:
        super().__init__(press)
        self._table, self._first = table, first
        self.move(press.point, Modifiers.NoModifier)

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        frame, point = self._table.bounds, point - QPointF(0, self.editor.pushed_down)
        x, y = min(max(point.x(), frame.x), frame.right), min(max(point.y(), frame.y), frame.bottom)
        self.editor.select_cells(self._first, self._table.cell_at(x, y) or self._first)

    def finish(self, dragged: bool) -> None:
        """Picking edits nothing."""
