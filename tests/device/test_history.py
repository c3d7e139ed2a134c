"""The history, through the command line. Dots are compared with what a virtual printer made of the first print."""

import csv
import json
import os
import random
import sqlite3
import stat
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path

import pytest
from PIL import Image

import designer
from designer.base import limits
from designer.cli.main import main
from designer.device import timing
from designer.device.address import parse_address
from designer.device.history import store
from designer.device.saved import SavedPrinter, save_printer
from designer.device.virtual.machine import VirtualPrinter
from designer.device.virtual.serving import Server
from designer.printers.profiles import get_profile
from tests.device import peers
from tests.device.mobile import MobilePrinter
from tests.helpers import ROOT, cpcl, document, ink

ORDER = cpcl("TEXT 7 0 10 10 Order {{order}}", "TEXT 7 0 10 50 {{name}}", "BARCODE 128 1 1 40 30 90 B{{order}}")
ROWS = "order,name\n1041,Ann\n1042,Zoë\n1043,Cy\n"


@contextmanager
def emulated(profile="zebra-3in"):
    machine = VirtualPrinter(get_profile(profile))
    server = Server(machine, 0)
    thread = threading.Thread(target=server.serve)
    thread.start()
    machine.uri = server.uri
    try:
        yield machine
    finally:
        server.stop()
        thread.join()


def paper(machine):
    """What has come out since the last look."""
    pages = [designer.render(each.label, each.copy) for each in machine.output.tray()]
    machine.output.empty_tray()
    return pages


@pytest.fixture
def machine():
    with emulated() as machine:
        yield machine


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("order.lbl").write_bytes(ORDER)
    Path("rows.csv").write_text(ROWS, encoding="utf-8")

    def run(*arguments, status=0):
        ended, (out, err) = main([*map(str, arguments)]), capsys.readouterr()
        assert ended == status, err
        return out + err

    run.listed = lambda *more: json.loads(run("history", "--json", *more))
    return run


def assert_each_reprints(run, machine, count):
    """On the printer as the job has left it, and in the opposite order."""
    first, entries = paper(machine), run.listed()
    assert len(first) == count
    again = []
    for entry in entries:
        assert "picture" not in run("history", "--reprint", entry["id"], "--to", machine.uri)
        again[:0] = paper(machine)
    assert again == first
    return entries[::-1]


def test_a_row_is_found_and_printed_again_with_its_own_number_and_date(run, machine):
    template = designer.load(ORDER.replace(b"PRINT", b"TEXT 7 0 10 150 {{serial}} {{day}}\r\nPRINT"), "zebra-3in")
    template = template.define("serial", "counter", start=7, remember=True).define("day", "date", format="yyyy-MM-dd")
    Path("order.lbl").write_bytes(template.to_bytes())
    save_printer(SavedPrinter("Dock", parse_address(machine.uri)))
    run("merge", "order.lbl", "rows.csv", "--to", "Dock", "--now", "2020-02-03T04:05")
    first = paper(machine)
    (entry,) = run.listed("--find", "ZOË")
    assert entry["text"] == "Order 1042\nZoë\nB1042\n8 2020-02-03"
    assert (entry["printer"], entry["result"], entry["row"]) == ("Dock", "printed", 2)
    assert entry["file"] == os.path.abspath("order.lbl")
    assert abs(datetime.fromisoformat(entry["time"]).timestamp() - time.time()) < 300
    run("history", "--reprint", entry["id"], "--to", "Dock")
    assert paper(machine) == [first[1]]
    assert [each["reprint_of"] for each in run.listed("--find", "b1042")] == [entry["id"], None]
    run("history", "--show", entry["id"], "-o", "seen.png")
    assert ink(Image.open("seen.png").convert("1")) == ink(first[1])
    run("merge", "order.lbl", "rows.csv", "--to", "Dock", "--rows", "1")
    assert run.listed()[0]["text"].splitlines()[-1].startswith("10 ")


@pytest.mark.parametrize("way", [(), ("--as-image",), ("--stored", "--format-name", "ORDER.FMT", "--yes")])
def test_each_row_of_a_merge_reprints_alone(run, machine, way):
    run("merge", "order.lbl", "rows.csv", "--to", machine.uri, *way)
    machine.memory.write("ORDER.FMT", newer := cpcl("TEXT 7 0 0 0 a newer format"))
    entries = assert_each_reprints(run, machine, 3)
    assert [each["text"].split()[1] for each in entries] == ["1041", "1042", "1043"]
    assert machine.memory.read("ORDER.FMT") == newer


