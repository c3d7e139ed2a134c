"""ZPL labels that are one picture, as printer drivers and some carriers write them."""

import re

import pytest
from PIL import Image, ImageOps, ImageStat

from designer.importers.importing import import_label
from designer.render.compose import render
from tests.helpers import scan
from tests.importers.pdfs import saved, symbol


def as_zpl(paper):
    rows = paper.convert("1").tobytes("raw", "1;I")
    return b"^XA^PW800^LL400^FO0,0^GFA,%d,%d,100,%b^FS^XZ" % (len(rows), len(rows), rows.hex().encode())


def as_png(paper):
    return saved(paper.convert("1"), "PNG")


def framed():
    return ImageOps.expand(Image.new("L", (792, 392), 255), 4, 0)


def printed(data, profile):
    return render(import_label(data, profile, turn=0).document.labels[0], mode="L")


@pytest.mark.parametrize("written", [as_zpl, as_png])
def test_strokes_of_one_dot_stay_whole_and_a_tint_keeps_its_tone_on_a_three_inch_printer(written):
    paper = framed()
    # The arms of a tall E, each in another place among the new dots.
    paper.paste(0, (100, 50, 102, 331))
    for y in range(50, 331, 7):
        paper.paste(0, (100, y, 140, y + 1))
    paper.paste(Image.new("L", (400, 300), 160).convert("1"), (300, 50))
    dots = printed(written(paper), "zebra-3in")
    for x in range(85, 95):
        assert len(re.findall(b"\0+", dots.crop((x, 25, x + 1, 260)).tobytes())) == 41
    assert ImageStat.Stat(dots.crop((260, 80, 460, 220))).mean == [pytest.approx(160, abs=8)]


def test_a_stamp_across_the_bars_stays():
    paper, bars = framed(), symbol("Code128", "LS123456780US")
    paper.paste(bars.resize((3 * bars.width, 200), Image.Resampling.NEAREST), (100, 50))
    paper.paste(0, (200, 70, 400, 80))
    result = import_label(as_zpl(paper), "zebra-4in")
    dots = render(result.document.labels[0], mode="L")
    assert [code.text for code in scan(dots)] == ["LS123456780US"]
    assert dots.crop((200, 70, 400, 80)).getextrema() == (0, 0)
