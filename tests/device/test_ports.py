"""Serial ports on a pseudo-terminal, devices and files."""

import errno
import os
import random
import select
import threading
from types import SimpleNamespace

import pytest

from designer.base.messages import DesignerError, msg
from designer.device.connection import Interrupted
from designer.device.search import search
from tests.device.peers import LABEL, eventually, printer_at

BIG = random.Random(7).randbytes(5 * 1024 * 1024)


@pytest.fixture
def termios():
    return pytest.importorskip("termios", reason="Windows has no pseudo-terminals")


@pytest.fixture
def pty(termios):
    printer_end, port = os.openpty()
    ends = SimpleNamespace(printer=printer_end, port=port, path=os.ttyname(port))
    yield ends
    for descriptor in filter(None, (ends.printer, port)):
        os.close(descriptor)


def collect(descriptor, size, script=None):
    """Read `size` bytes in the background, answering the requests in `script`."""
    received = bytearray()

    def read():
        while len(received) < size and select.select([descriptor], [], [], 30)[0]:
            received.extend(os.read(descriptor, 65536))
            if script and len(received) < 10:
                os.write(descriptor, script.get(bytes(received), b""))

    threading.Thread(target=read, daemon=True).start()
    return received


def test_serial_carries_every_byte_value_of_a_5_mb_job_after_the_status(pty):
    received = collect(pty.printer, 2 + len(BIG), {b"\x1bh": b"\x08"})
    with printer_at(f"serial://{pty.path}") as printer:
        assert printer.status(30).conditions == {"battery_low"}
        printer.send(BIG, check=False)
        eventually(lambda: len(received) == 2 + len(BIG))
    assert received == b"\x1bh" + BIG


@pytest.mark.parametrize(("flow", "hardware", "software"), [("hardware", True, False), ("software", False, True)])
def test_serial_options_reach_the_port(pty, termios, flow, hardware, software):
    with printer_at(f"serial://{pty.path}?baud=57600&flow={flow}&stop=2") as printer:
        printer.send(LABEL, check=False)
        inputs, _, control, _, _, speed, _ = termios.tcgetattr(pty.port)
    assert speed == termios.B57600
    assert control & termios.CSTOPB
    assert (bool(control & termios.CRTSCTS), bool(inputs & termios.IXON)) == (hardware, software)


def test_parity_is_asked_of_the_driver(pty, termios, monkeypatch):
    # A pseudo-terminal has no parity and forgets the flag, so it is caught on the way in.
    asked = []
    monkeypatch.setattr(termios, "tcsetattr", lambda port, when, settings: asked.append(settings[2]))
    with printer_at(f"serial://{pty.path}?parity=odd") as printer:
        printer.send(LABEL, check=False)
    assert asked[0] & termios.PARENB
    assert asked[0] & termios.PARODD


def test_a_serial_printer_that_never_reads_is_given_up_on(pty):
    with pytest.raises(Interrupted, match="stopped taking data after"):
        printer_at(f"serial://{pty.path}?timeout=1").send(BIG, check=False)


def test_pulling_the_cable_mid_job_is_reported(pty):
    def unplug(sent):
        if pty.printer:
            os.close(pty.printer)
            pty.printer = None

    with pytest.raises(Interrupted, match="dropped the connection after"):
        printer_at(f"serial://{pty.path}").send(BIG, check=False, progress=unplug)


@pytest.mark.parametrize("scheme", ["serial", "file"])
def test_no_permission_on_the_port_names_the_group_to_join(pty, monkeypatch, scheme):
    real_open = os.open

    def refusing(path, *rest):
        # File modes don't stop root, as whom the tests may run.
        if path == pty.path:
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        return real_open(path, *rest)

    monkeypatch.setattr(os, "open", refusing)
    with pytest.raises(DesignerError, match=f"no permission to use {pty.path}.*dialout"):
        printer_at(f"{scheme}://{pty.path}").send(LABEL)


def test_a_port_in_use_and_a_missing_port_are_told_apart(pty, tmp_path):
    with printer_at(f"serial://{pty.path}") as first:
        first.send(LABEL, check=False)
        with pytest.raises(DesignerError, match="is in use"):
            printer_at(f"serial://{pty.path}").send(LABEL)
    with pytest.raises(DesignerError, match="plugged in or paired"):
        printer_at(f"serial://{tmp_path}/ttyUSB9").send(LABEL)


def test_the_port_list_gives_addresses(monkeypatch):
    ports = [
        SimpleNamespace(device="COM4", description="USB Serial"),
        SimpleNamespace(device="COM1", description="n/a"),
    ]
    monkeypatch.setattr("serial.tools.list_ports.comports", lambda: ports)
    assert search("serial") == [("serial://COM1", ""), ("serial://COM4", "USB Serial")]


def test_a_file_is_replaced_by_the_first_job_and_gets_no_status_request(tmp_path):
    path = tmp_path / ("out #1.prn" if os.name == "nt" else "out #1?.prn")
    path.write_bytes(b"old")
    with printer_at(f"file://{path}") as printer:
        printer.send(LABEL)
        printer.send(BIG)
        with pytest.raises(DesignerError, match="one-way"):
            printer.status()
    assert path.read_bytes() == LABEL + BIG


def test_a_stream_that_fails_leaves_no_file(tmp_path):
    def rows():
        yield LABEL
        raise DesignerError(msg("row 2"))

    with pytest.raises(DesignerError, match="row 2"):
        printer_at(f"file://{tmp_path}/out.prn").send(rows())
    assert list(tmp_path.iterdir()) == []


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_a_device_is_written_in_place(tmp_path):
    path = tmp_path / "lp0"
    os.mkfifo(path)
    reader = os.open(path, os.O_RDWR)
    received = collect(reader, len(BIG))
    with printer_at(f"file://{path}") as printer:
        printer.send(BIG)
    eventually(lambda: len(received) == len(BIG))
    os.close(reader)
    assert received == BIG
    assert path.is_fifo()
