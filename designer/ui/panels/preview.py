"""The live preview: the label as it comes out of the printer, copy by copy, small or dot for dot."""

from PySide6.QtCore import QPointF, QRectF, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QHideEvent, QMouseEvent, QPainter, QPaintEvent, QPalette, QShowEvent
from PySide6.QtWidgets import QAbstractScrollArea, QComboBox, QDialog, QFrame, QSpinBox, QWidget

from designer.base import limits
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.label import Label
from designer.ui.app.language import tr
from designer.ui.editing.sheet import Sheet
from designer.ui.editing.workspace import Workspace
from designer.ui.widgets.layouts import column, named, row
from designer.ui.widgets.plain import ElidedLabel, plain_label, tool_button

_MARGIN = 8
# Composing more than this just for a thumbnail would hold up the window; such a label shows its top.
_MOST_DOTS = 8_000_000
_MAGNIFICATIONS = (1, 2, 3, 4)


def _drawable(workspace: Workspace) -> Label | None:
    label = workspace.editor.label if workspace.editor else None
    return label if label and not label.refusal else None


def _paper_of(workspace: Workspace) -> Bounds | None:
    """In dots from the label's top left: the label, with what is printed on the same strip."""
    return Sheet.of(workspace.editor).paper if workspace.editor and _drawable(workspace) else None


def _size_text(paper: Bounds | None) -> str:
    return tr("{width} × {height} dots", width=paper.width, height=paper.height) if paper else ""


def _paint_label(painter: QPainter, workspace: Workspace, paper: QRectF, visible: QRectF) -> None:
    """Paint the visible part of the label, which lies on `paper`, the way up that it leaves the printer."""
    editor, label = workspace.editor, _drawable(workspace)
    if editor is None or label is None:
        return
    if label.upside_down:
        painter.translate(paper.center() * 2)
        painter.rotate(180)
        visible = painter.transform().mapRect(visible)
    sheet = Sheet.printed(editor)
    scale = paper.width() / sheet.paper.width
    sheet.paint(painter, paper.topLeft() - QPointF(0, round(sheet.paper.y * scale)), scale, visible.intersected(paper))


