"""Work a parsed formula out."""

import operator
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import Protocol, TypeVar

from designer.base.messages import DesignerError, about_variables, msg
from designer.cpcl.computed import operands
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.computed.formulas import (
    COMPARISONS,
    Constant,
    Formula,
    FormulaError,
    FunctionCall,
    Negation,
    Operation,
    Reference,
    Term,
)
from designer.cpcl.computed.functions import READERS, CallContext
from designer.cpcl.computed.operands import Operand, Operands

_Read = TypeVar("_Read")
_ORDERS: Mapping[str, Callable[[int, int], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


class Scope(Protocol):
    """Where a formula's names get their values."""

    # The totals that SUM has given for this label, by term and locale. Each line may ask for them again.
    totals: dict[tuple[Term, str], Decimal]

    def value(self, name: str) -> str: ...

    def lines(self) -> Iterable["Scope"]: ...


class Evaluation:
    """One formula, worked out for one label. A value that does not fit is a `FormulaError` at its term."""

    def __init__(self, formula: Formula, scope: Scope, context: CallContext) -> None:
        self._formula, self._scope, self._context = formula, scope, context
        self._cells: list[str] = []
        self._references: list[Reference] = []

    def truth(self) -> bool:
        return self._read(self._formula.root, Operands.truth)

    def result(self, pattern: str) -> str:
        """The text that prints, which is a `TypedCell` for a number or a date. A format leaves other text alone."""
        value, context = self._value(self._formula.root), self._context
        if isinstance(value, bool) or operands.is_blank(value):
            return context.text(value)
        # A cell has to fit the format, but IF(price = 0, "FREE", price) gives a word on purpose.
        is_own_text = isinstance(value, str) and not any(value is cell for cell in self._cells)
        if pattern and (not is_own_text or context.fits(str(value), pattern)):
            return context.formatted(value, pattern)
        return value if isinstance(value, str) else TypedCell(context.text(value), value)

    def _error(self, error: DesignerError, start: int, end: int) -> FormulaError:
        if isinstance(error, FormulaError):
            return error
        reason = msg("In “{part}”: {mistake}", part=self._formula.text[start:end], mistake=error.reason)
        names = (each.name for each in self._references if start <= each.start < end)
        return FormulaError(about_variables(names, reason), error.code, error.reason, (start, end))

    def _as(self, value: Operand, term: Term, read: Callable[[Operands, Operand], _Read]) -> _Read:
        try:
            return read(self._context, value)
        except DesignerError as error:
            raise self._error(error, term.start, term.end) from None

    def _read(self, term: Term, read: Callable[[Operands, Operand], _Read]) -> _Read:
        return self._as(self._value(term), term, read)

    def _value(self, term: Term) -> Operand:
        if isinstance(term, Constant):
            return term.value
        if isinstance(term, Reference):
            self._references.append(term)
            self._cells.append(cell := self._scope.value(term.name))
            return cell
        if isinstance(term, Negation):
            return self._read(term.term, Operands.number).copy_negate()
        if isinstance(term, Operation):
            return self._operation(term)
        assert isinstance(term, FunctionCall)
        return self._call(term)

    def _operation(self, operation: Operation) -> Operand:
        first = operation.terms[0]
        result = self._value(first)
        for sign, term in zip(operation.operators, operation.terms[1:], strict=True):
            right = self._value(term)
            try:
                result = self._combined(sign, result, first, right, term)
            except DesignerError as error:
                is_divisor = sign == "/" and error.code != "too-large"
                raise self._error(error, (term if is_divisor else first).start, term.end) from None
            first = Term(first.start, term.end)
        return result

    def _combined(self, sign: str, left: Operand, left_term: Term, right: Operand, right_term: Term) -> Operand:
        context = self._context
        if sign in _ORDERS:
            return _ORDERS[sign](context.order(left, right), 0)
        if sign in COMPARISONS:
            return context.are_equal(left, right) == (sign == "=")
        if sign == "&":
            texts = context.text(left), context.text(right)
            operands.check_length(sum(map(len, texts)))
            return "{}{}".format(*texts)
        if sign in "+-":
            amounts = self._as(left, left_term, Operands.quantity), self._as(right, right_term, Operands.quantity)
            self._doubt_percentage(sign, amounts[0], left_term, right_term)
            return operands.add(*amounts) if sign == "+" else operands.subtract(*amounts)
        numbers = self._as(left, left_term, Operands.number), self._as(right, right_term, Operands.number)
        return operands.multiply(*numbers) if sign == "*" else operands.divide(*numbers)

    def _doubt_percentage(self, sign: str, left: Operand, left_term: Term, right_term: Term) -> None:
        """On a calculator, price - 10% takes a tenth off. Here, as in a spreadsheet, it takes 0.1 off."""
        text = self._formula.text
        share = text[right_term.start : right_term.end]
        is_percentage = isinstance(right_term, Constant) and share.endswith("%")
        # A rate, as in vat + 2%, and the 1 of 1 + vat + 2%, are meant as they stand.
        is_amount = isinstance(left, Decimal) and abs(left) >= 1 and text[left_term.start] != "1"
        if is_percentage and is_amount:
            reason = msg(
                "{share} is only {number}; for a share of the amount, multiply it by (1 {sign} {share}).",
                share=share,
                number=self._context.text(self._value(right_term)),
                sign=sign,
            )
            self._context.doubt(reason)

    def _call(self, call: FunctionCall) -> Operand:
        function = call.function
        if function.apply is None:
            return self._deciding(call)
        arguments = [
            self._read(term, READERS[name]) if (name := function.parameter(at)) in READERS else self._value(term)
            for at, term in enumerate(call.arguments)
        ]
        try:
            result = function.apply(self._context, *arguments)
            operands.check_length(len(result) if isinstance(result, str) else 0)
        except DesignerError as error:
            raise self._error(error, call.start, call.end) from None
        return result

    def _deciding(self, call: FunctionCall) -> Operand:
        """These work out only the arguments that they need, so IF(ISBLANK(x), "", 1 / x) is safe."""
        name, terms = call.function.name, call.arguments
        if name == "IF":
            chosen = terms[1:2] if self._read(terms[0], Operands.truth) else terms[2:]
            return self._value(chosen[0]) if chosen else ""
        if name == "SWITCH":
            return self._switch(call)
        if name == "SUM":
            return self._sum(call)
        truths = (self._read(term, Operands.truth) for term in terms)
        return all(truths) if name == "AND" else any(truths)

    def _switch(self, call: FunctionCall) -> Operand:
        subject, *terms = call.arguments
        value = self._value(subject)
        for case, result in zip(terms[::2], terms[1::2], strict=False):
            if self._read(case, lambda context, other: context.are_equal(value, other)):
                return self._value(result)
        if len(terms) % 2:
            return self._value(terms[-1])
        reason = msg(
            "SWITCH has no case for “{text}”, and no last value for all others.", text=self._context.text(value)
        )
        raise self._error(operands.refusal(reason), subject.start, subject.end)

    def _sum(self, call: FunctionCall) -> Decimal:
        totals, key = self._scope.totals, (call, self._context.locale)
        if key not in totals:
            total = Decimal(0)
            for number, line in enumerate(self._scope.lines(), 1):
                try:
                    for term in call.arguments:
                        amount = Evaluation(self._formula, line, self._context)._read(term, Operands.number)
                        total = operands.bounded(operands.ARITHMETIC.add(total, amount))
                except DesignerError as error:
                    reason = msg("Line {line} of the label: {mistake}", line=number, mistake=error.reason)
                    cause = DesignerError(reason, error.code) if line is not self._scope else error
                    raise self._error(cause, call.start, call.end) from None
            totals[key] = total
        return totals[key]
