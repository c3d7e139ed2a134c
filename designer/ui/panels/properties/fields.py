"""One widget for each kind of property. Each tells of an edit as it is typed, and can explain a bad value."""

from typing import Any

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPlainTextEdit, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.ui.app.language import tr
from designer.ui.app.units import DOTS, Unit
from designer.ui.panels.properties.rows import MIXED, FormRow
from designer.ui.widgets.length_box import LengthBox
from designer.ui.widgets.plain import (
    ERROR,
    ElidedLabel,
    is_undo_key,
    plain_label,
    plain_menu_text,
    plain_tip,
    typed_text,
)

_UNSET: Any = object()
_LARGEST = 999_999
_LONGEST_WRAPPED = 4000
_POINTS, _SECONDS = Unit("pt", 1, 1, 1, 1), Unit("s", 8, 3, 0.125, 1)


class PropertyField(QWidget):
    """A row's caption and the widget that edits it. Its `error` is laid out by the form, under the whole line."""

    edited = Signal(object)

    def __init__(self, row: FormRow, control: QWidget, captioned: bool = True) -> None:
        super().__init__()
        self.row, self.control, self.captioned = row, control, captioned
        self._shown, self._typed_in = _UNSET, False
        self.setObjectName(row.name)
        self.setToolTip(plain_tip(row.tip))
        self.error = plain_label(wrap=True)
        palette = self.error.palette()
        palette.setColor(QPalette.ColorRole.WindowText, QColor(ERROR))
        self.error.setPalette(palette)
        self.error.hide()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(1)
        self._caption_line = QHBoxLayout()
        if captioned:
            caption = ElidedLabel(row.label, muted=True)
            caption.setToolTip(plain_tip(row.tip))
            self._caption_line.addWidget(caption, 1)
            self._layout.addLayout(self._caption_line)
        self._layout.addWidget(control)
        control.setAccessibleName(row.label or row.name)
        policy = control.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        control.setSizePolicy(policy)
        control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        control.installEventFilter(self)
        self.setFocusProxy(control)

    def add_beside_caption(self, tool: QWidget) -> None:
        self._caption_line.addWidget(tool)

    def width_needed(self) -> int:
        """The pixels that show its words whole."""
        return self.fontMetrics().horizontalAdvance(self.row.label) if self.captioned else 0

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if is_undo_key(event):
            event.ignore()
            return True
        if event.type() == QEvent.Type.FocusOut and self._typed_in and self.error.isHidden():
            self.forget()
            self.refresh()
        return False

    def refresh(self) -> None:
        """Show the property's value, if it has changed since it was last shown or typed."""
        value = self.row.read()
        if value != self._shown:
            self._shown, self._typed_in = value, False
            self.explain("")
            with QSignalBlocker(self.control):
                self._show(value)

    def keep_typing(self) -> None:
        """Leave what was typed as it is, though 12. or 10.45 is not how the value would be shown."""
        self._shown, self._typed_in = self.row.read(), True

    def forget(self) -> None:
        self._shown = _UNSET

    def explain(self, sentence: str) -> None:
        if sentence or not self.error.isHidden():
            self.error.setText(sentence)
            self.error.setVisible(bool(sentence))

    def check(self, value: Any) -> None:
        """Raise if the value is not one that the property takes."""

    def _show(self, value: Any) -> None:
        """Put the value into the widget, whose signals are blocked meanwhile."""

    def _emit(self, value: Any) -> None:
        self.forget()
        self.edited.emit(value)


