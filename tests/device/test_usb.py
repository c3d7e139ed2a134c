"""USB on a pseudo-terminal, and the Windows calls against stand-ins."""

import ctypes
import struct
import sys
from types import SimpleNamespace

import pytest

from designer.base.messages import DesignerError
from designer.device.address import parse_address
from designer.device.batch import Batch
from designer.device.files import Files
from designer.device.links import serial_port, spooler, usb, usb_windows
from designer.device.printer import Printer
from designer.device.search import search
from designer.printers.profiles import get_profile
from tests.device.mobile import MobilePrinter, label
from tests.device.peers import LABEL, printer_at
from tests.device.test_queue import Winspool

PATH = r"\\?\USB#VID_0A5F&PID_00F5#XXQLJ123#{28d78fad-5a12-11d1-ae5b-0000f803a8c2}"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has usbprint instead")
def test_status_settings_files_and_a_batch_over_usb():
    with MobilePrinter("usb", buffer=500) as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.files = {"A.BIN": bytes(range(256))}
        stand_in.events[3] = lambda printer: printer.run_out(reload_after=0.1)
        assert printer.getvar("device.languages") == "line_print"
        assert Files(printer).download("A.BIN") == bytes(range(256))
        assert Batch(printer).run(label(row, 20_000) for row in range(8)).printed
    assert stand_in.printed == list(range(8))


def test_an_ordinary_file_is_not_written_to_and_a_missing_device_is_explained(tmp_path):
    (path := tmp_path / "notes.txt").write_bytes(b"mine")
    with pytest.raises(DesignerError, match="not a printer's device"):
        printer_at(f"usb://{path}").send(LABEL)
    with pytest.raises(DesignerError, match="plugged in"):
        printer_at(f"usb://{PATH if sys.platform == 'win32' else tmp_path / 'lp9'}").send(LABEL)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"mine"]


@pytest.mark.skipif(sys.platform != "linux", reason="Linux's own devices")
def test_search_names_each_printer_from_its_identity(tmp_path, monkeypatch):
    (tmp_path / "sys/lp0/device").mkdir(parents=True)
    (tmp_path / "sys/lp0/device/ieee1284_id").write_text("MANUFACTURER:Zebra ;COMMAND SET:CPCL;MODEL:ZQ520;")
    for name in ("lp0", "lp1", "hiddev0"):
        (tmp_path / name).touch()
    monkeypatch.setattr(usb, "DEVICES", tmp_path)
    monkeypatch.setattr(usb, "DESCRIPTIONS", tmp_path / "sys")
    assert search("usb") == [(f"usb://{tmp_path}/lp0", "Zebra ZQ520"), (f"usb://{tmp_path}/lp1", "")]


class Windows:
    """Overlapped calls, each of which is done only when it is waited for a second time."""

    def __init__(self):
        self.written, self.reply = b"", b""

    def __getattr__(self, name):
        return lambda *arguments: 1

    def _operation(self, size, data=b""):
        return SimpleNamespace(
            event=[258], GetOverlappedResult=lambda wait: (size, 0), getbuffer=lambda: data, cancel=int
        ), 997

    def WaitForSingleObject(self, event, milliseconds):
        return event.pop() if event else 0

    def WriteFile(self, handle, data, overlapped):
        self.written, self.reply = self.written + data, b"\0" * (data == b"\x1bh")
        return self._operation(len(data))

    def ReadFile(self, handle, size, overlapped):
        reply, self.reply = self.reply, b""
        return self._operation(len(reply), reply)


def test_windows_usbprint_writes_each_byte_once_and_reads_the_status():
    windows, address = Windows(), parse_address(f"usb://{PATH}?timeout=9")
    assert (address.target, address.patience, parse_address(str(address))) == (PATH, 9, address)
    assert usb_windows.description(PATH) == "USB 0A5F:00F5 XXQLJ123"
    with Printer(address, get_profile("zebra-3in"), lambda _: usb_windows.UsbPrintLink(PATH, windows)) as printer:
        printer.send(LABEL * 200)
    assert (windows.written, printer.last_status.conditions) == (b"\x1bh" + LABEL * 200, set())


class PausedV4(Winspool):
    """The offsets are those of DRIVER_INFO_8 and PRINTER_INFO_2 on 64-bit Windows."""

    def _fill(self, at, number, buffer, size, needed):
        needed.contents.value = 300
        return bool(buffer and ctypes.memmove(ctypes.byref(buffer, at), struct.pack("I", number), 4))

    def GetPrinterDriverW(self, handle, environment, level, *rest):
        return level == 8 and self._fill(0, 4, *rest)

    def GetPrinterW(self, handle, level, *rest):
        return level == 2 and self._fill(124, 1, *rest)


def test_a_version_4_driver_gets_xps_pass_and_a_paused_queue_is_named():
    link = spooler.SpoolerLink("Dock", winspool := PausedV4())
    with Printer(parse_address("queue://Dock"), get_profile("zebra-3in"), lambda address: link) as printer:
        assert "queued on Dock, but that queue is stopped" in str(Batch(printer).run([LABEL]).summary())
    assert (winspool.datatype, winspool.data) == ("XPS_PASS", LABEL)


@pytest.mark.parametrize(
    ("port", "is_radio"),
    [
        ("/dev/rfcomm0", True),
        ("/dev/cu.HM-A300", True),
        ("COM5", True),
        ("COM1", False),
        ("/dev/cu.usbserial-1", False),
    ],
)
def test_a_bluetooth_port_is_known_on_every_system(monkeypatch, port, is_radio):
    ports = [SimpleNamespace(device="COM5", hwid=r"BTHENUM\{00001101}"), SimpleNamespace(device="COM1", hwid="ACPI")]
    monkeypatch.setattr("serial.tools.list_ports.comports", lambda: ports)
    assert serial_port.is_bluetooth(port) == is_radio
