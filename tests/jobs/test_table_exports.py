"""Tables as database shells and Markdown write them."""

import sqlite3
import subprocess
from contextlib import closing

import pytest

from designer import DesignerError
from designer.jobs.tables.reading import Source, read_table
from tests.helpers import program

ROWS = [["name", "code"], ["Ann Lee, Jr", "007"], ["Bo", ""], ["Cy", "A+"]]
MYSQL = """\
+-------------+------+
| name        | code |
+-------------+------+
| Ann Lee, Jr | 007  |
| Bo          | NULL |
| Cy          | A+   |
+-------------+------+
3 rows in set (0.00 sec)
"""
MARKDOWN = "| name | code |\n|:--|--:|\n| **Ann Lee, Jr** | `007` |\n| Bo | |\n| Cy | A+ |\n"
CSV = 'name,code\n"Ann Lee, Jr",007\nBo,\nCy,A+\n'
EXPORTS = {
    "psql": "    name     | code \n-------------+------\n Ann Lee, Jr | 007\n Bo          | \n Cy          | A+\n"
    "(3 rows)\n\n",
    "psql, trimmed": "name | code\n-----+-----\nAnn Lee, Jr | 007\nBo |\nCy | A+\n(3 Zeilen)\nTime: 0.4 ms\n",
    "psql -A": "name|code\nAnn Lee, Jr|007\nBo|\nCy|A+\n(3 rows)\n",
    "psql, CSV": CSV + "(3 rows)\n",
    "mysql": MYSQL,
    "mysql, in colour": MYSQL.replace("| Bo", "\x1b[32m| Bo\x1b[0m"),
    "mysql, with prompts": f"mysql> select name, code from t;\n{MYSQL}\nmysql> ",
    "sqlcmd": "name         code\n------------ ----\nAnn Lee, Jr  007 \nBo           NULL\nCy           A+  \n"
    "\n(3 rows affected)\n",
    "sqlcmd -s -W": "name;code\n----;----\nAnn Lee, Jr;007\nBo;\nCy;A+\n\n(3 rows affected)\n",
    "sqlcmd -s": "name        |code\n------------|----\nAnn Lee, Jr |007 \nBo          |    \nCy          |A+  \n",
    "sqlplus": "SQL> select * from t;\n\nname\t\t code\n---------------- ----\nAnn Lee, Jr\t 007\nBo\n\n"
    "name\t\t code\n---------------- ----\nCy\t\t A+\n\n3 rows selected.\n\nSQL> spool off\n",
    "markdown": MARKDOWN,
    "markdown, no outer bars": "name | code\n--- | ---\nAnn Lee, Jr | 007\nBo |\nCy | A+",
    "markdown, short rule": MARKDOWN.replace(":--|--:", "-|-"),
    "markdown, under a title": f"Stock\n=====\n\nOur list, in full:\n\n{MARKDOWN}",
    "markdown, fenced": f"```markdown\n{MARKDOWN}```\n",
    "CSV, fenced": f"Here is the list, as CSV:\n\n```csv\n{CSV}```\n\nAsk, if you need more.\n",
    "CSV, under a title": f"Stock\n-----\n{CSV}",
}


def read(tmp_path, text, wanted=("name", "code"), **options):
    """The header and the rows, and all that is said about them."""
    (tmp_path / "t").write_bytes(text.encode())
    table = read_table(Source(str(tmp_path / "t"), **options), wanted)
    rows = list(table.rows(range(1, len(table) + 1)))
    problems = [*table.problems, *(each for row in rows for each in table.row_problems(row, range(len(table.columns))))]
    return [table.columns, *(row.cells for row in rows)], [str(each.reason) for each in problems]


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize("name", EXPORTS)
def test_rules_and_footers_are_no_rows(tmp_path, name, end):
    assert read(tmp_path, EXPORTS[name].replace("\n", end)) == (ROWS, [])


@pytest.mark.parametrize("mode", ["list", "column", "table", "box", "markdown", "tabs", "csv"])
def test_what_the_sqlite_shell_writes(tmp_path, mode):
    rows = [*ROWS, ["Zoë 北京", "-"]]
    with closing(sqlite3.connect(tmp_path / "db")) as database, database:
        database.execute("CREATE TABLE t (name, code)")
        database.executemany("INSERT INTO t VALUES (?, ?)", rows[1:])
    command = [program("sqlite3"), "-header", "-cmd", f".mode {mode}", tmp_path / "db", "SELECT * FROM t"]
    assert read(tmp_path, subprocess.check_output(command).decode()) == (rows, [])


@pytest.mark.parametrize(
    "text",
    [
        " name | code \n------+------\n a|b  | 1   +\n      | 2\n 北京 | 3\n(2 rows)\n",
        "+------+------+\n| name | code |\n+======+======+\n| a|b  | 1    |\n|      | 2    |\n+------+------+\n"
        "| 北京 | 3    |\n+------+------+\n",
        " name │ code \n──────┼──────\n a|b  │ 1   ↵\n      │ 2\n 北京 │ 3\n",
        "| name | code |\n|---|---|\n| a\\|b | 1<br>2 |\n| 北京 | 3 |\n",
    ],
)
def test_a_cell_may_hold_a_bar_or_several_lines(tmp_path, text):
    assert read(tmp_path, text) == ([["name", "code"], ["a|b", "1\n2"], ["北京", "3"]], [])


