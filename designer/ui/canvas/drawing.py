"""The object that a tool makes from a click or a drag."""

from collections import Counter
from typing import NamedTuple

from designer.cpcl.commands.declarations import Command
from designer.cpcl.commands.table import COMMANDS
from designer.cpcl.document import Document
from designer.cpcl.edits import groups, receipts, resizing
from designer.cpcl.edits.draft import current_label
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.kinds import make_recipe
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.table import TableRecipe
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.interpret.resolve import drawing_of
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.base import Point
from designer.cpcl.types.items import type_for, type_of
from designer.cpcl.types.lettering import STAMP
from designer.cpcl.types.shapes import band
from designer.printers import fonts
from designer.printers.fonts.typefaces import DEFAULT_FAMILY
from designer.printers.profiles import Profile
from designer.ui.canvas import tools
from designer.ui.canvas.tools import Tool
from designer.ui.editing.text_frames import made_snug
from designer.ui.editing.turned_view import View

# Of a new table: rows and columns.
USUAL_GRID = (3, 3)
_LEAST_SIDE = 8
_FIRST_POINTS = 12
_TEXTS_COMPARED = 200
# In millimetres.
_CELL_WIDTH, _CELL_PADDING = 15, 0.5


class ToolStroke(NamedTuple):
    """A click, or with an `end` a drag, in the label's dots."""

    view: View
    start: Point
    end: Point | None = None

    @staticmethod
    def at_corner(view: View, area: Bounds) -> "ToolStroke":
        """A click on the top left of an area, as it is seen."""
        corner = view.to_label(view.to_view(area)._replace(width=0, height=0))
        return ToolStroke(view, (corner.x, corner.y))

    @property
    def seen_size(self) -> Point | None:
        """The width and height that were dragged out, as the user sees them."""
        if self.end is None:
            return None
        seen = self.view.to_view(Bounds.between(self.start, self.end))
        return seen.width, seen.height

    def frame(self, width: int, height: int) -> Bounds:
        """The area of the label that looks that wide and high, from the stroke's top left as it is seen."""
        dragged = Bounds.between(self.start, self.end) if self.end else Bounds(*self.start, 0, 0)
        return self.view.to_label(self.view.to_view(dragged)._replace(width=width, height=height))


def _sized(document: Document, label: Label, stroke: ToolStroke) -> Document:
    """Fit the item that was just added to the stroke."""
    item = current_label(document, label).added_since(label)[0]
    own, family = stroke.view.to_view(item.bounds), type_of(item)
    if stroke.seen_size is None or not family.can_resize(item):
        return resizing.settle(document, item, stroke.frame(own.width, own.height), stroke.view.anchor)
    width, height = stroke.seen_size[0], max(_LEAST_SIDE, stroke.seen_size[1])
    if not family.stretches:
        width = height = max(width, height)
    elif item.payload is None and family.data_input and item.command.layout not in ("wrapped", "fitted"):
        # The text is only a stand-in, so the drag sets its height alone.
        width = max(1, round(own.width * height / max(1, own.height)))
    return resizing.resize(document, item, stroke.frame(width, height), stroke.view.anchor)


def add_recipe(document: Document, label: Label, recipe: Recipe) -> Document:
    return groups.add_group(document, label, recipe.moved(-label.state.offset, 0))


def blank_table(profile: Profile, stroke: ToolStroke, rows: int, columns: int) -> TableRecipe:
    """Its rows are never too low for a line of text."""
    line = fonts.resolve(profile, profile.default_font, 0).line_height
    padding = round(_CELL_PADDING * profile.dots_per_mm)
    # A row also holds its rules.
    least = rows * (line + 2 * padding + 2)
    room = stroke.view.size[0] - stroke.view.to_view(stroke.frame(0, 0)).x
    usual = min(round(columns * _CELL_WIDTH * profile.dots_per_mm), room)
    width, height = stroke.seen_size or (usual, least)
    width, height = max(width, columns * line), max(height, least)
    table = TableRecipe.blank(Bounds(0, 0, width, height), rows, columns).turned(stroke.view.angle)
    frame = stroke.frame(width, height)
    return table.having(x=frame.x, y=frame.y, padding=padding)


def _usual_size(tool: Tool, profile: Profile) -> Point:
    return round(tool.extent[0] * profile.dots_per_mm), round(tool.extent[1] * profile.dots_per_mm)


def _command_and_values(tool: Tool, profile: Profile) -> tuple[Command, dict[str, object]]:
    own = COMMANDS[tool.name]
    command = tool.command_for(profile) or own
    return command, {name: value for name, value in tool.values.items() if command is own or command.parameter(name)}


def _draw_command(document: Document, label: Label, tool: Tool, stroke: ToolStroke) -> Document:
    """One command, as near the dragged size as the printer can do."""
    command, values = _command_and_values(tool, document.profile)
    (x, y), (dx, dy) = stroke.start, stroke.view.shift_to_label(*_usual_size(tool, document.profile))
    x1, y1 = stroke.end or (x + dx, y + dy)
    start, end = (x - label.state.offset, y), (x1 - label.state.offset, y1)
    span = band(start, end) if tool.name == "INVERSE-LINE" else type_for(command).spanning(start, end)
    if span:
        return document.add(label, command.name, **values | span)
    # A command that lacks the view's angle takes the opposite one, which covers the same area.
    angle = next(each for each in (stroke.view.angle, stroke.view.angle % 180, 0) if each in command.angles)
    values |= {"x": start[0], "y": y, "angle": angle} if angle else {"x": start[0], "y": y}
    return _sized(document.add(label, command.name, **values), label, stroke)


