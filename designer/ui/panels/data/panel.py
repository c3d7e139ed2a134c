"""The data panel: a template's variables and computed values, a table to step through and merge, and the print form."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import PurePath
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from designer.base.messages import DesignerError
from designer.cpcl.computed.values import Values
from designer.cpcl.interpret.resolve import resolve
from designer.jobs.run.plan import as_template
from designer.jobs.table_link import read_link
from designer.jobs.tables.reading import Source
from designer.jobs.variables import set_plain, set_sample, variables
from designer.ui.app.language import say, tr
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.data.binding import BINDINGS, Binding, template_of
from designer.ui.panels.data.computed.actions import change_computed
from designer.ui.panels.data.computed.menu import ValueMenu
from designer.ui.panels.data.merges import Merges
from designer.ui.panels.data.offer_box import OfferBox
from designer.ui.panels.data.shown_row import may_print, may_print_samples, row_problems, show_on_canvas
from designer.ui.panels.data.table_box import TableBox
from designer.ui.panels.data.tables import TableOpener
from designer.ui.panels.data.variable_list import VariableEntry, VariableList
from designer.ui.widgets.background import Background
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import Notice, button, column, row
from designer.ui.widgets.plain import empty_state, plain_label, plain_menu_text

if TYPE_CHECKING:
    from designer.ui.panels.data.merge_panel import MergePanel
    from designer.ui.panels.data.print_form import PrintForm
    from designer.ui.panels.device.panel import DevicePanel

_PAUSE_MS = 150
_WATCH_MS = 1000
_LONGEST_NAME = 28


def _entries(editor: Editor) -> list[VariableEntry]:
    """Computed values that no label uses are listed too, so that they can be changed or removed."""
    document = template_of(editor)
    found = {
        each.name: VariableEntry(
            each.name, tuple(each.spellings), False, each.definition is not None, not each.is_shown
        )
        for each in variables(document)
    }
    unused = [VariableEntry(name, (), is_computed=True) for name in document.setup.computed if name not in found]
    return [*found.values(), *unused, *(VariableEntry(each, (each,), True) for each in sorted(document.setup.plain))]


def _values_on_canvas(editor: Editor) -> Values:
    """Those of the label's first copy."""
    values = editor.shown.setup.filled
    return resolve(editor.label, values).values if editor.label else values


