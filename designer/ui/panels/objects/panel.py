"""The object list: the label's objects in print order, and on request its other commands."""

from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, Qt, Signal, Slot
from PySide6.QtWidgets import QAbstractItemView, QStackedWidget, QWidget

from designer.cpcl.document import Document
from designer.cpcl.edits import structure
from designer.cpcl.model.group import Group
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.statement import Statement
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.objects.model import ObjectModel
from designer.ui.panels.objects.view import Gap, ObjectView
from designer.ui.widgets.layouts import column
from designer.ui.widgets.plain import empty_state

Flag = QItemSelectionModel.SelectionFlag


def _line_of(statement: Statement, document: Document, label: Label) -> int:
    # Imported here, so that a launch does not wait for the diagnostics.
    from designer.cpcl.interpret.diagnostics import numbered

    lines = numbered(document.statements[label.start : label.stop], label.line)
    return next((line for line, each in lines if each.uid == statement.uid), label.line)


class ObjectsPanel(QWidget):
    """Keeps the list's selection and the editor's the same, and reorders what is dragged in it."""

    menu_requested = Signal(QPoint)
    # An object was clicked; the arrow keys should now move it.
    picked = Signal()

    def __init__(self, workspace: Workspace, preferences: Preferences) -> None:
        super().__init__()
        self._workspace, self._preferences, self._syncing = workspace, preferences, False
        self._model = ObjectModel(workspace, preferences)
        self.list = ObjectView(self._model)
        self._view_angle = 0
        self._lay_out()
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.customContextMenuRequested.connect(lambda at: self.menu_requested.emit(self.list.mapToGlobal(at)))
        self.list.selectionModel().selectionChanged.connect(self._select)
        self.list.clicked.connect(self._clicked)
        self.list.toggled.connect(self._toggle)
        self.list.dropped.connect(self._reorder)
        preferences.changed.connect(self._follow_preferences)
        workspace.changed.connect(self._follow)
        workspace.editor_changed.connect(self._watch_aids)
        self._watch_aids()
        workspace.selection_changed.connect(self._reveal_selection)
        self._follow()

    def _lay_out(self) -> None:
        self._empty, self._pages = empty_state(""), QStackedWidget()
        self._pages.addWidget(self.list)
        self._pages.addWidget(self._empty)
        self.setLayout(column(self._pages))
        self.setFocusProxy(self.list)

    def _watch_aids(self) -> None:
        if editor := self._workspace.editor:
            for signal in (editor.aids.changed, editor.aids.marks_changed):
                signal.connect(self._repaint, Qt.ConnectionType.UniqueConnection)

    @Slot()
    def _repaint(self) -> None:
        self.list.viewport().update()

    def _clicked(self) -> None:
        if self.list.state() != QAbstractItemView.State.EditingState:
            self.picked.emit()

    def _toggle(self, group: Group) -> None:
        self._model.toggle(group)
        self._follow_preferences()

    def _follow_preferences(self) -> None:
        self._follow()
        self._repaint()

    def _follow(self) -> None:
        editor = self._workspace.editor
        label = editor.label if editor else None
        self.list.has_branches = bool(label and label.groups)
        self._syncing = True
        rearranged = self._model.follow()
        self._syncing = False
        self._pages.setCurrentWidget(self.list if self._model.entries else self._empty)
        if not self._model.entries:
            advice = tr("Nothing here yet. Pick a tool on the left, then click or drag on the label.")
            self._empty.setText(advice if label else "")
        if rearranged:
            self._show_selection()
        if editor and editor.view.angle != self._view_angle:
            # Turning the view makes a horizontal line a vertical one.
            self._view_angle = editor.view.angle
            self.list.viewport().update()

    def _reveal_selection(self) -> None:
        editor = self._workspace.editor
        if self._syncing or editor is None:
            return
        for group in editor.around:
            if not self._model.is_open(group):
                self._toggle(group)
        self._show_selection()

    def _show_selection(self) -> None:
        editor, selection = self._workspace.editor, QItemSelection()
        if self._syncing or editor is None:
            return
        rows = [row for row, entry in enumerate(self._model.entries) if entry.uid in editor.selected]
        # Rows that follow each other are equally far from their places in `rows`.
        for _, run in groupby(enumerate(rows), key=lambda pair: pair[1] - pair[0]):
            together = [row for _, row in run]
            selection.select(self._model.index(together[0]), self._model.index(together[-1]))
        self._syncing = True
        self.list.selectionModel().select(selection, Flag.ClearAndSelect)
        if len(rows) == 1:
            self.list.selectionModel().setCurrentIndex(self._model.index(rows[0]), Flag.NoUpdate)
        self._syncing = False

    def _select(self) -> None:
        editor = self._workspace.editor
        if self._syncing or editor is None:
            return
        entries = [self._model.entries[index.row()] for index in self.list.selectedIndexes()]
        self._syncing = True
        editor.select(entry for entry in entries if not isinstance(entry, Statement))
        self._syncing = False
        match entries:
            case [Statement() as statement] if editor.label:
                line = _line_of(statement, editor.document, editor.label)
                self._workspace.line_requested.emit(line)
            case [_, *_]:
                self._workspace.reveal_requested.emit()

    def _reorder(self, gap: Gap) -> None:
        from designer.cpcl.edits import receipts

        editor = self._workspace.editor
        if editor is None or editor.label is None or not editor.objects:
            return
        before, objects = gap.before, editor.objects
        if before is not None and before.uid in editor.selected:
            peers = gap.inside.children if gap.inside else editor.label.objects
            before = next((each for each in peers if each.line > before.line and each.uid not in editor.selected), None)
        if editor.label.kind == "receipt" and not isinstance(before, Group):
            editor.change(tr("Reorder"), lambda document: receipts.place(document, editor.selection, before))
        else:
            editor.change(tr("Reorder"), lambda document: structure.place(document, objects, before, gap.inside))
