"""Typing among the printer's own dots: a text widget that paints only a caret and a selection."""

from typing import Any

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QTextCursor,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QFrame

from designer.base.messages import DesignerError
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.syntax import placeholders
from designer.ui.app.language import say
from designer.ui.app.theme import ACCENT
from designer.ui.canvas.caret import CaretMap
from designer.ui.canvas.sheet_item import rect_of
from designer.ui.canvas.text_editor import Key, TextEditor
from designer.ui.canvas.texts import EditedText, StyledText
from designer.ui.canvas.viewport import Viewport
from designer.ui.canvas.word_styles import WORD_STYLES, StyleBar, WordStyle
from designer.ui.editing.editor import Editor
from designer.ui.widgets.plain import ERROR, typed_text

_RIM = 5
_LINE_KEYS = (Key.Key_Up, Key.Key_Down, Key.Key_Home, Key.Key_End)


def _utf16(text: str) -> bytes:
    """Qt counts in these units, where a character beyond U+FFFF is two."""
    return text.encode("utf-16-le", "surrogatepass")


class InkEditor(TextEditor):
    """Lies transparent over the text, and takes the mouse there."""

    draws_frame = True

    # A style was chosen for words of a plain text, which has to become a text box first.
    box_needed = Signal(WordStyle, int, int)

    def __init__(self, canvas: Viewport, editor: Editor, subject: EditedText, title: str, carets: CaretMap) -> None:
        super().__init__(canvas, editor, subject, title)
        self._frame, self._carets = subject.frame(), carets
        # What an input method is composing. It is shown at the caret, but is not yet a part of the text.
        self._composing = ""
        self._caret_on = True
        self._blink = QTimer(self, interval=QApplication.cursorFlashTime() // 2)
        self._blink.timeout.connect(self._toggle_caret)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setAutoFillBackground(False)
        self.cursorPositionChanged.connect(self._show_caret)
        self.selectionChanged.connect(self._show_caret)
        self.style_bar = StyleBar(canvas.viewport())
        # Qt gives the keyboard to the nearest widget under a click that will take it, which would be the canvas.
        for each in (self.style_bar, *self.style_bar.buttons.values()):
            each.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
            each.setFocusProxy(self)
        self.style_bar.chosen.connect(self.restyle)
        self.closed.connect(self.style_bar.hide)
        self.closed.connect(self.style_bar.deleteLater)

    @property
    def _takes_styles(self) -> bool:
        return isinstance(self._subject, StyledText) or self._subject.can_be_boxed

    def _words(self) -> tuple[int, int]:
        """The selection, or else the placeholder or the word at the caret."""
        cursor = self.textCursor()
        if not cursor.hasSelection():
            for found in placeholders.find(self._text(), self._editor.document.setup.plain):
                if found.start < self._caret_index <= found.end:
                    return found.start, found.end
            cursor.select(QTextCursor.SelectionType.WordUnderCursor)
        return self._index(cursor.selectionStart()), self._index(cursor.selectionEnd())

    def select(self, start: int, stop: int) -> None:
        self._move_to(start, selecting=False)
        self._move_to(stop, selecting=True)

    def restyle(self, style: WordStyle) -> None:
        self._settle_composition()
        start, stop = self._words()
        if start < stop and self._valid:
            if not isinstance(self._subject, StyledText):
                self.box_needed.emit(style, start, stop)
                return
            try:
                self._subject.restyle(self._text(), start, stop, style)
            except DesignerError as error:
                self._editor.refused.emit(say(error))
        self._preview()

    def _show_styles(self) -> None:
        subject = self._subject
        if self._open and self._valid and self._takes_styles:
            on = subject.styles_on(self._text(), *self._words()) if isinstance(subject, StyledText) else set()
            self.style_bar.present(self.geometry(), on)
        else:
            self.style_bar.hide()

    def _style_for(self, event: QKeyEvent) -> WordStyle | None:
        keys = QKeySequence(event.keyCombination())
        return next((each for each in WORD_STYLES if self._takes_styles and keys == QKeySequence(each.shortcut)), None)

    def event(self, event: QEvent) -> bool:
        # The window's Bold is for whole objects.
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride and self._style_for(event):
            event.accept()
            return True
        return super().event(event)

    def _index(self, position: int) -> int:
        return len(_utf16(typed_text(self))[: 2 * position].decode("utf-16-le", "surrogatepass"))

    def _move_to(self, index: int, selecting: bool) -> None:
        cursor, mode = self.textCursor(), QTextCursor.MoveMode
        position = len(_utf16(typed_text(self)[:index])) // 2
        cursor.setPosition(position, mode.KeepAnchor if selecting else mode.MoveAnchor)
        self.setTextCursor(cursor)

    @property
    def _caret_index(self) -> int:
        return self._index(self.textCursor().position())

    def _text(self) -> str:
        text, at = typed_text(self), self._caret_index
        return text[:at] + self._composing + text[at:]

    def _follow(self) -> None:
        if self._valid:
            self._frame, self._carets = self._subject.frame(), self._subject.carets(self._text())
        end = len(self._text())
        area = rect_of(union([self._frame, self._carets.caret(end), *self._carets.selection(0, end)]))
        on_screen = self._canvas.viewportTransform().mapRect(area).adjusted(-_RIM, -_RIM, _RIM, _RIM)
        self.setGeometry(on_screen.intersected(QRectF(self._canvas.viewport().rect())).toAlignedRect())
        self._show_caret()

    def _from_label(self) -> QTransform:
        return self._canvas.viewportTransform() * QTransform.fromTranslate(-self.x(), -self.y())

    def caret_bounds(self) -> Bounds:
        """Where the caret is, on the label."""
        return self._carets.caret(self._caret_index + len(self._composing))

    def _caret_pixels(self) -> QRect:
        """Two pixels thick at any zoom."""
        area = self._from_label().mapRect(rect_of(self.caret_bounds())).toRect()
        if area.height() >= area.width():
            return QRect(area.x() - 1, area.y(), 2, area.height())
        return QRect(area.x(), area.y() - 1, area.width(), 2)

    def _show_caret(self) -> None:
        self._caret_on = True
        if self._blink.interval() > 0:
            self._blink.start()
        self._show_styles()
        self.viewport().update()

    def _toggle_caret(self) -> None:
        self._caret_on = not self._caret_on
        self.viewport().repaint()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, cursor = QPainter(self.viewport()), self.textCursor()
        to_widget, colour = self._from_label(), QColor(ACCENT if self._valid else ERROR)
        painter.setPen(colour)
        painter.drawRect(to_widget.mapRect(rect_of(self._frame)).adjusted(-3, -3, 2, 2))
        start, stop = self._index(cursor.selectionStart()), self._index(cursor.selectionEnd()) + len(self._composing)
        tint = QColor(colour)
        tint.setAlpha(40 if self._composing else 90)
        if start < stop:
            for area in self._carets.selection(start, stop):
                painter.fillRect(to_widget.mapRect(rect_of(area)), tint)
        if self._caret_on and not cursor.hasSelection():
            painter.fillRect(self._caret_pixels(), colour)
        painter.end()

    def inputMethodQuery(self, query: Qt.InputMethodQuery, *more: Any) -> Any:
        if query == Qt.InputMethodQuery.ImCursorRectangle:
            # The input method puts its list of candidates here.
            return self._caret_pixels()
        return super().inputMethodQuery(query, *more)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        self._composing = event.preeditString()
        super().inputMethodEvent(event)
        if self._open:
            self._preview()

    def _settle_composition(self) -> None:
        if self._composing:
            QGuiApplication.inputMethod().commit()
            self._composing = ""
            self._preview()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, modifiers = event.key(), event.modifiers()
        if style := self._style_for(event):
            self.restyle(style)
            return
        if key not in _LINE_KEYS or modifiers & Qt.KeyboardModifier.ControlModifier:
            super().keyPressEvent(event)
            return
        # These keys follow the lines as they print, which the widget knows nothing of.
        if key in (Key.Key_Up, Key.Key_Down):
            index = self._carets.vertical(self._caret_index, -1 if key == Key.Key_Up else 1)
        else:
            start, stop = self._carets.line_of(self._caret_index)
            index = start if key == Key.Key_Home else stop
        self._move_to(index, bool(modifiers & Qt.KeyboardModifier.ShiftModifier))

    def _point_at(self, position: QPointF, selecting: bool) -> None:
        self._settle_composition()
        point = self._from_label().inverted()[0].map(position)
        self._move_to(self._carets.index_at(point.x(), point.y()), selecting)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._point_at(event.position(), bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._point_at(event.position(), selecting=True)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._point_at(event.position(), selecting=False)
        cursor = self.textCursor()
        cursor.select(QTextCursor.SelectionType.WordUnderCursor)
        self.setTextCursor(cursor)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._editor.table is None or not self._valid:
            super().contextMenuEvent(event)
            return
        # In a cell, the table's own menu is wanted.
        self.finish()
        view = self._canvas.viewport()
        place = view.mapFromGlobal(event.globalPos())
        QApplication.sendEvent(view, QContextMenuEvent(event.reason(), place, event.globalPos()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
