import json
import os
from pathlib import Path

import pytest
from PIL import Image, ImageDraw, ImageFont

import designer
from designer.cli.main import main
from designer.jobs.variables import set_sample
from designer.render import pictures
from tests.helpers import cpcl, document, ink

PHONE = cpcl("TEXT 7 0 10 10 Tel 555-0100")


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("labels/sub").mkdir(parents=True)
    return lambda *arguments: (main(arguments), *capsys.readouterr())


def write(**files):
    for name, data in files.items():
        Path("labels", name.replace("_", "/") + ".lbl").write_bytes(data)


def contents(folder="."):
    return {path.as_posix(): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def test_a_folder_is_replaced_in_after_a_dry_run_and_a_bad_file_stops_no_other(run):
    write(a=PHONE, bad=b"%PDF-1.4", c=PHONE.replace(b"\r", b""), sub_d=PHONE)
    Path("labels/notes.csv").write_bytes(PHONE)
    before = contents()
    status, out, err = run("replace", "labels", "--text", "0100", "0199")
    assert (status, contents()) == (1, before)
    assert out.endswith("Would change 2 places in 2 files; add --write to do it.\n") and "bad.lbl" in err
    assert err.endswith("1 file failed; see above.\n")
    run("replace", "labels", "--subfolders", "--text", "0100", "0199", "--write", "--sheets", "sheets")
    expected = {name: data.replace(b"0100", b"0199") if name.endswith("lbl") else data for name, data in before.items()}
    assert contents("labels") == expected
    assert sorted(contents("sheets")) == ["sheets/a.lbl.png", "sheets/c.lbl.png", "sheets/sub/d.lbl.png"]


def test_a_folder_is_checked(run):
    write(a=PHONE, b=cpcl("BARCODE EAN13 1 1 40 30 30 letters"))
    status, out, _ = run("check", "labels", "--json")
    assert (status, {Path(each["file"]).name for each in json.loads(out) if each["severity"] == "error"}) == (
        1,
        {"b.lbl"},
    )
    status, _, err = run("check", "labels/sub")
    assert status == 1 and "There is no file in" in err


def test_several_files_are_converted_into_a_folder_as_each_would_be_alone(run):
    write(a=PHONE, bad=b"%PDF-1.4", sub_a=cpcl("BOX 0 0 500 90 2"))
    how = ("--for", "zebra-2in")
    run("convert", "labels/a.lbl", "-o", "alone.lbl", *how)
    status, out, _ = run("convert", "labels", "--subfolders", "-o", "labels/out", "--dry-run", *how)
    assert (status, os.path.exists("labels/out")) == (1, False)
    assert "576x400) -> " in out and "(zebra-2in 384x" in out and "Would convert 2 files" in out
    for _ in range(2):
        assert "Converted 2 files." in run("convert", "labels", "--subfolders", "-o", "labels/out", *how)[1]
    assert sorted(contents("labels/out")) == ["labels/out/a.lbl", "labels/out/sub/a.lbl"]
    assert Path("labels/out/a.lbl").read_bytes() == Path("alone.lbl").read_bytes()


def test_no_result_replaces_a_source_or_another_result(run):
    write(a=PHONE, sub_a=cpcl("BOX 0 0 500 90 2"))
    before = contents("labels")
    status, _, err = run("convert", "labels/a.lbl", "labels/sub/a.lbl", "-o", "out", "--turn", "90")
    assert status == 1 and "has the same name" in err and b"555" in Path("out/a.lbl").read_bytes()
    assert run("convert", "labels/sub/a.lbl", "labels/a.lbl", "-o", "labels", "--turn", "90")[0] == 1
    assert "need a folder" in run("convert", "labels", "-o", "labels/a.lbl")[2]
    assert contents("labels") == before


def drawn(shape, size=(120, 60)):
    picture = Image.new("L", (240, 120), 255)
    pen = ImageDraw.Draw(picture)
    pen.rectangle((0, 0, 239, 119), outline=0, width=10)
    getattr(pen, shape)((30, 25, 110, 95) if shape == "ellipse" else (130, 25, 210, 95), fill=0)
    return picture.resize(size).point(lambda level: 255 * (level > 127)).convert("1")


def with_pictures(*placed):
    doc = document("TEXT 7 0 10 350 stays")
    for dots, storage, x in placed:
        doc = pictures.add_picture(doc, doc.labels[0], dots, storage, x=x, y=16)
    return doc.to_bytes()


@pytest.fixture
def logos(run):
    drawn("ellipse", (240, 120)).save("old.png")
    Image.new("L", (400, 200), 0).save("new.png")


def is_black(name, x, width, height):
    page = designer.render(designer.load(f"labels/{name}.lbl").labels[0])
    return page.crop((x, 16, x + width, 16 + height)).getextrema() == (0, 0)


@pytest.mark.parametrize("old", ["old.png", "labels/a.lbl"])
def test_a_logo_is_replaced_at_any_size_and_angle_and_other_pictures_stay(run, logos, old):
    other = drawn("rectangle")
    write(
        a=with_pictures((drawn("ellipse"), "EG", 8)),
        b=with_pictures((other, "EG", 304), (drawn("ellipse", (80, 40)), "PCX", 8), (drawn("ellipse"), "CG", 104)),
        c=with_pictures((drawn("ellipse", (128, 64)).rotate(90, expand=True), "CG", 8)),
        d=with_pictures((other, "EG", 8)),
    )
    before = contents()
    assert "Would change 4 places in 3 files" in run("replace", "labels", "--logo", old, "new.png")[1]
    assert contents() == before
    assert run("replace", "labels", "--logo", old, "new.png", "--write")[0] == 0
    assert is_black("a", 8, 120, 60) and is_black("b", 8, 80, 40) and is_black("b", 104, 120, 60)
    assert is_black("c", 8, 64, 128) and contents()["labels/d.lbl"] == before["labels/d.lbl"]
    assert contents()["labels/b.lbl"].split(b"PCX")[0] == before["labels/b.lbl"].split(b"PCX")[0]


def lettered(words, width, dither=False):
    picture = Image.new("L", (960, 480), 255)
    pen = ImageDraw.Draw(picture)
    pen.ellipse((20, 20, 280, 280), fill=170 if dither else 0)
    pen.text((310, 40), "ACME", 0, ImageFont.load_default(220))
    pen.text((20, 350), words, 0, ImageFont.load_default(80))
    return pictures.to_dots(picture, (width, width // 2), pictures.Reduction(dither=dither))


@pytest.mark.parametrize("width", [240, 320, 400])
@pytest.mark.parametrize("words", ["Tel 555-0108 Leeds", "Tel 555-0100 Derby"])
def test_a_logo_with_other_small_lettering_is_left_and_named(run, logos, words, width):
    lettered("Tel 555-0100 Leeds", 320).save("old.png")
    write(
        same=with_pictures((lettered("Tel 555-0100 Leeds", width), "EG", 8)),
        branch=(branch := with_pictures((lettered(words, width), "EG", 8))),
    )
    _, out, err = run("replace", "labels", "--logo", "old.png", "new.png", "--write")
    assert is_black("same", 8, width, width // 2) and contents()["labels/branch.lbl"] == branch
    assert "1 place in 1 file" in out and "branch.lbl:3: This picture is like the old logo but differs" in err


def test_a_logo_whose_details_can_not_be_compared_is_replaced_with_a_warning(run, logos):
    lettered("Tel 555-0100 Leeds", 320, dither=True).save("old.png")
    write(a=with_pictures((lettered("Tel 555-0100 Leeds", 280, dither=True), "EG", 8)))
    _, out, err = run("replace", "labels", "--logo", "old.png", "new.png")
    assert "Would change 1 place" in out and "may differ from the old logo" in err


def test_a_logo_on_the_printer_is_embedded_where_its_size_is_known(run, logos):
    write(a=(named := cpcl("PCX 8 16 !<LOGO.PCX")), sub_b=named)
    drawn("ellipse").save("labels/LOGO.PCX")
    status, out, err = run("replace", "labels", "--subfolders", "--logo", "LOGO.PCX", "new.png", "--write")
    assert status == 1 and "no longer names LOGO.PCX" in out and "size of LOGO.PCX is not known" in err
    assert is_black("a", 8, 120, 60) and b"!<" not in contents()["labels/a.lbl"]
    assert sorted(contents("labels")) == ["labels/LOGO.PCX", "labels/a.lbl", "labels/sub/b.lbl"]


def test_a_picture_beside_the_label_gets_the_new_files_name_and_convert_tells_that_it_stays_behind(run, logos):
    os.rename("old.png", "labels/old.png")
    doc = designer.load(cpcl(), folder=Path("labels").absolute())
    write(a=doc.add_group(doc.labels[0], "picture", x=8, y=16, width=120, height=60, source="old.png").to_bytes())
    assert "put new.png there" in run("replace", "labels", "--logo", "labels/old.png", "new.png")[2]
    os.rename("new.png", "labels/new.png")
    run("replace", "labels", "--logo", "labels/old.png", "labels/new.png", "--write")
    label = designer.load("labels/a.lbl").labels[0]
    assert (label.groups[0].recipe["source"], len(ink(designer.render(label)))) == ("new.png", 120 * 60)
    write(a=cpcl("PCX 8 16 !<LOGO.PCX"))
    drawn("ellipse").save("labels/LOGO.PCX")
    assert "In the new folder: LOGO.PCX" in run("convert", "labels", "-o", "out")[2]


def test_a_file_with_two_names_is_replaced_in_once_and_converted_under_both(run):
    write(a=PHONE)
    os.link("labels/a.lbl", "labels/b.lbl")
    run("replace", "labels", "--text", "555", "1-555", "--write")
    assert Path("labels/b.lbl").read_bytes() == PHONE.replace(b"555", b"1-555")
    assert run("convert", "labels", "labels/a.lbl", "-o", "narrow", "--for", "zebra-2in")[0] == 0
    assert sorted(contents("narrow")) == ["narrow/a.lbl", "narrow/b.lbl"]


def test_a_dry_run_does_not_promise_to_change_a_file_in_a_read_only_folder(run, monkeypatch):
    write(a=PHONE, sub_b=PHONE)
    # Permissions would not stop the root user.
    monkeypatch.setattr(os, "access", lambda path, mode: Path(path).name != "sub")
    status, out, err = run("replace", "labels", "--subfolders", "--text", "0100", "0199")
    assert status == 1 and "1 place in 1 file" in out and "b.lbl: Its folder is read-only." in err


def test_a_text_that_is_split_across_runs_is_found_but_not_replaced(run):
    split = cpcl("CONCAT 10 10", "7 0 0 Tel 555-", "4 0 0 0100", "ENDCONCAT")
    write(a=split)
    _, out, err = run("replace", "labels", "--text", "555-0100", "555-0199", "--write")
    assert "a.lbl:" in err and "found but not replaced" in err and "not found" not in out
    assert Path("labels/a.lbl").read_bytes() == split
    assert "not replaced" not in run("replace", "labels", "--text", "0100", "0199")[2]


def test_a_file_that_cant_be_read_is_named_once(run):
    write(a=PHONE, bad=b"%PDF-1.4")
    for path in ("labels/gone.lbl", "labels/bad.lbl"):
        status, out, err = run("check", "labels/a.lbl", path)
        assert (status, (out + err).count(path)) == (1, 1)


def test_wildcards_are_expanded_where_the_shell_leaves_them(run, monkeypatch):
    monkeypatch.setattr("designer.cli.options._EXPANDS_WILDCARDS", True)
    for name in ("[old] a.txt", "[old] b.txt", "o c.txt"):
        Path("labels", name).write_bytes(PHONE)
    assert run("replace", "labels/[old]*.txt", "--text", "0100", "0199", "--write")[0] == 0
    changed = sorted(name for name, data in contents("labels").items() if b"0199" in data)
    assert changed == ["labels/[old] a.txt", "labels/[old] b.txt"]
    assert run("convert", "labels/*.txt", "-o", "narrow", "--for", "zebra-2in")[0] == 0
    assert len(contents("narrow")) == 3
    status, _, err = run("check", "labels/*.prn")
    assert status == 1 and "labels/*.prn" in err


def test_a_text_in_a_formula_or_a_sample_is_found_but_not_replaced(run):
    doc = designer.load(cpcl("TEXT 7 0 0 0 {{help}}", "TEXT 7 0 0 40 {{phone}} {{cents}}"))
    doc = doc.define("help", "formula", expression='"Help: 555-0100"').define("cents", "formula", expression="2 * 555")
    write(a=set_sample(doc, "phone", "555-0100").to_bytes())
    _, out, err = run("replace", "labels", "--text", "555", "556")
    assert "of help;" in err and "of phone;" in err and "cents" not in err and "not found" not in out
