"""Finds the licences of whatever went into a bundle. The project keeps no copies, so they can't go out of date."""

import json
import os
import re
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, distributions
from pathlib import Path

_NOTICE = re.compile("LICEN[CS]E|COPYING|NOTICE|OFL")
_Found = Iterator[tuple[str, Path]]


def _key(path: object) -> str:
    return os.path.normcase(os.path.abspath(str(path)))


def _notices(package: Distribution) -> _Found:
    for file in package.files or ():
        # The metadata names the authors, the licence and where the source is.
        is_notice = file.name == "METADATA" or "licenses" in file.parts or _NOTICE.search(file.name)
        if is_notice and file.suffix not in (".py", ".pyc"):
            yield "/".join(part for part in file.parts[1:] if part != "licenses"), Path(str(file.locate()))


def _of_wheels(used: set[str]) -> _Found:
    for package in distributions():
        if any(_key(file.locate()) in used for file in package.files or ()):
            yield from ((f"{package.name}/{name}", path) for name, path in _notices(package))
    # Qt's wheels lack the text of the LGPL, which python-bidi's has.
    for name, path in _notices(distribution("python-bidi")):
        if name.startswith("COPYING"):
            yield f"Qt/{name}", path
    # bundling.py puts those here that only a source archive has.
    fetched = Path(sys.prefix, "licences")
    yield from ((path.relative_to(fetched).as_posix(), path) for path in fetched.glob("*/*"))


def _of_python(used: set[str]) -> _Found:
    home = Path(sys.base_prefix)
    for folder in (home, Path(sysconfig.get_path("stdlib"))):
        yield from ((f"Python/{path.name}", path) for path in folder.glob("LICENSE*.txt"))
    # In conda's Python, each library is a package with a licence of its own.
    for record in home.glob("conda-meta/*.json"):
        package = json.loads(record.read_bytes())
        if any(_key(home / file) in used for file in package["files"]):
            folder = Path(package.get("extracted_package_dir", ""), "info", "licenses")
            yield from ((f"Python/{package['name']}/{path.name}", path) for path in folder.glob("*") if path.is_file())


def licence_files(sources: Iterable[str]) -> dict[str, Path]:
    """The notices that go with these files, by their names in the bundle's `licences` folder."""
    used = set(map(_key, sources))
    return dict([*_of_wheels(used), *_of_python(used)])
