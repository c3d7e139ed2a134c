"""The New dialog: a blank label of a chosen size, or a sample."""

import re

from PIL import Image
from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QGridLayout, QWidget

from designer.base import limits
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_profile
from designer.cpcl.loading import blank
from designer.printers.profiles import get_profile, profile_ids
from designer.render.compose import render
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import SAMPLES, load_sample
from designer.ui.app.units import stock_for
from designer.ui.dialogs.printer_choice import NEW_MODEL, model_choices, model_for
from designer.ui.editing.turned_view import LANDSCAPE, set_view
from designer.ui.widgets.gallery import Gallery, thumbnail
from designer.ui.widgets.layouts import Notice, column, named, row
from designer.ui.widgets.length_box import LengthBox
from designer.ui.widgets.plain import dialog_buttons, plain_label

_THUMBNAIL = QSize(180, 140)
_FIRST_PRINTER = "zebra-4in"


class NewLabelDialog(QDialog):
    """A stock size fills in the width and height; typing either makes the size a custom one."""

    def __init__(self, parent: QWidget, preferences: Preferences) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New label"))
        self._preferences, self._samples = preferences, [load_sample(name) for name in SAMPLES]
        self.gallery, self._blank_options = self._make_gallery(), self._make_blank_options()
        self._advice = Notice()
        buttons = dialog_buttons(self)
        self._ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.setLayout(
            column(self.gallery, self._blank_options, row(self._advice, buttons, grows=self._advice), margin=10)
        )
        self.resize(self.minimumSizeHint() + QSize(0, self.gallery.gridSize().height()))
        self._offer_stock()
        self.printer.currentIndexChanged.connect(self._take_printer)
        self.stock.currentIndexChanged.connect(self._take_stock)
        self.landscape.toggled.connect(self._take_stock)
        self.label_width.valueChanged.connect(self._take_size)
        self.label_height.valueChanged.connect(self._take_size)
        self._recall_size()

    def _make_gallery(self) -> Gallery:
        gallery = Gallery(tr("New label"), _THUMBNAIL)
        gallery.setMinimumSize(3 * gallery.gridSize().width() + 24, gallery.gridSize().height() + 8)
        for title, document in zip((tr("Blank"), *map(tr, SAMPLES.values())), (blank(), *self._samples), strict=True):
            gallery.add(render(document.labels[0], mode="L"), title)
        gallery.setCurrentRow(0)
        gallery.currentRowChanged.connect(self._advise)
        gallery.itemDoubleClicked.connect(self.accept)
        return gallery

    def _make_blank_options(self) -> QWidget:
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
        unit, chosen = self._preferences.unit_for(self._profile), self.stock.currentText()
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
        # A sample is laid out for its own printer and size.
        profile, is_blank, width = self._profile, self.gallery.currentRow() <= 0, self._size[0]
        head = self._preferences.unit_for(profile).rounded().text(profile.head_width)
        advice = tr("The {printer} prints {width} across.", printer=profile.name, width=head)
        self._show_blank()
        self._blank_options.setEnabled(is_blank)
        if self._size[1] <= profile.head_width and not self.landscape.isChecked():
            advice += " " + tr("Tick Landscape to print it sideways.")
        self._advice.say("warning", advice if is_blank and width > profile.head_width else "")
        self._ok.setEnabled(not is_blank or width <= limits.LABEL_WIDTH)

    def _show_blank(self) -> None:
        seen = QSize(self.label_width.dots(), self.label_height.dots())
        shape = seen.scaled(_THUMBNAIL * 4, Qt.AspectRatioMode.KeepAspectRatio).expandedTo(QSize(1, 1))
        self.gallery.item(0).setIcon(thumbnail(Image.new("L", (shape.width(), shape.height()), 255), _THUMBNAIL))

    def accept(self) -> None:
        # A double-click in the gallery comes here too.
        if self._ok.isEnabled():
            super().accept()

    def document(self) -> Document:
        if self.gallery.currentRow() > 0:
            return self._samples[self.gallery.currentRow() - 1]
        self._preferences.set("profile", self._profile.id)
        self._preferences.set("new_size", "{}x{}".format(*self._size))
        document = set_profile(blank(*self._size, profile=self._profile.id), self._profile.id)
        return set_view(document, document.labels[0], LANDSCAPE) if self.landscape.isChecked() else document
