"""Replacing, cropping and erasing pictures. The dots that are expected are worked out with Pillow alone."""

import io

import pytest
from PIL import Image, ImageDraw

import designer
from designer import Bounds, DesignerError
from designer.cpcl.edits import arranging
from designer.render import picture_edits, pictures
from tests.helpers import cpcl, shared

STORAGES = ["EG", "CG", "PCX", "CGLZO", "GG"]


def block(size, *inked):
    image = Image.new("1", size, 255)
    for box in inked:
        image.paste(0, box)
    return image


def dots(document):
    return designer.render(document.labels[0]).tobytes()


def reread(document):
    return designer.load(document.to_bytes(), "gprinter-3in")


def with_picture(storage, **values):
    document = designer.load(cpcl("PW 200", "BOX 150 100 190 140 1", height=150), "gprinter-3in")
    document = pictures.add_picture(document, document.labels[0], block((64, 32), (0, 0, 64, 32)), storage, **values)
    return document.add(document.labels[0], "LINE", x=0, y=145, x1=100, y1=145)


def page_of(document, *inked):
    """The label without its picture, and with these areas black."""
    page = designer.render(document.remove(document.labels[0].items[1]).labels[0])
    for box in inked:
        page.paste(0, box)
    return page.tobytes()


def driver_job(name="cups-4x6"):
    document = designer.load(shared("driver-jobs") / f"{name}.prn")
    (rows,) = picture_edits.pictures_among(document.labels[0].objects)
    return document, rows


@pytest.mark.parametrize("storage", STORAGES)
def test_a_new_picture_keeps_the_frame_the_order_and_the_storage(storage):
    document = with_picture(storage, x=20, y=10)
    old = document.labels[0].items[1]
    edited = reread(document.edit(old, picture=block((8, 8), (0, 0, 8, 8))))
    new = edited.labels[0].items[1]
    assert (new.bounds, new.command) == (old.bounds, old.command)
    # A square in the middle of a frame of 64 by 32.
    assert dots(edited) == page_of(document, (36, 10, 68, 42))
    assert sum(a.raw != b.raw for a, b in zip(document.statements, edited.statements, strict=True)) == 1


def test_a_picture_is_a_path_bytes_or_an_image_and_goes_with_other_changes(tmp_path):
    document, path = with_picture("EG", x=20, y=10), tmp_path / "logo.png"
    item = document.labels[0].items[1]
    block((64, 32), (0, 0, 10, 32)).save(path)
    for source in (path, str(path), path.read_bytes(), Image.open(io.BytesIO(path.read_bytes()))):
        edited = document.edit(item, picture=source, name="Logo")
        assert (dots(edited), edited.labels[0].items[1].name) == (page_of(document, (20, 10, 30, 42)), "Logo")
    for target, source in (
        (item, 7),
        (item, b"text"),
        (item, tmp_path / "no.png"),
        (document.labels[0].items[0], path),
    ):
        with pytest.raises(DesignerError):
            document.edit(target, picture=source)


@pytest.mark.parametrize("storage", STORAGES)
@pytest.mark.parametrize("justify", ["LEFT", "CENTER", "RIGHT"])
def test_cropping_and_erasing_leave_the_rest_where_it_is(storage, justify):
    document = with_picture(storage, x=20, y=10, justify=justify)
    item = document.labels[0].items[1]
    x, y = item.bounds[:2]
    cropped = reread(picture_edits.crop(document, item, Bounds(x + 5, y + 3, 21, 100)))
    assert dots(cropped) == page_of(document, (x + 5, y + 3, x + 26, y + 32))
    erased = reread(picture_edits.erase(document, item, Bounds(x + 13, 0, 200, 200)))
    assert dots(erased) == page_of(document, (x, y, x + 13, y + 32))
    assert cropped.labels[0].items[1].command == erased.labels[0].items[1].command == item.command


def test_a_vertical_picture_is_cropped_as_it_lies_on_the_label():
    document = with_picture("EG", x=20, y=90, angle=90)
    item = document.labels[0].items[1]
    assert item.bounds[2:] == (32, 64)
    x, y = item.bounds[:2]
    cropped = picture_edits.crop(document, item, Bounds(x + 2, y + 5, 10, 21))
    assert dots(cropped) == page_of(document, (x + 2, y + 5, x + 12, y + 26))
    assert b"VE" in cropped.to_bytes()


def test_erasing_keeps_the_spelling_of_hex_and_the_units():
    document = designer.load(cpcl("IN-DOTS", "  EG  2 2   8 8 ffffffff"))
    erased = picture_edits.erase(document, document.labels[0].items[0], Bounds(8, 8, 4, 1))
    assert erased.to_bytes() == document.to_bytes().replace(b"ffffffff", b"0fffffff")


