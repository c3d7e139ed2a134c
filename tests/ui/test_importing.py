"""Open, drop and paste lead to the Import dialog, and its result is a new tab."""

import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QGuiApplication, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from designer.render.compose import render
from designer.ui.dialogs.picture import PictureDialog
from tests.helpers import scan
from tests.importers.pdfs import A4, TRACKING, WORDS, Sheet, drawn, pdf, saved, shipping_label
from tests.importers.test_pictures import driver_job
from tests.ui.driver import LEFT, NONE
from tests.ui.test_device import recorded

ZPL = "^XA^PW600^LL300^FO30,30^A0N,40,40^FDHello^FS^XZ"
PATIENCE = 60_000


@pytest.fixture
def shown(app, qtbot):
    """The dialog, once it has an outcome or an error."""

    def wait():
        qtbot.waitUntil(lambda: app.window.parts.importer.dialog is not None)
        dialog = app.window.parts.importer.dialog
        qtbot.waitUntil(lambda: dialog.outcome is not None or not ok(dialog).isEnabled(), timeout=PATIENCE)
        return dialog

    yield wait
    while dialog := app.window.parts.importer.dialog:
        dialog.reject()


def ok(dialog):
    return dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)


def written(app, name, data):
    (app.folder / name).write_bytes(data)
    return app.folder / name


def drop(app, *paths):
    contents = QMimeData()
    contents.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    app.window.dropEvent(QDropEvent(QPointF(400, 300), Qt.DropAction.CopyAction, contents, LEFT, NONE))


def choose(view, text):
    (item,) = view.findItems(text, Qt.MatchFlag.MatchExactly)
    view.scrollToItem(item)
    QTest.mouseClick(view.viewport(), LEFT, NONE, view.visualItemRect(item).center())


def remarks(dialog):
    return [dialog.remarks.item(row).text() for row in range(dialog.remarks.count())]


def words_of(dialog):
    objects = dialog.outcome.imported.document.labels[0].objects
    return [each.recipe["data"] for each in objects if each.kind == "text-box"]


def test_a_dropped_pdf_prints_on_a_three_inch_printer_in_three_gestures(app, shown, qtbot):
    path = written(app, "parcel.pdf", data := pdf(shipping_label(Sheet(A4))))
    drop(app, path)
    dialog = shown()
    choose(dialog.printer, "HPRT HM-A300")
    QTest.mouseClick(dialog.print_button, LEFT)
    qtbot.waitUntil(lambda: [each.result for each in recorded()] == ["printed"], timeout=PATIENCE)
    assert (app.editor.title, app.editor.path, app.editor.document.profile.id) == ("Untitled", None, "hprt-hm-a300")
    assert TRACKING.encode() in [code.bytes for code in scan(render(app.editor.label))]
    assert path.read_bytes() == data


def test_choices_are_remembered_once_they_are_accepted(app, shown):
    path = written(app, "label.zpl", ZPL.encode())
    app.window.files.open(path)
    dialog = shown()
    assert dialog.resolution.currentData() == 203
    choose(dialog.printer, "Zebra 4-inch")
    dialog.fonts.setCurrentIndex(1)
    dialog.resolution.setCurrentIndex(dialog.resolution.findData(300))
    assert shown().outcome.imported.document.labels[0].width == pytest.approx(600 * 203.2 / 300, abs=7)
    dialog.label_height.setValue(44)
    QTest.mouseClick(ok(shown()), LEFT)
    first = app.editor.document.to_bytes()
    assert b"Hello" in first
    app.window.files.open(path)
    choose(shown().printer, "Zebra 2-inch")
    shown().reject()
    app.window.files.open(path)
    assert shown().outcome.imported.document.to_bytes() == first


