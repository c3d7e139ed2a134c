"""Notice when another program changes or removes an open file."""

import os
from collections.abc import Callable

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer

from designer.base.messages import DesignerError
from designer.ui.app.language import say, tr
from designer.ui.editing.saved_file import digest, digest_on_disk, read_again
from designer.ui.editing.workspace import Workspace
from designer.ui.shell.tab import Tab

# Programs write a file in steps; wait for the last.
_SETTLE_MS = 250


def reload(tab: Tab) -> None:
    """Read the file again, as a step that can be undone."""
    path, old = tab.editor.path, tab.editor.document
    if path is None:
        return
    try:
        document = read_again(path, old)
    except DesignerError as error:
        tab.notices.post("disk", say(error))
        return
    tab.canvas.settle()
    tab.editor.change(tr("Reload"), lambda _: document)
    tab.editor.history.setClean()
    tab.saved, tab.editor.on_disk = document, digest(document.to_bytes())


class FileWatcher(QObject):
    """Reloads a file that has no unsaved work, and otherwise posts a notice on its tab."""

    def __init__(self, workspace: Workspace, tabs: Callable[[], list[Tab]]) -> None:
        super().__init__(workspace)
        self._workspace, self._tabs = workspace, tabs
        self._watcher = QFileSystemWatcher(self)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settle.timeout.connect(self.check_disk)
        self._watcher.fileChanged.connect(self._disk_touched)
        self._watcher.directoryChanged.connect(self._disk_touched)

    def follow_tabs(self) -> None:
        # A file that is replaced, as an atomic save does, drops out of the watcher; its folder does not.
        paths = {
            str(each)
            for tab in self._tabs()
            if (path := tab.editor.path)
            for each in (path, path.parent)
            if os.access(each, os.R_OK)
        }
        watched = {*self._watcher.files(), *self._watcher.directories()}
        for change, names in ((self._watcher.removePaths, watched - paths), (self._watcher.addPaths, paths - watched)):
            if names:
                change(list(names))

    def _disk_touched(self) -> None:
        if not self._settle.isActive():
            self._settle.start()

    def check_disk(self) -> None:
        self.follow_tabs()
        for tab in self._tabs():
            path = tab.editor.path
            if path is None or (found := digest_on_disk(path)) in (tab.editor.on_disk, tab.noticed):
                continue
            tab.noticed = found
            self._workspace.disk_changed.emit()
            if found is None:
                tab.editor.history.resetClean()
                tab.notices.post("disk", tr("The file is no longer on disk. Save to write it again."))
            elif tab.editor.modified or tab.editor.in_gesture:
                tab.notices.post(
                    "disk",
                    tr("Another program has changed this file."),
                    {tr("Reload"): lambda tab=tab: reload(tab)},
                )
            else:
                reload(tab)
                self._workspace.announced.emit(tr("Reloaded {name}, which another program changed.", name=path.name))
