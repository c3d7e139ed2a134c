"""GS1's rules for retail barcodes and identifiers, and items that hide each other."""

import pytest

import designer
from designer.jobs.checks import check
from tests.field.cases import case, fixed, found
from tests.helpers import cpcl


def codes(doc):
    return [each.code for each in check(doc, scan=False) if each.severity != "info"]


def label(*lines, profile="zebra-4in"):
    return designer.load(cpcl(*lines, height=400), profile)


def test_the_cases():
    assert found(case("ean13-left-quiet", "zebra-3in")) == [("warning", "quiet-zone")]
    narrow = case("ean-module-1", "zebra-3in")
    assert found(narrow) == [("warning", "small-module")] and found(fixed(narrow, "small-module")) == []


@pytest.mark.parametrize(
    ("kind", "data", "modules", "before", "after"),
    [("EAN13", "400638133393", 95, 11, 7), ("UPCE", "0425261", 51, 9, 7), ("EAN8", "9638507", 67, 7, 7)],
)
@pytest.mark.parametrize("short", [0, 1])
def test_quiet_zones_are_gs1s_at_each_end(kind, data, modules, before, after, short):
    start, end, expected = 2 * before - short, 2 * (modules + after) - short, ["quiet-zone"] * short
    assert codes(label(f"B {kind} 1 1 80 {start} 20 {data}")) == expected
    assert codes(label(f"B {kind} 1 1 80 {832 - end} 20 {data}")) == expected
    # Turned, it starts at the bottom.
    assert codes(label(f"VB {kind} 1 1 80 20 {400 - start} {data}")) == expected
    assert codes(label(f"VB {kind} 1 1 80 20 {end} {data}")) == expected


@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_a_barcode_object_is_held_to_the_same_rules(angle):
    doc = label()
    doc = doc.add_group(doc.labels[0], "barcode", x=0, y=0, type="EAN13", data="400638133393", module=2, angle=angle)
    (group,) = doc.labels[0].groups
    assert codes(doc) == []
    assert codes(doc.edit(group, module=1)) == ["small-module"]
    assert codes(fixed(doc.edit(group, module=1), "small-module")) == []
    ends = {"x": 0, "y": 4, "x1": 300, "y1": 4} if angle % 180 else {"x": 4, "y": 0, "x1": 4, "y1": 300}
    assert codes(doc.add(doc.labels[0], "LINE", **ends)) == ["quiet-zone"]


def test_the_smallest_module_at_300_dpi_is_three_dots():
    lines = (f"B EAN8 {width} 1 80 60 20 9638507" for width in (1, 2))
    assert ["small-module" in codes(label(line, profile="generic-300dpi")) for line in lines] == [True, False]


GTIN, SSCC = "(01)04006381333931", "(00)340063810000000015"


@pytest.mark.parametrize(
    ("barcodes", "faults"),
    [
        ([GTIN + "(17)271231"], []),
        (["(17)271231"], ["(17) needs"]),
        (["0204006381333931"], ["(02) needs"]),
        ([SSCC, "(02)04006381333931(37)12"], []),
        ([SSCC, GTIN + "(37)12"], ["(01) together with (37)", "(37) needs"]),
        ([GTIN + "(3102)000125", "(3103)001250"], ["(3102) together with (3103)"]),
        ([GTIN + "(3922)199"], ["(3922) needs"]),
        (["(17)271231", "{{key}}"], []),
        ([GTIN + "(17)271231", GTIN + "(17)281231"], ["(17) is on this label twice, as “271231” and “281231”"]),
        ([GTIN + "(17)271231(17)281231"], ["(17) is on this label twice"]),
        ([GTIN, "0109501101530003", "{{key}}"], ["(01) is on this label twice"]),
        ([GTIN + "(10)A", GTIN + "(10){{lot}}"], []),
    ],
)
def test_identifiers_that_go_together(barcodes, faults):
    doc = label(*(f"B UCCEAN128 1 1 60 40 {20 + 100 * at} {data}" for at, data in enumerate(barcodes)))
    messages = [each.message for each in check(doc, scan=False) if each.code == "gs1-pairing"]
    assert len(messages) == len(faults) and all(any(fault in each for each in messages) for fault in faults)


@pytest.mark.parametrize(
    ("other", "has_gtin"),
    [
        ("B RSS 40 120 2 30 1 22 1 0400638133393", True),
        ("B RSS 40 120 2 30 1 22 6 0104006381333931", True),
        ("B RSS 40 120 2 30 1 22 6 90ABC#0104006381333931", True),
        ("B RSS 40 120 2 30 1 22 6 90ABC", False),
        ("B I2OF5 1 2 60 40 120 04006381333931", True),
        ("B I2OF5 1 2 60 40 120 123456", False),
    ],
)
def test_which_other_barcodes_give_a_batch_number_its_gtin(other, has_gtin):
    assert ("gs1-pairing" not in codes(label("B UCCEAN128 1 1 60 40 20 (10)A1", other))) == has_gtin


def test_an_ean_is_the_labels_gtin_and_a_computed_value_is_checked_too():
    doc = label("B 128 1 1 60 40 20 {{code}}").define("code", "gs1", fields=[["10", "A1"]])
    assert "gs1-pairing" in codes(doc)
    doc = doc.add(doc.labels[0], "BARCODE", type="EAN13", x=40, y=200, width=1, height=80, data="400638133393")
    assert "gs1-pairing" not in codes(doc)


@pytest.mark.parametrize("typeface", ["", "Arimo"])
@pytest.mark.parametrize(("ground", "expected"), [(0, ["unseen-text"]), (70, ["unseen-text"]), (400, [])])
def test_white_text_needs_a_black_ground(typeface, ground, expected):
    doc = label(*([f"LINE 0 0 {ground} 0 100"] if ground else []))
    frame = {"x": 20, "y": 20, "width": 300, "height": 60}
    assert (
        codes(doc.add_group(doc.labels[0], "text-box", **frame, data="Half price", white=True, typeface=typeface))
        == expected
    )


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        # The text ends at 20 + 13 * 12 = 176.
        ("LINE 162 0 400 0 60", ["unseen-text"]),
        ("LINE 178 0 400 0 60", []),
        ("LINE 0 30 400 30 2", []),
        ("BOX 0 0 400 70 10", []),
    ],
)
def test_black_text_is_lost_in_a_black_shape(shape, expected):
    assert codes(label("T 7 0 20 20 Price 1299.00", shape)) == expected


def test_the_usual_inverse_line_over_text_is_seen():
    assert codes(label("T 7 0 20 20 Sale", "T 7 0 21 20 Sale", "IL 10 10 200 10 40")) == []


@pytest.mark.parametrize("barcode", [["B 128 1 1 100 40 40 ABC123"], ["B QR 40 40 U 6", "HA,ABC123", "ENDQR"]])
@pytest.mark.parametrize(("dots", "expected"), [("FF", ["overlap"]), ("00", [])])
def test_a_picture_over_a_barcode(barcode, dots, expected):
    assert codes(label(*barcode, "EG 2 16 90 90 " + dots * 32)) == expected
