"""A spreadsheet's number as its cell shows it: 12 is 12, and 00123, 9.50 and dates keep their form."""

import operator
import re
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from itertools import takewhile

_ISO_DATE, _ISO_TIME = "yyyy-mm-dd", "hh:mm:ss"
# The formats that XLSX names by number. Those that follow the reader's region are shown as ISO dates.
BUILT_IN = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    15: "d-mmm-yy",
    16: "d-mmm",
    17: "mmm-yy",
    18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM",
    20: "h:mm",
    21: "h:mm:ss",
    22: f"{_ISO_DATE} hh:mm",
    45: "mm:ss",
    37: "#,##0",
    38: "#,##0",
    39: "#,##0.00",
    40: "#,##0.00",
    43: "#,##0.00",
    44: "#,##0.00",
    46: "[h]:mm:ss",
    **dict.fromkeys((5, 6, 41, 42), "#,##0"),
    **dict.fromkeys((7, 8), "#,##0.00"),
    **dict.fromkeys((14, *range(27, 32), 36, *range(50, 59)), _ISO_DATE),
    **dict.fromkeys(range(32, 36), _ISO_TIME),
}
_TOKEN = re.compile(
    r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|AM/PM|A/P|(?<=s)\.0{1,3}|E[+-]|y+|m+|d+|h+|s+|.', re.IGNORECASE | re.DOTALL
)
_DIGITS = ("0", "#", "?")
_EXACT = Context(prec=800, rounding=ROUND_HALF_UP)
_WHOLE = re.compile(r"-?[0-9]+")
_LONGEST_FORMAT = 255
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARISONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)
_SECONDS_IN = {"h": 3600, "m": 60, "s": 1}
_HALF_DAYS = {"AM/PM", "A/P"}


def plain_number(stored: str) -> str:
    """All of a whole number's digits, never an exponent, and none of a binary fraction's noise."""
    if _WHOLE.fullmatch(stored):
        return stored
    number = float(stored)
    return f"{Decimal(repr(number) if number.is_integer() else f'{number:.15g}').normalize(_EXACT):f}"


@lru_cache(maxsize=256)
def _sections(code: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_FORMAT]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if len(token) > 1 and token[0] in '"\\':
        return token[1:-1] if token[0] == '"' else token[1]
    return "" if token[0] in "[_*" else token


def _date_part(token: str, moment: datetime, is_minutes: bool, has_half_days: bool) -> str:
    letter, size = token[0].lower(), len(token)
    if token.upper() in _HALF_DAYS:
        return token.upper().split("/")[moment.hour >= 12]
    if token.startswith(".0"):
        return f".{moment.microsecond:06d}"[:size]
    if letter == "y":
        return f"{moment.year:04d}"[2 if size <= 2 else 0 :]
    if letter in "md" and size > 2:
        return moment.strftime("%B" if letter == "m" else "%A")[: 3 if size == 3 else None]
    hour = (moment.hour % 12 or 12) if has_half_days else moment.hour
    numbers = {"m": moment.minute if is_minutes else moment.month, "d": moment.day, "h": hour, "s": moment.second}
    return f"{numbers[letter]:0{min(size, 2)}d}" if letter in numbers else _literal(token)


def _date(days: float, tokens: list[str], from_1904: bool) -> str:
    # Spreadsheets count a 29 February 1900 that never was.
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 31 if days < 60 else 30)
    decimals = max((len(token) - 1 for token in tokens if token.startswith(".0")), default=0)
    seconds = round(days * 86400, decimals)
    moment = epoch + timedelta(seconds=seconds)
    letters = [
        token.lstrip("[")[:1].lower() if re.fullmatch(r"\[?[ymdhs]+\]?", token, re.I) else "" for token in tokens
    ]
    has_half_days, parts = not _HALF_DAYS.isdisjoint(map(str.upper, tokens)), []
    for at, token in enumerate(tokens):
        is_minutes = "".join(letters[:at]).endswith("h") or "".join(letters[at + 1 :]).startswith("s")
        if elapsed := _ELAPSED.fullmatch(token):
            parts.append(f"{int(seconds) // _SECONDS_IN[letters[at]]:0{len(elapsed[1])}d}")
        else:
            parts.append(_date_part(token, moment, is_minutes, has_half_days))
    return "".join(parts)


