import shutil
import subprocess
import sys
from types import SimpleNamespace

import pytest
from PIL import Image, ImageChops, ImageDraw, ImageFont

from designer.cpcl.groups.carets import Carets
from designer.printers.fonts import typefaces
from designer.printers.fonts.shaping import outlines, shape
from tests.groups.drawing import box, printed, problems, state
from tests.helpers import ROOT, ink_box


def names(family, text):
    glyphs = shape(outlines(typefaces.find(family), False, False), text, 0, len(text))
    return [glyph.face.font.get_glyph_name(glyph.number) for glyph in glyphs]


def order(text):
    """The characters from left to right."""
    face = outlines(typefaces.find("Arimo"), False, False)
    return "".join(text[glyph.cluster] for glyph in shape(face, text, 0, len(text)))


def test_a_letter_is_the_size_and_shape_that_freetype_draws():
    ours = printed(box("R", 300, 300, typeface="PT Serif", points=72))
    theirs = Image.new("1", (300, 300), 1)
    ImageDraw.Draw(theirs).text((9, 9), "R", 0, ImageFont.truetype(typefaces.find("PT Serif").file.path, 203))
    (x, y, width, height), (u, v, *size) = ink_box(ours), ink_box(theirs)
    assert [width, height] == pytest.approx(size, abs=2)
    apart = ImageChops.logical_xor(ours.crop((x, y, x + width, y + height)), theirs.crop((u, v, u + width, v + height)))
    assert apart.histogram()[-1] < 0.05 * width * height


def test_arabic_letters_join():
    alone = names("Noto Sans Arabic", "س")
    last, middle, first = names("Noto Sans Arabic", "سسس")
    assert len({*alone, first, middle, last}) == 4


def test_right_to_left_text_keeps_numbers_and_latin_in_order():
    assert order("אב 12 cd גה") == "הג cd 12 בא"
    assert order("ab אב\u2067 cd").replace("\u2067", "") == "ab בא cd"
    assert names("Arimo", "(א)")[0] == "parenleft"


def test_a_thai_tone_mark_stands_above_the_vowel_without_taking_room():
    sizes = [ink_box(printed(box(text, typeface="Noto Sans Thai", points=20)))[2:] for text in ("ท", "ที", "ที่")]
    assert sizes[0][1] < sizes[1][1] < sizes[2][1]
    assert sizes[2][0] <= sizes[0][0] + 3


def test_the_caret_runs_from_the_right_in_hebrew():
    carets = Carets(box("שלום", typeface="Arimo"), state())
    xs = [carets.caret(index).x for index in range(5)]
    assert xs == sorted(set(xs), reverse=True)
    assert [carets.index_at(x, 40) for x in xs] == [0, 1, 2, 3, 4]


@pytest.mark.parametrize("name", ["No Such Family", "absent.ttf", "//host/share/a.ttf", "junk.ttf", "folder.ttf"])
def test_a_missing_typeface_is_an_error_and_draws_nothing(name, tmp_path):
    (tmp_path / "junk.ttf").write_bytes(b"\0\1\0\0" + bytes(range(256)))
    (tmp_path / "folder.ttf").mkdir()
    drawing = box("Hi", typeface=name).draw(state(folder=tmp_path))
    assert (drawing.members, [each[:2] for each in drawing.problems]) == ((), [("error", "missing-typeface")])


def test_letters_that_a_typeface_lacks_are_named():
    (helped,), (lost,) = (box(text, typeface="PT Serif").draw(state()).problems for text in ("a 北", "a \U00013000"))
    assert (helped.severity, str(helped.reason)) == ("info", "PT Serif has no “北”, so Noto Sans CJK SC draws it.")
    assert lost.severity == "warning"


def test_a_font_file_is_read_again_when_it_changes(tmp_path):
    recipe, here = box("Hi", typeface="own.ttf"), state(folder=tmp_path)
    for family in ("PT Serif", "Arimo"):
        shutil.copy(typefaces.find(family).file.path, tmp_path / "own.ttf")
        assert recipe.draw(here) == box("Hi", typeface=family).draw(here)
    (tmp_path / "own.ttf").unlink()
    assert problems(recipe.draw(here)) == ["missing-typeface"]


def test_a_typeface_is_found_as_soon_as_it_is_installed(tmp_path, monkeypatch):
    monkeypatch.setattr(typefaces, "system_folders", lambda: [tmp_path / "fonts"])
    recipe = box("Hi", typeface="qq serif")
    assert problems(recipe.draw(state())) == ["missing-typeface"]
    with open(typefaces.find("PT Serif").file.path, "rb") as font:
        renamed = font.read().replace("PT Serif".encode("utf-16-be"), "QQ Serif".encode("utf-16-be"))
    (tmp_path / "fonts" / "new").mkdir(parents=True)
    (tmp_path / "fonts" / "new" / "qq.TTF").write_bytes(renamed.replace(b"PT Serif", b"QQ Serif"))
    assert recipe.draw(state()) == box("Hi", typeface="PT Serif").draw(state())
    assert {"QQ Serif", "Arimo"} <= set(typefaces.families())


def test_bold_and_italic_choose_the_family_s_own_faces():
    assert typefaces.find("pt serif", bold=True, italic=True).file.path.endswith("BoldItalic.ttf")
    thin, thick = (printed(box("Hi", typeface="Arimo", bold=bold)).histogram()[0] for bold in (False, True))
    assert thick > 1.3 * thin


def test_typefaces_need_neither_qt_nor_pillow():
    script = (
        "import sys; from tests.groups.drawing import box, state;"
        "assert box('אב', typeface='Arimo').draw(state()).members; assert not {'PySide6', 'PIL'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True, cwd=ROOT)


def test_a_damaged_font_does_not_spoil_the_list(tmp_path, monkeypatch):
    with open(typefaces.find("PT Serif").file.path, "rb") as font:
        (tmp_path / "bad.ttf").write_bytes(font.read().replace(b"post", b"\x89ost", 1))
    monkeypatch.setattr(typefaces, "system_folders", lambda: [tmp_path])
    assert typefaces.families() == typefaces.bundled_families()


def test_the_fonts_that_macos_has_downloaded_are_found(tmp_path, monkeypatch):
    with open(typefaces.find("PT Serif").file.path, "rb") as font:
        renamed = font.read().replace("PT Serif".encode("utf-16-be"), "PingFang".encode("utf-16-be"))
    folder = tmp_path / "AssetsV2/com_apple_MobileAsset_Font7/3419f2a4.asset/AssetData"
    folder.mkdir(parents=True)
    (folder / "PingFang.ttc").write_bytes(renamed.replace(b"PT Serif", b"PingFang"))
    (other := tmp_path / "AssetsV2/com_apple_MobileAsset_Dictionary").mkdir()
    monkeypatch.setattr(typefaces, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(typefaces, "_MACOS_LIBRARY", tmp_path)
    assert "PingFang" in typefaces.families()
    assert not any(map(other.is_relative_to, typefaces.system_folders()))
