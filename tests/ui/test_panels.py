import re

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt
from PySide6.QtGui import QDropEvent, QGuiApplication, QTextCursor
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QPlainTextEdit,
    QWidget,
)

from designer.cpcl.commands.table import COMMANDS
from designer.ui.app.theme import apply_theme
from designer.ui.canvas.tools import MAIN_TOOLS, MORE_TOOLS
from tests.helpers import cpcl
from tests.ui.driver import LEFT, NONE


def test_typing_in_a_property_is_live_and_one_undo_step(app):
    app.start("T 7 0 40 50 abc", "T 7 0 40 90 def")
    app.click((50, 60))
    app.enter("data", "new words")
    app.enter("x", "12.5")
    app.enter("bold", "2")
    assert app.body() == ["SETBOLD 2", "T 7 0 100 50 new words", "SETBOLD 0", "T 7 0 40 90 def"]
    assert app.editor.history.count() == 3


def test_a_bad_value_is_explained_beside_its_field(app):
    app.start("T 7 0 40 50 abc")
    app.keys("Ctrl+A")
    app.enter("magnify_x", "0")
    assert app.fields["magnify_x"].error.text() == "It must be from 1 to 16."
    assert app.fields["magnify_x"].error.isVisible() and not app.editor.modified


def test_keys_in_a_panel_do_not_act_on_the_canvas(app):
    app.start("T 7 0 40 50 abc")
    app.keys("Ctrl+A")
    app.fields["angle"].setFocus()
    app.keys("Del", "R")
    assert (len(app.items), app.canvas.tool.name) == (1, "SELECT")


def test_several_items_at_once_and_choices_from_the_profile(app):
    app.start("T 8 0 40 50 abc", "T 55 0 40 90 def", profile="hprt-hm-a300")
    app.keys("Ctrl+A")
    assert app.fields["font"].box.currentIndex() == -1
    app.choose("font", next(text for font, text in app.fields["font"].row.choices if font == ("28", 0, (0, 0))))
    app.choose("command", "Reverse")
    assert app.body() == ["TR 28 0 40 50 abc", "TR 28 0 40 90 def"]
    app.fields["font"].box.showPopup()
    assert not app.fields["font"].box.view().grab().isNull()
    app.fields["font"].box.hidePopup()


def test_barcode_properties(app):
    app.start("B 128 1 1 50 40 50 12345678")
    app.keys("Ctrl+A")
    app.choose("type", "EAN-8")
    app.click_widget(app.fields["caption"].control, (8, 8))
    assert app.body() == ["BARCODE-TEXT 7 0 4", "B EAN8 1 1 50 40 50 9638507", "BARCODE-TEXT OFF"]
    app.choose("type", "QR")
    app.choose("level", "H")
    app.choose("mode", "Manual")
    assert app.body() == ["BARCODE QR 40 50", "HM,N9638507", "ENDQR"]


def test_concat_runs_are_a_table(app):
    app.start("CONCAT 10 10", "7 0 0 $", "4 0 5 12", "ENDCONCAT")
    app.keys("Ctrl+A")
    app.fields["data"].control.item(1, 3).setText("3 4")
    assert app.body()[1:3] == ["7 0 0 $", "4 0 5 3 4"]


@pytest.mark.parametrize(
    "tool", [each for each in (*MAIN_TOOLS, *MORE_TOOLS) if each.name in COMMANDS], ids=lambda tool: tool.name
)
def test_every_parameter_of_every_item_has_a_named_field(app, tool):
    app.start(profile="zebra-3in" if "zebra" in COMMANDS[tool.name].dialects else "hprt-hm-a300")
    app.run("tool_printer_text" if tool.name == "TEXT" else f"tool_{tool.name}")
    app.click((60, 60))
    app.canvas.settle()
    assert {each.name for each in COMMANDS[tool.name].parameters} - {"ratio", "security"} <= app.fields.keys()
    assert not [each for each in app.editor.document.diagnostics if each.code in ("bad-parameter", "barcode-data")]
    assert all(field.control.accessibleName() for field in app.fields.values())


