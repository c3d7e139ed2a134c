"""Adding and editing pictures, through their dialog. The dialog shows them as the view does."""

from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QFileDialog

from designer.base.messages import DesignerError
from designer.cpcl.edits import conversions, receipts
from designer.cpcl.groups.from_items import text_box_from
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.printers.fonts.typefaces import DEFAULT_FAMILY
from designer.render import pictures
from designer.render.compose import bitmap_values
from designer.ui.app.language import say, tr
from designer.ui.dialogs.picture import PictureDialog
from designer.ui.editing import picture_sources
from designer.ui.editing.picture_sources import Original
from designer.ui.shell import receipt_commands
from designer.ui.shell.tab import Tab
from designer.ui.widgets.plain import confirm, show_error

_MARGIN = 16


def choose(tab: Tab, label: Label) -> None:
    kinds = " ".join(f"*{each} *{each.upper()}" for each in picture_sources.SUFFIXES)
    if name := QFileDialog.getOpenFileName(tab, tr("Picture"), "", f"{tr('Pictures')} ({kinds})")[0]:
        insert(tab, label, Path(name))


def _size_to_fit(grey: Image.Image, room: tuple[int, int]) -> tuple[int, int]:
    width, height = (max(1, side - 2 * _MARGIN) for side in room)
    scale = min(1, width / grey.width, height / grey.height)
    return max(1, round(grey.width * scale)), max(1, round(grey.height * scale))


def _ask(tab: Tab, original: Original, size: tuple[int, int], storage: str) -> tuple[Image.Image, Original, str] | None:
    dialog = PictureDialog(
        tab, original, size, storage, tab.canvas.unit, pictures.storages(tab.editor.document.profile)
    )
    accepted = dialog.exec()
    dialog.deleteLater()
    return (dialog.dots, dialog.original, dialog.storage) if accepted and dialog.dots else None


def insert(tab: Tab, label: Label, source: Path | QImage) -> None:
    try:
        grey = picture_sources.read_source(source)
    except DesignerError as error:
        show_error(tab, say(error))
        return
    editor, view = tab.editor, tab.editor.view
    answer = _ask(tab, Original(grey, picture_sources.likely_reduction(grey)), _size_to_fit(grey, view.size), "EG")
    if answer is None:
        return
    dots, original, storage = answer
    title = tr("Add {item}", item=tr("Picture"))
    if editor.is_receipt:
        after, command = receipt_commands.last_selected(editor), pictures.STORAGES["EG"]
        editor.create(
            title, lambda document: receipts.add_command(document, label, after, command, bitmap_values(dots))
        )
        return
    place, turned = tab.canvas.free_spot(*dots.size), dots.rotate(view.angle, expand=True)
    values = {"x": place.x - label.state.offset, "y": place.y}
    if editor.create(title, lambda document: pictures.add_picture(document, label, turned, storage, **values)):
        editor.originals[editor.objects[0].uid] = original.turned(view.angle)


def edit(tab: Tab, item: Item) -> None:
    if picture_sources.holds_words(item):
        _edit_words(tab, item)
        return
    editor = tab.editor
    try:
        original = picture_sources.original_of(editor, item)
    except DesignerError as error:
        editor.refused.emit(say(error))
        return
    angle, seen = editor.view.angle_to_view(item.figure.angle), editor.view.to_view(item.bounds)
    if answer := _ask(tab, original.turned(angle), (seen.width, seen.height), pictures.storage_of(item)):
        dots, original, storage = answer
        stored = dots.rotate(-angle, expand=True)
        editor.originals[item.uid] = original.turned(-angle)
        editor.change(tr("Edit picture"), lambda document: pictures.replace_picture(document, item, stored, storage))


def _edit_words(tab: Tab, item: Item) -> None:
    """Text as a picture, from the first release, becomes a text box. Esc leaves it as it was."""
    editor, before = tab.editor, tab.editor.label
    try:
        box = text_box_from(item)
        if any(problem.code == "missing-typeface" for problem in box.draw(item.state).problems):
            question = tr("The font {font} is not installed on this computer.", font=box.typeface)
            if not confirm(tab, question, tr("Use {font}", font=DEFAULT_FAMILY)):
                return
            box = box.having(typeface=DEFAULT_FAMILY).fitted(item.state)
    except DesignerError as error:
        editor.refused.emit(say(error))
        return
    if editor.preview(lambda document: conversions.replace_by_recipe(document, item, lambda _: box)):
        editor.select_added(before)
        tab.canvas.typist.open(tr("Edit text"))
