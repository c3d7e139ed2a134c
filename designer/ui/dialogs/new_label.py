"""The New dialog: a blank label or a sample, for any printer and size."""

import re

from PIL import Image
from PySide6.QtCore import QSignalBlocker, QSize, Qt, QTimer
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QGridLayout, QWidget

from designer.base import limits
from designer.base.messages import DesignerError
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_label_note, set_profile
from designer.cpcl.loading import blank
from designer.jobs.convert import Conversion, convert, fitting_size
from designer.printers.profiles import get_profile, profile_ids
from designer.render.compose import render
from designer.ui.app.language import say, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import SAMPLES, load_sample
from designer.ui.app.units import stock_for
from designer.ui.dialogs.printer_choice import NEW_MODEL, model_choices, model_for
from designer.ui.editing.turned_view import LANDSCAPE, set_view, stored_angle
from designer.ui.widgets.gallery import Gallery, thumbnail
from designer.ui.widgets.layouts import Notice, column, named, row
from designer.ui.widgets.length_box import LengthBox
from designer.ui.widgets.plain import dialog_buttons, plain_label

_THUMBNAIL = QSize(114, 124)
_PAUSE_MS = 200
# A new label's guides are this far inside its edges, in millimetres: nearer, paper that drifts cuts things off.
_MARGIN, _SMALL_MARGIN, _SMALL_LABEL = 3, 2, 60
_FIRST_PRINTER = "zebra-4in"


