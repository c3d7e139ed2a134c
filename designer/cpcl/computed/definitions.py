"""How a name is computed: one class for each kind, made from the options in the file's comment."""

from collections.abc import Mapping
from dataclasses import MISSING, dataclass, fields
from datetime import datetime
from typing import ClassVar

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.syntax import placeholders

MOST_DEFINITIONS = 200
MOST_GS1_FIELDS = 20
LARGEST_NUMBER = 10**30
MOST_DIGITS = 30
_LONGEST_OPTION = 200


def _bad(reason: Message) -> DesignerError:
    return DesignerError(reason, "bad-parameter")


@dataclass(frozen=True)
class Definition:
    """What all kinds share. The fields of each are its options, as `Document.define` and the comment name them."""

    kind: ClassVar[str] = ""

    @property
    def inputs(self) -> tuple[str, ...]:
        """The variables that it is computed from."""
        return ()

    def verify(self) -> None:
        """Raise what is wrong with the options. This loads their libraries, so reading a file leaves it for later."""

    def to_note(self) -> dict[str, object]:
        """Its kind, and the options that are not the defaults."""
        options = ((each.name, getattr(self, each.name), each.default) for each in fields(self))
        return {"kind": self.kind} | {name: value for name, value, default in options if value != default}


@dataclass(frozen=True)
class DateDefinition(Definition):
    """The job's instant, or the date in `source`, moved along the calendar."""

    kind = "date"
    source: str = ""
    days: int = 0
    months: int = 0
    years: int = 0
    format: str = "yyyy-MM-dd"
    locale: str = ""

    @property
    def inputs(self) -> tuple[str, ...]:
        return (self.source,) if self.source else ()

    def verify(self) -> None:
        from designer.cpcl.computed.dates import shifted, write_date

        write_date(shifted(datetime(2000, 1, 1), self.years, self.months, self.days), self.format, self.locale)


@dataclass(frozen=True)
class CounterDefinition(Definition):
    """A number that steps with each printed label that shows it."""

    kind = "counter"
    start: int = 1
    step: int = 1
    digits: int = 1
    remember: bool = False
    # The name under which it is remembered, if that is not the variable's.
    series: str = ""

    def __post_init__(self) -> None:
        if self.start < 0 or not self.step or not 0 <= self.digits <= MOST_DIGITS:
            raise _bad(msg("A counter starts at 0 or more, has a step, and has up to {most} digits.", most=MOST_DIGITS))


@dataclass(frozen=True)
class NumberDefinition(Definition):
    """The number in `source`, rounded and written in a format."""

    kind = "number"
    source: str = ""
    format: str = "0.00"
    locale: str = ""

    def __post_init__(self) -> None:
        if not self.source:
            raise _bad(msg("A number needs a source: the column or variable that holds it."))

    @property
    def inputs(self) -> tuple[str, ...]:
        return (self.source,)

    def verify(self) -> None:
        from designer.cpcl.computed.amounts import read_amount, write_amount

        write_amount(read_amount("1"), self.format, self.locale)


@dataclass(frozen=True)
class Gs1Definition(Definition):
    """Application identifiers, each with a text that may hold placeholders."""

    kind = "gs1"
    fields: tuple[tuple[str, str], ...] = ()

    def __post_init__(self) -> None:
        if not 0 < len(dict(self.fields)) == len(self.fields) <= MOST_GS1_FIELDS:
            raise _bad(msg("GS1 data takes 1 to {most} fields, each identifier once.", most=MOST_GS1_FIELDS))

    @property
    def inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(found.name for _, text in self.fields for found in placeholders.find(text)))

    def verify(self) -> None:
        """The texts are validated with each label's values, so that `check` can name their line."""
        from designer.cpcl.computed.gs1 import get_identifier

        for code, _ in self.fields:
            get_identifier(code)


@dataclass(frozen=True)
class FormulaDefinition(Definition):
    """What a formula gives. With no format, a number has the decimals that it needs, and a date is in ISO form."""

    kind = "formula"
    expression: str = ""
    format: str = ""
    locale: str = ""

    @property
    def inputs(self) -> tuple[str, ...]:
        from designer.cpcl.computed.formulas import names_in

        return names_in(self.expression)

    def verify(self) -> None:
        from designer.cpcl.computed.dates import write_date
        from designer.cpcl.computed.formulas import parse
        from designer.cpcl.computed.operands import is_number_format

        parse(self.expression)
        if not is_number_format(self.format or "0", self.locale):
            write_date(datetime(2000, 1, 1), self.format, self.locale)


@dataclass(frozen=True)
class DamagedDefinition(Definition):
    """One that a file holds but that can't be read. It is kept, and is an error where it is used."""

    reason: Message

    def verify(self) -> None:
        raise _bad(self.reason)


Definitions = Mapping[str, Definition]
KINDS: dict[str, type[Definition]] = {
    each.kind: each for each in (DateDefinition, CounterDefinition, NumberDefinition, Gs1Definition, FormulaDefinition)
}


def _is_text(value: object) -> bool:
    return isinstance(value, str) and len(value) <= _LONGEST_OPTION


def _gs1_fields(value: object) -> object:
    """A mapping from Python, or pairs from a comment, whose JSON has no order of keys."""
    pairs = list(value.items()) if isinstance(value, Mapping) else value
    if not isinstance(pairs, list | tuple) or not all(isinstance(pair, list | tuple) for pair in pairs):
        return None
    return tuple(map(tuple, pairs)) if all(len(pair) == 2 and all(map(_is_text, pair)) for pair in pairs) else None


def _option(name: str, value: object, default: object) -> object:
    value = _gs1_fields(value) if isinstance(default, tuple) else value
    is_too_large = abs(value) > LARGEST_NUMBER if isinstance(value, int) else False
    # A formula has a limit of its own, which parsing it names.
    is_too_long = isinstance(value, str) and not _is_text(value) and name != "expression"
    if type(value) is not type(default) or is_too_large or is_too_long:
        raise _bad(msg("The option {name} has a value of the wrong type or size.", name=name))
    return default if value == "" else value


def make_definition(kind: str, options: Mapping[str, object]) -> Definition:
    """From untrusted options. One that is None or empty keeps its default."""
    if kind not in KINDS:
        raise _bad(
            msg("There is no computed value of the kind “{kind}”; use {kinds}.", kind=kind, kinds=", ".join(KINDS))
        )
    defaults = {each.name: each.default for each in fields(KINDS[kind]) if each.default is not MISSING}
    if strangers := [name for name in options if name not in defaults]:
        reason = msg(
            "“{kind}” has no option {name}; it has {names}.", kind=kind, name=strangers[0], names=", ".join(defaults)
        )
        raise _bad(reason)
    given = {name: value for name, value in options.items() if value is not None}
    return KINDS[kind](**{name: _option(name, value, defaults[name]) for name, value in given.items()})


def _read_definition(stored: object) -> Definition:
    options = dict(stored) if isinstance(stored, dict) else {}
    try:
        return make_definition(str(options.pop("kind", "")), options)
    except DesignerError as error:
        return DamagedDefinition(error.reason)


def too_many_definitions() -> Message:
    return msg("The file has more than the limit of {limit} computed values.", limit=MOST_DEFINITIONS)


def read_definitions(stored: object) -> dict[str, Definition]:
    """The `computed` entry of a file's comment. Whatever it holds, this does not raise."""
    if not isinstance(stored, dict):
        return {}
    if len(stored) > MOST_DEFINITIONS:
        return dict.fromkeys(stored, DamagedDefinition(too_many_definitions()))
    return {name: _read_definition(each) for name, each in stored.items()}
