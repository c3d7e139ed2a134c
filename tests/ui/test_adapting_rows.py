"""The Properties of texts, tables and pictures that adapt to their values."""

from PIL import Image
from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import QApplication, QFileDialog

import designer
from designer.ui.editing.strip import strip_around


def add(app, kind, **keys):
    app.editor.create("add", lambda now: now.add_group(now.labels[0], kind, **keys))
    return lambda: app.editor.objects[0].recipe


def test_words_are_typed_with_commas_and_the_allergens_join_them(app):
    app.start()
    recipe = add(app, "text-box", width=400, height=60, data="rice, milk", font="7")
    app.window.docks.properties.toggle_section("Words to make bold")
    app.enter("emphasize", "rice, pine nut,")
    assert recipe()["emphasize"] == ["rice", "pine nut"]
    assert [item.data for item in app.items if item.state.bold] == ["rice"]
    app.fields["allergens"].control.click()
    assert recipe()["emphasize"][:2] == ["rice", "pine nut"] and "coconut milk" in recipe()["except_in"]
    assert [item.data for item in app.items if item.state.bold] == ["rice", "milk"]


def test_a_tables_row_repeats_and_it_grows(app):
    app.start()
    recipe = add(app, "table", columns=[200], rows=[30, 30], cells=[["Item"], ["{{item}}"]])
    app.window.docks.properties.toggle_section("When the values change")
    app.choose("repeat", "Row 2")
    for name in ("grow", "strike"):
        app.fields[name].control.click()
    assert [recipe()[key] for key in ("repeat", "grow", "strike")] == [1, True, True]
    app.enter("rows", "3")
    app.keys("Return")
    assert app.fields["repeat"].box.count() == 4


def test_a_picture_is_a_symbol_or_a_file_in_the_labels_folder(app, answer, monkeypatch, tmp_path_factory):
    app.start()
    recipe = add(app, "picture", width=80, height=80, source="symbol:leaf")
    answer(lambda dialog: (dialog.search.setText("fragile"), dialog.accept()))
    app.fields["choose_symbol"].control.click()
    assert recipe()["source"] == "symbol:fragile"
    (app.folder / "logos").mkdir()
    for path, source in (
        (app.folder / "logos" / "a.png", "logos/a.png"),
        (tmp_path_factory.mktemp("far") / "b.png", ""),
    ):
        Image.new("L", (8, 8)).save(path)
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_, path=path: (str(path), ""))
        app.fields["choose_file"].control.click()
        assert (recipe()["source"], bool(app.fields["choose_file"].error.text())) == ("logos/a.png", not source)


def test_a_section_that_opens_is_scrolled_into_view(app, qtbot):
    app.start()
    app.window.resize(1200, 600)
    add(app, "text-box", width=400, height=60, data="rice, milk", font="7")
    app.window.docks.properties.toggle_section("Words to make bold")
    qtbot.waitUntil(lambda: app.window.docks.properties.verticalScrollBar().value() > 0)
    assert not app.fields["allergens"].control.visibleRegion().isEmpty()


def test_the_small_preview_follows_a_label_that_has_grown(app, qtbot):
    app.start(height=100)
    add(app, "text-box", x=0, y=0, width=400, height=30, data="{{words}}", font="7", grow=True)
    thumbnail = app.window.docks.preview.picture

    def on_screen():
        QApplication.processEvents()
        return thumbnail.screen().grabWindow(app.window.winId()).toImage()

    for last in ("first", "MMMMMMMMMMMMMMMM"):
        app.editor.show_values({"words": "line\n" * 20 + last})
        patched = on_screen()
    corner = thumbnail.mapTo(app.window, QPoint())
    thumbnail.update()
    area = QRect(corner, thumbnail.size())
    assert app.canvas.sheet.bounds.height > 400 and patched.copy(area) == on_screen().copy(area)


def test_a_receipt_starts_below_a_label_that_has_grown():
    doc = designer.load(b"! 0 200 200 100 1\r\nPRINT\r\n! U1 SETLP 7 0 24\r\nThank you\r\n", "zebra-3in")
    doc = doc.add_group(
        doc.labels[0], "text-box", x=0, y=0, width=400, height=24, data="{{words}}", font="7", grow=True
    )
    (receipt,) = strip_around(doc.with_values({"words": "a\nb\nc"}), 0)
    assert receipt.bounds.y == 100 + 2 * 24
