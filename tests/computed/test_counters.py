"""Counters across copies, rows, jobs and programs."""

import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

import designer
from designer.cli.main import main
from designer.cpcl.computed import counters, remembered
from designer.jobs.as_image import build_image_job
from designer.jobs.build import build_job
from designer.jobs.checks import check
from designer.jobs.merge.numbered import NumberedMerge
from designer.jobs.merge.plan import Plan
from designer.jobs.tables.table import Table
from tests.helpers import ROOT, cpcl, document

LINES = ("TEXT 7 0 0 0 SN {{sn}}", "TEXT 7 0 0 40 {{name}}")


def paper(job):
    """The texts of each label that comes out."""
    labels = [label for label in designer.load(job, "zebra-3in").labels if label.prints]
    return [" ".join(item.printed for item in label.items) for label in labels for _ in range(label.quantity)]


def dots(labels):
    return [designer.render(each, copy).tobytes() for each in labels if each.prints for copy in range(each.quantity)]


def numbers(job):
    return [int(text.split()[1]) for text in paper(job)]


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(rows="name\na\nb\nc\nd\n", quantity=1, lines=LINES, **options):
        doc = document(*lines, quantity=quantity).define("sn", "counter", **{"start": 100, **options})
        (tmp_path / "in.lbl").write_bytes(doc.to_bytes())
        (tmp_path / "rows.csv").write_text(rows, "utf-8")
        return doc

    return write


def merged(*options):
    assert main(["merge", "in.lbl", "rows.csv", "-o", "out.lbl", *options]) == 0
    with open("out.lbl", "rb") as stream:
        return stream.read()


def sent(*options):
    assert main(["send", "in.lbl", "--to", "file://out.prn", "--set", "name=x", *options]) == 0
    with open("out.prn", "rb") as stream:
        return stream.read()


def test_each_copy_has_its_number_in_the_preview_the_job_and_the_picture():
    doc = document(LINES[0], "TEXT 7 0 0 40 BOX 09", "COUNT 1", quantity=3)
    doc = doc.define("sn", "counter", start=98, step=2, digits=3)
    job = build_job(doc)
    assert paper(job) == ["SN 098 BOX 09", "SN 100 BOX 10", "SN 102 BOX 11"]
    for each in (job, build_image_job(doc)):
        assert dots(designer.load(each, doc.profile).labels) == dots(doc.labels)


def test_only_the_labels_that_show_a_counter_step_it():
    data = cpcl(LINES[0], quantity=2) + cpcl("TEXT 7 0 0 0 plain", quantity=2) + cpcl(LINES[0])
    doc = designer.load(data, "zebra-3in").define("sn", "counter")
    assert paper(build_job(doc)) == ["SN 1", "SN 2", "plain", "plain", "SN 3"]
    assert dots(doc.labels) == dots(designer.load(build_job(doc), doc.profile).labels)
    assert build_job(doc, values={"sn": "7"}) == data.replace(b"{{sn}}", b"7")


def test_each_copy_of_a_receipt_has_its_number():
    doc = designer.load(b"! U1 SETLP 7 0 24\r\nNo. {{sn}}\r\n", "zebra-3in").define("sn", "counter")
    assert build_job(doc, copies=2) == b"".join(b"! U1 SETLP 7 0 24\r\nNo. %d\r\n" % n for n in (1, 2))


def test_a_counter_is_not_frozen_into_a_stored_format():
    doc = designer.load(b"! DF A.FMT\r\n" + cpcl(LINES[0]) + b"! UF A.FMT\r\n" * 2).define("sn", "counter")
    with pytest.raises(designer.DesignerError, match="inside a stored format"):
        build_job(doc)


def test_a_counter_does_not_run_below_zero():
    with pytest.raises(designer.DesignerError, match="below 0"):
        build_job(document(LINES[0]).define("sn", "counter", start=1, step=-1), copies=3)


@pytest.mark.parametrize("way", [(), ("--stored",), ("--as-image",), ("-o", "out.pdf")])
def test_a_merge_counts_across_rows_and_copies(files, way):
    files("name,n\na,2\nnone,0\nb\0,1\nc,1\nd,2\n".replace("\0", "\x07"))
    expected = [("100", "a"), ("101", "a"), ("102", "c"), ("103", "d"), ("104", "d")]
    assert main(["merge", "in.lbl", "rows.csv", "-o", "out.lbl", "--copies-column", "n", "--skip-refused", *way]) == 0
    if "out.pdf" in way:
        pages = [page.images[0].image.convert("1").tobytes() for page in PdfReader("out.pdf").pages]
    else:
        pages = dots(designer.load("out.lbl", "zebra-3in").labels)
    plain = document(*LINES)
    assert pages == [dots(plain.with_values({"sn": sn, "name": name}).labels)[0] for sn, name in expected]


