"""Laying a template out for some values, which `resolve` now does."""

import zlib
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import TypeVar

from designer.base.messages import DesignerError, Message, Problem
from designer.base.progress import never
from designer.cpcl.computed.values import Values
from designer.cpcl.document import Document
from designer.cpcl.edits.modal import restated
from designer.cpcl.groups.recipe import Drawing
from designer.cpcl.interpret.members import filled_statement
from designer.cpcl.interpret.resolve import PrintedLabel, Resolver, drawing_of, resolve
from designer.cpcl.loading import load
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds, Lettering
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Setup, State
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.items import make_item
from designer.jobs.checks.findings import Finding
from designer.jobs.checks.geometry import can_collide, geometry_findings, printable
from designer.jobs.checks.overlaps import overlap_findings
from designer.jobs.output.commands import CommandJob, GroupPart, LabelCommands
from designer.jobs.output.stored import why_unstorable
from designer.jobs.output.template import FileTemplate
from designer.jobs.run.row_layout import RowLayout, stored_problems, varies
from designer.jobs.slots import Slots
from designer.jobs.variables import varying_groups

T = TypeVar("T")


def _values(setup: Setup, values: Mapping[str, str]) -> Values:
    return values if isinstance(values, Values) else replace(setup, values=values).filled


def setup_with(setup: Setup, values: Mapping[str, str]) -> Setup:
    return setup.having(_values(setup, values))


def state_with(state: State, values: Mapping[str, str]) -> State:
    return state.having(setup=setup_with(state.setup, values))


class Relayout:
    """Lays one item out under other setups."""

    def __init__(self, item: Item) -> None:
        self._item = item

    def under(self, setup: Setup) -> Item:
        item = self._item
        again = make_item(Arguments(item.statement, item.state.having(setup=setup)), item.line)
        return again._replace(step=item.step, note=item.note)


def laid_out(item: Item, values: Mapping[str, str]) -> Item:
    return Relayout(item).under(setup_with(item.state.setup, values))


def with_header(label: Label, values: Mapping[str, str]) -> Label:
    printed = resolve(label, _values(label.state.setup, values))
    return label._replace(header=printed.header, quantity=printed.quantity)


def items_of_copy(label: Label, copy: int) -> tuple[Item, ...]:
    return resolve(label, copy=copy).items


def copies_differ(label: Label) -> bool:
    return Resolver(label).has_count or resolve(label).has_own_values


def single_copy(label: bytes, copy: int) -> bytes:
    template = FileTemplate(load(label, encoding="latin-1"))
    commands = next(each for each in CommandJob(template).sections if isinstance(each, LabelCommands))
    return commands.one_copy(commands.resolver.resolve(copy=copy), 1)


def _alone(group: Group, values: Mapping[str, str]) -> PrintedLabel:
    label = Label("label", group.line, 0, 0, 1, group.items, 0, 0, group.state, groups=(group,), nested=(group,))
    return resolve(label, _values(group.state.setup, values))


def redrawn(group: Group, state: State) -> tuple[Item, ...]:
    return _alone(group, state.setup.filled).items


def drawn(group: Group, values: Mapping[str, str]) -> Drawing:
    (printed := _alone(group, values)).require()
    return drawing_of(printed.label.groups[0])


def require_typefaces(label: Label) -> None:
    for problem in (problem for each in resolve(label).redrawn.values() for problem in each.drawing.problems):
        if problem.code == "missing-typeface":
            raise DesignerError(problem.reason, problem.code)


def filled_statements(group: Group, drawing: Drawing) -> Iterator[tuple[Statement, State]]:
    return restated((filled_statement(each, group.state) for each in drawing.members), group.state, group.state_after)


class GroupItems:
    """The items that a group prints."""

    def __init__(self, group: Group) -> None:
        self._group = group

    def items(self, values: Mapping[str, str], filled_group: Group) -> tuple[Item, ...]:
        return _alone(self._group, values).items


class GroupSlots:
    """The part of a job between a group's two comments."""

    def __init__(self, group: Group, as_written: Sequence[bytes | Slots]) -> None:
        self.group, self.as_written, self.names = group, as_written, list(group.variable_names)

    def fill(self, values: Mapping[str, str]) -> bytes:
        (printed := _alone(self.group, values)).require()
        return GroupPart(self.group, self.as_written).write(printed)

    @property
    def unstorable(self) -> Message | None:
        return why_unstorable(GroupPart(self.group, self.as_written))


class Layouts:
    """A template's labels for one row after another."""

    def __init__(self, document: Document, redraws: bool = True) -> None:
        self._template, self._setup = FileTemplate(document, redraws), document.setup
        self.groups, self.is_local = varying_groups(document) if redraws else {}, self._template.is_local
        self.fixed = [each.label for each in self._template.resolvers]

    def key(self, values: Mapping[str, str]) -> Hashable:
        return tuple(values.items())

    def labels(self, values: Mapping[str, str], exact: bool = True, copies: int | None = None) -> list[Label]:
        files = self._template.fill(_values(self._setup, values), copies)
        return [printed.label for file in files for printed in file.labels]

    def unchanging(self, label: Label) -> set[int]:
        members = {item.uid for group in self.groups.values() for item in group.items}
        return {item.uid for item in label.items if not (varies(item) or item.step or item.uid in members)}

    def changes(self, item: Item) -> bool:
        return item.uid in self.groups or varies(item)


def is_crowded(group: Group, label: Label) -> bool:
    others = [each.bounds for each in label.every_group if each.variable_names and each.uid != group.uid]
    others += [item.bounds for item in label.items if can_collide(item)]
    is_inside = group.bounds.overlap(printable(label)) == group.bounds
    return group.is_barcode or not is_inside or any(map(group.bounds.overlap, others))


def unwrapped_problems(label: Label) -> Iterator[Problem]:
    return stored_problems(Resolver(label, redraws=False).resolve(), resolve(label))


def label_problems(label: Label, changes: Callable[[Item], bool], has_copies: bool) -> Iterator[Problem]:
    resolver = Resolver(label)
    return iter(RowLayout(resolver).problems(resolver.resolve(copies=label.quantity if has_copies else None)))


class PageMaker:
    """The pages of one label, as zlib streams."""

    def __init__(self, label: Label, fixed: Collection[int]) -> None:
        self._page = label.bounds

    def compressed(self, items: Sequence[Item]) -> bytes:
        from designer.render.compose import compose

        return zlib.compress(compose(items, self._page, "1").tobytes())


def plain_text_bits(run: Lettering, box: Bounds, stride: int) -> int | None:
    """None has always meant that the text is to be drawn with `draw_text`."""
    return None


def check_geometry(label: Label, stopped: Callable[[], bool] = never) -> Iterator[Finding]:
    return takewhile(lambda _: not stopped(), geometry_findings(label))


def check_overlaps(label: Label, stopped: Callable[[], bool] = never) -> Iterator[Finding]:
    return takewhile(lambda _: not stopped(), overlap_findings(label))
