"""Each check has a file that raises it and a near miss that doesn't."""

from functools import partial

import pytest

import designer
from designer.base.progress import stoppable
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.jobs.checks import check, inspect
from tests.helpers import corpus, cpcl, document, ink, shared

HI = "TEXT 7 0 20 20 HI"
# 57 modules of 2 dots, which need 20 clear dots on each side.
BARS = "B 128 1 1 50 {} 100 1234".format
QR = ("B QR 100 100 U 6", "MA,hello", "ENDQR")


def counted(count):
    return cpcl(*(line for at in range(count) for line in (f"TEXT 7 0 0 {30 * at} 1", "COUNT 1")))


# name: (code, line, a file that raises it, a near miss)
CASES = {
    "text off the right": ("off-label", 2, cpcl("TEXT 7 0 560 0 HI"), cpcl("TEXT 7 0 552 0 HI      ")),
    "text below": ("off-label", 2, cpcl("TEXT 7 0 0 400 HI"), cpcl("TEXT 7 0 0 378 HI")),
    "turned text above": ("off-label", 2, cpcl("VTEXT 7 0 0 10 HI"), cpcl("VTEXT 7 0 0 24 HI")),
    "box": ("off-label", 2, cpcl("BOX 90 0 590 90 2"), cpcl("BOX 0 0 576 400 2")),
    "rule": ("off-label", 2, cpcl("LINE 0 9 700 9 1"), cpcl("LINE 0 9 580 9 1")),
    "picture": ("off-label", 2, cpcl("EG 2 1 568 0 FFFF"), cpcl("EG 2 1 568 0 FF00")),
    "past the head": ("off-label", 3, cpcl("PW 600", "TEXT 7 0 570 0 HI"), cpcl("PW 600", HI)),
    "page wider than the head": ("off-label", 1, cpcl("PW 832", HI), cpcl("PW 580", HI)),
    "text on text": ("overlap", 3, cpcl(HI, "TEXT 7 0 25 25 LO"), cpcl(HI, "TEXT 7 0 44 20 LO")),
    "frames don't count": ("overlap", 3, cpcl(HI, HI), cpcl(HI, "BOX 22 22 90 90 1", "IL 0 20 90 20 24")),
    "nor does overprinted bold": ("overlap", 3, cpcl(HI, "TEXT 7 0 26 20 HI"), cpcl(HI, "TEXT 7 0 21 20 HI")),
    "a counted check digit": (
        "barcode-data",
        2,
        cpcl("B EAN13 1 1 50 50 50 4006381333931", "COUNT 1", quantity=2),
        cpcl("B EAN13 1 1 50 50 50 400638133393", "COUNT 1", quantity=2),
    ),
    "counting below zero": (
        "bad-parameter",
        2,
        cpcl("TEXT 7 0 0 0 No 2", "COUNT -1", quantity=4),
        cpcl("TEXT 7 0 0 0 No 2", "COUNT -1", quantity=3),
    ),
    "quantity 0": ("quantity", 1, cpcl(HI, quantity=0), cpcl(HI, quantity=1)),
    "quantity 1025": ("quantity", 1, cpcl(HI, quantity=1025), cpcl(HI, quantity=1024)),
    "resolution": (
        "bad-parameter",
        1,
        cpcl(HI).replace(b"200 200", b"300 300"),
        cpcl(HI).replace(b"200 200", b"203 203"),
    ),
    "no PRINT": ("missing-print", 1, cpcl(HI)[:-7], cpcl(HI)),
    "CR": ("line-ending", 1, cpcl(HI).replace(b"\n", b""), cpcl(b"CG 1 1 0 0 \n")),
    "last line": ("line-ending", 3, cpcl(HI)[:-2], cpcl(HI)),
    "lower case": ("lower-case", 2, cpcl("text 7 0 0 0 hi"), cpcl("TEXT 7 0 0 0 hi")),
    "indented": ("spacing", 2, cpcl("  " + HI), cpcl("TEXT 7  0 0 0 a\tb")),
    "open block": ("unterminated", 2, cpcl(*QR[:2]), cpcl(*QR)),
    "range": ("bad-parameter", 2, cpcl("SPEED 6", HI), cpcl("SPEED 5", HI)),
    "four COUNTs": ("bad-parameter", 9, counted(4), counted(3)),
    "TONE with CONTRAST": ("bad-parameter", 3, cpcl("CONTRAST 1", "TONE 50"), cpcl("CONTRAST 0", "TONE 0")),
    "comment in CONCAT": (
        "comment-in-concat",
        2,
        cpcl("CONCAT 0 0", "7 0 0 a", "; why", "ENDCONCAT"),
        cpcl("; why", "CONCAT 0 0", "7 0 0 a", "ENDCONCAT"),
    ),
    "PREFEED": ("bad-parameter", 2, cpcl("PREFEED -401", HI), cpcl("PREFEED -400", HI)),
    "font": ("unknown-font", 2, cpcl("TEXT 55 0 20 20 HI"), cpcl(HI)),
    "command": ("unsupported-command", 2, cpcl("TR 7 0 20 20 HI"), cpcl(HI)),
    "no such command": ("unknown-command", 2, cpcl("CLS"), cpcl("; CLS")),
    "encoding": ("unencodable", 2, cpcl("TEXT 7 0 0 0 Жук"), cpcl("COUNTRY WPC1251", "TEXT 7 0 0 0 Жук")),
    "picture file": ("missing-file", 2, cpcl("PCX 0 0 !<LOGO.PCX"), cpcl("EG 1 1 0 0 FF")),
    "reset": ("changes-printer", 1, b'! U1 do "device.reset" ""\r\n', b'! U1 getvar "device.id"\r\n'),
    "check digit": (
        "barcode-data",
        2,
        cpcl("B EAN13 1 1 50 30 9 4006381333930"),
        cpcl("B EAN13 1 1 50 30 9 4006381333931"),
    ),
    "barcode data": ("barcode-data", 2, cpcl("B 39 1 1 50 30 9 a!"), cpcl("B 39 1 1 50 30 9 A-1")),
    "bars at the edge": ("quiet-zone", 2, cpcl(BARS(19)), cpcl(BARS(20))),
    "ink beside bars": (
        "quiet-zone",
        2,
        cpcl(BARS(40), "L 173 90 173 160 1"),
        cpcl(BARS(40), "L 174 90 174 160 1", "L 0 150 300 150 2"),
    ),
    "turned bars": ("quiet-zone", 2, cpcl("VB 128 1 1 50 0 133 1234"), cpcl("VB 128 1 1 50 0 134 1234")),
    "ink beside QR": ("quiet-zone", 2, cpcl(*QR, "L 0 89 300 89 1"), cpcl(*QR, "L 0 87 300 87 1")),
    "covered bars": ("unscannable", 2, cpcl(BARS(40), "L 80 100 80 149 20"), cpcl(BARS(40), "L 80 110 90 110 2")),
    "blotted QR": ("unscannable", 2, cpcl(*QR, "L 100 150 225 150 60"), cpcl(*QR, "L 170 170 175 170 6")),
    "variable": ("unfilled-variable", 2, cpcl("TEXT 7 0 0 0 [name]"), cpcl("TEXT 7 0 0 0 [1] a@b.c")),
}
FIXABLE = [
    name
    for name in CASES
    if name not in ("rule", "four COUNTs", "PREFEED", "no such command", "picture file", "reset", "barcode data")
]
FIXABLE = [name for name in FIXABLE if name not in ("a counted check digit", "counting below zero")]
FIXABLE = [name for name in FIXABLE if CASES[name][0] not in ("overlap", "quiet-zone", "unscannable")]


