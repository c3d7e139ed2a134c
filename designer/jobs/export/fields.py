"""Commands with variables, and barcode objects: each becomes its fixed bytes, with checked values between them."""

from collections.abc import Iterable, Iterator, Sequence

from designer.base.messages import msg
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.computed.definitions import Gs1Definition
from designer.cpcl.edits.modal import restated
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.barcode.commands import as_command
from designer.cpcl.groups.recipe import Member
from designer.cpcl.interpret.members import filled_statement
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.state import Justify, State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import CRLF, Statement
from designer.cpcl.types.barcodes import encode_data
from designer.cpcl.types.items import make_item
from designer.jobs.export import characters, rules
from designer.jobs.export.program import Call, Expression, Unexportable, adding
from designer.jobs.export.rules import Refusal
from designer.jobs.output.commands import PictureSlots
from designer.jobs.slots import Slot, Slots


def with_variables(text: str, state: State) -> list[str]:
    """A recipe's text as fixed parts, with the name of a variable between each two."""
    parts, at = [], 0
    for found in placeholders.find(text, state.setup.plain, state.next_field):
        parts += [text[at : found.start], found.name]
        at = found.end
    return [*parts, text[at:]]


def _checked(names: Iterable[str], refusals: Iterable[Refusal], parts: Iterable[Expression]) -> Call:
    return Call("check", (", ".join(dict.fromkeys(names)), rules.constant(refusals), *filter(None, parts)))


def _data_value(name: str, statement: Statement, state: State, terminators: Sequence[str], takes_lines: bool) -> Call:
    command = statement.command
    is_barcode = command is not None and command.kind == "barcode"
    refusals = [rules.controls(is_barcode=is_barcode, takes_lines=takes_lines)]
    refusals += rules.lines_like_commands() if takes_lines else ()
    refusals += [rules.holding(terminators)] if terminators else []
    if not is_barcode:
        refusals += rules.national_letters(state)
    elif command and command.layout == "linear":
        refusals.append(rules.misread_letters(state))
    encoding = characters.barcode_encoding(state) if is_barcode else characters.text_encoding(state)
    return Call("text", (name, encoding, rules.constant(refusals)))


def _slot_value(slot: Slot, slots: Slots) -> Call:
    if slot.kind == "data":
        return _data_value(slot.name, slots.statement, slots.state, slots.terminators, slots.takes_lines)
    if slot.kind == "word":
        raise Unexportable(msg("A variable chooses its font or type. Give it a fixed one."))
    if slots.statement.command is HEADER:
        return Call("number", (slot.name, rules.constant([rules.quantity()])))
    return Call("number", (slot.name, rules.constant([rules.WHOLE_NUMBER if slot.is_whole else rules.NUMBER])))


def _data_rules(statement: Statement, state: State, names: Sequence[str], opening: bytes) -> Sequence[Refusal]:
    """For a barcode whose data has these variables, and starts with the fixed bytes of `opening`."""
    item = make_item(Arguments(statement, state), 0)
    layout, values = item.command.layout, item.values
    kind = str(values.get("type")).upper()
    is_computed = any(isinstance(state.setup.computed.get(name), Gs1Definition) for name in names)
    if is_computed or (kind == "UCCEAN128" and opening.startswith(b"(")):
        raise Unexportable(
            msg("An export can't build GS1 data. Use GS1-128 with a plain variable, for the digits without brackets.")
        )
    if layout == "qr" and (values["mode"] == "M" or not statement.token("prefix")):
        reason = msg(
            "An export can't check the segments of a QR code. Set Mode to Automatic, and take the segments' codes, "
            "such as N or B0005, out of Data."
        )
        raise Unexportable(reason)
    if layout == "linear" and kind in SYMBOLOGIES:
        return rules.linear_data(kind)
    if layout in ("linear", "maxicode", "databar"):
        raise Unexportable(msg("An export can't check the data of this type. Choose another type, or fixed data."))
    return rules.matrix_data(layout, values)


