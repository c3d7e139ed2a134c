"""The rows that are the lines of one label, and the labels that may lack a line."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from designer.base.messages import Problem, msg
from designer.jobs.tables.table import Row, Table


def group_rows(table: Table, rows: Iterable[Row], column: int) -> tuple[dict[int, list[int]], dict[int, Problem]]:
    """The numbers of each label's rows, and the problem of each that may be incomplete. Both go by its first row."""
    groups: dict[int, list[int]] = {}
    firsts: dict[str, list[int]] = {}
    for key, lines in groupby(rows, lambda row: str(row.cell(column))):
        numbers = [row.number for row in lines]
        groups[numbers[0]] = numbers
        firsts.setdefault(key, []).append(numbers[0])
    keys = _KeyColumn(table, column)
    problems = {first: keys.problem(key, groups[first], starts) for key, starts in firsts.items() for first in starts}
    return groups, {first: problem for first, problem in problems.items() if problem}


class _KeyColumn:
    """What the whole table says of each key, whichever rows are chosen."""

    def __init__(self, table: Table, column: int) -> None:
        self._title = table.columns[column]
        # How many rows have each key, in any letter case.
        self._totals = Counter[str]()
        # A blank row beside a key's rows.
        self._blanks: dict[str, int] = {}
        before = None
        for row in table.rows(range(1, len(table) + 1)):
            key = str(row.cell(column))
            self._totals[key.casefold()] += 1
            if before and not key:
                self._blanks.setdefault(before, row.number)
            elif key and before == "":
                self._blanks.setdefault(key, row.number - 1)
            before = key

    def problem(self, key: str, lines: list[int], starts: list[int]) -> Problem | None:
        """Of the label with these lines. `starts` has the first row of each label with that key."""
        about: dict[str, object] = {"column": self._title, "value": key}
        if not key:
            reason = msg(
                "Row {row} has no value in {column}, which says what label it is a line of.", row=lines[0], **about
            )
            return Problem("error", "bad-table", reason)
        if key in self._blanks:
            reason = msg(
                "Row {row} has no value in {column}, and may be a line of “{value}”.", row=self._blanks[key], **about
            )
            return Problem("error", "bad-table", reason)
        if len(starts) > 1:
            reason = msg(
                "Rows {first} and {row} both have “{value}” in {column}, but are apart; sort by it.",
                **about | {"first": starts[0], "row": max(lines[0], starts[1])},
            )
            return Problem("error", "bad-table", reason)
        if len(lines) < (total := self._totals[key.casefold()]):
            reason = msg(
                "This label has only {count} of the {total} rows with “{value}” in {column}; "
                "the others are not chosen, or spell it differently.",
                **about | {"count": len(lines), "total": total},
            )
            return Problem("warning", "lost-line", reason)
        return None
