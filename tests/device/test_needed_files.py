"""A job that names a format or a picture on the printer."""

import pytest

from designer.base.messages import DesignerError
from designer.cli.main import main
from designer.device import uploads
from designer.device.batch import Batch, Watcher
from designer.device.sending import ReadyJob, send_run
from designer.device.tally import BatchStopped
from designer.device.virtual.machine import VirtualPrinter
from designer.device.virtual.serving import Server
from designer.printers.profiles import get_profile
from tests.device import peers
from tests.device.peers import LABEL, Peer, printer_at
from tests.helpers import cpcl

pytestmark = pytest.mark.usefixtures("brisk")

FORMAT = cpcl("TEXT 7 0 0 0 \\\\")
USE = b"! UF SHELF.FMT\r\none\r\n"
LOGO = cpcl("PCX 0 0 !<LOGO.PCX")


@pytest.fixture
def machine():
    machine = VirtualPrinter(get_profile("zebra-3in"))
    server = Server(machine, 0)
    server.start()
    machine.uri = server.uri
    yield machine
    server.stop()


def send(uri, job, profile="zebra-3in"):
    told = []
    with printer_at(uri, profile) as printer:
        return send_run(printer, ReadyJob(job), Watcher(lacks_picture=told.append)), [str(each) for each in told]


@pytest.mark.parametrize("profile", ["zebra-3in", "sewoo-3in", "hprt-hm-a300"])
@pytest.mark.parametrize(
    "job",
    [USE, LABEL + USE, USE + b"! DF SHELF.FMT\r\n" + FORMAT, b"! USE-FORMAT SHELF.FMT\r\n"],
    ids=["alone", "after a label", "stored too late", "long spelling"],
)
def test_a_missing_format_is_refused_before_anything_prints(machine, job, profile):
    machine.profile = get_profile(profile)
    with pytest.raises(DesignerError, match=r"no format SHELF\.FMT.*Store the format") as caught:
        send(machine.uri, job, profile)
    assert not isinstance(caught.value, BatchStopped) and machine.output.count == 0


@pytest.mark.parametrize(
    "job",
    [
        b"! UF own.fmt\r\none\r\n",
        b"! UF E:OWN.FMT\r\none\r\n",
        b"! DF shelf.fmt\r\n" + FORMAT + USE,
        uploads.cisdf("SHELF.FMT", FORMAT) + USE,
        b'! U1 do "file.rename" "E:OWN.FMT E:SHELF.FMT"\r\n' + USE,
        [b"! DF SHELF.FMT\r\n" + FORMAT, USE],
        cpcl("TEXT 7 0 0 0 Use ! UF OTHER.FMT"),
    ],
    ids=["case", "drive", "defined", "uploaded", "renamed", "earlier row", "text"],
)
def test_a_format_that_is_there_prints(machine, job):
    machine.memory.write("OWN.FMT", FORMAT)
    assert send(machine.uri, job)[0].printed and machine.output.count == 1


@pytest.mark.parametrize("name", [b"R:SHELF.FMT", b"LONGNAMES.FMT"])
def test_a_name_that_the_list_cannot_settle_is_sent(machine, name):
    machine.memory.write("LONGNAME.FMT", FORMAT)
    assert send(machine.uri, b"! UF %b\r\n" % name)[0].sent == 1


@pytest.mark.parametrize("listing", [b"", b"Directory\r\nOTHER   .FMT 12\r\n", b"Unknown command\0"])
def test_a_printer_that_gives_no_whole_list_gets_the_job(listing):
    with Peer(peers.answers({b"\x1bh": b"\0", b"DIR\r\nPRINT\r\n": listing})) as peer:
        assert send(peer.uri, USE, "hprt-hm-a300")[0].sent == 1
        assert USE in peer.everything()


def test_silence_is_waited_for_once():
    with Peer(peers.answers({b"\x1bh": b"\0"})) as peer:
        with printer_at(peer.uri, "hprt-hm-a300") as printer:
            assert [Batch(printer).run([USE]).sent for _ in range(2)] == [1, 1]
        assert peer.everything().count(b"DIR") == 1


def test_a_one_way_link_gets_only_the_job(tmp_path):
    send(f"file://{tmp_path / 'out'}", USE)
    assert (tmp_path / "out").read_bytes() == USE


def test_a_stream_stops_at_the_row_that_needs_it_with_none_in_doubt(machine):
    with pytest.raises(BatchStopped) as caught:
        send(machine.uri, [LABEL] * 7 + [USE, LABEL])
    assert (caught.value.code, caught.value.tally[:3], machine.output.count) == ("missing-format", (7, 7, ()), 7)


@pytest.mark.parametrize(
    ("job", "warnings"),
    [(LOGO, 1), ([LOGO] * 3, 1), (b"! DF A.FMT\r\n" + LOGO, 0), (b"! DF A.FMT\r\n" + LOGO + b"! UF A.FMT\r\n", 1)],
    ids=["label", "rows", "only stored", "stored and used"],
)
def test_a_missing_picture_is_told_once(machine, job, warnings):
    assert ["no picture LOGO.PCX" in each for each in send(machine.uri, job)[1]] == [True] * warnings
    machine.memory.write("logo.pcx", b"any")
    assert send(machine.uri, job)[1] == []


def test_the_command_line_refuses_unless_told_not_to_ask_and_a_watch_goes_on(machine, tmp_path, capsys):
    (folder := tmp_path / "in").mkdir()
    (folder / "use.lbl").write_bytes(LABEL + USE)
    command = ["send", str(folder / "use.lbl"), "--to", machine.uri]
    assert main(command) == 1 and "Printed" not in capsys.readouterr().out
    assert main([*command, "--no-status"]) == 0
    assert main(["watch", str(folder), "--to", machine.uri, "--once"]) == 1
    assert "no format" in (folder / "failed" / "use.lbl.txt").read_text()
