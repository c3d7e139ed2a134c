"""The label's settings: its size, its printer, its media commands and how its text is encoded."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from designer.base.messages import phrase
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.document import Document
from designer.cpcl.edits import label_state, settings
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import FontChoice
from designer.printers import charsets
from designer.ui.app.encodings import encoding_choices
from designer.ui.app.language import tr
from designer.ui.app.units import UNIT_NAMES, stock_for
from designer.ui.dialogs.printer_choice import choose_model, model_choices
from designer.ui.editing import turned_view
from designer.ui.editing.editor import Editor
from designer.ui.panels.properties.media_rows import MediaRows
from designer.ui.panels.properties.rows import COLUMNS, Choices, FormRow, RowKind, Surroundings, common, folded, remark

_FILE_UNITS = {**UNIT_NAMES, "cm": phrase("Centimetres")}
# What ENCODING takes on Zebra's and HPRT's printers.
_WIRE_ENCODINGS = ("ASCII", "UTF-8", "GB18030", "GB2312", "WINDOWS-874", *(f"ISO8859-{n}" for n in (*range(1, 10), 15)))


def _named(names: Sequence[str]) -> list[tuple[str, str]]:
    return [(name, name) for name in names]


def _choose_printer(around: Surroundings, profile_id: str) -> bool:
    choose_model(around.parent, around.workspace, profile_id)
    return True


def _printer_row(editor: Editor) -> FormRow:
    row = FormRow("profile", tr("Printer"), "choice", lambda: editor.document.profile.id, settings.set_profile)
    return row._replace(choices=[*model_choices().items()], span=2, narrow=True, instead=_choose_printer)


def _encoding_row(editor: Editor) -> FormRow:
    encodings = [(codec, name) for codec, name in encoding_choices().items() if codec != "utf-16"]
    tip = tr("Converts the file. To read it differently, use the status bar.")
    return FormRow(
        "encoding",
        tr("File encoding"),
        "choice",
        lambda: editor.document.encoding,
        settings.convert_encoding,
        encodings,
        tip=tip,
    )


def _recoding_row(editor: Editor) -> FormRow:
    def write(document: Document, on: bool) -> Document:
        return settings.set_file_note(document, barcode_encoding="printer" if on else "").with_setup(
            recodes_barcodes=on
        )

    title = tr("Barcodes in the printer's encoding")
    tip = tr("Barcode data is otherwise sent byte for byte, in the file's encoding.")
    return FormRow("recode_barcodes", title, "switch", lambda: editor.document.setup.recodes_barcodes, write, tip=tip)


def file_rows(editor: Editor) -> Iterator[FormRow]:
    """For a page that has no settings of its own."""
    yield from (_printer_row(editor)._replace(span=COLUMNS), _encoding_row(editor))


class LabelRows:
    """The rows of a label that can be edited, as it is now."""

    def __init__(self, editor: Editor, label: Label) -> None:
        self._editor, self._label, self._document = editor, label, editor.document
        self._profile, self._media = editor.document.profile, MediaRows(editor.document, label)

    def rows(self) -> Iterator[FormRow]:
        yield _printer_row(self._editor)
        yield self._setting("quantity", tr("Quantity"), "integer", self._label.quantity)
        yield self._stock()
        yield self._orientation()
        yield from self._size()
        yield self._offset()
        yield from self._media.everyday()
        if supports(self._profile, COMMANDS["POPRINT"]) or self._label.upside_down:
            yield self._setting("upside_down", tr("Print turned by 180°"), "switch", self._label.upside_down)
        yield from self._media.rare()
        yield from self._text_and_units()
        if supports(self._profile, COMMANDS["FG"]):
            yield from self._font_groups()

    def _setting(self, name: str, title: str, kind: RowKind, value: int) -> FormRow:
        def write(document: Document, value: int) -> Document:
            return document.configure(self._label, **{name: value})

        low, high = settings.RANGES.get(name, (None, None))
        return FormRow(name, title, kind, lambda: value, write, low=low, high=high)

    def _stock(self) -> FormRow:
        sizes: list[tuple[object, str]] = [(size, name) for name, size in stock_for(self._profile).items()]
        size = (self._label.width, self._label.height)
        chosen = size if size in dict(sizes) else None

        def write(document: Document, size: tuple[int, int] | None) -> Document:
            return document.configure(self._label, width=size[0], height=size[1]) if size else document

        return FormRow("stock", tr("Stock"), "choice", lambda: chosen, write, [*sizes, (None, tr("Custom"))], span=2)

    def _orientation(self) -> FormRow:
        def write(document: Document, sideways: bool) -> Document:
            if sideways == self._editor.view.sideways:
                return document
            angle = turned_view.reading_angle(self._label)
            angle = (angle if angle % 180 else turned_view.LANDSCAPE) if sideways else 0
            if angle == turned_view.stored_angle(self._label):
                # The view was only turned to look at the label.
                self._editor.look(angle)
            return turned_view.set_view(document, self._label, angle)

        return FormRow(
            "landscape",
            tr("Landscape"),
            "switch",
            lambda: self._editor.view.sideways,
            write,
            tip=tr("Design the label upright though it prints sideways. The file holds what the printer gets."),
        )

    def _size(self) -> Iterator[FormRow]:
        """Width and height are as they are seen on the canvas."""
        sides = [("width", self._label.width), ("height", self._label.height)]
        if self._editor.view.sideways:
            sides.reverse()
        for (side, dots), name, title in zip(sides, ("width", "height"), (tr("Width"), tr("Height")), strict=True):
            yield self._setting(side, title, "paper", dots)._replace(name=name)

    def _offset(self) -> FormRow:
        row = self._setting("offset", tr("Offset"), "length", self._label.state.offset)
        return row._replace(tip=tr("Shifts everything across the print head."))

    def _for_label(self, edit: Callable[[Document, Label, Any], Document]) -> Callable[[Document, Any], Document]:
        return lambda document, value: edit(document, self._label, value)

    def _code_page(self, field: label_state.CodePage, title: str, names: Sequence[str], tip: str) -> FormRow:
        def read() -> object:
            return common([*label_state.code_pages(self._document, self._label, field)])

        def write(document: Document, name: str) -> Document:
            return label_state.set_code_page(document, self._label, field, name)

        name = "country" if field == "country" else "wire_encoding"
        return FormRow(name, title, "choice", read, write, _named(names), tip=tip, usual=names[0])

    def _text_and_units(self) -> Iterator[FormRow]:
        section = tr("Encoding and unit")
        yield folded(section, _encoding_row(self._editor), self._document.encoding)
        tip = tr("The national letters or the code page in which the printer is sent text (COUNTRY).")
        yield self._code_page("country", tr("Character set"), charsets.COUNTRIES, tip)._replace(section=section)
        if supports(self._profile, COMMANDS["ENCODING"]):
            tip = tr("The encoding in which the printer is sent text (ENCODING).")
            yield self._code_page("encoding", tr("Printer's encoding"), _WIRE_ENCODINGS, tip)._replace(section=section)
        unit = FormRow(
            "unit",
            tr("Unit in the file"),
            "choice",
            partial(label_state.unit_of, self._label),
            self._for_label(label_state.set_unit),
            [(name, tr(title)) for name, title in _FILE_UNITS.items()],
            tip=tr("Writes every length of the label in this unit. Nothing moves."),
        )
        yield folded(section, unit, "dots")
        yield folded(section, _recoding_row(self._editor), False)

    def _font_groups(self) -> Iterator[FormRow]:
        """The groups that are defined, and the first that is free."""
        section, groups = tr("Font groups"), label_state.font_groups(self._document, self._label)
        free = next((number for number, fonts in enumerate(groups) if not fonts), None)
        about = tr("Text whose font is a group prints in the largest of the group's fonts that fits on the label.")
        yield folded(section, remark("font_groups", lambda: about), about)
        for number, fonts in enumerate(groups):
            if fonts or number == free:
                yield folded(section, self._font_group(number, fonts), ())

    def _font_group(self, number: int, fonts: Sequence[FontChoice]) -> FormRow:
        def write(document: Document, fonts: Sequence[FontChoice]) -> Document:
            return label_state.set_font_group(document, self._label, number, fonts)

        def choices() -> Choices:
            from designer.ui.panels.properties.font_field import font_choices

            offered = {(font.font, font.size): title for font, title in font_choices(self._profile, magnified=False)}
            others = {each: f"{each[0]} {each[1]}" for each in fonts if each not in offered}
            return [*offered.items(), *others.items()]

        title = tr("Font group {number}", number=number)
        return FormRow(f"font_group_{number}", title, "ticks", lambda: fonts, write, find_choices=choices)
