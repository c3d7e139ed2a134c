"""Line two sequences up, as `diff` does, in a time that grows only with their length."""

from collections.abc import Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

# difflib finds the best alignment, but its time grows with the product of the lengths, and worse.
_LONGEST_MATCHED = 300


class Hunk(NamedTuple):
    """The elements at `old` gave way to those at `new`. Either may be empty."""

    old: range
    new: range

    def shifted(self, old: int, new: int) -> "Hunk":
        return Hunk(range(self.old.start + old, self.old.stop + old), range(self.new.start + new, self.new.stop + new))


def _next_agreement(old: Sequence[Hashable], new: Sequence[Hashable], start: Hunk) -> tuple[int, int]:
    """The nearest places in two ranges that hold the same element, or else their ends."""
    in_old: dict[Hashable, int] = {}
    in_new: dict[Hashable, int] = {}
    for distance in range(max(len(start.old), len(start.new))):
        if distance < len(start.new):
            in_new.setdefault(new[start.new[distance]], start.new[distance])
        if distance < len(start.old):
            element = old[start.old[distance]]
            if element in in_new:
                return start.old[distance], in_new[element]
            in_old.setdefault(element, start.old[distance])
        if distance < len(start.new) and (element := new[start.new[distance]]) in in_old:
            return in_old[element], start.new[distance]
    return start.old.stop, start.new.stop


def hunks(old: Sequence[Hashable], new: Sequence[Hashable]) -> Iterator[Hunk]:
    at_old, at_new, old_stop, new_stop = 0, 0, len(old), len(new)
    while old_stop and new_stop and old[old_stop - 1] == new[new_stop - 1]:
        old_stop, new_stop = old_stop - 1, new_stop - 1
    while True:
        while at_old < old_stop and at_new < new_stop and old[at_old] == new[at_new]:
            at_old, at_new = at_old + 1, at_new + 1
        if max(old_stop - at_old, new_stop - at_new) <= _LONGEST_MATCHED:
            break
        next_old, next_new = _next_agreement(old, new, Hunk(range(at_old, old_stop), range(at_new, new_stop)))
        yield Hunk(range(at_old, next_old), range(at_new, next_new))
        at_old, at_new = next_old, next_new
    matcher = SequenceMatcher(None, old[at_old:old_stop], new[at_new:new_stop], autojunk=False)
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if tag != "equal":
            yield Hunk(range(at_old + old_start, at_old + old_end), range(at_new + new_start, at_new + new_end))


def pairs(old: Sequence[Hashable], new: Sequence[Hashable]) -> Iterator[Hunk]:
    """All of both sequences, in order: the hunks, and between them each two equal elements as a hunk of their own."""
    at_old = at_new = 0
    for hunk in (*hunks(old, new), Hunk(range(len(old), len(old)), range(len(new), len(new)))):
        for step in range(hunk.old.start - at_old):
            yield Hunk(range(1), range(1)).shifted(at_old + step, at_new + step)
        if hunk.old or hunk.new:
            yield hunk
        at_old, at_new = hunk.old.stop, hunk.new.stop
