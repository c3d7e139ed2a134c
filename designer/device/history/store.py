"""The history's database. Any number of threads and processes may use it at once, each with a store of its own."""

import hashlib
import json
import os
import re
import sqlite3
import time
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from datetime import datetime
from typing import Literal, NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, msg, phrase
from designer.base.progress import Progress, no_progress
from designer.base.storage import retry_while_held
from designer.cpcl.encoders.linear import check_digit
from designer.device.history.contents import SentBytes, SentLabel, labels_as_read, labels_as_told
from designer.device.history.schema import FORMAT, SCHEMA
from designer.device.history.settings import history_folder, load_settings
from designer.device.tally import Tally
from designer.jobs.run.wording import LabelText

Result = Literal["printed", "sent", "queued", "in doubt", "sending"]
RESULT_TITLES: dict[Result, str] = {
    "printed": phrase("Printed"),
    "sent": phrase("Sent"),
    "queued": phrase("Queued"),
    "in doubt": phrase("In doubt"),
    "sending": phrase("Sending"),
}

_DATABASE = "labels.sqlite"
_WAIT_SECONDS = 5
_DAY = 24 * 60 * 60
_PRUNED_AT_ONCE = 200
# SQLite limits the depth of a condition.
_MOST_SEARCHED_WORDS = 200
_UNSEARCHED = re.compile(r"[()\x00-\x08\x0e-\x1f]")
_WORD_OR_PHRASE = re.compile(r'"([^"]+)"|(\S+)')
_GTIN = re.compile(r"[0-9]{8}|[0-9]{12,14}")
_ENTRIES = """
    SELECT labels.id, time, printer, address, file, table_row, copies, text, reprint_of, is_rehearsal, is_settled,
        labels.row, doubts, unconfirmed
    FROM chunks JOIN labels ON labels.chunk = chunks.id JOIN jobs ON jobs.id = job
    WHERE labels.row < sent AND {conditions} ORDER BY chunks.id DESC, labels.id DESC"""
# Whether a later job has sent the label :doubted again: as a reprint, in its resumed batch, or with the same words to
# the same printer. If it is a reprint itself, the labels that it `repeats` count too, on its own printer.
_SENT_AGAIN = """
    WITH RECURSIVE repeats (id) AS (
        VALUES (:doubted)
        UNION SELECT reprint_of FROM repeats JOIN labels USING (id) JOIN chunks ON chunks.id = labels.chunk)
    SELECT 1 FROM labels AS doubted JOIN chunks AS own ON own.id = doubted.chunk JOIN jobs ON jobs.id = own.job
        CROSS JOIN repeats CROSS JOIN labels ON labels.id = repeats.id
        CROSS JOIN chunks ON chunks.id = labels.chunk CROSS JOIN jobs AS first ON first.id = chunks.job
    WHERE doubted.id = :doubted AND (
        EXISTS (
            SELECT 1 FROM chunks AS again JOIN jobs AS its ON its.id = again.job
            WHERE again.reprint_of = labels.id AND again.job > own.job AND again.row < its.sent
                AND (labels.id = doubted.id OR its.device = jobs.device)
                AND (its.address != 'virtual:' OR jobs.address = 'virtual:'))
        OR EXISTS (
            SELECT 1 FROM chunks AS again JOIN jobs AS its ON its.id = again.job
                JOIN labels AS twin ON twin.chunk = again.id AND twin.page IS labels.page
            WHERE again.fingerprint = chunks.fingerprint AND again.job > own.job AND twin.row < its.sent
                AND twin.skipped = labels.skipped AND twin.copies >= doubted.copies
                AND (its.batch = first.batch OR (its.device = jobs.device AND twin.text = labels.text))))"""
# The last jobs of batches that broke off, unless their printer has since run through as many rows, with their last.
_BROKEN_JOBS = """
    SELECT batch, last.time FROM jobs JOIN chunks AS last ON last.id = (SELECT max(id) FROM chunks WHERE job = jobs.id)
    WHERE template = :template AND device = coalesce(:device, device) AND unconfirmed = 'in doubt' AND time > :since
        AND NOT EXISTS (
            SELECT 1 FROM jobs AS later WHERE later.id > jobs.id AND later.template = :template AND (
                (later.batch = jobs.batch AND later.sent > 0)
                OR (later.device = jobs.device AND later.unconfirmed != 'in doubt' AND later.sent >= jobs.sent
                    AND EXISTS (SELECT 1 FROM chunks WHERE job = later.id AND cells = last.cells))))
    ORDER BY jobs.id DESC"""


