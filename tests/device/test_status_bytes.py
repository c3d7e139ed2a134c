"""A Zebra's restart bit, and noise that looks like an idle status."""

import threading
from collections import deque

import pytest

from designer.base.messages import DesignerError
from designer.cli.main import main
from designer.device import backup
from designer.device.batch import Batch, Watcher
from designer.device.tally import BatchStopped
from designer.device.virtual.machine import VirtualPrinter
from designer.printers.profiles import get_profile
from tests.device.mobile import MobilePrinter, label
from tests.device.peers import printer_at, scripted

pytestmark = pytest.mark.usefixtures("brisk")
LINKS = ["tcp", "serial"]


def holding_a_label(link):
    stand_in = MobilePrinter(link, paper=0)
    stand_in._held.append(label(99))
    return stand_in


@pytest.mark.parametrize(("link", "options"), [("tcp", ""), ("serial", ""), ("serial", "?flow=software")])
def test_busy_and_out_of_paper_after_power_up_is_not_xoff(link, options):
    with holding_a_label(link) as stand_in, printer_at(stand_in.uri + options) as printer:
        with pytest.raises(DesignerError, match="Out of paper"):
            Batch(printer).run([label(1)])
        assert b"row 1" not in stand_in.received and not stand_in.was_reset


@pytest.mark.parametrize("link", LINKS)
@pytest.mark.parametrize("after", [1, 6, 8])
def test_a_restart_stops_the_batch(link, after):
    with MobilePrinter(link) as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.events[after] = MobilePrinter.restart
        with pytest.raises(BatchStopped, match="restarted") as caught:
            Batch(printer).run(map(label, range(1, 9)))
    assert caught.value.tally.confirmed < after


@pytest.mark.parametrize("link", LINKS)
def test_a_restart_shows_in_a_status_that_looks_like_xoff(link):
    def restart_without_paper(stand_in):
        stand_in.was_reset, stand_in.paper = True, 0

    with MobilePrinter(link) as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.events[5] = restart_without_paper
        with pytest.raises(BatchStopped, match="restarted"):
            Batch(printer).run(map(label, range(1, 9)))


@pytest.mark.parametrize("link", LINKS)
def test_flow_control_beside_the_status_is_no_restart(link):
    with MobilePrinter(link) as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.noise = b"\x13\x11"
        assert Batch(printer).run(map(label, range(1, 9))).printed


def test_xoff_alone_is_a_status_only_from_a_zebra():
    assert scripted("zebra-3in", {b"\x1bh": b"\x13"})[0].status().conditions == {"busy", "paper_out"}
    assert scripted("hprt-hm-a300", {b"\x1bh": b"\x13"})[0].status().conditions is None


def test_the_virtual_zebra_has_the_bit_until_it_is_acknowledged():
    machine = VirtualPrinter(get_profile("zebra-3in"))
    assert [machine.escape(each)[1] for each in (b"\x1bh", b"\x1bh", b"\x1bN", b"\x1bh")] == [
        b"\x10",
        b"\x10",
        b"",
        b"\0",
    ]
    machine.restart()
    assert machine.escape(b"\x1bh")[1] == b"\x10"


@pytest.mark.parametrize("link", LINKS)
@pytest.mark.parametrize(("profile", "strays"), [("zebra-3in", 1), ("zebra-3in", 99), ("hprt-hm-a300", 1)])
def test_a_stray_nul_before_the_last_status_is_not_printed(link, profile, strays, tmp_path, capsys):
    def run_out(stand_in):
        stand_in.paper, stand_in.stray_nuls = 0, deque([0.15] * strays)

    template, table = tmp_path / "a.lbl", tmp_path / "a.csv"
    template.write_bytes(label(0).replace(b"row 0", b"row {{n}}"))
    table.write_text("n\n" + "".join(f"{row}\n" for row in range(1, 9)))
    with MobilePrinter(link, deaf_while_printing=profile != "zebra-3in") as stand_in:
        stand_in.events[6] = run_out
        status = main(["merge", str(template), str(table), "--to", f"{stand_in.uri}?timeout=1", "--profile", profile])
    out, err = capsys.readouterr()
    assert (status, len(stand_in.printed)) == (1, 6) and "Printed" not in out
    assert "Confirmed: rows 1-4. In doubt: rows 5-8." in err


