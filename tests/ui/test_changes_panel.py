"""Reading the changes before saving, and taking them back."""

import pytest
from PIL import Image
from PySide6.QtWidgets import QFileDialog

from designer.jobs.changes.sheet import ADDED, REMOVED
from designer.ui.dialogs.comparison import ComparisonDialog
from tests.helpers import cpcl

LINES = ("TEXT 7 0 10 10 Tel 555-0100", "TEXT 7 0 10 60 Depot", "BOX 0 100 50 150 2")


@pytest.fixture
def shown(app, qtbot):
    """Waits until the panel lists so many changes of the document in front, and gives their words."""

    def wait(count):
        panel = app.window.docks.changes
        qtbot.waitUntil(lambda: panel._current() is not None and panel.list.count() == count, timeout=30_000)
        return [panel.list.item(row).text() for row in range(count)]

    return wait


@pytest.fixture
def edited(app, shown):
    path = app.start(*LINES)
    phone, depot, box = app.items
    app.editor.change("edit", lambda now: now.edit(phone, data="Tel 555-0199").move(depot, 8, 0).remove(box))
    app.keys("F8")
    assert shown(3) == ["Tel 555-0100  →  Tel 555-0199", "Moved: Depot", "Removed: Box"]
    return path


def test_objects_and_lines_are_marked_while_the_panel_shows(app, edited):
    docks, aids = app.window.docks, app.editor.aids
    assert docks.changes.summary.text() == "Label 1: It looks different."
    assert docks.changes.lines.toPlainText() == "- TEXT 7 0 10 10 Tel 555-0100\n+ TEXT 7 0 10 10 Tel 555-0199"
    assert (aids.marked, len(aids.removed), app.code.changed_lines) == ({item.uid for item in app.items}, 1, {2, 3})
    rectangle = docks.changes.list.visualItemRect(docks.changes.list.item(1))
    app.click_widget(docks.changes.list.viewport(), rectangle.center().toTuple())
    assert [each.data for each in app.editor.objects] == ["Depot"]
    docks.side.setCurrentIndex(0)
    assert (aids.marked, app.code.changed_lines) == (set(), set())


def test_one_change_or_all_go_back_and_undo_brings_them_again(app, edited, shown):
    panel = app.window.docks.changes
    panel.list.setCurrentRow(2)
    app.click_widget(panel.revert)
    assert app.body() == ["TEXT 7 0 10 10 Tel 555-0199", "TEXT 7 0 18 60 Depot", LINES[2]]
    shown(2)
    app.click_widget(panel.revert_all)
    shown(0)
    assert (app.editor.document.to_bytes(), app.editor.modified) == (edited.read_bytes(), False)
    assert panel.summary.text() == "It is the same as the file on disk."
    app.keys("Ctrl+Z")
    assert len(shown(2)) == 2 and app.editor.modified


def test_a_change_that_an_edit_has_overtaken_cannot_be_reverted(app, edited):
    app.editor.change("edit", lambda now: now.edit(app.items[0], data="later"))
    assert not app.window.docks.changes.revert.isEnabled()


def test_it_follows_the_disk(app, edited, shown):
    app.click_widget(app.window.docks.changes.save)
    shown(0)
    app.editor.change("edit", lambda now: now.edit(app.items[0], name="phone"))
    shown(1)
    assert app.window.docks.changes.summary.text() == "It prints the same as before."
    edited.write_bytes(cpcl("TEXT 7 0 10 10 Tel 555-0199", "TEXT 7 0 18 60 Theirs", height=300))
    assert shown(2)[1] == "Theirs  →  Depot"


def test_the_sheet_is_saved(app, edited, monkeypatch):
    app.click_widget(app.window.docks.changes.compare)
    dialog = app.window.findChild(ComparisonDialog)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(app.folder / "sheet"), ""))
    dialog.save.click()
    with Image.open(app.folder / "sheet.png") as sheet:
        assert {ADDED, REMOVED} <= {colour for _, colour in sheet.getcolors(1 << 16)}
    # The label itself can't be written over.
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(edited), ""))
    dialog.save.click()
    assert (dialog.outcome.kind, edited.read_bytes()) == ("error", cpcl(*LINES, height=300))
    dialog.close()


def test_closing_offers_to_show_the_changes(app, answer, shown):
    app.start(*LINES)
    app.keys("N", "Del")
    answer(lambda box: next(each for each in box.buttons() if each.text() == "Show the changes").click())
    app.keys("Ctrl+W")
    assert shown(1) == ["Removed: Tel 555-0100"]


def test_new_words_hide_no_other_change_and_a_long_text_shows_where_it_differs(app, shown):
    long = "word " * 60
    app.start("TEXT 7 0 10 10 a", "TEXT 7 0 10 60 b", f"TEXT 7 0 10 120 {long}4.50")
    a, b, c = app.items
    app.editor.change("edit", lambda now: now.edit(a, data="A", bold=1).edit(b, data="B", x=20))
    app.editor.change("edit", lambda now: now.edit(c, data=f"{long}5.50"))
    app.keys("F8")
    *styled, price = shown(3)
    assert styled == ["a  →  A, and its place or style", "b  →  B, and its place or style"]
    assert "4.50  →  …" in price and price.endswith("5.50")


def test_after_revert_the_keyboard_is_in_the_list_and_not_on_save(app, edited):
    panel = app.window.docks.changes
    app.click_widget(panel.revert)
    assert app.window.focusWidget() is panel.list
