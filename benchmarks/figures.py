"""What every benchmark reports: our figure beside a baseline from the same run."""

import compileall
import os
import statistics
import subprocess
import time
from collections.abc import Callable, Iterable
from pathlib import Path

Figure = tuple[str, float, float]

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"


def compile_as_installed() -> None:
    """pip compiles what it installs; a checkout may have no bytecode yet."""
    compileall.compile_dir(ROOT / "designer", quiet=1)


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def processor_seconds(*command: object, home: str = "", folder: Path | None = None) -> float:
    """Of a whole process and those that it starts. `home` is its settings folder."""
    before, environment = os.times(), os.environ | ({"CPCL_DESIGNER_HOME": home} if home else {})
    subprocess.run(list(map(str, command)), check=True, capture_output=True, env=environment, cwd=folder)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def medians(rounds: Iterable[Iterable[float]]) -> list[float]:
    """For each kind of work. The kinds take turns in a round, so that a change in the machine's pace touches all."""
    return [statistics.median(each) for each in zip(*rounds, strict=True)]


def percentile_95(times: list[float]) -> float:
    return statistics.quantiles(times, n=20)[-1]


def report(figures: Iterable[Figure]) -> None:
    for what, ours, baseline in figures:
        print(f"{what:<66}{ours:>9.2f}{baseline:>9.2f}{ours / baseline:>8.2f}x", flush=True)
