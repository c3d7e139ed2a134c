"""Pictures that a row names, and the built-in symbols."""

import subprocess
import sys

import pytest
from PIL import Image

import designer
from designer.cpcl.groups.kinds import make_recipe
from designer.cpcl.groups.picture.catalogue import find_symbols, symbol_ink
from designer.jobs.build import build_job
from designer.jobs.convert import convert
from tests.groups.drawing import state
from tests.helpers import ROOT, cpcl, ink, ink_box, symlink

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" viewBox="0 0 20 10">{}</svg>'
FRAME = {"x": 40, "y": 20, "width": 100, "height": 100}


@pytest.fixture
def folder(tmp_path):
    """Three black pictures twice as wide as high, and one outside the folder."""
    folder = tmp_path / "labels"
    (folder / "photos").mkdir(parents=True)
    for path in (folder / "a.png", folder / "photos" / "b.jpg", tmp_path / "secret.png"):
        Image.new("L", (40, 20)).save(path)
    (folder / "c.svg").write_text(SVG.format('<rect width="20" height="10"/>'))
    (folder / "label.lbl").write_bytes(cpcl())
    return folder


def template(folder, source="{{photo}}", **more):
    doc = designer.load(folder / "label.lbl", "zebra-3in")
    return doc.add_group(doc.labels[0], "picture", **FRAME, source=source, **more)


def sent(doc, photo):
    """What a printer that has no files makes of the job."""
    return designer.render(designer.load(build_job(doc, values={"photo": photo}), "zebra-3in").labels[0])


def test_a_picture_that_comes_out_blank_is_reported(folder):
    Image.new("RGB", (40, 20), "yellow").save(folder / "pale.png")
    (found,) = template(folder).with_values({"photo": "pale.png"}).diagnostics
    assert found.severity == "warning" and "pale.png is blank" in found.message


@pytest.mark.parametrize("name", ["a.png", "photos/b.jpg", "photos\\b.jpg", "c.svg", " photos/../a.png "])
def test_a_picture_is_fitted_into_the_middle_of_its_frame(folder, name):
    doc = template(folder)
    page = sent(doc, name)
    assert ink_box(page) == (40, 45, 100, 50) and len(ink(page)) == 100 * 50
    assert page == designer.render(doc.with_values({"photo": name}).labels[0])


@pytest.mark.parametrize(
    ("keys", "box"), [({"valign": "top"}, (40, 20, 100, 50)), ({"angle": 90, "valign": "bottom"}, (90, 20, 50, 100))]
)
def test_it_is_aligned_and_turned(folder, keys, box):
    assert ink_box(sent(template(folder, **keys), "a.png")) == box


@pytest.mark.parametrize("source", ["{{photo}}", "photos/{{photo}}.png", "symbol:{{photo}}"])
def test_an_empty_name_prints_nothing(folder, source):
    assert ink_box(sent(template(folder, source), " ")) is None


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("gone.png", "no picture gone.png"),
        ("photos", "no picture"),
        ("a\0.png", "no picture"),
        ("label.lbl", "damaged"),
        ("symbol:biohazard", "no symbol"),
        ("../secret.png", "not in the label's folder"),
        ("photos\\..\\..\\secret.png", "not in the label's folder"),
        ("OUTSIDE", "not in the label's folder"),
        ("C:secret.png", "not in the label's folder"),
    ],
)
def test_a_name_that_gives_no_picture_refuses_the_row(folder, name, cause):
    with pytest.raises(designer.DesignerError, match=cause):
        sent(template(folder), name.replace("OUTSIDE", str(folder.parent / "secret.png")))


def test_a_link_does_not_lead_out_of_the_folder(folder):
    symlink(folder / "link.png", folder.parent / "secret.png")
    with pytest.raises(designer.DesignerError, match="not in the label's folder"):
        sent(template(folder), "link.png")


@pytest.mark.parametrize("attribute", ["href", "x:href"])
def test_a_drawing_does_not_bring_in_other_files(folder, attribute):
    (folder / "d.svg").write_text(
        SVG.format(f'<image {attribute}="{folder.parent}/secret.png" width="20" height="10"/>')
    )
    assert ink_box(sent(template(folder), "d.svg")) is None


def test_a_drawings_text_prints_in_any_font_that_it_names(folder):
    (folder / "d.svg").write_text(SVG.format('<text y="8" font-size="8" font-family="Nowhere">Hi</text>'))
    assert ink_box(sent(template(folder), "d.svg"))


def test_a_file_that_changed_is_read_again(folder):
    doc = template(folder)
    sent(doc, "a.png")
    Image.new("L", (20, 40)).save(folder / "a.png")
    assert ink_box(sent(doc, "a.png")) == (65, 20, 50, 100)


def test_a_photograph_is_dithered_unless_that_is_switched_off(folder):
    Image.linear_gradient("L").save(folder / "grey.png")
    auto, plain = (ink(sent(template(folder, dither=each), "grey.png")) for each in (None, False))
    assert max(y for _, y in plain) in (69, 70) and max(y for _, y in auto) > 100


def test_a_fixed_picture_still_prints_where_its_file_is_not(folder):
    moved = designer.load(template(folder, "a.png").to_bytes(), "zebra-3in")
    assert moved.labels[0].groups[0].kind == "picture" and ink_box(sent(moved, "")) == (40, 45, 100, 50)


def test_convert_draws_a_picture_at_the_new_resolution(folder):
    converted = convert(template(folder), "generic-300dpi").document
    assert ink_box(designer.render(converted.with_values({"photo": "c.svg"}).labels[0]))[2] in range(147, 151)


def test_the_command_line_needs_no_qt_for_svg(folder):
    (folder / "label.lbl").write_bytes(template(folder).to_bytes())
    arguments = ["render", str(folder / "label.lbl"), "--set", "photo=c.svg", "-o", str(folder / "out.png")]
    script = f"import sys; sys.modules['PySide6'] = None; from designer.cli.main import main; main({arguments})"
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)
    assert ink_box(Image.open(folder / "out.png")) == (40, 45, 100, 50)


@pytest.mark.parametrize("name", [*find_symbols()[:16], "snowflake", "This Way Up"])
@pytest.mark.parametrize("room", [(80, 120), (33, 20), (1, 1)])
def test_a_symbol_fills_its_room_and_no_more(name, room):
    _, _, width, height = symbol_ink(name, room).box
    assert width <= room[0] and height <= room[1] and (width >= room[0] - 3 or height >= room[1] - 3)


def test_a_symbol_needs_no_folder():
    (member,) = make_recipe("picture", FRAME | {"source": "symbol:fragile"}).draw(state()).members
    assert member.command == "EXPANDED-GRAPHICS"


def test_symbols_are_found_by_their_words_and_hazards_are_not_among_them():
    assert find_symbols("umbrella")[:2] == ["keep-dry", "umbrella"] and find_symbols("PET recycl") == ["recycle-1-pet"]
    assert find_symbols("skull") == find_symbols("hazard") == find_symbols("radioactive") == []
