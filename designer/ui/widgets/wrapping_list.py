"""A list of sentences, none of which is ever cut short."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QPalette, QTextLayout, QTextOption
from PySide6.QtWidgets import QListView, QListWidget, QStyledItemDelegate, QStyleOptionViewItem

from designer.ui.widgets.icons import icon

Index = QModelIndex | QPersistentModelIndex
_ICON, _PADDING = 16, 3
_INDENT = _ICON + 3 * _PADDING


class _Wrapped(QStyledItemDelegate):
    """Qt's own delegate measures for another width than it paints in, and ends a long word with dots."""

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def _laid_out(self, index: Index) -> QTextLayout:
        layout, wrapping = QTextLayout(index.data(), self._view.font()), QTextOption()
        wrapping.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(wrapping)
        layout.beginLayout()
        top = 0.0
        while (line := layout.createLine()).isValid():
            line.setLineWidth(max(_ICON, self._view.viewport().width() - _INDENT - _PADDING))
            line.setPosition(QPointF(0, top))
            top += line.height()
        layout.endLayout()
        return layout

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(_INDENT, round(self._laid_out(index).boundingRect().height()) + 2 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        # Imported here, since setting up its enums would be 2% of the launch.
        from PySide6.QtWidgets import QStyle

        self._view.style().drawPrimitive(QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, self._view)
        corner = option.rect.topLeft()
        is_selected = option.state & QStyle.StateFlag.State_Selected
        if mark := index.data(Qt.ItemDataRole.DecorationRole):
            if is_selected:
                # A blue mark would vanish on the selection.
                icon("circle", "white").paint(
                    painter, QRect(corner.x() + _PADDING - 1, corner.y() + _PADDING - 1, _ICON + 2, _ICON + 2)
                )
            mark.paint(painter, QRect(corner.x() + _PADDING, corner.y() + _PADDING, _ICON, _ICON))
        role = QPalette.ColorRole.HighlightedText if is_selected else QPalette.ColorRole.Text
        painter.setPen(option.palette.color(role))
        self._laid_out(index).draw(painter, QPointF(corner.x() + _INDENT, corner.y() + _PADDING))


class WrappingList(QListWidget):
    """Each entry is as tall as its icon and its wrapped text need."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setItemDelegate(_Wrapped(self))
        self.setWordWrap(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
