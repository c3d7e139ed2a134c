"""Read a number as people write it, and write it in a format as people type it. Halves round away from zero."""

import re
import unicodedata
from decimal import ROUND_HALF_UP, Context, Decimal, localcontext
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.computed.locales import get_locale, printable

if TYPE_CHECKING:
    from babel.numbers import NumberPattern

_ARITHMETIC = Context(prec=400, rounding=ROUND_HALF_UP)

_LONGEST_NUMBER = 60
_PLAIN = re.compile(r"[0-9]{1,30}(?:\.[0-9]{1,30})?")
_ASCII_FORMS = str.maketrans("０１２３４５６７８９．，－＋（）％￥￦￠٫٬‐‑‒—―", "0123456789.,-+()%¥₩¢.,--–––")
# Every currency sign is replaced by ¤ before these are tried.
_CURRENCY = (
    r"(?:[A-Z]{0,3}¤|[A-Z]{3}|R[Mp]?\.?|S/\.?|TL|Ft|Kč|元|円|원|บาท"
    r"|(?i:s?frs?|d?kr|rs|zł|lei|руб|р|грн|лв|eur|euros?|usd|gbp|chf)\.?)"
)
_PRICE = re.compile(
    rf"(?P<sign>[-–+])? ?(?:{_CURRENCY} ?)?(?P<inner_sign>[-–+])? ?(?P<digits>[\d.,][\d.,' ]*?)"
    r"(?P<exponent>[Ee][-+]\d{1,3}|(?<=[.,]\d)[Ee]\d\d?|(?<=[.,]\d\d)[Ee]\d\d?)?"
    # A dash in place of the cents: 12,- and 12.– and Sweden's 12:- and India's 12/-.
    r"(?P<no_cents>[.,:/] ?[-–=]{1,2})?"
    rf" ?(?P<last_sign>-)?(?: ?{_CURRENCY})?(?P<final_sign>-)?"
)
# 12€50, and Sweden's 12:50 kr.
_SIGN_AS_POINT = re.compile(r"(?<=\d) ?¤ ?(?=\d\d$)|(?<=\d):(?=\d\d ?(?:kr|SEK))")
# What looks like a currency but changes the size: 10 T€ and 5 MIO, and Swiss Rappen, which are not rupiah.
_OTHER_UNIT = re.compile(r"\d ?(?:[TKM]¤|TSD|MI[OLA]|MLN|MRD|BIO|LAC|CTS)|^\d\d? ?Rp")
_DASH_AFTER_RUPEES = re.compile(r"(?:(?i:rs)|MRP)\.? ?[-–]")
_CLOSING_DASH = re.compile(r"(?<=\.\d\d) ?/[-=]$")
_DASH_FOR_ZERO = re.compile(r"[-–]{1,2}[.,]\d\d(?!\d)")
# These currencies have no cents, so a mark before three digits marks thousands.
_WITHOUT_CENTS = re.compile("[¥円₩원₫]|JPY|KRW|VND|Rp|IDR|Ft|HUF|CLP")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2},\d{3}")
_POINT_EITHER_WAY = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,:/Ee])")
# With thousands marks in threes, or in India's twos.
_WITH_POINT = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[, ']\d{2,3})*[, ']\d{3})(?:\.\d*)?")
_WITH_COMMA = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?")
_WHOLE = re.compile(r"\d+|[1-9]\d{0,2}(?:[., ']\d{2,3})*[., ']\d{3}")

# A format's parts: a run of digit places with its marks, a quoted or escaped text, a spreadsheet's [...], or a sign.
_FORMAT_PART = re.compile(
    r"(?P<places>(?:(?<![^\W\d])[.,])?[#@0-9]+(?:[.,][#@0-9]+|[ '](?=[#0]{3})[#0]+)*(?:E[-+]?0+)?)"
    r"""|''|'(?P<single>(?:[^']|'')*)'|"(?P<double>[^"]*)"|\[\$(?P<currency>[^]-]*)[^]]*\]"""
    # In \#,##0 the backslash is the key that Japan and Korea have their currency's sign on.
    r"|\\(?!#+,[#0])(?P<escaped>.)|¤+|.",
    re.DOTALL,
)
_CLDR_PLACES = re.compile(r"(?:[#,]*[0,]*(?:\.0*#*)?|[#,]*@+#*)(?:E[-+]?0+)?")
_OTHER_NOTATION = re.compile(r"(?:%|\{\w*:,?)\d*\.(\d)f\}?|(?<!\w)[NFC](\d)$|\{0:[NFC](\d)\}")
# Padding, colours and conditions.
_SPREADSHEET_ONLY = re.compile(r"_[-() ]|\[(?:[<>=]|red|blue|green|black|color)", re.IGNORECASE)
_DASH_FOR_CENTS = re.compile(r"[.,:/] ?[-–—=]")
_FIVE_CENTS = Decimal("0.05")


