"""The device panel and its dialogs, driven by mouse and keys."""

import random
import re
import socket
import threading
import time

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QFileDialog, QInputDialog, QLabel

import designer
from designer.base.messages import DesignerError, msg
from designer.base.progress import interruptible
from designer.device import saved, timing
from designer.device.history.store import open_history
from designer.device.links import discovery
from designer.device.links.base import Found
from designer.device.sending import ReadyJob
from designer.printers.profiles import get_profile
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.device.connection_dialog import ConnectionDialog
from designer.ui.panels.device.panel import DevicePanel
from designer.ui.widgets import plain
from tests.device import peers
from tests.device.peers import LABEL, Peer, utility
from tests.helpers import cpcl, ink, scan

BIG = random.Random(1).randbytes(3_000_000)
WAIT = 30_000
MARKER = b'! U1 getvar "no.such.setting"\r\n'
LANGUAGE = b'! U1 getvar "device.languages"\r\n'


def recorded():
    with open_history() as store:
        return list(store.entries())


class Bench:
    """A panel with one file open. Questions are recorded in `asked` and answered with `agrees`."""

    def __init__(self, qtbot, monkeypatch):
        self.qtbot, self.asked, self.agrees, self.opened = qtbot, [], True, []
        monkeypatch.setattr(plain, "confirm", self._confirm)
        self.workspace = Workspace()
        self.workspace.open_requested.connect(lambda data, title: self.opened.append(data))
        self.show(LABEL)
        self.panel = DevicePanel(self.workspace)
        qtbot.addWidget(self.panel)
        self.panel.resize(330, 480)
        self.panel.show()
        self.machine = self.panel.session.virtual

    def _confirm(self, parent, question, action, more=""):
        self.asked.append(f"{question} {more}".strip())
        return self.agrees

    def show(self, data, profile="zebra-3in"):
        self.workspace.set_editor(Editor(designer.load(data, profile), "ship.lbl"))

    def type(self, field, text):
        field.clear()
        self.qtbot.keyClicks(field, text)

    def aim(self, uri):
        self.type(self.panel.chooser.box.lineEdit(), uri)

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=WAIT)

    def settle(self):
        self.until(lambda: not self.panel.session.busy)

    def click(self, button, settle=True):
        assert button.isEnabled() and button.isVisible()
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, button.height() // 2))
        if settle:
            self.settle()

    def page(self, name):
        self.click(self.panel.manage)
        page = getattr(self.panel.manager, name)
        self.panel.manager.tabs.setCurrentWidget(page)
        self.settle()
        return page

    @property
    def said(self):
        return self.panel.activity.notice.text()

    @property
    def printed(self):
        return [each.data for each in self.machine.output.tray()]


@pytest.fixture
def bench(qtbot, monkeypatch):
    monkeypatch.setattr(discovery, "TARGETS", [("127.0.0.1", peers.unused_port())])
    monkeypatch.setattr(timing, "ADMISSION", 0.3)
    made = Bench(qtbot, monkeypatch)
    yield made
    made.panel.shutdown()


def test_with_nothing_set_up_labels_come_out_in_the_tray_and_open_again(bench):
    tray = bench.panel.tray
    bench.until(lambda: bench.panel.job_size.text().startswith(f"{len(LABEL)} "))
    bench.panel.copies.setValue(3)
    bench.click(bench.panel.send)
    assert bench.said.startswith("Printed ship.lbl")
    model = tray.list.model()
    bench.until(lambda: model.rowCount() == 3 and not model.index(0).data(Qt.ItemDataRole.DecorationRole).isNull())
    bench.click(tray.open)
    assert bench.opened == [LABEL.replace(b"100 1", b"100 3")]
    assert bench.asked == []


def test_one_label_of_a_long_file_is_sent_alone_and_all_only_when_agreed(bench):
    bench.show(b"".join(cpcl(f"T 7 0 0 0 Order {number}") for number in range(2100)))
    bench.workspace.editor.go_to(2)
    bench.agrees = False
    bench.click(bench.panel.send)
    assert (len(bench.asked), bench.printed) == (1, [])
    bench.panel.only_this.click()
    bench.click(bench.panel.send)
    (entry,) = recorded()
    assert (entry.file, bench.printed, len(bench.asked)) == ("ship.lbl, label 3", [cpcl("T 7 0 0 0 Order 2")], 1)
    bench.show(LABEL)
    assert not bench.panel.only_this.isChecked() and bench.panel.only_this.isHidden()


