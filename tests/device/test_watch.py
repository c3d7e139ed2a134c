"""The watched folder: each file prints once, and ends in done, failed or doubt."""

import io
import subprocess
import sys
import time
from pathlib import Path

import pytest

import designer
from designer.cli.main import main
from designer.device.watch import wholeness
from designer.device.watch.folder import WatchedFolder
from tests.device import peers
from tests.device.mobile import MobilePrinter, label
from tests.device.test_history import emulated
from tests.helpers import ROOT, cpcl, scan

ZPL = b"^XA^PW812^LL400^FO0,0^GB812,400,2^FS^FO60,60^BY3^BCN,90^FDZ-1^FS^XZ\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    for name, seconds in {"SETTLING_SECONDS": 0.05, "OPEN_ENDED_SECONDS": 0.1, "UNFINISHED_SECONDS": 0.6}.items():
        monkeypatch.setattr(wholeness, name, seconds)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in").mkdir()
    return tmp_path / "in"


def files(folder):
    found = (each.relative_to(folder).as_posix() for each in folder.rglob("*") if each.is_file())
    return sorted(name for name in found if name != ".watch/lock")


def watch(folder, *options, to=None):
    return main(["watch", str(folder), "--to", to or (folder.parent / "out.prn").as_uri(), "--once", *options])


def printed():
    return designer.load("out.prn", "zebra-3in").labels


def test_a_file_that_an_antivirus_holds_at_each_move_prints_once(folder, monkeypatch):
    tried = set()

    def held_once(path, target, rename=Path.rename):
        if target not in tried:
            tried.add(target)
            raise PermissionError(13, "Access is denied")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", held_once)
    monkeypatch.setattr("designer.base.storage._HELD_SECONDS", 30)
    (folder / "a.lbl").write_bytes(label(1))
    assert (watch(folder), len(printed()), files(folder), len(tried)) == (0, 1, ["done/a.lbl"], 3)


def test_every_kind_of_file_prints_once_in_turn(folder):
    (folder.parent / "template.lbl").write_bytes(cpcl("BARCODE 128 1 1 50 40 10 {{code}}"))
    picture = io.BytesIO()
    designer.render(designer.load(cpcl("PW 400", "BARCODE 128 2 1 90 60 60 P-1")).labels[0]).save(picture, "PNG")
    dropped = {
        "a.zpl": ZPL,
        "b.lbl": cpcl("BARCODE 128 1 1 50 40 10 C-1"),
        "c.csv": b"Code\nT-1\nT-2",
        "d.png": picture.getvalue(),
        "e.log": cpcl("BARCODE 128 1 1 50 40 10 L-1").hex(" ").encode(),
    }
    for name, data in dropped.items():
        (folder / name).write_bytes(data)
    assert watch(folder, "--template", "template.lbl") == watch(folder) == 0
    codes = [code.text for each in printed() for code in scan(designer.render(each))]
    assert sorted(codes) == ["C-1", "L-1", "P-1", "T-1", "T-2", "Z-1"] and max(each.width for each in printed()) == 576
    assert files(folder) == [f"done/{name}" for name in dropped]


@pytest.mark.parametrize(
    ("name", "data", "word"),
    [
        ("reset.lbl", b'! U1 do "device.reset" ""\r\n' + cpcl("T 7 0 0 0 a"), "changes the printer"),
        ("hidden.lbl", cpcl('T 7 0 0 0 a ! U1 setvar "a" "b"'), "changes the printer"),
        ("only.lbl", b'! U1 setvar "device.languages" "zpl"\r\n', "changes the printer"),
        ("reset.log", (b"! U1 BAUD 9600\r\n" + cpcl("T 7 0 0 0 a")).hex(" ").encode(), "changes the printer"),
        ("lost.zpl", b"^XA^FO9,9^FDa^FS^FO9,99^B4N^FDcode^FS^XZ", "barcode"),
        ("clock.zpl", b"^XA^FO9,9^FC%^FDUse by %d/%m^FS^XZ", "clock"),
        ("half.zpl", ZPL[:-9], "cut short"),
        ("half.lbl", cpcl("T 7 0 0 0 a")[:-7], "cut short"),
        ("value.lbl", b"! UF A.FMT\r\nTea\r\n12.", "cut short"),
        ("name.lbl", b"! UF A.FMT\r\nTea\r\n! UF A.F", "cut short"),
        ("nameless.lbl", b"! UF\r\n", "no label"),
        ("after.lbl", b"! UF A.FMT\r\nTea\r\n! U1 BAUD 9600\r\n", "changes the printer"),
        ("inside.lbl", b'! UF A.FMT\r\nTea ! U1 do "device.reset" ""\r\n', "Line 2"),
        ("escape.lbl", b"! UF A.FMT\r\nTea\x1bp\r\n", "changes the printer"),
        ("stores.lbl", b"! DF A.FMT\r\n" + cpcl("T 7 0 0 0 a") + b"! UF A.FMT\r\n", "changes the printer"),
        ("unfilled.lbl", b"! UF A.FMT\r\n{{price}}\r\n", "{{price}}"),
        ("blanks.lbl", cpcl("T 7 0 0 0 {{price}}"), "{{price}}"),
        ("wrong.lbl", cpcl("BARCODE EAN13 1 1 50 40 10 4006381333930"), "check digit"),
        ("rows.csv", b"name\nAnn\n", "template"),
        ("broken.pdf", b"%PDF-1.4\n%%EOF\n", "PDF"),
        ("letter.txt", b"Dear Sir\n", "no CPCL"),
        ("empty.lbl", b"", "empty"),
    ],
)
def test_a_refused_file_has_its_reason_beside_it(folder, name, data, word):
    (folder / name).write_bytes(data)
    assert watch(folder) == 1
    assert files(folder) == [f"failed/{name}", f"failed/{name}.txt"] and not (folder.parent / "out.prn").exists()
    assert word in (folder / "failed" / f"{name}.txt").read_text("utf-8")
    assert (folder / "failed" / name).read_bytes() == data


