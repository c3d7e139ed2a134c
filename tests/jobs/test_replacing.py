"""Find and replace: what it reaches, what it leaves alone, and what it refuses."""

import pytest

import designer
from designer.base.messages import DesignerError
from designer.jobs.checks import new_findings
from designer.jobs.replacing import Search, find, replace
from tests.helpers import corpus, cpcl, document, scan


def replaced(doc, old, new, **options):
    return replace(doc, Search(old, **options), new).document


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("T  7 0  10 10 Call 10 or 10 ", "T  7 0  10 10 Call 99 or 99 "),
        ("BARCODE 128 1 1 10 10 10 A10", "BARCODE 128 1 1 10 10 10 A99"),
        ("B QR 10 10 M 2 U 10\r\nMA,tel:10\nline 10\r\nENDQR", "B QR 10 10 M 2 U 10\r\nMA,tel:99\nline 99\r\nENDQR"),
        ("ML 10\r\nTEXT 7 0 10 10\r\n  a 10\r\n10\r\nENDML", "ML 10\r\nTEXT 7 0 10 10\r\n  a 99\r\n99\r\nENDML"),
        (
            "CONCAT 10 10\r\n4 0 10 $10\r\n7 0 10 10\r\nENDCONCAT",
            "CONCAT 10 10\r\n4 0 10 $99\r\n7 0 10 99\r\nENDCONCAT",
        ),
        ("TEXT 7 0 0 0 {{lot10}} 10", "TEXT 7 0 0 0 {{lot10}} 99"),
        ("; 10 labels\r\nBOX 10 10 100 100 10\r\nEG 1 1 10 10 10\r\nPCX 0 0 !<10.PCX", None),
    ],
)
def test_only_what_prints_changes_and_every_other_byte_stays(before, after):
    assert replaced(document(before), "10", "99").to_bytes() == cpcl(after or before)


def test_a_variable_can_be_replaced_whole_and_a_maxicodes_tag_is_not_text():
    assert replaced(document("TEXT 7 0 0 0 {{a}}"), "{{a}}", "{{b}}").to_bytes() == cpcl("TEXT 7 0 0 0 {{b}}")
    code = "B MAXICODE 0 0\r\nPOST 12345\r\nMSG {} office\r\nENDMAXICODE"
    assert replaced(document(code.format("POST")), "POST", "Head").to_bytes() == cpcl(code.format("Head"))


def test_a_manual_qr_code_counts_its_bytes_again():
    doc = replaced(document("B QR 10 10 M 2 U 6\r\nMM,B0005ab,cd\r\nENDQR"), "cd", "cdef")
    assert [code.text for code in scan(designer.render(doc.labels[0]))] == ["ab,cdef"]


def test_text_boxes_cells_barcodes_and_locked_members_of_groups():
    doc = document("TEXT 7 0 0 0 old", "TEXT 7 0 100 0 bold")
    doc = doc.edit(doc.labels[0].items[0], locked=True)
    doc = doc.group(doc.labels[0].items)
    frame = {"x": 0, "width": 300, "height": 60}
    doc = doc.add_group(doc.labels[0], "text-box", y=40, **frame, data="old and old", typeface="Arimo")
    doc = doc.add_group(doc.labels[0], "table", y=110, columns=[150, 150], rows=[40], cells=[["old", "x old"]])
    doc = doc.add_group(doc.labels[0], "barcode", x=40, y=200, type="128", data="old-1")
    result = replace(doc, Search("old", whole_words=True), "new")
    plain, box, table, barcode = designer.load(result.document.to_bytes(), "zebra-3in").labels[0].objects
    assert [item.data for item in plain.items] == ["new", "bold"]
    assert (box.recipe["data"], table.recipe["cells"]) == ("new and new", [["new", "x new"]])
    assert [code.text for code in scan(designer.render(result.document.labels[0]))] == ["new-1"]
    assert (barcode.kind, result.occurrences, len(result.changes)) == ("barcode", 6, 5)


