"""Tell what a source is by its content, and hand it to its reader."""

import re
from typing import Literal

from designer.base.messages import DesignerError, msg
from designer.cpcl.detect import file_format
from designer.cpcl.syntax.envelope import unwrap
from designer.importers.dumps import read_dump
from designer.importers.model import ReadOptions, SourcePage

SourceFormat = Literal["pdf", "picture", "zpl", "code", "dump"]

# How much of a text is searched to tell what it is.
_SEARCHED = 256 * 1024
# A log that was saved from a terminal keeps its colours.
_COLOURS = re.compile(rb"\x1b\[[0-9;]*m")
_STARTS_AS_CPCL = re.compile(rb"(?:[\s\0]|;[^\n]*\n|\x1b..?)*+! ?(?:[\d.]|U|DF)")


def as_text(data: bytes) -> str:
    body = _COLOURS.sub(b"", unwrap(data)[1])
    try:
        return body.decode("utf-8")
    except UnicodeDecodeError:
        from designer.cpcl.detect.encoding import guess_encoding
        from designer.cpcl.syntax.parser import parse

        # The guess goes by the letters of texts, so each line is shown to it as one.
        lines = b"".join(b"T 0 0 0 0 " + line + b"\n" for line in body.splitlines() if not line.isascii())
        return body.decode(guess_encoding(parse(b"! 0 0 0 0 0\n" + lines)).encoding, "replace")


def source_format(data: bytes) -> SourceFormat | None:
    """None for CPCL, and for whatever can't be imported."""
    if file_format.is_pdf(data):
        return "pdf"
    if file_format.is_readable_picture(data):
        return "picture"
    start = _COLOURS.sub(b"", unwrap(data[:_SEARCHED])[1])
    if file_format.is_program(start):
        return "code"
    if file_format.is_zpl(start) and not (_STARTS_AS_CPCL.match(start) and re.search(rb"(?m)^! ?[\d.]+ ", start)):
        return "zpl"
    if _STARTS_AS_CPCL.match(start) or b"\0" in start or file_format.foreign_format(data):
        return None
    return "dump" if read_dump(start.decode("utf-8", "replace")) else None


def read_pages(data: bytes, reading: ReadOptions) -> list[SourcePage]:
    """The pages of a PDF, a picture or ZPL. Each reader is loaded when it is first needed."""
    if reading.dpi is not None and not 25 <= reading.dpi <= 4800:
        raise DesignerError(msg("It must be from {low} to {high}.", low=25, high=4800), "bad-parameter")
    match source_format(data):
        case "pdf":
            from designer.importers.pdf import read_pdf

            return read_pdf(data, reading)
        case "picture":
            from designer.importers.picture import read_picture_file

            return read_picture_file(data, reading)
        case "zpl":
            from designer.importers.cropping import cropped
            from designer.importers.zpl import read_zpl

            envelope, body = unwrap(data)
            pages = read_zpl(body if envelope.wide else data, reading)
            return [cropped(page, reading.crop) for page in pages] if reading.crop else pages
    raise DesignerError(msg("This is not a PDF, a picture or ZPL."), "not-importable")
