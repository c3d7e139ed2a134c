"""The open table: which file, how it is read, and which of its rows is on the canvas."""

from collections.abc import Sequence
from pathlib import PurePath

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QSpinBox, QWidget

from designer.base.messages import Problem
from designer.jobs.tables.table import Table
from designer.ui.app.encodings import encoding_choices, encoding_name
from designer.ui.app.language import say, tr
from designer.ui.panels.data.binding import Binding
from designer.ui.panels.data.variable_list import narrow_combo
from designer.ui.widgets.layouts import Notice, button, column, named, row
from designer.ui.widgets.plain import plain_label, plain_tip, tool_button

_NAME_WIDTH = 230
_MOST_OF_ROW = 3


class TableBox(QWidget):
    """The part of the data panel that shows while a table is open."""

    # Read this Source, which may be the same one again.
    source_chosen = Signal(object)
    row_chosen = Signal(int)
    # 1 for the next label, and -1 for the one before.
    row_stepped = Signal(int)
    # The heading of the column that says which rows are the lines of one label, or none.
    group_chosen = Signal(str)
    close_requested = Signal()
    rows_requested = Signal()
    remember_toggled = Signal(bool)

    def __init__(self) -> None:
        super().__init__()
        self._binding: Binding | None = None
        self._name, self._count = plain_label(), plain_label(muted=True)
        self._name.setMinimumWidth(1)
        self.sheet, self.encoding = narrow_combo(tr("Sheet")), narrow_combo(tr("Encoding"))
        self.encoding.setToolTip(tr("The encoding is a guess; change it if the text looks wrong."))
        self.group_by = narrow_combo(tr("One label for each"))
        self.group_by.setToolTip(tr("Adjacent rows with the same value in a column are the lines of one label."))
        self.group_by.activated.connect(lambda: self.group_chosen.emit(self.group_by.currentData()))
        self.has_header = QCheckBox(tr("Has a header row"))
        self.skip_hidden = QCheckBox(tr("Leave out hidden rows"))
        self.remember = QCheckBox(tr("Remember this table in the label"))
        self.remember.clicked.connect(self.remember_toggled)
        self.doubts, self.show_rows = Notice(), button(tr("All rows…"), "", self.rows_requested.emit)
        self.row = named(QSpinBox(minimum=1), tr("Row"))
        self.row.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
        self.row.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.row.setMinimumWidth(56)
        self.previous = tool_button("chevron-left", tr("Previous row"), lambda: self.row_stepped.emit(-1))
        self.next = tool_button("chevron-right", tr("Next row"), lambda: self.row_stepped.emit(1))
        self.reload = tool_button("refresh", tr("Read the table again"), self._choose_source)
        self.close_button = tool_button("close", tr("Close the table"), self.close_requested.emit)
        self._lay_out()
        self.row.valueChanged.connect(self.row_chosen)
        for signal in (
            self.sheet.activated,
            self.encoding.activated,
            self.has_header.clicked,
            self.skip_hidden.clicked,
        ):
            signal.connect(self._choose_source)

    def _lay_out(self) -> None:
        options = row(self.has_header, self.sheet, self.encoding)
        self.setLayout(
            column(
                row(self._name, self.reload, self.close_button, grows=self._name),
                options,
                self.skip_hidden,
                row(plain_label(tr("One label for each")), self.group_by, grows=self.group_by),
                self.doubts,
                self.remember,
                row(plain_label(tr("Row")), self.previous, self.row, self.next, self._count, None, self.show_rows),
            )
        )

    def present(self, binding: Binding | None, is_remembered: bool, of_row: Sequence[Problem]) -> None:
        self._binding = binding
        self.setVisible(binding is not None)
        if binding is None:
            return
        source, table = binding.source, binding.table
        self._name.setText(
            self.fontMetrics().elidedText(PurePath(source.path).name, Qt.TextElideMode.ElideMiddle, _NAME_WIDTH)
        )
        self._name.setToolTip(plain_tip(source.path))
        self._count.setText(tr("of {count:,}", count=len(table)))
        self.has_header.setChecked(source.has_header)
        self.skip_hidden.setChecked(source.skip_hidden)
        self.skip_hidden.setVisible(table.hidden_rows > 0)
        self.remember.setChecked(is_remembered)
        problems = [*of_row[:_MOST_OF_ROW], *table.problems]
        severities = {each.severity for each in problems}
        kind = "error" if "error" in severities else "warning" if "warning" in severities else "info"
        self.doubts.say(kind, " ".join(say(each.reason) for each in problems))
        self._present_choices(table, source.encoding or table.guessed_encoding)
        self._present_groups(binding)
        self._present_row(binding.row, binding.label_rows(), len(table))

    def _present_groups(self, binding: Binding) -> None:
        self.group_by.clear()
        self.group_by.addItem(tr("Row"), "")
        for heading in filter(None, dict.fromkeys([*binding.table.columns, binding.group_by])):
            self.group_by.addItem(heading, heading)
        self.group_by.setCurrentIndex(self.group_by.findData(binding.group_by))

    def _present_choices(self, table: Table, encoding: str) -> None:
        self.sheet.clear()
        self.sheet.addItems(table.sheets)
        self.sheet.setCurrentText(table.sheet)
        self.encoding.clear()
        choices = encoding_choices()
        if encoding:
            for codec in dict.fromkeys((*choices, encoding)):
                self.encoding.addItem(choices.get(codec) or encoding_name(codec), codec)
        self.encoding.setCurrentIndex(self.encoding.findData(encoding))
        for combo in (self.sheet, self.encoding):
            combo.setVisible(combo.count() > 1)

    def _present_row(self, number: int, of_label: range, count: int) -> None:
        self.row.blockSignals(True)
        self.row.setMaximum(count)
        if self.row.value() != number:
            self.row.setValue(number)
        self.row.blockSignals(False)
        self.previous.setEnabled(of_label.start > 1)
        self.next.setEnabled(of_label.stop <= count)

    def _choose_source(self) -> None:
        if binding := self._binding:
            encoding = self.encoding.currentData() or ""
            self.source_chosen.emit(
                binding.source._replace(
                    sheet=self.sheet.currentText(),
                    encoding="" if encoding == binding.table.guessed_encoding else encoding,
                    has_header=self.has_header.isChecked(),
                    skip_hidden=self.skip_hidden.isChecked(),
                )
            )
