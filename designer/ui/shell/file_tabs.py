"""The open files: their tabs, and opening, saving and closing them."""

import os
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path

from PySide6 import QtWidgets
from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QTabBar, QTabWidget

from designer.base.messages import DesignerError
from designer.base.storage import write_file
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_file_note
from designer.cpcl.loading import load
from designer.ui.app.language import say, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import SAMPLES, copy_table, is_sample_template, load_sample
from designer.ui.editing import recovery
from designer.ui.editing.editor import Editor
from designer.ui.editing.saved_file import digest, digest_on_disk
from designer.ui.editing.sessions import SessionWriter
from designer.ui.editing.workspace import Workspace
from designer.ui.shell import file_watching
from designer.ui.shell.file_watching import FileWatcher
from designer.ui.shell.tab import Tab
from designer.ui.widgets.plain import (
    choose_target,
    confirm,
    message_box,
    plain_menu_text,
    plain_tip,
    show_error,
    tool_button,
)

_ENDINGS = (".lbl", ".LBL", ".cpcl", ".prn", ".txt", ".fmt", ".FMT")
_IMPORTED_ENDINGS = (".pdf", ".PDF", ".zpl", ".ZPL", ".png", ".PNG", ".jpg", ".JPG", ".jpeg", ".gif", ".bmp", ".log")
_TELLING_BYTES = 256 * 1024
_WIDEST_TITLE = 220


def _pictures(editor: Editor) -> list[object]:
    return [item.figure for item in editor.label.printed_items if item.kind == "image"] if editor.label else []


