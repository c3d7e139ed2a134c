"""Merge the reference label's rows, beside glabels-3-batch on the same rows: `python -m benchmarks.merge`."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from benchmarks.figures import ROOT, SHARED, Figure, compile_as_installed, medians, report

BASELINE = SHARED / "baseline"
_RUNS = 5
_OUTPUTS = ("out.lbl", "out.pdf")
_GROWTH = 10
# A child's peak memory starts at its parent's, so the parent has to be a small process.
_MEASURER = """
import resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)
"""


class Cost(NamedTuple):
    """What one run of a program takes."""

    seconds: float
    mebibytes: float


def _run(command: list[str], folder: Path) -> Cost:
    """A whole process, from launch to exit."""
    done = subprocess.run([sys.executable, "-c", _MEASURER, *command], cwd=folder, capture_output=True, check=True)
    return Cost(*map(float, done.stdout.split()))


def _ours(rows: str) -> list[list[str]]:
    return [[sys.executable, str(ROOT / "main.py"), "merge", "ship.lbl", rows, "-o", out] for out in _OUTPUTS]


def race(folder: Path, *tables: str) -> list[Cost]:
    """What gLabels takes for the folder's label, and then what we take for each table, to CPCL and to PDF."""
    peer = ["glabels-3-batch", "-o", "peer.pdf", "ship.glabels"]
    commands = [peer, *(command for rows in tables for command in _ours(rows))]
    rounds = [[_run(command, folder) for command in commands] for _ in range(_RUNS)]
    return [Cost(*medians(costs)) for costs in zip(*rounds, strict=True)]


def _write_more_rows(folder: Path) -> None:
    """Each with a code of its own, so that no row can reuse another's barcodes."""
    header, *rows = (folder / "rows.csv").read_text().splitlines()
    more = (f"{row[:-5]}{number:05d}" for number, row in enumerate(rows * _GROWTH))
    (folder / "more.csv").write_text("\n".join([header, *more]) + "\n")


def measure() -> list[Figure]:
    """Rows of (what, ours, baseline). For ten times the rows, the baseline is our own figure for 1,000."""
    compile_as_installed()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file in ("ship.lbl", "ship.glabels", "rows.csv"):
            shutil.copyfile(BASELINE / file, folder / file)
        _write_more_rows(folder)
        peer, cpcl, pdf, more_cpcl, more_pdf = race(folder, "rows.csv", "more.csv")
    return [
        ("Merge 1,000 rows to CPCL (s), beside gLabels", cpcl.seconds, peer.seconds),
        ("Merge 1,000 rows to PDF (s), beside gLabels", pdf.seconds, peer.seconds),
        ("Merge 1,000 rows to PDF (MiB), beside gLabels", pdf.mebibytes, peer.mebibytes),
        ("Merge 10,000 rows to CPCL (s), beside 1,000", more_cpcl.seconds, cpcl.seconds),
        ("Merge 10,000 rows to CPCL (MiB), beside 1,000", more_cpcl.mebibytes, cpcl.mebibytes),
        ("Merge 10,000 rows to PDF (s), beside 1,000", more_pdf.seconds, pdf.seconds),
        ("Merge 10,000 rows to PDF (MiB), beside 1,000", more_pdf.mebibytes, pdf.mebibytes),
    ]


if __name__ == "__main__":
    report(measure())
