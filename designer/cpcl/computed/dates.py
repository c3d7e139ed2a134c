"""Read a date as people write it, move it along the calendar, and write it in a format."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from functools import lru_cache

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.computed.cells import NO_DAY, TypedCell
from designer.cpcl.computed.date_patterns import ORDINAL_DAY, PatternPart, read_pattern
from designer.cpcl.computed.locales import get_calendar_locale, get_locale, printable

NAMED_FORMATS = ("short", "medium", "long", "full")
_MORNING = ("a", "午前", "上午", "早上", "凌晨", "清晨", "오전", "새벽", "아침", "vorm")
_AFTERNOON = ("p", "午後", "下午", "오후", "nachm")
_EVENING = ("晚上", "傍晚", "저녁")
# The hours round noon, from 11 to 2.
_AROUND_NOON = "中午"
_HALF_DAY = "|".join(word for word in (*_MORNING, *_AFTERNOON, *_EVENING, _AROUND_NOON) if word not in ("a", "p"))
_TIME = re.compile(
    rf"(?:(?<=\d)T|(?P<half_before>{_HALF_DAY}) ?|(?<![\d:+]))"
    r"(?P<hour>\d\d?)(?::|h(?=\d\d)|[時时시] ?)(?P<minute>\d\d?)"
    r"(?:(?::|[分분] ?)(?P<second>\d\d?)(?:[.,]\d+)?)?[分분秒초]?"
    rf"(?: ?(?P<half>[AP])\.? ?M\b\.?| ?(?P<half_after>{_HALF_DAY})\.?)?"
    r"(?: ?(?:Z|UTC|GMT)?(?:[-+]\d\d(?::?\d\d)?)?(?![^ ]))?",
    re.IGNORECASE,
)
_NOON = re.compile(r"(?i)(?:(?<![\d:./-])12(?:[:.]00){0,2} ?|\b)(?:noon|midday|mittags?|midi|mediodía|正午|정오)\b")
_MIDNIGHT = re.compile(
    r"(?i)(?:(?<![\d:./-])(?:12|0?0|24)(?:[:.]00){0,2} ?|\b)(?:midnight|mitternacht|minuit|medianoche|자정)\b"
)
_PART_OF_DAY = re.compile(r"(?i)(?<=\d) in the (?:(morning)|afternoon|evening)\b")
_WHOLE_HOUR = re.compile(r"(?i)(?<![^ ,])(\d\d?)(?= ?[AP]\.? ?M\b)")
_EAST_ASIAN = re.compile("[\u2e80-\ud7a3]")
_PACKED = re.compile(r"(\d{4}|\d\d)(\d\d)(\d\d)")
_PACKED_WITH_TIME = re.compile(r"(\d{8})T?(\d\d)(\d\d)(\d\d)?Z?")
_ISO_WEEK = re.compile(r"\d{4}-?W\d\d-?\d")
_THREE_SHORT_NUMBERS = re.compile(r"(\d\d(?=[-/])|[23]\d)[-/.] ?(\d\d?)[-/.] ?(\d\d)(?!\d)")
_WITH_POINTS = re.compile(r"(\d\d?)\.(\d\d?)\.\d")
# The year before each era's first.
_ERAS = {"令和": 2018, "R": 2018, "平成": 1988, "H": 1988, "昭和": 1925, "S": 1925, "民國": 1911, "民国": 1911}
_IN_ERA = re.compile(rf"(?:中[華华])?({'|'.join(_ERAS)}) ?(\d{{1,3}}|元)(?=[-/. 年])")
_BUDDHIST_YEARS_AHEAD = 543
# Languages in which the year leads however the date is punctuated. In Sweden and Canada, it does so with dashes.
_ALWAYS_YEAR_FIRST = ("zh", "yue", "ja", "ko", "hu", "lt", "mn")
_WHOLE_YEAR = re.compile(r"(?<!\d)(?:\d{3,4}|\d{8,})(?!\d)")
_NUMBER = re.compile(r"\d+")
_WORD = re.compile(r"[^\W\d_]+")
_LONGEST_DATE = 80
_FIELDS_OF_THE_DAY = frozenset("GyYuUrQqMLwWdDFgEec")


def _bad(reason: Message) -> DesignerError:
    return DesignerError(reason, "bad-parameter")


def _not_a_date(text: str) -> DesignerError:
    return _bad(msg("“{text}” is not a date; write it as in 2026-01-31.", text=text))


@lru_cache(maxsize=16)
def _month_numbers(locale: str) -> dict[str, int]:
    """The months' names, long and short, in English and in the locale's language."""
    numbers = {"sept": 9, "mrz": 3}
    for months in (get_locale("").months, get_locale(locale).months):
        for names in (months[use][width] for use in ("format", "stand-alone") for width in ("wide", "abbreviated")):
            numbers |= {name.casefold().rstrip("."): number for number, name in names.items()}
    return numbers


@lru_cache(maxsize=32)
def _weekday_numbers(locale: str) -> dict[str, int]:
    """The weekdays' names, long and short, from 0 for Monday."""
    days = get_locale(locale).days
    return {
        name.casefold().rstrip("."): number
        for use in ("format", "stand-alone")
        for width in ("wide", "abbreviated")
        for number, name in days[use][width].items()
    }