def _start_of(path: Path) -> bytes:
    """Enough of a file to tell its format. Loading says what is wrong with one that can't be read."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(_TELLING_BYTES)
    return b""


def _is_importable(data: bytes) -> bool:
    # Nearly every label starts so, and launch need not wait for the importers.
    if data.startswith(b"! 0 "):
        return False
    from designer.importers.sources import source_format

    return source_format(data) is not None


class FileTabs(QTabWidget):
    """One tab for each open file. The one in front is the workspace's."""

    tab_opened = Signal(Tab)
    titles_changed = Signal()
    # A path or bytes that are not CPCL but can be imported, and their name.
    import_requested = Signal(object, str)
    # The user would see the changes to the file in front before deciding whether to save them.
    changes_requested = Signal()

    def __init__(self, workspace: Workspace, preferences: Preferences) -> None:
        super().__init__()
        self._workspace, self._preferences = workspace, preferences
        self.setDocumentMode(True)
        self.setMovable(True)
        self.tabBar().setAccessibleName(tr("Open files"))
        self._watcher = FileWatcher(workspace, lambda: self.tabs)
        self.session = SessionWriter(self, self._session_tabs)
        self.titles_changed.connect(self.session.schedule)
        self.tabBar().tabMoved.connect(self.session.schedule)
        self.currentChanged.connect(self._follow_current)
        workspace.open_requested.connect(self.open_bytes)

    @property
    def tabs(self) -> list[Tab]:
        return [tab for index in range(self.count()) if isinstance(tab := self.widget(index), Tab)]

    @property
    def current(self) -> Tab | None:
        tab = self.currentWidget()
        return tab if isinstance(tab, Tab) else None

    def _session_tabs(self) -> tuple[list[Editor], Editor | None]:
        asked_for = [tab.editor for tab in self.tabs if not tab.replaceable or tab.editor.history.count()]
        return asked_for, self._workspace.editor

    def focus_canvas(self) -> None:
        if self.current:
            self.current.setFocus()

    def show_next(self) -> None:
        self.setCurrentIndex((self.currentIndex() + 1) % self.count())

    def show_previous(self) -> None:
        self.setCurrentIndex((self.currentIndex() - 1) % self.count())

    def _follow_current(self) -> None:
        for tab in self.tabs:
            tab.canvas.settle()
        self._workspace.set_editor(self.current.editor if self.current else None)
        self.titles_changed.emit()

    def _retitle(self) -> None:
        for index, tab in enumerate(self.tabs):
            title = self.fontMetrics().elidedText(tab.editor.title, Qt.TextElideMode.ElideMiddle, _WIDEST_TITLE)
            self.setTabText(index, plain_menu_text(title) + " •" * tab.editor.modified)
            self.setTabToolTip(index, plain_tip(str(tab.editor.path or "")))
        self.titles_changed.emit()

    def add(self, document: Document, title: str, path: Path | None = None, recovery_file: Path | None = None) -> Tab:
        tab = Tab(Editor(document, title, path), self._preferences)
        recovery.RecoveryWriter(tab.editor, recovery_file).failed.connect(self._workspace.announced)
        tab.editor.file_changed.connect(self._retitle)
        self.tab_opened.emit(tab)
        self.setCurrentIndex(self.addTab(tab, ""))
        close = tool_button("close", tr("Close"), lambda: self.close_tab(tab))
        close.setIconSize(QSize(14, 14))
        close.setFixedSize(18, 18)
        self.tabBar().setTabButton(self.currentIndex(), QTabBar.ButtonPosition.RightSide, close)
        self._retitle()
        self._watcher.follow_tabs()
        tab.setFocus()
        return tab

    def add_untitled(self, document: Document) -> Tab:
        taken = {tab.editor.title for tab in self.tabs}
        titles = (tr("Untitled") if number == 1 else f"{tr('Untitled')} {number}" for number in count(1))
        return self.add(document, next(title for title in titles if title not in taken))

    def open_sample(self, name: str) -> Tab:
        return self.add(load_sample(name), tr(SAMPLES[name]))

    def open_bytes(self, data: bytes, title: str) -> None:
        if _is_importable(data):
            self.import_requested.emit(data, title)
            return
        document = load(data)
        if document.refusal:
            show_error(self, f"{title}\n\n{say(document.refusal.reason)}")
        else:
            self.add(document, title)

    def open(self, path: str | Path, profile: str | None = None, encoding: str | None = None) -> Tab | None:
        path = Path(os.path.abspath(path))
        for tab in self.tabs:
            if tab.editor.path and os.path.realpath(tab.editor.path) == os.path.realpath(path):
                self.setCurrentWidget(tab)
                tab.setFocus()
                return tab
        if _is_importable(_start_of(path)):
            self.import_requested.emit(path, path.name)
            return None
        try:
            document = load(path, profile, encoding)
            document.require_readable()
        except DesignerError as error:
            show_error(self, f"{path.name}\n\n{say(error)}")
            return None
        untouched = [
            tab
            for tab in self.tabs
            if self.count() == 1 and tab.replaceable and not tab.editor.path and not tab.editor.history.count()
        ]
        tab = self.add(document, path.name, path)
        tab.editor.on_disk = digest(document.to_bytes())
        for each in untouched:
            self._remove(each)
        self._preferences.remember_file(str(path))
        return tab

    def choose_and_open(self) -> None:
        endings = {tr("Labels"): (*_ENDINGS, *_IMPORTED_ENDINGS), tr("CPCL files"): _ENDINGS, tr("All files"): ("",)}
        kinds = ";;".join(f"{name} (*{' *'.join(each)})" for name, each in endings.items())
        for path in QtWidgets.QFileDialog.getOpenFileNames(self, tr("Open"), str(self.folder()), kinds)[0]:
            self.open(path)

    def folder(self) -> Path:
        path = self.current.editor.path if self.current else None
        recent = self._preferences.recent_files
        return path.parent if path else Path(recent[0]).parent if recent else Path.cwd()

    def save_all(self) -> None:
        """A file that can't be saved, or that the user gives no name, stops no other."""
        front, outcomes = self.current, []
        for tab in self.tabs:
            tab.canvas.settle()
            if tab.editor.modified:
                if tab.editor.path is None:
                    # So that the user sees which file is being named.
                    self.setCurrentWidget(tab)
                outcomes.append(self.save(tab))
        if front:
            self.setCurrentWidget(front)
        saved, unsaved = outcomes.count(True), outcomes.count(False)
        told = tr("Files saved: {count}.", count=saved) if outcomes else tr("There is nothing to save.")
        self._workspace.announced.emit(f"{told} {tr('Not saved: {count}.', count=unsaved)}" if unsaved else told)

    def save(self, tab: Tab) -> bool:
        path = tab.editor.path
        if path is None:
            return self._save_back(tab, tab.editor.save_back) if tab.editor.save_back else self.save_as(tab)
        changed = digest_on_disk(path) not in (None, tab.editor.on_disk)
        question = tr("Another program has changed {name}. Overwrite its changes?", name=path.name)
        return (not changed or confirm(self, question, tr("Overwrite"))) and self.write(tab, path)

    def _save_back(self, tab: Tab, store: Callable[[Document], bool]) -> bool:
        """A file that was opened from a printer goes back there."""
        tab.canvas.settle()
        if is_stored := store(tab.editor.document):
            tab.saved = tab.editor.document
            tab.editor.history.setClean()
            self._workspace.disk_changed.emit()
        return is_stored

    def save_as(self, tab: Tab) -> bool:
        suggested = tab.editor.path or self.folder() / f"{Path(tab.editor.title).stem}.lbl"
        # The Open dialog would hide a new file with any other ending.
        ending = suggested.suffix if suggested.suffix in _ENDINGS else ".lbl"
        kinds = tr("CPCL files") + " (*.lbl);;" + tr("All files") + " (*)"
        path = choose_target(self, tr("Save as"), suggested, kinds, ending)
        return path is not None and self.write(tab, path)

    def write(self, tab: Tab, path: Path) -> bool:
        tab.canvas.settle()
        editor = tab.editor
        try:
            if is_sample_template(editor.document):
                editor.copied_tables |= copy_table(editor.document, path)
            document = editor.in_folder(editor.document, path.parent)
            data = document.to_bytes()
            write_file(path, data)
        except DesignerError as error:
            show_error(self, say(error))
            return False
        if document is not editor.document:
            pictures = _pictures(editor)
            editor.show(document)
            if _pictures(editor) != pictures:
                told = tr("The label takes a picture from its folder, and this folder's is different or missing.")
                tab.notices.post("pictures", told, {})
        editor.on_disk, editor.path, editor.title = digest(data), path, path.name
        tab.saved = editor.document
        editor.history.setClean()
        editor.file_changed.emit()
        self._workspace.disk_changed.emit()
        tab.notices.dismiss("disk")
        self._preferences.remember_file(str(path))
        self._workspace.announced.emit(tr("Saved {name}.", name=path.name))
        self._watcher.follow_tabs()
        _warn_of_other_guess(tab, data)
        return True

    def reload(self, tab: Tab) -> None:
        file_watching.reload(tab)

    def may_close(self, tab: Tab) -> bool:
        tab.canvas.settle()
        if not tab.editor.modified:
            return True
        self.setCurrentWidget(tab)
        box = message_box(
            self, QtWidgets.QMessageBox.Icon.Question, tr("Save the changes to {name}?", name=tab.editor.title)
        )
        buttons = box.StandardButton
        box.setStandardButtons(buttons.Save | buttons.Discard | buttons.Cancel)
        review = box.addButton(tr("Show the changes"), QtWidgets.QMessageBox.ButtonRole.ActionRole)
        box.setDefaultButton(buttons.Save)
        answer = box.exec()
        box.deleteLater()
        if box.clickedButton() is review:
            self.changes_requested.emit()
            return False
        return answer == buttons.Discard or (answer == buttons.Save and self.save(tab))

    def close_tab(self, tab: Tab) -> None:
        if self.may_close(tab):
            self._remove(tab)
            # Qt would hand the keyboard to a property's field, where the next key edits the label.
            self.focus_canvas()

    def close_all(self) -> bool:
        """Close every tab, or none."""
        if not all(self.may_close(tab) for tab in self.tabs):
            return False
        for tab in self.tabs:
            self._remove(tab)
        self.session.flush()
        return True

    def _remove(self, tab: Tab) -> None:
        self.removeTab(self.indexOf(tab))
        tab.editor.release()
        for recovery_writer in tab.editor.findChildren(recovery.RecoveryWriter):
            recovery_writer.discard()
        tab.deleteLater()
        self.session.schedule()
        self._watcher.follow_tabs()


def _warn_of_other_guess(tab: Tab, data: bytes) -> None:
    """Nothing is stored in a file unasked, so say when it would open under another printer or encoding."""
    document = tab.editor.document
    if document.is_long or len(document.statements) > 5000 or (again := load(data)).refusal:
        return

    def looks(read: Document) -> list[object]:
        return [(label.width, [(item.bounds, item.data) for item in label.items]) for label in read.labels]

    stored = {"profile": document.profile.id} if again.profile.id != document.profile.id else {}
    if again.encoding != document.encoding and not document.setup.follows_declarations:
        stored["encoding"] = document.encoding
    if stored and looks(again.with_setup(folder=document.setup.folder)) != looks(document):
        text = tr("Opened again, this file would be taken for another printer or encoding.")
        store = tr("Store them in the file")
        tab.notices.post(
            "guess", text, {store: lambda: tab.editor.change(store, lambda now: set_file_note(now, **stored))}
        )