@pytest.mark.parametrize(
    "text", [" name \n------\n a, b\n c\n(2 rows)\n", "+------+\n| name |\n+------+\n| a, b |\n| c    |\n+------+\n"]
)
def test_one_column(tmp_path, text):
    assert read(tmp_path, text, ["name"]) == ([["name"], ["a, b"], ["c"]], [])


def test_other_text_and_other_tables_are_left_out_with_a_warning(tmp_path):
    rows, said = read(tmp_path, f"{MARKDOWN}\nPrices are net.\n\n| town | zip |\n|---|---|\n| Bern | 3000 |\n")
    assert rows == ROWS
    assert said == ["Lines that are no rows of the table are left out: 3, from line 7 on."]


def test_dashes_and_fences_that_are_data_stay(tmp_path):
    text = 'name,code\n-,-\n"a | b\n--- | ---\n```\nc",1\n---,---\n(2 rows),x\n'
    assert read(tmp_path, text)[0][1:] == [
        ["-", "-"],
        ["a | b\n--- | ---\n```\nc", "1"],
        ["---", "---"],
        ["(2 rows)", "x"],
    ]


@pytest.mark.parametrize("text", ["-[ RECORD 1 ]---\nname | a\ncode | 1\n", "***** 1. row *****\nname: a\ncode: 1\n"])
def test_output_with_a_line_for_each_cell_is_refused(tmp_path, text):
    with pytest.raises(DesignerError, match="export it again"):
        read(tmp_path, text)


def test_markdown_s_escapes_and_entities_are_what_they_stand_for(tmp_path):
    text = "| name | code |\n|--|--|\n| M&amp;M R&D | \\$1\\.50 |\n| C:\\new | &#8364;2 |\n"
    assert read(tmp_path, text) == ([["name", "code"], ["M&M R&D", "$1.50"], ["C:\\new", "€2"]], [])


def test_a_korean_footer_is_no_row(tmp_path):
    assert read(tmp_path, "name|code\na|1\n(1개 행)\n") == ([["name", "code"], ["a", "1"]], [])


def test_a_price_cut_at_its_comma_is_noticed_under_a_header_that_ends_in_one(tmp_path):
    assert ["more cells" in each for each in read(tmp_path, "name,code,\na,1,50\nb,2,\nc,3,a note\n")[1]] == [True]


def test_a_null_in_a_csv_file_has_a_warning(tmp_path):
    assert ["empty cell" in each for each in read(tmp_path, "name,code\nNull,NULL\n")[1]] == [True]


@pytest.mark.parametrize(
    ("text", "count"), [("name,code,\na,1\n", 0), ("name,code\na,\nb\n", 1), (MARKDOWN + "| d |\n", 1)]
)
def test_a_short_row_has_a_warning(tmp_path, text, count):
    assert ["fewer cells" in each for each in read(tmp_path, text)[1]] == [True] * count


DUCKDB = """\
┌─────────────┬─────────┐
│    name     │  code   │
│   varchar   │ varchar │
├─────────────┼─────────┤
│ Ann Lee, Jr │ 007     │
│ Bo          │ NULL    │
│ Cy          │ A+      │
"""
DUCKDB_END = "└─────────────┴─────────┘\n"


@pytest.mark.parametrize(
    "end",
    [
        DUCKDB_END,
        DUCKDB_END + "  3 rows      2 columns\n",
        "├─────────────┴─────────┤\n│ 3 rows      2 columns │\n└───────────────────────┘\n",
    ],
)
@pytest.mark.parametrize("prompt", ["", "D select * from t;\n"])
def test_the_box_of_duckdb(tmp_path, prompt, end):
    assert read(tmp_path, prompt + DUCKDB + end) == (ROWS, [])


@pytest.mark.parametrize("row", ["│ ·           │    ·    │", "│ Ann Lee, J… │ 1       │", f"│ {'x' * 80} │   │"])
def test_a_box_that_duckdb_has_shortened_is_refused(tmp_path, row):
    with pytest.raises(DesignerError, match="mode csv"):
        read(tmp_path, f"{DUCKDB}{row}\n{DUCKDB_END}")


def test_markdown_styles_go_but_what_is_struck_out_is_an_error(tmp_path):
    rows, said = read(tmp_path, "name | code\n--|--\n**a** and *b* | 2*3*4 a_b_c ~5\nTea | ~~4.99~~ 3.99\n")
    assert rows[1] == ["a and b", "2*3*4 a_b_c ~5"]
    assert said == ["Column “code” holds ~~4.99~~ 3.99; delete what is struck out."]
