"""The fixes that need no decision: the printer's own fonts, where a variable is drawn as a picture."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from designer.base.messages import Message, at_line, msg
from designer.cpcl.document import Document
from designer.cpcl.edits.groups import set_recipe
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.barcode.commands import as_command
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.table import TableRecipe
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group
from designer.cpcl.model.state import State
from designer.jobs.export import text_boxes
from designer.jobs.export.fields import with_variables
from designer.jobs.naming import named_object
from designer.jobs.printer_fonts import built_in_like
from designer.jobs.walking import walk


class _Fix(NamedTuple):
    """An object's recipe after one more change, and that change in words."""

    recipe: Recipe
    subject: object
    change: Message


def _needs_font(box: TextBox, state: State) -> bool:
    return bool(box.typeface) and len(with_variables(box.data, state)) > 1


def _styles_only_lines(box: TextBox) -> bool:
    """Such as an address's bold name. A strike, raised cents or a bold word in a line say something, and must stay."""
    text = f"\n{box.data}\n"
    return bool(box.spans) and all(
        "\n" in text[start : start + 2] and "\n" in text[stop : stop + 2] and not {"strike", "raised"} & changes.keys()
        for start, stop, changes in box.spans
    )


def _font_change(old: TextBox, new: TextBox) -> Message:
    across, down = new.magnify
    font = f"{new.font}/{new.size}" + (f" ×{across}×{down}" if across or down else "")
    return msg(
        "The printer's font {font} takes the place of {typeface} at {points} pt.",
        font=font,
        typeface=old.typeface,
        points=f"{old.points:g}",
    )


def _without_retail_layout(barcode: Barcode, state: State) -> Barcode | None:
    """With its bars where they were, although its frame no longer holds the quiet zones."""
    plain = barcode.having(retail=False, align="left")
    old, new = (as_command(each, "0", each.placement, state) for each in (barcode, plain))
    if old is None or new is None:
        return None
    return plain.moved(*(int(str(old.values[name])) - int(str(new.values[name])) for name in "xy"))


def _fixes(group: Group) -> Iterator[_Fix]:
    if (recipe := recipe_of(group)) is None:
        return
    state, subject = group.state, named_object(group, Message(recipe.title, {}))
    if isinstance(recipe, TextBox) and _needs_font(recipe, state):
        if _styles_only_lines(recipe):
            recipe = recipe.having(spans=())
            yield _Fix(recipe, subject, msg("Its lines all get the same style."))
        box = recipe.having(**built_in_like(recipe, state))
        yield _Fix(box, subject, _font_change(recipe, box))
    elif isinstance(recipe, Barcode) and recipe.is_retail and (plain := _without_retail_layout(recipe, state)):
        yield _Fix(plain, subject, msg("The printer draws it, with plain bars and the digits beneath them."))
    elif isinstance(recipe, TableRecipe):
        styles = {(row, column): own for row, column, own in recipe.styles}
        for cell, box, cell_state in text_boxes.cells(recipe, state):
            if _needs_font(box, cell_state):
                keys = built_in_like(box, cell_state)
                styles[cell] = {**styles.get(cell, {}), **keys}
                table = recipe.having(styles=[(*place, own) for place, own in styles.items()])
                yield _Fix(table, text_boxes.cell_name(cell), _font_change(box, box.having(**keys)))


def in_printer_fonts(document: Document) -> tuple[Document, list[Message]]:
    """The document as an app can print it, and what changed. What has no variable stays as it is."""
    document.refuse_excess()
    changes: list[Message] = []
    groups = [each for label in document.labels for each in label.every_group if each.variable_names]
    for group in groups:
        if fixes := list(_fixes(group)):
            document = set_recipe(document, group, fixes[-1].recipe)
            reasons = (msg("{item}: {cause}", item=each.subject, cause=each.change) for each in fixes)
            changes += [at_line(group.line, reason) for reason in reasons]
    return document, changes


def renumbered(reasons: Iterable[Message], fixed: Document, original: Document) -> list[Message]:
    """What is said of a fixed document, with the lines of the file that the user has. A new command has its group's."""
    before = {place.statement.uid: place.line for place in walk(original)}
    lines: dict[object, int] = {}
    last = 1
    for place in walk(fixed):
        lines[place.line] = last = before.get(place.statement.uid, last)

    def in_original(reason: Message) -> Message:
        line = lines.get(reason.values.get("line"))
        return Message(reason.template, {**reason.values, "line": line}) if line else reason

    return [*map(in_original, reasons)]
