"""Today's figures beside those of the last release, each by its own benchmarks: `python -m benchmarks.released`.

The two take turns, and each figure is the best of the rounds, as a shared machine only ever adds time.
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import ROOT, SHARED, Figure, report

_RELEASE = "e896f69"
_PARTS = ("launch", "rendering", "merge", "editing")
_ROUNDS = 3
_RENAMED = {"Launch to a painted label (s)": "Launch to the label on the screen (s)"}
_MEASURER = """
import importlib, sys
for what, figure, _ in importlib.import_module("benchmarks." + sys.argv[1]).measure():
    print(figure, what)
"""


def _check_out(folder: Path) -> Path:
    (folder / "shared").symlink_to(SHARED)
    subprocess.run(["git", "clone", "-q", "--no-checkout", ROOT, folder / "main"], check=True)
    subprocess.run(["git", "checkout", "-q", _RELEASE], cwd=folder / "main", check=True)
    return folder / "main"


def _figures(checkout: Path, part: str) -> dict[str, float]:
    command = [sys.executable, "-c", _MEASURER, part]
    lines = subprocess.run(command, cwd=checkout, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    return {_RENAMED.get(what, what): float(figure) for figure, what in (line.split(" ", 1) for line in lines)}


def measure(parts: list[str]) -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        release = _check_out(Path(folder))
        for part in parts:
            rounds = [(_figures(ROOT, part), _figures(release, part)) for _ in range(_ROUNDS)]
            for what in rounds[0][1]:
                today, released = min(new[what] for new, _ in rounds), min(old[what] for _, old in rounds)
                yield what.partition(", beside")[0], today, released


if __name__ == "__main__":
    report(measure(sys.argv[1:] or list(_PARTS)))
