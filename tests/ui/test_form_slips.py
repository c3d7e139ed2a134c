"""The print form at a counter, where whoever scans is not always looking."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from designer.jobs.form import FieldSource, FormDesign, FormField, set_form
from designer.jobs.form_slips import value_slip
from designer.jobs.variables import set_sample
from tests.helpers import document
from tests.ui import test_form_lookup
from tests.ui.test_computed import printed_by, scanned

open_form = test_form_lookup.open_form
PRICES = "item,price\n101,20.00\n102,10.00\n7,4.00\n8,ask\n1234567,1.00\n"


def deli():
    doc = document("T 7 0 0 0 {{item}} {{total}}", "T 7 0 0 30 {{code}}")
    doc = doc.define("total", "formula", expression="price * kg", format="0.00")
    doc = doc.define("code", "formula", expression="DIGITS(item, 5) & DIGITS(total * 100, 5)")
    fields = (
        FormField("item", "Item"),
        FormField("kg", "Weight", is_required=True),
        FormField("price", source=FieldSource.TABLE),
    )
    return set_form(set_sample(doc, "kg", "0.185"), FormDesign(fields, "item"))


@pytest.fixture
def form(open_form):
    return open_form(deli(), PRICES)


def sent(form):
    """A refusal is listed too, after its field's title."""
    return sum(": " not in entry for entry in logged(form))


def logged(form):
    return [form._jobs.log.item(at).text() for at in range(form._jobs.log.count())]


def totals(qtbot, form, count):
    return sorted(label[0] for label in printed_by(qtbot, form, count))


def press(qtbot, key):
    qtbot.keyClick(QApplication.focusWidget(), key)


def enter_at(milliseconds, is_repeat=False):
    event = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier, "\r", is_repeat)
    event.setTimestamp(milliseconds)
    QApplication.sendEvent(QApplication.focusWidget(), event)


@pytest.mark.parametrize("stopped", [("101", "1,250"), ("101", "abc"), ("101", "0"), ("101", "-1"), ("999", "101")])
def test_after_a_stop_no_run_of_scans_prints(form, qtbot, stopped):
    scanned(qtbot, *stopped, "7", "7", "0.25", "0.25")
    assert sent(form) == 0 and "Item: 101 · Weight: 0.25" in form.notice.text()
    scanned(qtbot, "", "102", "0.5")
    assert totals(qtbot, form, 2) == ["101 5.00", "102 5.00"]


def test_a_refused_comma_says_what_to_type_and_a_click_prints_the_correction(form, qtbot):
    scanned(qtbot, "101", "1,250")
    assert form.notice.text() == "Weight: The comma in “1,250” could mark thousands or decimals; write 1.250 or 1250."
    qtbot.keyClicks(QApplication.focusWidget(), "1.250")
    qtbot.mouseClick(form.print_button, Qt.MouseButton.LeftButton)
    assert totals(qtbot, form, 1) == ["101 25.00"]


def test_escape_starts_over(form, qtbot):
    scanned(qtbot, "101", "abc", "7")
    press(qtbot, Qt.Key.Key_Escape)
    assert form.fields.values() == {"item": "", "kg": ""} and not form.notice.text()
    scanned(qtbot, "7", "0.5")
    assert totals(qtbot, form, 1) == ["7 2.00"]


def test_a_scanner_s_second_enter_and_a_held_one_answer_nothing(form, qtbot):
    scanned(qtbot, "101", "abc")
    qtbot.keyClicks(QApplication.focusWidget(), "7")
    enter_at(1000)
    enter_at(1020)
    enter_at(1600, is_repeat=True)
    assert sent(form) == 0
    enter_at(3000)
    assert totals(qtbot, form, 1) == ["101 140.00"]


@pytest.mark.parametrize(
    ("item", "kg", "name", "said"),
    [
        ("101", "-1.5", "kg", "Weight: -3000 is negative"),
        ("101", "50.5", "kg", "Weight: 101000 has too many digits"),
        ("8", "0.5", "item", "Item: In “price”: “ask” is not a number"),
        ("1234567", "0.5", "item", "Item: In “DIGITS(item, 5)”"),
    ],
)
def test_the_field_at_fault_is_named_and_selected(form, qtbot, item, kg, name, said):
    scanned(qtbot, item, kg)
    if form.notice.kind == "warning":
        scanned(qtbot, "")
    assert form.notice.text().startswith(said) and form.fields.lines[name].hasFocus() and sent(form) == 0


