"""Pictures on their way to a printer's memory and back. CPCL prints only a black and white PCX file from there."""

from pathlib import PurePath
from typing import TYPE_CHECKING, NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.detect.file_format import is_readable_picture, is_svg
from designer.cpcl.document import Document
from designer.cpcl.syntax import pcx
from designer.device.files import Files, stored_note
from designer.jobs.file_names import suggested_name
from designer.printers.profiles import Profile

if TYPE_CHECKING:
    from PIL import Image

_SUFFIXES = (".png", ".jpg", ".jpeg", ".bmp", ".gif", ".tif", ".tiff", ".webp", ".svg")


class Logo(NamedTuple):
    """A PCX file for the printer. `size` is in dots."""

    data: bytes
    size: tuple[int, int]

    def stored_note(self, name: str, verified: bool) -> Message:
        return msg(
            "{outcome} It is a black and white picture of {width} × {height} dots, which PCX x y !<{name} prints.",
            outcome=stored_note(name, verified),
            width=self.size[0],
            height=self.size[1],
            name=name,
        )


def is_printable(data: bytes) -> bool:
    header = pcx.read_header(data)
    return header is not None and header.depth == 1


def needs_converting(file_name: str, data: bytes) -> bool:
    """A file that is only named like a picture counts too, so that a damaged one is refused rather than stored."""
    is_picture = is_readable_picture(data) or is_svg(data) or PurePath(file_name).suffix.lower() in _SUFFIXES
    return is_picture and not is_printable(data)


def name_for(file_name: str) -> str:
    return suggested_name(file_name, "PCX")


def with_pcx_ending(name: str) -> str:
    """A name that the user typed, with the ending of what the file has become."""
    return f"{name.rpartition('.')[0] or name}.PCX".upper()


def require_store(profile: Profile) -> None:
    if not profile.stores_pictures:
        reason = msg("Pictures can't be stored on the {printer}; embed the picture in the label.", printer=profile.name)
        raise DesignerError(reason)


def require_room(profile: Profile, width: int) -> None:
    if width > profile.head_width:
        reason = msg("The {printer} prints at most {most} dots across.", printer=profile.name, most=profile.head_width)
        raise DesignerError(reason)


def fitting_size(pixels: tuple[int, int], profile: Profile, width: int | None = None) -> tuple[int, int]:
    """A pixel becomes a dot, unless a `width` is given or the picture is wider than the head."""
    width = width or min(pixels[0], profile.head_width)
    return width, max(1, round(pixels[1] * width / pixels[0]))


def from_dots(dots: "Image.Image") -> Logo:
    from designer.render.picture_edits import exact_pcx

    if dots.getextrema()[0]:
        raise DesignerError(msg("No dot of the picture would print; use a darker one."))
    return Logo(exact_pcx(dots), dots.size)


def from_file(data: bytes, profile: Profile, width: int | None = None) -> Logo:
    from designer.render import pictures
    from designer.render.picture_files import read_any_picture

    require_room(profile, width or 0)
    grey = read_any_picture(data, pictures.ROOM_FOR_DRAWING)
    size = fitting_size(grey.size, profile, width)
    dots = pictures.to_dots(grey, size, pictures.likely_reduction(grey))
    return from_dots(dots)


def fetch(files: Files, name: str) -> bytes:
    if not is_printable(data := files.download(name)):
        raise DesignerError(msg("{name} is not a black and white PCX picture, so a label can't print it.", name=name))
    return data


def fetch_named(files: Files, document: Document) -> tuple[dict[str, bytes], list[Message]]:
    """The pictures that a document names, and why some could not be had."""
    from designer.render.named_pictures import named_in

    names = dict.fromkeys((item.data or "").upper() for item in named_in(document))
    if not names:
        raise DesignerError(msg("The label names no picture on the printer."))
    found, failures = {}, []
    for name in names:
        try:
            found[name] = fetch(files, name)
        except DesignerError as error:
            if error.code not in ("failed", "missing-file"):
                raise
            failures.append(error.reason)
    return found, failures
