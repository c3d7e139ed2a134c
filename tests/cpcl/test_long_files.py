"""A file of very many labels is read a part at a time, and means just what it means when it is read whole."""

import gc
import random
from dataclasses import replace

import pytest
from PIL import Image

import designer
from designer.base import limits
from designer.cli.main import main
from designer.cpcl.edits import settings
from designer.cpcl.syntax import chunks
from designer.cpcl.syntax.statement import Statement
from designer.jobs.as_image import build_image_job
from designer.jobs.build import build_job
from designer.jobs.checks import check
from designer.jobs.variables import variables
from tests.helpers import cpcl, ink, label

SESSIONS = [
    cpcl("T 7 0 0 0 {{a}}", "BOX 0 0 900 9 1", height=30),
    cpcl("SETMAG 2 2", "T 7 0 0 0 big", height=30),
    cpcl("SETMAG 0 0", "WHAT", "ML 9", "T 7 0 0 0", "a", "ENDML", height=30),
    cpcl(b"CG 1 21 0 0 \r\n! 0 200 200 30 1\r\n\0", height=30),
    b"! 0 200 200 30 1\r\nT 7 0 0 0 no print\r\n",
    b"! DF A.FMT\r\n" + cpcl("T 7 0 0 0 \\\\", height=30),
    b"! UF A.FMT\r\nvalue\r\n",
    b"! U1 LMARGIN 8\r\n! U1 SETLP 0 0 9\r\n",
    cpcl("T 7 0 0 0 x", height=30) + b"receipt\r\n\r\n",
    b'! U1 setvar "a" "b"\r\n',
]


@pytest.fixture
def small_chunks(monkeypatch):
    monkeypatch.setattr(chunks, "_CHUNK_STATEMENTS", 12)
    monkeypatch.setattr(chunks, "_FEWEST_SESSIONS", 5)
    monkeypatch.setattr(chunks, "_KEPT_CHUNKS", 1)


def both(seed):
    rng = random.Random(seed)
    long = designer.load(b"".join(rng.choices(SESSIONS, k=40)) + SESSIONS[0], "zebra-3in")
    assert long.is_long
    return long, replace(long, statements=tuple(long.statements))


def meaning(doc):
    return [
        (each.kind, each.line, each.start, each.stop, [(item.line, item.bounds, item.figure) for item in each.items])
        for each in doc.labels
    ]


@pytest.mark.parametrize("seed", range(8))
def test_parts_mean_what_the_whole_does(small_chunks, seed):
    long, whole = both(seed)
    assert long.known_label_count is None
    assert meaning(long) == meaning(whole)
    assert long.known_label_count == len(long.labels) == len(whole.labels)
    assert long.labels[-1].line == whole.labels[-1].line and long.label_at(len(whole.labels)) is None
    assert [(each.line, each.message) for each in long.diagnostics] == [
        (each.line, each.message) for each in whole.diagnostics
    ]
    assert [each.message for each in check(long)] == [each.message for each in check(whole)]
    assert variables(long) == variables(whole)
    assert build_job(long, values={"a": "b"}) == build_job(whole, values={"a": "b"})
    assert build_image_job(long) == build_image_job(whole)


@pytest.mark.parametrize("seed", range(4))
def test_edits_of_a_long_file_are_those_of_the_whole(small_chunks, seed):
    (long, whole), rng = both(seed), random.Random(seed)
    edits = [
        lambda doc, page: doc.move(page.items, 3, 4),
        lambda doc, page: doc.add(page, "TEXT", data="new", bold=1),
        lambda doc, page: doc.remove(page.items),
        lambda doc, page: settings.remove_label(doc, page),
        lambda doc, page: settings.add_label(doc, page),
        lambda doc, page: doc.with_statements(each for each in doc.statements if each.raw != b"WHAT\r\n"),
        lambda doc, page: settings.set_profile(doc, "zebra-4in"),
    ]
    for edit in edits:
        index = rng.choice([index for index, each in enumerate(whole.labels) if each.kind == "label"])
        page = long.labels[index]
        # Its chunk is forgotten in the meantime.
        list(long.labels)
        long, whole = edit(long, page), edit(whole, whole.labels[index])
        assert long.is_long and long.to_bytes() == whole.to_bytes()
        assert meaning(long) == meaning(whole)


def numbered_labels(count):
    return b"".join(cpcl(f"T 7 0 0 0 Label {number}", "FORM", height=30) for number in range(1, count + 1))


def statements_alive():
    gc.collect()
    return sum(type(each) is Statement for each in gc.get_objects())


def test_the_first_label_needs_little_of_the_file():
    before, data = statements_alive(), numbered_labels(20_000)
    doc = designer.load(data)
    assert doc.labels[0].items[0].data == "Label 1"
    assert doc.move(doc.labels[0].items[0], 1, 0).to_bytes() == data.replace(b"0 0 Label 1\r", b"1 0 Label 1\r")
    assert statements_alive() - before < 80_000 / 8


