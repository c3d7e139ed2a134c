"""The names of files on a printer."""

import re
from pathlib import PurePath

SHORT_NAME = re.compile(r"[A-Za-z0-9]{1,8}(\.[A-Za-z0-9]{1,3})?")


def bare_name(name: object) -> str:
    """A file's name without its drive, as printers compare it."""
    return str(name).rpartition(":")[2].upper()


def suggested_name(name: str, extension: str = "") -> str:
    stem, suffix = (re.sub("[^A-Z0-9]", "", part.upper()) for part in (PurePath(name).stem, PurePath(name).suffix))
    return f"{stem[:8] or 'LABEL'}.{extension or suffix[:3] or 'TXT'}"
