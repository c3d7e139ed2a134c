"""Moving bytes over an open link, with Cancel, time limits and the traffic log."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress

from designer.base.messages import DesignerError, msg
from designer.device.expect import Expect
from designer.device.interruptions import StoppedError
from designer.device.links.base import POLL, Link

# After Cancel, a piece this small (a few labels of a merge) gets a moment to finish.
SMALL_PIECE = 4096
_GRACE_SECONDS = 2.0
_MOST_STRAYS = 4096
_MOMENT = 0.002


class Flow:
    """Every wait on a link happens here. Giving up raises StoppedError; a broken link, OSError or EOFError."""

    def __init__(self, cancelled: threading.Event, log: Callable[[bool, bytes], object], patience: float) -> None:
        # Told how long the printer has taken no data, and 0 when it does again. Says whether to go on waiting.
        self.on_stall: Callable[[float], bool] = lambda seconds: seconds <= patience
        # The latest bytes that came while no reply was being read.
        self.strays = bytearray()
        self.cancelled = cancelled
        self._log = log

    def write(self, link: Link, piece: bytes, progress: Callable[[int], object] | None = None) -> None:
        """Return once all of `piece` has left. Without `progress` it is a question, whose reply is left unread."""
        rest, left = memoryview(piece), 0
        moved = running = time.monotonic()
        grace = _GRACE_SECONDS if len(piece) <= SMALL_PIECE else 0
        while left < len(piece):
            now = time.monotonic()
            if not self.cancelled.is_set():
                running = now
            elif len(rest) == len(piece) or now - running >= grace:
                raise StoppedError("cancelled")
            rest = self._offer(link, rest)
            if (gone := len(piece) - len(rest) - link.unsent()) > left:
                left, moved = gone, time.monotonic()
                if progress:
                    progress(left)
            if not self.on_stall(max(0, now - moved)):
                raise StoppedError("stalled")
            if progress and left < len(piece):
                # A printer whose replies go unread may stop reading.
                with suppress(EOFError):
                    self.gather(link)

    def _offer(self, link: Link, rest: memoryview) -> memoryview:
        if not rest:
            time.sleep(_MOMENT)
        elif taken := link.write(rest):
            self._log(True, bytes(rest[:taken]))
            return rest[taken:]
        return rest

    def await_receipt(self, link: Link) -> None:
        """Return once the other end has acknowledged every byte, as far as the link can tell."""
        started = time.monotonic()
        while link.unacknowledged():
            link.end_job()
            if self.cancelled.is_set() and time.monotonic() - started > _GRACE_SECONDS:
                raise StoppedError("cancelled")
            if not self.on_stall(time.monotonic() - started):
                raise StoppedError("stalled")
            time.sleep(_MOMENT)

    def gather(self, link: Link, seconds: float = 0) -> None:
        """Add to `strays` what has come unasked."""
        deadline = time.monotonic() + 0.2
        while (data := self._read(link, seconds)) and time.monotonic() < deadline:
            self.strays += data
            del self.strays[:-_MOST_STRAYS]
            seconds = 0

    def _read(self, link: Link, seconds: float) -> bytes:
        if data := link.read(seconds):
            self._log(False, data)
        return data

    def reply(self, link: Link, expect: Expect) -> bytearray:
        reply = bytearray()
        started = heard = time.monotonic()
        while not expect.is_complete(reply):
            if self.cancelled.is_set():
                raise StoppedError("cancelled")
            try:
                data = self._read(link, POLL)
            except EOFError:
                if not reply:
                    raise
                break
            now = time.monotonic()
            reply += data
            if data.translate(None, expect.noise):
                heard = now
            elif (link.answers_at_once and not data) or now - heard > expect.silence(reply):
                break
            if len(reply) > expect.limit or (data and now - started > expect.seconds):
                reason = msg("The printer's reply doesn't end; check the printer model and the baud rate.")
                raise DesignerError(reason, "too-large")
        return reply