def found_in(data, **options):
    return check(designer.load(data, "zebra-3in"), **options)


@pytest.mark.parametrize("name", CASES)
def test_a_fault_is_found_and_a_near_miss_is_not(name):
    code, line, faulty, sound = CASES[name]
    assert [(each.code, each.line) for each in found_in(faulty)] == [(code, line)]
    assert found_in(sound) == []


@pytest.mark.parametrize("name", FIXABLE)
def test_the_fix_leaves_nothing_to_report(name):
    doc = designer.load(CASES[name][2], "zebra-3in")
    fixed = check(doc)[0].fixes[0].edit(doc)
    assert check(fixed) == found_in(fixed.to_bytes()) == []


def test_text_turned_into_a_picture_keeps_its_dots_and_its_neighbours():
    doc = document("IN-MILLIMETERS", "CENTER", "SETMAG 2 2", "TEXT 7 0 0 1 中文", "TEXT 7 0 0 20 plain", height=50)
    picture, as_previewed = check(doc)[0].fixes
    fixed = designer.load(picture.edit(doc).to_bytes(), doc.profile)
    assert [(item.kind, item.name) for item in fixed.labels[0].items] == [("image", "中文"), ("text", "")]
    assert ink(designer.render(fixed.labels[0])) == ink(designer.render(doc.labels[0]))
    assert as_previewed.edit is None and check(doc, as_image=True) == []


