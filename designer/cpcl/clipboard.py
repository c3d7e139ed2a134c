"""Items as CPCL text, which is what the clipboard holds."""

import re
from collections.abc import Sequence

from designer.base.messages import DesignerError, msg
from designer.cpcl.detect.file_format import is_program
from designer.cpcl.edits import structure
from designer.cpcl.listing import FOLD
from designer.cpcl.loading import load
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.syntax.statement import LINE_END
from designer.printers.profiles import Profile

_ESCAPE = re.compile(r"\\(.)|/r/n")
_ESCAPES = {"n": "\n", "r": "\r", "t": "\t", '"': '"', "'": "'", "\\": "\\"}


def _header(profile: Profile) -> bytes:
    return profile.header(400) + b"\n"


def to_text(items: Sequence[LabelObject]) -> str:
    """The items, with the state commands that they need and those that undo them."""
    if not items:
        return ""
    profile = items[0].state.profile
    scratch = load(_header(profile), profile, "utf-8")
    pasted = structure.paste(scratch, scratch.labels[0], items, text_only=True)
    return pasted.to_bytes().removeprefix(_header(profile)).decode("utf-8", "replace")


def _unescaped(text: str) -> str:
    text = re.sub(r"(?<=\\n)[ \t]*\r?\n", "", text)
    return _ESCAPE.sub(lambda match: _ESCAPES.get(match[1], match[0]) if match[1] else "\n", text)


def _items(text: str, profile: Profile) -> list[LabelObject]:
    data = LINE_END.sub(b"\n", text.encode("utf-8", "replace"))
    for candidate in (data, _header(profile) + data):
        items = [item for label in load(candidate, profile, "utf-8").labels if label.editable for item in label.objects]
        # Prose that starts with a command's name, such as "Box of ten", is not CPCL.
        if items := [item for item in items if isinstance(item, Group) or _is_placed(item)]:
            return items
    return []


def _is_placed(item: Item) -> bool:
    return all(re.match(rb"[-+.\d{\[@$]", item.statement.token(name) or b"") for name in "xy")


def from_text(text: str, profile: Profile) -> list[LabelObject]:
    """The items in a whole label, a few commands or a program's strings. There are none in other text."""
    if FOLD.search(text):
        raise DesignerError(
            msg("This text stands for folded data; copy its whole line, or copy the item on the canvas.")
        )
    readings = [text]
    if re.search(r"\\r\\n|/r/n|\\n(?:[A-Z!]|[\"']|\s*$)", text):
        readings.insert(0, _unescaped(text))
    if is_program(text.encode("utf-8", "replace")):
        from designer.cpcl.programs.reading import read_program

        readings.insert(0, read_program(text).cpcl)
    # Quotes may bound a program's strings, or be inches and apostrophes: take whichever finds more.
    return max((_items(reading, profile) for reading in readings), key=len)
