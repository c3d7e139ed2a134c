"""The one builder: pages become a new, untitled document for a printer."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.base.progress import Progress, no_progress
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.computed.definitions import CounterDefinition
from designer.cpcl.document import Document
from designer.cpcl.edits import settings
from designer.cpcl.loading import blank, load
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import notes, placeholders
from designer.importers.fitting import Size, fitted
from designer.importers.model import (
    BARCODE_LOST,
    CONTENT_LOST,
    CUT_SHORT,
    Element,
    ImportRemark,
    PageSymbol,
    PageText,
    PageVariable,
    Parts,
    SourcePage,
)
from designer.importers.painting import Painter
from designer.importers.verifying import unread_codes
from designer.printers.profiles import Profile, get_profile

_WIDEST_HEAD = 832


class Imported(NamedTuple):
    """A new document, with what changed and what could not be kept. Losses come first."""

    document: Document
    remarks: tuple[ImportRemark, ...]

    @property
    def losses(self) -> list[ImportRemark]:
        return [remark for remark in self.remarks if remark.is_loss]

    @property
    def lost_barcodes(self) -> list[ImportRemark]:
        return [remark for remark in self.remarks if remark.code == BARCODE_LOST]

    @property
    def grave_losses(self) -> list[ImportRemark]:
        """Those with which it must not be printed unless somebody agrees."""
        return [remark for remark in self.remarks if remark.code in (BARCODE_LOST, CUT_SHORT, CONTENT_LOST)]


def merged(remarks: Iterable[ImportRemark]) -> tuple[ImportRemark, ...]:
    """Each remark once, with all the lines and pages that it is about, and losses first."""
    alike: dict[str, list[ImportRemark]] = {}
    for remark in remarks:
        alike.setdefault(remark.message, []).append(remark)
    found = (
        same[0]._replace(
            lines=tuple(sorted({line for each in same for line in each.lines})),
            pages=tuple(sorted({page for each in same for page in each.pages})),
        )
        for same in alike.values()
    )
    return tuple(sorted(found, key=lambda remark: (remark.code != BARCODE_LOST, not remark.is_loss)))


def _parts(elements: Iterable[Element]) -> Iterator[str | PageVariable]:
    for each in elements:
        content = each.text if isinstance(each, PageText) else each.data if isinstance(each, PageSymbol) else b""
        yield from () if isinstance(content, bytes) else (content,) if isinstance(content, str) else content


def _plain_spellings(elements: Iterable[Element]) -> set[str]:
    """What looks like a placeholder in the source's text, and must print as it stands."""
    texts = (part.sample if isinstance(part, PageVariable) else part for part in _parts(elements))
    return {found.written for text in texts for found in placeholders.find(text)}


def _with_own_names(pages: Sequence[SourcePage], plain: set[str]) -> list[SourcePage]:
    """Variables that differ get different names, and none is spelled as some of the plain text is."""
    names: dict[PageVariable, PageVariable] = {}
    taken = set(plain)

    def named(content: Parts) -> Parts:
        for slot in (part for part in content if isinstance(part, PageVariable) and part not in names):
            choices = (slot._replace(name=f"{slot.name}_{number}") for number in range(2, len(taken) + 3))
            names[slot] = slot if slot.written not in taken else next(e for e in choices if e.written not in taken)
            taken.add(names[slot].written)
        return tuple(names[part] if isinstance(part, PageVariable) else part for part in content)

    def renamed(each: Element) -> Element:
        if isinstance(each, PageText) and isinstance(each.text, tuple):
            return replace(each, text=named(each.text))
        return (
            replace(each, data=named(each.data))
            if isinstance(each, PageSymbol) and isinstance(each.data, tuple)
            else each
        )

    renamed_pages = []
    for page in pages:
        renamed_pages.append(replace(page, elements=list(map(renamed, page.elements))))
        # The next label's counter starts afresh, even if it looks the same.
        names = {slot: name for slot, name in names.items() if not slot.step}
    return renamed_pages