def test_text_late_in_a_long_file_decides_its_encoding():
    doc = designer.load(numbered_labels(2500) + cpcl("T 7 0 0 0 Größe für Bücher", encoding="cp1252"))
    assert doc.is_long and doc.encoding == "cp1252"


def test_the_command_line_draws_any_label(tmp_path, capsys):
    (source := tmp_path / "day.lbl").write_bytes(numbered_labels(2500))
    assert main(["render", str(source), "-o", str(tmp_path / "a.png"), "--label", "2345"]) == 0
    with Image.open(tmp_path / "a.png") as drawn:
        assert ink(drawn) == ink(designer.render(label("T 7 0 0 0 Label 2345")))
    assert main(["render", str(source), "-o", str(tmp_path / "a.png"), "--label", "2501"]) == 1
    assert "the file has 2500" in capsys.readouterr().err


def test_a_long_file_past_a_limit_names_the_limit(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(limits, "LABEL_STATEMENTS", 100)
    (source := tmp_path / "day.lbl").write_bytes(b"! U1 RX 1\r\n" * 3000)
    assert main(["render", str(source), "-o", str(tmp_path / "a.png")]) == 1
    assert "limit of 100 statements" in capsys.readouterr().err


def test_what_is_kept_of_a_long_files_variables_is_bounded(small_chunks, monkeypatch):
    monkeypatch.setattr(limits, "LINES_KEPT", 3)
    monkeypatch.setattr(limits, "VARIABLES_KEPT", 2)
    doc = designer.load(b"".join(cpcl(f"T 7 0 0 0 {{{{a}}}} {{{{b{number}}}}}") for number in range(20)))
    assert [(each.name, each.lines) for each in variables(doc)] == [("a", [2, 5, 8]), ("b0", [2])]


def uses(count, lines=1):
    stored = b"! DF A.FMT\r\n" + cpcl(*["T 7 0 0 0 \\\\"] * lines, height=30)
    return stored + b"".join(b"! UF A.FMT\r\n" + b"%d\r\n" % number * lines for number in range(count))


def test_each_use_of_a_format_has_the_limit_to_itself(small_chunks, monkeypatch):
    monkeypatch.setattr(limits, "LABEL_STATEMENTS", 100)
    doc = designer.load(data := uses(300))
    assert (len(list(doc.parts())) > 30, doc.labels[-1].items[0].printed, list(doc.diagnostics)) == (True, "299", [])
    assert build_job(doc) == data


@pytest.mark.parametrize(("count", "refused"), [(200, False), (201, True)])
def test_too_many_uses_are_refused_at_the_first(small_chunks, monkeypatch, count, refused):
    # Each use is a header, three texts and PRINT.
    monkeypatch.setattr(limits, "USED_STATEMENTS", 200 * 5)
    found = check(designer.load(uses(count, 3)))
    assert [each.line for each in found if each.code == "too-large"] == [7] * refused


@pytest.mark.parametrize(
    "session",
    [
        cpcl(*["L 0 0 9 9 1"] * 2000),
        b" " + cpcl("T 7 0 0 0 indented"),
        b"! 0 200 200 30 1\r\nT 7 0 0 0 no print\r\n",
        b"! DF A.FMT\r\n" + cpcl("T 7 0 0 0 stored"),
        b"\x1bh\r\n! U\r\nTONE 0\r\nPRINT\r\n\r\n" + cpcl("T 7 0 0 0 after a status query"),
    ],
    ids=["few large labels", "indented", "unended", "formats", "utilities between"],
)
def test_the_first_label_of_any_large_file_needs_little_of_it(session):
    doc = designer.load(session * (2 * limits.WHOLE_LINES // session.count(b"\n")))
    assert doc.labels[0].items and len(doc.statements._source.chunks) <= 6


def test_a_part_may_start_with_a_session_that_cuts_a_label_short(small_chunks, monkeypatch):
    monkeypatch.setattr(limits, "WHOLE_BYTES", 10)
    doc = designer.load(b"! 0 200 200 30 1\r\n" + b"T 7 0 0 0 a\r\n" * 11 + b"! DF A.FMT\r\n" + cpcl())
    assert [[each.kind for each in part.labels] for part in doc.parts()] == [["label"], ["format"]]


def test_one_large_label_is_an_ordinary_file():
    doc = designer.load(cpcl(";" + "x" * limits.WHOLE_BYTES, "T 7 0 0 0 a"))
    assert (doc.is_long, doc.labels[0].items[0].data) == (False, "a")


def test_a_large_file_can_have_no_computed_values():
    note = designer.load(cpcl("T 7 0 0 0 {{n}}")).define("n", "counter").to_bytes()
    labels = cpcl("T 7 0 0 0 {{n}}") * (limits.WHOLE_LINES // 3 + 1)
    doc = designer.load(note + labels)
    assert ([each.code for each in doc.diagnostics], doc.to_bytes() == note + labels) == (["too-large"], True)
    with pytest.raises(designer.DesignerError, match="6 MB and 200,000 lines"):
        designer.load(labels).define("n", "counter")
