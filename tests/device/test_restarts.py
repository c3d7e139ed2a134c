"""A printer that restarts behind a link that stays open, and one that is only slow."""

from collections import deque

import pytest

from designer.device import timing
from designer.device.batch import Batch
from designer.device.sending import ReadyJob, send_run
from designer.device.tally import BatchStopped
from tests.device.mobile import MobilePrinter, label
from tests.device.peers import printer_at

pytestmark = pytest.mark.usefixtures("brisk")
EIGHT = b"".join(map(label, range(1, 9)))
HPRT = "hprt-hm-a300"


def send_eight(stand_in, profile):
    with printer_at(stand_in.uri, profile) as printer:
        return send_run(printer, ReadyJob(EIGHT))


@pytest.mark.parametrize("link", ["tcp", "serial"])
@pytest.mark.parametrize(("profile", "replies"), [("sewoo-3in", 0.5), ("zebra-3in", 0.5), (HPRT, 3)])
def test_a_request_that_is_never_answered_stops_the_batch(brisk, link, profile, replies):
    with MobilePrinter(link, deaf_while_printing=profile == HPRT) as stand_in:
        stand_in.events[5] = lambda printer: printer.restart_unseen(replies * brisk)
        stand_in.label_seconds = 0.02
        with pytest.raises(BatchStopped, match="missed a status request") as caught:
            send_eight(stand_in, profile)
    # Labels go 1, 1, 2 and 4 at a time.
    assert "Confirmed: labels 1-4. In doubt: labels 5-8." in str(caught.value.account(of_rows=False))
    assert stand_in.printed == [1, 2, 3, 4, 5]


def test_an_hprt_that_is_silent_while_it_prints_has_printed(monkeypatch):
    monkeypatch.setattr(timing, "REPLY", 30)
    with MobilePrinter(deaf_while_printing=True, label_seconds=0.2) as stand_in:
        assert send_eight(stand_in, HPRT).printed
    assert stand_in.printed == [*range(1, 9)]


@pytest.mark.parametrize("profile", ["sewoo-3in", "zebra-3in"])
@pytest.mark.parametrize("lateness", [[1.3], [3.5], [1.4, 1.4], [2.4, 2.4, 2.4]])
def test_a_printer_that_answers_late_has_printed(brisk, profile, lateness):
    with MobilePrinter() as stand_in:
        stand_in.events[5] = lambda printer: printer.delays.extend(each * brisk for each in lateness)
        assert send_eight(stand_in, profile).printed


@pytest.mark.parametrize("profile", ["sewoo-3in", HPRT])
def test_a_printer_that_answers_nothing_until_it_has_paper_has_printed(brisk, monkeypatch, profile):
    def run_out(printer):
        printer.run_out(reload_after=3 * brisk)
        printer.delays = deque([3 * brisk])

    monkeypatch.setattr(timing, "ASK_AGAIN", brisk / 2)
    with MobilePrinter() as stand_in, printer_at(stand_in.uri, profile) as printer:
        stand_in.was_reset, stand_in.events[5] = False, run_out
        assert Batch(printer).run(map(label, range(1, 9))).printed
    assert stand_in.printed == [*range(1, 9)]
