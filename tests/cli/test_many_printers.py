"""A repeated --to, against emulated printers, a dead one and one that hangs."""

import argparse
import importlib
import json
import re
import zipfile

import pytest

import designer
from designer.cli.main import _MODULES, SUBCOMMANDS, main
from designer.device import saved, timing
from designer.device.fleet import Fleet, differences
from designer.device.settings import Reported
from tests.device import peers
from tests.device.emulated import printed, save, saved_fleet
from tests.device.peers import Peer
from tests.helpers import cpcl


@pytest.fixture
def machines(monkeypatch):
    with saved_fleet(monkeypatch) as made:
        yield made


def to(*names):
    return [word for name in names for word in ("--to", name)]


def label_file(tmp_path, *lines, **counter):
    document = designer.load(cpcl(*lines), "zebra-3in")
    path = tmp_path / "label.lbl"
    path.write_bytes((document.define("n", "counter", **counter) if counter else document).to_bytes())
    return str(path)


def test_no_subcommand_keeps_only_the_last_of_several_printers():
    for name in SUBCOMMANDS:
        parser = argparse.ArgumentParser()
        importlib.import_module(f"designer.cli.{_MODULES.get(name, name)}").configure(parser)
        assert type(parser._option_string_actions.get("--to")) is not argparse._StoreAction, name


@pytest.mark.parametrize(
    "command",
    [["watch", "in"], ["printer", "get", "A.TXT"], ["printer", "save", "New"]],
)
def test_what_can_have_only_one_printer_says_why(command, capsys):
    with pytest.raises(SystemExit):
        main([*command, *to("A", "B")])
    assert ", because " in capsys.readouterr().err


def test_each_printer_gets_the_label_with_its_own_offset_and_a_dead_one_fails_alone(machines, tmp_path, capsys):
    save("B", str(saved.resolve("B").address), offset=(0, 16))
    assert main(["send", label_file(tmp_path, "BOX 8 8 40 40 1"), *to("Dead", "A", "B")]) == 1
    out, err = capsys.readouterr()
    tops = [[designer.load(job).labels[0].items[0].bounds.y for job in printed(machines[name])] for name in "ABC"]
    assert tops == [[8], [24], []]
    assert "A: Printed" in out and "B: Printed" in out and "Dead: failed" in out
    assert "Failed on 1 of 3 printers: Dead." in err


def test_no_number_is_given_twice(machines, tmp_path):
    path = label_file(tmp_path, "TEXT 7 0 0 0 No{{n}}", start=1, remember=True)
    assert main(["send", path, "--copies", "2", *to("C", "A", "B")]) == 0
    assert main(["send", path, *to("A")]) == 0
    numbers = {name: re.findall(rb"No(\d+)", b"".join(printed(each))) for name, each in machines.items()}
    assert numbers == {"C": [b"1", b"2"], "A": [b"3", b"4", b"7"], "B": [b"5", b"6"]}


@pytest.mark.parametrize(
    ("lines", "counter"), [(["TEXT 7 0 0 0 {{n}}"], {"start": 5}), (["TEXT 7 0 0 0 001", "COUNT 1"], {})]
)
def test_numbers_that_every_printer_would_repeat_are_refused(machines, tmp_path, capsys, lines, counter):
    assert main(["send", label_file(tmp_path, *lines, **counter), "--yes", *to("A", "B")]) == 1
    assert "same numbers" in capsys.readouterr().out
    assert not any(map(printed, machines.values()))


def test_a_mistyped_or_doubled_printer_stops_all_before_anything_is_sent(machines, tmp_path, capsys):
    path = label_file(tmp_path, "BOX 8 8 40 40 1")
    assert main(["send", path, *to("A", "b")]) == 1
    assert main(["send", path, *to("A", f"{saved.resolve('A').address}?timeout=5")]) == 1
    assert "are the same printer" in capsys.readouterr().err
    assert not printed(machines["A"])


def test_a_printer_that_hangs_holds_up_no_other_and_can_be_cancelled(machines, monkeypatch):
    monkeypatch.setattr(timing, "REPLY", 600)
    with Peer(peers.never_reads) as peer:
        results = []
        fleet = Fleet([saved.resolve(peer.uri), saved.resolve("A")], lambda printer, _: printer.status())
        fleet.start(results.append)
        assert [each.target.name for each in peers.eventually(lambda: results)] == ["A"]
        fleet.cancel()
        peers.eventually(lambda: len(results) == 2)
    assert results[1].error.code == "cancelled"


