"""Between Pillow's images and Qt's."""

from PIL import Image
from PySide6.QtGui import QImage


def to_qimage(image: Image.Image, kind: QImage.Format = QImage.Format.Format_Grayscale8) -> QImage:
    grey = image if image.mode == "L" else image.convert("L")
    dots = grey.tobytes()
    # The conversion also copies: the first image only borrows `dots`.
    return QImage(dots, grey.width, grey.height, grey.width, kind).convertToFormat(
        QImage.Format.Format_ARGB32_Premultiplied
    )


def from_qimage(image: QImage) -> Image.Image:
    rgba = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return Image.frombytes(
        "RGBA", (rgba.width(), rgba.height()), bytes(rgba.constBits()), "raw", "RGBA", rgba.bytesPerLine()
    )
