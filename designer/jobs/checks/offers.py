"""Text that looks like a placeholder in another program's style. It prints as it is until the user accepts it."""

from collections.abc import Collection, Iterable, Iterator
from functools import partial

from designer.base.messages import msg
from designer.base.progress import interruptible
from designer.cpcl.commands.declarations import Role
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_file_note
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import Kind, Statement
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.variables import set_plain
from designer.jobs.walking import Place

_MOST_OFFERED = 200


def accept(document: Document, spellings: Collection[str]) -> Document:
    """Make variables of these. The file keeps them as they are written, so its own program can still fill them."""
    plain = document.setup.plain
    accepted = sorted(placeholders.accepted_in(plain).union(spellings))
    return set_file_note(document, accepted=accepted, plain=sorted(plain.difference(spellings)))


def _can_hold_variables(statement: Statement, prints_loose_text: bool) -> bool:
    if statement.command is None:
        return statement.kind is Kind.TEXT and prints_loose_text
    return statement.command.kind != "image" and statement.role is not Role.UTILITY


def offered_in(place: Place) -> list[str]:
    raw = place.statement.text_bytes
    return (
        placeholders.offers(place.state.decode(raw), place.state.setup.plain) if placeholders.HINT.search(raw) else []
    )


def accepting(spellings: Collection[str]) -> Fix:
    return Fix(msg("Treat as variables"), partial(accept, spellings=spellings))


def offers(document: Document, places: Iterable[Place]) -> dict[str, int]:
    """Each spelling that could be accepted, with the line of its first use."""
    lines: dict[str, int] = {}
    for place in interruptible(places):
        if len(lines) < _MOST_OFFERED and _can_hold_variables(place.statement, document.reading.prints_loose_text):
            for written in offered_in(place):
                lines.setdefault(written, place.line)
    return lines


def check_offers(document: Document, places: Iterable[Place]) -> Iterator[Finding]:
    """One entry for the file, so that one click takes them all."""
    if lines := offers(document, places):
        spellings = list(lines)
        reason = msg("These look like variables, but print as they are written: {names}", names=", ".join(spellings))
        plain = Fix(msg("Mark as plain text"), partial(set_plain, spellings=spellings, plain=True))
        yield Finding(min(lines.values()), "info", "possible-variable", reason, (accepting(spellings), plain))
