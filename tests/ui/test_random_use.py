"""Random use of the real window. Any exception or Qt warning fails a test."""

import gc
import os
import random

import pytest
from PIL import Image
from PySide6.QtCore import QEvent, QPoint, QTimer
from PySide6.QtGui import QTextCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QTableWidget

import designer
from designer.cpcl.document import Document
from designer.cpcl.listing import CodeListing
from designer.cpcl.model.bitmap_rows import BitmapRows
from designer.jobs.changes.edits import changes_between
from designer.ui.app.samples import SAMPLES, load_sample
from designer.ui.canvas.items import ObjectItem
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import as_printed
from designer.ui.panels.properties.choice_fields import ChoiceField, IconsField
from designer.ui.panels.properties.fields import ButtonField
from tests.helpers import cpcl
from tests.ui.driver import FREE, NONE, SHIFT

SEEDS = int(os.environ.get("RANDOM_SEEDS", 4))
ACTIONS = int(os.environ.get("RANDOM_ACTIONS", 150))
# These open a dialog and wait, or change more than this window.
NOT_RANDOM = (
    "new",
    "open",
    "save",
    "export",
    "send",
    "merge",
    "close",
    "quit",
    "picture",
    "convert",
    "manual",
    "large_preview",
    "about",
    "reference",
    "theme",
    "language",
)
TYPED = [
    "1",
    "-",
    " ",
    "42",
    "x",
    "{{a}}",
    "Return",
    "Backspace",
    "Del",
    "999999",
    "ENDML",
    "CG 1 2 0 0 ",
    "PRINT",
    "!",
    ";",
    ".",
]
ODD = cpcl(
    "IN-MILLIMETERS",
    "CENTER",
    "ML 3",
    "T 7 0 0 1",
    "a",
    "ENDML",
    b"CG 1 2 3 3 \r\n",
    "RIGHT",
    "VB 39 0.1 1 5 2 30 A",
    "T 7 0 {x} 4 v",
    "PCX 1 1 !<NO.PCX",
    "TEXT",
    "L 1 1 9 20 0.3",
    height=40,
)


def assert_canvas_is_current(app):
    """The canvas repaints only what changed, which must look as a whole repaint does."""

    def on_screen():
        return app.window.screen().grabWindow(app.window.winId(), *area.getRect()).toImage()

    # A change of layout takes a few turns to be painted.
    for _ in range(8):
        QApplication.processEvents()
    view = app.canvas.viewport()
    area = view.rect().translated(view.mapTo(app.window, QPoint()))
    patched = on_screen()
    view.repaint()
    assert not patched.isNull() and patched == on_screen()


def assert_scene_mirrors_the_label(app):
    label = app.editor.label
    items = [item for item in app.canvas.scene().items() if isinstance(item, ObjectItem)]
    mirrored = [item for item in items if not isinstance(item.target, BitmapRows)]
    outermost = as_printed(label.objects, label) if label and not label.refusal else []
    objects = [*outermost]
    for each in objects:
        objects += getattr(each, "children", ())
    assert sorted((item.target.uid, item.target.bounds) for item in mirrored) == sorted(
        (each.uid, each.bounds) for each in objects
    )
    shown = [item for item in mirrored if item.isVisible()]
    assert [item.isSelected() for item in shown] == [item.target.uid in app.editor.selected for item in shown]


@pytest.fixture
def picture_at_hand(monkeypatch, tmp_path):
    """Whatever asks for a file gets a picture."""
    Image.linear_gradient("L").resize((40, 24)).save(path := tmp_path / "picture.png")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))


@pytest.fixture
def dismissing_dialogs(qapp):
    """A picture's dialog, or any other that a random step opens, would wait for an answer."""

    def dismiss():
        if dialog := QApplication.activeModalWidget():
            dialog.close()

    timer = QTimer(interval=50, timeout=dismiss)
    timer.start()
    yield
    timer.stop()


def with_objects():
    document = designer.load(cpcl("T 7 0 20 250 loose", "BOX 200 240 260 290 2", height=320))
    for kind, values in (
        ("text-box", {"x": 10, "y": 10, "width": 150, "height": 60, "data": "Some words to wrap {{a}}"}),
        ("table", {"x": 180, "y": 10, "rows": [36] * 3, "columns": [70] * 3, "cells": [["a", "b"], ["c"]]}),
        ("ellipse", {"x": 10, "y": 100, "width": 90, "height": 60}),
        ("barcode", {"x": 180, "y": 130, "type": "EAN8", "data": "1234567"}),
    ):
        document = document.add_group(document.labels[0], kind, **values)
    return document.group(document.labels[0].objects[:3])


