"""A recipe comes from anyone's file."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from designer import DesignerError
from designer.cpcl.groups.kinds import RECIPE_OF_KIND, make_recipe
from tests.groups.drawing import problems, state

_FRAME = {"width": 200, "height": 100}
GOOD = {
    "text-box": _FRAME | {"data": "Olive oil"},
    "table": {"columns": [90, 90], "rows": [40], "cells": [["a", "b"]], "styles": [[0, 1, {"bold": 1}]]},
    "rectangle": _FRAME | {"radius": 9},
    "ellipse": _FRAME,
    "picture": _FRAME | {"source": "symbol:fragile"},
    "barcode": {"type": "EAN13", "data": "400638133393"},
}
_leaves = st.none() | st.booleans() | st.integers() | st.integers(0, 300) | st.floats() | st.text(max_size=5)
_json = _leaves | st.lists(_leaves | st.lists(_leaves, max_size=4), max_size=2) | st.just({"a": {}})


@pytest.mark.parametrize("kind", RECIPE_OF_KIND)
def test_values_survive_json(kind):
    recipe = make_recipe(kind, GOOD[kind])
    assert make_recipe(kind, json.loads(json.dumps(recipe.to_values()))) == recipe == make_recipe(kind, dict(recipe))


@settings(max_examples=150)
@given(st.sampled_from([(kind, key) for kind, recipe in RECIPE_OF_KIND.items() for key in recipe.checks]), _json)
def test_any_value_is_refused_or_drawn(where, value):
    kind, key = where
    try:
        recipe = make_recipe(kind, GOOD[kind] | {key: value})
    except DesignerError as error:
        assert error.code in ("bad-parameter", "too-large")
    else:
        drawing = recipe.draw(state())
        assert drawing.members or drawing.problems or not "".join(recipe.texts).strip()


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("text-box", {"font": "7 0 0 0 x\r\nPRINT"}),
        ("text-box", {"data": "a\x1bb"}),
        ("text-box", {"colour": "red"}),
        ("text-box", {"width": 10**5000}),
        ("text-box", {"data": "x" * 10_001}),
        ("table", {"rows": [1] * 500, "columns": [1] * 500}),
        ("table", {"merges": [[0, 0, 1, 2], [0, 1, 1, 1]]}),
        ("table", {"merges": [[0, 0, 500, 500]]}),
        ("nonsense", {}),
    ],
)
def test_what_is_refused(kind, values):
    with pytest.raises(DesignerError):
        make_recipe(kind, GOOD.get(kind, {}) | values)


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("ellipse", {"width": 65535, "height": 65535}),
        ("rectangle", {"width": 65535, "height": 65535, "radius": 4096}),
        ("text-box", {"data": "W" * 10_000, "typeface": "Arimo", "points": 500}),
        ("text-box", {"data": "{{v}}" * 2000}),
        ("table", {"rows": [9] * 50, "columns": [9] * 50, "cells": [["{{v}}"] * 50] * 50}),
        ("barcode", {"module": 65, "height": 65535}),
    ],
)
def test_what_is_too_large_to_draw(kind, values):
    drawing = make_recipe(kind, GOOD[kind] | values).draw(state(), {"v": "word " * 1000})
    assert (drawing.members, problems(drawing)) == ((), ["too-large"])