def _bad(reason: Message) -> DesignerError:
    return DesignerError(reason, "bad-parameter")


def _not_a_number(text: str) -> DesignerError:
    return _bad(msg("“{text}” is not a number.", text=text))


def _mark(locale: str, name: str) -> str:
    return str(get_locale(locale).number_symbols["latn"][name])


def _has_decimal_comma(digits: str, locale: str) -> bool:
    if not _EITHER_WAY.fullmatch(digits):
        return not _WITH_POINT.fullmatch(digits)
    if not locale:
        mistake = msg(
            "The comma in “{text}” could mark thousands or decimals; write {decimal} or {whole}.",
            text=digits,
            decimal=digits.replace(",", "."),
            whole=digits.replace(",", ""),
        )
        raise _bad(msg("{mistake} Or give the number a locale, such as en or de.", mistake=mistake))
    return _mark(locale, "decimal") == ","


def _size(found: re.Match[str], locale: str, has_cents: bool) -> Decimal | None:
    """The number without its sign. None if its marks make no sense."""
    digits = found["digits"].strip()
    if found["no_cents"] or (not has_cents and _THOUSANDS.fullmatch(digits)):
        return Decimal(re.sub(r"\D", "", digits)) if _WHOLE.fullmatch(digits) else None
    has_comma = "," in digits if found["exponent"] else _has_decimal_comma(digits, locale)
    point, pattern = (",", _WITH_COMMA) if has_comma else (".", _WITH_POINT)
    if not (pattern.fullmatch(digits) and re.search(r"\d", digits)):
        return None
    whole, _, fraction = digits.partition(point)
    size = Decimal(re.sub(r"\D", "", whole) + "." + fraction + (found["exponent"] or ""))
    return size if abs(size.adjusted()) <= _LONGEST_NUMBER else None


def _refuse_other_meanings(text: str, bare: str, locale: str) -> None:
    is_swiss = locale.upper().endswith("CH")
    # On German and Swiss price lists, -,50 is fifty cents. A database writes minus a half in the same way.
    if _DASH_FOR_ZERO.search(bare) and (re.search("[–,]|--|Fr|CHF", bare) or is_swiss):
        raise _bad(msg("The dash in “{text}” could be a minus or a zero; write it as in 0.50 or -0.50.", text=text))
    if _DASH_AFTER_RUPEES.match(bare):
        raise _bad(msg("The dash in “{text}” may not be a minus; write it as in Rs. 50 or -Rs. 50.", text=text))
    if _OTHER_UNIT.search(bare) or (is_swiss and "Rp" in bare):
        raise _not_a_number(text)


def read_amount(text: str, locale: str = "", percent: bool = False) -> Decimal:
    """A single point is always the decimal point. A currency is dropped, and brackets mean minus.

    With `percent`, 25% is 0.25. A typed cell gives its own number, whatever it shows.
    """
    if isinstance(text, TypedCell):
        if not isinstance(text.value, Decimal):
            raise _bad(msg("The cell “{text}” holds a date or a time, not a number.", text=text))
        return text.value
    if _PLAIN.fullmatch(text):
        return Decimal(text)
    bare = printable(text).translate(_ASCII_FORMS).strip()
    if len(bare) > _LONGEST_NUMBER + 10:
        raise _not_a_number(text)
    # In Japan and India, a dash closes an amount.
    bare = bare.removesuffix("-") if bare.startswith("¥") else _CLOSING_DASH.sub("", bare)
    has_cents, is_hundredths = not _WITHOUT_CENTS.search(bare), bare.endswith(("¢", "%") if percent else "¢")
    bare = bare[:-1].strip() if is_hundredths else bare
    bare = _SIGN_AS_POINT.sub(",", "".join("¤" if unicodedata.category(each) == "Sc" else each for each in bare))
    _refuse_other_meanings(text, bare, locale)
    bare, brackets = re.subn(r"^([^\d(]*)\((.+)\)([^\d)]*)$", r"\1\2\3", bare)
    if not (found := _PRICE.fullmatch(bare)) or (size := _size(found, locale, has_cents)) is None:
        raise _not_a_number(text)
    places = ("sign", "inner_sign", "last_sign", "final_sign")
    signs = [found[place] for place in places if found[place]] + ["-"] * brackets
    if len(signs) > 1:
        raise _not_a_number(text)
    size = size.scaleb(-2, _ARITHMETIC) if is_hundredths else size
    return size if signs in ([], ["+"]) else size.copy_negate()


