r"""Barcode data with what no command can say: \F is FNC1, \A, \B and \C choose a Code 128 set, and \x1D is a byte."""

import re
from collections.abc import Mapping
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl.encoders import matrix
from designer.cpcl.encoders.modules import Modules, check_size, zint_modules

FNC1 = "\\F"
_SEPARATOR = b"\x1d"
_ESCAPE = re.compile(rb"\\([FABC]|x[0-9A-Fa-f]{2})")
# Backslashes, and the signs that a placeholder starts with, are written as bytes too.
_NOT_PLAIN = re.compile(rb"[^ -~]|[\\{\[@]")
# A carrier's message as a scanner gives it: a header, the postcode, the country, the service class, and the rest.
_CARRIER_MESSAGE = re.compile(rb"(\[\)>\x1e01\x1d\d\d)?([ -Z]{1,9})\x1d(\d{3})\x1d(\d{3})\x1d(.*)", re.DOTALL)


def escape(data: bytes) -> str:
    return _NOT_PLAIN.sub(lambda byte: b"\\x%02X" % byte[0][0], data).decode()


def _pieces(data: bytes) -> list[bytes | str]:
    """Runs of bytes, and between them the letter of each escape that is not a byte."""
    pieces: list[bytes | str] = []
    run = b""
    for index, part in enumerate(_ESCAPE.split(data)):
        if index % 2 and len(part) == 1:
            pieces += [run, part.decode()]
            run = b""
        else:
            run += bytes.fromhex(part[1:].decode()) if index % 2 else part
    return [piece for piece in (*pieces, run) if piece]


def unescape(data: bytes) -> bytes:
    """What a scanner gives: nothing for a leading FNC1, and GS for any other."""
    pieces = [piece for piece in _pieces(data) if piece not in ("A", "B", "C")]
    return b"".join(_SEPARATOR if isinstance(piece, str) else piece for piece in pieces[pieces[:1] == ["F"] :])


def _scanning_as(code: Modules, data: bytes) -> Modules:
    payload = unescape(data)
    return code._replace(payload=payload, caption=payload.replace(_SEPARATOR, b"").decode("latin-1"))


def code128(data: bytes) -> Modules:
    check_size(unescape(data))
    parts = (
        b"\\^" + piece.replace("F", "1").encode()
        if isinstance(piece, str)
        else piece.replace(b"\\^", b"\\^^").replace(b"\\", b"\\\\")
        for piece in _pieces(data)
    )
    return _scanning_as(zint_modules("CODE128", b"".join(parts), modes="EXTRA_ESCAPE"), data)


def _maxicode(message: bytes) -> Modules:
    if not (parts := _CARRIER_MESSAGE.fullmatch(message)):
        return zint_modules("MAXICODE", message, (4, 0, 0))
    header, post, country, service, rest = parts.groups(b"")
    primary = (post + country + service).decode()
    return zint_modules("MAXICODE", header + rest, (2 if post.isdigit() else 3, 0, 0), primary=primary)


def two_dimensional(layout: str, data: bytes, options: Mapping[str, Any], codec: str) -> Modules:
    payload = unescape(data)
    check_size(payload)
    if layout == "maxicode":
        return _scanning_as(_maxicode(payload), data)
    if not data.startswith(FNC1.encode()):
        return matrix.encode(layout, payload, options, codec)
    if layout == "pdf-417":
        raise DesignerError(msg("GS1 data needs GS1-128, Data Matrix or QR."), "barcode-data")
    # zint puts FNC1 before each empty identifier, whatever the field before it.
    brackets, modes = (b"()", "GS1PARENS") if b"[" in payload or b"]" in payload else (b"[]", "")
    marked = b"".join(brackets + field for field in payload.split(_SEPARATOR) if field)
    return _scanning_as(matrix.encode(layout, marked, options, codec, f"GS1 GS1NOCHECK {modes}"), data)
