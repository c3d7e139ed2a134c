"""Small pieces that the panel and its dialogs share."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from PySide6.QtCore import QLocale, QModelIndex, QPersistentModelIndex, QSize, Qt, QTimer
from PySide6.QtGui import QFontDatabase, QShowEvent
from PySide6.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QLayout,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolButton,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from designer.cpcl.messages import DesignerError
from designer.cpcl.storage import write_file
from designer.ui.icons import icon
from designer.ui.language import tr
from designer.ui.panels.device.hub import Hub
from designer.ui.widgets import ERROR, GOOD, INFO, WARNING, plain_label

GAP = 6
_MARKS = {
    "good": ("check-circle", GOOD),
    "info": ("information", INFO),
    "warning": ("alert", WARNING),
    "error": ("alert-circle", ERROR),
    "unknown": ("help-circle-outline", None),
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


def column(*parts: Part, grows: Part = None, margin: int = 0) -> QVBoxLayout:
    layout = QVBoxLayout()
    _filled(layout, parts, grows)
    layout.setContentsMargins(margin, margin, margin, margin)
    return layout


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
    view.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    return view


def size_text(size: int) -> str:
    return QLocale().formattedDataSize(size, 1, QLocale.DataSizeFormat.DataSizeSIFormat)


def save_as(parent: QWidget, hub: Hub, name: str, data: bytes) -> None:
    path, _ = QFileDialog.getSaveFileName(parent, tr("Save As"), name)
    try:
        if path:
            write_file(path, data)
            hub.succeed(tr("Saved {path}.", path=path))
    except DesignerError as error:
        hub.fail(error)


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
        self._mark.setIcon(icon(*_MARKS[kind]))
        self._label.setText(text)
        self.setVisible(bool(text))


class Activity(QWidget):
    """Progress and Cancel while the printer is in use, and then what came of it."""

    def __init__(self, hub: Hub) -> None:
        super().__init__()
        self._hub = hub
        self.notice, self.bar = Notice(), QProgressBar()
        self.cancel = button(tr("Cancel"), "", hub.cancel)
        self._working = QWidget()
        self._working.setLayout(row(self.bar, self.cancel, grows=self.bar))
        self._working.hide()
        layout = column(self._working, self.notice)
        layout.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(layout)
        # Also keeps the bar from flashing up for a request that is answered at once.
        self._timer = QTimer(self, interval=120)
        self._timer.timeout.connect(self._show_progress)
        hub.busy_changed.connect(self._follow)
        hub.reported.connect(self.notice.say)
        self._follow()

    def _follow(self) -> None:
        if not self._hub.busy:
            self._timer.stop()
            self._working.hide()
        elif not self._timer.isActive():
            self._timer.start()

    def _show_progress(self) -> None:
        sent, total = self._hub.sent, self._hub.total
        self.bar.setRange(0, total)
        self.bar.setValue(min(sent, total))
        self.bar.setFormat(f"{size_text(sent)} / {size_text(total)}")
        self._working.show()


class Page(QWidget):
    """A tab of the manager. It asks the printer only once it is looked at."""

    def __init__(self, hub: Hub) -> None:
        super().__init__()
        self.hub = hub
        self._stale = True
        hub.target_changed.connect(self._expire)
        hub.busy_changed.connect(self._follow_busy)

    @property
    def can_ask(self) -> bool:
        return self.hub.target.address.two_way and not self.hub.busy

    def reset(self) -> None:
        """Start afresh for another printer or model."""

    def load(self) -> None:
        """Ask the printer for what the page shows."""

    def enable(self) -> None:
        """Enable what can be used now."""

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self._stale = False
            self.reset()
            if self.hub.target.address.two_way:
                self.load()
        self.enable()

    def _expire(self) -> None:
        self._stale = not self.isVisible()
        if self.isVisible():
            self.reset()
            self.enable()

    def _follow_busy(self) -> None:
        if self.isVisible():
            self.enable()
