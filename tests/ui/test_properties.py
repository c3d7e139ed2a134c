"""Properties, for label settings, groups and the turned view."""

import pytest
import zxingcpp
from PySide6.QtWidgets import QApplication

import designer
from designer.ui.panels.properties.choice_fields import ChoiceField
from designer.ui.panels.properties.selection_forms import selection_form
from tests.helpers import cpcl

SECTIONS = ("Feeding and cutting", "Between labels", "Encoding and unit", "Font groups")


def unfold(app, *sections):
    for section in sections:
        app.window.docks.properties.view.headings[section].click()


def add(app, kind, **values):
    app.editor.create("Add", lambda document: document.add_group(app.editor.label, kind, **values))


def recipe(app):
    return app.editor.objects[0].recipe


def press(app, name, value=None):
    field = app.fields[name]
    (field.control if value is None else field.buttons[value]).click()


def commit(app, name, text):
    app.enter(name, text)
    app.keys("Return")


def test_rare_settings_are_folded_away_until_they_are_used(app):
    app.start("T 7 0 0 0 a")
    assert "beep" not in app.fields and "form" in app.fields
    app.open(cpcl("BEEP 4"), "other.lbl")
    assert app.fields["beep"].control.text() == "0.5 s" and "prefeed" not in app.fields


def test_every_media_command_can_be_set_and_taken_away(app):
    path = app.start("T 7 0 0 0 a")
    unfold(app, *SECTIONS[:2])
    numbers = {
        "present_at": "10",
        "present_delay": "0.25",
        "setff": "25",
        "setff_skip": "2.5",
        "pre_tension": "1",
        "beep": "2",
    }
    for name, text in numbers.items():
        app.enter(name, text)
    for name, text in (("on_feed", "Reprints"), ("on_out_of_paper", "Wait"), ("cut", "Full"), ("cut", "Partial")):
        app.choose(name, text)
    app.enter("retries", "3")
    assert app.body() == [
        "SETFF 200 20", "PRE-TENSION 8", "BEEP 16", "ON-FEED REPRINT", "ON-OUT-OF-PAPER WAIT 3", "PARTIAL-CUT",
        "T 7 0 0 0 a", "PRESENT-AT 80 2",
    ]  # fmt: skip
    assert app.editor.document.diagnostics == []
    for name in ("present_at", "setff", "pre_tension", "beep"):
        app.enter(name, "0")
    for name, text in (("on_feed", "Default"), ("on_out_of_paper", "Default"), ("cut", "None")):
        app.choose(name, text)
    assert app.editor.document.to_bytes() == path.read_bytes()


def test_a_gap_threshold_is_offered_once_gaps_are_chosen(app):
    app.start("T 7 0 0 0 a", profile="hprt-hm-a400")
    unfold(app, *SECTIONS[:2])
    assert "gap_threshold" not in app.fields
    app.choose("media", "Labels with gaps")
    app.enter("gap_threshold", "70")
    app.choose("layer", "Red")
    assert app.body()[:2] == ["GAP-SENSE 70", "SETLAYER 0"]
    app.enter("gap_threshold", "0")
    assert "GAP-SENSE" in app.body()


def test_backfeed_is_offered_only_where_it_is_taken(app):
    app.start("PREFEED 8")
    assert "backfeed" not in app.fields
    app.choose("profile", "Sewoo 3")
    press(app, "backfeed")
    assert "BACKFEED" in app.body()


def test_the_media_setting_explains_form(app):
    app.start("FORM")
    app.choose("media", "Continuous")
    assert "Turn it off" in app.fields["about_form"].label.text()
    press(app, "form")
    assert app.body() == ["JOURNAL"] and "as continuous paper should" in app.fields["about_form"].label.text()


def test_unit_encoding_and_font_groups(app):
    app.start("T 7 0 40 80 a")
    unfold(app, *SECTIONS[2:])
    app.choose("unit", "Millimetres")
    app.choose("wire_encoding", "UTF-8")
    for start in ("Warwick, 3 mm (font 7)", "Unison, 5.9 mm (font 4)"):
        next(each for each in app.fields["font_group_0"].menu.actions() if each.text() == start).trigger()
    app.keys("Ctrl+A")
    app.choose("font", "Font group 0")
    assert app.body()[:4] == ["IN-MILLIMETERS", "FG 0 7 0 4 0", "ENCODING UTF-8", "T FG 0 5 10 a"]


