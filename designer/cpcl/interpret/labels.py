"""Read one label, from its header to its PRINT."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import Message, Problem, msg
from designer.base.sequences import as_splice, spliced
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Role
from designer.cpcl.interpret.command import Step, step
from designer.cpcl.interpret.groups import GroupMark, nest, unread_openings
from designer.cpcl.model.arguments import Arguments, FormatValues
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label, oversize
from designer.cpcl.model.state import State, apply
from designer.cpcl.syntax.notes import NO_NOTE, PREFIX, Note, condition, read_note
from designer.cpcl.syntax.numbers import read_number
from designer.cpcl.syntax.statement import Context, Kind, Statement

Findings = list[tuple[int, Sequence[Problem]]]

_LABEL = int(Context.LABEL)
_SMALLEST_FITTED_HEIGHT = 200
_LIGHT_BYTES = 100_000
# In dots: a line of ordinary text, and a label that holds one.
_LINE_HEIGHT, _LEAST_HEIGHT = 24, 32
# An ordinary short label as a number of dots, and more than a 6-inch one in any other unit.
_SHORT_LABEL = 160
_LONGEST_LIKELY_MM = 1000


class Extent(NamedTuple):
    """What has to be known about a label before its first item is laid out."""

    start: int
    stop: int
    # The unit of the header's offset and height.
    header_unit: str
    page_width: int
    turned_over: bool = False
    # Whether that unit comes from a command that is not directly after the header, where the manuals want it.
    is_unit_late: bool = False


def survey(statements: Sequence[Statement], start: int, base: State) -> Extent:
    state, header_unit, drawn, stop = base, "", False, len(statements)
    turned_over = False
    for index in range(start, stop):
        statement = statements[index]
        command = statement.command
        if command is None:
            # ! U opens a session even before a word that is no command.
            if statement.prefix and index > start and not statement.after & _LABEL:
                stop = index
                break
        elif command.kind and statement.after & _LABEL:
            drawn = True
        elif command.role is Role.END:
            stop = index + 1
            break
        elif not statement.after & _LABEL or (command is HEADER and index > start):
            stop = index
            break
        elif command.state == ("unit",):
            state = apply(state, command, {})
            header_unit = header_unit or ("" if drawn else state.unit)
        elif command.state == ("page_width",):
            state = apply(state, command, Arguments(statement, state).values)
        elif command.name == "ZPROTATE180":
            turned_over = True
    is_late = header_unit not in ("", "dots") and late_unit(statements, start) is not None
    if is_late and _is_height_in_dots(statements[start:stop], base, header_unit):
        header_unit, is_late = "dots", False
    return Extent(start, stop, header_unit or "dots", state.page_width, turned_over, is_late)


def late_unit(statements: Sequence[Statement], start: int) -> Statement | None:
    """The label's first units command, if it comes before any item but not directly after the header."""
    if statements[start].command is not HEADER:
        return None
    commands = (each for index in range(start + 1, len(statements)) if (each := statements[index]).command)
    for place, statement in enumerate(commands):
        assert statement.command is not None
        if statement.command.state == ("unit",):
            return statement if place else None
        if statement.command.kind or statement.command is HEADER or not statement.after & _LABEL:
            break
    return None


def _is_height_in_dots(label: Sequence[Statement], state: State, unit: str) -> bool:
    """It is by the manuals. But where dots are too few for the items, its author meant the late unit."""
    header = Arguments(label[0], state)
    in_dots, in_unit = header.values["height"], Arguments(label[0], state.having(unit=unit)).values["height"]
    if "height" in header.unfilled or "." in header.written.get("height", ""):
        return False
    needed = _LEAST_HEIGHT
    for statement in label:
        if statement.command and statement.command.state == ("unit",):
            state = apply(state, statement.command, {})
        elif statement.command and statement.command.kind:
            needed = max(needed, _bottom(Arguments(statement, state)))
    # One item that has strayed off the label does not make it metres long.
    is_absurd = in_unit > max(_LONGEST_LIKELY_MM * state.profile.dots_per_mm, 2 * needed)
    nearly_fits = in_dots >= max(_SHORT_LABEL, needed / 2)
    return bool(in_dots >= needed or nearly_fits or is_absurd)


def _bottom(item: Arguments) -> int:
    """How far down an item surely reaches, without laying it out."""
    values, kind = item.values, item.command.kind
    height = _LINE_HEIGHT if kind == "text" else values.get("height", 0) if kind in ("barcode", "image") else 0
    return int(max(values.get("y", 0) + (0 if item.statement.angle else height), values.get("y1", 0)))


