"""What a check finds, the fixes that go with it, and how repeats fold into one entry."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import partial, reduce
from typing import NamedTuple

from designer.base.messages import Message, Severity, msg
from designer.base.moved import formerly
from designer.cpcl.document import Document

Edit = Callable[[Document], Document]

# Entries that differ only in their values are listed up to this many; the last holds the rest.
MOST_ALIKE = 4
_MOST_NAMED_LINES = 5
_MOST_FIXED_AT_ONCE = 300


class Fix(NamedTuple):
    """One way to put a fault right, as a button offers it."""

    title: Message
    # None is no edit, but printing exactly as previewed.
    edit: Edit | None


@formerly(note="reason")
class Finding(NamedTuple):
    """A diagnostic, with the other lines that have the same fault and the ways to put it right."""

    line: int
    severity: Severity
    code: str
    reason: Message
    fixes: tuple[Fix, ...] = ()
    other_lines: tuple[int, ...] = ()

    @property
    def message(self) -> str:
        return str(self.reason)


def _in_turn(edits: Sequence[Edit], document: Document) -> Document:
    return reduce(lambda edited, edit: edit(edited), edits, document)


def _joint_fixes(group: Sequence[Finding]) -> tuple[Fix, ...]:
    by_title: dict[str, list[Fix]] = {}
    for fix in (fix for finding in group for fix in finding.fixes):
        by_title.setdefault(fix.title.template, []).append(fix)
    joint = []
    for fixes in by_title.values():
        edits = list(dict.fromkeys(fix.edit for fix in fixes if fix.edit))
        if len(edits) <= _MOST_FIXED_AT_ONCE:
            joint.append(Fix(fixes[0].title, partial(_in_turn, edits) if edits else None))
    return tuple(joint)


def _joined(group: Sequence[Finding]) -> Finding:
    first = group[0]
    lines = {line for finding in group for line in (finding.line, *finding.other_lines)} - {first.line}
    return first._replace(fixes=_joint_fixes(group), other_lines=tuple(sorted(lines)))


def _with_lines(finding: Finding) -> Finding:
    if not (lines := finding.other_lines):
        return finding
    listed = ", ".join(map(str, lines[:_MOST_NAMED_LINES]))
    if len(lines) > _MOST_NAMED_LINES:
        listed += f" (+{len(lines) - _MOST_NAMED_LINES})"
    return finding._replace(reason=msg("{problem} Other lines like it: {lines}.", problem=finding.reason, lines=listed))


def _grouped(findings: Iterable[Finding], key: Callable[[Message], Hashable]) -> Iterable[list[Finding]]:
    groups: dict[Hashable, list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.code, finding.severity, key(finding.reason)), []).append(finding)
    return groups.values()


def fold(findings: Iterable[Finding]) -> list[Finding]:
    """In line order, with each message once, and a long run of like messages cut short."""
    ordered = sorted(findings, key=lambda finding: finding.line)
    distinct = map(_joined, _grouped(ordered, lambda reason: (reason.template, repr(reason.values))))
    folded = []
    for alike in _grouped(distinct, lambda reason: reason.template):
        # Each change to the printer has to be read before it is agreed to.
        listed = len(alike) if alike[0].code == "changes-printer" else MOST_ALIKE - 1
        folded += [*alike[:listed], *([_joined(alike[listed:])] if alike[listed:] else [])]
    return sorted(map(_with_lines, folded), key=lambda finding: finding.line)
