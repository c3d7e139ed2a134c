"""The labels of the file in front as thumbnails, and the search for one by its text."""

from functools import partial

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, QTimer
from PySide6.QtGui import QPainter, QPalette, QStandardItemModel
from PySide6.QtWidgets import QFrame, QLineEdit, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from designer.cpcl.document import Document
from designer.ui.app.language import say, tr
from designer.ui.editing.long_files import Match, find_label
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.labels.thumbnails import SIZE, Thumbnails
from designer.ui.widgets.layouts import column, named
from designer.ui.widgets.plain import plain_label

Index = QModelIndex | QPersistentModelIndex
_PADDING = 5
_PAUSE_MS = 300
# While a long file is being counted, this many more than the page are listed.
_LISTED_AHEAD = 20


class _Cards(QStyledItemDelegate):
    """A row: the label's picture, with its number and its first words beside it."""

    def __init__(self, parent: QWidget, thumbnails: Thumbnails) -> None:
        super().__init__(parent)
        self._thumbnails = thumbnails

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return SIZE + QSize(2 * _PADDING, 2 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        card, room = self._thumbnails.card(index.row()), option.rect.adjusted(_PADDING, _PADDING, -_PADDING, -_PADDING)
        if card:
            place = QRect(room.topLeft(), card.picture.size().scaled(SIZE, Qt.AspectRatioMode.KeepAspectRatio))
            place.moveCenter(QRect(room.topLeft(), SIZE).center())
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(place, card.picture)
            painter.setPen(option.palette.mid().color())
            painter.drawRect(place.adjusted(-1, -1, 0, 0))
        is_selected = option.state & QStyle.StateFlag.State_Selected
        roles = QPalette.ColorRole
        text, line = room.adjusted(SIZE.width() + _PADDING + 2, 0, 0, 0), option.fontMetrics.lineSpacing()
        painter.setPen(option.palette.color(roles.HighlightedText if is_selected else roles.Text))
        painter.drawText(text, f"{index.row() + 1:,}")
        painter.setPen(option.palette.color(roles.HighlightedText if is_selected else roles.PlaceholderText))
        for number, words in enumerate(card.words.split("\n")[: text.height() // line - 1] if card else (), 1):
            shown = option.fontMetrics.elidedText(words, Qt.TextElideMode.ElideRight, text.width())
            painter.drawText(text.translated(0, number * line), shown)


class LabelsPanel(QWidget):
    """A click goes to a label. Typing goes to the first with that text, and Enter to the next."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self.thumbnails = workspace, Thumbnails(self)
        self._listed: Document | None = None
        # Counts searches, so that one can tell that it has been overtaken.
        self._round = 0
        self._following = False
        self._typing, self._editing = (QTimer(self, singleShot=True, interval=_PAUSE_MS) for _ in range(2))
        self._make_widgets()
        self.thumbnails.drawn.connect(self.list.viewport().update)
        self.list.selectionModel().currentRowChanged.connect(self._go_to)
        self.search.textChanged.connect(self._typed)
        self.search.returnPressed.connect(lambda: self._find(after=not self._typing.isActive()))
        self._typing.timeout.connect(lambda: self._find(after=False))
        self._editing.timeout.connect(lambda: self._redraw(is_same_file=True))
        workspace.editor_changed.connect(lambda: self._redraw(is_same_file=False))
        workspace.changed.connect(self._follow)
        workspace.labels_counted.connect(self._follow)
        self._redraw(is_same_file=False)

    def _make_widgets(self) -> None:
        title = tr("Find a label by its text")
        self.search = named(QLineEdit(placeholderText=title, clearButtonEnabled=True), title)
        self.outcome = plain_label(wrap=True, muted=True)
        self.outcome.hide()
        # Rows with nothing in them: a model in Python would be called for each of 50,000.
        self._rows = QStandardItemModel(0, 1, self)
        self.list = named(QListView(), tr("Labels"))
        self.list.setModel(self._rows)
        self.list.setItemDelegate(_Cards(self.list, self.thumbnails))
        self.list.setUniformItemSizes(True)
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        finding = column(self.search, self.outcome)
        finding.setContentsMargins(4, 4, 4, 0)
        self.setLayout(column(finding, self.list, grows=self.list))
        self.setFocusProxy(self.list)

    def start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def shutdown(self) -> None:
        self._round += 1
        self.thumbnails.shutdown()

    def _redraw(self, is_same_file: bool) -> None:
        editor = self._workspace.editor
        self._listed = editor.shown if editor else None
        self.thumbnails.follow(self._listed, is_same_file)
        if not is_same_file:
            self.search.clear()
            self._round += 1
            self._tell("")
        self._follow()
        self.list.viewport().update()

    def _follow(self) -> None:
        editor = self._workspace.editor
        if editor and editor.shown is not self._listed:
            self._editing.start()
        if editor and editor.in_gesture:
            return
        count, page = self._workspace.label_count, editor.page if editor else 0
        self._following = True
        self._rows.setRowCount(count.labels if count.is_final else max(count.labels, page + _LISTED_AHEAD))
        if self.list.currentIndex().row() != page:
            self.list.setCurrentIndex(self._rows.index(page, 0))
        self._following = False

    def _go_to(self, index: QModelIndex) -> None:
        if (editor := self._workspace.editor) and index.isValid() and not self._following:
            editor.go_to(index.row())

    def _tell(self, sentence: str) -> None:
        self.outcome.setText(sentence)
        self.outcome.setVisible(bool(sentence))

    def _typed(self) -> None:
        self._round += 1
        self._tell("")
        self._typing.start()

    def _find(self, after: bool) -> None:
        self._typing.stop()
        editor, text = self._workspace.editor, self.search.text().strip()
        if editor is None or not text:
            return
        self._round += 1
        document, start, started = editor.shown, editor.page + after, self._round

        def is_stale() -> bool:
            return self._round != started

        def tell_progress(page: int) -> None:
            if not is_stale():
                self._tell(tr("Searching: label {page:,}…", page=page + 1))

        def going_on(page: int) -> bool:
            if document.is_long:
                self._workspace.reader.post(partial(tell_progress, page))
            return not is_stale()

        def done(match: Match | None) -> None:
            if is_stale():
                return
            self._tell(
                tr("Found on label {page:,}. Enter finds the next.", page=match.page + 1)
                if match
                else tr("No label has this text.")
            )
            if match:
                editor.go_to(match.page)
                editor.select_uids(frozenset([match.uid]))

        self._tell(tr("Searching…") if document.is_long else "")
        self._workspace.reader.submit(
            lambda: find_label(document, text, start, going_on), done, lambda error: self._tell(say(error))
        )
