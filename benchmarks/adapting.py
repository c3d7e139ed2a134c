"""Merge deli labels beside glabels-3-batch, and look rows up: `python -m benchmarks.adapting`. In processor time."""

import csv
import random
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import designer
from benchmarks.figures import ROOT, Figure, compile_as_installed, medians, processor_seconds, report
from benchmarks.merge import BASELINE
from designer.jobs.form import FormLookup, stored_form
from designer.jobs.run.table_plan import plan_for_table
from designer.jobs.tables.table import Table

_DELI = ROOT / "resources" / "samples" / "deli.lbl"
_HEADER, *_PRODUCTS = csv.reader(_DELI.with_suffix(".csv").read_text("utf-8").splitlines())
_LOOKUPS, _RUNS = 5000, 3


def _rows(count: int) -> Iterator[list[str]]:
    """No two alike, so that no row can reuse another's drawing."""
    choose = random.Random(1)
    for number in range(count):
        _, name, ingredients, *_ = _PRODUCTS[number % len(_PRODUCTS)]
        parts = ingredients.rstrip(".").split(", ")
        choose.shuffle(parts)
        price, days, grams = choose.randint(500, 3999), choose.randint(1, 30), choose.randint(80, 1500)
        yield [
            str(number),
            f"{name} {number}",
            ", ".join(parts),
            f"{price / 100:.2f}",
            str(days),
            f"{grams / 1000:.3f}",
        ]


def _lookup_microseconds(count: int) -> float:
    document = designer.load(_DELI)
    design = stored_form(document)
    assert design is not None
    lookup = FormLookup(plan_for_table(document, Table(_HEADER, enumerate(_rows(count), 2))), design)
    keys = list(map(str, random.Random(2).choices(range(count), k=_LOOKUPS)))
    started = time.process_time()
    for key in keys:
        lookup.find(key)
    return (time.process_time() - started) / _LOOKUPS * 1e6


def measure() -> list[Figure]:
    compile_as_installed()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with open(folder / "rows.csv", "w", newline="", encoding="utf-8") as table:
            csv.writer(table).writerows([_HEADER, *_rows(1000)])
        commands = (
            ("glabels-3-batch", "-o", folder / "peer.pdf", "ship.glabels"),
            (sys.executable, ROOT / "main.py", "merge", _DELI, folder / "rows.csv", "-o", folder / "out.lbl"),
        )
        peer, ours = medians([processor_seconds(*each, folder=BASELINE) for each in commands] for _ in range(_RUNS))
    return [
        ("Merge 1,000 deli rows to CPCL (s), beside gLabels' baseline", ours, peer),
        ("Look a key up among 100,000 rows (µs), beside 100", _lookup_microseconds(100_000), _lookup_microseconds(100)),
    ]


if __name__ == "__main__":
    report(measure())
