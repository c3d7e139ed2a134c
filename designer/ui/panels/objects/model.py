"""The object list's rows: a label's objects in print order, with the members of open groups under them.

The tree is kept as a flat list with depths. Qt's tree view calls into Python several times for every row whenever
one is added, which a label of 20,000 items can't afford.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QGuiApplication, QIcon

from designer.base.sequences import differing
from designer.cpcl.model.bitmap_rows import BitmapRows, Whole, join_rows, split_rows
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.statement import Kind, Statement
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.canvas.names import icon_of, name_of, one_line, title_of
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.widgets.icons import icon
from designer.ui.widgets.plain import WARNING, plain_tip

Index = QModelIndex | QPersistentModelIndex
Entry = Whole | Statement
Role = Qt.ItemDataRole
_FIXED_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_DRAGGED_FLAGS = _FIXED_FLAGS | Qt.ItemFlag.ItemIsDragEnabled
_NAMED_FLAGS = _DRAGGED_FLAGS | Qt.ItemFlag.ItemIsEditable
# By the kind of page. A receipt has nowhere to keep a name, and a use's items are its format's.
_FLAGS = {"label": _NAMED_FLAGS, "format": _NAMED_FLAGS, "receipt": _DRAGGED_FLAGS, "use": _FIXED_FLAGS}
_LONGEST_COMMAND = 80
_MOST_COMPARED = 50


def _look(entry: Entry) -> object:
    """Changes whenever the entry's row would."""
    if isinstance(entry, Item):
        return entry.data or entry.bounds[2:], entry.note, entry.statement.command
    if isinstance(entry, Group):
        return (
            entry.kind,
            entry.name,
            entry.locked,
            entry.recipe_values.get("data") or entry.bounds[2:],
            len(entry.items),
        )
    return (entry.bounds[2:], entry.locked) if isinstance(entry, BitmapRows) else entry


def _command_icon(statement: Statement) -> QIcon:
    return icon("help-circle-outline", WARNING) if statement.kind is Kind.UNKNOWN else icon("code-tags")


