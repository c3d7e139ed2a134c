"""Typing on the canvas. Zebra's font 7 has cells of 12 by 24 dots."""

import pytest
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication

import designer
from designer.ui.widgets.images import from_qimage
from tests.helpers import document


def compose(app, preedit="", commit=""):
    event = QInputMethodEvent(preedit, [])
    event.setCommitString(commit)
    QApplication.sendEvent(app.window.focusWidget(), event)


def test_the_real_dots_change_and_the_old_ones_go(app):
    app.start("T 7 0 40 50 WWWWWW")
    app.double_click((55, 60))
    app.type("abc")
    corner, shown = app.canvas.to_screen(0, 0), from_qimage(app.canvas.viewport().grab().toImage())
    page = shown.crop((corner.x(), corner.y(), corner.x() + 200, corner.y() + 100))
    black = page.getchannel("B").point(lambda level: 255 * (level > 0))
    expected = designer.render(document("T 7 0 40 50 abc").labels[0]).crop((0, 0, 200, 100))
    assert black.tobytes() == expected.convert("L").tobytes()
    assert app.canvas.text_editor.caret_bounds() == (76, 50, 0, 24)


@pytest.mark.parametrize(
    ("line", "point", "caret"),
    [("T 7 0 40 50 abcd", (65, 60), (64, 50, 0, 24)), ("T90 7 0 40 150 abcd", (50, 125), (40, 126, 24, 0))],
)
def test_a_click_places_the_caret(app, line, point, caret):
    app.start(line)
    app.keys("N", "Return")
    app.click(point)
    assert app.canvas.text_editor.caret_bounds() == caret
    app.type("-")
    app.keys("Return")
    assert app.items[0].data == "ab-cd"


def test_the_arrows_follow_the_printed_lines(app):
    app.start("ML 30", "T 7 0 40 50", "abcd", "efgh", "ENDML")
    app.keys("N", "Return", "Right", "Left", "Up")
    app.type("1")
    app.keys("Down", "Home")
    app.type("2")
    assert app.items[0].data == "abc1d\n2efgh"


def test_a_composition_shows_in_the_dots_and_its_candidates_follow_the_caret(app):
    app.start("T 8 0 40 50 a", profile="hprt-hm-a300")
    app.keys("N", "Return", "End")
    compose(app, preedit="biao")
    editor = app.canvas.text_editor
    caret = editor.mapToParent(editor.inputMethodQuery(Qt.InputMethodQuery.ImCursorRectangle).topLeft())
    assert app.items[0].data == "abiao"
    assert (caret - app.canvas.to_screen(100, 50)).manhattanLength() <= 1
    compose(app, commit="标")
    app.keys("Return")
    assert (app.items[0].data, app.editor.history.count()) == ("a标", 1)


def test_a_placeholder_shows_as_written_while_it_is_typed(app):
    app.start("T 7 0 40 50 {{name}}")
    app.editor.show_values({"name": "Ann"})
    app.keys("N", "Return")
    assert app.items[0].printed == "{{name}}"
    app.keys("Esc")
    assert (app.items[0].printed, app.editor.history.count()) == ("Ann", 0)


@pytest.mark.parametrize("keys", [("Esc",), ("Backspace", "Return")])
def test_a_new_text_that_is_given_up_leaves_nothing(app, keys):
    app.start()
    app.run("tool_printer_text")
    app.click((50, 40))
    app.keys(*keys)
    assert (app.body(), app.editor.history.count(), app.window.status.message.text()) == ([], 0, "")


def test_a_new_text_and_its_words_are_one_step(app):
    app.start()
    app.run("tool_printer_text")
    app.click((50, 40))
    app.type("Hi")
    app.keys("Return")
    assert (app.body(), app.editor.history.count()) == (["TEXT 7 0 50 40 Hi"], 1)


def test_typing_ends_when_the_document_is_replaced(app):
    app.start("T 7 0 40 50 old")
    app.keys("N", "Return", "X")
    app.editor.change("Reload", lambda _: document("T 7 0 40 50 new"))
    assert (app.canvas.text_editor, app.items[0].data) == (None, "new")


def test_handles_leave_small_text_in_sight(app):
    app.start("T 0 0 40 50 tiny")
    area = app.canvas.viewportTransform().mapRect(QRect(*app.items[0].bounds))
    before = app.canvas.viewport().grab(area).toImage()
    app.keys("N")
    assert app.canvas.viewport().grab(area).toImage() == before


@pytest.mark.parametrize("use", [lambda app: app.drag((50, 40), (90, 90)), lambda app: app.keys("Esc")])
def test_the_hint_goes_with_the_tool(app, use):
    app.start()
    app.keys("L")
    assert "Click or drag" in app.window.status.message.text()
    use(app)
    assert app.window.status.message.text() == ""


@pytest.mark.parametrize(("line", "offered"), [("B 128 1 1 50 30 9 123", False), ("T 7 0 30 9 Words", True)])
def test_a_new_line_is_offered_only_where_there_can_be_one(app, line, offered):
    app.start(line)
    app.double_click((40, 20))
    hint = app.window.status.message.text()
    assert ("Esc cancels" in hint, "Shift+Enter" in hint) == (True, offered)


def test_a_scan_of_the_old_data_is_not_shown_while_new_data_is_typed(app, qtbot):
    app.start("B 128 1 1 50 30 9 123")
    app.click((40, 20))
    status = app.window.docks.properties.status
    qtbot.waitUntil(lambda: "123" in status.text())
    app.double_click((40, 20))
    app.type("456")
    qtbot.waitUntil(lambda: status.text() == "")
    app.keys("Return")
    qtbot.waitUntil(lambda: "456" in status.text())
