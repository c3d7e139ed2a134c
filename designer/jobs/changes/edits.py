"""The changes from one version of a file to another, each of which can be taken back alone.

Labels are lined up first, and then the objects and other lines of those that differ. State commands such as SETBOLD
are no changes of their own: they belong to the objects that they style, as they do in every edit.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from hashlib import blake2b
from itertools import accumulate
from typing import Literal, NamedTuple

from designer.base.messages import msg
from designer.base.progress import interruptible
from designer.cpcl.commands.declarations import Role
from designer.cpcl.document import Document
from designer.cpcl.edits.draft import Draft, with_line_end
from designer.cpcl.model.bitmap_rows import Whole, join_rows, split_rows
from designer.cpcl.model.group import Group, groups_in
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import UNIT_OF_COMMAND, State
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.parser import parse
from designer.cpcl.syntax.statement import Statement
from designer.jobs.changes.alignment import Hunk, hunks, pairs

Scope = Literal["file", "label", "object", "lines"]
_MOST_LINES = 20
_MOST_DIGITS = 32
_SHARED_ROLES = (Role.STATE, Role.LINE_PRINT, Role.SESSION, Role.END)
_MOST_LABELS_MATCHED = 10_000


class Side(NamedTuple):
    """What one of the two files has of a change. It is empty for something that the file lacks."""

    statements: Sequence[Statement] = ()
    objects: Sequence[Whole] = ()


class Change(NamedTuple):
    """One thing that differs. `page` and `line` are where it is, or would be, in the new file."""

    scope: Scope
    page: int | None
    line: int
    old: Side
    new: Side
    # Gives the new file without this change.
    revert: Callable[[], Document]


class _Section(NamedTuple):
    """A label, or the statements between two, with a page of None. A long file's are not held."""

    page: int | None
    kind: str
    start: int
    stop: int
    line: int
    first_uid: int
    digest: bytes


def _sections(document: Document) -> list[_Section]:
    found, offset = [], 0
    for part in document.parts():
        first = part.first_label
        statements, spans, at = part.statements, [], 0
        for page, label in enumerate(part.labels, first):
            spans += [(None, "", at, label.start), (page, label.kind, max(at, label.start), label.stop)]
            at = max(at, label.stop)
        lines = [*accumulate((each.lines for each in statements), initial=part.first_line)]
        for number, kind, start, stop in interruptible([*spans, (None, "", at, len(statements))]):
            if start < stop:
                digest = blake2b(b"".join(each.raw for each in statements[start:stop]), digest_size=16).digest()
                place = (offset + start, offset + stop, lines[start])
                found.append(_Section(number, kind, *place, statements[start].uid, digest))
        offset += len(statements)
    return found


def _settled(old: Document, new: Document, reverted: Document) -> Document:
    """As the file would be read. Lines that are put back can change what those around them are, and the setup."""
    if not reverted.is_long:
        again = parse(b"".join(each.raw for each in reverted.statements))
        was, now = ([(each.raw, each.before) for each in some] for some in (reverted.statements, again))
        if was != now or len({each.uid for each in reverted.statements}) < len(was):
            reverted = reverted.with_statements(again)
    if reverted.note == old.note != new.note:
        return replace(reverted, setup=old.setup, profile_guessed=old.profile_guessed)
    return reverted


def _put_back(old: Document, new: Document, places: Sequence[Hunk]) -> Document:
    """With the old file's statements in each of these places."""
    reverted = new
    for hunk in reversed(places):
        start = max(0, hunk.new.start - 1)
        joined = [*reverted.statements[start : hunk.new.start], *old.statements[hunk.old.start : hunk.old.stop]]
        # What was a file's last line needs a line end once something follows it.
        is_last = not reverted.statements[hunk.new.stop : hunk.new.stop + 1]
        for at, statement in enumerate(joined[:-1] if is_last else joined):
            if statement.command and not statement.line_end and _ends_its_file(statement, old, new):
                joined[at] = with_line_end(statement, new.line_end)
        reverted = reverted.spliced(start, hunk.new.stop, joined)
    return _settled(old, new, reverted)


