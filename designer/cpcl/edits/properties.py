"""Change what an item is: its parameters, its modal state, its counter and its designer comment."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl import values, writing
from designer.cpcl.commands.declarations import Command, Role
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.commands.table import COMMANDS
from designer.cpcl.detect.encoding import guess_encoding
from designer.cpcl.edits import modal
from designer.cpcl.edits.draft import Draft
from designer.cpcl.encoders import qr
from designer.cpcl.interpret.command import step as run_command
from designer.cpcl.interpret.label_file import File, Items, LabelFile
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes, placeholders
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.items import type_of
from designer.cpcl.types.properties import is_variant
from designer.printers import charsets

_NOTE_KEYS = ("name", "locked", "when", "text")


def _can_wrap(item: Item) -> bool:
    """Whether it can be put into a MULTILINE block."""
    takes_lines = type_of(item).data_input == "text" and not item.command.terminators
    return takes_lines and not item.statement.wrapped and "y" in item.statement.spans


def can_set(item: Item, name: str) -> bool:
    command = item.command
    return (
        (name in item.values and not (name == "data" and item.kind == "image"))
        or (name in command.state and name != "unit")
        or name in (*_NOTE_KEYS, "command")
        or (name == "segments" and bool(writing.prefix_names(command)))
        or (name == "angle" and len(command.angles) > 1)
        or (name == "step" and bool(type_of(item).data_input))
        or (name == "line_height" and _can_wrap(item))
    )


def _variant(item: Item, name: str) -> Command:
    command = COMMANDS.get(name)
    if not command or not is_variant(command, item.command):
        raise DesignerError(msg("{value} is not a usable value for {name}.", value=name, name=item.command.name))
    return command


def _tokens(
    item: Item, statement: Statement, changes: Mapping[str, Any], state: State, line_end: bytes
) -> dict[str, bytes]:
    command, tokens = item.command, {}
    assert item.arguments is not None
    for name, value in changes.items():
        parameter = MULTILINE.parameter(name) or command.parameter(name)
        if not parameter:
            continue
        if parameter.kind == "data":
            if value != item.arguments.written.get(name) or state.file_codec != item.state.file_codec:
                is_block = statement.wrapped or bool(command.terminators)
                writing.refuse_commands(value, is_block, item.written_data)
                tokens[name] = writing.write_data(
                    command, value, state, line_end + statement.indent if is_block else None
                )
        elif value != item.values.get(name) or name in item.arguments.variables or name not in statement.spans:
            tokens[name] = writing.write_value(command, parameter, value, state)
    prefix = writing.prefix_names(command)
    if prefix and (changes.keys() & prefix or ("data" in tokens and "prefix" not in statement.spans)):
        tokens["prefix"] = writing.qr_prefix({**item.values, **changes})
    target = _variant(item, changes["command"]) if "command" in changes else command
    if (angle := changes.get("angle", statement.angle)) != statement.angle or target is not command:
        tokens["command"] = writing.spelling_for(target, angle, statement.spelling)
    return tokens


def _qr_changes(item: Item, changes: Mapping[str, Any], state: State) -> dict[str, str]:
    """What a QR command's data and mode become. In manual mode the data is segments, which `data` alone lacks."""
    if "segments" in changes:
        return {"data": str(changes["segments"])}
    mode, data = changes.get("mode", item.values["mode"]), changes.get("data", item.data)
    if (mode, data) == (item.values["mode"], item.data):
        return {"data": item.written_data}
    # Where `data` is as written in manual mode, it holds variables or faulty segments, and is left to the user.
    as_written = item.values["mode"] == "M" and item.data == item.written_data
    if mode != "M" or as_written:
        return {"data": str(data)}
    if not any(placeholders.find(data, state.setup.plain)):
        return {"data": qr.one_segment(data, state.file_codec)}
    # A segment would count the placeholder's bytes, and not its value's.
    if item.values["mode"] != "M":
        raise DesignerError(msg("Manual mode counts the data's bytes, which a variable changes."), "bad-parameter")
    return {"data": str(data), "mode": "A"}


def rewritten(item: Item, changes: Mapping[str, Any], state: State, line_end: bytes) -> Statement:
    """An item's statement with its parameters changed, written for `state`."""
    statement = item.statement
    if writing.prefix_names(item.command) and changes.keys() & {"data", "mode", "segments"}:
        changes = {**changes, **_qr_changes(item, changes, state)}
    assert item.arguments is not None
    if state.file_codec != item.state.file_codec and "data" in item.arguments.written:
        changes = {"data": item.arguments.written["data"], **changes}
    if _can_wrap(item) and (changes.get("line_height") or writing.has_lines(changes.get("data", ""))):
        line_height = writing.write_value(MULTILINE, MULTILINE.parameters[0], item.figure.height, state)
        statement = writing.wrap_in_multiline(statement, line_height, line_end)
    elif not statement.wrapped:
        changes = {name: value for name, value in changes.items() if name != "line_height"}
    statement = writing.rewrite(statement, _tokens(item, statement, changes, state, line_end), line_end)
    if statement.wrapped and "line_height" not in changes:
        statement = _with_lines_apart(item, statement, state, line_end)
    return statement


