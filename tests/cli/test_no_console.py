"""A Windows program with no console has None for its three streams."""

import sys

import pytest

from designer.cli import no_console
from designer.cli.main import main
from tests.helpers import cpcl


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Gives the exit status and the texts of the dialogs."""

    def without_streams(*arguments):
        shown = []
        with monkeypatch.context() as patch:
            patch.setattr(no_console, "_show", shown.append)
            for name in ("stdin", "stdout", "stderr"):
                patch.setattr(sys, name, None)
            return main(arguments), shown

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("designer.cli.progress._REDRAW_SECONDS", 0)
    (tmp_path / "in.lbl").write_bytes(cpcl("TEXT 7 0 0 0 {{name}}"))
    (tmp_path / "rows.csv").write_text("name\nAnn\n")
    return without_streams


def test_a_merge_that_works_is_silent(run, tmp_path):
    assert run("merge", "in.lbl", "rows.csv", "-o", "out.lbl") == (0, [])
    assert (tmp_path / "out.lbl").read_bytes() == cpcl("TEXT 7 0 0 0 Ann")


@pytest.mark.parametrize(
    ("arguments", "status", "told"),
    [
        (["merge", "in.lbl", "价格.csv", "-o", "out.lbl"], 1, "价格.csv"),
        (["merge", "in.lbl", "rows.csv", "-o", "out.lbl", "--rows", "x"], 2, "--rows"),
        (["--no-such-option"], 2, "unrecognized arguments"),
    ],
)
def test_a_failure_is_shown_in_one_dialog(run, arguments, status, told):
    ended, [text] = run(*arguments)
    assert ended == status and told in text.splitlines()[-1]


def test_the_dialog_has_the_end_of_a_long_output(run, monkeypatch):
    def chatter(arguments):
        for number in range(5000):
            print("line", number)
        return 1

    monkeypatch.setattr("designer.cli.main._run", chatter)
    assert run("check") == (1, ["\n".join(f"line {number}" for number in range(4988, 5000))])
