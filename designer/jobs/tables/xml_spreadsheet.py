"""The sheets of an "XML Spreadsheet 2003", which many business programs write and call .xls."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from designer.jobs.tables.marks import Mark
from designer.jobs.tables.number_formats import BUILT_IN, shown_text
from designer.jobs.tables.packed_xml import Found, attributes, local, streamed, whole_number
from designer.jobs.tables.rich_text import PLAIN, TAG_LOOKS, TextLook, TextRun
from designer.jobs.tables.table import Cells
from designer.jobs.tables.worksheet import (
    Content,
    MergedArea,
    RowBuilder,
    Worksheet,
    date_content,
    number_content,
    with_formatting,
)

_NAMED_FORMATS = {
    **dict.fromkeys(("General Number", "Scientific", "Yes/No", "True/False", "On/Off"), ""),
    **dict.fromkeys(("Short Date", "Long Date"), BUILT_IN[14]),
    "General Date": BUILT_IN[22],
    "Medium Date": BUILT_IN[15],
    "Long Time": BUILT_IN[19],
    "Medium Time": BUILT_IN[18],
    "Short Time": BUILT_IN[20],
    "Currency": BUILT_IN[7],
    "Euro Currency": '"€"#,##0.00',
    "Fixed": BUILT_IN[2],
    "Standard": BUILT_IN[4],
    "Percent": BUILT_IN[10],
}


class _CellStyle(NamedTuple):
    """What matters of a style."""

    code: str = ""
    look: TextLook = PLAIN


def _styles(chunks: Iterator[bytes]) -> dict[str, _CellStyle]:
    styles: dict[str, _CellStyle] = {}
    for element, _ in streamed(chunks, "Style", until="Worksheet"):
        about, parts = attributes(element), {local(each.tag): attributes(each) for each in element}
        code, look = styles.get(about.get("Parent", ""), _CellStyle())
        if "NumberFormat" in parts:
            code = parts["NumberFormat"].get("Format", "")
        if "Font" in parts:
            look = TextLook(parts["Font"].get("StrikeThrough") == "1")
        styles[about.get("ID", "")] = _CellStyle(_NAMED_FORMATS.get(code, code), look)
    return styles


def _runs(element: Element, look: TextLook) -> Iterator[TextRun]:
    yield element.text or "", look
    for child in element:
        yield from _runs(child, TAG_LOOKS.get(local(child.tag).lower(), PLAIN).within(look))
        yield child.tail or "", look


def _content(cell: Element, style: _CellStyle) -> Content:
    data = next((child for child in cell if local(child.tag) == "Data"), None)
    content = _unstyled(cell, data, style.code)
    if data is None or not (len(data) or style.look.is_struck):
        return content
    # A text with tags has all its formatting in them.
    return with_formatting(content, _runs(data, PLAIN if len(data) else style.look))


def _unstyled(cell: Element, data: Element | None, code: str) -> Content:
    stored, kind = ("", "") if data is None else ("".join(data.itertext()), attributes(data).get("Type"))
    if not stored:
        formula = attributes(cell).get("Formula", "")
        return (formula, Mark.NO_RESULT) if kind != "String" else ("", None)
    if kind == "Number":
        return number_content(stored, code)
    if kind == "DateTime":
        # A time alone is written on the day before the first.
        return date_content(stored.replace("1899-12-31", "1899-12-30"), code)
    if kind == "Boolean":
        return "TRUE" if stored == "1" else "FALSE", None
    return shown_text(stored, code), Mark.ERROR if kind == "Error" else None


def _put_cells(row: Element, line: int, styles: dict[str, _CellStyle], builder: RowBuilder) -> None:
    column, row_style = -1, attributes(row).get("StyleID", "")
    for cell in row:
        about = attributes(cell)
        column = max(column + 1, whole_number(about.get("Index"), 0) - 1)
        builder.put(line, column, _content(cell, styles.get(about.get("StyleID", row_style), _CellStyle())))
        down, across = (max(0, whole_number(about.get(name), 0)) for name in ("MergeDown", "MergeAcross"))
        builder.merge(MergedArea(line, column, line + down, column + across))
        column += across


def _rows(rows: Iterator[Found], styles: dict[str, _CellStyle], builder: RowBuilder) -> Iterator[Cells]:
    line = 0
    for row, _ in rows:
        about = attributes(row)
        line = max(line + 1, whole_number(about.get("Index"), 0))
        _put_cells(row, line, styles, builder)
        yield builder.finish(line, about.get("Hidden") == "1")
        line += max(0, whole_number(about.get("Span"), 0))


def _sheet_of(found: Found) -> str:
    return next((attributes(each).get("Name", "") for each in found[1] if local(each.tag) == "Worksheet"), "")


def xml_sheets(read: Callable[[], Iterator[bytes]]) -> Iterator[Worksheet]:
    """`read` gives the XML from its start. Each sheet's rows have to be read, or left, before the next sheet."""
    styles = _styles(read())
    active = next((whole_number(each.text, 0) for each, _ in streamed(read(), "ActiveSheet", until="Worksheet")), None)
    # A sheet's options make it count even if it has no rows.
    for number, (name, found) in enumerate(groupby(streamed(read(), ("Row", "WorksheetOptions")), _sheet_of)):
        builder, rows = RowBuilder(), (each for each in found if local(each[0].tag) == "Row")
        yield Worksheet(name or "1", _rows(rows, styles, builder), builder.marks, is_active=number == active)
