import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import designer
from designer.cpcl.edits.settings import set_label_note
from designer.jobs.convert import convert
from tests.helpers import codes, cpcl, document, ink_box, scan

ANGLES = (90, 180, 270)
# Each has a place for its x and its y.
FIELDS = (
    "TEXT 7 0 {x} {y} Olive",
    "TEXT90 4 0 {x} {y} Oil é",
    "T180 7 1 {x} {y} abc",
    "TEXT270 0 2 {x} {y} 北京",
    "TR 7 0 {x} {y} Sale",
    "BKT 7 0 {x} {y} Copy",
    "TL 7 0 {x} {y} 30 60 wrapped text",
    "ML 30\r\nTEXT 7 0 {x} {y}\r\none\r\nthree\r\nENDML",
    "CONCAT {x} {y}\r\n7 0 5 $\r\n4 0 0 12\r\nENDCONCAT",
    "VCONCAT {x} {y}\r\n7 0 5 $\r\nST PLL_LAT.CSF 9 9 0 12\r\nENDCONCAT",
    "ST PLL_LAT.CSF 10 14 {x} {y} Big",
    "STF PLB_LAT.CSF 90 30 {x} {y} Fit",
    "BARCODE 128 1 1 30 {x} {y} A1",
    "VB 39 0 2 25 {x} {y} 7",
    "B EAN8 0 1 40 {x} {y} 9638507",
    "B QR {x} {y} U 2\r\nH3M,N012,AAB\r\nENDQR",
    "VB PDF-417 {x} {y} XD 1 YD 3 C 1\r\nab\r\nENDPDF",
    "B DATAMATRIX {x} {y} H 3\r\nab\r\nENDDATAMATRIX",
    "BOX {x} {y} 150 90 3",
    "LINE {x} {y} 120 {y} 4",
    "LINE {x} {y} {x} 20 1",
    "LINE {x} {y} 70 110 2",
    "IL {x} {y} 180 {y} 30",
    "IL {x} {y} 60 50 5",
    "EG 2 3 {x} {y} F00F8001C3A5",
    "VEG 1 2 {x} {y} F081",
)
STATES = ("CENTER", "CENTER 171", "RIGHT", "RIGHT 140", "LEFT", "SETMAG 2 1", "SETBOLD 1", "SETSP 3", "BT 7 0 3")
STATES += ("PATTERN 103", "ROTATE 30", "UNDERLINE ON", "BACKGROUND 90")


def dots(doc, angle=0, copy=0):
    return designer.render(doc.labels[0], copy).rotate(angle, expand=True).tobytes()


def reopened(conversion):
    return designer.load(conversion.document.to_bytes())


_field = st.builds(str.format, st.sampled_from(FIELDS), x=st.integers(0, 230), y=st.integers(0, 190))


@settings(max_examples=100)
@given(
    lines=st.lists(_field | _field | st.sampled_from(STATES), max_size=6),
    profile=st.sampled_from(["zebra-3in", "hprt-hm-a300", "sewoo-2in", "zicox-3in"]),
    angle=st.sampled_from(ANGLES),
    offset=st.sampled_from([0, 0, 7]),
)
@example(lines=["ST PLL_LAT.CSF 10 14 221 8 Big"], profile="sewoo-2in", angle=180, offset=0)
def test_turning_gives_the_turned_dots(lines, profile, angle, offset):
    data = cpcl("PW 221", *lines, height=180).replace(b"! 0", b"! %d" % offset)
    before = designer.load(data, profile)
    after = reopened(convert(before, turn=angle))
    assert dots(after) == dots(before, angle)
    assert "group-edited" not in codes(after)


@pytest.mark.parametrize(
    ("angle", "line"), [(90, "VT 7 0 20 290"), (180, "T180 7 0 290 180"), (270, "T270 7 0 180 10")]
)
def test_text_stays_text_and_all_else_is_kept(angle, line):
    before = document("PW 300", "; why", "MYSTERY 1", "T 7 0 10 20 No. 001", "COUNT 1", height=200)
    after = convert(before, turn=angle).document.to_bytes().decode().split("\r\n")
    assert after[2:6] == ["; why", "MYSTERY 1", f"{line} No. 001", "COUNT 1"]
    assert after[:2] == (["! 0 200 200 200 1", "PW 300"] if angle == 180 else ["! 0 200 200 300 1", "PW 200"])


@pytest.mark.parametrize("profile", ["zebra-3in", "hprt-hm-a300"])
@pytest.mark.parametrize("justify", ["CENTER", "CENTER 280", "RIGHT 280", "LEFT"])
@pytest.mark.parametrize("field", ["TEXT 7 0 21 40 {{v}}", "B 128 0 1 30 21 40 {{v}}", "TEXT90 7 0 21 290 {{v}}"])
def test_every_value_prints_where_it_did(profile, justify, field):
    before = document("PW 301", "SETSP 1", justify, field, profile=profile, height=330)
    for angle in ANGLES:
        after = reopened(convert(before, turn=angle))
        for value in ("A", "AB"):
            old, new = (designer.render(doc.with_values({"v": value}).labels[0]) for doc in (before, after))
            # Only a centred barcode that is sent as dots may put its odd dot on the other side.
            slack = field.startswith("B") and justify.startswith("CENTER") and angle != 90
            assert ink_box(new) == pytest.approx(ink_box(old.rotate(angle, expand=True)), abs=int(slack)), angle


