"""Thai, Arabic, Hebrew, Cyrillic and Chinese, in printer fonts and in typefaces."""

import pytest
from PIL import ImageChops

import designer
from designer.cpcl.interpret.groups import recipe_of
from designer.jobs.checks import check
from designer.jobs.checks.fixes import text_to_picture
from designer.jobs.checks.scripts import check_scripts
from designer.jobs.convert import convert
from designer.printers.fonts import typefaces
from designer.printers.fonts.shaping import outlines, shape
from tests.groups.drawing import box, printed, state, texts
from tests.helpers import ROOT, document, ink, ink_box, label, scan

CASES = ROOT / "tests" / "cases" / "labels"


def cropped(page):
    x, y, width, height = ink_box(page)
    return page.crop((x, y, x + width, y + height))


def thai(text, font="4"):
    return designer.render(label("COUNTRY CP874", f"T {font} 0 20 10 {text}"))


@pytest.mark.parametrize("font", ["4", "7"])
def test_the_ring_of_sara_am_stands_over_the_letter_before_it(font):
    ring = ImageChops.logical_xor(thai("คำ", font), thai("คา", font)).getbbox()
    letter = label("COUNTRY CP874", f"T {font} 0 20 10 ค").items[0].bounds
    assert letter.x <= ring[0] < ring[2] <= letter.right
    assert ring[3] <= ink_box(thai("ค", font))[1]


@pytest.mark.parametrize("word", ["น้ำ", "ที่", "นั้"])
def test_thai_marks_stack_with_paper_between_them(word):
    page = thai(word)
    rows = "".join("#" if ink(page.crop((20, y, 48, y + 1))) else " " for y in range(10, 57))
    assert len(rows.split()) == 3


def test_cyrillic_in_gbk_takes_wide_cells_and_runs_off_the_label():
    doc = designer.load(CASES / "cyrillic-gbk-width.lbl", "hprt-hm-a300")
    assert doc.labels[0].items[0].bounds.width == 21 * 24 + 12
    assert "off-label" in [finding.code for finding in check(doc)]


@pytest.mark.parametrize(("country", "text", "width"), [("USA", "αβγ", 72), ("USA", "é", 24), ("WPC1251", "Мол", 36)])
def test_a_letter_is_as_many_cells_wide_as_it_has_bytes(country, text, width):
    assert label(f"COUNTRY {country}", f"T 24 0 0 0 {text}", profile="hprt-hm-a300").items[0].bounds.width == width
    drawn = box(f"{text} {text}", width=2 * width + 12, font="24").draw(state("hprt-hm-a300").having(country=country))
    assert texts(drawn) == [f"{text} {text}"]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("شاي Lipton (100g)", "Lipton (100g) ياش"),
        ("חלב Tnuva (1L) טרי", "ירט Tnuva (1L) בלח"),
        ("Milk (חלב) 1L", "Milk (בלח) 1L"),
    ],
)
def test_brackets_stay_with_what_they_hold(text, shown):
    glyphs = shape(outlines(typefaces.find("Arimo"), False, False), text, 0, len(text))
    assert "".join(text[at] for at in dict.fromkeys(glyph.cluster for glyph in glyphs)) == shown


def test_a_box_with_brackets_keeps_its_dots_until_it_is_edited():
    doc = designer.load(CASES / "bidi-brackets.lbl")
    group = doc.labels[0].groups[0]
    edited = doc.edit(group, height=81)
    assert not group.is_plain and designer.render(edited.labels[0]) != designer.render(doc.labels[0])


def backwards(doc):
    return [finding for each in doc.labels for finding in check_scripts(each)]


def test_arabic_in_a_printer_font_is_reported_and_the_fix_makes_a_text_box():
    doc = designer.load(CASES / "rtl-printer-font.lbl")
    (finding,) = backwards(doc)
    assert (finding.line, finding.severity, finding.code) == (2, "warning", "right-to-left")
    fixed = finding.fixes[0].edit(doc)
    (group,) = fixed.labels[0].groups
    assert group.recipe["typeface"] and group.recipe["data"] == doc.labels[0].items[0].data
    assert backwards(fixed) == []


@pytest.mark.parametrize("text", ["םולש", "ﻡﻼﺳ", "א", "12 ₪", "١٢٣"])
def test_text_that_prints_as_meant_is_not_reported(text):
    assert backwards(document(f"T 7 0 0 0 {text}")) == []


