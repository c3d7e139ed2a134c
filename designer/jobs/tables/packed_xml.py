"""Stream the XML inside a spreadsheet file, an element at a time.

Spreadsheet libraries lay a whole sheet out in memory, so a small file that declares a vast one can abort the
program, and they drop the number formats that hold a postcode's leading zeros.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from typing import Any
from xml.etree.ElementTree import Element, ParseError, XMLPullParser
from zipfile import ZipFile

from designer.jobs.tables.table import MOST_BYTES, MOST_LINES, too_many_rows, too_much_data

# An element, and those that it is in.
Found = tuple[Element, list[Element]]

_CHUNK = 1 << 16
_LARGEST_ELEMENT = 4 << 20
_DEEPEST = 64
# A large part that is packed tighter than any real sheet is a zip bomb.
_LARGE_PART, _TIGHTEST = 8 << 20, 200


@lru_cache(maxsize=1024)
def local(name: str) -> str:
    """A tag or attribute without its namespace, of which each format has several."""
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.attrib.items()}


def whole_number(text: str | None, default: int) -> int:
    """An attribute's value. Programs leave one empty, or write 2.0, and spreadsheets accept that."""
    try:
        return int(text.partition(".")[0]) if text else default
    except ValueError:
        return default


def unpacked(archive: ZipFile, part: str, most_bytes: int = MOST_BYTES) -> Iterator[bytes]:
    entry = archive.getinfo(part)
    if entry.file_size > min(most_bytes, max(_LARGE_PART, _TIGHTEST * entry.compress_size)):
        raise too_much_data()
    with archive.open(entry) as stream:
        yield from iter(partial(stream.read, _CHUNK), b"")


def refuse_long_sheet(archive: ZipFile, part: str, row_end: bytes) -> None:
    """Counting rows is far quicker than reading them. `row_end` closes a value too, so that no blank row counts."""
    if archive.getinfo(part).file_size > _LARGE_PART:
        rows = 0
        for chunk in unpacked(archive, part):
            if (rows := rows + chunk.count(row_end)) > MOST_LINES:
                raise too_many_rows()


def elements(archive: ZipFile, part: str, tag: str, most_bytes: int = MOST_BYTES, until: str = "") -> Iterator[Found]:
    return streamed(unpacked(archive, part, most_bytes), tag, until)


def streamed(chunks: Iterable[bytes], tag: str | tuple[str, ...], until: str = "") -> Iterator[Found]:
    """Each whole element with such a tag, and the elements that it is in. It is dropped once it has been seen.

    Reading stops at the first element whose tag is `until`.
    """
    parser: Any = XMLPullParser(("start", "end"))
    path: list[Element] = []
    tags = (tag,) if isinstance(tag, str) else tag
    inside = unseen = 0
    for number, chunk in enumerate(chunks):
        if b"<!ENTITY" in chunk:
            raise ParseError("entities")
        if (unseen := unseen + len(chunk)) > (_LARGEST_ELEMENT if inside else 8 * _LARGEST_ELEMENT):
            raise too_much_data()
        # Exports made from a text template often start with a blank line, which XML forbids.
        parser.feed(chunk if number else chunk.lstrip())
        for event, element in parser.read_events():
            is_wanted = local(element.tag) in tags
            if event == "start":
                if until and local(element.tag) == until:
                    return
                path.append(element)
                inside, unseen = inside + is_wanted, 0 if is_wanted and not inside else unseen
                continue
            path.pop()
            inside -= is_wanted
            if not inside and path:
                if is_wanted:
                    yield element, path
                path[-1].remove(element)
        if len(path) > _DEEPEST:
            raise ParseError("depth")
    parser.close()
