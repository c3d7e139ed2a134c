from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialogButtonBox

from designer.jobs.tables.reading import Source
from designer.jobs.tables.table import Table
from designer.ui.dialogs.symbol_picker import SymbolPicker
from designer.ui.panels.data.binding import BINDINGS, Binding


def test_a_symbol_is_found_by_typing_and_chosen_with_the_mouse(qtbot):
    qtbot.addWidget(picker := SymbolPicker(None, "symbol:fragile"))
    picker.show()
    assert picker.source == "symbol:fragile"
    qtbot.keyClicks(picker.search, "umbrella")
    assert picker.source == "symbol:keep-dry"
    second = picker.grid.visualRect(picker.grid.model().index(1)).center()
    qtbot.mouseClick(picker.grid.viewport(), Qt.MouseButton.LeftButton, pos=second)
    assert picker.source == "symbol:umbrella"
    qtbot.keyClicks(picker.search, "zzz")
    assert not picker.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok).isEnabled()


def test_the_insert_menu_adds_a_symbol(app, answer):
    app.start()
    answer(lambda dialog: (dialog.search.setText("fragile"), dialog.accept()))
    app.window.commands.named["symbol"].trigger()
    (picture,) = app.editor.objects
    assert (picture.recipe["source"], picture.bounds.width) == ("symbol:fragile", 96) and picture.printed_items


def test_a_picture_from_a_column_takes_the_one_that_names_files(app):
    app.start()
    table = Table(["item", "Photo"], [(2, ["1", ""]), (3, ["2", "pics/Tea.JPG"])])
    BINDINGS[app.editor] = Binding(Source("stock.csv"), table)
    app.window.commands.named["picture_from_column"].trigger()
    assert app.editor.objects[0].recipe["source"] == "{{Photo}}"