def test_no_choice_or_caption_is_clipped(app):
    def clipped():
        QApplication.processEvents()
        shown = (each for each in app.fields.values() if each.isVisible() and not each.row.narrow)
        return [each.row.name for each in shown if each.width_needed() > each.width()]

    app.start("B EAN13 1 1 50 0 0 400638133393", "SCALE-TO-FIT PLB_LAT.CSF 90 30 0 99 a", "B QR 9 9", "MA,x", "ENDQR")
    unfold(app, *SECTIONS)
    assert clipped() == [] and isinstance(app.fields["stock"], ChoiceField)
    for item in app.items:
        app.editor.select([item])
        labels = [each.row.label for each in app.fields.values()]
        assert clipped() == [] and len(labels) == len(set(labels))


def test_landscape_gives_coordinates_as_they_are_seen(app):
    # Seen turned clockwise, the label's bottom edge is the left one, and its left edge the top.
    app.start("PW 200", "BOX 16 220 55 299 1")
    press(app, "landscape")
    assert [app.fields[name].control.text() for name in ("width", "height")] == ["37.5 mm", "25 mm"]
    app.editor.select(app.items)
    assert [app.fields[name].control.text() for name in ("x", "y", "x1", "y1")] == ["0 mm", "2 mm", "10 mm", "5 mm"]
    app.enter("x", "5")
    app.enter("x1", "12")
    assert tuple(app.items[0].bounds) == (16, 300 - 40 - 96, 40, 96)
    while app.editor.history.canUndo():
        app.editor.history.undo()
    assert app.editor.view.angle == 0


def test_a_picture_keeps_its_shape_when_its_size_is_typed(app):
    app.start("EG 2 8 8 8 " + "FF" * 16)
    app.keys("Ctrl+A")
    commit(app, "width", "12")
    assert tuple(app.items[0].bounds) == (8, 8, 96, 48)


def test_control_characters_in_a_scan_are_named(app):
    app.start("B 128 1 1 50 30 9 x")
    app.keys("Ctrl+A")
    app.window.docks.properties.show_scans({app.items[0].uid: "10A\x1d21B"})
    assert app.window.docks.properties.status.text() == "Scans as “10A<GS>21B”."


def test_a_text_becomes_a_text_box_and_back(app):
    path = app.start("T 7 0 40 50 Olive oil")
    app.keys("Ctrl+A")
    press(app, "to_text_box")
    commit(app, "width", "9")
    commit(app, "height", "8")
    press(app, "align", "right")
    # 72 dots hold six letters of 12 dots.
    assert [(item.data, item.bounds.right) for item in app.items] in (
        [("Olive", 112), ("oil", 112)],
        [("Olive\noil", 112)],
    )
    press(app, "align", "left")
    commit(app, "width", "40")
    press(app, "to_text")
    assert app.editor.document.to_bytes().replace(b"TEXT ", b"T ") == path.read_bytes() and app.editor.selection


def test_one_picker_has_the_printers_fonts_and_the_typefaces(app):
    app.start("T 7 0 40 50 Hi")
    app.keys("Ctrl+A")
    app.choose("font", "Unison, 11.2 mm, bold (font 4)")
    assert app.body() == ["T 4 3 40 50 Hi"]
    app.fields["font"].complete_list()
    app.choose("font", "Arimo")
    app.enter("points", "20")
    assert (recipe(app)["typeface"], recipe(app)["points"], app.items[0].kind) == ("Arimo", 20, "image")
    app.choose("font", "Warwick, 3 mm (font 7)")
    assert [item.data for item in app.items] == ["Hi"]


@pytest.mark.parametrize(
    ("profile", "title"), [("hprt-hm-z3", "Data Matrix (as"), ("sewoo-3in", "Aztec (as"), ("sewoo-3in", "QR")]
)
def test_any_barcode_type_on_any_printer(app, profile, title):
    app.start("B 128 1 1 50 40 50 Hello", profile=profile)
    app.keys("Ctrl+A")
    app.choose("type", title)
    assert [each.text for each in zxingcpp.read_barcodes(designer.render(app.editor.label).convert("L"))] == ["Hello"]
    assert app.editor.document.diagnostics == [] and app.fields["type"].box.currentText().startswith(title)


def test_an_ean_takes_the_retail_layout(app):
    app.start("B EAN13 1 1 80 40 50 400638133393")
    app.keys("Ctrl+A")
    press(app, "retail")
    assert (recipe(app)["type"], recipe(app)["retail"], recipe(app)["module"]) == ("EAN13", True, 2)


def test_a_table_and_its_cells(app):
    app.start()
    add(app, "table", x=0, y=0, columns=[120, 120], rows=[40, 40], cells=[["a", "b"]])
    commit(app, "rows", "3")
    commit(app, "columns", "3")
    app.enter("border", "0.5")
    assert [recipe(app)[key] for key in ("rows", "columns", "border", "thickness")] == [[40] * 3, [80] * 3, 4, 1]
    app.editor.select_cells((0, 1))
    app.enter("data", "new")
    press(app, "align", "right")
    app.enter("column_width", "20")
    assert (recipe(app)["cells"][0][:2], recipe(app)["columns"]) == (["a", "new"], [80, 160, 80])
    assert recipe(app)["styles"] == [[0, 1, {"align": "right"}]]


