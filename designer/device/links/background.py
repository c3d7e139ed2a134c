"""Windows' ports block a write for as long as the printer is full, so a thread does the waiting."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait

from designer.device.links.base import POLL


class BackgroundWriter:
    """One piece is under way at a time. `write` blocks until a piece has gone, and says how many bytes did."""

    def __init__(self, write: Callable[[bytes], int | None]) -> None:
        self._write = write
        self._writing: Future[None] = Future()
        self._writing.set_result(None)

    def offer(self, piece: bytes) -> int:
        """Take all of `piece`, or none while the last is still under way."""
        if self.is_busy(POLL):
            return 0
        self._writing = Future()
        threading.Thread(target=self._run, args=(piece, self._writing), name="writing", daemon=True).start()
        wait([self._writing], POLL)
        return len(piece)

    def _run(self, piece: bytes, outcome: Future[None]) -> None:
        try:
            if self._write(piece) != len(piece):
                raise ConnectionAbortedError
        except Exception as error:
            outcome.set_exception(error)
        else:
            outcome.set_result(None)

    def is_busy(self, seconds: float = 0) -> bool:
        """Whether a piece is still under way after `seconds`. Raises what the last write did."""
        if not wait([self._writing], seconds).done:
            return True
        self._writing.result()
        return False

    def when_idle(self, action: Callable[[], object]) -> None:
        self._writing.add_done_callback(lambda _: action())
