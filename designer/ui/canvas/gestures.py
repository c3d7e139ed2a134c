"""What a drag does. Each gesture shows its steps live, and ends as one undo step or not at all."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from PIL import ImageChops
from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtGui import QColor, QImage

from designer.cpcl.edits.settings import set_label_note
from designer.cpcl.model.bitmap_rows import split_rows
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.base import Point
from designer.render.compose import compose
from designer.ui.app.language import tr
from designer.ui.app.theme import ACCENT
from designer.ui.canvas import drawing, snapping, tools
from designer.ui.canvas.scene import LabelScene
from designer.ui.canvas.snapping import Snapper
from designer.ui.editing.editor import Edit, Editor
from designer.ui.editing.selection import frame_of, items_of
from designer.ui.widgets.images import tinted

Modifiers = Qt.KeyboardModifier
# Many Linux desktops keep Alt-drag for moving windows, so Ctrl does the same.
FREE = Modifiers.AltModifier | Modifiers.ControlModifier
_MOST_EDITED_LIVE = 24
_LARGEST_GHOST = 16_000_000
# Catching up holds the window, for longer the more items there are. So the wait for it grows too: a short pause, or
# one slow repaint, must not cost a long freeze.
_LEAST_REST_MS, _REST_MS_PER_ITEM = 150, 2


def _dot(point: QPointF) -> Point:
    return round(point.x()), round(point.y())


class Press(NamedTuple):
    """Where a gesture begins."""

    editor: Editor
    label: Label
    point: QPointF
    snapper: Snapper


class Gesture:
    """A drag, from the press to the release. Points are in the label's dots."""

    # Whether dragging past the edge of the view scrolls it, and whether the selection's handles show meanwhile.
    scrolls = shows_handles = True
    # For the status bar, while it is dragged.
    hint = ""

    def __init__(self, press: Press) -> None:
        self.editor, self.label, self.start, self.snapper = press
        # For the canvas to draw.
        self.band: Bounds | None = None
        self.guide: tuple[int, int] | None = None
        self.ghost: tuple[QImage, Bounds] | None = None
        self._picture: QImage | None = None
        self._waiting: Edit | None = None
        self._rest = QTimer(singleShot=True)
        self._rest.timeout.connect(self.catch_up)

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        raise NotImplementedError

    def finish(self, dragged: bool) -> None:
        raise NotImplementedError

    def cancel(self) -> None:
        self._rest.stop()
        self.editor.cancel()

    def catch_up(self) -> None:
        """Make the edit for which a ghost has been standing in."""
        self._rest.stop()
        edit, self._waiting, self.ghost = self._waiting, None, None
        if edit:
            self.editor.preview(edit)

    def _preview_block(self, objects: Sequence[LabelObject], frame: Bounds, edit: Edit) -> None:
        """Rewriting many commands takes several frames, so a picture of them takes `frame` until the pointer rests."""
        if len(objects) <= _MOST_EDITED_LIVE and len(items_of(objects)) <= _MOST_EDITED_LIVE:
            self.editor.preview(edit)
            return
        if self._picture is None:
            items, area = items_of(objects), frame_of(objects)
            can_draw = 0 < area.width * area.height <= _LARGEST_GHOST
            self._picture = tinted(ImageChops.invert(compose(items, area)), QColor(ACCENT)) if can_draw else QImage()
            self._rest.setInterval(max(_LEAST_REST_MS, _REST_MS_PER_ITEM * len(items)))
        self.ghost, self._waiting = (self._picture, frame.moved(0, self.editor.pushed_down)), edit
        self._rest.start()

    def _snapped(self, point: QPointF, modifiers: Modifiers) -> Point:
        self.snapper.lines = []
        x, y = _dot(point)
        return (x, y) if modifiers & FREE else (x + self.snapper.pull(0, [x]), y + self.snapper.pull(1, [y]))


class Move(Gesture):
    """Moves the selection. `on_click` runs instead if the pointer never leaves the spot."""

    shows_handles = False

    def __init__(self, press: Press, slack: float, on_click: Callable[[], None]) -> None:
        super().__init__(press)
        self._objects = [each for each in press.editor.objects if each.draggable]
        self._slack, self._on_click = slack, on_click
        self._frame = frame_of(self._objects) if self._objects else None
        loose = [each for each in self._objects if isinstance(each, Item)]
        self._justified = {item.axis for item in loose if item.state.justify.side != "LEFT"}

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        if self._frame is None:
            self.editor.refused.emit(tr("This item is locked, or has no fixed position."))
            return
        dx, dy = _dot(point - self.start)
        if modifiers & Modifiers.ShiftModifier:
            dx, dy = (dx, 0) if abs(dx) >= abs(dy) else (0, dy)
        self.snapper.lines = []
        if not modifiers & FREE:
            dx, dy = self._pulled(self._frame, 0, dx), self._pulled(self._frame, 1, dy)
        moved = self._frame.moved(dx, dy)
        self._preview_block(self._objects, moved, lambda document: document.move(self._objects, dx, dy))

    def _pulled(self, frame: Bounds, axis: int, shift: int) -> int:
        # An unsteady hand must not take a centred item off its centre.
        if not shift or ("xy"[axis] in self._justified and abs(shift) <= self._slack):
            return 0
        return shift + self.snapper.pull(axis, [edge + shift for edge in snapping.edges(frame, axis)])

    def finish(self, dragged: bool) -> None:
        if dragged:
            self.editor.commit(tr("Move"))
        else:
            self._on_click()