class HistoryEntry(NamedTuple):
    """One label that went to a printer. Copies that are all alike are one entry."""

    id: int
    time: datetime
    printer: str
    address: str
    file: str
    # Its row in a merge's table.
    row: int | None
    copies: int
    text: str
    reprint_of: int | None
    # Whether it only showed a counter's next number, which another label will get.
    is_rehearsal: bool
    # Whether a label in doubt has been printed again, or the user has seen it on paper.
    is_settled: bool
    result: Result

    @property
    def is_in_doubt(self) -> bool:
        return self.result == "in doubt" and not self.is_settled

    @property
    def was_in_doubt(self) -> bool:
        return self.result == "in doubt" and self.is_settled


class HistoryChunk(NamedTuple):
    """Bytes that are about to be sent, and what is known of them."""

    data: bytes
    profile: str
    # Empty where it has to be guessed.
    encoding: str
    file: str
    table_row: int | None = None
    # None where only reading the bytes can tell.
    texts: Sequence[LabelText] | None = None
    reprint_of: int | None = None
    is_rehearsal: bool = False
    # A digest of a merged row's cells.
    cells: int | None = None
    # The same for the same file, or for the same row of one template, whatever its dates and counters come to.
    fingerprint: int | None = None


class HistoryJob(NamedTuple):
    """A run that is about to be sent."""

    printer: str
    address: str
    # The same however the address is spelt.
    device: str
    # What the first row starts with, and the others rely on.
    opening: bytes = b""
    is_rehearsal: bool = False
    # A digest that stands for a merge's template, and the batch that it resumes.
    template: int | None = None
    batch: int | None = None


class BrokenBatch(NamedTuple):
    """A merge that stopped, and has not been finished since."""

    id: int
    time: datetime
    # Of each row that left, by its number in the table.
    cells: dict[int, int]


def digest(data: bytes) -> int:
    """As one of SQLite's integers."""
    return int.from_bytes(hashlib.blake2b(data, digest_size=8).digest(), signed=True)


def _storable(text: str) -> str:
    """Bytes that could not be decoded have become surrogates, which SQLite refuses."""
    return text if text.isascii() else text.encode(errors="replace").decode()


def _folded(text: str) -> str:
    """A search ignores letter case, line breaks, and the brackets and separators of GS1 data."""
    return " ".join(_UNSEARCHED.sub("", text).casefold().split())


def _spans(rows: Iterable[range]) -> str:
    return json.dumps([(span.start, span.stop) for span in rows])


def _is_among(row: int, spans: str) -> bool:
    return any(start <= row < stop for start, stop in json.loads(spans))


def _lock(name: str) -> sqlite3.Connection:
    """The system lets go of it when its process ends, in whatever way."""
    lock = sqlite3.connect(history_folder() / name, timeout=0, isolation_level=None)
    try:
        lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
    except sqlite3.Error:
        lock.close()
        raise
    return lock


def _is_locked(name: str) -> bool:
    try:
        if (history_folder() / name).exists():
            _lock(name).close()
    except sqlite3.Error as error:
        return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
    return False


def _remove(name: str) -> None:
    with suppress(OSError):
        retry_while_held((history_folder() / name).unlink)


@contextmanager
def store_errors() -> Iterator[None]:
    """Tell what goes wrong with the database as a DesignerError."""
    try:
        yield
    except (sqlite3.Error, OSError, zlib.error) as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        about: dict[str, object] = {"path": history_folder(), "cause": getattr(error, "strerror", None) or error}
        if code == sqlite3.SQLITE_FULL:
            raise DesignerError(msg("The history in {path} is full, or its disk is.", **about), "too-large") from error
        if isinstance(error, zlib.error) or code in (
            sqlite3.SQLITE_CORRUPT,
            sqlite3.SQLITE_NOTADB,
            sqlite3.SQLITE_ERROR,
        ):
            reason = msg("The history in {path} is damaged; clear it to start afresh.", **about)
            raise DesignerError(reason, "damaged-history") from error
        raise DesignerError(msg("The history in {path} can't be used: {cause}.", **about)) from error


