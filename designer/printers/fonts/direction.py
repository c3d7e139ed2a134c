"""Arabic and Hebrew in a printer's font, which sets every letter to the right of the one before.

Programs make up for that by reversing such a text beforehand. A typeface would reverse it again.
"""

import re
import unicodedata
from typing import Literal, NamedTuple

Order = Literal["reading", "reversed"]

_LETTER = r"[\u05d0-\u05f2\u0620-\u064a\u066e-\u06d3\u06fa-\u06fc\u0710-\u072f\u074d-\u07a5\u08a0-\u08c9]"
_VOWEL_MARKS = re.compile(r"[\u0591-\u05c7\u064b-\u065f\u0670]")
_WORD = re.compile(_LETTER + "{2,}")
# A program that has already shaped Arabic for the printer writes each letter's joined form.
_JOINED_FORM = re.compile(r"[\ufb50-\ufdef\ufe70-\ufefc]")
# Hebrew's five final letters, and Arabic's teh marbuta.
_ONLY_LAST = tuple("ךםןףץة")
_MIRRORED = str.maketrans("()[]{}<>«»", ")(][}{><»«")
_RIGHT_TO_LEFT_MARK = "\u200f"
# Unicode's override: what follows on the line stands from left to right, whatever its script.
AS_WRITTEN = "\u202d"


def _words(text: str) -> list[str]:
    return _WORD.findall(_VOWEL_MARKS.sub("", text))


def runs_right_to_left(text: str) -> bool:
    return not text.isascii() and bool(_words(text) or _JOINED_FORM.search(text))


def evident_order(text: str) -> Order | None:
    """The order that the text is written in, where it has letters that can only end or only start a word."""
    if text.isascii():
        return None
    # Text that is copied from a PDF has joined forms too, but in reading order.
    for letter in _JOINED_FORM.findall(text):
        if (form := unicodedata.decomposition(letter).partition(" ")[0]) in ("<initial>", "<final>"):
            return "reading" if form == "<initial>" else "reversed"
    words = _words(text)
    if any(word.startswith(_ONLY_LAST) for word in words) or _JOINED_FORM.search(text):
        return "reversed"
    return "reading" if any(word.endswith(_ONLY_LAST) for word in words) else None


class _Letter(NamedTuple):
    """A character, and its depth in the bidirectional algorithm."""

    text: str
    level: int


def _displayed(line: str) -> str:
    """The letters from left to right, as a typeface sets them."""
    from designer.printers.fonts.shaping import direction_levels, left_to_right

    letters = left_to_right(list(map(_Letter, line, direction_levels(line))))
    return "".join(text.translate(_MIRRORED) if level % 2 else text for text, level in letters)


def in_reading_order(line: str) -> str:
    """What a typeface must be given to set a reversed line as it stands."""
    # Reordering mostly undoes itself. Which way the whole line runs is not known, so both are tried.
    candidates = (_displayed(line), _displayed(_RIGHT_TO_LEFT_MARK + line).removesuffix(_RIGHT_TO_LEFT_MARK))
    return next((each for each in candidates if _displayed(each) == line), AS_WRITTEN + line)
