"""Sending in one call, for scripts and the command line."""

from collections.abc import Iterable

from designer.cpcl.profiles import Profile
from designer.device.connection import Progress
from designer.device.printer import Printer
from designer.device.saved import resolve


def send_to(
    target: str,
    job: bytes | Iterable[bytes],
    profile: Profile,
    *,
    check: bool = True,
    progress: Progress = int,
) -> int:
    """Send to a URI or a saved printer, and return the number of bytes.

    A job that stops part of the way raises `connection.Interrupted`, which counts the pieces that left.
    """
    with Printer(resolve(target).address, profile) as printer:
        return printer.send(job, check=check, progress=progress)
