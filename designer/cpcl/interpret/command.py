"""What one statement does under one printer state.

The result is remembered on the statement, so reading a document again after an edit costs little more
than the statements that changed, and untouched items stay the same objects.
"""

from typing import NamedTuple

from designer.cpcl.commands.declarations import Role
from designer.cpcl.model.arguments import Arguments, FormatValues
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State, apply
from designer.cpcl.syntax.statement import Context, Statement
from designer.cpcl.types.items import make_item


class Step(NamedTuple):
    """A command carried out: the state before and after it, and the item that it draws, if any."""

    before: State
    after: State
    arguments: Arguments
    item: Item | None


def step(statement: Statement, state: State, line: int = 0, fields: FormatValues | None = None) -> Step:
    """Carry out a command. `fields` are the values of a format's fields."""
    known: Step | None = statement.memo
    if known is not None and known.before == state and (fields is None or not known.arguments.variables):
        return known
    arguments = Arguments(statement, state, fields)
    command, after, item = arguments.command, state, None
    if command.kind:
        item = make_item(arguments, line)
    # A label has one width wherever its PAGE-WIDTH stands; that is settled before its items are read.
    elif command.role is Role.STATE and not (command.name == "PAGE-WIDTH" and statement.before & Context.LABEL):
        after = apply(state, command, arguments.values)
    if arguments.next_field != state.next_field:
        after = after.having(next_field=arguments.next_field)
    result = Step(state, after, arguments, item)
    if (fields is None or not arguments.variables) and not arguments.reads_outside:
        statement.memo = result
    return result
