"""Run every benchmark: `python -m benchmarks`. They need a display, ../shared and glabels-3-batch."""

from benchmarks import (
    adapting,
    batch,
    editing,
    history,
    importing,
    launch,
    long_file,
    merge,
    rendering,
    rows,
    scaling,
    wrapping,
)
from benchmarks.figures import report

print(f"{'':<66}{'ours':>9}{'baseline':>9}{'ratio':>9}")
for benchmark in (
    launch,
    long_file,
    rendering,
    merge,
    wrapping,
    adapting,
    scaling,
    batch,
    history,
    rows,
    editing,
    importing,
):
    report(benchmark.measure())
