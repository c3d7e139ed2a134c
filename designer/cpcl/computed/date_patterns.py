"""A date format as people type it, turned into the CLDR fields that they mean.

In CLDR, YYYY is the year of the week, DD the day of the year, mm the minute and hh a 12-hour clock. People bring the
letters of spreadsheets, databases and their own language, so each letter is read by the fields that stand around it.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from designer.base.messages import DesignerError, msg

_CLDR_LETTERS = "GyYuUrQqMLwWdDFgEecabBhHKkjJCmsSAzZOvVxX"
_TOKEN = re.compile(
    r"""''|'(?P<single>(?:[^']|'')*)'|"(?P<double>[^"]*)"|(?P<half_day>(?i:am/pm|a/p\b)|上午/下午|午前/午後|오전/오후)"""
    # A spreadsheet's escapes, and the locale and the section for text that it adds.
    r"|\\(?P<escaped>[^A-Za-z])|(?P<dropped>\[\$-[\w-]+\]|;@$)"
    # "Do" is also a word, so it is the day only beside a month's name, or alone.
    r"|(?P<ordinal>(?:(?<=MMM )[Dd]o|(?:Do|^do|(?<=[E,] )do)(?=,? (?:of |'of' )?MMM)|^Do$|(?:DD?|dd?)th)\b)"
    r"|(?P<word>HH24|HH12|[A-Za-z]+|Å{2,}|å{2,}|(?i:д{2,}|м{2,}|г{2,}|ч{2,}))|.",
    re.DOTALL,
)
# Fields with nothing between them, as in yyMMdd. Letters that are no field in CLDR stand for themselves.
_DOUBLED = re.compile("yy|YY|MM|DD|dd|HH|hh|mm|ss|ww|JJ")
_PACKED = re.compile(r"(?:[yYMmdDHhsSEwWaQecKkINPRTfilnpt]|LL+|uu+|AA+|JJ+|jj+)+[zZxX]*")
# Those that no doubled letter gives away. East Asian formats put the era, the weekday and AM right beside a number.
_PACKED_SINGLES = re.compile("[yYMdDwQ]+H*|H+M|[yY]we|ha|[Hh]ms?|G+y+|d+E+|E+d+|E*v?[aB]?[hHK]+")
_WORDS = {"MON": "MMM", "Mon": "MMM", "MONTH": "MMMM", "MI": "mm", "nn": "mm", "HH24": "HH", "HH12": "hh"}
# The initials of day, month, year and hour in other languages, where they can mean nothing else.
_INITIALS = str.maketrans("ДдМмГгЧчÅå", "ddmmyyHHyy")
_STRFTIME = {
    "d": "dd", "e": "d", "m": "MM", "y": "yy", "Y": "yyyy", "b": "MMM", "B": "MMMM", "a": "EEE", "A": "EEEE",
    "H": "HH", "I": "hh", "M": "mm", "S": "ss", "p": "a", "j": "DDD",
}  # fmt: skip
_DIRECTIVE = re.compile(f"%(-?)([{''.join(_STRFTIME)}])")
# Best before, lot, made and week, where the letters would be a field that makes no sense beside the others.
_CAPTION = re.compile(r"^(?:BB(?!.*[hHK])|L|(?:MD|DM|M)(?=.*(?:MM|mm))|W(?=.*(?:ww|WW)))(?=[.:]? )")
# Spellings that the letters beside them give away.
_RESPELLINGS: tuple[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]], ...] = (
    (_CAPTION, r"'\g<0>'"),
    (re.compile("(?<=H)h(?=mm|MM)"), "'h'"),
    (re.compile(r"(?<=[Hh]:)i\b"), "mm"),
    (re.compile("m+(?=[\"']?[月월])"), lambda found: found[0].upper()),
    (re.compile("(?<![:.])SS(?=:(?:MM|mm))"), "HH"),
)
# The initials of day, month and year in languages where they are other fields of CLDR, or each other's.
_OWN_INITIALS = {
    "fr": "JMA", "it": "GMA", "tr": "GAY", "fi": "PKV", "et": "PKA", "hu": "NHÉ", "ro": "ZLA", "id": "HBT",
    "uk": "ДМР", "el": "ΗΜΕ",
}  # fmt: skip
_HOURS = ("H", "h", "K", "k")


