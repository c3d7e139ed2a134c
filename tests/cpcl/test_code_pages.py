import re
from collections import Counter

import pytest

import designer
from benchmarks.code_pages import samples
from designer.cli.main import main
from designer.cpcl.detect.code_page import weigh_code_pages
from designer.cpcl.detect.encoding import encoding_doubt
from tests.helpers import ROOT, cpcl

CASES = ROOT / "tests/cases/code-pages"


def doubt(document):
    return encoding_doubt(document.statements, document.encoding)


def test_short_tables_are_guessed_right_or_else_doubted():
    outcomes = Counter(sample.outcome() for sample in samples(10, range(1, 6)))
    assert outcomes["wrong"] == 0
    assert outcomes["right"] >= 0.95 * outcomes.total()


@pytest.mark.parametrize(
    ("name", "encoding", "text"),
    [("thai-code-page.lbl", "cp874", "ยอดรวม 50.00"), ("polish-cp1250.lbl", "cp1250", "Mąka pszenna, Łódź")],
)
def test_labels_from_the_field(name, encoding, text):
    document = designer.load(CASES / name)
    assert (document.encoding, document.encoding_guessed, document.labels[0].items[0].data) == (encoding, True, text)
    assert document.to_bytes() == (CASES / name).read_bytes()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Příliš žluťoučký kůň", "cp1250"),
        ("Son kullanma tarihi: Ağustos, ışık almasın", "cp1254"),
        ("Ημερομηνία λήξης", "cp1253"),
        ("Tinka vartoti iki rugpjūčio, šaldytuve", "cp1257"),
        ("תאריך אחרון לשימוש", "cp1255"),
        ("تاريخ الانتهاء", "cp1256"),
        ("Срок годности", "cp866"),
        ("Получатель: Иванов, ул. Мира", "gbk"),
        ("Москва 上海", "gbk"),
        ("ИТОГО", "gbk"),
        ("Café crème", "gbk"),
        ("电阻 10kΩ", "gbk"),
        ("ΑΘΗΝΑ ΚΕΝΤΡΟ", "gbk"),
        ("收件地址 江西", "cp950"),
        ("Zażółć gęślą jaźń", "iso8859-2"),
        ("Zażółć gęślą jaźń", "cp852"),
        ("Crème brûlée à la française", "mac-roman"),
        ("Məmmədov", "utf-8"),
    ],
)
def test_labels_in_other_scripts(text, encoding):
    document = designer.load(cpcl(f"TEXT 7 0 0 0 {text}", encoding=encoding))
    assert (document.encoding, document.labels[0].items[0].data, doubt(document)) == (encoding, text, None)


def test_a_doubtful_guess_shows_the_other_reading_at_its_line():
    # Skrūve is Latvian for a screw, and Skrűve could be Hungarian.
    found = doubt(designer.load(cpcl("TEXT 7 0 0 0 M8", "TEXT 7 0 0 30 Skrūve", encoding="cp1257")))
    assert (found.line, found.severity, found.code) == (3, "info", "guessed-encoding")
    assert "doubtful" in found.message and "Skr" in found.message


def test_pages_that_read_alike_are_no_rivals():
    assert weigh_code_pages(["Kraków".encode("cp1250")]) == ("cp1252", "")


def test_one_telling_line_is_heard_among_many():
    lines = [f"Kovács {number}".encode("cp1250") for number in range(1500)]
    assert weigh_code_pages([*lines, "Győr, Petőfi utca".encode("cp1250")]).encoding == "cp1250"


def test_check_tells_of_a_doubtful_guess_only(tmp_path, capsys):
    (tmp_path / "a.lbl").write_bytes(cpcl("TEXT 7 0 0 0 Skrūve", encoding="cp1257"))
    main(["check", str(tmp_path / "a.lbl")])
    assert re.search(r"info: .*doubtful guess.*\[guessed-encoding\]", capsys.readouterr().out)
    main(["check", str(CASES / "polish-cp1250.lbl")])
    assert "guessed-encoding" not in capsys.readouterr().out
