"""Follow a program's statements, and write the CPCL that they build with a variable for each expression."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designer.base.messages import DesignerError, Diagnostic, Message, msg
from designer.cpcl.programs.expressions import Evaluator, Tokens, code_of, outermost
from designer.cpcl.programs.tokens import (
    ALTERNATIVES,
    CONDITIONS,
    LOOPS,
    CodeStatement,
    Token,
    statements_in,
    tokens_in,
)
from designer.cpcl.programs.values import CodeValue, Fixed, Gap, fixed, has_cpcl, joined, of_number
from designer.cpcl.syntax.parser import parse
from designer.cpcl.syntax.statement import Kind, Statement

MOST_CODE_CHARACTERS = 1_000_000

_ASSIGNMENTS = ("=", ":=", "+=", "-=", ".=", "&=", "<<")
# A gap, while the lines are sorted out: a placeholder that no program has, with the gap's number.
_MARK = "{{gap.%d.gap}}"
_MARKED = re.compile(r"\{\{gap\.(\d+)\.gap\}\}")
_LEADING_MARKS = re.compile(rf"[ \t]*(?:{_MARKED.pattern})+")
_STAND_IN_HEADER = "! 0 200 200 1 1\n"


class ProgramText(NamedTuple):
    """The CPCL that some code builds. The lines of `remarks` are the code's, and a warning is a loss."""

    cpcl: str
    # The values that the code gives its variables.
    samples: dict[str, str]
    remarks: list[Diagnostic]


def _target(tokens: Tokens) -> str:
    """The variable before an equals sign, without its type, which stands before it or after a colon."""
    stop = next((index for index, each in outermost(tokens) if each.text in (":", "As")), len(tokens))
    names = [index for index, each in outermost(tokens[:stop]) if each.kind == "name"]
    start = names[-1] if names else 0
    while start > 1 and tokens[start - 1].text in (".", "->"):
        start -= 2
    return ".".join(each.text for each in tokens[start:stop] if each.kind == "name")


class _Program:
    """Goes through the statements once, from top to bottom, whatever method they are in."""

    def __init__(self) -> None:
        self.evaluator = Evaluator()
        # Texts that were returned, passed to some function, or overwritten.
        self.results: list[CodeValue] = []

    def run(self, statements: Sequence[CodeStatement]) -> None:
        evaluator, has_printed = self.evaluator, False
        for statement in statements:
            keyword, before = statement.keyword, len(evaluator.added)
            # Two branches would print on top of each other.
            if keyword in ALTERNATIVES and has_printed:
                continue
            is_loop = keyword in LOOPS or any(
                each.text.lower().startswith("foreach") for each in statement.tokens if each.kind == "name"
            )
            if keyword not in CONDITIONS | ALTERNATIVES | LOOPS:
                self._statement(statement.tokens)
            elif not statement.body:
                self._after_the_head(statement.tokens)
            self.run(statement.body)
            has_printed = any(each.pieces for each in evaluator.added[before:]) and keyword in CONDITIONS | ALTERNATIVES
            if has_printed:
                evaluator.depends(statement.tokens)
            elif is_loop and any(each.has_cpcl for each in evaluator.added[before:]):
                reason = msg("What the code repeats under “{code}” is here once.", code=code_of(statement.tokens))
                evaluator.remarks.append(Diagnostic(statement.tokens[0].line, "warning", "loop", reason))

    def _after_the_head(self, tokens: Tokens) -> None:
        """A block on the line of its head, as in Python's `if x: y()`."""
        if colon := next((index for index, each in outermost(tokens) if each.text in (":", "Then")), 0):
            self._statement(tokens[colon + 1 :])

    def _statement(self, tokens: Tokens) -> None:
        evaluator = self.evaluator
        if len(tokens) == 2 and tokens[1].text in ("++", "--"):
            tokens = [
                tokens[0],
                tokens[1]._replace(text=tokens[1].text[0] + "="),
                tokens[1]._replace(kind="number", text="1"),
            ]
        signs = [index for index, each in outermost(tokens) if each.kind == "sign" and each.text in _ASSIGNMENTS]
        if signs and (name := _target(tokens[: signs[0]])):
            self._assign(name, tokens, signs)
            return
        start = next(
            (
                index + 1
                for index, each in outermost(tokens)
                if each.text in ("return", "=>", "->", "echo")
                and (index == 0 or each.text == "=>" or tokens[0].kind != "name" or not tokens[0].is_marked)
            ),
            0,
        )
        before = len(evaluator.added)
        value = evaluator.value(tokens[start:])
        if len(evaluator.added) == before and value.has_cpcl:
            # A function of the program's own, such as one that sends a line.
            evaluator.add("(calls)", value if value.outline.endswith("\n") else joined([value, fixed("\n")]))

    def _assign(self, name: str, tokens: Tokens, signs: Sequence[int]) -> None:
        evaluator, sign = self.evaluator, tokens[signs[0]].text
        if sign == "<<":
            for start, stop in zip(signs, (*signs[1:], len(tokens)), strict=True):
                evaluator.add(name, evaluator.value(tokens[start + 1 : stop]))
            return
        value, old = evaluator.value(tokens[signs[0] + 1 :]), evaluator.variables.get(name)
        if sign in ("=", ":="):
            self.results += [old] if old and old.has_cpcl else []
            evaluator.added += [value] if value.has_cpcl else []
            # What only the running program knows goes by the name that the code gives it.
            evaluator.variables[name] = (
                CodeValue((Gap(name, name.rpartition(".")[2], tokens[0].line),)) if value.is_unknown else value
            )
        elif old and old.number is not None and value.number is not None:
            evaluator.variables[name] = of_number(old.number + (value.number if sign == "+=" else -value.number))
        elif value.number is None and (old is None or old.number is None):
            evaluator.add(name, value)
        else:
            evaluator.variables.pop(name, None)


