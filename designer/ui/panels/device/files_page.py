"""The files on the printer."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTreeWidgetItem

from designer.base.messages import DesignerError, Message
from designer.cpcl.detect.file_format import is_readable_picture
from designer.cpcl.loading import load
from designer.device import logos, sending, uploads
from designer.device.files import CUT_SHORT, Files, deleted_note
from designer.device.printer import Printer
from designer.device.replies import Listing, StoredFile, printable
from designer.device.sending import run_stored_file
from designer.device.traffic import hex_dump
from designer.jobs.file_names import suggested_name
from designer.render.pictures import read_picture
from designer.ui.app.language import say, tr
from designer.ui.dialogs.picture import DotsView
from designer.ui.panels.device import uploading
from designer.ui.panels.device.activity import Page, save_as
from designer.ui.panels.device.fleet_runner import FleetRunner
from designer.ui.panels.device.printer_files import PrinterFile, insert_picture
from designer.ui.panels.device.sender import Sender
from designer.ui.panels.device.session import PrinterSession
from designer.ui.panels.device.uploading import Upload
from designer.ui.widgets import plain
from designer.ui.widgets.images import to_qimage
from designer.ui.widgets.layouts import button, column, named, row, size_text, table, text_view

_SHOWN_BYTES = 64 * 1024

# Runs on the worker, and may return what to tell the user.
Work = Callable[[Printer], Message | None]


def _run_file(name: str, printer: Printer) -> Message | None:
    warnings: list[Message] = []
    run_stored_file(printer, name, warnings.append)
    return next(iter(warnings), None)


class FilesPage(Page):
    """The list of files, what can be done with each, and a view of one."""

    def __init__(self, session: PrinterSession, sender: Sender) -> None:
        super().__init__(session)
        self._jobs, self._runner = sender, FleetRunner(session, self)
        self._files: list[StoredFile] = []
        self.list = table(tr("Name"), tr("Size"))
        self.content = named(text_view(""), tr("File"))
        self.picture, self.viewer = DotsView(), QStackedWidget()
        self.picture.setMinimumSize(80, 80)
        self.viewer.addWidget(self.content)
        self.viewer.addWidget(self.picture)
        self.summary = plain.plain_label(muted=True, wrap=True)
        self.refresh = button(tr("Refresh"), "refresh", self.load)
        self.upload = button(tr("Upload…"), "upload", self._upload)
        self.store = button(tr("Store label as format…"), "label-outline", self._store)
        self.view = button(tr("View"), "eye-outline", lambda: self._fetch(self._view))
        self.open = button(tr("Open in the designer"), "file-edit-outline", lambda: self._fetch(self._open))
        self.insert = button(tr("Insert into the label"), "image-plus-outline", self._insert)
        self.download = button(tr("Download…"), "download", lambda: self._fetch(self._save))
        self.run = button(tr("Run"), "play-outline", self._run)
        self.rename = button(tr("Rename…"), "rename-box", self._rename)
        self.delete = button(tr("Delete"), "delete-outline", self._delete)
        self._for_one = (self.view, self.open, self.insert, self.download, self.run, self.rename, self.delete)
        panes = QSplitter(childrenCollapsible=False)
        panes.addWidget(self.list)
        panes.addWidget(self.viewer)
        panes.setSizes([280, 440])
        top = row(self.upload, self.store, self.refresh, self.summary, grows=self.summary)
        self.summary.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setLayout(column(top, panes, row(*self._for_one, None), grows=panes, margin=8))
        self.insert.hide()
        self.list.currentItemChanged.connect(self.enable)
        self.list.currentItemChanged.connect(self._clear_view)
        self.list.itemDoubleClicked.connect(self.view.click)

    def reset(self) -> None:
        self._files = []
        self.list.clear()
        self._clear_view()
        self.summary.clear()

    def enable(self) -> None:
        for each in self._for_one:
            each.setEnabled(self.can_ask and self._chosen() is not None)
        # One place, for whichever suits the file.
        is_picture = (chosen := self._chosen()) is not None and chosen.name.upper().endswith(".PCX")
        self.open.setVisible(not is_picture)
        self.insert.setVisible(is_picture)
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
            return work(printer), Files(printer).known_listing()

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

    def _clear_view(self) -> None:
        self.content.clear()
        self.picture.image = QImage()
        self.viewer.setCurrentWidget(self.content)

    def _view(self, name: str, data: bytes) -> None:
        # Another file may have been chosen while this one was on its way.
        if (chosen := self._chosen()) is None or chosen.name != name:
            return
        self._clear_view()
        if is_readable_picture(data):
            # A damaged picture is shown as its bytes.
            with suppress(DesignerError):
                self._view_picture(name, data)
                return
        start = data[:_SHOWN_BYTES]
        text = printable(start.decode(self.session.profile.encoding, "replace"), keep="\n\t")
        self.content.setPlainText((text if uploads.is_text(start) else hex_dump(start)) + "\n…" * (start != data))

    def _view_picture(self, name: str, data: bytes) -> None:
        grey = read_picture(data)
        self.picture.image = to_qimage(grey)
        self.viewer.setCurrentWidget(self.picture)
        self.picture.update()
        if logos.is_printable(data):
            size = tr("{width} × {height} dots", width=grey.width, height=grey.height)
            self.session.reported.emit("info", f"{name}: {size}")
        else:
            told = tr("{name} is not a black and white PCX picture, so a label can't print it.", name=name)
            self.session.reported.emit("warning", told)

    def _open(self, name: str, data: bytes) -> None:
        workspace = self.session.workspace
        before, file = workspace.editor, PrinterFile(self.session, self._runner, name, data)
        workspace.open_bytes(data, uploads.local_name(name))
        # What is no CPCL is imported instead, and must never be saved over its source.
        if (editor := workspace.editor) and editor is not before and editor.document.to_bytes() == data:
            editor.show(load(data, file.target.profile))
            editor.save_back = file.save
            self.session.succeed(tr("Save stores {name} on this printer again.", name=name))

    def _insert(self) -> None:
        editor, chosen = self.session.workspace.editor, self._chosen()
        if not (editor and editor.label and editor.label.editable):
            self.session.reported.emit("info", tr("Open a label first."))
        elif chosen:
            insert_picture(self.session, editor, chosen.name)

    def _save(self, name: str, data: bytes) -> None:
        save_as(self, self.session, uploads.local_name(name), data)

    def _unless_taken(self, name: str, work: Work) -> None:
        self._jobs.unless_taken(name, lambda: self._change(work))

    def _put(self, upload: Upload) -> None:
        self._unless_taken(upload.name, lambda printer: upload.outcome(upload.store(printer)))

    def _upload(self) -> None:
        try:
            if upload := uploading.choose(self, self.session.profile):
                self._put(upload)
        except DesignerError as error:
            self.session.fail(error)

    def _store(self) -> None:
        editor = self.session.workspace.editor
        document = editor and sending.for_printer(editor.document, self.session.target)
        if editor and document and editor.label:
            try:
                content = sending.format_content(document, document.labels[editor.page])
            except DesignerError as error:
                self.session.fail(error)
            else:
                self._put(Upload(uploading.ask_name(self, suggested_name(editor.title, "FMT")), content))
        else:
            self.session.reported.emit("info", tr("Open a label first."))

    def _act(self, question: str, action: str, more: str, work: Work) -> None:
        if plain.confirm(self, question, action, more):
            self._change(work)

    def _run(self) -> None:
        if chosen := self._chosen():
            more = tr("The printer carries out whatever commands the file holds.")
            self._act(tr("Run {name}?", name=chosen.name), tr("Run"), more, partial(_run_file, chosen.name))

    def _delete(self) -> None:
        if chosen := self._chosen():
            question = tr("Delete {name} from the printer?", name=chosen.name)
            self._act(
                question,
                tr("Delete"),
                "",
                lambda printer: deleted_note(chosen.name, Files(printer).delete(chosen.name)),
            )

    def _rename(self) -> None:
        if (chosen := self._chosen()) and (name := uploading.ask_name(self, chosen.name)) != chosen.name.upper():
            self._unless_taken(name, lambda printer: Files(printer).rename(chosen.name, name))