# Marhaban, and dar al-kutub, which starts with letters that join nothing.
@pytest.mark.parametrize(
    "text", ["\ufee3\ufeae\ufea3\ufe92\ufe8e", "\ufea9\ufe8d\ufead \ufe8d\ufedf\ufedc\ufe98\ufe90"]
)
def test_joined_forms_are_reported_in_reading_order_only(text):
    assert len(backwards(doc := document(f"T 7 0 0 0 {text}"))) == 1
    assert backwards(backwards(doc)[0].fixes[0].edit(doc)) == []
    assert backwards(document(f"T 7 0 0 0 {text[::-1]}")) == []


@pytest.mark.parametrize("kind", ["text", "text-box", "table"])
def test_a_value_is_reported_and_stays_a_variable_after_the_fix(kind):
    doc = document("T 7 0 0 0 {{name}}") if kind == "text" else document()
    if kind == "text-box":
        doc = doc.add_group(doc.labels[0], kind, x=0, y=0, width=100, height=90, data="{{name}} {{name}}")
    if kind == "table":
        doc = doc.add_group(doc.labels[0], kind, x=0, y=0, columns=[200], rows=[60], cells=[["{{name}}"]])
    assert backwards(doc) == []
    (finding,) = backwards(doc := doc.with_values({"name": "שָׁלוֹם"}))
    fixed = finding.fixes[0].edit(doc)
    assert backwards(fixed) == [] and fixed.labels[0].groups[0].variable_names == ("name",)


def test_a_line_of_a_receipt_becomes_a_picture():
    doc = designer.load("! U1 SETLP 7 0 24\r\nTotal\r\nشكرا لكم\r\nEnd\r\n".encode(), "zebra-3in")
    (finding,) = backwards(doc)
    first, picture, last = finding.fixes[0].edit(doc).labels[0].items
    assert picture.kind == "image" and first.bounds.bottom <= picture.bounds.y < picture.bounds.bottom <= last.bounds.y


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("他对我说“你好”", ["他对我说", "“你好”"]),
        ("他对我说‘你好’", ["他对我说", "‘你好’"]),
        ("他对我“你好”", ["他对我", "“你好”"]),
        ("“你好”他说", ["“你好”", "他说"]),
        ("“你好吗”他", ["“你好", "吗”他"]),
        ('他对我说"你好"', ["他对我说", '"你好"']),
    ],
)
def test_chinese_breaks_outside_quotation_marks(text, lines):
    assert texts(box(text, width=4 * 24, font="24").draw(state("hprt-hm-a300"))) == lines


def test_a_stretched_typeface_is_wider_and_no_taller():
    sizes = []
    for stretch in (1, 0.5):
        sizes.append(ink_box(printed(box("HHHH", 400, typeface="Arimo", points=20, stretch=stretch)))[2:])
    assert sizes[1] == (pytest.approx(sizes[0][0] / 2, abs=2), sizes[0][1])


@pytest.mark.parametrize(
    ("side", "fidelity"), [("LEFT", "stand-in"), ("CENTER", "approximate"), ("RIGHT", "approximate")]
)
def test_justified_text_at_270_degrees_is_approximate(side, fidelity):
    assert label(side, "T270 7 0 100 100 Ticket").items[0].fidelity == fidelity


@pytest.mark.parametrize("angle", [180, 270])
def test_a_turned_barcode_takes_its_caption_along(angle):
    doc = document("BT 7 0 4", "B 128 1 1 60 100 150 AB123456", "BT OFF")
    (item,) = doc.labels[0].items
    turned = doc.turn(item, angle)
    (group,) = turned.labels[0].groups
    assert (group.uid, recipe_of(group).angle) == (item.uid, angle)
    before, after = (designer.render(each.labels[0]) for each in (doc, turned))
    assert cropped(after).tobytes() == cropped(before).rotate(angle, expand=True).tobytes()
    assert [code.text for code in scan(after)] == ["AB123456"]


def assert_turned_in_place(before, after, frame, copy=0):
    area = (frame.x, frame.y, frame.right, frame.bottom)
    old, new = (designer.render(each.labels[0], copy) for each in (before, after))
    assert new.crop(area).tobytes() == old.crop(area).rotate(180).tobytes()


