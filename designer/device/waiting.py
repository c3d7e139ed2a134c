"""Waiting for a printer to finish its labels, through a paper change if need be."""

import time
from collections.abc import Callable

from designer.base.messages import DesignerError, Message, msg
from designer.device import timing
from designer.device.interruptions import cancellation
from designer.device.printer import Printer
from designer.device.replies import Status

_BUSY_POLL_SECONDS = 0.03
# A printer that says that it is busy gets this many times as long as one that is silent.
_BUSY_FACTOR = 4


class Waiter:
    """Tells `on_waiting` why it waits, and None when that is over. Unless `is_patient`, it gives up after `timeout`."""

    def __init__(self, printer: Printer, on_waiting: Callable[[Message | None], object], is_patient: bool) -> None:
        self._printer, self._on_waiting, self._is_patient = printer, on_waiting, is_patient
        self._connection, self._conversation = printer.connection, printer.conversation
        self._told: Message | None = None
        self._is_stalled = False

    def until_idle(self, printing_seconds: float, verify: Callable[[Status], Status] | None = None) -> bool:
        """Wait out labels that take about that long. Returns whether the printer stopped for paper or its cover.

        With `verify`, the printer has just said that it is idle, and each such answer is put to that test.
        """
        conversation = self._conversation
        lapses, restarts = conversation.lapses, conversation.restarts
        was_held_up = went_quiet = False
        since, before = time.monotonic(), Status(frozenset())
        # The seconds for which it has been held up before this spell. A silence in between does not end that.
        earlier = 0.0
        while True:
            if verify and before.is_idle:
                status = self._printer.last_status
            else:
                status = conversation.status(conversation.reply_seconds, again=before.conditions is None)
            if verify and status.is_idle:
                conversation.settle()
                status = verify(status)
            self._printer.last_status = status
            if printing_seconds and (conversation.restarts > restarts or "powered_off" in (status.conditions or ())):
                raise DesignerError(msg("The printer was switched off or restarted."), "dropped")
            if status.is_idle:
                break
            if status.blocked != before.blocked:
                earlier += (time.monotonic() - since) * before.blocked
                since = time.monotonic()
            if status.conditions is not None and not status.blocked:
                earlier = 0
            waited, before = time.monotonic() - since, status
            is_strange = status.conditions is None and not self._may_be_printing(waited - printing_seconds)
            was_held_up, went_quiet = was_held_up or status.blocked, went_quiet or is_strange
            overdue = earlier + waited if status.blocked else _overdue(status, waited, printing_seconds)
            self._pause(status, is_strange, overdue)
        self.tell(None)
        conversation.settle()
        conversation.clear_restart_bit()
        # On any link: a bridge to a serial port keeps the connection while its printer is off.
        if printing_seconds and went_quiet and conversation.lapses > lapses:
            raise _missed_request()
        return was_held_up

    def _may_be_printing(self, overdue: float) -> bool:
        return self._printer.protocol.silent_while_printing and overdue <= timing.REPLY

    def _pause(self, status: Status, is_strange: bool, overdue: float) -> None:
        if status.blocked:
            state = status.obstacle
        elif status.conditions is None:
            state = msg("It does not answer; check its paper, cover and battery")
        else:
            state = msg("Busy")
        self.tell(state if is_strange or overdue >= 0 else None)
        if overdue > self._connection.address.patience and not self._is_patient:
            raise DesignerError(msg("The printer is still not ready ({state}).", state=state), "not-ready")
        if self._connection.cancelled.wait(timing.ASK_AGAIN / 2 if status.blocked else _BUSY_POLL_SECONDS):
            raise cancellation()

    def on_stall(self, seconds: float) -> bool:
        """A printer whose buffer is full takes no data, and can't be asked why. Returns whether to go on waiting."""
        patience = self._connection.address.patience
        was_stalled, self._is_stalled = self._is_stalled, seconds > min(timing.REPLY, patience / 2)
        if was_stalled or self._is_stalled:
            self.tell(msg("It takes no data; check its paper and cover") if self._is_stalled else None)
        return self._is_patient or seconds <= patience

    def tell(self, state: Message | None) -> None:
        if state != self._told:
            self._told = state
            self._on_waiting(state and msg("Waiting for the printer: {state}.", state=state))


def _missed_request() -> DesignerError:
    reason = msg(
        "The printer missed a status request, so it may have restarted or slept, and lost labels. "
        "If that happens with every job, check the printer model."
    )
    return DesignerError(reason, "dropped")


def _overdue(status: Status, waited: float, printing_seconds: float) -> float:
    """How much of the wait is not explained by printing."""
    return waited - printing_seconds * (1 if status.conditions is None else _BUSY_FACTOR)
