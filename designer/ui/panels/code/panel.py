"""The code pane: the file as text, following every edit and making edits of its own."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from PySide6.QtCore import QEvent
from PySide6.QtGui import QColor, QTextCharFormat, QTextCursor, QTextFormat
from PySide6.QtWidgets import QTextEdit, QVBoxLayout, QWidget

from designer.base.messages import DesignerError
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import Excerpt, excerpt
from designer.cpcl.listing import CodeListing, Patch
from designer.jobs.checks import Finding
from designer.ui.app.language import say, tr
from designer.ui.app.theme import ACCENT
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.code.finding import CodeFinder
from designer.ui.panels.code.highlighter import Highlighter, command_of
from designer.ui.panels.code.text_view import TextView
from designer.ui.widgets.plain import SEVERITY_ICONS, ElidedLabel

_MOST_MARKS = 300
# Of one item.
_MOST_MARKED_LINES = 50
_SEVERITIES = ("info", "warning", "error")


class CodePanel(QWidget):
    """Keeps the text and the document in step, and marks the lines of the selection and of problems."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self.view, self.help = workspace, TextView(), ElidedLabel(muted=True)
        self._listing: CodeListing | None = None
        self._excerpt: Excerpt[Document] | None = None
        self._page = 0
        self._highlighter = Highlighter(self.view.document())
        # True while this panel, and not the user, is changing the text or the selection.
        self._driving = False
        self._touched: tuple[int, int] | None = None
        self._underlines: list[QTextEdit.ExtraSelection] = []
        # One on each line of the selection. They move with the text.
        self._marks: list[QTextCursor] = []
        self.finder = CodeFinder(self.view)
        self.finder.hide()
        self.finder.replacing.connect(lambda: self._set_replacing(True))
        self.finder.replaced.connect(lambda: self._set_replacing(False))
        self._is_replacing = False
        self.help.setContentsMargins(8, 1, 8, 2)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.finder)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.help)
        self.setFocusProxy(self.view)
        self.view.document().contentsChange.connect(self._record_change)
        self.view.textChanged.connect(self._take_typing)
        self.view.cursorPositionChanged.connect(self._follow_cursor)
        workspace.editor_changed.connect(self._load)
        workspace.changed.connect(self._follow)
        workspace.selection_changed.connect(self._follow_selection)
        workspace.line_requested.connect(self.go_to_line)
        self._load()
        self._follow()
        self._follow_selection()

    @contextmanager
    def _drive(self) -> Iterator[None]:
        was, self._driving = self._driving, True
        try:
            yield
        finally:
            self._driving = was

    def _set_replacing(self, is_replacing: bool) -> None:
        self._is_replacing = is_replacing

    def start_finding(self) -> None:
        selected = self.view.textCursor().selectedText()
        self.finder.start(selected if selected.isprintable() else "")
        if self._excerpt:
            self.finder.status.setText(tr("Of this long file, only the labels that the code shows are searched."))

    def mark_changes(self, lines: set[int]) -> None:
        self.view.changed_lines = lines
        self.view.gutter.update()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._listing:
            with self._drive():
                self._highlighter.take_colours()

    def _listed(self, editor: Editor) -> Document:
        """The file or, of a long one, only the labels around the page."""
        document = editor.document
        if not document.is_long or editor.label is None:
            self._excerpt = None
            return document
        self._excerpt = excerpt(document, editor.label)
        return self._excerpt.part

    def _load(self) -> None:
        editor = self._workspace.editor
        document = self._listed(editor) if editor else None
        self._listing = CodeListing(document) if document else None
        self.view.number_from(document.first_line if document else 1)
        self.view.unfold = self._listing.unfolded if self._listing else str
        self.view.setReadOnly(editor is None)
        self.mark_problems([])
        self._set_text()
        self._show_help()

    def _set_text(self) -> None:
        lines = self._listing.text() if self._listing else []
        with self._drive():
            self.view.setPlainText("\n".join(lines))

    def _reset_text(self) -> None:
        position, scrolled = self.view.textCursor().position(), self.view.verticalScrollBar().value()
        self._set_text()
        cursor = self.view.textCursor()
        cursor.setPosition(min(position, self.view.document().characterCount() - 1))
        with self._drive():
            self.view.setTextCursor(cursor)
        self.view.verticalScrollBar().setValue(scrolled)

    def _lines(self, first: int, count: int) -> list[str]:
        return [self.view.document().findBlockByNumber(number).text() for number in range(first, first + count)]

    def _select_lines(self, first: int, last: int) -> QTextCursor:
        text = self.view.document()
        cursor, end = (
            QTextCursor(text.findBlockByNumber(first)),
            text.findBlockByNumber(min(last, text.blockCount() - 1)),
        )
        cursor.setPosition(end.position() + end.length() - 1, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _patch(self, patch: Patch) -> None:
        first, replaced, lines = patch
        # A patch ends with the start of the next statement, which seldom changes.
        if min(replaced, len(lines)) > 1 and self._lines(first + replaced - 1, 1) == lines[-1:]:
            replaced, lines = replaced - 1, lines[:-1]
        self._select_lines(first, first + replaced - 1).insertText("\n".join(lines))

    def _follow(self) -> None:
        editor = self._workspace.editor
        if editor is None or self._listing is None:
            return
        self.view.profile = editor.document.profile
        document = self._listed(editor)
        if document.first_line != self.view.first_line:
            self._load()
        elif self._listing.document is not document:
            with self._drive():
                for patch in self._listing.follow(document):
                    self._patch(patch)
        if editor.page != self._page and editor.label and not self._driving:
            self.go_to_line(editor.label.line)
            self.view.centerCursor()
        self._page = editor.page
        self._mark_selection()

    def _record_change(self, position: int, removed: int, added: int) -> None:
        if not self._driving:
            start, stop = self._touched or (position, position + added)
            self._touched = (
                min(start, position),
                max(stop + max(0, added - removed) * bool(self._touched), position + added),
            )

    def _take_typing(self) -> None:
        touched, self._touched = self._touched, None
        editor, listing, text = self._workspace.editor, self._listing, self.view.document()
        if touched is None or editor is None or listing is None:
            return
        first, last = (text.findBlock(min(position, text.characterCount() - 1)).blockNumber() for position in touched)
        try:
            document = listing.edited(
                first, last - (text.blockCount() - listing.line_count), self._lines(first, last - first + 1)
            )
        except DesignerError as error:
            self._workspace.announced.emit(say(error))
            self._reset_text()
            return
        if document is listing.document:
            return
        patches = listing.follow(document)
        whole = self._excerpt.put_back(document) if self._excerpt else document
        with self._drive():
            # Typing on one line is one undo step, and so is each replacement.
            gesture = None if self._is_replacing else ("code", self.view.first_line + first)
            editor.apply(tr("Replace") if self._is_replacing else tr("Edit code"), lambda _: whole, gesture)
        if text.blockCount() != listing.line_count or any(
            self._lines(each.first, len(each.lines)) != each.lines for each in patches
        ):
            self._reset_text()
        self._follow_cursor()

    def _follow_cursor(self) -> None:
        editor = self._workspace.editor
        if self._driving or editor is None or self._touched:
            return
        self._show_help()
        if self.view.hasFocus():
            with self._drive():
                editor.select_line(self.view.textCursor().blockNumber() + self.view.first_line)

    def _show_help(self) -> None:
        command = command_of(self.view.textCursor().block().text()[:200])
        self.help.setText(
            f"{command.syntax}  —  {tr(command.help)}" if command else tr("Ctrl+Space lists the commands.")
        )

    def go_to_line(self, line: int) -> None:
        number = min(max(0, line - self.view.first_line), self.view.blockCount() - 1)
        with self._drive():
            self.view.setTextCursor(QTextCursor(self.view.document().findBlockByNumber(number)))
        self._show_help()

    def _follow_selection(self) -> None:
        editor = self._workspace.editor
        if editor and len(editor.selected) == 1 and not self._driving:
            self.go_to_line(editor.objects[0].line)
        self._mark_selection(force=True)

    def _mark_selection(self, force: bool = False) -> None:
        editor = self._workspace.editor
        items = editor.selection[:_MOST_MARKS] if editor else []
        firsts = (item.line - self.view.first_line for item in items)
        lines = [
            line
            for first, item in zip(firsts, items, strict=True)
            for line in range(first, first + min(max(1, item.statement.lines), _MOST_MARKED_LINES))
        ]
        # Setting the marks repaints the whole text.
        if lines == [mark.blockNumber() for mark in self._marks] and not force:
            return
        blocks = map(self.view.document().findBlockByNumber, lines)
        self._marks = [QTextCursor(block) for block in blocks if block.isValid()]
        style, colour = QTextCharFormat(), QColor(ACCENT)
        colour.setAlpha(46)
        style.setBackground(colour)
        style.setProperty(QTextFormat.Property.FullWidthSelection, True)
        self.view.setExtraSelections([*(_extra(mark, style) for mark in self._marks), *self._underlines])

    def mark_problems(self, problems: Iterable[Finding]) -> None:
        marks: dict[int, tuple[str, str]] = {}
        for problem in problems:
            severity, text = marks.get(problem.line, ("info", ""))
            marks[problem.line] = (
                max(severity, problem.severity, key=_SEVERITIES.index),
                f"{text}\n{say(problem.reason)}".strip(),
            )
        self.view.marks, self._underlines = marks, []
        for line, (severity, _) in list(marks.items())[:_MOST_MARKS]:
            if severity != "info" and 0 <= (number := line - self.view.first_line) < self.view.blockCount():
                style = QTextCharFormat()
                style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
                style.setUnderlineColor(QColor(SEVERITY_ICONS[severity][1]))
                self._underlines.append(_extra(self._select_lines(number, number), style))
        self.view.gutter.update()
        self._mark_selection(force=True)


def _extra(cursor: QTextCursor, style: QTextCharFormat) -> QTextEdit.ExtraSelection:
    extra: Any = QTextEdit.ExtraSelection()
    extra.cursor, extra.format = cursor, style
    return extra  # type: ignore[no-any-return]