def is_amount(text: str) -> bool:
    """Whether it is a number under some locale."""
    try:
        read_amount(text, "en")
    except DesignerError:
        return False
    return True


def doubt_about_point(text: str) -> Message | None:
    """For a text among numbers with a decimal comma, where 1.234 may have been meant as more than a thousand."""
    if isinstance(text, TypedCell) or not _POINT_EITHER_WAY.search(text) or _WITHOUT_CENTS.search(text):
        return None
    return msg("The point in “{text}” was read as a decimal point, not as a thousands mark.", text=text)


def doubt_about(text: str, locale: str, pattern: str = "") -> Message | None:
    """The same doubt, where the locale or the format has a decimal comma."""
    if (doubt := doubt_about_point(text)) is None:
        return None
    has_comma = _mark(locale, "decimal") == "," or (pattern and _read_format(pattern, locale)[0].marks.endswith(","))
    return doubt if has_comma else None


class _NumberFormat(NamedTuple):
    """How numbers of one sign are written."""

    before: str
    # Babel's pattern of the digit places alone.
    places: "NumberPattern"
    after: str
    # The thousands and decimal marks, if the format spells them out. Otherwise they are the locale's.
    marks: str
    # The power of ten that % or ‰ multiplies by.
    scale: int
    rounds_to_five_cents: bool


def _currency(signs: str, locale: str) -> str:
    from babel.numbers import get_currency_name, get_currency_symbol, get_territory_currencies

    where = get_locale(locale)
    currencies = get_territory_currencies(where.territory or "ZZ")
    if not currencies:
        raise _bad(msg("¤ needs a locale with a country, such as de_DE; or write the currency's sign in the format."))
    code = str(currencies[0])
    return {"¤": get_currency_symbol(code, where), "¤¤": code}.get(signs) or get_currency_name(code, 2, where)


def _not_a_format(pattern: str) -> DesignerError:
    """With the format that was probably meant."""
    example = "#,##0.00"
    if other := _OTHER_NOTATION.search(pattern):
        example = ("0." + "0" * int(other[other.lastindex or 0])).rstrip(".")
    elif sample := re.fullmatch(r"([^#\d]*)\d+(?:([., '])\d{3})*(?:([.,])(\d+))?([^\d#_*[]*)", pattern):
        before, group, point, decimals, after = sample.groups("")
        example = before + (f"#{group}##0" if group else "0") + point + "0" * len(decimals) + after
    reason = msg("“{pattern}” is not a number format; write one as in {example}.", pattern=pattern, example=example)
    return _bad(reason)


def _typed_marks(places: str, locale: str) -> str:
    """The thousands and decimal marks of places such as 0,00 or #.##0,00. Empty for a pattern in CLDR's own marks."""
    group = next((mark for mark in " '" if mark in places), "")
    last = re.search(r"[,.]([#0-9]*)$", places)
    if last and last[0][0] == ",":
        if re.fullmatch("#?0,000", places) and not locale:
            reason = msg(
                "The comma in the format “{pattern}” could mark thousands or decimals; write #,##0 or 0.000.",
                pattern=places,
            )
            raise _bad(reason)
        # Only three zeros after the comma could be thousands as well.
        are_decimals = re.fullmatch("#?0,[0#]+|#,000", places) and (last[1] != "000" or _mark(locale, "decimal") == ",")
        if group or "." in places or len(last[1]) < 3 or are_decimals:
            return (group or ".") + ","
    if re.fullmatch(r"#+(\.###)*\.##0|#+(\.###){2,}", places):
        return ".,"
    return group and group + "."


