"""What a file's comment, and the remembered counters, add to the setup under which the file is read."""

from collections.abc import Mapping
from typing import TypedDict

from designer.cpcl.computed.counters import next_numbers
from designer.cpcl.computed.definitions import Definitions, read_definitions
from designer.cpcl.syntax import notes


class VariableSettings(TypedDict):
    """Fields of `Setup`."""

    values: Mapping[str, str]
    plain: frozenset[str]
    computed: Definitions
    counters: Mapping[str, int]


def variable_settings(note: notes.Note) -> VariableSettings:
    stored, computed = notes.variable_settings(note), read_definitions(note.get("computed"))
    # A sample would overrule the computed value of the same name, and print on every label.
    samples = {name: text for name, text in stored["values"].items() if name not in computed}
    return {"values": samples, "plain": stored["plain"], "computed": computed, "counters": next_numbers(computed)}
