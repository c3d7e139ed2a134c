"""Groups in a document: how they are stored, read and edited."""

import re

import pytest
from PIL import Image

import designer
from designer.cpcl import clipboard
from designer.cpcl.edits import arranging, conversions
from designer.jobs.checks import check
from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun
from tests.helpers import codes, cpcl, document, ink, ink_box

ADDRESS = "Extra virgin olive oil from the hills"


def with_box(*lines, profile="hprt-hm-a400", **recipe):
    doc = document(*lines, profile=profile)
    values = {"x": 20, "y": 30, "width": 200, "height": 100, "data": ADDRESS, "font": "8", "size": 0}
    return doc.add_group(doc.labels[0], "text-box", **values | recipe)


def group(doc):
    return doc.labels[0].groups[0]


def reopened(doc, change=lambda data: data):
    return designer.load(change(doc.to_bytes()), doc.profile)


def dots(doc):
    return ink(designer.render(doc.labels[0]))


def printed_lines(doc):
    return [line for item in doc.labels[0].printed_items for line in item.printed.split("\n")]


def test_a_text_box_wraps_at_words_and_reopens():
    doc = with_box()
    # 200 dots hold 16 cells of 12.
    assert printed_lines(doc) == ["Extra virgin", "olive oil from", "the hills"]
    again = group(reopened(doc))
    assert (again.kind, again.bounds, again.recipe["data"]) == ("text-box", (20, 30, 200, 100), ADDRESS)
    assert codes(reopened(doc)) == []


def test_a_stored_group_stays_readable():
    """The digest is part of the file format."""
    comment = '{"digest":"746bbc20de29","kind":"text-box","recipe":{"data":"Hi","height":30,"width":99,"x":8,"y":9}}'
    doc = document(f";@designer 1 group {comment}", "TEXT 7 0 8 9 Hi", ";@designer 1 end {}")
    assert group(doc).kind == "text-box"


def test_an_edit_of_the_recipe_writes_the_members_again():
    doc = with_box("T 8 0 0 300 other")
    wider = doc.edit(group(doc), width=500, name="Product")
    assert printed_lines(wider) == ["other", ADDRESS]
    assert (group(wider).uid, group(wider).name) == (group(doc).uid, "Product")
    assert wider.edit(group(doc), width=200, name="").to_bytes() == doc.to_bytes()
    with pytest.raises(designer.DesignerError, match="widht"):
        doc.edit(group(doc), widht=1)


def test_editing_a_reopened_group_leaves_no_state_commands_behind():
    doc = reopened(with_box(bold=1, magnify=(2, 2), data="a"))
    assert doc.edit(group(doc), bold=0, magnify=(0, 0)).to_bytes() == with_box(data="a").to_bytes()
    assert doc.remove(group(doc)).to_bytes() == cpcl()


def test_values_are_wrapped_by_their_own_length_and_stay_text():
    doc = with_box(data="{{a}}")
    assert doc.to_bytes().count(b"{{a}}") == 1
    filled = doc.with_values({"a": "{{b}} one two three four\nfive", "b": "no"})
    assert printed_lines(filled) == ["{{b}} one two", "three four", "five"]
    assert len(filled.labels[0].items) == 1 and filled.to_bytes() == doc.to_bytes()
    long = doc.with_values({"a": "word " * 40})
    assert [each.code for each in check(long) if each.code != "off-label"] == ["text-overflow"]


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data.replace(b"the hills\r\n", b"the valleys\r\n"),
        lambda data: data.replace(b" 20 30", b" 21 30"),
        lambda data: data.replace(b";@designer 1 group", b"SETBOLD 1\r\n;@designer 1 group"),
        lambda data: data.replace(b";@designer 1 end", b"BOX 0 0 5 5 1\r\n;@designer 1 end"),
        lambda data: data.replace(b'"width":200', b'"width":-1e999'),
        lambda data: data.replace(b'"text-box"', b'["from a later version"]'),
    ],
)
def test_a_hand_edit_wins(change):
    doc = reopened(with_box(), change)
    assert (group(doc).kind, group(doc).recipe, codes(doc)) == ("group", {}, ["group-edited"])
    assert doc.to_bytes() == change(with_box().to_bytes())


@pytest.mark.parametrize(
    "change", [lambda data: data.replace(b"\r\n", b"\n"), lambda data: data.replace(b"TEXT ", b"T  ")]
)
def test_respelling_is_no_hand_edit(change):
    assert group(reopened(with_box(), change)).kind == "text-box"