def test_receipts_formats_and_their_uses():
    data = (
        b"! DF A.FMT\r\n! 0 200 200 100 1\r\nTEXT 7 0 0 0 Shop \\\\\r\nPRINT\r\n! UF A.FMT\r\nShop 2\r\n"
        b"! U1 SETLP 7 0 24\r\nShop: " + b"x" * 80 + b" Shop\r\n! U1 B 128 1 1 50 0 0 Shop\r\n"
    )
    result = replace(designer.load(data, "zebra-3in"), Search("Shop"), "Store")
    assert (result.document.to_bytes(), result.occurrences) == (data.replace(b"Shop", b"Store"), 5)


@pytest.mark.parametrize(
    ("search", "text", "found"),
    [
        (Search("tel"), "Tel hotel", 1),
        (Search("tel", match_case=False), "Tel hotel", 2),
        (Search("tel", match_case=False, whole_words=True), "Tel hotel", 1),
        (Search("95311", whole_words=True), "电话95311 195311", 1),
        (Search("$1.50", whole_words=True), "A$1.50 $1.500 $1x50", 1),
        (Search("50", whole_words=True), "4.50 4,50 50.5 50,000 1'50", 0),
        (Search("50", whole_words=True), "No.50 50. 50, 50.-", 4),
        (Search("299.00", whole_words=True), "1,299.00 299.00", 1),
        (Search(""), "anything", 0),
    ],
)
def test_case_and_whole_words(search, text, found):
    assert len([*find(document(f"TEXT 7 0 0 0 {text}"), search)]) == found


def test_one_occurrence_and_new_text_that_looks_like_a_pattern():
    doc, search = document("TEXT 7 0 0 0 a a", "TEXT 7 0 0 40 a"), Search("a")
    second = [*find(doc, search)][1]
    assert replace(doc, search, r"\1a", second).document.to_bytes() == cpcl(r"TEXT 7 0 0 0 a \1a", "TEXT 7 0 0 40 a")


@pytest.mark.parametrize(
    ("line", "new", "cause"),
    [
        ("TEXT 7 0 0 0 12", "x\r\nPRINT", "line break"),
        ("TEXT 7 0 0 0 12", "! U1 DEL A", "Line 3: "),
        ("ML 30\r\nTEXT 7 0 0 0\r\n12\r\nENDML", "ENDML", "Line 3: "),
        ("BARCODE EAN8 1 1 50 0 0 1234567", "AB", "Line 3: EAN-8"),
    ],
)
def test_what_would_break_the_label_is_refused(line, new, cause):
    with pytest.raises(DesignerError, match=cause):
        replaced(document("TEXT 7 0 0 90 fine", line), "12", new)


@pytest.mark.parametrize("new", ["! U1 DEL A", "! 0 200 200 9 1"])
@pytest.mark.parametrize("start", [b"! U1 SETLP 7 0 24\r\n", b"! DF A\r\n" + cpcl("T 7 0 0 0 \\\\") + b"! UF A\r\n"])
def test_a_receipts_line_or_a_formats_value_stays_text(start, new):
    with pytest.raises(DesignerError, match="command"):
        replaced(designer.load(start + b"old\r\n"), "old", new)


def test_a_text_box_is_drawn_again_under_the_state_that_earlier_labels_left():
    doc = designer.load(cpcl("SETMAG 2 2") + cpcl("IN-MILLIMETERS", "TEXT 7 0 0 30 after", height=50), "zebra-3in")
    doc = doc.add_group(doc.labels[1], "text-box", width=300, height=60, data="old", font="7")
    doc = designer.load(doc.to_bytes(), "zebra-3in")
    assert replaced(doc, "old", "new").to_bytes() == doc.edit(doc.labels[1].groups[0], data="new").to_bytes()


