"""What is wrong with a label as one row's values have laid it out."""

from collections.abc import Callable, Iterator

from designer.base.messages import Problem, msg
from designer.cpcl.interpret.labels import header_problems
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.jobs.checks.barcodes import check_barcode, symbol_of
from designer.jobs.checks.findings import named
from designer.jobs.checks.geometry import can_collide, collision, off_label, printable
from designer.jobs.checks.gs1 import typed_gs1_problem
from designer.jobs.dots import ink_within
from designer.jobs.merge.layouts import varies


def _item_problems(item: Item, label: Label) -> Iterator[Problem]:
    for problem in item.arguments.problems if item.arguments else ():
        # A fault in the rest of the statement is the template's, and `check` reports it once.
        is_from_values = item.arguments and item.arguments.variables.keys() - {"data"} and problem.code != "unencodable"
        if problem.severity == "error" or (is_from_values and problem.severity == "warning"):
            yield problem
    yield from filter(None, [typed_gs1_problem(item)])
    others = (other for other in label.items if other.uid != item.uid and item.bounds.overlap(other.bounds))
    collisions = (collision(item, other) for other in others if can_collide(item) and can_collide(other))
    for finding in filter(None, (off_label(item, label), *collisions)):
        # A row is refused or warned of, so what may be wrong counts as a warning.
        yield Problem("warning", finding.code, finding.reason)
    if symbol := symbol_of(item):
        # Scanning is slow, so it is kept for a symbol that has grown into a frame or a picture.
        under = [other for other in label.items if other is not item and other.bounds.overlap(symbol.box)]
        for finding in check_barcode(symbol, label, {} if under and ink_within(under, symbol.box) else None):
            yield Problem("warning", finding.code, finding.reason)


def is_crowded(group: Group, label: Label) -> bool:
    """Text that fits in its frame can only meet other things if the frame does. A barcode has no fixed frame."""
    if group.is_barcode or group.bounds.overlap(printable(label)) != group.bounds:
        return True
    frames = (each.bounds for each in label.every_group if each.variable_names and each.uid != group.uid)
    others = (item.bounds for item in label.items if can_collide(item))
    return any(group.bounds.overlap(each) for each in (*frames, *others))


def unwrapped_problems(label: Label) -> Iterator[Problem]:
    """In a stored format, where the printer puts each value on the line that its placeholder has."""
    for group in (group for group in label.every_group if group.variable_names):
        for item in (item for item in group.printed_items if item.kind == "text" and varies(item)):
            if item.bounds.width and item.bounds.overlap(group.bounds) != item.bounds:
                reason = msg("{item} does not fit in its frame, and a stored format can't wrap it.", item=named(item))
                yield Problem("warning", "text-overflow", reason)


def label_problems(label: Label, changes: Callable[[Item], bool], has_copies: bool) -> Iterator[Problem]:
    if label.refusal:
        yield Problem("error", "too-large", label.refusal)
        return
    if label.header and not has_copies:
        yield from (problem for problem in header_problems(label.header) if problem.severity == "error")
    for item in filter(changes, label.items):
        yield from _item_problems(item, label)
