"""A label: one page of a file, with its items and groups."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from types import MappingProxyType
from typing import Literal, NamedTuple

from designer.base import limits
from designer.base.messages import Message, Problem, msg
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group, LabelObject, groups_in
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.syntax.notes import NO_NOTE, Note


def oversize(width: int, height: int) -> Message | None:
    """Why a label of this size is refused, if it is."""
    if width <= limits.LABEL_WIDTH and height <= limits.LABEL_HEIGHT:
        return None
    return msg(
        "The label is {width} x {height} dots; the limit is {most_width} x {most_height}.",
        width=width, height=height, most_width=limits.LABEL_WIDTH, most_height=limits.LABEL_HEIGHT,
    )  # fmt: skip


class Adaptation(NamedTuple):
    """What one set of values makes of a label's conditions and growing frames. Objects are known by their uids."""

    # With all that is inside a hidden group.
    hidden: frozenset[int] = frozenset()
    # Those whose condition lacks a value, or fails, with that condition. A preview shows them, and a job is refused.
    undecided: Mapping[int, str] = MappingProxyType({})
    # Where the items and recipes print that have moved, grown or stretched.
    frames: Mapping[int, Bounds] = MappingProxyType({})
    # The label's, or 0 where it has nothing that adapts.
    height: int = 0
    # Why conditions fail, each after its object's line.
    problems: tuple[tuple[int, Problem], ...] = ()


NOT_ADAPTED = Adaptation()


class Label(NamedTuple):
    """A label, a line-print receipt, a stored format (! DF) or one use of it (! UF)."""

    kind: Literal["label", "receipt", "format", "use"]
    line: int
    width: int
    height: int
    quantity: int
    items: tuple[Item, ...]
    # The label is document.statements[start:stop].
    start: int
    stop: int
    # The state after the header.
    state: State
    header: Arguments | None = None
    # PRINT, POPRINT, END, ABORT, or empty when the label is not closed.
    ending: str = "PRINT"
    name: str = ""
    note: Note = NO_NOTE
    # Why the label can't be drawn or sent, if it is past a limit.
    refusal: Message | None = None
    # The outermost groups.
    groups: tuple[Group, ...] = ()
    # The outermost items and groups together; empty where there are no groups.
    nested: tuple[LabelObject, ...] = ()
    # The placeholders in a receipt's own text, or in the values of a use.
    text_variables: frozenset[str] = frozenset()
    # Whether a command in the label, and not its ending, turns it by 180 degrees.
    turned_over: bool = False
    # Whether laying it out read the clock or another file.
    reads_outside: bool = False
    # In a long file, the statements around it, which stay the same objects for as long as they are held.
    read_from: object = None
    # What prints, where that is not `items`.
    printed: tuple[Item, ...] | None = None
    # For a use: the stored label with these fields, if it has groups.
    format: "Label | None" = None
    # The formulas of its objects' `when`.
    conditions: tuple[str, ...] = ()
    # Whether it is for stock with gaps or marks, where it can't get longer or shorter.
    has_fixed_height: bool = False
    # For the values that it was read, or resolved, with.
    adaptation: Adaptation = NOT_ADAPTED
    # Whether `resolve` made it: its items are then those that print, and its frames and height have grown.
    is_resolved: bool = False

    def __repr__(self) -> str:
        return f"Label({self.kind}, line {self.line}, {self.width}x{self.height}, {len(self.items)} items)"

    @property
    def bounds(self) -> Bounds:
        return Bounds(0, 0, self.width, self.height)

    @property
    def objects(self) -> tuple[LabelObject, ...]:
        """The items and groups that are in no group, in print order."""
        return self.nested or self.items

    @property
    def every_group(self) -> list[Group]:
        return list(groups_in(self.groups))

    @property
    def every_object(self) -> list[LabelObject]:
        return [*self.items, *groups_in(self.groups)]

    @property
    def printed_items(self) -> tuple[Item, ...]:
        """What `resolve` gave for the first copy, with the values that the label was read with."""
        return self.items if self.printed is None else self.printed

    @property
    def variable_names(self) -> frozenset[str]:
        """The placeholders of its header, its commands and its recipes, and the names in its conditions."""
        commands = filter(None, (self.header, *(item.arguments for item in self.items)))
        names = {each.name for command in commands for found in command.variables.values() for each in found}
        names.update(self.text_variables)
        if self.conditions:
            from designer.cpcl.computed.formulas import names_in

            names.update(*map(names_in, self.conditions))
        return frozenset(names.union(*(group.variable_names for group in (self.format or self).every_group)))

    def ancestors(self, member: LabelObject) -> list[Group]:
        """The groups that hold an object of this label, outermost first."""
        found: list[Group] = []
        children = self.nested
        while place := bisect_right(children, member.line, key=lambda each: each.line):
            before = children[place - 1]
            if isinstance(before, Item) or before.uid == member.uid or member.line > before.last_line:
                break
            found.append(before)
            children = before.children
        return found

    def group_of(self, member: LabelObject) -> Group | None:
        """The outermost group that holds an object."""
        return next(iter(self.ancestors(member)), None)

    def objects_added_since(self, before: "Label | None") -> list[LabelObject]:
        """The new items and groups, without what is inside the new groups."""
        known = {each.uid for each in before.every_object} if before else set()

        def new_among(objects: Iterable[LabelObject]) -> Iterator[LabelObject]:
            for each in objects:
                if each.uid not in known:
                    yield each
                elif isinstance(each, Group) and each.is_plain:
                    yield from new_among(each.children)

        return list(new_among(self.objects))

    def added_since(self, before: "Label | None") -> list[Item]:
        known = {item.uid for item in before.items} if before else set()
        return [item for item in self.items if item.uid not in known]

    @property
    def editable(self) -> bool:
        return self.kind in ("label", "format")

    @property
    def upside_down(self) -> bool:
        return (self.ending == "POPRINT") != self.turned_over

    @property
    def prints(self) -> bool:
        """Whether sending the file puts this label on paper."""
        return self.kind != "format" and self.ending not in ("END", "ABORT")