@pytest.mark.parametrize("style", [{}, {"typeface": "Arimo"}])
@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b'"x":20', b'"x":22', "changed by hand, so it is now a plain group. So price may print unfilled"),
        (b'"width":200', b'"width":"wide"', "wide is not a usable value for width. So price may print unfilled"),
        (b";@designer 1 end {}\r\n", b"", "The comment that ends this group is missing"),
        (b'"width":200,', b'"width":200', "This designer comment is damaged"),
    ],
)
@pytest.mark.parametrize("gravest", [False, True])
def test_every_run_warns_of_a_variable_whose_recipe_is_lost(style, old, new, words, gravest):
    doc = reopened(with_box(data="{{price}} EUR", **style), lambda data: data.replace(old, new))
    (concern,) = PrintRun(Plan.of_file(doc.with_values({"price": "4"}))).check(gravest=gravest).concerns
    assert words in str(concern)


@pytest.mark.parametrize(
    ("after", "warned"),
    [
        ([";T 7 0 0 0 OFFER", "T 7 0 0 30 milk"], True),
        ([";@designer 1 group {}", "T 7 0 0 30 milk", ";@designer 1 end {}"], True),
        ([], True),
        (["SETBOLD 1", "T 7 0 0 0 OFFER", "; a remark"], False),
    ],
)
def test_a_condition_whose_item_is_gone_is_reported(after, warned):
    doc = document(';@designer 1 item {"when":"offer"}', *after)
    assert [each.line for each in doc.diagnostics if "not directly before" in each.message] == [2] * warned


def test_a_picture_from_a_column_does_not_vanish_in_silence():
    doc = document()
    doc = doc.add_group(doc.labels[0], "picture", x=0, y=0, width=50, height=50, source="{{photo}}")
    (found,) = reopened(doc, lambda data: data.replace(b'"width":50', b'"width":-1')).diagnostics
    assert (found.severity, found.code) == ("warning", "unread-comment") and "prints nothing" in found.message


def test_comments_without_partners_and_deep_nests_are_harmless():
    opening, end = ";@designer 1 group {}", ";@designer 1 end {}"
    doc = document(end, opening, "T 7 0 0 0 a")
    assert doc.labels[0].groups == () and len(doc.labels[0].items) == 1
    deep = document(*[opening] * 5000, "T 7 0 0 0 a", *[end] * 5000)
    assert deep.move(group(deep), 1, 1).labels[0].items[0].bounds[:2] == (1, 1)


def test_an_empty_text_box_is_still_there():
    doc = with_box(data="")
    moved = reopened(doc.move(group(doc), 5, 5))
    assert (group(moved).items, group(moved).bounds) == ((), (25, 35, 200, 100))


def test_moving_every_item_takes_the_recipe_along():
    doc = with_box(data="{{a}}", align="right")
    moved = doc.move(doc.labels[0].items, 7, 3)
    assert (group(moved).kind, group(moved).bounds) == ("text-box", (27, 33, 200, 100))


SCATTERED = (
    "T 7 0 100 100 Name", "BOX 90 90 289 229 3", "L 100 130 200 130 2", "EG 2 3 250 100 F0000F0100FF",
    "VT 4 0 220 220 up", "L 100 140 100 200 4",
)  # fmt: skip


@pytest.mark.parametrize("angle", [90, 180, 270])
def test_a_block_turns_as_its_picture_does(angle):
    doc = document(*SCATTERED)
    doc = doc.add_group(doc.labels[0], "text-box", x=110, y=150, width=90, height=60, data="a b c d e f")
    before = designer.render(doc.labels[0]).crop((90, 90, 290, 230))
    turned = designer.render(doc.turn(doc.labels[0].objects, angle).labels[0])
    x, y, width, height = ink_box(turned)
    assert (x + width / 2, y + height / 2) == (190, 160)
    assert ink(turned.crop((x, y, x + width, y + height))) == ink(before.rotate(angle, expand=True))


def test_four_turns_of_a_group_change_nothing():
    doc = document(*SCATTERED, "B 128 1 1 30 300 100 12", "CENTER 300", "T 7 0 0 301 mid")
    turned = doc = doc.group(doc.labels[0].items)
    for _ in range(4):
        turned = turned.rotate(group(doc))
    assert dots(turned) == dots(doc)


