"""Gather tokens into statements, and statements into blocks. One set of rules serves all the languages."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from designer.cpcl.programs.tokens import Token, code_of

# A line that ends in one of the first, or before one of the second, goes on in the next.
_CONTINUES = {"+", "-", "*", "/", "%", "&", ",", ".", "=", "+=", ".=", "&=", "?", ":", "<<", "&&", "||", "_", "=>"}
_CONTINUED = {"+", "&", ".", "?.", "?", ":", "<<", "%", "&&", "||", "{", "=>"}
_BEFORE_A_LIST = {"=", "(", ",", "[", ":", "%", "return"}
_BASIC_HEAD = re.compile(
    r"(?:If|Else|ElseIf|Select|Case|For|While|Do|Try|Catch|Finally|With|Using)\b|(?:[A-Z]\w+ )*(?:Sub|Function) "
)
CONDITIONS, ALTERNATIVES = {"if", "switch", "select", "when", "match", "unless"}, {"else", "elif", "elseif"}
LOOPS = {"for", "foreach", "while", "do", "repeat"}
_DEEPEST = 50
# In tokens, as `new Dictionary<string, string>` has them.
_LONGEST_TYPE = 30


@dataclass
class CodeStatement:
    """A statement, or the head of a block with the statements in it."""

    tokens: list[Token] = field(default_factory=list)
    body: list["CodeStatement"] = field(default_factory=list)

    @property
    def keyword(self) -> str:
        """Its first word. One that is assigned to, or has a member, is a variable's name."""
        is_variable = any(each.text in ("=", "+=", ".", "?.") for each in self.tokens[1:2])
        return self.tokens[0].text.lower() if self.tokens and self.tokens[0].kind == "name" and not is_variable else ""


def walk(statements: Sequence[CodeStatement]) -> Iterator[CodeStatement]:
    for statement in statements:
        yield statement
        yield from walk(statement.body)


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
        if keyword not in CONDITIONS | ALTERNATIVES | LOOPS or self._brackets:
            return False
        # Visual Basic, whose words have capitals, has no such blocks.
        if (following.kind != "name" and following.text not in ("++", "--")) or self._tokens[0].text[0].isupper():
            return False
        texts = [each.text for each in self._tokens[:3]]
        if texts == ["else"]:
            return following.text != "if"
        is_bracketed = "(" in (texts[1:2] if texts[1:2] != ["if"] else texts[2:3])
        return is_bracketed and self._tokens[-1].text == ")" and following.text not in ("and", "or", "in", "is", "Then")

    def _is_indented_head(self, following: Token | None) -> bool:
        """Whether the line so far is the head of a block that its indent makes, as in Python and Visual Basic."""
        if self._brackets or not self._tokens:
            return False
        first, last = self._tokens[0], self._tokens[-1]
        if last.text == ":":
            return all(each.text != "?" for each in self._tokens)
        is_indented = following is not None and following.column > first.column and following.text not in _CONTINUED
        return is_indented and last.text not in _CONTINUES and _BASIC_HEAD.match(code_of(self._tokens[:4])) is not None

    def _is_before_a_list(self) -> bool:
        """Whether a brace here would start values or names, and no block."""
        texts = [each.text for each in self._tokens[-_LONGEST_TYPE:]] or [""]
        is_typed = texts[-1] in ("]", ">") and "new" in texts
        return is_typed or texts[-1] in _BEFORE_A_LIST or texts in (["const"], ["let"], ["var"])

    def take(self, token: Token, following: Token | None) -> None:
        sign, last = token.text if token.kind == "sign" else "", self._tokens[-1].text if self._tokens else ""
        if self._is_whole_head(token):
            self._start_block(None)
        if sign == "\n":
            if self._is_indented_head(following):
                self._start_block(self._tokens[0].column)
            elif not (
                self._brackets
                or last in _CONTINUES
                or (following and (following.text in _CONTINUED or self._is_whole_head(following)))
            ):
                self.end_statement()
        elif sign == ";" and not self._brackets:
            self.end_statement()
        elif sign == "{" and not self._is_before_a_list():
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
