"""What a barcode is, apart from how a printer is told to print it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

from designer.base.messages import DesignerError
from designer.cpcl.commands.drawing import MATRIX_CODES, RSS
from designer.cpcl.commands.symbologies import RATIOS, SYMBOLOGIES
from designer.cpcl.computed.values import Values
from designer.cpcl.encoders import databar, escaped, linear, matrix
from designer.cpcl.encoders.modules import Modules
from designer.cpcl.groups import keys, symbols
from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.text.style import STYLE_CHECKS
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.printers.fonts.choices import PrinterFont

# The types that have a command to themselves.
OWN_COMMANDS = {name: MATRIX_CODES[name] for name in ("QR", "DATAMATRIX", "PDF-417", "AZTEC", "MAXICODE")} | {
    "RSS": RSS
}
# Each type, with its title.
TYPES = {name: each.title for name, each in (SYMBOLOGIES | OWN_COMMANDS).items()}
LARGEST_MODULE = 32
# What stands for data that is still to be filled in.
_SAMPLES = {"MAXICODE": "MSG 0", "PDF-417": "0" * 40, "RSS": "0950110153000"}
_SAMPLE = "x" * 20


class Encoded(NamedTuple):
    """A symbol's modules, with the height in dots of each row where they differ."""

    code: Modules
    row_heights: Sequence[int] = ()


def _type(value: object) -> str:
    return keys.one_of(*TYPES)(str(value).upper() if isinstance(value, str) or value in (39, 93, 128) else None)


