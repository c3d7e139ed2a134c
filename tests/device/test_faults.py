"""Faults at random points, over TCP and serial. CPCL_FAULT_SEEDS=200 tries more of them."""

import os
import random
import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from designer.base.messages import DesignerError
from designer.cli.batch import send_rows
from designer.device.batch import MOST_UNCONFIRMED
from tests.device.mobile import MobilePrinter, label
from tests.device.peers import printer_at

SEEDS = range(int(os.environ.get("CPCL_FAULT_SEEDS", "16")))
ROWS = 24


def for_each_seed(trial):
    """The trials mostly wait, so they run side by side."""
    with ThreadPoolExecutor(16) as pool:
        return list(pool.map(trial, SEEDS))


def named(kind, sentence):
    """The rows that a message lists as confirmed, or as in doubt."""
    spans = re.search(rf"{kind}: (?:rows? ([-\d, ]+)|none)\.", sentence)[1] or ""
    ends = [re.findall(r"\d+", span) for span in spans.split(",") if span]
    return {row for span in ends for row in range(int(span[0]), int(span[-1]) + 1)}


def add_faults(stand_in, chance, reply_seconds):
    faults = [
        lambda printer: printer.run_out(reload_after=0.15),
        lambda printer: printer.run_out(reload_after=None),
        lambda printer: printer.sleep(3 * reply_seconds),
        lambda printer: printer.restart_unseen(3 * reply_seconds),
        lambda printer: printer.delays.append(0.3 * reply_seconds),
        lambda printer: printer.delays.append(1.3 * reply_seconds),
    ]
    stand_in.events = {chance.randint(1, ROWS): chance.choice(faults) for _ in range(chance.randint(1, 3))}
    stand_in.delays += chance.choice([[], [], [], [1.2 * reply_seconds]])
    stand_in.pauses += chance.choice([[], [0.3 * reply_seconds]])


def merge(stand_in, profile, rows, padding):
    """What the user is told, whether the merge ran to its end, and the rows that came out."""
    before = len(stand_in.printed)
    numbering = dict(enumerate(rows)).get
    try:
        with printer_at(stand_in.uri + "?timeout=1", profile) as printer:
            told = send_rows(printer, (label(row, padding) for row in rows), numbering).summary(numbering), True
    except DesignerError as error:
        told = error, False
    stand_in.catch_up()
    return str(told[0]), told[1], stand_in.printed[before:]


def check_run(rows, told, ended, printed):
    """Returns the rows that are left to send, and those that the message put in doubt."""
    assert printed == sorted(set(printed)), told
    if told.startswith("Printed"):
        assert printed == rows, told
        return [], set()
    if ended:
        assert told.startswith("Sent")
        doubtful = named("In doubt", told) if "In doubt" in told else set(rows)
        assert set(rows) - doubtful <= set(printed), told
        return [], doubtful
    if "Confirmed" not in told:
        assert printed == [], told
        return rows, set()
    confirmed, doubtful = named("Confirmed", told), named("In doubt", told)
    resume = int(re.search(r"--from-row (\d+)", told)[1])
    assert confirmed <= set(printed) <= confirmed | doubtful, told
    assert all(row in printed for row in rows if row < resume), told
    return [row for row in rows if row >= resume], {row for row in confirmed | doubtful if row >= resume}


@pytest.mark.parametrize("link", ["tcp", "serial"])
def test_no_row_is_lost_or_printed_twice_unless_the_message_says_so(brisk, link):
    def trial(seed):
        chance = random.Random(f"{link} {seed}")
        is_hprt, padding = chance.random() < 0.4, chance.choice([0, 0, 3000])
        options = {"buffer": chance.choice([200, 4096, 65536]), "label_seconds": chance.choice([0, 0.005])}
        with MobilePrinter(link, deaf_while_printing=is_hprt, **options) as stand_in:
            add_faults(stand_in, chance, brisk)
            left, excused, messages = list(range(1, ROWS + 1)), set(), []
            while left:
                told, ended, printed = merge(stand_in, "hprt-hm-a300" if is_hprt else "zebra-3in", left, padding)
                messages.append(told)
                left, doubtful = check_run(left, told, ended, printed)
                excused |= doubtful
                assert len(messages) < 12, messages
        counts = Counter(stand_in.printed)
        assert {row for row in range(1, ROWS + 1) if counts[row] != 1} <= excused, (seed, messages)
        return messages

    told = [message for messages in for_each_seed(trial) for message in messages]
    assert any(each.startswith("Printed") for each in told) and any("--from-row" in each for each in told)


@pytest.mark.parametrize("link", ["tcp", "serial"])
def test_no_answer_is_given_to_the_wrong_question(brisk, link):
    values = {f"media.n{number}": f"value {number}" for number in range(12)}

    def trial(seed):
        chance, answered = random.Random(f"{link} {seed}"), 0
        with MobilePrinter(link) as stand_in, printer_at(stand_in.uri) as printer:
            stand_in.settings |= values
            faulty = chance.sample(range(len(values)), 3)
            for at, (name, value) in enumerate(values.items()):
                if at in faulty:
                    chance.choice([stand_in.delays, stand_in.pauses]).append(chance.choice([0.35, 1.2, 1.6]) * brisk)
                if chance.random() < 0.4:
                    stand_in.cover_open = chance.random() < 0.5
                    assert printer.status().conditions in (None, {"cover_open"} if stand_in.cover_open else set()), seed
                answer = printer.getvar(name)
                assert answer in (None, value), seed
                answered += answer is not None
        return answered

    assert sum(for_each_seed(trial)) > len(SEEDS) * len(values) / 2


def test_the_printer_never_holds_more_than_five_labels(monkeypatch):
    with MobilePrinter(buffer=10**6, label_seconds=0.01) as stand_in, printer_at(stand_in.uri) as printer:
        rows = [label(1), b"", b"".join(map(label, range(2, 30))), b"", label(30), b""]
        assert send_rows(printer, rows, lambda before: before + 1).printed
    assert stand_in.printed == list(range(1, 31))
    assert 1 < stand_in.most_held <= MOST_UNCONFIRMED == 5