def _strings_of(value: CodeValue) -> set[int]:
    return {piece.at for piece in value.pieces if isinstance(piece, Fixed) and piece.at >= 0 and has_cpcl(piece.text)}


def _chosen(candidates: Sequence[CodeValue]) -> list[CodeValue]:
    """The longest texts that share no command, in the source's order. The others are their parts, or earlier states."""
    chosen, used = [], set[int]()
    by_size = sorted(candidates, key=lambda each: (len(_strings_of(each)), len(each.pieces)))
    # Of two that are as long, the later is the final one.
    for value in reversed(by_size):
        if (strings := _strings_of(value)) and not strings & used:
            chosen.append(value)
            used |= strings
    return sorted(chosen, key=lambda each: min(_strings_of(each)))


class _Writer:
    """Turns the gaps of a text into variables, or into their values where those are not data."""

    def __init__(self, value: CodeValue) -> None:
        self._gaps = [piece for piece in value.pieces if isinstance(piece, Gap)]
        numbers = iter(range(len(self._gaps)))
        text = "".join(piece.text if isinstance(piece, Fixed) else _MARK % next(numbers) for piece in value.pieces)
        self._text = re.sub(r"\r\n?|/r/n", "\n", text).strip() + "\n"
        self._names: dict[tuple[str, str | None], str] = {}
        self.samples: dict[str, str] = {}
        self.remarks: list[Diagnostic] = []

    def _statements(self, text: str) -> Iterator[tuple[Statement, str]]:
        """Commands without a header are read as if they had one."""
        header = "" if re.search(r"(?m)^\s*(?:\{\{[^{}]*\}\})*!", text) else _STAND_IN_HEADER
        for statement in parse((header + text).encode("utf-8", "replace"))[bool(header) :]:
            yield statement, statement.raw.decode("utf-8", "replace")

    def _lost(self, gap: Gap, reason: Message) -> None:
        self.remarks.append(Diagnostic(gap.line, "warning", "skipped", reason))

    def _skipped(self, text: str) -> None:
        for gap in (self._gaps[int(number)] for number in _MARKED.findall(text) if int(number) < len(self._gaps)):
            self._lost(gap, msg("What “{code}” adds is not in this code, and was skipped.", code=gap.code))

    def _without_unknown_commands(self, statement: Statement, text: str) -> str:
        if statement.command is None and statement.kind is not Kind.COMMENT and (marks := _LEADING_MARKS.match(text)):
            self._skipped(marks[0])
            return text[marks.end() :].lstrip()
        if statement.command and statement.command.kind == "image" and _MARKED.search(text):
            self._skipped(text)
            return ""
        return "" if statement.kind is Kind.BLANK else text

    def _variable(self, gap: Gap) -> str:
        key = gap.code, gap.sample
        if key not in self._names:
            taken = set(self._names.values())
            choices = (gap.name, *(f"{gap.name}{number}" for number in range(2, len(taken) + 3)))
            name = self._names[key] = next(each for each in choices if each not in taken)
            self.samples |= {} if gap.sample is None else {name: gap.sample}
            reason = msg("“{code}” became the variable {name}.", code=gap.code, name=name)
            self.remarks.append(Diagnostic(gap.line, "info", "variable", reason))
        if gap.format:
            about = {"name": self._names[key], "format": gap.format}
            self._lost(gap, msg("The code writes {name} in the format “{format}”; give its values that form.", **about))
        return "{{" + self._names[key] + "}}"

    def _filled(self, statement: Statement, text: str) -> str:
        span = statement.spans.get("data")
        data_start = len(statement.raw[: span[0]].decode("utf-8", "replace")) if span else len(text)

        def filling(mark: re.Match[str]) -> str:
            if int(mark[1]) >= len(self._gaps):
                return mark[0]
            gap = self._gaps[int(mark[1])]
            return gap.sample if gap.sample is not None and mark.start() < data_start else self._variable(gap)

        return _MARKED.sub(filling, text)

    def cpcl(self) -> str:
        text = "".join(self._without_unknown_commands(*each) for each in self._statements(self._text))
        return "".join(self._filled(*each) for each in self._statements(text)).replace("\n", "\r\n")


def _unused(tokens: Sequence[Token], used: set[int]) -> Iterator[Diagnostic]:
    for token in tokens:
        if token.at not in used and any(isinstance(part, str) and has_cpcl(part) for part in token.parts):
            yield Diagnostic(token.line, "warning", "skipped", msg("{code} was skipped.", code=token.text))


def read_program(source: str) -> ProgramText:
    """Its `cpcl` is empty if the code has no string that starts as a command."""
    if len(source) > MOST_CODE_CHARACTERS:
        raise DesignerError(
            msg("The code is longer than the limit of {limit} characters.", limit=MOST_CODE_CHARACTERS), "too-large"
        )
    tokens, program = list(tokens_in(re.sub(r"\r\n?", "\n", source))), _Program()
    program.run(statements_in(tokens))
    chosen = _chosen([*program.results, *program.evaluator.variables.values()])
    whole = joined(chosen, fixed("\n"))
    writer = _Writer(whole)
    cpcl = writer.cpcl() if chosen else ""
    used = {piece.at for piece in whole.pieces if isinstance(piece, Fixed)}
    remarks = [*program.evaluator.remarks, *writer.remarks, *_unused(tokens, used)]
    return ProgramText(cpcl, writer.samples, sorted(remarks, key=lambda each: each.line))
