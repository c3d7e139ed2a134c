"""Today's figures beside those of the last release, each by its own benchmarks: `python -m benchmarks.released`.

The two take turns, since a shared machine's pace changes by the second. Each window needs `xvfb-run` to itself.
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import ROOT, SHARED, Figure, medians, percentile_95, report

_RELEASE = "dfaea77"
_PARTS = ("launch", "rendering", "merge", "editing")
_ROUNDS = 3
_MEASURER = """
import importlib, sys
for what, figure, _ in importlib.import_module("benchmarks." + sys.argv[1]).measure():
    print(figure, what)
"""
# The editing benchmark, which here waits for a line before each batch of steps, and answers with their times.
_BATCHES = 20
_STEPPER = f"""
from benchmarks import editing
def steps(step):
    editing._rest(5000)
    print("ready", flush=True)
    for batch in range({_BATCHES}):
        input()
        numbers = range(20 * batch, 20 * batch + 20)
        times = [editing.milliseconds(lambda: (step(each), editing.QApplication.processEvents())) for each in numbers]
        print(*times, flush=True)
    input()
editing._steps, editing._edit_objects = steps, lambda window: ()
for what, _, _ in editing.measure():
    print(what, flush=True)
"""


def _check_out(folder: Path) -> Path:
    (folder / "shared").symlink_to(SHARED)
    subprocess.run(["git", "clone", "-q", "--no-checkout", ROOT, folder / "main"], check=True)
    subprocess.run(["git", "checkout", "-q", _RELEASE], cwd=folder / "main", check=True)
    return folder / "main"


def _figures(checkout: Path, part: str) -> dict[str, float]:
    command = [sys.executable, "-c", _MEASURER, part]
    lines = subprocess.run(command, cwd=checkout, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    return {what: float(figure) for figure, what in (line.split(" ", 1) for line in lines)}


def _in_turns(release: Path, part: str) -> Iterator[Figure]:
    rounds = [(_figures(ROOT, part), _figures(release, part)) for _ in range(_ROUNDS)]
    for what in (each for each in rounds[0][0] if each in rounds[0][1]):
        today, released = medians((new[what], old[what]) for new, old in rounds)
        yield what.partition(", beside")[0], today, released


def _answer(window: subprocess.Popen[str], prompt: str = "\n") -> str:
    assert window.stdin and window.stdout
    if prompt:
        print(prompt, end="", file=window.stdin, flush=True)
    line: str = window.stdout.readline()
    return line.strip()


def _editing(release: Path) -> Iterator[Figure]:
    """A step takes a few milliseconds, so both windows are open at once, and take turns every 20 steps."""
    windows = []
    for checkout, display in ((ROOT, "200"), (release, "300")):
        command = ["xvfb-run", "-n", display, "-a", "-s", "-screen 0 1366x768x24", sys.executable, "-c", _STEPPER]
        windows.append(
            subprocess.Popen(command, cwd=checkout, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        )
    while "" not in [_answer(window, "") for window in windows]:
        batches = [[_answer(window) for window in windows] for _ in range(_BATCHES)]
        today, released = ([*map(float, " ".join(own).split())] for own in zip(*batches, strict=True))
        what, _ = (_answer(window) for window in windows)
        yield what, percentile_95(today), percentile_95(released)
    for window in windows:
        window.wait()


def measure(parts: list[str]) -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        release = _check_out(Path(folder))
        for part in parts:
            yield from _editing(release) if part == "editing" else _in_turns(release, part)


if __name__ == "__main__":
    report(measure(sys.argv[1:] or list(_PARTS)))
