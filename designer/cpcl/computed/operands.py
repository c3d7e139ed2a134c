"""The values that formulas work with: how one type is read as another, and how two values compare and combine.

A cell of a CSV file has no type, so text is read as a number or a date wherever one is wanted.
"""

import re
from contextlib import suppress
from datetime import datetime, time, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.computed import amounts, dates
from designer.cpcl.computed.cells import NO_DAY, TypedCell
from designer.cpcl.computed.date_patterns import read_pattern

Operand = Decimal | datetime | str | bool

LONGEST_TEXT = 10_000
MOST_WHOLE_DIGITS = 30
ARITHMETIC = Context(prec=100, rounding=ROUND_HALF_UP)
# Far coarser than the arithmetic, so that 1 / 3 * 3 settles at 1.
_FINEST = Decimal("1e-30")
_GENERAL_FORMAT = "0.##########"
_SECONDS_A_DAY = 86400
_TRUTHS = {"TRUE": Decimal(1), "FALSE": Decimal(0)}
# A spreadsheet writes FALSE to a CSV file in its own language. These are case-folded.
_FALSE = re.compile(
    r"|no|false|[-+]?0+(?:[.,]0*)?|falsch|faux|fals[oek]?|falskt|onwaar|fałsz|epätosi|usann|hamis|nepravda|yanliş|ложь|ψευδ[εέ]σ"
)
# They are true, as any other word is, but were hardly meant so.
_LIKELY_FALSE = re.compile(
    r"[nf–—☐✗✘❌-]|off|none|null|nil|nan|n[./]? ?a\.?|nein|non|ne[eijnm]?|nie|nu|ei|n[aã]o|hay[iı]r|tidak|không"
    "|нет|не|ні|όχι|لا|לא|ไม่|否|不是?|无|無し?|なし|いいえ|아니[오요]|없음"
)
_PACKED_DATE = re.compile(r"20[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])")
# 9 kg, 12/2025 and Mar-26, but not a code such as A-07, nor 2025-12, whose letters are in the right order.
_ORDERED_BY_FIGURES = re.compile(r"(?!\d{4}-\d\d$)\d|[^\W\d]{3,9}\.?[- /']+\d\d(?:\d\d)?$")
_LEADING_ZERO = re.compile(r"0[0-9]")
_NOT_A_UNIT = re.compile(r"[\d\s.,'+-]")


def refusal(reason: Message) -> DesignerError:
    return DesignerError(reason, "bad-parameter")


def check_length(characters: int) -> None:
    if characters > LONGEST_TEXT:
        raise DesignerError(
            msg("The text is longer than the limit of {limit:,} characters.", limit=LONGEST_TEXT), "too-large"
        )


def bounded(number: Decimal) -> Decimal:
    if number and number.adjusted() >= MOST_WHOLE_DIGITS:
        raise DesignerError(
            msg("The number has more than the limit of {limit} digits.", limit=MOST_WHOLE_DIGITS), "too-large"
        )
    return number


def settled(number: Decimal) -> Decimal:
    """Without the last digits of a division, which could tip a rounding or a comparison."""
    return bounded(number).quantize(_FINEST, context=ARITHMETIC).normalize(ARITHMETIC)


def is_blank(value: Operand) -> bool:
    return isinstance(value, str) and not isinstance(value, TypedCell) and not value.strip()


@lru_cache(maxsize=256)
def is_number_format(pattern: str, locale: str) -> bool:
    """False for a date's format. Raises for one that is neither."""
    try:
        amounts.write_amount(Decimal(1), pattern, locale)
    except DesignerError:
        if pattern.lower() in dates.NAMED_FORMATS:
            return False
        if any(is_field and text[0] in "yYMLdDEwQHhms" for text, is_field in read_pattern(pattern, locale)):
            return False
        raise
    return True


@lru_cache(maxsize=1024)
def _kind_of_text(text: str, locale: str) -> type:
    """What it looks like. Reading it may still fail, if it can be read in two ways."""
    if not any(map(str.isdecimal, text)):
        return str
    with suppress(DesignerError):
        amounts.read_amount(text, locale or "en", percent=True)
        return Decimal
    for order in (locale, "en_GB", "en_US"):
        with suppress(DesignerError):
            dates.read_date(text, order)
            return datetime
    return str


