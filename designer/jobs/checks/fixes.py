"""One-click fixes for what reading a file finds. Each is an ordinary edit, so it can be undone."""

from collections.abc import Iterator
from functools import partial

from designer.base.messages import Diagnostic, msg
from designer.base.reasons import OtherSpelling, OutOfRange, WrongCheckDigit
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.document import Document
from designer.cpcl.edits import groups, settings, structure
from designer.cpcl.edits.draft import Draft, current_label
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.interpret.groups import stored_recipe
from designer.cpcl.interpret.members import digest
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Justify
from designer.cpcl.syntax.numbers import write_length
from designer.cpcl.syntax.statement import Statement
from designer.jobs.checks import offers, respelling
from designer.jobs.checks.findings import Fix
from designer.jobs.checks.respelling import remove_statement, replace_tokens
from designer.jobs.dots import ink_within
from designer.jobs.walking import Place
from designer.printers.fonts.truetype import is_truetype

AS_PREVIEWED = Fix(msg("Print exactly as previewed"), None)
_BOTTOM_MARGIN = 16
_WHOLE_FILE_FIXES = {
    "line-ending": Fix(msg("End every line with CR LF"), respelling.end_lines),
    "lower-case": Fix(msg("Write the commands in capitals"), respelling.capitalise),
    "run-together": Fix(msg("Split the lines"), respelling.split_lines),
}


def _can_be_a_picture(item: Item, label: Label) -> bool:
    """Text that is seen, and is the same on every label."""
    varies = item.arguments is None or item.arguments.variables or item.step or "!<" in (item.data or "")
    is_seen = (item.printed or "").strip() and item.bounds.overlap(label.bounds)
    in_recipe = (group := label.group_of(item)) is not None and not group.is_plain
    return item.kind == "text" and not varies and not in_recipe and bool(is_seen)


def text_to_picture(item: Item, document: Document) -> Document:
    """Replace a text item with the dots that the preview shows for it, as a text box whose words can be edited."""
    # These take a while to load, and most files need neither.
    from designer.cpcl.groups.from_items import typeface_box_from
    from designer.render.compose import bitmap_values, compose

    item = document.current(item)
    page = document.locate(item)[0][0].bounds
    ink = ink_within([item], item.bounds.overlap(page) or item.bounds)
    if ink is None:
        return document
    place = {"x": ink.x - item.state.offset, "y": ink.y, "justify": Justify()}
    picture = bitmap_values(compose([item], ink, "1"))
    name = item.name or " ".join((item.printed or "").split())[:40]
    box = typeface_box_from(item).moved(-item.state.offset, 0)
    document = structure.replace(document, item, "EG", {**place, **picture, "name": name, "when": ""})
    return _as_text_box(document.group([item]), item, box, name)


def _as_text_box(document: Document, picture: Item, box: Recipe, name: str) -> Document:
    """Give the group round a picture a recipe, without drawing it: the dots stay until the words are edited."""
    ((label, found),) = document.locate(picture)
    group, draft = label.group_of(found[0]), Draft(document, label)
    assert group is not None
    recipe = {"kind": box.kind, "recipe": box.to_values(), "digest": digest(found, box.x, box.y)}
    draft.set_group_note(group, {**recipe, "name": name, "when": picture.when})
    return draft.commit()


def _add_print(label: Label, document: Document) -> Document:
    return settings.set_ending(document, current_label(document, label), "PRINT")


def _nearest_in_range(place: Place, name: object) -> Iterator[Fix]:
    arguments = place.arguments
    parameter = arguments.command.parameter(str(name))
    if parameter and parameter.low is not None and parameter.name not in arguments.variables:
        value = max(arguments.values[parameter.name], parameter.low)
        value = value if parameter.high is None else min(value, parameter.high)
        token = write_length(value, place.state.dots_per_unit if parameter.kind == "length" else 1).encode()
        yield Fix(
            msg("Use the nearest valid value"), partial(replace_tokens, place.statement.uid, {parameter.name: token})
        )


def _correct_check_digit(item: Item, digit: object) -> Iterator[Fix]:
    data = (item.data or "").strip()
    if data.isdecimal() and item.values.get("type", "").upper() in ("EAN13", "EAN8", "UPCA", "UPCE"):
        corrected = f"{data[:-1]}{digit}"
        yield Fix(msg("Correct the check digit"), lambda document: document.edit(item, data=corrected))


