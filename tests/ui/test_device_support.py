"""Paper changes, sharing the printer, and the tools for support staff, in the device panel."""

import pytest
from PySide6.QtWidgets import QFileDialog

import designer
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.table_plan import plan_for_table
from designer.jobs.tables.table import Table
from designer.ui.panels.device.support import RestoreDialog
from tests.device.mobile import MobilePrinter, label
from tests.device.peers import LABEL
from tests.helpers import cpcl
from tests.ui.test_device import bench, recorded  # noqa: F401


@pytest.fixture(name="desk")
def desk_with_files(bench, tmp_path, monkeypatch):  # noqa: F811
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda parent, title, name: (str(tmp_path / name), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(next(tmp_path.glob("*.zip"))), ""))
    return bench


def test_a_job_waits_for_paper_and_then_prints_each_label_once(desk):
    labels = [label(row) for row in range(30)]
    desk.panel.tray.roll.setValue(10)
    desk.panel.jobs.send_bytes(b"".join(labels), "many")
    desk.until(lambda: desk.said == "Waiting for the printer: Out of paper." and desk.panel.tray.paper_out.isChecked())
    desk.until(desk.panel.activity.cancel.isVisible)
    assert desk.printed == labels[:10]
    desk.click(desk.panel.tray.paper_out)
    assert desk.printed == labels and desk.said.startswith("Printed many on Virtual printer.")
    assert [each.result for each in recorded()] == ["printed"] * 30


def test_cancel_while_waiting_names_the_labels_in_doubt(desk):
    desk.panel.tray.roll.setValue(3)
    desk.panel.jobs.send_bytes(LABEL * 9, "many")
    desk.until(lambda: "Waiting" in desk.said and desk.panel.activity.cancel.isVisible())
    desk.agrees = False
    assert not desk.panel.may_quit()
    desk.click(desk.panel.activity.cancel)
    assert desk.panel.may_quit()
    assert desk.said.startswith("Cancelled. Confirmed: labels 1-2. In doubt: labels 3-4. The printer may still")


def test_resuming_asks_if_the_table_has_changed_and_settles_the_doubts(desk):
    def merge(names, first):
        table = Table(["name"], enumerate(map(list, names), 1))
        plan = plan_for_table(designer.load(cpcl("T 7 0 0 0 {{name}}")), table).from_row(first)
        desk.panel.send_run(PrintRun(plan), "shelf")

    desk.panel.tray.roll.setValue(3)
    merge("ABCDEF", 1)
    desk.until(lambda: "Waiting" in desk.said and desk.panel.activity.cancel.isVisible())
    desk.click(desk.panel.activity.cancel)
    desk.click(desk.panel.tray.paper_out)
    desk.agrees = False
    merge("FEDCBA", 3)
    desk.settle()
    assert len(desk.printed) == 4 and "leaves out rows 1-2" in desk.asked[-1]
    assert sum(each.is_in_doubt for each in recorded()) == 2
    merge("ABCDEF", 3)
    desk.settle()
    assert len(desk.printed) == 8 and not any(each.is_in_doubt for each in recorded())


def test_form_on_continuous_paper_is_asked_about_before_it_feeds(desk):
    desk.panel.jobs.send_bytes(b'! U1 setvar "media.type" "journal"\r\n', "plain roll")
    desk.settle()
    desk.show(LABEL.replace(b"PRINT", b"FORM\r\nPRINT"))
    for agrees, count in ((False, 0), (True, 1), (False, 2)):
        desk.agrees = agrees
        desk.click(desk.panel.send)
        assert len(desk.printed) == count
    assert ["continuous paper" in each for each in desk.asked] == [False, True, True]


def test_an_idle_link_is_let_go(desk):
    desk.panel.session._idle.setInterval(50)
    with MobilePrinter() as stand_in:
        desk.aim(stand_in.uri)
        desk.click(desk.panel.feed)
        desk.until(lambda: stand_in.connections and not stand_in.has_client)


def choose(desk, box, value):
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())
    desk.settle()


def test_the_everyday_form_shows_only_what_the_printer_took(desk):
    with MobilePrinter() as stand_in:
        stand_in.settings |= {"media.type": "label", "print.tone": "15.0"}
        stand_in.read_only = {"print.tone"}
        desk.aim(stand_in.uri)
        desk.panel.show_manager()
        desk.panel.session.cancel()
        desk.panel.manager.tabs.setCurrentWidget(desk.panel.manager.settings)
        desk.settle()
        boxes = desk.panel.manager.settings.everyday.boxes
        assert [boxes[key].currentText() for key in ("paper", "darkness", "speed")] == ["Labels", "15.0", ""]
        choose(desk, boxes["paper"], "journal")
        assert stand_in.settings["media.type"] == "journal"
        choose(desk, boxes["darkness"], "100")
        assert boxes["darkness"].currentText() == "15.0" and "did not take 100" in desk.said


def test_report_backup_restore_and_a_saved_console(desk, tmp_path):
    desk.machine.memory.write("SHIP.FMT", LABEL)
    console = desk.page("console")
    desk.type(console.line, '! U1 setvar "wlan.wpa.psk" "hunter22"')
    desk.click(console.send)
    desk.click(console.save)
    about = desk.page("about")
    desk.click(about.report)
    for name in ("console.txt", "Virtual_printer-report.txt"):
        text = (tmp_path / name).read_text()
        assert '"wlan.wpa.psk" ********' in text and "hunter22" not in text
    desk.click(about.backup)
    desk.machine.memory.delete("*.*")
    desk.click(about.restore)
    dialog = about.findChild(RestoreDialog)
    assert (dialog.list.item(0).text(), desk.machine.memory.sizes()) == ("Add the file SHIP.FMT", {})
    desk.click(dialog.start)
    assert desk.machine.memory.read("SHIP.FMT") == LABEL
