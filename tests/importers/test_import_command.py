"""`import`, and what the other commands say of files that are not CPCL."""

import gzip

import pytest

import designer
from designer.cli.main import main

ZPL = b"^XA^PW812^LL1218^MD9^FO20,20^A0N,40^FDOne^FS^FO0,0^GB812,1218,2^FS^XZ\n^XA^FO20,20^A0N,40^FDTwo^FS^XZ"


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.zpl").write_bytes(ZPL)
    return tmp_path / "in.zpl"


@pytest.mark.parametrize(
    ("options", "sizes"),
    [
        ([], [(812, 1218)] * 2),
        (["--for", "zebra-3in", "--page", "1"], [(576, 864)]),
        (["--size", "50x75", "--page", "2"], [(400, 600)]),
        (["--dpi", "600", "--page", "1"], [(271, 406)]),
    ],
)
def test_the_options_choose_the_pages_and_their_size(source, options, sizes):
    assert main(["import", "in.zpl", "-o", "out.lbl", *options]) == 0
    assert [(each.width, each.height) for each in designer.load("out.lbl").labels] == sizes


def test_what_changed_is_listed(source, capsys):
    main(["import", "in.zpl", "-o", "out.lbl"])
    assert capsys.readouterr().out == "changed: page 1: line 1: ^MD sets the printer up, and was left out.\n"


def test_the_source_is_never_overwritten(source, capsys):
    assert main(["import", "in.zpl", "-o", "./in.zpl"]) == 1
    assert source.read_bytes() == ZPL and "would replace" in capsys.readouterr().err


def test_a_page_that_is_not_there_writes_nothing(source, capsys):
    assert main(["import", "in.zpl", "-o", "out.lbl", "--page", "3"]) == 1
    assert "has 2" in capsys.readouterr().err and not source.with_name("out.lbl").exists()


@pytest.mark.parametrize("data", [ZPL, b"%PDF-1.7\n", b"\x89PNG\r\n\x1a\n", b's = "! 0 200 200 9 1\\r\\n";'])
def test_other_commands_name_import(source, capsys, data):
    source.write_bytes(data)
    assert main(["render", "in.zpl", "-o", "out.png"]) == 1
    assert "the import command" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(64), "ZebraDesigner"),
        (b"PK\x03\x04" + bytes(64), "NiceLabel"),
        (b'<?xml version="1.0"?>\n<Glabels-document version="4.0">', "gLabels"),
        (gzip.compress(b"<Glabels-document>"), "gLabels"),
        (b'N\nq812\nA50,50,0,4,1,1,N,"Hi"\nP1\n', "EPL"),
        (b"SIZE 50 mm,30 mm\r\nCLS\r\nPRINT 1\r\n", "TSPL"),
    ],
)
def test_another_programs_file_gets_a_next_step(source, capsys, data, name):
    source.write_bytes(data)
    assert main(["import", "in.zpl", "-o", "out.lbl"]) == 1
    said = capsys.readouterr().err
    assert name in said and "Print it to PDF" in said
