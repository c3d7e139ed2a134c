"""An SQLite file as a table, and finding a row by its key."""

import sqlite3
from contextlib import closing
from decimal import Decimal

import pytest

from designer import DesignerError
from designer.cpcl.computed.cells import TypedCell
from designer.jobs.tables.lookup import RowLookup
from designer.jobs.tables.reading import Source, read_table
from designer.jobs.tables.table import Table

ODD = 'odd "name"; DROP TABLE goods; --'
SCHEMA = f'''
CREATE TABLE notes (id INTEGER PRIMARY KEY AUTOINCREMENT, note);
CREATE TABLE goods (name TEXT, price, photo BLOB);
CREATE INDEX covering ON goods (name, price, photo);
INSERT INTO goods VALUES ('Zoë', 1.299, x'ff00'), ('name', 'price', NULL), ('Al', 4006381333931, NULL), (NULL, 0, NULL);
CREATE VIEW cheap AS SELECT name AS "item name", price * 2 AS twice FROM goods WHERE price BETWEEN 1 AND 2;
CREATE VIEW broken AS SELECT own_function(name) FROM goods;
CREATE TABLE "{ODD.replace('"', '""')}" AS SELECT 'x' AS "a""b";
'''


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "shop #1 100%.db"
    change(path, SCHEMA)
    return path


def change(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def read(path, wanted=("name", "price"), tick=None, **options):
    table = read_table(Source(str(path), **options), wanted, tick)
    return table, list(table.rows(range(1, len(table) + 1)))


def test_the_table_with_the_columns_is_chosen_and_its_numbers_are_typed(path):
    before = path.read_bytes()
    table, rows = read(path, has_header=False)
    assert (table.sheet, table.sheets, table.problems) == ("goods", ["notes", "goods", "cheap", ODD], [])
    assert [row.cells[:2] for row in rows] == [["Zoë", "1.299"], ["name", "price"], ["Al", "4006381333931"], ["", "0"]]
    assert rows[0].cell(1).value == Decimal("1.299")
    assert table.row_problems(rows[0], [0, 1]) == []
    assert "binary data" in str(table.row_problems(rows[0], [2])[0].reason)
    assert path.read_bytes() == before and list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    ("sheet", "expected"), [("Cheap", [["item name", "twice"], ["Zoë", "2.598"]]), (ODD, [['a"b'], ["x"]])]
)
def test_a_view_or_a_table_is_chosen_as_a_sheet_is(path, sheet, expected):
    table, rows = read(path, sheet=sheet)
    assert [table.columns, *(row.cells for row in rows)] == expected


def test_rows_that_an_open_program_has_committed_are_read(path):
    with closing(sqlite3.connect(path)) as database:
        database.executescript("PRAGMA journal_mode = WAL; INSERT INTO goods VALUES ('new', 5, NULL)")
        assert read(path)[1][-1].cells == ["new", "5"]


@pytest.mark.parametrize(("sheet", "cause"), [("broken", "no such function"), ("gone", "choose from notes, goods")])
def test_what_cannot_be_read_says_why(path, sheet, cause):
    with pytest.raises(DesignerError, match=cause):
        read(path, sheet=sheet)


def test_a_damaged_database_is_refused(path):
    path.write_bytes(path.read_bytes()[:150])
    with pytest.raises(DesignerError, match="database can't be read"):
        read(path)


def test_a_view_that_never_ends_is_stopped_and_can_be_cancelled(path, monkeypatch):
    monkeypatch.setattr("designer.jobs.tables.database._MOST_STEPS", 1_000_000)
    change(path, "CREATE VIEW endless AS WITH r(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r) SELECT max(n) FROM r")
    assert read(path)[0].sheet == "goods"
    with pytest.raises(DesignerError, match="limit of 1,000,000 steps"):
        read(path, sheet="endless")
    with pytest.raises(ZeroDivisionError):
        read(path, sheet="endless", tick=lambda: 1 / 0)


KEYS = [
    "007",
    "7",
    "ab-1",
    "AB-1",
    "Cd",
    "twice",
    "",
    "twice",
    TypedCell("12,345,678,905", Decimal(12345678905)),
    "042",
]


@pytest.fixture
def lookup():
    return RowLookup(Table(["name", "item"], ((line, ["x", key]) for line, key in enumerate(KEYS, 2))), 1)


@pytest.mark.parametrize(
    ("key", "number"), [("007", 1), (" 7\r", 2), ("７", 2), ("ab-1", 3), ("AB-1", 4), ("cD", 5), ("012345678905", 9)]
)
def test_a_key_finds_its_row(lookup, key, number):
    assert lookup.find(key).number == number


@pytest.mark.parametrize(
    ("key", "code", "cause"),
    [
        *[(key, "unknown-key", f"No row has “{key}” in column “item”") for key in ("8", "", "42", "00")],
        ("twice", "doubled-key", "lines 7 and 9"),
        ("Ab-1", "doubled-key", "lines 4 and 5"),
    ],
)
def test_an_unknown_or_doubled_key_is_refused(lookup, key, code, cause):
    with pytest.raises(DesignerError, match=cause) as refusal:
        lookup.find(key)
    assert refusal.value.code == code


def number_cell(shown, value):
    return TypedCell(shown, Decimal(value))


@pytest.mark.parametrize(
    ("cells", "key", "found"),
    [
        *[(["1", cell], "101", 2) for cell in ("101.0", "101,00", "101.000000", number_cell("101.00", "101.0"))],
        *[(["1", cell], "0101", 2) for cell in ("101.0", number_cell("101", "101.0"))],
        (["1", "101"], "101.0", 2),
        (["1", number_cell("1.50", "1.5")], "1,5", 2),
        (["1.1", "1.10"], "1.10", 2),
        *[([cell], key, "unknown-key") for cell, key in (("007", "7"), ("7", "007"), ("007.0", "7"), ("1.10", "1.1"))],
        *[([cell], key, "unknown-key") for cell, key in (("1.000", "1"), (number_cell("1", "1"), "1,000"))],
        *[(["101", "101.0"], key, "doubled-key") for key in ("101", "101.0")],
    ],
)
def test_a_number_is_found_by_its_value(cells, key, found):
    lookup = RowLookup(Table(["item"], ((line, [cell]) for line, cell in enumerate(cells, 2))), 0)
    try:
        assert lookup.find(key).number == found
    except DesignerError as refusal:
        assert refusal.code == found