@pytest.mark.parametrize(("rows", "word"), [("ean\n4006381333931\nnone\n", "Row 2"), ("other\n1\n", "no column")])
def test_a_table_prints_whole_or_not_at_all(folder, rows, word):
    (folder.parent / "template.lbl").write_bytes(cpcl("BARCODE EAN13 1 1 50 40 10 {{ean}}"))
    (folder / "rows.csv").write_text(rows)
    assert watch(folder, "--template", "template.lbl") == 1
    assert word in (folder / "failed/rows.csv.txt").read_text("utf-8") and not (folder.parent / "out.prn").exists()


@pytest.mark.parametrize(
    ("name", "data", "word"),
    [
        ("short.csv", b"name,price\nAnn,1.50\nBob\n", "fewer cells"),
        ("a.epl", b'N\nq812\nA50,50,0,4,1,1,N,"Hi"\nP1\n', "EPL"),
        ("nothing", b"", "empty"),
    ],
)
def test_with_a_template_not_everything_is_a_good_table(folder, name, data, word):
    (folder.parent / "template.lbl").write_bytes(cpcl("T 7 0 0 0 {{name}} {{price}}"))
    (folder / name).write_bytes(data)
    assert watch(folder, "--template", "template.lbl") == 1
    assert word in (folder / "failed" / f"{name}.txt").read_text("utf-8") and not (folder.parent / "out.prn").exists()


def test_send_asks_for_a_yes_where_the_folder_refuses(folder):
    (folder / "a.zpl").write_bytes(ZPL[:-4])
    send = ["send", "in/a.zpl", "--import", "--to", (folder.parent / "out.prn").as_uri()]
    assert main(send) == 1 and not (folder.parent / "out.prn").exists()
    assert main([*send, "--yes"]) == 0 and len(printed()) == 1


@pytest.mark.parametrize("profile", ["zebra-3in", "sewoo-3in", "hprt-hm-a300"])
def test_a_file_that_only_fills_the_printers_format_prints_if_it_is_whole(folder, profile, brisk):
    use = b"! UF SHELF.FMT\r\nTea!\r\n1.50\r\n"
    dropped = {"two.txt": use * 2, "cut.txt": use + use[:-6], "other.txt": use.replace(b"SHELF", b"OTHER")}
    for name, data in dropped.items():
        (folder / name).write_bytes(data)
    (folder.parent / "template.lbl").write_bytes(cpcl("T 7 0 0 0 {{name}}"))
    with emulated(profile) as machine:
        machine.memory.write("SHELF.FMT", cpcl("T 7 0 0 0 \\\\", "T 7 0 0 40 \\\\"))
        assert watch(folder, "--profile", profile, "--template", "template.lbl", to=machine.uri) == 1
    assert [[item.printed for item in each.label.items] for each in machine.output.tray()] == [["Tea!", "1.50"]] * 2
    assert files(folder / "done") == ["two.txt"]
    assert "1 of the 2 values of SHELF.FMT" in (folder / "failed/cut.txt.txt").read_text("utf-8")
    assert "no format OTHER.FMT" in (folder / "failed/other.txt.txt").read_text("utf-8")


def test_a_use_of_a_format_goes_unchecked_over_a_one_way_link(folder):
    (folder / "a.lbl").write_bytes(use := b"! UF SHELF.FMT\r\nTea\r\n")
    assert (watch(folder), Path("out.prn").read_bytes()) == (0, use)


def test_a_name_that_comes_again_replaces_nothing(folder):
    for _ in range(2):
        (folder / "a.lbl").write_bytes(label(1))
        watch(folder)
    assert files(folder) == ["done/a (2).lbl", "done/a.lbl"]


