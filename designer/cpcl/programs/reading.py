"""Write the CPCL that a program builds, with a variable for each expression."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designer.base.messages import DesignerError, Diagnostic, Message, msg
from designer.cpcl.programs.dialects import dialect_of
from designer.cpcl.programs.statements import BuiltTexts, texts_built
from designer.cpcl.programs.tokens import Token, tokens_in
from designer.cpcl.programs.values import CodeGap, CodeValue, Fixed, fixed, joined
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.parser import parse
from designer.cpcl.syntax.statement import Kind, Statement

_MOST_CODE_CHARACTERS = 1_000_000

# A gap, while the lines are sorted out: a placeholder that no program has, with the gap's number.
_MARK = "{{gap.%d.gap}}"
_MARKED = re.compile(r"\{\{gap\.(\d+)\.gap\}\}")
_LEADING_MARKS = re.compile(rf"[ \t]*(?:{_MARKED.pattern})+")
_UTILITY = re.compile(r"\s*! ?(?:U|DF)")
_STAND_IN_HEADER = "! 0 200 200 1 1\n"


class ProgramText(NamedTuple):
    """The CPCL that some code builds. The lines of `remarks` are the code's, and a warning is a loss."""

    cpcl: str
    # The values that the code gives its variables.
    samples: dict[str, str]
    remarks: list[Diagnostic]
    # What looks like a placeholder in the code's own text, and must print as it stands.
    plain: list[str]


def _is_whole(text: CodeValue) -> bool:
    return text.outline.lstrip().startswith("!") and text.ends_label


def _chosen(built: BuiltTexts) -> list[CodeValue]:
    """The texts that share no command, in the source's order. The others are their parts, or other states of them."""
    chosen, used = [], set[tuple[int, int]]()
    # A whole label that is sent comes first, and then the longest. Of two that are as long, the later is the final one.
    ranked = [*((False, each) for each in built.kept), *((_is_whole(each), each) for each in built.sent)]
    ranked.sort(key=lambda each: (each[0], len(each[1].commands), len(each[1].pieces)))
    for _, value in reversed(ranked):
        if (strings := value.commands) and not strings & used:
            chosen.append(value)
            used |= strings
    # Commands that never got into a whole label have no place in it, and are listed as skipped.
    if any(map(_is_whole, chosen)):
        chosen = [each for each in chosen if (each.starts_label and each.ends_label) or _UTILITY.match(each.outline)]
    return sorted(chosen, key=lambda each: min(each.commands))


class _Writer:
    """Turns the gaps of a text into variables, or into their values where those are not data."""

    def __init__(self, value: CodeValue) -> None:
        self._gaps = [piece for piece in value.pieces if isinstance(piece, CodeGap)]
        numbers = iter(range(len(self._gaps)))
        text = "".join(piece.text if isinstance(piece, Fixed) else _MARK % next(numbers) for piece in value.pieces)
        self._text = re.sub(r"\r\n?|/r/n", "\n", text).strip() + "\n"
        self.plain = sorted({found.written for found in placeholders.find(_MARKED.sub("\n", text))})
        self._names: dict[tuple[str, str | None, int], str] = {}
        self.samples: dict[str, str] = {}
        self.remarks: list[Diagnostic] = []

    def _statements(self, text: str) -> Iterator[tuple[Statement, str]]:
        """Commands without a header are read as if they had one."""
        header = "" if re.search(r"(?m)^\s*(?:\{\{[^{}]*\}\})*!", text) else _STAND_IN_HEADER
        for statement in parse((header + text).encode("utf-8", "replace"))[bool(header) :]:
            yield statement, statement.raw.decode("utf-8", "replace")

    def _lost(self, gap: CodeGap, reason: Message) -> None:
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

    def _variable(self, gap: CodeGap) -> str:
        key = gap.code, gap.sample, gap.version
        if key not in self._names:
            taken = set(self._names.values())
            taken |= {each.strip("{ }") for each in self.plain}
            choices = (gap.name, *(f"{gap.name}{number}" for number in range(2, len(taken) + 3)))
            name = self._names[key] = next(each for each in choices if each not in taken)
            self.samples |= {} if gap.sample is None or gap.is_in_doubt else {name: gap.sample}
            reason = msg("“{code}” became the variable {name}.", code=gap.code, name=name)
            self.remarks.append(Diagnostic(gap.line, "info", "variable", reason))
        if gap.is_in_doubt:
            reason = msg(
                "What “{code}” comes to depends on the language or on a condition, so give {name} its value.",
                code=gap.code,
                name=self._names[key],
            )
            self._lost(gap, reason)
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
            if gap.sample is None or mark.start() >= data_start:
                return self._variable(gap)
            if gap.is_in_doubt:
                reason = msg(
                    "What “{code}” comes to depends on the language or on a condition. It was taken as {value}.",
                    code=gap.code,
                    value=gap.sample,
                )
                self._lost(gap, reason)
            return gap.sample

        return _MARKED.sub(filling, text)

    def cpcl(self) -> str:
        text = "".join(self._without_unknown_commands(*each) for each in self._statements(self._text))
        return "".join(self._filled(*each) for each in self._statements(text)).replace("\n", "\r\n")


def _unused(tokens: Sequence[Token], used: set[int]) -> Iterator[Diagnostic]:
    for token in tokens:
        if token.at not in used and token.has_cpcl:
            yield Diagnostic(token.line, "warning", "skipped", msg("{code} was skipped.", code=token.text))


def read_program(source: str) -> ProgramText:
    """Its `cpcl` is empty if the code has no string that starts as a command."""
    if len(source) > _MOST_CODE_CHARACTERS:
        raise DesignerError(
            msg("The code is longer than the limit of {limit} characters.", limit=_MOST_CODE_CHARACTERS), "too-large"
        )
    source = re.sub(r"\r\n?", "\n", source)
    dialect = dialect_of(source)
    tokens = list(tokens_in(source, dialect))
    built = texts_built(tokens, dialect)
    chosen = _chosen(built)
    whole = joined(chosen, fixed("\n"))
    writer = _Writer(whole)
    cpcl = writer.cpcl() if chosen else ""
    used = {piece.at for piece in whole.pieces if isinstance(piece, Fixed)}
    doubts = {(each.line, each.message): each for each in (*built.remarks, *whole.doubts)}
    remarks = [*doubts.values(), *writer.remarks, *_unused(tokens, used)]
    return ProgramText(cpcl, writer.samples, sorted(remarks, key=lambda each: each.line), writer.plain)
