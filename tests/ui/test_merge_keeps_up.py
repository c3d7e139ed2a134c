"""What prints follows Undo, the table on disk and the tab in front, and a merge keeps its choices through them."""

import threading

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QFileDialog

import designer
from designer.base.messages import msg
from designer.jobs.run.print_run import PrintRun
from designer.jobs.table_link import read_link
from designer.jobs.tables.reading import Source
from designer.ui.panels.data import merge_options
from tests.helpers import cpcl
from tests.ui.test_form_lookup import ORDERS, delivery_note, open_in_window, save
from tests.ui.test_merge_beside_canvas import docks_shown, on_canvas, open_merge

PRICES = "name,price,cost,boxes\nTea,3.50,1.10,2\nRye,2.20,0.90,1\nJam,4.00,1.70,1\n"
SHELF = cpcl("TEXT 7 0 0 0 {{name}}", "TEXT 7 0 0 40 {{price}}")


@pytest.fixture
def data(app, qtbot):
    return open_in_window(app, qtbot, save(app.folder, designer.load(SHELF, "zebra-3in"), PRICES))


def paper(app):
    tray = app.window.docks.device.session.virtual.output.tray()
    return [" ".join(item.printed for item in each.label.items) for each in tray]


def merged(app, data, qtbot):
    qtbot.waitUntil(data.merging.start.isEnabled)
    data.merging.start.click()
    qtbot.waitUntil(lambda: not data.merging.is_running, timeout=30_000)
    return paper(app)


def sent(app, qtbot):
    app.window.docks.send()
    qtbot.waitUntil(lambda: paper(app) != [], timeout=30_000)
    return paper(app)


def open_another(app):
    (path := app.folder / "other.lbl").write_bytes(cpcl("TEXT 7 0 0 0 Other"))
    app.window.files.open(path, "zebra-3in")


def read_again(app, data, qtbot, text):
    before = data.merging
    (app.folder / "rows.csv").write_text(text)
    data.table.reload.click()
    qtbot.waitUntil(lambda: data.merging not in (None, before) and data.merging.summary.kind != "unknown")
    return data.merging


def test_undo_and_redo_take_a_choice_of_column_with_them(app, data, qtbot):
    data.variables.column_chosen.emit("price", 2)
    assert on_canvas(app) == ["Tea", "1.10"]
    app.editor.history.undo()
    # With no pause in between.
    assert sent(app, qtbot) == ["Tea 3.50"]
    app.editor.history.redo()
    qtbot.waitUntil(lambda: on_canvas(app) == ["Tea", "1.10"])


def test_undo_goes_back_to_the_table_before(app, data, qtbot):
    (other := app.folder / "sale.csv").write_text("name,price\nTea,1.99\n")
    data.open_table(Source(str(other)))
    qtbot.waitUntil(lambda: on_canvas(app) == ["Tea", "1.99"])
    app.editor.history.undo()
    qtbot.waitUntil(lambda: on_canvas(app) == ["Tea", "3.50"])


def test_undoing_remember_keeps_the_columns_chosen_before_it(app, data):
    data.table.remember_toggled.emit(False)
    data.variables.column_chosen.emit("price", 2)
    data.table.remember_toggled.emit(True)
    data.variables.column_chosen.emit("price", 3)
    app.editor.history.setIndex(1)
    data.refresh()
    assert on_canvas(app) == ["Tea", "1.10"]


def test_undo_reaches_the_copies_of_an_open_merge(app, data, qtbot):
    qtbot.keyClick(open_merge(data, qtbot).options.copies, Qt.Key.Key_End)
    app.editor.history.undo()
    qtbot.waitUntil(lambda: data.merging.options.copies.currentIndex() == 0)
    assert merged(app, data, qtbot) == ["Tea 3.50", "Rye 2.20", "Jam 4.00"]


