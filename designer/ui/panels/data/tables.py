"""Opens the table of the file in front, and keeps what the label remembers of it up to date."""

from collections.abc import Callable
from functools import partial
from pathlib import PurePath
from weakref import WeakKeyDictionary

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from designer.cpcl.document import Document
from designer.jobs.run.table_plan import wanted_headings
from designer.jobs.table_link import TableLink, read_link, set_link
from designer.jobs.tables.reading import Source, judge_sheet_choice, read_table
from designer.jobs.tables.table import Table
from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.data.binding import BINDINGS, Binding, stamp_of, template_of
from designer.ui.widgets.background import Background
from designer.ui.widgets.plain import confirm

Then = Callable[[], object]

_PATTERNS = "*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.htm *.html *.xml *.db *.sqlite *.sqlite3 *.db3"


def may_open(link: TableLink, document: Document, parent: QWidget | None) -> bool:
    """Asks about a remembered table that is outside the label's folder."""
    question = tr("The label's table is outside its folder. Open it?")
    return link.is_inside(document.setup.folder) or confirm(parent, question, tr("Open"), link.source.path)


class TableOpener(QObject):
    """Reads tables in the background. Each file has its own, in `BINDINGS`."""

    # The table of a file, or what the label remembers of it.
    changed = Signal()
    failed = Signal(object)
    announced = Signal(str)

    def __init__(self, loading: Background, parent: QWidget) -> None:
        super().__init__(parent)
        self._loading, self._parent = loading, parent
        # The remembered table that was last opened unasked for each file, so that a failure is not repeated.
        self._tried: WeakKeyDictionary[Editor, Source] = WeakKeyDictionary()

    def choose(self, editor: Editor, then: Then = bool) -> None:
        binding = BINDINGS.get(editor)
        start = binding.source.path if binding else str(editor.path.parent) if editor.path else ""
        kinds = f"{tr('Tables')} ({_PATTERNS});;{tr('All files')} (*)"
        if path := QFileDialog.getOpenFileName(self._parent, tr("Open table…").rstrip("…"), start, kinds)[0]:
            self.open(editor, Source(path), then)

    def open(self, editor: Editor, source: Source, then: Then = bool) -> None:
        """A table that the user has chosen. The label remembers it, unless that was switched off for the one before."""
        binding, link = BINDINGS.get(editor), read_link(editor.document)
        known = binding.link if binding else link or TableLink(source)
        self._read(editor, known._replace(source=source), then, remembers=binding is None or link is not None)

    def open_remembered(self, editor: Editor, then: Then = bool) -> bool:
        """Asks first about a table outside the label's folder. Gives whether one is being read."""
        link = read_link(editor.document)
        if link is None or not may_open(link, editor.document, self._parent):
            return False
        self._read(editor, link, then, remembers=False)
        return True

    def open_unasked(self, editor: Editor) -> None:
        """The remembered table, once, if it is beside the label."""
        link = None if editor in BINDINGS or self._loading.task else read_link(editor.document)
        if link and self._tried.get(editor) != link.source and link.is_inside(editor.document.setup.folder):
            self._tried[editor] = link.source
            self.open_remembered(editor)

    def follow_link(self, editor: Editor) -> None:
        """Undo, Revert, the code pane and saving a sample can all change what the label remembers."""
        binding, link = BINDINGS.get(editor), read_link(editor.document)
        if binding is None or link == binding.link_in_label:
            return
        binding.link_in_label = link
        if link is None:
            binding.adopt(binding.choices_before_link or TableLink(binding.source))
        elif binding.is_read_from(link.source):
            binding.adopt(link)
        elif editor.copied_tables.get(binding.source.path) == link.source.path:
            binding.source, binding.stamp = link.source, stamp_of(link.source.path)
        else:
            self._forget(editor)
            self._tried.pop(editor, None)
            self.open_unasked(editor)

    def follow_variables(self, editor: Editor) -> None:
        """Whether another sheet would fit too depends on the variables that the label has now."""
        if (binding := BINDINGS.get(editor)) and len(binding.table.headers) > 1:
            judge_sheet_choice(binding.table, wanted_headings(template_of(editor), binding.link))

    def read_if_changed(self, editor: Editor, then: Then = bool) -> bool:
        """Gives whether the table has changed on disk, and is being read again."""
        binding = BINDINGS.get(editor)
        if not (binding and binding.is_stale) or self._loading.task:
            return False
        self.announced.emit(
            tr("{name} has changed on disk, and is read again.", name=PurePath(binding.source.path).name)
        )
        self._read(editor, binding.link._replace(source=binding.source), then, remembers=False)
        return True

    def close(self, editor: Editor) -> None:
        """The label still remembers the table."""
        if link := read_link(editor.document):
            self._tried[editor] = link.source
        self._forget(editor)
        self.changed.emit()

    def _forget(self, editor: Editor) -> None:
        if BINDINGS.pop(editor, None):
            editor.show_values({})

    def remember(self, editor: Editor, is_on: bool = True, title: str = "") -> None:
        binding, before = BINDINGS.get(editor), read_link(editor.document)
        edit = partial(set_link, link=binding.link if binding and is_on else None, folder=editor.document.setup.folder)
        editor.change(title or tr("Remember this table in the label"), edit)
        if binding:
            binding.link_in_label = read_link(editor.document)
            if before is None or not is_on:
                binding.choices_before_link = binding.link
        self.changed.emit()

    def update_link(self, editor: Editor) -> None:
        """After a choice of columns."""
        if read_link(editor.document):
            self.remember(editor, title=tr("Choose a column"))
        else:
            self.changed.emit()

    def _read(self, editor: Editor, link: TableLink, then: Then, remembers: bool) -> None:
        wanted = wanted_headings(template_of(editor), link)

        def bind(table: Table) -> None:
            binding = BINDINGS.setdefault(editor, Binding(link.source, table))
            binding.row = min(binding.row, len(table)) if link.source.path == binding.source.path else 1
            binding.source, binding.table, binding.stamp = link.source, table, stamp
            binding.adopt(link)
            binding.link_in_label = link_before
            if remembers and read_link(editor.document) != binding.link:
                self.remember(editor)
                self.announced.emit(tr("The label will remember this table once it is saved."))
            self.changed.emit()
            then()

        stamp, link_before = stamp_of(link.source.path), read_link(editor.document)
        self._loading.run(lambda task: read_table(link.source, wanted, partial(task, 0)), bind, self.failed.emit)
