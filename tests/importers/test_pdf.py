"""PDFs of our own making, whose words, codes and measures are known."""

import pytest
from PIL import Image, ImageChops, ImageFilter

from designer.importers.builder import build
from designer.importers.importing import import_label
from designer.importers.model import PagePicture, PageShape, PageSymbol, PageText, ReadOptions
from designer.importers.pdf.pages import pages_of_pdf
from designer.render.compose import render
from tests.helpers import scan, shared
from tests.importers.pdfs import A4, LETTER, TRACKING, WORDS, Sheet, drawn, maxicode, pdf, shipping_label, symbol

CODES = {TRACKING.encode(), b"https://example.com/t"}


def pages(*sheets, **reading):
    return list(pages_of_pdf(pdf(*sheets), ReadOptions(**reading)))


def of_kind(page, kind):
    return [each for each in page.elements if isinstance(each, kind)]


def texts(page):
    return [each.text for each in of_kind(page, PageText)]


def printed(page, profile="zebra-4in"):
    return render(build([page], profile).document.labels[0], mode="L")


def millimetres(page, *lengths):
    return pytest.approx([each / page.dots_per_mm for each in lengths], abs=0.15)


def ink_of(grey):
    return sum(grey.histogram()[:100])


def stray_ink(first, second):
    """The number of dots of the first picture that are more than three dots from any ink of the second."""
    near = second.point(lambda tone: 255 * (tone > 200)).filter(ImageFilter.MinFilter(7))
    return ImageChops.subtract(near, first.point(lambda tone: 255 * (tone > 100))).histogram()[255]


def assert_looks_as_drawn(sheet):
    (page,) = pages(sheet)
    result = printed(page)
    source = drawn(pdf(sheet)).crop((0, 0, *result.size))
    assert stray_ink(source, result) + stray_ink(result, source) <= 10 + ink_of(source) / 2000
    return page


def instructions(sheet, x, y):
    sheet.text(x, y, "Instructions", 14, "Helvetica-Bold")
    for line in range(6):
        sheet.text(x, y + 7 + 5 * line, "Fold this page along the line, put it in a pouch, and fix it to the parcel.")
    return sheet


def test_a_label_comes_apart_into_texts_rules_and_barcodes():
    page = assert_looks_as_drawn(shipping_label())
    assert texts(page) == WORDS
    assert not of_kind(page, PagePicture)
    assert not page.remarks
    frame, bar, rule = of_kind(page, PageShape)
    assert millimetres(page, *frame.area, frame.thickness) == [3, 3, 96, 146, 0.5]
    assert millimetres(page, *bar.area) == [3, 75, 96, 14]
    assert millimetres(page, *rule.area) == [3, 40, 96, 0.5]
    styles = [(each.family, each.bold, each.colour) for each in of_kind(page, PageText)]
    assert styles[1] == ("sans", True, "black")
    assert styles[3:] == [("serif", False, "black"), ("sans", True, "white"), ("mono", False, "black")]


@pytest.mark.parametrize("profile", ["zebra-4in", "hprt-hm-a300", "generic-300dpi"])
@pytest.mark.parametrize("printer_fonts", [False, True])
def test_the_codes_read_the_same_on_each_printer(profile, printer_fonts):
    imported = import_label(pdf(shipping_label()), profile, printer_fonts=printer_fonts)
    (label,) = imported.document.labels
    assert {code.bytes for code in scan(render(label))} == CODES
    assert label.width <= imported.document.profile.head_width
    assert not imported.losses


@pytest.mark.parametrize("framed", [True, False])
@pytest.mark.parametrize(
    ("size", "placing", "instructions_at"),
    [
        (A4, "1 0 0 1 10 10", (15, 190)),
        (A4, "0 -1 1 0 25 125", (20, 136)),
        (LETTER, "0 1 -1 0 180 145", (15, 90)),
        (LETTER[::-1], "-1 0 0 -1 270 190", (5, 30)),
    ],
)
def test_the_label_is_found_beside_instructions_and_turned_upright(size, placing, instructions_at, framed):
    sheet = instructions(Sheet(size), *instructions_at).raw(f"q {placing} cm")
    (page,) = pages(shipping_label(sheet, framed).raw("Q"))
    assert texts(page) == WORDS
    assert {each.angle for each in of_kind(page, PageText | PageSymbol)} == {0}
    assert page.width / page.dots_per_mm == pytest.approx(96 + 3, abs=0.5)
    assert "cut out of its sheet" in page.remarks[0].message


