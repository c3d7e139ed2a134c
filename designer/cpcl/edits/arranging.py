"""Align, distribute and order items."""

from collections.abc import Iterable, Sequence

from designer.cpcl.edits.placing import move
from designer.cpcl.edits.structure import place
from designer.cpcl.interpret.label_file import File
from designer.cpcl.model.bitmap_rows import Whole, join_rows, split_rows
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.label import Label


def _along(axis: int, distance: int) -> tuple[int, int]:
    return (0, distance) if axis else (distance, 0)


def _move_wholes(document: File, distances: Iterable[tuple[Whole, tuple[int, int]]]) -> File:
    return move(document, {each: by for whole, by in distances for each in split_rows([whole]) if each.draggable})


def align(document: File, label: Label, items: Sequence[LabelObject], axis: int, halves: int) -> File:
    """Line up the items' starts (0), middles (1) or ends (2) across (axis 0) or down. One item aligns to the label."""
    wholes = join_rows(items)
    frame: Bounds = union([each.bounds for each in wholes]) if len(wholes) > 1 else label.bounds

    def distance(box: Bounds) -> int:
        return frame[axis] + (frame[axis + 2] - box[axis + 2]) * halves // 2 - box[axis]

    return _move_wholes(document, ((each, _along(axis, distance(each.bounds))) for each in wholes))


def distribute(document: File, items: Sequence[LabelObject], axis: int) -> File:
    """Make the gaps equal, leaving the outermost two where they are."""
    ordered = sorted(join_rows(items), key=lambda item: 2 * item.bounds[axis] + item.bounds[axis + 2])
    if len(ordered) < 3:
        return document
    first, last = ordered[0].bounds, ordered[-1].bounds
    free = last[axis] + last[axis + 2] - first[axis] - sum(item.bounds[axis + 2] for item in ordered)
    distances, taken = [], first[axis]
    for number, item in enumerate(ordered):
        distances.append((item, _along(axis, taken + free * number // (len(ordered) - 1) - item.bounds[axis])))
        taken += item.bounds[axis + 2]
    return _move_wholes(document, distances)


def restack(document: File, label: Label, items: Sequence[LabelObject], steps: int) -> File:
    """Move objects later (on top) or earlier in print order, past that many others of their own group."""
    label, found = document.find_in_one_label(items)
    parent = next((each for each in reversed(label.ancestors(found[0])) if found[-1].line < each.last_line), None)
    if parent and not parent.is_plain:
        return document
    row, uids = parent.children if parent else label.objects, {each.uid for each in found}
    others = join_rows([each for each in row if each.uid not in uids])
    behind = sum(each.line < found[-1 if steps > 0 else 0].line for each in others)
    position = max(0, behind + steps)
    return place(document, found, next(iter(split_rows(others[position : position + 1])), None), parent)
