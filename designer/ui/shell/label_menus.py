"""The menus that change a label: Edit, Insert, Arrange, and the canvas's own."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from designer.base import limits
from designer.ui.app.language import tr
from designer.ui.canvas import tools
from designer.ui.panels.data.computed.menu import ValueMenu
from designer.ui.shell import actions as need
from designer.ui.shell import enabled_commands
from designer.ui.shell.actions import Actions, Keys, fill
from designer.ui.shell.docks import Docks
from designer.ui.shell.enabled_commands import Has
from designer.ui.shell.importing import Importer, lift_barcodes_and_rules
from designer.ui.shell.tab import Tab

if TYPE_CHECKING:
    from designer.ui.shell.commands import Commands

Standard = QKeySequence.StandardKey


def _name_step(action: QAction, verb: str, step: str) -> None:
    action.setText(f"{verb}: {step}" if step else verb)


class LabelMenus(QObject):
    """Makes the menus and their actions. Toolbox adds to `insert` and `picture`; `view_actions` are for View."""

    finding_requested = Signal()
    # 1 for the next match, and -1 for the one before.
    match_requested = Signal(int)

    def __init__(self, actions: Actions, docks: Docks, importer: Importer) -> None:
        super().__init__(actions.window)
        self._actions, self._docks, self._importer = actions, docks, importer
        self._needs: dict[QAction, Has] = {}
        self._offered: Has | None = None
        self._align, self._order = self._align_menu(), self._order_menu()
        self._cell_actions, self._borders = self._make_cell_actions(), self._borders_menu()
        self._line_actions = self._make_line_actions()
        self.picture = self._picture_menu()
        self.edit, self.arrange = self._edit_menu(), self._arrange_menu()
        self._values = ValueMenu(actions.workspace, actions.window)
        self.insert = actions.menu(tr("&Insert"), self._values, self._stamps_menu())
        self.context = actions.menu("")
        self.context.aboutToShow.connect(self._fill_context)
        self._landscape = actions.on_tab(
            "landscape", tr("Landscape"), Tab.toggle_landscape, "Ctrl+Shift+L", needs=need.LABEL
        )
        self._landscape.setCheckable(True)
        self.view_actions = [self._landscape, *self._make_aid_actions()]
        actions.files.tab_opened.connect(self._adopt)
        actions.workspace.changed.connect(self._follow)
        actions.workspace.selection_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        editor = self._actions.workspace.editor
        self._landscape.setChecked(bool(editor and editor.view.angle))
        if (offered := enabled_commands.offered(editor)) != self._offered:
            self._offered = offered
            for action, needs in self._needs.items():
                action.setEnabled(needs in offered)

    def _adopt(self, tab: Tab) -> None:
        tab.editor.aids.changed.connect(self._follow)
        tab.canvas.menu_requested.connect(self.context.popup)
        tab.canvas.picture_opened.connect(self._edit_picture)

    def _paste(self) -> None:
        """A whole label in another format is imported, also when no file is open."""
        if not self._importer.take_clipboard() and self._offered and Has.WRITABLE in self._offered:
            self._actions.command(lambda do: do.paste())

    def _edit_picture(self) -> None:
        self._actions.command(lambda do: do.edit_picture())

    def _command(
        self,
        name: str,
        text: str,
        run: Callable[["Commands"], object],
        *keys: Keys,
        icon: str = "",
        needs: Has = Has.SELECTION,
    ) -> QAction:
        action = self._actions.on_label(name, text, run, *keys, icon_name=icon, needs=need.NOTHING)
        self._needs[action] = needs
        return action

    def _on_tab(self, name: str, text: str, run: Callable[[Tab], object], icon: str, needs: Has) -> QAction:
        action = self._actions.on_tab(name, text, run, icon_name=icon, needs=need.NOTHING)
        self._needs[action] = needs
        return action

    def _make_aid_actions(self) -> list[QAction]:
        on_tab = partial(self._on_tab, icon="")
        return [
            self._command("clear_guides", tr("Clear the guides"), lambda do: do.clear_guides(), needs=Has.EDITABLE),
            on_tab("show_hidden", tr("Show hidden objects"), lambda tab: tab.editor.aids.show_all(), needs=Has.HIDDEN),
            self._command("picture_underlay", tr("Underlay…"), lambda do: do.choose_underlay(), needs=Has.LABEL),
            on_tab(
                "underlay_remove",
                tr("Remove the underlay"),
                lambda tab: tab.editor.aids.set_underlay(None),
                needs=Has.UNDERLAY,
            ),
        ]

    def _history_actions(self) -> tuple[QAction, QAction]:
        add, history = self._actions.add, self._actions.history
        undo = add("undo", tr("Undo"), history.undo, Standard.Undo, icon_name="undo")
        redo = add("redo", tr("Redo"), history.redo, Standard.Redo, "Ctrl+Shift+Z", "Ctrl+Y", icon_name="redo")
        for action, possible, named in (
            (undo, history.canUndoChanged, history.undoTextChanged),
            (redo, history.canRedoChanged, history.redoTextChanged),
        ):
            action.setEnabled(False)
            possible.connect(action.setEnabled)
            named.connect(partial(_name_step, action, action.text()))
        return undo, redo

    def _finding_actions(self) -> list[QAction]:
        add = partial(self._actions.add, needs=need.FILE)
        start, step = self.finding_requested.emit, self.match_requested.emit
        # macOS keeps Cmd+H for hiding the program.
        keys = ("Ctrl+H", "Ctrl+Shift+F")
        return [
            add("find_replace", tr("&Find and replace…"), start, *keys, icon_name="find-replace"),
            add("find_next", tr("Next match"), partial(step, 1), "F3"),
            add("find_previous", tr("Previous match"), partial(step, -1), "Shift+F3"),
        ]

    def _copy_style(self, do: "Commands") -> None:
        workspace = self._actions.workspace
        workspace.copied_style = do.copy_style() or workspace.copied_style

    def _paste_style(self, do: "Commands") -> None:
        do.paste_style(self._actions.workspace.copied_style)

    def _edit_menu(self) -> QMenu:
        add, on_label = partial(self._command, needs=Has.ANYTHING), partial(self._command, needs=Has.LABEL)
        return self._actions.menu(
            tr("&Edit"),
            *self._history_actions(),
            None,
            add("cut", tr("Cu&t"), lambda do: do.cut(), Standard.Cut, icon="content-cut"),
            add("copy", tr("&Copy"), lambda do: do.copy(), Standard.Copy, icon="content-copy"),
            self._actions.add("paste", tr("&Paste"), self._paste, Standard.Paste, icon_name="content-paste"),
            add("duplicate", tr("Duplicate"), lambda do: do.duplicate(), "Ctrl+D", icon="content-duplicate"),
            add("delete", tr("Delete"), lambda do: do.delete(), "Del", "Backspace", icon="trash-can-outline"),
            add("bold", tr("Bold"), lambda do: do.toggle_bold(), "Ctrl+B", icon="format-bold"),
            None,
            add("copy_style", tr("Copy style"), self._copy_style, "Ctrl+Alt+C", icon="eyedropper"),
            add("paste_style", tr("Paste style"), self._paste_style, "Ctrl+Alt+V", icon="format-paint"),
            None,
            *self._finding_actions(),
            None,
            on_label("select_all", tr("Select &all"), lambda do: do.select_all(), "Ctrl+A"),
            on_label("select_next", tr("Select next"), lambda do: do.select_next(1), "N"),
            on_label("select_previous", tr("Select previous"), lambda do: do.select_next(-1), "Shift+N"),
            None,
            self._actions.menu(tr("Table"), *self._cell_actions, self._borders),
            self.picture,
            self._actions.menu(tr("Receipt"), *self._line_actions),
            None,
            self._actions.on_tab("add_label", tr("Add a label"), Tab.add_label, icon_name="plus"),
            on_label("remove_label", tr("Remove this label"), lambda do: do.remove_label(), icon="minus"),
        )

    def _picture_menu(self) -> QMenu:
        """With nothing selected, they take the label's only picture."""
        add = partial(self._command, needs=Has.WRITABLE)
        return self._actions.menu(
            tr("Picture"),
            add("picture_replace", tr("Replace picture…"), lambda do: do.replace_picture(), icon="image-sync-outline"),
            add("picture_edit", tr("Edit picture…"), lambda do: do.edit_picture(), icon="tune"),
            None,
            *self._stored_picture_actions(),
        )

    def _stored_picture_actions(self) -> list[QAction]:
        """For the pictures that a printer holds."""
        on_tab, docks = partial(self._on_tab, needs=Has.EDITABLE), self._docks
        add = partial(self._command, needs=Has.EDITABLE)
        return [
            on_tab(
                "picture_from_printer",
                tr("Insert from the printer…"),
                lambda _: docks.device.show_files(),
                "image-plus-outline",
            ),
            on_tab(
                "picture_fetch",
                tr("Fetch from the printer"),
                lambda tab: docks.device.fetch_pictures(tab.editor),
                "download",
            ),
            add("picture_embed", tr("Embed the picture"), lambda do: do.embed_picture(), icon="image-lock-outline"),
            add("picture_store", tr("Store on the printer…"), lambda do: do.store_picture(docks.device), icon="upload"),
        ]

    def _make_cell_actions(self) -> list[QAction | None]:
        def add(
            name: str, text: str, run: Callable[["Commands"], object], icon: str, needs: Has = Has.CELLS
        ) -> QAction:
            return self._command(name, text, run, icon=f"table-{icon}", needs=needs)

        above, below = tr("Insert a row above"), tr("Insert a row below")
        left, right = tr("Insert a column on the left"), tr("Insert a column on the right")
        return [
            add("row_above", above, lambda do: do.cells.insert_row(after=False), "row-plus-before"),
            add("row_below", below, lambda do: do.cells.insert_row(after=True), "row-plus-after", Has.TABLE),
            add("column_left", left, lambda do: do.cells.insert_column(after=False), "column-plus-before"),
            add("column_right", right, lambda do: do.cells.insert_column(after=True), "column-plus-after", Has.TABLE),
            add("delete_rows", tr("Delete the rows"), lambda do: do.cells.delete_rows(), "row-remove"),
            add("delete_columns", tr("Delete the columns"), lambda do: do.cells.delete_columns(), "column-remove"),
            None,
            add("cells_merge", tr("Merge the cells"), lambda do: do.cells.merge(), "merge-cells", Has.SEVERAL_CELLS),
            add("cells_split", tr("Split the cells"), lambda do: do.cells.split(), "split-cell", Has.MERGED_CELLS),
        ]

    def _make_line_actions(self) -> list[QAction]:
        def adding(name: str, text: str, tool: tools.Tool) -> QAction:
            return self._on_tab(name, text, lambda tab: tab.canvas.place(tool), tool.icon, Has.RECEIPT)

        def shifting(name: str, text: str, steps: int, key: str, icon: str) -> QAction:
            return self._command(name, text, lambda do: do.shift_lines(steps), key, icon=icon, needs=Has.LINES)

        return [
            adding("line_text", tr("Add a line of text"), tools.TEXT),
            adding("line_barcode", tr("Add a barcode"), tools.BARCODE),
            adding("line_rule", tr("Add a rule"), tools.LINE),
            shifting("line_up", tr("Move the line up"), -1, "Ctrl+Up", "arrow-up"),
            shifting("line_down", tr("Move the line down"), 1, "Ctrl+Down", "arrow-down"),
        ]

    def _borders_menu(self) -> QMenu:
        def choice(name: str, text: str, outer: bool, inner: str) -> QAction:
            icon = f"border-{name}"
            return self._command(
                f"borders_{name}", text, lambda do: do.cells.set_borders(outer, inner), icon=icon, needs=Has.TABLE
            )

        return self._actions.menu(
            tr("Borders"),
            choice("all", tr("All borders"), True, "all"),
            choice("outside", tr("Outside only"), True, ""),
            choice("inside", tr("Inside only"), False, "all"),
            choice("horizontal", tr("Between rows only"), False, "rows"),
            choice("vertical", tr("Between columns only"), False, "columns"),
            choice("none", tr("No borders"), False, ""),
        )

    def _stamps_menu(self) -> QMenu:
        def stamp(name: str, text: str) -> QAction:
            title = tr("Add {item}", item=text)
            return self._command(f"stamp_{name}", text, lambda do: do.add_text(title, f"!<{name}"), needs=Has.EDITABLE)

        return self._actions.menu(
            tr("Date and time from the printer's clock"),
            stamp("DATE", tr("Date (month first)")),
            stamp("DATE-EU", tr("Date (day first)")),
            stamp("TIME", tr("Time")),
        )

    def _align_menu(self) -> QMenu:
        def aligning(title: str, axis: int, halves: int, icon: str) -> QAction:
            name, needs = f"align_{3 * axis + halves}", Has.SELECTION if axis else Has.ANYTHING
            return self._command(name, title, lambda do: do.align(axis, halves), icon=icon, needs=needs)

        def distributing(title: str, axis: int, icon: str) -> QAction:
            return self._command(
                f"distribute_{axis}", title, lambda do: do.distribute(axis), icon=icon, needs=Has.THREE
            )

        return self._actions.menu(
            tr("Align"),
            aligning(tr("Left edges"), 0, 0, "align-horizontal-left"),
            aligning(tr("Centres across"), 0, 1, "align-horizontal-center"),
            aligning(tr("Right edges"), 0, 2, "align-horizontal-right"),
            aligning(tr("Tops"), 1, 0, "align-vertical-top"),
            aligning(tr("Centres down"), 1, 1, "align-vertical-center"),
            aligning(tr("Bottoms"), 1, 2, "align-vertical-bottom"),
            None,
            distributing(tr("Distribute across"), 0, "distribute-horizontal-center"),
            distributing(tr("Distribute down"), 1, "distribute-vertical-center"),
        )

    def _order_menu(self) -> QMenu:
        def restacking(name: str, title: str, steps: int, key: str, icon: str) -> QAction:
            return self._command(name, title, lambda do: do.restack(steps), key, icon=f"arrange-{icon}")

        all_the_way = limits.LABEL_STATEMENTS
        return self._actions.menu(
            tr("Order"),
            restacking("front", tr("Bring to front"), all_the_way, "Ctrl+Shift+Up", "bring-to-front"),
            restacking("forward", tr("Bring forward"), 1, "Ctrl+Up", "bring-forward"),
            restacking("backward", tr("Send backward"), -1, "Ctrl+Down", "send-backward"),
            restacking("back", tr("Send to back"), -all_the_way, "Ctrl+Shift+Down", "send-to-back"),
        )

    def _arrange_menu(self) -> QMenu:
        add = self._command
        return self._actions.menu(
            tr("&Arrange"),
            self._align,
            self._order,
            None,
            add("group", tr("Group"), lambda do: do.group(), "Ctrl+G", icon="group", needs=Has.TWO),
            add("ungroup", tr("Ungroup"), lambda do: do.ungroup(), "Ctrl+Shift+G", icon="ungroup", needs=Has.GROUP),
            add("rotate", tr("Rotate"), lambda do: do.rotate(), "Ctrl+R", icon="rotate-left"),
            add("lock", tr("Lock or unlock"), lambda do: do.toggle_lock(), "Ctrl+L", icon="lock-outline"),
            add(
                "hide",
                tr("Hide while working"),
                lambda do: do.hide(),
                "Ctrl+Shift+H",
                icon="eye-off-outline",
                needs=Has.ANYTHING,
            ),
            None,
            add("to_box", tr("Turn into a text box"), lambda do: do.make_text_box(), needs=Has.PLAIN_TEXT),
            add("to_text", tr("Turn into plain text"), lambda do: do.make_plain_text(), needs=Has.TEXT_BOX),
            add("to_table", tr("Make a table"), lambda do: do.make_table(), icon="table-plus", needs=Has.TWO),
            add("combine", tr("Combine into one picture"), lambda do: do.combine(), icon="image-multiple-outline"),
            self._on_tab("lift", tr("Lift barcodes and rules"), lift_barcodes_and_rules, "barcode-scan", Has.EDITABLE),
        )

    def _fill_context(self) -> None:
        """With what applies to the selection: a table's own commands come first."""
        named, offered = self._actions.named, self._offered or enabled_commands.NOTHING
        self.context.clear()
        if Has.TABLE in offered:
            fill(self.context, *self._cell_actions, self._borders, None)
        if Has.PICTURE in offered:
            fill(self.context, *self.picture.actions(), None)
        if Has.RECEIPT in offered:
            fill(self.context, *self._line_actions, None)
        fill(self.context, *(named[name] for name in ("cut", "copy", "paste", "duplicate", "delete")), None)
        if Has.ANYTHING in offered:
            fill(self.context, named["copy_style"], named["paste_style"], None)
        if Has.EDITABLE in offered:
            fill(self.context, self._values, None)
        if Has.SELECTION in offered and Has.CELLS not in offered:
            names = ("group", "ungroup", "rotate", "lock", "hide", "to_box", "to_text", "to_table", "combine")
            fill(self.context, self._align, self._order, *(named[name] for name in names if named[name].isEnabled()))
