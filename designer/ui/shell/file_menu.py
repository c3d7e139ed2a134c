"""The File menu."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from designer.base.messages import DesignerError
from designer.printers.profiles import Profile
from designer.ui.app.language import say, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import FIRST_SAMPLE, SAMPLES
from designer.ui.shell import actions as need
from designer.ui.shell.actions import Actions, fill
from designer.ui.shell.conversion_offer import offer_conversion
from designer.ui.shell.docks import Docks
from designer.ui.shell.tab import Tab
from designer.ui.widgets.plain import choose_target, plain_menu_text, show_error

Standard = QKeySequence.StandardKey


class FileMenu(QMenu):
    """Opens, saves, exports and prints files."""

    def __init__(self, actions: Actions, docks: Docks, preferences: Preferences) -> None:
        super().__init__(tr("&File"), actions.window)
        self._actions, self._files, self._preferences = actions, actions.files, preferences
        actions.workspace.model_replaced.connect(self._offer_conversion)
        self._add_opening()
        self._add_saving(docks)
        self._add_printing(docks)
        fill(
            self,
            actions.on_tab("close", tr("&Close"), self._files.close_tab, "Ctrl+W"),
            actions.add("quit", tr("&Quit"), actions.window.close, "Ctrl+Q"),
        )

    def _add_opening(self) -> None:
        add, files = self._actions.add, self._files
        recent, samples = self._actions.menu(tr("Open &recent")), self._actions.menu(tr("Open a sample"))
        recent.aboutToShow.connect(partial(self._list_recent, recent))
        for name, title in SAMPLES.items():
            samples.addAction(tr(title), partial(files.open_sample, name))
        samples.addSeparator()
        samples.addAction(tr("For another printer or size…"), partial(self._new_label, FIRST_SAMPLE))
        new = add("new", tr("&New…"), self._new_label, Standard.New, icon_name="file-plus-outline")
        open_file = add("open", tr("&Open…"), files.choose_and_open, Standard.Open, icon_name="folder-open-outline")
        fill(self, new, open_file, recent, samples, None)

    def _add_saving(self, docks: Docks) -> None:
        add, on_tab, files = self._actions.add, self._actions.on_tab, self._files
        fill(
            self,
            on_tab("save", tr("&Save"), files.save, Standard.Save, icon_name="content-save-outline"),
            on_tab("save_as", tr("Save &as…"), files.save_as, "Ctrl+Shift+S"),
            add("save_all", tr("Save a&ll"), files.save_all, "Ctrl+Alt+S", needs=need.FILE),
            add("changes", tr("Show the c&hanges"), docks.show_changes, "F8", icon_name="compare", needs=need.FILE),
            on_tab("convert", tr("Con&vert…"), self._convert, "Ctrl+K", icon_name="swap-horizontal", needs=need.LABEL),
            add("many_files", tr("Many files…"), self._many_files, icon_name="file-multiple-outline"),
            on_tab("export_png", tr("Export as PNG…"), partial(self._export, ".png"), "Ctrl+E", needs=need.LABEL),
            on_tab("export_pdf", tr("Export as PDF…"), partial(self._export, ".pdf"), needs=need.LABEL),
            on_tab("export_app", tr("Export for an app…"), self._export_for_app, needs=need.FILE),
            None,
        )

    def _add_printing(self, docks: Docks) -> None:
        add = self._actions.add
        send = add("send", tr("Send to &printer"), docks.send, "Ctrl+P", icon_name="printer-outline", needs=need.FILE)
        merge = add(
            "merge", tr("&Merge with a table…"), docks.merge, "Ctrl+M", icon_name="table-arrow-right", needs=need.LABEL
        )
        form = add(
            "form", tr("Print &form…"), docks.open_form, "Ctrl+Shift+P", icon_name="form-textbox", needs=need.LABEL
        )
        watch = add("watch", tr("&Watch a folder…"), docks.watch_folder, icon_name="folder-eye-outline")
        history = add("history", tr("History…"), docks.show_history, icon_name="history")
        manage = add(
            "manage", tr("Mana&ge the printer…"), lambda: docks.device.show_manager(), icon_name="printer-settings"
        )
        fleet = add("printers", tr("All pr&inters…"), lambda: docks.device.show_fleet(), icon_name="format-list-checks")
        fill(self, send, form, merge, watch, history, manage, fleet, None)

    def _list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in self._preferences.recent_files:
            menu.addAction(plain_menu_text(path), partial(self._files.open, path))
        if menu.isEmpty():
            menu.addAction(tr("No recent files")).setEnabled(False)

    def _new_label(self, sample: str = "") -> None:
        from designer.ui.dialogs.new_label import NewLabelDialog

        dialog = NewLabelDialog(self._actions.window, self._preferences, sample)
        if dialog.exec():
            self._files.add_untitled(dialog.document())
        dialog.deleteLater()

    def _convert(self, tab: Tab, model: str = "") -> bool:
        from designer.ui.dialogs.convert import convert_label

        return convert_label(self._actions.window, self._preferences, tab.editor, model)

    def _many_files(self) -> None:
        from designer.ui.dialogs.many_files.dialog import ManyFilesDialog

        dialog = ManyFilesDialog(self._actions.window, self._files.folder())
        dialog.open_requested.connect(self._files.open)
        dialog.finished.connect(dialog.deleteLater)
        dialog.show()

    def _offer_conversion(self, old: Profile) -> None:
        if tab := self._files.current:
            # The next new label is likely to be for this printer too.
            self._preferences.set("profile", tab.editor.document.profile.id)
            offer_conversion(tab, old, self._convert)

    def _export_for_app(self, tab: Tab) -> None:
        from designer.ui.shell.app_export import export_for_app

        if path := export_for_app(self._actions.window, tab.editor, self._files.folder()):
            self._actions.workspace.announced.emit(tr("Saved {name}.", name=path.name))

    def _export(self, suffix: str, tab: Tab) -> None:
        from designer.render.export import export
        from designer.ui.widgets.progress_box import CANCELLED, ProgressBox

        editor = tab.editor
        suggested = self._files.folder() / f"{Path(editor.title).stem}{suffix}"
        path = choose_target(self._actions.window, tr("Export"), suggested, f"{suffix[1:].upper()} (*{suffix})")
        if path is None or not self._actions.workspace.confirm_shown() or editor.label is None:
            return
        try:
            if is_whole := path.suffix.lower() == ".pdf":
                editor.shown.refuse_excess(labels_only=True)
            labels = editor.shown.labels if is_whole else [editor.label]
            with ProgressBox(self._actions.window, tr("Export"), editor.shown.known_label_count) as progress:
                export(progress.counting(labels), path, editor.copy)
            self._actions.workspace.announced.emit(tr("Saved {name}.", name=path.name))
        except DesignerError as error:
            if error.code != CANCELLED:
                show_error(self._actions.window, say(error))