class Operands:
    """Reads and writes values under one locale, and collects the doubts that this raises."""

    def __init__(self, locale: str) -> None:
        self.locale = locale
        self.doubts: list[Message] = []

    def doubt(self, doubt: Message | None) -> None:
        if doubt and doubt not in self.doubts:
            self.doubts.append(doubt)

    def number(self, value: Operand) -> Decimal:
        if isinstance(value, Decimal | bool):
            return Decimal(value)
        if isinstance(value, datetime):
            raise refusal(msg("“{text}” is a date, not a number.", text=self.text(value)))
        if is_blank(value):
            raise refusal(msg("It is empty, and an empty value is never taken for 0."))
        if value in _TRUTHS:
            return _TRUTHS[value]
        self.doubt(amounts.doubt_about(value, self.locale))
        return bounded(amounts.read_amount(value, self.locale, percent=True))

    def whole(self, value: Operand) -> int:
        """Without its decimals, as a spreadsheet takes a count."""
        return int(settled(self.number(value)))

    def date(self, value: Operand) -> datetime:
        if isinstance(value, datetime):
            return value
        if is_blank(value):
            raise refusal(msg("It is empty, where a date is needed."))
        text = self.text(value)
        self.doubt(dates.doubt_about_date(text, self.locale))
        return dates.read_date(text, self.locale)

    def text(self, value: Operand) -> str:
        """A cell or a computed value gives the text that it shows."""
        if isinstance(value, str):
            return value
        if isinstance(value, bool):
            return "TRUE" if value else "FALSE"
        if isinstance(value, Decimal):
            return amounts.write_amount(settled(value), _GENERAL_FORMAT, self.locale)
        clock = "" if value.time() == time() else f"{value:%H:%M}"
        return clock if value.date() == NO_DAY else f"{value.date()} {clock}".strip()

    def truth(self, value: Operand) -> bool:
        value = value.value if isinstance(value, TypedCell) else value
        if not isinstance(value, str):
            return bool(settled(value) if isinstance(value, Decimal) else value)
        word = value.strip().casefold()
        if _LIKELY_FALSE.fullmatch(word):
            self.doubt(msg("“{text}” counts as true; only an empty text, 0, no and false are false.", text=value))
        return not (_FALSE.fullmatch(word) or ("0" in word and self._kind(value) is Decimal and not self.number(value)))

    def quantity(self, value: Operand) -> Decimal | datetime:
        """A number or a date, whichever it is."""
        if isinstance(value, TypedCell):
            return value.value if isinstance(value.value, datetime) else bounded(value.value)
        if self._kind(value) is datetime:
            return self.date(value)
        if isinstance(value, str) and _PACKED_DATE.fullmatch(value):
            self.doubt(msg("“{text}” was read as a number; if it is a date, put it in EDATE(…, 0).", text=value))
        return self.number(value)

    def fits(self, text: str, pattern: str) -> bool:
        """Whether a text is nothing but the number or the date that the format is for."""
        if is_number_format(pattern, self.locale):
            return self._kind(text) is Decimal and not _NOT_A_UNIT.sub("", text)
        return self._kind(text) is datetime and not any(map(str.isalpha, text))

    def formatted(self, value: Operand, pattern: str) -> TypedCell:
        if is_number_format(pattern, self.locale):
            number = self.number(value)
            self.doubt(amounts.doubt_about(value, self.locale, pattern) if isinstance(value, str) else None)
            self.doubt(amounts.doubt_about_cents(number, pattern, self.locale))
            return TypedCell(amounts.write_amount(settled(number), pattern, self.locale), number)
        if isinstance(value, Decimal):
            raise refusal(
                msg(
                    "{number} is a number, but “{pattern}” is a date's format.",
                    number=self.text(value),
                    pattern=pattern,
                )
            )
        moment = self.date(value)
        self.doubt(dates.doubt_about_format(pattern, self.locale))
        return TypedCell(dates.write_date(moment, pattern, self.locale), moment)

    def _kind(self, value: Operand) -> type:
        value = value.value if isinstance(value, TypedCell) else value
        return _kind_of_text(value, self.locale) if isinstance(value, str) else type(value)

    def are_equal(self, left: Operand, right: Operand) -> bool:
        """Values of different kinds are just not equal."""
        if isinstance(left, bool) or isinstance(right, bool):
            return self.truth(left) == self.truth(right)
        if isinstance(left, str) and isinstance(right, str):
            typed = isinstance(left, TypedCell) + isinstance(right, TypedCell)
            if typed < 2 and left.strip().casefold() == right.strip().casefold():
                return True
            if not typed and not _are_alike(left, right):
                return False
        kinds = {self._kind(left), self._kind(right)}
        if kinds == {Decimal, datetime} and isinstance(left, str) != isinstance(right, str):
            # 20260131 looks like a number.
            with suppress(DesignerError):
                return self.date(left) == self.date(right)
        return kinds in ({Decimal}, {datetime}) and self.order(left, right) == 0

    def order(self, left: Operand, right: Operand) -> int:
        """Negative if `left` is the smaller. If either is a number or a date, the other has to be one too."""
        kinds = {self._kind(left), self._kind(right)}
        if is_blank(left) or is_blank(right):
            raise refusal(msg("An empty value is neither smaller nor larger than another; test it with ISBLANK first."))
        if datetime in kinds:
            return _sign(self.date(left), self.date(right))
        if isinstance(left, str) and isinstance(right, str) and (kinds == {str} or _are_codes(left, right)):
            if all(_ORDERED_BY_FIGURES.match(text.strip()) for text in (left, right)):
                about = {"first": left, "second": right}
                self.doubt(msg("“{first}” and “{second}” were compared as texts, not as numbers or dates.", **about))
            return _sign(left.strip().casefold(), right.strip().casefold())
        return _sign(settled(self.number(left)), settled(self.number(right)))