def test_temporary_files_are_passed_over(folder):
    names = [".a.lbl", "a.lbl.crdownload", "a.part", "~$a.xlsx"]
    for name in names:
        (folder / name).write_bytes(label(1))
    assert (watch(folder), files(folder)) == (0, names)


def taken_within(watched, seconds):
    deadline = time.monotonic() + seconds
    while not (dropped := watched.take()) and time.monotonic() < deadline:
        time.sleep(0.01)
    return dropped


@pytest.mark.parametrize("data", [ZPL, label(1), b"! UF A.FMT\r\nGreen tea\r\n", b"%PDF-1.4 and more %%EOF\n"])
def test_a_file_waits_until_it_has_its_ending(folder, monkeypatch, data):
    monkeypatch.setattr(wholeness, "UNFINISHED_SECONDS", 600)
    with WatchedFolder(folder) as watched:
        (folder / "a").write_bytes(data[:-8])
        assert taken_within(watched, 0.3) is None
        (folder / "a").write_bytes(data)
        assert taken_within(watched, 30).path.read_bytes() == data


@pytest.mark.skipif(sys.platform == "darwin", reason="macOS can't say that a file is open")
def test_a_file_waits_while_its_writer_has_it_open(folder):
    with WatchedFolder(folder) as watched:
        with (folder / "a.lbl").open("wb", buffering=0) as writer:
            writer.write(label(1))
            assert taken_within(watched, 0.3) is None
            writer.write(label(2))
        assert taken_within(watched, 30).path.read_bytes() == label(1) + label(2)


def test_a_folder_has_one_watcher(folder, capsys):
    with WatchedFolder(folder):
        assert watch(folder) == 1
    assert "watched already" in capsys.readouterr().err and watch(folder) == 0


def test_the_template_and_the_output_must_lie_elsewhere(folder, capsys):
    (folder / "template.lbl").write_bytes(cpcl("T 7 0 0 0 {{a}}"))
    assert watch(folder, "--template", "in/template.lbl") == watch(folder, to=(folder / "out.prn").as_uri()) == 1
    assert capsys.readouterr().err.count("somewhere else") == 2 and files(folder) == ["template.lbl"]


def test_a_printer_that_is_not_there_leaves_no_doubt(folder):
    (folder / "a.lbl").write_bytes(label(1))
    assert watch(folder, to=f"tcp://127.0.0.1:{peers.unused_port()}") == 1
    assert "Nothing of this file was printed" in (folder / "failed/a.lbl.txt").read_text("utf-8")


def test_a_lost_link_leaves_the_file_in_doubt_for_good(folder, brisk):
    (folder / "a.lbl").write_bytes(b"".join(label(row, 200) for row in range(40)))
    with MobilePrinter() as printer:
        printer.events[3] = lambda printer: printer.sleep(0)
        assert watch(folder, to=printer.uri) == 1
        count = len(printer.printed)
        assert (watch(folder, to=printer.uri), len(printer.printed)) == (0, count)
    assert files(folder) == ["doubt/a.lbl", "doubt/a.lbl.txt"]
    assert "In doubt" in (folder / "doubt/a.lbl.txt").read_text("utf-8")


def test_a_crash_while_sending_leaves_the_file_in_doubt_for_good(folder):
    (folder / "a.lbl").write_bytes(label(1) + label(2) + label(3))
    with MobilePrinter(paper=1) as printer:
        child = subprocess.Popen(
            [sys.executable, "-m", "designer", "watch", folder, "--to", printer.uri],
            cwd=ROOT,
            stderr=subprocess.DEVNULL,
        )
        try:
            peers.eventually(lambda: printer.printed, 60)
        finally:
            child.kill()
            child.wait()
    assert (watch(folder), watch(folder)) == (1, 0)
    assert files(folder) == ["doubt/a.lbl", "doubt/a.lbl.txt"] and not (folder.parent / "out.prn").exists()


def test_a_file_that_was_being_read_in_a_crash_is_not_read_again(folder):
    (folder / "a.lbl").write_bytes(label(1))
    with WatchedFolder(folder) as watched:
        taken_within(watched, 30)
    assert (watch(folder), files(folder)) == (1, ["failed/a.lbl", "failed/a.lbl.txt"])


def test_a_column_that_overrules_a_formula_is_named(folder, capsys):
    template = designer.load(cpcl("TEXT 7 0 0 0 {{unit}}")).define("unit", "formula", expression="price * 2")
    (folder.parent / "template.lbl").write_bytes(template.to_bytes())
    (folder / "rows.csv").write_text("price,Unit\n1,12\n")
    assert watch(folder, "--template", "template.lbl") == 0
    assert "“Unit” is used in place of the computed value" in capsys.readouterr().err