def test_a_resumed_merge_gives_rows_the_numbers_that_they_had(files):
    files("name,n\na,2\nb\x07,1\nc,1\nd,2\n")
    options = ("--copies-column", "n", "--skip-refused")
    assert paper(merged(*options, "--from-row", "4")) == paper(merged(*options))[3:] == ["SN 103 d", "SN 104 d"]


def test_a_column_of_its_name_overrules_a_counter(files):
    files("name,sn\na,7\nb,9\n", quantity=2, remember=True)
    assert numbers(merged()) == [7, 7, 9, 9] and numbers(sent()) == [100, 101]


def test_only_real_jobs_use_remembered_numbers_up(files):
    doc = files(remember=True)
    assert numbers(sent("--copies", "2")) == [100, 101]
    for command in (
        "render in.lbl -o a.pdf",
        "check in.lbl",
        "merge in.lbl rows.csv --check",
        "merge in.lbl rows.csv -o a.pdf",
    ):
        assert main(command.split()) == 0
    assert designer.load("in.lbl").labels[0].items[0].printed == "SN 102"
    assert numbers(merged()) == [102, 103, 104, 105]
    assert numbers(merged("--from-row", "3")) == [106, 107]
    remembered.set_next_number("sn", doc.setup.computed["sn"], 500)
    assert numbers(sent()) == [500]


def test_a_job_that_never_left_leaves_no_gap(files):
    files(remember=True)
    for command in (
        "merge in.lbl rows.csv -o no/out.lbl",
        "merge in.lbl rows.csv --to file://./no/x",
        "send in.lbl --to file://./no/x",
    ):
        assert main(command.split()) == 1
    assert numbers(sent()) == [100]


@pytest.mark.parametrize("output", [["-o", "held.lbl"], ["--to", "file://held.lbl"]])
def test_a_merge_that_is_kept_under_another_name_keeps_its_numbers(files, tmp_path, monkeypatch, output):
    def refusing(source, target, replace=os.replace):
        if target.name == "held.lbl":
            raise PermissionError
        replace(source, target)

    files(remember=True)
    monkeypatch.setattr(os, "replace", refusing)
    monkeypatch.setattr("designer.base.storage._HELD_SECONDS", 0)
    assert main(["merge", "in.lbl", "rows.csv", *output]) == 1
    assert numbers((tmp_path / "held (2).lbl").read_bytes()) == [100, 101, 102, 103]
    assert numbers(sent()) == [104]


def test_damaged_counters_stop_a_job_instead_of_starting_again(files, home, capsys):
    files(remember=True)
    (home / "counters.sqlite").write_bytes(b"not a database" * 100)
    assert main(["merge", "in.lbl", "rows.csv", "-o", "out.lbl"]) == 1
    assert "counters.sqlite" in capsys.readouterr().err and main(["render", "in.lbl", "-o", "a.png"]) == 0


def test_a_running_batch_is_not_taken_for_a_broken_one(files):
    doc = files(remember=True)
    plan = Plan(doc, Table(["name"], enumerate([["a"], ["b"], ["c"]], 2)), {"name": 0}, [range(1, 4)])
    broken, running = NumberedMerge(plan), NumberedMerge(plan)
    broken.end(finished=False)
    resumed, again = (NumberedMerge(plan.from_row(2), resumes=True) for _ in range(2))
    given = [[values["sn"] for _, values in each.plan.entries()] for each in (running, resumed, again)]
    assert given == [["103", "104", "105"], ["101", "102"], ["106", "107"]]
    for each in (running, resumed, again):
        each.end(finished=True)


