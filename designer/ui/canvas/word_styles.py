"""Styling the words that are selected while typing: what each style does, and the bar that offers them."""

from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import QPoint, QRect, Qt, Signal
from PySide6.QtGui import QKeySequence, QMouseEvent
from PySide6.QtWidgets import QFrame, QToolButton, QWidget

from designer.base.messages import phrase
from designer.cpcl.groups.text.spans import restyled, runs
from designer.cpcl.groups.text.style import RAISED_SCALE
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.printers.fonts.choices import scaled_font
from designer.ui.app.language import tr
from designer.ui.widgets.layouts import row
from designer.ui.widgets.plain import tool_button

_SCALES = (0.25, 0.33, 0.5, RAISED_SCALE, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 6)
_GAP = 4


class WordStyle(NamedTuple):
    """One button of the bar. It switches the span's key of its name, unless it takes a `step` in size."""

    name: str
    title: str
    icon: str
    shortcut: str
    step: int = 0


WORD_STYLES = (
    WordStyle("bold", phrase("Bold"), "format-bold", "Ctrl+B"),
    WordStyle("italic", phrase("Italic"), "format-italic", "Ctrl+I"),
    WordStyle("underline", phrase("Underline"), "format-underline", "Ctrl+U"),
    WordStyle("strike", phrase("Strike through"), "format-strikethrough-variant", "Ctrl+5"),
    WordStyle("raised", phrase("Small and raised"), "format-superscript", "Ctrl+."),
    WordStyle("larger", phrase("Larger"), "format-font-size-increase", "Ctrl+]", 1),
    WordStyle("smaller", phrase("Smaller"), "format-font-size-decrease", "Ctrl+[", -1),
)


def styles_on(box: TextBox, start: int, stop: int) -> set[str]:
    """The switches that are on for all of these characters."""
    parts = [run.changes for run in runs(box.spans, len(box.data)) if run.start < stop and start < run.stop]
    names = (style.name for style in WORD_STYLES if not style.step)
    return {name for name in names if parts and all(part.get(name, box.get(name)) for part in parts)}


def _usual_scale(own: Mapping[str, Any]) -> float:
    return RAISED_SCALE if own.get("raised") else 1


def _next_scale(box: TextBox, state: State, own: Mapping[str, Any], step: int) -> float:
    """A printer has few sizes, so those that would print the same are passed over."""
    style, profile = box.of_span(own, state.profile), state.profile

    def printed(scale: float) -> object:
        return scale if style.typeface else scaled_font(style.printer_font, scale, profile, profile).resolve(profile)

    now: float = own.get("scale", _usual_scale(own))
    further = (scale for scale in _SCALES[::step] if (scale - now) * step > 0)
    return next((scale for scale in further if printed(scale) != printed(now)), now)


def _resized(box: TextBox, state: State, start: int, stop: int, step: int) -> TextBox:
    """Each part steps from its own size, so that raised cents stay smaller than the rest of their price."""
    spans = box.spans
    for run in runs(box.spans, len(box.data)):
        if run.start < stop and start < run.stop:
            scale = _next_scale(box, state, run.changes, step)
            changes = {"scale": None if scale == _usual_scale(run.changes) else scale}
            spans = restyled(spans, max(start, run.start), min(stop, run.stop), changes)
    return box.having(spans=spans)


def with_style(box: TextBox, state: State, start: int, stop: int, style: WordStyle) -> TextBox:
    """With a style switched, or the size stepped, for some characters. A placeholder is styled whole."""
    for found in placeholders.find(box.data, state.setup.plain):
        if found.start < stop and start < found.end:
            start, stop = min(start, found.start), max(stop, found.end)
    if style.step:
        return _resized(box, state, start, stop, style.step)
    is_on = style.name not in styles_on(box, start, stop)
    changes = {style.name: None if is_on == bool(box.get(style.name)) else is_on}
    return box.having(spans=restyled(box.spans, start, stop, changes))


class StyleBar(QFrame):
    """Floats by the text that is being typed, and never takes the keyboard from it."""

    chosen = Signal(WordStyle)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, frameShape=QFrame.Shape.StyledPanel)
        self.setAutoFillBackground(True)
        self.setBackgroundRole(self.palette().ColorRole.Window)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.buttons = {style.name: self._button(style) for style in WORD_STYLES}
        layout = row(*self.buttons.values())
        layout.setSpacing(0)
        layout.setContentsMargins(2, 2, 2, 2)
        self.setLayout(layout)
        self.adjustSize()
        self.hide()

    def _button(self, style: WordStyle) -> QToolButton:
        made = tool_button(style.icon, tr(style.title), partial(self.chosen.emit, style))
        keys = QKeySequence(style.shortcut).toString(QKeySequence.SequenceFormat.NativeText)
        made.setToolTip(f"{tr(style.title)} ({keys})")
        made.setCheckable(not style.step)
        return made

    def present(self, text: QRect, on: set[str]) -> None:
        """Above the text, or else below it."""
        for name, button in self.buttons.items():
            button.setChecked(name in on)
        room = parent.rect() if (parent := self.parentWidget()) else text
        above, below = text.top() - self.height() - _GAP, min(text.bottom() + _GAP, room.height() - self.height())
        self.move(QPoint(max(0, min(text.left(), room.width() - self.width())), above if above >= 0 else below))
        self.show()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A click between the buttons must not reach the canvas."""
        event.accept()
