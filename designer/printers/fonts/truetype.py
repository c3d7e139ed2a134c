"""TrueType files that a label names: where they are found, and how wide their letters are."""

import os
import re
import time
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.base.storage import read_file, user_folder
from designer.printers.fonts.typefaces import user_folders as _system_folders
from designer.printers.settings_files import write_user_file

if TYPE_CHECKING:
    import uharfbuzz  # type: ignore[import-untyped, unused-ignore]

_ENDINGS = (".ttf", ".otf", ".tte")
_SETTLING_NS = 3 * 10**9
_TRUETYPE_OUTLINES = (b"\0\1\0\0", b"true")


class FontFile(NamedTuple):
    """One version of a font file, so that what is cached for it is never used for another. Heights are in ems."""

    path: str
    changed: int
    size: int
    ascent: float = 0
    descent: float = 0


def is_truetype(name: str) -> bool:
    return name.lower().endswith(_ENDINGS)


def font_folder() -> Path:
    """Where the user keeps the printer's fonts, under the names that labels call them by."""
    return user_folder() / "fonts"


def _fonts_in(folder: str | Path) -> Mapping[str, str]:
    """The names of a folder's font files, by the same names in capitals."""
    try:
        changed = os.stat(folder).st_mtime_ns
        # A folder's time is coarse, so a listing is kept only once that has settled.
        is_settled = time.time_ns() - changed > _SETTLING_NS
        return _listing(os.fspath(folder), changed) if is_settled else _listing.__wrapped__(os.fspath(folder), changed)
    except OSError:
        return {}


@lru_cache(maxsize=16)
def _listing(folder: str, changed: int) -> Mapping[str, str]:
    return {name.upper(): name for name in sorted(os.listdir(folder)) if is_truetype(name)}


def find_font(name: str, label_folder: Path | None) -> FontFile | None:
    """The usable font of that name, in any letter case and with any printer's drive before it."""
    wanted = name.rpartition(":")[2].upper()
    folders = [label_folder, font_folder(), *_system_folders()]
    for folder in filter(None, folders if is_truetype(wanted) else ()):
        if (found := _fonts_in(folder).get(wanted)) and (font := open_font(os.path.join(folder, found))):
            return font
    return None


def own_fonts() -> list[str]:
    """The names of the fonts in the user's font folder that a command can name."""
    return [name for name in _fonts_in(font_folder()) if name.split() == [name]]


def read_font(path: str | os.PathLike[str]) -> bytes:
    """A file that a printer can use as a TrueType font."""
    data = read_file(path, limits.FILE_BYTES)
    if not open_font(path):
        raise DesignerError(msg("{name} is damaged, or is not a TrueType font.", name=Path(path).name))
    if not data.startswith(_TRUETYPE_OUTLINES):
        reason = msg(
            "{name} is a collection, or has PostScript outlines; choose a plain .ttf file.", name=Path(path).name
        )
        raise DesignerError(reason)
    return data


def keep_font(name: str, data: bytes) -> None:
    """Put a copy of a printer's font in the user's font folder, for the preview to draw with."""
    if not (is_truetype(name) and re.fullmatch(r"[\w-]+\.\w+", name)):
        raise DesignerError(msg("{value} is not a usable value for {name}.", value=name, name=msg("Name")))
    name = _fonts_in(font_folder()).get(name.upper(), name.upper())
    write_user_file(f"{font_folder().name}/{name}", data)


def open_font(path: str | os.PathLike[str]) -> FontFile | None:
    """None for a file that is missing, too large or not a font."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    if not os.path.isfile(path) or status.st_size > limits.FILE_BYTES:
        return None
    return _measured(os.fspath(path), status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=8)
def _shaper(path: str, changed: int, size: int) -> "uharfbuzz.Font":
    import uharfbuzz

    try:
        data = Path(path).read_bytes()
    except OSError:
        data = b""
    return uharfbuzz.Font(uharfbuzz.Face(data))


@lru_cache(maxsize=64)
def _measured(path: str, changed: int, size: int) -> FontFile | None:
    font = _shaper(path, changed, size)
    extents, em = font.get_font_extents("ltr"), font.face.upem
    if not font.face.glyph_count or not font.face.unicodes or not 0 < extents.ascender - extents.descender <= 4 * em:
        return None
    return FontFile(path, changed, size, extents.ascender / em, -extents.descender / em)


@lru_cache(maxsize=65536)
def advance_in_ems(file: FontFile, letter: str) -> float | None:
    """None where the font lacks the letter."""
    font = _shaper(file.path, file.changed, file.size)
    glyph = font.get_nominal_glyph(ord(letter))
    return min(font.get_glyph_h_advance(glyph) / font.face.upem, 4.0) if glyph else None
