"""Several printers at once: the same work on each, their overview, and how two differ."""

import os
import queue
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.base.progress import Task
from designer.device import masking, settings
from designer.device.address import Address
from designer.device.connection import cancellation
from designer.device.printer import Printer
from designer.device.replies import Status
from designer.device.saved import DEFAULT_PROFILE, SavedPrinter
from designer.device.settings import Reported
from designer.device.tally import Tally
from designer.printers.profiles import get_profile

if TYPE_CHECKING:
    from designer.jobs.run.print_run import PrintRun

Work = Callable[[Printer, SavedPrinter], Any]

# On Windows, Ctrl+C does not end a wait that has no time limit.
_WAIT_SECONDS = 0.2
# A printer serves one piece of work at a time, also if it is saved under two names.
_TURNS: dict[object, threading.Lock] = {}


class PrinterResult(NamedTuple):
    """What the work gave on one printer, or why it failed there."""

    target: SavedPrinter
    value: Any = None
    error: DesignerError | None = None


def device_of(address: Address) -> object:
    """The same for two addresses that are spelt differently, as far as that can be told without connecting."""
    if address.scheme == "tcp":
        host, port = address.host_and_port()
        return host.lower(), port
    if address.scheme in ("file", "usb", "serial"):
        return os.path.normcase(os.path.realpath(address.target))
    return address.scheme, address.target.casefold()


def refuse_repeats(targets: Sequence[SavedPrinter]) -> None:
    """A printer that is named twice would get the job twice."""
    seen: dict[object, str] = {}
    for target in targets:
        if (device := device_of(target.address)) in seen:
            reason = msg(
                "{first} and {second} are the same printer; choose it once.", first=seen[device], second=target.name
            )
            raise DesignerError(reason, "same-printer")
        seen[device] = target.name


def refuse_repeating_numbers(run: "PrintRun") -> None:
    """Each printer has a run of its own, so only a remembered counter gives each of them other numbers."""
    for name, counter in run.counters.items():
        if not counter.remember:
            reason = msg(
                "Every printer would print the same numbers for the counter {name}. "
                "Have it carry on from job to job, or send to one printer at a time.",
                name=name,
            )
            raise DesignerError(reason, "repeated-numbers")
    for part in run.plan.document.parts():
        if any(item.step for label in part.labels for item in label.items):
            reason = msg(
                "Every printer would print the same numbers for COUNT. "
                "Use a counter that carries on from job to job, or send to one printer at a time."
            )
            raise DesignerError(reason, "repeated-numbers")


class Fleet:
    """Does one piece of work on several printers. Each has a thread of its own, so that none waits for another."""

    def __init__(self, targets: Sequence[SavedPrinter], work: Work) -> None:
        self._targets, self._work, self._task = targets, work, Task()

    def start(self, finished: Callable[[PrinterResult], object]) -> None:
        """`finished` is called once for each printer, on that printer's thread."""

        def serve(target: SavedPrinter) -> None:
            finished(self._result(target))

        for target in self._targets:
            threading.Thread(target=serve, args=[target], name="printer", daemon=True).start()

    def results(self) -> Iterator[PrinterResult]:
        """Start, and give each result as it comes. Ctrl+C cancels, and each printer still tells how far it got."""
        finished: queue.SimpleQueue[PrinterResult] = queue.SimpleQueue()
        left = len(self._targets)
        self.start(finished.put)
        while left:
            try:
                with suppress(queue.Empty):
                    result = finished.get(timeout=_WAIT_SECONDS)
                    left -= 1
                    yield result
            except KeyboardInterrupt:
                if self._task.is_cancelled:
                    raise
                self.cancel()

    def cancel(self) -> None:
        self._task.cancel()

    def _result(self, target: SavedPrinter) -> PrinterResult:
        try:
            printer = Printer(target.address, get_profile(target.profile or DEFAULT_PROFILE))
            printer.connection.serve(self._task)
            with _TURNS.setdefault(device_of(target.address), threading.Lock()), printer:
                if self._task.is_cancelled:
                    raise cancellation()
                return PrinterResult(target, self._work(printer, target))
        except DesignerError as error:
            return PrinterResult(target, error=error)
        except Exception as error:  # Whatever a driver raises, this printer must have its result.
            reason = msg("Something unexpected went wrong: {cause}", cause=repr(error))
            return PrinterResult(target, error=DesignerError(reason))


def silence_warning(target: SavedPrinter, tally: Tally) -> Message | None:
    """Among many results, a printer that hangs must not read like those that printed."""
    if target.address.two_way and not tally.confirmed:
        return msg("The printer gave no status, so check that it printed.")
    return None


class Overview(NamedTuple):
    """One printer's line in the list. A fact is None where the printer does not give it."""

    status: Status = Status()
    battery: str | None = None
    firmware: str | None = None


def overview(printer: Printer) -> Overview:
    """A printer that gives no status is asked nothing more, since each silence costs a wait."""
    if not printer.connection.address.two_way:
        return Overview()
    status = printer.full_status()
    if status.conditions is None:
        return Overview(status)
    return Overview(status, printer.fact("battery"), printer.fact("firmware"))


class SettingDifference(NamedTuple):
    """A value is None where that printer lacks the setting."""

    name: str
    first: str | None
    second: str | None


def settings_to_compare(printer: Printer) -> dict[str, Reported]:
    """Two silent printers must not pass for two that agree."""
    if not (found := settings.read_all(printer)):
        raise DesignerError(msg("The printer gave no settings to compare; check the printer model."), "silent")
    return found


def differences(first: Mapping[str, Reported], second: Mapping[str, Reported]) -> list[SettingDifference]:
    """By name. Passwords and keys that differ are listed, but masked."""
    found = []
    for name in sorted(first.keys() | second.keys()):
        one, other = (each[name].value if name in each else None for each in (first, second))
        if masking.is_secret(name):
            if one != other:
                found.append(SettingDifference(name, one and masking.MASK, other and masking.MASK))
        elif one is None or other is None or not settings.is_same(one, other):
            found.append(SettingDifference(name, one, other))
    return found
