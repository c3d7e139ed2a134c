"""A label of the history as a job of its own, which gives the dots that it had."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from PIL import Image

from designer.base.messages import DesignerError, Length, Message, in_sequence, msg
from designer.cpcl.commands.declarations import Role
from designer.cpcl.document import Document
from designer.cpcl.edits.modal import FIELDS, setters, setting_lines, states_before
from designer.cpcl.interpret.file import at_start
from designer.cpcl.interpret.resolve import resolve
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax.parser import Parser, parse
from designer.cpcl.syntax.statement import CRLF, Context, Kind, Statement
from designer.cpcl.types.lettering import stamped
from designer.cpcl.writing import rewrite
from designer.device.address import Address
from designer.device.history.contents import SentBytes, SentLabel, printed_copies
from designer.device.history.store import HistoryChunk, HistoryEntry, HistoryStore
from designer.device.virtual.stream import filled_format
from designer.jobs.dots import ink_of
from designer.jobs.output.commands import counted
from designer.jobs.output.pictures import LabelAsPicture
from designer.jobs.output.template import check_copies
from designer.jobs.run.wording import LabelText
from designer.jobs.single_label import inherited_lines
from designer.jobs.walking import walk
from designer.printers.fonts import is_font_file
from designer.printers.profiles import Profile, get_profile
from designer.render.compose import render

_LABEL = int(Context.LABEL)


class Reprint(NamedTuple):
    """What to send, and what the user should know of it."""

    chunk: HistoryChunk
    caution: Message | None = None


@lru_cache(maxsize=1)
def _read(sent: SentBytes) -> Document:
    """Labels that are printed again together are mostly from one file."""
    return sent.read()


def _located(sent: SentBytes, page: int, skipped: int, folder: Path | None = None) -> tuple[Document, Label, int]:
    """The document, the label in it, and which of its copies."""
    document = _read(sent).with_setup(folder=folder) if folder else _read(sent)
    while label := document.label_at(page):
        if skipped < printed_copies(label):
            document = _filled_format(document, label) if label.kind == "use" else document
            return document, document.labels[0] if label.kind == "use" else label, skipped
        page, skipped = page + 1, skipped - printed_copies(label)
    raise DesignerError(msg("The label can't be found in what was sent."), "damaged-history")


def label_of(store: HistoryStore, number: int) -> tuple[Label, int]:
    """An entry's label and its copy, as `render` takes them."""
    sent, place = store.source(number)
    if place.page is None:
        raise DesignerError(msg("Only the printer has this label's format, so there is no picture."))
    file = Path(store.entry(number).file)
    # As on the canvas, a picture on the printer is shown from the copy beside the label's file.
    folder = file.parent if file.is_absolute() and get_profile(sent.profile).stores_pictures else None
    return _located(sent, place.page, place.skipped, folder)[1:]


def _filled_format(document: Document, use: Label) -> Document:
    """The label that the printer made of a format and its values. Storing it again could replace a newer format."""
    part = document.part_at(use.line)[1]
    earlier = [each for each in part.labels if each.kind == "format" and each.name == use.name and each.line < use.line]
    if earlier:
        stored = document.statements[earlier[-1].start : earlier[-1].stop]
    else:
        stored = found.statements if (found := part.reading.formats.earlier(use.name)) else ()
    values = (each.raw[: each.end] for each in document.statements[use.start + 1 : use.stop])
    statements = parse(filled_format(b"".join(each.raw for each in stored), values))
    carried = at_start(use.state.setup)._replace(state=use.state.having(unit="dots"))
    return replace(document, statements=statements, carried=carried, known_reading=None)


def _lasting(state: State) -> list[bytes]:
    """All that outlasts a label, even at its default, since the printer may have been left with another value."""
    names = (name for name in FIELDS if name in state.profile.persistent)
    return [line + CRLF for name in names for line in setting_lines(name, getattr(state, name), state)]


