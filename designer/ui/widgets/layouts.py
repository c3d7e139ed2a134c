"""Rows, columns, buttons and tables that panels and dialogs are put together from."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from PySide6.QtCore import QLocale, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLayout,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolButton,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from designer.base.messages import phrase
from designer.ui.app.language import tr
from designer.ui.widgets.icons import icon
from designer.ui.widgets.plain import ERROR, GOOD, INFO, WARNING, code_font, plain_label

GAP = 6
_MARKS = {
    "good": ("check-circle", GOOD),
    "info": ("information", INFO),
    "warning": ("alert", WARNING),
    "error": ("alert-circle", ERROR),
    "unknown": ("help-circle-outline", None),
}
_MARK_NAMES = {
    "good": phrase("Good"),
    "info": phrase("Information"),
    "warning": phrase("Warning"),
    "error": phrase("Error"),
    "unknown": phrase("Unknown"),
}

# A widget, a layout, or None for space that stretches.
Part = QWidget | QLayout | None
W = TypeVar("W", bound=QWidget)


def _filled(layout: QHBoxLayout | QVBoxLayout, parts: Sequence[Part], grows: Part) -> None:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(GAP)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part, int(part is grows))
        else:
            layout.addWidget(part, int(part is grows))


def row(*parts: Part, grows: Part = None) -> QHBoxLayout:
    layout = QHBoxLayout()
    _filled(layout, parts, grows)
    return layout


def column(*parts: Part, grows: Part = None, margin: int = 0, spacing: int = GAP) -> QVBoxLayout:
    layout = QVBoxLayout()
    _filled(layout, parts, grows)
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    return layout


def scrolling(content: QWidget | QLayout) -> QScrollArea:
    """For a part that a small screen may have no room for. With room, it looks as it would by itself."""
    area, page = QScrollArea(widgetResizable=True), content if isinstance(content, QWidget) else QWidget()
    if isinstance(content, QLayout):
        page.setLayout(content)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(page)
    page.setAutoFillBackground(False)
    area.viewport().setAutoFillBackground(False)
    return area


def named(widget: W, name: str) -> W:
    """Name a field that has no label of its own, for screen readers."""
    widget.setAccessibleName(name)
    return widget


def button(text: str, icon_name: str, on_click: Callable[[], object]) -> QPushButton:
    made = QPushButton(text)
    if icon_name:
        made.setIcon(icon(icon_name))
    made.setAutoDefault(False)
    made.clicked.connect(lambda: on_click())
    return made


class _Roomy(QStyledItemDelegate):
    """Gives each cell of a table a margin."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return super().sizeHint(option, index) + QSize(12, 6)


def table(*headings: str) -> QTreeWidget:
    """The first column takes the room that the others leave."""
    view = QTreeWidget()
    view.setHeaderLabels(list(headings))
    view.setItemDelegate(_Roomy(view))
    view.setRootIsDecorated(False)
    view.setUniformRowHeights(True)
    view.setAccessibleName(headings[0])
    view.header().setStretchLastSection(False)
    view.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    view.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return view


def text_view(placeholder: str) -> QPlainTextEdit:
    view = QPlainTextEdit(readOnly=True, placeholderText=placeholder)
    view.setAccessibleName(placeholder)
    view.setFont(code_font())
    return view


def size_text(size: int) -> str:
    return QLocale().formattedDataSize(size, 1, QLocale.DataSizeFormat.DataSizeSIFormat)


def mark(kind: str) -> QIcon:
    return icon(*_MARKS[kind])


class Notice(QWidget):
    """A sentence behind a coloured mark. It takes no room while it has nothing to say."""

    def __init__(self) -> None:
        super().__init__()
        self.kind = ""
        self._mark = QToolButton(autoRaise=True)
        self._mark.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._mark.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._mark.setIconSize(QSize(16, 16))
        self._mark.setFixedSize(20, 20)
        self._label = plain_label(wrap=True)
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        # A long address has nowhere to wrap, and must not widen the panel.
        self._label.setMinimumWidth(1)
        layout = row(self._mark, self._label, grows=self._label)
        layout.setAlignment(self._mark, Qt.AlignmentFlag.AlignTop)
        self.setLayout(layout)
        self.hide()

    def text(self) -> str:
        return self._label.text()

    def say(self, kind: str, text: str) -> None:
        if (kind, text) == (self.kind, self.text()):
            return
        self.kind = kind
        self._mark.setIcon(mark(kind))
        self._mark.setAccessibleName(tr(_MARK_NAMES[kind]))
        self._label.setText(text)
        self.setVisible(bool(text))
