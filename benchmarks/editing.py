"""One drag step or keystroke in the real window, up to the last repaint, beside a 60 Hz frame."""

import os
import tempfile
from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import QEventLoop, QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import designer
from benchmarks.figures import SHARED, Figure, milliseconds, percentile_95, report
from designer.cpcl.document import Document
from designer.cpcl.model.item import Item
from designer.ui.app.collecting import tune_for_editing
from designer.ui.app.theme import apply_theme
from designer.ui.shell.tab import Tab
from designer.ui.shell.window import MainWindow

FRAME = 1000 / 60
_STEPS = 200
_PARAGRAPH = (
    "Extra virgin olive oil, cold pressed from hand picked olives. Keep it in a cool, dark place, "
    "and use it within three months."
)
# Ten of a digit, ten deletions, and then the next digit.
_TYPING = [key for digit in "0123456789" for key in (Qt.Key(ord(digit)), Qt.Key.Key_Backspace)]
_LEFT, _PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def _label(count: int) -> Document:
    """Text, with a barcode and a box for every eight lines, filling a 4x6 label or a longer one."""
    columns, lines = 2 if count <= 50 else 10, []
    pitch = 48 if count <= 50 else 24
    for number in range(count):
        x, y = 10 + number % columns * (800 // columns), 10 + number // columns * pitch
        shapes = {3: f"B 128 0 1 18 {x} {y} {number % 100:02}", 7: f"BOX {x} {y} {x + 60} {y + 20} 2"}
        lines.append(shapes.get(number % 10, f"TEXT 7 0 {x} {y} {'Item number ' * (count <= 50)}{number}"))
    height = max(1218, 20 + count // columns * pitch)
    return designer.load("\r\n".join([f"! 0 200 200 {height} 1", "PW 812", *lines, "PRINT", ""]).encode())


def _rest(duration: int) -> None:
    """Let the checks' thread work, as it would while the user reaches for the mouse."""
    loop = QEventLoop()
    QTimer.singleShot(duration, loop.quit)
    loop.exec()


def _steps(step: Callable[[int], object]) -> float:
    def painted(number: int) -> None:
        step(number)
        QApplication.processEvents()

    _rest(1500)
    return percentile_95([milliseconds(partial(painted, number)) for number in range(_STEPS)])


def _drag(window: MainWindow, tab: Tab, held: Item) -> float:
    x, y, width, height = held.bounds
    return _drag_from(window, tab, x + width / 2, y + height / 2)


def _drag_from(window: MainWindow, tab: Tab, x: float, y: float) -> float:
    before = tab.editor.document
    start = tab.canvas.viewport().mapTo(window, tab.canvas.to_screen(x, y))
    QTest.mousePress(window.windowHandle(), _LEFT, _PLAIN, start)
    time = _steps(
        lambda number: QTest.mouseMove(window.windowHandle(), start + QPoint(9 + number % 50, 9 + number % 37))
    )
    assert tab.canvas.gesture is not None
    QTest.mouseRelease(window.windowHandle(), _LEFT, _PLAIN, start + QPoint(20, 20))
    assert tab.editor.document is not before
    return time


def _keys(window: MainWindow, *keys: Qt.Key) -> float:
    editor = window.workspace.editor
    assert editor is not None
    before = editor.document
    time = _steps(lambda number: QTest.keyClick(window.windowHandle(), keys[number // 10 % len(keys)]))
    assert editor.document is not before
    return time


def _edit(window: MainWindow, name: str, document: Document) -> Iterator[Figure]:
    tab = window.files.add(document, name)
    _rest(300)
    items = document.labels[0].items
    tab.editor.select([items[min(len(items) // 2 // 10 * 10 + 1, 501)]])
    yield f"Drag step, {name} (ms)", _drag(window, tab, tab.editor.selection[0]), FRAME
    yield f"Arrow key, {name} (ms)", _keys(window, Qt.Key.Key_Right, Qt.Key.Key_Left), FRAME
    if tab.editor.selection[0].kind == "text":
        window.docks.properties.fields["data"].setFocus()
        yield f"Keystroke in a property, {name} (ms)", _keys(window, Qt.Key.Key_7, Qt.Key.Key_Backspace), FRAME
        window.docks.show_code()
        window.docks.code.setFocus()
        QTest.keyClick(window.windowHandle(), Qt.Key.Key_End)
        yield f"Keystroke in the code, {name} (ms)", _keys(window, Qt.Key.Key_7, Qt.Key.Key_Backspace), FRAME
    held = tab.editor.selection[0]
    tab.editor.select(document.labels[0].items)
    yield f"Drag step with all selected, {name} (ms)", _drag(window, tab, held), FRAME
    _close(window, tab)


def _close(window: MainWindow, tab: Tab) -> None:
    tab.canvas.settle()
    tab.editor.history.setClean()
    window.files.close_tab(tab)


def _open_object(window: MainWindow, kind: str, **values: object) -> Tab:
    document = _label(0)
    tab = window.files.add(document.add_group(document.labels[0], kind, x=20, y=20, **values), kind)
    _rest(300)
    tab.editor.select(tab.editor.peers)
    tab.canvas.setFocus()
    return tab


def _edit_objects(window: MainWindow) -> Iterator[Figure]:
    tab = _open_object(window, "text-box", width=300, height=200, data=_PARAGRAPH, shrink=True)
    frame = tab.editor.objects[0].bounds
    yield "Resizing a text box of 23 words (ms)", _drag_from(window, tab, frame.right, frame.bottom), FRAME
    assert tab.editor.objects[0].bounds.width > frame.width
    _close(window, tab)
    cells = [[f"R{row} C{column}" for column in range(4)] for row in range(10)]
    tab = _open_object(window, "table", rows=[60] * 10, columns=[190] * 4, cells=cells)
    tab.editor.select_cells((4, 1))
    tab.canvas.open_selection()
    yield "Keystroke in a table of 10 by 4 cells (ms)", _keys(window, *_TYPING), FRAME
    _close(window, tab)


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as home:
        os.environ["CPCL_DESIGNER_HOME"] = home
        application = QApplication.instance() or QApplication([])
        apply_theme("light")
        window = MainWindow()
        tune_for_editing()
        window.show()
        QTest.qWaitForWindowActive(window)
        yield from _edit_objects(window)
        for count in (50, 2000, 20_000):
            yield from _edit(window, f"{count:,} items", _label(count))
        yield from _edit(window, "the 4x6 driver job", designer.load(SHARED / "driver-jobs" / "cups-4x6.prn"))
        window.close()
        application.processEvents()


if __name__ == "__main__":
    report(measure())