def _ends_its_file(statement: Statement, *documents: Document) -> bool:
    return any(each.statements and each.statements[-1].uid == statement.uid for each in documents)


def _run(sections: Sequence[_Section], chosen: range) -> range:
    """The statements of some sections or, of none, the place where they would be."""
    start = sections[chosen.start - 1].stop if chosen.start else 0
    return range(start, sections[chosen[-1]].stop if chosen else start)


class _Piece(NamedTuple):
    """An object with its comments, or another statement of a label. `places` are counted from the label's start."""

    places: Sequence[int]
    whole: Whole | None
    # Pieces with the same key are unchanged, and those of one sort can stand for each other.
    key: Hashable
    sort: str


def _items_of(whole: Whole) -> Sequence[Item]:
    return (whole,) if isinstance(whole, Item) else whole.items


def _is_style(statement: Statement) -> bool:
    return statement.role is Role.STATE and statement.name != "PAGE-WIDTH"


def _pieces(document: Document, label: Label) -> list[_Piece]:
    draft, statements = Draft(document, label), document.statements[label.start : label.stop]
    place_of, pieces = {each.uid: place for place, each in enumerate(statements)}, []
    for whole in interruptible(join_rows(label.objects)):
        objects, items = split_rows([whole]), _items_of(whole)
        own = [statement for each in objects for statement in draft.statements_in(each)]
        states = [tuple(getattr(item.state, name) for name in item.command.state) for item in items]
        private = [each for group in groups_in(objects) for each in draft.private_state(group)]
        places = sorted({place_of[each.uid] for each in (*own, *private)})
        sort = whole.kind if isinstance(whole, Group) else items[0].kind
        pieces.append(_Piece(places, whole, (*(each.raw for each in own), *states), sort))
    taken = {place for piece in pieces for place in piece.places}
    for place, each in enumerate(statements):
        if place not in taken and not _is_style(each):
            pieces.append(_Piece([place], None, each.raw, each.name or each.kind.name))
    return sorted(pieces, key=lambda piece: piece.places[0])


class _Version:
    """One label in one of the two files."""

    def __init__(self, document: Document, label: Label) -> None:
        self.document, self.label, self.pieces = document, label, _pieces(document, label)
        self.statements = document.statements[label.start : label.stop]
        self.lines = [*accumulate((each.lines for each in self.statements), initial=label.line)]

    def uids(self, number: int) -> list[int]:
        return [self.statements[place].uid for place in self.pieces[number].places]

    def side(self, numbers: Sequence[int]) -> Side:
        pieces = [self.pieces[number] for number in numbers]
        places = {place for piece in pieces for place in piece.places}
        for piece in (piece for piece in pieces if piece.whole is not None):
            # The commands that style an object stand just before it.
            place = piece.places[0] - 1
            while place >= 0 and _is_style(self.statements[place]):
                places.add(place)
                place -= 1
        wholes = [piece.whole for piece in pieces if piece.whole is not None]
        return Side([self.statements[place] for place in sorted(places)], wholes)


# The numbers of some pieces in the old label, and of those that they became in the new.
_Link = tuple[list[int], list[int]]


def _linked_by_identity(old: _Version, new: _Version, found: Sequence[Hunk]) -> list[_Link]:
    """Statements keep their uids through edits, which ties a moved object to itself, and a group to its members."""
    holders = {uid: number for hunk in found for number in hunk.new for uid in new.uids(number)}
    became = {
        number: {holders[uid] for uid in old.uids(number) if uid in holders} for hunk in found for number in hunk.old
    }
    came_from = defaultdict(list)
    for number, targets in became.items():
        for target in targets:
            came_from[target].append(number)
    links, seen = [], set()
    for number in (number for number, targets in became.items() if targets and number not in seen):
        before, after = [number], []
        seen.add(number)
        for each in before:
            for target in became[each].intersection(came_from):
                after.append(target)
                sources = [source for source in came_from.pop(target) if source not in seen]
                seen.update(sources)
                before += sources
        links.append((sorted(before), sorted(after)))
    return links


