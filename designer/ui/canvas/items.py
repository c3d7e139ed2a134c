"""The scene's item for one object of the label. It mirrors the document, and holds nothing of its own to save."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainterPath, QPainterPathStroker, QPen
from PySide6.QtWidgets import QGraphicsItem, QGraphicsPathItem, QGraphicsSceneHoverEvent

from designer.cpcl.model.bitmap_rows import BitmapRows, Whole, join_rows, split_rows
from designer.cpcl.model.figures import Bounds, Oval, Stroke
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.items import type_of
from designer.ui.editing.selection import placed_recipe
from designer.ui.widgets.plain import plain_tip

if TYPE_CHECKING:
    from designer.cpcl.groups.shapes import Outlined

# The sheet beneath paints the dots, since an inverse line depends on all that is printed before it.
_FLAGS = QGraphicsItem.GraphicsItemFlag.ItemIsSelectable | QGraphicsItem.GraphicsItemFlag.ItemHasNoContents
_NO_PEN = QPen(Qt.PenStyle.NoPen)
_MOVING, _FIXED = Qt.CursorShape.SizeAllCursor, Qt.CursorShape.ArrowCursor
_TIP_LINES, _TIP_LETTERS = 8, 100


def _outline_of(target: Whole) -> "Outlined | None":
    """The recipe, if it is a shape with nothing in its middle."""
    if not isinstance(target, Group):
        return None
    # Imported here, so that a launch does not wait for the recipes.
    from designer.cpcl.groups.shapes import Outlined

    shape = placed_recipe(target)
    return shape if isinstance(shape, Outlined) and not shape.filled else None


def is_hollow(target: Whole) -> bool:
    return type_of(target).hollow if isinstance(target, Item) else _outline_of(target) is not None


def can_open(target: Whole) -> bool:
    """Whether a double-click has something to go into. One on a shape is for what lies under it."""
    if isinstance(target, Item):
        return bool(type_of(target).data_input) or type_of(target).is_picture
    return target.kind not in ("rectangle", "ellipse") if isinstance(target, Group) else True


def _ring(bounds: Bounds, thickness: int, is_round: bool) -> QPainterPath:
    path, outer = QPainterPath(), QRectF(*map(float, bounds))
    for edge in (outer, outer.adjusted(thickness, thickness, -thickness, -thickness)):
        if edge.isValid():
            (path.addEllipse if is_round else path.addRect)(edge)
    return path


def _diagonal(bounds: Bounds, stroke: Stroke) -> QPainterPath:
    start = QPointF(bounds.x, bounds.y + max(0, -stroke.rise))
    line, frame = QPainterPath(start), QPainterPath()
    line.lineTo(start + QPointF(stroke.run, stroke.rise))
    frame.addRect(*map(float, bounds))
    stroker = QPainterPathStroker()
    stroker.setWidth(2 * stroke.thickness)
    return stroker.createStroke(line).intersected(frame)


def _shape_of(target: Whole) -> QPainterPath:
    """Where it can be taken hold of. A box or a slanting line leaves what lies inside its frame within reach."""
    areas = [target.bounds]
    if isinstance(target, Item):
        first = target.figure.parts[0].shape if target.figure.parts else None
        if isinstance(first, Stroke):
            return _diagonal(target.bounds, first)
        if isinstance(first, Oval):
            return _ring(target.bounds, first.thickness, is_round=True)
        if type_of(target).hollow and target.figure.parts and target.bounds.height != target.figure.height:
            # A growing frame has stretched it.
            return _ring(target.bounds, target.figure.parts[0].box.height, is_round=False)
        areas = type_of(target).inked(target)
    elif outline := _outline_of(target):
        return _ring(target.bounds, outline.thickness, outline.kind == "ellipse")
    path = QPainterPath()
    for x, y, width, height in areas:
        path.addRect(float(x), float(y), float(width), float(height))
    return path


def members_of(target: Whole) -> Sequence[Whole]:
    if isinstance(target, Group):
        return join_rows(target.children) if target.is_plain else target.children
    return target.items if isinstance(target, BitmapRows) else ()


def _command_lines(item: Item) -> list[str]:
    statement: Statement = item.statement
    # A picture's bytes are no text.
    is_cut = statement.binary and "data" in statement.spans
    raw = statement.raw[: statement.spans["data"][0] if is_cut else statement.end]
    text = item.state.decode(raw[: 4 * _TIP_LINES * _TIP_LETTERS]).strip() + " …" * is_cut
    return [line if len(line) <= _TIP_LETTERS else line[:_TIP_LETTERS] + "…" for line in text.splitlines()]


class ObjectItem(QGraphicsPathItem):
    """A command, a group or a driver's rows. The members of the last two are its children.

    Its path is its shape, in the label's dots, so Qt can search thousands of items without calling into Python.
    """

    def __init__(self, target: Whole, holder: "ObjectItem | None") -> None:
        super().__init__(holder)
        self.target, self.holder = target, holder
        self.members: list[ObjectItem] = []
        self.is_hovered = False
        self.setFlags(_FLAGS)
        self.setPen(_NO_PEN)
        self.setAcceptHoverEvents(True)
        self.setPath(_shape_of(target))
        self.setCursor(_MOVING if target.draggable else _FIXED)

    def mirror(self, target: Whole) -> None:
        """Follow the object through an edit."""
        old, self.target = self.target, target
        # An edit gives all that follows it new line numbers, and nothing else.
        is_same = isinstance(old, Item) and isinstance(target, Item) and old.figure is target.figure
        if not is_same or old.bounds != target.bounds:
            self.setPath(_shape_of(target))
        if old.draggable != target.draggable:
            self.setCursor(_MOVING if target.draggable else _FIXED)

    @property
    def uids(self) -> frozenset[int]:
        """What the editor selects for it."""
        return frozenset(each.uid for each in split_rows([self.target]))

    @property
    def is_plain_group(self) -> bool:
        return isinstance(self.target, Group) and self.target.is_plain

    @property
    def is_picked_by_shape(self) -> bool:
        """A plain group is taken hold of by its members; a recipe or a picture in rows, only as a whole."""
        return not self.is_plain_group and (self.holder is None or self.holder.is_plain_group)

    def toolTip(self) -> str:
        """Its command, or the first of those that it is made of. Read when it is asked for, so it is never stale."""
        items = [self.target] if isinstance(self.target, Item) else self.target.items[: _TIP_LINES + 1]
        lines = [line for item in items for line in _command_lines(item)]
        return plain_tip("\n".join(lines[:_TIP_LINES] + ["…"] * (len(lines) > _TIP_LINES)), wrap=False)

    def hoverEnterEvent(self, event: QGraphicsSceneHoverEvent) -> None:
        self.is_hovered = True

    def hoverLeaveEvent(self, event: QGraphicsSceneHoverEvent) -> None:
        self.is_hovered = False
