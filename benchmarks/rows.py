"""The merge's grid and a lookup with 100,000 rows, beside the same work with 100: `python -m benchmarks.rows`."""

import statistics
import time
from collections.abc import Callable

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from benchmarks.figures import Figure, report
from designer.jobs.tables.lookup import RowLookup
from designer.jobs.tables.table import Table
from designer.ui.panels.data.row_grid import RowGrid

_STEPS = 40
_LOOKUPS = 10_000


def _typical(step: Callable[[int], object], grid: RowGrid) -> float:
    """The median, in milliseconds of processor time, of a step and the painting that follows it."""
    times = []
    for number in range(_STEPS):
        start = time.process_time()
        step(number)
        grid.view.viewport().repaint()
        times.append((time.process_time() - start) * 1000)
    return statistics.median(times)


def _table(count: int) -> Table:
    rows = ([f"Customer {at}", f"{at} Example Street", f"{at:012d}", "2.50", "1"] for at in range(count))
    return Table(["name", "street", "code", "price", "copies"], enumerate(rows, 2))


def _lookup_cost(count: int) -> float:
    """Microseconds of processor time for one lookup, of keys from all over the table."""
    lookup = RowLookup(_table(count), 2)
    keys = [f"{at * 7919 % count:012d}" for at in range(_LOOKUPS)]
    start = time.process_time()
    for key in keys:
        lookup.find(key)
    return (time.process_time() - start) * 1e6 / _LOOKUPS


def _costs(count: int) -> tuple[float, float]:
    grid = RowGrid(_table(count))
    grid.model.ticks_changed.connect(lambda: grid.model.ticked)
    grid.resize(800, 420)
    grid.show()
    QTest.qWaitForWindowExposed(grid)
    bar = grid.view.verticalScrollBar()
    jumping = _typical(lambda number: bar.setValue(bar.maximum() * (number + 1) // _STEPS), grid)
    ticking = _typical(lambda number: grid.model.tick([2 * number + 1], False), grid)
    grid.close()
    return jumping, ticking


def measure() -> list[Figure]:
    application = QApplication.instance() or QApplication([])
    (jump, tick), (small_jump, small_tick) = _costs(100_000), _costs(100)
    application.processEvents()
    return [
        ("Grid of 100,000 rows: jump and paint (ms), beside 100 rows", jump, small_jump),
        ("Grid of 100,000 rows: tick and paint (ms), beside 100 rows", tick, small_tick),
        ("A lookup among 100,000 rows (µs), beside 100 rows", _lookup_cost(100_000), _lookup_cost(100)),
    ]


if __name__ == "__main__":
    report(measure())
