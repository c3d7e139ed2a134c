"""The built-in symbols: handling marks of our own, and the recycling signs and icons of fonts that we install."""

import json
import re
from functools import cache, lru_cache
from pathlib import Path

from designer.base.messages import DesignerError, msg
from designer.base.storage import package_folder
from designer.cpcl.groups.ink import Ink, glyph_ink
from designer.cpcl.model import picture_decoder
from designer.cpcl.model.figures import Bounds
from designer.printers.fonts import typefaces
from designer.printers.fonts.shaping import outlines, shape

PREFIX = "symbol:"

# SVG paths in a square of 100, all filled.
_HANDLING = {
    "this-way-up": "M28 4 46 40H34V80H22V40H10Z M72 4 90 40H78V80H66V40H54Z M8 86H92V96H8Z",
    "fragile": "M26 4H54L47 20 56 27 49 42 65 25 57 19 62 4H74V32Q74 54 54 59V85L72 90V96H28V90L46 85V59Q26 54 26 32Z",
    "keep-dry": (
        "M6 62Q12 32 47 30V25H53V30Q88 32 94 62Q83 53 72 62Q62 54 53 60V86Q53 97 42 97T31 86H37Q37 91 42 91T47 86V60"
        "Q38 54 28 62Q17 53 6 62Z M64 3Q54 17 60 19T64 3Z M79 9Q69 23 75 25T79 9Z M94 18Q84 32 90 34T94 18Z"
        "M34 3Q24 17 30 19T34 3Z M19 13Q9 27 15 29T19 13Z"
    ),
}
_TRIAL_EM = 400
_SIGNS_FAMILY = "Noto Sans CJK SC"
_SIGNS = {
    "recycle-1-pet": "♳",
    "recycle-2-hdpe": "♴",
    "recycle-3-pvc": "♵",
    "recycle-4-ldpe": "♶",
    "recycle-5-pp": "♷",
    "recycle-6-ps": "♸",
    "recycle-7-other": "♹",
    "recycle-generic": "♺",
    "recycle-loop": "♻",
    "recycle-loop-outline": "♲",
    "recycled-paper": "♼",
    "recycled-paper-partly": "♽",
    "estimated": "℮",
}
# The law prescribes hazard pictograms exactly, so an icon that could pass for one is not offered.
_HAZARD = re.compile(
    r"hazard|radioactive|skull|nuke|bomb|gas-cylinder|alert-rhombus|flash-triangle|^fire(-alert|-circle|-off)?$"
)
_OTHER_WORDS = {
    "this-way-up": "handling arrows side upright",
    "fragile": "handling glass care",
    "keep-dry": "handling umbrella rain",
    **dict.fromkeys(_SIGNS, "recycling plastic resin"),
    **dict.fromkeys(("recycled-paper", "recycled-paper-partly"), "recycling"),
    "estimated": "e mark weight quantity",
}


def _icon_file(ending: str) -> Path:
    return max((package_folder("qtawesome") / "fonts").glob(f"materialdesignicons6-webfont-*{ending}"))


@cache
def _icons() -> dict[str, str]:
    codes = json.loads(_icon_file(".json").read_bytes())
    return {name: chr(int(code, 16)) for name, code in codes.items() if not _HAZARD.search(name) and name != "blank"}


def find_symbols(query: str = "") -> list[str]:
    """The names that hold every word of the query. Our own come first, then those in which a word is whole."""
    words = re.findall(r"\w+", query.lower().removeprefix(PREFIX))
    names = dict.fromkeys([*_HANDLING, *_SIGNS, *_icons()])
    found = (name for name in names if all(word in f"{name} {_OTHER_WORDS.get(name, '')}" for word in words))
    return sorted(found, key=lambda name: (name not in _OTHER_WORDS, not set(words) <= set(name.split("-"))))


def decoded_ink(data: bytes, room: tuple[int, int], dither: bool | None) -> Ink:
    width, height, rows = picture_decoder.decode(data, room, dither)
    return Ink.of_bytes(Bounds(0, 0, width, height), rows, -(-width // 8))


def _fitted_glyph(typeface: str, letter: str, room: tuple[int, int]) -> Ink:
    (glyph,) = shape(outlines(typefaces.find(typeface), False, False), letter, 0, 1)
    # The size is measured in dots, for some glyphs declare a larger box than they fill.
    box = glyph_ink(glyph.face, glyph.number, _TRIAL_EM).box
    # An outline that starts in the middle of a dot can cover one more.
    scale = min((room[0] - 1) / (box.width + 1), (room[1] - 1) / (box.height + 1))
    return glyph_ink(glyph.face, glyph.number, scale * _TRIAL_EM)


@lru_cache(maxsize=64)
def symbol_ink(name: str, room: tuple[int, int]) -> Ink:
    """As large as fits in the room. A table may spell the name with capitals and spaces."""
    key = "-".join(name.lower().replace("_", " ").split())
    if key in _HANDLING:
        drawing = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><path d="{_HANDLING[key]}"/></svg>'
        return decoded_ink(drawing.encode(), room, False)
    if key in _SIGNS:
        return _fitted_glyph(_SIGNS_FAMILY, _SIGNS[key], room)
    if key in _icons():
        return _fitted_glyph(str(_icon_file(".ttf")), _icons()[key], room)
    raise DesignerError(msg("There is no symbol called “{name}”.", name=name[:100]), "missing-picture")
