"""Work out a program's numbers. Its language is not known, so a result on which languages disagree is in doubt."""

import math
import operator
import re
from collections.abc import Callable, Sequence

from designer.cpcl.programs.values import CodeGap, CodeValue, Fixed, fixed

_LARGEST = 10**12
_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "//": operator.floordiv,
    "%": operator.mod,
}  # fmt: skip
# Casts and functions, by their names in lower case.
_CONVERSIONS: dict[str, Callable[[float], float]] = {
    "floor": math.floor,
    "ceil": math.ceil,
    **dict.fromkeys(("int", "long", "toint", "trunc", "parseint", "intval"), math.trunc),
    **dict.fromkeys(("double", "float", "decimal", "todouble", "tofloat"), float),
}
_MAKES_CHARACTER = {"char", "chr", "chrw", "fromcharcode", "tochar"}
CONVERTERS = _CONVERSIONS.keys() | _MAKES_CHARACTER


def _of_number(number: float) -> CodeValue:
    return CodeValue((Fixed(f"{number:.15g}"),), number)


def doubted(value: CodeValue, expression: CodeGap) -> CodeValue:
    """A number that `expression` may come to, and may not."""
    return CodeValue((expression._replace(sample=value.constant, is_in_doubt=True),), value.number)


def literal(text: str, line: int) -> CodeValue:
    if text[:2] in ("0x", "0X"):
        return _of_number(int(text, 16))
    digits = text.rstrip("fFdDlLmM")
    if "." in digits or text[-1] in "fFdDmM":
        # Only C#'s decimals print the zero in 1.50.
        shown = digits if text[-1] in "mM" else re.sub(r"(\.\d+?)0+$", r"\1", digits)
        return CodeValue((Fixed(shown),), float(digits))
    value = _of_number(int(digits))
    # A leading zero makes it octal in Java, C and PHP, but not in C# or Swift.
    return doubted(value, CodeGap(text, "number", line)) if re.fullmatch("0+[1-7][0-7]+", digits) else value


def calculated(operands: Sequence[CodeValue], signs: Sequence[str], expression: CodeGap) -> CodeValue | None:
    """From left to right, and where languages disagree, as Java does. None if an operand is not known."""
    total, is_in_doubt = operands[0].number, any(each.is_in_doubt for each in operands)
    for sign, number in zip(signs, (each.number for each in operands[1:]), strict=True):
        if total is None or number is None or (sign in ("/", "//", "%") and not number):
            return None
        result = usual = _OPERATIONS[sign](total, number)
        if sign == "/" and isinstance(total, int) and isinstance(number, int):
            result = math.trunc(result)
        elif sign == "%" and result and (total < 0) != (number < 0):
            result -= number
        is_in_doubt |= result != usual
        total = result if abs(result) <= _LARGEST else None
    if total is None:
        return None
    return doubted(_of_number(total), expression) if is_in_doubt else _of_number(total)


def converted(converter: str, value: CodeValue) -> CodeValue | None:
    """What one of the `CONVERTERS` makes of a value, if that is known."""
    if value.number is None:
        return None
    if converter in _MAKES_CHARACTER:
        return fixed(chr(int(value.number))) if 0 <= value.number < 128 and not value.is_in_doubt else None
    result, source = _of_number(_CONVERSIONS[converter](value.number)), value.pieces[0]
    return doubted(result, source) if isinstance(source, CodeGap) and source.is_in_doubt else result
