"""The form of a formula: a ready-made one with its columns chosen from lists, or one's own."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QWidget

from designer.cpcl.computed.definitions import Definition, FormulaDefinition, make_definition
from designer.ui.app.language import tr
from designer.ui.panels.data.computed.pages import DATE_FORMATS, NUMBER_FORMATS, DefinitionPage, LocaleBox, choice_box
from designer.ui.panels.data.computed.ready_made import READY_MADE, ReadyMade
from designer.ui.widgets.formula_field import FormulaField
from designer.ui.widgets.layouts import named, row
from designer.ui.widgets.plain import plain_label


class FormulaPage(DefinitionPage):
    """`unused_name` makes a name for a ready-made formula. It is None where the value has its name already."""

    def __init__(
        self, formula: FormulaDefinition, sources: Sequence[str], unused_name: Callable[[str], str] | None
    ) -> None:
        super().__init__()
        self._sources, self._unused_name = sources, unused_name
        # The ready-made formula that was last chosen, even if it has been changed since.
        self.origin: ReadyMade | None = None
        self.ready_made = QComboBox(maxVisibleItems=len(READY_MADE) + 1)
        self.ready_made.addItems([tr("My own formula"), *(tr(each.title) for each in READY_MADE)])
        self.blanks: dict[str, QComboBox] = {}
        self._blank_row = QWidget()
        self._blank_layout: QHBoxLayout = row()
        self._blank_row.setLayout(self._blank_layout)
        self.field = FormulaField(tr("Formula"), "price / grams * 1000")
        self.field.set_names(sources)
        self.field.setText(formula.expression)
        self.format = named(
            choice_box(["", *NUMBER_FORMATS, *DATE_FORMATS], formula.format, tr("As it comes")), tr("Format")
        )
        self.locale_box = named(LocaleBox(formula.locale), tr("Language"))
        self.locale_box.setSizeAdjustPolicy(self.format.sizeAdjustPolicy())
        self.locale_box.setMinimumContentsLength(self.format.minimumContentsLength())
        self.form.addRow(tr("Ready-made"), self.ready_made)
        self.form.addRow("", self._blank_row)
        self.form.addRow(tr("Formula"), self.field)
        self.form.addRow(tr("Format"), row(self.format, self.locale_box))
        self._offer_blanks(None)
        self.ready_made.activated.connect(lambda at: self.start_from(READY_MADE[at - 1] if at else None))
        self.field.changed.connect(self._follow_text)
        self.watch(self.format, self.locale_box)

    def start_from(self, ready: ReadyMade | None) -> None:
        self.ready_made.setCurrentIndex(READY_MADE.index(ready) + 1 if ready else 0)
        self.origin = ready
        self._offer_blanks(ready)
        if ready is None:
            return
        if self._unused_name and not self.name.isModified():
            self.name.setText(self._unused_name(ready.name))
        self.format.setEditText(ready.format)
        self._write()

    def _offer_blanks(self, ready: ReadyMade | None) -> None:
        while item := self._blank_layout.takeAt(0):
            if widget := item.widget():
                widget.hide()
                widget.deleteLater()
        self.blanks, free = {}, list(self._sources)
        if ready:
            for blank in ready.blanks:
                guess = blank.guess(free)
                free = [name for name in free if name != guess]
                self.blanks[blank.key] = box = named(choice_box(self._sources, guess), tr(blank.title))
                box.setMinimumContentsLength(8)
                box.currentTextChanged.connect(self._write)
                self._blank_layout.addWidget(plain_label(tr(blank.title)))
                self._blank_layout.addWidget(box, 1)
        self.form.setRowVisible(self._blank_row, bool(self.blanks))
        for first, second in pairwise([self.ready_made, *self.blanks.values(), self.field.input]):
            self.setTabOrder(first, second)

    def _ready_text(self) -> str | None:
        if not (at := self.ready_made.currentIndex()):
            return None
        return READY_MADE[at - 1].filled({key: box.currentText().strip() for key, box in self.blanks.items()})

    def _write(self) -> None:
        self.field.setText(self._ready_text() or "")

    def _follow_text(self) -> None:
        """Once the text is changed by hand, the lists must not write over it."""
        if self._ready_text() not in (None, self.field.text()):
            self.ready_made.setCurrentIndex(0)
            self._offer_blanks(None)
        self.changed.emit()

    def point_at(self, span: tuple[int, int] | None) -> None:
        self.field.point_at(span)

    def definition(self) -> Definition:
        # Spaces at the start stay, so that a mistake's place is its place in the field.
        texts = {"expression": self.field.text().rstrip(), "format": self.format.currentText()}
        return make_definition("formula", {**texts, "locale": self.locale_box.code})
