"""A label as a format that the printer stores, and then fills with each row's values."""

from collections.abc import Collection, Iterator

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl import writing
from designer.cpcl.commands.table import COMMANDS
from designer.cpcl.document import Document
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.interpret.resolve import PrintedLabel
from designer.cpcl.model.item import Item
from designer.cpcl.syntax.placeholders import FORMAT_FIELD
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.pictures import packed_rows, travels_in_job
from designer.jobs.file_names import SHORT_NAME, suggested_name
from designer.jobs.naming import named_with_line
from designer.jobs.output.commands import CommandJob, GroupPart, LabelCommands
from designer.jobs.output.template import FileTemplate, check_copies
from designer.jobs.slots import Slots
from designer.jobs.variables import mentions
from designer.jobs.wire import CRLF

_FIELD = FORMAT_FIELD.encode()


def format_name_for(file_name: str) -> str:
    return suggested_name(file_name, "FMT")


def _unstorable(cause: Message) -> DesignerError:
    return DesignerError(msg("The label can't be stored as a format: {cause}", cause=cause))


def _as_hex(item: Item) -> Statement:
    rows = packed_rows(item)
    is_whole_bytes = item.figure.width % 8 == 0 or item.state.justify.side == "LEFT"
    if not (rows and is_whole_bytes and item.movable):
        raise _unstorable(msg("{subject} can't be copied as text.", subject=named_with_line(item)))
    values = {**item.values, **dict(zip(("width", "height", "data"), rows, strict=True)), "angle": item.statement.angle}
    raw = writing.compose(COMMANDS["EXPANDED-GRAPHICS"], values, item.state, CRLF, "EG")
    return writing.read_back(raw + CRLF, item.statement.before, item.statement)


def _is_binary(item: Item) -> bool:
    return item.statement.binary or (travels_in_job(item) and not (item.arguments and item.arguments.variables))


def _without_binary(document: Document) -> Document:
    """! DF takes text only, so every picture goes as EG."""
    items = (item for label in document.labels for item in label.items if label.editable and _is_binary(item))
    if not (pictures := {item.uid: _as_hex(item) for item in items}):
        return document
    return document.with_statements(pictures.get(each.uid, each) for each in document.statements)


def why_unstorable(part: GroupPart) -> Message | None:
    """A printer can fill a group's commands as they are written, but it can't draw."""
    group, slots = part.group, [piece for piece in part.as_written if isinstance(piece, Slots)]
    if (recipe := recipe_of(group)) and recipe.adapts:
        return msg("{subject} adapts to each row's values.", subject=named_with_line(group))
    if group.is_barcode and not any(item.kind == "barcode" for item in group.items):
        return msg("{subject} is drawn for each row.", subject=named_with_line(group))
    if set(group.variable_names).difference(*(each.names for each in slots)):
        return msg("{subject} is wrapped and drawn for each row, as a picture.", subject=named_with_line(group))
    return None


class FormatJob:
    """A file of one label, with a field for each variable but the `fixed` ones, which keep the document's values.

    Given a `name`, it has a `definition` and `uses`.
    With `is_single`, the format prints one label, so that copies are further uses of it.
    """

    def __init__(
        self, document: Document, name: str = "", fixed: Collection[str] = (), is_single: bool = False
    ) -> None:
        self._template = FileTemplate(_without_binary(document))
        self._job = CommandJob(self._template)
        self._fixed = {each: document.setup.filled[each] for each in fixed}
        labels = [each for each in self._job.sections if isinstance(each, LabelCommands)]
        if len(labels) != 1 or len(document.labels) != 1:
            raise _unstorable(msg("The file must hold one label that ends in PRINT."))
        (self._commands,), self._is_single = labels, is_single
        if is_single and (counted := next((item for item in self._commands.label.items if item.step), None)):
            raise _unstorable(
                msg("COUNT would start again with each copy of {subject}.", subject=named_with_line(counted))
            )
        if conditional := next((each for each in self._commands.label.every_object if each.when), None):
            raise _unstorable(msg("{subject} prints only under a condition.", subject=named_with_line(conditional)))
        if growing := next((each for each in self._commands.label.every_group if each.grows), None):
            raise _unstorable(msg("{subject} adapts to each row's values.", subject=named_with_line(growing)))
        pieces = [self._commands.header(1 if is_single else None), *self._pieces()]
        self._slots = [piece for piece in pieces if isinstance(piece, Slots)]
        for slots in self._slots:
            if slots.unstorable and set(slots.names).difference(fixed):
                item = next((each for each in self._commands.label.items if each.uid == slots.statement.uid), None)
                cause = slots.unstorable
                raise _unstorable(
                    msg("{subject}: {cause}", subject=named_with_line(item), cause=cause) if item else cause
                )
        body = [each if isinstance(each, bytes) else self._with_fields(each) for each in pieces]
        self.content = b"".join([*body, self._commands.between_copies, self._commands.ending])
        if self.content.count(_FIELD) != sum(slot.name not in fixed for each in self._slots for slot in each.slots):
            raise _outside()
        self._name = name.upper()
        self.definition = self._definition() if name else b""

    def _with_fields(self, slots: Slots) -> bytes:
        if self._fixed.keys() >= set(slots.names):
            return slots.fill(self._commands.label.state.setup.filled)
        return slots.as_format(self._fixed)

    def _pieces(self) -> Iterator[bytes | Slots]:
        for part in self._commands.parts:
            if isinstance(part, bytes | Slots):
                yield part
            elif not isinstance(part, GroupPart):
                yield part.piece
            elif self._fixed.keys() >= set(part.group.variable_names):
                (printed := self._commands.resolver.resolve()).require()
                yield part.write(printed)
            elif cause := why_unstorable(part):
                raise _unstorable(cause)
            else:
                yield from part.as_written

    def _definition(self) -> bytes:
        """The file, with its label stored under its name instead of printed."""
        if not SHORT_NAME.fullmatch(self._name):
            raise _unstorable(msg("A name has up to 8 letters or digits, and up to 3 after a dot."))
        if (self._commands.label.ending or "PRINT") != "PRINT":
            raise _unstorable(msg("The file must hold one label that ends in PRINT."))
        outside = (place for place in self._template.places if place.label is None)
        if any(any(mentions(place.statement, place.state)) for place in outside):
            raise _outside()
        stored = b"! DF %b\r\n%b" % (self._name.encode(), self.content)
        return b"".join([each if isinstance(each, bytes) else stored for each in self._job.sections])

    def uses(self, printed: PrintedLabel) -> Iterator[bytes]:
        """! UF and the values, for all of a row's copies."""
        if self._is_single:
            check_copies(printed.quantity)
        for copy, times in printed.distinct_copies() if self._is_single else [(printed, 1)]:
            copy.values.require(each for slots in self._slots for each in slots.names)
            fields = [each.field_lines(copy.values) for each in self._slots]
            yield b"".join([b"! UF ", self._name.encode(), CRLF, *fields]) * times


def _outside() -> DesignerError:
    return _unstorable(msg("It has a variable outside the label, or two backslashes that are not a field."))