def _style_of(each: LabelObject) -> tuple[tuple[str, object], ...]:
    """Of a plain text, or of a text box whose typeface is at hand. Anything else has none."""
    if isinstance(each, Item):
        is_text = each.command.name == "TEXT" and each.figure.angle % 90 == 0
        style = (
            {"font": each.values["font"], "size": each.values["size"], "magnify": each.state.magnify} if is_text else {}
        )
    elif isinstance(box := recipe_of(each), TextBox) and box.typeface and each.items:
        is_missing = any(problem.code == "missing-typeface" for problem in drawing_of(each).problems)
        style = {} if is_missing else {"typeface": box.typeface, "points": box.points}
    else:
        style = {}
    return tuple(style.items())


def usual_style(label: Label) -> dict[str, object]:
    """That of most of the label's texts, so that a new one fits in. The first gets a typeface that reads well."""
    captions = {item.uid for group in label.every_group if group.is_barcode for item in group.items}
    items = [item for item in label.items[-_TEXTS_COMPARED:] if item.uid not in captions]
    objects = [*items, *label.every_group[-_TEXTS_COMPARED:]]
    styles = Counter(filter(None, map(_style_of, reversed(objects))))
    return dict(styles.most_common(1)[0][0]) if styles else {"typeface": DEFAULT_FAMILY, "points": _FIRST_POINTS}


def _draw_text(document: Document, label: Label, tool: Tool, stroke: ToolStroke) -> Document:
    """A drag makes a text box. A click makes a plain TEXT or, for a typeface, a box that just holds its text."""
    style = (
        usual_style(label) if tool.makes == "text" else {"typeface": DEFAULT_FAMILY} if tool.makes == "typeface" else {}
    )
    # The printer itself fills in a stored format's fields and its clock's time, so only its own fonts will do.
    if (
        "typeface" in style
        and tool.makes == "text"
        and (label.kind == "format" or STAMP.search(str(tool.values["data"])))
    ):
        style = {}
    if stroke.end is None and "typeface" not in style:
        return _draw_command(document, label, tools.TEXT._replace(values={**style, **tool.values}), stroke)
    values = {**style, **tool.values, "angle": stroke.view.angle, "collapse": True}
    box = TextBox.from_values({**values, "width": 1, "height": 1})
    if stroke.seen_size is None:
        return add_recipe(document, label, made_snug(box.resized(stroke.frame(1, 1)), label.state, label.bounds))
    width, height = stroke.seen_size
    one_line = stroke.view.to_view(box.fitted(label.state).bounds).height
    return add_recipe(document, label, box.resized(stroke.frame(width, max(height, one_line))))


def _draw_symbol(document: Document, label: Label, tool: Tool, stroke: ToolStroke) -> Document:
    """The printer's own barcode command where it has one, and otherwise the symbol's exact dots."""
    if tool.command_for(document.profile):
        return _draw_command(document, label, tool, stroke)
    known = {name: value for name, value in tool.values.items() if name in Barcode.checks}
    symbol = Barcode.from_values({"type": tool.name.removeprefix("BARCODE "), **known, "angle": stroke.view.angle})
    if size := stroke.seen_size:
        symbol = symbol.resized(stroke.frame(*size) if symbol.is_linear else stroke.frame(max(size), max(size)))
    own = stroke.view.to_view(symbol.bounds)
    frame = stroke.frame(own.width, own.height)
    return add_recipe(document, label, symbol.having(x=frame.x, y=frame.y))


def _add_to_receipt(document: Document, label: Label, tool: Tool, stroke: ToolStroke) -> Document:
    """On a line of its own, below the one that was clicked."""
    command, values = _command_and_values(tool, document.profile)
    above = next((item for item in reversed(label.items) if item.bounds.y <= stroke.start[1]), label.items[0])
    if tool.makes == "text":
        return receipts.add_line(document, label, above, str(values["data"]))
    if tool.makes == "symbol":
        return receipts.add_command(document, label, above, command.name, values | {"justify": "CENTER"})
    ruled = receipts.add_rule(document, label, above)
    if stroke.end is None:
        return ruled
    # A rule's x counts from the margin.
    margin = receipts.settings_of(document, above).margin
    left, right = sorted(max(0, x - margin) for x in (stroke.start[0], stroke.end[0]))
    rule = next(each for each in ruled.labels if each.line == label.line).added_since(label)
    return receipts.edit(ruled, rule, {"x": left, "x1": right - 1}) if right - left > _LEAST_SIDE else ruled


def draw(document: Document, label: Label, tool: Tool, stroke: ToolStroke) -> Document:
    if label.kind == "receipt":
        return _add_to_receipt(document, label, tool, stroke)
    match tool.makes:
        case "text" | "printer text" | "typeface":
            return _draw_text(document, label, tool, stroke)
        case "symbol":
            return _draw_symbol(document, label, tool, stroke)
        case "table":
            return add_recipe(document, label, blank_table(document.profile, stroke, *USUAL_GRID))
        case "rectangle" | "ellipse":
            frame = stroke.frame(*stroke.seen_size or _usual_size(tool, document.profile))
            return add_recipe(document, label, make_recipe(tool.makes, {**tool.values, **frame._asdict()}))
    return _draw_command(document, label, tool, stroke)
