"""Start the window. What the first picture of the label does not need is imported after it."""

import signal
import sys

from PySide6.QtCore import QCoreApplication, QEvent, QObject
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from designer.ui import PROGRAM_NAME
from designer.ui.app.collecting import tune_for_editing
from designer.ui.app.language import install_language
from designer.ui.app.preferences import Preferences
from designer.ui.shell.first_sight import first_sight_of
from designer.ui.shell.window import MainWindow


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
    from designer.ui.app.theme import apply_theme
    from designer.ui.widgets.icons import load_icons

    load_icons()
    install_language(preferences.text("language"))
    apply_theme(preferences.text("theme"))
    QApplication.styleHints().colorSchemeChanged.connect(lambda: apply_theme(preferences.text("theme")))


def _watch_over(application: QCoreApplication, window: MainWindow) -> None:
    from designer.ui.shell.crashes import CrashReporter

    sys.excepthook = CrashReporter(window).report
    if sys.platform == "darwin":
        application.installEventFilter(_FinderOpener(window))


def launch(paths: list[str], profile: str | None = None, encoding: str | None = None) -> int:
    # Waiting for the picture runs the event loop early. That would lose the event in which macOS names a
    # double-clicked file, and surprise a program that has made the application itself.
    may_wait = sys.platform != "darwin" and QApplication.instance() is None
    application, preferences = _start_qt(), Preferences()
    first_sight = first_sight_of(paths, profile, encoding, preferences) if may_wait else None
    if first_sight:
        window = MainWindow(preferences, first_sight)
        window.bring_up()
        first_sight.wait_until_painted()
        _use_language_and_theme(preferences)
    else:
        _use_language_and_theme(preferences)
        window = MainWindow(preferences)
    _watch_over(application, window)
    window.start(paths, profile, encoding)
    if first_sight:
        # The label is in sight already, so the window is painted once more, whole, and not first with empty panels.
        window.docks.build()
    else:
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
