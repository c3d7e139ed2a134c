"""The table that is open for one file, and how its columns fill the file's variables."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from designer.jobs.tables.headers import match_columns
from designer.jobs.tables.reading import Source
from designer.jobs.tables.table import Table


@dataclass
class Binding:
    source: Source
    table: Table
    row: int = 1
    # The user's own choices, by the column's number and name. None keeps the sample.
    chosen: dict[str, tuple[int, str] | None] = field(default_factory=dict)
    # What the canvas was last given.
    shown: dict[str, str] = field(default_factory=dict)

    def choose(self, name: str, column: int | None) -> None:
        self.chosen[name] = None if column is None else (column, self.table.columns[column])

    def columns(self, names: Iterable[str]) -> dict[str, int]:
        headings, columns = self.table.columns, dict[str, int]()
        for name in names:
            if name not in self.chosen:
                columns |= match_columns([name], headings)
            elif (choice := self.chosen[name]) and choice[1] in headings:
                # After the table is read again, its columns may have moved.
                is_in_place = headings[choice[0] : choice[0] + 1] == [choice[1]]
                columns[name] = choice[0] if is_in_place else headings.index(choice[1])
        return columns

    def values(self, names: Iterable[str]) -> dict[str, str]:
        row = self.table.row(self.row)
        return {name: row.cell(column) for name, column in self.columns(names).items()}