COUNTED = cpcl(
    "TEXT 7 0 9 9 Box 008", "COUNT 1", "BOX 0 0 300 90 1", "BARCODE 128 1 1 30 9 50 50", "COUNT -5", quantity=3
)
FILES = {
    "state": (
        cpcl("TEXT 7 0 0 0 plain")
        + cpcl("SETMAG 2 2", "SETBOLD 1", "TEXT 7 0 0 0 large")
        + cpcl("TEXT 7 0 0 0 still large", "SETMAG 3 1"),
        ["plain", "large", "still large"],
    ),
    "utilities": (
        b"! U1 SETSP 4\r\n! U1 PAGE-WIDTH 300\r\n" + cpcl("CENTER", "TEXT 7 0 0 0 a b") + cpcl("TEXT 7 0 0 0 c d"),
        ["a b", "c d"],
    ),
    "count": (COUNTED, ["Box 008\n50", "Box 009\n45", "Box 010\n40"]),
    "formats": (
        b"".join(
            b"! DF A.FMT\r\n" + cpcl(f"TEXT 7 0 {x} 0 \\\\") + b"! UF A.FMT\r\n%b\r\n" % value
            for x, value in ((0, b"left"), (200, b"right"))
        ),
        ["left", "right"],
    ),
    "country": (
        cpcl("COUNTRY GERMANY", "TEXT 7 0 0 0 a[") + cpcl("TEXT 7 0 0 0 b[") + cpcl("COUNTRY USA", "TEXT 7 0 0 0 c["),
        ["a", "b", "c["],
    ),
    "units": (b"! 0 200 200 20 1\r\nIN-MILLIMETERS\r\nTEXT 7 0 5 5 {{left}}\r\nPRINT\r\n", ["{{left}}"]),
}


@pytest.mark.parametrize("way", [(), ("--raw",), ("--as-image",)])
@pytest.mark.parametrize("case", FILES)
def test_each_label_of_a_file_reprints_alone(run, machine, case, way):
    data, texts = FILES[case]
    Path("file.lbl").write_bytes(data)
    run("send", "file.lbl", "--to", machine.uri, "--yes", "--profile", "zebra-3in", *way)
    peers.eventually(lambda: machine.output.count == len(texts))
    entries = assert_each_reprints(run, machine, len(texts))
    assert [each["text"][: len(text)] for each, text in zip(entries, texts, strict=True)] == texts


def test_a_reprint_leaves_nothing_switched_on(run, machine):
    Path("file.lbl").write_bytes(FILES["state"][0])
    run("send", "file.lbl", "--to", machine.uri)
    plain = paper(machine)[0]
    run("history", "--reprint", run.listed()[0]["id"], "--to", machine.uri)
    run("send", "file.lbl", "--to", machine.uri)
    assert paper(machine)[1] == plain


def test_copies_that_are_alike_are_one_entry_and_counted_ones_are_apart(run, machine):
    Path("two.lbl").write_bytes(cpcl("TEXT 7 0 0 0 {{name}}", quantity=2) + COUNTED)
    run("merge", "two.lbl", "rows.csv", "--to", machine.uri, "--rows", "1-2")
    entries = assert_each_reprints(run, machine, 10)
    assert [each["copies"] for each in entries] == [2, 1, 1, 1] * 2
    run("history", "--reprint", entries[4]["id"], "--copies", 1, "--to", machine.uri)
    assert len(paper(machine)) == 1


def test_a_receipt_reprints(run, machine):
    Path("receipt.lbl").write_bytes(b"! U1 SETLP 7 0 24\r\nFor {{name}}\r\nThanks\r\n")
    run("merge", "receipt.lbl", "rows.csv", "--to", "file://first.prn")
    entries = run.listed()
    assert [each["text"] for each in entries] == [f"For {name}\nThanks" for name in ("Cy", "Zoë", "Ann")]
    run("history", "--reprint", entries[0]["id"], "--to", "file://again.prn")
    expected = designer.load(b"! U1 SETLP 7 0 24\r\nFor Cy\r\nThanks\r\n", "zebra-3in").labels[0]
    assert [designer.render(each) for each in designer.load("again.prn").labels] == [designer.render(expected)]


