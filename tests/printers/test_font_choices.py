"""Resizing a text, scaling a text box and Convert all take the same font."""

import pytest

import designer
from designer.cpcl.groups.from_items import text_box_from
from designer.cpcl.model.figures import Bounds
from designer.cpcl.types.items import type_of
from designer.printers.fonts.choices import PrinterFont
from tests.helpers import cpcl


def text_item(font, text, profile):
    return designer.load(cpcl(f"TEXT {font} 0 10 10 {text}"), profile).labels[0].items[0]


@pytest.mark.parametrize("profile", ["zebra-3in", "hprt-hm-a300"])
@pytest.mark.parametrize("font", ["0", "4", "7"])
@pytest.mark.parametrize("factor", [0.5, 0.75, 1, 1.5, 2, 3])
def test_a_text_and_a_text_box_grow_into_the_same_font(profile, font, factor):
    item = text_item(font, "Lot 1250", profile)
    box = text_box_from(item).resized(Bounds(0, 0, 400, 100))
    scaled = box.scaled(Bounds(0, 0, int(400 * factor), int(100 * factor)), item.state.profile)
    assert PrinterFont(**type_of(item).resized(item, factor, factor)) == scaled.printer_font


def test_a_text_can_be_drawn_out_in_one_direction():
    item = text_item("7", "Lot", "zebra-3in")
    font = PrinterFont(**type_of(item).resized(item, 1, 5)).resolve(item.state.profile)
    assert (font.width * font.across, font.line_height) == (12, 5 * 24)


def test_a_text_in_a_font_file_stays_in_it():
    item = text_item("GBUNSG24.CPF", "Lot", "zebra-3in")
    assert type_of(item).resized(item, 2, 2) == {"font": "GBUNSG24.CPF", "size": 0, "magnify": (2, 2)}
