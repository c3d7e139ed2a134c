"""The printer's fonts as cells: which font a command means, and how far each character advances.

Beside it, `choices` picks among those fonts, `truetype` finds the font files that commands name, and `typefaces` and
`shaping` find and set the computer's own, which print as pictures.
"""

import json
import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from designer.base.storage import bundled
from designer.printers.fonts import truetype
from designer.printers.fonts.truetype import FontFile
from designer.printers.profiles import FontValues, Profile
from designer.printers.stand_ins import FACES, StandIn

# The height of a line, in ems, in the proportional stand-in faces.
LINE_PER_EM = 1.12
# At 203 dots an inch only: use `Profile.dots_per_point`.
DOTS_PER_POINT = 203 / 72
_USUAL_ADVANCE = 600
_USUAL_HEIGHT = 24
# The printers' own scalable face is this much wider than our condensed one.
_RESIDENT_WIDENING = 1.035
_NAMED_HEIGHTS = range(6, 513)

# A font file's name is cut to eight letters, so PT may be a bare P: Ari10pt, AriN10p, AriN10Bp.
_POINTS_IN_NAME = re.compile(r"(?<![0-9])([0-9]{1,3})(B?)I?P(?:T|(?![A-Z]))")
# Three digits belong to the typeface, as in Swis721.
_DOTS_IN_NAME = re.compile(r"(?<![0-9])[0-9]{1,2}(?![0-9])")
_BOLD_NAME = re.compile(r"PLB|.*BOLD|.*BD\.")
_CONDENSED_NAME = re.compile(r"PL[LB]_|ARI(?:AL)?N|.*(?:COND|NARROW)")


class Font(NamedTuple):
    """A font before magnification, and the whole numbers that magnify it."""

    face: str
    # The cell of a fixed-pitch font; 0 for a proportional one, whose advances scale with `em`.
    width: int
    height: int
    wide: int
    em: float = 0
    widest: int = 0
    across: int = 1
    down: int = 1
    # Double-byte printers give signs such as “ and ①, and letters such as Я, a wide cell too.
    wide_signs: bool = False
    # Advances that the user measured on a printout.
    measured: frozenset[tuple[str, int]] = frozenset()
    # The size of the letters down, where it does not follow from the cell's height.
    em_down: float = 0
    # The user's TrueType file, whose glyphs and widths are used instead of the face's.
    file: FontFile | None = None
    # Nothing but a name, or nothing at all, says how wide this font is.
    guessed: bool = False

    @property
    def line_height(self) -> int:
        return self.height * self.down

    @property
    def is_heavy(self) -> bool:
        """Whether it looks bold without SETBOLD."""
        return self.face in ("heavy", "condensed-heavy", "serif")


@cache
def _letters_by_width() -> dict[str, dict[str, str]]:
    """For each face, the letters of each width."""
    stored: dict[str, dict[str, str]] = json.loads((bundled("resources") / "fonts" / "advances.json").read_bytes())
    return stored


@cache
def _advances(face: str) -> dict[str, int]:
    advances: dict[str, int] = {}
    for width, letters in _letters_by_width()[face].items():
        advances |= dict.fromkeys(letters, int(width))
    return advances


def is_wide(font: Font, letter: str) -> bool:
    kind = unicodedata.east_asian_width(letter)
    if kind == "A" and font.wide_signs:
        # Such a printer has Cyrillic, Greek and the vowels of pinyin only as GBK's two-byte characters.
        return not letter.isalpha() or bool(letter.encode("gbk", "ignore"))
    return kind in "WF"


@lru_cache(maxsize=65536)
def advance(font: Font, letter: str) -> int:
    """How far one character moves the next along, before magnification."""
    if unicodedata.category(letter) in ("Mn", "Me", "Cf"):
        return 0
    if font.file and (ems := truetype.advance_in_ems(font.file, letter)) is not None:
        return max(1, round(ems * font.em))
    if is_wide(font, letter):
        return font.wide
    if font.width:
        return font.width
    if measured := dict(font.measured).get(letter):
        return measured
    width = max(1, round(_advances(font.face).get(letter, _USUAL_ADVANCE) * font.em / 1000))
    return min(width, font.widest or width)


def for_text(font: Font, text: str) -> Font:
    """HPRT's font 1 has a taller cell for Chinese than for ASCII; a line takes the tallest that it uses."""
    taller = font.wide_signs and font.wide > font.height and any(is_wide(font, letter) for letter in set(text))
    return font._replace(height=font.wide) if taller else font


def text_width(font: Font, text: str, spacing: int = 0) -> int:
    if font.width and text.isascii():
        cells, width = len(text), font.width * len(text)
    else:
        advances = {letter: advance(font, letter) for letter in set(text)}
        cells = len(text) - sum(text.count(letter) for letter, step in advances.items() if not step)
        width = sum(map(advances.__getitem__, text))
    return width * font.across + spacing * max(0, cells - 1)


def fitting(font: Font, text: str, spacing: int, room: int, start: int = 0) -> int:
    """Where the characters from `start` on stop fitting in `room` dots."""
    for at in range(start, len(text)):
        if step := advance(font, text[at]) * font.across:
            if step > room:
                return at
            room -= step + spacing
    return len(text)


@lru_cache(maxsize=256)
def font_key(name: str) -> str:
    return str(int(name)) if name.isdecimal() and len(name) < 9 else name.upper()


