"""What prints: one copy of a label, with one set of values. The canvas, the checks and every output ask here."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from designer.base.messages import DesignerError, Diagnostic, Problem
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.computed.values import Values
from designer.cpcl.groups.recipe import Drawing
from designer.cpcl.interpret.groups import recipe_of, why_plain
from designer.cpcl.interpret.members import filled_statement
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Setup, State
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.barcodes import misread_by_scanners
from designer.cpcl.types.items import make_item
from designer.cpcl.types.lettering import changed_by_country

_CACHED_BYTES = 16 << 20
# What a command takes beside its picture, once it is written and laid out.
_MEMBER_BYTES = 1500


class Redrawn:
    """What a group's recipe gives for some values. Its commands are written and laid out on first use."""

    def __init__(self, group: Group, state: State, values: Values) -> None:
        recipe = recipe_of(group)
        assert recipe is not None
        self._uid, self._state = group.uid, state
        self.drawing = drawing = recipe.draw(state, values)
        checks = [changed_by_country] if any(member.command == "TEXT" for member in drawing.members) else []
        checks += [misread_by_scanners] if recipe.get("type") in SYMBOLOGIES else []
        found = (check(name, values.get(name, ""), state) for check in checks for name in group.variable_names)
        if refusals := tuple(filter(None, found)):
            self.drawing = drawing._replace(problems=drawing.problems + refusals)
        self._items: tuple[Item, ...] = ()

    @cached_property
    def commands(self) -> list[tuple[Statement, State]]:
        """Each with the state that it needs. They have the group's uid, so an edit of one is an edit of the group."""
        commands = [filled_statement(member, self._state) for member in self.drawing.members]
        for statement, _ in commands:
            statement.uid = self._uid
        return commands

    @cached_property
    def _laid_out(self) -> tuple[Item, ...] | Problem:
        try:
            return tuple([make_item(Arguments(*command), 0) for command in self.commands])
        except DesignerError as error:
            return Problem("error", error.code, error.reason)

    def items(self, line: int) -> tuple[Item, ...]:
        """The same objects for as long as the group stays on its line."""
        items = self._items
        if not (items and items[0].line == line) and not isinstance(self._laid_out, Problem):
            items = self._items = tuple([item._replace(line=line) for item in self._laid_out])
        return items

    @property
    def command_problems(self) -> list[Problem]:
        if isinstance(self._laid_out, Problem):
            return [self._laid_out]
        return [problem for item in self._laid_out if item.arguments for problem in item.arguments.problems]

    @property
    def size(self) -> int:
        pictures = (member.values.get("data") for member in self.drawing.members)
        return _MEMBER_BYTES + sum(
            _MEMBER_BYTES + (5 * len(each) if isinstance(each, bytes) else 0) for each in pictures
        )


class _RecipeCache:
    """A merge draws each row twice, to check it and to send it, and the canvas draws each group after every edit."""

    def __init__(self) -> None:
        self._entries: dict[Hashable, Redrawn] = {}
        self._size = 0

    def get(self, group: Group, values: Values) -> Redrawn:
        state = group.state.having(setup=group.state.setup.template)
        key = (group.opening, state, *map(values.get, group.variable_names))
        if (entry := self._entries.get(key)) is None:
            entry = Redrawn(group, state, values)
            if self._size > _CACHED_BYTES:
                self._entries, self._size = {}, 0
            self._entries[key] = entry
            self._size += entry.size
        return entry


_cache = _RecipeCache()