def _links(old: _Version, new: _Version, found: Sequence[Hunk]) -> list[_Link]:
    links = _linked_by_identity(old, new, found)
    linked_old, linked_new = ({number for link in links for number in link[side]} for side in (0, 1))
    for hunk in found:
        before = [number for number in hunk.old if number not in linked_old]
        after = [number for number in hunk.new if number not in linked_new]
        sorts = [old.pieces[number].sort for number in before], [new.pieces[number].sort for number in after]
        for pair in pairs(*sorts):
            gone, added = before[pair.old.start : pair.old.stop], after[pair.new.start : pair.new.stop]
            if len(gone) == len(added) == 1 and (old.pieces[gone[0]].whole is None) == (
                new.pieces[added[0]].whole is None
            ):
                links.append((gone, added))
            else:
                links += [*(([number], []) for number in gone), *(([], [number]) for number in added)]
    return links


class _LabelChanges:
    """Between two versions of a label with positions."""

    def __init__(self, old: _Version, new: _Version, page: int | None) -> None:
        self._old, self._new, self._page = old, new, page
        found = list(hunks([piece.key for piece in old.pieces], [piece.key for piece in new.pieces]))
        self._links = _links(old, new, found)
        self._hunk_of = {number: hunk for hunk in found for number in hunk.old}
        # The last piece that each changed one became, where that is still in its place.
        self._in_place = {
            number: kept[-1]
            for before, after in self._links
            for number in before
            if (kept := [each for each in after if each in self._hunk_of[number].new])
        }

    def _home(self, number: int, link: _Link) -> int:
        """The place in the new label at which an old piece goes back in."""
        hunk, pieces = self._hunk_of[number], self._new.pieces
        if self._in_place.get(number) in link[1]:
            return pieces[self._in_place[number]].places[0]
        earlier = (self._in_place[each] for each in range(number - 1, hunk.old.start - 1, -1) if each in self._in_place)
        anchor = next(earlier, hunk.new.start - 1)
        return pieces[anchor].places[-1] + 1 if anchor >= 0 else 0

    def _revert(self, link: _Link) -> Document:
        old, new = self._old, self._new
        if len(self._links) <= 1:
            # With the last change go the state commands that edits have left, so the label is as it was to the byte.
            labels = (range(each.label.start, each.label.stop) for each in (old, new))
            return _put_back(old.document, new.document, [Hunk(*labels)])
        draft, returning = Draft(new.document, new.label), defaultdict[int, list[Statement]](list)
        for number in link[0]:
            piece = old.pieces[number]
            returning[self._home(number, link)] += [old.statements[place] for place in piece.places]
            if piece.whole is not None:
                for item in _items_of(piece.whole):
                    draft.require(item.statement, item.state.having(setup=new.document.setup))
        dropped, section = {place for number in link[1] for place in new.pieces[number].places}, []
        for place in range(len(new.statements) + 1):
            section += returning[place]
            if place < len(new.statements) and place not in dropped:
                section.append(new.statements[place])
        draft.drop(draft.body)
        draft.insert(0, section[len(draft.head) :])
        draft.head = section[: len(draft.head)]
        return _settled(old.document, new.document, draft.commit())

    def _change(self, link: _Link) -> Change:
        before, after = self._old.side(link[0]), self._new.side(link[1])
        place = self._new.pieces[link[1][0]].places[0] if link[1] else self._home(link[0][0], link)
        scope: Scope = "object" if before.objects or after.objects else "lines"
        return Change(scope, self._page, self._new.lines[place], before, after, partial(self._revert, link))

    def changes(self) -> list[Change]:
        if self._links:
            return sorted(map(self._change, self._links), key=lambda change: change.line)
        sides = Side(self._old.statements), Side(self._new.statements)
        return [Change("lines", self._page, self._new.label.line, *sides, partial(self._revert, ([], [])))]


