"""Messages are an English template plus values, so that the window can translate them."""

from collections.abc import Callable, Iterable, Mapping
from typing import Literal, NamedTuple

from designer.base.moved import formerly

Severity = Literal["error", "warning", "info"]

_LONGEST_VALUE = 200
# Among a message's values, though no template shows it.
_AT_FAULT = "variables at fault"


def phrase(text: str) -> str:
    """Mark a string for translation where it is declared; the window translates it where it is shown."""
    return text


class Length(NamedTuple):
    """A distance in a message. The command line gives it in dots, and the window in the user's unit."""

    dots: int


class Message(NamedTuple):
    """A sentence for the user: an English template, and the values that go into it."""

    template: str
    values: Mapping[str, object]

    def format(self, translate: Callable[[str], str] = str, length: Callable[[int], str] | None = None) -> str:
        """`length` writes a number of dots in the reader's unit."""
        shown = {name: _shown(value, translate, length) for name, value in self.values.items()}
        return translate(self.template).format(**shown)

    def __str__(self) -> str:
        return self.format()


def _shown(value: object, translate: Callable[[str], str], length: Callable[[int], str] | None) -> object:
    if isinstance(value, Length):
        return length(value.dots) if length else msg("{dots} dots", dots=value.dots).format(translate)
    if isinstance(value, Message):
        return value.format(translate, length)
    if isinstance(value, int | float):
        return value
    # Values come from users' files: keep them to one printable line.
    text = str(value)
    if len(text) > _LONGEST_VALUE:
        text = text[:_LONGEST_VALUE] + "…"
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def msg(template: str, /, **values: object) -> Message:
    """Make a message. Pass a literal template: translations are extracted from the source."""
    return Message(template, values)


@formerly(note="reason")
class Diagnostic(NamedTuple):
    """Something found in a file. `line` counts from 1."""

    line: int
    severity: Severity
    code: str
    reason: Message

    @property
    def message(self) -> str:
        return str(self.reason)


@formerly(note="reason")
class Problem(NamedTuple):
    """A diagnostic that does not know its line yet."""

    severity: Severity
    code: str
    reason: Message

    def at(self, line: int) -> Diagnostic:
        return Diagnostic(line, *self)


@formerly(note="reason")
class DesignerError(Exception):
    """A failure that the user can act on, told in one plain sentence."""

    def __init__(self, reason: Message, code: str = "failed") -> None:
        super().__init__(reason, code)
        self.reason = reason
        self.code = code

    def __str__(self) -> str:
        return str(self.reason)


def in_sequence(first: Message, *others: Message) -> Message:
    """Several sentences as one message."""
    return msg("{first} {rest}", first=first, rest=in_sequence(*others)) if others else first


def about_variables(names: Iterable[str], reason: Message) -> Message:
    """The same sentence, which also knows the variables whose values are at fault."""
    return Message(reason.template, {**reason.values, _AT_FAULT: tuple(names)})


def variables_at_fault(reason: Message) -> tuple[str, ...]:
    """Those of the innermost cause that knows any, since it is the most exact."""
    for cause in reason.values.values():
        if isinstance(cause, Message) and (names := variables_at_fault(cause)):
            return names
    own = reason.values.get(_AT_FAULT)
    return own if isinstance(own, tuple) else ()


def unprintable_value(name: str, cause: Message) -> Message:
    return about_variables([name], msg("The value of {name} can't be printed: {reason}", name=name, reason=cause))


def at_line(line: int, cause: Message) -> Message:
    return msg("Line {line}: {cause}", line=line, cause=cause)
