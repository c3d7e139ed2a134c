"""A text editor for CPCL: line numbers, marked problems and completion. It knows nothing of documents."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QMimeData, QRect, QStringListModel, Qt
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QPainter, QPaintEvent, QResizeEvent, QTextCursor
from PySide6.QtWidgets import QCompleter, QFrame, QPlainTextEdit, QToolTip, QWidget

from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.table import BY_BARCODE_TYPE, COMMANDS, supports
from designer.printers.profiles import Profile
from designer.ui.app.language import tr
from designer.ui.panels.code.highlighter import command_of
from designer.ui.widgets.plain import SEVERITY_ICONS, code_font, is_undo_key, plain_tip

Key = Qt.Key
_CHANGED = QColor(255, 170, 0, 110)


def completions(profile: Profile, line: str) -> list[str]:
    """What may stand in the word that `line` ends with."""
    words = line.upper().split() + [""] * (not line or line[-1].isspace())
    words = words[2:] if words[:2] == ["!", "U1"] and len(words) > 2 else words
    if len(words) == 1:
        taken = [
            each
            for each in COMMANDS.values()
            if supports(profile, each) and each.role not in (Role.HEADER, Role.SESSION)
        ]
        return sorted({name for command in taken for name in (*command.names, *command.terminators)})
    command = command_of(words[0])
    parameter = command.parameters[len(words) - 2] if command and len(words) - 2 < len(command.parameters) else None
    if parameter is None or parameter.kind != "word":
        return []
    if parameter.name == "type":
        return [*parameter.choices, *(name.decode() for name in BY_BARCODE_TYPE)]
    return list(parameter.choices)


class _Gutter(QWidget):
    """The line numbers, and the marks of lines that have problems or have changed."""

    def __init__(self, view: "TextView") -> None:
        super().__init__(view)
        self._view = view

    def paintEvent(self, event: QPaintEvent) -> None:
        view, painter = self._view, QPainter(self)
        painter.fillRect(event.rect(), self.palette().alternateBase())
        painter.setPen(self.palette().placeholderText().color())
        block = view.firstVisibleBlock()
        while block.isValid():
            box = view.blockBoundingGeometry(block).translated(view.contentOffset()).toRect()
            if box.top() > event.rect().bottom():
                break
            line = block.blockNumber() + view.first_line
            if line in view.changed_lines:
                painter.fillRect(0, box.top(), self.width(), box.height(), _CHANGED)
            painter.drawText(
                QRect(0, box.top(), self.width() - 6, box.height()), Qt.AlignmentFlag.AlignRight, str(line)
            )
            if line in view.marks:
                painter.fillRect(2, box.top() + 1, 4, box.height() - 2, QColor(SEVERITY_ICONS[view.marks[line][0]][1]))
            block = block.next()
        painter.end()


class TextView(QPlainTextEdit):
    """Its lines are numbered from `first_line`, since it may hold only a part of a long file."""

    def __init__(self) -> None:
        super().__init__()
        self.profile: Profile | None = None
        self.unfold: Callable[[str], str] = str
        # By line: the worst severity, and the sentences.
        self.marks: dict[int, tuple[str, str]] = {}
        # Those that differ from the file on disk.
        self.changed_lines: set[int] = set()
        self.first_line = 1
        self.gutter = _Gutter(self)
        self.setFont(code_font())
        self.setAccessibleName(tr("CPCL code"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setTabChangesFocus(True)
        # The window has the one history.
        self.setUndoRedoEnabled(False)
        self._words = QStringListModel(self)
        self.completer = QCompleter(self._words, self)
        self.completer.setWidget(self)
        self.completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.completer.activated.connect(self._complete)
        self.blockCountChanged.connect(self._fit_gutter)
        self.verticalScrollBar().valueChanged.connect(self._fit_gutter)
        self._fit_gutter()

    def number_from(self, first_line: int) -> None:
        self.first_line = first_line
        self._fit_gutter()

    def _fit_gutter(self) -> None:
        width = self.fontMetrics().horizontalAdvance("9") * max(3, len(str(self.first_line + self.blockCount()))) + 14
        if width != self.viewportMargins().left():
            self.setViewportMargins(width, 0, 0, 0)
        self.gutter.setGeometry(0, 0, width, self.viewport().height())
        self.gutter.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_gutter()

    def event(self, event: QEvent) -> bool:
        if is_undo_key(event):
            event.ignore()
            return False
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            line = (
                self.cursorForPosition(self.viewport().mapFromGlobal(event.globalPos())).blockNumber() + self.first_line
            )
            QToolTip.showText(event.globalPos(), plain_tip(self.marks.get(line, ("", ""))[1]), self)
            return True
        return super().event(event)

    def createMimeDataFromSelection(self) -> QMimeData:
        contents = QMimeData()
        contents.setText(self.unfold(self.textCursor().selectedText().replace("\u2029", "\n")))
        return contents

    def _line_so_far(self) -> str:
        cursor = self.textCursor()
        cursor.movePosition(QTextCursor.MoveOperation.StartOfBlock, QTextCursor.MoveMode.KeepAnchor)
        return cursor.selectedText()

    def _complete(self, word: str) -> None:
        cursor = self.textCursor()
        cursor.movePosition(
            QTextCursor.MoveOperation.Left, QTextCursor.MoveMode.KeepAnchor, len(self.completer.completionPrefix())
        )
        cursor.insertText(word)

    def _offer(self, asked: bool) -> None:
        line, popup = self._line_so_far(), self.completer.popup()
        assert popup is not None
        typed = line.rpartition(" ")[2]
        words = completions(self.profile, line) if self.profile and (asked or len(typed) > 1) else []
        # Enter after a whole word must start a new line, not take a longer word.
        if not any(word.startswith(typed.upper()) for word in words) or (typed in words and not asked):
            popup.hide()
            return
        self._words.setStringList(words)
        self.completer.setCompletionPrefix(typed)
        popup.setCurrentIndex(self.completer.completionModel().index(0, 0))
        place = self.cursorRect().translated(self.gutter.width(), 0)
        place.setWidth(popup.sizeHintForColumn(0) + 32)
        self.completer.complete(place)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        popup = self.completer.popup()
        offering = popup is not None and popup.isVisible()
        if offering and event.key() in (Key.Key_Return, Key.Key_Enter, Key.Key_Tab, Key.Key_Escape):
            event.ignore()
        elif event.key() == Key.Key_Space and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self._offer(asked=True)
        elif event.key() in (Key.Key_Return, Key.Key_Enter):
            # Shift+Enter would insert a separator that is no line end.
            self.insertPlainText("\n")
        else:
            super().keyPressEvent(event)
            if offering or event.text().isalnum():
                self._offer(asked=False)
