"""Checks for the values of a recipe, which may come from anyone's file.

A check returns the value in the form that the recipe keeps, or raises `Unusable`.
"""

import re
from collections.abc import Callable, Mapping
from typing import TypeVar

from designer.base import limits
from designer.base.messages import DesignerError, msg

T = TypeVar("T")
Check = Callable[[object], T]
Checks = Mapping[str, Check[object]]

# The characters of one text, before and after its variables are filled.
LONGEST_TEXT = 10_000
_LINE_END = re.compile(r"\r\n?")
_CONTROL = r"[\x00-\x08\x0b-\x1f\x7f\ud800-\udc7f\udd00-\udfff]"


class Unusable(Exception):
    """A value of the wrong type, or out of its range."""


def checked(checks: Checks, values: Mapping[str, object]) -> dict[str, object]:
    kept = {}
    for name, value in values.items():
        if name not in checks:
            raise DesignerError(msg("This object has no property {name}.", name=name), "bad-parameter")
        try:
            kept[name] = checks[name](value)
        except Unusable:
            raise unusable(name, value) from None
    return kept


def unusable(name: str, value: object) -> DesignerError:
    # A nested or huge value can't be shown safely.
    is_plain = isinstance(value, str | float) or (isinstance(value, int) and abs(value) < 10**12)
    shown = value if is_plain else f"({type(value).__name__})"
    return DesignerError(msg("{value} is not a usable value for {name}.", value=shown, name=name), "bad-parameter")


def number(low: float, high: float, decimals: int = 2) -> Check[float]:
    def check(value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float) or not low <= value <= high:
            raise Unusable
        return int(value) if value == int(value) else round(value, decimals)

    return check


def whole(low: int, high: int) -> Check[int]:
    in_range = number(low, high)
    return lambda value: round(in_range(value))


def flag(value: object) -> bool:
    if value not in (0, 1):
        raise Unusable
    return bool(value)


def one_of(*choices: T) -> Check[T]:
    def check(value: object) -> T:
        for choice in choices:
            if choice == value:
                return choice
        raise Unusable

    return check


def optional(check: Check[T]) -> Check[T | None]:
    return lambda value: None if value is None else check(value)


def several(check: Check[T], fewest: int, most: int) -> Check[tuple[T, ...]]:
    def check_each(value: object) -> tuple[T, ...]:
        if not isinstance(value, list | tuple) or len(value) < fewest:
            raise Unusable
        if len(value) > most:
            raise DesignerError(msg("The list is longer than the limit of {limit}.", limit=most), "too-large")
        return tuple(map(check, value))

    return check_each


def too_long() -> DesignerError:
    reason = msg("The text is longer than the limit of {limit} characters.", limit=LONGEST_TEXT)
    return DesignerError(reason, "too-large")


def any_text(value: object) -> str:
    if not isinstance(value, str):
        raise Unusable
    if len(value) > LONGEST_TEXT:
        raise too_long()
    return _LINE_END.sub("\n", value)


def text(value: object) -> str:
    kept = any_text(value)
    if re.search(_CONTROL, kept):
        raise DesignerError(msg("Text can't hold control characters."), "bad-parameter")
    return kept


def font_name(value: object) -> str:
    """A printer font: a number or a file's name. Empty is the model's usual font."""
    name = str(value) if type(value) is int and 0 <= value < 1000 else value
    if not isinstance(name, str) or not re.fullmatch(r"[A-Za-z0-9_.~-]{0,40}", name) or name.upper() == "FG":
        raise Unusable
    return name


position = whole(-limits.LABEL_HEIGHT, limits.LABEL_HEIGHT)
extent = whole(1, limits.LABEL_HEIGHT)
thickness = whole(0, limits.LABEL_WIDTH)
angle = one_of(0, 90, 180, 270)
