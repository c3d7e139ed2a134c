"""The label files among some files and folders."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.base.storage import unreadable

_ENDINGS = (".lbl", ".cpcl", ".fmt", ".prn")


class FoundFile(NamedTuple):
    """`name` is its path below the folder that it was found in. With an `error`, it is a folder that gave no files."""

    path: str
    name: str
    error: DesignerError | None = None


def _in_folder(folder: str, subfolders: bool, skipped: str) -> Iterator[FoundFile]:
    failures: list[OSError] = []
    for place, folders, names in os.walk(folder, onerror=failures.append):
        wanted = (each for each in folders if subfolders and not each.startswith("."))
        folders[:] = sorted(each for each in wanted if os.path.realpath(os.path.join(place, each)) != skipped)
        for name in sorted(names, key=str.casefold):
            path = os.path.join(place, name)
            # Reading a pipe would never end. A broken link is kept, to be reported.
            is_file = os.path.isfile(path) or not os.path.exists(path)
            if name.lower().endswith(_ENDINGS) and not name.startswith(".") and is_file:
                yield FoundFile(path, os.path.relpath(path, folder))
    yield from (FoundFile(each.filename, each.filename, unreadable(each.filename, each)) for each in failures)


def label_files(paths: Iterable[str], subfolders: bool = False, output: str = "") -> list[FoundFile]:
    """Each file once, even if it is named twice or through a link.

    For copies in an `output` folder, a file comes once under each of its names, and that folder is passed over.
    """
    by_identity: dict[object, FoundFile] = {}
    for path in paths:
        found = [FoundFile(path, Path(path).name)]
        if os.path.isdir(path):
            reason = msg("There is no file in {path} that ends in {endings}.", path=path, endings=", ".join(_ENDINGS))
            found = list(_in_folder(path, subfolders, output and os.path.realpath(output)))
            found = found or [FoundFile(path, path, DesignerError(reason, "missing-file"))]
        for each in found:
            facts = os.stat(each.path) if os.path.exists(each.path) else None
            identity = (facts.st_dev, facts.st_ino) if facts and facts.st_ino else each.path
            by_identity.setdefault((identity, each.name if output else ""), each)
    return [*by_identity.values()]
