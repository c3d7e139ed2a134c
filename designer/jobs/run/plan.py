"""What is to be printed: which template, which rows, which column fills which variable, and in what way."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from itertools import chain, groupby, islice
from types import MappingProxyType
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, Message, Problem, msg
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.computed.counters import next_numbers
from designer.cpcl.computed.values import Values
from designer.cpcl.document import Document
from designer.cpcl.syntax.parser import reparse
from designer.jobs.output.offsets import Offset
from designer.jobs.output.template import FileTemplate
from designer.jobs.run.decimal_marks import misread_numbers
from designer.jobs.run.grouping import group_rows
from designer.jobs.tables.table import Row, Table

_SPAN = re.compile(r"([0-9]{1,9})?(?:([-–~])([0-9]{1,9})?)?")
_COUNT = re.compile(r"([0-9]{1,9})(?:[.,]0{1,2})?")
_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
# With more runs of rows than this, reading the table through is quicker than seeking each.
_MOST_SOUGHT = 200


class Plan(NamedTuple):
    """A variable that has no column keeps the document's own value."""

    document: Document
    table: Table
    columns: Mapping[str, int]
    chosen: Sequence[range]
    copies_column: int | None = None
    # Print each label as its preview's dots.
    as_image: bool = False
    # Store the label on the printer under this name, and then send only each row's values.
    format_name: str = ""
    offset: Offset = (0, 0)
    left_out: frozenset[int] = frozenset()
    # The batch's rows before the one that it resumes from. They are not printed, but they have had their numbers.
    earlier: Sequence[range] = ()
    # Copies of every row, where no column gives them. None leaves the labels their own quantities.
    quantity: int | None = None
    # Whether each row puts back what it leaves switched on. A file that is sent by itself goes as it is.
    restores: bool = True
    # The rows that are the lines of one label, by the number of the first. Only that one is among the `chosen`.
    groups: Mapping[int, Sequence[int]] = MappingProxyType({})
    # By the same numbers: the problem of each label that lacks, or may lack, some of its lines.
    incomplete: Mapping[int, Problem] = MappingProxyType({})
    # The variables whose columns somebody chose. The others were matched by name.
    by_hand: frozenset[str] = frozenset()

    @staticmethod
    def of_file(
        document: Document, copies: int | None = None, as_image: bool = False, offset: Offset = (0, 0)
    ) -> "Plan":
        """A run of one row, which has the document's own values."""
        plan = Plan(document, Table([], [(1, [])]), {}, [range(1, 2)], None, as_image, offset=offset)
        return plan._replace(quantity=document.setup.position.quantity if copies is None else copies, restores=False)

    @property
    def has_table(self) -> bool:
        return bool(self.table.columns)

    @property
    def size(self) -> int:
        out = sorted(self.left_out)
        return sum(len(span) - (bisect_left(out, span.stop) - bisect_left(out, span.start)) for span in self.chosen)

    @property
    def row_count(self) -> int:
        """As `size`, but with every line of a label that has several."""
        return sum(len(self.groups[number]) for number in self._numbers()) if self.groups else self.size

    @property
    def line_spans(self) -> Sequence[range]:
        """As `chosen`, but with every line of a label that has several."""
        firsts = chain.from_iterable(self.chosen)
        return spans_of(line for first in firsts for line in self.groups[first]) if self.groups else self.chosen

    @property
    def used_columns(self) -> list[int]:
        return sorted({*self.columns.values(), *([] if self.copies_column is None else [self.copies_column])})

    def rows(self) -> Iterator[Row]:
        return self._rows_in(self.chosen)

    def earlier_rows(self) -> Iterator[Row]:
        return self._rows_in(self.earlier)

    def _rows_in(self, spans: Sequence[range]) -> Iterator[Row]:
        if len(spans) <= _MOST_SOUGHT:
            return (row for span in spans for row in self.table.rows(span) if row.number not in self.left_out)
        wanted = {number for span in spans for number in span} - self.left_out
        return (row for row in self.table.rows(range(1, len(self.table) + 1)) if row.number in wanted)

    def values(self, row: Row) -> Values:
        """With the counters as they are at the batch's first row; `RowCounters` steps them."""
        values = self.document.setup.filled
        if not self.columns:
            return values
        if self.groups:
            values = values.at(values.position._replace(lines=[self._given(line) for line in self.lines(row)]))
        return values.having(self._given(row))

    def _given(self, row: Row) -> dict[str, str]:
        return {name: row.cell(column) for name, column in self.columns.items()}

    def lines(self, row: Row) -> list[Row]:
        """The rows that fill the label of this one."""
        numbers = self.groups.get(row.number)
        return [line for span in spans_of(numbers) for line in self.table.rows(span)] if numbers else [row]

    def cell_problems(self, row: Row, columns: Sequence[int]) -> list[Problem]:
        """What is wrong with a row of the table when those columns are used, worst first."""
        found = self.table.row_problems(row, columns)
        found += misread_numbers(self.document, self.table, self.columns, row)
        found += filter(None, [self.incomplete.get(row.number)])
        return sorted(found, key=lambda problem: problem.severity != "error")

    def rows_with(self, column: int, value: str) -> list[int]:
        """The numbers of the chosen rows that have a value in a column.

        A row whose extra cells may have pushed the value aside counts, so that it is refused and not just missed.
        """
        table, matches = self.table, _matcher(value)
        return [
            row.number
            for row in self.rows()
            if matches(row.cell(column))
            or (table.has_extra_cells(row) and any(map(matches, table.shifted_cells(row, column))))
        ]

    def where(self, column: int, *values: str) -> "Plan":
        """Only the rows with one of these values in a column."""
        if numbers := {number for value in values for number in self.rows_with(column, value)}:
            return self._replace(chosen=spans_of(sorted(numbers)))
        raise DesignerError(self.none_with(column, values[0]))

    def none_with(self, column: int, value: str) -> Message:
        about = {"value": value, "column": self.table.columns[column]}
        if self.size < len(self.table):
            return msg("None of the chosen rows has “{value}” in {column}.", **about)
        return msg("No row has “{value}” in {column}.", **about)

    def grouped_by(self, column: int) -> "Plan":
        """Adjacent rows with one value in a column are the lines of one label.

        A key that is blank, shifted, or apart from its like refuses each label that may lack a line because of it.
        """
        groups, incomplete = group_rows(self.table, self.rows(), column)
        return self._replace(chosen=spans_of(groups), groups=groups, incomplete=incomplete)

    def entries(self) -> Iterator[tuple[Row, Values]]:
        """Each row that is left, with its values and its counters' numbers."""
        numbering = RowCounters(self)
        numbering.pass_over(self.earlier_rows())
        for row in self.rows():
            yield row, (values := numbering.values(row))
            numbering.step(row, values)

    def copies(self, row: Row) -> int | None:
        """None leaves the label its own quantity. A blank cell is one copy."""
        if self.copies_column is None:
            return self.quantity
        cell, most = row.cell(self.copies_column), limits.COPIES
        # A spreadsheet may show 0 as nothing, and 1000 as 1,000.
        number = cell.value if isinstance(cell, TypedCell) else None
        text = f"{number.normalize():f}" if isinstance(number, Decimal) else cell or "1"
        if not (count := _COUNT.fullmatch(text)) or int(count[1]) > most:
            raise DesignerError(
                msg("“{text}” is not a number of copies from 0 to {most}.", text=text, most=most), "quantity"
            )
        return int(count[1])

    def row_after(self, done: int) -> int | None:
        """The number of the row to resume from when `done` rows have been sent."""
        return next(islice(self._numbers(), done, None), None)

    def rows_at(self, places: Iterable[range]) -> list[int]:
        """The numbers of the rows at these places in the order of sending, from 0."""
        wanted = {place for span in places for place in span}
        return [number for place, number in enumerate(self._numbers()) if place in wanted]

    def _numbers(self) -> Iterator[int]:
        return (number for span in self.chosen for number in span if number not in self.left_out)

    def from_row(self, first: int) -> "Plan":
        """What is left when the rows before `first` have been printed. A label of several lines is left whole."""
        first = next((start for start, lines in self.groups.items() if start < first <= lines[-1]), first)
        before = [range(span.start, min(span.stop, first)) for span in self.chosen if span.start < first]
        rest = [range(max(span.start, first), span.stop) for span in self.chosen if span.stop > first]
        return self._replace(chosen=rest, earlier=[*self.earlier, *before])