def test_every_control_has_an_accessible_name(app):
    app.start("T 7 0 0 0 a")
    for kind in (QAbstractButton, QAbstractSpinBox, QComboBox, QPlainTextEdit, QLineEdit):
        for widget in app.window.findChildren(kind):
            if widget.isVisible() and not widget.objectName().startswith("qt_"):
                assert widget.accessibleName() or widget.text(), widget


def test_label_settings(app):
    app.start("T 7 0 0 0 a", profile="hprt-hm-a300")
    for section in ("Feeding and cutting", "Between labels"):
        app.window.docks.properties.toggle_section(section)
    for name, text in (
        ("stock", "50 × 30"),
        ("media", "Black"),
        ("darkness", "Dark (TONE 100)"),
        ("speed", "3"),
        ("pacing", "Feed"),
    ):
        app.choose(name, text)
    app.enter("quantity", "12")
    app.enter("prefeed", "2")
    app.click_widget(app.fields["upside_down"].control, (8, 8))
    expected = [
        "! 0 200 200 240 12",
        "PAGE-WIDTH 400",
        "BAR-SENSE",
        "TONE 100",
        "SPEED 3",
        "PACE",
        "PREFEED 16",
        "T 7 0 0 0 a",
        "POPRINT",
    ]
    assert app.editor.document.to_bytes().decode().splitlines() == expected
    app.choose("darkness", "Dark (CONTRAST 2)")
    app.choose("profile", "Sewoo 2")
    assert "TONE 100" not in app.body() and app.window.status.printer.text() == "Sewoo 2-inch"


def test_the_object_list_selects_reorders_and_shows_other_commands(app):
    app.start("T 7 0 0 0 a", "WIBBLE", "SETBOLD 1", "T 7 0 0 30 b", "BOX 0 0 9 9 1")
    view = app.window.docks.objects.list

    def rows():
        return [view.model().index(row).data() for row in range(view.model().rowCount())]

    app.click_widget(view.viewport(), view.visualRect(view.model().index(1)).center().toTuple())
    assert [item.data for item in app.editor.selection] == ["b"]
    view.dropEvent(QDropEvent(QPointF(20, 2), Qt.DropAction.MoveAction, QMimeData(), LEFT, NONE))
    assert (rows(), [item.state.bold for item in app.items[:2]]) == (["b", "a", "Box, 1.2 × 1.2 mm"], [1, 0])
    app.click_widget(app.window.docks.all_commands)
    assert "WIBBLE" in rows()


def put_cursor(app, line, column=None):
    block = app.code.document().findBlockByNumber(line - 1)
    cursor = QTextCursor(block)
    cursor.setPosition(block.position() + (block.length() - 1 if column is None else column))
    app.code.setFocus()
    app.code.setTextCursor(cursor)


def test_typing_code_updates_the_canvas_with_one_history(app):
    data = b"! 0 200 200 300 1\nT 7 0 40 50 caf\xe9\r\n; \x00\x81\nPRINT"
    app.open(data)
    put_cursor(app, 2)
    assert [item.line for item in app.editor.selection] == [2]
    app.type("s")
    app.keys("Return")
    app.type("BOX 1 2 3 4 5")
    assert app.editor.document.to_bytes() == data.replace(b"\xe9\r\n", b"\xe9s\r\nBOX 1 2 3 4 5\r\n")
    assert [item.kind for item in app.items] == ["text", "box"]
    app.keys("Ctrl+Z", "Ctrl+Z")
    assert (app.editor.document.to_bytes(), app.code.blockCount()) == (data, 4)
    app.click((50, 60))
    assert app.code.textCursor().blockNumber() == 1 and "TEXT {font}" in app.window.docks.code.help.text()


