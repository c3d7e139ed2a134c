"""Pictures on their way into a label: reading, reducing to dots, and storing as EG, CG or PCX."""

import io
import warnings
from collections.abc import Sequence
from typing import Any, NamedTuple

from PIL import Image, ImageChops, ImageOps

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.document import Document
from designer.cpcl.edits import structure
from designer.cpcl.model.figures import Bounds, Missing, union
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.pictures import lzo_values
from designer.printers.profiles import Profile
from designer.render.compose import bitmap_values, compose

STORAGES = {"EG": "EXPANDED-GRAPHICS", "CG": "COMPRESSED-GRAPHICS", "PCX": "PCX", "CGLZO": "CGLZO", "GG": "GG"}
_FORMATS = ("PNG", "JPEG", "BMP", "GIF", "PCX", "TIFF", "WEBP")
LARGEST_FILE = 4 * limits.FILE_BYTES
# An SVG drawing has no pixels of its own; this is enough for the widest head.
ROOM_FOR_DRAWING = (1664, 1664)
# Shares of a picture's pixels: of one flat tone, of all such in a logo, and of the mid-tones in a photograph.
_FLAT_SHARE, _LOGO_SHARE, _PHOTO_SHARE = 0.03, 0.75, 0.35
# A tone that is nearer than this to the lightest is a tint of the paper.
_LEAST_CONTRAST = 60


class Reduction(NamedTuple):
    """How greys become dots. With dithering, `threshold` shifts the brightness."""

    dither: bool = False
    threshold: int = 128
    invert: bool = False


def too_many_pixels() -> DesignerError:
    reason = msg("The picture is larger than the limit of {limit} megapixels.", limit=limits.PICTURE_PIXELS // 10**6)
    return DesignerError(reason, "too-large")


def on_white(image: Image.Image) -> Image.Image:
    """The picture in grey, with paper showing through what is transparent."""
    if image.mode.startswith("I"):
        return image.convert("I").point(lambda value: value / 257).convert("L")
    if not image.has_transparency_data:
        return image.convert("L")
    grey, alpha = image.convert("RGBA").convert("LA").split()
    return Image.composite(grey, Image.new("L", image.size, 255), alpha)


def read_picture(data: bytes, frame: int = 0) -> Image.Image:
    """A picture file as upright grey. Its size is checked before its pixels are read. `frame` is a TIFF's page."""
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=_FORMATS) as image:
            if frame:
                image.seek(frame)
            if image.width * image.height > limits.PICTURE_PIXELS:
                raise too_many_pixels()
            return on_white(ImageOps.exif_transpose(image))
    except Image.DecompressionBombError as error:
        raise too_many_pixels() from error
    except (OSError, ValueError, TypeError, SyntaxError, EOFError) as error:
        raise DesignerError(msg("The file is damaged, or is not a PNG, JPEG, BMP, GIF, PCX or SVG picture.")) from error


