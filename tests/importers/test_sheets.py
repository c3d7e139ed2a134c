"""Sheets with several labels: each line goes to its own label, and ink that is in none needs a yes."""

import pytest

from designer.importers.model import PageSymbol, PageText, ReadOptions
from designer.importers.pdf.pages import pages_of_pdf
from designer.importers.picture import pages_of_picture
from tests.importers.pdfs import A4, LETTER, TRACKING, WORDS, Sheet, drawn, pdf, shipping_label, symbol


def read(*sheets, **reading):
    return list(pages_of_pdf(pdf(*sheets), ReadOptions(**reading)))


def content(page):
    return {each.shown for each in page.elements if isinstance(each, PageText | PageSymbol)}


def needs_a_yes(pages):
    return sorted({each.message for page in pages for each in page.remarks if each.code})


def assert_gives(pages, wanted):
    assert [content(page) for page in pages] == wanted
    assert needs_a_yes(pages) == []


class Labels:
    """A sheet of address labels, and what each says. `extra` gives some of them a further line, at a height."""

    def __init__(self, count, columns=3, pitch=(66, 38), frame=None, bare=(), extra=None, size=A4, kind="Code128"):
        self.sheet, self.wanted = Sheet(size), []
        for number in range(count):
            x, y = 8 + pitch[0] * (number % columns), 20 + pitch[1] * (number // columns)
            lines = {14: f"Customer {number}", 17.5: f"{number} Mill Road", 21: "Leeds"} | (extra or {}).get(number, {})
            for height, line in lines.items():
                self.sheet.text(x + 3, y + height, line, 5 if line.startswith("Lot") else 8)
            if number not in bare:
                module, height = (0.3, 8) if kind == "Code128" else (0.4, None)
                self.sheet.bars(x + 3, y + 2, symbol(kind, f"SKU{number}"), module, height)
            if frame:
                self.sheet.frame(x, y, *frame, 0.2)
            self.wanted.append({*lines.values(), *[f"SKU{number}"] * (number not in bare)})

    def titled(self):
        self.sheet.text(8, 10, "Labels for Monday", 14).text(95, self.sheet.size[1] - 8, "Page 1 of 2", 8)
        return self


@pytest.mark.parametrize("number", [0, 4, 11, 19, 20])
@pytest.mark.parametrize("lines", [{24.5: "England"}, {24.5: "West Yorkshire", 28: "England"}, {-0.5: "FRAGILE"}])
def test_a_line_that_only_one_label_has_stays_with_it(number, lines):
    labels = Labels(21, extra={number: lines}).titled()
    assert_gives(read(labels.sheet), labels.wanted)


@pytest.mark.parametrize("height", [24, 29, 35])
@pytest.mark.parametrize(("count", "size"), [(21, A4), (17, LETTER)])
def test_the_last_row_keeps_its_small_print(height, count, size):
    labels = Labels(count, extra={number: {height: f"Lot {number}"} for number in range(count)}, size=size).titled()
    assert_gives(read(labels.sheet), labels.wanted)


@pytest.mark.parametrize("number", [1, 7, 19])
def test_a_line_that_is_nearer_to_the_next_row_needs_a_yes(number):
    pages = read(Labels(21, extra={number: {35: "Lot 7"}}).sheet)
    assert len(pages) == 21 and needs_a_yes(pages)


@pytest.mark.parametrize(("count", "bare"), [(10, [9]), (10, [4]), (12, [0, 1, 2]), (15, [6, 7, 8]), (9, [2, 5, 8])])
@pytest.mark.parametrize("frame", [None, (60, 30)])
def test_a_label_without_a_barcode_is_a_label_too(count, bare, frame):
    labels = Labels(count, bare=bare, frame=frame).titled()
    assert_gives(read(labels.sheet), labels.wanted)


@pytest.mark.parametrize("count", [1, 2, 3, 4])
@pytest.mark.parametrize("columns", [2, 3])
def test_the_few_labels_of_a_last_page_are_each_a_label(count, columns):
    full, last = (Labels(each, columns, (198 // columns, 38)).titled() for each in (3 * columns, count))
    assert_gives(read(full.sheet, last.sheet), full.wanted + last.wanted)


@pytest.mark.parametrize(("count", "columns"), [(2, 3), (3, 3), (4, 3), (3, 2), (4, 2)])
@pytest.mark.parametrize("kind", ["Code128", "QRCode"])
def test_so_they_are_with_no_page_before(count, columns, kind):
    labels = Labels(count, columns, kind=kind, extra={1: {24.5: "England"}})
    assert_gives(read(labels.sheet), labels.wanted)


@pytest.mark.parametrize(
    ("pitch", "frame"), [((100, 70), (90, 60)), ((50, 32), (46, 28)), ((95, 130), (95, 130)), ((92, 62), (90, 60))]
)
@pytest.mark.parametrize("bare", [[], [3]])
def test_four_framed_labels_are_four(pitch, frame, bare):
    labels = Labels(4, 2, pitch, frame, bare)
    assert_gives(read(labels.sheet), labels.wanted)


def test_framed_labels_need_no_barcodes():
    labels = Labels(4, 2, (100, 70), (90, 60), bare=range(4))
    assert_gives(read(labels.sheet), labels.wanted)


@pytest.mark.parametrize("count", [3, 21])
def test_labels_with_neither_frames_nor_barcodes_need_a_yes(count):
    labels = Labels(count, pitch=(72, 38), bare=range(count))
    pages = read(labels.sheet)
    assert [content(page) for page in pages] == labels.wanted
    assert "how many there are" in needs_a_yes(pages)[0]


SHIPPING = {*WORDS, "https://example.com/t"}


def on_wide_sheet(framed=True):
    return shipping_label(Sheet(A4[::-1]).raw("q 1 0 0 1 10 10 cm"), framed).raw("Q")


def test_a_second_framed_copy_without_a_barcode_is_a_label():
    sheet = on_wide_sheet().frame(130.25, 13.25, 95.5, 145.5).text(135, 25, "COPY").text(135, 35, "Ann Example")
    assert_gives(read(sheet), [SHIPPING, {"COPY", "Ann Example"}])


def test_a_second_copy_on_its_side_is_a_label():
    sheet = shipping_label(shipping_label(Sheet(A4)).raw("q 0 -1 1 0 10 280 cm")).raw("Q")
    assert_gives(read(sheet), [SHIPPING, SHIPPING])


FORM = ["CUSTOMS DECLARATION", "CN 22", "Two books", "0.8 kg", "EUR 12.50"]


def with_form(sheet, x, y=13, lines=FORM, framed=True):
    for number, line in enumerate(lines):
        sheet.text(x + 3, y + 8 + 18 * number, line, 11)
    return sheet.frame(x, y, 74, 105) if framed else sheet


@pytest.mark.parametrize("framed", [True, False])
@pytest.mark.parametrize("gap", [4, 12, 60])
def test_a_customs_form_beside_a_label_is_a_second_label(framed, gap):
    assert_gives(read(with_form(on_wide_sheet(framed), 109 + gap)), [SHIPPING, set(FORM)])


def test_a_customs_form_with_the_larger_barcode_does_not_take_the_labels_place():
    sheet = with_form(on_wide_sheet(), 125, lines=FORM[:2]).bars(130, 50, symbol("Code128", "CP123456785"), 0.45, 60)
    assert_gives(read(sheet), [SHIPPING, {*FORM[:2], "CP123456785"}])


@pytest.mark.parametrize("framed", [True, False])
@pytest.mark.parametrize("gap", [4, 12, 60])
@pytest.mark.parametrize(("lines", "has_frame"), [(FORM, False), (FORM[2:], True)])
def test_anything_else_beside_a_label_needs_a_yes(framed, gap, lines, has_frame):
    assert needs_a_yes(read(with_form(on_wide_sheet(framed), 109 + gap, lines=lines, framed=has_frame)))


def test_what_is_in_no_label_is_quoted_or_in_a_picture_its_place_is_given():
    sheet = on_wide_sheet().text(150, 100, "Flat 12")
    assert needs_a_yes(read(sheet)) == ["“Flat 12” is in no label on its sheet, and was left out."]
    (loss,) = needs_a_yes(pages_of_picture(drawn(pdf(sheet), 254), 10, ReadOptions()))
    # Capitals of 12 points are 3 mm high.
    assert "150 mm from the left of the sheet and 96 mm from its top" in loss


ASIDES = {
    "a sentence": lambda sheet: sheet.text(130, 60, "Tape the label to the largest side of the parcel."),
    "a box of instructions": lambda sheet: sheet.frame(130, 13, 96, 146).text(133, 30, "Do not tape over the barcode."),
    "a browser's header": lambda sheet: sheet.text(10, 6, "2/1/2027", 8).text(200, 204, "example.com/label", 8),
    "crop marks": lambda sheet: sheet.fill(120, 50, 8, 0.2).fill(124, 46, 0.2, 8),
    "a border": lambda sheet: sheet.frame(4, 4, 289, 202),
    "an empty frame": lambda sheet: sheet.frame(130, 13, 96, 146),
    "dirt": lambda sheet: sheet.fill(200, 100, 0.4, 0.4),
}


@pytest.mark.parametrize("aside", ASIDES)
def test_what_is_no_part_of_any_label_needs_no_yes(aside):
    assert_gives(read(ASIDES[aside](on_wide_sheet())), [SHIPPING])


def test_a_heading_that_is_left_out_is_listed():
    remarks = [each.message for each in read(Labels(9).titled().sheet)[0].remarks]
    assert any(each.startswith("“Labels for Monday” was left out") for each in remarks)


def test_one_label_with_like_boxes_and_like_barcodes_stays_one():
    sheet = Sheet(A4).frame(10, 10, 44, 30).frame(60, 10, 44, 30).text(12, 20, "From Ann").text(62, 20, "To Bob")
    for x, y, data in [(10, 50, "PO1"), (60, 50, "QTY"), (10, 80, "LOT"), (60, 80, "SKU")]:
        sheet.bars(x, y, symbol("Code128", data), height=12).text(x, y + 16, data)
    assert_gives(read(sheet.text(10, 120, TRACKING)), [{"From Ann", "To Bob", "PO1", "QTY", "LOT", "SKU", TRACKING}])


def test_a_scanned_sheet_is_cut_as_its_pdf_is():
    pages = pages_of_picture(drawn(pdf(Labels(10, bare=[9]).titled().sheet), 300), 300 / 25.4, ReadOptions())
    assert_gives(pages, [{f"SKU{number}"} for number in range(9)] + [set()])


def test_a_label_with_its_barcode_up_the_side_stays_one():
    sheet = Sheet(A4).text(10, 15, "Ann Example").text(80, 15, "EXPRESS").text(10, 50, "12 Harbour Road")
    sheet.raw("q 0 1 -1 0 104 70 cm").bars(0, 0, symbol("Code128", TRACKING), 0.4, 25).raw("Q")
    assert_gives(read(sheet), [{"Ann Example", "EXPRESS", "12 Harbour Road", TRACKING}])


def test_a_receipt_beyond_a_line_to_cut_along_needs_no_yes_but_a_second_address_does():
    def beyond_the_line(words):
        return read(on_wide_sheet().raw("q [2 2] 0 d .2 w 140 0 m 140 210 l S Q").text(160, 60, words))

    assert_gives(beyond_the_line("Your receipt"), [SHIPPING])
    assert needs_a_yes(beyond_the_line("Bob Sample"))


def test_the_last_row_may_have_fewer_labels_and_small_print_close_to_the_next_row():
    sheet, wanted = Sheet(A4), []
    for number in range(13):
        x, y = 11 + 65 * (number % 3), 16 + 42.3 * (number // 3)
        sheet.text(x, y + 5, f"Customer {number}", 8).text(x, y + 9, "Leeds", 8).text(x, y + 40, f"Lot {number}", 5)
        sheet.bars(x, y + 19, symbol("Code128", f"SKU{number}"), 0.3, 8)
        wanted.append({f"Customer {number}", "Leeds", f"Lot {number}", f"SKU{number}"})
    assert_gives(read(sheet), wanted)


def test_small_print_that_runs_across_the_sheet_is_no_line_to_cut_along():
    words = "Lot 1: store in a cool, dry place, and use within three months once it is opened"
    labels = Labels(9, pitch=(64, 38), extra={number: {27.6: words} for number in range(9)})
    assert_gives(read(labels.sheet), labels.wanted)


def test_a_customs_form_on_its_side_is_told_too():
    sheet = with_form(shipping_label(Sheet(A4)).raw("q 0 -1 1 0 10 280 cm"), 0, 0).raw("Q")
    assert_gives(read(sheet), [SHIPPING, set(FORM)])


def moved(sheet, x, y, draw, *arguments):
    return draw(sheet.raw(f"q 1 0 0 1 {x} {y} cm"), *arguments).raw("Q")


def cut_across(sheet, y):
    return sheet.raw(f"q [2 2] 0 d .2 w 0 {y} m {sheet.size[0]} {y} l S Q")


def slip(sheet, title="Packing Slip", barcode=None):
    sheet.text(10, 10, title, 16).text(160, 10, "Order 1000").text(10, 30, "Ann Example").text(10, 50, "Blue Mug")
    return sheet.bars(100, 60, symbol("Code128", barcode), 0.5, 20) if barcode else sheet.text(170, 50, "14.50")


def test_a_barcode_beside_instructions_needs_a_yes_unless_it_is_a_link():
    def beside_instructions(data):
        sheet = cut_across(shipping_label(Sheet(A4)), 170).text(10, 180, "Use this one to send the parcel back to us.")
        return read(sheet.bars(10, 200, symbol("DataMatrix", data), 1))

    assert needs_a_yes(beside_instructions("RET1")) == ["The barcode “RET1” is outside the label, and was left out."]
    assert_gives(beside_instructions("https://example.com/help"), [SHIPPING])


def test_another_carriers_label_is_a_second_label():
    sheet = on_wide_sheet().frame(160, 13, 100, 150).text(165, 25, "RETURN")
    sheet.bars(165, 40, symbol("DataMatrix", "RET1"), 1).bars(165, 100, symbol("Code128", "RET2"), 0.4, 20)
    assert_gives(read(sheet), [SHIPPING, {"RETURN", "RET1", "RET2"}])


@pytest.mark.parametrize(("title", "is_slip"), [("Packing Slip", True), ("Invoice 1000", True), ("Bob Sample", False)])
def test_a_slip_needs_no_line_to_cut_along(title, is_slip):
    (page,) = read(moved(shipping_label(Sheet(A4)), 0, 190, slip, title))
    assert content(page) == SHIPPING and bool(needs_a_yes([page])) != is_slip
    assert any(title in each.message for each in page.remarks)


def test_a_framed_address_is_no_part_of_a_slip():
    sheet = moved(shipping_label(Sheet(A4)), 0, 190, slip).frame(60, 215, 90, 60).text(65, 240, "Bob Sample")
    assert needs_a_yes(read(sheet)) == ["“Bob Sample” is in no label on its sheet, and was left out."]


def test_a_slip_with_the_only_barcode_is_not_the_label():
    sheet = cut_across(slip(Sheet(A4), barcode="ORDER1000"), 148).frame(40, 170, 100, 70).text(50, 200, "Bob Sample")
    assert_gives(read(sheet), [{"Bob Sample"}])


def test_a_page_of_instructions_is_left_out_unless_it_is_all_there_is():
    words = "Tape the label to the largest side of the parcel."
    sheets = Sheet(A4).text(20, 60, words), on_wide_sheet()
    (page,) = read(*sheets)
    assert content(page) == SHIPPING and [each.pages for each in page.remarks if words in each.message] == [(1,)]
    assert_gives(read(*sheets, page=1), [{words}])


@pytest.mark.parametrize(("count", "columns", "bare"), [(8, 3, range(8)), (4, 2, [])])
def test_frames_may_touch(count, columns, bare):
    labels = Labels(count, columns, (64, 38), (64, 38), bare)
    assert_gives(read(labels.sheet), labels.wanted)


def test_a_stack_of_frames_may_be_one_label_and_needs_a_yes():
    assert needs_a_yes(read(Labels(3, 1, (100, 50), (100, 50), range(3)).sheet))


@pytest.mark.parametrize(("count", "has_lines"), [(3, False), (4, True)])
def test_unframed_shipping_labels_four_to_a_sheet(count, has_lines):
    sheet = cut_across(Sheet(A4), 148.5).raw("q [2 2] 0 d .2 w 105 0 m 105 297 l S Q") if has_lines else Sheet(A4)
    for number in range(count):
        x, y = 5 + 105 * (number % 2), 5 + 148.5 * (number // 2)
        sheet.text(x, y + 4, f"Customer {number}").fill(x, y + 40, 95, 0.5).text(x, y + 138, "Ground")
        sheet.bars(x, y + 55, symbol("Code128", "ZIP"), 0.4, 12)
        sheet.bars(x, y + 80, symbol("Code128", f"PARCEL{number}"), 0.6, 25)
    assert_gives(read(sheet), [{f"Customer {number}", "Ground", "ZIP", f"PARCEL{number}"} for number in range(count)])


def test_a_caption_on_a_dashed_frame_is_not_part_of_the_label():
    sheet = Sheet(A4).text(10, 18, "Cut this label out and tape it to the parcel.").raw("q [1.4 1] 0 d")
    sheet = moved(sheet.frame(30, 20.5, 112, 160, 0.3).raw("Q"), 35, 25, shipping_label, False)
    assert_gives(read(sheet), [SHIPPING])


def test_a_label_that_fills_its_page_is_kept_whole_and_needs_a_yes():
    (page,) = read(shipping_label(Sheet(A4).raw("q 1.9 0 0 1.9 5 2 cm")).raw("Q"))
    assert content(page) == SHIPPING and needs_a_yes([page])
