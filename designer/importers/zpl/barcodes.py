"""A barcode field: its symbol at the size that a Zebra gives it, and its line of text."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.encoders import escaped
from designer.cpcl.encoders.modules import check_size, zint_modules
from designer.cpcl.groups.barcode import Barcode
from designer.importers.model import Area, Element, PageSymbol, shown
from designer.importers.symbols import recipes_for
from designer.importers.zpl.code128 import code128_data
from designer.importers.zpl.commands import ZplCommand
from designer.importers.zpl.fields import ANGLES, Drawn, ZplField
from designer.importers.zpl.fonts import font_at
from designer.importers.zpl.text import line_of_text

_NOWHERE = Area(0, 0, 0, 0)
_SEPARATOR = b"\x1d"
_QR_SWITCHES = re.compile(rb"(?:D\d{4}[0-9A-Fa-f]{2},)?([HQML]?)([AM]?),", re.IGNORECASE)
_QR_SETS = {b"N": rb"[^0-9]", b"A": rb"[^-0-9A-Z $%*+./:]"}
_MAXICODE_HEADER = re.compile(rb"\[\)>\x1e01\x1d\d\d")
_MAXICODE_PITCH_MM = 0.88
# The digits before the check digit.
_RETAIL = {"^BE": ("EAN13", 12), "^B8": ("EAN8", 7), "^BU": ("UPCA", 11), "^B9": ("UPCE", 11)}
# For the linear codes: the places, among its parameters, of the height and the two switches of the caption.
_HEIGHT_AT = {"^B1": 2, "^B3": 2, "^BK": 2, "^BM": 2, "^BP": 2}
# Those that only zint makes, with no recipe.
_AS_MODULES = {"^B1": "CODE11", "^BJ": "C25IATA", "^BP": "PLESSEY", "^BS": "EANX", "^BF": "MICROPDF417"}


class BarcodeDefaults(NamedTuple):
    """What ^BY and ^FW set, and the source's resolution."""

    module: int = 2
    ratio: float = 3
    height: int = 10
    angle: int = 0
    dots_per_mm: float = 8


class _Wanted(NamedTuple):
    """What a command and its data ask for."""

    type: str
    data: bytes
    options: Mapping[str, object] = {}
    is_gs1: bool = False
    # The line of text, where it is not the data.
    caption: bytes | None = None
    # Where it is not that of ^BY.
    module: int = 0


def _code128(command: ZplCommand, data: bytes) -> _Wanted:
    spelled, caption = code128_data(data, command.letter(5, "NUAD", "N"), command.flag(4))
    is_gs1 = re.match(r"(\\[ABC])?\\F", spelled) is not None
    return _Wanted("128", escaped.unescape(spelled.encode()), {"data": spelled}, is_gs1, caption)


def _linear(command: ZplCommand, data: bytes) -> _Wanted:
    digits = re.sub(rb"\D", b"", data)
    if command.name in _RETAIL:
        name, count = _RETAIL[command.name]
        # Too few digits are padded on the left. A check digit in the data is worked out again.
        is_short_form = name == "UPCE" and len(digits) in (6, 7, 8)
        return _Wanted(name, digits[:7] if is_short_form else digits.zfill(count)[:count])
    match command.name:
        case "^BC":
            return _code128(command, data)
        case "^B3" | "^BL":
            has_check = command.name == "^BL" or command.flag(1)
            data = data.upper().strip(b"*")
            return _Wanted("39C" if has_check else "39", data, caption=b"*%b*" % data)
        case "^B2":
            return _Wanted("I2OF5C" if command.flag(4) else "I2OF5", digits)
        case "^BK":
            start, stop = (command.letter(index, "ABCD", "A").encode() for index in (5, 6))
            return _Wanted("CODABAR", start + data + stop)
        case "^BM":
            return _Wanted(
                {"A": "MSI", "B": "MSI10", "C": "MSI1010", "D": "MSI1110"}[command.letter(1, "ABCD", "B")], digits
            )
    names = {"^BA": "93", "^BI": "INDUST2OF5", "^BZ": "POSTNET"}
    return _Wanted(names.get(command.name) or _AS_MODULES[command.name], data)


def _magnification(command: ZplCommand, index: int, defaults: BarcodeDefaults) -> int:
    return command.number(index, 0, 0, 100) or max(1, int(defaults.dots_per_mm / 3.9))


def _qr_segments(field: ZplField, data: bytes, is_mixed: bool) -> bytes:
    held = b""
    while data:
        mode = data[:1].upper()
        if mode == b"B" and data[1:5].isdigit():
            count = int(data[1:5])
            segment, data = data[5 : 5 + count], data[6 + count :] if is_mixed else b""
        else:
            segment, _, data = data[1:].partition(b",") if is_mixed else (data[1:], b"", b"")
        kept = re.sub(_QR_SETS[mode], b"", segment) if mode in _QR_SETS else segment
        if kept != segment:
            reason = msg(
                "A QR code's mode can't hold some of “{text}”, so a printer leaves those characters out.",
                text=segment.decode("utf-8", "replace"),
            )
            field.losses.append(reason)
        held += kept
    return held


