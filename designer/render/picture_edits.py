"""Change a picture that is in a label: replace, crop or erase it. It keeps its place in print order and its storage.

A picture is one command, or all the rows of a printer driver's job. Areas and dots lie as they do on the label.
"""

import io
import os
import re
import struct
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path

from PIL import Image, ImageChops, ImageOps

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.base.storage import read_file, write_file
from designer.cpcl import writing
from designer.cpcl.commands.declarations import Framing
from designer.cpcl.document import Document
from designer.cpcl.edits import placing
from designer.cpcl.interpret.label_file import Objects, listed
from designer.cpcl.model.bitmap_rows import BitmapRows, join_rows
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.pictures import file_beside, lzo_values
from designer.cpcl.values import unusable
from designer.render import pictures
from designer.render.compose import bitmap_values, compose
from designer.render.picture_files import read_any_picture
from designer.render.pictures import Reduction

PlacedPicture = Item | BitmapRows

_PAPER = 255
# Where a PCX header has it.
_PCX_LAST_COLUMN = 8
# A printer's file names have eight letters before the dot.
_LONGEST_STEM = 8


def pictures_among(objects: Objects) -> list[PlacedPicture]:
    """The pictures, also those in plain groups."""
    found: list[PlacedPicture] = []
    for each in join_rows(listed(objects)):
        if isinstance(each, BitmapRows) or (isinstance(each, Item) and each.kind == "image"):
            found.append(each)
        elif not isinstance(each, Item) and each.is_plain:
            found += pictures_among(each.children)
    return found


def commands_of(picture: PlacedPicture) -> Sequence[Item]:
    return picture.items if isinstance(picture, BitmapRows) else (picture,)


def dots_on_label(picture: PlacedPicture) -> Image.Image:
    pictures.require_dots(commands_of(picture))
    if picture.bounds.width * picture.bounds.height > limits.PICTURE_PIXELS:
        raise pictures.too_many_pixels()
    return compose(commands_of(picture), picture.bounds, "1", cached=False)


def _box(area: Bounds, within: Bounds) -> tuple[int, int, int, int]:
    """An area of the label, as Pillow names it in a picture of `within`."""
    return area.x - within.x, area.y - within.y, area.right - within.x, area.bottom - within.y


# Writing dots into a command.


def exact_pcx(dots: Image.Image) -> bytes:
    """Its header gives the very width, without the padding, so that the frame stays as it is."""
    data = bytearray(pictures.pcx_file(dots))
    struct.pack_into("<H", data, _PCX_LAST_COLUMN, dots.width - 1)
    return bytes(data)


def _hex_like(old: bytes, rows: bytes) -> bytes:
    """In the letter case of the old digits and, if there are as many, with their spaces and line ends."""
    digits = rows.hex().encode() if old.islower() else rows.hex().upper().encode()
    if len(b"".join(old.split())) != len(digits):
        return digits
    new = io.BytesIO(digits)
    return re.sub(rb"\S+", lambda word: new.read(len(word[0])), old)


def _names_like(name: str) -> Iterator[str]:
    stem = re.sub(r"[^A-Za-z0-9_]", "", Path(name).stem).upper().rstrip("0123456789") or "PICTURE"
    return (f"{stem[: _LONGEST_STEM - len(str(number))]}{number}.PCX" for number in count(2))


def _file_holding(data: bytes, item: Item) -> str:
    """The name of a file in the label's folder with these bytes. No file is overwritten, so Undo loses nothing."""
    folder = item.state.setup.folder
    if folder is None or (item.arguments and "data" in item.arguments.variables):
        reason = msg(
            "The label only names this picture's file. Save the label in a folder, with a fixed name for the file."
        )
        raise DesignerError(reason)
    names = _names_like(item.data or "")
    while os.path.lexists(folder / (name := next(names))) or file_beside(folder, name):
        if (path := file_beside(folder, name)) and read_file(path, limits.FILE_BYTES) == data:
            return name
    write_file(folder / name, data)
    return name


