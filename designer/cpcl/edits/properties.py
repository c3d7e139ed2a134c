"""Change what an item is: its parameters, its modal state, its counter and its designer comment."""

from collections.abc import Mapping
from typing import Any

from designer.cpcl import notes
from designer.cpcl.declarations import Command, Role
from designer.cpcl.document import Document, Items
from designer.cpcl.drawing_commands import MULTILINE
from designer.cpcl.edits import modal, writing
from designer.cpcl.edits.draft import Draft
from designer.cpcl.guessing import guess_encoding
from designer.cpcl.messages import DesignerError, msg
from designer.cpcl.model import Item
from designer.cpcl.state import Caption, Justify, State
from designer.cpcl.statement import Statement
from designer.cpcl.table import COMMANDS

_NOTE_KEYS = ("name", "locked", "text")
_QR_PREFIX = ("level", "mask", "mode")


def can_set(item: Item, name: str) -> bool:
    command = item.command
    return (
        (name in item.values and not (name == "data" and item.kind == "image"))
        or (name in command.state and name != "unit")
        or name in (*_NOTE_KEYS, "command")
        or (name == "angle" and len(command.angles) > 1)
        or (name == "step" and item.kind in ("text", "barcode"))
    )


def normalised(name: str, value: Any) -> Any:
    match name:
        case "justify":
            return Justify(value.upper()) if isinstance(value, str) else Justify(*value)
        case "caption":
            return Caption(*value) if value else None
        case "magnify":
            return tuple(value)
        case "underline":
            return bool(value)
    return value.upper() if isinstance(value, str) else value


def _variant(item: Item, name: str) -> Command:
    command = COMMANDS.get(name)
    if not command or (command.layout, command.parameters) != (item.command.layout, item.command.parameters):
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
                tokens[name] = writing.write_data(
                    command, value, state, line_end + statement.indent if is_block else None
                )
        elif value != item.values[name] or name in item.arguments.variables or name not in statement.spans:
            tokens[name] = writing.write_value(command, parameter, value, state)
    if command.layout == "qr" and (
        changes.keys() & _QR_PREFIX or ("data" in tokens and "prefix" not in statement.spans)
    ):
        tokens["prefix"] = writing.qr_prefix({**item.values, **changes})
    target = _variant(item, changes["command"]) if "command" in changes else command
    if (angle := changes.get("angle", statement.angle)) != statement.angle or target is not command:
        tokens["command"] = writing.spelling_for(target, angle, statement.spelling)
    return tokens


def _rewritten(item: Item, changes: Mapping[str, Any], state: State, line_end: bytes) -> Statement:
    statement = item.statement
    assert item.arguments is not None
    if state.file_codec != item.state.file_codec and "data" in item.arguments.written:
        changes = {"data": item.arguments.written["data"], **changes}
    wraps = item.command.layout in ("text", "scaled") and not statement.wrapped and "y" in statement.spans
    if wraps and writing.has_lines(changes.get("data", "")):
        line_height = writing.write_value(MULTILINE, MULTILINE.parameters[0], item.figure.height, state)
        statement = writing.wrap_in_multiline(statement, line_height, line_end)
    return writing.rewrite(statement, _tokens(item, statement, changes, state, line_end), line_end)


def set_note(draft: Draft, item: Item, changes: Mapping[str, Any]) -> None:
    if (note := notes.changed(item.note, changes)) != item.note:
        draft.drop(filter(modal.is_item_note, draft.groups[item.uid]))
        if note:
            draft.insert(draft.body.index(item.statement), [draft.statement(notes.write_note("item", note))])


def set_step(draft: Draft, item: Item, step: int | None) -> None:
    counts = [statement for statement in draft.groups[item.uid] if statement.role is Role.COUNT]
    if not step:
        draft.drop(counts)
    elif counts:
        draft.replace(counts[-1], writing.rewrite(counts[-1], {"step": b"%d" % step}, draft.line_end))
    else:
        draft.insert(draft.body.index(item.statement) + 1, [draft.statement(b"COUNT %d" % step)])


def _edit_item(draft: Draft, item: Item, changes: Mapping[str, Any]) -> None:
    for name in changes:
        if not can_set(item, name):
            raise DesignerError(msg("{command} has no property {name}.", command=item.command.name, name=name))
    modal_changes = {name: normalised(name, value) for name, value in changes.items() if name in modal.FIELDS}
    draft.restate(item, modal_changes)
    statement = _rewritten(item, changes, item.state.having(**modal_changes), draft.line_end)
    draft.replace(item.statement, statement)
    if statement.command is not item.command:
        draft.require(statement, item.state)
    if changes.keys() & _NOTE_KEYS:
        set_note(draft, item, {name: changes[name] for name in _NOTE_KEYS if name in changes})
    if "step" in changes and changes["step"] != item.step:
        set_step(draft, item, changes["step"])


def _edit(document: Document, items: Items, changes: Mapping[str, Any]) -> Document:
    for label, found in reversed(document.locate(items)):
        draft = Draft(document, label)
        for item in found:
            _edit_item(draft, item, changes)
        document = draft.commit()
    return document


def _takes_first_accent(document: Document, items: list[Item], text: object) -> bool:
    """Whether this is the first text beyond ASCII in a file that declares a code page for it."""
    if not isinstance(text, str) or text.isascii() or document.envelope.mark or document.envelope.wide:
        return False
    declared = all(item.kind == "text" and item.state.declared_codec not in (None, "utf-8") for item in items)
    plain = document.setup.encoding == "utf-8" and "encoding" not in document.note
    return declared and plain and all(statement.text_bytes.isascii() for statement in document.statements)


def edit(document: Document, items: Items, changes: Mapping[str, Any]) -> Document:
    asked = [items] if isinstance(items, Item) else list(items)
    if _takes_first_accent(document, asked, changes.get("data")):
        try:
            # Such a file is sent to printers as it is, so it gets their code page and not UTF-8.
            in_code_page = _edit(document.with_setup(follows_declarations=True), asked, changes)
        except DesignerError:
            return _edit(document, asked, changes)
        if (choice := guess_encoding(in_code_page.statements)).follows_declarations:
            return in_code_page.with_setup(encoding=choice.encoding)
    return _edit(document, asked, changes)
