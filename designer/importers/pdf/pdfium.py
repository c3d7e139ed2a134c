"""Call pdfium: open a file, draw a page, and list its letters."""

import ctypes
import math
import unicodedata
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2  # type: ignore[import-untyped, unused-ignore]
from PIL import Image
from pypdfium2 import raw

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.cpcl.model.figures import Bounds
from designer.importers.pdf.annotations import unprinted_annotations
from designer.importers.pdf.missing_fonts import is_lent, lend_typeface, thicken_if_lent

_MM_PER_POINT = 25.4 / 72
_HIDDEN_MODES = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
# A Chinese font draws a character and its radical with one glyph, and many programs then name the radical.
_RADICALS = range(0x2E80, 0x2FE0)
_MOST_TILT = 0.5
_LEAST_SLANT = 0.1

Point = tuple[float, float]


class PdfFont(NamedTuple):
    """A font as the file describes it. `handle` tells apart two that have one name."""

    handle: int
    name: str
    is_stroked: bool
    is_hollow: bool
    is_embedded: bool


class Letter(NamedTuple):
    """One glyph, in the page's own coordinates. A ligature's `text` has several characters."""

    text: str
    font: PdfFont
    origin: Point
    # The ends of vectors from the origin, one em along the baseline and one em up.
    along: Point
    up: Point
    # Opposite corners of its ink, and of the room that it takes.
    ink: tuple[Point, Point]
    room: tuple[Point, Point]
    follows_space: bool


class PlacedLetter(NamedTuple):
    """A letter in the pixels of a view. `angle` is None if it stands askew or is mirrored."""

    letter: Letter
    origin: Point
    angle: int | None
    em: float
    is_slanted: bool
    ink: Bounds
    advance: float


class PageView(NamedTuple):
    """A part of a page in pixels: `box` of the page at `size`, after `turn` degrees clockwise."""

    size: tuple[int, int]
    box: Bounds
    turn: int = 0

    @property
    def placement(self) -> tuple[int, int, int, int, int]:
        return -self.box.x, -self.box.y, *self.size, self.turn // 90


def damaged() -> DesignerError:
    return DesignerError(msg("The PDF is damaged. Download or export it again."))


def open_pdf(data: bytes) -> Any:
    lend_typeface()
    try:
        document = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            reason = msg("The PDF is locked with a password. Open it in a PDF viewer, and print it to a new PDF.")
            raise DesignerError(reason) from error
        raise damaged() from error
    if document.get_formtype() == raw.FORMTYPE_ACRO_FORM:
        # This gives a look to fields that were filled in without one.
        document.init_forms()
    return document


def draw_in_standard_font(text: str, font: str, em: int) -> Image.Image:
    """White on black, three ems high, with the baseline one em from the bottom. `font` is one that every viewer has."""
    with pypdfium2.PdfDocument.new() as document:
        page = document.new_page(em * (len(text) + 2), 3 * em)
        written = raw.FPDFPageObj_NewTextObj(document, font.encode(), em)
        wide = (ctypes.c_ushort * (len(text) + 1))(*map(ord, text))
        raw.FPDFText_SetText(written, wide)
        raw.FPDFPageObj_Transform(written, 1, 0, 0, 1, em, em)
        raw.FPDFPageObj_SetFillColor(written, 255, 255, 255, 255)
        raw.FPDFPage_InsertObject(page, written)
        drawn: Image.Image = page.render(fill_color=(0, 0, 0, 255)).to_pil().convert("L")
    return drawn


def _objects_in(parent: Any, count: Any, get: Any) -> Iterator[Any]:
    for index in range(count(parent)):
        yield (each := get(parent, index))
        if raw.FPDFPageObj_GetType(each) == raw.FPDF_PAGEOBJ_FORM:
            yield from _objects_in(each, raw.FPDFFormObj_CountObjects, raw.FPDFFormObj_GetObject)


def _address(pointer: Any) -> int:
    return ctypes.cast(pointer, ctypes.c_void_p).value or 0


