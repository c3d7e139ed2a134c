"""Find and replace in the code as it is written, commands included."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QTextCursor

from designer.cpcl.listing import FOLD
from designer.cpcl.syntax.statement import Span
from designer.ui.app.language import tr
from designer.ui.panels.code.text_view import TextView
from designer.ui.widgets.find_bar import FindBar
from designer.ui.widgets.plain import typed_text

_PAUSE_MS = 150


def _in_utf16(text: str, spans: Sequence[Span]) -> Iterator[Span]:
    """Qt counts a letter beyond the first 65,536 as two."""
    at = counted = 0
    for span in spans:
        ends = []
        for end in span:
            at, counted = end, counted + len(text[at:end].encode("utf-16-le", "surrogatepass")) // 2
            ends.append(counted)
        yield ends[0], ends[1]


class CodeFinder(FindBar):
    """It changes the text as typing would, between `replacing` and `replaced`."""

    replacing = Signal()
    replaced = Signal()

    def __init__(self, view: TextView) -> None:
        super().__init__(tr("Find in the code"))
        self._view = view
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._count)
        self.search_changed.connect(self._follow)
        view.textChanged.connect(self._follow)
        self.stepped.connect(self.step)
        self.replace_one.clicked.connect(self._replace_one)
        self.replace_all.clicked.connect(self._replace_all)
        self.closed.connect(view.setFocus)

    def _follow(self) -> None:
        if self.isVisible():
            self._pause.start()

    def _matches(self) -> list[Span]:
        """The mark that stands for folded data is not text."""
        text = typed_text(self._view)
        folded = {at for mark in FOLD.finditer(text) for at in range(*mark.span())}
        return [*_in_utf16(text, [span for span in self.search.spans_in(text) if folded.isdisjoint(range(*span))])]

    def _selected(self) -> Span:
        cursor = self._view.textCursor()
        return cursor.selectionStart(), cursor.selectionEnd()

    def _cursor_on(self, span: Span) -> QTextCursor:
        cursor = QTextCursor(self._view.document())
        cursor.setPosition(span[0])
        cursor.setPosition(span[1], QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _count(self) -> None:
        self._pause.stop()
        matches, selected = self._matches(), self._selected()
        self.show_count(matches.index(selected) + 1 if selected in matches else 0, len(matches))

    def step(self, direction: int) -> None:
        start, end = self._selected()
        if matches := self._matches():
            later, earlier = (
                [each for each in matches if each[0] >= end],
                [each for each in matches if each[1] <= start],
            )
            self._view.setTextCursor(
                self._cursor_on((later or matches)[0] if direction > 0 else (earlier or matches)[-1])
            )
        self._count()

    def _replace(self, spans: Sequence[Span]) -> None:
        self.replacing.emit()
        together = QTextCursor(self._view.document())
        together.beginEditBlock()
        for span in reversed(spans):
            self._cursor_on(span).insertText(self.new_text.text())
        together.endEditBlock()
        self.replaced.emit()

    def _replace_one(self) -> None:
        """The first press shows a match. Only one that shows is replaced."""
        if (selected := self._selected()) in self._matches():
            self._replace([selected])
            cursor = self._view.textCursor()
            cursor.setPosition(cursor.selectionEnd())
            self._view.setTextCursor(cursor)
        self.step(1)

    def _replace_all(self) -> None:
        matches, before = self._matches(), typed_text(self._view)
        self._replace(matches)
        self._count()
        # An edit that is refused leaves the text as it was, and the status bar says why.
        self.status.setText(tr("Replaced: {count:,}.", count=len(matches) * (typed_text(self._view) != before)))
