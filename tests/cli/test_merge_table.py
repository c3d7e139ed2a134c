"""The table that a label remembers, and computed values on the command line."""

import pytest

import designer
from designer.cli.main import main
from designer.jobs.merge.table_link import TableLink, moved_to, read_link, set_link
from designer.jobs.tables.reading import Source
from tests.helpers import cpcl, document, symlink


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "labels" / "data").mkdir(parents=True)
    return tmp_path / "labels"


def remembering(folder, table, **choices):
    table.write_text("Who,n\nAnn,2\n")
    doc = set_link(document("TEXT 7 0 0 0 {{name}}"), TableLink(Source(str(table)), {"name": "Who"}, **choices), folder)
    (folder / "in.lbl").write_bytes(doc.to_bytes())
    return doc


def test_the_table_and_its_columns_move_with_the_folder(folder, tmp_path):
    assert b'"path":"data/rows.csv"' in remembering(folder, folder / "data/rows.csv", copies_column="n").to_bytes()
    folder.rename(tmp_path / "moved")
    assert main(["merge", "moved/in.lbl", "-o", "out.lbl"]) == 0
    assert (tmp_path / "out.lbl").read_bytes() == cpcl("TEXT 7 0 0 0 Ann", quantity=2)
    assert main(["merge", "moved/in.lbl", "-o", "moved/data/rows.csv"]) == 1


def test_another_table_takes_the_remembered_columns(folder, tmp_path):
    remembering(folder, folder / "rows.csv")
    (tmp_path / "other.csv").write_text("Who\nBo\n")
    assert main(["merge", "labels/in.lbl", "-o", "out.lbl", "other.csv"]) == 0
    assert (tmp_path / "out.lbl").read_bytes() == cpcl("TEXT 7 0 0 0 Bo")


@pytest.mark.parametrize("is_linked", [False, True])
def test_a_table_outside_the_folder_needs_yes(folder, tmp_path, capsys, is_linked):
    if is_linked:
        symlink(folder / "rows.csv", tmp_path / "rows.csv")
    remembering(folder, (folder if is_linked else tmp_path) / "rows.csv")
    assert main(["merge", "labels/in.lbl", "-o", "out.lbl"]) == 1 and "outside its folder" in capsys.readouterr().err
    assert main(["merge", "labels/in.lbl", "-o", "out.lbl", "--yes"]) == 0


def test_saving_elsewhere_keeps_the_way_to_the_table(folder, tmp_path):
    remembering(folder, folder / "rows.csv")
    saved = moved_to(designer.load(folder / "in.lbl"), tmp_path)
    assert saved.note["table"]["path"] == "labels/rows.csv"


@pytest.mark.parametrize("stored", ["7", '{"path":3}', '{"path":"a\\u0000"}', '{"columns":[]}'])
def test_a_damaged_entry_is_no_table(folder, stored):
    assert read_link(designer.load(cpcl(f';@designer 1 file {{"table":{stored}}}'), folder=folder)) is None


@pytest.mark.parametrize(
    "options", [[], ["rows.csv", "--rows", "x"], ["rows.csv", "--rows", "0"], ["rows.csv", "--rows", "5-2"]]
)
def test_wrong_usage_exits_with_2(folder, tmp_path, options):
    (tmp_path / "in.lbl").write_bytes(cpcl("TEXT 7 0 0 0 {{name}}"))
    with pytest.raises(SystemExit, match="2"):
        main(["merge", "in.lbl", "-o", "out.lbl", *options])


def test_computed_values_take_their_columns_and_the_given_instant(folder, tmp_path, capsys):
    doc = document("TEXT 7 0 0 0 {{best}} {{shown}}").define("best", "date", months=1)
    (tmp_path / "in.lbl").write_bytes(doc.define("shown", "number", source="price").to_bytes())
    (tmp_path / "rows.csv").write_text("Price\n2.675\nfree\n")
    command = ["merge", "in.lbl", "rows.csv", "-o", "out.lbl", "--now", "2028-01-31T09:30"]
    assert main(command) == 1 and "Row 2 (line 3 of the table): shown can't be computed" in capsys.readouterr().err
    assert main([*command, "--skip-refused"]) == 0
    assert (tmp_path / "out.lbl").read_bytes() == cpcl("TEXT 7 0 0 0 2028-02-29 2.68")


def test_a_point_that_could_mark_thousands_is_warned_of(folder, tmp_path, capsys):
    doc = document("TEXT 7 0 0 0 {{shown}}").define("shown", "number", source="price", locale="de")
    (tmp_path / "in.lbl").write_bytes(doc.to_bytes())
    (tmp_path / "rows.csv").write_text("price;n\n1.234,50;1\n1.234;1\n0.125;1\n1.25;1\n")
    assert main(["merge", "in.lbl", "rows.csv", "--check"]) == 0
    assert [line[:14] for line in capsys.readouterr().out.splitlines()[:-1]] == ["warning: Row 2"]


def test_the_usage_shows_that_the_table_may_be_left_out(capsys):
    with pytest.raises(SystemExit):
        main(["merge", "--help"])
    assert "FILE [DATA]" in " ".join(capsys.readouterr().out.split())