def test_preparing_a_job_shows_its_progress_and_stops_at_cancel(bench):
    session, done = bench.panel.session, []

    def endless(task):
        task(0.4)
        return list(interruptible(iter(lambda: time.sleep(0.0001), "never")))

    session.prepare(endless, done.append)
    bench.until(lambda: bench.panel.activity.bar.text() == "Preparing… 40%")
    bench.click(bench.panel.activity.cancel)
    assert (bench.said, done) == ("Cancelled.", [])


def test_a_typed_address_gets_the_job_and_the_link_stays_open(bench):
    bench.show(LABEL.replace(b"\r", b"").removesuffix(b"PRINT\n"))
    with Peer(peers.answers({b"\x1bh": b"\x08", LANGUAGE: b'"line_print"', MARKER: b'"?"'})) as peer:
        bench.aim(peer.uri)
        bench.click(bench.panel.send)
        bench.click(bench.panel.send)
        bench.click(bench.panel.feed)
        bench.panel.shutdown()
        assert peer.everything() == (b"\x1bh" + LANGUAGE + LABEL + b"\x1bh" + MARKER) * 2 + b"\f"
    assert (peer.connections, bench.asked) == (1, [])
    assert bench.panel.status.state.text() == "Zebra 3-inch · Battery low"
    assert bench.workspace.link_speed > 0
    assert saved.load_shelf().last_used == peer.uri


def test_a_bad_address_and_a_refusal_are_told_as_plain_text_and_the_panel_carries_on(bench):
    bench.aim("<b>x</b>")
    bench.click(bench.panel.send)
    assert bench.said.startswith('"<b>x</b>" is not a saved printer')
    assert {each.textFormat() for each in bench.panel.findChildren(QLabel)} == {Qt.TextFormat.PlainText}
    bench.aim(f"tcp://127.0.0.1:{peers.unused_port()}")
    bench.click(bench.panel.send)
    assert "refused the connection" in bench.said
    bench.aim("virtual:")
    bench.click(bench.panel.send)
    assert bench.printed == [LABEL]


@pytest.mark.parametrize(
    ("content", "concern"),
    [
        (LABEL + utility(b"DEL A.FMT"), "Line 5: DEL A.FMT"),
        (cpcl("TEXT 7 0 0 0 {{name}}"), "{{name}} will print unfilled"),
        (cpcl("BARCODE EAN13 1 1 40 30 30 letters"), "Line 2"),
    ],
)
def test_hazards_unfilled_variables_and_errors_ask_first(bench, content, concern):
    bench.show(content)
    bench.agrees = False
    bench.click(bench.panel.send)
    assert concern in bench.asked[0]
    assert bench.printed == []
    bench.agrees = True
    bench.click(bench.panel.send)
    assert len(bench.printed) == 1


def test_exactly_as_previewed_sends_a_picture(bench):
    bench.click(bench.panel.as_image)
    bench.click(bench.panel.send)
    assert {item.kind for item in bench.machine.output.tray()[0].label.items} == {"image"}


def test_a_picture_that_the_printer_lacks_is_asked_about_until_it_is_accepted(bench):
    bench.show(cpcl("PCX 0 0 !<LOGO.PCX", "T 7 0 0 200 a"))
    for agrees in (False, True, False):
        bench.agrees = agrees
        bench.click(bench.panel.send)
    assert ["no picture LOGO.PCX" in each for each in bench.asked] == [True, True] and len(bench.printed) == 2


def test_a_font_is_stored_byte_for_byte_and_not_replaced_unasked(bench):
    done, font = [], b"\0\1\0\0\nPRINT\n\xff"
    bench.agrees = False
    for data in (font, b"\0other"):
        bench.panel.upload("OWN.CPF", data, lambda: done.append(bench.said))
        bench.settle()
    assert (done, bench.asked) == (["Stored OWN.CPF and read it back."], ["Replace OWN.CPF?"])
    assert bench.machine.memory.read("OWN.CPF") == font


