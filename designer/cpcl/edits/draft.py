"""One label while it is being edited."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, Generic

from designer.base.messages import DesignerError, msg
from designer.base.moved import formerly
from designer.base.sequences import as_splice
from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.edits import modal
from designer.cpcl.interpret.label_file import File, LabelFile
from designer.cpcl.interpret.labels import late_unit, survey
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import UNIT_COMMANDS, State
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.statement import Kind, Statement
from designer.cpcl.values import unusable
from designer.cpcl.writing import read_back

AFTER_THE_ITEMS = ("FORM", "POSTFEED", "PRESENT-AT")
_FEW_ITEMS = 24


def current_label(document: LabelFile, label: Label) -> Label:
    """The label as it is in this document, if it can be edited."""
    document.require_readable()
    if not isinstance(label, Label):
        raise unusable("label", label)
    for candidate in document.labels_holding({label.header.statement.uid} if label.header else set()):
        same = candidate is label or (
            label.header and candidate.header and candidate.header.statement.uid == label.header.statement.uid
        )
        if candidate.editable and label.editable and (same or not (label.header or candidate.start)):
            return candidate
    raise DesignerError(msg("Only a label with its own header can be edited here; use the code pane."))


def with_line_end(statement: Statement, line_end: bytes) -> Statement:
    ended = statement.line_end if statement.binary else statement.raw.endswith((b"\r", b"\n"))
    return statement if ended else read_back(statement.raw + line_end, statement.before, statement)


@formerly(groups="statements_of")
class Draft(Generic[File]):
    """Collects changes to a label's statements; `commit` restores the state around them."""

    def __init__(self, document: File, label: Label) -> None:
        self.document: File = document
        self.label, self.line_end = label, document.line_end
        statements = document.statements
        self.head = list(statements[label.start : label.start + bool(label.header)])
        self.context = statements[label.start].after if label.header else statements[label.start].before
        self._replacements: dict[int, Statement] = {}
        self._rewritten: dict[Item, Statement] = {}
        self._state_changes: dict[int, Mapping[str, Any]] = {}
        self._new_states: dict[int, State] = {}
        self._rearranged = False

    @cached_property
    def _original(self) -> Sequence[Statement]:
        return self.document.statements[self.label.start + bool(self.label.header) : self.label.stop]

    @cached_property
    def body(self) -> list[Statement]:
        return list(self._original)

    def statement(self, line: bytes) -> Statement:
        return read_back(line + self.line_end, self.context)

    def replace(self, old: Statement, new: Statement) -> None:
        new.uid = old.uid
        self._replacements[old.uid] = new

    def rewrite(self, item: Item, new: Statement) -> None:
        """As `replace`, for an item's own command."""
        self.replace(item.statement, new)
        self._rewritten[item] = new

    def restate(self, item: Item, changes: Mapping[str, Any]) -> None:
        if changes := {name: value for name, value in changes.items() if getattr(item.state, name) != value}:
            self._state_changes[item.uid] = changes

    def require(self, statement: Statement, state: State) -> None:
        """Say what state a new item needs."""
        self._new_states[statement.uid] = state
        self._rearranged = True

    def insert(self, index: int, statements: Iterable[Statement]) -> None:
        self.body[index:index] = statements
        self._rearranged = True

    def drop(self, statements: Iterable[Statement]) -> None:
        dropped = {statement.uid for statement in statements}
        self.body = [statement for statement in self.body if statement.uid not in dropped]
        self._rearranged = True

    @cached_property
    def statements_of(self) -> dict[int, list[Statement]]:
        """Each item's statements: its designer comment, its command and its COUNT."""
        by_uid: dict[int, list[Statement]] = {}
        waiting: list[Statement] = []
        last: list[Statement] = []
        for statement in self._original:
            if statement.command and statement.command.kind:
                last = by_uid[statement.uid] = [*waiting, statement]
                waiting = []
            elif statement.role is Role.COUNT:
                last.append(statement)
            elif modal.is_item_note(statement):
                waiting.append(statement)
        return by_uid

    def statements_in(self, each: LabelObject) -> list[Statement]:
        """All that moves with an object: its comments and commands, but no state commands."""
        if isinstance(each, Item):
            return self.statements_of[each.uid]
        return [each.opening, *self.contents(each), each.closing]

    def contents(self, group: Group) -> list[Statement]:
        return [statement for child in group.children for statement in self.statements_in(child)]

    def private_state(self, group: Group) -> list[Statement]:
        """The state commands between a group's comments, if they serve nothing outside it."""
        if group.state.taking(group.state_after, modal.FIELDS) != group.state:
            return []
        inside = self._original[self._places[group.opening.uid] : self._places[group.closing.uid]]
        if any(each.kind is Kind.UNKNOWN or each.role in (Role.MEDIA, Role.UNDRAWN) for each in inside):
            return []
        return [each for each in inside if each.role is Role.STATE and each.name != "PAGE-WIDTH"]

    @cached_property
    def _places(self) -> dict[int, int]:
        return {statement.uid: index for index, statement in enumerate(self._original)}

    def start_of(self, each: LabelObject) -> int:
        return self.body.index(self.statements_in(each)[0])

    def stop_of(self, each: LabelObject) -> int:
        return self.body.index(self.statements_in(each)[-1]) + 1

    def end_of(self, group: Group | None) -> int:
        """Where an object goes to be last in a plain group, or with None, in the label."""
        if group is None:
            return self.end_of_items()
        current = next((each for each in self.label.every_group if each.uid == group.uid and each.is_plain), None)
        if current is None:
            raise DesignerError(msg("Only a plain group of this label can take other objects."))
        return self.body.index(current.closing)

    def bracketed(self, note: notes.Note, statements: Iterable[Statement]) -> list[Statement]:
        """Statements between the two comments of a new group."""
        opening, closing = notes.write_note("group", note), notes.write_note("end", {})
        return [self.statement(opening), *statements, self.statement(closing)]

    def set_group_note(self, group: Group, changes: Mapping[str, Any]) -> None:
        if (note := notes.changed(group.note, changes)) != group.note:
            old = group.opening
            self.replace(old, read_back(old.indent + notes.write_note("group", note) + old.line_end, old.before))

    def end_of_items(self) -> int:
        """Where a new item goes: after the last one, before the closing commands."""
        index = len(self.body)
        while index and self._closes(self.body[index - 1]):
            index -= 1
        return index

    @staticmethod
    def _closes(statement: Statement) -> bool:
        if statement.kind is Kind.COMMENT:
            is_an_objects = modal.is_item_note(statement) or modal.is_group_mark(statement)
            return notes.is_note(statement.raw) and not is_an_objects
        closing = statement.role is Role.END or statement.name in AFTER_THE_ITEMS
        return closing or statement.added or statement.unfinished or statement.kind in (Kind.BLANK, Kind.PADDING)

    def ambient(self, index: int) -> State:
        """The state that the file's own commands give before body[index]."""
        return modal.states_before([each for each in self.body[:index] if not each.added], self.label.state)[-1]

    def commit(self) -> File:
        is_simple = not (self._state_changes or self._rearranged) and len(self._rewritten) == len(self._replacements)
        # Under a late units command, the items and the height decide which unit the header has.
        has_late_unit = late_unit(self.document.statements, self.label.start) is not None
        if is_simple and 0 < len(self._rewritten) <= _FEW_ITEMS and not has_late_unit:
            return self._with_few_rewritten()
        body = self.body
        if self._replacements:
            body = [self._replacements.get(statement.uid, statement) for statement in body]
        if self._state_changes or self._rearranged:
            body = self._with_line_ends(self._restated(body))
        elif has_late_unit:
            body = self._keeping_header_unit(body)
        section, old = [*self.head, *body], self.document.statements
        if self._rearranged:
            _check_framing(section)
        if tuple(section) == old[self.label.start : self.label.stop]:
            return self.document
        return self.document.spliced(self.label.start, self.label.stop, section)

    def _with_few_rewritten(self) -> File:
        """A step of a drag: nothing here loops in Python over the label's other items."""
        if all(new is item.statement for item, new in self._rewritten.items()):
            return self.document
        statements, label = self.document.statements, self.label
        by_place = {statements.index(item.statement, label.start): new for item, new in self._rewritten.items()}
        edited = self.document.spliced(*as_splice(statements, by_place))
        return edited.after_rewriting(self.document, self.label, self._rewritten)

    def _restated(self, body: list[Statement]) -> list[Statement]:
        start = self.label.state
        wanted = {item.statement.uid: item.state for item in self.label.items} | self._new_states
        wanted |= {uid: wanted[uid].having(**changes) for uid, changes in self._state_changes.items()}
        if self._state_changes:
            body = modal.rewrite_own_setters(body, start, self._state_changes)
        padding = [body.pop()] if body and body[-1].kind is Kind.PADDING else []
        end = modal.states_before(self._original, start)[-1]
        body = modal.Restater(start, self.context, self.line_end).run(body, wanted, end)
        return self._keeping_header_unit(body) + padding

    def _keeping_header_unit(self, body: list[Statement]) -> list[Statement]:
        header, start = self.label.header, self.label.state
        if header and survey([*self.head, *body], 0, start).header_unit != header.state.unit:
            # The edit would change the header's meaning, so its unit is put directly after it.
            body[:0] = [self._units(unit) for unit in dict.fromkeys((header.state.unit, start.unit))]
        return body

    def _units(self, unit: str) -> Statement:
        return modal.added(UNIT_COMMANDS[unit].encode() + self.line_end, self.context)

    def _with_line_ends(self, body: list[Statement]) -> list[Statement]:
        """What was the file's last line needs a line end once something follows it."""
        statements = self.document.statements[self.label.start : self.label.stop]
        neighbours = {(a.uid, b.uid) for a, b in pairwise(statements) if not a.line_end}
        section = [*self.head, *body]
        for index, (statement, following) in enumerate(pairwise(tuple(section))):
            unended = statement.end == len(statement.raw) or statement.kind is Kind.BLANK
            if unended and (statement.uid, following.uid) not in neighbours:
                section[index] = with_line_end(statement, self.line_end)
        self.head = section[: len(self.head)]
        return section[len(self.head) :]


def _check_framing(section: Sequence[Statement]) -> None:
    """An unclosed block, or cut-off picture data, can swallow what is put after it."""
    if not any(each.unfinished or each.kind is Kind.UNKNOWN or each.command is MULTILINE for each in section):
        return
    again = Parser(b"".join(each.raw for each in section)).statements(0, section[0].before)
    if [each.raw.strip() for each in again if each.command] != [each.raw.strip() for each in section if each.command]:
        raise DesignerError(msg("An unclosed block would swallow the lines after it; close it in the code pane first."))
