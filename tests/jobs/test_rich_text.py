"""Formatting in a cell that changes what it says is not flattened in silence, in any format that has it."""

import zipfile

import openpyxl
import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from designer.jobs.tables.reading import Source, read_table

# Each cell is some runs, whose look is "s" for struck out, "sup", "sub", "b" for bold, or none.
CASES = [
    ([("4", ""), ("99", "sup")], "error", "raised or lowered"),
    ([("1", ""), ("1", "sup"), ("/", ""), ("2", "sub")], "error", "raised or lowered"),
    ([("2.99", "s"), (" 1.99", "")], "error", "delete what is struck out"),
    ([("1.99 ", ""), ("2.99", "s")], "error", "delete what is struck out"),
    ([("2.99", "s")], "warning", "is struck out, but"),
    ([("4.", ""), ("99", "sup")], None, ""),
    ([("12 m", ""), ("2", "sup")], None, ""),
    ([("H", ""), ("2", "sub"), ("O", "")], None, ""),
    ([("4", "b"), ("99", "")], None, ""),
]
FONTS = {"": {}, "b": {"b": True}, "s": {"strike": True}}
FONTS |= {"sup": {"vertAlign": "superscript"}, "sub": {"vertAlign": "subscript"}}


def xlsx(path, runs):
    """As Excel writes it: the first run has the cell's font."""
    book, ((text, look), *rest) = openpyxl.Workbook(), runs
    blocks = [TextBlock(InlineFont(**FONTS[look]), text) for text, look in rest]
    book.active.append(["price"])
    book.active.append([CellRichText(text, *blocks) if rest else text])
    book.active["A2"].font = Font(**FONTS[look])
    book.save(path)


def xlsx_with_shared_strings(path, runs):
    fonts = {"": "<strike val='0'/>", "b": "<b/>", "s": "<strike/>"}
    fonts |= {"sup": "<vertAlign val='superscript'/>", "sub": "<vertAlign val='subscript'/>"}
    string = "".join(f"<r><rPr>{fonts[look]}</rPr><t>{text}</t></r>" for text, look in runs)
    rows = "".join(f"<row><c t='s'><v>{number}</v></c></row>" for number in (0, 1))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.xml", "<workbook><sheets><sheet name='One'/></sheets></workbook>")
        archive.writestr("xl/sharedStrings.xml", f"<sst><si><t>price</t></si><si>{string}</si></sst>")
        archive.writestr("xl/worksheets/sheet1.xml", f"<worksheet><sheetData>{rows}</sheetData></worksheet>")


def xls(path, runs):
    fonts = {"": "", "b": "bold on", "s": "struck_out on", "sup": "escapement superscript"}
    fonts["sub"] = "escapement subscript"
    book = xlwt.Workbook()
    sheet = book.add_sheet("One")
    sheet.write(0, 0, "price")
    if len(runs) > 1:
        sheet.write_rich_text(1, 0, [(text, xlwt.easyfont(fonts[look])) for text, look in runs])
    else:
        sheet.write(1, 0, runs[0][0], xlwt.easyxf(f"font: {fonts[runs[0][1]]}"))
    book.save(path)


def ods_style(name, properties, parent=""):
    return f'<style name="{name}" parent-style-name="{parent}"><text-properties {properties}/></style>'


def write_ods(path, cell, column=""):
    own = ods_style("sup", 'text-position="super 58%"') + ods_style("sub", 'text-position="-33% 58%"')
    own += ods_style("s", "", "Old") + ods_style("on", 'text-line-through-style="none"')
    rows = f'<table-row><table-cell style-name="Default"><p>price</p></table-cell></table-row><table-row>{cell}'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", f"<d>{own}<body><table>{column}{rows}</table-row></table></body></d>")
        archive.writestr("styles.xml", "<d>" + ods_style("Old", 'text-line-through-style="solid"') + "</d>")


def ods(path, runs):
    spans = "".join(f'<span style-name="{look}">{text}</span>' for text, look in runs)
    write_ods(path, f"<table-cell><p>{spans}</p></table-cell>")


def tagged(runs, spell=str):
    return "".join(f"<{spell(look)}>{text}</{spell(look)}>" if look else text for text, look in runs)


def page(path, runs):
    path.write_text(f"<table><tr><th>price<tr><td>{tagged(runs)}</table>")


def page_with_styles(path, runs):
    styles = "<style>td.s { text-decoration: underline line-through } .sup\n{vertical-align:super;}</style>"
    inline = {"sub": "vertical-align: sub"}
    spans = "".join(f'<span class="x {look}" style="{inline.get(look, "")}">{text}</span>' for text, look in runs)
    path.write_text(f"<html>{styles}<table><tr><th>price<tr><td>{spans}</table>")


def xml(path, runs):
    styles = '<Styles><Style ID="s"><Font StrikeThrough="1"/></Style></Styles>'
    data = tagged(runs, str.title) if len(runs) > 1 else runs[0][0]
    rows = f'<Row><Cell><Data>price</Data></Cell></Row><Row><Cell StyleID="{runs[0][1]}"><Data>{data}</Data></Cell>'
    path.write_text(f'<Workbook xmlns="s">{styles}<Worksheet Name="One">{rows}</Row></Worksheet></Workbook>')


def read(path):
    table = read_table(Source(str(path)), ["price"])
    assert table.row_problems(table.row(1), []) == []
    return table.row(1).cell(0), table.row_problems(table.row(1), [0])


@pytest.mark.parametrize("write", [xlsx, xlsx_with_shared_strings, xls, ods, page, page_with_styles, xml])
def test_each_format_tells_it(tmp_path, write):
    for runs, severity, said in CASES:
        write(tmp_path / "table", runs)
        cell, problems = read(tmp_path / "table")
        assert cell == "".join(text for text, _ in runs)
        assert [(each.severity, said in str(each.reason)) for each in problems] == [(severity, True)] * bool(severity)


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ('<table-cell value="3"><p>3</p></table-cell>', ["warning"]),
        ('<table-cell style-name="Default"><p>3</p></table-cell>', []),
        ('<table-cell><p>3 <span style-name="on">2</span></p></table-cell>', ["error"]),
    ],
)
def test_an_ods_cell_has_the_style_of_its_column(tmp_path, cell, expected):
    write_ods(tmp_path / "table", cell, '<table-column default-cell-style-name="s"/>')
    assert [each.severity for each in read(tmp_path / "table")[1]] == expected


def test_a_tag_that_is_left_open_ends_with_its_cell(tmp_path):
    (tmp_path / "table").write_text("<table><tr><th><s>price<tr><td>1.99</table>")
    assert read(tmp_path / "table") == ("1.99", [])
