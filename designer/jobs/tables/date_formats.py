"""A spreadsheet's dates and times, which it stores as a number of days, as their cells show them."""

import re
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import Literal

from designer.cpcl.computed.cells import NO_DAY
from designer.jobs.tables.format_codes import DIGIT_PLACES, Region, Tokens, UnknownFormatError, literal, region_of

# A format that only the computer which opens the file can fill in.
REGIONAL = "[$-x-regional]yyyy-mm-dd"

_DAY = 86400
_LAST_DAY = 2_950_000
_FIELD = re.compile(r"([ymdhsegb])\1*|(a)aa+|\[(h+|m+|s+)\]", re.IGNORECASE)
_SECONDS_IN = {"h": 3600, "m": 60, "s": 1}
_HALF_DAYS = {"AM/PM", "A/P", "上午/下午"}
_SYSTEM_DATES = {"[$-F800]", "[$-X-SYSDATE]"}
_EAST_ASIAN = ("zh", "ja", "ko")
_JAPANESE, _TAIWANESE, _KOREAN, _BUDDHIST = 3, 4, 5, 7
# Calendars with Gregorian months and days, and how far ahead their years are.
_YEARS_AHEAD = {0: 0, 1: 0, 2: 0, _JAPANESE: 0, _TAIWANESE: -1911, _KOREAN: 2333, _BUDDHIST: 543}
_JAPANESE_ERAS = (
    (date(2019, 5, 1), ("R", "令", "令和")),
    (date(1989, 1, 8), ("H", "平", "平成")),
    (date(1926, 12, 25), ("S", "昭", "昭和")),
    (date(1912, 7, 30), ("T", "大", "大正")),
    (date(1868, 1, 1), ("M", "明", "明治")),
)


def _letter(token: str) -> str:
    """The letter of a token that stands for a part of a date, in lower case."""
    return token.lstrip("[")[0].lower() if _FIELD.fullmatch(token) else ""


@lru_cache(maxsize=256)
def is_date_format(tokens: Tokens) -> bool:
    """With a place for a digit it is a number's, and its letters are a unit: 0.0 kg."""
    return DIGIT_PLACES.isdisjoint(tokens) and "GENERAL" not in map(str.upper, tokens) and any(map(_letter, tokens))


def is_date(days: float) -> bool:
    return 0 <= days < _LAST_DAY


def _moment(seconds: float, from_1904: bool) -> datetime:
    # Spreadsheets count a 29 February 1900 that never was.
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 31 if seconds < 60 * _DAY else 30)
    return epoch + timedelta(seconds=seconds)


def moment_of(days: float, from_1904: bool) -> datetime:
    """To the second. Less than a day is a time alone."""
    seconds = round(days * _DAY)
    return datetime.combine(NO_DAY, time()) + timedelta(seconds=seconds) if days < 1 else _moment(seconds, from_1904)


def days_of(iso_text: str) -> float:
    """The number that a spreadsheet stores for a date that is written out, counted from 1900."""
    days = (datetime.fromisoformat(iso_text).replace(tzinfo=None) - datetime(1899, 12, 30)) / timedelta(days=1)
    return days - 1 if 1 <= days < 61 else days


def iso_date(days: float, from_1904: bool) -> str:
    """A date, a time, or both, as the number has them."""
    moment = _moment(round(days * _DAY), from_1904)
    return moment.time().isoformat() if days < 1 else moment.isoformat(" ").removesuffix(" 00:00:00")


@lru_cache(maxsize=256)
def _names(language: str, letter: str, size: int, has_day: bool) -> dict[int, str]:
    """The months by their number, or the weekdays from Monday."""
    from babel import Locale, UnknownLocaleError, dates

    try:
        locale = Locale.parse(language.lower().partition("-x-")[0] or "en", sep="-")
    except (ValueError, UnknownLocaleError) as error:
        raise UnknownFormatError from error
    width: Literal["abbreviated", "narrow", "wide"] = "abbreviated" if size == 3 else "wide"
    if letter != "m":
        return dict(dates.get_day_names("narrow" if (letter, size) == ("a", 3) else width, locale=locale))
    # Slavic and Baltic months change their ending after a day.
    months = dates.get_month_names(width, "format" if has_day else "stand-alone", locale)
    return {number: name[0] if size == 5 else name for number, name in months.items()}