def _names_weekday(text: str, name: str) -> bool:
    if _EAST_ASIAN.match(name):
        # Outside brackets, a single character is the sign for the day or the month.
        return (name if name[1:] else f"({name})") in text
    return name in text and bool(re.search(rf"(?<![^\W\d]){re.escape(name)}(?![^\W\d])", text))


def _require_its_weekday(text: str, day: date, locale: str) -> None:
    """A weekday that is not the date's means that one of the two is a slip, or that day and month are swapped."""
    if not _WORD.search(folded := text.casefold()):
        return
    languages = ("", locale, "zh", "zh_TW", "ja", "ko") if _EAST_ASIAN.search(text) else ("", locale)
    named = {
        number
        for language in languages
        for name, number in _weekday_numbers(language).items()
        # "mar" is both March and a Tuesday.
        if _names_weekday(folded, name) and name not in _month_numbers(locale)
    }
    if named and day.weekday() not in named:
        raise _bad(msg("The weekday in “{text}” is not that of {day}; correct one of them.", text=text, day=str(day)))


@lru_cache(maxsize=16)
def _leading_field(locale: str) -> str:
    """What the locale's short dates start with: d, M or y. Nothing without a locale."""
    return re.sub("[^dMy]", "", get_locale(locale).date_formats["short"].pattern)[0] if locale else ""


def _year_is_first(text: str, locale: str) -> bool:
    """For a date whose year has two digits."""
    if re.match(r"\d+ ?[年년]", text):
        return True
    if _leading_field(locale) != "y":
        return False
    if get_locale(locale).language in _ALWAYS_YEAR_FIRST or "-" in text or text.isdecimal():
        return True
    raise _bad(msg("“{text}” could have the year first or last; write the year with four digits.", text=text))


def _day_is_first(first: int, second: int, text: str, locale: str) -> bool:
    if "." in text:
        return True
    if (leading := _leading_field(locale)) in ("d", "M"):
        return leading == "d"
    if first != second and max(first, second) <= 12:
        mistake = msg("“{text}” could have the day or the month first; write it as in 2026-01-31.", text=text)
        raise _bad(msg("{mistake} Or give the date a locale, such as en_GB or en_US.", mistake=mistake))
    return second <= 12


def _year(digits: str, locale: str) -> int:
    year, is_thai = int(digits), locale[:2] == "th"
    if len(digits) == 3 and locale.upper().endswith("TW"):
        return year + _ERAS["民國"]
    if len(digits) == 2:
        year += 2500 if is_thai and year >= 50 else 2000
    elif len(digits) != 4:
        raise ValueError(digits)
    return year - _BUDDHIST_YEARS_AHEAD if is_thai and 2400 < year < 2700 else year