def _are_alike(left: str, right: str) -> bool:
    """Whether two texts may spell one number or date. 007 and 7 are two codes, and so are ABC12 and XYZ12."""
    if left.isdecimal() and right.isdecimal():
        return not (_LEADING_ZERO.match(left) or _LEADING_ZERO.match(right))
    return not _are_codes(left, right)


def _are_codes(left: str, right: str) -> bool:
    """Whether two texts have letters, and different ones, which reading them as prices would drop."""
    first, second = (_NOT_A_UNIT.sub("", text.casefold()) for text in (left, right))
    return first != second and first.isalpha() and second.isalpha()


def _sign(left: "Decimal | datetime | str", right: "Decimal | datetime | str") -> int:
    return (left > right) - (left < right)  # type: ignore[operator]


def _moved(moment: datetime, days: Decimal) -> datetime:
    try:
        return moment + timedelta(seconds=round(ARITHMETIC.multiply(days, _SECONDS_A_DAY)))
    except OverflowError as error:
        raise refusal(msg("The date is outside the years 1 to 9999.")) from error


def add(left: Decimal | datetime, right: Decimal | datetime) -> Decimal | datetime:
    if isinstance(right, Decimal):
        return bounded(ARITHMETIC.add(left, right)) if isinstance(left, Decimal) else _moved(_with_day(left), right)
    if isinstance(left, Decimal):
        return _moved(_with_day(right), left)
    if right.date() != NO_DAY:
        raise refusal(msg("Two dates can't be added; add a number of days to a date."))
    return _moved(left, _days(right - datetime.combine(NO_DAY, time())))


def subtract(left: Decimal | datetime, right: Decimal | datetime) -> Decimal | datetime:
    """Two dates give the days between them."""
    if isinstance(right, Decimal):
        return add(left, right.copy_negate())
    if isinstance(left, Decimal):
        raise refusal(msg("A date can't be taken from a number."))
    if (left.date() == NO_DAY) != (right.date() == NO_DAY):
        dates.require_day(min(left, right))
    return _days(left - right)


def _with_day(moment: datetime) -> datetime:
    dates.require_day(moment)
    return moment


def _days(span: timedelta) -> Decimal:
    return ARITHMETIC.divide(span // timedelta(seconds=1), _SECONDS_A_DAY)


def multiply(left: Decimal, right: Decimal) -> Decimal:
    return bounded(ARITHMETIC.multiply(left, right))


def divide(left: Decimal, right: Decimal) -> Decimal:
    if not settled(right):
        raise refusal(msg("It is 0, and nothing can be divided by 0."))
    return bounded(ARITHMETIC.divide(left, right))
