"""The statements of a file with very many labels, parsed a chunk at a time and forgotten again."""

import sys
import threading
import weakref
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import overload

from designer.base import limits
from designer.base.progress import interruptible
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Role
from designer.cpcl.syntax.framing import count_lines
from designer.cpcl.syntax.parser import Parser, opening_context, parse
from designer.cpcl.syntax.statement import IN_SESSION, Context, Statement

_CHUNK_STATEMENTS = 1000
_CHUNK_BYTES = 256 * 1024
_KEPT_CHUNKS = 8
_FEWEST_SESSIONS = 2000
# A statement that is parsed again must have the uid that it had: its file's number and its offset.
_file_numbers = count(1)
_OFFSET_BITS = 40


def is_large(data: bytes) -> bool:
    """Whether reading a file all at once could take too much memory."""
    return len(data) > limits.WHOLE_BYTES or count_lines(data) > limits.WHOLE_LINES


def is_long(data: bytes) -> bool:
    """Whether a file is so large, or has so many sessions, that it is better not read all at once."""
    return is_large(data) or data.count(b"\n!") + data.count(b"\r!") >= _FEWEST_SESSIONS


def statements_of(data: bytes) -> Sequence[Statement]:
    """A tuple, unless the file is long and can be cut into chunks."""
    if not is_long(data):
        return parse(data)
    statements = LongStatements(data)
    first = next(statements.chunks())
    return tuple(statements.of(first)) if first.stop == len(data) else statements


def _opens_label(statement: Statement) -> bool:
    """Whether it starts a label or a use of a format, and owes nothing to the session before it."""
    if statement.command is HEADER:
        return not statement.before & (Context.UTILITY | Context.FILE)
    return statement.name == "! UF" and not statement.before & (Context.UTILITY | Context.FILE | Context.LABEL)


def _ends_label(statement: Statement) -> bool:
    return statement.role is Role.END and bool(statement.before & Context.LABEL)


def _opens_session(statement: Statement) -> bool:
    return not statement.before & IN_SESSION or bool(statement.after & ~statement.before & IN_SESSION)


class Parsed(list[Statement]):
    """A chunk's statements. While anything holds this list, the chunk is not parsed again."""


@dataclass(eq=False)
class Chunk:
    """A run of whole sessions: as the file has it, between two offsets, or as an edit has left it."""

    size: int
    start: int = 0
    stop: int = 0
    # The parser's context before it and after it.
    contexts: tuple[int, int] = (0, 0)
    edited: Parsed | None = None
    parsed: weakref.ref[Parsed] | None = None
    # What reading it has shown, for whoever reads it; the syntax has no use for it.
    summaries: deque[object] = field(default_factory=lambda: deque(maxlen=2))


