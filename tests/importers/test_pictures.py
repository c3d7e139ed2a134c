"""Pictures of labels, and drivers' jobs that are all dots."""

import pytest
from PIL import Image, ImageChops, ImageFilter

import designer
from designer.base.messages import DesignerError
from designer.importers.bitmap_jobs import is_bitmap_job, lift_barcodes_and_rules, read_bitmap_job
from designer.importers.builder import build
from designer.importers.model import PageShape, PageSymbol, ReadOptions
from designer.importers.picture import looks_like_a_label, read_picture_file
from designer.render.compose import packed, render
from tests.helpers import cpcl, scan, shared
from tests.importers.pdfs import A4, TRACKING, Sheet, drawn, pdf, saved, shipping_label, symbol

CODES = {TRACKING.encode(), b"https://example.com/t"}


def picture(dpi=203.2, sheet=None):
    return drawn(pdf(shipping_label(sheet)), dpi)


def read(data, **reading):
    (page,) = read_picture_file(data, ReadOptions(**reading))
    return page


def size_in_mm(page):
    return pytest.approx((page.width / page.dots_per_mm, page.height / page.dots_per_mm), abs=1)


def assert_is_the_label(page):
    assert {(each.data, each.angle) for each in page.elements if isinstance(each, PageSymbol)} == {
        (c, 0) for c in CODES
    }
    assert any(isinstance(each, PageShape) and each.thickness for each in page.elements)
    # Its ink, and a margin of 1.5 mm.
    assert size_in_mm(page) == (99, 149)
    for profile in ("zebra-4in", "zebra-3in"):
        assert {code.bytes for code in scan(render(build([page], profile).document.labels[0]))} == CODES


@pytest.mark.parametrize(
    ("dpi", "turn", "kind", "options"),
    [(203.2, 0, "PNG", {}), (203.2, 270, "GIF", {}), (300, 180, "WEBP", {}), (600, 0, "JPEG", {"dpi": (600, 600)})],
)
def test_a_picture_is_trimmed_turned_upright_and_taken_apart(dpi, turn, kind, options):
    assert_is_the_label(read(saved(picture(dpi).rotate(turn, expand=True), kind, **options)))


