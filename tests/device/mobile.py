"""A stand-in for a mobile printer at its worst, on a TCP port or a serial one.

It shares no code with the product. Its reply bytes are the vendors' own: the status bits of ESC h and ESC f, values
in double quotes with "?" for an unknown name, and the layouts of `allcv` and `file.dir`.
"""

import io
import os
import re
import select
import socket
import struct
import threading
import time
from collections import deque
from contextlib import suppress

from tests.device import com_port

BUSY, PAPER_OUT, COVER_OPEN, WAS_RESET = 1, 2, 4, 16
STATUS, SEWOO_STATUS = b"\x1bh", b"\x1bf"
_COMMAND = re.compile(
    rb"(?P<status>\x1b[hf])|(?P<acknowledge>\x1bN)|(?P<label>! 0 200 200 [^!\x1b]*?PRINT\r\n)"
    rb'|(?:! U1 |\x1b\x1c& V1 )(?P<verb>getva[rl]|setva[rl]|do) "(?P<name>[^"]*)"(?: "(?P<value>[^"]*)")?\r\n'
)


def label(row, padding=0):
    return b"! 0 200 200 8 1\r\nTEXT 7 0 0 0 row %d.%s\r\nPRINT\r\n" % (row, b" " * padding)


class MobilePrinter:
    """`events` maps a count of printed labels to what then happens: a function of the printer."""

    def __init__(self, link="tcp", *, buffer=4096, paper=10**9, label_seconds=0.0, deaf_while_printing=False):
        self.buffer, self.paper, self.label_seconds = buffer, paper, label_seconds
        self.deaf_while_printing = deaf_while_printing
        self.events, self.printed, self.received = {}, [], bytearray()
        self.settings, self.read_only, self.files = {"device.languages": "line_print"}, set(), {}
        self.cover_open, self.is_mute, self.noise = False, False, b""
        # A Zebra has this set from power-up until ESC N. The HPRT, which is deaf while it prints, has no such bit.
        self.was_reset = not deaf_while_printing
        # For the next status requests in turn: how long before the reply a stray NUL comes, or None for no NUL.
        self.stray_nuls = deque()
        # For the next replies in turn: how late each starts, and how long it pauses halfway.
        self.delays, self.pauses = deque(), deque()
        self.most_held = self.connections = self.turned_away = self._idle_turns = 0
        self._input, self._held, self._outbox = bytearray(), deque(), deque()
        self._label_done = self._reload_at = self._nap = self._wake_at = None
        self._client = self._listener = self._terminal = None
        self._open(link)
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    def _open(self, link):
        if link == "tcp":
            self._listener = socket.create_server(("127.0.0.1", 0))
            self._listener.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
            self.uri = f"tcp://127.0.0.1:{self._listener.getsockname()[1]}"
        elif hasattr(os, "openpty"):
            ends = os.openpty()
            os.set_blocking(ends[0], False)
            self._terminal = [io.FileIO(each, "r+") for each in ends]
            self.uri = f"{link}://{os.ttyname(ends[1])}"
        else:
            name, ends = com_port.plug_in()
            self._terminal = [ends[0].makefile("rwb", buffering=0), *ends]
            self.uri = f"{link}://{name}"

    def __enter__(self):
        return self

    def __exit__(self, *details):
        self._stopping.set()
        self._thread.join()
        for each in filter(None, (self._client, self._listener, *(self._terminal or ()))):
            each.close()

    @property
    def has_client(self):
        return self._client is not None

    def catch_up(self):
        """Load paper as often as it takes, until all that was sent has been dealt with."""
        self._idle_turns = 0
        while self._idle_turns < 3:
            assert self._thread.is_alive()
            self.paper = self.paper or 10**9
            time.sleep(0.005)

    def run_out(self, reload_after=None):
        self.paper = 0
        self._reload_at = None if reload_after is None else time.monotonic() + reload_after

    def restart(self):
        """It forgets what it holds, and keeps the link."""
        self._held.clear()
        self.was_reset = True

    def restart_unseen(self, seconds):
        """As a model with no restart bit, behind a bridge that keeps the link: it hears nothing for `seconds`."""
        self._held.clear()
        self._input.clear()
        self._outbox.clear()
        self._nap = seconds

    def sleep(self, seconds):
        """It forgets what it holds, and hears nothing until `seconds` after it is next asked for its status."""
        self.restart_unseen(seconds)
        if self._client:
            self._nap = None
            self._client.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
            self._hang_up()

    def _hang_up(self):
        client, self._client = self._client, None
        client.close()
        self._outbox.clear()

    def _ends(self):
        return [self._terminal[0]] if self._terminal else [each for each in [self._client] if each]

    def _run(self):
        while not self._stopping.is_set():
            # A label that is larger than the buffer is still taken, if it is the only one.
            room = self.buffer - sum(map(len, self._held)) - (len(self._input) if self._held else 0)
            listening = [self._listener] if self._listener else []
            watched = (self._ends() if room > 0 else []) + listening
            # Windows can't select from nothing.
            ready = select.select(watched, [], [], 0.002)[0] if watched else time.sleep(0.002) or []
            if set(ready) - set(listening):
                self._read(room)
            elif ready:
                self._admit()
            self._print()
            self._speak()
            self._idle_turns = 0 if ready or room <= 0 or self._held or self._outbox else self._idle_turns + 1

    def _admit(self):
        client = self._listener.accept()[0]
        if self._client:
            self.turned_away += 1
            client.close()
        else:
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._client, self.connections = client, self.connections + 1

    def _read(self, room):
        data = b""
        with suppress(OSError):
            data = self._client.recv(room) if self._client else self._terminal[0].read(room) or b""
        if self._client and not data:
            self._hang_up()
        self.received += data
        if self._nap and (STATUS in data or SEWOO_STATUS in data):
            self._nap, self._wake_at = None, time.monotonic() + self._nap
        elif not self._nap and time.monotonic() > (self._wake_at or 0):
            self._input += data
            while found := _COMMAND.search(bytes(self._input)):
                del self._input[: found.end()]
                self._obey(found)

    def _obey(self, command):
        if command["label"]:
            self._held.append(command["label"])
            self.most_held = max(self.most_held, len(self._held))
            self._print()
        elif command["status"]:
            faults = PAPER_OUT * (not self.paper) | COVER_OPEN * self.cover_open
            if not (self.deaf_while_printing and self._held and not faults):
                if self.stray_nuls and (lead := self.stray_nuls.popleft()):
                    self._reply(b"\0")
                    self.delays.appendleft(lead)
                bits = faults | BUSY * bool(self._held)
                is_sewoo = command["status"] == SEWOO_STATUS
                self._reply(self.noise + bytes([0, bits] if is_sewoo else [bits | WAS_RESET * self.was_reset]))
        elif command["acknowledge"]:
            self.was_reset = False
        else:
            self._setting(command["verb"][:3], command["name"].decode(), (command["value"] or b"").decode())

    def _setting(self, verb, name, value):
        if verb == b"set":
            if name in self.settings and name not in self.read_only:
                self.settings[name] = value
        elif name == "allcv":
            lines = (
                f"{name} : {value} {'' if name in self.read_only else ', Choices: any'}\r\n"
                for name, value in self.settings.items()
            )
            self._reply(f'"device.\r\ndevice.reset\r\n{"".join(lines)}""'.encode())
        elif name == "file.dir":
            lines = "".join(f"* E:{name} {len(data):>8}  \r\n" for name, data in self.files.items())
            self._reply(f'"\r\n- DIR E:*.* \r\n{lines}\r\n- 66369536 bytes free E: ONBOARD FLASH\r\n"'.encode())
        elif name == "file.type":
            self._reply(b'"%s"' % self.files.get(value.removeprefix("E:"), b""))
        elif verb == b"get":
            self._reply(f'"{self.settings.get(name, "?")}"'.encode())

    def _reply(self, data):
        if self.is_mute:
            return
        start = max(time.monotonic(), self._outbox[-1][0] if self._outbox else 0)
        start += self.delays.popleft() if self.delays else 0
        pause = self.pauses.popleft() if self.pauses and len(data) > 2 else 0
        half = len(data) // 2 if pause else 0
        self._outbox += [(start, data[:half]), (start + pause, data[half:])]

    def _speak(self):
        while self._outbox and self._outbox[0][0] <= time.monotonic():
            data = self._outbox.popleft()[1]
            with suppress(OSError):
                if self._terminal:
                    self._terminal[0].write(data)
                elif self._client:
                    self._client.sendall(data)

    def _print(self):
        now = time.monotonic()
        if self._reload_at and now > self._reload_at:
            self.paper, self._reload_at = 10**9, None
        if not self._held or not self.paper or self.cover_open:
            self._label_done = None
            return
        self._label_done = self._label_done or now + self.label_seconds
        if now >= self._label_done:
            self.printed.append(int(re.search(rb"row (\d+)\.", self._held.popleft())[1]))
            self.paper, self._label_done = self.paper - 1, None
            self.events.pop(len(self.printed), lambda printer: None)(self)
