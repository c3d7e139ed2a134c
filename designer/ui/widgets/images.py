"""Between Pillow's images and Qt's."""

from collections.abc import Callable

from PIL import Image
from PySide6.QtGui import QColor, QImage, QPainter, QPixmap, QPixmapCache


def to_qimage(
    image: Image.Image,
    kind: QImage.Format = QImage.Format.Format_Grayscale8,
    into: QImage.Format = QImage.Format.Format_ARGB32_Premultiplied,
) -> QImage:
    grey = image if image.mode == "L" else image.convert("L")
    dots = grey.tobytes()
    # The conversion also copies: the first image only borrows `dots`.
    return QImage(dots, grey.width, grey.height, grey.width, kind).convertToFormat(into)


def tinted(mask: Image.Image, colour: QColor) -> QImage:
    """The colour where the mask is 255, and nothing elsewhere."""
    image = to_qimage(mask, QImage.Format.Format_Alpha8)
    painter = QPainter(image)
    painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
    painter.fillRect(image.rect(), colour)
    painter.end()
    return image


def cached_pixmap(name: str, ratio: float, make: Callable[[], QImage]) -> QPixmap:
    """What `make` gives for a screen of this pixel ratio, kept under `name` for as long as Qt has room."""
    key, pixmap = f"{name} {ratio}", QPixmap()
    if not QPixmapCache.find(key, pixmap):
        pixmap = QPixmap.fromImage(make())
        pixmap.setDevicePixelRatio(ratio)
        QPixmapCache.insert(key, pixmap)
    return pixmap


def from_qimage(image: QImage) -> Image.Image:
    rgba = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return Image.frombytes(
        "RGBA", (rgba.width(), rgba.height()), bytes(rgba.constBits()), "raw", "RGBA", rgba.bytesPerLine()
    )