def _as_first_printed(statement: Statement, sent: SentBytes, counted_by: int = 0) -> bytes:
    """With the number that COUNT had reached, and the time of sending in place of the printer's clock."""
    command = counted(statement.raw, counted_by)
    if statement.command and statement.command.kind == "text" and get_profile(sent.profile).stamps:
        return stamped(command.decode("latin-1"), sent.time).encode("latin-1")
    return command


def _label_commands(sent: SentBytes, document: Document, label: Label, copy: int, copies: int) -> Iterator[bytes]:
    own = document.statements[label.start : label.stop]
    if not (own and own[0].role is Role.HEADER and own[-1].role is Role.END):
        return
    body = own[1:-1]
    yield rewrite(own[0], {"quantity": b"%d" % copies}, CRLF).raw
    yield from dict.fromkeys([*inherited_lines(label, own, CRLF), *_lasting(label.state)])
    steps = iter([item.step or 0 for item in label.items])
    for statement in body:
        if statement.role not in (Role.COUNT, Role.UTILITY):
            step = next(steps, 0) if statement.command and statement.command.kind else 0
            yield _as_first_printed(statement, sent, step * copy)
    # The next job expects the printer as it is at power-up.
    left, fresh = states_before(body, label.state)[-1], at_start(label.state.setup).state
    names = [name for name in FIELDS if name not in ("unit", "justify")]
    yield from (each.raw for each, _ in setters(left, fresh, _LABEL, CRLF, names))
    yield own[-1].raw.rstrip() + CRLF


def _receipt_commands(sent: SentBytes, document: Document, receipt: Label) -> Iterator[bytes]:
    """Only a receipt that was sent by itself can be told from what surrounds it."""
    if not document.is_long and len(document.labels) == 1:
        resets = [b"! U1 " + line for line in _lasting(at_start(receipt.state.setup).state)]
        yield from resets
        yield from (_as_first_printed(each, sent) for each in document.statements if each.role is not Role.UTILITY)
        yield from resets if sent.data.endswith(b"\n") else ()


def _is_alike(one: Profile, other: Profile) -> bool:
    """Whether two models have the same commands and fonts, so that they differ at most in their width."""
    return (one.dialect, one.encoding, one.fonts) == (other.dialect, other.encoding, other.fonts)


def _gives(sent: SentBytes, dots: Image.Image) -> bool:
    labels = [label for label in sent.read().labels if label.prints] if sent.data else []
    return len(labels) == 1 and render(labels[0]) == dots


def _require_room(dots: Image.Image, old: Profile, new: Profile) -> None:
    if old.dots_per_mm != new.dots_per_mm:
        reason = msg("It was printed on the {old}, whose dots have another size than this printer's.", old=old.name)
        raise DesignerError(reason, "other-printer")
    if (ink := ink_of(dots)) and new.head_width < min(ink.right, old.head_width):
        reason = msg("It needs {width}, which is more than the {new} prints.", width=Length(ink.right), new=new.name)
        raise DesignerError(reason, "other-printer")


def _picture(alone: SentBytes, label: Label, copy: int, copies: int, model: Profile) -> bytes:
    """`alone` has the label's commands for the paper, which a picture needs too."""
    places = list(walk(alone.read())) if alone.data and label.kind != "receipt" else []
    drawn = resolve(label, copy=copy).label
    state = drawn.state.having(setup=replace(drawn.state.setup, profile=model))
    # Turning a label over moves its ink by its width, so that is left alone.
    width = drawn.width if drawn.upside_down else min(drawn.width, model.head_width)
    return LabelAsPicture(label, places, (0, 0)).one_copy(drawn._replace(state=state, width=width), copies)


def _use_alone(sent: SentBytes, start: int) -> bytes:
    statements = Parser(sent.data).statements(start, 0)
    use = [next(statements), *takewhile(lambda each: each.kind is Kind.DATA, statements)]
    return b"".join(each.raw for each in use)


