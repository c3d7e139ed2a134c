"""What prints: one copy of a label, with one set of values. The canvas, the checks and every output ask here."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from designer.base import limits
from designer.base.messages import DesignerError, Diagnostic, Problem, msg
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.computed.values import Values
from designer.cpcl.groups.recipe import Drawing, Recipe
from designer.cpcl.interpret.adapting import adapt, in_frame, stretches, untested
from designer.cpcl.interpret.groups import edited_problem, recipe_of
from designer.cpcl.interpret.members import filled_statement
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import NOT_ADAPTED, Adaptation, Label, oversize
from designer.cpcl.model.state import Setup, State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.barcodes import misread_by_scanners
from designer.cpcl.types.items import make_item
from designer.cpcl.types.lettering import changed_by_country

_CACHED_BYTES = 16 << 20
# What a command takes beside its picture, once it is written and laid out.
_MEMBER_BYTES = 1500


class Redrawn:
    """What a group's recipe gives for some values. Its commands are written and laid out on first use."""

    def __init__(self, group: Group, recipe: Recipe, state: State, values: Values) -> None:
        self._uid, self._names, self._recipe, self._state = group.uid, group.variable_names, recipe, state
        self._values = values
        self._items: tuple[Item, ...] = ()

    @cached_property
    def frame(self) -> Bounds:
        """Where it prints, on the label."""
        return self._recipe.frame_for(self._state, self._values).moved(self._state.offset, 0)

    @cached_property
    def drawing(self) -> Drawing:
        state, values = self._state, self._values
        drawing = self._recipe.draw(state, values)
        _cache.grow_by(_size_of(drawing))
        checks = [changed_by_country] if any(member.command == "TEXT" for member in drawing.members) else []
        checks += [misread_by_scanners] if self._recipe.get("type") in SYMBOLOGIES else []
        texts = [(name, line.get(name, "")) for line in (values, *values.position.lines) for name in self._names]
        refusals = tuple(filter(None, (check(*text, state) for check in checks for text in texts)))
        return drawing._replace(problems=drawing.problems + refusals) if refusals else drawing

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


def _size_of(drawing: Drawing) -> int:
    """A picture is held as bytes, and twice as hexadecimal digits."""
    pictures = (data for member in drawing.members if isinstance(data := member.values.get("data"), bytes))
    return _MEMBER_BYTES * len(drawing.members) + 5 * sum(map(len, pictures))


