"""Cut a byte stream, however it is chunked, into the things that a printer acts on."""

import re
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from designer.base import limits
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Framing, Role
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.syntax.framing import HEADER_PATTERN
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.placeholders import FORMAT_FIELD
from designer.cpcl.syntax.statement import Context, Kind, Statement

if TYPE_CHECKING:
    from designer.device.virtual.machine import VirtualPrinter

# A CR ends a line only once the next byte shows that no LF belongs to it.
_LINE = re.compile(rb"([^\r\n]*+)(?:\r{0,2}\n|\r(?=[^\r\n]|\r[^\n]))")
_CONTROL_OR_LINE_END = re.compile(rb"([\x1b\x1d\f]|\0+)|[\r\n]")
_SESSION = re.compile(rb"^\s*!|! U1")
_MAY_END_LABEL = re.compile(rb"(?:PRINT|END|ABORT)\b", re.IGNORECASE)
_FILE_END = re.compile(rb"(?<![^\r\n])[ \t]*+(PRINT|END)(?:[ \t][^\r\n]*+)?(?:\r{0,2}\n|\r(?=[^\r\n]))")
_FIELD = FORMAT_FIELD.encode()
_LOOK_BACK = 256
_UPLOAD_HEADER_LINES = 5
_DEEPEST = 4


def filled_format(content: bytes, values: Iterable[bytes]) -> bytes:
    """What a printer makes of a stored format and the lines after ! UF. A field that has no line stays empty."""
    first, *parts = content.split(_FIELD)
    lines = iter(values)
    return first + b"".join(next(lines, b"") + part for part in parts)


