"""Cut source code into tokens and nested statements. One set of rules serves all the languages."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

_TOKEN = r"""
    (?P<blank>[ \t\r\f\xa0\ufeff]+|\\\r?\n|/\*.*?(?:\*/|\Z)|%s[^\n]*)
  | (?P<string>(?P<prefix>[fFrRbBuUL$@]{0,2})
      (?:(?P<fence>\"\"\"|'''|`)(?P<long>.*?)(?P=fence)
        | (?:(?<=@)|(?<=@\$))"(?P<verbatim>(?:[^"]|"")*+)"
        | (?P<quote>["'])(?P<short>(?:\\.|\$\{[^{}\n]*\}|(?!(?P=quote))[^\\\n])*+)(?P=quote)))
  | (?P<name>(?:[^\W\d]|\$)[\w$]*)
  | (?P<number>0[xX][0-9A-Fa-f]{1,8}|\d{1,15}(?:\.\d{1,18})?[fFdDlLmM]?)
  | (?P<sign>\n|\+\+|--|//=?|[-+*/%%.&|^:=!<>]=|=>|->|<<|&&|\|\||\?[.?:]|::|.)
"""
_PYTHON = re.compile(r"(?m)^\s*(?:def \w+\(.*:\s*$|from [\w.]+ import )")
# A few lines of Python may have neither. Then `width // 2` tells, unless something is of another language.
_FLOOR_DIVISION = re.compile(r"(?m)[\w)\]] ?//=? ?(?:[\d(]|\w+ ?(?:[-+*),]|$))")
_NOT_PYTHON = re.compile(r"(?m)[;{][ \t]*(?:$|//)|^[ \t]*(?://|(?:let|var|val|const|final) )|\" ?//|:=")
# In these languages a dollar sign in any string starts a variable: Kotlin, Dart, Groovy and PHP.
_HAS_DOLLARS = re.compile(
    r"\b(?:fun|val) \w|<\?php|\$\w+ *\.?=|\bStringBuffer\(\)(?<!new StringBuffer\(\))|\bdef \w+ *=|\bfinal \w+ *="
)
_ESCAPE = r"\\(?:u[0-9A-Fa-f]{4}|x[0-9A-Fa-f]{2}|[0-3]?[0-7]{1,2}|\r?\n|.)"
_ESCAPED = {"n": "\n", "r": "\r", "t": "\t", "e": "\x1b", "f": "\f", "\n": "", "\r": ""}
_BRACED = r"(?:[^{}]|\{[^{}]*\})+"
_FORMAT = re.compile(r"(?:![rsa]|,\s*-?\d+)?(?::(?P<format>[^\"'()\[\]]*))?\Z")
# A line that ends in one of the first, or before one of the second, goes on in the next.
_CONTINUES = {"+", "-", "*", "/", "%", "&", ",", ".", "=", "+=", ".=", "&=", "?", ":", "<<", "&&", "||", "_"}
_CONTINUED = {"+", "&", ".", "?.", "?", ":", "<<", "%", "&&", "||", "{"}
_BEFORE_A_LIST = {"]", "=", "(", ",", ">", "[", ":", "%", "return"}
CONDITIONS, ALTERNATIVES = {"if", "switch", "when", "match", "unless"}, {"else", "elif", "elseif"}
LOOPS = {"for", "foreach", "while", "do", "repeat"}
_DEEPEST = 50


class Embedded(NamedTuple):
    """Code inside a string, and how its value is to be formatted."""

    code: str
    format: str = ""


class Token(NamedTuple):
    """`parts` are a string's: its text with the escapes worked out, and the code that is embedded in it."""

    kind: Literal["name", "number", "string", "sign"]
    text: str
    at: int
    line: int
    column: int
    parts: tuple[str | Embedded, ...] = ()
    # Whether a name was written with a dollar sign before it.
    is_marked: bool = False


@dataclass
class CodeStatement:
    """A statement, or the head of a block with the statements in it."""

    tokens: list[Token] = field(default_factory=list)
    body: list["CodeStatement"] = field(default_factory=list)

    @property
    def keyword(self) -> str:
        return self.tokens[0].text.lower() if self.tokens and self.tokens[0].kind == "name" else ""


def _unescaped(escape: str) -> str:
    if escape[1] in "ux" and len(escape) > 2:
        return chr(int(escape[2:], 16))
    return chr(int(escape[1:], 8)) if escape[1] in "01234567" else _ESCAPED.get(escape[1], escape[1])


def _string_parts(match: re.Match[str], has_dollars: bool) -> Iterator[str | Embedded]:
    prefix, is_verbatim = match["prefix"].lower(), match["verbatim"] is not None
    text = match["verbatim"].replace('""', '"') if is_verbatim else match["long"] or match["short"] or ""
    # Objective-C marks every string as C# marks a verbatim one. Its line ends tell it from a path such as C:\new.
    is_raw = "r" in prefix or (is_verbatim and not re.search(r"\\[rn](?![a-z])", text))
    has_braces = "f" in prefix or "$" in prefix
    marks = (
        [rf"\{{\{{|\}}\}}|\{{({_BRACED})\}}"] if has_braces else [r"#\{([^{}]+)\}", r"\\\(((?:[^()]|\([^()]*\))+)\)"]
    )
    if has_dollars or match["fence"] == "`":
        marks += [rf"\$\{{({_BRACED})\}}", *([r"\{(\$[^{}]+)\}", r"\$([^\W\d]\w*(?:->\w+)*)"] if has_dollars else [])]
    at = 0
    for mark in re.finditer("|".join(marks if is_raw else [*marks, _ESCAPE]), text, re.DOTALL):
        yield text[at : mark.start()]
        at = mark.end()
        if mark.lastindex is None:
            yield _unescaped(mark[0]) if mark[0][0] == "\\" else mark[0][0]
        elif has_braces and "?" not in mark[mark.lastindex] and (suffix := _FORMAT.search(mark[mark.lastindex])):
            yield Embedded(mark[mark.lastindex][: suffix.start()], suffix["format"] or "")
        else:
            yield Embedded(mark[mark.lastindex])
    yield text[at:]


def _joined(parts: Iterator[str | Embedded], is_indented: bool) -> tuple[str | Embedded, ...]:
    joined: list[str | Embedded] = []
    run: list[str] = []
    for part in (*parts, None):
        if isinstance(part, str):
            run.append(part)
            continue
        # Two escapes may be the halves of one character.
        text, run = "".join(run).encode("utf-16", "surrogatepass").decode("utf-16", "replace"), []
        joined += filter(None, (re.sub(r"\n[ \t]+\|?", "\n", text) if is_indented else text, part))
    return tuple(joined)


def _from_bytes(part: str | Embedded) -> str | Embedded:
    """Python's bytes hold a text as it is sent: in UTF-8, or else in the code page of Chinese printers."""
    if not isinstance(part, str):
        return part
    for codec in ("utf-8", "gb18030"):
        with suppress(UnicodeError):
            return part.encode("latin-1").decode(codec)
    return part


def tokens_in(source: str, is_embedded: bool = False) -> Iterator[Token]:
    # Python divides with what starts a comment elsewhere.
    is_python = _PYTHON.search(source) or (_FLOOR_DIVISION.search(source) and not _NOT_PYTHON.search(source))
    pattern = re.compile(_TOKEN % (r"\#" if is_embedded or is_python else r"(?:\#|//)"), re.VERBOSE | re.DOTALL)
    has_dollars, line, line_start = bool(_HAS_DOLLARS.search(source)), 1, 0
    for match in pattern.finditer(source):
        place = match.start(), line, match.start() - line_start
        if match["string"]:
            parts = _joined(_string_parts(match, has_dollars), "\n" in match[0])
            yield Token("string", match[0], *place, tuple(map(_from_bytes, parts)) if "b" in match["prefix"] else parts)
        elif match["name"]:
            yield Token("name", match[0].lstrip("$") or "$", *place, is_marked=match[0][0] == "$")
        elif not match["blank"]:
            yield Token("number" if match["number"] else "sign", match[0], *place)
        if "\n" in match[0]:
            line, line_start = line + match[0].count("\n"), match.start() + match[0].rindex("\n") + 1


class _Nesting:
    """Gathers tokens into statements, and statements into the blocks that braces or indents make."""

    def __init__(self) -> None:
        self.root = CodeStatement()
        # Each open block, with what closes it: "}", the column of its head, or None for the end of one statement.
        self._open: list[tuple[CodeStatement, str | int | None]] = [(self.root, "")]
        self._tokens: list[Token] = []
        self._brackets: list[str] = []

    def _add(self) -> CodeStatement:
        statement = CodeStatement(self._tokens)
        self._tokens, self._brackets = [], []
        while (
            statement.tokens and isinstance(column := self._open[-1][1], int) and statement.tokens[0].column <= column
        ):
            self._open.pop()
        self._open[-1][0].body.append(statement)
        return statement

    def _start_block(self, closer: str | int | None) -> None:
        head = self._add()
        if len(self._open) < _DEEPEST:
            self._open.append((head, closer))

    def end_statement(self) -> None:
        if self._tokens:
            self._add()
            self._close_single_statements()

    def _close_single_statements(self) -> None:
        while self._open[-1][1] is None:
            self._open.pop()

    def _end_block(self) -> None:
        self.end_statement()
        if any(closer == "}" for _, closer in self._open):
            while self._open.pop()[1] != "}":
                pass
        self._close_single_statements()

    def _is_whole_head(self, following: Token) -> bool:
        """Whether the tokens so far are the head of a block without braces, as in `if (x) y();`."""
        keyword = CodeStatement(self._tokens).keyword
        if keyword not in CONDITIONS | ALTERNATIVES | LOOPS or self._brackets or following.kind != "name":
            return False
        texts = [each.text for each in self._tokens[:3]]
        if texts == ["else"]:
            return following.text != "if"
        is_bracketed = "(" in (texts[1:2] if texts[1:2] != ["if"] else texts[2:3])
        return is_bracketed and self._tokens[-1].text == ")" and following.text not in ("and", "or", "in", "is", "Then")

    def take(self, token: Token, following: Token | None) -> None:
        sign, last = token.text if token.kind == "sign" else "", self._tokens[-1].text if self._tokens else ""
        if self._is_whole_head(token):
            self._start_block(None)
        if sign == "\n":
            if last == ":" and not self._brackets and all(each.text != "?" for each in self._tokens):
                self._start_block(self._tokens[0].column)
            elif not (
                self._brackets
                or last in _CONTINUES
                or (following and (following.text in _CONTINUED or self._is_whole_head(following)))
            ):
                self.end_statement()
        elif sign == ";" and not self._brackets:
            self.end_statement()
        elif sign == "{" and last not in _BEFORE_A_LIST:
            self._start_block("}")
        elif sign == "}" and "{" not in self._brackets:
            self._end_block()
        else:
            self._tokens.append(token)
            if sign in ("(", "[", "{"):
                self._brackets.append(sign)
            elif sign in (")", "]", "}") and self._brackets:
                self._brackets.pop()


def statements_in(tokens: Sequence[Token]) -> list[CodeStatement]:
    nesting = _Nesting()
    kept = [
        each
        for each, before in zip(tokens, (None, *tokens), strict=False)
        if not (each.text == "\n" and before and before.text == "\n")
    ]
    for token, following in zip(kept, (*kept[1:], None), strict=False):
        nesting.take(token, following)
    nesting.end_statement()
    return nesting.root.body
