"""The printer's modal state, and how commands change it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from designer.cpcl.commands.declarations import Command
from designer.cpcl.computed.definitions import Definitions
from designer.cpcl.computed.values import RunPosition, Values
from designer.cpcl.model.value_rules import FONTS_A_GROUP
from designer.printers import charsets, fonts
from designer.printers.profiles import Profile

UNIT_COMMANDS = {"dots": "IN-DOTS", "mm": "IN-MILLIMETERS", "cm": "IN-CENTIMETERS", "inch": "IN-INCHES"}
UNIT_OF_COMMAND = {command: unit for unit, command in UNIT_COMMANDS.items()}

FontChoice = tuple[str, int]


@dataclass(frozen=True, eq=False)
class Setup:
    """All that reading a file depends on beside its bytes."""

    profile: Profile
    encoding: str = "utf-8"
    # Whether a COUNTRY or ENCODING command also says how the file's bytes are to be read.
    follows_declarations: bool = False
    folder: Path | None = None
    values: Mapping[str, str] = field(default_factory=dict)
    plain: frozenset[str] = frozenset()
    # The same for a loaded document and all that are edited from it.
    lineage: object = field(default_factory=object)
    # The instant that dates and stamps show; None follows the clock.
    now: datetime | None = None
    # Whether barcode data is sent in the printer's encoding, as text is, and not as the file's own bytes.
    recodes_barcodes: bool = False
    computed: Definitions = field(default_factory=dict)
    # The next number of each counter that is not at its start.
    counters: Mapping[str, int] = field(default_factory=dict)
    # The row and the lines that the values are those of.
    position: RunPosition = RunPosition()  # noqa: RUF009 (a tuple)
    # The file that it was loaded from, for the history of what is printed.
    path: str = ""
    # PCX files that were fetched from a printer, by name in capitals. They count before those in the folder.
    pictures: Mapping[str, bytes] = field(default_factory=dict)

    @cached_property
    def filled(self) -> Values:
        """The values that fill variables: those given, and those computed."""
        return Values(self.values, self.computed, self.instant(), self.counters, self.position)

    @cached_property
    def template(self) -> "Setup":
        """The setup that `having` made this one from. The two differ only in their values."""
        return self

    def having(self, values: Values) -> "Setup":
        """With other values, and whatever has been computed of them already."""
        setup = replace(self, values=values.given, counters=values.counters, now=values.now, position=values.position)
        vars(setup).update(filled=values, template=self.template)
        return setup

    def after(self, names: Iterable[str], labels: int) -> "Setup":
        """The setup once so many labels with these variables have printed."""
        later = self.filled.after(names, labels)
        return self if later is self.filled else self.having(later)

    def instant(self) -> datetime:
        return self.now or datetime.now()


class Justify(NamedTuple):
    """What LEFT, CENTER or RIGHT has set."""

    side: str = "LEFT"
    # 0 is the default: the page width, or the top for vertical fields.
    end: int = 0


class Caption(NamedTuple):
    """How BARCODE-TEXT prints the data under a barcode."""

    font: str
    size: int
    offset: int


class State(NamedTuple):
    """All that earlier commands have set, which a drawn command obeys."""

    setup: Setup
    unit: str = "dots"
    justify: Justify = Justify()
    magnify: tuple[int, int] = (0, 0)
    bold: int = 0
    spacing: int = 0
    underline: bool = False
    caption: Caption | None = None
    pattern: int = 100
    background: int = 0
    rotate: int = 0
    groups: tuple[tuple[FontChoice, ...], ...] = ((),) * 10
    country: str = "USA"
    encoding: str = "ASCII"
    page_width: int = 0
    offset: int = 0
    # The number of the next \\ field.
    next_field: int = 1

    @property
    def profile(self) -> Profile:
        return self.setup.profile

    @property
    def dots_per_unit(self) -> float:
        return self.setup.profile.dots_per_unit[self.unit]

    @property
    def declared_codec(self) -> str | None:
        return charsets.code_page(self.encoding) or charsets.code_page(self.country)

    @property
    def file_codec(self) -> str:
        return (self.setup.follows_declarations and self.declared_codec) or self.setup.encoding

    @property
    def wire_codec(self) -> str:
        """A file in a legacy code page was written for its printer; a Unicode one has to be converted."""
        on_disk = self.setup.encoding
        return self.declared_codec or (self.profile.encoding if on_disk in ("utf-8", "ascii") else on_disk)

    @property
    def barcode_codec(self) -> str:
        return self.wire_codec if self.setup.recodes_barcodes else self.file_codec

    def font(self, name: str, size: int, text: str = "") -> fonts.Font:
        """A printer's font as it prints `text` here. A sign that is sent as a single byte takes a single cell."""
        font = fonts.resolve(self.profile, name, size, self.magnify)
        if font.wide_signs and not text.isascii() and charsets.has_single_byte_signs(self.wire_codec, self.country):
            return font._replace(wide_signs=False)
        return font

    def decode(self, raw: bytes) -> str:
        return raw.decode("ascii") if raw.isascii() else raw.decode(self.file_codec, "surrogateescape")

    def taking(self, other: "State", names: Iterable[str]) -> "State":
        """With another state's values for the named fields."""
        return self._replace(**{name: getattr(other, name) for name in names})

    def having(self, **changes: Any) -> "State":
        return self._replace(**changes)


def _clamped(command: Command, values: Mapping[str, Any], name: str) -> int:
    parameter = command.parameter(name)
    assert parameter is not None and parameter.low is not None and parameter.high is not None
    return int(min(max(values[name], parameter.low), parameter.high))


def _font_groups(state: State, number: int, members: str) -> tuple[tuple[FontChoice, ...], ...]:
    words = members.split()[: 2 * FONTS_A_GROUP]
    sizes = (int(size) if size.isdecimal() and len(size) < 9 else 0 for size in words[1::2])
    return (*state.groups[:number], tuple(zip(words[::2], sizes, strict=False)), *state.groups[number + 1 :])


def _caption(values: Mapping[str, Any]) -> Caption | None:
    if values["font"].upper() in ("OFF", ""):
        return None
    # With a font file, two sizes come before the offset.
    return Caption(values["font"], values["size"], values["file_offset"] or values["offset"])


def apply(state: State, command: Command, values: Mapping[str, Any]) -> State:
    """The state after a state command. Values out of range count as the nearest in range."""
    name = command.state[0]
    value: object
    match name:
        case "unit":
            value = UNIT_OF_COMMAND[command.name]
        case "justify":
            value = Justify(command.name, max(0, values["end"]))
        case "page_width":
            value = values["width"] if values["width"] > 0 else state.page_width
        case "magnify":
            value = (_clamped(command, values, "across"), _clamped(command, values, "down"))
        case "underline":
            value = values["value"].upper() == "ON"
        case "caption":
            value = _caption(values)
        case "groups":
            value = _font_groups(state, _clamped(command, values, "group"), values["data"])
        case "country" | "encoding":
            value = values["value"].upper() or getattr(state, name)
        case _:
            value = _clamped(command, values, "value")
    return state if getattr(state, name) == value else state.having(**{name: value})
