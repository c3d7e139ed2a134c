"""The same sheet in each format that has sheets, and files that bend their format."""

import datetime
import errno
import quopri
import tempfile
import zipfile

import openpyxl
import pytest
import xlwt

from designer import DesignerError
from designer.jobs.tables.reading import Source, read_table
from tests.helpers import ROOT

# Under a merged title: a name merged down, an error, a hidden row, and a cell merged across.
SHEET = [["ACME", "00123"], ["ACME", "4.50"], ["Łódź", "#N/A"], ["old", "29/02/2024"], ["Both", "Both"]]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "table.xls"


def read(path, wanted=("name", "value"), **options):
    return read_table(Source(str(path), **options), wanted)


def rows(table):
    return list(table.rows(range(1, len(table) + 1)))


def cells(table):
    return [row.cells for row in rows(table)]


def row_problems(table, columns=(0, 1)):
    return [(row.number, each.severity) for row in rows(table) for each in table.row_problems(row, columns)]


def codes(table):
    return [problem.code for problem in table.problems]


def workbook(path, *lines, merged=()):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    for area in merged:
        book.active.merge_cells(area)
    book.save(path)
    return book


def write_xlsx(path):
    lines = [["ACME", 123], [None, 4.5], ["Łódź", "#N/A"], ["old", datetime.date(2024, 2, 29)], ["Both"]]
    book = workbook(path, ["Title"], ["name", "value"], *lines, merged=("A1:B1", "A3:A4", "A7:B7"))
    for name, code in {"B3": "00000", "B4": "0.00", "B6": "dd/mm/yyyy"}.items():
        book.active[name].number_format = code
    book.active.row_dimensions[6].hidden = True
    book.save(path)


def write_xls(path):
    book = xlwt.Workbook()
    secret, sheet = book.add_sheet("Secret"), book.add_sheet("One")
    secret.visibility = 1
    for each in (secret, sheet):
        each.write(1, 0, "name")
        each.write(1, 1, "value")
    secret.write(2, 0, "no")
    for area, text in {(0, 0, 0, 1): "Title", (2, 3, 0, 0): "ACME", (6, 6, 0, 1): "Both"}.items():
        sheet.write_merge(*area, text)
    for at, value, code in ((2, 123, "00000"), (3, 4.5, "0.00"), (5, datetime.date(2024, 2, 29), "dd/mm/yyyy")):
        sheet.write(at, 1, value, xlwt.easyxf(num_format_str=code))
    sheet.write(4, 0, "Łódź")
    sheet.row(4).set_cell_error(1, 0x2A)
    sheet.write(5, 0, "old")
    sheet.row(5).hidden = True
    book.save(path)


ODS = """<office:document xmlns:office="o" xmlns:t="t" xmlns:x="x"><office:body><t:table t:name="One">
<t:table-row><t:table-cell t:number-columns-spanned="2"><x:p>Title</x:p></t:table-cell></t:table-row>
<t:table-row><t:table-cell><x:p>name</x:p></t:table-cell><t:table-cell><x:p>value</x:p></t:table-cell></t:table-row>
<t:table-row><t:table-cell t:number-rows-spanned="2"><x:p>ACME</x:p></t:table-cell>
  <t:table-cell office:value="123"><x:p>00123</x:p></t:table-cell></t:table-row>
<t:table-row><t:covered-table-cell/><t:table-cell office:value="4.5"><x:p>4.50</x:p></t:table-cell></t:table-row>
<t:table-row><t:table-cell><x:p>Łódź</x:p></t:table-cell>
  <t:table-cell x:value-type="error"><x:p>#N/A</x:p></t:table-cell></t:table-row>
<t:table-row t:visibility="filter"><t:table-cell><x:p>old</x:p></t:table-cell>
  <t:table-cell><x:p>29/02/2024</x:p></t:table-cell></t:table-row>
<t:table-row><t:table-cell t:number-columns-spanned="2"><x:p>Both</x:p></t:table-cell></t:table-row>
</t:table></office:body></office:document>"""
XML = """
<?xml version="1.0" encoding="windows-1250"?><Workbook xmlns="s" xmlns:ss="s"><Styles>
<Style ss:ID="a"><NumberFormat ss:Format="00000"/></Style><Style ss:ID="b"><NumberFormat ss:Format="Fixed"/></Style>
<Style ss:ID="c"><NumberFormat ss:Format="dd/mm/yyyy"/></Style></Styles><Worksheet ss:Name="One"><Table>
<Row><Cell ss:MergeAcross="1"><Data ss:Type="String">Title</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">name</Data></Cell><Cell><Data ss:Type="String">value</Data></Cell></Row>
<Row><Cell ss:MergeDown="1"><Data ss:Type="String">ACME</Data></Cell>
  <Cell ss:StyleID="a"><Data ss:Type="Number">123</Data></Cell></Row>
<Row><Cell ss:Index="2" ss:StyleID="b"><Data ss:Type="Number">4.5</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Łódź</Data></Cell><Cell><Data ss:Type="Error">#N/A</Data></Cell></Row>
<Row ss:Hidden="1"><Cell><Data ss:Type="String">old</Data></Cell>
  <Cell ss:StyleID="c"><Data ss:Type="DateTime">2024-02-29T00:00:00.000</Data></Cell></Row>
<Row><Cell ss:MergeAcross="1"><Data ss:Type="String">Both</Data></Cell></Row></Table></Worksheet></Workbook>"""
HTML = """<meta http-equiv=Content-Type content="text/html; charset=windows-1250"><style>td {}</style>
<table><tr><td>Logo<tr><td><TABLE><tr><th colspan=2>Title<tr><th>name<th><b>value</b>
<tr><td rowspan=2>
   AC<i>ME</i>&nbsp;</td><td>00123<script>x = "<td>"</script><tr><td><p>4.50</p>
<tr><td>Ł&oacute;dź<td>#N/A<tr style="display: none"><td>old<td>29/02/2024<tr><td colspan="2">Both</TABLE></table>"""
ARCHIVE = b"""MIME-Version: 1.0\nContent-Type: multipart/related; boundary="cut"\n
--cut\nContent-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n%b\n--cut--\n"""


