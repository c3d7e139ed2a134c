"""Slips in a table that would print a wrong label, and sound tables that look like them."""

import re
from datetime import date
from pathlib import Path

import openpyxl
import pytest

from designer.cli.main import main
from tests.helpers import document


@pytest.fixture
def merge(tmp_path, monkeypatch, capsys):
    """Gives the printed texts, or None if the merge is refused, and what was said."""
    monkeypatch.chdir(tmp_path)

    def run(doc, table, options=""):
        Path("in.lbl").write_bytes(doc.to_bytes())
        if isinstance(table, str):
            Path("rows").write_text(table, encoding="utf-8")
        else:
            table.save("rows")
        status = main(["merge", "in.lbl", "rows", "-o", "out.lbl", *options.split()])
        printed = None if status else re.findall(r"(?m)^T 7 0 0 0 (.*?)\r?$", Path("out.lbl").read_text())
        return printed, capsys.readouterr().err

    return run


def label(text):
    return document(f"T 7 0 0 0 {text}")


SHOPS = "name,shop,size\nA,x,S\nB,y,S\nC,z,S\nD,X,L\n"


@pytest.mark.parametrize(
    ("options", "printed", "said"),
    [
        ("--where shop=y --where SHOP=x", ["A", "B", "D"], ""),
        ("--where shop=x --where size=S --where shop=y", ["A", "B"], ""),
        ("--where size=L --where shop=x --where shop=y", ["D"], ""),
        ("--where shop=x --where shop=q", ["A", "D"], "warning: No row has “q” in shop.\n"),
        ("--where shop=q --where shop=r", None, "No row has “q” in shop.\n"),
        ("--where shop=y --where size=L", None, "None of the chosen rows has “L” in size.\n"),
    ],
)
def test_where_takes_either_value_of_one_column(merge, options, printed, said):
    assert merge(label("{{name}}"), SHOPS, options) == (printed, said)


@pytest.mark.parametrize("option", ["item=101", "item=101.0", "day=2026-03-04", "day=04/03/2026"])
def test_where_finds_a_typed_cell_by_its_value_or_its_text(merge, option):
    book = openpyxl.Workbook()
    for row in (["name", "item", "day"], ["A", 101, date(2026, 3, 4)], ["B", 1010, date(2026, 4, 3)], ["C", "0101"]):
        book.active.append(row)
    book.active["B2"].number_format, book.active["C2"].number_format = "0.0", "dd/mm/yyyy"
    assert merge(label("{{name}}"), book, f"--where {option}") == (["A"], "")


def test_where_does_not_miss_a_row_whose_value_was_pushed_aside(merge):
    table = "name,shop\nTea,x\nCake, big,x\nOil,y\n"
    printed, said = merge(label("{{name}}"), table, "--where shop=x")
    assert printed is None and "Row 2" in said and "more cells" in said
    assert merge(label("{{name}}"), table, "--where shop=y") == (["Oil"], "")


@pytest.mark.parametrize(
    ("lines", "printed", "said"),
    [
        ("Tea,A,3/Cake, big,A,4/Oil,B,1", ["B=1"], "Row 2 has more or fewer cells"),
        ("Tea,A,3/Cake, big,B,4/Oil,B,1", ["A=3"], "may be a line of “B”"),
        ("Tea,A,3/a, b,B,4/c, d, e,A,4/Oil,B,1/Jam,C,2", ["C=2"], "Row 3 has more or fewer cells"),
        ("Tea,A,3/Cake, big,A,/Oil,B,1", ["B=1"], "may be a line of “A”"),
        ('Tea,"Ash, J",3/Cake,Ash, J,4/Oil,B,1', ["B=1"], "may be a line of “Ash, J”"),
        ("Tea,A,3/Cake,#REF!,4/Oil,B,1/Jam,C,2", ["C=2"], "Row 2 has no usable value in order"),
        ("Tea,A,3/A,4/Oil,B,1", ["A=3", "B=1"], "may be a line of “A”"),
        # The key stands before the comma, so the row's own label is the only one that lacks it.
        ("Tea,A,3/Cake,B,4,50/Oil,B,1/Jam,C,2", ["A=3", "C=2"], "It has more cells"),
    ],
)
def test_a_label_is_not_printed_without_a_line_whose_key_has_shifted(merge, lines, printed, said):
    doc = label("{{order}}={{total}}").define("total", "formula", expression="SUM(qty)")
    found = merge(doc, "item,order,qty\n" + lines.replace("/", "\n"), "--group-by order --skip-refused")
    assert found[0] == printed and said in found[1]