class Resolver:
    """Resolves one label for one set of values after another.

    Other values than the label's own reach its items, its groups and its quantity. Where they stand anywhere else, as
    in SETMAG or a receipt, the file has to be read again with them: `jobs/output/template.py` does that.
    Unless it `redraws`, groups keep the commands that the file has, as they do in a format that the printer fills.
    """

    def __init__(self, label: Label, redraws: bool = True) -> None:
        self.label = label
        self._fixed_parts: dict[int, Arguments | None] = {}
        groups = (group for group in (label.format or label).every_group if group.variable_names and redraws)
        if label.kind in ("format", "use"):
            # The printer fills a format's numbered fields itself, and knows nothing of groups.
            groups = (group for group in groups if not any(map(str.isdecimal, group.variable_names)))
        # Those whose recipes run again, by their uids.
        self.groups = {group.uid: group for group in groups}

    @cached_property
    def names(self) -> frozenset[str]:
        return self.label.variable_names

    @cached_property
    def has_count(self) -> bool:
        return any(item.step for item in self.label.items)

    def resolve(self, values: Values | None = None, copy: int = 0, copies: int | None = None) -> "PrintedLabel":
        """`values` are those of the first copy, `copy` counts from 0, and `copies` replaces the label's quantity."""
        return PrintedLabel(self, self.label.state.setup.filled if values is None else values, copy, copies)

    def item_again(self, item: Item, setup: Setup | None, copy: int) -> Item:
        """An item under other values, or its own, with its COUNT stepped."""
        arguments = item.arguments
        if arguments is None or not ((item.step and copy) or (arguments.variables and setup)):
            return item
        state = item.state.having(setup=setup) if setup else item.state
        fixed = self._fixed_part(item)
        arguments = fixed.refilled(state) if fixed else Arguments(item.statement, state, arguments.fields)
        again = make_item(arguments, item.line, (item.step or 0) * copy)
        if item.step or item.note or not item.movable:
            return again._replace(step=item.step, note=item.note, movable=item.movable)
        return again

    def _fixed_part(self, item: Item) -> Arguments | None:
        """The command as it is read with no values, if only its data has variables. That spares reading the rest."""
        if item.uid not in self._fixed_parts:
            setup = item.state.setup
            bare = setup.having(Values({}, {}, setup.instant(), {}))
            arguments = Arguments(item.statement, item.state.having(setup=bare))
            is_plain = self.label.editable and arguments.variables.keys() == {"data"} and not arguments.problems
            self._fixed_parts[item.uid] = arguments if is_plain else None
        return self._fixed_parts[item.uid]


