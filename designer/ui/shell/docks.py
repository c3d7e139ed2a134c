"""The panels around the canvas. Each is imported and built when it is first needed."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QDockWidget, QTabWidget, QWidget

from designer.cpcl.document import Document
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import remembers_table
from designer.ui.editing.saved_file import on_disk
from designer.ui.shell.actions import Actions
from designer.ui.shell.merge_dock import MergeDock
from designer.ui.widgets.lazy_panel import LazyPanel
from designer.ui.widgets.plain import tool_button

if TYPE_CHECKING:
    from designer.jobs.checks import Finding
    from designer.ui.panels.changes.panel import ChangesPanel
    from designer.ui.panels.code.panel import CodePanel
    from designer.ui.panels.data.panel import DataPanel
    from designer.ui.panels.device.panel import DevicePanel
    from designer.ui.panels.labels.panel import LabelsPanel
    from designer.ui.panels.objects.panel import ObjectsPanel
    from designer.ui.panels.preview import PreviewPanel
    from designer.ui.panels.problems import ProblemsPanel
    from designer.ui.panels.properties.panel import PropertiesPanel

Area = Qt.DockWidgetArea
_MANY_LABELS = 4
# Long enough for the label to be painted before its table is read.
_TABLE_DELAY_MS = 100
_TABLE_ACTIONS = (
    "row_above", "row_below", "column_left", "column_right", "delete_rows", "delete_columns", "cells_merge",
    "cells_split",
)  # fmt: skip


def _tabs(pages: Mapping[str, QWidget]) -> QTabWidget:
    tabs = QTabWidget(documentMode=True)
    tabs.tabBar().setAccessibleName(tr("Panels"))
    for title, page in pages.items():
        tabs.addTab(page, title)
    return tabs


class Docks(QObject):
    """Holds the panels, lays them out, and connects them to each other."""

    menu_requested = Signal(QPoint)
    # The worst severity, or "" for none, and the number of errors and warnings.
    problems_counted = Signal(str, int)
    # The code or the problems came into sight or went out of it.
    bottom_changed = Signal()

    def __init__(self, actions: Actions, preferences: Preferences) -> None:
        super().__init__(actions.window)
        self._actions, self._preferences = actions, preferences
        self._window, self._workspace = actions.window, actions.workspace
        self._properties = LazyPanel(self._build_properties)
        self._device = LazyPanel(self._build_device, scrolls=True)
        self._data = LazyPanel(self._build_data, scrolls=True)
        self._changes = LazyPanel(self._build_changes, scrolls=True)
        self._objects = LazyPanel(self._build_objects)
        self._labels = LazyPanel(self._build_labels)
        self._preview = LazyPanel(self._build_preview)
        self._code = LazyPanel(self._build_code)
        self._problems = LazyPanel(self._build_problems)
        self._live_values: QObject | None = None
        self._changed_lines: set[int] = set()
        self._lay_out()
        self._table_timer = QTimer(self, singleShot=True, interval=_TABLE_DELAY_MS)
        self._table_timer.timeout.connect(self._show_remembered_table)
        self._workspace.editor_changed.connect(self._expect_table)
        self._workspace.editor_changed.connect(self._choose_left_tab)
        actions.files.changes_requested.connect(self.show_changes)

    def _lay_out(self) -> None:
        self.side = _tabs(
            {
                tr("Properties"): self._properties,
                tr("Printer"): self._device,
                tr("Data"): self._data,
                tr("Changes"): self._changes,
            }
        )
        self.side.setMinimumWidth(330)
        self.bottom = _tabs({tr("CPCL code"): self._code, tr("Problems"): self._problems})
        self.left = _tabs({tr("Objects"): self._objects, tr("Labels"): self._labels})
        self.all_commands = tool_button("code-tags", tr("Show the commands that draw nothing"))
        self.all_commands.setCheckable(True)
        self.all_commands.setChecked(self._preferences.is_on("all_commands"))
        self.all_commands.toggled.connect(lambda on: self._preferences.set("all_commands", on))
        self.left.setCornerWidget(self.all_commands)
        self.left.currentChanged.connect(lambda: self.all_commands.setEnabled(self._objects.isVisibleTo(self.left)))
        # A saved layout knows the docks by these names.
        self._objects_dock = self._dock("objects", tr("Objects"), self.left)
        self._side_dock = self._dock("side", tr("Properties"), self.side)
        self._preview_dock = self._dock("preview", tr("Preview"), self._preview)
        self._bottom_dock = self._dock("bottom", tr("CPCL code and problems"), self.bottom)
        make = partial(self._dock, "merge", tr("Rows to merge"))
        self._merge = MergeDock(self._window, make, (self._objects_dock, self._preview_dock), self._side_dock)
        self._merge.closed.connect(self._actions.files.focus_canvas)
        self._place_docks()
        self._window.setCorner(Qt.Corner.BottomLeftCorner, Area.LeftDockWidgetArea)
        self._window.setCorner(Qt.Corner.BottomRightCorner, Area.RightDockWidgetArea)
        self.bottom.setCornerWidget(tool_button("close", tr("Close"), self._close_bottom))
        self.bottom.currentChanged.connect(self.bottom_changed)
        self._bottom_dock.visibilityChanged.connect(self.bottom_changed)

    def _dock(self, name: str, title: str, content: QWidget) -> QDockWidget:
        dock = QDockWidget(title, self._window)
        dock.setObjectName(name)
        dock.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetClosable)
        # Each panel has its own heading, and a 768-line screen has no room for two.
        dock.setTitleBarWidget(QWidget())
        dock.setWidget(content)
        return dock

    def _place_docks(self) -> None:
        self._window.addDockWidget(Area.LeftDockWidgetArea, self._objects_dock)
        self._window.addDockWidget(Area.LeftDockWidgetArea, self._preview_dock)
        self._window.addDockWidget(Area.RightDockWidgetArea, self._side_dock)
        self._window.addDockWidget(Area.BottomDockWidgetArea, self._bottom_dock)

    def switches(self) -> list[QAction]:
        docks = (self._objects_dock, self._preview_dock, self._side_dock, self._bottom_dock)
        return [dock.toggleViewAction() for dock in docks]

    def reset(self) -> None:
        """The canvas gets the window's whole height; the code and the problems are a key away."""
        self._place_docks()
        objects, preview, side, bottom = self._objects_dock, self._preview_dock, self._side_dock, self._bottom_dock
        for dock in (objects, preview, side, bottom):
            dock.show()
        width, height = self._window.width(), self._window.height()
        self._window.resizeDocks(
            [objects, side], [max(220, width // 7), max(340, width // 5)], Qt.Orientation.Horizontal
        )
        self._window.resizeDocks([objects, preview], [height * 2 // 3, height // 3], Qt.Orientation.Vertical)
        self._window.resizeDocks([bottom], [height // 4], Qt.Orientation.Vertical)
        bottom.hide()

    def build(self) -> None:
        """Build the panels that are at work from the start."""
        from designer.ui.panels.data.computed.live import LiveValues

        for panel in (self._properties, self._objects, self._preview, self._problems):
            panel.get()
        self._live_values = self._live_values or LiveValues(self._workspace)

    @property
    def properties(self) -> "PropertiesPanel":
        return self._properties.get()

    @property
    def objects(self) -> "ObjectsPanel":
        return self._objects.get()

    @property
    def labels(self) -> "LabelsPanel":
        return self._labels.get()

    @property
    def preview(self) -> "PreviewPanel":
        return self._preview.get()

    @property
    def code(self) -> "CodePanel":
        return self._code.get()

    @property
    def problems(self) -> "ProblemsPanel":
        return self._problems.get()

    @property
    def device(self) -> "DevicePanel":
        return self._device.get()

    @property
    def data(self) -> "DataPanel":
        return self._data.get()

    @property
    def changes(self) -> "ChangesPanel":
        return self._changes.get()

    def _build_changes(self) -> "ChangesPanel":
        from designer.ui.panels.changes.panel import ChangesPanel

        panel = ChangesPanel(self._workspace, self._preferences, self._saved_reader)
        panel.save_requested.connect(self._actions.named["save"].trigger)
        panel.lines_marked.connect(self._mark_changed_lines)
        self._workspace.disk_changed.connect(panel.follow)
        return panel

    def _saved_reader(self) -> Callable[[], Document]:
        """What gives the front file as it is on disk, from any thread."""
        tab = self._actions.files.current
        assert tab is not None
        return partial(on_disk, tab.editor.path, tab.saved)

    def _mark_changed_lines(self, lines: set[int]) -> None:
        self._changed_lines = lines
        if self._code.built:
            self._code.built.mark_changes(lines)

    def _build_properties(self) -> "PropertiesPanel":
        from designer.ui.panels.properties.panel import PropertiesPanel

        panel = PropertiesPanel(self._workspace, self._preferences)
        panel.upload_requested.connect(lambda name, data, done: self.device.upload(name, data, done))
        panel.table_tools.addActions([self._actions.named[name] for name in _TABLE_ACTIONS])
        panel.picture_opened.connect(self._actions.named["picture_edit"].trigger)
        panel.picture_replaced.connect(self._actions.named["picture_replace"].trigger)
        return panel

    def _build_objects(self) -> "ObjectsPanel":
        from designer.ui.panels.objects.panel import ObjectsPanel

        panel = ObjectsPanel(self._workspace, self._preferences)
        panel.menu_requested.connect(self.menu_requested)
        panel.picked.connect(self._actions.files.focus_canvas)
        panel.list.addActions(self._actions.plain_keys)
        return panel

    def _build_labels(self) -> "LabelsPanel":
        from designer.ui.panels.labels.panel import LabelsPanel

        return LabelsPanel(self._workspace)

    def _build_preview(self) -> "PreviewPanel":
        from designer.ui.panels.preview import PreviewPanel

        return PreviewPanel(self._workspace)

    def _build_code(self) -> "CodePanel":
        from designer.ui.panels.code.panel import CodePanel

        panel = CodePanel(self._workspace)
        panel.mark_problems(self.problems.findings)
        panel.mark_changes(self._changed_lines)
        self.problems.found.connect(panel.mark_problems)
        return panel

    def _build_problems(self) -> "ProblemsPanel":
        from designer.ui.panels.problems import ProblemsPanel

        panel = ProblemsPanel(self._workspace, self._preferences)
        panel.found.connect(self._count_problems)
        panel.scanned.connect(self.properties.show_scans)
        panel.values_requested.connect(lambda: self._show_side(self._data))
        panel.as_image_requested.connect(self._print_as_previewed)
        return panel

    def _build_device(self) -> "DevicePanel":
        from designer.ui.panels.device.panel import DevicePanel

        panel = DevicePanel(self._workspace)
        panel.form_requested.connect(self.open_form)
        panel.as_image.toggled.connect(self.problems.set_as_image)
        return panel

    def _build_data(self) -> "DataPanel":
        from designer.ui.panels.data.panel import DataPanel

        panel = DataPanel(self._workspace, self._device.get)
        panel.merges.front_changed.connect(self._merge.show)
        return panel

    def _count_problems(self, findings: list["Finding"]) -> None:
        serious = [finding.severity for finding in findings if finding.severity != "info"]
        worst = "error" if "error" in serious else "warning" if serious else "info" if findings else ""
        if not worst and self.problems.is_partial:
            worst = "info"
        title = tr("Problems ({count})", count=len(serious)) if serious else tr("Problems")
        self.bottom.setTabText(self.bottom.indexOf(self._problems), title)
        self.problems_counted.emit(worst, len(serious))

    @property
    def code_shows(self) -> bool:
        return not self._bottom_dock.isHidden() and self.bottom.currentWidget() is self._code

    @property
    def problems_show(self) -> bool:
        return not self._bottom_dock.isHidden() and self.bottom.currentWidget() is self._problems

    def show_code(self) -> None:
        self._open_bottom(self._code)
        self.code.setFocus()

    def show_problems(self) -> None:
        self._open_bottom(self._problems)

    def toggle_code(self) -> None:
        if self.code_shows:
            self._close_bottom()
        else:
            self.show_code()

    def toggle_problems(self) -> None:
        if self.problems_show:
            self._close_bottom()
        else:
            self.show_problems()

    def _open_bottom(self, page: QWidget) -> None:
        self.bottom.setCurrentWidget(page)
        self._bottom_dock.show()

    def _close_bottom(self) -> None:
        self._bottom_dock.hide()
        self._actions.files.focus_canvas()

    def _expect_table(self) -> None:
        editor = self._workspace.editor
        if editor and remembers_table(editor.document):
            self._table_timer.start()
        else:
            self._table_timer.stop()

    def _show_remembered_table(self) -> None:
        """The Data tab puts the first row on the canvas, even while another tab is in front."""
        self.data.refresh()

    def _choose_left_tab(self) -> None:
        """A file of many labels opens on their list."""
        editor = self._workspace.editor
        has_many = editor is not None and editor.document.label_at(_MANY_LABELS - 1) is not None
        self.left.setCurrentWidget(self._labels if has_many else self._objects)

    @property
    def code_has_keyboard(self) -> bool:
        focused = self._window.focusWidget()
        return focused is not None and self._code.isVisible() and self._code.isAncestorOf(focused)

    def find_label(self) -> None:
        if self.code_has_keyboard:
            self.code.start_finding()
            return
        self._objects_dock.show()
        self.left.setCurrentWidget(self._labels)
        self.labels.start_search()

    def _show_side(self, page: QWidget) -> None:
        self._side_dock.show()
        self.side.setCurrentWidget(page)

    def show_data(self) -> None:
        self._show_side(self._data)

    def show_changes(self) -> None:
        self._show_side(self._changes)
        self.changes.setFocus()

    def _print_as_previewed(self) -> None:
        self._show_side(self._device)
        self.device.as_image.setChecked(True)

    def send(self) -> None:
        # Changing tabs must not take the keyboard from the canvas.
        focused = QApplication.focusWidget()
        self._show_side(self._device)
        if focused and focused.isVisible():
            focused.setFocus()
        self.device.send_current()

    def watch_folder(self) -> None:
        self._show_side(self._device)
        self.device.show_watch(self._preferences)

    def show_history(self) -> None:
        self._show_side(self._device)
        self.device.show_history()

    def merge(self) -> None:
        self.data.open_merge()

    def open_form(self) -> None:
        self.data.open_form()

    def focus_next(self) -> None:
        """Take the keyboard from the canvas to each panel in turn."""
        canvas = self._actions.files.current
        every: list[QWidget | None] = [canvas, self._merge.panel, self.left.currentWidget(), self.side, self.bottom]
        stops = [stop for stop in every if stop and stop.isVisible()]
        focused = QApplication.focusWidget()
        holding = [place for place, stop in enumerate(stops) if focused and stop.isAncestorOf(focused)]
        if stops:
            following = (holding[0] + 1) % len(stops) if holding else 0
            stops[following].setFocus(Qt.FocusReason.TabFocusReason)

    def may_stop(self) -> bool:
        """Ask before quitting in the middle of a job."""
        return self._device.built is None or self._device.built.may_quit()

    def shutdown(self) -> None:
        self._table_timer.stop()
        for panel in (self._data, self._device, self._problems, self._labels, self._changes):
            if panel.built is not None:
                panel.built.shutdown()
