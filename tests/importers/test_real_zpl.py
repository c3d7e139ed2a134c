"""Carriers' labels beside the pictures that another renderer made of them."""

import statistics
from functools import cache

import pytest
from PIL import Image, ImageChops, ImageFilter

import designer
from designer.importers.importing import import_label
from tests.helpers import scan, shared


@cache
def results(profile):
    found = []
    for path in sorted(shared("imports/zpl").glob("*.zpl")):
        result = import_label(path, profile)
        with Image.open(path.with_suffix(".png")) as reference:
            found.append((result, designer.render(result.document.labels[0]), reference.convert("L")))
    return found


def cropped_ink(image):
    dots = image.convert("L").point(lambda tone: 255 * (tone < 128))
    return dots.crop(dots.getbbox())


def share_within_two_dots(dots, other):
    near = other.crop((0, 0, *dots.size)).filter(ImageFilter.MaxFilter(5))
    return ImageChops.darker(dots, near).histogram()[255] / dots.histogram()[255]


def test_the_median_label_has_its_ink_where_the_reference_has():
    pairs = [(cropped_ink(ours), cropped_ink(theirs)) for _, ours, theirs in results("zebra-4in")]
    assert statistics.median(min(share_within_two_dots(a, b), share_within_two_dots(b, a)) for a, b in pairs) > 0.9


@pytest.mark.parametrize(("profile", "share"), [("zebra-4in", 0.95), ("zebra-3in", 0.9)])
def test_the_codes_read_the_same_or_are_reported(profile, share):
    total = missing = 0
    for result, ours, theirs in results(profile):
        wanted = {each.bytes for each in scan(theirs)}
        lost = wanted - {each.bytes for each in scan(ours)}
        assert all(any(data.decode() in each.message for each in result.losses) for data in lost)
        total, missing = total + len(wanted), missing + len(lost)
    assert total > 30 and 1 - missing / total >= share
