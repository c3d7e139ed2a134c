"""Build the job: the bytes that are sent, as against the file that is saved."""

from collections.abc import Iterator, Mapping

from designer.cpcl import notes
from designer.cpcl.control_commands import HEADER
from designer.cpcl.diagnostics import numbered
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import RANGES
from designer.cpcl.messages import DesignerError, msg
from designer.cpcl.model import Label
from designer.cpcl.state import State
from designer.cpcl.statement import Context, Kind, Statement
from designer.jobs.slots import Slots, make_slots
from designer.jobs.wire import CRLF, tidy, transcode

_SESSIONS = int(Context.LABEL | Context.UTILITY)


def _shifted(document: Document, dx: int, dy: int) -> Document:
    """Across by the header's offset, where that can say it; otherwise by moving the items."""
    for number in range(len(document.labels)):
        label = document.labels[number]
        if not label.editable:
            continue
        across = dx
        if dx and label.header and "offset" not in label.header.variables and label.state.offset + dx >= 0:
            document, across = document.configure(label, offset=label.state.offset + dx), 0
        if across or dy:
            document = document.move([item for item in label.items if item.movable], across, dy)
    return document


def _with_copies(document: Document, copies: int) -> tuple[Document, int]:
    """The document with that quantity, and how often its job has to be repeated instead."""
    low, high = RANGES["quantity"]
    if not low <= copies <= high:
        raise DesignerError(msg("Copies must be from {low} to {high}.", low=low, high=high), "quantity")
    printed = [label for label in document.labels if label.prints]
    if not all(label.editable for label in printed):
        return document, copies
    for label in printed:
        document = document.configure(label, quantity=copies)
    return document, 1


class Template:
    """A document's job, prepared once and then filled with any number of sets of values."""

    def __init__(self, document: Document, *, copies: int | None = None, offset: tuple[int, int] = (0, 0)) -> None:
        document.require_readable()
        for label in document.labels:
            if label.refusal:
                raise DesignerError(label.refusal, "too-large")
        if any(offset):
            document = _shifted(document, *offset)
        self.document, self._repeats = (document, 1) if copies is None else _with_copies(document, copies)
        self._pieces: list[bytes | Slots] = []
        fixed: list[bytes] = []
        for piece in self._prepare():
            if isinstance(piece, bytes):
                fixed.append(piece)
            else:
                self._pieces += [b"".join(fixed), piece]
                fixed = []
        self._pieces.append(b"".join(fixed))

    def fill(self, values: Mapping[str, str] | None = None) -> bytes:
        """The job. A variable with no value here takes its stored sample, or else stays as written."""
        values = {**self.document.setup.values, **values} if values else self.document.setup.values
        job = b"".join([piece if isinstance(piece, bytes) else piece.fill(values) for piece in self._pieces])
        return job * self._repeats

    def _prepare(self) -> Iterator[bytes | Slots]:
        document = self.document
        owners = {index: label for label in document.labels for index in range(label.start, label.stop)}
        states = {item.uid: item.state for label in document.labels if label.kind != "use" for item in label.items}
        in_session = 0
        for index, (line, statement) in enumerate(numbered(document.statements)):
            label = owners.get(index)
            if index == 0 and label and label.editable and not label.header:
                yield b"! 0 200 200 %d 1\r\nIN-DOTS\r\n" % label.height
            opens = statement.command is HEADER or statement.prefix == "U" or statement.name.startswith("! ")
            if in_session and opens and statement.name != "! U1":
                yield b"PRINT" + CRLF
            in_session = statement.after & _SESSIONS
            if self._is_sent(statement):
                state = states.get(statement.uid) or (label.state if label else document.reading.state)
                yield self._piece(statement, state, line, label, index)
        if in_session:
            yield b"PRINT" + CRLF

    def _is_sent(self, statement: Statement) -> bool:
        if statement.kind in (Kind.TEXT, Kind.BLANK) and not statement.before & _SESSIONS:
            return self.document.reading.prints_loose_text
        return statement.kind is not Kind.PADDING and not notes.is_note(statement.raw[:64])

    def _piece(self, statement: Statement, state: State, line: int, label: Label | None, index: int) -> bytes | Slots:
        following = self.document.statements[index + 1 : index + 2]
        # Receipt text runs straight on into a ! U1 on its line.
        runs_on = statement.kind is Kind.TEXT and not statement.line_end and any(each.prefix for each in following)
        tidied = tidy(statement, line, b"" if runs_on else CRLF)
        keeps_fields = label is not None and label.kind == "format"
        return make_slots(tidied, state, line, keeps_fields) or transcode(tidied, tidied.raw, state, line)


def build_job(
    document: Document,
    *,
    copies: int | None = None,
    values: Mapping[str, str] | None = None,
    offset: tuple[int, int] = (0, 0),
) -> bytes:
    """CR LF ends, filled variables, the printer's encoding, a closing PRINT, and the printer's offset in dots."""
    return Template(document, copies=copies, offset=offset).fill(values)
