"""Whether values that a user wrote for a profile can be drawn with. Each value has one rule here."""

import re
from collections.abc import Callable, Mapping

from designer.base import limits
from designer.printers.charsets import codec_name

Rule = Callable[[object], bool]

FIXED_FACES = ("mono", "tiny")
PROPORTIONAL_FACES = ("sans", "heavy", "condensed", "condensed-heavy", "serif", "script")
DIALECTS = ("a400", "a300", "t3", "z3", "sewoo", "zebra", "gprinter", "zicox", "generic")
_PROTOCOLS = ("hprt", "sewoo", "zebra", "_common")
_LARGEST_CELL = 512


def _whole(low: int, high: int) -> Rule:
    return lambda value: type(value) is int and low <= value <= high


def _number(low: int, high: int) -> Rule:
    return lambda value: isinstance(value, int | float) and not isinstance(value, bool) and low <= value <= high


def _flag(value: object) -> bool:
    return isinstance(value, bool)


def _text(pattern: str) -> Rule:
    return lambda value: isinstance(value, str) and value.isprintable() and bool(re.fullmatch(pattern, value))


def _one_of(*choices: str) -> Rule:
    return lambda value: isinstance(value, str) and value in choices


def _list_of(rule: Rule, fewest: int = 0, most: int = 1000) -> Rule:
    return lambda value: isinstance(value, list) and fewest <= len(value) <= most and all(map(rule, value))


def _mapping(key: Rule, rule: Rule) -> Rule:
    return lambda value: isinstance(value, dict) and all(key(name) and rule(each) for name, each in value.items())


def _record(rules: Mapping[str, Rule]) -> Rule:
    return lambda value: isinstance(value, dict) and all(k in rules and rules[k](v) for k, v in value.items())


def _encoding(value: object) -> bool:
    codec = codec_name(value) if isinstance(value, str) else None
    try:
        return codec is not None and "!".encode(str(value)) == b"!"
    except LookupError:
        return False


_NAME = _text(r"\S.{0,79}")
_FONT_NAME = _text(r"0|[1-9][0-9]{0,7}|(?![0-9]+$)[^\sa-z]{1,40}")
_CELL = {
    "face": _one_of(*FIXED_FACES, *PROPORTIONAL_FACES),
    "width": _whole(0, _LARGEST_CELL),
    "height": _whole(1, _LARGEST_CELL),
    "wide": _whole(1, _LARGEST_CELL),
    "em": _number(1, _LARGEST_CELL),
    "em_down": _number(1, _LARGEST_CELL),
    "widest": _whole(0, _LARGEST_CELL),
    "widths": _mapping(_text("."), _whole(1, _LARGEST_CELL)),
}
_FONT = _record(
    _CELL
    | {
        "name": _NAME,
        "decorative": _flag,
        "sizes": _mapping(_text("0|[1-9][0-9]{0,2}"), _list_of(_whole(1, 16), 2, 2)),
        "other_faces": _mapping(_text("[0-9]+"), _record(_CELL)),
    }
)
_RULES: dict[str, Rule] = {
    "name": _NAME,
    "dialect": _one_of(*DIALECTS),
    "protocol": _one_of(*_PROTOCOLS),
    "head_width": _whole(1, limits.LABEL_WIDTH),
    "resolution": _whole(1, limits.LABEL_WIDTH),
    "resolutions": _list_of(_whole(1, limits.LABEL_WIDTH), 1),
    "encoding": _encoding,
    "line_ends": _list_of(_one_of("CR-LF", "LF", "CR", "CR-X-LF")),
    "line_feed": _whole(0, _LARGEST_CELL),
    "dots_per_unit": _record({"dots": _number(1, 1)} | dict.fromkeys(("mm", "cm", "inch"), _number(1, 4096))),
    "wide_bar_rounding": _one_of("nearest", "up", "down"),
    "justified_kinds": _list_of(_NAME),
    "persistent": _list_of(_NAME),
    "extra_commands": _list_of(_NAME),
    "countries": _list_of(_NAME),
    "fonts": _mapping(_FONT_NAME, _FONT),
    "other_font": _FONT,
    "default_font": _FONT_NAME,
    **dict.fromkeys(("narrow_bar_extra", "thickness_extra", "matrix_margin"), _whole(0, 64)),
    **dict.fromkeys(("inclusive_ends", "box_grows_inward", "setmag_multiplies", "justifies_turned_text"), _flag),
    **dict.fromkeys(("named_fonts", "fonts_sized_in_dots", "takes_any_font", "ignores_font_size"), _flag),
    **dict.fromkeys(("stamps", "fills_settings"), _flag),
}


def is_valid(name: str, value: object) -> bool:
    """Whether this is a profile's value, or the part of it that a correction changes."""
    return name in _RULES and _RULES[name](value)


def has_widths(cell: Mapping[str, object]) -> bool:
    """A font needs a cell's width, or else a proportional face and its size."""
    return bool(cell["width"] or (cell["face"] in PROPORTIONAL_FACES and cell.get("em")))
