import pytest

import designer
from designer.cli.main import main
from designer.jobs.build import build_job
from designer.jobs.checks import check
from designer.jobs.convert import convert
from tests.helpers import ROOT, corpus, cpcl, document, ink, scan

SAMPLES = ROOT / "resources" / "samples"


def converted(doc, *arguments, **options):
    """As it is when the file is opened again, which must find its model by itself."""
    return designer.load(convert(doc, *arguments, **options).document.to_bytes())


def faults(doc):
    return [(finding.code, finding.message) for finding in check(doc) if finding.severity != "info"]


def scans(doc):
    return sorted(code.bytes for code in scan(designer.render(doc.labels[0])))


def items(doc):
    return doc.labels[0].items


def test_the_shipping_sample_goes_to_a_small_hprt_label():
    before = designer.load(SAMPLES / "shipping.lbl")
    conversion = convert(before, "hprt-hm-a300", (576, 880))
    after = designer.load(conversion.document.to_bytes())
    assert (after.profile.id, after.labels[0].bounds[2:]) == ("hprt-hm-a300", (576, 880))
    assert (check(after), conversion.losses, scans(after)) == ([], [], scans(before))
    assert not any(item.kind == "image" for item in items(after))


def test_what_the_new_model_prints_alike_is_not_rewritten():
    lines = ["PW 400", "IN-MILLIMETERS", "  t 7 0 1.50 02 Hi", "; note", "L 0 9 20 9 0.25", "WHAT 1"]
    after = convert(document(*lines), "sewoo-3in").document.to_bytes()
    assert after == cpcl(*lines, ';@designer 1 file {"profile":"sewoo-3in"}')


@pytest.mark.parametrize(("font", "cell"), [("4 0", (16, 32)), ("8 3", (24, 48)), ("8 1", (12, 48)), ("55 0", (8, 18))])
def test_a_font_goes_to_the_nearest_in_size(font, cell):
    (item,) = items(
        converted(
            document(f"TEXT {font} 20 30 abcd", profile="hprt-hm-a300"),
            "gprinter-3in" if cell != (8, 18) else "zebra-3in",
        )
    )
    assert (item.bounds.x, item.bounds.width / 4, item.bounds.height) == (20, *cell)


def test_text_does_not_grow_through_its_neighbour():
    before = document("TEXT 5 0 10 10 illicit little list", "LINE 175 0 175 90 1")
    assert items(before)[0].bounds.right < 175
    assert items(converted(before, "hprt-hm-a300"))[0].bounds.right <= 175


@pytest.mark.parametrize(
    ("source", "target", "lines", "texts"),
    [
        ("zebra-3in", "hprt-hm-z3", ["ML 30", "T 7 0 9 9", "one", "two", "ENDML"], ["one", "two"]),
        ("zebra-3in", "hprt-hm-z3", ["ML 30", "T 7 0 9 9", "To {{a}}", "two", "ENDML"], ["To {{a}}", "two"]),
        ("zebra-3in", "sewoo-3in", ["ST PLL_LAT.CSF 14 14 9 9 Big"], ["Big"]),
        ("zebra-3in", "sewoo-3in", ["STF PLL_LAT.CSF 200 50 9 9 Fit"], ["Fit"]),
        ("zebra-3in", "hprt-hm-a300", ["CONCAT 9 9", "4 2 5 $", "4 3 0 12", "ENDCONCAT"], ["$", "12"]),
        ("zebra-3in", "hprt-hm-z3", ["FG 3 7 0 4 0", "T FG 3 9 9 Best"], ["Best"]),
        ("zebra-3in", "hprt-hm-a300", ["T ARI12PT.CPF 0 9 9 File"], ["File"]),
        ("hprt-hm-a300", "zebra-3in", ["TL 8 0 9 9 30 48 wrapped"], ["wrap", "ped"]),
        ("hprt-hm-a300", "zebra-3in", ["BKT 8 0 9 9 {{a}}"], ["{{a}}"]),
    ],
)
def test_what_the_model_lacks_is_written_with_what_it_has(source, target, lines, texts):
    after = converted(document(*lines, profile=source), target)
    assert "".join(item.data for item in items(after)) == "".join(texts)
    assert [code for code, _ in faults(after) if code != "unfilled-variable"] == []


