"""Turn text into glyphs with HarfBuzz, in the order in which they stand."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, groupby
from operator import itemgetter
from typing import NamedTuple, Protocol, TypeVar

from designer.base import limits
from designer.base.storage import read_file
from designer.printers.fonts import typefaces
from designer.printers.fonts.typefaces import FileVersion, FontFace

# Shaping is done once, in these units, whatever the size.
EM = 2048
_FAKE_BOLD, _FAKE_SLANT = 0.02, 0.2
# Isolates that come along in pasted text are seldom closed, so they count for nothing.
_ISOLATES = dict.fromkeys(range(0x2066, 0x206A), "\u200b")
_LEVEL = re.compile(r"^ +Level\(\s*(\d+)", re.MULTILINE)


@lru_cache(maxsize=8)
def _contents(file: FileVersion) -> bytes:
    # Read, not mapped: a mapped file that is rewritten would crash the program.
    return read_file(file.path, 2 * limits.FILE_BYTES)


class Outlines:
    """A typeface in one style, ready to shape and draw. A style that it lacks is made by thickening or slanting."""

    def __init__(self, typeface: FontFace, bold: bool, italic: bool) -> None:
        import uharfbuzz as hb  # type: ignore[import-untyped, unused-ignore]

        self.name = typeface.families[0] if typeface.families else typeface.file.path
        self.style = bold, italic
        self.font = hb.Font(hb.Face(_contents(typeface.file), typeface.number))
        self.font.scale = (EM, EM)
        self.font.set_variations({"wght": typefaces.BOLD if bold else typefaces.REGULAR})
        if bold and typeface.weights[1] < typefaces.BOLD - 100:
            self.font.synthetic_bold = _FAKE_BOLD
        if italic and not typeface.italic:
            self.font.synthetic_slant = _FAKE_SLANT
        extents = self.font.get_font_extents("ltr")
        self.ascent: int = extents.ascender
        self.descent: int = -extents.descender

    def has(self, letter: str) -> bool:
        return bool(self.font.get_nominal_glyph(ord(letter)))


outlines = lru_cache(maxsize=16)(Outlines)


class Glyph(NamedTuple):
    """A glyph of a line, in units of `EM`. `cluster` is the index of the first character that it draws."""

    face: Outlines
    number: int
    cluster: int
    advance: int
    right: int
    up: int
    is_backward: bool


@lru_cache(maxsize=16384)
def _face_for(face: Outlines, letter: str) -> Outlines:
    others = (outlines(typefaces.find(name, *face.style), *face.style) for name in typefaces.FALLBACK_FAMILIES)
    return face if face.has(letter) else next((other for other in others if other.has(letter)), face)


@lru_cache(maxsize=16384)
def _script(letter: str) -> str:
    """Unicode names a letter after its script. Digits and signs have none, and go with their neighbours."""
    return unicodedata.name(letter, "").partition(" ")[0] if letter.isalpha() else ""


@lru_cache(maxsize=256)
def direction_levels(paragraph: str) -> list[int]:
    """Each character's depth in the bidirectional algorithm; odd runs from right to left."""
    if not any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in set(paragraph)):
        return [0] * len(paragraph)
    from bidi import get_display  # type: ignore[import-untyped, unused-ignore]

    # A separator would start a new paragraph, and a lone surrogate has no UTF-8.
    known = "".join(" " if unicodedata.bidirectional(letter) in ("B", "S") else letter for letter in paragraph)
    known = known.translate(_ISOLATES).encode("utf-8", "replace").decode()
    # Only this function has the rule for brackets. It gives its levels in a report, one for each byte of UTF-8.
    levels = _LEVEL.findall(str(get_display(known, debug=True)))
    starts = accumulate((len(letter.encode()) for letter in known[:-1]), initial=0)
    return [int(levels[start]) for start in starts]


class _Stretch(NamedTuple):
    """Characters that are shaped together: of one direction, face and script."""

    start: int
    stop: int
    level: int
    face: Outlines


def _stretches(face: Outlines, paragraph: str, start: int, stop: int) -> Iterator[_Stretch]:
    if paragraph.isascii() and all(_face_for(face, letter) is face for letter in set(paragraph)):
        yield _Stretch(start, stop, 0, face)
        return
    levels, kinds = direction_levels(paragraph), []
    current, script = face, ""
    for index in range(start, stop):
        letter = paragraph[index]
        category = unicodedata.category(letter)
        stays = category == "Cf" or (category[0] == "M" and current.has(letter))
        current, script = current if stays else _face_for(face, letter), _script(letter) or script
        kinds.append((levels[index], current, script))
    for (level, current, _), same in groupby(kinds):
        length = len(list(same))
        yield _Stretch(start, start + length, level, current)
        start += length


class _Levelled(Protocol):
    """A part of a line that runs in one direction."""

    @property
    def level(self) -> int: ...


_Part = TypeVar("_Part", bound=_Levelled)


def left_to_right(stretches: list[_Part]) -> list[_Part]:
    """The parts of a line, from the order of the text into the order in which they stand."""
    for level in range(max((each.level for each in stretches), default=0), 0, -1):
        ordered: list[_Part] = []
        for is_deeper, same in groupby([(each.level >= level, each) for each in stretches], key=itemgetter(0)):
            run = [each for _, each in same]
            ordered += run[::-1] if is_deeper else run
        stretches = ordered
    return stretches


@lru_cache(maxsize=1024)
def shape(face: Outlines, paragraph: str, start: int, stop: int) -> Sequence[Glyph]:
    """The glyphs of a part of a paragraph, from left to right. Clusters count from `start`."""
    import uharfbuzz as hb

    glyphs, codes = [], [ord(letter) for letter in paragraph[start:stop]]
    if codes:
        for stretch in left_to_right(list(_stretches(face, paragraph, start, stop))):
            buffer, is_backward = hb.Buffer(), stretch.level % 2 == 1
            buffer.add_codepoints(codes, stretch.start - start, stretch.stop - stretch.start)
            # Left to guess, HarfBuzz would take the language from this computer's settings.
            buffer.direction, buffer.language = "rtl" if is_backward else "ltr", "und"
            buffer.guess_segment_properties()
            hb.shape(stretch.face.font, buffer)
            glyphs += [
                Glyph(stretch.face, info.codepoint, info.cluster, at.x_advance, at.x_offset, at.y_offset, is_backward)
                for info, at in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True)
            ]
    return glyphs