def test_the_printers_clock_is_not_asked_again(run, monkeypatch):
    Path("stamp.lbl").write_bytes(cpcl("TEXT 7 0 0 0 Packed !<DATE"))
    then = time.time() - 5 * 86400
    with monkeypatch.context() as patch:
        patch.setattr(store.time, "time", lambda: then)
        run("send", "stamp.lbl", "--to", "file://first.prn", "--profile", "zebra-3in")
    run("history", "--reprint", 1, "--to", "file://again.prn")
    assert f"Packed {datetime.fromtimestamp(then):%m-%d-%Y}\r\n".encode() in Path("again.prn").read_bytes()


def test_words_that_go_as_pictures_are_found_and_hidden_ones_are_not(run, machine):
    doc = document("TEXT 7 0 0 200 SECRET", "BARCODE EAN13 1 1 40 10 250 400638133393")
    doc = doc.edit(doc.labels[0].items[0], when='name = "Cy"')
    doc = doc.add_group(
        doc.labels[0], "text-box", x=0, y=0, width=90, height=150, typeface="Arimo", data="Dear {{name}}"
    )
    doc = doc.add_group(doc.labels[0], "table", x=200, y=0, columns=[150], rows=[40], cells=[["No. {{order}}"]])
    designer.run(doc, "rows.csv").send(machine.uri)
    designer.run(doc.with_values({"name": "Di", "order": "9"})).send(machine.uri)
    counts = [len(run.listed("--find", text)) for text in ("dear zoë", "Dear Di", "no. 104", "secret", "4006381333931")]
    assert counts == [1, 1, 3, 1, 4]
    assert run.listed("--find", "%") == run.listed("--find", "4006381333932") == []
    assert_each_reprints(run, machine, 4)


