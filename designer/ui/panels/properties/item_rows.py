"""The rows of single commands. Each item's type says what can be set; this puts it into the panel's terms."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from typing import Any

from designer.base.messages import Message, phrase
from designer.cpcl.commands.drawing import BARCODE, MATRIX_CODES, RSS
from designer.cpcl.document import Document
from designer.cpcl.edits import conversions, placing, resizing
from designer.cpcl.groups.from_items import typeface_box_from
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.model.item import Item
from designer.cpcl.types.items import type_of
from designer.cpcl.types.properties import Changes, Property
from designer.printers.fonts.choices import PrinterFont
from designer.ui.app.language import say, tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.properties import barcode_types
from designer.ui.panels.properties.font_field import (
    FONT_GROUP,
    TYPEFACES,
    Typeface,
    describe_font,
    font_choices,
    printer_font,
    size_choices,
)
from designer.ui.panels.properties.rows import ALIGN_ICONS, COLUMNS, FormRow, Write, common, shared_rows

_SIDES = {"LEFT": phrase("Left"), "CENTER": phrase("Centre"), "RIGHT": phrase("Right")}
# The distances to a shape's second point, across and down.
_EXTENTS = ("x1", "y1")
_WHOLE_LINE = ("data", "segments", "caption")


def _likeness(item: Item) -> object:
    """Items that are alike in this have the same properties, so one of them can stand for a thousand."""
    values = item.values
    return item.statement.name, item.statement.wrapped, item.movable, values.get("type"), values.get("mode")


def _in_typeface(name: str, item: Item) -> TextBox:
    return typeface_box_from(item).having(typeface=name, line_spacing=0).fitted(item.state)


class ItemRows:
    """The rows that all of some items have. `items` gives them as they are at the time."""

    def __init__(self, editor: Editor, items: Callable[[], Sequence[Item]]) -> None:
        self._editor, self._items, self._profile = editor, items, editor.document.profile

    def rows(self) -> list[FormRow]:
        samples = {_likeness(item): item for item in self._items()}
        return shared_rows([[*self._rows_of(item)] for item in samples.values()])

    def _rows_of(self, item: Item) -> Iterator[FormRow]:
        own = {each.name: each for each in type_of(item).properties(item)}
        if "data" in own:
            yield self._row(item, own.pop("data"))
        if item.command in (BARCODE, RSS, *MATRIX_CODES.values()):
            yield from self._barcode_type(item)
        if all(name in own for name in _EXTENTS):
            yield from self._extents(item, [own.pop(name) for name in _EXTENTS])
        for row in (self._row(item, each) for each in own.values()):
            yield from barcode_types.matrix_option(row) if item.command in MATRIX_CODES.values() else (row,)
        if item.movable:
            yield self._justify()

    def _reader(self, read: Callable[[Item], object]) -> Callable[[], Any]:
        return lambda: common([read(item) for item in self._items()])

    def _edit(self, changes_for: Callable[[Item, Any], Changes], document: Document, value: object) -> Document:
        """One edit for each different change, so that a thousand items don't take a thousand."""
        batches: dict[str, tuple[Changes, list[Item]]] = {}
        for item in self._items():
            changes = changes_for(item, value)
            batches.setdefault(repr(changes), (changes, []))[1].append(item)
        for changes, items in batches.values():
            document = self._change(document, items, changes)
        return document

    def _change(self, document: Document, items: Sequence[Item], changes: Changes) -> Document:
        return document.edit(items, **changes)

    def _one_by_one(
        self, edit: Callable[[Document, Item, Any], Document], document: Document, value: object
    ) -> Document:
        return reduce(lambda edited, item: edit(edited, item, value), self._items(), document)

    def _row(self, item: Item, about: Property) -> FormRow:
        read, write = self._reader(about.read), partial(self._edit, about.changes_for)
        row = FormRow(about.name, tr(about.label), "choice", read, write, tip=tr(about.tip) if about.tip else "")
        if about.kind == "font":
            return self._font(item, about, row)
        if about.kind == "font-size":
            return row._replace(choices=size_choices(self._profile, about.of_font))
        choices = [(value, say(text) if isinstance(text, Message) else text) for value, text in about.choices]
        span = COLUMNS if about.name in _WHOLE_LINE else 1
        pairs = about.name == "magnify_x"
        return row._replace(kind=about.kind, choices=choices, low=about.low, high=about.high, span=span, pairs=pairs)

    def _font(self, item: Item, about: Property, row: FormRow) -> FormRow:
        """The picker sets a font with its size and, for text, its magnification."""
        of_caption = about.name != "font"

        def read(each: Item) -> PrinterFont:
            if of_caption:
                return printer_font(str(about.read(each)), each.state.caption.size if each.state.caption else 0)
            return printer_font(str(about.read(each)), each.values["size"], each.state.magnify)

        def changes(each: Item, font: PrinterFont) -> Changes:
            named = about.changes_for(each, font.font)
            if of_caption:
                return {"caption": named["caption"]._replace(size=font.size)}
            magnified = {} if font.magnify == read(each).magnify else {"magnify": font.magnify}
            return named | {"size": font.size} | magnified

        def write(document: Document, font: PrinterFont | Typeface) -> Document:
            if isinstance(font, PrinterFont):
                return self._edit(changes, document, font)
            # Only a text box can have a typeface.
            return self._one_by_one(conversions.replace_by_recipe, document, partial(_in_typeface, font.name))

        choices = [*font_choices(self._profile, magnified=not of_caption)]
        if not of_caption:
            groups = (PrinterFont(FONT_GROUP, number) for number, group in enumerate(item.state.groups) if group)
            choices += [*((group, describe_font(self._profile, group)) for group in groups), TYPEFACES]
        return row._replace(kind="font", read=self._reader(read), write=write, choices=choices, span=COLUMNS)

    def _barcode_type(self, item: Item) -> Iterator[FormRow]:
        read, write = self._reader(barcode_types.type_of_item), partial(self._one_by_one, barcode_types.set_type)
        yield FormRow(
            "type", tr("Type"), "choice", read, write, barcode_types.type_choices(self._profile), span=COLUMNS
        )

        def make_retail(document: Document, on: bool) -> Document:
            return self._one_by_one(conversions.replace_by_recipe, document, barcode_types.in_retail_layout)

        if barcode_types.has_retail_layout(item):
            title = tr("Retail layout, with long guard bars")
            yield FormRow("retail", title, "switch", lambda: False, make_retail, span=COLUMNS)

    def _extents(self, item: Item, extents: Sequence[Property]) -> Iterator[FormRow]:
        """A box's sides and a line's distances, along the axes of the view."""
        view = self._editor.view
        for axis, shown in enumerate(extents):
            real = extents[view.axis_to_label(axis)]
            is_signed = real.low is None
            sign = -1 if is_signed and view.runs_backwards(axis) else 1
            row = self._row(item, _times(real, sign)._replace(name=shown.name, label=shown.label))
            if view.angle and not is_signed:
                row = row._replace(write=partial(self._from_seen_corner, row.write))
            yield row._replace(pairs=not axis)

    def _from_seen_corner(self, resize: Write, document: Document, side: int) -> Document:
        """Keep the corner that is seen at the top left where it is."""
        document = resize(document, side)
        for item in self._items():
            document = resizing.settle(document, item, item.bounds, self._editor.view.anchor)
        return document

    def _justify(self) -> FormRow:
        return FormRow(
            "justify",
            tr("Justify"),
            "icons",
            self._reader(lambda item: item.state.justify.side),
            lambda document, side: placing.justify_in_place(document, self._items(), side),
            [(side, tr(title)) for side, title in _SIDES.items()],
            tip=tr("Which end, or the middle, stays in place when the data changes."),
            icons=ALIGN_ICONS,
        )


def _times(length: Property, sign: int) -> Property:
    def read(item: Item) -> object:
        value = length.read(item)
        return sign * value if isinstance(value, int) else value

    return length._replace(read=read, changes=lambda item, value: length.changes_for(item, sign * value))