class _RecipeCache:
    """A merge draws each row twice, to check it and to send it, and the canvas draws each group after every edit."""

    def __init__(self) -> None:
        self._entries: dict[Hashable, Redrawn] = {}
        self._size = 0

    def get(self, group: Group, values: Values, frame: Bounds | None = None) -> Redrawn:
        """`frame` is where it is to print, if a growing frame has moved or stretched it."""
        state = group.state.having(setup=group.state.setup.template)
        key = (group.opening, state, frame, *map(values.get, group.variable_names))
        # What a repeated row prints depends on the values of every line.
        is_kept = not (values.position.lines and group.recipe_values.get("repeat") is not None)
        if is_kept and (entry := self._entries.get(key)):
            return entry
        recipe = recipe_of(group)
        assert recipe is not None
        if frame and stretches(group):
            recipe = recipe.resized(frame.moved(-state.offset, 0))
        elif frame:
            recipe = recipe.moved(0, frame.y - self.get(group, values).frame.y)
        entry = Redrawn(group, recipe, state, values)
        if is_kept:
            self.grow_by(_MEMBER_BYTES)
            self._entries[key] = entry
        return entry

    def grow_by(self, size: int) -> None:
        self._size += size
        if self._size > _CACHED_BYTES:
            self._entries, self._size = {}, 0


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
        every_group = (label.format or label).every_group if redraws and not label.is_resolved else []
        grows = any(group.grows for group in every_group)
        # Whether objects can be hidden or moved.
        self.adapts = grows or bool(label.conditions and not label.is_resolved)
        groups = (group for group in every_group if group.variable_names or group.grows or (grows and stretches(group)))
        if label.kind in ("format", "use"):
            # The printer fills a format's numbered fields itself, and knows nothing of groups.
            groups = (group for group in groups if not any(map(str.isdecimal, group.variable_names)))
        # Those whose recipes run again, by their uids.
        self.groups = {group.uid: group for group in groups}

    @cached_property
    def names(self) -> frozenset[str]:
        return self.label.variable_names

    @cached_property
    def run_functions(self) -> frozenset[str]:
        """Those of COPY, COPIES, ROW, ROWS, SUM and NOW that its formulas use."""
        setup, conditions = self.label.state.setup, self.label.conditions
        bare = Values({}, setup.computed, setup.filled.now, {})
        return bare.run_functions(self.names, conditions) if setup.computed or conditions else frozenset()

    @cached_property
    def recipe_holding(self) -> dict[int, Group]:
        """The group that each member of a recipe is in, by the member's uid."""
        recipes = (group for group in (self.label.format or self.label).every_group if not group.is_plain)
        return {item.uid: group for group in recipes for item in group.items}

    @cached_property
    def has_count(self) -> bool:
        return any(item.step for item in self.label.items)

    @cached_property
    def counted_variables(self) -> list[tuple[Item, str]]:
        """Each item with a COUNT whose data ends in a variable, and that variable's name."""
        texts = ((item, item.written_data.rstrip()) for item in self.label.items if item.step)
        return [(item, each.name) for item, text in texts for each in placeholders.find(text) if each.end == len(text)]

    def resolve(self, values: Values | None = None, copy: int = 0, copies: int | None = None) -> "PrintedLabel":
        """`values` are those of the first copy, `copy` counts from 0, and `copies` replaces the label's quantity."""
        return PrintedLabel(self, self.label.state.setup.filled if values is None else values, copy, copies)

    def item_again(self, item: Item, setup: Setup | None, copy: int, frame: Bounds | None) -> Item:
        """An item under other values, or its own, with its COUNT stepped, and in another frame if it has moved."""
        arguments = item.arguments
        if arguments is None or not (frame or (item.step and copy) or (arguments.variables and setup)):
            return item
        statement, state = in_frame(item, frame) if frame else (item.statement, item.state)
        state = state.having(setup=setup) if setup else state
        fixed = None if frame else self._fixed_part(item)
        arguments = fixed.refilled(state) if fixed else Arguments(statement, state, arguments.fields)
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
        self.copies = first_values.position.quantity if copies is None else copies
        self.values = first_values.after(resolver.names, copy) if copy else first_values
        if not resolver.run_functions.isdisjoint(("COPY", "COPIES")):
            # Where the whole file is repeated, the position has already counted the times before this one.
            position, quantity = first_values.position, self.quantity
            before = (position.copy - 1) * quantity
            self.values = self.values.at(position._replace(copy=before + copy + 1, copies=position.copies * quantity))

    def _setup_with(self, values: Values) -> Setup | None:
        """None where the values are those that the label was read with."""
        own = self.source.state.setup
        return None if values is own.filled else own.having(values)

    @cached_property
    def _setup(self) -> Setup | None:
        return self._setup_with(self.values)

    @cached_property
    def header(self) -> Arguments | None:
        header = self.source.header
        if header and header.variables and self.source.editable and (setup := self._setup_with(self._first_values)):
            return Arguments(header.statement, header.state.having(setup=setup))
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
        resolver = self.resolver
        return "COPY" in resolver.run_functions or bool(
            self.values.definitions and self.values.counters_in(resolver.names)
        )

    def by(self, resolver: Resolver) -> "PrintedLabel":
        """The same copy, as another resolver of this label makes it."""
        return PrintedLabel(resolver, self._first_values, self.copy, self.copies)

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
    def adaptation(self) -> Adaptation:
        if not self.resolver.adapts:
            return NOT_ADAPTED
        groups, values = self.resolver.groups, self.values

        def frame_of(each: LabelObject) -> Bounds:
            if isinstance(each, Item):
                return self.resolver.item_again(each, self._setup, 0, None).bounds
            return _cache.get(each, values).frame if each.grows and each.uid in groups else each.bounds

        return adapt(self.source.format or self.source, values, frame_of)

    @property
    def height(self) -> int:
        return self.adaptation.height or self.source.height

    @cached_property
    def redrawn(self) -> dict[int, Redrawn]:
        """What prints in place of a group's own commands, by its uid: where a variable has a value, or it has moved."""
        values, (hidden, _, frames, *_) = self.values, self.adaptation
        found = {}
        for uid, group in self.resolver.groups.items():
            if uid not in hidden and (uid in frames or any(name in values for name in group.variable_names)):
                own, frame = _cache.get(group, values), frames.get(uid)
                found[uid] = _cache.get(group, values, frame) if frame and frame != own.frame else own
        return found

    @cached_property
    def shown_names(self) -> frozenset[str]:
        """The variables of what is not hidden."""
        if not (hidden := self.adaptation.hidden):
            return self.resolver.names
        label = self.source.format or self.source
        items = tuple([item for item in label.items if item.uid not in hidden])
        recipes = tuple([each for each in label.every_group if not (each.is_plain or each.uid in hidden)])
        return self.source._replace(items=items, groups=recipes, format=None, conditions=()).variable_names

    def require(self) -> None:
        """What can't be computed, tested or drawn is never just left out of a job."""
        if refusal := self.source.refusal or oversize(self.source.width, self.height):
            raise DesignerError(refusal, "too-large")
        if self.resolver.adapts and (problem := untested(self.adaptation, self.values)):
            raise DesignerError(problem.reason, problem.code)
        self.values.require(self.shown_names)
        self._require_one_step()
        for redrawn in self.redrawn.values():
            for problem in redrawn.drawing.problems:
                if problem.severity == "error":
                    raise DesignerError(problem.reason, problem.code)

    def _require_one_step(self) -> None:
        """A counter that COUNT steps as well would run into the numbers of the labels after it."""
        for item, name in self.resolver.counted_variables:
            if self.quantity > 1 and item.uid not in self.adaptation.hidden and self.values.counters_in([name]):
                reason = msg(
                    "COUNT steps {name}, which counts by itself, so numbers would repeat; remove the COUNT after "
                    "line {line}.",
                    name=name,
                    line=item.line,
                )
                raise DesignerError(reason, "count-repeats")

    @property
    def items(self) -> tuple[Item, ...]:
        """What prints, in print order."""
        return self.label.items

    @cached_property
    def label(self) -> Label:
        """The label laid out: its items are those that print, and its groups have these values."""
        source, setup = self.source, self._setup
        varies = self.resolver.groups or self.resolver.adapts or source.printed is not None
        is_as_read = not (setup or varies or (self.copy and self.resolver.has_count))
        if is_as_read or source.is_resolved or source.kind == "receipt":
            return source if self.copies is None else source._replace(quantity=self.copies)
        objects = self._objects((source.format or source).objects)
        items = tuple([item for each in objects for item in each.printed_items])
        if source.format:
            objects, items = (), tuple([item._replace(line=source.line, movable=False) for item in items])
        return source._replace(
            items=items,
            printed=None,
            format=None,
            is_resolved=True,
            adaptation=self.adaptation,
            height=min(self.height, limits.LABEL_HEIGHT),
            refusal=source.refusal or oversize(source.width, self.height),
            quantity=self.quantity,
            header=self.header,
            state=source.state.having(setup=setup) if setup else source.state,
            groups=tuple([each for each in objects if isinstance(each, Group)]) if source.groups else (),
            nested=objects if source.groups else (),
        )

    def _objects(self, objects: Sequence[LabelObject]) -> tuple[LabelObject, ...]:
        again, setup, copy = self.resolver.item_again, self._setup, self.copy
        if not self.resolver.adapts:
            return tuple([again(it, setup, copy, None) if isinstance(it, Item) else self._group(it) for it in objects])
        shown = (each for each in objects if each.uid not in self.adaptation.hidden)
        return tuple(
            [again(it, setup, copy, self.frame_of(it)) if isinstance(it, Item) else self._group(it) for it in shown]
        )

    def frame_of(self, item: Item) -> Bounds | None:
        """Where an item prints, if a growing frame has moved or stretched it, by itself or with its recipe."""
        frames = self.adaptation.frames
        if (group := self.resolver.recipe_holding.get(item.uid)) and group.uid in frames:
            return item.bounds.moved(0, frames[group.uid].y - group.bounds.y)
        return frames.get(item.uid)

    def _group(self, group: Group) -> Group:
        state = group.state.having(setup=self._setup) if self._setup else group.state
        group = group._replace(state=state, bounds=self.adaptation.frames.get(group.uid, group.bounds))
        if group.uid in self.redrawn:
            return group._replace(printed_items=self.redrawn[group.uid].items(group.line))
        children = self._objects(group.children)
        printed = tuple([item for child in children for item in child.printed_items])
        return group._replace(children=children, printed_items=printed)


