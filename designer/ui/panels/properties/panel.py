"""The properties panel."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame, QScrollArea, QToolBar, QToolButton, QWidget

from designer.base.messages import DesignerError
from designer.cpcl.model.bitmap_rows import join_rows
from designer.cpcl.model.item import Item
from designer.cpcl.types.items import type_of
from designer.ui.app.language import say_in, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.units import DOTS, Unit
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.data.computed.menu import ValueMenu
from designer.ui.panels.properties import choice_fields, fields, forms
from designer.ui.panels.properties.condition_row import ConditionField
from designer.ui.panels.properties.fields import PropertyField
from designer.ui.panels.properties.form_view import FormView
from designer.ui.panels.properties.rows import Form, FormRow, Surroundings
from designer.ui.panels.properties.runs_field import RunsField
from designer.ui.widgets.layouts import Notice, button, column
from designer.ui.widgets.layouts import row as side_by_side
from designer.ui.widgets.plain import ElidedLabel, heading, tool_button

_MARGIN = 8
_DRAG_REFRESH_MS = 60
# Fields are arranged for the panel at its narrowest, with a scroll bar, so that they stay put as it is resized.
_NARROWEST_FORM = 310
_SIMPLE_FIELDS: dict[str, Callable[[FormRow], PropertyField]] = {
    "choice": choice_fields.ChoiceField,
    "icons": choice_fields.IconsField,
    "switch": choice_fields.SwitchField,
    "ticks": choice_fields.TicksField,
    "line": fields.LineField,
    "text": fields.TextField,
    "button": fields.ButtonField,
    "remark": fields.RemarkField,
    "runs": RunsField,
}


def _chosen_in(editor: Editor) -> object:
    return editor.page, [each.uid for each in editor.objects], editor.cell_corners


def _is_one_picture(editor: Editor) -> bool:
    """A driver's rows of dots are one."""
    first = editor.objects[0] if editor.objects else None
    is_picture = isinstance(first, Item) and type_of(first).is_picture and not first.locked
    return is_picture and len(join_rows(editor.objects)) == 1


def _apply_row(editor: Editor, row: FormRow, value: object) -> None:
    """Make the edit. Where it puts one object in another's place, the new one is selected."""
    title = row.label if row.kind == "button" else tr("Change {property}", property=row.label)
    before, selected = editor.label, editor.selected
    # Keystrokes in one field make one undo step.
    gesture = (row.name, _chosen_in(editor)) if row.is_typed else None
    editor.apply(title, lambda document: row.write(document, value), gesture)
    if editor.selected != selected and editor.label:
        editor.select([*editor.objects, *editor.label.objects_added_since(before)])


