"""Check that a glyph looks like the letter that the file says it is.

A PDF draws glyphs by number, and says in a separate table which letters they are. That table may be missing or wrong,
and a viewer never notices. Taken on trust, it could print a 3 where the page shows an 8. So each glyph is compared
with its letter, and with all other letters and digits, in the typefaces that we ship.
"""

import string
import unicodedata
from functools import cache
from typing import NamedTuple

from PIL import Image, ImageChops

from designer.cpcl.groups.text import shaping, typefaces
from designer.importers.model import Family


class Look(NamedTuple):
    """A typeface that we ship, in one style."""

    family: Family
    bold: bool
    italic: bool = False


_TYPEFACES = {"sans": "Arimo", "condensed": "Roboto Condensed", "serif": "PT Serif", "mono": "Inconsolata"}
_FAMILIES: tuple[Family, ...] = ("sans", "condensed", "serif", "mono")
_LOOKS = (
    *(Look(family, bold) for family in _FAMILIES for bold in (False, True)),
    Look("sans", False, True),
    Look("sans", True, True),
    Look("serif", False, True),
)
_RIVALS = string.ascii_letters + string.digits
# Only their size or a detail tells these apart, and typefaces differ by more than that.
_LOOKALIKES = ("0OoDQОо", "1Iil|!jJІі", "g9q", "S5s", "Cc", "Kk", "Pp", "Uu", "Vv", "Ww", "Xx", "Zz")
_EM = 48
_THUMBNAIL = (10, 14)
# Mean differences in tone between thumbnails, out of 255.
_ALIKE, _UNLIKE = 22, 84
_RIVAL_ADVANTAGE = 0.68
# How far a glyph's top or bottom may be from its letter's, in ems.
_MOST_SHIFT = 0.17
# A glyph that is smaller than this, in ems, has no shape to speak of: a stop, a dash, an i.
_SMALL = 0.2


class Shape(NamedTuple):
    """A glyph's ink: squeezed into a thumbnail, with its width, and its top and bottom above the baseline, in ems."""

    thumbnail: bytes
    width: float
    top: float
    bottom: float

    @staticmethod
    def of(ink: Image.Image, em: float, top: float) -> "Shape":
        """`ink` is upright, cropped and light on black. `top` is in pixels."""
        thumbnail = ink.resize(_THUMBNAIL, Image.Resampling.BILINEAR).tobytes()
        return Shape(thumbnail, ink.width / em, top / em, (top - ink.height) / em)

    def stands_like(self, other: "Shape") -> bool:
        return abs(self.top - other.top) <= _MOST_SHIFT and abs(self.bottom - other.bottom) <= _MOST_SHIFT

    @property
    def is_small(self) -> bool:
        return min(self.width, self.top - self.bottom) < _SMALL


@cache
def _drawn(text: str, look: Look) -> Shape | None:
    """None if no typeface of ours has the text."""
    face = shaping.outlines(typefaces.find(_TYPEFACES[look.family], look.bold, look.italic), look.bold, look.italic)
    canvas, x, baseline = Image.new("L", (_EM * (len(text) + 2), 3 * _EM)), _EM, 2 * _EM
    for glyph in shaping.shape(face, text, 0, len(text)):
        if not glyph.number:
            return None
        box, rows = shaping.glyph_ink(glyph.face, glyph.number, _EM)
        stride = (box.width + 7) // 8
        packed = b"".join((row << -box.width % 8).to_bytes(stride) for row in rows)
        if packed:
            canvas.paste(255, (x + box.x, baseline + box.y), Image.frombytes("1", box[2:], packed))
        x += glyph.advance * _EM // shaping.EM
    found = canvas.getbbox()
    return Shape.of(canvas.crop(found), _EM, baseline - found[1]) if found else None


def _distances(shape: Shape, others: list[Shape]) -> bytes:
    size = len(shape.thumbnail), len(others)
    theirs = Image.frombytes("L", size, b"".join(other.thumbnail for other in others))
    own = Image.frombytes("L", size, shape.thumbnail * len(others))
    return ImageChops.difference(own, theirs).resize((1, len(others)), Image.Resampling.BOX).tobytes()


def _nearest_rival(shape: Shape, text: str) -> int:
    # An accent makes little difference to a thumbnail.
    plain = unicodedata.normalize("NFKD", text)[0]
    alike = plain + "".join(group for group in _LOOKALIKES if plain in group)
    drawn = (_drawn(rival, look) for rival in _RIVALS if rival not in alike for look in _LOOKS)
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
    drawn = _drawn(text, _LOOKS[0])
    return drawn.top if drawn else 0


def look_of(shape: Shape, text: str, likely: Look) -> Look | None:
    """The typeface in which `text` is most like the shape. None if the shape is not that text."""
    first = _drawn(text, likely)
    if first and first.stands_like(shape) and _distances(shape, [first])[0] <= _ALIKE:
        return likely
    drawn = {look: each for look in _LOOKS if (each := _drawn(text, look)) and each.stands_like(shape)}
    if not drawn:
        return None
    distance, look = min(zip(_distances(shape, list(drawn.values())), drawn, strict=True))
    if distance <= _ALIKE or (shape.is_small and any(each.is_small for each in drawn.values())):
        return look
    return look if distance <= _UNLIKE and _nearest_rival(shape, text) >= _RIVAL_ADVANTAGE * distance else None
