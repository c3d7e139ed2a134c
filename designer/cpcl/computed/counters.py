"""Counters that carry on from job to job: taking numbers, giving them back, and resuming a broken batch with them.

They are in a database in the settings folder. SQLite makes each change whole or not at all, and makes programs wait for
each other. Numbers are taken before the first byte of a job leaves, so a program that is killed leaves a gap, never a
repeat. A second file marks how far each counter has come, so that a lost one does not start again, and an older copy of
the database does not set one back. It is only written while the database is locked.

Each unfinished batch is a small database of its own, named by a digest of what it prints. The program that is sending
holds its lock, which the system lets go if that program is killed; so a running batch is never taken for a broken one.
Where the same rows went to several printers, each has a batch with other numbers, and its file names that printer.
"""

import json
import os
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Self

from designer.base.messages import DesignerError, msg
from designer.base.storage import retry_while_held, user_folder, write_file
from designer.cpcl.computed.definitions import CounterDefinition, Definitions

if TYPE_CHECKING:
    from sqlite3 import Connection

Counters = Mapping[str, CounterDefinition]

_FORMAT = 1
_WAIT_SECONDS = 30
_KEPT_SECONDS = 90 * 24 * 3600


class Taken(NamedTuple):
    """Numbers that one job has to itself: each counter's first, and the one after its last."""

    counters: Counters
    firsts: Mapping[str, int]
    afters: Mapping[str, int]


def _path() -> Path:
    return user_folder() / "counters.sqlite"


def _marks_path() -> Path:
    return user_folder() / "counters-used.txt"


def _batches() -> Path:
    return user_folder() / "batches"


def among(definitions: Definitions) -> Counters:
    return {name: each for name, each in definitions.items() if isinstance(each, CounterDefinition) and each.remember}


def _create() -> None:
    """The file appears with its table in it, so that an empty file is always a damaged one."""
    import sqlite3

    path = _path()
    path.parent.mkdir(parents=True, exist_ok=True)
    fresh = path.with_name(f".{path.name}.{os.urandom(4).hex()}.tmp")
    try:
        with closing(sqlite3.connect(fresh)) as database:
            # As text, because a serial number can be longer than SQLite's integers.
            database.execute("CREATE TABLE counters (series TEXT PRIMARY KEY, next TEXT NOT NULL)")
        try:
            # Unlike a rename, a link never replaces the file that another program has made meanwhile.
            os.link(fresh, path)
        except OSError:
            if not path.exists():
                retry_while_held(lambda: fresh.rename(path))
    finally:
        with suppress(OSError):
            retry_while_held(fresh.unlink)


@contextmanager
def _database(to_write: bool) -> Iterator["Connection"]:
    import sqlite3

    try:
        if not _path().exists():
            _create()
        with closing(sqlite3.connect(_path(), _WAIT_SECONDS, isolation_level=None)) as database:
            if to_write:
                database.execute("BEGIN IMMEDIATE")
            if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'counters'").fetchone():
                raise _damaged(msg("it has been emptied"))
            if to_write:
                # A table of its own, so that a release that knows only the numbers can still use the file.
                database.execute("CREATE TABLE IF NOT EXISTS directions (series TEXT PRIMARY KEY, up INTEGER)")
                database.execute(f"PRAGMA user_version = {_FORMAT}")
            yield database
            database.commit()
    except (sqlite3.OperationalError, OSError) as error:
        reason = msg("The remembered counters in {path} can't be used: {cause}.", path=_path(), cause=error)
        raise DesignerError(reason) from error
    except (sqlite3.Error, ValueError) as error:
        raise _damaged(error) from error


def _damaged(cause: object) -> DesignerError:
    reason = msg(
        "The remembered counters in {path} can't be used: {cause}. Set the next number in the counter's form.",
        path=_path(),
        cause=cause,
    )
    return DesignerError(reason, "damaged-counters")


def _marks() -> dict[str, int | None]:
    """Each series that has been used, with its next number where that is on record. Damaged lines are passed over."""
    marks: dict[str, int | None] = {}
    if _marks_path().exists():
        for line in retry_while_held(_marks_path().read_bytes).splitlines():
            with suppress(ValueError):
                match json.loads(line):
                    case str(series):
                        marks[series] = None
                    case [str(series), int(number)]:
                        marks[series] = number
    return marks


