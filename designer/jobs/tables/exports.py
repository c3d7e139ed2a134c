"""Tables as database shells and Markdown write them: drawn with rules and bars, inside fences, and with footers."""

import html
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise, zip_longest

from designer.base.messages import DesignerError, msg
from designer.jobs.tables.marks import Mark, Marks
from designer.jobs.tables.table import Cells

_BOX_DRAWING = str.maketrans(
    {**dict.fromkeys("─━═", "-"), **dict.fromkeys("│┃║", "|"), **dict.fromkeys("┌┬┐├┼┤└┴┘╭╮╰╯╞╪╡╔╦╗╠╬╣╚╩╝↵", "+")}
)
_RULE = re.compile(r"[+|: ]*+[-=][-=+|: ]*")
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")
_DASHES = re.compile("[-=]+")
_BAR = re.compile(r"(?<!\\)\|")
_FENCE = re.compile(r" {0,3}(`{3,}|~{3,}) ?[\w-]*\s*")
# What psql, MySQL, sqlcmd, SQL*Plus and Db2 write after the rows, and their prompts.
_FOOTER = re.compile(
    r"\([\d.,]+ ?(rows?|row\(s\)|Zeilen?|lignes?|filas?|righe|riga|linhas?|registros?|rader|rad|строк[аи]?|行|행|개 행)"
    r"[^()]{0,30}\)|\d+ (rows?|record\(s\)) (in set|selected|returned|affected)\b.{0,40}|\d+ Zeilen ausgewählt\."
    r"|(Time|Elapsed|Completion time|Run Time): (real )?\d.{0,50}"
    r"|(SQL|mysql|sqlite|MariaDB \[\S+\])>.*|\w+=[#>]( .*)?"
)
# Markdown writes any punctuation after a backslash, or as an entity of HTML.
_ESCAPE = re.compile(r"\\([!-/:-@\[\]-`{-~])|&#?\w{1,10};")
# Code, bold and italics. Inside a word, as in 2*3*4 and a_b_c, the signs are text.
_STYLED = re.compile(r"`([^`]+)`|(?<![\w\\*])(\*{1,3}|_{1,3})([^\s*_](?:[^*]*?[^\s*_\\])?)\2(?![\w*])")
_STRUCK_OUT = re.compile(r"(?<!\\)~~\S.*~~|<(?:s|del|strike)>")
# DuckDB's box has a line of types under the header, and counts its rows at the end, inside the frame or below it.
_DUCKDB_HEAD = re.compile(r"┌[─┬]+┐\n│.*│\n│[^│]*[a-z].*│\n├[─┼]+┤\n")
_DUCKDB_FOOTER = re.compile(r"[│ ]*(?:[\d?>]+ (?:rows?|columns?)\b *)+[│ ]*")
_DUCKDB_SHORTENED = re.compile(r"… +│|│ +· +│|\d+ shown\)")
# It wraps cells only in a table as wide as a terminal.
_DUCKDB_NARROWEST_WRAPPED = 78
_RECORD_HEADING = re.compile(r"[-+]+\[ RECORD 1 \][-+]*|\*+ 1\. row \*+")
_LONGEST_RECORD = 1000
_LONGEST_PREFACE = 20


def _is_rule(text: str) -> bool:
    """Whether a line is nothing but dashes, and more of them than someone would type for "none"."""
    return bool(_RULE.fullmatch(text)) and ("--" in text or "==" in text or text.startswith(("|", ":")))


def _drawn(line: str) -> str:
    return _COLOUR_CODE.sub("", line).rstrip("\r\n").translate(_BOX_DRAWING)


def _by_width(text: str) -> list[str]:
    """What stands in each column of a terminal, where a Chinese character takes two and an accent none."""
    columns: list[str] = []
    for letter in text:
        if columns and unicodedata.combining(letter):
            columns[-1] += letter
        else:
            columns += [letter, ""] if unicodedata.east_asian_width(letter) in "WF" else [letter]
    return columns


def _cut(text: str, gaps: Sequence[int], mark: str) -> list[str] | None:
    """The pieces between those places, if the line has the mark at each. Shells count either letters or widths."""
    for columns in (list(text),) if text.isascii() else (_by_width(text), list(text)):
        if all("".join(columns[gap : gap + 1]) == mark or (mark == " " and gap >= len(columns)) for gap in gaps):
            return ["".join(columns[start + 1 : stop]) for start, stop in pairwise([-1, *gaps, len(columns)])]
    return None


