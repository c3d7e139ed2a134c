"""What commit e896f69 wrote, in the folder of that name, opens whole."""

import shutil
from pathlib import Path

import pytest

import designer
from designer.cpcl.edits import conversions
from designer.device import saved
from designer.device.address import parse_address
from designer.device.files import Files
from designer.device.printer import Printer
from designer.printers import fonts
from designer.printers.fonts import typefaces
from designer.printers.profiles import get_profile

FOLDER = Path(__file__).parent / "e896f69"
LABEL = FOLDER / "every-comment.lbl"


@pytest.fixture
def old_settings(home):
    shutil.copytree(FOLDER / "settings", home, dirs_exist_ok=True)


def test_a_label_with_every_comment():
    doc = designer.load(LABEL)
    title, picture = doc.labels[0].items
    assert doc.to_bytes() == LABEL.read_bytes()
    assert (doc.profile.id, doc.profile_guessed, doc.encoding) == ("hprt-hm-a400", False, "cp1252")
    assert (title.name, title.locked, title.printed) == ("Title", True, "Olive oil [A] Größe")
    assert not title.arguments.unfilled
    assert doc.labels[0].note == {"guides_x": [40], "guides_y": [16, 120]}
    assert picture.note["text"]["text"] == "Fresh"


def test_its_picture_text_stays_editable(tmp_path, monkeypatch):
    # Not every system has the label's typeface, so a bundled one is installed under its name.
    with open(typefaces.find("Inconsolata").file.path, "rb") as font:
        renamed = font.read().replace("Inconsolata".encode("utf-16-be"), "DejaVu Sans".encode("utf-16-be"))
    (tmp_path / "stand-in.ttf").write_bytes(renamed)
    monkeypatch.setattr(typefaces, "system_folders", lambda: [tmp_path])
    doc = designer.load(LABEL)
    recipe = conversions.to_text_box(doc, doc.labels[0].items[1]).labels[0].groups[0].recipe
    assert (recipe["data"], recipe["typeface"], bool(recipe["bold"])) == ("Fresh", "DejaVu Sans", True)


def test_saved_printers_and_their_files(old_settings):
    shelf = saved.load_shelf()
    assert (shelf.intact, shelf.last_used) == (True, "Dock 4")
    assert [(each.name, str(each.address), each.profile, each.offset) for each in shelf.printers] == [
        ("Dock 4", "serial://COM3?baud=9600", "sewoo-3in", (-8, 16)),
        ("Office", "queue://Labels", None, (0, 0)),
    ]
    with Printer(parse_address("virtual:"), get_profile("zebra-3in")) as printer:
        assert [each.name for each in Files(printer).listing().files] == ["NOTE.TXT"]


def test_corrections_to_profiles(old_settings):
    corrected = get_profile("hprt-hm-a400")
    assert (corrected.narrow_bar_extra, corrected.head_width) == (0, 800)
    assert fonts.advance(fonts.resolve(get_profile("zebra-3in"), "4", 0), "W") == 41
