"""The print form, for the person who only prints: type or scan the values, press Enter, and take the label."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QDialog, QFormLayout, QSpinBox, QWidget

from designer.base import limits
from designer.base.messages import DesignerError, Message, msg, variables_at_fault
from designer.cpcl.computed.values import bare_mistake, root_cause
from designer.cpcl.document import Document
from designer.device import sending
from designer.jobs.form import NO_ROW, FieldSource, FoundRow, plain_form
from designer.jobs.form_slips import copies_slip, value_slip
from designer.jobs.run.plan import as_template, refreshed
from designer.jobs.variables import inputs, variables
from designer.ui.app.language import say, tr
from designer.ui.editing.saved_file import digest_on_disk
from designer.ui.panels.data.binding import Binding
from designer.ui.panels.data.form_doubts import WHOLE_LABEL, FormDoubts
from designer.ui.panels.data.form_jobs import FormJobs
from designer.ui.panels.data.form_parts import FormFields, LabelPicture, is_enter
from designer.ui.panels.data.form_table import FormTable
from designer.ui.panels.device.activity import Activity
from designer.ui.panels.device.chooser import Chooser
from designer.ui.panels.device.panel import DevicePanel
from designer.ui.widgets.layouts import Notice, button, column, named, row
from designer.ui.widgets.plain import confirm, plain_label, plain_menu_text

_PAUSE_MS = 120
_CLOCK_MS = 5000


def _own_quantity(document: Document) -> int:
    """0 unless the file is one label with a fixed quantity."""
    match [label for label in document.labels if label.prints]:
        case [label] if label.editable and label.header and "quantity" not in label.header.variables:
            return label.quantity if 0 < label.quantity <= limits.COPIES else 0
    return 0


class PrintForm(QDialog):
    """It works on its own copy of the document, so it can't change the design. `values` fill the first label.

    Nothing of a row is kept: the key is looked up for each preview and each label, so no value can outlast its key.
    """

    def __init__(
        self,
        document: Document,
        title: str,
        device: DevicePanel,
        values: Mapping[str, str],
        parent: QWidget | None,
        binding: Binding | None = None,
        path: Path | None = None,
    ) -> None:
        super().__init__(parent)
        self._document, self._title, self.device = as_template(document), title, device
        self._variables = inputs(self._document.with_setup(values={}))
        self._computed = [each.name for each in variables(self._document) if each.definition]
        self._jobs, self._own_quantity = FormJobs(device, title), _own_quantity(self._document)
        # The empty field in which Enter was last pressed.
        self._told_empty = ""
        self._doubts = FormDoubts()
        self._table = FormTable(self._document, binding, parent)
        self._path, self._on_disk = path, path and digest_on_disk(path)
        self._design = self._table.design
        # The key whose row last set the copies, and that row's copies.
        self._counted_for: tuple[str, int | None] = ("", None)
        self.fields = FormFields(document.setup.values)
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._clock = QTimer(self, interval=_CLOCK_MS)
        self._make_widgets()
        self._connect()
        # As the form opened, or as a row or the last label had them.
        self._expected_copies = self.copies.value()
        # Beside a key, the other values would be those of the canvas's row, whatever key is typed.
        self._ask({name: text for name, text in values.items() if self._design.key in ("", name)})
        if self._table.failure:
            self.notice.say("error", say(self._table.failure))
        elif doubts := " ".join(map(say, self._table.doubts())):
            self.notice.say("warning", doubts)
        elif self._table.is_guessed and self._design.key:
            # For someone who has always typed all of this label's values.
            name = self._table.name
            told = tr("The other values are taken from {name}; untick the box above to type them.", name=name)
            self.notice.say("info", told)

    def _make_widgets(self) -> None:
        self.setWindowTitle(f"{tr('Print form')}: {self._title}")
        self.picture, self.notice, self.chooser = LabelPicture(), Notice(), Chooser(self.device.session)
        self.copies = named(QSpinBox(minimum=min(1, self._own_quantity), maximum=limits.COPIES), tr("Copies"))
        self.copies.setSpecialValueText("" if self._own_quantity else tr("As in file"))
        self.copies.setValue(self.device.copies.value() or self._own_quantity)
        self.print_button = button(tr("Print"), "printer-outline", self._click_print)
        # The keyboard stays in the field that the next scan is for.
        self.print_button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.print_button.setMinimumHeight(36)
        self.looks_up = QCheckBox(plain_menu_text(tr("Fill in the rest from {name}", name=self._table.name[:40])))
        self.looks_up.setChecked(True)
        self.looks_up.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._jobs.log.setFixedHeight(110)
        self._lay_out()
        self.looks_up.setVisible(self._table.is_guessed and bool(self._design.key))
        self.chooser.restore()

    def _lay_out(self) -> None:
        job = QFormLayout()
        job.addRow(tr("Copies"), self.copies)
        job.addRow(tr("Printer"), self.chooser)
        hint = plain_label(tr("Enter moves on, and prints at the last field."), wrap=True, muted=True)
        left = column(self.looks_up, self.fields, self.notice, None, job, self.print_button, hint)
        news = (Activity(self.device.session), plain_label(tr("From this form"), muted=True), self._jobs.log)
        halves = row(left, column(self.picture, *news, grows=self.picture))
        halves.setSpacing(16)
        halves.setStretch(0, 4)
        halves.setStretch(1, 5)
        self.setLayout(column(halves, margin=16))
        self.resize(880, 540)

    def _connect(self) -> None:
        self.fields.changed.connect(self._follow_edit)
        self.copies.valueChanged.connect(self._follow_edit)
        for each in (self.copies, self.print_button):
            each.installEventFilter(self.fields.deliberate_enter)
        # Or the next scan would be added to the printer's name.
        self.chooser.box.activated.connect(self._start_over)
        self.looks_up.toggled.connect(self._switch_lookup)
        self.fields.entered.connect(self._enter)
        self._timer.timeout.connect(self._preview)
        self._clock.timeout.connect(self._preview)
        self.device.session.target_changed.connect(self._preview)
        if self._document.setup.computed:
            self._clock.start()

    def _follow_edit(self) -> None:
        self._doubts.withdraw()
        self._timer.start()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_enter(event) and (self.copies.hasFocus() or self.print_button.hasFocus()):
            self._doubts.agree()
            self.print_label()
        elif is_enter(event):
            self._start_over()
        elif event.key() == Qt.Key.Key_Escape and self.fields.is_begun:
            # What was agreed for a label that is given up does not hold for the next.
            self._doubts = FormDoubts()
            self._next_label()
            self.notice.say("info", "")
        # With no window behind it, a stray Esc must not end the program.
        elif event.key() != Qt.Key.Key_Escape or self.parent():
            super().keyPressEvent(event)

    def reject(self) -> None:
        is_stopping_a_job = self.device.session.busy and not self.parent()
        if not is_stopping_a_job or confirm(
            self, tr("The printer is still being sent a job. Quit anyway?"), tr("Quit")
        ):
            super().reject()

    def done(self, result: int) -> None:
        self._jobs.is_closed = True
        super().done(result)

    def _ask(self, values: Mapping[str, str]) -> None:
        self.fields.present([field for field in self._design.fields if field.source is FieldSource.ASKED], values)
        self._preview()
        self._start_over()

    def _switch_lookup(self, is_on: bool) -> None:
        self._design = self._table.design if is_on else plain_form(self._document)
        self.notice.say("info", "")
        self._doubts.start_label()
        self._ask({})

    def _look_up(self) -> FoundRow:
        """The row of the key that is in its field. A new key brings its row's copies, which can then be changed."""
        key = self.fields.values().get(self._design.key, "")
        found = self._table.find(key) if key else NO_ROW
        if found.copies is not None and (key, found.copies) != self._counted_for:
            self._expected_copies = max(1, found.copies)
            self.copies.setValue(self._expected_copies)
        self._counted_for = key, found.copies
        return found

    def _filled(self, typed: Mapping[str, str], found: FoundRow) -> Document:
        samples = {name: self._document.setup.values[name] for name in self._design.names_from(FieldSource.SAMPLE)}
        return found.fill(self._document, {**samples, **typed})

    @property
    def _copies(self) -> int | None:
        return None if self.copies.value() in (0, self._own_quantity) else self.copies.value()

    def _preview(self) -> None:
        """A field that is still empty shows its placeholder, so that the user sees where it goes."""
        found = NO_ROW
        # A key that is being typed is no mistake yet.
        with suppress(DesignerError):
            found = self._look_up()
        document = refreshed(self._filled({name: text for name, text in self.fields.values().items() if text}, found))
        document = sending.for_printer(document, self.device.session.target, self.device.as_image.isChecked())
        document = document.with_setup(position=document.setup.position._replace(quantity=self._copies))
        self.picture.present(next((label for label in document.labels if label.prints), None))

    def _start_over(self) -> None:
        if not self.fields.focus_first():
            self.copies.setFocus()

    def _next_label(self) -> None:
        self.fields.clear_unpinned()
        self._doubts.start_label()
        self._told_empty = ""
        self._start_over()
        self._preview()

    def _click_print(self) -> None:
        """Whoever clicks is looking at the form."""
        self._doubts.agree()
        self._doubts.may_be_out_of_step = False
        self.print_label()

    def print_label(self) -> None:
        values = self.fields.values()
        if values and not any(values.values()):
            self._start_over()
        elif all(map(self._accept, values)):
            try:
                self.chooser.choose_typed()
                self._print(self.fields.values(), self._look_up())
            except DesignerError as error:
                self._refuse(self._culprits(error.reason), error.reason)

    def _print(self, typed: Mapping[str, str], found: FoundRow) -> None:
        warnings = self._jobs.send(self._filled(typed, found), self._copies, typed.values(), self._keeps_label)
        if warnings is not None:
            self._expected_copies = self.copies.value()
            self._next_label()
            lasting = [*self._outdated(), *(self._table.doubts() if self._design.key else ())]
            self.notice.say("warning", next(map(say, [*found.warnings, *warnings, *lasting]), ""))
        elif not self._doubts.is_asking:
            self._stop_at(WHOLE_LABEL, "info", tr("Nothing was printed."))

    def _enter(self, name: str) -> None:
        """An empty field takes a second Enter, so that a stray one prints no gap."""
        self._doubts.agree()
        was_told, self._told_empty, field = self._told_empty == name, "", self.fields.asked[name]
        if not (self.fields.values()[name] or was_told or field.is_required):
            self._told_empty = name
            self.notice.say("info", tr("{name} is empty. Press Enter again to leave it blank.", name=field.title))
        elif self._accept(name):
            self.notice.say("info", "")
            if not self.fields.move_on(name):
                self.print_label()

    def _accept(self, name: str) -> bool:
        """Whether a field's value will do. If not, the form says why."""
        typed = self.fields.values()[name]
        try:
            if (text := self.fields.asked[name].accepted(typed)) != typed:
                self.fields.lines[name].setText(text)
            if name == self._design.key:
                warnings = self._look_up().warnings
                return self._keeps(name, [*self._table.doubts(), *warnings])
            if text:
                return self._keeps(name, self._compute_from(name, text) or self._slips(name, text))
        except DesignerError as error:
            self._refuse([name], error.reason)
            return False
        return True

    def _compute_from(self, name: str, text: str) -> list[Message]:
        """How this one value may have been misread. Raises why something can't be computed from it."""
        values = self._document.with_setup(values={name: text}).setup.filled
        users = (each for each in self._computed if name in values.needed_for([each]))
        for problem in filter(None, map(values.problem, users)):
            raise DesignerError(problem.reason, problem.code)
        return [each.reason for each in values.doubts()]

    def _slips(self, name: str, text: str) -> list[Message]:
        sample, key = self._document.setup.values.get(name, ""), self.fields.asked.get(self._design.key)
        slip = value_slip(self.fields.asked[name], text, sample, key, self._table.has)
        return [slip] if slip else []

    def _keeps(self, name: str, doubts: list[Message]) -> bool:
        """Whether the user has agreed to all these doubts about a field, or the label. If not, the form asks."""
        if new := self._doubts.ask(name, list(map(say, doubts))):
            self._stop_at(name, "warning", tr("{doubt} Press Enter again to keep it.", doubt=" ".join(new)))
        return not new

    def _keeps_label(self, misreadings: list[Message]) -> bool:
        """The last word before a label that can be printed is sent."""
        slip = copies_slip(self.copies.value(), self._expected_copies)
        if not self._keeps(WHOLE_LABEL, [*misreadings, *filter(None, [slip]), *self._outdated()]):
            return False
        if not self._doubts.ask_if_out_of_step():
            return True
        values = self.fields.values()
        shown = " · ".join(f"{field.title}: {values[name]}" for name, field in self.fields.asked.items())
        question = msg("Not printed yet. Is this right? {values}. Enter prints it, and Esc starts over.", values=shown)
        self._stop_at(WHOLE_LABEL, "warning", say(question))
        return False

    def _outdated(self) -> list[Message]:
        """A packing station may have the form open all day, while someone corrects the label."""
        if self._path is None or digest_on_disk(self._path) in (None, self._on_disk):
            return []
        return [msg("{name} has changed on disk; open the form again to print the new version.", name=self._path.name)]

    def _refuse(self, names: list[str], reason: Message) -> None:
        titles = ", ".join(self.fields.asked[name].title for name in names)
        # For a fault in the key's row, only the formula tells which cell it is.
        cause = root_cause(reason) if names == [self._design.key] else bare_mistake(reason)
        text = f"{titles}: {say(cause)}" if names else say(reason)
        self._jobs.note_refusal(text)
        self._stop_at(names[0] if names else WHOLE_LABEL, "error", text)

    def _stop_at(self, name: str, severity: str, text: str) -> None:
        # Someone who scans may not be looking, and must not take the last label's news for this one's.
        QApplication.beep()
        if not self.device.session.busy:
            self.device.session.reported.emit("info", "")
        self.notice.say(severity, text)
        to_fill = self.fields.to_fill()
        # For the whole label, the keyboard goes where the next Enter prints.
        name = name or next(reversed(to_fill), "")
        self.fields.select(name)
        # With one field to fill, any scan is a whole label. An empty field has swallowed no scan.
        if self.fields.values().get(name) and to_fill != [name]:
            self._doubts.may_be_out_of_step = True

    def _culprits(self, reason: Message) -> list[str]:
        """The fields that a refusal is about, by the variables that it is about, or else those on its line."""
        line = reason.values.get("line")
        at_fault = variables_at_fault(reason) or [each.name for each in self._variables if line in each.lines]
        names, key = self._document.setup.filled.needed_for(at_fault), self._design.key
        # A key that has found its row is less likely to be wrong than what was typed beside it.
        if typed := [name for name in self.fields.asked if name in names and name != key]:
            return typed
        return [key] if {key, *self._design.names_from(FieldSource.TABLE)}.intersection(names) else []
