"""The print form's fields, and its picture of the label."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import QEvent, QObject, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QImage, QKeyEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QComboBox, QFormLayout, QFrame, QHBoxLayout, QLineEdit, QScrollArea, QToolButton, QWidget

from designer.cpcl.model.label import Label
from designer.jobs.form import FormField
from designer.render.compose import render
from designer.ui.app.language import tr
from designer.ui.editing.turned_view import stored_angle
from designer.ui.widgets.images import to_qimage
from designer.ui.widgets.layouts import named, row
from designer.ui.widgets.plain import plain_label, tool_button

_MARGIN = 12
# A longer label shows its top.
_MOST_DOTS = 8_000_000
# No finger presses Enter twice in this time.
_ECHO_MS = 100


def is_enter(event: QKeyEvent) -> bool:
    return event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class DeliberateEnter(QObject):
    """A filter that drops an Enter which nobody pressed: a held key's repeat, or the second of a scanner's CR LF."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        # When the last key was pressed, if it was Enter. The key's own time holds while the form is busy printing.
        self._entered_at = 0

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        before, self._entered_at = self._entered_at, event.timestamp() if is_enter(event) else 0
        is_echo = before > 0 and 0 <= event.timestamp() - before < _ECHO_MS
        return is_enter(event) and (is_echo or event.isAutoRepeat())


def _pick_list(field: FormField, line: QLineEdit) -> QComboBox:
    box = named(QComboBox(insertPolicy=QComboBox.InsertPolicy.NoInsert), field.title)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.addItems(field.choices)
    box.setLineEdit(line)
    box.setCurrentIndex(-1)
    # It would complete a scanned 12 to a listed 123.
    box.setCompleter(None)  # type: ignore[arg-type]
    return box


class FormFields(QScrollArea):
    """A line for each variable. A pinned one keeps its value from label to label, and Enter passes it by."""

    changed = Signal()
    # Enter was pressed in the field of this name.
    entered = Signal(str)

    def __init__(self, samples: Mapping[str, str]) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.lines: dict[str, QLineEdit] = {}
        self.pins: dict[str, QToolButton] = {}
        self.asked: dict[str, FormField] = {}
        self._samples = samples
        self.deliberate_enter = DeliberateEnter(self)

    def present(self, fields: Sequence[FormField], values: Mapping[str, str]) -> None:
        self.lines, self.pins, self.asked = {}, {}, {field.name: field for field in fields}
        body = QWidget()
        form = QFormLayout(body)
        form.setContentsMargins(0, 0, 0, 0)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapAllRows)
        for field in fields:
            form.addRow(plain_label(field.title, wrap=True), self._add(field, values.get(field.name, "")))
        if not fields:
            form.addRow(plain_label(tr("This label has nothing to fill in."), wrap=True, muted=True))
        self.setWidget(body)
        self.updateGeometry()

    def _add(self, field: FormField, text: str) -> QHBoxLayout:
        name, line = field.name, QLineEdit()
        self.lines[name] = named(line, field.title)
        control = _pick_list(field, line) if field.choices else line
        control.setStyleSheet("QLineEdit, QComboBox { font-size: 13pt; padding: 3px; }")
        control.installEventFilter(self.deliberate_enter)
        line.setText(text)
        if sample := self._samples.get(name):
            line.setPlaceholderText(tr("For example: {text}", text=sample))
        line.textChanged.connect(self.changed)
        line.returnPressed.connect(partial(self.entered.emit, name))
        self.pins[name] = pin = tool_button("pin-outline", tr("Keep this value for the next labels"))
        pin.setCheckable(True)
        # Tab goes from field to field, as some scanners end with it.
        pin.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return row(control, pin, grows=control)

    def sizeHint(self) -> QSize:
        """No higher than its fields, so that a message stands right below them."""
        body = self.widget()
        return body.sizeHint() if body else super().sizeHint()

    def minimumSizeHint(self) -> QSize:
        return QSize(0, 40)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """A line passes Enter on after acting on it, and the form must not act on it again."""
        if not is_enter(event):
            super().keyPressEvent(event)

    def values(self) -> dict[str, str]:
        return {name: line.text().strip() for name, line in self.lines.items()}

    def to_fill(self) -> list[str]:
        return [name for name, line in self.lines.items() if not (self.pins[name].isChecked() and line.text())]

    @property
    def is_begun(self) -> bool:
        """Whether anything but the pinned values is filled in."""
        return any(self.lines[name].text() for name in self.to_fill())

    def move_on(self, name: str) -> bool:
        """Gives whether there was a later field to ask for."""
        names = list(self.lines)
        if later := [each for each in self.to_fill() if names.index(each) > names.index(name)]:
            self.select(later[0])
        return bool(later)

    def select(self, name: str) -> None:
        """So that typing or scanning replaces what is there."""
        if line := self.lines.get(name):
            line.setFocus()
            line.selectAll()
            self.ensureWidgetVisible(line)

    def focus_first(self) -> bool:
        asked = self.to_fill()
        self.select(next(iter(asked), ""))
        return bool(asked)

    def clear_unpinned(self) -> None:
        for name in self.to_fill():
            self.lines[name].clear()


class LabelPicture(QWidget):
    """A label as it prints, the way up that it was designed, as large as there is room for."""

    def __init__(self) -> None:
        super().__init__()
        self.label: Label | None = None
        self._image = QImage()
        self.setAccessibleName(tr("Preview"))
        self.setMinimumSize(240, 160)

    def present(self, label: Label | None) -> None:
        self.label, self._image = label, QImage()
        if label and not label.refusal:
            top = label._replace(height=min(label.height, _MOST_DOTS // label.width), ending="PRINT")
            self._image = to_qimage(render(top, mode="L").rotate(-stored_angle(label), expand=True))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), self.palette().color(QPalette.ColorRole.Dark))
        if not self._image.isNull():
            room = QRectF(self.rect()).adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
            size = self._image.size().toSizeF().scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)
            place = QRectF(room.topLeft(), size)
            place.moveCenter(room.center())
            pixels = (size * self.devicePixelRatioF()).toSize()
            smooth = Qt.TransformationMode.SmoothTransformation
            painter.drawImage(place, self._image.scaled(pixels, Qt.AspectRatioMode.IgnoreAspectRatio, smooth))
        painter.end()