def _holding(item: Item, dots: Image.Image, line_end: bytes) -> Statement:
    """The item's command with other dots. Only its data, and any size that differs, are written anew."""
    command, statement, upright = item.command, item.statement, dots.rotate(-item.figure.angle, expand=True)
    if item.data:
        file = _file_holding(exact_pcx(upright), item).encode()
        return writing.rewrite(statement, {"data": b"!<" + file}, line_end)
    if command.layout == "pcx":
        return writing.rewrite(statement, {"data": exact_pcx(upright)}, line_end)
    values = lzo_values(bitmap_values(upright)) if command.layout == "lzo" else bitmap_values(upright)
    data = values.pop("data")
    assert isinstance(data, bytes)
    tokens = {"data": _hex_like(statement.token("data") or b"", data) if command.framing is Framing.HEX else data}
    for name, value in values.items():
        if value != item.values[name] and (parameter := command.parameter(name)):
            tokens[name] = writing.write_value(command, parameter, value, item.state)
    return writing.rewrite(statement, tokens, line_end)


def _current(document: Document, picture: PlacedPicture) -> tuple[Label, list[Item]]:
    """Unlike `document.locate`, it finds a receipt's pictures too."""
    uids = {item.uid for item in commands_of(picture)}
    for label in document.labels_holding(uids):
        if len(found := [item for item in label.items if item.uid in uids]) == len(uids):
            return label, found
    ((label, found),) = document.locate(commands_of(picture))
    return label, found


def _part_for(item: Item, picture: PlacedPicture, area: Bounds) -> Bounds | None:
    """The part of a picture's new area that one of its commands is to hold."""
    if isinstance(picture, Item):
        return area
    if (area.x, area.width) == (picture.bounds.x, picture.bounds.width) or item.figure.angle:
        return item.bounds.overlap(area)
    return item.bounds._replace(x=area.x, width=area.width).overlap(area)


def _holds_already(item: Item, part: Bounds, dots: Image.Image) -> bool:
    return part == item.bounds and pictures.has_dots(item) and dots_on_label(item).tobytes() == dots.tobytes()


def _rows_with_ink(dots: Image.Image, area: Bounds) -> Iterator[Bounds]:
    ink = ImageChops.invert(dots.convert("L"))
    _, rows = ink.getprojection()
    return (Bounds(area.x, area.y + y, area.width, 1) for y, is_inked in enumerate(rows) if is_inked)


def set_dots(document: Document, picture: PlacedPicture, dots: Image.Image, x: int, y: int) -> Document:
    """Have a picture print these dots, from there. A command whose dots stay as they are keeps its bytes."""
    label, items = _current(document, picture)
    area, rest = Bounds(x, y, *dots.size), dots.copy()
    # By the uid of an old command, those that take its place; and by their own uids, where they belong.
    written: defaultdict[int, list[Statement]] = defaultdict(list)
    places: dict[int, Bounds] = {}
    for item in items:
        if part := _part_for(item, picture, area):
            own = dots.crop(_box(part, area))
            rest.paste(_PAPER, _box(part, area))
            new = item.statement if _holds_already(item, part, own) else _holding(item, own, document.line_end)
            new.uid, places[item.uid] = item.uid, part
            written[item.uid].append(new)
    # A driver leaves blank rows out, so ink on one needs a new command. It is written like the row above it.
    for part in _rows_with_ink(rest, area):
        above = next((item for item in reversed(items) if item.bounds.y <= part.y), items[0])
        raw = _holding(above, rest.crop(_box(part, area)), document.line_end).raw
        new = writing.read_back(raw, above.statement.before)
        places[new.uid] = part
        written[above.uid].append(new)
    written[items[0].uid].sort(key=lambda each: places[each.uid].y)
    old, uids = document.statements[label.start : label.stop], {item.uid for item in items}
    section = [new for each in old for new in (written[each.uid] if each.uid in uids else [each])]
    if section == list(old):
        return document
    return _put_in_place(document.spliced(label.start, label.stop, section), places)


def _put_in_place(document: Document, places: dict[int, Bounds]) -> Document:
    distances = {}
    for item in (item for label in document.labels_holding(set(places)) for item in label.items):
        if (place := places.get(item.uid)) and item.movable:
            # Rows are padded to whole bytes at their ends, which in a vertical picture are at the top.
            down = place.bottom - item.bounds.bottom if item.figure.angle else place.y - item.bounds.y
            distances[item] = place.x - item.bounds.x, down
    moves = {item: distance for item, distance in distances.items() if any(distance)}
    return placing.move(document, moves) if moves else document


# The edits.


