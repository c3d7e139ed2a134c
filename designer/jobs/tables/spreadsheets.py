"""The sheets of a zipped workbook: XLSX or ODS."""

from collections.abc import Iterator
from functools import partial
from zipfile import ZipFile

from designer.jobs.tables.ods import ods_sheets
from designer.jobs.tables.packed_xml import refuse_long_sheet, unpacked
from designer.jobs.tables.table import Cells
from designer.jobs.tables.worksheet import Worksheet
from designer.jobs.tables.xlsx import xlsx_sheets

Sheet = tuple[str, Iterator[Cells]]


def zipped_sheets(archive: ZipFile) -> Iterator[Worksheet]:
    """Each sheet's rows have to be read, or left, before the next sheet is asked for."""
    if "content.xml" not in archive.namelist():
        return xlsx_sheets(archive)
    refuse_long_sheet(archive, "content.xml", b"</text:p></table:table-cell></table:table-row>")
    parts = {name: partial(unpacked, archive, name) for name in archive.namelist()}
    return ods_sheets(parts["content.xml"], parts.get("settings.xml"), parts.get("styles.xml"))


def read_sheets(archive: ZipFile) -> Iterator[Sheet]:
    """The names and rows alone, for scripts."""
    return ((sheet.name, sheet.rows) for sheet in zipped_sheets(archive))