def test_another_program_can_still_fill_an_upside_down_barcode():
    before = document("PW 400", "B 128 1 1 50 30 40 [code]", height=200)
    filled = designer.load(convert(before, turn=180).document.to_bytes().replace(b"[code]", b"A-17"))
    width = before.with_values({"code": "A-17"}).labels[0].items[0].bounds.width
    assert filled.labels[0].items[0].bounds == (370 - width, 110, width, 50)
    assert scan(designer.render(filled.labels[0]))[0].text == "A-17"


def test_a_counted_barcode_goes_on_counting_upside_down():
    before = document("PW 400", "B 128 1 1 50 30 40 A-009", "COUNT 2", height=200, quantity=3)
    after = reopened(convert(before, turn=180))
    assert [dots(after, copy=copy) for copy in range(3)] == [dots(before, 180, copy) for copy in range(3)]


@pytest.mark.parametrize("angle", ANGLES)
def test_groups_stay_groups(angle):
    doc = document("PW 300", "TEXT 7 0 5 5 a", "BOX 0 0 40 40 1", height=280)
    doc = doc.group(doc.labels[0].items)
    doc = doc.add_group(doc.labels[0], "table", x=9, y=50, columns=[70, 61], rows=[31], cells=[["a", "b"]], name="T")
    doc = doc.add_group(doc.labels[0], "text-box", x=9, y=90, width=99, height=70, data="Oil, 1 l", typeface="Arimo")
    doc = doc.add_group(doc.labels[0], "ellipse", x=150, y=20, width=99, height=70)
    doc = doc.add_group(doc.labels[0], "barcode", x=9, y=170, type="EAN8", data="9638507")
    after = reopened(convert(doc, turn=angle))
    assert dots(after) == dots(doc, angle)
    assert [(each.kind, each.name) for each in after.labels[0].groups] == [
        (each.kind, each.name) for each in doc.labels[0].groups
    ]


def test_guides_and_the_view_turn_too():
    doc = document("PW 300", height=200)
    note = convert(set_label_note(doc, doc.labels[0], guides_x=[10], view=90), turn=90).document.labels[0].note
    assert dict(note) == {"guides_y": [290], "view": 180}


def test_a_label_that_no_longer_fits_the_head_says_so():
    (loss,) = convert(document("TEXT 7 0 9 9 a", height=900), turn=90).losses
    assert "900 dots wide, but the Zebra 3-inch prints 576" in loss.message


def test_a_stored_format_keeps_its_fields_in_order():
    data = (
        b"! DF A.FMT\r\n" + cpcl("PW 300", "T 7 0 9 9 \\\\", "VB 128 1 1 30 9 290 \\\\") + b"! UF A.FMT\r\nab\r\n12\r\n"
    )
    before = designer.load(data, "zebra-3in")
    use = reopened(convert(before, turn=270)).labels[1]
    assert designer.render(use).tobytes() == designer.render(before.labels[1]).rotate(270, expand=True).tobytes()


@pytest.mark.parametrize("profile", ["zebra-3in", "hprt-hm-a300"])
@pytest.mark.parametrize("angle", ANGLES)
@pytest.mark.parametrize("side", ["LEFT", "CENTER", "RIGHT"])
@pytest.mark.parametrize(
    ("before", "field"),
    [
        (b"! DF P.FMT\r\n", "T 7 0 20 10 \\\\"),
        (b"! DF P.FMT\r\n", "B 128 1 1 30 20 10 \\\\"),
        (b"", "T 7 0 20 10 {{1}}"),
        (b"", "ML 30\r\nT 7 0 20 10\r\n{{1}}\r\nENDML"),
        (b"", "ST PLL_LAT.CSF 10 10 20 10 {{1}}"),
    ],
)
def test_a_long_value_is_turned_exactly_or_else_reported_and_still_whole(profile, angle, side, before, field):
    def printed(doc):
        if before:
            return designer.load(doc.to_bytes() + b"! UF P.FMT\r\n1234567.50\r\n", profile).labels[-1]
        return doc.with_values({"1": "1234567.50"}).labels[0]

    doc = designer.load(before + cpcl("PW 400", side, field, height=80), profile)
    result = convert(doc, turn=angle)
    old, new = (designer.render(printed(each)) for each in (doc, result.document))
    wanted, got = ink_box(old.rotate(angle, expand=True)), ink_box(new)
    # A centred value may move by a dot.
    if not all(abs(one - other) <= 1 for one, other in zip(wanted, got, strict=True)):
        assert any("onger values" in each.message for each in result.losses)
        assert field.startswith("B") or wanted[2:] == got[2:]