def _side(document: Document, runs: Iterable[range], label: Label | None) -> Side:
    statements = [each for run in runs for each in document.statements[run.start : run.stop]]
    uids = {each.uid for each in statements}
    # A receipt's line is as many items as it wraps to.
    return Side(statements, [*{item.uid: item for item in (label.items if label else ()) if item.uid in uids}.values()])


def _line_changes(old: Document, new: Document, before: _Section, after: _Section) -> Iterator[Change]:
    """For a receipt, a use of a format, and what lies between labels."""
    was, now = old.statements[before.start : before.stop], new.statements[after.start : after.stop]
    lines = [*accumulate((each.lines for each in now), initial=after.line)]
    labels = [None if at.page is None else each.labels[at.page] for each, at in ((old, before), (new, after))]
    found = [*hunks([each.raw for each in was], [each.raw for each in now])]
    homes = {was[at].uid: hunk for hunk in found for at in hunk.old}
    moved = {now[at].uid for hunk in found for at in hunk.new if homes.get(now[at].uid, hunk) != hunk}
    styling: list[Hunk] = []
    sets = []
    for hunk in found:
        touched = (*was[hunk.old.start : hunk.old.stop], *now[hunk.new.start : hunk.new.stop])
        # A command that turns a style on must not go back without the one that turns it off, nor may a line that has
        # moved come back without leaving its new place.
        if any(each.role in _SHARED_ROLES or each.uid in moved for each in touched):
            sets += [] if styling else [styling]
            styling.append(hunk)
        else:
            sets.append([hunk])
    for together in sets:
        places = [hunk.shifted(before.start, after.start) for hunk in together]
        sides = (
            _side(old, (each.old for each in places), labels[0]),
            _side(new, (each.new for each in places), labels[1]),
        )
        scope: Scope = "object" if sides[0].objects or sides[1].objects else "lines"
        yield Change(scope, after.page, lines[together[0].new.start], *sides, partial(_put_back, old, new, places))


def _frame(document: Document, label: Label) -> object:
    """Where these differ, a line of one version means something else in the other."""
    units = [each.name for each in document.statements[label.start : label.stop] if each.name in UNIT_OF_COMMAND]
    return bool(label.header), label.header and label.header.state.unit, label.state.unit, units[:1], label.ending == ""


def _within(old: Document, new: Document, before: _Section, after: _Section) -> Iterable[Change] | None:
    """None where the two can only be exchanged whole."""
    if before.page is None or after.page is None or before.kind in ("receipt", "use"):
        return _line_changes(old, new, before, after)
    was, now = old.labels[before.page], new.labels[after.page]
    if was.refusal or now.refusal or _frame(old, was) != _frame(new, now):
        return None
    return _LabelChanges(_Version(old, was), _Version(new, now), after.page).changes()


def _sorts(
    old: Document, new: Document, before: Sequence[_Section], after: Sequence[_Section]
) -> tuple[list[Hashable], list[Hashable]]:
    """A key for each section, which it shares with those that it may have become."""
    was: list[Hashable] = [each.kind for each in before]
    now: list[Hashable] = [each.kind for each in after]
    if was == now or len(before) * len(after) > _MOST_LABELS_MATCHED:
        return was, now
    # Labels have come or gone, so each is taken for the one with which it has most lines in common.
    old_lines, new_lines = (
        {
            at: {each.raw for each in document.statements[one.start : one.stop]}
            for at, one in enumerate(some)
            if one.kind
        }
        for document, some in ((old, before), (new, after))
    )
    likeness = [
        (before[one].first_uid == after[other].first_uid, len(lines & others), one, other)
        for one, lines in old_lines.items()
        for other, others in new_lines.items()
    ]
    for *_, one, other in sorted(likeness, key=lambda each: each[:2], reverse=True):
        if was[one] == now[other] == before[one].kind:
            was[one] = now[other] = one
    return was, now


