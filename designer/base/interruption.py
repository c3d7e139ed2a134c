"""Give up long work that is no longer wanted, without handing a flag to every function on the way."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

_Element = TypeVar("_Element")
_BETWEEN_QUESTIONS = 100
# Each thread has its own.
_stopped: ContextVar[Callable[[], bool] | None] = ContextVar("stopped", default=None)


class _Interrupted(BaseException):
    """Not an Exception, so that nothing on the way takes it for a failure."""


@contextmanager
def stoppable(stopped: Callable[[], bool]) -> Iterator[None]:
    """Leaves the block early, from any `interruptible` loop inside it, once `stopped` says so."""
    token = _stopped.set(stopped)
    try:
        yield
    except _Interrupted:
        pass
    finally:
        _stopped.reset(token)


def interruptible(elements: Iterable[_Element]) -> Iterable[_Element]:
    """For a long loop that leaves nothing half done if it never ends."""
    stopped = _stopped.get()
    return elements if stopped is None else _asking(elements, stopped)


def _asking(elements: Iterable[_Element], stopped: Callable[[], bool]) -> Iterator[_Element]:
    for number, element in enumerate(elements, 1):
        if number % _BETWEEN_QUESTIONS == 0 and stopped():
            raise _Interrupted
        yield element
