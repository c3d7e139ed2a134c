"""A group: a run of items that moves, turns and scales as one."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.syntax.notes import Note, as_json, condition, is_locked, object_name
from designer.cpcl.syntax.statement import Statement

PLAIN_GROUP = "group"


class Group(NamedTuple):
    """A run of items that designer comments tie together. Any but a plain one is made from a recipe."""

    kind: str
    # The lines of the opening and the closing comment.
    line: int
    last_line: int
    # A recipe's frame, or else the area of the members.
    bounds: Bounds
    # Only a plain group has groups among its children. `items` has their members too.
    children: tuple["Item | Group", ...]
    items: tuple[Item, ...]
    # As `items`, but with recipes run again for the values of their variables.
    printed_items: tuple[Item, ...]
    opening: Statement
    closing: Statement
    # The state at each of the two comments.
    state: State
    state_after: State
    note: Note
    recipe_values: Mapping[str, object]
    # Those in its recipe, even where the members are pictures.
    variable_names: tuple[str, ...]

    def __hash__(self) -> int:
        return self.opening.uid

    def __repr__(self) -> str:
        return f"Group({self.kind}, line {self.line}, {tuple(self.bounds)}, {len(self.items)} items)"

    @property
    def uid(self) -> int:
        """The same for this group in every document edited from this one."""
        return self.opening.uid

    @property
    def is_plain(self) -> bool:
        return self.kind == PLAIN_GROUP

    @property
    def is_barcode(self) -> bool:
        return self.kind == "barcode"

    @property
    def grows(self) -> bool:
        """Whether its frame takes the height of its content."""
        return bool(not self.is_plain and self.recipe_values.get("grow"))

    @property
    def is_redrawn(self) -> bool:
        """Whether its recipe has been run again, because a variable in it has a value."""
        return any(name in self.state.setup.filled for name in self.variable_names)

    @property
    def recipe(self) -> dict[str, Any]:
        """Every key of the recipe, as `add_group` and `edit` take them. A plain group has none."""
        return {name: as_json(value) for name, value in self.recipe_values.items()}

    @property
    def name(self) -> str:
        return object_name(self.note)

    @property
    def when(self) -> str:
        """It prints only when this formula is true. An empty one always is."""
        return condition(self.note)

    @property
    def locked(self) -> bool:
        return is_locked(self.note)

    @property
    def movable(self) -> bool:
        return all(item.movable for item in self.items)

    @property
    def draggable(self) -> bool:
        return self.movable and not self.locked


LabelObject = Item | Group


def groups_in(objects: Iterable[LabelObject]) -> Iterator[Group]:
    """The groups among some objects, each before those inside it."""
    for each in objects:
        if isinstance(each, Group):
            yield each
            yield from groups_in(each.children) if each.is_plain else ()
