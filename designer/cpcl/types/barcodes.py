"""Barcodes: modules become dots, and data that can't be encoded becomes a placeholder."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from designer.base.messages import DesignerError, Message, Problem, msg, phrase, unprintable_value
from designer.cpcl.commands.declarations import Parameter
from designer.cpcl.commands.symbologies import RATIOS, SYMBOLOGIES
from designer.cpcl.encoders import linear as linear_codes
from designer.cpcl.encoders import matrix as matrix_codes
from designer.cpcl.encoders.modules import Modules
from designer.cpcl.model.figures import Bars, Bitmap, Hexagons
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import Caption, State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import CRLF, LINE_END
from designer.cpcl.types import properties
from designer.cpcl.types.base import ItemType, nearest_allowed
from designer.cpcl.types.field import Field
from designer.cpcl.types.lettering import lettering, resident_font, shown_settings
from designer.cpcl.types.properties import Changes, Property, PropertyKind

_PLACEHOLDER_LINEAR_MODULES = 95
_PLACEHOLDER_MATRIX_MODULES = 25
# MaxiCode has one size: 0.88 mm from one hexagon to the next.
_MAXICODE_PITCH_MM = 0.88
_POSTNET_SHORT_BAR = 0.4


def refuse(field: Field, reason: Message, width: int, height: int) -> None:
    """Show a crossed box for data that can't be encoded."""
    if offered := placeholders.offers(field.data or "", field.state.setup.plain):
        reason = msg("{cause} {text} looks like a variable.", cause=reason, text=offered[0])
    # A placeholder is not bad data; its value may be fine.
    if not field.arguments.unfilled:
        field.arguments.report("error", "barcode-data", reason)
    field.placeholder(width, height)


def data_bytes(field: Field, text: str) -> bytes:
    """What the printer gets for the barcode's data, which is `text` once variables and COUNT have had their say."""
    arguments, state = field.arguments, field.state
    if shown_settings(field, text) != text:
        raise DesignerError(msg("The printer fills in this value."))
    written = arguments.statement.barcode_data()
    if text == arguments.written.get("data"):
        return written if state.barcode_codec == state.file_codec else encode_data(state.decode(written), state)
    # Line ends that the file has stay as they are; those in a value become CR LF.
    own_ends = LINE_END.findall(written)
    lines = encode_data(text, state).split(b"\n")
    ends = own_ends if len(own_ends) == len(lines) - 1 else [CRLF] * (len(lines) - 1)
    return b"".join(line + end for line, end in zip(lines, [*ends, b""], strict=True))


def encode_data(text: str, state: State) -> bytes:
    """Barcodes hold the file's own bytes, since scanners downstream rely on them, unless the file says otherwise."""
    try:
        return text.encode(state.barcode_codec, "surrogateescape")
    except UnicodeEncodeError as error:
        if state.barcode_codec == state.file_codec:
            return text.encode("utf-8", "replace")
        reason = msg(
            "The printer's encoding, {encoding}, can't carry “{text}”.",
            encoding=state.barcode_codec,
            text=text[error.start : error.end][:12],
        )
        raise DesignerError(reason, "unencodable") from error


def misread_by_scanners(name: str, value: str, state: State) -> Problem | None:
    """For a value in a linear barcode. Bars say nothing of an encoding, and scanners read them as Latin-1."""
    if value.isascii() or (scanned := value.encode(state.barcode_codec, "replace").decode("latin-1")) == value:
        return None
    cause = msg("“{text}” would scan as “{scanned}”; use a QR code.", text=value, scanned=scanned)
    return Problem("error", "unsafe-value", unprintable_value(name, cause))


def narrow_bar(width: int, state: State) -> int:
    return max(1, width + state.profile.narrow_bar_extra)


def _wide_bar(field: Field, narrow: int) -> int:
    ratio = field.values["ratio"]
    tenths = narrow * RATIOS.get(ratio, ratio if 10 < ratio < 100 else 20)
    return int(tenths + {"up": 9, "down": 0}.get(field.profile.wide_bar_rounding, 5)) // 10


def _gs1_symbol(field: Field, carrier: str) -> Modules | None:
    """The symbol for data that is a computed GS1 value."""
    if not (elements := field.arguments.gs1):
        return None
    from designer.cpcl.computed import symbols

    return symbols.encode(elements, carrier, field.profile, field.values.get("level", "M"))


def _accept(field: Field, code: Modules) -> None:
    field.payload = code.payload
    if code.caveat:
        field.approximate("info", "approximate", code.caveat)


