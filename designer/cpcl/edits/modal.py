"""Keep every item under the state it needs: state commands are modal in the file, but belong to items."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.table import COMMANDS
from designer.cpcl.interpret.command import step
from designer.cpcl.model.state import UNIT_COMMANDS, State
from designer.cpcl.syntax.notes import read_note
from designer.cpcl.syntax.statement import Context, Kind, Statement
from designer.cpcl.writing import compose, read_back, spelling_for

# In writing order: the others' lengths depend on the unit.
FIELDS = (
    "unit", "country", "encoding", "groups", "justify", "magnify", "bold", "spacing", "underline", "caption",
    "pattern", "background", "rotate",
)  # fmt: skip
_SETTERS = {command.state[0]: command for command in COMMANDS.values() if command.role is Role.STATE}
# Units and justification are known to end with the label; the rest may outlast it on some printer.
_MAY_OUTLAST = tuple(name for name in FIELDS if name not in ("unit", "justify"))


def is_item_note(statement: Statement) -> bool:
    return statement.kind is Kind.COMMENT and read_note(statement.raw)[0] == "item"


def is_group_mark(statement: Statement) -> bool:
    return statement.kind is Kind.COMMENT and read_note(statement.raw)[0] in ("group", "end")


def setting_lines(name: str, value: Any, current: State, like: str = "") -> list[bytes]:
    """The commands that give a state field a value."""
    command, values = _SETTERS[name], {"value": value}
    match name:
        case "unit":
            if value not in UNIT_COMMANDS:
                raise DesignerError(msg("{value} is not a usable value for {name}.", value=value, name=name))
            command = COMMANDS[UNIT_COMMANDS[value]]
        case "justify":
            if value.side not in ("LEFT", "CENTER", "RIGHT"):
                raise DesignerError(msg("{value} is not a usable value for {name}.", value=value.side, name=name))
            command, values = COMMANDS[value.side], {"end": value.end} if value.end else {}
        case "magnify":
            values = {"across": value[0], "down": value[1]}
        case "underline":
            values = {"value": "ON" if value else "OFF"}
        case "caption":
            values = value._asdict() if value else {"font": "OFF"}
        case "country" | "encoding":
            # A name that we don't know, but that the file uses, has to be restorable too.
            command = command._replace(parameters=(command.parameters[0]._replace(choices=()),))
        case "groups":
            changed = [
                (number, fonts) for number, fonts in enumerate(value) if fonts and fonts != current.groups[number]
            ]
            members = [(number, " ".join(f"{font} {size}" for font, size in fonts)) for number, fonts in changed]
            return [compose(command, {"group": number, "data": text}, current, b"") for number, text in members]
    return [compose(command, values, current, b"", like)]


class Restater:
    """Writes a label's statements out again with exactly the added state commands that its items need."""

    def __init__(self, start: State, context: int, line_end: bytes) -> None:
        self._context, self._line_end = context, line_end
        self._written: list[Statement] = []
        # The state that the file's own commands give, and the one that the added commands make of it.
        self._ambient = self._current = start

    def run(self, body: Sequence[Statement], wanted: Mapping[int, State], end: State) -> list[Statement]:
        notes: list[Statement] = []
        last_item = max((index for index, each in enumerate(body) if each.uid in wanted), default=-1)
        for index, statement in enumerate(body):
            if statement.added:
                continue
            if is_item_note(statement):
                notes.append(statement)
                continue
            if statement.role is Role.END:
                self._reach(end, _MAY_OUTLAST)
            else:
                self._prepare(statement, wanted.get(statement.uid), index > last_item)
            self._written += [*notes, statement]
            notes = []
        if not body or body[-1].role is not Role.END:
            self._reach(end, _MAY_OUTLAST)
        return self._written + notes

    def _prepare(self, statement: Statement, wanted: State | None, items_done: bool) -> None:
        command = statement.command
        if command is None:
            # A group sets and restores its own state, so that it can be moved or written again as a whole.
            if statement.kind is Kind.UNKNOWN or is_group_mark(statement):
                self._reach(self._ambient, FIELDS)
        elif wanted is not None:
            if not wanted == self._current == self._ambient:
                self._reach(self._ambient.taking(wanted, command.state), FIELDS)
        elif command.role is not Role.COUNT:
            if any(parameter.kind == "length" for parameter in command.parameters):
                self._reach(self._ambient, ("unit",))
            if command.role is Role.STATE:
                same = self._ambient == self._current
                self._current = step(statement, self._current).after
                self._ambient = self._current if same else step(statement, self._ambient).after
            elif items_done:
                self._reach(self._ambient, _MAY_OUTLAST)

    def _reach(self, target: State, names: Sequence[str]) -> None:
        if target != self._current:
            for statement, before in setters(self._current, target, self._context, self._line_end, names):
                self._written.append(statement)
                self._current = step(statement, before).after


