"""The user's TrueType files, and stand-ins for fonts that only a printer can read."""

import json
import shutil

import pytest
from PIL import Image, ImageChops, ImageDraw, ImageFont

import designer
from designer.jobs import printer_fonts
from designer.jobs.build import build_job
from designer.jobs.checks import check
from designer.printers.fonts import truetype
from designer.printers.fonts.choices import PrinterFont
from designer.printers.profiles import choose_stand_in, get_profile
from designer.printers.stand_ins import StandIn
from designer.render.glyphs import face_path
from tests.field.cases import fixed, found, page
from tests.helpers import cpcl, document, ink_box

TEXT = "Wavy jig 1234"
EM = 20 * 203 / 72


def in_folder(folder, *lines):
    (folder / "a.lbl").write_bytes(cpcl(*lines))
    return designer.load(folder / "a.lbl", "zebra-4in")


def true_width(face, em=EM):
    """By FreeType, where the layout measures with HarfBuzz."""
    font = ImageFont.FreeTypeFont(face_path(face), 1000, layout_engine=ImageFont.Layout.BASIC)
    return sum(map(font.getlength, TEXT)) * em / 1000


def width(doc):
    return doc.labels[0].items[0].bounds.width


@pytest.mark.parametrize("place", ["label", "settings", "system"])
def test_a_named_truetype_file_gives_the_widths(place, tmp_path, home, monkeypatch):
    monkeypatch.setattr(truetype, "_system_folders", lambda: [str(tmp_path / "installed")])
    folder = {"label": tmp_path, "settings": home / "fonts", "system": tmp_path / "installed"}[place]
    folder.mkdir(exist_ok=True)
    shutil.copy(face_path("script"), folder / "Mine.ttf")
    doc = in_folder(tmp_path, f"SCALE-TEXT E:MINE.TTF 20 20 9 9 {TEXT}")
    assert (width(doc), found(doc)) == (pytest.approx(true_width("script"), rel=0.01), [])


def test_and_the_glyphs_even_where_they_lean_out_of_their_cells(tmp_path):
    shutil.copy(face_path("script"), tmp_path / "MINE.TTF")
    drawn = page(in_folder(tmp_path, "ST MINE.TTF 40 40 0 0  j ")).convert("L")
    expected = Image.new("L", (300, 300), 255)
    ImageDraw.Draw(expected).text((50, 50), "j", 0, ImageFont.FreeTypeFont(face_path("script"), 2 * EM))
    expected = expected.point(lambda grey: 255 * (grey > 143))
    ours, theirs = (image.crop((x, y, x + w, y + h)) for image in (drawn, expected) for x, y, w, h in [ink_box(image)])
    assert ours.size == pytest.approx(theirs.size, abs=1)
    assert ImageChops.difference(ours, theirs).histogram()[255] < 0.2 * theirs.histogram()[0]


def test_the_file_is_read_as_it_is_now(tmp_path):
    doc = in_folder(tmp_path, f"ST MINE.TTF 20 20 9 9 {TEXT}")
    assert found(doc) == [("info", "unknown-font")]
    for face in ("serif", "script"):
        shutil.copy(face_path(face), tmp_path / "MINE.TTF")
        assert width(doc := doc.at()) == pytest.approx(true_width(face), rel=0.01)


@pytest.mark.parametrize("length", [0, 11, 300, 5000, 60_000])
def test_a_damaged_font_is_harmless(tmp_path, length):
    (tmp_path / "MINE.TTF").write_bytes(face_path("serif").read_bytes()[:length])
    assert ink_box(page(in_folder(tmp_path, f"ST MINE.TTF 20 20 9 9 {TEXT}")))


def test_fitted_text_and_receipts_use_the_file_too(tmp_path):
    shutil.copy(face_path("serif"), tmp_path / "MINE.TTF")
    assert ink_box(page(in_folder(tmp_path, f"STF MINE.TTF 400 60 0 0 {TEXT}")))[2] == pytest.approx(392, abs=8)
    (tmp_path / "r.lbl").write_bytes(f"! U1 SETLP MINE.TTF 40 30 36\r\n{TEXT}\r\n".encode())
    assert width(designer.load(tmp_path / "r.lbl")) == pytest.approx(true_width("serif", 40), rel=0.01)


def test_a_stand_in_is_remembered_for_every_model_and_makes_the_checks_firm(home):
    line = f"T Thin08pt.cpf 0 400 9 {TEXT}"
    choose_stand_in("THIN08PT.CPF", StandIn(str(face_path("serif")), 20))
    assert width(document(line, profile="zebra-2in")) == pytest.approx(true_width("serif"), rel=0.01)
    assert found(document(line)) == [("warning", "off-label")]
    choose_stand_in("a.csf", StandIn("mono", 9))
    assert width(document("ST A.CSF 20 20 0 0 abc")) == 3 * round(EM / 2)
    choose_stand_in("thin08pt.cpf", None)
    assert document(line).labels[0].items[0].bounds.height == 25
    assert list(json.loads((home / "stand-ins.json").read_text())["fonts"]) == ["A.CSF"]


@pytest.mark.parametrize("entry", [3, {"face": "arial", "points": 9}, {"face": "sans", "points": 1e9}, {"face": []}])
def test_a_damaged_stand_in_counts_as_absent(home, entry):
    (home / "stand-ins.json").write_text(
        json.dumps({"fonts": {"A.CPF": entry, "B.CPF": {"face": "sans", "points": 9}}})
    )
    assert list(get_profile("zebra-3in").stand_ins) == ["B.CPF"]


@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_variable_text_stays_text_in_a_truetype_font(angle):
    doc = document(f"T{angle or ''} 7 0 200 200 {{{{name}}}}", "T 7 0 0 0 other")
    scalable = printer_fonts.use_truetype(doc, doc.labels[0].items[0], "MINE.TTF", 12)
    assert b" MINE.TTF 12 12 200 200 Ann\r\n" in build_job(scalable, values={"name": "Ann"})
    assert scalable.labels[0].items[0].figure.angle == angle
    back = printer_fonts.use_built_in(scalable, scalable.labels[0].items[0], PrinterFont("7"))
    assert page(back).tobytes() == page(doc).tobytes()


def test_several_lines_and_a_text_box_can_be_set_in_it_too():
    doc = document("ML 30", "T 7 0 9 9", "one", "two", "ENDML")
    doc = doc.add_group(doc.labels[0], "text-box", x=9, y=99, width=300, height=40, data="{{v}}", font="7", size=0)
    for text in doc.labels[0].objects:
        doc = printer_fonts.use_truetype(doc, text, "MINE.TTF", 20)
    assert [(item.command.name, item.data) for item in doc.labels[0].objects] == [
        ("SCALE-TEXT", "one\ntwo"),
        ("SCALE-TEXT", "{{v}}"),
    ]
    assert "overlap" not in [code for severity, code in found(doc.remove(doc.labels[0].items[1]))]


def test_the_printer_needs_the_file_and_may_need_utf_8(tmp_path):
    shutil.copy(face_path("serif"), tmp_path / "MINE.TTF")
    doc = in_folder(tmp_path, "ST MINE.TTF 9 9 9 9 Hi")
    assert [[each.code for each in check(doc, printer_files=files)] for files in ([], ["E:MINE.TTF"])] == [
        ["missing-file"],
        [],
    ]
    job = build_job(fixed(in_folder(tmp_path, "ST MINE.TTF 9 9 9 9 Жук"), "unencodable"))
    assert "ENCODING UTF-8\r\nST MINE.TTF 9 9 9 9 Жук".encode() in job
