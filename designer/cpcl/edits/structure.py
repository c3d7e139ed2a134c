"""Add, replace, remove, reorder and paste items."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl import writing
from designer.cpcl.commands.declarations import Command
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.commands.table import BY_SPELLING, COMMANDS
from designer.cpcl.edits import modal, properties
from designer.cpcl.edits.draft import Draft, current_label
from designer.cpcl.interpret.label_file import File, Objects
from designer.cpcl.interpret.members import INHERITED, in_safe_unit, plain_state
from designer.cpcl.model.group import Group, LabelObject, groups_in
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.numbers import write_length
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.items import type_for
from designer.cpcl.types.pictures import packed_rows
from designer.cpcl.types.text import read_run
from designer.cpcl.values import checked
from designer.printers import charsets


def _emptied(label: Label, leaving: Sequence[LabelObject], kept: Group | None = None) -> list[Statement]:
    """The comments of the groups that have nothing left once these objects have gone."""
    gone = {each.uid for each in leaving}
    spared = {each.uid for each in (kept, *label.ancestors(kept))} if kept else set()
    comments = []
    for group in reversed(label.every_group):
        if group.children and group.uid not in gone | spared and all(child.uid in gone for child in group.children):
            gone.add(group.uid)
            comments += [group.opening, group.closing]
    return comments


def _private_state(draft: Draft[File], objects: Sequence[LabelObject]) -> list[Statement]:
    return [each for group in groups_in(objects) for each in draft.private_state(group)]


def take_out(draft: Draft[File], objects: Sequence[LabelObject]) -> None:
    draft.drop(statement for each in objects for statement in draft.statements_in(each))
    draft.drop(_private_state(draft, objects))


def remove(document: File, items: Objects) -> File:
    for label, found in reversed(document.find(items, promote=True)):
        draft = Draft(document, label)
        take_out(draft, found)
        document = draft.commit()
    return document


def _parent(label: Label, each: LabelObject) -> Group | None:
    return next(reversed(label.ancestors(each)), None)


def place(document: File, objects: Objects, before: LabelObject | None = None, inside: Group | None = None) -> File:
    """Put objects just before another in print order, in its group. With none, they go last `inside` a group."""
    label, found = document.find_in_one_label(objects)
    inside = inside and document.current(inside)
    if before is not None:
        (before,) = document.find_in_one_label(before)[1]
        inside = _parent(label, before)
    uids = {each.uid for each in found}
    if uids & {each.uid for each in (before, inside, *(label.ancestors(inside) if inside else ())) if each}:
        raise DesignerError(msg("A group can't be put inside itself."))
    row = [each.uid for each in (inside.children if inside else label.objects)]
    stop = row.index(before.uid) if before else len(row)
    if row[max(0, stop - len(found)) : stop] == [each.uid for each in found]:
        return document
    draft = Draft(document, label)
    moved = [statement for each in found for statement in draft.statements_in(each)]
    draft.drop(_private_state(draft, found))
    # An item takes along the state commands that serve only it, or each move would leave some behind.
    setters = modal.own_setters(draft.body, label.state, {each.uid for each in moved})
    draft.drop([*moved, *setters, *_emptied(label, found, inside)])
    end = draft.end_of(inside)
    draft.insert(draft.start_of(before) if before else end, moved)
    return draft.commit()


def _destination(label: Label, found: Sequence[LabelObject], position: int) -> tuple[LabelObject | None, Group | None]:
    """The object to go before, and the group to go inside. Objects stay in their group if the position is in it."""
    moved = {item.uid for each in found for item in (each.items if isinstance(each, Group) else (each,))}
    others = [item for item in label.items if item.uid not in moved]
    position = min(max(position, 0), len(others))
    uids, lines = {each.uid for each in found}, [item.line for item in others]
    inside = None
    for group in label.ancestors(found[0]):
        holds_all = found[-1].line < group.last_line
        if holds_all and bisect_left(lines, group.line) <= position <= bisect_left(lines, group.last_line):
            inside = group
    row = [each for each in (inside.children if inside else label.objects) if each.uid not in uids]
    # A position in the middle of another group is passed in the direction of travel.
    forwards = position > bisect_left(lines, found[0].line)
    for each in row:
        start = bisect_left(lines, each.line)
        stop = bisect_left(lines, each.last_line) if isinstance(each, Group) else start + 1
        if start >= position or (stop > position and not forwards):
            return each, inside
    return None, inside


def reorder(document: File, items: Objects, position: int) -> File:
    for label, found in reversed(document.find(items, promote=True)):
        before, inside = _destination(label, found, position)
        # A recipe's members have no order but the recipe's.
        if inside is None or inside.is_plain:
            document = place(document, found, before, inside)
    return document


def _command(name: str) -> Command:
    command = COMMANDS.get(name.upper()) or BY_SPELLING.get(name.upper().encode("ascii", "replace"))
    if not command or not command.kind:
        raise DesignerError(msg("{command} does not draw anything.", command=name))
    return command


def _compose(draft: Draft[File], command: Command, values: Mapping[str, Any], state: State) -> Statement:
    like = next((item.statement.spelling for item in draft.label.items if item.command is command), "")
    defaults = {"font": state.profile.default_font, "type": "128", "ratio": 1}
    return draft.statement(writing.compose(command, defaults | dict(values), state, draft.line_end, like))


def _finish(document: File, statement: Statement, later: Mapping[str, Any]) -> File:
    item = next(
        item for label in document.labels_holding({statement.uid}) for item in label.items if item.uid == statement.uid
    )
    return properties.edit(document, item, later) if later else document


def _split(command: Command, values: Mapping[str, Any], state: State) -> tuple[dict[str, Any], dict[str, Any]]:
    """The values that the new statement is written with, and those that an edit then sets, or refuses."""
    values = checked(command, values, state)
    written = {"angle", *(each.name for each in command.parameters), *writing.prefix_names(command)}
    if command.kind == "text":
        written.discard("data")
    elif isinstance(values.get("data"), str):
        writing.refuse_commands(values["data"], bool(command.terminators))
    now = {name: value for name, value in values.items() if name in written}
    return now, {name: value for name, value in values.items() if name not in written}


def add(document: File, label: Label, name: str, values: Mapping[str, Any], inside: Group | None = None) -> File:
    command, draft = _command(name), Draft(document, current_label(document, label))
    now, later = _split(command, values, draft.label.state)
    index = draft.end_of(inside)
    state = in_safe_unit(command, plain_state(draft.ambient(index)))
    statement = _compose(draft, command, now, state)
    draft.insert(index, [statement])
    draft.require(statement, state)
    return _finish(draft.commit(), statement, later)


def replace(document: File, item: Item, name: str, values: Mapping[str, Any]) -> File:
    """Put another command in an item's place. It keeps the item's place in print order, state and name."""
    ((label, (item,)),) = document.locate(item)
    command, draft = _command(name), Draft(document, label)
    now, later = _split(command, values, draft.label.state)
    state = in_safe_unit(command, item.state)
    statement = _compose(draft, command, now, state)
    draft.replace(item.statement, statement)
    draft.require(statement, state)
    if not type_for(command).data_input:
        properties.set_step(draft, item, None)
    return _finish(draft.commit(), statement, later)


def _converted_runs(text: str, source: State, target: State) -> str:
    lines = []
    for line in text.split("\n"):
        if run := read_run(line, source):
            font = f"ST {run.font} {run.points}" if run.points else run.font
            line = f"{font} {run.size} {write_length(run.offset, target.dots_per_unit)} {run.text}"
        lines.append(line)
    return "\n".join(lines)


def _as_hex(draft: Draft[File], item: Item, state: State) -> Statement:
    """A binary picture as EG, which survives a text editor and a UTF-16 file."""
    if not (packed := packed_rows(item)):
        raise DesignerError(msg("The picture on line {line} can't be copied as text.", line=item.line))
    values = {
        **item.values,
        **dict(zip(("width", "height", "data"), packed, strict=True)),
        "angle": item.statement.angle,
    }
    return draft.statement(writing.compose(COMMANDS["EXPANDED-GRAPHICS"], values, state, draft.line_end, "EG"))


def _transplanted(draft: Draft[File], item: Item, state: State, text_only: bool) -> Statement:
    """A copy of an item's statement in the units, encoding and line ends of another place."""
    source, arguments = item.statement, item.arguments
    assert arguments is not None
    if source.binary and text_only:
        return _as_hex(draft, item, state)
    start = source.word[0] if source.prefix and not source.wrapped else 0
    raw = source.raw[start : source.end]
    if not source.binary:
        raw = source.with_line_ends(draft.line_end)[start:]
        raw = raw.rstrip(b"\r\n") if source.line_end else raw
        if source.unfinished:
            raw += draft.line_end + (MULTILINE if source.wrapped else item.command).terminators[0].encode()
    statement, tokens = draft.statement(raw), {}
    if state.unit != item.state.unit:
        for parameter in (*MULTILINE.parameters, *item.command.parameters):
            if parameter.kind == "length" and parameter.name in arguments.written.keys() - arguments.variables.keys():
                tokens[parameter.name] = write_length(item.values[parameter.name], state.dots_per_unit).encode()
    text = arguments.written.get("data")
    if text is not None and type_for(item.command).data_input == "runs" and state.unit != item.state.unit:
        text = _converted_runs(text, item.state, state)
    if text is not None and (text != arguments.written["data"] or state.file_codec != item.state.file_codec):
        tokens["data"] = writing.write_data(item.command, text, state, draft.line_end + source.indent)
    return writing.rewrite(statement, tokens, draft.line_end)


