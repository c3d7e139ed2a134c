"""The table that is open for one file, and how its columns fill the file's variables."""

import os
from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import takewhile
from weakref import WeakKeyDictionary

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.document import Document
from designer.cpcl.interpret.resolve import Resolver
from designer.jobs.form import FieldSource, stored_form
from designer.jobs.run.plan import Plan
from designer.jobs.run.table_plan import has_heading, lost_columns, required_column
from designer.jobs.table_link import TableLink
from designer.jobs.tables.headers import columns_named, match_columns
from designer.jobs.tables.reading import Source
from designer.jobs.tables.table import Table
from designer.jobs.variables import inputs, variables
from designer.ui.editing.editor import Editor

_MOST_SHOWN_LINES = 1000


def stamp_of(path: str) -> tuple[int, int] | None:
    """What changes when a file is saved. None while it can't be reached."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    # A database that is in use keeps its changes in a log beside it. Reading it may leave an empty one.
    with suppress(OSError):
        if (log := os.stat(f"{path}-wal")).st_size:
            return log.st_mtime_ns, log.st_size
    return status.st_mtime_ns, status.st_size


@dataclass
class Binding:
    """An open table, the row that is on the canvas, and the columns that the user chose."""

    source: Source
    table: Table
    row: int = 1
    # By the column's number and name. None keeps the sample, or the computed value.
    chosen: dict[str, tuple[int, str] | None] = field(default_factory=dict)
    # The heading of the column that says how many of each label.
    copies_column: str = ""
    # The heading of the column whose adjacent equal values make the lines of one label.
    group_by: str = ""
    # What the canvas was last given: the values line by line, and the copies.
    shown: tuple[tuple[dict[str, str], ...], int | None] = ((), None)
    # The file's, when the table was read.
    stamp: tuple[int, int] | None = None
    # What the label remembered when it was last looked at, to notice Undo and other edits.
    link_in_label: TableLink | None = None
    # The choices to go back to when remembering the table is undone.
    choices_before_link: TableLink | None = None

    @property
    def is_stale(self) -> bool:
        return stamp_of(self.source.path) not in (None, self.stamp)

    def doubts(self) -> Iterator[Message]:
        """Tells of a file that is gone: it may have been renamed, and corrected too."""
        if stamp_of(self.source.path) is None:
            name = os.path.basename(self.source.path)
            yield msg("{name} can't be reached, so the values are those that were last read.", name=name)

    def is_read_from(self, source: Source) -> bool:
        """Whether reading that would give this table."""
        own = self.source._replace(path=os.path.abspath(self.source.path), sheet=source.sheet)
        return own == source._replace(path=os.path.abspath(source.path)) and source.sheet in ("", self.table.sheet)

    def choose(self, name: str, column: int | None) -> None:
        self.chosen[name] = None if column is None else (column, self.table.columns[column])

    def columns(self, names: Iterable[str]) -> dict[str, int]:
        headings, columns = self.table.columns, dict[str, int]()
        for name in names:
            choice = self.chosen.get(name)
            if choice and choice[1] in headings:
                # After the table is read again, its columns may have moved.
                is_in_place = headings[choice[0] : choice[0] + 1] == [choice[1]]
                columns[name] = choice[0] if is_in_place else headings.index(choice[1])
            elif choice and has_heading(self.table, choice[1]):
                columns[name] = columns_named(choice[1], headings)[0]
            elif name not in self.chosen:
                columns |= match_columns([name], headings)
        return columns

    def lost_columns(self, document: Document, names: Iterable[str]) -> list[Message]:
        """Why it can't be merged, if a column that was chosen has gone from the table."""
        headings = self.link.columns
        if all(has_heading(self.table, heading) for heading in headings.values() if heading):
            return []
        return list(lost_columns(document.with_values(dict.fromkeys(self.columns(names), "")), headings, self.table))

    def samples_in_use(self, template: Document) -> Iterator[Message]:
        """A renamed heading leaves its variable with the sample. One that the form asks for never had a column."""
        columns, form = self.columns(each.name for each in variables(template)), stored_form(template)
        asked = {each.name for each in form.fields} - {form.key, *form.names_from(FieldSource.TABLE)} if form else set()
        for name in (each.name for each in inputs(template.with_values(dict.fromkeys(columns, "")))):
            if name not in {*columns, *self.chosen, *asked} and name in template.setup.values:
                text = template.setup.values[name]
                yield msg("The table has no column for {name}, so its sample “{text}” prints.", name=name, text=text)

    def column_of(self, heading: str) -> int | None:
        return match_columns([heading], self.table.columns).get(heading) if heading else None

    def label_rows(self) -> range:
        """All the rows of the label on the canvas. Of too many, enough for the label to say so."""
        if (column := self.column_of(self.group_by)) is None:
            return range(self.row, self.row + 1)
        key = self.table.row(self.row).cell(column)

        def alike(numbers: range) -> int:
            rows = self.table.rows(numbers[:_MOST_SHOWN_LINES])
            return len(list(takewhile(lambda row: row.cell(column) == key, rows)))

        before, after = range(self.row - 1, 0, -1), range(self.row, len(self.table) + 1)
        return range(self.row - alike(before), self.row + alike(after))

    def printed_rows(self, merged: Sequence[Sequence[int]]) -> Sequence[int]:
        """`label_rows`, as a merge prints them whose labels have those rows. One that it leaves out shows whole."""
        rows = self.label_rows()
        if self.group_by:
            at = bisect_left(merged, rows.start, key=lambda lines: lines[-1])
            if at < len(merged) and any(number in rows for number in merged[at]):
                return merged[at][:_MOST_SHOWN_LINES]
        return rows

    def lines(self, names: Iterable[str], numbers: Sequence[int]) -> tuple[dict[str, str], ...]:
        """The values of each of those rows."""
        columns, wanted = self.columns(names).items(), set(numbers)
        rows = self.table.rows(range(numbers[0], numbers[-1] + 1))
        return tuple({name: row.cell(at) for name, at in columns} for row in rows if row.number in wanted)

    def numbered_copies(self, document: Document, number: int) -> int | None:
        """That row's copies, where the file is one label that numbers them, as in "Box 1 of 3".

        Any other label looks the same however many there are, and one of it is enough for a trial.
        """
        if self.column_of(self.copies_column) is None or document.is_long:
            return None
        match [label for label in document.labels if label.prints]:
            case [label] if label.editable and Resolver(label).run_functions & {"COPY", "COPIES"}:
                # The merge says what is wrong with the cell.
                with suppress(DesignerError):
                    return self.plan(document, ()).copies(self.table.row(number)) or None
        return None

    def plan(self, document: Document, names: Iterable[str]) -> Plan:
        """Every row, each by itself."""
        rows = [range(1, len(self.table) + 1)]
        copies = self.column_of(self.copies_column)
        return Plan(document, self.table, self.columns(names), rows, copies, by_hand=frozenset(self.chosen))

    def grouped(self, plan: Plan) -> Plan:
        """With the rows that belong together as the lines of one label. Raises if they can't be told."""
        return plan.grouped_by(required_column(self.group_by, self.table)) if self.group_by else plan

    def unused_cells(self, names: Collection[str]) -> dict[str, str]:
        """The shown row's cells by heading, from the columns that fill none of these variables."""
        row, used = self.table.row(self.row), set(self.columns(names).values())
        return {heading: row.cell(at) for at, heading in enumerate(self.table.columns) if at not in used}

    @property
    def link(self) -> TableLink:
        """What the label is to remember."""
        source = self.source._replace(sheet=self.table.sheet if len(self.table.sheets) > 1 else "")
        headings = {name: choice[1] if choice else "" for name, choice in self.chosen.items()}
        return TableLink(source, headings, self.copies_column, self.group_by)

    def adopt(self, link: TableLink) -> None:
        """Take the choices that a label remembers."""
        if link.columns != self.link.columns:
            self.chosen = {name: (0, heading) if heading else None for name, heading in link.columns.items()}
        self.copies_column, self.group_by = link.copies_column, link.group_by


def template_of(editor: Editor) -> Document:
    """Where variables are looked for: the whole file, or the part in front of one that is too long for that."""
    label = editor.label
    return editor.document.part_at(label.line if label else 1)[1] if editor.document.is_long else editor.document


BINDINGS: WeakKeyDictionary[Editor, Binding] = WeakKeyDictionary()
