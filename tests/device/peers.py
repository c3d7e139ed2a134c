"""Stand-ins for printers on loopback, which behave well or badly on cue."""

import socket
import struct
import threading
import time
from contextlib import closing, suppress

from designer.device.address import parse_address
from designer.device.links.base import Link
from designer.device.printer import Printer
from designer.printers.profiles import get_profile

LABEL = b"! 0 200 200 100 1\r\nTEXT 7 0 10 10 Hello\r\nPRINT\r\n"


def printer_at(uri, profile="zebra-3in"):
    return Printer(parse_address(uri), get_profile(profile))


def eventually(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.01)
    return result


def unused_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Peer:
    """Runs `behaviour(peer, connection)` for each connection, one after another."""

    def __init__(self, behaviour=None):
        self.received = bytearray()
        self.connections = 0
        self.closed = 0
        self.stopping = threading.Event()
        self._behaviour = behaviour or silent
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._listener.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 65536)
        self._listener.settimeout(0.02)
        self.uri = f"tcp://127.0.0.1:{self._listener.getsockname()[1]}"
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def __enter__(self):
        return self

    def __exit__(self, *details):
        self.stopping.set()
        self._thread.join()
        self._listener.close()

    def _serve(self):
        while not self.stopping.is_set():
            with suppress(TimeoutError), closing(self._listener.accept()[0]) as connection:
                self.connections += 1
                connection.settimeout(0.05)
                connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                with suppress(OSError):
                    self._behaviour(self, connection)
                connection.close()
                self.closed += 1

    def chunks(self, connection):
        while not self.stopping.is_set():
            with suppress(TimeoutError):
                if not (data := connection.recv(65536)):
                    return
                self.received += data
                yield data

    def everything(self):
        """What arrived, once the sender has hung up."""
        eventually(lambda: self.closed and self.closed == self.connections)
        return bytes(self.received)


def silent(peer, connection):
    for _ in peer.chunks(connection):
        pass


def never_reads(peer, connection):
    peer.stopping.wait()


def drops_after(size, resets=True):
    def behaviour(peer, connection):
        for _ in peer.chunks(connection):
            if len(peer.received) >= size:
                connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", resets, 0))
                return

    return behaviour


def answers(script, gap=0):
    """Reply to each request in `script`; with a `gap`, a byte at a time."""

    def behaviour(peer, connection):
        for _ in peer.chunks(connection):
            reply = next((reply for request, reply in script.items() if peer.received.endswith(request)), b"")
            for piece in [bytes([each]) for each in reply] if gap else [reply]:
                connection.sendall(piece)
                time.sleep(gap)

    return behaviour


def endless(piece=b"x" * 65536, gap=0):
    def behaviour(peer, connection):
        next(peer.chunks(connection), None)
        while not peer.stopping.wait(gap):
            with suppress(TimeoutError):
                connection.sendall(piece)

    return behaviour


class ScriptedLink(Link):
    """Answers exact requests with fixed bytes, with no waiting. A list gives its replies in turn."""

    answers_at_once = True

    def __init__(self, script):
        self.script = script
        self.requests = []
        self._reply = b""

    def write(self, data):
        self.requests.append(bytes(data))
        reply = self.script.get(bytes(data), b"")
        self._reply = reply.pop(0) if isinstance(reply, list) else reply
        return len(data)

    def read(self, seconds):
        reply, self._reply = self._reply, b""
        return reply

    def close(self):
        self._reply = b""


def scripted(profile, script=None):
    """A printer, and the list of what is sent to it."""
    link = ScriptedLink(script or {})
    return Printer(parse_address("tcp://127.0.0.1"), get_profile(profile), lambda address: link), link.requests


def utility(*lines):
    return b"".join(line + b"\r\n" for line in (b"! UTILITIES", *lines, b"PRINT"))
