"""What ties a resumed merge to the batch that broke off: which rows are the same, and which were never printed.

Rows are compared by their cells and not by what they printed, since a date or a time has moved on meanwhile.
"""

import os
import time
from collections import Counter
from contextlib import closing, suppress
from typing import TYPE_CHECKING, NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.device.address import Address
from designer.device.fleet import device_of
from designer.device.history.settings import load_settings
from designer.device.history.store import BrokenBatch, HistoryStore, digest, has_history, store_errors
from designer.device.tally import named_rows
from designer.jobs.run.plan import Plan
from designer.jobs.tables.table import Row

if TYPE_CHECKING:
    from designer.jobs.run.print_run import PrintRun

_RECENT_SECONDS = 7 * 24 * 60 * 60


def template_of(plan: Plan) -> int:
    """A label's file stays the same template when it is edited, for as long as columns fill the same variables."""
    document = plan.document
    path = document.setup.path
    source = os.path.normcase(os.path.realpath(path)) if path else document.to_bytes()
    return _digest_of(source, sorted(plan.columns))


def _digest_of(*parts: object) -> int:
    return digest(ascii(parts).encode())


def _cells_of(plan: Plan, row: Row) -> int:
    """Only of the columns that fill variables, in whatever order the table has them."""
    columns = [column for _, column in sorted(plan.columns.items())]
    return _digest_of(*([str(line.cell(column)) for column in columns] for line in plan.lines(row)))


class RowMarks:
    """Gives each row of a merge, in turn, its `cells` and its `fingerprint` for the history."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._template = plan, template_of(plan)
        # Rows that are alike are still labels of their own, so one of them can't stand in for another.
        self._seen = Counter(_cells_of(plan, row) for row in plan.earlier_rows())

    def of(self, row: Row) -> tuple[int, int]:
        cells = _cells_of(self._plan, row)
        self._seen[cells] += 1
        return cells, _digest_of(self._template, cells, self._seen[cells])


class _Candidate(NamedTuple):
    """A batch that a plan may be meant to resume."""

    batch: BrokenBatch
    # The plan's earlier rows that the batch did not print.
    skipped: list[int]
    has_table_changed: bool


def _compared(plan: Plan, batch: BrokenBatch) -> _Candidate:
    # A row from the first on is not counted as printed, since the user means to print it now.
    first, last_sent = plan.row_after(0) or 1, max(batch.cells)
    printed = Counter(cells for number, cells in batch.cells.items() if number < first)
    others = []
    for row in plan.earlier_rows():
        if printed[cells := _cells_of(plan, row)]:
            printed[cells] -= 1
        elif _has_copies(plan, row):
            others.append(row.number)
    has_changed = printed.total() > 0
    # In the same table, a gap is a row that the batch left out on purpose, or that the history has since let go.
    return _Candidate(batch, [number for number in others if has_changed or number > last_sent], has_changed)


def _has_copies(plan: Plan, row: Row) -> bool:
    with suppress(DesignerError):
        return plan.copies(row) != 0
    return False


def _likeliest(store: HistoryStore, plan: Plan, to: Address | None) -> _Candidate | None:
    """The latest batch whose rows the plan goes on from, or else just the latest. Without `to`, of any printer."""
    device = to and str(device_of(to))
    latest = None
    for batch in store.broken_batches(template_of(plan), device, time.time() - _RECENT_SECONDS):
        candidate = _compared(plan, batch)
        if not candidate.skipped:
            return candidate
        latest = latest or candidate
    return latest


def resumed_batch(store: HistoryStore, run: "PrintRun", to: Address, is_alone: bool) -> int | None:
    """The batch that a run goes on with. One for a real printer alone may take over from another printer."""
    if not (run.plan.earlier or run.is_resumed):
        return None
    found = _likeliest(store, run.plan, to)
    if found is None and is_alone and to.scheme != "virtual":
        found = _likeliest(store, run.plan, None)
    return found.batch.id if found and not (found.has_table_changed and found.skipped) else None


def skipping_warning(plan: Plan, to: Address | None) -> Message | None:
    """Says so if the rows before a plan's first are not those that a recent broken batch printed."""
    found = None
    # Recording reports a history that can't be used.
    with suppress(DesignerError), store_errors():
        # While it is off, the batch that is being resumed may be a later one than any on record.
        if plan.earlier and has_history() and load_settings().is_on:
            with closing(HistoryStore()) as store:
                store.tidy(load_settings().days)
                found = _likeliest(store, plan, to)
    if not (found and found.skipped):
        return None
    warning = msg(
        "Starting at row {first} leaves out {rows}, which the batch that stopped at {time} did not print.",
        first=plan.row_after(0),
        rows=named_rows(found.skipped),
        time=f"{found.batch.time:%Y-%m-%d %H:%M}",
    )
    if found.has_table_changed:
        return msg("The table has been sorted or edited since the batch broke off. {cause}", cause=warning)
    return warning
