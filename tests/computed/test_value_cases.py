"""Labels that once printed a wrong price or date, run from the command line."""

import re

import pytest

from designer.cli.main import main
from tests.helpers import ROOT

CASES = ROOT / "tests/cases/values"
GS1 = "(01)99501101530006(3103)000500"


def merged(label, table, tmp_path, *options):
    out = tmp_path / "out.lbl"
    assert main(["merge", str(CASES / label), str(table), "-o", str(out), *options]) == 0
    return re.findall(r"^T(?:EXT)? \d+ \d+ \d+ \d+ (.*?)\r?$", out.read_bytes().decode("cp1252"), re.MULTILINE)


@pytest.mark.parametrize(
    ("table", "texts"),
    [
        ("xlsx-number.xlsx", ["1.299,00 EUR"]),
        ("xlsx-date.xlsx", ["4 Mar 2026"]),
        ("dash-price.csv", ["12,00"]),
        ("year-first.csv", ["2026-03-04"]),
        ("year-first-zh.csv", ["2026-12-28", "2026-12-28", "2026-03-05"]),
        ("price-pattern.csv", ["12,50", "Rs. 12.50", "12,50", "12.50"]),
        ("gs1-393n.csv", [f"{GS1}(3932)9781200", f"{GS1}(3922)1200"]),
    ],
)
def test_a_merge_prints_the_right_value(table, texts, tmp_path):
    assert merged(table.partition(".")[0] + ".lbl", CASES / table, tmp_path) == texts


@pytest.mark.parametrize("price", ["1.299", "1.299 €", "EUR 12.500"])
def test_a_point_in_a_column_of_decimal_commas_refuses_its_row(price, tmp_path, capsys):
    table = tmp_path / "preise.csv"
    table.write_text(f"artikel;preis\nKaffee;12,95\nFernseher;{price}\nHerd;1.299,00\n", encoding="utf-8")
    assert main(["merge", str(CASES / "dash-price.lbl"), str(table), "-o", str(tmp_path / "out.lbl")]) != 0
    assert re.search(r"Row 2 .*“preis” has decimal commas.* 1\.299,00", capsys.readouterr().err)
    assert merged("dash-price.lbl", table, tmp_path, "--skip-refused") == ["12,95", "1299,00"]


def test_date_letters_mean_what_they_do_in_a_spreadsheet(tmp_path):
    (table := tmp_path / "one.csv").write_text("unused\nx\n")
    texts = merged("date-letters.lbl", table, tmp_path, "--now", "2026-12-28T15:07")
    assert texts == ["28/12/2026", "28/12/2026", "28.12.2026", "15:07"]


def test_each_short_row_has_a_warning(tmp_path, capsys):
    merged("short-row.lbl", CASES / "short-row.csv", tmp_path)
    assert re.findall(r"warning: Row (\d).*fewer cells", capsys.readouterr().err) == ["1", "2"]
