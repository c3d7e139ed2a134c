"""The job as against the file, and values that must stay text."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import designer
from designer.cpcl.edits.settings import set_file_note
from designer.jobs.build import Template, build_job
from designer.jobs.hazards import hazards
from designer.jobs.variables import insert_variable, set_plain, set_sample, unfilled, variables
from tests.helpers import corpus, cpcl, document, ink, ink_box

TEXT = ("TEXT 7 0 0 0 {{v}}",)
LINES = ("ML 30", "TEXT 7 0 0 0", "{{v}}", "ENDML")
QR = ("B QR 20 20", "MA,{{v}}", "ENDQR")
BARS = ("B 128 1 1 40 30 0 {{v}}",)
CONCAT = ("CONCAT 0 0", "7 0 0 {{v}}", "ENDCONCAT")


def job_of(data, profile="zebra-3in", **options):
    return build_job(designer.load(data, profile), **options)


@pytest.mark.parametrize(
    "written",
    [
        b"! 0 200 200 400 1\nTEXT 7 0 0 0 Hi\nPRINT",
        b"! 0 200 200 400 1\r\nTEXT 7 0 0 0 Hi\r\n",
        b"\xef\xbb\xbfA title\n!0 200 200 400 1\n  text\t7 0 0 0 Hi\nprint\n\x1a",
        "! 0 200 200 400 1\nTEXT 7 0 0 0 Hi\nPRINT\n".encode("utf-16"),
    ],
)
def test_the_job_is_what_a_printer_takes(written):
    assert job_of(written) == cpcl("TEXT 7 0 0 0 Hi")


def test_each_open_label_and_block_is_closed():
    job = job_of(b"! 0 200 200 400 1\nB QR 0 0\nMA,x\n! 0 200 200 400 1\nBOX 0 0 9 9 1")
    assert job == cpcl("B QR 0 0", "MA,x", "ENDQR") + cpcl("BOX 0 0 9 9 1")


def test_binary_data_is_untouched():
    data = cpcl(b"CG 2 2 0 0 \n\r\n\x1a")
    assert job_of(data) == data


def test_designer_comments_stay_at_home():
    assert build_job(set_file_note(document(*TEXT), values={"v": "Hi"})) == cpcl("TEXT 7 0 0 0 Hi")


def test_text_gets_the_printers_encoding_and_barcodes_keep_their_bytes():
    job = job_of(cpcl("TEXT 8 0 0 0 中{{v}}", *QR), "hprt-hm-a300", values={"v": "文"})
    assert job == cpcl(b"TEXT 8 0 0 0 \xd6\xd0\xce\xc4", "B QR 20 20", "MA,文", "ENDQR")


def test_a_name_need_not_be_in_the_printers_encoding():
    assert job_of(cpcl("TEXT 7 0 0 0 {{姓名}}"), values={"姓名": "Li"}) == cpcl("TEXT 7 0 0 0 Li")


def test_text_that_the_printer_cannot_encode_names_its_line():
    with pytest.raises(designer.DesignerError, match=r"Line 2: .*cp1252.*中"):
        job_of(cpcl("TEXT 7 0 0 0 中"))


def test_copies_replace_the_quantity_or_repeat_a_receipt():
    assert job_of(cpcl("BOX 0 0 9 9 1"), copies=7) == cpcl("BOX 0 0 9 9 1", quantity=7)
    receipt = b"! U1 SETLP 7 0 24\r\nHi\r\n"
    assert job_of(receipt, copies=2) == 2 * receipt
    with pytest.raises(designer.DesignerError, match="1 to 1024"):
        job_of(cpcl(), copies=1025)


@pytest.mark.parametrize("ending", [b"PRINT", b"POPRINT"])
@pytest.mark.parametrize("offset", [(8, 5), (-8, -5)])
def test_the_offset_moves_the_ink_on_the_paper(offset, ending):
    doc = designer.load(cpcl("BOX 50 50 90 90 2").replace(b"PRINT", ending), "hprt-hm-a300")
    x, y, *size = ink_box(designer.render(doc.labels[0]))
    moved = designer.load(build_job(doc, offset=offset), doc.profile)
    assert ink_box(designer.render(moved.labels[0])) == (x + offset[0], y + offset[1], *size)


def test_every_corpus_job_prints_its_preview():
    for path in corpus():
        if not (doc := designer.load(path)).refusal:
            sent = designer.load(build_job(doc), doc.profile, doc.reading.state.wire_codec)
            pages = [[designer.render(label).tobytes() for label in each.labels] for each in (doc, sent)]
            assert pages[0] == pages[1], path.name


@pytest.mark.parametrize("written", ["{{v}}", "{{ v }}", "{v}", "${v}", "[v]", '[@"v"]', "@v@"])
def test_each_spelling_is_a_variable_and_saves_as_written(written):
    doc = document(f"TEXT 7 0 0 0 <{written}>")
    assert [(each.name, each.spellings, each.lines) for each in variables(doc)] == [("v", [written], [2])]
    assert build_job(doc, values={"v": "1"}) == cpcl("TEXT 7 0 0 0 <1>")
    assert doc.with_values({"v": "1"}).to_bytes() == cpcl(f"TEXT 7 0 0 0 <{written}>")


def test_numbers_and_format_fields_are_filled_in_order():
    data = cpcl(r"TONE \\", r"TEXT 7 0 {x} 0 \\-\\", quantity="@n@")
    values = {"1": "10", "2": "b", "3": "c", "x": "5", "n": "2"}
    assert job_of(data, values=values) == cpcl("TONE 10", "TEXT 7 0 5 0 b-c", quantity=2)


def test_a_stored_format_keeps_its_fields_and_its_use_is_previewed_filled():
    stored = b"! DF A.FMT\r\n" + cpcl(r"TEXT 7 0 0 0 \\") + b"! UF A.FMT\r\n"
    doc = designer.load(stored + b"{{v}}\r\n").with_values({"v": "Hi"})
    assert build_job(doc) == stored + b"Hi\r\n"
    assert (doc.labels[1].items[0].printed, unfilled(doc)) == ("Hi", [])


def test_samples_and_plain_marks_survive_saving():
    doc = set_plain(set_sample(document("TEXT 7 0 0 0 [URGENT] {{v}}"), "v", "Hi"), ["[URGENT]"], True)
    again = designer.load(doc.to_bytes())
    assert (build_job(again), unfilled(again)) == (cpcl("TEXT 7 0 0 0 [URGENT] Hi"), [])
    assert set_sample(set_plain(again, ["[URGENT]"], False), "v", None).to_bytes() == cpcl(
        "TEXT 7 0 0 0 [URGENT] {{v}}"
    )


def test_a_new_variable_goes_into_the_item_or_below_the_text():
    doc = document("TEXT 7 0 0 0 To: ")
    label = doc.labels[0]
    assert insert_variable(doc, label, label.items[0], "{{v}}").to_bytes() == cpcl("TEXT 7 0 0 0 To: {{v}}")
    assert insert_variable(doc, label, None, "{{v}}").to_bytes() == cpcl("TEXT 7 0 0 0 To: ", "TEXT 7 0 16 40 {{v}}")


@pytest.mark.parametrize(
    ("lines", "value"),
    [
        *((lines, "a\r\nPRINT") for lines in (TEXT, LINES, QR, BARS, CONCAT)),
        *((lines, value) for lines in (TEXT, QR) for value in ("a\x1bh", "a\0", 'x ! U1 do "device.reset"', "!<TIME")),
        (TEXT, "a\nb"),
        (CONCAT, "a\n7 0 0 b"),
        *((LINES, value) for value in ("ENDML", "a\nendml", "PRINT", "! 0 200 200 9 9", "a\nBOX 0 0 9 9 1")),
        *((QR, value) for value in ("ENDQR", "a\nENDQR\nb", "")),
        (BARS, " "),
        (("B QR 0 0", "MM,N{{v}}", "ENDQR"), "1,A2"),
        (("TEXT 7 0 {{v}} 0 x",), "1 2"),
        (("TEXT {{v}} 0 0 0 x",), "7 0"),
        (("B {{v}} 1 1 40 0 0 x",), "QR"),
        (("CG {{v}} 9 0 0 x",), "9"),
        (("TEXT 7 0 0 0 !{{v}}",), "<LOGO"),
        (('SETVAR "a" "{{v}}"',), 'b" "c'),
    ],
)
def test_a_value_that_could_become_a_command_is_refused(lines, value):
    with pytest.raises(designer.DesignerError, match="The value of v can't be printed"):
        build_job(document(*lines), values={"v": value})


@pytest.mark.parametrize("value", ["! 0 200 200 9 9", "see ! UTILITIES", "a\x0cb"])
def test_a_value_cannot_open_a_session_in_a_receipt(value):
    with pytest.raises(designer.DesignerError, match="The value of v"):
        job_of(b"! U1 SETLP 7 0 24\r\nNote: {{v}}\r\n", values={"v": value})


@pytest.mark.parametrize(
    ("lines", "value"),
    [(TEXT, "PRINT"), (TEXT, "Wow! Up to 50% {{v}} [x]"), (LINES, "1 Main St\nLeeds"), (QR, "BEGIN:VCARD\nEND:VCARD")],
)
def test_a_harmless_value_prints_as_text(lines, value):
    sent = designer.load(build_job(document(*lines), values={"v": value}), "zebra-3in")
    assert [item.data for item in sent.labels[0].items] == [value]
    previewed = document(*lines).with_values({"v": value})
    assert ink(designer.render(sent.labels[0])) == ink(designer.render(previewed.labels[0]))


PARTS = ["\r", "\n", " ", "!", "<", "U1", "PRINT", "END", "QR", "ML", "CONCAT", "0 200", ";", "B ", "x", "\x1b", ","]


@given(st.sampled_from([TEXT, LINES, QR, BARS, CONCAT]), st.lists(st.sampled_from(PARTS)).map("".join))
def test_no_value_changes_which_commands_are_sent(lines, value):
    doc = document(*lines, "BOX 0 0 9 9 1")
    try:
        job = Template(doc).fill({"v": value})
    except designer.DesignerError as error:
        assert error.code == "unsafe-value"
    else:
        assert [each.name for each in designer.load(job).statements] == [each.name for each in doc.statements]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (b'! U1 do "device.reset" ""', "resets"),
        (b"! U1 DEL LOGO.PCX", "deletes"),
        (b'! U1 setvar "media.type" "label"', "changes"),
        (b"! DF A.FMT", "stores"),
        (b"\x1bSWMLC", "escape"),
        (b'! U1 getvar "media.type"', None),
        (b'! U1 do "file.dir" ""', None),
    ],
)
def test_commands_that_change_the_printer(line, expected):
    found = hazards(designer.load(cpcl("BOX 0 0 9 9 1") + line + b"\r\n"))
    assert [(each.line, expected in each.message) for each in found] == ([(4, True)] if expected else [])