def test_a_stray_nul_in_mid_batch_does_not_confirm_its_lot():
    def run_out(stand_in):
        stand_in.paper, stand_in.stray_nuls = 0, deque([0.1])

    with MobilePrinter() as stand_in, printer_at(stand_in.uri + "?timeout=1") as printer:
        stand_in.events[6] = run_out
        with pytest.raises(BatchStopped) as caught:
            Batch(printer).run(map(label, range(1, 30)))
    assert caught.value.tally.confirmed == 4


@pytest.mark.parametrize("profile", ["zebra-3in", "hprt-hm-a300"])
def test_a_stray_nul_during_the_wait_for_paper_sends_and_confirms_nothing(profile):
    def run_out(stand_in):
        stand_in.paper, stand_in.stray_nuls = 0, deque([None, None, 0.03])

    with MobilePrinter(deaf_while_printing=profile != "zebra-3in") as stand_in:
        stand_in.events[6] = run_out
        with printer_at(stand_in.uri + "?timeout=1", profile) as printer, pytest.raises(BatchStopped) as caught:
            Batch(printer).run(map(label, range(1, 30)))
    assert (caught.value.tally.confirmed, caught.value.tally.sent) == (4, 8)


def test_a_line_that_keeps_giving_stray_nuls_confirms_nothing_unprinted():
    def run_out(stand_in):
        stand_in.paper, stand_in.stray_nuls = 0, deque([0.05] * 999)

    with MobilePrinter() as stand_in, printer_at(stand_in.uri + "?timeout=1") as printer:
        stand_in.events[6] = run_out
        with pytest.raises(BatchStopped) as caught:
            Batch(printer).run(map(label, range(1, 60)))
    assert caught.value.tally.confirmed == 4 and caught.value.tally.sent <= 13


def test_a_printer_that_says_out_of_paper_only_now_and_then_is_given_up_on():
    def run_out(stand_in):
        stand_in.paper, stand_in.delays = 0, deque([0.15] * 9999)

    with MobilePrinter(deaf_while_printing=True) as stand_in:
        stand_in.events[2] = run_out
        with printer_at(stand_in.uri + "?timeout=1", "hprt-hm-a300") as printer:
            watchdog = threading.Timer(10, printer.connection.cancelled.set)
            watchdog.start()
            with pytest.raises(BatchStopped, match="still not ready"):
                Batch(printer).run(map(label, range(1, 9)))
            watchdog.cancel()


def test_the_count_of_sent_rows_is_whole_while_the_batch_waits():
    counts = []
    with MobilePrinter(paper=6) as stand_in, printer_at(stand_in.uri + "?timeout=1") as printer:
        with pytest.raises(BatchStopped):
            Batch(printer, Watcher(rows_sent=counts.append)).run(map(label, range(1, 30)))
        assert counts[-1] == stand_in.received.count(b"PRINT")


def test_a_stray_nul_is_harmless_when_all_was_printed():
    with MobilePrinter() as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.events[6] = lambda stand_in: stand_in.stray_nuls.append(0.1)
        assert Batch(printer).run(map(label, range(1, 9))).printed


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("AUTOEXEC.BAT", b'! U1 setvar "wlan.wpa.psk" "hunter22"\r\n'),
        ("CONFIG.SYS", b'! U\r\nSETVAR "bluetooth.bluetooth_pin" "4711"\r\nPRINT\r\n'),
        ("BARE.CFG", b"! U1 setvar wlan.wpa.psk hunter22\r\n"),
        ("WIFI.JSN", b'{}{"wlan.password":\t"hunter22"}'),
        ("WIFI.TXT", "ssid=shop\npassphrase=hunter22\n".encode("utf-16")),
        ("WIFI.ZPL", b"^XA^WX09,hunter22^XZ"),
        ("CLIENT.PEM", b"-----BEGIN RSA PRIVATE KEY-----\nhunter22"),
        ("PRIVKEY.NRD", b"\x30\x82\x04"),
    ],
)
def test_a_backup_leaves_out_a_file_that_holds_a_key(name, content):
    harmless = {"SHIP.FMT": label(1), "SETUP.BAT": b'! U1 setvar "media.type" "label"\r\n', "A.TTF": b"\0\1 pw=1\2"}
    with MobilePrinter() as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.files = {name: content, **harmless}
        taken = backup.take(printer)
    assert taken.files == harmless
    assert any(f"{name} is left out: It holds a password" in str(each) for each in taken.left_out)
