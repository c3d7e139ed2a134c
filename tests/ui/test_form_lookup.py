"""The print form looks rows up, and asks for what its designer chose."""

import sqlite3

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QLineEdit

import designer
from designer.cpcl.edits.settings import set_file_note
from designer.jobs.form import FieldSource, FormDesign, FormField, guessed_form, set_form, stored_form
from designer.jobs.table_link import TableLink, read_link, set_link
from designer.jobs.tables.reading import Source
from designer.ui.panels.data.form_designer import FormDesignDialog
from designer.ui.panels.data.form_window import standalone_form
from tests.helpers import document
from tests.ui.test_computed import printed_by, scanned

PRODUCTS = "name,item,holds,boxes\nPesto,101,nuts,2\nBrie,102,milk,1\nHam,103,none,1\nRye,103,gluten,1\n"
ORDERS = "order,what,qty\nA1,Bolts,2\nA1,Nuts,3\nB2,Glue,4\nC3,Tape,1\nC3,Wire,6\n"
TEMPLATE = document("T 7 0 0 0 {{name}}", "T 7 0 0 30 {{holds}}", "T 7 0 0 60 {{item}}", "T 7 0 0 90 {{by}}")
FROM_TABLE = [FormField(name, source=FieldSource.TABLE) for name in ("name", "holds")]


def delivery_note():
    doc = document("T 7 0 0 0 {{order}} {{sum}}").define("sum", "formula", expression="SUM(qty)")
    cells = [["{{what}}"]]
    return doc.add_group(
        doc.labels[0],
        "table",
        x=0,
        y=40,
        columns=[200],
        rows=[32],
        cells=cells,
        repeat=0,
        border=0,
        thickness=0,
        grow=True,
    )


def save(folder, doc, table=PRODUCTS, name="rows.csv", **link):
    if table:
        (folder / name).write_text(table)
    (folder / "form.lbl").write_bytes(set_link(doc, TableLink(Source(str(folder / name)), **link), folder).to_bytes())
    return folder / "form.lbl"


@pytest.fixture
def open_form(qtbot, tmp_path):
    def opened(*args, **link):
        form = standalone_form(str(save(tmp_path, *args, **link)), "zebra-3in")
        qtbot.addWidget(form, before_close_func=lambda form: form.done(0))
        with qtbot.waitActive(form):
            form.show()
            form.activateWindow()
        return form

    return opened


def previewed(form):
    return [item.printed for item in form.picture.label.printed_items]


def test_a_key_fills_in_the_rest_with_no_design(open_form, qtbot):
    form = open_form(TEMPLATE)
    assert list(form.fields.lines) == ["item", "by"]
    scanned(qtbot, "101")
    scanned(qtbot, "Al", "102", "Bo")
    assert sorted(printed_by(qtbot, form, 2)) == [["Brie", "milk", "102", "Bo"], ["Pesto", "nuts", "101", "Al"]]
    form.looks_up.click()
    assert form.fields.values() == dict.fromkeys(["name", "holds", "item", "by"], "")


@pytest.mark.parametrize(("key", "said"), [("999", "No row has “999”"), ("103", "lines 4 and 5"), ("", "filled in")])
def test_a_bad_key_prints_nothing_and_keeps_nothing_of_the_last_row(open_form, qtbot, key, said):
    form = open_form(TEMPLATE)
    scanned(qtbot, "101")
    qtbot.keyClicks(QApplication.focusWidget(), "Al")
    qtbot.waitUntil(lambda: "nuts" in previewed(form))
    form.fields.lines["item"].setText(key)
    form.print_button.click()
    assert said in form.notice.text() and form.fields.lines["item"].hasFocus()
    qtbot.waitUntil(lambda: "{{holds}}" in previewed(form))
    assert form.device.session.virtual.output.count == 0 and not form.device.session.busy


