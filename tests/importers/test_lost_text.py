"""Small marks survive, and a label that lost text is not printed without a yes."""

import re

import pytest
from PIL import Image

from designer.cli.main import main
from designer.importers.builder import build
from designer.importers.importing import import_label
from designer.importers.model import PagePicture, PageText, ReadOptions
from designer.importers.pdf.pages import pages_of_pdf
from designer.importers.picture import pages_of_picture
from designer.render.compose import render
from tests.importers.pdfs import Sheet, drawn, pdf, saved

MARKS = ".,-"


def marks_in_rows(font, points, on_black=False):
    """Twelve of each mark, each in another place among the dots, on a label that is four inches wide."""
    sheet = Sheet((101.6, 60)).frame(0.25, 0.25, 101.1, 59.5)
    if on_black:
        sheet.fill(5, 5, 90, 50)
    for row in range(12):
        for column, mark in enumerate(MARKS):
            x, y, style = 20 + 20 * column + 0.03 * row, 10 + 3.53 * row, "1 g" * on_black
            sheet.text(x - 0.9 * points * 25.4 / 72, y, "8", points, font, style).text(x, y, mark, points, font, style)
    return pdf(sheet)


def marks_that_print(pages, on_black=False):
    label = build(pages, "zebra-3in", (576, 340), turn=0).document.labels[0]
    dots, per_mm = render(label, mode="L"), 576 / 101.6
    strips = (dots.crop([round(per_mm * mm) for mm in (x - 0.1, 7, x + 3, 52)]) for x in (20, 40, 60))
    inked = (strip.point(lambda tone: 255 * ((tone > 128) == on_black)).getprojection()[1] for strip in strips)
    return [len(re.findall(b"\1+", bytes(rows))) for rows in inked]


@pytest.mark.parametrize("font", ["Helvetica", "Times-Roman", "Courier"])
@pytest.mark.parametrize("points", [3, 4, 5, 6])
def test_points_commas_and_minus_signs_of_a_pdf_survive_on_a_three_inch_printer(font, points):
    assert marks_that_print(list(pages_of_pdf(marks_in_rows(font, points), ReadOptions()))) == [12, 12, 12]


@pytest.mark.parametrize("on_black", [False, True])
@pytest.mark.parametrize("font", ["Helvetica", "Courier"])
@pytest.mark.parametrize("dpi", [300, 600])
def test_they_survive_in_a_picture_too(font, dpi, on_black):
    picture = drawn(marks_in_rows(font, 5, on_black), dpi)
    pages = pages_of_picture(picture, dpi / 25.4, ReadOptions(), trims=False)
    assert marks_that_print(pages, on_black) == [12, 12, 12]


def test_a_dithered_tint_does_not_get_darker_for_its_specks():
    tint = Image.new("L", (812, 300), 240).convert("1")
    dots = render(import_label(saved(tint), "zebra-3in", turn=0).document.labels[0], mode="L")
    assert dots.histogram()[0] / (dots.width * dots.height) <= 1.5 * (1 - 240 / 255)


NOTE = "/Subtype /FreeText /Contents (Leave at door)"
FIELD = "/Subtype /Widget /FT /Tx /T (note) /V (Leave at door)"
FORM = "/AcroForm << /Fields [] /DR << /Font << /Helv << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >> >>"


def annotated(annotation, catalog="", words="plain"):
    entries = f"/Annots [<< /Type /Annot /Rect [20 300 200 330] /DA (/Helv 12 Tf 0 g) {annotation} >>]"
    return pdf(Sheet(entries=entries).text(5, 10, words), catalog=catalog)


def built(data):
    return build(list(pages_of_pdf(data, ReadOptions())))


@pytest.mark.parametrize("annotation", [NOTE, FIELD])
@pytest.mark.parametrize(("flags", "catalog"), [("/F 4", ""), ("", ""), ("", FORM)])
@pytest.mark.parametrize("words", ["plain", ""])
def test_a_note_or_a_field_that_is_not_drawn_is_a_loss(annotation, flags, catalog, words):
    (loss,) = built(annotated(f"{annotation} {flags}", catalog, words)).grave_losses
    assert "“Leave at door”" in loss.message


def test_a_stamp_that_is_not_drawn_is_a_loss():
    (loss,) = built(annotated("/Subtype /Stamp /Name /Draft /F 4")).grave_losses
    assert "stamp" in loss.message


def test_a_field_that_its_form_gives_a_look_is_text():
    (page,) = pages_of_pdf(annotated(f"{FIELD} /F 4", FORM), ReadOptions())
    assert [each.text for each in page.elements if isinstance(each, PageText)] == ["plain", "Leave at door"]
    assert not page.remarks and not any(isinstance(each, PagePicture) for each in page.elements)


@pytest.mark.parametrize(
    "annotation",
    [
        f"{NOTE} /F 2",
        "/Subtype /Link /F 4",
        "/Subtype /Widget /FT /Tx /T (empty) /F 4",
        "/Subtype /Widget /FT /Btn /T (box) /V /Off /AS /Off /F 4",
    ],
)
def test_what_shows_nothing_in_a_viewer_is_no_loss(annotation):
    assert not built(annotated(annotation)).losses


LOSING = {
    "note.pdf": annotated(f"{NOTE} /F 4"),
    "outside.zpl": b"^XA^PW400^FO20,20^A0N,30^FDkept^FS^FO500,20^A0N,30^FDlost^FS^XZ",
    "too_long.zpl": b"^XA^PW400^FO300,20^A0N,30^FDFlat 12, Harbour Road^FS^XZ",
    "branch.java": rb"""String label(boolean cold) {
        String s = "! 0 200 200 200 1\r\n";
        if (cold) { s += "TEXT 7 0 0 0 Keep cold\r\n"; } else { s += "TEXT 7 0 0 0 Keep dry\r\n"; }
        return s + "PRINT\r\n";
    }""",
}


@pytest.mark.parametrize("name", LOSING)
def test_a_label_that_lost_text_needs_a_yes(name, tmp_path):
    inbox, out = tmp_path / "in", tmp_path / "out.prn"
    inbox.mkdir()
    (inbox / name).write_bytes(LOSING[name])
    assert main(["watch", str(inbox), "--to", out.as_uri(), "--once"]) == 1
    send = ["send", str(inbox / "failed" / name), "--import", "--to", out.as_uri()]
    assert main(send) == 1 and not out.exists()
    assert main([*send, "--yes"]) == 0 and b"PRINT" in out.read_bytes()
