"""Printer models as data: the bundled profiles, the user's own models, and the user's corrections to either."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Required, TypedDict

from designer.base.messages import DesignerError, msg
from designer.base.storage import bundled, user_folder
from designer.printers import settings_files, validation
from designer.printers.settings_files import read_section, read_settings, write_settings
from designer.printers.stand_ins import StandIn, read_stand_ins, write_stand_ins

FORMAT = settings_files.FORMAT
MM_PER_INCH = 25.4


class FontValues(TypedDict, total=False):
    """A printer's font, as a profile describes it. Lengths are in dots."""

    name: str
    # The stand-in typeface.
    face: Required[str]
    # The cell. Its width is 0 in a proportional font, which is drawn `em` dots to the em across.
    width: Required[int]
    height: Required[int]
    em: float
    em_down: float
    # The advance of a double-byte character, of the widest letter, and of the letters that were measured.
    wide: int
    widest: int
    widths: dict[str, int]
    # Script, OCR and cheque fonts are never chosen just for their size.
    decorative: bool
    # Each size's magnification across and down, and the sizes, as a run of digits, that have a cell of their own.
    sizes: dict[str, list[int]]
    other_faces: dict[str, "FontValues"]


@dataclass(frozen=True, eq=False)
class Profile:
    """One printer model. docs/accuracy.md explains each value."""

    id: str
    name: str
    dialect: str
    protocol: str
    head_width: int
    resolutions: list[int]
    encoding: str
    line_ends: list[str]
    dots_per_unit: dict[str, float]
    narrow_bar_extra: int
    wide_bar_rounding: str
    thickness_extra: int
    inclusive_ends: bool
    box_grows_inward: bool
    matrix_margin: int
    setmag_multiplies: bool
    justified_kinds: list[str]
    justifies_turned_text: bool
    persistent: list[str]
    extra_commands: list[str]
    fonts: dict[str, FontValues]
    other_font: FontValues
    default_font: str
    named_fonts: bool
    # As a label's header states it. The true figure is `dots_per_mm`: 200 stands for 8 dots a millimetre.
    resolution: int = 200
    line_feed: int = 11
    fonts_sized_in_dots: bool = False
    takes_any_font: bool = False
    ignores_font_size: bool = False
    stamps: bool = False
    fills_settings: bool = False
    # The user's choices for font files, which hold for every model.
    stand_ins: Mapping[str, StandIn] = field(default_factory=dict)
    # The names that its manuals give for COUNTRY. Without a manual, any may work.
    countries: list[str] = field(default_factory=list)

    @property
    def dots_per_mm(self) -> float:
        return self.dots_per_unit["mm"]

    @property
    def dots_per_inch(self) -> float:
        """The true figure, for paper and screen. IN-INCHES uses the rounded one in `dots_per_unit`."""
        return self.dots_per_mm * MM_PER_INCH

    @property
    def dots_per_point(self) -> float:
        return self.dots_per_unit["inch"] / 72

    @property
    def stores_pictures(self) -> bool:
        """Whether a way is known to put a picture file into its memory."""
        return bool(protocol_data(self.protocol).get("binary_files"))

    def takes_country(self, name: str) -> bool:
        return not self.countries or name in ("USA", *self.countries) or f"COUNTRY {name}" in self.extra_commands

    def header(self, height: int, quantity: int = 1) -> bytes:
        """The line that starts a label, without its line end."""
        return b"! 0 %d %d %d %d" % (self.resolution, self.resolution, height, quantity)


@cache
def protocol_data(name: str) -> dict[str, Any]:
    data: dict[str, Any] = json.loads((bundled("resources") / "protocols" / f"{name}.json").read_bytes())
    return data


def _folder() -> Path:
    return bundled("resources") / "profiles"


def model_file(profile_id: str) -> str:
    return f"models/{profile_id}.json"


def corrections_file(profile_id: str) -> str:
    return f"profiles/{profile_id}.json"


@cache
def bundled_ids() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in _folder().glob("*.json") if not path.stem.startswith("_")))


