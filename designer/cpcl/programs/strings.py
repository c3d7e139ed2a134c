"""What a string in a program says: its escapes, and the code that is embedded in it."""

import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from designer.cpcl.programs.dialects import Dialect

_BRACED = r"(?:[^{}]|\{[^{}]*\})++"
# For a verbose pattern. Code that is embedded in a string may hold quotes of its own.
STRING = rf"""(?P<prefix>[fFrRbBuUL$@]{{0,2}})
      (?:(?P<fence>\"\"\"|''')(?P<long>.*?)(?P=fence)
        | `(?P<template>(?:\\.|\$\{{{_BRACED}\}}|[^`])*+)`
        | (?:(?<=@)|(?<=@\$))"(?P<verbatim>(?:[^"]|"")*+)"
        | (?<=[fF$])"(?P<braced>(?:\\.|\{{\{{|\{{[^{{}}\n]*\}}|[^"\\\n])*+)"
        | (?P<quote>["'])
          (?P<short>(?:\\\([^()\n"]*"[^()\n]*\)|\\.|\$\{{[^{{}}\n]*\}}|(?!(?P=quote))[^\\\n])*+)(?P=quote))"""
BASIC_STRING = r"""(?P<prefix>\$?)"(?P<verbatim>(?:[^"\n]|"")*+)"c?"""

_ESCAPE = r"\\(?:u\{\w{1,6}\}|N\{[-\w ]+\}|U[0-9A-Fa-f]{8}|u[0-9A-Fa-f]{4}|x[0-9A-Fa-f]{2}|[0-3]?[0-7]{1,2}|\r?\n|.)"
_ESCAPED = {"n": "\n", "r": "\r", "t": "\t", "e": "\x1b", "f": "\f", "b": "\b", "v": "\v", "\n": "", "\r": ""}
# What follows the code in braces: Python's `=` and `!r`, C#'s width, and a format.
_FORMAT = re.compile(r"(?:!s|(?P<form>= ?|![ra]|,\s*-?\d+))?(?::(?P<format>[^\"'()\[\]]*))?\Z")


class Embedded(NamedTuple):
    """Code inside a string, and how its value is to be formatted."""

    code: str
    format: str = ""


class UnclearEscape(NamedTuple):
    """An escape that languages read in different ways. Its likeliest meaning stands before it."""

    code: str


StringPart = str | Embedded | UnclearEscape


def _coded(escape: str) -> str | None:
    """The character that an escape gives by its number or its name."""
    with suppress(ValueError, KeyError):
        if escape[1] == "N":
            return unicodedata.lookup(escape[3:-1])
        number = int(escape[2:].strip("{}"), 16) if escape[1] in "uUx" else int(escape[1:], 8)
        return chr(number) if number <= sys.maxunicode else None
    return None


def _unescaped(escape: str, following: str, dialect: Dialect) -> Iterator[StringPart]:
    keeps_unknown = dialect.is_python or dialect.is_php
    if (known := _coded(escape) or _ESCAPED.get(escape[1])) is not None:
        yield known
        # In C and C#, more than two digits may belong to it.
        if escape[1] == "x" and re.match("[0-9A-Fa-f]", following) and not (keeps_unknown or dialect.is_javascript):
            yield UnclearEscape(escape + following)
    else:
        yield escape if keeps_unknown and escape[1] not in "\\\"'$" else escape[1:]
        if escape[1].isalnum():
            yield UnclearEscape(escape)


def _parts(written: dict[str, str], dialect: Dialect) -> Iterator[StringPart]:
    prefix = written["prefix"].lower()
    text = next(written[form] for form in ("long", "template", "verbatim", "braced", "short") if form in written)
    if dialect.is_php and written.get("quote") == "'":
        yield re.sub(r"\\([\\'])", r"\1", text)
        return
    is_raw = "r" in prefix
    if "verbatim" in written:
        text = text.replace('""', '"')
        # Objective-C marks every string as C# marks a verbatim one. Its line ends tell it from a path such as C:\new.
        is_raw = dialect.is_basic or not re.search(r"\\[rn](?![a-z])", text)
    if has_braces := "f" in prefix or "$" in prefix:
        marks = [rf"\{{\{{|\}}\}}|\{{({_BRACED})\}}"]
    else:
        marks = [r"\\\(((?:[^()]|\([^()]*\))+)\)", *[r"#\{([^{}]+)\}"] * dialect.has_hashes]
    if dialect.has_dollars or "template" in written:
        marks += [rf"\$\{{({_BRACED})\}}"]
    if dialect.has_dollars:
        marks += [
            r"\{(\$[^{}]+)\}",
            r"\$([^\W\d]\w*(?:->\w+|\[\w+\])?)" if dialect.is_php else r"\$([^\W\d]\w*(?:->\w+)*)",
        ]
    at = 0
    for mark in re.finditer("|".join(marks if is_raw else [*marks, _ESCAPE]), text, re.DOTALL):
        yield text[at : mark.start()]
        at = mark.end()
        if mark.lastindex is None:
            yield from _unescaped(mark[0], text[at : at + 1], dialect) if mark[0][0] == "\\" else mark[0][0]
        elif has_braces and (suffix := _FORMAT.search(code := mark[mark.lastindex])) and not _is_choice(code):
            yield Embedded(code[: suffix.start()], (suffix["form"] or "") + (suffix["format"] or ""))
        else:
            yield Embedded(mark[mark.lastindex])
    yield text[at:]


def _is_choice(code: str) -> bool:
    """Whether its last colon belongs to a question mark."""
    return code.count(":") == len(re.findall(r"(?<!\?)\?(?![?.\[])", code)) > 0


def _joined(parts: Iterator[StringPart], is_indented: bool) -> tuple[StringPart, ...]:
    joined: list[StringPart] = []
    run: list[str] = []
    for part in (*parts, None):
        if isinstance(part, str):
            run.append(part)
            continue
        # Two escapes may be the halves of one character.
        text, run = "".join(run).encode("utf-16", "surrogatepass").decode("utf-16", "replace"), []
        joined += filter(None, (re.sub(r"\n[ \t]+\|?", "\n", text) if is_indented else text, part))
    return tuple(joined)


def _from_bytes(part: StringPart) -> StringPart:
    """Python's bytes hold a text as it is sent: in UTF-8, or else in the code page of Chinese printers."""
    if not isinstance(part, str):
        return part
    for codec in ("utf-8", "gb18030"):
        with suppress(UnicodeError):
            return part.encode("latin-1").decode(codec)
    return part


def string_parts(match: re.Match[str], dialect: Dialect) -> tuple[StringPart, ...]:
    """Of a match of `STRING` or `BASIC_STRING`."""
    written = {name: text for name, text in match.groupdict().items() if text is not None}
    parts = _joined(_parts(written, dialect), "\n" in match[0])
    return tuple(map(_from_bytes, parts)) if "b" in written["prefix"] else parts