def test_a_table_that_changes_is_read_again_and_a_lost_column_stops_the_form(open_form, qtbot, tmp_path):
    form = open_form(TEMPLATE)
    (tmp_path / "rows.csv").write_text(PRODUCTS.replace("nuts", "nuts and milk"))
    scanned(qtbot, "101")
    scanned(qtbot, "Al")
    assert printed_by(qtbot, form, 1) == [["Pesto", "nuts and milk", "101", "Al"]]
    (tmp_path / "rows.csv").write_text(PRODUCTS.replace("holds", "other"))
    scanned(qtbot, "101")
    assert "no column “holds”" in form.notice.text()


def test_a_change_that_is_still_in_a_database_s_log_is_seen(open_form, qtbot, tmp_path):
    database = sqlite3.connect(tmp_path / "shop.db", isolation_level=None)
    database.executescript(
        "PRAGMA journal_mode=WAL; CREATE TABLE p (item, name, holds); INSERT INTO p VALUES (7,'Pie','egg')"
    )
    form = open_form(TEMPLATE, None, "shop.db")
    database.execute("UPDATE p SET holds = 'fish'")
    scanned(qtbot, "007")
    scanned(qtbot, "Al")
    assert printed_by(qtbot, form, 1) == [["Pie", "fish", "7", "Al"]]
    database.close()


def test_prompts_order_pick_lists_and_required_fields(open_form, qtbot):
    by = FormField("by", "Packed by", ("Alma", "Al"), is_required=True)
    form = open_form(set_form(TEMPLATE, FormDesign((by, FormField("item", "Scan it"), *FROM_TABLE), "item")))
    assert [line.accessibleName() for line in form.fields.lines.values()] == ["Packed by", "Scan it"]
    assert not form.looks_up.isVisible()
    scanned(qtbot, "", "")
    assert form.notice.text() == "Packed by: This has to be filled in."
    scanned(qtbot, "Zed")
    assert "not in the list" in form.notice.text()
    scanned(qtbot, "al", "102", "")
    assert printed_by(qtbot, form, 1) == [["Brie", "milk", "102", "Al"]]


def test_a_row_brings_its_copies(open_form, qtbot):
    doc = document("T 7 0 0 0 {{item}} {{name}} {{n}}").define("n", "formula", expression='COPY() & "/" & COPIES()')
    form = open_form(doc, copies_column="boxes")
    scanned(qtbot, "101")
    scanned(qtbot, "102")
    assert sorted(printed_by(qtbot, form, 3)) == [["101 Pesto 1/2"], ["101 Pesto 2/2"], ["102 Brie 1/1"]]


def test_the_preview_counts_the_form_s_copies(open_form, qtbot):
    form = open_form(document("T 7 0 0 0 {{n}}").define("n", "formula", expression='COPY() & "/" & COPIES()'))
    form.copies.setValue(3)
    qtbot.waitUntil(lambda: previewed(form) == ["1/3"])


def test_an_order_s_rows_are_the_lines_of_its_label(open_form, qtbot):
    form = open_form(delivery_note(), ORDERS, group_by="order")
    scanned(qtbot, "c3")
    assert printed_by(qtbot, form, 1) == [["C3 7", "Tape", "Wire"]]


def test_a_guessed_key_is_told_of_at_once_and_prints_with_one_enter(open_form, qtbot):
    form = open_form(document("T 7 0 0 0 {{item}}", "T 7 0 0 30 {{name}}"))
    assert "taken from rows.csv" in form.notice.text()
    scanned(qtbot, "101", "102")
    assert sorted(printed_by(qtbot, form, 2)) == [["101", "Pesto"], ["102", "Brie"]]


def test_with_the_lookup_switched_off_every_value_is_typed(open_form, qtbot):
    form = open_form(document("T 7 0 0 0 {{item}}", "T 7 0 0 30 {{name}}"))
    form.looks_up.click()
    scanned(qtbot, "101", "Red pesto")
    assert printed_by(qtbot, form, 1) == [["101", "Red pesto"]]


