"""The rows of a receipt's lines, and the values of a use of a stored format."""

from collections.abc import Iterator, Sequence
from functools import partial

from designer.base.messages import phrase
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.document import Document
from designer.cpcl.edits import format_uses, receipts
from designer.cpcl.groups.barcode import is_native
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types import properties
from designer.cpcl.types.items import type_of
from designer.cpcl.types.properties import Changes, Property
from designer.printers.fonts.choices import PrinterFont
from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.properties.barcode_types import retyped
from designer.ui.panels.properties.font_field import TYPEFACES, font_choices, printer_font
from designer.ui.panels.properties.item_rows import ItemRows
from designer.ui.panels.properties.rows import COLUMNS, FormRow, RowKind, common, remark

# Reading a line's settings walks the receipt, so a long selection is judged by its first lines.
_MOST_LINES_READ = 20
_MOST_FIELDS = 200
_IS_BOLD = Property(
    "is_bold", phrase("Bold"), "switch", lambda line: bool(line.state.bold), lambda _, on: {"bold": int(on)}
)
_RULE_LENGTH = Property(
    "x1",
    phrase("Length"),
    "length",
    lambda rule: rule.bounds.width,
    lambda rule, length: {"x1": rule.values["x1"] + length - rule.bounds.width},
    low=2,
)


class ReceiptRows(ItemRows):
    """The selected lines, barcodes and rules of a receipt."""

    def __init__(self, editor: Editor) -> None:
        # The pieces of a line that wraps share a uid.
        super().__init__(editor, lambda: list({item.uid: item for item in reversed(editor.selection)}.values())[::-1])
        self._settings = [receipts.settings_of(editor.document, item) for item in self._items()[:_MOST_LINES_READ]]

    def _change(self, document: Document, items: Sequence[Item], changes: Changes) -> Document:
        return receipts.edit(document, items, changes)

    def _rows_of(self, item: Item) -> Iterator[FormRow]:
        yield from self._drawn_rows(item) if item.arguments else self._text_rows(item)
        yield self._justify()._replace(write=self._set_justify, tip="", starts_line=True)
        yield self._setting("margin", tr("Margin"), "length", [each.margin for each in self._settings])
        if item.arguments:
            yield self._drawn_indent()
        else:
            yield self._setting("indent", tr("Indent"), "length", [each.indent for each in self._settings])
            heights = [each.line_height for each in self._settings]
            yield self._setting("line_height", tr("Line height"), "length", heights)
        above = [each.space_before for each in self._settings]
        yield self._setting("space_before", tr("Space above"), "length", above)
        yield self._setting("blank_lines", tr("Blank lines"), "integer", [each.blank_lines for each in self._settings])

    def _set(self, name: str, document: Document, value: object) -> Document:
        return self._change(document, self._items(), {name: value})

    def _drawn_indent(self) -> FormRow:
        lefts = [item.bounds.x - settings.margin for item, settings in zip(self._items(), self._settings, strict=False)]

        def write(document: Document, indent: int) -> Document:
            for item, left in zip(self._items(), lefts, strict=False):
                document = receipts.move(document, [item], indent - left, 0)
            return document

        return FormRow("indent", tr("Indent"), "length", partial(common, lefts), write, low=0)

    def _set_justify(self, document: Document, side: str) -> Document:
        return self._edit(lambda item, _: {"justify": item.state.justify._replace(side=side, end=0)}, document, side)

    def _setting(self, name: str, label: str, kind: RowKind, values: Sequence[int]) -> FormRow:
        return FormRow(name, label, kind, partial(common, values), partial(self._set, name), low=0)

    def _text_rows(self, item: Item) -> Iterator[FormRow]:
        yield FormRow(
            "data", tr("Text"), "line", self._reader(receipts.text_of), partial(self._set, "data"), span=COLUMNS
        )
        fonts = [
            printer_font(settings.font, settings.size, each.state.magnify)
            for settings, each in zip(self._settings, self._items(), strict=False)
        ]

        def changes(line: Item, font: PrinterFont) -> Changes:
            is_same = font.magnify == printer_font("0", 0, line.state.magnify).magnify
            return {"font": font.font, "size": font.size} | ({} if is_same else {"magnify": font.magnify})

        choices = font_choices(self._profile)
        yield FormRow(
            "font", tr("Font"), "font", partial(common, fonts), partial(self._edit, changes), choices, span=COLUMNS
        )
        style = {each.name: each for each in properties.of_state(item, ("magnify", "bold", "spacing", "underline"))}
        yield self._row(item, _IS_BOLD)._replace(span=COLUMNS)
        weight = style.pop("bold")._replace(label=phrase("Weight"))
        yield from (self._row(item, each) for each in (*style.values(), *([weight] if item.state.bold else [])))

    def _drawn_rows(self, item: Item) -> Iterator[FormRow]:
        if type_of(item).ends(item) and not item.movable:
            yield self._row(item, _RULE_LENGTH)
        for each in type_of(item).properties(item):
            if each is not properties.COUNT:
                row = self._row(item, each)
                yield row._replace(choices=[choice for choice in row.choices if choice is not TYPEFACES])
            if each.name == "data" and "type" in item.values:
                yield self._linear_type()

    def _linear_type(self) -> FormRow:
        def changes(item: Item, name: str) -> Changes:
            return {"type": name, "data": retyped({"type": name, "data": item.editable_data}, name)["data"]}

        choices = [(name, each.title) for name, each in SYMBOLOGIES.items() if is_native(name, self._profile)]
        read = self._reader(lambda item: item.values["type"].upper())
        return FormRow("type", tr("Type"), "choice", read, partial(self._edit, changes), choices, span=COLUMNS)


def use_rows(editor: Editor, use: Label) -> Iterator[FormRow]:
    """One row for each field of the format."""

    def field(index: int, value: str) -> FormRow:
        def write(document: Document, text: str) -> Document:
            return format_uses.set_field_value(document, use, index, text)

        title = tr("Field {number}", number=index + 1)
        return FormRow(f"field_{index + 1}", title, "line", lambda: value, write, span=COLUMNS)

    about = tr("These values fill the format {name}. Its design is on the format's own page.", name=use.name)
    yield remark("about_use", lambda: about)
    values = format_uses.field_values(editor.document, use)[:_MOST_FIELDS]
    yield from (field(index, value) for index, value in enumerate(values))
