import random
import socket
import sys
import threading

import pytest

from designer.base.messages import DesignerError
from designer.device.connection import Expect, Interrupted
from designer.device.files import Files
from designer.device.links import discovery
from designer.device.search import search
from designer.device.sending import send_to
from designer.printers.profiles import get_profile
from tests.device import peers
from tests.device.peers import LABEL, Peer, eventually, printer_at

STATUS = b"\x1bh"
BIG = random.Random(5).randbytes(5 * 1024 * 1024)


def test_a_5_mb_job_arrives_intact_with_rising_progress():
    seen = []
    with Peer() as peer:
        assert send_to(peer.uri, BIG, get_profile("zebra-3in"), check=False, progress=seen.append) == len(BIG)
        assert peer.everything() == BIG
    assert seen == sorted(set(seen))
    assert len(seen) > 10
    assert seen[-1] == len(BIG)


def test_a_thousand_jobs_share_one_connection_with_status_only_between_them():
    jobs = [LABEL.replace(b"Hello", b"%d" % number) for number in range(1000)]
    with Peer(peers.answers({STATUS: b"\0"})) as peer:
        with printer_at(peer.uri) as printer:
            for job in jobs:
                printer.send(job)
        assert peer.everything() == b"".join(STATUS + job for job in jobs)
        assert peer.connections == 1


def test_a_printer_that_never_answers_is_asked_once_and_still_gets_its_jobs():
    with Peer() as peer:
        with printer_at(peer.uri) as printer:
            printer.send(LABEL)
            printer.send(LABEL)
            assert printer.last_status.conditions is None
        assert peer.everything() == STATUS + LABEL + LABEL


# Only where the system counts the bytes that arrived is a reset after the last one no loss.
@pytest.mark.parametrize("resets", [False, True] if sys.platform == "linux" else [False])
def test_a_link_that_the_printer_closed_is_reopened_for_the_next_job(resets):
    with Peer(peers.drops_after(len(LABEL), resets)) as peer:
        printer = printer_at(peer.uri)
        printer.send(LABEL, check=False)
        peer.everything()
        printer.send(LABEL, check=False)
        eventually(lambda: peer.closed == 2)
        printer.connection.close()
        assert peer.received == LABEL * 2


def test_a_printer_that_hangs_up_at_once_has_not_been_sent_the_job():
    def after_it_has_gone():
        eventually(lambda: peer.closed)
        yield LABEL

    with Peer(lambda peer, connection: None) as peer, pytest.raises(DesignerError, match="dropped the connection"):
        send_to(peer.uri, after_it_has_gone(), get_profile("zebra-3in"), check=False)


def test_refused_names_the_port_and_the_remedy():
    port = peers.unused_port()
    with pytest.raises(DesignerError, match=rf"refused the connection on port {port}; check"):
        printer_at(f"tcp://127.0.0.1:{port}").send(LABEL)


def test_a_drop_mid_job_says_how_far_it_got_and_sends_nothing_again():
    with Peer(peers.drops_after(200_000)) as peer, printer_at(peer.uri) as printer:
        with pytest.raises(Interrupted, match=rf"dropped the connection after \d+ of {len(BIG)} bytes") as caught:
            printer.send(BIG, check=False)
        assert 100_000 < caught.value.sent < len(BIG)
        assert BIG.startswith(peer.everything())
        assert peer.connections == 1


def test_no_status_is_asked_while_the_printer_may_be_inside_a_broken_job():
    with Peer(peers.drops_after(200_000)) as peer:
        printer = printer_at(peer.uri)
        with pytest.raises(Interrupted):
            printer.send(BIG, check=False)
        peer.everything()
        peer.received.clear()
        with printer:
            printer.send(LABEL)
        eventually(lambda: peer.closed == 2)
        assert peer.received == LABEL


def test_a_printer_that_never_reads_is_given_up_on():
    with Peer(peers.never_reads) as peer, pytest.raises(Interrupted, match="stopped taking data") as caught:
        printer_at(peer.uri + "?timeout=1").send(BIG, check=False)
    assert caught.value.code == "stalled"
    assert 0 < caught.value.sent < 1_000_000


