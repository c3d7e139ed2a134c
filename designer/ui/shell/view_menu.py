"""The View menu."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu

from designer.ui.app.language import LANGUAGES, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.theme import THEMES, apply_theme
from designer.ui.app.units import UNIT_NAMES
from designer.ui.shell import actions as need
from designer.ui.shell.actions import Actions, fill
from designer.ui.shell.docks import Docks
from designer.ui.shell.tab import Tab


def _turn_page(step: int, tab: Tab) -> None:
    tab.editor.go_to(tab.editor.page + step)


def _step_zoom(step: int, tab: Tab) -> None:
    tab.canvas.step_zoom(step)


class ViewMenu(QMenu):
    """Zoom, drawing aids, panels, and the user's unit, theme and language."""

    language_chosen = Signal()

    def __init__(
        self, actions: Actions, docks: Docks, preferences: Preferences, label_actions: Sequence[QAction]
    ) -> None:
        super().__init__(tr("&View"), actions.window)
        self._actions, self._docks, self._preferences = actions, docks, preferences
        self._add_panels()
        self._add_zoom()
        self._add_aids(label_actions)
        self._add_pages()
        self._add_choices()

    def _add_panels(self) -> None:
        add, docks = self._actions.add, self._docks
        self._code = add("code", tr("CPCL code"), docks.toggle_code, "F4", icon_name="code-tags")
        self._problems = add("problems", tr("Problems"), docks.toggle_problems, "F7")
        for action in (self._code, self._problems):
            action.setCheckable(True)
            action.setIconVisibleInMenu(False)
        docks.bottom_changed.connect(self._tick_bottom_panel)
        large = add("large_preview", tr("Large preview"), lambda: docks.preview.open_large(), "F5", needs=need.LABEL)
        following = add("next_panel", tr("Next panel"), docks.focus_next, "F6")
        reset = add("reset_layout", tr("Reset the layout"), docks.reset)
        panels = self._actions.menu(tr("Panels"), *docks.switches(), None, following, reset)
        fill(self, self._code, self._problems, large, panels, None)

    def _tick_bottom_panel(self) -> None:
        self._code.setChecked(self._docks.code_shows)
        self._problems.setChecked(self._docks.problems_show)

    def _add_zoom(self) -> None:
        on_tab = self._actions.on_tab
        fill(
            self,
            on_tab(
                "zoom_in", tr("Zoom in"), partial(_step_zoom, 1), "Ctrl++", "Ctrl+=", icon_name="magnify-plus-outline"
            ),
            on_tab("zoom_out", tr("Zoom out"), partial(_step_zoom, -1), "Ctrl+-", icon_name="magnify-minus-outline"),
            on_tab(
                "fit", tr("Fit the label"), lambda tab: tab.canvas.fit(), "Ctrl+0", icon_name="fit-to-screen-outline"
            ),
            on_tab("one_to_one", tr("One pixel a dot"), lambda tab: tab.canvas.set_zoom(1), "Ctrl+1"),
            on_tab("actual_size", tr("Actual size"), lambda tab: tab.canvas.actual_size(), "Ctrl+2"),
            None,
        )

    def _add_aids(self, label_actions: Sequence[QAction]) -> None:
        fill(
            self,
            self._switch("rulers", tr("Rulers")),
            self._switch("grid", tr("Grid"), "Ctrl+'", icon_name="grid"),
            self._switch("snap", tr("Snap to items and guides"), icon_name="magnet"),
            self._switch("snap_to_grid", tr("Snap to the grid"), "Ctrl+Shift+'"),
            *label_actions,
            None,
        )

    def _add_pages(self) -> None:
        on_tab, files = self._actions.on_tab, self._actions.files
        # A submenu, so that View is no taller than a small screen.
        places = self._actions.menu(
            tr("Go to"),
            on_tab("previous_label", tr("Previous label"), partial(_turn_page, -1), "PgUp", icon_name="chevron-left"),
            on_tab("next_label", tr("Next label"), partial(_turn_page, 1), "PgDown", icon_name="chevron-right"),
            self._actions.add(
                "find", tr("Find a label…"), self._docks.find_label, "Ctrl+F", icon_name="magnify", needs=need.LABEL
            ),
            self._actions.add("next_file", tr("Next file"), files.show_next, "Ctrl+Tab", needs=need.FILE),
            self._actions.add(
                "previous_file", tr("Previous file"), files.show_previous, "Ctrl+Shift+Tab", needs=need.FILE
            ),
        )
        fill(self, places, None)

    def _add_choices(self) -> None:
        units = {name: tr(text) for name, text in UNIT_NAMES.items()}
        themes = {name: tr(text) for name, text in THEMES.items()}
        languages = {"": tr("System"), **LANGUAGES}
        fill(
            self,
            self._one_of("unit", tr("Units"), units),
            self._one_of("theme", tr("Theme"), themes, apply_theme),
            self._one_of("language", tr("Language"), languages, lambda _: self.language_chosen.emit()),
        )

    def _switch(self, key: str, text: str, *keys: str, icon_name: str = "") -> QAction:
        preferences = self._preferences
        action = self._actions.add(
            key, text, lambda: preferences.set(key, not preferences.is_on(key)), *keys, icon_name=icon_name
        )
        action.setCheckable(True)
        action.setChecked(preferences.is_on(key))
        action.setIconVisibleInMenu(False)
        return action

    def _one_of(
        self, key: str, title: str, choices: Mapping[str, str], then: Callable[[str], object] | None = None
    ) -> QMenu:
        """A submenu for one preference. Its first choice is the default."""

        def choose(value: str) -> None:
            self._preferences.set(key, value)
            if then:
                then(value)

        menu, stored = self._actions.menu(title), self._preferences.text(key)
        group, chosen = QActionGroup(menu), stored if stored in choices else next(iter(choices))
        for value, text in choices.items():
            action = self._actions.add(f"{key}_{value}", text, partial(choose, value))
            action.setCheckable(True)
            action.setChecked(value == chosen)
            menu.addAction(group.addAction(action))
        return menu
