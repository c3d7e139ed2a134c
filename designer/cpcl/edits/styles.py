"""Copy how one object looks onto others. What they say, where they are and which way they face stay as they were."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.edits import conversions, groups, properties, receipts
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.from_items import typeface_box_from
from designer.cpcl.groups.table import Cell, TableRecipe
from designer.cpcl.groups.text.style import STYLE_CHECKS
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.interpret.label_file import File, LabelFile
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import Caption
from designer.printers.fonts.choices import PrinterFont, scaled_font
from designer.printers.profiles import Profile

Family = Literal["text", "linear", "matrix", "shape"]

# A style has a recipe's keys, whether it was taken from a recipe or from a command.
_KEYS: dict[Family, Sequence[str]] = {
    "text": tuple(STYLE_CHECKS),
    "linear": ("module", "ratio", "height", "caption", "font", "size", "offset"),
    "matrix": ("module", "row_height"),
    "shape": ("thickness", "radius", "filled", "pattern"),
}
_LETTERING = ("font", "size", "magnify", "bold", "spacing", "underline")


class ObjectStyle(NamedTuple):
    """It goes only onto objects of its family. Its font is one of `profile`."""

    family: Family
    keys: Mapping[str, Any]
    profile: Profile


def leaves(objects: Iterable[LabelObject]) -> Iterator[LabelObject]:
    """A plain group has no style of its own, and stands for what is in it."""
    for each in objects:
        yield from leaves(each.children) if isinstance(each, Group) and each.is_plain else (each,)


def _family(each: LabelObject) -> Family | None:
    if isinstance(each, Group):
        if isinstance(barcode := recipe_of(each), Barcode):
            return "linear" if barcode.is_linear else "matrix"
        return "text" if "typeface" in each.recipe_values else "shape" if "thickness" in each.recipe_values else None
    if each.kind == "barcode":
        return "linear" if "ratio" in each.values else "matrix"
    return "text" if each.kind == "text" else "shape" if each.kind in ("box", "line") else None


def _has_printer_font(item: Item) -> bool:
    """Scaled and joined text name their fonts in other ways."""
    return item.arguments is None or {"font", "size"} <= item.values.keys()


def _keys_of_item(document: LabelFile, item: Item, family: Family) -> dict[str, Any]:
    values, state = item.values, item.state
    keys: dict[str, Any]
    if family == "text":
        keys = {"bold": state.bold, "spacing": state.spacing, "underline": state.underline}
        if item.arguments is None:
            values = receipts.settings_of(document, item)._asdict()
        if _has_printer_font(item):
            keys |= {"font": values["font"], "size": values["size"], "magnify": state.magnify, "typeface": ""}
        plain = {"italic": False, "strike": False, "stretch": 1, "white": False}
        return keys | plain | {"reverse": item.statement.name == "TR"}
    if family == "linear":
        keys = {"module": max(1, values["width"]), "ratio": values["ratio"], "height": values["height"]}
        return keys | {"caption": bool(state.caption)} | (state.caption._asdict() if state.caption else {})
    pattern = {"pattern": state.pattern} if "pattern" in item.command.state else {}
    return {name: values[name] for name in _KEYS[family] if name in values} | pattern


def style_of(document: LabelFile, objects: Sequence[LabelObject]) -> ObjectStyle | None:
    """That of the first object that has one."""
    for each in leaves(objects):
        if family := _family(each):
            keys = _keys_of_item(document, each, family) if isinstance(each, Item) else each.recipe_values
            kept = {name: keys[name] for name in _KEYS[family] if keys.get(name) is not None}
            return ObjectStyle(family, kept, document.profile)
    return None


def style_of_cell(table: TableRecipe, cell: Cell, profile: Profile) -> ObjectStyle:
    box = table.cell_box(*cell)
    return ObjectStyle("text", {name: box[name] for name in _KEYS["text"]}, profile)


def text_keys(style: ObjectStyle, profile: Profile) -> dict[str, Any]:
    """Its keys, with the font as near as another printer has it."""
    keys = dict(style.keys)
    if profile.id != style.profile.id and "magnify" in keys:
        font = PrinterFont(keys["font"], keys["size"], keys["magnify"])
        keys |= scaled_font(font, profile.dots_per_mm / style.profile.dots_per_mm, style.profile, profile)._asdict()
    return keys


def _changes_for_item(item: Item, family: Family, keys: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    profile = item.state.profile
    if family == "text":
        takes_font = _has_printer_font(item) and not keys.get("typeface")
        for name in (name for name in _LETTERING[0 if takes_font else 3 :] if name in keys):
            if name != "underline" or item.state.underline or supports(profile, COMMANDS["UNDERLINE"]):
                yield name, (keys[name] or profile.default_font) if name == "font" else keys[name]
        if item.movable and item.statement.name in ("TEXT", "TR") and supports(profile, COMMANDS["TR"]):
            yield "command", "TR" if keys["reverse"] else "TEXT"
    elif family == "linear":
        yield from (("width", keys["module"]), ("ratio", keys["ratio"]), ("height", keys["height"]))
        font = keys.get("font") or profile.default_font
        yield "caption", Caption(font, keys.get("size", 0), keys.get("offset", 0)) if keys["caption"] else None
    else:
        yield from ((name, value) for name, value in keys.items() if properties.can_set(item, name))


def _restyle_group(document: File, group: Group, keys: Mapping[str, Any]) -> File:
    changes = {name: value for name, value in keys.items() if name in group.recipe_values}
    # A cell's own style would otherwise hide the table's new one.
    if group.kind == "table":
        own = [(*cell, {k: v for k, v in kept.items() if k not in changes}) for *cell, kept in group.recipe["styles"]]
        changes["styles"] = [each for each in own if each[2]]
    return groups.edit(document, group, changes)


def _in_typeface(document: File, item: Item, keys: Mapping[str, Any]) -> File:
    """Only a text box can have a typeface. Its frame is made to fit, so there is nothing to align in."""
    look = {name: value for name, value in keys.items() if name not in ("align", "valign", "shrink")}
    return conversions.replace_by_recipe(
        document, item, lambda now: typeface_box_from(now).having(**look).fitted(now.state)
    )


def apply(document: File, objects: Sequence[LabelObject], style: ObjectStyle) -> File:
    """Objects of other families among them are left alone."""
    keys = text_keys(style, document.profile)
    targets = [each for each in {each.uid: each for each in leaves(objects)}.values() if _family(each) == style.family]
    if not targets:
        raise DesignerError(msg("The copied style is of another kind of object."))
    # One edit for each different change, so that a thousand items don't take a thousand.
    batches: dict[tuple[tuple[str, Any], ...], list[Item]] = {}
    uid = targets[0].uid
    receipt_lines = (label.items for label in document.labels_holding({uid}) if label.kind == "receipt")
    is_receipt = any(line.uid == uid for lines in receipt_lines for line in lines)
    for each in targets:
        if isinstance(each, Group):
            document = _restyle_group(document, each, keys)
        elif keys.get("typeface") and not is_receipt:
            document = _in_typeface(document, each, keys)
        elif changes := tuple(_changes_for_item(each, style.family, keys)):
            batches.setdefault(changes, []).append(each)
    for changes, items in batches.items():
        document = (receipts.edit if is_receipt else groups.edit)(document, items, dict(changes))
    return document
