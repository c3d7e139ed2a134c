"""The data of ^BC, with its invocation codes and its modes."""

import re
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.encoders.escaped import FNC1, escape
from designer.cpcl.encoders.linear import check_digit

_TOKEN = re.compile(rb">.|.", re.DOTALL)
_STARTS = {b">9": "A", b">:": "B", b">;": "C"}
_SWITCHES = {b">7": "A", b">6": "B", b">5": "C"}
_SIGNS = {b">0": b">", b"><": b"^", b">=": b"~", b">1": b"\x7f"}
_SHIFT, _FUNCTIONS = b">4", (b">2", b">3")
_CASE_DIGITS = 19
# The identifiers whose check digit a printer works out, with the digits before it.
_CHECKED = re.compile(rb"00\d{17}|0[12]\d{13}|41[0-5]\d{12}")
_IDENTIFIED = re.compile(rb"\((\d{2,4})\)([^(]*)")


class Code128Data(NamedTuple):
    """The data with the barcode recipe's escapes, and the line of text that goes with the bars."""

    escaped: str
    caption: bytes


def _with_check_digit(digits: bytes) -> bytes:
    return digits + check_digit(digits.decode()).encode()


def _in_set(subset: str, run: bytes) -> bytes:
    """Sets A and C are written as pairs of digits. A printer passes over what does not make a pair."""
    if subset == "C":
        return b"".join(pair for pair in re.findall(rb"\d.?", run, re.DOTALL) if len(pair) == 2 and pair.isdigit())
    if subset == "A" and run.isdigit() and len(run) % 2 == 0:
        values = [int(run[at : at + 2]) for at in range(0, len(run), 2)]
        return bytes(value + 32 if value < 64 else value - 64 for value in values if value < 96)
    return run


def _by_hand(data: bytes) -> Code128Data:
    """Without a mode, the data chooses its own sets, and starts in B."""
    subset = _STARTS.get(data[:2], "B")
    escaped, caption, run = "\\" + subset, b"", b""
    for token in (*_TOKEN.findall(data, 2 if data[:2] in _STARTS else 0), b""):
        if token in _FUNCTIONS:
            raise DesignerError(msg("FNC2 and FNC3 can't be kept."), "barcode-data")
        if token and token != b">8" and token not in _SWITCHES:
            run += b"" if token == _SHIFT or token in _STARTS else _SIGNS.get(token, token)
            continue
        held, run = _in_set(subset, run), b""
        subset = _SWITCHES.get(token, subset)
        escaped += escape(held) + (FNC1 if token == b">8" else "\\" + subset if token else "")
        caption += held
    return Code128Data(escaped, caption)


def _gs1(data: bytes) -> Code128Data:
    """Mode D: brackets and spaces are only for the caption, and a check digit that is missing is added."""

    def completed(field: re.Match[bytes]) -> bytes:
        digits = field[2].replace(b" ", b"")
        is_short = _CHECKED.fullmatch(field[1] + digits)
        return field[0].rstrip() + check_digit(digits.decode()).encode() if is_short else field[0]

    data = data[2:] if data[:2] in _STARTS else data
    fields = [_IDENTIFIED.sub(completed, field) for field in data.split(b">8") if field]
    fields = [
        _with_check_digit(field) if field[:2] == b"00" and _CHECKED.fullmatch(field) else field for field in fields
    ]
    return Code128Data("".join(FNC1 + escape(field.translate(None, b"() ")) for field in fields), b"".join(fields))


def code128_data(data: bytes, mode: str, adds_check_digit: bool) -> Code128Data:
    if mode == "D":
        return _gs1(data)
    if mode == "U":
        digits = _with_check_digit(re.sub(rb">.|\D", b"", data)[:_CASE_DIGITS].ljust(_CASE_DIGITS, b"0"))
        return Code128Data("\\C" + FNC1 + digits.decode(), digits)
    if adds_check_digit and (digits := re.sub(rb">.", b"", data)).isdigit():
        data += check_digit(digits.decode()).encode()
    if mode == "A":
        fields = (data[2:] if data[:2] in _STARTS else data).split(b">8")
        return Code128Data(FNC1.join(map(escape, fields)), b"".join(fields))
    return _by_hand(data)
