"""The sheets of an XLSX file, as rows of the text that their cells show.

It is as forgiving as spreadsheets are, since many programs write the format and few of them keep to it.
"""

import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache
from urllib.parse import unquote
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from designer.base.messages import DesignerError, msg
from designer.jobs.tables.marks import Mark
from designer.jobs.tables.number_formats import BUILT_IN, shown_text
from designer.jobs.tables.packed_xml import (
    Found,
    attributes,
    elements,
    local,
    refuse_long_sheet,
    unpacked,
    whole_number,
)
from designer.jobs.tables.rich_text import PLAIN, TextLook, TextRun
from designer.jobs.tables.table import MOST_BYTES, MOST_COLUMNS, Cells
from designer.jobs.tables.worksheet import (
    Content,
    MergedArea,
    RowBuilder,
    Worksheet,
    date_content,
    number_content,
    with_formatting,
)

_ESCAPED = re.compile("_x(00[0-9A-Fa-f]{2})_")
# Parts that are held in memory have lower limits than a sheet.
_LARGEST_INDEX, _LARGEST_STRINGS = 16 << 20, MOST_BYTES // 4
_MERGE = re.compile(rb"""mergeCell\s+ref\s*=\s*["']\$?([A-Za-z]{1,3})\$?(\d{1,9}):\$?([A-Za-z]{1,3})\$?(\d{1,9})["']""")
_LONGEST_MERGE = 80
_TRUE = ("1", "true")
_LEVELS = {"superscript": 1, "subscript": -1}


def _string(element: Element) -> str:
    """The text of a string's runs, without its phonetic guide."""
    runs = (run for child in element if local(child.tag) != "rPh" for run in child.iter() if local(run.tag) == "t")
    return _unescaped("".join([run.text or "" for run in runs]))


def _look(font: Element) -> TextLook:
    """Of a style's font or a run's, either of which is whole in itself."""
    values = {local(child.tag): child.get("val", "1") for child in font}
    return TextLook(values.get("strike") in _TRUE, _LEVELS.get(values.get("vertAlign", ""), 0))


def _runs(element: Element) -> list[TextRun]:
    """Empty for a plain string. A run with no font has its cell's."""
    if not any(map(len, element)):
        return []
    parts = [child for child in element if local(child.tag) in ("t", "r")]
    fonts = [next((each for each in part if local(each.tag) == "rPr"), None) for part in parts]
    texts = (_string(part) if len(part) else part.text or "" for part in parts)
    return [(text, PLAIN if font is None else _look(font)) for text, font in zip(texts, fonts, strict=True)]


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


@lru_cache(maxsize=MOST_COLUMNS)
def _column(letters: str) -> int:
    column = 0
    for letter in re.sub("[^A-Z]", "", letters.upper())[:4]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return column - 1


def _merged_areas(chunks: Iterator[bytes]) -> Iterator[MergedArea]:
    """They are listed after the rows, which need them; searching is far quicker than parsing twice."""
    rest = b""
    for chunk in chunks:
        text, end = rest + chunk, 0
        for found in _MERGE.finditer(text):
            end = found.end()
            yield MergedArea(int(found[2]), _column(found[1].decode()), int(found[4]), _column(found[3].decode()))
        rest = text[max(end, len(text) - _LONGEST_MERGE) :]


