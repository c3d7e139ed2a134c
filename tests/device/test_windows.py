"""Windows' ports, addresses and errors, against stand-ins, so that they are tested on every system."""

import errno
import os
import random
import sys
import threading
from contextlib import suppress
from types import SimpleNamespace

import pytest
import serial
from bleak.exc import BleakBluetoothNotAvailableError, BleakBluetoothNotAvailableReason, BleakError

from designer.base.messages import DesignerError
from designer.device import address
from designer.device.connection import Connection, Interrupted
from designer.device.links import base, ble
from designer.device.links.file import WindowsDeviceLink
from designer.device.links.serial_port import WindowsSerialLink
from tests.device import com_port
from tests.device.peers import eventually

JOB = random.Random(7).randbytes(300_000)


@pytest.fixture
def wire():
    name, (printer, computer) = com_port.plug_in()
    port = com_port.ComPort(name)
    connection = Connection(address.parse_address(f"serial://{name}?timeout=1"), lambda _: WindowsSerialLink(port))
    with printer, computer:
        yield SimpleNamespace(printer=printer, port=port, connection=connection)
        connection.close()


def test_a_paper_change_that_outlasts_the_timeout_loses_and_repeats_no_byte(wire):
    received = bytearray()

    def read():
        wire.printer.settimeout(30)
        while len(received) < len(JOB):
            received.extend(wire.printer.recv(65536))

    reader = threading.Thread(target=read)

    def load_paper(seconds):
        if seconds > 1.2 and reader.ident is None:
            reader.start()
        return True

    wire.connection.flow.on_stall = load_paper
    assert wire.connection.send([JOB]) == len(JOB)
    reader.join()
    assert received == JOB


def test_cancel_is_heard_while_a_com_port_is_full(wire):
    def cancel(seconds):
        if seconds > 0.2:
            wire.connection.cancelled.set()
        return True

    wire.connection.flow.on_stall = cancel
    with pytest.raises(Interrupted) as stop:
        wire.connection.send([JOB])
    eventually(lambda: not wire.port.is_writing)
    arrived = 0
    wire.printer.settimeout(0.2)
    with suppress(TimeoutError):
        while True:
            arrived += len(wire.printer.recv(65536))
    # Too low a count would give back the numbers of labels that have printed.
    assert stop.value.code == "cancelled" and arrived <= stop.value.sent < arrived + 1024


def test_a_full_com_port_is_not_called_a_dropped_connection(wire):
    with pytest.raises(Interrupted, match="stopped taking data"):
        wire.connection.send([JOB])


def test_a_com_port_that_is_unplugged_is(wire):
    with pytest.raises(Interrupted, match="dropped the connection"):
        wire.connection.send([JOB], progress=lambda sent: wire.printer.close())


def test_a_device_that_blocks_is_given_up_on_and_closed_once_it_lets_go():
    reader, writer = os.pipe()
    connection = Connection(address.parse_address("file://port"), lambda _: WindowsDeviceLink(writer))
    connection.flow.on_stall = lambda seconds: seconds < 0.3
    with pytest.raises(Interrupted, match="stopped taking data") as stop:
        connection.send([JOB])
    with open(reader, "rb") as stream:
        assert stream.read() == JOB[: stop.value.sent + 1]


@pytest.fixture
def as_windows(monkeypatch):
    for module in (address, base):
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32"))


