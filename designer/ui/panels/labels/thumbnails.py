"""Small pictures of a file's labels, drawn away from the window's thread and only for the rows in sight."""

from collections import deque
from functools import partial
from itertools import islice
from typing import NamedTuple

from PIL import Image
from PySide6.QtCore import QObject, QSize, Signal
from PySide6.QtGui import QImage

from designer.cpcl.document import Document
from designer.cpcl.interpret.resolve import resolve
from designer.render.compose import compose
from designer.ui.app.worker import Worker
from designer.ui.canvas.names import one_line
from designer.ui.widgets.images import to_qimage

SIZE = QSize(84, 64)
# Drawn at twice the size, so as to be sharp on dense screens too.
_FINENESS = 2
_MOST_KEPT, _MOST_WAITING = 300, 40
# A long receipt shows its top.
_TALLEST = 2
_MOST_LINES = 3


class Card(NamedTuple):
    """What stands for one label in the list."""

    picture: QImage
    words: str


def _draw(document: Document, page: int) -> tuple[Image.Image, str] | None:
    label = document.label_at(page)
    if label is None or label.refusal:
        return None
    label = resolve(label).label
    items = label.items
    picture = compose(items, label.bounds._replace(height=min(label.height, _TALLEST * label.width)), "L")
    picture.thumbnail((SIZE.width() * _FINENESS, SIZE.height() * _FINENESS), Image.Resampling.BOX)
    texts = (one_line(item.printed or item.data or "") for item in items)
    return picture, "\n".join(islice(filter(None, texts), _MOST_LINES))


class Thumbnails(QObject):
    """After an edit, a label keeps its old card until the new one is drawn."""

    drawn = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._worker = Worker(self)
        self._document: Document | None = None
        self._cards: dict[int, Card] = {}
        self._current: set[int] = set()
        # Rows that scroll past before their turn fall out of this, and are not drawn.
        self._waiting: deque[int] = deque(maxlen=_MOST_WAITING)

    def follow(self, document: Document | None, is_same_file: bool) -> None:
        self._document = document
        self._current.clear()
        self._waiting.clear()
        if not is_same_file:
            self._cards.clear()

    def card(self, page: int) -> Card | None:
        if self._document and page not in self._current and page not in self._waiting:
            self._waiting.append(page)
            done = partial(self._keep, self._document, page)
            self._worker.submit(partial(self._draw_if_wanted, self._document, page), done, lambda _: done(None))
        return self._cards.get(page)

    def shutdown(self) -> None:
        self._document = None
        self._worker.stop()

    def _is_wanted(self, document: Document, page: int) -> bool:
        return document is self._document and page in tuple(self._waiting)

    def _draw_if_wanted(self, document: Document, page: int) -> tuple[Image.Image, str] | None:
        return _draw(document, page) if self._is_wanted(document, page) else None

    def _keep(self, document: Document, page: int, drawing: tuple[Image.Image, str] | None) -> None:
        if not self._is_wanted(document, page):
            return
        self._waiting.remove(page)
        self._current.add(page)
        self._cards.pop(page, None)
        if drawing:
            self._cards[page] = Card(to_qimage(drawing[0]), drawing[1])
        if len(self._cards) > _MOST_KEPT:
            oldest = next(iter(self._cards))
            del self._cards[oldest]
            self._current.discard(oldest)
        self.drawn.emit()