def test_binary_data_is_folded_and_cannot_be_damaged(app):
    path = app.start(b"CG 2 2 10 10 \r\n\xff\0", "BOX 0 0 9 9 1")
    assert re.fullmatch(r"CG 2 2 10 10 ⟦#\d+: 4 B⟧", app.code.toPlainText().splitlines()[1])
    for column in (None, 4):
        put_cursor(app, 2, column)
        app.keys("Backspace")
        assert app.editor.document.to_bytes() == path.read_bytes()
    put_cursor(app, 2, 8)
    app.type("5")
    assert app.editor.document.to_bytes() == path.read_bytes().replace(b"10 10", b"150 10")


def test_completion_and_problem_marks(app, qtbot):
    app.start("")
    put_cursor(app, 2)
    app.type("setb")
    qtbot.keyClick(app.code.completer.popup(), Qt.Key.Key_Return)
    assert app.body() == ["SETBOLD"]
    qtbot.waitUntil(lambda: "lacks" in app.code.marks.get(2, ("", ""))[1], timeout=30_000)


def test_replacing_all_the_code(app):
    app.start("T 7 0 0 0 a")
    app.code.setFocus()
    app.keys("Ctrl+A", "Del")
    assert app.editor.label is None and "empty" in app.tab.notices.shown
    QGuiApplication.clipboard().setText("! 0 200 200 50 1\r\nT 7 0 1 1 😀\r\nPRINT\r\n")
    app.keys("Ctrl+V")
    assert app.editor.document.to_bytes() == cpcl("T 7 0 1 1 😀", height=50)


def test_copies_and_pages(app):
    app.start("T 7 0 0 0 08", "COUNT 1", quantity=5)
    app.window.docks.preview.copy.setValue(3)
    assert app.canvas.sheet.items[0].printed == "10"
    app.run("add_label")
    assert (app.editor.page, app.items) == (1, ())
    app.keys("PgUp")
    app.run("remove_label")
    assert [label.items for label in app.editor.document.labels] == [()]


@pytest.mark.parametrize("mark", ".,")
def test_a_half_typed_number_is_left_alone(app, mark):
    app.start("T 7 0 40 50 abc")
    app.keys("Ctrl+A")
    app.enter("x", f"12{mark}")
    app.window.docks.properties.show_scans({})
    app.window.workspace.changed.emit()
    app.type("5")
    assert app.items[0].bounds.x == 100
    app.keys("Ctrl+Z")
    assert (app.items[0].bounds.x, app.fields["x"].control.text()) == (40, "5 mm")


def test_a_locked_items_properties_can_be_read(app):
    app.start("T 7 0 40 50 abc")
    app.keys("Ctrl+A", "Ctrl+L")
    assert (app.fields["x"].control.text(), app.fields["x"].isEnabled(), app.fields["locked"].isEnabled()) == (
        "5 mm",
        False,
        True,
    )


@pytest.mark.parametrize("line", [b"CG 1 100 5 6 " + b"\x81" * 100, b"EG 1 100 5 6 " + b"81" * 100])
def test_folded_pictures_are_copied_in_full(app, line):
    app.start(line)
    put_cursor(app, 2, 0)
    app.keys("Shift+End", "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "EG 1 100 5 6 " + "81" * 100


def test_another_files_fold_is_refused(app):
    app.start("EG 1 100 5 6 " + "81" * 100)
    QGuiApplication.clipboard().setText(app.code.toPlainText().splitlines()[1] + "\n")
    app.open(cpcl("EG 1 100 5 6 " + "FF" * 100), "other.lbl")
    app.keys("Ctrl+V")
    put_cursor(app, 2, 0)
    app.keys("Ctrl+V")
    assert not app.editor.modified


def test_all_text_follows_a_change_of_theme(app):
    app.start("T 7 0 0 0 {{a}}")
    apply_theme("dark")
    QApplication.processEvents()
    shown = [each for each in app.window.findChildren(QWidget) if each.isVisible() and each.isEnabled()]
    assert app.window.status.printer in shown
    assert [each for each in shown if each.palette().buttonText().color().lightness() < 128] == []
