"""GS1 data: application identifiers, what each takes, and the order that needs the fewest separators."""

import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import cache, lru_cache
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.base.reasons import WrongCheckDigit
from designer.cpcl.encoders.linear import check_digit

SEPARATOR = "\x1d"
_BRACKETED = re.compile(r"\((\d{2,4})\)")
_GTINS = ("01", "02", "03")
# How many digits at the start of a field end in a check digit.
_CHECKED_DIGITS = {
    **dict.fromkeys((*_GTINS, "8003", "8006", "8026"), 14),
    **dict.fromkeys(("00", "8017", "8018"), 18),
    **dict.fromkeys(("253", "255", *map(str, range(410, 418))), 13),
    "402": 17,
}
# Weights, measures and amounts: the identifier's last digit is the number of decimals.
_WITH_DECIMALS = re.compile(r"3(?:[1-6]\d|9[0-5])(\d)")
_DATED = re.compile(r"(YY)?YYMMDD(hhmm|hh)?")
_SIZE = re.compile(r"([NXYZ])(\.\.)?(\d+)")


class Identifier(NamedTuple):
    """An application identifier. `format` is GS1's notation for its data: N14 is 14 digits, X..20 up to 20 of any."""

    code: str
    description: str
    format: str
    pattern: str
    needs_separator: bool

    @property
    def checked_digits(self) -> int:
        return _CHECKED_DIGITS.get(self.code, 0)

    @property
    def decimals(self) -> int | None:
        found = _WITH_DECIMALS.fullmatch(self.code)
        return int(found[1]) if found else None

    @property
    def fixed_digits(self) -> int:
        """How many digits it takes, if it takes exactly so many and nothing else."""
        return int(self.format[1:]) if re.fullmatch(r"N\d+", self.format) else 0

    @property
    def date_format(self) -> str:
        """How a date is written here, for strftime. Empty for a field that is no date."""
        found = _DATED.search(self.description)
        return ("%Y" if found[1] else "%y") + "%m%d" + ("%H%M" if found[2] else "") if found else ""

    @property
    def takes(self) -> Message:
        sizes = _SIZE.findall(self.format)
        if self.fixed_digits:
            return msg("{count} digits", count=self.fixed_digits)
        if len(sizes) == 1 and sizes[0][:2] == ("N", ".."):
            return msg("up to {count} digits", count=int(sizes[0][2]))
        if len(sizes) == 1 and sizes[0][1]:
            return msg("up to {count} letters, digits and signs, with no spaces", count=int(sizes[0][2]))
        return msg("the format {format}", format=self.format)


class Element(NamedTuple):
    """One field of GS1 data."""

    code: str
    data: str


Elements = tuple[Element, ...]


@cache
def _identifier_at(start: str) -> Identifier | None:
    from biip import ParseError
    from biip.gs1_application_identifiers import GS1ApplicationIdentifier

    try:
        found = GS1ApplicationIdentifier.extract(start)
    except ParseError:
        return None
    data_format = found.format.partition("+")[2]
    return Identifier(found.ai, found.description, data_format, found.pattern, found.separator_required)


@lru_cache(maxsize=1024)
def find_identifier(code: str) -> Identifier | None:
    found = _identifier_at(code) if re.fullmatch("[0-9]{2,4}", code) else None
    return found if found and found.code == code else None


def get_identifier(code: str) -> Identifier:
    if found := find_identifier(code):
        return found
    raise _bad(msg("GS1 has no application identifier ({code}).", code=code))


@cache
def identifiers() -> tuple[Identifier, ...]:
    """All of them, in the order of their codes."""
    # biip can look one up, but has no public list.
    from biip.gs1_application_identifiers import _GS1_APPLICATION_IDENTIFIERS

    return tuple(map(get_identifier, sorted(_GS1_APPLICATION_IDENTIFIERS)))


def _bad(reason: Message) -> DesignerError:
    return DesignerError(reason, "barcode-data")


