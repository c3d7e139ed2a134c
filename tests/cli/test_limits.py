"""Hostile sizes end with a picture or a one-line refusal, inside 2 GB."""

import struct
import subprocess
import sys
import zlib

import pytest

import designer
from designer.base import limits
from designer.render.pictures import read_picture
from tests.helpers import ROOT, codes, cpcl

HUGE_PCX = b"\x0a\x05\x01\x01" + struct.pack("<4H", 0, 0, 65534, 65534) + bytes(53) + b"\x01\xff\xff" + bytes(60)
CASES = {
    "height": (lambda: cpcl(height=10**9), "65535"),
    "width": (lambda: cpcl("PW 1000000000"), "4096"),
    "bitmap": (lambda: cpcl("CG 100000 100000 0 0 x"), "limit"),
    "hex bitmap": (lambda: cpcl("EG 100000 100000 0 0 FF"), "limit"),
    "pcx": (lambda: cpcl(b"PCX 0 0 " + HUGE_PCX), "limit"),
    "statements": (lambda: cpcl(*["L 0 0 1 1 1"] * 300_000), "100,000"),
    "lines of a block": (lambda: cpcl("ML 9", "T 7 0 0 0", *["a"] * 300_000, "ENDML"), "100,000"),
    "placeholders": (lambda: cpcl("T 7 0 0 0 " + "{{a}}" * 300_000), "100,000"),
    "blank lines": (lambda: cpcl("\n" * 30_000_000), "100,000"),
    "file": (lambda: cpcl(";" + "x" * limits.FILE_BYTES), "64 MB"),
    "far line": (lambda: cpcl("L 0 0 2000000000 2000000000 2000000000", "IL -2000000000 5 2000000000 5 9"), None),
    "thin and long": (lambda: cpcl(*(f"L 0 0 {999_000 + n} 1 1" for n in range(200))), None),
    "long text": (lambda: cpcl("SETMAG 16 16", "SETBOLD 5", "T 4 7 0 0 " + "W" * 200_000), None),
    "long turned text": (lambda: cpcl("SETMAG 16 16", "RIGHT", "T180 4 7 0 300 " + "W" * 200_000), None),
    "vast letters": (
        lambda: cpcl("ROTATE 30", "ST A.CSF 99999 99999 0 300 WIDE", "STF A.CSF 999999999 99999 0 0 WIDE"),
        None,
    ),
    "vast barcode": (
        lambda: cpcl("B 128 999999999 1 999999999 0 0 1", "B QR 0 0 U 9999", "MA," + "x" * 99_999, "ENDQR"),
        None,
    ),
    "long numbers": (lambda: cpcl(f"T {'7' * 9000} {'9' * 9000} 0 0 {'1' * 9000}", f"COUNT {'9' * 9000}"), None),
    "self-use": (lambda: b"! DF A.FMT\r\n" + cpcl("T 7 0 0 0 a", "! UF A.FMT") + b"! UF A.FMT\r\n" * 1000, None),
    "unclosed blocks": (lambda: cpcl(*["B QR 0 0"] * 20_000), None),
    "one line of commands": (lambda: b"! U1 SETLP 7 0 24\r\na" + b"! U1 RX 0 " * 50_000, None),
    "largest label": (lambda: cpcl("PW 4096", "BOX 0 0 4095 65534 9", "IL 0 0 4095 0 65535", height=65535), None),
}


@pytest.mark.parametrize("case", CASES)
def test_under_a_memory_cap(case, tmp_path):
    make, named_limit = CASES[case]
    (tmp_path / "in.lbl").write_bytes(make())
    command = [sys.executable, ROOT / "main.py", "render", "in.lbl", "-o", "out.png"]
    # Only Linux enforces a cap; the outcome must be the same everywhere.
    cap = ["sh", "-c", 'ulimit -v 2000000; exec "$@"', "sh"] if sys.platform == "linux" else []
    done = subprocess.run([*cap, *command], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, (tmp_path / "out.png").exists()) == ((1, False) if named_limit else (0, True)), done.stderr
    if named_limit:
        assert named_limit in done.stderr and done.stderr.count("\n") == 1


@pytest.mark.parametrize("case", ["height", "statements", "file"])
def test_what_is_too_large_still_saves_unchanged(case):
    data = CASES[case][0]()
    doc = designer.load(data)
    assert ("too-large" in codes(doc), doc.to_bytes() == data) == (True, True)


def test_the_statement_limit_is_exact():
    assert codes(designer.load(cpcl(*[";"] * limits.LABEL_STATEMENTS))) == []
    assert codes(designer.load(cpcl(*[";"] * (limits.LABEL_STATEMENTS + 1)))) == ["too-large"]


@pytest.mark.parametrize(
    ("make", "most"),
    [
        # ML, the text command and ENDML are three of the block's lines.
        (lambda count: ["ML 9", "T 7 0 0 0", *["a"] * count, "ENDML"], 197),
        (lambda count: ["CONCAT 0 0", *["7 0 0 a"] * count, "ENDCONCAT"], 198),
        (lambda count: ["T 7 0 0 0 " + "{{a}}" * count], 200),
        (lambda count: ["TL 7 0 0 0 0 1 " + "a" * (8 * count - 17)], 200),
        (lambda count: ["WHAT"] * count, 200),
    ],
)
def test_a_long_statement_counts_as_many(make, most, monkeypatch):
    monkeypatch.setattr(limits, "LABEL_STATEMENTS", 200)
    for count in (most, most + 1):
        doc = designer.load(data := cpcl(*make(count)), "hprt-hm-a300")
        assert ("too-large" in codes(doc), doc.to_bytes() == data) == (count > most, True)


def test_a_label_that_is_far_too_large_is_not_laid_out_but_a_small_one_can_be_mended():
    small, large = (designer.load(cpcl(*["T 7 0 0 0 words"] * count, height=70_000) + cpcl()) for count in (2, 9000))
    assert [(codes(doc), len(doc.labels[0].items), doc.labels[1].line) for doc in (small, large)] == [
        (["too-large"], 2, 5),
        (["too-large"], 0, 9003),
    ]


@pytest.mark.parametrize("side", [7100, 60_000])
def test_a_picture_bomb_is_refused_before_it_is_read(side):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", side, side, 8, 2, 0, 0, 0))
    with pytest.raises(designer.DesignerError, match="50 megapixels"):
        read_picture(b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(b"")) + chunk(b"IEND", b""))
