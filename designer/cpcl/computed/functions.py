"""The functions of formulas, each declared once, for the parser, the evaluation and the editor."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime, time
from decimal import ROUND_DOWN, ROUND_FLOOR, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial
from typing import Any, NamedTuple

from designer.base.messages import msg, phrase
from designer.cpcl.computed.dates import shifted
from designer.cpcl.computed.operands import (
    ARITHMETIC,
    MOST_WHOLE_DIGITS,
    Operand,
    Operands,
    bounded,
    check_length,
    divide,
    is_blank,
    refusal,
    settled,
)

# How an argument is read, by the name that it has in a function's signature. Any other is passed as it is.
READERS: Mapping[str, Callable[[Operands, Operand], object]] = {
    **dict.fromkeys(("number", "divisor"), Operands.number),
    **dict.fromkeys(("decimals", "count", "start", "months", "occurrence"), Operands.whole),
    **dict.fromkeys(("text", "part", "old", "new", "format"), Operands.text),
    "condition": Operands.truth,
    "date": Operands.date,
    "amount": Operands.quantity,
}


class CallContext(Operands):
    """What a function may know beside its arguments: the locale, the job's instant and the label's place in the run."""

    def __init__(self, locale: str, now: datetime, run: Mapping[str, int]) -> None:
        super().__init__(locale)
        self.now, self.run = now, run


class FormulaFunction(NamedTuple):
    """A function that formulas can call."""

    name: str
    # One in square brackets may be left out, and … repeats the one before it.
    parameters: Sequence[str]
    description: str
    # It takes the `CallContext` and the arguments. None for those that decide themselves which arguments to work out.
    apply: Callable[..., Operand] | None = None

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(self.parameters)})"

    def takes(self, count: int) -> bool:
        required = sum(each.isalpha() for each in self.parameters)
        return required <= count and (count <= len(self.parameters) or "…" in self.parameters)

    def parameter(self, at: int) -> str:
        names = [each.strip("[]") for each in self.parameters if each != "…"]
        return names[min(at, len(names) - 1)]


def _rounded(rounding: str, _: CallContext, number: Decimal, decimals: int = 0) -> Decimal:
    step = Decimal(1).scaleb(-max(-MOST_WHOLE_DIGITS, min(decimals, MOST_WHOLE_DIGITS)))
    return bounded(settled(number).quantize(step, rounding, ARITHMETIC))


def _remainder(context: CallContext, number: Decimal, divisor: Decimal) -> Decimal:
    """With the divisor's sign, as in a spreadsheet."""
    times = _rounded(ROUND_FLOOR, context, divide(number, divisor))
    return ARITHMETIC.subtract(number, ARITHMETIC.multiply(times, divisor))


def _extreme(pick: Callable[..., Any], _: CallContext, *amounts: Decimal | datetime) -> Operand:
    if len(set(map(type, amounts))) > 1:
        raise refusal(msg("Numbers and dates can't be compared with each other."))
    chosen: Operand = pick(amounts)
    return chosen


def _middle(_: CallContext, text: str, start: int, count: int) -> str:
    if start < 1 or count < 0:
        raise refusal(msg("Characters are counted from 1, and their count can't be negative."))
    return text[start - 1 : start - 1 + count]


def _left(context: CallContext, text: str, count: int = 1) -> str:
    return _middle(context, text, 1, count)


def _right(context: CallContext, text: str, count: int = 1) -> str:
    return _middle(context, text, max(0, len(text) - count) + 1, count)


def _substitute(_: CallContext, text: str, old: str, new: str, occurrence: int | None = None) -> str:
    if not old:
        return str(text)
    if occurrence is None:
        check_length(len(text) + text.count(old) * (len(new) - len(old)))
        return str(text).replace(old, new)
    if occurrence < 1:
        raise refusal(msg("Occurrences are counted from 1."))
    *before, after = text.split(old, min(occurrence, len(text)))
    return old.join(before) + new + after if len(before) == occurrence else str(text)


def _text(context: CallContext, value: Operand, pattern: str) -> str:
    # Alone, a spreadsheet's mm is the month.
    return str(context.formatted(value, pattern.upper() if pattern in ("m", "mm") else pattern))


def _digits(context: CallContext, number: Decimal, count: int) -> str:
    """One digit more would shift the rest of a barcode's data, and could still make a valid barcode."""
    check_length(count)
    if (whole := int(_rounded(ROUND_HALF_UP, context, number))) < 0:
        raise refusal(msg("{number} is negative, so it can't be written in digits alone.", number=str(whole)))
    if len(digits := str(whole)) > count:
        raise refusal(msg("{number} has too many digits; there is room for {count}.", number=digits, count=count))
    return digits.zfill(count)


