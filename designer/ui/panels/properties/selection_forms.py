"""The forms for selected objects, cells and lines of a receipt."""

from collections.abc import Callable, Iterator
from functools import partial

from designer.base.messages import phrase
from designer.cpcl.document import Document
from designer.cpcl.edits import conversions
from designer.cpcl.edits.groups import set_recipe
from designer.cpcl.edits.styles import leaves
from designer.cpcl.groups.from_items import letterings
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.bitmap_rows import join_rows
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.ui.app.language import tr
from designer.ui.canvas.names import title_of
from designer.ui.editing.editor import Editor
from designer.ui.panels.properties.condition_row import condition_row
from designer.ui.panels.properties.font_files import font_file_buttons, with_font_files
from designer.ui.panels.properties.item_rows import ItemRows
from designer.ui.panels.properties.label_rows import file_rows
from designer.ui.panels.properties.placement_rows import name_and_lock_rows, placement_rows
from designer.ui.panels.properties.receipt_rows import ReceiptRows, use_rows
from designer.ui.panels.properties.recipe_rows import recipe_rows
from designer.ui.panels.properties.rows import COLUMNS, Form, FormRow, button, joined_rows, remark
from designer.ui.panels.properties.table_rows import CellRows

# From the most exact to the least.
_FIDELITY = {
    "exact": phrase("Exact"),
    "stand-in": phrase("Exact size, stand-in glyphs"),
    "approximate": phrase("Approximate"),
}
_FONT_ROWS = ("font", "points", "italic", "underline")


def selection_form(editor: Editor, label: Label) -> Form:
    if label.kind == "use":
        return Form(tr("Use of a format"), [*use_rows(editor, label), *file_rows(editor)])
    if label.kind == "receipt":
        return _receipt_form(editor)
    rows = [*CellRows(editor).rows()] if editor.cells else [*_object_rows(editor), condition_row(editor)]
    if any(each.locked for each in (*editor.around, *editor.objects)):
        rows = [row._replace(enabled=False) for row in rows]
    if editor.cells:
        return Form(_cells_title(editor), rows)
    rows += name_and_lock_rows(editor)
    if len(editor.objects) > 1 and len(join_rows(editor.objects)) == 1:
        return Form(tr("Picture"), rows, tr("{count} rows of dots", count=len(editor.objects)))
    if len(editor.objects) > 1:
        return Form(tr("{count} objects", count=len(editor.objects)), rows)
    return Form(title_of(editor.objects[0]), rows, _fine_print(editor.objects[0]))


def _receipt_form(editor: Editor) -> Form:
    if not editor.selection:
        advice = tr("Click a line to change it. The tools add a line, a barcode or a rule.")
        return Form(tr("Receipt"), [*file_rows(editor), remark("about_receipt", lambda: advice)])
    if len(editor.selected) > 1:
        return Form(tr("{count} objects", count=len(editor.selected)), ReceiptRows(editor).rows())
    return Form(title_of(editor.selection[0]), ReceiptRows(editor).rows(), _fine_print(editor.selection[0]))


def _cells_title(editor: Editor) -> str:
    assert editor.cells is not None
    row, column, rows, columns = editor.cells
    if rows * columns > 1:
        return tr("{rows} × {columns} cells", rows=rows, columns=columns)
    return tr("Cell in row {row}, column {column}", row=row + 1, column=column + 1)


def _fine_print(target: LabelObject) -> str:
    """How exact the preview is, and the command as the file spells it."""
    least = max((item.fidelity for item in target.printed_items), key=list(_FIDELITY).index, default=None)
    command = target.statement.spelling if isinstance(target, Item) and target.statement.command else ""
    return " · ".join(filter(None, (least and tr(_FIDELITY[least]), command)))


def _is_lettered(each: LabelObject) -> bool:
    """Whether the font picker can set its font."""
    if isinstance(each, Group):
        return "typeface" in each.recipe_values
    return each.kind == "text" and {"font", "size"} <= each.values.keys()


def _shared_rows(editor: Editor, wanted: Callable[[LabelObject], bool]) -> list[FormRow]:
    """What the `wanted` ones among the selected objects have in common."""

    def items() -> list[Item]:
        return [each for each in leaves(editor.objects) if isinstance(each, Item) and wanted(each)]

    def groups() -> list[Group]:
        return [each for each in leaves(editor.objects) if isinstance(each, Group) and wanted(each)]

    of_items = ItemRows(editor, items).rows() if items() else []
    of_groups = recipe_rows(groups, editor.document.profile) if groups() else []
    return joined_rows(of_items, of_groups) if items() and groups() else of_items + of_groups


def _object_rows(editor: Editor) -> list[FormRow]:
    own = _shared_rows(editor, lambda _: True)
    if not any(row.name == "font" for row in own):
        # Among barcodes and lines, as after Select all, the texts' font can still be changed.
        own[:0] = [row for row in _shared_rows(editor, _is_lettered) if row.name in _FONT_ROWS]
    if any(isinstance(each, Group) and each.is_plain for each in editor.objects):
        own = [row for row in own if row.name not in ("data", "x1", "y1", "justify")]
    own = [*with_font_files(own, editor)]
    placement = [*placement_rows(editor)]
    # What is written comes first, then how it looks, then where it is. A shape starts with where it is.
    has_content = any(row.name in ("data", "font", "source") for row in own)
    return [*(own + placement if has_content else placement + own), *_conversions(editor), *font_file_buttons(editor)]


def _conversions(editor: Editor) -> Iterator[FormRow]:
    match editor.objects:
        case [Item() as item] if item.movable and (item.note.get("text") or (letterings(item) and not item.payload)):
            tip = tr("A text box wraps, aligns and shrinks its text in a frame.")
            row = button("to_text_box", tr("Make it a text box"), lambda now: conversions.to_text_box(now, item), tip)
            yield row._replace(span=COLUMNS)
        case [Group() as group] if isinstance(recipe_of(group), TextBox):
            tip = tr("Makes the frame as tall as the text needs at its full size.")
            yield button("fit_frame", tr("Fit the frame to the text"), partial(_fit_frame, group), tip)._replace(
                span=COLUMNS
            )
            tip = tr("Without a frame, and with its lines broken where they are now (one TEXT command).")
            row = button("to_text", tr("Make it a plain text"), lambda now: conversions.to_plain_text(now, group), tip)
            yield row._replace(span=COLUMNS)


def _fit_frame(group: Group, document: Document) -> Document:
    box = recipe_of(document.current(group))
    assert isinstance(box, TextBox)
    # For the values that show or, where a variable has none, for its name.
    upright, state = box.placement.upright, group.state
    height = box.content_height(state, state.setup.filled) or box.fitted(state, upright.width).placement.upright.height
    return set_recipe(document, group, box.resized(box.placement.box(upright._replace(height=height))))
