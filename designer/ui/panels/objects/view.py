"""Shows the object list as a tree, and says where dragged rows are dropped."""

from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QIcon,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFrame,
    QListView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from designer.cpcl.model.bitmap_rows import split_rows
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.syntax.statement import Statement
from designer.ui.app.language import tr
from designer.ui.canvas.overlay import CHANGED
from designer.ui.panels.objects.model import Index, ObjectModel
from designer.ui.widgets.icons import icon

_INDENT = 14


class Gap(NamedTuple):
    """A place in print order: just before an object or, with none, last in a plain group or on the label."""

    before: LabelObject | None
    inside: Group | None
    # Where it is shown in the list.
    corner: QPoint


class _Branches(QStyledItemDelegate):
    """Indents each row by its depth, marks a group as open or closed, and a changed object with a bar."""

    def __init__(self, view: "ObjectView") -> None:
        super().__init__(view)
        self._view = view

    def _indented(self, option: QStyleOptionViewItem, index: Index) -> QStyleOptionViewItem:
        indented = QStyleOptionViewItem(option)
        indented.rect = option.rect.adjusted(self._view.indent_of(index.row()), 0, 0, 0)
        return indented

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        indented, model = self._indented(option, index), self._view.objects
        is_selected = self._view.selectionModel().isSelected(index)
        if is_selected:
            painter.fillRect(option.rect, option.palette.highlight())
        super().paint(painter, indented, index)
        if model.is_changed(model.entries[index.row()]):
            painter.fillRect(option.rect.x(), option.rect.y(), 3, option.rect.height(), QColor(CHANGED))
        if isinstance(group := model.entries[index.row()], Group):
            place = QRect(indented.rect.x() - _INDENT, option.rect.y(), _INDENT + 2, option.rect.height())
            mode = QIcon.Mode.Selected if is_selected else QIcon.Mode.Normal
            icon("chevron-down" if model.is_open(group) else "chevron-right").paint(painter, place, mode=mode)

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        editor.setGeometry(self._indented(option, index).rect.adjusted(self._view.iconSize().width() + 4, -2, 0, 2))


class ObjectView(QListView):
    """A click on a group's arrow, or the Left and Right keys, close and open it."""

    toggled = Signal(object)
    dropped = Signal(Gap)

    def __init__(self, model: ObjectModel) -> None:
        super().__init__()
        self.objects = model
        # Whether the label has groups, whose arrows need a margin.
        self.has_branches = False
        self._gap: Gap | None = None
        model.setParent(self)
        self.setModel(model)
        self.setItemDelegate(_Branches(self))
        self.setAccessibleName(tr("Objects"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setUniformItemSizes(True)
        self.setSpacing(1)
        self.setIconSize(QSize(16, 16))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        self.setDropIndicatorShown(False)
        model.restyled.connect(self._repaint_rows)

    def indent_of(self, row: int) -> int:
        return _INDENT * (self.has_branches + self.objects.depth(self.objects.entries[row]))

    def _repaint_rows(self, first: int, last: int) -> None:
        top, bottom = (self.visualRect(self.objects.index(row)) for row in (first, last))
        self.viewport().update(top.united(bottom))

    def _toggle_at(self, point: QPoint) -> bool:
        row = self.indexAt(point).row()
        if row < 0 or not isinstance(group := self.objects.entries[row], Group) or point.x() > self.indent_of(row) + 2:
            return False
        self.toggled.emit(group)
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._toggle_at(event.position().toPoint()):
            super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._toggle_at(event.position().toPoint()):
            super().mouseDoubleClickEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        row, opens = self.currentIndex().row(), event.key() == Qt.Key.Key_Right
        if row >= 0 and (opens or event.key() == Qt.Key.Key_Left):
            if isinstance(group := self.objects.entries[row], Group) and self.objects.is_open(group) != opens:
                self.toggled.emit(group)
        else:
            super().keyPressEvent(event)

    def gap_at(self, point: QPoint) -> Gap:
        """On a plain group's row or under its last member, the gap is inside it; above the next row, outside."""
        model, index = self.objects, self.indexAt(point)
        if not index.isValid():
            index = self.indexAt(point + QPoint(0, 2 * self.spacing() + 1))
        if not index.isValid():
            last = self.visualRect(model.index(len(model.entries) - 1))
            return Gap(None, None, QPoint(_INDENT * self.has_branches, last.bottom()))
        row, is_below = index.row(), point.y() > self.visualRect(index).center().y()
        while model.is_generated(model.entries[row]):
            row, is_below = row - 1, True
        entry, place = model.entries[row], self.visualRect(model.index(row))
        if isinstance(entry, Group) and entry.is_plain and point.y() > place.top() + place.height() // 4:
            return self._last_in(entry, row)
        parent = model.parents.get(entry.uid)
        corner = QPoint(self.indent_of(row), place.bottom() if is_below else place.top())
        return Gap(self._first_child_from(row + is_below, parent), parent, corner)

    def _last_in(self, group: Group, row: int) -> Gap:
        model, last = self.objects, row
        while last + 1 < len(model.entries) and model.depth(model.entries[last + 1]) > model.depth(group):
            last += 1
        return Gap(None, group, QPoint(self.indent_of(row) + _INDENT, self.visualRect(model.index(last)).bottom()))

    def _first_child_from(self, row: int, parent: Group | None) -> LabelObject | None:
        later = (each for each in self.objects.entries[row:] if not isinstance(each, Statement))
        first = next((each for each in later if self.objects.parents.get(each.uid) is parent), None)
        return split_rows([first])[0] if first else None

    def _show_gap(self, gap: Gap | None) -> None:
        self._gap = gap
        self.viewport().update()

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        super().dragMoveEvent(event)
        if event.source() is self:
            event.accept()
            self._show_gap(self.gap_at(event.position().toPoint()))

    def dragLeaveEvent(self, event: QDragLeaveEvent) -> None:
        super().dragLeaveEvent(event)
        self._show_gap(None)

    def dropEvent(self, event: QDropEvent) -> None:
        self._show_gap(None)
        self.stopAutoScroll()
        self.setState(QAbstractItemView.State.NoState)
        # The edit reorders the rows; the view must not also remove the dragged ones.
        event.setDropAction(Qt.DropAction.IgnoreAction)
        event.accept()
        self.dropped.emit(self.gap_at(event.position().toPoint()))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._gap:
            painter, corner = QPainter(self.viewport()), self._gap.corner
            painter.fillRect(corner.x(), corner.y() - 1, self.width(), 2, self.palette().text())
            painter.end()