class PatternPart(NamedTuple):
    """A CLDR field, such as MMM, or a text that stands for itself."""

    text: str
    is_field: bool = False


# 1st, 2nd, 3rd. CLDR has no field for it.
ORDINAL_DAY = PatternPart("do", True)


def _word_parts(word: str, pattern: str) -> list[PatternPart]:
    word = _WORDS.get(word, word).translate(_INITIALS)
    if re.fullmatch("g+e+", word):
        reason = msg("The date format “{pattern}” has an era's year, which can't be written.", pattern=pattern)
        raise DesignerError(reason, "bad-parameter")
    runs = ["".join(run) for _, run in groupby(word)]
    is_doubled = _DOUBLED.search(word)
    if len(runs) == 1 or _PACKED_SINGLES.fullmatch(word) or (is_doubled and _PACKED.fullmatch(word)):
        return [PatternPart(run, True) for run in runs]
    if is_doubled and not re.fullmatch("[A-Z]?[a-xz]*[aeiou][a-xz]*", word):
        reason = msg(
            "In the date format “{pattern}”, “{word}” mixes text and fields; put the text in single quotation marks, "
            "as in 'L'yyDDD.",
            pattern=pattern,
            word=word,
        )
        raise DesignerError(reason, "bad-parameter")
    return [PatternPart(word)]


def _typed_parts(pattern: str) -> list[PatternPart]:
    parts = []
    for token in _TOKEN.finditer(pattern):
        if token["word"]:
            parts += _word_parts(token["word"], pattern)
        elif token["ordinal"]:
            parts.append(ORDINAL_DAY)
        elif token["half_day"]:
            parts.append(PatternPart("A", True))
        elif not token["dropped"]:
            parts.append(PatternPart(token[token.lastgroup or 0].replace("''", "'")))
    return parts


def _strftime_parts(pattern: str) -> list[PatternPart]:
    first, *rest = _DIRECTIVE.split(pattern)
    parts = [PatternPart(first)]
    for unpadded, letter, text in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        parts += [PatternPart(_STRFTIME[letter][: 1 if unpadded else None], True), PatternPart(text)]
    return parts


def _without_own_initials(pattern: str, language: str) -> str:
    """A whole date shows its language by itself. Two of its fields need the locale to say so."""
    for code, initials in _OWN_INITIALS.items():
        field = "(?:{})".format("|".join(f"{letter}{{2,4}}" for letter in initials))
        dates = re.finditer(rf"(?<![\w:']){field}(?:[-./ ]*{field}){{1,2}}(?![\w:'])", pattern, re.IGNORECASE)
        for date in dates:
            if len(set(date[0].upper()) & set(initials)) >= (2 if code == language else 3):
                pattern = pattern.replace(date[0], date[0].upper().translate(str.maketrans(initials, "dMy")))
    return pattern


def _refuse_day_or_year(fields: list[str], pattern: str, language: str) -> None:
    if sorted(map(str.upper, fields)) in (["JJ", "MM"], ["JJ", "MMM"]) and language not in ("de", "nl"):
        reason = msg(
            "In the date format “{pattern}”, JJ could be the day or the year; write dd or yy.", pattern=pattern
        )
        raise DesignerError(reason, "bad-parameter")


def _from_german(parts: list[PatternPart]) -> list[PatternPart]:
    """T is the day where there is no other, and J or a month shows that it is not ISO's T or the tt after a time."""
    letters = "".join(text[0].upper() for text, is_field in parts if is_field)
    if "D" in letters or not ("TM" in letters or {"T", "J"} <= set(letters)):
        return parts
    english = str.maketrans("TtJj", "ddyy")
    return [PatternPart(part.text.translate(english), True) if part.is_field else part for part in parts]


