"""The turned view. On a label of 400 by 600 dots, the point (x, y) is seen at (600 - y, x)."""

import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import QPushButton

import designer
from designer.ui.widgets.images import from_qimage
from tests.ui.driver import FREE

TURNED = ("PW 400", "T90 7 0 20 560 abc", "VB 128 1 1 50 100 560 12", "T 7 0 300 20 odd")


def at(x, y):
    return y, 600 - x


def seen(app, target):
    return app.editor.view.to_view(target.bounds)


@pytest.fixture
def wide(app):
    app.start("PW 400", height=600)
    app.run("landscape")
    app.canvas.set_zoom(1)
    return app


def test_an_old_file_offers_the_view_and_looking_changes_no_byte(app):
    path = app.start(*TURNED, height=600)
    app.tab.notices.shown["landscape"].findChild(QPushButton).click()
    app.canvas.set_zoom(1)
    app.canvas.clearFocus()
    shown = app.canvas.viewport().grab(QRect(app.canvas.to_screen(0, 600), QPoint()).adjusted(0, 0, 2000, 2000))
    page = from_qimage(shown.toImage()).convert("L").crop((0, 0, 600, 400))
    assert page.tobytes() == designer.render(app.editor.label).convert("L").rotate(-90, expand=True).tobytes()
    assert (app.editor.document.to_bytes(), app.editor.modified) == (path.read_bytes(), False)


def test_an_upright_file_offers_nothing(app):
    app.start("T 7 0 20 20 abc", "T90 7 0 20 260 abc")
    assert not app.tab.notices.shown


def test_a_blank_label_keeps_the_setting(wide):
    wide.open(wide.editor.document.to_bytes(), "again.lbl")
    assert (wide.editor.view.angle, wide.editor.view.size) == (90, (600, 400))
    wide.run("landscape")
    assert (wide.editor.view.angle, wide.body()) == (0, ["PW 400"])


@pytest.mark.parametrize("end", [at(50, 30), at(350, 150)], ids=["click", "drag"])
def test_new_objects_look_upright_and_start_at_the_pointer(wide, end):
    for key in ("T", "Shift+T", "B", "Shift+B", "Q", "R", "U", "G"):
        wide.keys(key)
        wide.drag(at(50, 30), end, FREE)
        wide.canvas.settle()
        (made,) = wide.editor.objects
        assert seen(wide, made)[:2] == (50, 30), key
        assert seen(wide, made).width >= seen(wide, made).height, key
    assert {item.figure.angle for item in wide.items if item.data} == {90}


def test_arrows_alignment_and_the_position_follow_the_view(wide):
    wide.keys("R")
    wide.drag(at(50, 30), at(150, 90), FREE)
    wide.keys("Right", "Shift+Down")
    assert seen(wide, wide.items[0]) == (51, 38, 100, 60)
    wide.run("align_0")
    wide.run("align_5")
    assert seen(wide, wide.items[0]) == (0, 340, 100, 60)
    wide.move(at(160, 80))
    assert wide.window.status._position.text() == "20, 10 mm"
