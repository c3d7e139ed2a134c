"""Commands that change or wipe the printer, which are confirmed before a file is sent."""

import re

from designer.base.messages import Diagnostic, Message, msg
from designer.cpcl.document import Document
from designer.cpcl.interpret.diagnostics import numbered
from designer.cpcl.syntax.parser import parse
from designer.cpcl.syntax.statement import Kind, Statement

_SETTINGS = frozenset({"BAUD", "SETVAR", "TIMEOUT", "SET-TIME", "SET-DATE", "LT", "ON-LOW-BATTERY"})
_HARMLESS_ACTION = re.compile(rb'\s*"(?:file\.(?:dir|type|print)|test\.)', re.IGNORECASE)
_WIPING = re.compile(rb"reset|restore_defaults|delete|erase|format", re.IGNORECASE)
# Sewoo's label count reset, CCL code, power off and timeout; HPRT's own settings syntax.
_ESCAPE = re.compile(rb"\x1b(?:SWMLC|\}W1|p|\x1c& V1 (?:setval|do))|\x1dSP")
_ZPL_SETTING = re.compile(rb"\s*\^XA.*\^(?:JU|ID)")
_ONE_LINE_UTILITY = re.compile(rb"![ \t]*U1[ \t][^\r\n]{1,500}")


def _hazard_within(data: bytes) -> Message | None:
    """Printers obey ! U1 wherever it stands: in a text, a barcode, or a value for a stored format."""
    inner = (each for line in _ONE_LINE_UTILITY.findall(data) for each in parse(line)[:1])
    return next(filter(None, map(_hazard, inner)), None)


def _hazard(statement: Statement) -> Message | None:
    name = statement.name
    if statement.kind in (Kind.TEXT, Kind.DATA) and _ESCAPE.search(statement.raw):
        return msg("An escape command changes the printer's settings.")
    if statement.kind is Kind.DATA:
        return _hazard_within(statement.raw)
    if statement.kind is Kind.UNKNOWN and _ZPL_SETTING.match(statement.raw):
        return msg("A ZPL command changes the printer's settings.")
    if name in ("! DF", "! CISDFCRC16"):
        return msg("This stores a file on the printer, replacing any of the same name.")
    data = statement.token("data") or b""
    if statement.command and statement.command.kind in ("text", "barcode"):
        return _hazard_within(data)
    if name not in ("DEL", "DO", *_SETTINGS) or (name == "DO" and _HARMLESS_ACTION.match(data)):
        return None
    line = statement.raw[statement.word[0] : statement.end].decode("utf-8", "replace").strip()
    if name == "DEL" or _WIPING.search(data.strip().partition(b" ")[0]):
        return msg("{command} resets the printer or deletes from it.", command=line)
    return msg("{command} changes the printer's settings.", command=line)


def hazards(document: Document) -> list[Diagnostic]:
    found = ((line, _hazard(statement)) for line, statement in numbered(document.statements, document.first_line))
    return [Diagnostic(line, "warning", "changes-printer", reason) for line, reason in found if reason]
