"""Frames that take their content's height, and a table row for each line. Font 7 has cells of 12 by 24 dots."""

import re
from datetime import datetime

import pytest

import designer
from designer.cpcl.computed.values import RunPosition, Values
from designer.cpcl.groups import table_edits
from designer.cpcl.groups.kinds import make_recipe
from tests.groups.drawing import box, printed, problems, state, texts
from tests.helpers import cpcl, document, ink_box


def lines(*rows, definitions=None):
    return Values(rows[0], definitions or {}, datetime(2026, 1, 1), {}, RunPosition(lines=rows))


def table(**more):
    cells = [["Item", "Qty"], ["{{item}}", "{{qty}}"], ["For {{who}}", ""]]
    return make_recipe("table", {"x": 10, "y": 10, "columns": [130, 60], "rows": [30, 40, 50], "cells": cells} | more)


ORDER = lines(*({"item": item, "qty": qty, "who": "Al"} for item, qty in [("Tea", "1"), ("Jam", "2"), ("Oil", "3")]))


@pytest.mark.parametrize(("text", "count"), [("one", 1), ("one two six", 3), ("a\n\nb\n", 3), ("w " * 40, 20)])
def test_a_box_takes_the_height_of_its_lines(text, count):
    recipe = box("{{x}}", 48 + 8, 60, grow=True, padding=4, line_spacing=2, valign="bottom", shrink=True)
    assert recipe.frame_for(state(), {"x": text}) == (20, 30, 56, count * 26 - 2 + 8)
    drawing = recipe.draw(state(), {"x": text})
    assert problems(drawing) == [] and drawing.members[0].values["y"] == 34


def test_a_box_keeps_its_frame_without_grow_or_without_its_values():
    assert (
        box("{{x}}").frame_for(state(), {"x": "a"}) == box("{{x}}", grow=True).frame_for(state()) == (20, 30, 200, 100)
    )


@pytest.mark.parametrize(
    ("angle", "frame"),
    [(0, (20, 30, 99, 48)), (180, (20, 30, 99, 48)), (90, (20, 30, 48, 99)), (270, (71, 30, 48, 99))],
)
def test_a_black_ground_follows_the_frame_at_every_angle(angle, frame):
    recipe = box("{{x}}", 99, 99, grow=True, reverse=True, angle=angle)
    assert recipe.frame_for(state(), {"x": "a\nb"}) == frame == ink_box(printed(recipe, values={"x": "a\nb"}))


def test_a_row_is_printed_once_for_each_line():
    recipe = table(repeat=1, grow=True, styles=[[1, 1, {"bold": 1}], [2, 0, {"spacing": 1}]], merges=[[2, 0, 1, 2]])
    drawing = recipe.draw(state(), ORDER)
    assert texts(drawing) == ["Item", "Qty", "Tea", "1", "Jam", "2", "Oil", "3", "For Al"]
    assert [each["data"] for _, each in drawing.members if each.get("bold")] == ["1", "2", "3"]
    assert recipe.frame_for(state(), ORDER) == (10, 10, 190, 30 + 3 * 40 + 50) == ink_box(printed(recipe, values=ORDER))


@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_repeated_rows_are_the_dots_of_a_table_that_was_typed_out(angle):
    cells = [["Item", "Qty"], ["Tea", "1"], ["Jam", "2"], ["Oil", "3"], ["For Al", ""]]
    repeating = table(repeat=1, grow=True, angle=angle, x=100)
    frame = repeating.frame_for(state(), ORDER)
    typed = table(rows=[30, 40, 40, 40, 50], cells=cells, angle=angle, x=frame.x, y=frame.y)
    assert printed(repeating, values=ORDER) == printed(typed)


def test_a_cell_merged_across_the_repeated_row_stretches_and_prints_once():
    drawing = table(repeat=1, merges=[[1, 0, 2, 1]]).draw(state(), ORDER)
    assert texts(drawing) == ["Item", "Qty", "Tea", "1", "2", "3"]


def test_a_row_grows_for_a_long_value_but_never_gets_lower():
    order = lines({"item": "Extra virgin olive oil", "qty": "1", "who": "Al"}, {"item": "Tea", "qty": "2", "who": "Al"})
    recipe = table(repeat=1, grow=True)
    # Three lines, the padding and a rule.
    assert recipe.frame_for(state(), order).height == 30 + (3 * 24 + 4 + 1) + 40 + 50
    assert problems(recipe.draw(state(), order)) == []
    assert problems(table(repeat=1).draw(state(), order)) == ["text-overflow"]


def test_values_without_lines_are_one_line():
    assert texts(table(repeat=1).draw(state(), {"item": "Tea", "qty": "1", "who": "Al"}))[2:] == ["Tea", "1", "For Al"]


def test_each_line_computes_its_own_values_and_a_bad_one_is_an_error():
    definitions = document().define("each", "formula", expression="12 / qty").setup.computed
    recipe = table(repeat=0, cells=[["{{each}}"]])
    assert texts(recipe.draw(state(), lines({"qty": "2"}, {"qty": "4"}, definitions=definitions))) == ["6", "3"]
    drawing = recipe.draw(state(), lines({"qty": "2"}, {"qty": "0"}, definitions=definitions))
    assert [problem.severity for problem in drawing.problems] == ["error"] and not drawing.members


def test_too_many_lines_are_refused_with_the_limit():
    (problem,) = table(repeat=1, grow=True).draw(state(), lines(*[{"item": "a"}] * 100_000)).problems
    assert problem.code == "too-large" and "500" in str(problem.reason)


def test_the_repeated_row_follows_edits_of_the_table():
    recipe = table(repeat=1)
    assert [table_edits.insert_row(recipe, at).repeat for at in (0, 1, 2)] == [2, 2, 1]
    assert [table_edits.delete_rows(recipe, at).repeat for at in (0, 1, 2)] == [0, None, 1]
    assert table_edits.delete_columns(recipe, 0).repeat == table_edits.insert_column(recipe, 0).repeat == 1
    with pytest.raises(designer.DesignerError, match="repeat"):
        table(repeat=3)


@pytest.mark.parametrize("sample", ["x", "x" * 12])
def test_a_turned_text_is_below_a_frame_by_its_rows_value_and_not_by_the_sample(sample):
    # Font 7 is 12 by 24 dots, so the text reaches 12 dots up for each letter, and two lines add 24.
    doc = designer.load(cpcl("VTEXT 7 0 200 100 {{side}}"), "zebra-3in")
    doc = doc.add_group(doc.labels[0], "text-box", x=0, y=8, width=100, height=24, font=7, data="a\nb", grow=True)
    job = designer.run(doc.with_values({"side": sample}), [{"side": "ab"}, {"side": "abcdefgh"}]).to_bytes()
    assert re.findall(rb"VTEXT 7 0 200 (\d+)", job) == [b"124", b"100"]


def test_a_fixed_text_that_grows_moves_what_is_below_it():
    doc = designer.load(cpcl("TEXT 7 0 0 40 below"), "zebra-3in")
    doc = doc.add_group(doc.labels[0], "text-box", x=0, y=8, width=100, height=24, font=7, data="a\nb\nc", grow=True)
    assert b"TEXT 7 0 0 88 below" in designer.run(doc).to_bytes()
    assert ink_box(designer.render(doc.labels[0]))[3] > 88
