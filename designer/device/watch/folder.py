"""The files of a watched folder, and their moves.

Where a file lies is all the state there is, and each move is one rename, so a crash at any moment leaves it known:

    FOLDER  ->  .watch/reading  ->  .watch/sending  ->  done | failed | doubt
"""

import os
import re
import sqlite3
import time
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Literal, NamedTuple, Self

from designer.base.messages import DesignerError, Message, msg
from designer.base.storage import retry_while_held, unreadable, unwritable, write_file
from designer.device.tally import BatchStopped, Tally
from designer.device.watch import wholeness

Verdict = Literal["done", "failed", "doubt"]

POLL_SECONDS = 0.25
# How long a printer that took nothing is left alone.
RETRY_SECONDS = 10.0

# Hidden files, and those that browsers, editors and file managers keep for themselves.
_PASSED_OVER = re.compile(
    r"[.~].*|.*(?:~|\.(?:tmp|temp|part|partial|filepart|crdownload|download|swp))|thumbs\.db|desktop\.ini", re.I | re.S
)
_REASON_SUFFIX = ".txt"
# File systems take 255 bytes, and a number and the reason's suffix may be added.
_LONGEST_NAME = 230


class Outcome(NamedTuple):
    """What became of a file."""

    name: str
    verdict: Verdict
    reason: Message


class _Stamp(NamedTuple):
    """What changes when a file does."""

    changed: int
    size: int

    @staticmethod
    def of(status: os.stat_result) -> "_Stamp":
        return _Stamp(status.st_mtime_ns, status.st_size)


def _move(path: Path, folder: Path, waits: bool = True) -> Path:
    """Under a name that neither another file nor its reason has. It `waits` for a program that holds the file."""
    name = Path(path.name)
    while len(os.fsencode(name)) > _LONGEST_NAME:
        name = Path(name.stem[:-1] + name.suffix[:16])
    targets = (folder / (name.name if number == 1 else f"{name.stem} ({number}){name.suffix}") for number in count(1))
    target = next(each for each in targets if not (os.path.lexists(each) or os.path.lexists(f"{each}{_REASON_SUFFIX}")))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if waits:
            retry_while_held(lambda: path.rename(target))
        else:
            path.rename(target)
    except OSError as error:
        raise unwritable(target, error) from error
    return target