def _label_fixes(code: str, place: Place, label: Label) -> Iterator[Fix]:
    if code == "missing-print":
        yield Fix(msg("Add PRINT"), partial(_add_print, label))
    elif code == "missing-header" and not label.header:
        yield Fix(msg("Add a header"), lambda document: settings.with_header(document, current_label(document, label)))
    elif code == "late-units":
        yield Fix(msg("Put the unit after the header"), partial(respelling.put_unit_first, place.statement.uid))
    elif code == "label-length" and label.items:
        height = max(item.bounds.bottom for item in label.items) + _BOTTOM_MARGIN
        yield Fix(msg("End the label below its last item"), lambda document: document.configure(label, height=height))
    elif code == "not-printed":
        yield Fix(msg("End it with PRINT"), partial(_add_print, label))
    elif code == "comment-in-concat":
        yield Fix(msg("Move the comment out"), partial(respelling.lift_comments, place.statement.uid))
    elif code == "quantity" and label.header and "quantity" not in label.header.variables:
        low, high = settings.RANGES["quantity"]
        quantity = min(max(label.quantity, low), high)
        yield Fix(msg("Use the nearest valid value"), lambda document: document.configure(label, quantity=quantity))
    elif code == "group-edited":
        for group in (each for each in label.every_group if each.opening is place.statement):
            yield Fix(msg("Keep as a plain group"), partial(groups.make_plain, group=group))
            if recipe := stored_recipe(group):
                yield Fix(msg("Draw it again"), partial(groups.set_recipe, group=group, recipe=recipe))


def _spelling_fixes(code: str, place: Place) -> Iterator[Fix]:
    statement, uid = place.statement, place.statement.uid
    is_unmarked = code == "missing-header" and statement.lacks_mark
    if is_unmarked or (code in ("spacing", "unterminated") and not statement.binary):
        yield Fix(msg("Write it as Send does"), partial(respelling.write_as_sent, uid, place.line))
    elif code == "odd-space":
        yield Fix(msg("Use ordinary spaces"), partial(respelling.use_plain_spaces, uid, place.state))
    elif code == "stray-character":
        yield Fix(msg("Remove it"), partial(remove_statement, uid))
    elif code == "missing-space":
        yield Fix(msg("Add the space"), partial(respelling.add_space_before_data, uid))


def _usual_spelling(statement: Statement, name: object) -> Fix:
    *_, last_word = str(name).encode().split()
    token = "type" if "type" in statement.spans else "command"
    return Fix(msg("Write {command}", command=name), partial(replace_tokens, statement.uid, {token: last_word}))


def _can_take_utf8(item: Item) -> bool:
    """A TrueType font has far more letters than a code page."""
    is_unicode = item.state.file_codec == "utf-8" and supports(item.state.profile, COMMANDS["ENCODING"])
    return is_unicode and is_truetype(item.values.get("font", ""))


def _embed(item: Item, document: Document) -> Document:
    # It loads Pillow, which most files don't need.
    from designer.render.named_pictures import embed

    return embed(item, document)


def picture_fixes(item: Item | None, label: Label | None) -> Iterator[Fix]:
    if item and label and _can_be_a_picture(item, label):
        yield Fix(msg("Turn this text into a picture"), partial(text_to_picture, item))
    yield AS_PREVIEWED


def fixes_for(diagnostic: Diagnostic, place: Place | None, item: Item | None) -> Iterator[Fix]:
    """`item` is given only where it can be edited."""
    code, reason = diagnostic.code, diagnostic.reason
    if code in _WHOLE_FILE_FIXES:
        yield _WHOLE_FILE_FIXES[code]
    if place is None:
        return
    is_drawn = place.statement.command is not None and place.statement.command.kind is not None
    yield from _spelling_fixes(code, place)
    if isinstance(reason, OtherSpelling):
        yield _usual_spelling(place.statement, reason.spelling)
    elif code == "unencodable" and item and _can_take_utf8(item):
        yield Fix(msg("Send it as UTF-8"), lambda document: document.edit(item, encoding="UTF-8"))
        yield AS_PREVIEWED
    elif code in ("unknown-font", "unencodable") or (code == "unsupported-command" and is_drawn):
        yield from picture_fixes(item, place.label)
    elif code == "picture-by-name" and item and not (item.arguments and item.arguments.variables):
        yield Fix(msg("Embed the picture"), partial(_embed, item))
    elif isinstance(reason, OutOfRange) and place.statement.command:
        yield from _nearest_in_range(place, reason.parameter)
    elif code == "barcode-data" and isinstance(reason, WrongCheckDigit) and item:
        yield from _correct_check_digit(item, reason.expected)
    elif code == "barcode-data" and (offered := offers.offered_in(place)):
        yield offers.accepting(offered)
    elif place.label and place.label.editable:
        yield from _label_fixes(code, place, place.label)
