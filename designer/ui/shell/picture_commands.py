"""What the menus do to pictures: add, edit, replace, crop, erase and trace. They are seen as the view is."""

from collections.abc import Sequence
from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QFileDialog

from designer.base.messages import DesignerError
from designer.cpcl.document import Document
from designer.cpcl.edits import conversions, receipts
from designer.cpcl.edits.computed import placeholder_for
from designer.cpcl.groups.from_items import text_box_from
from designer.cpcl.groups.picture import PictureRecipe
from designer.cpcl.model.bitmap_rows import BitmapRows
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.printers.fonts.typefaces import DEFAULT_FAMILY
from designer.render import named_pictures, picture_edits, pictures
from designer.render.compose import bitmap_values
from designer.render.picture_edits import PlacedPicture
from designer.ui.app.language import say, tr
from designer.ui.canvas import drawing, tools
from designer.ui.canvas.receipts import last_selected
from designer.ui.dialogs.picture import PictureDialog
from designer.ui.dialogs.symbol_picker import choose_symbol
from designer.ui.editing import picture_sources
from designer.ui.editing.editor import Edit, Editor
from designer.ui.editing.picture_sources import Original
from designer.ui.editing.selection import as_printed
from designer.ui.panels.data.binding import BINDINGS
from designer.ui.panels.data.column_drag import variable_for
from designer.ui.shell.tab import Tab
from designer.ui.widgets.plain import confirm, show_error

_MARGIN = 16
_SYMBOL_MM, _PHOTO_MM = 12, 20
_ROWS_SEARCHED = 50


def _choose_file(tab: Tab, title: str) -> Path | None:
    folder = str(tab.editor.path.parent) if tab.editor.path else ""
    name = QFileDialog.getOpenFileName(tab, title, folder, picture_sources.file_filter())[0]
    return Path(name) if name else None


def _read(tab: Tab, source: Path | QImage | None) -> Image.Image | None:
    try:
        return None if source is None else picture_sources.read_source(source)
    except DesignerError as error:
        show_error(tab, say(error))
        return None


def choose(tab: Tab, label: Label) -> None:
    if path := _choose_file(tab, tr("Picture")):
        insert(tab, label, path)


def _size_to_fit(grey: Image.Image, room: tuple[int, int]) -> tuple[int, int]:
    width, height = (max(1, side - 2 * _MARGIN) for side in room)
    scale = min(1, width / grey.width, height / grey.height)
    return max(1, round(grey.width * scale)), max(1, round(grey.height * scale))


def _ask(
    tab: Tab, original: Original, size: tuple[int, int], storage: str, is_fixed: bool = False
) -> tuple[Image.Image, Original, str] | None:
    dialog = PictureDialog(
        tab,
        original,
        size,
        storage,
        tab.canvas.unit,
        [] if is_fixed else pictures.storages(tab.editor.document.profile),
    )
    accepted = dialog.exec()
    dialog.deleteLater()
    return (dialog.dots, dialog.original, dialog.storage) if accepted and dialog.dots else None


def insert(tab: Tab, label: Label, source: Path | QImage) -> None:
    if (grey := _read(tab, source)) is None:
        return
    editor, view = tab.editor, tab.editor.view
    answer = _ask(tab, Original(grey, pictures.likely_reduction(grey)), _size_to_fit(grey, view.size), "EG")
    if answer is None:
        return
    dots, original, storage = answer
    title = tr("Add {item}", item=tr("Picture"))
    if editor.is_receipt:
        after, command = last_selected(editor), pictures.STORAGES["EG"]
        editor.create(
            title, lambda document: receipts.add_command(document, label, after, command, bitmap_values(dots))
        )
        return
    place, turned = tab.canvas.free_spot(*dots.size), dots.rotate(view.angle, expand=True)
    values = {"x": place.x - label.state.offset, "y": place.y}
    if editor.create(title, lambda document: pictures.add_picture(document, label, turned, storage, **values)):
        editor.originals[editor.objects[0].uid] = original.turned(view.angle)


