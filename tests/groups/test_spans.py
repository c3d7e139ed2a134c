"""Styled parts of a text, emphasised words and collapsed lines. Font 7 has cells of 12 by 24 dots."""

import random

import pytest
from PIL import ImageChops

import designer
from designer.cpcl.edits.conversions import to_plain_text
from designer.cpcl.groups import table_edits
from designer.cpcl.groups.carets import Carets
from designer.cpcl.groups.kinds import make_recipe
from designer.cpcl.groups.text.emphasis import EU_ALLERGEN_EXCEPTIONS, EU_ALLERGENS, find_emphasis
from designer.cpcl.groups.text.spans import restyled, style_at
from designer.cpcl.model.figures import Bounds
from designer.jobs.build import build_job
from designer.jobs.convert import convert
from designer.printers.profiles import get_profile
from tests.groups.drawing import box, printed, problems, state, texts
from tests.helpers import ROOT, document, ink, ink_box

BOLD, RAISED = {"bold": 1}, {"raised": True}
STYLES = [{}, {"typeface": "Arimo", "points": 9}]


def parts(recipe, **values):
    members = recipe.draw(state(), values).members
    return [(each["data"], each["x"], each["y"], each.get("bold", 0)) for name, each in members if name == "TEXT"]


def bold(recipe, **values):
    return [data for data, _, _, weight in parts(recipe, **values) if weight]


def styled(recipe):
    return [recipe.data[start:stop] for start, stop, _ in recipe.spans]


def test_a_span_is_a_text_of_its_own_in_its_place_and_wraps():
    recipe = box("one two three", width=7 * 12, spans=[[4, 10, BOLD]])
    assert parts(recipe) == [("one", 20, 30, 0), ("two", 68, 30, 1), ("th", 20, 54, 1), ("ree", 44, 54, 0)]


@pytest.mark.parametrize(("start", "stop"), [(2, 7), (4, 5), (2, 3), (6, 7)])
def test_a_placeholder_is_styled_whole(start, stop):
    recipe = box("a {{x}} {{y}}", spans=[[start, stop, BOLD]])
    assert bold(recipe, x="long value", y="no") == ["long value"]
    assert bold(recipe) == ["{{x}}"]


def test_a_stamp_stays_in_one_piece():
    assert bold(box("on !<DATE", spans=[[5, 7, BOLD]])) == ["!<DATE"]


@pytest.mark.parametrize("style", [{"font": "4"}, {"typeface": "Arimo", "points": 30}])
def test_raised_cents_are_smaller_and_level_with_the_top_of_the_euros(style):
    euros = printed(box("77", 300, 150, **style))
    price = printed(box("7777", 300, 150, spans=[[2, 4, RAISED]], **style))
    left, top, width, height = ink_box(euros)
    cents = ink_box(price.crop((left + width + 1, 0, 576, 400)))
    assert abs(cents[1] - top) <= 3 and 0.4 * height < cents[3] < 0.75 * height


@pytest.mark.parametrize("style", STYLES)
def test_a_strike_crosses_only_its_own_letters(style):
    plain, struck = (printed(box("HH HH", spans=[[3, 5, {"strike": on}]], **style)) for on in (False, True))
    left, top, width, height = ink_box(plain)
    x, y, right, bottom = ImageChops.logical_xor(plain, struck).getbbox()
    assert x >= left + width // 2 and right >= left + width and top + 3 < y < bottom < top + height - 3


def test_italics_in_a_printer_font_are_drawn_in_a_typeface():
    members = box("an odd one", spans=[[3, 6, {"italic": True}]]).draw(state()).members
    assert [name for name, _ in members] == ["TEXT", "TEXT", "EXPANDED-GRAPHICS"]


def test_each_line_is_as_tall_as_its_own_letters():
    recipe = box("A\nb\nc", spans=[[0, 1, {"magnify": [2, 2]}]])
    assert [y for _, _, y, _ in parts(recipe)] == [30, 30 + 48, 30 + 48 + 24]


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("angle", [90, 180, 270])
def test_turned_spans_are_the_same_dots_turned(style, angle):
    keys = style | {"spans": [[0, 3, {"scale": 2, "underline": True}], [4, 7, {"strike": True}], [8, 10, RAISED]]}
    upright, turned = (
        printed(box("big old 95 end", 160, 160, angle=each, align="right", **keys)).crop((20, 30, 180, 190))
        for each in (0, angle)
    )
    assert turned.tobytes() == upright.rotate(angle).tobytes()


