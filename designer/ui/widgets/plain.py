"""Small widgets and message boxes. All show text as plain text, since much of it comes from users' files."""

from collections.abc import Callable
from pathlib import Path

from PySide6 import QtWidgets
from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QFont, QFontDatabase, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QDialog, QLabel, QPlainTextEdit, QSizePolicy, QToolButton, QWidget

from designer.ui import PROGRAM_NAME
from designer.ui.app.fonts import with_every_script
from designer.ui.app.language import tr
from designer.ui.widgets.icons import icon

ERROR, WARNING, INFO, GOOD = "#e5484d", "#d98a00", "#3b82f6", "#2f9e63"
SEVERITY_ICONS = {
    "error": ("close-circle", ERROR),
    "warning": ("alert", WARNING),
    "info": ("information", INFO),
}
# Qt's own button icons clash with ours.
_NO_BUTTON_ICONS = "QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }"


def plain_label(text: str = "", *, wrap: bool = False, muted: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    if muted:
        label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def heading(text: str = "") -> QLabel:
    label = plain_label(text)
    bold = label.font()
    bold.setBold(True)
    label.setFont(bold)
    return label


class ElidedLabel(QWidget):
    """One line that takes the room it is given. Changing its text never lays the window out again."""

    def __init__(self, text: str = "", *, muted: bool = False) -> None:
        super().__init__()
        self._text, self._alignment = "", Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        self._role = QPalette.ColorRole.PlaceholderText if muted else QPalette.ColorRole.WindowText
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setText(text)

    def text(self) -> str:
        return self._text

    def setText(self, text: str) -> None:
        if text != self._text:
            self._text = text
            self.setAccessibleName(text)
            self.setToolTip(plain_tip(text))
            self.update()

    def clear(self) -> None:
        self.setText("")

    @property
    def is_cut_short(self) -> bool:
        return self.fontMetrics().horizontalAdvance(self._text) > self.contentsRect().width()

    def reserve(self, widest: str) -> None:
        """Keep room for this much text, and no more."""
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance(widest) + 4)

    def setAlignment(self, alignment: Qt.AlignmentFlag) -> None:
        self._alignment = alignment

    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height()).grownBy(self.contentsMargins())

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, room = QPainter(self), self.contentsRect()
        painter.setPen(self.palette().color(self._role))
        shown = self.fontMetrics().elidedText(self._text, Qt.TextElideMode.ElideRight, room.width())
        painter.drawText(room, self._alignment | Qt.TextFlag.TextSingleLine, shown)
        painter.end()


def empty_state(text: str) -> QLabel:
    """Says what to do next where there is nothing to show yet."""
    label = plain_label(text, wrap=True, muted=True)
    label.setAlignment(Qt.AlignmentFlag.AlignCenter)
    label.setMargin(12)
    return label


def plain_tip(text: str, *, wrap: bool = True) -> str:
    """Text for a tooltip, which Qt would otherwise read as markup."""
    escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    spacing = "pre-wrap" if wrap else "pre"
    return f'<p style="white-space:{spacing}">{escaped}</p>' if text else ""


def plain_menu_text(text: str) -> str:
    """Text for a menu, tab or button, where & would mark a shortcut."""
    return text.replace("&", "&&")


def code_font() -> QFont:
    return with_every_script(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))


def typed_text(edit: QPlainTextEdit) -> str:
    """The text exactly; `toPlainText` turns no-break spaces into spaces."""
    return edit.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n")


def is_undo_key(event: QEvent) -> bool:
    """A text widget must not claim Undo and Redo for itself: the window has the one history."""
    if event.type() != QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
        return False
    return event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)


def tool_button(icon_name: str, name: str, on_click: Callable[[], object] | None = None) -> QToolButton:
    button = QToolButton()
    button.setIcon(icon(icon_name))
    button.setAutoRaise(True)
    button.setToolTip(name)
    button.setAccessibleName(name)
    if on_click:
        button.clicked.connect(lambda: on_click())
    return button


# PySide builds a class when it is first named. Naming dialogs through `QtWidgets` keeps that out of the launch.
def dialog_buttons(dialog: QDialog) -> "QtWidgets.QDialogButtonBox":
    buttons = QtWidgets.QDialogButtonBox()
    buttons.setStyleSheet(_NO_BUTTON_ICONS)
    buttons.setStandardButtons(
        QtWidgets.QDialogButtonBox.StandardButton.Ok | QtWidgets.QDialogButtonBox.StandardButton.Cancel
    )
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def message_box(
    parent: QWidget | None, kind: "QtWidgets.QMessageBox.Icon", text: str, more: str = ""
) -> "QtWidgets.QMessageBox":
    box = QtWidgets.QMessageBox(parent)
    box.setStyleSheet(_NO_BUTTON_ICONS)
    box.setIcon(kind)
    box.setWindowTitle(PROGRAM_NAME)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{text}\n\n{more}" if more else text)
    return box


def show_error(parent: QWidget | None, text: str) -> None:
    """Tell of a failure without stopping the event loop."""
    box = message_box(parent, QtWidgets.QMessageBox.Icon.Warning, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def confirm(parent: QWidget | None, question: str, action: str, more: str = "") -> bool:
    """Ask before something that can't be undone. `action` names the button; Cancel is the default."""
    box = message_box(parent, QtWidgets.QMessageBox.Icon.Question, question, more)
    go_on = box.addButton(action, QtWidgets.QMessageBox.ButtonRole.AcceptRole)
    box.setDefaultButton(box.addButton(QtWidgets.QMessageBox.StandardButton.Cancel))
    box.exec()
    confirmed = box.clickedButton() is go_on
    box.deleteLater()
    return confirmed


def choose_target(parent: QWidget, title: str, suggested: Path, kinds: str, ending: str = "") -> Path | None:
    """Ask where to write. A name with no ending gets `ending`, or else the suggested one."""
    ending = ending or suggested.suffix
    name = QtWidgets.QFileDialog.getSaveFileName(parent, title, str(suggested), kinds)[0]
    if not name or Path(name).suffix or not ending:
        return Path(name) if name else None
    path = Path(name + ending)
    return (
        path if not path.exists() or confirm(parent, tr("Replace {name}?", name=path.name), tr("Overwrite")) else None
    )
