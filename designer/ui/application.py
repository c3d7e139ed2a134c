"""Start the window, or the print form alone."""

import signal
import sys
from contextlib import closing

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from designer.base.messages import DesignerError
from designer.ui import PROGRAM_NAME
from designer.ui.app.collecting import tune_for_editing
from designer.ui.app.handover import Handover
from designer.ui.app.language import install_language, say
from designer.ui.app.preferences import Preferences
from designer.ui.app.theme import apply_theme
from designer.ui.shell.crashes import CrashReporter
from designer.ui.shell.window import MainWindow
from designer.ui.widgets.icons import application_icon, load_icons
from designer.ui.widgets.plain import message_box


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


def _takes_files() -> bool:
    """A dialog that is open acts on the label in front, which must not change under it."""
    return _main_window() is not None and QApplication.activeModalWidget() is None


def _main_window() -> MainWindow | None:
    windows = (each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow))
    return next((each for each in windows if each.isVisible()), None)


def _open_in_front(paths: list[str]) -> None:
    if window := _main_window():
        window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
        window.raise_()
        window.activateWindow()
        for path in paths:
            window.files.open(path)


def launch(paths: list[str], profile: str | None = None, encoding: str | None = None) -> int:
    with closing(Handover()) as handover:
        # A tab that is open already would not be read again with another model or encoding.
        if paths and not (profile or encoding) and handover.send(paths):
            return 0
        return _run_window(handover, paths, profile, encoding)


def _run_window(handover: Handover, paths: list[str], profile: str | None, encoding: str | None) -> int:
    application, preferences = _start_qt(), Preferences()
    _use_language_and_theme(preferences)
    window = MainWindow(preferences)
    _watch_over(application, window)
    window.start(paths, profile, encoding)
    window.bring_up()
    handover.receive(_takes_files, _open_in_front)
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


def _has_screen() -> bool:
    return QApplication.platformName() not in ("offscreen", "minimal")


def show_failure(text: str) -> None:
    """Tell of a failure where there is neither a window nor a console."""
    _start_qt()
    if _has_screen():
        box = message_box(None, QMessageBox.Icon.Critical, text)
        box.setWindowIcon(application_icon())
        box.exec()


def launch_form(path: str, profile: str | None = None, encoding: str | None = None) -> int:
    """Only the print form of one template, for people who fill it in and never design."""
    from designer.ui.panels.data.form_window import standalone_form

    application = _start_qt()
    _use_language_and_theme(Preferences())
    try:
        form = standalone_form(path, profile, encoding)
    except DesignerError as error:
        # Started from a shortcut, the program has no terminal to say it in.
        if sys.stderr.isatty() or not _has_screen():
            raise
        show_failure(say(error))
        return 1
    form.show()
    form.activateWindow()
    tune_for_editing()
    return application.exec()
