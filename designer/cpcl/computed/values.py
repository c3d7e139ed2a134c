"""The values of one printed label: those that were given, and those computed from them, the clock and the counters."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from designer.base.messages import DesignerError, Message, Problem, about_variables, msg
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.computed.definitions import (
    CounterDefinition,
    DateDefinition,
    Definition,
    Definitions,
    FormulaDefinition,
    Gs1Definition,
    NumberDefinition,
)
from designer.cpcl.syntax import placeholders

if TYPE_CHECKING:
    from decimal import Decimal

    from designer.cpcl.computed.evaluation import Evaluation
    from designer.cpcl.computed.formulas import Term
    from designer.cpcl.computed.gs1 import Elements, Identifier

_Result = TypeVar("_Result")
_DEEPEST = 10
# The functions whose result the label's own values don't settle. TODAY counts as NOW.
_RUN_FUNCTIONS = {"TODAY": "NOW"} | {name: name for name in ("NOW", "COPY", "COPIES", "ROW", "ROWS", "SUM")}


class RunPosition(NamedTuple):
    """Where a label stands in its print run. Each number counts from 1."""

    copy: int = 1
    copies: int = 1
    row: int = 1
    rows: int = 1
    # The given values of each of the label's lines, for SUM. With none, its own values are its one line.
    lines: Sequence[Mapping[str, str]] = ()
    # The copies that its row asks for, in place of the label's own quantity.
    quantity: int | None = None


_SINGLE_LABEL = RunPosition()


class Computed(NamedTuple):
    """A variable's text, and what the text stands for where another value can use that."""

    text: str
    moment: datetime | None = None
    amount: "Decimal | None" = None
    elements: "Elements | None" = None
    # How its source could have been misread.
    doubt: Message | None = None


class _NoInput(Exception):
    """A value can't be computed yet, because a variable that it needs has no value."""


def root_cause(reason: Message) -> Message:
    """Without what it happened to, for a place that shows that already."""
    cause = reason.values.get("cause")
    return root_cause(cause) if isinstance(cause, Message) else reason


def bare_mistake(reason: Message) -> Message:
    """For someone who types a value and can't change the label: without the formula, or advice on the design."""
    inner = reason.values.get("cause") or reason.values.get("mistake")
    return bare_mistake(inner) if isinstance(inner, Message) else reason


