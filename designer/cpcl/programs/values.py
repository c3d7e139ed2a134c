"""What an expression comes to: fixed text, with a gap for each thing that only the running program knows."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from designer.base.messages import DesignerError, Diagnostic, msg
from designer.cpcl.commands.table import BY_SPELLING

_MOST_PIECES = 10_000
_MOST_CHARACTERS = 4_000_000
_MOST_REPEATS = 500

_LINE_START = re.compile(
    r"(?m)^[ \t]*(?:(! ?(?:[\d\0]|U|DF))|([A-Z][-A-Z0-9]*)(?=[ \t]+[^a-z\s]|[ \t]*\r?$|[ \t]+\w+\.))"
)
_HEADER = re.compile(r"(?:^|[\r\n])[ \t]*! ?[\d\0]")
_ENDING = re.compile(r"(?:^|[\r\n])[ \t]*(?:PRINT|END)[ \t]*(?:[\r\n]|$)")


class Fixed(NamedTuple):
    """Text as the source has it. `at` is where its string starts, or -1, and `call` tells each use of a function."""

    text: str
    at: int = -1
    call: int = 0
    # A loss that is listed if this piece ends up in the job.
    doubt: Diagnostic | None = None


class CodeGap(NamedTuple):
    """An expression that becomes a variable. `sample` is its value, where the source gives one."""

    code: str
    name: str
    line: int
    sample: str | None = None
    format: str = ""
    # Whether the sample is only one of the values that the code may give it.
    is_in_doubt: bool = False
    # Tells the same code apart after something in it has changed.
    version: int = 0


@dataclass(eq=False)
class CodeHolder:
    """What a program's variable refers to. A builder or a stream changes in place, and may have several names."""

    value: "CodeValue | None" = None
    kind: Literal["plain", "builder", "stream"] = "plain"
    version: int = 0


class CodeValue(NamedTuple):
    """A text. It may also be a known number, or a list whose items are still to be joined."""

    pieces: tuple[Fixed | CodeGap, ...] = ()
    number: float | None = None
    items: "tuple[CodeValue, ...] | None" = None
    # The builder, list or stream that it is, and not only a copy of.
    holder: CodeHolder | None = None
    # Whether it is a letter such as 'A', which some languages add to numbers.
    is_character: bool = False

    @property
    def outline(self) -> str:
        """Its text, with a NUL for each gap."""
        return "".join(piece.text if isinstance(piece, Fixed) else "\0" for piece in self.pieces)

    @property
    def constant(self) -> str | None:
        texts = [piece.text if isinstance(piece, Fixed) else piece.sample for piece in self.pieces]
        return None if None in texts else "".join(text or "" for text in texts)

    @property
    def is_unknown(self) -> bool:
        """Whether it is one expression, of which nothing is known."""
        return len(self.pieces) == 1 and self.constant is None and self.items is None

    @property
    def is_in_doubt(self) -> bool:
        return any(isinstance(piece, CodeGap) and piece.is_in_doubt for piece in self.pieces)

    @property
    def has_cpcl(self) -> bool:
        return has_cpcl(self.outline)

    @property
    def starts_label(self) -> bool:
        return _HEADER.search(self.outline) is not None

    @property
    def ends_label(self) -> bool:
        return _ENDING.search(self.outline.replace("/r/n", "\n")) is not None

    @property
    def is_numeric(self) -> bool:
        """Whether it is a number, or may be one."""
        return self.number is not None or self.is_unknown

    @property
    def doubts(self) -> list[Diagnostic]:
        return [piece.doubt for piece in self.pieces if isinstance(piece, Fixed) and piece.doubt]

    @property
    def commands(self) -> set[tuple[int, int]]:
        """Which of the source's strings with commands it is made of."""
        strings = (piece for piece in self.pieces if isinstance(piece, Fixed) and piece.at >= 0)
        return {(piece.call, piece.at) for piece in strings if has_cpcl(piece.text)}


def has_cpcl(text: str) -> bool:
    """Whether some line starts as a command does. A letter or two alone are more likely a size or a grade."""
    if len(text) <= 2 and text.isalpha():
        return False
    return any(line[1] or line[2].encode() in BY_SPELLING for line in _LINE_START.finditer(text.replace("/r/n", "\n")))


def fixed(text: str) -> CodeValue:
    return CodeValue((Fixed(text),))


def joined(values: Iterable[CodeValue], separator: CodeValue | None = None) -> CodeValue:
    pieces: list[Fixed | CodeGap] = []
    for index, value in enumerate(values):
        pieces += (*separator.pieces, *value.pieces) if index and separator else value.pieces
        if len(pieces) > _MOST_PIECES:
            break
    if len(pieces) > _MOST_PIECES or sum(len(piece[0]) for piece in pieces) > _MOST_CHARACTERS:
        about = {"parts": _MOST_PIECES, "limit": _MOST_CHARACTERS}
        raise DesignerError(
            msg("The code builds a text past the limit of {parts} parts or {limit} characters.", **about), "too-large"
        )
    return CodeValue(tuple(pieces))


def listed(items: Sequence[CodeValue]) -> CodeValue:
    """Until it is joined in some other way, each item is a line."""
    return joined(items, fixed("\n"))._replace(items=tuple(items))


def repeated(text: CodeValue, count: CodeValue) -> CodeValue | None:
    """As in a rule of dashes."""
    if text.is_numeric or count.number is None or not 0 <= count.number <= _MOST_REPEATS:
        return None
    # Digits are repeated in Python, and multiplied in JavaScript and PHP.
    is_in_doubt = count.is_in_doubt or re.fullmatch(r"[\d.]*\d", text.constant or "")
    return None if is_in_doubt else joined([text] * int(count.number))


def doubting(value: CodeValue, doubt: Diagnostic) -> CodeValue:
    """The same text, but with a loss that goes wherever it goes. So code that is no part of the job raises no doubt."""
    if value.items is not None:
        return listed([*value.items[:-1], doubting(joined(value.items[-1:]), doubt)])
    return joined([value, CodeValue((Fixed("", doubt=doubt),))])


def as_outcome(value: CodeValue) -> CodeValue:
    """For a call that gives a truth value or a number: it took the text, and did not make another of it."""
    is_doubted = value.pieces and isinstance(last := value.pieces[-1], Fixed) and last.doubt
    return CodeValue(value.pieces[:-1]) if is_doubted and value.has_cpcl else value


def not_followed(code: str, line: int) -> Diagnostic:
    return Diagnostic(line, "warning", "skipped", msg("What “{code}” does to the commands is not followed.", code=code))


def conditional(code: str, line: int) -> Diagnostic:
    reason = msg("What the code prints only under “{code}” is now always printed.", code=code)
    return Diagnostic(line, "warning", "conditional", reason)


def only_once(code: str, line: int) -> Diagnostic:
    return Diagnostic(line, "warning", "loop", msg("What the code repeats under “{code}” is here once.", code=code))
