"""Choose the typeface and size that stand in for a .CPF or .CSF font, which only a printer can read."""

from pathlib import Path

from PySide6.QtWidgets import QComboBox, QDialog, QDoubleSpinBox, QFileDialog, QFormLayout, QWidget

from designer.base.messages import DesignerError, phrase
from designer.cpcl.model.item import Item
from designer.printers import fonts, profiles, stand_ins
from designer.printers.fonts import truetype
from designer.printers.profiles import Profile
from designer.printers.stand_ins import StandIn
from designer.ui.app.language import say, tr
from designer.ui.app.units import unit_on
from designer.ui.dialogs.font_sample import FontSample
from designer.ui.editing.editor import Editor
from designer.ui.widgets.layouts import Notice, button, column, named, row
from designer.ui.widgets.plain import dialog_buttons, plain_label

_FACES = {
    "sans": phrase("Sans, like Arial"),
    "heavy": phrase("Sans, bold"),
    "condensed": phrase("Condensed"),
    "condensed-heavy": phrase("Condensed, bold"),
    "serif": phrase("Serif, bold"),
    "mono": phrase("Fixed width"),
    "script": phrase("Script"),
}
_SAMPLE = "Hamburg 0123456789"


class StandInDialog(QDialog):
    """OK remembers the choice for this font in every label and on every model."""

    def __init__(self, parent: QWidget, profile: Profile, font: str, text: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Stand-in for {font}", font=font))
        self._profile, self._font, self._text = profile, font, text.partition("\n")[0][:80].strip() or _SAMPLE
        self._guess = fonts.guessed_stand_in(profile, font)
        self._forgets = False
        self.face, self.points = QComboBox(), QDoubleSpinBox(decimals=1, singleStep=0.5, suffix=" pt")
        self.points.setRange(stand_ins.SMALLEST_POINTS, stand_ins.LARGEST_POINTS)
        for face, title in _FACES.items():
            self.face.addItem(tr(title), face)
        self.sample, self._size, self.notice = FontSample(), plain_label(muted=True), Notice()
        self._lay_out()
        self._show(profile.stand_ins.get(font.upper().rpartition(":")[2], self._guess))
        self.face.currentIndexChanged.connect(self._changed)
        self.points.valueChanged.connect(self._changed)

    def _lay_out(self) -> None:
        about = tr(
            "Only the printer can read {font}. Choose what looks like it on paper, and the preview and checks will use "
            "that in every label. What is sent does not change.",
            font=self._font,
        )
        form = QFormLayout()
        browse = button(tr("Font file…"), "", self._browse)
        form.addRow(tr("Typeface"), row(named(self.face, tr("Typeface")), browse, grows=self.face))
        form.addRow(tr("Size"), row(named(self.points, tr("Size")), self._size, None))
        # A scalable font takes its size from each command.
        form.setRowVisible(1, not self._font.upper().endswith((".CSF", ".TTF")))
        self.forget = button(tr("Guess from the name"), "", self._forget)
        buttons = row(self.forget, None, dialog_buttons(self))
        self.setLayout(column(plain_label(about, wrap=True), form, self.sample, self.notice, buttons, margin=12))

    @property
    def stand_in(self) -> StandIn:
        return StandIn(self.face.currentData(), self.points.value())

    def _show(self, stand_in: StandIn) -> None:
        if self.face.findData(stand_in.face) < 0:
            self.face.addItem(Path(stand_in.face).name, stand_in.face)
        self.face.setCurrentIndex(self.face.findData(stand_in.face))
        self.points.setValue(stand_in.points)
        self._changed()

    def _changed(self) -> None:
        self._forgets = False
        font, unit = fonts.stand_in_font(self._profile, self.stand_in), unit_on(self._profile, "mm").rounded()
        self.sample.show_text(font, self._text)
        self._size.setText(
            tr("The text below prints {width} wide.", width=unit.text(fonts.text_width(font, self._text)))
        )
        is_lost = self.stand_in.face not in _FACES and font.file is None
        self.notice.say("warning", tr("This font file is no longer there.") if is_lost else "")

    def _forget(self) -> None:
        self._show(self._guess)
        self._forgets = True

    def _browse(self) -> None:
        if path := QFileDialog.getOpenFileName(self, tr("Font"), "", f"{tr('Fonts')} (*.ttf *.TTF *.otf *.OTF)")[0]:
            self.use_file(path)

    def use_file(self, path: str) -> None:
        if truetype.open_font(path):
            self._show(StandIn(str(Path(path).absolute()), self.points.value()))
        else:
            self.notice.say("error", tr("{name} is damaged, or is not a TrueType font.", name=Path(path).name))

    def accept(self) -> None:
        try:
            profiles.choose_stand_in(self._font, None if self._forgets else self.stand_in)
        except DesignerError as error:
            self.notice.say("error", say(error))
        else:
            super().accept()


def choose_stand_in(parent: QWidget, editor: Editor, font: str, item: Item | None = None) -> None:
    """Ask, and show the label with the answer. The file does not change."""
    dialog = StandInDialog(parent, editor.document.profile, font, item.printed or "" if item else "")
    if dialog.exec():
        editor.show(editor.document.with_setup(profile=profiles.get_profile(editor.document.profile.id)))
    dialog.deleteLater()
