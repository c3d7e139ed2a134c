"""What is selected: objects that lie side by side, at the top of a label or inside one plain group."""

from bisect import bisect_right
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple, TypeGuard

from designer.cpcl.document import Document
from designer.cpcl.edits import groups
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.bitmap_rows import Whole
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label


def items_of(objects: Iterable[LabelObject]) -> list[Item]:
    return [item for each in objects for item in (each.items if isinstance(each, Group) else (each,))]


def frame_of(objects: Sequence[LabelObject]) -> Bounds:
    return union([each.bounds for each in objects])


def as_printed(objects: Sequence[LabelObject], label: Label | None) -> Sequence[LabelObject]:
    """With the bounds at which they show, where a growing frame moves or stretches them. Edits take the originals."""
    frames = label.adaptation.frames if label else None
    if not frames:
        return objects

    def placed(each: LabelObject, shift: int = 0) -> LabelObject:
        frame = frames.get(each.uid) or each.bounds.moved(0, shift)
        if isinstance(each, Item):
            return each._replace(bounds=frame)
        children = tuple(placed(child, 0 if each.is_plain else frame.y - each.bounds.y) for child in each.children)
        return each._replace(children=children, bounds=frame_of(children) if each.is_plain else frame)

    return [placed(each) for each in objects]


def can_enter(target: Whole) -> TypeGuard[Group]:
    """A recipe writes its members anew with each edit, so only a plain group is worked inside."""
    return isinstance(target, Group) and target.is_plain


def placed_recipe(target: LabelObject) -> Recipe | None:
    """A group's recipe where it shows: a label's offset moves all that is on it."""
    recipe = recipe_of(target) if isinstance(target, Group) else None
    return recipe.moved(target.state.offset, 0) if recipe is not None and target.state.offset else recipe


def set_placed_recipe(document: Document, group: Group, recipe: Recipe) -> Document:
    offset = group.state.offset
    return groups.set_recipe(document, group, recipe.moved(-offset, 0) if offset else recipe)


def on_line(label: Label, line: int) -> list[LabelObject]:
    """The item that a line of the file is a part of, or the group whose comment it is."""
    if stop := bisect_right(label.items, line, key=lambda item: item.line):
        item = label.items[stop - 1]
        if line < item.line + max(1, item.statement.lines):
            return [item]
    return [group for group in label.every_group if line in (group.line, group.last_line)]


class Selection(NamedTuple):
    """The selected objects in print order, and the groups around them from the outermost in."""

    objects: list[LabelObject]
    around: tuple[Group, ...] = ()
    # Of the objects among their peers.
    places: Sequence[int] = ()

    @property
    def uids(self) -> frozenset[int]:
        return frozenset(each.uid for each in self.objects)

    def carried_to(self, label: Label) -> "Selection":
        """The same objects after an edit. Most edits leave them in their places, which spares a search."""
        peers = label.objects
        # A receipt's line is as many objects as it wraps to.
        if label.kind != "receipt" and not self.around and (not self.places or self.places[-1] < len(peers)):
            moved = self._replace(objects=[peers[place] for place in self.places])
            if moved.uids == self.uids:
                return moved
        return find(label.objects, self.uids)


NOTHING = Selection([])


def find(peers: Sequence[LabelObject], uids: Collection[int], around: tuple[Group, ...] = ()) -> Selection:
    """The objects with these uids or, where they lie in different groups, the groups that hold them."""

    def is_wanted(each: LabelObject) -> bool:
        if isinstance(each, Group):
            return each.uid in uids or any(map(is_wanted, each.children))
        return each.statement.uid in uids

    places = [place for place, each in enumerate(peers) if is_wanted(each)] if uids else []
    objects = [peers[place] for place in places]
    match objects:
        case [Group() as group] if group.is_plain and group.uid not in uids:
            return find(group.children, uids, (*around, group))
    return Selection(objects, around, places) if objects else NOTHING
