"""Turn a drawn command into an item, by way of its type."""

import pkgutil
from functools import cache
from importlib import import_module

from designer.cpcl import types
from designer.cpcl.commands.declarations import Command
from designer.cpcl.commands.table import COMMANDS
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds, Figure, Part, turn, union
from designer.cpcl.model.item import Item
from designer.cpcl.types.base import TYPES, ItemType
from designer.cpcl.types.field import Field

_COORDINATES = frozenset(("x", "y", "x1", "y1"))


@cache
def _load_types() -> None:
    """Import every module of this package, so that a new type needs no entry in a list."""
    for module in pkgutil.iter_modules(types.__path__):
        import_module(f"{types.__name__}.{module.name}")


def type_for(command: Command) -> ItemType:
    if command.layout not in TYPES:
        _load_types()
        if command.layout not in TYPES:
            raise LookupError(f"No ItemType has the layout {command.layout!r} of {command.name}.")
    return TYPES[command.layout]


def type_of(item: Item) -> ItemType:
    """A receipt's text has no command, and counts as text."""
    return type_for(item.statement.command or COMMANDS["TEXT"])


def make_item(arguments: Arguments, line: int, counted: int = 0) -> Item:
    command, field = arguments.command, Field(arguments, counted)
    assert command.kind is not None
    type_for(command).lay_out(field)
    parts = field.parts
    frame = parts[0].box if len(parts) == 1 else union([part.box for part in parts] or [Bounds(0, 0, 0, 0)])
    if frame.x or frame.y:
        parts = [Part(box.moved(-frame.x, -frame.y), shape) for box, shape in parts]
    bounds = turn(frame, field.angle).moved(field.x + arguments.state.offset, field.y)
    phase = (bounds.x % 8, bounds.y % 8) if field.pattern != 100 or field.shade else (0, 0)
    inverts = command.name == "INVERSE-LINE"
    figure = Figure(frame.width, frame.height, tuple(parts), field.angle, inverts, field.pattern, field.shade, phase)
    placed = _COORDINATES.intersection(field.values)
    movable = placed.issubset(arguments.written) and placed.isdisjoint(arguments.variables)
    return Item(
        line=line,
        kind=command.kind,
        data=field.data,
        bounds=bounds,
        movable=movable,
        figure=figure,
        fidelity=field.fidelity,
        statement=arguments.statement,
        state=arguments.state,
        arguments=arguments,
        printed=field.printed,
        payload=field.payload,
        axis=field.axis,
    )
