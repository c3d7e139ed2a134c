"""Which commands apply to the file in front and its selection."""

from enum import Flag, auto

from designer.cpcl.model.bitmap_rows import join_rows
from designer.cpcl.model.group import Group, LabelObject
from designer.ui.editing.editor import Editor

# Of a larger selection, only so many objects are looked at.
_MOST_INSPECTED = 200


class Has(Flag):
    """What the file in front offers for an action to work on."""

    LABEL = auto()
    # A label with positions, or a receipt; WRITABLE is either.
    EDITABLE = auto()
    RECEIPT = auto()
    WRITABLE = auto()
    # Selected on such a label, or on a receipt; ANYTHING is either.
    SELECTION = auto()
    LINES = auto()
    ANYTHING = auto()
    TWO = auto()
    THREE = auto()
    GROUP = auto()
    PLAIN_TEXT = auto()
    TEXT_BOX = auto()
    PICTURE = auto()
    TABLE = auto()
    CELLS = auto()
    SEVERAL_CELLS = auto()
    MERGED_CELLS = auto()
    HIDDEN = auto()
    UNDERLAY = auto()


NOTHING = Has(0)


def _offered_by(target: LabelObject) -> Has:
    if isinstance(target, Group):
        return Has.GROUP | Has.TEXT_BOX if target.kind == "text-box" else Has.GROUP
    if target.kind == "text" or "text" in target.note:
        return Has.PLAIN_TEXT
    return Has.PICTURE if target.kind == "image" else NOTHING


def _offered_by_table(editor: Editor) -> Has:
    span = editor.cells
    if editor.table is None or span is None:
        return Has.TABLE if editor.table else NOTHING
    _, table = editor.table
    spans = {table.span_of(*cell) for cell in span.cells}
    several = Has.SEVERAL_CELLS if len(spans) > 1 else NOTHING
    return Has.TABLE | Has.CELLS | several | (Has.MERGED_CELLS if len(spans) < len(span.cells) else NOTHING)


def _offered_by_label(editor: Editor) -> Has:
    if (label := editor.label) is None:
        return NOTHING
    if label.refusal or not (label.editable or editor.is_receipt):
        return Has.LABEL
    if editor.is_receipt:
        return Has.LABEL | Has.WRITABLE | Has.RECEIPT | (Has.LINES | Has.ANYTHING if editor.selected else NOTHING)
    found = Has.LABEL | Has.WRITABLE | Has.EDITABLE | _offered_by_table(editor)
    for count in (Has.SELECTION | Has.ANYTHING, Has.TWO, Has.THREE)[: len(join_rows(editor.objects))]:
        found |= count
    for kind in {_offered_by(each) for each in editor.objects[:_MOST_INSPECTED]}:
        found |= kind
    return found


def offered(editor: Editor | None) -> Has:
    if editor is None:
        return NOTHING
    hidden = Has.HIDDEN if editor.aids.hidden else NOTHING
    return _offered_by_label(editor) | hidden | (NOTHING if editor.aids.underlay is None else Has.UNDERLAY)
