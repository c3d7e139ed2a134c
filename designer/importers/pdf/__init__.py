"""Read a PDF: each page is a label.

A page is drawn, and everything is judged by what shows. Barcodes and rules are lifted from the drawing, as from any
picture, so it does not matter how the file made them. Only text is taken from the file, and only where the drawing
bears it out.
"""

from collections.abc import Iterator

from designer.importers.isolation import read_isolated
from designer.importers.model import ReadOptions, SourcePage


def _read(data: bytes, reading: ReadOptions) -> Iterator[SourcePage]:
    # Only the isolated process loads pdfium.
    from designer.importers.pdf.pages import pages_of_pdf

    return pages_of_pdf(data, reading)


def read_pdf(data: bytes, reading: ReadOptions) -> list[SourcePage]:
    return read_isolated(_read, data, reading)
