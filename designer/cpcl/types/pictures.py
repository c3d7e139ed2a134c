"""Pictures: EG, CG, PCX, CGLZO and GG."""

import re
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

from designer.base import limits
from designer.base.messages import DesignerError, Message, Severity, msg
from designer.base.reasons import NeededFile
from designer.base.storage import read_file
from designer.cpcl.commands.declarations import Framing
from designer.cpcl.model.bitmaps import INVERTED, Dots
from designer.cpcl.model.figures import Bitmap, Packed
from designer.cpcl.model.item import Item
from designer.cpcl.syntax import lzo, pcx
from designer.cpcl.syntax.statement import Context
from designer.cpcl.types.base import ItemType, Replacement
from designer.cpcl.types.field import Field
from designer.cpcl.types.properties import Changes

_NOT_HEX = re.compile(rb"[^0-9A-Fa-f]")
_UNKNOWN_SIZE = (96, 96)


def _too_large() -> Message:
    return msg(
        "The picture is larger than the limit of {width} x {height} dots.",
        width=limits.LABEL_WIDTH,
        height=limits.LABEL_HEIGHT,
    )


def _refuse(field: Field) -> None:
    field.arguments.report("error", "too-large", _too_large())
    field.placeholder(*_UNKNOWN_SIZE)


def _check_length(field: Field, found: int, needed: int) -> None:
    if found != needed:
        reason = msg("The picture has {found} bytes of data where its size needs {needed}.", found=found, needed=needed)
        field.approximate("warning", "bad-parameter", reason)


def _declared_size(field: Field) -> tuple[int, int] | None:
    stride, height = field.values["width"], field.values["height"]
    if stride * height > limits.BITMAP_BYTES or max(stride, height) > limits.BITMAP_BYTES:
        _refuse(field)
    elif stride <= 0 or height <= 0:
        field.placeholder(*_UNKNOWN_SIZE)
    else:
        return stride, height
    return None


def packed_rows(item: Item) -> tuple[int, int, bytes] | None:
    """A picture's width in bytes, height and rows, as EG and CG give them; None if it has no dots."""
    box, shape = item.figure.parts[0]
    if isinstance(shape, Packed):
        shape = shape.bitmap()
    if not isinstance(shape, Bitmap):
        return None
    rows = shape.rows.ljust(shape.stride * box.height, b"\0")
    # PCX pads its rows with bits that mean nothing.
    mask = (((1 << box.width) - 1) << (shape.stride * 8 - box.width)).to_bytes(shape.stride)
    return shape.stride, box.height, (int.from_bytes(rows) & int.from_bytes(mask * box.height)).to_bytes(len(rows))


def file_beside(folder: Path | None, name: str) -> Path | None:
    """The file of that name, in any letter case, in the label's own folder and nowhere else."""
    if folder is None:
        return None
    try:
        for path in sorted(folder.iterdir()):
            if path.name.lower() == name.lower() and path.is_file():
                return path if path.resolve().parent == folder.resolve() else None
    except OSError:
        pass
    return None


def _named_picture(field: Field, name: str) -> bytes | None:
    field.arguments.reads_outside = True
    setup = field.state.setup
    if name.upper() in setup.pictures:
        return setup.pictures[name.upper()]
    path = file_beside(setup.folder, name)
    try:
        if path:
            return read_file(path, limits.FILE_BYTES)
    except DesignerError as error:
        field.arguments.report("warning", error.code, error.reason)
        return None
    if setup.profile.stores_pictures:
        reason = msg("{name} is not in the label's folder; the printer must have it.", name=name)
        field.arguments.report("warning", "missing-file", NeededFile(*reason))
    return None


def _report_unstorable(field: Field, name: str, is_whole: bool) -> None:
    """For a model that can't be given the file. A job carries the dots instead, where they are known."""
    about = {"name": name, "printer": field.state.profile.name}
    context = field.arguments.statement.before
    if is_whole and context & Context.LABEL and not context & Context.FILE:
        reason = msg(
            "{name} can't be stored on the {printer}. Send and merge embed it, but the file itself prints without it.",
            **about,
        )
        # A template is never sent as it is.
        severity: Severity = "info" if field.arguments.variables else "warning"
        field.arguments.report(severity, "picture-by-name", NeededFile(*reason))
    elif not field.arguments.unfilled:
        reason = msg(
            "{name} can't be stored on the {printer}, so it will be missing. Put the file beside the label.",
            **about,
        )
        field.arguments.report("warning", "missing-file", NeededFile(*reason))


def travels_in_job(item: Item) -> bool:
    """Whether it names a picture that the model can't hold, and whose dots are known."""
    return bool(item.arguments and any(each.code == "picture-by-name" for each in item.arguments.problems))


@lru_cache(maxsize=8)
def _pcx_rows(data: bytes, header: pcx.Pcx) -> bytes:
    """A named picture is read from its file each time, but need not be decoded each time."""
    return pcx.decode(data, 0, header)[0].translate(INVERTED)


