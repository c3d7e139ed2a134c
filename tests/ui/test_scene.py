"""The scene: its items, and what they show of the document."""

import pytest
from PIL import Image
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QAccessible, QAction, QHelpEvent, QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QGraphicsItem, QToolTip

import designer
from designer.ui.canvas.handles import HandleItem
from designer.ui.canvas.items import ObjectItem
from designer.ui.canvas.overlay import CHANGED
from designer.ui.editing.sheet import Sheet
from designer.ui.widgets.images import from_qimage
from tests.helpers import cpcl
from tests.ui.driver import FREE, SHIFT

ROWS = [f"EG 4 1 40 {y} FFFFFFFF" for y in range(40, 80, 2)]


def found(app, *where, kind=ObjectItem):
    return [item for item in app.canvas.scene().items(*where) if isinstance(item, kind)]


def plain(tip):
    return QTextDocumentFragment.fromHtml(tip).toPlainText()


def colour_at(app, x, y, dx=0, dy=0):
    return app.canvas.viewport().grab().toImage().pixelColor(app.canvas.to_screen(x, y) + QPoint(dx, dy)).name()


def listed(app):
    model = app.window.docks.objects.list.model()
    return [model.index(row).data(Qt.ItemDataRole.AccessibleTextRole) for row in range(model.rowCount())]


@pytest.mark.parametrize(
    ("command", "point"),
    [
        ("TEXT 7 0 40 40 <b>a & b</b>", (50, 50)),
        ("ML 30\nT 7 0 40 40\none\ntwo\nENDML", (50, 80)),
        ("CONCAT 40 40\n7 0 0 a\nENDCONCAT", (45, 50)),
        ("BARCODE 128 1 1 30 40 40 1234", (60, 50)),
        ("BARCODE QR 40 40 M 2 U 3\nMA,abc\nENDQR", (60, 60)),
        ("BOX 40 40 140 140 4", (41, 90)),
        ("LINE 40 40 140 140 2", (90, 91)),
        ("INVERSE-LINE 40 40 140 40 20", (90, 50)),
        ("EG 1 2 40 40 FF00", (43, 41)),
        ("PCX 40 40 !<LOGO.PCX", (60, 60)),
    ],
)
def test_each_command_is_an_item_with_its_own_frame_tooltip_and_selection(app, command, point):
    app.start(*command.split("\n"))
    (item,) = found(app, QPointF(*point))
    assert found(app) == [item]
    assert item.sceneBoundingRect().toRect().getRect() == pytest.approx(app.items[0].bounds, abs=1)
    assert plain(item.toolTip()) == command
    assert item.flags() & QGraphicsItem.GraphicsItemFlag.ItemIsSelectable
    app.click(point)
    assert app.canvas.scene().selectedItems() == [item]
    item.setSelected(False)
    assert not app.editor.selected


@pytest.mark.parametrize("command", ["BOX 40 40 140 140 4", "LINE 40 140 140 40 2", "ELLIPSE 40 40 140 140 3"])
def test_what_is_hollow_has_no_shape_where_it_has_no_ink(app, command):
    app.start(command, profile="sewoo-3in")
    assert (len(found(app)), found(app, QPointF(70, 70))) == (1, [])


def test_members_are_children_and_the_order_is_the_print_order(app):
    document = designer.load(cpcl("T 7 0 10 10 a", "T 7 0 12 12 b", "T 7 0 14 14 c"))
    document = document.add_group(document.labels[0], "table", x=100, y=100, rows=[40], columns=[80], cells=[["d"]])
    app.window.files.add(document.group(document.labels[0].items[:2]), "groups")
    group, loose, table = [item for item in reversed(found(app)) if item.topLevelItem() is item]
    assert [child.target.data for child in group.childItems()] == ["a", "b"]
    assert [child.target for child in table.childItems()] == list(app.editor.label.groups[1].items)
    assert found(app, QPointF(20, 20))[0] is loose
    app.editor.change("Back", lambda old: old.reorder(loose.target, 0))
    assert found(app, QPointF(20, 20))[-1] is loose


def test_items_follow_edits_undo_and_the_page(app):
    app.open(cpcl("T 7 0 10 10 a", "T 7 0 10 90 b") + cpcl("T 7 0 10 10 c"))
    b, a = found(app)
    app.drag((15, 20), (65, 20), FREE)
    assert (found(app), a.sceneBoundingRect(), plain(a.toolTip())) == ([b, a], QRectF(60, 10, 12, 24), "T 7 0 60 10 a")
    app.keys("Del")
    assert found(app) == [b]
    app.keys("Ctrl+Z")
    assert [item.isSelected() for item in found(app)] == [False, True]
    app.editor.go_to(1)
    assert [item.target.data for item in found(app)] == ["c"]