def test_paper_out_asks_and_the_label_waits(bench):
    bench.click(bench.panel.tray.paper_out)
    assert bench.panel.status.state.kind == "error"
    bench.click(bench.panel.send)
    assert "Out of paper" in bench.asked[0]
    assert bench.printed == []
    bench.click(bench.panel.tray.paper_out)
    assert bench.printed == [LABEL]


def test_a_stalled_job_shows_progress_and_cancel_says_how_far_it_got(bench, monkeypatch):
    monkeypatch.setattr(timing, "REPLY", 0.1)
    monkeypatch.setattr(timing, "ADVICE", 0.1)
    with Peer(peers.never_reads) as peer:
        bench.aim(peer.uri + "?timeout=3600")
        bench.panel.chooser.commit()
        bench.panel.jobs.send_bytes(b"! 0 200 200 9 1\r\nCG 100 30000 0 0 " + BIG + b"\r\nPRINT\r\n", "big")
        bench.until(lambda: bench.panel.session.progress[0] > 0 and bench.panel.activity.bar.maximum() == 100)
        assert not bench.panel.send.isEnabled()
        bench.click(bench.panel.activity.cancel)
    assert re.match("Sending was cancelled after [1-9][0-9]* of 30000", bench.said)
    assert [each.result for each in recorded()] == ["in doubt"]
    assert bench.panel.send.isEnabled()


@pytest.mark.parametrize("behaviour", [peers.never_reads, peers.silent, peers.endless(b"x", 0.01)])
def test_quitting_does_not_wait_for_the_printer(bench, behaviour):
    before = set(threading.enumerate())
    with Peer(behaviour) as peer:
        bench.aim(peer.uri + "?timeout=3600")
        bench.click(bench.panel.status.refresh, settle=False)
        bench.panel.send_run(ReadyJob(iter(lambda: BIG, None)), "endless")
        bench.until(lambda: peer.connections)
        bench.panel.shutdown()
        bench.until(lambda: not [each for each in set(threading.enumerate()) - before if each.name == "device"])
    assert len(peer.received) < 100


def test_cancel_leaves_a_connection_attempt_behind(bench, monkeypatch):
    release = threading.Event()

    def hanging(*arguments):
        release.wait()
        raise TimeoutError

    monkeypatch.setattr(socket, "create_connection", hanging)
    bench.aim("tcp://127.0.0.1:9")
    bench.click(bench.panel.feed, settle=False)
    bench.until(bench.panel.activity.cancel.isVisible)
    bench.click(bench.panel.activity.cancel)
    release.set()
    assert bench.said == "Cancelled."


def test_a_stream_is_made_off_the_windows_thread_and_reports_its_end(bench):
    threads = set()

    def rows(count, failure=None):
        for _ in range(count):
            threads.add(threading.current_thread())
            yield LABEL
        if failure:
            raise failure

    transfer = bench.panel.send_run(ReadyJob(rows(1000)), "merge")
    with bench.qtbot.waitSignal(transfer.finished, timeout=WAIT) as finished:
        pass
    assert (finished.args, transfer.tally.sent, bench.machine.output.count) == ([None], 1000, 1000)
    assert threads and threading.main_thread() not in threads
    transfer = bench.panel.send_run(ReadyJob(rows(2, DesignerError(msg("Row 3 is bad.")))), "merge")
    with bench.qtbot.waitSignal(transfer.finished, timeout=WAIT):
        pass
    assert (transfer.tally.sent, bench.said) == (2, "Row 3 is bad.")


def test_a_file_is_one_way_and_is_not_replaced_unasked(bench, tmp_path):
    (out := tmp_path / "out.prn").write_bytes(b"mine")
    bench.aim(f"file://{out}")
    bench.agrees = False
    bench.click(bench.panel.send)
    assert out.read_bytes() == b"mine"
    assert "One-way" in bench.panel.status.state.text()
    assert not bench.panel.status.refresh.isEnabled()
    bench.agrees = True
    bench.click(bench.panel.send)
    assert out.read_bytes() == LABEL


