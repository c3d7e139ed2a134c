"""A job as the file's own commands: with CR LF ends, filled variables, the printer's encoding and a closing PRINT."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import groupby, takewhile
from typing import NamedTuple

from designer.base.messages import DesignerError, at_line, msg
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Role
from designer.cpcl.computed.definitions import Gs1Definition
from designer.cpcl.computed.values import Values
from designer.cpcl.document import Document
from designer.cpcl.edits.modal import restated, setters
from designer.cpcl.interpret.adapting import in_frame
from designer.cpcl.interpret.command import step
from designer.cpcl.interpret.file import at_start
from designer.cpcl.interpret.resolve import PrintedLabel, Resolver
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.syntax.numbers import write_length
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.placeholders import FORMAT_FIELD
from designer.cpcl.syntax.statement import IN_LABEL_OR_UTILITY, Context, Statement
from designer.cpcl.types.field import counted_on
from designer.cpcl.types.items import make_item
from designer.cpcl.types.pictures import travels_in_job
from designer.cpcl.writing import rewrite
from designer.jobs.output.restoring import Leftovers
from designer.jobs.output.template import FileTemplate, FilledFile, check_copies
from designer.jobs.slots import Slots, filled, prepare
from designer.jobs.walking import Place, walk
from designer.jobs.wire import CRLF, as_sent, tidy, transcode

_LABEL = int(Context.LABEL)
_PRINT = b"PRINT" + CRLF


def _opens_session(statement: Statement) -> bool:
    is_session = statement.name.startswith("! ") and statement.name != "! U1"
    return is_session or statement.command is HEADER or statement.prefix == "U"


def _with_open_sessions(places: Iterable[Place]) -> Iterator[tuple[Place | None, bool]]:
    in_session = False
    for place in places:
        yield place, in_session and _opens_session(place.statement)
        in_session = bool(place.statement.after & IN_LABEL_OR_UTILITY)
    yield None, in_session


def sessions(document: Document) -> Iterator[tuple[Place | None, bool]]:
    """Each statement, then None for the end, and whether a session before it still lacks its PRINT."""
    return _with_open_sessions(walk(document))


class Gs1Slots(Slots):
    """A barcode whose data is the GS1 value `name`: the printer's command where that is sure to be right, else dots."""

    def __init__(self, slots: Slots, item: Item, name: str) -> None:
        super().__init__(slots.statement, slots.state, slots.pieces)
        self._item, self._name = item, name
        self.unstorable = msg("Its GS1 barcode is drawn for each row.")

    def fill(self, values: Mapping[str, str]) -> bytes:
        # This loads GS1's tables, which other jobs don't need.
        from designer.cpcl.computed import gs1, symbols

        if not isinstance(values, Values) or (elements := values.gs1(self._name)) is None:
            return super().fill(values)
        # This also refuses a bad value for any other slot.
        given = {name: values[name] for name in self.names if name in values}
        command = super().fill(given | {self._name: gs1.element_string(elements)})
        carrier, state = symbols.carrier_of(self._item.command, self._item.values), self._item.state
        if symbols.printer_can_encode(elements, carrier, state.profile):
            symbols.check_length(elements)
            return command
        arguments = Arguments(self._item.statement, state.having(setup=state.setup.having(values)))
        item = make_item(arguments, self._item.line)
        for problem in arguments.problems:
            if problem.severity == "error":
                raise DesignerError(problem.reason, problem.code)
        return _as_dots(item)


def _as_dots(item: Item, as_text: bool = False) -> bytes:
    # This loads the renderer, which other jobs don't need.
    from designer.jobs.output.dots import as_dots

    return as_dots(item, as_text)


def _embedded(item: Item, place: Place) -> bytes:
    # ! DF takes text only.
    is_in_format = place.label is not None and place.label.kind == "format"
    return _as_dots(item, as_text=is_in_format)


class PictureSlots(Slots):
    """A picture that a variable names, for a model that can't hold it: its dots, where the file is at hand."""

    def __init__(self, slots: Slots, place: Place) -> None:
        super().__init__(slots.statement, slots.state, slots.pieces)
        self._place = place
        self.unstorable = msg("Its picture is drawn for each row.")

    def fill(self, values: Mapping[str, str]) -> bytes:
        command, state = super().fill(values), self.state
        if not isinstance(values, Values):
            return command
        item = make_item(
            Arguments(self._place.statement, state.having(setup=state.setup.having(values))), self._place.line
        )
        return _embedded(item, self._place) if travels_in_job(item) else command


def _for_named_picture(piece: bytes | Slots, place: Place) -> bytes | Slots:
    if isinstance(piece, Slots):
        return PictureSlots(piece, place)
    item = step(place.statement, place.state, place.line).item
    return _embedded(item, place) if item and travels_in_job(item) else piece


