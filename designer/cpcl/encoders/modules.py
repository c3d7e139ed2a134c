"""A symbol as rows of modules, and the one place that calls zint."""

import re
from functools import lru_cache
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, msg

_HIGHEST_BIT_FIRST = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))
_RUNS = re.compile("1+|0+")
# More than the largest symbol of any kind holds.
_MOST_BYTES = 8000
_TOO_LONG = msg("The data is too long for this barcode.")
# zint explains itself in English only, so its words are matched to ours, which can be translated.
_CAUSES = {
    "postcode|country code|service class|primary": msg(
        "MaxiCode needs a postcode of up to 9 digits or 6 capitals, and a country and service class in digits."
    ),
    r"\bAIs?\b|bracket|parenthes|GS1": msg(
        "GS1 data needs each application identifier in brackets before its value, as in (01)09501101530003."
    ),
    "too long|increased|too many": _TOO_LONG,
    "check digit": msg("The check digit is wrong."),
    "character": msg("The data has a character that this barcode can't hold."),
    "out of range": msg("The number is too large for this barcode."),
    "length|too short": msg("The data has the wrong length for this barcode."),
}


class Modules(NamedTuple):
    """A symbol's rows, eight modules a byte with the first in the highest bit, and what it scans as."""

    width: int
    height: int
    rows: bytes
    payload: bytes = b""
    caption: str = ""
    # How the symbol differs from what was asked for.
    caveat: Message | None = None

    @property
    def stride(self) -> int:
        return (self.width + 7) // 8

    def runs(self, row: int) -> list[int]:
        """The lengths of bars and spaces in turn, from the first bar to the last."""
        packed = int.from_bytes(self.rows[row * self.stride : (row + 1) * self.stride])
        bits = f"{packed:0{self.stride * 8}b}".rstrip("0")
        return [0] * bits.startswith("0") + list(map(len, _RUNS.findall(bits)))


def check_size(data: bytes) -> None:
    if not data:
        raise DesignerError(msg("The barcode has no data."), "barcode-data")
    if len(data) > _MOST_BYTES:
        raise too_long()


def too_long() -> DesignerError:
    return DesignerError(_TOO_LONG, "barcode-data")


def _refusal(cause: str) -> DesignerError:
    reasons = (reason for words, reason in _CAUSES.items() if re.search(words, cause, re.IGNORECASE))
    return DesignerError(next(reasons, msg("The barcode can't hold this data.")), "barcode-data")


@lru_cache(maxsize=512)
def zint_modules(
    symbology: str,
    data: bytes,
    options: tuple[int, int, int] = (-1, 0, 0),
    modes: str = "",
    primary: str = "",
) -> Modules:
    import zint

    symbol = zint.Symbol()
    symbol.symbology = getattr(zint.Symbology, symbology)
    symbol.option_1, symbol.option_2, symbol.option_3 = options
    # A warning means that zint changed what was asked for.
    symbol.warn_level = zint.WarningLevel.FAIL_ALL
    for mode in modes.split():
        symbol.input_mode |= getattr(zint.InputMode, mode)
    if primary:
        symbol.primary = primary
    try:
        symbol.encode(data)
    except (RuntimeError, ValueError) as error:
        raise _refusal(str(error)) from error
    matrix, stride = symbol.encoded_data, (symbol.width + 7) // 8
    assert matrix is not None and matrix.shape is not None
    packed, row_bytes = matrix[: symbol.rows].tobytes(), matrix.shape[1]
    rows = b"".join(packed[row * row_bytes : row * row_bytes + stride] for row in range(symbol.rows))
    return Modules(symbol.width, symbol.rows, rows.translate(_HIGHEST_BIT_FIRST), data)
