"""Parts of a text that have a style of their own, and how they follow when the text or its style is edited."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from types import MappingProxyType
from typing import Any, NamedTuple

MOST_SPANS = 500
_TOKEN = re.compile(r"\w+|.", re.DOTALL)
# Comparing texts word by word takes time with the square of their length.
_MOST_COMPARED_TOKENS = 400


class TextSpan(NamedTuple):
    """The keys in which the characters from `start` up to `stop` differ from their box. A later span wins."""

    start: int
    stop: int
    changes: Mapping[str, Any]

    def __hash__(self) -> int:
        return hash((self.start, self.stop))


def style_at(spans: Sequence[TextSpan], index: int) -> dict[str, Any]:
    """The keys that spans give one character."""
    return {name: value for span in spans if span.start <= index < span.stop for name, value in span.changes.items()}


def runs(spans: Sequence[TextSpan], length: int) -> list[TextSpan]:
    """The whole text as stretches of one style each, which don't overlap. Plain ones have no changes."""
    # A sweep, because an allergen list gives a span for every few words.
    starting: dict[int, list[int]] = {}
    for number, span in enumerate(spans):
        starting.setdefault(span.start, []).append(number)
    edges = sorted({0, length, *(min(edge, length) for span in spans for edge in span[:2])})
    found: list[TextSpan] = []
    active: list[int] = []
    for start, stop in pairwise(edges):
        active = sorted(number for number in (*active, *starting.get(start, ())) if spans[number].stop > start)
        changes = style_at([spans[number] for number in active], start)
        if found and found[-1].changes == changes:
            start = found.pop().start
        found.append(TextSpan(start, stop, MappingProxyType(changes)))
    return found


def restyled(spans: Sequence[TextSpan], start: int, stop: int, changes: Mapping[str, Any]) -> tuple[TextSpan, ...]:
    """With some characters given these keys. A key whose value is None goes back to the box's."""
    every = [*spans, TextSpan(start, stop, changes)]
    parts = runs(every, max(span.stop for span in every))
    kept = [
        part._replace(changes={name: value for name, value in part.changes.items() if value is not None})
        for part in parts
    ]
    return tuple(part for part in runs(kept, parts[-1].stop if parts else 0) if part.changes)


def _shared_ends(old: Sequence[str], new: Sequence[str]) -> tuple[int, int]:
    """How many elements two sequences share at their start, and how many of the rest at their end."""
    most = min(len(old), len(new))
    head = next((at for at in range(most) if old[at] != new[at]), most)
    return head, next((at for at in range(most - head) if old[-1 - at] != new[-1 - at]), most - head)


def _letter_origins(old: str, new: str, offset: int) -> list[int]:
    """Letters that replace others take their style one for one; those that are only added, that of the one before."""
    head, tail = _shared_ends(old, new)
    last_replaced = len(old) - tail - 1
    middle = [min(index, last_replaced) for index in range(head, len(new) - tail)]
    return [max(0, offset + index) for index in (*range(head), *middle, *range(len(old) - tail, len(old)))]


def _matched_parts(old: list[str], new: list[str]) -> Iterator[tuple[str, str]]:
    """Both texts in parts that stand for each other."""
    from difflib import SequenceMatcher

    head, tail = _shared_ends(old, new)
    yield "".join(old[:head]), "".join(new[:head])
    before, after = old[head : len(old) - tail], new[head : len(new) - tail]
    if max(len(before), len(after)) > _MOST_COMPARED_TOKENS:
        yield "".join(before), "".join(after)
    else:
        for _, start, stop, new_start, new_stop in SequenceMatcher(None, before, after, False).get_opcodes():
            was, now = before[start:stop], after[new_start:new_stop]
            yield from zip(was, now, strict=True) if len(was) == len(now) else [("".join(was), "".join(now))]
    yield "".join(old[len(old) - tail :]), "".join(new[len(new) - tail :])


def carried_over(spans: Sequence[TextSpan], old: str, new: str) -> tuple[TextSpan, ...]:
    """The spans for a text that was edited. It is compared word by word, so the cents of a new price stay raised."""
    if not spans or old == new:
        return tuple(spans)
    if not old:
        return ()
    origins: list[int] = []
    offset = 0
    for was, now in _matched_parts(_TOKEN.findall(old), _TOKEN.findall(new)):
        origins += range(offset, offset + len(was)) if was == now else _letter_origins(was, now, offset)
        offset += len(was)
    styles = [run.changes for run in runs(spans, len(old)) for _ in range(run.start, run.stop)]
    found, start = [], 0
    for changes, same in groupby(styles[origin] for origin in origins):
        stop = start + len(list(same))
        found += [TextSpan(start, stop, changes)] if changes else []
        start = stop
    return tuple(found)