@pytest.mark.parametrize("seed", range(30))
def test_shrunk_spans_stay_in_the_frame_and_carets_find_every_letter(seed):
    rng = random.Random(seed)
    data = " ".join(rng.choices(["milk", "12.95", "Größe", "a", "long-ish"], k=rng.randint(1, 8)))
    looks = [BOLD, RAISED, {"scale": 1.5}, {"italic": True}, {"font": "4"}, {"typeface": "PT Serif"}, {"points": 14}]
    spans = [[*sorted(rng.sample(range(len(data) + 1), 2)), rng.choice(looks)] for _ in range(3)]
    keys = {"align": rng.choice(["left", "center", "right"]), "angle": rng.choice([0, 90, 180, 270])}
    recipe = box(data, 200, 140, spans=spans, shrink=True, **keys, **rng.choice(STYLES))
    assert "text-overflow" not in problems(recipe.draw(state()))
    # SETBOLD smears a letter by a dot.
    assert all(19 <= x <= 220 and 29 <= y <= 170 for x, y in ink(printed(recipe)))
    carets = Carets(recipe, state())
    for index in range(len(data) + 1):
        x, y, width, height = bar = carets.caret(index)
        assert carets.caret(carets.index_at(x + width / 2, y + height / 2)) == bar


def test_emphasis_keeps_right_to_left_words_in_their_order():
    recipe = box("אחד חלב שלוש", 400, typeface="Arimo", emphasize=["חלב"])
    carets = Carets(recipe, state())
    assert carets.caret(1).x > carets.caret(5).x > carets.caret(9).x


@pytest.mark.parametrize(
    ("old", "span", "new", "kept"),
    [
        ("was 14.99 now", (4, 9), "it was 14.99 now", ["14.99"]),
        ("was 14.99 now", (4, 9), "was 14.995 now", ["14.995"]),
        ("was 14.99 now", (4, 9), "was now", []),
        ("was 14.99 now", (4, 9), "Was 7.50 today", ["7.50"]),
        ("12.95", (3, 5), "3.49", ["49"]),
        ("12.95", (3, 5), "113.00", ["00"]),
        ("1295", (2, 4), "1349", ["49"]),
        ("a {{x}} b", (2, 7), "a {{price}} b", ["{{price}}"]),
        ("milk", (0, 4), "", []),
    ],
)
def test_spans_follow_an_edit_of_the_text(old, span, new, kept):
    doc = document()
    doc = doc.add_group(doc.labels[0], "text-box", x=0, y=0, width=300, height=60, data=old, spans=[[*span, BOLD]])
    recipe = doc.edit(doc.labels[0].groups[0], data=new).labels[0].groups[0].recipe
    assert [new[start:stop] for start, stop, _ in recipe["spans"]] == kept


def test_restyling_splits_joins_and_clears():
    spans = restyled(restyled((), 0, 6, BOLD), 2, 4, RAISED)
    assert spans == ((0, 2, BOLD), (2, 4, BOLD | RAISED), (4, 6, BOLD)) and style_at(spans, 3) == BOLD | RAISED
    assert restyled(spans, 0, 9, {"raised": None}) == ((0, 6, BOLD),)


def test_a_cell_keeps_its_spans_through_edits_of_the_table():
    keys = {"columns": [99], "rows": [40], "cells": [["12.95"]], "styles": [[0, 0, {"spans": [[3, 5, RAISED]]}]]}
    table = table_edits.set_text(make_recipe("table", keys), 0, 0, "7.50")
    table = table_edits.insert_column(table_edits.insert_row(table, 1), 0)
    assert styled(table.cell_box(0, 1)) == ["50"] and not table.cell_box(1, 1).spans
    assert styled(table_edits.paste(table, 0, 1, "100.25").cell_box(0, 1)) == ["25"]
    assert styled(table.scaled(Bounds(0, 0, 400, 160), get_profile("zebra-3in")).cell_box(0, 1)) == ["50"]


