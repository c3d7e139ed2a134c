"""Make a printer model of the user's own from an existing one, or delete one."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLineEdit, QWidget

from designer.base import limits
from designer.base.messages import DesignerError
from designer.printers import own_models
from designer.printers.charsets import codec_name
from designer.printers.profiles import Profile, get_profile, own_ids, profile_ids
from designer.ui.app.encodings import encoding_choices, encoding_name
from designer.ui.app.language import say, tr
from designer.ui.app.units import unit_on
from designer.ui.widgets.layouts import Notice, button, column, named, row
from designer.ui.widgets.length_box import LengthBox
from designer.ui.widgets.plain import confirm, dialog_buttons, plain_label


class NewModelDialog(QDialog):
    """OK stores the model, which is then `model`."""

    def __init__(self, parent: QWidget, like: Profile) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New printer model"))
        self.model: Profile | None = None
        self._in_use = like.id
        self.like, self.resolution, self.encoding = (QComboBox(maxVisibleItems=20) for _ in range(3))
        self.name = QLineEdit(maxLength=60, placeholderText=tr("As on its nameplate, such as HM-E300"))
        self.head_width, self._dots = LengthBox(unit_on(like, "mm")), plain_label(muted=True)
        for resolution, per_mm in own_models.RESOLUTIONS.items():
            title = tr("{dpi} dpi, {count} dots a millimetre", dpi=203 if per_mm == 8 else resolution, count=per_mm)
            self.resolution.addItem(title, resolution)
        self._lay_out()
        self.like.currentIndexChanged.connect(self._take_values)
        self.resolution.currentIndexChanged.connect(self._count_dots)
        self.head_width.valueChanged.connect(self._count_dots)
        self._list_models(like.id)
        self.name.setFocus()

    def _lay_out(self) -> None:
        about = tr("A new model has the fonts, commands and calibration of the one that it is based on.")
        self.delete, self.notice = button(tr("Delete"), "delete-outline", self._delete), Notice()
        form = QFormLayout()
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("Based on"), row(named(self.like, tr("Based on")), self.delete, grows=self.like))
        form.addRow(tr("Print width"), row(named(self.head_width, tr("Print width")), self._dots, None))
        form.addRow(tr("Resolution"), self.resolution)
        form.addRow(tr("Encoding"), self.encoding)
        self.setLayout(column(plain_label(about, wrap=True), form, self.notice, None, dialog_buttons(self), margin=12))
        self.setMinimumWidth(440)

    def _list_models(self, chosen: str) -> None:
        with QSignalBlocker(self.like):
            self.like.clear()
            for profile_id in profile_ids():
                self.like.addItem(get_profile(profile_id).name, profile_id)
            self.like.setCurrentIndex(max(0, self.like.findData(chosen)))
        self._take_values()

    def _take_values(self) -> None:
        like = get_profile(self.like.currentData())
        self.delete.setVisible(like.id in own_ids())
        self.resolution.setCurrentIndex(max(0, self.resolution.findData(like.resolution)))
        self._count_dots()
        self.head_width.setValue(like.head_width / like.dots_per_mm)
        codec = codec_name(like.encoding) or like.encoding
        self.encoding.clear()
        for each, title in ({codec: encoding_name(codec)} | encoding_choices()).items():
            if each != "utf-16":
                self.encoding.addItem(title, each)

    @property
    def _dots_per_mm(self) -> int:
        return own_models.RESOLUTIONS[self.resolution.currentData()]

    @property
    def _head_dots(self) -> int:
        return round(self.head_width.value() * self._dots_per_mm)

    def _count_dots(self) -> None:
        self.head_width.setRange(1, limits.LABEL_WIDTH // self._dots_per_mm)
        self._dots.setText(tr("{dots} dots", dots=self._head_dots))

    def _delete(self) -> None:
        doomed = get_profile(self.like.currentData())
        if doomed.id == self._in_use:
            self.notice.say(
                "warning", tr("This label is for {name}; choose another model for it first.", name=doomed.name)
            )
        elif confirm(self, tr("Delete the model {name}?", name=doomed.name), tr("Delete")):
            try:
                own_models.remove_model(doomed.id)
            except DesignerError as error:
                self.notice.say("error", say(error))
            self._list_models(self._in_use)

    def accept(self) -> None:
        choices = (self.resolution.currentData(), self.encoding.currentData())
        try:
            self.model = own_models.make_model(self.like.currentData(), self.name.text(), self._head_dots, *choices)
        except DesignerError as error:
            self.notice.say("error", say(error))
        else:
            super().accept()


def ask_for_model(parent: QWidget, like: Profile) -> Profile | None:
    """The model that the user made, or None after Cancel."""
    dialog = NewModelDialog(parent, like)
    dialog.exec()
    dialog.deleteLater()
    return dialog.model
