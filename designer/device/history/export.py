"""The history as a table for other programs."""

import csv
import io
import os
from collections.abc import Iterable

from designer.base.storage import atomic_write
from designer.device.history.store import HistoryEntry

_COLUMNS = ("id", "time", "printer", "result", "text", "file", "row", "copies", "reprint_of")
_FORMULA_STARTS = ("=", "+", "-", "@", "\uff1d", "\uff0b", "\uff0d", "\uff20")


def as_record(entry: HistoryEntry) -> dict[str, object]:
    values = {**entry._asdict(), "time": entry.time.astimezone().isoformat(timespec="seconds")}
    return {name: values[name] for name in _COLUMNS}


def one_line(text: str) -> str:
    """With nothing that a terminal would obey."""
    joined = " | ".join(filter(None, map(str.strip, text.splitlines())))
    return joined if joined.isprintable() else "".join(letter if letter.isprintable() else " " for letter in joined)


def _cell(value: object) -> object:
    """A spreadsheet takes a cell that starts with an apostrophe as text."""
    if not isinstance(value, str):
        return value
    # Where the list separator is a semicolon, a spreadsheet starts a new cell after each.
    parts = one_line(value).split(";")
    return ";".join(f"'{part}" if part.lstrip(' "').startswith(_FORMULA_STARTS) else part for part in parts)


def write_csv(entries: Iterable[HistoryEntry], path: str | os.PathLike[str]) -> int:
    """Gives the number of labels. No cell is a formula."""
    count = 0
    with atomic_write(path) as stream:
        # Excel needs the mark to read UTF-8.
        text = io.TextIOWrapper(stream, "utf-8-sig", newline="")
        writer = csv.writer(text)
        writer.writerow(_COLUMNS)
        for entry in entries:
            writer.writerow(map(_cell, as_record(entry).values()))
            count += 1
        text.detach()
    return count
