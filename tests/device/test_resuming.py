"""A merge that broke off and is resumed: what is still in doubt, and which rows would never print."""

import json
import time
from pathlib import Path

import pytest

import designer
from designer.cli.main import main
from designer.device.history import store
from designer.device.waiting import Waiter
from tests.device.test_history import emulated
from tests.helpers import cpcl

PLAIN = cpcl("TEXT 7 0 8 8 {{name}}", height=40)
LEFT_OUT = "leaves out"


class Shop:
    """A printer, `a.lbl` and `a.csv`. Labels leave 1, 1, 2 and 4 at a time."""

    def __init__(self, machine, capsys):
        self.machine, self._capsys = machine, capsys
        Path("a.lbl").write_bytes(PLAIN)
        self.table("ABCDEF")

    def table(self, names):
        Path("a.csv").write_text("name\n" + "".join(f"{name}\n" for name in names))

    def stamp(self, **counter):
        document = designer.load(PLAIN.replace(b"{{name}}", b"{{name}} {{serial}} {{when}}"), "zebra-3in")
        document = document.define("serial", "counter", start=100, **counter)
        Path("a.lbl").write_bytes(document.define("when", "date", format="dd HH:mm").to_bytes())

    def run(self, *arguments, status=0):
        ended, said = main([*map(str, arguments)]), "".join(self._capsys.readouterr())
        assert ended == status, said
        return said

    def merge(self, *options, to=None):
        return self.run("merge", "a.lbl", "a.csv", "--to", to or self.machine.uri, *options)

    def break_off(self, *command, paper=3):
        """With 3 labels on the roll, the first two are confirmed and the next two in doubt."""
        output = self.machine.output
        output.paper = paper
        said = self.run(*command, "--to", self.machine.uri + "?timeout=1", status=1)
        output.paper = None
        output.set_fault("paper_out", False)
        return said

    def break_merge(self, *options, paper=3):
        return self.break_off("merge", "a.lbl", "a.csv", *options, paper=paper)

    def doubts(self):
        return [each["text"] for each in json.loads(self.run("history", "--in-doubt", "--json"))][::-1]


@pytest.fixture
def shop(tmp_path, capsys, monkeypatch):
    def pause(waiter, status, is_strange, overdue, usual=Waiter._pause):
        """Give up on paper at once."""
        usual(waiter, status, is_strange, 99 if status.blocked else overdue)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Waiter, "_pause", pause)
    with emulated() as machine:
        yield Shop(machine, capsys)


@pytest.mark.parametrize("remember", [True, False])
@pytest.mark.parametrize("way", [(), ("--as-image",), ("--stored", "--yes")])
def test_a_resumed_merge_settles_its_doubts_on_another_day(shop, remember, way):
    shop.stamp(remember=remember)
    assert "--from-row 3" in shop.break_merge("--now", "2026-03-04T10:00", *way)
    assert shop.doubts() == ["C 102 04 10:00", "D 103 04 10:00"]
    assert LEFT_OUT not in shop.merge("--from-row", 3, "--now", "2026-03-05T08:00", *way)
    assert "No label is in doubt" in shop.run("history", "--reprint-in-doubt", "--to", shop.machine.uri, "--yes")
    assert shop.run("history").count("was in doubt") == 2


def test_a_row_that_is_not_sent_again_stays_in_doubt_though_its_like_is(shop):
    shop.table("ABCDCD")
    shop.break_merge()
    assert "warning" not in shop.merge("--from-row", 4)
    assert shop.doubts() == ["C"]


def test_a_batch_that_breaks_twice_offers_each_label_once(shop):
    shop.stamp()
    shop.break_merge("--now", "2026-03-04T10:00")
    shop.break_merge("--from-row", 3, "--now", "2026-03-04T11:00", paper=2)
    assert shop.doubts() == ["D 103 04 11:00"]
    shop.table("XBCDEF")
    assert f"{LEFT_OUT} row 1," in shop.run("merge", "a.lbl", "a.csv", "--check", "--from-row", 4)


@pytest.mark.parametrize(
    ("remember", "now", "doubts"), [(False, "04T10:00", 0), (False, "05T10:00", 2), (True, "04T10:00", 2)]
)
def test_a_fresh_merge_settles_only_labels_with_the_same_date_and_number(shop, remember, now, doubts):
    shop.stamp(remember=remember)
    shop.break_merge("--now", "2026-03-04T10:00")
    shop.merge("--now", f"2026-03-{now}")
    assert len(shop.doubts()) == doubts


