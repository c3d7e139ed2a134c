"""A job that prints exactly as previewed: each label goes out as the preview's dots."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from PIL import Image

from designer.base import limits
from designer.base.messages import DesignerError
from designer.cpcl.commands.declarations import Role
from designer.cpcl.interpret.resolve import PrintedLabel
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Missing
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.statement import Context, Kind, Statement
from designer.cpcl.types.items import make_item
from designer.cpcl.writing import rewrite
from designer.jobs.output.commands import outside_piece, piece_for, refuse_unfit_formats, sessions
from designer.jobs.output.dots import bands
from designer.jobs.output.offsets import Offset, offset_before_turning
from designer.jobs.output.template import FileTemplate, FilledFile
from designer.jobs.slots import Slots, filled, prepare
from designer.jobs.variables import varying_groups
from designer.jobs.walking import Place, walk
from designer.jobs.wire import CRLF, tidy
from designer.render.compose import compose

_KEPT_ROLES = (Role.MEDIA, Role.UTILITY)
_LAST = ("FORM", "POSTFEED", "PRESENT-AT", "CUT")


def _only_the_printer_has(item: Item) -> bool:
    """A stored or LZO picture: the preview has a frame in its place, so it is sent as a command."""
    is_unseen = item.kind == "image" and isinstance(item.figure.parts[0].shape, Missing)
    is_placed = item.arguments is not None and not item.arguments.unfilled & {"x", "y"}
    return is_unseen and is_placed and (item.data is not None or item.command.layout == "lzo")


def _in_dots(arguments: Arguments, line: int, offset: Offset = (0, 0)) -> bytes:
    shifts = dict(zip("xy", offset, strict=True))
    tokens = {
        each.name: b"%d" % (arguments.values[each.name] + shifts.get(each.name, 0))
        for each in arguments.command.parameters
        if each.kind == "length" and each.name in arguments.written.keys() - arguments.unfilled
    }
    statement = rewrite(tidy(arguments.statement, line), tokens, CRLF)
    piece = prepare(statement, arguments.state, line)
    names = piece.names if isinstance(piece, Slots) else ()
    return filled(piece, {name: text for name in names if (text := arguments.value_of(name)) is not None})


def _as_command(item: Item, label: Label, offset: Offset) -> bytes:
    assert item.arguments is not None
    # A receipt has put its items at the line that it had reached.
    own = make_item(Arguments(item.statement, item.state, item.arguments.fields), item.line).bounds
    dx, dy = offset[0] + item.state.offset + item.bounds.x - own.x, offset[1] + item.bounds.y - own.y
    line, (side, end) = _in_dots(item.arguments, item.line, (dx, dy)), item.state.justify
    line = line[line.index(b"U1") + 2 :].lstrip() if item.statement.prefix else line
    return line if side == "LEFT" else b"%b %d\r\n%bLEFT\r\n" % (side.encode(), (end or label.width) + dx, line)


class LabelAsPicture:
    """One label as a picture, with the commands that are not about what is drawn."""

    def __init__(self, label: Label, source: list[Place], offset: Offset) -> None:
        self._offset = offset_before_turning(label, offset)
        kept = [place for place in source if place.statement.role in _KEPT_ROLES and place.statement.name != "SETLAYER"]
        self._before = b"".join(
            _in_dots(each.arguments, each.line) for each in kept if each.statement.name not in _LAST
        )
        self._after = b"".join(_in_dots(each.arguments, each.line) for each in kept if each.statement.name in _LAST)
        if label.kind == "receipt":
            self._before = b"JOURNAL" + CRLF

    def write(self, printed: PrintedLabel) -> Iterator[bytes]:
        """The printer can't count in a picture, so a label with COUNT or a counter is sent once for each copy."""
        for copy, quantity in printed.distinct_copies():
            if copy.copy < limits.COPIES:
                copy.require()
                yield self.one_copy(copy.label, quantity)

    def one_copy(self, label: Label, quantity: int) -> bytes:
        (dx, dy), ending = self._offset, b"PRINT"
        unseen = [_as_command(item, label, self._offset) for item in label.items if _only_the_printer_has(item)]
        seen = (item for item in label.items if not _only_the_printer_has(item))
        page = compose(seen, label.bounds.moved(-dx, -dy), "1")
        if label.upside_down and unseen:
            ending = b"POPRINT"
        elif label.upside_down:
            page = page.transpose(Image.Transpose.ROTATE_180)
        header = label.state.profile.header(label.height, quantity) + b"\r\nPAGE-WIDTH %d\r\n" % label.width
        return b"".join([header, self._before, *bands(page), *unseen, self._after, ending, CRLF])


