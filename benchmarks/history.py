"""A 1,000-row merge to a prompt printer, with the history and without: `python -m benchmarks.history`."""

import sys
import tempfile

from benchmarks.batch import prompt_printer
from benchmarks.figures import ROOT, SHARED, Figure, compile_as_installed, medians, processor_seconds, report

_RUNS = 5
_WAYS = {"as commands": (), "as a stored format": ("--stored", "--yes")}


def _processor_ms(home: str, *arguments: object) -> float:
    return 1000 * processor_seconds(sys.executable, ROOT / "main.py", *arguments, home=home)


def measure() -> list[Figure]:
    """The target is at most 2. The history is not emptied between the runs."""
    compile_as_installed()
    figures = []
    with tempfile.TemporaryDirectory() as on, tempfile.TemporaryDirectory() as off, prompt_printer() as uri:
        _processor_ms(off, "history", "--off")
        merge = "merge", SHARED / "baseline/ship.lbl", SHARED / "baseline/rows.csv", "--to", uri
        for way, options in _WAYS.items():
            runs = [[_processor_ms(home, *merge, *options) for home in (on, off)] for _ in range(_RUNS)]
            recorded, unrecorded = medians(runs)
            figures.append((f"Merge 1,000 rows {way} (ms), beside no history", recorded, unrecorded))
        found = [_processor_ms(home, "history", "--find", "1042") for home in (on, off)]
        figures.append((f"Search {_RUNS * len(_WAYS)},000 labels (ms), beside none", found[0], found[1]))
    return figures


if __name__ == "__main__":
    report(measure())
