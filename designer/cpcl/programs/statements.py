"""Follow a program's statements once, from top to bottom, to find the texts that it builds."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designer.base.messages import DesignerError, Diagnostic, msg
from designer.cpcl.programs.arithmetic import doubted
from designer.cpcl.programs.expressions import UPDATES, Evaluator, Tokens, at_commas, code_of, outermost
from designer.cpcl.programs.tokens import ALTERNATIVES, CONDITIONS, LOOPS, CodeStatement
from designer.cpcl.programs.values import CodeGap, CodeValue, fixed, has_cpcl, joined

# Of the program's own functions.
MOST_CALLS = 2000
_DEEPEST_CALL = 6
_ASSIGNMENTS = ("=", ":=", "<<", *UPDATES)
_LOGGERS = {"log", "logger", "logging", "logutil", "logutils", "console", "timber", "debug", "nslog"}
_BLOCKS = CONDITIONS | ALTERNATIVES | LOOPS


class _Helper(NamedTuple):
    """A function that the code both defines and calls, and that has commands or line ends in it."""

    parameters: list[str]
    body: Sequence[CodeStatement]


def _walk(statements: Sequence[CodeStatement]) -> Iterator[CodeStatement]:
    for statement in statements:
        yield statement
        yield from _walk(statement.body)


def _before_brackets(tokens: Tokens) -> Iterator[int]:
    return (at for at, each in enumerate(tokens[:-1]) if each.kind == "name" and tokens[at + 1].text == "(")


def _helpers(statements: Sequence[CodeStatement]) -> dict[str, _Helper]:
    every, helpers = list(_walk(statements)), {}
    mentions = Counter(each.tokens[at].text for each in every for at in _before_brackets(each.tokens))
    for head in (each for each in every if each.body and each.keyword not in _BLOCKS):
        # A function has its type or a keyword before its name, and a call has nothing or a dot.
        at = next(_before_brackets(head.tokens), 0)
        if not at or head.tokens[at - 1].text in (".", "new", "=") or mentions[head.tokens[at].text] < 2:
            continue
        texts = (part for each in _walk(head.body) for token in each.tokens for part in token.parts)
        if any(isinstance(text, str) and ("\n" in text or has_cpcl(text)) for text in texts):
            closing = next((index for index, _ in outermost(head.tokens) if index > at + 1), len(head.tokens))
            names = [_target(part) for part in at_commas(head.tokens[at + 2 : closing])]
            helpers[head.tokens[at].text] = _Helper([name for name in names if name != "self"], head.body)
    return helpers


def _target(tokens: Tokens) -> str:
    """The variable before an equals sign, without its type, which stands before it or after a colon."""
    stop = next((index for index, each in outermost(tokens) if each.text in (":", "As", "=")), len(tokens))
    names = [index for index, each in outermost(tokens[:stop]) if each.kind == "name"]
    start = names[-1] if names else 0
    while start > 1 and tokens[start - 1].text in (".", "->"):
        start -= 2
    return ".".join(each.text for each in tokens[start:stop] if each.kind == "name")


def _only_logs(tokens: Tokens) -> bool:
    """Whether the statement writes to a log what was built elsewhere."""
    has_commands = any(isinstance(part, str) and has_cpcl(part) for token in tokens for part in token.parts)
    return tokens[0].text.lower() in _LOGGERS and not has_commands


class _Program:
    """Goes through every method, but through a helper where it is called."""

    def __init__(self, helpers: dict[str, _Helper]) -> None:
        self.evaluator = Evaluator(self._call)
        self._helpers, self.uncalled = helpers, dict(helpers)
        self._bodies = {id(each.body) for each in helpers.values()}
        # For each call that has not ended: what it has returned, and the names that are its own.
        self._frames: list[tuple[list[CodeValue], set[str]]] = []
        self._calls = 0
        # Texts that were returned, passed to some function, or overwritten.
        self.results: list[CodeValue] = []
        self.handed_over: list[CodeValue] = []

    def run(self, statements: Sequence[CodeStatement]) -> None:
        evaluator, has_printed, start = self.evaluator, False, len(self.evaluator.added)
        for statement in statements:
            keyword, before, assigned = statement.keyword, len(evaluator.added), len(evaluator.assigned)
            # Two branches would print on top of each other.
            if (keyword in ALTERNATIVES and has_printed) or id(statement.body) in self._bodies:
                continue
            if keyword == "break" and before > start:
                return
            is_loop = keyword in LOOPS or any(
                each.text.lower().startswith("foreach") for each in statement.tokens if each.kind == "name"
            )
            if keyword not in _BLOCKS:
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
            elif keyword in _BLOCKS:
                self._doubt_numbers(evaluator.assigned[assigned:], statement.tokens[0].line)

    def _doubt_numbers(self, names: Sequence[str], line: int) -> None:
        """Those that were set in a branch or a loop, since it may run any number of times."""
        variables = self.evaluator.variables
        for name in names:
            if name in variables and variables[name].number is not None:
                variables[name] = doubted(variables[name], CodeGap(name, name.rpartition(".")[2], line))

    def _call(self, name: str, arguments: Sequence[CodeValue], codes: Sequence[str]) -> CodeValue | None:
        """None if it is no helper. `codes` are the arguments as they are written."""
        helper, evaluator = self._helpers.get(name), self.evaluator
        if helper is None or len(self._frames) >= _DEEPEST_CALL:
            return None
        self._calls += 1
        if self._calls > MOST_CALLS:
            reason = msg("The code calls its own functions more than the limit of {limit} times.", limit=MOST_CALLS)
            raise DesignerError(reason, "too-large")
        self.uncalled.pop(name, None)
        given = dict(zip(helper.parameters, arguments, strict=False))
        outer, caller = dict(evaluator.variables), (evaluator.call, evaluator.parameters)
        evaluator.variables |= given
        evaluator.call, evaluator.parameters = self._calls, set(given)
        self._frames.append(([], set(given)))
        self.run(helper.body)
        (returned, own), (evaluator.call, evaluator.parameters) = self._frames.pop(), caller
        left = {each: evaluator.variables.pop(each, CodeValue()) for each in own}
        evaluator.variables |= {each: outer[each] for each in own if each in outer}
        # A builder that was passed in has grown for the caller too.
        grown = zip(given, codes, strict=False)
        evaluator.variables |= {code: left[each] for each, code in grown if left[each] is not given[each]}
        self.results += (value for each, value in left.items() if each not in given and not returned)
        return next((each for each in returned if each.has_cpcl), returned[-1] if returned else CodeValue())

    def _after_the_head(self, tokens: Tokens) -> None:
        """A block on the line of its head, as in Python's `if x: y()`."""
        if colon := next((index for index, each in outermost(tokens) if each.text in (":", "Then")), 0):
            self._statement(tokens[colon + 1 :])

    def _statement(self, tokens: Tokens) -> None:
        evaluator = self.evaluator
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
        if self._frames and tokens and tokens[0].text == "return":
            self._frames[-1][0].append(value)
        elif len(evaluator.added) == before and value.has_cpcl and not _only_logs(tokens):
            self._hand_over(value)

    def _hand_over(self, value: CodeValue) -> None:
        """To a function that is not in this code, such as one that sends a line."""
        last = self.handed_over[-1].pieces if self.handed_over else ()
        # A label that is shown and then sent, and may have grown meanwhile, is still one label.
        if last and value.outline.lstrip().startswith("!") and value.pieces[: len(last)] == last:
            self.handed_over.pop()
        self.handed_over.append(value)
        self.evaluator.added.append(value)

    def _assign(self, name: str, tokens: Tokens, signs: Sequence[int]) -> None:
        evaluator, sign = self.evaluator, tokens[signs[0]].text
        if sign == "<<":
            for start, stop in zip(signs, (*signs[1:], len(tokens)), strict=True):
                evaluator.add(name, evaluator.value(tokens[start + 1 : stop]))
            return
        value, old = evaluator.value(tokens[signs[0] + 1 :]), evaluator.variables.get(name)
        if sign in ("=", ":="):
            self.results += [old] if old and old.has_cpcl else []
            if self._frames and all(each.text != name for each in tokens[signs[0] + 1 :]):
                self._frames[-1][1].add(name)
            evaluator.added += [value] if value.has_cpcl else []
            # What only the running program knows goes by the name that the code gives it.
            unknown = CodeValue((CodeGap(name, name.rpartition(".")[2], tokens[0].line),))
            evaluator.assign(name, unknown if value.is_unknown else value)
        else:
            evaluator.update(name, sign, value, tokens[0].line)


def texts_built(statements: Sequence[CodeStatement]) -> tuple[list[CodeValue], list[Diagnostic]]:
    """Every text that the program ends up with, some of them parts of others, and what was simplified on the way."""
    program = _Program(_helpers(statements))
    program.run(statements)
    for helper in list(program.uncalled.values()):
        program.run(helper.body)
    ended = (each if each.outline.endswith("\n") else joined([each, fixed("\n")]) for each in program.handed_over)
    return [*program.results, *program.evaluator.variables.values(), joined(ended)], program.evaluator.remarks
