"""Asking for the status, and keeping each answer with its own question.

Replies carry no name, and a printer may answer late or not at all. It does answer in order, so the reply to a
question whose answer we know, a marker, shows that no older reply is still to come.
"""

import math
import re
import time
from dataclasses import replace

from designer.device import replies, timing
from designer.device.connection import Connection, Expect
from designer.device.protocol import Protocol
from designer.device.replies import Status

_PROBE_SECONDS = 0.1
_PROBE_EVERY_SECONDS = 60.0
_SECOND_BYTE_SECONDS = 0.3
_LONGEST_REPLY = 180.0
# A control byte that is not the end of a text.
_STATUS_AFTER_TEXT = re.compile(rb'\A["\0-\x1f]?[\0-\x1f]\Z(?<!\r\n)')


class Conversation:
    """What has been learnt of the way in which one printer answers."""

    def __init__(self, connection: Connection, protocol: Protocol) -> None:
        self._connection, self._protocol = connection, protocol
        self._request = protocol.request("status")
        connection.catch_up = self._catch_up
        # None until it has been asked.
        self.tells_status: bool | None = None
        self.tells_settings: bool | None = None
        # How many seconds the last status took that came in time.
        self.latency = 0.0
        # Counts the times that a request went unanswered for good, or the printer showed a restart.
        self.lapses = self.restarts = 0
        # Counts the times that a status came unasked, which shows that an earlier byte was mistaken for one.
        self.surplus = 0
        self._length = protocol.status_length
        # Whether the last status had the restart bit.
        self._was_reset: bool | None = None
        self._answers_marker = bool(protocol.marker_reply)
        self._skipped, self._probe_after, self._probed = 0, 2, time.monotonic()

    @property
    def reply_seconds(self) -> float:
        """How long to wait for a status in mid-job before asking again."""
        if self._protocol.silent_while_printing:
            return timing.ASK_AGAIN + 2 * self.latency
        return timing.REPLY

    def status(self, seconds: float | None = None, *, again: bool = False) -> Status:
        """Ask. With `again`, a late reply to an earlier status request will do as well."""
        connection, started = self._connection, time.monotonic()
        if not connection.overdue:
            self.surplus += self._is_disputed(connection.strays())
        if (
            self._was_reset is None
            and self._protocol.reset_mask
            and connection.address.options.get("flow") == "software"
        ):
            # The port's driver would swallow a status that looks like XON or XOFF, so the bit is cleared unseen.
            reply = self._ask_acknowledging(self._expect_status(seconds))
        else:
            reply = (connection.ask_at_once if again else connection.ask)(self._request, self._expect_status(seconds))
        if reply.translate(None, self._noise()) and not again:
            self.latency = time.monotonic() - started
        status = self._read(reply)
        is_ambiguous = not reply.translate(None, self._noise()) and any(each in reply for each in replies.FLOW_CONTROL)
        if is_ambiguous and self._protocol.reset_mask and not self._was_reset:
            status = self._told_from_flow_control(status, seconds)
        self._learn(status)
        return status

    def clear_restart_bit(self) -> None:
        """A Zebra sets it at power-up. Only once it has been cleared can it show the next restart."""
        if self._was_reset:
            self._learn(self._read(self._ask_acknowledging(self._expect_status(None))))

    @property
    def _is_serial(self) -> bool:
        return self._connection.address.scheme == "serial"

    def _noise(self) -> bytes:
        return replies.status_noise(self._protocol)

    def _meant(self, reply: bytes) -> bytes:
        """A reply without noise. Alone, XON or XOFF is a Zebra's status, unless a serial line can explain it."""
        meant = reply.translate(None, self._noise())
        if meant or not self._protocol.reset_mask or (self._is_serial and not self._was_reset):
            return meant
        return reply.translate(None, replies.status_noise(self._protocol, was_reset=True))[-1:]

    def _expect_status(self, seconds: float | None) -> Expect:
        noise, off = self._noise(), self._protocol.powered_off.encode("latin-1")[:1]

        def is_whole(reply: bytearray) -> bool:
            meant = reply.translate(None, noise)
            return len(meant) >= self._length and meant != off

        # What can't be a status does not cut the wait for one short.
        ignored = bytes(byte for byte in noise if not self._meant(bytes([byte])))
        return Expect(is_whole, seconds, quiet=_SECOND_BYTE_SECONDS, noise=ignored)

    def _read(self, reply: bytes) -> Status:
        meant = self._meant(reply)
        if self._connection.overdue and len(meant) > self._length:
            # Several requests were answered together.
            self._connection.flow.strays += meant[: -self._length]
            reply = meant = meant[-self._length :]
        elif len(meant) > self._length:
            self.surplus += self._is_disputed(meant)
        return self._parse(meant)._replace(raw=reply)

    def _parse(self, meant: bytes) -> Status:
        return replies.parse_status(meant, self._protocol, was_reset=True)

    def _learn(self, status: Status) -> None:
        self.tells_status = self.tells_status or status.conditions is not None
        if status.conditions is not None:
            # Where the manual allows two lengths, only the first reply is waited out.
            meant = self._meant(status.raw) or status.raw[-1:]
            was_reset = bool(meant[-1] & self._protocol.reset_mask)
            self.restarts += was_reset and self._was_reset is False
            self._length, self._was_reset = len(meant), was_reset

    def _told_from_flow_control(self, status: Status, seconds: float | None) -> Status:
        """With the restart bit, a busy Zebra's status looks like XON or XOFF, so clear the bit and ask again.

        The byte was a status if that brings one reply, and flow control if it brings two.
        """
        reply = self._ask_acknowledging(replace(self._expect_status(seconds), complete=lambda reply: False))
        later = self._meant(reply)
        if len(later) == 1:
            if self._is_serial:
                del self._connection.overdue[-1:]
            self.restarts += self._was_reset is False
        fresh = self._read(reply if self._connection.overdue else later[-1:])
        return status if fresh.conditions is None else fresh

    def _ask_acknowledging(self, expect: Expect) -> bytes:
        request = self._protocol.request("acknowledge-reset") + self._request
        reply = self._connection.ask_at_once(request, expect)
        # The acknowledgement has no reply, so only the status can be overdue.
        overdue = self._connection.overdue
        overdue[:] = [self._request if each == request else each for each in overdue]
        return reply

    def verified(self, idle: Status, *, may_ask: bool = True) -> Status:
        """`idle`, if the printer really said so, and otherwise what it did say.

        An idle status is a NUL, which noise on the line can look like. The real one then comes before the reply to
        one more question: the marker, or else the status once more. Without `may_ask`, it is only listened for.
        """
        connection = self._connection
        heard = connection.strays()
        connection.flow.strays.clear()
        if not may_ask:
            heard += connection.listen(Expect(first=timing.QUIET))
        elif self.tells_settings and self._answers_marker:
            ending = re.compile(self._protocol.marker_reply.encode())
            expect = Expect(lambda reply: bool(ending.search(reply)), unfinished=lambda reply: b'"' not in reply)
            reply = connection.ask_at_once(self._protocol.request("marker"), expect)
            self._answers_marker = b'"' in reply
            heard += reply.partition(b'"')[0].removesuffix(b"\r\n")
        else:
            reply = connection.ask_at_once(self._request, Expect(first=self.reply_seconds, noise=self._noise()))
            if not self._meant(reply):
                return Status(None, reply)
            heard += reply
        return self._dispute(heard) or idle

    def _dispute(self, heard: bytes) -> Status | None:
        """The last status among these bytes that is not an idle one."""
        meant = self._meant(heard)
        if meant and self._parse(meant).blocked:
            return self._parse(meant)
        # A status of two bytes has its bits in the second.
        found = (self._parse(meant[at - 1 : at]) for at in range(len(meant), 0, -self._length))
        return next((each for each in found if each.conditions is not None and not each.is_idle), None)

    def _is_disputed(self, strays: bytes) -> bool:
        return self._dispute(strays.translate(None, replies.FLOW_CONTROL)) is not None

    def has_woken(self) -> bool:
        """Whether a printer that has never given its status now does. Asks ever more rarely, and hardly waits."""
        late = self._connection.strays().translate(None, self._noise())
        self._skipped += 1
        if late and replies.is_status_byte(late[0]):
            self._connection.flow.strays.clear()
            del self._connection.overdue[:1]
            return True
        if self._skipped < self._probe_after and time.monotonic() - self._probed < _PROBE_EVERY_SECONDS:
            return False
        self._skipped, self._probe_after, self._probed = 0, 2 * self._probe_after, time.monotonic()
        return self.status(_PROBE_SECONDS, again=True).conditions is not None

    def settle(self) -> None:
        """Wait out the replies to status requests that were repeated. Those that don't come are a lapse."""
        connection, noise = self._connection, self._noise()
        if not (repeated := connection.overdue.count(self._request)):
            return
        missing = repeated * self._length - len(connection.strays().translate(None, noise))
        if missing > 0:
            rest = Expect(
                lambda reply: len(reply.translate(None, noise)) >= missing,
                first=self._late_reply_seconds(repeated),
                at_least=missing,
                seconds=math.inf,
                noise=noise,
            )
            self.lapses += not rest.is_complete(bytearray(connection.listen(rest)))
        connection.overdue.clear()
        connection.flow.strays.clear()

    def _late_reply_seconds(self, repeated: int) -> float:
        """A slow printer may take as long again as it did over the reply that has just come."""
        if self._protocol.silent_while_printing:
            return self.reply_seconds
        return self.reply_seconds + min(repeated * self.reply_seconds, self._connection.address.patience)

    def _catch_up(self, request: bytes) -> bool:
        """Returns False while an older reply could still be taken for the answer to `request`."""
        overdue = set(self._connection.overdue)
        if overdue == {request} == {self._request}:
            self.settle()
            return True
        if self.tells_status and self._request not in overdue:
            return self._marks_with_status()
        if self.tells_settings is False:
            self._connection.listen(Expect(first=timing.QUIET))
            return True
        marked = self._marks_with_setting()
        self.tells_settings = self.tells_settings or marked
        # A printer that has never answered this kind of question can't be held to it.
        return marked or not self.tells_settings

    def _marks_with_status(self) -> bool:
        expect = Expect(unfinished=lambda reply: not _STATUS_AFTER_TEXT.search(reply[-2:]), seconds=_LONGEST_REPLY)
        return not expect.lacks_more(bytearray(self._connection.ask_at_once(self._request, expect)))

    def _marks_with_setting(self) -> bool:
        connection, marker = self._connection, self._protocol.request("marker")
        ending = re.compile(self._protocol.marker_reply.encode() + rb"\Z")
        earlier, is_repeat = connection.strays(), marker in connection.overdue

        def may_go_on(reply: bytearray) -> bool:
            # Alone, what looks like the marker's reply could be the overdue one.
            return is_repeat or not ending.search((earlier + reply)[-64:], 1)

        reply = connection.ask_at_once(marker, Expect(unfinished=may_go_on, seconds=_LONGEST_REPLY))
        quotes = (earlier + reply).count(b'"')
        self.tells_settings = self.tells_settings or (True if quotes else None)
        holds_two_values = quotes >= 4 and quotes % 2 == 0 and reply.endswith(b'"')
        return bool(reply) and (holds_two_values or bool(ending.search((earlier + reply)[-64:])))