def test_scaling_grows_a_spans_own_size():
    recipe = box("a b c", typeface="Arimo", spans=[[0, 1, {"points": 20}], [2, 3, {"font": "7"}], [4, 5, {"scale": 2}]])
    first, second, third = recipe.scaled(Bounds(0, 0, 400, 200), get_profile("zebra-3in")).spans
    assert (first.changes["points"], third.changes) == (40, {"scale": 2})
    assert recipe.of_span(second.changes, state().profile).printer_font.resolve(state().profile).line_height == 48


@pytest.mark.parametrize(
    "spans", [[[2, 1, {}]], [[0, 1]], [[-1, 1, {}]], [[0, 1, {"align": "left"}]], "x", [[0, 1, 2]]]
)
def test_a_bad_span_is_refused(spans):
    with pytest.raises(designer.DesignerError) as error:
        box("abc", spans=spans)
    assert error.value.code == "bad-parameter"


def test_too_many_styles_are_refused():
    spans = [[at, at + 1, {"scale": 1 + at / 100}] for at in range(40)]
    assert problems(box("x" * 40, spans=spans).draw(state())) == ["too-large"]


def found(text, words, exceptions=()):
    return [text[start:stop] for start, stop in find_emphasis(text, tuple(words), tuple(exceptions)).places]


@pytest.mark.parametrize(
    ("text", "words", "expected"),
    [
        ("MILK, Eggs, egg-white, eggplant, veggie", ["milk", "egg"], ["MILK", "Eggs", "egg"]),
        ("nutmeg, coconut, nuts, nut (2%)", ["nuts"], ["nuts", "nut"]),
        ("anchovies, anchovy, radishes", ["anchovy", "radish"], ["anchovies", "anchovy", "radishes"]),
        ("Vollmilchpulver, Ei, Eis, ERDNUSS", ["*milch*", "Ei", "Erdnuß"], ["Vollmilchpulver", "Ei", "ERDNUSS"]),
        ("BLE, ble\u0301, d’ŒUFS, table", ["blé", "oeuf"], ["BLE", "ble\u0301", "ŒUFS"]),
        ("sulphur\ndioxide", ["sulphur", "sulphur dioxide"], ["sulphur\ndioxide"]),
        ("ΓΑΛΑ, Молоко", ["γάλα", "молоко"], ["ΓΑΛΑ", "Молоко"]),
        ("全脂牛奶粉、milk味", ["牛奶", "milk"], ["牛奶", "milk"]),
        ("우유를, นมผง", ["우유", "นม"], ["우유", "นม"]),
        ("دقيق والحليب", ["حليب"], ["والحليب"]),
        ("E220 (a+b)", ["E220", "(a+b)", "", "*"], ["E220", "(a+b)"]),
    ],
)
def test_words_are_found_as_an_allergen_list_needs(text, words, expected):
    assert found(text, words) == expected


def test_the_eu_list_leaves_lookalikes_alone():
    text = (
        "Buckwheat, wholewheat, Coconut Milk, buttermilk, cocoa butter, soybeans, goat, metabisulphite, peanut butter"
    )
    expected = ["wholewheat", "buttermilk", "soybeans", "metabisulphite", "peanut", "butter"]
    assert found(text, EU_ALLERGENS, EU_ALLERGEN_EXCEPTIONS) == expected


def test_a_compound_that_is_not_bold_is_reported_until_it_is_listed():
    recipe = box("{{list}}", 500, emphasize=["milk", "wheat", "nut"])
    values = {"list": "buttermilk, buckwheat, nutmeg"}
    assert problems(recipe.draw(state(), values)) == ["not-emphasized"] * 2
    assert problems(recipe.having(emphasize=["*milk", "wheat"], except_in=["buckwheat"]).draw(state(), values)) == []


def test_an_allergen_in_the_middle_of_a_compound_is_reported():
    recipe = box("{{list}}", 500, emphasize=["Milch", "Nuss"])
    found = recipe.draw(state(), {"list": "Vollmilchpulver, Milch, Haselnusskerne, Zucker"}).problems
    assert [each.reason.values["text"] for each in found] == ["Vollmilchpulver", "Haselnusskerne"]