class RuledTable:
    """A table whose header is underlined. The rule says where its columns are, or that bars part them."""

    def __init__(self, head: Sequence[str], rule_at: int, marks: Marks) -> None:
        self._marks, self._header_line = marks, rule_at
        self._header, self._rule = head[rule_at - 1], head[rule_at].rstrip()
        self._has_bars = "|" in self._header and bool(re.search("[+|]", self._rule))
        self._is_framed = self._has_bars and self._header.lstrip().startswith("|")
        self._is_markdown = self._has_bars and "+" not in self._rule
        runs = list(_DASHES.finditer(self._rule))
        self._width = len(runs)
        if self._has_bars:
            self._gaps = [found.start() for found in re.finditer("[+|]", self._rule)]
        else:
            self._gaps = [run.start() - 1 for run in runs[1:]]
        # Where cells have several lines, a rule stands after each row.
        after_rule = next((below for rule, below in pairwise(head[rule_at + 1 :]) if _is_rule(rule)), "")
        self._has_row_rules = self._is_framed and not self._is_markdown and after_rule.startswith("|")

    @property
    def fits_header(self) -> bool:
        """A title is underlined too, and a CSV file may have a row of dashes."""
        cells = self._cells(self._header)
        is_table = self._width > 1 or self._is_framed
        return is_table and cells is not None and len(cells) == self._width and bool(cells[-1].strip())

    def _cells(self, text: str) -> list[str] | None:
        """None for a line that is no row."""
        if not self._has_bars:
            return _cut(text.expandtabs(), self._gaps, " ")
        if "|" not in text:
            return None
        if not self._is_markdown and (cells := _cut(text, self._gaps, "|")):
            return cells[1:-1] if self._is_framed else cells
        cells = _BAR.split(text.strip() if self._is_markdown else text)
        has_frame = self._is_framed or (self._is_markdown and len(cells) > self._width)
        start, stop = has_frame and not cells[0].strip(), has_frame and not cells[-1].strip()
        return cells[start : len(cells) - stop]

    def _is_continued(self, text: str, cells: list[str]) -> bool:
        """psql ends each line of a cell but the last with a plus sign, in the place of the padding."""
        if not self._has_bars or self._is_markdown:
            return False
        is_padded = self._is_framed or len(_by_width(text) if text.endswith("+") else "") == len(self._rule)
        return any(cell.endswith("+") for cell in (cells if is_padded else cells[:-1]))

    def _text(self, pieces: Iterable[str]) -> str:
        text = "\n".join(piece.strip() for piece in pieces).strip()
        if self._is_markdown:
            text = re.sub(r"<br ?/?>", "\n", _STYLED.sub(lambda found: found[1] or found[3], text))
            text = _ESCAPE.sub(lambda found: found[1] or html.unescape(found[0]), text)
        return "" if text == "NULL" else text

    def _mark_struck_out(self, line: int, cells: Sequence[str]) -> None:
        for column, cell in enumerate(cells):
            if _STRUCK_OUT.search(cell):
                self._marks.add(line, column, Mark.STRUCK_OUT)

    def _lines(self, lines: Iterable[str]) -> Iterator[tuple[int, str]]:
        """From the header on, with rules but without footers. A table with another header is passed over."""
        is_ours, follows_row = True, False
        for number, (text, below) in enumerate(pairwise(chain(map(_drawn, lines), [""])), 1):
            is_blank = not text.strip() or _FENCE.fullmatch(text) or _FOOTER.fullmatch(text.strip())
            if number < self._header_line or is_blank:
                follows_row = False
            elif _is_rule(text) and not (follows_row and self._is_markdown and "--" not in text):
                yield number, ""
            else:
                is_header = not follows_row and _is_rule(below) and number != self._header_line + 2
                if is_header:
                    is_ours = text.replace("|", " ").split() == self._header.replace("|", " ").split()
                if not is_ours:
                    self._marks.passed_over.add(number)
                elif not is_header or number == self._header_line:
                    yield number, text
                follows_row = not is_header

    def rows(self, lines: Iterable[str]) -> Iterator[Cells]:
        first_line, record = 0, list[list[str]]()
        for number, text in chain(self._lines(lines), [(0, "")]):
            cells = self._cells(text) if text else None
            if cells is not None:
                first_line = first_line if record else number
                is_continued = self._is_continued(text, cells)
                record.append([cell.removesuffix("+") for cell in cells] if is_continued else cells)
                if (is_continued or self._has_row_rules) and len(record) < _LONGEST_RECORD:
                    continue
            elif text:
                self._marks.passed_over.add(number)
            if record:
                if self._is_markdown:
                    self._mark_struck_out(first_line, record[0])
                yield first_line, [self._text(pieces) for pieces in zip_longest(*record, fillvalue="")]
                record = []


