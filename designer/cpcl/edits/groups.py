"""Make, change and dissolve groups."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl import values, writing
from designer.cpcl.edits import properties, structure
from designer.cpcl.edits.draft import Draft, current_label
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.interpret.command import step
from designer.cpcl.interpret.groups import DEEPEST, recipe_of
from designer.cpcl.interpret.label_file import File, Objects
from designer.cpcl.interpret.members import digest, write_member
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes
from designer.cpcl.types.items import type_of

_OWN_KEYS = ("name", "locked", "when")


def members_of(draft: Draft[File], recipe: Recipe, state: State, old: Sequence[Item] = ()) -> list[Item]:
    """The recipe's commands for the file. One that an `old` member has already keeps its statement."""
    drawing = recipe.draw(state)
    for problem in drawing.problems:
        if problem.severity == "error":
            raise DesignerError(problem.reason, problem.code)
    spare = {item.statement.raw: item.statement for item in old}
    members = []
    for member in drawing.members:
        raw, needed = write_member(member, state, draft.line_end)
        statement = spare.pop(raw, None) or writing.read_back(raw, draft.context)
        draft.require(statement, needed)
        item = step(statement, needed).item
        assert item is not None
        members.append(item)
    return members


def recipe_note(recipe: Recipe, members: Sequence[Item]) -> dict[str, object]:
    return {"kind": recipe.kind, "recipe": recipe.to_values(), "digest": digest(members, recipe.x, recipe.y)}


def _insert(draft: Draft[File], index: int, recipe: Recipe, note: notes.Note) -> None:
    members = members_of(draft, recipe, draft.ambient(index))
    statements = [member.statement for member in members]
    draft.insert(index, draft.bracketed(notes.changed(note, recipe_note(recipe, members)), statements))


def own_note(changes: Mapping[str, Any]) -> dict[str, Any]:
    """The name, the lock and the condition among some changes."""
    return {name: values.normalised(name, changes[name]) for name in _OWN_KEYS if name in changes}


def add_group(
    document: File, label: Label, recipe: Recipe, inside: Group | None = None, note: notes.Note = notes.NO_NOTE
) -> File:
    """Add an object last in print order, or last in a plain group."""
    draft = Draft(document, current_label(document, label))
    _insert(draft, draft.end_of(inside), recipe, note)
    return draft.commit()


def set_recipe(document: File, group: Group, recipe: Recipe) -> File:
    """Write a group's members again, from another recipe. The group keeps its uid, name and lock."""
    label, group = document.find_group(group)
    if recipe == recipe_of(group):
        return document
    draft = Draft(document, label)
    draft.drop([*draft.contents(group), *draft.private_state(group)])
    index = draft.body.index(group.opening) + 1
    members = members_of(draft, recipe, draft.ambient(index), group.items)
    draft.insert(index, [member.statement for member in members])
    draft.set_group_note(group, recipe_note(recipe, members))
    return draft.commit()


def make_plain(document: File, group: Group) -> File:
    """Forget a group's recipe, and keep its members."""
    label, group = document.find_group(group)
    draft = Draft(document, label)
    draft.set_group_note(group, dict.fromkeys(("kind", "recipe", "digest")))
    return draft.commit()


def replace_with_group(document: File, objects: Objects, recipe: Recipe) -> File:
    """Put one object with a recipe where the last of these stands. It takes over the name of a single one."""
    label, found = document.find_in_one_label(objects)
    draft = Draft(document, label)
    if len({each.when for each in found}) > 1:
        raise DesignerError(msg("These objects print under different conditions, so they can't become one."))
    note = {"name": found[0].name if len(found) == 1 else "", "when": found[0].when}
    _insert(draft, draft.start_of(found[-1]), recipe, notes.changed({}, note))
    structure.take_out(draft, found)
    return draft.commit()


def replace_with_item(document: File, group: Group, command: str, given: Mapping[str, Any]) -> File:
    """Put one command where a group stands, under its name."""
    label, group = document.find_group(group)
    added = structure.add(document, label, command, {"name": group.name, "when": group.when, **given})
    (item,) = current_label(added, label).added_since(label)
    return structure.remove(structure.place(added, item, before=group), group)


def edit(document: File, objects: Objects, changes: Mapping[str, Any]) -> File:
    """Set properties of items, keys of recipes, and the name or lock of anything."""
    found = [each for _, in_label in document.find(objects) for each in in_label]
    if items := [each for each in found if isinstance(each, Item)]:
        document = properties.edit(document, items, changes)
    for group in (each for each in found if isinstance(each, Group)):
        document = _edit_group(document, group, changes)
    return document