def own_ids() -> tuple[str, ...]:
    """The models that the user made. One whose file is damaged counts as absent."""
    names = sorted(path.stem for path in (user_folder() / "models").glob("*.json") if path.stem not in bundled_ids())
    return tuple(name for name in names if read_settings(model_file(name)).get("extends") in bundled_ids())


def profile_ids() -> tuple[str, ...]:
    return (*bundled_ids(), *own_ids())


def merged(base: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """`base` with `changes` laid over it, at every depth."""
    result = dict(base)
    for name, value in changes.items():
        nested = isinstance(value, dict) and isinstance(base.get(name), dict)
        result[name] = merged(base[name], value) if nested else value
    return result


@cache
def _bundled_values(name: str) -> dict[str, Any]:
    values: dict[str, Any] = json.loads((_folder() / f"{name}.json").read_bytes())
    parent = values.pop("extends", None)
    return merged(_bundled_values(parent), values) if parent else values


def _uncorrected_values(profile_id: str) -> dict[str, Any]:
    if profile_id in bundled_ids():
        return _bundled_values(profile_id)
    if profile_id not in own_ids():
        known = ", ".join(profile_ids())
        raise DesignerError(msg("There is no profile {id}; choose from {known}.", id=profile_id, known=known))
    file = model_file(profile_id)
    base = _bundled_values(read_settings(file)["extends"]) | {"name": profile_id}
    return merged(base, _usable_part(read_section(file, "values"), base))


def _usable(name: str, value: object, base: Mapping[str, Any]) -> bool:
    if not validation.is_valid(name, value):
        return False
    values = merged(base, {name: value})
    fonts = [values["other_font"], *(values["other_font"] | font for font in values["fonts"].values())]
    other_faces = [font | other for font in fonts for other in font.get("other_faces", {}).values()]
    return all(map(validation.has_widths, fonts + other_faces))


def _usable_part(stored: Mapping[str, Any], base: Mapping[str, Any]) -> dict[str, Any]:
    """One bad value, or one bad font, does not take the others with it."""
    usable: dict[str, Any] = {}
    for name, value in stored.items():
        is_fonts = name == "fonts" and isinstance(value, dict)
        for part in [{font: cell} for font, cell in value.items()] if is_fonts else [value]:
            if _usable(name, part, merged(base, usable)):
                usable = merged(usable, {name: part})
    return usable


def corrections(profile_id: str) -> dict[str, Any]:
    """The user's own values for a profile. A damaged file, or a damaged value in it, counts as absent."""
    stored = read_section(corrections_file(profile_id), "values")
    return _usable_part(stored, _uncorrected_values(profile_id)) if stored else {}


def require_usable(profile_id: str, values: Mapping[str, Any]) -> None:
    base = _uncorrected_values(profile_id)
    for name, value in values.items():
        if not _usable(name, value, base):
            raise DesignerError(msg("{value} is not a usable value for {name}.", value=value, name=name))
        base = merged(base, {name: value})


def save_corrections(profile_id: str, values: Mapping[str, Any]) -> Profile:
    """Replace the user's own values for a profile; no values restores the bundled one."""
    require_usable(profile_id, values)
    write_settings(corrections_file(profile_id), values=dict(values))
    get_profile.cache_clear()
    return get_profile(profile_id)


def choose_stand_in(font: str, stand_in: StandIn | None) -> None:
    """Remember what stands in for a font file, on every model. None goes back to the guess from its name."""
    if stand_in and not stand_in.is_usable:
        raise DesignerError(msg("{value} is not a usable value for {name}.", value=tuple(stand_in), name=font))
    key = font.upper().rpartition(":")[2]
    others = {name: each for name, each in read_stand_ins().items() if name != key}
    write_stand_ins(others | {key: stand_in} if stand_in else others)
    get_profile.cache_clear()


@cache
def get_profile(profile_id: str) -> Profile:
    values = merged(_uncorrected_values(profile_id), corrections(profile_id))
    # A font that the user added may leave out what it shares with any other font.
    usual_cell = {name: values["other_font"][name] for name in ("face", "width", "height")}
    values["fonts"] = {name: usual_cell | font for name, font in values["fonts"].items()}
    return Profile(profile_id, **values, stand_ins=read_stand_ins())
