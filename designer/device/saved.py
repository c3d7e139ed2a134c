"""Printers saved by name, with their model and print offset."""

import json
import os
from pathlib import Path
from typing import Any, NamedTuple

from designer.base.messages import DesignerError, msg
from designer.base.storage import retry_while_held, unwritable, user_folder, write_file
from designer.device.address import Address, parse_address
from designer.printers.profiles import profile_ids

FORMAT = 1
MOST_OFFSET = 800
DEFAULT_PROFILE = "zebra-3in"
DAMAGED = msg("Some saved printers could not be read; their file is kept as it is.")


class SavedPrinter(NamedTuple):
    """No `profile` means that of the label being sent. `offset` is in dots, right and down."""

    name: str
    address: Address
    profile: str | None = None
    offset: tuple[int, int] = (0, 0)


class Shelf(NamedTuple):
    """The stored file's content. `intact` is False when some of it could not be read."""

    printers: list[SavedPrinter]
    last_used: str = ""
    intact: bool = True


def _path() -> Path:
    return user_folder() / "printers.json"


def load_shelf() -> Shelf:
    try:
        stored = json.loads(_path().read_bytes())
        entries = [_entry(each) for each in stored["printers"]]
        printers = list({each.name: each for each in entries if each}.values())
        intact = stored["format"] == FORMAT and len(printers) == len(entries)
        return Shelf(printers, str(stored.get("last_used", "")), intact)
    except FileNotFoundError:
        return Shelf([])
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return Shelf([], intact=False)


def _entry(stored: Any) -> SavedPrinter | None:
    try:
        x, y = stored.get("offset", (0, 0))
        return _checked(SavedPrinter(stored["name"], parse_address(stored["uri"]), stored.get("profile"), (x, y)))
    except (DesignerError, ValueError, LookupError, TypeError, AttributeError):
        return None


def _checked(printer: SavedPrinter) -> SavedPrinter:
    name = printer.name.strip()
    if not name or not name.isprintable() or "://" in name or name.lower() == "virtual:":
        raise DesignerError(msg("Give the printer a name that is not an address."))
    if printer.profile not in (None, *profile_ids()):
        raise ValueError(printer.profile)
    if not all(type(dots) is int and abs(dots) <= MOST_OFFSET for dots in printer.offset):
        raise DesignerError(msg("An offset can be at most {most} dots.", most=MOST_OFFSET))
    return printer._replace(name=name)


def stored_form(printer: SavedPrinter) -> dict[str, object]:
    return {"name": printer.name, "uri": str(printer.address), "profile": printer.profile, "offset": printer.offset}


def _store(shelf: Shelf) -> None:
    entries = [stored_form(each) for each in shelf.printers]
    path = _path()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if not shelf.intact:
            # Damaged, or from a later version: either way it may be the only copy.
            retry_while_held(lambda: path.rename(path.with_name(f"printers-unreadable-{os.urandom(4).hex()}.json")))
    except OSError as error:
        raise unwritable(path, error) from error
    stored = {"format": FORMAT, "last_used": shelf.last_used, "printers": entries}
    write_file(path, json.dumps(stored, indent=1).encode())


def save_printer(printer: SavedPrinter, replacing: str = "") -> None:
    printer, shelf = _checked(printer), load_shelf()
    others = [each for each in shelf.printers if each.name not in (printer.name, replacing)]
    _store(shelf._replace(printers=sorted([*others, printer], key=lambda each: each.name.casefold())))


def forget_printer(name: str) -> None:
    shelf = load_shelf()
    if name not in [each.name for each in shelf.printers]:
        raise DesignerError(msg("No printer is saved as {name}.", name=name))
    others = [each for each in shelf.printers if each.name != name]
    _store(shelf._replace(printers=others, last_used="" if shelf.last_used == name else shelf.last_used))


def remember_last_used(target: str) -> None:
    shelf = load_shelf()
    if shelf.intact and shelf.last_used != target:
        _store(shelf._replace(last_used=target))


def resolve(target: str) -> SavedPrinter:
    """The printer that a saved name or a URI stands for."""
    saved = next((each for each in load_shelf().printers if each.name == target.strip()), None)
    return saved or SavedPrinter(target.strip(), parse_address(target))
