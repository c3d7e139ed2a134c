"""From starting a process to a painted label, beside a bare PySide6 window."""

import os
import statistics
import subprocess
import sys
import tempfile
import time

from benchmarks.figures import ROOT, SHARED, Figure, compile_as_installed, report

_RUNS = 11
_WATCHED = """
import os, sys, time
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMainWindow

def tell_after(kind, method, then):
    original = getattr(kind, method)
    def watched(*arguments):
        original(*arguments)
        QTimer.singleShot(0, lambda: (print(time.time(), flush=True), then()))
        setattr(kind, method, original)
    setattr(kind, method, watched)
"""
_BARE = """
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
_OURS = """
from designer.cli.main import main
from designer.ui.docks import Docks
from designer.ui.sheet import Sheet
paint = Sheet.paint
def painted(*arguments):
    paint(*arguments)
    Sheet.paint = paint
    print(time.time(), flush=True)
Sheet.paint = painted
tell_after(Docks, "build", lambda: os._exit(0))
main(sys.argv[1:])
"""


def _seconds(program: str, home: str) -> list[float]:
    command = [sys.executable, "-c", _WATCHED + program, str(SHARED / "baseline" / "ship.lbl")]
    start = time.time()
    done = subprocess.run(
        command, cwd=ROOT, env=os.environ | {"CPCL_DESIGNER_HOME": home}, capture_output=True, check=True
    )
    return [float(stamp) - start for stamp in done.stdout.split()]


def measure() -> list[Figure]:
    compile_as_installed()
    with tempfile.TemporaryDirectory() as home:
        runs = [_seconds(_BARE, home) + _seconds(_OURS, home) for _ in range(_RUNS)]
    bare, painted, complete = map(statistics.median, zip(*runs, strict=True))
    return [("Launch to a painted label (s)", painted, bare), ("Launch to all panels built (s)", complete, bare)]


if __name__ == "__main__":
    report(measure())
