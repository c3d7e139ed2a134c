"""The pictures of docs/tutorial.md, taken by following its steps."""

from typing import TypeVar

from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from designer.ui.app.language import tr
from designer.ui.dialogs.new_label import NewLabelDialog

from .studio import (
    DATA_TAB,
    PRINTER_TAB,
    Studio,
    choose,
    pause,
    photograph,
    save,
    wait_until,
)

Kind = TypeVar("Kind", bound=QWidget)
_PRODUCT, _CODE = "Wildflower honey, raw and unfiltered", "HONEY-500"
_TABLE = f"""product,code
Wildflower honey,{_CODE}
Thick-cut orange marmalade with a little ginger,MARMA-340
Plum jam,PLUMS-250
"""
# The corners of the two objects, in dots.
_TEXT_FRAME, _BARCODE_FRAME = ((32, 24), (576, 184)), ((96, 224), (512, 336))


def new_label_dialog(studio: Studio) -> NewLabelDialog:
    dialog = NewLabelDialog(studio.window, studio.window.preferences)
    choose(dialog.stock, "3 × 2 in")
    return dialog


def _field(studio: Studio, caption: str, kind: type[Kind]) -> Kind:
    fields = studio.window.docks.properties.fields.values()
    return next(field for field in fields if field.row.label == tr(caption)).findChildren(kind)[0]


def add_text_box(studio: Studio) -> None:
    studio.draw(Qt.Key.Key_T, *_TEXT_FRAME)
    studio.enter(_PRODUCT)
    choose(_field(studio, "Font", QComboBox), tr("{looks} (font {number})", looks="Unison, 5.9 mm", number=4))


def add_barcode(studio: Studio) -> None:
    studio.draw(Qt.Key.Key_B, *_BARCODE_FRAME)
    studio.enter(_CODE)
    _field(studio, "Print the data below", QCheckBox).click()


def _make_variables(studio: Studio) -> None:
    for ((left, top), _), name in ((_TEXT_FRAME, "product"), (_BARCODE_FRAME, "code")):
        studio.open_for_typing((left + 40, top + 30))
        studio.enter("{{" + name + "}}")
    studio.window.docks.side.setCurrentIndex(DATA_TAB)
    pause(0.5)
    samples = {"product": "Wildflower honey", "code": _CODE}
    for entry, control in studio.window.docks.data.variables.controls.items():
        QTest.keyClicks(control.value, samples[entry.name])


def _merge(studio: Studio) -> None:
    docks = studio.window.docks
    docks.merge()
    if (merging := docks.data.merging) is None:
        raise RuntimeError("The merge did not open.")
    wait_until(merging.start.isEnabled)
    save(photograph(studio.window), "tutorial-merge")
    merging.start.click()
    wait_until(lambda: not merging.is_running)
    merging.close_button.click()
    docks.side.setCurrentIndex(PRINTER_TAB)


def _canvas_and_side(studio: Studio) -> Image.Image:
    """Without the rest of the window, the words stay readable at the width of the Help page."""
    whole, files = photograph(studio.window), studio.window.files
    area = files.rect().translated(files.mapTo(studio.window, files.rect().topLeft()))
    return whole.crop((area.left(), area.top(), whole.width, area.bottom()))


def take_pictures(studio: Studio) -> None:
    studio.resize(1100, 600)
    dialog = new_label_dialog(studio)
    dialog.show()
    save(photograph(dialog), "tutorial-new")
    dialog.accept()
    studio.window.activateWindow()
    studio.window.files.add_untitled(dialog.document())
    pause(0.5)

    add_text_box(studio)
    save(photograph(studio.window), "tutorial-text")
    add_barcode(studio)
    save(_canvas_and_side(studio), "tutorial-barcode")
    _make_variables(studio)
    save(_canvas_and_side(studio), "tutorial-variables")
    studio.open_table("products.csv", _TABLE)
    studio.window.docks.data.show_row(2)
    save(_canvas_and_side(studio), "tutorial-table")
    _merge(studio)
    studio.resize(1100, 700)
    save(_canvas_and_side(studio), "tutorial-printed")
