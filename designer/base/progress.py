"""How long work reports its progress, and how it is cancelled.

A function that takes a while has a `progress` argument, and calls it with the fraction that is done. Whoever may want
to stop it passes a `Task`. Deep inside, a long loop goes through `interruptible`, so that no function on the way needs
the argument. For the same reason, a printer's connection holds the task that it serves.
"""

import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from designer.base.messages import DesignerError, msg

Progress = Callable[[float], object]

_Element = TypeVar("_Element")
_Result = TypeVar("_Result")
_Stopped = Callable[[], bool]
# Those of the blocks that this thread is in, outermost first.
_asked: ContextVar[tuple[_Stopped, ...]] = ContextVar("asked", default=())


def no_progress(done: float) -> None:
    """For work that nobody watches."""


def never() -> bool:
    """For work that nobody stops."""
    return False


def share(progress: Progress, step: int, steps: int) -> Progress:
    """For one of several passes that fill one bar. `step` counts from 0."""
    return lambda fraction: progress((step + fraction) / steps)


class Task:
    """The progress and the Cancel of one piece of work. Any thread may read `done`, or cancel it.

    `progress` hears each report too, on the thread that works.
    """

    def __init__(self, progress: Progress = no_progress) -> None:
        self.done, self.cancelled, self._progress = 0.0, threading.Event(), progress

    def __call__(self, done: float) -> None:
        self.report(done)
        if self.is_cancelled:
            raise _cancelled()

    def report(self, done: float) -> None:
        """For work that can't stop just anywhere, and so looks at `cancelled` by itself."""
        self.done = done
        self._progress(done)

    @property
    def is_cancelled(self) -> bool:
        return self.cancelled.is_set()

    def cancel(self) -> None:
        self.cancelled.set()

    def run(self, work: Callable[["Task"], _Result]) -> _Result:
        """Raises the error `cancelled` from the next report of progress or `interruptible` loop after `cancel`."""
        with stoppable(self.cancelled.is_set):
            return work(self)
        raise _cancelled()


def _cancelled() -> DesignerError:
    return DesignerError(msg("Cancelled."), "cancelled")


class _Interrupted(BaseException):
    """Leaves the block at a depth. It is no Exception, so that nothing on the way takes it for a failure."""


@contextmanager
def stoppable(stopped: _Stopped) -> Iterator[None]:
    """Leaves the block early, from any `interruptible` loop inside it, once `stopped` says so."""
    outer = _asked.get()
    _asked.set((*outer, stopped))
    try:
        yield
    except _Interrupted as interruption:
        if interruption.args != (len(outer),):
            raise
    finally:
        _asked.set(outer)


def interruptible(elements: Iterable[_Element], every: int = 100) -> Iterable[_Element]:
    """For a long loop that leaves nothing half done if it never ends. One whose rounds are slow asks at `every` one."""
    return _asking(elements, asked, every) if (asked := _asked.get()) else elements


def _asking(elements: Iterable[_Element], asked: tuple[_Stopped, ...], every: int) -> Iterator[_Element]:
    for number, element in enumerate(elements, 1):
        if number % every == 0:
            for depth, stopped in enumerate(asked):
                if stopped():
                    raise _Interrupted(depth)
        yield element