def test_a_line_to_cut_along_parts_the_label_from_a_receipt_with_a_barcode_of_its_own():
    sheet = shipping_label(Sheet(A4), framed=False).raw("q [2 2] 0 d .2 w 0 145 m 210 145 l S Q")
    (page,) = pages(sheet.text(10, 155, "Your receipt").bars(10, 160, symbol("Code128", "RECEIPT"), height=8))
    assert texts(page) == WORDS
    assert [each.message for each in page.remarks if each.is_loss] == [
        "The barcode “RECEIPT” is outside the label, and was left out."
    ]


@pytest.mark.parametrize(
    ("size", "placing"), [((148, 210), "1.4 0 0 1.4 0 0"), (A4, "1.8 0 0 .9 10 10"), (A4, "0 -1.35 1.35 0 5 145")]
)
def test_a_label_of_half_a_sheet_is_kept_whole(size, placing):
    sheet = shipping_label(Sheet(size).raw(f"q {placing} cm"), framed=False).raw("Q")
    (page,) = pages(instructions(sheet, 15, 230))
    assert texts(page) == WORDS


def test_a_barcode_that_does_not_read_still_shows_where_the_label_is():
    sheet = instructions(Sheet(A4), 15, 190).text(20, 20, "Ann Example").text(20, 60, "12 Harbour Road")
    (page,) = pages(sheet.bars(20, 90, symbol("Code128", TRACKING).crop((0, 0, 170, 1)), 0.4, 25))
    assert texts(page) == ["Ann Example", "12 Harbour Road"]


def test_a_dashed_frame_parts_the_label_from_notes_close_by():
    sheet = (
        shipping_label(Sheet(A4).raw("q 1 0 0 1 10 10 cm"), framed=False).raw("[2 2] 0 d").frame(0, 0, 102, 150, 0.2)
    )
    (page,) = pages(instructions(sheet.raw("Q").text(12, 167, "Cut it out"), 117, 30))
    assert texts(page) == WORDS


def test_a_sheet_of_four_gives_four_labels_in_reading_order():
    sheet, numbers = Sheet(A4), [f"PARCEL000{number}" for number in range(4)]
    for place, number in enumerate(numbers):
        sheet.raw(f"q 1 0 0 .98 {2 + 104 * (place % 2)} {148 * (place // 2)} cm")
        shipping_label(sheet, tracking=number).raw("Q")
    assert [texts(page)[-1] for page in pages(sheet)] == numbers


def test_a_page_without_a_label_on_it_is_kept_whole():
    sheet = Sheet(A4).text(20, 25, "Invoice").bars(140, 15, symbol("Code128", "INV1"), height=12)
    for line in range(30):
        sheet.text(20, 50 + 6 * line, "An item").text(170, 50 + 6 * line, "12.00")
    assert len(texts(pages(sheet)[0])) == 61


@pytest.mark.parametrize("entries", ["/Rotate 90", "/Rotate 180", "/Rotate 270", "/CropBox [4 4 286 430]"])
def test_a_page_that_is_turned_or_cropped_by_its_file(entries):
    (page,) = pages(shipping_label(Sheet(entries=entries)))
    assert texts(page) == WORDS
    assert page.height > page.width
    assert not of_kind(page, PagePicture)


def test_a_crop_is_obeyed():
    (page,) = pages(shipping_label(), crop=(0, 0, 1, 0.2))
    assert texts(page) == WORDS[:3]
    assert millimetres(page, page.width, page.height) == [101.6, 30.5]


def test_each_page_is_a_label_and_blank_ones_are_named():
    sheets = [Sheet().text(5, 10, "one"), Sheet(), Sheet().text(5, 10, "three")]
    first, last = pages(*sheets)
    assert (texts(first), texts(last), last.number) == (["one"], ["three"], 3)
    assert [(each.message, each.pages) for each in last.remarks] == [("Blank pages were left out.", (2,))]
    assert [texts(page) for page in pages(*sheets, page=3)] == [["three"]]


