"""An exported label before it has a language: calls of the runtime, and the constants that they use."""

from typing import NamedTuple

from designer.base.messages import DesignerError, Message


class Call(NamedTuple):
    """A method of the runtime's job."""

    method: str
    arguments: tuple["Expression", ...]


class New(NamedTuple):
    """An object of one of the runtime's classes."""

    kind: str
    arguments: tuple["Expression", ...]


class Array(NamedTuple):
    """Several objects of one of the runtime's classes."""

    kind: str
    members: tuple["Expression", ...]


class AppConstant(NamedTuple):
    """What is made once, and written once however often it is used. Its name is `stem` and a number."""

    stem: str
    value: New | Array


# The runtimes hold bytes as strings with one character for each.
Expression = str | bytes | int | Call | New | Array | AppConstant


class AppStep(NamedTuple):
    """One statement of `build`. It is carried out only if all the parameters in `conditions` are true."""

    call: Call
    conditions: tuple[str, ...] = ()


class AppParameter(NamedTuple):
    """A key of the values that `build` takes, with what the app has to give for it."""

    name: str
    meaning: str


class Program(NamedTuple):
    """All that an exported file says about one document."""

    printer: str
    parameters: list[AppParameter]
    steps: list[AppStep]
    # What a merge would warn of, whatever the values are.
    warnings: list[Message]


class Unexportable(DesignerError):
    """One object that a runtime could not print as we do. Its reason includes the fix."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason, "not-exportable")


def adding(*parts: Expression) -> Call:
    return Call("add", parts)
