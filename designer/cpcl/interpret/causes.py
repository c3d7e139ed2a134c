"""Damage that one message explains, where reading the line as it stands would give many that miss the cause."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designer.base.messages import Diagnostic, Severity, msg
from designer.base.progress import interruptible
from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Framing, Role
from designer.cpcl.model.state import State
from designer.cpcl.syntax import repairs
from designer.cpcl.syntax.statement import IN_LABEL_OR_UTILITY, LINE_END, Kind, Statement

# Codes that account for whatever else is found on their line.
ROOT_CAUSES = ("run-together", "odd-space", "stray-character")

# A quick sieve: any line that hides a command has capitals before a number or its end, or a written-out line end.
_SUSPECT = re.compile(rb"[A-Z](?: +[-\w.]+)?(?: +[\d.]+){2}|(?:PRINT|FORM|END[A-Z]{0,12}) *+$|\\n|/r/n|<LF>")
_UNUSUAL = re.compile(_SUSPECT.pattern + rb"|[\d.][A-Z\\/<]|[\x80-\xff]")
# L is left out, since a row of clothes sizes looks like a line.
_DRAWS = re.compile(rb"(?!L )[-A-Z0-9]+(?: +[-\w.]+)?(?: +[\d.]+){3}")
_MOST_SPLIT = 1 << 20


class SharedLine(NamedTuple):
    """The statements that start on one line, by their places in the file."""

    line: int
    start: int
    stop: int


def garbles_its_line(code: str, severity: Severity) -> bool:
    """The header after a stray character, and a text that only may hide a command, are still read as they are."""
    return code == "odd-space" or (code, severity) == ("run-together", "error")


def lines_of(statements: Sequence[Statement]) -> Iterator[SharedLine]:
    line, start = 1, 0
    for index, statement in enumerate(interruptible(statements), 1):
        if statement.lines or index == len(statements):
            yield SharedLine(line, start, index)
            line, start = line + statement.lines, index


def separated(statements: Sequence[Statement]) -> list[bytes]:
    """The lines that one line's statements were meant to be."""
    first_line, *block = LINE_END.split(b"".join([each.raw for each in statements]).rstrip(b"\r\n"))
    return [*repairs.split_commands(first_line.strip()), *block]


def _is_cleanly_read(statement: Statement) -> bool:
    if statement.command is None:
        return False
    numbers = (each.name for each in statement.command.parameters if each.kind in ("length", "integer"))
    is_glued = any(re.search(rb"^[\d.]+[A-Z\\/<]", statement.token(name) or b"") for name in numbers)
    return not is_glued and "extra" not in statement.spans and not statement.unfinished


def _run_together(statements: Sequence[Statement], line: int, ends_session: bool) -> Diagnostic | None:
    """`ends_session` says that no more of the session follows, so that its PRINT has to be on this line."""
    last = statements[-1]
    text = last.raw[: last.head_end]
    if last.binary or last.wrapped or len(text) > _MOST_SPLIT or last.kind not in (Kind.COMMAND, Kind.UNKNOWN):
        return None
    if last.command and last.command.framing is Framing.HEX and not ends_session:
        return None
    is_clean = _is_cleanly_read(last)
    if is_clean and not _SUSPECT.search(text, last.spans.get("data", (len(text),))[0]):
        return None
    written_ends = bool(repairs.WRITTEN_LINE_END.search(text))
    own, *hidden = repairs.split_commands(text.strip()) or [b""]
    hidden = [each for each in hidden if repairs.starts_with_command(each)]
    if not (hidden or (written_ends and not is_clean)) or not (last.command or repairs.starts_with_command(own)):
        return None
    # A text may well end in the word PRINT, or quote a command; then more than that must speak for the fault.
    lacks_its_print = ends_session and hidden[-1:] == [b"PRINT"] and (statements[0].starts_with_mark or len(hidden) > 1)
    if is_clean and not lacks_its_print and not any(map(_DRAWS.match, hidden)):
        return None
    if written_ends:
        reason = msg("Commands run together, because their line ends are written out as text, such as \\r\\n.")
    else:
        reason = msg("Commands run together on this line; each needs a line end after it.")
    return Diagnostic(line, "error" if lacks_its_print or not is_clean else "warning", "run-together", reason)


def _odd_spaces(statement: Statement, line: int, state: State) -> Diagnostic | None:
    if statement.raw.isascii() or statement.binary or statement.kind in (Kind.COMMENT, Kind.DATA, Kind.OPAQUE):
        return None
    repaired = repairs.with_plain_spaces(statement.raw[statement.word[0] : statement.head_end], state.file_codec)
    if not repaired or (statement.kind is Kind.TEXT and not repaired[1].starts_with_mark):
        return None
    reason = msg("This command has no-break spaces, or other special ones, between its fields; it won't print right.")
    return Diagnostic(line, "warning", "odd-space", reason)


def _stray_character(statements: Sequence[Statement], line: int, state: State) -> Diagnostic | None:
    first = statements[0]
    if first.kind is not Kind.TEXT or statements[1].command is not HEADER or first.raw.startswith(b"\x1b"):
        return None
    reason = msg("A stray character, “{text}”, stands before the header.", text=state.decode(first.raw).strip())
    return Diagnostic(line, "warning", "stray-character", reason)


def _is_ordinary(statement: Statement) -> bool:
    """Nearly every line is, so this is told without reading its parameters."""
    if statement.command is None:
        return statement.kind in (Kind.BLANK, Kind.COMMENT)
    return not _UNUSUAL.search(statement.raw, statement.word[1], statement.head_end)


def root_causes(statements: Sequence[Statement], state: State) -> Iterator[Diagnostic]:
    for line, start, stop in lines_of(statements):
        if stop - start == 1 and _is_ordinary(statements[start]):
            continue
        shared = statements[start:stop]
        last = shared[-1]
        if last.kind is Kind.PADDING and len(shared) > 1:
            shared, last = shared[:-1], shared[-2]
        following = (each for each in statements[stop : stop + 2] if each.kind not in (Kind.BLANK, Kind.PADDING))
        ends_session = bool(last.after & IN_LABEL_OR_UTILITY) and all(each.role is Role.HEADER for each in following)
        if len(shared) > 1 and (stray := _stray_character(shared, line, state)):
            yield stray
        if cause := _odd_spaces(last, line, state) or _run_together(shared, line, ends_session):
            yield cause
