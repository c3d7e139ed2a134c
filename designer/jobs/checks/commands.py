"""Commands that are valid one by one, but wrong together or on this model."""

from collections.abc import Iterator, Sequence
from functools import partial

from designer.cpcl.declarations import Role
from designer.cpcl.messages import msg
from designer.cpcl.model import Label
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.checks.fixes import remove_statement, replace_tokens
from designer.jobs.walking import Place

_MOST_COUNTS = 3
_RESOLUTIONS = ("x_resolution", "y_resolution")


def _resolution(label: Label) -> Iterator[Finding]:
    header, profile = label.header, label.state.profile
    if header and (wrong := [name for name in _RESOLUTIONS if header.values[name] not in profile.resolutions]):
        note = msg(
            "The header says {value} dots an inch, which the {printer} does not print.",
            value=header.values[wrong[0]],
            printer=profile.name,
        )
        edit = partial(replace_tokens, header.statement.uid, dict.fromkeys(wrong, b"200"))
        yield Finding(label.line, "warning", "bad-parameter", note, (Fix(msg("Use the nearest valid value"), edit),))


def _counts(places: Sequence[Place]) -> Iterator[Finding]:
    counts = [place for place in places if place.statement.role is Role.COUNT]
    if len(counts) > _MOST_COUNTS:
        note = msg("The label has {count} COUNT commands; printers take {most}.", count=len(counts), most=_MOST_COUNTS)
        yield Finding(counts[_MOST_COUNTS].line, "warning", "bad-parameter", note)


def _darkness(places: Sequence[Place]) -> Iterator[Finding]:
    last = {place.statement.name: place for place in places if place.statement.name in ("TONE", "CONTRAST")}
    # Label Vista writes both as 0, where they agree.
    if len(last) == 2 and any(place.arguments.values["value"] for place in last.values()):
        spare = last["CONTRAST" if last["TONE"].arguments.values["value"] else "TONE"].statement
        fix = Fix(msg("Remove {command}", command=spare.name), partial(remove_statement, spare.uid))
        line = max(place.line for place in last.values())
        yield Finding(line, "warning", "bad-parameter", msg("TONE and CONTRAST can't be used together."), (fix,))


def _prefeed(label: Label, places: Sequence[Place]) -> Iterator[Finding]:
    for place in places:
        if place.statement.name == "PREFEED" and (back := -place.arguments.values["value"]) > label.height:
            note = msg(
                "PREFEED draws back {dots} dots, more than the label's {height}; the paper may slip out.",
                dots=back,
                height=label.height,
            )
            yield Finding(place.line, "warning", "bad-parameter", note)


def check_commands(label: Label, places: Sequence[Place]) -> Iterator[Finding]:
    """`places` are the label's own statements."""
    others = [place for place in places if place.statement.role in (Role.COUNT, Role.MEDIA)]
    yield from (*_resolution(label), *_counts(others), *_darkness(others), *_prefeed(label, others))