class NumberField(PropertyField):
    """A length, a count of dots, a size in points or a plain number. A click selects it, so that typing replaces it."""

    def __init__(self, row: FormRow, unit: Unit) -> None:
        units = {"length": unit, "paper": unit.for_paper(), "points": _POINTS, "eighths": _SECONDS}
        self._unit = units.get(row.kind, DOTS)
        self._spin = LengthBox(self._unit)
        super().__init__(row, self._spin)
        if row.kind == "integer":
            self._spin.setSuffix("")
        # Wider than the property's range, so that a bad value can be typed, and explained.
        self._spin.setRange(-_LARGEST, _LARGEST)
        self._name_the_minimum(is_mixed=False)
        self._spin.setKeyboardTracking(row.live)
        self._spin.valueChanged.connect(self._changed)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            # After the click that brought the focus, which would take the selection away.
            QTimer.singleShot(0, self, self._select_untouched)
        return super().eventFilter(watched, event)

    def _select_untouched(self) -> None:
        if self._spin.hasFocus() and not self._typed_in:
            self._spin.selectAll()

    def _changed(self, value: float) -> None:
        if abs(value) < _LARGEST - 1000:
            self._emit(value if self._unit is _POINTS else self._spin.dots())
        else:
            # An arrow was pressed while the items' values differ.
            self._spin.set_dots(self.row.low or 0)

    def check(self, value: float) -> None:
        low, high, text = self.row.low, self.row.high, self._unit.text
        if high is not None and not (low or 0) <= value <= high:
            raise DesignerError(msg("It must be from {low} to {high}.", low=text(low or 0), high=text(high)))
        if low is not None and value < low:
            raise DesignerError(msg("It must be at least {low}.", low=text(low)))

    def _name_the_minimum(self, is_mixed: bool) -> None:
        """A spin box can show words in place of its minimum only."""
        names_zero = bool(self.row.zero) and not is_mixed
        minimum, name = (0, self.row.zero) if names_zero else (-_LARGEST, "—")
        # Setting either lays the form out again.
        if (minimum, name) != (self._spin.minimum(), self._spin.specialValueText()):
            self._spin.setMinimum(minimum)
            self._spin.setSpecialValueText(name)

    def _show(self, value: Any) -> None:
        self._name_the_minimum(value is MIXED or value < 0)
        self._spin.setValue(-_LARGEST if value is MIXED else self._unit.from_dots(value))


class LineField(PropertyField):
    """One line of text."""

    def __init__(self, row: FormRow) -> None:
        # Past its default limit, a line edit would cut the text short at the first keystroke.
        self._line = QLineEdit(maxLength=limits.FILE_BYTES)
        super().__init__(row, self._line)
        self._line.textEdited.connect(self._emit)

    def _show(self, value: Any) -> None:
        self._line.setPlaceholderText("—" if value is MIXED else "")
        self._line.setText("" if value is MIXED else value)


class _Lines(QPlainTextEdit):
    """Grows with its lines, from two to five."""

    def __init__(self) -> None:
        super().__init__()
        self.document().blockCountChanged.connect(self.updateGeometry)

    def sizeHint(self) -> QSize:
        return QSize(100, self.fontMetrics().lineSpacing() * min(max(self.blockCount(), 2), 5) + 12)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()


class TextField(PropertyField):
    """Several lines of text."""

    def __init__(self, row: FormRow) -> None:
        self._text = _Lines()
        super().__init__(row, self._text)
        self._text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._text.setTabChangesFocus(True)
        self._text.setUndoRedoEnabled(False)
        self._text.textChanged.connect(self._typed)

    def _typed(self) -> None:
        self._emit(typed_text(self._text))

    def _show(self, value: Any) -> None:
        self._text.setPlaceholderText(tr("The items differ.") if value is MIXED else "")
        if typed_text(self._text) != (text := "" if value is MIXED else value):
            # Wrapping one enormous word takes Qt many seconds.
            modes = QPlainTextEdit.LineWrapMode
            self._text.setLineWrapMode(modes.NoWrap if len(text) > _LONGEST_WRAPPED else modes.WidgetWidth)
            self._text.setPlainText(text)


class ButtonField(PropertyField):
    """Makes its row's edit when it is pressed."""

    def __init__(self, row: FormRow) -> None:
        self._button = QPushButton(plain_menu_text(row.label))
        super().__init__(row, self._button, captioned=False)
        self._button.clicked.connect(self._emit)

    def width_needed(self) -> int:
        return self._button.sizeHint().width()


class RemarkField(PropertyField):
    """A sentence that explains the rows around it."""

    def __init__(self, row: FormRow) -> None:
        self.label = plain_label(wrap=True, muted=True)
        super().__init__(row, self.label, captioned=False)
        self.label.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def _show(self, value: Any) -> None:
        self.label.setText(value)
        self.setVisible(bool(value))
