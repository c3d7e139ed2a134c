"""Stand-in glyphs, each fitted to the cell that the printer's own would fill.

Their outlines come from pinned packages, never from the system.
"""

import io
import math
import threading
import unicodedata
from functools import lru_cache, reduce
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageChops, ImageDraw, ImageFont, ImageOps

from designer.base.storage import package_folder
from designer.printers.fonts import LINE_PER_EM, Font, advance, is_wide
from designer.printers.fonts.truetype import FontFile, advance_in_ems
from designer.render.cache import ImageCache

# A little under half, because thermal paper spreads and thin strokes must not break.
_INK = [0] * 112 + [255] * 144
_LARGEST_OUTLINE = 600
_FALLBACKS = ("sans", "thai", "arabic", "cjk")
SARA_AM = "\u0e33"
# Thai marks over a letter, in the order in which they stack: vowels and the ring, then tones.
_THAI_ABOVE = "\u0e31\u0e34\u0e35\u0e36\u0e37\u0e47\u0e4d\u0e48\u0e49\u0e4a\u0e4b\u0e4c\u0e4e"
_glyphs = ImageCache(48 << 20)
# A FreeType face must not be used from two threads at once.
_freetype = threading.Lock()
# Font 0 is too small for any outline font, so it has our own 5x7 letters in an 8x9 cell. From the space on: a row of
# five dots is one base-32 digit, from the top; rows 8 and 9 are descenders.
_TINY_GLYPHS = """
0 4444404 aaa aavavaa 4fke5u4 op248j3 cik8lid 448 2488842 8422248 04lel4 044v44 00000c48 000v 00000cc 01248g
ehjlphe 4c4444e eh1248v v2421he 26aiv22 vgu11he 68guhhe v124888 ehhehhe ehhf12c 0cc0cc 0cc0cc48 248g842 00v0v 8421248
eh12404 ehnlngf ehhvhhh uhhuhhu ehggghe sihhhis vgguggv vgguggg ehgnhhf hhhvhhh e44444e 72222ic hikokih ggggggv
hrllhhh hhpljhh ehhhhhe uhhuggg ehhhlid uhhukih fgge11u v444444 hhhhhhe hhhhha4 hhhllla hha4ahh hhha444 v1248gv
e88888e 0g8421 e22222e 4ah 0000000v 842 00e1fhf ggmphhu 00egghe 11djhhf 00ehvge 698s888 00fhhhf1e ggmphhh 40c444e
2062222ic ggikoki c44444e 00qllll 00mphhh 00ehhhe 00uhhhugg 00fhhhf11 00mpggg 00fge1u 88s8896 00hhhjd 00hhha4 00hhlla
00ha4ah 00hhhhf1e 00v248v 2448442 4444444 8442448 008l2
""".split()  # noqa: SIM905
_TINY_ACCENTS = {
    "\u0300": "84",
    "\u0301": "24",
    "\u0302": "4a",
    "\u0303": "dm",
    "\u0308": "a",
    "\u030a": "e",
    "\u0327": "00000004c",
}


class Face(NamedTuple):
    """Where a stand-in typeface is, and how it is set."""

    package: str
    file: str
    # Values for a variable font's axes, in the font's order.
    axes: tuple[float, ...] = ()
    member: int = 0
    # How far down the cell the baseline is.
    baseline: float = 0.8


FACES = {
    "mono": Face("fontpkg_inconsolata", "files/Inconsolata[wdth,wght].ttf", (600, 100), baseline=0.79),
    "sans": Face("fontpkg_arimo", "files/Arimo[wght].ttf", (400,)),
    "heavy": Face("fontpkg_arimo", "files/Arimo[wght].ttf", (700,)),
    "condensed": Face("fontpkg_roboto_condensed", "files/RobotoCondensed[wght].ttf", (400,)),
    "condensed-heavy": Face("fontpkg_roboto_condensed", "files/RobotoCondensed[wght].ttf", (700,)),
    "serif": Face("fontpkg_pt_serif", "files/PT_Serif-Web-Bold.ttf"),
    "script": Face("fontpkg_dancing_script", "files/DancingScript[wght].ttf", (700,), baseline=0.72),
    "thai": Face("fontpkg_noto_sans_thai", "files/NotoSansThai[wdth,wght].ttf", (500, 100)),
    "arabic": Face("fontpkg_noto_sans_arabic", "files/NotoSansArabic[wdth,wght].ttf", (500, 100), baseline=0.72),
    "cjk": Face("manimgx_fonts_cjk", "NotoSansCJK-VF.otf.ttc", (400,), 2, 0.88),
}