def _check_qr_syntax(field: Field) -> None:
    statement = field.arguments.statement
    prefix = (statement.token("prefix") or b"").decode().upper()
    if not prefix.endswith(",") and not field.arguments.unfilled:
        field.arguments.warn(msg("QR data must start with a level, a mode and a comma, as in MA,text."))
    level, mask, mode = (prefix[0], prefix[1:-2], prefix[-2]) if prefix else ("M", "", "A")
    field.values.update(level=level, mask=mask, mode=mode)


def _caption_part(name: str, label: str, kind: PropertyKind, read: Callable[[Caption], object]) -> Property:
    def changes(item: Item, value: Any) -> Changes:
        caption = _caption_of(item)._replace(**{name: value})
        return {"caption": caption._replace(size=0) if name == "font" else caption}

    return Property(f"caption_{name}", label, kind, lambda item: read(_caption_of(item)), changes)


def _caption_of(item: Item) -> Caption:
    return item.state.caption or Caption(item.state.profile.default_font, 0, 4)


def _caption_properties(item: Item) -> Iterator[Property]:
    def switched(each: Item, on: bool) -> Changes:
        return {"caption": _caption_of(each) if on else None}

    yield Property("caption", phrase("Print the data below"), "switch", lambda each: bool(each.state.caption), switched)
    if caption := item.state.caption:
        yield _caption_part("font", phrase("Font"), "font", lambda each: each.font)
        yield _caption_part("size", phrase("Size"), "font-size", lambda each: each.size)._replace(of_font=caption.font)
        yield _caption_part("offset", phrase("Offset"), "length", lambda each: each.offset)
        yield from properties.of_state(item, ("magnify", "bold", "spacing"))


