import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QGuiApplication, QInputMethodEvent, QKeyEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QPushButton

import designer
from designer.ui.app.theme import ACCENT
from designer.ui.widgets.images import from_qimage
from tests.helpers import cpcl
from tests.ui.driver import FREE, LEFT, NONE, SHIFT

LEGACY = b"! 0 200 200 300 1\nPAGE-WIDTH  400 \n\nWIBBLE 1 2\n  T  7 0   40\t50 caf\xe9  \nBOX 200 150 300 250 2\nPRINT"


def test_dragging_in_a_legacy_file_changes_only_the_coordinates(app):
    path = app.open(LEGACY)
    app.drag((60, 60), (93, 81), FREE)
    app.keys("Ctrl+S")
    assert path.read_bytes() == LEGACY.replace(b"40\t50", b"73\t71")
    app.keys("Ctrl+Z", "Ctrl+S")
    assert path.read_bytes() == LEGACY


def test_the_keyboard_of_the_public_interface(app):
    path = app.open(LEGACY, "old one.LBL")
    assert app.canvas.hasFocus() and "old one.LBL" in app.window.windowTitle()
    app.keys("Ctrl+A", "Right", "Shift+Down", "Left", "Left", "Ctrl+Z", "Ctrl+S")
    assert path.read_bytes() == LEGACY.replace(b"\t50", b"\t58").replace(b"150 300 250", b"158 300 258")


def test_every_view_follows_a_drag_and_escape_cancels_it(app, qtbot):
    app.start("T 7 0 40 50 abc")
    app.press((50, 60))
    app.move((130, 100), FREE)
    assert "T 7 0 120 90 abc" in app.code.toPlainText()
    qtbot.waitUntil(lambda: app.fields["x"].control.text() == "15 mm")
    app.keys("Esc")
    app.release((130, 100))
    assert (app.body(), app.editor.history.count()) == (["T 7 0 40 50 abc"], 0)


def test_the_canvas_shows_the_renderers_dots_after_edits(app):
    app.start("PW 400", "T 4 0 40 50 abc", "IL 0 60 300 60 90", "B 128 1 1 40 30 120 12", "SETBOLD 1", "T 7 0 9 200 z")
    app.canvas.grab()
    app.drag((60, 55), (150, 105), FREE)
    app.run("front")
    app.keys("Ctrl+D", "Ctrl+R", "N", "N", "Del", "Esc")
    app.move((-30, -10))
    corner, shown = app.canvas.to_screen(0, 0), from_qimage(app.canvas.viewport().grab().toImage()).convert("L")
    page = shown.crop((corner.x(), corner.y(), corner.x() + 400, corner.y() + 300))
    assert page.tobytes() == designer.render(app.editor.label).convert("L").tobytes()


def test_snapping_shows_its_line_and_can_be_bypassed(app):
    app.start("BOX 100 20 199 60 1", "BOX 300 150 339 189 9")
    app.press((304, 154))
    app.move((107, 134))
    assert (app.items[1].bounds.x, (0, 100) in app.canvas.gesture.snapper.lines) == (100, True)
    app.move((107, 135), FREE)
    app.release((107, 135))
    assert (app.items[1].bounds.x, app.editor.history.count()) == (103, 1)


def test_the_grid_snaps(app):
    app.start("BOX 10 10 30 30 20")
    app.run("snap_to_grid")
    app.drag((20, 20), (80, 61))
    assert app.items[0].bounds[:2] == (64, 48)


def test_guides_come_from_the_rulers_and_go_off_the_label(app):
    app.start("BOX 10 10 30 30 20")
    ruler = app.tab.rulers[1]
    QTest.mousePress(app.window.windowHandle(), LEFT, NONE, ruler.mapTo(app.window, ruler.rect().center()))
    app.move((90, 100))
    app.release((90, 100))
    assert app.body()[-1] == ';@designer 1 label {"guides_x":[90]}'
    app.drag((20, 20), (103, 90))
    assert app.items[0].bounds.x == 90
    app.drag((90, 200), (-20, 200))
    assert len(app.body()) == 1


