"""Batches on the command line, against a printer that runs out of paper, is silent, or serves someone else."""

import socket
import threading

import pytest

import designer
from designer.base.messages import DesignerError
from designer.base.progress import Task
from designer.cli.main import main
from designer.device import timing
from designer.device.address import parse_address
from designer.device.batch import Batch, Watcher
from designer.device.boundaries import split_labels
from designer.device.files import Files
from designer.device.sending import ReadyJob, send_run
from designer.device.tally import BatchStopped
from designer.device.virtual.machine import VirtualPrinter
from designer.device.virtual.serving import Server
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.table_plan import plan_for_table
from designer.jobs.tables.table import Table
from designer.printers.profiles import get_profile
from tests.device.mobile import STATUS, MobilePrinter, label
from tests.device.peers import LABEL, eventually, printer_at, scripted, utility
from tests.helpers import cpcl

pytestmark = pytest.mark.usefixtures("brisk")


@pytest.fixture
def run(tmp_path, capsys):
    """Sends bytes, or merges that many rows. Gives the exit status, standard output and standard error."""

    def run(content, uri, *options):
        source, table = tmp_path / "a.lbl", tmp_path / "rows.csv"
        arguments = ["send", source]
        if isinstance(content, int):
            table.write_text("n\n" + "".join(f"{row}\n" for row in range(1, content + 1)))
            content, arguments = label(0).replace(b"row 0", b"row {{n}}"), ["merge", source, table]
        source.write_bytes(content)
        status = main([*map(str, arguments), "--to", uri, "--profile", "zebra-3in", *options])
        return status, *capsys.readouterr()

    return run


def test_a_merge_goes_on_by_itself_after_a_paper_change(run):
    with MobilePrinter() as stand_in:
        stand_in.events[10] = lambda printer: printer.run_out(reload_after=0.3)
        status, out, err = run(100, stand_in.uri)
    assert (status, stand_in.printed) == (0, list(range(1, 101)))
    assert "Waiting for the printer: Out of paper." in err and "Printed" in out


def test_with_no_new_paper_the_merge_says_where_to_resume(run):
    with MobilePrinter(paper=10) as stand_in:
        status, out, err = run(2000, stand_in.uri + "?timeout=1")
    # Labels go 1, 1, 2, 4 and then 5 at a time, so the roll ends in the fifth lot.
    assert (status, out, stand_in.printed) == (1, "", list(range(1, 11)))
    assert "Confirmed: rows 1-8. In doubt: rows 9-13." in err and err.endswith("resume with --from-row 9.\n")
    assert "restart" not in err


def test_a_file_of_many_labels_and_one_label_are_confirmed_too(run):
    with MobilePrinter(paper=4) as stand_in:
        assert run(label(1), stand_in.uri)[1].startswith("Printed")
        status, _, err = run(b"".join(map(label, range(2, 20))), stand_in.uri + "?timeout=1")
    assert status == 1 and "Confirmed: labels 1-2. In doubt: labels 3-4." in err


def test_silence_while_printing_is_not_a_fault_on_an_hprt(run):
    with MobilePrinter("serial", label_seconds=0.02, deaf_while_printing=True) as stand_in:
        status, out, _ = run(12, stand_in.uri, "--profile", "hprt-hm-a300")
    assert (status, stand_in.printed) == (0, list(range(1, 13))) and "Printed" in out


def test_a_printer_that_never_answers_prints_and_is_waited_for_once(monkeypatch):
    with MobilePrinter() as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.is_mute, waits, status = True, [], printer.conversation.status
        monkeypatch.setattr(
            printer.conversation, "status", lambda seconds, **how: waits.append(seconds) or status(seconds, **how)
        )
        tally = Batch(printer).run(map(label, range(60)))
        eventually(lambda: len(stand_in.printed) == 60)
    assert (tally.sent, tally.printed, waits.count(None)) == (60, False, 1)
    assert str(tally.summary()).startswith("Sent") and stand_in.received.count(STATUS) <= 6


@pytest.mark.parametrize("link", ["tcp", "serial"])
def test_one_slow_status_does_not_switch_the_check_off(brisk, link):
    with MobilePrinter(link) as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.delays.append(1.2 * brisk)
        printer.send(label(1))
        stand_in.catch_up()
        stand_in.run_out()
        with pytest.raises(DesignerError, match="Out of paper"):
            printer.send(label(2))


def test_a_patient_batch_outlasts_the_timeout_and_cancel_gives_the_tally():
    with MobilePrinter(paper=3) as stand_in, printer_at(stand_in.uri + "?timeout=1") as printer:
        told = []

        def waiting(reason):
            told.append(reason and str(reason))
            threading.Timer(1.3, printer.connection.cancelled.set).start()

        with pytest.raises(BatchStopped) as caught:
            Batch(printer, Watcher(waiting, is_patient=True)).run(map(label, range(20)))
    assert (caught.value.code, caught.value.tally[:3]) == ("cancelled", (4, 2, (range(2, 4),)))
    assert told == ["Waiting for the printer: Out of paper.", None]


@pytest.mark.parametrize(
    ("profile", "question", "replies"),
    [("zebra-3in", b"\x1bh", [b"\0", b"\x10"]), ("sewoo-3in", b"\x1bf", [b"\0\0", b"\xfd\xfe"])],
)
def test_a_printer_that_shows_a_restart_has_not_confirmed_the_label(profile, question, replies):
    with pytest.raises(BatchStopped, match="switched off or restarted"):
        Batch(scripted(profile, {question: list(replies)})[0]).run([LABEL])


