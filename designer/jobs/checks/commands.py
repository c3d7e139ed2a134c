"""Commands that are valid one by one, but wrong together or on this model."""

from collections.abc import Iterator, Sequence
from functools import partial

from designer.base.messages import Length, Problem, msg
from designer.cpcl.commands.declarations import Role
from designer.cpcl.interpret.resolve import resolve
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.field import closing_number
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.checks.respelling import remove_statement, replace_tokens
from designer.jobs.naming import named
from designer.jobs.walking import Place

_MOST_COUNTS = 3
_RESOLUTIONS = ("x_resolution", "y_resolution")


def _resolution(label: Label) -> Iterator[Finding]:
    header, profile = label.header, label.state.profile
    if header and (wrong := [name for name in _RESOLUTIONS if header.values[name] not in profile.resolutions]):
        reason = msg(
            "The header says {value} dots an inch, which the {printer} does not print.",
            value=header.values[wrong[0]],
            printer=profile.name,
        )
        edit = partial(replace_tokens, header.statement.uid, dict.fromkeys(wrong, b"%d" % profile.resolution))
        yield Finding(label.line, "warning", "bad-parameter", reason, (Fix(msg("Use the nearest valid value"), edit),))


def _counts(places: Sequence[Place]) -> Iterator[Finding]:
    counts = [place for place in places if place.statement.role is Role.COUNT]
    if len(counts) > _MOST_COUNTS:
        reason = msg(
            "The label has {count} COUNT commands; printers take {most}.", count=len(counts), most=_MOST_COUNTS
        )
        yield Finding(counts[_MOST_COUNTS].line, "warning", "bad-parameter", reason)


def _counted_problem(label: Label) -> Iterator[Finding]:
    """What only a later copy shows. The second and the last copy stand for them all."""
    stepping = tuple(item for item in label.printed_items if item.step)[:_MOST_COUNTS]
    counted = label._replace(items=stepping, printed=None, groups=(), nested=(), conditions=())
    last = label.quantity - 1
    if last > 0:
        for copy in sorted({1, last}):
            for first, item in zip(counted.items, resolve(counted, copy=copy).items, strict=True):
                errors = [each for each in _problems(item) if each.severity == "error"]
                if errors and not any(each.severity == "error" for each in _problems(first)):
                    reason = msg("On copy {copy}, after COUNT: {cause}", copy=copy + 1, cause=errors[0].reason)
                    yield Finding(item.line, "error", errors[0].code, reason)
                    return
    for item in counted.items:
        text = item.printed or item.data or ""
        start, stop, is_negative = closing_number(text) or (0, 0, False)
        if start < stop and not is_negative and int(text[start:stop]) + (item.step or 0) * last < 0:
            reason = msg("COUNT takes {item} below zero before the last copy.", item=named(item))
            yield Finding(item.line, "warning", "bad-parameter", reason)


def _problems(item: Item) -> Sequence[Problem]:
    return item.arguments.problems if item.arguments else ()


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
            reason = msg(
                "PREFEED draws back {length}, more than the label's {height}; the paper may slip out.",
                length=Length(back),
                height=Length(label.height),
            )
            yield Finding(place.line, "warning", "bad-parameter", reason)


def check_commands(label: Label, places: Sequence[Place]) -> Iterator[Finding]:
    """`places` are the label's own statements."""
    others = [place for place in places if place.statement.role in (Role.COUNT, Role.MEDIA)]
    yield from (
        *_resolution(label),
        *_counts(others),
        *_counted_problem(label),
        *_darkness(others),
        *_prefeed(label, others),
    )
