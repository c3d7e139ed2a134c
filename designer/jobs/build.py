"""Build the job: the bytes that are sent, as against the file that is saved."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby, takewhile
from typing import NamedTuple

from designer.base.messages import DesignerError, at_line, msg
from designer.base.progress import Progress, no_progress
from designer.cpcl.commands.control import HEADER
from designer.cpcl.computed.definitions import Gs1Definition
from designer.cpcl.computed.values import Values
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import RANGES
from designer.cpcl.interpret.command import step
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.statement import IN_LABEL_OR_UTILITY, Statement
from designer.jobs.filling.copies import single_copy
from designer.jobs.filling.groups import GroupSlots
from designer.jobs.filling.layout import with_header
from designer.jobs.slots import Piece, Slots, filled, prepare
from designer.jobs.variables import varying_groups
from designer.jobs.walking import Place, walk
from designer.jobs.wire import CRLF, as_sent, refuse_run_together

Offset = tuple[int, int]


def require_printable(document: Document) -> None:
    document.require_readable()
    refuse_run_together(document.statements, document.reading.state, document.first_line)
    for label in document.labels:
        if label.refusal:
            raise DesignerError(label.refusal, "too-large")


def offset_before_turning(label: Label, offset: Offset) -> Offset:
    """An offset is measured on the paper, so it is reversed on a label that is printed upside down."""
    return (-offset[0], -offset[1]) if label.upside_down else offset


def _movable(objects: Iterable[LabelObject]) -> Iterator[LabelObject]:
    for each in objects:
        if each.movable:
            yield each
        elif isinstance(each, Group) and each.is_plain:
            yield from _movable(each.children)


def _shifted(document: Document, offset: Offset) -> Document:
    """Across by the header's offset, where that can say it; otherwise by moving the items."""
    for number in range(len(document.labels)):
        label = document.labels[number]
        if not label.editable:
            continue
        dx, dy = offset_before_turning(label, offset)
        if dx and label.header and "offset" not in label.header.variables and label.state.offset + dx >= 0:
            document, dx = document.configure(label, offset=label.state.offset + dx), 0
        if dx or dy:
            document = document.move(list(_movable(label.objects)), dx, dy)
    return document


def check_copies(copies: int) -> None:
    low, high = RANGES["quantity"]
    if not low <= copies <= high:
        raise DesignerError(msg("Copies must be from {low} to {high}.", low=low, high=high), "quantity")


def with_copies(document: Document, copies: int | None) -> tuple[Document, int]:
    """The document with that quantity, and how often its job has to be repeated instead."""
    if copies is None:
        return document, 1
    check_copies(copies)
    printed = [label for label in document.labels if label.prints]
    if not all(label.editable for label in printed):
        return document, copies
    for label in printed:
        document = document.configure(label, quantity=copies)
    return document, 1


def _opens_session(statement: Statement) -> bool:
    is_session = statement.name.startswith("! ") and statement.name != "! U1"
    return is_session or statement.command is HEADER or statement.prefix == "U"


class _Section(NamedTuple):
    """A stretch of a job. One with a `label` is that label alone, and has a counter."""

    label: Label | None
    pieces: list[Piece]

    def fill(self, values: Values) -> bytes:
        return b"".join([filled(piece, values) for piece in self.pieces])


def _joined(pieces: Iterable[Piece]) -> list[Piece]:
    joined: list[Piece] = []
    for is_fixed, run in groupby(pieces, lambda piece: isinstance(piece, bytes)):
        alike = list(run)
        joined += [b"".join(filled(piece, {}) for piece in alike)] if is_fixed else alike
    return joined


