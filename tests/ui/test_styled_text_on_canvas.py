"""Text with spans, pictures and turned barcodes under the mouse and the keys."""

import pytest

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


def press(app, style):
    app.click_widget(app.canvas.text_editor.style_bar.buttons[style])


def spans(app):
    return app.editor.document.labels[0].groups[0].recipe["spans"]


@pytest.mark.parametrize("font", [{"font": "7"}, {"typeface": "Arimo"}])
@pytest.mark.parametrize("style", ["bold", "italic", "underline", "strike", "raised"])
def test_a_double_clicked_word_is_styled_and_unstyled_by_mouse(app, style, font):
    start(app, "text-box", data="Was 12.95", **font)
    before = app.editor.document.to_bytes()
    app.keys("Return")
    app.double_click((50, 52))
    press(app, style)
    assert spans(app) == [[0, 3, {style: True}]] and app.canvas.text_editor.style_bar.buttons[style].isChecked()
    press(app, style)
    app.keys("Return")
    assert app.editor.document.to_bytes() == before and app.editor.history.count() == 0


def test_styling_and_typing_are_one_step_and_a_placeholder_is_styled_whole(app):
    start(app, "text-box", data="{{a}}{{cents}}")
    app.keys("Return", "Ctrl+End", "Left", "Left", "Shift+Left", "Ctrl+.", "Ctrl+Home")
    app.type("Now ")
    app.keys("Ctrl+Home", "Ctrl+B", "Return")
    assert spans(app) == [[0, 3, {"bold": 1}], [9, 18, {"raised": True}]] and app.editor.history.count() == 1


def test_the_placeholder_that_was_just_typed_is_styled(app):
    start(app, "text-box", data="x")
    app.keys("Return")
    app.type("was {{old}}")
    press(app, "strike")
    assert spans(app) == [[4, 11, {"strike": True}]]


def test_escape_takes_a_style_back(app):
    start(app, "text-box", data="Milk")
    app.keys("Return", "Ctrl+B", "Esc")
    assert spans(app) == []


def test_every_press_of_larger_shows_in_a_printer_font(app):
    start(app, "text-box", data="A b", font="7")
    app.keys("Return", "Ctrl+Home")
    heights = [24]
    for _ in range(3):
        press(app, "larger")
        heights.append(app.editor.label.printed_items[0].bounds.height)
    assert heights == sorted(set(heights))


def test_a_plain_text_becomes_a_box_that_holds_its_larger_word(app):
    app.start("TEXT 7 0 40 60 Only 5 left")
    app.click((50, 70))
    app.keys("Return", "Ctrl+Home")
    press(app, "larger")
    app.keys("Return")
    first, rest = app.editor.label.printed_items
    assert (first.printed.strip(), rest.printed.strip()) == ("Only", "5 left")
    assert first.bounds.height > rest.bounds.height and first.bounds.right <= rest.bounds.x


def test_a_cell_s_words_are_styled(app):
    doc = document()
    doc = doc.add_group(doc.labels[0], "table", x=40, y=60, columns=[150, 150], rows=[40], cells=[["a", "Net 5"]])
    app.open(doc.to_bytes())
    app.double_click((300, 80))
    app.keys("Ctrl+End", "Shift+Left")
    press(app, "strike")
    app.keys("Ctrl+Home")
    app.type("x")
    app.keys("Return")
    assert app.editor.label.groups[0].recipe["styles"] == [[0, 1, {"spans": [[5, 6, {"strike": True}]]}]]


def test_raised_cents_stay_smaller_when_the_whole_price_is_made_larger(app):
    start(app, "text-box", data="1295", typeface="Arimo", spans=[[2, 4, {"raised": True}]])
    app.keys("Return", "Ctrl+A")
    press(app, "larger")
    app.keys("Return")
    assert app.editor.objects[0].recipe["spans"] == [[0, 2, {"scale": 1.25}], [2, 4, {"raised": True, "scale": 0.8}]]
