"""Garbage is collected on the window's thread, because a Qt object that is freed on a worker can crash."""

from PySide6.QtCore import QCoreApplication, QObject, QTimer

from designer.base.interpreter import Collector, tune_for_window

_COLLECTING_MS = 200


def collect_on_this_thread(owner: QObject | None = None) -> None:
    timer, collector = QTimer(owner or QCoreApplication.instance(), interval=_COLLECTING_MS), Collector()
    # A connection alone would not keep the collector alive.
    timer.timeout.connect(lambda: collector.collect_in_a_lull())
    timer.start()


def tune_for_editing() -> None:
    """Call once the window shows."""
    tune_for_window()
    collect_on_this_thread()
