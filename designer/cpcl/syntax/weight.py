"""How much a statement counts toward a label's limit. One long statement can cost as much as many short ones."""

from itertools import islice

from designer.base import limits
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import Kind, Statement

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