def with_adapting_objects():
    document = designer.load(cpcl("BOX 4 4 300 200 2", "T 7 0 20 100 below", "T 7 0 150 100 offer", height=240))
    document = document.edit(document.labels[0].items[2], when="offer")
    box = {"x": 20, "y": 20, "width": 120, "height": 24, "data": "{{words}}", "grow": True}
    document = document.add_group(document.labels[0], "text-box", **box)
    document = document.add_group(document.labels[0], "table", x=20, y=140, rows=[36], columns=[70] * 2, cells=[["a"]])
    return document.with_values({"words": "one two three four five", "offer": "no"})


def with_pictures():
    """A driver's rows and other pictures, in a label that is the logo of a receipt."""
    rows = [b"CG 8 1 16 %d " % y + bytes([y * 37 % 256]) * 8 for y in range(20, 90, 2)]
    logo = cpcl(*rows, "T 7 0 100 20 a", f"EG 4 30 120 60 {'F0' * 120}", f"VEG 2 20 200 90 {'3C' * 40}", height=120)
    return designer.load(logo + b"! U1 SETLP 7 0 24\r\nCoffee\r\nTea\r\n")


def use_picture_tool(app, rng):
    names = ("tool_erase", "tool_crop", "tool_replace_part", "picture_replace", "picture_underlay", "hide")
    app.window.commands.named[rng.choice(names)].trigger()
    use_mouse(app, rng)


def use_replace(app, rng):
    bar = rng.choice((app.window.parts.finder.bar, app.window.docks.code.finder))
    bar.text.setText(rng.choice(("a", "e", "1", "0 ", "TEXT", "{{")))
    bar.new_text.setText(rng.choice(("", "x", "12", "é", "中", "! U1", "{{v}}")))
    rng.choice((bar.replace_one, bar.replace_one, bar.replace_all)).click()


def use_revert(app, rng):
    app.canvas.settle()
    if changes := [*changes_between(app.tab.saved, app.editor.document)]:
        app.editor.change("Revert", lambda _: rng.choice(changes).revert())


