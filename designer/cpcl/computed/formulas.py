"""The syntax of formulas, which are written as in a spreadsheet. They are untrusted, and are never run as code."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.computed.functions import FUNCTIONS, FormulaFunction
from designer.cpcl.computed.operands import ARITHMETIC, MOST_WHOLE_DIGITS, Operand

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 32
COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
# From the loosest to the tightest.
_LEVELS = (COMPARISONS, ("&",), ("+", "-"), ("*", "/"))
_PLAIN_NAME = r"[^\W\d][\w.]*"
_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[Ee][-+]?[0-9]{{1,3}})?(?: ?%)?)|(?P<word>{_PLAIN_NAME})"
    r"|(?P<name>\[[^\[\]\n]*\]|\{\{[^{}\n]*\}\})"
    # Word processors and phones curl the quotation marks.
    r"""|(?P<text>"(?:[^"]|"")*+"|'(?:[^']|'')*+'|[“„”][^“”"]*[“”"]|‘[^’]*’)"""
    r"|(?P<sign><>|<=|>=|==|!=|&&|\|\||\S)"
)
_SPELLINGS = {"==": "=", "!=": "<>", "≠": "<>", "≤": "<=", "≥": ">=", "×": "*", "÷": "/", "−": "-", "–": "-"}
_SPELLINGS |= {"（": "(", "）": ")", "，": ","}
_CONSTANTS = {"TRUE": True, "FALSE": False}
_AS_FUNCTIONS = {"AND": "AND", "&&": "AND", "OR": "OR", "||": "OR"}


class FormulaError(DesignerError):
    """A mistake at one place in a formula. `span` counts characters from 0, and `mistake` does not say where."""

    def __init__(self, reason: Message, code: str, mistake: Message, span: tuple[int, int]) -> None:
        super().__init__(reason, code)
        self.mistake, self.span = mistake, span


class FormulaToken(NamedTuple):
    """A "number", "word", "name" in brackets, "text" or "sign". The "end" follows the last."""

    kind: str
    text: str
    start: int
    end: int


@dataclass(frozen=True, eq=False)
class Term:
    """A part of a formula that has a value, and the characters that it covers."""

    start: int
    end: int


@dataclass(frozen=True, eq=False)
class Constant(Term):
    """A number, a text in quotation marks, TRUE or FALSE."""

    value: Operand


@dataclass(frozen=True, eq=False)
class Reference(Term):
    """A column, a variable or another computed value."""

    name: str


@dataclass(frozen=True, eq=False)
class Negation(Term):
    """A term after a minus sign."""

    term: Term


@dataclass(frozen=True, eq=False)
class Operation(Term):
    """Terms between operators of one level, from left to right. It is flat, so that a long sum is not deep."""

    terms: tuple[Term, ...]
    operators: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class FunctionCall(Term):
    """A function with its arguments."""

    function: FormulaFunction
    arguments: tuple[Term, ...]


class Formula(NamedTuple):
    """A parsed formula, with the names and the functions that it uses."""

    text: str
    root: Term
    names: tuple[str, ...]
    functions: frozenset[str]


def tokens(text: str) -> Iterator[FormulaToken]:
    for found in _TOKEN.finditer(text):
        yield FormulaToken(found.lastgroup or "", _SPELLINGS.get(found[0], found[0]), *found.span())


def written_name(name: str) -> str:
    """A name as a formula has to spell it."""
    if re.fullmatch(_PLAIN_NAME, name) and name.upper() not in (*_CONSTANTS, *_AS_FUNCTIONS):
        return name
    return "{{" + name + "}}" if "[" in name or "]" in name else f"[{name}]"