class PdfPage:
    """One page, with the fields and stamps that would print made part of it."""

    def __init__(self, document: Any, index: int) -> None:
        try:
            self._page = document[index]
            self.unprinted = unprinted_annotations(self._page)
            if raw.FPDFPage_GetAnnotCount(self._page) and raw.FPDFPage_Flatten(self._page, raw.FLAT_PRINT) == 1:
                self._page.close()
                self._page = document[index]
        except pypdfium2.PdfiumError as error:
            raise damaged() from error
        self.width, self.height = (side * _MM_PER_POINT for side in self._page.get_size())
        self._texts, self._graphics = list[Any](), list[Any]()
        for number, each in enumerate(_objects_in(self._page, raw.FPDFPage_CountObjects, raw.FPDFPage_GetObject)):
            if number == limits.PDF_PAGE_OBJECTS:
                reason = msg("A page has more than the limit of {limit} objects.", limit=limits.PDF_PAGE_OBJECTS)
                raise DesignerError(reason, "too-large")
            if (kind := raw.FPDFPageObj_GetType(each)) != raw.FPDF_PAGEOBJ_FORM:
                (self._texts if kind == raw.FPDF_PAGEOBJ_TEXT else self._graphics).append(each)
        for each in self._texts:
            thicken_if_lent(each)

    def close(self) -> None:
        self._page.close()

    def whole(self, per_mm: float) -> PageView:
        size = max(1, round(self.width * per_mm)), max(1, round(self.height * per_mm))
        return PageView(size, Bounds(0, 0, *size))

    def largest_picture(self) -> int:
        """In pixels, as the file declares them."""
        width, height, largest = ctypes.c_uint(), ctypes.c_uint(), 0
        for each in self._graphics:
            if raw.FPDFImageObj_GetImagePixelSize(each, width, height):
                largest = max(largest, width.value * height.value)
        return largest

    def draw(self, view: PageView) -> Image.Image:
        bitmap = pypdfium2.PdfBitmap.new_native(view.box.width, view.box.height, raw.FPDFBitmap_BGRx)
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, view.box.width, view.box.height)
        # Smoothing would blur a barcode that is a picture with one pixel to the module.
        flags = raw.FPDF_PRINTING | raw.FPDF_RENDER_NO_SMOOTHIMAGE | raw.FPDF_RENDER_LIMITEDIMAGECACHE
        raw.FPDF_RenderPageBitmap(bitmap, self._page, *view.placement, flags)
        grey: Image.Image = bitmap.to_pil().convert("L")
        return grey

    def _draw_without(self, view: PageView, objects: list[Any]) -> Image.Image:
        for each in objects:
            raw.FPDFPageObj_SetIsActive(each, False)
        drawn = self.draw(view)
        for each in objects:
            raw.FPDFPageObj_SetIsActive(each, True)
        return drawn

    def draw_without_text(self, view: PageView) -> Image.Image:
        return self._draw_without(view, self._texts)

    def draw_text_alone(self, view: PageView) -> Image.Image:
        """In black, which it then stays: draw this last."""
        for each in self._texts:
            raw.FPDFPageObj_SetFillColor(each, 0, 0, 0, 255)
            raw.FPDFPageObj_SetStrokeColor(each, 0, 0, 0, 255)
        return self._draw_without(view, self._graphics)

    def letters(self) -> list[Letter]:
        """In the order of the file. Text that is written as invisible, as over a scan, is left out."""
        text_page = self._page.get_textpage()
        try:
            if (count := raw.FPDFText_CountChars(text_page)) > limits.PDF_PAGE_LETTERS:
                reason = msg("A page has more than the limit of {limit} letters.", limit=limits.PDF_PAGE_LETTERS)
                raise DesignerError(reason, "too-large")
            return _letters(text_page.raw, count)
        finally:
            text_page.close()

    def placed(self, letters: list[Letter], view: PageView) -> list[PlacedLetter]:
        """Those of the letters that reach into the view."""
        to_view = self._transform(view)
        placed = (_placed(letter, to_view) for letter in letters)
        return [each for each in placed if each.ink.overlap(Bounds(0, 0, view.box.width, view.box.height))]

    def _transform(self, view: PageView) -> "_Transform":
        def on_page(x: int, y: int) -> Point:
            page_x, page_y = ctypes.c_double(), ctypes.c_double()
            raw.FPDF_DeviceToPage(self._page, *view.placement, x, y, page_x, page_y)
            return page_x.value, page_y.value

        far = 1000
        (x, y), right, down = on_page(0, 0), on_page(far, 0), on_page(0, far)
        a, b, c, d = (right[0] - x) / far, (right[1] - y) / far, (down[0] - x) / far, (down[1] - y) / far
        scale = a * d - b * c
        return _Transform(d / scale, -b / scale, -c / scale, a / scale, (x, y))


