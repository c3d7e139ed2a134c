"""Read a whole file as the printer would: session after session, with the state that outlasts each."""

from collections.abc import Mapping, Sequence
from copy import copy
from functools import cached_property
from typing import NamedTuple, Protocol

from designer.base import limits
from designer.base.messages import Message, Problem, Severity, msg
from designer.base.reasons import NeededFile
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Role
from designer.cpcl.interpret.command import step
from designer.cpcl.interpret.formats import EarlierFormats, Formats, statements_used, too_many_uses
from designer.cpcl.interpret.labels import (
    Findings,
    is_heavy,
    read_label,
    skim_label,
    survey,
    too_many_statements,
    with_items_rewritten,
)
from designer.cpcl.interpret.receipts import Receipts, ReceiptSettings, prints_loose_text
from designer.cpcl.interpret.resolve import with_printed_items
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Justify, Setup, State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import IN_SESSION, Context, Kind, Statement


class WholeFile(Protocol):
    """What a part of a long file can't tell from its own statements."""

    @property
    def prints_loose_text(self) -> bool: ...
    @property
    def surely_used_statements(self) -> int: ...


class Carried(NamedTuple):
    """All that one part of a file hands on to the next."""

    state: State
    line: int = 1
    formats: EarlierFormats | None = None
    used_statements: int = 0
    receipt: ReceiptSettings | None = None
    # None where the part is the whole file.
    whole: WholeFile | None = None
    first_label: int = 0


def at_start(setup: Setup) -> Carried:
    return Carried(State(setup, page_width=setup.profile.head_width))


def _is_in_label(statement: Statement) -> bool:
    """A session that cuts a label short is no part of it."""
    return bool(statement.before & Context.LABEL and (statement.after & Context.LABEL or statement.role is Role.END))