@pytest.mark.parametrize(
    "lines", [["TR 8 0 9 9 Sale"], ["UNDERLINE ON", "T90 8 0 9 99 Sale"], ["BACKGROUND 99", "BKT 8 0 9 9 Copy"]]
)
def test_reverse_underlined_and_grey_text_print_the_same_dots_without_their_commands(lines):
    before = document(*lines, profile="hprt-hm-a300")
    after = converted(before, "zebra-3in")
    assert (ink(designer.render(after.labels[0])), faults(after)) == (ink(designer.render(before.labels[0])), [])


def test_a_model_without_poprint_gets_the_label_turned():
    before = designer.load(cpcl("T 8 0 9 9 Up").replace(b"PRINT", b"POPRINT"), "hprt-hm-a300")
    after = converted(before, "zebra-3in")
    assert (after.labels[0].ending, items(after)[0].figure.angle) == ("PRINT", 180)
    assert ink(designer.render(after.labels[0])) == ink(designer.render(before.labels[0]))


@pytest.mark.parametrize(
    ("target", "lines", "kind"),
    [
        ("sewoo-3in", ["B QR 30 30 U 4", "HA,{{v}}", "ENDQR"], "barcode"),
        ("hprt-hm-a300", ["B DATAMATRIX 30 30 H 5", "{{v}}", "ENDDATAMATRIX"], "image"),
        ("hprt-hm-z3", ["BT 7 0 4", "RIGHT 400", "B I2OF5 1 2 60 0 30 {{v}}"], "image"),
        ("hprt-hm-z3", ["VB AZTEC 30 200", "{{v}}", "ENDAZTEC"], "image"),
    ],
)
def test_a_barcode_that_the_model_lacks_prints_the_same_dots_for_any_value(target, lines, kind):
    before, values = document(*lines), {"v": "12345678"}
    after = converted(before, target).with_values(values)
    assert (after.labels[0].printed_items[0].kind, faults(after)) == (kind, [])
    assert ink(designer.render(after.labels[0])) == ink(designer.render(before.with_values(values).labels[0]))


def test_accented_text_gets_a_code_page_and_chinese_a_typeface():
    accented = converted(document("T 7 0 9 9 São João"), "hprt-hm-a300")
    assert b"COUNTRY LATIN9\r\nT 7 0 9 9 S\xe3o Jo\xe3o\r\n" in build_job(accented)
    chinese = converted(document("T 8 0 9 9 收件人 {{name}}", profile="hprt-hm-a300"), "zebra-3in")
    (box,) = chinese.labels[0].groups
    assert (box.recipe["data"], faults(chinese.with_values({"name": "张三"}))) == ("收件人 {{name}}", [])


def test_a_legacy_file_is_encoded_anew_but_its_barcodes_keep_their_bytes():
    data = cpcl("T 7 0 9 9 Müller", "B QR 30 60", "MA,Müller", "ENDQR", encoding="cp1252")
    after = converted(designer.load(data, "zebra-3in", "cp1252"), "hprt-hm-a300")
    assert (items(after)[0].printed, scans(after)) == ("Müller", [b"M\xfcller"])
    assert "Müller".encode("gbk") in build_job(after)


def test_another_resolution_keeps_the_millimetres():
    lines = ["PW 400", "BOX 20 20 379 299 2", "B 128 1 1 60 60 60 AB12", "EG 1 2 40 200 FFFF", "PREFEED 40"]
    after = converted(document(*lines), "generic-300dpi")
    box, bars, picture = items(after)
    assert after.to_bytes().startswith(b"! 0 300 300 600 1\r\nPW 600\r\nBOX 30 30 569 449 3\r\n")
    assert (box.bounds, bars.bounds, picture.bounds[:2]) == ((30, 30, 540, 420), (90, 90, 3 * 79, 90), (60, 300))
    assert b"PREFEED 60" in after.to_bytes()


def test_a_file_in_millimetres_stays_in_them():
    before = document("IN-MILLIMETERS", "PW 50", "BOX 5 5 44.875 29.875 0.5", height=40)
    assert b"! 0 300 300 40 1\r\nIN-MILLIMETERS\r\nPW 50\r\nBOX 5 5 " in converted(before, "generic-300dpi").to_bytes()


def test_a_barcode_takes_the_module_that_keeps_its_quiet_zone():
    before = document("PW 400", "B 128 3 1 60 42 40 AB12")
    (bars,) = items(after := converted(before, size=(360, 400)))
    assert (bars.bounds.width, faults(after), scans(after)) == (3 * 79, [], [b"AB12"])


