"""The History window: find a label that was printed, see it, and print it again."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QDialog, QLineEdit, QSpinBox, QSplitter, QWidget

from designer.base import limits
from designer.base.messages import DesignerError
from designer.device.history.export import one_line, write_csv
from designer.device.history.reprinting import label_of, reprint
from designer.device.history.settings import HistorySettings, change_settings, load_settings
from designer.device.history.store import HistoryEntry, HistoryStore, clear_history
from designer.device.uploads import local_name
from designer.ui.app.language import say, tr
from designer.ui.dialogs.side_by_side import PagePreview, SideBySide
from designer.ui.panels.device.activity import Activity, save_as
from designer.ui.panels.device.chooser import Chooser
from designer.ui.panels.device.history import HistoryAccess, HistoryList, printer_name, result_text, why_empty
from designer.ui.panels.device.sender import first_lines
from designer.ui.widgets import plain
from designer.ui.widgets.layouts import button, column, named, row
from designer.ui.widgets.plain import plain_label

_MOST_LISTED = 500


class HistoryWindow(QDialog):
    """Its choice of printer is in step with that of the Printer tab."""

    def __init__(self, access: HistoryAccess, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("History"))
        self._access, self._session = access, access.session
        self._in_doubt: list[HistoryEntry] = []
        self._pictured: int | None = None
        self._typing = QTimer(self, singleShot=True, interval=200)
        self._make_search()
        self._make_buttons()
        self._make_settings()
        self._lay_out()
        self._connect()
        self._enable()

    def _make_search(self) -> None:
        self.find_text = named(QLineEdit(clearButtonEnabled=True), tr("Search"))
        self.find_text.setPlaceholderText(tr("Type or scan any text or barcode of the label"))
        self.only_in_doubt = QCheckBox(tr("Only those in doubt"))
        self.labels, self.count = HistoryList(is_narrow=False), plain_label(muted=True)
        self.picture, self.details = SideBySide(sides=1), plain_label(wrap=True)
        self.picture.setAccessibleName(tr("Preview"))
        self.details.setMinimumWidth(1)

    def _make_buttons(self) -> None:
        self.copies = named(QSpinBox(minimum=0, maximum=limits.COPIES), tr("Copies"))
        self.copies.setSpecialValueText(tr("As before"))
        self.reprint = button(tr("Reprint"), "replay", self._reprint)
        self.chooser = Chooser(self._session)
        self.reprint_in_doubt = button(tr("Reprint those in doubt…"), "", self._reprint_in_doubt)
        self.did_print = button(tr("It did print"), "", self._settle)
        self.did_print.setToolTip(tr("You have seen it on paper, so it is no longer in doubt."))
        self.save = button(tr("Save…"), "content-save-outline", self._save)
        self.save.setToolTip(tr("Save the label as a CPCL file of its own."))
        self.export = button(tr("Export as CSV…"), "", self._export)
        self.clear = button(tr("Clear…"), "", self._clear)

    def _make_settings(self) -> None:
        self.is_on = QCheckBox(tr("Keep a history"))
        self.days = named(QSpinBox(minimum=1, maximum=limits.HISTORY_DAYS), tr("Days to keep"))
        self.apply_days = button(tr("Apply"), "", self._change_days)

    def _lay_out(self) -> None:
        left, right, halves = QWidget(), QWidget(), QSplitter(childrenCollapsible=False)
        left.setLayout(column(self.labels, row(self.count, None, self.reprint_in_doubt), grows=self.labels))
        right.setLayout(column(self.picture, self.details, row(self.did_print, None, self.save), grows=self.picture))
        halves.addWidget(left)
        halves.addWidget(right)
        halves.setSizes([620, 320])
        where = plain_label(tr("Printer")), self.chooser
        days = plain_label(tr("Days to keep")), self.days, self.apply_days
        self.setLayout(
            column(
                row(self.find_text, self.only_in_doubt, grows=self.find_text),
                halves,
                row(*where, plain_label(tr("Copies")), self.copies, self.reprint, grows=self.chooser),
                Activity(self._session),
                row(self.is_on, *days, None, self.export, self.clear, button(tr("Close"), "", self.close)),
                grows=halves,
                margin=10,
            )
        )
        self.resize(980, 580)

    def _connect(self) -> None:
        self.find_text.textChanged.connect(self._wait_for_typing)
        self.find_text.returnPressed.connect(self.find_text.selectAll)
        self._typing.timeout.connect(self._refresh)
        self.only_in_doubt.toggled.connect(lambda: self._refresh())
        self._access.changed.connect(partial(self._refresh, keeps_selection=True))
        self.labels.selection_changed.connect(self._show_selected)
        self.is_on.clicked.connect(lambda is_on: self._change(partial(change_settings, is_on=is_on)))
        for signal in (self._session.busy_changed, self.days.valueChanged):
            signal.connect(self._enable)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._show_settings()
        self._refresh()
        self._await_search()

    def event(self, event: QEvent) -> bool:
        # Another program may have printed meanwhile.
        if event.type() == QEvent.Type.WindowActivate:
            self._refresh(keeps_selection=True)
        return super().event(event)

    def _settings(self) -> HistorySettings:
        try:
            return load_settings()
        except DesignerError:
            return HistorySettings(is_on=False)

    def _show_settings(self) -> None:
        settings = self._settings()
        self.is_on.setChecked(settings.is_on)
        self.days.setValue(settings.days)
        self._enable()

    def _wait_for_typing(self) -> None:
        self._typing.start()
        self._enable()

    def _refresh(self, keeps_selection: bool = False) -> None:
        find, only_in_doubt = self.find_text.text(), self.only_in_doubt.isChecked()

        def search(store: HistoryStore) -> tuple[list[HistoryEntry], list[HistoryEntry]]:
            listed = islice(store.entries(find, in_doubt=only_in_doubt), _MOST_LISTED + 1)
            return list(listed), list(store.entries(find, in_doubt=True))

        def show(found: tuple[list[HistoryEntry], list[HistoryEntry]]) -> None:
            (listed, self._in_doubt), count = found, len(found[0])
            if count > _MOST_LISTED:
                self.count.setText(tr("The newest {count:,}; search for others.", count=_MOST_LISTED))
            else:
                self.count.setText(tr("Labels: {count:,}", count=count))
            if not listed or listed[:_MOST_LISTED] != self.labels.entries:
                if_none = tr("No label was found.") if find.strip() or only_in_doubt else why_empty()
                self.labels.show_entries(listed[:_MOST_LISTED], if_none, keeps_selection)
            self._enable()

        if self.isVisible():
            self._access.read(search, show, self.labels.show_failure)

    def _show_selected(self) -> None:
        self._enable()
        entry = next(iter(self.labels.selected), None)
        self.details.setText(_details(entry) if entry else "")
        if (number := entry.id if entry else None) == self._pictured:
            return
        self._pictured = number
        self.picture.show_pages()
        if entry:
            self._access.read(partial(self._draw, entry), partial(self._show_picture, entry), self._show_no_picture)

    def _draw(self, entry: HistoryEntry, store: HistoryStore) -> PagePreview | None:
        return PagePreview.of(*label_of(store, entry.id)) if entry.id == self._pictured else None

    def _show_picture(self, entry: HistoryEntry, page: PagePreview | None) -> None:
        if page and entry.id == self._pictured:
            self.picture.show_pages(page)

    def _show_no_picture(self, error: DesignerError) -> None:
        self.details.setText(f"{self.details.text()}\n{say(error)}")

    def _enable(self) -> None:
        selected, is_free = self.labels.selected, not (self._session.busy or self._typing.isActive())
        self.reprint.setEnabled(bool(selected) and is_free)
        self.reprint_in_doubt.setEnabled(bool(self._in_doubt) and is_free)
        self.did_print.setVisible(any(each.is_in_doubt for each in selected))
        self.save.setEnabled(len(selected) == 1)
        self.export.setEnabled(bool(self.labels.entries))
        self.apply_days.setVisible(self.days.value() != self._settings().days)

    def _reprint(self) -> None:
        if self.chooser.commit():
            self._access.reprint(self.labels.selected, self.copies.value() or None)
            self._await_search()

    def _await_search(self) -> None:
        """Otherwise the next scan goes to the button that was clicked, or to a check box once that is disabled."""
        self.find_text.setFocus(Qt.FocusReason.OtherFocusReason)
        self.find_text.selectAll()

    def _reprint_in_doubt(self) -> None:
        if not self.chooser.commit():
            return
        entries = self._in_doubt
        count, printer = sum(each.copies for each in entries), self._session.target.name
        question = tr("Labels in doubt: {count:,}. Print them again on {printer}?", count=count, printer=printer)
        lines = first_lines(f"{each.time:%Y-%m-%d %H:%M}  {one_line(each.text)[:60]}" for each in entries)
        advice = tr("The printer may have printed some of them since, so look at its last labels first.")
        if plain.confirm(self, question, tr("Reprint"), f"{lines}\n\n{advice}"):
            self._access.reprint(entries)
        self._await_search()

    def _settle(self) -> None:
        self._await_search()
        numbers = [entry.id for entry in self.labels.selected]
        self._access.read(lambda store: store.settle(numbers), lambda _: self._access.changed.emit())

    def _save(self) -> None:
        self._await_search()
        entry = self.labels.selected[0]
        name = f"{Path(local_name(Path(entry.file).name)).stem}-{entry.id}.prn"
        self._access.read(
            lambda store: reprint(store, entry, None).chunk.data, partial(save_as, self, self._session, name)
        )

    def _export(self) -> None:
        self._await_search()
        find, only_in_doubt = self.find_text.text(), self.only_in_doubt.isChecked()
        if path := plain.choose_target(self, tr("Export"), self._session.folder / "history.csv", "CSV (*.csv)"):
            self._access.read(
                lambda store: write_csv(store.entries(find, in_doubt=only_in_doubt), path),
                lambda _: self._session.succeed(tr("Saved {path}.", path=path)),
            )

    def _clear(self) -> None:
        self._await_search()
        if plain.confirm(self, tr("Delete every label from the history?"), tr("Delete")):
            self._change(clear_history)

    def _change_days(self) -> None:
        days = self.days.value()
        self._await_search()
        question = tr("Delete the labels that are more than {days} days old?", days=days)
        if days > self._settings().days or plain.confirm(self, question, tr("Delete")):
            self._change(partial(change_settings, days=days))
        else:
            self._show_settings()

    def _change(self, work: Callable[[], object]) -> None:
        def follow(outcome: object) -> None:
            if isinstance(outcome, DesignerError):
                self._session.fail(outcome)
            self._show_settings()
            self._access.changed.emit()

        self._access.worker.submit(work, follow, follow)


def _details(entry: HistoryEntry) -> str:
    file = Path(entry.file).name
    lines = [
        tr("Label {number}: {result}", number=entry.id, result=result_text(entry)),
        f"{entry.time:%Y-%m-%d %H:%M:%S} · {printer_name(entry)}",
        tr("{file}, row {row}", file=file, row=entry.row) if entry.row else file,
        tr("A reprint of label {number}", number=entry.reprint_of) if entry.reprint_of else "",
    ]
    return "\n".join(filter(None, lines))
