"""The menus' ways to the printers: the manager, the list of all, and the pictures that a printer holds."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction

from designer.cpcl.model.item import Item
from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.shell import actions as need
from designer.ui.shell.actions import Actions
from designer.ui.shell.docks import Docks

if TYPE_CHECKING:
    from designer.ui.shell.tab import Tab


def printer_actions(actions: Actions, docks: Docks) -> list[QAction]:
    add = actions.add
    return [
        add("manage", tr("Mana&ge the printer…"), lambda: docks.device.show_manager(), icon_name="printer-settings"),
        add("printers", tr("All pr&inters…"), lambda: docks.device.show_fleet(), icon_name="format-list-checks"),
    ]


def picture_actions(actions: Actions, docks: Docks) -> list[QAction]:
    def add(name: str, text: str, run: Callable[["Tab"], object], icon: str) -> QAction:
        return actions.on_tab(f"picture_{name}", text, run, icon_name=icon, needs=need.EDITABLE)

    def store(tab: "Tab") -> None:
        if item := _selected_item(tab.editor):
            docks.device.store_picture(tab.editor, item)

    return [
        add("from_printer", tr("Insert from the printer…"), lambda _: docks.device.show_files(), "image-plus-outline"),
        add("fetch", tr("Fetch from the printer"), lambda tab: docks.device.fetch_pictures(tab.editor), "download"),
        add("embed", tr("Embed the picture"), _embed, "image-lock-outline"),
        add("store", tr("Store on the printer…"), store, "upload"),
    ]


def _selected_item(editor: Editor) -> Item | None:
    # Imported here, because the picture code is slow to load.
    from designer.ui.shell.picture_commands import selected_picture

    picture = selected_picture(editor)
    if picture is None or isinstance(picture, Item):
        return picture
    editor.refused.emit(tr("This picture is many commands; use “Combine into one picture” first."))
    return None


def _embed(tab: "Tab") -> None:
    from designer.render.named_pictures import embed

    if item := _selected_item(tab.editor):
        tab.editor.change(tr("Embed the picture"), lambda document: embed(item, document))
