"""The history in the window: its list, its reprints, and the Printer tab's page of the latest labels."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QStackedWidget, QTreeWidgetItem, QWidget

from designer.base.messages import DesignerError
from designer.base.progress import Progress
from designer.device.address import VIRTUAL
from designer.device.history.export import one_line
from designer.device.history.settings import load_settings
from designer.device.history.store import RESULT_TITLES, HistoryEntry, HistoryStore, has_history, open_history
from designer.device.saved import SavedPrinter
from designer.device.sending import Reprints
from designer.ui.app.language import say, tr
from designer.ui.app.worker import Worker
from designer.ui.panels.device.sender import Sender
from designer.ui.panels.device.session import PrinterSession
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import GAP, button, column, row, table
from designer.ui.widgets.plain import GOOD, INFO, WARNING, empty_state, plain_tip

if TYPE_CHECKING:
    from designer.device.history.reprinting import Reprint

_LATEST = 30
_LONGEST_TEXT = 300


def printer_name(entry: HistoryEntry) -> str:
    return tr("Virtual printer") if entry.printer == VIRTUAL else entry.printer


def result_text(entry: HistoryEntry) -> str:
    return tr("Was in doubt") if entry.was_in_doubt else tr(RESULT_TITLES[entry.result])


def _mark(entry: HistoryEntry) -> tuple[str, str]:
    if entry.is_in_doubt:
        return "alert", WARNING
    return ("check-circle", GOOD) if entry.result == "printed" else ("arrow-right-circle", INFO)


class HistoryAccess(QObject):
    """Reads the history away from the window's thread, and prints its labels again."""

    changed = Signal()

    def __init__(self, session: PrinterSession, sender: Sender, commit_printer: Callable[[], bool]) -> None:
        super().__init__(sender)
        self.session, self._jobs, self._commit_printer = session, sender, commit_printer
        self.worker = Worker(self)
        sender.job_ended.connect(self.changed)

    def read(
        self,
        work: Callable[[HistoryStore], Any],
        done: Callable[[Any], object],
        failed: Callable[[DesignerError], object] | None = None,
    ) -> None:
        def perform() -> Any:
            with open_history() as store:
                return work(store)

        self.worker.submit(perform, done, failed or self.session.fail)

    def reprint(self, entries: Sequence[HistoryEntry], copies: int | None = None) -> None:
        """On the chosen printer, in the order in which they were first sent. `entries` has the newest first."""
        if not (entries and self._commit_printer()):
            return
        target = self.session.target
        # The virtual printer takes on the model of the label in front.
        model = self.session.profile.id if target.address.scheme == "virtual" else target.profile

        def make(progress: Progress) -> "list[Reprint]":
            from designer.device.history.reprinting import reprint

            made: list[Reprint] = []
            with open_history() as store:
                for entry in reversed(entries):
                    progress(len(made) / len(entries))
                    made.append(reprint(store, entry, target.address, model, copies))
            return made

        self.session.prepare(make, partial(self._send, target))

    def _send(self, target: SavedPrinter, made: "Sequence[Reprint]") -> None:
        title = tr("the label") if len(made) == 1 else tr("{count:,} labels", count=len(made))
        cautions = [each.caution for each in made if each.caution]
        if target == self.session.target and self._jobs.agreed(title, cautions):
            self._jobs.send_run(Reprints([each.chunk for each in made]), title)


class HistoryList(QStackedWidget):
    """Labels, newest first, or a sentence on why there are none."""

    selection_changed = Signal()

    def __init__(self, is_narrow: bool) -> None:
        super().__init__()
        self.entries: list[HistoryEntry] = []
        self._time_format = "%H:%M" if is_narrow else "%Y-%m-%d %H:%M"
        self.list = table(tr("Label"), tr("Printer"), tr("Time"), tr("Result"))
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Interactive)
        self.list.setColumnWidth(1, 130)
        self.list.setColumnHidden(1, is_narrow)
        self.empty = empty_state("")
        self.addWidget(self.empty)
        self.addWidget(self.list)
        self.list.itemSelectionChanged.connect(self.selection_changed)

    @property
    def selected(self) -> list[HistoryEntry]:
        rows = sorted(index.row() for index in self.list.selectionModel().selectedRows())
        return [self.entries[at] for at in rows]

    def show_entries(self, entries: list[HistoryEntry], if_none: str, keeps_selection: bool = False) -> None:
        kept = {entry.id for entry in self.selected if keeps_selection}
        scrolled = self.list.verticalScrollBar().value() if keeps_selection else 0
        self.list.blockSignals(True)
        self.list.clear()
        self.entries, items = entries, [self._item(entry) for entry in entries]
        self.list.addTopLevelItems(items)
        chosen = [item for item, entry in zip(items, entries, strict=True) if entry.id in kept] or items[:1]
        if chosen:
            self.list.setCurrentItem(chosen[0])
        for item in chosen:
            item.setSelected(True)
        self.list.verticalScrollBar().setValue(scrolled)
        self.list.blockSignals(False)
        self.empty.setText(if_none)
        self.setCurrentWidget(self.list if entries else self.empty)
        self.selection_changed.emit()

    def show_failure(self, error: DesignerError) -> None:
        self.show_entries([], say(error))

    def _item(self, entry: HistoryEntry) -> QTreeWidgetItem:
        text = one_line(entry.text[:_LONGEST_TEXT]) or Path(entry.file).name
        title = f"{entry.copies} × {text}" if entry.copies > 1 else text
        is_today = entry.time.date() == entry.time.today().date()
        when = format(entry.time, self._time_format if is_today else "%Y-%m-%d %H:%M")
        item = QTreeWidgetItem([title, printer_name(entry), when, result_text(entry)])
        item.setIcon(0, icon(*_mark(entry)))
        item.setToolTip(0, plain_tip(f"{entry.text[:_LONGEST_TEXT]}\n\n{printer_name(entry)}".strip()))
        item.setToolTip(1, plain_tip(printer_name(entry)))
        return item


def why_empty() -> str:
    try:
        is_on = load_settings().is_on
    except DesignerError as error:
        return say(error)
    return tr("Labels that you print are listed here.") if is_on else tr("The history is switched off.")


class HistoryView(QWidget):
    """The Printer tab's page: the latest labels, of this program and of any other."""

    def __init__(self, access: HistoryAccess, show_window: Callable[[], object]) -> None:
        super().__init__()
        self._access = access
        self.labels = HistoryList(is_narrow=True)
        self.reprint = button(tr("Reprint"), "replay", lambda: access.reprint(self.labels.selected))
        self.search = button(tr("Search…"), "magnify", show_window)
        self.setLayout(column(self.labels, row(self.reprint, self.search, None), grows=self.labels, margin=GAP))
        access.changed.connect(self._refresh)
        access.session.busy_changed.connect(self._enable)
        self.labels.selection_changed.connect(self._enable)
        self._enable()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowActivate:
            self._refresh(keeps_selection=True)
        return super().event(event)

    def _refresh(self, keeps_selection: bool = False) -> None:
        def show(entries: list[HistoryEntry]) -> None:
            # Filling the list anew would swallow the click that has activated the window.
            if not (entries and entries == self.labels.entries):
                self.labels.show_entries(entries, why_empty(), keeps_selection)

        if self.isVisible() and has_history():
            self._access.read(lambda store: list(islice(store.entries(), _LATEST)), show, self.labels.show_failure)
        elif self.isVisible():
            show([])

    def _enable(self) -> None:
        self.reprint.setEnabled(bool(self.labels.selected) and not self._access.session.busy)
