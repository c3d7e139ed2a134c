import datetime
import zipfile

import openpyxl
import pytest

from designer import DesignerError
from designer.base import limits
from designer.jobs.tables.headers import match_columns
from designer.jobs.tables.number_formats import shown, shown_text
from designer.jobs.tables.reading import Source, read_table

ROWS = [["name", "code"], ["Zoë Müller", "00123"], ["Smith, John; Jr", "12345678901234567890"]]
CSV = 'name,code\nZoë Müller,00123\n"Smith, John; Jr",12345678901234567890\n'
ODS = (
    '<office:document-content xmlns:office="urn:o" xmlns:table="urn:t" xmlns:text="urn:x"><office:body>'
    '<table:table table:name="One">{}</table:table></office:body></office:document-content>'
)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "table"


def read(path, wanted=("name", "code"), **options):
    table = read_table(Source(str(path), **options), wanted)
    return [table.columns, *(row.cells for row in table.rows(range(1, len(table) + 1)))]


def workbook(path, rows, **cells):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for name, value in cells.items():
        book.active[name] = value
    book.save(path)
    return book


def ods(path, *rows):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", ODS.format("".join(rows)))


def ods_row(*cells, repeats=1):
    return f'<table:table-row table:number-rows-repeated="{repeats}">{"".join(cells)}</table:table-row>'


def ods_cell(text, more=""):
    return f"<table:table-cell {more}><text:p>{text}</text:p></table:table-cell>"


