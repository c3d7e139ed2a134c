"""Lend pdfium our Chinese, Japanese and Korean typeface.

Many waybills name such a font without including it. Where the computer has none, their addresses would be blank.
"""

import ctypes
import math
from functools import cache
from pathlib import Path
from typing import Any

import pypdfium2  # type: ignore[import-untyped, unused-ignore]
from pypdfium2 import raw

from designer.printers.fonts import typefaces

_FAMILY = "Noto Sans CJK SC"
_CHARSETS = (
    raw.FXFONT_GB2312_CHARSET,
    raw.FXFONT_CHINESEBIG5_CHARSET,
    raw.FXFONT_SHIFTJIS_CHARSET,
    raw.FXFONT_HANGEUL_CHARSET,
)
# pdfium only hands a font's handle back, and none of the system's is this one.
_HANDLE = 1
# In ems: what its thinnest weight, the only one that pdfium can draw, lacks of a regular stem.
_OUTLINE = 0.04


@cache
def _font_file() -> typefaces.FileVersion:
    return typefaces.find(_FAMILY).file


class _SystemFonts(pypdfium2.PdfSysfontBase):  # type: ignore[misc, unused-ignore]
    """The computer's fonts, and ours for those scripts."""

    def MapFont(self, this: Any, weight: int, italic: int, charset: int, *rest: Any) -> Any:
        # Windows offers some font for every name, even one that lacks the letters, so it is not asked.
        return _HANDLE if charset in _CHARSETS else super().MapFont(this, weight, italic, charset, *rest)

    def GetFontData(self, this: Any, font: Any, table: int, buffer: Any, size: int) -> Any:
        if font != _HANDLE:
            return super().GetFontData(this, font, table, buffer, size)
        # Table 0 is the whole file. It is asked for twice: first for its size.
        length = 0 if table else _font_file().size
        if buffer and 0 < length <= size:
            data = Path(_font_file().path).read_bytes()[:length]
            ctypes.memmove(buffer, data, len(data))
        return length

    def GetFaceName(self, this: Any, font: Any, *rest: Any) -> Any:
        return 0 if font == _HANDLE else super().GetFaceName(this, font, *rest)

    def GetFontCharset(self, this: Any, font: Any) -> Any:
        return _CHARSETS[0] if font == _HANDLE else super().GetFontCharset(this, font)

    def DeleteFont(self, this: Any, font: Any) -> None:
        if font != _HANDLE:
            super().DeleteFont(this, font)


@cache
def lend_typeface() -> None:
    """Once for the process, before a page is loaded."""
    _SystemFonts().setup()


def is_lent(font: Any) -> bool:
    if raw.FPDFFont_GetIsEmbedded(font):
        return False
    size = ctypes.c_size_t()
    return bool(raw.FPDFFont_GetFontData(font, None, 0, size)) and size.value == _font_file().size


def thicken_if_lent(text_object: Any) -> None:
    """Hairlines would be too faint to count as ink, or to print."""
    is_filled = raw.FPDFTextObj_GetTextRenderMode(text_object) == raw.FPDF_TEXTRENDERMODE_FILL
    if not is_filled or not is_lent(raw.FPDFTextObj_GetFont(text_object)):
        return
    size, matrix, colour = ctypes.c_float(), raw.FS_MATRIX(), [ctypes.c_uint() for _ in "RGBA"]
    raw.FPDFTextObj_GetFontSize(text_object, size)
    raw.FPDFPageObj_GetMatrix(text_object, matrix)
    raw.FPDFPageObj_GetFillColor(text_object, *colour)
    raw.FPDFPageObj_SetStrokeColor(text_object, *colour)
    raw.FPDFPageObj_SetStrokeWidth(text_object, _OUTLINE * abs(size.value) * math.hypot(matrix.c, matrix.d))
    raw.FPDFPageObj_SetDashArray(text_object, None, 0, 0)
    raw.FPDFTextObj_SetTextRenderMode(text_object, raw.FPDF_TEXTRENDERMODE_FILL_STROKE)