def changes_between(old: Document, new: Document) -> Iterator[Change]:
    """In the order of the new file. Versions that were edited from one another are lined up best."""
    if old.to_bytes() == new.to_bytes():
        return
    before, after = _sections(old), _sections(new)
    found = list(hunks([each.digest for each in before], [each.digest for each in after]))
    is_recoded = old.encoding != new.encoding and not all(each.text_bytes.isascii() for each in old.statements)
    if is_recoded or old.envelope != new.envelope or old.refusal or new.refusal or not found:
        yield Change("file", None, 1, Side(), Side(), lambda: old)
        return
    for hunk in found:
        sorts = _sorts(old, new, before[hunk.old.start : hunk.old.stop], after[hunk.new.start : hunk.new.stop])
        for pair in (each.shifted(hunk.old.start, hunk.new.start) for each in pairs(*sorts)):
            was, now = before[pair.old.start : pair.old.stop], after[pair.new.start : pair.new.stop]
            is_pair = len(was) == len(now) == 1 and was[0].kind == now[0].kind
            if is_pair and was[0].digest == now[0].digest:
                continue
            if is_pair and (inner := _within(old, new, was[0], now[0])) is not None:
                yield from inner
                continue
            place = Hunk(_run(before, pair.old), _run(after, pair.new))
            page = next((each.page for each in now if each.page is not None), None)
            line = after[min(pair.new.start, len(after) - 1)].line if after else 1
            scope: Scope = "label" if any(each.kind for each in (*was, *now)) else "lines"
            sides = _side(old, [place.old], None), _side(new, [place.new], None)
            yield Change(scope, page, line, *sides, partial(_put_back, old, new, [place]))


def changed_lines(old: Document, new: Document) -> set[int]:
    """The lines of the new file that the old one lacks, and those that now follow lines that are gone."""
    before, after, marked = _sections(old), _sections(new), set[int]()
    for run in hunks([each.digest for each in before], [each.digest for each in after]):
        was, now = (
            each.statements[span.start : span.stop]
            for each, span in ((old, _run(before, run.old)), (new, _run(after, run.new)))
        )
        first = after[min(run.new.start, len(after) - 1)].line if after else 1
        lines = [*accumulate((each.lines for each in now), initial=first)]
        for hunk in hunks([each.raw for each in was], [each.raw for each in now]):
            marked.update(range(lines[hunk.new.start], max(lines[hunk.new.stop], lines[hunk.new.start] + 1)))
    return marked


def _text_lines(side: Side, document: Document) -> list[tuple[bytes, str]]:
    """Each line's bytes, and how it is shown: short, printable, and with a picture or binary data only by its size."""
    states = {item.uid: item.state for whole in side.objects for item in _items_of(whole)}
    lines = []
    for statement in side.statements:
        state = states.get(statement.uid) or State(document.setup)
        size = len(statement.token("data") or b"")
        if statement.binary or (statement.name == "EXPANDED-GRAPHICS" and size > _MOST_DIGITS):
            head = statement.text_bytes if statement.binary else statement.raw[: statement.spans["data"][0]]
            lines.append((statement.raw, f"{state.decode(head).strip()} ⟦{size:,} B⟧"))
        else:
            lines += [(raw, state.decode(raw).rstrip("\r\n")) for raw in statement.raw.splitlines(keepends=True)]
    return [(raw, str(msg("{text}", text=text))) for raw, text in lines]


def differing_lines(change: Change, old: Document, new: Document) -> list[tuple[str, str]]:
    """The first lines of a change that differ, each after "-" or "+". Of what only moved, they are all its lines."""
    was, now = _text_lines(change.old, old), _text_lines(change.new, new)
    found = [*hunks([raw for raw, _ in was], [raw for raw, _ in now])] or [Hunk(range(len(was)), range(len(now)))]
    # A recipe's comment says again what its commands say, less readably.
    of_commands = [hunk for hunk in found if not all(notes.is_note(now[at][0]) for at in hunk.new) or not hunk.new]
    lines: list[tuple[str, str]] = []
    for hunk in of_commands or found:
        for sign, side, run in (("-", was, hunk.old), ("+", now, hunk.new)):
            lines += [(sign, side[at][1]) for at in run[:_MOST_LINES]] + [(sign, "…")] * (len(run) > _MOST_LINES)
    return lines[: 2 * _MOST_LINES + 2]
