"""The open merges. Each file has its own, which shows while that file is in front."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.data.binding import BINDINGS, Binding
from designer.ui.panels.data.tables import TableOpener

if TYPE_CHECKING:
    from designer.ui.panels.data.merge_panel import MergePanel
    from designer.ui.panels.device.panel import DevicePanel


class Merges(QObject):
    """A merge keeps its choices while another file is in front, and when its table is read again."""

    # The panel to put beside the canvas, or None.
    front_changed = Signal(object)
    row_requested = Signal(int)
    # The canvas may need other lines, or a merge may now follow its table.
    changed = Signal()

    def __init__(
        self, workspace: Workspace, tables: TableOpener, device: Callable[[], "DevicePanel"], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self._workspace, self._tables, self._device = workspace, tables, device
        self._panels: dict[Editor, MergePanel] = {}
        self.front: MergePanel | None = None

    def open(self, editor: Editor, binding: Binding, earlier: "MergePanel | None" = None) -> "MergePanel":
        from designer.ui.panels.data.merge_panel import MergePanel

        self._panels[editor] = panel = MergePanel(editor, binding, self._device(), earlier)
        panel.row_requested.connect(self.row_requested)
        panel.labels_changed.connect(self.changed)
        panel.copies_chosen.connect(partial(self._tables.update_link, editor))
        panel.reading_requested.connect(partial(self._tables.read_if_changed, editor))
        panel.ended.connect(partial(self._tell_of_end, panel))
        panel.closed.connect(partial(self._drop, panel))
        editor.destroyed.connect(panel.close_when_done)
        self.show_front()
        return panel

    def show_front(self) -> None:
        editor = self._workspace.editor
        if (front := self._panels.get(editor) if editor else None) is not self.front:
            self.front = front
            self.front_changed.emit(front)

    def follow(self) -> None:
        """Bring the merge in front up to date with its label and its table."""
        if (panel := self.front) is None or panel.is_running:
            return
        binding = BINDINGS.get(panel.editor)
        if binding and binding.table is panel.table:
            panel.follow()
            return
        if binding and (binding.source.path, binding.table.sheet) == (panel.table_path, panel.table.sheet):
            self.open(panel.editor, binding, panel)
        panel.abandon()

    def shutdown(self) -> None:
        for panel in list(self._panels.values()):
            panel.abandon()

    def _tell_of_end(self, panel: "MergePanel") -> None:
        if panel is not self.front:
            told = tr("{title}: {outcome}", title=panel.editor.title, outcome=panel.outcome.text())
            self._workspace.announced.emit(told)
        self.changed.emit()

    def _drop(self, panel: "MergePanel") -> None:
        if self._panels.get(panel.editor) is panel:
            del self._panels[panel.editor]
        self.show_front()
        panel.deleteLater()
        self.changed.emit()
