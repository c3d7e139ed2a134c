"""The command, what it refuses, and source files that stay sound whatever the label holds."""

import json
import random
import subprocess

import pytest

import designer
from designer.base.messages import DesignerError
from designer.cli.main import main
from designer.jobs.export.source import class_name_for, source_of, write_source
from designer.jobs.export.steps import ExportRefused, program_of
from tests.export.apps import ENDINGS, run_app
from tests.helpers import cpcl, document, program

BOX = {"x": 0, "y": 0, "width": 200, "height": 80, "data": "{{a}}"}
TABLE = {"columns": [99, 99], "rows": [40], "cells": [["x", "{{a}}"]]}
CODE = '*/ \\u000a \\u0022 "; @CLASS@ @METHODS@ ${x} `y` \\'


def holding(kind, **keys):
    doc = document()
    return doc.add_group(doc.labels[0], kind, **keys)


def test_the_command_writes_a_class_in_the_package_of_its_folder(tmp_path, capsys):
    doc = document("TEXT 7 0 0 0 {{name}} {{due}}", "NONSENSE 1").define("due", "date", days=3)
    (tmp_path / "tag.lbl").write_bytes(doc.edit(doc.labels[0].items[0], when="stock < 5").to_bytes())
    folder = tmp_path / "app" / "src" / "main" / "java" / "com" / "shop"
    folder.mkdir(parents=True)
    assert main(["export", str(tmp_path / "tag.lbl"), "-o", str(folder / "Tag.java")]) == 0
    source = (folder / "Tag.java").read_text(encoding="ascii")
    assert "package com.shop;" in source and "public final class Tag {" in source
    assert '//   "when: stock < 5": "true" or "false"' in source
    assert '//   "name": text.' in source and 'it is a date: {"days": 3}' in source
    assert "NONSENSE" in capsys.readouterr().err


def test_each_object_that_cannot_be_exported_is_named_and_nothing_is_written(tmp_path, capsys):
    doc = holding("text-box", **BOX, typeface="Arimo", name="Price")
    (tmp_path / "tag.lbl").write_bytes(doc.add_group(doc.labels[0], "table", **TABLE, typeface="Arimo").to_bytes())
    assert main(["export", str(tmp_path / "tag.lbl"), "-o", str(tmp_path / "tag.js")]) == 1
    _, box, cell, hint = capsys.readouterr().err.splitlines()
    assert "Text box “Price”" in box and "row 1, column 2" in cell and "Choose one of the printer's fonts" in cell
    assert "--printer-fonts" in hint and not (tmp_path / "tag.js").exists()


@pytest.mark.parametrize(
    ("make", "fix"),
    [
        (lambda: holding("text-box", **BOX, grow=True), "Untick Grow"),
        (lambda: holding("text-box", **BOX, emphasize=["milk"]), "a text box of its own"),
        (lambda: holding("text-box", **BOX | {"data": "!<TIME {{a}}"}), "clock"),
        (lambda: holding("table", **TABLE, repeat=0), "give each line a row"),
        (lambda: holding("picture", x=0, y=0, width=50, height=50, source="{{a}}"), "Insert each picture"),
        (lambda: holding("barcode", type="EAN13", data="{{a}}"), "Untick “Retail"),
        (lambda: holding("barcode", data="{{a}}", angle=180), "no command"),
        (lambda: document("B QR 0 0", "MM,N{{a}}", "ENDQR"), "Automatic"),
        (lambda: document("B UCCEAN128 1 1 50 0 0 (01){{a}}"), "without brackets"),
        (lambda: document("B 128 1 1 50 0 0 {{g}}").define("g", "gs1", fields=[("10", "{{a}}")]), "GS1"),
        (lambda: document("B 128 1 1 {{a}} 0 0 123"), "fixed type, place and size"),
        (lambda: document("TEXT {{a}} 0 0 0 x"), "fixed one"),
        (lambda: document("SETMAG {{a}} 1", "TEXT 7 0 0 0 x"), "fixed value"),
        (lambda: document("TEXT 7 0 0 0 x", height="{{a}}"), "fixed value"),
        (lambda: document("TEXT 7 0 0 0 {{n}}", quantity=2).define("n", "counter"), "quantity to 1"),
        (lambda: designer.load(cpcl("TEXT 7 0 0 0 {{n}}") * 2).define("n", "counter"), "each label its own"),
        (lambda: document("PCX 0 0 !<{{a}}.PCX"), "Insert each picture"),
    ],
)
def test_what_an_app_could_not_print_is_refused_with_its_fix(make, fix):
    with pytest.raises(ExportRefused) as refused:
        program_of(make())
    (obstacle,) = map(str, refused.value.obstacles)
    assert obstacle.startswith("Line ") and fix in obstacle


@pytest.mark.parametrize("name", ["class.java", "My label.cs", "String.java", "CpclJob.cs", "Part1.cs", "Tag.txt"])
def test_a_name_that_would_not_compile_is_refused(tmp_path, name):
    with pytest.raises(DesignerError, match=r"can't be called|must end in"):
        source_of(program_of(document()), tmp_path / name, "tag.lbl")


