"""Whether two files print the same, and where they don't.

They do if the same labels come out, as often and in the same order, with the same dots and under the same settings.
How the files are written does not count. Where the dots don't show all that will print, as with a variable or a
picture that only the printer has, what the command says counts too.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from hashlib import blake2b
from itertools import groupby, zip_longest
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, Length, Message, msg
from designer.base.progress import Progress, interruptible, no_progress, share
from designer.cpcl.commands.declarations import Role
from designer.cpcl.document import Document
from designer.cpcl.edits import modal
from designer.cpcl.interpret.command import step
from designer.cpcl.interpret.diagnostics import numbered
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.statement import IN_SESSION, Kind, Statement
from designer.cpcl.types.lettering import STAMP
from designer.jobs.changes.alignment import hunks
from designer.jobs.code_pages import misread
from designer.jobs.table_link import TableLink, read_link
from designer.jobs.tables.reading import Source
from designer.render.compose import compose, render

# Of these, the last one in a label wins. Other settings may come in any order.
_RIVALS = {
    **dict.fromkeys(("GAP-SENSE", "BAR-SENSE", "LABEL", "JOURNAL"), "media"),
    **dict.fromkeys(("CONTRAST", "TONE"), "darkness"),
    **dict.fromkeys(("PACE", "AUTO-PACE", "NO-PACE"), "pacing"),
}
_LONGEST_SHOWN = 80
# In place of its rivals, for a setting that is still on when the file ends.
_LEFT_ON = "left on"
# Likewise for text beside the labels, which Send leaves out and a printer would print.
_LOOSE = "loose"
_FORM_FEED, _FORM_FEED_NAME = b"\x0c", "FF (0x0C)"


class Difference(NamedTuple):
    """A label that prints differently, by its index in each file. One that a file lacks has None there.

    With None in both, the difference is in commands that belong to no printed label.
    """

    old: int | None
    new: int | None
    reasons: tuple[Message, ...]
    # The first copy whose dots differ.
    copy: int = 0

    @property
    def title(self) -> Message:
        if self.old is None and self.new is None:
            return msg("Outside the labels")
        if self.old is None or self.new is None or self.old == self.new:
            return msg("Label {number}", number=(self.old or 0 if self.new is None else self.new) + 1)
        return msg("Label {number} (it was {former})", number=self.new + 1, former=self.old + 1)


class _Setting(NamedTuple):
    """A command that draws nothing and still matters to the printer."""

    rivals: str
    meaning: bytes
    shown: str


class _Printout(NamedTuple):
    """All that counts of a label or, without an index, of the commands between two labels."""

    label: int | None
    settings: tuple[_Setting, ...]
    size: tuple[int, int, float] = (0, 0, 0)
    # The digest of each copy's dots, or a single one where all are alike.
    dots: tuple[bytes, ...] = (b"",)
    unseen: bytes = b""
    quantity: int = 1
    # What the printer makes of text whose code page nothing selects.
    letters: tuple[str, ...] = ()
    # The digest of what SETLAYER prints in red.
    red: bytes = b""

    @property
    def digest(self) -> bytes:
        return _digest([each.meaning for each in self.settings], self[2:])


def _digest(*parts: object) -> bytes:
    digest = blake2b(digest_size=16)
    for part in parts:
        digest.update(part if isinstance(part, bytes) else ascii(part).encode())
    return digest.digest()


def _setting(statement: Statement, state: State, is_receipt: bool) -> _Setting | None:
    words = state.decode(b" ".join(statement.text_bytes[: 4 * _LONGEST_SHOWN].split()))[:_LONGEST_SHOWN]
    if statement.kind is Kind.TEXT and not statement.before & IN_SESSION:
        if not is_receipt:
            loose = _Setting(_LOOSE, _digest(statement.raw[: statement.end]), words or _FORM_FEED_NAME)
            return None if words.startswith(";") else loose
        feeds = statement.raw.count(_FORM_FEED)
        return _Setting("", _digest(_FORM_FEED * feeds), _FORM_FEED_NAME) if feeds else None
    if statement.role is Role.MEDIA:
        arguments = step(statement, state).arguments
        values = {name: str(value).upper() for name, value in arguments.values.items()}
        meaning = _digest(statement.spelling.upper(), values, [arguments.written[each] for each in arguments.variables])
        return _Setting(_RIVALS.get(statement.name, statement.name), meaning, words)
    stores = statement.name in ("! DF", "! CISDFCRC16")
    if stores or statement.role in (Role.UTILITY, Role.UNDRAWN) or statement.kind in (Kind.UNKNOWN, Kind.DATA):
        return _Setting("", _digest(statement.raw[statement.word[0] :].strip()), words)
    return None


def _settings(statements: Sequence[Statement], state: State, is_receipt: bool) -> tuple[_Setting, ...]:
    found = []
    for statement in statements:
        if statement.role is Role.STATE:
            state = step(statement, state).after
        elif setting := _setting(statement, state, is_receipt):
            found.append(setting)
    return tuple(sorted(found, key=lambda setting: setting.rivals))


def _unseen(objects: Sequence[LabelObject], label: Label) -> Iterator[object]:
    """What the objects will print that their dots, with today's values and stand-ins, do not show."""
    for each in objects:
        if each.when:
            yield each.when, each.bounds, [item.data for item in each.printed_items]
        if isinstance(each, Group):
            if each.is_plain:
                yield from _unseen(each.children, label)
            elif each.variable_names or not each.printed_items:
                yield each.recipe, each.state.offset
            else:
                yield from _unseen(each.printed_items, label)
        elif _is_open(each) or (each.fidelity == "approximate" and each.bounds.overlap(label.bounds)):
            state = [getattr(each.state, name) for name in modal.FIELDS[1:]]
            command = (each.statement.name, each.statement.angle, each.values) if each.arguments else ()
            yield command, each.data, each.bounds, state, each.step


