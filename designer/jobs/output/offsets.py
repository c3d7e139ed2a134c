"""A printer's offset: how far a job is moved so that it lands where the preview shows it."""

from collections.abc import Iterable, Iterator

from designer.cpcl.document import Document
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.label import Label

Offset = tuple[int, int]


def offset_before_turning(label: Label, offset: Offset) -> Offset:
    """An offset is measured on the paper, so it is reversed on a label that is printed upside down."""
    return (-offset[0], -offset[1]) if label.upside_down else offset


def _movable(objects: Iterable[LabelObject]) -> Iterator[LabelObject]:
    for each in objects:
        if each.movable:
            yield each
        elif isinstance(each, Group) and each.is_plain:
            yield from _movable(each.children)


def shifted(document: Document, offset: Offset) -> Document:
    """Across by the header's offset, where that can say it; otherwise by moving the items."""
    for number in range(len(document.labels)):
        label = document.labels[number]
        if not label.editable:
            continue
        dx, dy = offset_before_turning(label, offset)
        if dx and label.header and "offset" not in label.header.variables and label.state.offset + dx >= 0:
            document, dx = document.configure(label, offset=label.state.offset + dx), 0
        if dx or dy:
            document = document.move(list(_movable(label.objects)), dx, dy)
    return document