class Stream:
    """One connection's input. Each step returns where it stopped, or None to wait for more."""

    def __init__(self, printer: "VirtualPrinter", depth: int = 0) -> None:
        self._printer = printer
        self._depth = depth
        self._pending = bytearray()
        self._step: Callable[[int], int | None] = self._between
        self._context = 0
        self._receipt = bytearray()
        self._replies = bytearray()
        self._ended = False
        # The file being stored or used, and how much of the pending bytes an earlier step has searched.
        self._name = ""
        self._searched = 0
        self._label_so_far: list[Statement] = []
        self._data, self._parser = b"", Parser(b"")

    def feed(self, data: bytes) -> bytes:
        """Take the next bytes, and return the printer's replies to them."""
        mid_line = bool(self._pending) and self._pending[0] not in b"\x1b\x1d" and self._pending[-1] != 0x0D
        unchanged = mid_line and not _CONTROL_OR_LINE_END.search(data)
        self._pending += data
        if len(self._pending) + len(self._receipt) > limits.FILE_BYTES:
            self._pending, self._receipt, self._step = bytearray(), bytearray(), self._between
            self._searched, self._label_so_far = 0, []
        elif not unchanged or self._step == self._upload:
            with self._printer.lock:
                self._run()
        replies, self._replies = bytes(self._replies), bytearray()
        return replies

    def pause(self) -> None:
        """No more is coming for now, so a receipt is complete."""
        if self._context:
            return
        receipt, self._receipt = bytes(self._receipt), bytearray()
        if receipt.strip():
            with self._printer.lock:
                self._printer.print_receipt(receipt)

    def end(self) -> bytes:
        """The sender has gone. A last line counts even without its line end; an open label is lost."""
        self._ended, self._searched = True, 0
        replies = self.feed(b"\r\n") if self._pending else b""
        self._context = 0
        self.pause()
        return replies

    def _run(self) -> None:
        self._data = bytes(self._pending)
        self._parser = Parser(self._data)
        at = 0
        while at < len(self._data) and (stop := self._step(at)) is not None:
            at, self._searched, self._label_so_far = stop, 0, []
        del self._pending[:at]

    def _between(self, at: int) -> int | None:
        mark = _CONTROL_OR_LINE_END.search(self._data, at)
        if mark and mark[1] and not self._context and not _SESSION.search(self._data[at : mark.start()]):
            self._receipt += self._data[at : mark.start()]
            return mark.start() if mark.start() > at else self._control(mark)
        if not (line := _LINE.match(self._data, at)):
            return None
        code, first = self._printer.ccl, line[1].lstrip()[:1]
        if code != b"!" and not self._context and first in (b"!", code):
            return self._with_other_code(line, first == code)
        return self._statement(self._parser.read(at, self._context), at)

    def _control(self, mark: re.Match[bytes]) -> int | None:
        if mark[1] == b"\f":
            self.pause()
        if mark[1] not in (b"\x1b", b"\x1d"):
            return mark.end()
        size, reply = self._printer.escape(self._data[mark.start() : mark.start() + 1024])
        self._replies += reply
        return mark.start() + size if size else None

    def _with_other_code(self, line: re.Match[bytes], opens_session: bool) -> int | None:
        if not opens_session:
            return line.end()
        at = self._data.index(self._printer.ccl, line.start())
        self._data = self._data[:at] + b"!" + self._data[at + 1 :]
        self._parser = Parser(self._data)
        statement = self._parser.read(line.start(), 0)
        return self._statement(statement, line.start())

    def _statement(self, statement: Statement, at: int) -> int | None:
        stop = at + len(statement.raw)
        if statement.command is HEADER:
            self._context = 0
            return self._label(at)
        if statement.command and statement.command.framing is Framing.UPLOAD:
            return self._upload(at)
        if self._is_incomplete(statement, stop):
            return None
        if statement.name in ("! DF", "! UF"):
            self._name = (statement.token("name") or b"").decode("latin-1")
            self._context = 0
            self.pause()
            self._begin_file(statement.name)
            return stop
        self._context = statement.after & Context.UTILITY
        if statement.command and statement.kind is Kind.COMMAND:
            self._replies += self._printer.command(statement, self._run_file)
        if statement.role is not Role.UTILITY and (self._receipt or statement.kind is not Kind.BLANK):
            self._receipt += statement.raw
        return stop

    def _is_incomplete(self, statement: Statement, stop: int) -> bool:
        if statement.binary:
            return statement.unfinished
        if self._ended or not statement.command:
            return False
        if statement.unfinished:
            return not HEADER_PATTERN.search(self._data, stop)
        # What follows these lines decides where they end.
        is_picture = statement.command.framing is Framing.PCX and b"!<" not in statement.raw
        if is_picture or statement.command is MULTILINE:
            return not _LINE.match(self._data, stop + 4)
        return False

    def _may_have_ended(self, pattern: re.Pattern[bytes], at: int) -> re.Match[bytes] | None:
        """Search only what is new, so that a large job in small chunks is not read again and again."""
        start, self._searched = at + max(0, self._searched - _LOOK_BACK), len(self._data) - at
        return pattern.search(self._data, start)

    def _label(self, start: int) -> int | None:
        if not self._may_have_ended(_MAY_END_LABEL, start):
            return None
        statements = self._label_so_far
        # How the last few end can depend on what has arrived since.
        del statements[-3:]
        at = start + sum(len(each.raw) for each in statements)
        while at < len(self._data):
            statement = self._parser.read(at, statements[-1].after if statements else 0)
            if statement.command is HEADER and statements:
                return at
            at += len(statement.raw)
            statements.append(statement)
            if self._is_incomplete(statement, at):
                return None
            if statement.role is Role.END and _LINE.match(self._data, at - len(statement.raw)):
                self._finish_label(statements)
                return at
        return None

    def _finish_label(self, statements: list[Statement]) -> None:
        self.pause()
        self._printer.print_label(statements)
        for statement in statements:
            if statement.role is Role.UTILITY:
                self._replies += self._printer.command(statement, self._run_file)

    def _upload(self, at: int) -> int | None:
        statement = self._parser.read(at, 0)
        lines = self._data.count(b"\n", at, at + 1024)
        if statement.unfinished and (statement.body or lines < _UPLOAD_HEADER_LINES):
            self._step = self._upload
            return None
        self._step = self._between
        if statement.body:
            self._printer.store_upload(statement.text_bytes.splitlines(), statement.token("data") or b"")
        return at + (statement.body[1] if statement.body else len(statement.raw))

    def _begin_file(self, session: str) -> None:
        if session == "! DF":
            self._step = self._file_content
        elif _FIELD in (self._printer.memory.read(self._name) or b""):
            self._step = self._format_values
        else:
            self._run_file(self._printer.memory.read(self._name) or b"")

    def _file_content(self, at: int) -> int | None:
        if not (found := self._may_have_ended(_FILE_END, at)):
            return None
        self._printer.memory.write(self._name, self._data[at : found.end() if found[1] == b"PRINT" else found.start()])
        self._step = self._between
        return found.end()

    def _format_values(self, at: int) -> int | None:
        content, values = self._printer.memory.read(self._name) or b"", []
        for _ in range(content.count(_FIELD)):
            if not (line := _LINE.match(self._data, at)):
                return None
            values.append(line[1])
            at = line.end()
        self._step = self._between
        self._run_file(filled_format(content, values))
        return at

    def _run_file(self, content: bytes) -> None:
        # A file may run itself.
        if self._depth < _DEEPEST and self._printer.may_run_file(self._depth):
            inner = Stream(self._printer, self._depth + 1)
            self._replies += inner.feed(content) + inner.end()
