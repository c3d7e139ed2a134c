"""A label in a viewer's window, or on a scan with dark edges, prints at its own size and without them."""

import pytest
from PIL import Image

from designer.importers.backdrop import page_in_screenshot
from designer.importers.model import ReadOptions
from designer.importers.picture import pages_of_picture, read_picture_file
from tests.importers.pdfs import A4, LETTER, Sheet, drawn, pdf, saved, shipping_label


def label(dpi=144):
    return drawn(pdf(shipping_label(Sheet((101.6, 152.4)))), dpi)


def window(size, tone, *places, bar=None):
    screen = Image.new("L", size, tone)
    if bar:
        screen.paste(bar, (0, 0, size[0], 80))
    for place in places:
        screen.paste(label(), place)
    return screen


def assert_is_the_label(pages):
    (page,) = pages
    # Its ink is 96 x 146 mm. Without the page's edges to go by, the ink is taken for four inches.
    assert page.width / page.dots_per_mm == pytest.approx(99, abs=3)
    assert page.height / page.dots_per_mm == pytest.approx(150, abs=5)
    assert not any(each.code for each in page.remarks)


@pytest.mark.parametrize(
    ("size", "tone", "place", "bar"),
    [((1920, 1080), 85, (670, 140), 243), ((1500, 1050), 255, (670, 140), 225), ((620, 1400), 0, (20, 260), None)],
)
def test_a_screenshot_is_cropped_to_its_page(size, tone, place, bar):
    assert_is_the_label(read_picture_file(saved(window(size, tone, place, bar=bar)), ReadOptions()))


@pytest.mark.parametrize(
    ("tone", "places"), [(85, [(200, 100), (1000, 100)]), (85, [(600, 330)]), (255, [(200, 100), (1000, 100)])]
)
def test_two_pages_or_a_part_of_one_need_a_yes(tone, places):
    pages = read_picture_file(saved(window((1920, 1080), tone, *places)), ReadOptions())
    assert any("how many there are" in each.message and each.code for each in pages[0].remarks)


def test_a_label_on_a_desk_needs_a_yes():
    photograph = window((900, 1200), 120, (150, 150)).point(lambda tone: tone * 7 // 8)
    assert page_in_screenshot(photograph) == ((0, 0, 900, 1200), False)


def test_a_labels_own_bands_are_no_window():
    banded = label()
    for top in (0, 400, banded.height - 90):
        banded.paste(0, (0, top, banded.width, top + 90))
    assert page_in_screenshot(banded) is None


def test_a_page_at_a_screens_resolution_keeps_its_size():
    for picture in (label(110), drawn(pdf(shipping_label(Sheet(LETTER))), 96)):
        assert_is_the_label(read_picture_file(saved(picture), ReadOptions()))


def test_a_scans_dark_edges_are_left_out():
    scan = drawn(pdf(shipping_label(Sheet(A4).fill(0, 0, 2, 297).fill(0, 294, 210, 3).raw("1 0 0 1 9 9 cm"))))
    assert_is_the_label(pages_of_picture(scan, 8, ReadOptions()))
