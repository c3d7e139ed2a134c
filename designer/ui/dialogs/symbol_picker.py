"""Choose one of the built-in symbols by searching their names."""

from functools import lru_cache

from PIL import Image, ImageOps
from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QListView, QWidget

from designer.cpcl.groups.picture.catalogue import PREFIX, find_symbols, symbol_ink
from designer.ui.app.language import tr
from designer.ui.widgets.images import to_qimage
from designer.ui.widgets.layouts import column, named
from designer.ui.widgets.plain import dialog_buttons, plain_label

_CARD = 56
# Symbols are drawn this many times as fine as they are shown, which smooths their edges.
_FINENESS = 3
_MARGIN = 6


@lru_cache(maxsize=512)
def _icon(name: str) -> QIcon:
    """Black on a white card, as it prints, in either theme."""
    side, room = _CARD * _FINENESS, (_CARD - 2 * _MARGIN) * _FINENESS
    box, rows = symbol_ink(name, (room, room))
    card = Image.new("L", (side, side))
    if rows:
        stride = -(-box.width // 8)
        dots = Image.frombytes("1", (8 * stride, box.height), b"".join(row.to_bytes(stride) for row in rows))
        card.paste(255, ((side + box.width) // 2 - dots.width, (side - box.height) // 2), dots)
    icon, pixmap = QIcon(), QPixmap.fromImage(to_qimage(ImageOps.invert(card)))
    # Qt would tint a selected icon.
    for mode in (QIcon.Mode.Normal, QIcon.Mode.Selected):
        icon.addPixmap(pixmap, mode)
    return icon


class _SymbolList(QAbstractListModel):
    """The symbols that a search found. There are thousands, so each is drawn only when it comes into view."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.names: list[str] = []

    def search(self, query: str) -> None:
        self.beginResetModel()
        self.names = find_symbols(query)
        self.endResetModel()

    def rowCount(self, parent: QModelIndex | QPersistentModelIndex | None = None) -> int:
        return len(self.names)

    def data(self, index: QModelIndex | QPersistentModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        name = self.names[index.row()]
        if role == Qt.ItemDataRole.DecorationRole:
            return _icon(name)
        if role == Qt.ItemDataRole.SizeHintRole:
            return QSize(2 * _CARD, _CARD + 32)
        return name if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole) else None


class SymbolPicker(QDialog):
    """A search field over a grid of symbols. `source` is the choice, as a picture's recipe takes it."""

    def __init__(self, parent: QWidget | None, source: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Symbol"))
        self.search = named(QLineEdit(clearButtonEnabled=True), tr("Search"))
        self.search.setPlaceholderText(tr("Search the English names: fragile, recycle, snowflake…"))
        self._symbols, self.grid = _SymbolList(self), named(QListView(), tr("Symbols"))
        self.grid.setViewMode(QListView.ViewMode.IconMode)
        self.grid.setMovement(QListView.Movement.Static)
        self.grid.setResizeMode(QListView.ResizeMode.Adjust)
        self.grid.setUniformItemSizes(True)
        self.grid.setIconSize(QSize(_CARD, _CARD))
        self.grid.setModel(self._symbols)
        self._about, self._buttons = plain_label(wrap=True, muted=True), dialog_buttons(self)
        self.setLayout(column(self.search, self.grid, self._about, self._buttons, grows=self.grid, margin=12))
        self.resize(620, 440)
        self.search.textChanged.connect(self._search)
        self.grid.selectionModel().currentChanged.connect(self._describe)
        self.grid.doubleClicked.connect(self.accept)
        self._search("")
        if source.startswith(PREFIX) and (name := source.removeprefix(PREFIX)) in self._symbols.names:
            self.grid.setCurrentIndex(self._symbols.index(self._symbols.names.index(name)))

    @property
    def source(self) -> str:
        index = self.grid.currentIndex()
        return PREFIX + self._symbols.names[index.row()] if index.isValid() else ""

    def _search(self, query: str) -> None:
        self._symbols.search(query)
        self.grid.setCurrentIndex(self._symbols.index(0))
        self._describe()

    def _describe(self) -> None:
        nothing = tr("No symbol has that name. For a hazard pictogram, use a picture file of the official one.")
        self._about.setText(self.source or nothing)
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(self.source))


def choose_symbol(parent: QWidget | None, source: str = "") -> str | None:
    """`symbol:NAME`, or None if the user cancels."""
    dialog = SymbolPicker(parent, source)
    chosen = dialog.source if dialog.exec() else None
    dialog.deleteLater()
    return chosen
