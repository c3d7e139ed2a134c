"""Typing on the canvas. A real text widget takes the keys, so input methods work; the label shows each one."""

from PySide6.QtCore import QEvent, QMimeData, QRect, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QPlainTextEdit

from designer.cpcl.syntax import placeholders
from designer.ui.app.language import tr
from designer.ui.app.theme import ACCENT
from designer.ui.canvas.texts import EditedText
from designer.ui.canvas.viewport import Viewport
from designer.ui.editing.editor import Editor
from designer.ui.widgets.plain import ERROR, code_font, plain_label, typed_text

Key = Qt.Key
_BOX_STYLE = "QPlainTextEdit {{ background: white; color: black; border: 2px solid {}; }}"
_COMPLAINT_STYLE = f"background: {ERROR}; color: white; padding: 3px 6px;"
_BOX_LEAST_WIDTH, _COMPLAINT_WIDTH = 140, 300


class TextEditor(QPlainTextEdit):
    """Previews what is typed, and ends as one undo step or not at all.

    An item that was drawn and not yet committed is a part of that step, so Esc takes it away too.
    """

    # Whether it outlines the text itself, in place of the canvas.
    draws_frame = False

    closed = Signal()
    # The text can be kept again, after a refusal.
    recovered = Signal()
    # Tab (1) or Shift+Tab (-1) ended the typing.
    tabbed = Signal(int)
    # Cells of a spreadsheet were pasted, which ended the typing.
    range_pasted = Signal(str)

    def __init__(self, canvas: Viewport, editor: Editor, subject: EditedText, title: str) -> None:
        super().__init__(canvas.viewport())
        self._canvas, self._editor, self._subject, self._title = canvas, editor, subject, title
        self._before, self._is_new = editor.document, editor.in_gesture
        self._selected = editor.selected
        self._open = self._valid = True
        # Says why the text can't be kept.
        self.complaint = plain_label(wrap=True)
        self.complaint.setParent(canvas.viewport())
        self.complaint.setStyleSheet(_COMPLAINT_STYLE)
        self.destroyed.connect(self.complaint.deleteLater)
        self.setAccessibleName(tr("Text"))
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setPlainText(subject.text)
        self.selectAll()

    def begin(self) -> None:
        self.textChanged.connect(self._preview)
        self._canvas.view_changed.connect(self._follow)
        self._editor.refused.connect(self._take_refusal)
        self._editor.history.indexChanged.connect(self._give_up)
        self._show_placeholders()
        self._follow()
        self.show()
        self.setFocus()

    @property
    def is_valid(self) -> bool:
        return self._valid

    @property
    def takes_lines(self) -> bool:
        return self._subject.takes_lines

    def _take_refusal(self, reason: str) -> None:
        self.complaint.setText(f"{reason} {tr('Esc cancels.')}")

    def _show_complaint(self) -> None:
        self.complaint.setVisible(self._open and not self._valid)
        if not self._valid:
            room, height = self._canvas.viewport().size(), self.complaint.heightForWidth(_COMPLAINT_WIDTH)
            below = self.geometry().bottom() + 2
            top = below if below + height <= room.height() else self.y() - height - 2
            left = max(0, min(self.x(), room.width() - _COMPLAINT_WIDTH))
            self.complaint.setGeometry(left, max(0, top), _COMPLAINT_WIDTH, height)

    def _text(self) -> str:
        return typed_text(self)

    def _follow(self) -> None:
        """Take the place that the text now has on the screen."""
        raise NotImplementedError

    def _show_placeholders(self) -> None:
        """The caret must stand in `{{name}}`, not in the sample value that takes its place."""
        if self._subject.is_printed:
            self._editor.show_as_written(frozenset(each.written for each in placeholders.find(self._text())))

    def _preview(self) -> None:
        text, was_valid = self._text(), self._valid
        if self._subject.is_unchanged(text):
            self._valid = self._editor.preview(lambda _: self._before)
        else:
            self._valid = self._editor.preview(lambda _: self._subject.write(self._before, text))
        # A receipt's line is gone while it has no text.
        self._editor.select_uids(self._selected)
        self._show_placeholders()
        self._follow()
        self._show_complaint()
        if self._valid and not was_valid:
            self.recovered.emit()

    def finish(self, keep: bool = True) -> None:
        if not self._open:
            return
        if keep:
            self._settle_composition()
            self._tidy()
        self._open = False
        self.textChanged.disconnect(self._preview)
        self._canvas.view_changed.disconnect(self._follow)
        self._editor.refused.disconnect(self._take_refusal)
        self._editor.history.indexChanged.disconnect(self._give_up)
        self.closed.emit()
        if keep and self._valid and (self._text() or not self._is_new):
            self._editor.commit(self._title)
        else:
            if keep and not self._valid:
                # Says again why the text can't be kept. A part of it must not be kept instead.
                self._preview()
            self._editor.cancel()
            self._editor.select_uids(self._selected)
        self._editor.show_as_written(frozenset())
        self.complaint.hide()
        self.hide()
        self.deleteLater()

    def _give_up(self) -> None:
        """The document was replaced, as when the file is reloaded, and typing on would bring the old one back."""
        self.finish(keep=False)

    def _tidy(self) -> None:
        if self._valid and (tidied := self._subject.tidied(self._text())) != self._text():
            self.setPlainText(tidied)

    def _settle_composition(self) -> None:
        """Called before the text is kept."""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.key() in (Key.Key_Escape, Key.Key_Tab, Key.Key_Backtab):
            # Neither a shortcut nor the chain of focus may take these.
            if event.type() == QEvent.Type.KeyPress:
                self.keyPressEvent(event)
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, shift = event.key(), bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if key == Key.Key_Escape:
            self.finish(keep=False)
        elif key not in (Key.Key_Return, Key.Key_Enter, Key.Key_Tab, Key.Key_Backtab):
            super().keyPressEvent(event)
        elif key in (Key.Key_Return, Key.Key_Enter) and shift:
            self.insertPlainText("\n")
        elif not self._valid:
            self._preview()
        else:
            self.finish()
            if key in (Key.Key_Tab, Key.Key_Backtab):
                self.tabbed.emit(-1 if shift or key == Key.Key_Backtab else 1)
        # Keys that the text has no use for must not reach the canvas and nudge the item.
        event.accept()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason):
            return
        # A click on the canvas must not throw away a text that needs only a correction.
        if self._valid or not self._canvas.hasFocus():
            self.finish()

    def insertFromMimeData(self, source: QMimeData) -> None:
        if self._subject.is_range(pasted := source.text()):
            self.finish()
            self.range_pasted.emit(pasted)
        else:
            super().insertFromMimeData(source)


class DataBox(TextEditor):
    """A box under the item, for data that the label does not show as it is written."""

    def begin(self) -> None:
        self.setFont(code_font())
        self.document().setDocumentMargin(2)
        super().begin()

    def _follow(self) -> None:
        style = _BOX_STYLE.format(ACCENT if self._valid else ERROR)
        if style != self.styleSheet():
            self.setStyleSheet(style)
        self.setGeometry(self._place_under(self._canvas.around(self._subject.frame())))
        self.verticalScrollBar().setValue(0)
        self.ensureCursorVisible()

    def _place_under(self, item: QRect) -> QRect:
        metrics, lines, room = self.fontMetrics(), self._text().split("\n"), self._canvas.viewport().size()
        longest = max(metrics.horizontalAdvance(line[:300]) for line in lines[:99])
        width = min(max(_BOX_LEAST_WIDTH, longest + 40), room.width())
        height = min(metrics.lineSpacing() * len(lines) + 10, room.height())
        top = item.bottom() if item.bottom() + height <= room.height() else item.top() - height
        return QRect(max(0, min(item.left(), room.width() - width)), max(0, top), width, height)
