"""A spreadsheet's number as its cell shows it: 12 is 12, and 00123, 9.50, 1 1/2 and dates keep their form."""

import re
from datetime import datetime
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from itertools import takewhile

from designer.jobs.tables.date_formats import REGIONAL, is_date, is_date_format, iso_date, moment_of, shown_date
from designer.jobs.tables.format_codes import (
    DIGIT_PLACES,
    Tokens,
    UnknownFormatError,
    literal,
    literals,
    region_of,
    section_for,
    sections,
)

# The formats that a workbook names by number. The default date follows the reader's region, and is shown as ISO.
BUILT_IN = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    12: "# ?/?",
    13: "# ??/??",
    14: "yyyy-mm-dd",
    15: "d-mmm-yy",
    16: "d-mmm",
    17: "mmm-yy",
    18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM",
    20: "h:mm",
    21: "h:mm:ss",
    22: "yyyy-mm-dd hh:mm",
    45: "mm:ss",
    46: "[h]:mm:ss",
    47: "mm:ss.0",
    81: "d/m/bb",
    **dict.fromkeys((5, 6, 37, 38), "#,##0;(#,##0)"),
    **dict.fromkeys((7, 8, 39, 40), "#,##0.00;(#,##0.00)"),
    **dict.fromkeys((41, 42), '#,##0;(#,##0);"-"'),
    **dict.fromkeys((43, 44), '#,##0.00;(#,##0.00);"-"'),
    # Each of these means one thing in China, and another in Japan, Korea or Thailand.
    **dict.fromkeys((*range(27, 37), *range(50, 59), *range(71, 81)), REGIONAL),
}
_EXACT = Context(prec=800, rounding=ROUND_HALF_UP)
_WHOLE = re.compile(r"-?[0-9]+")
# Over a section's tokens, with a letter for each that is longer than one character.
_FRACTION = re.compile(
    r"(?:(?P<whole>[0#?][0#?,]*)[^0#?.]+)?(?<![0#?.])(?P<above>[0#?]+) ?/ ?(?P<below>[1-9][0-9]*|[0#?]+)"
)
# [h]:mm shows a length of time, which is a number of days and no moment.
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)
# The zeros of a price "/100 g" are no places for digits.
_PER_AMOUNT = re.compile("/ ?[1-9][0-9]*")


def plain_number(stored: str) -> str:
    """All of a whole number's digits, never an exponent, and none of a binary fraction's noise."""
    if _WHOLE.fullmatch(stored):
        return stored
    number = float(stored)
    return f"{Decimal(repr(number) if number.is_integer() else f'{number:.15g}').normalize(_EXACT):f}"


def _whole_part(digits: str, tokens: Tokens) -> str:
    """Digits fill their places from the right; the first place takes all that are left."""
    places = [at for at, token in enumerate(tokens) if token in DIGIT_PLACES]
    digits = digits.lstrip("0").zfill(sum(at >= tokens.index("0") for at in places) if "0" in tokens else 0)
    if not places:
        return literals(tokens) + digits
    if "," in tokens[places[0] : places[-1]]:
        grouped = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", ",", digits)
        return literals(tokens[: places[0]]) + grouped + literals(tokens[places[-1] + 1 :])
    parts = list(map(literal, tokens))
    for at in reversed(places):
        parts[at], digits = (digits, "") if at == places[0] else (digits[-1:], digits[:-1])
    return "".join(parts)


def _decimal_part(digits: str, tokens: Tokens) -> str:
    """Digits fill their places from the left, and zeros at the end stay only where the place is a 0."""
    places = [token for token in tokens if token in DIGIT_PLACES]
    kept = digits.rstrip("0").ljust(len("".join(places).rstrip("#?")), "0")
    left = iter(kept)
    return "." * bool(kept) + "".join([next(left, "") if token in DIGIT_PLACES else literal(token) for token in tokens])