def written_text(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _mistake(mistake: Message, start: int, end: int, code: str = "bad-parameter") -> FormulaError:
    reason = msg("At character {position} of the formula: {mistake}", position=start + 1, mistake=mistake)
    return FormulaError(reason, code, mistake, (start, end))


def _unknown_function(name: str) -> Message:
    from difflib import get_close_matches

    if name.upper() in ("CONCAT", "CONCATENATE"):
        return msg("Join texts with &, as in a & b.")
    for likely in get_close_matches(name.upper(), FUNCTIONS, 1):
        return msg("There is no function {name}; did you mean {likely}?", name=name, likely=likely)
    return msg("There is no function {name}.", name=name)


class _FormulaParser:
    """Reads one formula by recursive descent."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._tokens = [*tokens(text), FormulaToken("end", "", len(text), len(text))]
        # A spreadsheet's formula starts with an equals sign.
        self._at = int(self._tokens[0].text == "=")
        self._depth = 0
        self._names: dict[str, None] = {}
        self._functions: set[str] = set()

    def formula(self) -> Formula:
        if self._next.kind == "end":
            raise _mistake(msg("The formula is empty."), 0, len(self._text))
        root = self._operation()
        if self._next.kind != "end":
            raise self._unexpected()
        return Formula(self._text, root, tuple(self._names), frozenset(self._functions))

    @property
    def _next(self) -> FormulaToken:
        return self._tokens[self._at]

    def _take(self) -> FormulaToken:
        self._at += 1
        return self._tokens[self._at - 1]

    def _operation(self, level: int = 0) -> Term:
        if level == len(_LEVELS):
            return self._signed()
        terms, operators = [self._operation(level + 1)], list[str]()
        while self._next.text in _LEVELS[level]:
            if operators and level == 0:
                raise _mistake(msg("Compare two values at a time, as in AND(1 < x, x < 5)."), *self._next[2:])
            operators.append(self._take().text)
            terms.append(self._operation(level + 1))
        return Operation(terms[0].start, terms[-1].end, tuple(terms), tuple(operators)) if operators else terms[0]

    def _signed(self) -> Term:
        start, is_negative = self._next.start, False
        while self._next.text in ("+", "-"):
            is_negative ^= self._take().text == "-"
        term = self._term()
        return Negation(start, term.end, term) if is_negative else term

    def _term(self) -> Term:
        kind, text, start, end = token = self._next
        if kind == "end" or (kind == "sign" and text != "("):
            raise self._missing_value()
        self._take()
        if kind == "number":
            return _number(token)
        if kind == "text":
            return Constant(start, end, text[1:-1].replace(2 * text[0], text[0]))
        if kind == "sign":
            return self._bracketed(token)
        if kind == "word" and text.upper() in _CONSTANTS:
            if [each.text for each in self._tokens[self._at : self._at + 2]] == ["(", ")"]:
                self._at += 2
            return Constant(start, end, _CONSTANTS[text.upper()])
        if kind == "word" and self._next.text == "(":
            return self._call(token)
        name = text if kind == "word" else (text[1:-1] if text[0] == "[" else text[2:-2]).strip()
        if not name:
            raise _mistake(msg("A name is missing between the brackets."), start, end)
        self._names[name] = None
        return Reference(start, end, name)

    def _enter(self, opening: FormulaToken) -> None:
        self._depth += 1
        if self._depth > DEEPEST_FORMULA:
            reason = msg("Brackets are nested deeper than the limit of {limit}.", limit=DEEPEST_FORMULA)
            raise _mistake(reason, opening.start, opening.end, "too-large")

    def _leave(self, opening: FormulaToken) -> int:
        """Gives where the closing bracket ends."""
        if self._next.kind == "end":
            raise _mistake(msg("This bracket is never closed."), opening.start, opening.end)
        if self._next.text != ")":
            raise self._unexpected()
        self._depth -= 1
        return self._take().end

    def _bracketed(self, opening: FormulaToken) -> Term:
        self._enter(opening)
        term = self._operation()
        return Operation(opening.start, self._leave(opening), (term,), ())

    def _call(self, word: FormulaToken) -> Term:
        if (function := FUNCTIONS.get(word.text.upper())) is None:
            raise _mistake(_unknown_function(word.text), word.start, word.end)
        self._enter(opening := self._take())
        arguments = [] if self._next.text == ")" or self._next.kind == "end" else [self._operation()]
        separators = []
        while self._next.text in (",", ";"):
            separators.append(self._take())
            arguments.append(self._operation())
        end = self._leave(opening)
        if len({each.text for each in separators}) > 1:
            # Whoever parts arguments with semicolons writes decimals with a comma.
            comma = next(each for each in separators if each.text == ",")
            raise _mistake(msg("Write decimals with a point, as in 1.5."), comma.start, comma.end)
        if not function.takes(len(arguments)):
            raise _mistake(
                msg("{name} is written as {form}.", name=function.name, form=function.signature), word.start, end
            )
        self._functions.add(function.name)
        return FunctionCall(word.start, end, function, tuple(arguments))

    def _missing_value(self) -> FormulaError:
        token, before = self._next, self._tokens[max(0, self._at - 1)]
        if token.kind == "end":
            return _mistake(msg("A value is missing after “{text}”.", text=before.text), before.start, before.end)
        if token.text in (")", ",", ";") or any(token.text in level for level in _LEVELS):
            return _mistake(msg("A value is missing before “{text}”.", text=token.text), token.start, token.end)
        return self._unexpected()

    def _unexpected(self) -> FormulaError:
        """What is wrong with the next token, where an operator, a bracket or the end should be."""
        kind, text, start, end = self._next
        before = self._tokens[max(0, self._at - 1)]
        if text.upper() in _AS_FUNCTIONS:
            return _mistake(msg("Write it as {name}(first, second).", name=_AS_FUNCTIONS[text.upper()]), start, end)
        if kind in ("word", "number") and before.kind == "word":
            return self._spaced_name(before)
        if kind != "sign" or text == "(":
            reason = msg("An operator is missing before “{text}”; & joins texts, and * multiplies.", text=text)
        elif text in "\"'“„”‘[":
            reason, end = msg("This {sign} is never closed.", sign=text), len(self._text)
        elif text == ")":
            reason = msg("This bracket was never opened.")
        elif text == "," and before.kind == self._tokens[self._at + 1].kind == "number":
            reason = msg("Write decimals with a point, as in 1.5.")
        else:
            reason = msg("“{sign}” has no meaning here; a text goes in quotation marks.", sign=text)
        return _mistake(reason, start, end)

    def _spaced_name(self, first: FormulaToken) -> FormulaError:
        while self._next.kind in ("word", "number"):
            self._take()
        end = self._tokens[self._at - 1].end
        reason = msg("A name with spaces goes in square brackets: [{name}].", name=self._text[first.start : end])
        return _mistake(reason, first.start, end)


def _number(token: FormulaToken) -> Constant:
    number = Decimal(token.text.rstrip(" %"))
    if abs(number.adjusted()) >= MOST_WHOLE_DIGITS:
        reason = msg("The number has more than the limit of {limit} digits.", limit=MOST_WHOLE_DIGITS)
        raise _mistake(reason, token.start, token.end, "too-large")
    return Constant(token.start, token.end, number.scaleb(-2, ARITHMETIC) if "%" in token.text else number)


@lru_cache(maxsize=1024)
def parse(text: str) -> Formula:
    """Raises `FormulaError` at the first mistake."""
    if len(text) > LONGEST_FORMULA:
        reason = msg("The formula is longer than the limit of {limit:,} characters.", limit=LONGEST_FORMULA)
        raise FormulaError(reason, "too-large", reason, (LONGEST_FORMULA, len(text)))
    return _FormulaParser(text).formula()


@lru_cache(maxsize=1024)
def _parsed(text: str) -> Formula | None:
    try:
        return parse(text)
    except FormulaError:
        return None


def names_in(text: str) -> tuple[str, ...]:
    """The variables that a formula reads. One with a mistake has none."""
    return formula.names if (formula := _parsed(text)) else ()


def functions_in(text: str) -> frozenset[str]:
    return formula.functions if (formula := _parsed(text)) else frozenset()


def looks_like_formula(text: str) -> bool:
    """Whether what was typed as a name, such as price / weight, is a calculation. best-before is only a name."""
    has_operator = re.search(r"^\s*=|[*/+&<>=×÷]|\s[-−–]\s", text)
    return bool(has_operator or any(name.upper() in FUNCTIONS for name in re.findall(r"(\w+)\(", text)))
