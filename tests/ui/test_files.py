import base64
import gc
import json
import os
import subprocess
import sys
import threading
from types import SimpleNamespace

import pytest
from PIL import Image
from pypdf import PdfReader
from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

import designer
from designer.jobs.checks import check
from designer.ui.app.collecting import collect_on_this_thread
from designer.ui.app.samples import SAMPLES, load_sample
from designer.ui.editing import recovery
from designer.ui.shell.crashes import CrashReporter
from tests.device.peers import Peer, silent, unused_port
from tests.helpers import ROOT, cpcl

Button = QMessageBox.StandardButton


def dismiss_message():
    box = QApplication.activeModalWidget()
    text = box.text()
    box.close()
    return text


@pytest.mark.parametrize("name", SAMPLES)
def test_our_samples_are_quiet(name):
    assert [str(each.reason) for each in check(load_sample(name))] == []


def test_starting_with_no_file_shows_a_sample_that_a_file_replaces(app):
    app.window.start([])
    assert len(app.items) > 10
    path = app.start("BOX 0 0 9 9 1")
    assert (app.window.files.count(), app.window.preferences.recent_files) == (1, [str(path)])


def test_new_and_save_as(app, answer, monkeypatch):
    answer(lambda dialog: (dialog.stock.setCurrentText("4 × 2 in"), dialog.accept()))
    app.run("new")
    # Qt gives & and [*] a meaning, and Windows allows no * in a name.
    name = "a&b [1]" if os.name == "nt" else "a&b [*]"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(app.folder / name), ""))
    app.run("save")
    saved = designer.load(app.folder / f"{name}.lbl")
    assert (saved.labels[0].bounds[2:], saved.profile_guessed, app.editor.modified) == ((812, 406), False, False)
    assert app.window.windowHandle().title().startswith(f"{name}.lbl")


@pytest.mark.parametrize(("opened", "saved"), [("a.prn", "b.prn"), ("a.old", "b.lbl"), ("a", "b.lbl")])
def test_save_as_gives_an_ending_that_open_lists(app, monkeypatch, opened, saved):
    app.open(data := cpcl("BOX 0 0 9 9 1"), opened)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(app.folder / "b"), ""))
    app.run("save_as")
    assert (app.folder / saved).read_bytes() == data


def test_a_file_that_is_not_cpcl_is_named(app):
    name = "&lt;b&gt;x.lbl" if os.name == "nt" else "<b>x.lbl"
    (app.folder / name).write_bytes(b"SIZE 50 mm,30 mm\r\nPRINT 1\r\n")
    app.window.files.open(app.folder / name)
    assert dismiss_message().startswith(f"{name}\n\nThis is TSPL, another printer language, not CPCL.")


@pytest.mark.parametrize(
    ("button", "tabs", "saved"), [(Button.Cancel, 1, False), (Button.Discard, 0, False), (Button.Save, 0, True)]
)
def test_closing_asks_about_unsaved_work(app, answer, button, tabs, saved):
    path = app.start("T 7 0 0 0 a")
    app.keys("Ctrl+A", "Right")
    answer(lambda box: box.button(button).click())
    assert app.window.close() == (not tabs)
    assert (app.window.files.count(), b"7 0 1 0" in path.read_bytes()) == (tabs, saved)


def test_a_failed_save_leaves_the_old_file_whole(app, monkeypatch):
    path = app.start("T 7 0 0 0 a")
    before = path.read_bytes()
    app.keys("Ctrl+A", "Right")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    app.keys("Ctrl+S")
    assert "No space left" in dismiss_message()
    assert (path.read_bytes(), list(app.folder.iterdir()), app.editor.modified) == (before, [path], True)


def test_a_change_on_disk_is_noticed(app, qtbot, answer):
    path = app.start("T 7 0 0 0 a")
    path.write_bytes(cpcl("T 7 0 0 0 b"))
    qtbot.waitUntil(lambda: app.items[0].data == "b", timeout=30_000)
    app.keys("Ctrl+A", "Right")
    path.write_bytes(cpcl("T 7 0 0 0 c"))
    qtbot.waitUntil(lambda: "disk" in app.tab.notices.shown, timeout=30_000)
    answer(lambda box: box.reject())
    app.keys("Ctrl+S")
    assert (app.items[0].data, path.read_bytes()) == ("b", cpcl("T 7 0 0 0 c"))


