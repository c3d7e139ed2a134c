"""Templates that look as if they filled themselves in, but don't."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from designer.base.messages import msg
from designer.base.progress import interruptible
from designer.cpcl.computed.definitions import CounterDefinition, DateDefinition, Definition
from designer.cpcl.document import Document
from designer.cpcl.edits.computed import placeholder_for, set_definition
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.syntax import placeholders
from designer.cpcl.types.field import closing_number
from designer.jobs.checks.findings import Finding, Fix, named
from designer.jobs.checks.gs1 import typed_gs1_findings
from designer.jobs.variables import fillable_texts, inputs, set_plain, unused_name
from designer.jobs.walking import Place

_BRACES = re.compile(r"\{\{[^{}\n]{0,200}\}\}")
_DATE_SUM = re.compile(r"\{\{ *(?:today|now|date) *([-+]) *([0-9]{1,5}) *([dwmy]?)[a-z]{0,5} *\}\}", re.IGNORECASE)


def _with_definition(document: Document, stem: str, definition: Definition) -> tuple[Document, str]:
    """Items that want the same value share one, as a text and its barcode do."""
    name = next((name for name, each in document.setup.computed.items() if each == definition), None)
    name = name or unused_name(document, stem)
    return set_definition(document, name, definition), placeholder_for(name)


def _as_date(owner: LabelObject, written: str, definition: DateDefinition, document: Document) -> Document:
    document, placeholder = _with_definition(document, "date", definition)
    text = document.current(owner).editable_data if isinstance(owner, Item) else document.current(owner).recipe["data"]
    return document.edit(owner, data=text.replace(written, placeholder))


def _date_fixes(written: str, owner: LabelObject | None) -> Iterator[Fix]:
    has_data = isinstance(owner, Item) or (owner is not None and "data" in owner.recipe_values)
    if owner and has_data and (found := _DATE_SUM.fullmatch(written)):
        amount, unit = int(found[1] + found[2]), found[3].lower() or "d"
        days = amount * {"d": 1, "w": 7}.get(unit, 0)
        definition = DateDefinition(days=days, months=amount * (unit == "m"), years=amount * (unit == "y"))
        yield Fix(msg("Make it a computed date"), partial(_as_date, owner, written, definition))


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
    for line, text, owner in texts_with(re.compile(rb"\{\{"), document, places):
        for written in _BRACES.findall(text):
            if written in document.setup.plain or [each.written for each in placeholders.find(written)] == [written]:
                continue
            as_text = Fix(msg("Mark as plain text"), partial(set_plain, spellings=[written], plain=True))
            reason = msg("{text} is not a variable's name, so it would print as it is written.", text=written)
            yield Finding(line, "warning", "unfilled-variable", reason, (*_date_fixes(written, owner), as_text))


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


def repeated_counts(document: Document) -> Iterator[Finding]:
    """Each COUNT that a merge would start again with every row. One that steps a row's own value does not repeat."""
    for label in document.labels:
        for item in label.items if label.editable else ():
            if item.step and closing_number(item.written_data):
                reason = msg(
                    "COUNT starts again with each row of a merge, so {item} would repeat; a counter does not.",
                    item=named(item),
                )
                yield Finding(
                    item.line,
                    "warning",
                    "count-repeats",
                    reason,
                    (Fix(msg("Make it a counter"), partial(_as_counter, item)),),
                )


def check_template(document: Document, places: Sequence[Place]) -> Iterator[Finding]:
    yield from invalid_placeholders(document, places)
    yield from typed_gs1_findings(document)
    repeats = list(repeated_counts(document))
    if repeats and inputs(document):
        yield from repeats
