"""A crash brings back every open file."""

import json
import shutil

import pytest

from designer.ui.editing.recovery import RecoveryWriter
from tests.helpers import cpcl


def crash(app, home):
    """Leave the files of this moment behind, without their locks, and close every tab."""
    files, left = app.window.files, app.folder / "left"
    files.session.flush()
    for writer in files.findChildren(RecoveryWriter):
        writer.flush()
    shutil.copytree(home, left, ignore=shutil.ignore_patterns("*.lock"))
    for tab in files.tabs:
        tab.editor.history.setClean()
    assert files.close_all() and not any(home.glob("*/*.json"))
    shutil.copytree(left, home, dirs_exist_ok=True)


def test_every_tab_comes_back_in_its_order_as_it_was_read(app, home):
    files = app.window.files
    (app.folder / "russian.lbl").write_bytes(cpcl(b"T 7 0 0 0 Caf\xe9"))
    files.open(app.folder / "russian.lbl", "sewoo-2in", "cp1251")
    app.open(cpcl("T 7 0 0 0 a"), "edited.lbl")
    app.keys("Ctrl+A", "Right")
    files.open_sample("receipt")
    gone = app.open(cpcl("T 7 0 0 0 b"), "gone.lbl")
    files.setCurrentIndex(1)
    crash(app, home)
    gone.unlink()
    app.window.start([])
    tabs = [(tab.editor.title, tab.editor.modified) for tab in files.tabs]
    assert (tabs, files.currentIndex()) == ([("russian.lbl", False), ("edited.lbl", True), ("Receipt", False)], 1)
    russian = files.tabs[0].editor
    assert (russian.label.items[0].data, russian.document.profile.id) == ("Cafй", "sewoo-2in")
    assert app.body() == ["T 7 0 1 0 a"]


def test_the_tabs_of_a_running_window_are_not_taken(app, home, qtbot):
    app.window.files.open_sample("receipt")
    qtbot.waitUntil(lambda: any(home.glob("sessions/*.json")))
    app.window.start([])
    assert app.window.files.count() == 1


@pytest.mark.parametrize(
    "files",
    [
        None,
        [7],
        [{"title": "t"}],
        [dict.fromkeys(("title", "path", "data", "profile", "encoding", "recovery", "front"), "\0")],
    ],
)
def test_a_damaged_list_does_not_stop_the_start(app, home, files):
    (home / "sessions").mkdir()
    (home / "sessions" / "left.json").write_text(json.dumps({"format": 1, "files": files}))
    app.window.start([])
    assert [tab.editor.title for tab in app.window.files.tabs] == ["Shipping 4×6"]