def test_a_barcode_that_stops_scanning_is_reported():
    conversion = convert(document("PW 400", "B 128 0 1 60 42 40 ABCDEFGHIJKLMNOP"), size=(150, 200))
    assert any(
        "“ABCDEFGHIJKLMNOP” no longer scans" in loss.message and loss.lines == (3,) for loss in conversion.losses
    )


def test_a_rule_and_the_band_beside_it_still_meet():
    before = document("PW 500", "LINE 0 101 499 101 3", "IL 0 104 499 104 50")
    rule, band = items(converted(before, size=(355, 289)))
    assert rule.bounds.bottom == band.bounds.y


def test_a_command_that_the_model_lacks_is_kept_as_a_comment():
    conversion = convert(document("POSTFEED 20"), "hprt-hm-z3")
    assert (b"; POSTFEED 20\r\n" in conversion.document.to_bytes(), conversion.losses[0].lines) == (True, (2,))


def test_later_labels_keep_what_an_earlier_one_left_in_force():
    before = designer.load(cpcl("SETMAG 2 2", "T 7 0 9 9 a") + cpcl("T 7 0 9 9 b"), "zebra-3in")
    after = converted(before, size=(288, 200))
    assert [label.items[0].bounds[2:] for label in after.labels] == [(12, 24), (12, 24)]


def test_a_receipt_gets_the_new_fonts():
    after = converted(designer.load(b"! U1 SETLP 5 2 46\r\nTotal\r\n", "zebra-3in"), "hprt-hm-a300")
    assert (items(after)[0].printed, faults(after)) == ("Total", [])
    assert 40 <= items(after)[0].bounds.height <= 51


@pytest.mark.parametrize("number", range(0, 45, 8))
def test_corpus_labels_convert_with_no_new_error(number):
    """Each takes another conversion; `python -m scripts.convert_corpus` tries them all."""
    before = designer.load(corpus()[number])
    choices = [{"profile": "hprt-hm-z3"}, {"profile": "sewoo-3in"}, {"turn": 180}]
    conversion = convert(before, **choices[number % 3])
    errors = [{each.code for each in check(doc) if each.severity == "error"} for doc in (before, conversion.document)]
    assert errors[1] <= errors[0]
    assert not any("no longer scans" in loss.message for loss in conversion.losses)


def test_the_command_line(tmp_path, capsys):
    source, out = SAMPLES / "shipping.lbl", tmp_path / "out.lbl"
    assert (
        main(["convert", str(source), "-o", str(out), "--for", "hprt-hm-a400", "--size", "100x70", "--turn", "90"]) == 0
    )
    assert (designer.load(out).profile.id, designer.load(out).labels[0].bounds[2:]) == ("hprt-hm-a400", (800, 560))
    assert "changed: The label was turned by 90 degrees." in capsys.readouterr().out
    assert main(["convert", str(out), "-o", str(out), "--turn", "90"]) != 0
    assert main(["convert", str(source), "-o", str(tmp_path / "no.lbl"), "--size", "9000x10"]) != 0
    assert not (tmp_path / "no.lbl").exists()


def test_a_table_that_needs_a_typeface_keeps_the_size_of_each_cell_s_letters():
    doc = document(profile="hprt-hm-a300")
    keys = {"columns": [200, 200], "rows": [60], "cells": [["收件", "地址"]], "styles": [[0, 1, {"font": 4}]]}
    (table,) = (
        converted(doc.add_group(doc.labels[0], "table", x=0, y=0, **keys), "zebra-3in", (288, 200)).labels[0].groups
    )
    points = [table.recipe["points"], table.recipe["styles"][0][2]["points"]]
    assert points == pytest.approx([12 * 72 / 203, 16 * 72 / 203], abs=0.15)


def test_a_label_that_is_made_smaller_to_fit_says_so_and_keeps_to_its_paper():
    conversion = convert(document("PW 800", "T 0 3 9 9 Small", profile="zebra-4in", height=1600), "sewoo-4in", turn=90)
    assert conversion.document.labels[0].bounds[2:] == (800, 400)
    assert [loss.message for loss in conversion.losses] == [
        "It was scaled down to 50%, to fit the printer.",
        "Some text is now only 9 dots high.",
    ]