def _file_note(pages: Sequence[SourcePage], plain: set[str], profile: Profile) -> bytes:
    parts = list(_parts(each for page in pages for each in page.elements))
    slots = [part for part in parts if isinstance(part, PageVariable)]
    counters = {
        slot.name: CounterDefinition(start=int(slot.sample), step=slot.step, digits=len(slot.sample)).to_note()
        for slot in slots
        if slot.step
    }
    note = {
        "profile": profile.id,
        "encoding": "" if all(part.isascii() for part in parts if isinstance(part, str)) else "utf-8",
        "plain": sorted(plain),
        "values": {slot.name: slot.sample for slot in slots if not slot.step and slot.sample},
        "computed": counters,
    }
    return notes.write_note("file", notes.changed({}, note)) + b"\r\n"


def _label(page: SourcePage, profile: Profile, note: bytes, printer_fonts: bool) -> tuple[bytes, list[ImportRemark]]:
    """One fitted page as a label. Each is made alone, so that the work grows only as the pages do."""
    header = profile.header(int(page.height), min(page.quantity, limits.COPIES)) + b"\r\n"
    ending = b"POPRINT" if page.upside_down else b"PRINT"
    empty = load(header + note + b"PAGE-WIDTH %d\r\nFORM\r\n%b\r\n" % (page.width, ending), profile)
    painter = Painter(empty, empty.labels[0], printer_fonts)
    document = painter.paint(page.elements)
    remarks = [*page.remarks, *painter.remarks, *unread_codes(document.labels[0], painter.symbols, page.other_codes)]
    if page.quantity > limits.COPIES:
        reason = msg(
            "The quantity of {count} is now {most}, the most that a label takes.",
            count=page.quantity,
            most=limits.COPIES,
        )
        remarks.append(ImportRemark(reason, is_loss=True, code=CONTENT_LOST))
    return document.to_bytes(), remarks


def _check_choices(size: Size | None, turn: int | None) -> None:
    if turn not in (None, 0, 90, 180, 270):
        raise DesignerError(msg("A label turns by 90, 180 or 270 degrees."), "bad-parameter")
    if size is not None and not (
        len(size) == 2
        and all(type(side) is int for side in size)
        and 0 < size[0] <= limits.LABEL_WIDTH
        and 0 < size[1] <= limits.LABEL_HEIGHT
    ):
        reason = msg(
            "A label is from 1 x 1 to {width} x {height} dots.", width=limits.LABEL_WIDTH, height=limits.LABEL_HEIGHT
        )
        raise DesignerError(reason, "too-large")


def _usual_model(pages: Sequence[SourcePage], size: Size | None) -> Profile:
    """The model that would be guessed for a file of this width."""
    dots_per_mm = blank().profile.dots_per_mm
    width = size[0] if size else max(round(page.width * dots_per_mm / page.dots_per_mm) for page in pages)
    return blank(min(max(width, 1), _WIDEST_HEAD)).profile


def build(
    pages: Sequence[SourcePage],
    profile: str | Profile | None = None,
    size: Size | None = None,
    turn: int | None = None,
    printer_fonts: bool = False,
    progress: Progress = no_progress,
) -> Imported:
    """A label for each page. `size` is in the printer's dots. Without a `turn`, a page turns only to fit."""
    _check_choices(size, turn)
    model = get_profile(profile) if isinstance(profile, str) else profile or _usual_model(pages, size)
    plain = _plain_spellings(each for page in pages for each in page.elements)
    pages = _with_own_names(pages, plain)
    note, data, remarks = _file_note(pages, plain, model), bytearray(), list[ImportRemark]()
    for done, page in enumerate(pages):
        progress(done / len(pages))
        on_label = fitted(page, model, size, turn, supports(model, COMMANDS["POPRINT"]))
        label, found = _label(on_label, model, note, printer_fonts)
        data += label.replace(note, b"", 1) if data else label
        remarks += [each._replace(pages=(page.number,)) for each in found] if len(pages) > 1 else found
        if len(data) > limits.FILE_BYTES:
            reason = msg(
                "The labels would be larger than the limit of {limit} MB; import fewer pages.",
                limit=limits.FILE_BYTES >> 20,
            )
            raise DesignerError(reason, "too-large")
    document = load(bytes(data), model)
    document.require_readable()
    return Imported(document, merged(remarks))


def add_elements(document: Document, label: Label, elements: Sequence[Element]) -> Document:
    """Add elements, given in the label's own dots, last in its print order."""
    if plain := _plain_spellings(elements):
        document = settings.set_file_note(document, plain=sorted({*plain, *document.setup.plain}))
    return Painter(document, label).paint(elements)