def test_the_window_catches_another_programs_job_and_reads_a_printers_files(bench):
    tray = bench.panel.tray
    tray.port.setValue(port := peers.unused_port())
    bench.click(tray.listen)
    with socket.create_connection(("127.0.0.1", port)) as other:
        other.sendall(b"! DF A.TXT\r\nx\r\nEND\r\n" + LABEL)
    bench.until(tray.open.isEnabled)
    bench.click(tray.open)
    assert bench.opened == [LABEL]
    bench.aim(tray.server.uri)
    bench.click(bench.panel.status.refresh)
    assert bench.workspace.printer_files == {"A.TXT"}


def test_the_wrong_language_is_noticed_with_the_test_label_and_switched(bench):
    console = bench.page("console")
    bench.type(console.line, '! U1 setvar "device.languages" "zpl"')
    bench.click(console.send)
    bench.click(bench.panel.test)
    assert "hybrid_xml_zpl" in bench.panel.status.warning.text()
    assert bench.printed == []
    bench.click(bench.panel.status.switch)
    bench.click(bench.panel.test)
    assert not bench.panel.status.switch.isVisible()
    assert len(scan(designer.render(bench.machine.output.tray()[0].label))) == 2


def test_adding_changing_and_forgetting_a_printer(bench, monkeypatch):
    found = [Found("serial:///nowhere/ttyUSB0", "<i>Cable</i>")]
    monkeypatch.setattr("designer.ui.panels.device.connection_dialog.search", lambda scheme: found)
    bench.click(bench.panel.chooser.add)
    dialog = bench.panel.findChild(ConnectionDialog)
    save = dialog.buttons.button(dialog.buttons.StandardButton.Save)
    bench.click(save)
    assert dialog.notice.kind == "error"
    dialog.kind.setCurrentIndex(dialog.kind.findData("serial"))
    bench.until(dialog.found.isVisible)
    spot = dialog.found.visualItemRect(dialog.found.topLevelItem(0)).center()
    bench.qtbot.mouseClick(dialog.found.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    dialog.baud.setCurrentText("9600")
    dialog.flow.setCurrentIndex(1)
    dialog.model.setCurrentIndex(dialog.model.findData("sewoo-2in"))
    dialog.down.setValue(8)
    bench.click(save)
    (printer,) = saved.load_shelf().printers
    assert saved.stored_form(printer) == {
        "name": "<i>Cable</i>",
        "uri": "serial:///nowhere/ttyUSB0?flow=hardware&baud=9600",
        "profile": "sewoo-2in",
        "offset": (0, 8),
    }
    assert (bench.panel.target, bench.workspace.link_speed) == (printer, 960)
    assert "another model: Zebra 3-inch" in bench.panel.mismatch.text()
    again = DevicePanel(Workspace())
    bench.qtbot.addWidget(again)
    assert again.target == printer
    again.shutdown()
    bench.click(bench.panel.chooser.edit)
    bench.click(next(each for each in bench.panel.findChildren(ConnectionDialog) if each.isVisible()).forget)
    assert saved.load_shelf().printers == []
    assert str(bench.panel.target.address) == "virtual:"


def test_the_printer_page_shows_the_facts(bench):
    bench.show(LABEL, "hprt-hm-a400")
    values = bench.page("about").values
    assert (values["model"].text(), values["battery"].text()) == ("HPRT HM-A400", "100%")
    assert not values["language"].isVisible()


def test_managing_files(bench, tmp_path, monkeypatch):
    (source := tmp_path / "my label.lbl").write_bytes(LABEL)
    names = iter([None, None, "b.lbl", None])
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *arguments: (str(source), ""))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda parent, title, name: (str(tmp_path / name), ""))
    monkeypatch.setattr(QInputDialog, "getText", lambda *arguments, text: (next(names) or text, True))
    files = bench.page("files")

    def on_first(button):
        files.list.setCurrentItem(files.list.topLevelItem(0))
        bench.click(button)

    bench.click(files.upload)
    assert (bench.said, bench.asked) == ("Stored MYLABEL.LBL and read it back.", [])
    bench.click(files.upload)
    assert bench.asked == ["Replace MYLABEL.LBL?"]
    for button in (files.rename, files.run, files.download, files.open, files.view):
        on_first(button)
    assert bench.printed == bench.opened == [LABEL] == [(tmp_path / "B.LBL").read_bytes()]
    assert "TEXT 7 0 10 10 Hello\n" in files.content.toPlainText()
    bench.click(files.store)
    bench.agrees = False
    on_first(files.delete)
    assert list(bench.machine.memory.sizes()) == ["B.LBL", "SHIP.FMT"]
    bench.agrees = True
    on_first(files.delete)
    assert [files.list.topLevelItem(at).text(0) for at in range(files.list.topLevelItemCount())] == ["SHIP.FMT"]