@pytest.mark.parametrize(
    ("lines", "encoding", "target", "countries"),
    [
        (["T 7 0 10 10 5 € café crème"], "cp1252", "sewoo-3in", set()),
        (["COUNTRY LATIN9", "T 7 0 10 10 café crème"], "iso8859-15", "sewoo-3in", {"USA"}),
        (["COUNTRY WPC1251", "T 7 0 10 10 Молоко", "T 7 0 10 50 4.50"], "cp1251", "sewoo-3in", {"USA"}),
        (["COUNTRY WPC1251", "T 7 0 10 10 Молоко"], "cp1251", "hprt-hm-z3", {"USA"}),
        (["COUNTRY WPC1251", "T 7 0 10 10 Молоко"], "utf-8", "sewoo-3in", {"USA"}),
        (["COUNTRY CP850", "T 7 0 10 10 Købmand"], "cp850", "sewoo-3in", {"CP850"}),
    ],
)
def test_the_result_names_only_countries_in_the_new_models_manual(lines, encoding, target, countries):
    doc = designer.load(cpcl(*lines, encoding=encoding) * 2, "zebra-3in")
    result = convert(doc, target)
    again = designer.load(result.document.to_bytes())
    assert {each.token("value").decode() for each in again.statements if each.name == "COUNTRY"} == countries
    for old, new in zip(doc.labels, again.labels, strict=True):
        words = [each.recipe["data"] if each.kind == "text-box" else each.data for each in new.objects]
        assert words == [item.data for item in old.items]
    assert not result.losses and not check(again)


def test_a_country_that_the_models_manual_lacks_is_reported():
    data = cpcl("COUNTRY LATIN9", "T 7 0 0 0 a")
    assert [each.message for each in check(designer.load(data, "sewoo-3in"))] == [
        "The Sewoo 3-inch does not take COUNTRY LATIN9."
    ]
    assert not check(designer.load(data, "hprt-hm-z3"))
    receipt = designer.load("! U1 SETLP 7 0 24\r\n! U1 COUNTRY WPC1251\r\nМолоко\r\n".encode("cp1251"))
    assert any("can't carry “Молоко”" in each.message for each in convert(receipt, "sewoo-3in").losses)


@pytest.mark.parametrize("size", [None, (460, 64)])
@pytest.mark.parametrize(("price", "values"), [("4.50", {}), ("{{p}}", {"p": "4.50"})])
def test_a_price_stays_in_its_column_when_the_name_before_it_becomes_a_picture(size, price, values):
    lines = f"T 24 0 0 10 牛奶一箱      {price}", "T 24 0 0 40 Total        14.50"
    doc = document(*lines, profile="hprt-hm-a300", height=80).with_values(values)
    name, amount, total = converted(doc, "zebra-3in", size).with_values(values).labels[0].objects
    assert (name.recipe["data"], amount.data, amount.bounds.right) == ("牛奶一箱", price, total.bounds.right)
    assert name.bounds.right < amount.bounds.x


def test_the_columns_of_a_line_keep_its_condition_and_its_count():
    doc = document("T 24 0 0 10 编号  箱  001", "COUNT 1", profile="hprt-hm-a300", quantity=2)
    doc = doc.edit(doc.labels[0].items[0], when="1 = 1")
    objects = converted(doc, "zebra-3in").labels[0].objects
    assert [(each.kind, each.when) for each in objects] == [("text-box", "1 = 1")] * 2 + [("text", "1 = 1")]
    assert (objects[2].step, objects[2].bounds.x) == (1, 10 * 12)


def test_a_receipt_for_narrower_paper_lists_what_no_longer_fits_and_prints_no_comment():
    data = b"! U1 SETLP 7 0 24\r\nTea" + b" " * 40 + b"14.50\r\n! U1 X 400\r\n14.50\r\nBye\r\n"
    result = convert(designer.load(data), "zebra-2in")
    assert [(each.lines, "wraps" in each.message) for each in result.losses] == [((2,), True), ((4,), False)]
    session = b'! UTILITIES\r\n;@designer 1 file {"profile":"%b"}\r\nPRINT\r\n'
    assert result.document.to_bytes() == session % b"zebra-2in" + data
    again = designer.load(result.document.to_bytes())
    assert again.profile.id == "zebra-2in" and not again.diagnostics
    wider = convert(again, "zebra-4in")
    assert (wider.document.to_bytes(), wider.losses) == (session % b"zebra-4in" + data, [])