def _is_open(item: Item) -> bool:
    """Whether something is filled in when it prints."""
    has_stamp = "!<" in (item.data or "") and STAMP.search(item.data or "")
    return bool(has_stamp or (item.arguments and item.arguments.variables))


def _counts(label: Label) -> bool:
    return bool(label.state.setup.computed and label.variable_names) or any(item.step for item in label.items)


def _red_dots(document: Document, label: Label) -> bytes:
    """The preview is black, so it can't show which of two colours an item has."""
    statements = document.statements[label.start : label.stop] if label.editable else ()
    layers = {
        line: step(each, label.state).arguments.values["value"]
        for line, each in numbered(statements, label.line)
        if each.name == "SETLAYER"
    }
    starts, is_red = list(layers), [False, *(layer == 0 for layer in layers.values())]
    red = [item for item in label.printed_items if is_red[bisect_right(starts, item.line)]] if layers else []
    return _digest(compose(red, label.bounds).tobytes()) if red else b""


def _printout(document: Document, index: int, label: Label) -> _Printout:
    # A use's lines are its values, which its dots show.
    statements = () if label.kind == "use" else document.statements[label.start : label.stop]
    settings, setup = _settings(statements, label.state, is_receipt=True), label.state.setup
    if not label.prints and label.kind != "format":
        return _Printout(None, settings)
    quantity = max(0, label.quantity) if label.prints else 1
    copies = range(max(1, min(quantity, limits.COPIES)) if _counts(label) else 1)
    dots = [_digest(render(label, copy).tobytes()) for copy in interruptible(copies)]
    unseen = [*_unseen(label.objects, label), label.prints]
    if label.variable_names:
        unseen += [sorted(setup.computed.items()), label.header and label.header.variables]
    size = (label.width, label.height, setup.profile.dots_per_mm)
    alike = len(set(dots)) == 1
    printout = _Printout(index, settings, size, tuple(dots[:1] if alike else dots), _digest(unseen), quantity)
    seen = (item for item in label.printed_items if item.bounds.overlap(label.bounds))
    letters = tuple(sorted(filter(None, map(misread, seen))))
    return printout._replace(letters=letters, red=_red_dots(document, label))


class _Entry(NamedTuple):
    """A label, or the commands between two. Those with the same `source` need not be drawn to be compared."""

    source: bytes
    label: int | None
    printout: _Printout | None = None