def test_the_frame_crops_and_the_label_can_be_found_again(app, shown):
    app.window.files.open(written(app, "parcel.pdf", pdf(shipping_label(Sheet(A4)))))
    dialog = shown()
    frame = dialog.pictures.frame_place().toRect()
    bottom, higher = (QPoint(frame.center().x(), y) for y in (frame.bottom(), frame.top() + frame.height() // 5))
    QTest.mousePress(dialog.pictures, LEFT, NONE, bottom)
    QTest.mouseMove(dialog.pictures, higher)
    QTest.mouseRelease(dialog.pictures, LEFT, NONE, higher)
    assert words_of(shown()) == WORDS[:3]
    before = dialog.pictures.crop
    QTest.keyClick(dialog.pictures, Qt.Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    assert dialog.pictures.crop[:3] == before[:3]
    assert dialog.pictures.crop[3] > before[3]
    QTest.mouseClick(dialog.find_label, LEFT)
    assert words_of(shown()) == WORDS


@pytest.mark.parametrize(("ending", "kept"), [("^XZ", "Hello"), ("^POI^XZ", "World")])
def test_zpl_is_cropped_as_it_is_shown(app, shown, ending, kept):
    zpl = ZPL.replace("^XZ", f"^FO30,230^A0N,40,40^FDWorld^FS{ending}")
    app.window.files.open(written(app, "label.zpl", zpl.encode()))
    pictures = shown().pictures
    frame = pictures.frame_place().toRect()
    QTest.mousePress(pictures, LEFT, NONE, QPoint(frame.center().x(), frame.bottom()))
    QTest.mouseMove(pictures, frame.center())
    QTest.mouseRelease(pictures, LEFT, NONE, frame.center())
    assert words_of(shown()) == [kept]
    assert shown().outcome.imported.document.labels[0].height == pytest.approx(150, abs=3)


def test_one_page_of_several(app, shown):
    app.window.files.open(written(app, "two.pdf", pdf(Sheet().text(5, 10, "one"), Sheet().text(5, 10, "two"))))
    dialog = shown()
    assert len(dialog.outcome.imported.document.labels) == 2
    dialog.page.setValue(2)
    dialog.only_page.setChecked(True)
    assert (words_of(shown()), len(dialog.outcome.imported.document.labels)) == (["two"], 1)


def test_a_damaged_pdf_is_named_and_unsaved_work_stays(app, shown):
    app.start("T 7 0 0 0 a")
    app.keys("Ctrl+A", "Right")
    app.window.files.open(written(app, "bad.pdf", b"%PDF-1.4 and no more"))
    dialog = shown()
    assert remarks(dialog) == ["The PDF is damaged. Download or export it again."]
    assert not dialog.print_button.isEnabled()
    dialog.reject()
    assert (app.window.files.count(), app.editor.modified) == (1, True)


def test_a_loss_is_shown_before_anything_prints(app, shown, qtbot):
    app.window.files.open(written(app, "odd.zpl", ZPL.replace("^XZ", "^FO9,99^QQ1^FS^XZ").encode()))
    QTest.mouseClick(app.window.parts.importer.dialog.print_button, LEFT)
    assert any("^QQ" in each and "line 1" in each for each in remarks(shown()))
    assert app.window.files.count() == 0


def test_several_files_are_offered_in_turn(app, shown):
    drop(app, *(written(app, f"{name}.zpl", ZPL.replace("Hello", name).encode()) for name in ("first", "second")))
    for name in ("first", "second"):
        assert words_of(shown()) == [name]
        shown().accept()
    assert app.window.files.count() == 2


@pytest.mark.parametrize("has_a_label", [False, True])
@pytest.mark.parametrize(
    "text",
    [
        ZPL,
        'String s = "! 0 200 200 200 1\\r\\n" + "TEXT 7 0 9 9 " + name + "\\r\\nPRINT\\r\\n";',
        b"! 0 200 200 200 1\r\nTEXT 7 0 9 9 hi\r\nPRINT\r\n".hex(" "),
    ],
)
def test_a_pasted_label_is_imported(app, shown, text, has_a_label):
    if has_a_label:
        app.start("BOX 0 0 9 9 1")
    QGuiApplication.clipboard().setText(text)
    app.run("paste")
    shown().accept()
    assert (app.window.files.count(), len(app.editor.label.objects)) == (1 + has_a_label, 1)


def test_lines_of_code_are_pasted_into_the_label_unless_something_would_be_lost(app, shown):
    app.start("BOX 0 0 9 9 1")
    lines = 's.append("TEXT 7 0 9 9 yes\\r\\n");', 's.append("TEXT 7 0 9 9 no\\r\\n");'
    QGuiApplication.clipboard().setText("\n".join(lines))
    app.run("paste")
    assert (len(app.items), app.window.parts.importer.dialog) == (3, None)
    QGuiApplication.clipboard().setText("if (a) {{ {} }} else {{ {} }}".format(*lines))
    app.run("paste")
    assert (len(shown().outcome.imported.document.labels[0].items), len(app.items)) == (1, 3)


def test_a_picture_of_a_label_is_imported_and_a_logo_is_inserted(app, shown, answer):
    app.start("BOX 0 0 9 9 1")
    QGuiApplication.clipboard().setImage(QImage.fromData(saved(drawn(pdf(shipping_label())))))
    app.run("paste")
    shown().reject()
    asked = []
    answer(lambda dialog: (asked.append(type(dialog)), dialog.reject()))
    drop(app, written(app, "logo.png", saved(Image.linear_gradient("L"))))
    QApplication.processEvents()
    assert asked == [PictureDialog]


@pytest.mark.parametrize("order", [1, -1])
def test_pictures_that_come_with_a_label_are_imported_too(app, shown, order):
    app.start("BOX 0 0 9 9 1")
    pages = {"label.png": shipping_label(), "customs.png": Sheet().text(5, 40, "No barcode")}
    drop(app, *[written(app, name, saved(drawn(pdf(page)))) for name, page in pages.items()][::order])
    for _ in pages:
        shown().accept()
    assert app.window.files.count() == 3 and not app.window.files.tabs[0].editor.modified


def test_lifting_is_one_undo_step(app):
    app.open(data := driver_job(), profile="zebra-4in")
    app.run("lift")
    assert sum(bool(item.payload) for item in app.editor.label.printed_items) == 2
    app.run("undo")
    assert app.editor.document.to_bytes() == data