def _mark(database: "Connection", changed: Iterable[str]) -> None:
    """Copy the next numbers of these series to the marks, and of any that has none yet."""
    marks = _marks() | dict.fromkeys(changed)
    for series, number in database.execute("SELECT series, next FROM counters").fetchall():
        if marks.get(series) is None:
            with suppress(ValueError):
                marks[series] = int(number)
    lines = [{"format": _FORMAT}, *(series if number is None else [series, number] for series, number in marks.items())]
    write_file(_marks_path(), "".join(f"{json.dumps(line)}\n" for line in lines).encode())


def _next(database: "Connection", name: str, counter: CounterDefinition) -> int:
    series, marks = counter.series or name, _marks()
    row = database.execute("SELECT next FROM counters WHERE series = ?", [series]).fetchone()
    if row is None:
        if series in marks:
            raise _damaged(msg("it has lost the counter {name}", name=series))
        return counter.start
    # A start that was moved past the remembered number skips to there, and so does the mark after a restored backup.
    further = max if counter.step > 0 else min
    return further(number for number in (int(row[0]), counter.start, marks.get(series)) if number is not None)


def _require_same_direction(database: "Connection", series: str, counter: CounterDefinition) -> None:
    """Counting back would give the numbers that the series has just given."""
    if database.execute("SELECT 1 FROM directions WHERE series = ? AND up != ?", [series, counter.step > 0]).fetchone():
        reason = msg(
            "The series {name} has counted the other way, so its numbers would repeat. "
            "Give the counter another series, or set its next number in its form.",
            name=series,
        )
        raise DesignerError(reason, "bad-parameter")


def _store(database: "Connection", name: str, counter: CounterDefinition, number: int) -> None:
    database.execute("INSERT OR REPLACE INTO counters VALUES (?, ?)", [counter.series or name, str(number)])
    database.execute("INSERT OR REPLACE INTO directions VALUES (?, ?)", [counter.series or name, counter.step > 0])


def _set(database: "Connection", name: str, counter: CounterDefinition, number: int) -> None:
    """Move a counter either way, and its mark with it."""
    _store(database, name, counter, number)
    _mark(database, [counter.series or name])


def next_numbers(definitions: Definitions) -> dict[str, int]:
    """What the remembered counters would give now, for a preview. This uses nothing up, and never raises."""
    if (counters := among(definitions)) and _path().exists():
        with suppress(DesignerError), _database(to_write=False) as database:
            return {name: _next(database, name, counter) for name, counter in counters.items()}
    return {}


def take(counters: Counters, steps: Mapping[str, int]) -> Taken:
    """Use up so many numbers of each counter."""
    firsts: dict[str, int] = {}
    afters: dict[str, int] = {}
    if counters:
        with _database(to_write=True) as database:
            for name, counter in counters.items():
                _require_same_direction(database, counter.series or name, counter)
                firsts[name] = _next(database, name, counter)
                afters[name] = firsts[name] + counter.step * steps[name]
                _store(database, name, counter, afters[name])
            # The numbers first: after a crash, a mark without its counter would look like a loss.
            database.commit()
            database.execute("BEGIN IMMEDIATE")
            _mark(database, [counter.series or name for name, counter in counters.items()])
    return Taken(counters, firsts, afters)


def give_back(taken: Taken) -> None:
    """Spare the sequence a gap, unless another job has taken numbers since."""
    if taken.counters:
        with suppress(DesignerError), _database(to_write=True) as database:
            for name, counter in reversed(list(taken.counters.items())):
                if _next(database, name, counter) == taken.afters[name]:
                    _set(database, name, counter, taken.firsts[name])


def set_next_number(name: str, counter: CounterDefinition, number: int) -> None:
    """This also mends a damaged database, which is kept beside the new one. Its other counters stay refused."""
    try:
        with _database(to_write=True) as database:
            _set(database, name, counter, number)
    except DesignerError as error:
        if error.code != "damaged-counters":
            raise
        with suppress(OSError):
            _path().replace(_path().with_suffix(".damaged"))
        with _database(to_write=True) as database:
            _set(database, name, counter, number)


