"""After a crash, open the files again."""

import os
from contextlib import suppress

from designer.base.messages import DesignerError
from designer.cpcl.loading import load
from designer.ui.app.language import tr
from designer.ui.editing import recovery
from designer.ui.editing.sessions import OpenFile, left_open
from designer.ui.shell.file_tabs import FileTabs
from designer.ui.shell.tab import Tab


def restore_abandoned(files: FileTabs) -> None:
    """Open again what a program that crashed had open, in its order, with any unsaved work."""
    unsaved, front = {each.file.name: each for each in recovery.abandoned()}, None
    for file in list(left_open()):
        tab = _recover(files, unsaved.pop(file.recovery)) if file.recovery in unsaved else _reopen(files, file)
        front = tab if file.is_in_front and tab else front
    for each in unsaved.values():
        _recover(files, each)
    if front in files.tabs:
        files.setCurrentWidget(front)


def _reopen(files: FileTabs, file: OpenFile) -> Tab | None:
    """A file that has gone since is not worth an error at the start."""
    if file.path:
        return files.open(file.path, file.profile, file.encoding) if os.path.isfile(file.path) else None
    with suppress(DesignerError):
        document = load(file.data, file.profile, file.encoding)
        return files.add(document, file.title) if file.data and not document.refusal else None
    return None


def _recover(files: FileTabs, work: recovery.Recovered) -> Tab:
    tab = files.add(work.document, work.title, work.path, work.file)
    tab.editor.on_disk = work.on_disk
    tab.editor.history.resetClean()
    is_on_disk = work.path and work.path.is_file()
    choices = {tr("Go back to the saved file"): lambda: files.reload(tab)} if is_on_disk else {}
    tab.notices.post("disk", tr("This is unsaved work, recovered after the program stopped."), choices)
    return tab