def _job(sent: SentBytes, place: SentLabel, model: Profile, copies: int) -> tuple[bytes, Message | None]:
    if place.page is None:
        return _use_alone(sent, place.skipped) * copies, msg("It uses a format that the printer must have.")
    document, label, copy = _located(sent, place.page, place.skipped)
    own_model, dots = label.state.profile, render(label, copy)
    if model.id != own_model.id:
        _require_room(dots, own_model, model)
    if label.kind == "receipt":
        commands, times = b"".join(_receipt_commands(sent, document, label)), copies
    else:
        commands, times = b"".join(_label_commands(sent, document, label, copy, copies)), 1
    alone = sent._replace(data=commands, encoding=sent.encoding or document.setup.encoding)
    if not _is_alike(own_model, model):
        caution = msg("It was printed on the {old}, so it goes as a picture of its preview.", old=own_model.name)
    elif _gives(alone._replace(profile=model.id), dots):
        return commands * times, None
    elif model.head_width != own_model.head_width and _gives(widened := _with_width(alone, label, model), dots):
        return widened.data, None
    else:
        caution = msg("Its commands would print otherwise by themselves, so it goes as a picture of its preview.")
    return _picture(alone, label, copy, copies, model), caution


def _with_width(alone: SentBytes, label: Label, model: Profile) -> SentBytes:
    """A label that gave no width had that of its printer's head, and CENTER went by that."""
    header, line_end, rest = alone.data.partition(b"\n")
    fits = label.kind != "receipt" and label.width <= model.head_width
    data = header + line_end + b"PAGE-WIDTH %d\r\n" % label.width + rest if fits else b""
    return alone._replace(data=data, profile=model.id)


def _needed_files(job: SentBytes) -> Iterator[Message]:
    """The pictures and fonts that a job only names. Its first printer had them, but another may not."""
    model, items = get_profile(job.profile), [item for label in job.read().labels[:1] for item in label.items]
    pictures = [item.data for item in items if item.kind == "image" and item.data]
    fonts = [font for item in items if is_font_file(font := str(item.values.get("font", "")))]
    for name in dict.fromkeys(pictures + fonts):
        if name in fonts or model.stores_pictures:
            yield msg("It prints {name} only if this printer has that file.", name=name)
        else:
            yield msg("{name} can't be stored on the {printer}, so it will be missing.", name=name, printer=model.name)


def reprint(
    store: HistoryStore, entry: HistoryEntry, to: Address | None, model: str | None = None, copies: int | None = None
) -> Reprint:
    """Without a `model`, the printer is taken to be like the first. Without `copies`, as many print as did then."""
    sent, place = store.source(entry.id)
    profile, copies = get_profile(model or sent.profile), copies or entry.copies
    try:
        check_copies(copies)
        if entry.is_rehearsal and not (to and to.scheme == "virtual"):
            raise DesignerError(msg("It was a trial on the virtual printer, and its number goes to another label."))
        job, caution = _job(sent, place, profile, copies)
    except DesignerError as error:
        reason = msg("Label {number} can't be printed again. {cause}", number=entry.id, cause=error.reason)
        raise DesignerError(reason, error.code) from error
    # Receipts run together, so only reading can tell what their copies come to.
    is_told = place.page is not None and (copies == 1 or not job.startswith(b"! U1"))
    texts = [LabelText(entry.text, copies)] if is_told else None
    chunk = HistoryChunk(job, profile.id, sent.encoding, entry.file, entry.row, texts, entry.id, entry.is_rehearsal)
    cautions = [caution] if caution else []
    if to and (str(to) != entry.address or not profile.stores_pictures):
        cautions += _needed_files(sent._replace(data=job, profile=profile.id))
    if not cautions:
        return Reprint(chunk)
    return Reprint(chunk, msg("Label {number}: {cause}", number=entry.id, cause=in_sequence(*cautions)))