def erase(document: Document, picture: PlacedPicture, area: Bounds) -> Document:
    if not (part := area.overlap(picture.bounds)):
        return document
    dots = dots_on_label(picture)
    dots.paste(_PAPER, _box(part, picture.bounds))
    return set_dots(document, picture, dots, picture.bounds.x, picture.bounds.y)


def crop(document: Document, picture: PlacedPicture, area: Bounds) -> Document:
    """Keep what lies in the area, where it is."""
    if not (part := area.overlap(picture.bounds)):
        raise DesignerError(msg("Nothing of the picture lies in that rectangle."))
    return set_dots(document, picture, dots_on_label(picture).crop(_box(part, picture.bounds)), part.x, part.y)


def resize(document: Document, rows: BitmapRows, frame: Bounds) -> Document:
    """As one picture: rows that were scaled one by one would leave stripes between them."""
    dots = pictures.to_dots(dots_on_label(rows).convert("L"), frame[2:], Reduction())
    return set_dots(document, rows, dots, frame.x, frame.y)


def framed(grey: Image.Image, size: tuple[int, int]) -> Image.Image:
    """With paper added on two sides, so that it has the shape of `size` and is in its middle."""
    scale = max(grey.width / size[0], grey.height / size[1])
    shape = round(size[0] * scale), round(size[1] * scale)
    if shape[0] * shape[1] > limits.PICTURE_PIXELS:
        return ImageOps.pad(grey, size, color=_PAPER)
    paper = Image.new("L", (max(1, shape[0]), max(1, shape[1])), _PAPER)
    paper.paste(grey, ((paper.width - grey.width) // 2, (paper.height - grey.height) // 2))
    return paper


def replace(
    document: Document, picture: PlacedPicture, grey: Image.Image, reduction: Reduction, area: Bounds | None = None
) -> Document:
    """Fit another picture into this one's frame, or only into an area of it."""
    frame = picture.bounds
    if area is None and not all(map(pictures.has_dots, commands_of(picture))):
        if not commands_of(picture)[0].data:
            pictures.require_dots(commands_of(picture))
        # The size of a missing file is unknown, so the new one has its own, as far as the label has room.
        label, _ = _current(document, picture)
        room = max(1, label.width - frame.x), max(1, label.height - frame.y)
        size = ImageOps.contain(grey, (min(grey.width, room[0]), min(grey.height, room[1]))).size
        return set_dots(document, picture, pictures.to_dots(grey, size, reduction), frame.x, frame.y)
    # A driver leaves out the blank rows at the top and the bottom too, so its picture can grow into the area.
    whole = union([frame, area]) if area and isinstance(picture, BitmapRows) else frame
    if (part := (area or frame).overlap(whole)) is None:
        raise DesignerError(msg("Nothing of the picture lies in that rectangle."))
    dots = Image.new("1", whole[2:], _PAPER)
    dots.paste(dots_on_label(picture), _box(frame, whole)[:2])
    dots.paste(pictures.to_dots(framed(grey, part[2:]), part[2:], reduction), _box(part, whole)[:2])
    return set_dots(document, picture, dots, whole.x, whole.y)


def _grey_from(source: object) -> Image.Image:
    if isinstance(source, Image.Image):
        if not 0 < source.width * source.height <= limits.PICTURE_PIXELS:
            raise unusable("picture", source)
        return pictures.on_white(source)
    if isinstance(source, str | os.PathLike):
        source = read_file(source, pictures.LARGEST_FILE)
    if isinstance(source, bytes):
        return read_any_picture(source, pictures.ROOM_FOR_DRAWING)
    raise unusable("picture", source)


def replace_from(document: Document, objects: Objects, source: object) -> Document:
    """`document.edit(objects, picture=source)`, with a Pillow image, or a picture file's path or bytes."""
    grey, found = _grey_from(source), pictures_among(objects)
    if not found or any(isinstance(each, Item) and each.kind != "image" for each in listed(objects)):
        raise DesignerError(msg("Only a picture can be given another picture."), "bad-parameter")
    for old in found:
        # The objects may come from before an edit that moved them.
        for picture in pictures_among(_current(document, old)[1]):
            turned = grey.rotate(commands_of(picture)[0].figure.angle, expand=True)
            document = replace(document, picture, turned, pictures.likely_reduction(grey))
    return document
