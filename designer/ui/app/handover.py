"""A label that is opened from the desktop goes to the window that is already running.

Requests are files in the user's own folder, and one window holds the lock that entitles it to them. A request's name is
its state, and each step is one rename, so the window and the sender never both act on it:

    NAME.asked  ->  NAME.taken  ->  NAME.opened
                ->  NAME.refused, by a window that is busy, or by a sender that has waited long enough
"""

import json
import os
import sys
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QSysInfo, QTimer

from designer.base.messages import DesignerError
from designer.base.storage import retry_while_held, user_folder, write_file

_FORMAT = 1
# How long a window may take to answer, and then to open the files.
_ANSWER_SECONDS, _OPENING_SECONDS = 5.0, 60.0
_POLL_SECONDS = 0.02
# A watch on the folder would be quicker, but not every system and drive reports each change.
_LOOK_MS = 250
_ANY_PROCESS = -1


def _folder() -> Path:
    """One for each desktop: a settings folder can be shared by several computers, displays or users."""
    variables = ("USER", "USERNAME", "DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    desktop = ascii([QSysInfo.machineHostName(), *map(os.environ.get, variables)])
    return user_folder() / "handover" / f"{zlib.crc32(desktop.encode()):08x}"


def _advance(request: Path, before: str, after: str) -> bool:
    """False if the other side was first."""
    try:
        retry_while_held(lambda: request.with_suffix(before).rename(request.with_suffix(after)))
    except OSError:
        return False
    return True


def _paths_in(request: Path) -> list[str]:
    """None at all from a request that is damaged, or of another version."""
    with suppress(OSError, ValueError, LookupError, TypeError):
        stored = json.loads(request.read_bytes())
        if stored["format"] == _FORMAT:
            return [str(path) for path in stored["paths"]]
    return []


def _let_the_window_come_to_the_front() -> None:
    """Windows allows that only to the program that the user has just started, unless it passes the right on."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.AllowSetForegroundWindow(_ANY_PROCESS)


class Handover(QObject):
    """Both ends: a program first tries to `send` its files, and if it opens a window instead, it can `receive`."""

    def __init__(self) -> None:
        super().__init__()
        self._folder = _folder()
        with suppress(OSError):
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._lock = QLockFile(str(self._folder / "lock"))
        # Stale only once its process has gone.
        self._lock.setStaleLockTime(0)
        self._is_free: Callable[[], bool] = lambda: False
        self._open: Callable[[list[str]], object] = list
        self._looking = QTimer(self, interval=_LOOK_MS)
        self._looking.timeout.connect(self._answer_all)
        self._has_lock()

    def _has_lock(self) -> bool:
        """Takes it if nobody has it."""
        return self._lock.isLocked() or (os.path.isdir(self._folder) and self._lock.tryLock(0))

    def send(self, paths: list[str]) -> bool:
        """True only once a running window has said that it has opened the files."""
        if self._has_lock():
            return False
        request = self._folder / f"{os.urandom(8).hex()}.asked"
        _let_the_window_come_to_the_front()
        try:
            write_file(request, json.dumps({"format": _FORMAT, "paths": [*map(os.path.abspath, paths)]}).encode())
        except DesignerError:
            return False
        self._wait_while(request, _ANSWER_SECONDS)
        if not _advance(request, ".asked", ".refused"):
            self._wait_while(request.with_suffix(".taken"), _OPENING_SECONDS)
        is_opened = request.with_suffix(".opened").exists()
        for file in self._folder.glob(f"{request.stem}.*"):
            with suppress(OSError):
                file.unlink()
        return is_opened

    def _wait_while(self, file: Path, seconds: float) -> None:
        """Getting the lock means that the window has gone."""
        deadline = time.monotonic() + seconds
        while file.exists() and time.monotonic() < deadline and not self._has_lock():
            time.sleep(_POLL_SECONDS)

    def receive(self, is_free: Callable[[], bool], open_files: Callable[[list[str]], object]) -> None:
        """A window without the lock looks too, and takes over when the one that has it closes."""
        self._is_free, self._open = is_free, open_files
        self._looking.start()

    def _answer_all(self) -> None:
        if self._has_lock():
            for request in sorted(self._folder.glob("*.asked")):
                with suppress(OSError):
                    self._answer(request)

    def _answer(self, request: Path) -> None:
        paths = _paths_in(request)
        # Its sender was stopped while it waited, and the user no longer expects the files.
        is_stale = time.time() - request.stat().st_mtime > _OPENING_SECONDS
        if is_stale or not paths or not self._is_free():
            _advance(request, ".asked", ".refused")
        elif _advance(request, ".asked", ".taken"):
            outcome = ".refused"
            try:
                self._open(paths)
                outcome = ".opened"
            finally:
                _advance(request, ".taken", outcome)

    def close(self) -> None:
        self._looking.stop()
        self._lock.unlock()