def likely_reduction(grey: Image.Image) -> Reduction:
    """A logo is a few flat tones, of which all but the lightest are ink. A photograph has many, and is dithered."""
    counts, total = grey.histogram(), grey.width * grey.height
    flats = [tone for tone, count in enumerate(counts) if count >= _FLAT_SHARE * total]
    if sum(counts[tone] for tone in flats) < _LOGO_SHARE * total:
        return Reduction(dither=sum(counts[64:192]) > _PHOTO_SHARE * total)
    inks = [tone for tone in flats if tone < flats[-1] - _LEAST_CONTRAST]
    return Reduction(threshold=(inks[-1] + flats[-1] + 1) // 2) if inks else Reduction()


def to_dots(grey: Image.Image, size: tuple[int, int], reduction: Reduction) -> Image.Image:
    width, height = min(max(1, size[0]), limits.LABEL_WIDTH), min(max(1, size[1]), limits.LABEL_HEIGHT)
    if width * height > limits.PICTURE_PIXELS:
        raise too_many_pixels()
    grey = grey.resize((width, height), Image.Resampling.LANCZOS, reducing_gap=3)
    if reduction.invert:
        grey = ImageChops.invert(grey)
    if reduction.dither:
        # A curve that leaves black and white alone, so that paper stays clean.
        gamma = 2 ** ((reduction.threshold - 128) / 64)
        return grey.point([round(255 * (value / 255) ** gamma) for value in range(256)]).convert("1")
    return grey.point([255 * (value >= reduction.threshold) for value in range(256)], "1")


def storages(profile: Profile) -> list[str]:
    """The ways to store a picture that this model takes. CGLZO and GG are the smallest."""
    return [name for name, command in STORAGES.items() if supports(profile, COMMANDS[command])]


def storage_of(item: Item) -> str:
    return next((name for name, command in STORAGES.items() if command == item.command.name), "EG")


def pcx_file(dots: Image.Image) -> bytes:
    stream = io.BytesIO()
    # Rows are padded to 16 dots, and printers print the padding; it must be paper.
    ImageOps.expand(dots, (0, 0, -dots.width % 16, 0), 255).save(stream, "PCX")
    return stream.getvalue()


def _stored(document: Document, dots: Image.Image, storage: str) -> tuple[str, dict[str, Any]]:
    # UTF-16 can't hold binary data.
    storage = "EG" if document.envelope.wide else storage
    if storage == "PCX":
        return storage, {"data": pcx_file(dots)}
    is_compressed = storage in STORAGES and COMMANDS[STORAGES[storage]].layout == "lzo"
    return storage, lzo_values(bitmap_values(dots)) if is_compressed else bitmap_values(dots)


def add_picture(document: Document, label: Label, dots: Image.Image, storage: str, **values: Any) -> Document:
    command, stored = _stored(document, dots, storage)
    return document.add(label, command, **stored, **values)


def replace_picture(document: Document, item: Item, dots: Image.Image, storage: str, **values: Any) -> Document:
    """Give a picture other dots. They are upright: a vertical picture stays vertical where its storage can."""
    item = document.current(item)
    command, stored = _stored(document, dots, storage)
    if item.statement.angle and command not in ("EG", "CG"):
        command, stored = _stored(document, dots.rotate(90, expand=True), storage)
        values = {"y": item.values["y"] - dots.width, **values}
    elif item.statement.angle:
        stored["angle"] = item.statement.angle
    place = {"x": item.values["x"], "y": item.values["y"]}
    return structure.replace(document, item, command, place | stored | values)


def has_dots(item: Item) -> bool:
    """Where a picture is missing or damaged, the preview shows a crossed box, which is no part of the label."""
    return not any(isinstance(part.shape, Missing) for part in item.figure.parts)


def require_dots(items: Sequence[Item]) -> None:
    for item in items:
        if item.kind == "image" and item.data and not has_dots(item):
            reason = msg(
                "{name} can't be read from the label's folder. Put it there, or use Replace picture.", name=item.data
            )
            raise DesignerError(reason, "missing-file")
        if not has_dots(item) or item.statement.unfinished:
            raise DesignerError(
                msg("The item on line {line} can't be drawn, so it has no dots to work on.", line=item.line)
            )


def dots_of(item: Item) -> Image.Image:
    """An item's own dots, upright, as grey."""
    require_dots([item])
    if item.bounds.width * item.bounds.height > limits.PICTURE_PIXELS:
        raise too_many_pixels()
    return compose([item], item.bounds).rotate(-item.figure.angle, expand=True)


def combine(document: Document, items: Sequence[Item]) -> Document:
    """Make one picture of many items, with the same dots."""
    ((label, found),) = document.locate(items)
    require_dots(found)
    area = union([item.bounds for item in found]).overlap(Bounds(0, 0, limits.LABEL_WIDTH, limits.LABEL_HEIGHT))
    if area is None or area.width * area.height > limits.PICTURE_PIXELS:
        raise DesignerError(msg("These items are too large, or too far off the label, to combine."))
    if any(item.step or (item.arguments and item.arguments.variables) for item in found):
        raise DesignerError(msg("Counters and variables change from label to label, so they can't be combined."))
    storage = "CG" if any(item.statement.binary for item in found) else "EG"
    command, stored = _stored(document, compose(found, area, "1"), storage)
    place = {"x": area.x - label.state.offset, "y": area.y, "justify": "LEFT", "text": None}
    combined = structure.replace(document, found[-1], command, stored | place).remove(found[:-1])
    after = combined.locate(found[-1])[0][0]
    if compose(label.items, area).tobytes() != compose(after.items, area).tobytes():
        raise DesignerError(
            msg("An inverse line among these items would change the dots; select it and all it covers.")
        )
    return combined