def _with_month_name(text: str, numbers: list[str], locale: str) -> date:
    names = _month_numbers(locale)
    (month,) = [names[word] for word in _WORD.findall(text.casefold()) if word in names][-1:]
    is_year_first = len(numbers[0]) == 4 or (locale[:2] == "hu" and len(numbers[1]) < 4)
    day, year = reversed(numbers) if is_year_first else numbers
    return date(_year(year, locale), month, int(day))


def _read_day(text: str, locale: str) -> date:
    """Raises ValueError unless the text has a year, a month and a day."""
    if _ISO_WEEK.fullmatch(text):
        return date.fromisoformat(text)
    if era := _IN_ERA.match(text):
        text = f"{_ERAS[era[1]] + int(era[2].replace('元', '1'))}{text[era.end() :]}"
    packed = _PACKED.fullmatch(text)
    numbers = list(packed.groups()) if packed else _NUMBER.findall(text)
    if len(numbers) == 2:
        return _with_month_name(text, numbers, locale)
    first, second, third = numbers
    if len(first) > 2 or (len(third) <= 2 and _year_is_first(text, locale)):
        return date(_year(first, locale), int(second), int(third))
    if packed:
        raise ValueError(text)
    day, month = (first, second) if _day_is_first(int(first), int(second), text, locale) else (second, first)
    if locale and int(day) <= 12 < int(month) <= 31:
        reason = msg(
            "“{text}” is not a date under the locale {locale}, which takes {month} for the month.",
            text=text,
            locale=locale,
            month=month,
        )
        raise _bad(reason)
    return date(_year(third, locale), int(month), int(day))


def _read_time(found: re.Match[str]) -> time:
    hour, half = int(found["hour"]), (found["half"] or found["half_before"] or found["half_after"] or "").lower()
    if half in _EVENING and hour == 12:
        # Midnight, which could be this day's or the next one's.
        raise ValueError(half)
    if half and hour <= 12:
        is_morning = half in _MORNING or (half == _AROUND_NOON and hour in (10, 11))
        hour = hour % 12 + (0 if is_morning else 12)
    return time(hour, int(found["minute"]), int(found["second"] or 0))


def _with_time_in_digits(text: str) -> str:
    """Words that are not understood are passed over, so those that tell the time must not be left among them."""
    if _MIDNIGHT.fullmatch(text):
        return "00:00"
    if _MIDNIGHT.search(text):
        raise _bad(msg("In “{text}”, midnight could start the day or end it; write 00:00 or 23:59.", text=text))
    text = _PART_OF_DAY.sub(lambda found: " AM" if found[1] else " PM", _NOON.sub("12:00", text))
    return _WHOLE_HOUR.sub(r"\1:00", text)


def read_date(text: str, locale: str = "") -> datetime:
    """A date that could be read in two ways is read in the locale's, or else refused. A time alone is on `NO_DAY`.

    A typed cell gives its own moment, whatever it shows.
    """
    if isinstance(text, TypedCell) and isinstance(text.value, datetime):
        return text.value
    if len(text.strip()) > _LONGEST_DATE:
        raise _not_a_date(text)
    day = _with_time_in_digits(printable(unicodedata.normalize("NFKC", text)).strip())
    if packed := _PACKED_WITH_TIME.fullmatch(day):
        day = "{} {}:{}:{}".format(*packed.groups("00"))
    try:
        if clock := _TIME.search(day):
            day = f"{day[: clock.start()]} {day[clock.end() :]}".strip(" ,")
            moment = datetime.combine(_read_day(day, locale) if day else NO_DAY, _read_time(clock))
        else:
            moment = datetime.combine(_read_day(day, locale), time())
    except (ValueError, OverflowError) as error:
        raise _not_a_date(text) from error
    _require_its_weekday(day, moment.date(), locale)
    return moment