def setters(
    current: State, target: State, context: int, line_end: bytes = b"\r\n", names: Sequence[str] = FIELDS
) -> Iterator[tuple[Statement, State]]:
    """The commands that lead from one state to another, each with the state that it meets."""
    for name in names:
        if (value := getattr(target, name)) != getattr(current, name):
            for line in setting_lines(name, value, current):
                statement = added(line + line_end, context)
                yield statement, current
                current = step(statement, current).after


def added(raw: bytes, context: int) -> Statement:
    statement = read_back(raw, context)
    statement.added = True
    return statement


def states_before(body: Sequence[Statement], start: State) -> list[State]:
    """The state before each statement, and after the last."""
    states = [start]
    for statement in body:
        command = statement.command
        states.append(step(statement, states[-1]).after if command and command.role is Role.STATE else states[-1])
    return states


def _nearest_setter(body: Sequence[Statement | None], indices: range, name: str) -> int | None:
    """The file's next command for a field: -1 if there is none, None if another item depends on the field first."""
    for index in indices:
        statement = body[index]
        if statement and statement.command and name in statement.command.state and not statement.added:
            return index if statement.role is Role.STATE else None
    return -1


def rewrite_own_setters(
    body: list[Statement], start: State, changes: Mapping[int, Mapping[str, Any]]
) -> list[Statement]:
    """Where one of the file's state commands serves only the edited item, change it instead of adding another."""
    own = [statement for statement in body if not statement.added]
    states = states_before(own, start)
    result: list[Statement | None] = list(own)
    for index, statement in enumerate(own):
        for name, value in changes.get(statement.uid, {}).items():
            before = _nearest_setter(result, range(index - 1, -1, -1), name)
            after = _nearest_setter(result, range(index + 1, len(own)), name)
            if name in ("unit", "groups") or before is None or before < 0 or after is None:
                continue
            if after < 0 and name in _MAY_OUTLAST:
                continue
            if after >= 0 and value == getattr(states[before], name) == getattr(states[after + 1], name):
                result[before] = result[after] = None
            elif value != getattr(states[before + 1], name):
                result[before] = _with_value(own[before], name, value, states[before])
    return [statement for statement in result if statement]


def own_setters(body: list[Statement], start: State, uids: Collection[int]) -> list[Statement]:
    """The file's state commands that do nothing once these items are taken from where they stand."""
    own = [statement for statement in body if not statement.added]
    states = states_before(own, start)
    left: list[Statement | None] = list(own)
    for index, statement in enumerate(own):
        if statement.uid in uids and statement.command:
            left[index] = None
            for name in set(statement.command.state) - {"unit", "groups"}:
                before = _nearest_setter(left, range(index - 1, -1, -1), name)
                after = _nearest_setter(left, range(index + 1, len(own)), name)
                if before is None or before < 0 or after is None or (after < 0 and name in _MAY_OUTLAST):
                    continue
                left[before] = None
                if after >= 0 and getattr(states[before], name) == getattr(states[after + 1], name):
                    left[after] = None
    return [
        statement for statement, kept in zip(own, left, strict=True) if kept is None and statement.role is Role.STATE
    ]


def _with_value(setter: Statement, name: str, value: Any, state: State) -> Statement:
    line = setting_lines(name, value, state, setter.spelling)[0]
    if setter.command and line.upper().startswith(spelling_for(setter.command, 0).upper() + b" "):
        line = setter.raw[setter.word[0] : setter.word[1]] + line[line.index(b" ") :]
    return read_back(
        setter.raw[: setter.word[0]] + line + (setter.line_end or setter.raw[setter.head_end :]), setter.before, setter
    )


# A text with bold words goes back and forth between the same two states, on every row of a merge.
@lru_cache(maxsize=256)
def _setters_to_send(current: State, target: State) -> tuple[tuple[Statement, State], ...]:
    return tuple(setters(current, target, Context.LABEL))


def restated(
    commands: Iterable[tuple[Statement, State]], start: State, end: State
) -> Iterator[tuple[Statement, State]]:
    """Commands that each need a state, with the state commands that lead from `start` through them to `end`."""
    current = start
    for statement, needed in commands:
        assert statement.command is not None
        wanted = current.taking(needed, statement.command.state)
        if wanted != current:
            yield from _setters_to_send(current, wanted)
        yield statement, needed
        current = wanted
    if current[1:] != end[1:]:
        yield from _setters_to_send(current, end)
