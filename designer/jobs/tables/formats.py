"""Tell a table's format by its content, whatever its name ends in, and open it with the right reader."""

import io
import os
import re
from collections.abc import Callable, Collection, Iterator
from functools import partial
from pathlib import Path
from typing import BinaryIO, NamedTuple, TypeVar

from designer.base import limits
from designer.base.messages import msg
from designer.jobs.tables.decoding import TextEncoding, chunks, decoded_pieces, guess_text_encoding, marked_encoding
from designer.jobs.tables.delimited import read_delimited
from designer.jobs.tables.marks import Marks
from designer.jobs.tables.table import MOST_BYTES, too_large, too_much_data
from designer.jobs.tables.worksheet import Worksheet
from designer.printers.charsets import codec_name

Tick = Callable[[], object]
_Each = TypeVar("_Each")

_ZIP_FILES = (b"PK\3\4", b"PK\5\6")
# A password-protected XLSX file starts as an XLS file does. The rest are bare sheets, as Excel 2 to 5 wrote them.
_XLS_FILES = (b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08")
_DATABASE = b"SQLite format 3\0"
# What is most often picked by mistake.
_NO_TABLES = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff")
_WEB_PAGE = re.compile(r"<(!doctype\s+html|html|table)[\s>]", re.IGNORECASE)
_DECLARED = re.compile(r"""<(?:meta[^<>]*charset|\?xml[^<>]*encoding)\s*=\s*["']?([-\w]+)""", re.IGNORECASE)
_XML_DECLARATION = re.compile(r"\A[\s\ufeff]*<\?xml[^>]*>")
# Browsers read these names as the larger page, and pages count on it.
_SUPERSETS = {"iso8859-1": "cp1252", "ascii": "cp1252", "euc_kr": "cp949", "shift_jis": "cp932", "big5": "cp950"}


class OpenedFile(NamedTuple):
    """A file's sheets. Plain text has one, with no name."""

    sheets: Iterator[Worksheet]
    # None for a format that settles its own encoding.
    encoding: TextEncoding | None = None


def watched(steps: Iterator[_Each], tick: Tick) -> Iterator[_Each]:
    for step in steps:
        tick()
        yield step


def _require_small(stream: BinaryIO) -> None:
    """For the formats that are held in memory whole."""
    if stream.seek(0, os.SEEK_END) > limits.FILE_BYTES:
        reason = msg(
            "The table is larger than the limit of {size} MB for its format; save it as CSV or XLSX.",
            size=limits.FILE_BYTES >> 20,
        )
        raise too_large(reason)
    stream.seek(0)


def _zipped(stream: BinaryIO) -> Iterator[Worksheet]:
    from zipfile import ZipFile

    from designer.jobs.tables.spreadsheets import zipped_sheets

    return zipped_sheets(ZipFile(stream))


def _xls(stream: BinaryIO, encoding: str) -> Iterator[Worksheet]:
    from designer.jobs.tables.xls import xls_sheets

    _require_small(stream)
    return xls_sheets(stream.read(), encoding)


def _database(stream: BinaryIO, sheet: str, tick: Tick) -> Iterator[Worksheet]:
    from designer.jobs.tables.database import database_sheets

    return database_sheets(stream.getvalue() if isinstance(stream, io.BytesIO) else Path(stream.name), sheet, tick)


def _pages_in_archive(stream: BinaryIO) -> BinaryIO:
    """A "single file web page" is a mail message with a page for each sheet."""
    import email

    _require_small(stream)
    parts = email.message_from_bytes(stream.read().lstrip()).walk()
    pages = (part.get_payload(decode=True) for part in parts if part.get_content_type() == "text/html")
    return io.BytesIO(b"".join(page for page in pages if isinstance(page, bytes)))


def _as_utf8(stream: BinaryIO, encoding: str) -> Iterator[bytes]:
    """XML without its declaration, since the parser knows few encodings."""
    for number, piece in enumerate(decoded_pieces(stream, encoding)):
        yield (piece if number else _XML_DECLARATION.sub("", piece)).encode()


def _markup_sheets(stream: BinaryIO, start: str, encoding: str, tick: Tick) -> Iterator[Worksheet] | None:
    from designer.jobs.tables import ods, web_page, xml_spreadsheet

    if re.search(r"<(\w+:)?Workbook\s", start):
        return xml_spreadsheet.xml_sheets(partial(_as_utf8, stream, encoding))
    if re.search(r"<office:document\s", start):
        return ods.ods_sheets(partial(_as_utf8, stream, encoding))
    if _WEB_PAGE.search(start):
        _require_small(stream)
        return web_page.page_sheets(watched(decoded_pieces(stream, encoding), tick))
    return None


def _open_text(stream: BinaryIO, named: str, wanted: Collection[str], tick: Tick) -> OpenedFile:
    raw = next(chunks(stream), b"")
    start = raw.decode(marked_encoding(raw) or "latin-1", "replace").lstrip("\ufeff \t\r\n")
    found = TextEncoding(named) if named else guess_text_encoding(stream)
    if start.startswith("<"):
        declared = _DECLARED.search(start)
        if found.is_guess and declared and (codec := codec_name(declared[1])) and not codec.startswith("utf"):
            found = TextEncoding(_SUPERSETS.get(codec, codec))
        if sheets := _markup_sheets(stream, start, found.encoding, tick):
            return OpenedFile(sheets, found)
    marks = Marks()
    return OpenedFile(iter([Worksheet("", read_delimited(stream, found.encoding, wanted, marks), marks)]), found)


def open_sheets(
    stream: BinaryIO, encoding: str, wanted: Collection[str], tick: Tick, sheet: str = ""
) -> OpenedFile | None:
    """None if the file is plainly no table. An empty `encoding` is found out. `sheet` is the user's choice."""
    if not stream.seekable():
        stream = io.BytesIO(stream.read(limits.FILE_BYTES + 1))
        _require_small(stream)
    start = stream.read(64)
    if start.startswith(_DATABASE):
        return OpenedFile(_database(stream, sheet, tick))
    if stream.seek(0, os.SEEK_END) > MOST_BYTES:
        raise too_much_data()
    if start.startswith(_NO_TABLES):
        return None
    if start.startswith(_ZIP_FILES):
        return OpenedFile(_zipped(stream))
    if start.startswith(_XLS_FILES):
        return OpenedFile(_xls(stream, encoding))
    if start.lstrip().lower().startswith(b"mime-version:"):
        stream = _pages_in_archive(stream)
    return _open_text(stream, encoding, wanted, tick)