@dataclass(frozen=True, kw_only=True)
class SymbolDesign(Recipe):
    """A barcode's keys, and what they encode and measure.

    Its frame follows from its data and module; with variables, from a sample of the type.
    """

    checks: ClassVar[keys.Checks] = {
        **Recipe.checks,
        "angle": keys.angle,
        "type": _type,
        "data": keys.any_text,
        "escapes": keys.flag,
        "module": keys.whole(1, 2 * LARGEST_MODULE + 1),
        "height": keys.extent,
        "ratio": keys.one_of(*RATIOS),
        "caption": keys.flag,
        "retail": keys.flag,
        "align": STYLE_CHECKS["align"],
        **{name: STYLE_CHECKS[name] for name in ("font", "size", "magnify", "bold", "spacing")},
        "offset": keys.whole(0, 1000),
        "level": keys.one_of(*"LMQH"),
        "mask": keys.optional(keys.whole(0, 7)),
        "manual": keys.flag,
        "row_height": keys.optional(keys.whole(1, LARGEST_MODULE)),
        "columns": keys.optional(keys.whole(0, 144)),
        "rows": keys.optional(keys.whole(0, 144)),
        "security": keys.optional(keys.whole(0, 300)),
        "subtype": keys.one_of(*databar.SUBTYPES),
        "segments": keys.whole(2, 22),
        "separator": keys.whole(1, LARGEST_MODULE),
    }

    angle: int = 0
    type: str = "128"
    data: str
    # Whether the data has escapes, for FNC1, a Code 128 set or any byte. Such a symbol is always sent as dots.
    escapes: bool = False
    # The narrowest bar, or a square's side, in dots as they print.
    module: int = 2
    # Of a linear code, with its caption.
    height: int = 100
    ratio: int = 2
    caption: bool = True
    # Whether the caption of EAN and UPC stands between long guard bars. Any other is in a printer font.
    retail: bool = True
    # Which part of the frame a symbol keeps to when a value makes it longer or shorter.
    align: str = "left"
    font: str = ""
    size: int = 0
    magnify: tuple[int, int] = (0, 0)
    bold: int = 0
    spacing: int = 0
    offset: int = 2
    # Options of two-dimensional codes. None is the command's default.
    level: str = "M"
    mask: int | None = None
    manual: bool = False
    row_height: int | None = None
    columns: int | None = None
    rows: int | None = None
    security: int | None = None
    # Options of GS1 DataBar, whose `height` is that of one row of bars.
    subtype: int = 1
    segments: int = 22
    separator: int = 2

    @property
    def texts(self) -> tuple[str, ...]:
        return (self.data,)

    @property
    def is_linear(self) -> bool:
        return self.type in SYMBOLOGIES

    @property
    def is_retail(self) -> bool:
        return self.caption and self.retail and self.is_linear and SYMBOLOGIES[self.type].encoder in symbols.RETAIL

    @property
    def wide_bar(self) -> int:
        return (self.module * RATIOS[self.ratio] + 5) // 10

    @property
    def row_dots(self) -> int:
        return (self.row_height or 3 * self.module) if self.type == "PDF-417" else self.module

    def options(self) -> dict[str, object]:
        chosen = {name: self[name] for name in ("columns", "rows", "security") if self[name] is not None}
        mask = "" if self.mask is None else str(self.mask)
        return chosen | {"level": self.level, "mask": mask, "mode": "M" if self.manual else "A"}

    def encode(self, text: str, codec: str = "utf-8") -> Encoded:
        try:
            data = text.replace("\n", "\r\n").encode(codec, "surrogateescape")
        except UnicodeEncodeError:
            data = text.replace("\n", "\r\n").encode("utf-8", "replace")
        if self.escapes and self.type == "128":
            return Encoded(escaped.code128(data))
        if self.escapes and (self.is_linear or self.type == "RSS"):
            data = escaped.unescape(data)
        if self.is_linear:
            return Encoded(linear.encode(SYMBOLOGIES[self.type], data))
        if self.type == "RSS":
            code, rows = databar.encode(self.subtype, data, self.segments)
            heights = {"bars": self.height, "separator": self.separator, "composite": 2 * self.module}
            return Encoded(code, [heights[row] for row in rows])
        command = OWN_COMMANDS[self.type]
        defaults = {parameter.name: parameter.default for parameter in command.parameters}
        encoder = escaped.two_dimensional if self.escapes else matrix.encode
        return Encoded(encoder(command.layout, data, defaults | self.options(), codec))

    @cached_property
    def shown_symbol(self) -> Encoded:
        """Its own data where that can be encoded, and otherwise a sample, failing that with the usual options."""
        sample = SYMBOLOGIES[self.type].sample if self.is_linear else _SAMPLES.get(self.type, _SAMPLE)
        for text in (sample,) if any(placeholders.find(self.data)) else (self.data, sample):
            with suppress(DesignerError):
                return self.encode(text)
        return type(self)(type=self.type, data=sample, module=self.module, height=self.height).encode(sample)

    def row_heights(self, symbol: Encoded) -> Sequence[int]:
        return symbol.row_heights or [self.row_dots] * symbol.code.height

    def measure(self, symbol: Encoded) -> tuple[int, int]:
        code = symbol.code
        if self.type == "MAXICODE":
            return symbols.maxicode_size(self.module)
        if not self.is_linear:
            return code.width * self.module, sum(self.row_heights(symbol))
        symbology = SYMBOLOGIES[self.type]
        if self.is_retail:
            least = (2 * symbols.DIGIT_BAND + 1) * self.module
            return symbols.retail_modules(code, symbology) * self.module, max(self.height, least)
        rows = (symbols.bar_widths(code, symbology, self.module, self.wide_bar, row) for row in range(code.height))
        return max(map(sum, rows)), self.height

    @cached_property
    def bounds(self) -> Bounds:
        width, height = self.measure(self.shown_symbol)
        return Bounds(self.x, self.y, height, width) if self.angle % 180 else Bounds(self.x, self.y, width, height)

    @property
    def placement(self) -> Placement:
        return Placement(self.bounds, self.angle)

    def symbol_placement(self, length: int) -> Placement:
        """The frame of a symbol of this length."""
        _, _, width, height = self.placement.upright
        start = {"left": 0, "center": (width - length) // 2, "right": width - length}[self.align]
        return Placement(self.placement.box(Bounds(start, 0, length, height)), self.angle)

    def gs1_symbol(self, values: Mapping[str, str], state: State) -> Modules | None:
        """The symbol for data that is one computed GS1 value. Only as dots is it sure to have its FNC1s."""
        found = list(placeholders.find(self.data, state.setup.plain))
        is_sole = len(found) == 1 and found[0].written == self.data.strip()
        if not (is_sole and isinstance(values, Values) and (elements := values.gs1(found[0].name))):
            return None
        from designer.cpcl.computed import symbols as gs1_symbols

        carrier = OWN_COMMANDS[self.type].layout if self.type in OWN_COMMANDS else self.type
        return gs1_symbols.encode(elements, carrier, state.profile, self.level)

    @property
    def printer_font(self) -> PrinterFont:
        return PrinterFont(self.font, self.size, self.magnify)

    def bar_height(self, state: State) -> int:
        font = self.printer_font.resolve(state.profile)
        return max(1, self.height - (font.line_height + self.offset if self.caption else 0))

    def left_quiet_zone(self) -> int:
        return symbols.RETAIL[SYMBOLOGIES[self.type].encoder].quiet[0] * self.module if self.is_retail else 0
