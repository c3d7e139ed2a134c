"""What a conversion says of its result is true, and leaves nothing out."""

import json

import pytest

import designer
from designer.cli.main import main
from designer.jobs.checks import check
from designer.jobs.convert import convert
from tests.field.cases import case
from tests.helpers import cpcl


def test_an_overlap_that_was_only_a_doubt_is_listed():
    conversion = convert(case("convert-hides-overlap"), "hprt-hm-a300")
    overlaps = any((each.severity, each.code) == ("warning", "overlap") for each in check(conversion.document))
    assert overlaps == any("overlaps" in each.message for each in conversion.losses)


@pytest.mark.parametrize(
    "line",
    [
        "B EAN13 1 1 80 30 20 4006381333931",
        "B UPCA 1 1 80 590 20 036000291452",
        "VB EAN13 1 1 80 30 776 4006381333931",
        "B 128 1 1 80 22 20 AB1234",
    ],
)
def test_a_barcode_that_keeps_its_module_on_a_smaller_label_keeps_its_quiet_zones(line):
    doc = designer.load(cpcl("PW 800", line, height=800))
    assert check(doc) == []
    conversion = convert(doc, size=(400, 400))
    assert check(conversion.document) == [] and not conversion.losses


def test_a_font_file_that_stays_in_a_font_group_is_listed():
    conversion = convert(designer.load(cpcl("FG 1 ARIAL.TTF 20 7 0", "T FG 1 10 10 Hello")), "sewoo-3in")
    assert [each.lines for each in conversion.remarks if each.is_kept and "ARIAL.TTF" in each.message] == [(2,)]


def test_the_case_of_a_truetype_name():
    conversion = convert(case("convert-keeps-ttf"), "hprt-hm-a400")
    assert b".TTF" not in conversion.document.to_bytes() and not conversion.losses


@pytest.mark.parametrize(
    "data",
    [
        cpcl("ST BRAND.TTF 14 14 20 20 {{name}}"),
        cpcl("VST BRAND.TTF 14 14 20 190 Parcel"),
        cpcl("STF BRAND.TTF 200 40 20 20 Parcel"),
        cpcl("T BRAND.TTF 30 20 20 Parcel"),
        cpcl("BT BRAND.TTF 20 5", "B 128 1 1 40 40 20 123456"),
        cpcl("CONCAT 20 20", "ST BRAND.TTF 14 14 0 12", "7 0 0 kg", "ENDCONCAT"),
        b"! U1 SETLP BRAND.TTF 30 30 40\r\nTotal\r\n",
    ],
)
def test_no_truetype_name_is_left_for_a_model_that_has_none(data):
    conversion = convert(designer.load(data, "zebra-3in"), "hprt-hm-a400")
    assert b".TTF" not in conversion.document.to_bytes() and conversion.remarks
    assert not [each for each in check(conversion.document) if each.code in ("bad-parameter", "unknown-font")]


def test_a_command_that_is_kept_is_not_called_not_kept(tmp_path, capsys):
    source, result = tmp_path / "a.lbl", tmp_path / "b.lbl"
    source.write_bytes(b'! U1 setvar "media.type" "label"\r\n' + cpcl("T 7 0 0 0 a"))
    assert main(["convert", str(source), "--for", "hprt-hm-a400", "-o", str(result)]) == 0
    out = capsys.readouterr().out
    assert b"! U1 setvar" in result.read_bytes() and "to check: " in out and "not kept" not in out


def test_the_remembered_table_follows_the_file(tmp_path):
    source, result = tmp_path / "a.lbl", tmp_path / "out" / "b.lbl"
    source.write_bytes(cpcl("T 7 0 10 10 {{a}}", ";@designer 1 file " + json.dumps({"table": {"path": "orders.csv"}})))
    result.parent.mkdir()
    assert main(["convert", str(source), "--for", "hprt-hm-a300", "-o", str(result)]) == 0
    assert designer.load(result).note["table"] == {"path": "../orders.csv"}
