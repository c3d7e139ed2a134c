"""Colours for CPCL, from the command table."""

import re
from typing import Any, NamedTuple

from PySide6.QtCore import QObject
from PySide6.QtGui import QColor, QFont, QTextBlock, QTextCharFormat, QTextDocument, QTextLayout

from designer.cpcl.commands.declarations import Command, Role
from designer.cpcl.commands.table import BY_BARCODE_TYPE, BY_SPELLING, COMMANDS
from designer.cpcl.listing import FOLD
from designer.cpcl.syntax import placeholders
from designer.ui.app.theme import is_dark

# Light, then dark.
_COLOURS = {
    "drawing": ("#1d5fd1", "#7fb0ff"),
    "control": ("#8a3fc7", "#cf9cff"),
    "number": ("#0b7a6b", "#5fd0bd"),
    "variable": ("#b45309", "#ffb454"),
    "comment": ("#747d8c", "#8b94a3"),
}
_OPENING = re.compile(r"\s*(!\s*(?:U1\s+|U\s+)?)?(\S*)")
_NUMBER = re.compile(r"(?<!\S)[-+]?[\d.]+(?!\S)")
_TERMINATORS = {end for command in COMMANDS.values() for end in command.terminators}
_LONGEST_COLOURED = 400
# A longer text is left plain, since colouring it would hold the window up.
_MOST_COLOURED_LINES = 20_000


class ColouredPart(NamedTuple):
    """A part of a line, and the name of its colour."""

    start: int
    end: int
    colour: str


def command_of(line: str) -> Command | None:
    """The command that a line of text starts with."""
    opening = _OPENING.match(line)
    assert opening is not None
    word = opening[2].upper().encode("ascii", "replace")
    if opening[1] and opening[1].strip() == "!":
        return BY_SPELLING.get(b"! " + word, COMMANDS["!"])
    command, rest = BY_SPELLING.get(word), line[opening.end() :].split(maxsplit=1)
    if command and command.name == "BARCODE" and rest:
        return BY_BARCODE_TYPE.get(rest[0].upper().encode("ascii", "replace"), command)
    return command


def _command_parts(text: str, command: Command) -> list[ColouredPart]:
    opening = _OPENING.match(text)
    assert opening is not None
    end = opening.end(1) if command.role is Role.HEADER else opening.end()
    fields = (
        2 * len(command.parameters) if command.terminators else sum(each.kind != "data" for each in command.parameters)
    )
    parameters = re.compile(rf"(?:\s*\S+){{0,{fields}}}").match(text, end)
    numbers = _NUMBER.finditer(text, end, parameters.end() if parameters else end)
    name = ColouredPart(0, end, "drawing" if command.role is Role.FIELD else "control")
    return [name, *(ColouredPart(*number.span(), "number") for number in numbers)]


def coloured_parts(line: str) -> list[ColouredPart]:
    """How a line is coloured. A later part goes over an earlier one."""
    text = line[:_LONGEST_COLOURED]
    if text.lstrip().startswith(";"):
        return [ColouredPart(0, len(line), "comment")]
    parts = []
    if command := command_of(text):
        parts = _command_parts(text, command)
    elif text.strip().upper() in _TERMINATORS:
        parts = [ColouredPart(0, len(text), "drawing")]
    parts += [ColouredPart(found.start, found.end, "variable") for found in placeholders.find(text)]
    return parts + [ColouredPart(*fold.span(), "comment") for fold in FOLD.finditer(text)]


def _in_utf16(line: str, index: int) -> int:
    """Qt counts a character such as an emoji as two."""
    return index if line.isascii() else len(line[:index].encode("utf-16-le", "surrogatepass")) // 2


class Highlighter(QObject):
    """Colours each line by the role of its command, in shades that suit the theme.

    QSyntaxHighlighter has all the lines in view painted again at each key; this leaves alone what is right already.
    """

    def __init__(self, document: QTextDocument) -> None:
        super().__init__(document)
        self._document = document
        self._styles = _styles()
        document.contentsChange.connect(self._colour)

    def take_colours(self) -> None:
        self._styles = _styles()
        self._colour(0, 0, self._document.characterCount())

    def _colour(self, position: int, removed: int, added: int) -> None:
        if self._document.blockCount() > _MOST_COLOURED_LINES:
            return
        block = first = self._document.findBlock(position)
        changed_up_to = 0
        while block.isValid() and block.position() <= position + added:
            if self._recolour(block):
                changed_up_to = block.position() + block.length()
            block = block.next()
        if changed_up_to:
            self._document.markContentsDirty(first.position(), changed_up_to - first.position())

    def _recolour(self, block: QTextBlock) -> bool:
        line, layout = block.text(), block.layout()
        wanted = [
            (_in_utf16(line, start), _in_utf16(line, end), self._styles[name])
            for start, end, name in coloured_parts(line)
        ]
        present = [(each.start, each.start + each.length, QTextCharFormat(each.format)) for each in layout.formats()]
        # What an input method is composing has formats of its own.
        if wanted == present or layout.preeditAreaText():
            return False
        layout.setFormats([_format_range(*each) for each in wanted])
        return True


def _styles() -> dict[str, QTextCharFormat]:
    styles = {name: QTextCharFormat() for name in _COLOURS}
    for name, style in styles.items():
        style.setForeground(QColor(_COLOURS[name][is_dark()]))
    styles["drawing"].setFontWeight(QFont.Weight.DemiBold)
    return styles


def _format_range(start: int, end: int, style: QTextCharFormat) -> QTextLayout.FormatRange:
    made: Any = QTextLayout.FormatRange()
    made.start, made.length, made.format = start, end - start, style
    return made  # type: ignore[no-any-return]
