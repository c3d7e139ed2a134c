"""A printer of one model at one address: jobs, status, facts and settings."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Self

from designer.base.messages import DesignerError, Message, msg, phrase
from designer.base.progress import no_progress
from designer.device import replies
from designer.device.address import Address
from designer.device.connection import BytesLeft, Connection, Expect
from designer.device.conversation import Conversation
from designer.device.links import open_link
from designer.device.links.base import Link
from designer.device.protocol import Setting, get_protocol
from designer.device.replies import Status
from designer.printers.profiles import Profile

FACTS = {
    "model": phrase("Model"),
    "serial": phrase("Serial number"),
    "firmware": phrase("Firmware"),
    "checksum": phrase("Checksum"),
    "battery": phrase("Battery"),
    "label_count": phrase("Label count"),
    "date": phrase("Date"),
    "time": phrase("Time"),
    "language": phrase("Command language"),
}

TEXT = Expect(replies.text_ended, unfinished=replies.is_quoted, noise=replies.FLOW_CONTROL)
# For a value of a few words.
BRIEF = replace(TEXT, limit=16 * 1024)
_MOST_SILENCES = 3
_RISKY = re.compile(r"reset|restore|default|delete|erase|format|baud|^comm\.|^file\.(rename|run)", re.IGNORECASE)


class Printer:
    """Used by one thread at a time, so a question can never land inside a job."""

    def __init__(self, address: Address, profile: Profile, opener: Callable[[Address], Link] | None = None) -> None:
        self.profile = profile
        self.connection = Connection(address, opener or self._open)
        self.protocol = get_protocol(profile.protocol)
        self.last_status = Status()
        self.conversation = Conversation(self.connection, self.protocol)
        # The settings that went unanswered before a job, and are not waited for again.
        self.unanswered: set[str] = set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: object, *details: object) -> None:
        if failure:
            self.connection.close()
        self.connection.finish()

    def use_profile(self, profile: Profile) -> None:
        """Treat the same printer as another model, keeping the link."""
        if profile.protocol != self.profile.protocol:
            self.conversation = Conversation(self.connection, get_protocol(profile.protocol))
            self.last_status, self.unanswered = Status(), set()
        self.profile, self.protocol = profile, get_protocol(profile.protocol)

    def _open(self, address: Address) -> Link:
        if address.scheme != "virtual":
            return open_link(address)
        from designer.device.virtual.machine import own_printer
        from designer.device.virtual.serving import VirtualLink

        return VirtualLink(own_printer(self.profile))

    def send(
        self,
        job: bytes | Iterable[bytes],
        *,
        check: bool = True,
        progress: BytesLeft = no_progress,
        total: int | None = None,
    ) -> int:
        """Send a job, whole or as pieces made on demand, and return its size. A `Batch` also has it confirmed.

        With `check`, a printer that says it can't print raises `not-ready` before anything is sent.
        """
        if check and (status := self.status_before_job()).blocked:
            reason = msg("The printer is not ready ({state}); put that right and send again.", state=status.obstacle)
            raise DesignerError(reason, "not-ready")
        pieces, total = ([job], len(job)) if isinstance(job, bytes) else (job, total)
        try:
            return self.connection.send(pieces, total, progress)
        except DesignerError:
            self.last_status = self.last_status if self.last_status.blocked else Status()
            raise

    def status_before_job(self) -> Status:
        """The status, where asking is safe and worth the wait. A printer that has fallen silent is an error."""
        connection, conversation = self.connection, self.conversation
        if not connection.address.two_way or connection.inside_job:
            return Status()
        if conversation.tells_status is False and not conversation.has_woken():
            return Status()
        status = self.status()
        if conversation.tells_status and not status.raw and not self.protocol.silent_while_printing:
            reason = msg("The printer has stopped answering; check that it is on and awake, and send again.")
            raise DesignerError(reason, "not-ready")
        conversation.clear_restart_bit()
        return status

    def status(self, seconds: float | None = None) -> Status:
        connection, conversation = self.connection, self.conversation
        used_to_answer, self.last_status = conversation.tells_status, Status()
        status = conversation.status(seconds)
        if used_to_answer and status.conditions is None:
            # A link to a printer that was switched off and on looks alive until it is opened anew.
            if connection.link and not connection.link.loses_silently and not connection.is_mid_job:
                connection.close()
            status = conversation.status(seconds, again=True)
        self.last_status = status
        return status

    def full_status(self) -> Status:
        """The status, with the alerts that some models give on a second request."""
        status = self.status()
        if status.conditions is not None and self.protocol.alerts:
            reply = self.connection.ask(self.protocol.request("alerts"), Expect(bool))
            self.last_status = Status(status.conditions | replies.parse_alerts(reply, self.protocol), status.raw)
        return self.last_status

    def info(self) -> dict[str, str | None]:
        """Each of FACTS that the model can be asked for; None where it did not answer."""
        found: dict[str, str | None] = {name: None for name in FACTS if name in self.protocol.facts}
        # A printer that is set to another language answers that question alone.
        for asked, name in enumerate(sorted(found, key=lambda name: name != "language")):
            if asked > _MOST_SILENCES and not any(value for each, value in found.items() if each != "language"):
                break
            found[name] = self.fact(name)
        return found

    def fact(self, name: str) -> str | None:
        for way in self.protocol.facts.get(name, ()):
            if value := self._try(way):
                return replies.printable(value, keep="")
        return None

    def _try(self, way: str) -> str | None:
        if way.startswith("$"):
            return self.getvar(way[1:], BRIEF)
        if way == "count":
            count = replies.parse_count(self.connection.ask(self.protocol.request(way), Expect()))
            return None if count is None else str(count)
        text = replies.parse_text(self.connection.ask(self.protocol.request(way), BRIEF))
        return text and " ".join(text.removeprefix(self.protocol.identity_prefix).split())

    def tell(self, action: str, /, **values: bytes) -> None:
        self.send(self.protocol.request(action, **values), check=False)

    def getvar(self, name: str, expect: Expect = TEXT) -> str | None:
        reply = self.connection.ask(self.protocol.request("getvar", name=_setting_name(name)), expect)
        if reply.strip(replies.FLOW_CONTROL):
            self.conversation.tells_settings = True
        return replies.parse_text(reply, self.profile.encoding)

    def setting(self, name: str) -> str:
        """`getvar`, for when having no value is a failure."""
        if (value := self.getvar(name)) is None:
            reason = msg("The printer gave no value for {name}; check the name and the printer model.", name=name)
            raise DesignerError(reason)
        return value

    def setvar(self, name: str, value: str) -> None:
        self.send(self.setvar_request(name, value), check=False)

    def setvar_request(self, name: str, value: str) -> bytes:
        """The bytes that set a value. A name or a value that could become a command is refused."""
        _check_value(name, value, self.protocol.parameters.get(name))
        return self.protocol.request("setvar", name=_setting_name(name), value=self._quotable(value))

    def do(self, name: str, value: str = "") -> bytes:
        """Carry out an action, and return whatever the printer says to it."""
        if value and "{value}" not in self.protocol.requests["do"]:
            raise DesignerError(msg("Actions take no value on this printer model; leave it empty."))
        self.tell("do", name=_setting_name(name), value=self._quotable(value))
        return self.hear_out(1.0)

    def hear_out(self, seconds: float) -> bytes:
        """The reply to a command that may have none. One that comes later is not taken for the next answer."""
        reply = self.connection.listen(Expect(first=seconds))
        if replies.is_quoted(reply) and reply.count(b'"') < 2:
            reply += self.connection.listen(Expect(unfinished=lambda rest: b'"' not in rest))
        link = self.connection.link
        if not reply and link and not link.answers_at_once and self.connection.address.two_way:
            self.connection.overdue.append(b"")
        return reply

    def _quotable(self, value: str) -> bytes:
        try:
            if value.isprintable() and '"' not in value and not re.search(r"!\s*(<|U1?\b)", value):
                return value.encode(self.profile.encoding)
        except UnicodeError:
            pass
        reason = msg(
            "{value} can't be sent as a value; leave out quotes, line ends, commands and characters "
            "that the printer lacks.",
            value=value,
        )
        raise DesignerError(reason)


def readable(fact: str, value: str) -> str:
    if fact == "date" and (parts := re.fullmatch(r"(\d\d)\D(\d\d)\D(\d{4})", value)):
        return f"{parts[3]}-{parts[1]}-{parts[2]}"
    return f"{value}%" if fact == "battery" and value.isdecimal() else value


def language_warning(language: str | None) -> Message | None:
    if language and not replies.is_cpcl(language):
        return msg("The printer's language is {language}, so it may not print CPCL.", language=language)
    return None


def is_risky(setting: str) -> bool:
    """Whether changing a setting can lose data or the connection."""
    return bool(_RISKY.search(setting))


def _setting_name(name: str) -> bytes:
    if not re.fullmatch(r"[A-Za-z0-9_.\[\]-]{1,200}", name):
        raise DesignerError(msg("{name} is not the name of a setting; they look like media.type.", name=name))
    return name.encode()


def _check_value(name: str, value: str, setting: Setting | None) -> None:
    if setting is None:
        return
    if setting.longest and len(value) > setting.longest:
        raise DesignerError(msg("{name} takes at most {most} characters.", name=name, most=setting.longest))
    if setting.highest:
        whole_number(name, value, range(setting.highest + 1))


def whole_number(name: object, value: str, allowed: range) -> int:
    if not re.fullmatch("[0-9]{1,9}", value) or int(value) not in allowed:
        reason = msg("{name} takes a whole number from {low} to {high}.", name=name, low=allowed[0], high=allowed[-1])
        raise DesignerError(reason)
    return int(value)
