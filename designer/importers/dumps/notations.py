"""The ways in which a log writes bytes."""

import base64
import binascii
import re
from collections.abc import Callable
from typing import NamedTuple

_UNBROKEN = r"(?<!\w)(?:0x)?(?:[0-9A-Fa-f]{2}){%d,}(?: (?:[0-9A-Fa-f]{2})+)*(?!\w)"


class Notation(NamedTuple):
    """One way to write bytes: the pattern of a long run, that of any run, and how to read one."""

    long: re.Pattern[str]
    any: re.Pattern[str]
    read: Callable[[str], bytes]


def _notation(byte: str, separator: str, read: Callable[[str], bytes]) -> Notation:
    long, short = (re.compile(rf"(?<![\w=+/]){byte}(?:{separator}{byte}){{{more},}}(?![\w.])") for more in (3, 0))
    return Notation(long, short, read)


def _from_hex(run: str) -> bytes:
    return bytes(int(byte, 16) for byte in re.findall(r"(?:0[xX]|\\x|%)?([0-9A-Fa-f]{1,2})", run.replace("byte", "")))


def _from_base64(run: str) -> bytes:
    try:
        return base64.b64decode(run + "==")
    except binascii.Error:
        return b""


NOTATIONS = (
    _notation(r"(?:\(byte\) ?)?(?:0[xX]|\\x|%)[0-9A-Fa-f]{1,2}", r",? ?", _from_hex),
    _notation(r"[0-9A-Fa-f]{2}", r"(?:[-:]|, ?| {1,2})", _from_hex),
    Notation(re.compile(_UNBROKEN % 4), re.compile(_UNBROKEN % 1), _from_hex),
    # Java writes a byte above 127 as a negative number.
    _notation(r"-?\d{1,3}", r"(?:, ?| )", lambda run: bytes(int(each) % 256 for each in re.findall(r"-?\d+", run))),
    # Some loggers leave out a byte's leading zero.
    _notation(r"[1-9A-Fa-f]?[0-9A-Fa-f]", r"(?:, ?| )", _from_hex),
    Notation(re.compile(r"[A-Za-z0-9+/]{20,}=*"), re.compile(r"[A-Za-z0-9+/]{2,}=*"), _from_base64),
)
