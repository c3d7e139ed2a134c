"""The table that a template remembers, with its sheet and column mapping."""

import os
from collections.abc import Mapping
from pathlib import Path, PurePath, PureWindowsPath
from typing import NamedTuple

from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_file_note
from designer.cpcl.syntax import notes
from designer.jobs.tables.reading import Source


class TableLink(NamedTuple):
    """`source.path` is absolute here, and relative to the label's folder in the file."""

    source: Source
    # The heading of each variable's column, where that was chosen by hand. An empty one is no column.
    columns: Mapping[str, str] = notes.NO_NOTE
    copies_column: str = ""
    # The heading of the column whose adjacent equal values make the lines of one label.
    group_by: str = ""

    def is_inside(self, folder: Path | None) -> bool:
        """A label from elsewhere could name any file or server, so only a table beside it is opened unasked."""
        if folder is None:
            return False
        # By name first: even following links would reach out to a server.
        by_name = Path(self.source.path).is_relative_to(os.path.abspath(folder))
        return by_name and Path(os.path.realpath(self.source.path)).is_relative_to(os.path.realpath(folder))


def _is_text_encoding(name: str) -> bool:
    try:
        "".encode(name)
    except (LookupError, ValueError):
        return False
    return True


def read_link(document: Document) -> TableLink | None:
    folder, stored = document.setup.folder, document.note.get("table")
    texts = notes.texts(stored)
    path, encoding = texts.get("path", ""), texts.get("encoding", "")
    if not (isinstance(stored, dict) and path and "\0" not in path and (folder or os.path.isabs(path))):
        return None
    source = Source(
        os.path.abspath(os.path.join(folder or "", path)),
        texts.get("sheet", ""),
        encoding if _is_text_encoding(encoding) else "",
        stored.get("no_header") is not True,
        stored.get("skip_hidden") is True,
    )
    return TableLink(source, notes.texts(stored.get("columns")), texts.get("copies", ""), texts.get("group_by", ""))


def _relative(path: str, folder: Path | None) -> str:
    try:
        return PurePath(os.path.relpath(path, folder) if folder else path).as_posix()
    except ValueError:
        # No relative path leads to another Windows drive.
        return PureWindowsPath(path).as_posix()


def set_link(document: Document, link: TableLink | None, folder: Path | None) -> Document:
    """None forgets the table. A label that has no folder yet holds the whole path, until `moved_to`."""
    if link is None:
        return set_file_note(document, table=None)
    source = link.source
    entries = {
        "path": _relative(source.path, folder),
        "sheet": source.sheet,
        "encoding": source.encoding,
        "no_header": not source.has_header,
        "skip_hidden": source.skip_hidden,
        "columns": dict(link.columns),
        "copies": link.copies_column,
        "group_by": link.group_by,
    }
    return set_file_note(document, table=notes.changed({}, entries))


def moved_to(document: Document, folder: Path, copied: Mapping[str, str] = notes.NO_NOTE) -> Document:
    """The document as it is to be saved in another folder, still leading to its table or to that one's copy."""
    link = read_link(document)
    if link and link.source.path in copied:
        link = link._replace(source=link.source._replace(path=copied[link.source.path]))
    return set_link(document, link, folder) if link and folder != document.setup.folder else document
