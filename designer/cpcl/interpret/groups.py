"""Tie a label's items into groups, as its `group` and `end` comments say."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, Problem, msg
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.interpret.members import digest
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.group import PLAIN_GROUP, Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes, placeholders
from designer.cpcl.syntax.statement import Statement

# Comments that nest deeper are passed over.
DEEPEST = 32


class GroupMark(NamedTuple):
    """A comment that opens or closes a group, and where it stands."""

    statement: Statement
    opens: bool
    line: int
    items_before: int
    state: State


@lru_cache(maxsize=1024)
def _stored_recipe(opening: bytes) -> Recipe | Message | None:
    """The recipe in a group's comment, why it can't be used, or None for a plain group."""
    note = notes.read_note(opening)[1]
    if "kind" not in note:
        return None
    # The recipes take a while to load, and most files have none.
    from designer.cpcl.groups.kinds import make_recipe

    try:
        return make_recipe(note["kind"], note.get("recipe", {}))
    except DesignerError as error:
        return error.reason


def stored_recipe(group: Group) -> Recipe | None:
    """The recipe in the group's comment, even if its members have been changed by hand since."""
    recipe = _stored_recipe(group.opening.raw)
    return recipe if isinstance(recipe, Recipe) else None


def recipe_of(group: Group) -> Recipe | None:
    """None for a plain group."""
    return None if group.is_plain else stored_recipe(group)


@lru_cache(maxsize=1024)
def _variable_names(opening: bytes, plain: frozenset[str], first_field: int) -> tuple[str, ...]:
    recipe = _stored_recipe(opening)
    assert isinstance(recipe, Recipe)
    found = placeholders.find("\n".join(recipe.texts), plain, first_field)
    return tuple(dict.fromkeys(each.name for each in found))


def _is_intact(opening: Statement, recipe: Recipe, items: tuple[Item, ...]) -> bool:
    """Whether the members are still what the recipe made. The answer is kept while they are the same."""
    members = [(item.arguments, item.step) for item in items]
    known = opening.members_checked
    if known is None or known[0] != members:
        stored = notes.read_note(opening.raw)[1].get("digest")
        known = opening.members_checked = (members, digest(items, recipe.x, recipe.y) == stored)
    return known[1]


def _group(
    opening: GroupMark, closing: GroupMark, children: list[LabelObject], items: tuple[Item, ...]
) -> Group | None:
    state, raw = opening.state, opening.statement.raw
    recipe = _stored_recipe(raw)
    # A recipe draws all its members or none, so a condition on one of them is a hand edit too.
    is_flat = all(isinstance(child, Item) and not child.when for child in children)
    if not (isinstance(recipe, Recipe) and is_flat and _is_intact(opening.statement, recipe, items)):
        if not children:
            return None
        recipe = None
    return Group(
        kind=recipe.kind if recipe else PLAIN_GROUP,
        line=opening.line,
        last_line=closing.line,
        bounds=recipe.bounds.moved(state.offset, 0) if recipe else _frame(children),
        children=tuple(children),
        items=items,
        printed_items=tuple(item for child in children for item in child.printed_items),
        opening=opening.statement,
        closing=closing.statement,
        state=state,
        state_after=closing.state,
        note=notes.read_note(raw)[1],
        recipe_values=recipe or {},
        variable_names=_variable_names(raw, state.setup.plain, state.next_field) if recipe else (),
    )


def _frame(children: Sequence[LabelObject]) -> Bounds:
    return union([child.bounds for child in children])


def _pairs(marks: Sequence[GroupMark]) -> Iterator[tuple[GroupMark, GroupMark]]:
    """Each opening with its end, inner groups first. A comment that lacks its partner is passed over."""
    opened: list[GroupMark] = []
    for mark in marks:
        if mark.opens:
            opened.append(mark)
        elif opened:
            opening = opened.pop()
            if len(opened) < DEEPEST:
                yield opening, mark


def nest(items: tuple[Item, ...], marks: Sequence[GroupMark]) -> tuple[LabelObject, ...]:
    """The label's outermost items and groups."""
    objects: list[LabelObject] = []
    taken = 0
    for opening, closing in _pairs(marks):
        objects += items[taken : closing.items_before]
        taken, first = closing.items_before, len(objects)
        while first and objects[first - 1].line > opening.line:
            first -= 1
        if group := _group(opening, closing, objects[first:], items[opening.items_before : taken]):
            objects[first:] = [group]
    return (*objects, *items[taken:])


def unread_openings(marks: Sequence[GroupMark]) -> Iterator[tuple[int, list[Problem]]]:
    """The comments whose recipe or condition is lost with no group left to say so, each with its line."""
    ends = {opening.line: closing for opening, closing in _pairs(marks)}
    for mark in (mark for mark in marks if mark.opens):
        recipe, end = _stored_recipe(mark.statement.raw), ends.get(mark.line)
        if end is None and (recipe or notes.condition(notes.read_note(mark.statement.raw)[1])):
            reason = msg("The comment that ends this group is missing, so its settings are ignored.")
        elif end and end.items_before == mark.items_before and isinstance(recipe, Message):
            reason = msg("This group's settings can't be used, so it prints nothing: {cause}", cause=recipe)
        else:
            continue
        yield mark.line, [Problem("warning", "unread-comment", reason)]


def _texts_in(value: object) -> Iterator[str]:
    """Of a recipe as it is stored, which may be damaged."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _texts_in(each)


def edited_problem(group: Group) -> Problem | None:
    """A group that has lost its recipe still looks right, unless values were to go into it."""
    if (reason := _why_plain(group)) is None:
        return None
    text = "\n".join(_texts_in(group.note.get("recipe")))
    if not (names := dict.fromkeys(each.name for each in placeholders.find(text, group.state.setup.plain))):
        return Problem("info", "group-edited", reason)
    reason = msg(
        "{cause} So {names} may print unfilled, unwrapped or without emphasis.", cause=reason, names=", ".join(names)
    )
    return Problem("warning", "group-edited", reason)


def _why_plain(group: Group) -> Message | None:
    """For a group that was made from a recipe, and is now a plain one."""
    stored = _stored_recipe(group.opening.raw)
    if isinstance(stored, Message):
        return msg("This group's settings can't be used, so it is now a plain group: {cause}", cause=stored)
    if stored and group.is_plain:
        return msg("The commands of this group were changed by hand, so it is now a plain group.")
    return None


def superseded_lines(label: Label) -> set[int]:
    """The lines of commands that don't print as they are written, so that their problems are none."""
    hidden = {item.line for item in label.items if item.uid in label.adaptation.hidden}
    return hidden.union(item.line for group in label.every_group if group.is_redrawn for item in group.items)
