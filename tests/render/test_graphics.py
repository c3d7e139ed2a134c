import io
import random

import pytest
from PIL import Image

import designer
from designer.render import tiles
from tests.helpers import codes, cpcl, document, ink, label


def dots(*lines, **options):
    return ink(designer.render(label("PW 120", *lines, height=120, **options)))


def block(x, y, width, height):
    return {(x + u, y + v) for u in range(width) for v in range(height)}


def test_a_box_includes_its_corners_and_grows_inward():
    assert dots("BOX 10 20 50 40 3") == block(10, 20, 41, 21) - block(13, 23, 35, 15) == dots("BOX 50 40 10 20 3")
    assert dots("BOX 0 0 9 9 0") == dots("BOX 0 0 9 9 1")
    assert dots("BOX 0 0 9 9 50") == block(0, 0, 10, 10)


def test_lines_grow_down_and_right():
    assert dots("LINE 5 6 20 6 3") == block(5, 6, 16, 3)
    assert dots("L 5 30 5 6 2") == block(5, 6, 2, 25)
    assert dots("L 0 0 9 9 1") == {(n, n) for n in range(10)}
    assert dots("L 0 9 9 0 2") == {(n, 9 - n + down) for n in range(10) for down in (0, 1)}
    assert dots("L 0 0 2 6 2") == {(round(n / 3) + right, n) for n in range(7) for right in (0, 1)}


def test_an_inverse_line_acts_only_on_what_came_before():
    first, band, last = block(0, 0, 11, 11), block(5, 5, 21, 10), block(20, 0, 1, 31)
    assert dots("L 0 0 10 0 11", "IL 5 5 25 5 10", "L 20 0 20 30 1") == (first ^ band) | last


def test_centring_moves_lines_too():
    assert dots("CENTER", "IL 0 4 19 4 2") == block(50, 4, 20, 2)


@pytest.mark.parametrize(
    ("pattern", "inked"),
    [
        (101, lambda x, y: y % 8 < 2), (102, lambda x, y: x % 8 < 2), (103, lambda x, y: (x + y) % 8 < 2),
        (104, lambda x, y: (x - y) % 8 < 2), (105, lambda x, y: x % 8 < 2 or y % 8 < 2),
        (106, lambda x, y: (x + y) % 8 < 2 or (x - y) % 8 < 2),
    ],
)  # fmt: skip
def test_patterns_repeat_on_the_page_grid(pattern, inked):
    assert dots(f"PATTERN {pattern}", "L 3 5 42 5 30") == {dot for dot in block(3, 5, 40, 30) if inked(*dot)}
    assert dots(f"PATTERN {pattern}", "L 0 0 9 9 1", "BOX 20 20 30 30 2") == dots("L 0 0 9 9 1", "BOX 20 20 30 30 2")


def test_bitmaps_put_the_highest_bit_first():
    expected = {(10, 50), (11, 50), (17, 51)}
    assert dots("EG 1 2 10 50 C001") == dots(b"CG 1 2 10 50 \xc0\x01") == dots("EG 1 2 10 50 C0", "01") == expected
    assert dots("VEG 1 2 10 50 C001") == dots(b"VCG 1 2 10 50 \xc0\x01") == {(10, 49), (10, 48), (11, 42)}


def test_short_and_long_hex_data():
    assert dots("EG 1 3 0 0 FF8") == block(0, 0, 8, 1) | {(0, 1)}
    assert dots("EG 1 1 0 0 80FFFF") == {(0, 0)}
    assert codes(document("EG 1 3 0 0 FF8")) == codes(document("EG 1 1 0 0 80FFFF")) == ["bad-parameter"]


@pytest.fixture
def picture():
    image = Image.frombytes("1", (37, 21), random.Random(1).randbytes(5 * 21))
    stream = io.BytesIO()
    image.save(stream, "PCX")
    return stream.getvalue(), {(x + 4, y + 6) for x, y in ink(image)}


@pytest.mark.parametrize(
    ("before", "after"), [(b" ", b"\r\n"), (b"\r\n", b""), (b"\r\n", b"\r\n"), (b"\n", b"\n"), (b"", b"\r\n")]
)
def test_inline_pcx_in_every_framing(picture, before, after):
    data, expected = picture
    assert dots(b"PCX 4 6" + before + data + after + b"L 99 99 99 99 1") == expected | {(99, 99)}


def test_a_named_pcx_is_looked_up_only_beside_the_label(picture, tmp_path):
    data, expected = picture
    folder = tmp_path / "labels"
    folder.mkdir()
    (folder / "Logo.pcx").write_bytes(data)
    (tmp_path / "OUT.PCX").write_bytes(data)
    (folder / "a.lbl").write_bytes(cpcl("PCX 4 6 !<LOGO.PCX"))
    assert ink(designer.render(designer.load(folder / "a.lbl").labels[0])) == expected
    for name in ("../OUT.PCX", str(tmp_path / "OUT.PCX"), "NONE.PCX"):
        (folder / "a.lbl").write_bytes(cpcl(f"PCX 4 6 !<{name}"))
        assert codes(designer.load(folder / "a.lbl")) == ["missing-file"]


def test_cglzo_is_framed_kept_and_reported():
    doc = document(b"CGLZO 2 4 1 1 9\r\n\r\nPRINT\r\n", "BOX 0 0 9 9 1", profile="hprt-hm-a300")
    assert [tuple(item.bounds) for item in doc.labels[0].items] == [(1, 1, 16, 4), (0, 0, 10, 10)]
    assert codes(doc) == ["not-drawn"]


def test_poprint_turns_the_page():
    doc = designer.load(cpcl("PW 20", "L 0 0 2 0 1", height=10).replace(b"PRINT", b"POPRINT") + cpcl("L 0 0 0 0 1"))
    assert [ink(designer.render(each)) for each in doc.labels] == [block(17, 9, 3, 1), {(0, 0)}]


def test_drawing_in_pieces_gives_the_same_dots(monkeypatch):
    lines = ["SETBOLD 2", "SETMAG 3 3", "T90 4 0 5 390 Piece", "T180 7 0 500 90 meal", "L 0 390 570 3 4", "PATTERN 103"]
    lines += [
        "L 7 300 400 300 50",
        "VB QR 300 290 U 7",
        "MA,pieces",
        "ENDQR",
        "B 39 2 3 60 130 100 AB",
        "PCX 450 200 !<X",
    ]
    whole = designer.render(label(*lines)).tobytes()
    monkeypatch.setattr(tiles, "_LARGEST_TILE", 0)
    monkeypatch.setattr(tiles, "_PIECE", 37)
    assert designer.render(label(*lines)).tobytes() == whole
