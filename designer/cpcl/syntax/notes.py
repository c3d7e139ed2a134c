"""What only the designer needs, kept in comments: `;@designer 1 SCOPE {json}`."""

import json
import re
from collections.abc import Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import Any

from designer.cpcl.syntax.placeholders import Markings

FORMAT = 1
PREFIX = b";@designer"
FILE_NOTE = b";@designer 1 file "
Note = Mapping[str, Any]
NO_NOTE: Note = MappingProxyType({})

_NOTE = re.compile(rb"\s*;@designer 1 (file|label|item|group|end) (\{.*\})\s*", re.DOTALL)
_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"')
_HIDDEN = {ord(sign): f"\\u{ord(sign):04x}" for sign in "{[@"}


def is_note(raw: bytes) -> bool:
    return raw.lstrip().startswith(PREFIX)


@lru_cache(maxsize=4096)
def read_note(raw: bytes) -> tuple[str, Note]:
    """The scope and the values. A damaged note, or one of a later format, has neither and is left alone."""
    match = _NOTE.fullmatch(raw)
    try:
        return (match[1].decode(), MappingProxyType(json.loads(match[2]))) if match else ("", NO_NOTE)
    except (ValueError, RecursionError):
        return "", NO_NOTE


def write_note(scope: str, values: Note) -> bytes:
    """One line of ASCII, whatever the values hold, so it means the same in every encoding."""
    text = json.dumps(dict(values), separators=(",", ":"), sort_keys=True)
    if scope == "group":
        # A program that fills in a file's placeholders must not find them in the comment too.
        text = _STRING.sub(lambda string: string[0].translate(_HIDDEN), text)
    # A printer runs "! U1" and "!<" wherever they stand on a line.
    return b"%b %d %b %b" % (PREFIX, FORMAT, scope.encode(), text.replace("!", "\\u0021").encode())


def changed(note: Note, changes: Mapping[str, Any]) -> dict[str, Any]:
    """`note` with changes made; an empty value removes its key."""
    return {name: value for name, value in {**note, **changes}.items() if value}


def as_json(value: object) -> object:
    """A frozen value in the types of JSON: dicts for mappings, and lists for tuples."""
    if isinstance(value, Mapping):
        return {name: as_json(each) for name, each in value.items()}
    return [as_json(each) for each in value] if isinstance(value, tuple) else value


def object_name(note: Note) -> str:
    name = note.get("name")
    return name if isinstance(name, str) else ""


def condition(note: Note) -> str:
    """The formula that must be true for an object to print. One that is no text is kept, and fails as a formula."""
    when = note.get("when", "")
    return when.strip() if isinstance(when, str) else "?"


def is_locked(note: Note) -> bool:
    return note.get("locked") is True


def texts(value: object) -> dict[str, str]:
    """A note's mapping of names to text, without anything of another type."""
    return {k: v for k, v in value.items() if isinstance(v, str)} if isinstance(value, dict) else {}


def listed(value: object, kind: type[Any]) -> list[Any]:
    return [each for each in value if type(each) is kind] if isinstance(value, list) else []


def variable_settings(note: Note) -> dict[str, Any]:
    """What a file's note says of its variables, as fields of `Setup`."""
    markings = Markings.of(listed(note.get("plain"), str), listed(note.get("accepted"), str))
    return {"values": texts(note.get("values")), "plain": markings}


def recodes_barcodes(note: Note) -> bool:
    return note.get("barcode_encoding") == "printer"
