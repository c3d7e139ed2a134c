"""The one renderer: items to 1-bit tiles, tiles to pages."""

import sys
from types import ModuleType
from typing import TYPE_CHECKING

from designer.cpcl.document import Document
from designer.cpcl.interpret.label_file import Objects
from designer.cpcl.model import picture_decoder
from designer.cpcl.model.label import Label
from designer.cpcl.values import as_number, unusable

if TYPE_CHECKING:
    from PIL import Image


class _CallablePackage(ModuleType):
    """`designer.render` is both this package and a function of the public interface."""

    def __call__(self, label: Label, copy: int = 0) -> "Image.Image":
        """The label as a Pillow image of mode "1", one pixel a dot; black is ink. `copy` steps COUNT and counters."""
        from designer.render.compose import render

        if not isinstance(label, Label):
            raise unusable("label", label)
        return render(label, as_number("copy", copy))


def _decode_picture(data: bytes, room: tuple[int, int], dither: bool | None) -> picture_decoder.DecodedPicture:
    # Pillow takes a while to load, and few labels have a picture to decode.
    from designer.render.picture_files import fitted_dots

    return fitted_dots(data, room, dither)


sys.modules[__name__].__class__ = _CallablePackage


def _with_picture(document: Document, objects: Objects, source: object) -> Document:
    # Imported here, so that a launch does not wait for Pillow.
    from designer.render.picture_edits import replace_from

    return replace_from(document, objects, source)


Document.with_picture = _with_picture
picture_decoder.install(_decode_picture)
