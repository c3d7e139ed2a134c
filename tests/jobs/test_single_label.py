"""One label of a file prints alone as it would have printed in its place."""

import pytest

import designer
from designer.cpcl.syntax import chunks
from designer.jobs.build import build_job
from designer.jobs.checks import check
from designer.jobs.single_label import label_alone
from tests.helpers import cpcl


def alone(data, page, profile="zebra-3in"):
    doc = designer.load(data, profile)
    return label_alone(doc, doc.labels[page])


def test_a_label_that_owes_nothing_is_sent_as_it_is_written():
    own = cpcl("IN-MILLIMETERS", "PW 50", "T 7 0 1 1 b", height=20)
    assert build_job(alone(cpcl("T 7 0 0 0 a") + own + cpcl(), 1)) == own


@pytest.mark.parametrize("is_long", [False, True])
def test_it_takes_along_what_earlier_labels_left(is_long, monkeypatch):
    monkeypatch.setattr(chunks, "_CHUNK_STATEMENTS", 5)
    monkeypatch.setattr(chunks, "_FEWEST_SESSIONS", 5 if is_long else 2000)
    data = b"! U1 PW 400\r\n" + cpcl("SETMAG 2 3") + cpcl() * 9 + cpcl("T 7 0 0 0 b", "WHAT")
    one = alone(data, 10)
    assert build_job(one) == cpcl("SETMAG 2 3", "PAGE-WIDTH 400", "T 7 0 0 0 b", "WHAT")
    # One line, a label of three, nine of two, a header and the text come before it.
    assert [each.line for each in check(one) if each.code == "unknown-command"] == [25]


def test_a_use_takes_its_format_along():
    stored = b"! DF A.FMT\r\n" + cpcl("T 7 0 0 0 \\\\")
    assert build_job(alone(stored + b"! UF A.FMT\r\na\r\n! UF A.FMT\r\nb\r\n", 2)) == stored + b"! UF A.FMT\r\nb\r\n"


def test_a_counter_keeps_the_number_that_the_label_shows():
    doc = designer.load(cpcl("T 7 0 0 0 {{n}}") * 3).define("n", "counter", start=7)
    assert build_job(label_alone(doc, doc.labels[2])) == cpcl("T 7 0 0 0 9")


@pytest.mark.parametrize(
    ("data", "page"),
    [(b"! DF A.FMT\r\n" + cpcl("T 7 0 0 0 a") + cpcl(), 0), (b"! U1 SETLP 4 0 50\r\na\r\n" + cpcl() + b"b\r\n", 2)],
)
def test_what_would_not_print_the_same_is_refused(data, page):
    with pytest.raises(designer.DesignerError, match="without the rest"):
        alone(data, page)