def piece_for(document: Document, place: Place) -> bytes | Slots:
    """What is sent for one statement."""
    position, line, statement, state, label = place
    following = document.statements[position + 1] if position + 1 < len(document.statements) else None
    sent = as_sent(statement, following, line, document.reading.prints_loose_text)
    if sent is None:
        return b""
    piece = prepare(sent, state, line, keeps_fields=label is not None and label.kind == "format")
    if statement.name == "PCX" and not (statement.binary or state.profile.stores_pictures):
        return _for_named_picture(piece, place)
    return _for_gs1(piece, place) if isinstance(piece, Slots) and state.setup.computed else piece


def _for_gs1(slots: Slots, place: Place) -> Slots:
    item = step(place.statement, place.state, place.line).item if place.statement.command else None
    name = item.arguments.sole_variable if item and item.arguments and item.kind == "barcode" else ""
    if not (item and isinstance(place.state.setup.computed.get(name), Gs1Definition)):
        return slots
    if place.label and any(each.step and each.uid == item.uid for each in place.label.items):
        raise DesignerError(at_line(place.line, msg("COUNT can't step GS1 data; put a counter in one of its fields.")))
    return Gs1Slots(slots, item, name)


class GroupPart(NamedTuple):
    """The stretch of a label between a group's two comments, and what the file holds there."""

    group: Group
    as_written: Sequence[bytes | Slots]

    def write(self, printed: PrintedLabel) -> bytes:
        group = self.group
        if (redrawn := printed.redrawn.get(group.uid)) is None and group.uid not in printed.adaptation.hidden:
            return b"".join([filled(piece, printed.values) for piece in self.as_written])
        commands = restated(redrawn.commands if redrawn else (), group.state, group.state_after)
        return b"".join([transcode(each, each.raw, state, group.line) for each, state in commands])


class ItemPart:
    """An item that can be hidden, moved or counted, or the COUNT that follows one."""

    def __init__(self, document: Document, place: Place, item: Item) -> None:
        self._document, self._place, self._item = document, place, item
        self.piece = piece_for(document, place)
        self._in_frame = lru_cache(maxsize=64)(self._moved)

    def _moved(self, frame: Bounds) -> tuple[bytes, bytes | Slots, bytes]:
        """Its command, between the state commands that it needs there."""
        statement, needed = in_frame(self._item, frame)
        own = self._place.state
        before, after = (
            b"".join(each.raw for each, _ in setters(*ends, _LABEL)) for ends in ((own, needed), (needed, own))
        )
        return before, piece_for(self._document, self._place._replace(statement=statement, state=needed)), after

    def write(self, printed: PrintedLabel) -> bytes:
        item = self._item
        if item.uid in printed.adaptation.hidden:
            return b""
        if self._place.statement is not item.statement:
            return filled(self.piece, printed.values)
        frame = printed.frame_of(item) if printed.adaptation.frames else None
        before, piece, after = self._in_frame(frame) if frame else (b"", self.piece, b"")
        # The printer steps a COUNT, but not in a copy that is sent apart.
        return before + counted(filled(piece, printed.values), (item.step or 0) * printed.copy) + after


def counted(command: bytes, amount: int) -> bytes:
    """A label's command, with the number in its data stepped as by COUNT."""
    if not (amount and "data" in (spans := Parser(command).read(0, _LABEL).spans)):
        return command
    start, stop = spans["data"]
    data = counted_on(command[start:stop].decode("latin-1"), amount)
    return command[:start] + data.encode("latin-1") + command[stop:]


_Part = bytes | Slots | GroupPart | ItemPart


class LabelCommands:
    """One label's commands, prepared once, and written for each of its copies and rows."""

    def __init__(self, document: Document, resolver: Resolver, places: Sequence[Place]) -> None:
        self._document, self.resolver, self._places = document, resolver, places
        label = self.label = resolver.label
        body = list(places[bool(label.header) :])
        is_closed = bool(label.ending)
        self.ending = filled(piece_for(document, body.pop()), {}) if is_closed else _PRINT
        self.parts = _joined(self._parts(iter(body)))
        self.header = lru_cache(maxsize=64)(self._header)

    def _parts(self, places: Iterator[Place]) -> Iterator[_Part]:
        items = {item.uid: item for item in self.label.items if item.step or self.resolver.adapts}
        last: Item | None = None
        for place in places:
            uid = place.statement.uid
            if group := self.resolver.groups.get(uid):
                inside = takewhile(lambda each: each.statement is not group.closing, places)
                yield GroupPart(group, [piece_for(self._document, each) for each in inside])
                continue
            if place.statement.command and place.statement.command.kind:
                last = items.get(uid)
            is_its = last is not None and (last.uid == uid or place.statement.role is Role.COUNT)
            yield ItemPart(self._document, place, last) if last and is_its else piece_for(self._document, place)

    def _header(self, quantity: int | None, height: int = 0) -> bytes | Slots:
        """None leaves the quantity as it is written, and 0 the height."""
        label = self.label
        if not label.header:
            return label.state.profile.header(height or label.height, quantity or 1) + b"\r\nIN-DOTS\r\n"
        place, tokens = self._places[0], {} if quantity is None else {"quantity": b"%d" % quantity}
        if height not in (0, label.height):
            tokens["height"] = write_length(height, label.header.state.dots_per_unit).encode()
        if tokens:
            place = place._replace(statement=rewrite(tidy(place.statement, place.line), tokens, CRLF))
        return piece_for(self._document, place)

    @cached_property
    def end_state(self) -> State:
        last = self._places[-1]
        return step(last.statement, last.state).after if last.statement.role is Role.STATE else last.state

    @cached_property
    def between_copies(self) -> bytes:
        """What makes the next copy start as this one did."""
        return Leftovers(self._places, self.label.state, self.resolver.groups).in_label(self.end_state)

    def write(self, printed: PrintedLabel, last_lines: bytes = b"") -> Iterator[bytes]:
        """All its copies: at once, or one by one where their values differ. `last_lines` end the last of them."""
        if not (self.label.prints and printed.has_own_values):
            yield self.one_copy(printed, printed.copies, last_lines)
            return
        check_copies(printed.quantity)
        for each in printed.each_copy():
            is_last = each.copy + 1 == printed.quantity
            quantity = 1 if printed.quantity > 1 else printed.copies
            yield self.one_copy(each, quantity, last_lines if is_last else self.between_copies)

    def one_copy(self, printed: PrintedLabel, quantity: int | None, last_lines: bytes = b"") -> bytes:
        printed.require()
        values = printed.values
        parts = [
            part if isinstance(part, bytes) else part.fill(values) if isinstance(part, Slots) else part.write(printed)
            for part in self.parts
        ]
        return b"".join(
            [filled(self.header(quantity, printed.adaptation.height), values), *parts, last_lines, self.ending]
        )