def test_a_turned_barcode_with_count_takes_its_caption_along_and_still_counts():
    doc = document("BT 7 0 4", "B 128 1 1 60 200 50 AB0099", "COUNT 2", "BT OFF", quantity=2)
    (item,) = doc.labels[0].items
    turned = doc.turn(item, 180)
    assert_turned_in_place(doc, turned, item.bounds)
    assert [code.text for code in scan(designer.render(turned.labels[0], 1))] == ["AB0101"]


def test_a_barcode_with_a_variable_turns_about_its_bars_and_keeps_its_start():
    doc = document("BT 7 0 4", "B 128 1 1 60 300 50 {{code}}", "BT OFF").with_values({"code": "AB12"})
    (item,) = doc.labels[0].items
    turned = doc.turn(item, 180)
    assert_turned_in_place(doc, turned, item.bounds)
    for value in ("A", "ABCDEFGHIJ"):
        (group,) = turned.with_values({"code": value}).labels[0].groups
        assert max(each.bounds.right for each in group.printed_items) == item.bounds.right


def on_paper(doc, values=None):
    """The letters of each text box from left to right, by where HarfBuzz puts their glyphs."""
    face, lines = outlines(typefaces.find("Arimo"), False, False), []
    for group in doc.labels[0].groups:
        texts = recipe_of(group).texts
        for line in "\n".join(texts).replace("{{x}}", values or "").split("\n"):
            glyphs = {glyph.cluster: glyph for glyph in shape(face, line, 0, len(line))}
            mirrored = line.translate(str.maketrans("()", ")("))
            letters = ((mirrored if glyph.is_backward else line)[at] for at, glyph in glyphs.items())
            lines.append("".join(letters).replace("\u202d", ""))
    return lines


REVERSED = ["ירט בלח םולש", "12.50 :םולשת", "Tnuva 3% (ןבל) בלח", "1 - 2 םולש 3 - 4 a"]
REVERSED += ["\ufe90\ufef4\ufee0\ufea3", "ةوهق"]


@pytest.mark.parametrize("text", REVERSED)
def test_text_that_was_reversed_beforehand_keeps_its_order_in_a_typeface(text):
    doc = document(f"T 7 0 10 10 {text}")
    result = convert(doc, "sewoo-3in")
    assert on_paper(result.document) == [text] and not result.losses
    assert on_paper(text_to_picture(doc.labels[0].items[0], doc)) == [text]


def test_its_words_can_then_be_edited_in_reading_order():
    (group,) = convert(document("T 7 0 10 10 ירט בלח םולש"), "sewoo-3in").document.labels[0].groups
    assert group.recipe["data"] == "שלום חלב טרי"


@pytest.mark.parametrize("kind", ["text", "text-box", "table"])
def test_values_that_come_reversed_keep_their_order_too(kind):
    doc = document("T 7 0 0 0 {{x}} :םש") if kind == "text" else document()
    if kind == "text-box":
        doc = doc.add_group(doc.labels[0], kind, x=0, y=0, width=400, height=90, data="{{x}} :םש")
    if kind == "table":
        doc = doc.add_group(doc.labels[0], kind, x=0, y=0, columns=[400], rows=[60], cells=[["{{x}} :םש"]])
    result = convert(doc.with_values({"x": "ןהכ"}), "sewoo-3in")
    assert on_paper(result.document, "יול") == ["יול :םש"] and not result.losses


def test_a_text_that_does_not_show_its_order_follows_its_label_or_is_reported():
    both = convert(document("T 7 0 10 10 םולש", "T 7 0 10 60 ירט בלח"), "sewoo-3in")
    assert on_paper(both.document) == ["םולש", "ירט בלח"] and not both.losses
    (loss,) = convert(document("T 7 0 10 60 חלב טרי"), "sewoo-3in").losses
    assert "now runs from right to left" in loss.message and loss.lines == (2,)


def test_a_national_letter_stays_in_a_typeface():
    doc = document("COUNTRY UK", "T 7 0 10 10 牛奶 #5.00 {{x}}", profile="hprt-hm-a300")
    (group,) = convert(doc, "zebra-3in").document.labels[0].groups
    assert group.recipe["data"] == "牛奶 £5.00 {{x}}"
