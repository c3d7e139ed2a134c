"""Computed values, the print form, the row grid and the remembered table, driven by mouse and keys."""

import re
from datetime import datetime

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialogButtonBox

import designer
from designer.cpcl.computed.remembered import next_numbers
from designer.jobs.filling.numbers import Reservation
from designer.ui.editing.editor import Editor
from designer.ui.panels.data import tables
from designer.ui.panels.data.computed.live import LiveValues
from designer.ui.panels.data.form_window import standalone_form
from tests.device import peers
from tests.device.peers import Peer
from tests.helpers import document, scan
from tests.ui.test_data import TABLE, TEMPLATE, bench  # noqa: F401 (a fixture)

# ruff: noqa: F811 (the fixture's name as an argument)


def show(bench, doc, path=None):
    bench.editor = Editor(doc.with_setup(now=datetime(2026, 1, 31)), "test.lbl", path)
    bench.workspace.set_editor(bench.editor)
    return bench.editor


def retype(qtbot, field, text):
    qtbot.keyClick(field, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    qtbot.keyClicks(field, text)


def ok(dialog):
    return dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok)


def test_a_date_is_set_up_with_an_example_and_goes_into_the_selected_text(bench, qtbot):
    editor = show(bench, document("TEXT 7 0 0 0 By "))
    before = editor.document.to_bytes()
    editor.select(editor.label.items)
    dialog = bench.choose_from_menu("Date…")
    retype(qtbot, dialog.page.months, "1")
    retype(qtbot, dialog.page.format.lineEdit(), "dd.MM.yy")
    assert dialog.example.text() == "28.02.26"
    retype(qtbot, dialog.page.locale_box.lineEdit(), "xx")
    assert "no locale" in dialog.notice.text() and not ok(dialog).isEnabled()
    retype(qtbot, dialog.page.locale_box.lineEdit(), "German (Ger")
    assert dialog.page.locale_box.code == "de_DE"
    bench.click(ok(dialog))
    assert bench.canvas() == ["By 28.02.26"]
    editor.history.undo()
    assert editor.document.to_bytes() == before


def test_a_price_takes_the_place_of_its_number_in_a_text_box(bench, qtbot):
    doc = document()
    editor = show(bench, doc.add_group(doc.labels[0], "text-box", x=0, y=0, width=300, height=30, data="EUR {{net}}"))
    editor.select(editor.label.groups)
    dialog = bench.choose_from_menu("Number or price…")
    qtbot.keyClicks(dialog.trials["net"], "2.675")
    bench.click(ok(dialog))
    assert [item.printed for item in editor.label.printed_items] == ["EUR 2.68"]


def test_gs1_fields_are_chosen_by_name_and_validated(bench, qtbot):
    editor = show(bench, document(profile="hprt-hm-a400"))
    dialog = bench.choose_from_menu("GS1 data…")
    qtbot.keyClicks(dialog.page.rows[0].text, "09501101530004")
    assert "should be 3" in dialog.notice.text() and not ok(dialog).isEnabled()
    retype(qtbot, dialog.page.rows[0].text, "09501101530003")
    bench.click(dialog.page.add)
    box = dialog.page.rows[1].identifier
    box.setCurrentIndex(box.findText("Serial number", Qt.MatchFlag.MatchContains))
    qtbot.keyClicks(dialog.page.rows[1].text, "7")
    qtbot.keyClick(dialog.page.symbol, Qt.Key.Key_Down)
    bench.click(ok(dialog))
    (code,) = scan(designer.render(editor.label))
    assert (code.symbology_identifier, code.text) == ("]d2", "(01)09501101530003(21)7")


def test_the_next_number_is_shown_can_be_set_and_follows_other_jobs(bench, qtbot):
    editor = show(bench, document("TEXT 7 0 0 0 {{sn}}").define("sn", "counter", remember=True))
    Reservation(editor.document, copies=41)
    LiveValues(bench.workspace).refresh()
    assert bench.canvas() == ["42"] and not editor.modified
    bench.click(bench.controls("sn").button)
    dialog = QApplication.activeModalWidget()
    assert (dialog.page.next.text(), dialog.example.text()) == ("42", "42, 43, 44, …")
    retype(qtbot, dialog.page.next, "500")
    bench.click(ok(dialog))
    assert bench.canvas() == ["500"] and next_numbers(editor.document.setup.computed) == {"sn": 500}