def _refusal(last: Statement, width: int, height: int) -> Message | None:
    return too_many_statements() if last.kind is Kind.OPAQUE else oversize(width, height)


def is_heavy(statements: Sequence[Statement]) -> bool:
    """Whether laying these out would hold up the refusal of their label."""
    return any(each.kind is Kind.OPAQUE for each in statements[-1:]) or (
        sum(len(each.text_bytes) for each in statements) > _LIGHT_BYTES
    )


def too_many_statements() -> Message:
    return msg("The label has more than the limit of {limit:,} statements.", limit=limits.LABEL_STATEMENTS)


def header_problems(header: Arguments) -> list[Problem]:
    problems = list(header.problems)
    if not 1 <= (quantity := header.values["quantity"]) <= limits.COPIES:
        reason = msg("The quantity is {quantity}; printers take 1 to {most}.", quantity=quantity, most=limits.COPIES)
        problems.append(Problem("error", "quantity", reason))
    elif (written := header.written.get("quantity", "")).count(".") and read_number(written)[0] > quantity:
        problems.append(Problem("error", "quantity", msg("The quantity {text} is not a whole number.", text=written)))
    if header.values["height"] == 0 and "height" in header.written and "height" not in header.unfilled:
        problems.append(Problem("warning", "bad-parameter", msg("The height is 0; the preview fits the items.")))
    return problems


def read_label(
    statements: Sequence[Statement],
    extent: Extent,
    line: int,
    base: State,
    found: Findings,
    fields: FormatValues | None = None,
) -> tuple[Label, State, int]:
    """The label, the state that it leaves, and the line after it."""
    first, last = statements[extent.start], statements[extent.stop - 1]
    state, header = base.having(page_width=extent.page_width), None
    if first.command is HEADER:
        header = Arguments(first, state.having(unit=extent.header_unit), fields)
        state = state.having(offset=header.values["offset"], next_field=header.next_field)
        found.append((line, header_problems(header)))
        if extent.is_unit_late:
            reason = msg(
                "The height is read in the label's unit, since dots would be too few. "
                "A printer may do so only if the units command directly follows the header."
            )
            found.append((line, [Problem("info", "late-units", reason)]))
    body = statements[extent.start + bool(header) : extent.stop]
    height, body_line = header.values["height"] if header else 0, line + first.lines * bool(header)
    # A small label that is too tall or wide is still laid out, so that it can be mended.
    unread = body if _refusal(last, extent.page_width, height) and is_heavy(body) else ()
    items, note, marks, after, next_line = _read_body(() if unread else body, body_line, state, found, fields)
    next_line += sum(each.lines for each in unread)
    if height <= 0:
        height = min(max([_SMALLEST_FITTED_HEIGHT, *(item.bounds.bottom for item in items)]), limits.LABEL_HEIGHT)
    if refusal := _refusal(last, extent.page_width, height):
        found.append((line, [Problem("error", "too-large", refusal)]))
    label = Label(
        "label", line, min(extent.page_width, limits.LABEL_WIDTH), min(height, limits.LABEL_HEIGHT),
        header.values["quantity"] if header else 1, tuple(items), extent.start, extent.stop, state, header,
        last.name if last.role is Role.END else "", note=note, refusal=refusal, turned_over=extent.turned_over,
        reads_outside=any(item.arguments and item.arguments.reads_outside for item in items),
    )  # fmt: skip
    if marks:
        found += unread_openings(marks)
        nested = nest(label.items, marks)
        label = label._replace(nested=nested, groups=tuple(each for each in nested if isinstance(each, Group)))
    conditions = [item.when for item in items if item.note] + [group.when for group in label.every_group]
    if any(conditions) or any(group.grows for group in label.every_group):
        conditions = list(dict.fromkeys(filter(None, conditions)))
        label = label._replace(conditions=tuple(conditions), has_fixed_height=_is_for_gaps(body))
    return label, after, next_line


def _is_for_gaps(body: Sequence[Statement]) -> bool:
    """FORM feeds to the next gap or mark, so it says so too."""
    names = {statement.name for statement in body if statement.role is Role.MEDIA}
    return "JOURNAL" not in names and not names.isdisjoint(("GAP-SENSE", "BAR-SENSE", "LABEL", "FORM"))


