"""The dialog that sets up one computed value, with a live example."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QFrame, QLineEdit, QWidget

from designer.base.messages import DesignerError, msg, phrase
from designer.cpcl.computed.definitions import (
    CounterDefinition,
    DateDefinition,
    Definition,
    FormulaDefinition,
    Gs1Definition,
    NumberDefinition,
)
from designer.cpcl.computed.formulas import FormulaError, looks_like_formula
from designer.cpcl.computed.values import RunPosition, Values, root_cause
from designer.cpcl.document import Document
from designer.cpcl.edits.computed import verify_definition
from designer.jobs.tables.headers import name_key
from designer.jobs.variables import unused_name, variables
from designer.ui.app.language import say, tr
from designer.ui.panels.data.computed.formula_page import FormulaPage
from designer.ui.panels.data.computed.gs1_page import Gs1Page
from designer.ui.panels.data.computed.pages import CounterPage, DatePage, DefinitionPage, NumberPage
from designer.ui.widgets.layouts import GAP, Notice, button, column, scrolling
from designer.ui.widgets.plain import dialog_buttons, plain_label

# What the example is made from until a value is tried.
_STAND_INS = {"date": "2026-01-31", "number": "1234.565"}
_SHOWN_NUMBERS = 3
_MOST_TRIED = 8
_MARGIN, _TITLE_BAR = 12, 40
_LONGEST_EXAMPLE = 200


class ComputedKind(NamedTuple):
    """A kind of computed value as the window offers it."""

    title: str
    icon: str
    name: str
    start: Definition


KINDS = {
    "date": ComputedKind(phrase("Date"), "calendar-outline", "date", DateDefinition()),
    "counter": ComputedKind(phrase("Counter"), "counter", "serial", CounterDefinition(digits=6)),
    "number": ComputedKind(phrase("Number or price"), "currency-usd", "amount", NumberDefinition("price")),
    "formula": ComputedKind(phrase("Formula"), "function-variant", "result", FormulaDefinition()),
    "gs1": ComputedKind(phrase("GS1 data"), "barcode", "gs1", Gs1Definition((("01", ""),))),
}


def _new_name(document: Document, stem: str) -> str:
    """Not that of a column either, which would overrule the computed value."""
    is_a_column = name_key(stem) in map(name_key, document.setup.values)
    return unused_name(document, f"computed {stem}" if is_a_column else stem)


def _page(
    definition: Definition, sources: Sequence[str], new_name: Callable[[str], str], is_new: bool
) -> DefinitionPage:
    match definition:
        case FormulaDefinition():
            return FormulaPage(definition, sources, new_name if is_new else None)
        case CounterDefinition():
            return CounterPage(definition)
        case NumberDefinition():
            return NumberPage(definition, sources)
        case Gs1Definition():
            return Gs1Page(definition, sources, new_name)
    return DatePage(definition if isinstance(definition, DateDefinition) else DateDefinition(), sources)


class DefinitionDialog(QDialog):
    """`document` has the values that the example uses."""

    def __init__(self, document: Document, name: str, definition: Definition, parent: QWidget | None) -> None:
        super().__init__(parent)
        self._document, self.definition = document, definition
        self._is_new = name not in document.setup.computed
        known = [*(each.name for each in variables(document)), *document.setup.computed, *document.setup.values]
        sources = [each for each in dict.fromkeys(known) if each != name]
        self.page = _page(definition, sources, partial(_new_name, document), self._is_new)
        self.name = self.page.name
        self.name.setText(name)
        self.name.setEnabled(self._is_new)
        # Values to try, for the variables that it is computed from and that have none.
        self.trials: dict[str, QLineEdit] = {}
        self._tried: dict[str, str] = {}
        self._stand_in = _STAND_INS.get(definition.kind)
        self._make_widgets()
        self.page.changed.connect(self._follow)
        self._follow()
        self.resize(self.minimumSize())
        self._make_room()

    def _make_widgets(self) -> None:
        self.setWindowTitle(tr(KINDS.get(self.definition.kind, KINDS["date"]).title))
        self.example, self.notice = plain_label(wrap=True), Notice()
        self.example.setStyleSheet("font-size: 15pt")
        self.example.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.example.setMinimumSize(1, 48)
        self._trial_form = QFormLayout()
        card = QFrame(frameShape=QFrame.Shape.StyledPanel)
        card.setLayout(
            column(plain_label(tr("Example"), muted=True), self._trial_form, self.example, self.notice, margin=8)
        )
        self._buttons = dialog_buttons(self)
        self._content = column(self.page, card, None)
        self._area = scrolling(self._content)
        self.setLayout(column(self._area, self._buttons, grows=self._area, margin=_MARGIN))
        self.setMinimumWidth(460)
        self.name.selectAll()
        if isinstance(self.page, FormulaPage):
            self.setMinimumWidth(560)
            self.page.field.setFocus()

    def offer_removal(self, remove: Callable[[], object]) -> None:
        made = button(tr("Stop computing it"), "", self.reject)
        made.setToolTip(tr("The name becomes an ordinary variable."))
        made.clicked.connect(lambda: remove())
        self._buttons.addButton(made, QDialogButtonBox.ButtonRole.ResetRole)

    @property
    def chosen_name(self) -> str:
        return self.name.text().strip()

    def _follow(self) -> None:
        is_valid = False
        self.example.clear()
        self.page.point_at(None)
        try:
            self.definition = self._verified()
            is_valid = self._show_example()
        except FormulaError as error:
            # The trial values stay, as a formula is unfinished after every other key.
            self.page.point_at(error.span)
            is_begun = error.span[1] > 0
            self.notice.say(
                *(
                    ("error", say(error.mistake))
                    if is_begun
                    else ("info", tr("Type a formula, or choose a ready-made one."))
                )
            )
        except DesignerError as error:
            self._offer_trials(())
            self.notice.say("error", say(error))
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(is_valid)
        self.example.setVisible(bool(self.example.text()))
        QTimer.singleShot(0, self, self._make_room)

    def _make_room(self) -> None:
        """Grow with the fields and the wrapped hints. Only what the screen has no room for scrolls."""
        width = max(self.width(), self._content.minimumSize().width() + 2 * _MARGIN)
        content = max(self._content.heightForWidth(width - 2 * _MARGIN), self._content.sizeHint().height())
        needed = content + GAP + self._buttons.sizeHint().height() + 2 * _MARGIN
        room = self.screen().availableGeometry()
        self.resize(width, min(max(self.height(), needed), room.height() - _TITLE_BAR))
        if (below := self.frameGeometry().bottom() - room.bottom()) > 0:
            self.move(self.x(), max(room.top(), self.y() - below))

    def _verified(self) -> Definition:
        name, definition = self.chosen_name, self.page.definition()
        if looks_like_formula(name):
            raise DesignerError(
                msg("A calculation can't be the name. Choose a word, and make the calculation a formula.")
            )
        verify_definition(name, definition)
        if self._is_new and name in self._document.setup.computed:
            raise DesignerError(msg("There is a computed value called {name} already.", name=name))
        return definition

    def _show_example(self) -> bool:
        """Gives whether the options are sound. A value that is only tried, or is one row's, may be bad all the same."""
        name, setup = self.chosen_name, self._document.setup
        definitions = {**setup.computed, **self.page.companions(), name: self.definition}
        numbers = {key: number for key, number in setup.counters.items() if key != name} | self.page.counters(name)
        alone = Values({}, definitions, setup.instant(), numbers)
        values = alone.having({key: text for key, text in setup.values.items() if key != name})
        self._offer_trials([each for each in values.needed_for([name]) if each not in definitions])
        tried = {key: self._trial(key) for key in self.trials}
        values = values.having({key: text for key, text in tried.items() if text})
        problem = values.problem(name)
        if problem:
            # What has not been filled in yet is no mistake.
            self.notice.say("error" if self.isVisible() else "info", say(root_cause(problem.reason)))
            self._point_at_problem(values)
        else:
            self.example.setText(self._text(values))
            self.notice.say(*self._remark(values))
        return alone.problem(name) is None

    def _known(self, name: str) -> str:
        """Its value, or the cell of the column that it will be matched with."""
        values = self._document.setup.values
        alike = (text for heading, text in values.items() if name_key(heading) == name_key(name))
        return values[name] if name in values else next(alike, "")

    def _trial(self, name: str) -> str | None:
        """A cell that has not been typed over keeps its type."""
        text, known = self.trials[name].text(), self._known(name)
        return (known if text == known else text) or self._stand_in

    def _point_at_problem(self, values: Values) -> None:
        if isinstance(self.definition, FormulaDefinition):
            try:
                values.result_of(self.definition)
            except DesignerError as error:
                self.page.point_at(error.span if isinstance(error, FormulaError) else None)

    def _remark(self, values: Values) -> tuple[str, str]:
        """What is said under an example that has no problem, and how gravely."""
        if doubts := values.doubts():
            return "warning", say(doubts[0].reason)
        if self.chosen_name not in values:
            return "info", tr("Type a value above to see an example.")
        if isinstance(self.definition, FormulaDefinition) and not isinstance(self.page, FormulaPage):
            return "info", tr("That is a calculation, so it is kept as a formula.")
        return "info", "" if values[self.chosen_name] else tr("The result is empty for these values.")

    def _text(self, values: Values) -> str:
        name = self.chosen_name
        if values.run_functions([name]) & {"COPY", "ROW"}:
            run = (RunPosition(at, _SHOWN_NUMBERS, at, _SHOWN_NUMBERS) for at in range(1, _SHOWN_NUMBERS + 1))
            return ", ".join(filter(None, (values.at(position).get(name) for position in run)))
        if not isinstance(self.definition, CounterDefinition):
            return values.get(name, "")[:_LONGEST_EXAMPLE]
        later = (values.counting_from(values.counters_after([name], copy)) for copy in range(_SHOWN_NUMBERS))
        return ", ".join([*filter(None, (each.get(name) for each in later)), "…"])

    def _offer_trials(self, names: Sequence[str]) -> None:
        for name in [name for name in self.trials if name not in names]:
            self._tried[name] = self.trials[name].text()
            self._trial_form.removeRow(self.trials.pop(name))
        for name in (name for name in names[:_MOST_TRIED] if name not in self.trials):
            self.trials[name] = line = QLineEdit(self._tried.get(name, self._known(name)))
            line.setAccessibleName(name)
            line.setPlaceholderText(self._stand_in or tr("A value to try"))
            line.textEdited.connect(self._follow)
            self._trial_form.addRow(plain_label(name[:40]), line)

    def accept(self) -> None:
        try:
            self.page.apply(self.chosen_name)
        except DesignerError as error:
            self.notice.say("error", say(error))
            return
        super().accept()