class ObjectModel(QAbstractListModel):
    """Follows the label in front. Plain groups start open, and those with a recipe closed."""

    # In place of dataChanged, which makes a list view lay out all its rows again.
    restyled = Signal(int, int)

    def __init__(self, workspace: Workspace, preferences: Preferences) -> None:
        super().__init__()
        self._workspace, self._preferences = workspace, preferences
        self.entries: Sequence[Entry] = ()
        # By uid: the group that a row is in.
        self.parents: dict[int, Group] = {}
        self._toggled: set[int] = set()
        self._object_flags = _FIXED_FLAGS

    def is_open(self, group: Group) -> bool:
        return group.is_plain != (group.uid in self._toggled)

    def toggle(self, group: Group) -> None:
        self._toggled ^= {group.uid}

    def depth(self, entry: Entry) -> int:
        parent = self.parents.get(entry.uid)
        return 1 + self.depth(parent) if parent else 0

    def is_generated(self, entry: Entry) -> bool:
        """Whether a recipe made it, so that it has no name or order of its own."""
        parent = self.parents.get(entry.uid)
        return parent is not None and not parent.is_plain

    def _unfolded(self, objects: Iterable[Whole]) -> Iterator[Whole]:
        for each in objects:
            yield each
            if isinstance(each, Group) and self.is_open(each):
                self.parents |= {child.uid: each for child in each.children}
                yield from self._unfolded(join_rows(each.children) if each.is_plain else each.children)

    def _with_commands(self, objects: Iterable[Whole], statements: Iterable[Statement]) -> Iterator[Entry]:
        # Among all the commands, each of a driver's rows is one.
        listed = {each.uid: each for each in split_rows(objects)}
        around: list[Group] = []
        for statement in statements:
            if around and statement is around[-1].closing:
                around.pop()
            elif statement.kind is not Kind.BLANK and (not around or self.is_open(around[-1])):
                entry = listed.get(statement.uid, statement)
                if around:
                    self.parents[entry.uid] = around[-1]
                if isinstance(entry, Group):
                    around.append(entry)
                yield entry

    def _entries_of(self, editor: Editor, label: Label) -> Sequence[Entry]:
        # A drop names the object that it goes before, so these are as the file has them.
        wholes = join_rows(label.objects) if label.adaptation.frames else editor.wholes
        objects = [*self._unfolded(wholes)] if label.groups else wholes
        if label.kind == "receipt":
            # The pieces of a line that wraps share a uid, and one row.
            return [next(pieces) for _, pieces in groupby(editor.wholes, key=lambda item: item.uid)]
        if not self._preferences.is_on("all_commands") or not label.editable:
            return objects
        return [*self._with_commands(objects, editor.document.statements[label.start : label.stop])]

    def follow(self) -> bool:
        """True if the rows are no longer the same ones."""
        editor, old, old_parents, self.parents = self._workspace.editor, self.entries, self.parents, {}
        entries = self._entries_of(editor, editor.label) if editor and editor.label else ()
        self._object_flags = _FLAGS[editor.label.kind] if editor and editor.label else _FIXED_FLAGS
        start, old_stop, new_stop = differing(old, entries)
        before, after = old[start:old_stop], entries[start:new_stop]
        if [each.uid for each in before] != [each.uid for each in after]:
            self.beginResetModel()
            self.entries = entries
            self.endResetModel()
            return True
        self.entries = entries
        # Moving an object changes nothing that shows here, and must not cost a repaint.
        regrouped = old_parents.keys() != self.parents.keys() or any(
            old_parents[each.uid].uid != self.parents[each.uid].uid for each in after if each.uid in self.parents
        )
        if regrouped or len(after) > _MOST_COMPARED or [*map(_look, before)] != [*map(_look, after)]:
            self.restyled.emit(start, new_stop - 1)
        return False

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.entries)

    def _caption(self, entry: Entry) -> str:
        editor = self._workspace.editor
        if isinstance(entry, Statement):
            return one_line(entry.text_bytes[:_LONGEST_COMMAND].decode("utf-8", "replace"))
        return name_of(entry, editor.view, self._preferences.unit_for(editor.document.profile)) if editor else ""

    def _tip(self, entry: Entry) -> str:
        if isinstance(entry, Statement):
            return tr(entry.command.help) if entry.command else self._caption(entry)
        place = tr("{kind}, line {line}", kind=title_of(entry), line=entry.line)
        return "\n".join([self._caption(entry), place, *self._remarks(entry)])

    def is_hidden(self, entry: Entry) -> bool:
        editor, parent = self._workspace.editor, self.parents.get(entry.uid)
        return editor is not None and (entry.uid in editor.aids.hidden or bool(parent and self.is_hidden(parent)))

    def is_changed(self, entry: Entry) -> bool:
        editor = self._workspace.editor
        return editor is not None and not isinstance(entry, Statement) and editor.aids.is_marked(entry)

    def _remarks(self, entry: Entry) -> Iterator[str]:
        if self.is_hidden(entry):
            yield tr("Hidden while working. It still prints.")
        editor = self._workspace.editor
        if editor and editor.label and entry.uid in editor.label.adaptation.hidden:
            yield tr("Its condition keeps it from printing with these values.")
        if self.is_changed(entry):
            yield tr("Changed since the file was saved.")

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        entry = self.entries[index.row()]
        if role == Role.DisplayRole:
            return self._caption(entry)
        if role == Role.DecorationRole:
            if isinstance(entry, Statement):
                return _command_icon(entry)
            return icon("eye-off-outline") if self.is_hidden(entry) else icon_of(entry)
        if role == Role.AccessibleTextRole:
            return self._tip(entry)
        if role == Role.ForegroundRole and (
            isinstance(entry, Statement) or self.is_generated(entry) or self.is_hidden(entry)
        ):
            return QGuiApplication.palette().placeholderText()
        if role == Role.EditRole and isinstance(entry, Item | Group):
            return entry.name or self._caption(entry)
        return plain_tip(self._tip(entry)) if role == Role.ToolTipRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not index.isValid():
            return Qt.ItemFlag.ItemIsDropEnabled
        entry = self.entries[index.row()]
        if isinstance(entry, Statement) or self.is_generated(entry):
            return _FIXED_FLAGS
        # Rows have no comment of their own to keep a name in.
        return self._object_flags & _DRAGGED_FLAGS if isinstance(entry, BitmapRows) else self._object_flags

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        entry, editor = self.entries[index.row()], self._workspace.editor
        if editor is None or not isinstance(entry, Item | Group):
            return False
        if not entry.name and value == self._caption(entry):
            return False
        return editor.change(tr("Rename"), lambda document: document.edit(entry, name=str(value).strip()))

    def supportedDropActions(self) -> Qt.DropAction:
        return Qt.DropAction.MoveAction
