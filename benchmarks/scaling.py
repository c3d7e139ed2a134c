"""Work at ten times the size, beside the same work at its own: `python -m benchmarks.scaling`. In processor time."""

import time
from collections.abc import Callable

import designer
from benchmarks.figures import Figure, medians, report
from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun

_SIZE, _GROWTH, _RUNS = 100, 10, 3


def _copies(count: int) -> Callable[[], object]:
    """All that `send --copies` does for a file of so many labels, before the first byte leaves."""
    label = b"! 0 200 200 100 1\r\nTEXT 7 0 8 8 Parcel %d\r\nBOX 0 0 300 90 2\r\nPRINT\r\n"
    data = b"".join(label % number for number in range(count))
    return lambda: PrintRun(Plan.of_file(designer.load(data, "zebra-3in"), copies=2)).check()


def _variable_items(count: int) -> Callable[[], object]:
    """The check of five rows of different lengths, for a label with so many texts that each hold a variable."""
    lines = (b"TEXT 0 0 %d %d {{a}}\r\n" % (at % 5 * 110, at // 5 * 12) for at in range(count))
    data = b"! 0 200 200 %d 1\r\n%bPRINT\r\n" % (count // 5 * 12 + 12, b"".join(lines))
    rows = [{"a": "x" * length} for length in range(1, 6)]
    return lambda: designer.run(designer.load(data, "zebra-3in"), rows)


def _styled_items(count: int) -> Callable[[], object]:
    objects = [("TEXT", {"x": 8, "y": 24 * at, "data": f"Line {at}", "bold": at % 2}) for at in range(count)]
    document = designer.blank(576, 24 * count, "zebra-3in")
    return lambda: document.add_all(document.labels[0], objects).labels


def _seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def measure() -> list[Figure]:
    kinds = {
        "Send 1,000 labels with --copies (s), beside 100": _copies,
        "Check a merge with 1,000 variable items (s), beside 100": _variable_items,
        "Add 1,000 styled items from Python (s), beside 100": _styled_items,
    }
    figures = []
    for what, prepare in kinds.items():
        large, small = prepare(_SIZE * _GROWTH), prepare(_SIZE)
        large_seconds, small_seconds = medians((_seconds(large), _seconds(small)) for _ in range(_RUNS))
        figures.append((what, large_seconds, small_seconds))
    return figures


if __name__ == "__main__":
    report(measure())
