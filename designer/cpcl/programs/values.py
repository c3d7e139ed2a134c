"""What an expression comes to: fixed text, with a gap for each thing that only the running program knows."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.table import BY_SPELLING

MOST_PIECES = 10_000
MOST_CHARACTERS = 4_000_000

_LINE_START = re.compile(
    r"(?m)^[ \t]*(?:(! ?(?:[\d\0]|U|DF))|([A-Z][-A-Z0-9]*)(?=[ \t]+[^a-z\s]|[ \t]*\r?$|[ \t]+\w+\.))"
)
_PRINTF = re.compile(r"%(?:(\d+)\$|\((\w+)\))?([-+ 0,#]*\d*(?:\.\d+)?)l{0,2}([sdifuxXcv@n%])")
_BRACES = re.compile(r"\{\{|\}\}|\{(\w*)(?:![rsa]|,-?\d+)?(?::([^{}]*))?\}")


class Fixed(NamedTuple):
    """Text as the source has it. `at` is where its string starts, or -1, and `call` tells each use of a function."""

    text: str
    at: int = -1
    call: int = 0


class CodeGap(NamedTuple):
    """An expression that becomes a variable. `sample` is its value, where the source gives one."""

    code: str
    name: str
    line: int
    sample: str | None = None
    format: str = ""
    # Whether the sample is only one of the values that the code may give it.
    is_in_doubt: bool = False


class CodeValue(NamedTuple):
    """A text. It may also be a known number, or a list whose items are still to be joined."""

    pieces: tuple[Fixed | CodeGap, ...] = ()
    number: float | None = None
    items: "tuple[CodeValue, ...] | None" = None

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
        return len(self.pieces) == 1 and self.constant is None

    @property
    def is_in_doubt(self) -> bool:
        return any(isinstance(piece, CodeGap) and piece.is_in_doubt for piece in self.pieces)

    @property
    def has_cpcl(self) -> bool:
        return has_cpcl(self.outline)


def has_cpcl(text: str) -> bool:
    """Whether some line starts as a command does."""
    return any(line[1] or line[2].encode() in BY_SPELLING for line in _LINE_START.finditer(text.replace("/r/n", "\n")))


def fixed(text: str) -> CodeValue:
    return CodeValue((Fixed(text),))


def joined(values: Iterable[CodeValue], separator: CodeValue | None = None) -> CodeValue:
    pieces: list[Fixed | CodeGap] = []
    for index, value in enumerate(values):
        pieces += (*separator.pieces, *value.pieces) if index and separator else value.pieces
        if len(pieces) > MOST_PIECES:
            break
    if len(pieces) > MOST_PIECES or sum(len(piece[0]) for piece in pieces) > MOST_CHARACTERS:
        about = {"parts": MOST_PIECES, "limit": MOST_CHARACTERS}
        raise DesignerError(
            msg("The code builds a text past the limit of {parts} parts or {limit} characters.", **about), "too-large"
        )
    return CodeValue(tuple(pieces))


def listed(items: Sequence[CodeValue]) -> CodeValue:
    """Until it is joined in some other way, each item is a line."""
    return joined(items, fixed("\n"))._replace(items=tuple(items))


def in_format(value: CodeValue, format: str, line: int) -> CodeValue:
    if format in ("", "s") or (format == "d" and not isinstance(value.number, float)):
        return value
    # Each language has its own formats, so a number that is given outright is left to the user as well.
    if value.number is not None and all(isinstance(piece, Fixed) for piece in value.pieces):
        return CodeValue((CodeGap(value.outline, "number", line, value.outline, format),))
    return CodeValue(
        tuple(piece._replace(format=format) if isinstance(piece, CodeGap) else piece for piece in value.pieces)
    )


def formatted(
    template: CodeValue, arguments: Sequence[CodeValue], named: Mapping[str, CodeValue], line: int
) -> CodeValue:
    """With its marks filled in, whether they are printf's or in braces. A mark with no argument stays."""
    uses_braces = any(mark[1] is not None for mark in _BRACES.finditer(template.outline))
    parts, following = list[CodeValue](), iter(arguments)

    def filling(mark: re.Match[str]) -> CodeValue | None:
        if mark[0] in ("{{", "}}", "%%", "%n"):
            return fixed("\n" if mark[0] == "%n" else mark[0][0])
        if uses_braces:
            key, format = mark[1], mark[2] or ""
        else:
            key, format = mark[1] or mark[2], mark[3] + mark[4] if mark[3] or mark[4] in "dfxX" else ""
        if key and key.isdecimal():
            index = int(key[:6]) - (not uses_braces)
            value = arguments[index] if 0 <= index < len(arguments) else None
        else:
            value = named.get(key) if key else next(following, None)
        return value and in_format(value, format, line)

    for piece in template.pieces:
        if isinstance(piece, CodeGap):
            parts.append(CodeValue((piece,)))
            continue
        at = 0
        for mark in (_BRACES if uses_braces else _PRINTF).finditer(piece.text):
            if (value := filling(mark)) is not None:
                parts += [CodeValue((piece._replace(text=piece.text[at : mark.start()]),)), value]
                at = mark.end()
        parts.append(CodeValue((piece._replace(text=piece.text[at:]),)))
    return joined(parts)


def replaced(value: CodeValue, old: str, new: CodeValue) -> CodeValue:
    def parts(piece: Fixed | CodeGap) -> list[CodeValue]:
        if isinstance(piece, CodeGap):
            return [CodeValue((piece,))]
        return [CodeValue((piece._replace(text=text),)) for text in piece.text.split(old)]

    return joined(joined(parts(piece), new) for piece in value.pieces)