class NewLabelDialog(QDialog):
    """A stock size fills in the width and height; typing either makes the size a custom one."""

    def __init__(self, parent: QWidget, preferences: Preferences, sample: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New label"))
        self._preferences, self._samples = preferences, [load_sample(name) for name in SAMPLES]
        self.gallery, options = self._make_gallery(), self._make_options()
        self._advice = Notice()
        # Converting a sample at each keystroke of a size would hold up the typing.
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._show_sample)
        # Whether the user has chosen a size. Until then, a sample keeps its own.
        self._has_size = self._shows_samples_size = False
        buttons = dialog_buttons(self)
        self._ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.setLayout(column(self.gallery, options, row(self._advice, buttons, grows=self._advice), margin=10))
        # Two rows of six show every sample.
        cell = self.gallery.gridSize()
        self.resize(6 * cell.width() + 44, self.minimumSizeHint().height() + cell.height())
        self._offer_stock()
        self.printer.currentIndexChanged.connect(self._take_printer)
        self.stock.currentIndexChanged.connect(self._take_stock)
        self.landscape.toggled.connect(self._take_stock)
        self.label_width.valueChanged.connect(self._take_size)
        self.label_height.valueChanged.connect(self._take_size)
        self._recall_size()
        self._blank_size = self._size
        for chosen in (self.stock.currentIndexChanged, self.label_width.valueChanged, self.label_height.valueChanged):
            chosen.connect(self._note_own_size)
        if sample:
            self.gallery.setCurrentRow(1 + list(SAMPLES).index(sample))

    def _make_gallery(self) -> Gallery:
        gallery = Gallery(tr("New label"), _THUMBNAIL)
        gallery.setMinimumSize(3 * gallery.gridSize().width() + 24, gallery.gridSize().height() + 8)
        for title, document in zip((tr("Blank"), *map(tr, SAMPLES.values())), (blank(), *self._samples), strict=True):
            gallery.add(render(document.labels[0], mode="L"), title)
        gallery.setCurrentRow(0)
        gallery.currentRowChanged.connect(self._take_choice)
        gallery.itemDoubleClicked.connect(self.accept)
        return gallery

    def _make_options(self) -> QWidget:
        self.printer, self.stock = QComboBox(maxVisibleItems=20), QComboBox(maxVisibleItems=20)
        last = self._preferences.text("profile")
        self._profile = get_profile(last if last in profile_ids() else _FIRST_PRINTER)
        self._list_printers()
        unit = self._preferences.unit_for(self._profile)
        self.label_width, self.label_height = LengthBox(unit), LengthBox(unit)
        fields: dict[str, QWidget] = {
            tr("Printer"): self.printer,
            tr("Stock"): self.stock,
            tr("Width"): self.label_width,
            tr("Height"): self.label_height,
        }
        options = QWidget()
        grid = QGridLayout(options)
        grid.setContentsMargins(0, 4, 0, 0)
        grid.setVerticalSpacing(1)
        for place, (title, field) in enumerate(fields.items()):
            grid.addWidget(plain_label(title, muted=True), 0, place)
            grid.addWidget(named(field, title), 1, place)
            grid.setColumnStretch(place, 3 if place < 2 else 2)
        self.landscape = QCheckBox(tr("Landscape: design it upright, and print it sideways"))
        grid.addWidget(self.landscape, 2, 0, 1, len(fields))
        grid.setRowMinimumHeight(2, self.landscape.sizeHint().height() + 8)
        return options

    def _recall_size(self) -> None:
        if last := re.fullmatch(r"(\d{1,5})x(\d{1,5})", self._preferences.text("new_size")):
            for box, dots in zip(self._boxes, last.groups(), strict=True):
                box.set_dots(int(dots))

    def _list_printers(self) -> None:
        with QSignalBlocker(self.printer):
            self.printer.clear()
            for profile_id, name in model_choices().items():
                self.printer.addItem(name, profile_id)
            self.printer.setCurrentIndex(self.printer.findData(self._profile.id))

    def _take_printer(self) -> None:
        self._profile = model_for(self, self.printer.currentData(), self._profile) or self._profile
        if self.printer.currentData() == NEW_MODEL:
            self._list_printers()
        self._offer_stock()
        self._take_choice()

    @property
    def _sample(self) -> Document | None:
        row = self.gallery.currentRow()
        return self._samples[row - 1] if row > 0 else None

    def _note_own_size(self) -> None:
        self._has_size = True

    def _take_choice(self) -> None:
        """A sample comes at its own size, or smaller to fit the printer. A receipt has no size to choose."""
        label = self._sample.labels[0] if self._sample else None
        for field in (self.stock, self.landscape, *self._boxes):
            field.setEnabled(label is None or label.editable)
        if not self._has_size and (label or self._shows_samples_size):
            size = fitting_size(label, self._profile) if label else self._blank_size
            for box, dots in zip((self.label_width, self.label_height) if label else self._boxes, size, strict=True):
                with QSignalBlocker(box):
                    box.set_dots(dots)
        self._shows_samples_size = label is not None
        self._take_size()

    @property
    def _size(self) -> tuple[int, int]:
        across, along = self._boxes
        return across.dots(), along.dots()

    @property
    def _boxes(self) -> tuple[LengthBox, LengthBox]:
        """Those of the size across the print head, and along the paper."""
        boxes = self.label_width, self.label_height
        return boxes[::-1] if self.landscape.isChecked() else boxes

    def _offer_stock(self) -> None:
        """A custom size, and stock that the new printer takes too, outlast a change of printer."""
        unit, chosen = self._preferences.unit_for(self._profile).for_paper(), self.stock.currentText()
        for box in self._boxes:
            with QSignalBlocker(box):
                box.set_unit(unit)
                box.setRange(1 / unit.dots, limits.LABEL_HEIGHT / unit.dots)
        with QSignalBlocker(self.stock):
            self.stock.clear()
            self.stock.addItems([*stock_for(self._profile), tr("Custom")])
            self.stock.setCurrentIndex(max(0, self.stock.findText(chosen)))
        self._take_stock()

    def _take_stock(self) -> None:
        if size := stock_for(self._profile).get(self.stock.currentText()):
            for box, dots in zip(self._boxes, size, strict=True):
                with QSignalBlocker(box):
                    box.set_dots(dots)
        elif self.stock.hasFocus():
            self.label_width.setFocus()
            self.label_width.selectAll()
        self._advise()

    def _take_size(self) -> None:
        names = {size: name for name, size in stock_for(self._profile).items()}
        with QSignalBlocker(self.stock):
            self.stock.setCurrentText(names.get(self._size, tr("Custom")))
        self._advise()

    def _advise(self) -> None:
        profile, width = self._profile, self._size[0] if self.stock.isEnabled() else 0
        head = self._preferences.unit_for(profile).rounded().text(profile.head_width)
        advice = tr("The {printer} prints {width} across.", printer=profile.name, width=head)
        if self._size[1] <= profile.head_width and not self.landscape.isChecked():
            advice += " " + tr("Tick Landscape to print it sideways.")
        self._advice.say("warning", advice if width > profile.head_width else "")
        self._ok.setEnabled(width <= limits.LABEL_WIDTH)
        if self._sample:
            self._pause.start()
        else:
            self._show_blank()

    def _converted(self, sample: Document) -> Conversion:
        label = sample.labels[0]
        size, is_sideways = (self._size, self.landscape.isChecked()) if label.editable else (None, False)
        if sample.profile.id == self._profile.id and size in (None, label.bounds[2:]) and not is_sideways:
            return Conversion(sample, ())
        conversion = convert(sample, self._profile, size, LANDSCAPE if is_sideways else 0)
        document = conversion.document
        return (
            conversion._replace(document=set_view(document, document.labels[0], LANDSCAPE))
            if is_sideways
            else conversion
        )

    def _show_sample(self) -> None:
        """As it will open, with what the printer or the size costs it."""
        if (sample := self._sample) is None or not self._ok.isEnabled():
            return
        try:
            conversion = self._converted(sample)
        except DesignerError as error:
            self._advice.say("error", say(error))
            self._ok.setEnabled(False)
            return
        picture = render(conversion.document.labels[0], mode="L")
        angle = stored_angle(conversion.document.labels[0])
        self.gallery.currentItem().setIcon(thumbnail(picture.rotate(-angle, expand=True), _THUMBNAIL))
        if conversion.losses and not self._advice.text():
            self._advice.say("warning", say(conversion.losses[0].reason))

    def _show_blank(self) -> None:
        seen = QSize(self.label_width.dots(), self.label_height.dots())
        shape = seen.scaled(_THUMBNAIL * 4, Qt.AspectRatioMode.KeepAspectRatio).expandedTo(QSize(1, 1))
        self.gallery.item(0).setIcon(thumbnail(Image.new("L", (shape.width(), shape.height()), 255), _THUMBNAIL))

    def accept(self) -> None:
        # A double-click in the gallery comes here too.
        if self._pause.isActive():
            self._pause.stop()
            self._show_sample()
        if self._ok.isEnabled():
            super().accept()

    def document(self) -> Document:
        self._preferences.set("profile", self._profile.id)
        if self._sample:
            return self._converted(self._sample).document
        self._preferences.set("new_size", "{}x{}".format(*self._size))
        document = _with_margins(set_profile(blank(*self._size, profile=self._profile.id), self._profile.id))
        return set_view(document, document.labels[0], LANDSCAPE) if self.landscape.isChecked() else document


def _with_margins(document: Document) -> Document:
    """Guides inside the edges, so that what is drawn snaps to an even margin."""
    label, dots_per_mm = document.labels[0], document.profile.dots_per_mm
    shortest = min(label.width, label.height) / dots_per_mm
    if shortest < 5 * _SMALL_MARGIN:
        return document
    margin = round((_SMALL_MARGIN if shortest < _SMALL_LABEL else _MARGIN) * dots_per_mm)
    guides = {"guides_x": [margin, label.width - margin], "guides_y": [margin, label.height - margin]}
    return set_label_note(document, label, **guides)
