"""A 1,000-row merge to a prompt printer, with the history and without: `python -m benchmarks.history`."""

import os
import resource
import subprocess
import sys
import tempfile

from benchmarks.batch import prompt_printer
from benchmarks.figures import ROOT, SHARED, Figure, compile_as_installed, report

_RUNS = 5
_WAYS = {"as commands": (), "as a stored format": ("--stored", "--yes")}


def _processor_ms(home: str, *arguments: object) -> float:
    def so_far() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return 1000 * (usage.ru_utime + usage.ru_stime)

    before, environment = so_far(), {**os.environ, "CPCL_DESIGNER_HOME": home}
    command = [sys.executable, str(ROOT / "main.py"), *map(str, arguments)]
    subprocess.run(command, check=True, capture_output=True, env=environment)
    return so_far() - before


def measure() -> list[Figure]:
    """The target is at most 2. The history is not emptied between the runs."""
    compile_as_installed()
    figures = []
    with tempfile.TemporaryDirectory() as on, tempfile.TemporaryDirectory() as off, prompt_printer() as uri:
        _processor_ms(off, "history", "--off")
        merge = "merge", SHARED / "baseline/ship.lbl", SHARED / "baseline/rows.csv", "--to", uri
        for way, options in _WAYS.items():
            runs = [[_processor_ms(home, *merge, *options) for home in (on, off)] for _ in range(_RUNS)]
            recorded, unrecorded = map(min, zip(*runs, strict=True))
            figures.append((f"Merge 1,000 rows {way} (ms), beside no history", recorded, unrecorded))
        found = [_processor_ms(home, "history", "--find", "1042") for home in (on, off)]
        figures.append((f"Search {_RUNS * len(_WAYS)},000 labels (ms), beside none", found[0], found[1]))
    return figures


if __name__ == "__main__":
    report(measure())
