import os

import pytest
from PIL import Image

from designer.cli.main import main
from designer.jobs.changes.sheet import ADDED, REMOVED
from tests.helpers import cpcl

OLD, NEW = cpcl("TEXT 7 0 10 10 Tel 555-0100"), cpcl("TEXT 7 0 10 10 Tel 555-0199")


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {"old": OLD, "copy": OLD + b"; again\r\n", "new": NEW, "zpl": b"^XA^FD555-0100^FS^XZ"}
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    return lambda *arguments: (main(arguments), *capsys.readouterr())


def test_diff_says_whether_they_print_the_same(run):
    assert run("diff", "old", "copy") == (0, "The two files print the same.\n", "")
    lines = "new:2:\n  - TEXT 7 0 10 10 Tel 555-0100\n  + TEXT 7 0 10 10 Tel 555-0199\nLabel 1: It looks different.\n"
    assert run("diff", "old", "new") == (1, lines, "")


@pytest.mark.parametrize(("other", "status"), [("new", 1), ("copy", 0)])
def test_the_sheet_is_written_either_way(run, other, status):
    assert run("diff", "old", other, "-o", "sheet.png")[0] == status
    with Image.open("sheet.png") as sheet:
        colours = {colour for _, colour in sheet.getcolors(1 << 16)}
        assert sheet.height > 400 and sheet.width > 3 * 384
    assert ({ADDED, REMOVED} <= colours) == bool(status)


@pytest.mark.parametrize("files", [("old", "absent"), ("zpl", "old"), ("zpl", "zpl"), (".", "old")])
def test_an_unreadable_file_is_named_and_never_the_same(run, files):
    status, out, error = run("diff", *files, "-o", "sheet.png")
    assert (status, out, error.count("\n"), os.path.exists("sheet.png")) == (2, "", 1, False)
    assert next(name for name in files if name != "old") in error


def test_a_guess_of_the_model_is_no_difference(run, tmp_path):
    (tmp_path / "chinese").write_bytes(cpcl("TEXT 7 0 10 10 Tel 555-0100", "TEXT 55 0 0 900 电话", encoding="gbk"))
    assert run("diff", "old", "chinese")[0] == 0


def test_replace_only_reports_until_it_is_told_to_write(run, tmp_path):
    line = 'old:2: "Tel 555-0100" -> "Tel 555-0199"\n'
    asked = ("replace", "old", "new", "--text", "0100", "0199")
    assert run(*asked) == (0, line + "Would change 1 place in 1 file; add --write to do it.\n", "")
    assert (tmp_path / "old").read_bytes() == OLD
    untouched = (tmp_path / "new").stat()
    assert run(*asked, "--write") == (0, line + "Changed 1 place in 1 file.\n", "")
    assert ((tmp_path / "old").read_bytes(), (tmp_path / "new").stat().st_ino) == (NEW, untouched.st_ino)
    assert run(*asked) == (0, '"0100" was not found.\n', "")


def test_a_bad_file_is_left_whole_and_stops_no_other(run, tmp_path):
    (tmp_path / "ean").write_bytes(data := cpcl("TEXT 7 0 0 0 0100", "BARCODE EAN8 1 1 50 0 50 0100123"))
    status, out, errors = run("replace", "absent", "zpl", "ean", "old", "--text", "0100", "01X9", "--write")
    *failures, count = errors.splitlines()
    assert (status, [line.split(":")[0] for line in failures]) == (1, ["absent", "zpl", "ean"])
    assert count == "3 files failed; see above."
    assert ((tmp_path / "ean").read_bytes(), b"555-01X9" in (tmp_path / "old").read_bytes()) == (data, True)
    assert out.endswith("Changed 1 place in 1 file.\n")


def test_a_file_that_is_named_twice_is_changed_once(run, tmp_path):
    os.link("old", "link")
    run("replace", "old", "./old", "link", "--text", "Tel", "Tel.", "--write")
    assert (tmp_path / "old").read_bytes() == OLD.replace(b"Tel", b"Tel.")


def test_a_text_that_no_longer_fits_is_warned_of(run):
    status, _, warning = run("replace", "old", "--text", "tel", "Telephone " * 9, "--ignore-case")
    assert status == 0 and warning.startswith("warning: old:2: ")


@pytest.mark.parametrize("texts", [("--text", "", "x"), ("--text", "a", "b", "--text", "c", "d"), ()])
def test_wrong_usage(run, texts):
    with pytest.raises(SystemExit, match="2"):
        run("replace", "old", *texts)


def test_a_concat_is_reported_as_it_prints(run, tmp_path):
    (tmp_path / "price").write_bytes(cpcl("CONCAT 75 75", "4 2 5 $", "4 3 0 12", "4 2 5 34", "ENDCONCAT"))
    assert run("replace", "price", "--text", "12", "15")[1].startswith('price:2: "$1234" -> "$1534"\n')
