"""What every transport provides."""

import errno
import os
import re
import sys
import tempfile
from abc import ABC, abstractmethod
from typing import IO, NamedTuple

from designer.base.messages import Message, msg

# No call on a link waits much longer than this, so that Cancel is prompt.
POLL = 0.05

# Access denied, a sharing violation, and busy: what Windows says of a device that another program has.
_WINDOWS_IN_USE = (5, 32, 170)


class Found(NamedTuple):
    """A printer or port that a search turned up."""

    uri: str
    description: str


class Remark(NamedTuple):
    """What a print queue did with a job. It `is_held` if it will not print until someone sees to the queue."""

    reason: Message
    is_held: bool = False


class Link(ABC):
    """An open connection. Opening raises DesignerError; a link that breaks later raises OSError."""

    # Whether silence now means that no reply is coming.
    answers_at_once = False
    # Whether nothing reaches the printer until `end_job`.
    spools = False
    # Whether a new link is cheap, and carries no late reply from this one.
    reconnects_clean = False
    # Whether bytes can vanish without a sign, as on a wire to a printer that is asleep or off.
    loses_silently = False
    # Whether the link is better kept open while it is idle.
    stays_open = False
    # How many seconds a radio may still hold bytes after it has taken them.
    drain_seconds = 0.0

    @abstractmethod
    def write(self, data: memoryview) -> int:
        """Take the start of `data` and say how many bytes that was: 0 while the printer is full."""

    @abstractmethod
    def close(self) -> None:
        """Let go of the printer, discarding what has not left yet."""

    def read(self, seconds: float) -> bytes:
        """What has arrived, waiting at most `seconds` for it. EOFError means no more ever will."""
        return b""

    def unsent(self) -> int:
        """How many written bytes have not left this computer."""
        return 0

    def unacknowledged(self) -> int:
        """How many written bytes the other end has not said that it has."""
        return 0

    def end_job(self) -> None:
        """Called after the last byte of each job. Raises OSError if the job can't have arrived."""
        return

    def remark(self) -> Remark | None:
        """What became of the last job, where "sent" would not be true."""
        return None

    def finish(self) -> None:
        """Called before `close` when all went well, to let the last job arrive."""
        return


class SpooledLink(Link):
    """A destination that gets each job whole or not at all."""

    spools = stays_open = True

    def __init__(self) -> None:
        self._spool = tempfile.TemporaryFile()  # noqa: SIM115 (closed with the link)

    @abstractmethod
    def deliver(self, job: IO[bytes]) -> None: ...

    def write(self, data: memoryview) -> int:
        return self._spool.write(data)

    def end_job(self) -> None:
        self._spool.seek(0)
        self.deliver(self._spool)
        self._spool.seek(0)
        self._spool.truncate()

    def close(self) -> None:
        self._spool.close()


def _cause(error: Exception) -> object:
    if not isinstance(error, OSError) or not error.errno:
        return error
    # Windows' own words say more than the nearest errno; pyserial's repeat the port's name.
    return str(error.strerror).rstrip(".") if getattr(error, "winerror", None) else os.strerror(error.errno)


def _is_in_use(error: Exception) -> bool:
    number = getattr(error, "errno", None)
    if sys.platform == "win32":
        # pyserial gives Windows' number only in its text, and os.open gives none.
        quoted = re.search(r", None, ([0-9]+)\)$", str(error))
        code = int(quoted[1]) if quoted else getattr(error, "winerror", None)
        return code in _WINDOWS_IN_USE if code else number == errno.EACCES
    return number in (errno.EBUSY, errno.EAGAIN)


def explain_port(error: Exception, port: str) -> Message:
    """Why a serial port or a device did not open, and what to do about it."""
    number = getattr(error, "errno", None)
    if _is_in_use(error):
        return msg("{port} is in use; close the program that has it open.", port=port)
    if number in (errno.EACCES, errno.EPERM) and sys.platform != "win32":
        return msg(
            "You have no permission to use {port}; join the group that owns it (on Linux usually "
            "dialout for serial ports and lp for USB printers) and log in again.",
            port=port,
        )
    return msg(
        "Can't open {port} ({cause}); check the name, and that the printer is on and plugged in or paired.",
        port=port,
        cause=_cause(error),
    )