def without_duckdb_extras(head: Sequence[str], rest: Iterator[str]) -> Iterator[str]:
    """The lines of a file. If they are DuckDB's box, its types and counts go, and each row stays on its line."""
    top = next((at for at, text in enumerate(head[:_LONGEST_PREFACE]) if text.startswith("┌")), None)
    if top is None or not _DUCKDB_HEAD.fullmatch("".join(f"{text.rstrip()}\n" for text in head[top : top + 4])):
        return chain(head, rest)
    rows = map(_duckdb_line, chain(head[top + 3 :], rest))
    return chain(["\n"] * (top + 1), head[top : top + 2], rows)


def _duckdb_line(line: str) -> str:
    text = line.rstrip()
    is_wide = text.startswith("│") and len(_by_width(text)) >= _DUCKDB_NARROWEST_WRAPPED
    is_footer = _DUCKDB_FOOTER.fullmatch(text) and (not text.startswith("│") or "column" in text)
    may_be_wrapped = is_wide and not is_footer and (text.count("│") == 2 or re.search("│ +│", text))
    if may_be_wrapped or _DUCKDB_SHORTENED.search(text):
        reason = msg("DuckDB may have shortened or wrapped this table to fit the screen; export it with .mode csv.")
        raise DesignerError(reason, "bad-table")
    # The rule above a footer would pass for one between rows.
    return "\n" if is_footer or (text.startswith("├") and "┼" not in text and "┴" in text) else line


def find_ruled_table(head: Sequence[str], marks: Marks) -> RuledTable | None:
    """`head` has the file's first lines."""
    lines, quotes = list(map(_drawn, head)), 0
    if any(map(_RECORD_HEADING.fullmatch, lines[:3])):
        reason = msg("The table has a line for each cell; export it again without psql's \\x or MySQL's \\G.")
        raise DesignerError(reason, "bad-table")
    for at, (above, text) in enumerate(pairwise(lines), 1):
        # Inside a quoted cell of a CSV file, a rule is only text.
        quotes += above.count('"')
        is_underlined = _is_rule(text) and above.strip() and not _is_rule(above) and quotes % 2 == 0
        if is_underlined and (table := RuledTable(lines, at, marks)).fits_header:
            return table
    return None


def unfenced(head: Sequence[str], rest: Iterator[str]) -> Iterator[str]:
    """The lines of a file. If Markdown's fences enclose its table, the lines outside them are made blank."""
    opening = next((at for at, text in enumerate(head[:-2]) if _FENCE.fullmatch(text)), None)
    before = "".join(head[:opening])
    # Many lines before the fence are a table of their own, and an open quotation mark makes it a part of a cell.
    if opening is None or opening > _LONGEST_PREFACE or before.count('"') % 2:
        return chain(head, rest)
    return _inside_fences(chain(head, rest))


def _inside_fences(lines: Iterable[str]) -> Iterator[str]:
    is_inside = False
    for text in lines:
        is_fence = bool(_FENCE.fullmatch(text))
        is_inside ^= is_fence
        yield text if is_inside and not is_fence else "\n"


def without_rules_and_footers(rows: Iterator[Cells], width: int) -> Iterator[Cells]:
    """The rows under a header of that width, without the dashes that underline it and the count that ends them."""
    rule = None
    for at, (line, cells) in enumerate(rows):
        if not at and width and all(map(_DASHES.fullmatch, cells)) and "--" in "|".join(cells).replace("=", "-"):
            rule = cells
        is_footer = (len(cells) < width or width <= 1) and _FOOTER.fullmatch(",".join(cells))
        if not (is_footer or cells == rule):
            yield line, cells
