"""Fill in a program's templates: format strings, and texts in which something is replaced."""

import re
from collections.abc import Mapping, Sequence

from designer.cpcl.programs.values import CodeGap, CodeValue, Fixed, doubting, fixed, joined, not_followed

_PRINTF = re.compile(
    r"%(?:(?P<key>\d+)\$|\((?P<name>\w+)\)|(?P<again><))?(?P<flags>[-+ 0,#(]*+[\d*]*+(?:\.[\d*]+)?)"
    r"(?:l{1,2}|h{1,2}|z)?(?P<letter>[tT][A-Za-z]|[A-Za-z@%])"
)
_BRACES = re.compile(
    r"\{\{|\}\}|\{(?P<key>\w*+)(?P<member>[.\[][\w.\[\]]+)?(?:!s)?(?P<format>[!,:](?:[^{}]|\{\w*\})*)?\}"
)
# A regular expression that stands for one text only.
_PLAIN_PATTERN = re.compile(r"(?:\\[^\w]|\\[rnt]|\{(?!\d)|[^\\.*+?^$|()\[{])+")


def in_format(value: CodeValue, format: str, line: int) -> CodeValue:
    """Each language has its own formats, so any but the plainest is left to the user."""
    if format in ("", "s") or (format == "d" and not isinstance(value.number, float)):
        return value
    if len(value.pieces) == 1 and isinstance(gap := value.pieces[0], CodeGap):
        return CodeValue((gap._replace(format=format),))
    if value.number is not None:
        return CodeValue((CodeGap(value.outline, "number", line, value.outline, format),))
    return doubting(value, not_followed(format, line))


def _inlined(value: CodeValue) -> list[Fixed | CodeGap]:
    """Its pieces, with the text of each constant."""
    return [
        Fixed(piece.sample) if isinstance(piece, CodeGap) and piece.sample and not piece.is_in_doubt else piece
        for piece in value.pieces
    ]


def is_template(value: CodeValue) -> bool:
    return any(isinstance(piece, Fixed) and re.search("[%{]", piece.text) for piece in _inlined(value))


class _Filler:
    """Gives each mark of a format string its argument, or a variable if that is not to be seen."""

    def __init__(self, arguments: Sequence[CodeValue], named: Mapping[str, CodeValue], line: int) -> None:
        self._arguments, self._named, self._line = arguments, named, line
        self._taken, self._last = 0, CodeValue()

    def _missing(self, key: str) -> CodeValue:
        name = re.findall(r"[^\W\d]\w*", key) or ["value"]
        return CodeValue((CodeGap("{" + key + "}", name[-1], self._line, version=self._line),))

    def _argument(self, key: str | None, first: int) -> CodeValue:
        if not key:
            key, self._taken = str(self._taken + first), self._taken + 1
        if not key.isdecimal():
            return self._named.get(key) or self._missing(key)
        index = int(key[:6]) - first
        return self._arguments[index] if 0 <= index < len(self._arguments) else self._missing(key)

    def for_braces(self, mark: re.Match[str]) -> CodeValue:
        if mark["key"] is None:
            return fixed(mark[0][0])
        value = self._argument(mark["key"], 0)
        value = self._missing(mark["key"] + mark["member"]) if mark["member"] else value
        return in_format(value, (mark["format"] or "").removeprefix(":"), self._line)

    def for_printf(self, mark: re.Match[str]) -> CodeValue:
        flags, letter = mark["flags"], mark["letter"]
        if letter in "%n":
            return fixed("\n" if letter == "n" else "%")
        self._taken += flags.count("*")
        if not mark["again"]:
            self._last = self._argument(mark["key"] or mark["name"], 1)
        is_plain = not flags and (letter in "iuv@" or (letter == "c" and self._last.number is None))
        return in_format(self._last, "" if is_plain else flags + letter, self._line)


def formatted(
    template: CodeValue, arguments: Sequence[CodeValue], named: Mapping[str, CodeValue], line: int, is_printf: bool
) -> CodeValue:
    """With its marks filled in. Unless they are known to be printf's, they may be in braces."""
    pieces, filler, parts = _inlined(template), _Filler(arguments, named, line), list[CodeValue]()
    outline = CodeValue(tuple(pieces)).outline
    keys = [mark["key"] for mark in _BRACES.finditer(outline) if mark["key"] is not None]
    has_arguments = any(not key or key.isdecimal() or key in named for key in keys)
    uses_braces = not is_printf and (has_arguments or not _PRINTF.search(outline))
    marks, filling = (_BRACES, filler.for_braces) if uses_braces else (_PRINTF, filler.for_printf)
    for piece, written in zip(pieces, template.pieces, strict=True):
        if isinstance(piece, CodeGap) or not marks.search(piece.text):
            parts.append(CodeValue((written,)))
            continue
        at = 0
        for mark in marks.finditer(piece.text):
            parts += [CodeValue((piece._replace(text=piece.text[at : mark.start()]),)), filling(mark)]
            at = mark.end()
        parts.append(CodeValue((piece._replace(text=piece.text[at:]),)))
    return joined(parts)


def text_of_pattern(pattern: str) -> str | None:
    """The one text that a regular expression matches, if it is that plain."""
    if not _PLAIN_PATTERN.fullmatch(pattern):
        return None
    return re.sub(r"\\(.)", lambda mark: {"r": "\r", "n": "\n", "t": "\t"}.get(mark[1], mark[1]), pattern)


def replaced(value: CodeValue, old: str, new: CodeValue, count: int = -1) -> CodeValue | None:
    """None if `old` may be where it can't be replaced: across two strings, or in the values of variables."""
    pieces, parts, found = _inlined(value), list[CodeValue](), 0
    for piece, written in zip(pieces, value.pieces, strict=True):
        if isinstance(piece, CodeGap) or old not in piece.text:
            parts.append(CodeValue((written,)))
            continue
        texts = piece.text.split(old, count if count < 0 else max(count - found, 0))
        parts.append(joined((CodeValue((piece._replace(text=text),)) for text in texts), new))
        found += piece.text.count(old)
    # A template's mark is not expected in a value. A single letter is, and so is what the template does not have.
    is_for_values = new.constant is not None and old.strip("\r\n") and (len(old) == 1 or not found)
    if found != CodeValue(tuple(pieces)).outline.count(old) or (is_for_values and value.constant is None):
        return None
    return joined(parts)
