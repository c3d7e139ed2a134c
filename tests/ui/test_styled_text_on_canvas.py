"""Text with spans, pictures and turned barcodes under the mouse and the keys."""

from tests.helpers import document


def start(app, kind, **keys):
    doc = document()
    app.open(doc.add_group(doc.labels[0], kind, x=40, y=40, width=300, height=100, **keys).to_bytes())
    app.click((60, 60))


def test_typing_keeps_the_cents_raised(app):
    start(app, "text-box", data="12.95", font="4", spans=[[3, 5, {"raised": True}]], shrink=True)
    app.keys("Return", "Ctrl+Home")
    app.type("Now 1")
    assert app.editor.document.labels[0].groups[0].recipe["spans"] == [[8, 10, {"raised": True}]]


def test_a_symbol_is_drawn_again_as_its_frame_is_dragged(app):
    start(app, "picture", source="symbol:this-way-up", align="left")
    app.drag((190, 140), (190, 240))
    (group,) = app.editor.objects
    assert group.kind == "picture" and group.items[0].bounds.height > 170


def test_a_barcode_stays_selected_through_a_full_turn(app):
    app.start("BT 7 0 4", "B 128 1 1 60 100 150 AB123456", "BT OFF")
    app.click((150, 180))
    angles = []
    for _ in range(4):
        app.run("rotate")
        angles.append(app.items[-1].figure.angle)
    assert angles == [90, 180, 270, 0]