def test_a_guessed_encoding_is_shown_and_can_be_changed(app):
    data = cpcl("T 7 0 0 0 Café", encoding="cp1252")
    app.open(data)
    button = app.window.status.encoding
    assert button.text() == "Windows-1252 (guessed)"
    button.menu().aboutToShow.emit()
    next(each for each in button.menu().actions() if each.text() == "Cyrillic (Windows-1251)").trigger()
    assert (app.items[0].data, app.editor.document.to_bytes(), app.editor.modified) == ("Cafй", data, False)


def test_saving_says_when_the_file_would_be_guessed_differently(app):
    app.open(cpcl("T 55 0 0 0 a", "T 4 0 0 50 b"), profile=None)
    app.keys("N", "Del", "Ctrl+S")
    assert "guess" in app.tab.notices.shown


def test_export(app, monkeypatch):
    app.start("PW 400", "BOX 0 0 9 9 1", height=240)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(app.folder / "out"), ""))
    app.run("export_png")
    app.run("export_pdf")
    with Image.open(app.folder / "out.png") as image:
        assert image.tobytes() == designer.render(app.editor.label).tobytes()
    box = PdfReader(app.folder / "out.pdf").pages[0].mediabox
    assert (box.width / 72 * 25.4, box.height / 72 * 25.4) == pytest.approx((50, 30), abs=0.01)


def test_sending_from_the_window(app, qtbot):
    app.open(b"! 0 200 200 100 1\nT 7 0 9 9 caf\xc3\xa9")
    panel, job = app.window.docks.device, b"! 0 200 200 100 1\r\nT 7 0 9 9 caf\xe9\r\nPRINT\r\n"
    panel.chooser.box.setEditText(f"tcp://127.0.0.1:{unused_port()}")
    app.keys("Ctrl+P")
    qtbot.waitUntil(lambda: "refused" in panel.activity.notice.text(), timeout=30_000)
    with Peer(silent) as peer:
        panel.chooser.box.setEditText(peer.uri)
        app.keys("Ctrl+P")
        qtbot.waitUntil(lambda: bytes(peer.received).endswith(job), timeout=30_000)
        # The status request comes first. A silent printer may be asked its language too.
        assert bytes(peer.received).startswith(b"\x1bh") and bytes(peer.received).count(job) == 1
        app.window.docks.shutdown()


def test_an_unexpected_exception_is_shown_and_logged_and_loses_nothing(app, qtbot, home):
    app.start("T 7 0 0 0 a")
    app.keys("Ctrl+A", "Right")
    reporter = CrashReporter(app.window)
    reporter.report(KeyError, KeyError("<b>odd"), None)
    qtbot.waitUntil(lambda: reporter.box is not None)
    assert "errors.log" in dismiss_message() and "<b>odd" in (home / "errors.log").read_text()
    assert len(list((home / "recovery").glob("*.json"))) == 1


EDIT_AND_WAIT = """
import sys
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from designer.cli.main import main

application = QApplication([])

def edit():
    (window,) = (each for each in application.topLevelWidgets() if each.inherits("QMainWindow"))
    QTest.qWaitForWindowActive(window)
    QTest.keyClick(window.windowHandle(), Qt.Key_A, Qt.ControlModifier)
    QTest.keyClick(window.windowHandle(), Qt.Key_Right, Qt.ShiftModifier)

QTimer.singleShot(0, edit)
main(sys.argv[1:])
"""


def test_unsaved_work_survives_a_kill(app, qtbot, home):
    path, data = app.folder / "work.lbl", cpcl("T 7 0 0 0 中文", encoding="gbk")
    path.write_bytes(data)
    with subprocess.Popen([sys.executable, "-c", EDIT_AND_WAIT, str(path)], cwd=ROOT) as process:
        try:
            qtbot.waitUntil(lambda: any((home / "recovery").glob("*.json")), timeout=60_000)
            assert list(recovery.abandoned()) == []
        finally:
            process.kill()
    app.window.start([str(path)])
    assert (app.window.files.count(), app.editor.modified, path.read_bytes()) == (1, True, data)
    app.keys("Ctrl+S")
    assert (path.read_bytes(), list((home / "recovery").iterdir())) == (data.replace(b"7 0 0 0", b"7 0 8 0"), [])


