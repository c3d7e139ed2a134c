import io
import json

import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QGuiApplication, QImage
from PySide6.QtWidgets import QFileDialog

import designer
from designer.render import pictures
from designer.ui.editing.picture_sources import read_picture_file
from tests.helpers import document, ink, shared
from tests.ui.driver import FREE, LEFT, NONE


def half_black(mode="L"):
    image = Image.new("L", (64, 32), 255)
    image.paste(0, (0, 0, 32, 32))
    return image.convert(mode)


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "BMP", "GIF", "PCX", "SVG"])
def test_every_format_reads(qapp, tmp_path, kind):
    path = tmp_path / "picture"
    if kind == "SVG":
        path.write_text(
            '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="32"><rect width="32" height="32"/></svg>'
        )
    else:
        half_black().save(path, kind)
    assert ink(pictures.to_dots(read_picture_file(path), (64, 32), pictures.Reduction())) == ink(half_black())


def test_transparency_is_paper_and_exif_turns():
    clear, turned, exif = io.BytesIO(), io.BytesIO(), Image.Exif()
    Image.new("RGBA", (4, 4), (0, 0, 0, 0)).save(clear, "PNG")
    exif[0x0112] = 6
    half_black().save(turned, "PNG", exif=exif)
    assert ink(pictures.read_picture(clear.getvalue())) == set()
    assert ink(pictures.read_picture(turned.getvalue())) == {(x, y) for x in range(32) for y in range(32)}
    assert pictures.read_picture(turned.getvalue()).size == (32, 64)


def test_dithering_keeps_the_tone_and_threshold_does_not():
    grey = Image.new("L", (64, 64), 192)
    assert len(ink(pictures.to_dots(grey, grey.size, pictures.Reduction(dither=True)))) == pytest.approx(1024, rel=0.06)
    assert [len(ink(pictures.to_dots(grey, grey.size, pictures.Reduction(invert=on)))) for on in (False, True)] == [
        0,
        4096,
    ]


@pytest.mark.parametrize("storage", list(pictures.STORAGES))
def test_every_storage_gives_the_same_dots(storage):
    doc, dots = document(), half_black("1").crop((3, 0, 44, 9))
    saved = pictures.add_picture(doc, doc.labels[0], dots, storage, x=0, y=0).to_bytes()
    assert ink(designer.render(designer.load(saved).labels[0])) == ink(dots)


def test_a_dropped_picture_resizes_from_its_original(app, answer, qtbot):
    app.start()
    checks = Image.new("1", (64, 64))
    checks.putdata([(x // 2 + y // 2) % 2 for y in range(64) for x in range(64)])
    checks.save(app.folder / "checks.png")
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(app.folder / "checks.png"))])
    answer(lambda dialog: (dialog.sides[0].setValue(2), dialog.accept()))
    app.window.dropEvent(QDropEvent(QPointF(400, 300), Qt.DropAction.CopyAction, dropped, LEFT, NONE))
    qtbot.waitUntil(lambda: bool(app.items))
    small = app.items[0].bounds
    app.drag((small.right, small.bottom), (small.x + 64, small.y + 64), FREE)
    assert small[2:] == (16, 16)
    assert ink(pictures.dots_of(app.items[0])) == ink(checks)


def test_a_logo_in_flat_colours_is_solid_and_a_gradient_is_dithered():
    logo = Image.new("L", (60, 10), 255)
    logo.paste(90, (0, 0, 20, 10))
    logo.paste(160, (20, 0, 40, 10))
    assert len(ink(pictures.to_dots(logo, logo.size, pictures.likely_reduction(logo)))) == 400
    assert pictures.likely_reduction(Image.linear_gradient("L")).dither


def test_a_pasted_image(app, answer):
    app.start()
    image = QImage(16, 8, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    QGuiApplication.clipboard().setImage(image)
    answer(lambda dialog: (dialog.invert.setChecked(True), dialog.accept()))
    app.keys("Ctrl+V")
    QGuiApplication.clipboard().clear()
    assert len(ink(designer.render(app.editor.label))) == 128


def released_words(family):
    """Text as a picture, as the first release wrote it."""
    note = {"text": {"bold": False, "family": family, "italic": False, "size": 40, "text": "Héllo"}}
    return [f";@designer 1 item {json.dumps(note)}", "EG 8 32 40 50 " + "F0" * 256]


def test_text_in_a_typeface_stays_editable_after_reopening(app):
    path = app.start()
    app.keys("Shift+T")
    app.click((40, 50))
    app.type("Hello")
    app.keys("Ctrl+S")
    (picture,) = app.items
    app.open(path.read_bytes(), "again.lbl")
    app.keys("Ctrl+A", "Return", "End")
    app.type(", world")
    app.keys("Return")
    assert app.editor.objects[0].recipe["data"] == "Hello, world"
    assert picture.kind == "image" and app.items[0].bounds.width > 1.8 * picture.bounds.width


def test_released_picture_text_becomes_a_text_box_unless_the_typing_is_given_up(app):
    path = app.start(*released_words("Arimo"))
    app.double_click((50, 60))
    app.keys("Esc")
    assert app.editor.document.to_bytes() == path.read_bytes()
    app.double_click((50, 60))
    app.keys("End")
    app.type("!")
    app.keys("Return")
    recipe = app.editor.objects[0].recipe
    assert (recipe["data"], recipe["typeface"], app.editor.history.count()) == ("Héllo!", "Arimo", 1)


def test_a_missing_typeface_is_replaced_only_when_the_user_says_so(app, answer):
    app.start(*released_words("No Such Face"))
    asked = []
    answer(lambda box: (asked.append(box.text()), box.reject()))
    app.keys("N", "Return")
    assert "No Such Face" in asked[0] and not app.editor.label.groups
    answer(lambda box: next(each for each in box.buttons() if "Arimo" in each.text()).click())
    app.keys("Return")
    assert app.editor.objects[0].recipe["typeface"] == "Arimo"


def test_a_picture_that_was_turned_stays_turned_when_it_is_resized(app):
    app.start("EG 4 32 50 50 " + "FFFF0000" * 32)
    app.keys("Ctrl+A")
    app.drag((82, 82), (114, 114), FREE)
    app.editor.change("Turn", lambda document: document.turn(app.items, 180))
    app.drag((114, 114), (82, 82), FREE)
    assert ink(designer.render(app.editor.label)) == {(x, y) for x in range(66, 82) for y in range(50, 82)}


def test_a_driver_job_combines_into_one_picture(app):
    app.open(shared("driver-jobs/cups-2in.prn").read_bytes())
    before = designer.render(app.editor.label).tobytes()
    app.keys("Ctrl+A")
    app.run("combine")
    assert (len(app.items), designer.render(app.editor.label).tobytes()) == (1, before)


def test_combining_never_changes_the_dots():
    doc = document("CENTER", "L 0 0 20 0 1", "IL 0 0 9 0 4", "L 0 2 20 2 1")
    items = doc.labels[0].items
    assert ink(designer.render(pictures.combine(doc, items).labels[0])) == ink(designer.render(doc.labels[0]))
    with pytest.raises(designer.DesignerError, match="inverse"):
        pictures.combine(doc, items[::2])


def test_a_picture_is_looked_for_in_the_labels_folder(app, monkeypatch):
    starts = []
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *asked: (starts.append(asked[2]), ("", ""))[1])
    path = app.start()
    app.run("picture_underlay")
    assert starts == [str(path.parent)]
