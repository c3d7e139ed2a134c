"""Documents share what an edit leaves alone, so what changed can be found by identity."""

from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from itertools import compress, count
from operator import is_not
from typing import NamedTuple, TypeVar

_Element = TypeVar("_Element")
_LONG = 1000


class _SharedEnds(NamedTuple):
    """A tuple shares at least its first `head` and its last `tail` elements with `source`."""

    result: Sequence[object]
    source: Sequence[object]
    head: int
    tail: int


# Of the latest long tuples, so that the views of an edit need not each search for what it changed.
_known: deque[_SharedEnds] = deque(maxlen=6)


def spliced(old: Sequence[_Element], start: int, stop: int, new: Iterable[_Element]) -> tuple[_Element, ...]:
    """With `new` in place of old[start:stop]."""
    elements = list(old)
    elements[start:stop] = new
    result = tuple(elements)
    if start <= stop <= len(old):
        _remember(_SharedEnds(result, old, start, len(old) - stop))
    return result


def as_splice(old: Sequence[_Element], replacements: Mapping[int, _Element]) -> tuple[int, int, list[_Element]]:
    """The shortest (start, stop, new) that puts each replacement at its index."""
    start, stop = min(replacements), max(replacements) + 1
    new = list(old[start:stop])
    for index, element in replacements.items():
        new[index - start] = element
    return start, stop, new


def _remember(shared: _SharedEnds) -> None:
    if len(shared.result) > _LONG and isinstance(shared.result, tuple) and isinstance(shared.source, tuple):
        _known.append(shared)


def _sources(sequence: Sequence[object]) -> list[_SharedEnds]:
    itself = _SharedEnds(sequence, sequence, len(sequence), len(sequence))
    return [itself, *(each for each in tuple(_known) if each.result is sequence)]


def _known_ends(old: Sequence[object], new: Sequence[object]) -> tuple[int, int] | None:
    """The steps of a drag all come from the document that it began with, so a common source will do."""
    for first in _sources(old):
        for second in _sources(new):
            if first.source is second.source:
                return min(first.head, second.head), min(first.tail, second.tail)
    return None


def _shared(old: Iterable[object], new: Iterable[object], most: int) -> int:
    return min(next(compress(count(), map(is_not, old, new)), most), most)


def differing(old: Sequence[object], new: Sequence[object]) -> tuple[int, int, int]:
    """(start, old_stop, new_stop) such that only old[start:old_stop] gave way to new[start:new_stop]."""
    if old is new:
        return len(old), len(old), len(old)
    known = _known_ends(old, new) if len(new) > _LONG else None
    head, tail = known or (0, 0)
    before, after = (old[head : len(old) - tail], new[head : len(new) - tail]) if known else (old, new)
    shortest = min(len(before), len(after))
    same = _shared(before, after, shortest)
    head, tail = head + same, tail + _shared(reversed(before), reversed(after), shortest - same)
    if not known:
        _remember(_SharedEnds(new, old, head, tail))
    return head, len(old) - tail, len(new) - tail
