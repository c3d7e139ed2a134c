"""The three exports, compiled and run, print the dots of a merge or refuse what it refuses."""

import random
from typing import NamedTuple

import pytest

import designer
from designer.jobs.export.steps import program_of
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.table_plan import plan_for_table
from designer.jobs.tables.headers import tidied
from designer.jobs.tables.table import Table
from tests.export import templates
from tests.export.apps import ENDINGS, run_app
from tests.export.templates import CHINESE, PLAIN, UNICODE, barcode_data, text
from tests.helpers import document

ROWS = 24


class Case(NamedTuple):
    number: int
    values: dict
    # None where the merge refuses the row.
    job: bytes | None


def _merged(doc, rows):
    cells = tidied((number, [str(number), *row.values()]) for number, row in enumerate(rows, 2))
    run = PrintRun(plan_for_table(doc, Table(["row", *rows[0]], cells)))
    refused = run.check().refused
    jobs = [None if row.number in refused else run.job(row, values) for row, values in run.plan.entries()]
    assert len(jobs) == len(rows)
    return jobs


def _texts(rng, words):
    return [{"a": text(rng, words), "b": text(rng, words)} for _ in range(ROWS)]


def _templates(rng):
    """Each with its rows."""
    for profile, lines, words in [
        ("zebra-3in", [], PLAIN),
        ("zebra-4in", ["IN-MILLIMETERS", "SETBOLD 2", "RIGHT 40"], PLAIN),
        ("sewoo-3in", [], PLAIN),
        ("zebra-3in", ["COUNTRY GERMANY"], PLAIN),
        ("zebra-3in", ["COUNTRY CP850"], PLAIN),
        ("hprt-hm-a300", [], PLAIN[:20] + CHINESE * 2),
        ("hprt-hm-a400", ["ENCODING UTF-8"], PLAIN + CHINESE + UNICODE),
        ("zebra-3in", ["ENCODING UTF-8"], PLAIN + CHINESE + UNICODE),
    ]:
        yield templates.with_boxes(rng, profile, *lines), _texts(rng, words)
        yield templates.with_commands(profile, *lines[:1]), _texts(rng, [each for each in words if each.isprintable()])
    prices = ["1 299,00", "€12 345", "100", "2000", "à", "Prix", "1 234 567", "12,5"]
    yield templates.with_boxes(rng, "zebra-3in"), _texts(rng, prices)
    yield templates.receipt(), _texts(rng, PLAIN[:20] + templates.HOSTILE[:4] + ["PRINT", "^XA"])
    rare = ["中😀", "Größe £5", "한국어 ไทย", "𠮷\U0010fffd", "\x80\uffe6\ufffd"]
    yield document("ENCODING GB18030", "TEXT 7 0 0 0 {{a}}", profile="hprt-hm-a400"), [{"a": each} for each in rare]
    # Each of these needs other parts of the runtime.
    yield document("TEXT 7 0 0 0 fixed"), [{"a": ""}]
    yield document("TEXT 7 0 {{a}} 0 fixed"), [{"a": "8"}]
    for name in [
        "128",
        "128C",
        "UCCEAN128",
        "EAN13",
        "EAN85",
        "UPCA",
        "UPCE",
        "39",
        "93",
        "I2OF5C",
        "I2OF5G",
        "CODABAR",
        "MSI10",
        "POSTNET",
    ]:
        yield templates.with_linear_barcode(name), [{"a": barcode_data(rng, name)} for _ in range(ROWS)]
    for name, angle, align in [
        ("128", 0, "center"),
        ("128", 90, "center"),
        ("39", 90, "right"),
        ("EAN13", 0, "right"),
        ("QR", 0, "center"),
        ("DATAMATRIX", 90, "left"),
        ("PDF-417", 0, "left"),
    ]:
        doc = templates.with_barcode_object(type=name, angle=angle, align=align, module=3 if name == "QR" else 1)
        yield doc, [{"a": barcode_data(rng, name)} for _ in range(ROWS // 2)]


def _adapting_cases(rng, number):
    """The app works out what the merge computes."""
    numbers = {"n": ["1", "2.0", "1024", "1025", "0", "x", "1.5"], "x": ["8", "-3", "12.5", "9.0", "40", "7", ""]}
    rows = [{name: rng.choice(each[:2] * 3 + each) for name, each in numbers.items()} for _ in range(ROWS)]
    rows = [row | {"price": str(rng.randrange(12)), "a": rng.choice(["x", "some more words here"])} for row in rows]
    for row, job in zip(rows, _merged(templates.adapting(), rows), strict=True):
        price = int(row["price"])
        worked_out = {"unit": f"{price / 4:.2f}", "when: price > 5": price > 5, 'when: a <> "x"': row["a"] != "x"}
        yield Case(number, row | {name: str(value) for name, value in worked_out.items()}, job)


@pytest.fixture(scope="module")
def merged():
    """The templates, and the cases of them all."""
    rng, documents, cases = random.Random(1), [], []
    for number, (doc, rows) in enumerate(_templates(rng)):
        documents.append(doc)
        cases += [Case(number, *each) for each in zip(rows, _merged(doc, rows), strict=True)]
    cases += _adapting_cases(rng, len(documents))
    return [*documents, templates.adapting()], cases


def _scanned(label):
    return [item.payload for item in label.items if item.payload]


def _printed(job, template):
    state = template.labels[0].items[-1].state
    labels = designer.load(job, profile=template.profile.id, encoding=state.wire_codec).labels
    return [(each.quantity, designer.render(each).tobytes(), _scanned(each)) for each in labels]


def test_every_export_prints_the_dots_of_a_merge(merged, tmp_path):
    documents, cases = merged
    programs = [program_of(doc) for doc in documents]
    answers = [run_app(ending, tmp_path, programs, [case[:2] for case in cases]) for ending in ENDINGS]
    wrong, printed = [], set()
    for case, *built in zip(cases, *answers, strict=True):
        jobs = {each if isinstance(each, bytes) else None for each in built}
        job, doc = jobs.pop(), documents[case.number]
        if job is None:
            # A merge draws the symbol for data that no barcode command can carry, and an app can't.
            is_right = case.job is None or b"\nEG " in case.job
        else:
            is_right = job == case.job or (case.job is not None and _printed(job, doc) == _printed(case.job, doc))
            printed.add(case.number)
        wrong += [(case, built)] if jobs or not is_right else []
    assert wrong == []
    assert len(printed) == len(documents)
    assert 0.1 < sum(case.job is None for case in cases) / len(cases) < 0.5