def test_a_centred_item_stays_centred_under_an_unsteady_hand(app):
    app.start("CENTER", "T 7 0 0 20 abcd")
    app.drag((288, 30), (291, 90))
    assert app.body() == ["CENTER", "T 7 0 0 80 abcd"]
    app.drag((288, 90), (328, 90))
    assert app.body() == ["CENTER", "T 7 0 80 80 abcd"]


def test_selecting(app):
    app.start("T 7 0 40 50 under", "BOX 10 10 300 200 2", "T 7 0 40 120 other", "L 320 10 420 110 1")

    def selected():
        return [app.items.index(item) for item in app.editor.selection]

    app.click((60, 60))
    app.click((60, 130), SHIFT)
    assert selected() == [0, 2]
    app.click((60, 60), SHIFT)
    assert selected() == [2]
    app.drag((200, 180), (50, 40))
    assert selected() == [0, 2]
    for point, expected in (((150, 10), [1]), ((200, 100), []), ((410, 20), []), ((370, 61), [3])):
        app.click(point)
        assert selected() == expected


def test_an_item_off_the_label_can_be_dragged_back(app):
    app.start("PW 200", "T 7 0 300 50 lost")
    app.drag((320, 60), (60, 60), FREE)
    assert app.items[0].bounds.x == 40


@pytest.mark.parametrize(
    ("key", "expected"),
    [("R", "BOX 50 40 169 99 2"), ("L", "LINE 50 40 170 100 2"), ("I", "INVERSE-LINE 50 40 169 40 60"),
     ("B", "BARCODE 128 1 1 60 50 40 12345678"), ("Q", "BARCODE QR 50 40 M 2 U 5")],
)  # fmt: skip
def test_drawing_by_dragging(app, key, expected):
    app.start()
    app.keys(key)
    app.drag((50, 40), (170, 100))
    app.keys("Esc")
    assert (app.body()[0], app.editor.history.count(), app.canvas.tool.name) == (expected, 1, "SELECT")


def test_drawing_with_the_keyboard_alone(app):
    app.start(profile="sewoo-3in")
    app.keys("Q", "Return")
    app.type("abc")
    app.keys("Return")
    assert (app.items[0].command.name, app.items[0].data, app.canvas.hasFocus()) == ("BARCODE QRCODE", "abc", True)


@pytest.mark.parametrize(
    ("line", "handle", "to", "expected"),
    [
        ("BOX 50 50 149 99 2", (50, 50), (30, 40), ["BOX 30 40 149 99 2"]),
        ("IL 50 50 149 50 40", (100, 90), (100, 120), ["IL 50 50 149 50 70"]),
        ("L 50 50 150 50 2", (150, 50), (200, 120), ["L 50 50 200 120 2"]),
        ("T 7 0 50 50 abcd", (98, 74), (147, 99), ["SETMAG 2 2", "T 7 0 50 50 abcd", "SETMAG 0 0"]),
        ("T 7 0 50 50 abcd", (74, 74), (74, 97), ["T 7 1 50 50 abcd"]),
        ("B 128 1 1 50 50 50 HORIZ.", (252, 100), (345, 120), ["B 128 2 1 70 50 50 HORIZ."]),
        ("B QR 50 50 U 4\r\nMA,A\r\nENDQR", (134, 134), (179, 174), ["B QR 50 50 U 6", "MA,A", "ENDQR"]),
        ("EG 4 2 50 50 FFFFFFFFFFFFFFFF", (82, 52), (114, 54), ["EG 8 4 50 50 " + "FF" * 32]),
    ],
)
def test_handles_offer_what_the_printer_can_do(app, line, handle, to, expected):
    app.start(line)
    app.keys("Ctrl+A")
    app.drag(handle, to, FREE)
    assert (app.body(), app.editor.history.count()) == (expected, 1)