def write_ods(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", ODS)


WRITERS = {
    "xlsx": write_xlsx,
    "xls": write_xls,
    "ods": write_ods,
    "flat ods": lambda path: path.write_bytes(ODS.encode()),
    "xml": lambda path: path.write_bytes(XML.encode("cp1250")),
    "html": lambda path: path.write_bytes(HTML.encode("cp1250")),
    "html in utf-16": lambda path: path.write_bytes(HTML.encode("utf-16")),
    "html that is really utf-8": lambda path: path.write_bytes(HTML.encode()),
    "web archive": lambda path: path.write_bytes(ARCHIVE % quopri.encodestring(HTML.encode("cp1250"))),
}


@pytest.mark.parametrize("kind", WRITERS)
def test_every_format_gives_the_same_table(path, kind):
    WRITERS[kind](path)
    table = read(path)
    assert (table.columns, cells(table), codes(table)) == (["name", "value"], SHEET, ["hidden-rows"])
    assert row_problems(table) == [(3, "error"), (5, "warning")]
    assert row_problems(table, columns=[0]) == []
    assert [row.number for row in rows(table) if table.is_hidden(row)] == [4]
    visible = read(path, skip_hidden=True)
    assert (cells(visible), visible.hidden_rows, codes(visible)) == (SHEET[:3] + SHEET[4:], 1, [])


def test_rows_that_are_merged_for_height_print_once(path):
    workbook(path, ["name", "value"], ["a", 1], [], ["b", 2], merged=("A2:A3", "B2:B3"))
    assert cells(read(path)) == [["a", "1"], ["b", "2"]]


def test_a_header_of_two_rows_is_not_data(path):
    lines = ["name", "value", "size"], [None, None, "wide", "high"], ["a", 1, 2, 3]
    workbook(path, *lines, merged=("A1:A2", "B1:B2", "C1:D1"))
    assert cells(read(path)) == cells(read(path, ["name", "high"])) == [["a", "1", "2", "3"]]


def test_a_title_merged_across_the_sheet_is_not_the_header(path):
    workbook(path, ["Title"], ["who", "what", "where"], ["a", "b", "c"], merged=["A1:ZZ1"])
    table = read(path)
    assert (table.columns, codes(table)) == (["who", "what", "where"], ["guessed-header"])


def test_data_above_the_header_is_reported(path):
    path.write_text("Tea,1\nname,value\nJam,2\n")
    (problem,) = read(path).problems
    assert problem.severity == "warning" and "Line 2 (name, value)" in str(problem.reason)


def test_a_formula_with_no_result_refuses_only_its_row(path):
    workbook(path, ["name", "value"], ["a", 1], ["b", "=B2*2"])
    assert row_problems(read(path)) == [(2, "error")]


def test_an_empty_sheet_with_the_columns_gives_way_to_one_with_rows(path):
    book = workbook(path, ["name", "value"])
    book.create_sheet("Data").append(["name", "value"])
    book["Data"].append(["a", 1])
    book.save(path)
    assert (read(path).sheet, codes(read(path))) == ("Data", [])


def rewritten(path, change):
    """`change` gives each part's new name and content."""
    workbook(path, ["name", "value"], ["a", 2])
    with zipfile.ZipFile(path) as archive:
        parts = [change(name, archive.read(name).decode()) for name in archive.namelist()]
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts:
            archive.writestr(name, content)


def replacing(old, new):
    def change(name, content):
        assert old in content or "sheet1.xml" not in name
        return name, content.replace(old, new)

    return change


@pytest.mark.parametrize(
    "change",
    [
        lambda name, content: (name.upper(), content),
        lambda name, content: (name.replace("/", "\\"), content),
        lambda name, content: ("/" + name, content),
        lambda name, content: (name.replace("styles", "gone"), content),
        lambda name, content: (name.replace(".rels", ".gone"), content),
        lambda name, content: (name.replace("sheet1", "my sheet"), content.replace("sheet1", "my%20sheet")),
        lambda name, content: (name, "\r\n" + content),
        replacing('r="B2"', 'r="B2" s=""'),
        replacing('r="B2"', 'r="B2" s="99"'),
        replacing('r="B2"', 'r="$b$2"'),
        replacing('r="B2"', 'r=""'),
        replacing('<row r="2"', '<row r="2.0"'),
        replacing("<v>2</v>", "<v> 2 </v>"),
        replacing('t="n"', 't="inlineStr"'),
    ],
)
def test_an_odd_workbook_that_spreadsheets_open_is_read(path, change):
    rewritten(path, change)
    assert cells(read(path)) == [["a", "2"]]


def test_text_that_is_called_a_number_stays_text(path):
    rewritten(path, replacing("<v>2</v>", "<v>1,5 kg</v>"))
    assert cells(read(path)) == [["a", "1,5 kg"]]


def test_a_formula_s_stand_in_zero_is_doubted(path):
    rewritten(path, replacing("<v>2</v>", "<f>1+1</f><v>0</v>"))
    assert row_problems(read(path)) == [(1, "warning")]


@pytest.mark.parametrize(
    ("text", "severity"),
    [
        *((text, "error") for text in ("#N/A", "#NV", "#WERT!", "#ДЕЛ/0!", "#¡REF!", "#NAME?", "Err:502")),
        *((text, "warning") for text in ("5,90123E+12", "1E+15", "########")),
        *((text, None) for text in ("#1", "#SALE!", "#FF0000", "1E+3", "12E+45", "N/A")),
    ],
)
def test_what_a_spreadsheet_leaves_in_a_text_file(path, text, severity):
    path.write_bytes(f"name;value\na;{text}\n".encode())
    assert row_problems(read(path)) == ([(1, severity)] if severity else [])


@pytest.mark.parametrize("write", [write_xlsx, lambda path: path.write_text("name\nx\n")])
def test_a_full_temporary_folder_is_not_the_table_s_fault(path, monkeypatch, write):
    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    write(path)
    monkeypatch.setattr(tempfile.SpooledTemporaryFile, "write", fail)
    with pytest.raises(DesignerError, match=r"temporary file \(No space left"):
        read(path)


def test_the_caller_s_own_exception_stops_the_reading(path):
    write_xlsx(path)
    with pytest.raises(ZeroDivisionError):
        read_table(Source(str(path)), tick=lambda: 1 / 0)


@pytest.mark.parametrize(("name", "encoding"), [("Məmmədov", "utf-8"), ("ʃʤ", "utf-8"), ("圆通", "gbk")])
def test_bytes_that_are_both_utf8_and_gbk(path, name, encoding):
    path.write_bytes(f"name\n{name}\n".encode(encoding))
    assert cells(read(path)) == [[name]]


def test_an_xls_file_whose_sectors_loop_is_called_damaged():
    with pytest.raises(DesignerError, match="damaged"):
        read(ROOT / "tests/cases/tables/looping-sectors.xls")


def test_a_row_with_nothing_to_print_has_a_warning(path):
    path.write_text("name,value,price\n,,EUR\nTea,,2\n")
    assert row_problems(read(path)) == [(1, "warning")]


def two_sheets_xls(path):
    book = xlwt.Workbook()
    for name, heading in (("April", "value"), ("May", "cost")):
        sheet = book.add_sheet(name)
        sheet.sheet_visible = name == "May"
        for at, row in enumerate((("name", heading), ("Jam", "1"))):
            for column, text in enumerate(row):
                sheet.write(at, column, text)
    book.save(path)


def two_sheets(sheet, row, cell):
    def rows_of(*lines):
        return "".join(row.format("".join(map(cell.format, line))) for line in lines)

    sheets = (("April", "value"), ("May", "cost"))
    return "".join(sheet.format(name, rows_of(("name", heading), ("Jam", "1"))) for name, heading in sheets)


def two_sheets_ods(path):
    cell = "<table-cell><p>{}</p></table-cell>"
    sheets = two_sheets('<table name="{}">{}</table>', "<table-row>{}</table-row>", cell)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", f"<document><body>{sheets}</body></document>")
        archive.writestr("settings.xml", '<settings><config-item name="ActiveTable">May</config-item></settings>')


def two_sheets_xml(path):
    sheets = two_sheets('<Worksheet Name="{}">{}</Worksheet>', "<Row>{}</Row>", "<Cell><Data>{}</Data></Cell>")
    start = '<ExcelWorkbook><ActiveSheet>2</ActiveSheet></ExcelWorkbook><Worksheet Name="Empty"><WorksheetOptions/>'
    path.write_text(f'<Workbook xmlns="s">{start}</Worksheet>{sheets}</Workbook>')


@pytest.mark.parametrize("write", [two_sheets_xls, two_sheets_ods, two_sheets_xml])
def test_the_sheet_in_front_is_named_if_another_is_used(path, write):
    write(path)
    (problem,) = read(path).problems
    assert str(problem.reason) == "Sheet “April” was used, and not “May”, which has no column for value."
