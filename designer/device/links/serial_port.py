"""Serial ports: cables, USB adapters and paired Bluetooth (SPP) printers."""

import os
import re
import select
import sys
import time
from contextlib import suppress

import serial
from serial.tools import list_ports

from designer.base.messages import DesignerError
from designer.device.address import DEFAULT_BAUD, Address
from designer.device.links.background import BackgroundWriter
from designer.device.links.base import POLL, Found, Link, explain_port

_PIECE = 1024
_PAUSE = 0.005
_RADIO_SECONDS = 5
_ABORT_TRIES = 20


class SerialLink(Link):
    """An open port."""

    loses_silently = True

    def __init__(self, port: serial.Serial) -> None:
        self._port = port
        # Closing a Bluetooth port drops what the radio still holds, and some printers ignore the first job after it.
        self.stays_open = is_bluetooth(str(port.port))
        self.drain_seconds = _RADIO_SECONDS if self.stays_open else 0
        self._written = 0.0

    def write(self, data: memoryview) -> int:
        # Keeping the driver's queue short keeps the progress honest and Cancel prompt.
        if self.unsent() >= _PIECE:
            time.sleep(_PAUSE)
            return 0
        # pyserial spins for ever on a full port, even when told not to wait.
        if not select.select([], [self._port], [], POLL)[1]:
            return 0
        self._written = time.monotonic()
        return self._port.write(bytes(data[:_PIECE])) or 0

    def read(self, seconds: float) -> bytes:
        deadline = time.monotonic() + seconds
        while not (data := self._port.read(4096)) and time.monotonic() < deadline:
            time.sleep(_PAUSE)
        return data

    def unsent(self) -> int:
        return self._port.out_waiting

    def finish(self) -> None:
        time.sleep(max(0, self._written + self.drain_seconds - time.monotonic()))

    def close(self) -> None:
        with suppress(OSError):
            if self.unsent():
                self._port.reset_output_buffer()
        self._port.close()


class WindowsSerialLink(SerialLink):
    """pyserial can't say there how much of a write that doesn't wait went through, so writes wait, on a thread."""

    def __init__(self, port: serial.Serial) -> None:
        super().__init__(port)
        self._writer = BackgroundWriter(port.write)

    def write(self, data: memoryview) -> int:
        if self._port.out_waiting >= _PIECE:
            time.sleep(_PAUSE)
            return 0
        if taken := self._writer.offer(bytes(data[:_PIECE])):
            self._written = time.monotonic()
        return taken

    def unsent(self) -> int:
        # Some drivers don't count a write under way. Any part of it may have left, but not its last byte.
        return max(int(self._writer.is_busy()), self._port.out_waiting)

    def close(self) -> None:
        with suppress(OSError):
            # More than once, since the thread may not have reached the driver yet.
            for _ in range(_ABORT_TRIES):
                if not self._writer.is_busy(POLL):
                    break
                self._port.reset_output_buffer()
                self._port.cancel_write()
        super().close()


def is_bluetooth(port: str) -> bool:
    if number := re.search(r"COM[0-9]+$", port.upper()):
        return any(each.device == number[0] and "BTH" in each.hwid.upper() for each in list_ports.comports())
    # Windows would open the port to find its real path, and fail.
    name = os.path.basename(port if sys.platform == "win32" else os.path.realpath(port)).lower()
    if name.startswith(("cu.", "tty.")):
        # macOS names a Bluetooth port after its device, and a cable after its chip.
        return not any(chip in name for chip in ("usb", "uart", "pl2303", "serial-"))
    return "rfcomm" in name


def connect(address: Address) -> Link:
    flow = address.options.get("flow")
    try:
        port = serial.Serial(
            address.target,
            address.number("baud", DEFAULT_BAUD),
            parity=address.options.get("parity", "none")[0].upper(),
            stopbits=address.number("stop", 1),
            rtscts=flow == "hardware",
            xonxoff=flow == "software",
            timeout=0,
            write_timeout=None if sys.platform == "win32" else 0,
            exclusive=True,
        )
    except Exception as error:  # pyserial lets ValueError and termios.error through, too.
        raise DesignerError(explain_port(error, address.target)) from error
    return WindowsSerialLink(port) if sys.platform == "win32" else SerialLink(port)


def search() -> list[Found]:
    return [
        Found(str(Address("serial", port.device)), "" if port.description == "n/a" else port.description)
        for port in sorted(list_ports.comports(), key=lambda port: port.device)
    ]
