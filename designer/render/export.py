"""Write rendered labels as PNG, or as PDF at true size."""

import os
import zlib
from array import array
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain, repeat
from pathlib import Path
from typing import BinaryIO

from PIL import Image

from designer.base.messages import DesignerError, msg
from designer.base.storage import atomic_write
from designer.cpcl.interpret.resolve import PrintedLabel, resolve
from designer.cpcl.model.label import Label
from designer.render.compose import PagePainter, render

# At 8 dots a millimetre only: use `Profile.dots_per_inch`.
DOTS_PER_INCH = 203.2
# Rasterisers round outward, so a page a hair too large gains a row and a column, and every bar is resampled.
# The page is this many points smaller than its dots, and the picture that much inside each edge.
_HAIR = 0.002
# A zlib stream is this start, any number of flushed strips, an empty last block, and a checksum.
_ZLIB_START, _LAST_BLOCK = b"\x78\x01", b"\x03\x00"
_RAW_DEFLATE = -15
_STRIP_ROWS = 64


class PdfWriter:
    """Streams pages out as they come. Pillow's writer holds them all, which a merge of a million rows can't."""

    def __init__(self, stream: BinaryIO, dots_per_inch: float = DOTS_PER_INCH) -> None:
        self._stream, self._points_per_dot = stream, 72 / dots_per_inch
        # Objects 1 and 2, the catalogue and the page tree, are written last.
        self._offsets = array("Q", [0, 0])
        self._pages = array("Q")
        self._page_of_size = lru_cache(maxsize=64)(self._page_entries)
        self._painter, self._compressor = PagePainter(), zlib.compressobj(1, zlib.DEFLATED, _RAW_DEFLATE)
        # The strips of the last page, each with its compressed bytes.
        self._strips: list[tuple[bytes, bytes]] = []
        self._at = stream.write(b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")

    def _object(self, entries: bytes, content: bytes | None = None, number: int = 0) -> int:
        if not number:
            self._offsets.append(0)
            number = len(self._offsets)
        self._offsets[number - 1] = self._at
        body = (
            b"<<%b>>" % entries
            if content is None
            else b"<<%b/Length %d>>\nstream\n%b\nendstream" % (entries, len(content), content)
        )
        self._at += self._stream.write(b"%d 0 obj\n%b\nendobj\n" % (number, body))
        return number

    def add_label(self, printed: PrintedLabel, copies: int = 1) -> None:
        self.add_rows(printed.label.width, printed.label.height, self._painter.rows(printed), copies)

    def add_image(self, page: Image.Image, copies: int = 1) -> None:
        """Add a page from an image of mode "1"."""
        self.add_rows(page.width, page.height, page.tobytes(), copies)

    def add_rows(self, width: int, height: int, rows: bytes, copies: int = 1) -> None:
        """Add a page from packed rows, in which 1 is paper."""
        step = (width + 7) // 8 * _STRIP_ROWS
        strips = [rows[at : at + step] for at in range(0, len(rows), step)]
        # Most of a merge's page is as it was on the page before.
        earlier = chain(self._strips, repeat((b"", b"")))
        self._strips = [
            old if old[0] == new else (new, self._deflated(new)) for new, old in zip(strips, earlier, strict=False)
        ]
        parts = (_ZLIB_START, *(deflated for _, deflated in self._strips), _LAST_BLOCK, zlib.adler32(rows).to_bytes(4))
        self.add_compressed(width, height, b"".join(parts), copies)

    def _deflated(self, strip: bytes) -> bytes:
        """It refers to nothing before it, so that it can stand in another page too."""
        return self._compressor.compress(strip) + self._compressor.flush(zlib.Z_FULL_FLUSH)

    def add_compressed(self, width: int, height: int, stream: bytes, copies: int = 1) -> None:
        """Add a page from such rows as a zlib stream."""
        about = b"/Subtype/Image/Width %d/Height %d/ColorSpace/DeviceGray/BitsPerComponent 1/Filter/FlateDecode"
        image = self._object(about % (width, height), stream)
        page = self._page_of_size(width, height) + b"/Resources<</XObject<</Dots %d 0 R>>>>" % image
        self._pages.extend(self._object(page) for _ in range(copies))

    def _page_entries(self, width: int, height: int) -> bytes:
        """What all pages of one size share, the commands that place their picture included."""
        size = (width * self._points_per_dot - _HAIR, height * self._points_per_dot - _HAIR)
        placing = (size[0] - 2 * _HAIR, size[1] - 2 * _HAIR, _HAIR, _HAIR)
        content = self._object(b"", b"%.4f 0 0 %.4f %.4f %.4f cm /Dots Do" % placing)
        return b"/Type/Page/Parent 2 0 R/MediaBox[0 0 %.4f %.4f]/Contents %d 0 R" % (*size, content)

    def close(self) -> None:
        kids = bytearray()
        for number in self._pages:
            kids += b"%d 0 R " % number
        self._object(b"/Type/Pages/Count %d/Kids[%b]" % (len(self._pages), bytes(kids)), number=2)
        self._object(b"/Type/Catalog/Pages 2 0 R/ViewerPreferences<</PrintScaling/None>>", number=1)
        count = len(self._offsets) + 1
        self._stream.write(b"xref\n0 %d\n0000000000 65535 f \n" % count)
        self._stream.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        self._stream.write(b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (count, self._at))


def export(labels: Iterable[Label], path: str | os.PathLike[str], copy: int = 0) -> None:
    """Write by the name's ending: a PDF has a page for each label, a PNG shows the first."""
    suffix = Path(path).suffix.lower()
    if suffix not in (".png", ".pdf"):
        raise DesignerError(msg("The name {path} must end in .png or .pdf.", path=os.fspath(path)))
    remaining = iter(labels)
    if (first := next(remaining, None)) is None:
        raise DesignerError(msg("There is no label to draw."))
    dots_per_inch = first.state.profile.dots_per_inch
    with atomic_write(path) as stream:
        if suffix == ".png":
            render(first, copy).save(stream, "PNG", dpi=(dots_per_inch, dots_per_inch))
            return
        pdf = PdfWriter(stream, dots_per_inch)
        for label in chain([first], remaining):
            pdf.add_label(resolve(label, copy=copy))
        pdf.close()
