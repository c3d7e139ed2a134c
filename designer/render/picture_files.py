"""A picture file as grey or as dots, with no window, SVG included."""

from xml.etree import ElementTree

from PIL import Image, ImageChops

from designer.base.messages import DesignerError, msg
from designer.cpcl.model.picture_decoder import DecodedPicture
from designer.render import pictures
from designer.render.glyphs import face_path
from designer.render.pictures import Reduction

_CSS_DOTS_PER_INCH = 96
_SVG_FACES = ("sans", "serif", "mono", "arabic", "thai", "cjk")


def _self_contained(data: bytes) -> str:
    """A drawing without its links to other files, which could lead anywhere on this computer."""
    root = ElementTree.fromstring(data)
    for element in root.iter():
        for name, value in list(element.attrib.items()):
            if name.rpartition("}")[2] == "href" and not value.startswith(("#", "data:image/")):
                del element.attrib[name]
    return ElementTree.tostring(root, "unicode")


def _read_svg(data: bytes, room: tuple[int, int]) -> Image.Image:
    """Its text is set in the program's own fonts, so that the dots are the same on every computer."""
    import resvg_py

    try:
        drawing = _self_contained(data)
        png = resvg_py.svg_to_bytes(
            drawing,
            width=room[0],
            height=room[1],
            dpi=_CSS_DOTS_PER_INCH,
            skip_system_fonts=True,
            font_files=[str(face_path(face)) for face in _SVG_FACES if "text" in drawing],
            font_family="Arimo",
            serif_family="Arimo",
            sans_serif_family="Arimo",
            monospace_family="Inconsolata",
        )
    except (ElementTree.ParseError, ValueError, LookupError, RecursionError) as error:
        raise DesignerError(msg("The file is damaged, or is not a PNG, JPEG, BMP, GIF, PCX or SVG picture.")) from error
    return pictures.read_picture(png)


def read_any_picture(data: bytes, room: tuple[int, int]) -> Image.Image:
    """As grey. A drawing has no pixels of its own, and is made as large as fits in `room`."""
    # After any byte-order mark, of UTF-8 or UTF-16.
    is_markup = data[:256].lstrip(b"\xef\xbb\xbf\xfe\xff\0 \t\r\n").startswith(b"<")
    return _read_svg(data, room) if is_markup else pictures.read_picture(data)


def fitted_dots(data: bytes, room: tuple[int, int], dither: bool | None) -> DecodedPicture:
    grey = read_any_picture(data, room)
    factor = min(room[0] / grey.width, room[1] / grey.height)
    reduction = Reduction(dither=True) if dither else pictures.likely_reduction(grey)
    if dither is False:
        reduction = reduction._replace(dither=False)
    dots = pictures.to_dots(grey, (round(grey.width * factor), round(grey.height * factor)), reduction)
    return DecodedPicture(dots.width, dots.height, ImageChops.invert(dots).tobytes())