def _item_copy(draft: Draft[File], item: Item, ambient: State, text_only: bool) -> list[Statement]:
    state = in_safe_unit(item.command, item.state.taking(ambient, INHERITED))
    national = (charsets.as_printed(charsets.REPLACED, each.country) for each in (item.state, ambient))
    if item.state.declared_codec or len(set(national)) > 1:
        state = state.having(country=item.state.country, encoding=item.state.encoding)
    statement = _transplanted(draft, item, state, text_only)
    draft.require(statement, state)
    note = notes.changed(item.note, {"locked": False})
    comment = [draft.statement(notes.write_note("item", note))] if note else []
    count = [draft.statement(b"COUNT %d" % item.step)] if item.step else []
    return [*comment, statement, *count]


def _copies(draft: Draft[File], objects: Sequence[LabelObject], ambient: State, text_only: bool) -> list[Statement]:
    statements = []
    for each in objects:
        if isinstance(each, Group):
            note = notes.changed(
                {"name": each.name, "when": each.when} if each.is_plain else each.note, {"locked": False}
            )
            statements += draft.bracketed(note, _copies(draft, each.children, ambient, text_only))
        elif each.arguments:
            statements += _item_copy(draft, each, ambient, text_only)
    return statements


def paste(
    document: File, label: Label, items: Sequence[LabelObject], text_only: bool = False, inside: Group | None = None
) -> File:
    draft = Draft(document, current_label(document, label))
    index = draft.end_of(inside)
    draft.insert(index, _copies(draft, items, draft.ambient(index), text_only or bool(document.envelope.wide)))
    return draft.commit()
