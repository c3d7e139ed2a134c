"""Comparing two versions of a file: whether they print the same, and taking their changes back one by one."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import designer
from designer.base.messages import DesignerError
from designer.cpcl.edits import receipts, settings
from designer.jobs.changes.alignment import hunks
from designer.jobs.changes.edits import changed_lines, changes_between, differing_lines
from designer.jobs.changes.printing import compare
from designer.jobs.changes.sheet import ADDED, REMOVED, UNCHANGED, pictures
from designer.jobs.table_link import TableLink, set_link
from designer.jobs.tables.reading import Source
from tests.helpers import corpus, cpcl, document

A, B, C = "TEXT 7 0 10 10 A1", "TEXT 7 0 10 60 B", "BOX 0 100 50 150 2"


def load(data):
    return designer.load(data, "zebra-3in")


def told(old, new):
    return " ".join(f"{each.title}: {reason}" for each in compare(load(old), load(new)) for reason in each.reasons)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (cpcl(A, B), cpcl("; a comment", B, "T  7 0 10 10 A1", "")),
        (cpcl(A), cpcl(A).replace(b"\r\n", b"\n")),
        (cpcl(C), cpcl(A.replace("10 10", "10 900"), "LEFT", "IN-MILLIMETERS", "BOX 0 12.5 6.25 18.75 0.25")),
        (cpcl(A, quantity=2), cpcl(A) + cpcl(A)),
        (cpcl(A, "COUNT 1", quantity=2), cpcl(A) + cpcl(A.replace("A1", "A2"))),
        (cpcl(A, "COUNT 1"), cpcl(A, "COUNT 5")),
        (cpcl("SPEED 3", "TONE 50", A), cpcl("TONE 50", A, "SPEED  3")),
        (cpcl(A), cpcl(B).replace(b"PRINT", b"ABORT") + cpcl(A)),
        (cpcl("TEXT 7 0 0 0 {{a}} !<TIME"), cpcl("T 7 0 0 0 {{a}} !<TIME")),
    ],
)
def test_how_a_file_is_written_does_not_count(old, new):
    assert told(old, new) == told(new, old) == ""


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (cpcl(A), cpcl(A.replace("10 10", "11 10")), "Label 1: It looks different."),
        (cpcl(A) + cpcl(B), cpcl(A) + cpcl(C), "Label 2: It looks different."),
        (cpcl(A) + cpcl(B), cpcl(C) + cpcl(A) + cpcl(B), "Label 1: It was added."),
        (cpcl(A) + cpcl(B), cpcl(A), "Label 2: It was removed."),
        (cpcl(A) + cpcl(B), cpcl(B) + cpcl(A), "It was added."),
        (cpcl(A), cpcl(A, quantity=3), "Label 1: Its quantity was 1, and is 3."),
        (cpcl(A), cpcl(A, height=401), "Its size was 576 dots x 400 dots, and is 576 dots x 401 dots."),
        (cpcl(A, "COUNT 1", quantity=2), cpcl(A, "COUNT 2", quantity=2), "Its later copies count differently."),
        (cpcl(A, "FORM"), cpcl(A), "Label 1: Taken out: FORM."),
        (cpcl("TONE 0", A), cpcl("TONE 100", A), "Put in: TONE 100."),
        (cpcl("JOURNAL", "LABEL", A), cpcl("LABEL", "JOURNAL", A), "another order"),
        (cpcl(A, "CUT"), cpcl(A, "PARTIAL-CUT"), "Put in: PARTIAL-CUT."),
        (cpcl(A), cpcl(A, "WIBBLE 1"), "Put in: WIBBLE 1."),
        (cpcl(A), b'! U1 SETVAR "print.tone" "90"\r\n' + cpcl(A), "Outside the labels: Put in: ! U1 SETVAR"),
        (cpcl(A), cpcl(A).replace(b"PRINT", b"END"), "It was removed."),
        (cpcl(A), cpcl(A).replace(b"PRINT", b"POPRINT"), "It looks different."),
        (cpcl("SETMAG 0 0") + cpcl(A), cpcl("SETMAG 2 2") + cpcl(A), "Label 2: It looks different."),
        (cpcl("SETMAG 2 2", A, "SETMAG 0 0"), cpcl("SETMAG 2 2", A), "Now left on for the next job: SETMAG 2 2."),
        (cpcl(A, "SETBOLD 1"), cpcl(A), "No longer left on for the next job: SETBOLD 1."),
        (cpcl("PCX 0 0 !<A.PCX"), cpcl("PCX 0 0 !<B.PCX"), "It looks the same here"),
        (b"! DF A.FMT\r\n" + cpcl(A), b"! DF B.FMT\r\n" + cpcl(A), "Put in: ! DF B.FMT"),
        (b"! U1 SETLP 7 0 24\r\n1.00\r\n", b"! U1 SETLP 7 0 24\r\n1.01\r\n", "It looks different."),
    ],
)
def test_whatever_changes_the_printout_counts(old, new, words):
    assert words in told(old, new)


def test_templates_differ_where_their_samples_hide_it():
    def template(name):
        return document(f"TEXT 7 0 0 0 {{{{{name}}}}}").with_values({"net": "5", "gross": "5"})

    assert compare(template("net"), template("gross"))
    serial = document("TEXT 7 0 0 0 {{n}}")
    assert compare(serial.define("n", "counter", step=1), serial.define("n", "counter", step=2))
    assert not compare(*(serial.define("n", "date", format="HH:mm:ss") for _ in range(2)))


def test_a_condition_counts_even_while_it_is_true():
    old = document(A, "TEXT 7 0 0 90 {{offer}}").with_values({"offer": "yes"})
    new = old.edit(old.labels[0].items[0], when='offer = "yes"')
    assert "a condition" in str(compare(old, new)[0].reasons[0])
    assert not compare(new, new.edit(new.labels[0].items[0], name="sale"))


def test_a_file_that_is_not_read_is_never_the_same():
    for data in (b"^XA^FDx^FS^XZ", cpcl(A, height=99_999)):
        with pytest.raises(DesignerError):
            compare(load(data), load(data))


def test_the_picture_has_each_changed_dot_in_its_colour():
    old, new = document("LINE 0 0 19 0 1", "LINE 0 99 9 99 1"), document("LINE 0 0 19 0 1", "LINE 99 199 128 199 1")
    counts = {colour: count for count, colour in pictures(old, new, compare(old, new)[0]).difference.getcolors()}
    assert (counts[UNCHANGED], counts[REMOVED], counts[ADDED]) == (20, 10, 30)


@given(st.lists(st.integers(0, 5), max_size=12), st.lists(st.integers(0, 5), max_size=12), st.sampled_from([1, 60]))
def test_hunks_turn_the_old_sequence_into_the_new(old, new, times):
    old, new = old * times, new * times
    patched = list(old)
    for hunk in reversed([*hunks(old, new)]):
        patched[hunk.old.start : hunk.old.stop] = new[hunk.new.start : hunk.new.stop]
    assert patched == new


def test_a_style_goes_back_with_its_object_and_disturbs_no_other():
    old = document(A, B, C)
    first, second, box = old.labels[0].items
    new = old.edit([first, second], bold=1).remove(box).configure(old.labels[0], quantity=2)
    quantity, bold_first, bold_second, removal = changes_between(old, new)
    assert differing_lines(quantity, old, new) == [("-", "! 0 200 200 400 1"), ("+", "! 0 200 200 400 2")]
    assert differing_lines(bold_first, old, new) == [("+", "SETBOLD 1")]
    assert bold_first.revert().to_bytes() == cpcl(A, "SETBOLD 1", B, "SETBOLD 0", quantity=2)
    assert bold_second.revert().to_bytes() == cpcl("SETBOLD 1", A, "SETBOLD 0", B, quantity=2)
    assert [item.kind for item in removal.revert().labels[0].items] == ["text", "text", "box"]
    assert changed_lines(old, new) == {1, 2, 5}


def test_neighbours_that_were_read_apart_are_changes_of_their_own():
    old, new = document(A, B), document(A + "x", B + "x")
    assert [each.revert().to_bytes() for each in changes_between(old, new)] == [cpcl(A, B + "x"), cpcl(A + "x", B)]


def test_grouping_and_reordering_are_one_change_each():
    old = document(A, B, C, "TEXT 7 0 0 300 D")
    items = old.labels[0].items
    for edited in (old.group(items[:2]), old.reorder(items[0], 2)):
        change, _ = changes_between(old, edited.edit(items[3], data="E"))
        assert change.revert().to_bytes() == cpcl(A, B, C, "TEXT 7 0 0 300 E")


def test_a_receipts_style_goes_back_whole():
    data = b"! U1 SETLP 7 0 24\r\none\r\ntwo\r\nthree\r\nfour\r\n"
    old = load(data)
    lines = old.labels[0].items
    new = receipts.edit(receipts.edit(old, lines[1], {"bold": 1}), lines[3], {"data": "4"})
    bold, text = changes_between(old, new)
    assert (bold.revert().to_bytes(), text.line) == (data.replace(b"four", b"4"), 7)


def test_a_receipts_moved_line_is_one_change():
    old = load(b"! U1 SETLP 7 0 24\r\none\r\ntwo\r\nthree\r\nfour\r\n")
    (change,) = changes_between(old, receipts.shift(old, old.labels[0].items[1], 2))
    assert change.revert().to_bytes() == old.to_bytes()


def test_the_printer_goes_back_with_the_files_comment():
    old = document(A)
    new = settings.set_profile(old, "zebra-2in").edit(old.labels[0].items[0], data="new")
    (comment,) = (change for change in changes_between(old, new) if change.scope == "lines")
    reverted = comment.revert()
    assert (reverted.profile.id, reverted.to_bytes()) == ("zebra-3in", cpcl("TEXT 7 0 10 10 new"))


def test_a_long_file():
    labels = [cpcl(f"TEXT 7 0 0 0 No. {number}") for number in range(2500)]
    old, new = load(b"".join(labels)), load(b"".join([cpcl(A), *labels[:2400], cpcl(B), *labels[2401:]]))
    assert [each[:2] for each in compare(old, new)] == [(None, 0), (2400, 2401)]
    added, changed = changes_between(old, new)
    assert (added.scope, changed.page, changed.line) == ("label", 2401, 3 * 2401 + 2)
    assert changed.revert().to_bytes() == b"".join([cpcl(A), *labels])


def random_edit(doc, chance):
    label = chance.choice([label for label in doc.labels if label.editable])
    some = chance.sample(label.objects, min(len(label.objects), 2))
    texts = [item for item in label.objects if item.kind == "text"]
    return chance.choice(
        [
            lambda: doc.move(some, 3, 5),
            lambda: doc.remove(some[:1]),
            lambda: doc.edit(chance.choice(texts), bold=2, magnify=(2, 1)),
            lambda: doc.edit(chance.choice(texts), data="new\nlines", name="named"),
            lambda: doc.reorder(some[:1], 0),
            lambda: doc.group(some),
            lambda: doc.add_group(label, "text-box", width=200, height=60, data="box", bold=1),
            lambda: doc.configure(label, quantity=2, width=400),
            lambda: settings.add_label(doc, label),
        ]
    )()


@pytest.mark.parametrize("read_apart", [False, True])
def test_in_real_files_reverting_every_change_in_any_order_gives_the_old_bytes(read_apart):
    chance, reverts = random.Random(22), 0
    for old in map(designer.load, corpus()):
        if not any(label.editable and len(label.items) > 2 for label in old.labels):
            continue
        new = old
        for _ in range(5):
            try:
                new = random_edit(new, chance)
            except (DesignerError, IndexError):
                continue
        if read_apart:
            new = designer.load(new.to_bytes(), old.profile, old.encoding)
        for _ in range(30):
            if not (changes := [*changes_between(old, new)]):
                break
            new, reverts = chance.choice(changes).revert(), reverts + 1
        assert new.to_bytes() == old.to_bytes()
    assert reverts > 100


def test_a_picture_in_hex_is_shown_by_its_size():
    old, new = (document(f"EG 4 10 0 0 {byte * 40}") for byte in ("FF", "0F"))
    (change,) = changes_between(old, new)
    assert differing_lines(change, old, new) == [(sign, "EG 4 10 0 0 ⟦80 B⟧") for sign in "-+"]


RECEIPT, RUSSIAN = b"! U1 SETLP 7 0 24\r\nTotal 4.50\r\n", "T 7 0 10 10 Молоко цена"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (cpcl(RUSSIAN, encoding="cp1251"), cpcl(RUSSIAN, encoding="cp866"), "another code page"),
        (cpcl("SETLAYER 0", A, "SETLAYER 1", B), cpcl("SETLAYER 0", B, "SETLAYER 1", A), "other parts of it are red"),
        (RECEIPT, RECEIPT + b"\x0c", "Put in: FF"),
        (RECEIPT + b"Bye\x0c", RECEIPT + b"Bye\x0c\x0c", "Put in: FF"),
        (cpcl(A) + b"Total 4.50\r\n", cpcl(A) + b"Total 9.50\r\n", "was “Total 4.50” and is “Total 9.50”"),
        (cpcl(A), cpcl(A) + b"\x0c", "Send leaves out"),
    ],
)
def test_what_the_preview_cannot_show_is_a_difference(old, new, words):
    assert words in told(old, new)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (cpcl("COUNTRY CP866", RUSSIAN, encoding="cp866"), cpcl("COUNTRY CP866", RUSSIAN)),
        (cpcl("T 7 0 0 0 Crème", encoding="cp1252"), cpcl("T 7 0 0 0 Crème")),
        (cpcl("SETLAYER 0", A, B, "SETLAYER 1", C), cpcl("SETLAYER 0", B, A, "SETLAYER 1", C)),
        (RECEIPT + b"\x0c", RECEIPT + b"\x0c\r\n"),
    ],
)
def test_the_same_letters_colours_and_feeds_are_no_difference(old, new):
    assert told(old, new) == ""


@pytest.mark.parametrize(
    ("name", "folder", "choices", "said"),
    [
        ("rows.csv", "", {}, ""),
        ("copy/rows.csv", "copy", {}, ""),
        ("rows.csv", "moved", {}, ""),
        ("sale.csv", "", {}, "another table"),
        ("rows.csv", "", {"columns": {"price": "cost"}}, "other columns"),
        ("rows.csv", "", {"copies_column": "boxes"}, "other columns"),
    ],
)
def test_what_a_template_remembers_of_its_table_counts(tmp_path, name, folder, choices, said):
    def linked(name, folder, **choices):
        template = load(cpcl("TEXT 7 0 0 0 {{price}}")).with_setup(folder=folder)
        return set_link(template, TableLink(Source(str(tmp_path / name)), **choices), folder)

    found = compare(linked("rows.csv", tmp_path), linked(name, tmp_path / folder, **choices))
    assert [said in str(reason) for each in found for reason in each.reasons] == [True] * bool(said)
