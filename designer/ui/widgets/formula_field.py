"""A field for a formula. It completes names and functions, says what a function takes, and underlines a mistake."""

import re
from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QCompleter, QListView, QMenu, QPlainTextEdit, QTextEdit, QToolButton, QWidget

from designer.cpcl.computed.formulas import LONGEST_FORMULA, tokens, written_name
from designer.cpcl.computed.functions import FUNCTIONS, FUNCTIONS_BY_TOPIC, FormulaFunction
from designer.ui.app.language import tr
from designer.ui.widgets.layouts import column, named, row
from designer.ui.widgets.plain import (
    ERROR,
    GOOD,
    INFO,
    ElidedLabel,
    code_font,
    plain_menu_text,
    plain_tip,
    tool_button,
    typed_text,
)

_SHOWN_LINES = 2
_MOST_OFFERS = 40
# The name that is being typed: an open bracket and what follows it, or a word.
_BEGUN_NAME = re.compile(r"\[[^\[\]]*$|(?<![\w.])[^\W\d][\w.]*$")
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def _in_utf16(text: str, index: int) -> int:
    """Qt counts a character beyond the first plane twice."""
    return len(text[:index].encode("utf-16-le", "surrogatepass")) // 2


def _open_function(before: str) -> FormulaFunction | None:
    """The innermost function whose bracket is still open at the end of that text."""
    open_brackets, previous = list[str](), ""
    for token in tokens(before):
        if token.text == "(":
            open_brackets.append(previous.upper())
        elif token.text == ")" and open_brackets:
            open_brackets.pop()
        previous = token.text
    return next((FUNCTIONS[name] for name in reversed(open_brackets) if name in FUNCTIONS), None)


class FormulaInput(QPlainTextEdit):
    """The text of a formula, with its list of completions. Enter ends the typing, and adds no line."""

    finished = Signal()

    def __init__(self) -> None:
        super().__init__(tabChangesFocus=True)
        self.names: list[str] = []
        self.setFont(code_font())
        margins = 2 * (self.frameWidth() + int(self.document().documentMargin()))
        self.setFixedHeight(_SHOWN_LINES * self.fontMetrics().lineSpacing() + margins + 2)
        self._offers = QStringListModel(self)
        self.completer = QCompleter(self._offers, self)
        self.completer.setWidget(self)
        self.completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.completer.activated.connect(self._complete)
        self.popup = self.completer.popup() or QListView()

    @property
    def before_caret(self) -> str:
        cursor = self.textCursor()
        cursor.setPosition(0, QTextCursor.MoveMode.KeepAnchor)
        return cursor.selectedText()

    def put(self, piece: str) -> None:
        """A function goes round the selected text, and leaves the caret inside its brackets."""
        cursor = self.textCursor()
        if function := FUNCTIONS.get(piece.partition("(")[0]) if "(" in piece else None:
            cursor.insertText(f"{function.name}({cursor.selectedText() if function.parameters else ''})")
            cursor.movePosition(QTextCursor.MoveOperation.Left, n=bool(function.parameters))
        else:
            cursor.insertText(piece)
        self.setTextCursor(cursor)
        self.setFocus()

    def _begun_name(self) -> str:
        before = self.before_caret
        # An odd quotation mark opens a text, in which there is nothing to complete.
        found = None if before.count('"') % 2 else _BEGUN_NAME.search(before)
        return found[0] if found else ""

    def _offer(self, even_for_nothing: bool = False) -> None:
        begun = self._begun_name()
        typed = begun.lstrip("[").casefold()
        names = sorted(
            (name for name in self.names if typed in name.casefold()),
            key=lambda name: (name.casefold() != typed, not name.casefold().startswith(typed)),
        )
        functions = [each.signature for name, each in FUNCTIONS.items() if name.startswith(begun.upper())]
        offers = [*map(written_name, names[:_MOST_OFFERS]), *functions] if begun or even_for_nothing else []
        if offers in ([], [begun]):
            self.popup.hide()
            return
        self._offers.setStringList(offers)
        width = self.popup.sizeHintForColumn(0) + self.popup.verticalScrollBar().sizeHint().width()
        place = self.cursorRect()
        place.setWidth(min(max(width, 120), 420))
        self.completer.complete(place)
        self.popup.setCurrentIndex(self.completer.completionModel().index(0, 0))

    def _complete(self, offer: str) -> None:
        cursor, begun = self.textCursor(), self._begun_name()
        cursor.setPosition(cursor.position() - _in_utf16(begun, len(begun)), QTextCursor.MoveMode.KeepAnchor)
        cursor.removeSelectedText()
        self.setTextCursor(cursor)
        self.put(offer)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_control = event.modifiers() == Qt.KeyboardModifier.ControlModifier
        if self.popup.isVisible() and event.key() in (*_ENTER, Qt.Key.Key_Tab, Qt.Key.Key_Escape):
            # The completer acts on these.
            event.ignore()
        elif event.key() in _ENTER:
            self.finished.emit()
            # A dialog takes it for OK.
            event.ignore()
        elif is_control and event.key() == Qt.Key.Key_Space:
            self._offer(even_for_nothing=True)
        elif event.text() == ")" and self._closes_itself():
            self.moveCursor(QTextCursor.MoveOperation.Right)
            self.popup.hide()
        else:
            super().keyPressEvent(event)
            if (event.text() and not is_control) or self.popup.isVisible():
                self._offer()

    def _closes_itself(self) -> bool:
        """Whether the bracket after the caret is the one that completion added, so that typing it only passes it."""
        text = typed_text(self)
        return text.startswith(")", len(self.before_caret)) and text.count("(") == text.count(")")

    def focusNextPrevChild(self, forwards: bool) -> bool:
        """Tab takes a completion, while there is one."""
        return not self.popup.isVisible() and super().focusNextPrevChild(forwards)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.finished.emit()