def _figure(number: Decimal, tokens: Tokens) -> tuple[str, bool]:
    """The number without its sign, and whether it was rounded to zero."""
    # Each comma after the last digit divides by a thousand.
    end = 1 + max(at for at, token in enumerate(tokens) if token in DIGIT_PLACES)
    thousands = len(list(takewhile(",".__eq__, tokens[end:])))
    tokens = [*tokens[:end], *tokens[end + thousands :]]
    point = tokens.index(".") if "." in tokens[:end] else len(tokens)
    places = sum(token in DIGIT_PLACES for token in tokens[point + 1 :])
    scaled = abs(number).scaleb(2 * tokens.count("%") - 3 * thousands, _EXACT)
    rounded = scaled.quantize(Decimal(1).scaleb(-places), context=_EXACT)
    whole, _, decimals = f"{rounded:f}".partition(".")
    return _whole_part(whole, tokens[:point]) + _decimal_part(decimals, tokens[point + 1 :]), not rounded


def _fraction(number: Decimal, tokens: Tokens, found: re.Match[str]) -> tuple[str, bool]:
    """As `_figure`, for 1 1/2 or 3/2. The format gives the denominator, or how many digits it may have."""
    exact = Fraction(abs(number))
    if found["below"][0] in DIGIT_PLACES:
        above, below = exact.limit_denominator(10 ** len(found["below"]) - 1).as_integer_ratio()
    else:
        below = int(found["below"])
        above = int(exact * below + Fraction(1, 2))
    text = f"{above}/{below}"
    if found["whole"]:
        whole, rest = divmod(above, below)
        shown_whole = _whole_part(str(whole), tokens[found.start() : found.end("whole")])
        between = literals(tokens[found.end("whole") : found.start("above")]) if shown_whole else ""
        text = f"{shown_whole}{between}{rest}/{below}" if rest else shown_whole or "0"
    return literals(tokens[: found.start()]) + text + literals(tokens[found.end() :]), not above


def _around(text: str, tokens: Tokens) -> str:
    return "".join(text if token.upper() in ("@", "GENERAL") else literal(token) for token in tokens)


def _shown_number(plain: str, tokens: Tokens, has_own_sign: bool) -> str:
    number, upper = Decimal(plain), set(map(str.upper, tokens))
    if not upper.isdisjoint(("E+", "E-")):
        return plain
    if "GENERAL" in upper or DIGIT_PLACES.isdisjoint(tokens):
        return _around(plain.lstrip("-") if has_own_sign else plain, tokens)
    shape = "".join([token if len(token) == 1 else "x" for token in tokens]) if "/" in tokens else ""
    found = _FRACTION.search(shape)
    if not found and (unit := _PER_AMOUNT.search(shape)):
        tokens = [*tokens[: unit.start()], f'"{unit[0]}"', *tokens[unit.end() :]]
    text, is_zero = _fraction(number, tokens, found) if found else _figure(number, tokens)
    return f"-{text}" if number < 0 and not (has_own_sign or is_zero) else text


def shown_text(text: str, code: str) -> str:
    """A format such as "SKU-"@ adds to text as well."""
    section = next((each for each in sections(code) if "@" in each), None) if "@" in code else None
    # One place only, so that a short format can't multiply a long text.
    return _around(text, section) if section and section.count("@") == 1 else text


def formatted(stored: str, code: str, from_1904: bool = False) -> tuple[str, bool]:
    """A number's text, and whether its format could be followed. If not, it is an ISO date or the plain number."""
    plain = plain_number(stored)
    if code in ("", "General", "@") or not Decimal(plain).is_finite():
        return plain, True
    tokens, has_own_sign = section_for(Decimal(plain), code)
    wants_date = is_date_format(tokens)
    if wants_date and not is_date(float(plain)):
        return plain, False
    try:
        if wants_date:
            return shown_date(float(plain), tokens, from_1904), True
        return region_of(tokens).written(_shown_number(plain, tokens, has_own_sign)), True
    except UnknownFormatError:
        return iso_date(float(plain), from_1904) if wants_date else plain, False


def cell_value(stored: str, code: str, from_1904: bool = False) -> Decimal | datetime | None:
    """What a stored number stands for: only its format says that it is a moment. None if it is not finite."""
    if not (number := Decimal(plain_number(stored))).is_finite():
        return None
    if code in ("", "General", "@") or not is_date(days := float(number)):
        return number
    tokens = section_for(number, code)[0]
    return moment_of(days, from_1904) if is_date_format(tokens) and not _ELAPSED.search(code) else number


def shown(stored: str, code: str, from_1904: bool = False) -> str:
    """A format with an exponent would lose a barcode's digits, so it gives the plain number."""
    return formatted(stored, code, from_1904)[0]
