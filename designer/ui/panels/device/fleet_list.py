"""The list of saved printers, each with a tick, its overview and its latest result."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QHeaderView, QTreeWidgetItem, QWidget

from designer.device import saved
from designer.device.fleet import Overview, PrinterResult
from designer.device.printer import FACTS, readable
from designer.device.saved import SavedPrinter
from designer.ui.app.language import say, tr
from designer.ui.panels.device.chooser import status_line
from designer.ui.widgets.layouts import Notice, column, mark, table
from designer.ui.widgets.plain import plain_tip

_NAME, _STATUS, _BATTERY, _FIRMWARE, _RESULT = range(5)
# A cell's kind of mark, and the whole sentence behind it.
_TOLD = Qt.ItemDataRole.UserRole


class FleetList(QWidget):
    """Below the list, the current row's sentence shows in full."""

    ticks_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.printers: dict[str, SavedPrinter] = {}
        self.rows: dict[str, QTreeWidgetItem] = {}
        self.view = table(tr("Printer"), tr("Status"), tr(FACTS["battery"]), tr(FACTS["firmware"]), tr("Result"))
        self.view.header().setSectionResizeMode(_NAME, QHeaderView.ResizeMode.ResizeToContents)
        self.view.header().setSectionResizeMode(_RESULT, QHeaderView.ResizeMode.Stretch)
        self.every, self.detail = QCheckBox(tr("Tick all")), Notice()
        # The list would jump each time a sentence came and went.
        below = QWidget(minimumHeight=2 * self.fontMetrics().height() + 4)
        below.setLayout(column(self.detail, None, spacing=0))
        self.setLayout(column(self.every, self.view, below, grows=self.view))
        self.every.clicked.connect(self._tick_all)
        self.view.itemChanged.connect(self._follow_cell)
        self.view.currentItemChanged.connect(self._show_detail)

    @property
    def ticked(self) -> list[SavedPrinter]:
        is_ticked = Qt.CheckState.Checked
        return [each for name, each in self.printers.items() if self.rows[name].checkState(_NAME) == is_ticked]

    @property
    def current(self) -> SavedPrinter | None:
        item = self.view.currentItem()
        return self.printers.get(item.text(_NAME)) if item else None

    def reload(self) -> list[SavedPrinter]:
        """Gives the printers that are new or changed. The others keep their ticks and their results."""
        before, now = self.printers, {each.name: each for each in saved.load_shelf().printers}
        self.view.blockSignals(True)
        for name in [name for name in before if before[name] != now.get(name)]:
            self.view.takeTopLevelItem(self.view.indexOfTopLevelItem(self.rows.pop(name)))
        fresh = [each for name, each in now.items() if name not in self.rows]
        for printer in fresh:
            item = self.rows[printer.name] = QTreeWidgetItem([printer.name])
            item.setCheckState(_NAME, Qt.CheckState.Unchecked)
            item.setToolTip(_NAME, plain_tip(str(printer.address)))
            self.view.insertTopLevelItem(min(list(now).index(printer.name), self.view.topLevelItemCount()), item)
        self.view.blockSignals(False)
        self.printers = now
        self._follow_ticks()
        self._show_detail()
        return fresh

    def show_asking(self, name: str) -> None:
        self._tell(name, _STATUS, "unknown", tr("Asking…"))

    def show_overview(self, result: PrinterResult) -> None:
        name, found = result.target.name, result.value or Overview()
        if result.error:
            short = tr("Cancelled.") if result.error.code == "cancelled" else tr("Not reached")
            self._tell(name, _STATUS, "error", short, say(result.error))
        elif result.target.address.two_way:
            self._tell(name, _STATUS, *status_line(found.status))
        else:
            self._tell(name, _STATUS, "info", tr("One-way"))
        if item := self.rows.get(name):
            item.setText(_BATTERY, readable("battery", (found.battery or "–")[:20]))
            item.setText(_FIRMWARE, (found.firmware or "–")[:30])

    def show_result(self, name: str, kind: str, sentence: str) -> None:
        self._tell(name, _RESULT, kind, sentence)

    def _tell(self, name: str, at: int, kind: str, text: str, sentence: str = "") -> None:
        # The printer may have been forgotten while it worked.
        if item := self.rows.get(name):
            item.setText(at, text)
            item.setIcon(at, mark(kind))
            item.setToolTip(at, plain_tip(sentence or text))
            item.setData(at, _TOLD, [kind, sentence or text])
            self._show_detail()

    def _show_detail(self) -> None:
        item = self.view.currentItem()
        if item and (told := item.data(_RESULT, _TOLD) or item.data(_STATUS, _TOLD)):
            self.detail.say(told[0], f"{item.text(_NAME)}: {told[1]}")
        else:
            self.detail.say(
                "info", "" if self.printers else tr("No printer is saved. Add one with + in the Printer tab.")
            )

    def _tick_all(self, is_ticked: bool) -> None:
        for item in self.rows.values():
            item.setCheckState(_NAME, Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked)

    def _follow_cell(self, item: QTreeWidgetItem, at: int) -> None:
        if at == _NAME:
            self._follow_ticks()

    def _follow_ticks(self) -> None:
        self.every.setChecked(0 < len(self.ticked) == len(self.printers))
        self.ticks_changed.emit()
