"""The manual, read from the pages that ship with the program."""

import re

from PySide6.QtCore import QRegularExpression, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QKeySequence, QShortcut, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QTextBrowser

from designer.base.storage import bundled
from designer.ui.app.language import current_language, tr
from designer.ui.widgets.layouts import column, named, row
from designer.ui.widgets.plain import tool_button

_CONTENTS = "contents.md"
_WIDEST_PICTURE = 720


def _read_pages() -> dict[str, str]:
    """The pages' texts by file name, in the order in which the contents name them."""
    texts = {page.name: page.read_text("utf-8") for page in bundled("docs").glob("*.md")}
    order = [_CONTENTS, *re.findall(r"\]\((\S+?\.md)\)", texts.get(_CONTENTS, ""))]
    return {name: texts[name] for name in order if name in texts}


def _anchor(heading: str) -> str:
    """The name by which a link in Markdown reaches a heading."""
    kept = (letter for letter in heading.lower() if letter.isalnum() or letter in " -_")
    return "".join(kept).replace(" ", "-")


class _PageView(QTextBrowser):
    """Shows one page, with the room between its parts that Qt's Markdown leaves out."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.document().setDocumentMargin(18)

    def loadResource(self, kind: int, name: QUrl | str) -> QImage:
        picture = QImage(str(bundled("docs") / QUrl(name).path()))
        if picture.width() > _WIDEST_PICTURE:
            ratio = self.devicePixelRatioF()
            picture = picture.scaledToWidth(round(_WIDEST_PICTURE * ratio), Qt.TransformationMode.SmoothTransformation)
            picture.setDevicePixelRatio(ratio)
        return picture

    def show_page(self, text: str, anchor: str = "") -> None:
        # An unclosed tag would make Qt drop the rest of the page, so tags are shown as text.
        features = QTextDocument.MarkdownFeature
        plain = re.sub(r"(?s)<!--.*?-->", "", text).replace("<br>", " ")
        self.document().setMarkdown(plain, features.MarkdownDialectGitHub | features.MarkdownNoHTML)
        self.moveCursor(QTextCursor.MoveOperation.Start)
        self._space_out()
        block = self.document().begin()
        while anchor and block.isValid():
            if block.blockFormat().headingLevel() and _anchor(block.text()) == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))
                break
            block = block.next()

    def _space_out(self) -> None:
        block = self.document().begin()
        while block.isValid():
            if (style := block.blockFormat()).headingLevel():
                style.setTopMargin(18)
                style.setBottomMargin(8)
                QTextCursor(block).setBlockFormat(style)
            block = block.next()
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                table_style = frame.format()
                table_style.setBorderCollapse(True)
                table_style.setBorder(1)
                table_style.setBorderBrush(self.palette().mid())
                table_style.setCellPadding(5)
                table_style.setBottomMargin(10)
                frame.setFormat(table_style)


class ManualDialog(QDialog):
    """The list of pages, which a search narrows, beside the chosen page."""

    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(tr("User manual"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize(1060, 680)
        self._texts = _read_pages()
        self._visited: list[int] = []
        self._make_widgets()
        self.contents.currentRowChanged.connect(self._show_row)
        self.page.anchorClicked.connect(self.follow_link)
        self.search.textChanged.connect(self._narrow)
        self.search.returnPressed.connect(self._find_next)
        QShortcut(QKeySequence.StandardKey.Find, self, self.search.setFocus)
        # Only the first tutorial is translated, so that is where its readers start.
        translated = f"tutorial.{current_language()}.md"
        self.contents.setCurrentRow(list(self._texts).index(translated) if translated in self._texts else 0)
        self.search.setFocus()
        if not self._texts:
            self.page.setPlainText(tr("The manual is missing; install the program again."))

    def _make_widgets(self) -> None:
        self.search = named(QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True), tr("Search"))
        self.contents, self.page = named(QListWidget(), tr("Contents")), named(_PageView(), tr("User manual"))
        self.contents.setFixedWidth(250)
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        self._titles = [text.partition("\n")[0].lstrip("# ") for text in self._texts.values()]
        self.contents.addItems(self._titles)
        back = tool_button("arrow-left", tr("Back"), self._go_back)
        layout = row(column(row(back, self.search), self.contents), self.page, grows=self.page)
        layout.setContentsMargins(8, 8, 8, 8)
        self.setLayout(layout)

    def _show_row(self, number: int) -> None:
        if number >= 0:
            self._visited.append(number)
            self.page.show_page(list(self._texts.values())[number])
            self._find_next()

    def _go_back(self) -> None:
        if len(self._visited) > 1:
            self._visited.pop()
            self.contents.setCurrentRow(self._visited.pop())

    def follow_link(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
            return
        names = list(self._texts)
        name = link.fileName() or names[self.contents.currentRow()]
        if name in self._texts:
            self.search.clear()
            self.contents.setCurrentRow(names.index(name))
            self.page.show_page(self._texts[name], link.fragment())

    def _pattern(self) -> str:
        """The search, from the start of a word. In capitals it is a command: a whole word, in just that case."""
        wanted = self.search.text().strip()
        start = r"\b" if wanted[:1].isalnum() else ""
        return rf"{start}{re.escape(wanted)}\b" if wanted.isupper() else f"(?i){start}{re.escape(wanted)}"

    def _narrow(self) -> None:
        """List the pages that have the words, each with how often, and show the one that has them most."""
        is_searching = bool(self.search.text().strip())
        hits = [len(re.findall(self._pattern(), text)) if is_searching else 0 for text in self._texts.values()]
        for number, (title, count) in enumerate(zip(self._titles, hits, strict=True)):
            self.contents.item(number).setText(f"{title} ({count})" if count else title)
            self.contents.setRowHidden(number, is_searching and not count)
        if any(hits):
            self.contents.setCurrentRow(hits.index(max(hits)))
            self.page.moveCursor(QTextCursor.MoveOperation.Start)
            self._find_next()

    def _find_next(self) -> None:
        if not self.search.text().strip():
            return
        pattern, exactly = QRegularExpression(self._pattern()), QTextDocument.FindFlag.FindCaseSensitively
        if not self.page.find(pattern, exactly):
            self.page.moveCursor(QTextCursor.MoveOperation.Start)
            self.page.find(pattern, exactly)
        bar = self.page.verticalScrollBar()
        bar.setValue(bar.value() + self.page.cursorRect().y() - self.page.height() // 3)
