"""Values that the print form could print, but that are more likely a stray scan or a slip of the finger."""

import re
from collections.abc import Callable
from decimal import Decimal

from designer.base.messages import Message, msg
from designer.jobs.form import FormField

_NUMBER = re.compile(r"-?[0-9]{0,30}[.,]?[0-9]{1,30}")
# Shorter keys are everyday quantities too.
_SHORTEST_SCAN = 3
# A price without its point is a hundred times too large, and grams for kilograms a thousand.
_FAR_MORE = 100
_MANY_COPIES = 10


def _number(text: str) -> Decimal | None:
    return Decimal(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def _is_scanned_key(text: str, sample: str, is_key: Callable[[str], bool]) -> bool:
    """Not where the sample shows that the field takes keys, or numbers like them, as a weight in grams may be."""
    is_like_sample = text.isdecimal() and sample.isdecimal() and len(text) <= len(sample) + 1
    return len(text) >= _SHORTEST_SCAN and not is_like_sample and is_key(text) and not is_key(sample)


def _decimals(text: str) -> int:
    return len(text.replace(",", ".").partition(".")[2])


def _key_at_end(text: str, is_key: Callable[[str], bool]) -> str | None:
    endings = (text[start:] for start in range(1, len(text) - _SHORTEST_SCAN + 1))
    return next(filter(is_key, endings), None)


def value_slip(
    field: FormField, text: str, sample: str, key: FormField | None, is_key: Callable[[str], bool]
) -> Message | None:
    """For any field but the `key`. A sample with decimals tells that it takes a measure, such as a weight."""
    if field.choices:
        return None
    if key and _is_scanned_key(text, sample, is_key):
        return msg("{field}: “{text}” looks like a scan for “{key}”.", field=field.title, text=text, key=key.title)
    number, usual = _number(text), _number(sample)
    if number is None or usual is None or usual <= 0 or sample.isdecimal():
        return None
    # The measure was typed with no Enter, and the next item was scanned.
    if key and _decimals(text) > _decimals(sample) and (scan := _key_at_end(text, is_key)):
        return msg("{field}: “{text}” looks like a scan for “{key}”.", field=field.title, text=scan, key=key.title)
    if text.isdecimal() and number >= usual * _FAR_MORE:
        return msg(
            "{field}: “{text}” has no decimal point, and is far more than the example, {sample}.",
            field=field.title,
            text=text,
            sample=sample,
        )
    if number <= 0 and field.is_required:
        return msg("{field}: “{text}” is not more than zero.", field=field.title, text=text)
    return None


def copies_slip(copies: int, expected: int) -> Message | None:
    """A scan goes into Copies if the keyboard was left there."""
    if copies == expected or copies < _MANY_COPIES:
        return None
    return msg("Copies is set to {count:,}.", count=copies)
