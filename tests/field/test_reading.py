"""Files with NULs in front, LF CR line ends, a damaged header or late units, and the printer that is guessed."""

import pytest

import designer
from designer.cpcl.listing import CodeListing
from designer.cpcl.syntax.framing import count_lines
from designer.jobs.build import build_job
from designer.jobs.checks import check
from tests.field.cases import case, fixed, found, page, path
from tests.helpers import cpcl

BODY = ["T 7 0 10 10 a", "ML 30", "T 7 0 10 40", "b", "", "c", "ENDML", "B QR 200 10", "MA,x", "ENDQR", "EG 1 1 0 0 FF"]


@pytest.mark.parametrize("name", ["late-units", "leading-nuls", "lf-cr-receipt", "header-lost"])
def test_a_case_saves_unchanged(name):
    assert case(name).to_bytes() == path(name).read_bytes()


def test_leading_nuls_are_kept_through_an_edit():
    doc = case("leading-nuls")
    assert [(label.width, label.height) for label in doc.labels] == [(400, 160)] and found(doc) == [("info", "padding")]
    assert doc.move(doc.labels[0].items[1], 1, 0).to_bytes() == doc.to_bytes().replace(b"40 40", b"41 40")
    assert build_job(doc) == doc.to_bytes().lstrip(b"\0")


@pytest.mark.parametrize("nuls", [b"\0" * 3, b"\0" * 100_000, b"\0" * 20 + b"\r\n"])
def test_nuls_before_each_of_several_jobs(nuls):
    assert build_job(designer.load(nuls + cpcl("T 7 0 0 0 a") + b"\0" * 64 + cpcl("T 7 0 0 0 b"))) == cpcl(
        "T 7 0 0 0 a"
    ) + cpcl("T 7 0 0 0 b")


@pytest.mark.parametrize("end", [b"\r\n\0", b"\r\n\0\0\0"])
def test_a_nul_after_each_line(end):
    plain = cpcl("PW 400", "T 7 0 10 10 a", "B 128 1 1 40 30 60 AB1", "CG 1 2 0 0 \0\0", *BODY, "FORM")
    doc = designer.load(plain.replace(b"\r\n", end))
    assert page(doc) == page(designer.load(plain)) and build_job(doc) == plain
    assert set(found(doc)) - set(found(designer.load(plain))) == {("warning", "spacing"), ("warning", "padding")}
    edited = doc.edit(doc.labels[0].items[1], name="Code").remove(doc.labels[0].items[0])
    assert [item.name for item in designer.load(edited.to_bytes()).labels[0].items] == ["Code", *[""] * 5]
    assert doc.move(doc.labels[0].items[0], 1, 0).to_bytes() == doc.to_bytes().replace(b"10 10", b"11 10", 1)


def test_nuls_before_anything_else_are_still_a_binary_file():
    assert found(designer.load(bytes(512) + b"\x01\x02 data")) == [("error", "not-cpcl")]


def test_lf_cr_is_one_line_end_of_a_receipt():
    doc = case("lf-cr-receipt", "zebra-3in")
    assert [item.bounds.y for item in doc.labels[0].items] == [0, 35, 70]
    assert build_job(doc) == doc.to_bytes().replace(b"\n\r", b"\r\n") == fixed(doc, "line-ending").to_bytes()


def test_lf_cr_in_a_label_with_blocks():
    plain = designer.load(cpcl(*BODY))
    doc = designer.load(cpcl(*BODY).replace(b"\r\n", b"\n\r"))
    assert page(doc) == page(plain) and build_job(doc) == build_job(plain)
    assert CodeListing(doc).text() == CodeListing(plain).text()
    assert doc.add(doc.labels[0], "LINE", x=0, y=0, x1=9, y1=0).to_bytes().count(b"\r\nPRINT") == 0


@pytest.mark.parametrize(
    ("text", "count"), [(b"a\n\r\n\rb", 2), (b"a\n\r\nb", 2), (b"a\r\n\n\rb", 2), (b"a\n\r\r\nb", 2), (b"a\r\n\rb", 2)]
)
def test_mixed_line_ends_are_counted_as_meant(text, count):
    assert count_lines(text) == count


@pytest.mark.parametrize("start", [b" 0", b"0", "！ 0".encode()])
def test_a_header_without_its_mark(start):
    whole = cpcl("T 7 0 20 20 a", height=200, quantity=3)
    doc = designer.load(start + whole.removeprefix(b"! 0"))
    assert (doc.labels[0].height, doc.labels[0].quantity, found(doc)) == (200, 3, [("warning", "missing-header")])
    assert build_job(doc) == fixed(doc, "missing-header").to_bytes() == whole
    assert doc.configure(doc.labels[0], height=300).to_bytes() == doc.to_bytes().replace(b"200 3", b"300 3")


@pytest.mark.parametrize("rest", [b"Thanks\r\n", b"", b"! U1 SETBOLD 0\r\n"])
def test_a_receipts_row_of_figures_is_no_header(rest):
    data = b"! U1 SETLP 7 0 24\r\nNo Sent Got Price Sum\r\n1  100  100  0.50  50.00\r\n" + rest
    doc = designer.load(data)
    assert [label.kind for label in doc.labels] == ["receipt"] and build_job(doc) == data