def _insert_frame(tab: Tab, label: Label, source: str, millimetres: int) -> None:
    view = tab.editor.view
    side = min(round(millimetres * tab.editor.document.profile.dots_per_mm), *view.size)
    x, y, width, height = tab.canvas.free_spot(side, side)
    recipe = PictureRecipe(x=x, y=y, width=width, height=height, angle=view.angle, source=source)
    tab.editor.create(
        tr("Add {item}", item=tr("Picture")), lambda document: drawing.add_recipe(document, label, recipe)
    )


def insert_symbol(tab: Tab, label: Label) -> None:
    if source := choose_symbol(tab):
        _insert_frame(tab, label, source, _SYMBOL_MM)


def _picture_variable(editor: Editor) -> str:
    """That of the first column that names picture files. Without one, the Data tab asks for its column."""
    if binding := BINDINGS.get(editor):
        table = binding.table
        for row in table.rows(range(1, min(len(table), _ROWS_SEARCHED) + 1)):
            for column in range(len(table.columns)):
                if row.cell(column).lower().endswith(tuple(picture_sources.SUFFIXES)):
                    return variable_for(table.columns, column)
    return "picture"


def insert_from_column(tab: Tab, label: Label) -> None:
    _insert_frame(tab, label, placeholder_for(_picture_variable(tab.editor)), _PHOTO_MM)


def _selected_picture(editor: Editor) -> PlacedPicture | None:
    """The selected picture or, with nothing selected, the label's only one."""
    found = picture_edits.pictures_among(editor.objects or editor.peers)
    if len(found) != 1:
        editor.refused.emit(tr("Select one picture first."))
    elif found[0].locked:
        editor.refused.emit(tr("This item is locked."))
    else:
        return found[0]
    return None


def selected_command(editor: Editor) -> Item | None:
    """The selected picture, if it is one command."""
    picture = _selected_picture(editor)
    if picture is None or isinstance(picture, Item):
        return picture
    editor.refused.emit(tr("This picture is many commands; use “Combine into one picture” first."))
    return None


def embed(editor: Editor) -> None:
    if item := selected_command(editor):
        editor.change(tr("Embed the picture"), lambda document: named_pictures.embed(item, document))


def _change(tab: Tab, title: str, changed: Sequence[PlacedPicture], edit: Edit) -> bool:
    editor, before = tab.editor, tab.editor.document
    if not editor.change(title, edit) or editor.document is before:
        return False
    for picture in changed:
        # What it was made from no longer looks like it.
        editor.originals.pop(picture.uid, None)
    uids = {picture.uid for picture in changed}
    if names := [item.data for item in editor.label.items if item.uid in uids and item.data] if editor.label else []:
        notice = tr(
            "The new picture is the file {name}, in the label's folder. The printer must have it too.",
            name=", ".join(names),
        )
        tab.notices.post("picture_file", notice, {})
    return True


def replace(tab: Tab) -> None:
    if picture := _selected_picture(tab.editor):
        _replace(tab, picture, None)


def _replace(tab: Tab, picture: PlacedPicture, area: Bounds | None) -> None:
    title = tr("Replace picture")
    if (grey := _read(tab, _choose_file(tab, title))) is None:
        return
    editor, first = tab.editor, picture_edits.commands_of(picture)[0]
    turned, reduction = (
        grey.rotate(first.figure.angle or editor.view.angle, expand=True),
        pictures.likely_reduction(grey),
    )
    done = _change(
        tab, title, [picture], lambda document: picture_edits.replace(document, picture, turned, reduction, area)
    )
    if done and area is None and picture is first and pictures.has_dots(first):
        framed = picture_edits.framed(turned, first.bounds[2:])
        editor.originals[first.uid] = Original(framed, reduction).turned(-first.figure.angle)


