"""The README's animation: a text box wraps, two labels adapt to their rows, and a label is converted."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PIL import Image
from PIL.ImageQt import ImageQt
from PySide6.QtCore import QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QDockWidget

from designer.printers.profiles import profile_ids
from designer.ui.app.samples import load_sample
from designer.ui.dialogs.convert import ConvertDialog
from designer.ui.widgets.images import from_qimage

from . import tutorial
from .studio import DATA_TAB, FOLDER, Studio, pause, photograph, wait_until, with_palette

_WIDTH, _HEIGHT, _CAPTION_HEIGHT = 940, 600, 40
_CODE_HEIGHT, _LINES_ABOVE_TEXT = 200, 6
_ROWS_SHOWN = 3
_ARROW = ((0, 0), (0, 19), (5, 15), (8, 22), (11, 21), (8, 14), (14, 14))


class _Frame(NamedTuple):
    """One picture of the animation, and where the mouse points in it."""

    picture: Image.Image
    milliseconds: int
    pointer: QPoint


def _wrapping(studio: Studio) -> Iterator[_Frame]:
    window = studio.window
    window.files.add(tutorial.new_label_dialog(studio).document(), "jar.lbl")
    pause(0.5)
    tutorial.add_barcode(studio)
    tutorial.add_text_box(studio)
    window.docks.show_code()
    code = [dock for dock in window.findChildren(QDockWidget) if dock.isAncestorOf(window.docks.bottom)]
    window.resizeDocks(code, [_CODE_HEIGHT], Qt.Orientation.Vertical)
    studio.canvas.setFocus()
    pause(1)

    frame = studio.canvas.editor.objects[0].bounds
    right, middle = frame.x + frame.width, frame.y + frame.height // 2
    inwards = [right - 20 * step for step in range(14)]
    studio.press((right, middle))
    for x in inwards + inwards[-2::-1]:
        studio.move((x, middle))
        pause(0.3)
        window.docks.code.view.verticalScrollBar().setValue(_LINES_ABOVE_TEXT)
        pointer = studio.canvas.viewport().mapTo(window, studio.pixel_of((x, middle)))
        yield _Frame(photograph(window, 0), 600 if x in (right, inwards[-1]) else 90, pointer)
    studio.release((right, middle))
    window.docks.toggle_code()


def _stepping(sample: str, studio: Studio) -> Iterator[_Frame]:
    """A sample with each row of its table in turn."""
    window, data = studio.window, studio.window.docks.data
    window.files.open_sample(sample)
    window.docks.side.setCurrentIndex(DATA_TAB)
    pause(1)
    wait_until(lambda: data.binding)
    window.workspace.announced.emit("")
    next_row = data.table.next
    for _ in range(_ROWS_SHOWN):
        yield _Frame(photograph(window), 1300, next_row.mapTo(window, next_row.rect().center()))
        next_row.click()


def _converting(studio: Studio) -> Iterator[_Frame]:
    dialog = ConvertDialog(studio.window, studio.window.preferences, load_sample("shipping"), 0)
    dialog.resize(_WIDTH, _HEIGHT)
    dialog.show()
    for model in ("hprt-hm-a300", "sewoo-2in"):
        dialog.printer.setCurrentRow(profile_ids().index(model))
        wait_until(lambda: dialog.conversion)
        entry = dialog.printer.visualItemRect(dialog.printer.currentItem())
        yield _Frame(photograph(dialog, 0.3), 1600, dialog.printer.mapTo(dialog, entry.center() + QPoint(50, 0)))
    dialog.reject()


def _finished(frame: _Frame, caption: str) -> Image.Image:
    """The frame under its caption, with the pointer, which a grab leaves out."""
    page = Image.new("RGB", (_WIDTH, _CAPTION_HEIGHT + _HEIGHT), "#1f2937")
    page.paste(frame.picture, (0, _CAPTION_HEIGHT))
    image = QPixmap.fromImage(ImageQt(page))
    with QPainter(image) as painter:
        font = painter.font()
        font.setPixelSize(19)
        painter.setFont(font)
        painter.setPen(QColor("white"))
        painter.drawText(QRect(0, 0, _WIDTH, _CAPTION_HEIGHT), Qt.AlignmentFlag.AlignCenter, caption)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(frame.pointer + QPoint(0, _CAPTION_HEIGHT))
        painter.setPen(QPen(QColor("white"), 1.5))
        painter.setBrush(QColor("black"))
        painter.drawPolygon([QPointF(x, y) for x, y in _ARROW])
    return from_qimage(image.toImage()).convert("RGB")


def _in_one_palette(pictures: list[Image.Image]) -> list[Image.Image]:
    """What stands still then keeps its colours, and the file need hold only what moves."""
    height = pictures[0].height
    strip = Image.new("RGB", (_WIDTH, height * len(pictures)))
    for place, picture in enumerate(pictures):
        strip.paste(picture, (0, height * place))
    strip = with_palette(strip)
    return [strip.crop((0, top, _WIDTH, top + height)) for top in range(0, strip.height, height)]


def record(studio: Studio) -> None:
    studio.resize(_WIDTH, _HEIGHT)
    objects, preview, *_ = studio.window.docks.switches()
    for switch in (objects, preview):
        switch.trigger()
    # With those panels open, it could not be this narrow.
    pause(0.2)
    studio.window.resize(_WIDTH, _HEIGHT)
    scenes: dict[str, Callable[[Studio], Iterator[_Frame]]] = {
        "Drag a text box: its words wrap again, and the CPCL follows": _wrapping,
        "Fill a label from a spreadsheet: the offer prints only where there is one": partial(_stepping, "shelf-offer"),
        "Allergens come out bold, and the price and date are worked out": partial(_stepping, "deli"),
        "Convert a label for another printer or size": _converting,
    }
    frames = [(frame, caption) for caption, scene in scenes.items() for frame in scene(studio)]
    first, *rest = _in_one_palette([_finished(frame, caption) for frame, caption in frames])
    durations = [frame.milliseconds for frame, _ in frames]
    first.save(FOLDER / "tour.gif", save_all=True, append_images=rest, duration=durations, loop=0, optimize=True)