def skim_label(statements: Sequence[Statement], extent: Extent, line: int, base: State) -> tuple[Label, State, int]:
    """As `read_label`, but only the state and the ending are right: nothing is laid out."""
    state, next_line = base.having(page_width=extent.page_width), line
    for statement in statements[extent.start : extent.stop]:
        next_line += statement.lines
        if statement.command is not None and statement.command.role is Role.STATE:
            state = step(statement, state).after
    last = statements[extent.stop - 1]
    ending = last.name if last.role is Role.END else ""
    return Label("label", line, 0, 0, 1, (), extent.start, extent.stop, base, None, ending), state, next_line


def _read_body(
    body: Sequence[Statement], line: int, state: State, found: Findings, fields: FormatValues | None
) -> tuple[list[Item], Note, list[GroupMark], State, int]:
    items: list[Item] = []
    marks: list[GroupMark] = []
    label_note = item_note = NO_NOTE
    # The line of a condition that has not met its item yet.
    condition_line = 0
    for statement in body:
        if condition_line and (statement.kind is Kind.COMMENT or statement.role is Role.END):
            found.append((condition_line, [_stray_condition()]))
            condition_line = 0
        if statement.command is not None:
            # The common case, an untouched statement under an unchanged state, without a call.
            done: Step | None = statement.memo
            if done is None or done.before is not state or fields is not None:
                done = step(statement, state, line, fields)
            _, after, arguments, item = done
            if item is not None:
                if item.line != line or item.note is not item_note:
                    item = item._replace(line=line, note=item_note)
                    if done is statement.memo:
                        statement.memo = Step(done.before, after, arguments, item)
                items.append(item)
                item_note, condition_line = NO_NOTE, 0
            elif arguments.command.role is Role.COUNT:
                _count(items, arguments, line, found)
            if arguments.problems:
                found.append((line, arguments.problems))
            state = after
        elif statement.kind is Kind.COMMENT and PREFIX in statement.raw:
            scope, note = read_note(statement.raw)
            if scope == "item":
                item_note, condition_line = note, line if condition(note) else 0
            label_note = note if scope == "label" else label_note
            if scope in ("group", "end"):
                marks.append(GroupMark(statement, scope == "group", line, len(items), state))
        line += statement.lines
    return items, label_note, marks, state, line


def _stray_condition() -> Problem:
    reason = msg("This condition is not directly before an item, so it may hide another; delete it if its own is gone.")
    return Problem("warning", "unread-comment", reason)


def _count(items: list[Item], arguments: Arguments, line: int, found: Findings) -> None:
    if items and items[-1].kind in ("text", "barcode"):
        items[-1] = items[-1]._replace(step=arguments.values["step"])
        counted = items[-1].arguments
        if counted and (counted.unfilled or (items[-1].printed or "").rstrip()[-1:].isdecimal()):
            return
    reason = msg("COUNT must follow text or a barcode that ends in a number.")
    found.append((line, [Problem("warning", "bad-parameter", reason)]))


def _framing(statement: Statement) -> object:
    return statement.command, statement.lines, statement.prefix, statement.before, statement.after


def with_items_rewritten(label: Label, rewritten: Mapping[Item, Statement]) -> tuple[Label, Findings] | None:
    """The label with other statements for some items, and their problems, without reading the rest again.

    None where the change could reach beyond those items.
    """
    has_own_height = label.header is not None and label.header.values["height"] > 0
    adapts = label.nested or label.conditions or label.state.setup.computed
    if label.kind != "label" or adapts or label.reads_outside or not has_own_height:
        return None
    items = label.items
    replacements: dict[int, Item] = {}
    found: Findings = []
    for old, statement in rewritten.items():
        if old.step is not None or _framing(statement) != _framing(old.statement):
            return None
        _, after, arguments, item = step(statement, old.state, old.line)
        if item is None or arguments.reads_outside or after != step(old.statement, old.state).after:
            return None
        place = bisect_left(items, old.line, key=attrgetter("line"))
        on_its_line = [each for each in items[place : place + 2] if each.line == old.line]
        if len(on_its_line) != 1 or on_its_line[0] is not old:
            return None
        replacements[place] = (
            item if (item.line, item.note) == (old.line, old.note) else item._replace(line=old.line, note=old.note)
        )
        if arguments.problems:
            found.append((old.line, arguments.problems))
    return label._replace(items=spliced(items, *as_splice(items, replacements))), found
