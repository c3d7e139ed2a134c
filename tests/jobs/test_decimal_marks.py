"""A number that can be read in two ways is never read against the rest of its column."""

import pytest

from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun
from designer.jobs.tables.table import Table
from tests.helpers import document


def verdict(doc, cell, others, beside=""):
    """Of the first row, which has `cell`."""
    table = Table(["p", "note"], enumerate([[each, beside] for each in (cell, *others)], 2))
    found = PrintRun(Plan(doc, table, {"p": 0}, [range(1, 2)])).check().listed
    return found[0].problem.severity if found else None


def formula(locale):
    return document("T 7 0 0 0 {{v}}").define("v", "formula", expression="p * 10", locale=locale)


@pytest.mark.parametrize("other", ["2,5", "0,750", "1234,567", "1,2345", "12,-", "1.234,50 €", "1.234.567"])
def test_among_decimal_commas(other):
    assert verdict(formula("en_GB"), "1,250", [other]) == "error"
    assert verdict(formula("en_GB"), "1.250", [other]) == "error"
    assert verdict(formula("de"), "1,250", [other]) is None


@pytest.mark.parametrize("other", ["2.5", "0.750", "$1,234.50", "1,234,567"])
def test_among_decimal_points(other):
    assert verdict(formula("de"), "1,250", [other]) == "error"
    assert verdict(formula("en_GB"), "1,250", [other], beside="2,5") is None
    assert verdict(formula("en_GB"), "1.250", [other], beside="2,5") is None


@pytest.mark.parametrize(
    ("locale", "cell", "others", "beside", "expected"),
    [
        ("en", "1,250", ["2,500", "12"], "", None),
        ("en", "1,250", ["2,500"], "2,5", "warning"),
        ("de", "1,250", ["2,500"], "2.5", "warning"),
        ("de", "1,250", ["2,500"], "31.12.2026", None),
        ("en", "1,250", ["2,5", "3.5", "4.5"], "", "warning"),
        ("en", "¥1,250", ["2,5"], "", None),
        ("en", "1,250", ["7"] * 500 + ["2,5"], "", "error"),
    ],
)
def test_weaker_evidence(locale, cell, others, beside, expected):
    assert verdict(formula(locale), cell, others, beside) == expected


def test_a_condition_is_held_to_the_column_as_a_formula_is():
    doc = document("T 7 0 0 0 FREE")
    doc = doc.edit(doc.labels[0].items[0], when="p > 50")
    assert verdict(doc, "1.299", ["2,50"]) == "error"
    assert verdict(doc, "1.299", ["2.50"]) is None


def test_a_number_that_a_formula_may_cut_out_of_a_text_is_doubted():
    doc = document("T 7 0 0 0 {{v}}").define("v", "formula", expression='VALUE(SUBSTITUTE(p, " kg", ""))')
    assert verdict(doc, "1.299 kg", ["2,5 kg"]) == "warning"


def test_a_cell_that_only_prints_is_not_read_at_all():
    assert verdict(document("T 7 0 0 0 {{p}}"), "1.299", ["2,50"]) is None
