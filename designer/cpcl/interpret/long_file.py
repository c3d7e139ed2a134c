"""The labels of a file with very many, laid out only when they are asked for.

To reach a label, the chunks before it are skimmed for the state that they leave, which is then remembered.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple, overload

from designer.cpcl.interpret.file import Carried, Reading, at_start
from designer.cpcl.interpret.formats import surely_used
from designer.cpcl.interpret.receipts import is_line_print
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Setup
from designer.cpcl.syntax.chunks import Chunk, LongStatements
from designer.cpcl.syntax.parser import Parser

_KEPT_READINGS = 4
# A utility session, up to the next line that starts any session.
_UTILITY = re.compile(rb"(?i)![ \t]*U(?:1|TILITIES)?(?=\s)(?:[^\r\n]*+[\r\n](?![ \t]*!))*+[^\r\n]*+")


class _Summary(NamedTuple):
    """What a chunk leaves, given what it starts with."""

    given: object
    left: Carried
    labels: int


class Stretch(NamedTuple):
    """A chunk in its place in the file."""

    chunk: Chunk
    carried: Carried
    first_statement: int
    first_label: int


def _reading_key(carried: Carried, setup: Setup) -> object:
    """All that a chunk's count of labels, and the state that it leaves, depend on."""
    reading = (setup.profile, setup.encoding, setup.follows_declarations, setup.values, setup.plain)
    return reading, carried.state[1:], carried.formats, carried.used_statements, carried.receipt


@lru_cache(maxsize=64)
def _may_print_lines(session: bytes) -> bool:
    return any(map(is_line_print, Parser(session).statements()))


class LongLabels(Sequence[Label]):
    """Its length takes a pass over the file, and so does reaching the last label for the first time."""

    def __init__(self, statements: LongStatements, setup: Setup) -> None:
        self._statements, self._setup = statements, setup
        self._laid_out = lru_cache(_KEPT_READINGS)(self._lay_out)

    @cached_property
    def prints_loose_text(self) -> bool:
        # Most such files have no command outside their labels that could be a receipt's, as their bytes show.
        if any(_may_print_lines(found[0]) for found in _UTILITY.finditer(self._statements.to_bytes())):
            return any(map(is_line_print, self._statements))
        return False

    @cached_property
    def surely_used_statements(self) -> int:
        return surely_used(self._statements.to_bytes())

    def _known(self, stretch: Stretch) -> _Summary | None:
        given = _reading_key(stretch.carried, self._setup)
        summaries = (each for each in list(stretch.chunk.summaries) if isinstance(each, _Summary))
        return next((each for each in summaries if each.given == given), None)

    def _summary(self, stretch: Stretch) -> _Summary:
        if known := self._known(stretch):
            return known
        skimmed = Reading(self._statements.of(stretch.chunk), self._setup, stretch.carried._replace(line=0), skim=True)
        summary = _Summary(_reading_key(stretch.carried, self._setup), skimmed.carried, len(skimmed.labels))
        stretch.chunk.summaries.append(summary)
        return summary

    def stretches(self, only_known: bool = False) -> Iterator[Stretch]:
        """Each chunk is skimmed only once the one after it is asked for."""
        carried = at_start(self._setup)._replace(whole=self)
        statements = labels = 0
        for chunk in self._statements.chunks():
            yield (stretch := Stretch(chunk, carried, statements, labels))
            if not (summary := self._known(stretch) if only_known else self._summary(stretch)):
                return
            carried = summary.left._replace(line=carried.line + summary.left.line, whole=self)
            statements, labels = statements + chunk.size, labels + summary.labels

    def _lay_out(self, number: int) -> list[Label]:
        stretch = next(each for place, each in enumerate(self.stretches()) if place == number)
        return self._labels_of(stretch)

    def _labels_of(self, stretch: Stretch) -> list[Label]:
        statements, shift = self._statements.of(stretch.chunk), stretch.first_statement
        labels = Reading(statements, self._setup, stretch.carried).labels
        return [
            each._replace(start=each.start + shift, stop=each.stop + shift, read_from=statements) for each in labels
        ]

    def holding(self, uids: set[int]) -> list[Label]:
        """The labels of the chunks that may hold statements with these uids."""
        return [label for number in self._statements.numbers_holding(uids) for label in self._laid_out(number)]

    def get(self, index: int) -> Label | None:
        for number, stretch in enumerate(self.stretches()):
            if index < stretch.first_label + self._summary(stretch).labels:
                return self._laid_out(number)[index - stretch.first_label]
        return None

    def count_if_known(self) -> int | None:
        """The length, if that needs no pass over the file."""
        total = 0
        for stretch in self.stretches(only_known=True):
            if (summary := self._known(stretch)) is None:
                return None
            total += summary.labels
        return total

    def __iter__(self) -> Iterator[Label]:
        for stretch in self.stretches():
            yield from self._labels_of(stretch)

    def __bool__(self) -> bool:
        return self.get(0) is not None

    def __len__(self) -> int:
        return sum(self._summary(stretch).labels for stretch in self.stretches())

    @overload
    def __getitem__(self, index: int) -> Label: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Label, ...]: ...
    def __getitem__(self, index: int | slice) -> Label | tuple[Label, ...]:
        if isinstance(index, slice):
            return tuple(self[each] for each in range(*index.indices(len(self))))
        at = index if index >= 0 else index + len(self)
        if at < 0 or (label := self.get(at)) is None:
            raise IndexError("label index out of range")
        return label