def _joined(
    parts: Iterable[_Part],
) -> list[_Part]:
    joined: list[_Part] = []
    for is_fixed, run in groupby(parts, lambda part: isinstance(part, bytes)):
        alike = list(run)
        joined += [b"".join([part for part in alike if isinstance(part, bytes)])] if is_fixed else alike
    return joined


def outside_piece(document: Document, place: Place) -> bytes:
    """A statement that is in no label of its own. Reading has given it its values."""
    return filled(piece_for(document, place), place.state.setup.filled)


def refuse_unfit_formats(template: FileTemplate) -> None:
    """A printer fills and repeats a stored format as it is, so its copies would all have one number."""
    for label in (label for label in template.document.labels if label.kind in ("format", "use")):
        for each in (each for each in label.every_object if each.when):
            if any(FORMAT_FIELD in item.written_data for item in (each.items if isinstance(each, Group) else [each])):
                reason = msg("A field of a stored format can't have a condition, since the printer counts its fields.")
                raise DesignerError(at_line(each.line, reason), "bad-parameter")
        if label.kind == "format" or label.quantity > 1:
            stepping = [*label.state.setup.filled.counters_in(label.variable_names)]
            if stepping := stepping + ["COPY()"] * ("COPY" in Resolver(label).run_functions):
                reason = msg("The counter {name} can't step inside a stored format.", name=stepping[0])
                raise DesignerError(reason, "bad-parameter")


class CommandJob:
    """A file's commands: the labels that print, and the bytes between them."""

    def __init__(self, template: FileTemplate) -> None:
        refuse_unfit_formats(template)
        self._template, self._document = template, template.document
        self.sections: list[bytes | LabelCommands] = list(self._sections())

    def _sections(self) -> Iterator[bytes | LabelCommands]:
        places, printing = self._template.places, {each.label.start: each for each in self._template.resolvers}
        label_stop = 0
        for place, left_open in _with_open_sessions(places):
            position = place.position if place else len(places)
            if left_open and position > label_stop:
                yield _PRINT
            if place is None or position < label_stop:
                continue
            if not ((label := place.label) and label.editable):
                yield outside_piece(self._document, place)
                continue
            label_stop, resolver = label.stop, printing[label.start] if label.prints else Resolver(label)
            commands = LabelCommands(self._document, resolver, places[label.start : label.stop])
            yield from [commands] if label.prints else commands.write(resolver.resolve())

    @cached_property
    def restoring(self) -> tuple[bytes, bytes]:
        """What makes the file start again as it first did: the last lines of its last label, and what follows all."""
        template, document = self._template, self._document
        start = (document.carried or at_start(document.setup)).state
        groups = {group.uid for label in document.labels for group in label.every_group if group.variable_names}
        left = Leftovers(template.places, start, groups, document.reading.prints_loose_text)
        last = next((each for each in reversed(self.sections) if isinstance(each, LabelCommands)), None)
        if last and last.label is template.resolvers[-1].label and left.can_end_in_label(last.label.stop):
            return left.in_label(last.end_state), b""
        return b"", left.outside()

    def check(self, file: FilledFile) -> None:
        """Raise what `write` would."""
        list(self.write(file, restores=True))

    def write(self, file: FilledFile, restores: bool) -> Iterator[bytes]:
        last_lines, after = self.restoring if restores else (b"", b"")
        labels = (each for each in file.labels if each.source.editable)
        for section in self.sections:
            if isinstance(section, bytes):
                yield section
            else:
                printed = next(labels)
                yield from section.write(printed, last_lines if printed is file.labels[-1] else b"")
        yield after
