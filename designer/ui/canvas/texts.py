"""The texts that can be typed on the canvas, and how each is written back to the document."""

from designer.cpcl.document import Document
from designer.cpcl.edits import resizing
from designer.cpcl.groups import table_edits
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.carets import Carets
from designer.cpcl.groups.table import Cell, TableRecipe
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.syntax import placeholders
from designer.cpcl.types.items import type_of
from designer.ui.canvas.caret import CaretMap, ItemCarets
from designer.ui.canvas.word_styles import WordStyle, styles_on, with_style
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import frame_of, items_of, placed_recipe, set_placed_recipe
from designer.ui.editing.text_frames import is_snug, made_snug


class EditedText:
    """The text of the selected object, as it is being typed."""

    text: str
    # Whether the label shows the text as it is typed. A barcode's data does not show, and needs a box.
    is_printed = True
    takes_lines = True

    def __init__(self, editor: Editor) -> None:
        self._editor = editor

    def write(self, document: Document, text: str) -> Document:
        raise NotImplementedError

    def frame(self) -> Bounds:
        """Where it is now, with the typing in it."""
        return frame_of(self._editor.printed_objects) if self._editor.objects else Bounds(0, 0, 0, 0)

    def carets(self, text: str) -> CaretMap:
        raise NotImplementedError

    def is_unchanged(self, text: str) -> bool:
        return text == self.text

    @property
    def can_be_boxed(self) -> bool:
        """Whether it could become a text box, whose words can have styles of their own."""
        return False

    def tidied(self, text: str) -> str:
        """What is kept when the typing ends."""
        return text

    def is_range(self, pasted: str) -> bool:
        """Whether pasted text is meant for several cells, and not for this text."""
        return False


class ItemText(EditedText):
    """The data of one command. A barcode that was just drawn by dragging keeps to `fit` as its data is typed."""

    def __init__(self, editor: Editor, item: Item, fit: Bounds | None = None) -> None:
        super().__init__(editor)
        self._item, self._fit = item, fit
        self.text = item.editable_data
        is_lettering = item.kind == "text" and type_of(item).data_input != "runs"
        self.is_printed = is_lettering and item.figure.angle % 90 == 0
        self.takes_lines = type_of(item).data_input != "line"

    def write(self, document: Document, text: str) -> Document:
        document, fit, family = document.edit(self._item, data=text), self._fit, type_of(self._item)
        if fit is None or not family.can_resize(self._item):
            return document
        view = self._editor.view
        if not family.stretches:
            side = max(fit.width, fit.height)
            fit = view.to_label(view.to_view(fit)._replace(width=side, height=side))
        return resizing.resize(document, self._item, fit, view.anchor)

    def carets(self, text: str) -> CaretMap:
        return ItemCarets(items_of(self._editor.printed_objects) or [self._item], text)

    @property
    def can_be_boxed(self) -> bool:
        return self.is_printed and self._item.movable and not self._item.step


class StyledText(EditedText):
    """A text whose words can have styles of their own."""

    def __init__(self, editor: Editor, group: Group, box: TextBox) -> None:
        super().__init__(editor)
        # The box follows each restyling, so that what is typed afterwards is compared with the text as it was then.
        self._group, self._box = group, box
        self.text, self._spans = box.data, box.spans

    def is_unchanged(self, text: str) -> bool:
        return text == self.text == self._box.data and self._box.spans == self._spans

    def styles_on(self, text: str, start: int, stop: int) -> set[str]:
        return styles_on(self._box.having(data=text), start, stop)

    def restyle(self, text: str, start: int, stop: int, style: WordStyle) -> None:
        self._box = with_style(self._box.having(data=text), self._group.state, start, stop, style)