def test_to_counts_on_both_sides_of_the_action_and_each_has_its_json(machines, capsys):
    assert main(["printer", *to("A"), "setvar", "print.tone", "50", *to("Dead", "C"), "--json"]) == 1
    entries = json.loads(capsys.readouterr().out)
    assert [(each["printer"], each["ok"]) for each in entries] == [("A", True), ("Dead", False), ("C", True)]
    assert main(["printer", "compare", *to("B", "C"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == [{"name": "print.tone", "first": "0", "second": "50"}]


def test_the_overview_lists_every_saved_printer(machines, capsys):
    machines["B"].output.set_fault("paper_out", True)
    assert main(["printer", "overview", "--json"]) == 1
    entries = json.loads(capsys.readouterr().out)
    assert [each["status"] for each in entries] == ["Ready", "Out of paper", "Ready", None]
    assert entries[0]["battery"] and entries[0]["firmware"] and entries[3]["error"]


def test_backups_of_several_go_into_a_folder_and_one_is_restored_to_several(machines, tmp_path, capsys):
    assert main(["printer", "setvar", "print.tone", "50", *to("A")]) == 0
    assert main(["printer", "backup", "-o", str(tmp_path / "all"), *to("A", "B")]) == 0
    backups = sorted((tmp_path / "all").iterdir())
    tones = [json.loads(zipfile.Path(each, "printer.json").read_bytes())["settings"]["print.tone"] for each in backups]
    assert tones == ["50", "0"]
    restore = ["printer", "restore", str(backups[0]), *to("B", "C")]
    assert (main(restore), main([*restore, "--yes", "--network"]), main([*restore, "--yes"])) == (1, 1, 0)
    capsys.readouterr()
    assert main(["printer", "getvar", "print.tone", *to("B", "C")]) == 0
    assert sorted(capsys.readouterr().out.splitlines()) == ["B: 50", "C: 50"]


def test_check_tells_which_printer_lacks_a_file(machines, tmp_path, capsys):
    machines["A"].memory.write("LOGO.PCX", b"x")
    assert main(["check", label_file(tmp_path, "PCX 0 0 !<LOGO.PCX"), "--json", *to("A", "B", "Dead")]) == 1
    entries = json.loads(capsys.readouterr().out)
    assert [(each["printer"], each["severity"]) for each in entries] == [("B", "warning"), ("Dead", "error")]


def test_a_comparison_ignores_spelling_and_never_shows_a_key():
    first = {"a.speed": Reported("2.0"), "wlan.psk": Reported("one"), "b.only": Reported("")}
    second = {"a.speed": Reported("2"), "wlan.psk": Reported("two")}
    assert differences(first, second) == [("b.only", "", None), ("wlan.psk", "********", "********")]


def test_a_silent_printer_does_not_read_like_those_that_printed(machines, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(timing, "REPLY", 1.0)
    monkeypatch.setattr(timing, "ADVICE", 0.3)
    with Peer() as peer:
        assert main(["send", label_file(tmp_path, "BOX 8 8 40 40 1"), *to(peer.uri, "A")]) == 0
    assert f"{peer.uri}: warning: The printer gave no status" in capsys.readouterr().err


def merge_of(tmp_path, rows, **counter):
    (table := tmp_path / "rows.csv").write_text("order\n" + "".join(f"R{row}\n" for row in range(1, rows + 1)))
    return ["merge", label_file(tmp_path, "TEXT 7 0 0 0 {{order}} No{{n}}", start=1, **counter), str(table)]


def rows_and_numbers(machine):
    return [(int(row), int(n)) for row, n in re.findall(rb"R(\d+) No(\d+)", b"".join(printed(machine)))]


def test_a_merge_gives_each_printer_every_row_with_numbers_of_its_own(machines, tmp_path, capsys):
    merge = merge_of(tmp_path, 2, remember=True)
    assert main([*merge, *to("B", "A", "Dead")]) == 1
    out = capsys.readouterr().out
    assert "A: Rows merged: 2. Printed" in out and "B: Rows merged: 2. Printed" in out and "Dead: failed" in out
    assert main([*merge, *to("C")]) == 0
    found = [rows_and_numbers(machines[name]) for name in "BAC"]
    assert found == [[(1, 1), (2, 2)], [(1, 3), (2, 4)], [(1, 5), (2, 6)]]


def test_a_merge_refuses_a_counter_that_every_printer_would_repeat(machines, tmp_path, capsys):
    assert main([*merge_of(tmp_path, 2), *to("A", "B")]) == 1
    assert "same numbers" in capsys.readouterr().out and not any(map(printed, machines.values()))


def test_a_broken_merge_to_several_never_resumes_with_the_numbers_of_another_printer(machines, tmp_path, capsys):
    merge = merge_of(tmp_path, 20, remember=True)
    for name in "AB":
        save(name, f"{saved.resolve(name).address}?timeout=1")
        machines[name].output.paper = 3
    assert main([*merge, *to("A", "B")]) == 1
    assert capsys.readouterr().out.count("resume on this printer alone, with --from-row") == 2
    for name in "CAB":
        machines[name].output.set_fault("paper_out", False)
        assert main([*merge, "--from-row", "20", *to(name)]) == 0
    assert [rows_and_numbers(machines[name])[-1] for name in "ABC"] == [(20, 20), (20, 40), (20, 41)]


def test_a_printer_that_is_refused_before_its_first_byte_gives_its_numbers_back(machines, tmp_path):
    machines["B"].memory.write("LABEL.FMT", b"another\r\n")
    merge = merge_of(tmp_path, 1, remember=True)
    assert (main([*merge, "--stored", *to("A", "B")]), main([*merge, *to("C")])) == (1, 0)
    assert [rows_and_numbers(machines[name]) for name in "ABC"] == [[(1, 1)], [], [(1, 2)]]


def test_a_setting_that_was_read_back_does_not_read_like_one_that_was_not(machines, capsys, monkeypatch):
    monkeypatch.setattr(timing, "REPLY", 1.0)
    with Peer() as peer:
        assert main(["printer", "setvar", "print.tone", "50", *to("A", peer.uri)]) == 0
    out, err = capsys.readouterr()
    assert "A: print.tone is now 50.\n" in out
    assert err == f"{peer.uri}: warning: Sent, but it could not be read back.\n"
