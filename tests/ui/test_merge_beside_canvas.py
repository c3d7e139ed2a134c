"""The merge stands beside the canvas, which shows what it prints."""

import pytest
from PySide6.QtCore import QEvent, QPoint, QRect
from PySide6.QtWidgets import QApplication, QDockWidget

from tests.ui.test_form_lookup import ORDERS, delivery_note, open_in_window, save


@pytest.fixture
def data(app, qtbot):
    return open_in_window(app, qtbot, save(app.folder, delivery_note(), ORDERS, group_by="order"))


def open_merge(data, qtbot):
    data.open_merge()
    qtbot.waitUntil(data.merging.start.isEnabled)
    return data.merging


def on_screen(widget):
    return QRect(widget.mapToGlobal(QPoint()), widget.size())


def docks_shown(app):
    return {dock.objectName(): dock.width() for dock in app.window.findChildren(QDockWidget) if dock.isVisible()}


def on_canvas(app):
    return [item.printed for item in app.editor.label.printed_items]


@pytest.mark.parametrize(("width", "beside"), [(1366, {"side"}), (910, set())])
def test_it_takes_the_place_of_panels_and_gives_it_back(app, data, qtbot, width, beside):
    app.window.resize(width, 700)
    qtbot.waitUntil(lambda: on_screen(app.window.docks.side).right() == on_screen(app.window).right())
    before = docks_shown(app)
    merging = open_merge(data, qtbot)
    assert docks_shown(app).keys() == {"merge", "bottom", *beside}
    assert on_screen(merging).right() < on_screen(app.canvas).left() and app.canvas.width() >= 300
    app.keys("Esc")
    qtbot.waitUntil(lambda: docks_shown(app) == before)
    assert data.merging is None and app.canvas.hasFocus()


def test_quitting_with_it_open_keeps_the_usual_layout(app, data, qtbot):
    open_merge(data, qtbot)
    assert app.window.parts.shut_down()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    app.window.docks.reset()
    app.window.restoreState(app.window.preferences.blob("layout"), 1)
    assert docks_shown(app).keys() == {"objects", "preview", "side", "bottom"}


def test_select_all_in_the_grid_selects_its_rows(app, data, qtbot):
    merging = open_merge(data, qtbot)
    merging.grid.view.setFocus()
    app.keys("Ctrl+A", "Space")
    assert not merging.grid.model.ticked and not app.editor.selected


@pytest.mark.parametrize(
    ("choice", "row", "shown"),
    [
        ("1, 3-5", 1, ["A1 2", "Bolts"]),
        ("1, 3-5", 2, ["A1 2", "Bolts"]),
        ("2-5", 1, ["A1 3", "Nuts"]),
        ("1-3, 5", 4, ["C3 6", "Wire"]),
        ("Nuts", 1, ["A1 3", "Nuts"]),
    ],
)
def test_the_canvas_has_only_the_lines_that_print(app, data, qtbot, choice, row, shown):
    data.show_row(row)
    whole, merging = on_canvas(app), open_merge(data, qtbot)
    if choice.isalpha():
        merging.options.where.setCurrentText("what is")
        merging.options.where_value.setCurrentText(choice)
    else:
        merging.options.rows.setText(choice)
    qtbot.waitUntil(lambda: on_canvas(app) == shown and merging.start.isEnabled())
    merging.start.click()
    qtbot.waitUntil(lambda: not merging.is_running, timeout=30_000)
    tray = app.window.docks.device.session.virtual.output.tray()
    assert shown in [[item.printed for item in each.label.items] for each in tray]
    merging.close_button.click()
    qtbot.waitUntil(lambda: on_canvas(app) == whole)


def test_a_label_that_is_left_out_altogether_shows_whole(app, data, qtbot):
    merging = open_merge(data, qtbot)
    merging.options.rows.setText("3-4")
    qtbot.waitUntil(lambda: merging.start.text() == "Print labels: 2")
    data.refresh()
    assert on_canvas(app) == ["A1 5", "Bolts", "Nuts"]
