"""Find and replace in the texts and barcodes of the file in front, or of every open file."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from designer.base.messages import DesignerError, at_line
from designer.base.progress import Progress, Task
from designer.cpcl.document import Document
from designer.cpcl.model.group import Group
from designer.jobs.replacing import Occurrence, Replaced, Search, find, replace, unreplaceable
from designer.ui.app.language import say, tr
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.shell.file_tabs import FileTabs
from designer.ui.shell.tab import Tab
from designer.ui.widgets.find_bar import FindBar, toggle_button
from designer.ui.widgets.layouts import column
from designer.ui.widgets.progress_box import CANCELLED, ProgressBox

_PAUSE_MS = 150
# Of one file. Replace all is not limited to these.
_MOST_MATCHES = 10_000
_NOTICE = "replaced"


class _Match(NamedTuple):
    """An occurrence, after its tab's index, so that matches sort in the order in which they are visited."""

    tab: int
    found: Occurrence

    @property
    def position(self) -> tuple[int, ...]:
        return self.tab, self.found.page, self.found.place, self.found.start


def _matches(documents: dict[int, Document], search: Search, task: Task) -> list[_Match]:
    return [
        _Match(tab, found)
        for tab, document in documents.items()
        for found in islice(find(document, search, task), _MOST_MATCHES)
    ]


