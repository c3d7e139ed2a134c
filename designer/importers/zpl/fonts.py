"""The sizes of a Zebra's resident fonts, and the character sets in which their text is written."""

import unicodedata
from typing import NamedTuple

from designer.importers.model import Family


class _Matrix(NamedTuple):
    """A bitmap font before it is magnified, in dots."""

    height: int
    width: int
    gap: int
    baseline: int
    has_only_capitals: bool = False


_BITMAP_FONTS = {
    "A": _Matrix(9, 5, 1, 7),
    "B": _Matrix(11, 7, 2, 11, True),
    "C": _Matrix(18, 10, 2, 14),
    "D": _Matrix(18, 10, 2, 14),
    "E": _Matrix(28, 15, 5, 23),
    "F": _Matrix(26, 13, 3, 21),
    "G": _Matrix(60, 40, 8, 48),
    "H": _Matrix(21, 13, 6, 21, True),
}
# The OCR fonts keep their size in millimetres.
_AT_300_DPI = {"E": _Matrix(42, 20, 7, 35), "H": _Matrix(34, 22, 8, 34, True)}
# Fixed sizes of the scalable font, as height and width.
_SMOOTH_FONTS = {
    "P": (20, 18),
    "Q": (28, 24),
    "R": (35, 31),
    "S": (40, 35),
    "T": (48, 42),
    "U": (59, 53),
    "V": (80, 71),
}
RESIDENT = {"0", *_BITMAP_FONTS, *_SMOOTH_FONTS}
_MOST_MAGNIFIED = 24
_SMALLEST_SCALED = 10
# The height of capitals, in ems, in the typefaces that stand in.
_MONO_CAPITALS, _CONDENSED_CAPITALS = 0.623, 0.711
# In the scalable font, as parts of its height.
_BASELINE, _CAPITALS = 0.75, 0.75

# The scalable font's advances in thousandths of its width, estimated, and held against pictures of labels.
_LETTERS_BY_ADVANCE = {
    250: "ijl", 280: "Ift", 295: " !'(),./:;[]`", 333: "r{}", 390: "z", 444: "Jckvxysa", 460: "e",
    480: "0123456789#$*\"?\\",
    500: "EFLTZbdghnopqu_|^", 555: "ABCKPSVXY", 610: "DGHNOQRU&",
    667: "w", 760: "Mm", 833: "W", 905: "-+=<>%@~",
}  # fmt: skip
_ADVANCES = {letter: advance / 1000 for advance, letters in _LETTERS_BY_ADVANCE.items() for letter in letters}
_USUAL_ADVANCE = 0.52

# By the number in ^CI. Those up to 13 are code page 850.
_CODECS = {
    15: "shift_jis", 16: "euc_jp", 17: "utf-16-be", 26: "gb18030", 27: "cp1252", 28: "utf-8", 29: "utf-16-be",
    30: "utf-16-le", 31: "cp1250", 33: "cp1251", 34: "cp1253", 35: "cp1254", 36: "cp1255",
}  # fmt: skip
# Where Zebra's code page 850 has the euro sign. Labels often put it in the dollar's place, with ^CI0,21,36.
_EURO = "\x15"


class ZplFont(NamedTuple):
    """A font at a size, in dots. `pitch` is 0 where each letter has its own advance."""

    height: int
    width: int
    baseline: float
    em: float
    pitch: int = 0
    has_only_capitals: bool = False
    # Dots added after each letter.
    gap: int = 0

    @property
    def family(self) -> Family:
        return "mono" if self.pitch else "condensed"

    def length(self, text: str) -> float:
        return len(text) * (self.pitch + self.gap) + (0 if self.pitch else self.width * sum(map(_advance, text)))


def _advance(letter: str) -> float:
    if letter in _ADVANCES:
        return _ADVANCES[letter]
    if unicodedata.combining(letter):
        return 0
    is_wide = unicodedata.east_asian_width(letter) in "WF"
    return 1 if is_wide else _ADVANCES.get(unicodedata.normalize("NFD", letter)[0], _USUAL_ADVANCE)


def _magnified(height: int, width: int, matrix: tuple[int, int]) -> tuple[int, int]:
    """The nearest whole multiples. A side that is 0 follows the other."""
    down, across = (
        min(max(int(size / own + 0.5), 1), _MOST_MAGNIFIED) for size, own in zip((height, width), matrix, strict=True)
    )
    return down if height else across, across if width else down


def font_at(name: str, height: int, width: int, dots_per_mm: float) -> ZplFont:
    """Any font that is not resident is taken for the scalable one."""
    if matrix := (_AT_300_DPI if dots_per_mm > 10 else {}).get(name) or _BITMAP_FONTS.get(name):
        down, across = _magnified(height, width, matrix[:2])
        baseline, pitch = matrix.baseline * down, (matrix.width + matrix.gap) * across
        sides = matrix.height * down, matrix.width * across
        return ZplFont(*sides, baseline, baseline / _MONO_CAPITALS, pitch, matrix.has_only_capitals)
    if size := _SMOOTH_FONTS.get(name):
        down, across = _magnified(height, width, size)
        height, width = size[0] * down, size[1] * across
    height, width = max(height or width, _SMALLEST_SCALED), max(width or height, _SMALLEST_SCALED)
    return ZplFont(height, width, _BASELINE * height, _CAPITALS * height / _CONDENSED_CAPITALS)


def decoded(data: bytes, character_set: int) -> str:
    """Text that is valid UTF-8 is read as that in any single-byte set, for it is hardly ever so by chance."""
    codec = _CODECS.get(character_set, "cp850")
    if codec.startswith("cp") or codec == "utf-8":
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            text = data.decode("cp1252" if codec == "utf-8" else codec, "replace")
        return text.replace(_EURO, "€") if codec == "cp850" else text
    return data.decode(codec, "replace")


def is_unreadable(data: bytes, character_set: int) -> bool:
    """Whether its letters depend on a table in the printer, as those of ^CI14 do."""
    is_known = character_set <= 13 or character_set in _CODECS
    return not is_known and decoded(data, character_set).encode() != data


def may_be_national(data: bytes, character_set: int) -> bool:
    """Whether it has a sign that one of the national sets may print as a letter of its own, as # for £."""
    return 1 <= character_set <= 12 and any(sign in data for sign in b"#@[\\]^`{|}~")