UNSEEN = {
    "invisible": lambda sheet: sheet.text(5, 40, "secret", style="3 Tr"),
    "white on white": lambda sheet: sheet.text(5, 40, "secret", style="1 g"),
    "under white": lambda sheet: sheet.text(5, 40, "secret").fill(4, 34, 30, 8, 1),
    "under black": lambda sheet: sheet.text(5, 40, "secret").fill(4, 34, 30, 8),
    "black on black": lambda sheet: sheet.fill(4, 34, 30, 8).text(5, 40, "secret"),
    "under a picture": lambda sheet: sheet.text(5, 40, "secret").picture(4, 34, 30, 8, Image.new("L", (4, 4), 255)),
    "clipped": lambda sheet: sheet.raw("q 0 0 90 20 re W n").text(5, 40, "secret").raw("Q"),
    "off the page": lambda sheet: sheet.text(120, 40, "secret"),
    "half clipped": lambda sheet: sheet.raw("q 0 0 90 39 re W n").text(5, 40, "secret").raw("Q"),
    "half covered": lambda sheet: sheet.text(5, 40, "secret").fill(11, 34, 30, 8, 1),
    "askew": lambda sheet: sheet.raw("q .8 .6 -.6 .8 40 20 cm").text(5, 40, "secret").raw("Q"),
    "mirrored": lambda sheet: sheet.raw("q -1 0 0 1 60 0 cm").text(5, 40, "secret").raw("Q"),
    "hollow": lambda sheet: sheet.text(5, 40, "secret", 40, style="1 Tr .3 w"),
    "dingbats": lambda sheet: sheet.lying_font("L", {"*": "M"}).text(5, 40, "***", font="L"),
    "a covered rule": lambda sheet: sheet.fill(5, 40, 60, 1).fill(0, 38, 90, 5, 1),
}


@pytest.mark.parametrize("case", UNSEEN)
def test_only_what_shows_whole_becomes_text_and_the_rest_looks_as_it_did(case):
    assert texts(assert_looks_as_drawn(UNSEEN[case](Sheet().text(5, 10, "plain")))) == ["plain"]


@pytest.mark.parametrize("claims", [{"3": "8", "8": "3"}, {"5": "6"}, {"3": "\ue033"}, {".": "7"}])
def test_a_price_whose_letters_are_not_what_the_file_says_stays_a_picture(claims):
    sheet = Sheet().lying_font("L", claims).text(5, 10, "Sum payable 3.85 EUR", font="L")
    page = assert_looks_as_drawn(sheet)
    assert texts(page) == ["Sum payable", "EUR"]
    assert "stays a picture" in page.remarks[0].message


def test_a_font_whose_table_is_all_wrong_gives_no_text():
    shifted = {chr(code): chr(code + 3) for code in range(48, 120)}
    assert not texts(assert_looks_as_drawn(Sheet().lying_font("L", shifted).text(5, 10, "Mill Road 11", font="L")))


@pytest.mark.parametrize("font", ["Helvetica", "Helvetica-Bold", "Times-Roman", "Times-Italic", "Courier"])
@pytest.mark.parametrize("points", [5, 11])
def test_every_letter_of_the_standard_fonts_is_recognised(font, points):
    lines = ["ABCDEFGHIJKLM NOPQRSTUVWXYZ", "abcdefghijklm nopqrstuvwxyz", "0123456789 (1/2) #4, 5-6: é ß €"]
    sheet = Sheet()
    for number, line in enumerate(lines):
        sheet.text(5, 10 + 10 * number, line, points, font)
    assert texts(pages(sheet)[0]) == lines


def test_text_that_is_underlined_doubled_or_on_a_tint_is_lifted_once():
    sheet = Sheet().text(5, 10, "gypsy").fill(5, 10.3, 30, 0.3).text(5, 20, "twice").text(5.1, 20, "twice")
    (page,) = pages(sheet.fill(3, 30, 60, 10, 0.8).text(5, 37, "tinted"))
    assert texts(page) == ["gypsy", "twice", "tinted"]
    (tint,) = of_kind(page, PagePicture)
    assert tint.dither
    assert tint.image.getextrema()[0] == 204


def test_text_that_looks_like_a_variable_or_a_command_stays_text():
    words = "{{price}} ! U1 RESET"
    document = import_label(pdf(Sheet().text(5, 10, words)), "zebra-4in", printer_fonts=True).document
    assert " ".join(item.printed for item in document.labels[0].items) == words


def test_a_picture_is_cropped_to_its_ink():
    logo = Image.new("L", (100, 100), 255)
    logo.paste(0, (20, 30, 40, 45))
    (page,) = pages(Sheet().text(5, 10, "a logo").picture(10, 50, 20, 20, logo))
    assert millimetres(page, *of_kind(page, PagePicture)[0].area) == [14, 56, 4, 3]


