"""What helps while working on a label, and is neither saved nor printed: hiding, an underlay, and marks of change."""

from collections.abc import Iterable, Sequence

from PIL import Image
from PySide6.QtCore import QObject, Signal

from designer.cpcl.model.bitmap_rows import BitmapRows, Whole, split_rows
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label


class Aids(QObject):
    """One editor's. Objects are named by their uids, which edits keep."""

    # What the canvas shows of the label: the hidden objects, or the underlay.
    changed = Signal()
    marks_changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.hidden: frozenset[int] = frozenset()
        # In grey, and the way up that the label prints.
        self.underlay: Image.Image | None = None
        # The objects that differ from the file on disk, and where those were that are gone from the page in front.
        self.marked: frozenset[int] = frozenset()
        self.removed: Sequence[Bounds] = ()

    @property
    def in_use(self) -> bool:
        return bool(self.hidden) or self.underlay is not None

    def set_hidden(self, objects: Iterable[Whole], hidden: bool) -> None:
        uids = {each.uid for each in split_rows(objects)}
        self.hidden = self.hidden | uids if hidden else self.hidden - uids
        self.changed.emit()

    def show_all(self) -> None:
        self.hidden = frozenset()
        self.changed.emit()

    def set_underlay(self, grey: Image.Image | None) -> None:
        self.underlay = grey
        self.changed.emit()

    def mark_changes(self, uids: Iterable[int], removed: Sequence[Bounds] = ()) -> None:
        marks = frozenset(uids), tuple(removed)
        if marks != (self.marked, self.removed):
            self.marked, self.removed = marks
            self.marks_changed.emit()

    def is_marked(self, whole: Whole) -> bool:
        """Whether it has changed, or something in it has."""
        if whole.uid in self.marked:
            return True
        if isinstance(whole, Item) or not self.marked:
            return False
        return any(map(self.is_marked, whole.items if isinstance(whole, BitmapRows) else whole.children))

    def without_hidden(self, items: tuple[Item, ...], label: Label) -> tuple[Item, ...]:
        if not self.hidden:
            return items
        groups: list[Group] = [group for group in label.every_group if group.uid in self.hidden]
        hidden = self.hidden | {item.uid for group in groups for item in (*group.items, *group.printed_items)}
        return tuple(item for item in items if item.uid not in hidden)
