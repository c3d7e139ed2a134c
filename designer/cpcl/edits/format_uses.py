"""The values that follow ! UF, one a line, which fill the fields of a stored format."""

from collections.abc import Sequence

from designer.base.messages import DesignerError, msg
from designer.cpcl import writing
from designer.cpcl.interpret.label_file import File, LabelFile
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.statement import Kind, Statement


def _lines(document: LabelFile, use: Label) -> Sequence[Statement]:
    return document.statements[use.start + 1 : use.stop]


def field_item(use: Label, index: int) -> Item | None:
    """The item whose data a value goes into, counted from 0."""
    name = str(index + 1)
    for item in use.items:
        if item.arguments and any(each.name == name for each in item.arguments.variables.get("data", ())):
            return item
    return None


def field_state(use: Label, index: int) -> State:
    """A value is in the code page of the command that it goes into, which the format may have changed."""
    item = field_item(use, index)
    return use.state.taking(item.state, ("country", "encoding")) if item else use.state


def field_values(document: LabelFile, use: Label) -> list[str]:
    """As they are written, with an empty one for each field that the use leaves out."""
    written = [field_state(use, at).decode(line.raw[: line.end]) for at, line in enumerate(_lines(document, use))]
    commands = filter(None, (use.header, *(item.arguments for item in use.items)))
    found = (each for command in commands for some in command.variables.values() for each in some)
    needed = sum(each.written == placeholders.FORMAT_FIELD for each in found)
    return written + [""] * (needed - len(written))


def _value_line(raw: bytes, context: int) -> Statement:
    statement = Parser(raw).read(0, context)
    if statement.raw != raw or statement.kind is not Kind.DATA:
        raise DesignerError(msg("The printer would take a line of this data for a command."), "bad-parameter")
    return statement


def set_field_value(document: File, use: Label, index: int, text: str) -> File:
    """Change one value, counted from 0. `use` must be a label of this very document."""
    if not text.isprintable():
        raise DesignerError(msg("This data must be a single line."), "bad-parameter")
    writing.refuse_commands(text, is_block=False)
    statements, line_end = document.statements, document.line_end
    section, context = list(statements[use.start : use.stop]), statements[use.start].after
    if index >= len(section) - 1:
        if not section[-1].line_end:
            section[-1] = writing.read_back(section[-1].raw + line_end, section[-1].before, section[-1])
        section += [_value_line(line_end, context) for _ in range(index + 2 - len(section))]
    old = section[index + 1]
    raw = writing.encode(text, field_state(use, index)) + (old.line_end or (b"" if text else line_end))
    if raw == old.raw and len(section) == use.stop - use.start:
        return document
    section[index + 1] = _value_line(raw, context)
    return document.spliced(use.start, use.stop, section)
