"""Text boxes, groups, blocks and shapes, by mouse and keyboard. Zebra's font 7 has cells of 12 by 24 dots."""

import pytest
from PySide6.QtGui import QGuiApplication

import designer
from tests.helpers import ink
from tests.ui.driver import FREE, SHIFT

PAIR = ("BOX 40 40 139 79 2", "T 7 0 50 100 abc", "T 7 0 300 200 apart")


def draw_box(app, text, end=(160, 140)):
    app.run("tool_printer_text")
    app.drag((40, 40), end, FREE)
    app.type(text)
    app.keys("Return")


def printed_lines(app):
    return [line for item in app.items for line in item.data.split("\n")]


def test_a_drag_with_the_text_tool_makes_a_box_that_reflows_as_it_is_resized(app):
    app.start()
    draw_box(app, "Extra virgin olive oil")
    assert printed_lines(app) == ["Extra", "virgin", "olive oil"]
    assert (app.editor.objects[0].bounds, app.editor.history.count()) == ((40, 40, 120, 100), 1)
    app.press((160, 90))
    app.move((210, 90), FREE)
    assert printed_lines(app) == ["Extra virgin", "olive oil"]
    app.release((210, 90))
    app.keys("Ctrl+Z")
    assert app.editor.objects[0].bounds == (40, 40, 120, 100)


def test_a_new_box_grows_with_its_text_and_an_old_one_is_marked(app):
    app.start()
    draw_box(app, "one two three four", end=(160, 50))
    assert (app.editor.objects[0].bounds, app.canvas.marks.overflows) == ((40, 40, 120, 48), [])
    app.keys("Return", "Ctrl+End")
    app.type(" five")
    assert app.canvas.marks.overflows == [(40, 40, 120, 48)]


def test_a_box_wraps_each_value_and_marks_the_one_that_overflows(app):
    app.start()
    draw_box(app, "{{name}}", end=(160, 88))
    app.editor.show_values({"name": "one two three four"})
    assert not app.canvas.marks.overflows
    app.editor.show_values({"name": "one two three four five"})
    assert app.canvas.marks.overflows == [(40, 40, 120, 48)]


def test_an_emptied_box_can_still_be_found(app):
    app.start()
    draw_box(app, "gone")
    app.keys("Return", "Del", "Return", "Esc")
    assert (app.items, app.canvas.marks.blanks) == ((), [(40, 40, 120, 100)])
    app.double_click((90, 90))
    app.type("back")
    assert printed_lines(app) == ["back"]


def test_a_text_and_a_box_turn_into_each_other(app):
    app.start("T 7 0 40 50 abc")
    before = ink(designer.render(app.editor.label))
    app.keys("N")
    app.run("to_box")
    assert (app.editor.objects[0].kind, ink(designer.render(app.editor.label))) == ("text-box", before)
    app.run("to_text")
    assert (app.body(), app.editor.objects[0].kind) == (["TEXT 7 0 40 50 abc"], "text")


def group_the_pair(app):
    app.start(*PAIR)
    app.drag((20, 20), (170, 150))
    app.keys("Ctrl+G")


def test_a_group_is_picked_and_moved_as_one(app):
    group_the_pair(app)
    app.keys("Esc")
    app.drag((60, 110), (80, 140), FREE)
    assert [item.bounds[:2] for item in app.items] == [(60, 70), (70, 130), (300, 200)]
    app.keys("Ctrl+Shift+G")
    assert (app.editor.label.groups, app.editor.objects) == ((), list(app.items[:2]))


def test_a_double_click_goes_inside_a_group_and_escape_comes_out(app):
    group_the_pair(app)
    app.double_click((60, 110))
    assert (app.editor.objects, app.editor.inside) == ([app.items[1]], app.editor.label.groups[0])
    app.keys("Right", "Ctrl+D")
    assert [item.bounds.x for item in app.editor.inside.items] == [40, 51, 67]
    app.keys("Ctrl+A")
    assert len(app.editor.objects) == 3
    app.keys("Esc")
    assert (app.editor.objects, app.editor.inside) == (list(app.editor.label.groups), None)
    app.double_click((100, 40))
    app.click((320, 210))
    assert (app.editor.objects, app.editor.inside) == ([app.items[-1]], None)


def test_groups_go_through_the_clipboard(app):
    app.start(*PAIR[:1])
    draw_box(app, "kept whole")
    app.keys("Ctrl+A", "Ctrl+G", "Ctrl+C")
    app.open(b"! 0 200 200 300 1\r\nPRINT\r\n", "other.lbl")
    app.keys("Ctrl+V")
    QGuiApplication.clipboard().clear()
    (group,) = app.editor.objects
    assert [child.kind for child in group.children] == ["box", "text-box"]
    assert group.children[1].recipe["data"] == "kept whole"


def test_a_selection_scales_by_its_handles_as_one_block(app):
    app.start("BOX 40 40 79 79 2", "BOX 100 60 139 89 2")
    app.keys("Ctrl+A")
    app.drag((140, 90), (240, 140), FREE)
    assert app.body() == ["BOX 40 40 119 119 4", "BOX 160 80 239 139 4"]


@pytest.mark.parametrize(
    "turn",
    [lambda app: app.keys("Ctrl+R"), lambda app: app.drag((100, 76), (20, 120)), lambda app: app.click((100, 76))],
)
def test_a_selection_turns_as_one_block(app, turn):
    app.start("BOX 40 100 79 139 2", "BOX 120 100 159 119 2")
    app.keys("Ctrl+A")
    turn(app)
    assert [item.bounds for item in app.items] == [(80, 140, 40, 40), (80, 60, 20, 40)]
    assert app.editor.history.count() == 1


@pytest.mark.parametrize(("key", "kind"), [("U", "rectangle"), ("E", "ellipse")])
def test_a_shape_is_drawn_and_what_lies_in_it_can_be_picked(app, key, kind):
    app.start("T 7 0 120 90 in")
    app.keys(key)
    app.drag((40, 40), (240, 160), FREE)
    assert (app.editor.objects[0].kind, app.editor.objects[0].bounds) == (kind, (40, 40, 200, 120))
    app.click((130, 100))
    assert app.editor.objects == [app.items[0]]
    app.click((140, 41), SHIFT)
    assert len(app.editor.objects) == 2


@pytest.mark.parametrize(
    ("tool", "data", "expected"), [("EAN13", "400638133393", "4006381333931"), ("BARCODE AZTEC", "abc", "abc")]
)
def test_retail_codes_and_those_that_the_printer_lacks_scan(app, tool, data, expected):
    import zxingcpp

    app.start(profile="hprt-hm-a300")
    app.run(f"tool_{tool}")
    app.click((60, 60))
    app.type(data)
    app.keys("Return")
    assert app.editor.objects[0].kind == "barcode"
    assert [each.text for each in zxingcpp.read_barcodes(designer.render(app.editor.label).convert("L"))] == [expected]


def test_new_objects_land_under_the_pointer_on_a_label_with_an_offset(app):
    app.open(b"! 30 200 200 300 1\r\nPRINT\r\n")
    draw_box(app, "abc")
    app.drag((160, 140), (180, 150), FREE)
    assert (app.editor.objects[0].bounds, app.items[0].bounds[:2]) == ((40, 40, 140, 110), (40, 40))


def test_a_stamp_is_inserted_from_the_menu(app):
    app.start()
    app.run("stamp_DATE-EU")
    assert app.editor.objects[0].data == "!<DATE-EU"
