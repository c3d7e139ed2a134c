"""From a sheet to a table: the header, the rows under it, and a word about each choice that was made."""

import re
from collections.abc import Collection, Iterator
from itertools import chain, islice

from designer.base.messages import DesignerError, Problem, msg
from designer.jobs.tables.cell_problems import no_result
from designer.jobs.tables.exports import without_rules_and_footers
from designer.jobs.tables.headers import HEAD_ROWS, header_index, match_columns, named_among, tidied
from designer.jobs.tables.marks import Mark
from designer.jobs.tables.table import Cells, Table
from designer.jobs.tables.worksheet import Worksheet

_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_FIGURE = re.compile(r"\W*[0-9][\W0-9]*")


class SheetReading:
    """A sheet whose first rows have been read, which is enough to tell how well it fits a template."""

    def __init__(self, sheet: Worksheet, wanted: Collection[str], has_header: bool) -> None:
        self._marks, self._wanted, self._rest = sheet.marks, wanted, tidied(sheet.rows)
        self._head = list(islice(self._rest, HEAD_ROWS))
        # A title that is merged across the columns must not look like a full row.
        self._own = [(line, self._own_cells(line, cells)) for line, cells in self._head]
        self._header_at = header_index(self._own, wanted) if has_header and self._head else -1
        self._header_is_known = sheet.starts_with_header
        if self._header_is_known and self._head:
            self._header_at = 0
        self._header = self._own[self._header_at][1] if self._header_at >= 0 else []
        self._hidden_rows, self._is_delimited = 0, not sheet.name
        # How many of the wanted columns it has, and whether it has any data.
        self.fit = named_among(self._header, wanted), len(self._head) > self._header_at + 1

    def _own_cells(self, line: int, cells: list[str]) -> list[str]:
        copies = set(self._marks.columns_with(Mark.MERGED_ACROSS, line))
        return ["" if column in copies else cell for column, cell in enumerate(cells)] if copies else cells

    @property
    def header(self) -> list[str]:
        return self._header

    @property
    def is_binary(self) -> bool:
        return bool(self._head and _BINARY.search("".join(self._head[max(0, self._header_at)][1])))

    def table(self, skip_hidden: bool) -> Table:
        rows = without_rules_and_footers(self._data(), len(self._header)) if self._is_delimited else self._data()
        table = Table(self._columns(), self._visible(rows, skip_hidden), self._marks)
        self._require_results(table)
        table.hidden_rows = self._hidden_rows
        if self._header and self._is_delimited:
            shortest = min((len(cells) for _, cells in self._head[self._header_at + 1 :]), default=0)
            table.most_cells, table.usual_cells = len(self._header), max(len(self._header), shortest)
            table.fewest_cells = len(table.columns)
        if self._header and not self._header_is_known:
            table.problems += self._header_problems()
        if passed_over := self._marks.passed_over:
            reason = msg(
                "Lines that are no rows of the table are left out: {count}, from line {line} on.",
                count=len(passed_over),
                line=next(iter(passed_over)),
            )
            table.problems.append(Problem("warning", "bad-table", reason))
        if self._hidden_rows and not skip_hidden:
            reason = msg("Rows that the sheet hides or filters out are printed too: {count}.", count=self._hidden_rows)
            table.problems.append(Problem("warning", "hidden-rows", reason))
        return table

    def _columns(self) -> list[str]:
        """A column with no name goes by its number."""
        if not self._header:
            return [str(at + 1) for at in range(max((len(cells) for _, cells in self._head), default=0))]
        width = max(at for at, name in enumerate(self._head[self._header_at][1]) if name) + 1
        names = [" ".join(name.split()) for name in self._header[:width]]
        if not self.fit[0] and not set(self._wanted) <= set(names):
            # The row may be data, and a 1 in its second cell must not draw the first format field there.
            names = ["" if name.isdecimal() and name in self._wanted else name for name in names]
        return [name or str(at + 1) for at, name in enumerate(names)]

    def _data(self) -> Iterator[Cells]:
        below = self._head[self._header_at + 1 :]
        if len(self._header) < 2 or self._header_is_known:
            return chain(below, self._rest)
        header = self._head[self._header_at][1]
        if below and self._continues_header(below[0][1]):
            below = below[1:]
        # Exports that were joined together repeat their header.
        return (row for row in chain(below, self._rest) if row[1] != header)

    def _continues_header(self, cells: list[str]) -> bool:
        """Under names that are merged over two rows, the header's second row repeats them."""
        used = match_columns(self._wanted, self._header).values()
        can_be_merged = bool(used and self.fit[0]) and not self._is_delimited
        return can_be_merged and all(cells[at : at + 1] == [self._header[at]] for at in used)

    def _visible(self, rows: Iterator[Cells], skip_hidden: bool) -> Iterator[Cells]:
        for row in rows:
            is_hidden = row[0] in self._marks.hidden
            self._hidden_rows += is_hidden
            if not (is_hidden and skip_hidden):
                yield row

    def _require_results(self, table: Table) -> None:
        """A wanted column that holds nothing but formulas with no result is one fault, not one a row."""
        if table:
            for column in match_columns(self._wanted, table.columns).values():
                rows = table.rows(range(1, len(table) + 1))
                if all(Mark.NO_RESULT in self._marks.at(row.line, column) for row in rows):
                    raise DesignerError(no_result(table.row(1).line, column), "bad-table")

    def _header_problems(self) -> Iterator[Problem]:
        line, names = self._head[self._header_at][0], [name for name in self._header if name]
        above = self._own[: self._header_at]
        has_data_above = any(sum(map(bool, cells)) >= max(2, len(names)) for _, cells in above)
        if self.fit[0] and not has_data_above:
            return
        if above:
            reason = msg(
                "Line {line} ({cells}) was taken for the header; it and the rows above it are not printed.",
                line=line,
                cells=", ".join(names),
            )
        else:
            reason = msg(
                "Line {line} ({cells}) was taken for the header, and is not printed.", line=line, cells=", ".join(names)
            )
        looks_like_data = has_data_above or any(map(_FIGURE.fullmatch, names))
        yield Problem("warning" if looks_like_data else "info", "guessed-header", reason)