def _literal(part: re.Match[str], locale: str) -> str:
    if part.lastgroup in (None, "places"):
        return _currency(part[0], locale) if part[0][0] == "¤" else part[0].replace("''", "'")
    return part[part.lastgroup or 0].replace("''", "'")


def _scale(parts: list[re.Match[str]], number: re.Match[str]) -> int:
    """A sign that follows another figure is that figure's, as in 0.00 incl. 19% VAT."""
    marks = [part for part in parts if part[0] != " "]
    signs = [sign[0] for before, sign in pairwise([number, *marks]) if before is number or not before["places"]]
    return 2 if "%" in signs else 3 if "‰" in signs else 0


def _read_section(parts: list[re.Match[str]], pattern: str, locale: str) -> _NumberFormat:
    from babel.numbers import parse_pattern

    # Other figures are text, as in 0.00 €/100 g.
    found = [at for at, part in enumerate(parts) if part["places"] and part[0][0] not in "123456789"]
    if len(found) != 1 or _OTHER_NOTATION.search(pattern) or _SPREADSHEET_ONLY.search(pattern):
        raise _not_a_format(pattern)
    places = parts[found[0]][0]
    if marks := _typed_marks(places, locale):
        places = places.translate(str.maketrans(marks, ",."))
    if rounds := places.endswith("0.05"):
        places = places[:-1] + "0"
    if not _CLDR_PLACES.fullmatch(places):
        raise _not_a_format(pattern)
    texts, scale = [_literal(part, locale) for part in parts], _scale(parts, parts[found[0]])
    before, after = "".join(texts[: found[0]]), "".join(texts[found[0] + 1 :])
    return _NumberFormat(before, parse_pattern(places), after, marks, scale, rounds)


@lru_cache(maxsize=256)
def _read_format(pattern: str, locale: str) -> tuple[_NumberFormat, _NumberFormat]:
    """For positive numbers, and for negative ones."""
    sections: list[list[re.Match[str]]] = [[]]
    for part in _FORMAT_PART.finditer(re.sub(r"(?<=[0#])\.$|;$", "", printable(pattern))):
        if part[0] == ";":
            sections.append([])
        else:
            sections[-1].append(part)
    if len(sections) > 2:
        raise _not_a_format(pattern)
    positive, *rest = (_read_section(parts, pattern, locale) for parts in sections)
    before, after = (rest[0].before, rest[0].after) if rest else ("-" + positive.before, positive.after)
    return positive, positive._replace(before=before, after=after)


def is_percentage(pattern: str, locale: str) -> bool:
    """Whether a format shows 0.25 as 25%."""
    return _read_format(pattern, locale)[0].scale == 2


def doubt_about_cents(amount: Decimal, pattern: str, locale: str) -> Message | None:
    """The dash of a format such as 0.– says that there are no cents, so it must not hide any."""
    form = _read_format(pattern, locale)[0]
    if form.places.frac_prec[1] or not _DASH_FOR_CENTS.match(form.after) or not int(without_point(amount, 2)) % 100:
        return None
    return msg(
        "The format “{pattern}” has a dash for the cents, so {amount} prints as {text}.",
        pattern=pattern,
        amount=write_amount(amount, "0.00", locale),
        text=write_amount(amount, pattern, locale),
    )


def _digits(size: Decimal, form: _NumberFormat, locale: str) -> str:
    with localcontext(_ARITHMETIC):
        size = size.scaleb(form.scale)
        if form.rounds_to_five_cents:
            size = (size / _FIVE_CENTS).to_integral_value() * _FIVE_CENTS
        text: str = form.places.apply(size, get_locale("" if form.marks else locale))
    return text.translate(str.maketrans(",.", form.marks)) if form.marks else text


def write_amount(amount: Decimal, pattern: str, locale: str = "") -> str:
    positive, negative = _read_format(pattern, locale)
    try:
        digits = _digits(amount.copy_abs(), positive, locale)
    except (ValueError, ArithmeticError, LookupError, TypeError) as error:
        raise _not_a_format(pattern) from error
    # What rounds to nothing has no minus sign.
    form = negative if amount.is_signed() and re.search("[1-9]", digits) else positive
    return printable(form.before + digits + form.after)


def without_point(amount: Decimal, decimals: int) -> str:
    """The amount in units of its last decimal: 1.25 with three decimals is 1250."""
    with localcontext(_ARITHMETIC):
        return str(int(amount.scaleb(decimals).to_integral_value()))
