"""All the tuning of Python that keeps the window and the command line quick."""

import atexit
import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

# With fewer new objects than this between two looks, the user is idle.
_IDLE = 100
# With more new objects than this, collecting can't wait until the user is idle.
_OVERDUE = 20_000
_THRESHOLDS = gc.get_threshold()


@contextmanager
def collector_paused() -> Iterator[None]:
    """For importing, which makes many objects and no garbage."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        # This counts the new objects as old without going over them. Another program's frozen ones must stay so.
        if not gc.get_freeze_count():
            gc.freeze()
            gc.unfreeze()
        if was_enabled:
            gc.enable()


def tune_for_process() -> None:
    """Call first, in a process that is only this program."""
    # Most of what is made early lives to the end, and going over it again and again takes a sixth of a short run.
    gc.freeze()
    # Old objects are still gone over as often as usual, or the forgotten parts of a long file would pile up.
    gc.set_threshold(_OVERDUE, 0, 1)
    atexit.register(gc.freeze)


def tune_for_launch() -> None:
    """Call before Qt is imported."""
    # Starting up makes no garbage worth collecting.
    gc.disable()


def tune_for_window() -> None:
    """Call once the window shows."""
    # Qt takes the interpreter lock anew for each call into Python, and must not wait 5 ms each time for a worker.
    sys.setswitchinterval(0.0002)
    # What exists by now lives to the end; sparing the collector from it keeps its pauses out of drags.
    gc.freeze()


class Collector:
    """Takes the place of Python's own collector, which runs on whichever thread is allocating."""

    def __init__(self) -> None:
        gc.disable()
        self._last_count = 0

    def collect_in_a_lull(self) -> None:
        """Collect only while the user is idle: going over the undo steps of a large label takes several frames."""
        counts = gc.get_count()
        young, middle, old = (count > limit for count, limit in zip(counts, _THRESHOLDS, strict=True))
        if young and (counts[0] - self._last_count < _IDLE or counts[0] > _OVERDUE):
            gc.collect(2 if middle and old else 1 if middle else 0)
        self._last_count = gc.get_count()[0]