class Reading:
    """The labels of a file, what was found on the way, and the state that the printer is left in.

    With `carried`, the statements are a later part of a file. With `skim`, labels are counted but not laid out.
    """

    def __init__(
        self, statements: Sequence[Statement], setup: Setup, carried: Carried | None = None, skim: bool = False
    ) -> None:
        carried = carried or at_start(setup)
        self._statements, self._skim = statements, skim
        self.labels: list[Label] = []
        self.found: Findings = []
        # The state outside labels. Each label starts from it.
        self.state = carried.state.having(setup=setup)
        self.first_line = carried.line
        self._receipts = Receipts(self.labels, self.found, self.state, carried.receipt)
        self.formats = Formats(carried.formats)
        self._storing: str | None = None
        self._used_statements = carried.used_statements
        self._uses_counted = False
        self._counted = 0
        self._whole = carried.whole
        # Whether a limit has left statements unread. Nothing more is then worth saying of the file.
        self.gave_up = False
        self._index, self._line = 0, carried.line
        self._states = {0: self.state}
        while self._index < len(statements):
            self._read_next(statements[self._index])
        self._receipts.index = self._index
        self._finish_receipt()
        self.gave_up |= self._receipts.gave_up

    @property
    def carried(self) -> Carried:
        return Carried(self.state, self._line, self.formats.handed_on(), self._used_statements, self._receipts.settings)

    @cached_property
    def prints_loose_text(self) -> bool:
        return prints_loose_text(self._statements) if self._whole is None else self._whole.prints_loose_text

    def after_rewriting(
        self, statements: Sequence[Statement], label: Label, rewritten: Mapping[Item, Statement]
    ) -> "Reading | None":
        """The reading of statements that differ only in some items' commands, where that is quick to tell."""
        if not any(each is label for each in self.labels) or not (outcome := with_items_rewritten(label, rewritten)):
            return None
        new_label, found = outcome
        lines = {item.line for item in rewritten}
        on_their_lines = sum(len(problems) for line, problems in self.found if line in lines)
        # Another command, with problems of its own, may share a line with an item.
        if on_their_lines != sum(len(item.arguments.problems) for item in rewritten if item.arguments):
            return None
        reading = copy(self)
        reading._statements = statements
        reading.labels = [new_label if each is label else each for each in self.labels]
        reading.found = [each for each in self.found if each[0] not in lines] + found
        return reading

    def is_of(self, statements: Sequence[Statement], setup: Setup) -> bool:
        return statements is self._statements and setup is self.state.setup

    def state_at(self, index: int) -> State:
        """The state at the start of the file, or where a label, a use of a format or a stored file has ended."""
        return self._states[max(start for start in self._states if start <= index)]

    def _report(self, line: int, severity: Severity, code: str, reason: Message) -> None:
        self.found.append((line, [Problem(severity, code, reason)]))

    def _give_up(self, line: int, reason: Message) -> None:
        self._report(line, "error", "too-large", reason)
        self.gave_up = True

    def _read_next(self, statement: Statement) -> None:
        self._receipts.index, self._receipts.line, self._receipts.state = self._index, self._line, self.state
        if statement.command is HEADER or (self._index == 0 and _is_in_label(statement)):
            self._finish_receipt()
            self._read_label()
            return
        if statement.name == "! UF":
            self._finish_receipt()
            self._use_format(statement)
            return
        if statement.name == "! DF":
            self._finish_receipt()
        if statement.command:
            self._run(statement)
        elif statement.kind is Kind.OPAQUE:
            self._give_up(self._line, too_many_statements())
        elif not statement.before & IN_SESSION and statement.kind in (Kind.TEXT, Kind.BLANK):
            self._print(statement)
        self._count_labels()
        self._index, self._line = self._index + 1, self._line + statement.lines

    def _print(self, statement: Statement) -> None:
        # Moving the paper does no harm where nothing is written, and saves asking the whole of a long file.
        if statement.kind is Kind.BLANK:
            self._receipts.feed(statement.lines)
        elif self.prints_loose_text:
            self._receipts.write(statement)

    def _run(self, statement: Statement) -> None:
        _, after, arguments, item = step(statement, self.state, self._line)
        self.found.append((self._line, arguments.problems))
        if statement.name == "! DF":
            self._storing = arguments.values["name"].upper()
        elif statement.role is Role.END:
            self._storing = None
            self.state = self._states[self._index + 1] = self.state.having(unit="dots")
        elif self._storing is None:
            self.state = after
            if item:
                self._receipts.draw(item)
            else:
                self._receipts.command(arguments)

    def _base(self) -> State:
        state = self.state
        if (state.unit, state.justify, state.next_field) == ("dots", Justify(), 1):
            return state
        return state.having(unit="dots", justify=Justify(), next_field=1)

    def _keep(self, left: State) -> None:
        self.state = self.state.taking(left, (name for name in left.profile.persistent if name in State._fields))

    def _read_label(self) -> None:
        extent = survey(self._statements, self._index, self._base())
        if self._skim:
            label, left, self._line = skim_label(self._statements, extent, self._line, self._base())
        else:
            label, left, self._line = read_label(self._statements, extent, self._line, self._base(), self.found)
        self._index = extent.stop
        self.gave_up |= label.refusal is not None and is_heavy(self._statements[extent.start : extent.stop])
        if self._storing is not None:
            self.formats.store(self._storing, self._statements[extent.start : extent.stop], extent)
            label = label._replace(kind="format", name=self._storing)
        elif label.ending != "ABORT":
            self._keep(left)
        self._storing = None
        self._add(label)

    def _add(self, label: Label) -> None:
        self.labels.append(with_printed_items(label))
        self._count_labels()
        self._states[self._index] = self.state

    def _finish_receipt(self) -> None:
        self._receipts.finish()
        self._count_labels()

    def _count_labels(self) -> None:
        """Step the counters past the labels and the pages of receipts that have been added since the last call."""
        if self.state.setup.computed:
            for label in self.labels[self._counted :]:
                if label.prints:
                    self.state = self.state.having(setup=self.state.setup.after(label.variable_names, label.quantity))
            self._counted = len(self.labels)

    def _use_format(self, statement: Statement) -> None:
        start, line = self._index, self._line
        name = step(statement, self.state).arguments.values["name"].upper()
        fields = self._read_fields()
        if (stored := self.formats.get(name)) is None:
            reason = msg("The format {name} is not in this file; the printer must have it.", name=name)
            self._report(line, "warning", "missing-file", NeededFile(*reason))
            return
        if self._has_too_many_uses(start, line):
            return
        if self._skim:
            label, left, _ = skim_label(*stored, line, self._base())
            self._keep(left)
            self._add(label)
            return
        found: Findings = []
        label, left, _ = read_label(*stored, line, self._base(), found, fields)
        # The format's own faults are reported where it is defined.
        self.found += [(line, [each for each in problems if each.severity == "error"]) for _, problems in found]
        needed, given = left.next_field - 1, len(fields)
        if given < needed or any(fields[needed:]):
            reason = msg(
                "The format {name} has {needed} fields, but {given} values follow.",
                name=name,
                needed=needed,
                given=given,
            )
            self._report(line, "warning", "bad-parameter", reason)
        items = tuple(item._replace(line=line, movable=False) for item in label.items)
        written = "\n".join(self.state.decode(each.raw) for each in self._statements[start + 1 : self._index])
        names = frozenset(each.name for each in placeholders.find(written, self.state.setup.plain))
        self._keep(left)
        use = label._replace(kind="use", name=name, items=items, start=start, stop=self._index, text_variables=names)
        self._add(use._replace(format=label, groups=(), nested=()) if label.groups or label.conditions else use)

    def _has_too_many_uses(self, index: int, line: int) -> bool:
        """Counted at the first use, so that a file is refused before the time is spent."""
        if not self._uses_counted:
            self._uses_counted = True
            self._used_statements += statements_used(self._statements[index:], self.formats)
            if self._whole is not None and self._whole.surely_used_statements > limits.USED_STATEMENTS:
                self._used_statements = self._whole.surely_used_statements
            if self._used_statements > limits.USED_STATEMENTS:
                self._give_up(line, too_many_uses())
        return self._used_statements > limits.USED_STATEMENTS

    def _read_fields(self) -> list[bytes]:
        fields: list[bytes] = []
        statements = self._statements
        while True:
            self._index, self._line = self._index + 1, self._line + statements[self._index].lines
            if self._index == len(statements) or statements[self._index].kind is not Kind.DATA:
                return fields
            statement = statements[self._index]
            fields.append(statement.raw[: statement.end])
