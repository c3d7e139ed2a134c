"""The fields and buttons of find and replace. The canvas and the code pane each have a set."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QLineEdit, QToolButton, QWidget

from designer.jobs.replacing import Search
from designer.ui.app.language import tr
from designer.ui.widgets.layouts import named, row
from designer.ui.widgets.plain import is_undo_key, plain_label, tool_button

_NARROWEST_FIELD = 50


def toggle_button(icon_name: str, name: str) -> QToolButton:
    button = tool_button(icon_name, name)
    button.setCheckable(True)
    return button


def _text_button(text: str) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    return button


class FindBar(QWidget):
    """Enter goes on to the next match, Shift+Enter back, and Escape closes it. Its owner does the work."""

    search_changed = Signal()
    # 1 for the next match, and -1 for the one before.
    stepped = Signal(int)
    closed = Signal()

    def __init__(self, wanted: str, *options: QToolButton) -> None:
        super().__init__()
        self.text = named(QLineEdit(placeholderText=wanted), tr("Find"))
        self.new_text = named(QLineEdit(placeholderText=tr("Replace with")), tr("Replace with"))
        self.match_case = toggle_button("format-letter-case", tr("Match capital and small letters"))
        self.whole_words = toggle_button("format-letter-matches", tr("Whole words only"))
        self.replace_one, self.replace_all = _text_button(tr("Replace")), _text_button(tr("Replace all"))
        self.status = plain_label(wrap=True, muted=True)
        self._lay_out(*options)
        for field in (self.text, self.new_text):
            field.setMinimumWidth(_NARROWEST_FIELD)
            field.installEventFilter(self)
        self.text.textChanged.connect(self.search_changed)
        for option in (self.match_case, self.whole_words, *options):
            option.toggled.connect(self.search_changed)
        self.setFocusProxy(self.text)

    def _lay_out(self, *options: QToolButton) -> None:
        back = tool_button("chevron-up", tr("Previous match"), lambda: self.stepped.emit(-1))
        on = tool_button("chevron-down", tr("Next match"), lambda: self.stepped.emit(1))
        close = tool_button("close", tr("Close"), self.dismiss)
        finding = row(back, on, self.match_case, self.whole_words, *options, None, close)
        finding.setSpacing(0)
        grid = QGridLayout(self)
        grid.setContentsMargins(6, 4, 4, 4)
        grid.setSpacing(3)
        grid.addWidget(self.text, 0, 0)
        grid.addLayout(finding, 0, 1)
        grid.addWidget(self.new_text, 1, 0)
        grid.addLayout(row(self.replace_one, self.replace_all, None), 1, 1)
        grid.addWidget(self.status, 2, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        self.setTabOrder(self.text, self.new_text)
        self.setTabOrder(self.new_text, self.replace_one)
        self.setTabOrder(self.replace_one, self.replace_all)

    @property
    def search(self) -> Search:
        return Search(self.text.text(), self.match_case.isChecked(), self.whole_words.isChecked())

    def start(self, text: str = "") -> None:
        self.show()
        if text:
            self.text.setText(text)
        self.text.setFocus()
        self.text.selectAll()

    def dismiss(self) -> None:
        self.hide()
        self.closed.emit()

    def show_count(self, number: int, count: int, is_cut_short: bool = False) -> None:
        """`number` is that of the match that is shown, from 1, or 0 for none."""
        total = f"{count:,}" + "+" * is_cut_short
        counted = (
            tr("Match {number:,} of {total}", number=number, total=total)
            if number
            else tr("Matches: {total}", total=total)
        )
        self.status.setText(counted if count else tr("No matches") if self.text.text() else "")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # Undo takes back what was replaced, not what was typed here.
        if is_undo_key(event):
            event.ignore()
            return True
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.new_text.hasFocus():
            self.replace_one.click()
        else:
            self.stepped.emit(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
