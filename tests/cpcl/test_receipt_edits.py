"""Edits of receipts stay local, and leave every other line as it printed."""

import random

import pytest

import designer
from designer.cpcl.edits import format_uses, receipts
from tests.helpers import ROOT, scan

PLAIN = ("! U1 SETLP 7 0 20", "one", "two", "three")
SAMPLE = (ROOT / "resources" / "samples" / "receipt.lbl").read_bytes()
MIXED = (
    b"! UTILITIES\r\nPW 400\r\nSETLF 4\r\nPRINT\r\nplain\r\n! U1 SETMAG 2 2\r\nbig\r\n! U1 SETMAG 0 0\r\n\r\n"
    b"Total! U1 SETBOLD 1\r\n! U1 X 200 4.00\r\n! U1 SETBOLD 0\r\n! U1 B 128 1 1 30 0 0 12\r\n! U1 RY 40\r\nlast"
)


def receipt(*lines):
    return designer.load("".join(line + "\r\n" for line in lines).encode(), "zebra-3in")


def lines(doc):
    return doc.to_bytes().decode().split("\r\n")[:-1]


def item(doc, text):
    return next(each for each in doc.labels[0].items if each.data == text)


def test_a_style_is_set_for_one_line_and_restored():
    doc = receipt(*PLAIN)
    bold = receipts.edit(doc, item(doc, "two"), {"bold": 1, "margin": 16})
    assert lines(bold)[1:] == [
        "one", "! U1 SETBOLD 1", "! U1 LMARGIN 16", "two", "! U1 SETBOLD 0", "! U1 LMARGIN 0", "three",
    ]  # fmt: skip
    assert receipts.edit(bold, item(doc, "two"), {"bold": 0, "margin": 0}).to_bytes() == doc.to_bytes()
    both = receipts.edit(bold, item(doc, "three"), {"bold": 1, "margin": 16})
    assert lines(both)[4:] == ["two", "three", "! U1 SETBOLD 0", "! U1 LMARGIN 0"]


def test_a_taller_font_makes_room_for_itself():
    doc = receipt(*PLAIN)
    # Size 1 of font 7 is 48 dots tall, where size 0 is 24.
    tall = receipts.edit(doc, item(doc, "two"), {"size": 1})
    assert lines(tall)[2:5] == ["! U1 SETLP 7 1 44", "two", "! U1 SETLP 7 0 20"]
    assert item(tall, "three").bounds.y == item(doc, "three").bounds.y + 24


def test_text_is_edited_in_place_and_stays_text():
    doc = receipt(*PLAIN)
    assert lines(receipts.edit(doc, item(doc, "two"), {"data": "2\nPRINT"}))[1:] == ["one", "2", "PRINT", "three"]
    for text in ("! 0 200 200 9 1", "a ! U1 BEEP 1", "\x1bh"):
        with pytest.raises(designer.DesignerError):
            receipts.edit(doc, item(doc, "two"), {"data": text})


def test_a_line_is_moved_and_moved_back():
    doc = receipt(*PLAIN)
    moved = receipts.move(doc, [item(doc, "two")], 40, 10)
    assert item(moved, "two").bounds == item(doc, "two").bounds.moved(40, 10)
    assert receipts.settings_of(moved, item(doc, "two"))[3:] == (0, 40, 10, 0)
    assert receipts.move(moved, [item(moved, "two")], -99, -99).to_bytes() == doc.to_bytes()
    assert lines(receipts.edit(doc, item(doc, "two"), {"blank_lines": 2}))[1:5] == ["one", "", "", "two"]


def test_lines_are_added_reordered_and_removed():
    doc = receipt(*PLAIN)
    added = receipts.add_line(doc, doc.labels[0], item(doc, "one"), "new")
    assert lines(added) == [PLAIN[0], "one", "new", "two", "three"]
    assert lines(receipts.shift(doc, item(doc, "three"), -5)) == [PLAIN[0], "three", "one", "two"]
    assert lines(receipts.place(doc, item(doc, "one"), None)) == [PLAIN[0], "two", "three", "one"]
    assert receipts.remove(added, item(added, "new")).to_bytes() == doc.to_bytes()