def has_history() -> bool:
    return os.path.exists(history_folder() / _DATABASE)


def _connect() -> sqlite3.Connection:
    folder = history_folder()
    folder.mkdir(0o700, parents=True, exist_ok=True)
    database = sqlite3.connect(folder / _DATABASE, _WAIT_SECONDS, isolation_level=None)
    # Some file systems have no permissions. SQLite gives its other files those of the database.
    with suppress(OSError):
        folder.chmod(0o700)
        (folder / _DATABASE).chmod(0o600)
    return database


class HistoryStore:
    """One thread's connection. Use it inside `store_errors`, as `open_history` does."""

    def __init__(self) -> None:
        self._database = _connect()
        self._locks: dict[str, sqlite3.Connection] = {}
        try:
            self._set_up()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._database.close()
        for name, lock in self._locks.items():
            lock.close()
            _remove(name)

    def _value(self, query: str, *values: object) -> int:
        return int(self._database.execute(query, values).fetchone()[0])

    def _set_up(self) -> None:
        if self._value("PRAGMA user_version") > FORMAT:
            raise DesignerError(msg("The history was written by a later version of this program."), "later-history")
        self._use_log()
        # With a log, a commit outlasts a killed process without waiting for the disk.
        self._database.executescript("PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON; PRAGMA foreign_keys = ON")
        self._database.execute(
            f"PRAGMA max_page_count = {limits.HISTORY_MOST_BYTES // self._value('PRAGMA page_size')}"
        )
        if not self._value("PRAGMA user_version"):
            with self.transaction():
                # Asked again, since another program may have been quicker.
                if not self._value("PRAGMA user_version"):
                    for statement in (*SCHEMA, f"PRAGMA user_version = {FORMAT}"):
                        self._database.execute(statement)

    def _use_log(self) -> None:
        """SQLite does not wait its turn for this, where two programs make the database at once."""
        deadline = time.monotonic() + _WAIT_SECONDS
        while True:
            try:
                self._database.execute("PRAGMA journal_mode = WAL")
                return
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.01)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        with self._database:
            self._database.execute("BEGIN IMMEDIATE")
            yield

    def begin_job(self, job: HistoryJob) -> int:
        """The job counts as being sent until this store is closed."""
        name = f"sending-{os.urandom(8).hex()}.lock"
        self._locks[name] = _lock(name)
        query = """INSERT INTO jobs (printer, address, device, opening, is_rehearsal, template, lock)
            VALUES (?, ?, ?, ?, ?, ?, ?)"""
        names = map(_storable, (job.printer, job.address, job.device))
        values = *names, zlib.compress(job.opening), job.is_rehearsal, job.template, name
        with self.transaction():
            number = self._database.execute(query, values).lastrowid or 0
            self._database.execute("UPDATE jobs SET batch = ? WHERE id = ?", (job.batch or number, number))
        return number

    def add_chunk(self, job: int, row: int, chunk: HistoryChunk, is_file: bool, is_split: bool) -> None:
        """A file's labels, and those of a row that has no texts, are listed later, so that the print need not wait."""
        unread = json.dumps([is_split, chunk.texts or []]) if is_file or chunk.texts is None else None
        about = chunk.table_row, chunk.profile, chunk.encoding, _storable(chunk.file), chunk.reprint_of
        values = job, time.time(), row, *about, unread, zlib.compress(chunk.data, 1), chunk.cells, chunk.fingerprint
        added = self._database.execute("INSERT INTO chunks VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", values)
        if unread is None:
            self._add_labels(added.lastrowid or 0, row, labels_as_told(chunk.texts or ()))

    def _add_labels(self, chunk: int, first_row: int, labels: Iterable[SentLabel]) -> None:
        texts = ((each, _storable(each.text)) for each in labels)
        rows = [(chunk, first_row + each.row, *each[1:4], text, _folded(text)) for each, text in texts]
        self._database.executemany("INSERT INTO labels VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, 0)", rows)

    def note_tally(self, job: int, tally: Tally, unconfirmed: Result) -> None:
        query = "UPDATE jobs SET sent = ?, doubts = ?, unconfirmed = ? WHERE id = ?"
        self._database.execute(query, (tally.sent, _spans(tally.in_doubt), unconfirmed, job))
        if unconfirmed != "sending":
            self._database.execute("DELETE FROM chunks WHERE job = ? AND row >= ?", (job, tally.sent))

    def read_chunks(self, job: int | None = None, progress: Progress = no_progress) -> None:
        """List the labels of the chunks that are still unread, in all jobs or in one."""
        query = "SELECT id FROM chunks WHERE unread IS NOT NULL AND job = coalesce(?, job)"
        waiting = sorted(self._database.execute(query, (job,)))
        unread = "SELECT row, unread FROM chunks WHERE id = ? AND unread IS NOT NULL"
        for done, (chunk,) in enumerate(waiting):
            progress(done / len(waiting))
            if (found := self._database.execute(unread, (chunk,)).fetchone()) and (sent := self._sent_bytes(chunk)):
                is_split, texts = json.loads(found[1])
                try:
                    labels = labels_as_read(sent, is_split, [LabelText(*each) for each in texts])
                except DesignerError:
                    # Such as a model that has been deleted since. The chunk waits for it until it expires.
                    continue
                self._list_labels(chunk, found[0], labels)

    def _list_labels(self, chunk: int, row: int, labels: Sequence[SentLabel]) -> None:
        with self.transaction():
            # Another program may have been quicker.
            query = "UPDATE chunks SET unread = NULL WHERE id = ? AND unread IS NOT NULL"
            if self._database.execute(query, (chunk,)).rowcount:
                self._add_labels(chunk, row, labels)
            if not labels:
                # A file of settings, which may hold a password.
                self._database.execute("DELETE FROM chunks WHERE id = ?", (chunk,))

    def _sent_bytes(self, chunk: int) -> SentBytes | None:
        query = (
            "SELECT opening, data, profile, encoding, time FROM chunks JOIN jobs ON jobs.id = job WHERE chunks.id = ?"
        )
        if not (found := self._database.execute(query, (chunk,)).fetchone()):
            return None
        opening, data, profile, encoding, when = found
        data = zlib.decompress(opening) + zlib.decompress(data)
        return SentBytes(data, profile, encoding, datetime.fromtimestamp(when))

    def tidy(self, days: int) -> None:
        """Close the jobs of senders that died, and delete what is too old or too much."""
        for job, name in self._database.execute("SELECT id, lock FROM jobs WHERE unconfirmed = 'sending'").fetchall():
            if not _is_locked(name):
                query = "UPDATE jobs SET unconfirmed = 'in doubt' WHERE id = ? AND unconfirmed = 'sending'"
                self._database.execute(query, (job,))
                _remove(name)
        oldest = time.time() - days * _DAY
        # Asked first, so that a reader seldom has to wait for its turn to write.
        if self._value("SELECT EXISTS (SELECT 1 FROM chunks WHERE time < ?)", oldest):
            self._delete_chunks("time < ?", oldest)
        while self._used_bytes() > limits.HISTORY_BYTES and (count := self._value("SELECT count(*) FROM chunks")):
            at_once = min(_PRUNED_AT_ONCE, 1 + count // 20)
            self._delete_chunks("id IN (SELECT id FROM chunks ORDER BY id LIMIT ?)", at_once)

    def _used_bytes(self) -> int:
        pages = self._value("PRAGMA page_count") - self._value("PRAGMA freelist_count")
        return pages * self._value("PRAGMA page_size")

    def _delete_chunks(self, condition: str, *values: object) -> None:
        with self.transaction():
            self._database.execute(f"DELETE FROM chunks WHERE {condition}", values)
            empty = "NOT EXISTS (SELECT 1 FROM chunks WHERE job = jobs.id)"
            self._database.execute(f"DELETE FROM jobs WHERE unconfirmed != 'sending' AND {empty}")

    def clear(self) -> None:
        """What is deleted is overwritten. A job that is being sent goes on being recorded."""
        self._delete_chunks("1")
        self._database.executescript("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)")

    def entries(self, find: str = "", printer: str = "", in_doubt: bool = False) -> Iterator[HistoryEntry]:
        """Newest first: those that hold every word and quoted phrase of `find`. Settled ones are not `in_doubt`."""
        conditions, values = ["1"], list[object]()
        for quoted, word in _WORD_OR_PHRASE.findall(_folded(_storable(find)))[:_MOST_SEARCHED_WORDS]:
            wanted = quoted or word
            conditions.append("(instr(folded, ?) OR instr(' ' || folded || ' ', ?))")
            # A scanner reads the check digit that the printer has added to an EAN or a UPC.
            is_scanned = _GTIN.fullmatch(wanted) and check_digit(wanted[:-1]) == wanted[-1]
            values += [wanted, f" {wanted[:-1]} " if is_scanned else wanted]
        if printer:
            conditions.append("? IN (printer, address)")
            values.append(_storable(printer))
        if in_doubt:
            conditions.append("unconfirmed = 'in doubt' AND doubts != '[]'")
        found = self._entries(" AND ".join(conditions), values)
        return (each for each in found if each.is_in_doubt) if in_doubt else found

    def _entries(self, conditions: str, values: Sequence[object]) -> Iterator[HistoryEntry]:
        found = self._database.execute(_ENTRIES.format(conditions=conditions), values)
        for number, when, *columns, is_rehearsal, is_settled, row, doubts, unconfirmed in found:
            result = unconfirmed if _is_among(row, doubts) else "printed"
            is_settled = result == "in doubt" and (is_settled or self._is_sent_again(number))
            fields = number, datetime.fromtimestamp(when), *columns, bool(is_rehearsal), bool(is_settled), result
            yield HistoryEntry._make(fields)

    def _is_sent_again(self, number: int) -> bool:
        return bool(self._database.execute(_SENT_AGAIN, {"doubted": number}).fetchall())

    def broken_batches(self, template: int, device: str | None, since: float) -> Iterator[BrokenBatch]:
        """Newest first. Without a `device`, those of every printer."""
        wanted = {"template": template, "device": device and _storable(device), "since": since}
        rows = """SELECT table_row, cells FROM jobs CROSS JOIN chunks ON job = jobs.id
            WHERE batch = ? AND row < sent ORDER BY chunks.id"""
        for batch, when in self._database.execute(_BROKEN_JOBS, wanted).fetchall():
            if cells := dict(self._database.execute(rows, (batch,))):
                yield BrokenBatch(batch, datetime.fromtimestamp(when), cells)

    def entry(self, number: int) -> HistoryEntry:
        if found := list(self._entries("labels.id = ?", [number])):
            return found[0]
        raise _no_such_label(number)

    def source(self, number: int) -> tuple[SentBytes, SentLabel]:
        """The bytes that a label was sent in, and where it is in them."""
        query = "SELECT chunk, row, page, skipped, copies, text FROM labels WHERE id = ?"
        if (found := self._database.execute(query, (number,)).fetchone()) and (sent := self._sent_bytes(found[0])):
            return sent, SentLabel(*found[1:])
        raise _no_such_label(number)

    def settle(self, numbers: Iterable[int]) -> None:
        """The user has seen these labels on paper, so they are not offered as in doubt any more."""
        known = [(self.entry(number).id,) for number in numbers]
        with self.transaction():
            self._database.executemany("UPDATE labels SET is_settled = 1 WHERE id = ?", known)


def _no_such_label(number: int) -> DesignerError:
    return DesignerError(msg("The history has no label {number}; it may have expired.", number=number), "no-such-label")


@contextmanager
def open_history(progress: Progress = no_progress) -> Iterator[HistoryStore]:
    """For reading: with nothing that has expired, and with every label listed."""
    days = load_settings().days
    with store_errors(), closing(HistoryStore()) as store:
        store.tidy(days)
        store.read_chunks(progress=progress)
        yield store


def clear_history() -> None:
    """It also does away with a database that can't be read."""
    try:
        with store_errors(), closing(HistoryStore()) as store:
            store.tidy(limits.HISTORY_DAYS)
            store.clear()
    except DesignerError as error:
        if error.code not in ("damaged-history", "later-history", "too-large"):
            raise
        with store_errors():
            for path in history_folder().glob(f"{_DATABASE}*"):
                retry_while_held(path.unlink)
