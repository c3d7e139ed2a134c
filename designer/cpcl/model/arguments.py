"""Read a statement's parameters as values, in dots, with variables filled in."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from designer.base.messages import Message, Problem, Severity, msg
from designer.base.moved import formerly
from designer.base.reasons import LackedCommand, OtherSpelling, OutOfRange
from designer.cpcl.commands.declarations import Command, Framing, Parameter, Role
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.computed.definitions import Gs1Definition
from designer.cpcl.model.state import State
from designer.cpcl.model.value_rules import RULES
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.numbers import read_number, to_dots
from designer.cpcl.syntax.placeholders import Placeholder
from designer.cpcl.syntax.statement import Statement

if TYPE_CHECKING:
    from designer.cpcl.computed.gs1 import Elements

# The lines after ! UF. Bytes are read in the code page of the command that each goes into.
FormatValues = Sequence[bytes | str]


class Arguments:
    """One statement's parameters under one printer state.

    `values` has every parameter, with defaults for the missing; `written` has the text of those present.
    """

    __slots__ = (
        "command",
        "fields",
        "next_field",
        "problems",
        "reads_outside",
        "state",
        "statement",
        "unfilled",
        "values",
        "variables",
        "written",
    )

    def __init__(self, statement: Statement, state: State, fields: FormatValues | None = None) -> None:
        assert statement.command is not None
        self.statement, self.command, self.state, self.fields = statement, statement.command, state, fields
        self.values: dict[str, Any] = {}
        self.written: dict[str, str] = {}
        self.problems: list[Problem] = []
        self.variables: dict[str, list[Placeholder]] = {}
        self.unfilled: set[str] = set()
        self.next_field = state.next_field
        # Whether laying it out read the clock or another file, so that the result must not be remembered.
        self.reads_outside = False
        if statement.wrapped:
            self._read_all(MULTILINE)
        self._read_all(self.command)
        if self.variables and isinstance(state.setup.computed.get(self.sole_variable), Gs1Definition):
            # Such a symbol is sent as dots where the printer lacks it.
            self.problems = [each for each in self.problems if each.code != "unsupported-command"]
        if (rule := RULES.get(self.command.name)) and not self.variables and (reason := rule(self.written)):
            self.warn(reason)
        if (extra := statement.token("extra")) and self.command.role is not Role.UNDRAWN:
            self.warn(msg("{command} does not take “{text}”.", command=self.command.name, text=state.decode(extra)))

    @formerly(note="reason")
    def report(self, severity: Severity, code: str, reason: Message) -> None:
        self.problems.append(Problem(severity, code, reason))

    @formerly(note="reason")
    def warn(self, reason: Message) -> None:
        self.report("warning", "bad-parameter", reason)

    def refilled(self, state: State) -> "Arguments":
        """A copy under a setup with other values, where only the data has variables. It spares reading the rest."""
        again = object.__new__(Arguments)
        again.statement, again.command, again.state, again.fields = self.statement, self.command, state, self.fields
        again.values, again.written, again.problems = dict(self.values), self.written, list(self.problems)
        again.variables, again.unfilled, again.next_field, again.reads_outside = {}, set(), state.next_field, False
        is_same = state.setup.plain is self.state.setup.plain and state.next_field == self.state.next_field
        again.values["data"] = again._fill("data", self.written["data"], self.variables["data"] if is_same else None)
        return again

    def value_of(self, name: str) -> str | None:
        setup = self.state.setup
        if self.fields is None or not name.isdecimal():
            return setup.filled.get(name)
        if not 0 < int(name) <= len(self.fields):
            return None
        value = self.fields[int(name) - 1]
        if isinstance(value, str):
            return value
        return placeholders.filled(self.state.decode(value), setup.plain, setup.filled.get)

    @property
    def sole_variable(self) -> str:
        """The variable's name, where the data is one placeholder and nothing else."""
        found = self.variables.get("data", [])
        return found[0].name if len(found) == 1 and found[0].written == self.written["data"].strip() else ""

    @property
    def gs1(self) -> "Elements | None":
        """The GS1 data that the command's data is, where that is one computed value."""
        return self.state.setup.filled.gs1(self.sole_variable)

    def unsupported(self, name: str) -> None:
        reason = msg("The {printer} does not take {command}.", printer=self.state.profile.name, command=name)
        self.report("warning", "unsupported-command", LackedCommand(*reason))

    def _report_unsupported(self, command: Command) -> None:
        profile, usual = self.state.profile, COMMANDS.get(command.name, command)
        is_respelling = command.variant and command.spellings == usual.spellings and command.layout == usual.layout
        if is_respelling and command.parameters == usual.parameters and supports(profile, usual):
            about = {"printer": profile.name, "command": command.variant, "spelling": usual.name}
            reason = msg("The {printer} does not take {command}; it spells it {spelling}.", **about)
            self.report("warning", "unsupported-command", OtherSpelling(*reason))
        else:
            self.unsupported(command.variant or command.name)

    def _read_all(self, command: Command) -> None:
        if not supports(self.state.profile, command):
            self._report_unsupported(command)
        reported, spans = False, self.statement.spans
        for parameter in command.parameters:
            self.values[parameter.name] = parameter.default
            if parameter.name in spans:
                self._read(parameter)
            elif not parameter.optional and not reported and not self.statement.wrapped & (parameter.kind == "data"):
                reported = True
                self.warn(msg("{command} lacks its parameter “{name}”.", command=command.name, name=name_of(parameter)))

    def _read(self, parameter: Parameter) -> None:
        name, statement = parameter.name, self.statement
        if parameter.kind == "data":
            if self.command.kind == "image" and (statement.binary or self.command.framing is not Framing.PCX):
                return
            raw = b"\n".join(statement.data_lines())
        else:
            start, end = statement.spans[name]
            raw = statement.raw[start:end]
            if parameter.kind != "word" and raw.isdigit() and self._read_plain_number(parameter, raw):
                return
        text = self.written[name] = self.state.decode(raw)
        if placeholders.HINT.search(raw):
            text = self._fill(name, text)
        if parameter.kind == "data":
            self.values[name] = text
        elif parameter.kind == "word":
            self.values[name] = text
            self._check_choice(parameter, text.upper())
        elif name not in self.unfilled:
            self.values[name] = self._number(parameter, text.strip())

    def _read_plain_number(self, parameter: Parameter, digits: bytes) -> bool:
        """Most fields are a few digits, in dots and in range, and need none of the rest."""
        if len(digits) > 6 or parameter.choices or self.state.unit != "dots":
            return False
        if not parameter.allows(value := int(digits)):
            return False
        self.written[parameter.name], self.values[parameter.name] = digits.decode(), value
        return True

    def _fill(self, name: str, text: str, known: list[Placeholder] | None = None) -> str:
        found = known or list(placeholders.find(text, self.state.setup.plain, self.next_field))
        if not found:
            return text
        self.variables[name] = found
        self.next_field += sum(each.is_numbered for each in found)
        if any(self.value_of(each.name) is None for each in found):
            self.unfilled.add(name)
            self.problems += filter(None, (self.state.setup.filled.problem(each.name) for each in found))
        return placeholders.fill(text, found, self.value_of)

    def _check_choice(self, parameter: Parameter, text: str) -> None:
        if self.command.name == "COUNTRY" and text in parameter.choices and not self.state.profile.takes_country(text):
            self.unsupported(f"COUNTRY {text}")
        elif parameter.choices and text not in parameter.choices and parameter.name not in self.unfilled:
            command = self.command.name
            if f"{command} {text}" not in self.state.profile.extra_commands:
                self.warn(
                    msg("{name} in {command} can't be “{text}”.", command=command, name=name_of(parameter), text=text)
                )

    def _number(self, parameter: Parameter, text: str) -> int:
        number, well_formed = read_number(text)
        value = to_dots(number, self.state.dots_per_unit) if parameter.kind == "length" else int(number)
        if (
            parameter.keyword
            and parameter.high is not None
            and value > parameter.high >= number
            and isinstance(number, int)
        ):
            # Real millimetre files give a module size such as U 6, which fits only as dots.
            value = number
        if not well_formed:
            self.warn(msg("“{text}” is not a number; it reads as {number}.", text=text, number=number))
        elif not parameter.allows(value):
            self.warn(out_of_range(self.command, parameter, value))
        elif parameter.choices:
            self._check_choice(parameter, str(value))
        return value


def name_of(parameter: Parameter) -> Message:
    """What a message calls a parameter: its label in Properties, which is translated."""
    return Message(parameter.label, {})


def out_of_range(command: Command, parameter: Parameter, value: int) -> Message:
    about = {"command": command.name, "name": name_of(parameter), "value": value, "low": parameter.low}
    # The one-click fix reads which parameter it is.
    about["parameter"] = parameter.name
    if parameter.high is None:
        return OutOfRange(*msg("{name} in {command} must be at least {low}, not {value}.", **about))
    reason = msg("{name} in {command} must be from {low} to {high}, not {value}.", high=parameter.high, **about)
    return OutOfRange(*reason)
