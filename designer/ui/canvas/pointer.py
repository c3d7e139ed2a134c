"""What the mouse would do at a point of the label: which cursor it shows, and which gesture a press begins."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QPointF, Qt

from designer.cpcl.groups.table import Cell, Rule
from designer.cpcl.model.bitmap_rows import join_rows
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.label import Label
from designer.ui.app.preferences import Preferences
from designer.ui.canvas import gestures, reshaping, snapping, tools
from designer.ui.canvas.drawing import ToolStroke
from designer.ui.canvas.gestures import Gesture, Modifiers, Press
from designer.ui.canvas.handles import HandleItem, is_block
from designer.ui.canvas.items import ObjectItem, can_open, is_hollow
from designer.ui.canvas.receipts import MoveLines
from designer.ui.canvas.sheet_item import rect_of
from designer.ui.canvas.viewport import Viewport
from designer.ui.editing.selection import as_printed, frame_of

Cursor = Qt.CursorShape
# In screen pixels.
_PICK_REACH, _SNAP_REACH = 3, 5


class Pointer:
    """Made for one mouse event."""

    def __init__(self, canvas: Viewport, label: Label, point: QPointF, preferences: Preferences) -> None:
        self._editor, self._view, self._zoom = canvas.editor, canvas.view, canvas.zoom
        self._scene = canvas.label_scene
        self._label, self._point, self._preferences = label, point, preferences

    def _pixels_from(self, other: QPointF) -> float:
        away = other - self._point
        return max(abs(away.x()), abs(away.y())) * self._zoom

    def hits(self) -> list[ObjectItem]:
        """Topmost first. The group being worked in is tried first, then each level around it."""
        for group in (*reversed(self._editor.around), None):
            if found := self.hits_inside(group):
                return found
        return []

    def hits_inside(self, group: Group | None) -> list[ObjectItem]:
        return self._scene.objects_at(self._point, _PICK_REACH / self._zoom, group)

    def item_to_open(self) -> ObjectItem | None:
        return next((item for item in self.hits() if can_open(item.target)), None)

    def _handle(self) -> HandleItem | None:
        def distance(item: HandleItem) -> float:
            return self._pixels_from(item.grip.centre)

        nearest = min(self._scene.handles_at(self._point), key=distance, default=None)
        if nearest is None:
            return None
        # On an item that is tiny on screen, the middle must still move it.
        middle = rect_of(frame_of(self._editor.printed_objects)).center()
        return nearest if distance(nearest) < self._pixels_from(middle) else None

    def _rule(self) -> Rule | None:
        """An inner rule of the selected table. Its border moves it."""
        if self._editor.table is None:
            return None
        group, table = self._editor.table
        rule = table.rule_at(self._point.x(), self._point.y() - self._editor.pushed_down, _PICK_REACH / self._zoom)
        if rule is None or not group.draggable:
            return None
        return rule if 0 < rule.number < len(table.rows if rule.axis == "row" else table.columns) else None

    def cell(self) -> Cell | None:
        """A cell of the selected table, clear of its border."""
        if self._editor.table is None:
            return None
        _, table = self._editor.table
        x, y = self._point.x(), self._point.y() - self._editor.pushed_down
        return table.cell_at(x, y) if table.bounds.contains(x, y, -_PICK_REACH / self._zoom) else None

    def _guide(self) -> tuple[int, int] | None:
        for axis, place in snapping.all_guides(self._label):
            if abs(place - (self._point.y() if axis else self._point.x())) * self._zoom <= _PICK_REACH:
                return axis, place
        return None

    def cursor(self, hits: Sequence[ObjectItem]) -> Cursor:
        if handle := self._handle():
            return handle.cursor().shape()
        if (rule := self._rule()) and self._editor.table:
            is_upright = self._view.angle_to_view(self._editor.table[1].angle) % 180 == 0
            return Cursor.SplitVCursor if (rule.axis == "row") == is_upright else Cursor.SplitHCursor
        if hits:
            # A drag among chosen cells chooses others; only the table's border moves it.
            picks_cells = self._editor.cells and hits[0].isSelected() and self.cell()
            return Cursor.ArrowCursor if picks_cells else hits[0].cursor().shape()
        if guide := self._guide():
            return Cursor.SplitVCursor if self._view.axis_to_label(guide[0]) else Cursor.SplitHCursor
        return Cursor.ArrowCursor

    def _press(self, snaps_to: Iterable[LabelObject] | None = None) -> Press:
        """By default it snaps to everything."""
        preferences = self._preferences
        unit = preferences.unit_for(self._editor.document.profile)
        grid = unit.grid * unit.dots if preferences.is_on("snap_to_grid") else 0
        others, hidden = self._label.objects if snaps_to is None else [*snaps_to], self._editor.aids.hidden
        fixed = [each for each in join_rows(others) if each.uid not in hidden]
        snapper = snapping.Snapper(self._label, fixed, _SNAP_REACH / self._zoom, preferences.is_on("snap"), grid)
        return Press(self._editor, self._label, self._point, snapper)

    def _press_on_selection(self) -> Press:
        """It snaps to all but what is changing."""
        around = self._editor.around
        changing = self._editor.selected | {group.uid for group in around}
        levels = (self._label.objects, *(group.children for group in around))
        return self._press(each for objects in levels for each in objects if each.uid not in changing)

    def begin(self, tool: tools.Tool, modifiers: Modifiers) -> Gesture:
        if tool in tools.PICTURE_TOOLS:
            return gestures.MarkArea(self._press(()), tool)
        if tool is not tools.SELECT:
            return gestures.Draw(self._press(), tool, modifiers)
        if item := self._handle():
            if (handle := item.grip.handle) is None:
                return reshaping.Turn(self._press(()))
            return (reshaping.Resize if handle.end is None else reshaping.MoveEnd)(self._press_on_selection(), handle)
        hits, adds = self.hits(), bool(modifiers & Modifiers.ShiftModifier)
        if in_table := self._begin_in_table(hits, adds):
            return in_table
        if not hits and (guide := self._guide()):
            return gestures.Guide(self._press(), *guide)
        if not hits and (adds or not self._is_in_hollow()):
            return gestures.RubberBand(self._press(()), self._scene, self._banded_group(), adds)
        return self._begin_move(hits, modifiers)

    def begin_guide(self, axis: int) -> Gesture:
        return gestures.Guide(self._press(), axis, None)

    def begin_nudge(self, key_press: object) -> Gesture:
        return gestures.Nudge(self._press(()), key_press)

    def begin_without_click(self, tool: tools.Tool, room: Bounds) -> Gesture:
        """At the top left of `room` or, on a receipt, at the selected line."""
        editor, spot = self._editor, ToolStroke.at_corner(self._view, room).start
        if editor.is_receipt:
            spot = (0, editor.objects[-1].bounds.y if editor.objects else self._label.height)
        return gestures.Draw(self._press(())._replace(point=QPointF(*spot)), tool, gestures.FREE)

    def _begin_in_table(self, hits: Sequence[ObjectItem], extends: bool) -> Gesture | None:
        editor = self._editor
        if editor.table is None or not hits or not hits[0].isSelected():
            return None
        group, table = editor.table
        if rule := self._rule():
            return reshaping.MoveRule(self._press_on_selection(), group, table, rule)
        if editor.cell_corners and (cell := self.cell()):
            return reshaping.PickCells(self._press(()), table, editor.cell_corners[0] if extends else cell)
        return None

    def _is_in_hollow(self) -> bool:
        """Once an empty box or a group is selected, it can be dragged by its middle."""
        objects = self._editor.printed_objects
        is_frame = len(objects) == 1 and (is_hollow(objects[0]) or is_block(objects))
        return is_frame and objects[0].bounds.contains(self._point.x(), self._point.y())

    def _banded_group(self) -> Group | None:
        inside = self._editor.inside
        frame = frame_of(as_printed([inside], self._label)) if inside else None
        return inside if frame and frame.contains(self._point.x(), self._point.y()) else None

    def _begin_move(self, hits: Sequence[ObjectItem], modifiers: Modifiers) -> Gesture:
        editor, cell = self._editor, self.cell()
        was_selected, after_click = editor.selected, self._pick(hits, modifiers)
        if editor.is_receipt and editor.objects:
            return MoveLines(self._press_on_selection(), after_click)

        def on_click() -> None:
            editor.select_uids(after_click)
            if editor.selected == was_selected:
                editor.select_cells(cell)

        return gestures.Move(self._press_on_selection(), 2 * _SNAP_REACH / self._zoom, on_click)

    def _pick(self, hits: Sequence[ObjectItem], modifiers: Modifiers) -> frozenset[int]:
        """Select for a drag, and return what is selected instead if it turns out to be a click."""
        selected, topmost = self._editor.selected, hits[0].uids if hits else frozenset()
        if modifiers & Modifiers.ShiftModifier:
            self._editor.select_uids(selected | topmost)
            return selected - topmost if topmost <= selected else selected | topmost
        held = next((place for place, item in enumerate(hits) if item.isSelected()), None)
        if held is None:
            self._editor.select_uids(topmost or selected)
        elif modifiers & Modifiers.ControlModifier:
            return hits[(held + 1) % len(hits)].uids
        return topmost