def test_a_table_that_has_gone_takes_a_second_enter(open_form, qtbot, tmp_path):
    form = open_form(set_form(TEMPLATE, FormDesign((FormField("item"), *FROM_TABLE), "item")))
    (tmp_path / "rows.csv").unlink()
    scanned(qtbot, "101")
    assert "rows.csv can't be reached" in form.notice.text() and form.fields.lines["item"].hasFocus()
    scanned(qtbot, "", "Al")
    assert printed_by(qtbot, form, 1) == [["Pesto", "nuts", "101", "Al"]]


def test_a_missing_table_is_named_and_nothing_prints(open_form, qtbot):
    form = open_form(set_form(TEMPLATE, FormDesign((FormField("item"), *FROM_TABLE), "item")), None)
    scanned(qtbot, "101")
    assert "rows.csv" in form.notice.text() and form.fields.lines["item"].hasFocus()


@pytest.mark.parametrize(
    "fields", [7, [7, {"name": 3}, {"name": "gone"}, {"name": "by", "from": "table", "choices": 1}]]
)
def test_a_damaged_design_asks_for_everything(fields):
    doc = set_file_note(TEMPLATE, form={"version": 1, "key": [], "fields": fields})
    assert sorted(stored_form(doc).names_from(FieldSource.ASKED)) == ["by", "holds", "item", "name"]


@pytest.mark.parametrize(
    "names", [("KEY", "name"), ("customer", "postcode"), ("item name", "plus", "Item No."), ("beans", "EAN13")]
)
def test_the_key_is_guessed_by_its_whole_name_or_is_the_first_column(names):
    doc = document(*("T 7 0 0 0 {{" + name + "}}" for name in names))
    key = guessed_form(doc, {name: at for at, name in enumerate(names)}).key
    assert key in ("KEY", "customer", "Item No.", "EAN13")


def open_in_window(app, qtbot, path):
    app.window.files.open(path, "zebra-3in")
    data = app.window.docks.data
    data.tables.open_remembered(app.editor)
    qtbot.waitUntil(lambda: data.binding is not None)
    return data


def test_the_designer_stores_the_form_in_one_step(app, qtbot):
    data = open_in_window(app, qtbot, path := save(app.folder, TEMPLATE))
    data.design_button.click()
    dialog = data.findChild(FormDesignDialog)
    ok, by = dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok), dialog.fields["by"]
    by.source.setCurrentText("From the table")
    assert not ok.isEnabled() and dialog.notice.text() == "by has no column in the table."
    by.source.setCurrentText("Is asked for")
    qtbot.keyClicks(by.prompt, "Who?")
    qtbot.keyClicks(by.choices, "Lee, A.; Bo")
    for button in (by.required, by.up, by.up, by.up, ok):
        button.click()
    fields = (FormField("by", "Who?", ("Lee, A.", "Bo"), True), FormField("item", is_required=True), *FROM_TABLE)
    assert stored_form(designer.load(app.editor.document.to_bytes())) == FormDesign(fields, "item")
    app.editor.history.undo()
    assert app.editor.document.to_bytes() == path.read_bytes()


def test_the_window_groups_rows_steps_by_label_and_filters_a_merge(app, qtbot):
    data = open_in_window(app, qtbot, save(app.folder, delivery_note(), ORDERS))
    data.table.group_by.setCurrentText("order")
    data.table.group_by.activated.emit(1)
    assert read_link(app.editor.document).group_by == "order"
    seen = []
    for button in (data.table.next, data.table.next, data.table.previous, data.table.previous):
        seen.append([item.printed for item in app.editor.label.printed_items])
        button.click()
    assert seen == [["A1 5", "Bolts", "Nuts"], ["B2 4", "Glue"], ["C3 7", "Tape", "Wire"], ["B2 4", "Glue"]]
    data.open_merge()
    qtbot.waitUntil(lambda: data.merging.start.text() == "Print labels: 3")
    data.merging.options.where.setCurrentText("order is")
    data.merging.options.where_value.setCurrentText("C3")
    qtbot.waitUntil(lambda: data.merging.start.text() == "Print labels: 1")
    model = data.merging.grid.model
    is_struck = [bool(model.data(model.index(at, 1), Qt.ItemDataRole.FontRole)) for at in range(5)]
    assert is_struck == [True, True, True, False, False]
    data.merging.start.click()
    output = app.window.docks.device.session.virtual.output
    qtbot.waitUntil(lambda: output.count == 1 and not data.merging.is_running, timeout=30_000)
    assert [item.printed for item in output.tray()[0].label.items] == ["C3 7", "Tape", "Wire"]