def test_programs_that_send_at_once_never_share_a_number(files, tmp_path):
    files(remember=True)
    script = (
        "import sys; sys.path.insert(0, sys.argv[1]); from designer.cli.main import main; print(flush=True); input()\n"
        "for n in range(8): main(['send', 'in.lbl', '--to', f'file://{sys.argv[2]}-{n}.prn', '--copies', '3'])"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    senders = [subprocess.Popen([sys.executable, "-c", script, str(ROOT), name], **pipes) for name in "ab"]
    for each in senders:
        each.stdout.readline()
    for each in senders:
        each.stdin.write(b"\n")
        each.stdin.flush()
    for each in senders:
        each.communicate()
    given = [number for path in tmp_path.glob("*.prn") for number in numbers(path.read_bytes())]
    assert sorted(given) == list(range(100, 100 + 2 * 8 * 3))


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_a_killed_sender_loses_no_number_to_another_job_and_can_be_resumed(files):
    # More than a pipe holds, so that the sender is still at work when it is killed.
    count, filler = 300, "; " + "x" * 2000
    files("name\n" + "".join(f"r{row}\n" for row in range(1, count + 1)), lines=(*LINES, filler), remember=True)
    os.mkfifo("printer")
    with open("printer", "r+b", buffering=0) as printer:
        command = [sys.executable, str(ROOT / "main.py"), "merge", "in.lbl", "rows.csv", "--to", "file://printer"]
        sender, received = subprocess.Popen(command), b""
        while b"SN 102" not in received:
            received += printer.read(4096)
        assert sender.poll() is None
        sender.kill()
        sender.wait()
    assert numbers(sent()) == [100 + count]
    assert paper(merged("--from-row", str(count - 1))) == [f"SN {98 + count} r{count - 1}", f"SN {99 + count} r{count}"]
    assert numbers(sent()) == [101 + count]


def test_count_in_a_merge_is_reported_and_can_become_a_counter(files, tmp_path, capsys):
    files()
    doc = document("TEXT 7 0 0 0 SN 000100", "COUNT 5", LINES[1], "B 128 1 1 40 30 90 A000100", "COUNT 5", quantity=2)
    (tmp_path / "in.lbl").write_bytes(doc.to_bytes())
    merged()
    assert "count-repeats" in capsys.readouterr().err
    for finding in [each for each in check(doc) if each.code == "count-repeats"]:
        doc = finding.fixes[0].edit(doc)
    (tmp_path / "in.lbl").write_bytes(doc.to_bytes())
    assert paper(merged("--rows", "1-2")) == [
        f"SN 000{n} {name} A000{n}" for n, name in zip(range(100, 120, 5), "aabb", strict=True)
    ]
    assert not capsys.readouterr().err


def test_count_is_not_reported_where_it_does_not_repeat():
    for lines in (["TEXT 7 0 0 0 SN 1", "COUNT 1"], ["TEXT 7 0 0 0 {{first}}", "COUNT 1"]):
        assert "count-repeats" not in [each.code for each in check(document(*lines))]


@pytest.mark.parametrize("as_image", [False, True])
def test_count_never_steps_a_counter_into_the_next_row_s_numbers(as_image):
    rows = [{"name": "a"}, {"name": "b"}]
    doc = document(LINES[0], "COUNT 1", LINES[1], quantity=2).define("sn", "counter")
    for table in (rows, None):
        with pytest.raises(designer.DesignerError, match="COUNT steps sn"):
            designer.run(doc, table, as_image=as_image)
    assert numbers(designer.run(doc, rows, copies=1).to_bytes()) == [1, 2]


def test_a_series_does_not_count_back_over_its_own_numbers():
    up = document(LINES[0], quantity=3).define("sn", "counter", remember=True)
    down = up.define("sn", "counter", start=100, step=-1, remember=True)
    assert numbers(designer.run(up).to_bytes()) == [1, 2, 3]
    with pytest.raises(designer.DesignerError, match="counted the other way"):
        designer.run(down).to_bytes()
    assert numbers(designer.run(up).to_bytes()) == [4, 5, 6]
    remembered.set_next_number("sn", down.setup.computed["sn"], 100)
    assert numbers(designer.run(down).to_bytes()) == [100, 99, 98]


@pytest.mark.parametrize(("step", "expected"), [(1, [108, 109, 110, 111]), (-1, [92, 91, 90, 89])])
def test_an_older_database_that_is_put_back_repeats_no_number(files, home, step, expected):
    files(remember=True, step=step)
    merged()
    backup = (home / "counters.sqlite").read_bytes()
    merged()
    (home / "counters.sqlite").write_bytes(backup)
    assert numbers(merged()) == expected


def test_the_mark_follows_numbers_that_are_given_back_or_set(files):
    wanted = counters.among(files(remember=True).setup.computed)
    counters.take(wanted, {"sn": 5})
    counters.give_back(counters.take(wanted, {"sn": 5}))
    assert counters.next_numbers(wanted) == {"sn": 105}
    counters.set_next_number("sn", wanted["sn"], 102)
    assert numbers(merged())[0] == 102


@pytest.mark.parametrize("marks", [b'"sn"\n', b"", b'["sn", 1', b"\xff\0\n[1]\n", b'["sn", 101]\n'])
def test_marks_that_are_behind_or_damaged_leave_it_to_the_database(files, home, marks):
    files(remember=True)
    merged()
    (home / "counters-used.txt").write_bytes(marks)
    assert numbers(merged())[0] == 104
