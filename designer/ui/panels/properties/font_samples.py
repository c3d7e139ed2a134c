"""A few letters of each font, for the picker's list."""

from functools import lru_cache

from PIL import Image, ImageChops, ImageDraw, ImageFont
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage

from designer.base.messages import DesignerError
from designer.cpcl.model.figures import Bounds, Lettering
from designer.printers import fonts
from designer.render.text import draw_text
from designer.ui.widgets.images import to_qimage

TALLEST = 32
_SMALLEST, _TYPEFACE_HEIGHT = 10, 20
# Samples are drawn at twice their size, so that they are sharp on dense screens too.
_FINENESS = 2


def height_of(font: fonts.Font) -> int:
    """Half a pixel a dot, which is near its size on paper, as far as that can be read and fits."""
    return min(max(font.line_height // 2, _SMALLEST), TALLEST)


def _fine(image: QImage) -> QImage:
    image.setDevicePixelRatio(_FINENESS)
    return image


@lru_cache(maxsize=128)
def of_printer_font(font: fonts.Font) -> QImage:
    text = "Ag12 标签" if font.wide_signs else "Ag 123"
    plain = font._replace(across=1, down=1)
    box = Bounds(0, 0, fonts.text_width(plain, text), plain.height)
    sample = to_qimage(ImageChops.invert(draw_text(Lettering(plain, text), box, box)))
    scale = _FINENESS * height_of(font) / font.line_height
    size = QSize(round(box.width * font.across * scale), round(font.line_height * scale))
    return _fine(sample.scaled(size, mode=Qt.TransformationMode.SmoothTransformation))


@lru_cache(maxsize=128)
def of_typeface(name: str) -> QImage:
    """From the file that the label would use, which Qt may not know. One that can't be read gives no sample."""
    from designer.printers.fonts.typefaces import find

    height = _FINENESS * _TYPEFACE_HEIGHT
    sample = Image.new("L", (8 * height, height), 255)
    try:
        face = find(name)
        font = ImageFont.truetype(face.file.path, round(0.8 * height), face.number)
        ImageDraw.Draw(sample).text((0, round(0.75 * height)), "Hamburg 123", 0, font, anchor="ls")
    except (DesignerError, OSError, ValueError):
        return QImage()
    return _fine(to_qimage(sample))