class BoxText(StyledText):
    """The words of a text box. One that `grows` was just drawn, and gets taller as its text needs."""

    def __init__(self, editor: Editor, group: Group, box: TextBox, grows: bool = False) -> None:
        super().__init__(editor, group, box)
        self._grows, self._is_snug = grows, is_snug(box, group.state)

    def restyle(self, text: str, start: int, stop: int, style: WordStyle) -> None:
        """Words that get larger are given room: a frame that only just held them follows them."""
        box, state = self._box, self._group.state
        if not (box.shrink or box.grow):
            self._is_snug |= box.align == "left" and box.fitted(state).bounds == box.bounds
            self._grows |= not any(placeholders.find(text)) and box.layout(state).fits
        super().restyle(text, start, stop, style)

    def _holding(self, text: str) -> TextBox:
        box = self._box.having(data=text)
        if self._is_snug and not self.is_unchanged(text):
            return made_snug(box, self._group.state, self._editor.view.page)
        if self._grows:
            upright = box.placement.upright
            needed = box.fitted(self._group.state, upright.width).placement.upright.height
            box = box.resized(box.placement.box(upright._replace(height=max(needed, upright.height))))
        return box

    def write(self, document: Document, text: str) -> Document:
        return set_placed_recipe(document, self._group, self._holding(text))

    def carets(self, text: str) -> CaretMap:
        return Carets(self._holding(text).moved(0, self._editor.pushed_down), self._group.state)


class CellText(StyledText):
    """The words of one cell of a table. Its row gets taller as they need."""

    def __init__(self, editor: Editor, group: Group, table: TableRecipe, cell: Cell) -> None:
        super().__init__(editor, group, table.cell_box(*cell))
        self._table, self._cell = table, cell
        # A text that is too long already was left so by the user.
        self._grows = not self._lack(self._box)

    def write(self, document: Document, text: str) -> Document:
        return set_placed_recipe(document, self._group, self._holding(text))

    def restyle(self, text: str, start: int, stop: int, style: WordStyle) -> None:
        super().restyle(text, start, stop, style)
        table = table_edits.set_text(self._table, *self._cell, text)
        first = table.span_of(*self._cell)._replace(rows=1, columns=1)
        self._table = table_edits.set_style(table, first, {"spans": self._box.spans})

    def _lack(self, box: TextBox) -> int:
        """How many dots too low the cell is for its text."""
        layout = box.layout(self._group.state)
        if layout.fits or box.shrink or layout.pen.wording.unfilled:
            return 0
        upright = box.placement.upright
        return max(0, box.fitted(self._group.state, upright.width).placement.upright.height - upright.height)

    def _holding(self, text: str) -> TableRecipe:
        table = table_edits.set_text(self._table, *self._cell, text)
        if self._grows and (lack := self._lack(self._box.having(data=text))):
            span, rows, upright = table.span_of(*self._cell), list(table.rows), table.placement.upright
            rows[span.row + span.rows - 1] += lack
            frame = table.placement.box(upright._replace(height=upright.height + lack))
            return table.having(x=frame.x, y=frame.y, rows=rows)
        return table

    def _box_now(self) -> TextBox:
        box = self._editor.table[1].cell_box(*self._cell) if self._editor.table else self._box
        return box.moved(0, self._editor.pushed_down)

    def frame(self) -> Bounds:
        return self._box_now().bounds

    def carets(self, text: str) -> CaretMap:
        return Carets(self._box_now(), self._group.state)

    def is_range(self, pasted: str) -> bool:
        return "\t" in pasted or "\n" in pasted


class SymbolData(EditedText):
    """The data of a barcode that is made from a recipe."""

    is_printed = False

    def __init__(self, editor: Editor, group: Group, symbol: Barcode) -> None:
        super().__init__(editor)
        self._group, self._symbol = group, symbol
        self.text, self.takes_lines = symbol.data, not symbol.is_linear

    def write(self, document: Document, text: str) -> Document:
        return set_placed_recipe(document, self._group, self._symbol.having(data=text))


def text_of_selection(editor: Editor, drawn: Bounds | None = None) -> EditedText | None:
    """What there is to type in the one selected object. `drawn` is the frame in which it has just been drawn."""
    target = editor.objects[0]
    if isinstance(target, Item):
        fit = drawn if target.kind == "barcode" else None
        return ItemText(editor, target, fit) if type_of(target).data_input else None
    match placed_recipe(target):
        case TextBox() as box:
            return BoxText(editor, target, box, grows=editor.in_gesture)
        case Barcode() as symbol:
            return SymbolData(editor, target, symbol)
        case TableRecipe() as table:
            cells = editor.cells
            return CellText(editor, target, table, (cells.row, cells.column) if cells else (0, 0))
    return None