def face_path(face: str) -> Path:
    return package_folder(FACES[face].package) / FACES[face].file


@lru_cache(maxsize=48)
def outline(face: str, size: float) -> ImageFont.FreeTypeFont:
    # Basic layout, so that the dots don't depend on whether libraqm is installed.
    font = ImageFont.FreeTypeFont(face_path(face), size, FACES[face].member, layout_engine=ImageFont.Layout.BASIC)
    if axes := FACES[face].axes:
        font.set_variation_by_axes(list(axes))
    return font


@lru_cache(maxsize=16)
def own_outline(file: FontFile, size: float) -> ImageFont.FreeTypeFont:
    """One of the user's fonts. It is read into memory, so that the file can be replaced while we draw from it."""
    return ImageFont.FreeTypeFont(io.BytesIO(_content(file)), size, layout_engine=ImageFont.Layout.BASIC)


@lru_cache(maxsize=4)
def _content(file: FontFile) -> bytes:
    return Path(file.path).read_bytes()


def _signature(face: str, letter: str) -> tuple[object, ...]:
    mask = outline(face, 16).getmask(letter)
    return mask.size, mask.histogram()


@lru_cache(maxsize=8192)
def has_glyph(face: str, letter: str) -> bool:
    return letter.isspace() or _signature(face, letter) != _signature(face, "\uffff")


def _rows(digits: str) -> list[int]:
    return [int(digit, 32) for digit in digits.ljust(9, "0")]


def tiny_glyph(letter: str) -> Image.Image | None:
    """The 8x9 glyph, or None if this font has none for the character."""
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if not " " <= base <= "~" or any(mark not in _TINY_ACCENTS for mark in marks):
        return None
    rows = _rows(_TINY_GLYPHS[ord(base) - 32])
    for mark in marks:
        if mark != "\u0327":
            # Make room above: a capital loses two of its rows.
            rows = [0, 0, *([rows[at] for at in (0, 1, 3, 5, 6)] if base.isupper() else rows[2:7]), *rows[7:]]
        rows = [row | accent for row, accent in zip(rows, _rows(_TINY_ACCENTS[mark]), strict=True)]
    return Image.frombytes("1", (8, 9), bytes(row << 2 for row in rows)).convert("L")


def _face_for(font: Font, letter: str) -> str | None:
    own = "mono" if font.face == "tiny" else font.face
    if letter.isascii():
        return own
    candidates = ("cjk", *_FALLBACKS) if is_wide(font, letter) else (own, *_FALLBACKS)
    return next((face for face in candidates if has_glyph(face, letter)), None)


def _em(font: Font, face: str) -> float:
    if font.em_down and (font.file or face == font.face):
        return font.em_down
    if face == "cjk":
        return font.height
    if face == "mono":
        # The face advances half an em, so this fills a cell twice as high as it is wide with no scaling.
        return font.height if font.width * 2 >= font.height else font.width * 2
    natural = font.height / LINE_PER_EM
    if face != font.face:
        return 0.9 * natural
    return font.em if 0.8 * natural <= font.em <= 1.08 * natural else natural