def test_editing_in_place_with_an_input_method_and_a_second_line(app):
    app.start("T 8 0 40 50 abc", profile="hprt-hm-a300")
    app.double_click((55, 60))
    composed = QInputMethodEvent()
    composed.setCommitString("标签")
    QApplication.sendEvent(app.window.focusWidget(), composed)
    app.keys("Shift+Return", "Up", "Down")
    app.type("two")
    app.keys("Return")
    assert (app.body(), app.editor.history.count()) == (["ML 24", "T 8 0 40 50", "标签", "two", "ENDML"], 1)
    app.keys("F2")
    app.type("lost")
    app.keys("Esc")
    assert app.items[0].data == "标签\ntwo"


def test_saving_while_typing_keeps_the_text(app):
    path = app.start("T 7 0 40 50 abc")
    app.double_click((55, 60))
    app.type("new")
    app.keys("Ctrl+S")
    assert path.read_bytes() == cpcl("T 7 0 40 50 new", height=300)


def test_a_locked_item_stays(app):
    app.start("T 7 0 40 50 abc")
    app.keys("Ctrl+A", "Ctrl+L", "Right", "Del")
    app.drag((55, 60), (155, 160))
    assert [item.bounds[:2] for item in app.items] == [(40, 50)]


def test_align_and_distribute(app):
    app.start("BOX 10 10 19 19 1", "BOX 30 40 49 59 1", "BOX 100 90 129 99 1")
    app.keys("Ctrl+A")
    app.run("distribute_0")
    app.run("align_5")
    assert [tuple(item.bounds[:2]) for item in app.items] == [(10, 90), (50, 80), (100, 90)]
    app.keys("Esc", "N")
    app.run("align_1")
    assert app.items[0].bounds.x == 283


def test_the_clipboard_carries_items_between_files_as_cpcl(app):
    app.start("SETBOLD 2", "T 7 0 40 56 abc")
    app.keys("Ctrl+A", "Ctrl+X")
    assert (QGuiApplication.clipboard().text(), app.items) == ("SETBOLD 2\nT 7 0 40 56 abc\nSETBOLD 0\n", ())
    app.open(cpcl("IN-MILLIMETERS", height=30), "other.lbl")
    app.keys("Ctrl+V", "Ctrl+V")
    assert app.body() == ["IN-MILLIMETERS", "SETBOLD 0.25", "T 7 0 5 7 abc", "T 7 0 7 9 abc", "SETBOLD 0"]
    QGuiApplication.clipboard().setText("Plain words\nand more")
    app.keys("Ctrl+V")
    assert [item.data for item in app.editor.selection] == ["Plain words\nand more"]


def test_zooming_keeps_the_dot_under_the_pointer(app):
    app.start("BOX 10 10 30 30 1")
    at = QPointF(app.canvas.to_screen(100, 80))
    for _ in range(4):
        wheel = QWheelEvent(
            at, at, QPoint(), QPoint(0, 120), Qt.MouseButton.NoButton, FREE, Qt.ScrollPhase.NoScrollPhase, False
        )
        QApplication.sendEvent(app.canvas.viewport(), wheel)
    assert app.canvas.zoom == 4
    assert (app.canvas.to_label(at) - QPointF(100, 80)).manhattanLength() < 1.5


def test_text_that_the_file_cannot_hold_is_not_kept_in_part(app):
    app.start("COUNTRY CP850", "T 7 0 40 50 café", encoding="cp850")
    app.double_click((55, 60))
    app.type("Price ")
    app.window.focusWidget().insertPlainText("€5")
    app.keys("Return")
    app.click((300, 200))
    assert app.canvas.text_editor.hasFocus() and "€" in app.canvas.text_editor.complaint.text()
    app.keys("Ctrl+S")
    assert app.items[0].data == "café" and app.canvas.text_editor is None


