"""The editor of "Print only when": a column, a test and a value, or a formula for all that those can't say."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QSizePolicy, QWidget

from designer.base.messages import Problem
from designer.cpcl.computed.conditions import TESTS, ColumnTest, column_test, first_test
from designer.cpcl.computed.formulas import FormulaError, names_in, parse
from designer.cpcl.computed.values import Values, root_cause
from designer.ui.app.language import say, tr
from designer.ui.widgets.formula_field import FormulaField
from designer.ui.widgets.layouts import Notice, column, named, row
from designer.ui.widgets.plain import is_undo_key, tool_button


def _narrow_box(name: str) -> QComboBox:
    box = named(QComboBox(), name)
    box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    box.setMinimumWidth(60)
    return box


class ConditionEditor(QWidget):
    """Reads and writes the text of a `when` formula, and says what it gives for the current row.

    `edited` has the new formula once the user has made a sound one, or an empty text for "always".
    """

    edited = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._formula, self._is_mixed = "", False
        self._values: Values | None = None
        self.column, self.test = _narrow_box(tr("Print only when")), _narrow_box(tr("Test"))
        for test, title in TESTS.items():
            self.test.addItem(tr(title), test)
        self.value = named(QLineEdit(placeholderText=tr("Value")), tr("Value"))
        self.value.setSizePolicy(self.test.sizePolicy())
        self.as_formula = tool_button("function-variant", tr("Write the condition as a formula"))
        self.as_formula.setCheckable(True)
        self.field, self.notice = FormulaField(tr("Print only when"), 'offer = "yes"'), Notice()
        self.setLayout(
            column(row(self.column, self.as_formula, grows=self.column), self.test, self.value, self.field, self.notice)
        )
        self.setFocusProxy(self.column)
        for typed_in in (self.value, self.field.input):
            typed_in.installEventFilter(self)
        self.column.activated.connect(self._choose_column)
        self.test.activated.connect(self._choose_test)
        self.value.editingFinished.connect(self._take_test)
        self.as_formula.clicked.connect(self._switch)
        self.field.changed.connect(lambda: self._judge(self.field.text()))
        self.field.finished.connect(self._take_formula)
        self.present("", None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if is_undo_key(event):
            event.ignore()
            return True
        return False

    def formula(self) -> str:
        return self._formula

    def present(self, formula: str | None, values: Values | None, names: Iterable[str] = ()) -> None:
        """`values` are the current row's, with the cells of its unused columns. `names` are offered beside theirs.

        None is for several objects whose formulas differ. What is being typed stays while the formula is the same.
        """
        self._is_mixed, formula = formula is None, formula or ""
        known = [*values.given, *values.definitions] if values is not None else []
        offered = list(dict.fromkeys([*names, *known, *names_in(formula)]))
        self._values = values
        self.field.set_names(offered)
        if [self.column.itemData(at) for at in range(self.column.count())] != ["", *offered]:
            self.column.clear()
            for name in ("", *offered):
                self.column.addItem(name or tr("Always print"), name)
        if formula != self._formula:
            self._formula = formula
            self.as_formula.setChecked(False)
            self.field.setText(formula)
        self._show()

    def _show(self) -> None:
        simple = column_test(self._formula)
        is_complex = bool(self._formula.strip()) and simple is None
        self.as_formula.setChecked(is_complex or self.as_formula.isChecked())
        shows_formula = self.as_formula.isChecked()
        self.as_formula.setEnabled(not is_complex)
        self.column.setPlaceholderText(tr("A formula") if shows_formula else tr("They differ"))
        has_column = not (shows_formula or self._is_mixed)
        self.column.setCurrentIndex(self.column.findData(simple.column if simple else "") if has_column else -1)
        if simple:
            self.test.setCurrentIndex(self.test.findData(simple.test))
            if not (self.value.hasFocus() and self.value.isModified()):
                self.value.setText(simple.value)
        self.test.setVisible(bool(simple) and not shows_formula)
        self.value.setVisible(bool(simple and simple.takes_value) and not shows_formula)
        self.field.setVisible(shows_formula)
        self._judge(self.field.text() if shows_formula else self._formula)

    def _judge(self, formula: str) -> bool:
        """Say what the formula gives for the current row. False if it has a mistake that no row could mend."""
        if not formula.strip():
            self.notice.say("info", "")
            return True
        try:
            parse(formula)
        except FormulaError as error:
            self.field.point_at(error.span)
            self.notice.say("error", say(error.mistake))
            return False
        outcome = None if self._values is None else self._values.condition(formula)
        if isinstance(outcome, Problem):
            self.notice.say("warning", tr("This row would be refused. {cause}", cause=say(root_cause(outcome.reason))))
        elif outcome is None:
            self.notice.say("unknown", tr("Open a table or type a sample value to try it."))
        else:
            self.notice.say(
                "good" if outcome else "info",
                tr("It prints for this row.") if outcome else tr("It is hidden for this row."),
            )
        return True

    def _cell(self, name: str) -> str:
        return self._values.get(name, "") if self._values is not None else ""

    def _choose_column(self) -> None:
        name, simple = self.column.currentData(), column_test(self._formula)
        self.as_formula.setChecked(False)
        if not (simple and simple.column == name):
            self._change(ColumnTest(name, first_test(self._cell(name))).formula if name else "")
        self._show()

    def _choose_test(self) -> None:
        if not self.value.text():
            self.value.setText(self._cell(self.column.currentData()))
        self._take_test()
        if self.value.isVisible():
            self.value.setFocus()
            self.value.selectAll()

    def _take_test(self) -> None:
        if self.test.isVisible():
            self.value.setModified(False)
            self._change(
                ColumnTest(self.column.currentData(), self.test.currentData(), self.value.text().strip()).formula
            )

    def _take_formula(self) -> None:
        formula = self.field.text()
        if self.field.isVisible() and formula != self._formula and self._judge(formula):
            self._change(formula.strip())

    def _switch(self) -> None:
        self._take_formula()
        self.field.setText(self._formula)
        self._show()
        if self.field.isVisible():
            self.field.setFocus()

    def _change(self, formula: str) -> None:
        if formula != self._formula or self._is_mixed:
            self._formula, self._is_mixed = formula, False
            self.field.setText(formula)
            self._show()
            self.edited.emit(formula)
