"""The sheets of an OpenDocument spreadsheet, which stores the text that each cell shows."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from itertools import chain, groupby
from xml.etree.ElementTree import Element, ParseError

from designer.cpcl.computed.cells import NO_DAY
from designer.jobs.tables.marks import Mark
from designer.jobs.tables.number_formats import cell_value, plain_number
from designer.jobs.tables.ods_styles import OdsStyles
from designer.jobs.tables.packed_xml import Found, attributes, local, streamed, whole_number
from designer.jobs.tables.rich_text import PLAIN, TextLook, TextRun
from designer.jobs.tables.table import MOST_COLUMNS, MOST_LINES, Cells, check_volume, too_many_columns, too_many_rows
from designer.jobs.tables.worksheet import (
    Content,
    MergedArea,
    RowBuilder,
    Worksheet,
    iso_moment,
    typed,
    with_formatting,
)

_Part = Callable[[], Iterator[bytes]]

_SHORTENED = re.compile(r"#+|-?[0-9.,]+E[-+]?[0-9]+")
_TIME_OF_DAY = re.compile(r"PT([0-9]+)H([0-9]+)M([0-9]+)[.0-9]*S")
_MOST_SPACES = 1000
_DEFAULT_STYLE = "default-cell-style-name"


def _runs(element: Element, look: TextLook, styles: OdsStyles) -> Iterator[TextRun]:
    yield element.text or "", look
    for child in element:
        about = attributes(child)
        spaces = " " * min(int(about.get("c", 1)), _MOST_SPACES)
        marks = {"s": spaces, "tab": "\t", "line-break": "\n", "annotation": ""}
        if (tag := local(child.tag)) in marks:
            yield marks[tag], look
        else:
            yield from _runs(child, styles.look(about.get("style-name")).within(look), styles)
        yield child.tail or "", look


def _value(about: dict[str, str]) -> Decimal | datetime | None:
    if "date-value" in about:
        return iso_moment(about["date-value"])
    if clock := _TIME_OF_DAY.fullmatch(about.get("time-value", "")):
        return iso_moment(f"{NO_DAY}T{clock[1]:0>2}:{clock[2]:0>2}:{clock[3]:0>2}")
    try:
        return cell_value(about["value"], "") if about.get("value-type") != "string" else None
    except (KeyError, ValueError):
        return None


def _content(cell: Element, about: dict[str, str], look: TextLook, styles: OdsStyles) -> Content:
    runs: list[TextRun] = []
    for paragraph in (child for child in cell if local(child.tag) == "p"):
        runs += [("\n", look)] if runs else []
        runs += _runs(paragraph, look, styles) if len(paragraph) else [(paragraph.text or "", look)]
    content = _unstyled(cell, about, "".join([text for text, _ in runs]))
    return with_formatting(content, runs or [(content[0], look)]) if styles.has_looks else content


def _unstyled(cell: Element, about: dict[str, str], text: str) -> Content:
    if about.get("value-type") == "error":
        return text, Mark.ERROR
    # Programs that write no styles show a whole number as they store it: 12.0.
    is_unstyled = text == about.get("value") and text.endswith(".0")
    if about.get("value") and (not text or is_unstyled or _SHORTENED.fullmatch(text)):
        return typed(plain_number(about["value"]), _value(about)), None
    text = text or about.get("string-value") or about.get("date-value") or about.get("boolean-value", "").upper()
    if "formula" in about and not (text or len(cell) or about.get("value-type") == "string"):
        return about["formula"].removeprefix("of:"), Mark.NO_RESULT
    return typed(text, _value(about)), None


def _filled_cells(
    row: Element, line: int, builder: RowBuilder, styles: OdsStyles, column_styles: list[str]
) -> list[tuple[int, Content]]:
    column, found, look = 0, list[tuple[int, Content]](), PLAIN
    for cell in row:
        about = attributes(cell)
        if styles.has_looks:
            default = attributes(row).get(_DEFAULT_STYLE) or "".join(column_styles[column : column + 1])
            look = styles.look(about.get("style-name") or default)
        repeats, content = _count(about, "number-columns-repeated"), _content(cell, about, look, styles)
        if content[0] and local(cell.tag) != "covered-table-cell":
            if column + repeats > MOST_COLUMNS:
                raise too_many_columns()
            found += [(at, content) for at in range(column, column + repeats)]
            down, across = _count(about, "number-rows-spanned"), _count(about, "number-columns-spanned")
            builder.merge(MergedArea(line, column, line + down - 1, column + across - 1))
        column += repeats
    return found


def _count(about: dict[str, str], name: str) -> int:
    return max(1, whole_number(about[name], 1)) if name in about else 1


def _rows(elements: Iterator[Found], builder: RowBuilder, styles: OdsStyles) -> Iterator[Cells]:
    """`elements` are a sheet's columns, and then its rows."""
    first, column_styles = 1, list[str]()
    for row, _ in elements:
        about = attributes(row)
        if local(row.tag) == "table-column":
            count = min(_count(about, "number-columns-repeated"), MOST_COLUMNS - len(column_styles))
            column_styles += [about.get(_DEFAULT_STYLE, "")] * count
            continue
        cells = _filled_cells(row, first, builder, styles, column_styles)
        repeats = _count(about, "number-rows-repeated")
        if cells and first + repeats > MOST_LINES:
            raise too_many_rows()
        check_volume(repeats * len(cells), repeats * sum(len(text) for _, (text, _) in cells))
        if cells:
            for line in range(first, first + repeats):
                for column, content in cells:
                    builder.put(line, column, content)
                yield builder.finish(line, about.get("visibility", "visible") != "visible")
        first += repeats


def _sheet_of(found: Found) -> tuple[str, str]:
    """The name and the style of the sheet that a row is in."""
    about = next((attributes(each) for each in found[1] if local(each.tag) == "table"), {})
    return about.get("name", ""), about.get("style-name", "")


def _common_styles(read: _Part) -> Iterator[Found]:
    """The cells can be read even if these can't. Those of a page's header may have the names of the cells' own."""
    with suppress(ParseError):
        yield from streamed(read(), "style", until="automatic-styles")


def _active_sheet(chunks: Iterator[bytes]) -> str:
    settings = (each for each, _ in streamed(chunks, "config-item", until="body"))
    # The cells can be read even if the settings can't.
    with suppress(ParseError):
        return next((each.text or "" for each in settings if attributes(each).get("name") == "ActiveTable"), "")
    return ""


def ods_sheets(read: _Part, settings: _Part | None = None, common_styles: _Part | None = None) -> Iterator[Worksheet]:
    """`read` gives the XML from its start. A zipped file has its `settings` and `common_styles` apart.

    Each sheet's rows have to be read, or left, before the next sheet.
    """
    common = _common_styles(common_styles) if common_styles else ()
    styles = OdsStyles(chain(common, streamed(read(), "style", until="body")))
    active = _active_sheet((settings or read)())
    for (name, style), found in groupby(streamed(read(), ("table-column", "table-row")), _sheet_of):
        if style not in styles.hidden:
            builder = RowBuilder()
            yield Worksheet(name or "1", _rows(found, builder, styles), builder.marks, is_active=name == active)
