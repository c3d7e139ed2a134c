"""Pictures in a printer's memory, and labels that name them."""

import io

import pytest
from PIL import Image, ImageDraw

import designer
from designer.cli.main import main
from designer.jobs.checks import check
from designer.render import named_pictures
from designer.render.compose import render
from tests.device.emulated import save, saved_fleet
from tests.helpers import cpcl, ink

# An L, in a picture whose width is no whole number of bytes.
SIZE = (21, 12)
DOTS = {(x, y) for x in range(21) for y in range(12) if x < 4 or y >= 9}


def logo(path, mode="1"):
    image = Image.new("RGBA", SIZE, (0, 0, 0, 0)) if mode == "RGBA" else Image.new(mode, SIZE, "white")
    ImageDraw.Draw(image).point(list(DOTS), "navy" if mode.startswith("RGB") else "black")
    image.save(path)
    return str(path)


def at(x, y):
    return {(x + across, y + down) for across, down in DOTS}


def dots(source, profile="zebra-3in"):
    """Of each label. Bytes have no folder, so they show only what they hold themselves."""
    document = designer.load(source, profile)
    return [ink(render(label)) for label in document.labels]


def on_paper(machine):
    return [ink(render(each.label)) for each in machine.output.tray()]


def written(path, *lines):
    path.write_bytes(cpcl("PAGE-WIDTH 200", *lines, height=100))
    return str(path)


@pytest.fixture
def machines(monkeypatch):
    with saved_fleet(monkeypatch) as made:
        yield made


@pytest.mark.parametrize(("name", "mode"), [("logo.png", "RGBA"), ("logo.bmp", "RGB"), ("logo.pcx", "RGB")])
def test_an_uploaded_picture_is_a_1_bit_pcx_that_a_label_prints(machines, tmp_path, name, mode):
    assert main(["printer", "put", logo(tmp_path / name, mode), "--to", "A", "--to", "B"]) == 0
    for each in "AB":
        stored = Image.open(io.BytesIO(machines[each].memory.read("LOGO.PCX")))
        assert (stored.format, stored.mode, stored.size, ink(stored)) == ("PCX", "1", SIZE, DOTS)
    assert main(["send", written(tmp_path / "a.lbl", "PCX 16 8 !<LOGO.PCX"), "--to", "A", "--raw"]) == 0
    assert main(["printer", "get", "LOGO.PCX", "-o", str(tmp_path / "back.png"), "--to", "A"]) == 0
    assert on_paper(machines["A"]) == [at(16, 8)]
    with Image.open(tmp_path / "back.png") as back:
        assert (back.format, ink(back)) == ("PNG", DOTS)


def test_a_picture_is_fitted_to_the_head_and_a_useless_one_is_refused(machines, tmp_path, capsys):
    Image.new("L", (1152, 100), 0).save(tmp_path / "wide.png")
    Image.new("L", (50, 50), 255).save(tmp_path / "white.png")
    (tmp_path / "broken.png").write_bytes(b"not found")
    put = ["printer", "--to", "A", "put"]
    assert [main([*put, str(tmp_path / f"{name}.png")]) for name in ("wide", "white", "broken")] == [0, 1, 1]
    assert main([*put, str(tmp_path / "wide.png"), "--name", "small.png", "--width", "288"]) == 0
    sizes = {
        name: Image.open(io.BytesIO(machines["A"].memory.read(name))).size for name in machines["A"].memory.sizes()
    }
    assert sizes == {"WIDE.PCX": (576, 50), "SMALL.PCX": (288, 25)}
    save("H", "virtual:", "hprt-hm-a400")
    assert main(["printer", "--to", "H", "put", str(tmp_path / "wide.png")]) == 1
    assert "embed the picture" in capsys.readouterr().err


def test_rm_says_whether_the_file_is_gone(machines, tmp_path, capsys):
    machines["A"].memory.write("A.TXT", b"x")
    assert main(["printer", "rm", "A.TXT", "--to", "A", "--to", f"file://{tmp_path}/out"]) == 0
    out = capsys.readouterr().out
    assert "A: Deleted A.TXT" in out and "could not check" in out


def test_insert_fetch_embed_and_extract_keep_the_dots(machines, tmp_path):
    def run(*arguments):
        return main(["printer", "--to", "A", *map(str, arguments)])

    (folder := tmp_path / "labels").mkdir()
    one, two, three = (folder / f"{name}.lbl" for name in "abc")
    assert run("put", logo(tmp_path / "logo.png")) == 0
    assert run("insert", written(one), "logo.pcx", "--at", 30, 20, "-o", one) == 0
    assert b"PCX 30 20 !<LOGO.PCX\r\n" in one.read_bytes()
    assert run("embed", one, "-o", two) == 0
    assert dots(two.read_bytes()) == [at(30, 20)]
    (folder / "logo.pcx").write_bytes(b"mine")
    assert (run("fetch", one), (folder / "logo.pcx").read_bytes()) == (1, b"mine")
    assert (run("fetch", one, "--yes"), dots(one)) == (0, [at(30, 20)])
    assert run("extract", two, "MARK", "-o", three) == 0
    assert b"!<MARK.PCX" in three.read_bytes()
    assert main(["send", str(three), "--to", "A"]) == 0
    assert on_paper(machines["A"]) == [at(30, 20)]