def _missing(width: int, height: int) -> Image.Image:
    image = Image.new("L", (width, height))
    if width > 2 and height > 4:
        ImageDraw.Draw(image).rectangle((1, height // 6, width - 2, height * 4 // 5), outline=255)
    return image


def _draw(font: Font, letter: str, width: int) -> Image.Image:
    face = _face_for(font, letter) if unicodedata.category(letter) not in ("Cc", "Cs") else None
    if face is None:
        return Image.new("L", (width, font.height)) if letter.isspace() else _missing(width, font.height)
    shrink = max(1, font.height / _LARGEST_OUTLINE)
    height, em = round(font.height / shrink), max(1, _em(font, face) / shrink)
    typeface = outline(face, em)
    natural = round(typeface.getlength(letter))
    # A glyph near its cell's width is centred, which keeps its stems sharp; otherwise it is stretched.
    stretched = face == font.face and not font.width and abs(font.em - em) > 0.05 * em
    fills_cell = face in ("mono", "cjk") and width > natural * 1.25
    if natural and (natural > width + 1 or stretched or fills_cell or shrink > 1):
        canvas_width, x = natural, 0
    else:
        canvas_width, x = width, (width - natural) // 2 if natural else width
    image = Image.new("L", (canvas_width, height))
    ImageDraw.Draw(image).text((x, round(height * FACES[face].baseline)), letter, 255, typeface, "ls")
    if image.size != (width, font.height):
        image = image.resize((width, font.height), Image.Resampling.BILINEAR)
    return image.point(_INK)


def _make(font: Font, letter: str, width: int) -> Image.Image:
    image = tiny_glyph(letter) if font.face == "tiny" else None
    if image is None:
        with _freetype:
            image = _draw(font, letter, width)
    return image if image.size == (width, font.height) else image.resize((width, font.height), Image.Resampling.NEAREST)


def glyph(font: Font, letter: str, width: int = 0) -> Image.Image:
    """A character before magnification; 255 is ink. A combining mark is given its base's `width`."""
    width = width or advance(font, letter)
    return _glyphs.get((font[:6], font.wide_signs, font.em_down, letter, width), lambda: _make(font, letter, width))


def overhang(font: Font) -> int:
    """The room on each side of a glyph from the user's own font, whose letters may lean out of their cells."""
    return math.ceil(font.em) if font.file else 0


def _draw_own(font: Font, file: FontFile, letter: str, width: int) -> Image.Image:
    em, room = max(1, min(font.em_down, _LARGEST_OUTLINE)), overhang(font)
    # Drawn with square dots at the height's size, then stretched to the width's.
    across, down = em / font.em, em / font.em_down
    size = (width + 2 * room, font.height)
    image = Image.new("L", (max(1, round(size[0] * across)), max(1, round(size[1] * down))))
    try:
        with _freetype:
            typeface = own_outline(file, em)
            # A combining mark is drawn from the end of its base.
            x = room if advance(font, letter) else room + width
            ImageDraw.Draw(image).text((round(x * across), round(file.ascent * em)), letter, 255, typeface, "ls")
    except (OSError, ValueError):
        # The font is damaged, or has just been taken away.
        return ImageOps.expand(_missing(width, font.height), (room, 0))
    return image.resize(size, Image.Resampling.BILINEAR).point(_INK)


def leaning_glyph(font: Font, letter: str, width: int) -> Image.Image:
    """Like `glyph`, with `overhang` on each side."""
    if (file := font.file) is None:
        return glyph(font, letter, width)
    if advance_in_ems(file, letter) is None:
        return ImageOps.expand(glyph(font, letter, width), (overhang(font), 0))
    return _glyphs.get((font, letter, width), lambda: _draw_own(font, file, letter, width))


def _stacked(base: Image.Image, marks: list[Image.Image]) -> Image.Image:
    """Thai marks, each clear of the one beneath, made lower if the cell has no room for them all."""
    boxes = [(mark, box) for mark in marks if (box := mark.getbbox())]
    if not boxes:
        return base
    gap = max(1, base.height // 40)
    bottom = boxes[0][1][3]
    squeeze = min(1, (bottom - gap * (len(boxes) - 1)) / sum(box[3] - box[1] for _, box in boxes))
    stack = Image.new("L", base.size)
    for mark, box in boxes:
        size = (box[2] - box[0], max(1, int((box[3] - box[1]) * squeeze)))
        dots = mark.crop(box).resize(size, Image.Resampling.BOX).point(_INK)
        stack.paste(255, (box[0], bottom - size[1]), dots)
        bottom -= size[1] + gap
    # They step left of the stem of a tall letter, such as ป.
    most = min(box[0] for _, box in boxes)
    shifted = (ImageChops.offset(stack, -step, 0) for step in range(most + 1))
    clear = (each for each in shifted if not ImageChops.darker(ImageChops.offset(each, gap, 0), base).getbbox())
    return ImageChops.lighter(base, next(clear, stack))


def marked_glyph(font: Font, cell: str, width: int) -> Image.Image:
    """Like `leaning_glyph`, for a letter and the combining marks that follow it."""
    if len(cell) == 1:
        return leaning_glyph(font, cell, width)

    def draw() -> Image.Image:
        others = (leaning_glyph(font, letter, width) for letter in cell if letter not in _THAI_ABOVE)
        above = [leaning_glyph(font, mark, width) for mark in _THAI_ABOVE if mark in cell]
        return _stacked(reduce(ImageChops.lighter, others), above)

    return _glyphs.get((font, cell, width), draw)
