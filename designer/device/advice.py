"""What a printer's own settings say against the job that it is about to get."""

import re
from dataclasses import replace
from typing import NamedTuple

from designer.base.messages import Message, msg
from designer.device import replies
from designer.device.printer import BRIEF, Printer, language_warning

_FORM = re.compile(rb"^[ \t]*FORM[ \t]*\r?$", re.MULTILINE)
_CONTROL_BYTES = bytes(range(0x20))


class Advice(NamedTuple):
    """`language` is None where the printer did not say."""

    language: str | None = None
    feeds_plain_roll: bool = False

    @property
    def wrong_language(self) -> Message | None:
        return language_warning(self.language)

    @property
    def runaway_feed(self) -> Message | None:
        if not self.feeds_plain_roll:
            return None
        return msg(
            "The printer is set to continuous paper, but the label has FORM, which feeds on in search of a gap "
            "or mark. On a plain roll, remove FORM; with labels loaded, change the printer's paper type."
        )


def advice_for(printer: Printer, label: bytes, seconds: float) -> Advice:
    """Ask for the command language and, if the label feeds to a gap, the paper type."""
    protocol = printer.protocol
    way = next(iter(protocol.facts.get("language", ())), "")
    language = _glance(printer, way.removeprefix("$"), seconds) if way else None
    paper = protocol.everyday.get("paper")
    if not paper or not _FORM.search(label) or way.removeprefix("$") in printer.unanswered:
        return Advice(language)
    meanings = protocol.parameters[paper].meanings
    return Advice(language, meanings.get(_glance(printer, paper, seconds) or "") == "continuous")


def _glance(printer: Printer, name: str, seconds: float) -> str | None:
    if name in printer.unanswered:
        return None
    expect = replace(BRIEF, first=seconds)
    if printer.conversation.tells_status:
        value = printer.getvar(name, expect)
    else:
        # A printer in another language gives no status. A late one is a control byte, and so can't pass for a text.
        request = printer.protocol.request("getvar", name=name.encode())
        reply = printer.connection.ask_at_once(request, replace(expect, noise=_CONTROL_BYTES)).lstrip(_CONTROL_BYTES)
        value = replies.parse_text(reply) if replies.is_quoted(reply) else None
        printer.conversation.tells_settings = printer.conversation.tells_settings or (True if value else None)
    if value is None and not printer.conversation.tells_settings:
        printer.unanswered.add(name)
    return value and replies.printable(value, keep="")
