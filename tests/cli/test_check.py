import json

import pytest

from designer.cli.main import main
from tests.helpers import cpcl


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {
        "good": cpcl("TEXT 7 0 0 0 Hi"),
        "warned": cpcl("TEXT 7 0 0 0 {{v}}"),
        "bad": cpcl(quantity=0),
        "logo": cpcl("PCX 0 0 !<LOGO.PCX"),
        "zpl": b"^XA^FDHi^FS^XZ",
    }
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    return lambda *arguments: (main(["check", *arguments]), capsys.readouterr().out)


def test_a_good_label_is_quiet(run):
    assert run("good") == run("warned", "--set", "v=1") == (0, "")
    assert run("good", "--json") == (0, "[]\n")


def test_only_errors_fail_unless_strict(run):
    assert run("warned") == (
        0,
        "warned:2: warning: {{v}} has no value, so it would print as it is written. [unfilled-variable]\n",
    )
    assert run("warned", "--strict")[0] == run("bad")[0] == 1


def test_json_covers_every_file_even_the_unreadable(run):
    status, out = run("absent", "zpl", "good", "bad", "--json")
    entries = json.loads(out)
    assert status == 1 and list(entries[0]) == ["file", "line", "severity", "code", "message"]
    assert [(each["file"], each["code"]) for each in entries] == [
        ("absent", "missing-file"),
        ("zpl", "not-cpcl"),
        ("bad", "quantity"),
    ]


def test_the_printer_is_asked_for_its_files(run, tmp_path):
    assert "The printer has no file LOGO.PCX" in run("logo", "--to", "virtual:")[1]
    (tmp_path / "store").write_bytes(b"! DF LOGO.PCX\r\nx\r\nEND\r\n")
    assert main(["send", "store", "--raw", "--to", "virtual:"]) == 0
    assert "LOGO" not in run("logo", "--to", "virtual:")[1]