def test_text_that_varies_is_not_offered_as_a_picture():
    (finding,) = check(document("TEXT 7 0 0 0 {{v}}").with_values({"v": "中"}))
    assert [fix.edit for fix in finding.fixes] == [None]


def test_repeats_fold_into_one_entry_with_one_fix():
    doc = document(*(f"TEXT 55 0 0 {20 + 30 * at} HI" for at in range(8)))
    (finding,) = check(doc)
    assert (finding.line, finding.other_lines) == (2, (3, 4, 5, 6, 7, 8, 9))
    assert finding.message.endswith("3, 4, 5, 6, 7 (+2).")
    assert check(finding.fixes[0].edit(doc)) == []


def test_many_unfilled_variables_are_one_entry():
    (finding,) = check(document("TEXT 7 0 0 0 [a] [b] [c]", "TEXT 7 0 0 30 [d] [e]"))
    assert finding.message.endswith("[a], [b], [c], [d], [e]") and finding.fixes == ()


def test_a_variables_name_is_not_taken_for_its_size():
    doc = document("TEXT 7 0 500 0 {{long_name}}", "B EAN13 1 1 50 30 100 {{ean}}")
    assert {each.code for each in check(doc)} == {"unfilled-variable"}
    filled = doc.with_values({"long_name": "much too long", "ean": "1"})
    assert [each.code for each in check(filled)] == ["off-label", "barcode-data"]


def test_a_sample_that_cannot_be_sent_is_an_error():
    (finding,) = check(document("TEXT 7 0 0 0 {{v}}").with_values({"v": "! U1 x"}))
    assert (finding.severity, finding.code) == ("error", "unsafe-value")


def test_the_printers_own_files_settle_what_is_missing():
    data = cpcl("PCX 0 0 !<logo.pcx", "TEXT ARI10PT.CPF 0 200 0 Hi")
    assert [each.message for each in found_in(data, printer_files=set())] == [
        "The printer has no file logo.pcx.",
        "The printer has no file ARI10PT.CPF.",
    ]
    assert [each.severity for each in found_in(data, printer_files={"E:LOGO.PCX", "ARI10PT.CPF"})] == ["info"]


def test_a_slow_job_comes_with_its_estimate():
    data = cpcl(b"CG 72 100 0 0 " + b"U" * 7200)
    (finding,) = found_in(data, link_speed=120)
    assert finding.code == "slow-job" and f"{len(data):,} bytes" in finding.message and "61 seconds" in finding.message
    assert found_in(data, link_speed=960) == []


@pytest.mark.parametrize("name", SYMBOLOGIES)
def test_no_symbology_is_reported_with_its_own_sample(name):
    doc = document("BT 7 0 4", f"B {name} 1 2 60 30 20 {SYMBOLOGIES[name].sample}", profile="hprt-hm-a300")
    assert check(doc) == []


