"""A CPCL file as an immutable value: its statements, and the labels that they make."""

from bisect import bisect_left
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from itertools import takewhile
from typing import TYPE_CHECKING, Any, Self, TypeVar

from designer.base import limits
from designer.base.messages import DesignerError, Diagnostic, Message, Problem, msg
from designer.base.moved import RetiredMethod, formerly
from designer.base.progress import Progress, no_progress
from designer.base.sequences import differing, spliced
from designer.cpcl.interpret.command import Step
from designer.cpcl.interpret.file import Carried, Reading
from designer.cpcl.interpret.long_file import LongLabels, Stretch
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Setup
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.chunks import LongStatements
from designer.cpcl.syntax.envelope import Envelope
from designer.cpcl.syntax.statement import Kind, Statement
from designer.cpcl.values import as_cell, as_text, unusable
from designer.printers.profiles import Profile

if TYPE_CHECKING:
    from designer.cpcl.interpret.oversize import Excess

Items = Item | Iterable[Item]
Objects = LabelObject | Iterable[LabelObject]
_Object = TypeVar("_Object", Item, Group)
# So many statements are laid out in a fraction of a second.
_QUICKLY_READ = 10_000


def listed(objects: Objects) -> list[LabelObject]:
    """One item or group, or several, as a list."""
    is_one = isinstance(objects, Item | Group) or not isinstance(objects, Iterable)
    found: list[Any] = [objects] if is_one else list(objects)
    for each in found:
        if not isinstance(each, Item | Group):
            raise unusable("items", each)
    return found


def _first_statement(each: LabelObject) -> Statement:
    return each.statement if isinstance(each, Item) else each.opening


def _outermost(objects: Iterable[LabelObject], uids: Container[int], promote: bool) -> Iterator[LabelObject]:
    """The objects with these uids, without what is inside them. With `promote`, all of a group stands for it."""
    for each in objects:
        if each.uid in uids:
            yield each
        elif isinstance(each, Group):
            inner = list(_outermost(each.children, uids, promote))
            is_whole = promote and inner and [child.uid for child in each.children] == [child.uid for child in inner]
            yield from [each] if is_whole else inner


def too_large_to_compute() -> Message:
    return msg(
        "A file of several labels with computed values is limited to {size} MB and {lines:,} lines.",
        size=limits.WHOLE_BYTES >> 20,
        lines=limits.WHOLE_LINES,
    )


def file_note(statements: Sequence[Statement]) -> notes.Note:
    if isinstance(statements, LongStatements) and notes.FILE_NOTE not in statements.to_bytes():
        return notes.NO_NOTE
    for statement in statements:
        if statement.kind is Kind.COMMENT and (note := notes.read_note(statement.raw))[0] == "file":
            return note[1]
    return notes.NO_NOTE


