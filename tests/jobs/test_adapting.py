"""Conditions, frames that grow, and rows that are the lines of one label, in every output."""

import pytest

import designer
from designer.cli.main import main
from designer.jobs.checks import check
from designer.jobs.convert import convert
from designer.jobs.variables import inputs
from designer.printers.profiles import get_profile
from tests.helpers import cpcl, document, ink_box

SALE = ("T 7 0 0 0 {{name}}", "T 7 0 0 40 SALE {{offer price}}", "IL 0 40 200 40 24")


def labels(doc, rows=None, **options):
    return designer.load(designer.run(doc, rows, **options).to_bytes(), doc.profile).labels


def texts(doc, rows=None, **options):
    return [" ".join(each.printed for each in label.items if each.printed) for label in labels(doc, rows, **options)]


def on_offer():
    doc = document(*SALE).define("offer price", "formula", expression="old * 0.5", format="0.00")
    doc = doc.group(doc.labels[0].items[1:])
    return doc.edit(doc.labels[0].groups[0], when='offer = "yes"')


def test_an_object_prints_only_when_its_condition_is_true():
    # The row that is not on offer has no old price, which only the hidden text would need.
    rows = [{"name": "Tea", "offer": "YES", "old": "5"}, {"name": "Jam", "offer": "", "old": ""}]
    assert [len(label.items) for label in labels(on_offer(), rows)] == [3, 1]
    assert texts(on_offer(), rows) == ["Tea SALE 2.50", "Jam"]
    for image in (
        *designer.run(on_offer(), rows[1:]).images(),
        designer.render(labels(on_offer(), rows, as_image=True)[1]),
    ):
        assert ink_box(image)[1] + ink_box(image)[3] <= 24
    assert not check(on_offer().with_values(rows[1]))


def test_a_conditions_names_are_asked_for_and_never_guessed():
    doc = on_offer()
    assert [each.name for each in inputs(doc)] == ["name", "offer", "old"]
    assert len(doc.labels[0].printed_items) == 3
    with pytest.raises(designer.DesignerError, match="offer has no value"):
        designer.run(doc.with_values({"name": "Tea", "old": "1"}))


def test_a_condition_that_fails_refuses_its_row():
    doc = document("T 7 0 0 0 LOW")
    doc = doc.edit(doc.labels[0].items[0], when="10 / stock > 1")
    with pytest.raises(designer.DesignerError, match=r"Row 2 .*condition"):
        designer.run(doc, [{"stock": 1}, {"stock": 0}])
    with pytest.raises(designer.DesignerError):
        doc.edit(doc.labels[0].items[0], when="stock >")
    assert doc.edit(doc.labels[0].items[0], when="").to_bytes() == cpcl("T 7 0 0 0 LOW")


def test_a_hidden_items_count_goes_with_it():
    doc = document("T 7 0 0 0 A1", "T 7 0 0 40 B1", "COUNT 1", quantity=2)
    doc = doc.edit(doc.labels[0].items[1], when="show")
    assert designer.run(doc, [{"show": "no"}]).to_bytes() == cpcl("T 7 0 0 0 A1", quantity=2)


def test_objects_that_never_print_together_do_not_overlap():
    doc = document("T 7 0 0 0 NEW", "T 7 0 0 0 OLD")
    new, old = doc.labels[0].items
    one = doc.edit(new, when="fresh")
    codes = [{each.code for each in check(each)} for each in (one, one.edit(old, when="NOT(fresh)"))]
    assert ["overlap" in each for each in codes] == [True, False]


def test_a_condition_outlasts_ungrouping_pasting_and_converting():
    doc, row = on_offer(), [{"name": "Jam", "offer": "no", "old": "1"}]
    freed = doc.ungroup(doc.labels[0].groups[0])
    pasted = document("T 7 0 0 0 {{name}}").define("offer price", "formula", expression="old")
    pasted = pasted.paste(pasted.labels[0], doc.labels[0].groups)
    concat = document("T 7 0 0 0 {{name}}", "CONCAT 0 40", "7 0 0 A", "4 0 0 B", "ENDCONCAT", "BOX 0 99 9 109 1")
    concat = concat.edit(concat.labels[0].items[1], when="offer")
    converted = [convert(each, get_profile("hprt-hm-a300"), (400, 300), 90).document for each in (freed, concat)]
    assert [texts(each, row) for each in (freed, pasted, *converted)] == [["Jam"]] * 4


def test_a_stored_format_names_the_object_in_its_way():
    with pytest.raises(designer.DesignerError, match=r"Group “.+” on line 3 prints only under a condition"):
        designer.run(on_offer(), [{"name": "a", "offer": "no", "old": "1"}], format_name="A.FMT")


def test_copies_and_rows_are_counted_in_formulas():
    doc = document("T 7 0 0 0 {{box}}").define(
        "box", "formula", expression='a & COPY() & "/" & COPIES() & "-" & ROW() & "/" & ROWS()'
    )
    rows = [{"a": "x", "n": 2}, {"a": "none", "n": 0}, {"a": "y", "n": 1}]
    assert texts(doc, rows, copies="n") == ["x1/2-1/2", "x2/2-1/2", "y1/1-2/2"]
    assert texts(doc, rows, copies="n", format_name="A.FMT")[1:] == ["x1/2-1/2", "x2/2-1/2", "y1/1-2/2"]
    three = doc.configure(doc.labels[0], quantity=3).with_values({"a": ""})
    assert three.labels[0].printed_items[0].printed == "1/3-1/1"