def use_mouse(app, rng):
    label = app.editor.label
    boxes = [each.bounds for each in (app.editor.objects or label.objects)] if label else []
    box = rng.choice(boxes) if boxes and rng.random() < 0.8 else designer.Bounds(0, 0, 400, 300)
    start = (box.x + rng.choice((0, 1, 2)) * box.width // 2, box.y + rng.choice((0, 1, 2)) * box.height // 2)
    if max(map(abs, start)) > 9000 or not app.canvas.viewport().rect().contains(app.canvas.to_screen(*start)):
        app.canvas.fit()
        return
    modifiers, end = rng.choice((NONE, NONE, FREE, SHIFT)), [each + rng.randint(-90, 90) for each in start]
    if rng.random() < 0.15:
        app.double_click(start)
        return
    app.press(start, modifiers)
    if rng.random() < 0.7:
        app.move(end, modifiers)
        assert_canvas_is_current(app)
    if rng.random() < 0.15:
        app.keys(rng.choice(("Esc", "Ctrl+Z", "Del", "Ctrl+Tab", "PgDown")))
    app.release(rng.choice((start, end)), modifiers)
    if picker := app.canvas.typist.grid_picker:
        QTest.keySequence(picker, rng.choice(("Down, Return", "Esc")))


def use_keys(app, rng):
    (app.canvas.text_editor or app.canvas).setFocus()
    if app.canvas.tool.name != "table":
        app.keys("Return")
    app.keys(rng.choice(("Tab", "Shift+Tab", "Left", "Down", "Shift+Right", "Home", "Esc", "7")))


def type_something(app, rng):
    text = rng.choice(TYPED)
    if app.window.focusWidget() is not app.canvas:
        (app.keys if text in ("Return", "Backspace", "Del") else app.type)(text)
    if popup := QApplication.activePopupWidget():
        popup.hide()


def use_property(app, rng):
    # A button opens a dialog.
    fields = [each for each in app.fields.values() if each.isVisible() and not isinstance(each, ButtonField)]
    if not fields:
        return
    field = rng.choice(fields)
    if isinstance(field, ChoiceField):
        if not field.box.itemText(index := rng.randrange(field.box.count())).endswith("…"):
            field.box.activated.emit(index)
    elif isinstance(field, IconsField):
        rng.choice(field.findChildren(QAbstractButton)).click()
    elif not isinstance(field.control, QTableWidget):
        field.setFocus()
        type_something(app, rng)


def use_code(app, rng):
    cursor, size = app.code.textCursor(), app.code.document().characterCount()
    cursor.setPosition(rng.randrange(size))
    cursor.setPosition(min(size - 1, cursor.position() + rng.choice((0, 0, 1, 30))), QTextCursor.MoveMode.KeepAnchor)
    app.code.setFocus()
    app.code.setTextCursor(cursor)
    type_something(app, rng)


def use_action(app, rng):
    actions = [
        each for name, each in app.window.commands.named.items() if each.isEnabled() and not name.startswith(NOT_RANDOM)
    ]
    rng.choice(actions).trigger()


USES = (
    use_mouse,
    use_mouse,
    use_action,
    use_action,
    use_property,
    use_code,
    type_something,
    use_keys,
    use_picture_tool,
    use_replace,
    use_revert,
)


@pytest.mark.parametrize("seed", range(SEEDS))
def test_random_actions(app, dismissing_dialogs, picture_at_hand, seed):
    rng = random.Random(seed)
    originals = {}
    documents = [
        load_sample(list(SAMPLES)[seed % len(SAMPLES)]),
        load_sample("receipt"),
        designer.load(ODD),
        with_objects(),
    ]
    documents += [with_pictures(), with_adapting_objects()]
    # The last is in front, and gets the most use.
    documents.append(documents.pop(-1 - seed % 3))
    for document in documents:
        originals[app.window.files.add(document, "random")] = document.to_bytes()
    for _ in range(ACTIONS):
        (use := rng.choice(USES))(app, rng)
        uids = [statement.uid for statement in app.editor.document.statements]
        assert len(set(uids)) == len(uids), use
        assert_canvas_is_current(app)
        assert_scene_mirrors_the_label(app)
        document = app.editor.document
        assert app.code.document().toRawText().split("\u2029") == [*app.window.docks.code._listing.text()]
        assert CodeListing(document).line_count == app.code.blockCount()
    # A space that is typed on a tab's Close button closes it.
    for tab in app.window.files.tabs:
        tab.canvas.settle()
        tab.editor.history.setIndex(0)
        assert tab.editor.document.to_bytes() == originals[tab]


@pytest.mark.parametrize("zoom", [0.33, 0.67, 1.5])
@pytest.mark.parametrize("landscape", [False, True])
def test_items_off_the_label_are_repainted_in_parts_without_a_seam(app, zoom, landscape):
    items = ("T 4 0 120 20 Over the edge", "BOX 150 70 260 110 3", "B 128 1 1 30 170 130 12345", "T 7 0 205 5 loose")
    tab = app.window.files.add(designer.load(cpcl("PW 200", *items, height=150)), "overhang")
    app.editor.look(90 if landscape else 0)
    app.canvas.set_zoom(zoom)
    app.editor.select(app.editor.label.items[-1:])
    assert len(tab.canvas.sheet.overhanging) == 4
    for _ in range(14):
        app.editor.change("Move", lambda document: document.move(app.editor.objects, 1, 11))
        assert_canvas_is_current(app)


def test_an_item_off_the_label_shows_its_new_text_in_the_same_place(app):
    def opened(text):
        app.window.files.add(designer.load(cpcl("PW 200", f"T 7 0 205 5 {text}", height=150)), text)
        app.canvas.set_zoom(1)
        app.editor.select(app.editor.label.items)
        QApplication.processEvents()
        return app.canvas.viewport().grab().toImage()

    wide, narrow = opened("WWW"), opened("iii")
    app.editor.change("Edit", lambda document: document.edit(app.editor.objects[0], data="WWW"))
    assert narrow != wide == app.canvas.viewport().grab().toImage()


@pytest.mark.parametrize("landscape", [False, True])
def test_a_picture_thinner_than_a_pixel_still_shows_off_the_label(app, landscape):
    app.window.files.add(designer.load(cpcl("PW 200", f"EG 20 1 -180 60 {'FF' * 20}", height=150)), "thin")
    app.editor.look(90 if landscape else 0)
    app.canvas.set_zoom(0.33)
    app.canvas.centerOn(-100, 60)
    seen, middle = app.canvas.viewport().grab().toImage(), app.canvas.to_screen(-100, 60)
    near = {seen.pixelColor(middle.x() + x, middle.y() + y).name() for x in (-1, 0, 1) for y in (-1, 0, 1)}
    assert len(near) == 2


def test_closed_tabs_leave_nothing_behind(app):
    def census():
        for _ in range(3):
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            QApplication.processEvents()
            gc.collect()
        return len(QApplication.allWidgets()), sum(isinstance(each, Editor | Document) for each in gc.get_objects())

    def open_edit_and_close(times):
        for _ in range(times):
            app.window.files.add(load_sample("shipping"), "sample")
            app.keys("N", "Right", "Ctrl+D", "Ctrl+Z", "Ctrl+Z")
            QApplication.processEvents()
            app.keys("Ctrl+W")

    open_edit_and_close(2)
    widgets, documents = census()
    open_edit_and_close(10)
    # The checker's thread may still hold the document that it is on.
    widgets_after, documents_after = census()
    assert widgets_after <= widgets
    assert documents_after <= documents + 1