def test_a_named_file_stays_a_named_file_and_is_not_overwritten(tmp_path):
    block((32, 16), (0, 0, 32, 16)).save(tmp_path / "LOGO.PCX")
    (tmp_path / "a.lbl").write_bytes(data := cpcl("PCX 8 8 !<LOGO.PCX"))
    document, old = designer.load(tmp_path / "a.lbl"), (tmp_path / "LOGO.PCX").read_bytes()
    for _ in range(2):
        edited = document.edit(document.labels[0].items[0], picture=block((32, 16), (0, 0, 8, 16)))
        assert edited.to_bytes() == data.replace(b"LOGO.PCX", b"LOGO2.PCX")
    assert Image.open(tmp_path / "LOGO2.PCX").tobytes() == block((32, 16), (0, 0, 8, 16)).tobytes()
    assert (tmp_path / "LOGO.PCX").read_bytes() == old


def test_the_crossed_box_of_a_missing_file_never_becomes_dots(tmp_path):
    (tmp_path / "a.lbl").write_bytes(cpcl("PCX 8 8 !<LOGO.PCX", "T 7 0 0 0 a"))
    document = designer.load(tmp_path / "a.lbl")
    item = document.labels[0].items[0]
    for edit in (
        lambda: pictures.dots_of(item),
        lambda: pictures.combine(document, document.labels[0].items),
        lambda: picture_edits.erase(document, item, Bounds(8, 8, 9, 9)),
        lambda: picture_edits.crop(document, item, Bounds(8, 8, 9, 9)),
    ):
        with pytest.raises(DesignerError, match=r"LOGO\.PCX"):
            edit()
    assert document.edit(item, picture=block((40, 20), (0, 0, 9, 9))).labels[0].items[0].bounds == (8, 8, 40, 20)


def test_erasing_across_a_drivers_rows_changes_only_the_bytes_under_the_rectangle():
    document, rows = driver_job()
    expected = designer.render(document.labels[0])
    expected.paste(255, (480, 80, 680, 130))
    erased = picture_edits.erase(document, rows, Bounds(480, 80, 200, 50))
    assert dots(erased) == expected.tobytes() != dots(document)
    for old, new in zip(rows.items, erased.labels[0].items, strict=True):
        before, after, start = old.statement.raw, new.statement.raw, old.statement.spans["data"][0]
        changed = {at - start for at, (a, b) in enumerate(zip(before, after, strict=True)) if a != b}
        assert changed <= set(range(60, 85) if 80 <= old.bounds.y < 130 else ())
    assert len(erased.to_bytes()) == len(document.to_bytes())


def test_ink_on_rows_that_the_driver_left_out_gets_rows_of_its_own():
    document, rows = driver_job()
    area = Bounds(600, 10, 64, rows.bounds.bottom - 10)
    expected = designer.render(document.labels[0])
    ImageDraw.Draw(expected).rectangle((area.x, area.y, area.right - 1, area.bottom - 1), 0)
    edited = picture_edits.replace(document, rows, Image.new("L", area[2:], 0), pictures.Reduction(), area)
    items = designer.load(edited.to_bytes()).labels[0].items
    assert dots(designer.load(edited.to_bytes())) == expected.tobytes()
    assert [item.statement.raw[:9] + b"%d" % item.bounds.y for item in items] == [
        b"CG 102 1 %d" % y for y in range(area.y, area.bottom)
    ]


def test_a_drivers_rows_are_cropped_and_aligned_as_one():
    document, rows = driver_job("cups-2in")
    expected = Image.new("1", (384, 200), 255)
    expected.paste(designer.render(document.labels[0]).crop((33, 20, 200, 120)), (33, 20))
    cropped = picture_edits.crop(document, rows, Bounds(33, 20, 167, 100))
    assert dots(cropped) == expected.tobytes()
    aligned = arranging.align(cropped, cropped.labels[0], cropped.labels[0].items, 1, 0)
    assert [item.bounds.y for item in aligned.labels[0].items] == list(range(100))


def test_the_logo_of_a_receipt_is_replaced():
    document = designer.load(b"! U1 SETLP 7 0 24\r\n! U1 EG 1 2 0 0 FFFF\r\nThanks\r\n")
    edited = document.edit(document.labels[0].items[0], picture=block((8, 2), (0, 0, 4, 2)))
    assert edited.to_bytes() == document.to_bytes().replace(b"FFFF", b"F0F0")