@pytest.mark.parametrize(
    ("lines", "text"),
    [
        (("B EAN13 1 1 50 30 9 400638133393",), "4006381333931"),
        (("B UPCA 1 1 50 30 9 03600029145",), "036000291452"),
        (("VB 128 0 1 50 30 300 Ab-9",), "Ab-9"),
        (("B QR 30 30", "MA,Größe", "ENDQR"), "Größe"),
        (("B PDF-417 30 30", "one", "two", "ENDPDF"), "one\r\ntwo"),
        (("B DATAMATRIX 30 30", "dm", "ENDDATAMATRIX"), "dm"),
        (("B AZTEC 30 30", "az", "ENDAZTEC"), "az"),
        ((BARS(40), "L 80 100 80 149 20"), None),
    ],
)
def test_what_a_barcode_scans_as(lines, text):
    doc = document(*lines)
    assert inspect(doc).scans == {doc.labels[0].items[0].uid: text}


def test_a_maxicode_scans():
    doc = document("B MAXICODE 30 30", "POST 02886", "MSG hello", "ENDMAXICODE")
    report = inspect(doc)
    assert report.findings == [] and "hello" in report.scans[doc.labels[0].items[0].uid]


@pytest.mark.parametrize(("other", "code"), [("L 20 26 300 26 2", "quiet-zone"), ("L 50 60 220 60 100", "unscannable")])
def test_a_maxicode_scans_beside_other_ink_but_not_under_it(other, code):
    doc = document("B MAXICODE 30 30", "POST 02886", "MSG hello", "ENDMAXICODE", other)
    assert {each.code for each in check(doc)} & {"quiet-zone", "unscannable"} == {code}


def test_the_reference_label_is_quiet():
    values = {"name": "Customer 1", "street": "1 Example Street", "code": "1Z999AA10000000001"}
    assert check(designer.load(shared("baseline/ship.lbl")).with_values(values)) == []


def test_every_fix_in_the_corpus_applies_and_saves_as_it_reads():
    for path in corpus():
        doc = designer.load(path)
        for fix in (fix for finding in check(doc, scan=False) for fix in finding.fixes if fix.edit):
            fixed = fix.edit(doc)
            assert fixed.to_bytes() != doc.to_bytes(), (path.name, str(fix.title))
            saved = designer.load(fixed.to_bytes(), doc.profile, doc.encoding)
            places = [[item.bounds for label in each.labels for item in label.items] for each in (fixed, saved)]
            assert places[0] == places[1], (path.name, str(fix.title))


def test_a_check_that_is_stopped_ends_within_its_first_pass(monkeypatch):
    doc, read = designer.load(cpcl(*["t 7 0 0 0 a"] * 1000)), []
    monkeypatch.setattr("designer.cpcl.interpret.diagnostics._spelling", lambda each: read.append(each) or ())
    assert (inspect(doc, stopped=lambda: bool(read)).findings, len(read) <= 100) == ([], True)
    # Nothing half done was kept.
    monkeypatch.undo()
    assert sum(each.code == "lower-case" for each in doc.diagnostics) == 1000


def test_stopping_the_work_around_a_check_leaves_both():
    doc, reports = designer.load(cpcl(*["T 7 0 0 0 a"] * 200)), []
    with stoppable(lambda: True):
        reports.append(inspect(doc))
    assert reports == []


def test_a_check_that_is_stopped_leaves_the_rest_of_a_label_alone():
    doc = designer.load(cpcl(*(f"T 7 0 {10 + 3 * number} 10 MMMM{number}" for number in range(12)), "T 7 0 9000 9 off"))
    asked = []
    whole = inspect(doc, stopped=lambda: asked.append(1) or False).findings
    assert {each.code for each in whole} == {"overlap", "off-label"}
    # Stopped at each moment in turn, it finds the item that is off the label before it comes to the overlaps.
    codes = []
    for moment in range(len(asked)):
        answers = iter([False] * moment)
        codes.append({each.code for each in inspect(doc, stopped=partial(next, answers, True)).findings})
    assert codes[0] == set() and {"off-label"} in codes and codes[-1] == {"overlap", "off-label"}
