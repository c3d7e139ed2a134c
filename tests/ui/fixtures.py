"""Fixtures for the window's tests."""

import gc

import pytest
from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QApplication

from designer.ui.app.theme import apply_theme
from designer.ui.shell.window import MainWindow
from tests.ui.driver import Driver


@pytest.fixture(autouse=True)
def collect_as_the_program_does(request):
    """See designer/ui/app/collecting.py. Other tests' threads must not inherit a window's garbage either."""
    if "qtbot" not in request.fixturenames:
        yield
        return
    # What is there already need not be searched again after each test.
    gc.freeze()
    gc.disable()
    yield
    gc.collect()
    gc.enable()


@pytest.fixture
def app(qtbot, tmp_path):
    apply_theme("light")
    window = MainWindow()
    window.showNormal()
    window.resize(1366, 768)
    window.docks.reset()
    with qtbot.waitActive(window):
        window.activateWindow()
    window.docks.build()
    window.docks.show_code()
    yield Driver(window, tmp_path)
    for tab in window.files.tabs:
        tab.canvas.settle()
        tab.editor.history.setClean()
    # A job that is still on its way must not hold up the tests with a question.
    window.docks.may_stop = lambda: True
    window.close()
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def answer():
    """Arrange for the next modal dialog to be handed to a function."""

    def arrange(act):
        def look():
            dialog = QApplication.activeModalWidget()
            if dialog is None:
                QTimer.singleShot(5, look)
                return
            try:
                act(dialog)
            except BaseException:
                dialog.close()
                raise

        QTimer.singleShot(0, look)

    return arrange