class LinearBarcode(ItemType, layouts=("linear",)):
    """A barcode of bars and spaces, with or without its data printed below."""

    data_input = "line"
    stretches_at_corners = sized_by_data = True
    unlisted = ("type",)

    @staticmethod
    def lay_out(field: Field) -> None:
        name, text = field.values["type"].upper(), field.counted_data()
        narrow, height = narrow_bar(field.values["width"], field.state), max(1, field.values["height"])
        field.printed = text
        try:
            if name not in SYMBOLOGIES:
                raise DesignerError(msg("There is no barcode type “{text}”.", text=name))
            symbology = SYMBOLOGIES[name]
            code = _gs1_symbol(field, name)
            if code is None:
                is_extra = f"BARCODE {name}" in field.profile.extra_commands
                if field.profile.dialect not in symbology.dialects and not is_extra:
                    field.arguments.unsupported(f"BARCODE {name}")
                code = linear_codes.encode(symbology, data_bytes(field, text))
        except DesignerError as error:
            refuse(field, error.reason, _PLACEHOLDER_LINEAR_MODULES * narrow, height)
            return
        _accept(field, code)
        if text.endswith(" ") and code.payload.endswith(b" "):
            field.arguments.warn(msg("The data ends in a space, which the barcode will hold."))
        wide = _wide_bar(field, narrow)
        # POSTNET has a second row, for the part that only its tall bars reach.
        tops = (0, height - round(height * _POSTNET_SHORT_BAR), height) if code.height == 2 else (0, height)
        runs = map(code.runs, range(code.height))
        if symbology.two_widths:
            rows = [tuple([narrow if run == 1 else wide for run in row]) for row in runs]
        else:
            rows = [tuple([run * narrow for run in row]) for row in runs]
        width = max(map(sum, rows))
        left = field.shift(width)
        for row, widths in enumerate(rows):
            field.add(left, tops[row], width, tops[row + 1] - tops[row], Bars(widths))
        if caption := field.state.caption:
            font = resident_font(field, caption.font, caption.size)
            text_width, shape = lettering(field.state, font, code.caption or text)
            field.add(left + (width - text_width) // 2, height + caption.offset, text_width, font.line_height, shape)
            field.fidelity = "stand-in" if field.fidelity == "exact" else field.fidelity

    def resized(self, item: Item, across: float, down: float) -> Changes:
        values, extra = item.values, item.state.profile.narrow_bar_extra
        narrow = max(1, round((values["width"] + extra) * across))
        return nearest_allowed(item, width=narrow - extra, height=values["height"] + item.figure.height * (down - 1))

    def properties(self, item: Item) -> Iterator[Property]:
        symbology = SYMBOLOGIES.get(item.values["type"].upper())
        has_ratio = symbology is not None and symbology.two_widths
        return (each for each in super().properties(item) if each.name != "ratio" or has_ratio)

    def parameter_property(self, item: Item, parameter: Parameter) -> Property:
        plain, extra = properties.of_parameter(parameter), item.state.profile.narrow_bar_extra
        if parameter.name == "ratio":
            ratios = [(code, f"{tenths / 10} : 1  ({code})") for code, tenths in RATIOS.items()]
            return plain._replace(kind="choice", choices=ratios)
        if parameter.name == "width":
            # Shown as it prints, which is not always as it is written.
            plain = plain._replace(kind="dots", low=1, high=32, read=lambda each: each.values["width"] + extra)
            return plain._replace(changes=lambda _, dots: {"width": dots - extra})
        return plain

    def style_properties(self, item: Item) -> Iterator[Property]:
        return _caption_properties(item)


class MatrixCode(ItemType, layouts=("qrcode", "datamatrix", "aztec")):
    """A two-dimensional code of square modules."""

    data_input = "text"
    stretches = False
    sized_by_data = True

    @staticmethod
    def lay_out(field: Field) -> None:
        values, layout = field.values, field.command.layout
        if "bare" in field.arguments.statement.spans:
            field.arguments.warn(msg("The options lack their keywords: {syntax}", syntax=field.command.syntax))
        if layout == "qr":
            _check_qr_syntax(field)
        if field.state.unit != "dots" and "module" in field.arguments.written:
            field.fidelity = "approximate"
        across = min(max(1, values.get("module", round(_MAXICODE_PITCH_MM * field.profile.dots_per_mm))), 32)
        down = min(max(1, values.get("row_height", across)), 32)
        field.printed = field.counted_data()
        try:
            code = _gs1_symbol(field, layout)
            code = code or matrix_codes.encode(
                layout, data_bytes(field, field.printed), values, field.state.barcode_codec
            )
        except DesignerError as error:
            side = _PLACEHOLDER_MATRIX_MODULES * max(across, 4)
            refuse(field, error.reason, side, side)
            return
        _accept(field, code)
        if values.get("mode") == "M" and not field.arguments.variables:
            field.data = field.printed = code.caption.replace("\r\n", "\n")
        if layout == "maxicode":
            height = math.ceil(across * (32 * math.sqrt(3) / 2 + 2 / math.sqrt(3)))
            field.add_justified(30 * across, height, Hexagons(code.rows, across))
            return
        margin = field.profile.matrix_margin * across
        width = code.width * across
        field.add(
            field.shift(width) + margin,
            margin,
            width,
            code.height * down,
            Bitmap(code.rows, code.stride, across, down),
        )

    def resized(self, item: Item, across: float, down: float) -> Changes:
        return nearest_allowed(item, module=item.values["module"] * across)

    def scaled(self, item: Item, across: float, down: float) -> Changes:
        return self.resized(item, across if self.stretches else min(across, down), down)


def _qr_choice(name: str, label: str, choices: properties.Choices) -> Property:
    return Property(name, label, "choice", lambda item: item.values[name], choices=choices)


class QrCode(MatrixCode, layouts=("qr",)):
    """A QR code whose data starts with its level, mask and mode."""

    def style_properties(self, item: Item) -> Iterator[Property]:
        levels = [("L", "L  7%"), ("M", "M  15%"), ("Q", "Q  25%"), ("H", "H  30%")]
        masks = [(str(mask), str(mask)) for mask in range(8)]
        yield _qr_choice("level", phrase("Error correction"), levels)
        yield _qr_choice("mask", phrase("Mask"), [("", msg("Automatic")), *masks, ("8", msg("None"))])
        yield _qr_choice("mode", phrase("Mode"), [("A", msg("Automatic")), ("M", msg("Manual"))])
        if item.values["mode"] == "M":
            yield Property("segments", phrase("Segments"), "text", lambda each: each.written_data)


class StackedCode(MatrixCode, layouts=("pdf-417",)):
    """PDF-417, whose rows have a height of their own."""

    stretches = True

    def resized(self, item: Item, across: float, down: float) -> Changes:
        return nearest_allowed(item, module=item.values["module"] * across, row_height=item.values["row_height"] * down)


class MaxiCode(MatrixCode, layouts=("maxicode",)):
    """A code of hexagons, which has one size."""

    def can_resize(self, item: Item) -> bool:
        return False

    def resized(self, item: Item, across: float, down: float) -> Changes:
        return {}
