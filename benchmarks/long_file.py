"""The first label of a file of 50,000, beside a file of one: `cpcl-designer render`, as a whole process.

Also how soon `check` refuses a file whose last label is past a limit.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import ROOT, Figure, compile_as_installed, report

_LABELS = 50_000
_RUNS = 7
_LABEL = (
    b"! 0 200 200 200 1\r\nTEXT 7 0 16 16 Order %06d\r\nBARCODE 128 1 1 60 16 60 %06d\r\nBOX 0 0 380 190 2\r\nPRINT\r\n"
)
_TOO_LARGE = {
    "100,001 statements": b"! 0 200 200 200 1\r\n" + b"LINE 1 1 2 2 1\r\n" * 100_001 + b"PRINT\r\n",
    "a label too tall": b"! 0 200 200 70000 1\r\nPRINT\r\n",
}
_SECONDS_TO_REFUSE = 2
# The peak is read inside the process, since a child's own figure starts at its parent's size.
_RENDER = """
import sys
from designer.cli.main import main
main(sys.argv[1:])
print(next(line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM")))
"""


def _render(source: Path) -> tuple[float, float]:
    """Seconds, and peak memory in MiB."""
    command = [sys.executable, "-c", _RENDER, "render", str(source), "-o", str(source.with_suffix(".png"))]
    environment = os.environ | {"CPCL_DESIGNER_HOME": str(source.parent)}
    start = time.perf_counter()
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, check=True)
    return time.perf_counter() - start, int(done.stdout) / 1024


def _refusal(source: Path) -> float:
    command = [sys.executable, "main.py", "check", str(source)]
    start = time.perf_counter()
    done = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
    assert b"[too-large]" in done.stdout
    return time.perf_counter() - start


def _late_refusals(source: Path) -> Iterator[Figure]:
    day = b"".join(_LABEL % (number, number) for number in range(_LABELS)) * 11
    for name, last in _TOO_LARGE.items():
        source.write_bytes(day + last)
        seconds = statistics.median(_refusal(source) for _ in range(3))
        yield f"Refusing {name} at the end of {len(day) >> 20} MB (s)", seconds, _SECONDS_TO_REFUSE


def measure() -> list[Figure]:
    compile_as_installed()
    with tempfile.TemporaryDirectory() as folder:
        long, short = Path(folder, "long.lbl"), Path(folder, "short.lbl")
        long.write_bytes(b"".join(_LABEL % (number, number) for number in range(_LABELS)))
        short.write_bytes(_LABEL % (0, 0))
        runs = [(*_render(long), *_render(short)) for _ in range(_RUNS)]
        refusals = list(_late_refusals(long))
    seconds, memory, short_seconds, short_memory = map(statistics.median, zip(*runs, strict=True))
    return [
        (f"First label of {_LABELS:,}, beside a file of one (s)", seconds, short_seconds),
        ("Memory for that (MiB)", memory, short_memory),
        *refusals,
    ]


if __name__ == "__main__":
    report(measure())
