"""Text that names a table's column as a placeholder would, but is none, and so would print as it is written."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from designer.base.messages import msg
from designer.cpcl.document import Document
from designer.cpcl.edits.computed import placeholder_for
from designer.cpcl.syntax import placeholders
from designer.jobs.checks.computed import texts_with
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.table_link import read_link, set_link
from designer.jobs.tables.headers import name_key
from designer.jobs.variables import set_plain
from designer.jobs.walking import Place

_MARKS = re.compile(rb"[{\[<%#@$\x80-\xff]")
_PAIRS = (
    ("%(", ")s"), ("｛｛", "｝｝"), ("｛", "｝"),
    ("{{", "}}"), ("${", "}"), ("#{", "}"), ("%{", "}"), ("{", "}"), ('[@"', '"]'), ("[[", "]]"), ("[", "]"),
    ("<<", ">>"), ("<%=", "%>"), ("<", ">"), ("«", "»"), ("$(", ")"), ("%", "%"), ("#", "#"), ("@", "@"), ("$", "$"),
)  # fmt: skip
# It looks ahead, so that a pair that names no column does not hide one that starts inside it.
_CANDIDATE = re.compile(
    r"(?=(\$?\{(\w+):[^\s{}]{1,20}\}|"
    + "|".join(rf"{re.escape(start)}([^\n]{{1,80}}?){re.escape(end)}" for start, end in _PAIRS)
    + r"|\$(\w+)))"
)


def _named_columns(text: str, plain: frozenset[str], columns: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Each spelling, with the heading that it names."""
    variables, at = list(placeholders.find(text, plain)), 0
    for found in _CANDIDATE.finditer(text):
        written, name = found[1], next(each for each in found.groups()[1:] if each)
        start, stop = found.span(1)
        is_variable = any(each.start < stop and start < each.end for each in variables)
        if start >= at and not is_variable and (heading := columns.get(name_key(name))):
            at = stop
            yield from [] if written in plain else [(written, heading)]


def _as_variable(written: str, heading: str, document: Document) -> Document:
    from designer.jobs.replacing import Search, replace

    name = " ".join(re.sub(r"[^\w.\-]", " ", heading).lstrip(" .-").split())[:64].strip() or "column"
    document = replace(document, Search(written), placeholder_for(name)).document
    if name_key(name) != name_key(heading) and (link := read_link(document)):
        return set_link(document, link._replace(columns={**link.columns, name: heading}), document.setup.folder)
    return document


def columns_printed_as_written(
    document: Document, places: Sequence[Place], headings: Sequence[str]
) -> Iterator[Finding]:
    columns = {name_key(heading): heading for heading in headings if not heading.isdecimal()}
    for line, text, _ in texts_with(_MARKS, document, places):
        for written, heading in _named_columns(text, document.setup.plain, columns):
            reason = msg(
                "{text} names the column “{column}” but is not a variable, so it would print as it is written.",
                text=written,
                column=heading,
            )
            as_variable = Fix(msg("Make it a variable"), partial(_as_variable, written, heading))
            as_text = Fix(msg("Mark as plain text"), partial(set_plain, spellings=[written], plain=True))
            yield Finding(line, "warning", "unfilled-variable", reason, (as_variable, as_text))
