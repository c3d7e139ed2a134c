"""The terms in which the command table is written."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import Literal, NamedTuple

from designer.printers import validation

ItemKind = Literal["text", "barcode", "box", "line", "image"]
Fidelity = Literal["exact", "stand-in", "approximate"]
ParameterKind = Literal["length", "integer", "word", "data"]

DIALECTS = validation.DIALECTS
EVERY = " ".join(DIALECTS)


class Role(Enum):
    """What a command does for the printer."""

    HEADER = auto()
    SESSION = auto()
    END = auto()
    FIELD = auto()
    COUNT = auto()
    STATE = auto()
    LINE_PRINT = auto()
    MEDIA = auto()
    UTILITY = auto()
    UNDRAWN = auto()


class Framing(Enum):
    """How a command's data ends."""

    LINE = auto()
    BLOCK = auto()
    HEX = auto()
    BYTES = auto()
    PCX = auto()
    SIZED = auto()
    UPLOAD = auto()


class Parameter(NamedTuple):
    """One field of a command. Lengths are written in the current unit; their range is in dots."""

    name: str
    kind: ParameterKind
    label: str
    low: int | None = None
    high: int | None = None
    choices: tuple[str, ...] = ()
    default: int | str = 0
    optional: bool = False
    keyword: str = ""

    def allows(self, value: int) -> bool:
        return (self.low is None or value >= self.low) and (self.high is None or value <= self.high)


class Command(NamedTuple):
    """One entry of the command table."""

    name: str
    role: Role
    help: str
    parameters: tuple[Parameter, ...] = ()
    # Every way to write the command, with the angle that each gives.
    spellings: Mapping[str, int] = {}
    dialects: str = EVERY
    kind: ItemKind | None = None
    title: str = ""
    layout: str = ""
    fidelity: Fidelity = "exact"
    framing: Framing = Framing.LINE
    terminators: tuple[str, ...] = ()
    # The state fields that a drawn command obeys, or the one that a state command sets.
    state: tuple[str, ...] = ()
    # What stands between the parameters and binary data.
    before_data: bytes = b" "
    # Set where some models alone have this form of the command: how it is written.
    variant: str = ""

    def parameter(self, name: str) -> Parameter | None:
        return next((each for each in self.parameters if each.name == name), None)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.spellings) or (self.name,)

    @property
    def angles(self) -> list[int]:
        return sorted(set(self.spellings.values())) or [0]

    @property
    def syntax(self) -> str:
        parts = [self.name]
        for each in self.parameters:
            if each.keyword:
                parts.append(f"[{each.keyword} n]")
            else:
                parts.append(f"[{each.name}]" if each.optional else f"{{{each.name}}}")
        return " ".join(parts + [f"… {end}" for end in self.terminators[:1]])


def length(name: str, label: str, low: int | None = None, high: int | None = None, default: int = 0) -> Parameter:
    return Parameter(name, "length", label, low, high, default=default)


def integer(name: str, label: str, low: int | None = None, high: int | None = None, default: int = 0) -> Parameter:
    return Parameter(name, "integer", label, low, high, default=default)


def word(name: str, label: str, choices: str = "") -> Parameter:
    return Parameter(name, "word", label, choices=tuple(choices.split()), default="")


def rest(label: str, name: str = "data") -> Parameter:
    """All that is left of the line or block."""
    return Parameter(name, "data", label, default="")


def optional(parameter: Parameter) -> Parameter:
    return parameter._replace(optional=True)


def option(keyword: str, parameter: Parameter) -> Parameter:
    return parameter._replace(optional=True, keyword=keyword)


def spelled(upright: str, vertical: str = "", turning: bool = False) -> dict[str, int]:
    """The spellings of a command; `turning` adds the 90, 180 and 270 suffixes."""
    spellings = dict.fromkeys(upright.split(), 0) | dict.fromkeys(vertical.split(), 90)
    if turning:
        for angle in (90, 180, 270):
            spellings |= {f"{name}{angle}": angle for name in upright.split()}
    return spellings
