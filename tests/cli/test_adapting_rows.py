"""What a merge says of rows whose text or picture can't print as it should."""

import pytest
from PIL import Image

import designer
from designer.cli.main import main
from tests.helpers import cpcl, document

FRAME = {"x": 10, "y": 10, "width": 300, "height": 100}


def with_group(kind, **keys):
    doc = document()
    return doc.add_group(doc.labels[0], kind, **FRAME, **keys).to_bytes()


def checked(folder, capsys, template, values, *options):
    (folder / "label.lbl").write_bytes(template)
    (folder / "rows.csv").write_text("id,x\n" + "".join(f"1,{value}\n" for value in values), encoding="utf-8")
    code = main(["merge", str(folder / "label.lbl"), str(folder / "rows.csv"), "--check", *options])
    return code, "".join(capsys.readouterr())


@pytest.mark.parametrize("options", [["--as-image"], []])
@pytest.mark.parametrize("kind", ["text", "text-box", "receipt"])
def test_a_value_that_would_print_backwards_is_reported(tmp_path, capsys, kind, options):
    template = {
        "text": cpcl("COUNTRY WPC1255", "T 7 0 10 10 {{x}}"),
        "text-box": with_group("text-box", data="{{x}}").replace(b"\r\n", b"\r\nCOUNTRY WPC1255\r\n", 1),
        "receipt": b"! U1 COUNTRY WPC1255\r\n! U1 SETLP 7 0 24\r\nTo {{x}}\r\n",
    }[kind]
    _, said = checked(tmp_path, capsys, template, ["Ann", "שלום"], *options)
    assert "Row 2" in said and "backwards" in said and "Row 1" not in said


def test_a_missing_picture_refuses_its_row_alone(tmp_path, capsys):
    Image.new("L", (9, 9)).save(tmp_path / "a.png")
    code, said = checked(tmp_path, capsys, with_group("picture", source="{{x}}"), ["a.png", "", "gone.png"])
    assert code and "Row 3" in said and "gone.png" in said and "Row 1" not in said and "Row 2" not in said
    with pytest.raises(designer.DesignerError, match=r"gone\.png"):
        designer.render(designer.load(tmp_path / "label.lbl").with_values({"x": "gone.png"}).labels[0])


def test_a_compound_that_holds_an_allergen_is_reported(tmp_path, capsys):
    template = with_group("text-box", data="{{x}}", emphasize=["milk"])
    _, said = checked(tmp_path, capsys, template, ["milk", "buttermilk"])
    assert "Row 2" in said and "buttermilk" in said and "Row 1" not in said
