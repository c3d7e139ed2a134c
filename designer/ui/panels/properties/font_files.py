"""Fonts that are files on the printer: scalable text, TrueType uploads, and stand-ins for those we can't draw."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial, reduce

from designer.cpcl.document import Document
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.types.items import type_of
from designer.cpcl.types.text import ScaledText, Text
from designer.device.protocol import get_protocol
from designer.jobs import printer_fonts
from designer.printers.fonts import truetype
from designer.printers.fonts.choices import PrinterFont
from designer.printers.profiles import Profile
from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.properties.font_field import TYPEFACES, font_choices
from designer.ui.panels.properties.rows import COLUMNS, Choices, FormRow, Surroundings, button, common


@dataclass(frozen=True)
class StoredFont:
    """A scalable font, by the name of its file on the printer."""

    name: str

    def __str__(self) -> str:
        return self.name


def _is_scalable(target: LabelObject) -> bool:
    return isinstance(target, Item) and isinstance(type_of(target), ScaledText)


def _is_text(target: LabelObject) -> bool:
    if isinstance(target, Item):
        return isinstance(type_of(target), Text | ScaledText)
    return isinstance(recipe_of(target), TextBox)


def _truetype_choices(profile: Profile) -> Choices:
    names = truetype.own_fonts() if printer_fonts.takes_truetype(profile) else []
    return [(StoredFont(name), tr("{name}  TrueType, on the printer", name=name)) for name in names]


def _use_truetype(around: Surroundings, font: object) -> bool:
    """For a TrueType file, chosen or typed, which a TEXT command can't name."""
    name = font.name if isinstance(font, StoredFont) else font.font if isinstance(font, PrinterFont) else ""
    if not (truetype.is_truetype(name) and printer_fonts.takes_truetype(around.editor.document.profile)):
        return False
    from designer.ui.dialogs.upload_font import set_in_truetype

    set_in_truetype(around.editor, around.editor.objects, name.upper())
    return True


def _upload(around: Surroundings, _: object) -> bool:
    from designer.ui.dialogs.upload_font import upload_font

    upload_font(around.parent, around.editor, around.editor.objects, around.upload)
    return True


def font_file_buttons(editor: Editor) -> Iterator[FormRow]:
    profile = editor.document.profile
    takes_fonts = printer_fonts.takes_truetype(profile) and get_protocol(profile.protocol).binary_files
    if takes_fonts and all(map(_is_text, editor.objects)):
        row = button("upload_font", tr("Upload a TrueType font to the printer…"), lambda same: same)
        yield row._replace(span=COLUMNS, instead=_upload)
    match editor.objects:
        case [Item() as item]:
            yield from (_stand_in_button(name) for name in unknown_font_files(item))


def _scalable_row(editor: Editor) -> FormRow:
    def read() -> object:
        return common([StoredFont(item.values["font"].upper()) for item in editor.selection])

    def write(document: Document, font: StoredFont | PrinterFont) -> Document:
        if isinstance(font, StoredFont):
            return document.edit(editor.selection, font=font.name)
        if "." in font.font:
            return document.edit(editor.selection, font=font.font)
        return reduce(partial(printer_fonts.use_built_in, font=font), editor.selection, document)

    scalable = [
        (StoredFont("PLL_LAT.CSF"), tr("{name}  Scalable", name="PLL_LAT.CSF")),
        (StoredFont("PLB_LAT.CSF"), tr("{name}  Scalable, bold", name="PLB_LAT.CSF")),
    ]
    choices = [*scalable, *font_choices(editor.document.profile)]
    return FormRow("font", tr("Font"), "font", read, write, choices, span=COLUMNS)


def _with_truetype(row: FormRow, profile: Profile) -> FormRow:
    fonts = [choice for choice in row.choices if choice is not TYPEFACES]
    typefaces = [TYPEFACES] if len(fonts) < len(row.choices) else []
    return row._replace(choices=[*fonts, *_truetype_choices(profile), *typefaces], instead=_use_truetype)


def with_font_files(rows: list[FormRow], editor: Editor) -> Iterator[FormRow]:
    """The rows, with the printer's font files in the picker where only texts are selected."""
    objects = editor.objects
    for row in rows:
        if row.name == "font" and all(map(_is_scalable, objects)):
            yield _with_truetype(_scalable_row(editor), editor.document.profile)
        elif row.name == "font" and all(map(_is_text, objects)):
            yield _with_truetype(row, editor.document.profile)
        else:
            yield row


def unknown_font_files(item: Item) -> list[str]:
    """The font files that an item names, but for a TrueType file of which this computer has a copy."""
    has_copy = any(isinstance(shape, Lettering) and shape.font.file for _, shape in item.figure.parts)
    return [name for name in printer_fonts.font_files(item) if not (has_copy and truetype.is_truetype(name))]


def _stand_in_button(name: str) -> FormRow:
    def ask(around: Surroundings, _: object) -> bool:
        from designer.ui.dialogs.stand_in_font import choose_stand_in

        choose_stand_in(around.parent, around.editor, name, around.editor.selection[0])
        return True

    title = tr("Stand-in for {name}…", name=name)
    return FormRow(f"stand_in_{name}", title, "button", lambda: None, lambda same, _: same, span=COLUMNS, instead=ask)