def test_a_divisor_is_blamed_though_another_value_is_in_the_message(open_form, qtbot):
    doc = document("T 7 0 0 0 {{each}}").define("each", "formula", expression="a / (b - 1)")
    form = open_form(doc, "other\n1\n")
    scanned(qtbot, "1", "1")
    assert form.notice.text().startswith("b: ") and form.fields.lines["b"].hasFocus()


@pytest.mark.parametrize(
    ("kg", "said"), [("102", "looks like a scan"), ("25", "no decimal point"), ("0", "not more than zero")]
)
def test_an_unlikely_weight_takes_a_second_enter(form, qtbot, kg, said):
    scanned(qtbot, "7", kg)
    assert said in form.notice.text() and sent(form) == 0
    scanned(qtbot, "")
    assert totals(qtbot, form, 1) == [f"7 {4 * int(kg)}.00"]


def test_a_scan_after_a_weight_with_no_enter_is_noticed(form, qtbot):
    scanned(qtbot, "101", "0.25" + "102")
    assert "“102” looks like a scan" in form.notice.text() and sent(form) == 0


def test_a_printer_with_no_paper_beeps_and_a_refusal_leaves_its_news(form, qtbot, monkeypatch):
    beeps, news, output = [], [], form.device.session.virtual.output
    monkeypatch.setattr(QApplication, "beep", lambda: beeps.append(1))
    form.device.session.reported.connect(lambda _, text: news.append(text))
    output.set_fault("paper_out", True)
    scanned(qtbot, "101", "0.5")
    qtbot.waitUntil(lambda: bool(beeps), timeout=30_000)
    scanned(qtbot, "999")
    assert "Out of paper" in news[-1]
    output.set_fault("paper_out", False)
    assert totals(qtbot, form, 1) == ["101 10.00"]


@pytest.mark.parametrize(
    ("text", "sample"), [("0.250", "0.185"), ("250", "185"), ("2", "0.185"), ("12", ""), ("A-2", "A-1"), ("0", "1.5")]
)
def test_an_everyday_value_is_no_slip(text, sample):
    is_key = {"250", "2", "12", "A-1", "A-2"}.__contains__
    assert value_slip(FormField("amount"), text, sample, FormField("item"), is_key) is None


def test_a_scan_into_copies_takes_a_second_enter(form, qtbot):
    form.copies.setFocus()
    form.copies.selectAll()
    scanned(qtbot, "12", "101", "0.5")
    assert "Copies is set to 12" in form.notice.text() and sent(form) == 0
    scanned(qtbot, "", "102", "0.5")
    assert sent(form) == 2 and "12 × 102" in form._jobs.log.item(0).text()


def test_a_pinned_key_follows_its_row_s_copies(open_form, qtbot, tmp_path):
    form = open_form(test_form_lookup.TEMPLATE, copies_column="boxes")
    form.fields.pins["item"].click()
    scanned(qtbot, "101", "Al")
    (tmp_path / "rows.csv").write_text(test_form_lookup.PRODUCTS.replace("nuts,2", "nuts,11"))
    scanned(qtbot, "Bo")
    assert "11 × 101 · Bo" in form._jobs.log.item(0).text()


def test_a_printer_that_is_not_known_stops_the_form(form, qtbot):
    form.chooser.box.setEditText("nowhere")
    scanned(qtbot, "101", "0.5")
    assert "nowhere" in form.notice.text() and form.fields.lines["kg"].selectedText() == "0.5"


def test_a_column_that_overrules_a_formula_is_told(open_form, qtbot):
    form = open_form(deli(), "item,price,Total\n101,20.00,9.99\n")
    caution = "The column “Total” is used in place of the computed value total"
    assert caution in form.notice.text()
    scanned(qtbot, "101")
    assert "Press Enter again" in form.notice.text()
    scanned(qtbot, "", "0.5", "101", "0.6")
    assert totals(qtbot, form, 2) == ["101 9.99"] * 2 and caution in form.notice.text()


def test_a_refused_scan_stays_in_the_list(form, qtbot):
    scanned(qtbot, "999")
    press(qtbot, Qt.Key.Key_Escape)
    scanned(qtbot, "7", "0.5")
    assert totals(qtbot, form, 1) == ["7 2.00"] and "999" in logged(form)[1]


def test_a_label_that_changed_on_disk_takes_a_second_enter(form, qtbot, tmp_path):
    (path := tmp_path / "form.lbl").write_bytes(path.read_bytes().replace(b"T 7 0 0 30", b"T 7 0 9 30"))
    scanned(qtbot, "7", "0.5")
    assert sent(form) == 0 and "form.lbl has changed on disk" in form.notice.text()
    scanned(qtbot, "")
    assert totals(qtbot, form, 1) == ["7 2.00"] and "open the form again" in form.notice.text()