def test_a_rounded_frame_is_not_one_picture_of_the_whole_label():
    corners = "10 5 m 90 5 l 95 5 95 5 95 10 c 95 140 l 95 145 95 145 90 145 c 10 145 l 5 145 5 145 5 140 c"
    page = assert_looks_as_drawn(Sheet().text(20, 20, "inside").raw(f".5 w {corners} 5 10 l 5 5 5 5 10 5 c S"))
    assert (
        sum(each.area.width * each.area.height for each in of_kind(page, PagePicture)) < page.width * page.height / 20
    )


def test_pale_hairlines_become_lines():
    (page,) = pages(Sheet().text(5, 10, "table").raw(".7 G .1 w 5 20 m 90 20 l S"))
    assert [round(each.area.width / page.dots_per_mm) for each in of_kind(page, PageShape)] == [85]


SYMBOLS = [
    ("Code128", "Ab-12345678", {}),
    ("Code128", "(01)09501101530003(10)AB1(21)7", {"gs1": True}),
    ("Code39", "AB-12", {}),
    ("Code39", "ab+c", {}),
    ("Code93", "CODE93", {}),
    ("ITF", "12345678901231", {}),
    ("Codabar", "A123456B", {}),
    ("EAN13", "4006381333931", {}),
    ("EAN8", "96385074", {}),
    ("UPCA", "036000291452", {}),
    ("UPCE", "01234565", {}),
    ("DataBar", "0950110153000", {}),
    ("QRCode", "Grüße\r\n{{x}}", {}),
    ("QRCode", bytes(range(40)), {}),
    ("MicroQRCode", "123", {}),
    ("DataMatrix", "(01)09501101530003(10)AB1(21)7", {"gs1": True}),
    ("Aztec", "aztec 1234567890", {}),
    ("PDF417", "[)>\x1e01\x1d02" + "stacked " * 6, {}),
]


@pytest.mark.parametrize("placing", ["1 0 0 1 8 40", "0 1 -1 0 60 30"])
@pytest.mark.parametrize(("kind", "data", "options"), SYMBOLS)
def test_a_barcode_keeps_its_symbology_its_bytes_and_its_fnc1(kind, data, options, placing):
    modules = symbol(kind, data, **options)
    module, height = (0.33, 15) if modules.height == 1 else (0.33, None) if kind == "PDF417" else (0.7, None)
    sheet = Sheet().text(5, 10, "This way is up").raw(f"q {placing} cm").bars(0, 0, modules, module, height).raw("Q")
    (page,) = pages(sheet)
    assert [type(each) for each in page.elements] == [PageSymbol, PageText]
    before, after = (
        [(code.format, code.symbology_identifier, code.bytes, code.rotation) for code in scan(image)]
        for image in (drawn(pdf(sheet), 400), printed(page))
    )
    assert after == before != []


def test_barcodes_in_a_font_and_in_a_picture_are_made_again():
    sheet = Sheet().text(5, 10, "This way is up").picture(10, 80, 50, 15, symbol("Code128", "PICTURE"))
    (page,) = pages(sheet.text(10, 50, sheet.bar_font("Bars", symbol("Code128", "FONT-123")), 50, "Bars"))
    assert sorted(each.data for each in of_kind(page, PageSymbol)) == [b"FONT-123", b"PICTURE"]
    assert len(page.elements) == 3


def test_a_maxicode_is_found_among_text_and_rules():
    sheet = Sheet().picture(3, 5, 26.4, 25.4, maxicode("hello")).fill(30.5, 3, 0.5, 30).text(3, 34, "right beneath it")
    (page,) = pages(sheet)
    assert [(each.type, each.data) for each in of_kind(page, PageSymbol)] == [("MAXICODE", b"hello")]


def test_a_stamp_across_a_barcode_is_kept():
    stamp = (25, 120, "VOID", 40, "Helvetica-Bold")
    result = printed(pages(shipping_label().text(*stamp))[0])
    assert {code.bytes for code in scan(result)} == CODES
    alone = drawn(pdf(Sheet().text(*stamp))).crop((0, 0, *result.size)).point(lambda tone: 255 * (tone == 0))
    inked = result.histogram(alone)
    assert inked[0] > 0.95 * sum(inked)


def test_bars_that_do_not_read_stay_one_picture_and_are_reported():
    cut_short = symbol("Code128", TRACKING).crop((0, 0, 120, 1))
    page = assert_looks_as_drawn(Sheet().text(5, 10, "broken").bars(10, 30, cut_short, height=20))
    assert (len(of_kind(page, PagePicture)), len(of_kind(page, PageShape))) == (1, 0)
    assert [each.is_loss for each in page.remarks if "looks like a barcode" in each.message] == [True]


