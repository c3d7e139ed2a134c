"""Font 7 is 12 by 24 dots on every model, so most places here follow by arithmetic."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

import designer
from designer import Bounds, DesignerError
from designer.cpcl.groups.carets import Carets
from designer.cpcl.groups.from_items import text_box_from, typeface_box_from
from designer.printers.fonts.choices import offered_fonts
from designer.printers.profiles import get_profile, profile_ids
from tests.groups.drawing import box, printed, problems, state, texts, written
from tests.helpers import ink, ink_box, label


@pytest.mark.parametrize(
    ("data", "width", "lines"),
    [
        ("Extra Virgin Olive Oil", 12 * 16, ["Extra Virgin", "Olive Oil"]),
        ("Extra Virgin Olive Oil", 12 * 12, ["Extra Virgin", "Olive Oil"]),
        ("Extra Virgin Olive Oil", 12 * 12 - 1, ["Extra", "Virgin", "Olive Oil"]),
        ("one\r\ntwo   three", 12 * 6, ["one", "two", "three"]),
        ("hand-made A-1234", 12 * 7, ["hand-", "made", "A-1234"]),
        ("Prix spécial 1 299,00 €", 12 * 16, ["Prix spécial", "1 299,00 €"]),
        ("特价 1 299,00", 12 * 10, ["特价", "1 299,00"]),
        ("Tel 12 3456", 12 * 7, ["Tel 12", "3456"]),
        ("100 200 300 400", 12 * 8, ["100 200", "300 400"]),
        ("Merci bien !", 12 * 10, ["Merci", "bien !"]),
        ("a 5\u00a0kg", 12 * 4, ["a", "5\u00a0kg"]),
        ("Donaudampfschiff", 12 * 10, ["Donaudampf", "schiff"]),
        ("北京市朝阳区建国路", 24 * 4, ["北京市朝", "阳区建国", "路"]),
        ("北京市区，建国路", 24 * 4, ["北京市", "区，建国", "路"]),
        ("北京市（朝阳）", 24 * 4, ["北京市", "（朝阳）"]),
        ("北京市 Olive 区", 24 * 4, ["北京市", "Olive 区"]),
        ("To {{first name}}", 12 * 9, ["To", "{{first name}}"]),
    ],
)
def test_where_lines_end(data, width, lines):
    assert texts(box(data, width, font=7).draw(state("hprt-hm-a300"))) == lines


@pytest.mark.parametrize(("align", "x"), [("left", 24), ("center", 96), ("right", 168)])
@pytest.mark.parametrize(("valign", "y"), [("top", 34), ("middle", 68), ("bottom", 102)])
def test_alignment_is_within_the_padded_frame(align, x, valign, y):
    item = written(box("ABCD", align=align, valign=valign, padding=4)).labels[0].items[0]
    assert item.bounds == (x, y, 48, 24)


def test_line_spacing_is_added_to_the_cell():
    assert written(box("aa\nbb\ncc", line_spacing=6)).labels[0].items[0].bounds == (20, 30, 24, 30 + 30 + 24)


def test_only_a_model_with_multiline_gets_a_block():
    assert b"MULTILINE 24" in written(box("one\ntwo")).to_bytes()
    assert len(written(box("one\ntwo"), profile="hprt-hm-z3").labels[0].items) == 2


@pytest.mark.parametrize("line", ["PRINT", "ENDML", "x ENDMULTILINE", "! 0 200 200 9 1", "; note", "T 7 0 0 0 x"])
def test_a_line_like_a_command_is_never_in_a_block(line):
    drawing = box(f"one\n{line}", 400).draw(state())
    assert [values["data"] for _, values in drawing.members] == ["one", line]


@pytest.mark.parametrize("value", ["a\nPRINT\nb", "a ! U1 DEL *.*", "!<TIME", "x!u1 y", "ENDML\r\nFORM", "{{w}}"])
def test_a_value_is_only_ever_text(value):
    drawing = box("{{v}}", 400).draw(state(), {"v": value, "w": "no"})
    assert "".join("".join(texts(drawing)).split()) == "".join(value.split())
    assert all("line_height" not in values for _, values in drawing.members)
    assert not any("!" in line[:-1] for line in texts(drawing))


def test_a_line_cut_at_a_mark_prints_the_same_dots():
    whole = written(box("Hi! X1")).labels[0].items[0].bounds
    parts = [item.bounds for item in written(box("{{v}}"), values={"v": "Hi! U1"}).labels[0].items]
    assert parts == [(20, 30, 36, 24), (68, 30, 24, 24)]
    assert parts[-1].right == whole.right


def test_a_control_character_in_a_value_is_an_error():
    assert problems(box("{{v}}").draw(state(), {"v": "a\x1bb"})) == ["unsafe-value"]


def test_a_stamp_of_its_own_stays_whole_and_takes_its_room():
    assert texts(box("On !< DATE", 12 * 12).draw(state())) == ["On", "!< DATE"]


def test_another_program_can_fill_a_right_aligned_placeholder():
    data = written(box("{{price}}", align="right")).to_bytes().replace(b"{{price}}", b"9.50")
    assert label(*data.splitlines()[1:-1]).items[0].bounds.right == 220


def test_estimated_widths_leave_a_margin():
    exact = label("TEXT 4 0 0 0 Olive Oil").items[0].bounds.width
    assert texts(box("Olive Oil", exact + 2, font=4).draw(state())) == ["Olive", "Oil"]
    assert texts(box("Olive Oil", round(exact * 1.06), font=4).draw(state())) == ["Olive Oil"]


@pytest.mark.parametrize(("width", "cell"), [(160, 32), (159, 28), (139, 24), (119, 20), (99, 17), (89, 16)])
def test_shrinking_takes_the_largest_font_that_keeps_words_whole(width, cell):
    shrunk = written(box("Watermelon", width, font=4, shrink=True), profile="hprt-hm-a300")
    assert [item.bounds.height for item in shrunk.labels[0].items] == [cell]


def test_overflow_is_reported_for_the_value_and_keeps_every_word():
    address = box("{{to}}", 120, 48)
    assert not address.draw(state(), {"to": "Short Street"}).problems
    drawing = address.draw(state(), {"to": "A very much longer street"})
    assert [(each.severity, each.code) for each in drawing.problems] == [("warning", "text-overflow")]
    assert drawing.overflows == (address.bounds,)
    assert " ".join(texts(drawing)) == "A very much longer street"


def test_reverse_is_the_frame_without_the_letters():
    frame = {(x, y) for x in range(20, 220) for y in range(30, 130)}
    assert ink(printed(box("Sale", reverse=True))) == frame - ink(printed(box("Sale")))


def test_white_letters_are_cut_from_what_is_beneath():
    ground = box("", 100, 60, reverse=True)
    assert ink(printed(ground, box("Sale", white=True))) == ink(printed(ground)) - ink(printed(box("Sale")))


@pytest.mark.parametrize("style", [{"font": 4}, {"typeface": "Arimo"}, {"reverse": True}])
@pytest.mark.parametrize("angle", [90, 180, 270])
def test_a_turned_box_is_the_same_dots_turned(style, angle):
    upright = box("Olive oil, 1 l", 151, 100, x=60, y=60, align="center", valign="bottom", **style)
    images = []
    for each in (upright, upright.turned(angle)):
        images.append(printed(each).crop((each.x, each.y, each.bounds.right, each.bounds.bottom)))
    assert images[0].rotate(angle, Image.Resampling.NEAREST, expand=True).tobytes() == images[1].tobytes()
    assert upright.turned(angle).turned(360 - angle) == upright


_words = st.text("abWMij.,-!(0é北京，。", min_size=1, max_size=9)


@settings(max_examples=120)
@given(
    words=st.lists(st.tuples(_words, st.sampled_from(["  ", " ", "\n"])), max_size=9),
    size=st.tuples(st.integers(1, 400), st.integers(1, 300)),
    profile=st.sampled_from(profile_ids()),
    style=st.fixed_dictionaries(
        {
            "typeface": st.sampled_from(["", "", "PT Serif"]),
            "italic": st.booleans(),
            "align": st.sampled_from(["left", "center", "right"]),
            "valign": st.sampled_from(["top", "middle", "bottom"]),
            "angle": st.sampled_from([0, 90, 180, 270]),
            "shrink": st.booleans(),
            "bold": st.integers(0, 2),
            "spacing": st.integers(0, 3),
            "padding": st.integers(0, 6),
            "line_spacing": st.integers(-4, 8),
        }
    ),
    pick=st.integers(0, 8),
)
def test_ink_stays_in_the_frame_or_overflow_is_reported(words, size, profile, style, pick):
    data, offered = "".join(word + gap for word, gap in words), offered_fonts(get_profile(profile))
    recipe = box(data, *size, **style, **offered[pick % len(offered)]._asdict())
    drawing, layout = recipe.draw(state(profile)), recipe.layout(state(profile))
    lines = [data[slice(*line.span)] for line in layout.lines] if recipe.typeface else texts(drawing)
    assert "".join("".join(lines).split()) == "".join(data.split())
    if "text-overflow" not in problems(drawing) and (found := ink_box(printed(recipe, profile=profile))):
        assert recipe.bounds.overlap(Bounds(*found)) == found


def test_carets_follow_the_cells():
    carets = Carets(box("Olive oil\n\nab ", 12 * 7), state())
    places = [carets.caret(index)[:2] for index in (0, 5, 6, 9, 10, 11, 14)]
    assert places == [(20, 30), (80, 30), (20, 54), (56, 54), (20, 78), (20, 102), (56, 102)]
    assert [carets.index_at(*point) for point in ((45, 35), (300, 60), (0, 500))] == [2, 9, 11]
    assert (carets.line_of(7), carets.vertical(2, 1), carets.vertical(2, -1)) == ((6, 9), 8, 0)
    assert carets.selection(3, 8) == [(56, 30, 24, 24), (20, 54, 24, 24)]


def test_an_empty_or_turned_box_has_a_caret():
    assert Carets(box("", align="right"), state()).caret(0) == (220, 30, 1, 24)
    assert Carets(box("ab", angle=90), state()).caret(1) == (20, 130 - 12 - 1, 24, 1)


@pytest.mark.parametrize(
    "lines",
    [
        ["TEXT 4 0 40 50 Olive Oil"],
        ["SETMAG 2 2", "SETSP 3", "TEXT270 7 0 140 50 Oil"],
        ["CENTER", "TEXT 5 0 0 50 Olive Oil"],
        ["ML 40", "TEXT 7 0 40 50", "Olive", "Oil, 1 l", "ENDML"],
    ],
)
def test_a_text_turned_into_a_box_prints_the_same(lines):
    plain = label(*lines)
    recipe = text_box_from(plain.items[0])
    assert not recipe.draw(plain.state).problems
    assert ink(printed(recipe, profile="zebra-3in")) == ink(designer.render(plain))


def test_a_text_turned_into_a_picture_stays_about_where_it_was():
    item = label("TEXT 7 0 40 50 北京市 Oil").items[0]
    recipe = typeface_box_from(item)
    assert (recipe.data, problems(recipe.draw(item.state))) == ("北京市 Oil", [])
    found = Bounds(*ink_box(printed(recipe)))
    assert all(abs(a - b) <= 6 for a, b in zip(found[:2], item.bounds[:2], strict=True))
    assert abs(found.bottom - item.bounds.bottom) <= 6


def test_released_picture_text_becomes_a_box():
    note = ';@designer 1 item {"text":{"bold":true,"family":"Arimo","size":62,"text":"Hi"}}'
    recipe = text_box_from(label(note, "EG 1 1 8 9 FF").items[0])
    assert (recipe.data, recipe.typeface, recipe.bold, recipe.bounds[:2]) == ("Hi", "Arimo", 1, (8, 9))
    assert recipe.points == pytest.approx(62 * 72 / 203, abs=0.01)
    with pytest.raises(DesignerError):
        text_box_from(label("BOX 0 0 9 9 1").items[0])


def test_a_price_is_never_split():
    drawing = box("€12.99", 12 * 5).draw(state())
    assert (texts(drawing), problems(drawing)) == (["€12.99"], ["text-overflow"])


def test_shrinking_keeps_to_the_font_while_it_has_a_size():
    (member,) = box("12.99", 200, 100, font=4, size=3, shrink=True).draw(state()).members
    assert (member.values["font"], member.values["size"]) == ("4", 0)


def test_a_typeface_fits_if_its_ink_does():
    ink_height = ink_box(printed(box("SALE", typeface="PT Serif")))[3]
    tight = box("SALE", height=ink_height + 4, typeface="PT Serif")
    assert not tight.draw(state()).problems
    assert tight.bounds.overlap(Bounds(*ink_box(printed(tight)))) == ink_box(printed(tight))
    assert problems(tight.having(height=ink_height - 1).draw(state())) == ["text-overflow"]


@pytest.mark.parametrize(
    ("justify", "frame"), [("LEFT", (40, 520)), ("RIGHT 500", (16, 484)), ("CENTER 360", (16, 368))]
)
def test_a_box_for_a_placeholder_reaches_the_margin(justify, frame):
    recipe = text_box_from(label(justify, "TEXT 7 0 40 50 {{name}}").items[0])
    assert (recipe.x, recipe.width) == frame
