"""The print form, for the person who only prints: type or scan the values, press Enter, and take the label."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QDialog, QFormLayout, QSpinBox, QWidget

from designer.base import limits
from designer.base.messages import DesignerError, Message
from designer.cpcl.computed.values import root_cause
from designer.cpcl.document import Document
from designer.device import sending
from designer.jobs.run.plan import as_template, refreshed
from designer.jobs.variables import inputs, variables
from designer.ui.app.language import say, tr
from designer.ui.panels.data.form_jobs import FormJobs
from designer.ui.panels.data.form_parts import FormFields, LabelPicture, is_enter
from designer.ui.panels.device.activity import Activity
from designer.ui.panels.device.chooser import Chooser
from designer.ui.panels.device.panel import DevicePanel
from designer.ui.widgets.layouts import Notice, button, column, named, row
from designer.ui.widgets.plain import confirm, plain_label

_PAUSE_MS = 120
_CLOCK_MS = 5000


def _own_quantity(document: Document) -> int:
    """0 unless the file is one label with a fixed quantity."""
    match [label for label in document.labels if label.prints]:
        case [label] if label.editable and label.header and "quantity" not in label.header.variables:
            return label.quantity if 0 < label.quantity <= limits.COPIES else 0
    return 0


class PrintForm(QDialog):
    """It works on its own copy of the document, so it can't change the design. `values` fill the first label."""

    def __init__(
        self, document: Document, title: str, device: DevicePanel, values: Mapping[str, str], parent: QWidget | None
    ) -> None:
        super().__init__(parent)
        self._document, self._title, self.device = as_template(document), title, device
        self._variables = inputs(self._document.with_setup(values={}))
        self._computed = [each.name for each in variables(self._document) if each.definition]
        self._jobs, self._own_quantity = FormJobs(device, title), _own_quantity(self._document)
        # The empty field in which Enter was last pressed.
        self._told_empty = ""
        self.fields = FormFields([each.name for each in self._variables], values, document.setup.values)
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._clock = QTimer(self, interval=_CLOCK_MS)
        self._make_widgets()
        self._connect()
        self._preview()
        self._start_over()

    def _make_widgets(self) -> None:
        self.setWindowTitle(f"{tr('Print form')}: {self._title}")
        self.picture, self.notice, self.chooser = LabelPicture(), Notice(), Chooser(self.device.session)
        self.copies = named(QSpinBox(minimum=min(1, self._own_quantity), maximum=limits.COPIES), tr("Copies"))
        self.copies.setSpecialValueText("" if self._own_quantity else tr("As in file"))
        self.copies.setValue(self.device.copies.value() or self._own_quantity)
        self.print_button = button(tr("Print"), "printer-outline", self.print_label)
        self.print_button.setMinimumHeight(36)
        self._jobs.log.setFixedHeight(110)
        self._lay_out()
        self.chooser.restore()

    def _lay_out(self) -> None:
        job = QFormLayout()
        job.addRow(tr("Copies"), self.copies)
        job.addRow(tr("Printer"), self.chooser)
        hint = plain_label(tr("Enter moves on, and prints at the last field."), wrap=True, muted=True)
        left = column(self.fields, self.notice, None, job, self.print_button, hint)
        news = (Activity(self.device.session), plain_label(tr("Recent jobs"), muted=True), self._jobs.log)
        halves = row(left, column(self.picture, *news, grows=self.picture))
        halves.setSpacing(16)
        halves.setStretch(0, 4)
        halves.setStretch(1, 5)
        self.setLayout(column(halves, margin=16))
        self.resize(880, 540)

    def _connect(self) -> None:
        self.fields.changed.connect(lambda: self._timer.start())
        self.fields.entered.connect(self._enter)
        self._timer.timeout.connect(self._preview)
        self._clock.timeout.connect(self._preview)
        self.device.session.target_changed.connect(self._preview)
        if self._document.setup.computed:
            self._clock.start()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_enter(event) and (self.copies.hasFocus() or self.print_button.hasFocus()):
            if not event.isAutoRepeat():
                self.print_label()
        elif is_enter(event):
            self._start_over()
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

    def _filled(self, values: Mapping[str, str]) -> Document:
        document = refreshed(self._document.with_setup(values=dict(values)))
        return sending.for_printer(document, self.device.session.target, self.device.as_image.isChecked())

    def _preview(self) -> None:
        """A field that is still empty shows its placeholder, so that the user sees where it goes."""
        document = self._filled({name: text for name, text in self.fields.values().items() if text})
        self.picture.present(next((label for label in document.labels if label.prints), None))

    def _start_over(self) -> None:
        if not self.fields.focus_first():
            self.copies.setFocus()

    def print_label(self) -> None:
        values = self.fields.values()
        if values and not any(values.values()):
            self._start_over()
        elif self.chooser.commit():
            try:
                self._print(values)
            except DesignerError as error:
                self._refuse(self._culprit(error.reason), error.reason)

    def _print(self, values: Mapping[str, str]) -> None:
        copies = self.copies.value()
        warnings = self._jobs.send(
            self._document.with_setup(values=dict(values)), None if copies in (0, self._own_quantity) else copies
        )
        if warnings is not None:
            self.fields.clear_unpinned()
            self.notice.say("warning", say(warnings[0]) if warnings else "")
            self._start_over()
            self._preview()

    def _enter(self, name: str) -> None:
        """An empty field takes a second Enter, so that a stray one, or a scanner's second, prints no gap."""
        was_told, self._told_empty = self._told_empty == name, ""
        if not (text := self.fields.values()[name]) and not was_told:
            self._told_empty = name
            self.notice.say("info", tr("{name} is empty. Press Enter again to leave it blank.", name=name))
        elif text and (reason := self._fault_in(name, text)):
            self._refuse(name, reason)
        else:
            self.notice.say("info", "")
            if not self.fields.move_on(name):
                self.print_label()

    def _fault_in(self, name: str, text: str) -> Message | None:
        """Why something can't be computed from this one value."""
        values = self._document.with_setup(values={name: text}).setup.filled
        users = (each for each in self._computed if name in values.needed_for([each]))
        return next((problem.reason for problem in map(values.problem, users) if problem), None)

    def _refuse(self, name: str, reason: Message) -> None:
        # Someone who scans may not be looking, and must not take the last label's news for this one's.
        QApplication.beep()
        self.device.session.reported.emit("info", "")
        self.notice.say("error", f"{name}: {say(root_cause(reason))}" if name else say(reason))
        self.fields.select(name)

    def _culprit(self, reason: Message) -> str:
        """The field that a refusal is about: one that it names, or one on the line that it names."""
        named_there = str(reason.values.get("name", "")).split(", ")
        names = self._document.setup.filled.needed_for(named_there)
        line, values = reason.values.get("line"), self.fields.values()
        suspects = [each.name for each in self._variables if each.name in names or line in each.lines]
        quoted = (name for name in suspects if not values[name] or values[name] in str(reason))
        return next(quoted, next(iter(suspects), ""))
