"""What the middle of the window offers while no file is open."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QFrame, QHeaderView, QLabel, QListWidgetItem, QTreeWidgetItem, QWidget

from designer.render.compose import render
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import SAMPLES, load_sample
from designer.ui.widgets.gallery import Gallery
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import button, column, row, table
from designer.ui.widgets.plain import heading, plain_label, plain_tip

_THUMBNAIL = QSize(90, 116)
_PATH = Qt.ItemDataRole.UserRole


class StartPage(QWidget):
    """New, Open, the samples and the recent files, each one click away."""

    new_requested = Signal()
    open_requested = Signal()
    file_chosen = Signal(str)
    sample_chosen = Signal(str)

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self.new = button(tr("New label…"), "file-plus-outline", self.new_requested.emit)
        self.open = button(tr("Open…"), "folder-open-outline", self.open_requested.emit)
        for each in (self.new, self.open):
            each.setMinimumSize(150, 38)
            each.setIconSize(QSize(20, 20))
        self._make_samples()
        self._make_recent()
        self._recent_heading: QLabel = heading(tr("Recent files"))
        buttons = row(self.new, self.open, plain_label(tr("You can also drop a file here."), muted=True), None)
        buttons.setSpacing(12)
        parts = (buttons, heading(tr("Samples")), self.samples, self._recent_heading, self.recent)
        layout = column(*parts, grows=self.recent, margin=28)
        layout.setStretchFactor(self.samples, 2)
        layout.insertSpacing(3, 10)
        layout.insertSpacing(1, 16)
        self.setLayout(layout)
        self.setFocusProxy(self.new)

    def _make_samples(self) -> None:
        self.samples = Gallery(tr("Samples"), _THUMBNAIL)
        self.samples.setMinimumHeight(self.samples.gridSize().height() + 8)
        self.samples.setFrameShape(QFrame.Shape.NoFrame)
        for name, title in SAMPLES.items():
            self.samples.add(render(load_sample(name).labels[0], mode="L"), tr(title))
        self.samples.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.samples.itemClicked.connect(self._choose_sample)
        self.samples.itemActivated.connect(self._choose_sample)

    def _make_recent(self) -> None:
        self.recent = table(tr("Recent files"), tr("Folder"))
        self.recent.setHeaderHidden(True)
        self.recent.setFrameShape(QFrame.Shape.NoFrame)
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.recent.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.recent.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self.recent.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.recent.itemClicked.connect(self._choose_file)
        self.recent.itemActivated.connect(self._choose_file)

    def showEvent(self, event: QShowEvent) -> None:
        self.samples.clearSelection()
        self.recent.clear()
        paths = self._preferences.recent_files
        for path in paths:
            entry = QTreeWidgetItem(self.recent, [Path(path).name, str(Path(path).parent)])
            entry.setIcon(0, icon("file-outline"))
            entry.setData(0, _PATH, path)
            entry.setForeground(1, self.palette().placeholderText())
            entry.setToolTip(1, plain_tip(path))
        self.recent.setVisible(bool(paths))
        self._recent_heading.setVisible(bool(paths))

    # Where one click also activates, both signals come; the page has gone by the second.

    def _choose_sample(self, entry: QListWidgetItem) -> None:
        if self.isVisible():
            self.sample_chosen.emit(list(SAMPLES)[self.samples.row(entry)])

    def _choose_file(self, entry: QTreeWidgetItem) -> None:
        if self.isVisible():
            self.file_chosen.emit(entry.data(0, _PATH))
