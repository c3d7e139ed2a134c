"""Put back what some commands leave switched on, where the same commands would print otherwise the next time."""

from collections.abc import Collection, Sequence
from typing import Any

from designer.base.messages import DesignerError, at_line, msg
from designer.cpcl.commands.declarations import Role
from designer.cpcl.edits.modal import FIELDS, setting_lines
from designer.cpcl.interpret.command import step
from designer.cpcl.model.state import State
from designer.cpcl.syntax.numbers import write_length
from designer.cpcl.syntax.statement import CRLF, IN_SESSION, Context, Kind
from designer.jobs.walking import Place

# These end with a label, so only the commands outside labels can leave them on.
_OF_ONE_LABEL = ("unit", "justify", "page_width")
_LINE_PRINT = ("SETLP", "SETLF", "LMARGIN", "PAGE-HEIGHT", "LP-ORIENT")
_ALL = frozenset((*FIELDS, "page_width", *_LINE_PRINT))


def _obeyed(place: Place, redrawn: Collection[int], has_receipts: bool) -> set[str]:
    statement, in_label = place.statement, place.statement.after & Context.LABEL
    command = statement.command
    if statement.uid in redrawn:
        return set(FIELDS).difference(_OF_ONE_LABEL)
    if command is None:
        is_printed = has_receipts and statement.kind in (Kind.TEXT, Kind.BLANK) and not statement.before & IN_SESSION
        return set(_ALL) if is_printed else set()
    names = set(command.state) | {"page_width"} if command.kind else set()
    if in_label:
        return names - {"unit", "justify"}
    has_length = any(parameter.kind == "length" for parameter in command.parameters)
    return names | ({"unit"} if has_length else set()) | ({"LMARGIN"} if command.kind else set())


class Leftovers:
    """What a run of statements sets only after something in it has relied on the earlier value.

    It counts all that may outlast a label on some printer, and not only what the manuals say does.
    """

    def __init__(
        self, places: Sequence[Place], start: State, redrawn: Collection[int], has_receipts: bool = False
    ) -> None:
        self._start = start
        # For each line of a receipt before any SETLP, the height that SETLP would have to give for the same pitch.
        self._heights: set[int] = set()
        relied: set[str] = set()
        # The last value of each thing that has been set, and the place of the last command that sets it.
        self._left: dict[str, tuple[Any, Place]] = {}
        self._outside: set[str] = set()
        for place in places:
            relied |= (obeyed := _obeyed(place, redrawn, has_receipts) - self._left.keys())
            if "SETLP" in obeyed:
                # With no SETLP, a line is as high as its font. With one, a line feed adds to the height that it gives.
                feed = start.profile.line_feed if "SETLF" in obeyed else 0
                state = start.having(magnify=self._left["magnify"][0]) if "magnify" in self._left else start
                self._heights.add(state.font(start.profile.default_font, 0).line_height - feed)
            self._note(place)
        self._names = {name for name in relied & self._left.keys() if self._is_changed(name)}

    def _note(self, place: Place) -> None:
        statement, in_label = place.statement, place.statement.before & Context.LABEL
        if statement.role is Role.STATE and statement.command:
            name = statement.command.state[0]
            if not (in_label and name in _OF_ONE_LABEL):
                self._left[name] = getattr(step(statement, place.state).after, name), place
                self._outside |= set() if in_label else {name}
        elif statement.name in _LINE_PRINT and not in_label:
            self._left[statement.name] = None, place
            self._outside.add(statement.name)

    def _is_changed(self, name: str) -> bool:
        value, place = self._left[name]
        # A label that is only stored, or is given up, may have been the last to put it back.
        is_sure = not (place.label and place.label.editable and not place.label.prints)
        return name in _LINE_PRINT or not is_sure or value != getattr(self._start, name)

    def can_end_in_label(self, stop: int) -> bool:
        """Whether the end of the label that stops at this position is late enough to put everything back."""
        return not self._names & self._outside and all(self._left[name][1].position < stop for name in self._names)

    def in_label(self, current: State) -> bytes:
        """The commands for a label's end, where `current` is the state."""
        return b"".join([line + CRLF for line in self._lines(current)])

    def outside(self) -> bytes:
        """The same, each as a session of one line."""
        unit = self._left["unit"][0] if "unit" in self._left and "unit" not in self._names else "dots"
        current = self._start.having(unit=unit)
        return b"".join([b"! U1 " + line + CRLF for line in self._lines(current) + self._receipt_lines(current)])

    def _lines(self, current: State) -> list[bytes]:
        names = (name for name in FIELDS if name in self._names)
        return [line for name in names for line in setting_lines(name, getattr(self._start, name), current)]

    def _receipt_lines(self, current: State) -> list[bytes]:
        def length(dots: int) -> str:
            return write_length(max(0, dots), current.dots_per_unit)

        profile, names = self._start.profile, self._names
        if "SETLP" in names and len(self._heights) > 1:
            cause = msg("This font would stay on for the next receipt. Start the receipt with a SETLP too.")
            raise DesignerError(at_line(self._left["SETLP"][1].line, cause), "bad-parameter")
        height = min(self._heights, default=0)
        has_height = "SETLP" in self._left
        lines = {
            "page_width": f"PAGE-WIDTH {length(self._start.page_width)}",
            "SETLP": f"SETLP {profile.default_font} 0 {length(height)}",
            "SETLF": f"SETLF {length(profile.line_feed if has_height else 0)}",
            "LMARGIN": "LMARGIN 0",
            "PAGE-HEIGHT": "PAGE-HEIGHT 0",
            "LP-ORIENT": "LP-ORIENT 0",
        }
        return [line.encode() for name, line in lines.items() if name in names]