class _Source:
    """A file's bytes, and its chunks as far as they are known. Any thread may ask for one."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.chunks: list[Chunk] = []
        self.first_uid = next(_file_numbers) << _OFFSET_BITS
        # Each with its size in bytes.
        self._recent: deque[tuple[Parsed, int]] = deque(maxlen=_KEPT_CHUNKS)
        self._lock = threading.RLock()

    def chunk(self, number: int) -> Chunk | None:
        while number >= len(self.chunks):
            with self._lock:
                last = self.chunks[-1] if self.chunks else Chunk(0, contexts=(0, opening_context(self.data)))
                if last.stop == len(self.data):
                    break
                chunk = Chunk(0, last.stop, contexts=(last.contexts[1], 0))
                self._parse(chunk)
                self.chunks.append(chunk)
        return self.chunks[number] if number < len(self.chunks) else None

    def statements(self, chunk: Chunk) -> Parsed:
        with self._lock:
            return (chunk.parsed and chunk.parsed()) or self._parse(chunk)

    def _parse(self, chunk: Chunk) -> Parsed:
        parsed, at = Parsed(), chunk.start
        for statement in Parser(self.data).statements(at, chunk.contexts[0]):
            is_full = len(parsed) >= _CHUNK_STATEMENTS or at - chunk.start >= _CHUNK_BYTES
            if is_full and self._may_end(parsed, at - chunk.start, statement):
                break
            statement.uid = self.first_uid + at
            parsed.append(statement)
            at += len(statement.raw)
        chunk.size, chunk.stop, chunk.contexts = len(parsed), at, (chunk.contexts[0], parsed[-1].after)
        chunk.parsed = weakref.ref(parsed)
        self._recent.append((parsed, at - chunk.start))
        while len(self._recent) > 1 and sum(size for _, size in self._recent) > _KEPT_CHUNKS * _CHUNK_BYTES:
            self._recent.popleft()
        return parsed

    @staticmethod
    def _may_end(parsed: Parsed, size: int, following: Statement) -> bool:
        # Only a file that has no labels to cut at is cut in the middle of a receipt.
        is_overdue = len(parsed) > limits.LABEL_STATEMENTS + _CHUNK_STATEMENTS or size > limits.WHOLE_BYTES
        is_between_labels = _opens_label(following) or (following.name == "! DF" and _ends_label(parsed[-1]))
        return is_between_labels or (is_overdue and _opens_session(following))


class LongStatements(Sequence[Statement]):
    """An immutable sequence that holds few of its statements at a time. Its length takes a pass over the file."""

    def __init__(self, source: bytes | _Source, edited: Mapping[int, Chunk] | None = None) -> None:
        self._source = _Source(source) if isinstance(source, bytes) else source
        self._edited = edited or {}

    def chunk(self, number: int) -> Chunk | None:
        return self._edited.get(number) or self._source.chunk(number)

    def chunks(self) -> Iterator[Chunk]:
        for number in count():
            if (chunk := self.chunk(number)) is None:
                return
            yield chunk

    def of(self, chunk: Chunk) -> Parsed:
        return self._source.statements(chunk) if chunk.edited is None else chunk.edited

    def bytes_of(self, chunk: Chunk) -> bytes:
        if chunk.edited is None:
            return self._source.data[chunk.start : chunk.stop]
        return b"".join([statement.raw for statement in chunk.edited])

    def fraction_before(self, chunk: Chunk) -> float:
        return chunk.start / len(self._source.data)

    def numbers_holding(self, uids: Iterable[int]) -> list[int]:
        """The chunks that may hold statements with these uids."""
        offsets = {uid - self._source.first_uid for uid in uids}
        known = enumerate(list(self._source.chunks))
        found = {number for number, chunk in known if any(chunk.start <= at < chunk.stop for at in offsets)}
        return sorted(found.union(self._edited))

    def to_bytes(self) -> bytes:
        data, at, pieces = self._source.data, 0, []
        for _, chunk in sorted(self._edited.items()):
            pieces += [data[at : chunk.start], self.bytes_of(chunk)]
            at = chunk.stop
        return b"".join([*pieces, data[at:]])

    def __iter__(self) -> Iterator[Statement]:
        for chunk in self.chunks():
            yield from interruptible(self.of(chunk))

    def __bool__(self) -> bool:
        return any(chunk.size for chunk in self.chunks())

    def __len__(self) -> int:
        return sum(chunk.size for chunk in self.chunks())

    @overload
    def __getitem__(self, index: int) -> Statement: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Statement, ...]: ...
    def __getitem__(self, index: int | slice) -> Statement | tuple[Statement, ...]:
        if isinstance(index, int):
            at = index if index >= 0 else index + len(self)
            if at < 0:
                raise IndexError("statement index out of range")
            return self[at : at + 1][0]
        start, stop = index.start or 0, index.stop
        if start < 0 or stop is None or stop < 0 or index.step is not None:
            return tuple(self)[index]
        found: list[Statement] = []
        first = 0
        for chunk in self.chunks():
            if first + chunk.size > start:
                found += self.of(chunk)[max(0, start - first) : stop - first]
            if (first := first + chunk.size) >= stop:
                break
        return tuple(found)

    def index(self, value: object, start: int = 0, stop: int = sys.maxsize) -> int:
        """Only the chunks from `start` on are parsed."""
        first = 0
        for chunk in self.chunks():
            if start < first + chunk.size:
                for at, statement in enumerate(self.of(chunk), first):
                    if statement is value and start <= at < stop:
                        return at
            first += chunk.size
        raise ValueError("statement is not in the file")

    def _with_chunks(self, changed: Mapping[int, Sequence[Statement]]) -> "LongStatements":
        edited = dict(self._edited)
        for number, statements in changed.items():
            old = self._source.chunks[number]
            edited[number] = Chunk(len(statements), old.start, old.stop, edited=Parsed(statements))
        return LongStatements(self._source, edited)

    def spliced(self, start: int, stop: int, statements: Sequence[Statement]) -> "LongStatements":
        first = 0
        for number, chunk in enumerate(self.chunks()):
            if first <= start and stop <= first + chunk.size:
                own = self.of(chunk)
                return self._with_chunks({number: [*own[: start - first], *statements, *own[stop - first :]]})
            first += chunk.size
        return self.replaced_by((*self[:start], *statements, *self[stop:]))

    def replaced_by(self, statements: Iterable[Statement]) -> "LongStatements":
        """Any edited form of these statements, sharing the chunks that it leaves alone."""
        chunks = list(self.chunks())
        numbers = {self._source.first_uid + chunk.start: number for number, chunk in enumerate(chunks)}
        changed: dict[int, Sequence[Statement]] = {}
        for number, run in _runs(statements, numbers):
            if len(run) != chunks[number].size or b"".join(each.raw for each in run) != self.bytes_of(chunks[number]):
                changed[number] = run
        return self._with_chunks(changed)


def _runs(statements: Iterable[Statement], numbers: Mapping[int, int]) -> Iterator[tuple[int, list[Statement]]]:
    """Cut statements where the old chunks began. A chunk whose first statement has gone is left empty."""
    number = 0
    run: list[Statement] = []
    for statement in statements:
        if (following := numbers.get(statement.uid, 0)) > number and (
            _opens_label(statement) or _opens_session(statement)
        ):
            yield number, run
            yield from ((skipped, []) for skipped in range(number + 1, following))
            number, run = following, []
        run.append(statement)
    yield number, run
    yield from ((skipped, []) for skipped in range(number + 1, len(numbers)))