class _Package:
    """The parts of the zip file, found whatever the case and the slashes of their names."""

    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self._names = {self._key(name): name for name in archive.namelist()}

    @staticmethod
    def _key(path: str) -> str:
        return posixpath.normpath(unquote(path).replace("\\", "/")).lstrip("/").lower()

    def find(self, path: str) -> str:
        """The part's name in the file, or nothing."""
        return self._names.get(self._key(path), "")

    def elements(self, part: str, tag: str, most_bytes: int = _LARGEST_INDEX) -> Iterator[Found]:
        return elements(self.archive, part, tag, most_bytes) if part else iter(())

    def all(self, part: str, tag: str, inside: str = "") -> list[dict[str, str]]:
        found = self.elements(part, tag)
        return [attributes(element) for element, path in found if not inside or local(path[-1].tag) == inside]

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that a part refers to, by its id."""
        folder, name = posixpath.split(self._key(part) if part else "")
        links = self.all(self.find(posixpath.join(folder, "_rels", f"{name}.rels")), "Relationship")
        return {
            link["Id"]: (posixpath.basename(link["Type"]), self._target(folder, link["Target"].replace("\\", "/")))
            for link in links
        }

    def _target(self, folder: str, target: str) -> str:
        return self.find(posixpath.join(folder, target)) or self.find(target) or self.find(f"{folder}/{target}")


class _Workbook:
    """What a sheet's cells refer to: the strings, the formats and the first day."""

    def __init__(self, archive: ZipFile) -> None:
        package = self._package = _Package(archive)
        book = dict(package.links("").values()).get("officeDocument") or package.find("xl/workbook.xml")
        book = book or package.find("xl/workbook.bin")
        if not book:
            raise KeyError("workbook")
        if book.lower().endswith(".bin"):
            reason = msg("The table is a binary workbook (.xlsb), which can't be read; save it as XLSX.")
            raise DesignerError(reason, "bad-table")
        links = package.links(book)
        parts = dict(links.values())
        self.sheets = self._list_sheets(book, links)
        self.active_sheet = self._active_sheet(book)
        self._from_1904 = any(each.get("date1904") in _TRUE for each in package.all(book, "workbookPr"))
        self._is_uncalculated = any(each.get("fullCalcOnLoad") in _TRUE for each in package.all(book, "calcPr"))
        styles = parts.get("styles") or package.find("xl/styles.xml")
        self._formats, self._looks = self._read_formats(styles), self._read_looks(styles)
        self._strings: list[str] = []
        # Of the few strings that have fonts of their own, by their numbers.
        self._runs: dict[int, list[TextRun]] = {}
        strings = parts.get("sharedStrings") or package.find("xl/sharedStrings.xml")
        for element, _ in package.elements(strings, "si", _LARGEST_STRINGS):
            if runs := _runs(element):
                self._runs[len(self._strings)] = runs
            self._strings.append(_string(element))

    def _list_sheets(self, book: str, links: dict[str, tuple[str, str]]) -> dict[str, str]:
        """The part of each sheet that is shown and has cells, by the sheet's name."""
        found = {}
        for number, sheet in enumerate(self._package.all(book, "sheet"), 1):
            usual = "worksheet", self._package.find(f"xl/worksheets/sheet{number}.xml")
            kind, part = links.get(sheet.get("id", ""), usual)
            if kind != "chartsheet" and sheet.get("state") not in ("hidden", "veryHidden"):
                found[sheet.get("name") or str(number)] = part
        return found

    def _active_sheet(self, book: str) -> str:
        names = {at: sheet.get("name", "") for at, sheet in enumerate(self._package.all(book, "sheet"))}
        views = self._package.all(book, "workbookView")
        return names.get(whole_number(views[0].get("activeTab"), 0), "") if views else ""

    def _read_formats(self, part: str) -> dict[int, str]:
        """The format code of each style."""
        own = self._package.all(part, "numFmt", inside="numFmts")
        codes = BUILT_IN | {whole_number(each.get("numFmtId"), -1): each.get("formatCode", "") for each in own}
        styles = self._package.all(part, "xf", inside="cellXfs")
        return {at: codes.get(whole_number(style.get("numFmtId"), 0), "") for at, style in enumerate(styles)}

    def _read_looks(self, part: str) -> dict[int, TextLook]:
        """Of the styles whose fonts are struck out, raised or lowered."""
        found = self._package.elements(part, "font")
        fonts = dict(enumerate(_look(font) for font, path in found if local(path[-1].tag) == "fonts"))
        styles = self._package.all(part, "xf", inside="cellXfs")
        looks = (fonts.get(whole_number(style.get("fontId"), 0), PLAIN) for style in styles)
        return {at: look for at, look in enumerate(looks) if any(look)}

    def rows(self, part: str, builder: RowBuilder) -> Iterator[Cells]:
        archive, line = self._package.archive, 0
        refuse_long_sheet(archive, part, b"</v></c></row>")
        for area in _merged_areas(unpacked(archive, part)):
            builder.merge(area)
        for row, _ in elements(archive, part, "row"):
            line, column = max(line + 1, whole_number(row.get("r"), 0)), -1
            for cell in row:
                named = _column(cell.get("r", "").rstrip("0123456789"))
                column = named if named >= 0 else column + 1
                if len(cell):
                    builder.put(line, column, self._content(cell))
            yield builder.finish(line, row.get("hidden") in _TRUE or row.get("ht") == "0")

    def _content(self, cell: Element) -> Content:
        children, kind = {local(child.tag): child for child in cell}, cell.get("t", "n")
        stored, style = (children["v"].text or "") if "v" in children else "", whole_number(cell.get("s"), 0)
        content = self._unstyled(children, stored, kind, self._formats.get(style, ""))
        if "is" in children:
            runs = _runs(children["is"])
        else:
            runs = self._runs.get(whole_number(stored, -1), []) if kind == "s" and self._runs else []
        if not (runs or style in self._looks):
            return content
        look = self._looks.get(style, PLAIN)
        return with_formatting(content, [(text, own.within(look)) for text, own in runs or [(content[0], PLAIN)]])

    def _unstyled(self, children: dict[str, Element], stored: str, kind: str, code: str) -> Content:
        if "is" in children:
            return shown_text(_string(children["is"]), code), None
        if "f" in children:
            if not stored and not (kind == "str" and "v" in children):
                return f"={children['f'].text or ''}", Mark.NO_RESULT
            if stored == "0" and kind == "n" and self._is_uncalculated:
                return number_content(stored, code)[0], Mark.DUMMY_RESULT
        return self._value(stored, kind, code) if stored.strip() else ("", None)

    def _value(self, stored: str, kind: str, code: str) -> Content:
        if kind == "s":
            return shown_text(self._strings[int(stored)], code), None
        if kind in ("str", "inlineStr"):
            return shown_text(_unescaped(stored), code), None
        if kind == "e":
            return stored, Mark.ERROR
        if kind == "b":
            return "TRUE" if stored.lower() in _TRUE else "FALSE", None
        return date_content(stored, code) if kind == "d" else number_content(stored, code, self._from_1904)


def xlsx_sheets(archive: ZipFile) -> Iterator[Worksheet]:
    workbook = _Workbook(archive)
    for name, part in workbook.sheets.items():
        builder = RowBuilder()
        yield Worksheet(name, workbook.rows(part, builder), builder.marks, is_active=name == workbook.active_sheet)
