"""The styles of an OpenDocument spreadsheet, as far as they change what is read from it."""

from collections.abc import Iterable

from designer.jobs.tables.packed_xml import Found, attributes, local, whole_number
from designer.jobs.tables.rich_text import PLAIN, TextLook


class OdsStyles:
    """The styles that hide a sheet, and those that strike text out, raise it or lower it."""

    def __init__(self, elements: Iterable[Found]) -> None:
        self.hidden: set[str] = set()
        self._looks: dict[str, TextLook] = {}
        # A style comes after its parent, in all but the rarest files.
        for style, _ in elements:
            about, parts = attributes(style), {local(each.tag): attributes(each) for each in style}
            name, parent = about.get("name", ""), self.look(about.get("parent-style-name"))
            if parts.get("table-properties", {}).get("display") == "false":
                self.hidden.add(name)
            if (look := _look(parts.get("text-properties", {})).within(parent)) != PLAIN:
                self._looks[name] = look
        self.has_looks = any(map(any, self._looks.values()))

    def look(self, name: str | None) -> TextLook:
        return self._looks.get(name or "", PLAIN)


def _look(properties: dict[str, str]) -> TextLook:
    """A position is "super", "sub" or a percentage, and then the size."""
    line, position = properties.get("text-line-through-style"), properties.get("text-position", "").split()
    level = None
    if position:
        height = {"super": 1, "sub": -1}.get(position[0]) or whole_number(position[0].rstrip("%"), 0)
        level = (height > 0) - (height < 0)
    return TextLook(None if line is None else line != "none", level)
