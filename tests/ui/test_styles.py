"""Copy and paste style, and the font of a mixed selection."""

import pytest

from designer.printers.fonts.choices import PrinterFont
from designer.ui.panels.properties.font_field import Typeface


def restyle(app, source, targets):
    objects = app.editor.label.objects
    app.editor.select([objects[source]])
    app.run("copy_style")
    app.editor.select([objects[each] for each in targets])
    app.run("paste_style")


def add(app, kind, **keys):
    app.editor.change("add", lambda now: now.add_group(now.labels[0], kind, **keys))


def test_a_texts_style_goes_onto_texts_boxes_and_tables_in_one_step(app):
    app.start("SETBOLD 2", "TEXT 4 0 0 0 a", "SETBOLD 0", "TEXT90 7 0 300 99 b", "BOX 0 0 9 9 1", "TEXT 7 0 0 80 c")
    add(app, "text-box", y=120, width=200, height=60, data="d", typeface="Arimo", align="right")
    add(app, "table", y=200, columns=[99], rows=[60], cells=[["e"]], styles=[[0, 0, {"font": "0", "align": "right"}]])
    before = app.editor.document.to_bytes()
    restyle(app, 0, [1, 2, 4, 5])
    texts = [(item.data, item.values["font"], item.state.bold) for item in app.items if item.kind == "text"]
    assert texts == [("a", "4", 2), ("b", "4", 2), ("c", "7", 0), ("d", "4", 2), ("e", "4", 2)]
    box, table = app.editor.label.groups
    assert (box.recipe["align"], table.recipe["styles"]) == ("right", [[0, 0, {"align": "right"}]])
    assert "TEXT90 4 0 300 99 b" in app.body()
    app.run("undo")
    assert app.editor.document.to_bytes() == before


def test_a_typeface_makes_a_text_box_that_stays_selected(app):
    app.start("TEXT 7 0 10 10 Price")
    add(app, "text-box", y=120, width=200, height=60, data="d", typeface="Arimo", points=20, italic=True)
    restyle(app, 1, [0])
    (box,) = app.editor.objects
    assert [box.recipe[key] for key in ("data", "typeface", "points", "italic")] == ["Price", "Arimo", 20, True]
    assert app.editor.document.diagnostics == []


@pytest.mark.parametrize(
    ("lines", "result"),
    [
        (("BT 7 0 4", "B 128 2 1 80 0 0 A", "BT OFF", "B 39 1 2 20 0 150 B"), ["BT 7 0 4", "B 39 2 1 80 0 150 B"]),
        (("B QR 0 0 M 2 U 3", "MA,a", "ENDQR", "B QR 99 0 M 2 U 6", "HA,b", "ENDQR"), ["B QR 99 0 M 2 U 3", "HA,b"]),
        (("LINE 0 0 99 0 5", "BOX 0 20 99 99 1"), ["BOX 0 20 99 99 5"]),
    ],
)
def test_barcodes_and_shapes_keep_their_data_and_type(app, lines, result):
    app.start(*lines)
    restyle(app, 0, [1])
    assert set(result) <= set(app.body())
    assert app.items[1].state.caption == app.items[0].state.caption


def test_a_style_of_another_kind_is_refused_and_a_receipt_takes_a_labels(app):
    app.start("TEXT 4 0 0 0 a", "BOX 0 0 9 9 1")
    restyle(app, 0, [1])
    assert (app.editor.modified, "another kind" in app.window.status.message.text()) == (False, True)
    app.open(b"! U1 SETLP 7 0 24\r\none\r\ntwo\r\n", "receipt.lbl")
    app.editor.select(app.items[:1])
    app.run("paste_style")
    # Font 4 is 47 dots high, and font 7 is 24.
    assert [item.figure.parts[0].shape.font.line_height for item in app.items] == [47, 24]


def test_after_select_all_the_font_of_every_text_can_be_changed(app):
    app.start("TEXT 7 0 0 0 a", "BOX 0 0 9 9 1", "B 128 1 1 20 0 50 1", "TEXT 5 0 0 80 b")
    add(app, "text-box", y=120, width=200, height=60, data="c", typeface="Arimo")
    add(app, "ellipse", y=200, width=50, height=50)
    app.keys("Ctrl+A")
    app.fields["font"].edited.emit(PrinterFont("4"))
    assert [(item.data, item.values["font"]) for item in app.items if item.kind == "text"] == [(x, "4") for x in "abc"]
    app.fields["font"].edited.emit(Typeface("Arimo"))
    assert [each.recipe["typeface"] for each in app.editor.objects if each.kind == "text-box"] == ["Arimo"] * 3
    assert (len(app.editor.objects), app.editor.history.count(), "points" in app.fields) == (6, 4, True)
