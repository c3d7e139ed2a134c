"""The rows that are the lines of one label, and the labels that may lack a line."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Literal, NamedTuple

from designer.base.messages import Problem, Severity, msg
from designer.jobs.tables.table import Row, Table

_ANY_KEY = ""
_SEPARATOR = re.compile("[,;|\t]")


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


class _Stray(NamedTuple):
    """A row that may be a line of the label beside it, though its key does not say so."""

    row: int
    key: str
    fault: Literal["blank", "unreadable", "shifted"]
    severity: Severity = "error"


class _KeyColumn:
    """What the whole table says of each key, whichever rows are chosen."""

    def __init__(self, table: Table, column: int) -> None:
        self._table, self._column = table, column
        # How many rows have each key, in any letter case.
        self._totals = Counter[str]()
        # The gravest stray beside each key's rows.
        self._strays: dict[str, _Stray] = {}
        # By the row's number, where its key is a spreadsheet's error or the like.
        self._errors: dict[int, Problem] = {}
        before, waiting = "", dict[str, _Stray]()
        for row in table.rows(range(1, len(table) + 1)):
            key, found = str(row.cell(column)), self._as_stray(row)
            self._totals[key.casefold()] += 1
            if found:
                self._note(before, found)
            if _ANY_KEY not in found and not table.has_extra_cells(row):
                self._note(key, waiting)
                before, waiting = key, {}
            for possible, stray in found.items():
                waiting.setdefault(possible, stray)

    def _as_stray(self, row: Row) -> dict[str, _Stray]:
        """By each key that the row may have been meant to have."""
        table, key = self._table, row.cell(self._column)
        if not key:
            return {_ANY_KEY: _Stray(row.number, key, "blank")}
        for problem in table.row_problems(row, [self._column]):
            if (problem.severity, problem.code) == ("error", "bad-cell"):
                self._errors[row.number] = problem
                return {_ANY_KEY: _Stray(row.number, key, "unreadable")}
        # Some programs leave off a row's last blank cells, so one that is short is most often sound.
        severity: Severity = "warning" if len(row.cells) < table.fewest_cells else "error"
        cells = filter(None, table.shifted_cells(row, self._column))
        return dict.fromkeys(cells, _Stray(row.number, key, "shifted", severity))

    def _note(self, key: str, strays: Mapping[str, _Stray]) -> None:
        if not (key and strays):
            return
        # The separator that was left unquoted may be in the key itself.
        stray = strays.get(_ANY_KEY) or strays.get(_SEPARATOR.split(key)[0].strip())
        if stray and stray.key != key:
            known = self._strays.setdefault(key, stray)
            self._strays[key] = known if known.severity == "error" else stray

    def _stray_problem(self, key: str, stray: _Stray) -> Problem:
        about = {"row": stray.row, "column": self._table.columns[self._column], "value": key}
        if stray.fault == "blank":
            reason = msg("Row {row} has no value in {column}, and may be a line of “{value}”.", **about)
        elif stray.fault == "unreadable":
            reason = msg("Row {row} has no usable value in {column}, and may be a line of “{value}”.", **about)
        else:
            reason = msg(
                "Row {row} has more or fewer cells than the header, and may be a line of “{value}” in {column}.",
                **about,
            )
        return Problem(stray.severity, "bad-table" if stray.severity == "error" else "lost-line", reason)

    def problem(self, key: str, lines: list[int], starts: list[int]) -> Problem | None:
        """Of the label with these lines. `starts` has the first row of each label with that key."""
        about: dict[str, object] = {"column": self._table.columns[self._column], "value": key}
        if not key:
            reason = msg(
                "Row {row} has no value in {column}, which says what label it is a line of.", row=lines[0], **about
            )
            return Problem("error", "bad-table", reason)
        if lines[0] in self._errors:
            return self._errors[lines[0]]
        stray = self._strays.get(key)
        if stray and stray.severity == "error":
            return self._stray_problem(key, stray)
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
        return self._stray_problem(key, stray) if stray else None
