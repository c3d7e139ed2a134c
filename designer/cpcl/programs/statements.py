"""Follow a program's statements once, from top to bottom, to find the texts that it builds."""

import re
from collections.abc import Sequence
from contextlib import AbstractContextManager, ExitStack, nullcontext
from typing import NamedTuple

from designer.base.messages import Diagnostic
from designer.cpcl.programs.assignments import ASSIGNMENTS, UPDATES, is_declaration, target_of
from designer.cpcl.programs.calls import CARRIES
from designer.cpcl.programs.definitions import CATCHES, PLAIN_BLOCKS, definition
from designer.cpcl.programs.dialects import Dialect
from designer.cpcl.programs.directives import first_branches
from designer.cpcl.programs.memory import CodeMemory
from designer.cpcl.programs.nesting import ALTERNATIVES, CONDITIONS, LOOPS, CodeStatement, statements_in, walk
from designer.cpcl.programs.own_functions import OwnFunctions
from designer.cpcl.programs.tokens import Tokens, code_of, first_place, path_of, places_of, split_at
from designer.cpcl.programs.values import CodeValue, conditional, fixed, joined, not_followed, only_once

_LOGGERS = {"log", "logger", "logging", "logutil", "logutils", "console", "timber", "debug", "nslog"}
_SENDS = re.compile(r"(?i)=[\w. ]*(?:send|write|post|fetch|transmit|(?<!for)print(?!f))\w*$")
# A function that may add to a label which it is not given.
_ADDS_UNSEEN = re.compile(r"(?i)(?:this\.|self\.)?((?:add|append|draw|print(?!ln|f$)|write|put|send)\w+)")
_CASES = {"case", "default"}
_CLASSES = {"class", "object", "struct", "namespace", "enum", "interface", "record", "extension"}
# Kotlin's blocks that run once.
_RUNS_ONCE = {"apply", "also", "run", "use", "buildString"}


class BuiltTexts(NamedTuple):
    """Every text that a program ends up with, some of them parts of others, and what was simplified on the way."""

    # Those that it returns, or passes to something that sends them.
    sent: list[CodeValue]
    kept: list[CodeValue]
    remarks: list[Diagnostic]


def _only_logs(tokens: Tokens) -> bool:
    """Whether the statement writes to a log what was built elsewhere."""
    return tokens[0].text.lower() in _LOGGERS and not any(each.has_cpcl for each in tokens)


def _may_matter(tokens: Tokens) -> bool:
    statements = (each for each in walk(statements_in(tokens)) if each.tokens)
    return any(
        each.keyword not in ("using", "import", "imports") and not _only_logs(each.tokens) for each in statements
    )


def _is_class(statement: CodeStatement) -> bool:
    """A variable may be called `record` or `object` too."""
    tokens = statement.tokens
    if not statement.body or statement.keyword in CONDITIONS | ALTERNATIVES | LOOPS:
        return False
    return any(each.text not in (".", "?.") for at in places_of(_CLASSES, tokens) for each in tokens[at : at + 2][-1:])


def _returns(branch: CodeStatement) -> bool:
    return any(places_of(("return", "Return"), each.tokens) for each in walk([branch]))


def _callee(tokens: Tokens) -> str:
    return code_of(tokens[: first_place(("(",), tokens, 0)])


