"""Between open labels and a printer's memory: the pictures that they name, and formats that save back."""

from contextlib import suppress

from PySide6.QtCore import QEventLoop
from PySide6.QtWidgets import QApplication, QWidget

from designer.base.messages import DesignerError, Message, msg
from designer.base.storage import write_file
from designer.cpcl.document import Document
from designer.cpcl.model.item import Item
from designer.cpcl.syntax.placeholders import FORMAT_FIELD
from designer.cpcl.types.pictures import file_beside
from designer.device import logos, sending, uploads
from designer.device.files import Files
from designer.device.fleet import PrinterResult, Work
from designer.device.printer import Printer
from designer.device.saved import SavedPrinter
from designer.jobs.variables import variables
from designer.jobs.walking import walk
from designer.jobs.wire import transcode
from designer.render import named_pictures
from designer.ui.app.language import say, tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.device import uploading
from designer.ui.panels.device.fleet_runner import FleetRunner
from designer.ui.panels.device.sender import Sender
from designer.ui.panels.device.session import PrinterSession
from designer.ui.panels.device.uploading import Upload
from designer.ui.widgets import plain
from designer.ui.widgets.progress_box import ProgressBox

_MARGIN = 16


def _show_pictures(editor: Editor, found: dict[str, bytes]) -> None:
    """A copy goes beside a saved label, so that it shows the next time too. No file is replaced."""
    folder = editor.document.setup.folder
    for name, data in found.items():
        if folder and not file_beside(folder, name) and not (path := folder / uploads.local_name(name)).exists():
            with suppress(DesignerError):
                write_file(path, data)
    editor.show(named_pictures.with_pictures(editor.document, found))


def fetch_pictures(session: PrinterSession, editor: Editor) -> None:
    def show(outcome: tuple[dict[str, bytes], list[Message]]) -> None:
        found, failures = outcome
        _show_pictures(editor, found)
        told = [tr("Fetched {names} for the preview.", names=", ".join(found))] if found else []
        session.reported.emit("warning" if failures else "good", " ".join([*told, *map(say, failures)]))

    document = editor.shown
    session.run(lambda printer: logos.fetch_named(Files(printer), document), show)


def insert_picture(session: PrinterSession, editor: Editor, name: str) -> None:
    def insert(data: bytes) -> None:
        _show_pictures(editor, {name: data})
        if (label := editor.label) and editor.create(
            tr("Add {item}", item=tr("Picture")),
            lambda document: named_pictures.insert(document, label, name, _MARGIN, _MARGIN),
        ):
            session.succeed(tr("{title} now prints {name} from the printer.", title=editor.title, name=name))

    session.run(lambda printer: logos.fetch(Files(printer), name), insert)


def store_picture(parent: QWidget, session: PrinterSession, sender: Sender, editor: Editor, item: Item) -> None:
    """Put a picture on the printer, and only then have the label name it."""
    try:
        logos.require_store(session.profile)
        data = named_pictures.as_file(item)
    except DesignerError as error:
        session.fail(error)
        return
    if not (typed := uploading.ask_name(parent, logos.name_for(item.data or item.name or "LOGO"))):
        return
    upload = Upload(logos.with_pcx_ending(typed), data)

    def refer() -> None:
        _show_pictures(editor, {upload.name: data})
        editor.change(tr("Store on the printer"), lambda document: named_pictures.refer(document, item, upload.name))

    upload.store_if_agreed(session, sender, refer)


def _content_of(document: Document) -> bytes:
    """The file as it is written, in the printer's encoding. Variables that were added become a format's fields."""
    if not variables(document):
        return b"".join(transcode(each.statement, each.statement.raw, each.state, each.line) for each in walk(document))
    if len(document.labels) != 1:
        raise DesignerError(msg("The file must hold one label that ends in PRINT."))
    return sending.format_content(document, document.labels[0])


class PrinterFile:
    """A file that was opened from a printer. It saves back to that printer, whichever is chosen by then."""

    def __init__(self, session: PrinterSession, runner: FleetRunner, name: str, content: bytes) -> None:
        self._session, self._runner, self._name, self._content = session, runner, name, content
        self.target: SavedPrinter = session.target._replace(profile=session.profile.id)

    def save(self, document: Document) -> bool:
        parent = QApplication.activeWindow()
        try:
            upload = Upload(self._name, _content_of(document))
            if not self._agreed(parent, upload):
                return False
            # The tab may be closed next, and its work must not rest on a printer that said nothing.
            if not self._wait(parent, lambda printer, _: upload.store(printer)).value:
                raise DesignerError(upload.outcome(verified=False))
        except DesignerError as error:
            reason = msg(
                "{name} is not saved on {printer}. {cause} Save as keeps it on this computer.",
                name=self._name,
                printer=self.target.name,
                cause=error.reason,
            )
            plain.show_error(parent, say(reason))
            return False
        self._content = upload.data
        self._session.workspace.announced.emit(f"{self.target.name}: {say(upload.outcome(verified=True))}")
        return True

    def _agreed(self, parent: QWidget | None, upload: Upload) -> bool:
        def is_changed(printer: Printer, target: SavedPrinter) -> bool:
            return Files(printer).holds_other(self._name, self._content)

        before, after = (each.count(FORMAT_FIELD.encode()) for each in (self._content, upload.data))
        if before != after:
            question = tr("Change the number of fields from {before} to {after}?", before=before, after=after)
            more = tr("Programs that use {name} fill its fields in order, and must be changed too.", name=self._name)
            if not plain.confirm(parent, question, tr("Save"), more):
                return False
        question = tr("Another program has changed {name}. Overwrite its changes?", name=self._name)
        return not self._wait(parent, is_changed).value or plain.confirm(parent, question, tr("Overwrite"))

    def _wait(self, parent: QWidget | None, work: Work) -> PrinterResult:
        """Closing a tab needs the answer at once, so the window waits behind a box with Cancel."""
        results: list[PrinterResult] = []
        with ProgressBox(parent, tr("Saving to {printer}…", printer=self.target.name), None) as box:
            box.canceled.connect(self._runner.cancel)
            box.show()
            self._runner.run([self.target], work, results.append)
            while not results:
                QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
            # Closing the box counts as Cancel.
            box.canceled.disconnect(self._runner.cancel)
        if results[0].error:
            raise results[0].error
        return results[0]
