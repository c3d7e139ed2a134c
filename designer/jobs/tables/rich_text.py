"""The formatting in a cell that changes what its text means, and that a label would lose."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from designer.jobs.tables.marks import Mark


class TextLook(NamedTuple):
    """How a piece of text is shown. None leaves it as the text round it is."""

    is_struck: bool | None = None
    # 1 is raised, -1 is lowered, and 0 is on the line.
    level: int | None = None

    def within(self, outer: "TextLook") -> "TextLook":
        return TextLook(
            outer.is_struck if self.is_struck is None else self.is_struck,
            outer.level if self.level is None else self.level,
        )


# A piece of a cell's text.
TextRun = tuple[str, TextLook]

PLAIN = TextLook()
# Web pages and XML spreadsheets share these.
TAG_LOOKS = {
    **dict.fromkeys(("s", "del", "strike"), TextLook(is_struck=True)),
    "sup": TextLook(level=1),
    "sub": TextLook(level=-1),
}


def formatting_mark(runs: Iterable[TextRun]) -> Mark | None:
    """What a cell with these runs loses as plain text. The 2 of m² still reads right, but the 99 of 4⁹⁹ does not."""
    shown = [(text, look) for text, look in runs if text]
    struck = {bool(look.is_struck) for text, look in shown if text.strip()}
    if len(struck) > 1:
        return Mark.STRUCK_OUT
    for (before, first), (after, second) in pairwise(shown):
        if before[-1].isdecimal() and after[0].isdecimal() and (first.level or 0) != (second.level or 0):
            return Mark.RAISED_DIGITS
    return Mark.ALL_STRUCK_OUT if True in struck else None
