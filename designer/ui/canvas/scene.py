"""The scene: an item for each object of the label in front, above the sheet of its dots. One unit is one dot."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import shiboken6
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt
from PySide6.QtWidgets import QGraphicsItem, QGraphicsScene, QGraphicsSceneHoverEvent

from designer.base.sequences import differing
from designer.cpcl.model.bitmap_rows import BitmapRows, Whole
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.group import Group
from designer.ui.canvas.handles import Grip, HandleItem
from designer.ui.canvas.items import ObjectItem, members_of
from designer.ui.canvas.sheet_item import SheetItem, rect_of
from designer.ui.editing.editor import Editor
from designer.ui.editing.sheet import Sheet

# An object's z is its place in print order, so these are below and above them all.
_SHEET_Z, _HANDLE_Z = -1, 1e9


class LabelScene(QGraphicsScene):
    """Follows an editor, at a cost that grows with what an edit changed. Its selection and the editor's are one."""

    def __init__(self, editor: Editor, parent: QObject) -> None:
        super().__init__(parent)
        self._editor = editor
        self.hovered: ObjectItem | None = None
        self.handles: list[HandleItem] = []
        # The outermost items in print order, and what they mirror.
        self.objects: list[ObjectItem] = []
        self._wholes: Sequence[Whole] = ()
        # The pieces of a receipt's line share a uid, and so do a driver's rows and the first of them.
        self._by_uid: defaultdict[int, list[ObjectItem]] = defaultdict(list)
        self._selected: list[ObjectItem] = []
        self._hidden: frozenset[int] = frozenset()
        self._has_new_items = self._is_mirroring = False
        self._sheet = SheetItem(Sheet.of(editor))
        self._sheet.setZValue(_SHEET_Z)
        self.addItem(self._sheet)
        editor.changed.connect(self._follow)
        editor.selection_changed.connect(self._follow_selection)
        editor.aids.changed.connect(self._follow_hidden)
        self.selectionChanged.connect(self._tell_editor)
        self._follow()

    # Mirroring the document.

    def _follow(self) -> None:
        label = self._editor.label
        is_drawn = label is not None and not label.refusal
        # Qt lays its index over this area. Left to itself, it would measure every item after each change.
        self.setSceneRect(rect_of(label.bounds if label and is_drawn else Bounds(0, 0, 1, 1)))
        old, self._wholes = self._wholes, self._editor.wholes if is_drawn else ()
        start, old_stop, new_stop = differing(old, self._wholes)
        self._is_mirroring = True
        self.objects[start:old_stop] = self._mirrored(self.objects[start:old_stop], self._wholes[start:new_stop], None)
        _stack(self.objects, start, new_stop if new_stop == old_stop else len(self.objects))
        self._is_mirroring = False
        if self._has_new_items:
            self._has_new_items = False
            self._follow_hidden()

    def _mirrored(self, old: list[ObjectItem], targets: Sequence[Whole], holder: ObjectItem | None) -> list[ObjectItem]:
        """The items for these objects: those of `old` that had them before, and new ones for the rest."""
        spare = {item.target.uid: item for item in old}
        items = []
        for target in targets:
            item = spare.pop(target.uid, None)
            if item and type(item.target) is type(target):
                item.mirror(target)
            else:
                item = self._add(target, holder)
            if (members := members_of(target)) or item.members:
                item.members = self._mirrored(item.members, members, item)
                _stack(item.members, 0, len(members))
            items.append(item)
        for item in set(old).difference(items):
            self._forget(item)
            self._delete(item)
        return items

    def _add(self, target: Whole, holder: ObjectItem | None) -> ObjectItem:
        item = ObjectItem(target, holder)
        if holder is None:
            self.addItem(item)
        self._by_uid[target.uid].append(item)
        self._has_new_items = True
        return item

    def _forget(self, item: ObjectItem) -> None:
        namesakes = self._by_uid[item.target.uid]
        namesakes.remove(item)
        if not namesakes:
            del self._by_uid[item.target.uid]
        if item is self.hovered:
            self.hovered = None
        for member in item.members:
            self._forget(member)
        item.members = []

    def _delete(self, item: QGraphicsItem) -> None:
        """At once: the garbage collector might do it on another thread."""
        self.removeItem(item)
        shiboken6.delete(item)

    def items_for(self, uids: Iterable[int]) -> list[ObjectItem]:
        return [item for uid in uids for item in self._by_uid.get(uid, ())]

    def frames_of(self, uids: Iterable[int]) -> list[Bounds]:
        """Around these objects. Some of a driver's rows have one frame, and a recipe's members have the recipe's."""
        parts: defaultdict[ObjectItem, list[Bounds]] = defaultdict(list)
        for item in self.items_for(uids):
            if isinstance(item.target, BitmapRows) or not item.isVisible():
                continue
            whole = item.holder if item.holder and not item.holder.is_plain_group else item
            parts[whole].append((item if isinstance(whole.target, BitmapRows) else whole).target.bounds)
        return [union(areas) for areas in parts.values()]

    def _follow_hidden(self) -> None:
        before, self._hidden = self._hidden, self._editor.aids.hidden
        self._is_mirroring = True
        for item in self.items_for(before | self._hidden):
            item.setVisible(item.target.uid not in self._hidden)
        self._follow_selection()

    def _follow_selection(self) -> None:
        uids = self._editor.selected
        # One row can be selected alone, from the code.
        chosen = [each for each in self.items_for(uids) if not isinstance(each.target, BitmapRows) or each.uids <= uids]
        self._is_mirroring = True
        for item in filter(shiboken6.isValid, set(self._selected).difference(chosen)):
            item.setSelected(False)
        for item in chosen:
            item.setSelected(True)
        self._selected, self._is_mirroring = chosen, False

    def _tell_editor(self) -> None:
        if not self._is_mirroring and shiboken6.isValid(self):
            self._selected = [item for item in self.selectedItems() if isinstance(item, ObjectItem)]
            self._editor.select(item.target for item in self._selected)

    # Picking.

    def _touched(self, area: QRectF) -> Iterator[ObjectItem]:
        """Topmost first: the commands, recipes and pictures whose shapes meet the area."""
        for item in self.items(area, Qt.ItemSelectionMode.IntersectsItemShape):
            if isinstance(item, ObjectItem) and item.is_picked_by_shape:
                yield item

    def objects_at(self, point: QPointF, reach: float, inside: Group | None = None) -> list[ObjectItem]:
        """Among the outermost objects, or the members of a plain group: topmost first, near misses last."""
        near = self._touched(QRectF(point.x() - reach, point.y() - reach, 2 * reach, 2 * reach))
        return _peers(sorted(near, key=lambda item: not item.contains(point)), inside)

    def objects_in(self, band: Bounds, inside: Group | None = None) -> list[ObjectItem]:
        """Those that a rubber band touches. A band inside an empty box does not touch the box."""
        # To Qt, shapes that only share an edge meet.
        return _peers(self._touched(rect_of(band).adjusted(0.01, 0.01, -0.01, -0.01)), inside)

    def handles_at(self, point: QPointF) -> list[HandleItem]:
        return [item for item in self.items(point) if isinstance(item, HandleItem)]

    def hover(self, item: ObjectItem | None) -> None:
        """Qt's own hovering knows nothing of the pointer's reach, nor of the group that is being worked in."""
        if item is not self.hovered:
            events = (self.hovered, QEvent.Type.GraphicsSceneHoverLeave), (item, QEvent.Type.GraphicsSceneHoverEnter)
            self.hovered = item
            for each, kind in events:
                if each:
                    self.sendEvent(each, QGraphicsSceneHoverEvent(kind))

    def show_handles(self, grips: Sequence[Grip], zoom: float) -> None:
        if [grip.cursor for grip in grips] != [item.grip.cursor for item in self.handles]:
            for item in self.handles:
                self._delete(item)
            self.handles = [HandleItem(grip) for grip in grips]
            for item in self.handles:
                item.setZValue(_HANDLE_Z)
                self.addItem(item)
        for item, grip in zip(self.handles, grips, strict=True):
            item.place(grip, zoom)


def _stack(items: Sequence[ObjectItem], start: int, stop: int) -> None:
    for place in range(start, stop):
        items[place].setZValue(place)


def _peers(items: Iterable[ObjectItem], inside: Group | None) -> list[ObjectItem]:
    """For each item, itself or the group around it that lies directly in `inside`, or else on the label."""
    found: dict[ObjectItem, None] = {}
    for item in items:
        while item.holder and not (inside and item.holder.target.uid == inside.uid):
            item = item.holder
        if bool(item.holder) == bool(inside):
            found[item] = None
    return list(found)