def test_placeholders_in_another_style_are_offered(bench):
    show(bench, document("TEXT 7 0 0 0 <Item>"))
    bench.click(bench.panel.offer.accept)
    bench.until(lambda: [entry.name for entry in bench.panel.variables.controls] == ["Item"])
    assert not bench.panel.offer.isVisible()


@pytest.fixture
def form(qtbot, tmp_path):
    doc = document("TEXT 7 0 0 0 {{name}} {{sn}}", "B EAN8 1 1 50 30 100 {{code}}")
    (tmp_path / "form.lbl").write_bytes(doc.define("sn", "counter", remember=True).to_bytes())
    form = standalone_form(str(tmp_path / "form.lbl"), "zebra-3in")
    # Closing a form that is still printing would ask a question, and wait for ever.
    qtbot.addWidget(form, before_close_func=lambda form: form.done(0))
    with qtbot.waitActive(form):
        form.show()
        form.activateWindow()
    return form


def scanned(qtbot, *texts):
    """As a barcode scanner types: into whatever has the focus."""
    for text in texts:
        qtbot.keyClicks(QApplication.focusWidget(), text)
        qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)


def printed_by(qtbot, form, count):
    output = form.device.session.virtual.output
    qtbot.waitUntil(lambda: output.count >= count and not form.device.session.busy, timeout=30_000)
    return [[item.printed for item in each.label.items] for each in output.tray()]


def test_three_labels_are_printed_with_the_keyboard_alone(form, qtbot):
    assert list(form.fields.lines) == ["name", "code"]
    scanned(qtbot, "Ann", "9638507", "Bo", "1234567", "", "Cy", "7654321")
    assert printed_by(qtbot, form, 3) == [["Ann 1", "9638507"], ["Bo 1", "1234567"], ["Cy 1", "7654321"]]
    assert form.fields.lines["name"].hasFocus() and not any(form.fields.values().values())
    # The virtual printer is a rehearsal, which uses no number up.
    assert form.picture.label.items[0].printed == "{{name}} 1"


def test_on_a_real_printer_each_label_of_the_form_has_the_next_number(form, qtbot):
    with Peer(peers.answers({b"\x1bh": b"\0"})) as peer:
        form.chooser.box.lineEdit().setText(peer.uri)
        scanned(qtbot, "Ann", "9638507", "Bo", "1234567")
        qtbot.waitUntil(lambda: b"Bo" in peer.received, timeout=30_000)
        assert re.findall(rb"TEXT 7 0 0 0 (\w+ \d)", bytes(peer.received)) == [b"Ann 1", b"Bo 2"]
        assert form.picture.label.items[0].printed == "{{name}} 3"
        qtbot.waitUntil(lambda: not form.device.session.busy, timeout=30_000)


def test_a_bad_value_is_asked_for_again_and_a_pinned_one_is_not(form, qtbot):
    qtbot.mouseClick(form.fields.pins["name"], Qt.MouseButton.LeftButton)
    scanned(qtbot, "Ann", "96385070")
    assert "check digit" in form.notice.text() and form.fields.lines["code"].selectedText() == "96385070"
    scanned(qtbot, "9638507", "1234567")
    assert printed_by(qtbot, form, 2) == [["Ann 1", "9638507"], ["Ann 1", "1234567"]]


def test_a_field_is_left_blank_only_by_a_second_enter(form, qtbot):
    scanned(qtbot, "")
    assert form.fields.lines["name"].hasFocus() and "is empty" in form.notice.text()
    scanned(qtbot, "", "9638507")
    assert printed_by(qtbot, form, 1) == [[" 1", "9638507"]]


