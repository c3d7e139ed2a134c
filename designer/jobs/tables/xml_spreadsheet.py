"""The sheets of an "XML Spreadsheet 2003", which many business programs write and call .xls."""

from collections.abc import Callable, Iterator
from itertools import groupby
from xml.etree.ElementTree import Element

from designer.jobs.tables.marks import Mark
from designer.jobs.tables.number_formats import BUILT_IN, shown_text
from designer.jobs.tables.packed_xml import Found, attributes, local, streamed, whole_number
from designer.jobs.tables.table import Cells
from designer.jobs.tables.worksheet import Content, MergedArea, RowBuilder, Worksheet, date_content, number_content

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


def _formats(chunks: Iterator[bytes]) -> dict[str, str]:
    """The format code of each style."""
    formats: dict[str, str] = {}
    for style, _ in streamed(chunks, "Style", until="Worksheet"):
        about = attributes(style)
        own = [attributes(each).get("Format", "") for each in style if local(each.tag) == "NumberFormat"]
        code = own[0] if own else formats.get(about.get("Parent", ""), "")
        formats[about.get("ID", "")] = _NAMED_FORMATS.get(code, code)
    return formats


def _content(cell: Element, code: str) -> Content:
    data = next((child for child in cell if local(child.tag) == "Data"), None)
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


def _put_cells(row: Element, line: int, formats: dict[str, str], builder: RowBuilder) -> None:
    column, row_style = -1, attributes(row).get("StyleID", "")
    for cell in row:
        about = attributes(cell)
        column = max(column + 1, whole_number(about.get("Index"), 0) - 1)
        builder.put(line, column, _content(cell, formats.get(about.get("StyleID", row_style), "")))
        down, across = (max(0, whole_number(about.get(name), 0)) for name in ("MergeDown", "MergeAcross"))
        builder.merge(MergedArea(line, column, line + down, column + across))
        column += across


def _rows(rows: Iterator[Found], formats: dict[str, str], builder: RowBuilder) -> Iterator[Cells]:
    line = 0
    for row, _ in rows:
        about = attributes(row)
        line = max(line + 1, whole_number(about.get("Index"), 0))
        _put_cells(row, line, formats, builder)
        yield builder.finish(line, about.get("Hidden") == "1")
        line += max(0, whole_number(about.get("Span"), 0))


def _sheet_of(found: Found) -> str:
    return next((attributes(each).get("Name", "") for each in found[1] if local(each.tag) == "Worksheet"), "")


def xml_sheets(read: Callable[[], Iterator[bytes]]) -> Iterator[Worksheet]:
    """`read` gives the XML from its start. Each sheet's rows have to be read, or left, before the next sheet."""
    formats = _formats(read())
    active = next((whole_number(each.text, 0) for each, _ in streamed(read(), "ActiveSheet", until="Worksheet")), None)
    # A sheet's options make it count even if it has no rows.
    for number, (name, found) in enumerate(groupby(streamed(read(), ("Row", "WorksheetOptions")), _sheet_of)):
        builder, rows = RowBuilder(), (each for each in found if local(each[0].tag) == "Row")
        yield Worksheet(name or "1", _rows(rows, formats, builder), builder.marks, is_active=number == active)