class FormulaField(QWidget):
    """A formula's text, with menus of the names, signs and functions, so that the mouse alone can write one.

    `changed` follows each change, and `finished` Enter or the loss of the focus.
    """

    changed = Signal()
    finished = Signal()

    def __init__(self, name: str, placeholder: str = "") -> None:
        """`name` is for screen readers."""
        super().__init__()
        self.input = named(FormulaInput(), name)
        self.input.setPlaceholderText(placeholder)
        self.setFocusProxy(self.input)
        self.hint = ElidedLabel(muted=True)
        self.names_button = self._menu_button("table-column", tr("Column"), self._list_names)
        self.signs_button = self._menu_button("plus-minus-variant", tr("Operator"), self._list_signs)
        self.functions_button = self._menu_button("function", tr("Function"), self._list_functions)
        buttons = row(self.names_button, self.signs_button, self.functions_button, None)
        self.setLayout(layout := column(self.input, buttons, self.hint))
        layout.setSpacing(2)
        self._mistake: tuple[int, int] | None = None
        self.input.textChanged.connect(self._follow)
        self.input.cursorPositionChanged.connect(self._describe)
        self.input.finished.connect(self.finished)

    def text(self) -> str:
        return typed_text(self.input)

    def setText(self, text: str) -> None:
        if text != self.text():
            self.input.setPlainText(text)
            self.input.moveCursor(QTextCursor.MoveOperation.End)

    def set_names(self, names: Iterable[str]) -> None:
        """The columns and variables that are offered."""
        self.input.names = list(names)

    def point_at(self, span: tuple[int, int] | None) -> None:
        """Underline those characters as a mistake, until the text changes."""
        self._mistake = span
        self._colour()

    def _follow(self) -> None:
        self.point_at(None)
        self.changed.emit()

    def _colour(self) -> None:
        text, marks = self.text(), []
        for token in tokens(text[:LONGEST_FORMULA]):
            is_function = token.text.upper() in FUNCTIONS and text[token.end :].lstrip().startswith("(")
            if token.kind == "text" or is_function:
                style = QTextCharFormat()
                style.setForeground(QColor(INFO if is_function else GOOD))
                marks.append(self._mark(text, token.start, token.end, style))
        if self._mistake:
            style, tint = QTextCharFormat(), QColor(ERROR)
            style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
            style.setUnderlineColor(tint)
            tint.setAlpha(60)
            style.setBackground(tint)
            marks.append(self._mark(text, *self._mistake, style))
        self.input.setExtraSelections(marks)

    def _mark(self, text: str, start: int, end: int, style: QTextCharFormat) -> QTextEdit.ExtraSelection:
        mark, cursor = QTextEdit.ExtraSelection(), QTextCursor(self.input.document())
        cursor.setPosition(_in_utf16(text, start))
        cursor.setPosition(_in_utf16(text, end), QTextCursor.MoveMode.KeepAnchor)
        mark.cursor, mark.format = cursor, style
        return mark

    def _describe(self) -> None:
        function = _open_function(self.input.before_caret[:LONGEST_FORMULA])
        self.hint.setText(f"{function.signature} · {tr(function.description)}" if function else "")

    def _menu_button(self, icon_name: str, name: str, fill: Callable[[QMenu], None]) -> QToolButton:
        made = tool_button(icon_name, name)
        menu = QMenu(made, toolTipsVisible=True)
        menu.aboutToShow.connect(partial(fill, menu))
        made.setMenu(menu)
        made.setText(name)
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        # In a narrow panel, the titles are cut before the panel is widened.
        made.setMinimumWidth(32)
        made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return made

    def _list_names(self, menu: QMenu) -> None:
        menu.clear()
        for name in self.input.names[:_MOST_OFFERS]:
            menu.addAction(plain_menu_text(name), partial(self.input.put, written_name(name)))
        if menu.isEmpty():
            menu.addAction(tr("Open a table, or type a new name")).setEnabled(False)

    def _list_signs(self, menu: QMenu) -> None:
        menu.clear()
        signs = {"+": tr("plus"), "-": tr("minus"), "*": tr("times"), "/": tr("divided by"), "&": tr("joins texts")}
        signs |= {"=": tr("is"), "<>": tr("is not"), "<": tr("is less than"), ">": tr("is more than")}
        for sign, meaning in signs.items():
            menu.addAction(plain_menu_text(f"{sign}\t{meaning}"), partial(self.input.put, f" {sign} "))

    def _list_functions(self, menu: QMenu) -> None:
        if not menu.isEmpty():
            return
        for title, functions in FUNCTIONS_BY_TOPIC.items():
            topic = menu.addMenu(tr(title))
            topic.setToolTipsVisible(True)
            for function in functions:
                action = topic.addAction(function.signature, partial(self.input.put, function.signature))
                action.setToolTip(plain_tip(tr(function.description)))