def test_another_printer_settles_them_only_by_taking_the_batch_over(shop):
    shop.break_merge()
    with emulated() as spare:
        shop.merge(to=spare.uri)
        shop.merge("--from-row", 3, to="virtual:")
        shop.merge("--from-row", 3, "--to", "file://copy.prn", to=spare.uri)
        assert shop.doubts() == ["C", "D"]
        shop.merge("--from-row", 3, to=spare.uri)
    assert shop.doubts() == []


def test_a_file_that_is_sent_again_settles_the_labels_that_left_again(shop):
    Path("file.lbl").write_bytes(b"".join(cpcl(f"TEXT 7 0 0 0 n{n}", height=30) for n in range(1, 9)))
    shop.break_off("send", "file.lbl", paper=5)
    shop.break_off("send", "file.lbl", paper=3)
    assert shop.doubts() == ["n5", "n6", "n7", "n8", "n3", "n4"]
    shop.run("send", "file.lbl", "--to", shop.machine.uri)
    assert shop.doubts() == []


@pytest.mark.parametrize("again", [("history", "--reprint", 3, 4), ("merge", "a.lbl", "a.csv", "--from-row", 3)])
def test_a_reprint_in_doubt_is_settled_when_its_label_prints(shop, again):
    shop.break_merge()
    shop.break_off("history", "--reprint-in-doubt", "--yes", paper=2)
    assert shop.doubts() == ["D"]
    shop.run(*again, "--to", shop.machine.uri)
    assert shop.doubts() == []


@pytest.mark.parametrize(
    ("names", "first", "skipped", "has_changed"),
    [
        ("FEDCBA", 3, "rows 1-2", True),
        ("BCDEF", 3, "row 2", True),
        ("XABCDEF", 3, "row 1", True),
        ("AXCDEF", 3, "row 2", True),
        ("ABCDEF", 6, "row 5", False),
        ("BAFEDC", 3, "", False),
        ("ABCDEFG", 5, "", False),
        ("ABCDEF", 2, "", False),
    ],
)
def test_rows_that_would_never_print_are_named(shop, names, first, skipped, has_changed):
    shop.stamp()
    shop.break_merge("--now", "2026-03-04T10:00")
    shop.table(names)
    for target in (["--check"], ["-o", "out.lbl"], ["--to", shop.machine.uri]):
        said = shop.run("merge", "a.lbl", "a.csv", "--from-row", first, *target)
        assert f"Starting at row {first} {LEFT_OUT} {skipped}, which" in said if skipped else LEFT_OUT not in said, said
        assert ("sorted or edited" in said) == has_changed


def test_other_columns_rows_with_no_copies_and_a_moved_text_are_no_change(shop):
    Path("a.csv").write_text("name,n,note\nA,1,x\nZ,0,x\nB,1,x\nC,1,x\nD,1,x\nE,1,x\n")
    assert "--from-row 4" in shop.break_merge("--copies-column", "n")
    Path("a.csv").write_text("note,n,name\ny,1,A\ny,0,Z\ny,1,B\ny,1,C\ny,1,D\ny,1,E\n")
    Path("a.lbl").write_bytes(PLAIN.replace(b"8 8", b"9 9"))
    assert "warning" not in shop.merge("--from-row", 4, "--copies-column", "n")
    assert shop.doubts() == []


@pytest.mark.parametrize("since", ["resumed", "run again", "off", "old", "damaged", "other printer", "other label"])
def test_there_is_no_warning_without_a_recent_broken_batch(shop, since, home, monkeypatch):
    with monkeypatch.context() as patch:
        then = time.time() - 8 * 86400 * (since == "old")
        patch.setattr(store.time, "time", lambda: then)
        shop.break_merge()
    if since in ("resumed", "run again"):
        shop.merge("--from-row", 3 if since == "resumed" else 1)
    elif since == "off":
        shop.run("history", "--off")
    elif since == "damaged":
        (home / "history/labels.sqlite").write_bytes(b"not a database" * 100)
    label = Path("a.lbl").rename("b.lbl" if since == "other label" else "a.lbl")
    shop.table("FEDCBA")
    to = "file://out.prn" if since == "other printer" else shop.machine.uri
    assert LEFT_OUT not in shop.run("merge", label, "a.csv", "--from-row", 3, "--to", to)


def test_either_of_two_broken_batches_may_be_resumed(shop):
    shop.break_merge()
    shop.table("UVWXYZ")
    shop.break_merge()
    shop.table("ABCDEF")
    assert "warning" not in shop.merge("--from-row", 3)
    assert shop.doubts() == ["W", "X"]
