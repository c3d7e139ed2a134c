"""What a conversion changed, and what it could not keep."""

from bisect import bisect_right
from typing import NamedTuple

from designer.base.messages import Message
from designer.cpcl.document import Document
from designer.cpcl.interpret.diagnostics import numbered

_LOSS, _KEPT, _CHANGE, _DETAIL = range(4)


class ConversionRemark(NamedTuple):
    """One thing that a conversion did. `lines` are those of the original file, and may be none."""

    reason: Message
    lines: tuple[int, ...] = ()
    # Whether the result differs from the original in a way that the user must look at.
    is_loss: bool = False
    # Whether that loss is about something which is still in the result, but may not print as it did.
    is_kept: bool = False

    @property
    def message(self) -> str:
        return str(self.reason)


class Remarks:
    """Collects remarks, each once, with all the lines that it is about."""

    def __init__(self, original: Document) -> None:
        self._found: dict[tuple[int, str], tuple[Message, dict[int, None]]] = {}
        self._line_of = {statement.uid: line for line, statement in numbered(original.statements)}
        self._starts: list[int] = []
        self._origins: list[int] = []

    def follow(self, document: Document) -> None:
        """From now on, lines are those of this document, which is the original partly converted."""
        known = [
            (line, self._line_of[each.uid]) for line, each in numbered(document.statements) if each.uid in self._line_of
        ]
        self._starts, self._origins = [line for line, _ in known], [origin for _, origin in known]

    def origin(self, line: int) -> int:
        """The line of the original. A new command belongs to the one whose place it follows."""
        place = bisect_right(self._starts, line)
        return self._origins[place - 1] if place else line

    def changed(self, reason: Message, line: int = 0) -> None:
        self._add(_CHANGE, reason, line)

    def detail(self, reason: Message, line: int = 0) -> None:
        """A change that is to be expected, and is listed last."""
        self._add(_DETAIL, reason, line)

    def lost(self, reason: Message, line: int = 0) -> None:
        self._add(_LOSS, reason, line)

    def kept(self, reason: Message, line: int = 0) -> None:
        """Something was left as it is, and may not suit the new printer or page."""
        self._add(_KEPT, reason, line)

    def _add(self, weight: int, reason: Message, line: int) -> None:
        _, lines = self._found.setdefault((weight, str(reason)), (reason, {}))
        if line:
            lines[self.origin(line)] = None

    def listed(self) -> tuple[ConversionRemark, ...]:
        """Losses first."""
        found = sorted(self._found.items(), key=lambda each: each[0][0])
        return tuple(
            ConversionRemark(reason, tuple(sorted(lines)), weight <= _KEPT, weight == _KEPT)
            for (weight, _), (reason, lines) in found
        )
