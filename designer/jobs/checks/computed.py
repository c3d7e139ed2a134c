"""Templates that look as if they filled themselves in, but don't."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from designer.base.messages import msg
from designer.base.progress import interruptible
from designer.cpcl.computed.definitions import CounterDefinition, DateDefinition, Definition, FormulaDefinition
from designer.cpcl.document import Document
from designer.cpcl.edits.computed import placeholder_for, set_definition
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import placeholders
from designer.cpcl.types.field import closing_number
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.checks.gs1 import typed_gs1_findings
from designer.jobs.naming import named
from designer.jobs.variables import fillable_texts, inputs, set_plain, unused_name
from designer.jobs.walking import Place

_BRACES = re.compile(r"\{\{[^{}\n]{0,200}\}\}")
# A group's comment holds its text with the braces escaped.
_OPENING = re.compile(rb"\{\{|\\u007b\\u007b")
_DATE_SUM = re.compile(r"\{\{ *(?:today|now|date) *([-+]) *([0-9]{1,5}) *([dwmy]?)[a-z]{0,5} *\}\}", re.IGNORECASE)
_OF_A_VARIABLE = re.compile(r"\s*(/|of|von|de|sur|di|van|av|из|共)\s*[{\[$@]", re.IGNORECASE)
_PACKAGE = re.compile(
    r"\b(box|carton|case|parcel|package|piece|pallet|bag|copy|page|paket|karton|colis|bulto|collo)\W*0*1\s*$",
    re.IGNORECASE,
)


def _with_definition(document: Document, stem: str, definition: Definition) -> tuple[Document, str]:
    """Items that want the same value share one, as a text and its barcode do."""
    name = next((name for name, each in document.setup.computed.items() if each == definition), None)
    name = name or unused_name(document, stem)
    return set_definition(document, name, definition), placeholder_for(name)


def _replaced(owner: LabelObject, written: str, stem: str, definition: Definition, document: Document) -> Document:
    """With a computed value in the place of what was written."""
    document, placeholder = _with_definition(document, stem, definition)
    if isinstance(owner, Item):
        return document.edit(owner, data=document.current(owner).editable_data.replace(written, placeholder))
    owner = document.current(owner)
    if "cells" in owner.recipe_values:
        cells = [[text.replace(written, placeholder) for text in row] for row in owner.recipe["cells"]]
        return document.edit(owner, cells=cells)
    return document.edit(owner, data=owner.recipe["data"].replace(written, placeholder))


def _formula_in(written: str) -> str:
    """The sound formula between double braces, if there is one."""
    from designer.cpcl.computed.formulas import FormulaError, looks_like_formula, parse

    try:
        return parse(text).text if looks_like_formula(text := written[2:-2].strip()) else ""
    except FormulaError:
        return ""


def _computing_fixes(written: str, owner: LabelObject | None) -> Iterator[Fix]:
    if owner is None or not (isinstance(owner, Item) or owner.recipe_values.keys() & {"data", "cells"}):
        return
    if found := _DATE_SUM.fullmatch(written):
        amount, unit = int(found[1] + found[2]), found[3].lower() or "d"
        days = amount * {"d": 1, "w": 7}.get(unit, 0)
        definition = DateDefinition(days=days, months=amount * (unit == "m"), years=amount * (unit == "y"))
        yield Fix(msg("Make it a computed date"), partial(_replaced, owner, written, "date", definition))
    elif formula := _formula_in(written):
        yield Fix(msg("Make it a formula"), partial(_replaced, owner, written, "result", FormulaDefinition(formula)))


def texts_with(
    marks: re.Pattern[bytes], document: Document, places: Sequence[Place]
) -> Iterator[tuple[int, str, LabelObject | None]]:
    """The texts that hold one of some marks, each with its line and the item or group that it can be changed in."""
    label, owners, members = None, dict[int, LabelObject](), set[int]()
    for place in (place for place in interruptible(places) if marks.search(place.statement.text_bytes)):
        if place.label is not label:
            label = place.label
            owners = {each.uid: each for each in label.every_object} if label and label.editable else {}
            recipes = (group for group in label.every_group if not group.is_plain) if label else ()
            members = {item.uid for group in recipes for item in group.items}
        owner = owners.get(place.statement.uid)
        if isinstance(owner, Group) and (recipe := recipe_of(owner)):
            yield from ((place.line, text, owner) for text in recipe.texts)
        elif place.statement.uid not in members:
            yield from ((place.line, text, owner) for text in fillable_texts(document, place))


def invalid_placeholders(document: Document, places: Sequence[Place]) -> Iterator[Finding]:
    for line, text, owner in texts_with(_OPENING, document, places):
        for written in _BRACES.findall(text):
            if written in document.setup.plain:
                continue
            if [each.written for each in placeholders.find(written)] != [written]:
                as_text = Fix(msg("Mark as plain text"), partial(set_plain, spellings=[written], plain=True))
                reason = msg("{text} is not a variable's name, so it would print as it is written.", text=written)
                yield Finding(
                    line, "warning", "unfilled-variable", reason, (*_computing_fixes(written, owner), as_text)
                )
            elif " - " in written and written[2:-2].strip() not in document.setup.filled and _formula_in(written):
                reason = msg("{text} is the name of one variable, and not a subtraction.", text=written)
                yield Finding(line, "info", "unfilled-variable", reason, tuple(_computing_fixes(written, owner)))


def _as_counter(item: Item, document: Document) -> Document:
    item = document.current(item)
    text = item.editable_data
    if not (item.step and (found := closing_number(text))):
        return document
    start, stop, is_negative = found
    step = -item.step if is_negative else item.step
    document, placeholder = _with_definition(
        document, "serial", CounterDefinition(int(text[start:stop]), step, stop - start)
    )
    return document.edit(item, data=text[:start] + placeholder + text[stop:], step=None)


def _as_copy_number(item: Item, document: Document) -> Document:
    item = document.current(item)
    text = item.editable_data
    if not (item.step and (found := closing_number(text))):
        return document
    start, stop, is_negative = found
    first, step = int(text[start:stop]), -item.step if is_negative else item.step
    expression = "COPY()" if (first, step) == (1, 1) else f"{first} + (COPY() - 1) * {step}"
    document, placeholder = _with_definition(document, "copy", FormulaDefinition(expression, "0" * (stop - start)))
    return document.edit(item, data=text[:start] + placeholder + text[stop:], step=None)


def _restarts_on_purpose(item: Item, label: Label, number: str) -> bool:
    """Whether it numbers the boxes of one row: {{order}}-01, Box 1, or a 1 beside "of {{boxes}}"."""
    if item.step != 1 or int(number) != 1:
        return False
    is_one_of = any(_OF_A_VARIABLE.match(each.written_data) for each in label.items if each.kind == "text")
    return bool(is_one_of or _PACKAGE.search(item.written_data) or any(placeholders.find(item.written_data)))


def repeated_counts(document: Document) -> Iterator[Finding]:
    """Each COUNT that a merge would start again with every row. One that steps a row's own value does not repeat."""
    for label in (label for label in document.labels if label.editable):
        for item in label.items:
            found = closing_number(item.written_data) if item.step else None
            if found and not _restarts_on_purpose(item, label, item.written_data[found[0] : found[1]]):
                reason = msg(
                    "COUNT starts again with each row of a merge, so {item} would repeat; a counter does not.",
                    item=named(item),
                )
                fixes = (
                    Fix(msg("Make it a counter"), partial(_as_counter, item)),
                    Fix(msg("Number the copies of each row"), partial(_as_copy_number, item)),
                )
                yield Finding(item.line, "warning", "count-repeats", reason, fixes)


def check_template(document: Document, places: Sequence[Place]) -> Iterator[Finding]:
    yield from invalid_placeholders(document, places)
    yield from typed_gs1_findings(document)
    repeats = list(repeated_counts(document))
    if repeats and inputs(document):
        yield from repeats
