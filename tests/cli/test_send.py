import io
import subprocess
import sys

import pytest

import designer
from designer.cli.main import main
from tests.device import peers
from tests.device.peers import LABEL, Peer
from tests.helpers import ROOT, cpcl, ink

WIPE = b'! U1 do "device.reset" ""\r\n'


@pytest.fixture
def send(tmp_path, capsys):
    """Send content to a file; gives the exit status, what arrived and standard error."""

    def run(content, *options):
        source, out = tmp_path / "in.lbl", tmp_path / "out.prn"
        source.write_bytes(content)
        status = main(["send", str(source), "--to", f"file://{out}", *options])
        return status, out.read_bytes() if out.exists() else None, capsys.readouterr().err

    return run


def test_the_job_is_sent_with_copies_and_values(send):
    status, job, err = send(b"! 0 200 200 100 1\nTEXT 7 0 10 10 {{who}}", "--copies", "3", "--set", "who=Hello")
    assert (status, job, err) == (0, LABEL.replace(b"100 1", b"100 3"), "")


def test_an_unfilled_variable_is_a_warning(send):
    status, job, err = send(cpcl("TEXT 7 0 0 0 {{a}} [b]"), "--set", "a=1")
    assert (status, job) == (0, cpcl("TEXT 7 0 0 0 1 [b]"))
    assert err.startswith("warning: [b] will print unfilled")


def test_a_file_that_changes_the_printer_needs_yes(send):
    status, job, err = send(LABEL + WIPE)
    assert (status, job) == (1, None)
    assert "line 4" in err and "--yes" in err and err.count("\n") == 1
    assert send(LABEL + WIPE, "--yes")[:2] == (0, LABEL + WIPE)


@pytest.mark.parametrize("value", [b"4.50 " + WIPE, b"4.50\x1bp\r\n"])
def test_so_does_a_command_in_a_value_for_a_stored_format(send, value):
    status, job, err = send(b"! UF SHELF.FMT\r\n" + value)
    assert (status, job) == (1, None) and "line 2 changes the printer" in err


@pytest.mark.parametrize(("answer", "status"), [("y\n", 0), ("\n", 1)])
def test_a_terminal_is_asked(send, monkeypatch, answer, status):
    terminal = io.StringIO(answer)
    terminal.isatty = lambda: True
    monkeypatch.setattr(sys, "stdin", terminal)
    assert send(WIPE)[0] == status


def test_raw_sends_any_file_and_nothing_else(tmp_path, capsys):
    content = b"^XA\n\xff\0" + WIPE
    (tmp_path / "a.zpl").write_bytes(content)
    with Peer() as peer:
        assert main(["send", str(tmp_path / "a.zpl"), "--raw", "--to", peer.uri]) == 0
        assert peer.everything() == content
    assert capsys.readouterr().out == f"Sent {len(content)} bytes to {peer.uri}.\n"


def test_raw_with_copies_is_wrong_usage(send):
    with pytest.raises(SystemExit) as caught:
        send(LABEL, "--raw", "--copies", "2")
    assert caught.value.code == 2


def test_a_printer_without_paper_gets_no_job_unless_status_is_skipped(tmp_path, capsys):
    (tmp_path / "a.lbl").write_bytes(LABEL)
    with Peer(peers.answers({b"\x1bf": b"\0\x02"})) as peer:
        command = ["send", str(tmp_path / "a.lbl"), "--to", peer.uri, "--profile", "sewoo-3in"]
        assert main(command) == 1
        assert "Out of paper" in capsys.readouterr().err
        assert main([*command, "--no-status"]) == 0
        assert peer.everything() == b"\x1bf" + LABEL


def test_a_saved_printer_brings_its_model_and_offset(tmp_path):
    out, source = tmp_path / "out.prn", tmp_path / "in.lbl"
    source.write_bytes(cpcl("BOX 10 10 20 20 1", "TEXT 0 0 0 100 é"))
    main(["printer", "--to", f"file://{out}", "--profile", "hprt-hm-a300", "save", "Dock", "--offset", "8", "-4"])
    assert main(["send", str(source), "--to", "Dock"]) == 0
    assert "é".encode("gbk") in out.read_bytes()
    assert designer.load(out).labels[0].items[0].bounds[:2] == (18, 6)


def test_as_image_sends_the_previews_dots(send):
    status, job, _ = send(LABEL, "--as-image", "--profile", "zebra-3in")
    assert status == 0 and b"Hello" not in job
    sent, original = (ink(designer.render(designer.load(each, "zebra-3in").labels[0])) for each in (job, LABEL))
    assert sent == original


def test_a_refusal_is_one_sentence_and_loads_neither_qt_nor_the_radio(tmp_path):
    (tmp_path / "a.lbl").write_bytes(LABEL)
    script = "import sys; from designer.cli.main import main; status = main(sys.argv[1:]); "
    script += "print({'PySide6', 'bleak', 'serial'} & set(sys.modules)); sys.exit(status)"
    arguments = ["send", tmp_path / "a.lbl", "--to", f"tcp://127.0.0.1:{peers.unused_port()}"]
    result = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True, cwd=ROOT)
    assert (result.returncode, result.stdout) == (1, "set()\n")
    assert "refused the connection" in result.stderr and result.stderr.count("\n") == 1


def test_check_errors_are_warned_of_unless_the_job_lacks_them(send):
    assert "warning: Line 1:" in send(cpcl("TEXT 7 0 0 0 x", quantity=0))[2]
    assert send(cpcl("TEXT 7 0 0 0 x", quantity=0), "--copies", "1")[2] == ""


def test_a_utility_inside_text_needs_yes(send):
    assert send(cpcl('TEXT 7 0 0 0 x ! U1 do "device.reset" ""'))[:2] == (1, None)


def test_the_file_is_not_sent_over_itself(tmp_path):
    (path := tmp_path / "a.lbl").write_bytes(content := LABEL.replace(b"\r", b""))
    assert main(["send", str(path), "--to", f"file://{path}"]) == 1
    assert path.read_bytes() == content


def test_ctrl_c_says_how_far_the_job_got():
    def pieces():
        yield LABEL
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt, match=f"cancelled after {len(LABEL)} bytes"):
        peers.scripted("zebra-3in")[0].send(pieces(), check=False)


@pytest.mark.parametrize(
    ("comment", "warns"),
    [
        (b';@designer 1 item {"when":"1=2",}', True),
        (b';@designer 9 item {"when":"1=2"}', True),
        (';@designer 1 item {"when":"1=2","name":"特价"}'.encode("gbk"), True),
        (b';@designer 1 item {"when":"1=1"}', False),
        (b"; ask the @designer", False),
    ],
)
def test_a_condition_is_never_lost_without_a_warning(send, comment, warns):
    status, sent, said = send(b"! 0 200 200 99 1\r\n" + comment + b"\r\nTEXT 7 0 0 0 HALF PRICE\r\nPRINT\r\n")
    assert status == 0 and b"HALF PRICE" in sent
    assert ("designer comment" in said) == warns
