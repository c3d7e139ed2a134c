"""New text: its style, its frame, and the variables in it."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QDrag, QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import designer
from designer.cpcl.edits import placing
from designer.jobs.tables.reading import Source, read_table
from designer.ui.panels.data.column_drag import variable_for
from designer.ui.panels.data.row_grid import RowView
from designer.ui.panels.data.row_model import RowModel
from tests.helpers import cpcl, ink
from tests.ui.driver import LEFT, NONE


def write(app, key, point, text):
    app.keys(key)
    app.click(point)
    app.type(text)
    app.keys("Return")
    return app.editor.objects[0]


def test_the_first_text_gets_a_typeface_and_later_ones_the_labels_own_style(app):
    app.start()
    assert write(app, "T", (40, 40), "Milk").recipe["typeface"] == "Arimo"
    app.editor.change("Size", lambda document: document.edit(app.editor.objects, points=20))
    assert write(app, "T", (40, 140), "Eggs").recipe["points"] == 20
    app.open(cpcl("T 5 1 0 0 a", "T 5 1 0 60 b", "T 4 0 0 120 c"), "old.lbl")
    write(app, "T", (240, 240), "d")
    assert app.body()[-1] == "T 5 1 240 240 d"


def test_a_clicked_texts_frame_goes_on_just_holding_it(app):
    def slack():
        frame, xs = app.editor.objects[0].bounds, [x for x, _ in ink(designer.render(app.editor.label))]
        assert not app.canvas.marks.overflows
        return frame.width - (max(xs) - min(xs))

    app.start()
    write(app, "Shift+T", (40, 40), "Hi")
    assert 0 <= slack() < 10
    app.keys("Return")
    app.type("Hello there")
    app.keys("Return")
    assert 0 <= slack() < 10
    app.enter("data", "A much longer one")
    assert 0 <= slack() < 10
    app.editor.change("Wider", lambda document: document.edit(app.editor.objects, width=500))
    app.enter("data", "Hi")
    assert app.editor.objects[0].bounds.width == 500


def test_a_clicked_text_wraps_at_the_labels_edge(app):
    app.start("PW 300")
    frame = write(app, "Shift+T", (100, 40), "one two three four five six").bounds
    assert frame.right <= 300 and frame.height > 80 and not app.canvas.marks.overflows


@pytest.mark.parametrize(("side", "left"), [("RIGHT", 276), ("CENTER", 238)])
def test_justifying_a_placeholder_that_overhangs_keeps_its_values_on_the_label(app, side, left):
    app.start("PW 300", "T 7 0 200 40 {{a_very_long_name}}")
    app.editor.change("Justify", lambda document: placing.justify_in_place(document, app.items, side))
    assert app.editor.document.with_values({"a_very_long_name": "12"}).labels[0].items[0].bounds.x == left


@pytest.mark.parametrize("side", ["RIGHT", "CENTER"])
def test_an_edit_measures_the_row_that_is_shown_and_does_not_keep_it(app, side):
    app.start("PW 300", "T 7 0 100 40 {{a_very_long_name}}")
    app.editor.show_values({"a_very_long_name": "12"})
    app.editor.change("Justify", lambda document: placing.justify_in_place(document, app.items, side))
    assert (app.items[0].state.justify.side, app.items[0].bounds) == (side, (100, 40, 24, 24))
    assert not app.editor.document.setup.values
    app.editor.change("Turn", lambda document: document.rotate(app.items))
    assert app.items[0].bounds == (100, 40, 24, 24)


def test_a_heading_becomes_a_name_that_finds_its_column():
    headings = ["Item name", "Price (€)", "价格", "a", "a", "%", "Weight (g)", "weight g"]
    assert [variable_for(headings, at) for at in range(7)] == ["Item name", "Price", "价格", "4", "5", "6", "7"]


@pytest.mark.parametrize(("column", "value"), [(0, "Milk"), (1, "1.20")])
def test_a_column_that_is_dragged_onto_the_label_shows_its_value(app, qtbot, monkeypatch, column, value):
    def drop(drag, action):
        """Qt's offscreen platform can't carry a drag."""
        place, view = app.canvas.to_screen(80, 120), app.canvas.viewport()
        try:
            entering = QDragEnterEvent(QPointF(place), action, drag.mimeData(), LEFT, NONE)
        except TypeError:
            # Qt 6.10 takes only a QPoint, which later ones deprecate.
            entering = QDragEnterEvent(place, action, drag.mimeData(), LEFT, NONE)
        QApplication.sendEvent(view, entering)
        QApplication.sendEvent(view, event := QDropEvent(QPointF(place), action, drag.mimeData(), LEFT, NONE))
        return action if event.isAccepted() else Qt.DropAction.IgnoreAction

    monkeypatch.setattr(QDrag, "exec", drop)
    app.start("T 7 0 0 0 Shop")
    (app.folder / "t.csv").write_text("Item,Price (€)\nMilk,1.20\n", "utf-8")
    panel = app.window.docks.data
    panel.open_table(Source(str(app.folder / "t.csv")))
    qtbot.waitUntil(lambda: panel.binding is not None)
    panel.refresh()
    label = panel.variables.column_labels[column]
    QTest.mousePress(label, LEFT, NONE, QPoint(3, 3))
    QTest.mouseMove(label, QPoint(40, 3))
    QTest.mouseRelease(label, LEFT)
    panel.refresh()
    assert (app.items[1].printed, app.items[1].bounds[:2]) == (value, (80, 120))


def test_a_heading_of_the_grid_is_dragged_but_its_edge_is_not(qtbot, monkeypatch, tmp_path):
    dragged = []
    monkeypatch.setattr(QDrag, "exec", lambda drag, _: dragged.append(drag.mimeData().text()))
    (tmp_path / "t.csv").write_text("Item,Price (€)\nMilk,1.20\n", "utf-8")
    qtbot.addWidget(view := RowView(RowModel(read_table(Source(str(tmp_path / "t.csv"))))))
    header = view.horizontalHeader()
    for x in (
        10,
        *(header.sectionViewportPosition(section) + 20 for section in (1, 2)),
        header.sectionViewportPosition(2),
    ):
        QTest.mousePress(header.viewport(), LEFT, NONE, QPoint(x, 5))
        QTest.mouseMove(header.viewport(), QPoint(x, 60))
        QTest.mouseRelease(header.viewport(), LEFT)
    assert dragged == ["{{Item}}", "{{2}}"]


def test_a_barcodes_caption_is_no_text_to_take_a_style_from(app):
    app.start("T 5 1 0 0 a")
    values = {"x": 40, "y": 100, "data": "1234", "angle": 180}
    app.editor.change("Add", lambda document: document.add_group(document.labels[0], "barcode", **values))
    assert write(app, "T", (340, 300), "b").values["font"] == "5"


@pytest.mark.parametrize("count", [3, 40])
def test_the_columns_hold_still_while_texts_are_made_of_them(app, qtbot, count):
    app.start("T 7 0 0 0 Shop")
    (app.folder / "t.csv").write_text(",".join(f"c{at}" for at in range(count)) + "\n" + ",".join("x" * count))
    panel = app.window.docks.data
    app.window.docks.show_data()
    panel.open_table(Source(str(app.folder / "t.csv")))
    qtbot.waitUntil(lambda: panel.binding is not None)
    places = set()
    for name in ("c0", "c1", "c2"):
        panel.refresh()
        qtbot.wait(30)
        places.add(panel.variables.column_labels[2].mapTo(panel, QPoint()).y())
        text = {"x": 0, "y": 50, "font": "7", "size": 0, "data": "{{" + name + "}}"}
        app.editor.change("Add", lambda doc, text=text: doc.add(doc.labels[0], "TEXT", **text))
    assert len(places) == 1