def ticket(*media, **box):
    """Font 7 has cells of 12 x 24 dots, so the frame, from 20 to 68, holds two lines of ten letters."""
    doc = document(
        *media, "BOX 0 0 300 150 1", "T 7 0 20 100 Total", "L 200 20 200 68 1", "L 0 68 300 68 1", height=200
    )
    frame = {"x": 20, "y": 20, "width": 120, "height": 48, "data": "{{a}}", "grow": True}
    return doc.add_group(doc.labels[0], "text-box", **frame | box)


@pytest.mark.parametrize(("lines", "more"), [(1, -24), (2, 0), (5, 72)])
def test_what_lies_below_moves_and_what_spans_stretches(lines, more):
    (label,) = labels(ticket(), [{"a": "\n".join("x" * lines)}])
    frame, total, side, rule = (item.values for item in label.items[:4])
    assert (label.height, frame["y"], frame["y1"], total["y"]) == (200 + more, 0, 150 + more, 100 + more)
    assert (side["y"], side["y1"], rule["y"], rule["y1"]) == (20, 68 + more, 68 + more, 68 + more)


def test_frames_side_by_side_do_not_add_up_and_those_below_each_other_do():
    doc = ticket()
    for place, name in (({"x": 160, "y": 20}, "b"), ({"x": 20, "y": 70}, "c")):
        doc = doc.add_group(
            doc.labels[0],
            "text-box",
            **place,
            width=36,
            height=24 + 24 * (name == "b"),
            data=f"{{{{{name}}}}}",
            grow=True,
        )
    (label,) = labels(doc, [{"a": "1\n2\n3", "b": "1\n2\n3\n4", "c": "1\n2"}])
    assert (label.height, label.items[1].bounds.y, label.items[-2].bounds.y) == (200 + 48 + 24, 100 + 48 + 24, 70 + 48)


def test_growing_works_in_millimetres():
    doc = designer.load(cpcl("IN-MILLIMETERS", "T 7 0 2 12.5 Total", height=25), "zebra-3in")
    doc = doc.add_group(doc.labels[0], "text-box", x=20, y=20, width=120, height=24, data="{{a}}", grow=True)
    (label,) = labels(doc, [{"a": "1\n2"}])
    assert (label.height, label.items[0].bounds.y) == (224, 124)


@pytest.mark.parametrize(("media", "height"), [("GAP-SENSE", 200), ("FORM", 200), ("JOURNAL", 320)])
def test_on_stock_with_gaps_the_height_stays_and_overflow_is_reported(media, height):
    rows = [{"a": "\n".join("1234567")}]
    assert labels(ticket(media), rows)[0].height == height
    assert any("label" in each for each in designer.run(ticket(media), rows).warnings) == (height == 200)


@pytest.fixture
def merge(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    doc = document("T 7 0 0 0 Order {{order}}", "T 7 0 0 110 Total {{total}}", height=150)
    doc = doc.define("total", "formula", expression="SUM(qty * price)", format="0.00")
    cells = [["Item", "Qty"], ["{{item}}", "{{qty}}"]]
    doc = doc.add_group(
        doc.labels[0], "table", x=0, y=30, columns=[120, 60], rows=[32, 32], cells=cells, repeat=1, grow=True
    )
    (tmp_path / "in.lbl").write_bytes(doc.to_bytes())

    def run(*options, rows="7,Tea,2,1.50\n7,Jam,1,2.25\n7,Oil,1,4\n8,Egg,6,0.30\n"):
        (tmp_path / "rows.csv").write_text("order,item,qty,price\n" + rows)
        if main(["merge", "in.lbl", "rows.csv", "-o", "out.lbl", *options]):
            return capsys.readouterr().err
        printed = designer.load("out.lbl").labels
        return [(label.height, " ".join(each.printed for each in label.items if each.printed)) for label in printed]

    return run


def test_adjacent_rows_are_the_lines_of_one_label(merge):
    seven, eight = (
        (150 + 2 * 32, "Order 7 Total 9.25 Item Qty Tea 2 Jam 1 Oil 1"),
        (150, "Order 8 Total 1.80 Item Qty Egg 6"),
    )
    assert merge("--group-by", "order") == merge("--group-by", "order", "--from-row", "2") == [seven, eight]
    assert merge("--group-by", "order", "--from-row", "4") == merge("--where", "item=EGG") == [eight]


@pytest.mark.parametrize(
    ("options", "rows", "cause"),
    [
        ("--group-by order", "7,a,1,1\n8,b,1,1\n7,c,1,1\n", "Rows 1 and 3 both have “7”"),
        ("--group-by order", "7,a,1,1\n,b,1,1\n", "Row 2 has no value in order"),
        ("--group-by order", "7,a,1,1\n7,b,,1\n", "total can't be computed"),
        ("--group-by order", "7,a,1,1\n7,b,c,1,1\n", "Row 2 (line 3 of the table): It has more cells"),
        ("--where order=9", "7,a,1,1\n", "No row has “9” in order"),
    ],
)
def test_a_slip_in_the_lines_is_named(merge, options, rows, cause):
    assert cause in merge(*options.split(), rows=rows)


def test_the_other_labels_print_past_a_bad_key(merge):
    rows = "7,a,1,1\n,b,1,1\n8,c,1,1\n9,Egg,6,0.30\n"
    assert "may be a line of “7”" in merge("--group-by", "order", rows=rows)
    assert merge("--group-by", "order", "--skip-refused", rows=rows) == [(150, "Order 9 Total 1.80 Item Qty Egg 6")]
