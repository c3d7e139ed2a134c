"""A formula that was typed into a label, and a COUNT that is meant to start again with each row."""

import pytest

from designer.cpcl.computed.values import RunPosition
from designer.jobs.checks import check
from tests.helpers import document

PLACE = {"x": 0, "y": 0, "width": 400, "height": 40}


def with_text(kind, text):
    if kind == "text":
        return document(f"TEXT 7 0 0 0 {text}")
    doc = document()
    keys = (
        {**PLACE, "data": text}
        if kind == "text-box"
        else {"x": 0, "y": 0, "columns": [400], "rows": [40], "cells": [[text]]}
    )
    return doc.add_group(doc.labels[0], kind, **keys)


@pytest.mark.parametrize("kind", ["text", "text-box", "table"])
@pytest.mark.parametrize(("formula", "expected"), [("a / b", "1.5"), ("a - b", "1"), ("=MAX(a, [b])", "3")])
def test_a_formula_in_braces_becomes_a_computed_value(kind, formula, expected):
    doc = with_text(kind, "EUR {{" + formula + "}}")
    (fix,) = [fix for each in check(doc) for fix in each.fixes if str(fix.title) == "Make it a formula"]
    fixed = fix.edit(doc).with_values({"a": "3", "b": "2"})
    assert [item.printed for item in fixed.labels[0].printed_items if item.kind == "text"] == [f"EUR {expected}"]


def repeats(*lines):
    return [each for each in check(document("TEXT 7 0 0 90 {{name}}", *lines)) if each.code == "count-repeats"]


@pytest.mark.parametrize(
    "lines",
    [
        ["TEXT 7 0 0 0 Box 1", "COUNT 1"],
        ["TEXT 7 0 0 0 01", "COUNT 1", "TEXT 7 0 50 0 of {{boxes}}"],
        ["B 128 1 1 40 30 0 {{order}}-001", "COUNT 1"],
    ],
)
def test_numbering_the_boxes_of_a_row_is_no_repeat(lines):
    assert repeats(*lines) == []


@pytest.mark.parametrize("text", ["SN 0001", "Box 1000", "{{name}} 500"])
def test_a_serial_number_still_repeats(text):
    assert len(repeats(f"TEXT 7 0 0 0 {text}", "COUNT 1")) == 1


def test_a_count_can_become_the_number_of_the_copy():
    doc = document("TEXT 7 0 0 90 {{name}}", "TEXT 7 0 0 0 No 010", "COUNT 5")
    (finding,) = [each for each in check(doc) if each.code == "count-repeats"]
    fixed = finding.fixes[1].edit(doc)
    assert [fixed.setup.filled.at(RunPosition(copy, 3))["copy"] for copy in (1, 3)] == ["010", "020"]
    assert b"No {{copy}}" in fixed.to_bytes() and b"COUNT" not in fixed.to_bytes()