def test_a_price_that_may_be_misread_prints_only_after_a_second_enter(qtbot, tmp_path):
    doc = document("TEXT 7 0 0 0 {{due}}").define("due", "number", source="price", locale="de")
    (tmp_path / "form.lbl").write_bytes(doc.to_bytes())
    qtbot.addWidget(form := standalone_form(str(tmp_path / "form.lbl"), "zebra-3in"))
    with qtbot.waitActive(form):
        form.show()
        form.activateWindow()
    scanned(qtbot, "1.299")
    assert "decimal point" in form.notice.text() and form.fields.lines["price"].selectedText() == "1.299"
    scanned(qtbot, "1299", "2.499", "")
    assert sorted(printed_by(qtbot, form, 2)) == [["1299,00"], ["2,50"]]
    form.done(0)


def test_with_every_field_pinned_enter_prints_one_label(form, qtbot):
    for pin in form.fields.pins.values():
        qtbot.mouseClick(pin, Qt.MouseButton.LeftButton)
    scanned(qtbot, "Ann", "9638507", "")
    assert [label[0] for label in printed_by(qtbot, form, 2)] == ["Ann 1", "Ann 1"]


def test_send_opens_the_form_when_a_variable_has_no_value(app, qtbot):
    app.open(TEMPLATE)
    editor = app.window.workspace.editor
    app.window.docks.send()
    qtbot.waitUntil(lambda: app.window.docks.data.form is not None)
    form = app.window.docks.data.form
    for name, line in form.fields.lines.items():
        qtbot.keyClicks(line, name.upper())
        qtbot.keyClick(line, Qt.Key.Key_Return)
    assert printed_by(qtbot, form, 1) == [["NAME", "LOT"]] and editor.document.to_bytes() == TEMPLATE


def test_rows_are_searched_ticked_and_marked(bench, qtbot):
    merging = bench.open_merge(TABLE + "中,4\nAnnie,5\n")
    grid = merging.grid
    assert {number: problem.severity for number, problem in grid.model.problems.items()} == {4: "error"}
    qtbot.keyClicks(grid.search, "ANN")
    bench.until(lambda: list(grid.model.numbers) == [1, 5])
    bench.click(grid.tick_found)
    assert merging.options.rows.text() == "1, 5"
    grid.search.clear()
    bench.until(lambda: len(grid.model.numbers) == 5)
    grid.go_to(2)
    qtbot.keyClick(grid.view, Qt.Key.Key_Space)
    bench.start(merging)
    assert bench.paper() == [["Ann", "1"], ["Bo", "2"], ["Annie", "5"]] and 4 in grid.model.problems


def test_printing_after_a_search_asks_about_the_rows_that_it_hides(bench, qtbot, answer):
    merging = bench.open_merge()
    qtbot.keyClicks(merging.grid.search, "bo")
    bench.until(lambda: list(merging.grid.model.numbers) == [2])
    answer(lambda box: next(each for each in box.buttons() if each.text() == "Only the rows shown").click())
    bench.start(merging)
    assert bench.paper() == [["Bo", "2"]]


def test_count_is_made_a_counter_from_the_merge(bench):
    show(bench, document("TEXT 7 0 0 0 {{name}}", "TEXT 7 0 0 40 [lot]", "TEXT 7 0 0 80 SN 08", "COUNT 1"))
    merging = bench.open_merge()
    bench.click(merging.fix)
    bench.start(merging)
    assert [label[2] for label in bench.paper()] == ["SN 08", "SN 09", "SN 10"]


def test_a_label_opens_its_table_again_and_asks_about_one_elsewhere(bench, qtbot, monkeypatch, tmp_path):
    show(bench, designer.load(TEMPLATE, folder=tmp_path))
    bench.open_table()
    qtbot.keyClick(bench.controls("lot").column, Qt.Key.Key_End)
    saved = bench.editor.document.to_bytes()
    show(bench, designer.load(saved, folder=tmp_path))
    bench.until(lambda: bench.canvas() == ["Ann", "1"])
    assert not bench.editor.modified
    show(bench, designer.load(saved.replace(b"rows.csv", b"../rows.csv"), folder=tmp_path / "inner"))
    for answer in (False, True):
        assert bench.panel.binding is None and bench.panel.loading.task is None
        monkeypatch.setattr(tables, "confirm", lambda *_, answer=answer: answer)
        bench.click(bench.panel.reopen)
    bench.until(lambda: bench.canvas() == ["Ann", "1"])