def test_a_barcode_and_a_rule_get_lines_of_their_own():
    doc = receipt(*PLAIN)
    barcode = {"width": 1, "height": 60, "x": 30, "data": "4711"}
    doc = receipts.add_command(doc, doc.labels[0], item(doc, "one"), "BARCODE", barcode)
    doc = receipts.add_rule(doc, doc.labels[0], None)
    doc = receipts.edit(doc, item(doc, "4711"), {"height": 90})
    assert "! U1 RY 106" in lines(doc)
    assert [each.text for each in scan(designer.render(doc.labels[0]))] == ["4711"]
    assert doc.labels[0].items[-1].bounds.width == 576


def looks(doc):
    return {each.uid: (each.bounds.x, each.figure) for page in doc.labels for each in page.items}


@pytest.mark.parametrize("seed", range(20))
def test_random_edits_leave_other_lines_alone(seed):
    rng = random.Random(seed)
    doc = designer.load((SAMPLE, MIXED)[seed % 2], "zebra-3in")
    styles = [{"bold": 1}, {"bold": 0}, {"spacing": 1}, {"font": "0"}, {"justify": "RIGHT"}, {"margin": 8}]
    for _ in range(12):
        page = doc.labels[0]
        chosen, before = rng.choice(page.items), looks(doc)
        sharing = {each.uid for each in page.items if each.bounds.y == chosen.bounds.y}
        match rng.choice(["style", "style", "shift", "add", "rule", "remove"]):
            case "style" if chosen.kind == "text":
                doc = receipts.edit(doc, chosen, rng.choice(styles))
            case "shift":
                doc, sharing = receipts.shift(doc, chosen, rng.randint(-3, 3)), set()
            case "rule":
                doc, sharing = receipts.add_rule(doc, page, chosen), set()
            case "remove" if len(before) > 2:
                doc = receipts.remove(doc, chosen)
            case _:
                doc, sharing = receipts.add_line(doc, page, chosen, "new"), set()
        after, reopened = looks(doc), designer.load(doc.to_bytes(), doc.profile)
        assert all(after.get(uid) == look for uid, look in before.items() if uid not in sharing)
        assert [(each.bounds, each.figure) for each in reopened.labels[0].items] == [
            (each.bounds, each.figure) for each in doc.labels[0].items
        ]


def test_the_values_of_a_use_are_edited():
    doc = receipt("! DF A.FMT", "! 0 200 200 99 1", "T 7 0 0 0 \\\\", "T 7 0 0 40 \\\\", "PRINT", "! UF A.FMT", "a")
    assert format_uses.field_values(doc, doc.labels[1]) == ["a", ""]
    edited = format_uses.set_field_value(doc, doc.labels[1], 1, "b")
    assert [each.printed for each in edited.labels[1].items] == ["a", "b"]
    assert edited.to_bytes() == doc.to_bytes() + b"b\r\n"
    with pytest.raises(designer.DesignerError):
        format_uses.set_field_value(doc, doc.labels[1], 0, "! U1 BEEP 1")


def test_the_documents_own_edits_reach_a_receipts_lines():
    doc = designer.load(b"! U1 SETLP 7 0 24\r\nTotal 4.50\r\nBye\r\n")
    total, bye = doc.labels[0].items
    edited = doc.edit(total, data="Total 5.00").remove(bye)
    assert edited.to_bytes() == b"! U1 SETLP 7 0 24\r\nTotal 5.00\r\n"
    assert edited.move(total, 16, 0).move(total, 8, 0).labels[0].items[0].bounds.x == 24
    with pytest.raises(designer.DesignerError, match="can only be edited, moved or removed"):
        doc.rotate(total)
