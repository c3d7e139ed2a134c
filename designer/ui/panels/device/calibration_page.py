"""Print the calibration label, and enter what was measured on it."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QGridLayout, QLabel, QWidget

from designer.base.messages import DesignerError
from designer.cpcl.loading import load
from designer.device import calibration, letter_widths
from designer.printers.profiles import Profile, corrections, save_corrections
from designer.ui.app.language import say, tr
from designer.ui.panels.device.activity import Page
from designer.ui.panels.device.sender import Sender
from designer.ui.panels.device.session import PrinterSession
from designer.ui.panels.device.tray import label_picture
from designer.ui.widgets import plain
from designer.ui.widgets.layouts import button, column, named, row, scrolling

_PREVIEW = QSize(270, 400)


class LetterWidths(QWidget):
    """One line of the form that stands for every letter of every proportional font."""

    def __init__(self, session: PrinterSession, sender: Sender) -> None:
        super().__init__()
        self._session, self._jobs = session, sender
        self.measured: dict[tuple[str, str], float] = {}
        self.font_name, self.letter = named(QComboBox(), tr("Font")), named(QComboBox(), tr("Letter"))
        self.letter.addItems(list(letter_widths.LETTERS))
        self.length = named(QDoubleSpinBox(decimals=1, maximum=80, singleStep=0.6, suffix=" mm"), tr("Length"))
        self.print = button(tr("Print its letters"), "", self._print)
        self.setToolTip(tr("Measure a row from the start of its first letter to the start of its last."))
        self.setLayout(row(plain.plain_label(tr("Font")), self.font_name, self.print, None, self.letter, self.length))
        for box in (self.font_name, self.letter):
            box.currentIndexChanged.connect(self._show)
        self.length.valueChanged.connect(self._note)

    @property
    def _key(self) -> tuple[str, str]:
        return self.font_name.currentText(), self.letter.currentText()

    def reset(self) -> None:
        self.measured = {}
        self.font_name.clear()
        self.font_name.addItems(letter_widths.proportional_fonts(self._session.profile))
        self.setHidden(not self.font_name.count())

    def _show(self) -> None:
        if self.font_name.count():
            with QSignalBlocker(self.length):
                self.length.setValue(
                    self.measured.get(self._key) or letter_widths.expected(self._session.profile, *self._key)
                )

    def _note(self, length: float) -> None:
        self.measured[self._key] = length

    def _print(self) -> None:
        self._jobs.send_bytes(letter_widths.letter_sheet(self._session.profile, self._key[0]), tr("Calibration"))


class CalibrationPage(Page):
    """The calibration label beside the form for its measurements."""

    def __init__(self, session: PrinterSession, sender: Sender) -> None:
        super().__init__(session)
        self._jobs = sender
        self.fields: dict[str, QDoubleSpinBox | QCheckBox] = {}
        self._shown: dict[str, float] = {}
        self._preview = QLabel(alignment=Qt.AlignmentFlag.AlignTop)
        self._grid = QGridLayout()
        self._grid.setVerticalSpacing(2)
        self._grid.setHorizontalSpacing(10)
        self._grid.setColumnStretch(1, 1)
        self.print = button(tr("Print calibration label"), "printer-outline", self._print)
        self.apply = button(tr("Correct the profile"), "check", self._apply)
        self.restore = button(tr("Restore defaults"), "", self._restore)
        advice = tr("Print the label and measure each row. Change the answers that differ from your printout.")
        self.letters = LetterWidths(session, sender)
        form = column(plain.plain_label(advice, wrap=True), self._grid, self.letters, None)
        middle = row(self._preview, form, grows=form)
        middle.setSpacing(16)
        sheet = scrolling(middle)
        self.setLayout(column(sheet, row(self.print, None, self.restore, self.apply), grows=sheet, margin=8))

    def reset(self) -> None:
        profile = self.session.profile
        while (item := self._grid.takeAt(0)) and (widget := item.widget()):
            widget.hide()
            widget.deleteLater()
        self.fields = {}
        for at, (letter, question) in enumerate(calibration.questions(profile).items()):
            self.fields[letter] = field = self._field(calibration.expected(profile, question))
            field.setAccessibleName(f"{letter} {say(question.text)}")
            self._grid.addWidget(plain.plain_label(letter, muted=True), at, 0)
            self._grid.addWidget(plain.plain_label(say(question.text)), at, 1)
            self._grid.addWidget(field, at, 2)
        self._shown = self._answers()
        self.letters.reset()
        ratio = self.devicePixelRatioF()
        label = load(calibration.calibration_label(profile), profile).labels[0]
        picture = QPixmap.fromImage(label_picture(label, 0, _PREVIEW * ratio))
        picture.setDevicePixelRatio(ratio)
        self._preview.setPixmap(picture)

    def _field(self, expected: float | bool) -> QDoubleSpinBox | QCheckBox:
        if isinstance(expected, bool):
            box = QCheckBox(tr("Yes"))
            box.setChecked(expected)
            return box
        return QDoubleSpinBox(decimals=1, maximum=520, singleStep=0.5, suffix=" mm", value=expected)

    def enable(self) -> None:
        self.print.setEnabled(not self.session.busy)
        self.letters.print.setEnabled(not self.session.busy)
        self.restore.setEnabled(bool(corrections(self.session.profile.id)))

    def _answers(self) -> dict[str, float]:
        fields = self.fields.items()
        return {row: each.isChecked() if isinstance(each, QCheckBox) else each.value() for row, each in fields}

    def _print(self) -> None:
        self._jobs.send_bytes(calibration.calibration_label(self.session.profile), tr("Calibration"))

    def _apply(self) -> None:
        changed = {letter: each for letter, each in self._answers().items() if each != self._shown[letter]}
        try:
            self._use(
                letter_widths.correct(calibration.calibrate(self.session.profile, changed), self.letters.measured)
            )
        except DesignerError as error:
            self.session.fail(error)

    def _restore(self) -> None:
        question = tr("Forget your corrections to {name}?", name=self.session.profile.name)
        try:
            if plain.confirm(self, question, tr("Forget")):
                self._use(save_corrections(self.session.profile.id, {}))
        except DesignerError as error:
            self.session.fail(error)

    def _use(self, profile: Profile) -> None:
        self.session.follow_corrections()
        self.session.succeed(tr("Saved your copy of the {name} profile.", name=profile.name))