def _in_english(fields: list[str]) -> list[str]:
    """JJ/MM/AAAA, GG/MM/AAAA and DD.MM.RRRR. A letter only stands in for a field that is missing."""
    fields = list(fields)
    for meant, spellings in (
        ("y", ("AAAA", "JJJJ", "RRRR", "AA", "JJ", "RR")),
        ("d", ("TT", "JJ", "GG")),
        ("M", ("AA",)),
    ):
        # After the hour, aa and tt are the half of the day.
        date = next((at for at, field in enumerate(fields) if field[0] in _HOURS), len(fields))
        found = [at for spelling in spellings for at in range(date) if fields[at].upper() == spelling]
        if found and len(fields) > 1 and meant.upper() not in (field[0].upper() for field in fields):
            fields[found[0]] = meant * len(fields[found[0]])
    has_hour = any(field[0] in _HOURS for field in fields)
    for at, field in enumerate(fields):
        # A Julian day, and the weekday of an East Asian spreadsheet.
        if field == "JJJ":
            fields[at] = "DDD"
        elif field in ("aaa", "aaaa") and (not has_hour or (at and fields[at - 1][0] in "dD")):
            fields[at] = "E" * len(field)
    return fields


def _month_or_minute(fields: list[str], at: int) -> str:
    field = fields[at]
    before, after = fields[at - 1][0] if at else "", fields[at + 1][0] if at + 1 < len(fields) else ""
    has_other_month = any(other[0] in "ML" for place, other in enumerate(fields) if place != at)
    starts_date = field[0] == "M" and after in ("d", "D", "y", "Y") and not has_other_month
    is_in_time = (before in _HOURS and not starts_date) or after in ("s", "S")
    return ("m" if len(field) <= 2 and (is_in_time or fields == [field.lower()]) else "M") * len(field)


def _meant(fields: list[str], at: int) -> str:
    """The CLDR field that the one at that place stands for."""
    field, letters = fields[at], {each[0] for each in fields}
    letter, size, before = field[0], len(field), fields[at - 1][0] if at else ""
    has_month = bool(letters & {"M", "L"}) or ("m" in letters and letters.isdisjoint(_HOURS))
    has_half_day = any(each[0] in "abB" or each in ("A", "tt", "TT") for each in fields)
    if letter in "yY":
        # Beside a week's number alone, the year has to be the week's: 1 January may lie in week 53.
        is_of_week = ("w" in letters or "WW" in fields) and not has_month and letters.isdisjoint("dD")
        return ("Y" if is_of_week else "y") * size
    if letter in "dD" and size > 2:
        has_day = any(each in ("d", "dd", "D", "DD", ORDINAL_DAY.text) for each in fields)
        if has_day or size > 3 or (letter == "d" and not has_month and letters.isdisjoint("yY")):
            return "E" * size
        return field if has_month else "D" * size
    if letter == "D" and (has_month or size == 2):
        return "d" * size
    if letter in "mM":
        return _month_or_minute(fields, at)
    if letter in "hH":
        # In "hh:mm" the hour has to count to 24, and in "HH:MM AM/PM" to 12.
        return ("h" if has_half_day and (letter == "h" or "A" in fields) else "H") * size
    if letter == "S" and size <= 2 and before in ("m", "M"):
        return "s" * size
    if field == "A" or (field in ("tt", "TT") and not letters.isdisjoint(_HOURS)):
        return "a"
    return "ww" if field == "WW" else field


@lru_cache(maxsize=256)
def read_pattern(pattern: str, locale: str = "") -> tuple[PatternPart, ...]:
    """Words that are no fields stand for themselves, with or without quotation marks."""
    if _DIRECTIVE.search(pattern):
        return tuple(_strftime_parts(pattern))
    language = locale[:2].lower()
    pattern = _without_own_initials(pattern, language)
    for spelling, replacement in _RESPELLINGS:
        pattern = spelling.sub(replacement, pattern)
    parts = _from_german(_typed_parts(pattern))
    # The T of an ISO time, like any single letter that is no field, is only text.
    places = [at for at, (text, is_field) in enumerate(parts) if is_field and (text in _CLDR_LETTERS or text[1:])]
    _refuse_day_or_year(fields := [parts[at].text for at in places], pattern, language)
    typed = _in_english(fields)
    meant = {place: _meant(typed, at) for at, place in enumerate(places)}
    return tuple(
        PatternPart(meant[at], True) if at in meant and meant[at][0] in _CLDR_LETTERS else PatternPart(part.text)
        for at, part in enumerate(parts)
    )
