"""What the Edit, Insert and Arrange menus do to one tab."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QGuiApplication, QImage

from designer.base.messages import DesignerError
from designer.cpcl import clipboard
from designer.cpcl.document import Document
from designer.cpcl.edits import arranging, blocks, conversions, groups, receipts, settings, structure, styles
from designer.cpcl.groups import grid_finding, table_edits
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.render import pictures
from designer.ui.app.language import say, tr
from designer.ui.canvas import drawing, tools
from designer.ui.canvas import receipts as receipt_commands
from designer.ui.canvas.cells import CellCommands
from designer.ui.editing import picture_sources
from designer.ui.editing.selection import frame_of, items_of
from designer.ui.shell import picture_commands
from designer.ui.shell.tab import Tab

if TYPE_CHECKING:
    from designer.ui.panels.device.panel import DevicePanel

_COPY_OFFSET = 16
# The room that is left for a text whose size is not known yet, in dots.
_TEXT_ROOM = (128, 32)


class Commands:
    """Made for one command, when the tab has a label."""

    def __init__(self, tab: Tab, label: Label) -> None:
        self._tab, self._editor, self._label = tab, tab.editor, label
        self._objects, self.cells = tab.editor.objects, CellCommands(tab.editor)
        self._unlocked = [each for each in self._objects if not each.locked]

    def select_all(self) -> None:
        editor = self._editor
        if editor.cells and editor.table:
            _, table = editor.table
            editor.select_cells((0, 0), (len(table.rows) - 1, len(table.columns) - 1))
        else:
            editor.select_all()

    def select_next(self, step: int) -> None:
        self._editor.select_next(step)
        if self._editor.objects:
            self._tab.canvas.reveal(frame_of(self._editor.objects))

    def hide(self) -> None:
        self._editor.hide_selection()

    def copy(self) -> bool:
        if self._editor.is_receipt:
            receipt_commands.copy(self._editor)
            return True
        table, span = self._editor.table, self._editor.cells
        try:
            text = table_edits.copy(table[1], span) if table and span else clipboard.to_text(self._objects)
        except DesignerError as error:
            self._editor.refused.emit(say(error))
            return False
        QGuiApplication.clipboard().setText(text)
        return True

    def cut(self) -> None:
        if self.copy():
            self.delete()

    def delete(self) -> None:
        if self._editor.cells:
            self.cells.clear()
        elif self._editor.is_receipt:
            receipt_commands.delete(self._editor)
        else:
            if len(self._unlocked) < len(self._objects):
                self._editor.refused.emit(tr("Locked items are kept."))
            self._editor.change(tr("Delete"), lambda document: document.remove(self._unlocked))

    def duplicate(self) -> None:
        if self._editor.is_receipt:
            receipt_commands.duplicate(self._editor, self._label)
        else:
            self._add_copies(tr("Duplicate"), self._objects)

    def paste(self) -> None:
        contents = QGuiApplication.clipboard().mimeData()
        if contents is None:
            return
        paths = (Path(url.toLocalFile()) for url in contents.urls())
        text = contents.text()
        if path := next((path for path in paths if path.suffix.lower() in picture_sources.SUFFIXES), None):
            self.insert_picture(path)
        # A spreadsheet offers a picture of its cells beside their text.
        elif contents.hasImage() and not self._editor.cells and "\t" not in text and not self._read_objects(text):
            self.insert_picture(QGuiApplication.clipboard().image())
        else:
            self.paste_text(text)

    def _read_objects(self, text: str) -> list[LabelObject] | None:
        try:
            return clipboard.from_text(text, self._editor.document.profile)
        except DesignerError as error:
            self._editor.refused.emit(say(error))
            return None

    def paste_text(self, text: str) -> None:
        objects = [] if self._editor.is_receipt else self._read_objects(text)
        if objects:
            self._add_copies(tr("Paste"), objects)
        elif objects is None or not text.strip():
            return
        elif self._editor.cells or (self._editor.table and "\t" in text):
            self.cells.paste(text)
        elif "\t" in text.strip() and not self._editor.is_receipt:
            self._editor.create(tr("Paste"), lambda document: self._with_table(document, text))
        else:
            self.add_text(tr("Paste"), text.strip("\r\n"))

    def _with_table(self, document: Document, text: str) -> Document:
        """A table as wide as the label, for cells from a spreadsheet."""
        view, rows = self._editor.view, table_edits.read_range(text)
        size = max(1, view.size[0] - 2 * _COPY_OFFSET), len(rows) * _TEXT_ROOM[1]
        spot = self._tab.canvas.free_spot(*size)
        stroke = drawing.ToolStroke(view, (spot.x, spot.y), (spot.right, spot.bottom))
        blank = drawing.blank_table(document.profile, stroke, len(rows), max(map(len, rows)))
        return drawing.add_recipe(document, self._label, table_edits.paste(blank, 0, 0, text))

    def add_text(self, title: str, text: str) -> None:
        if self._editor.is_receipt:
            receipt_commands.add_text(self._editor, self._label, title, text)
            return
        stroke = drawing.ToolStroke.at_corner(self._editor.view, self._tab.canvas.free_spot(*_TEXT_ROOM))
        tool = tools.TEXT._replace(values={"data": text})
        self._editor.create(title, lambda document: drawing.draw(document, self._label, tool, stroke))

    def _add_copies(self, title: str, objects: Sequence[LabelObject]) -> None:
        editor = self._editor

        def edit(document: Document) -> Document:
            pasted = structure.paste(document, self._label, objects, inside=editor.inside)
            copies = [each for each in pasted.labels[editor.page].objects_added_since(self._label) if each.movable]
            return pasted.move(copies, *self._shift_clear(copies))

        editor.create(title, edit)

    def _shift_clear(self, copies: Sequence[LabelObject]) -> tuple[int, int]:
        """A copy that lands exactly on another object would look like nothing happened."""
        taken, shift = {each.bounds for each in self._editor.peers}, 0
        dx, dy = self._editor.view.shift_to_label(1, 1)
        if any(isinstance(each, Item) and each.state.justify.side != "LEFT" for each in copies):
            dx = 0
        while copies and copies[0].bounds.moved(dx * shift, dy * shift) in taken:
            shift += _COPY_OFFSET
        return dx * shift, dy * shift

    def rotate(self) -> None:
        """Several objects turn as one block."""
        objects, before = self._unlocked, self._editor.document
        if len(objects) > 1:
            self._editor.change(tr("Rotate"), lambda document: blocks.turn(document, objects))
        else:
            self._editor.change(tr("Rotate"), lambda document: document.rotate(objects))
        self._editor.tell_of_counters(before)

    def toggle_bold(self) -> None:
        """Off if the first of the selected texts is bold, and otherwise on."""
        editor = self._editor
        if editor.table and editor.cells:
            is_bold = editor.table[1].cell_box(editor.cells.row, editor.cells.column).bold
            self.cells.set_style(tr("Bold"), {"bold": 0 if is_bold else 1})
        elif texts := [each for each in styles.leaves(self._unlocked) if each.kind in ("text", "text-box", "table")]:
            first = texts[0]
            changes = {"bold": 0 if (first.recipe["bold"] if isinstance(first, Group) else first.state.bold) else 1}
            if editor.is_receipt:
                editor.change(tr("Bold"), lambda document: receipts.edit(document, items_of(texts), changes))
            else:
                editor.change(tr("Bold"), lambda document: document.edit(texts, **changes))

    def copy_style(self) -> styles.ObjectStyle | None:
        editor = self._editor
        style = styles.style_of(editor.document, self._objects)
        if editor.table and editor.cells:
            style = styles.style_of_cell(editor.table[1], editor.cells[:2], editor.document.profile)
        editor.refused.emit(tr("The style is copied.") if style else tr("This has no style to copy."))
        return style

    def paste_style(self, style: styles.ObjectStyle | None) -> None:
        editor, title = self._editor, tr("Paste style")
        if style is None:
            editor.refused.emit(tr("Copy a style first."))
        elif editor.cells and style.family == "text":
            self.cells.set_style(title, styles.text_keys(style, editor.document.profile))
        elif not self._unlocked:
            editor.refused.emit(tr("Locked items are kept."))
        else:
            before = editor.label
            # A text that takes a typeface becomes a text box.
            if editor.change(title, lambda document: styles.apply(document, self._unlocked, style)) and editor.label:
                editor.select([*editor.objects, *editor.label.objects_added_since(before)])

    def toggle_lock(self) -> None:
        self._editor.change(tr("Lock"), lambda document: document.edit(self._objects, locked=bool(self._unlocked)))

    def align(self, axis: int, halves: int) -> None:
        """The axis and the side are those of the view."""
        if self._editor.is_receipt:
            receipt_commands.justify(self._editor, halves)
            return
        if self._editor.cells:
            self.cells.align(axis, halves)
            return
        view = self._editor.view
        along, side = view.axis_to_label(axis), 2 - halves if view.runs_backwards(axis) else halves
        self._editor.change(
            tr("Align"), lambda document: arranging.align(document, self._label, self._objects, along, side)
        )

    def distribute(self, axis: int) -> None:
        along = self._editor.view.axis_to_label(axis)
        self._editor.change(tr("Distribute"), lambda document: arranging.distribute(document, self._objects, along))

    def restack(self, steps: int) -> None:
        self._editor.change(
            tr("Reorder"), lambda document: arranging.restack(document, self._label, self._objects, steps)
        )

    def shift_lines(self, steps: int) -> None:
        receipt_commands.shift(self._editor, steps)

    def group(self) -> None:
        self._editor.create(tr("Group"), lambda document: document.group(self._objects))

    def ungroup(self) -> None:
        dissolved = [each for each in self._unlocked if isinstance(each, Group)]

        def edit(document: Document) -> Document:
            for group in dissolved:
                document = document.ungroup(group)
            return document

        if self._editor.change(tr("Ungroup"), edit):
            self._editor.select([*self._objects, *(child for group in dissolved for child in group.children)])

    def make_text_box(self) -> None:
        def edit(document: Document) -> Document:
            for item in self._unlocked:
                if isinstance(item, Item) and (item.kind == "text" or picture_sources.holds_words(item)):
                    document = conversions.to_text_box(document, item)
            return document

        self._editor.create(tr("Turn into a text box"), edit)

    def make_plain_text(self) -> None:
        def edit(document: Document) -> Document:
            for group in self._unlocked:
                if isinstance(group, Group) and group.kind == "text-box":
                    document = conversions.to_plain_text(document, group)
            return document

        self._editor.create(tr("Turn into plain text"), edit)

    def make_table(self) -> None:
        def edit(document: Document) -> Document:
            parts = grid_finding.table_items(item for item in items_of(self._unlocked) if item.movable)
            table = grid_finding.table_from(parts)
            return groups.replace_with_group(document, parts, table.moved(-self._label.state.offset, 0))

        self._editor.create(tr("Make a table"), edit)

    def combine(self) -> None:
        items = items_of(self._objects)
        self._editor.change(tr("Combine into one picture"), lambda document: pictures.combine(document, items))

    def remove_label(self) -> None:
        self._editor.change(tr("Remove this label"), lambda document: settings.remove_label(document, self._label))

    def clear_guides(self) -> None:
        self._editor.change(
            tr("Guide"), lambda document: settings.set_label_note(document, self._label, guides_x=None, guides_y=None)
        )

    def choose_picture(self) -> None:
        picture_commands.choose(self._tab, self._label)

    def insert_picture(self, source: Path | QImage) -> None:
        picture_commands.insert(self._tab, self._label, source)

    def insert_symbol(self) -> None:
        picture_commands.insert_symbol(self._tab, self._label)

    def insert_picture_from_column(self) -> None:
        picture_commands.insert_from_column(self._tab, self._label)

    def edit_picture(self) -> None:
        picture_commands.edit_selected(self._tab)

    def embed_picture(self) -> None:
        picture_commands.embed(self._editor)

    def store_picture(self, device: "DevicePanel") -> None:
        if item := picture_commands.selected_command(self._editor):
            device.store_picture(self._editor, item)

    def replace_picture(self) -> None:
        picture_commands.replace(self._tab)

    def choose_underlay(self) -> None:
        picture_commands.choose_underlay(self._tab)
