"""The list of all printers, and the pictures and formats that a printer holds."""

import io
import re

import pytest
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QInputDialog

import designer
from designer.cli.main import main
from designer.device import saved, timing
from designer.device.files import Files
from designer.render.compose import render
from designer.ui.dialogs.picture import PictureDialog
from designer.ui.editing.editor import Editor
from designer.ui.panels.device.fleet_dialogs import DifferencesDialog, FleetRestoreDialog, SettingDialog
from designer.ui.widgets import plain
from tests.device import peers
from tests.device.emulated import printed, save, saved_fleet
from tests.device.peers import Peer
from tests.helpers import cpcl, ink
from tests.ui.test_device import Bench

BLOCK = {(x, y) for x in range(20) for y in range(10)}
FORMAT = cpcl("TEXT 7 0 10 10 Shop", "TEXT 7 0 10 50 \\\\")


@pytest.fixture
def machines(monkeypatch):
    with saved_fleet(monkeypatch) as made:
        yield made


@pytest.fixture
def bench(qtbot, monkeypatch, machines):
    made = Bench(qtbot, monkeypatch)
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, text: (text, True))
    yield made
    made.panel.shutdown()


def listing(bench, *names):
    bench.click(bench.panel.all_printers, settle=False)
    window = bench.panel.fleet
    for name in names:
        window.list.rows[name].setCheckState(0, Qt.CheckState.Checked)
    return window


def press(bench, window, button):
    bench.click(button, settle=False)
    bench.until(window.test.isEnabled)


def cells(window, column):
    return {name: item.text(column) for name, item in window.list.rows.items()}


def block(kind):
    stream = io.BytesIO()
    Image.new("1", (20, 10), 0).save(stream, kind)
    return stream.getvalue()


def test_a_hanging_printer_holds_up_neither_the_list_nor_a_test_label(bench, machines, monkeypatch):
    monkeypatch.setattr(timing, "REPLY", 600)
    machines["B"].output.set_fault("cover_open", True)
    with Peer(peers.never_reads) as peer:
        save("Hung", peer.uri)
        window = listing(bench, "A", "Dead", "Hung")
        bench.until(lambda: window.asking == {"Hung"})
        assert list(cells(window, 1).values()) == ["Ready", "Cover open", "Ready", "Not reached", "Asking…"]
        bench.click(window.test, settle=False)
        bench.until(lambda: window.working == {"Hung"})
        assert [len(printed(each)) for each in machines.values()] == [1, 0, 0]
        assert window.notice.text() == "Done: 1. To check: 0. Failed: 1. Working: 1."
        press(bench, window, window.cancel)
    assert cells(window, 4)["Hung"].startswith("Cancelled")


def test_the_open_label_gets_other_numbers_on_each_and_the_chosen_printer_is_one_of_them(bench, machines):
    counted = designer.load(cpcl("TEXT 7 0 0 0 No{{n}}")).define("n", "counter", remember=True)
    bench.show(counted.to_bytes())
    bench.aim("B")
    bench.panel.chooser.commit()
    window = listing(bench, "A", "B", "C")
    press(bench, window, window.send)
    assert [re.findall(rb"No(\d)", b"".join(printed(each))) for each in machines.values()] == [[b"1"], [b"2"], [b"3"]]
    bench.show(cpcl("TEXT 7 0 0 0 001", "COUNT 1"))
    press(bench, window, window.send)
    assert "same numbers" in window.notice.text() and len(printed(machines["A"])) == 1


def test_a_printer_that_lacks_the_logo_prints_nothing(bench, machines):
    machines["A"].memory.write("LOGO.PCX", block("PCX"))
    bench.show(cpcl("PCX 0 0 !<LOGO.PCX"))
    window = listing(bench, "A", "B", "C")
    press(bench, window, window.send)
    assert [len(printed(machines[name])) for name in "AB"] == [1, 0] and "no picture LOGO.PCX" in cells(window, 4)["B"]


def test_a_png_goes_onto_three_printers_as_a_pcx(bench, machines, monkeypatch, tmp_path):
    (tmp_path / "logo.png").write_bytes(block("PNG"))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "logo.png"), ""))
    monkeypatch.setattr(PictureDialog, "exec", lambda _: 1)
    window = listing(bench, "A", "B", "C")
    press(bench, window, window.upload)
    for machine in machines.values():
        stored = Image.open(io.BytesIO(machine.memory.read("LOGO.PCX")))
        assert (stored.format, stored.mode, ink(stored)) == ("PCX", "1", BLOCK)


def test_a_setting_is_sent_compared_backed_up_and_restored(bench, machines, monkeypatch, tmp_path):
    def choose_dark(dialog):
        dialog.name.setCurrentText("Darkness")
        dialog.value.setCurrentText("Dark")
        return 1

    monkeypatch.setattr(SettingDialog, "exec", choose_dark)
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "A-backup.zip"), ""))
    window = listing(bench, "A")
    press(bench, window, window.setting)
    press(bench, window, window.backup)
    press(bench, listing(bench, "B"), window.compare)
    shown = window.findChild(DifferencesDialog)
    assert [shown.list.topLevelItem(0).text(at) for at in range(3)] == ["print.tone", "100", "0"]
    shown.accept()
    press(bench, listing(bench, "Dead"), window.restore)
    dialog = window.findChild(FleetRestoreDialog)
    assert list(dialog.restorations) == ["B"]
    press(bench, window, dialog.start)
    assert cells(window, 4)["B"] == "Restored. Changes confirmed: 1."


