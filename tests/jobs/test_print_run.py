"""The print run on the command line and from Python: each value reaches the paper right, or is refused."""

import re
import shutil
import sqlite3
from contextlib import closing
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

import designer
from designer.base.progress import Task
from designer.cli.main import main
from designer.cpcl.computed import counters
from designer.device.sending import format_content
from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun
from designer.jobs.tables.table import Table
from tests.helpers import ROOT, cpcl, document
from tests.jobs.random_runs import paper, pdf_pages, printed


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a command line beside the cases, and gives its status and all that it said."""
    shutil.copytree(ROOT / "tests" / "cases" / "values", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return lambda line: (main(line.split()), "".join(capsys.readouterr()))


def texts(job="out.lbl"):
    labels = [each for each in designer.load(job, "zebra-3in").labels if each.prints]
    return [" ".join(item.printed for item in each.items) for each in labels for _ in range(each.quantity)]


def plan_for(doc, *values, **options):
    table = Table(["a"], enumerate(([value] for value in values), 2))
    return Plan(doc, table, {"a": 0}, [range(1, len(values) + 1)], **options)


def refusal(doc, value, **options):
    found = PrintRun(plan_for(doc, value, **options)).check()
    return str(found.listed[0].reason) if found.refused else ""


def test_a_text_that_may_run_off_the_label_is_a_warning(run):
    status, said = run("merge info-crash.lbl info-crash.csv -o out.lbl")
    assert (status, texts()) == (0, ["Tea", "Extra Virgin Olive Oil"]) and "Row 2" in said


def test_every_row_starts_as_the_first_did(run):
    assert run("merge state-leak.lbl state-leak.csv -o out.lbl")[0] == 0
    first, second = designer.load("out.lbl").labels
    # Font 7 is 24 dots high, and the price is three times that.
    assert [item.bounds.height for item in second.items] == [24, 72]
    assert designer.render(first) == designer.render(second)


@pytest.mark.parametrize("line", ["SETSP 3", "UNDERLINE ON", "SETBOLD 2", "COUNTRY CP850", "ENCODING UTF-8"])
def test_whatever_may_outlast_a_label_is_put_back_only_where_it_matters(line):
    relied_on, set_first = document("T 7 0 0 0 {{a}}", line), document(line, "T 7 0 0 0 {{a}}")
    (job,) = PrintRun(plan_for(relied_on, "x")).jobs()
    assert [each.split()[0] for each in job.splitlines()[-3:]] == [line.split()[0].encode()] * 2 + [b"PRINT"]
    assert [*PrintRun(plan_for(set_first, "x")).jobs()] == [cpcl(line, "T 7 0 0 0 x")]


def test_a_file_that_is_sent_by_itself_keeps_its_state_from_label_to_label():
    data = cpcl("T 7 0 0 0 a", "SETMAG 2 2") + cpcl("T 7 0 0 0 b")
    assert designer.run(designer.load(data)).to_bytes() == data


def test_a_receipt_steps_a_counter_in_every_output(run):
    assert run("merge receipt-counter.lbl receipt-counter.csv -o out.pdf")[0] == 0
    assert run("merge receipt-counter.lbl receipt-counter.csv -o out.lbl")[0] == 0
    assert texts() == ["Receipt x 1", "S2", "Receipt y 3", "S4"]
    counters.set_next_number("s", designer.load("receipt-counter.lbl").setup.computed["s"], 1)
    assert run("merge receipt-counter.lbl receipt-counter.csv -o image.lbl --as-image")[0] == 0
    profile = designer.load("receipt-counter.lbl").profile
    expected = paper(printed([Path("out.lbl").read_bytes()], profile))
    assert paper(printed([Path("image.lbl").read_bytes()], profile)) == expected
    assert paper(pdf_pages(Path("out.pdf").read_bytes())) == expected


def break_a_batch():
    """Lot A, whose eight rows have had the numbers 1 to 8."""
    table = Table(["name"], enumerate(([f"r{row}"] for row in range(1, 9)), 2))
    broken = PrintRun(
        Plan(designer.load("stale-resume.lbl").with_values({"lot": "A"}), table, {"name": 0}, [range(1, 9)])
    )
    broken.reserve()
    broken.end(finished=False)


@pytest.mark.parametrize(("lot", "word", "first"), [("A", b"SN", 3), ("B", b"SN", 9), ("A", b"No", 9)])
def test_only_the_same_labels_resume_a_broken_batch(run, lot, word, first):
    break_a_batch()
    Path("in.lbl").write_bytes(Path("stale-resume.lbl").read_bytes().replace(b"SN", word))
    status, said = run(f"merge in.lbl stale-resume.csv -o out.lbl --set lot={lot} --from-row 3")
    assert [int(re.search(r"\d+", each)[0]) for each in texts()] == list(range(first, first + 6))
    assert (status, "new numbers" in said) == (0, first == 9)


def forget_rows(path):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("DELETE FROM counters")


@pytest.mark.parametrize("damage", [lambda path: path.write_bytes(b""), forget_rows, Path.unlink])
def test_a_counter_that_was_lost_does_not_start_again(run, home, damage):
    assert run("send empty-counters.lbl --to file://out.lbl")[0] == 0 and texts() == ["SN1", "SN2", "SN3"]
    damage(home / "counters.sqlite")
    status, said = run("send empty-counters.lbl --to file://again.lbl")
    assert (status, Path("again.lbl").exists()) == (1, False) and "counters.sqlite" in said
    counters.set_next_number("s", designer.load("empty-counters.lbl").setup.computed["s"], 40)
    assert run("send empty-counters.lbl --to file://out.lbl")[0] == 0 and texts() == ["SN40", "SN41", "SN42"]


def test_the_copies_of_a_formats_use_can_not_share_a_number():
    data = b"! DF A.FMT\r\n" + cpcl(r"T 7 0 0 0 \\", quantity=2) + b"! UF A.FMT\r\n{{sn}}\r\n"
    with pytest.raises(designer.DesignerError, match="inside a stored format"):
        designer.run(designer.load(data).define("sn", "counter"))


def test_a_stored_format_that_would_lose_dots_is_refused(run):
    status, said = run("merge stored-dots.lbl stored-dots.csv -o out.lbl --stored")
    assert status == 1 and "can't draw Barcode “{{code}}” on line 3" in said


def test_a_stored_format_holds_no_binary_data():
    doc = document(b"CG 1 2 8 8 \r\n", "T 7 0 0 40 {{a}}")
    (job,) = PrintRun(plan_for(doc, "x", format_name="T.FMT")).jobs()
    content = cpcl("EG 1 2 8 8 0D0A", r"T 7 0 0 40 \\")
    assert job == b"! DF T.FMT\r\n" + content + b"! UF T.FMT\r\nx\r\n" and format_content(doc, doc.labels[0]) == content


def test_a_field_of_a_use_is_encoded_for_the_command_that_it_fills():
    stored = cpcl("COUNTRY CP850", r"T 7 0 0 0 \\", "B QR 0 40", r"MA,\\", "ENDQR")
    doc = designer.load(b"! DF A.FMT\r\n" + stored + b"! UF A.FMT\r\n{{a}}\r\n{{a}}\r\n", "zebra-3in")
    assert designer.run(doc, [{"a": "ë"}]).to_bytes().split(b"\r\n")[-3:-1] == ["ë".encode("cp850"), "ë".encode()]


def test_the_remembered_copies_column_applies_to_another_table(run):
    assert run("merge copies-dropped.lbl copies-dropped.csv -o out.lbl")[0] == 0 and texts() == ["p"] * 5
    status, said = run("merge copies-dropped.lbl orders.csv -o out.lbl")
    assert (status, texts()) == (0, ["x"]) and "lacks “qty”" in said


@pytest.mark.parametrize("way", ["-o out.lbl", "-o out.pdf", "-o out.lbl --as-image", "-o out.lbl --stored"])
@pytest.mark.parametrize(("case", "cause"), [("other-characters", "“@” prints as “§”"), ("code128-accent", "KÃ¤se1")])
def test_a_character_that_would_come_out_as_another_is_refused(run, case, cause, way):
    status, said = run(f"merge {case}.lbl {case}.csv {way}")
    assert status == 1 and cause in said


def test_the_same_goes_for_text_boxes_barcode_objects_and_receipts():
    doc = document("COUNTRY UK")
    boxed = doc.add_group(doc.labels[0], "text-box", x=0, y=0, width=200, height=50, data="{{a}}")
    assert "“#” prints as “£”" in refusal(boxed, "Flat #2") and not refusal(boxed, "£2")
    assert not refusal(boxed.edit(boxed.labels[0].groups[0], typeface="Arimo"), "Flat #2")
    assert "would scan as" in refusal(doc.add_group(doc.labels[0], "barcode", x=40, y=0, data="{{a}}"), "Käse")
    assert "“#”" in refusal(designer.load(b"! U1 SETLP 7 0 24\r\n! U1 COUNTRY UK\r\n{{a}}\r\n"), "#")


def test_a_placeholder_that_names_a_column_but_is_none_is_reported(run):
    status, said = run("merge spaced-placeholder.lbl spaced-placeholder.csv -o out.lbl")
    assert status == 0 and "${First name} names the column “First name”" in said


@pytest.mark.parametrize(
    "written",
    [
        "${First name}",
        "{first name}",
        "[First Name]",
        "<<First name>>",
        "%first_name%",
        "｛｛First name｝｝",
        "%(first_name)s",
        "{first_name:>9}",
    ],
)
def test_its_fix_makes_it_a_variable(written):
    doc = document(f"T 7 0 0 0 Hi {written} of {{{{Town}}}} [a note]")
    table = Table(["First name", "Town"], [(2, ["Ada", "Leeds"])])
    (caution,) = PrintRun(Plan(doc, table, {"Town": 1}, [range(1, 2)])).check().cautions
    fixed = caution.fixes[0].edit(doc)
    assert texts(designer.run(fixed, [{"First name": "Ada", "Town": "Leeds"}]).to_bytes()) == [
        "Hi Ada of Leeds [a note]"
    ]


def test_a_converted_label_still_finds_its_table(run):
    Path("other").mkdir()
    assert run("convert convert-link.lbl -o other/new.lbl")[0] == 0
    assert run("merge other/new.lbl -o out.lbl --yes")[0] == 0 and texts() == ["x"]


def test_a_value_that_grows_into_a_fixed_barcodes_quiet_zone_is_reported():
    # Eight letters of 12 dots end at 96, and the bars at 110 need ten modules of 2 dots.
    doc = document("T 7 0 0 20 {{a}}", "B 128 1 1 50 110 10 123456")
    assert [each.problem.code for each in PrintRun(plan_for(doc, "HHHHHHH", "HHHHHHHH")).check().listed] == [
        "quiet-zone"
    ]


def test_rows_of_one_size_are_each_judged_by_their_own_ink():
    # Only a letter with a tail reaches the text below.
    doc = document("SETMAG 3 3", "T 7 0 0 0 {{a}}", "T 7 0 0 48 HHH", "SETMAG 0 0")
    assert [each.row for each in PrintRun(plan_for(doc, "ooo", "ggg")).check().listed] == [2]


def test_a_run_reports_its_progress_and_stops_at_cancel(tmp_path):
    seen, task = [], Task()
    print_run = PrintRun(plan_for(document("T 7 0 0 0 {{a}}"), "a", "b", "c", "d"))
    print_run.write(str(tmp_path / "all.lbl"), seen.append)
    task.cancel()
    with pytest.raises(designer.DesignerError, match="Cancelled"):
        print_run.write(str(tmp_path / "none.lbl"), task)
    assert (seen, [each.name for each in tmp_path.iterdir()]) == ([0.25, 0.5, 0.75, 1], ["all.lbl"])


def test_a_script_gives_numbers_and_dates_as_they_are():
    doc = document("T 7 0 0 0 {{p}} {{d}}").define("p", "number", source="price", locale="de")
    doc = doc.define("d", "date", source="made", format="d MMM yyyy")
    rows = [
        {"price": Decimal("1.299"), "made": date(2026, 3, 4), "n": 2},
        {"price": 1299, "made": "2026-04-03", "n": 1},
    ]
    checked = designer.run(doc, rows, copies="n")
    assert (texts(checked.to_bytes()), checked.warnings) == (["1,30 4 Mar 2026"] * 2 + ["1299,00 3 Apr 2026"], [])
    assert len(list(checked.images())) == 3 and checked.send("virtual:").printed


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([{"a": "x\nPRINT"}], "Row 1"),
        ([{"b": "x"}], "no column for a"),
        ([{"a": "x"}, {"b": "y"}], "Row 1"),
        ([], "rows"),
    ],
)
def test_a_script_is_told_what_is_wrong(rows, cause):
    with pytest.raises(designer.DesignerError, match=cause):
        designer.run(document("T 7 0 0 0 {{a}}"), rows)


def test_many_objects_are_added_as_they_would_be_one_by_one():
    objects = [
        ("TEXT", {"x": 8, "y": 8, "data": "Größe", "bold": 1, "magnify": (2, 2), "name": "Title", "locked": True}),
        ("text-box", {"x": 8, "y": 70, "width": 120, "height": 60, "data": "one two three", "align": "right"}),
        ("BARCODE", {"x": 30, "y": 150, "data": "A1", "height": 40, "step": 1}),
        ("TEXT", {"x": 0, "y": 220, "data": "centred", "justify": "CENTER"}),
    ]
    doc = each = document("IN-MILLIMETERS", "COUNTRY CP850", "SETSP 0.25", "T 7 0 1 40 old", height=50)
    for name, values in objects:
        each = (each.add_group if name == "text-box" else each.add)(each.labels[0], name, **values)
    (label,) = doc.add_all(doc.labels[0], objects).labels
    assert designer.render(label, 1) == designer.render(each.labels[0], 1)
    assert [(one.kind, one.name, one.locked) for one in label.objects[1:3]] == [
        ("text", "Title", True),
        ("text-box", "", False),
    ]


def test_the_renderers_modules_import_by_name():
    import designer.render.compose as compose

    assert compose.render(document().labels[0]) == designer.render(document().labels[0])


@pytest.mark.parametrize("samples", [{}, {"1": "7", "2": "8", "3": "9"}])
@pytest.mark.parametrize(
    "lines",
    [
        [r"TEXT 7 0 0 0 \\", r"TEXT 7 0 0 30 \\", r"BARCODE 128 1 1 40 30 90 \\"],
        [r"TEXT 7 0 0 0 \\ \\", "BARCODE QR 30 90", r"MA,Q\\", "ENDQR"],
        [r"TEXT 7 0 \\ 0 \\", r"TEXT 7 0 0 30 \\"],
    ],
)
def test_every_field_of_a_format_is_still_a_field_when_it_is_stored_again(lines, samples):
    doc = document(*lines).with_values(samples)
    assert format_content(doc, doc.labels[0]) == cpcl(*lines)