def _qr(field: ZplField, command: ZplCommand, data: bytes, defaults: BarcodeDefaults) -> _Wanted:
    level = command.letter(3, "HQML", "Q")
    if switches := _QR_SWITCHES.match(data):
        level, rest = switches[1].decode().upper() or level, data[switches.end() :]
        data = _qr_segments(field, rest, data[:1] in b"Dd") if switches[2].upper() == b"M" else rest
    elif data:
        # A printer takes the first three characters for switches, whatever they are.
        field.losses.append(
            msg("The data of a QR code must start with switches such as QA, so its first three characters are lost.")
        )
        level, data = "M", data[3:]
    return _Wanted("QR", data, {"level": level}, module=_magnification(command, 2, defaults))


def _data_matrix(field: ZplField, command: ZplCommand, data: bytes, defaults: BarcodeDefaults) -> _Wanted:
    if command.number(2, 0) != 200:
        field.losses.append(msg("An old kind of Data Matrix became ECC 200."))
    given = command.split(7)[6:7]
    sign = (given[0].strip()[:1] if given else b"") or (b"_" if data.startswith(b"_1") else b"~")

    def meaning(escape: re.Match[bytes]) -> bytes:
        code = escape[1]
        if code == sign:
            return sign
        return _SEPARATOR if code == b"1" else bytes([int(code[1:]) % 256 if code[1:] else code[0] - 64])

    is_gs1 = data.startswith(sign + b"1")
    data = re.sub(rb"%b(%b|1|d\d{3}|[@-_])" % (re.escape(sign), re.escape(sign)), meaning, data[2 * is_gs1 :])
    sides = {"columns": command.number(3, 0, 0, 144), "rows": command.number(4, 0, 0, 144)}
    wanted = _Wanted("DATAMATRIX", data, sides if any(sides.values()) else {}, is_gs1)
    module = command.dots(1) or round(defaults.height / _recipe(_symbol(field, wanted)).shown_symbol.code.height)
    return wanted._replace(module=max(1, module))


def _pdf417(field: ZplField, command: ZplCommand, data: bytes, defaults: BarcodeDefaults) -> _Wanted:
    data = re.sub(rb"\\(\\|&)", lambda escape: b"\r\n" if escape[1] == b"&" else b"\\", data)
    security, rows = command.number(2, 0, 0, 8), command.number(4, 0, 0, 90)
    # About two characters go in a codeword. Without a number of columns, there are twice as many rows.
    codewords = len(data) * 0.6 + 2 ** (security + 1) + 1
    columns = command.number(3, 0, 0, 30) or math.ceil(codewords / rows if rows else math.sqrt(codewords / 2))
    return _Wanted("PDF-417", data, {"security": security, "columns": min(columns, 30)})


def _maxicode(field: ZplField, command: ZplCommand, data: bytes, defaults: BarcodeDefaults) -> _Wanted:
    """In modes 2 and 3 the data starts with the service class, the country and the postcode."""
    if (mode := command.number(0, 2)) in (2, 3) and data:
        end = 15 if mode == 2 else 12
        service, country, post, message = data[:3], data[3:6], data[6:end], data[end:]
        start = header.end() if (header := _MAXICODE_HEADER.match(message)) else 0
        data = message[:start] + _SEPARATOR.join((post, country, service, message[start:]))
    return _Wanted("MAXICODE", data, module=round(_MAXICODE_PITCH_MM * defaults.dots_per_mm))


def _aztec(field: ZplField, command: ZplCommand, data: bytes, defaults: BarcodeDefaults) -> _Wanted:
    return _Wanted(
        "AZTEC", data, {"security": command.number(3, 0, 0, 232)}, module=_magnification(command, 1, defaults)
    )


def _databar(field: ZplField, command: ZplCommand, data: bytes, defaults: BarcodeDefaults) -> _Wanted:
    """ZPL and CPCL number the kinds of GS1 DataBar alike."""
    module = _magnification(command, 2, defaults)
    options = {
        "subtype": command.number(1, 1, 1, 12),
        "separator": command.number(3, 1, 1, 2) * module,
        "height": command.number(4, 25, 1, 1000) * module,
        "segments": command.number(5, 22, 2, 22),
    }
    return _Wanted("RSS", data, options, module=module)


_TWO_DIMENSIONAL: dict[str, Callable[[ZplField, ZplCommand, bytes, BarcodeDefaults], _Wanted]] = {
    "^BQ": _qr, "^BX": _data_matrix, "^B7": _pdf417, "^BD": _maxicode, "^BO": _aztec, "^B0": _aztec, "^BR": _databar,
}  # fmt: skip
_LINEAR = {*_RETAIL, *_AS_MODULES, "^BC", "^B3", "^BL", "^B2", "^BK", "^BM", "^BA", "^BI", "^BZ"}


