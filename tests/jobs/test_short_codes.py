"""A code that is completed with a check digit does not become another product's in silence."""

import pytest

import designer
from tests.helpers import document

EANS = ["4006381333931", "5901234123457"]
# 3 * (0 + 6 + 0 + 2 + 1 + 5) + (3 + 0 + 0 + 9 + 4) = 58, so its check digit is 2.
UPC = "036000291452"


def barcode(kind="EAN13", data="{{code}}"):
    return document(f"BARCODE {kind} 1 1 50 60 20 {data}")


def warned(doc, *codes):
    """The codes that have such a warning."""
    warnings = designer.run(doc, [{"code": code} for code in codes]).warnings
    return [code for code in codes if any(f": {code} " in each and "scans as" in each for each in warnings)]


def as_object(**keys):
    doc = document()
    return doc.add_group(doc.labels[0], "barcode", x=60, y=20, type="EAN13", data="{{code}}", **keys)


@pytest.mark.parametrize(
    "doc",
    [
        barcode(),
        barcode("EAN132", "{{code}} 12"),
        barcode(data="{{ean}}").define("ean", "formula", expression="TRIM(code)"),
        as_object(module=2),
        as_object(module=2, angle=180),
    ],
)
def test_a_upc_among_eans(doc):
    assert warned(doc, *EANS, UPC, "0" + UPC) == [UPC]


def test_the_warning_has_what_scans_and_the_fix():
    (warning,) = designer.run(barcode(), [{"code": UPC}]).warnings
    assert "scans as 0360002914522" in warning and "write it as 0036000291452" in warning


@pytest.mark.parametrize(
    ("kind", "codes", "expected"),
    [
        ("EAN13", [*EANS, "400638133394"], ["400638133394"]),
        ("EAN13", [UPC, "012345678905"], [UPC, "012345678905"]),
        ("EAN13", ["400638133393", "590123412345", UPC], [UPC]),
        ("UPCA", [UPC, "12345678905"], ["12345678905"]),
        ("UPCA", ["36000291452", "12345678905"], ["36000291452", "12345678905"]),
        ("EAN8", ["96385074", "1234565"], ["1234565"]),
        ("128", [*EANS, UPC], []),
    ],
)
def test_a_short_code(kind, codes, expected):
    assert warned(barcode(kind), *codes) == expected


def test_a_column_without_check_digits_is_sound_though_one_in_ten_seems_to_have_one():
    assert warned(barcode(), *(f"4006381333{number:02}" for number in range(30))) == []


def test_so_is_a_number_that_the_label_makes():
    doc = barcode(data="{{ean}}").define("ean", "formula", expression='"03600029145" & code')
    assert designer.run(doc, [{"code": "2"}]).warnings == []


def test_and_a_label_that_chooses_its_barcode_by_the_length():
    doc = as_object(module=2, when="LEN(code) = 13")
    doc = doc.add_group(doc.labels[0], "barcode", x=60, y=20, type="UPCA", data="{{code}}", when="LEN(code) = 12")
    assert warned(doc, *EANS, UPC) == []


@pytest.mark.parametrize(("code", "count"), [(UPC, 1), ("400638133393", 0)])
def test_a_value_without_a_table_is_judged_by_itself(code, count):
    assert len(designer.run(barcode().with_values({"code": code})).warnings) == count