def test_a_label_that_is_one_sideways_picture_on_a_sheet():
    picture = drawn(pdf(shipping_label())).rotate(-90, expand=True)
    (page,) = pages(instructions(Sheet(LETTER), 15, 20).picture(30, 140, 152.4, 101.6, picture))
    assert {(each.data, each.angle) for each in of_kind(page, PageSymbol)} == {(code, 0) for code in CODES}


@pytest.mark.parametrize(("name", "count"), [("dhl_express", 4), ("fedex", 4), ("landmark", 1), ("usps_intl", 3)])
def test_carriers_labels_keep_their_codes(name, count):
    data = shared(f"imports/pdf/{name}.pdf").read_bytes()
    found = list(pages_of_pdf(data, ReadOptions()))
    before = [sorted(code.bytes for code in scan(drawn(data, 300, page.number - 1))) for page in found]
    assert sum(map(len, before)) == count
    assert not build(found, "hprt-hm-a300").grave_losses
    for profile in ("zebra-4in", "hprt-hm-a300"):
        assert [sorted(code.bytes for code in scan(printed(page, profile))) for page in found] == before


@pytest.mark.parametrize(("ground", "ink"), [("1 0 0", "0 0 0"), ("0 0 0", "1 0 0"), (".1 .5 .9", "0 0 0")])
def test_text_on_a_colour_that_prints_black_is_white(ground, ink):
    (page,) = pages(Sheet().raw(f"q {ground} rg 4 4 60 10 re f Q").text(6, 11, "Now 8.88", style=f"{ink} rg"))
    assert [(each.text, each.colour) for each in of_kind(page, PageText)] == [("Now 8.88", "white")]


def test_black_on_red_is_reversed_in_a_picture_too():
    red = Sheet().raw("q 1 0 0 rg 4 4 60 10 re f Q").text(6, 11, "Now 8.88", 16)
    (page,) = pages(Sheet().picture(0, 0, 101.6, 152.4, drawn(pdf(red), 300)))
    wanted = drawn(pdf(Sheet().fill(4, 4, 60, 10).text(6, 11, "Now 8.88", 16, style="1 g")))
    result, wanted = (ImageChops.invert(each.crop((40, 40, 500, 104))) for each in (printed(page), wanted))
    assert ink_of(result) > ink_of(wanted) / 2 and not stray_ink(result, wanted)


def in_named_font(words, name, encoding, ordering):
    """As Chinese and Korean programs write it: the font is named, and not included."""
    sheet, base = Sheet(), f"/BaseFont /{name}"
    system = f"/CIDSystemInfo << /Registry (Adobe) /Ordering ({ordering}) /Supplement 1 >>"
    child = f"/Type /Font /Subtype /CIDFontType0 {base} {system} /FontDescriptor << /FontName /{name} /Flags 6 >>"
    sheet.fonts["F"] = lambda add: f"/Subtype /Type0 {base} /Encoding /{encoding} /DescendantFonts [<< {child} >>]"
    return sheet.raw(f"BT /F 3 Tf 1 0 0 -1 5 10 Tm <{words.encode('utf-16-be').hex()}> Tj ET")


@pytest.mark.parametrize(
    ("words", "font"),
    [
        ("深圳市科技园一路", ("STSong-Light", "UniGB-UCS2-H", "GB1")),
        ("서울특별시", ("HYSMyeongJo-Medium", "UniKS-UCS2-H", "Korea1")),
    ],
)
def test_an_address_in_a_font_that_the_file_only_names_is_kept(words, font):
    (page,) = pages(in_named_font(words, *font))
    assert (texts(page), page.remarks) == ([words], [])


def test_letters_that_no_font_draws_are_reported():
    sheet = Sheet().text(5, 20, "Price")
    sheet.fonts["F"] = lambda add: (
        "/Subtype /Type1 /BaseFont /Helvetica /FirstChar 65 /LastChar 65 /Widths [600] "
        "/Encoding << /Differences [65 /uni0915] >>"
    )
    (loss,) = build(pages(sheet.text(5, 10, "AB", font="F"))).grave_losses
    assert "“क”" in loss.message


