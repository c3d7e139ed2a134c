"""The printer's fonts in place of typefaces and the retail layout."""

import pytest

import designer
from designer.base.storage import bundled
from designer.cli.main import main
from designer.jobs.export.fixes import in_printer_fonts
from designer.jobs.export.steps import program_of
from designer.printers.fonts.choices import PrinterFont
from tests.helpers import document

BOX = {"x": 8, "y": 8, "width": 320, "height": 39, "data": "{{a}}", "typeface": "Arimo", "points": 12}


def holding(*objects, profile="zebra-3in"):
    doc = document(profile=profile, height=600)
    return doc.add_all(doc.labels[0], objects)


@pytest.mark.parametrize("profile", ["zebra-3in", "sewoo-3in", "hprt-hm-a300", "generic-300dpi"])
@pytest.mark.parametrize("points", [7, 12, 30])
@pytest.mark.parametrize("samples", [{}, {"a": "$12.50"}])
def test_the_font_is_about_as_large_and_fits_the_frame(profile, points, samples):
    # A point is 1/72 inch, and a line is about 1.15 times the letters' size.
    line = round(points / 72 * 25.4 * (12 if "300dpi" in profile else 8) * 1.15)
    doc = holding(("text-box", BOX | {"points": points, "height": line + 2, "width": 500}), profile=profile)
    fixed, (change,) = in_printer_fonts(doc.with_values(samples))
    recipe = fixed.labels[0].groups[0].recipe
    font = PrinterFont(recipe["font"], recipe["size"], tuple(recipe["magnify"])).resolve(doc.profile)
    assert line * 0.45 <= font.line_height <= line + 2
    assert f"Arimo at {points} pt" in str(change) and program_of(fixed).steps


def test_only_what_has_a_variable_changes():
    table = {"y": 200, "columns": [150, 150], "rows": [50], "cells": [["Price", "{{a}}"]], "typeface": "Arimo"}
    fixed, (change,) = in_printer_fonts(holding(("text-box", BOX | {"data": "Fixed"}), ("table", table)))
    box, table = fixed.labels[0].groups
    assert box.recipe["typeface"] == "Arimo" and "row 1, column 2" in str(change)
    assert [item.kind for item in table.items if item.kind in ("image", "text")] == ["image", "text"]
    assert [each.name for each in program_of(fixed).parameters] == ["a"]


@pytest.mark.parametrize("angle", [0, 90])
def test_an_ean_keeps_its_bars_in_place(angle):
    doc = holding(("barcode", {"x": 40, "y": 60, "type": "EAN13", "data": "{{a}}", "angle": angle}))
    fixed, _ = in_printer_fonts(doc)
    old, new = (each.labels[0].groups[0].items[0].values for each in (doc, fixed))
    assert (old["x"], old["y"]) == (new["x"], new["y"]) and program_of(fixed).steps


def test_the_flag_exports_and_says_what_changed_but_leaves_the_file(tmp_path, capsys):
    (label := tmp_path / "tag.lbl").write_bytes(written := holding(("text-box", BOX)).to_bytes())
    assert main(["export", str(label), "-o", str(tmp_path / "tag.js"), "--printer-fonts"]) == 0
    assert "takes the place of Arimo" in capsys.readouterr().err
    assert "job.textBox(" in (tmp_path / "tag.js").read_text(encoding="utf-8") and label.read_bytes() == written


def test_a_strike_is_not_dropped_and_is_named_by_its_line_in_the_file(tmp_path, capsys):
    lines = BOX | {"data": "{{a}}\n{{b}}\n{{c}}", "height": 150, "bold": 1}
    doc = holding(("text-box", lines), ("text-box", BOX | {"y": 200, "strike": True}))
    (label := tmp_path / "tag.lbl").write_bytes(doc.to_bytes())
    assert main(["export", str(label), "-o", str(tmp_path / "tag.js"), "--printer-fonts"]) == 1
    line = next(at for at, text in enumerate(label.read_bytes().splitlines(), 1) if b"strike" in text)
    _, obstacle = capsys.readouterr().err.splitlines()
    assert obstacle.startswith(f"  Line {line}: ") and "strike" in obstacle


def test_the_sample_address_loses_only_its_bold_name():
    fixed, changes = in_printer_fonts(designer.load(bundled("resources") / "samples" / "address.lbl"))
    assert "same style" in str(changes[0]) and program_of(fixed).steps


@pytest.mark.parametrize(
    "span", [[0, 4, {"bold": 1}], [5, 10, {"bold": 1}], [11, 16, {"strike": True}], [11, 16, {"raised": True}]]
)
def test_a_style_that_says_something_is_never_dropped(span):
    fixed, _ = in_printer_fonts(holding(("text-box", BOX | {"data": "milk {{a}}\n{{b}}", "spans": [span]})))
    assert len(fixed.labels[0].groups[0].recipe["spans"]) == 1