def _barcode_parts(slots: Slots, parts: list[Expression]) -> list[Expression]:
    """With the data as one part, which is checked as a whole."""
    statement, first, last = slots.statement, slots.pieces[0], slots.pieces[-1]
    if any(slot.kind != "data" for slot in slots.slots):
        raise Unexportable(msg("Only a barcode's data can hold variables. Give it a fixed type, place and size."))
    assert isinstance(first, bytes) and isinstance(last, bytes)
    start, stop = statement.spans["data"]
    tail = statement.raw[stop:]
    refusals = _data_rules(statement, slots.state, slots.names, first[start:])
    data = [first[start:], *parts[1:-1], last.removesuffix(tail)]
    return [first[:start], _checked(slots.names, refusals, data), tail]


def command_call(slots: Slots) -> Call:
    """One of the file's own statements."""
    statement = slots.statement
    kind = statement.command.kind if statement.command else None
    if kind == "image" and any(slot.kind == "data" for slot in slots.slots):
        raise varying_picture()
    if isinstance(slots, PictureSlots):
        raise Unexportable(msg("Its picture is drawn for each value. Give it a fixed place."))
    parts: list[Expression] = [each if isinstance(each, bytes) else _slot_value(each, slots) for each in slots.pieces]
    if kind == "barcode":
        parts = _barcode_parts(slots, parts)
    if all(slot.kind == "number" for slot in slots.slots):
        return adding(*parts)
    return adding(_checked(slots.names, rules.in_statement(statement, slots.terminators), parts))


def varying_picture() -> Unexportable:
    return Unexportable(msg("A variable chooses its picture. Insert each picture, with a condition."))


def _aligned(barcode: Barcode, command: Member, state: State) -> Member:
    """Only an encoder knows how long the symbol is, so the printer is told to align it."""
    if barcode.align == "left":
        return command
    frame = barcode.bounds
    # Upwards, the printer puts an odd dot on the other side than the recipe does.
    end = frame.y + (barcode.align == "center") if barcode.angle else frame.right
    if barcode.angle not in (0, 90) or "barcode" not in state.profile.justified_kinds or end < 0:
        raise Unexportable(msg("The printer can't align this barcode. Set Justify to Left."))
    return Member(command.command, {**command.values, "justify": Justify(barcode.align.upper(), end)})


def _data_parts(parts: Sequence[str], statement: Statement, state: State) -> Iterator[Expression]:
    assert statement.command is not None
    takes_lines = bool(statement.command.terminators)
    for at, part in enumerate(parts):
        if at % 2:
            yield _data_value(part, statement, state, (), takes_lines)
        else:
            yield encode_data(part, state).replace(b"\n", CRLF)


def barcode_call(barcode: Barcode, state: State) -> Call:
    """A barcode object, as the model's own command. It leaves the state as it finds it."""
    if barcode.is_retail:
        raise Unexportable(
            msg("It is a picture that is drawn for each value. Untick “Retail layout, with long guard bars”.")
        )
    if not (command := as_command(barcode, "0", barcode.placement, state)):
        raise Unexportable(
            msg("The printer has no command for it. Choose a type, angle and size that it has, without escapes.")
        )
    statement, needed = filled_statement(_aligned(barcode, command, state), state)
    assert statement.command is not None
    commands = [each for each, _ in restated([(statement, needed)], state, state)]
    at, (start, stop) = commands.index(statement), statement.spans["data"]
    parts = with_variables(barcode.data, state)
    names, data = parts[1::2], list(_data_parts(parts, statement, state))
    refusals = _data_rules(statement, needed, names, parts[0].encode("ascii", "replace"))
    return adding(
        b"".join([each.raw for each in commands[:at]]) + statement.raw[:start],
        _checked(names, [*refusals, *rules.only_as_dots(statement.command.layout)], data),
        statement.raw[stop:] + b"".join([each.raw for each in commands[at + 1 :]]),
    )