def _whole_part(digits: str, tokens: list[str]) -> str:
    """Digits fill their places from the right; the first place takes all that are left."""
    places = [at for at, token in enumerate(tokens) if token in _DIGITS]
    digits = digits.lstrip("0").zfill(sum(at >= tokens.index("0") for at in places) if "0" in tokens else 0)
    if not places:
        return "".join(map(_literal, tokens)) + digits
    if "," in tokens[places[0] : places[-1]]:
        grouped = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", ",", digits)
        return "".join([*map(_literal, tokens[: places[0]]), grouped, *map(_literal, tokens[places[-1] + 1 :])])
    parts = list(map(_literal, tokens))
    for at in reversed(places):
        parts[at], digits = (digits, "") if at == places[0] else (digits[-1:], digits[:-1])
    return "".join(parts)


def _figure(number: Decimal, tokens: list[str]) -> tuple[str, bool]:
    """The number without its sign, and whether it was rounded to zero."""
    # Each comma after the last digit divides by a thousand.
    end = 1 + max(at for at, token in enumerate(tokens) if token in _DIGITS)
    thousands = len(list(takewhile(",".__eq__, tokens[end:])))
    tokens = tokens[:end] + tokens[end + thousands :]
    point = tokens.index(".") if "." in tokens else len(tokens)
    after = tokens[point + 1 :]
    places = sum(token in _DIGITS for token in after)
    scaled = abs(number).scaleb(2 * tokens.count("%") - 3 * thousands, _EXACT)
    rounded = scaled.quantize(Decimal(1).scaleb(-places), context=_EXACT)
    whole, _, fraction = f"{rounded:f}".partition(".")
    fraction = fraction.rstrip("0").ljust(after.count("0"), "0")
    suffix = "".join(_literal(token) for token in after if token not in _DIGITS)
    return _whole_part(whole, tokens[:point]) + (f".{fraction}" if fraction else "") + suffix, not rounded


def _section_for(number: Decimal, code: str) -> tuple[list[str], bool]:
    """The part of a format that shows a number, and whether that part stands for the minus sign too."""
    sections = [each for each in _sections(code)[:3] if "@" not in each] or _sections(code)[:1]
    conditions = [next(filter(None, map(_CONDITION.fullmatch, each)), None) for each in sections]
    if not any(conditions):
        at = 1 if number < 0 and len(sections) > 1 else 2 if number == 0 and len(sections) > 2 else 0
        return sections[at], at == 1
    for section, found in zip(sections, conditions, strict=True):
        if not found or _COMPARISONS[found[1]](number, Decimal(found[2])):
            return section, bool(found and found[0] == "[<0]")
    return ["General"], False


def _around(text: str, tokens: list[str]) -> str:
    return "".join(text if token.upper() in ("@", "GENERAL") else _literal(token) for token in tokens)


def shown_text(text: str, code: str) -> str:
    """A format such as "SKU-"@ adds to text as well."""
    section = next((each for each in _sections(code) if "@" in each), None) if "@" in code else None
    # One place only, so that a short format can't multiply a long text.
    return _around(text, section) if section and section.count("@") == 1 else text


def shown(stored: str, code: str, from_1904: bool = False) -> str:
    """Formats that would lose digits, such as exponents and fractions, give the plain number."""
    plain = plain_number(stored)
    if code in ("", "General", "@"):
        return plain
    number = Decimal(plain)
    tokens, has_own_sign = _section_for(number, code)
    upper = [token.upper() for token in tokens]
    if any(token[0] in "YMDHS" or _ELAPSED.fullmatch(token) for token in upper):
        if {"[$-F800]", "[$-X-SYSDATE]"} & set(upper):
            tokens = _sections(_ISO_DATE)[0]
        return _date(float(plain), tokens, from_1904) if 0 <= number < 2_950_000 else plain
    if {"E+", "E-", "/"} & set(upper):
        return plain
    if "GENERAL" in upper or not set(_DIGITS) & set(tokens):
        return _around(plain.lstrip("-") if has_own_sign else plain, tokens)
    text, is_zero = _figure(number, tokens)
    return f"-{text}" if number < 0 and not (has_own_sign or is_zero) else text