def test_a_file_with_no_header_that_starts_with_label():
    doc = designer.load(path("header-lost").read_bytes().partition(b"\n")[2])
    assert [item.data for item in doc.labels[0].items] == ["Pallet 3", "Dock B"]
    assert found(doc) == [("warning", "missing-header")] and found(fixed(doc, "missing-header")) == []
    assert found(designer.load(b"LABEL the boxes\r\nbefore noon\r\n")) == [("error", "not-cpcl")]


def test_late_units_leave_the_header_in_dots():
    doc = case("late-units", "zebra-3in")
    assert (doc.labels[0].height, [item.bounds.y for item in doc.labels[0].items], found(doc)) == (400, [40, 320], [])


def test_late_units_are_kept_where_dots_would_be_too_few():
    doc = designer.load(cpcl("PW 400", "IN-MILLIMETERS", "T 7 0 5 40 a", height=70))
    assert (doc.labels[0].height, found(doc)) == (560, [("info", "late-units")])
    again = fixed(doc, "late-units")
    assert page(again) == page(doc) and found(again) == []


@pytest.mark.parametrize(("height", "item"), [(400, "T 7 0 1 52 a"), (400, "BOX 0 0 49 51 0.2"), (200, "T 7 0 1 30 a")])
def test_an_item_past_the_end_does_not_make_the_label_eight_times_as_long(height, item):
    doc = designer.load(cpcl("PW 400", "IN-MILLIMETERS", item, height=height))
    assert doc.labels[0].height == height and "off-label" in [each.code for each in check(doc)]


@pytest.mark.parametrize(("height", "y", "dy", "dots"), [(400, 40, 200, 400), (70, 40, -312, 560)])
def test_no_edit_changes_what_the_header_means(height, y, dy, dots):
    doc = designer.load(cpcl("JOURNAL", "IN-MILLIMETERS", f"T 7 0 5 {y} a", height=height))
    moved = doc.move(doc.labels[0].items[0], 0, dy)
    assert designer.load(moved.to_bytes()).labels[0].height == moved.labels[0].height == dots
    for wanted in (100, 4000):
        assert designer.load(doc.configure(doc.labels[0], height=wanted).to_bytes()).labels[0].height == wanted


def test_a_label_that_is_metres_of_empty_paper():
    doc = designer.load(cpcl("IN-CENTIMETERS", "T 7 0 0.5 4 a", height=400))
    assert found(doc) == [("warning", "label-length")] and fixed(doc, "label-length").labels[0].height == 360
    assert found(designer.load(cpcl("T 7 0 0 0 a", "T 7 0 0 11000 b", height=12000))) == []


def test_dots_that_are_read_as_millimetres_are_reported_and_an_empty_a4_page_is_not():
    assert found(designer.load(cpcl("IN-MILLIMETERS", "T 7 0 5 40 a", height=400))) == [("warning", "label-length")]
    assert found(designer.load(cpcl("IN-MILLIMETERS", height=297))) == []


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (path("vendor-guess").read_bytes(), "zebra-4in"),
        (path("width-guess").read_bytes(), "zebra-4in"),
        (cpcl("UNDERLINE ON", "T 7 0 0 0 a"), "zebra-3in"),
        (b"! U1 BEGIN-PAGE\r\n" + cpcl("T 3 0 0 0 a") + b"! U1 END-PAGE\r\n", "zebra-3in"),
        (cpcl("T 3 0 0 0 a"), "hprt-hm-a300"),
        (cpcl("NO-PACE", "T 24 0 0 0 中文"), "hprt-hm-a300"),
        # Zebra's font 0 is 9 dots high and HPRT's 24, so these lines overprint on an HPRT.
        (cpcl("T 3 0 0 90 a", *(f"T 0 0 0 {y} small print" for y in range(0, 48, 12))), "zebra-3in"),
        (cpcl("T 7 0 0 0 a", "T 7 0 0 40 b", "T 7 0 520 80 one line that runs over"), "zebra-3in"),
        (cpcl("T 24 0 0 0 a", "T 24 0 520 40 ten to sum", "L 0 80 630 80 1"), "hprt-hm-a400"),
        (cpcl("EG 100 1 0 0 " + "FF" * 100), "zebra-4in"),
        (cpcl("CENTER", *(f"T 7 0 0 {y} a centred line of some length" for y in (0, 30, 60))), "zebra-3in"),
        (b"! U1 SETLP 7 0 24\r\n" + (b"Item" + b" " * 55 + b"10.00\r\n") * 3, "zebra-4in"),
        (b"! U1 SETLP 7 0 24\r\n" + (b"some prose " * 6 + b"\r\n") * 3, "zebra-3in"),
        (cpcl("BOX 8 8 800 190 2", "T 7 0 20 20 a"), "zebra-4in"),
        (cpcl("BOX 500 8 800 190 2", "T 7 0 20 20 a"), "zebra-3in"),
        (cpcl("RIGHT 800", "T 7 0 0 20 a"), "zebra-4in"),
        (cpcl("IN-MILLIMETERS", "CENTER 104", "T 24 0 0 2 a"), "hprt-hm-a400"),
        (cpcl("CENTER 800", "T270 7 0 40 20 a"), "zebra-3in"),
    ],
    ids=range(18),
)
def test_the_guess_weighs_all_the_evidence(data, expected):
    assert designer.load(data).profile.id == expected


def test_a_stored_choice_wins_over_the_guess():
    note = b';@designer 1 file {"profile":"hprt-hm-a300"}\r\nPRINT'
    assert designer.load(path("width-guess").read_bytes().replace(b"PRINT", note)).profile.id == "hprt-hm-a300"
