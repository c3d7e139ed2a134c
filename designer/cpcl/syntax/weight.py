"""How much a statement counts toward a label's limit. One long statement can cost as much as many short ones."""

import re
from functools import cache
from itertools import islice

from designer.base import limits
from designer.cpcl.commands.declarations import Framing, Role
from designer.cpcl.commands.table import BY_BARCODE_TYPE, BY_SPELLING
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import Context, Kind, Statement

# A statement no longer than this counts once, whatever it holds.
SHORT_BYTES = 64
# How many lines the printer makes of wrapped text depends on the font, and a line of loose text on the paper too.
_BYTES_A_WRAPPED_LINE = 8
_BYTES_A_RECEIPT_LINE = 100
# So many lines that are blank, or a picture's or a barcode's data, count as one.
_IDLE_LINES = 10


def weight(statement: Statement) -> int:
    """As many as its lines of text or its placeholders, whichever are more. Past the limit, counting stops."""
    kind, least = statement.command.kind if statement.command else "", max(1, statement.lines // _IDLE_LINES)
    if kind == "image" or statement.binary or statement.kind in (Kind.COMMENT, Kind.BLANK, Kind.PADDING):
        return least
    if (lines := _lines_of_text(statement)) > limits.LABEL_STATEMENTS:
        return lines
    found = placeholders.find(statement.raw.decode("latin-1")) if placeholders.may_hold(statement.raw) else ()
    return max(least, lines, sum(1 for _ in islice(found, limits.LABEL_STATEMENTS + 1)))


def _lines_of_text(statement: Statement) -> int:
    command = statement.command
    if command is None:
        return len(statement.raw) // _BYTES_A_RECEIPT_LINE if statement.kind is Kind.TEXT else 1
    if command.layout == "wrapped":
        return len(statement.raw) // _BYTES_A_WRAPPED_LINE
    return 1 if command.kind == "barcode" else statement.lines


@cache
def _plain_lines(context: int, most: int) -> re.Pattern[bytes]:
    def any_of(*kinds: str | None) -> bytes:
        roles = (Role.FIELD, Role.STATE, Role.COUNT, Role.MEDIA)
        one_line = {name: each for name, each in BY_SPELLING.items() if each.framing is Framing.LINE}
        return b"|".join(name for name, each in one_line.items() if each.role in roles and each.kind in kinds)

    # Only a command whose data takes the rest of its line can be followed by words that are no other command.
    in_label = (
        rb"(?:%b) [^\r\n]*+" % any_of("text"),
        rb"(?:%b)(?: [-\d. ]*+)?" % any_of("line", "box", None),
        rb"(?:%b) ++(?!\t|(?i:%b))[^\r\n]*+" % (any_of("barcode"), b"|".join(BY_BARCODE_TYPE)),
        rb";[^\r\n]*+",
    )
    line = b"|".join(in_label) if context else rb"[^!\x1b\s][^!\x1b\r\n]*+"
    return re.compile(rb"(?: *+(?:%b)\r?\n){0,%d}+" % (line, most))


def plain_lines_end(data: bytes, at: int, context: int) -> int:
    """Where the run of lines at `at` ends that are surely one statement each, and leave the context as it is."""
    is_ordinary = context in (0, Context.LABEL)
    run = _plain_lines(context, limits.LABEL_STATEMENTS + 1).match(data, at) if is_ordinary else None
    return run.end() if run else at
