"""An open file as it is on disk."""

import zlib
from pathlib import Path

from designer.base import limits
from designer.base.messages import DesignerError
from designer.base.storage import read_file
from designer.cpcl.document import Document
from designer.cpcl.loading import load


def digest(data: bytes) -> str:
    return f"{len(data)}:{zlib.crc32(data):08x}"


def digest_on_disk(path: Path) -> str | None:
    try:
        return digest(read_file(path, limits.FILE_BYTES)) if path.is_file() else None
    except (DesignerError, OSError):
        return None


def chosen_reading(document: Document) -> tuple[str | None, str | None]:
    """The model and the encoding that the user chose, which reading the file again would not find by itself."""
    is_found = document.encoding_guessed or document.setup.follows_declarations or "encoding" in document.note
    profile = None if document.profile_guessed or "profile" in document.note else document.profile.id
    return profile, None if is_found or document.encoding.startswith("utf") else document.encoding


def read_again(path: Path, like: Document) -> Document:
    document = load(path, *chosen_reading(like))
    document.require_readable()
    return document


def on_disk(path: Path | None, saved: Document) -> Document:
    """`saved` is the document as it was last opened or saved, whose statements the edited one shares."""
    return saved if path is None or digest_on_disk(path) == digest(saved.to_bytes()) else read_again(path, saved)
