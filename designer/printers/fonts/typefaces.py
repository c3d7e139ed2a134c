"""Find a typeface: one that comes with the program, one installed on this computer, or a font file."""

import os
import sys
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.base.storage import package_folder

DEFAULT_FAMILY = "Arimo"
# Tried in turn for a letter that the chosen typeface lacks.
FALLBACK_FAMILIES = (DEFAULT_FAMILY, "Noto Sans Arabic", "Noto Sans Thai", "Noto Sans CJK SC")
REGULAR, BOLD = 400, 700

_SUFFIXES = (".ttf", ".otf", ".ttc", ".otc")
_PACKAGES = (
    "fontpkg_arimo", "fontpkg_roboto_condensed", "fontpkg_pt_serif", "fontpkg_inconsolata", "fontpkg_dancing_script",
    "fontpkg_noto_sans_arabic", "fontpkg_noto_sans_thai", "manimgx_fonts_cjk",
)  # fmt: skip
_MOST_FACES_A_FILE = 64
_MACOS_LIBRARY = Path("/System/Library")


class FileVersion(NamedTuple):
    """A file as it is now. Whatever is cached under it is forgotten when the file changes."""

    path: str
    size: int
    changed: tuple[int, int]

    @staticmethod
    def at(path: str) -> "FileVersion | None":
        try:
            status = os.stat(path)
        except (OSError, ValueError):
            return None
        return FileVersion(path, status.st_size, (status.st_mtime_ns, status.st_ctime_ns))


class FontFace(NamedTuple):
    """One face in a font file."""

    file: FileVersion
    number: int
    # The name that a picker shows comes first.
    families: tuple[str, ...]
    # The lightest and heaviest that it draws; they differ in a variable font.
    weights: tuple[float, float]
    italic: bool
    # In percent of normal.
    width: float


@lru_cache(maxsize=8192)
def _faces_in(file: FileVersion) -> tuple[FontFace, ...]:
    """None for a file that is damaged, or has no outlines."""
    import uharfbuzz as hb  # type: ignore[import-untyped, unused-ignore]

    try:
        return tuple(_read_faces(file))
    except (hb.HarfBuzzError, ValueError):
        return ()


def _read_faces(file: FileVersion) -> Iterator[FontFace]:
    import uharfbuzz as hb

    blob, names = hb.Blob.from_file_path(file.path), hb.OTNameIdPredefined
    for number in range(min(hb.Face(blob).count, _MOST_FACES_A_FILE)):
        face = hb.Face(blob, number)
        if not face.glyph_count or not {"glyf", "CFF ", "CFF2"}.intersection(face.table_tags):
            continue
        style = hb.Font(face).get_style_value
        families = filter(None, (face.get_name(names.TYPOGRAPHIC_FAMILY), face.get_name(names.FONT_FAMILY)))
        weight = style(hb.StyleTag.WEIGHT)
        weights = next(
            ((axis.min_value, axis.max_value) for axis in face.axis_infos if axis.tag == "wght"), (weight, weight)
        )
        italic = bool(style(hb.StyleTag.ITALIC) or style(hb.StyleTag.SLANT_ANGLE))
        yield FontFace(file, number, tuple(families), weights, italic, style(hb.StyleTag.WIDTH))


def user_folders() -> list[Path]:
    """Where the system keeps the fonts that this user installed."""
    home, variable = Path(os.path.expanduser("~")), os.environ.get
    if sys.platform == "win32":
        return [Path(variable("LOCALAPPDATA") or home / "AppData" / "Local") / "Microsoft" / "Windows" / "Fonts"]
    if sys.platform == "darwin":
        return [home / "Library" / "Fonts"]
    return [home / ".fonts", Path(variable("XDG_DATA_HOME") or home / ".local" / "share") / "fonts"]