@pytest.mark.parametrize(
    ("uri", "target"),
    [
        ("serial:///COM3", "COM3"),
        ("serial://com3/?baud=9600", "COM3"),
        ("serial://COM12:", "COM12"),
        (r"serial:///\\.\COM12", r"\\.\COM12"),
        (r"usb:///\\?\USB#VID_0A5F", r"\\?\USB#VID_0A5F"),
        ("file:///LPT1", "LPT1"),
        ("file://server/share", r"\\server\share"),
        ("file://server/share/", r"\\server\share"),
        ("file://10.0.0.5/Label%20jobs/out.prn", r"\\10.0.0.5\Label jobs\out.prn"),
        ("file:////server/share/out.prn", r"\\server\share\out.prn"),
        ("file://///server/share/out.prn", r"\\server\share\out.prn"),
        (r"file://\\server\share\out.prn", r"\\server\share\out.prn"),
        ("file:///C:/out.prn", "C:/out.prn"),
        ("file://C:/out.prn", "C:/out.prn"),
        ("file://localhost/C:/out.prn", "C:/out.prn"),
        ("file:///jobs/out.prn", "/jobs/out.prn"),
        ("file://out.prn", "out.prn"),
        ("file://./out.prn", "./out.prn"),
        ("file://here/out.prn", "here/out.prn"),
        (r"file://missing\out.prn", r"missing\out.prn"),
        ("queue://server/share", "server/share"),
    ],
)
def test_windows_addresses(as_windows, tmp_path, monkeypatch, uri, target):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "here").mkdir()
    parsed = address.parse_address(uri)
    assert parsed.target == target and address.parse_address(str(parsed)) == parsed


def test_a_port_and_a_shared_printer_are_not_made_as_files(as_windows, monkeypatch):
    # No share is asked.
    monkeypatch.setattr(address, "os", SimpleNamespace(path=SimpleNamespace(exists=lambda _: 0, isdir=lambda _: 0)))
    uris = ("file://LPT1", "file://server/zebra", "file://server/share/out.prn")
    assert [address.parse_address(uri).spools for uri in uris] == [False, False, True]


def windows_error(number, words, code):
    error = OSError(number, words)
    error.winerror = code
    return error


def from_pyserial(cause):
    return serial.SerialException(f"could not open port 'COM3': {cause}")


@pytest.mark.parametrize(
    ("error", "told"),
    [
        (windows_error(errno.EACCES, "Access is denied", 5), "is in use"),
        (windows_error(errno.EACCES, "It is being used by another process", 32), "is in use"),
        (windows_error(errno.EINVAL, "The requested resource is in use", 170), "is in use"),
        (windows_error(errno.EACCES, "The device is not ready", 21), "(The device is not ready); check"),
        (PermissionError(errno.EACCES, "Permission denied"), "is in use"),
        (from_pyserial("PermissionError(13, 'Zugriff verweigert', None, 5)"), "is in use"),
        (from_pyserial("PermissionError(13, 'A device is not functioning.', None, 31)"), "plugged in"),
        (from_pyserial("OSError(22, 'The semaphore timeout period has expired.', None, 121)"), "or paired"),
    ],
)
def test_a_busy_device_gets_no_advice_on_groups(as_windows, error, told):
    assert told in str(base.explain_port(error, "COM3"))


@pytest.mark.parametrize(
    ("error", "told"),
    [
        (BleakError("Could not get GATT services: Unreachable"), "check that it is on, near"),
        (BleakError("Could not start notify on 000E: Access Denied"), "Windows refused access"),
        (windows_error(errno.EINVAL, "Zugriff verweigert", -2147024891), "Windows refused access"),
        (BleakError("device does not support GATT sessions"), "over Bluetooth: device does not support"),
        (windows_error(errno.EINVAL, "Catastrophic failure", -2147418113), "over Bluetooth: Catastrophic"),
        (windows_error(errno.EINVAL, "The device is not ready for use", -2147020577), "has an adapter"),
        (BleakBluetoothNotAvailableError("Off", BleakBluetoothNotAvailableReason.POWERED_OFF), "has an adapter"),
    ],
)
def test_only_the_adapter_s_faults_are_blamed_on_it(monkeypatch, error, told):
    async def connect():
        raise error

    monkeypatch.setattr(ble, "BleakClient", lambda *_, **__: SimpleNamespace(connect=connect))
    with pytest.raises(DesignerError, match=told):
        ble.connect(address.parse_address("ble://02:00:00:00:00:02"))


@pytest.mark.skipif(sys.platform == "win32", reason="there it is a share")
def test_elsewhere_a_relative_path_stays_one():
    assert address.parse_address("file://jobs/out.prn").target == "jobs/out.prn"
