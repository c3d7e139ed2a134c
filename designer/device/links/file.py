"""A file, or a device such as /dev/usb/lp0."""

import os
import select
import shutil
import sys
import time
from typing import IO

from designer.base.messages import DesignerError
from designer.base.storage import atomic_write, retry_while_held
from designer.device.address import Address, is_device, is_shared_printer
from designer.device.links.background import BackgroundWriter
from designer.device.links.base import Link, SpooledLink, explain_port

_PIECE = 4096
_FLAGS = os.O_WRONLY | sum(getattr(os, name, 0) for name in ("O_NONBLOCK", "O_NOCTTY", "O_BINARY"))


class FileLink(SpooledLink):
    """The first job replaces the file, and later ones are added to it."""

    def __init__(self, path: str) -> None:
        super().__init__()
        self._path = path
        self._started = False

    def _open_to_add(self) -> IO[bytes]:
        return open(self._path, "ab")

    def deliver(self, job: IO[bytes]) -> None:
        with retry_while_held(self._open_to_add) if self._started else atomic_write(self._path) as stream:
            shutil.copyfileobj(job, stream)
        self._started = True


class DeviceLink(Link):
    """A device that is only written to."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor

    def write(self, data: memoryview) -> int:
        try:
            return os.write(self._descriptor, data[:_PIECE])
        except BlockingIOError:
            time.sleep(0.005)
            return 0

    def finish(self) -> None:
        # The USB printer driver drops its last write if the device is closed under it.
        select.select([], [self._descriptor], [], 5)

    def close(self) -> None:
        os.close(self._descriptor)


class WindowsDeviceLink(Link):
    """A port or a shared printer, where a write blocks while the printer is full."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor
        self._writer = BackgroundWriter(lambda piece: os.write(descriptor, piece))

    def write(self, data: memoryview) -> int:
        return self._writer.offer(bytes(data[:_PIECE]))

    def unsent(self) -> int:
        # Any part of a write under way may have left, but not its last byte.
        return int(self._writer.is_busy())

    def close(self) -> None:
        # Closing would wait for a write under way.
        self._writer.when_idle(lambda: os.close(self._descriptor))


def connect(address: Address) -> Link:
    if not is_device(address.target):
        return FileLink(address.target)
    # A shared printer starts a job when a file is created on it.
    flags = _FLAGS | os.O_CREAT | os.O_TRUNC if is_shared_printer(address.target) else _FLAGS
    try:
        descriptor = os.open(address.target, flags)
    except OSError as error:
        raise DesignerError(explain_port(error, address.target)) from error
    return WindowsDeviceLink(descriptor) if sys.platform == "win32" else DeviceLink(descriptor)