def test_a_class_name_is_made_from_a_files():
    titles = ("shelf-price", "4x6 label", "面单", "étiquette")
    assert [*map(class_name_for, titles)] == ["ShelfPriceLabel", "My4x6Label", "MyLabel", "EtiquetteLabel"]


@pytest.mark.parametrize("ending", ENDINGS)
def test_text_stays_text_and_large_labels_compile(tmp_path, ending):
    command = "TEXT 7 0 0 0 " + CODE.replace("@", "@ ").replace("{", "{ ") + "😀\u2028"
    awkward = document("ENCODING UTF-8", command + "{{名 字}}")
    formula = f'a = "{CODE.replace(chr(34), "")}"'
    awkward = awkward.edit(awkward.labels[0].items[0], when=formula).with_values({"名 字": "sample"})
    # Every byte, and several times what one Java constant holds.
    picture = b"CG 100 2000 0 0 " + random.Random(1).randbytes(200_000)
    many = [f"TEXT 7 0 0 {y} {{{{a}}}} {y}" for y in range(2000)]
    large = designer.load(cpcl(picture, *many, height=2100), profile="zebra-4in")
    named = {"名 字": '"', f"when: {formula}": "TRUE"}
    cases = [(0, named), (0, named | {f"when: {formula}": "no"}), (0, {f"when: {formula}": "true"}), (1, {"a": "x"})]
    programs = [program_of(awkward), program_of(large)]
    text, undecided, missing, long = run_app(ending, tmp_path, programs, cases, title=CODE + "\n\u2028 @PACKAGE@")
    assert text == cpcl("ENCODING UTF-8", command + '"')
    assert "true or false" in undecided and "missing" in missing
    assert long == cpcl(picture, *(line.replace("{{a}}", "x") for line in many), height=2100)


@pytest.mark.parametrize(
    ("name", "package"),
    [
        ("Tag.java", "com.new.app"),
        ("src/main/java/native/Tag.java", ""),
        ("Tag.cs", "in.shop"),
        ("Tag.cs", "Shop.Regex"),
    ],
)
def test_a_package_that_would_not_compile_is_refused(tmp_path, name, package):
    with pytest.raises(DesignerError, match="would not compile"):
        source_of(program_of(document()), tmp_path / name, "tag.lbl", package)


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_file_has_only_the_parts_of_the_runtime_that_it_uses(tmp_path, ending):
    labels = document("TEXT 7 0 0 0 x"), document("TEXT 7 0 0 0 {{a}}"), holding("text-box", **BOX)
    fixed, plain, box = (source_of(program_of(each), tmp_path / f"Tag{ending}", "tag.lbl") for each in labels)
    assert "CpclEncoding" not in fixed and "CpclEncoding" in plain
    assert "CpclLayout" not in plain and "CpclLayout" in box
    assert "@IF" not in fixed + plain + box


@pytest.mark.parametrize(("ending", "key"), [(".js", "收件人"), (".cs", "收件人"), (".java", r"\u6536\u4ef6\u4eba")])
def test_the_comment_has_keys_in_their_own_letters_where_a_compiler_allows(tmp_path, ending, key):
    doc = document("ENCODING UTF-8", "TEXT 7 0 0 0 {{收件人}}")
    write_source(program_of(doc), tmp_path / f"Tag{ending}", "tag.lbl")
    assert f'//   "{key}": text.' in (tmp_path / f"Tag{ending}").read_text(encoding="utf-8")


def test_another_programs_placeholders_are_not_passed_over_in_silence():
    (warning,) = map(str, program_of(document("TEXT 7 0 0 0 <price> %s")).warnings)
    assert "<price>, %s" in warning and "Treat as variables" in warning


def test_javascript_takes_whole_numbers_and_says_what_is_wrong_with_other_values(tmp_path):
    write_source(program_of(document("TEXT 7 0 0 0 {{a}}")), tmp_path / "tag.js", "tag.lbl")
    script = """for (const values of [{a: 12345678901234567890n}, {a: 2.5}, {a: null}, undefined])
        try { console.log(String.fromCharCode(...require("./tag.js").build(values)).match(/TEXT.*/)[0]); }
        catch (error) { console.log(error.name, error.message); }"""
    answers = subprocess.check_output([program("node"), "-e", script], cwd=tmp_path, text=True)
    large, fraction, null, nothing = answers.splitlines()
    assert large == "TEXT 7 0 0 0 12345678901234567890" and "Format it" in fraction
    assert null == nothing == "RangeError The value of a can't be printed: It is missing."


@pytest.mark.parametrize(("encoding", "text"), [("gbk", "收件人"), ("cp949", "서울")])
def test_javascript_has_its_code_page_and_leaves_an_encoder_unused(tmp_path, encoding, text):
    doc = designer.load(cpcl("TEXT 8 0 0 0 {{a}}"), profile="hprt-hm-a300", encoding=encoding)
    write_source(program_of(doc), tmp_path / "tag.js", "tag.lbl")
    script = f"""const unusable = () => {{ throw new Error("called"); }};
        process.stdout.write(require("./tag.js").build({{a: {json.dumps(text)}}}, unusable));"""
    assert text.encode(encoding) + b"\r\n" in subprocess.check_output([program("node"), "-e", script], cwd=tmp_path)
    assert (tmp_path / "tag.js").stat().st_size < 110_000
