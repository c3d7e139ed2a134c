"""All the tuning of Python that keeps the window and the command line quick. Importing this module does not load Qt."""

import atexit
import builtins
import gc
import importlib
import sys
from contextlib import suppress
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtCore import QObject

_COLLECTING_MS = 200
# Counts of new objects: fewer than the first between two looks is a lull, and the second can wait for none.
_LULL, _OVERDUE = 100, 20_000
_THRESHOLDS = gc.get_threshold()


def tune_for_process() -> None:
    """Call first, in a process that is only this program."""
    # Most of what is made early lives to the end, and going over it again and again takes a sixth of a short run.
    gc.freeze()
    gc.set_threshold(_OVERDUE)
    atexit.register(gc.freeze)


def tune_for_launch() -> None:
    """Call before Qt is imported."""
    # Starting up makes no garbage worth collecting.
    gc.disable()
    # PySide replaces `import` with one that reads the source of every module, to see if it asks for
    # `from __feature__`. None of ours does. If Qt can't load, the import that needs it says why.
    plain_import = builtins.__import__
    with suppress(ImportError):
        importlib.import_module("PySide6")
    builtins.__import__ = plain_import


def tune_for_editing() -> None:
    """Call once the window shows."""
    # Qt takes the interpreter lock anew for each call into Python, and must not wait 5 ms each time for a worker.
    sys.setswitchinterval(0.0002)
    # What exists by now lives to the end; sparing the collector from it keeps its pauses out of drags.
    gc.freeze()
    collect_on_this_thread()


def collect_on_this_thread(owner: "QObject | None" = None) -> None:
    """Python's own collector runs on whichever thread is allocating, and a Qt object freed on a worker can crash."""
    from PySide6.QtCore import QCoreApplication, QTimer

    gc.disable()
    timer = QTimer(owner or QCoreApplication.instance(), interval=_COLLECTING_MS)
    last_count = 0

    def collect_in_a_lull() -> None:
        """Going over the undo steps of a large label takes several frames, which must not fall between two keys."""
        nonlocal last_count
        count = gc.get_count()[0]
        if count - last_count < _LULL or count > _OVERDUE:
            _collect_what_is_due()
        last_count = gc.get_count()[0]

    timer.timeout.connect(collect_in_a_lull)
    timer.start()


def _collect_what_is_due() -> None:
    young, middle, old = (count > limit for count, limit in zip(gc.get_count(), _THRESHOLDS, strict=True))
    if young:
        gc.collect(2 if middle and old else 1 if middle else 0)
