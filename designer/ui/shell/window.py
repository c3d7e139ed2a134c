"""The main window."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow

from designer.ui import PROGRAM_NAME
from designer.ui.app.preferences import Preferences
from designer.ui.shell.window_parts import WindowParts

_SMALL_SCREEN = QSize(1366, 768)


class MainWindow(QMainWindow):
    """The frame around WindowParts."""

    def __init__(self, preferences: Preferences | None = None) -> None:
        super().__init__()
        self.preferences = preferences or Preferences(self)
        # Set when the window has closed in order to be made again in another language.
        self.files_to_reopen: list[str] | None = None
        self.setWindowTitle(PROGRAM_NAME)
        self._fills_screen = not self.restoreGeometry(self.preferences.blob("geometry")) and self._take_usual_size()
        self.parts = parts = WindowParts(self, self.preferences)
        self.workspace, self.files, self.commands = parts.workspace, parts.files, parts.commands
        self.docks, self.status = parts.docks, parts.status
        parts.restart_accepted.connect(self._restart)
        self.setAcceptDrops(True)

    def _take_usual_size(self) -> bool:
        """True if, with its frame, a window of that size would not fit."""
        room = self.screen().availableGeometry().size()
        self.resize((room * 0.85).expandedTo(_SMALL_SCREEN).boundedTo(room))
        return self.height() > room.height() * 0.9

    def bring_up(self) -> None:
        if self._fills_screen:
            self.showMaximized()
        else:
            self.show()
        self.activateWindow()

    def start(self, paths: list[str], profile: str | None = None, encoding: str | None = None) -> None:
        self.parts.start(paths, profile, encoding)
        # Before the window shows, so that it is painted once, and not first with empty panels.
        self.docks.build()

    def _restart(self) -> None:
        editors = [tab.editor for tab in self.files.tabs]
        if self.close():
            # Read after closing, which may have saved a new file under a name.
            self.files_to_reopen = [str(editor.path) for editor in editors if editor.path]

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        contents = event.mimeData()
        has_files = any(url.isLocalFile() for url in contents.urls())
        if has_files or contents.hasImage() or (contents.hasText() and not contents.hasUrls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        event.acceptProposedAction()
        self.parts.take_drop(event.mimeData())

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.parts.shut_down():
            event.ignore()
            return
        self.preferences.set("geometry", self.saveGeometry())
        self.preferences.flush()
