"""Find and replace on the canvas and in the code, and Save all."""

from PySide6.QtWidgets import QFileDialog, QPushButton

import designer
from tests.helpers import cpcl

LINES = ("TEXT 7 0 10 10 Tel 100", "BARCODE 128 1 1 40 10 100 100", "TEXT 7 0 10 200 100 or 100")


def look_for(app, text, new):
    app.keys("Ctrl+H")
    app.type(text)
    app.keys("Tab")
    app.type(new)
    return app.window.focusWidget().parent()


def test_enter_goes_from_match_to_match_and_replaces_the_one_that_shows(app):
    app.start(*LINES)
    bar = look_for(app, "100", "1001")
    visited = []
    for key in ("F3", "F3", "Shift+F3", "Shift+F3"):
        app.keys(key)
        visited.append((app.editor.objects[0].line, bar.status.text()))
    assert visited == [(2, "Match 1 of 4"), (3, "Match 2 of 4"), (2, "Match 1 of 4"), (4, "Match 4 of 4")]
    app.keys("Shift+F3", "Return")
    assert (app.body()[2], bar.status.text()) == ("TEXT 7 0 10 200 1001 or 100", "Match 4 of 4")
    app.keys("Esc")
    assert (bar.isVisible(), app.canvas.hasFocus()) == (False, True)


def test_replace_all_is_one_undo_step_and_leaves_other_files(app):
    app.open(cpcl(*LINES), "other.lbl")
    other = app.editor
    app.start(*LINES)
    bar = look_for(app, "100", "7")
    app.keys("F3")
    app.click_widget(bar.replace_all)
    assert app.body() == ["TEXT 7 0 10 10 Tel 7", "BARCODE 128 1 1 40 10 100 7", "TEXT 7 0 10 200 7 or 7"]
    assert (bar.status.text(), other.modified) == ("Replaced: 4.", False)
    bar.text.setFocus()
    app.keys("Ctrl+Z")
    assert (app.body(), app.editor.modified) == ([*LINES], False)


def test_in_all_files_one_that_refuses_is_named_and_the_rest_can_be_undone_or_saved(app):
    files = {"a.lbl": cpcl(*LINES), "ean.lbl": cpcl("B EAN8 1 1 40 9 9 1001234"), "b.lbl": cpcl(LINES[0])}
    for name, data in files.items():
        app.open(data, name)
    bar = look_for(app, "100", "X")
    app.window.parts.finder.all_files.click()
    for choice, modified in (("Undo in all", [True, False, True]), ("Save all", [True, False, True])):
        app.keys("F3")
        bar.replace_all.click()
        assert bar.status.text().startswith("Replaced: 5. ean.lbl was not changed. Line 2: ")
        assert [tab.editor.modified for tab in app.window.files.tabs] == modified
        next(
            each for each in app.tab.notices.shown["replaced"].findChildren(QPushButton) if each.text() == choice
        ).click()
        assert not any(tab.editor.modified for tab in app.window.files.tabs)
    assert [(app.folder / name).read_bytes().count(b"X\r") for name in files] == [3, 0, 1]


def test_a_match_in_a_table_selects_its_cell(app):
    app.start()
    table = {"columns": [100, 100], "rows": [40], "cells": [["a", "milk"]]}
    app.editor.change("add", lambda now: now.add_group(now.labels[0], "table", **table))
    look_for(app, "MILK", "oats")
    app.keys("Return")
    assert app.editor.cells[:2] == (0, 1)
    app.keys("Return")
    assert app.editor.table[1].cells == (("a", "oats"),)


def test_a_long_file_is_searched_in_the_background(app, qtbot):
    app.open(b"".join(cpcl(f"TEXT 7 0 0 0 No. {number}.") for number in range(2500)))
    look_for(app, " 2400.", "!")
    app.keys("F3")
    qtbot.waitUntil(lambda: app.editor.page == 2400, timeout=30_000)


def test_in_the_code_commands_are_replaced_too_but_never_folded_data(app):
    picture = b"CG 1 1 0 0 1"
    app.start("TEXT 7 0 1 1 \U0001f600 1", picture, "BOX 1 1 9 9 2")
    before = app.editor.document.to_bytes()
    app.code.setFocus()
    bar = look_for(app, "TEXT 7", "TEXT 4")
    assert bar is app.window.docks.code.finder
    app.keys("Return", "Return")
    assert app.items[0].values["font"] == "4"
    bar.text.setText("1 B")
    app.keys("F3")
    assert bar.status.text() == "No matches"
    bar.text.setText("1 1 ")
    bar.new_text.setText("1 1  ")
    app.keys("F3")
    bar.replace_all.click()
    assert app.body()[::2] == ["TEXT 4 0 1 1  \U0001f600 1", "BOX 1 1  9 9 2"]
    app.keys("Ctrl+Z", "Ctrl+Z")
    assert app.editor.document.to_bytes() == before


def test_save_all_goes_on_past_a_file_that_gets_no_name(app, monkeypatch):
    app.window.files.add_untitled(designer.load(cpcl(*LINES)))
    app.keys("Ctrl+A", "Right")
    path = app.start(LINES[0])
    app.keys("Ctrl+A", "Right")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: ("", ""))
    app.run("save_all")
    assert (app.editor.path, b"TEXT 7 0 11 10" in path.read_bytes()) == (path, True)
    assert app.window.status.message.text() == "Files saved: 1. Not saved: 1."


def test_a_text_that_no_longer_fits_in_a_file_out_of_sight_is_reported(app):
    app.open(cpcl("TEXT 7 0 500 10 100"), "tight.lbl")
    app.open(cpcl(LINES[0]), "roomy.lbl")
    bar = look_for(app, "100", "0800 100 200")
    app.window.parts.finder.all_files.click()
    app.keys("F3")
    app.window.files.setCurrentIndex(app.window.files.count() - 1)
    bar.replace_all.click()
    assert bar.status.text().startswith("Replaced: 2. tight.lbl has a new problem. Line 2: ")
