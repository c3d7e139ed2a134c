"""Text boxes, tables and barcode objects in a merge, and the pages of its PDF."""

import zlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfReader

import designer
from designer.jobs.build import build_job
from designer.jobs.merge.jobs import RowJobs
from designer.jobs.merge.layouts import Layouts
from designer.jobs.merge.output import write_merge
from designer.jobs.merge.pages import PageMaker
from designer.jobs.merge.plan import Plan
from designer.jobs.merge.review import review
from designer.jobs.tables.table import Table
from designer.jobs.variables import variables
from tests.helpers import document, ink_box, scan

# Font 7 has cells of 12 x 24 dots, so the frame holds two lines of ten letters.
BOX = {"x": 20, "y": 20, "width": 120, "height": 48, "data": "{{a}}", "font": "7"}


def with_group(*lines, kind="text-box", profile="zebra-3in", quantity=1, **recipe):
    doc = document(*lines, profile=profile, quantity=quantity)
    return doc.add_group(doc.labels[0], kind, **(BOX | recipe if kind == "text-box" else recipe))


def plan_for(doc, values, **options):
    table = Table(["a"], enumerate(([value] for value in values), 2))
    return Plan(doc, table, {"a": 0}, [range(1, len(values) + 1)])._replace(**options)


def printed(job, doc):
    return designer.load(job, doc.profile).labels


def verdicts(plan):
    return {each.row: (each.problem.severity, each.problem.code) for each in review(plan).listed}


def test_each_row_wraps_by_its_own_length_and_keeps_its_line_breaks():
    doc = with_group()
    labels = printed(b"".join(RowJobs(plan_for(doc, ["Elm Road", "12 Mulberry", "A\nB", "{{a}}"]))), doc)
    lines = [[line for item in label.items for line in item.printed.split("\n")] for label in labels]
    assert lines == [["Elm Road"], ["12", "Mulberry"], ["A", "B"], ["{{a}}"]]


def test_overflow_is_reported_for_each_row_and_a_value_is_only_text():
    rows = ["fits", "one two three four five six", "a\nb\nc", "a\x1bb", "中"]
    overflow = ("warning", "text-overflow")
    expected = {2: overflow, 3: overflow, 4: ("error", "unsafe-value")}
    assert verdicts(plan_for(with_group(), rows)) == expected | {5: ("error", "unencodable")}
    assert verdicts(plan_for(with_group(), rows, as_image=True)) == expected


@pytest.mark.parametrize("profile", ["zebra-3in", "hprt-hm-t3"])
@pytest.mark.parametrize("value", ["a\nPRINT", "x\nENDML", "a\n! 0 200 200 9 1", "! U1 do", "!<DATE"])
def test_a_value_in_a_text_box_never_becomes_a_command(value, profile):
    doc = with_group(profile=profile, width=400)
    try:
        job = build_job(doc, values={"a": value})
    except designer.DesignerError as error:
        assert error.code in ("unsafe-value", "bad-parameter")
        return
    (label,) = printed(job, doc)
    assert b"! U1" not in job and b"!<" not in job
    assert "".join("".join(item.printed for item in label.items).split()) == "".join(value.split())


def test_text_that_meets_its_neighbour_inside_the_frame_is_reported():
    doc = with_group("TEXT 7 0 20 44 fixed")
    assert verdicts(plan_for(doc, ["one line", "these are two"])) == {2: ("warning", "overlap")}


