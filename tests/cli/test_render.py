import subprocess
import sys

import pytest
from PIL import Image
from pypdf import PdfReader

from designer.cli.main import main
from tests.helpers import ROOT, cpcl, ink_box, scan


@pytest.fixture
def render(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(data, *arguments):
        (tmp_path / "in.lbl").write_bytes(data)
        return main(["render", "in.lbl", *arguments])

    return run


def picture(name):
    with Image.open(name) as image:
        return image.copy()


def test_one_pixel_a_dot(render):
    assert render(cpcl("PW 200", "BOX 10 20 29 49 1", height=80), "-o", "out.png") == 0
    assert (picture("out.png").size, ink_box(picture("out.png"))) == ((200, 80), (10, 20, 20, 30))


def test_labels_values_copies_and_profiles(render):
    data = cpcl(height=9) + cpcl("B 128 1 1 50 30 30 {{code}}", "COUNT 5")
    assert (
        render(data, "-o", "out.png", "--label", "2", "--set", "code=a=10", "--copy", "3", "--profile", "sewoo-4in")
        == 0
    )
    assert (picture("out.png").width, scan(picture("out.png"))[0].text) == (832, "a=20")


def test_a_pdf_has_every_label_dot_for_dot(render):
    assert render(cpcl("BOX 1 2 8 9 1") + cpcl("BOX 3 4 5 6 1"), "-o", "out.pdf") == 0
    assert [ink_box(page.images[0].image) for page in PdfReader("out.pdf", strict=True).pages] == [
        (1, 2, 8, 8),
        (3, 4, 3, 3),
    ]


@pytest.mark.parametrize(
    ("data", "arguments", "cause"),
    [(b"^XA^XZ", [], "ZPL"), (cpcl(), ["--label", "2"], "no label 2"), (b'! U1 getvar "a"\r\n', [], "no label"),
     (cpcl(), ["-o", "nowhere/out.png"], "nowhere")],
)  # fmt: skip
def test_a_failure_is_one_sentence(render, capsys, data, arguments, cause):
    assert render(data, "-o", "out.png", *arguments) == 1
    (sentence,) = capsys.readouterr().err.splitlines()
    assert cause in sentence


@pytest.mark.parametrize(
    "arguments", [["--label", "0"], ["--profile", "x"], ["--encoding", "x"], ["--set", "x"], ["-o", "a.gif"]]
)
def test_wrong_usage_exits_2(render, arguments):
    with pytest.raises(SystemExit) as stop:
        render(cpcl(), "-o", "out.png", *arguments)
    assert stop.value.code == 2


@pytest.mark.parametrize("before", ["pass", "gc.disable()", "gc.freeze()"])
def test_a_script_keeps_its_own_garbage_collection(before):
    program = f"""
import gc
{before}
def tuning():
    return gc.isenabled(), gc.get_threshold(), gc.get_freeze_count() > 0
found = tuning()
from designer.cli.main import main
assert main(["check", "main.py"]) == 1 and tuning() == found
"""
    assert subprocess.run([sys.executable, "-c", program], cwd=ROOT).returncode == 0


def test_only_the_window_loads_qt_and_the_core_needs_no_pillow(tmp_path):
    (tmp_path / "in.lbl").write_bytes(cpcl("T 4 0 0 0 a", "B QR 9 60", "MA,1", "ENDQR"))
    program = """
import sys, designer
from designer.cli.main import main
assert designer.load(sys.argv[1]).labels and "PIL" not in sys.modules
for command in (["render", "-o", sys.argv[1] + ".png"], ["check"], ["send", "--to", "virtual:"]):
    assert main([command[0], sys.argv[1], *command[1:]]) == 0
assert "PySide6" not in sys.modules and callable(designer.render)
"""
    assert subprocess.run([sys.executable, "-c", program, tmp_path / "in.lbl"], cwd=ROOT).returncode == 0


def test_a_value_for_no_variable_is_a_warning(render, capsys):
    assert render(cpcl("T 7 0 0 0 {{name}}"), "-o", "out.png", "--set", "nme=x") == 0
    assert "'nme'" in capsys.readouterr().err
