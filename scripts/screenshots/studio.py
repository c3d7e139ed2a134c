"""A window with empty settings, and the means to work in it and photograph it."""

import os
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QEventLoop, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QWidget

from designer.jobs.tables.reading import Source
from designer.ui.app.language import current_language, install_language
from designer.ui.app.theme import apply_theme
from designer.ui.canvas.view import Canvas
from designer.ui.shell.window import MainWindow
from designer.ui.widgets.images import from_qimage

FOLDER = Path(__file__).parents[2] / "docs" / "images"
PROPERTIES_TAB, PRINTER_TAB, DATA_TAB = range(3)
# A place on the label, in dots.
Spot = tuple[int, int]
_PATIENCE_SECONDS = 30
# Long enough for the checks and the virtual printer, which work on other threads.
_SETTLING_SECONDS = 1.5


def pause(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def wait_until(is_done: Callable[[], object]) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not is_done():
        if time.monotonic() > deadline:
            raise TimeoutError("The window did not reach the state that the picture needs.")
        pause(0.05)


def photograph(widget: QWidget, after: float = _SETTLING_SECONDS) -> Image.Image:
    pause(after)
    return from_qimage(widget.grab().toImage()).convert("RGB")


def with_palette(picture: Image.Image) -> Image.Image:
    """In 256 colours. This method keeps small marks, such as a green tick, in their own colour."""
    return picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE)


def save(picture: Image.Image, name: str) -> None:
    ending = "png" if current_language() == "en" else f"{current_language()}.png"
    with_palette(picture).save(FOLDER / f"{name}.{ending}", optimize=True)


def choose(box: QComboBox, text: str) -> None:
    """Pick an entry as a user would. It fails if the entry has been reworded, and so the docs may be wrong."""
    index = [box.itemText(place) for place in range(box.count())].index(text)
    box.setCurrentIndex(index)
    box.activated.emit(index)


class Studio:
    """Works the window's canvas with the mouse and the keyboard."""

    def __init__(self, window: MainWindow, folder: Path) -> None:
        self.window, self.folder = window, folder

    @property
    def canvas(self) -> Canvas:
        return self.window.files.tabs[self.window.files.currentIndex()].canvas

    def resize(self, width: int, height: int) -> None:
        self.window.resize(width, height)
        pause(0.2)
        self.window.docks.reset()

    def pixel_of(self, spot: Spot) -> QPoint:
        return self.canvas.mapFromScene(QPointF(*spot))

    def press(self, spot: Spot) -> None:
        QTest.mousePress(self.canvas.viewport(), Qt.MouseButton.LeftButton, pos=self.pixel_of(spot))

    def move(self, spot: Spot) -> None:
        QTest.mouseMove(self.canvas.viewport(), self.pixel_of(spot))

    def release(self, spot: Spot) -> None:
        QTest.mouseRelease(self.canvas.viewport(), Qt.MouseButton.LeftButton, pos=self.pixel_of(spot))
        pause(0.2)

    def draw(self, tool_key: Qt.Key, start: Spot, end: Spot) -> None:
        self.canvas.setFocus()
        QTest.keyClick(self.canvas, tool_key)
        self.press(start)
        self.move(end)
        self.release(end)

    def open_for_typing(self, spot: Spot) -> None:
        self.press(spot)
        self.release(spot)
        QTest.keyClick(self.canvas, Qt.Key.Key_Return)

    def enter(self, text: str) -> None:
        """Type into the text or barcode that is open, and finish it."""
        if (editor := self.canvas.text_editor) is None:
            raise RuntimeError("Nothing on the canvas is open for typing.")
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Return)
        pause(0.2)

    def open_table(self, name: str, text: str) -> None:
        path, docks = self.folder / name, self.window.docks
        path.write_text(text, "utf-8")
        docks.side.setCurrentIndex(DATA_TAB)
        docks.data.open_table(Source(str(path)))
        wait_until(lambda: docks.data.binding)


@contextmanager
def open_studio(language: str = "en") -> Iterator[Studio]:
    FOLDER.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        os.environ["CPCL_DESIGNER_HOME"] = home
        install_language(language)
        apply_theme("light")
        window = MainWindow()
        window.docks.build()
        window.showNormal()
        window.activateWindow()
        # Out of the way, so that nothing is lit by it.
        QCursor.setPos(window.screen().geometry().bottomRight())
        try:
            yield Studio(window, Path(home))
        finally:
            # Closing would ask about unsaved work.
            for tab in window.files.tabs:
                tab.editor.history.setClean()
            window.close()
            QApplication.processEvents()