class _DateFormat:
    """One section of a format that shows a date or a time."""

    def __init__(self, tokens: Tokens) -> None:
        self._tokens, self._region = tokens, region_of(tokens)
        self._letters = list(map(_letter, tokens))
        self._language = self._region.language.lower().replace("x-systime", "")
        if self._region.calendar not in _YEARS_AHEAD or self._language == "x-regional":
            raise UnknownFormatError
        self._has_half_days = not _HALF_DAYS.isdisjoint(map(str.upper, tokens))
        self._has_day = any(token.lower() in ("d", "dd") for token in tokens)
        self._decimals = max((len(token) - 1 for token in tokens if token.startswith(".0")), default=0)
        self._minutes = {at for at in range(len(tokens)) if self._is_minutes(at)}

    def _is_minutes(self, at: int) -> bool:
        before, after = "".join(self._letters[:at]), "".join(self._letters[at + 1 :])
        return self._tokens[at].lower() in ("m", "mm") and (before.endswith("h") or after.startswith("s"))

    def show(self, days: float, from_1904: bool) -> str:
        seconds = round(days * _DAY, self._decimals)
        moment = _moment(seconds, from_1904)
        return self._region.written("".join([self._part(at, moment, seconds) for at in range(len(self._tokens))]))

    def _part(self, at: int, moment: datetime, seconds: float) -> str:
        token, letter = self._tokens[at], self._letters[at]
        size = len(token)
        if not letter:
            return self._other_part(token, moment)
        if token[0] == "[":
            return f"{int(seconds) // _SECONDS_IN[letter]:0{size - 2}d}"
        if letter in "yegb":
            return self._year_part(letter, size, moment.date())
        if letter in "mda" and size > 2:
            if letter == "a" and not self._language.startswith(_EAST_ASIAN):
                raise UnknownFormatError
            names = _names(self._language, letter, size, self._has_day)
            return names[moment.month if letter == "m" else moment.weekday()]
        hour = (moment.hour % 12 or 12) if self._has_half_days else moment.hour
        month_or_minute = moment.minute if at in self._minutes else moment.month
        number = {"m": month_or_minute, "d": moment.day, "h": hour, "s": moment.second}[letter]
        return f"{number:0{min(size, 2)}d}"

    def _other_part(self, token: str, moment: datetime) -> str:
        if token.upper() == "AM/PM":
            halves = {"zh": "上午/下午", "ja": "午前/午後", "ko": "오전/오후"}.get(self._language[:2], "AM/PM")
            return halves.split("/")[moment.hour >= 12]
        if token.upper() in _HALF_DAYS:
            return token.split("/")[moment.hour >= 12]
        if token.startswith(".0"):
            return f".{moment.microsecond:06d}"[: len(token)]
        return "" if token.upper() == "B1" else literal(token)

    def _year_part(self, letter: str, size: int, day: date) -> str:
        calendar = _BUDDHIST if letter == "b" else self._region.calendar
        if letter in "eg" or calendar in (_JAPANESE, _TAIWANESE):
            names, year = _era(self._region, day)
            if letter == "g":
                return names[min(size, 3) - 1]
            return "元" if year == 1 and "gannen" in self._language else f"{year:0{2 if size == 2 else 1}d}"
        return f"{day.year + _YEARS_AHEAD[calendar]:04d}"[2 if size <= 2 else 0 :]


def _era(region: Region, day: date) -> tuple[tuple[str, ...], int]:
    """An era's names, from short to long, and the year in it."""
    language = region.language.lower()
    if region.calendar == _JAPANESE or language.startswith("ja"):
        start, names = next(era for era in _JAPANESE_ERAS if era[0] <= day)
        return names, day.year - start.year + 1
    if region.calendar == _TAIWANESE or language == "zh-tw":
        return ("民國", "民國", "中華民國"), day.year + _YEARS_AHEAD[_TAIWANESE]
    raise UnknownFormatError


_date_format = lru_cache(maxsize=256)(_DateFormat)


def shown_date(days: float, tokens: Tokens, from_1904: bool) -> str:
    """Raises UnknownFormatError for a calendar, an era or a language that it can't tell."""
    if not _SYSTEM_DATES.isdisjoint(map(str.upper, tokens)):
        return iso_date(int(days), from_1904)
    return _date_format(tokens).show(days, from_1904)
