"""Other commands, a recipe or a picture, for an item whose own command can't do what is wanted."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from PIL import Image, ImageChops, ImageFilter

from designer.base.messages import DesignerError
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.from_items import barcode_from
from designer.cpcl.groups.ink import Ink
from designer.cpcl.groups.placement import Placement, solid
from designer.cpcl.groups.recipe import Member
from designer.cpcl.model.figures import Bounds, Lettering, Missing
from designer.cpcl.model.item import Item
from designer.cpcl.types.items import type_of
from designer.cpcl.types.text import read_run
from designer.jobs.convert.workbench import Workbench
from designer.render.compose import compose, packed

# Darker than this prints. It is above half, so that thin strokes survive being made smaller.
INK_THRESHOLD = 150
_AS_DOTS = [0] * INK_THRESHOLD + [255] * (256 - INK_THRESHOLD)
_MEAN_OF_NEIGHBOURS = ImageFilter.Kernel((3, 3), (0, 1, 0, 1, 0, 1, 0, 1, 0))
# The share of dots that differ from all four neighbours is under 1% in small text, and 7% in a pale dithered tint.
_LONE_DOTS = 0.04
# The side of the squares in which they are counted.
_SQUARE = 24


class TextPart(NamedTuple):
    """One line or run of a text: where it is on the label, how it looks, and its text as written."""

    box: Bounds
    lettering: Lettering
    data: str
    # The font and size that the file names, if it is a resident one.
    named: tuple[str, int] | None

    @property
    def font_name(self) -> str:
        return self.named[0] if self.named else self.lettering.font.face


def pieces_of(item: Item) -> list[TextPart]:
    """Blank lines are left out, but not the spaces between runs."""
    values, parts = item.values, [(box, shape) for box, shape in item.figure.parts if isinstance(shape, Lettering)]
    named = (values["font"], values["size"]) if "size" in values else None
    written = [(line, named) for line in item.written_data.split("\n")]
    if is_joined := type_of(item).data_input == "runs":
        runs = filter(None, (read_run(line, item.state) for line, _ in written))
        written = [(run.text, None if run.points else (run.font, run.size)) for run in runs]
    elif len(written) != len(parts):
        # The printer chose where the lines end.
        written = [(shape.text, named) for _, shape in parts]
    placement = Placement(item.bounds, item.figure.angle)
    found = (TextPart(placement.box(box), shape, *text) for (box, shape), text in zip(parts, written, strict=False))
    return [piece for piece in found if piece.data.strip() or (piece.data and is_joined)]


def is_drawn(item: Item) -> bool:
    return bool(item.figure.parts) and not isinstance(item.figure.parts[0].shape, Missing)


def barcode_recipe(item: Item) -> Barcode | None:
    """None for a type or an option that no recipe has."""
    try:
        return barcode_from(item)
    except DesignerError:
        return None


def dots_of(item: Item, window: Bounds) -> Image.Image:
    """Black where the item inks, or inverts."""
    return compose([item], window, cached=False)


def _dithered_parts(dots: Image.Image) -> Image.Image:
    """A coarse mask, so that the text beside a photograph or a tint is not taken for a part of it."""
    lone = ImageChops.difference(dots, dots.filter(_MEAN_OF_NEIGHBOURS)).point([0] * 255 + [255])
    shares = lone.resize((max(1, dots.width // _SQUARE), max(1, dots.height // _SQUARE)), Image.Resampling.BOX)
    return shares.point([255 * (share > 255 * _LONE_DOTS) for share in range(256)])


def resampled(dots: Image.Image, size: tuple[int, int], dither: bool = False) -> Image.Image:
    """`dots` may be grey; the result is not. Line art keeps sharp edges, and dithering is done again."""
    is_dots = not any(dots.histogram()[1:255])
    if is_dots and size[0] % dots.width == 0 and size[1] % dots.height == 0:
        return dots.resize(size, Image.Resampling.NEAREST)
    if size[0] < dots.width:
        # Pillow can drop a row whose centre is just between two new ones, such as the middle arm of an E.
        resized = dots.resize(size, Image.Resampling.BOX, (0.01, 0.01, *dots.size))
    else:
        resized = dots.resize(size, Image.Resampling.BILINEAR)
    if dither:
        return resized.convert("1").convert("L")
    result = resized.point(_AS_DOTS)
    if is_dots and (parts := _dithered_parts(dots)).getbbox():
        result.paste(resized.convert("1"), mask=parts.resize(size, Image.Resampling.NEAREST))
    return result


def as_picture(dots: Image.Image, x: int, y: int, instead_of: Item, bench: Workbench) -> list[Item]:
    """Black and white dots as one picture or, for an item that inverts, as inverse lines."""
    frame = Bounds(x, y, *dots.size)
    ink = Ink.of_bytes(frame, packed(dots.convert("1", dither=Image.Dither.NONE)), -(-dots.width // 8))
    if instead_of.figure.inverts:
        members = [solid(box, bench.target, "INVERSE-LINE") for box in _blocks(ink)]
    else:
        members = ink.pictures(bench.page)
        # A picture that came as bytes stays as small.
        if instead_of.statement.binary:
            members = [Member("COMPRESSED-GRAPHICS", values) for _, values in members]
    return [bench.moved(bench.made(member, instead_of), -bench.offset, 0) for member in members]


def _blocks(ink: Ink) -> Iterator[Bounds]:
    """Rectangles that cover each dot once."""
    y = ink.box.y
    for row, same in groupby(ink.rows):
        height = len(list(same))
        for run in re.finditer("1+", f"{row:0{ink.box.width}b}"):
            yield Bounds(ink.box.x + run.start(), y, len(run[0]), height)
        y += height