def _letter_height(item: Item | None) -> int:
    shape = item.figure.parts[0].shape if item and item.figure.parts else None
    return shape.font.line_height if isinstance(shape, Lettering) else 0


def _with_lines_apart(item: Item, statement: Statement, state: State, line_end: bytes) -> Statement:
    """A MULTILINE block whose line height has grown or shrunk as its letters have."""
    assert item.arguments is not None
    before, after = _letter_height(item), _letter_height(run_command(statement, state).item)
    if before in (0, after) or not after or "line_height" in item.arguments.variables:
        return statement
    pitch = item.values.get("line_height") if item.statement.wrapped else before
    if not pitch or pitch < 0:
        return statement
    token = writing.write_value(MULTILINE, MULTILINE.parameters[0], pitch * after / before, state)
    return writing.rewrite(statement, {"line_height": token}, line_end)


def set_note(draft: Draft[File], item: Item, changes: Mapping[str, Any]) -> None:
    if (note := notes.changed(item.note, changes)) != item.note:
        draft.drop(filter(modal.is_item_note, draft.statements_of[item.uid]))
        if note:
            draft.insert(draft.body.index(item.statement), [draft.statement(notes.write_note("item", note))])


def set_step(draft: Draft[File], item: Item, step: int | None) -> None:
    counts = [statement for statement in draft.statements_of[item.uid] if statement.role is Role.COUNT]
    if not step:
        draft.drop(counts)
    elif counts:
        draft.replace(counts[-1], writing.rewrite(counts[-1], {"step": b"%d" % step}, draft.line_end))
    else:
        draft.insert(draft.body.index(item.statement) + 1, [draft.statement(b"COUNT %d" % step)])


def _edit_item(draft: Draft[File], item: Item, changes: Mapping[str, Any]) -> None:
    for name in changes:
        if not can_set(item, name):
            raise DesignerError(msg("{command} has no property {name}.", command=item.command.name, name=name))
    changes = values.checked(item.command, changes, item.state)
    if isinstance(changes.get("data"), bytes):
        raise values.unusable("data", changes["data"])
    modal_changes = {name: value for name, value in changes.items() if name in modal.FIELDS}
    draft.restate(item, modal_changes)
    statement = rewritten(item, changes, item.state.having(**modal_changes), draft.line_end)
    draft.rewrite(item, statement)
    if statement.command is not item.command:
        draft.require(statement, item.state)
    if changes.keys() & _NOTE_KEYS:
        set_note(draft, item, {name: changes[name] for name in _NOTE_KEYS if name in changes})
    if "step" in changes and changes["step"] != item.step:
        set_step(draft, item, changes["step"])


def edit_each(document: File, items: Items, changes_for: Callable[[Item], Mapping[str, Any]]) -> File:
    """Make different changes to many items in one pass."""
    for label, found in reversed(document.locate(items)):
        draft = Draft(document, label)
        for item in found:
            _edit_item(draft, item, changes_for(item))
        document = draft.commit()
    return document


def _edit(document: File, items: Items, changes: Mapping[str, Any]) -> File:
    return edit_each(document, items, lambda _: changes)


def _takes_first_accent(document: LabelFile, items: list[Item], text: object) -> bool:
    """Whether this is the first text beyond ASCII in a file that declares a code page for it."""
    if not isinstance(text, str) or text.isascii() or document.envelope.mark or document.envelope.wide:
        return False
    declared = all(item.kind == "text" and item.state.declared_codec not in (None, "utf-8") for item in items)
    plain = document.setup.encoding == "utf-8" and "encoding" not in document.note
    return declared and plain and all(statement.text_bytes.isascii() for statement in document.statements)


def _texts(document: LabelFile, items: list[Item]) -> list[str | None]:
    return [item.data for _, found in document.locate(items) for item in found]


def _edit_declared(document: File, items: list[Item], changes: Mapping[str, Any]) -> File:
    """Edit a file whose text beyond ASCII is all under declared code pages. Text that leaves them must read back."""
    own = charsets.codec_name(document.profile.encoding) or document.profile.encoding
    edited = _edit(document.with_setup(encoding=own, follows_declarations=True), items, changes)
    choice = guess_encoding(edited.statements)
    reread = edited.with_setup(encoding=choice.encoding, follows_declarations=choice.follows_declarations)
    if _texts(reread, items) != _texts(edited, items):
        reason = msg("This text would not read back. Convert the file to UTF-8 in the label settings.")
        raise DesignerError(reason, "unencodable")
    return replace(reread, encoding_guessed=choice.guessed)


def edit(document: File, items: Items, changes: Mapping[str, Any]) -> File:
    asked = [item for _, found in document.locate(items) for item in found]
    text = changes.get("data")
    if _takes_first_accent(document, asked, text):
        # Such a file is sent to printers as it is, so it gets their code page where that will do, and not UTF-8.
        with suppress(DesignerError):
            return _edit_declared(document, asked, changes)
    elif document.setup.follows_declarations and not document.encoding_guessed:
        undeclared = (
            isinstance(text, str) and not text.isascii() and not all(each.state.declared_codec for each in asked)
        )
        if undeclared or changes.keys() & {"country", "encoding"}:
            return _edit_declared(document, asked, changes)
    return _edit(document, asked, changes)
