"""From starting a process to the whole window, painted and ready for the mouse, beside a bare PySide6 window."""

import os
import subprocess
import sys
import tempfile
import time

from benchmarks.figures import ROOT, SHARED, Figure, compile_as_installed, medians, report

_RUNS = 15
_BARE = """
import os, time
from PySide6.QtWidgets import QApplication, QMainWindow
class Window(QMainWindow):
    def paintEvent(self, event):
        print(time.time(), flush=True)
        os._exit(0)
application = QApplication([])
window = Window()
window.resize(1366, 768)
window.show()
application.exec()
"""
# The real command, which is watched only once it has imported everything in its own order.
_OURS = """
import os, sys, time
from designer.cli import window
from designer.cli.main import main

def after(owner, name, then):
    original = getattr(owner, name)
    def watched(*arguments):
        result = original(*arguments)
        setattr(owner, name, original)
        then()
        return result
    setattr(owner, name, watched)

def tell():
    print(time.time(), flush=True)

def watch_canvas():
    from PySide6.QtCore import QTimer
    from designer.ui.editing.sheet import Sheet
    assert "designer.ui.panels.properties.panel" in sys.modules
    after(Sheet, "paint", lambda: QTimer.singleShot(0, lambda: (tell(), os._exit(0))))

def watch():
    from designer.ui import application
    after(application, "tune_for_editing", watch_canvas)

after(window, "load_interface", watch)
main(sys.argv[1:])
"""


def _seconds(program: str, home: str) -> list[float]:
    command = [sys.executable, "-c", program, str(SHARED / "baseline" / "ship.lbl")]
    start = time.time()
    done = subprocess.run(
        command, cwd=ROOT, env=os.environ | {"CPCL_DESIGNER_HOME": home}, capture_output=True, check=True
    )
    return [float(stamp) - start for stamp in done.stdout.split()]


def measure() -> list[Figure]:
    compile_as_installed()
    with tempfile.TemporaryDirectory() as home:
        runs = [_seconds(_BARE, home) + _seconds(_OURS, home) for _ in range(_RUNS)]
    bare, complete = medians(runs)
    return [("Launch to all panels built (s)", complete, bare)]


if __name__ == "__main__":
    report(measure())
