"""The tables of a web page, which is what many web applications export as .xls. Each table is a sheet."""

import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from html.parser import HTMLParser

from designer.jobs.tables.date_formats import is_date, moment_of
from designer.jobs.tables.number_formats import cell_value
from designer.jobs.tables.packed_xml import whole_number
from designer.jobs.tables.rich_text import PLAIN, TAG_LOOKS, TextLook, TextRun, formatting_mark
from designer.jobs.tables.table import MOST_COLUMNS, Cells, check_volume, too_much_data
from designer.jobs.tables.worksheet import MergedArea, RowBuilder, Worksheet, typed

_SPACES = re.compile("[ \t\r\n\f]+")
_AROUND_BREAKS = re.compile(" *\n *")
_NOT_SHOWN = re.compile(r"display\s*:\s*none", re.IGNORECASE)
_BLOCKS = ("p", "div", "li")
_CLASS_RULE = re.compile(r"\.([\w-]{1,80})\s{0,80}\{([^{}]*)\}")
_STRUCK = re.compile(r"text-decoration[\w-]{0,8}\s{0,8}:[^;]{0,80}line-through", re.IGNORECASE)
_LEVEL = re.compile(r"vertical-align\s{0,8}:\s{0,8}(super|sub)", re.IGNORECASE)
_WITHOUT_END = ("br", "img", "input", "hr", "wbr")
_DEEPEST = 64
_MOST_TABLES = 10_000
# An unclosed tag or comment is searched again with each piece of the page, so it must not grow without end.
_LONGEST_TAG = 4 << 20

_Attributes = dict[str, str | None]


def _value(stored: str, text: str) -> Decimal | datetime | None:
    """Spreadsheets keep a cell's number in their pages. It counts days if the text shows that day and its year."""
    try:
        number = cell_value(stored, "")
    except ValueError:
        return None
    if isinstance(number, Decimal) and number >= 1 and is_date(float(number)):
        moment, shown = moment_of(float(number), False), [int(each) for each in re.findall("[0-9]{1,9}", text)]
        has_month = moment.month in shown[:3] if not re.search(r"[^\W\d]{3}", text) else True
        if len(shown) > 1 and has_month and moment.day in shown and {moment.year, moment.year - 2000} & set(shown):
            return moment
    return number


def _declared_look(declarations: str) -> TextLook:
    found = _LEVEL.search(declarations)
    level = {"super": 1, "sub": -1}[found[1].lower()] if found else None
    return TextLook(True if _STRUCK.search(declarations) else None, level)


class _PageTable:
    """One <table>, as far as it has been read. End tags are optional, so each start closes what came before."""

    def __init__(self) -> None:
        self.rows: list[Cells] = []
        self.builder = RowBuilder()
        # The pieces of the open cell's text.
        self._runs: list[TextRun] | None = None
        self._row_look = PLAIN
        # The cell and the elements that are open in it, each with the look of its text.
        self._elements: list[tuple[str, TextLook]] = []
        self._line = self._column = self._next_column = 0
        self._in_row = self._is_hidden = False
        self._stored = ""
        # The last line that each column is taken on by a cell from above.
        self._taken_until: dict[int, int] = {}

    def start_row(self, about: _Attributes, look: TextLook = PLAIN) -> None:
        self._row_look = look
        self._line, self._next_column, self._in_row = self._line + 1, 0, True
        self._is_hidden = "hidden" in about or bool(_NOT_SHOWN.search(about.get("style") or ""))

    def start_cell(self, about: _Attributes, look: TextLook) -> None:
        self.end_cell()
        if not self._in_row:
            self.start_row({})
        column = self._next_column
        while self._taken_until.get(column, 0) >= self._line:
            column += 1
        down, across = (max(1, whole_number(about.get(name), 1)) for name in ("rowspan", "colspan"))
        area = MergedArea(self._line, column, self._line + down - 1, column + across - 1)
        self.builder.merge(area)
        if down > 1:
            self._taken_until |= dict.fromkeys(range(column, min(area.right + 1, MOST_COLUMNS)), area.bottom)
        self._column, self._next_column, self._runs = column, area.right + 1, []
        self._elements = [("", look.within(self._row_look))]
        self._stored = about.get("sdval") or about.get("x:num") or ""

    def start_element(self, tag: str, look: TextLook) -> None:
        if self._runs is not None and len(self._elements) < _DEEPEST:
            self._elements.append((tag, look.within(self._elements[-1][1])))

    def end_element(self, tag: str) -> None:
        if places := [at for at, (name, _) in enumerate(self._elements) if name == tag]:
            del self._elements[places[-1] :]

    def add(self, text: str) -> None:
        if self._runs is not None:
            self._runs.append((text, self._elements[-1][1]))

    def end_cell(self) -> None:
        if self._runs is not None:
            text = _AROUND_BREAKS.sub("\n", re.sub("  +", " ", "".join([text for text, _ in self._runs]))).strip()
            value = _value(self._stored, text) if self._stored else None
            self.builder.put(self._line, self._column, (typed(text, value), formatting_mark(self._runs)))
            self._runs = None

    def end_row(self) -> int:
        """Returns how many cells the row has, empty or not."""
        self.end_cell()
        self._in_row = False
        line, cells = self.builder.finish(self._line, self._is_hidden)
        if cells:
            self.rows.append((line, cells))
        return max(len(cells), min(self._next_column, MOST_COLUMNS))