def test_shapes_and_a_plain_group(app):
    app.start("T 7 0 8 8 a")
    add(app, "rectangle", x=8, y=40, width=80, height=40)
    app.enter("radius", "2")
    press(app, "filled")
    assert (recipe(app)["radius"], recipe(app)["filled"]) == (16, True)
    app.editor.create("Group", lambda document: document.group(app.editor.label.objects))
    app.enter("x", "3")
    commit(app, "block_width", "20")
    assert tuple(app.editor.objects[0].bounds) == (24, 8, 160, 144)


def test_a_font_is_set_for_texts_and_text_boxes_together(app):
    app.start("T 7 0 8 8 a")
    add(app, "text-box", x=8, y=90, width=200, height=80, data="b")
    app.keys("Ctrl+A")
    app.choose("font", "Unison, 5.9 mm (font 4)")
    assert ([item.values["font"] for item in app.items], app.editor.label.groups[0].kind) == (["4", "4"], "text-box")


def test_the_first_word_of_a_receipts_line_is_not_shown_as_a_command(app):
    app.open(b"! U1 SETLP 7 0 24\r\nSourdough loaf\r\n! U1 LINE 0 0 99 0 2\r\n")
    asides = []
    for item in app.items:
        app.editor.select([item])
        asides.append(selection_form(app.editor, app.editor.label).aside.partition(" · ")[2])
    assert asides == ["", "LINE"]


def test_a_receipts_line(app):
    app.open(b"! U1 SETLP 7 0 24\r\nOne\r\nTwo\r\nThree\r\n")
    app.editor.select([app.items[1]])
    app.enter("data", "Total")
    app.choose("font", "Unison, 5.9 mm (font 4)")
    top = app.items[1].bounds.y
    press(app, "is_bold")
    for name, text in (("spacing", "2"), ("margin", "2"), ("indent", "3"), ("space_before", "1")):
        app.enter(name, text)
    one, total, three = designer.load(app.editor.document.to_bytes(), "zebra-3in").labels[0].items
    assert (total.data, total.bounds[:2], total.bounds.height) == ("Total", (16 + 24, top + 8), 47)
    assert [(each.state.bold, each.state.spacing) for each in (one, total, three)] == [(0, 0), (1, 2), (0, 0)]
    assert (three.bounds.x, three.bounds.height) == (0, 24)


def test_the_values_of_a_use_of_a_format(app):
    data = b"! DF A.FMT\r\n" + cpcl("T 7 0 0 0 \\\\", "T 7 0 0 40 \\\\") + b"! UF A.FMT\r\none\r\ntwo\r\n"
    app.open(data)
    app.editor.go_to(1)
    app.enter("field_2", "a pair")
    assert app.editor.document.to_bytes() == data.replace(b"two", b"a pair")


def test_a_receipts_rule_and_a_line_that_wraps(app):
    app.open(b"! U1 SETLP 7 0 24\r\n" + b"w" * 60 + b"\r\n! U1 LINE 0 0 99 0 2\r\n! U1 RY 8\r\nEnd\r\n")
    app.editor.select(app.items[:1])
    assert "wider than the paper" in app.window.docks.properties.status.text()
    assert (len(app.items), app.window.docks.objects.list.model().rowCount()) == (4, 3)
    app.editor.select([app.items[2]])
    app.enter("x1", "20")
    app.enter("indent", "5")
    assert (app.items[2].bounds.x, app.items[2].bounds.width) == (40, 160)


def test_one_click_makes_a_frame_as_tall_as_its_text(app):
    app.start()
    add(app, "text-box", x=8, y=8, width=72, height=30, data="Olive oil jar")
    assert "does not fit" in app.window.docks.properties.status.text()
    press(app, "fit_frame")
    # Three lines of font 7.
    assert tuple(app.editor.objects[0].bounds) == (8, 8, 72, 3 * 24) and not app.window.docks.properties.status.text()


def test_the_typeface_in_use_is_not_listed_as_a_printers_font(app):
    app.start()
    frame = {"width": 200, "height": 60, "data": "Hi", "typeface": "Arimo"}
    app.editor.change("Add", lambda now: now.add_group(now.labels[0], "text-box", **frame))
    app.keys("Ctrl+A")
    field = app.fields["font"]
    field.complete_list()
    assert (field.box.currentText(), field.box.itemText(0)) == ("Arimo", "Arimo")
    assert field.box.itemText(1).startswith("The printer's fonts")
