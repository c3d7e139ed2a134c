"""Cut source code into tokens, and find the parts of a run of them. One set of rules serves all the languages."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from designer.cpcl.programs.dialects import Dialect
from designer.cpcl.programs.strings import BASIC_STRING, STRING, StringPart, string_parts
from designer.cpcl.programs.values import has_cpcl

_TOKEN = r"""
    (?P<directive>\#[ ]?(?i:if|ifn?def|elif|else|elseif|end[ ]?if)\b[^\n]*)
  | (?P<blank>[ \t\r\f\xa0\ufeff]+|\\\r?\n|/\*.*?(?:\*/|\Z)|(?:%(comment)s)[^\n]*)
  | (?P<string>%(string)s)
  | (?P<pattern>(?<=\()/(?:\\.|\[[^]\n]{0,40}\]|[^/\\\n]){1,200}+/[a-z]*)
  | (?P<name>(?:[^\W\d]|\$)[\w$]*)
  | (?P<number>0[xX][0-9A-Fa-f]{1,8}|\d{1,15}(?:\.\d{1,18})?[fFdDlLmM]?)
  | (?P<arrow>(?<=\s)->|->(?=[\s{]))
  | (?P<sign>\n|\+\+|--|[=!]==|(?:<<|>>|\*\*|\|\||&&|\?\?)=|//=?|[-+*/%%.&|^:=!<>]=|=>|->|<<|&&|\|\||\?[.?:]|::|.)
"""
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
MEMBER_SIGNS = (".", "?.", "->", "::")


class Token(NamedTuple):
    """A word or a sign. A pattern is JavaScript's `/a/g`, and a directive is a line such as `#if`."""

    kind: Literal["name", "number", "string", "sign", "pattern", "directive"]
    text: str
    at: int
    line: int
    column: int
    # A string's text with the escapes worked out, and the code that is embedded in it.
    parts: tuple[StringPart, ...] = ()
    # Whether a name was written with a dollar sign before it.
    is_marked: bool = False

    @property
    def has_cpcl(self) -> bool:
        return any(isinstance(part, str) and has_cpcl(part) for part in self.parts)


Tokens = Sequence[Token]


def tokens_in(source: str, dialect: Dialect, is_embedded: bool = False) -> Iterator[Token]:
    # Python divides with what starts a comment elsewhere.
    comment = r"\#" if is_embedded or dialect.is_python else r"\#|'|REM\b" if dialect.is_basic else r"\#|//"
    pattern = _TOKEN % {"comment": comment, "string": BASIC_STRING if dialect.is_basic else STRING}
    line, line_start = 1, 0
    for match in re.finditer(pattern, source, re.VERBOSE | re.DOTALL):
        place = match.start(), line, match.start() - line_start
        if match["string"]:
            yield Token("string", match[0], *place, string_parts(match, dialect))
        elif match["name"]:
            yield Token("name", match[0].lstrip("$") or "$", *place, is_marked=match[0][0] == "$")
        elif match["directive"]:
            yield from () if dialect.is_python else [Token("directive", match[0], *place)]
        elif match["arrow"]:
            # With a space beside it, it starts a lambda's body and picks no member.
            yield Token("sign", "=>", *place)
        elif not match["blank"]:
            yield Token("number" if match["number"] else "pattern" if match["pattern"] else "sign", match[0], *place)
        if "\n" in match[0]:
            line, line_start = line + match[0].count("\n"), match.start() + match[0].rindex("\n") + 1


def code_of(tokens: Tokens) -> str:
    """The tokens as one line of source."""
    gaps = (
        " " * (after.at > before.at + len(before.text) + 1 or "name" == before.kind == after.kind)
        for before, after in pairwise(tokens)
    )
    return "".join(token.text + gap for token, gap in zip(tokens, (*gaps, ""), strict=False))


def outermost(tokens: Tokens) -> Iterator[tuple[int, Token]]:
    """The tokens that are not inside brackets, with their places. Brackets themselves count as outside."""
    depth = 0
    for index, token in enumerate(tokens):
        depth = max(0, depth - (token.text in _CLOSERS.values()))
        if not depth:
            yield index, token
        depth += token.text in _CLOSERS


def split_at(tokens: Tokens, places: Sequence[int]) -> list[Tokens]:
    return [tokens[start + 1 : stop] for start, stop in zip((-1, *places), (*places, len(tokens)), strict=True)]


def at_commas(tokens: Tokens) -> list[Tokens]:
    return [part for part in split_at(tokens, places_of((",",), tokens)) if part]


def places_of(texts: Container[str], tokens: Tokens) -> list[int]:
    """Where these words or signs stand outside brackets."""
    return [index for index, each in outermost(tokens) if each.text in texts]


def first_place(texts: Container[str], tokens: Tokens, default: int) -> int:
    return next((index for index, each in outermost(tokens) if each.text in texts), default)


def path_of(tokens: Tokens) -> str:
    """`a.b` for a name and its members, however they are picked. Empty for anything else."""
    is_path = all(each.kind == "name" for each in tokens[::2]) and all(e.text in MEMBER_SIGNS for e in tokens[1::2])
    return ".".join(each.text for each in tokens[::2]) if is_path and len(tokens) % 2 else ""