def _matcher(value: str) -> Callable[[str], bool]:
    """A cell matches by its text in any letter case, or by its own number or date however it shows that."""
    text = value.strip().casefold()
    typed: Decimal | datetime | None = None
    if _NUMBER.fullmatch(text):
        typed = Decimal(text)
    else:
        with suppress(ValueError):
            typed = datetime.fromisoformat(value.strip())
    return lambda cell: cell.casefold() == text or (isinstance(cell, TypedCell) and cell.value == typed)


def spans_of(numbers: Iterable[int]) -> list[range]:
    """Rising numbers, as runs."""
    runs = (list(run) for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return [range(run[0][1], run[-1][1] + 1) for run in runs]


class RowCounters:
    """Follows a plan's counters, and ROW(), down its rows. A row that is left out, or has no copies, does not count."""

    def __init__(self, plan: Plan) -> None:
        self._plan, setup = plan, plan.document.setup
        self._template = template = FileTemplate(plan.document) if not plan.document.is_long else None
        # Any row would do: a column overrules the counter of its name.
        any_row = setup.filled.having(dict.fromkeys(plan.columns, ""))
        self.counters = template.counters(any_row) if template else {}
        self._first = self._numbers = setup.counters
        self._row = self._rows = 0
        if template and plan.has_table and not template.run_functions.isdisjoint(("ROW", "ROWS")):
            self._row, self._rows = 1, sum(map(self._prints, chain(plan.earlier_rows(), plan.rows())))

    @property
    def follows_rows(self) -> bool:
        """Whether a row's values depend on the rows before it."""
        return bool(self.counters or self._row)

    def _prints(self, row: Row) -> bool:
        try:
            return self._plan.copies(row) != 0
        except DesignerError:
            return False

    @property
    def steps(self) -> dict[str, int]:
        """How many labels have shown each counter so far."""
        first, now = self._first, self._numbers
        counters = self.counters.items()
        return {name: (now.get(name, it.start) - first.get(name, it.start)) // it.step for name, it in counters}

    def values(self, row: Row) -> Values:
        values = self._plan.values(row)
        if self._row:
            values = values.at(values.position._replace(row=self._row, rows=self._rows))
        return values if self._numbers is self._first else values.counting_from(self._numbers)

    def step(self, row: Row, values: Values) -> None:
        if not (self._template and self.follows_rows) or (copies := self._plan.copies(row)) == 0:
            return
        self._row += bool(self._row)
        if self.counters:
            self._numbers = self._template.values_after(values, copies).counters

    def pass_over(self, rows: Iterable[Row]) -> None:
        if self.follows_rows:
            for row in rows:
                self.step(row, self.values(row))


def refreshed(document: Document) -> Document:
    """At this instant unless it has its own, and with the remembered counters as they are now. It uses nothing up."""
    setup = document.setup
    if not setup.computed:
        return document
    return document.with_setup(now=setup.instant(), counters={**setup.counters, **next_numbers(setup.computed)})


def _parts(text: str) -> list[str]:
    return [part for part in re.split(r"[,;，\s]+", re.sub(r"\s*([-–~])\s*", r"\1", text)) if part]


def is_row_list(text: str) -> bool:
    """Whether `choose_rows` could take the text for a table that is long enough."""
    spans = map(_SPAN.fullmatch, _parts(text))
    return all(found and 1 <= int(found[1] or 1) <= int(found[3] or found[1] or 1) for found in spans)


def write_rows(spans: Iterable[range]) -> str:
    return ", ".join(f"{span.start}-{span[-1]}" if len(span) > 1 else str(span.start) for span in spans)


def choose_rows(text: str, count: int) -> list[range]:
    """Rows written as "1-20, 35, 40-", in the table's order and each once. No text is all of them."""
    spans = []
    for part in _parts(text):
        found = _SPAN.fullmatch(part)
        first, last = (int(found[1] or 1), int(found[3] or count) if found[2] else int(found[1])) if found else (0, 0)
        if not 1 <= first <= min(last, count):
            raise DesignerError(
                msg("“{text}” is not among rows 1 to {count}; write rows as in 1-20, 35.", text=part, count=count)
            )
        spans.append(range(first, min(last, count) + 1))
    joined: list[range] = []
    for span in sorted(spans, key=lambda span: span.start):
        if joined and span.start <= joined[-1].stop:
            span = range(joined[-1].start, max(span.stop, joined.pop().stop))
        joined.append(span)
    return joined or [range(1, count + 1)]


def as_template(document: Document) -> Document:
    """A file that only stores a format is merged as that format's label, with its fields as variables."""
    if [label.kind for label in document.labels] != ["format"]:
        return document
    statements = document.statements
    at = max(at for at in range(document.labels[0].start) if statements[at].name == "! DF")
    return document.with_statements(reparse(statements, at, at + 1, document.line_end))
