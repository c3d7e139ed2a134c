"""Start the window, or the print form alone."""

import signal
import sys

from PySide6.QtCore import QCoreApplication, QEvent, QObject
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from designer.ui import PROGRAM_NAME
from designer.ui.app.collecting import tune_for_editing
from designer.ui.app.language import install_language
from designer.ui.app.preferences import Preferences
from designer.ui.app.theme import apply_theme
from designer.ui.shell.crashes import CrashReporter
from designer.ui.shell.window import MainWindow
from designer.ui.widgets.icons import load_icons


class _FinderOpener(QObject):
    """macOS hands over double-clicked files as events, not as arguments."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._window.files.open(event.file())
        return False


def _start_qt() -> QCoreApplication:
    # Fusion is the style that follows a palette on every system. Asked for here, it costs the launch nothing.
    application = QApplication.instance() or QApplication([sys.argv[0], "-style", "fusion"])
    QApplication.setApplicationName(PROGRAM_NAME)
    QApplication.setDesktopFileName("cpcl-designer")
    # Qt's loop never lets Python see Ctrl+C. Unsaved work is on disk for recovery.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return application


def _use_language_and_theme(preferences: Preferences) -> None:
    load_icons()
    install_language(preferences.text("language"))
    apply_theme(preferences.text("theme"))
    QApplication.styleHints().colorSchemeChanged.connect(lambda: apply_theme(preferences.text("theme")))


def _watch_over(application: QCoreApplication, window: MainWindow) -> None:
    sys.excepthook = CrashReporter(window).report
    if sys.platform == "darwin":
        application.installEventFilter(_FinderOpener(window))


def launch(paths: list[str], profile: str | None = None, encoding: str | None = None) -> int:
    application, preferences = _start_qt(), Preferences()
    _use_language_and_theme(preferences)
    window = MainWindow(preferences)
    _watch_over(application, window)
    window.start(paths, profile, encoding)
    window.bring_up()
    tune_for_editing()
    status = application.exec()
    while window.files_to_reopen is not None:
        window = _restarted(application, window, window.files_to_reopen)
        status = application.exec()
    return status


def _restarted(application: QCoreApplication, old: MainWindow, paths: list[str]) -> MainWindow:
    """A restart is a new window in the same process, which works however the program was installed."""
    old.deleteLater()
    install_language(old.preferences.text("language"))
    window = MainWindow(old.preferences)
    _watch_over(application, window)
    window.start(paths)
    window.bring_up()
    return window


def launch_form(path: str, profile: str | None = None, encoding: str | None = None) -> int:
    """Only the print form of one template, for people who fill it in and never design."""
    from designer.ui.panels.data.form_window import standalone_form

    application = _start_qt()
    _use_language_and_theme(Preferences())
    form = standalone_form(path, profile, encoding)
    form.show()
    form.activateWindow()
    tune_for_editing()
    return application.exec()