def _entries(document: Document, progress: Progress) -> Iterator[_Entry]:
    document.require_readable()
    document.refuse_excess()
    setup = document.setup
    reading = (setup.profile.id, setup.encoding, setup.follows_declarations, setup.values, sorted(setup.plain))
    for part in document.parts(progress):
        first = part.first_label
        part.require_readable()
        at = 0
        for index, label in enumerate(interruptible(part.labels), first):
            yield from _between(part.statements[at : label.start], part)
            at = max(at, label.stop)
            if label.refusal:
                raise DesignerError(label.refusal, "too-large")
            # Only such a label's dots follow from its own lines and the state before them.
            if label.kind == "label" and label.prints and not (label.reads_outside or label.variable_names):
                lines = b"".join(each.raw for each in part.statements[label.start : label.stop])
                yield _Entry(_digest(lines, label.state[1:], reading), index)
            elif (printout := _printout(part, index, label)).label is not None or printout.settings:
                yield _Entry(printout.digest, index, printout)
        yield from _between(part.statements[at:], part)
    if settings := tuple(_left_on(part.reading.state)):
        printout = _Printout(None, settings)
        yield _Entry(printout.digest, None, printout)


def _left_on(state: State) -> Iterator[_Setting]:
    """What a file leaves switched on changes the next job, even if that is the same file again."""
    fresh = State(state.setup)
    for name in modal.FIELDS:
        if name in state.profile.persistent and getattr(state, name) != getattr(fresh, name):
            for line in modal.setting_lines(name, getattr(state, name), fresh):
                yield _Setting(_LEFT_ON, _digest(line), fresh.decode(line))


def _between(statements: Sequence[Statement], part: Document) -> Iterator[_Entry]:
    # Only text needs the answer, for which the whole of a long file is gone through.
    is_receipt = any(each.kind is Kind.TEXT for each in statements) and part.reading.prints_loose_text
    if settings := _settings(statements, State(part.setup), is_receipt):
        printout = _Printout(None, settings)
        yield _Entry(printout.digest, None, printout)


def _printouts(
    document: Document, entries: Sequence[_Entry], wanted: Sequence[range], progress: Progress
) -> list[list[_Printout]]:
    """Those of each run of entries. A long file is gone through once for all of them."""
    lacking = {entries[at].label for run in wanted for at in run if entries[at].printout is None}
    drawn: dict[int | None, _Printout] = {}
    if lacking:
        for part in document.parts(progress):
            for index, label in enumerate(interruptible(part.labels), part.first_label):
                if index in lacking:
                    drawn[index] = _printout(part, index, label)
    return [[entries[at].printout or drawn[entries[at].label] for at in run] for run in wanted]


def _setting_reasons(old: Sequence[_Setting], new: Sequence[_Setting]) -> Iterator[Message]:
    gone, added = _missing_from(new, old), _missing_from(old, new)
    if commands := _listed(gone):
        yield msg("Taken out: {commands}.", commands=commands)
    if commands := _listed(added):
        yield msg("Put in: {commands}.", commands=commands)
    if commands := _listed(gone, _LEFT_ON):
        yield msg("No longer left on for the next job: {commands}.", commands=commands)
    if commands := _listed(added, _LEFT_ON):
        yield msg("Now left on for the next job: {commands}.", commands=commands)
    if _listed(gone, _LOOSE) or _listed(added, _LOOSE):
        yield msg(
            "Text that Send leaves out, but that prints if the file is sent as it is, was “{old}” and is “{new}”.",
            old=_listed(gone, _LOOSE),
            new=_listed(added, _LOOSE),
        )
    if not gone and not added and [each.meaning for each in old] != [each.meaning for each in new]:
        yield msg("Its commands come in another order or number.")


def _missing_from(others: Sequence[_Setting], settings: Sequence[_Setting]) -> list[_Setting]:
    known = {each.meaning for each in others}
    return [each for each in settings if each.meaning not in known]


def _listed(settings: Sequence[_Setting], kind: str = "") -> str:
    """Those that are `_LEFT_ON` or `_LOOSE`, or else all the others."""
    own = (each for each in settings if (each.rivals if each.rivals in (_LEFT_ON, _LOOSE) else "") == kind)
    return ", ".join(each.shown for each in own)


def _reasons(old: _Printout, new: _Printout) -> Iterator[Message]:
    if old.size[2] != new.size[2]:
        yield msg("It is for a printer of another resolution.")
    elif old.size != new.size:
        sides = dict(zip(("was_across", "was_down", "across", "down"), (*old.size[:2], *new.size[:2]), strict=True))
        lengths = {name: Length(dots) for name, dots in sides.items()}
        yield msg("Its size was {was_across} x {was_down}, and is {across} x {down}.", **lengths)
    elif old.dots[0] != new.dots[0]:
        yield msg("It looks different.")
    elif _first_other_copy(old, new):
        yield msg("Its later copies count differently.")
    elif old.red != new.red:
        yield msg("It looks the same here, but other parts of it are red.")
    elif old.letters != new.letters:
        yield msg("It looks the same here, but its text is in another code page, which nothing in the job selects.")
    elif old.unseen != new.unseen:
        yield msg("It looks the same here, but a variable, a condition or something that the printer draws differs.")
    if old.quantity != new.quantity:
        yield msg("Its quantity was {old}, and is {new}.", old=old.quantity, new=new.quantity)
    yield from _setting_reasons(old.settings, new.settings)


