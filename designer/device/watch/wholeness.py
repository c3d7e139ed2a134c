"""Whether a file that has stopped growing is whole, or its writer has only paused."""

import os
import re
import signal
import sys
from pathlib import Path

# For a file that ends as its format does, for one whose format has no sure ending, and for one that lacks its ending.
SETTLING_SECONDS, OPEN_ENDED_SECONDS, UNFINISHED_SECONDS = 1.5, 4.0, 10.0

_PEEKED_BYTES = 65536
# How a format starts, and what its last bytes must then have. The first that matches counts.
_ENDINGS = {
    rb"%PDF-": rb"%%EOF[\s\0]*\Z",
    rb"\x89PNG": rb"IEND",
    rb"\xff\xd8\xff": rb"\xff\xd9",
    rb"GIF8": rb";\Z",
    rb"PK\x03\x04": rb"PK\x05\x06",
    rb"(?:\xef\xbb\xbf)?[\s\0]*! ?[\d.]": rb"(?i)(?:PRINT|END|ABORT)(?:\s*\n(?:;|! ?U1)[^\n]*+)*[\s\0\x1a]*\Z",
    rb"(?i)(?:\xef\xbb\xbf)?[\s\0]*! ?(?:UF|USE-FORMAT)\b": rb"[\r\n][\0\x1a]*\Z",
    rb"(?is)[^\0]*?(?:\^XA|~DG)": rb"(?i)\^XZ[^^]*\Z",
}


def is_being_written(path: Path) -> bool:
    """Linux grants no lease on a file that is open for writing. Windows refuses to move one, which serves as well."""
    if sys.platform != "linux":
        return False
    import fcntl

    try:
        with path.open("rb") as stream:
            # A writer that comes just now is announced by a signal, and the usual one would end the program.
            fcntl.fcntl(stream, fcntl.F_SETSIG, signal.SIGURG)
            fcntl.fcntl(stream, fcntl.F_SETLEASE, fcntl.F_RDLCK)
    except OSError as error:
        return isinstance(error, BlockingIOError)
    return False


def quiet_needed(path: Path) -> float:
    """How many seconds it must stay as it is before it counts as whole."""
    try:
        with path.open("rb") as stream:
            head, size = stream.read(_PEEKED_BYTES), stream.seek(0, os.SEEK_END)
            stream.seek(max(0, size - _PEEKED_BYTES))
            tail = stream.read(_PEEKED_BYTES)
    except OSError:
        return UNFINISHED_SECONDS
    if ending := next((ending for start, ending in _ENDINGS.items() if re.match(start, head)), None):
        return SETTLING_SECONDS if re.search(ending, tail) else UNFINISHED_SECONDS
    if not size:
        return UNFINISHED_SECONDS
    return SETTLING_SECONDS if tail.endswith((b"\n", b"\r")) else OPEN_ENDED_SECONDS
