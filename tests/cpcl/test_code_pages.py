import re
from collections import Counter

import pytest

import designer
from benchmarks.code_pages import samples
from designer.cli.main import main
from designer.cpcl.detect.code_page import weigh_code_pages
from designer.cpcl.detect.encoding import encoding_doubt
from designer.jobs.build import build_job
from designer.jobs.checks import check
from designer.jobs.omissions import not_printed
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


@pytest.mark.parametrize("declaration", ["COUNTRY CHINA", "ENCODING GB18030"])
@pytest.mark.parametrize("text", ["药品 一楼 001", "路 12", "3楼", "学校", "5 元"])
def test_declared_gbk_that_is_valid_utf8_by_chance_is_sent_as_it_is(declaration, text):
    data = cpcl(declaration, f"T 24 0 10 10 {text}", encoding="gbk")
    assert data.decode("utf-8")
    document = designer.load(data)
    assert (document.labels[0].items[0].data, build_job(document)) == (text, data)


@pytest.mark.parametrize("text", ["¥12.50", "2 ¥12.50", "¥{{price}}", "25°C", "Café", "10×20", "Φ8", "да", "测试"])
def test_a_utf8_template_that_declares_its_printers_page_stays_utf8(text):
    document = designer.load(cpcl("ENCODING GB18030", f"T 24 0 10 10 {text}"))
    assert (document.labels[0].items[0].data, doubt(document)) == (text, None)


@pytest.mark.parametrize("first", [["ENCODING UTF-8"], []])
def test_each_label_is_read_in_what_it_declares(first):
    chinese = cpcl("ENCODING GB18030", "T 24 0 0 0 牛奶", encoding="gbk")
    document = designer.load(cpcl(*first, "T 7 0 0 0 Молоко и сыр") + chinese, "hprt-hm-a300")
    assert [label.items[0].data for label in document.labels] == ["Молоко и сыр", "牛奶"]
    assert build_job(document).endswith(chinese)


def test_send_keeps_a_letters_second_code():
    data = cpcl("COUNTRY JAPAN-S", b"T 7 0 0 0 \xfb\xfc\x8b\xb4")
    assert build_job(designer.load(data)) == data


def test_a_named_model_settles_a_tie_and_its_fonts_tip_one():
    plain, hinted = (cpcl(f"T {font} 0 10 10 牛奶 001", encoding="gbk") for font in (7, 24))
    named = designer.load(plain, "hprt-hm-a300")
    assert (named.encoding, check(named)) == ("gbk", [])
    assert designer.load(hinted).encoding == "gbk" and doubt(designer.load(hinted))
    korean = cpcl("T 7 0 0 0 서울특별시 강남구", encoding="cp949")
    assert designer.load(korean, "hprt-hm-a300").encoding == "cp949"


@pytest.mark.parametrize(
    "command", ["render -o a.png", "send --as-image --to virtual:", "convert --for sewoo-3in -o b.lbl"]
)
def test_what_turns_a_doubtful_guess_into_dots_says_so(command, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.lbl").write_bytes(cpcl("T 7 0 10 10 牛奶 001", encoding="gbk"))
    name, *options = command.split()
    assert main([name, "a.lbl", *options]) == 0
    assert "doubtful guess" in "".join(capsys.readouterr())


def unselected(document):
    return [each for each in check(document) if each.code == "unselected-code-page"]


@pytest.mark.parametrize("form", [cpcl("T 7 0 0 0 {}"), b"! U1 SETLP 7 0 24\r\n{}\r\n"])
def test_a_code_page_that_nothing_selects_is_reported_and_the_fix_selects_it(form):
    words = "Молоко цена 89 руб.".encode("cp866")
    document = designer.load(form.replace(b"{}", words))
    (finding,) = unselected(document)
    assert (finding.line, finding.severity) == (2, "warning") and "cp866" in str(not_printed(document)[0])
    fixed = designer.load(finding.fixes[0].edit(document).to_bytes())
    assert re.search(b"COUNTRY CP866\r\n.*" + words, fixed.to_bytes()) and not unselected(fixed)
    assert not check(document, as_image=True) and not not_printed(document, as_image=True)


def test_a_country_that_the_model_lacks_is_not_offered():
    (finding,) = unselected(designer.load(cpcl("T 7 0 0 0 Срок годности", encoding="cp866"), "sewoo-3in"))
    assert [str(fix.title) for fix in finding.fixes] == ["Turn this text into a picture", "Print exactly as previewed"]


@pytest.mark.parametrize(
    ("line", "encoding", "profile", "severities"),
    [
        ("T 24 0 0 0 牛奶一箱", "gbk", None, []),
        ("T 24 0 0 0 牛奶一箱", "gbk", "zicox-3in", []),
        ("T GBUNSG24.CPF 0 0 0 牛奶一箱", "gbk", None, []),
        ("T 7 0 0 0 Crème brûlée", "cp1252", "sewoo-3in", []),
        ("T 7 0 0 0 Crème brûlée", "utf-8", "zebra-3in", []),
        ("T 7 0 0 0 서울특별시 강남구", "cp949", None, ["info"]),
        ("T 7 0 0 0 서울특별시 강남구", "cp949", "hprt-hm-a300", ["warning"]),
    ],
)
def test_text_that_the_model_reads_as_it_is_raises_no_alarm(line, encoding, profile, severities):
    assert [each.severity for each in unselected(designer.load(cpcl(line, encoding=encoding), profile))] == severities