class Nudge(Gesture):
    """Moves the selection while an arrow key repeats. It joins the undo step of that `key_press`."""

    scrolls = shows_handles = False

    def __init__(self, press: Press, key_press: object) -> None:
        super().__init__(press)
        self._objects = [each for each in press.editor.objects if each.draggable]
        self._key_press, self._frame, self._shift = key_press, frame_of(self._objects), (0, 0)

    def step(self, across: int, down: int) -> None:
        self._shift = dx, dy = self._shift[0] + across, self._shift[1] + down
        moved = self._frame.moved(dx, dy)
        self._preview_block(self._objects, moved, lambda document: document.move(self._objects, dx, dy))

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        """The pointer has no part in it."""

    def finish(self, dragged: bool) -> None:
        self.editor.commit(tr("Move"), self._key_press)

    def cancel(self) -> None:
        """What a key has moved stays, also if a click or another window comes before its release."""
        self.catch_up()
        self.finish(dragged=True)


class RubberBand(Gesture):
    """Selects the objects that it touches, on the label or `inside` a group."""

    shows_handles = False

    def __init__(self, press: Press, scene: LabelScene, inside: Group | None, adds: bool) -> None:
        super().__init__(press)
        self._scene, self._inside, self._before = scene, inside, press.editor.selected
        self._kept = self._before if adds else frozenset()
        self.editor.select_uids(self._kept)

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        self.band = Bounds.between(_dot(self.start), _dot(point))
        touched = split_rows(item.target for item in self._scene.objects_in(self.band, self._inside))
        self.editor.select_uids(self._kept | {each.uid for each in touched})

    def finish(self, dragged: bool) -> None:
        self.band = None

    def cancel(self) -> None:
        self.editor.select_uids(self._before)


def straightened(fixed: Point, end: Point, modifiers: Modifiers) -> Point:
    """A line that is nearly level or upright is meant to be; Shift allows only those and 45 degrees."""
    across, down = end[0] - fixed[0], end[1] - fixed[1]
    shifted = bool(modifiers & Modifiers.ShiftModifier)
    tolerance = math.tan(math.pi / 8) if shifted else 0 if modifiers & FREE else 0.04
    if abs(down) <= tolerance * abs(across):
        return end[0], fixed[1]
    if abs(across) <= tolerance * abs(down):
        return fixed[0], end[1]
    return (end[0], fixed[1] + int(math.copysign(across, down))) if shifted else end


def _squared(fixed: Point, end: Point) -> Point:
    across, down = end[0] - fixed[0], end[1] - fixed[1]
    side = max(abs(across), abs(down))
    return fixed[0] + int(math.copysign(side, across)), fixed[1] + int(math.copysign(side, down))


class Draw(Gesture):
    """Adds a tool's object, and selects it. Whoever began the gesture commits it, or goes on to type in it."""

    def __init__(self, press: Press, tool: tools.Tool, modifiers: Modifiers) -> None:
        super().__init__(press)
        self.tool = tool
        self.stroke = drawing.ToolStroke(press.editor.view, self._snapped(press.point, modifiers))

    def _show(self) -> None:
        if self.editor.preview(lambda document: drawing.draw(document, self.label, self.tool, self.stroke)):
            self.editor.select_added(self.label)

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        end = self._snapped(point, modifiers)
        if self.tool is tools.LINE:
            end = straightened(self.stroke.start, end, modifiers)
        elif modifiers & Modifiers.ShiftModifier:
            end = _squared(self.stroke.start, end)
        self.stroke = self.stroke._replace(end=end)
        self._show()

    def finish(self, dragged: bool) -> None:
        if not dragged:
            self._show()


class MarkArea(Gesture):
    """Drags out the rectangle that a picture tool works on. Whoever began the gesture then uses the tool."""

    shows_handles = False

    def __init__(self, press: Press, tool: tools.Tool) -> None:
        super().__init__(press)
        self.tool = tool

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        self.band = Bounds.between(_dot(self.start), _dot(point))

    def finish(self, dragged: bool) -> None:
        """Marking edits nothing."""


class Guide(Gesture):
    """Pulls a guide from a ruler, or moves one. Dropped off the label, it goes."""

    scrolls = False

    def __init__(self, press: Press, axis: int, old: int | None) -> None:
        super().__init__(press)
        self._axis, self._old = axis, old

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        self.guide = (self._axis, self._snapped(point, modifiers)[self._axis])
        self.snapper.lines = []

    def finish(self, dragged: bool) -> None:
        if self.guide is None:
            return
        axis, place = self.guide
        places = {each for each in snapping.guides(self.label, axis) if each != self._old}
        if 0 <= place <= (self.label.height if axis else self.label.width):
            places.add(place)
        change = {snapping.GUIDE_KEYS[axis]: sorted(places)}
        self.editor.change(tr("Guide"), lambda document: set_label_note(document, self.label, **change))