class PrintedLabel:
    """One copy of a label as it prints. Nothing is drawn or laid out before it is asked for."""

    def __init__(self, resolver: Resolver, first_values: Values, copy: int, copies: int | None) -> None:
        self.resolver, self.copy = resolver, copy
        # As the file has it.
        self.source = resolver.label
        self._first_values = first_values
        # What replaces its quantity, if anything does.
        self.copies = copies
        self.values = first_values.after(resolver.names, copy) if copy else first_values

    @cached_property
    def _setup(self) -> Setup | None:
        """None where the values are those that the label was read with."""
        own = self.source.state.setup
        return None if self.values is own.filled else own.having(self.values)

    @cached_property
    def header(self) -> Arguments | None:
        header = self.source.header
        if header and header.variables and self.source.editable and self._setup:
            return Arguments(header.statement, header.state.having(setup=self._setup))
        return header

    @property
    def quantity(self) -> int:
        """How many copies there are in all."""
        if self.copies is not None:
            return self.copies
        return self.header.values["quantity"] if self.header else self.source.quantity

    @property
    def has_own_values(self) -> bool:
        """Whether each copy has other values, which no printer can step."""
        return bool(self.values.definitions and self.values.counters_in(self.resolver.names))

    def each_copy(self) -> Iterator["PrintedLabel"]:
        yield self
        for copy in range(self.copy + 1, self.quantity):
            yield PrintedLabel(self.resolver, self._first_values, copy, self.copies)

    def last_copy(self) -> "PrintedLabel":
        is_last = self.copy + 1 >= self.quantity
        return self if is_last else PrintedLabel(self.resolver, self._first_values, self.quantity - 1, self.copies)

    def distinct_copies(self) -> Iterator[tuple["PrintedLabel", int]]:
        """The copies that look different, each with how many of it there are."""
        if self.quantity > 1 and (self.resolver.has_count or self.has_own_values):
            return ((each, 1) for each in self.each_copy())
        return iter([(self, self.quantity)])

    @cached_property
    def redrawn(self) -> dict[int, Redrawn]:
        """What prints in place of a group's own commands, by its uid: for those in which a variable has a value."""
        values, groups = self.values, self.resolver.groups.values()
        return {each.uid: _cache.get(each, values) for each in groups if any(n in values for n in each.variable_names)}

    def require(self) -> None:
        """What can't be computed or drawn is never just left out of a job."""
        if self.source.refusal:
            raise DesignerError(self.source.refusal, "too-large")
        self.values.require(self.resolver.names)
        for redrawn in self.redrawn.values():
            for problem in redrawn.drawing.problems:
                if problem.severity == "error":
                    raise DesignerError(problem.reason, problem.code)

    @property
    def items(self) -> tuple[Item, ...]:
        """What prints, in print order."""
        return self.label.items

    @cached_property
    def label(self) -> Label:
        """The label laid out: its items are those that print, and its groups have these values."""
        source, setup = self.source, self._setup
        has_groups = bool(self.resolver.groups) or source.printed is not None
        is_as_read = not (setup or has_groups or (self.copy and self.resolver.has_count))
        if is_as_read or source.kind == "receipt":
            return source if self.copies is None else source._replace(quantity=self.copies)
        objects = self._objects((source.format or source).objects)
        items = tuple([item for each in objects for item in each.printed_items])
        if source.format:
            objects, items = (), tuple([item._replace(line=source.line, movable=False) for item in items])
        return source._replace(
            items=items,
            printed=None,
            format=None,
            quantity=self.quantity,
            header=self.header,
            state=source.state.having(setup=setup) if setup else source.state,
            groups=tuple([each for each in objects if isinstance(each, Group)]) if source.groups else (),
            nested=objects if source.groups else (),
        )

    def _objects(self, objects: Sequence[LabelObject]) -> tuple[LabelObject, ...]:
        again, setup, copy = self.resolver.item_again, self._setup, self.copy
        return tuple([again(each, setup, copy) if isinstance(each, Item) else self._group(each) for each in objects])

    def _group(self, group: Group) -> Group:
        state = group.state.having(setup=self._setup) if self._setup else group.state
        if group.uid in self.redrawn:
            return group._replace(state=state, printed_items=self.redrawn[group.uid].items(group.line))
        children = self._objects(group.children)
        printed = tuple([item for child in children for item in child.printed_items])
        return group._replace(state=state, children=children, printed_items=printed)


def resolve(label: Label, values: Values | None = None, copy: int = 0) -> PrintedLabel:
    """The label as it prints: values computed, recipes run again, and COUNT and the counters stepped for `copy`."""
    return Resolver(label).resolve(values, copy)


def with_printed_items(label: Label) -> Label:
    """A label that has just been read, with `printed_items` for its own values, in itself and in its groups."""
    if not ((label.groups or label.format) and (printed := resolve(label)).redrawn):
        return label
    return label._replace(printed=printed.items, groups=printed.label.groups, nested=printed.label.nested)


def drawing_of(group: Group) -> Drawing:
    """What the group's recipe gives with its own values, with its problems and the frames that overflow."""
    return Drawing() if group.is_plain else _cache.get(group, group.state.setup.filled).drawing


def _problems(group: Group) -> Iterator[Problem]:
    values = group.state.setup.filled
    if reason := why_plain(group):
        yield Problem("info", "group-edited", reason)
    elif group.is_redrawn:
        redrawn = _cache.get(group, values)
        yield from (*redrawn.drawing.problems, *redrawn.command_problems)
    else:
        # The file's own commands print, so it is no fault that they could not be made again here.
        yield from (each for each in drawing_of(group).problems if each.severity != "error")
    yield from filter(None, map(values.problem, group.variable_names))


def group_diagnostics(label: Label) -> list[Diagnostic]:
    return [problem.at(group.line) for group in label.every_group for problem in _problems(group)]
