"""Where a line may end, and where each one does. The runtimes in resources/export wrap in the same way."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, chain
from typing import NamedTuple

from designer.cpcl.groups.text.filling import Span, Wording
from designer.printers.fonts.choices import has_wide_letters

# Latin, Greek, Cyrillic, Hebrew and Arabic break at spaces and hyphens, and need no tables.
SPACED_SCRIPTS = re.compile(r"[\x00-\u06ff\u1e00-\u1fff€‘’“”„№™]*")
_CLOSING = ")]},.:;!?%»”"
_AFTER_WORD = re.compile(rf"(?<=[^ (\[{{«\n]) ++(?![{re.escape(_CLOSING)}](?!<))|(?<=\w\w)-(?=[^\W\d]{{2}})")
_NEIGHBOURS = re.compile(r"(?=([^ \n])( *+)([^ \n]))")
# A price that is split reads as another price, also at a space that marks thousands. A long code may be split.
_NUMBER = re.compile(r"[$£¥€]?((?:[\d.,]|(?<=\d) (?=\d{3}(?!\d)))++)")
_LONGEST_NUMBER = 11
_QUOTED = re.compile(r'"([^"\n]*)"')
_AS_BRACKET = {"Pi": "（", "Pf": "）"}
_JOINER = "\u200d"


class Wrapped(NamedTuple):
    """Lines as spans of the text, without the spaces and line breaks that end them."""

    lines: list[Span]
    splits_a_word: bool


@lru_cache(maxsize=8192)
def _example(letter: str) -> str:
    """The first letter seen that breaks as this one does, so that few pairs are ever looked up."""
    from uniseg.linebreak import line_break  # type: ignore[import-untyped, unused-ignore]

    return _examples.setdefault((line_break(letter), unicodedata.east_asian_width(letter) in "FWH"), letter)


_examples: dict[object, str] = {}


@lru_cache(maxsize=8192)
def _breaks_between(before: str, spaced: bool, after: str) -> bool:
    """Unicode's rules, asked a pair at a time: uniseg takes milliseconds for a whole line."""
    from uniseg.linebreak import line_break_breakables

    return bool(list(line_break_breakables(before + " " * spaced + after))[-1])


@lru_cache(maxsize=8192)
def may_break(before: str, spaced: bool, after: str) -> bool:
    """Languages differ on which quotation mark opens. Beside a wide letter there is no doubt: they are brackets."""
    pair, kinds = (before, after), [unicodedata.category(letter) for letter in (before, after)]
    if has_wide_letters(before + after) or kinds == ["Pf", "Pi"]:
        before, after = (_AS_BRACKET.get(kind, letter) for kind, letter in zip(kinds, pair, strict=True))
    return _breaks_between(_example(before), spaced, _example(after))


def break_class(letter: str) -> tuple[str, bool, str]:
    """The same for letters that `may_break` can't tell apart."""
    kind = unicodedata.category(letter)
    return _example(letter), has_wide_letters(letter), kind if kind in _AS_BRACKET else ""


@lru_cache(maxsize=512)
def break_points(wording: Wording) -> list[int]:
    """The indices at which a new line may start."""
    text = wording.text
    if text.isascii() or SPACED_SCRIPTS.fullmatch(text):
        points = [match.end() for match in _AFTER_WORD.finditer(text)]
    else:
        pairs = _NEIGHBOURS.finditer(_QUOTED.sub(r"“\1”", text))
        points = [pair.start(3) for pair in pairs if may_break(pair[1], bool(pair[2]), pair[3])]
    inside = _inside_marks(wording) | _inside_numbers(text)
    return [point for point in points if point not in inside] if inside else points


@lru_cache(maxsize=64)
def _inside_marks(wording: Wording) -> frozenset[int]:
    return frozenset(at for start, stop in (*wording.unfilled, *wording.stamps) for at in range(start + 1, stop))


@lru_cache(maxsize=64)
def _inside_numbers(text: str) -> frozenset[int]:
    numbers = (each for each in _NUMBER.finditer(text) if each[1][0].isdecimal() and len(each[1]) <= _LONGEST_NUMBER)
    return frozenset(at for number in numbers for at in range(number.start() + 1, number.end()))


def is_closing(letter: str) -> bool:
    return letter in _CLOSING or (not letter.isascii() and not may_break("中", False, letter))


def _cut(wording: Wording, start: int, full: int, end: int) -> int:
    """Where to end a line that has no break point: at a space, or as late as fits, after at least one character."""
    text, marks, numbers = wording.text, _inside_marks(wording), _inside_numbers(wording.text)

    def can_start(at: int) -> bool:
        joined = unicodedata.category(text[at])[0] == "M" or _JOINER in text[at - 1 : at + 1]
        return not (joined or at in marks or at in numbers)

    space = text.rfind(" ", start, full + 1)
    if space > start and text[start:space].strip(" ") and can_start(space):
        return space
    places = range(full, start, -1)
    best = (at for at in places if can_start(at) and not is_closing(text[at]))
    return next(chain(best, filter(can_start, places), filter(can_start, range(full + 1, end))), end)


def _paragraphs(text: str) -> Iterator[Span]:
    start = 0
    for paragraph in text.split("\n"):
        yield start, start + len(paragraph)
        start += len(paragraph) + 1


def wrap(wording: Wording, advances: Sequence[float], room: float) -> Wrapped:
    """Fill each line with as many words as fit. A word that is wider than the room is split."""
    text, edges = wording.text, [0, *accumulate(advances)]
    lines: list[Span] = []
    splits_a_word = False
    for start, end in _paragraphs(text):
        end = start + len(text[start:end].rstrip(" "))
        while (full := max(start, bisect_right(edges, edges[start] + room) - 1)) < end:
            # Spaces may hang past the edge.
            after_spaces = full
            while text[after_spaces] == " ":
                after_spaces += 1
            points = break_points(wording)
            index = bisect_right(points, after_spaces)
            stop = points[index - 1] if index else 0
            if stop <= start:
                stop = _cut(wording, start, full, end)
                splits_a_word |= stop < end and " " not in text[stop - 1 : stop + 1]
            if stop == end:
                break
            lines.append((start, start + len(text[start:stop].rstrip(" "))))
            start = end - len(text[stop:end].lstrip(" ")) if text[stop] == " " else stop
        lines.append((start, end))
    return Wrapped(lines, splits_a_word)