def test_a_database_s_view_is_chosen_as_a_sheet(app, qtbot):
    database = sqlite3.connect(app.folder / "shop.db")
    database.executescript(
        "CREATE TABLE p (item, name, holds); INSERT INTO p VALUES (1,'Pie','egg'), (2,'Tea','');"
        "CREATE VIEW drinks AS SELECT * FROM p WHERE item = 2"
    )
    database.close()
    data = open_in_window(app, qtbot, save(app.folder, TEMPLATE, None, "shop.db"))
    data.table.sheet.setCurrentText("drinks")
    data.table.sheet.activated.emit(1)
    qtbot.waitUntil(lambda: app.editor.label.printed_items[0].printed == "Tea")
    assert read_link(app.editor.document).source.sheet == "drinks"


@pytest.mark.parametrize(("formula", "typed"), [("a * b", ("1.299", "2")), ("", ("28.12.55", "2026-01-01"))])
def test_a_doubt_about_several_fields_takes_a_second_enter(open_form, qtbot, formula, typed):
    doc = document("T 7 0 0 0 {{a}} {{b}}", "T 7 0 0 30 " + ("{{sum}}" if formula else "late"))
    if formula:
        doc = doc.define("sum", "formula", expression=formula, locale="de")
    else:
        doc = doc.edit(doc.labels[0].items[1], when="a > b")
    form = open_form(doc, "other\n1\n")
    scanned(qtbot, *typed)
    assert "Press Enter again" in form.notice.text() and form._jobs.log.count() == 0
    scanned(qtbot, "")
    assert printed_by(qtbot, form, 1)[0][0] == " ".join(typed)


@pytest.mark.parametrize(
    ("text", "copies", "expected"),
    [
        ("{{n}}", 0, ["Pesto 1/2", "Pesto 2/2"]),
        ("{{n}}", 3, ["Pesto 1/3", "Pesto 2/3", "Pesto 3/3"]),
        ("only", 0, ["Pesto only"]),
    ],
)
def test_the_canvas_and_send_take_the_copies_of_a_row_that_numbers_them(
    app, qtbot, monkeypatch, text, copies, expected
):
    monkeypatch.setattr("designer.ui.widgets.plain.confirm", lambda *args: "in place of the row's 2" in args[-1])
    doc = document("T 7 0 0 0 {{name}} " + text).define("n", "formula", expression='COPY() & "/" & COPIES()')
    data = open_in_window(app, qtbot, save(app.folder, doc, copies_column="boxes"))
    data.refresh()
    assert app.editor.label.printed_items[0].printed == "Pesto " + text.replace("{{n}}", "1/2")
    assert ("1/2" in [each.text() for each in data.variables.findChildren(QLineEdit)]) == (text != "only")
    device = app.window.docks.device
    device.copies.setValue(copies)
    device.send.click()
    output = device.session.virtual.output
    qtbot.waitUntil(lambda: output.count >= len(expected) and not device.session.busy, timeout=30_000)
    assert sorted(each.label.items[0].printed for each in output.tray()) == expected
    data.show_row(2)
    assert app.editor.label.printed_items[0].printed == "Brie " + text.replace("{{n}}", "1/1")