@pytest.mark.parametrize(
    "lines",
    [
        ["CENTER", "EG 1 2 0 9 F081"],
        ["VEG 1 2 40 30 F081"],
        ["IN-MILLIMETERS", "PCX 2 3 !<LOGO.PCX"],
        ["RIGHT", "PCX 0 3 !<LOGO.PCX"],
    ],
)
def test_switching_between_a_name_and_dots_moves_no_dot(tmp_path, lines):
    logo(tmp_path / "LOGO.PCX")
    document = designer.load(written(tmp_path / "a.lbl", *lines), "zebra-3in")
    before = ink(render(document.labels[0]))
    named = named_pictures.refer(document, document.labels[0].items[0], "NEW.PCX")
    embedded = named_pictures.embed(named.labels[0].items[0], named)
    assert before and ink(render(named.labels[0])) == before
    assert dots(embedded.to_bytes()) == [before]


@pytest.mark.parametrize("model", ["hprt-hm-a400", "sewoo-3in", "hprt-hm-z3"])
def test_a_model_that_cannot_hold_the_picture_gets_its_dots(tmp_path, model):
    logo(tmp_path / "logo.pcx")
    label, out = written(tmp_path / "a.lbl", "RIGHT", "PCX 0 8 !<LOGO.PCX", "TEXT 7 0 0 200 {{n}}"), tmp_path / "out"
    (tmp_path / "rows.csv").write_text("n\n1\n2\n")
    assert main(["merge", label, str(tmp_path / "rows.csv"), "--profile", model, "-o", str(out)]) == 0
    assert dots(out.read_bytes(), model) == [at(200 - 21, 8)] * 2
    label = written(tmp_path / "a.lbl", "PCX 5 8 !<LOGO.PCX")
    assert main(["convert", label, "--profile", "zebra-3in", "--for", model, "-o", str(out)]) == 0
    assert dots(out.read_bytes(), model) == [at(5, 8)]
    document = designer.load(label, model)
    (finding,) = (each for each in check(document) if each.code == "picture-by-name")
    assert dots(finding.fixes[0].edit(document).to_bytes(), model) == [at(5, 8)]


def test_a_stored_format_and_a_picture_that_each_row_names_get_dots_too(tmp_path):
    logo(tmp_path / "logo.pcx")
    (tmp_path / "rows.csv").write_text("n\nLOGO.PCX\n")
    out = tmp_path / "out"
    merge = [str(tmp_path / "rows.csv"), "--profile", "hprt-hm-a400", "-o", str(out)]
    assert main(["merge", written(tmp_path / "a.lbl", "PCX 5 8 !<{{n}}"), *merge]) == 0
    assert dots(out.read_bytes(), "hprt-hm-a400") == [at(5, 8)]
    label = written(tmp_path / "a.lbl", "PCX 5 8 !<LOGO.PCX", "TEXT 7 0 0 200 {{n}}")
    assert main(["merge", label, *merge, "--stored"]) == 0
    assert out.read_bytes().isascii() and dots(out.read_bytes(), "hprt-hm-a400")[-1] == at(5, 8)


def test_a_picture_that_cannot_be_embedded_either_is_never_passed_over(tmp_path, capsys):
    label, out = written(tmp_path / "a.lbl", "PCX 5 8 !<LOGO.PCX", "TEXT 7 0 0 50 {{n}}"), str(tmp_path / "out")
    (tmp_path / "rows.csv").write_text("n\n1\n")
    for command in (
        ["check", label, "--profile", "hprt-hm-a400"],
        ["convert", label, "--profile", "zebra-3in", "--for", "hprt-hm-a400", "-o", out],
        ["merge", label, str(tmp_path / "rows.csv"), "--profile", "hprt-hm-a400", "-o", out],
    ):
        main(command)
        assert "LOGO.PCX can't be stored on the HPRT" in "".join(capsys.readouterr()), command


def test_inside_a_format_the_dots_are_text(tmp_path):
    logo(tmp_path / "logo.pcx")
    label, out = tmp_path / "a.lbl", tmp_path / "out"
    label.write_bytes(b"! DF A.FMT\r\n" + cpcl("PCX 5 8 !<LOGO.PCX", "TEXT 7 0 0 900 \\\\") + b"! UF A.FMT\r\nx\r\n")
    assert main(["send", str(label), "--yes", "--profile", "hprt-hm-a400", "--to", f"file://{out}"]) == 0
    assert b"\0" not in out.read_bytes() and dots(out.read_bytes(), "hprt-hm-a400")[-1] == at(5, 8)


def test_only_the_row_whose_picture_is_missing_is_warned_of(tmp_path, capsys):
    logo(tmp_path / "logo.pcx")
    (tmp_path / "rows.csv").write_text("n\nLOGO.PCX\nNONE.PCX\n")
    label = written(tmp_path / "a.lbl", "PCX 5 8 !<{{n}}")
    main(["merge", label, str(tmp_path / "rows.csv"), "--profile", "hprt-hm-a400", "-o", str(tmp_path / "out")])
    (warning,) = capsys.readouterr().err.splitlines()
    assert "Row 2" in warning and "NONE.PCX" in warning