def test_hovering_gives_feedback_a_cursor_and_the_command(app):
    app.start("T 7 0 40 40 free", ';@designer 1 item {"locked":true}', "T 7 0 40 90 held")
    held, free = found(app)
    app.move((50, 50))
    assert (free.is_hovered, app.canvas.viewport().cursor().shape()) == (True, Qt.CursorShape.SizeAllCursor)
    assert colour_at(app, 60, 40, dy=-1) != "#ffffff"
    app.move((50, 100))
    assert (free.is_hovered, held.is_hovered) == (False, True)
    assert app.canvas.viewport().cursor().shape() == Qt.CursorShape.ArrowCursor
    place = app.canvas.to_screen(50, 100)
    QApplication.sendEvent(app.canvas.viewport(), QHelpEvent(QEvent.Type.ToolTip, place, place))
    assert plain(QToolTip.text()) == "T 7 0 40 90 held"
    QToolTip.hideText()


def test_handles_are_items(app):
    app.start("BOX 40 40 140 140 2")
    assert not found(app, kind=HandleItem)
    app.click((40, 90))
    (corner,) = found(app, QPointF(35, 35), kind=HandleItem)
    assert (len(found(app, kind=HandleItem)), corner.cursor().shape()) == (8, Qt.CursorShape.SizeFDiagCursor)


def test_a_screen_reader_finds_the_objects_and_hears_the_selection(app):
    app.start("T 7 0 40 40 Milk", "B 128 1 1 30 40 90 1234")
    canvas = QAccessible.queryAccessibleInterface(app.canvas)
    names = [canvas.child(place).text(QAccessible.Text.Name) for place in range(canvas.childCount())]
    assert names == ["Text: Milk", "Barcode: 1234"]
    app.click((50, 50))
    assert (app.canvas.accessibleDescription(), bool(canvas.child(0).state().selected)) == ("Text: Milk", True)


def test_the_focus_shows(app):
    app.start()
    rims = []
    for change in (app.canvas.setFocus, app.canvas.clearFocus):
        change()
        rims.append(app.canvas.viewport().grab().toImage().pixelColor(1, 60))
    assert rims[0] != rims[1] == app.canvas.viewport().grab().toImage().pixelColor(5, 60)


def test_a_drivers_rows_list_select_and_move_as_one(app):
    app.start(*ROWS, "T 7 0 100 40 a")
    assert [name.splitlines()[0][:15] for name in listed(app)] == ["Picture in rows", "a"]
    app.drag((50, 51), (60, 71), FREE)
    assert app.body() == [*(f"EG 4 1 50 {y} FFFFFFFF" for y in range(60, 100, 2)), "T 7 0 100 40 a"]
    app.click((105, 50), SHIFT)
    app.click((60, 80), SHIFT)
    assert [item.data for item in app.editor.objects] == ["a"]


def test_enlarged_rows_leave_no_stripes(app):
    app.start(*(f"EG 2 1 40 {y} FFFF" for y in range(40, 56)))
    app.click((48, 48))
    app.drag((61, 61), (69, 69), FREE)
    assert [item.bounds for item in app.items] == [(40, y, 24, 1) for y in range(40, 64)]
    assert len(app.editor.objects) == 24


def test_a_hidden_object_is_out_of_the_way_and_still_prints(app):
    path = app.start("T 7 0 40 40 under", "LINE 30 30 130 30 50")
    app.click((50, 50))
    app.editor.hide_selection()
    assert (colour_at(app, 120, 70), app.editor.modified) == ("#ffffff", False)
    assert (len(Sheet.printed(app.editor).items), app.editor.document.to_bytes()) == (2, path.read_bytes())
    assert "Hidden" in listed(app)[1]
    app.editor.select_all()
    assert [item.data for item in app.editor.objects] == ["under"]
    app.click((120, 70))
    assert not app.editor.objects
    app.editor.aids.show_all()
    assert colour_at(app, 120, 70) == "#000000"


def test_an_underlay_is_pale_and_stays_out_of_the_file_and_the_preview(app):
    path = app.start("PW 300", "LINE 30 30 130 30 50")
    preview = app.window.docks.preview.picture
    before = from_qimage(preview.grab().toImage())
    app.editor.aids.set_underlay(before.convert("L").resize((30, 30)).point(lambda _: 0))
    assert (colour_at(app, 200, 200), colour_at(app, 50, 50)) == ("#b3b3b3", "#000000")
    assert (from_qimage(preview.grab().toImage()), app.editor.document.to_bytes()) == (before, path.read_bytes())


def test_changed_objects_are_marked_on_the_canvas_and_in_the_list(app):
    app.start("T 7 0 40 140 same", "T 7 0 140 140 other", *ROWS)
    app.editor.aids.mark_changes([each.uid for each in app.items[1:4]])
    assert sorted(app.canvas.marks.changed) == [(40, 40, 32, 3), (140, 140, 60, 24)]
    assert colour_at(app, 160, 140, dy=-4) == CHANGED
    assert ["Changed" in name for name in listed(app)] == [False, True, True]