def _flush(folder: Path) -> None:
    """So that a power cut can't undo a move. Windows has no way to ask for it."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


class DroppedFile:
    """A file that was taken out of the folder to be printed. `path` follows it."""

    def __init__(self, folder: "WatchedFolder", path: Path) -> None:
        self.name, self.path, self.home = path.name, path, folder.path
        self._folder, self._stamp = folder, _Stamp.of(path.lstat())

    @property
    def has_changed(self) -> bool:
        """A writer that had only paused still writes to it, wherever it was moved."""
        return _Stamp.of(self.path.lstat()) != self._stamp

    def start_sending(self) -> None:
        self.path = _move(self.path, self._folder.sending)
        _flush(self._folder.sending)

    def put_back(self) -> None:
        """Nothing of it was sent, and it is to be tried again."""
        self.path = _move(self.path, self.home)

    def finish(self, verdict: Verdict, reason: Message) -> Outcome:
        self.path = _move(self.path, self.home / verdict)
        if verdict != "done":
            write_file(
                f"{self.path}{_REASON_SUFFIX}", (self._folder.say(reason) + os.linesep).encode("utf-8", "replace")
            )
        return Outcome(self.name, verdict, reason)

    def sent(self, tally: Tally, printer: str) -> Outcome:
        reason = tally.verdict(self.name, f"{tally.size} B", printer)
        if self.has_changed:
            return self.finish("doubt", msg("The file was still being written, so only its first part was sent."))
        return self.finish("doubt" if tally.partly_confirmed else "done", reason)

    def refused(self, error: DesignerError) -> Outcome:
        """Sending ended before any byte had left, and is not tried again."""
        return self.finish("failed", msg("{cause} Nothing of this file was printed.", cause=error.reason))

    def stopped(self, error: BaseException, has_rows: bool) -> Outcome:
        """After a part of it may have left."""
        if isinstance(error, BatchStopped):
            return self.finish("doubt", error.account(of_rows=has_rows))
        return self.finish("doubt", error.reason if isinstance(error, DesignerError) else _cut_off())


def _cut_off() -> Message:
    return msg("The program stopped while this file was being sent. Look at the printer before you drop it again.")


class WatchedFolder:
    """Only one program at a time can have a folder open. `say` puts a reason into the words of its file."""

    def __init__(self, path: str | os.PathLike[str], say: Callable[[Message], str] = str) -> None:
        self.path, self.say = Path(path).absolute(), say
        self.reading, self.sending = self.path / ".watch" / "reading", self.path / ".watch" / "sending"
        # Each waiting file as it was last seen, and since when it has been so.
        self._seen: dict[str, tuple[_Stamp, float]] = {}
        if not self.path.is_dir():
            raise DesignerError(msg("{path} is not a folder.", path=os.fspath(path)), "missing-file")
        try:
            for folder in (self.reading, self.sending):
                folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise unwritable(self.path, error) from error
        self._lock = self._locked()

    def _locked(self) -> sqlite3.Connection:
        """SQLite's lock works on every system, and ends with the process that holds it."""
        lock = None
        try:
            lock = sqlite3.connect(self.reading.with_name("lock"), timeout=0, check_same_thread=False)
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            if lock:
                lock.close()
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise DesignerError(msg("{path} is being watched already.", path=self.path)) from error
            raise unwritable(self.path, OSError(str(error))) from error
        return lock

    def close(self) -> None:
        self._lock.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def refuse_inside(self, *paths: str | os.PathLike[str] | None) -> None:
        """A template or an output that lay in the folder would be taken for a dropped file."""
        for path in filter(None, paths):
            if os.path.realpath(Path(path).parent) == os.path.realpath(self.path):
                raise DesignerError(
                    msg("{path} is in the watched folder; keep it somewhere else.", path=os.fspath(path))
                )

    def recover(self) -> list[Outcome]:
        """Deal with what a crash left behind. A file that may have caused it is not read again."""
        unread = msg("The program stopped while this file was being read. Nothing of it was printed.")
        outcomes = [DroppedFile(self, each).finish("doubt", _cut_off()) for each in sorted(self.sending.iterdir())]
        return outcomes + [DroppedFile(self, each).finish("failed", unread) for each in sorted(self.reading.iterdir())]

    def look(self) -> list[str]:
        """The names of the files that wait, oldest first."""
        now, found = time.monotonic(), {}
        try:
            with os.scandir(self.path) as entries:
                for entry in (each for each in entries if not _PASSED_OVER.fullmatch(each.name)):
                    with suppress(FileNotFoundError):
                        if entry.is_file(follow_symlinks=False):
                            stamp, before = _Stamp.of(os.lstat(entry)), self._seen.get(entry.name)
                            found[entry.name] = before if before and before[0] == stamp else (stamp, now)
        except OSError as error:
            raise unreadable(self.path, error) from error
        self._seen = found
        return sorted(found, key=lambda name: (found[name][0].changed, name))

    def _is_whole(self, name: str) -> bool:
        path, quiet = self.path / name, time.monotonic() - self._seen[name][1]
        if quiet < wholeness.SETTLING_SECONDS or wholeness.is_being_written(path):
            return False
        return quiet >= wholeness.quiet_needed(path)

    def is_stuck(self, name: str) -> bool:
        """Whether a waiting file should have been taken long ago, as when a program keeps it open."""
        return time.monotonic() - self._seen[name][1] > wholeness.UNFINISHED_SECONDS + wholeness.SETTLING_SECONDS

    def take(self) -> DroppedFile | None:
        """The oldest file that is whole."""
        for name in filter(self._is_whole, self.look()):
            with suppress(DesignerError):
                dropped = DroppedFile(self, _move(self.path / name, self.reading, waits=False))
                del self._seen[name]
                return dropped
        return None