def _first_other_copy(old: _Printout, new: _Printout) -> int:
    """Among the copies that both print. It is 0 too where none differs."""
    copies = range(min(old.quantity, new.quantity, limits.COPIES))
    return next((copy for copy in copies if old.dots[copy % len(old.dots)] != new.dots[copy % len(new.dots)]), 0)


def _runs(printouts: Sequence[_Printout]) -> list[tuple[bytes, int]]:
    """What comes out, and how many times in a row: two of one label are one label twice."""
    counted = []
    for printout in printouts:
        times = printout.quantity if len(printout.dots) == 1 else 1
        counted += [(printout._replace(dots=(dots,), quantity=1).digest, times) for dots in printout.dots]
    return [(copy, sum(times for _, times in run)) for copy, run in groupby(counted, key=lambda each: each[0])]


def _differences(old: Sequence[_Printout], new: Sequence[_Printout]) -> Iterator[Difference]:
    if _runs(old) == _runs(new):
        return
    for hunk in hunks([each.digest for each in old], [each.digest for each in new]):
        before, after = old[hunk.old.start : hunk.old.stop], new[hunk.new.start : hunk.new.stop]
        outside = [
            _Printout(None, tuple(setting for each in side if each.label is None for setting in each.settings))
            for side in (before, after)
        ]
        if reasons := tuple(_reasons(*outside)):
            yield Difference(None, None, reasons)
        for one, other in zip_longest(*([each for each in side if each.label is not None] for side in (before, after))):
            if one is None:
                yield Difference(None, other.label, (msg("It was added."),))
            elif other is None:
                yield Difference(one.label, None, (msg("It was removed."),))
            elif reasons := tuple(_reasons(one, other)):
                yield Difference(one.label, other.label, reasons, _first_other_copy(one, other))


def _merge_reasons(old: Document, new: Document) -> Iterator[Message]:
    """A template prints what its remembered table and columns give it."""
    nothing = TableLink(Source(""))
    was, now = (read_link(each) or nothing for each in (old, new))
    # A copy in another folder names its own table alike, and a moved label names the same table differently.
    names = {str(notes.texts(each.note.get("table")).get("path")) for each in (old, new)}
    is_other_file = len(names) > 1 and was.source.path != now.source.path
    is_read_differently = was.source._replace(path="") != now.source._replace(path="")
    if nothing not in (was, now) and (is_other_file or is_read_differently):
        yield msg("A merge takes another table, or reads it differently.")
    if (was.columns, was.copies_column, was.group_by) != (now.columns, now.copies_column, now.group_by):
        yield msg("A merge takes other columns for its variables, its copies or its lines.")


def at_one_time(old: Document, new: Document) -> tuple[Document, Document]:
    """Both with the clock stopped at the same instant, so that a date is no difference."""
    if not any(each.setup.computed or b"!<" in each.to_bytes() for each in (old, new)):
        # Left as they are, they need not be laid out again.
        return old, new
    now = new.setup.instant()
    return old.at(now), new.at(now)


def compare(old: Document, new: Document, progress: Progress = no_progress) -> list[Difference]:
    """Empty if they print the same. A file that can't be read whole is an error, never "the same"."""
    old, new = at_one_time(old, new)
    before, after = list(_entries(old, share(progress, 0, 4))), list(_entries(new, share(progress, 1, 4)))
    found = list(hunks([each.source for each in before], [each.source for each in after]))
    was = _printouts(old, before, [hunk.old for hunk in found], share(progress, 2, 4))
    now = _printouts(new, after, [hunk.new for hunk in found], share(progress, 3, 4))
    differences = [difference for sides in zip(was, now, strict=True) for difference in _differences(*sides)]
    if reasons := tuple(_merge_reasons(old, new)):
        differences.append(Difference(None, None, reasons))
    return differences
