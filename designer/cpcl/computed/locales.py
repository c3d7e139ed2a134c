"""Babel's locales, and their text as a label printer can carry it."""

from functools import lru_cache
from typing import TYPE_CHECKING

from designer.base.messages import DesignerError, msg

if TYPE_CHECKING:
    from babel import Locale

# CLDR's narrow spaces, typographic signs and direction marks are in no printer's code page.
_PRINTABLE = str.maketrans("\u202f\u00a0\u2009\u2212\u2019", "   -'", "\u200e\u200f\u061c")


@lru_cache(maxsize=64)
def get_locale(name: str) -> "Locale":
    """No name is English, never the computer's own, so that a label is the same everywhere."""
    from babel import Locale, UnknownLocaleError

    try:
        return Locale.parse(name.replace("-", "_") or "en")
    except (UnknownLocaleError, ValueError, OSError) as error:
        reason = msg("There is no locale “{name}”; write one as in de or en_GB.", name=name)
        raise DesignerError(reason, "bad-parameter") from error


@lru_cache(maxsize=64)
def get_calendar_locale(name: str) -> "Locale":
    """The locale with its likeliest country, since CLDR gives a language alone no rule for counting weeks.

    English has no one country, and keeps CLDR's rule for the world: week 1 is the one that holds 1 January.
    """
    from babel.core import get_global

    where = get_locale(name)
    if where.territory or where.language == "en":
        return where
    likely = get_global("likely_subtags")
    try:
        return get_locale(likely.get(str(where)) or str(where))
    except DesignerError:
        return where


def printable(text: str) -> str:
    return text.translate(_PRINTABLE)