def _in_run(name: str, context: CallContext) -> Decimal:
    return Decimal(context.run[name])


def _declare(signature: str, description: str, apply: Callable[..., Operand] | None = None) -> FormulaFunction:
    name, _, parameters = signature.removesuffix(")").partition("(")
    return FormulaFunction(name, parameters.replace(",", "").split(), description, apply)


_LOGIC = (
    _declare("IF(condition, then, [otherwise])", phrase("One value if the condition is true, and another if not.")),
    _declare(
        "SWITCH(value, case, result, …, [otherwise])", phrase("The result of the first case that equals the value.")
    ),
    _declare("AND(condition, …)", phrase("True if all the conditions are.")),
    _declare("OR(condition, …)", phrase("True if any of the conditions is.")),
    _declare("NOT(condition)", phrase("True if the condition is false."), lambda _, truth: not truth),
    _declare("ISBLANK(value)", phrase("True if the value is empty."), lambda _, value: is_blank(value)),
    _declare(
        "CONTAINS(text, part)",
        phrase("True if the text has that part, in any letter case."),
        lambda _, text, part: part.casefold() in text.casefold(),
    ),
)
_NUMBERS = (
    _declare(
        "ROUND(number, [decimals])", phrase("Rounds, with halves away from zero."), partial(_rounded, ROUND_HALF_UP)
    ),
    _declare("ROUNDUP(number, [decimals])", phrase("Rounds away from zero."), partial(_rounded, ROUND_UP)),
    _declare("ROUNDDOWN(number, [decimals])", phrase("Rounds towards zero."), partial(_rounded, ROUND_DOWN)),
    _declare("INT(number)", phrase("The whole number at or below it."), partial(_rounded, ROUND_FLOOR)),
    _declare("MOD(number, divisor)", phrase("What is left over from a division."), _remainder),
    _declare("ABS(number)", phrase("The number without its sign."), lambda _, number: number.copy_abs()),
    _declare("MIN(amount, …)", phrase("The smallest number, or the earliest date."), partial(_extreme, min)),
    _declare("MAX(amount, …)", phrase("The largest number, or the latest date."), partial(_extreme, max)),
    _declare("VALUE(number)", phrase("The number that a text holds."), lambda _, number: number),
)
_TEXTS = (
    _declare("LEFT(text, [count])", phrase("The first characters of a text."), _left),
    _declare("RIGHT(text, [count])", phrase("The last characters of a text."), _right),
    _declare("MID(text, start, count)", phrase("Characters from within a text; the first is number 1."), _middle),
    _declare("LEN(text)", phrase("How many characters a text has."), lambda _, text: Decimal(len(text))),
    _declare("UPPER(text)", phrase("The text in capitals."), lambda _, text: text.upper()),
    _declare("LOWER(text)", phrase("The text in small letters."), lambda _, text: text.lower()),
    _declare(
        "TRIM(text)",
        phrase("The text with single spaces between its words, and none round it."),
        lambda _, text: " ".join(filter(None, text.split(" "))),
    ),
    _declare("SUBSTITUTE(text, old, new, [occurrence])", phrase("Replaces a part of a text."), _substitute),
    _declare("TEXT(value, format)", phrase("Writes a number or a date in a format."), _text),
    _declare("DIGITS(number, count)", phrase("A whole number in exactly so many digits, for a barcode."), _digits),
)
_DATES = (
    _declare("TODAY()", phrase("The day of printing."), lambda context: datetime.combine(context.now.date(), time())),
    _declare(
        "NOW()",
        phrase("The day and time of printing."),
        lambda context: context.now.replace(microsecond=0, tzinfo=None),
    ),
    _declare(
        "EDATE(date, months)",
        phrase("The date so many months later."),
        lambda _, date, months: shifted(date, 0, months, 0),
    ),
)
_RUN = (
    _declare("COPY()", phrase("Which copy of its row this label is, from 1."), partial(_in_run, "copy")),
    _declare("COPIES()", phrase("How many copies this row has."), partial(_in_run, "copies")),
    _declare("ROW()", phrase("Which row of the run this is, from 1."), partial(_in_run, "row")),
    _declare("ROWS()", phrase("How many rows the run has."), partial(_in_run, "rows")),
    _declare("SUM(number, …)", phrase("Adds a number up over the lines of the label.")),
)
FUNCTIONS_BY_TOPIC = {
    phrase("Logic"): _LOGIC,
    phrase("Numbers"): _NUMBERS,
    phrase("Text"): _TEXTS,
    phrase("Dates"): _DATES,
    phrase("The print run"): _RUN,
}
FUNCTIONS = {function.name: function for topic in FUNCTIONS_BY_TOPIC.values() for function in topic}