def use_tool(tab: Tab, tool: tools.Tool, area: Bounds) -> None:
    """On the selected pictures under the area or, with none, on those that are there. Only erasing takes several."""
    editor, hidden = tab.editor, tab.editor.aids.hidden

    def area_in(picture: PlacedPicture) -> Bounds:
        """A growing frame above it may have moved the picture from where the file has it."""
        first = picture_edits.commands_of(picture)[0]
        return area.moved(0, first.bounds.y - as_printed([first], editor.label)[0].bounds.y)

    def under(objects: Sequence[LabelObject]) -> list[PlacedPicture]:
        found = picture_edits.pictures_among([each for each in objects if not each.locked and each.uid not in hidden])
        return [
            each for each in found if each.bounds.overlap(area_in(each)) and not each.locked and each.uid not in hidden
        ]

    def erased(document: Document) -> Document:
        for picture in found:
            document = picture_edits.erase(document, picture, area_in(picture))
        return document

    found = under(editor.objects) or under(editor.label.objects if editor.label else ())
    if not found:
        editor.refused.emit(tr("There is no picture in that rectangle that can be changed."))
    elif tool is tools.ERASE:
        _change(tab, tr(tool.title), found, erased)
    elif tool is tools.CROP:
        _change(
            tab,
            tr(tool.title),
            found[-1:],
            lambda document: picture_edits.crop(document, found[-1], area_in(found[-1])),
        )
    else:
        _replace(tab, found[-1], area_in(found[-1]).overlap(editor.view.page) or area_in(found[-1]))


def choose_underlay(tab: Tab) -> None:
    if (grey := _read(tab, _choose_file(tab, tr("Underlay")))) is not None:
        tab.editor.aids.set_underlay(grey.rotate(tab.editor.view.angle, expand=True))


def edit_selected(tab: Tab) -> None:
    if picture := _selected_picture(tab.editor):
        edit(tab, picture)


def edit(tab: Tab, picture: PlacedPicture) -> None:
    try:
        if isinstance(picture, BitmapRows) or picture.data:
            _edit_in_its_form(tab, picture)
        elif picture_sources.holds_words(picture):
            _edit_words(tab, picture)
        else:
            _edit_command(tab, picture)
    except DesignerError as error:
        tab.editor.refused.emit(say(error))


def _edit_in_its_form(tab: Tab, picture: PlacedPicture) -> None:
    """Rows stay rows, and a file's name stays a file's name."""
    view, (x, y, _, _) = tab.editor.view, picture.bounds
    original = Original(picture_edits.dots_on_label(picture).convert("L")).turned(-view.angle)
    storage = pictures.storage_of(picture_edits.commands_of(picture)[0])
    if answer := _ask(tab, original, original.grey.size, storage, is_fixed=True):
        dots = answer[0].rotate(view.angle, expand=True)
        _change(
            tab, tr("Edit picture"), [picture], lambda document: picture_edits.set_dots(document, picture, dots, x, y)
        )


def _edit_command(tab: Tab, item: Item) -> None:
    editor, original = tab.editor, picture_sources.original_of(tab.editor, item)
    angle, seen = editor.view.angle_to_view(item.figure.angle), editor.view.to_view(item.bounds)
    if answer := _ask(tab, original.turned(angle), (seen.width, seen.height), pictures.storage_of(item)):
        dots, original, storage = answer
        stored = dots.rotate(-angle, expand=True)
        editor.originals[item.uid] = original.turned(-angle)
        editor.change(tr("Edit picture"), lambda document: pictures.replace_picture(document, item, stored, storage))


def _edit_words(tab: Tab, item: Item) -> None:
    """Text as a picture, from the first release, becomes a text box. Esc leaves it as it was."""
    editor, before = tab.editor, tab.editor.label
    box = text_box_from(item)
    if any(problem.code == "missing-typeface" for problem in box.draw(item.state).problems):
        question = tr("The font {font} is not installed on this computer.", font=box.typeface)
        if not confirm(tab, question, tr("Use {font}", font=DEFAULT_FAMILY)):
            return
        box = box.having(typeface=DEFAULT_FAMILY).fitted(item.state)
    if editor.preview(lambda document: conversions.replace_by_recipe(document, item, lambda _: box)):
        editor.select_added(before)
        tab.canvas.typist.open(tr("Edit text"))
