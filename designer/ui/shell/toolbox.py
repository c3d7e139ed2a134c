"""The window's two bars: the toolbar along the top, and the drawing tools on the left."""

from functools import partial

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from designer.cpcl.model.figures import Bounds
from designer.ui.app.language import tr
from designer.ui.canvas.tools import MAIN_TOOLS, PICTURE_TOOLS, SELECT, Tool, more_tools
from designer.ui.editing.workspace import Workspace
from designer.ui.shell import actions as need
from designer.ui.shell.actions import Actions
from designer.ui.shell.file_tabs import FileTabs
from designer.ui.shell.tab import Tab
from designer.ui.widgets.plain import tool_button

_MAIN_BAR = (
    "new open save changes | undo redo | align_0 align_1 align_2 align_3 align_4 align_5 distribute_0 distribute_1 | "
    "front back group ungroup rotate lock duplicate delete | zoom_out zoom_in fit grid snap"
)


def _bar(window: QMainWindow, name: str, title: str, area: Qt.ToolBarArea, side: int) -> QToolBar:
    bar = QToolBar(title, window)
    bar.setObjectName(name)
    bar.setMovable(False)
    bar.setIconSize(QSize(side, side))
    bar.toggleViewAction().setVisible(False)
    window.addToolBar(area, bar)
    return bar


def add_main_bar(window: QMainWindow, actions: Actions) -> None:
    bar = _bar(window, "main_bar", tr("Toolbar"), Qt.ToolBarArea.TopToolBarArea, 20)
    for name in _MAIN_BAR.split():
        if name == "|":
            bar.addSeparator()
        else:
            bar.addAction(actions.named[name])
    gap, send = QWidget(), QToolButton()
    gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    send.setDefaultAction(actions.named["send"])
    send.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    bar.addWidget(gap)
    bar.addWidget(send)


def _menu_button(menu: QMenu, size: QSize) -> QToolButton:
    button = tool_button("dots-horizontal", menu.title())
    button.setIconSize(size)
    button.setMenu(menu)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setStyleSheet("QToolButton::menu-indicator { image: none; }")
    # The menu takes the pointer away without Qt telling the button, which would stay lit.
    menu.aboutToHide.connect(lambda: button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False))
    return button


def _use_picture_tool(tab: Tab, tool: Tool, area: Bounds) -> None:
    # Imported here, because the picture code is slow to load.
    from designer.ui.shell.picture_commands import use_tool

    use_tool(tab, tool, area)


class Toolbox(QObject):
    """The drawing tools, in their bar and in the Insert menu."""

    def __init__(
        self,
        window: QMainWindow,
        actions: Actions,
        workspace: Workspace,
        files: FileTabs,
        insert: QMenu,
        pictures: QMenu,
    ) -> None:
        super().__init__(window)
        self._actions, self._workspace, self._files = actions, workspace, files
        self._group = QActionGroup(self)
        self._tools: dict[Tool, QAction] = {}
        self._enabled_for: str | None = None
        main = [self._action(tool) for tool in MAIN_TOOLS]
        self._rare = {tool: self._action(tool) for tool in more_tools()}
        self._picture = picture = actions.on_label(
            "picture",
            tr("Picture…"),
            lambda do: do.choose_picture(),
            "P",
            icon_name="image-outline",
            needs=need.NOTHING,
        )
        symbol = actions.on_label(
            "symbol", tr("Symbol…"), lambda do: do.insert_symbol(), icon_name="recycle", needs=need.EDITABLE
        )
        from_column = actions.on_label(
            "picture_from_column",
            tr("Picture from a column"),
            lambda do: do.insert_picture_from_column(),
            icon_name="image-multiple-outline",
            needs=need.EDITABLE,
        )
        for_pictures = [self._action(tool) for tool in PICTURE_TOOLS]
        pictures.addSeparator()
        pictures.addActions(for_pictures)
        others = insert.actions()
        insert.insertActions(others[0], [*main[1:], picture, from_column, symbol])
        insert.insertSeparator(others[0])
        rare = actions.menu(tr("More tools"), *self._rare.values())
        rare.aboutToShow.connect(self._offer_for_printer)
        insert.addMenu(rare)
        bar = _bar(window, "tools", tr("Tools"), Qt.ToolBarArea.LeftToolBarArea, 22)
        bar.addActions([*main, picture, symbol])
        bar.addWidget(_menu_button(rare, bar.iconSize()))
        bar.addSeparator()
        bar.addActions(for_pictures[:2])
        workspace.editor_changed.connect(self.reset)
        files.tab_opened.connect(self._adopt)
        workspace.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        """Only those tools that suit the kind of label in front."""
        label = self._workspace.editor.label if self._workspace.editor else None
        kind = "" if label is None or label.refusal else "label" if label.editable else label.kind
        if kind != self._enabled_for:
            self._enabled_for = kind
            for tool, action in self._tools.items():
                action.setEnabled(tool is SELECT or kind == "label" or (kind == "receipt" and tool.suits_receipts))
            self._picture.setEnabled(kind in ("label", "receipt"))
            self.reset()

    def _adopt(self, tab: Tab) -> None:
        tab.canvas.tool_finished.connect(self.reset)
        tab.canvas.area_marked.connect(partial(_use_picture_tool, tab))

    def _action(self, tool: Tool) -> QAction:
        keys = [tool.key] if tool.key else []
        action = self._actions.add(
            f"tool_{tool.name}", tr(tool.title), partial(self._choose, tool), *keys, icon_name=tool.icon
        )
        action.setCheckable(True)
        self._tools[tool] = action
        return self._group.addAction(action)

    def _offer_for_printer(self) -> None:
        editor = self._workspace.editor
        for tool, action in self._rare.items():
            action.setVisible(editor is None or tool.is_offered(editor.document.profile))

    def _choose(self, tool: Tool) -> None:
        if tab := self._files.current:
            tab.canvas.set_tool(tool)
            tab.canvas.setFocus()

    def reset(self) -> None:
        self._tools[SELECT].setChecked(True)
        for tab in self._files.tabs:
            tab.canvas.set_tool(SELECT)
