"""Opens the selected object for typing, and leads from cell to cell of a table."""

from PySide6.QtCore import QObject, QPoint, Signal

from designer.base.messages import DesignerError
from designer.cpcl.edits.conversions import to_text_box
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.label import Label
from designer.cpcl.types.items import type_of
from designer.ui.app.language import say, tr
from designer.ui.canvas import drawing, tools
from designer.ui.canvas.cells import CellCommands
from designer.ui.canvas.grid_picker import GridPicker
from designer.ui.canvas.ink_editor import InkEditor
from designer.ui.canvas.receipts import LineText
from designer.ui.canvas.text_editor import DataBox, TextEditor
from designer.ui.canvas.texts import EditedText, text_of_selection
from designer.ui.canvas.viewport import Viewport
from designer.ui.canvas.word_styles import WordStyle


class Typist(QObject):
    """Has at most one widget open over the canvas."""

    # A widget opened or closed. The hint says how to use it.
    changed = Signal(str)

    def __init__(self, canvas: Viewport) -> None:
        super().__init__(canvas)
        self._canvas, self._editor = canvas, canvas.editor
        self.text_editor: TextEditor | None = None
        self.grid_picker: GridPicker | None = None

    def settle(self) -> None:
        if self.grid_picker:
            self.grid_picker.close()
        if self.text_editor:
            self.text_editor.finish()

    def open(self, title: str = "", drawn: Bounds | None = None) -> None:
        """Type in the selected object, if it has text. An edit that is being previewed ends with the typing."""
        editor = self._editor
        if editor.table and not editor.cells:
            editor.select_cells((0, 0))
        try:
            subject = self._subject(drawn)
            self.text_editor = self._widget(subject, title or tr("Edit text")) if subject else None
        except DesignerError as error:
            editor.refused.emit(say(error))
        if self.text_editor is None:
            editor.commit(title)
            return
        self.text_editor.closed.connect(self._closed)
        self.text_editor.tabbed.connect(self._tab)
        self.text_editor.range_pasted.connect(self._paste_range)
        self.text_editor.recovered.connect(self._hint)
        self.text_editor.begin()
        self._hint()

    def _subject(self, drawn: Bounds | None = None) -> EditedText | None:
        editor = self._editor
        if len(editor.selected) != 1 or editor.label is None:
            return None
        if editor.is_receipt:
            item = editor.selection[0]
            return LineText(editor, editor.label, item) if type_of(item).data_input else None
        return text_of_selection(editor, drawn)

    def _hint(self) -> None:
        if self._editor.table:
            self.changed.emit(tr("Tab goes to the next cell, Enter finishes, Shift+Enter adds a line, Esc cancels."))
        elif self.text_editor and self.text_editor.takes_lines:
            self.changed.emit(tr("Enter finishes, Shift+Enter adds a line, Esc cancels."))
        else:
            self.changed.emit(tr("Enter finishes, Esc cancels."))

    def _widget(self, subject: EditedText, title: str) -> TextEditor:
        self._canvas.reveal(subject.frame())
        if subject.is_printed:
            ink = InkEditor(self._canvas, self._editor, subject, title, subject.carets(subject.text))
            ink.box_needed.connect(self._style_in_a_box)
            return ink
        return DataBox(self._canvas, self._editor, subject, title)

    def _style_in_a_box(self, style: WordStyle, start: int, stop: int) -> None:
        self.settle()
        items = self._editor.selection
        if items and self._editor.create(tr("Turn into a text box"), lambda old: to_text_box(old, items[0])):
            self.open()
            if isinstance(self.text_editor, InkEditor):
                self.text_editor.select(start, stop)
                self.text_editor.restyle(style)

    def _closed(self) -> None:
        had_focus = self._canvas.window().focusWidget() is self.text_editor
        self.text_editor = None
        self.changed.emit("")
        if had_focus:
            self._canvas.setFocus()

    def _tab(self, step: int) -> None:
        if self._editor.cells and CellCommands(self._editor).go_to_next(step):
            self.open()

    def _paste_range(self, text: str) -> None:
        CellCommands(self._editor).paste(text)

    def complete(self, tool: tools.Tool, label: Label, stroke: drawing.ToolStroke) -> None:
        """Go on from the object that a tool has just drawn on `label`, and that is still only previewed."""
        editor, title = self._editor, tr("Add {item}", item=tr(tool.title))
        if not editor.label or not editor.label.objects_added_since(label):
            editor.cancel()
        elif tool.makes == "table":
            self._choose_grid(label, stroke, title)
        elif (subject := self._subject()) and subject.is_printed:
            # A text is kept only once its words are: until then Esc takes it away.
            self.open(title)
        else:
            editor.commit(title)
            self.open(drawn=Bounds.between(stroke.start, stroke.end) if stroke.end else None)

    def _choose_grid(self, label: Label, stroke: drawing.ToolStroke, title: str) -> None:
        """Ask for the rows and columns of the table that is being previewed, then type in its first cell."""
        editor = self._editor

        def show(rows: int, columns: int) -> None:
            table = drawing.blank_table(editor.document.profile, stroke, rows, columns)
            if editor.preview(lambda document: drawing.add_recipe(document, label, table)):
                editor.select_added(label)

        def finish(keep: bool) -> None:
            self.grid_picker = None
            self.changed.emit("")
            if keep:
                editor.commit(title)
                self.open()
            else:
                editor.cancel()

        self.grid_picker = picker = GridPicker(self._canvas, *drawing.USUAL_GRID)
        picker.pointed.connect(show)
        picker.finished.connect(finish)
        picker.move(self._beside(stroke, picker))
        picker.show()
        self.changed.emit(tr("Choose the rows and columns."))

    def _beside(self, stroke: drawing.ToolStroke, picker: GridPicker) -> QPoint:
        """Where the drag ended, and on the screen."""
        corner = self._canvas.viewport().mapToGlobal(self._canvas.to_screen(*stroke.end or stroke.start))
        room = self._canvas.screen().availableGeometry()
        x, y = min(corner.x() + 8, room.right() - picker.width()), min(corner.y() + 8, room.bottom() - picker.height())
        return QPoint(max(x, room.left()), max(y, room.top()))