class _Page(HTMLParser):
    """Collects a page's tables. One that is inside another, for layout, stands on its own."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_PageTable] = []
        self._open: list[_PageTable] = []
        self._in_code = False
        self._cells = 0
        # The open script or style sheet, and what the sheets so far say of each class.
        self._code: list[str] = []
        self._class_looks: dict[str, TextLook] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._in_code = tag in ("script", "style")
        if tag == "table":
            if len(self.tables) == _MOST_TABLES:
                raise too_much_data()
            self.tables.append(table := _PageTable())
            self._open.append(table)
        elif self._open and tag == "tr":
            self._end_row()
            self._open[-1].start_row(dict(attrs), self._look(tag, dict(attrs)))
        elif self._open and tag in ("td", "th"):
            self._open[-1].start_cell(dict(attrs), self._look(tag, dict(attrs)))
        elif self._open:
            if tag == "br" or tag in _BLOCKS:
                self._open[-1].add("\n")
            if tag not in _WITHOUT_END:
                self._open[-1].start_element(tag, self._look(tag, dict(attrs)))

    def _look(self, tag: str, about: _Attributes) -> TextLook:
        look = TAG_LOOKS.get(tag, PLAIN)
        for name in (about.get("class") or "").split():
            look = self._class_looks.get(name, PLAIN).within(look)
        return _declared_look(style).within(look) if (style := about.get("style")) else look

    def handle_endtag(self, tag: str) -> None:
        if tag == "style":
            self._class_looks |= {name: _declared_look(rule) for name, rule in _CLASS_RULE.findall("".join(self._code))}
        self._in_code, self._code = False, []
        if self._open and tag in ("td", "th"):
            self._open[-1].end_cell()
        elif self._open and tag in ("tr", "table"):
            self._end_row()
            if tag == "table":
                self._open.pop()
        elif self._open:
            self._open[-1].end_element(tag)

    def handle_data(self, data: str) -> None:
        if self._in_code:
            self._code.append(data)
        elif self._open:
            self._open[-1].add(_SPACES.sub(" ", data))

    def _end_row(self) -> None:
        self._cells += self._open[-1].end_row()
        check_volume(self._cells, 0)

    def read(self, pieces: Iterable[str]) -> None:
        for piece in pieces:
            self.feed(piece)
            if len(self.rawdata) > _LONGEST_TAG:
                raise too_much_data()
        while self._open:
            self.handle_endtag("table")


def page_sheets(pieces: Iterable[str]) -> Iterator[Worksheet]:
    """The sheets are called 1, 2, 3 and so on."""
    page = _Page()
    page.read(pieces)
    for number, table in enumerate((table for table in page.tables if table.rows), 1):
        yield Worksheet(str(number), iter(table.rows), table.builder.marks)
