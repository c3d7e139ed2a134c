"""Find the functions that a program defines, in any of the ways that its language writes them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designer.cpcl.programs.assignments import target_of
from designer.cpcl.programs.dialects import Dialect
from designer.cpcl.programs.nesting import ALTERNATIVES, CONDITIONS, LOOPS, CodeStatement, walk
from designer.cpcl.programs.tokens import Token, Tokens, at_commas, first_place, outermost, path_of, places_of

CATCHES = {"catch", "except", "rescue"}
# Blocks that run once, where they stand.
PLAIN_BLOCKS = {"try", "finally", "using", "with", "synchronized", "lock", "unsafe", "fixed", "checked"}
_NOT_DEFINITIONS = CONDITIONS | ALTERNATIVES | LOOPS | CATCHES | PLAIN_BLOCKS | {"case", "return", "await"}
_BY_REFERENCE = ("ref", "out", "inout", "ByRef", "&", "*")


class CodeParameter(NamedTuple):
    """A function's parameter. `default` is empty if it has none."""

    name: str
    default: Tokens
    # Whether the caller's variable changes with it.
    is_reference: bool


class CodeFunction(NamedTuple):
    """A function, a method or a lambda that has a name."""

    name: str
    parameters: list[CodeParameter]
    body: Sequence[CodeStatement]
    head: Tokens

    @property
    def has_text(self) -> bool:
        """Whether it has commands or line ends of its own."""
        strings = (token for each in walk(self.body) for token in each.tokens if token.kind == "string")
        return any(each.has_cpcl or any("\n" in part for part in each.parts) for each in strings)

    def takes(self, count: int) -> bool:
        return sum(not each.default for each in self.parameters) <= count <= len(self.parameters)


def _parameters(tokens: Tokens) -> list[CodeParameter]:
    found, depth = [], 0
    for part in at_commas(tokens):
        stop = first_place(("=",), part, len(part))
        # The commas of a type such as `Map<String, String>` part nothing.
        was_open, depth = depth > 0, depth + len(places_of(("<",), part[:stop])) - len(places_of((">",), part[:stop]))
        has_name = bool(places_of((":",), part)) if depth > 0 else not (was_open and part[stop - 1].text == ">")
        if has_name and (name := target_of(part)) != "self":
            found.append(CodeParameter(name, part[stop + 1 :], bool(places_of(_BY_REFERENCE, part[:stop]))))
    return found


def _returning(expression: Tokens, statement: CodeStatement) -> Sequence[CodeStatement]:
    if not expression:
        return statement.body
    return [CodeStatement([expression[0]._replace(kind="name", text="return", parts=()), *expression], statement.body)]


def _named_lambda(statement: CodeStatement, sign: int) -> CodeFunction | None:
    """`f = (x) => y`, `f = function (x) {` or `f = lambda x: y`."""
    name, rest = target_of(statement.tokens[:sign]), statement.tokens[sign + 1 :]
    rest = rest[1:] if rest and rest[0].text == "async" else rest
    word = rest[0].text if rest and rest[0].text in ("function", "func", "lambda") else ""
    arrow = first_place((":",) if word == "lambda" else ("=>",), rest, len(rest) if word else 0)
    given = rest[bool(word) : arrow]
    if given and given[0].text == "(":
        given = given[1 : first_place((")",), given, len(given))]
    elif len(given) != 1 and word != "lambda":
        return None
    body = _returning(rest[arrow + 1 :], statement)
    return CodeFunction(name.rpartition(".")[2], _parameters(given), body, statement.tokens[: sign + 1 + arrow])


def definition(statement: CodeStatement, dialect: Dialect) -> CodeFunction | None:
    tokens = statement.tokens
    if statement.keyword in _NOT_DEFINITIONS:
        return None
    outer = list(outermost(tokens))
    for step, (at, token) in enumerate(outer[:-2]):
        if token.text in ("=", "new", "class"):
            return _named_lambda(statement, at) if token.text == "=" else None
        before = tokens[at - 1].text if at else ""
        if token.kind != "name" or outer[step + 1][1].text != "(" or before == "@" or token.text == "func":
            continue
        closing = outer[step + 2][0]
        given, rest = tokens[at + 2 : closing], tokens[closing + 1 :]
        # A function has its type or a keyword before its name, and a call has nothing or a dot.
        is_method = dialect.may_be_javascript and all(path_of(each[:1]) for each in at_commas(given))
        if not (before or is_method) or (before in (".", "?.", "->") and statement.keyword != "fun"):
            return None
        sign = first_place(("=>", "=") if "fun" in (each.text for each in tokens[:at]) else ("=>",), rest, -1)
        body = statement.body if sign < 0 else _returning(rest[sign + 1 :], statement)
        is_call = sign < 0 and rest and rest[0].text == "."
        return (
            CodeFunction(token.text, _parameters(given), body, tokens[: closing + 1]) if body and not is_call else None
        )
    return None


def _before_brackets(tokens: Tokens) -> Iterator[Token]:
    return (each for at, each in enumerate(tokens[:-1]) if each.kind == "name" and tokens[at + 1].text == "(")


def names_called(statements: Sequence[CodeStatement]) -> Counter[str]:
    """The head of a function counts too."""
    return Counter(token.text for each in walk(statements) for token in _before_brackets(each.tokens))


def called_functions(statements: Sequence[CodeStatement], dialect: Dialect) -> dict[str, list[CodeFunction]]:
    """Those that the code both defines and calls. Several may have one name."""
    mentions, found = names_called(statements), defaultdict(list)
    for function in filter(None, (definition(each, dialect) for each in walk(statements))):
        found[function.name].append(function)
        mentions[function.name] -= any(each.text == function.name for each in _before_brackets(function.head))
    return {name: functions for name, functions in found.items() if mentions[name] > 0}