def _is_date(digits: str, identifier: Identifier) -> bool:
    pattern = identifier.date_format
    # Day 00 stands for the month's last, in the identifiers 11 to 17.
    if len(identifier.code) == 2 and digits.endswith("00"):
        digits = digits[:-2] + "01"
    digits = digits if pattern.startswith("%Y") else "20" + digits
    clock = digits[8:12] if "%H" in pattern else ""
    try:
        datetime(int(digits[:4]), int(digits[4:6]), int(digits[6:8]), int(clock[:2] or 0), int(clock[2:] or 0))
    except ValueError:
        return False
    return True


@lru_cache(maxsize=256)
def validate(element: Element) -> None:
    """Raise what is wrong with a field: its identifier, length, characters, check digit or date."""
    code, data = element
    identifier = get_identifier(code)
    if not data:
        raise _bad(msg("GS1 field ({code}) is empty.", code=code))
    is_dated = identifier.date_format and data.isdecimal() and len(data) >= max(6, identifier.fixed_digits)
    if is_dated and not _is_date(data, identifier):
        written = identifier.description[identifier.description.index("YY") :].rstrip(")")
        raise _bad(msg("GS1 field ({code}) takes a date as {form}, not “{text}”.", code=code, form=written, text=data))
    if not re.fullmatch(identifier.pattern, code + data, re.ASCII):
        raise _bad(msg("GS1 field ({code}) takes {what}, not “{text}”.", code=code, what=identifier.takes, text=data))
    if (count := identifier.checked_digits) and (expected := check_digit(data[: count - 1])) != data[count - 1]:
        reason = msg(
            "The check digit of GS1 field ({code}) should be {expected}, not {given}.",
            code=code,
            expected=expected,
            given=data[count - 1],
        )
        raise _bad(WrongCheckDigit(*reason))


def completed(element: Element, adds_check_digit: bool = False) -> Element:
    """A GTIN of 8, 12 or 13 digits gets its leading zeros; a number that we make ourselves, its check digit."""
    code, data = element
    if not (data.isascii() and data.isdecimal()):
        return element
    if adds_check_digit and len(data) == get_identifier(code).checked_digits - 1:
        return Element(code, data + check_digit(data))
    return Element(code, data.zfill(14)) if code in _GTINS and len(data) in (8, 12, 13) else element


def ordered(elements: Iterable[Element]) -> Elements:
    """Fields of predefined length first: only the others need a separator after them, and the last needs none."""
    return tuple(sorted(elements, key=lambda element: get_identifier(element.code).needs_separator))


def bracketed(elements: Elements) -> str:
    """As it is printed for people."""
    return "".join(f"({code}){data}" for code, data in elements)


def element_string(elements: Elements) -> str:
    """As a scanner gives it."""
    fields = (code + data + SEPARATOR * get_identifier(code).needs_separator for code, data in elements)
    return "".join(fields).removesuffix(SEPARATOR)


def split_bracketed(text: str) -> Elements:
    """The fields of `(01)…(17)…`, not yet validated. Any other text has none."""
    before, *parts = _BRACKETED.split(text.strip())
    return () if before else tuple(Element(code, data) for code, data in zip(parts[::2], parts[1::2], strict=True))


def _split_run(run: str) -> Iterator[Element]:
    while run:
        identifier = _identifier_at(run[:4]) if run[:2].isascii() and run[:2].isdecimal() else None
        if identifier is None:
            raise _bad(msg("GS1 has no application identifier at the start of “{text}”.", text=run))
        start = len(identifier.code)
        stop = len(run) if identifier.needs_separator else start + identifier.fixed_digits
        yield Element(identifier.code, run[start:stop])
        run = run[stop:]


def read_elements(text: str) -> Elements:
    """Valid fields from GS1 data, with brackets or as a scanner gives it."""
    elements = split_bracketed(text) or tuple(each for run in text.split(SEPARATOR) for each in _split_run(run))
    if not elements:
        raise _bad(msg("The barcode has no data."))
    for element in elements:
        validate(element)
    return elements
