"""What is past a limit late in a big file is refused without reading the labels before it."""

import random
from dataclasses import replace

import pytest

import designer
from designer.base import limits
from designer.cli.main import main
from designer.cpcl.syntax import chunks
from designer.cpcl.syntax.parser import Parser, parse
from designer.jobs.as_image import build_image_job
from designer.jobs.build import build_job
from designer.jobs.checks import check
from tests.cli.test_limits import HUGE_PCX
from tests.helpers import codes, cpcl

# Three lines a label.
DAY = cpcl("T 7 0 10 10 Label") * 20_000
LATE = {
    "statements": (cpcl(*["L 1 1 2 2 1"] * 100_001), "100,000 statements"),
    "placeholders": (cpcl("T 7 0 0 0 " + "{{a}}" * 100_001), "100,000 statements"),
    "wrapped text": (cpcl("TL 7 0 0 0 0 1 " + "a" * 800_010), "100,000 statements"),
    "receipt": (b"! U1 SETLP 7 0 24\r\n" + b"a line\r\n" * 100_010, "100,000 statements"),
    "height": (cpcl(height=65_536), "x 65536 dots"),
    "inches": (cpcl("in-inches", height=400), "x 81200 dots"),
    "width": (cpcl("PAGE-WIDTH 4097"), "4097 x"),
    "millimetres": (cpcl("IN-MILLIMETERS", "PW 513"), "4104 x"),
}


@pytest.fixture
def parsed(monkeypatch):
    """The offsets of the statements that have been parsed."""
    offsets, read = [], Parser.read
    monkeypatch.setattr(Parser, "read", lambda self, at, context: offsets.append(at) or read(self, at, context))
    return offsets


@pytest.mark.parametrize("case", LATE)
def test_a_late_label_is_refused_without_reading_the_day(case, parsed):
    late, named = LATE[case]
    doc = designer.load(DAY + late + DAY, "zebra-3in")
    (finding,) = check(doc)
    assert (finding.line, finding.code, named in finding.message) == (60_001, "too-large", True)
    for build in (build_job, build_image_job):
        with pytest.raises(designer.DesignerError, match=f"Line 60001: .*{named}"):
            build(doc)
    assert len(parsed) < 15_000


@pytest.mark.parametrize(
    "picture", [b"CG 9000 9000 0 0 x", b"EXPANDED-GRAPHICS 1 40000000 0 0 FF", b"PCX 0 0 " + HUGE_PCX]
)
def test_a_late_picture_stops_a_pdf(picture, parsed, tmp_path, capsys):
    (tmp_path / "day.lbl").write_bytes(DAY + cpcl(picture))
    assert main(["render", str(tmp_path / "day.lbl"), "-o", str(tmp_path / "day.pdf")]) == 1
    assert "Line 60002: The picture is larger" in capsys.readouterr().err
    assert (len(parsed) < 15_000, (tmp_path / "day.pdf").exists()) == (True, False)


def test_late_uses_of_a_format_are_counted_first(parsed):
    uses = b"! DF A.FMT\r\n" + cpcl(*["T 7 0 0 0 a"] * 998) + b"! UF A.FMT\r\n" * 2001
    assert [(each.line, "2,000,000" in each.message) for each in check(designer.load(DAY + uses))] == [(61_002, True)]
    assert len(parsed) < 15_000


def test_a_file_that_is_read_whole_is_not_laid_out_first():
    doc = designer.load(cpcl(*["T 7 0 0 0 a"] * 98) * 200 + cpcl(height=70_000))
    assert ([each.line for each in check(doc)], doc.is_long, "reading" in vars(doc)) == ([20_001], False, False)


def test_after_binary_data_the_place_is_given_in_bytes():
    before = cpcl(b"CG 1 2 0 0 \n\0") + DAY
    (finding,) = check(designer.load(before + cpcl(height=70_000)))
    assert (finding.line, finding.message.startswith(f"From byte {len(before):,}: The label is")) == (1, True)


TALL = b"\r\n" + cpcl(height=70_000)


@pytest.mark.parametrize(
    "harmless",
    [
        cpcl(*[";"] * 100_000),
        cpcl("PW 4096", height=65_535),
        cpcl("IN-INCHES", height=4) + cpcl(height=400),
        cpcl("T 7 0 0 0 a", "IN-INCHES", height=400),
        cpcl("T 7 0 0 0 PW 5000 ! 0 200 200 70000 1", "; CG 9000 9000 0 0"),
        cpcl(b"CG 1 %d 0 0 " % len(TALL) + TALL),
        cpcl(b"CG 100 2000 0 0 " + (bytes(150_000) + TALL).ljust(200_000, b"\n")),
        cpcl("B QR 0 0", b"MA," + TALL, "ENDQR"),
        b"! CISDFCRC16\r\n0000\r\nA.LBL\r\n%08X\r\n0000\r\n" % len(DAY + TALL) + DAY + TALL,
    ],
    ids=range(9),
)
def test_what_only_looks_too_large_is_not_refused(harmless):
    assert designer.load(DAY + harmless + DAY, "zebra-3in").excess is None


LINES = [
    *[b"T 7 0 0 0 PRINT", b"L 1 1 2 2 1", b" BOX 1 1 2 2 1", b"B 128 1 1 9 0 0 1", b"; PRINT", b"CENTER", b"words"] * 6,
    *[b"L 1 1 2 2 1 PRINT", b"B  qr 0 0", b"B \tQR 0 0", b"ENDQR", b"", b"\r", b"ML 9", b"ENDML", b"FORM PRINT", b"\0"],
    *[b"PRINT", b"! 0 200 200 9 1", b"! U1 RX 1", b"! UF A", b"CG 1 9 0 0 ", b"EG 1 1 0 0", b"BEEF", b"LT CR-X-LF"],
]


def test_counting_ahead_refuses_just_what_parsing_does(monkeypatch):
    monkeypatch.setattr(limits, "LABEL_STATEMENTS", 12)
    monkeypatch.setattr("designer.cpcl.syntax.parser._READ_OF_TOO_MANY", 2)
    rng = random.Random(1)
    files = [b"! 0 200 200 9 1\r\n" + b"\r\n".join(rng.choices(LINES, k=30)) for _ in range(1500)]
    counted = [[(each.kind, each.raw) for each in parse(data)] for data in files]
    monkeypatch.setattr(Parser, "_overflows", lambda *_: False)
    assert counted == [[(each.kind, each.raw) for each in parse(data)] for data in files]


def test_a_glance_finds_only_what_the_whole_reading_does(monkeypatch):
    monkeypatch.setattr(limits, "LABEL_STATEMENTS", 40)
    monkeypatch.setattr(chunks, "_CHUNK_STATEMENTS", 12)
    monkeypatch.setattr(chunks, "_FEWEST_SESSIONS", 5)
    rng, found = random.Random(2), 0
    lines = [*LINES, b"PW 5000", b"IN-INCHES", b"! 0 200 200 70000 1", b"! 0 200 200 400 1", b"! DF A"]
    for _ in range(120):
        doc = designer.load(cpcl() * 9 + b"\r\n".join(rng.choices(lines, k=60)) + b"\r\n" + cpcl())
        if doc.excess:
            found += 1
            assert "too-large" in codes(replace(doc, statements=parse(doc.to_bytes())))
    assert found > 40