def resolve(label: Label, values: Values | None = None, copy: int = 0) -> PrintedLabel:
    """The label as it prints: values computed, recipes run again, and COUNT and the counters stepped for `copy`."""
    return Resolver(label).resolve(values, copy)


def with_printed_items(label: Label) -> Label:
    """A label that has just been read, with `printed_items` for its own values, in itself and in its groups."""
    if not (label.groups or label.format or label.conditions or label.state.setup.computed):
        return label
    printed = resolve(label)
    if not (printed.redrawn or printed.resolver.adapts or printed.values is not label.state.setup.filled):
        return label
    resolved = {group.uid: group.printed_items for group in printed.label.every_group}

    def told(each: LabelObject) -> LabelObject:
        if isinstance(each, Item):
            return each
        return each._replace(children=tuple(map(told, each.children)), printed_items=resolved.get(each.uid, ()))

    nested = tuple(map(told, label.nested))
    groups = tuple([each for each in nested if isinstance(each, Group)])
    return label._replace(printed=printed.items, adaptation=printed.adaptation, groups=groups, nested=nested)


def drawing_of(group: Group) -> Drawing:
    """What the group's recipe gives with its own values, with its problems and the frames that overflow."""
    return Drawing() if group.is_plain else _cache.get(group, group.state.setup.filled).drawing


def _problems(group: Group) -> Iterator[Problem]:
    values = group.state.setup.filled
    if edited := edited_problem(group):
        yield edited
    elif group.is_redrawn:
        redrawn = _cache.get(group, values)
        yield from (*redrawn.drawing.problems, *redrawn.command_problems)
    else:
        # The file's own commands print, so it is no fault that they could not be made again here.
        yield from (each for each in drawing_of(group).problems if each.severity != "error")
    yield from filter(None, map(values.problem, group.variable_names))


def group_diagnostics(label: Label) -> list[Diagnostic]:
    """Of the label's groups and conditions. What is hidden has no faults for these values."""
    shown = (group for group in label.every_group if group.uid not in label.adaptation.hidden)
    found = [problem.at(group.line) for group in shown for problem in _problems(group)]
    return found + [problem.at(line) for line, problem in label.adaptation.problems]
