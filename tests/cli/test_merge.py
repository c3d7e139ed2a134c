import csv
import subprocess
import sys

import pytest
import zxingcpp

import designer
from designer.base.messages import msg
from designer.cli.main import main
from designer.device.connection import Interrupted
from designer.device.printer import Printer
from designer.device.virtual.output import Output
from tests.helpers import ROOT, cpcl, shared

TEMPLATE = cpcl("TEXT 7 0 0 0 {{name}}")


def labels(*names):
    return b"".join(cpcl(f"TEXT 7 0 0 0 {name}") for name in names)


@pytest.fixture
def merge(tmp_path, capsys, monkeypatch):
    """Gives the exit status, the output file and all that was said."""
    monkeypatch.chdir(tmp_path)

    def run(table, *options, template=TEMPLATE, to=("-o", "out.lbl")):
        (tmp_path / "in.lbl").write_bytes(template)
        (tmp_path / "rows.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
        status, out = main(["merge", "in.lbl", "rows.csv", *to, *options]), tmp_path / "out.lbl"
        said = capsys.readouterr()
        return status, out.read_bytes() if out.exists() else None, said.err or said.out

    return run


@pytest.fixture
def printed(monkeypatch):
    """The labels that come out of the virtual printer."""
    paper = []
    monkeypatch.setattr(Output, "add", lambda self, label, data: paper.append(label))
    return paper


def test_a_thousand_labels_scan_as_their_rows(printed):
    rows = shared("baseline/rows.csv")
    assert main(["merge", str(shared("baseline/ship.lbl")), str(rows), "--to", "virtual:"]) == 0
    codes = [row["code"] for row in csv.DictReader(rows.read_text().splitlines())]
    assert len(printed) == len(codes) == 1000
    formats = [zxingcpp.BarcodeFormat.Code128, zxingcpp.BarcodeFormat.QRCode]
    for label, code in zip(printed, codes, strict=True):
        lower_half = designer.render(label).crop((0, 690, 812, 1218)).convert("L")
        found = zxingcpp.read_barcodes(lower_half, formats, try_rotate=False, try_downscale=False, try_invert=False)
        assert sorted((each.format.name, each.text) for each in found) == [("Code128", code), ("QRCode", code)]


def test_the_virtual_printer_prints_a_stored_format(merge, printed):
    assert merge("name\nAnn\nBo\n", "--stored", to=("--to", "virtual:"))[0] == 0
    assert [label.items[0].printed for label in printed] == ["Ann", "Bo"]


def test_columns_rows_and_copies_can_be_chosen(merge):
    options = ("--map", "name=Who", "--rows", "1,3-", "--from-row", "2", "--copies-column", "n")
    assert merge("who,N\na,1\nb,1\nc,4\nd,0\ne,\n", *options)[:2] == (
        0,
        cpcl("TEXT 7 0 0 0 c", quantity=4) + labels("e"),
    )


def test_a_sample_is_not_printed_for_a_missing_column(merge):
    template = cpcl("TEXT 7 0 0 0 {{name}}{{lot}}", ';@designer 1 file {"values":{"lot":"SAMPLE"}}')
    status, out, said = merge("name\nAnn\n", template=template)
    assert (status, out) == (1, None) and "no column for lot" in said and "--set" in said
    assert merge("name\nAnn\n", "--set", "lot=7", template=template)[:2] == (0, labels("Ann7"))


def test_refused_rows_stop_the_merge_in_one_line_unless_skipped(merge):
    table = 'name,x\nAnn,1\n"a\r\nPRINT",1\nSmith, John,1\nBo,1\n'
    status, out, said = merge(table)
    assert (status, out, said.count("\n")) == (1, None, 1)
    assert said.startswith("Row 2 (line 3 of the table)") and "Also refused: row 3" in said
    status, out, said = merge(table, to=("--check",))
    assert (status, out) == (1, None) and "Row 3 (line 5 of the table): It has more cells" in said
    assert merge(table, "--skip-refused")[:2] == (0, labels("Ann", "Bo"))


def test_a_column_with_no_name_is_not_a_stray_separator(merge):
    assert merge("name,x,\nAnn,1,a note\nBo,2,,,\n")[:2] == (0, labels("Ann", "Bo"))


def test_an_error_on_every_label_is_told_once(merge):
    said = merge("name\nAnn\nBo\n", template=cpcl("TEXT 7 0 0 0 {{name}}", "B EAN8 1 1 50 30 100 96385070"))[2]
    assert said == "warning: Line 3: The check digit should be 4, not 0.\n"


def test_an_overflow_and_a_guessed_encoding_are_warnings(merge):
    status, out, said = merge(("name\n" + "Müller " * 9).encode("cp1252"))
    assert (status, out.count(b"M\xfcller")) == (0, 9)
    assert "read as cp1252" in said and "warning: Row 1" in said and "off the label" in said


@pytest.mark.parametrize(
    ("table", "options", "cause"),
    [
        ("name,NAME \n1,2\n", ("--map", "name=Name"), "Columns 1, 2"),
        ("name\n1\n", ("--map", "nmae=name"), "no variable nmae"),
        ("name\n1\n", ("--copies-column", "n"), "no column “n”"),
        ("name\n1\n", ("--from-row", "2"), "No row is left"),
        ("name\n1\n", ("-o", "in.lbl"), "would replace in.lbl"),
        ("name\n1\n", ("-o", "nowhere/out.lbl"), "Can't write"),
    ],
)
def test_a_mistake_is_named(merge, table, options, cause):
    status, out, said = merge(table, *options)
    assert (status, out) == (1, None) and cause in said


def test_a_template_that_changes_the_printer_needs_yes(merge, printed):
    options = {"template": b'! U1 setvar "a" "b"\r\n' + TEMPLATE, "to": ("--to", "virtual:")}
    assert "--yes" in merge("name\nAnn\n", **options)[2] and not printed
    assert merge("name\nAnn\n", "--yes", **options)[0] == 0 and len(printed) == 1


def test_a_broken_link_says_where_to_resume(merge, monkeypatch):
    def drop_during_the_third(self, pieces):
        for _ in range(3):
            next(pieces)
        raise Interrupted(msg("Dropped."), "dropped")

    monkeypatch.setattr(Printer, "send", drop_during_the_third)
    status, _, said = merge("name\na\nb\nc\nd\ne\n", "--rows", "2-", to=("--to", "virtual:"))
    assert status == 1 and said.endswith("--from-row 4.\n")


def test_a_merge_to_cpcl_draws_nothing(merge):
    merge("name\nAnn\n")
    script = (
        "import sys; sys.path.insert(0, sys.argv[1]); from designer.cli.main import main;"
        "sys.exit(main(['merge', 'in.lbl', 'rows.csv', '-o', 'out.lbl']) or 'PIL' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script, str(ROOT)], capture_output=True).returncode == 0


def test_merging_and_checking_load_no_qt(merge):
    merge("name\nAnn\n")
    script = (
        "import sys; sys.path.insert(0, sys.argv[1]); from designer.cli.main import main;"
        "main(['merge', 'in.lbl', 'rows.csv', '-o', 'out.pdf']); main(['check', 'in.lbl']);"
        "sys.exit('PySide6' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script, str(ROOT)], capture_output=True).returncode == 0


def test_an_unquoted_comma_before_a_blank_cell_is_noticed_unless_every_row_ends_so(merge):
    assert "Row 2 (line 3 of the table): It has more cells" in merge("name,note\nAda,\nSmith, John,\n")[2]
    assert merge("name,note\nAda,,\nBob,,\n")[2] == "Rows merged: 2.\n"


@pytest.mark.parametrize("name", ["in.lbl", "rows.csv"])
def test_a_file_address_can_not_replace_an_input(merge, name):
    status, _, said = merge("name\nAda\n", to=("--to", f"file://{name}"))
    assert status == 1 and f"would replace {name}" in said


def test_another_stored_file_is_only_replaced_with_yes(merge, printed):
    to, other = ("--to", "virtual:", "--stored"), cpcl("TEXT 7 0 9 9 {{name}}")
    assert [merge("name\nAda\n", to=to)[0] for _ in range(2)] == [0, 0]
    status, _, said = merge("name\nAda\n", to=to, template=other)
    assert (status, len(printed)) == (1, 2) and "IN.FMT; add --yes" in said
    assert merge("name\nAda\n", "--yes", to=to, template=other)[0] == 0