@pytest.mark.parametrize(("width", "height"), [(160, 576), (200, 2240), (576, 30000), (576, 40)])
@pytest.mark.parametrize("angle", [0, 90])
def test_fit_shows_the_whole_label(app, width, height, angle):
    app.start(f"PW {width}", height=height)
    app.editor.look(angle)
    app.keys("Ctrl+0")
    assert all(app.canvas.viewport().rect().contains(app.canvas.to_screen(*each)) for each in ((0, 0), (width, height)))


LOGO = cpcl("PW 384", "LINE 100 0 200 0 60", height=60)
RECEIPT = b"! U1 SETLP 7 0 24\r\n! U1 PW 384\r\nCoffee\r\nTea\r\n"


def test_a_receipt_and_its_logo_are_one_strip(app):
    app.open(LOGO + RECEIPT)
    receipt = app.editor.document.labels[1]
    assert app.canvas.sheet.paper == (0, 0, 384, 60 + receipt.height)
    place = app.canvas.to_screen(10, 70)
    app.click((10, 70))
    assert (app.editor.page, app.editor.objects[0].data, app.canvas.to_screen(10, 10)) == (1, "Coffee", place)
    assert colour_at(app, 150, -30) == "#000000"


@pytest.mark.parametrize("data", [LOGO + LOGO, LOGO.replace(b"PRINT", b"FORM\r\nPRINT") + RECEIPT])
def test_labels_and_what_follows_a_form_feed_are_pieces_of_their_own(app, data):
    app.open(data)
    assert (len(app.editor.document.labels), app.canvas.sheet.paper) == (2, (0, 0, 384, 60))


def test_what_a_condition_hides_is_dimmed_and_can_be_picked(app):
    document = designer.load(cpcl("LINE 30 30 130 30 50"))
    app.window.files.add(document.edit(document.labels[0].items, when="offer"), "when")
    app.canvas.set_zoom(1)
    for offer, colour, printed in (("no", "#b3b3b3", 0), ("yes", "#000000", 1), ("no", "#b3b3b3", 0)):
        app.editor.show_values({"offer": offer})
        assert (colour_at(app, 80, 50), len(Sheet.printed(app.editor).items)) == (colour, printed)
    app.drag((80, 50), (90, 50), FREE)
    assert (app.items[0].bounds.x, colour_at(app, 35, 50), colour_at(app, 135, 50)) == (40, "#ffffff", "#b3b3b3")


def test_what_a_growing_frame_moves_is_handled_where_it_prints(app):
    document = designer.load(cpcl("T 7 0 20 100 below", "BOX 200 10 300 150 2"))
    box = {"x": 20, "y": 20, "width": 60, "height": 24, "data": "{{words}}", "font": "7", "grow": True}
    app.window.files.add(document.add_group(document.labels[0], "text-box", **box), "grow")
    app.canvas.set_zoom(1)
    # Three lines of 24 dots in place of one.
    app.editor.show_values({"words": "one two three"})
    assert not found(app, QPointF(30, 110))
    app.drag((30, 160), (40, 170), FREE)
    assert (app.body()[0], app.canvas.marks.selected) == ("T 7 0 30 110 below", [(30, 158, 60, 24)])
    app.keys("Return")
    caret = app.canvas.text_editor.inputMethodQuery(Qt.InputMethodQuery.ImCursorRectangle).center()
    assert 158 <= app.canvas.to_label(QPointF(app.canvas.text_editor.mapToParent(caret))).y() <= 182
    app.keys("Esc")
    app.click((201, 180))
    bottom = app.editor.printed_objects[0].bounds.bottom
    app.drag((251, bottom + 5), (251, bottom + 15), FREE)
    assert (bottom, app.body()[1]) == (199, "BOX 200 10 300 160 2")


def test_showing_hidden_objects_and_removing_the_underlay_need_one(app):
    app.start("LINE 30 30 130 30 50")
    actions = [app.window.findChild(QAction, name) for name in ("show_hidden", "underlay_remove")]
    assert [each.isEnabled() for each in actions] == [False, False]
    app.editor.select_all()
    app.editor.hide_selection()
    assert [each.isEnabled() for each in actions] == [True, False]
    app.editor.aids.set_underlay(Image.new("L", (8, 8)))
    app.run("show_hidden")
    assert [each.isEnabled() for each in actions] == [False, True]


def test_the_keys_go_to_the_next_file_and_the_previous_from_the_find_bar(app):
    for name in "abc":
        app.open(b"! 0 200 200 100 1\r\nPRINT\r\n", f"{name}.lbl")
    app.keys("Ctrl+F", "Ctrl+Shift+Tab")
    assert app.editor.title == "b.lbl"
    app.keys("Ctrl+F", "Ctrl+Tab")
    assert app.editor.title == "c.lbl"