def test_a_second_client_waits_its_turn_or_is_told_that_the_printer_is_in_use(run, monkeypatch):
    with MobilePrinter() as stand_in:
        other = socket.create_connection(parse_address(stand_in.uri).host_and_port())
        eventually(lambda: stand_in.has_client)
        status, _, err = run(label(1), stand_in.uri)
        assert (status, stand_in.printed) == (1, []) and "may be in use" in err
        monkeypatch.setattr(timing, "ADMISSION", 30)
        stand_in.turned_away = 0
        threading.Thread(target=lambda: eventually(lambda: stand_in.turned_away > 1) and other.close()).start()
        assert run(label(2), stand_in.uri)[0] == 0
    assert stand_in.printed == [2]


def test_a_printer_that_used_to_answer_and_was_switched_off_is_not_sent_to():
    with MobilePrinter("serial") as stand_in, printer_at(stand_in.uri) as printer:
        printer.send(label(1))
        stand_in.is_mute = True
        with pytest.raises(DesignerError, match="stopped answering"):
            printer.send(label(2))


def test_a_kept_link_that_falls_silent_is_opened_anew(brisk):
    with MobilePrinter() as stand_in, printer_at(stand_in.uri) as printer:
        printer.send(label(1))
        stand_in.delays.append(1000)
        assert Batch(printer).run([label(2)]).printed
    assert (stand_in.connections, stand_in.printed) == (2, [1, 2])


def test_bytes_that_are_never_acknowledged_are_not_called_sent(monkeypatch):
    monkeypatch.setattr("designer.device.links.tcp_queue.unacknowledged", lambda connected: 40)
    with MobilePrinter() as stand_in, pytest.raises(DesignerError, match="stopped taking data"):
        printer_at(stand_in.uri + "?timeout=1").send(label(1), check=False)


def test_a_reset_is_a_drop_where_the_system_cannot_count_bytes(monkeypatch):
    monkeypatch.setattr("designer.device.links.tcp_queue.unacknowledged", lambda connected: None)
    monkeypatch.setattr("designer.device.links.tcp._RESET_SECONDS", 30)
    with MobilePrinter() as stand_in, pytest.raises(DesignerError, match="dropped the connection"):
        stand_in.events[1] = lambda printer: printer.sleep(0)
        printer_at(stand_in.uri).send(label(1), check=False)


@pytest.mark.parametrize(
    ("setting", "value", "warning"),
    [("device.languages", "zpl", "language is hybrid_xml_zpl"), ("media.type", "journal", "continuous paper")],
)
def test_send_warns_of_another_language_and_of_form_on_a_plain_roll(run, setting, value, warning):
    server = Server(VirtualPrinter(get_profile("zebra-3in")), 0)
    server.start()
    receipt = b"! 0 200 200 240 1\r\nT 7 0 10 10 Receipt\r\nFORM\r\nPRINT\r\n"
    assert run(receipt, server.uri)[2] == ""
    with printer_at(server.uri) as printer:
        printer.setvar(setting, value)
    status, out, err = run(receipt, server.uri)
    assert (status, out.startswith("Printed")) == (0, value != "zpl") and warning in err
    assert "continuous" not in run(LABEL, server.uri)[2]
    server.stop()


def test_a_job_is_cut_only_between_labels():
    tricky = cpcl(b"CG 12 1 0 0 \r\nPRINT\r\n! 0", "B QR 50 50", "MA,a", "PRINT", "ENDQR")
    stored, use = b"! DF A.FMT\r\n" + LABEL, b"! UF A.FMT\r\nPRINT\r\n"
    parts = [utility(b"SETFF 200 20") + LABEL, tricky, stored, use, use, LABEL.replace(b"PRINT", b"END"), b"Total\r\n"]
    pieces = split_labels(b"".join(parts))
    assert [piece.data for piece in pieces] == parts
    assert [piece.seconds > 0 for piece in pieces] == [True, True, False, True, True, False, True]


def test_a_job_that_restarts_the_printer_is_confirmed_before_it_does(run):
    with MobilePrinter() as stand_in:
        reset = b'! U1 do "device.reset" ""\r\n'
        assert run(label(1) + reset, stand_in.uri, "--yes")[1].startswith("Printed")
        eventually(lambda: stand_in.received.endswith(label(1) + STATUS + reset))


def four_rows():
    table = Table(["n"], enumerate(map(list, "abcd"), 1))
    return PrintRun(plan_for_table(designer.load(cpcl("T 7 0 0 0 {{n}}")), table))


@pytest.mark.parametrize(
    ("work", "fractions"),
    [
        (lambda printer: send_run(printer, four_rows()), {0.25, 0.5, 0.75, 1}),
        (lambda printer: send_run(printer, ReadyJob(LABEL * 2)), {0.5, 1}),
        (lambda printer: Files(printer).upload("A.TXT", b"text"), {1}),
    ],
    ids=["rows", "file", "upload"],
)
def test_the_task_hears_the_fraction_that_has_left(work, fractions):
    seen = []
    with printer_at("virtual:") as printer:
        printer.connection.serve(Task(seen.append))
        work(printer)
    assert seen == sorted(seen) and set(seen) - {0} == fractions


def test_cancelling_the_task_stops_between_labels_and_the_next_task_goes_on():
    task = Task(lambda done: done >= 0.5 and task.cancel())
    with printer_at("virtual:") as printer:
        printer.connection.serve(task)
        with pytest.raises(BatchStopped) as caught:
            send_run(printer, four_rows())
        assert (caught.value.code, caught.value.tally.sent, printer.connection.inside_job) == ("cancelled", 2, False)
        printer.connection.serve(Task())
        assert send_run(printer, four_rows()).printed
