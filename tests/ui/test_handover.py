"""Starting from the desktop: a second label goes to the running window, and a failure gets a dialog."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from PySide6.QtWidgets import QDialog

from designer.cli.main import main
from designer.ui import application
from designer.ui.app import handover
from designer.ui.app.handover import Handover
from tests.helpers import ROOT, cpcl


@pytest.fixture
def label(tmp_path):
    (path := tmp_path / "价格 #2.lbl").write_bytes(cpcl("TEXT 7 0 0 0 Second"))
    return path


@pytest.fixture
def running(app, monkeypatch):
    """The first program's end, with its window."""
    monkeypatch.setattr(application, "_main_window", lambda: app.window)
    with closing(Handover()) as first:
        first.receive(application._takes_files, application._open_in_front)
        yield first


@pytest.fixture
def send(qtbot):
    """As other programs would, all at once, while this one's events go on."""

    def one(path):
        with closing(Handover()) as second:
            return second.send([str(path)])

    def send_each(*paths):
        with ThreadPoolExecutor(len(paths)) as pool:
            outcomes = [pool.submit(one, path) for path in paths]
            qtbot.waitUntil(lambda: all(each.done() for each in outcomes), timeout=60_000)
        return [each.result() for each in outcomes]

    return send_each


def open_paths(app):
    return [tab.editor.path for tab in app.window.files.tabs]


def test_a_second_program_hands_its_label_over_and_ends(app, running, label, qtbot, home):
    app.window.showMinimized()
    with subprocess.Popen([sys.executable, str(ROOT / "main.py"), label.name], cwd=label.parent) as second:
        try:
            qtbot.waitUntil(lambda: second.poll() is not None, timeout=60_000)
        finally:
            second.kill()
    assert (second.returncode, open_paths(app), app.window.isMinimized()) == (0, [label], False)
    assert [each.name for each in home.glob("handover/*/*")] == ["lock"]


def test_several_at_once_each_get_one_tab(app, running, send, label):
    other = label.with_name("other.lbl")
    other.write_bytes(label.read_bytes())
    assert send(label, other, label) == [True] * 3
    assert sorted(open_paths(app)) == sorted([label, other])


def test_the_first_program_keeps_its_label(send, label):
    assert send(label) == [False]


def test_a_window_that_does_not_answer_loses_no_label_and_does_not_open_it_later(app, running, label, monkeypatch):
    monkeypatch.setattr(handover, "_ANSWER_SECONDS", 0.1)
    with closing(Handover()) as second:
        assert not second.send([str(label)])
    running._answer_all()
    assert open_paths(app) == []


def test_the_label_in_front_does_not_change_under_a_dialog(app, running, send, label):
    dialog = QDialog(app.window)
    dialog.open()
    assert (send(label), open_paths(app)) == ([False], [])
    dialog.close()
    assert send(label) == [True]


def test_a_window_that_fails_on_the_label_gives_it_back(send, label, qtbot):
    with closing(Handover()) as first, qtbot.captureExceptions() as raised:
        first.receive(lambda: True, lambda paths: 1 / 0)
        assert send(label) == [False]
    assert [kind for kind, *_ in raised] == [ZeroDivisionError]


def test_a_program_that_dies_while_it_opens_the_label_gives_it_back(label):
    script = (
        "import os; from PySide6.QtCore import QCoreApplication; from designer.ui.app.handover import Handover;"
        "qt = QCoreApplication(); first = Handover(); first.receive(lambda: True, lambda paths: os._exit(7));"
        "print(flush=True); qt.exec()"
    )
    with subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, stdout=subprocess.PIPE) as first:
        try:
            first.stdout.readline()
            with ThreadPoolExecutor() as pool, closing(Handover()) as second:
                ended = pool.submit(first.wait, 60)
                assert not second.send([str(label)])
                assert ended.result() == 7
        finally:
            first.kill()


def test_a_later_window_takes_over_when_the_first_closes(send, label, qtbot):
    opened = []
    with closing(Handover()) as first, closing(Handover()) as later:
        later.receive(lambda: True, opened.extend)
        qtbot.wait(1)
        first.close()
        qtbot.waitUntil(later._lock.isLocked)
        assert (send(label), opened) == ([True], [str(label)])


@pytest.mark.parametrize("variable", ["DISPLAY", "USER", "CPCL_DESIGNER_HOME"])
def test_another_user_or_desktop_has_its_own_window(app, running, send, label, monkeypatch, variable):
    monkeypatch.setenv(variable, str(label.parent / "other"))
    assert (send(label), open_paths(app)) == ([False], [])


def test_a_settings_folder_that_can_not_be_made_loses_no_label(send, label, monkeypatch):
    monkeypatch.setenv("CPCL_DESIGNER_HOME", str(label / "inside a file"))
    assert send(label) == [False]


@pytest.mark.parametrize("kind", ["old", "damaged", "later"])
def test_a_request_that_is_old_or_unreadable_opens_nothing(app, running, label, kind):
    request = running._folder / "left.asked"
    text = f'{{"format": {2 if kind == "later" else 1}, "paths": ["{label.as_posix()}"]}}'
    request.write_text(text[:-3] if kind == "damaged" else text, "utf-8")
    if kind == "old":
        os.utime(request, (time.time() - 3600,) * 2)
    running._answer_all()
    assert open_paths(app) == [] and not request.exists()


@pytest.mark.parametrize("has_streams", [True, False])
def test_a_form_that_can_not_open_says_so_in_a_dialog(qapp, answer, monkeypatch, has_streams):
    shown = []
    monkeypatch.setattr(application, "_has_screen", lambda: True)
    for name in ("_start_qt", "_use_language_and_theme"):
        monkeypatch.setattr(application, name, lambda *_: qapp)
    monkeypatch.setattr("designer.cli.window.tune_for_launch", lambda: None)
    if not has_streams:
        monkeypatch.setattr(sys, "stderr", None)
    answer(lambda box: (shown.append(box.text()), box.accept()))
    assert main(["--form", "<b>missing.lbl"]) == 1
    assert len(shown) == 1 and shown[0].startswith("Can't read <b>missing.lbl")