def test_a_printer_that_another_program_saves_appears_and_typing_is_left_alone(bench):
    window, box = listing(bench, "B"), bench.panel.chooser.box
    bench.aim("Doc")
    assert main(["printer", "--to", "virtual:", "save", "Aisle 9"]) == main(["printer", "forget", "C"]) == 0
    bench.until(lambda: "Aisle 9" in window.list.rows and box.findText("Aisle 9") > 0)
    rows = [window.list.view.topLevelItem(at).text(0) for at in range(4)]
    assert rows == ["A", "Aisle 9", "B", "Dead"]
    assert (box.currentText(), [each.name for each in window.list.ticked]) == ("Doc", ["B"])


def test_a_picture_is_viewed_inserted_and_deleted(bench, machines):
    machines["A"].memory.write("LOGO.PCX", block("PCX"))
    machines["A"].memory.write("NOTE.TXT", b"Hello")
    bench.show(cpcl())
    bench.aim("A")
    page = bench.page("files")
    bench.click(page.view)
    assert (page.viewer.currentWidget(), page.picture.image.size().toTuple()) == (page.picture, (20, 10))
    bench.click(page.insert)
    editor = bench.workspace.editor
    assert b"PCX 16 16 !<LOGO.PCX" in editor.document.to_bytes()
    editor.history.undo()
    editor.history.redo()
    assert ink(render(editor.label)) == {(x + 16, y + 16) for x, y in BLOCK}
    page.list.setCurrentItem(page.list.topLevelItem(1))
    assert (page.viewer.currentWidget(), page.content.toPlainText()) == (page.content, "")
    bench.click(page.delete)
    assert bench.said.startswith("Deleted NOTE.TXT")


def test_a_picture_is_stored_on_the_printer_and_fetched_for_another_label(bench, machines):
    bench.show(cpcl("EG 1 1 8 4 F0"))
    bench.aim("A")
    editor, dots = bench.workspace.editor, {(x, 4) for x in range(8, 12)}
    bench.panel.store_picture(editor, editor.label.items[0])
    bench.until(lambda: b"!<LOGO.PCX" in editor.document.to_bytes())
    bench.show(editor.document.to_bytes())
    assert ink(render(bench.workspace.editor.label)) != dots
    bench.panel.fetch_pictures(bench.workspace.editor)
    bench.settle()
    assert ink(render(bench.workspace.editor.label)) == dots


def test_a_format_saves_back_to_the_printer_that_it_came_from(bench, machines, monkeypatch):
    errors, memory = [], machines["A"].memory
    monkeypatch.setattr(plain, "show_error", lambda parent, text: errors.append(text))
    memory.write("SHIP.FMT", FORMAT)
    bench.workspace.open_requested.connect(
        lambda data, title: bench.workspace.set_editor(Editor(designer.load(data), title))
    )
    bench.aim("A")
    bench.click(bench.page("files").open)
    editor = bench.workspace.editor
    bench.aim("B")
    bench.panel.chooser.commit()
    edited = editor.document.edit(editor.label.items[0], data="Café")
    assert editor.save_back(edited) and not bench.asked
    assert memory.read("SHIP.FMT") == FORMAT.replace(b"Shop", "Café".encode(edited.profile.encoding))
    assert not machines["B"].memory.sizes()
    bench.agrees = False
    assert not editor.save_back(editor.document.edit(editor.label.items[1], data="Fixed"))
    memory.write("SHIP.FMT", b"theirs\r\n")
    assert not editor.save_back(edited)
    assert ["fields from 1 to 0" in bench.asked[0], "Another program" in bench.asked[1], errors] == [True, True, []]


def test_save_goes_back_to_the_printer_and_a_silent_one_leaves_the_work_unsaved(app, qtbot, machines, monkeypatch):
    errors, device, files = [], app.window.docks.device, app.window.files
    monkeypatch.setattr(plain, "show_error", lambda parent, text: errors.append(text))
    machines["A"].memory.write("SHIP.FMT", FORMAT)
    device.chooser.use(saved.resolve("A"))
    device.show_files()
    qtbot.waitUntil(device.manager.files.open.isEnabled)
    device.manager.files.open.click()
    qtbot.waitUntil(lambda: files.current is not None and files.current.editor.title == "SHIP.FMT")
    editor = files.current.editor
    editor.change("", lambda document: document.edit(editor.label.items[0], data="Depot"))
    with monkeypatch.context() as silent:
        silent.setattr(Files, "upload", lambda *_, **__: False)
        assert not files.save(files.current) and editor.modified and "could not read it back" in errors[0]
    assert files.save(files.current) and not editor.modified
    assert machines["A"].memory.read("SHIP.FMT") == FORMAT.replace(b"Shop", b"Depot")