class Template:
    """A document's job, prepared once and then filled with any number of sets of values, all at one instant."""

    def __init__(self, document: Document, *, copies: int | None = None, offset: Offset = (0, 0)) -> None:
        require_printable(document)
        self.document, self._repeats = with_copies(_shifted(document, offset) if any(offset) else document, copies)
        setup = self.document.setup
        self._values = Values(setup.values, setup.computed, setup.instant(), setup.counters)
        labels = self.document.labels if setup.computed else ()
        counting = {
            each.start: each for each in labels if each.prints and self._values.counters_in(each.variable_names)
        }
        runs = groupby(self._prepare(), lambda entry: entry[0].start if entry[0] and entry[0].start in counting else -1)
        self._sections = [_Section(counting.get(start), _joined(piece for _, piece in run)) for start, run in runs]
        self._in_formats = {name for each in labels if each.kind == "format" for name in each.variable_names}
        self.pieces = [piece for section in self._sections for piece in section.pieces]

    def fill(self, values: Mapping[str, str] | None = None) -> bytes:
        """The job. A variable with no value here is computed or takes its sample, or else stays as written."""
        current = values if isinstance(values, Values) else self._values.having(values or {})
        if self._in_formats and (counters := current.counters_in(self._in_formats)):
            reason = msg("The counter {name} can't step inside a stored format.", name=next(iter(counters)))
            raise DesignerError(reason, "bad-parameter")
        if not any(section.label for section in self._sections):
            return b"".join([section.fill(current) for section in self._sections]) * self._repeats
        return b"".join(self._counted(current))

    def _counted(self, values: Values) -> Iterator[bytes]:
        for section in self._sections * self._repeats:
            label = section.label
            if label is None or not values.counters_in(label.variable_names):
                yield section.fill(values)
                continue
            quantity = with_header(label, values).quantity
            # Only a label with a header of its own can be taken apart.
            copies, each = (quantity, 1) if label.editable else (1, quantity)
            check_copies(copies)
            for copy in range(copies):
                yield single_copy(section.fill(values), copy) if copies > 1 else section.fill(values)
                values = values.counting_from(values.counters_after(label.variable_names, each))

    def _prepare(self) -> Iterator[tuple[Label | None, Piece]]:
        """Each piece, after the label that it belongs to."""
        label, groups = None, varying_groups(self.document)
        places = sessions(self.document)
        for place, left_open in places:
            if left_open:
                yield label, b"PRINT" + CRLF
            if place is None:
                return
            label = place.label
            if place.position == 0 and label and label.editable and not label.header:
                yield label, self.document.profile.header(label.height) + b"\r\nIN-DOTS\r\n"
            group = groups.get(place.statement.uid)
            yield label, self._group_piece(group, places) if group else piece_for(self.document, place)

    def _group_piece(self, group: Group, places: Iterator[tuple[Place | None, bool]]) -> Piece:
        """Takes the places up to the group's closing comment."""
        inside = list(takewhile(lambda place: place.statement is not group.closing, (p for p, _ in places if p)))
        return GroupSlots(group, [piece_for(self.document, place) for place in inside])


def sessions(document: Document) -> Iterator[tuple[Place | None, bool]]:
    """Each statement, then None for the end, and whether a session before it still lacks its PRINT."""
    in_session = False
    for place in walk(document):
        yield place, in_session and _opens_session(place.statement)
        in_session = bool(place.statement.after & IN_LABEL_OR_UTILITY)
    yield None, in_session


def piece_for(document: Document, place: Place) -> bytes | Slots:
    """What is sent for one statement."""
    position, line, statement, state, label = place
    following = document.statements[position + 1] if position + 1 < len(document.statements) else None
    sent = as_sent(statement, following, line, document.reading.prints_loose_text)
    if sent is None:
        return b""
    piece = prepare(sent, state, line, keeps_fields=label is not None and label.kind == "format")
    return _for_gs1(piece, place) if isinstance(piece, Slots) and state.setup.computed else piece


def _for_gs1(slots: Slots, place: Place) -> Slots:
    item = step(place.statement, place.state, place.line).item if place.statement.command else None
    name = item.arguments.sole_variable if item and item.arguments and item.kind == "barcode" else ""
    if not (item and isinstance(place.state.setup.computed.get(name), Gs1Definition)):
        return slots
    if place.label and any(each.step and each.uid == item.uid for each in place.label.items):
        raise DesignerError(at_line(place.line, msg("COUNT can't step GS1 data; put a counter in one of its fields.")))
    # It draws, and other jobs don't need the renderer.
    from designer.jobs.filling.gs1 import Gs1Slots

    return Gs1Slots(slots, item, name)


def build_job(
    document: Document,
    *,
    copies: int | None = None,
    values: Mapping[str, str] | None = None,
    offset: Offset = (0, 0),
    progress: Progress = no_progress,
) -> bytes:
    """CR LF ends, filled variables, the printer's encoding, a closing PRINT, and the printer's offset in dots."""
    document.refuse_excess(labels_only=True)
    # The parts of a long file share one instant.
    document = document.at() if document.is_long and document.setup.computed else document
    return b"".join(Template(part, copies=copies, offset=offset).fill(values) for part in document.parts(progress))
