"""The dialog that makes an image into dots."""

from collections.abc import Sequence

from PIL import Image
from PySide6.QtCore import QRectF, QSignalBlocker, Qt
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QSlider,
    QVBoxLayout,
    QWidget,
)

from designer.base import limits
from designer.base.messages import DesignerError
from designer.render import pictures
from designer.render.pictures import Reduction
from designer.ui.app.language import say, tr
from designer.ui.app.units import Unit
from designer.ui.editing.picture_sources import Original
from designer.ui.widgets.images import to_qimage
from designer.ui.widgets.length_box import LengthBox
from designer.ui.widgets.plain import dialog_buttons, plain_label


class DotsView(QWidget):
    """Shows dots as large as they fit, at a whole number of pixels each where it can."""

    def __init__(self) -> None:
        super().__init__()
        self.image = QImage()
        self.setMinimumSize(400, 280)
        self.setAccessibleName(tr("Preview"))

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, image = QPainter(self), self.image
        painter.fillRect(self.rect(), self.palette().color(QPalette.ColorRole.Dark))
        if not image.isNull():
            scale = min((self.width() - 16) / image.width(), (self.height() - 16) / image.height(), 4)
            size = image.size() * (int(scale) or scale)
            mode = (
                Qt.TransformationMode.FastTransformation if scale >= 1 else Qt.TransformationMode.SmoothTransformation
            )
            place = QRectF(self.rect()).center().toPoint()
            painter.drawImage(
                place.x() - size.width() // 2, place.y() - size.height() // 2, image.scaled(size, mode=mode)
            )
        painter.end()


def _storage_box(chosen: str, offered: Sequence[str]) -> QComboBox:
    titles = {
        "EG": tr("Text, safe in any editor (EG)"),
        "CG": tr("Binary, half the size (CG)"),
        "PCX": tr("Binary, compressed (PCX)"),
    }
    box = QComboBox()
    for name in dict.fromkeys((*offered, chosen)):
        box.addItem(titles.get(name) or tr("Binary, smallest ({command})", command=name), name)
    box.setCurrentIndex(box.findData(chosen))
    return box


class PictureDialog(QDialog):
    """Options on the left, and on the right the dots that they give, live."""

    def __init__(
        self,
        parent: QWidget,
        original: Original,
        size: tuple[int, int],
        storage: str,
        unit: Unit,
        offered: Sequence[str],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Picture"))
        self._grey, self._unit = original.grey, unit
        self.dots: Image.Image | None = None
        self._form, self._view, self._status = QFormLayout(), DotsView(), plain_label(wrap=True, muted=True)
        self._buttons = dialog_buttons(self)
        columns, bottom, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        columns.setSpacing(14)
        columns.addLayout(self._form)
        columns.addWidget(self._view, 1)
        bottom.addWidget(self._status, 1)
        bottom.addWidget(self._buttons)
        layout.addLayout(columns, 1)
        layout.addLayout(bottom)
        self._storage = _storage_box(storage, offered)
        self._add_options(original, size)

    def _refresh(self) -> None:
        try:
            self.dots = self._make()
            self._status.setText(
                tr("{width} × {height} dots", width=self.dots.width, height=self.dots.height) if self.dots else ""
            )
        except DesignerError as error:
            self.dots = None
            self._status.setText(say(error))
        self._view.image = to_qimage(self.dots) if self.dots else QImage()
        self._view.update()
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(self.dots is not None)

    def _add_options(self, original: Original, size: tuple[int, int]) -> None:
        self.sides = [self._side(axis, size[axis]) for axis in (0, 1)]
        self._keep_shape, self.invert = QCheckBox(tr("Keep the proportions")), QCheckBox(tr("Invert"))
        self._keep_shape.setChecked(True)
        self.invert.setChecked(original.reduction.invert)
        self.method, self.threshold = QComboBox(), QSlider(Qt.Orientation.Horizontal)
        self.method.addItems([tr("Threshold (logos, text)"), tr("Dithering (photos)")])
        self.method.setCurrentIndex(original.reduction.dither)
        self.threshold.setRange(1, 255)
        self.threshold.setValue(original.reduction.threshold)
        rows = (
            (tr("Width"), self.sides[0]),
            (tr("Height"), self.sides[1]),
            ("", self._keep_shape),
            (tr("Method"), self.method),
            (tr("Darkness"), self.threshold),
            ("", self.invert),
            (tr("Store as"), self._storage),
        )
        for label, widget in rows:
            self._form.addRow(label, widget)
        for signal in (self.method.currentIndexChanged, self.threshold.valueChanged, self.invert.toggled):
            signal.connect(self._refresh)
        self._refresh()
        self.sides[0].setFocus()

    def _side(self, axis: int, dots: int) -> QDoubleSpinBox:
        box, unit = LengthBox(self._unit), self._unit
        box.setRange(1 / unit.dots, (limits.LABEL_WIDTH, limits.LABEL_HEIGHT)[axis] / unit.dots)
        box.setValue(dots / unit.dots)
        box.valueChanged.connect(self._width_changed if axis == 0 else self._height_changed)
        return box

    def _width_changed(self) -> None:
        self._follow_side(0)

    def _height_changed(self) -> None:
        self._follow_side(1)

    def _follow_side(self, axis: int) -> None:
        if self._keep_shape.isChecked():
            with QSignalBlocker(self.sides[1 - axis]):
                self.sides[1 - axis].setValue(
                    self.sides[axis].value() * self._grey.size[1 - axis] / self._grey.size[axis]
                )
        self._refresh()

    @property
    def original(self) -> Original:
        return Original(
            self._grey, Reduction(bool(self.method.currentIndex()), self.threshold.value(), self.invert.isChecked())
        )

    @property
    def storage(self) -> str:
        return str(self._storage.currentData())

    def _make(self) -> Image.Image:
        width, height = (round(side.value() * self._unit.dots) for side in self.sides)
        return pictures.to_dots(self._grey, (width, height), self.original.reduction)
