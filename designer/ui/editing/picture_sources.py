"""What a picture was made from, so that resizing it loses nothing."""

from pathlib import Path
from typing import NamedTuple, Protocol

from PIL import Image, ImageChops, ImageStat
from PySide6.QtGui import QImage

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.base.storage import read_file
from designer.cpcl.document import Document
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.item import Item
from designer.render import pictures
from designer.render.picture_files import read_any_picture
from designer.render.pictures import Reduction
from designer.ui.app.language import tr
from designer.ui.widgets.images import from_qimage

SUFFIXES = (".png", ".jpg", ".jpeg", ".bmp", ".gif", ".pcx", ".svg")
# The sizes at which an original and its dots are compared.
_REDUCED, _SAMPLE = (96, 96), (12, 12)


def file_filter() -> str:
    """For a dialog that chooses a picture."""
    patterns = " ".join(f"*{each} *{each.upper()}" for each in SUFFIXES)
    return f"{tr('Pictures')} ({patterns})"


class Original(NamedTuple):
    """A picture before it became dots, and how it did."""

    grey: Image.Image
    reduction: Reduction = Reduction()

    def turned(self, angle: int) -> "Original":
        return self._replace(grey=self.grey.rotate(angle, expand=True)) if angle % 360 else self


class HasOriginals(Protocol):
    """An editor: it keeps each picture's original, by the item's uid."""

    originals: dict[int, Original]


def holds_words(item: Item) -> bool:
    """Whether it is text as a picture, as the first release made it."""
    return item.kind == "image" and isinstance(item.note.get("text"), dict)


def read_picture_file(path: Path) -> Image.Image:
    return read_any_picture(read_file(path, pictures.LARGEST_FILE), pictures.ROOM_FOR_DRAWING)


def read_source(source: Path | QImage) -> Image.Image:
    if isinstance(source, Path):
        return read_picture_file(source)
    if source.width() * source.height() > limits.PICTURE_PIXELS:
        raise pictures.too_many_pixels()
    return pictures.on_white(from_qimage(source))


def _turned_like(original: Original, dots: Image.Image) -> Original:
    """The dots may have been turned since they were made, and undone, with no word to the original."""
    sample = dots.resize(_SAMPLE, Image.Resampling.BOX)
    reduced = pictures.to_dots(original.grey, _REDUCED, original.reduction).convert("L")
    small = reduced.resize(_SAMPLE, Image.Resampling.BOX)
    is_wide = dots.width > dots.height

    def difference(angle: int) -> float:
        width, height = original.grey.size[:: -1 if angle % 180 else 1]
        # A tie goes to the shape, and then to the original as it is.
        return ImageStat.Stat(ImageChops.difference(small.rotate(angle), sample)).mean[0] + (
            (width > height) != is_wide
        )

    return original.turned(min((0, 90, 180, 270), key=difference))


def original_of(editor: HasOriginals, item: Item) -> Original:
    """The imported original while it is at hand, and otherwise the dots as they were first seen."""
    dots = pictures.dots_of(item)
    known = editor.originals.setdefault(item.uid, Original(dots))
    return known if known.grey is dots else _turned_like(known, dots)


def resize_picture(editor: HasOriginals, document: Document, item: Item, target: Bounds) -> Document:
    if item.data or item.fidelity == "approximate":
        raise DesignerError(msg("This picture's dots are not all in the label, so it can't be resized."))
    size = (target.height, target.width) if item.figure.angle else (target.width, target.height)
    grey, reduction = original_of(editor, item)
    words = item.note["text"] if holds_words(item) else {}
    # Words that are typed later take their size from the note.
    more = {"text": words | {"size": round(words["size"] * size[1] / item.figure.height)}} if _has_size(words) else {}
    dots = pictures.to_dots(grey, size, reduction)
    return pictures.replace_picture(document, item, dots, pictures.storage_of(item), **more)


def _has_size(words: dict[str, object]) -> bool:
    size = words.get("size")
    return type(size) is int and 0 < size <= limits.LABEL_WIDTH
