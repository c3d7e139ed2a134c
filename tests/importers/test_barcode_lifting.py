"""A barcode that is lifted from a picture takes all of its own ink, and no other."""

import pytest
from PIL import Image, ImageChops, ImageDraw

from designer.importers.raster import Raster
from designer.importers.scanning import scan
from tests.importers.pdfs import symbol

STUB = "LS123456780US"


def put(paper, kind, data, place, module, height):
    modules = symbol(kind, data)
    bars = modules.resize((round(module * modules.width), height), Image.Resampling.NEAREST)
    paper.paste(bars, place)
    return (*place, *bars.size)


def with_text(*tops):
    paper = Image.new("L", (812, 800), 255)
    for top in tops:
        ImageDraw.Draw(paper).text((130, top), "COD $49.90  2.5 kg  FRAGILE", fill=0, font_size=30, stroke_width=1)
    return paper.point(lambda tone: 255 * (tone > 127))


def lifted(paper):
    raster = Raster(paper, 8)
    raster.lift_barcodes()
    assert not raster.page.other_codes
    return raster


@pytest.mark.parametrize("turn", [0, 90, 180, 270])
@pytest.mark.parametrize(("kind", "data"), [("Code128", STUB), ("EAN13", "4006381333931"), ("Code39", "AB12")])
def test_equal_barcodes_one_above_another_stay_apart_and_the_text_between_stays(kind, data, turn):
    text = with_text(160, 320)
    paper = text.copy()
    for top in (50, 210, 370):
        put(paper, kind, data, (100, top), 3, 100)
    paper = paper.rotate(turn, expand=True)
    assert len(scan(paper)) == 3
    raster = lifted(paper)
    assert [each.area[2 if turn % 180 else 3] for each in raster.symbols] == [100] * 3
    assert not ImageChops.difference(raster.grey, text.rotate(turn, expand=True)).getbbox()


@pytest.mark.parametrize(
    "codes",
    [
        [(STUB, (100, 50), 3, 100), (STUB, (200, 210), 3, 40)],
        [(STUB, (100, 50), 3.4, 100), (STUB, (100, 210), 3, 100)],
        [(STUB, (100, 50), 3, 100), ("LS123456781US", (100, 210), 3, 40), (STUB, (100, 270), 3, 100)],
    ],
    ids=["shifted", "smaller", "another between"],
)
def test_each_run_of_bars_keeps_its_own_place_and_data(codes):
    paper = with_text(160)
    wanted = {(data.encode(), put(paper, "Code128", data, *rest)) for data, *rest in codes}
    raster = lifted(paper)
    assert {(each.data, tuple(each.area)) for each in raster.symbols} == wanted
    assert not ImageChops.difference(raster.grey, with_text(160)).getbbox()


def test_a_scratch_does_not_make_two_barcodes_of_one():
    paper = with_text()
    box = put(paper, "Code128", STUB, (100, 50), 3, 200)
    paper.paste(255, (0, 110, 812, 112))
    assert [tuple(each.area) for each in lifted(paper).symbols] == [pytest.approx(box, abs=1)]


@pytest.mark.parametrize("lean", [0.01, -0.02, 0.035])
def test_nothing_is_left_of_a_pdf417_whose_bars_lean(lean):
    paper = with_text()
    put(paper, "PDF417", "POSTAGE00012345678901234", (60, 100), 5, 170)
    leaning = paper.transform(paper.size, Image.Transform.AFFINE, (1, lean, 0, 0, 1, 0), Image.BICUBIC, fillcolor=255)
    raster = lifted(leaning)
    assert [each.area.height for each in raster.symbols] == [170]
    assert raster.grey.getextrema() == (255, 255)


def test_equal_pdf417s_one_above_another_stay_apart():
    paper = with_text(143)
    for top in (50, 180):
        put(paper, "PDF417", "POSTAGE00012345678901234", (100, top), 3, 90)
    raster = lifted(paper)
    assert [each.area.height for each in raster.symbols] == [90, 90]
    assert not ImageChops.difference(raster.grey, with_text(143)).getbbox()