FORMAT_1 = """{"format": 1, "title": "t", "path": null, "profile": "sewoo-2in", "encoding": "utf-8",
"data": "ISAwIDIwMCAyMDAgOSAx"}"""
ODD_SETTINGS = b"[General]\nunit=7\nlayout=x\ngeometry=@Variant(\\0)\nrecent=@Invalid()\ntheme=a,b"


@pytest.mark.parametrize("damage", [b"", b"\xff\xfe\0\x01[", b"[]", b'{"format": 1}', ODD_SETTINGS])
def test_damaged_settings_and_recovery_files_do_not_stop_the_start(home, request, damage):
    (home / "recovery").mkdir()
    for name in ("settings.ini", "printers.json", "recovery/a.json"):
        (home / name).write_bytes(damage)
    (home / "recovery" / "b.json").write_text(FORMAT_1)
    app = request.getfixturevalue("app")
    app.window.start([])
    assert (app.editor.label.height, app.editor.document.profile.id, (home / "recovery" / "a.json").exists()) == (
        9,
        "sewoo-2in",
        True,
    )


def test_recovered_work_does_not_silently_overwrite_a_newer_file(app, answer, home):
    path = app.start("T 7 0 0 0 a")
    app.keys("Ctrl+A", "Right")
    app.editor.findChild(recovery.RecoveryWriter).flush()
    (kept,) = (home / "recovery").glob("*.json")
    kept.with_name("left.json").write_bytes(kept.read_bytes())
    app.keys("Ctrl+Z", "Ctrl+W")
    path.write_bytes(cpcl("T 7 0 0 0 newer"))
    app.window.start([])
    answer(lambda box: box.reject())
    app.keys("Ctrl+S")
    assert b"newer" in path.read_bytes()


def test_a_recovery_write_that_comes_late_brings_nothing_back(app, home, qtbot, monkeypatch):
    app.start("T 7 0 0 0 a")
    waiting = []
    thread = SimpleNamespace(Thread=lambda target, **_: SimpleNamespace(start=lambda: waiting.append(target)))
    monkeypatch.setattr(recovery, "threading", thread)
    for count in (1, 2, 3):
        app.keys("Ctrl+A", "Right")
        qtbot.waitUntil(lambda count=count: len(waiting) == count)
    first, second, third = waiting
    second()
    first()
    (kept,) = (home / "recovery").glob("*.json")
    assert b"T 7 0 2 0 a" in base64.b64decode(json.loads(kept.read_bytes())["data"])
    app.keys("Ctrl+S")
    third()
    assert not kept.exists()


def test_a_reload_keeps_the_chosen_encoding(app):
    path = app.folder / "a.lbl"
    path.write_bytes(cpcl(b"T 7 0 0 0 Caf\xe9"))
    app.window.files.reload(app.window.files.open(path, encoding="cp1251"))
    assert app.items[0].data == "Cafй"


def test_garbage_that_a_worker_makes_is_collected_on_the_windows_thread(qtbot):
    class Cycle:
        def __del__(self):
            threads.add(threading.current_thread())

    def litter():
        for _ in range(5000):
            cycle = Cycle()
            cycle.own = cycle

    threads, owner = set(), QObject()
    collect_on_this_thread(owner)
    (worker := threading.Thread(target=litter)).start()
    worker.join()
    qtbot.waitUntil(lambda: bool(threads))
    assert threads == {threading.main_thread()}


def test_garbage_waits_for_a_lull_but_not_for_ever(qtbot):
    def litter(count):
        for _ in range(count):
            cycle = []
            cycle.append(cycle)

    def is_collected_at_next_look():
        before = gc.get_count()[0]
        owner.findChild(QTimer).timeout.emit()
        return gc.get_count()[0] < before / 2

    gc.collect()
    collect_on_this_thread(owner := QObject())
    litter(2000)
    assert (is_collected_at_next_look(), is_collected_at_next_look()) == (False, True)
    litter(50_000)
    assert is_collected_at_next_look()


def test_closing_a_tab_leaves_the_keyboard_with_the_canvas(app):
    data = cpcl("T 7 0 30 9 Price")
    app.open(data, "first.lbl")
    app.click((40, 20))
    app.open(cpcl(), "second.lbl")
    app.keys("Ctrl+W")
    app.keys("Right")
    assert app.editor.document.to_bytes() == data.replace(b"30 9", b"31 9")
