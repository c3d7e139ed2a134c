"""The watched folder's window, with the virtual printer."""

import pytest
from PySide6.QtCore import Qt

from designer.device import timing
from designer.device.watch import wholeness
from designer.ui.app.preferences import Preferences
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.device import watch_window
from designer.ui.panels.device.panel import DevicePanel
from tests.device import peers
from tests.helpers import cpcl

WAIT = 30_000


@pytest.fixture
def panel(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(wholeness, "SETTLING_SECONDS", 0.05)
    made = DevicePanel(Workspace())
    qtbot.addWidget(made)
    made.show_watch(Preferences(made))
    made.watch.folder.setText(str(tmp_path))
    yield made
    made.shutdown()


def press_start(qtbot, panel):
    qtbot.mouseClick(panel.watch.start, Qt.MouseButton.LeftButton)


def test_it_prints_and_lists_each_file_even_when_closed(qtbot, panel, tmp_path):
    press_start(qtbot, panel)
    panel.watch.close()
    (tmp_path / "a.zpl").write_bytes(b"^XA^FO9,9^A0,30^FDHello^FS^XZ")
    (tmp_path / "b.lbl").write_bytes(b"! U1 BAUD 9600\r\n" + cpcl("T 7 0 0 0 a"))
    qtbot.waitUntil(lambda: panel.watch.files.topLevelItemCount() == 2, timeout=WAIT)
    listed = {item.text(0): item.text(2).split(":")[0] for item in map(panel.watch.files.topLevelItem, range(2))}
    assert listed == {"a.zpl": "Done", "b.lbl": "Refused"} and len(panel.session.virtual.output.tray()) == 1
    assert (tmp_path / "done/a.zpl").exists() and (tmp_path / "failed/b.lbl.txt").exists()


def test_a_file_whose_format_the_printer_lacks_is_refused_and_holds_up_no_other(qtbot, panel, tmp_path):
    (tmp_path / "a.lbl").write_bytes(cpcl("T 7 0 0 0 a") + b"! UF SHELF.FMT\r\none\r\n")
    (tmp_path / "b.lbl").write_bytes(cpcl("T 7 0 0 0 b"))
    press_start(qtbot, panel)
    qtbot.waitUntil(lambda: panel.watch.files.topLevelItemCount() == 2, timeout=WAIT)
    assert (tmp_path / "done/b.lbl").exists() and "no format" in (tmp_path / "failed/a.lbl.txt").read_text()


def test_a_file_that_only_fills_a_format_prints_unless_it_lacks_a_value(qtbot, panel, tmp_path):
    panel.session.virtual.memory.write("SHELF.FMT", cpcl("T 7 0 0 0 \\\\", "T 7 0 0 40 \\\\"))
    (tmp_path / "a.lbl").write_bytes(b"! UF SHELF.FMT\r\nTea\r\n")
    (tmp_path / "b.lbl").write_bytes(b"! UF SHELF.FMT\r\nTea\r\n1.50\r\n")
    press_start(qtbot, panel)
    qtbot.waitUntil(lambda: panel.watch.files.topLevelItemCount() == 2, timeout=WAIT)
    assert (tmp_path / "done/b.lbl").exists() and "cut short" in (tmp_path / "failed/a.lbl.txt").read_text()
    assert len(panel.session.virtual.output.tray()) == 1


def test_a_file_waits_for_a_printer_that_is_not_there(qtbot, panel, tmp_path, monkeypatch):
    monkeypatch.setattr(timing, "ADMISSION", 0.2)
    monkeypatch.setattr(watch_window, "RETRY_SECONDS", 600)
    panel.chooser.box.lineEdit().setText(f"tcp://127.0.0.1:{peers.unused_port()}")
    (tmp_path / "a.lbl").write_bytes(cpcl("T 7 0 0 0 a"))
    press_start(qtbot, panel)
    qtbot.waitUntil(lambda: "tried again" in panel.watch.notice.text(), timeout=WAIT)
    assert (tmp_path / "a.lbl").exists()


def test_choosing_another_printer_stops_it(qtbot, panel):
    press_start(qtbot, panel)
    panel.chooser.box.lineEdit().setText(f"tcp://127.0.0.1:{peers.unused_port()}")
    panel.chooser.commit()
    qtbot.waitUntil(lambda: not panel.watch.is_watching, timeout=WAIT)
    assert "another printer" in panel.watch.notice.text() and panel.watch.folder.isEnabled()


def test_a_folder_that_is_not_there_is_named(qtbot, panel, tmp_path):
    panel.watch.folder.setText(str(tmp_path / "gone"))
    press_start(qtbot, panel)
    assert "not a folder" in panel.watch.notice.text() and not panel.watch.is_watching