def _dots(item: Item) -> Dots | None:
    """The picture as it is stored. None if the label does not hold all of it."""
    packed = None if item.data or item.fidelity == "approximate" else packed_rows(item)
    return Dots.unpack(packed[2], packed[0], item.figure.width) if packed else None


def lzo_values(values: Mapping[str, int | bytes]) -> dict[str, int | bytes]:
    """The parameters of a CGLZO or GG, from those of an EG or CG."""
    rows = values["data"]
    assert isinstance(rows, bytes)
    data = lzo.pack(rows)
    return {**values, "data": data, "length": len(data)}


def _holding(item: Item, dots: Dots, angle: int) -> Replacement:
    if item.command.layout == "lzo":
        return Replacement(
            item.command.name, {"x": item.values["x"], "y": item.values["y"], **lzo_values(dots.values())}
        )
    command = item.command.name if item.command.layout == "bitmap" else "EXPANDED-GRAPHICS"
    return Replacement(command, {"x": item.values["x"], "y": item.values["y"], "angle": angle, **dots.values()})


class Picture(ItemType):
    """Dots, however they are stored."""

    is_picture = True
    unlisted = ("width", "height", "length")

    def resized(self, item: Item, across: float, down: float) -> Changes | Replacement:
        width, height = max(1, round(item.figure.width * across)), max(1, round(item.figure.height * down))
        if width * height > limits.PICTURE_PIXELS:
            raise DesignerError(_too_large(), "too-large")
        if (width, height) == (item.figure.width, item.figure.height) or not (dots := _dots(item)):
            return {}
        return _holding(item, dots.scaled(width, height), item.statement.angle)

    def turned(self, item: Item, angle: int) -> Changes | Replacement:
        wanted = (item.statement.angle + angle) % 360
        if wanted in item.command.angles or not (dots := _dots(item)):
            return super().turned(item, angle)
        # Rows are padded to whole bytes, so the command turns the picture where it can: that keeps its size.
        by_command = wanted % 180 if len(item.command.angles) > 1 else 0
        return _holding(item, dots.turned(wanted - by_command), by_command)


class PlainPicture(Picture, layouts=("bitmap",)):
    """EG and CG: rows of bits, in hex or in binary."""

    @staticmethod
    def lay_out(field: Field) -> None:
        if not (size := _declared_size(field)):
            return
        stride, height = size
        rows = field.arguments.statement.token("data") or b""
        if field.command.framing is Framing.HEX:
            digits, stray = _NOT_HEX.subn(b"0", rows.translate(None, b" \t\r\n"))
            if stray:
                field.approximate("warning", "bad-parameter", msg("The picture's data is not all hexadecimal."))
            rows = bytes.fromhex((digits + b"0" * (len(digits) % 2)).decode())
        _check_length(field, len(rows), stride * height)
        field.add_justified(stride * 8, height, Bitmap(rows[: stride * height], stride))


class PcxPicture(Picture, layouts=("pcx",)):
    """A PCX file, in the job or on the printer."""

    @staticmethod
    def lay_out(field: Field) -> None:
        data = field.arguments.statement.token("data")
        if (named := field.values["data"].strip()).startswith("!<"):
            field.data = named[2:].strip()
            data = _named_picture(field, field.data)
        header, is_whole = pcx.read_header(data) if data else None, False
        if not data or not header or not header.width or not header.size:
            if data:
                field.arguments.warn(msg("The data is not a PCX picture."))
            field.placeholder(*_UNKNOWN_SIZE)
        elif header.too_large:
            _refuse(field)
        elif header.depth != 1:
            field.arguments.warn(msg("The PCX picture is not black and white."))
            field.placeholder(header.width, header.height)
        else:
            rows = _pcx_rows(data, header)
            _check_length(field, len(rows), header.size)
            width = min(header.width, header.stride * 8)
            field.add_justified(width, header.height, Bitmap(rows, header.stride))
            is_whole = len(rows) == header.size
        if field.data and not field.state.profile.stores_pictures:
            _report_unstorable(field, field.data, is_whole)


class CompressedPicture(Picture, layouts=("lzo",)):
    """Rows of bits, compressed with LZO."""

    @staticmethod
    def lay_out(field: Field) -> None:
        if not (size := _declared_size(field)):
            return
        (stride, height), data = size, field.arguments.statement.token("data") or b""
        if (found := lzo.unpacked_size(data, stride * height)) is None:
            reason = msg("The picture's compressed data is damaged, or holds more than the picture's size.")
            field.arguments.report("warning", "not-drawn", reason)
            field.placeholder(stride * 8, height)
            return
        _check_length(field, found, stride * height)
        field.add_justified(stride * 8, height, Packed(data, found, stride) if found else Bitmap(b"", stride))