def _doubt_about_year(text: str, locale: str) -> Message | None:
    """Two digits may be of the last century, of an era that is not named, or the day of a date with the year first."""
    if _WHOLE_YEAR.search(text) or _IN_ERA.match(text) or (year := read_date(text, locale).year) < 2000:
        return None
    if year >= 2050 or (year < 2020 and (locale[:2] == "ja" or re.match(r"[23]\d", text))):
        return msg("“{text}” was read as a date in {year}; write the year with four digits.", text=text, year=year)
    return None


def doubt_about_date(text: str, locale: str) -> Message | None:
    """How a date that `read_date` takes may have been meant otherwise."""
    if isinstance(text, TypedCell):
        return None
    text = unicodedata.normalize("NFKC", text).strip()
    if not locale and (found := _THREE_SHORT_NUMBERS.match(text)) and found[1] != found[3]:
        with suppress(ValueError):
            date(2000 + int(found[1]), int(found[2]), int(found[3]))
            return msg("“{text}” was read with the year last; give the date a locale, such as en_GB or ja.", text=text)
    if _leading_field(locale) == "M" and (found := _WITH_POINTS.match(text)):
        day, month = int(found[1]), int(found[2])
        if month != day <= 12:
            return msg("“{text}” was read with the day first, as dates with points are.", text=text)
    return _doubt_about_year(text, locale)


def doubt_about_format(pattern: str, locale: str = "") -> Message | None:
    fields = [part.text for part in read_pattern(pattern, locale) if part.is_field]
    if fields in (["m"], ["mm"]):
        return msg("The format “{pattern}” gives the minute; the month is MM.", pattern=pattern)
    if {field[0] for field in fields} == {"d", "y"}:
        return msg("The format “{pattern}” gives the day and the year; the month is MM.", pattern=pattern)
    return None


def require_day(moment: datetime) -> None:
    if moment.date() == NO_DAY:
        raise _bad(msg("{time} is only a time of day, with no date.", time=f"{moment:%H:%M}"))


def shifted(moment: datetime, years: int, months: int, days: int) -> datetime:
    """Years and months come first, and stop at the month's end: a month after 31 January is the last of February."""
    from calendar import monthrange

    if years or months or days:
        require_day(moment)
    year, month = divmod(12 * (moment.year + years) + moment.month - 1 + months, 12)
    try:
        day = min(moment.day, monthrange(year, month + 1)[1])
        return moment.replace(year=year, month=month + 1, day=day) + timedelta(days)
    except (ValueError, OverflowError) as error:
        raise _bad(msg("The date is outside the years 1 to 9999.")) from error


def _ordinal(day: int, locale: str) -> str:
    if (where := get_locale(locale)).language != "en":
        reason = msg("A day such as 1st is only written in English; use d, and put any word in single quotation marks.")
        raise _bad(reason)
    return str(day) + {"one": "st", "two": "nd", "few": "rd"}.get(where.ordinal_form(day), "th")


@lru_cache(maxsize=1024)
def write_date(moment: datetime, pattern: str, locale: str = "") -> str:
    from babel.dates import format_date, parse_pattern

    where = get_calendar_locale(locale)
    if pattern.lower() in NAMED_FORMATS:
        require_day(moment)
        return printable(format_date(moment, pattern.lower(), where))
    parts = read_pattern(pattern, locale)
    letters = {text[0] for text, is_field in parts if is_field}
    if letters & _FIELDS_OF_THE_DAY:
        require_day(moment)
    parts = tuple(PatternPart(_ordinal(moment.day, locale)) if part == ORDINAL_DAY else part for part in parts)
    try:
        if letters.intersection("zZOvVxX"):
            # Babel takes a time with no zone for UTC, and would name that.
            moment = moment.astimezone()
        texts = [parse_pattern(text).apply(moment, where) if is_field else text for text, is_field in parts]
    except (ValueError, LookupError, TypeError, AttributeError, NotImplementedError, OverflowError, OSError) as error:
        raise _bad(msg("“{pattern}” is not a date format; write one as in dd.MM.yyyy.", pattern=pattern)) from error
    return printable("".join(texts))
