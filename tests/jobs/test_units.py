"""A number that loses its currency or unit never prints under another in silence."""

from decimal import Decimal

import pytest

import designer
from designer.cpcl.computed.cells import TypedCell
from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun
from designer.jobs.tables.table import Table


def template(text, kind, **keys):
    source = f"! 0 200 200 100 1\r\nPW 576\r\nCOUNTRY CP850\r\nT 7 0 0 0 {text}\r\nPRINT\r\n"
    return designer.load(source.encode("cp850"), encoding="cp850").define("shown", kind, **keys)


def problems(doc, *cells):
    table = Table(["cell"], ((line, [cell]) for line, cell in enumerate(cells, 2)))
    found = PrintRun(Plan(doc, table, {"cell": 0}, [range(1, len(cells) + 1)])).check()
    return {each.row: str(each.problem.reason) for each in found.listed}


@pytest.mark.parametrize(
    "doc",
    [
        template("£{{shown}}", "number", source="cell"),
        template("{{shown}} GBP", "formula", expression="cell * 2"),
        template("{{shown}}", "number", source="cell", format="¤0.00", locale="en_GB"),
        template("{{shown}}", "formula", expression='"£" & TEXT(cell, "0.00")'),
    ],
)
def test_another_currency_than_the_labels_is_reported(doc):
    found = problems(doc, "€2.50", "2,50 EUR", "£2.50", "2.50", "GBP 3", "$4")
    assert list(found) == [1, 2, 6]
    assert "cell is “€2.50”, but the label is in" in found[1]


def test_so_is_a_value_that_is_typed():
    doc = template("£{{shown}}", "number", source="cell").with_values({"cell": "$2.50"})
    assert "the label is in £" in str(PrintRun(Plan.of_file(doc)).check().doubts[0])


def test_a_column_that_mixes_currencies_is_reported():
    found = problems(template("{{shown}}", "number", source="cell"), "£1", "2 €", "EUR 3", "4 €", "5")
    assert list(found) == [1] and "other rows are in €" in found[1]


def test_weights_in_different_units_are_reported_or_refused():
    doc = template("{{shown}}", "formula", expression="10 / cell")
    cells = [TypedCell(text, Decimal(text.split()[0])) for text in ("500 g", "250 g", "1.2 kg")]
    assert problems(doc, *cells).keys() == {3}
    assert ["is not a number" in each for each in problems(doc, "500 g", "1.2 kg").values()] == [True, True]


def test_a_text_that_prints_whole_is_left_alone():
    assert problems(template("{{shown}}", "formula", expression="UPPER(cell)"), "500 g", "1.2 kg", "AB12") == {}