@pytest.mark.parametrize("side", ["CENTER", "RIGHT"])
def test_justified_text_grows_as_before_after_four_turns(side):
    turned = doc = document(f"{side} 300", "T 7 0 100 100 1.99", "LEFT", "BOX 100 90 300 200 1")
    for _ in range(4):
        turned = turned.turn(turned.labels[0].objects, 90)
    assert dots(turned.edit(turned.labels[0].items[0], data="12.99")) == dots(
        doc.edit(doc.labels[0].items[0], data="12.99")
    )


def test_a_block_scales_about_its_frame():
    doc = document("BOX 10 10 109 59 2", "T 7 0 20 20 ab", "L 10 50 109 50 1", "EG 1 2 90 12 F00F")
    scaled = doc.scale(doc.labels[0].items, 10, 10, 200, 100)
    box, text, line, picture = scaled.labels[0].items
    assert (box.bounds, box.values["thickness"]) == ((10, 10, 200, 100), 4)
    assert (text.bounds, line.bounds, picture.bounds) == ((30, 30, 48, 48), (10, 90, 200, 2), (170, 14, 16, 4))
    expected = designer.render(doc.labels[0]).crop((90, 12, 98, 14)).resize((16, 4), Image.Resampling.NEAREST)
    assert ink(designer.render(scaled.labels[0]).crop((170, 14, 186, 18))) == ink(expected)


def names(doc):
    def name(each):
        return [name(child) for child in each.children] if isinstance(each, designer.Group) else each.data

    return [name(each) for each in doc.labels[0].objects]


def lettered():
    doc = document(*(f"T 7 0 0 {30 * row} {letter}" for row, letter in enumerate("abcde")))
    return doc, *doc.labels[0].items


def test_grouping_gathers_nests_and_comes_undone():
    doc, a, b, c, d, _ = lettered()
    inner = doc.group([b, d])
    assert names(inner) == ["a", "c", ["b", "d"], "e"]
    assert names(inner.group([a, b])) == ["c", ["a", ["b", "d"]], "e"]
    assert names(inner.remove([b, d])) == ["a", "c", "e"] and b"@designer" not in inner.remove([b, d]).to_bytes()
    together = doc.group([b, c])
    assert together.ungroup(group(together)).to_bytes() == doc.to_bytes()


def test_reordering_never_splits_a_group():
    doc, a, b, c, _, e = lettered()
    doc = doc.group([b, c])
    assert names(doc.reorder(a, 1)) == [["b", "c"], "a", "d", "e"]
    assert names(doc.reorder(e, 2)) == ["a", "e", ["b", "c"], "d"]
    assert names(doc.reorder(b, 2)) == ["a", ["c", "b"], "d", "e"]
    assert names(doc.reorder(group(doc), 9)) == ["a", "d", "e", ["b", "c"]]
    assert names(arranging.restack(doc, doc.labels[0], [a], 1)) == [["b", "c"], "a", "d", "e"]
    assert names(arranging.restack(doc, doc.labels[0], [c], 99)) == names(doc)


def test_grouping_never_changes_what_an_inverse_line_covers():
    doc = document("T 7 0 0 0 a", "IL 0 0 50 0 30", "T 7 0 100 0 b", "T 7 0 20 0 c")
    a, _, b, c = doc.labels[0].items
    assert dots(doc.group([a, b])) == dots(doc)
    with pytest.raises(designer.DesignerError, match="inverse"):
        doc.group([a, c])


def test_a_group_is_pasted_into_other_units_and_through_the_clipboard():
    source = with_box(align="center", data="{{a}} and more", reverse=True)
    target = document("IN-MILLIMETERS", "SETBOLD 1", "T 8 0 40 40 x", profile="hprt-hm-a400", height=50)
    for objects in (group(source), clipboard.from_text(clipboard.to_text([group(source)]), source.profile)):
        pasted = reopened(target.paste(target.labels[0], objects))
        assert group(pasted).recipe == group(source).recipe
        assert dots(pasted) == dots(source) | dots(target)


def test_a_text_and_a_text_box_turn_into_each_other():
    doc = document("TEXT 8 0 40 40 Olive oil", "TEXT 8 0 0 0 last", profile="hprt-hm-a400")
    boxed = conversions.to_text_box(doc, doc.labels[0].items[0])
    assert names(boxed) == [["Olive oil"], "last"] and dots(boxed) == dots(doc)
    assert conversions.to_plain_text(boxed, group(boxed)).to_bytes() == doc.to_bytes()
    wrapped = with_box()
    assert dots(conversions.to_plain_text(wrapped, group(wrapped))) == dots(wrapped)


def test_a_group_of_another_load_is_found():
    doc = with_box()
    assert not re.search(b"@designer", doc.remove(group(reopened(doc))).to_bytes())
