"""The formats and pictures that a job names but does not bring. A printer that lacks one says nothing, and is idle."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.commands.declarations import Role
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.statement import Kind, Statement
from designer.device.files import Files
from designer.device.printer import Printer
from designer.device.uploads import is_plain_name
from designer.jobs.file_names import bare_name

MISSING_FORMAT = "missing-format"

# Spares most labels a parsing: they name no file, and hold no session but their own.
_MAY_NAME_FILE = re.compile(rb"!(?![ \t]*\d)")
_WORD = re.compile(r'[^\s":,]+')
# An upload has its name well before this, and then its content.
_HEAD_BYTES = 200


class _Need(NamedTuple):
    """A format or a picture that a job names."""

    name: str
    is_format: bool


class NeededFiles:
    """Follows one job, in the order of sending. A file is missing only if the printer's whole list lacks it."""

    def __init__(self, printer: Printer) -> None:
        self._printer, self._files = printer, Files(printer)
        # The files that the job has stored, or may have, each with what it needs when it is used.
        self._brought: dict[str, list[_Need]] = {}
        self._storing: list[_Need] | None = None
        self._checked: set[_Need] = set()
        self._listed: set[str] | None = None
        self._can_list = True
        # What the latest bytes need, and the printer is not known to have.
        self._open: list[_Need] = []

    def follow(self, data: bytes) -> bool:
        """Take the next bytes of the job. Says whether they need a file that the printer is not known to have."""
        self._open = []
        if self._can_list and _MAY_NAME_FILE.search(data):
            needs = (need for statement in Parser(data).statements(0, 0) for need in self._needs(statement))
            self._open = self._not_listed([need for need in dict.fromkeys(needs) if need not in self._checked])
        return bool(self._open)

    def check(self, lacks_picture: Callable[[Message], object]) -> None:
        """Ask the printer, once in a job. A missing format is refused, since nothing would print."""
        self._checked.update(self._open)
        if self._listed is None:
            if (names := self._files.names_at_a_glance()) is None:
                self._can_list = False
                return
            self._listed = set(map(_short, names))
        missing = self._not_listed(self._open)
        if formats := [need.name for need in missing if need.is_format]:
            reason = msg(
                "The printer has no format {name}, so its labels would not print. "
                "Store the format on the printer first, or correct the name.",
                name=", ".join(formats),
            )
            raise DesignerError(reason, MISSING_FORMAT)
        if missing:
            reason = msg(
                "The printer has no picture {name}, so it will be missing from the label. "
                "Store the picture on the printer first, or embed it.",
                name=", ".join(need.name for need in missing),
            )
            lacks_picture(reason)

    def _not_listed(self, needs: list[_Need]) -> list[_Need]:
        return [need for need in needs if _short(need.name) not in (self._listed or ())]

    def _needs(self, statement: Statement) -> Iterator[_Need]:
        if statement.name == "! DF":
            self._storing = self._brought[_short(_token(statement, "name"))] = []
        elif statement.role is Role.END:
            self._storing = None
        elif need := self._need(statement):
            inner = self._brought.get(_short(need.name))
            if self._storing is not None:
                self._storing.append(need)
            elif inner is None:
                yield need
            else:
                yield from (each for each in inner if _short(each.name) not in self._brought)
        elif _may_store_file(statement):
            for word in _WORD.findall(statement.raw[:_HEAD_BYTES].decode("latin-1")):
                self._brought[_short(word)] = []

    def _need(self, statement: Statement) -> _Need | None:
        name, is_format = "", statement.name == "! UF"
        if is_format:
            name = _token(statement, "name")
        # A model that can't hold pictures is the business of the checks, which embed them or warn.
        elif statement.name == "PCX" and not statement.binary and self._printer.profile.stores_pictures:
            name = _token(statement, "data").partition("!<")[2].strip()
        return _Need(name, is_format) if is_plain_name(name) and not self._files.is_elsewhere(name) else None


def _token(statement: Statement, name: str) -> str:
    return (statement.token(name) or b"").decode("latin-1")


def _may_store_file(statement: Statement) -> bool:
    """An upload, a renaming, or a command that we don't know."""
    return statement.name == "! CISDFCRC16" or statement.role is Role.UTILITY or statement.kind is Kind.UNKNOWN


def _short(name: str) -> str:
    """As an older printer may have cut it: to eight letters, and three after the dot."""
    stem, _, extension = bare_name(name).partition(".")
    return f"{stem[:8]}.{extension[:3]}"
