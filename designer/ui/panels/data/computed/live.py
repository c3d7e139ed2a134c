"""Keep the dates and the next numbers on the canvas up with the clock, and with other programs' jobs."""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer

from designer.cpcl.computed.counters import next_numbers
from designer.ui.editing.workspace import Workspace

_PAUSE_MS = 1000


class LiveValues(QObject):
    """It looks only while the file in front has computed values, and redraws only when one has changed."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._timer = QTimer(self, interval=_PAUSE_MS)
        self._timer.timeout.connect(self.refresh)
        workspace.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        editor = self._workspace.editor
        if not (editor and editor.document.setup.computed):
            self._timer.stop()
        elif not self._timer.isActive():
            self._timer.start()

    def refresh(self) -> None:
        editor = self._workspace.editor
        if editor is None or editor.in_gesture:
            return
        shown = editor.shown.setup
        counters = next_numbers(shown.computed)
        if dict(replace(shown, counters=counters).filled) != dict(shown.filled):
            editor.show(editor.document.with_setup(counters=counters))
