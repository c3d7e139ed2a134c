"""How the language core gets the dots of a picture file. That takes Pillow, so `designer.render` supplies it."""

from collections.abc import Callable
from typing import NamedTuple


class DecodedPicture(NamedTuple):
    """Rows of whole bytes, in which the highest bit is the leftmost dot and 1 is black."""

    width: int
    height: int
    rows: bytes


# It takes a file's bytes, the room for its dots, and whether to dither; None leaves that to the picture.
PictureDecoder = Callable[[bytes, tuple[int, int], bool | None], DecodedPicture]

_decoders: list[PictureDecoder] = []


def install(decoder: PictureDecoder) -> None:
    _decoders[:] = [decoder]


def decode(data: bytes, room: tuple[int, int], dither: bool | None = None) -> DecodedPicture:
    """The picture as large as fits in the room. Raises `DesignerError` for a file that can't be read."""
    return _decoders[0](data, room, dither)
