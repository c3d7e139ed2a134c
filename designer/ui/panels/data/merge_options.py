"""The choices of a merge, as a form."""

from collections import defaultdict
from collections.abc import Callable, Sequence, Set

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QGridLayout, QLineEdit, QSpinBox, QWidget

from designer.base.messages import DesignerError, msg
from designer.device.saved import SavedPrinter
from designer.device.sending import for_printer
from designer.jobs.run.plan import Plan, choose_rows, spans_of, write_rows
from designer.jobs.tables.table import Table
from designer.ui.app.language import tr
from designer.ui.panels.data.variable_list import narrow_combo
from designer.ui.widgets.layouts import GAP, named, row
from designer.ui.widgets.plain import plain_label

PRINTER, CPCL_FILE, PDF_FILE = range(3)
AS_COMMANDS, AS_IMAGE, AS_FORMAT = range(3)
_MOST_WRITTEN_SPANS = 40
_MOST_OFFERED_ROWS = 2000


def _words(cells: Sequence[str]) -> tuple[str, ...]:
    return tuple(sorted(cell for cell in cells if any(map(str.isalpha, cell))))


def _rows_by(key_of: Callable[[Sequence[str]], tuple[str, ...]], table: Table, but: Set[int]) -> dict[int, list[int]]:
    """The rows' numbers, by the hash of their key so that the table need not be held. An empty key is left out."""
    numbers = defaultdict[int, list[int]](list)
    for each in table.rows(range(1, len(table) + 1)):
        if each.number not in but and (key := key_of(each.cells)):
            numbers[hash(key)].append(each.number)
    return numbers


def _new_numbers(old: Table, new: Table) -> dict[int, int]:
    """Where each row is in the edited table: it has the same cells, or is the only one with the same words."""
    moved: dict[int, int] = {}
    after = _rows_by(tuple, new, but=set())
    for key, before in _rows_by(tuple, old, but=set()).items():
        moved.update(zip(before, after.get(key, []), strict=False))
    after = _rows_by(_words, new, but=set(moved.values()))
    for key, before in _rows_by(_words, old, but=set(moved)).items():
        if len(before) == len(after.get(key, [])) == 1:
            moved[before[0]] = after[key][0]
    return moved