class _Program:
    """Goes through every function: where it is called, or else where it stands."""

    def __init__(self, statements: Sequence[CodeStatement], dialect: Dialect) -> None:
        self.memory, self._dialect = CodeMemory(), dialect
        self._functions = OwnFunctions(statements, self.memory, dialect, self._run)
        self._evaluator = self._functions.evaluator
        # Texts that were returned or passed to some function, each with that function's name.
        self.handed_over: list[tuple[CodeValue, str]] = []

    def follow(self, statements: Sequence[CodeStatement]) -> None:
        self._run(statements)
        for function in self._functions.uncalled():
            self._return(self._functions.run_alone(function))

    def _run(self, statements: Sequence[CodeStatement]) -> None:
        memory, has_printed, start, previous = self.memory, False, len(self.memory.added), ""
        with ExitStack() as rest:
            for statement in statements:
                keyword, before = statement.keyword, len(memory.added)
                is_case = keyword in _CASES and bool(statement.body)
                # Two branches would print on top of each other, and a label is what is built when nothing fails.
                if keyword in CATCHES or ((keyword in ALTERNATIVES or is_case) and has_printed):
                    previous = keyword
                    continue
                if keyword == "break" and before > start:
                    return
                if function := definition(statement, self._dialect):
                    if not self._functions.is_called(function.name):
                        self._return(self._functions.run_alone(function))
                    continue
                with self._uncertainty(statement, is_after_catch=previous in CATCHES):
                    self._block(statement)
                is_branch = keyword in CONDITIONS | ALTERNATIVES or is_case
                has_printed, previous = is_branch and any(each.pieces for each in memory.added[before:]), keyword
                if is_branch and not has_printed and self._functions.is_in_a_call and _returns(statement):
                    doubt = not_followed(code_of(statement.tokens) + " return", statement.tokens[0].line)
                    rest.enter_context(memory.perhaps(doubt, is_for_whole_labels=False))

    def _uncertainty(self, statement: CodeStatement, is_after_catch: bool) -> AbstractContextManager[None]:
        """Only a block that is known to run once raises no doubt."""
        tokens, keyword = statement.tokens, statement.keyword
        if not tokens or (keyword == "else" and is_after_catch):
            return nullcontext()
        if keyword in LOOPS or any(each.text.lower().startswith("foreach") for each in tokens if each.kind == "name"):
            return self.memory.perhaps(only_once(code_of(tokens), tokens[0].line))
        if keyword in CONDITIONS | ALTERNATIVES or (keyword in _CASES and statement.body):
            return self.memory.perhaps(conditional(code_of(tokens), tokens[0].line))
        if keyword in PLAIN_BLOCKS or tokens[-1].text in _RUNS_ONCE or _is_class(statement) or not statement.body:
            return nullcontext()
        return self.memory.perhaps(not_followed(code_of(tokens), tokens[0].line), is_for_whole_labels=False)

    def _block(self, statement: CodeStatement) -> None:
        tokens, keyword, memory = statement.tokens, statement.keyword, self.memory
        if _is_class(statement):
            # A class's fields have their values before any of its methods runs.
            self._run(sorted(statement.body, key=lambda each: definition(each, self._dialect) is not None))
            return
        if tokens and tokens[-1].text == "buildString":
            with memory.scope():
                memory.declare("")
                self._run(statement.body)
                built = memory.get("") or CodeValue()
            memory.assign("buildString", joined([built]))
            self._statement(tokens)
            return
        if keyword in CONDITIONS | ALTERNATIVES | LOOPS | _CASES | PLAIN_BLOCKS:
            self._head(statement)
        else:
            self._statement(tokens)
        with memory.scope() if statement.body else nullcontext():
            # In Kotlin's `sb.apply {` and `with(sb) {`, a call without an object is the builder's.
            texts = [each.text for each in tokens]
            if texts[1:] in ([".", "apply"], [".", "run"]) or (texts[:2], texts[3:]) == (["with", "("], [")"]):
                holder = memory.opened(texts[0] if texts[1] == "." else texts[2], is_stream=False)
                memory.declare("")
                memory.assign("", CodeValue(holder=holder))
            self._run(statement.body)

    def _head(self, statement: CodeStatement) -> None:
        """What the head of a block changes, and a block on the same line, as in Python's `if x: y()`."""
        tokens = statement.tokens
        stop = first_place((":", "Then", "=>"), tokens, len(tokens))
        if statement.keyword in ("for", "foreach"):
            named = next((at for at, each in enumerate(tokens) if each.text in ("in", "In", "of", ":", "=", ":=")), 0)
            for at, token in enumerate(tokens[1:-1], 1):
                if token.kind == "name" and (at < named or tokens[at + 1].text in (*UPDATES, "++", "--")):
                    self.memory.lose_track(token.text, code_of(tokens), token.line)
        else:
            self._evaluator.value(tokens[1:stop])
        if not statement.body:
            rest = tokens[stop + 1 :]
            self._statement(rest[: first_place(("Else",), rest, len(rest))])

    def _statement(self, tokens: Tokens) -> None:
        if not tokens:
            return
        memory, evaluator, word = self.memory, self._evaluator, tokens[0].text.lower()
        signs = places_of((*ASSIGNMENTS, "<<", "=>"), tokens)
        if word == "return":
            value = evaluator.value(tokens[1:])
            if not self._functions.take_result(value):
                self._return(value)
        elif word in ("global", "nonlocal") and evaluator.assigner.globals is not None:
            evaluator.assigner.globals |= {each.text for each in tokens}
        elif word in ("del", "delete", "unset") and places_of(("[", "("), tokens) and not _callee(tokens[1:]):
            for name in [each.text for each in tokens[1:] if each.kind == "name"][:1]:
                memory.lose_track(name, code_of(tokens), tokens[0].line)
        elif signs and tokens[signs[0]].text == "<<" and (stream := path_of(tokens[: signs[0]])):
            for part in split_at(tokens, places_of(("<<",), tokens))[1:]:
                memory.add(memory.opened(stream, is_stream=False), evaluator.value(part))
        elif not signs and word not in ("echo", "throw", "yield") and tokens[-1].kind == "name" and _declares(tokens):
            evaluator.assigner.declare(tokens)
        else:
            self._expression(tokens[word == "echo" :], is_assignment=bool(signs) and tokens[signs[0]].text != "=>")

    def _expression(self, tokens: Tokens, is_assignment: bool) -> None:
        before = len(self.memory.added)
        if not tokens or (_only_logs(tokens) and tokens[0].text != "Console"):
            return
        value, callee = self._evaluator.value(tokens, is_statement=True), _callee(tokens)
        if is_assignment and value.has_cpcl and not value.holder and _SENDS.search(callee):
            # As in `ok = send(line)`.
            self._hand_over(value, callee.rpartition("=")[2])
            self.memory.assign(name := target_of(tokens), self.memory.unknown(name, tokens[0].line))
        if is_assignment or len(self.memory.added) > before or _only_logs(tokens):
            return
        last, taker = self.handed_over[-1] if self.handed_over else (CodeValue(), None)
        is_open = taker is not None and not last.ends_label
        # What has taken the start of a label also takes the rest, whatever that is.
        if value.has_cpcl or (value.is_unknown and callee == taker and is_open):
            self._hand_over(value, callee)
        elif (adder := _ADDS_UNSEEN.fullmatch(callee)) and not self._functions.is_called(adder[1]):
            is_in_label = is_open or self.memory.has_open_field()
            self.memory.remarks += [not_followed(adder[1], tokens[0].line)] if is_in_label else []

    def _return(self, value: CodeValue | None) -> None:
        """To a caller that is not in this code."""
        if value and value.has_cpcl:
            self._hand_over(value, "return")

    def _hand_over(self, value: CodeValue, callee: str) -> None:
        """To a function that is not in this code, such as one that sends a line."""
        if self.handed_over:
            last, taker = self.handed_over[-1]
            # A label that is shown and then sent, and may have changed meanwhile, is still one label.
            is_second_copy = callee == taker != "return" and last.ends_label and CARRIES.search(callee)
            if last.starts_label and last.commands <= value.commands and not is_second_copy:
                self.handed_over.pop()
        self.handed_over.append((value, callee))
        self.memory.added.append(value)


def _declares(tokens: Tokens) -> bool:
    """As `String name;` does."""
    return is_declaration(tokens) and not places_of(("(", ",", "&&", "||", "?", "+"), tokens)


def texts_built(tokens: Tokens, dialect: Dialect) -> BuiltTexts:
    kept, remarks = first_branches(tokens, _may_matter)
    statements = statements_in(kept)
    program = _Program(statements, dialect)
    program.follow(statements)
    handed = [each if each.outline.endswith("\n") else joined([each, fixed("\n")]) for each, _ in program.handed_over]
    is_sent = any(callee == "return" or CARRIES.search(callee) for _, callee in program.handed_over)
    memory, all_handed = program.memory, joined(handed)
    sent = [*memory.sent(), all_handed] if is_sent else memory.sent()
    return BuiltTexts(sent, [*memory.texts(), all_handed], [*remarks, *memory.remarks])
