"""Remember which files are open, so that a crash brings them all back. `recovery.py` keeps their unsaved work.

Each window has `sessions/NAME.json`, and `NAME.lock`, until it is closed.
"""

import base64
import json
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer

from designer.base.messages import DesignerError
from designer.base.storage import retry_while_held, user_folder, write_file
from designer.printers.profiles import profile_ids
from designer.ui.editing.editor import Editor
from designer.ui.editing.recovery import RecoveryWriter, lock_for
from designer.ui.editing.saved_file import chosen_reading

_FORMAT = 1
_DELAY_MS = 200


class OpenFile(NamedTuple):
    """One tab. A file that has no path, such as a sample or a caught job, is kept as its `data`."""

    title: str
    path: Path | None
    data: bytes
    # Where the user chose them.
    profile: str | None
    encoding: str | None
    # The name that its recovery file has, if there is unsaved work.
    recovery: str
    is_in_front: bool


def _stored(editor: Editor, is_in_front: bool) -> dict[str, object]:
    (profile, encoding), writer = chosen_reading(editor.document), editor.findChild(RecoveryWriter)
    data = b"" if editor.path or editor.modified else editor.document.to_bytes()
    return {
        "title": editor.title,
        "path": str(editor.path or ""),
        "data": base64.b64encode(data).decode(),
        "profile": profile or "",
        "encoding": encoding or "",
        "recovery": writer.file.name if writer else "",
        "front": is_in_front,
    }


def _open_file(stored: dict[str, Any]) -> OpenFile:
    title, path, encoding, recovery = (str(stored[key]) for key in ("title", "path", "encoding", "recovery"))
    profile = stored["profile"] if stored["profile"] in profile_ids() else None
    data = base64.b64decode(stored["data"])
    return OpenFile(
        title, Path(path) if path else None, data, profile, encoding or None, recovery, bool(stored["front"])
    )


def left_open() -> Iterator[OpenFile]:
    """The tabs of programs that no longer run, in order. Each is given once, in case it caused the crash."""
    for file in sorted((user_folder() / "sessions").glob("*.json")):
        if not (lock := lock_for(file)):
            continue
        found = []
        with suppress(OSError, ValueError, LookupError, TypeError, RecursionError):
            stored = json.loads(file.read_bytes())
            if stored["format"] == _FORMAT:
                found = [_open_file(each) for each in stored["files"]]
                retry_while_held(file.unlink)
        lock.unlock()
        yield from found


class SessionWriter(QObject):
    """Writes the list soon after it is told that the tabs have changed. `tabs` gives them, and the one in front."""

    def __init__(self, parent: QObject, tabs: Callable[[], tuple[Sequence[Editor], Editor | None]]) -> None:
        super().__init__(parent)
        self._tabs, self._file = tabs, user_folder() / "sessions" / f"{os.urandom(8).hex()}.json"
        self._lock: QLockFile | None = None
        self._written: list[dict[str, object]] = []
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.flush)

    def schedule(self) -> None:
        self._timer.start()

    def flush(self) -> None:
        editors, front = self._tabs()
        files = [_stored(editor, editor is front) for editor in editors]
        if files == self._written:
            return
        # No work is at stake, so a folder that can't be written is not worth a message.
        with suppress(OSError, DesignerError):
            if files:
                self._file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                self._lock = self._lock or lock_for(self._file)
                write_file(self._file, json.dumps({"format": _FORMAT, "files": files}).encode())
            else:
                retry_while_held(self._file.unlink)
                self._lock = None
            self._written = files