class DataPanel(QWidget):
    """The Data tab. It also owns the merges and the print form."""

    def __init__(self, workspace: Workspace, device_panel: Callable[[], "DevicePanel"]) -> None:
        super().__init__()
        self._workspace, self._device_panel = workspace, device_panel
        self.form: PrintForm | None = None
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._watch = QTimer(self, interval=_WATCH_MS)
        self.loading = Background()
        self.tables = TableOpener(self.loading, self)
        self.merges = Merges(workspace, self.tables, device_panel, self)
        workspace.confirm_shown = self._confirm_shown
        self._make_widgets()
        self._connect()

    def _make_widgets(self) -> None:
        self.variables, self.table, self.notice = VariableList(), TableBox(), Notice()
        self.empty = empty_state(
            tr(
                "Type {example} in a text or a barcode to make a variable, or add a date, a counter or GS1 data.",
                example="{{name}}",
            )
        )
        self.add = QPushButton(icon("plus"), tr("Add"))
        self.add.setMenu(ValueMenu(self._workspace, self))
        self.offer = OfferBox()
        self.reopen = button("", "history", self._on_editor(self.tables.open_remembered))
        self.open = button(tr("Open table…"), "table-large", self._on_editor(self.tables.choose))
        self.merge = button(tr("Merge…"), "table-arrow-right", self.open_merge)
        self.form_button = button(tr("Print form…"), "form-textbox", self.open_form)
        self.design_button = button(tr("Design the form…"), "", self.design_form)
        heading = row(plain_label(tr("Variables")), None, self.add)
        parts = (self.empty, self.variables, self.offer, self.table, self.loading, self.notice, self.reopen)
        layout = column(
            heading, *parts, row(self.open, self.merge), row(self.form_button, self.design_button), margin=8
        )
        for filler in (self.variables, self.empty):
            layout.setStretchFactor(filler, 1)
        self.setLayout(layout)

    def _connect(self) -> None:
        self._timer.timeout.connect(self.refresh)
        self._watch.timeout.connect(self._follow_table_on_disk)
        self._workspace.changed.connect(self._expire)
        self._workspace.editor_changed.connect(self._follow_editor)
        self.tables.changed.connect(self._show_table)
        self.tables.announced.connect(self._workspace.announced)
        self.tables.failed.connect(self._fail)
        self.merges.row_requested.connect(self.show_row)
        self.merges.changed.connect(self._expire)
        self.variables.sample_edited.connect(self._set_sample)
        self.variables.column_chosen.connect(self._set_column)
        self.variables.plain_toggled.connect(self._toggle_plain)
        self.variables.change_requested.connect(self._change_computed)
        self.table.source_chosen.connect(self.open_table)
        self.table.row_chosen.connect(self.show_row)
        self.table.row_stepped.connect(self._step)
        self.table.group_chosen.connect(self._group_by)
        self.table.rows_requested.connect(self.open_merge)
        self.table.close_requested.connect(self._on_editor(self.tables.close))
        self.table.remember_toggled.connect(self._remember_table)

    def _on_editor(self, act: Callable[[Editor], object]) -> Callable[[], object]:
        return lambda: self._workspace.editor and act(self._workspace.editor)

    @property
    def binding(self) -> Binding | None:
        editor = self._workspace.editor
        return BINDINGS.get(editor) if editor else None

    @property
    def merging(self) -> "MergePanel | None":
        return self.merges.front

    def refresh(self) -> None:
        editor = self._workspace.editor
        if editor and editor.in_gesture:
            self._timer.start()
            return
        if editor:
            self.tables.follow_link(editor)
            self.tables.follow_variables(editor)
        binding = self.binding
        entries = _entries(editor) if editor else []
        names = [entry.name for entry in entries if not entry.is_plain]
        if editor and binding:
            merged = self.merging.labels if self.merging and self.merging.table is binding.table else ()
            show_on_canvas(editor, binding, names, merged)
        headings, columns = (binding.table.columns, binding.columns(names)) if binding else ([], {})
        self.variables.present(entries, headings, columns, _values_on_canvas(editor) if editor else None)
        self.variables.setVisible(bool(entries or headings))
        self.empty.setVisible(not (entries or headings))
        self.offer.present(editor)
        self._present_table(editor, binding)
        self.design_button.setEnabled(bool(editor and names and not editor.document.is_long))
        self.add.setEnabled(bool(editor and editor.label and editor.label.editable))
        self.merge.setEnabled(bool(names))
        self.form_button.setEnabled(bool(editor and editor.label))
        self._timer.stop()

    def _present_table(self, editor: Editor | None, binding: Binding | None) -> None:
        link = read_link(editor.document) if editor else None
        is_remembered = bool(link and binding and link.source.path == os.path.abspath(binding.source.path))
        problems = row_problems(template_of(editor), binding) if editor and binding else []
        self.table.present(binding, is_remembered, problems)
        self.open.setEnabled(editor is not None)
        if binding and not self._watch.isActive():
            self._watch.start()
        if editor:
            self.tables.open_unasked(editor)
        name = plain_menu_text(PurePath(link.source.path).name[:_LONGEST_NAME]) if link else ""
        self.reopen.setText(tr("Open {name}", name=name))
        self.reopen.setVisible(bool(link and not binding and not self.loading.task))
        self.merges.follow()

    def _follow_table_on_disk(self) -> None:
        """The canvas's row is what Send prints. An open merge asks for itself, since its rows may have been ticked."""
        editor = self._workspace.editor
        if not (editor and self.binding):
            self._watch.stop()
        # A question that is open may be about the row that shows.
        elif not (self.merging or self.notice.kind == "error" or QApplication.activeModalWidget()):
            self.tables.read_if_changed(editor)

    def _confirm_shown(self) -> bool:
        """Whether the canvas's row may be printed. A table that the user wants read again is to be looked at first."""
        editor = self._workspace.editor
        if editor is None or not (self.binding or read_link(editor.document)):
            return True
        from designer.ui.panels.data.merge_parts import ask_about_changed

        self.refresh()
        if self.loading.task:
            self._workspace.announced.emit(tr("The table is being read; try again in a moment."))
            return False
        if (binding := self.binding) is None:
            return may_print_samples(self.window(), editor)
        wants_new = binding.is_stale and ask_about_changed(self.window(), PurePath(binding.source.path).name)
        if wants_new:
            self.tables.read_if_changed(editor)
        return wants_new is False and may_print(self.window(), editor, binding)

    def open_table(self, source: Source) -> None:
        if editor := self._workspace.editor:
            self.tables.open(editor, source)

    def show_row(self, number: int) -> None:
        if binding := self.binding:
            binding.row = min(number, len(binding.table))
            self.refresh()

    def _step(self, step: int) -> None:
        """To the next label, or the one before, however many rows it has."""
        if binding := self.binding:
            rows = binding.label_rows()
            binding.row = (
                rows.stop if step > 0 and rows.stop <= len(binding.table) else max(1, rows.start + min(step, 0))
            )
            self.show_row(binding.label_rows().start)

    def _group_by(self, heading: str) -> None:
        if (editor := self._workspace.editor) and (binding := self.binding):
            binding.group_by = heading
            self.tables.update_link(editor)

    def open_merge(self) -> None:
        editor, binding = self._workspace.editor, self.binding
        if self.merging:
            self.merging.setFocus()
        elif editor and editor.document.is_long:
            self._refuse_long_file()
        elif editor is None or not variables(editor.document):
            self._workspace.announced.emit(self.empty.text())
        elif binding is None:
            then = partial(self._merge_if_in_front, editor)
            if self.notice.kind == "error" or not self.tables.open_remembered(editor, then):
                self.tables.choose(editor, then)
        elif not self.tables.read_if_changed(editor, partial(self._merge_if_in_front, editor)):
            self.merges.open(editor, binding).setFocus()

    def _merge_if_in_front(self, editor: Editor) -> None:
        if editor is self._workspace.editor:
            self.open_merge()

    def open_form(self) -> None:
        """It starts with the values that the canvas shows."""
        from designer.ui.panels.data.print_form import PrintForm

        editor = self._workspace.editor
        if editor and editor.document.is_long:
            self._refuse_long_file()
        elif editor and not self.form:
            values = editor.shown.setup.values
            device = self._device_panel()
            self.form = PrintForm(editor.document, editor.title, device, values, self, self.binding, editor.path)
            self.form.finished.connect(self._drop_form)
            self.form.open()

    def design_form(self) -> None:
        from designer.jobs.form import set_form
        from designer.ui.panels.data.form_designer import FormDesignDialog

        if editor := self._workspace.editor:
            dialog, title = (
                FormDesignDialog(as_template(editor.document), self.binding, self),
                tr("Design the print form"),
            )
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            dialog.accepted.connect(lambda: editor.change(title, partial(set_form, design=dialog.design())))
            dialog.open()

    def _refuse_long_file(self) -> None:
        self._workspace.announced.emit(tr("This file has too many labels to be a template."))

    def shutdown(self) -> None:
        self._timer.stop()
        self._watch.stop()
        self.loading.shutdown()
        self.merges.shutdown()
        if self.form:
            self.form.reject()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def _expire(self) -> None:
        if self.isVisible() or self.binding or self.merging:
            self._timer.start()

    def _follow_editor(self) -> None:
        self.notice.say("info", "")
        self.merges.show_front()
        if self.isVisible():
            self.refresh()

    def _show_table(self) -> None:
        self.notice.say("info", "")
        self.refresh()

    def _fail(self, error: DesignerError) -> None:
        self.notice.say("info" if error.code == "cancelled" else "error", say(error))
        if not self.isVisible():
            self._workspace.announced.emit(say(error))
        self.refresh()

    def _drop_form(self) -> None:
        form, self.form = self.form, None
        if form:
            form.deleteLater()

    def _remember_table(self, is_on: bool) -> None:
        if editor := self._workspace.editor:
            self.tables.remember(editor, is_on)

    def _change_computed(self, name: str) -> None:
        if editor := self._workspace.editor:
            change_computed(editor, name, self)

    def _set_sample(self, name: str, text: str) -> None:
        if editor := self._workspace.editor:
            editor.change(tr("Sample value"), partial(set_sample, name=name, value=text or None), ("sample", name))

    def _set_column(self, name: str, index: int) -> None:
        if (editor := self._workspace.editor) and (binding := self.binding):
            binding.choose(name, None if index < 0 else index)
            self.tables.update_link(editor)

    def _toggle_plain(self, entry: VariableEntry) -> None:
        if editor := self._workspace.editor:
            editor.change(
                tr("Mark as plain text"), partial(set_plain, spellings=list(entry.spellings), plain=not entry.is_plain)
            )
            self.refresh()
