"""The label as a still picture, which the window shows while its canvas, menus and tools are being loaded."""

import os

from PIL import Image
from PySide6.QtCore import QEventLoop, QMargins, QTimer, Signal
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from designer.base.messages import DesignerError
from designer.cpcl.document import Document
from designer.cpcl.interpret.copies import items_of_copy
from designer.cpcl.loading import load
from designer.render.compose import compose
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import FIRST_SAMPLE, load_sample
from designer.ui.editing.turned_view import stored_angle

# The room that the bars, panels and rulers will take, so that the picture is about where the canvas will have it.
_AROUND = QMargins(306, 126, 381, 64)
# Anything larger would hold the window up for longer than the picture saves.
_MOST_BYTES, _MOST_DOTS, _MOST_ITEMS = 100_000, 3_000_000, 500
_LARGEST_ZOOM = 4
_PATIENCE_MS = 500
_DARK_DESK = 0x25272C


def _small_file(path: str, profile: str | None, encoding: str | None) -> Document | None:
    """None for a large file, and for one that can't be read: opening it in earnest will say why."""
    try:
        is_small = os.path.isfile(path) and os.path.getsize(path) <= _MOST_BYTES
        return load(path, profile, encoding) if is_small else None
    except (DesignerError, OSError, ValueError):
        return None


def _picture_of(document: Document) -> Image.Image | None:
    label = document.label_at(0)
    if label is None or label.refusal or label.width * label.height > _MOST_DOTS or len(label.items) > _MOST_ITEMS:
        return None
    picture, angle = compose(items_of_copy(label, 0), label.bounds, "L"), stored_angle(label)
    return picture.rotate(-angle, expand=True) if angle else picture


class FirstSight(QWidget):
    """It uses nothing of the `Qt` namespace, which alone takes PySide a tenth of a bare window's launch to set up."""

    painted = Signal()

    def __init__(self, picture: Image.Image, is_dark: bool) -> None:
        super().__init__()
        self._picture, self._is_dark = picture, is_dark

    def wait_until_painted(self) -> None:
        """A window that starts out of sight is never painted, so the wait has an end."""
        loop = QEventLoop()
        patience = QTimer(loop)
        patience.timeout.connect(loop.quit)
        patience.start(_PATIENCE_MS)
        self.painted.connect(loop.quit)
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)

    def paintEvent(self, event: QPaintEvent) -> None:
        room, picture = self.rect().marginsRemoved(_AROUND), self._picture
        zoom = min(room.width() / picture.width, room.height() / picture.height, _LARGEST_ZOOM)
        ratio = self.devicePixelRatioF()
        width, height = (max(1, round(side * zoom * ratio)) for side in picture.size)
        dots = picture.resize((width, height), Image.Resampling.BOX).tobytes()
        image = QImage(dots, width, height, width, QImage.Format.Format_Grayscale8)
        image.setDevicePixelRatio(ratio)
        painter = QPainter(self)
        if self._is_dark:
            painter.fillRect(self.rect(), QBrush(QColor(_DARK_DESK)))
        painter.drawImage(
            room.center().x() - round(width / ratio / 2), room.center().y() - round(height / ratio / 2), image
        )
        painter.end()
        self.painted.emit()


def first_sight_of(
    paths: list[str], profile: str | None, encoding: str | None, preferences: Preferences
) -> FirstSight | None:
    """Of the file that will be in front, if there is one and it is quick to draw."""
    if paths:
        document = _small_file(paths[-1], profile, encoding)
    else:
        document = None if preferences.recent_files else load_sample(FIRST_SAMPLE)
    picture = _picture_of(document) if document else None
    return FirstSight(picture, preferences.text("theme") == "dark") if picture else None
