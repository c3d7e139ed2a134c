"""Find what is past a limit in a big file, without reading all that comes before it.

A glance at the bytes names a few suspects: the longest labels, and sizes that look too large. Only those are read,
by the usual parser, so a suspect that is within the limits is never refused.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import Diagnostic, Message, at_line, msg
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Role
from designer.cpcl.interpret.diagnostics import numbered
from designer.cpcl.interpret.file import Reading
from designer.cpcl.interpret.formats import surely_used, too_many_uses
from designer.cpcl.interpret.labels import too_many_statements
from designer.cpcl.model.state import UNIT_COMMANDS, Setup
from designer.cpcl.syntax import framing, pcx
from designer.cpcl.syntax.chunks import LongStatements
from designer.cpcl.syntax.parser import Parser, opening_context
from designer.cpcl.syntax.statement import Context, Kind, Span, Statement

# Parsing starts this far before a suspect, to tell whether it is only a part of a barcode's or a picture's data.
_RUN_UP = 16 * 1024
_MOST_SUSPECTS = 20
_MOST_UPLOADS = 1000
_TEXT_BYTES = b"\t\r\n\x1b" + bytes(range(0x20, 0xFF))

# These are for the file in capitals. Each starts with a plain character, which makes a search quick.
_OPENER = re.compile(rb"!(?<![^\r\n]!)(?:%b| [UD]F )" % framing.HEADER_FIELDS)
_BEFORE_HEIGHT = rb"![ \t]*+\S++[ \t]++\S++[ \t]++\S++[ \t]++"
_BEFORE_WIDTHS = (rb"PW[ \t]++", rb"WIDTH[ \t]++")
_BITMAP = re.compile(rb"G(?:RAPHICS|LZO)?+[ \t]++(?=\d{4}|\d++[ \t]++\d{4})(\d{1,18})[ \t]++(\d{1,18})")
_UPLOAD = re.compile(rb"![ \t]*CISDF")


class Excess(NamedTuple):
    """Something past a limit."""

    line: int
    cause: Message
    # Whether a whole label is refused. A job can still be made with a picture that is too large to draw.
    is_label: bool = True

    @property
    def diagnostic(self) -> Diagnostic:
        return Diagnostic(self.line, "error", "too-large", self.cause)

    @property
    def reason(self) -> Message:
        return at_line(self.line, self.cause) if self.line > 1 else self.cause


def _opens(statement: Statement) -> bool:
    return statement.command is HEADER or statement.name in ("! UF", "! DF")


def _has_binary(data: bytes) -> bool:
    return bool(data.translate(None, _TEXT_BYTES))


def _numbers_from(least: int, text: bytes, after: bytes) -> Iterator[int]:
    """Where the pattern `after` is followed by a number that large. The search itself passes over most smaller ones."""
    digits = str(least).encode()
    number = rb"(\d{%d,18}|[%b-9]\d{%d})" % (len(digits) + 1, digits[:1], len(digits) - 1)
    return (found.start() for found in re.finditer(after + number, text) if int(found[1]) >= least)


class _ByteScan:
    """One file's bytes, and the places in them that are worth reading."""

    def __init__(self, data: bytes, setup: Setup) -> None:
        self._data, self._text, self._setup = data, data.upper(), setup
        self._parser = Parser(data)
        self._counted: set[Span] = set()

    def too_many_lines(self) -> Iterator[Excess]:
        yield from self._crowded(lambda span: max(self._data.count(end, *span) for end in b"\r\n"))

    def too_long_lines(self) -> Iterator[Excess]:
        """Placeholders, commands that share a line, and wrapped text: `weight` says how they count."""
        yield from self._crowded(lambda span: sum(self._data.count(mark, *span) for mark in b"{[@\\!"))
        yield from self._crowded(lambda span: (span[1] - span[0]) // 4)

    def too_large_sizes(self) -> Iterator[Excess]:
        for at in chain(islice(self._large_labels(), _MOST_SUSPECTS), islice(self._large_pictures(), _MOST_SUSPECTS)):
            start, statements = self._section((at, at))
            reading = Reading(statements, self._setup)
            is_label = any(label.refusal for label in reading.labels)
            for line, problems in reading.found:
                for problem in (each for each in problems if each.code == "too-large"):
                    yield self._placed(start, Excess(line, problem.reason, is_label))

    def too_many_uses(self) -> Iterator[Excess]:
        if surely_used(self._data) > limits.USED_STATEMENTS:
            yield self._placed(self._data.index(b"\n! UF ") + 1, Excess(1, too_many_uses(), is_label=False))

    @cached_property
    def _long_sections(self) -> list[Span]:
        """From one header to the next, where they are far apart. No statement counts more often than it has bytes."""
        text, stride, start, found = self._text, limits.LABEL_STATEMENTS // 2 + 1, 0, []
        while start < len(text):
            following = _OPENER.search(text, start + stride)
            stop = following.start() if following else len(text)
            if stop - start > limits.LABEL_STATEMENTS:
                found.append((self._opener_before(start + stride), stop))
            start = stop
        return found

    def _crowded(self, measure: Callable[[Span], int]) -> Iterator[Excess]:
        size, span = max(((measure(span), span) for span in self._long_sections), default=(0, (0, 0)))
        if size > limits.LABEL_STATEMENTS and span not in self._counted:
            self._counted.add(span)
            start, statements = self._section(span)
            if statements and statements[-1].kind is Kind.OPAQUE:
                yield self._placed(start, _overflow(statements))

    def _large_labels(self) -> Iterator[int]:
        text = self._text
        sizes = ((_BEFORE_HEIGHT, limits.LABEL_HEIGHT), *((each, limits.LABEL_WIDTH) for each in _BEFORE_WIDTHS))
        for unit, command in UNIT_COMMANDS.items():
            # Dots need no command, and one spelling of millimetres has no final S.
            named = b"" if unit == "dots" else command.encode().removesuffix(b"S")
            if named in text:
                for before, limit in sizes:
                    for at in _numbers_from(int(limit / self._setup.profile.dots_per_unit[unit]), text, before):
                        if text.find(named, text.rfind(b"\n!", 0, at + 1) + 1, text.find(b"\n!", at)) >= 0:
                            yield at

    def _large_pictures(self) -> Iterator[int]:
        for found in _BITMAP.finditer(self._text):
            if int(found[1]) * int(found[2]) > limits.BITMAP_BYTES:
                yield found.start()
        if b"PCX" in self._text:
            for found in pcx.MAGIC.finditer(self._data):
                if (header := pcx.read_header(self._data, found.start())) and header.too_large:
                    yield found.start()

    def _opener_before(self, at: int) -> int:
        for stop in range(at, 0, -_RUN_UP):
            # The stretches overlap, so that no header is cut in two.
            openers = _OPENER.finditer(self._text, max(0, stop - _RUN_UP), stop + 100)
            if starts := [found.start() for found in openers if found.start() < stop]:
                return starts[-1]
        return 0

    def _run_up(self, opener: int) -> tuple[int, int]:
        """Where to start parsing, and in what context, to be in step by the time that a header is reached."""
        early = self._data.rfind(b"\n", 0, max(0, opener - _RUN_UP)) + 1
        if _has_binary(self._data[early:opener]):
            early = self._opener_before(early)
        return early, int(Context.LABEL) if early else opening_context(self._data)

    def _section(self, span: Span) -> tuple[int, Sequence[Statement]]:
        """From the start of the session that the span starts in, to the end of the label that it ends in or before."""
        first, last = span
        at, context = self._run_up(self._opener_before(first + 1))
        start, is_in_step = at, at == 0
        statements: list[Statement] = []
        for statement in () if self._is_uploaded(first) else self._parser.statements(at, context):
            if _opens(statement) and at <= first:
                start, statements, is_in_step = at, [], True
            elif _opens(statement) and at >= last > first:
                break
            statements.append(statement)
            if (at := at + len(statement.raw)) > last and statement.role is Role.END:
                break
        return start, statements if is_in_step else ()

    def _is_uploaded(self, at: int) -> bool:
        """A file that is sent to the printer's memory may hold anything, and is not read."""
        starts = [found.start() for found in islice(_UPLOAD.finditer(self._text, 0, at), _MOST_UPLOADS)]
        return len(starts) == _MOST_UPLOADS or any(each + len(self._parser.read(each, 0).raw) > at for each in starts)

    def _placed(self, start: int, excess: Excess) -> Excess:
        """Its line counts from the offset `start`. Only parsing could leave out the line ends in binary data."""
        if _has_binary(before := self._data[:start]):
            cause = msg("From byte {offset:,}: {cause}", offset=start, cause=excess.cause)
            return excess._replace(line=1, cause=cause)
        return excess._replace(line=framing.count_lines(before) + excess.line)


def _overflow(statements: Sequence[Statement]) -> Excess:
    """Where the parser gave up: at a label's header, or at the start of the receipt that follows a label."""
    line = 1
    for number, statement in numbered(statements):
        if _opens(statement):
            line = number
        elif statement.role is Role.END:
            line = number + statement.lines
    return Excess(line, too_many_statements())


def find_excess(statements: Sequence[Statement], setup: Setup) -> Excess | None:
    """None does not prove that the file is within the limits: its reading still meets whatever a glance has missed."""
    if isinstance(statements, LongStatements):
        scan = _ByteScan(statements.to_bytes(), setup)
        found = chain(scan.too_many_lines(), scan.too_large_sizes(), scan.too_many_uses(), scan.too_long_lines())
        return next(found, None)
    if statements[-1].kind is Kind.OPAQUE:
        return _overflow(statements)
    scan = _ByteScan(b"".join([statement.raw for statement in statements]), setup)
    return next(chain(scan.too_large_sizes(), scan.too_many_uses()), None)