def _draws_a_receipt(statement: Statement) -> bool:
    is_text = statement.kind in (Kind.TEXT, Kind.BLANK) and not statement.raw.startswith((b"\x1b", b"\x1d"))
    is_drawn = is_text or statement.role in (Role.FIELD, Role.LINE_PRINT, Role.STATE)
    return is_drawn and not statement.before & Context.FILE


class PictureJob:
    """A file's labels as pictures, and the commands between them that draw nothing."""

    def __init__(self, template: FileTemplate, offset: Offset) -> None:
        refuse_unfit_formats(template)
        self._template, self._document, self._offset = template, template.document, offset
        self._sections = list(self._prepare())
        members = {item.uid for group in varying_groups(self._document).values() for item in group.items}
        self._slots: list[tuple[int, Slots]] = []
        for place in (place for place in template.places if place.statement.uid not in members):
            with suppress(DesignerError):
                if not place.statement.binary and isinstance(piece := piece_for(self._document, place), Slots):
                    self._slots.append((place.statement.uid, piece))

    def _sources(self) -> Iterator[tuple[Label, list[Place]]]:
        """Each label with the statements that define it: for a use of a format, the format's."""
        document, formats = self._document, dict[str, list[Place]]()
        for label in document.labels:
            own = self._template.places[label.start : label.stop] if label.editable else []
            if label.kind == "format":
                formats[label.name] = own
            elif label.kind == "use" and label.name not in formats:
                stored = document.reading.formats.earlier(label.name)
                formats[label.name] = list(walk(replace(document, statements=stored.statements))) if stored else []
            yield label, formats[label.name] if label.kind == "use" else own

    def _prepare(self) -> Iterator[bytes | LabelAsPicture]:
        pictures: dict[int, list[LabelAsPicture]] = {}
        for label, source in self._sources():
            if label.prints:
                # A receipt is complete only after the commands that stand among its text.
                at = label.stop if label.kind == "receipt" else label.start
                pictures.setdefault(at, []).append(LabelAsPicture(label, source, self._offset))
        was_replaced = False
        for place, left_open in sessions(self._document):
            if left_open and not was_replaced:
                yield b"PRINT" + CRLF
            yield from pictures.get(place.position if place else len(self._document.statements), ())
            if place is None:
                return
            owner = place.label
            was_replaced = owner is not None and owner.prints and owner.kind != "receipt"
            is_kept_whole = owner is not None and owner.editable
            if not was_replaced and (is_kept_whole or not _draws_a_receipt(place.statement)):
                yield outside_piece(self._document, place)

    def check(self, file: FilledFile) -> None:
        """A picture has every character, but no more room for a line end than a command has."""
        for printed in file.labels:
            printed.require()
        hidden = frozenset[int]().union(*(each.adaptation.hidden for each in file.labels))
        for slots in (each for uid, each in self._slots if uid not in hidden):
            try:
                slots.fill(file.values)
            except DesignerError as error:
                if error.code != "unencodable":
                    raise

    def write(self, file: FilledFile, restores: bool) -> Iterator[bytes]:
        """No command that sets the printer's state is sent, so there is nothing to restore."""
        self.check(file)
        labels = iter(file.labels)
        for section in self._sections:
            yield from [section] if isinstance(section, bytes) else section.write(next(labels))
