"""The files on the printer."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QInputDialog, QSplitter, QTreeWidgetItem

from designer.base.messages import DesignerError, Message
from designer.device import sending, uploads
from designer.device.files import CUT_SHORT, Files, stored_note
from designer.device.printer import Printer
from designer.device.replies import Listing, StoredFile, printable
from designer.device.traffic import hex_dump
from designer.jobs.file_names import suggested_name
from designer.printers.fonts import truetype
from designer.ui.app.language import say, tr
from designer.ui.panels.device.activity import Page, save_as
from designer.ui.panels.device.sender import Sender
from designer.ui.panels.device.session import PrinterSession
from designer.ui.widgets import plain
from designer.ui.widgets.layouts import button, column, named, row, size_text, table, text_view

_SHOWN_BYTES = 64 * 1024

# Runs on the worker, and may return what to tell the user.
Work = Callable[[Files], Message | None]


class FilesPage(Page):
    """The list of files, what can be done with each, and a view of one."""

    def __init__(self, session: PrinterSession, sender: Sender) -> None:
        super().__init__(session)
        self._jobs = sender
        self._files: list[StoredFile] = []
        self.list = table(tr("Name"), tr("Size"))
        self.content = named(text_view(""), tr("File"))
        self.summary = plain.plain_label(muted=True, wrap=True)
        self.refresh = button(tr("Refresh"), "refresh", self.load)
        self.upload = button(tr("Upload…"), "upload", self._upload)
        self.store = button(tr("Store label as format…"), "label-outline", self._store)
        self.view = button(tr("View"), "eye-outline", lambda: self._fetch(self._view))
        self.open = button(tr("Open in the designer"), "file-edit-outline", lambda: self._fetch(self._open))
        self.download = button(tr("Download…"), "download", lambda: self._fetch(self._save))
        self.run = button(tr("Run"), "play-outline", self._run)
        self.rename = button(tr("Rename…"), "rename-box", self._rename)
        self.delete = button(tr("Delete"), "delete-outline", self._delete)
        self._for_one = (self.view, self.open, self.download, self.run, self.rename, self.delete)
        panes = QSplitter(childrenCollapsible=False)
        panes.addWidget(self.list)
        panes.addWidget(self.content)
        panes.setSizes([280, 440])
        top = row(self.upload, self.store, self.refresh, self.summary, grows=self.summary)
        self.summary.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setLayout(column(top, panes, row(*self._for_one, None), grows=panes, margin=8))
        self.list.currentItemChanged.connect(self.enable)
        self.list.itemDoubleClicked.connect(self.view.click)

    def reset(self) -> None:
        self._files = []
        self.list.clear()
        self.content.clear()
        self.summary.clear()

    def enable(self) -> None:
        for each in self._for_one:
            each.setEnabled(self.can_ask and self._chosen() is not None)
        self.refresh.setEnabled(self.can_ask)
        self.upload.setEnabled(not self.session.busy)
        self.store.setEnabled(not self.session.busy)

    def load(self) -> None:
        self.session.run(lambda printer: Files(printer).listing(), self._show)

    def _show(self, listing: Listing) -> None:
        self.reset()
        self._files = listing.files
        for each in listing.files:
            item = QTreeWidgetItem(self.list, [each.name, size_text(each.size)])
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.list.setCurrentIndex(self.list.model().index(0, 0))
        self.content.setPlaceholderText(
            tr("Choose a file and press View to read it here.")
            if listing.files
            else tr("The printer holds no files. Upload one, or store the label as a format.")
        )
        if listing.free is not None:
            self.summary.setText(tr("{size} free", size=size_text(listing.free)))
        if not listing.understood:
            self.content.setPlainText(printable(listing.raw[:_SHOWN_BYTES]))
            self.session.reported.emit(
                "warning", tr("The printer's list is in an unknown form, and is shown as it came.")
            )
        elif not listing.whole:
            self.session.reported.emit("warning", say(CUT_SHORT))
        self.session.note_files(listing)
        self.enable()

    def _chosen(self) -> StoredFile | None:
        at = self.list.currentIndex().row()
        return self._files[at] if 0 <= at < len(self._files) else None

    def _change(self, work: Work) -> None:
        """Do something, and then show the files as they now are."""

        def perform(printer: Printer) -> tuple[Message | None, Listing | None]:
            files = Files(printer)
            return work(files), files.known_listing()

        def done(outcome: tuple[Message | None, Listing | None]) -> None:
            self.session.succeed(say(outcome[0]) if outcome[0] else tr("Sent."))
            if outcome[1]:
                self._show(outcome[1])

        self.session.run(perform, done)

    def _fetch(self, then: Callable[[str, bytes], object]) -> None:
        def done(name: str, content: bytes, shortfall: Message | None) -> None:
            if not shortfall or plain.confirm(self, say(shortfall), tr("Use what arrived")):
                then(name, content)

        if chosen := self._chosen():
            self.session.run(lambda printer: Files(printer).fetch(*chosen), lambda got: done(chosen.name, *got))

    def _view(self, name: str, data: bytes) -> None:
        start = data[:_SHOWN_BYTES]
        text = printable(start.decode(self.session.profile.encoding, "replace"), keep="\n\t")
        self.content.setPlainText((text if uploads.is_text(start) else hex_dump(start)) + "\n…" * (start != data))

    def _open(self, name: str, data: bytes) -> None:
        self.session.workspace.open_bytes(data, uploads.local_name(name))

    def _save(self, name: str, data: bytes) -> None:
        save_as(self, self.session, uploads.local_name(name), data)

    def _ask_name(self, suggestion: str) -> str:
        name, given = QInputDialog.getText(self, tr("Files"), tr("Name on the printer"), text=suggestion)
        return name.strip().upper() if given else ""

    def _unless_taken(self, name: str, work: Work) -> None:
        self._jobs.unless_taken(name, lambda: self._change(work))

    def _put(self, suggestion: str, content: Callable[[], bytes]) -> None:
        name, session = self._ask_name(suggestion), self.session
        can_binary = session.protocol.binary_files

        def upload(files: Files) -> Message:
            data = content()
            session.total = len(data)
            binary = can_binary and uploads.early_terminator(data) is not None
            outcome = stored_note(name, files.upload(name, data, binary=binary, progress=session.note_progress))
            # The preview and the font picker then know a TrueType font. Any other name is refused here.
            with suppress(DesignerError):
                truetype.keep_font(name, data)
            return outcome

        self._unless_taken(name, upload)

    def _upload(self) -> None:
        if path := QFileDialog.getOpenFileName(self, tr("Upload…"))[0]:
            self._put(suggested_name(Path(path).name), lambda: uploads.file_bytes(path))

    def _store(self) -> None:
        editor = self.session.workspace.editor
        document = editor and sending.for_printer(editor.document, self.session.target)
        if editor and document and editor.label:
            label = document.labels[editor.page]
            self._put(suggested_name(editor.title, "FMT"), lambda: sending.format_content(document, label))
        else:
            self.session.reported.emit("info", tr("Open a label first."))

    def _act(self, question: str, action: str, more: str, work: Work) -> None:
        if plain.confirm(self, question, action, more):
            self._change(work)

    def _run(self) -> None:
        if chosen := self._chosen():
            more = tr("The printer carries out whatever commands the file holds.")
            self._act(tr("Run {name}?", name=chosen.name), tr("Run"), more, lambda files: files.run(chosen.name))

    def _delete(self) -> None:
        if chosen := self._chosen():
            question = tr("Delete {name} from the printer?", name=chosen.name)
            self._act(question, tr("Delete"), "", lambda files: files.delete(chosen.name))

    def _rename(self) -> None:
        if (chosen := self._chosen()) and (name := self._ask_name(chosen.name)) != chosen.name.upper():
            self._unless_taken(name, lambda files: files.rename(chosen.name, name))