@pytest.mark.parametrize(
    ("find", "rows"),
    [
        ("zoë 1042", [2]),
        ("104  order", [3, 2, 1]),
        ("ann 1042", []),
        ('"order 1041" ann', [1]),
        ('"1041 order"', []),
        (" ".join(["cy"] * 2000), [3]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_search_finds_the_labels_that_hold_all_its_words(run, find, rows):
    run("merge", "order.lbl", "rows.csv", "--to", "virtual:")
    assert [each["row"] for each in run.listed("--find", find)] == rows


def test_a_reprint_goes_to_each_printer_and_a_dead_one_stops_no_other(run, machine):
    run("send", "order.lbl", "--set", "order=7", "--set", "name=Ann", "--to", machine.uri)
    first, dead = paper(machine), f"tcp://127.0.0.1:{peers.unused_port()}"
    with emulated() as other:
        said = run("history", "--reprint", 1, "--to", machine.uri, "--to", dead, "--to", other.uri, status=1)
        assert paper(machine) == paper(other) == first
    assert f"{other.uri}: Printed label 1 again" in said and f"{dead}: failed" in said
    assert sorted(each["printer"] for each in run.listed() if each["reprint_of"]) == sorted([machine.uri, other.uri])


def test_a_format_that_only_the_printer_has_is_used_again(run, machine):
    machine.memory.write("OWN.FMT", cpcl("TEXT 7 0 0 0 \\\\"))
    Path("uses.lbl").write_bytes(b"! UF OWN.FMT\r\none\r\n! UF OWN.FMT\r\ntwo\r\n")
    run("send", "uses.lbl", "--to", machine.uri)
    assert [each["text"] for each in assert_each_reprints(run, machine, 2)] == ["one", "two"]


@pytest.mark.parametrize(("model", "is_picture"), [("zebra-4in", False), ("hprt-hm-a300", True), ("sewoo-3in", True)])
def test_another_model_gets_the_same_dots(run, machine, model, is_picture):
    Path("file.lbl").write_bytes(cpcl("CENTER", "TEXT 4 0 0 10 Mid", "BARCODE 128 1 1 40 0 90 12345"))
    run("send", "file.lbl", "--to", machine.uri, "--profile", "zebra-3in")
    with emulated(model) as other:
        save_printer(SavedPrinter("Other", parse_address(other.uri), model))
        assert ("as a picture" in run("history", "--reprint", 1, "--to", "Other")) == is_picture
        assert [*map(ink, paper(other))] == [*map(ink, paper(machine))]


@pytest.mark.parametrize(("model", "why"), [("zebra-2in", "more than the"), ("generic-300dpi", "another size")])
def test_a_printer_that_cannot_give_those_dots_is_refused(run, model, why):
    Path("file.lbl").write_bytes(cpcl("TEXT 7 0 480 10 wide"))
    run("send", "file.lbl", "--to", "virtual:", "--profile", "zebra-3in")
    assert why in run("history", "--reprint", 1, "--to", "file://out.prn", "--profile", model, status=1)
    assert not Path("out.prn").exists()


def test_only_labels_that_left_are_kept(run, machine, home):
    machine.output.set_fault("cover_open", True)
    run("send", "order.lbl", "--to", machine.uri, status=1)
    run("merge", "order.lbl", "rows.csv", "--to", f"tcp://127.0.0.1:{peers.unused_port()}", status=1)
    run("merge", "order.lbl", "rows.csv", "-o", "out.lbl")
    Path("open.lbl").write_bytes(ORDER.removesuffix(b"PRINT\r\n"))
    run("send", "open.lbl", "--to", "file://out.prn", "--raw")
    Path("wifi.lbl").write_bytes(b'! U1 setvar "wlan.wpa.psk" "secret"\r\n')
    run("send", "wifi.lbl", "--to", "file://out.prn", "--yes")
    assert run.listed() == []
    with closing(sqlite3.connect(home / "history/labels.sqlite")) as database:
        assert database.execute("SELECT count(*) FROM chunks").fetchone() == (0,)
    assert "no label 5" in run("history", "--reprint", 5, "--to", "virtual:", status=1)


def test_a_watched_file_is_recorded(run, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.lbl").write_bytes(cpcl("TEXT 7 0 0 0 dropped"))
    run("watch", "in", "--to", "file://out.prn", "--once")
    assert [(each["text"], each["result"], Path(each["file"]).name) for each in run.listed()] == [
        ("dropped", "sent", "a.lbl")
    ]


def test_a_killed_sender_leaves_a_true_history_and_its_doubts_are_reprinted_once(run, machine):
    Path("row.lbl").write_bytes(cpcl("TEXT 7 0 0 0 row {{n}}.", height=8))
    Path("many.csv").write_text("n\n" + "".join(f"{n}\n" for n in range(200)))
    with MobilePrinter(paper=22) as printer:
        command = [
            sys.executable,
            ROOT / "main.py",
            "merge",
            "row.lbl",
            "many.csv",
            "--to",
            printer.uri + "?timeout=99",
        ]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as sender:
            assert any("Out of paper" in line for line in sender.stderr)
            assert run.listed()[0]["result"] == "sending"
            assert run.listed("--in-doubt") == []
            sender.kill()
        printed, arrived = len(printer.printed), printer.received.count(b"PRINT\r\n")
    entries = run.listed()[::-1]
    assert [each["text"] for each in entries] == [f"row {n}." for n in range(arrived)]
    confirmed = [each["result"] for each in entries].count("printed")
    assert printed - 5 <= confirmed <= printed == 22
    assert [each["result"] for each in entries] == ["printed"] * confirmed + ["in doubt"] * (arrived - confirmed)
    assert "add --yes" in run("history", "--reprint-in-doubt", "--to", machine.uri, status=1)
    run("history", "--did-print", entries[confirmed]["id"])
    for _ in range(2):
        run("history", "--reprint-in-doubt", "--to", machine.uri, "--yes")
    again = [each.label.items[0].printed for each in machine.output.tray()]
    assert again == [f"row {n}." for n in range(confirmed + 1, arrived)] != []


def test_a_file_that_stops_lists_only_the_labels_that_left(run, machine):
    Path("file.lbl").write_bytes(b"".join(cpcl(f"TEXT 7 0 0 0 n{n}", height=30) for n in range(9)))
    machine.output.paper = 3
    said = run("send", "file.lbl", "--to", machine.uri + "?timeout=1", status=1)
    assert "Confirmed: labels 1-2. In doubt: labels 3-4." in said
    assert [each["result"] for each in run.listed()] == ["in doubt", "in doubt", "printed", "printed"]


def test_threads_and_processes_record_at_once(run):
    Path("many.csv").write_text("order,name\n" + "".join(f"{n},x\n" for n in range(40)))

    def send(number):
        to = f"file://{os.path.abspath(str(number))}"
        if number < 2:
            command = [sys.executable, ROOT / "main.py", "merge", "order.lbl", "many.csv", "--to", to]
            assert not subprocess.run(command, check=True, capture_output=True).stderr
        else:
            designer.run(designer.load("order.lbl"), "many.csv").send(to)
        return to

    with ThreadPoolExecutor(6) as pool:
        printers = list(pool.map(send, range(6)))
    for to in printers:
        assert [each["row"] for each in run.listed("--printer", to)] == [*range(40, 0, -1)]


def test_no_cell_of_the_export_is_a_formula(run):
    texts = ["=1+1", "+41 22", "-5", "@SUM(A1)", "a;=2", 'Zoë, "Z"']
    Path("=file.lbl").write_bytes(b"".join(cpcl(f"TEXT 7 0 0 0 {text}") for text in texts))
    run("send", "=file.lbl", "--to", "virtual:")
    run("history", "--csv", "out.csv")
    with open("out.csv", encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    assert [row["text"] for row in rows[::-1]] == ["'=1+1", "'+41 22", "'-5", "'@SUM(A1)", "a;'=2", texts[-1]]


def test_it_is_private_and_clearing_leaves_no_trace_and_reuses_no_id(run, home):
    run("merge", "order.lbl", "rows.csv", "--to", "virtual:")
    files = [home / "history", *(home / "history").iterdir()]
    assert sys.platform == "win32" or not any(stat.S_IMODE(each.stat().st_mode) & 0o077 for each in files)
    run("history", "--clear")
    assert run.listed() == [] and not any(b"1042" in each.read_bytes() for each in (home / "history").iterdir())
    run("send", "order.lbl", "--to", "virtual:")
    assert run.listed()[0]["id"] == 4


def test_off_records_nothing_and_old_labels_expire(run, home, monkeypatch):
    run("history", "--off")
    run("send", "order.lbl", "--to", "virtual:")
    assert not (home / "history").exists()
    run("history", "--on")
    now = time.time()
    for days in (31, 29, 3):
        with monkeypatch.context() as patch:
            patch.setattr(store.time, "time", lambda days=days: now - days * 86400)
            run("send", "order.lbl", "--to", "virtual:", "--set", f"order={days}")
    assert [each["text"].split()[1] for each in run.listed()] == ["3", "29"]
    run("history", "--keep-days", 7)
    assert len(run.listed()) == 1
    assert "1 to 3650" in run("history", "--keep-days", 9999, status=1)


def send_large_rows(count):
    """Each has a comment that can't be compressed."""
    data = cpcl("TEXT 7 0 0 0 {{n}}", "; " + random.Random(1).randbytes(3000).hex())
    designer.run(designer.load(data), [{"n": n} for n in range(count)]).send("file://out.prn")


def test_the_oldest_labels_make_room(run, monkeypatch):
    monkeypatch.setattr(limits, "HISTORY_BYTES", 200_000)
    send_large_rows(60)
    rows = [each["row"] for each in run.listed()]
    assert 5 < len(rows) < 50 and rows == [*range(60, 60 - len(rows), -1)]


@pytest.mark.parametrize("fault", ["full", "damaged", "later", "settings", "no folder", "locked"])
def test_a_store_that_fails_warns_once_and_the_print_goes_on(run, home, monkeypatch, caplog, fault):
    run("send", "order.lbl", "--to", "file://out.prn")
    path = home / "history/labels.sqlite"
    monkeypatch.setattr(store, "_WAIT_SECONDS", 0.05)
    with monkeypatch.context() as patch, closing(sqlite3.connect(path, isolation_level=None)) as other:
        if fault == "full":
            patch.setattr(limits, "HISTORY_MOST_BYTES", 100_000)
        elif fault == "damaged":
            path.write_bytes(b"not a database" * 100)
        elif fault == "settings":
            (home / "history.json").write_text("{")
        elif fault == "no folder":
            patch.setattr(store, "history_folder", lambda: path / "below")
        else:
            other.execute("PRAGMA user_version = 99" if fault == "later" else "BEGIN IMMEDIATE")
        send_large_rows(20)
    assert Path("out.prn").read_bytes().count(b"PRINT\r\n") == 20
    assert len(caplog.messages) == 1 and "Printing goes on" in caplog.text
    run("history", "--clear")
    run("history", "--on")
    run("send", "order.lbl", "--to", "file://out.prn")
    assert len(run.listed()) == 1


@pytest.fixture
def logo_label(run, machine):
    """The ID of a label that has printed a black logo of 16 x 8 dots from its printer's memory."""
    Image.new("1", (16, 8)).save("LOGO.PCX")
    machine.memory.write("LOGO.PCX", Path("LOGO.PCX").read_bytes())
    Path("logo.lbl").write_bytes(cpcl("PCX 8 8 !<LOGO.PCX"))
    run("send", "logo.lbl", "--to", machine.uri)
    return run.listed()[0]["id"]


def test_a_reprint_on_another_printer_names_the_logo_that_it_may_lack(run, machine, logo_label):
    again = "history", "--reprint", logo_label, "--to"
    assert "warning" not in run(*again, machine.uri)
    with emulated() as other:
        assert "It prints LOGO.PCX only if this printer has that file." in run(*again, other.uri)
    with emulated("hprt-hm-a300") as other:
        assert "LOGO.PCX can't be stored on the HPRT HM-A300" in run(*again, other.uri, "--profile", "hprt-hm-a300")


def test_a_reprint_on_another_printer_names_the_font_that_it_may_lack(run, machine):
    Path("font.lbl").write_bytes(cpcl("TEXT SHOP.CPF 0 8 8 Tea"))
    run("send", "font.lbl", "--to", machine.uri)
    with emulated() as other:
        assert "SHOP.CPF only if" in run("history", "--reprint", run.listed()[0]["id"], "--to", other.uri)


def test_the_picture_of_a_label_has_its_logo_and_a_pdf_is_a_pdf(run, machine, logo_label):
    run("history", "--show", logo_label, "-o", "shown.png")
    assert Image.open("shown.png").convert("L").histogram()[0] == 16 * 8
    run("history", "--show", logo_label, "-o", "shown.pdf")
    assert Path("shown.pdf").read_bytes().startswith(b"%PDF")


def test_doubts_that_go_to_a_silent_printer_get_a_warning_and_are_listed_as_past(run, machine, monkeypatch):
    monkeypatch.setattr(timing, "REPLY", 1.0)
    monkeypatch.setattr(timing, "ADVICE", 0.3)
    machine.output.paper = 1
    run("merge", "order.lbl", "rows.csv", "--to", machine.uri + "?timeout=1", status=1)
    assert "  in doubt" in run("history")
    with peers.Peer() as peer:
        assert "The printer gave no status" in run("history", "--reprint-in-doubt", "--yes", "--to", peer.uri)
    assert "was in doubt" in (listed := run("history")) and "  in doubt" not in listed


def test_a_stamp_is_recorded_as_its_date(run):
    Path("a.lbl").write_bytes(cpcl("TEXT 7 0 0 0 Packed !<DATE {{lot}}"))
    run("send", "a.lbl", "--to", "virtual:", "--now", "2026-03-04T10:00", "--set", "lot=L7")
    assert [each["text"] for each in json.loads(run("history", "--json"))] == ["Packed 03-04-2026 L7"]


def test_a_stored_file_that_is_run_is_recorded(run, machine):
    Path("A.LBL").write_bytes(cpcl("TEXT 7 0 0 0 Stored"))
    run("printer", "put", "A.LBL", "--to", machine.uri)
    run("printer", "run", "A.LBL", "--to", machine.uri)
    assert [(each["text"], each["result"]) for each in json.loads(run("history", "--json"))] == [("Stored", "sent")]


def test_a_file_that_prints_no_label_is_not_called_printed(run, machine):
    Path("a.lbl").write_bytes(b"! 0 200 200 100 0\r\nTEXT 7 0 0 0 a\r\nPRINT\r\n")
    said = run("send", "a.lbl", "--to", machine.uri)
    assert "it prints no label" in said and "Printed" not in said and not paper(machine)
    assert "Printed" in run("send", "a.lbl", "--to", machine.uri, "--copies", 1) and len(paper(machine)) == 1
