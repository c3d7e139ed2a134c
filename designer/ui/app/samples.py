"""The sample labels that ship with the program."""

import os
from dataclasses import replace
from itertools import count
from pathlib import Path

from designer.base.messages import phrase
from designer.base.storage import bundled, unreadable, write_file
from designer.cpcl.document import Document
from designer.cpcl.loading import load

SAMPLES = {
    "shipping": phrase("Shipping 4×6"),
    "shelf-price": phrase("Shelf price"),
    "asset-tag": phrase("Asset tag"),
    "waybill": phrase("Chinese waybill"),
    "receipt": phrase("Receipt"),
    # Templates, each with a table of its name.
    "shelf-offer": phrase("Shelf offer"),
    "deli": phrase("Deli label"),
    "carton": phrase("Carton"),
    "address": phrase("Address"),
    "delivery-note": phrase("Delivery note"),
    "parking-ticket": phrase("Parking ticket"),
}
# What a newcomer sees first.
FIRST_SAMPLE = "shipping"


def _folder() -> Path:
    return Path(os.path.abspath(bundled("resources"))) / "samples"


def remembers_table(document: Document) -> bool:
    """Unlike `read_link`, it needs no folder, and no launch waits for the readers of tables."""
    return "table" in document.note


def load_sample(name: str) -> Document:
    """A template is in the samples' folder until it is saved, since its table is."""
    document = replace(load((_folder() / f"{name}.lbl").read_bytes()), profile_guessed=False)
    return document.with_setup(folder=_folder()) if remembers_table(document) else document


def is_sample_template(document: Document) -> bool:
    return remembers_table(document) and document.setup.folder == _folder()


def _is_sample_table(path: str) -> bool:
    return Path(path).parent == _folder()


def copy_table(document: Document, path: Path) -> dict[str, str]:
    """A sample that is saved as `path` gets a copy of its table beside it, to edit. No other file is replaced.

    Gives {the table's path: the copy's path}.
    """
    from designer.jobs.table_link import read_link

    link = read_link(document)
    if link is None or not _is_sample_table(link.source.path):
        return {}
    names = (f"{path.stem}{f'-{number}' if number > 1 else ''}.csv" for number in count(1))
    copy = next(each for each in map(path.absolute().with_name, names) if not each.exists() and each.name != path.name)
    try:
        write_file(copy, Path(link.source.path).read_bytes())
    except OSError as error:
        raise unreadable(link.source.path, error) from error
    return {link.source.path: str(copy)}