class MergeOptions(QWidget):
    """Which rows, how many of each, where to, and how. `plan` gives the defaults."""

    changed = Signal()

    def __init__(self, plan: Plan) -> None:
        super().__init__()
        self._count = len(plan.table)
        # Ticked rows that can't be written in the box: none, or too many runs.
        self._ticked: Sequence[range] | None = None
        self.rows = named(QLineEdit(), tr("Rows"))
        self.first_row = named(QSpinBox(minimum=1, maximum=self._count), tr("Start at row"))
        self._table = plan.table
        self.where, self.where_value = narrow_combo(tr("Only where")), narrow_combo(tr("Value"))
        self.where.addItems([tr("Any row"), *(tr("{name} is", name=name) for name in plan.table.columns)])
        self.where_value.setEditable(True)
        self.where_value.setEnabled(False)
        self.where.currentIndexChanged.connect(self._offer_values)
        self.where_value.currentTextChanged.connect(self._follow)
        self.copies, self.output, self.method = map(narrow_combo, (tr("Copies"), tr("Output"), tr("Method")))
        self.copies.addItems([tr("As in file"), *(tr("From column {name}", name=name) for name in plan.table.columns)])
        self.show_copies(plan.copies_column)
        self.output.addItems(["", tr("CPCL file"), tr("PDF file")])
        self.method.addItems(
            [
                tr("A whole label for each row"),
                tr("Print exactly as previewed"),
                tr("Store the format once, then send only data"),
            ]
        )
        self.method.setCurrentIndex(AS_IMAGE if plan.as_image else AS_COMMANDS)
        self.format_name = named(QLineEdit(plan.format_name, maxLength=12), tr("Name"))
        self.format_name.setToolTip(tr("This stores a file on the printer, replacing any of the same name."))
        self._lay_out()
        self.rows.textChanged.connect(self._forget_ticks)
        combos = (each.currentIndexChanged for each in (self.copies, self.output, self.method))
        for signal in (self.rows.textChanged, self.first_row.valueChanged, self.format_name.textChanged, *combos):
            signal.connect(self._follow)
        self._forget_ticks()
        self._follow()

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(GAP)
        fields = {
            tr("Rows"): row(self.rows),
            tr("Only where"): row(self.where, self.where_value),
            tr("Start at row"): row(self.first_row),
            tr("Copies"): row(self.copies),
            tr("Output"): row(self.output),
            tr("Method"): row(self.method),
        }
        for at, (title, field) in enumerate(fields.items()):
            grid.addWidget(plain_label(title), at // 2, at % 2 * 2)
            grid.addLayout(field, at // 2, at % 2 * 2 + 1)
        grid.addWidget(self.format_name, 3, 3)
        grid.setColumnStretch(1, 2)
        grid.setColumnStretch(3, 3)

    def _offer_values(self, index: int) -> None:
        """Those of the column's first rows. Any other can be typed."""
        rows = self._table.rows(range(1, min(self._count, _MOST_OFFERED_ROWS) + 1))
        self.where_value.clear()
        self.where_value.addItems(sorted({str(row.cell(index - 1)) for row in rows}) if index else [])
        self.where_value.setEnabled(bool(index))
        self._follow()

    def _follow(self) -> None:
        is_pdf = self.output.currentIndex() == PDF_FILE
        self.method.setEnabled(not is_pdf)
        self.format_name.setVisible(not is_pdf and self.method.currentIndex() == AS_FORMAT)
        self.changed.emit()

    def _forget_ticks(self) -> None:
        self._ticked = None
        self.rows.setPlaceholderText(tr("All, or as in 1-20, 35"))

    def show_copies(self, column: int | None) -> None:
        self.copies.setCurrentIndex(0 if column is None else column + 1)

    def take_over(self, earlier: "MergeOptions") -> int:
        """The choices that were made before the table was read again. One that no longer fits ticks no row.

        Gives how many of the ticked rows were not found again.
        """
        for own, other in ((self.output, earlier.output), (self.method, earlier.method)):
            own.setCurrentIndex(other.currentIndex())
        self.format_name.setText(earlier.format_name.text())
        self.first_row.setValue(earlier.first_row.value())
        where = self.where.findText(earlier.where.currentText())
        self.where.setCurrentIndex(max(0, where))
        self.where_value.setCurrentText(earlier.where_value.currentText() if where > 0 else "")
        try:
            chosen = earlier.chosen()
        except DesignerError:
            chosen = ()
        if where < 0 or earlier.first_row.value() > self._count:
            self.show_ticked(())
        elif sum(map(len, chosen)) < earlier._count:
            moved = _new_numbers(earlier._table, self._table)
            found = sorted(moved[number] for span in chosen for number in span if number in moved)
            self.show_ticked(spans_of(found))
            return sum(map(len, chosen)) - len(found)
        return 0

    @property
    def is_narrowed(self) -> bool:
        return bool(self.rows.text() or self._ticked is not None or self.first_row.value() > 1)

    def show_ticked(self, spans: Sequence[range]) -> None:
        is_written = 0 < len(spans) <= _MOST_WRITTEN_SPANS
        with QSignalBlocker(self.rows):
            self.rows.setText(write_rows(spans) if is_written and len(spans[0]) < self._count else "")
        self._forget_ticks()
        if not is_written:
            self._ticked = spans
            self.rows.setPlaceholderText(tr("Ticked: {count:,}", count=sum(map(len, spans))))
        self.changed.emit()

    def chosen(self) -> Sequence[range]:
        return choose_rows(self.rows.text(), self._count) if self._ticked is None else self._ticked

    def plan(self, plan: Plan, printer: SavedPrinter, grouped: Callable[[Plan], Plan]) -> Plan:
        """That plan with these choices. `grouped` makes labels of the chosen rows."""
        method = AS_IMAGE if self.output.currentIndex() == PDF_FILE else self.method.currentIndex()
        if not (chosen := self.chosen()):
            raise DesignerError(msg("Tick the rows to print."))
        plan = plan._replace(chosen=chosen)
        if self.where.currentIndex():
            plan = plan.where(self.where.currentIndex() - 1, self.where_value.currentText())
        plan = (
            grouped(plan)
            ._replace(
                document=for_printer(plan.document, printer, method == AS_IMAGE),
                copies_column=self.copies.currentIndex() - 1 if self.copies.currentIndex() else None,
                as_image=method == AS_IMAGE,
                format_name=(self.format_name.text().strip() or plan.format_name) if method == AS_FORMAT else "",
                offset=printer.offset if self.output.currentIndex() == PRINTER else (0, 0),
            )
            .from_row(self.first_row.value())
        )
        if not plan.size:
            raise DesignerError(msg("No row is left from row {number} on.", number=self.first_row.value()))
        return plan