def _described(profile: Profile, name: str) -> FontValues:
    return profile.other_font | profile.fonts.get(font_key(name), profile.other_font)


@lru_cache(maxsize=256)
def font_sizes(profile: Profile, name: str) -> tuple[int, ...]:
    return tuple(int(size) for size in _described(profile, name)["sizes"])


@lru_cache(maxsize=256)
def is_font_file(name: str) -> bool:
    return "." in name and not name.replace(".", "").isdecimal()


def is_sized_in_dots(profile: Profile, name: str, size: int) -> bool:
    """Some models take a typeface's name, and then its size is its height."""
    is_name = not name.isdecimal() and font_key(name) not in profile.fonts
    return profile.fonts_sized_in_dots and is_name and size in _NAMED_HEIGHTS


def _face_named(name: str, bold: bool = False) -> str:
    bold = bold or bool(_BOLD_NAME.match(name))
    if _CONDENSED_NAME.match(name):
        return "condensed-heavy" if bold else "condensed"
    return "heavy" if bold else "sans"


def _bare(name: str) -> str:
    return name.upper().rpartition(":")[2]


def _in_face(face: str, em_across: float, em_down: float) -> Font:
    """`face` is one of ours, or the path of a TrueType file."""
    wide = max(1, round(em_across))
    if face == "mono":
        return Font(face, max(1, wide // 2), max(1, round(em_down)), wide)
    if face not in FACES and (file := truetype.open_font(face)):
        return truetype_font(file, em_across, em_down)
    return Font(face if face in FACES else "sans", 0, max(1, round(em_down * LINE_PER_EM)), wide, em_across)


def truetype_font(file: FontFile, em_across: float, em_down: float) -> Font:
    height = max(1, round(em_down * (file.ascent + file.descent)))
    return Font("sans", 0, height, max(1, round(em_across)), em_across, em_down=em_down, file=file)


def scalable_font(
    name: str, em_across: float, em_down: float, *, profile: Profile | None = None, file: FontFile | None = None
) -> Font:
    """A font at any size, in dots to the em: the file itself, the user's stand-in, or a guess from its name."""
    if file:
        return truetype_font(file, em_across, em_down)
    if profile and (chosen := profile.stand_ins.get(_bare(name))):
        return _in_face(chosen.face, em_across, em_down)
    name = _bare(name)
    font = _in_face(_face_named(name), em_across, em_down)
    if name.startswith(("PLB_", "PLL_")):
        font = font._replace(em=em_across * _RESIDENT_WIDENING, em_down=em_down)
    # Only the bold resident face was measured, in a manual's sample.
    return font._replace(guessed=name != "PLB_LAT.CSF")


def guessed_stand_in(profile: Profile, name: str) -> StandIn:
    """Font files are named for their size: in points (ARI10PT, ANG12BPT) or in dots (GBUNSG24, GT16NF55)."""
    name = _bare(name)
    stem = name.rpartition(".")[0]
    if (points := _POINTS_IN_NAME.search(stem)) and 4 <= int(points[1]) <= 200:
        return StandIn(_face_named(name, bool(points[2])), int(points[1]))
    height = next((int(digits) for digits in _DOTS_IN_NAME.findall(stem) if int(digits) >= 6), _USUAL_HEIGHT)
    return StandIn(
        _face_named(name) if name.endswith(".CSF") or truetype.is_truetype(name) else "mono",
        height / profile.dots_per_point,
    )


def stand_in_font(profile: Profile, stand_in: StandIn) -> Font:
    em = stand_in.points * profile.dots_per_point
    return _in_face(stand_in.face, em, em)


def _for_file(profile: Profile, name: str) -> Font:
    if chosen := profile.stand_ins.get(_bare(name)):
        return stand_in_font(profile, chosen)
    return stand_in_font(profile, guessed_stand_in(profile, name))._replace(guessed=True)


def _resident(profile: Profile, name: str, size: int) -> Font:
    cell = _described(profile, name)
    across, down = cell["sizes"].get(str(size), (1, 1))
    for sizes, other in cell.get("other_faces", {}).items():
        if 0 <= size <= 9 and str(size) in sizes:
            cell = cell | {"widths": {}} | other
    return Font(
        face=cell["face"],
        width=cell["width"],
        height=cell["height"],
        wide=cell.get("wide", cell["height"]),
        em=cell.get("em", 0),
        widest=cell.get("widest", 0),
        across=across,
        down=down,
        wide_signs="wide" in cell,
        measured=frozenset(cell.get("widths", {}).items()),
        em_down=cell.get("em_down", 0),
    )


def magnified(font: Font, profile: Profile, magnify: tuple[int, int]) -> Font:
    across, down = (font.across, font.down) if profile.setmag_multiplies or magnify == (0, 0) else (1, 1)
    return font._replace(across=across * (magnify[0] or 1), down=down * (magnify[1] or 1))


@lru_cache(maxsize=1024)
def resolve(profile: Profile, name: str, size: int, magnify: tuple[int, int] = (0, 0)) -> Font:
    if is_sized_in_dots(profile, name, size):
        font = Font("mono", size // 2, size, size, wide_signs=True, guessed=True)
    else:
        font = _for_file(profile, name) if is_font_file(name) else _resident(profile, name, size)
    return magnified(font, profile, magnify)