class _Thumbnail(QWidget):
    """The whole label, scaled to fit."""

    double_clicked = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._page: object = None
        self.setAccessibleName(tr("Preview"))
        self.setToolTip(tr("Double-click to see it dot for dot."))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumHeight(90)

    def _paper(self, dots: Bounds) -> QRectF:
        width, height = dots.width, min(dots.height, _MOST_DOTS // dots.width)
        scale = max(0.001, min((self.width() - 2 * _MARGIN) / width, (self.height() - 2 * _MARGIN) / height, 1))
        size = (width * scale, height * scale)
        return QRectF((self.width() - size[0]) // 2, (self.height() - size[1]) // 2, *size)

    def follow(self) -> None:
        """Repaint what the last change touched."""
        editor, label = self._workspace.editor, _drawable(self._workspace)
        page, self._page = self._page, (_paper_of(self._workspace), label.upside_down) if label else None
        if (
            editor is None
            or label is None
            or label.upside_down
            or Sheet.differs(editor)
            or Sheet.of(editor).strip
            or page != self._page
        ):
            self.update()
            return
        # The sheet's bounds, unlike the label's, follow frames that grow.
        sheet = Sheet.of(editor)
        paper = self._paper(sheet.bounds)
        scale = paper.width() / label.width
        for area in filter(None, (each.overlap(sheet.bounds) for each in sheet.dirty)):
            self.update(0, round(paper.y() + area.y * scale) - 2, self.width(), round(area.height * scale) + 5)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(event.rect(), self.palette().color(QPalette.ColorRole.Dark))
        if dots := _paper_of(self._workspace):
            _paint_label(painter, self._workspace, self._paper(dots), QRectF(event.rect()))
        painter.end()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.double_clicked.emit()


class _DotView(QAbstractScrollArea):
    """The label at a whole number of the screen's own pixels a dot."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self.pixels_a_dot = workspace, 1
        self.setAccessibleName(tr("Large preview"))
        self.setFrameShape(QFrame.Shape.NoFrame)

    def paper(self) -> QRectF:
        dots, ratio = _paper_of(self._workspace), self.devicePixelRatioF()
        width, height = (side * self.pixels_a_dot / ratio for side in (dots[2:] if dots else (0, 0)))
        x = max(_MARGIN, (self.viewport().width() - width) // 2) - self.horizontalScrollBar().value()
        y = max(_MARGIN, (self.viewport().height() - height) // 2) - self.verticalScrollBar().value()
        corner = QPointF(round(x * ratio), round(y * ratio)) / ratio
        return QRectF(corner.x(), corner.y(), width, height)

    def follow(self) -> None:
        paper, room = self.paper(), self.viewport().size()
        sides = (
            (self.horizontalScrollBar(), paper.width(), room.width()),
            (self.verticalScrollBar(), paper.height(), room.height()),
        )
        for bar, needed, seen in sides:
            bar.setRange(0, max(0, round(needed) + 2 * _MARGIN - seen))
            bar.setPageStep(seen)
            bar.setSingleStep(32)
        self.viewport().update()

    def resizeEvent(self, event: object) -> None:
        self.follow()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self.viewport())
        painter.fillRect(event.rect(), self.palette().color(QPalette.ColorRole.Dark))
        _paint_label(painter, self._workspace, self.paper(), QRectF(event.rect()))
        painter.end()


class LargePreview(QDialog):
    """A window of its own that shows every dot, and follows the edits while it is open."""

    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Preview"))
        self._workspace, self.view, self._size = workspace, _DotView(workspace), ElidedLabel(muted=True)
        self.magnification = named(QComboBox(), tr("Zoom"))
        self.magnification.addItem(tr("One pixel a dot"))
        self.magnification.addItems([f"{times} ×" for times in _MAGNIFICATIONS[1:]])
        self.magnification.currentIndexChanged.connect(self._follow)
        heading = row(self._size, self.magnification, grows=self._size)
        heading.setContentsMargins(10, 6, 6, 0)
        self.setLayout(column(heading, self.view, grows=self.view))
        self.view.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._workspace.changed.connect(self._follow)
        self._follow()

    def hideEvent(self, event: QHideEvent) -> None:
        self._workspace.changed.disconnect(self._follow)

    def fit_label(self) -> None:
        wanted = self.view.paper().size().toSize() + QSize(60, 80)
        self.resize(wanted.expandedTo(QSize(480, 320)).boundedTo(self.screen().availableSize() * 0.92))

    def _follow(self) -> None:
        self._size.setText(_size_text(_paper_of(self._workspace)))
        self.view.pixels_a_dot = _MAGNIFICATIONS[self.magnification.currentIndex()]
        self.view.follow()


class PreviewPanel(QWidget):
    """The thumbnail, and the choice of which copy it and the canvas show."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self.picture = workspace, _Thumbnail(workspace)
        self.large: LargePreview | None = None
        self._shown: object = None
        self._size, self.copy = ElidedLabel(muted=True), named(QSpinBox(), tr("Copy number"))
        self.copy.setPrefix(tr("Copy number") + " ")
        enlarge = tool_button("arrow-expand", tr("Large preview"), self.open_large)
        heading = row(plain_label(tr("Preview")), self._size, enlarge, grows=self._size)
        heading.setContentsMargins(8, 0, 2, 0)
        layout = column(heading, self.picture, self.copy, grows=self.picture)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.copy.valueChanged.connect(self._go_to_copy)
        self.picture.double_clicked.connect(self.open_large)
        workspace.editor_changed.connect(self.picture.update)
        workspace.changed.connect(self._follow)
        self._follow()

    def open_large(self) -> None:
        if _drawable(self._workspace) is None:
            return
        self.large = self.large or LargePreview(self.window(), self._workspace)
        if not self.large.isVisible():
            self.large.fit_label()
        self.large.show()
        self.large.raise_()

    def _go_to_copy(self, number: int) -> None:
        if editor := self._workspace.editor:
            editor.go_to(editor.page, number - 1)

    def _follow(self) -> None:
        self.picture.follow()
        editor, label = self._workspace.editor, _drawable(self._workspace)
        quantity, copy = (min(label.quantity, limits.COPIES), editor.copy) if editor and label else (1, 0)
        paper = _paper_of(self._workspace)
        self._size.setText(f"{paper.width} × {paper.height}" if paper else "")
        if (quantity, copy) != self._shown:
            self._shown = (quantity, copy)
            self.copy.setVisible(quantity > 1)
            with QSignalBlocker(self.copy):
                self.copy.setRange(1, max(1, quantity))
                self.copy.setSuffix(f" / {quantity}")
                self.copy.setValue(copy + 1)
