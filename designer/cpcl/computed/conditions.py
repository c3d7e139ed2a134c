"""The commonest conditions, which test one column, as their three parts and as the formula that is stored."""

import re
from decimal import Decimal
from typing import NamedTuple

from designer.base.messages import phrase
from designer.cpcl.computed.formulas import (
    COMPARISONS,
    Constant,
    FormulaError,
    FunctionCall,
    Negation,
    Operation,
    Reference,
    Term,
    parse,
    written_name,
    written_text,
)

# Each test's formula, and how it reads after the column's name.
TESTS = {
    "{column} = {value}": phrase("is"),
    "{column} <> {value}": phrase("is not"),
    "NOT(ISBLANK({column}))": phrase("is filled in"),
    "ISBLANK({column})": phrase("is empty"),
    "{column}": phrase("is yes (not no, 0 or empty)"),
    "NOT({column})": phrase("is no, 0 or empty"),
    "{column} < {value}": phrase("is less than"),
    "{column} <= {value}": phrase("is at most"),
    "{column} > {value}": phrase("is more than"),
    "{column} >= {value}": phrase("is at least"),
    "CONTAINS({column}, {value})": phrase("contains"),
    "NOT(CONTAINS({column}, {value}))": phrase("does not contain"),
}
# A leading zero makes it a code, and a trailing one may matter to CONTAINS.
_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{0,9}[1-9])?")


class ColumnTest(NamedTuple):
    """A condition on one column. `test` is a key of `TESTS`."""

    column: str
    test: str
    value: str = ""

    @property
    def takes_value(self) -> bool:
        return "{value}" in self.test

    @property
    def formula(self) -> str:
        value = self.value if _NUMBER.fullmatch(self.value) else written_text(self.value)
        return self.test.format(column=written_name(self.column), value=value)


def first_test(cell: str) -> str:
    """The test that a column is most likely chosen for, going by one of its cells."""
    # An empty cell may be of either kind, and a price that is filled in is true as well.
    is_yes_or_no = cell.strip().casefold() in ("", "yes", "no", "true", "false", "0", "1")
    return "{column}" if is_yes_or_no else "NOT(ISBLANK({column}))"


def _shape(term: Term, columns: list[str], values: list[str]) -> str:
    """The term as `TESTS` would spell it. Its names and constants are added to the lists."""
    match term:
        case Reference(name=name):
            columns.append(name)
            return "{column}"
        case Constant(value=str() | Decimal() as value):
            values.append(value if isinstance(value, str) else f"{value.normalize():f}")
            return "{value}"
        case Negation(term=Constant(value=Decimal() as value)):
            values.append(f"{-value.normalize():f}")
            return "{value}"
        case Operation(terms=(left, right), operators=(sign,)) if sign in COMPARISONS:
            return f"{_shape(left, columns, values)} {sign} {_shape(right, columns, values)}"
        case FunctionCall(function=function, arguments=arguments):
            return f"{function.name}({', '.join(_shape(each, columns, values) for each in arguments)})"
    return "?"


def column_test(formula: str) -> ColumnTest | None:
    """None unless the formula is one of `TESTS`."""
    columns, values = list[str](), list[str]()
    try:
        test = _shape(parse(formula).root, columns, values)
    except FormulaError:
        return None
    return ColumnTest(columns[0], test, *values) if test in TESTS else None