def test_the_files_encoding_is_kept_or_the_text_refused():
    doc = designer.load(cpcl("TEXT 55 0 0 0 电话 123", encoding="gbk"), encoding="gbk")
    assert replaced(doc, "电话", "手机").to_bytes() == cpcl("TEXT 55 0 0 0 手机 123", encoding="gbk")
    with pytest.raises(DesignerError, match="Line 2"):
        replaced(doc, "123", "전화")
    declared = document("COUNTRY CP850", "TEXT 7 0 0 0 Cafe", "TEXT 7 0 0 40 Cafe")
    assert replaced(declared, "Cafe", "Café").to_bytes().count("Café".encode("cp850")) == 2


def test_a_long_file():
    data = b"".join(cpcl(f"TEXT 7 0 0 0 Depot {number % 1000}") for number in range(2500))
    doc = designer.load(data)
    assert doc.is_long
    assert [each.page for each in find(doc, Search("Depot 999"))] == [999, 1999]
    assert replaced(doc, "Depot 999", "Hub").to_bytes() == data.replace(b"Depot 999", b"Hub")
    last = [*find(doc, Search("Depot 999"))][-1]
    assert replace(doc, Search("Depot 999"), "Hub", last).document.to_bytes() == b"Hub".join(
        data.rsplit(b"Depot 999", 1)
    )


def test_in_real_files_replacing_and_replacing_back_gives_the_same_bytes():
    changed = 0
    for doc in (doc for doc in map(designer.load, corpus()) if not doc.refusal):
        there = replace(doc, Search("e"), "e~~e")
        changed += there.occurrences
        assert len(there.document.to_bytes()) == len(doc.to_bytes()) + 3 * there.occurrences
        assert replaced(there.document, "e~~e", "e").to_bytes() == doc.to_bytes()
    assert changed > 50


def test_a_manual_qr_code_that_gains_a_variable_scans_as_its_value():
    doc = replaced(document("B QR 40 40 M 2 U 6\r\nMM,B0007tel:555\r\nENDQR"), "555", "{{phone}}")
    assert [code.text for code in scan(designer.render(doc.with_values({"phone": "12"}).labels[0]))] == ["tel:12"]
    with pytest.raises(DesignerError, match="Manual mode counts"):
        doc.edit(doc.labels[0].items[0], mode="M")


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [("4.50", "14.50", b"Honey     14.50"), ("Honey", "Jam", b"Jam        4.50"), ("y  ", "y", b"Honey    4.50")],
)
def test_a_receipts_price_stays_in_its_column(old, new, line):
    start = b"! U1 SETLP 7 0 24\r\n"
    assert replaced(designer.load(start + b"Honey      4.50\r\n"), old, new).to_bytes() == start + line + b"\r\n"


# The second codes of 髙 and 﨑 in Shift-JIS, and of 十 in Big5.
@pytest.mark.parametrize(("country", "name"), [(b"JAPAN-S", b"\xfb\xfc\xfa\xb1"), (b"BIG5", b"\xa2\xcc\xa4\x51")])
@pytest.mark.parametrize(
    "form",
    [
        cpcl("COUNTRY <c>", "T 7 0 0 0 <n> 555 <n> 555<n>"),
        b"! U1 COUNTRY <c>\r\n! U1 SETLP 7 0 24\r\n<n> 555 <n>\r\n",
        b"! DF A.FMT\r\n" + cpcl("COUNTRY <c>", "T 7 0 0 0 \\\\") + b"! UF A.FMT\r\n<n> 555\r\n",
    ],
)
@pytest.mark.parametrize("new", ["6666", "中"])
def test_letters_with_two_codes_keep_theirs(country, name, form, new):
    data, codec = form.replace(b"<c>", country).replace(b"<n>", name), "cp950" if country == b"BIG5" else "cp932"
    doc = designer.load(data).with_setup(encoding=codec, follows_declarations=True)
    assert replaced(doc, "555", new).to_bytes() == data.replace(b"555", new.encode(codec))


