"""Choose among the branches of `#if`, since the code does not show what it is compiled with."""

from collections.abc import Callable
from typing import NamedTuple

from designer.base.messages import Diagnostic
from designer.cpcl.programs.tokens import Token, Tokens
from designer.cpcl.programs.values import conditional

_DEEPEST = 10


class _Open(NamedTuple):
    """An `#if` that has not ended, and where its branches start among the tokens."""

    directive: Token
    starts: list[int]


def first_branches(tokens: Tokens, matters: Callable[[Tokens], bool]) -> tuple[list[Token], list[Diagnostic]]:
    """The tokens without the other branches, and a loss for each `#if` with code that `matters`."""
    kept, remarks, opened = list[Token](), list[Diagnostic](), list[_Open]()
    for token in tokens:
        word = token.text[1:].lower().replace(" ", "")
        if token.kind != "directive":
            kept.append(token)
        elif word.startswith("if") and len(opened) < _DEEPEST:
            opened.append(_Open(token, [len(kept)]))
        elif word.startswith("el") and opened:
            opened[-1].starts.append(len(kept))
        elif word.startswith("end") and opened:
            directive, starts = opened.pop()
            if matters(kept[starts[0] :]):
                remarks.append(conditional(directive.text.partition("//")[0].strip(), directive.line))
            if len(starts) > 1:
                del kept[starts[1] :]
    # A comment may look like a directive, but then it has no end and no `#else`.
    remarks += (conditional(each.directive.text.strip(), each.directive.line) for each in opened if each.starts[1:])
    return kept, remarks