class PropertiesPanel(QScrollArea):
    """Shows the form for the selection, and makes an edit of whatever is typed or chosen in it."""

    picture_opened = Signal()
    picture_replaced = Signal()
    # A name, the data, and what to call once the printer has stored it.
    upload_requested = Signal(str, bytes, object)

    def __init__(self, workspace: Workspace, preferences: Preferences) -> None:
        super().__init__()
        self._workspace, self._preferences = workspace, preferences
        # The fields that show, by their rows' names.
        self.fields: dict[str, PropertyField] = {}
        # The sections that the user, or a value in them, has opened or closed.
        self._unfolded: dict[str, bool] = {}
        self._shape: object = None
        self._chosen: object = None
        self._outline: object = None
        self._editing: PropertyField | None = None
        self._scans: dict[int, str | None] = {}
        self._catching_up = QTimer(self, singleShot=True, interval=_DRAG_REFRESH_MS)
        self._catching_up.timeout.connect(self._catch_up)
        self._build_frame()
        workspace.changed.connect(self._follow)
        workspace.selection_changed.connect(self._follow_selection)
        preferences.changed.connect(self._show_form)
        self._show_form()

    def _build_frame(self) -> None:
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.title, self._aside, self.status = heading(), ElidedLabel(muted=True), Notice()
        self._aside.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._picture = QWidget()
        replace = button(tr("Replace picture…"), "", self.picture_replaced.emit)
        self._picture.setLayout(side_by_side(replace, button(tr("Edit picture…"), "", self.picture_opened.emit)))
        # The window fills this with its actions for rows, columns and cells.
        self.table_tools = QToolBar()
        self.table_tools.setIconSize(QSize(20, 20))
        self._content = content = QWidget()
        self.view = FormView(content, _NARROWEST_FORM, [], {})
        top = side_by_side(self.title, self._aside, grows=self._aside)
        # The status comes and goes as the checks run, so it is last, where it moves no field.
        self._layout = column(top, self._picture, self.table_tools, self.view, self.status, None, margin=_MARGIN)
        content.setLayout(self._layout)
        self.setWidget(content)

    @property
    def _unit(self) -> Unit:
        editor = self._workspace.editor
        return self._preferences.unit_for(editor.document.profile) if editor else DOTS

    def show_scans(self, scans: dict[int, str | None]) -> None:
        self._scans = scans
        self._show_status()

    def toggle_section(self, title: str) -> None:
        self._unfolded[title] = not self._unfolded.get(title)
        self._show_form()
        # Once the new fields have their places.
        QTimer.singleShot(0, self, partial(self._reveal, title))

    def _reveal(self, section: str) -> None:
        """A section near the foot of the panel would otherwise open out of sight."""
        for field in reversed([each for each in self.fields.values() if each.row.section == section]):
            self.ensureWidgetVisible(field.control, 0, _MARGIN)

    def _follow(self) -> None:
        editor = self._workspace.editor
        if editor and editor.in_gesture and editor.objects and _chosen_in(editor) == self._chosen:
            # Nothing is scanned until the gesture ends, and what was may no longer hold.
            self._scans = {}
            # The panel need not keep up with every step of a drag.
            if not self._catching_up.isActive():
                self._catching_up.start()
        else:
            self._catch_up()

    def _catch_up(self) -> None:
        editor = self._workspace.editor
        is_same = editor and self._outline and _chosen_in(editor) == self._chosen
        if editor and is_same and forms.selection_outline(editor) == self._outline:
            self._refresh()
            self._show_status()
        else:
            self._show_form()

    def _follow_selection(self) -> None:
        for field in self.fields.values():
            field.forget()
        self._show_form()

    def _show_form(self) -> None:
        editor = self._workspace.editor
        self._catching_up.stop()
        form = forms.form_for(editor) if editor else Form()
        self._chosen = _chosen_in(editor) if editor else None
        self._outline = forms.selection_outline(editor) if editor else None
        sections = self._sections(form.rows)
        rows = [row.unfolded() for row in form.rows if sections.get(row.section, True)]
        shape = (editor, self._unit, editor and editor.document.profile, sections, [row.shape for row in rows])
        if shape == self._shape:
            for row in rows:
                self.fields[row.name].row = row
        else:
            self._shape = shape
            self._rebuild(editor, rows, sections)
        self.title.setText(form.title)
        self._aside.setText(form.aside)
        self._refresh()
        self._show_status()

    def _sections(self, rows: Sequence[FormRow]) -> dict[str, bool]:
        """Whether each is open. One that holds an unusual value opens by itself, unless the user has closed it."""
        for row in rows:
            if row.section and row.section not in self._unfolded and row.read() != row.usual:
                self._unfolded[row.section] = True
        return {row.section: self._unfolded.get(row.section, False) for row in rows if row.section}

    def _refresh(self) -> None:
        for field in self.fields.values():
            if field is not self._editing:
                field.refresh()

    def _show_status(self) -> None:
        editor = self._workspace.editor
        single = editor.objects[0] if editor and len(editor.objects) == 1 else None
        is_editable = bool(editor and editor.label and editor.label.editable)
        if editor and len(editor.selected) == 1 < len(editor.objects):
            self.status.say("warning", tr("This line is wider than the paper, so the printer breaks it."))
        elif single:
            from designer.ui.panels.properties.verdict import verdict_on

            self.status.say(*verdict_on(single, self._scans, self._unit))
        else:
            self.status.say("info", "")
        self._picture.setVisible(editor is not None and is_editable and _is_one_picture(editor))
        self.table_tools.setVisible(bool(editor and editor.table))

    def _field_for(self, editor: Editor, row: FormRow) -> PropertyField:
        # The field being typed in stays, with its cursor, when its own edit changes the other rows.
        if self._editing is not None and self._editing is self.fields.get(row.name) and row.is_typed:
            self._editing.row = row
            self._editing.control.installEventFilter(self._editing)
            return self._editing
        field: PropertyField
        if row.kind == "font":
            from designer.ui.panels.properties.font_field import FontField

            field = FontField(row, editor.document.profile)
        elif row.kind == "condition":
            field = ConditionField(row, editor)
        elif row.kind in _SIMPLE_FIELDS:
            field = _SIMPLE_FIELDS[row.kind](row)
        else:
            field = fields.NumberField(row, self._unit)
        takes_values = editor.label is not None and editor.label.editable and len(editor.objects) == 1
        if row.name == "data" and row.is_typed and takes_values:
            field.add_beside_caption(self._value_button())
        field.edited.connect(self._apply)
        field.setEnabled(row.enabled)
        return field

    def _value_button(self) -> QToolButton:
        tool = tool_button("code-braces", tr("Insert a variable, a date or a counter"))
        tool.setMenu(ValueMenu(self._workspace, tool))
        tool.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        tool.setText(tr("Insert a value"))
        tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        tool.setIconSize(QSize(14, 14))
        tool.setFixedHeight(self.fontMetrics().height() + 4)
        return tool

    def _rebuild(self, editor: Editor | None, rows: Sequence[FormRow], sections: dict[str, bool]) -> None:
        for field in self.fields.values():
            # A field that is going must not read from a selection that it no longer fits.
            field.control.removeEventFilter(field)
        focused = next((name for name, field in self.fields.items() if field.control.hasFocus()), None)
        self.fields = {row.name: self._field_for(editor, row) for row in rows} if editor else {}
        old, self.view = self.view, FormView(self._content, _NARROWEST_FORM, [*self.fields.values()], sections)
        self.view.section_toggled.connect(self.toggle_section)
        self._layout.replaceWidget(old, self.view)
        self.view.show()
        if focused in self.fields:
            self.fields[focused].setFocus()
        old.hide()
        old.deleteLater()

    def _apply(self, value: Any) -> None:
        field, editor = self.sender(), self._workspace.editor
        if not isinstance(field, PropertyField) or editor is None or field not in self.fields.values():
            return
        for each in self.fields.values():
            each.explain("")
        row = field.row
        self._editing = field if row.is_typed and row.live else None
        try:
            field.check(value)
            around = Surroundings(self, self._workspace, editor, self.upload_requested.emit)
            if not (row.instead and row.instead(around, value)):
                _apply_row(editor, row, value)
            if field in self.fields.values() and field is not self._editing:
                field.refresh()
        except DesignerError as error:
            if field is not self._editing:
                field.refresh()
            field.explain(say_in(error.reason, self._unit))
        finally:
            if self._editing in self.fields.values():
                field.keep_typing()
            self._editing = None
