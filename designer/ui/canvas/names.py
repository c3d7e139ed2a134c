"""What an object is called, and its icon, in the object list, among the problems and for a screen reader."""

from PySide6.QtGui import QIcon

from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.bitmap_rows import BitmapRows, Whole
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.syntax import notes
from designer.cpcl.types.items import type_of
from designer.ui.app.language import tr
from designer.ui.app.units import Unit
from designer.ui.canvas.tools import ICONS
from designer.ui.editing.turned_view import View
from designer.ui.widgets.icons import icon

_LONGEST = 80
_KIND_ICONS = {"text": "format-text", "barcode": "barcode", "image": "image-outline"}
_GROUP_ICONS = {
    "text-box": "text-box-outline",
    "table": "table",
    "rectangle": "square-rounded-outline",
    "ellipse": "ellipse-outline",
    "barcode": "barcode",
    "picture": "image-outline",
}


def one_line(text: str) -> str:
    return " ".join(text[:_LONGEST].split())


def _line_name(item: Item, across: int, down: int, unit: Unit) -> str:
    values = item.values
    if values["x"] != values["x1"] and values["y"] != values["y1"]:
        return tr("Slanting line, {length}", length=unit.text((across**2 + down**2) ** 0.5))
    if across >= down:
        return tr("Horizontal line, {length}", length=unit.text(across))
    return tr("Vertical line, {length}", length=unit.text(down))


def _table_name(table: Recipe) -> str:
    # Imported here, so that a launch does not wait for the recipes.
    from designer.cpcl.groups.table import TableRecipe

    assert isinstance(table, TableRecipe)
    return tr("Table, {rows} × {columns} cells", rows=len(table.rows), columns=len(table.columns))


def title_of(target: Whole) -> str:
    """What kind of object it is."""
    if isinstance(target, BitmapRows):
        return tr("Picture in rows")
    if isinstance(target, Item):
        return tr(target.command.title) if target.arguments else tr("Receipt text")
    recipe = recipe_of(target)
    return tr("Group") if recipe is None else tr(recipe.title)


def _words(target: LabelObject) -> str:
    if isinstance(target, Group):
        return str(target.recipe_values.get("data", ""))
    return target.data or notes.texts(target.note.get("text")).get("text", "")


def name_of(target: Whole, view: View, unit: Unit) -> str:
    """The user's name for it, or its words, or else what it is and how large, as seen in the view."""
    if not isinstance(target, BitmapRows) and (words := one_line(target.name or _words(target))):
        return words
    unit, (_, _, across, down) = unit.rounded(), view.to_view(target.bounds)
    if isinstance(target, Item):
        if type_of(target).ends(target) and not type_of(target).hollow and not target.figure.inverts:
            return _line_name(target, across, down, unit)
    elif isinstance(target, Group) and target.is_plain:
        return tr("Group of {count}", count=len(target.children))
    elif isinstance(target, Group) and target.kind == "table" and (table := recipe_of(target)):
        return _table_name(table)
    return tr("{kind}, {width} × {height}", kind=title_of(target), width=unit.number(across), height=unit.text(down))


def spoken_name(target: Whole, view: View, unit: Unit) -> str:
    """With no icon to show its kind, the name says it."""
    title, name = title_of(target), name_of(target, view, unit)
    return name if name.startswith(title) else f"{title}: {name}"


def icon_of(target: Whole) -> QIcon:
    if target.locked:
        return icon("lock")
    if isinstance(target, BitmapRows):
        return icon(_KIND_ICONS["image"])
    if isinstance(target, Group):
        matrix = ICONS.get(f"BARCODE {target.recipe_values.get('type')}")
        return icon(matrix or _GROUP_ICONS.get(target.kind, "group"))
    if target.arguments is None:
        return icon("receipt-text-outline")
    return icon(ICONS.get(target.statement.name) or _KIND_ICONS.get(target.kind, "shape-outline"))
