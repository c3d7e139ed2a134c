import pytest
from PIL import Image
from PySide6.QtCore import Qt

import designer
from designer.ui.dialogs.many_files.dialog import ManyFilesDialog
from tests.cli.test_many_files import PHONE, drawn, with_pictures
from tests.helpers import cpcl


@pytest.fixture
def dialog(qtbot, tmp_path):
    dialog = ManyFilesDialog(None, tmp_path)
    qtbot.addWidget(dialog)
    dialog.show()

    def press(button):
        assert button.isEnabled() and button.isVisible()
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
        qtbot.waitUntil(dialog.dry_run.isEnabled, timeout=30_000)
        return dialog.notice.text()

    dialog.press = press
    yield dialog
    dialog.close()


def test_only_the_ticked_files_that_are_still_as_shown_are_written(dialog, tmp_path):
    for name in "abcd":
        (tmp_path / f"{name}.lbl").write_bytes(PHONE)
    (tmp_path / "e.lbl").write_bytes(b"%PDF-1.4")
    assert dialog.press(dialog.dry_run) == "Type the text to look for."
    dialog.text.old.setText("0100")
    dialog.press(dialog.dry_run)
    dialog.text.new.setText("0199")
    assert not dialog.write.isEnabled()
    assert dialog.press(dialog.dry_run).endswith("Files to write: 4 of 5. Failed: 1.")
    dialog.files.setCurrentItem(first := dialog.files.topLevelItem(1))
    assert dialog.remarks.item(0).text() == "Line 2: “Tel 555-0100” → “Tel 555-0199”"
    first.setCheckState(0, Qt.CheckState.Unchecked)
    (tmp_path / "b.lbl").write_bytes(edited := PHONE + b"; edited\r\n")
    assert dialog.press(dialog.write) == "Files written: 2. Failed: 2."
    assert dialog.files.currentItem().text(0) == "b.lbl"
    new = PHONE.replace(b"0100", b"0199")
    assert [(tmp_path / f"{name}.lbl").read_bytes() for name in "abcd"] == [PHONE, edited, new, new]
    assert not dialog.write.isEnabled()


def test_a_logo_is_chosen_among_the_folders_pictures(dialog, tmp_path, qtbot):
    for name, shape in zip("abc", ("rectangle", "ellipse", "ellipse"), strict=True):
        (tmp_path / f"{name}.lbl").write_bytes(with_pictures((drawn(shape), "EG", 8)))
    Image.new("L", (40, 20), 0).save(tmp_path / "new.png")
    dialog.tabs.setCurrentWidget(dialog.logo)
    qtbot.waitUntil(lambda: dialog.logo.old.count() == 2, timeout=30_000)
    dialog.logo.new.setText("new.png")
    dialog.press(dialog.dry_run)
    dialog.press(dialog.write)
    assert [b"F" * 1800 in (tmp_path / f"{name}.lbl").read_bytes() for name in "abc"] == [False, True, True]


def test_a_folder_is_converted_and_checked(dialog, tmp_path):
    (tmp_path / "a.lbl").write_bytes(PHONE)
    (tmp_path / "b.lbl").write_bytes(cpcl("BARCODE EAN13 1 1 40 30 30 letters"))
    dialog.tabs.setCurrentWidget(dialog.convert)
    dialog.convert.resizes.setChecked(True)
    dialog.press(dialog.dry_run)
    assert not (tmp_path / "converted").exists()
    dialog.press(dialog.write)
    assert designer.load(tmp_path / "converted/a.lbl").labels[0].bounds[2:] == (72 * 8, 50 * 8)
    dialog.tabs.setCurrentWidget(dialog.check)
    assert dialog.press(dialog.dry_run) == "Files checked: 2. With problems: 1."
    assert dialog.files.topLevelItem(0).text(0) == "b.lbl" and not dialog.write.isVisible()
