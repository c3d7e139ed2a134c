"""A merge's share of the remembered counters, kept until it ends so that resuming gives rows the numbers they had.

Each unfinished batch is one small database, named by a digest of its rows. The program that is sending holds its lock,
which the system lets go if that program is killed; so a batch that is still running is never taken for a broken one.
"""

import json
import os
import time
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Self

from designer.base.messages import DesignerError, msg
from designer.base.storage import user_folder
from designer.cpcl.computed import remembered
from designer.jobs.merge.output import Progress, write_merge
from designer.jobs.merge.plan import Plan, RowCounters

if TYPE_CHECKING:
    from sqlite3 import Connection

_KEPT_SECONDS = 90 * 24 * 3600


def _folder() -> Path:
    return user_folder() / "batches"


class _Record:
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
    def create(cls, digest: str, first_row: int, numbers: dict[str, int]) -> Self:
        import sqlite3

        path = _folder() / f"{digest}-{time.time_ns():020d}.sqlite"
        try:
            _folder().mkdir(parents=True, exist_ok=True)
            database = cls._locked(path)
            database.execute("CREATE TABLE batch (first_row INTEGER, numbers TEXT)")
            database.execute("INSERT INTO batch VALUES (?, ?)", [first_row, json.dumps(numbers)])
        except (sqlite3.Error, OSError) as error:
            raise DesignerError(msg("Can't write {path}: {cause}.", path=path, cause=error)) from error
        return cls(path, database)

    @classmethod
    def find(cls, digest: str, first_row: int) -> tuple[Self, dict[str, int]] | None:
        """The latest broken batch of these rows that had numbers for all of them from `first_row` on."""
        import sqlite3

        for path in sorted(_folder().glob(f"{digest}-*.sqlite"), reverse=True):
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
            for path in _folder().glob("*.sqlite"):
                if (path == self._path and not keep) or path.stat().st_mtime < time.time() - _KEPT_SECONDS:
                    path.unlink()


class NumberedMerge:
    """A plan with numbers that no other job will get. Merge its `plan`, and then call `end`.

    With `resumes`, it takes up the numbers of a broken batch of the same rows, if there is one.
    """

    def __init__(self, plan: Plan, resumes: bool = False) -> None:
        self.plan = plan
        self.is_resumed = False
        self._record: _Record | None = None
        self._taken = remembered.Taken({}, {}, {})
        self._numbering = RowCounters(plan)
        self._counters = remembered.among(self._numbering.counting.counters)
        if self._counters and plan.size:
            numbers = {**plan.document.setup.counters, **self._numbers(resumes)}
            self.plan = plan._replace(document=plan.document.with_setup(counters=numbers))

    @property
    def has_numbers(self) -> bool:
        return bool(self._counters)

    def _numbers(self, resumes: bool) -> dict[str, int]:
        """What each counter is at the batch's first row, even if that is not printed now."""
        plan, numbering = self.plan, self._numbering
        numbering.pass_over(plan.earlier_rows())
        before = numbering.steps.copy()
        numbering.pass_over(plan.rows())
        digest, first_row = self._digest(), plan.row_after(0) or 1
        if resumes and (found := _Record.find(digest, first_row)):
            self._record, self.is_resumed = found[0], True
            return found[1]
        self._taken = remembered.take(self._counters, numbering.steps - before)
        numbers = {name: self._taken.firsts[name] - each.step * before[name] for name, each in self._counters.items()}
        self._record = _Record.create(digest, first_row, numbers)
        return numbers

    def _digest(self) -> str:
        """The same only for batches in which each row would get the same share of the same counters."""
        import hashlib

        plan, steps = self.plan, self._numbering.steps
        counters = [(name, each.series, each.step, steps[name]) for name, each in sorted(self._counters.items())]
        digest = hashlib.sha256(ascii([counters, plan.copies_column, sorted(plan.columns.items())]).encode())
        for row in chain(plan.earlier_rows(), plan.rows()):
            digest.update(ascii((row.number, row.cells)).encode())
        return digest.hexdigest()[:32]

    def write(self, path: str, progress: Progress = int) -> None:
        """Merge into a CPCL file, and end."""
        # A file appears whole or not at all, but a device or a pipe may have had some of the rows.
        is_stream = os.path.exists(path) and not os.path.isfile(path)
        try:
            write_merge(self.plan, path, progress)
        except BaseException:
            self.end(finished=False, began=is_stream)
            raise
        self.end(finished=True)

    def end(self, *, finished: bool, began: bool = True) -> None:
        """A batch that has not finished can be resumed. One of which no byte left gives its numbers back."""
        record, self._record = self._record, None
        if record:
            is_void = not (finished or began or self.is_resumed)
            record.close(keep=not (finished or is_void))
            if is_void:
                remembered.give_back(self._taken)
