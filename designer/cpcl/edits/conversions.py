"""Turn an object into another kind, keeping its data and its place."""

from collections.abc import Callable
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.drawing import BARCODE, MATRIX_CODES
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.edits import groups, placing, properties, structure
from designer.cpcl.edits.computed import count_as_counter, set_definition
from designer.cpcl.edits.draft import Draft, current_label
from designer.cpcl.groups.from_items import barcode_from, text_box_from
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.interpret.label_file import File, LabelFile
from designer.cpcl.model.figures import union
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item


def barcode_type(item: Item) -> str:
    return str(item.values["type"]).upper() if item.command is BARCODE else item.command.name.split()[1]


def set_barcode_type(document: File, item: Item, name: str) -> File:
    item = document.current(item)
    if name == barcode_type(item):
        return document
    data = item.data or ""
    # Data that the user chose is kept, even where it no longer fits; a mere sample follows the type.
    if name in SYMBOLOGIES and data in ("12345678", *(each.sample for each in SYMBOLOGIES.values())):
        data = SYMBOLOGIES[name].sample
    if name in SYMBOLOGIES and item.command is BARCODE:
        return properties.edit(document, item, {"type": name, "data": data})
    values: dict[str, Any] = {"x": item.values["x"], "y": item.values["y"], "angle": item.statement.angle}
    if name in SYMBOLOGIES:
        return structure.replace(
            document,
            item,
            "BARCODE",
            values | {"type": name, "width": 1, "height": 80, "data": data.replace("\n", " ")},
        )
    data = f"MSG {data}".replace("\n", " ") if name == "MAXICODE" else data
    return structure.replace(document, item, MATRIX_CODES[name].name, values | {"data": data})


def _uncounted(document: LabelFile, item: Item) -> Item:
    item = document.current(item)
    if item.step:
        raise DesignerError(msg("The printer can't wrap or redraw what COUNT steps; use a counter variable instead."))
    if not item.movable:
        raise DesignerError(msg("The item on line {line} has no fixed position to change.", line=item.line))
    return item


def replace_by_recipe(document: File, item: Item, make: Callable[[Item], Recipe]) -> File:
    """Put an object in an item's place. `make` gives its recipe, at the item's place on the label."""
    item = _uncounted(document, item)
    return groups.replace_with_group(document, item, make(item).moved(-item.state.offset, 0))


def to_text_box(document: File, item: Item) -> File:
    """A text, or text as a picture from the first release, as a text box that prints the same."""
    return replace_by_recipe(document, item, text_box_from)


def with_counter(document: File, item: Item) -> File:
    """An item's COUNT as a counter, which a recipe can draw. An item without one is left as it is."""
    item, setup = document.current(item), document.setup
    taken = {*setup.computed, *setup.values, *(name for label in document.labels for name in label.variable_names)}
    if not (item.step and (counted := count_as_counter(item.written_data, item.step, taken))):
        return document
    data, name, counter = counted
    return properties.edit(set_definition(document, name, counter), item, {"data": data, "step": 0})


def to_barcode_object(document: File, item: Item) -> File:
    """A barcode command as a barcode object that prints the same. It takes the item's uid, and so stays selected."""
    before, _ = document.find_in_one_label(item)
    document = replace_by_recipe(document, item, barcode_from)
    label, known = current_label(document, before), {group.uid for group in before.every_group}
    (group,) = (group for group in label.every_group if group.uid not in known)
    draft = Draft(document, label)
    opening = draft.statement(group.opening.raw.rstrip())
    opening.uid = item.uid
    draft.insert(draft.body.index(group.opening), [opening])
    draft.drop([group.opening])
    return draft.commit()


def to_plain_text(document: File, group: Group) -> File:
    """A text box as one TEXT, with its lines broken where they are now."""
    group = document.current(group)
    box = recipe_of(group)
    if not isinstance(box, TextBox):
        raise DesignerError(msg("Only a text box can become a plain text."))
    lines = [item for item in group.items if item.kind == "text"]
    values: dict[str, Any] = {"angle": box.angle, "data": box.data}
    if lines:
        first = lines[0]
        values |= {"font": first.values["font"], "size": first.values["size"], "magnify": first.state.magnify}
        values |= {"bold": box.bold, "spacing": box.spacing, "underline": box.underline}
        values["data"] = "\n".join(item.data or "" for item in lines)
    if lines and box.adapts:
        # Its commands are parts of lines, in several styles.
        values |= {**box.printer_font._asdict(), "font": box.font or document.profile.default_font}
        spans = (line.span for line in box.layout(group.state).lines)
        values["data"] = "\n".join(box.data[start:stop] for start, stop in spans if start < stop)
    label = document.find_group(group)[0]
    document = groups.replace_with_item(document, group, "TEXT", values)
    (text,) = current_label(document, label).added_since(label)
    place = union([item.bounds for item in lines]) if lines else group.bounds
    document = placing.move(document, {text: (place.x - text.bounds.x, place.y - text.bounds.y)})
    return placing.justify_in_place(document, text, box.align.upper()) if box.angle == 0 else document