def shelf_labels(count):
    sheet = Sheet(A4)
    for number in range(count):
        x, y = 10 + 66 * (number % 3), 18 + 38 * (number // 3)
        sheet.text(x, y, f"Item {number}").bars(x + 3, y + 4, symbol("Code128", f"SKU{number}"), height=12)
    return sheet


def test_a_sheet_of_small_labels_gives_each_once_with_its_own_barcode():
    found = [(texts(page), [each.data for each in of_kind(page, PageSymbol)]) for page in pages(shelf_labels(8))]
    assert found == [([f"Item {number}"], [b"SKU%d" % number]) for number in range(8)]


def is_doubtful(found):
    return any("not clear where the label ends" in each.message for each in build(found).losses)


@pytest.mark.parametrize("heading", ["A heading", "A heading that runs across the sheet, over all three columns of it"])
def test_a_heading_and_a_footer_are_left_out_of_a_sheet_of_small_labels(heading):
    found = pages(shelf_labels(20).text(10, 9, heading, 16).text(95, 290, "Page 1"))
    assert [(texts(page), of_kind(page, PageSymbol)[0].data) for page in found] == [
        ([f"Item {number}"], b"SKU%d" % number) for number in range(20)
    ]
    assert "the rest was left out" in found[0].remarks[0].message and not is_doubtful(found)


def test_a_price_below_its_barcode_stays_with_it_under_a_heading():
    sheet = Sheet(A4).text(10, 15, "Shelf labels")
    for number in range(14):
        x, y = 10 + 98 * (number % 2), 20 + 30 * (number // 2)
        sheet.bars(x, y, symbol("Code128", f"SKU{number}"), height=12).text(x, y + 20, f"{number}.99")
    found = [(texts(page), of_kind(page, PageSymbol)[0].data) for page in pages(sheet)]
    assert found == [([f"{number}.99"], b"SKU%d" % number) for number in range(14)]


def test_a_list_with_a_barcode_in_each_row_is_not_cut_into_rows_and_is_doubtful():
    sheet = Sheet(A4).text(10, 15, "Picking list")
    for row in range(6):
        sheet.text(10, 48 + 20 * row, "Tea").bars(140, 42 + 20 * row, symbol("Code128", f"SKU{row}"), height=10)
    assert len(found := pages(sheet)) == 1 and is_doubtful(found)


def short_instructions(sheet, x, y, lines=6):
    for line in range(lines):
        sheet.text(x, y + 4.5 * line, "Fold this page, and put it in a pouch.", 10)
    return sheet


@pytest.mark.parametrize(("place", "doubtful"), [((108, 20), False), ((5, 150), True)])
def test_instructions_close_to_an_unframed_label_are_left_out(place, doubtful):
    found = pages(short_instructions(shipping_label(Sheet(A4), framed=False), *place))
    # Those below it could be the end of a label of 4 x 8 inches.
    assert (texts(found[0]), is_doubtful(found)) == (WORDS, doubtful)


def test_prose_that_a_label_has_room_for_is_kept_and_is_doubtful():
    found = pages(short_instructions(shipping_label(Sheet(A4), framed=False), 5, 148, lines=3))
    assert len(texts(found[0])) == len(WORDS) + 3 and is_doubtful(found)


def test_a_long_address_in_capitals_is_no_prose():
    sheet = shipping_label(Sheet(A4).raw("q 1 0 0 1 0 40 cm"), framed=False).raw("Q")
    for line in range(4):
        sheet.text(5, 15 + 5 * line, "NORTHERN INDUSTRIAL SUPPLIES LIMITED", 11)
    assert len(texts(pages(sheet)[0])) == len(WORDS) + 4


@pytest.mark.parametrize("points", [9, 10, 11, 12])
def test_a_printer_font_does_not_run_into_the_next_text(points):
    price = Sheet().text(5, 10, "Was 19.99 now 9", points, "Times-Roman")
    end = (text := of_kind(pages(price)[0], PageText)[0]).x + text.length
    (page,) = pages(price.text(end / 16 + 0.2, 9, "99", 7, "Times-Roman"))
    label = build([page], "zebra-3in", (576, 864), printer_fonts=True).document.labels[0]
    whole, cents = sorted((each.bounds for each in label.printed_items), key=lambda box: box.x)
    assert whole.right <= cents.x + 2


def test_a_sign_that_is_thinner_than_a_pixel_is_not_dropped_from_its_word():
    sheet = Sheet()
    for line in range(8):
        sheet.text(5, 10 + 5.01 * line, "1_5 -2,5", 3.5, "Times-Roman")
    words = [word for text in texts(pages(sheet)[0]) for word in text.split()]
    assert set(words) == {"1_5", "-2,5"}
