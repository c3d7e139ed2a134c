"""Take what a caller passes as the type that is meant, or refuse it in a sentence."""

import math
from collections.abc import Callable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from numbers import Real
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.declarations import Command
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.model.state import Caption, FontChoice, Justify, State
from designer.cpcl.syntax.numbers import FARTHEST, read_number
from designer.printers import charsets

_SWITCH_WORDS = {"on": True, "true": True, "yes": True, "off": False, "false": False, "no": False, "": False}


def _is_vast(value: object) -> bool:
    """Python refuses to write out an integer of thousands of digits."""
    return isinstance(value, int) and value.bit_length() > 10_000


def unusable(name: str, value: object) -> DesignerError:
    shown = "…" if _is_vast(value) else value
    return DesignerError(msg("{value} is not a usable value for {name}.", value=shown, name=name), "bad-parameter")


def as_text(name: str, value: object) -> str:
    """Text, or a number as it is written."""
    if isinstance(value, str):
        return value
    if isinstance(value, Real | Decimal) and not isinstance(value, bool) and not _is_vast(value):
        return str(value)
    raise unusable(name, value)


def as_cell(name: str, value: object) -> str:
    """A variable's value. A number or a date keeps its type beside its text, for the values computed from it."""
    if isinstance(value, datetime):
        return TypedCell(f"{value:%Y-%m-%d %H:%M}", value)
    if isinstance(value, date):
        return TypedCell(value.isoformat(), datetime(value.year, value.month, value.day))
    text = as_text(name, value)
    is_number = isinstance(value, int | float | Decimal) and Decimal(text).is_finite()
    return TypedCell(text, Decimal(text)) if is_number else text


def as_number(name: str, value: object) -> int:
    """A number, or its digits, to the nearest whole one."""
    number: object = value
    if isinstance(value, str):
        parsed, well_formed = read_number(value.strip())
        number = parsed if well_formed else None
    if isinstance(number, int) and abs(number) <= FARTHEST:
        return int(number)
    if isinstance(number, Real | Decimal) and not isinstance(number, int):
        real = float(number)
        if math.isfinite(real) and abs(real) <= FARTHEST:
            return round(real)
    raise unusable(name, value)


def as_switch(name: str, value: object) -> bool:
    if value is None or isinstance(value, int):
        return bool(value)
    if isinstance(value, str) and value.lower() in _SWITCH_WORDS:
        return _SWITCH_WORDS[value.lower()]
    raise unusable(name, value)


def _parts(name: str, value: object, fewest: int, most: int) -> Sequence[object]:
    if isinstance(value, tuple | list) and fewest <= len(value) <= most:
        return value
    raise unusable(name, value)


def _magnify(name: str, value: object) -> tuple[int, int]:
    across, down = _parts(name, value, 2, 2) if isinstance(value, tuple | list) else (value, value)
    return as_number(name, across), as_number(name, down)


def _justify(name: str, value: object) -> Justify:
    side, *end = [value] if isinstance(value, str) else _parts(name, value, 1, 2)
    if not isinstance(side, str) or side.upper() not in ("LEFT", "CENTER", "RIGHT"):
        raise unusable(name, value)
    return Justify(side.upper(), as_number(name, end[0]) if end else 0)


def _caption(name: str, value: object) -> Caption | None:
    if not value:
        return None
    font, size, offset = _parts(name, value, 3, 3)
    return Caption(as_text(name, font), as_number(name, size), as_number(name, offset))


def _character_set(name: str, value: object) -> str:
    chosen = as_text(name, value).upper()
    if chosen not in (*charsets.COUNTRIES, "ASCII") and not charsets.code_page(chosen):
        raise unusable(name, value)
    return chosen


def _font_groups(name: str, value: object) -> tuple[tuple[FontChoice, ...], ...]:
    groups = (
        [_parts(name, pair, 2, 2) for pair in _parts(name, group, 0, 10)] for group in _parts(name, value, 10, 10)
    )
    return tuple(tuple((as_text(name, font), as_number(name, size)) for font, size in group) for group in groups)


def _picture_words(name: str, value: object) -> object:
    if not value or (
        isinstance(value, dict) and all(isinstance(each, str | int) for each in (*value, *value.values()))
    ):
        return value or None
    raise unusable(name, value)


def _condition(name: str, value: object) -> str:
    from designer.cpcl.computed.formulas import parse

    if text := "" if value is None else as_text(name, value).strip():
        parse(text)
    return text


_Reader = Callable[[str, object], object]
_READERS: dict[str, _Reader] = {
    **dict.fromkeys(("angle", "bold", "spacing", "pattern", "background", "rotate"), as_number),
    **dict.fromkeys(("command", "level", "mask", "mode", "segments"), as_text),
    **dict.fromkeys(("locked", "underline"), as_switch),
    **dict.fromkeys(("country", "encoding"), _character_set),
    "name": lambda name, value: "" if value is None else as_text(name, value),
    "when": _condition,
    "step": lambda name, value: as_number(name, value or 0) or None,
    "magnify": _magnify,
    "justify": _justify,
    "caption": _caption,
    "groups": _font_groups,
    "text": _picture_words,
}


def normalised(name: str, value: Any) -> Any:
    """The value of a property that is no parameter of a command, as the type that the property has."""
    return _READERS[name](name, value) if name in _READERS else value


def checked(command: Command, values: Mapping[str, object], state: State) -> dict[str, Any]:
    """Parameters and other properties of a command, each as the type that it has. Unknown names are passed on."""
    result: dict[str, Any] = {}
    for name, value in values.items():
        parameter = command.parameter(name) or MULTILINE.parameter(name)
        if name == "caption" and value is True:
            result[name] = state.caption or Caption(state.profile.default_font, 0, 4)
        elif parameter is None:
            result[name] = normalised(name, value)
        elif parameter.kind == "data" and command.kind != "text" and isinstance(value, bytes | bytearray | memoryview):
            result[name] = bytes(value)
        else:
            result[name] = (as_text if parameter.kind in ("data", "word") else as_number)(name, value)
    return result
