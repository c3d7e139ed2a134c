"""No line of a delivery note is left off the paper without a word."""

import pytest

import designer
from designer.jobs.checks import check
from designer.jobs.form import FormLookup, guessed_form
from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun
from designer.jobs.tables.table import Table

COLUMNS = ["order", "customer", "item", "qty"]
TEA, JAM = ["A7", "Ann", "Tea", "2"], ["A7", "Ann", "Jam", "1"]


def note(feed="", **table):
    doc = designer.load(
        f"! 0 200 200 160 1\r\nPW 400\r\nT 7 0 0 0 {{{{order}}}} {{{{to}}}}\r\n{feed}PRINT\r\n".encode()
    )
    doc = doc.define("to", "formula", expression='"for " & customer').define("sum", "formula", expression="SUM(qty)")
    cells = [["{{item}}", "{{qty}}"], ["Total", "{{sum}}"]]
    return doc.add_group(doc.labels[0], "table", x=0, y=40, columns=[200, 100], rows=[40, 40], cells=cells, **table)


def plan(doc, rows, chosen=None):
    columns = {name: at for at, name in enumerate(COLUMNS)}
    return Plan(doc, Table(COLUMNS, enumerate(rows, 2)), columns, chosen or [range(1, len(rows) + 1)]).grouped_by(0)


def warnings(doc, rows, chosen=None):
    return [str(each.problem.reason) for each in PrintRun(plan(doc, rows, chosen)).check().listed]


@pytest.mark.parametrize("second", [JAM, ["A7", "", "Jam", "1"]])
def test_lines_that_agree_or_leave_the_customer_blank_are_sound(second):
    assert warnings(note(repeat=0, grow=True), [TEA, second]) == []


def test_a_note_with_no_repeating_row_says_that_only_its_first_line_prints():
    (warning,) = warnings(note(), [TEA, JAM])
    assert "differ in item: “Tea” and “Jam”" in warning
    found = FormLookup(whole := plan(note(), [TEA, JAM]), guessed_form(note(), whole.columns, 0)).find("A7")
    assert {each.code for each in check(found.fill(note(), {}))} == {"lost-line"}


def test_another_customers_line_is_reported():
    (warning,) = warnings(note(repeat=0, grow=True), [TEA, ["A7", "Bob", "Jam", "1"]])
    assert "differ in customer: “Ann” and “Bob”" in warning


@pytest.mark.parametrize(("when", "count"), [('item = "Jam"', 1), ("SUM(qty) > 2", 0), ("qty > 0", 0)])
def test_a_condition_that_a_later_line_would_change_is_reported(when, count):
    doc = note(repeat=0, grow=True)
    assert len(warnings(doc.add(doc.labels[0], "TEXT", x=300, y=0, data="GLASS", when=when), [TEA, JAM])) == count


def test_a_note_of_which_some_rows_are_not_chosen_says_so():
    (warning,) = warnings(note(repeat=0, grow=True), [TEA, JAM, TEA], [range(2, 4)])
    assert "only 2 of the 3 rows with “A7” in order" in warning


def test_a_key_in_other_letters_is_reported_by_the_merge_and_the_form():
    doc, rows = note(repeat=0, grow=True), [TEA, ["a7", "Ann", "Jam", "1"]]
    assert ["only 1 of the 2 rows" in each for each in warnings(doc, rows)] == [True, True]
    whole = plan(doc, rows)
    assert "only 1 of the 2" in str(FormLookup(whole, guessed_form(doc, whole.columns, 0)).find("A7").warnings[0])


@pytest.mark.parametrize("options", [{"feed": "GAP-SENSE\r\nFORM\r\n", "grow": True}, {}])
def test_lines_past_the_end_of_the_label_are_the_warning_that_is_given(options):
    assert warnings(note(repeat=0, **options), [TEA, JAM]) == []
    # The table starts at 40, and has five rows of 40.
    (warning,) = warnings(note(repeat=0, **options), [TEA, JAM] * 2)
    assert "80 dots longer than the label" in warning


@pytest.mark.parametrize(("other", "count"), [("12,95 €", 1), ("12.95", 0), ("No 4, Mill Rd", 0)])
def test_a_point_among_decimal_commas_is_doubted(other, count):
    rows = [["1", "Ann", other, "1.299"], ["2", "Ann", "1.500", "3"]]
    assert ["The point in “1.299”" in each for each in warnings(note(), rows)] == [True] * count


@pytest.mark.parametrize(
    ("keys", "chosen", "refused"),
    [
        ("AAB_CD", None, {3, 4, 5}),
        ("_AB", None, {1, 2}),
        ("A_AB", None, {1, 2, 3}),
        ("ABACC", None, {1, 3}),
        ("AA_B", [range(1, 3)], {1}),
    ],
)
def test_a_bad_key_refuses_only_the_labels_that_it_may_belong_to(keys, chosen, refused):
    rows = [[key.strip("_"), "Ann", "Tea", "1"] for key in keys]
    assert PrintRun(plan(note(repeat=0, grow=True), rows, chosen)).check().refused == refused
