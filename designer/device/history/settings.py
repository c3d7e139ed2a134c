"""Where the history lives, whether it is kept, and for how long."""

import json
from pathlib import Path
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.base.storage import unwritable, user_folder, write_file

_FORMAT = 1


class HistorySettings(NamedTuple):
    """While it is off, nothing is added, and what is there still expires."""

    is_on: bool = True
    days: int = 30


def history_folder() -> Path:
    return user_folder() / "history"


def _path() -> Path:
    return user_folder() / "history.json"


def load_settings() -> HistorySettings:
    """A damaged file is an error, since the default could record what the user has switched off."""
    try:
        stored = json.loads(_path().read_bytes())
        settings = HistorySettings(stored["on"], stored["days"])
        if stored["format"] == _FORMAT and _is_valid(settings):
            return settings
    except (FileNotFoundError, NotADirectoryError):
        return HistorySettings()
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        pass
    reason = msg("The history's settings in {path} can't be read; switch it on or off again.", path=_path())
    raise DesignerError(reason, "damaged-history")


def _is_valid(settings: HistorySettings) -> bool:
    return type(settings.is_on) is bool and type(settings.days) is int and 1 <= settings.days <= limits.HISTORY_DAYS


def change_settings(is_on: bool | None = None, days: int | None = None) -> HistorySettings:
    """None leaves a setting as it is."""
    try:
        old = load_settings()
    except DesignerError:
        old = HistorySettings()
    new = HistorySettings(old.is_on if is_on is None else is_on, old.days if days is None else days)
    if not _is_valid(new):
        raise DesignerError(msg("Labels can be kept for 1 to {most} days.", most=limits.HISTORY_DAYS), "too-large")
    try:
        _path().parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(_path(), error) from error
    write_file(_path(), json.dumps({"format": _FORMAT, "on": new.is_on, "days": new.days}).encode())
    return new
