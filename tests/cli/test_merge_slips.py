"""Slips in a table that would print a wrong label, and sound tables that look like them."""

import re
from datetime import date
from pathlib import Path

import openpyxl
import pytest

import designer
from designer.cli.main import main
from designer.jobs.table_link import TableLink, set_link
from designer.jobs.tables.reading import Source
from designer.jobs.variables import set_sample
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


def remembering(doc, source=None, copies="", **columns):
    return set_link(doc, TableLink(source or Source(str(Path("rows").absolute())), columns, copies), None)


@pytest.mark.parametrize("heading", ["Gross", "2"])
def test_the_column_of_its_name_does_not_stand_in_for_a_remembered_one(merge, heading):
    doc, table = remembering(label("{{price}}"), price=heading), "name,price,Gross EUR\nJam,3.00,3.57\n"
    printed, said = merge(doc, table)
    assert printed is None and f"takes price from the column “{heading}”" in said and "--map" in said
    with pytest.raises(designer.DesignerError, match="takes price from the column"):
        designer.run(doc, "rows")
    assert merge(doc, table, "--map price=3")[0] == ["3.57"]
    assert merge(doc, table, "--set price=1")[0] == ["1"]


def test_another_table_may_have_the_variables_own_name_with_a_warning(merge):
    doc = remembering(label("{{price}}"), Source(str(Path("may.csv").absolute())), price="Gross")
    printed, said = merge(doc, "name,price\nJam,3.57\n")
    assert printed == ["3.57"] and "“Gross”, which this table lacks, so “price” is used" in said


def test_a_warning_about_the_layout_does_not_hide_a_misread_price(merge):
    doc = label("{{shelf}}").define("shelf", "number", source="price", locale="de")
    doc = doc.add(doc.labels[0], "TEXT", font="7", size=0, x=0, y=100, data="{{name}}")
    _, said = merge(doc, f"name;price\n{'W' * 90};1.299\n")
    assert re.search("Row 1 .*The point in “1.299”.* runs ", said)


def test_a_remembered_column_is_found_in_other_letters_and_only_where_it_is_needed(merge):
    doc = remembering(label("{{price}}"), price="Gross", dropped="Old")
    assert merge(doc, "price,GROSS\n3.00,3.57\n") == (["3.57"], "")
    assert b" 3.57" in designer.run(doc, "rows").to_bytes()


def test_a_computed_value_does_not_stand_in_for_a_remembered_column_either(merge):
    doc = remembering(label("{{gross}}").define("gross", "formula", expression="net * 2"), gross="Shelf")
    assert merge(doc, "net\n3\n")[0] is None


def test_no_column_prints_the_sample_and_says_so(merge):
    doc = remembering(set_sample(label("{{name}} {{price}}"), "price", "9.99"), price="")
    printed, said = merge(doc, "name,price\nJam,3.00\nTea,1.00\n")
    assert printed == ["Jam 9.99", "Tea 9.99"] and said.count("its sample “9.99” prints on every label") == 1
    assert ["“9.99”" in each for each in designer.run(doc, "rows").warnings] == [True]
    assert merge(doc, "name\nJam\n", "--set price=9.99") == (["Jam 9.99"], "")
    bare = set_sample(doc, "price", None)
    assert merge(bare, "name,price\nJam,3.00\n")[0] is None
    with pytest.raises(designer.DesignerError, match="no column for price"):
        designer.run(bare, "rows")


def test_a_script_is_told_of_a_lost_column_for_copies(merge):
    doc = remembering(label("{{name}}"), copies="boxes")
    assert ["lacks “boxes”" in each for each in designer.run(doc, [{"name": "Jam"}]).warnings] == [True]
    assert designer.run(doc, [{"name": "Jam"}], copies=2).warnings == []


def test_a_column_that_overrules_a_formula_is_named_once(merge):
    doc = label("{{unit}}").define("unit", "formula", expression="price / grams * 1000", format="0.00")
    table = "price,grams,Unit\n1.00,200,12\n2.00,200,6\n"
    printed, said = merge(doc, table)
    assert printed == ["12", "6"] and said.count("“Unit” is used in place of the computed value unit") == 1
    assert ["“Unit”" in each for each in designer.run(doc, "rows").warnings] == [True]
    assert merge(doc, table, "--map unit=Unit") == merge(remembering(doc, unit="Unit"), table) == (["12", "6"], "")
    assert merge(doc, table, "--map unit=") == merge(remembering(doc, unit=""), table) == (["5.00", "10.00"], "")


def months(*headers, active=0):
    """A sheet for each header, called S1, S2 and so on, whose one row has the sheet's number in every cell."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, header in enumerate(headers, 1):
        sheet = book.create_sheet(f"S{number}")
        sheet.append(header.split())
        sheet.append([number] * len(header.split()))
    book.active = active
    return book


def test_a_script_reads_the_remembered_table_by_its_remembered_sheet(merge):
    doc = remembering(label("{{price}}"), Source(str(Path("rows").absolute()), "S2"))
    assert merge(doc, months("price", "price")) == (["2"], "")
    assert b"T 7 0 0 0 2" in designer.run(doc, "rows").to_bytes()


@pytest.mark.parametrize(
    ("headers", "active", "is_said"),
    [
        (("name price", "name cost"), 1, True),
        (("name price", "Artikel Preis"), 1, True),
        (("sku name price", "sku name cost"), 0, True),
        (("name price", "name phone"), 0, False),
        (("name price", "Notes"), 1, False),
    ],
)
def test_a_sheet_whose_column_may_have_been_renamed_is_named(merge, headers, active, is_said):
    doc, book = label("{{name}} {{price}}"), months(*headers, active=active)
    printed, said = merge(doc, book)
    assert printed == ["1 1"] and bool(said) == is_said == bool(designer.run(doc, "rows").warnings)
    assert not is_said or re.search("Sheet “S1” was used, and not “S2”, which has no column for .*price.*--sheet", said)
    assert merge(doc, book, "--sheet S1") == (["1 1"], "")
