"""A line-print receipt in the window: its lines are dragged, typed in and changed by the menus.

They follow one another, so they are reordered more than placed.
"""

from collections.abc import Sequence

from PySide6.QtCore import QPointF
from PySide6.QtGui import QGuiApplication

from designer.cpcl.document import Document
from designer.cpcl.edits import receipts
from designer.cpcl.model.figures import Bounds, Lettering, Part
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.ui.app.language import tr
from designer.ui.canvas.caret import CaretMap, ItemCarets
from designer.ui.canvas.gestures import FREE, Gesture, Modifiers, Press
from designer.ui.canvas.texts import EditedText
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import frame_of


class MoveLines(Gesture):
    """Up or down, the selected lines change places with others; sideways they indent. Held free, they just move."""

    def __init__(self, press: Press, after_click: frozenset[int]) -> None:
        super().__init__(press)
        self._items, self._after_click = press.editor.selection, after_click
        self._frame = frame_of(self._items)
        self._others = [item for item in self.label.items if item.uid not in press.editor.selected]

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        shift, frame, items = (point - self.start).toPoint(), self._frame, self._items
        self.snapper.lines = []
        if modifiers & FREE:
            self.editor.preview(lambda document: receipts.move(document, items, shift.x(), shift.y()))
        elif not frame.y <= point.y() <= frame.bottom and abs(shift.y()) > frame.height / 2:
            # It passes a line as soon as the pointer is on that line.
            if shift.y() > 0:
                below = next((item for item in self._others if item.bounds.y > point.y()), None)
            else:
                below = next((item for item in self._others if item.bounds.bottom >= point.y()), None)
            self.editor.preview(lambda document: receipts.place(document, items, below))
        else:
            dx = shift.x() + self.snapper.pull(0, [frame.x + shift.x(), frame.right + shift.x()])
            self.editor.preview(lambda document: receipts.move(document, items, dx, 0) if dx else document)

    def finish(self, dragged: bool) -> None:
        if dragged:
            self.editor.commit(tr("Move"))
        else:
            self.editor.select_uids(self._after_click)


def _blank_like(item: Item, top: int) -> Item:
    """An empty line in an item's font, for the caret to stand in."""
    box, run = item.figure.parts[0]
    shape = run._replace(text="") if isinstance(run, Lettering) else run
    figure = item.figure._replace(width=0, parts=(Part(box._replace(width=0), shape),))
    return item._replace(figure=figure, bounds=item.bounds._replace(y=top, width=0))


class LineText(EditedText):
    """The text of a receipt's line, with any lines that are typed after it, or a barcode's data."""

    def __init__(self, editor: Editor, label: Label, item: Item) -> None:
        super().__init__(editor)
        self._item, self._others = item, {each.uid for each in label.items} - {item.uid}
        self.text, self.is_printed = receipts.text_of(item), item.kind == "text"
        self._pitch = receipts.settings_of(editor.document, item).line_height

    def write(self, document: Document, text: str) -> Document:
        return receipts.edit(document, self._item, {"data": text})

    def tidied(self, text: str) -> str:
        return receipts.keeping_column(self._item, text)

    def _printed(self) -> Sequence[Item]:
        label = self._editor.label
        items = [item for item in label.items if item.uid not in self._others] if label else []
        return items or [_blank_like(self._item, self._item.bounds.y)]

    def frame(self) -> Bounds:
        return frame_of(self._printed())

    def carets(self, text: str) -> CaretMap:
        items = self._printed()
        if text.endswith("\n"):
            items = [*items, _blank_like(items[-1], items[-1].bounds.y + self._pitch)]
        return ItemCarets(items, text)


def last_selected(editor: Editor) -> Item | None:
    """What a new line goes below. None stands for the end."""
    return editor.selection[-1] if editor.selection else None


def copy(editor: Editor) -> None:
    lines = {item.uid: receipts.text_of(item) for item in editor.selection}
    QGuiApplication.clipboard().setText("\n".join(lines.values()))


def delete(editor: Editor) -> None:
    editor.change(tr("Delete"), lambda document: receipts.remove(document, editor.selection))


def add_text(editor: Editor, label: Label, title: str, text: str) -> None:
    editor.create(title, lambda document: receipts.add_line(document, label, last_selected(editor), text))


def duplicate(editor: Editor, label: Label) -> None:
    def edit(document: Document) -> Document:
        for item in {item.uid: item for item in editor.selection}.values():
            if item.statement.command is None:
                document = receipts.add_line(document, label, item, receipts.text_of(item))
            else:
                style = {"justify": item.state.justify, "angle": item.statement.angle}
                document = receipts.add_command(document, label, item, item.command.name, {**item.values, **style})
        return document

    editor.create(tr("Duplicate"), edit)


def justify(editor: Editor, halves: int) -> None:
    changes = {"justify": ("LEFT", "CENTER", "RIGHT")[halves], "indent": 0}
    editor.change(tr("Align"), lambda document: receipts.edit(document, editor.selection, changes))


def shift(editor: Editor, steps: int) -> None:
    editor.change(tr("Reorder"), lambda document: receipts.shift(document, editor.selection, steps))
