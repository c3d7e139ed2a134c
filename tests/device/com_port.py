"""A COM port as pyserial has it on Windows, on one end of a socket pair: Windows has no pseudo-terminals."""

import itertools
import select
import socket
import threading
from contextlib import suppress

import serial

_REAL_PORT = serial.Serial
_NUMBERS = itertools.count(1000)
_WIRES = {}


def plug_in():
    """The name of a new port, and the two ends of its wire, the printer's first."""
    name, ends = f"COM{next(_NUMBERS)}", socket.socketpair()
    for end in ends:
        end.setblocking(False)
        end.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 4096)
        end.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    _WIRES[name] = ends[1]
    return name, ends


def open_port(name, *arguments, **options):
    """In place of `serial.Serial`."""
    if name in _WIRES:
        return ComPort(name, options["xonxoff"])
    return _REAL_PORT(name, *arguments, **options)


class ComPort:
    """A write blocks until all of it has gone or it is cancelled. Like some drivers, it counts no waiting bytes."""

    out_waiting = 0

    def __init__(self, name, xonxoff=False):
        self.port, self._wire, self._cancelled = name, _WIRES[name], threading.Event()
        self._swallowed = b"\x11\x13" if xonxoff else b""
        self.is_writing = False
        # Opening a port empties it.
        while self.read(4096):
            pass

    def write(self, data):
        self.is_writing, sent = True, 0
        try:
            while sent < len(data) and not self._cancelled.is_set():
                if select.select([], [self._wire], [], 0.01)[1]:
                    with suppress(BlockingIOError):
                        sent += self._wire.send(data[sent:])
        finally:
            self.is_writing = False
        return sent

    def read(self, size):
        with suppress(BlockingIOError):
            return self._wire.recv(size).translate(None, self._swallowed)
        return b""

    def cancel_write(self):
        self._cancelled.set()

    def reset_output_buffer(self):
        pass

    def close(self):
        pass