class _Transform(NamedTuple):
    """From a page's coordinates to a view's pixels. `corner` is the view's first pixel on the page."""

    a: float
    b: float
    c: float
    d: float
    corner: Point

    def vector(self, x: float, y: float) -> Point:
        return self.a * x + self.c * y, self.b * x + self.d * y

    def point(self, x: float, y: float) -> Point:
        return self.vector(x - self.corner[0], y - self.corner[1])


def _placed(letter: Letter, to_view: _Transform) -> PlacedLetter:
    (along_x, along_y), (up_x, up_y) = to_view.vector(*letter.along), to_view.vector(*letter.up)
    length = math.hypot(along_x, along_y) or 1
    along_x, along_y, origin = along_x / length, along_y / length, to_view.point(*letter.origin)
    em, slant = up_x * along_y - up_y * along_x, up_x * along_x + up_y * along_y
    degrees = math.degrees(math.atan2(-along_y, along_x))
    quarter = round(degrees / 90) * 90
    angle = quarter % 360 if abs(degrees - quarter) <= _MOST_TILT and em > 0 else None
    xs, ys = zip(*(to_view.point(*corner) for corner in letter.ink), strict=True)
    ink = Bounds.between((math.floor(min(xs)), math.floor(min(ys))), (math.ceil(max(xs)), math.ceil(max(ys))))
    room = (to_view.point(*corner) for corner in letter.room)
    advance = max((x - origin[0]) * along_x + (y - origin[1]) * along_y for x, y in room)
    return PlacedLetter(letter, origin, angle, em, slant > _LEAST_SLANT * em, ink, advance)


def _font_of(text_object: Any) -> PdfFont | None:
    """None for text that is not drawn."""
    mode = raw.FPDFTextObj_GetTextRenderMode(text_object)
    if mode in _HIDDEN_MODES:
        return None
    font, name = raw.FPDFTextObj_GetFont(text_object), ctypes.create_string_buffer(256)
    raw.FPDFFont_GetBaseFontName(font, name, len(name))
    is_stroked = mode == raw.FPDF_TEXTRENDERMODE_FILL_STROKE and not is_lent(font)
    is_hollow, is_embedded = mode == raw.FPDF_TEXTRENDERMODE_STROKE, raw.FPDFFont_GetIsEmbedded(font) != 0
    return PdfFont(_address(font), name.value.decode("latin-1"), is_stroked, is_hollow, is_embedded)


def _letters(text_page: Any, count: int) -> list[Letter]:
    letters, fonts, follows_space = list[Letter](), dict[int, PdfFont | None](), False
    x, y, left, right, bottom, top = (ctypes.c_double() for _ in range(6))
    matrix, room = raw.FS_MATRIX(), raw.FS_RECTF()
    for index in range(count):
        code = raw.FPDFText_GetUnicode(text_page, index)
        # pdfium marks a hyphen at the end of a line with a code of its own.
        text = "-" if raw.FPDFText_IsHyphen(text_page, index) == 1 else chr(code) if code <= 0x10FFFF else "\ufffd"
        if ord(text) in _RADICALS:
            text = unicodedata.normalize("NFKC", text)
        if text.isspace() or not (text_object := raw.FPDFText_GetTextObject(text_page, index)):
            follows_space = follows_space or raw.FPDFText_IsGenerated(text_page, index) != 1
            continue
        if (address := _address(text_object)) not in fonts:
            fonts[address] = _font_of(text_object)
        raw.FPDFText_GetCharOrigin(text_page, index, x, y)
        raw.FPDFText_GetCharBox(text_page, index, left, right, bottom, top)
        raw.FPDFText_GetLooseCharBox(text_page, index, room)
        raw.FPDFText_GetMatrix(text_page, index, matrix)
        size, origin = raw.FPDFText_GetFontSize(text_page, index), (x.value, y.value)
        along, up = (size * matrix.a, size * matrix.b), (size * matrix.c, size * matrix.d)
        ink, ends = (
            ((left.value, bottom.value), (right.value, top.value)),
            ((room.left, room.bottom), (room.right, room.top)),
        )
        if not (font := fonts[address]) or not math.isfinite(sum(map(sum, (origin, along, up, *ink, *ends)))):
            continue
        if letters and (letters[-1].origin, letters[-1].ink) == (origin, ink):
            letters[-1] = letters[-1]._replace(text=letters[-1].text + text)
        else:
            letters.append(Letter(text, font, origin, along, up, ink, ends, follows_space))
        follows_space = False
    return letters