def _takes(each: LabelObject, name: str) -> bool:
    if isinstance(each, Item):
        return properties.can_set(each, name)
    return any(_takes(child, name) for child in each.children) if each.is_plain else name in each.recipe_values


def _edit_group(document: File, group: Group, changes: Mapping[str, Any]) -> File:
    rest = {name: value for name, value in changes.items() if name not in _OWN_KEYS}
    if recipe := recipe_of(group):
        document = set_recipe(document, group, recipe.changed(rest))
    else:
        # A plain group hands a style on to the members that have it. Their places are their own.
        for name in rest:
            if name in ("x", "y", "x1", "y1", "width", "height", "angle") or not _takes(group, name):
                raise DesignerError(msg("A plain group has no property {name}.", name=name), "bad-parameter")
        for child in group.children:
            document = edit(document, child, {name: value for name, value in rest.items() if _takes(child, name)})
    if own := own_note(changes):
        label, group = document.find_group(group)
        draft = Draft(document, label)
        draft.set_group_note(group, own)
        document = draft.commit()
    return document


def _siblings(label: Label, found: Sequence[LabelObject]) -> tuple[Group | None, list[LabelObject]]:
    """The innermost plain group that holds all the objects, and its children that are or hold one."""
    paths = [[*label.ancestors(each), each] for each in found]
    parent = None
    while all(len(path) > 1 and path[0].uid == paths[0][0].uid for path in paths):
        first = paths[0][0]
        if not (isinstance(first, Group) and first.is_plain):
            break
        parent, paths = first, [path[1:] for path in paths]
    return parent, list({path[0].uid: path[0] for path in paths}.values())


def _clash(first: LabelObject, second: LabelObject) -> bool:
    """Whether their order matters: one inverts dots that the other draws."""
    if not first.bounds.overlap(second.bounds):
        return False
    for one in first.printed_items:
        for other in second.printed_items:
            if one.figure.inverts != other.figure.inverts:
                areas = type_of(other).inked(other)
                if any(area.overlap(each) for area in type_of(one).inked(one) for each in areas):
                    return True
    return False


def _gathering_places(row: Sequence[LabelObject], chosen: set[int]) -> Iterator[LabelObject]:
    """The objects of a row at which the chosen ones can be gathered with no change to the dots, topmost first."""
    places = [place for place, each in enumerate(row) if each.uid in chosen]
    others = [place for place in range(places[0], places[-1]) if row[place].uid not in chosen]
    if not any(item.figure.inverts for each in row[places[0] : places[-1] + 1] for item in each.printed_items):
        others = []
    clashes = [(place, other) for place in places for other in others if _clash(row[place], row[other])]
    for at in range(places[-1], places[0] - 1, -1):
        if all((place < other) == (at <= other) for place, other in clashes):
            yield row[at]


def _depth(each: LabelObject) -> int:
    return 1 + max(map(_depth, each.children), default=0) if isinstance(each, Group) else 0


def group(document: File, objects: Objects) -> File:
    """Tie objects into a plain group. They come together in print order, at the topmost where that changes no dot."""
    label, found = document.find_in_one_label(objects)
    parent, members = _siblings(label, found)
    if len(label.ancestors(members[0])) + max(map(_depth, members)) >= DEEPEST:
        raise DesignerError(msg("Groups can't be nested more than {limit} deep.", limit=DEEPEST), "too-large")
    row = parent.children if parent else label.objects
    anchor = next(_gathering_places(row, {each.uid for each in members}), None)
    if anchor is None:
        raise DesignerError(msg("An inverse line lies between these items in print order; group it with them."))
    uids = {each.uid for each in members}
    following = next((each for each in row if each.line >= anchor.line and each.uid not in uids), None)
    document = structure.place(document, members, before=following, inside=parent)
    label, members = document.find_in_one_label(members)
    draft = Draft(document, label)
    opening, closing = draft.bracketed({}, [])
    draft.insert(draft.stop_of(members[-1]), [closing])
    draft.insert(draft.start_of(members[0]), [opening])
    return draft.commit()


def ungroup(document: File, group: Group) -> File:
    """Leave a group's members where they are, as objects of their own. They keep its condition."""
    label, group = document.find_group(group)
    draft = Draft(document, label)
    draft.drop((group.opening, group.closing))
    document = draft.commit()
    if group.when:
        for child in group.children:
            document = edit(document, child, {"when": f"AND({group.when}, {child.when})" if child.when else group.when})
    return document