def system_folders() -> list[Path]:
    if sys.platform == "win32":
        return [*user_folders(), Path(os.environ.get("WINDIR") or "C:/Windows") / "Fonts"]
    if sys.platform == "darwin":
        # PingFang and other downloaded fonts are assets, in folders whose number changes with the release.
        downloaded = sorted(_MACOS_LIBRARY.glob("Assets*/com_apple_MobileAsset_Font*"), reverse=True)
        return [*user_folders(), Path("/Library/Fonts"), _MACOS_LIBRARY / "Fonts", *downloaded]
    shared = (os.environ.get("XDG_DATA_DIRS") or "/usr/local/share:/usr/share").split(":")
    return [*user_folders(), *(Path(root) / "fonts" for root in shared if root)]


class _Catalogue:
    """The typefaces under some folders, by family."""

    def __init__(self, roots: Iterable[Path]) -> None:
        self._folders: dict[str, FileVersion | None] = {}
        self.faces: dict[str, list[FontFace]] = {}
        for face in (face for root in roots for face in self._walk(root)):
            for family in dict.fromkeys(name.casefold() for name in face.families):
                self.faces.setdefault(family, []).append(face)

    def _walk(self, root: Path) -> Iterator[FontFace]:
        self._folders[str(root)] = FileVersion.at(str(root))
        for folder, _, names in sorted(os.walk(root)):
            self._folders[folder] = FileVersion.at(folder)
            paths = (os.path.join(folder, name) for name in sorted(names) if name.lower().endswith(_SUFFIXES))
            for file in filter(None, map(FileVersion.at, filter(os.path.isfile, paths))):
                yield from _faces_in(file)

    def is_current(self, family: str) -> bool:
        """Whether no font has come or gone, and this family's files are as they were."""
        seen = self._folders | {face.file.path: face.file for face in self.faces.get(family, ())}
        return all(FileVersion.at(path) == file for path, file in seen.items())


@cache
def _bundled() -> _Catalogue:
    return _Catalogue(map(package_folder, _PACKAGES))


_scan = lru_cache(maxsize=1)(_Catalogue)


def _installed(family: str = "") -> _Catalogue:
    roots = tuple(system_folders())
    if not _scan(roots).is_current(family):
        _scan.cache_clear()
    return _scan(roots)


def bundled_families() -> list[str]:
    """The families that every copy of the program has."""
    return _names(_bundled())


def families() -> list[str]:
    """Every family that can be chosen on this computer."""
    return sorted({*bundled_families(), *_names(_installed())}, key=str.casefold)


def _names(catalogue: _Catalogue) -> list[str]:
    faces = (face for family in catalogue.faces.values() for face in family)
    # A narrow or wide face goes by its own name, for nothing else could choose it.
    names = {face.families[0 if face.width == 100 else -1] for face in faces}
    return sorted((name for name in names if name.isprintable() and not name.startswith(".")), key=str.casefold)


def is_file_name(name: str) -> bool:
    return name.lower().endswith(_SUFFIXES)


def _from_file(name: str, folder: Path | None) -> tuple[FontFace, ...]:
    # Windows would log in to a network share that a stranger's label names.
    is_remote = name.replace("\\", "/").startswith("//")
    path = os.path.join(folder or "", name)
    if is_remote or not os.path.isfile(path) or not (file := FileVersion.at(os.path.abspath(path))):
        raise DesignerError(msg("The font file {name} is not on this computer.", name=name), "missing-typeface")
    if not (faces := _faces_in(file)):
        raise DesignerError(msg("{name} is not a TrueType or OpenType font.", name=name), "missing-typeface")
    return faces


def find(name: str, bold: bool = False, italic: bool = False, folder: Path | None = None) -> FontFace:
    """The face of a family, or of a file, that is nearest in style. A relative path starts at `folder`."""
    family = name.casefold()
    if is_file_name(name):
        faces = list(_from_file(name, folder))
    else:
        # The program's own come first, so that they are the same dots everywhere.
        faces = _bundled().faces.get(family) or _installed(family).faces.get(family, [])
    if not faces:
        reason = msg("The typeface {name} is not installed on this computer.", name=name)
        raise DesignerError(reason, "missing-typeface")
    weight = BOLD if bold else REGULAR

    def distance(face: FontFace) -> tuple[float, bool, float]:
        return abs(face.width - 100), face.italic != italic, max(face.weights[0] - weight, weight - face.weights[1], 0)

    return min(faces, key=distance)
