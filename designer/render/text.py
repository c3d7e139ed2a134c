"""Draw a run of text."""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from PIL import Image, ImageChops

from designer.cpcl.model.figures import Bounds, Lettering
from designer.printers.fonts import Font, advance
from designer.render.glyphs import SARA_AM, glyph, marked_glyph, overhang

_SMALL_CELL = 128
# The two parts of Thai's SARA AM: a ring over the letter before it, and a vowel in its own cell.
_RING, _SARA_AA = "\u0e4d", "\u0e32"


class _Columns(dict[str, bytes]):
    """Each character's dots, column by column, so that a line of text is one join and one transpose."""

    def __init__(self, font: Font) -> None:
        super().__init__()
        self._font = font

    def __missing__(self, letter: str) -> bytes:
        if not advance(self._font, letter) or letter == SARA_AM:
            raise KeyError(letter)
        if len(self) > 2000:
            self.clear()
        columns = self[letter] = glyph(self._font, letter).transpose(Image.Transpose.TRANSPOSE).tobytes()
        return columns


_columns = lru_cache(maxsize=32)(_Columns)


def _whole_line(font: Font, text: str) -> Image.Image | None:
    try:
        dots = b"".join(map(_columns(font).__getitem__, text))
    except KeyError:
        return None
    columns = Image.frombuffer("L", (font.height, len(dots) // font.height), dots, "raw", "L", 0, 1)
    line = columns.transpose(Image.Transpose.TRANSPOSE)
    return _magnified(line, font)


def _magnified(image: Image.Image, font: Font) -> Image.Image:
    if font.across == font.down == 1:
        return image
    return image.resize((image.width * font.across, image.height * font.down), Image.Resampling.NEAREST)


def _cells(font: Font, text: str) -> Iterator[tuple[str, int]]:
    """Each letter with the marks that stand on it, and the width of its cell."""
    cell, width = "", 0
    for letter in text:
        if step := advance(font, letter):
            if width:
                yield cell + _RING * (letter == SARA_AM), width
            cell, width = _SARA_AA if letter == SARA_AM else letter, step
        elif unicodedata.category(letter) != "Cf":
            cell += letter
    if width:
        yield cell, width


def _letter_by_letter(run: Lettering, window: Bounds) -> Image.Image:
    font, image = run.font, Image.new("L", window[2:])
    x, room = 0, overhang(font) * font.across
    for cell, width in _cells(font, run.text):
        if x - room >= window.right:
            break
        if x + width * font.across + room > window.x and cell != " ":
            dots = _magnified(marked_glyph(font, cell, width), font)
            image.paste(255, (x - room - window.x, -window.y), dots)
        x += width * font.across + run.spacing
    return image


def _is_of_cells(run: Lettering) -> bool:
    return bool(run.text) and not (run.spacing or run.font.file) and max(run.font.height, run.font.em) <= _SMALL_CELL


def draw_text(run: Lettering, box: Bounds, window: Bounds) -> Image.Image:
    """The part `window` of a run whose own size is that of `box`."""
    font, image, lead = run.font, None, min(run.bold, window.x)
    # Bold smears to the right, so the dots just left of the window count too.
    wider = Bounds(window.x - lead, window.y, window.width + lead, window.height) if lead else window
    if wider[2:] == box[2:] and _is_of_cells(run):
        image = _whole_line(font, run.text)
    if image is None or image.size != wider[2:]:
        image = _letter_by_letter(run, wider)
    if run.bold:
        thin = image.copy()
        for shift in range(1, run.bold + 1):
            image.paste(255, (shift, 0), thin)
    if run.underline:
        top = run.font.line_height - max(1, run.font.line_height // 16) - wider.y
        image.paste(255, (0, top, wider.width, run.font.line_height - wider.y))
    if run.reverse:
        image = ImageChops.invert(image)
    return image.crop((lead, 0, wider.width, wider.height)) if lead else image
