"""An unexpected exception is logged and shown; the work is kept, and the window carries on."""

import sys
import time
import traceback
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6 import QtWidgets
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from designer import __version__
from designer.base.storage import user_folder
from designer.ui.app.language import tr
from designer.ui.editing.recovery import RecoveryWriter
from designer.ui.editing.sessions import SessionWriter
from designer.ui.widgets.plain import message_box

_LARGEST_LOG = 1 << 20


def _log(report: str) -> Path:
    path = user_folder() / "errors.log"
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        full = path.exists() and path.stat().st_size > _LARGEST_LOG
        with path.open("w" if full else "a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')} version {__version__}\n{report}\n")
    return path


class CrashReporter(QObject):
    """Logs what reaches `sys.excepthook`, writes the recovery files, and tells the user."""

    _raised = Signal(str, str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self.box: QtWidgets.QMessageBox | None = None
        # Queued: the exception may come from another thread, or from the middle of painting.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """For `sys.excepthook`."""
        report = "".join(traceback.format_exception(kind, error, trace))
        if sys.stderr:
            sys.stderr.write(report)
        self._raised.emit(report, str(_log(report)))

    def _show(self, report: str, log: str) -> None:
        for recovery_writer in self._window.findChildren(RecoveryWriter):
            recovery_writer.flush()
        for session_writer in self._window.findChildren(SessionWriter):
            session_writer.flush()
        if self.box is None or not self.box.isVisible():
            text = tr("Something went wrong inside the program. Your work is still here; saving it now is wise.")
            self.box = message_box(
                self._window, QtWidgets.QMessageBox.Icon.Critical, text, tr("The details are in {path}.", path=log)
            )
            self.box.setDetailedText(report)
            self.box.open()