@pytest.mark.parametrize("skew", [0.3, -2.5])
def test_a_scan_is_straightened(skew):
    turned = picture(300, Sheet(A4).raw("1 0 0 1 40 50 cm")).rotate(skew, Image.Resampling.BICUBIC, fillcolor=255)
    on_grey_paper = turned.filter(ImageFilter.GaussianBlur(0.7)).point(lambda tone: 30 + tone * 200 // 255)
    page = read(saved(on_grey_paper, "JPEG", quality=75))
    assert_is_the_label(page)
    assert f"It was straightened by {abs(skew)} degrees." in [each.message for each in page.remarks]


def test_each_page_of_a_tiff_is_a_label_and_a_fax_keeps_its_shape():
    fax = picture().resize((812, 609))
    blank = Image.new("L", fax.size, 255)
    first, last = read_picture_file(
        saved(fax, "TIFF", save_all=True, append_images=[blank, fax], dpi=(203, 101.5)), ReadOptions()
    )
    assert (size_in_mm(first), last.number) == ((99, 149), 3)


def test_the_users_resolution_comes_before_the_files():
    assert size_in_mm(read(saved(picture(), dpi=(203, 203)), dpi=406.4)) == (96 / 2 + 3, 146 / 2 + 3)


def test_only_a_picture_of_a_whole_label_is_taken_for_one():
    barcode = symbol("QRCode", "alone").resize((630, 630), Image.Resampling.NEAREST)
    pictures = (picture(), barcode, Image.linear_gradient("L").resize((800, 800)))
    assert [looks_like_a_label(saved(each)) for each in pictures] == [True, False, False]


def test_a_label_whose_barcode_does_not_scan_is_still_taken_for_one():
    bars = symbol("Code128", TRACKING)
    cut_short = bars.crop((0, 0, bars.width - 20, 1))
    label = drawn(pdf(Sheet().frame(3, 3, 95, 145).bars(12, 100, cut_short, 0.375, 30)), 203.2)
    assert not scan(label)
    assert looks_like_a_label(saved(label))
    assert not looks_like_a_label(saved(cut_short.resize((4 * cut_short.width, 400), Image.Resampling.NEAREST)))


@pytest.mark.parametrize(("words", "is_label"), [(80, True), (8, False)])
def test_a_picture_of_many_words_is_taken_for_a_label_without_a_barcode(words, is_label):
    page = Sheet()
    for at in range(words):
        page = page.text(5 + 23 * (at % 4), 10 + 7 * (at // 4), "mum")
    assert looks_like_a_label(saved(drawn(pdf(page), 203.2))) == is_label


def test_a_dithered_picture_is_not_taken_for_a_label():
    for grey in (Image.linear_gradient("L").resize((800, 800)), Image.new("L", (800, 800), 250)):
        assert not looks_like_a_label(saved(grey.convert("1")))


def driver_job(*more):
    """One CG for each row of dots, as the CUPS driver writes."""
    dots = picture().crop((0, 0, 808, 1218)).convert("1", dither=Image.Dither.NONE)
    rows = [b"CG 101 1 0 %d %b" % (y, packed(dots.crop((0, y, 808, y + 1)))) for y in range(dots.height)]
    return cpcl("PAGE-WIDTH 808", *rows, *more, height=1218)


def changed_dots(before, after, barcodes):
    difference = ImageChops.difference(render(before, mode="L"), render(after, mode="L"))
    for x, y, width, height in barcodes:
        difference.paste(0, (x - 30, y - 8, x + width + 30, y + height + 8))
    return difference.getbbox()


@pytest.mark.parametrize("offset", [0, 16])
def test_lifting_changes_no_dot_but_the_barcodes(offset):
    document = designer.load(driver_job("TEXT 7 0 400 40 kept").replace(b"! 0", b"! %d" % offset, 1), "zebra-4in")
    lifted = lift_barcodes_and_rules(document, document.labels[0])
    (label,) = lifted.labels
    barcodes = [each.bounds for each in label.objects if any(item.payload for item in each.printed_items)]
    assert len(barcodes) == 2
    assert changed_dots(document.labels[0], label, barcodes) is None
    assert {code.bytes for code in scan(render(label))} == CODES
    assert b"TEXT 7 0 400 40 kept" in lifted.to_bytes()
    assert len(lifted.to_bytes()) < len(document.to_bytes()) / 2


@pytest.mark.parametrize("name", ["cups-2in", "cups-4x6"])
def test_the_rows_of_a_real_drivers_job_are_gathered_with_the_same_dots(name):
    document = designer.load(shared(f"driver-jobs/{name}.prn"))
    (label,) = lift_barcodes_and_rules(document, document.labels[0]).labels
    assert changed_dots(document.labels[0], label, []) is None
    assert len(label.items) < len(document.labels[0].items) / 5


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (lambda: cpcl("TEXT 7 0 0 0 a"), "no pictures"),
        (lambda: cpcl("EG 1 2 8 8 F00F"), "No barcodes or rules"),
        (lambda: driver_job("INVERSE-LINE 0 0 808 0 1218"), "no pictures"),
    ],
)
def test_lifting_says_why_it_does_nothing(data, cause):
    document = designer.load(data(), "zebra-4in")
    with pytest.raises(DesignerError, match=cause):
        lift_barcodes_and_rules(document, document.labels[0])


def test_a_drivers_job_is_imported_as_a_picture():
    assert not is_bitmap_job(designer.load(driver_job("TEXT 7 0 0 0 a")))
    data = driver_job().replace(b"1218 1\r", b"1218 3\r", 1)
    assert is_bitmap_job(designer.load(data))
    (label,) = build(read_bitmap_job(data, ReadOptions()), "zebra-3in").document.labels
    assert (label.quantity, {code.bytes for code in scan(render(label))}) == (3, CODES)