def test_values_are_emphasised_but_carry_no_markup():
    recipe = box("{{milk}}", 500, emphasize=["milk"], except_in=["coconut milk"])
    assert bold(recipe, milk="<b>rice</b> **oil** coconut milk, Milk") == ["Milk"]
    assert bold(recipe) == []


def test_emphasis_in_bold_text_is_an_underline():
    assert [name for name, _ in box("a milk", bold=1, emphasize=["milk"]).draw(state()).members][-1] == "LINE"


def test_an_empty_line_of_an_address_closes_up():
    doc = designer.load(ROOT / "tests" / "cases" / "values" / "blank-merge-line.lbl")
    values = {"name": "A Reader", "firm": "", "street": "2 Mill Lane"}
    tops = []
    for each in (doc, doc.edit(doc.labels[0].groups[0], collapse=True)):
        tops.append([item.bounds.y for item in designer.load(build_job(each, values=values)).labels[0].items])
    assert tops == [[10, 58], [10, 34]]


@pytest.mark.parametrize(
    ("data", "lines"),
    [
        ("{{e}}\n{{e}} {{s}}\nx", [("x", 30)]),
        ("x\n\n{{e}}\ny", [("x", 30), ("y", 78)]),
        ("Tel {{e}}\n{{unknown}}\n{{e}}", [("Tel", 30), ("{{unknown}}", 54)]),
        ("{{e}}", []),
    ],
)
def test_only_lines_that_their_values_leave_empty_collapse(data, lines):
    assert [(text, y) for text, _, y, _ in parts(box(data, collapse=True), e="", s=" ")] == lines


def test_spans_stay_on_their_words_below_a_collapsed_line():
    assert bold(box("{{e}}\nto {{x}}", collapse=True, spans=[[0, 5, RAISED], [9, 14, BOLD]]), e="", x="Ann") == ["Ann"]


def test_a_styled_box_becomes_a_plain_text_with_its_lines():
    doc = document()
    doc = doc.add_group(doc.labels[0], "text-box", x=0, y=0, width=90, height=60, data="a milk b c", emphasize=["milk"])
    assert to_plain_text(doc, doc.labels[0].groups[0]).labels[0].items[0].data == "a milk\nb c"


@pytest.mark.parametrize(
    ("target", "size"), [("hprt-hm-a300", None), ("generic-300dpi", None), ("sewoo-2in", (384, 260))]
)
def test_convert_keeps_what_makes_a_text_adapt(target, size):
    keys = {"emphasize": ["milk"], "except_in": ["oat milk"], "collapse": True, "grow": True}
    doc = document()
    spans = [[0, 2, {"font": "4"}], [2, 4, RAISED]]
    doc = doc.add_group(
        doc.labels[0], "text-box", x=9, y=9, width=400, height=99, data="1295 milk", spans=spans, **keys
    )
    (group,) = designer.load(convert(doc, target, size).document.to_bytes()).labels[0].groups
    assert {name: group.recipe[name] for name in keys} == keys
    euros, cents, milk = group.items
    assert euros.bounds.height > cents.bounds.height and milk.state.bold


def test_a_span_in_a_printer_font_follows_its_box_into_a_typeface():
    doc = document(profile="hprt-hm-a300")
    spans = [[0, 2, {"font": "4"}]]
    doc = doc.add_group(doc.labels[0], "text-box", x=9, y=9, width=400, height=99, data="牛奶 milk", spans=spans)
    (group,) = convert(doc, "zebra-3in").document.labels[0].groups
    assert texts(make_recipe("text-box", group.recipe).draw(group.state)) == []
    assert group.recipe["spans"][0][2]["points"] > group.recipe["points"]


@pytest.mark.parametrize("text", ["coconut\nmilk", "- coconut\n- milk", "coconut - milk", "coconut\tmilk"])
def test_an_exception_does_not_reach_across_two_ingredients(text):
    assert found(text, ["milk"], ["coconut milk"]) == ["milk"]
    assert found("coconut  milk, Coconut-Milk, coconut\u00a0milk", ["milk"], ["coconut milk"]) == []