class Finder(QWidget):
    """The bar above the open files. A long file is searched away from the window's thread."""

    def __init__(self, workspace: Workspace, files: FileTabs) -> None:
        super().__init__()
        self._workspace, self._files = workspace, files
        self.all_files = toggle_button("file-multiple-outline", tr("In all open files"))
        self.bar = FindBar(tr("Find in text and barcodes"), self.all_files)
        self.setLayout(column(self.bar))
        self.setFocusProxy(self.bar)
        self._matches: list[_Match] = []
        # What `_matches` are of, and the search that is under way.
        self._basis: object = None
        self._task = Task()
        # The position of the match that was shown last.
        self._at: tuple[int, ...] | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._refresh)
        self.bar.search_changed.connect(self._start_over)
        self.bar.stepped.connect(self.step)
        self.bar.replace_one.clicked.connect(lambda: self._refresh(self._replace_one))
        self.bar.replace_all.clicked.connect(self._replace_all)
        self.bar.closed.connect(files.focus_canvas)
        workspace.changed.connect(self._follow)

    def start(self) -> None:
        """With the selected object's text, unless something has been looked for already."""
        editor = self._workspace.editor
        chosen = editor.objects[0] if editor and len(editor.objects) == 1 else None
        words = chosen.recipe_values.get("data") if isinstance(chosen, Group) else chosen and chosen.data
        is_usable = isinstance(words, str) and words.isprintable() and not self.bar.text.text()
        self.bar.start(str(words) if is_usable else "")
        self._follow()

    def _tabs(self) -> dict[int, Tab]:
        tabs = enumerate(self._files.tabs)
        return {at: tab for at, tab in tabs if self.all_files.isChecked() or tab is self._files.current}

    def _follow(self) -> None:
        if self.bar.isVisible():
            self._pause.start()

    def _start_over(self) -> None:
        self._at = None
        self._pause.start()

    def _refresh(self, then: Callable[[], object] | None = None) -> None:
        documents, search = {at: tab.editor.document for at, tab in self._tabs().items()}, self.bar.search
        self._pause.stop()
        self._task.cancel()
        task = self._task = Task()

        def take(matches: list[_Match]) -> None:
            is_current = documents == {at: tab.editor.document for at, tab in self._tabs().items()}
            if not task.is_cancelled and is_current:
                if (documents, search) != self._basis:
                    self._basis, self._matches = (documents, search), matches
                    self._show_count()
                if then:
                    then()

        if (documents, search) == self._basis:
            take(self._matches)
        elif search.text and any(document.is_long for document in documents.values()):
            self._basis = None
            self.bar.status.setText(tr("Searching…"))
            self._workspace.reader.submit(partial(task.run, partial(_matches, documents, search)), take, self._fail)
        else:
            take(_matches(documents, search, task) if search.text else [])

    def _fail(self, error: DesignerError) -> None:
        if error.code != CANCELLED:
            self.bar.status.setText(say(error))

    def _current(self) -> int | None:
        return next((number for number, each in enumerate(self._matches) if each.position == self._at), None)

    def _show_count(self) -> None:
        number, count = self._current(), len(self._matches)
        self.bar.show_count(0 if number is None else number + 1, count, count >= _MOST_MATCHES)

    def step(self, direction: int) -> None:
        self._refresh(partial(self._step, direction))

    def _step(self, direction: int) -> None:
        """From the last match or, after the user has gone elsewhere, from the page in front. It wraps around."""
        editor = self._workspace.editor
        if not self._matches or editor is None:
            return
        page = (self._files.currentIndex(), editor.page)
        at = self._at if self._at and self._at[:2] == page else page
        later = [each for each in self._matches if each.position > at]
        earlier = [each for each in self._matches if each.position < at]
        match = (later or self._matches)[0] if direction > 0 else (earlier or self._matches)[-1]
        self._at, focused = match.position, self.window().focusWidget()
        self._files.setCurrentIndex(match.tab)
        editor = self._files.tabs[match.tab].editor
        editor.select_line(match.found.line)
        editor.select_cells(match.found.cell)
        self._workspace.reveal_requested.emit()
        if focused and self.isAncestorOf(focused):
            focused.setFocus()
        self._show_count()

    def _replace_one(self) -> None:
        """The first press shows a match. Only one that shows is replaced."""
        number, new = self._current(), self.bar.new_text.text()
        match = None if number is None else self._matches[number]
        editor = self._workspace.editor
        if match and editor and match.position[:2] == (self._files.currentIndex(), editor.page):
            try:
                editor.apply(tr("Replace"), lambda now: replace(now, self.bar.search, new, match.found).document)
            except DesignerError as error:
                self._fail(error)
                return
            # Past the new text, which may hold the old.
            self._at = (*match.position[:3], match.found.start + len(new) - 1)
        self.step(1)

    def _replace_all(self) -> None:
        search, new = self.bar.search, self.bar.new_text.text()
        done: dict[Editor, Replaced] = {}
        remarks = []
        with ProgressBox(self, tr("Replace all"), 100) as progress:
            for tab in self._tabs().values():
                tab.canvas.settle()
                try:
                    done[tab.editor] = replace(tab.editor.document, search, new, progress=progress.report)
                    remarks += self._new_problem(tab.editor, done[tab.editor], progress.report)
                    for each in islice(unreplaceable(tab.editor.document, search), 1):
                        remarks.append(tr("{name}: {cause}", name=tab.editor.title, cause=at_line(*each)))
                except DesignerError as error:
                    if error.code == CANCELLED:
                        return
                    remarks.append(tr("{name} was not changed. {cause}", name=tab.editor.title, cause=error.reason))
        changed = [editor for editor, replaced in done.items() if replaced.changes]
        for editor in changed:
            editor.apply(tr("Replace all"), partial(_take, done[editor].document))
        self._at = None
        self._refresh(partial(self._report, sum(each.occurrences for each in done.values()), changed, remarks))

    def _new_problem(self, editor: Editor, replaced: Replaced, progress: Progress) -> list[str]:
        """Only the file in front shows its label and its problems, and Save all is one click away."""
        from designer.jobs.checks import new_findings

        is_unseen = bool(replaced.changes) and editor is not self._workspace.editor
        found = new_findings(editor.document, replaced.document, progress) if is_unseen else []
        causes = [at_line(each.line, each.reason) for each in found[:1]]
        return [tr("{name} has a new problem. {cause}", name=editor.title, cause=cause) for cause in causes]

    def _report(self, count: int, changed: Sequence[Editor], remarks: Sequence[str]) -> None:
        replaced = tr("Replaced: {count:,}.", count=count)
        self.bar.status.setText(" ".join([replaced, *remarks]))
        if (front := self._files.current) and any(editor is not front.editor for editor in changed):
            text = tr("Replaced: {count:,}. Files changed: {files}.", count=count, files=len(changed))
            steps = {editor: editor.document for editor in changed}
            undo = partial(self._undo_in_all, steps)
            front.notices.post(_NOTICE, text, {tr("Undo in all"): undo, tr("Save all"): self._files.save_all})

    def _undo_in_all(self, steps: dict[Editor, Document]) -> None:
        """Each file has its own history. One that has been edited since is left as it is."""
        for editor in (tab.editor for tab in self._files.tabs if tab.editor in steps):
            if editor.document.statements is steps[editor].statements:
                editor.history.undo()
            else:
                self._workspace.announced.emit(tr("{name} has been edited since, and is kept.", name=editor.title))
        self._follow()


def _take(edited: Document, _: Document) -> Document:
    return edited
