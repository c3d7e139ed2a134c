"""What is wrong with a label as one row's values lay it out."""

import string
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from designer.base.messages import Problem, msg
from designer.cpcl.computed.values import Values
from designer.cpcl.interpret.labels import header_problems
from designer.cpcl.interpret.resolve import PrintedLabel, Resolver
from designer.cpcl.model.figures import Bounds, Lettering
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.items import type_of
from designer.jobs.checks.barcodes import Symbol, check_barcode, symbols_of
from designer.jobs.checks.findings import Finding
from designer.jobs.checks.geometry import geometry_findings, printable
from designer.jobs.checks.gs1 import drawn_gs1_problem, typed_gs1_problem
from designer.jobs.checks.lines import check_lines
from designer.jobs.checks.scripts import direction_problem
from designer.jobs.dots import dots_of
from designer.jobs.naming import named, named_with_line

# A table for `str.translate`.
_Likeness = Mapping[int, int | None]

_MOST_REMEMBERED = 4096
_CELL = 64
_LETTERS = string.ascii_uppercase + string.ascii_lowercase
# Code 128 and QR choose their modes by the class of each character, so the classes decide their size.
_BY_CLASS = str.maketrans(string.digits + _LETTERS, "0" * 10 + "A" * 26 + "a" * 26)
_NOTHING: _Likeness = dict.fromkeys(range(128))
_DIGITS_ALIKE = str.maketrans(string.digits, "0" * 10)
_ALL_ALIKE = str.maketrans(string.digits + _LETTERS, "0" * 62)


def varies(item: Item) -> bool:
    return item.arguments is None or bool(item.arguments.variables)


def _likeness(item: Item) -> _Likeness:
    """Maps together the characters that can be swapped in an item's data without changing its size."""
    assert item.arguments is not None
    if item.arguments.variables.keys() != {"data"} or item.written_data.startswith("("):
        return {}
    layout, values = item.command.layout, item.values
    if layout == "text" and values["font"].upper() != "FG":
        font = next(shape.font for _, shape in item.figure.parts if isinstance(shape, Lettering))
        return {} if font.file else _ALL_ALIKE if font.width else _DIGITS_ALIKE if font.face != "script" else {}
    is_automatic = layout == "qrcode" or (layout == "qr" and values["mode"] == "A")
    if is_automatic or (layout == "linear" and values["type"] == "128"):
        return _DIGITS_ALIKE if item.state.caption and layout == "linear" else _BY_CLASS
    return {}


def _is_ordinary(text: str) -> bool:
    """GS1 data, which starts with a bracket, is right or wrong by each of its digits."""
    return text.isascii() and not text.startswith("(")


