"""Items that leave the label. Ink decides, not the empty part of a character's cell."""

import re
from collections.abc import Iterator
from itertools import pairwise
from unicodedata import east_asian_width

from designer.base.messages import Length, msg
from designer.base.progress import interruptible
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.jobs.checks.certainty import SLACK, doubt_of_length, is_guessed, is_settled
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.checks.overlaps import can_collide, collision, overlap_findings
from designer.jobs.dots import ink_within
from designer.jobs.naming import named
from designer.printers.profiles import Profile

__all__ = ["can_collide", "collision", "geometry_findings", "is_settled", "off_label", "printable"]

# Real files say 580 or 600 for a head of 576, and run their rules a little off the edge.
_RULE_SLACK_MM = 3
_NUMBER_END, _NUMBER_START = re.compile(r"\d[.,]?$"), re.compile(r"[.,]?\d")


def _rule_slack(profile: Profile) -> float:
    return _RULE_SLACK_MM * profile.dots_per_mm


def printable(label: Label) -> Bounds:
    return Bounds(0, 0, min(label.width, label.state.profile.head_width), label.height)


def _overshoot(box: Bounds, page: Bounds) -> tuple[int, int]:
    return max(0, -box.x, box.right - page.right), max(0, -box.y, box.bottom - page.bottom)


def _known_ink(item: Item, page: Bounds) -> Bounds | None:
    is_all_outside = is_settled(item) and (item.printed or "").strip() and not item.bounds.overlap(page)
    if item.kind in ("box", "line") or is_all_outside:
        return item.bounds
    if is_settled(item):
        return ink_within([item], item.bounds)
    # Whatever the value turns out to be, it starts here.
    is_anchored = item.movable and item.state.justify.side == "LEFT" and not item.figure.angle
    return Bounds(item.bounds.x, item.bounds.y, 1, 1) if is_anchored else None


def _lost_dots(item: Item, ink: Bounds, page: Bounds) -> int:
    across, down = _overshoot(ink, page)
    if item.kind == "line" and ink.overlap(page):
        return 0 if max(across, down) <= _rule_slack(item.state.profile) else max(across, down)
    return max(across, down) if max(across, down) > (SLACK if item.kind in ("text", "box") else 0) else 0


def _may_fit(item: Item, ink: Bounds, page: Bounds) -> bool:
    """Whether a text that starts on the label runs off it by no more than we may be wrong."""
    along, across = _overshoot(ink, page)[:: -1 if item.figure.angle % 180 else 1]
    starts_on_it = item.bounds.overlap(page) is not None
    return starts_on_it and along <= max(SLACK, doubt_of_length(item)) and (across <= SLACK or is_guessed(item))


def _moving_inside(item: Item, page: Bounds) -> tuple[Fix, ...]:
    box = item.bounds
    if not item.movable or box.width > page.width or box.height > page.height:
        return ()
    dx, dy = max(-box.x, min(0, page.right - box.right)), max(-box.y, min(0, page.bottom - box.bottom))
    return (Fix(msg("Move it onto the label"), lambda document: document.move(item, dx, dy)),)


def off_label(item: Item, label: Label) -> Finding | None:
    page = printable(label)
    has_no_place = item.arguments is not None and item.arguments.unfilled & {"x", "y", "x1", "y1"}
    if not any(_overshoot(item.bounds, page)) or has_no_place or not (ink := _known_ink(item, page)):
        return None
    if not (lost := _lost_dots(item, ink, page)):
        return None
    if item.kind == "text" and is_settled(item) and _may_fit(item, ink, page):
        reason = msg("{item} may run off the label, but the width of its font is only a guess.", item=named(item))
        return Finding(item.line, "info", "off-label", reason)
    if not any(_overshoot(ink, label.bounds)):
        reason = msg("{item} runs {length} past the end of the print head.", item=named(item), length=Length(lost))
    elif ink.overlap(page):
        reason = msg("{item} runs {length} off the label.", item=named(item), length=Length(lost))
    else:
        reason = msg("{item} is outside the label and won't print.", item=named(item))
    return Finding(item.line, "warning", "off-label", reason, _moving_inside(item, page))


def _too_wide(label: Label) -> Iterator[Finding]:
    profile = label.state.profile
    if label.width > profile.head_width + _rule_slack(profile) and label.kind != "use":
        reason = msg(
            "The label is {width} wide; the {printer} prints {most}.",
            width=Length(label.width),
            printer=profile.name,
            most=Length(profile.head_width),
        )
        fix = Fix(msg("Use the printer's width"), lambda document: document.configure(label, width=profile.head_width))
        yield Finding(label.line, "warning", "off-label", reason, (fix,) if label.editable else ())


def _broken_words(receipt: Label) -> Iterator[Finding]:
    """The printer breaks a line that is too long wherever it is. In a number, that changes what it says."""
    for upper, lower in pairwise(receipt.items):
        if upper.uid != lower.uid or upper.bounds.y == lower.bounds.y or receipt.items[0].figure.angle:
            continue
        before, after = (upper.printed or " ").rpartition(" ")[2], (lower.printed or " ").partition(" ")[0]
        is_full = upper.bounds.right + 2 * upper.bounds.height > receipt.width
        if is_full and before and after and not is_guessed(upper) and east_asian_width(before[-1]) not in "WF":
            is_number = bool(_NUMBER_END.search(before) and _NUMBER_START.match(after))
            reason = msg(
                "This line is too long for the paper, and breaks between “{before}” and “{after}”.",
                before=before[-24:],
                after=after[:24],
            )
            yield Finding(upper.line, "warning" if is_number else "info", "text-overflow", reason)


def geometry_findings(label: Label) -> Iterator[Finding]:
    yield from _too_wide(label)
    yield from filter(None, (off_label(item, label) for item in interruptible(label.items, every=1)))
    yield from _broken_words(label) if label.kind == "receipt" else overlap_findings(label)
