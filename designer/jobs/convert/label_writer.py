"""Write one label again, with each object's successor in its place. All else stays where it is."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from designer.base.messages import DesignerError, msg
from designer.cpcl import writing
from designer.cpcl.commands.declarations import Role
from designer.cpcl.document import Document
from designer.cpcl.edits import groups, modal, settings
from designer.cpcl.edits.draft import Draft
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.interpret.diagnostics import numbered
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.statement import Statement
from designer.jobs.convert.other_commands import converted_command
from designer.jobs.convert.workbench import Successor, Workbench, parts_of

# The file's own commands for these are written afresh as soon as one item needs another value.
_STYLES = tuple(name for name in modal.FIELDS if name not in ("unit", "country"))


class Converter(Protocol):
    """One step of a conversion, for one label."""

    bench: Workbench

    def item(self, item: Item) -> Successor: ...

    def recipe(self, group: Group, recipe: Recipe) -> Recipe: ...

    def label_note(self) -> Mapping[str, object]:
        """The changes to the guides and the view that the label's comment holds."""


def _on_new_page(document: Document, converter: Converter) -> Document:
    """`document` is the one label, under the new printer."""
    bench = converter.bench
    label, page, old = document.labels[0], bench.page, bench.label.header
    wanted = {"width": page.width, "height": page.height, "offset": bench.offset}
    present = {"width": label.width, "height": label.height, "offset": label.state.offset}
    if old and "height" in old.variables:
        present["height"] = page.height
    if changes := {name: value for name, value in wanted.items() if value != present[name]}:
        document = document.configure(label, **changes)
    if note := converter.label_note():
        document = settings.set_label_note(document, document.labels[0], **note)
    header = document.labels[0].header
    if (
        header
        and header.values["x_resolution"] not in bench.target.resolutions
        and old
        and not old.variables.keys() & {"x_resolution"}
    ):
        tokens = dict.fromkeys(("x_resolution", "y_resolution"), b"%d" % bench.target.resolution)
        document = document.with_statements(
            (writing.rewrite(header.statement, tokens, bench.line_end), *document.statements[1:])
        )
    return document


class _LabelWriter:
    """Swaps statements in a draft of the label, and notes the state that each new item needs."""

    def __init__(self, document: Document, converter: Converter) -> None:
        self._converter, self._bench = converter, converter.bench
        label = document.labels[0]
        # Read alone, the label would not know what earlier ones left in force.
        start = self._bench.state_for(self._bench.label.state)
        self._draft = Draft(document, label._replace(state=start))
        self._swaps: dict[int, Sequence[Statement]] = {}
        self._needs: dict[int, State] = {}

    def written(self) -> Document:
        for each in self._bench.label.objects:
            self._convert(each)
        draft, swaps = self._draft, self._swaps
        body = [new for statement in draft.body for new in swaps.get(statement.uid, (statement,))]
        body = self._without_stale_styles(body)
        draft.drop(draft.body)
        draft.insert(0, body)
        for statement in body:
            if statement.uid in self._needs:
                draft.require(statement, self._needs[statement.uid])
        return draft.commit()

    def _convert(self, each: LabelObject) -> None:
        if isinstance(each, Item):
            self._swap_item(each)
        elif not ((recipe := recipe_of(each)) and self._swap_group(each, recipe)):
            for child in each.children:
                self._convert(child)

    def _swap_item(self, item: Item) -> None:
        parts, own = parts_of(self._converter.item(item)), self._draft.statements_of[item.uid]
        counts = [statement for statement in own if statement.role is Role.COUNT]
        # A condition's comment covers only the next command, so each that takes its place needs one.
        starts_afresh = item.when or any(isinstance(part, Recipe) for part in parts)
        self._swaps |= dict.fromkeys((statement.uid for statement in (own if starts_afresh else counts)), ())
        # COUNT steps what it follows.
        counted = next((each for each in reversed(parts) if isinstance(each, Item) and each.data is not None), None)
        statements: list[Statement] = []
        for part in parts:
            if isinstance(part, Recipe):
                note = {name: item.note[name] for name in ("name", "locked", "when") if name in item.note}
                statements += self._group(None if statements else item.uid, part, item.state, note)
                continue
            if not statements:
                part.statement.uid = item.uid
            statements += self._with_comment(part.statement, item) if item.when else [part.statement]
            statements += counts if part is counted else []
            self._needs[part.uid] = part.state
        self._swaps[item.uid] = statements

    def _with_comment(self, statement: Statement, item: Item) -> list[Statement]:
        return [self._draft.statement(notes.write_note("item", item.note)), statement]

    def _swap_group(self, group: Group, recipe: Recipe) -> bool:
        try:
            new = self._converter.recipe(group, recipe)
            statements = self._group(group.uid, new, group.state, group.note)
        except DesignerError as error:
            reason = msg("A group could not be drawn again, so it is now a plain one: {cause}", cause=error.reason)
            self._bench.remarks.lost(reason, group.line)
            self._draft.set_group_note(group, dict.fromkeys(("kind", "recipe", "digest")))
            return False
        old = [*self._draft.statements_in(group), *self._draft.private_state(group)]
        self._swaps |= dict.fromkeys((statement.uid for statement in old), ())
        self._swaps[group.uid] = statements
        return True

    def _group(self, uid: int | None, recipe: Recipe, state: State, note: notes.Note) -> list[Statement]:
        members = groups.members_of(self._draft, recipe, self._bench.state_for(state))
        self._needs |= {member.uid: member.state for member in members}
        note = notes.changed(note, groups.recipe_note(recipe, members))
        statements = self._draft.bracketed(note, [member.statement for member in members])
        if uid is not None:
            statements[0].uid = uid
        return statements

    def _without_stale_styles(self, body: list[Statement]) -> list[Statement]:
        stale = set()
        for statement, state in zip(body, modal.states_before(body, self._draft.label.state), strict=False):
            if (needed := self._needs.get(statement.uid)) and statement.command:
                stale |= {name for name in statement.command.state if getattr(needed, name) != getattr(state, name)}
        stale &= set(_STYLES)
        return [
            each for each in body if not (each.role is Role.STATE and each.command and each.command.state[0] in stale)
        ]


def rewritten(document: Document, converter: Converter) -> Sequence[Statement]:
    """The new statements of the converter's label. `document` holds the old ones, under the new printer."""
    bench, label = converter.bench, converter.bench.label
    old = document.statements[label.start : label.stop]
    places = zip(numbered(old), modal.states_before(old, label.state), strict=False)
    alone = document.with_statements(
        converted_command(each, state, label.line - 1 + line, bench) for (line, each), state in places
    )
    return _LabelWriter(_on_new_page(alone, converter), converter).written().statements