def test_cancel_stops_a_stalled_job():
    with Peer(peers.never_reads) as peer:
        printer = printer_at(peer.uri + "?timeout=3600")
        threading.Timer(0.3, printer.connection.cancelled.set).start()
        with pytest.raises(Interrupted) as caught:
            printer.send(BIG, check=False)
    assert caught.value.code == "cancelled"


def test_cancel_ends_a_stream_between_labels_and_counts_them():
    with Peer() as peer:
        printer = printer_at(peer.uri)

        def progress(sent):
            if sent >= 3 * len(LABEL):
                printer.connection.cancelled.set()

        with pytest.raises(Interrupted, match=f"cancelled after {3 * len(LABEL)} bytes") as caught:
            printer.send(iter([LABEL] * 100), check=False, progress=progress)
        assert peer.everything() == LABEL * 3
    assert caught.value.pieces == 3
    assert not printer.connection.inside_job


def test_a_reply_may_come_a_byte_at_a_time():
    script = {b'! U1 getvar "media.type"\r\n': b'"journal"'}
    with Peer(peers.answers(script, gap=0.02)) as peer, printer_at(peer.uri) as printer:
        assert printer.getvar("media.type") == "journal"


def test_sewoos_two_byte_status_may_come_a_byte_at_a_time():
    with Peer(peers.answers({b"\x1bf": b"\x01\x04"}, gap=0.01)) as peer, printer_at(peer.uri, "sewoo-3in") as printer:
        assert [printer.status(30).conditions for _ in range(2)] == [{"cover_open"}] * 2


def test_garbage_for_a_status_is_unknown_and_does_not_hold_up_the_job():
    with Peer(peers.answers({STATUS: b"HTTP/1.1 400 Bad Request\r\n"})) as peer:
        with printer_at(peer.uri) as printer:
            printer.send(LABEL)
        assert printer.last_status == (None, b"HTTP/1.1 400 Bad Request\r\n")
        assert peer.everything() == STATUS + LABEL


@pytest.mark.parametrize(
    "question",
    [lambda printer: printer.getvar("a"), lambda printer: Files(printer).download("A.TXT")],
    ids=["setting", "file"],
)
def test_a_flood_without_end_stops_at_the_limit(question):
    with Peer(peers.endless()) as peer, pytest.raises(DesignerError, match="reply doesn't end; check"):
        question(printer_at(peer.uri))


def test_a_trickle_without_end_stops_at_the_deadline():
    with Peer(peers.endless(b"x", 0.01)) as peer, pytest.raises(DesignerError, match="reply doesn't end"):
        printer_at(peer.uri).connection.ask(b"?", Expect(quiet=30, seconds=0.3))


def test_a_printer_that_hangs_up_on_a_question_is_reported():
    with Peer(peers.drops_after(1)) as peer, pytest.raises(DesignerError, match="dropped the connection"):
        printer_at(peer.uri).getvar("a")


def announcement(product):
    packet = bytearray(375)
    packet[3] = 3
    packet[12 : 12 + len(product)] = product
    packet[39:44] = b"V68.1"
    packet[72:76] = bytes([192, 0, 2, 1])
    packet[84:90] = b"Dock 4"
    return bytes(packet)


def test_discovery_asks_as_zebra_does_and_skips_what_is_not_a_printer(monkeypatch):
    asked = []
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as responder:
        responder.bind(("127.0.0.1", 0))
        monkeypatch.setattr(discovery, "TARGETS", [responder.getsockname()])
        monkeypatch.setattr(discovery, "SECONDS", 1.0)

        def respond():
            request, sender = responder.recvfrom(100)
            asked.append(request)
            for packet in (b"junk", announcement(b"ZQ520"), announcement(b"RW 420"), announcement(b"ZQ520")):
                responder.sendto(packet, sender)

        threading.Thread(target=respond, daemon=True).start()
        found = search("tcp")
    assert asked == [bytes([0x2E, 0x2C, 0x3A, 1, 0, 0])]
    assert found == [
        ("tcp://127.0.0.1:6101", "RW 420 · Dock 4 · V68.1"),
        ("tcp://127.0.0.1:9100", "ZQ520 · Dock 4 · V68.1"),
    ]
