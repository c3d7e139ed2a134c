"""QR codes, with automatic or manual segments."""

import re
from functools import lru_cache
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl.encoders.modules import Modules, too_long, zint_modules

LEVELS = "LMQH"
_NUMERIC, _ALPHANUMERIC, _BYTE, _KANJI = 1, 2, 4, 8
_BYTE_COUNT = re.compile(rb"B([0-9]{4})")
_ALPHANUMERIC_ONLY = re.compile(rb"[-0-9A-Z $%*+./:]+")


def automatic(data: bytes, level: str, mask: int | None, version: int = 0, modes: str = "") -> Modules:
    options = (LEVELS.index(level) + 1, version, 0 if mask is None else (mask + 1) << 8)
    return zint_modules("QRCODE", data, options, modes)


def one_segment(text: str, codec: str) -> str:
    """Text as the manual-mode segment that holds it in the least room."""
    data = text.replace("\n", "\r\n").encode(codec, "replace")
    return ("N" if data.isdigit() else "A" if _ALPHANUMERIC_ONLY.fullmatch(data) else f"B{len(data):04d}") + text


def _bad_segment(segment: bytes) -> DesignerError:
    text = segment[:24].decode("utf-8", "replace")
    reason = msg(
        "“{text}” is not a QR segment: N digits, A capitals, K kanji, or B with a 4-digit byte count.",
        text=text,
    )
    return DesignerError(reason, "barcode-data")


def _split(data: bytes) -> list[tuple[bytes, bytes]]:
    segments, at = [], 0
    while at < len(data):
        if counted := _BYTE_COUNT.match(data, at):
            start, stop = counted.end(), counted.end() + int(counted[1])
        else:
            start, stop = at + 1, comma if (comma := data.find(b",", at)) >= 0 else len(data)
        known = counted or data[at : at + 1] in (b"N", b"A", b"K")
        if not known or not start < stop <= len(data) or data[stop : stop + 1] not in (b",", b""):
            raise _bad_segment(data[at:])
        segments.append((data[at : at + 1], data[start:stop]))
        at = stop + 1
    return segments


def _kanji(text: bytes, codec: str) -> Any:
    """qrcode knows the kanji mode's header, but not how to write its characters."""
    from qrcode.util import QRData

    try:
        pairs = text.decode(codec).encode("shift_jis")
    except UnicodeError:
        pairs = text
    codes = [int.from_bytes(pairs[at : at + 2]) for at in range(0, len(pairs), 2)]
    if not all(0x8140 <= code <= 0x9FFC or 0xE040 <= code <= 0xEBBF for code in codes):
        raise _bad_segment(b"K" + text)

    class Kanji(QRData):
        """A segment of 13 bits a character."""

        def __len__(self) -> int:
            return len(codes)

        def write(self, buffer: Any) -> None:
            for code in codes:
                high, low = divmod(code - (0x8140 if code < 0xE040 else 0xC140), 256)
                buffer.put(high * 0xC0 + low, 13)

    segment: Any = Kanji(pairs)
    segment.mode = _KANJI
    return segment


@lru_cache(maxsize=128)
def manual(data: bytes, level: str, mask: int | None, codec: str) -> Modules:
    import qrcode
    from qrcode.exceptions import DataOverflowError
    from qrcode.util import QRData

    symbol = qrcode.QRCode(error_correction=getattr(qrcode, f"ERROR_CORRECT_{level}"), mask_pattern=mask, border=0)
    segments, caveat, payload = _split(data), None, b""
    for mode, text in segments:
        if mode == b"N" and not text.isdigit():
            raise _bad_segment(mode + text)
        if mode == b"A" and not _ALPHANUMERIC_ONLY.fullmatch(text):
            # The manuals' own example has lower case here.
            mode, caveat = (
                b"B",
                msg("An A segment holds only capitals, digits and a few signs; it is shown as bytes."),
            )
        modes: dict[bytes, Any] = {b"N": _NUMERIC, b"A": _ALPHANUMERIC, b"B": _BYTE}
        segment = _kanji(text, codec) if mode == b"K" else QRData(text, modes[mode])
        symbol.add_data(segment)
        payload += segment.data
    try:
        matrix = symbol.get_matrix()
    except (DataOverflowError, ValueError) as error:
        raise too_long() from error
    stride = (len(matrix) + 7) // 8
    bits = ("".join("1" if module else "0" for module in row).ljust(stride * 8, "0") for row in matrix)
    rows = b"".join(int(row, 2).to_bytes(stride) for row in bits)
    caption = b"".join(text for _, text in segments).decode(codec, "replace")
    return Modules(len(matrix), len(matrix), rows, payload, caption, caveat)
