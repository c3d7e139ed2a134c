"""Store a TrueType font on the printer, and set text in it."""

from collections.abc import Callable, Sequence
from functools import reduce
from pathlib import Path

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QFormLayout, QLineEdit, QSpinBox, QWidget

from designer.base.messages import DesignerError
from designer.cpcl.document import Document
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.jobs import printer_fonts
from designer.jobs.file_names import SHORT_NAME, suggested_name
from designer.printers import fonts
from designer.printers.fonts import truetype
from designer.printers.fonts.truetype import FontFile
from designer.printers.profiles import Profile
from designer.ui.app.language import say, tr
from designer.ui.dialogs.font_sample import FontSample
from designer.ui.editing.editor import Editor
from designer.ui.widgets.layouts import Notice, button, column, named, row, size_text
from designer.ui.widgets.plain import ElidedLabel, dialog_buttons, plain_label, plain_menu_text

# Stores data on the chosen printer under a name, and calls back if that worked.
Upload = Callable[[str, bytes, Callable[[], object]], object]

_SAMPLE = "Hamburg 0123456789"


class UploadFontDialog(QDialog):
    """Chooses the file, its name on the printer and a size. The caller does the uploading."""

    def __init__(self, parent: QWidget, profile: Profile, text: str = "", points: int = 10) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Upload a TrueType font"))
        self._profile, self._text = profile, text.partition("\n")[0][:80].strip() or _SAMPLE
        self._file: FontFile | None = None
        self.data, self.is_there_already = b"", False
        self._chosen = ElidedLabel(tr("No file chosen"))
        self.name, self.points = QLineEdit(maxLength=12), QSpinBox(minimum=1, maximum=200, value=points, suffix=" pt")
        self.sample, self.notice = FontSample(), Notice()
        self._lay_out()
        self._changed()
        self.name.textChanged.connect(self._changed)
        self.points.valueChanged.connect(self._changed)

    def _lay_out(self) -> None:
        about = tr(
            "The printer keeps the font and draws the text itself, so jobs stay small and other programs can still "
            "fill its variables. Every printer that prints this label needs the font."
        )
        form, buttons = QFormLayout(), dialog_buttons(self)
        form.addRow(tr("Font file"), row(self._chosen, button(tr("Choose…"), "", self.browse), grows=self._chosen))
        form.addRow(tr("Name on the printer"), self.name)
        form.addRow(tr("Size"), row(named(self.points, tr("Size")), None))
        self.upload = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.upload.setText(tr("Upload"))
        self.skip = button(tr("The printer has it already"), "", self._skip)
        parts = (plain_label(about, wrap=True), form, self.sample, self.notice, row(self.skip, None, buttons))
        self.setLayout(column(*parts, margin=12))

    @property
    def printer_name(self) -> str:
        name = self.name.text().strip().upper()
        return name if "." in name else f"{name}.TTF"

    def browse(self) -> None:
        if path := QFileDialog.getOpenFileName(self, tr("Font"), "", f"{tr('TrueType fonts')} (*.ttf *.TTF)")[0]:
            self.use_file(path)

    def use_file(self, path: str) -> None:
        try:
            self.data, self._file = truetype.read_font(path), truetype.open_font(path)
        except DesignerError as error:
            self.notice.say("error", say(error))
            return
        self._chosen.setText(f"{Path(path).name}, {size_text(len(self.data))}")
        self.name.setText(suggested_name(Path(path).name, "TTF"))
        self._changed()

    def _changed(self) -> None:
        em = self.points.value() * self._profile.dots_per_point
        self.sample.show_text(self._file and fonts.truetype_font(self._file, em, em), self._text)
        is_named = bool(SHORT_NAME.fullmatch(self.printer_name)) and self.printer_name.endswith(".TTF")
        advice = tr("A name is up to 8 letters or digits, and then .TTF.")
        self.notice.say("warning", advice if self._file and not is_named else "")
        for action in (self.upload, self.skip):
            action.setEnabled(self._file is not None and is_named)

    def _skip(self) -> None:
        self.is_there_already = True
        self.accept()


def set_in_truetype(editor: Editor, texts: Sequence[LabelObject], name: str, points: int | None = None) -> None:
    """One undo step. Without `points`, each text keeps about its size."""

    def edit(document: Document) -> Document:
        return reduce(lambda edited, text: printer_fonts.use_truetype(edited, text, name, points), texts, document)

    # A text box is replaced by a new item, which has to be selected afresh.
    apply = editor.create if any(isinstance(text, Group) for text in texts) else editor.change
    apply(tr("Font"), edit)


def upload_font(
    parent: QWidget, editor: Editor, texts: Sequence[LabelObject], upload: Upload, printer: str = ""
) -> None:
    """Ask for a font, store it on the printer, and once it is there set `texts` in it."""
    first = next((each for each in texts if isinstance(each, Item)), None)
    sample = (first.printed or "", printer_fonts.points_of(first)) if first else ()
    dialog = UploadFontDialog(parent, editor.document.profile, *sample)
    if printer:
        dialog.upload.setText(plain_menu_text(tr("Upload to {printer}", printer=printer)))
    accepted = dialog.exec()
    name, data, points = dialog.printer_name, dialog.data, dialog.points.value()

    def stored() -> None:
        try:
            truetype.keep_font(name, data)
        except DesignerError as error:
            editor.refused.emit(say(error))
        editor.read_again()
        set_in_truetype(editor, texts, name, points)

    if accepted and dialog.is_there_already:
        stored()
    elif accepted:
        upload(name, data, stored)
    dialog.deleteLater()