@pytest.mark.parametrize(
    "recipe",
    [
        {"data": "{{a}} {{n}}", "shrink": True, "align": "right", "reverse": True},
        {"data": "{{a}} {{n}}", "typeface": "Arimo", "points": 7, "angle": 90, "height": 200},
        {"kind": "table", "x": 9, "y": 9, "columns": [150, 90], "rows": [60], "cells": [["{{a}}", "No. {{n}}"]]},
    ],
)
def test_job_picture_and_pdf_all_have_the_previews_dots(recipe, tmp_path):
    doc = with_group("CENTER", "SETBOLD 1", quantity=2, **recipe).define("n", "counter", start=9)
    doc, rows = doc.add(doc.labels[0], "TEXT", x=0, y=300, data="after"), ["Ann", "Bartholomew Jr"]
    assert {each.name for each in variables(doc)} == {"a", "n"}
    expected = [
        designer.render(doc.with_values({"a": rows[page // 2], "n": str(9 + page)}).labels[0]) for page in range(4)
    ]
    for options in ({}, {"as_image": True}):
        assert list(map(designer.render, printed(b"".join(RowJobs(plan_for(doc, rows, **options))), doc))) == expected
    write_merge(plan_for(doc, rows), str(tmp_path / "out.pdf"))
    pages = [page.images[0].image.convert("1").tobytes() for page in PdfReader(tmp_path / "out.pdf").pages]
    assert pages == [page.tobytes() for page in expected]


def test_a_printers_offset_moves_a_text_box_with_its_values():
    doc = with_group().with_values({"a": "12 Mulberry"})
    x, y, *size = ink_box(designer.render(doc.labels[0]))
    assert ink_box(designer.render(printed(build_job(doc, offset=(-5, 7)), doc)[0])) == (x - 5, y + 7, *size)


def test_a_stored_format_says_that_it_can_not_wrap():
    plan = plan_for(with_group(), ["fits", "12 Mulberry"], format_name="T.FMT")
    assert "can't wrap" in review(plan).cautions[0].message and verdicts(plan) == {2: ("warning", "text-overflow")}
    with pytest.raises(designer.DesignerError, match=r"can't be stored.*as a picture"):
        RowJobs(plan._replace(document=with_group(typeface="Arimo", points=7)))


def test_a_barcode_object_is_encoded_and_validated_for_each_row():
    doc = with_group(kind="barcode", profile="hprt-hm-a400", x=40, y=40, type="UCCEAN128", data="{{code}}")
    doc = doc.define("code", "gs1", fields={"10": "{{a}}", "21": "7"})
    plan = plan_for(doc, ["L1", "no spaces"])
    assert verdicts(plan) == {2: ("error", "barcode-data")}
    (code,) = scan(designer.render(printed(next(iter(RowJobs(plan))), doc)[0]))
    assert (code.symbology_identifier, code.bytes) == ("]C1", b"10L1\x1d217")


@pytest.mark.parametrize("kind", ["UCCEAN128", "128"])
def test_typed_gs1_data_is_validated_for_each_row(kind):
    doc = document(f"B {kind} 1 1 50 30 30 (01)09501101530003(17){{{{a}}}}")
    assert review(plan_for(doc, ["280229", "260229", "261301", "261231"])).refused == {2, 3}


def test_a_quantity_must_be_a_whole_number():
    plan = plan_for(document("TEXT 7 0 0 0 x", quantity="{{a}}"), ["2.0", "1.5"])
    assert review(plan).refused == {2} and next(iter(RowJobs(plan))).startswith(b"! 0 200 200 400 2\r\n")


PARTS = [
    "T 7 0 {} {} <{{{{a}}}}>",
    "T 4 0 {} {} {{{{a}}}}",
    "SETMAG 2 3\r\nT 0 0 {} {} {{{{a}}}}\r\nSETMAG 0 0",
    "ML 20\r\nT 5 0 {} {}\r\n{{{{a}}}}\r\nj{{{{a}}}}\r\nENDML",
    "SETBOLD 1\r\nT 7 0 {} {} {{{{a}}}}\r\nSETBOLD 0",
    "SETSP 2\r\nT 7 0 {} {} {{{{a}}}}\r\nSETSP 0",
    "TR 7 0 {} {} {{{{a}}}}",
    "BKT 7 0 {} {} {{{{a}}}}",
    "VT 4 0 {} {} {{{{a}}}}",
    "B 128 1 1 30 {} {} {{{{a}}}}",
    "BT 7 0 2\r\nB 39 1 2 20 {} {} {{{{a}}}}",
    "VB 128 1 1 30 {} {} {{{{a}}}}",
    "B QR {} {} U 3\r\nMA,{{{{a}}}}\r\nENDQR",
    "B PDF-417 {} {} XD 1 YD 4\r\n{{{{a}}}}\r\nENDPDF",
    "BOX {} {} 150 150 3",
    "IL {0} {1} 200 {1} 20",
]


@settings(max_examples=60)
@given(st.lists(st.tuples(st.sampled_from(PARTS), st.integers(0, 200), st.integers(0, 190)), min_size=1, max_size=5))
def test_a_page_that_is_put_together_from_strips_has_the_rendered_dots(parts):
    doc = document("PW 301", *(line.format(x, y) for line, x, y in parts), height=200)
    layouts = Layouts(doc)
    maker = PageMaker(doc.labels[0], layouts.unchanging(doc.labels[0]))
    for value in ("A", "1234567", "Wé e\u0301中", ""):
        rows = zlib.decompress(maker.compressed(layouts.labels({"a": value})[0].items))
        expected = designer.render(doc.with_values({"a": value}).labels[0])
        assert Image.frombytes("1", (301, 200), rows).tobytes() == expected.tobytes()
