"""ZPL's pictures: hexadecimal with its shorthand for runs, Base64 with or without zlib, and plain bytes."""

import base64
import binascii
import io
import re
import zlib
from typing import NamedTuple

from PIL import Image

from designer.base import limits
from designer.base.messages import DesignerError, msg

_BASE64 = re.compile(rb"\s*:([BZ])64:([^:]*)")
_RUN = re.compile(rb"([G-Yg-z]++)([0-9A-Fa-f]?)|([0-9A-Fa-f]+)|([,!:])")
# G to Y count 1 to 19, and g to z count 20 to 400.
_COUNTS = {ord("G") + step: 1 + step for step in range(19)} | {ord("g") + step: 20 * (1 + step) for step in range(20)}


class ZplBitmap(NamedTuple):
    """A picture of mode "1", and whether the file had all its dots."""

    image: Image.Image
    is_whole: bool = True


def _damaged() -> DesignerError:
    return DesignerError(msg("Its data is damaged."), "bad-parameter")


def check_pixels(count: int) -> None:
    if count > limits.PICTURE_PIXELS:
        reason = msg("A picture has more than the limit of {limit} dots.", limit=limits.PICTURE_PIXELS)
        raise DesignerError(reason, "too-large")


def _from_hex(text: bytes, size: int, stride: int) -> bytes:
    digits, row, wanted = bytearray(), 2 * stride, 2 * size
    for run in _RUN.finditer(text):
        if len(digits) >= wanted:
            break
        counts, repeated, plain, sign = run.groups()
        rest = row - len(digits) % row
        if counts:
            digits += repeated * min(sum(map(_COUNTS.__getitem__, counts)), wanted - len(digits))
        elif plain:
            digits += plain
        elif sign == b":":
            digits += digits[-row:][:rest] if len(digits) >= row else b"0" * rest
        else:
            digits += (b"0" if sign == b"," else b"F") * rest
    return binascii.unhexlify(digits[: min(wanted, len(digits) // 2 * 2)])


def _unpacked(text: bytes, size: int, stride: int) -> bytes:
    """At most `size` bytes, however many the text would give."""
    if not (packed := _BASE64.match(text)):
        return _from_hex(text, size, stride)
    try:
        data = base64.b64decode(packed[2] + b"==")
        return zlib.decompressobj().decompress(data, size) if packed[1] == b"Z" else data[:size]
    except (binascii.Error, zlib.error) as error:
        raise _damaged() from error


def bitmap(data: bytes, size: int, stride: int, is_binary: bool = False) -> ZplBitmap:
    """A picture of `size` bytes in rows of `stride`."""
    if size <= 0 or stride <= 0:
        raise _damaged()
    check_pixels(8 * max(size, stride))
    rows = data[:size] if is_binary and not _BASE64.match(data) else _unpacked(data, size, stride)
    height = -(-len(rows) // stride)
    image = Image.frombytes("1", (8 * stride, max(1, height)), rows.ljust(max(1, height) * stride, b"\0"), "raw", "1;I")
    return ZplBitmap(image, len(rows) > size - stride)


def png(data: bytes, size: int, is_binary: bool) -> ZplBitmap:
    check_pixels(size)
    stream = io.BytesIO(data if is_binary and not _BASE64.match(data) else _unpacked(data, size, max(1, size)))
    # Opened by its class, so that the limit on its size is ours and no other format is tried.
    from PIL.PngImagePlugin import PngImageFile

    try:
        with PngImageFile(stream) as picture:
            check_pixels(4 * picture.width * picture.height)
            paper = Image.new("RGBA", picture.size, "white")
            return ZplBitmap(Image.alpha_composite(paper, picture.convert("RGBA")).convert("L").convert("1"))
    except (OSError, SyntaxError, ValueError) as error:
        raise _damaged() from error