def _symbol(field: ZplField, wanted: _Wanted) -> PageSymbol:
    content = field.parts(wanted.data.decode("utf-8", "replace"))
    symbol = PageSymbol(
        _NOWHERE, wanted.type, wanted.data, is_gs1=wanted.is_gs1, options=wanted.options, was_scanned=False
    )
    if isinstance(content, str):
        check_size(wanted.data)
        return symbol
    options = {name: value for name, value in wanted.options.items() if name != "data"}
    return replace(symbol, data=content, options=options)


def _recipe(symbol: PageSymbol) -> Barcode:
    return recipes_for(symbol)[0]


def _two_dimensional(field: ZplField, command: ZplCommand, defaults: BarcodeDefaults, angle: int) -> Drawn:
    wanted = _TWO_DIMENSIONAL[command.name](field, command, field.data or b"", defaults)
    symbol, module = _symbol(field, wanted), wanted.module or defaults.module
    recipe = _recipe(symbol).having(module=min(module, 64))
    width, height = recipe.measure(recipe.shown_symbol)
    if wanted.type == "PDF-417":
        rows = recipe.shown_symbol.code.height
        height = rows * (command.dots(1) or max(1, defaults.height // rows))
    # A QR code is never turned. It starts below ^FO by the height in ^BY, and ends above ^FT by a quiet zone.
    top, below = (defaults.height, 3 * module) if wanted.type == "QR" else (0, 0)
    placed = replace(symbol, area=Area(0, top, width, height))
    return Drawn([placed], width, top + height, top + height + below, 0 if wanted.type in ("QR", "MAXICODE") else angle)


def _caption(field: ZplField, text: str, bars: Area, is_above: bool, defaults: BarcodeDefaults) -> Element:
    """In the field's own font if it names one, and otherwise in font A, magnified as the bars are."""
    font = field.font or font_at("A", 9 * defaults.module, 0, defaults.dots_per_mm)
    content, gap = field.parts("".join(filter(str.isprintable, text))), 2 * defaults.module
    top = -font.height - gap if is_above else bars.height + gap
    if isinstance(content, str):
        return line_of_text(content, font, (bars.width - font.length(content)) / 2, top)
    width = max(bars.width, font.length(shown(content)))
    return replace(line_of_text(content, font, (bars.width - width) / 2, top), block_width=width, align="center")


def _one_dimensional(field: ZplField, command: ZplCommand, defaults: BarcodeDefaults, angle: int) -> Drawn:
    wanted, at, module = _linear(command, field.data or b""), _HEIGHT_AT.get(command.name, 1), defaults.module
    height = command.dots(at) or defaults.height
    has_caption = command.name == "^BL" or command.flag(at + 1, command.name not in ("^BZ", "^BF"))
    is_above = command.flag(at + 1 if command.name == "^BL" else at + 2, command.name == "^BS")
    # The wide bar is cut down to whole dots.
    tenths = min(max(round(10 * int(module * defaults.ratio + 0.01) / module), 20), 30)
    options = {**wanted.options, "ratio": {20: 1, 25: 2, 30: 3}.get(tenths, tenths)}
    if field.variable and not field.data:
        wanted = wanted._replace(data=b"", caption=b"")
    symbol = _symbol(field, wanted._replace(options=options))
    if command.name in _AS_MODULES:
        code = zint_modules(wanted.type, wanted.data)
        symbol, width, height = (
            replace(symbol, data=wanted.data, modules=code),
            code.width * module,
            height * code.height,
        )
    else:
        recipe = _recipe(symbol).having(module=module)
        code, width = recipe.shown_symbol.code, recipe.bounds.width
    bars = Area(0, 0, width, height)
    if command.name in _RETAIL and has_caption and not is_above:
        return Drawn(
            [replace(symbol, area=bars, options={**symbol.options, "caption": True})], width, height, height, angle
        )
    elements: list[Element] = [replace(symbol, area=bars)]
    if has_caption:
        is_completed = wanted.caption is None and isinstance(symbol.data, bytes) and code.caption
        text = (
            code.caption
            if is_completed
            else (wanted.data if field.variable else wanted.caption or wanted.data).decode("latin-1")
        )
        elements.append(_caption(field, text, bars, is_above, defaults))
    return Drawn(elements, width, height, height, angle)


def barcode_field(field: ZplField, command: ZplCommand, defaults: BarcodeDefaults) -> Drawn:
    """Raises `DesignerError` for a type that can't be made, and for data that the type can't hold."""
    angle = ANGLES.get(command.word(0)[:1], defaults.angle)
    if command.name in _TWO_DIMENSIONAL:
        return _two_dimensional(field, command, defaults, angle)
    if command.name in _LINEAR:
        return _one_dimensional(field, command, defaults, angle)
    raise DesignerError(msg("This program can't make the type {command}.", command=command.name), "barcode-data")
