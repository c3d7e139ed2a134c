"""Give up long work that is no longer wanted, without handing a flag to every function on the way."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

_Element = TypeVar("_Element")
_BETWEEN_QUESTIONS = 100
_Stopped = Callable[[], bool]
# Those of the blocks that this thread is in, outermost first.
_asked: ContextVar[tuple[_Stopped, ...]] = ContextVar("asked", default=())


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


def interruptible(elements: Iterable[_Element]) -> Iterable[_Element]:
    """For a long loop that leaves nothing half done if it never ends."""
    return _asking(elements, asked) if (asked := _asked.get()) else elements


def _asking(elements: Iterable[_Element], asked: tuple[_Stopped, ...]) -> Iterator[_Element]:
    for number, element in enumerate(elements, 1):
        if number % _BETWEEN_QUESTIONS == 0:
            for depth, stopped in enumerate(asked):
                if stopped():
                    raise _Interrupted(depth)
        yield element
