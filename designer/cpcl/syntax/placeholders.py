"""The placeholders that templates hold where a program fills in a value."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache
from typing import NamedTuple

_NAME = r"[^\W\d][\w.\-]{0,63}"
_WORD = r"[A-Za-z_]\w{1,63}"
_PATTERN = re.compile(
    rf"\\\\|\{{\{{ *(\w[\w.\- ]{{0,63}}?) *\}}\}}|\$\{{({_NAME})\}}|\{{({_NAME})\}}"
    rf'|\[({_NAME})\]|\[@"({_NAME})"\]|@({_NAME})@'
)
# Styles that ordinary text has too, so they are variables only where the user has accepted them.
_OTHER_STYLES = (
    rf"<<({_NAME})>>|(?<!!)<({_NAME})>|\$({_WORD})\$?|\{{(\d{{1,3}})\}}|%({_WORD})%|#({_WORD})#|%(\d)\$[sd]"
    r"|(?<![\w%])%(\d)(?![\w.,])|(?<![\d%])%[sd](?![a-z])"
)
HINT = re.compile(rb"[{\[@\\<$%#]")
FORMAT_FIELD = "\\\\"


@cache
def _any_style() -> re.Pattern[str]:
    return re.compile(f"{_PATTERN.pattern}|{_OTHER_STYLES}")


class Markings(frozenset[str]):
    """The spellings that the user marked as plain text, and beside them those accepted as variables."""

    accepted: frozenset[str] = frozenset()

    @classmethod
    def of(cls, plain: Iterable[str], accepted: Iterable[str]) -> "Markings":
        markings = cls(plain)
        markings.accepted = frozenset(accepted)
        return markings


def accepted_in(plain: Collection[str]) -> frozenset[str]:
    return plain.accepted if isinstance(plain, Markings) else frozenset()


class Placeholder(NamedTuple):
    """Where a variable stands in a text."""

    start: int
    end: int
    name: str
    written: str

    @property
    def is_numbered(self) -> bool:
        """Whether it has no name of its own, and so is named by its place among its like."""
        return self.written in (FORMAT_FIELD, "%s", "%d")


def find(text: str, plain: Collection[str] = (), first_field: int = 1) -> Iterator[Placeholder]:
    """The placeholders in `text`, but for those marked plain. Format fields are named by number."""
    accepted = accepted_in(plain)
    for match in (_any_style() if accepted else _PATTERN).finditer(text):
        if match[0] in plain or (accepted and match[0] not in accepted and not _PATTERN.fullmatch(match[0])):
            continue
        if match.lastindex:
            yield Placeholder(*match.span(), match[match.lastindex], match[0])
        else:
            yield Placeholder(*match.span(), str(first_field), match[0])
            first_field += 1


def may_hold(raw: bytes) -> bool:
    """Whether `find` could find anything here in the usual styles. On a long text this is far quicker."""
    return b"{" in raw or b"[" in raw or b"@" in raw or b"\\" in raw


def offers(text: str, plain: Collection[str]) -> list[str]:
    """What looks like a placeholder in another style, and has been neither accepted nor marked as plain."""
    found = dict.fromkeys(match[0] for match in _any_style().finditer(text) if not _PATTERN.fullmatch(match[0]))
    return [written for written in found if written not in plain and written not in accepted_in(plain)]


def fill(text: str, found: Collection[Placeholder], value_of: Callable[[str], str | None]) -> str:
    """Replace the placeholders that have a value. Values are never searched for placeholders."""
    parts, at = [], 0
    for placeholder in found:
        value = value_of(placeholder.name)
        parts += [text[at : placeholder.start], placeholder.written if value is None else value]
        at = placeholder.end
    return "".join(parts) + text[at:]


def filled(text: str, plain: Collection[str], value_of: Callable[[str], str | None]) -> str:
    return fill(text, list(find(text, plain)), value_of)
