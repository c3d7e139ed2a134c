"""A template's variables: where they stand, their sample values, and which are only text in brackets."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from designer.base import limits
from designer.cpcl.commands.declarations import Framing
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.computed.definitions import Definition
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_file_note
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.notes import condition, read_note, texts
from designer.cpcl.syntax.statement import Context, Kind, Span, Statement
from designer.jobs.inserting import insert_variable as insert_variable
from designer.jobs.walking import Place, walk


class Mention(NamedTuple):
    """One placeholder in a statement."""

    span: Span
    name: str
    written: str
    # What its place takes: "data", "word" or "number".
    kind: str


class Variable(NamedTuple):
    """A name that a label needs a value for, where it is written or to compute another."""

    name: str
    spellings: list[str]
    lines: list[int]
    # A field of a stored format, which the printer fills.
    is_field: bool
    # How it is computed, if it is.
    definition: Definition | None = None
    # Whether a label shows it, and not only a value that is computed from it.
    is_shown: bool = True


def _fillable(statement: Statement) -> list[tuple[Span, str]]:
    """Where variables are recognised, as in the preview, and what each place takes."""
    command = statement.command
    if command is None:
        is_text = statement.kind is Kind.TEXT or (statement.kind is Kind.DATA and not statement.before & Context.FILE)
        return [((0, statement.end), "data")] if is_text else []
    is_picture = command.kind == "image" and (statement.binary or command.framing is not Framing.PCX)
    places = []
    for parameter in (*MULTILINE.parameters, *command.parameters):
        if (span := statement.spans.get(parameter.name)) and not (parameter.kind == "data" and is_picture):
            places.append((span, parameter.kind if parameter.kind in ("data", "word") else "number"))
    return sorted(places)


def mentions(statement: Statement, state: State) -> Iterator[Mention]:
    if not placeholders.HINT.search(statement.text_bytes):
        return
    field = state.next_field
    for (at, end), kind in _fillable(statement):
        text, read = state.decode(statement.raw[at:end]), 0
        for found in placeholders.find(text, state.setup.plain, field):
            field += found.is_numbered
            start = at + len(text[read : found.start].encode(state.file_codec, "surrogateescape"))
            at, read = start + len(found.written.encode(state.file_codec, "surrogateescape")), found.end
            yield Mention((start, at), found.name, found.written, kind)


def fillable_texts(document: Document, place: Place) -> list[str]:
    """A statement's texts in which a placeholder would be filled."""
    statement = place.statement
    if statement.kind is Kind.TEXT and not document.reading.prints_loose_text:
        return []
    return [place.state.decode(statement.raw[start:end]) for (start, end), _ in _fillable(statement)]


def varying_groups(document: Document) -> dict[int, Group]:
    """The groups whose recipes have variables, by the uid of their opening comment."""
    labels = (label for label in document.labels if label.editable and label.groups)
    return {group.uid: group for label in labels for group in label.every_group if group.variable_names}


def _may_have_variables(document: Document) -> bool:
    return any(placeholders.HINT.search(each.text_bytes) for each in document.statements)


def _names_in_condition(statement: Statement) -> tuple[str, ...]:
    scope, note = read_note(statement.raw) if statement.kind is Kind.COMMENT else ("", {})
    if scope not in ("item", "group") or not (when := condition(note)):
        return ()
    from designer.cpcl.computed.formulas import names_in

    return names_in(when)


def _uses(document: Document) -> Iterator[tuple[Place, str, str]]:
    """Each placeholder's place, name and spelling. A name in a condition has no spelling."""
    if document.is_long:
        yield from (use for part in document.parts() if _may_have_variables(part) for use in _uses(part))
        return
    groups = varying_groups(document)
    for place in walk(document):
        yield from ((place, name, "") for name in _names_in_condition(place.statement))
        if (group := groups.get(place.statement.uid)) and (recipe := recipe_of(group)):
            # Its commands may be pictures, which have no placeholders.
            found = placeholders.find("\n".join(recipe.texts), place.state.setup.plain, group.state.next_field)
            yield from ((place, each.name, each.written) for each in found)
        elif place.statement.kind is not Kind.TEXT or document.reading.prints_loose_text:
            yield from ((place, each.name, each.written) for each in mentions(place.statement, place.state))


def variables(document: Document) -> list[Variable]:
    """In the order of their first use, a computed one before what it is computed from. Unsent text has none."""
    found: dict[str, Variable] = {}
    if document.refusal or not _may_have_variables(document):
        return []
    setup, is_long = document.setup, document.is_long
    for (_, line, _, _, label), used, written in _uses(document):
        if is_long and used not in found and len(found) >= limits.VARIABLES_KEPT:
            continue
        is_field = written == placeholders.FORMAT_FIELD and label is not None and label.kind == "format"
        for name in setup.filled.needed_for([used]):
            variable = found.setdefault(
                name, Variable(name, [], [], is_field, setup.computed.get(name), is_shown=False)
            )
            found[name] = variable._replace(is_shown=True) if written and name == used else variable
            variable.spellings.extend(
                {written if written and name == used else "{{" + name + "}}"}.difference(variable.spellings)
            )
            if not is_long or len(variable.lines) < limits.LINES_KEPT:
                variable.lines.extend({line}.difference(variable.lines[-1:]))
    return list(found.values())


def inputs(document: Document) -> list[Variable]:
    """The variables whose values have to come from a person or a table."""
    return [each for each in variables(document) if not (each.is_field or each.definition)]


def unfilled(document: Document) -> list[Variable]:
    """The variables that would be printed as they are written, or that a computed one is waiting for."""
    return [each for each in inputs(document) if each.name not in document.setup.values]


def unused_name(document: Document, stem: str) -> str:
    taken = {each.name for each in variables(document)} | document.setup.computed.keys()
    return next(name for number in count(1) if (name := f"{stem} {number}" if number > 1 else stem) not in taken)


def set_sample(document: Document, name: str, value: str | None) -> Document:
    """Store the value that a variable shows and prints; None leaves it unfilled."""
    samples = {**texts(document.note.get("values")), name: value}
    return set_file_note(document, values={name: text for name, text in samples.items() if text is not None})


def set_plain(document: Document, spellings: list[str], plain: bool) -> Document:
    """Have what looks like a variable printed as it is written, or be a variable again."""
    marked = document.setup.plain
    return set_file_note(document, plain=sorted(marked.union(spellings) if plain else marked.difference(spellings)))