def test_a_list_that_cannot_be_read_is_shown_raw(bench):
    bench.show(LABEL, "hprt-hm-a400")
    with Peer(peers.answers({utility(b"DIR"): b"<b>what\x07\0"})) as peer:
        bench.aim(peer.uri)
        bench.panel.show_manager()
        bench.panel.session.cancel()
        files = bench.panel.manager.files
        bench.panel.manager.tabs.setCurrentWidget(files)
        bench.settle()
    assert files.content.toPlainText() == r"<b>what\x07\x00"
    assert bench.workspace.printer_files is None


def test_settings_are_read_and_set_and_risky_ones_ask(bench):
    bench.show(LABEL, "sewoo-3in")
    settings = bench.page("settings")
    bench.click(settings.read_all)
    (item,) = settings.list.findItems("media.type", Qt.MatchFlag.MatchExactly)
    assert item.text(1) == "label"
    settings.list.setCurrentItem(item)
    settings.value.setCurrentIndex(1)
    bench.click(settings.set)
    assert (item.text(1), bench.asked) == ("journal", [])
    bench.type(settings.name, "device.restore_defaults")
    settings.value.setEditText("media")
    bench.click(settings.do)
    assert len(bench.asked) == 1
    bench.type(settings.name, "media.type")
    bench.click(settings.get)
    assert item.text(1) == "label"


def test_a_baud_change_asks_first(bench):
    bench.show(LABEL, "sewoo-3in")
    utilities = bench.page("utilities")
    utilities.fields["baud"].setCurrentText("9600")
    for agrees in (False, True):
        bench.agrees = agrees
        bench.click(utilities.buttons["baud"])
        assert ("BAUD 9600" in bench.panel.session.traffic.text(False)) == agrees
    bench.click(utilities.buttons["read-ccl"])
    assert bench.said == "The printer answered: !"


def test_calibration_corrects_the_profile_and_the_open_label(bench):
    page = bench.page("calibration")
    bench.click(page.print)
    assert len(bench.printed) == 1
    page.fields["B"].setValue(17)
    bench.click(page.apply)
    assert get_profile("zebra-3in").narrow_bar_extra == bench.workspace.editor.document.profile.narrow_bar_extra == 0
    assert not bench.workspace.editor.modified
    bench.click(page.restore)
    assert page.fields["B"].value() == 68 * 3 / 8


def test_the_console_shows_text_and_hex_and_asks_before_an_escape_that_changes_the_printer(bench):
    bench.show(LABEL, "sewoo-3in")
    console = bench.page("console")
    bench.click(console.clear)
    bench.type(console.line, r"\es")
    bench.click(console.send)
    bench.until(lambda: "Sewoo 3-inch V100 VIRTUAL001\\x00" in console.log.toPlainText())
    bench.click(console.hex)
    bench.until(lambda: "0000  1b 73" in console.log.toPlainText())
    bench.agrees = False
    bench.type(console.line, "1b 70")
    bench.click(console.send)
    assert len(bench.asked) == 1
    assert "1b 70" not in bench.panel.session.traffic.text(True)


def test_a_picture_is_sent_as_previewed_until_the_preview_adopts_the_printers_model(bench):
    bench.show(data := cpcl("TEXT 7 0 500 0 WIDE"))
    saved.save_printer(bench.panel.target._replace(name="Narrow", profile="sewoo-2in"))
    bench.aim("Narrow")
    bench.panel.as_image.setChecked(True)
    bench.click(bench.panel.send)
    bench.until(lambda: bench.printed)
    sent = designer.load(bench.printed[0], "zebra-3in").labels[0]
    assert ink(designer.render(sent)) == ink(designer.render(designer.load(data, "zebra-3in").labels[0]))
    bench.click(bench.panel.adopt)
    assert bench.workspace.editor.document.profile.id == "sewoo-2in"
    assert not bench.panel.adopt.isVisible()