class Values(Mapping[str, str]):
    """Each value is computed when it is first asked for. One that lacks an input, or fails, is absent.

    `counters` has the next number of each counter that is not at its start. A given value overrules a definition.
    """

    def __init__(
        self,
        given: Mapping[str, str],
        definitions: Definitions,
        now: datetime,
        counters: Mapping[str, int],
        position: RunPosition = _SINGLE_LABEL,
    ) -> None:
        self.given, self.definitions, self.now, self.counters = given, definitions, now, counters
        self.position = position
        self._outcomes: dict[str, Computed | Problem | None] = {}
        self._totals: dict[tuple[Term, str], Decimal] = {}
        # Beside those of the outcomes: from conditions, and from the label's lines.
        self._doubts: list[Message] = []

    def __getitem__(self, name: str) -> str:
        if name in self.given or name not in self.definitions:
            return self.given[name]
        if isinstance(outcome := self._outcome(name), Computed):
            return outcome.text
        raise KeyError(name)

    def __contains__(self, name: object) -> bool:
        return name in self.given or (name in self.definitions and isinstance(self._outcome(str(name)), Computed))

    def __iter__(self) -> Iterator[str]:
        return (name for name in {**self.definitions, **self.given} if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def having(self, given: Mapping[str, str]) -> "Values":
        """With more given values, or others for the same names."""
        values = Values({**self.given, **given}, self.definitions, self.now, self.counters, self.position)
        if self.position.lines and given.keys() <= self.position.lines[0].keys():
            # Every line overrules these values anyway, so the totals stay, and are added up only once.
            values._totals = self._totals
        return values

    def counting_from(self, counters: Mapping[str, int]) -> "Values":
        return Values(self.given, self.definitions, self.now, counters, self.position)

    def at(self, position: RunPosition) -> "Values":
        return Values(self.given, self.definitions, self.now, self.counters, position)

    def condition(self, formula: str) -> bool | Problem | None:
        """Whether a formula is true, as an empty one is. None while a variable that it needs has no value."""
        try:
            return not formula.strip() or self._evaluate(formula, "", (), lambda evaluation: evaluation.truth())
        except _NoInput:
            return None
        except DesignerError as error:
            from designer.cpcl.computed.formulas import names_in

            reason = msg("The condition can't be tested: {cause}", cause=error.reason)
            return Problem("error", error.code, about_variables(names_in(formula), reason))

    def result_of(self, definition: FormulaDefinition) -> str | None:
        """What a formula would print, or None while it lacks a value. A mistake is raised with its place."""
        try:
            return self._formula(definition, ()).text
        except _NoInput:
            return None

    def run_functions(self, names: Iterable[str], conditions: Iterable[str] = ()) -> frozenset[str]:
        """Which of COPY, COPIES, ROW, ROWS, SUM and NOW these variables and conditions depend on."""
        formulas, conditions = [], list(conditions)
        if not (conditions or self.definitions):
            return frozenset()
        from designer.cpcl.computed.formulas import functions_in, names_in

        for name in self.needed_for([*names, *(name for each in conditions for name in names_in(each))]):
            match None if name in self.given else self.definitions.get(name):
                case FormulaDefinition(expression=expression):
                    formulas.append(expression)
                case DateDefinition(source=""):
                    formulas.append("NOW()")
        used = {name for formula in (*formulas, *conditions) for name in functions_in(formula)}
        return frozenset(_RUN_FUNCTIONS[name] for name in used & _RUN_FUNCTIONS.keys())

    def problem(self, name: str) -> Problem | None:
        """Why a computed value is absent, if that is an error and not just a missing input."""
        outcome = self._outcome(name) if name in self.definitions else None
        return outcome if isinstance(outcome, Problem) else None

    def require(self, names: Iterable[str]) -> None:
        if self.definitions and (problem := next(filter(None, map(self.problem, names)), None)):
            raise DesignerError(problem.reason, problem.code)

    def doubts(self) -> list[Problem]:
        """Warnings about the values that have been computed so far."""
        doubts = [*(each.doubt for each in self._outcomes.values() if isinstance(each, Computed)), *self._doubts]
        return [
            Problem("warning", "bad-cell", each) for at, each in enumerate(doubts) if each and each not in doubts[:at]
        ]

    def gs1(self, name: str) -> "Elements | None":
        outcome = self._outcome(name) if isinstance(self.definitions.get(name), Gs1Definition) else None
        return outcome.elements if isinstance(outcome, Computed) else None

    def needed_for(self, names: Iterable[str]) -> list[str]:
        """The names, each followed by all that it is computed from."""
        found: dict[str, None] = {}
        waiting = list(names)[::-1]
        while waiting:
            if (name := waiting.pop()) not in found:
                found[name] = None
                is_computed = name in self.definitions and name not in self.given
                waiting += self.definitions[name].inputs[::-1] if is_computed else ()
        return list(found)

    def counters_in(self, names: Iterable[str]) -> dict[str, CounterDefinition]:
        """The counters that a label with these variables steps."""
        computed = (name for name in (self.needed_for(names) if self.definitions else ()) if name not in self.given)
        return {name: each for name in computed if isinstance(each := self.definitions.get(name), CounterDefinition)}

    def counters_after(self, names: Iterable[str], labels: int) -> Mapping[str, int]:
        """What `counters` is once so many labels with these variables have been printed."""
        stepped = self.counters_in(names).items()
        return {**self.counters, **{name: self._number(name, each) + each.step * labels for name, each in stepped}}

    def after(self, names: Iterable[str], labels: int) -> "Values":
        """The values once so many labels with these variables have printed. Nothing else steps a counter."""
        if not (labels and self.definitions and (counters := self.counters_after(names, labels))):
            return self
        return self if counters == self.counters else self.counting_from(counters)

    def _number(self, name: str, counter: CounterDefinition) -> int:
        return self.counters.get(name, counter.start)

    def _outcome(self, name: str, path: tuple[str, ...] = ()) -> Computed | Problem | None:
        """`path` has the values that are waiting for this one."""
        if name not in self._outcomes:
            try:
                self._outcomes[name] = self._compute(name, self.definitions[name], (*path, name))
            except _NoInput:
                self._outcomes[name] = None
            except DesignerError as error:
                reason = msg("{name} can't be computed: {cause}", name=name, cause=error.reason)
                self._outcomes[name] = Problem("error", error.code, about_variables([name], reason))
        return self._outcomes[name]

    def _input(self, name: str, path: tuple[str, ...]) -> Computed:
        if name not in self.definitions:
            outcome: Computed | Problem | None = Computed(self.given[name]) if name in self.given else None
        elif name in path or len(path) >= _DEEPEST:
            raise DesignerError(msg("It is computed from itself, or through too many other values."), "bad-parameter")
        else:
            outcome = self._outcome(name, path)
        if isinstance(outcome, Problem):
            raise DesignerError(outcome.reason, outcome.code)
        if outcome is None:
            raise _NoInput
        return outcome

    def _compute(self, name: str, definition: Definition, path: tuple[str, ...]) -> Computed:
        if name in self.given:
            return _overruled(name, self.given[name], definition)
        match definition:
            case CounterDefinition():
                return _counted(self._number(name, definition), definition)
            case DateDefinition(source=source):
                return _date(self._input(source, path) if source else Computed("now", self.now), definition)
            case NumberDefinition():
                return _amount(self._input(definition.source, path), definition)
            case Gs1Definition():
                return self._gs1(definition, path)
            case FormulaDefinition():
                return self._formula(definition, path)
        definition.verify()
        raise _NoInput

    def _formula(self, definition: FormulaDefinition, path: tuple[str, ...]) -> Computed:
        expression, pattern = definition.expression, definition.format
        text = self._evaluate(expression, definition.locale, path, lambda evaluation: evaluation.result(pattern))
        value = text.value if isinstance(text, TypedCell) else None
        if isinstance(value, datetime):
            return Computed(str(text), moment=value)
        return Computed(str(text), amount=value)

    def _evaluate(
        self, formula: str, locale: str, path: tuple[str, ...], finish: Callable[["Evaluation"], _Result]
    ) -> _Result:
        from designer.cpcl.computed.evaluation import Evaluation
        from designer.cpcl.computed.formulas import parse
        from designer.cpcl.computed.functions import CallContext

        context = CallContext(locale, self.now, self.position._asdict())
        try:
            result = finish(Evaluation(parse(formula), _FormulaScope(self, path, context.doubts), context))
        except RecursionError:
            reason = msg("Its formulas are nested too deeply, one inside the other.")
            raise DesignerError(reason, "too-large") from None
        self._doubts += [doubt for doubt in context.doubts if doubt not in self._doubts]
        return result

    def _gs1(self, definition: Gs1Definition, path: tuple[str, ...]) -> Computed:
        from designer.cpcl.computed import gs1

        # A fault in the fixed fields is reported even while the others have no values.
        fields = sorted(definition.fields, key=lambda field: any(placeholders.find(field[1])))
        made = {}
        for code, text in fields:
            try:
                made[code] = self._field(code, text, path)
            except DesignerError as error:
                names = (each.name for each in placeholders.find(text))
                raise DesignerError(about_variables(names, error.reason), error.code) from None
        elements = gs1.ordered(gs1.Element(code, made[code].text) for code, _ in definition.fields)
        doubt = next((each.doubt for each in made.values() if each.doubt), None)
        return Computed(gs1.bracketed(elements), elements=elements, doubt=doubt)

    def _field(self, code: str, text: str, path: tuple[str, ...]) -> Computed:
        """The valid data of one GS1 field."""
        from designer.cpcl.computed import gs1

        identifier, found = gs1.get_identifier(code), list(placeholders.find(text))
        # Only a field's end is its amount: (393n) starts with a currency's number.
        last = found[-1].name if found and not text[found[-1].end :].strip() else ""
        parts = {
            name: _in_gs1_field(self._input(name, path), self.definitions.get(name), identifier, name == last)
            for name in (each.name for each in found)
        }
        element = gs1.Element(code, placeholders.fill(text, found, lambda name: parts[name].text).strip())
        element = gs1.completed(element, adds_check_digit=bool(self.counters_in(parts)))
        gs1.validate(element)
        return Computed(element.data, doubt=parts[last].doubt if last else None)


class _FormulaScope:
    """The values of a label, or of one of its lines, as a formula sees them. `path` has those that wait for it."""

    def __init__(self, values: Values, path: tuple[str, ...], doubts: list[Message]) -> None:
        self._values, self._path, self._doubts = values, path, doubts
        self.totals = values._totals

    def value(self, name: str) -> str:
        text, moment, amount, _, doubt = self._values._input(name, self._path)
        # A line's values are dropped once they are added up, and their doubts must not go with them.
        self._doubts += [each for each in (doubt, *self._values._doubts) if each and each not in self._doubts]
        value = moment or amount
        return text if value is None else TypedCell(text, value)

    def lines(self) -> Iterator["_FormulaScope"]:
        for line in self._values.position.lines:
            values = self._values.having(line)
            values._totals = self.totals
            yield _FormulaScope(values, self._path, self._doubts)
        if not self._values.position.lines:
            yield self


def _in_gs1_field(value: Computed, definition: Definition | None, identifier: "Identifier", is_last: bool) -> Computed:
    """A date or a number in the form that the field takes. Bare digits from a table are in that form already."""
    from designer.cpcl.computed import amounts, dates

    text, locale = value.text, getattr(definition, "locale", "")
    is_typed_date = isinstance(text, TypedCell) and isinstance(text.value, datetime)
    # A date that is written as a code, such as L26031, is the lot number that the label shows.
    is_written_out = isinstance(definition, DateDefinition) and (identifier.date_format or not text.isalnum())
    if text and (is_written_out or (identifier.date_format and (value.moment or is_typed_date))):
        dates.require_day(moment := value.moment or dates.read_date(text, locale))
        return Computed(moment.strftime(identifier.date_format or "%y%m%d"))
    if identifier.decimals is None or not (is_last and text):
        return Computed(text)
    if value.amount is not None or not text.strip().isdecimal():
        amount, doubt = _number_in(value, locale)
        digits = amounts.without_point(amount, identifier.decimals).zfill(identifier.fixed_digits)
        if text.isdecimal() and len(text) == identifier.fixed_digits and text != digits:
            doubt = msg(
                "GS1 field ({code}) adds its own decimals, so “{text}” becomes {digits}; give it the weight or "
                "measure in its whole unit, such as kilograms.",
                code=identifier.code,
                text=text,
                digits=digits,
            )
        return Computed(digits, doubt=doubt)
    if identifier.decimals and len(text.strip()) < identifier.fixed_digits:
        reason = msg(
            "GS1 field ({code}) can't tell whether “{text}” has its {count} decimals; use a computed number there.",
            code=identifier.code,
            count=identifier.decimals,
            text=text,
        )
        raise DesignerError(reason, "barcode-data")
    if identifier.decimals and not identifier.fixed_digits:
        doubt = msg(
            "GS1 field ({code}) takes the last {count} digits of “{text}” for decimals; "
            "if it is a whole amount, use a computed number there.",
            code=identifier.code,
            count=identifier.decimals,
            text=text,
        )
        return Computed(text, doubt=doubt)
    return Computed(text)


def _overruled(name: str, text: str, definition: Definition) -> Computed:
    """A given value is printed as it is, but in place of GS1 data it must still be GS1 data."""
    if not isinstance(definition, Gs1Definition):
        doubt = msg("{name} prints blank: an empty value of the same name overrules the computed one.", name=name)
        return Computed(text, doubt=None if text.strip() else doubt)
    from designer.cpcl.computed import gs1

    return Computed(text, elements=gs1.ordered(gs1.read_elements(text)))


def _counted(number: int, definition: CounterDefinition) -> Computed:
    if number < 0:
        raise DesignerError(msg("The counter has run below 0."), "bad-parameter")
    return Computed(str(number).zfill(definition.digits))


def _date(source: Computed, definition: DateDefinition) -> Computed:
    from designer.cpcl.computed import dates

    start = source.moment or dates.read_date(source.text, definition.locale)
    doubt = None if source.moment else dates.doubt_about_date(source.text, definition.locale)
    moment = dates.shifted(start, definition.years, definition.months, definition.days)
    text = dates.write_date(moment, definition.format, definition.locale)
    return Computed(text, moment, doubt=doubt or dates.doubt_about_format(definition.format, definition.locale))


def _number_in(source: Computed, locale: str, pattern: str = "") -> tuple["Decimal", Message | None]:
    """With how its text could have been misread. `pattern` is the format that it is to be written in."""
    from designer.cpcl.computed.amounts import doubt_about, is_percentage, read_amount

    if source.amount is not None:
        return source.amount, None
    if source.moment:
        raise DesignerError(msg("“{text}” is a date, not a number.", text=source.text), "bad-parameter")
    percent = bool(pattern) and is_percentage(pattern, locale)
    return read_amount(source.text, locale, percent), doubt_about(source.text, locale, pattern)


def _amount(source: Computed, definition: NumberDefinition) -> Computed:
    from designer.cpcl.computed.amounts import doubt_about_cents, write_amount

    amount, doubt = _number_in(source, definition.locale, definition.format)
    doubt = doubt or doubt_about_cents(amount, definition.format, definition.locale)
    return Computed(write_amount(amount, definition.format, definition.locale), amount=amount, doubt=doubt)