@pytest.mark.parametrize("zoom", [0.6, 1.5])
@pytest.mark.parametrize("landscape", [False, True])
def test_the_picture_of_many_dragged_items_has_their_shape(app, zoom, landscape):
    # A solid block in the top left of the frame, and a dot in its far corner.
    app.start(*(f"L 20 {y} 60 {y} 1" for y in range(20, 50)), "L 120 100 121 100 1")
    if landscape:
        app.run("landscape")
    app.canvas.set_zoom(zoom)
    app.canvas.centerOn(130, 60)
    app.keys("Ctrl+A")
    app.press((40, 35))
    app.move((190, 35), FREE)
    seen = app.canvas.viewport().grab().toImage()
    corners = [seen.pixelColor(app.canvas.to_screen(x, y)).name() for y in (35, 85) for x in (190, 250)]
    app.release((190, 35))
    assert corners == [ACCENT, "#ffffff", "#ffffff", "#ffffff"]


def test_a_short_pause_does_not_rewrite_thousands_of_dragged_items(app, qtbot):
    app.start(*(f"L 20 {20 + number % 60} 120 {20 + number % 60} 1" for number in range(4000)))
    app.keys("Ctrl+A")
    app.press((50, 50))
    app.move((80, 60), FREE)
    qtbot.wait(300)
    assert (app.canvas.gesture.ghost[1], app.items[0].bounds[:2]) == ((50, 30, 101, 60), (20, 20))
    app.release((80, 60))
    assert (app.items[0].bounds[:2], app.editor.history.count()) == ((50, 30), 1)


def test_many_items_catch_up_when_the_pointer_rests(app, qtbot):
    app.start(*(f"L 20 {y} 120 {y} 1" for y in range(20, 80)))
    app.keys("Ctrl+A")
    app.press((50, 50))
    app.move((80, 60), FREE)
    assert app.canvas.gesture.ghost[1] == (50, 30, 101, 60)
    qtbot.waitUntil(lambda: app.items[0].bounds[:2] == (50, 30))
    app.move((90, 60), FREE)
    app.release((90, 60))
    assert (app.items[-1].bounds[:2], app.editor.history.count()) == ((60, 89), 1)


def hold_right(app, repeats):
    """As a keyboard does it: each repeat is a release and a press."""
    press, release = QKeyEvent.Type.KeyPress, QKeyEvent.Type.KeyRelease
    for kind, is_repeat in [(press, False), *[(release, True), (press, True)] * repeats]:
        QApplication.sendEvent(app.canvas, QKeyEvent(kind, Qt.Key.Key_Right, NONE, "", is_repeat))


@pytest.mark.parametrize("ending", ["release", "focus"])
@pytest.mark.parametrize(("count", "meanwhile"), [(1, 30), (600, 21)])
def test_a_held_arrow_is_one_step_and_rewrites_many_items_only_at_its_end(app, count, meanwhile, ending):
    app.start(*(f"L 20 {20 + number % 60} 120 {20 + number % 60} 1" for number in range(count)))
    app.keys("Ctrl+A")
    hold_right(app, 9)
    assert app.items[0].bounds.x == meanwhile
    if ending == "release":
        QTest.keyRelease(app.canvas, Qt.Key.Key_Right)
    else:
        app.code.setFocus()
    assert ({item.bounds.x for item in app.items}, app.editor.history.count(), app.canvas.gesture) == ({30}, 1, None)
    app.run("undo")
    assert app.items[0].bounds.x == 20


@pytest.mark.parametrize("by_handle", [False, True])
def test_a_turn_that_makes_a_counter_of_count_says_so(app, by_handle):
    app.start("BT 7 0 4", "B 128 1 1 40 100 100 A008", "COUNT 1", "BT OFF", "BOX 90 90 220 190 1")
    app.keys("Ctrl+A")

    def turn():
        if by_handle:
            (knob,) = (each for each in app.canvas.label_scene.handles if each.grip.handle is None)
            app.click(knob.grip.centre.toTuple())
        else:
            app.run("rotate")

    turn()
    assert "COUNT 1" in app.body() and "remark" not in app.tab.notices.shown
    turn()
    notice = app.tab.notices.shown["remark"]
    assert "COUNT became the counter count1" in notice.findChild(QLabel).text()
    notice.findChild(QPushButton).click()
    assert "COUNT 1" in app.body() and "remark" not in app.tab.notices.shown