def test_changes_tells_of_another_grouping_and_reverts_it(app, qtbot):
    data = open_in_window(app, qtbot, save(app.folder, delivery_note(), ORDERS, group_by="order"))
    data.table.group_chosen.emit("")
    app.window.docks.show_changes()
    changes = app.window.docks.changes
    qtbot.waitUntil(lambda: "A merge takes other columns" in changes.summary.text())
    changes.revert_all.click()
    qtbot.waitUntil(lambda: on_canvas(app) == ["A1 5", "Bolts", "Nuts"])


@pytest.mark.parametrize(("wants_new", "price"), [(False, "3.50"), (True, "13.50")])
def test_send_asks_about_a_table_that_changed_beside_a_merge(app, data, qtbot, monkeypatch, wants_new, price):
    open_merge(data, qtbot)
    asked = []
    monkeypatch.setattr(
        "designer.ui.panels.data.merge_parts.ask_about_changed", lambda *_: asked.append(1) or wants_new
    )
    (app.folder / "rows.csv").write_text(PRICES.replace("3.50", "13.50"))
    if wants_new:
        app.window.docks.send()
        qtbot.waitUntil(lambda: on_canvas(app) == ["Tea", price])
        assert paper(app) == []
    assert sent(app, qtbot) == [f"Tea {price}"] and len(asked) == 1


def test_a_merge_goes_and_comes_with_its_file(app, data, qtbot):
    merging = open_merge(data, qtbot)
    merging.grid.model.tick([2], False)
    open_another(app)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert data.merging is None and "merge" not in docks_shown(app) and not merging.isVisible()
    app.window.files.setCurrentIndex(app.window.files.currentIndex() - 1)
    assert data.merging is merging and merging.isVisible()
    assert merged(app, data, qtbot) == ["Tea 3.50", "Jam 4.00"]


def test_closing_the_file_does_not_break_off_its_batch(app, data, qtbot, monkeypatch):
    merging, job, released = open_merge(data, qtbot), PrintRun.job, threading.Event()
    monkeypatch.setattr(PrintRun, "job", lambda *args: released.wait(30) and job(*args))
    merging.start.click()
    app.window.files.close_tab(app.window.files.current)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    with qtbot.waitSignal(merging.closed, timeout=30_000):
        released.set()
    assert paper(app) == ["Tea 3.50", "Rye 2.20", "Jam 4.00"]


@pytest.mark.parametrize(
    ("rows", "printed"),
    [
        ("Tea,3.75,1.10,2\nRye,2.25,0.90,1\nJam,4.00,1.70,1", ["Tea 3.75", "Jam 4.00"]),
        ("Jam,4.00,1.70,1\nTea,3.50,1.10,2\nRye,2.20,0.90,1", ["Jam 4.00", "Tea 3.50"]),
        ("Oats,1.00,0.40,1\nTea,3.50,1.10,2\nRye,2.20,0.90,1\nJam,4.00,1.70,1", ["Tea 3.50", "Jam 4.00"]),
        ("Rye,2.31,0.90,1\nJam,4.20,1.70,1\nTea,3.68,1.10,2", ["Jam 4.20", "Tea 3.68"]),
    ],
    ids=["corrected", "sorted", "added to", "dearer and sorted"],
)
def test_ticks_stay_with_their_rows_when_the_table_is_read_again(app, data, qtbot, rows, printed):
    open_merge(data, qtbot).grid.model.tick([2], False)
    merging = read_again(app, data, qtbot, f"name,price,cost,boxes\n{rows}\n")
    assert "check the ticked rows" in merging.outcome.text()
    assert merged(app, data, qtbot) == printed


def test_a_product_in_place_of_a_ticked_one_is_not_ticked(app, data, qtbot):
    open_merge(data, qtbot).grid.model.tick([2], False)
    merging = read_again(app, data, qtbot, PRICES.replace("Tea", "Oats"))
    assert merging.outcome.text().endswith("are not ticked: 1.") and merged(app, data, qtbot) == ["Jam 4.00"]


