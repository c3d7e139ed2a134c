"""Say in the file's comment how a name is computed."""

from collections.abc import Collection, Mapping

from designer.base.messages import DesignerError, msg
from designer.cpcl.computed.definitions import (
    MOST_DEFINITIONS,
    CounterDefinition,
    Definition,
    make_definition,
    too_many_definitions,
)
from designer.cpcl.computed.settings import variable_settings
from designer.cpcl.edits.settings import set_file_note
from designer.cpcl.interpret.label_file import File, too_large_to_compute
from designer.cpcl.syntax import notes, placeholders
from designer.cpcl.syntax.chunks import is_large
from designer.cpcl.types.field import closing_number


def placeholder_for(name: str) -> str:
    """The name in double braces, if it can be a variable's."""
    written = "{{" + name + "}}"
    if [(found.name, found.written) for found in placeholders.find(written)] != [(name, written)]:
        reason = msg("A variable's name has only letters, digits, spaces, dots and dashes.")
        raise DesignerError(reason, "bad-parameter")
    return written


def count_as_counter(data: str, step: int, taken: Collection[str]) -> tuple[str, str, CounterDefinition] | None:
    """The data with a counter for the number that COUNT steps, and its name and definition. None with no number."""
    if not (found := closing_number(data)):
        return None
    start, stop, is_negative = found
    name = next(name for number in range(1, len(taken) + 2) if (name := f"count{number}") not in taken)
    counter = CounterDefinition(start=int(data[start:stop]), step=-step if is_negative else step, digits=stop - start)
    return data[:start] + placeholder_for(name) + data[stop:], name, counter


def define(document: File, name: str, kind: str | None, options: Mapping[str, object]) -> File:
    """With no kind, the name is an ordinary variable again."""
    return set_definition(document, name, make_definition(kind, options) if kind else None)


def set_definition(document: File, name: str, definition: Definition | None) -> File:
    stored = document.note.get("computed")
    entries = {key: each for key, each in stored.items() if key != name} if isinstance(stored, dict) else {}
    samples = notes.texts(document.note.get("values"))
    if definition:
        if document.is_long and is_large(document.to_bytes()):
            raise DesignerError(too_large_to_compute(), "too-large")
        verify_definition(name, definition)
        entries[name] = definition.to_note()
        samples.pop(name, None)
    if len(entries) > MOST_DEFINITIONS:
        raise DesignerError(too_many_definitions(), "too-large")
    edited = set_file_note(document, computed=entries, values=samples)
    settings = variable_settings(edited.note)
    # Values that were given for this run only, as by `with_values`, stay.
    given = {key: text for key, text in document.setup.values.items() if key != name}
    return edited.with_setup(values=given, computed=settings["computed"], counters=settings["counters"])


def verify_definition(name: str, definition: Definition) -> None:
    placeholder_for(name)
    if name in definition.inputs:
        reason = msg("{name} can't be computed from itself; give the computed value another name.", name=name)
        raise DesignerError(reason, "bad-parameter")
    definition.verify()
