"""An item's properties as a form shows them: how each is read, what it may be, and what setting it changes."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, Literal, NamedTuple

from designer.base.messages import Message, msg, phrase
from designer.cpcl.commands.declarations import Command, Parameter
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.model.item import Item
from designer.printers import charsets

# What `Document.edit` takes. The names and types are those of the command's parameters, known only at run time.
Changes = dict[str, Any]
# A "length" is shown in the user's unit, and "dots" always in dots. A "font-size" is a size of the font `of_font`.
PropertyKind = Literal["length", "dots", "integer", "choice", "font", "font-size", "switch", "line", "text", "runs"]
Choices = Sequence[tuple[object, Message | str]]

_PATTERNS = (
    msg("Solid"), msg("Horizontal lines"), msg("Vertical lines"), msg("Rising lines"), msg("Falling lines"),
    msg("Squares"), msg("Cross hatch"),
)  # fmt: skip
# A few dots mean more than a fraction of a millimetre does.
_COUNTED_IN_DOTS = ("module", "row_height")
MAGNIFY_TIP = phrase("Magnifies the letters (SETMAG).")


class Property(NamedTuple):
    """One setting of an item. `read` and `changes` serve any item that has a property of this name and label."""

    name: str
    # In English; the window translates it.
    label: str
    kind: PropertyKind
    read: Callable[[Item], object]
    # None where the value is simply given to `edit` under `name`.
    changes: Callable[[Item, Any], Changes] | None = None
    choices: Choices = ()
    low: int | None = None
    high: int | None = None
    tip: str = ""
    of_font: str = ""

    def changes_for(self, item: Item, value: object) -> Changes:
        return self.changes(item, value) if self.changes else {self.name: value}


COUNT = Property(
    "step",
    phrase("Count by"),
    "integer",
    lambda item: item.step or 0,
    tip=phrase("Steps the number at the end of the data on each copy."),
)


def data(command: Command, kind: PropertyKind) -> Property:
    return Property("data", command.parameters[-1].label, kind, lambda item: item.editable_data)


def parameters_of(item: Item) -> tuple[Parameter, ...]:
    return (*item.command.parameters, *(MULTILINE.parameters if item.statement.wrapped else ()))


def of_parameter(parameter: Parameter) -> Property:
    name = parameter.name
    plain = Property(name, parameter.label, "integer", lambda item: item.values.get(name))
    if parameter.kind == "word":
        choices = [(each, each) for each in parameter.choices]
        return plain._replace(kind="choice" if choices else "line", choices=choices)
    if parameter.kind == "length":
        plain = plain._replace(kind="dots" if name in _COUNTED_IN_DOTS else "length")
    return plain._replace(low=parameter.low, high=parameter.high)


def is_variant(command: Command, other: Command) -> bool:
    """Whether an item can change from one to the other and keep its parameters, as TEXT can to TR."""
    return (command.layout, command.parameters) == (other.layout, other.parameters)


def styles(item: Item) -> Iterator[Property]:
    alike = [each for each in COMMANDS.values() if is_variant(item.command, each)]
    offered = [each for each in alike if each is item.command or supports(item.state.profile, each)]
    if len({each.title for each in offered}) > 1:
        choices = [(each.name, Message(each.title, {})) for each in offered]
        yield Property("command", phrase("Style"), "choice", lambda each: each.command.name, choices=choices)


def _magnification(axis: int, label: str) -> Property:
    def changes(item: Item, times: int) -> Changes:
        magnify = [each or 1 for each in item.state.magnify]
        magnify[axis] = times
        return {"magnify": (0, 0) if magnify == [1, 1] else tuple(magnify)}

    name = f"magnify_{'xy'[axis]}"
    row = Property(name, label, "integer", lambda item: item.state.magnify[axis] or 1, changes, low=1, high=16)
    return row._replace(tip=MAGNIFY_TIP)


def _number_set_by(command: str, kind: PropertyKind, read: Callable[[Item], int]) -> Property:
    setter = COMMANDS[command]
    about = setter.parameters[0]
    return Property(setter.state[0], about.label, kind, read, low=about.low, high=about.high)


def of_state(item: Item, obeyed: Collection[str]) -> Iterator[Property]:
    """The modal state that an item obeys, where its printer has the command."""
    profile = item.state.profile
    if "magnify" in obeyed:
        yield _magnification(0, phrase("Times wider"))
        yield _magnification(1, phrase("Times taller"))
    if "bold" in obeyed:
        yield _number_set_by("SETBOLD", "dots", lambda each: each.state.bold)
    if "spacing" in obeyed:
        yield _number_set_by("SETSP", "dots", lambda each: each.state.spacing)
    if "background" in obeyed:
        yield _number_set_by("BACKGROUND", "integer", lambda each: each.state.background)
    if "rotate" in obeyed:
        # "Angle" is the command's own quarter turn, which the item has too.
        yield _number_set_by("ROTATE", "integer", lambda each: each.state.rotate)._replace(label=phrase("Tilt (°)"))
    if "pattern" in obeyed and supports(profile, COMMANDS["PATTERN"]):
        patterns = list(enumerate(_PATTERNS, 100))
        yield Property("pattern", phrase("Pattern"), "choice", lambda each: each.state.pattern, choices=patterns)
    if "country" in obeyed:
        names = [(name, name) for name in charsets.COUNTRIES]
        yield Property("country", phrase("Character set"), "choice", lambda each: each.state.country, choices=names)
    if "underline" in obeyed and (item.state.underline or supports(profile, COMMANDS["UNDERLINE"])):
        yield Property("underline", phrase("Underline"), "switch", lambda each: each.state.underline)
