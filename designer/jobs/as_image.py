"""Print exactly as previewed: each label goes out as the preview's dots, in cropped CG bands."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from PIL import Image

from designer.base import limits
from designer.base.progress import Progress, no_progress
from designer.cpcl.commands.declarations import Role
from designer.cpcl.document import Document
from designer.cpcl.interpret.copies import items_of_copy
from designer.cpcl.model.figures import Missing
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.statement import Context, Kind, Statement
from designer.cpcl.writing import rewrite
from designer.jobs.build import Offset, offset_before_turning, piece_for, require_printable, sessions, with_copies
from designer.jobs.filling.bands import bands
from designer.jobs.filling.copies import copies_differ
from designer.jobs.filling.groups import drawn
from designer.jobs.filling.numbers import Counting
from designer.jobs.slots import filled
from designer.jobs.walking import Place, walk
from designer.jobs.wire import CRLF, tidy
from designer.render.compose import compose

_KEPT_ROLES = (Role.MEDIA, Role.UTILITY)
_LAST = ("FORM", "POSTFEED", "PRESENT-AT", "CUT")


def _only_the_printer_has(item: Item) -> bool:
    """A stored or LZO picture: the preview has a frame in its place, so it is sent as a command."""
    is_unseen = item.kind == "image" and isinstance(item.figure.parts[0].shape, Missing)
    return is_unseen and item.movable and (item.data is not None or item.command.layout == "lzo")


def _in_dots(document: Document, place: Place, offset: Offset = (0, 0)) -> bytes:
    arguments, shifts = place.arguments, dict(zip("xy", offset, strict=True))
    tokens = {
        each.name: b"%d" % (arguments.values[each.name] + shifts.get(each.name, 0))
        for each in arguments.command.parameters
        if each.kind == "length" and each.name in arguments.written.keys() - arguments.unfilled
    }
    statement = rewrite(tidy(place.statement, place.line), tokens, CRLF)
    return filled(piece_for(document, place._replace(statement=statement)), place.state.setup.filled)


def _require_values(label: Label) -> None:
    """What could not be computed or drawn is never just left out of the picture."""
    values = label.state.setup.filled
    values.require(label.variable_names)
    for group in (group for group in label.every_group if group.is_redrawn):
        drawn(group, values)


class _Picture:
    """One label as a picture, with the commands that are not about what is drawn."""

    def __init__(self, document: Document, label: Label, source: list[Place], offset: Offset) -> None:
        self._label, (self._dx, self._dy) = label, offset_before_turning(label, offset)
        self._unseen = {item.uid for item in label.items if _only_the_printer_has(item)}
        kept = [place for place in source if place.statement.role in _KEPT_ROLES and place.statement.name != "SETLAYER"]
        self._before = b"".join(_in_dots(document, place) for place in kept if place.statement.name not in _LAST)
        self._after = b"".join(
            [self._command(document, place) for place in source if place.statement.uid in self._unseen]
            + [_in_dots(document, place) for place in kept if place.statement.name in _LAST]
        )
        if label.kind == "receipt":
            self._before = b"JOURNAL" + CRLF

    def _command(self, document: Document, place: Place) -> bytes:
        side, end = place.state.justify
        dx = self._dx + place.state.offset
        line = _in_dots(document, place, (dx, self._dy))
        return (
            line if side == "LEFT" else b"%b %d\r\n%bLEFT\r\n" % (side.encode(), (end or self._label.width) + dx, line)
        )

    def job(self) -> bytes:
        """The printer can't count in a picture, so a label with COUNT or a counter is sent once for each copy."""
        label = self._label
        _require_values(label)
        if label.quantity > 1 and copies_differ(label):
            return b"".join(self._copy(copy, 1) for copy in range(min(label.quantity, limits.COPIES)))
        return self._copy(0, label.quantity)

    def _copy(self, copy: int, quantity: int) -> bytes:
        label, ending = self._label, b"PRINT"
        items = [item for item in items_of_copy(label, copy) if item.uid not in self._unseen]
        page = compose(items, label.bounds.moved(-self._dx, -self._dy), "1")
        if label.upside_down and self._unseen:
            ending = b"POPRINT"
        elif label.upside_down:
            page = page.transpose(Image.Transpose.ROTATE_180)
        header = label.state.profile.header(label.height, quantity) + b"\r\nPAGE-WIDTH %d\r\n" % label.width
        return b"".join([header, self._before, *bands(page), self._after, ending, CRLF])


def _sources(document: Document) -> Iterator[tuple[Label, list[Place]]]:
    """Each label with the statements that define it: for a use of a format, the format's."""
    places = list(walk(document))
    formats: dict[str, list[Place]] = {}
    for label in document.labels:
        own = places[label.start : label.stop] if label.editable else []
        if label.kind == "format":
            formats[label.name] = own
        elif (
            label.kind == "use"
            and label.name not in formats
            and (stored := document.reading.formats.earlier(label.name))
        ):
            formats[label.name] = list(walk(replace(document, statements=stored.statements)))
        yield label, formats[label.name] if label.kind == "use" else own


def _draws_a_receipt(statement: Statement) -> bool:
    is_text = statement.kind in (Kind.TEXT, Kind.BLANK) and not statement.raw.startswith((b"\x1b", b"\x1d"))
    return (is_text or statement.role in (Role.FIELD, Role.LINE_PRINT)) and not statement.before & Context.FILE


def _job(document: Document, offset: Offset) -> Iterator[bytes]:
    pictures: dict[int, list[_Picture]] = {}
    for label, source in _sources(document):
        if label.prints:
            # A receipt is complete only after the commands that stand among its text.
            at = label.stop if label.kind == "receipt" else label.start
            pictures.setdefault(at, []).append(_Picture(document, label, source, offset))
    was_replaced = False
    for place, left_open in sessions(document):
        if left_open and not was_replaced:
            yield b"PRINT" + CRLF
        yield from (each.job() for each in pictures.get(place.position if place else len(document.statements), ()))
        if place is None:
            return
        owner = place.label
        was_replaced = owner is not None and owner.prints and owner.kind != "receipt"
        is_stored = owner is not None and owner.kind == "format"
        if not was_replaced and (is_stored or not _draws_a_receipt(place.statement)):
            yield filled(piece_for(document, place), place.state.setup.filled)


def build_image_job(
    document: Document,
    *,
    copies: int | None = None,
    values: Mapping[str, str] | None = None,
    offset: Offset = (0, 0),
    progress: Progress = no_progress,
) -> bytes:
    """As `build_job`, but paper matches the screen whatever the printer's fonts and encoding."""
    document.refuse_excess(labels_only=True)
    document = document.with_values(values or {}).at()
    if document.is_long:
        return b"".join(build_image_job(part, copies=copies, offset=offset) for part in document.parts(progress))
    require_printable(document)
    document, repeats = with_copies(document, copies)
    if not document.setup.computed:
        return b"".join(_job(document, offset)) * repeats
    jobs: list[bytes] = []
    counting = Counting(document, document.setup.filled)
    for _ in range(repeats):
        jobs += _job(document, offset)
        steps = counting.steps(document.setup.filled, None)
        document = document.with_setup(counters=counting.after(document.setup.counters, steps))
    return b"".join(jobs)