def test_the_row_to_start_at_stays_too(app, data, qtbot):
    open_merge(data, qtbot).options.first_row.setValue(3)
    read_again(app, data, qtbot, PRICES.replace("4.00", "14.00"))
    assert merged(app, data, qtbot) == ["Jam 14.00"]


def test_nothing_is_ticked_once_the_column_of_only_where_is_gone(app, data, qtbot):
    options = open_merge(data, qtbot).options
    options.where.setCurrentText("boxes is")
    options.where_value.setCurrentText("2")
    merging = read_again(app, data, qtbot, PRICES.replace("boxes", "cartons"))
    assert merging.summary.text() == "Tick the rows to print." and not merging.start.isEnabled()


@pytest.mark.parametrize("is_slow", [False, True])
def test_a_click_on_print_that_ends_an_edit_prints_the_edit(app, data, qtbot, is_slow):
    merging = open_merge(data, qtbot)
    merging.options.rows.setText("1")
    merged(app, data, qtbot)
    qtbot.mousePress(merging.start, Qt.MouseButton.LeftButton)
    app.editor.change("Edit", lambda doc: doc.edit(doc.labels[0].items[0], data="New {{name}}"))
    if is_slow:
        data.refresh()
    qtbot.mouseRelease(merging.start, Qt.MouseButton.LeftButton)
    assert merging.outcome.text() == ""
    qtbot.waitUntil(lambda: paper(app) == ["Tea 3.50", "New Tea 3.50"], timeout=30_000)


def test_it_keeps_its_width_when_the_window_is_narrowed(app, data, qtbot):
    app.window.resize(1500, 700)
    open_merge(data, qtbot)
    app.window.resize(1000, 700)
    qtbot.waitUntil(lambda: "side" not in docks_shown(app) and docks_shown(app)["merge"] >= 500)
    app.window.resize(1500, 700)
    qtbot.waitUntil(lambda: "side" in docks_shown(app))


@pytest.mark.parametrize("agrees", [False, True])
def test_a_merge_to_a_file_asks_before_it_skips_unprinted_rows(app, data, qtbot, monkeypatch, agrees):
    merging, out, asked = open_merge(data, qtbot), app.folder / "out.lbl", []
    monkeypatch.setattr("designer.ui.panels.data.merge_panel.skipping_warning", lambda *_: msg("Row 1 is skipped."))
    monkeypatch.setattr("designer.ui.widgets.plain.confirm", lambda *args: asked.append(args[-1]) or agrees)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(out), ""))
    merging.options.output.setCurrentIndex(merge_options.CPCL_FILE)
    merged(app, data, qtbot)
    assert asked == ["Row 1 is skipped."] and out.exists() == agrees


def test_undo_after_saving_into_another_folder_keeps_the_table(app, data):
    (june := app.folder / "june").mkdir()
    (june / "rows.csv").write_text(PRICES.replace("3.50", "0.55"))
    app.editor.change("Move", lambda doc: doc.edit(doc.labels[0].items[0], x=9))
    app.window.files.write(app.tab, june / "shelf.lbl")
    app.editor.history.undo()
    assert app.editor.label.items[0].values["x"] == 0
    assert read_link(app.editor.document).source.path == str(app.folder / "rows.csv")
    app.editor.history.redo()
    assert app.editor.document.to_bytes() == (june / "shelf.lbl").read_bytes()


def test_a_second_files_merge_waits_for_the_first(app, data, qtbot, monkeypatch):
    first, job, released = open_merge(data, qtbot), PrintRun.job, threading.Event()
    monkeypatch.setattr(PrintRun, "job", lambda *args: released.wait(30) and job(*args))
    first.start.click()
    assert not first.close_button.hasFocus()
    (other := app.folder / "other").mkdir()
    second = open_merge(open_in_window(app, qtbot, save(other, designer.load(SHELF, "zebra-3in"), PRICES)), qtbot)
    second.start.click()
    assert "another job" in second.outcome.text()
    second.close_button.click()
    released.set()
    qtbot.waitUntil(lambda: first.outcome.kind == "good", timeout=30_000)
    assert len(paper(app)) == 3
