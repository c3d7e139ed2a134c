"""What the panels share: the file in front, and what is known about the chosen printer."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from designer.ui.app.worker import Worker
from designer.ui.editing.editor import Editor
from designer.ui.editing.long_files import Count, LabelCounter

if TYPE_CHECKING:
    from designer.cpcl.edits.styles import ObjectStyle


class Workspace(QObject):
    """Relays the front editor's signals, so that a panel connects once, whichever tab is in front."""

    editor_changed = Signal()
    # Both also follow `editor_changed`.
    changed = Signal()
    selection_changed = Signal()
    printer_changed = Signal()
    # An open file was saved, or another program changed it.
    disk_changed = Signal()
    labels_counted = Signal()
    # The user has given the file in front another model, in place of this Profile.
    model_replaced = Signal(object)
    open_requested = Signal(bytes, str)
    # A sentence for the status bar.
    announced = Signal(str)
    # One that was announced and is no longer true.
    withdrawn = Signal(str)
    # Show a line, from 1, in the code pane.
    line_requested = Signal(int)
    # Scroll the canvas to the selection.
    reveal_requested = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.editor: Editor | None = None
        # For going through the labels of a long file.
        self.reader = Worker(self)
        self._counter = LabelCounter(self.reader)
        self._counter.counted.connect(self.labels_counted)
        self.editor_changed.connect(self._counter.stop)
        # Asked before the front file is printed as it is shown, since its row may be out of date.
        self.confirm_shown: Callable[[], bool] = lambda: True
        # What Copy style has taken, which serves every open file.
        self.copied_style: ObjectStyle | None = None
        # Bytes a second on the chosen link, and the names of the printer's files, where they are known.
        self.link_speed: float | None = None
        self.printer_files: set[str] | None = None

    @property
    def label_count(self) -> Count:
        """`labels_counted` follows for as long as a long file's count is not final."""
        return self._counter.count(self.editor.shown) if self.editor else Count(0, is_final=True)

    def set_editor(self, editor: Editor | None) -> None:
        if editor is self.editor:
            return
        if self.editor is not None:
            self.editor.cancel()
            self.editor.changed.disconnect(self.changed)
            self.editor.selection_changed.disconnect(self.selection_changed)
            self.editor.refused.disconnect(self.announced)
        self.editor = editor
        if editor is not None:
            editor.changed.connect(self.changed)
            editor.selection_changed.connect(self.selection_changed)
            editor.refused.connect(self.announced)
        self.editor_changed.emit()
        self.changed.emit()
        self.selection_changed.emit()

    def open_bytes(self, data: bytes, title: str) -> None:
        """Open bytes that have no file, such as a job that was caught, in a new tab."""
        self.open_requested.emit(data, title)
