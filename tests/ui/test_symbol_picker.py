from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialogButtonBox

from designer.ui.dialogs.symbol_picker import SymbolPicker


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
