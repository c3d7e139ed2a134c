"""What is in the main window, and how it is connected. None of the parts knows this module or the window's."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6 import QtWidgets
from PySide6.QtCore import QMimeData, QObject, QTimer, Signal
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

from designer.ui import PROGRAM_NAME
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import FIRST_SAMPLE, is_sample_template
from designer.ui.editing.workspace import Workspace
from designer.ui.shell.actions import Actions
from designer.ui.shell.docks import Docks
from designer.ui.shell.file_menu import FileMenu
from designer.ui.shell.file_tabs import FileTabs
from designer.ui.shell.help_menu import HelpMenu
from designer.ui.shell.importing import Dropped, Importer
from designer.ui.shell.label_menus import LabelMenus
from designer.ui.shell.restoring import restore_abandoned
from designer.ui.shell.status_bar import StatusBar
from designer.ui.shell.tab import Tab
from designer.ui.shell.toolbox import Toolbox, add_main_bar
from designer.ui.shell.view_menu import ViewMenu
from designer.ui.widgets.icons import application_icon
from designer.ui.widgets.layouts import column
from designer.ui.widgets.lazy_panel import LazyPanel
from designer.ui.widgets.plain import message_box

if TYPE_CHECKING:
    from designer.ui.panels.start_page import StartPage
    from designer.ui.shell.finding import Finder

_LAYOUT_VERSION = 1


class WindowParts(QObject):
    """The open files in the middle, with the menus, tools, panels and status bar around them."""

    restart_accepted = Signal()

    def __init__(self, window: QMainWindow, preferences: Preferences) -> None:
        super().__init__(window)
        self._window, self._preferences, self.workspace = window, preferences, Workspace(window)
        self.files = FileTabs(self.workspace, preferences)
        self.start_page = LazyPanel(self._build_start_page, scrolls=True)
        self._centre = QStackedWidget()
        self._centre.addWidget(self.files)
        self._centre.addWidget(self.start_page)
        self._finder = LazyPanel(self._build_finder)
        self._finder.hide()
        middle = QWidget()
        middle.setLayout(column(self._finder, self._centre, grows=self._centre, spacing=0))
        window.setCentralWidget(middle)
        window.setWindowIcon(application_icon())
        self.commands = Actions(window, self.workspace, self.files)
        self.docks = Docks(self.commands, preferences)
        self.importer = Importer(self.commands, self.docks, preferences)
        self._add_menus_and_bars()
        self.docks.problems_counted.connect(self.status.show_problems)
        self.files.tab_opened.connect(self._adopt)
        self.files.titles_changed.connect(self._follow_front_tab)
        self.workspace.reveal_requested.connect(self._reveal_selection)
        if not window.restoreState(preferences.blob("layout"), _LAYOUT_VERSION):
            self.docks.reset()
        self._follow_front_tab()

    def _add_menus_and_bars(self) -> None:
        actions, docks = self.commands, self.docks
        self.label_menus = menus = LabelMenus(actions, docks, self.importer)
        view = ViewMenu(actions, docks, self._preferences, menus.view_actions)
        file = FileMenu(actions, docks, self._preferences)
        for menu in (file, menus.edit, menus.insert, menus.arrange, view, HelpMenu(actions)):
            self._window.menuBar().addMenu(menu)
        self._toolbox = Toolbox(self._window, actions, self.workspace, self.files, menus.insert, menus.picture)
        add_main_bar(self._window, actions)
        self.status = StatusBar(actions, self._preferences)
        self._window.setStatusBar(self.status)
        actions.enable()
        menus.finding_requested.connect(self._start_finding)
        menus.match_requested.connect(self._step_to_match)
        view.language_chosen.connect(self._offer_restart)
        docks.menu_requested.connect(menus.context.popup)

    def _build_start_page(self) -> "StartPage":
        from designer.ui.panels.start_page import StartPage

        page = StartPage(self._preferences)
        page.new_requested.connect(self.commands.named["new"].trigger)
        page.open_requested.connect(self.files.choose_and_open)
        page.file_chosen.connect(self.files.open)
        page.sample_chosen.connect(self.files.open_sample)
        return page

    @property
    def finder(self) -> "Finder":
        return self._finder.get()

    def _build_finder(self) -> "Finder":
        from designer.ui.shell.finding import Finder

        finder = Finder(self.workspace, self.files)
        finder.bar.closed.connect(self._finder.hide)
        return finder

    def _start_finding(self) -> None:
        if self.docks.code_has_keyboard:
            self.docks.code.start_finding()
        else:
            self._finder.show()
            self.finder.start()

    def _step_to_match(self, direction: int) -> None:
        in_code = self.docks.code_has_keyboard
        bar = self.docks.code.finder if in_code else self.finder.bar
        if bar.isVisible():
            bar.stepped.emit(direction)
        else:
            self._start_finding()

    def _adopt(self, tab: Tab) -> None:
        self.commands.history.addStack(tab.editor.history)
        tab.canvas.hinted.connect(self.status.announce)
        tab.canvas.pointed.connect(self.status.show_position)
        tab.canvas.view_changed.connect(self._show_zoom)
        if is_sample_template(tab.editor.document):
            self.docks.show_data()

    def _show_zoom(self) -> None:
        if tab := self.files.current:
            self.status.show_zoom(tab.canvas.zoom)

    def _follow_front_tab(self) -> None:
        editor = self.workspace.editor
        self._centre.setCurrentWidget(self.files if editor else self.start_page)
        if editor is None:
            self._finder.hide()
        self.commands.history.setActiveStack(editor.history if editor else None)  # type: ignore[arg-type]
        if editor:
            # Qt reads [*] in a title as the place of its mark for unsaved work; doubled, it stands for itself.
            title = editor.title.replace("[*]", "[*][*]")
            self._window.setWindowTitle(f"{title}[*] - {PROGRAM_NAME}")
        else:
            self._window.setWindowTitle(f"{PROGRAM_NAME}[*]")
        self._window.setWindowModified(editor is not None and editor.modified)
        self._show_zoom()

    def _reveal_selection(self) -> None:
        if (tab := self.files.current) and tab.editor.selection:
            tab.canvas.reveal(tab.editor.selection[0].bounds)

    def start(self, paths: list[str], profile: str | None = None, encoding: str | None = None) -> None:
        """Open recovered work and the given files. A newcomer, who has neither and no recent file, gets a sample."""
        restore_abandoned(self.files)
        for path in paths:
            self.files.open(path, profile, encoding)
        if not self.files.count() and not self._preferences.recent_files:
            self.files.open_sample(FIRST_SAMPLE).replaceable = True
        self.files.focus_canvas()

    def _offer_restart(self) -> None:
        question = tr("The language changes when the program restarts. Restart now?")
        box = message_box(self._window, QtWidgets.QMessageBox.Icon.Question, question)
        restart = box.addButton(tr("Restart"), QtWidgets.QMessageBox.ButtonRole.AcceptRole)
        box.addButton(tr("Later"), QtWidgets.QMessageBox.ButtonRole.RejectRole)
        box.setDefaultButton(restart)
        box.exec()
        box.deleteLater()
        if box.clickedButton() is restart:
            self.restart_accepted.emit()

    def take_drop(self, contents: QMimeData) -> None:
        dropped: list[Dropped] = [Path(url.toLocalFile()) for url in contents.urls() if url.isLocalFile()]
        if not dropped:
            dropped.append(QImage(contents.imageData()) if contents.hasImage() else contents.text())
        # After the drop has returned: a dialog opened inside it would hold up the program that it came from.
        QTimer.singleShot(0, self, partial(self._take_all, dropped))

    def _take_all(self, dropped: list[Dropped]) -> None:
        for each in self.importer.take(dropped):
            self._take(each)

    def _take(self, dropped: Dropped) -> None:
        from designer.ui.editing.picture_sources import SUFFIXES

        if isinstance(dropped, str):
            self.commands.command(lambda commands: commands.paste_text(dropped))
        elif isinstance(dropped, QImage) or (dropped.suffix.lower() in SUFFIXES and self.files.current):
            self.commands.command(lambda commands: commands.insert_picture(dropped))
        else:
            self.files.open(dropped)

    def shut_down(self) -> bool:
        """Close every file and stop the workers, unless the user would rather stay."""
        if not self.docks.may_stop() or not self.files.close_all():
            return False
        # First, so that the panels that an open merge has displaced are back in the layout.
        self.docks.shutdown()
        self._preferences.set("layout", self._window.saveState(_LAYOUT_VERSION))
        self.workspace.reader.stop()
        return True
