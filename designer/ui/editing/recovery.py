"""Keep unsaved work on disk, so that it survives a crash or a kill.

Each unsaved file has `recovery/NAME.json`, and `NAME.lock` for as long as the program that wrote it runs.
"""

import base64
import json
import os
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal
from PySide6.QtGui import QGuiApplication

from designer.base.messages import DesignerError
from designer.base.storage import retry_while_held, user_folder, write_file
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.printers.profiles import profile_ids
from designer.ui.app.language import say
from designer.ui.editing.editor import Editor

FORMAT = 1
_DELAY_MS = 400


class Recovered(NamedTuple):
    """Unsaved work, and the recovery file that it was read from."""

    document: Document
    title: str
    path: Path | None
    on_disk: str | None
    file: Path


def lock_for(file: Path) -> QLockFile | None:
    """None while the program that wrote the file still runs."""
    lock = QLockFile(str(file.with_suffix(".lock")))
    # Stale only once its process has gone, however long ago it was taken.
    lock.setStaleLockTime(0)
    return lock if lock.tryLock(0) else None


def _read(file: Path) -> Recovered:
    stored = json.loads(file.read_bytes())
    if stored["format"] != FORMAT or not isinstance(stored["title"], str):
        raise ValueError(stored["format"])
    path = Path(stored["path"]) if stored["path"] else None
    profile = stored["profile"] if stored["profile"] in profile_ids() else None
    document = load(base64.b64decode(stored["data"]), profile, stored["encoding"], folder=path and path.parent)
    guessed = stored.get("guessed", ())
    document = replace(document, profile_guessed="profile" in guessed, encoding_guessed="encoding" in guessed)
    return Recovered(document, stored["title"], path, stored.get("on_disk"), file)


def abandoned() -> Iterator[Recovered]:
    """The work of programs that no longer run. A file that can't be read is left where it is."""
    for file in sorted((user_folder() / "recovery").glob("*.json")):
        if lock := lock_for(file):
            try:
                recovered = _read(file)
            except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError, DesignerError):
                continue
            finally:
                lock.unlock()
            yield recovered


class RecoveryWriter(QObject):
    """Writes an editor's work soon after each change, and removes it once nothing is unsaved."""

    failed = Signal(str)

    def __init__(self, editor: Editor, file: Path | None = None) -> None:
        super().__init__(editor)
        self._editor, self.file = editor, file or user_folder() / "recovery" / f"{os.urandom(8).hex()}.json"
        self._lock = lock_for(file) if file else None
        # Writes are numbered, so that a late one brings back neither older work nor a file that was discarded.
        self._writing, self._latest, self._settled = threading.Lock(), 0, 0
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._flush_when_still)
        editor.changed.connect(self._schedule)
        editor.file_changed.connect(self._schedule)

    def _schedule(self) -> None:
        if not self._editor.modified and not self._editor.in_gesture:
            self.discard()
        if not self._timer.isActive():
            self._timer.start()

    def _flush_when_still(self) -> None:
        # Encoding a large file would make a drag stutter.
        if self._editor.in_gesture and QGuiApplication.mouseButtons():
            self._timer.start()
        elif write := self._prepare():
            # Waiting for the disk would make typing stutter.
            threading.Thread(target=write, name="recovery", daemon=True).start()

    def flush(self) -> None:
        """Write now, and return when it is done."""
        if write := self._prepare():
            write()

    def _prepare(self) -> Callable[[], None] | None:
        """What writes the work as it is now, from any thread. None if nothing is unsaved."""
        editor, document = self._editor, self._editor.document
        if not editor.modified and not editor.in_gesture:
            self.discard()
            return None
        stored = {
            "format": FORMAT,
            "title": editor.title,
            "path": str(editor.path) if editor.path else None,
            "profile": document.profile.id,
            "encoding": None if document.setup.follows_declarations else document.encoding,
            "guessed": ["profile"] * document.profile_guessed + ["encoding"] * document.encoding_guessed,
            "on_disk": editor.on_disk,
        }
        with suppress(OSError):
            self.file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._lock = self._lock or lock_for(self.file)
        self._latest += 1
        return partial(self._write, self._latest, stored, document)

    def _write(self, number: int, stored: Mapping[str, object], document: Document) -> None:
        # Base64 needs no escapes, and looking for them in a large file takes long.
        contents = b'%b, "data": "%b"}' % (json.dumps(stored)[:-1].encode(), base64.b64encode(document.to_bytes()))
        try:
            with self._writing:
                if number > self._settled:
                    write_file(self.file, contents)
                    self._settled = number
        except DesignerError as error:
            # The file may have been closed meanwhile.
            with suppress(RuntimeError):
                self.failed.emit(say(error))

    def discard(self) -> None:
        self._timer.stop()
        with self._writing:
            self._settled = self._latest
            if self._lock is not None:
                with suppress(OSError):
                    retry_while_held(self.file.unlink)
                self._lock.unlock()
                self._lock = None