def test_a_count_keeps_to_its_number():
    doc = document("T 7 0 0 0 Box 001", "COUNT 1")
    with pytest.raises(designer.DesignerError, match="step 3 instead of 001"):
        replace(doc, Search("Box 001"), "Box 001 of 3")
    for new in ("Box 005", "Lot 7, box 001"):
        assert replace(doc, Search("Box 001"), new).document.labels[0].items[0].data == new


def test_the_values_of_a_format_that_only_the_printer_has_are_replaced():
    data = b"! UF SHELF.FMT\r\n$22.99\r\nSHELF\r\n" + cpcl("T 7 0 0 0 22.99") + b"! UF B.FMT\r\n22.99\r\n"
    result = replace(designer.load(data), Search("22.99"), "24.99")
    assert result.document.to_bytes() == data.replace(b"22.99", b"24.99")
    assert [change.line for change in result.changes] == [2, 5, 8]


@pytest.mark.parametrize(("old", "new"), [("£5.00", "£6.00"), ("#5.00", "#6.00"), ("5", "6")])
def test_a_national_letter_is_found_as_it_prints_and_written_as_the_printer_needs(old, new):
    result = replace(document("COUNTRY UK", "T 7 0 0 0 #5.00 {{a}}"), Search(old), new)
    assert result.document.to_bytes() == cpcl("COUNTRY UK", "T 7 0 0 0 #6.00 {{a}}")
    assert result.changes[0][1:3] == ("£5.00 {{a}}", "£6.00 {{a}}")


def test_a_sign_that_country_would_change_is_refused_in_text_only():
    with pytest.raises(DesignerError, match="“@” prints as “§”"):
        replaced(document("COUNTRY GERMANY", "T 7 0 0 0 Tel 555"), "Tel 555", "info@shop.de")
    doc = document("COUNTRY GERMANY", "B 128 1 1 9 0 0 555", "T 7 0 0 50 Tel")
    assert replaced(replaced(doc, "555", "a@b"), "Tel", "Grüße {{a}}").to_bytes() == cpcl(
        "COUNTRY GERMANY", "B 128 1 1 9 0 0 a@b", "T 7 0 0 50 Gr}~e {{a}}"
    )


@pytest.mark.parametrize("form", [cpcl("T 24 0 0 0 Milk"), b"! U1 SETLP 7 0 24\r\nMilk\r\n", b"! UF A.FMT\r\nMilk\r\n"])
@pytest.mark.parametrize(("new", "profile", "codec"), [("Café", "zebra-3in", "cp1252"), ("牛奶", "hprt-hm-t3", "gbk")])
def test_an_ascii_job_gets_its_first_other_letters_in_the_printers_encoding(form, new, profile, codec):
    after = replaced(before := designer.load(form, profile), "Milk", new)
    assert after.to_bytes() == form.replace(b"Milk", new.encode(codec)) and not new_findings(before, after)
    assert designer.load(after.to_bytes(), profile).encoding == after.encoding == codec


@pytest.mark.parametrize("other", ["T 7 0 0 50 {{name}}", "B QR 0 50\r\nMA,Cafe\r\nENDQR"])
def test_where_it_has_to_become_utf8_that_is_said(other):
    after = replaced(before := document("T 7 0 0 0 Cafe", other), "Cafe", "Café")
    assert after.to_bytes() == before.to_bytes().replace(b"Cafe", "Café".encode())
    assert [(each.line, each.code) for each in new_findings(before, after)] == [(2, "file-encoding")]


def test_a_replacement_that_changes_the_guessed_model_says_so():
    before = designer.load(cpcl("T 4 0 10 10 牛奶一箱", "T 4 0 10 45 Total", encoding="gbk"))
    (finding,) = new_findings(before, replaced(before, "牛奶一箱", "Milk"))
    assert "taken for the Zebra 3-inch, not the HPRT HM-A300" in finding.message
    assert not new_findings(before, replaced(before, "Total", "Sum"))
