"""Check that a glyph looks like the letter that the file says it is.

A PDF draws glyphs by number, and says in a separate table which letters they are. That table may be missing or wrong,
and a viewer never notices. Taken on trust, it could print a 3 where the page shows an 8. So each glyph is compared
with its letter, and with all other letters and digits, in a few typefaces that are known.
"""

import string
import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from PIL import Image, ImageChops

from designer.cpcl.groups.ink import glyph_ink
from designer.importers.masks import darker_than
from designer.importers.model import Family
from designer.importers.pdf.pdfium import draw_in_standard_font
from designer.printers.fonts import shaping, typefaces


class Look(NamedTuple):
    """A kind of typeface, in one style."""

    family: Family
    bold: bool
    italic: bool = False


# What glyphs are compared with. The fonts that every PDF viewer has are the commonest on labels, but only Latin.
_STANDARD_FONTS = {
    "Helvetica": Look("sans", False),
    "Helvetica-Bold": Look("sans", True),
    "Helvetica-Oblique": Look("sans", False, True),
    "Helvetica-BoldOblique": Look("sans", True, True),
    "Times-Roman": Look("serif", False),
    "Times-Bold": Look("serif", True),
    "Times-Italic": Look("serif", False, True),
    "Times-BoldItalic": Look("serif", True, True),
    "Courier": Look("mono", False),
    "Courier-Bold": Look("mono", True),
}
_SHIPPED: dict[str, Family] = {
    "Arimo": "sans",
    "Roboto Condensed": "condensed",
    "PT Serif": "serif",
    "Inconsolata": "mono",
}
_REFERENCES = (
    *_STANDARD_FONTS.items(),
    *((name, Look(family, bold)) for name, family in _SHIPPED.items() for bold in (False, True)),
)
_RIVALS = string.ascii_letters + string.digits
# Only their size or a detail tells these apart, and typefaces differ by more than that.
_LOOKALIKES = ("0OoDQОо", "1Iil|!jJІі", "g9q", "ao", "S5s", "Cc", "Kk", "Pp", "Uu", "Vv", "Ww", "Xx", "Zz")
_EM = 48
_THUMBNAIL, _MEAN_TONE = (10, 14), 90
# Mean differences in tone between thumbnails, out of 255.
_ALIKE, _UNLIKE = 15, 75
_RIVAL_ADVANTAGE = 0.75
# How far a glyph's top or bottom may be from its letter's, in ems.
_TOP_SHIFT, _BOTTOM_SHIFT = 0.17, 0.23
# A glyph that is smaller than this, in ems, has no shape to speak of: a stop, a dash, an i.
_SMALL = 0.2


class GlyphShape(NamedTuple):
    """A glyph's ink: squeezed into a thumbnail, with its width, and its top and bottom above the baseline, in ems."""

    thumbnail: bytes
    width: float
    top: float
    bottom: float

    @staticmethod
    def of(ink: Image.Image, em: float, top: float) -> "GlyphShape":
        """`ink` is upright, cropped and light on black. `top` is in pixels."""
        tones = ink.resize(_THUMBNAIL, Image.Resampling.BILINEAR).tobytes()
        # Light and bold letters are given the same amount of ink, so that only their forms differ.
        gain = _MEAN_TONE * len(tones) / max(1, sum(tones))
        thumbnail = bytes(min(255, int(gain * tone)) for tone in tones)
        return GlyphShape(thumbnail, ink.width / em, top / em, (top - ink.height) / em)

    def stands_like(self, other: "GlyphShape") -> bool:
        return abs(self.top - other.top) <= _TOP_SHIFT and abs(self.bottom - other.bottom) <= _BOTTOM_SHIFT

    @property
    def is_small(self) -> bool:
        return min(self.width, self.top - self.bottom) < _SMALL


def _in_shipped_typeface(text: str, name: str, look: Look) -> Image.Image | None:
    face = shaping.outlines(typefaces.find(name, look.bold), look.bold, False)
    canvas, x = Image.new("L", (_EM * (len(text) + 2), 3 * _EM)), _EM
    for glyph in shaping.shape(face, text, 0, len(text)):
        if not glyph.number:
            return None
        box, rows = glyph_ink(glyph.face, glyph.number, _EM)
        if packed := b"".join((row << -box.width % 8).to_bytes((box.width + 7) // 8) for row in rows):
            canvas.paste(255, (x + box.x, 2 * _EM + box.y), Image.frombytes("1", box[2:], packed))
        x += glyph.advance * _EM // shaping.EM
    return canvas


@cache
def _drawn(text: str, name: str, look: Look) -> GlyphShape | None:
    """None if the typeface, and those that it falls back on, lack the text."""
    if name in _SHIPPED:
        canvas = _in_shipped_typeface(text, name, look)
    else:
        canvas = draw_in_standard_font(text, name, _EM) if max(text) <= "ÿ" else None
    found = canvas and darker_than(ImageChops.invert(canvas)).getbbox()
    return GlyphShape.of(canvas.crop(found), _EM, 2 * _EM - found[1]) if canvas and found else None


def _distances(shape: GlyphShape, others: Sequence[GlyphShape]) -> bytes:
    size = len(shape.thumbnail), len(others)
    theirs = Image.frombytes("L", size, b"".join(other.thumbnail for other in others))
    own = Image.frombytes("L", size, shape.thumbnail * len(others))
    return ImageChops.difference(own, theirs).resize((1, len(others)), Image.Resampling.BOX).tobytes()


def _nearest_rival(shape: GlyphShape, text: str) -> int:
    # An accent makes little difference to a thumbnail.
    plain = unicodedata.normalize("NFKD", text)[0]
    alike = plain + "".join(group for group in _LOOKALIKES if plain in group)
    drawn = (_drawn(rival, *each) for rival in _RIVALS if rival not in alike for each in _REFERENCES)
    rivals = [each for each in drawn if each and each.stands_like(shape)]
    return min(_distances(shape, rivals)) if rivals else 255


def is_writable(text: str) -> bool:
    """Whether letters that are drawn one by one, from left to right, give the same glyphs when they are typed."""
    return all(
        letter.isprintable()
        and letter != "\ufffd"
        and unicodedata.bidirectional(letter) not in ("R", "AL", "AN", "NSM")
        for letter in text
    )


def usual_top(text: str) -> float:
    """How far above the baseline a letter reaches, in ems."""
    drawn = _drawn(text, *_REFERENCES[0])
    return drawn.top if drawn else 0


def look_of(shape: GlyphShape, text: str, likely: Look) -> Look | None:
    """The typeface in which `text` is most like the shape. None if the shape is not that text."""
    drawn: list[tuple[Look, GlyphShape]] = []
    for name, look in sorted(_REFERENCES, key=lambda each: each[1] != likely):
        if (each := _drawn(text, name, look)) and each.stands_like(shape):
            if _distances(shape, [each])[0] <= _ALIKE:
                return look
            drawn.append((look, each))
    if not drawn:
        return None
    looks, shapes = [look for look, _ in drawn], [each for _, each in drawn]
    distance, look = min(zip(_distances(shape, shapes), looks, strict=True))
    if shape.is_small and any(each.is_small for each in shapes):
        return look
    # Many Cyrillic and Greek letters, and some signs, have the form of a Latin letter.
    advantage = _RIVAL_ADVANTAGE if text in _RIVALS else _RIVAL_ADVANTAGE / 2
    return look if distance <= _UNLIKE and _nearest_rival(shape, text) >= advantage * distance else None