class _Places:
    """Finds the items that have ink in an area, without going through all of a label's."""

    def __init__(self, label: Label) -> None:
        self._label = label
        self._cells: defaultdict[tuple[int, int], list[tuple[int, Bounds]]] = defaultdict(list)
        for index, item in enumerate(label.items):
            # A frame has ink only along its sides.
            for area in type_of(item).inked(item) if item.kind == "box" else (item.bounds,):
                for cell in self._cells_under(area):
                    self._cells[cell].append((index, area))

    def _cells_under(self, area: Bounds) -> Iterator[tuple[int, int]]:
        if seen := area.overlap(self._label.bounds):
            columns = range(seen.x // (4 * _CELL), seen.right // (4 * _CELL) + 1)
            yield from ((x, y) for y in range(seen.y // _CELL, seen.bottom // _CELL + 1) for x in columns)

    def within(self, area: Bounds) -> set[int]:
        """Their places in print order."""
        return {index for cell in self._cells_under(area) for index, ink in self._cells[cell] if ink.overlap(area)}

    def part(self, indices: Iterable[int]) -> Label:
        """The label with only these items."""
        return self._label._replace(items=tuple([self._label.items[index] for index in sorted(indices)]))


def _own_problems(item: Item) -> Iterator[Problem]:
    yield from filter(None, [direction_problem(item)])
    if (arguments := item.arguments) is None:
        return
    # A picture has every character, and a command that lacks one has been refused already.
    yield from (each for each in arguments.problems if each.severity != "info" and each.code != "unencodable")
    yield from filter(None, [typed_gs1_problem(item)])
    is_guessed = item.command.layout in ("pdf-417", "datamatrix", "aztec") and item.state.barcode_codec == "utf-8"
    if is_guessed and not (item.printed or "").isascii():
        reason = msg("{item} holds UTF-8, which some scanners read as other letters.", item=named(item))
        yield Problem("warning", "barcode-data", reason)


def _known_as(finding: Finding | Problem) -> Hashable:
    return finding.code, str(finding.reason)


class RowLayout:
    """Checks one of a template's labels for one row after another. What every row has is the template's to report."""

    def __init__(self, resolver: Resolver) -> None:
        self._resolver, label = resolver, resolver.label
        members = {item.uid for group in resolver.groups.values() for item in group.items}
        self._varying = [item for item in label.items if item.arguments and varies(item) and item.uid not in members]
        self._sound: set[Hashable] = set()

    @cached_property
    def _likenesses(self) -> list[tuple[str, _Likeness]]:
        """Each variable's name, and what makes the same size of it."""
        header, groups = self._resolver.label.header, self._resolver.groups.values()
        commands = [(item.arguments, _likeness(item)) for item in self._varying] + [(header, {})]
        found = [
            (placeholder.name, likeness)
            for arguments, likeness in commands
            for placeholders in (arguments.variables.values() if arguments else ())
            for placeholder in placeholders
        ]
        # A barcode has no fixed frame, and any other group is the same size whatever it holds.
        return found + [
            (name, {} if group.is_barcode else _NOTHING) for group in groups for name in group.variable_names
        ]

    def _key(self, printed: PrintedLabel) -> Hashable:
        """The same for rows whose items have the same sizes. Text that is drawn by a recipe stays in its frame."""
        texts = [(printed.values.get(name, ""), likeness) for name, likeness in self._likenesses]
        sizes = [text.translate(like) if like is _NOTHING or _is_ordinary(text) else text for text, like in texts]
        hidden, _, frames, *_ = printed.adaptation
        return tuple(sizes), hidden, tuple(frames.items())

    def problems(self, printed: PrintedLabel) -> list[Problem]:
        found = [Problem(each.severity, each.code, each.reason) for each in check_lines(printed)]
        found += (each for redrawn in printed.redrawn.values() for each in redrawn.drawing.problems)
        barcodes = (group for group in self._resolver.groups.values() if group.is_barcode)
        found += filter(None, (drawn_gs1_problem(group, printed.values) for group in barcodes))
        found = [problem for problem in found if problem.severity != "info"]
        # A table's repeated rows can leave its frame.
        key = None if printed.values.position.lines else self._key(printed)
        if key in self._sound:
            return found
        laid_out = list(self._laid_out_problems(printed))
        if key and not (found or laid_out) and len(self._sound) < _MOST_REMEMBERED and self._is_clear(printed.label):
            self._sound.add(key)
        return found + laid_out

    @cached_property
    def _as_written(self) -> set[int]:
        """The `id` of each item that every row has as the file has it, unless it is moved or counted."""
        label = self._resolver.label
        groups = (each for each in label.every_group if each.when or each.uid in self._resolver.groups)
        members = {item.uid for group in groups for item in group.items}
        return {id(item) for item in label.items if not (varies(item) or item.when or item.uid in members)}

    def _is_clear(self, label: Label) -> bool:
        """Whether nothing that changes is near anything else, so that only its size matters and not its ink."""
        places, page = _Places(label), printable(label)
        frames = [(each.uid, each.bounds) for each in label.every_group if each.uid in self._resolver.groups]
        areas = frames + [(item.uid, item.bounds) for item in label.items if varies(item)]
        if any(area.width and area.height and area.overlap(page) != area for _, area in areas):
            return False
        if any(label.items[index].uid != uid for uid, area in areas for index in places.within(area)):
            return False
        # Another row may fill more of a frame.
        others = frames + [(each.uid, each.surroundings) for each in symbols_of(label)]
        if any(uid != other and frame.overlap(area) for uid, frame in frames for other, area in others):
            return False
        beside = (
            (each, label.items[index]) for each in symbols_of(label) for index in places.within(each.surroundings)
        )
        return not any(item.uid != symbol.uid and varies(item) for symbol, item in beside)

    def _laid_out_problems(self, printed: PrintedLabel) -> Iterator[Problem]:
        label = printed.label
        if label.refusal:
            yield Problem("error", "too-large", label.refusal)
            return
        if label.header and label.header.variables and printed.copies is None:
            yield from (problem for problem in header_problems(label.header) if problem.severity == "error")
        as_written = self._as_written
        changed = {index for index, item in enumerate(label.items) if id(item) not in as_written}
        for item in (label.items[index] for index in sorted(changed)):
            own = _own_problems(item)
            yield from (each for each in own if each.severity == "error" or _known_as(each) not in self._unfilled)
        for finding in self._findings(label, changed):
            if _known_as(finding) not in self._in_template:
                # A row that only may be wrong gets a warning too, and one that does not scan still prints.
                yield Problem("warning", finding.code, finding.reason)

    def _findings(self, label: Label, changed: set[int]) -> Iterator[Finding]:
        """The checks' own, of the changed items and what they touch."""
        places = _Places(label)
        touched = changed.union(*(places.within(label.items[index].bounds) for index in changed))
        yield from geometry_findings(places.part(touched))
        for symbol in symbols_of(label):
            near = places.within(symbol.surroundings)
            if near & changed:
                yield from check_barcode(symbol, places.part(near), {} if _is_covered(symbol, places) else None)

    @cached_property
    def _unfilled(self) -> set[Hashable]:
        """The faults that the commands have whatever their values are."""
        setup = self._resolver.label.state.setup
        bare = self._resolver.resolve(Values({}, {}, setup.instant(), {}))
        return {_known_as(each) for item in bare.items if item.arguments for each in item.arguments.problems}

    @cached_property
    def _in_template(self) -> set[Hashable]:
        """What is found with no variable's help."""
        label = self._resolver.label
        fixed = tuple([item for item in label.items if id(item) in self._as_written])
        part = label._replace(items=fixed, groups=(), nested=())
        return {*map(_known_as, self._findings(part, set(range(len(fixed)))))}


def _is_covered(symbol: Symbol, places: _Places) -> bool:
    """Scanning is slow, so it is kept for a symbol that has grown into something."""
    return any(item not in symbol.own_items for item in places.part(places.within(symbol.box)).items)


def stored_problems(as_stored: PrintedLabel, as_previewed: PrintedLabel) -> Iterator[Problem]:
    """Where a printer that fills a group's own commands does not print what its recipe draws."""
    stored = {group.uid: group for group in as_stored.label.every_group}
    for group in (each for each in as_previewed.label.every_group if each.uid in as_previewed.redrawn):
        if not _look_alike(stored[group.uid].printed_items, group.printed_items, as_previewed.label):
            yield _unlike(group)


def _look_alike(first: Sequence[Item], second: Sequence[Item], label: Label) -> bool:
    if [(item.bounds, item.figure) for item in first] == [(item.bounds, item.figure) for item in second]:
        return True
    return dots_of(first, label.bounds).tobytes() == dots_of(second, label.bounds).tobytes()


def _unlike(group: Group) -> Problem:
    if group.is_barcode:
        reason = msg("A stored format can't draw {subject} as it is previewed.", subject=named_with_line(group))
        return Problem("error", "barcode-data", reason)
    reason = msg("A stored format can't wrap, shrink or align {subject}.", subject=named_with_line(group))
    return Problem("warning", "text-overflow", reason)