@formerly(foreseen="known_reading")
@dataclass(frozen=True, eq=False, repr=False)
class LabelFile:
    """What can be read from a file. The edits build on this, and `Document` adds them as methods."""

    # A tuple, unless the file is long.
    statements: Sequence[Statement]
    setup: Setup
    envelope: Envelope = Envelope()  # noqa: RUF009 (a tuple)
    profile_guessed: bool = False
    encoding_guessed: bool = False
    # Why the file was not read at all: `not-cpcl` or `too-large`.
    refusal: Problem | None = None
    # What the parts before it have left, if this is one of a long file's `parts`.
    carried: Carried | None = None
    # A reading that an edit could work out from the one before it. It counts only while it is of these statements.
    known_reading: Reading | None = None

    def to_bytes(self) -> bytes:
        if isinstance(self.statements, LongStatements):
            return self.envelope.wrap(self.statements.to_bytes())
        return self.envelope.wrap(b"".join([statement.raw for statement in self.statements]))

    @cached_property
    def reading(self) -> Reading:
        """This lays out every label. Work that may meet a long file takes the readings of its `parts`."""
        if self.known_reading and self.known_reading.is_of(self.statements, self.setup):
            return self.known_reading
        return Reading(() if self.refusal else tuple(self.statements), self.setup, self.carried)

    @cached_property
    def _long_labels(self) -> LongLabels | None:
        # A counter's numbers depend on the variables of every label before, which only laying them out shows.
        if isinstance(self.statements, LongStatements) and not self.setup.computed:
            return LongLabels(self.statements, self.setup)
        return None

    @property
    def is_long(self) -> bool:
        """Whether it has so many labels that each is laid out only when it is asked for."""
        return self._long_labels is not None

    @cached_property
    def labels(self) -> Sequence[Label]:
        return tuple(self.reading.labels) if self._long_labels is None else self._long_labels

    def label_at(self, index: int) -> Label | None:
        """As `labels[index]`, but None past the end. Neither needs to know how many there are."""
        if self._long_labels is not None:
            return self._long_labels.get(index)
        return self.labels[index] if index < len(self.labels) else None

    @property
    def known_label_count(self) -> int | None:
        """None until `len(labels)` has gone through a long file."""
        return len(self.labels) if self._long_labels is None else self._long_labels.count_if_known()

    def parts(self, progress: Progress = no_progress, *, within_limits: bool = False) -> Iterator[Self]:
        """The way into a long file: ordinary ones of a few hundred labels, with their own line numbers.

        Any other file is its own one part. `within_limits` ends with the first whose reading gave up at a limit.
        """
        statements = self.statements
        if self._long_labels is None or not isinstance(statements, LongStatements):
            yield self
            return
        for stretch in self._long_labels.stretches():
            progress(statements.fraction_before(stretch.chunk))
            yield (part := self._part(stretch))
            if within_limits and part.reading.gave_up:
                return

    numbered_parts, parts_within_limits = RetiredMethod("numbered_parts"), RetiredMethod("parts_within_limits")

    def part_at(self, line: int) -> tuple[int, Self]:
        """The one of `parts` that holds a line, after its `first_label`."""
        if self._long_labels is None:
            return 0, self
        *_, stretch = takewhile(lambda each: each.carried.line <= max(line, 1), self._long_labels.stretches())
        return stretch.first_label, self._part(stretch)

    def _part(self, stretch: Stretch) -> Self:
        assert isinstance(self.statements, LongStatements)
        return replace(
            self,
            statements=self.statements.of(stretch.chunk),
            carried=stretch.carried._replace(first_label=stretch.first_label),
        )

    @property
    def first_label(self) -> int:
        """The index that its first label has in the whole file, if it is a part."""
        return self.carried.first_label if self.carried else 0

    @property
    def first_line(self) -> int:
        return self.carried.line if self.carried else 1

    @cached_property
    def diagnostics(self) -> list[Diagnostic]:
        if self.refusal:
            return [self.refusal.at(1)]
        if self.is_long:
            return [each for part in self.parts(within_limits=True) for each in part.diagnostics]
        # Imported here, so that a launch does not wait for it.
        from designer.cpcl.interpret.diagnostics import diagnose

        return diagnose(tuple(self.statements), self.envelope, self.reading)

    @property
    def profile(self) -> Profile:
        return self.setup.profile

    @property
    def encoding(self) -> str:
        return self.envelope.wide or self.setup.encoding

    @cached_property
    def note(self) -> notes.Note:
        return file_note(self.statements)

    @cached_property
    def line_end(self) -> bytes:
        """The line end that new lines get: the file's first."""
        ends = (statement.line_end for statement in self.statements if statement.command)
        return next((end for end in ends if end and not end.strip(b"\r\n")), b"\r\n")

    def require_readable(self) -> None:
        """Raise the reason why the file, or a part of it, was not read."""
        if self.refusal:
            raise DesignerError(self.refusal.reason, self.refusal.code)
        # A long file's parts are asked one by one, as they are reached.
        if not self.is_long and self.statements and self.statements[-1].kind is Kind.OPAQUE:
            self.refuse_excess()
            raise DesignerError(next(each.reason for each in self.diagnostics if each.code == "too-large"), "too-large")

    @cached_property
    def excess(self) -> "Excess | None":
        """What a glance at a big file finds past a limit. Work on the whole file asks before it spends its time."""
        if self.refusal or self.carried or not (self.is_long or len(self.statements) > _QUICKLY_READ):
            return None
        from designer.cpcl.interpret.oversize import find_excess

        return find_excess(self.statements, self.setup)

    def refuse_excess(self, labels_only: bool = False) -> None:
        if self.excess and (self.excess.is_label or not labels_only):
            raise DesignerError(self.excess.reason, "too-large")

    def with_statements(self, statements: Iterable[Statement]) -> Self:
        if isinstance(self.statements, LongStatements):
            return replace(self, statements=self.statements.replaced_by(statements))
        return replace(self, statements=tuple(statements))

    def spliced(self, start: int, stop: int, statements: Sequence[Statement]) -> Self:
        """With other statements in place of `self.statements[start:stop]`."""
        old = self.statements
        if isinstance(old, LongStatements):
            return replace(self, statements=old.spliced(start, stop, statements))
        return replace(self, statements=spliced(old, start, stop, statements), known_reading=None)

    def after_rewriting(self, before: "LabelFile", label: Label, rewritten: Mapping[Item, Statement]) -> Self:
        """The same file, told that it differs from `before` only in these items' commands, to save reading it."""
        if self.is_long:
            return self
        return replace(self, known_reading=before.reading.after_rewriting(self.statements, label, rewritten))

    def after_retyping(self, before: "LabelFile") -> Self:
        """As `after_rewriting`, if the two files turn out to differ only in one item's command."""
        if self.is_long:
            return self
        start, old_stop, new_stop = differing(before.statements, self.statements)
        if old_stop == new_stop == start + 1:
            old, new = before.statements[start], self.statements[start]
            for label in before.labels:
                if label.start <= start < label.stop and isinstance(old.memo, Step) and old.memo.item:
                    return self.after_rewriting(before, label, {old.memo.item: new})
        return self

    def with_setup(self, **changes: Any) -> Self:
        return replace(self, setup=replace(self.setup, **changes))

    def with_values(self, values: Mapping[str, object]) -> Self:
        """The same file with its variables filled for preview and job. The bytes do not change."""
        if not isinstance(values, Mapping):
            raise unusable("values", values)
        texts = {as_text("values", name): as_cell(name, value) for name, value in values.items() if value is not None}
        return self.with_setup(values={**self.setup.values, **texts})

    def at(self, now: datetime | None = None) -> Self:
        """The file read afresh, with any pictures and fonts that it names as they are now, and the clock stopped.

        Without `now`, the clock stops at the present, unless it is stopped already.
        """
        if not isinstance(now, datetime | None):
            raise unusable("now", now)
        return self.with_setup(now=now or self.setup.instant())

    def labels_holding(self, uids: set[int]) -> Sequence[Label]:
        """Labels among which are all that hold statements with these uids: in a long file, only those nearby."""
        return self.labels if self._long_labels is None else self._long_labels.holding(uids)

    def receipt_lines(self, asked: Sequence[LabelObject]) -> list[Item]:
        """The objects as they now are, if all are lines of receipts. Otherwise none."""
        if any(isinstance(each, Group) or each.movable for each in asked):
            return []
        uids = {each.uid for each in asked}
        receipts = (label for label in self.labels_holding(uids) if label.kind == "receipt")
        lines = [item for label in receipts for item in label.items if item.uid in uids]
        return lines if {item.uid for item in lines} == uids else []

    def _with_uids(self, uids: set[int]) -> list[tuple[Label, list[LabelObject]]]:
        found = []
        for label in (label for label in self.labels_holding(uids) if label.editable):
            own: list[LabelObject] = [item for item in label.items if item.statement.uid in uids]
            if own := own + [group for group in label.every_group if group.uid in uids]:
                found.append((label, own))
        return found

    def _still_on_its_line(self, asked: LabelObject) -> list[tuple[Label, list[LabelObject]]]:
        """Most edits move no line, so an item is first looked for where it was."""
        for label in self.labels_holding({asked.uid}):
            place = bisect_left(label.items, asked.line, key=lambda item: item.line)
            if label.editable and place < len(label.items) and label.items[place].uid == asked.uid:
                return [(label, [label.items[place]])]
        return []

    def _matching(self, asked: list[LabelObject]) -> list[tuple[Label, list[LabelObject]]]:
        uids = {each.uid for each in asked}
        found = (len(asked) == 1 and self._still_on_its_line(asked[0])) or self._with_uids(uids)
        if sum(len(own) for _, own in found) < len(uids):
            # Objects from another load of the same file.
            foreign = (each for each in asked if each.state.setup.lineage is not self.setup.lineage)
            places = {(each.line, _first_statement(each).raw) for each in foreign}
            every = (each for label in self.labels for each in label.every_object)
            found = self._with_uids({each.uid for each in every if (each.line, _first_statement(each).raw) in places})
        if sum(len(own) for _, own in found) < len(uids):
            if any(self.receipt_lines([each]) for each in asked):
                raise DesignerError(msg("A receipt's lines can only be edited, moved or removed, and by themselves."))
            raise DesignerError(msg("The item is not in a label of this document that can be edited."))
        return found

    def find(self, objects: Objects, promote: bool = False) -> list[tuple[Label, list[LabelObject]]]:
        """The items and groups as they are in this document, by label, in print order.

        What is inside a listed group is left out. With `promote`, listing all that a group holds lists the group.
        """
        return [
            (label, list(_outermost(label.nested, {each.uid for each in own}, promote)) if label.groups else own)
            for label, own in self._matching(listed(objects))
        ]

    def find_in_one_label(self, objects: Objects, promote: bool = False) -> tuple[Label, list[LabelObject]]:
        found = self.find(objects, promote)
        if len(found) != 1:
            raise DesignerError(msg("Choose some items of one label."))
        return found[0]

    def find_group(self, group: Group) -> tuple[Label, Group]:
        label, (found,) = self.find_in_one_label([group])
        if not isinstance(found, Group):
            raise unusable("group", group)
        return label, found

    def locate(self, items: Objects) -> list[tuple[Label, list[Item]]]:
        """As `find`, but with each group's members in its place."""
        return [
            (label, [item for each in own for item in (each.items if isinstance(each, Group) else (each,))])
            for label, own in self.find(items)
        ]

    def current(self, item: _Object) -> _Object:
        """An item or a group as it is in this document."""
        (found,) = self.find_in_one_label([item])[1]
        # An item that a recipe drew for its values is found as its group, and has no later self.
        return found if isinstance(found, type(item)) else item


# An edit returns the class that it is given.
File = TypeVar("File", bound=LabelFile)
