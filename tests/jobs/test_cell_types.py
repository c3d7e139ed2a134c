"""A workbook's numbers and dates reach the rows with their type, in each format."""

import zipfile
from datetime import date, datetime, time, timedelta
from decimal import Decimal

import openpyxl
import pytest
import xlwt

from designer import DesignerError
from designer.jobs.tables.reading import Source, read_table

# What is stored, its format, what it shows, and its value.
CELLS = [
    (1299, "#,##0", "1,299", Decimal(1299)),
    (1.299, "0.000", "1.299", Decimal("1.299")),
    (0.1 + 0.2, "General", "0.3", Decimal("0.3")),
    (0.256, "0%", "26%", Decimal("0.256")),
    (-12.345, '"€ "0.00;("€ "0.00) ', "(€ 12.35)", Decimal("-12.345")),
    (0, "0;-0;;", "", Decimal(0)),
    (date(2026, 3, 4), "mm/dd/yy", "03/04/26", datetime(2026, 3, 4)),
    (datetime(2026, 3, 4, 15, 7), "mmm-yy", "Mar-26", datetime(2026, 3, 4, 15, 7)),
    (time(15, 7), "h:mm AM/PM", "3:07 PM", datetime(1899, 12, 30, 15, 7)),
    (1.5, "[h]:mm", "36:00", Decimal("1.5")),
    ("1,299", "General", "1,299", None),
]
EXPECTED = [(text, value) for _, _, text, value in CELLS]


def values(path):
    table = read_table(Source(str(path)), ["value"])
    return [(row.cell(1), getattr(row.cell(1), "value", None)) for row in table.rows(range(1, len(table) + 1))]


@pytest.mark.parametrize("options", [{}, {"iso_dates": True}, {"epoch": datetime(1904, 1, 1)}])
def test_xlsx(tmp_path, options):
    book = openpyxl.Workbook()
    for name, value in options.items():
        setattr(book, name, value)
    book.active.append(["name", "value"])
    for line, (stored, code, _, _) in enumerate(CELLS, 2):
        book.active.append(["é\xa0", stored])
        book.active.cell(line, 2).number_format = code
    book.save(tmp_path / "t")
    assert values(tmp_path / "t") == EXPECTED


def test_xls(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("One")
    for line, (stored, code, _, _) in enumerate([("value", "General", "", None), *CELLS]):
        sheet.write(line, 0, "name" if not line else "x")
        sheet.write(line, 1, stored, xlwt.easyxf(num_format_str=code))
    book.save(str(tmp_path / "t"))
    assert values(tmp_path / "t") == EXPECTED


def test_ods(tmp_path):
    cells = [
        ('o:value-type="string"', "value"),
        ('o:value-type="currency" o:value="1299"', "1.299 €"),
        ('o:value-type="percentage" o:value="0.256"', "26 %"),
        ('o:value-type="date" o:date-value="2026-03-04"', "03/04/26"),
        ('o:value-type="time" o:time-value="PT15H07M00S"', "3:07"),
        ('o:value-type="string"', "1,299"),
    ]
    rows = "".join(
        f"<table-row><c><p>{at}</p></c><c {about}><p>{text}</p></c></table-row>"
        for at, (about, text) in enumerate(cells)
    )
    with zipfile.ZipFile(tmp_path / "t", "w") as archive:
        archive.writestr("content.xml", f'<d xmlns:o="urn:o"><body><table name="One">{rows}</table></body></d>')
    assert values(tmp_path / "t") == [
        ("1.299 €", 1299),
        ("26 %", Decimal("0.256")),
        ("03/04/26", datetime(2026, 3, 4)),
        ("3:07", datetime(1899, 12, 30, 15, 7)),
        ("1,299", None),
    ]


def test_an_xml_spreadsheet(tmp_path):
    styles = '<Style ID="n"><NumberFormat Format="#,##0"/></Style><Style ID="d"><NumberFormat Format="m/d/yy"/></Style>'
    cells = [("", "String", "value"), ("n", "Number", "1299"), ("d", "DateTime", "2026-03-04T00:00:00.000")]
    rows = "".join(
        f'<Row><Cell StyleID="{style}" Index="2"><Data Type="{kind}">{text}</Data></Cell></Row>'
        for style, kind, text in cells
    )
    (tmp_path / "t").write_text(f'<Workbook >{styles}<Worksheet Name="One">{rows}</Worksheet></Workbook>')
    assert values(tmp_path / "t") == [("1,299", 1299), ("3/4/26", datetime(2026, 3, 4))]


def test_a_web_page_that_a_spreadsheet_saved(tmp_path):
    days = (date(2026, 3, 4) - date(1899, 12, 30)) // timedelta(1)
    cells = ["<td>value", '<td x:num="1299">1,299', f'<td sdval="{days}">03/04/26', f'<td sdval="{days}">46,085.00']
    (tmp_path / "t").write_text("<table>" + "".join(f"<tr><td>{at}{cell}" for at, cell in enumerate(cells)))
    assert values(tmp_path / "t") == [("1,299", 1299), ("03/04/26", datetime(2026, 3, 4)), ("46,085.00", 46085)]


def test_a_binary_workbook_is_named_as_such(tmp_path):
    with zipfile.ZipFile(tmp_path / "t", "w") as archive:
        archive.writestr("xl/workbook.bin", b"\x83\x01\x00")
    with pytest.raises(DesignerError, match=r"\.xlsb.*save it as XLSX"):
        values(tmp_path / "t")
