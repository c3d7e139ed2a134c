"""Any bytes load without an error and save as they came."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import designer
from designer.cpcl.syntax.parser import parse, reparse
from tests.helpers import codes, corpus, cpcl, document, shared

FRAGMENTS = [
    b"! 0 200 200 100 1", b"! U1 ", b"! UTILITIES", b"! DF A.FMT", b"! UF A.FMT", b"PRINT", b"END", b"\r\n", b"\n",
    b"\r", b"\r\n", b" ", b"\t", b"TEXT 7 0 1 2 ", b"ML 20", b"ENDML", b"B QR 1 2", b"MA,", b"ENDQR", b"CG 1 2 0 0 ",
    b"EG 1 1 0 0 ", b"FF", b"PCX 0 0 ", b"\x0a\x05\x01\x01", b"CONCAT 1 1", b"ENDCONCAT", b"7 0 0 a", b"\\\\", b"{x}",
    b"CENTER", b"IN-MILLIMETERS", b"COUNT 1", b"9", b"-1", b"\xff\xfe", b"\xef\xbb\xbf", b"\0", b"\x1a", b"\xe9",
    b";@designer 1 item {}", b"LT CR-X-LF", b"SETLP 7 0 24", b"B 128 1 1 9 0 0 ", b"BOX 1 2 3 4 5", b"\x0c",
]  # fmt: skip
cpcl_like = st.lists(st.sampled_from(FRAGMENTS) | st.binary(max_size=3), max_size=40).map(b"".join)


@settings(max_examples=500)
@given(st.binary(max_size=200) | cpcl_like)
def test_arbitrary_bytes_survive(data):
    doc = designer.load(data)
    assert all(each.line >= 1 and each.message for each in doc.diagnostics)
    for label in doc.labels:
        if not label.refusal and label.height < 2000:
            assert designer.render(label).size == (label.width, label.height)
    assert doc.to_bytes() == data


@settings(max_examples=500)
@given(cpcl_like, cpcl_like, st.integers(0, 20), st.integers(0, 3))
def test_parsing_a_change_equals_parsing_afresh(data, replacement, start, count):
    old = parse(data)
    start = min(start, len(old))
    changed = reparse(old, start, min(start + count, len(old)), replacement)
    whole = parse(b"".join(each.raw for each in changed))
    assert [(s.raw, s.kind, s.name, s.before) for s in changed] == [(s.raw, s.kind, s.name, s.before) for s in whole]


@given(cpcl_like, st.lists(st.tuples(cpcl_like, st.integers(0, 20), st.integers(0, 3)), min_size=2, max_size=5))
def test_changes_in_a_row_each_replace_their_own_bytes(data, changes):
    statements = parse(data)
    for replacement, start, count in changes:
        start = min(start, len(statements))
        raws = [each.raw for each in statements]
        raws[start : start + count] = [replacement]
        statements = reparse(statements, start, min(start + count, len(statements)), replacement)
        assert [each.raw for each in statements] == [each.raw for each in parse(b"".join(raws))]


def test_every_corpus_file_loads_renders_and_saves():
    drawn = 0
    for path in corpus():
        doc = designer.load(path)
        drawn += sum(designer.render(label).mode == "1" for label in doc.labels)
        assert doc.to_bytes() == path.read_bytes(), path.name
    assert drawn >= 38


def test_only_other_languages_and_invented_dialects_are_unknown_in_the_corpus():
    unknown = {
        statement.raw.split()[0].decode()[:1 if statement.raw[:1] in b"!=" else 3 if b"MA," in statement.raw else None]
        for path in corpus()
        for statement in designer.load(path).statements
        if statement.kind.name == "UNKNOWN"
    }  # fmt: skip
    tspl = {"SIZE", "GAP", "HOME", "DENSITY", "CLS", "OFFSET"}
    invented = {"QRCODE", "MA,", "ENDQR", "INVERSE-BOX", "BARCODE128", "!", "="}
    assert unknown == tspl | invented


@pytest.mark.parametrize("name", ["cups-2in", "cups-4x6"])
def test_driver_jobs_render_to_their_pictures(name):
    from PIL import Image

    path = shared(f"driver-jobs/{name}.prn")
    doc = designer.load(path)
    with Image.open(path.with_suffix(".png")) as picture:
        rendered = designer.render(doc.labels[0])
        assert (rendered.size, rendered.tobytes()) == (picture.size, picture.convert("1").tobytes())
    assert (len(doc.labels), doc.diagnostics, doc.to_bytes()) == (1, [], path.read_bytes())


def test_binary_data_is_framed_by_its_length():
    doc = document(b"CG 3 3 0 0 \r\nPRINT\r\n", "BOX 0 0 9 9 1")
    assert [(item.kind, item.line) for item in doc.labels[0].items] == [("image", 2), ("box", 3)]
    assert doc.diagnostics == []


@pytest.mark.parametrize(
    ("data", "word"),
    [
        (b"^XA^FO1,1^FDx^FS^XZ", "ZPL"),
        (b'! U1 setvar "device.languages" "zpl"\r\n^XA\r\n^XZ\r\n', "ZPL"),
        (b"SIZE 50 mm,30 mm\r\nCLS\r\nPRINT 1\r\n", "TSPL"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(64), "NiceLabel"),
        (b"\x89PNG\r\n\x1a\n" + bytes(20), "PNG"),
        (b"\xff\xd8\xff\xe0", "JPEG"),
        (b"%PDF-1.4", "PDF"),
        (b"Dear Sir\n", "text"),
        (b"", "empty"),
    ],
)
def test_other_files_are_named(data, word):
    doc = designer.load(data)
    assert (codes(doc), doc.labels, doc.to_bytes()) == (["not-cpcl"], (), data)
    assert word in doc.diagnostics[0].message


def test_a_label_with_tspl_lines_in_it_is_still_cpcl():
    assert codes(designer.load(cpcl("SIZE 76 mm,100 mm", "BOX 0 0 9 9 1"))) == ["unknown-command"]


def test_a_missing_file_is_a_plain_error(tmp_path):
    with pytest.raises(designer.DesignerError, match=r"nothing\.lbl"):
        designer.load(tmp_path / "nothing.lbl")
