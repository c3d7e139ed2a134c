"""The report for a support ticket, backups, and the dialog that shows what a restore will change."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QFileDialog, QListWidget, QListWidgetItem, QWidget

from designer.base.messages import Message
from designer.base.storage import write_file
from designer.device import backup, restoring
from designer.device.backup import Backup
from designer.device.printer import Printer
from designer.device.report import report
from designer.device.restoring import Restoration, Restored
from designer.ui.app.language import say, tr
from designer.ui.panels.device.activity import Page
from designer.ui.panels.device.session import PrinterSession
from designer.ui.widgets import plain
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import button, column, named, row
from designer.ui.widgets.plain import INFO, WARNING, plain_label

_MOST_REASONS = 3


def _ask_where(parent: QWidget, session: PrinterSession, title: str, ending: str) -> str:
    stem = backup.file_stem(session.target.name)
    path = QFileDialog.getSaveFileName(parent, title.rstrip("…"), str(session.folder / f"{stem}-{ending}"))[0]
    if path and not Path(path).suffix:
        path += Path(ending).suffix
        if Path(path).exists() and not plain.confirm(parent, tr("Replace {name}?", name=path), tr("Replace")):
            return ""
    session.folder = Path(path).parent if path else session.folder
    return path


def _tell(session: PrinterSession, sentence: str, reasons: list[Message], kind: str = "warning") -> None:
    more = [say(each) for each in reasons[:_MOST_REASONS]] + ["…"] * (len(reasons) > _MOST_REASONS)
    session.reported.emit(kind if reasons else "good", " ".join([sentence, *more]))


def save_report(parent: QWidget, session: PrinterSession) -> None:
    if path := _ask_where(parent, session, tr("Support report…"), "report.txt"):
        session.run(
            lambda printer: write_file(path, report(printer, session.traffic).encode()),
            lambda _: session.succeed(tr("Saved {path}. It holds no passwords, keys or label data.", path=path)),
        )


def save_backup(parent: QWidget, session: PrinterSession) -> None:
    def take(printer: Printer) -> Backup:
        taken = backup.take(printer)
        write_file(path, backup.pack(taken))
        return taken

    def saved(taken: Backup) -> None:
        _tell(session, f"{tr('Saved {path}.', path=path)} {say(taken.summary())}", list(taken.left_out))

    if path := _ask_where(parent, session, tr("Back up…"), "backup.zip"):
        session.run(take, saved)


def restore(parent: Page, session: PrinterSession) -> None:
    def compare(printer: Printer) -> tuple[Restoration, Restoration]:
        comparison = restoring.Comparison(printer, backup.read_backup(path))
        return comparison.restoration(with_network=False), comparison.restoration(with_network=True)

    kinds = f"{tr('Printer backup')} (*.zip);;{tr('All files')} (*)"
    if path := QFileDialog.getOpenFileName(parent, tr("Restore"), str(session.folder), kinds)[0]:
        session.folder = Path(path).parent
        session.run(compare, lambda both: RestoreDialog(session, both[0], both[1], parent).open())


class RestoreDialog(QDialog):
    """Lists the changes, and makes them once the user agrees."""

    def __init__(self, session: PrinterSession, usual: Restoration, with_network: Restoration, parent: Page) -> None:
        super().__init__(parent)
        self._session, self._usual, self._with_network = session, usual, with_network
        self._page = parent
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Restore to {name}", name=session.target.name))
        self.heading = plain_label(wrap=True)
        self.list = named(QListWidget(), tr("Changes"))
        self.list.setWordWrap(True)
        self.network = QCheckBox(tr("Also restore its name, addresses, Wi-Fi, Bluetooth and baud rate"))
        self.network.setToolTip(tr("For a replacement printer. Two printers must not share an address."))
        self.network.setEnabled(usual.changes != with_network.changes)
        self.network.toggled.connect(self._fill)
        self.start = button(tr("Restore"), "backup-restore", self._start)
        buttons = row(None, self.start, button(tr("Cancel"), "", self.reject))
        self.setLayout(column(self.heading, self.list, self.network, buttons, grows=self.list, margin=12))
        self.resize(600, 400)
        self._fill()

    @property
    def _chosen(self) -> Restoration:
        return self._with_network if self.network.isChecked() else self._usual

    def _fill(self) -> None:
        changes, left_out = self._chosen
        self.heading.setText(tr("These changes will be made:") if changes else tr("There is nothing to change."))
        self.start.setEnabled(bool(changes))
        self.list.clear()
        for change in changes:
            QListWidgetItem(icon("pencil-outline", INFO), say(change.describe()), self.list)
        for reason in left_out:
            QListWidgetItem(icon("minus-circle-outline", WARNING), say(reason), self.list)

    def _start(self) -> None:
        session, chosen, page = self._session, self._chosen, self._page

        def done(restored: Restored) -> None:
            # What the pages show is out of date.
            session.target_changed.emit()
            page.load()
            _tell(session, say(restored.summary()), restored.refused, "error")

        self.accept()
        session.run(lambda printer: restoring.apply(printer, chosen), done)
