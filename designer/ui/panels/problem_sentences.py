"""How a problem is put to the user: with its object, and in their unit."""

from bisect import bisect_right
from typing import TYPE_CHECKING

from designer.base.messages import Message
from designer.cpcl.document import Document
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.label import Label
from designer.printers.fonts import is_font_file
from designer.ui.app.language import say_in, tr
from designer.ui.app.units import Unit
from designer.ui.canvas.names import name_of
from designer.ui.editing.turned_view import View, stored_angle

if TYPE_CHECKING:
    from designer.jobs.checks import Finding


def _page_at(document: Document, line: int) -> int:
    """-1 before the first label."""
    first, part = document.part_at(line)
    return first + bisect_right(part.labels, line, key=lambda label: label.line) - 1


def object_at(document: Document, line: int) -> tuple[Label, LabelObject] | None:
    """The item on a line or, if it is part of a text box, table, shape or barcode, that."""
    page = _page_at(document, line)
    # Every item of a use of a format is on the line of the use.
    if page < 0 or (label := document.labels[page]).kind == "use":
        return None
    for group in label.every_group:
        if not group.is_plain and group.line <= line <= group.last_line:
            return label, group
    place = bisect_right(label.items, line, key=lambda item: item.line) - 1
    if place >= 0 and line < label.items[place].line + max(1, label.items[place].statement.lines):
        return label, label.items[place]
    return None


def _names_an_item(reason: Message) -> bool:
    inner = (value for value in reason.values.values() if isinstance(value, Message))
    return "item" in reason.values or any(map(_names_an_item, inner))


def unknown_font_file(finding: "Finding") -> str:
    # A finding that stands for several lines wraps the reason of the first.
    folded = finding.reason.values.get("problem")
    name = str((folded if isinstance(folded, Message) else finding.reason).values.get("font", ""))
    return name if finding.code == "unknown-font" and is_font_file(name) else ""


def sentence_for(finding: "Finding", document: Document, unit: Unit) -> str:
    """The problem with its line, the object that has it, and its lengths in the user's unit."""
    cause = say_in(finding.reason, unit)
    place = tr("Line {line}", line=finding.line)
    if finding.code == "too-large" and document.known_label_count is None:
        # It was found at a glance, and counting the labels before it would hold up the window.
        return f"{place}: {cause}"
    if document.label_at(1) is not None and (page := _page_at(document, finding.line)) >= 0:
        place = tr("Label {page:,}, line {line}", page=page + 1, line=finding.line)
    if not _names_an_item(finding.reason) and (found := object_at(document, finding.line)):
        label, item = found
        place = f"{place} ({name_of(item, View(stored_angle(label), label.bounds), unit)})"
    return f"{place}: {cause}"
