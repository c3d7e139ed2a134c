"""The tables and views of an SQLite file, each as a sheet. The file is only ever read."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import count
from pathlib import Path

from designer.base.messages import DesignerError, msg
from designer.jobs.tables.marks import Mark
from designer.jobs.tables.table import MOST_BYTES, Cells, too_large
from designer.jobs.tables.worksheet import Content, RowBuilder, Worksheet, number_content

_LONGEST_VALUE = MOST_BYTES // 32
_WAIT_SECONDS = 5
# A view is a program from someone else's file, and may never end. These count SQLite's own instructions.
_STEPS_A_TICK, _MOST_STEPS = 100_000, 500_000_000
_NAMES = "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite!_%' ESCAPE '!'"


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _decoded(raw: bytes) -> str | bytes:
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw


def _content(value: object) -> Content:
    if isinstance(value, int | float):
        return number_content(repr(value), "")
    if isinstance(value, bytes):
        return ("BLOB", Mark.BINARY) if value else ("", None)
    return "" if value is None else str(value), None


class _Database:
    """An open file whose queries can be cancelled, and end by themselves."""

    def __init__(self, connection: sqlite3.Connection, tick: Callable[[], object]) -> None:
        self._connection, self._tick = connection, tick
        self._steps = 0
        # Why the running query was stopped: SQLite swallows what a handler raises.
        self._stopped_by: BaseException | None = None
        connection.text_factory = _decoded
        connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, _LONGEST_VALUE)
        connection.set_progress_handler(self._should_stop, _STEPS_A_TICK)
        connection.execute("PRAGMA trusted_schema = OFF")

    def _should_stop(self) -> bool:
        self._steps += _STEPS_A_TICK
        try:
            self._tick()
        except BaseException as error:
            self._stopped_by = error
        if self._steps > _MOST_STEPS:
            reason = msg("The view takes more than the limit of {limit:,} steps to work out.", limit=_MOST_STEPS)
            self._stopped_by = too_large(reason)
        return self._stopped_by is not None

    def names(self) -> list[str]:
        return [name for (name,) in self._connection.execute(_NAMES) if isinstance(name, str)]

    def can_read(self, name: str) -> bool:
        """A view may name a table that is gone, or a function that only its own program has."""
        try:
            self._connection.execute(f"EXPLAIN SELECT * FROM {_quoted(name)}").close()
        except sqlite3.OperationalError:
            return False
        return True

    def rows(self, name: str, builder: RowBuilder) -> Iterator[Cells]:
        self._steps, self._stopped_by = 0, None
        try:
            # An index that covers all the columns would give the rows in its own order.
            cursor = self._connection.execute(f"SELECT * FROM {_quoted(name)} NOT INDEXED")
            yield 1, [column[0] for column in cursor.description]
            for line, values in zip(count(2), cursor):
                for column, value in enumerate(values):
                    builder.put(line, column, _content(value))
                yield builder.finish(line)
        except sqlite3.Error as error:
            reason = msg("“{name}” can't be read from the database: {cause}.", name=name, cause=error)
            raise self._stopped_by or DesignerError(reason, "bad-table") from error


def database_sheets(source: Path | bytes, chosen: str, tick: Callable[[], object]) -> Iterator[Worksheet]:
    """`source` is the file, or all that came from a pipe. A broken view is listed only if it is `chosen`."""
    address = f"{source.resolve().as_uri()}?mode=ro" if isinstance(source, Path) else ":memory:"
    try:
        with closing(sqlite3.connect(address, _WAIT_SECONDS, uri=True)) as connection:
            if isinstance(source, bytes):
                connection.deserialize(source)
            database = _Database(connection, tick)
            for name in database.names():
                if name.casefold() == chosen.casefold() or database.can_read(name):
                    builder = RowBuilder()
                    yield Worksheet(name or "1", database.rows(name, builder), builder.marks, starts_with_header=True)
    except sqlite3.Error as error:
        raise DesignerError(msg("The database can't be read: {cause}.", cause=error), "bad-table") from error
