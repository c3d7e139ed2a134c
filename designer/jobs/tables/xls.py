"""The sheets of an XLS file, the format of Excel up to 2003."""

import io
from collections.abc import Iterator
from itertools import pairwise

import xlrd
from xlrd.book import Book
from xlrd.compdoc import SIGNATURE, CompDoc, CompDocError
from xlrd.sheet import Cell

from designer.jobs.tables.marks import Mark
from designer.jobs.tables.number_formats import BUILT_IN, shown_text
from designer.jobs.tables.rich_text import PLAIN, TextLook, TextRun
from designer.jobs.tables.table import Cells
from designer.jobs.tables.worksheet import Content, MergedArea, RowBuilder, Worksheet, number_content, with_formatting

# By a font's escapement.
_LEVELS = {1: 1, 2: -1}


def _content(cell: Cell, code: str, from_1904: bool) -> Content:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return number_content(repr(cell.value), code, from_1904)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(int(cell.value), "#N/A"), Mark.ERROR
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE", None
    return shown_text(str(cell.value), code) if cell.value else "", None


def _formats(book: Book) -> dict[int | None, str]:
    """The format code of each style."""
    codes = BUILT_IN | {each.format_key: each.format_str for each in book.format_list}
    return {at: codes.get(style.format_key, "") for at, style in enumerate(book.xf_list)}


def _runs(book: Book, cell: Cell, text: str, changes: list[tuple[int, int]]) -> Iterator[TextRun]:
    """`changes` has each place in the cell's own text where another font starts, with that font's number."""
    styles, fonts = book.xf_list, book.font_list
    own = styles[cell.xf_index].font_index if cell.xf_index is not None and cell.xf_index < len(styles) else 0
    text = str(cell.value) if changes else text
    for (start, number), (end, _) in pairwise([(0, own), *changes, (len(text), 0)]):
        font = fonts[number] if number < len(fonts) else None
        yield text[start:end], TextLook(bool(font.struck_out), _LEVELS.get(font.escapement, 0)) if font else PLAIN


def _rows(book: Book, index: int, builder: RowBuilder) -> Iterator[Cells]:
    sheet, formats = book.sheet_by_index(index), _formats(book)
    has_looks = any(font.struck_out or font.escapement for font in book.font_list)
    for top, below, left, beyond in sheet.merged_cells:
        builder.merge(MergedArea(top + 1, left, below, beyond - 1))
    for at in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(at)):
            content = _content(cell, formats.get(cell.xf_index, ""), book.datemode == 1)
            if has_looks:
                changes = sheet.rich_text_runlist_map.get((at, column), [])
                content = with_formatting(content, _runs(book, cell, content[0], changes))
            builder.put(at + 1, column, content)
        yield builder.finish(at + 1, at in sheet.rowinfo_map and bool(sheet.rowinfo_map[at].hidden))


def _refuse_loops(data: bytes) -> None:
    """xlrd would follow a damaged chain of small sectors round and round, until memory ran out."""
    container = CompDoc(data, logfile=io.StringIO())
    smallest_large = container.min_size_std_stream  # type: ignore[attr-defined]
    for entry in container.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < smallest_large:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise CompDocError("a chain of sectors loops")
                seen.add(sector)
                sector = container.SSAT[sector]


def xls_sheets(data: bytes, encoding: str) -> Iterator[Worksheet]:
    """`encoding` overrules the code page of a file from before Excel 97, which has no Unicode."""
    if data.startswith(SIGNATURE):
        _refuse_loops(data)
    book = xlrd.open_workbook(
        file_contents=data,
        encoding_override=encoding or None,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    )
    for index, name in enumerate(book.sheet_names()):
        if not (sheet := book.sheet_by_index(index)).visibility:
            # To xlrd, the visible sheet is the one in front.
            builder, is_active = RowBuilder(), bool(getattr(sheet, "sheet_visible", False))
            yield Worksheet(name or str(index + 1), _rows(book, index, builder), builder.marks, is_active=is_active)
        if book.on_demand:
            book.unload_sheet(index)
