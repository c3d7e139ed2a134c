"""What the print form asks for, as the label stores it, and how a typed key fills in the rest from a table."""

import re
from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_file_note
from designer.cpcl.syntax import notes
from designer.jobs.run.plan import Plan
from designer.jobs.run.review import column_cautions
from designer.jobs.tables.headers import name_key
from designer.jobs.tables.lookup import RowLookup
from designer.jobs.variables import inputs

_VERSION = 1
# The names that keys usually have, without their spaces.
_KEY_NAME = re.compile(
    r"(plu|sku|ean|gtin|upc|barcode|code|id|key)\d*|(item|article|artikel|order|part)(no|nr|number|nummer)?"
    r"|(item|article|product|order)(code|id)|product(no|number)|货号|品番|품번"
)


NO_COPIES = msg("This row has 0 copies, so a merge leaves it out.")


class FieldSource(StrEnum):
    """Where a variable's value comes from."""

    ASKED = "asked"
    TABLE = "table"
    SAMPLE = "sample"


class FormField(NamedTuple):
    """One variable, and how it is asked for."""

    name: str
    prompt: str = ""
    # If there are any, nothing else is accepted.
    choices: tuple[str, ...] = ()
    is_required: bool = False
    source: FieldSource = FieldSource.ASKED

    @property
    def title(self) -> str:
        return self.prompt or self.name

    def accepted(self, text: str) -> str:
        """The value that was typed, as the pick list spells it. Raises why the field can't have it."""
        if not text and self.is_required:
            raise DesignerError(msg("This has to be filled in."), "unfilled-variable")
        if not (text and self.choices) or text in self.choices:
            return text
        for choice in self.choices:
            if choice.casefold() == text.casefold():
                return choice
        raise DesignerError(msg("“{text}” is not in the list.", text=text), "bad-parameter")


class FormDesign(NamedTuple):
    """Every variable that needs a value, in the order of asking. `key` names the one that finds a row, if any does."""

    fields: tuple[FormField, ...]
    key: str = ""

    def names_from(self, source: FieldSource) -> list[str]:
        return [field.name for field in self.fields if field.source is source]


def _consistent(field: FormField, key: str, samples: Mapping[str, str]) -> FormField:
    """The key is always required, and whatever has no other way to a value is asked for."""
    if field.name == key:
        return field._replace(is_required=True, source=FieldSource.ASKED)
    has_value = bool(key) if field.source is FieldSource.TABLE else field.name in samples
    return field if has_value else field._replace(source=FieldSource.ASKED)


def _read_field(entry: Mapping[str, object]) -> FormField:
    texts, choices = notes.texts(entry), tuple(notes.listed(entry.get("choices"), str))
    source = next((each for each in FieldSource if each == texts.get("from")), FieldSource.ASKED)
    return FormField(texts.get("name", ""), texts.get("prompt", ""), choices, entry.get("required") is True, source)


def _field_entry(field: FormField) -> dict[str, object]:
    entry = {"name": field.name, "prompt": field.prompt, "choices": list(field.choices)}
    source = "" if field.source is FieldSource.ASKED else field.source.value
    return notes.changed({}, {**entry, "required": field.is_required, "from": source})


def stored_form(document: Document) -> FormDesign | None:
    """None unless the label has a form of its own. A variable that was added since is asked for last."""
    stored = document.note.get("form")
    if not isinstance(stored, dict) or stored.get("version") != _VERSION:
        return None
    known = {field.name: field for field in map(_read_field, notes.listed(stored.get("fields"), dict))}
    needed, key = [field.name for field in plain_form(document).fields], notes.texts(stored).get("key", "")
    # A key need not be printed.
    names = [name for name in known if name in needed or name == key] + needed + [key] * bool(key)
    fields = (known.get(name, FormField(name)) for name in dict.fromkeys(names) if name)
    return FormDesign(tuple(_consistent(field, key, document.setup.values) for field in fields), key)


def set_form(document: Document, design: FormDesign | None) -> Document:
    if design is None:
        return set_file_note(document, form=None)
    entries = {"version": _VERSION, "key": design.key, "fields": list(map(_field_entry, design.fields))}
    return set_file_note(document, form=notes.changed({}, entries))


def plain_form(document: Document) -> FormDesign:
    """It asks for every variable."""
    return FormDesign(tuple(FormField(each.name) for each in inputs(document.with_setup(values={}))))


def _likeliest_key(names: Sequence[str]) -> str:
    return next((name for name in names if _KEY_NAME.fullmatch(name_key(name).rstrip("."))), names[0])


def guessed_form(document: Document, columns: Mapping[str, int], group_column: int | None = None) -> FormDesign:
    """For a label with a table and no form of its own: it asks for a key, and for whatever has no column."""
    fields = plain_form(document).fields
    names = sorted((field.name for field in fields if field.name in columns), key=columns.__getitem__)
    if len(names) < 2:
        return FormDesign(fields)
    key = _likeliest_key([name for name in names if columns[name] == group_column] or names)
    others = (
        FormField(it.name, source=FieldSource.TABLE) if it.name in names else it for it in fields if it.name != key
    )
    return FormDesign((FormField(key, is_required=True), *others), key)


class FoundRow(NamedTuple):
    """What a key's row gives a label."""

    values: Mapping[str, str]
    # The values of each line, where several rows make one label.
    lines: Sequence[Mapping[str, str]] = ()
    copies: int | None = None
    warnings: Sequence[Message] = ()

    def fill(self, document: Document, values: Mapping[str, str]) -> Document:
        """With these values and the row's, and no others. The key prints as the table spells it."""
        position = document.setup.position._replace(lines=self.lines)
        return document.with_setup(values={**values, **self.values}, position=position)


NO_ROW = FoundRow({})


class FormLookup:
    """Finds a key's row among those of a plan. What the form asks for is never taken from the row."""

    def __init__(self, plan: Plan, design: FormDesign) -> None:
        wanted = [design.key, *design.names_from(FieldSource.TABLE)]
        others = {field.name for field in design.fields}.difference(wanted)
        self._plan = plan._replace(columns={name: at for name, at in plan.columns.items() if name not in others})
        # A sample must never stand in for a column that is gone.
        for name in wanted:
            if name not in plan.columns:
                about = {"name": name, "columns": ", ".join(plan.table.columns)}
                reason = msg("The table has no column “{name}”; it has {columns}.", **about)
                raise DesignerError(reason, "unfilled-variable")
        self._index = RowLookup(plan.table, plan.columns[design.key], plan.rows())
        # What a merge would say of the table's headings.
        self.cautions = [each.reason for each in column_cautions(self._plan)]

    def has(self, key: str) -> bool:
        try:
            self._index.find(key)
        except DesignerError as error:
            return error.code == "doubled-key"
        return True

    def find(self, key: str) -> FoundRow:
        """Raises unless exactly one label has the key, and its cells can be printed."""
        plan, row = self._plan, self._index.find(key)
        rows = plan.lines(row)
        problems = [problem for line in rows for problem in plan.cell_problems(line, plan.used_columns)]
        for problem in problems:
            if problem.severity == "error":
                raise DesignerError(problem.reason, problem.code)
        lines = [{name: line.cell(column) for name, column in plan.columns.items()} for line in rows]
        copies = plan.copies(row)
        warnings = [each.reason for each in problems] + ([NO_COPIES] if copies == 0 else [])
        return FoundRow(lines[0], lines if plan.groups else (), copies, warnings)