@pytest.mark.parametrize(
    "data",
    [
        *(CSV.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        *(CSV.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n", "\n\n,\n")),
        *(
            CSV.replace(",0", f"{mark}0").replace('",', f'"{mark}').replace("e,", f"e{mark}").encode()
            for mark in ";\t|"
        ),
        CSV.replace("e,c", "e~c").replace(",0", "~0").replace('",', '"~').join(("sep=~\n", "")).encode(),
        ("Customers, by name and code; March\n\n" + CSV).encode(),
        CSV.replace(",00123", ' , ="00123" ').replace(" M", "\xa0M").replace("ë", "e\u0308").encode() + b"\x1a",
        CSV.replace('"S', '\ufeffname,code\n"S').rstrip().encode(),
    ],
)
def test_tables_as_people_save_them_read_alike(path, data):
    path.write_bytes(data)
    assert read(path) == ROWS


@pytest.mark.parametrize(
    ("encoding", "name"),
    [("gbk", "北京市张三"), ("cp949", "서울 홍길동"), ("cp1251", "Иван Петров"), ("utf-16-le", "北京市张三")],
)
def test_legacy_code_pages_are_recognised(path, encoding, name):
    path.write_bytes(f"name,code\n{name},1\n".encode(encoding))
    assert read(path)[1] == [name, "1"]


def test_a_named_encoding_overrules_the_guess(path):
    path.write_bytes("name,code\nŁódź,1\n".encode("cp1250"))
    assert read_table(Source(str(path))).guessed_encoding
    assert read(path, encoding="cp1250")[1] == ["Łódź", "1"]


def test_a_title_is_passed_over_even_when_no_name_matches(path):
    path.write_text("March\nwho;what;where\na;b;c\nd;e;f\n")
    assert read(path) == [["who", "what", "where"], ["a", "b", "c"], ["d", "e", "f"]]


def test_one_column_may_hold_separators(path):
    path.write_text("name\nSmith, John\nLee; Ann\n")
    assert read(path) == [["name"], ["Smith, John"], ["Lee; Ann"]]


def test_without_a_header_columns_are_numbered(path):
    path.write_text("a,b\nc,d\n")
    assert read(path, has_header=False) == [["1", "2"], ["a", "b"], ["c", "d"]]


def test_rows_know_their_lines_across_blocks(path):
    path.write_text('name\n"two\nlines"\n\n' + "".join(f"{number}\n" for number in range(2, 601)))
    table = read_table(Source(str(path)))
    assert [tuple(table.row(number)) for number in (600, 1, 257)] == [
        (600, 603, ["600"]),
        (1, 2, ["two\nlines"]),
        (257, 260, ["257"]),
    ]


def test_columns_match_whatever_their_case_and_spaces():
    columns = ["First Name", "SKU", "sku", "Post code", "POSTCODE"]
    assert match_columns(["first_name", "sku", "postcode", "4", "other"], columns) == {
        "first_name": 0,
        "sku": 2,
        "4": 3,
    }


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "no rows"),
        (b"name,code\n", "no rows"),
        (b'name,code\na,1\n"b,2\nc,3\n', "line 3 .* never closed"),
        ("name\né\né\né\n".encode() + b"\xff\n", "Line 5 of the table is not utf-8"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\x08\x02\n\1\2\n\3", "not a table"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as CSV"),
        (b"PK\3\4 cut short", "damaged"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(path, data, cause):
    path.write_bytes(data)
    with pytest.raises(DesignerError, match=cause):
        read(path)


def test_a_workbook_gives_what_its_cells_show(path):
    values = [12, 12.0, 0.1 + 0.2, 4006381333931, 1e20, "007", True, datetime.date(2024, 2, 29), 123, 9.5]
    book = workbook(path, [["Title"], [], ["name", "code"], *(["x", value] for value in values)])
    book.active["B12"].number_format, book.active["B13"].number_format = "00000", "0.00"
    book.save(path)
    expected = ["12", "12", "0.3", "4006381333931", "1" + 20 * "0", "007", "TRUE", "2024-02-29", "00123", "9.50"]
    assert [cells[1] for cells in read(path)[1:]] == expected


@pytest.mark.parametrize(
    ("stored", "code", "text"),
    [
        ("1234.5", '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)', "$1,234.50"),
        ("-5", "0.0;(0.0)", "(5.0)"),
        ("-0.5", "0.00", "-0.50"),
        ("2.675", "0.00\\ [$€-407]", "2.68 €"),
        ("0.256", "0.0%", "25.6%"),
        ("1234567", "000\\-0000", "123-4567"),
        ("1.5", "0.###", "1.5"),
        ("4006381333931", "0.00E+00", "4006381333931"),
        ("3", 'General" kg"', "3 kg"),
        ("45351.75", "dd/mm/yyyy h:mm AM/PM", "29/02/2024 6:00 PM"),
        ("45351", 'yyyy"年"m"月"d"日"', "2024年2月29日"),
        ("1.5", "[h]:mm:ss", "36:00:00"),
        ("0.0625", "[mm]:ss", "90:00"),
        (repr(123.5 / 86400), "mm:ss.0", "02:03.5"),
        ("0.75", "h:mm A/P", "6:00 P"),
        ("2134", "[<=99999]00000;00000-0000", "02134"),
        ("21341234", "[<=99999]00000;00000-0000", "02134-1234"),
        ("612345678", '0#" "##" "##" "##" "##', "06 12 34 56 78"),
        ("0", '0.00;-0.00;"FREE"', "FREE"),
        ("123", '"SKU-"@', "SKU-123"),
        ("1234567", '#,##0,"K"', "1,235K"),
        ("1234567", "0.0,,", "1.2"),
        ("-0.001", "0.00", "0.00"),
        ("-5", "0;(0);0;@", "(5)"),
    ],
)
def test_number_formats(stored, code, text):
    assert shown(stored, code) == text


def test_the_sheet_with_the_columns_is_chosen_unless_one_is_named(path):
    book = workbook(path, [["notes"], ["read me"]])
    sheet = book.create_sheet("Data")
    for row in ROWS:
        sheet.append(row)
    book.save(path)
    assert read(path) == ROWS
    assert read(path, sheet="sheet") == [["notes"], ["read me"]]
    with pytest.raises(DesignerError, match="choose from Sheet, Data"):
        read(path, sheet="Other")


def test_a_formula_that_was_never_worked_out_is_not_printed_blank(path):
    workbook(path, [["name", "code"], ["a", "=1+1"]])
    with pytest.raises(DesignerError, match="cell B2"):
        read(path)


def test_an_ods_sheet_gives_what_its_cells_show(path):
    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    ods(
        path,
        ods_row(ods_cell("name"), ods_cell("code"), padding),
        ods_row(
            ods_cell('a<text:s text:c="2"/><text:span>b</text:span>'),
            ods_cell("00123", 'office:value="123"'),
            repeats=2,
        ),
        ods_row(ods_cell("12.0", 'office:value="12.0"'), ods_cell("4.01E+12", 'office:value="4006381333931"')),
        ods_row(padding, repeats=1_048_000),
    )
    assert read(path) == [["name", "code"], ["a  b", "00123"], ["a  b", "00123"], ["12", "4006381333931"]]


def zip_bomb(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive, archive.open("content.xml", "w") as part:
        for _ in range(16):
            part.write(b"<a/>" * (1 << 18))


@pytest.mark.parametrize(
    "write",
    [
        lambda path: path.write_bytes(b"name\n" + b"x\n" * (limits.DATA_ROWS + 5000)),
        lambda path: path.write_bytes(b"name\n" + b"x" * (2 << 20)),
        lambda path: workbook(path, ROWS, XFD2="far"),
        lambda path: workbook(path, ROWS, A1048576="far"),
        lambda path: ods(path, ods_row(ods_cell("x"), repeats=10**9)),
        lambda path: ods(path, ods_row(ods_cell("x", 'table:number-columns-repeated="1000"'), repeats=900_000)),
        zip_bomb,
    ],
)
def test_a_huge_table_is_refused(path, write):
    write(path)
    with pytest.raises(DesignerError, match="limit") as refusal:
        read(path)
    assert refusal.value.code == "too-large"


@pytest.mark.parametrize("blank", [b",\r\n", b'"",""\n', b" \n"])
def test_blank_rows_do_not_count_towards_the_limit(path, blank, monkeypatch):
    monkeypatch.setattr(limits, "DATA_ROWS", 10)
    path.write_bytes(b"name,code\n" + b"a,1\n" * 10 + blank * 5000)
    assert len(read(path)) == 11


def test_ten_rows_may_be_followed_by_a_million_blank_ones(path):
    path.write_bytes(b"name,code\r\n" + b"a,1\r\n" * 10 + b",\r\n" * 1_048_565)
    assert len(read(path)) == 11


def test_the_limit_on_rows_is_exact(path, monkeypatch):
    monkeypatch.setattr(limits, "DATA_ROWS", 300)
    path.write_text("name\n" + "x\n" * 300)
    assert len(read(path)) == 301
    path.write_text("name\n" + "x\n" * 301)
    with pytest.raises(DesignerError, match="300 rows"):
        read(path)


def test_a_text_format_adds_to_text():
    assert [shown_text("A1", code) for code in ('"SKU-"@', "0;0;0;@", "0.00")] == ["SKU-A1", "A1", "A1"]


def test_a_hidden_ods_sheet_is_passed_over(path):
    def sheet(style, name):
        rows = ods_row(ods_cell("name")) + ods_row(ods_cell(name))
        return f'<table:table table:name="{name}" table:style-name="{style}">{rows}</table:table>'

    styles = '<s:style s:name="gone"><s:table-properties table:display="false"/></s:style>'
    body = sheet("gone", "Old") + sheet("", "New")
    content = f'<d xmlns:table="t" xmlns:text="x" xmlns:s="s">{styles}<body>{body}</body></d>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", content)
    assert read_table(Source(str(path)), ["name"]).row(1).cells == ["New"]


def test_a_short_gbk_table_that_is_valid_utf8_by_chance(path):
    path.write_bytes("name,code\n毛衣,1\n".encode("gbk"))
    assert read_table(Source(str(path))).row(1).cells == ["毛衣", "1"]
