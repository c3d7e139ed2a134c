"""What a job sends as dots: CG commands, cropped to their ink."""

from collections.abc import Iterator
from itertools import groupby

from PIL import Image

from designer.base import limits
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import UNIT_COMMANDS
from designer.render.compose import compose, packed

# Low enough to crop closely, and for a small receive buffer to hold a band.
_BAND_HEIGHT = 32
# A gap of blank bytes is left out where that saves more than another CG line costs.
_COMMAND_BYTES = 24


def _inked_columns(rows: list[bytes]) -> Iterator[tuple[int, int]]:
    ink = 0
    for row in rows:
        ink |= int.from_bytes(row)
    columns = [column for column, byte in enumerate(ink.to_bytes(len(rows[0]))) if byte]
    start = columns[0]
    for column, following in zip(columns, [*columns[1:], None], strict=True):
        if following is None or (following - column - 1) * len(rows) > _COMMAND_BYTES:
            yield start, column + 1
            start = following or 0


def bands(page: Image.Image, x: int = 0, y: int = 0, as_text: bool = False) -> Iterator[bytes]:
    """CG or EG commands for the ink on a page of mode "1" at (x, y). Blank rows and wide blank columns are left out."""
    dots, stride = packed(page), (page.width + 7) // 8
    rows, blank = [dots[at : at + stride] for at in range(0, len(dots), stride)], bytes(stride)
    for is_inked, run in groupby(range(page.height), lambda at: rows[at] != blank):
        if not is_inked:
            continue
        ys = list(run)
        for top in ys[::_BAND_HEIGHT]:
            band = rows[top : min(top + _BAND_HEIGHT, ys[-1] + 1)]
            for left, right in _inked_columns(band):
                data = b"".join([row[left:right] for row in band])
                name, data = (b"EG", data.hex().upper().encode()) if as_text else (b"CG", data)
                yield b"%b %d %d %d %d %b\r\n" % (name, right - left, len(band), x + left * 8, y + top, data)


def as_dots(item: Item, as_text: bool = False) -> bytes:
    """The item's dots, placed whatever the units and the justification are, and leaving those as they were."""
    state, box = item.state, item.bounds
    # From a whole byte, which every printer places exactly.
    left = max(0, box.x - state.offset) // 8 * 8
    top, right = max(0, box.y), min(box.right - state.offset, limits.LABEL_WIDTH)
    window = Bounds(left + state.offset, top, max(1, right - left), max(1, min(box.bottom, limits.LABEL_HEIGHT) - top))
    lines = b"".join(bands(compose([item], window, "1", cached=False), left, top, as_text))
    side, end = state.justify
    if side != "LEFT":
        lines = b"LEFT\r\n%b%b%b\r\n" % (lines, side.encode(), b" %d" % end if end else b"")
    if state.unit != "dots":
        lines = b"IN-DOTS\r\n%b%b\r\n" % (lines, UNIT_COMMANDS[state.unit].encode())
    return lines