class _BatchRecord:
    """The file of one batch, locked for as long as this is open."""

    def __init__(self, path: Path, database: "Connection") -> None:
        self._path, self._database = path, database

    @staticmethod
    def _locked(path: Path) -> "Connection":
        import sqlite3

        database = sqlite3.connect(path, 0, isolation_level=None, check_same_thread=False)
        try:
            # In this mode the lock outlasts each transaction.
            database.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT")
        except sqlite3.Error:
            database.close()
            raise
        return database

    @classmethod
    def create(cls, batch: "BatchKey", numbers: dict[str, int]) -> Self:
        import sqlite3

        owner = f"_{batch.printer}" if batch.is_one_of_several else ""
        path = _batches() / f"{batch.digest}-{time.time_ns():020d}{owner}.sqlite"
        try:
            _batches().mkdir(parents=True, exist_ok=True)
            database = cls._locked(path)
            database.execute("CREATE TABLE batch (first_row INTEGER, numbers TEXT)")
            database.execute("INSERT INTO batch VALUES (?, ?)", [batch.first_row, json.dumps(numbers)])
        except (sqlite3.Error, OSError) as error:
            raise DesignerError(msg("Can't write {path}: {cause}.", path=path, cause=error)) from error
        return cls(path, database)

    @classmethod
    def find(cls, batch: "BatchKey") -> tuple[Self, dict[str, int]] | None:
        """The latest broken batch of these rows that had numbers for all of them from its first row on."""
        import sqlite3

        first_row, owners = batch.first_row, {"", batch.printer}
        for path in sorted(_batches().glob(f"{batch.digest}-*.sqlite"), reverse=True):
            if path.stem.partition("_")[2] not in owners:
                # The latest break was among several printers, so an older batch of one printer is not what is meant.
                owners.discard("")
                continue
            with suppress(sqlite3.Error):
                database = cls._locked(path)
                with suppress(sqlite3.Error, ValueError):
                    for (numbers,) in database.execute("SELECT numbers FROM batch WHERE first_row <= ?", [first_row]):
                        return cls(path, database), json.loads(numbers)
                database.close()
        return None

    def close(self, keep: bool) -> None:
        import sqlite3

        if not keep:
            # Emptied while it is locked, since Windows can't remove a file that is open.
            with suppress(sqlite3.Error):
                self._database.execute("DELETE FROM batch")
        self._database.close()
        with suppress(OSError):
            for path in _batches().glob("*.sqlite"):
                if (path == self._path and not keep) or path.stat().st_mtime < time.time() - _KEPT_SECONDS:
                    retry_while_held(path.unlink)


class BatchKey(NamedTuple):
    """What a broken batch is known by."""

    # The same only for batches that print the same labels.
    digest: str
    first_row: int
    # How many numbers of each counter the rows before that one have had.
    earlier: Mapping[str, int]
    # Whether to take up the numbers of a broken batch with this digest, if there is one.
    resumes: bool
    # Letters and digits that stand for its printer, if that is known.
    printer: str = ""
    # Other printers get the same rows with other numbers, so only its own printer may resume it.
    is_one_of_several: bool = False


class ReservedNumbers:
    """So many numbers of each counter, which no other job will get. A `batch` stays on record until it finishes."""

    def __init__(self, counters: Counters, steps: Mapping[str, int], batch: BatchKey | None = None) -> None:
        self._taken, self._record = Taken({}, {}, {}), None
        found = _BatchRecord.find(batch) if batch and batch.resumes else None
        self.is_resumed = found is not None
        if found:
            self._record, self.firsts = found
            return
        self._taken = take(counters, steps)
        earlier = batch.earlier if batch else {}
        # What each counter is at the batch's first row, even if that is not printed now.
        self.firsts = {name: self._taken.firsts[name] - counters[name].step * earlier.get(name, 0) for name in counters}
        if batch:
            self._record = _BatchRecord.create(batch, self.firsts)

    def end(self, *, finished: bool, began: bool = True) -> None:
        """A batch that has not finished can be resumed. A job of which no byte left gives its numbers back."""
        is_void = not (finished or began or self.is_resumed)
        record, taken, self._record, self._taken = self._record, self._taken, None, Taken({}, {}, {})
        if record:
            record.close(keep=not (finished or is_void))
        if is_void:
            give_back(taken)
