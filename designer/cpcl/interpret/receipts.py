"""Line-print mode: text outside any session, previewed as a receipt."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import Problem
from designer.cpcl.commands.declarations import Role
from designer.cpcl.interpret.labels import Findings, too_many_statements
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds, Figure, Part
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Setup, State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import Context, Statement
from designer.cpcl.types.lettering import lettering, unencodable
from designer.printers import charsets, fonts
from designer.printers.fonts import truetype

_TEXT_STYLES = frozenset({"SETBOLD", "SETSP", "SETMAG", "UNDERLINE", "CENTER", "RIGHT", "PAGE-WIDTH", "PAGE-HEIGHT"})
# Escape commands ask the printer things; they print nothing.
ESCAPE = r"\x1b(?:\}[RW]1.?|LRUC|SWMLC|\x1c.*|\x1b1.|.)|\x1d(?:SP..|I.)"
_PIECES = re.compile(ESCAPE + r"|[\x00-\x1f]|[^\x00-\x1f]+")
_TAB_CELLS = 8
_LARGEST_EM = 1450
_LABEL = int(Context.LABEL)


def is_line_print(statement: Statement) -> bool:
    """Whether a command shows that the text around it is meant to be printed."""
    if statement.command is None or statement.before & _LABEL:
        return False
    return statement.role in (Role.LINE_PRINT, Role.FIELD) or statement.name in _TEXT_STYLES


class LineFont(NamedTuple):
    """What SETLP sets."""

    name: str
    size: int = 0
    # How far a carriage return moves down; None for as far as the font is tall.
    height: int | None = None
    # A TrueType font has a width, and both that and its size are in dots.
    width: int = 0

    def resolve(self, state: State, text: str = "") -> fonts.Font:
        if not self.width:
            return state.font(self.name, self.size, text)
        across, down = (min(max(1, dots), _LARGEST_EM) for dots in (self.width, self.size))
        return _truetype(self.name, across, down, state.setup)


@lru_cache(maxsize=16)
def _truetype(name: str, across: int, down: int, setup: Setup) -> fonts.Font:
    return fonts.scalable_font(name, across, down, profile=setup.profile, file=truetype.find_font(name, setup.folder))


def line_font(setlp: Arguments) -> LineFont:
    values = setlp.values
    height = max(0, values["value"]) if "value" in setlp.written else None
    return LineFont(values["font"], values["size"], height, max(1, values["width"]) if "width" in values else 0)


def line_pitch(font: LineFont, feed: int | None, state: State) -> int:
    """A carriage return moves down by SETLP's height, and a line feed by SETLF's, `feed`."""
    if font.height is None:
        return font.resolve(state).line_height + (feed or 0)
    return font.height + (state.profile.line_feed if feed is None else feed)


class ReceiptSettings(NamedTuple):
    """What line-print commands have set, which outlasts a page."""

    font: LineFont
    feed_height: int | None = None
    margin: int = 0
    page_height: int = 0
    angle: int = 0


class Receipts:
    """A print head moving over paper. Each finished page is added to `labels`."""

    def __init__(
        self, labels: list[Label], found: Findings, state: State, settings: ReceiptSettings | None = None
    ) -> None:
        self._labels, self._found = labels, found
        self.state = state
        self.index = self.line = 0
        settings = settings or ReceiptSettings(LineFont(state.profile.default_font))
        self._font, self._feed_height, self._margin, self._page_height, self._angle = settings
        self._variables: set[str] = set()
        self._items: list[Item] = []
        self._start = self._first_line = self._runs = 0
        # The position in the direction of writing; turned text starts `_top` dots down the page.
        self._x = self._y = self._top = self._bottom = self._last_advance = 0
        self._drawn_bottom = 0

    @property
    def settings(self) -> ReceiptSettings:
        return ReceiptSettings(self._font, self._feed_height, self._margin, self._page_height, self._angle)

    @property
    def gave_up(self) -> bool:
        return self._runs > limits.LABEL_STATEMENTS

    def command(self, arguments: Arguments) -> None:
        name, values = arguments.command.name, arguments.values
        if name == "SETLP":
            self._font = line_font(arguments)
        elif name == "SETLF":
            self._feed_height = max(0, values["value"])
        elif name in ("X", "Y", "XY"):
            self._x, self._y = values.get("x", self._x), max(0, values.get("y", self._y))
        elif name in ("RX", "RY", "RXY"):
            self._x, self._y = self._x + values.get("x", 0), self._y + max(0, values.get("y", 0))
        elif name == "LMARGIN":
            # In the middle of a line, the text goes on where it is, or from the new margin if that is further.
            self._x = max(0, self._x + self._margin - max(0, values["value"])) if self._x else 0
            self._margin = max(0, values["value"])
        elif name == "PAGE-HEIGHT":
            self._page_height = min(max(0, values["value"]), limits.LABEL_HEIGHT)
        elif name == "LP-ORIENT" and (angle := 270 * (values["value"] == "270")) != self._angle:
            self._angle, self._top = angle, self._bottom if angle else 0
            self._x, self._y = 0, 0 if angle else self._bottom

    def draw(self, item: Item) -> None:
        """A drawn command after ! U1 takes its y from the current line."""
        bounds = item.bounds.moved(self._margin, self._y)
        self._add(item._replace(line=self.line, bounds=bounds, movable=False))
        self._drawn_bottom = max(self._drawn_bottom, bounds.bottom)

    def feed(self, lines: int) -> None:
        self._x = 0
        self._y += lines * line_pitch(self._font, self._feed_height, self.state)

    def write(self, statement: Statement) -> None:
        text = self.state.decode(statement.raw[: statement.end])
        setup = self.state.setup
        found = list(placeholders.find(text, setup.plain))
        self._variables.update(each.name for each in found)
        text = placeholders.fill(text, found, setup.filled.get)
        if problem := unencodable(self.state, text):
            self._found.append((self.line, [problem]))
        self._y, self._drawn_bottom = max(self._y, self._drawn_bottom), 0
        for match in _PIECES.finditer(text):
            if self.gave_up:
                return
            self._write_piece(statement, match[0])
        if statement.line_end:
            self.feed(1)

    def finish(self) -> None:
        """End the page, if anything is on it."""
        if self._items:
            refusal = too_many_statements() if self.gave_up else None
            if refusal:
                self._found.append((self._first_line, [Problem("error", "too-large", refusal)]))
            height = self._page_height or max(1, self._bottom, 0 if self._angle else self._y)
            width, height = min(self.state.page_width, limits.LABEL_WIDTH), min(height, limits.LABEL_HEIGHT)
            items, line = tuple(self._items), self._first_line
            page = Label("receipt", line, width, height, 1, items, self._start, self.index, self.state, refusal=refusal)
            self._labels.append(page._replace(text_variables=frozenset(self._variables)))
        self._items, self._variables = [], set()
        self._x = self._y = self._top = self._bottom = self._drawn_bottom = 0

    def _write_piece(self, statement: Statement, piece: str) -> None:
        if piece == "\f":
            self.finish()
        elif piece == "\b":
            self._x = max(0, self._x - self._last_advance)
        elif piece == "\t":
            stop = _TAB_CELLS * fonts.text_width(self._font.resolve(self.state), "0")
            self._x += stop - self._x % stop
        elif piece[0] >= " ":
            self._wrap(statement, charsets.as_printed(piece, self.state.country))

    def _wrap(self, statement: Statement, text: str) -> None:
        font, start = self._font.resolve(self.state, text), 0
        width = limits.LABEL_HEIGHT if self._angle else self.state.page_width
        while start < len(text) and not self.gave_up:
            stop = fonts.fitting(font, text, self.state.spacing, width - self._margin - self._x, start)
            if stop > start or self._x <= 0:
                stop = max(stop, start + 1)
                self._place(statement, font, text[start:stop])
                start = stop
            if start < len(text):
                self.feed(1)

    def _place(self, statement: Statement, font: fonts.Font, text: str) -> None:
        state, height = self.state, font.line_height
        if not self._angle and self._y and self._y + height > (self._page_height or limits.LABEL_HEIGHT):
            x = self._x
            self.finish()
            self._x = x
        width, shape = lettering(state, font, text)
        if state.justify.side != "LEFT" and not self._x and not self._angle:
            room = (state.justify.end or state.page_width) - self._margin - width
            self._x = max(0, room // 2 if state.justify.side == "CENTER" else room)
        bounds = Bounds(self._margin + self._x, self._y, width, height)
        if self._angle:
            bounds = Bounds(state.page_width - self._y - height, self._top + bounds.x, height, width)
        figure = Figure(width, height, (Part(Bounds(0, 0, width, height), shape),), self._angle)
        self._add(Item(self.line, "text", text, bounds, False, figure, "approximate", statement, state, printed=text))
        self._x += width + state.spacing
        self._last_advance = fonts.text_width(font, text[-1]) + state.spacing

    def _add(self, item: Item) -> None:
        if not self._items:
            self._start, self._first_line = self.index, self.line
        self._items.append(item)
        self._runs += 1
        self._bottom = max(self._bottom, item.bounds.bottom)


def prints_loose_text(statements: Sequence[Statement]) -> bool:
    """Whether text outside sessions is a receipt, and not a title or notes beside a label."""
    outside = [statement for statement in statements if statement.command and not statement.before & _LABEL]
    if any(map(is_line_print, outside)):
        return True
    return bool(outside) and not any(statement.role is Role.HEADER or statement.name == "! UF" for statement in outside)
