"""Text that a printer's font sets wrongly: in another code page or, for Arabic and Hebrew, from left to right."""

from collections.abc import Iterator
from functools import partial

from designer.base.messages import Problem, msg
from designer.cpcl.document import Document
from designer.cpcl.edits import conversions, groups, receipts
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import placeholders
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.checks.fixes import picture_fixes
from designer.jobs.code_pages import unselected_code_pages
from designer.jobs.naming import named
from designer.printers import charsets
from designer.printers.fonts.direction import evident_order, runs_right_to_left


def _prints_backwards(text: str) -> bool:
    return runs_right_to_left(text) and evident_order(text) != "reversed"


def direction_problem(item: Item) -> Problem | None:
    """For an item as it prints, with its values filled in. "Exactly as previewed" shows the same fault."""
    texts = (shape.text for _, shape in item.figure.parts if isinstance(shape, Lettering))
    if not any(map(_prints_backwards, texts)):
        return None
    reason = msg("{item} reads from right to left, but a printer's font prints it backwards.", item=named(item))
    return Problem("warning", "right-to-left", reason)


def _item_in_typeface(item: Item, document: Document) -> Document:
    # The recipes take a while to load, and most files have none.
    from designer.cpcl.groups.from_items import typeface_box_from

    return conversions.replace_by_recipe(document, item, typeface_box_from)


def _group_in_typeface(group: Group, document: Document) -> Document:
    from designer.cpcl.groups.from_items import in_typeface, reworded_for_typeface
    from designer.cpcl.groups.text.style import Styled, typeface_like
    from designer.cpcl.groups.text_box import TextBox

    group = document.current(group)
    recipe, state = recipe_of(group), group.state
    if not isinstance(recipe, Styled):
        return document
    shown = placeholders.filled("\n".join(recipe.texts), state.setup.plain, state.setup.filled.get)
    if isinstance(recipe, TextBox):
        return groups.set_recipe(document, group, in_typeface(recipe, state, recipe.placement.upright.width, shown))
    table = reworded_for_typeface(recipe, state).in_typefaces(lambda style: typeface_like(style, shown, state))
    return groups.set_recipe(document, group, table)


def _line_as_picture(item: Item, document: Document) -> Document:
    """A receipt has no text boxes, so its line gives way to the picture that one would draw."""
    from designer.cpcl.groups.from_items import typeface_box_from

    label = next(label for label in document.labels if any(each.uid == item.uid for each in label.items))
    box = typeface_box_from(item._replace(data=receipts.text_of(item))).having(x=0, y=0)
    room = label.width - receipts.settings_of(document, item).margin
    box = box.fitted(item.state, room)
    side = {"LEFT": "left", "CENTER": "center", "RIGHT": "right"}[item.state.justify.side]
    for command, values in box.having(width=room, align=side).draw(item.state).members:
        document = receipts.add_command(document, label, item, command, {**values, "justify": "LEFT"})
    return receipts.remove(document, item)


def _fixes(item: Item, owner: Group | None, label: Label) -> Iterator[Fix]:
    title = msg("Set it in a typeface")
    if label.kind == "receipt":
        shares_line = any(each.uid != item.uid and each.bounds.y == item.bounds.y for each in label.items)
        if not (item.statement.command or shares_line or any(placeholders.find(receipts.text_of(item)))):
            yield Fix(title, partial(_line_as_picture, item))
    elif not label.editable or label.kind == "format":
        # The printer fills a stored format's fields, and can't draw them.
        return
    elif owner:
        yield from () if owner.is_barcode else [Fix(title, partial(_group_in_typeface, owner))]
    elif item.kind == "text" and item.movable and not (item.step or item.figure.angle % 90 or "!<" in str(item.data)):
        yield Fix(title, partial(_item_in_typeface, item))


def check_scripts(label: Label) -> Iterator[Finding]:
    """One finding for each text, text box or table."""
    faulty = [(item, problem) for item in label.printed_items if (problem := direction_problem(item))]
    recipes = [group for group in label.every_group if not group.is_plain] if faulty else []
    owners = {item.uid: group for group in recipes for item in group.printed_items}
    seen = set()
    for item, problem in faulty:
        owner = owners.get(item.uid)
        if (owner or item).uid not in seen:
            seen.add((owner or item).uid)
            yield Finding((owner or item).line, *problem, tuple(_fixes(item, owner, label)))


def _select_code_page(item: Item, country: str, document: Document) -> Document:
    edit = groups.edit if item.movable else receipts.edit
    return edit(document, item, {"country": country})


def _code_page_fixes(item: Item, label: Label) -> Iterator[Fix]:
    # What a recipe drew, or a value filled, has no command of its own to put COUNTRY before.
    group = label.group_of(item)
    is_own = label.editable and item.movable and (group is None or group.is_plain)
    country = next(filter(item.state.profile.takes_country, charsets.countries_for(item.state.wire_codec)), None)
    if country and item.state.country == "USA" and (is_own or label.kind == "receipt"):
        yield Fix(msg("Add COUNTRY {name}", name=country), partial(_select_code_page, item, country))
    yield from picture_fixes(item if is_own else None, label)


def check_code_pages(document: Document) -> Iterator[Finding]:
    for label in document.labels:
        for item, diagnostic in unselected_code_pages(label, document.profile_guessed):
            yield Finding(*diagnostic, tuple(_code_page_fixes(item, label)))
